"""The commands' arguments, and how their refusals reach the terminal.

A command imports its heavy modules only when it runs, so that `--help` and `list` are quick.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from thermokit.cli import export, worksheet
from thermokit.cli.lab import DEFAULT_FOLDER, lab
from thermokit.cli.present import present
from thermokit.course.chapters import Course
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

    listing = command("list", "List the problems, each with its id, title and source.")

    present = command(
        "present",
        "Show one problem in large type, with its live explorer and no code.",
        "Other options, such as --port=9999 or --no-browser, go to Voilà.",
    )
    present.add_argument("id", help="a problem, such as rankine_05")

    pages = command("export", "Write the course as linked HTML pages.")
    export.add_arguments(pages)

    sheets = command(
        "worksheet", "Write homework sheets, each with its own data, and their answers."
    )
    worksheet.add_arguments(sheets)

    for reader in (listing, present, pages, sheets):
        reader.add_argument(
            "--course",
            type=Path,
            metavar="FOLDER",
            help="read the notebooks in FOLDER, not the packaged ones. present, export and "
            "worksheet run a course's code, so use only notebooks that you trust",
        )
    return parser


def _list(course: Course) -> None:
    rows = [(section.id, section.title, section.source) for section in course.sections.values()]
    id_width, title_width = (max(len(row[column]) for row in rows) for column in (0, 1))
    for problem_id, title, source in rows:
        print(f"{problem_id:{id_width}}  {title:{title_width}}  {source}")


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
        if hasattr(options, "course"):
            options.course = Course(options.course)
        match options.command:
            case "lab":
                return lab(others, options.get_newer, options.copy_only)
            case "present":
                return present(options.id, others)
            case "list":
                _list(options.course)
            case "export":
                export.run(options)
            case "worksheet":
                worksheet.run(options)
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
