"""`thermokit worksheet`."""

import argparse
import sys
from pathlib import Path

from thermokit.course.homework import MAX_VARIANTS, UPLOAD_LIMIT
from thermokit.errors import ThermoError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("ids", nargs="+", metavar="ID", help="the problems on each sheet")
    add("--out", type=Path, required=True, metavar="FOLDER", help="where they go")
    add("--variants", type=int, help=f"sheets without names, up to {MAX_VARIANTS} (default 1)")
    add("--roster", type=Path, metavar="FILE", help="a CSV or xlsx class list: a named sheet each")
    add("--seed", type=int, default=1, help="one seed, one set of sheets (default 1)")
    add("--title", default="Thermal engineering homework", help="each sheet's heading")
    add(
        "--keep",
        action="append",
        default=[],
        metavar="NAME",
        help="a given that keeps the problem's own value; repeat it, or put commas between names",
    )
    add("--decimal-comma", action="store_true", help="write 1,5 on the sheets and in the key")
    add("--moodle", action="store_true", help="also write moodle.xml, for a question bank")
    add(
        "--upload-limit",
        type=float,
        metavar="MB",
        help=f"with --moodle, split into files of at most this size (default {UPLOAD_LIMIT:g})",
    )
    add("--force", action="store_true", help="replace the files of an earlier run")


def run(options: argparse.Namespace) -> None:
    from thermokit.course.homework import worksheets
    from thermokit.course.homework.roster import Student, read_roster

    limit = UPLOAD_LIMIT if options.upload_limit is None else options.upload_limit
    if options.upload_limit is not None and not (options.moodle and limit > 0):
        raise ThermoError("--upload-limit goes with --moodle, and takes a size above 0 MB.")
    if options.roster:
        students, remarks = read_roster(options.roster)
        if options.variants not in (None, len(students)):
            raise ThermoError(
                f"{options.roster} has {len(students)} students, but --variants asks for "
                f"{options.variants} sheets. Leave --variants out."
            )
    else:
        count = 1 if options.variants is None else options.variants
        worksheets.require_count(count)
        students, remarks = [Student()] * count, []
    homework = worksheets.Homework(
        options.course.select(options.ids),
        students,
        options.title.encode(errors="replace").decode(),  # a terminal can pass broken letters
        options.seed,
        [name.strip() for names in options.keep for name in names.split(",")],
        options.decimal_comma,
        limit if options.moodle else None,
    )
    out = options.out.expanduser()
    written = worksheets.write_worksheets(homework, out, options.force)
    for remark in remarks + written.remarks:
        print(f"thermokit: {remark}", file=sys.stderr)
    if options.roster:
        print(f"Students: {len(students)}, from {students[0].name} to {students[-1].name}")
    print(f"Hand out {out / 'sheets'}, or print {out / worksheets.ALL_SHEETS}")
    print(
        f"Keep {out / worksheets.KEY_PAGE}, {out / worksheets.KEY_TABLE} and "
        f"{out / worksheets.BY_STUDENT}"
    )
    for name, size in written.moodle_sizes.items():
        print(f"Import {out / name} ({size / 1e6:.2f} MB) into Moodle's question bank")
