"""Brings a language's catalogues up to date with the English, or starts them.

A translation whose English has changed is kept and marked as needing work.
"""

import argparse
import ast
import re
import tomllib
from collections.abc import Collection, Iterator
from itertools import product
from pathlib import Path
from typing import IO

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

import thermokit
from thermokit.course.cells import read_cells
from thermokit.course.translation.notebook import translated_sources
from thermokit.course.translation.passages import has_words
from thermokit.course.workspace import notebooks_in
from thermokit.language.current import PACKAGE
from thermokit.plants.drafts import gallery_sentences
from thermokit.problems.question import published_sentences, topics_of
from thermokit.resources import NOTEBOOKS

SOURCE = Path(thermokit.__file__).parent
MARKS = {
    **dict.fromkeys(("tr", "tr_later", "tr_rich")),
    **dict.fromkeys(("tr_n", "trN"), (1, 2)),
    "tr_as": ((1, "c"), 2),
}
NOTE = "Translators:"
KINDS = {
    "heading": "A heading. Use no round brackets.",
    "drawing": "In a schematic. | starts a new line.",
    "comment": "A comment in the code, or a folded cell's title.",
}
PUBLISHED = sorted(NOTEBOOKS.glob("published/*.toml"))


def python_sentences(
    file: IO[bytes], *_: object, **__: object
) -> Iterator[tuple[int, str, tuple, list[str]]]:
    """Babel's own reader misses a call in an f-string, and joins the two of `a if b else c`."""
    lines = (source := file.read().decode()).splitlines()
    for call in ast.walk(ast.parse(source)):
        if isinstance(call, ast.Call) and (mark := getattr(call.func, "id", "")) in MARKS:
            notes = re.findall(f"# {NOTE} (.*)", lines[call.lineno - 2])
            for texts in product(*map(_literals, call.args[: 2 if MARKS[mark] else 1])):
                yield call.lineno, mark, texts, notes


def _literals(node: ast.expr) -> list[object]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


def package_template() -> Catalog:
    readers = [("**/vendor/**", "ignore"), ("**.py", python_sentences), ("**.js", "javascript")]
    options = {"**.js": {"parse_template_string": True}}
    found = extract_from_dir(SOURCE, readers, options, MARKS, [NOTE], strip_comment_tags=True)
    template = Catalog()
    for file, _, sentence, notes, meaning in sorted(found, key=lambda each: each[:2]):
        template.add(sentence, None, [(file, None)], auto_comments=notes, context=meaning)
    for sentence in gallery_sentences():
        template.add(sentence, None, [("plants/gallery.toml", None)])
    for path in PUBLISHED:
        for topic in (t for id in tomllib.loads(path.read_text("utf-8")) for t in topics_of(id)):
            template.add(topic, None, [("published", None)], context="topic")
    return template


def notebook_template(path: Path, package: Catalog) -> Catalog:
    template, cells = Catalog(), read_cells(path)

    def collect(english: str, kind: str) -> str:
        if has_words(english) and not package.get(english, "heading"):
            template.add(english, auto_comments=[KINDS[kind]] if kind in KINDS else [])
        return english

    translated_sources(cells, path.stem, collect)
    return template


def answers_template(chapter: str) -> Catalog:
    template = Catalog()
    for problem_id, sentence in published_sentences(chapter):
        template.add(sentence, locations=[(problem_id, None)])
    return template


def templates(only: Collection[str] = ()) -> Iterator[tuple[str, Catalog]]:
    """Each catalogue's name, and its English."""
    yield PACKAGE, (package := package_template())
    for path in notebooks_in(NOTEBOOKS):
        if not only or path.stem in only:
            yield path.stem, notebook_template(path, package)
    for path in PUBLISHED:
        yield f"{path.stem}-answers", answers_template(path.stem)


def save(catalogue: Catalog, file: Path) -> None:
    for message in catalogue:
        message.flags.discard("python-format")  # Babel takes "5 % of" for a slot
    with file.open("wb") as opened:
        write_po(opened, catalogue, width=0, ignore_obsolete=True, include_previous=True)


def update(file: Path, template: Catalog) -> None:
    if file.exists():
        with file.open("rb") as opened:
            catalogue = read_po(opened)
    else:
        catalogue = Catalog(file.parent.name, project=PACKAGE, fuzzy=False, header_comment="")
    catalogue.update(template, update_creation_date=False)
    save(catalogue, file)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", help="its code, such as es or eu")
    folder = SOURCE / "locale" / parser.parse_args().language
    folder.mkdir(exist_ok=True)
    for name, template in templates():
        update(folder / f"{name}.po", template)
