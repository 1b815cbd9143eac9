"""Answers as students type them. Text is parsed and never evaluated."""

import math
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from numbers import Real
from typing import NamedTuple

from thermokit.errors import ThermoError, ThermoWarning, quoted
from thermokit.language.sentences import decimal_mark, tr
from thermokit.units.display import unit_text
from thermokit.units.inputs import as_quantity
from thermokit.units.numbers import require_unambiguous, split_number, tidy
from thermokit.units.quantity import Q, Quantity, make
from thermokit.units.si import to_si
from thermokit.units.spelling import is_symbol, parse_unit, with_degree_sign

_WORDS = dict.fromkeys(["yes", "y", "true", "sí", "si", "bai", "da"], True)
_WORDS |= dict.fromkeys(["no", "n", "false", "ez", "ne"], False)
_MARK_BEFORE_THREE_DIGITS = re.compile(
    r"([-+]? ?[1-9][0-9]{0,2})([,'’´])([0-9]{3})(?![0-9.,'’´]| [0-9])(.*)"
)
_FRACTION = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]+)?) ?[/:] ?([0-9]+(?:[.,][0-9]+)?)(.*)")
# What stands around a value that was copied from a page of working.
_AROUND = re.compile(r"^(?:[^\W\d][^=≈]*)?[=≈≃≅~] ?|(?:[;,…]|\.\.\.|(?<=[^\d.])\.)$")


class Reading(NamedTuple):
    """What an answer may mean, in SI units, and what we assumed in order to read it."""

    numbers: list[float]
    remark: str = ""

    def remark_if_right(self, exact: float) -> str:
        """Says so too if a number beside a per cent sign is right only as a fraction."""
        meant = min(self.numbers, key=lambda number: abs(number - exact))
        if meant and any(math.isclose(100 * other, meant) for other in self.numbers):
            return tr("It was read as a fraction: {share:.6g} %.", share=100 * meant)
        return self.remark


def yes_or_no(typed: object) -> bool:
    word = tidy(str(typed)).lower().rstrip(".")
    words = _WORDS | {tr("yes").lower(): True, tr("no").lower(): False}
    if word not in words:
        raise ThermoError(
            tr("{typed} does not answer this question. Write yes or no.", typed=quoted(typed))
        )
    return words[word]


def read(
    typed: object, unit: str, *, difference: bool = False, can_be_retyped: bool = False
) -> Reading:
    """A bare number is in `unit`. With `difference`, 5 °C is 5 K and 2 barg is 2 bar.

    There are two numbers where 1,234 may have a decimal comma, or 0.35 may stand for 35 %.
    Only text that `can_be_retyped` is held to the language's mark: with a comma, 1,234 is a
    decimal and 1.234 is refused. What was handed in is read alike in every language.

    >>> read("≈1,5", "bar").numbers, read("1/4", "%").numbers
    ([150000.0], [0.0025, 0.25])
    """
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ThermoWarning)
        values, remark = (
            _of_text(typed, unit, can_be_retyped)
            if isinstance(typed, str)
            else (_bare(typed, unit), "")
        )
        if values[0].dimensionality != parse_unit(unit).dimensionality:
            raise ThermoError(
                tr(
                    "Its unit does not fit. Give this answer in {unit}, or in another unit of that "
                    "kind."
                    if unit
                    else "Its unit does not fit. Give this answer no unit.",
                    unit=unit_text(unit),
                )
            )
        if difference and values[0].facts.kind == "pressure" and values[0].facts.has_offset:
            remark = tr(
                "This answer is a gauge pressure or a difference, so no atmosphere was added."
            )

        def number(value: Quantity) -> float:
            return float(to_si(as_quantity(value, unit, tr("Your answer"), difference=difference)))

        numbers = [number(values[0])]
        for value in values[1:]:
            with suppress(ThermoError):  # −9,998 °C has only one possible reading
                numbers.append(number(value))
    return Reading(numbers, remark)


