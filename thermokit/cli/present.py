"""`thermokit present`."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from thermokit.cli.servers import serve, split_arguments, with_defaults
from thermokit.course.chapters import Course
from thermokit.errors import ThermoError, quoted, suggestion

# Voilà takes seconds to import, so its options are listed here. A test compares the lists.
VOILA_FLAGS = ("--debug", "--no-browser", "--show-margins", "--classic-tree", "--token")
VOILA_SETTINGS = (
    *("--autoreload", "--base_url", "--port", "--static", "--server_url", "--pool_size"),
    *("--show_tracebacks", "--preheat_kernel", "--progressive_rendering", "--strip_sources"),
    *("--template", "--theme", "--classic_tree", "--kernel_spec_manager_class", "--token"),
)
_DEFAULTS = {"ip": "--Voila.ip=127.0.0.1", "template": "--template=thermokit", "token": "--token"}


def words_and_options(arguments: Sequence[str]) -> tuple[list[str], list[str]]:
    """The words that name problems, and Voilà's options. Unknown ones are refused."""
    flags = (*VOILA_FLAGS, "--help-all")
    words, options = split_arguments(arguments, set(flags).difference(VOILA_SETTINGS))
    for option in (each for each in options if each not in flags):
        name, equals, value = option.partition("=")
        if name not in VOILA_SETTINGS and not re.fullmatch(r"--[A-Z]\w*(\.\w+)+", name):
            hint = suggestion(name, ["--course", "--Voila.ip", *VOILA_FLAGS, *VOILA_SETTINGS])
            raise ThermoError(f"{quoted(name)} is no option of present or of Voilà.{hint}")
        if not equals:
            raise ThermoError(f"{name} needs a value. Write {name}=VALUE.")
        if name == "--port" and not (value.isdecimal() and int(value) < 65536):
            raise ThermoError(f"{quoted(value)} is not a port. Write, say, --port=9000.")
    return words, options


def present(course: Course, words: Sequence[str], options: Sequence[str]) -> int:
    for name, _, value in (option.partition("=") for option in options):
        if name == "--token" and course.named_by(value):
            raise ThermoError(
                f"{value} names a problem, but after --token it would be the access token. "
                "Write the problems first, or choose another token."
            )
    if not words:
        raise ThermoError("Name the problems or a chapter, as in `thermokit present rankine_05`.")
    sections = course.select(words)

    from tempfile import TemporaryDirectory

    from thermokit.course.lecture.notebook import JUPYTER_FILES, write_lecture

    search_path = os.pathsep.join(filter(None, [str(JUPYTER_FILES), os.getenv("JUPYTER_PATH")]))
    with TemporaryDirectory() as folder:
        notebook = write_lecture(course, sections, Path(folder))
        arguments = [notebook.name, *with_defaults(options, _DEFAULTS)]
        return serve("voila", arguments, Path(folder), JUPYTER_PATH=search_path)
