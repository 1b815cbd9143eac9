"""What a new run keeps of the homework that its folder already holds."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from thermokit.course.homework import moodle
from thermokit.course.homework.exercises import Exercise, Variant
from thermokit.course.homework.file_names import signed_files, starts_with_sign
from thermokit.course.homework.old_folders import record_in
from thermokit.course.homework.record import RECORD, Record, SetSheet
from thermokit.course.homework.roster import Student
from thermokit.course.homework.seating import Seat, seats_for
from thermokit.errors import ThermoError, quoted


class EarlierRun:
    """Its data are kept if the options that decide them are the same as those of `new`."""

    def __init__(self, folder: Path, new: Record, students: Sequence[Student]) -> None:
        try:
            old = record_in(folder)
        except ThermoError:
            if (folder / RECORD).exists():
                raise
            old = Record("", "", None)
        is_alike = (
            old.seed in (new.seed, None)
            and old.keep in (new.keep, None)
            and old.is_exam == new.is_exam
        )
        self.seats = seats_for(students, old.sheets if is_alike else [])
        self._staying = {seat.number for seat in self.seats if seat.earlier}
        self._old, self._is_exam = old, new.is_exam
        self._problems = old.problems if self._staying else {}
        self.left = [
            SetSheet(sheet.number, sheet.student, {}, is_listed=False)
            for sheet in old.sheets
            if self._staying and sheet.number not in self._staying
        ]

    def reserve_in(self, exercise: Exercise) -> None:
        """No newcomer gets an earlier sheet's or question's data, and a leaver's stay theirs."""
        id = exercise.section.id
        if old := self._problems.get(id):
            on_sheets = {s.number: s.drawn[id] for s in self._old.sheets if id in s.drawn}
            for drawn in (*on_sheets.values(), *old.moodle):
                exercise.reserve(drawn)
            for sheet in (sheet for sheet in self.left if sheet.number in on_sheets):
                sheet.drawn[id] = exercise.again(old, on_sheets[sheet.number]).drawn

    def for_sheet(self, exercise: Exercise, seat: Seat) -> Variant:
        id = exercise.section.id
        if seat.earlier and id in seat.earlier.drawn and not self._is_exam:
            return exercise.again(self._problems[id], seat.earlier.drawn[id])
        return exercise.for_sheet(seat.key)

    def for_moodle(self, exercise: Exercise, number: int) -> Variant:
        old = self._problems.get(exercise.section.id)
        if old and number <= len(old.moodle):
            return exercise.again(old, old.moodle[number - 1])
        return exercise.new(f"moodle {number}")

    def remarks(self, new: Record) -> Iterator[str]:
        if self._old.sheets and not self._staying:
            yield (
                "This folder held a homework with other students or options. Its key is replaced, "
                "so its sheets can no longer be marked here."
            )
        if not self._staying:
            return
        yield (
            f"{len(self._staying)} sheets keep their numbers and data from the earlier run. For "
            "new data, choose another --seed."
        )
        listed = {sheet.number for sheet in self._old.sheets if sheet.is_listed}
        changes: dict[str, Sequence[Seat | SetSheet]] = {
            "New": [seat for seat in self.seats if seat.number not in listed],
            "No longer on the list": [sheet for sheet in self.left if sheet.number in listed],
        }
        for lead, sheets in changes.items():
            if named := [
                f"{quoted(s.student.name)} ({s.number})" for s in sheets if any(s.student)
            ]:
                yield f"{lead}, with their sheets: {', '.join(named)}."
        for id, old in self._problems.items():
            if id not in new.problems:
                yield f"{id} was on the earlier sheets, and can no longer be marked here."
            elif old.digest not in ("", new.problems[id].digest):
                yield f"{id} has changed since the earlier run. Hand its sheets out again."


def earlier_files(folder: Path) -> Iterator[str]:
    """The sheets and Moodle files that an earlier run wrote, known by both name and content."""
    yield from signed_files(folder, "sheets/sheet-*-*.html")
    for path in filter(Path.is_file, [*folder.glob("sheets/sheet-*.html"), *folder.glob("*.xml")]):
        name = path.relative_to(folder).as_posix()
        sign = moodle.START if path.suffix == ".xml" else '<section class="sheet">'
        is_named = re.fullmatch(r"moodle(-\d+)?\.xml|sheets/sheet-\d{3,}\.html", name)
        if is_named and starts_with_sign(path, sign):
            yield name