def _bare(number: object, unit: str) -> list[Quantity]:
    if not isinstance(number, Real) or isinstance(number, bool):
        return [Q(number)]
    as_fraction = [Q(number)] * (unit_text(unit) == "%" and abs(float(number)) < 2)
    return [Q(number, unit), *as_fraction]


def _of_text(typed: str, unit: str, can_be_retyped: bool) -> tuple[list[Quantity], str]:
    text = _AROUND.sub("", tidy(typed))
    if not text:
        raise ThermoError(tr("The box holds no number. Type one."))
    if text[0].isalpha():
        raise ThermoError(
            tr("{typed} does not start with a number. Type the number first.", typed=quoted(text))
        )
    if can_be_retyped:
        require_unambiguous(text)
    if parts := _FRACTION.fullmatch(text):
        top, bottom = (float(part.replace(",", ".")) for part in parts.groups()[:2])
        if not bottom:
            raise ThermoError(tr("{typed} divides by zero.", typed=quoted(text)))
        text = f"{top / bottom:.12e}{parts[3]}"
    spellings, sure_mark = [text], decimal_mark() * can_be_retyped
    if (parts := _MARK_BEFORE_THREE_DIGITS.fullmatch(text)) and parts[2] != sure_mark:
        spellings = [parts.expand(r"\1.\g<3>0\4"), parts.expand(r"\1\3\4")]
    values, remark = [], ""
    for number, written in map(split_number, spellings):
        written = re.sub(r"^\[(.*)\]$", r"\1", written)
        meant = _unit_meant(written, unit)
        if {_is_by_mass(meant), _is_by_mass(unit)} == {True, False}:
            raise ThermoError(
                tr("Its unit has another basis. Give this answer in {unit}.", unit=unit_text(unit))
            )
        values += [Q(number, meant)] if meant else _bare(number, unit)
        if meant.replace("°", "") != written.replace("°", ""):
            remark = tr("Your unit was read as {unit}.", unit=unit_text(meant))
            remark = remark if meant else tr("The word after the number was left out.")
    return values, remark


@lru_cache(maxsize=256)
def _is_by_mass(unit: str) -> bool | None:
    """True for kg/kg and False for Nm³/Nm³, which are the same to Pint. None for other units."""
    above, slash, _ = unit.partition("/")
    with suppress(ThermoError):
        if slash and make(1.0, unit).dimensionless:
            return make(1.0, above).check("[mass]")
    return None


def _unit_meant(written: str, unit: str) -> str:
    """The unit as written, unless only another reading of it fits the box's `unit`."""
    wanted = make(0.0, unit)
    if wanted.facts.kind == "temperature":
        return (
            unit if written in ("°", "º") and "°" in unit_text(unit) else with_degree_sign(written)
        )
    for meant in _readings_of(written, wanted):
        with suppress(ThermoError):
            if parse_unit(meant).dimensionality == wanted.dimensionality:
                return meant
    return written


def _readings_of(written: str, wanted: Quantity) -> Iterator[str]:
    yield written
    if wanted.facts.kind == "pressure":
        return  # a word after a pressure may mean gauge or vacuum
    # Words after a unit name what is measured, as in "kg of air per kg of fuel".
    unlabelled = re.sub(r"_\w+", "", written)
    parts = [part.strip().split(" ") for part in re.split(r"/| p[eo]r ", unlabelled)]
    plain = "/".join(" ".join([first, *filter(is_symbol, rest)]) for first, *rest in parts)
    yield plain
    yield re.sub(r"^([kMG]?W) ?\(?(e|el|t|th)\)?$", r"\1", plain)
    yield re.sub(r"^(vol|mol|wt)\.? ?%$", "%", written)
    yield re.sub(r"(?i)^tons?$", "TR", plain)
    try:
        parse_unit(written)
    except ThermoError:
        if len(written) > 3 and written.isalpha() and not str(wanted.units):
            yield ""  # as in "120 tubes"
