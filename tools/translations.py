"""Brings a language's catalogues up to date with the English, or starts them.

A translation whose English has changed is kept and marked as needing work.
"""

import argparse
import ast
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import IO

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

import thermokit
from thermokit.language.current import PACKAGE

SOURCE = Path(thermokit.__file__).parent
MARKS = {
    **dict.fromkeys(("tr", "tr_later", "tr_rich")),
    **dict.fromkeys(("tr_n", "trN"), (1, 2)),
    "tr_as": ((1, "c"), 2),
}
NOTE = "Translators:"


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
    return template


def templates() -> Iterator[tuple[str, Catalog]]:
    """Each catalogue's name, and its English."""
    yield PACKAGE, package_template()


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
