"""Reads the cells of a CSV or xlsx file, in the forms in which people save them."""

import codecs
import csv
import unicodedata
import warnings
from io import BytesIO, StringIO
from pathlib import Path
from typing import NamedTuple

from thermokit.errors import ThermoError

SAVE_AGAIN = 'Save it as "CSV UTF-8" or as .xlsx.'
_LARGEST_FILE = 50_000_000
_JOINERS = "\u200c\u200d"  # invisible, but part of the spelling in some scripts
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


class Table(NamedTuple):
    """One sheet of a workbook, or a text file split at one delimiter."""

    rows: list[tuple[int, list[str]]]
    """The rows that are not empty, each with its number in the file."""
    sheet: str = ""
    delimiter: str = ""
    encoding: str = ""


def read_tables(path: Path) -> list[Table]:
    """Each visible sheet of a workbook, or a text file split at each usual delimiter."""
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise ThermoError(f"The roster {path} cannot be read ({error.strerror}).") from None
    if len(content) > _LARGEST_FILE:
        raise ThermoError(f"{path} is too large to be a list of students.")
    if content.startswith(b"PK\x03\x04"):
        return _sheets(path, content)
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ThermoError(f"{path} is an old .xls file, a PDF, or has a password. {SAVE_AGAIN}")
    text, encoding = _decoded(path, content)
    tables = []
    for delimiter in ",;\t|":
        reader = csv.reader(
            StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True
        )
        rows, line = [], 1
        try:
            for row in reader:
                if row and "\n" in row[-1] and text.count('"') % 2:
                    raise ThermoError(
                        f"{path}, row {line}, has a quotation mark that is not closed."
                    )
                rows.append((line, list(map(_clean, row))))
                line = reader.line_num + 1
        except csv.Error as error:
            raise ThermoError(f"{path}, row {line}, is not CSV ({error}). {SAVE_AGAIN}") from None
        tables.append(Table([row for row in rows if any(row[1])], "", delimiter, encoding))
    return tables


def _decoded(path: Path, content: bytes) -> tuple[str, str]:
    encodings = [name for mark, name in _MARKS.items() if content.startswith(mark)][:1]
    if not encodings and content[:200].count(0) > len(content[:200]) / 4:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return content.decode(encoding), encoding
        except UnicodeDecodeError:
            continue
    raise ThermoError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252. {SAVE_AGAIN}")


def _sheets(path: Path, content: bytes) -> list[Table]:
    from openpyxl import load_workbook

    tables = []
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            for sheet in load_workbook(BytesIO(content), data_only=True).worksheets:
                rows = enumerate(sheet.iter_rows(values_only=True), 1)
                cells = [(number, list(map(_clean, row))) for number, row in rows]
                if sheet.sheet_state == "visible":
                    tables.append(Table([row for row in cells if any(row[1])], sheet.title))
    except Exception:  # openpyxl raises many kinds of error for a damaged file
        raise ThermoError(f"{path} is damaged, or is not an .xlsx workbook. {SAVE_AGAIN}") from None
    return tables


def _clean(cell: object) -> str:
    """A cell as one line of text, without control characters or spare spaces."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = " ".join(unicodedata.normalize("NFC", "" if cell is None else str(cell)).split())
    visible = (c for c in text if unicodedata.category(c) not in ("Cc", "Cf") or c in _JOINERS)
    return "".join(visible).strip()
