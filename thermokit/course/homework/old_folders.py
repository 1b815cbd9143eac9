"""Reads a homework's folder. Releases 1.0 and 1.1 kept no record, so one is made from their key."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from thermokit.course.homework.answer_key import BY_STUDENT, COLUMNS, KEY_PAGE, KEY_TABLE
from thermokit.course.homework.record import (
    RECORD,
    Drawn,
    Record,
    SetProblem,
    SetSheet,
    read_record,
)
from thermokit.course.homework.roster import Student
from thermokit.course.homework.table_file import read_tables
from thermokit.errors import ThermoError
from thermokit.language.current import ENGLISH

FIRST_RELEASE = "1.0"
"""Its key does not say which answers are asked, so its record lists all the results."""
_NUMBER = re.compile(r"-?\d+([.,]\d+)?([eE][-+]?\d+)?")


def record_in(folder: Path) -> Record:
    if (folder / RECORD).is_file():
        return read_record(folder / RECORD)
    if not (folder / KEY_TABLE).is_file():
        raise ThermoError(
            f"{folder} has neither {RECORD} nor {KEY_TABLE}. Give the folder that "
            "`thermokit worksheet --out` wrote."
        )
    seed, language = _seed_and_language(folder / KEY_PAGE)
    record, sheets = Record("", FIRST_RELEASE, seed, language=language), dict[int, SetSheet]()
    for row in _rows(folder / KEY_TABLE, COLUMNS[:8]):
        if not row["sheet"].isdecimal():
            raise ThermoError(f"{folder / KEY_TABLE} has a row without a sheet's number.")
        record.title, record.release = row["title"], "1.1" if "asked" in row else FIRST_RELEASE
        number, student = int(row["sheet"]), (row.get("student", ""), row.get("student_id", ""))
        sheet = sheets.setdefault(number, SetSheet(number, Student(*student), {}))
        problem = record.problems.setdefault(row["problem"], SetProblem())
        drawn = sheet.drawn.setdefault(row["problem"], Drawn({}, {}))
        name, text = row["name"], row["value"]
        value = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
        record.decimal_comma |= value is not None and "," in text
        if row["kind"] == "given":
            drawn.data[name], problem.given_units[name] = (
                text if value is None else value,
                row["unit"],
            )
        elif row["kind"] == "answer" and row.get("asked") != "no" and text:
            drawn.answers[name] = text == "yes" if value is None else value
            problem.labels[name], problem.units[name] = row["meaning"], row["unit"]
    if (folder / BY_STUDENT).is_file():
        emails = {
            row["sheet"]: row["email"] for row in _rows(folder / BY_STUDENT, ["email", "sheet"])
        }
        for sheet in sheets.values():
            sheet.student = sheet.student._replace(email=emails.get(str(sheet.number), ""))
    record.sheets = list(sheets.values())
    return record


def _rows(path: Path, needed: Sequence[str]) -> Iterator[dict[str, str]]:
    table = next((t for t in read_tables(path) if {*needed} <= {*t.rows[0][1]}), None)
    if table is None:
        raise ThermoError(f"{path} is not as thermokit wrote it: it needs {', '.join(needed)}.")
    (_, header), *rows = table.rows
    for _, cells in rows:
        texts = (re.sub(r"^'(?=[-=+@])", "", cell) for cell in cells)
        yield dict.fromkeys(header, "") | dict(zip(header, texts, strict=False))


def _seed_and_language(key_page: Path) -> tuple[int | None, str]:
    """Only the key's page says them."""
    if not key_page.is_file():
        return None, ENGLISH
    with key_page.open("rb") as file:
        start = file.read(100_000).decode(errors="replace")
    seed = re.search(r"</h1>\s*<p>[^<]*?(-?\d+)", start)
    tag = re.search(r'<html lang="([\w-]+)"', start)
    return int(seed[1]) if seed else None, tag[1].replace("-", "_") if tag else ENGLISH
