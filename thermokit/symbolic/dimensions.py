"""Quantities as plain numbers in coherent SI units, and the unit of a numerical root."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

import sympy as sp
from pint.util import UnitsContainer

from thermokit.symbolic.expressions import Sides
from thermokit.units.quantity import Quantity

Value = Quantity | float
"""A quantity or a plain number. Either may hold an array."""

# The exponent of each base unit. While units are inferred, a symbol stands for an unknown's unit.
_Powers = dict[str | sp.Symbol, float]
_ROUNDING = 1e-9


@lru_cache(maxsize=1024)
def _in_base_units(units: tuple[tuple[str, float], ...]) -> tuple[float, _Powers]:
    factor, powers = 1.0, _Powers()
    for name, exponent in units:
        base = Quantity(1.0, UnitsContainer({name: 1})).to_base_units()
        factor *= base.magnitude**exponent
        if not base.dimensionless:
            powers = _combined(powers, dict(base.unit_items()), exponent)
    return factor, powers


def _combined(one: _Powers, other: _Powers, exponent: float) -> _Powers:
    """The unit one × other**exponent."""
    sums = {key: one.get(key, 0) + exponent * other.get(key, 0) for key in one | other}
    whole = {k: round(e) if abs(e - round(e)) < _ROUNDING else e for k, e in sums.items()}
    return {key: e for key, e in whole.items() if e}


def _powers(value: Value) -> _Powers:
    return _in_base_units(tuple(value.unit_items()))[1] if isinstance(value, Quantity) else {}


def _quantity(number: float, powers: _Powers) -> Value:
    return Quantity(number, UnitsContainer(powers)) if powers else number


def si_number(value: Value) -> float:
    """The magnitude in kg, m, s, K and mol."""
    if isinstance(value, Quantity):
        return value.magnitude * _in_base_units(tuple(value.unit_items()))[0]
    return value


def same_dimension(one: Value, other: Value) -> bool:
    return not _combined(_powers(one), _powers(other), -1)


def plain_number(value: Value) -> float:
    """A ratio or an angle as a number. Any other quantity raises TypeError, as in Pint."""
    if _powers(value):
        raise TypeError(f"{value} is not a plain number")
    return si_number(value)


def with_whole_exponents(value: Value) -> Value:
    """Removes the rounding from a unit such as (m**3.9)**(1/1.3), which is m**3."""
    if isinstance(value, Quantity) and any(exponent % 1 for _, exponent in value.unit_items()):
        powers = _powers(value)
        if not any(exponent % 1 for exponent in powers.values()):
            return _quantity(si_number(value), powers)
    return value


def with_inferred_units(
    equations: Sequence[Sides],
    known: Mapping[str, Value],
    root: Mapping[str, float],
    number_of: Callable[[sp.Expr], float],
) -> dict[str, Value]:
    """A root's SI numbers as quantities, in the units that make the equations consistent.

    `number_of` evaluates an exponent. Raises TypeError if no units would do.
    """
    conditions: list[_Powers] = []  # each of these must be dimensionless

    def unit_of(part: sp.Expr) -> _Powers:
        if part.is_Symbol and part.name in root:
            return {sp.Symbol(part.name): 1}
        value = known[part.name] if part.is_Symbol else part
        if not isinstance(value, Quantity) and value == 0:
            return {sp.Dummy(): 1}  # a plain zero fits any unit
        if part.is_Atom:
            return _powers(value)
        first, *others = map(unit_of, part.args)
        if part.is_Mul:
            for other in others:
                first = _combined(first, other, 1)
        elif isinstance(part, sp.Add | sp.Abs | sp.Max | sp.Min):
            conditions.extend(_combined(first, other, -1) for other in others)
        elif part.is_Pow:
            conditions.extend(others)
            return _combined({}, first, number_of(part.exp))
        else:
            conditions.extend([first, *others])
            return {}
        return first

    for left, right in equations:
        conditions.append(_combined(unit_of(left), unit_of(right), -1))
    units: dict[str, _Powers] = {name: {sp.Symbol(name): 1} for name in root}
    while conditions:
        condition = conditions.pop()
        open_units = [key for key in condition if not isinstance(key, str)]
        if condition and not open_units:
            raise TypeError("the terms of an equation differ in dimension")
        for key in open_units[:1]:
            conditions = [_eliminated(key, condition, other) for other in conditions]
            units = {name: _eliminated(key, condition, unit) for name, unit in units.items()}
    return {
        name: _quantity(root[name], {key: e for key, e in unit.items() if isinstance(key, str)})
        for name, unit in units.items()
    }


def _eliminated(key: sp.Symbol, condition: _Powers, unit: _Powers) -> _Powers:
    return _combined(unit, condition, -unit[key] / condition[key]) if key in unit else unit
