"""Writes a homework's files. Each sheet goes to disk when it is drawn, so memory stays level."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from html import escape
from importlib.metadata import version
from itertools import chain
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import IO, NamedTuple, TextIO

from thermokit.course.chapters import Course, Section
from thermokit.course.homework import MAX_VARIANTS, answer_key, answers_table, moodle, sheets
from thermokit.course.homework.answer_key import BY_STUDENT, KEY_PAGE, KEY_TABLE
from thermokit.course.homework.answers_table import TO_FILL
from thermokit.course.homework.earlier_run import EarlierRun, earlier_files
from thermokit.course.homework.exercises import Exercise, asked_in
from thermokit.course.homework.file_names import on_disk, signature
from thermokit.course.homework.originals import digests_of, english_labels_of
from thermokit.course.homework.points import points_set_by
from thermokit.course.homework.record import RECORD, Record, SetSheet
from thermokit.course.homework.roster import Student
from thermokit.course.homework.sheets import Sheet
from thermokit.course.output import Output, writing
from thermokit.course.pages import page
from thermokit.course.running import problem_of
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.current import language
from thermokit.language.sentences import decimal_mark, tr
from thermokit.problems.sensitivity import with_progress
from thermokit.spreadsheets import csv_bytes, csv_text
from thermokit.units.display import decimal_commas

LONG_RUN = 20
ALL_SHEETS = "all-sheets.html"


@dataclass(frozen=True)
class Homework:
    """What to write.

    students      one for each sheet, with or without a name
    keep          the names of the givens that stay at their own values
    points        settings such as "eta_plant=2"
    moodle_limit  the size of the largest Moodle file in MB, or None for no Moodle files
    """

    course: Course
    sections: Sequence[Section]
    students: Sequence[Student]
    title: str
    seed: int
    keep: Collection[str]
    points: Sequence[str]
    is_exam: bool
    decimal_comma: bool
    moodle_limit: float | None


class Written(NamedTuple):
    remarks: list[str]
    moodle_sizes: dict[str, int]
    """In bytes, by file name."""


def write_worksheets(homework: Homework, folder: Path, force: bool) -> Written:
    """Writes all of the files into `folder`, or none. `force` allows replacing files."""
    require_count(len(homework.students))
    if not homework.title.strip():
        raise ThermoError("The title is empty. Give one, or leave --title out.")
    record = Record(
        homework.title,
        version("thermokit"),
        homework.seed,
        sorted(set(homework.keep)),
        homework.is_exam,
        homework.decimal_comma or decimal_mark() == ",",
        "" if homework.course.is_packaged else str(homework.course.given),
        language(),
    )
    names = [ALL_SHEETS, KEY_PAGE, KEY_TABLE, BY_STUDENT, RECORD]
    names += ["moodle.xml"] * (homework.moodle_limit is not None)
    numbered = (Sheet(n, student, []) for n, student in enumerate(homework.students, 1))
    expected = [*(on_disk(sheet.file_name) for sheet in numbered), *names]
    with writing(folder, force, expected, stale=earlier_files(folder)) as output:
        earlier = EarlierRun(folder, record, homework.students)
        exercises, remarks = _exercises(homework)
        sections = [exercise.section for exercise in exercises]
        digests, english = digests_of(sections), english_labels_of(sections)
        for exercise in exercises:
            id = exercise.section.id
            exercise.set.digest, exercise.set.english_labels = digests[id], english.get(id, {})
            earlier.reserve_in(exercise)
            record.problems[id] = exercise.set
        _write_sheets(record, exercises, earlier, output)
        sizes = {}
        if homework.moodle_limit is not None:
            sizes = _write_moodle(
                record, exercises, earlier, homework.moodle_limit, output, remarks
            )
        if answers_table.is_filled_in(folder / TO_FILL):
            remarks.append(
                f"{TO_FILL} holds answers, so it stays as it is. Add any new rows to it."
            )
        else:
            output.write(TO_FILL, answers_table.empty_table(record))
        record.sheets += earlier.left
        output.write(RECORD, record.as_json())
        removed = sorted(set(output.stale) - set(output.names()))
    remarks += chain(earlier.remarks(record), *(exercise.remarks() for exercise in exercises))
    if removed:
        more = f" So were {len(removed) - 1} more such files." * (len(removed) > 1)
        remarks.append(f"{removed[0]} is from an earlier run, and was removed.{more}")
    return Written(remarks, sizes)


def require_count(count: int) -> None:
    if not 1 <= count <= MAX_VARIANTS:
        raise ThermoError(f"{count} sheets cannot be made. Choose 1 to {MAX_VARIANTS}.")


def _exercises(homework: Homework) -> tuple[list[Exercise], list[str]]:
    """One for each problem that has any variants, and a remark for each of the others."""
    problems = [problem_of(section) for section in homework.sections]
    known = list(dict.fromkeys(name for problem in problems for name in problem.givens))
    for name in (name for name in homework.keep if name not in known):
        raise ThermoError(
            f"--keep {quoted(name)} names no given of these problems.{suggestion(name, known)} "
            f"Their givens are {', '.join(known)}."
        )
    exercises, asked, left_out = [], {}, []
    for section, problem in zip(homework.sections, problems, strict=True):
        exercise = Exercise(section, problem, homework.seed, homework.keep, homework.is_exam)
        if exercise.sample:
            solution = problem() if homework.is_exam else exercise.sample.solution
            asked[section.id] = [result.name for result in asked_in(solution)]
            if homework.moodle_limit is not None and not asked[section.id]:
                raise ThermoError(
                    f"{section.id} has no number or yes/no answer for Moodle to mark."
                )
            exercises.append(exercise)
        else:
            kept = ", ".join(name for name in homework.keep if name in problem.givens)
            left_out.append(
                f"{section.id} was left out: no physically possible variants were found"
                f"{f' with {kept} kept' if kept else ''}."
            )
    if not exercises:
        raise ThermoError(" ".join([*left_out, "Nothing was written."]))
    points = points_set_by(homework.points, asked)
    for exercise in exercises if homework.points or homework.is_exam else ():
        id = exercise.section.id
        exercise.set.points = dict.fromkeys(asked[id], 1.0) | points[id]
    return exercises, left_out


def _write_sheets(
    record: Record, exercises: list[Exercise], earlier: EarlierRun, output: Output
) -> None:
    """The sheets and their keys. It adds the sheets to the record."""
    title, comma, by_student = record.title, record.decimal_comma, []
    with ExitStack() as files:
        printed = files.enter_context(_page_file(output.path(ALL_SHEETS), title, sheets.STYLE))
        printed.write('<div class="to-print">')
        keys = files.enter_context(_spool(output))
        table = files.enter_context(output.path(KEY_TABLE).open("w", -1, "utf-8-sig", newline=""))
        table.write(csv_text([answer_key.COLUMNS], comma))
        is_long = len(earlier.seats) * len(exercises) >= LONG_RUN
        for seat in with_progress(earlier.seats, "Sheets", shown=is_long):
            variants = [earlier.for_sheet(exercise, seat) for exercise in exercises]
            sheet = Sheet(seat.number, seat.student, variants)
            with decimal_commas(comma):
                alone, two_sided = sheets.sheet_html(title, sheet)
                if not (record.is_exam and record.sheets):
                    keys.write(answer_key.key_html(sheet, record.is_exam))
            heading = tr("{title}, sheet {number}", title=title, number=sheet.number)
            html = page(heading, signature(sheet.file_name) + alone, sheets.STYLE, sheets.script())
            output.write(on_disk(sheet.file_name), html)
            printed.write(two_sided)
            table.write(csv_text(answer_key.key_rows(title, sheet), comma))
            drawn = {variant.section.id: variant.drawn for variant in variants}
            record.sheets.append(SetSheet(seat.number, seat.student, drawn))
            for variant in variants:
                variant.exercise.note(variant, seat.number)
            by_student.append(answer_key.student_row(sheet))
        printed.write("</div>")
        heading = tr("Answer key: {title}", title=title)
        origin = tr("Model-computed. Seed {seed}.", seed=record.seed)
        with _page_file(output.path(KEY_PAGE), heading, answer_key.STYLE) as key:
            key.write(f"<h1>{escape(heading)}</h1>\n<p>{escape(origin)}</p>\n")
            with decimal_commas(comma):
                key.write("" if record.is_exam else answer_key.overview_html(record))
            keys.seek(0)
            copyfileobj(keys, key)
    columns = list(dict.fromkeys(chain.from_iterable(by_student)))
    rows = ([row.get(column) for column in columns] for row in by_student)
    output.write(BY_STUDENT, csv_bytes([columns, *rows], comma))


def _write_moodle(
    record: Record,
    exercises: list[Exercise],
    earlier: EarlierRun,
    limit: float,
    output: Output,
    remarks: list[str],
) -> dict[str, int]:
    """As many questions as sheets, each with data that no sheet has. It adds to `remarks`."""
    numbers, categories, sizes = range(1, len(earlier.seats) + 1), [], {}
    with ExitStack() as files:
        for exercise in exercises:
            id, bank = exercise.section.id, exercise.set.moodle
            categories.append(
                moodle.Category(record.title, exercise, files.enter_context(_spool(output)))
            )
            for number in with_progress(numbers, f"Moodle, {id}", shown=len(numbers) >= LONG_RUN):
                variant = earlier.for_moodle(exercise, number)
                if variant.is_repeat and bank:
                    remarks.append(f"{id} has only {len(bank)} variants for Moodle.")
                    break
                with decimal_commas(record.decimal_comma):
                    categories[-1].add(variant, number)
                if variant.is_repeat:
                    remarks.append(
                        f"The sheets have every variant of {id}. Moodle gets one of them, and its "
                        "feedback shows those answers. Give the problem more sliders to avoid that."
                    )
                    break
                bank.append(variant.drawn)
        for name, content in moodle.moodle_files(categories, limit):
            output.write(name, content)
            sizes[name] = len(content)
    return sizes


def _spool(output: Output) -> IO[str]:
    return TemporaryFile("w+", encoding="utf-8", newline="", dir=output.path(KEY_PAGE).parent)


@contextmanager
def _page_file(path: Path, title: str, style: str) -> Iterator[TextIO]:
    """An HTML page whose body is written in parts."""
    start, _, end = page(title, "<!--body-->", style).partition("<!--body-->")
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(start)
        yield file
        file.write(end)
