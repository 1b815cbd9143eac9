"""Writes a homework's files. Each sheet goes to disk when it is drawn, so memory stays level."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from html import escape
from itertools import chain
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple, TextIO

from thermokit.course.chapters import Section
from thermokit.course.homework import MAX_VARIANTS, answer_key, moodle, sheets
from thermokit.course.homework.exercises import Exercise, Variant
from thermokit.course.homework.roster import Student
from thermokit.course.homework.sheets import Sheet
from thermokit.course.output import Output, writing
from thermokit.course.pages import page
from thermokit.course.running import problem_of
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.problems.sensitivity import with_progress
from thermokit.spreadsheets import csv_bytes, csv_text

LONG_RUN = 20
ALL_SHEETS, KEY_PAGE, KEY_TABLE = "all-sheets.html", "answer-key.html", "answer-key.csv"
BY_STUDENT = "answers-by-student.csv"


@dataclass(frozen=True)
class Homework:
    """What to write.

    students      one for each sheet, with or without a name
    keep          the names of the givens that stay at their own values
    moodle_limit  the size of the largest Moodle file in MB, or None for no Moodle files
    """

    sections: Sequence[Section]
    students: Sequence[Student]
    title: str
    seed: int
    keep: Collection[str]
    decimal_comma: bool
    moodle_limit: float | None


class Written(NamedTuple):
    remarks: list[str]
    moodle_sizes: dict[str, int]
    """In bytes, by file name."""


def write_worksheets(homework: Homework, folder: Path, force: bool) -> Written:
    """Writes all of the files into `folder`, or none. `force` allows replacing files."""
    count = len(homework.students)
    require_count(count)
    if not homework.title.strip():
        raise ThermoError("The title is empty. Give one, or leave --title out.")
    names = [Sheet(n, student, []).file_name for n, student in enumerate(homework.students, 1)]
    names += [ALL_SHEETS, KEY_PAGE, KEY_TABLE, BY_STUDENT]
    names += ["moodle.xml"] * (homework.moodle_limit is not None)
    with writing(folder, force, names, stale=_earlier_files(folder)) as output:
        drawn, remarks = _start_drawing(homework)
        sizes = _write_files(homework, drawn, output)
    remarks += [remark for exercise in drawn for remark in exercise.remarks()]
    if removed := sorted(set(output.stale) - {*names, *sizes}):
        more = f" So were {len(removed) - 1} more such files." * (len(removed) > 1)
        remarks.append(f"{removed[0]} is from an earlier run, and was removed.{more}")
    return Written(remarks, sizes)


def require_count(count: int) -> None:
    if not 1 <= count <= MAX_VARIANTS:
        raise ThermoError(f"{count} sheets cannot be made. Choose 1 to {MAX_VARIANTS}.")


def _start_drawing(homework: Homework) -> tuple[dict[Exercise, Iterator[Variant]], list[str]]:
    """The variants of each problem that has any, and a remark for each of the others."""
    problems = [problem_of(section) for section in homework.sections]
    known = list(dict.fromkeys(name for problem in problems for name in problem.givens))
    for name in (name for name in homework.keep if name not in known):
        raise ThermoError(
            f"--keep {quoted(name)} names no given of these problems.{suggestion(name, known)} "
            f"Their givens are {', '.join(known)}."
        )
    drawn: dict[Exercise, Iterator[Variant]] = {}
    left_out = []
    for section, problem in zip(homework.sections, problems, strict=True):
        exercise = Exercise(section, problem, homework.seed, homework.keep)
        variants = exercise.variants()
        if first := next(variants, None):
            if homework.moodle_limit is not None and not first.asked:
                raise ThermoError(
                    f"{section.id} has no number or yes/no answer for Moodle to mark."
                )
            drawn[exercise] = chain([first], variants)
        else:
            kept = ", ".join(name for name in homework.keep if name in problem.givens)
            left_out.append(
                f"{section.id} was left out: no physically possible variants were found"
                f"{f' with {kept} kept' if kept else ''}."
            )
    if not drawn:
        raise ThermoError(" ".join([*left_out, "Nothing was written."]))
    return drawn, left_out


def _write_files(
    homework: Homework, drawn: dict[Exercise, Iterator[Variant]], output: Output
) -> dict[str, int]:
    title, comma = homework.title, homework.decimal_comma
    with ExitStack() as files:
        printed = files.enter_context(_page_file(output.path(ALL_SHEETS), title, sheets.STYLE))
        heading = f"Answer key: {title}"
        key = files.enter_context(_page_file(output.path(KEY_PAGE), heading, answer_key.STYLE))
        key.write(f"<h1>{escape(heading)}</h1>\n<p>Model-computed. Seed {homework.seed}.</p>\n")
        table = files.enter_context(output.path(KEY_TABLE).open("w", -1, "utf-8-sig", newline=""))
        table.write(csv_text([answer_key.COLUMNS], comma))
        categories = {}
        for exercise in drawn if homework.moodle_limit is not None else ():
            spool = files.enter_context(TemporaryFile("w+", dir=output.path(KEY_PAGE).parent))
            categories[exercise] = moodle.Category(title, exercise, spool, comma)
        by_student = []
        is_long = len(homework.students) * len(drawn) >= LONG_RUN
        students = with_progress(homework.students, "Sheets", shown=is_long)
        for number, student in enumerate(students, 1):
            sheet = Sheet(number, student, [next(variants) for variants in drawn.values()])
            alone, two_sided = sheets.sheet_html(title, sheet, list(drawn), comma)
            body = _signature(sheet.file_name) + alone
            output.write(sheet.file_name, page(f"{title}, sheet {number}", body, sheets.STYLE))
            printed.write(two_sided)
            key.write(answer_key.key_html(sheet, comma))
            table.write(csv_text(answer_key.key_rows(title, sheet), comma))
            by_student.append(answer_key.student_row(sheet))
            for exercise, variant in zip(drawn, sheet.variants, strict=True):
                exercise.note(variant, number)
                if categories and not variant.is_repeat:
                    categories[exercise].add(variant, number)
        columns = list(dict.fromkeys(chain.from_iterable(by_student)))
        rows = ([row.get(column) for column in columns] for row in by_student)
        output.write(BY_STUDENT, csv_bytes([columns, *rows], comma))
        sizes = {}
        if homework.moodle_limit is not None:
            for name, content in moodle.moodle_files([*categories.values()], homework.moodle_limit):
                output.write(name, content)
                sizes[name] = len(content)
    return sizes


@contextmanager
def _page_file(path: Path, title: str, style: str) -> Iterator[TextIO]:
    """An HTML page whose body is written in parts."""
    start, _, end = page(title, "<!--body-->", style).partition("<!--body-->")
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(start)
        yield file
        file.write(end)


def _signature(name: str) -> str:
    """The line that marks a file as ours. It names the file, so a renamed copy is the user's."""
    return f"<!-- thermokit {unicodedata.normalize('NFC', name)} -->\n"


def _earlier_files(folder: Path) -> Iterator[str]:
    """The sheets and Moodle files that an earlier run wrote, known by both name and content."""
    for path in filter(Path.is_file, [*folder.glob("sheets/sheet-*.html"), *folder.glob("*.xml")]):
        name = path.relative_to(folder).as_posix()
        if re.fullmatch(r"moodle(-\d+)?\.xml", name):
            sign = moodle.START
        elif re.fullmatch(r"sheets/sheet-\d{3,}\.html", name):
            sign = '<section class="sheet">'
        else:
            sign = _signature(name)
        with path.open("rb") as file:
            is_ours = sign.encode() in file.read(100_000)
        if is_ours:
            yield name
