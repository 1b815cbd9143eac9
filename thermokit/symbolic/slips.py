"""Warns of equations that give a number, but probably not the one that their writer meant."""

import math
from collections.abc import Iterator, Mapping, Sequence

import sympy as sp

from thermokit.errors import warn
from thermokit.language.sentences import tr
from thermokit.symbolic.arguments import Arguments
from thermokit.symbolic.dimensions import Value, same_dimension
from thermokit.symbolic.expressions import Line, factors
from thermokit.symbolic.formulas import anywhere
from thermokit.units.meaning import DIFFERENCE
from thermokit.units.names import (
    names_a_celsius_temperature,
    names_a_temperature,
    names_a_torque,
    read_name,
)
from thermokit.units.quantity import Q, Quantity, make
from thermokit.units.spelling import with_degree_sign

# As in 2 π N T/60, c²/2000 and V²/(2 × 25037): between SI prefixes, times and US units.
_CONVERSION_FACTORS = {
    60, 120, 1000, 2000, 3600, 4500, 60_000, 100_000, 120_000, 1_000_000, 44.7, 44.72, 9549, 9550,
    144, 550, 778, 778.17, 1728, 2544, 2545, 3412, 5252, 25_037, 33_000, 32.174, 32.2,
}  # fmt: skip
_JOULE = make(1.0, "J")


class SlipFinder:
    """Finds the doubtful parts of some equations once, and judges them for each set of values."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._conversions: list[tuple[float, list[str]]] = []
        self._torques: list[tuple[str, list[str]]] = []
        self._angles: list[sp.Expr] = []
        self._celsius_factors: list[str] = []
        for line in lines:
            may_hold_two_pi = any(side.has(sp.pi, sp.Float) for side in line.sides)
            temperatures = [s for s in line.symbols if names_a_temperature(s.name)]
            for part in (part for side in line.sides for part in sp.preorder_traversal(side)):
                if isinstance(part, sp.sin | sp.cos | sp.tan):
                    self._angles.append(part)
                elif part.is_Mul:
                    for number in _conversion_factors(part):
                        self._conversions.append((number, sorted(map(str, part.free_symbols))))
                    above = [factor.name for factor in factors(part) if factor.is_Symbol]
                    # With a second temperature in the line, the zero of the scale may cancel.
                    if len(temperatures) == 1 and len(above) > 1:
                        self._celsius_factors += filter(names_a_celsius_temperature, above)
                    if not may_hold_two_pi:
                        self._torques += [(name, above) for name in filter(names_a_torque, above)]

    def warn_of_slips(self, values: Mapping[str, Value], passed: Arguments) -> None:
        """`values` holds the inputs as they were used, and the results."""
        for message in dict.fromkeys(self._slips(values, passed)):
            warn(message)

    def _slips(self, values: Mapping[str, Value], passed: Arguments) -> Iterator[str]:
        for number, names in self._conversions:
            if with_units := [n for n in names if not same_dimension(values.get(n, 1), 1)]:
                yield tr(
                    "The factor {number:g} beside {names} was used as written. If it converts "
                    "units, the result is wrong: leave it out, since the values carry their units. "
                    "If not, give it a name and pass it as a value.",
                    number=number,
                    names=", ".join(with_units),
                )
        for torque, names in self._torques:
            for name in names if same_dimension(values.get(torque, 1), _JOULE) else ():
                speed = values.get(name)
                is_plain = read_name(name, "speed").plain  # any other name has had its warning
                if is_plain and isinstance(speed, Quantity) and speed.facts.counts == "turns":
                    yield tr(
                        "{name} counts turns. If {torque} is a torque, the power is "
                        "2*pi*{name}*{torque}: add the 2*pi, or call the speed omega.",
                        name=name,
                        torque=torque,
                    )
        for name in self._celsius_factors:
            typed = _as_passed(name, passed)
            if name in values and isinstance(typed, str | Quantity) and _has_offset(typed):
                yield tr(
                    "{name} = {value} was used as {used}. If the formula counts from 0 °C, write "
                    "({name} - t_0) and pass t_0. If not, give {name} in K.",
                    name=name,
                    value=typed,
                    used=values[name],
                )
        for function in self._angles:
            (angle,) = function.args
            size = float(angle) if angle.is_Number else _as_passed(str(angle), passed)
            if isinstance(size, int | float) and abs(size) > math.tau:
                yield tr(
                    "{function}({angle:g}) was taken in radians. For degrees, pass the angle as a "
                    'value with its unit, "{angle:g} deg". Write "{angle:g} rad" for radians.',
                    function=str(function.func),
                    angle=size,
                )


def _as_passed(name: str, passed: Arguments) -> object:
    return passed.as_passed(name) if passed.holds(name) else None


def _has_offset(typed: str | Quantity) -> bool:
    return (Q(with_degree_sign(typed)) if isinstance(typed, str) else typed).facts.has_offset


def _conversion_factors(product: sp.Expr) -> Iterator[float]:
    for factor in factors(product):
        for part in factors(factor.base) if factor.is_Pow and factor.exp == -1 else [factor]:
            is_number = part.is_Number or (part.is_Pow and part.base == 10 and part.exp.is_Integer)
            if is_number and (number := abs(float(part))) in _CONVERSION_FACTORS:
                yield number


def warn_if_below_absolute_zero(name: str, result: Value) -> None:
    """Warn of a negative result whose name says that it is a temperature."""
    if not (isinstance(result, Quantity) and result.facts.kind == "temperature"):
        return
    if (
        anywhere(result.magnitude < 0)
        and result.meaning != DIFFERENCE
        and names_a_temperature(name)
    ):
        warn(
            tr(
                "{name} = {value} is below absolute zero. Check the data and their signs. If it "
                "is a difference, start its name with dT.",
                name=name,
                value=result,
            )
        )
