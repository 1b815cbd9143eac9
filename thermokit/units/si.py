"""Plain numbers in coherent SI units, in which every formula holds without a factor."""

from functools import lru_cache

import pint

from thermokit.units.quantity import Quantity, make, temperature
from thermokit.units.spelling import parse_unit


@lru_cache(maxsize=1024)
def _line(unit: pint.Unit) -> tuple[float, float]:
    """The size of one unit in SI, and the SI value of its zero."""
    zero, one = (Quantity(number, unit).to_base_units().magnitude for number in (0.0, 1.0))
    return (round(one - zero, 12) if zero else one), zero


@lru_cache(maxsize=1024)
def _line_of_text(unit: str) -> tuple[float, float]:
    return _line(parse_unit(unit))


def si_factor(unit: str) -> float:
    """
    >>> si_factor("bar"), si_factor("°C")
    (100000.0, 1.0)
    """
    return _line_of_text(unit)[0]


def to_si(value: Quantity | float) -> float:
    if not isinstance(value, Quantity):
        return float(value)
    size, zero = _line(value.units)
    return value.magnitude * size + zero


def in_unit_from_si(number: float, unit: str) -> float:
    size, zero = _line_of_text(unit)
    return (number - zero) / size


def from_si(number: float, unit: str) -> Quantity | float:
    """An SI number as a quantity in `unit`. With "°C" it is a temperature, held in kelvin."""
    if unit == "°C":
        return temperature(number)
    return make(in_unit_from_si(number, unit), unit) if unit else number
