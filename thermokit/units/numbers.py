"""Numbers as people give them: in text with either decimal mark, or as Python values.

Text is parsed, never evaluated.
"""

import math
import re
import sys
from decimal import Decimal
from numbers import Real
from typing import Any

from thermokit.errors import MissingLibrary, ThermoError, quoted, warn
from thermokit.language.sentences import decimal_mark, tr
from thermokit.units.registry import registry
from thermokit.units.spelling import parse_unit
from thermokit.units.typed_text import SUPERSCRIPTS, plain_text, tidy

MAX_VALUES = 1_000_000
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>[.,]?[0-9]+(?:[.,'’´][0-9]+|\ [0-9]{3}(?![0-9]))*\.?)
    (?:\ ?[eE]\ ?(?P<e>[-+]?[0-9]+)
      |\ ?[×xX·⋅∙*]\ ?10(?:\ ?(?:\^|\*\*)\ ?(?P<open>[({])?(?P<power>[-+]?[0-9]+)(?(open)[)}])
                          |(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?""",
    re.VERBOSE,
)
_NUMBER_IN_TEXT = re.compile(rf"(?<!\w){_NUMBER.pattern}", re.VERBOSE)
_GROUPED_DECIMALS = re.compile(r"(?<=[0-9][.,])[0-9]{3}(?: [0-9]{3})*(?: [0-9]{1,3})(?![0-9/]| /)")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
# The largest value of each kind that thermal engineering is likely to meet.
_LARGEST = {
    "bar": 500, "K": 6000, "kJ/kg": 150_000, "kJ/(kg K)": 20, "kJ/(kmol K)": 900, "m³/kg": 300,
    "kg/m³": 20_000, "kg/kmol": 500, "kg/s": 5000, "m/s": 3000, "m": 900, "W/(m K)": 500,
    "m/s²": 900, "MW": 5000, "%": 900,
}  # fmt: skip


def split_number(text: str, unit: str = "") -> tuple[float, str]:
    """The number that a text starts with, and the rest of it. `unit` applies if it has no rest.

    >>> split_number("2.784,5 kJ/kg")
    (2784.5, 'kJ/kg')
    >>> split_number("1117'7"), split_number("41.887 902 0"), split_number("2.5*10^(-1)")
    ((1117.7, ''), (41.887902, ''), (0.25, ''))
    """
    text = _with_decimals_joined(tidy(text))
    match = _NUMBER.match(text)
    if match is None:
        raise ThermoError(
            tr(
                "{text} does not start with a number. Write a finite number, and then any unit.",
                text=quoted(text),
            )
        )
    rest = text[match.end() :].strip()
    if re.match(r"[0-9.,*^+\-×]", rest) and not re.match(r"1 ?/ ?[^\W\d]", rest):
        raise ThermoError(
            tr(
                "{text} is not one number followed by a unit, and arithmetic in text is not worked "
                "out. Write a single value, such as '40 bar'.",
                text=quoted(text),
            )
        )
    exponent = _exponent(match)
    digits = _plain_digits(match["digits"], text, rest or unit, may_group=not exponent)
    value = float(f"{match['sign']}{digits}e{exponent or 0}")
    if not math.isfinite(value):
        raise ThermoError(
            tr("{text} is too large to be a number. Check its exponent.", text=quoted(text))
        )
    return value, rest


def _with_decimals_joined(text: str) -> str:
    return _GROUPED_DECIMALS.sub(lambda decimals: decimals[0].replace(" ", ""), text)


def _exponent(number: re.Match[str]) -> str:
    return number["e"] or number["power"] or (number["raised"] or "").translate(SUPERSCRIPTS)


def require_unambiguous(text: str) -> None:
    """Where decimals take a comma, refuses a number such as 1.234 anywhere in a student's text.

    Python code does not pass through here: its points are decimal points in every language.
    """
    if decimal_mark() == ".":
        return
    for number in _NUMBER_IN_TEXT.finditer(_with_decimals_joined(plain_text(text))):
        digits = number["digits"].strip(".,")
        if "." in digits and _MAYBE_THOUSANDS.fullmatch(digits) and not _exponent(number):
            raise ThermoError(
                tr(
                    "{text} is ambiguous: its point may mark thousands or decimals. Write {whole} "
                    "or {decimal:g}.",
                    text=quoted(digits),
                    whole=digits.replace(".", ""),
                    decimal=float(digits),
                )
            )


def is_short(number: float) -> bool:
    """Whether it has at most six digits, but for the noise of a conversion.

    >>> is_short(295.55 - 273.15), is_short(2 / 3)
    (True, False)
    """
    return float(f"{number:.6g}") == float(f"{number:.11g}")


def unambiguous(digits: str) -> str:
    """Add a zero to three decimals, since their mark could be taken for a thousands mark.

    The result reads the same in every language.

    >>> unambiguous("1.125"), unambiguous("1,125"), unambiguous("1.12"), unambiguous("1.5e-05")
    ('1.1250', '1,1250', '1.12', '1.5e-05')
    """
    return digits + "0" if re.search(r"[.,][0-9]{3}$", digits) else digits


def _is_plausible(number: float, unit: str) -> bool:
    """False for 1013 bar, so that "1.013 bar" has only one reading."""
    if not unit:
        return True
    typed = parse_unit(unit)
    for limit_unit, largest in _LARGEST.items():
        if parse_unit(limit_unit).dimensionality == typed.dimensionality:
            return registry.Quantity(number, typed).to_root_units().magnitude <= (
                registry.Quantity(largest, limit_unit).to_root_units().magnitude
            )
    return True


def _plain_digits(digits: str, text: str, unit: str, may_group: bool) -> str:
    """The digits with no grouping and a decimal point."""
    if may_group and _MAYBE_THOUSANDS.fullmatch(digits):
        whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        unmistakable = f"{float(decimal):g}" if decimal.endswith("0") else decimal + "0"
        if "," in digits:
            if decimal_mark() == ",":
                return decimal
            raise ThermoError(
                tr(
                    "{text} is ambiguous: its comma may mark thousands or decimals. Write {whole} "
                    "or {decimal}.",
                    text=quoted(text),
                    whole=whole,
                    decimal=unmistakable,
                )
            )
        if not _is_plausible(float(whole), unit):
            return decimal
        warn(
            tr(
                "{text} was read as {number:g}, with a decimal point. If the point marks "
                "thousands, write {whole}; if not, {decimal} avoids this warning.",
                text=quoted(text),
                number=float(decimal),
                whole=whole,
                decimal=unmistakable,
            )
        )
        return decimal
    for group, mark in ((" '’´", ".,"), (",", "."), (".", ","), (". ", "'’´")):
        grouped = rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+"
        parts = re.fullmatch(rf"({grouped}|[0-9]*)(?:[{mark}]([0-9]*))?", digits)
        if parts:
            return f"{re.sub('[^0-9]', '', parts[1])}.{parts[2] or 0}"
    raise ThermoError(
        tr(
            "The separators in {text} fit no way of writing numbers. Use one decimal mark and "
            "leave out the others, as in '2784.5'.",
            text=quoted(text),
        )
    )


def finite(value: object) -> Any:
    """A float or an array of floats, with no infinity or NaN in it."""
    if isinstance(value, range) and value[MAX_VALUES:]:
        raise ThermoError(
            tr(
                "{value} is too long. A quantity holds up to {limit} values.",
                value=quoted(value),
                limit=MAX_VALUES,
            )
        )
    try:
        if isinstance(value, Real | Decimal) and not isinstance(value, bool):
            if math.isfinite(number := float(value)):
                return number
        elif _holds_numbers(value):
            import numpy as np  # only arrays need it

            if np.isfinite(array := np.array(value, dtype=float, subok=True)).all():
                return array
    except ImportError:
        raise MissingLibrary(
            tr("Several values need NumPy. Give one at a time, in a loop.")
        ) from None
    except (OverflowError, TypeError, ValueError):
        pass
    raise ThermoError(
        tr(
            "{value} is not a finite number. Write, for example, Q(40, 'bar'), and check the "
            "calculation that gave this value.",
            value=quoted(value),
        )
    )


def _holds_numbers(value: object) -> bool:
    if isinstance(value, list | tuple | range):
        return all(isinstance(number, Real) for number in value)
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray) and value.dtype.kind in "iuf"
