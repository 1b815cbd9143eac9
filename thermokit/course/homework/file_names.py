"""The names of the pages that each student gets, and how a later run knows them as ours."""

import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from thermokit.course.homework.table_file import words_in


def stem_of(number: int, name: str) -> str:
    """Letters, digits and hyphens only, which every system accepts.

    >>> stem_of(7, "O'Hara, अनिल")
    '007-O-Hara-अनिल'
    """
    return "-".join([f"{number:03}", *words_in(name)])[:44].strip("-")


def on_disk(name: str) -> str:
    """The path whose bytes are this name in UTF-8, also in a locale that lacks its letters."""
    return os.fsdecode(name.encode())


def signature(name: str) -> str:
    """The line that marks a file as ours. It names the file, so a renamed copy is the user's."""
    return f"<!-- thermokit {unicodedata.normalize('NFC', name)} -->\n"


def starts_with_sign(path: Path, sign: str) -> bool:
    with path.open("rb") as file:
        return sign.encode() in file.read(100_000)


def signed_files(folder: Path, pattern: str) -> Iterator[str]:
    for path in filter(Path.is_file, folder.glob(pattern)):
        name = path.relative_to(folder).as_posix()
        if starts_with_sign(path, signature(os.fsencode(name).decode(errors="replace"))):
            yield name
