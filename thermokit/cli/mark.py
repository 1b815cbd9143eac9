"""`thermokit mark`."""

import argparse
from pathlib import Path

from thermokit.cli.terminal import tell
from thermokit.cli.worksheet import add_points


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, metavar="FOLDER", help="the folder that `thermokit worksheet` wrote")
    add(
        "answers",
        type=Path,
        nargs="+",
        metavar="ANSWERS",
        help="a folder or a zip of the files that students saved, or a CSV or xlsx table",
    )
    add_points(parser)
    add("--force", action="store_true", help="replace the marks of an earlier run")


def run(options: argparse.Namespace) -> None:
    from thermokit.course.homework.marks import CLASS_PAGE, FEEDBACK, MARKS, mark_homework

    folder, answers = options.folder.expanduser(), [path.expanduser() for path in options.answers]
    results, remarks, alike = mark_homework(
        folder,
        answers,
        options.course,
        next(iter(options.lang), None),
        options.points,
        options.force,
    )
    names = {r.entry: r.entry.student.name or f"sheet {r.entry.sheet.number}" for r in results}
    remarks += [f"{names[entry]}: {note}" for entry in names for note in entry.notes]
    if absent := [names[result.entry] for result in results if result.status == "absent"]:
        remarks.append(f"Absent, and without a mark: {'; '.join(absent)}.")
    if copiers := dict.fromkeys(names[each.result.entry] for each in alike):
        remarks.append(f"Some answers fit a classmate's data: {'; '.join(copiers)}.")
    for remark in remarks:
        tell(remark)
    marked, doubtful = (
        sum(result.mark is not None for result in results),
        sum(result.status == "check" for result in results),
    )
    print(
        f"Students: {len(results)}. With a mark: {marked}. Absent: {len(absent)}. "
        f"To check: {doubtful}."
    )
    print(f"Read {folder / CLASS_PAGE}, and hand out {folder / FEEDBACK}")
    students = [result.entry.student for result in results]
    columns = {"email": [s.email for s in students], "student_id": [s.id for s in students]}
    if whole := [name for name, own in columns.items() if all(own) and len({*own}) == len(own)]:
        print(f"Import {folder / MARKS} into Moodle's grades, matching {' or '.join(whole)}")
    else:
        print(f"Keep {folder / MARKS}. To import it into Moodle, fill in every email or student_id")
