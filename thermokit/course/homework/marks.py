"""Marks a class's answers, and writes the marks, the feedback and the lecturer's page."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from thermokit.course.chapters import Course
from thermokit.course.homework.answers_table import read_table
from thermokit.course.homework.classmates import Likeness, likenesses
from thermokit.course.homework.file_names import on_disk, signature, signed_files, stem_of
from thermokit.course.homework.grading import Grader, Result
from thermokit.course.homework.hand_ins import HandIn, read_files
from thermokit.course.homework.mark_pages import class_page, feedback_page
from thermokit.course.homework.old_folders import record_in
from thermokit.course.homework.originals import labels_of
from thermokit.course.homework.points import points_set_by
from thermokit.course.homework.record import Record
from thermokit.course.homework.register import Entry, Register
from thermokit.course.homework.worksheets import LONG_RUN
from thermokit.course.output import writing
from thermokit.errors import ThermoError, quoted
from thermokit.language.current import known_languages, language, speaking
from thermokit.problems.sensitivity import with_progress
from thermokit.spreadsheets import csv_bytes
from thermokit.units.display import decimal_commas

MARKS, CLASS_PAGE, FEEDBACK = "marks.csv", "marks.html", "feedback"


class Marked(NamedTuple):
    results: list[Result]
    remarks: list[str]
    """Those that are about no one student."""
    alike: list[Likeness]


def mark_homework(
    folder: Path,
    answers: Sequence[Path],
    course: Path | None,
    code: str | None,
    points: Sequence[str],
    force: bool,
) -> Marked:
    """Writes all of the files into `folder`, or none.

    `course` and the language's `code` replace those that the folder records.
    """
    record, stale = record_in(folder), signed_files(folder, "feedback/*")
    if not code and record.language not in known_languages():
        raise ThermoError(
            f"These sheets are in the language {quoted(record.language)}, which is not installed. "
            f"Give --lang one of: {', '.join(known_languages())}."
        )
    with (
        speaking(code or record.language),
        writing(folder, force, [MARKS, CLASS_PAGE], stale) as output,
    ):
        notebooks = _course_of(record, course)
        grader = Grader(record, notebooks)
        asked = {id: problem.labels for id, problem in record.problems.items()}
        for id, own in points_set_by(points, asked).items():
            record.problems[id].points |= own
        hand_ins, remarks = _read(answers, record)
        register = Register(record, hand_ins)
        is_long = len(hand_ins) * len(record.problems) >= LONG_RUN
        results = list(map(grader.result, with_progress(register.entries, "Marks", shown=is_long)))
        if language() != record.language:
            _translate(record, notebooks)
        remarks = [*grader.remarks(), *remarks, *register.strays]
        alike = list(likenesses(record, results))
        names = _feedback_names(results)
        with decimal_commas(record.decimal_comma and language() == record.language):
            for result in (result for result in results if result.answers):
                name = names[result.entry]
                output.write(on_disk(name), feedback_page(record, result, signature(name)))
            output.write(CLASS_PAGE, class_page(record, results, remarks, alike, names))
        output.write(MARKS, csv_bytes(_rows(record, results)))
    return Marked(results, remarks, alike)


def _course_of(record: Record, chosen: Path | None) -> Course:
    if chosen is None and record.course and not Path(record.course).exists():
        raise ThermoError(
            f"These sheets were made from {record.course}, which is no longer there. Give "
            "--course the folder of those notebooks."
        )
    course = Course(chosen or (Path(record.course) if record.course else None))
    for id in (id for id in record.problems if id not in course.sections):
        where = "the packaged course" if course.is_packaged else course.given
        raise ThermoError(f"{id} is not in {where}. Give --course the folder of its notebook.")
    return course


def _translate(record: Record, course: Course) -> None:
    """Gives its problems the titles and labels of the language in use."""
    for id, problem in record.problems.items():
        labels = labels_of(section := course.find(id))
        problem.title = section.title
        problem.labels = {name: labels.get(name, own) for name, own in problem.labels.items()}


def _read(paths: Sequence[Path], record: Record) -> tuple[list[HandIn], list[str]]:
    hand_ins, remarks = list[HandIn](), list[str]()
    for path in paths:
        if not path.exists():
            raise ThermoError(f"{path} does not exist. Give a folder, a zip or a table of answers.")
        if path.is_dir() or path.suffix.lower() in (".zip", ".json"):
            own = read_files(path)
            for hand_in in own if len(paths) > 1 and path.suffix.lower() != ".json" else ():
                hand_in.source = f"{path.name}/{hand_in.source}"
        else:
            own, told = read_table(path, record)
            remarks += told
        hand_ins += own
    return hand_ins, remarks


def _feedback_names(results: Sequence[Result]) -> dict[Entry, str]:
    names, taken = {}, set()
    for index, entry in enumerate(result.entry for result in results):
        stem = stem_of(entry.sheet.number, entry.student.name)
        stem += f"_{index + 1}" * (stem.casefold() in taken)
        taken.add(stem.casefold())
        names[entry] = f"{FEEDBACK}/feedback-{stem}.html"
    return names


def _rows(record: Record, results: Sequence[Result]) -> Iterator[list[object]]:
    """Moodle reads an empty mark as no grade."""
    yield [
        *("student", "student_id", "email", "sheet", "mark", "out_of", "percent"),
        *("status", "remarks", *record.problems),
    ]
    for result in results:
        mark, out_of, entry = result.mark, result.out_of, result.entry
        percent = None if mark is None or not out_of else 100 * mark / out_of
        by_problem = (
            None if mark is None else sum(a.points for a in result.answers if a.place.problem == id)
            for id in record.problems
        )
        yield [
            *(*entry.student, entry.sheet.number, *map(_rounded, (mark, out_of, percent))),
            *(result.status, " ".join(entry.notes), *map(_rounded, by_problem)),
        ]


def _rounded(number: float | None) -> float | None:
    return None if number is None else round(number, 2)
