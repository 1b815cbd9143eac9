"""Gives each student a sheet: the one that they had in this folder, or else a new one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from itertools import count
from typing import NamedTuple

from thermokit.course.homework.record import SetSheet
from thermokit.course.homework.roster import Student
from thermokit.course.homework.table_file import plain


def same_id(id: str) -> str:
    """A spreadsheet drops the zeros with which a number starts."""
    return plain(id).replace(" ", "").lstrip("0")


def same_name(name: str) -> str:
    """One text for "GIL, ANA" and for "Ana Gil"."""
    return " ".join(sorted(plain(name).split()))


_SAMENESS: tuple[Callable[[Student], object], ...] = (
    lambda student: student,
    lambda student: same_id(student.id),
    lambda student: student.email.casefold(),
    lambda student: plain(student.name),
    lambda student: same_name(student.name),
)


class Seat(NamedTuple):
    number: int
    student: Student
    key: str
    """With the seed, it decides new data. It does not depend on the others in the list."""
    earlier: SetSheet | None


def seats_for(students: Sequence[Student], earlier: Sequence[SetSheet]) -> list[Seat]:
    """In the order of `students`. A number is not given twice while an earlier student stays."""
    had = _earlier_sheets(students, earlier)
    numbers = count(1 + max(sheet.number for sheet in earlier) if had else 1)
    seats, namesakes = [], Counter[str]()
    for index, student in enumerate(students):
        who = same_id(student.id) or student.email.casefold() or same_name(student.name)
        namesakes[who] += 1
        own = had.get(index)
        number = own.number if own else next(numbers)
        seats.append(Seat(number, student, f"sheet {who} {namesakes[who]}", own))
    return seats


def _earlier_sheets(
    students: Sequence[Student], earlier: Sequence[SetSheet]
) -> dict[int, SetSheet]:
    """By a student's index. Sheets without names are all alike, so they pair off in order."""
    had: dict[int, SetSheet] = {}
    for sameness in _SAMENESS:
        used, free = {sheet.number for sheet in had.values()}, defaultdict(list)
        for sheet in sorted(earlier, key=lambda sheet: sheet.number):
            if sheet.number not in used and (key := sameness(sheet.student)):
                free[key].append(sheet)
        for index, student in enumerate(students):
            alike = [] if index in had else free[sameness(student)]
            if own := next((s for s in alike if not _are_two(student, s.student)), None):
                had[index] = own
                alike.remove(own)
    return had


def _are_two(one: Student, other: Student) -> bool:
    """Whether an identity that both have differs, and none agrees."""
    pairs = ((sameness(one), sameness(other)) for sameness in _SAMENESS[1:3])
    agreements = [a == b for a, b in pairs if a and b]
    return bool(agreements) and not any(agreements)
