"""How thermokit refuses input, and how it flags input that it accepts with a doubt."""

import difflib
import warnings
from collections.abc import Iterable
from pathlib import Path
from sys import _getframe
from types import FrameType

_PACKAGE = str(Path(__file__).parent)


class ThermoError(ValueError):
    """Input that cannot be. The message says what was given, why, and what to try."""

    def _render_traceback_(self) -> list[str]:
        # IPython's hook: a student needs the reason, not forty lines of our call stack.
        return [f"ThermoError: {self}"]


class ThermoWarning(UserWarning):
    """Input that was accepted, but may not mean what was intended."""


def warn(message: str) -> None:
    """Issue a ThermoWarning that points at the caller's line, not at ours."""
    level = 1
    frame: FrameType | None = _getframe()
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ThermoWarning, stacklevel=level)


def suggestion(name: object, known: Iterable[str]) -> str:
    """A sentence that offers the known names nearest to a mistyped one, or nothing."""
    by_lower_case = {option.lower(): option for option in known}
    near = difflib.get_close_matches(str(name).lower()[:60], by_lower_case, n=3, cutoff=0.6)
    return f" Did you mean {' or '.join(by_lower_case[n] for n in near)}?" if near else ""


def quoted(value: object, limit: int = 60) -> str:
    """What was given, short enough for a message."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "a huge whole number"
    text = repr(value[: limit + 1] if isinstance(value, str) else value)
    return text if len(text) <= limit else text[:limit] + "…"
