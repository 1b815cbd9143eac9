"""Reads the gettext catalogues. They are compiled as they are read, so none can be out of step."""

import json
from functools import cache
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from thermokit.language.current import PACKAGE, folders, language
from thermokit.language.faults import faults_of
from thermokit.language.sentences import decimal_mark


def read(code: str, name: str) -> Catalog:
    """The usable messages of one catalogue. English stands in for the rest."""
    folder = folders().get(code)
    return _read(folder / f"{name}.po") if folder else Catalog()


@cache
def _read(file: Path) -> Catalog:
    if not file.is_file():
        return Catalog()
    catalogue = read_po(BytesIO(file.read_bytes()), ignore_obsolete=True)
    for message in [message for message in catalogue if message.id and not is_usable(message)]:
        catalogue.delete(message.id, message.context)
    return catalogue


def is_usable(message: Message) -> bool:
    forms = [message.string] if isinstance(message.string, str | None) else message.string
    return all(forms) and not message.fuzzy and not faults_of(message)


def compiled(code: str, name: str) -> bytes:
    write_mo(content := BytesIO(), read(code, name))
    return content.getvalue()


def script_in_language(*files: Path) -> str:
    """These scripts as one, after `tr`, `trN` and `ownMark` with the sentences that they use."""
    catalogue, names = read(language(), PACKAGE), {file.name for file in files}
    sentences = {
        message.id if isinstance(message.id, str) else message.id[0]: message.string
        for message in catalogue
        if any(Path(place).name in names for place, _ in message.locations)
    }
    settings = json.dumps({"mark": decimal_mark(), "sentences": sentences}).replace("<", r"\u003c")
    # gettext's rule for plurals is an expression in C, and means the same in JavaScript.
    start = (
        Path(__file__)
        .with_name("sentences.js")
        .read_text("utf-8")
        .replace('{ mark: ".", sentences: {} }', settings)
        .replace("n !== 1", catalogue.plural_expr, 1)
    )
    return "\n".join([start, *(file.read_text("utf-8") for file in files)])
