"""`thermokit present`."""

import argparse
import os
import re
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from thermokit.cli.servers import serve, split_arguments, with_defaults
from thermokit.cli.terminal import split_at_commas, tell
from thermokit.course.chapters import Course
from thermokit.course.lecture.choice import PARTS, Choice
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.saving import checked_path, write_new

# Voilà takes seconds to import, so its options are listed here. A test compares the lists.
VOILA_FLAGS = ("--debug", "--no-browser", "--show-margins", "--classic-tree", "--token")
VOILA_SETTINGS = (
    *("--autoreload", "--base_url", "--port", "--static", "--server_url", "--pool_size"),
    *("--show_tracebacks", "--preheat_kernel", "--progressive_rendering", "--strip_sources"),
    *("--template", "--theme", "--classic_tree", "--kernel_spec_manager_class", "--token"),
)
_OWN = ("--course", "--parts", "--route", "--by", "--handout", "--leave-room", "--force")
_DEFAULTS = {
    "ip": "--Voila.ip=127.0.0.1",
    "template": "--template=thermokit",
    "token": "--token",
    # A page that is left while it loads cannot stop its own kernel. One in use is never culled.
    "cull_idle_timeout": "--MappingKernelManager.cull_idle_timeout=120",
    "cull_interval": "--MappingKernelManager.cull_interval=30",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s ID [ID ...] [OPTIONS] [VOILÀ OPTIONS]"
    parser.add_argument(
        "--parts",
        nargs="+",
        action="extend",
        default=[],
        metavar="PART",
        help=f"only these of {', '.join(PARTS)}",
    )
    parser.add_argument("--route", action="store_true", help="a chapter's short route only")
    parser.add_argument(
        "--by",
        choices=("step", "section"),
        default="step",
        help="what a key press adds to a working or to the theory; by default a step",
    )
    parser.add_argument(
        "--handout", metavar="FILE.html", help="write one file to print, and start no server"
    )
    parser.add_argument(
        "--leave-room", action="store_true", help="in the handout, ruled lines for the workings"
    )
    parser.add_argument("--force", action="store_true", help="replace the handout if it exists")


def words_and_options(arguments: Sequence[str]) -> tuple[list[str], list[str]]:
    """The words that name problems, and Voilà's options. Unknown ones are refused."""
    flags = (*VOILA_FLAGS, "--help-all")
    words, options = split_arguments(arguments, set(flags).difference(VOILA_SETTINGS))
    for option in (each for each in options if each not in flags):
        name, equals, value = option.partition("=")
        if name not in VOILA_SETTINGS and not re.fullmatch(r"--[A-Z]\w*(\.\w+)+", name):
            hint = suggestion(name, [*_OWN, "--Voila.ip", *VOILA_FLAGS, *VOILA_SETTINGS])
            raise ThermoError(f"{quoted(name)} is no option of present or of Voilà.{hint}")
        if not equals:
            raise ThermoError(f"{name} needs a value. Write {name}=VALUE.")
        if name == "--port" and not (value.isdecimal() and int(value) < 65536):
            raise ThermoError(f"{quoted(value)} is not a port. Write, say, --port=9000.")
    return words, options


def present(
    course: Course, own: argparse.Namespace, words: Sequence[str], options: Sequence[str]
) -> int:
    for name, _, value in (option.partition("=") for option in options):
        if name == "--token" and course.named_by(value):
            raise ThermoError(
                f"{value} names a problem, but after --token it would be the access token. "
                "Write the problems first, or choose another token."
            )
    parts = split_at_commas(listed.lower() for listed in own.parts)
    parts = ["questions" if part == "question" else part for part in parts]  # as the slides have it
    choice = Choice(list(words), parts, own.route, own.by == "section", own.leave_room)
    choice.sections(course)  # a wrong name is refused before the slow imports
    if own.handout:
        return _write_handout(course, choice, checked_path(own.handout, [".html"]), own.force)
    if own.leave_room or own.force:
        flag = "--leave-room" if own.leave_room else "--force"
        raise ThermoError(f"{flag} is for a handout. Add --handout FILE.html.")

    from thermokit.course.lecture.notebook import JUPYTER_FILES, write_lecture
    from thermokit.course.lecture.slides import Deck
    from thermokit.course.lecture.topics import Lecture

    lecture = Lecture(course, choice, tell)
    deck = Deck(lecture)
    print(
        f"{_counted(len(lecture.sections), 'problem')}: {_counted(deck.screens, 'screen')}, in "
        f"{_counted(deck.steps, 'step')}. On the slides, O opens the overview."
    )
    search_path = os.pathsep.join(filter(None, [str(JUPYTER_FILES), os.getenv("JUPYTER_PATH")]))
    with TemporaryDirectory() as folder:
        notebook = write_lecture(course, lecture, Path(folder))
        arguments = [notebook.name, *with_defaults(options, _DEFAULTS)]
        return serve("voila", arguments, Path(folder), JUPYTER_PATH=search_path)


def _write_handout(course: Course, choice: Choice, file: Path, force: bool) -> int:
    if file.exists() and not force:
        raise ThermoError(f"{file} exists already. Choose another name, or add --force.")

    from thermokit.course.lecture.handout import handout
    from thermokit.course.lecture.topics import Lecture

    write_new(file, handout(Lecture(course, choice, tell)).encode(), force)
    print(f"Open {file} in a browser, and print it on A4.")
    return 0


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
