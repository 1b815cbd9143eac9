"""The cells of one of our notebooks, or of a copy of it, in the language in use."""

import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from thermokit.course.cells import Cell, read_cells
from thermokit.course.outline import anchor
from thermokit.course.translation.code import Exceptions, with_translated_code
from thermokit.course.translation.passages import Translate, has_words, with_passages
from thermokit.course.workspace import is_twin, notebooks_in
from thermokit.errors import ThermoError
from thermokit.language.current import ENGLISH, PACKAGE, cached_words, catalogue, language
from thermokit.language.sentences import (
    FORMULA,
    decimal_mark,
    latex_with_commas,
    tr_as,
    with_own_mark,
)
from thermokit.resources import NOTEBOOKS

_CHOICE = re.compile(r"""(^[^#\n]*\bset_language\(\s*["'])(\w+)""", re.MULTILINE)
_LINK = re.compile(r"(?<=\]\()(?:(?P<notebook>[\w-]+)\.ipynb)?#(?P<anchor>[^)]+)")


def languages_chosen_in(given: Path) -> dict[str, Path]:
    """The codes that a notebook or a folder of them gives to `set_language`, each with a file."""
    chosen: dict[str, Path] = {}
    for path in [given] if given.is_file() else notebooks_in(given):
        with suppress(ThermoError, OSError):  # a damaged notebook must not keep JupyterLab shut
            if b"set_language" in path.read_bytes() and (path == given or not is_twin(path)):
                code = "\n".join(cell.source for cell in read_cells(path) if cell.is_code)
                chosen |= {found[2]: path for found in _CHOICE.finditer(code)}
    return chosen


def in_language(cells: list[Cell], path: Path) -> tuple[list[Cell], bool]:
    """The cells, and whether some of our words in their code had to stay English.

    Code finds a label by its words, so it is translated only if it is ours but for its numbers.
    """
    if any(cell.is_code and _CHOICE.search(cell.source) for cell in cells):
        chosen = rf"\g<1>{language()}"
        return [replace(c, source=_CHOICE.sub(chosen, c.source)) for c in cells], False
    if language() == ENGLISH:
        return cells, False
    ours, stays_english = NOTEBOOKS / path.name, False
    if ours.is_file():
        sources = translated_sources(cells, path.stem, _translator(path.stem))
        if ours != path:
            known = {_without_numbers(cell) for cell in read_cells(ours)}
            changed = (c for c in cells if c.is_code and sources[c.index] != c.source)
            stays_english = any(_without_numbers(cell) not in known for cell in changed)
        cells = [
            cell if cell.is_code and stays_english else replace(cell, source=source)
            for cell, source in zip(cells, sources, strict=True)
        ]
    return _with_choice(cells), stays_english


def translated_sources(cells: Sequence[Cell], name: str, translate: Translate) -> list[str]:
    exceptions = Exceptions(**_exceptions().get(name, {}))
    return [
        with_passages(cell.source, translate)
        if not cell.is_code
        else with_translated_code(cell.source, translate, exceptions)
        if cell.is_plain_python
        else cell.source
        for cell in cells
    ]


@cache
def _exceptions() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads((NOTEBOOKS / "words.toml").read_text("utf-8"))


def _without_numbers(cell: Cell) -> str:
    return re.sub(r"[-\d.\s]+", "", cell.source)


def _with_choice(cells: list[Cell]) -> list[Cell]:
    """The first cell that imports from thermokit chooses the language, before it does more."""
    for cell in cells:
        if cell.is_code and (line := re.search(r"^(from|import) thermokit\b", cell.source, re.M)):
            choice = f'import thermokit\n\nthermokit.set_language("{language()}")\n\n'
            source = cell.source[: line.start()] + choice + cell.source[line.start() :]
            return [replace(each, source=source) if each is cell else each for each in cells]
    return cells


def _words_of(name: str, english: str) -> str:
    # The package links to some headings, and finds others, so its catalogue has those.
    shared = tr_as("heading", english)
    return shared if shared != english else catalogue(name).gettext(english)


def _translator(name: str) -> Translate:
    def link(found: re.Match[str]) -> str:
        anchors = _anchors(found["notebook"] or name)
        return found[0].replace(found["anchor"], anchors.get(found["anchor"], found["anchor"]))

    def translate(english: str, kind: str) -> str:
        if has_words(english):
            text = _LINK.sub(link, _words_of(name, english))
        else:
            text = english if "$" in english else with_own_mark(english)
        if decimal_mark() == ".":
            return text
        # This form of the comma needs no braces, which mark slots here.
        return FORMULA.sub(lambda math: latex_with_commas(math[0], r"\mathord,"), text)

    return translate


@cached_words
def _anchors(name: str) -> dict[str, str]:
    """The anchor that each passage would have as a heading, by the English one."""
    from thermokit.language.catalogues import read

    passages = (m.id for each in (name, PACKAGE) for m in read(language(), each) if m.id)
    return {anchor(p): anchor(_words_of(name, p)) for p in passages if isinstance(p, str)}
