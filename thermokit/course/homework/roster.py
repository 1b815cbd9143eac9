"""Finds the students in a class list, and says how it was read."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from thermokit.course.homework.roster_columns import (
    Chosen,
    Header,
    as_email,
    find_header,
    is_code,
    kinds_of,
)
from thermokit.course.homework.table_file import SAVE_AGAIN, cells_under, plain, read_tables
from thermokit.errors import ThermoError, quoted

_SUMMARY = re.compile(
    r"((overall|group|class|nota) )?(average|mean|median?a?|promedio)( general| del? .*)?"
    r"|total(es)?( de)?( \w+s)?( \d+)?|points possible|puntos posibles"
    r"|(sub)?(group|grupo?|section|seccion) \w{1,3}( \d+)?"
)
_TEST_STUDENT = re.compile(
    r"student test|test student|estudiante de prueba|de prueba estudiante|.*previewuser.*"
)
_TEACHER = re.compile(r"(non editing )?teacher|instructor|profess?ora?( a)?( sin .*)?|manager")
_FEW_ROWS = 5


class Student(NamedTuple):
    """All three are empty for a sheet without a name."""

    name: str = ""
    id: str = ""
    email: str = ""


def read_roster(path: Path, chosen: Chosen | None = None) -> tuple[list[Student], list[str]]:
    """The students of a CSV or xlsx file in its order, and remarks for the lecturer."""
    header = find_header(path, read_tables(path.expanduser()), chosen or Chosen())
    rows = {row[0]: _cells(header, row) for row in header.below}
    lacking = _without_identity(header, rows)
    students, remarks = [], [_columns_used(header)]
    for number, cells in header.table.rows[: header.position]:
        remarks.append(f"Skipped row {number}, {_shown(cells)}: it is above the header.")
    for number, cells in rows.items():
        student = Student(
            " ".join(cells[index] for index in header.names if cells[index]),
            next(filter(None, (cells[index] for index in header.ids)), ""),
            next(filter(None, (as_email(cells[index]) for index in header.emails)), ""),
        )
        if reason := _why_no_student(header, number, cells, student, number in lacking):
            remarks.append(f"Skipped row {number}, {_shown(cells)}: {reason}.")
            continue
        students.append(student)
        if len(header.names) > 1 and student.name in cells and not header.identities:
            remarks.append(f"Row {number} has only {quoted(student.name)}. It gets a sheet.")
    if not students:
        raise ThermoError(" ".join([f"{path} has a header, but no students below it.", *remarks]))
    return students, [*remarks, *_doubts(header, students)]


def _cells(header: Header, row: tuple[int, list[str]]) -> list[str]:
    cells = cells_under(header.path, header.table, header.cells, row)
    return cells + [""] * (header.width - len(cells))


def _shown(cells: list[str]) -> str:
    return quoted(" | ".join(filter(None, cells)))


def _columns_used(header: Header) -> str:
    used = {"Name": header.names, "ID": header.ids, "Email": header.emails}
    taken = {index for indices in used.values() for index in indices}
    others = (i for i in range(header.width) if any(header.cells[i : i + 1]) or header.values(i))
    used["Not used"] = [index for index in others if index not in taken]
    listed = (f"{kind}: {header.titles(own) or 'none'}." for kind, own in used.items())
    return f"Columns of {header.path}. {' '.join(listed)}"


def _without_identity(header: Header, rows: dict[int, list[str]]) -> set[int]:
    """The numbers of the rows that lack what identifies the others."""
    lacking = {n for n, cells in rows.items() if not any(cells[i] for i in header.identities)}
    if len(lacking) == len(rows):
        return set()
    if len(lacking) > max(_FEW_ROWS, len(rows) / 2):
        raise ThermoError(
            f"{header.path}: {len(lacking)} of {len(rows)} rows have nothing under "
            f"{header.titles(header.identities)}, so it is not clear whether they are students. "
            'To go by the names alone, add --id-column "" --email-column "".'
        )
    return lacking


def _why_no_student(
    header: Header, number: int, cells: list[str], student: Student, lacks_identity: bool
) -> str:
    """Empty for a student's row."""
    has_code = any(is_code(cells[index]) for index in header.identities)
    leads = (student.name, cells[0])
    if not has_code and any(_SUMMARY.fullmatch(plain(t)) or t.endswith(":") for t in leads):
        return "it is a heading or a total"
    if lacks_identity:
        return f"it has nothing under {header.titles(header.identities)}, and other rows have"
    if not any(map(str.isalpha, student.name)):
        if has_code:
            raise ThermoError(
                f"{header.path}, row {number}, has no name. Add the name, or delete the row."
            )
        return "it names no student"
    if _TEST_STUDENT.fullmatch(plain(student.name)):
        return "it is the platform's test student"
    if any(_TEACHER.fullmatch(plain(cells[index])) for index in header.columns("role")):
        return "it is a teacher's"
    if {*kinds_of([cells[index] for index in header.names])} <= {"whole", "first", "last"}:
        raise ThermoError(
            f"{header.path}, row {number}, is another header: {_shown(cells)}. Give the list one."
        )
    return ""


def _doubts(header: Header, students: list[Student]) -> Iterator[str]:
    path, encoding = header.path, header.table.encoding
    accented = [student.name for student in students if not student.name.isascii()]
    if accented and encoding and not encoding.startswith("utf"):
        yield (
            f"{path} was read as {encoding.title()}. Is {quoted(accented[0])} right? If not: "
            f"{SAVE_AGAIN}"
        )
    for student, times in Counter(students).items():
        if times > 1:
            yield f"{quoted(student.name)} is in {path} {times} times, with a sheet each."
    for id, times in Counter(student.id for student in dict.fromkeys(students)).items():
        if id and times > 1:
            yield f"{times} students in {path} have the ID {quoted(id)}."
