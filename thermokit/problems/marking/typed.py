"""Answers as students type them. Text is parsed and never evaluated."""

import re
import warnings
from contextlib import suppress
from numbers import Real

from thermokit.errors import ThermoError, ThermoWarning, quoted
from thermokit.units.display import unit_text
from thermokit.units.inputs import as_quantity
from thermokit.units.numbers import split_number, tidy
from thermokit.units.quantity import Q
from thermokit.units.si import to_si

_WORDS = dict.fromkeys(["yes", "y", "true", "sí", "si", "bai", "da"], True)
_WORDS |= dict.fromkeys(["no", "n", "false", "ez", "ne"], False)
_COMMA_BEFORE_THREE_DIGITS = re.compile(r"([-+]? ?[1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])(.*)")
_FRACTION = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]+)?) ?/ ?([0-9]+(?:[.,][0-9]+)?)(.*)")


def yes_or_no(typed: object) -> bool:
    word = tidy(str(typed)).lower().rstrip(".")
    if word not in _WORDS:
        raise ThermoError(f"{quoted(typed)} does not answer this question. Write yes or no.")
    return _WORDS[word]


def readings(typed: object, unit: str, name: str, *, difference: bool) -> list[float]:
    """What an answer may mean, in SI units. A bare number is in `unit`.

    There are two readings where 1,234 may have a decimal comma, or 0.35 may stand for 35 %.

    >>> readings("1,5", "bar", "p", difference=False), readings("1/4", "%", "eta", difference=False)
    ([150000.0], [0.0025, 0.25])
    """
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ThermoWarning)
        values = _values(tidy(typed), unit) if isinstance(typed, str) else _bare(typed, unit)
        numbers = [to_si(as_quantity(values[0], unit, name, difference=difference))]
        for value in values[1:]:
            with suppress(ThermoError):  # −9,998 °C has only one possible reading
                numbers.append(to_si(as_quantity(value, unit, name, difference=difference)))
    return numbers


def _bare(number: object, unit: str) -> list[object]:
    if not isinstance(number, Real) or isinstance(number, bool):
        return [number]
    as_fraction = [Q(number)] * (unit_text(unit) == "%" and abs(float(number)) < 2)
    return [Q(number, unit), *as_fraction]


def _values(text: str, unit: str) -> list[object]:
    if not text:
        raise ThermoError("The box is empty. Type a number.")
    if text[0].isalpha():
        raise ThermoError(f"{quoted(text)} does not start with a number. Type the number first.")
    if parts := _FRACTION.fullmatch(text):
        top, bottom = (float(part.replace(",", ".")) for part in parts.groups()[:2])
        if not bottom:
            raise ThermoError(f"{quoted(text)} divides by zero.")
        text = f"{top / bottom:.12e}{parts[3]}"
    spellings = [text]
    if parts := _COMMA_BEFORE_THREE_DIGITS.fullmatch(text):
        spellings = [parts.expand(r"\1.\g<2>0\3"), parts.expand(r"\1\2\3")]
    values: list[object] = []
    for spelling in spellings:
        number, typed_unit = split_number(spelling)
        values += [spelling] if typed_unit else _bare(number, unit)
    return values
