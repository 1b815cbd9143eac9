"""Reads the cells of a CSV or xlsx file, in the forms in which people save them."""

import csv
import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO, StringIO
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from bs4 import UnicodeDammit

from thermokit.errors import ThermoError, quoted

SAVE_AGAIN = 'Save it as "CSV UTF-8" or as .xlsx.'
LARGEST_FILE = 50_000_000
"""In bytes. It also holds for a workbook once it is unpacked."""
MOST_CELLS = 10_000_000
ROWS_ABOVE_HEADER = 30
_JOINERS = "\u200c\u200d"  # invisible, but part of the spelling in some scripts

Row = tuple[int, list[str]]
"""Its number in the file, and its cells."""


class Table(NamedTuple):
    """One sheet of a workbook, or a text file split at one delimiter. Empty rows are left out."""

    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    encoding: str = ""


def read_tables(path: Path) -> list[Table]:
    """Each visible sheet of a workbook, or a text file split at each delimiter that it holds."""
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise ThermoError(f"{path} cannot be read ({error.strerror}).") from None
    _require_size(path, len(content))
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ThermoError(f"{path} is an old .xls file, a PDF, or has a password. {SAVE_AGAIN}")
    read = _sheets if content.startswith(b"PK\x03\x04") else _splits
    tables = [table for table in read(path, content) if table.rows]
    if not tables:
        raise ThermoError(f"{path} is empty.")
    return tables


def _require_size(path: Path, size: int) -> None:
    if size > LARGEST_FILE:
        raise ThermoError(f"{path} holds more than {LARGEST_FILE // 10**6} MB, which is the limit.")


def _splits(path: Path, content: bytes) -> Iterator[Table]:
    decoded = UnicodeDammit(content, user_encodings=["utf-8", "windows-1252"])
    text = decoded.unicode_markup or ""
    for delimiter in [",", *(mark for mark in ";\t|" if mark in text)]:
        rows = _filled(path, _lines(path, text, delimiter))
        yield Table(rows, "", delimiter, decoded.original_encoding or "")


def _lines(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    line, has_odd_quotes = 1, text.count('"') % 2
    try:
        for row in reader:
            if row and "\n" in row[-1] and has_odd_quotes:
                raise ThermoError(f"{path}, row {line}, has a quotation mark that is not closed.")
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise ThermoError(f"{path}, row {line}, is not CSV ({error}). {SAVE_AGAIN}") from None


def _sheets(path: Path, content: bytes) -> Iterator[Table]:
    from openpyxl import load_workbook

    try:
        _require_size(path, sum(part.file_size for part in ZipFile(BytesIO(content)).infolist()))
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            for sheet in load_workbook(BytesIO(content), read_only=True, data_only=True).worksheets:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()  # or one far cell pads every row up to it
                    rows = enumerate(sheet.iter_rows(values_only=True), 1)
                    yield Table(_filled(path, rows), sheet.title)
    except ThermoError:
        raise
    except Exception:  # openpyxl raises many kinds of error for a damaged file
        raise ThermoError(f"{path} is damaged, or is not an .xlsx workbook. {SAVE_AGAIN}") from None


def _filled(path: Path, rows: Iterable[tuple[int, Sequence[object]]]) -> list[Row]:
    filled, count = [], 0
    for number, row in rows:
        if (count := count + len(row) + 1) > MOST_CELLS:
            raise ThermoError(f"{path} has more than {MOST_CELLS:,} cells, which is the limit.")
        cells = ["" if cell in (None, "") else clean(cell) for cell in row]
        if any(cells):
            filled.append((number, cells))
    return filled


def clean(cell: object) -> str:
    """Anyone's value as one line of text, without control characters or spare spaces."""
    if isinstance(cell, float):
        cell = f"{cell:.15g}"
    text = " ".join(unicodedata.normalize("NFC", str(cell)).split())
    if text.isprintable():
        return text
    unseen = ("Cc", "Cf", "Cs")
    return "".join(
        c for c in text if unicodedata.category(c) not in unseen or c in _JOINERS
    ).strip()


def plain(words: str) -> str:
    """The text in lower case, without accents or punctuation.

    >>> plain("Apellido(s)"), plain("Nº de MATRÍCULA")
    ('apellido s', 'no de matricula')
    """
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", words)).casefold()
    return " ".join(words_in(bare))


def words_in(text: str) -> list[str]:
    """Its runs of letters and digits. The vowel signs of Indian scripts count as letters."""
    return "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in text).split()


def cells_under(path: Path, table: Table, header: list[str], row: Row) -> list[str]:
    """A row with a cell for each of the header's, at least."""
    number, cells = row
    if table.delimiter and any(cells[len(header) :]):
        raise ThermoError(
            f"{path}, row {number}, has more cells than the header. If a cell holds "
            f"{quoted(table.delimiter)}, put it in quotation marks."
        )
    return cells + [""] * (len(header) - len(cells))
