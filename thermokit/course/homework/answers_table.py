"""The table of a class's answers: empty to be filled in, and read as it comes back."""

import re
from collections import Counter
from pathlib import Path

from thermokit.course.homework.answer_key import heading_of
from thermokit.course.homework.hand_ins import MOST_HAND_INS, HandIn
from thermokit.course.homework.record import Place, Record
from thermokit.course.homework.roster import Student
from thermokit.course.homework.roster_columns import as_email, kinds_of
from thermokit.course.homework.table_file import (
    ROWS_ABOVE_HEADER,
    cells_under,
    plain,
    read_tables,
)
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.spreadsheets import csv_bytes
from thermokit.units.display import unit_text
from thermokit.units.spelling import parse_unit

TO_FILL = "answers-to-fill.csv"
_WHO = ("sheet", "student", "student_id", "email")
_SHEET = re.compile(r"(your )?sheet( (number|no))?|(numero de )?hoja")
_ONLY_IN_THE_KEY = re.compile(r"file|\w+ warnings")
_NUMBERING = re.compile(r"^[^\W\d]{0,8} ?\d+[a-z]?[.):] ")
_ENDING = re.compile(r"(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))\W*$")


def _headings(record: Record) -> dict[Place, str]:
    return {
        Place(id, name): heading_of(id, problem, name)
        for id, problem in record.problems.items()
        for name in problem.labels
    }


def _labels(record: Record, place: Place) -> list[str]:
    """An answer's label on the sheets, and the English one if they have another language."""
    problem = record.problems[place.problem]
    return [
        own[place.name] for own in (problem.labels, problem.english_labels) if place.name in own
    ]


def empty_table(record: Record) -> bytes:
    headings = _headings(record).values()
    rows = ([sheet.number, *sheet.student, *[""] * len(headings)] for sheet in record.sheets)
    return csv_bytes([[*_WHO, *headings], *rows], record.decimal_comma)


def is_filled_in(path: Path) -> bool:
    """False if the file is absent, or has nothing beside the students."""
    if not path.is_file():
        return False
    try:
        tables = read_tables(path)
    except ThermoError:
        return True
    ours = (table for table in tables if tuple(table.rows[0][1][: len(_WHO)]) == _WHO)
    return not any(not any(any(cells[len(_WHO) :]) for _, cells in t.rows[1:]) for t in ours)


class _Columns:
    """Finds a header's answer: by its problem and name, or by a name or label that is unique."""

    def __init__(self, record: Record) -> None:
        self.headings = _headings(record)
        self._by_name = {
            re.compile(rf"(?<![^\W_]){re.escape(id)}[ .]{re.escape(name)}\b"): Place(id, name)
            for id, name in self.headings
        }
        short = [
            (words, place)
            for place in self.headings
            for labels in [_labels(record, place)]
            for words in {place.name, *map(plain, labels), plain(self.headings[place])}
        ]
        times = Counter(words for words, _ in short)
        self._short = {words: place for words, place in short if times[words] == 1}

    def place(self, header: str) -> Place | None:
        named = (place for pattern, place in self._by_name.items() if pattern.search(header))
        whole = _NUMBERING.sub("", header[:400])
        bare = _ENDING.sub("", whole).strip()
        short = map(self._short.get, (bare, plain(whole), plain(bare)))
        return next(named, None) or next(filter(None, short), None)

    def count(self, cells: list[str]) -> int:
        return sum(bool(cell and self.place(cell)) for cell in cells)


