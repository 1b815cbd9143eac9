"""`thermokit worksheet`."""

import argparse
import sys
from pathlib import Path

from thermokit.course.homework import MAX_VARIANTS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("ids", nargs="+", metavar="ID", help="the problems on each sheet")
    parser.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="where they go")
    parser.add_argument(
        "--variants", type=int, default=1, help=f"sheets, up to {MAX_VARIANTS} (default 1)"
    )
    parser.add_argument(
        "--seed", type=int, default=1, help="one seed, one set of sheets (default 1)"
    )
    parser.add_argument(
        "--title", default="Thermal engineering homework", help="each sheet's heading"
    )
    parser.add_argument(
        "--decimal-comma", action="store_true", help="CSV for an Excel that writes 1,5"
    )
    parser.add_argument("--force", action="store_true", help="overwrite files that exist")


def run(options: argparse.Namespace) -> None:
    from thermokit.course.homework.worksheets import write_worksheets

    remarks = write_worksheets(
        options.ids,
        options.out,
        count=options.variants,
        seed=options.seed,
        title=options.title,
        force=options.force,
        decimal_comma=options.decimal_comma,
    )
    for remark in remarks:
        print(f"thermokit: {remark}", file=sys.stderr)
    print(f"Hand out {options.out / 'sheets'}, or print {options.out / 'all-sheets.html'}")
    print(f"Keep {options.out / 'answer-key.html'} and {options.out / 'answer-key.csv'}")
