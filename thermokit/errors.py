"""How thermokit refuses input, and how it flags input that it accepts with a doubt."""

import difflib
import os
import sys
import sysconfig
import traceback
import warnings
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import FrameType
from typing import Any, cast

from thermokit.language.sentences import one_of, tr, tr_as

_PACKAGE = str(Path(__file__).parent) + os.sep


class ThermoError(ValueError):
    """Input that cannot be. The message says what was given, why, and what to try."""

    def _render_traceback_(self) -> list[str]:
        # IPython's hook: a student needs their own lines and the reason, not our call stack.
        return [*map(_frame_text, _users_frames(self)), f"ThermoError: {self}"]


class MissingLibrary(ThermoError):
    """A step that needs a library which a browser does not have."""

    advice = ""
    """Where it can be done instead. A live page sets this."""

    def __str__(self) -> str:
        return f"{super().__str__()} {self.advice}".strip()


@cache
def has_library(name: str) -> bool:
    try:
        return find_spec(name) is not None
    except ImportError:  # a browser's importer says why it is absent
        return False


def _users_frames(error: BaseException) -> list[traceback.FrameSummary]:
    """The frames outside thermokit and other libraries, down into the error's cause."""
    frames = list(traceback.extract_tb(error.__traceback__))
    if error.__cause__ is not None:
        frames += traceback.extract_tb(error.__cause__.__traceback__)[1:]
    libraries = (_PACKAGE, sysconfig.get_path("stdlib") + os.sep, "<frozen", "<lambdify")
    return [
        frame
        for frame in frames
        if not frame.filename.startswith(libraries)
        and not {"site-packages", "dist-packages"} & set(Path(frame.filename).parts)
    ]


def _frame_text(frame: traceback.FrameSummary) -> str:
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    cell = shell.compile.format_code_name(frame.filename) if shell else None
    place = " ".join(cell) if cell else f"File {frame.filename}"
    function = "" if frame.name == "<module>" else f", in {frame.name}"
    return f"{place}, line {frame.lineno}{function}\n    {frame.line or ''}".rstrip()


class SeveralSolutions(ThermoError):
    """A question asked backwards has an answer at each of these `values` of `name`."""

    def __init__(self, message: str, name: str = "", values: Iterable[Any] = ()) -> None:
        super().__init__(message)
        self.name, self.values = name, list(values)


class ThermoWarning(UserWarning):
    """Input that was accepted, but may not mean what was intended."""


def warn(message: str) -> None:
    """Issue a ThermoWarning that points at the caller's line, not at ours."""
    warnings.warn(message, ThermoWarning, stacklevel=_outside()[1])


def users_frame() -> FrameType | None:
    """The line that called thermokit."""
    return _outside()[0]


def _outside() -> tuple[FrameType | None, int]:
    level, frame = 0, cast(FrameType | None, sys._getframe())
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    return frame, level


def suggestion(name: object, known: Iterable[str]) -> str:
    """A sentence that offers the known names nearest to a mistyped one, or nothing."""
    lower = {option: option.lower() for option in known}
    close = difflib.get_close_matches(str(name).lower()[:60], {*lower.values()}, n=3, cutoff=0.6)
    near = [option for each in close for option in lower if lower[option] == each][:3]
    return " " + tr("Did you mean {names}?", names=one_of(near)) if near else ""


def quoted(value: object, limit: int = 60) -> str:
    """What was given, short enough for a message."""
    if isinstance(value, int) and value.bit_length() > 200:
        return tr("a huge whole number")
    text = repr(value[: limit + 1] if isinstance(value, str) else value)
    if len(text) > limit:
        text = text[:limit] + "…" + text[0] * isinstance(value, str)
    if not isinstance(value, str):
        return text
    marked = tr_as("text that was typed", "'{text}'", text=text[1:-1])
    return text if marked.startswith("'") else marked  # Python writes "it's" in other marks