def read_table(path: Path, record: Record) -> tuple[list[HandIn], list[str]]:
    """Its rows, and remarks on its columns."""
    columns = _Columns(record)
    found = []
    for table in read_tables(path):
        counts = [columns.count(cells) for _, cells in table.rows[:ROWS_ABOVE_HEADER]]
        position = counts.index(max(counts))
        found += [(max(counts), len(table.rows[position][1]), position, table)] * any(counts)
    if not found:
        raise ThermoError(
            f"{path} has no column of this homework's answers. Use the headers of {TO_FILL}, such "
            f"as {quoted(next(iter(columns.headings.values()), ''), 100)}."
        )
    if len(found) > 1 and found[0][3].sheet:
        sheets = " and ".join(quoted(table.sheet) for *_, table in found)
        raise ThermoError(f"{path} has answers in the sheets {sheets}. Save one of them alone.")
    *_, position, table = max(found, key=lambda entry: entry[:2])
    header, rows = table.rows[position][1], table.rows[position + 1 :]
    if len(rows) > MOST_HAND_INS:
        raise ThermoError(f"{path} has more than {MOST_HAND_INS:,} rows, which is the limit.")
    places = _answer_columns(path, header, columns)
    who = _identity_columns(path, header, set(places.values()))
    headers = {place: header[index] for place, index in places.items()}
    units, no_units = _header_units(record, headers, columns.headings)
    hand_ins = []
    for number, cells in ((row[0], cells_under(path, table, header, row)) for row in rows):
        sheet, name, id, email = (" ".join(filter(None, (cells[i] for i in own))) for own in who)
        answers = {place: cells[index] for place, index in places.items() if cells[index]}
        if cells != header:
            student = Student(name, id, as_email(email))
            source = tr("{file}, row {number}", file=path.name, number=number)
            hand_ins.append(HandIn(source, sheet, student, answers, units))
    used = {*places.values(), *(index for own in who for index in own)}
    unused = [
        c for i, c in enumerate(header) if c and i not in used and not _ONLY_IN_THE_KEY.fullmatch(c)
    ]
    notes = {
        tr_later("These columns were not used: {items}."): map(quoted, unused),
        tr_later("These answers have no column, and count as not answered: {items}."): (
            " ".join(place) for place in columns.headings if place not in places
        ),
        tr_later("Numbers alone were read in the header's unit: {items}."): (
            tr("{answer} in {unit}", answer=" ".join(place), unit=quoted(unit))
            for place, unit in units.items()
        ),
        tr_later("These headers end in no unit of their answer, so the sheet's holds: {items}."): (
            map(quoted, no_units)
        ),
    }
    listed = {note: ", ".join(items) for note, items in notes.items()}
    return hand_ins, [f"{path.name}. {tr(note, items=own)}" for note, own in listed.items() if own]


def _header_units(
    record: Record, headers: dict[Place, str], ours: dict[Place, str]
) -> tuple[dict[Place, str], list[str]]:
    """The units that are not the sheet's, and the headers whose last parentheses hold no unit."""
    units, no_units = {}, []
    for place, header in headers.items():
        problem, ending = record.problems[place.problem], _ENDING.search(header[-100:])
        if not ending or plain(header).endswith(plain(ours[place])):
            continue
        written, unit = ending[1] or ending[2] or "", problem.units[place.name]
        if ending[1] is None and not _is_unit_like(written, unit):
            no_units += [header] * (f"({written})" not in " ".join(_labels(record, place)))
        elif unit_text(written) != unit_text(unit):
            units[place] = written
    return units, no_units


def _is_unit_like(written: str, unit: str) -> bool:
    try:
        is_alike = parse_unit(written).dimensionality == parse_unit(unit).dimensionality
    except ThermoError:
        return False
    return is_alike and bool(written.strip(" 0123456789"))


def _answer_columns(path: Path, header: list[str], columns: _Columns) -> dict[Place, int]:
    places: dict[Place, int] = {}
    for index, cell in enumerate(header):
        place = columns.place(cell) if cell else None
        if place and (first := places.setdefault(place, index)) != index:
            raise ThermoError(
                f"{path} has two columns for {' '.join(place)}: {quoted(header[first])} and "
                f"{quoted(cell)}. Delete one."
            )
    return places


def _identity_columns(path: Path, header: list[str], taken: set[int]) -> list[list[int]]:
    """The columns of the sheet's number, the name, the ID and the email."""
    kinds = [
        "" if index in taken else "sheet" if _SHEET.fullmatch(plain(cell)) else kind
        for index, (cell, kind) in enumerate(zip(header, kinds_of(header), strict=True))
    ]

    def of(*wanted: str) -> list[int]:
        return [index for kind in wanted for index, own in enumerate(kinds) if own == kind]

    ids = of("id", "user", "bare id")[:1]
    name = of("whole", "student", "plural")[:1] or of("first", "middle", "last")
    who = [of("sheet")[:1], name, ids, of("email")[:1]]
    if not any(who):
        raise ThermoError(
            f"{path} does not say whose each row is. Add one of the columns {', '.join(_WHO)}."
        )
    return who
