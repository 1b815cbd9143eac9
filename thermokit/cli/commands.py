"""The commands' arguments, and how their refusals reach the terminal.

A command imports its heavy modules only when it runs, so that `--help` and `list` are quick.
"""

import argparse
import os
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from thermokit.cli import export, mark, present, worksheet
from thermokit.cli.lab import DEFAULT_FOLDER, folder_and_options, lab
from thermokit.cli.terminal import tell
from thermokit.course.chapters import Course
from thermokit.course.translation.notebook import languages_chosen_in
from thermokit.course.workspace import changed_notebooks
from thermokit.errors import ThermoError, quoted
from thermokit.language.choosing import checked_language
from thermokit.language.current import ENGLISH, known_languages, speaking
from thermokit.language.sentences import all_of, one_of


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="thermokit", description="Solved problems of thermal engineering.", allow_abbrev=False
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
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
    lab.usage = "%(prog)s [FOLDER] [--get-newer] [--copy-only] [--lang CODE] [JUPYTERLAB OPTIONS]"
    lab.add_argument("--get-newer", action="store_true", help="put newer notebooks beside yours")
    lab.add_argument("--copy-only", action="store_true", help="fill the folder and start nothing")

    listing = command("list", "List the problems, each with its id, title and source.")

    slides = command(
        "present",
        "Show a lecture as slides with live explorers and no code, or write its handout.",
        "Name problems (rankine_05 rankine_06) or a chapter (rankine). Voilà's options, such as "
        "--port=9999 or --no-browser, go to Voilà.",
    )
    present.add_arguments(slides)

    pages = command("export", "Write the course as linked HTML pages.")
    export.add_arguments(pages)

    sheets = command(
        "worksheet",
        "Write homework sheets, each with its own data, and their answers.",
        worksheet.GIVES_AWAY.format(ids="ID ..."),
    )
    worksheet.add_arguments(sheets)

    marker = command("mark", "Mark the answers to a homework, and write feedback.")
    mark.add_arguments(marker)

    for reader in (listing, slides, pages, sheets, marker):
        reader.add_argument(
            "--course",
            type=Path,
            metavar="FOLDER",
            help="read the notebooks in FOLDER, not the packaged ones. All commands but "
            "list run a course's code, so use only notebooks that you trust",
        )
    for each in (lab, listing, slides, pages, sheets, marker):
        each.add_argument(
            "--lang",
            nargs="+" if each is pages else 1,
            metavar="CODE",
            help="the students' language, such as es for Spanish (default: en)"
            + ". With several, each page has a switch" * (each is pages),
        )
    return parser


def _list(course: Course) -> None:
    rows = [(section.id, section.title, section.source) for section in course.problems]
    if not rows:
        raise ThermoError(
            f"No notebook in {course.folder} has a problem. A problem is a function with "
            "@problem(givens) above it: 08-your-own-problem.ipynb shows how to write one."
        )
    id_width, title_width = (max(len(row[column]) for row in rows) for column in (0, 1))
    for problem_id, title, source in rows:
        print(f"{problem_id:{id_width}}  {title:{title_width}}  {source}".rstrip())
    for clash in course.clashes():
        tell(clash)


def _open_course(folder: Path | None) -> Course:
    course = Course(folder)
    remarks = course.remarks()
    if folder is None and (changed := changed_notebooks(Path())):
        remarks.append(
            "Using the packaged course, not the notebooks that were changed or added in this "
            f"folder ({', '.join(map(shlex.quote, changed))}). To use them, add: --course ."
        )
    for remark in remarks:
        tell(remark)
    return course


def _language_of(options: argparse.Namespace, others: list[str]) -> str:
    """Without --lang, it is the one that the user's notebooks choose."""
    folder = folder_and_options(others)[0] if options.command == "lab" else options.course
    if folder is None or options.command == "mark":  # a homework's folder knows its language
        return ENGLISH
    chosen = languages_chosen_in(folder.expanduser())
    if len(chosen) > 1 or not chosen.keys() <= set(known_languages()):
        choices = all_of(f"{path.name} chooses {quoted(code)}" for code, path in chosen.items())
        raise ThermoError(
            f"With set_language, {choices}. Add --lang with {one_of(known_languages())}."
        )
    for code, path in chosen.items():
        tell(f"Using --lang {code}, which set_language chooses in {path.name}.")
    return next(iter(chosen), ENGLISH)


def _carry_out(options: argparse.Namespace, others: list[str]) -> int:
    if options.command == "lab":
        return lab(others, options.get_newer, options.copy_only)
    if options.command == "present":
        words, for_voila = present.words_and_options(others)
        return present.present(_open_course(options.course), options, words, for_voila)
    if options.command != "mark":  # a homework's folder knows its course
        options.course = _open_course(options.course)
    match options.command:
        case "list":
            _list(options.course)
        case "export":
            export.run(options)
        case "worksheet":
            worksheet.run(options)
        case "mark":
            mark.run(options)
    sys.stdout.flush()
    return 0


def run(arguments: Sequence[str] | None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # A console that lacks a letter still gets the rest.
            stream.reconfigure(errors="replace")
    parser = _parser()
    options, others = parser.parse_known_args(arguments)
    if options.version:
        from importlib.metadata import version

        print(version("thermokit"))
        parser.exit()
    if others and options.command not in ("lab", "present"):
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    if options.command is None:
        parser.print_help()
        return 0
    try:
        options.lang = list(dict.fromkeys(map(checked_language, options.lang or ())))
        with speaking(options.lang[0] if options.lang else _language_of(options, others)):
            return _carry_out(options, others)
    except BrokenPipeError:  # as in `thermokit list | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        # A lecturer's solution may raise any error, for data that it was never tried with.
        running = sys.modules.get("thermokit.course.running")
        fault = running.fault_in_a_cell(error) if running else ""
        if not fault and not isinstance(error, ThermoError | OSError):
            raise
        tell(fault or str(error))
        return 2
