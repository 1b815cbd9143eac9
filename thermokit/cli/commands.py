"""The commands' arguments, and how their refusals reach the terminal.

A command imports its heavy modules only when it runs, so that `--help` and `list` are quick.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from thermokit.cli.lab import DEFAULT_FOLDER, lab
from thermokit.cli.present import present
from thermokit.course.chapters import sections
from thermokit.course.homework import MAX_VARIANTS
from thermokit.errors import ThermoError


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="thermokit", description="Solved problems of thermal engineering.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=version("thermokit"))
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str, more: str | None = None) -> argparse.ArgumentParser:
        return commands.add_parser(
            name, help=summary, description=summary, epilog=more, allow_abbrev=False
        )

    lab = command(
        "lab",
        "Open the notebooks in JupyterLab.",
        f"They are first copied into FOLDER (by default ./{DEFAULT_FOLDER}), and nothing there is "
        "ever overwritten. In a checkout, with no FOLDER, its own notebooks open. Other options, "
        "such as --port=9999 or --no-browser, go to JupyterLab.",
    )
    lab.usage = "%(prog)s [FOLDER] [--get-newer] [--copy-only] [JUPYTERLAB OPTIONS]"
    lab.add_argument("--get-newer", action="store_true", help="put newer notebooks beside yours")
    lab.add_argument("--copy-only", action="store_true", help="fill the folder and start nothing")

    command("list", "List the problems, each with its id, title and source.")

    present = command(
        "present",
        "Show one problem in large type, with its live explorer and no code.",
        "Other options, such as --port=9999 or --no-browser, go to Voilà.",
    )
    present.add_argument("id", help="a problem, such as rankine_05")

    export = command("export", "Write the course as linked HTML pages.")
    export.add_argument("folder", type=Path, help="where the pages go")

    sheet = command(
        "worksheet", "Write homework sheets, each with its own data, and their answers."
    )
    sheet.add_argument("ids", nargs="+", metavar="ID", help="the problems on each sheet")
    sheet.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="where they go")
    sheet.add_argument(
        "--variants", type=int, default=1, help=f"sheets, up to {MAX_VARIANTS} (default 1)"
    )
    sheet.add_argument(
        "--seed", type=int, default=1, help="one seed, one set of sheets (default 1)"
    )
    sheet.add_argument(
        "--title", default="Thermal engineering homework", help="each sheet's heading"
    )
    sheet.add_argument(
        "--decimal-comma", action="store_true", help="CSV for an Excel that writes 1,5"
    )
    for writer in (export, sheet):
        writer.add_argument("--force", action="store_true", help="overwrite files that exist")
    return parser


def _list() -> None:
    rows = [(section.id, section.title, section.source) for section in sections().values()]
    id_width, title_width = (max(len(row[column]) for row in rows) for column in (0, 1))
    for problem_id, title, source in rows:
        print(f"{problem_id:{id_width}}  {title:{title_width}}  {source}")


def _export(options: argparse.Namespace) -> None:
    from thermokit.course.site.export import export

    print(f"Open {export(options.folder, options.force)}")


def _worksheet(options: argparse.Namespace) -> None:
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


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options, others = parser.parse_known_args(arguments)
    if others and options.command not in ("lab", "present"):
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(
            errors="replace"
        )  # a console that lacks a letter still gets the rest
    try:
        match options.command:
            case "lab":
                return lab(others, options.get_newer, options.copy_only)
            case "present":
                return present(options.id, others)
            case "list":
                _list()
            case "export":
                _export(options)
            case "worksheet":
                _worksheet(options)
            case _:
                parser.print_help()
        sys.stdout.flush()
    except BrokenPipeError:  # as in `thermokit list | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (ThermoError, OSError) as error:
        print(f"thermokit: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
