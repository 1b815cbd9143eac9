"""Numbers as people type them, with either decimal mark. Text is parsed, never evaluated."""

import math
import re

from thermokit.errors import ThermoError, quoted, warn

MAX_TEXT_LENGTH = 200

_DASHES = dict.fromkeys(map(ord, "−–—‒‑"), "-")
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\t"), " ")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\ufeff"))
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>[.,]?[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*\.?)
    (?:[eE](?P<e>[-+]?[0-9]+)
      |\ ?[×x·*]\ ?10(?:(?:\^|\*\*)(?P<power>[-+]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?""",
    re.VERBOSE,
)
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def tidy(text: str) -> str:
    """Undo what word processors do to text, and refuse text too long to be a value."""
    if len(text) > MAX_TEXT_LENGTH:
        raise ThermoError(
            f"{quoted(text)} is {len(text)} characters long, and the limit is "
            f"{MAX_TEXT_LENGTH}. Give one number and its unit, such as '40 bar'."
        )
    return " ".join(text.translate(_DASHES | _SPACES | _INVISIBLE).split())


def split_number(text: str) -> tuple[float, str]:
    """The number that a text starts with, and the rest of it.

    >>> split_number("2.784,5 kJ/kg")
    (2784.5, 'kJ/kg')
    """
    text = tidy(text)
    match = _NUMBER.match(text)
    if match is None:
        raise ThermoError(
            f"{quoted(text)} does not start with a number. Write a finite number and then "
            "its unit, such as '40 bar'."
        )
    rest = text[match.end() :].strip()
    if re.match(r"[0-9.,*^+\-×]", rest) and not re.match(r"1 ?/ ?[^\W\d]", rest):
        raise ThermoError(
            f"{quoted(text)} is not one number followed by a unit, and arithmetic in text is "
            "not worked out. Write a single value, such as '40 bar'."
        )
    exponent = match["e"] or match["power"] or (match["raised"] or "").translate(SUPERSCRIPTS)
    digits = _plain_digits(match["digits"], text, may_group=not exponent)
    value = float(f"{match['sign']}{digits}e{exponent or 0}")
    if not math.isfinite(value):
        raise ThermoError(f"{quoted(text)} is too large to be a number. Check its exponent.")
    return value, rest


def _plain_digits(digits: str, text: str, may_group: bool) -> str:
    """The digits with no grouping and a decimal point."""
    if may_group and _MAYBE_THOUSANDS.fullmatch(digits):
        whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        unmistakable = f"{float(decimal):g}" if decimal.endswith("0") else decimal + "0"
        if "," in digits:
            raise ThermoError(
                f"{quoted(text)} is ambiguous: its comma may mark thousands or decimals. "
                f"Write {whole} or {unmistakable}."
            )
        warn(
            f"{quoted(text)} was read as {float(decimal):g}, with a decimal point. If the point "
            f"marks thousands, write {whole}; if not, {unmistakable} avoids this warning."
        )
        return decimal
    for group, mark in ((" '’", ".,"), (",", "."), (".", ",")):
        grouped = rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+"
        parts = re.fullmatch(rf"({grouped}|[0-9]*)(?:[{mark}]([0-9]*))?", digits)
        if parts:
            return f"{re.sub('[^0-9]', '', parts[1])}.{parts[2] or 0}"
    raise ThermoError(
        f"The separators in {quoted(text)} fit no way of writing numbers. Use one decimal "
        "mark and leave out the others, as in '2784.5'."
    )
