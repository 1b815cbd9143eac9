"""Cleans up text that was typed, or pasted from a word processor."""

import unicodedata

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr

MAX_TEXT_LENGTH = 200

_DASHES = dict.fromkeys(map(ord, "−–—‒‑‐"), "-")
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def tidy(text: str) -> str:
    """Undo what word processors do to text, and refuse text too long to be a value."""
    if len(text) > MAX_TEXT_LENGTH:
        raise ThermoError(
            tr(
                "{text} is {length} characters long, and the limit is {limit}. Give one number and "
                "its unit, such as '40 bar'.",
                text=quoted(text),
                length=len(text),
                limit=MAX_TEXT_LENGTH,
            )
        )
    return plain_text(text)


def plain_text(text: str) -> str:
    """The same for text of any length."""
    plain = text if text.isascii() else "".join(map(_plain, text))
    return " ".join(plain.translate(_DASHES).split())


def _plain(character: str) -> str:
    """Invisible marks go, and the digits and wide forms of other keyboards become ASCII."""
    if unicodedata.category(character) == "Cf":
        return ""
    if unicodedata.decomposition(character).startswith("<wide>"):
        return unicodedata.normalize("NFKC", character)
    return str(unicodedata.decimal(character, character))
