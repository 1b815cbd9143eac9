"""`thermokit worksheet`."""

import argparse
import shlex
from pathlib import Path

from thermokit.cli.terminal import tell
from thermokit.course.homework import MAX_VARIANTS, UPLOAD_LIMIT
from thermokit.errors import ThermoError
from thermokit.language.sentences import tr

GIVES_AWAY = (
    "A sheet's data, typed into the live site or a notebook, give all its answers. Ask for the "
    "working too, and keep these problems off your site with: thermokit export --except {ids}"
)


def _text(argument: str) -> str:
    """A terminal whose locale lacks a letter passes its bytes."""
    return argument.encode(errors="surrogateescape").decode(errors="replace")


def add_points(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--points",
        action="append",
        default=[],
        metavar="NAME=N",
        help="the points of an answer (eta_plant=2 or rankine_05.eta_plant=2; by default 1), or "
        "of a whole problem (rankine_05=10); repeat it, or put commas between them",
    )


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("ids", nargs="+", metavar="ID", help="the problems on each sheet")
    add("--out", type=Path, required=True, metavar="FOLDER", help="where they go")
    add("--variants", type=int, help=f"sheets without names, up to {MAX_VARIANTS} (default 1)")
    add("--roster", type=Path, metavar="FILE", help="a CSV or xlsx class list: a named sheet each")
    add(
        "--name-column",
        action="append",
        default=[],
        type=_text,
        metavar="HEADER",
        help="a column of the roster that holds the name or a part of it; repeat it, in order",
    )
    for kind in ("ID", "email"):
        about = f"the roster's column of each student's {kind}, or \"\" for none"
        add(f"--{kind.lower()}-column", type=_text, metavar="HEADER", help=about)
    add("--seed", type=int, default=1, help="one seed, one set of sheets (default 1)")
    add("--title", type=_text, help="each sheet's heading")
    add(
        "--keep",
        action="append",
        default=[],
        metavar="NAME",
        help="a given that keeps the problem's own value; repeat it, or put commas between names",
    )
    add_points(parser)
    add(
        "--exam",
        action="store_true",
        help="put the problems' own data and the points on every sheet, and write one key",
    )
    add("--decimal-comma", action="store_true", help="write 1,5 on the sheets and in the key")
    add("--moodle", action="store_true", help="also write moodle.xml, for a question bank")
    add(
        "--upload-limit",
        type=float,
        metavar="MB",
        help=f"with --moodle, split into files of at most this size (default {UPLOAD_LIMIT:g})",
    )
    add(
        "--force", action="store_true", help="replace an earlier run; each student keeps their data"
    )


def run(options: argparse.Namespace) -> None:
    from thermokit.course.homework import worksheets
    from thermokit.course.homework.roster import Student, read_roster
    from thermokit.course.homework.roster_columns import Chosen

    limit = UPLOAD_LIMIT if options.upload_limit is None else options.upload_limit
    if options.upload_limit is not None and not (options.moodle and limit > 0):
        raise ThermoError("--upload-limit goes with --moodle, and takes a size above 0 MB.")
    chosen = Chosen(options.name_column, options.id_column, options.email_column)
    if not options.roster and chosen != Chosen([]):
        raise ThermoError("--name-column, --id-column and --email-column go with --roster.")
    if options.roster:
        students, remarks = read_roster(options.roster, chosen)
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
        options.course,
        options.course.select(options.ids),
        students,
        tr("Thermal engineering homework") if options.title is None else options.title,
        options.seed,
        [name.strip() for names in options.keep for name in names.split(",")],
        options.points,
        options.exam,
        options.decimal_comma,
        limit if options.moodle else None,
    )
    out = options.out.expanduser()
    written = worksheets.write_worksheets(homework, out, options.force)
    for remark in remarks + written.remarks:
        tell(remark)
    if options.roster:
        print(f"Students: {len(students)}, from {students[0].name} to {students[-1].name}")
    print(f"Hand out {out / 'sheets'}, or print {out / worksheets.ALL_SHEETS}")
    print(f"Keep the other files to yourself. The key is {out / worksheets.KEY_PAGE}")
    print(
        f"To mark the saved answers, or {worksheets.TO_FILL} filled in, run: "
        f"thermokit mark {shlex.quote(str(out))} ANSWERS"
    )
    for name, size in written.moodle_sizes.items():
        print(f"Import {out / name} ({max(size / 1e6, 0.01):.2f} MB) into Moodle's question bank")
    print(GIVES_AWAY.format(ids=" ".join(section.id for section in homework.sections)))
