"""The user's choice of a language."""

from thermokit.errors import ThermoError, quoted
from thermokit.language.current import known_languages, switch_to


def checked_language(code: str) -> str:
    if code not in known_languages():
        raise ThermoError(
            f"{quoted(code)} is not the code of a language that thermokit has. Choose from: "
            f"{', '.join(known_languages())}."
        )
    return code


def set_language(code: str) -> None:
    """Show all that follows in this language, with its decimal mark. Put it in the first cell.

    code  "en" for English, or "es" for Spanish

    >>> set_language("en")
    """
    switch_to(checked_language(code))
