"""`thermokit export`."""

import argparse
import shlex
from pathlib import Path

from thermokit.cli.terminal import split_at_commas, tell


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, help="where the pages go")
    parser.add_argument(
        "--live",
        action="store_true",
        help="add sliders and practice, computed in the reader's browser. The first time, this "
        "downloads Python for browsers with npm, and its libraries with pip or uv",
    )
    parser.add_argument(
        "--only",
        nargs="+",
        action="extend",
        default=[],
        metavar="ID",
        help="these problems or chapters only, such as rankine_05 brayton",
    )
    parser.add_argument(
        "--except",
        dest="without",
        nargs="+",
        action="extend",
        default=[],
        metavar="ID",
        help="leave out these problems or chapters, such as those set as homework",
    )
    parser.add_argument(
        "--no-solutions", action="store_true", help="only the statements, data and schematics"
    )
    parser.add_argument(
        "--force", action="store_true", help="replace an earlier export, or files in the way"
    )


def run(options: argparse.Namespace) -> None:
    from thermokit.course.site.export import export

    index = export(
        options.folder,
        options.force,
        options.course,
        only=split_at_commas(options.only),
        without=split_at_commas(options.without),
        solutions=not options.no_solutions,
        live=options.live,
        languages=options.lang,
        tell=tell,
    )
    if options.live:
        folder = shlex.quote(str(options.folder))
        print(f"Put {options.folder} on a web server. To try it on this computer, run")
        print(f"  python -m http.server --bind 127.0.0.1 --directory {folder}")
        print("and open http://127.0.0.1:8000")
    else:
        print(f"Open {index}")
