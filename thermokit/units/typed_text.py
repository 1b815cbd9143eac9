"""Cleans up text that was typed, or pasted from a word processor."""

from thermokit.errors import ThermoError, quoted

MAX_TEXT_LENGTH = 200

_DASHES = dict.fromkeys(map(ord, "−–—‒‑"), "-")
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\t"), " ")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\ufeff"))
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def tidy(text: str) -> str:
    """Undo what word processors do to text, and refuse text too long to be a value."""
    if len(text) > MAX_TEXT_LENGTH:
        raise ThermoError(
            f"{quoted(text)} is {len(text)} characters long, and the limit is "
            f"{MAX_TEXT_LENGTH}. Give one number and its unit, such as '40 bar'."
        )
    return " ".join(text.translate(_DASHES | _SPACES | _INVISIBLE).split())
