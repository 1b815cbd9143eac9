"""The quantity class, and Q, which makes one."""

from __future__ import annotations

import math
import sys
from decimal import Decimal
from functools import lru_cache
from numbers import Real
from typing import Any

import pint
from pint.util import UnitsContainer

from thermokit.errors import ThermoError, quoted
from thermokit.units.arithmetic import reword_refusals
from thermokit.units.numbers import split_number
from thermokit.units.registry import registry
from thermokit.units.spelling import parse_unit

MAX_VALUES = 1_000_000
_TURNS = {"counted_turn", "turn_per_minute", "turn_per_second", "hertz"}
_ANGLES = {"radian", "degree"}


class Quantity(registry.Quantity):  # type: ignore[name-defined]
    """A Pint quantity that understands the same unit spellings as Q."""

    _magnitude: Any
    _units: Any

    def __new__(cls, value: Any, units: Any = None) -> Any:
        if type(value) is float and type(units) is UnitsContainer:
            # Pint's arithmetic ends here, and has nothing left to check.
            quantity = object.__new__(cls)
            quantity._magnitude, quantity._units = value, units
            return quantity
        if isinstance(value, str):
            return Q(value, units)
        return super().__new__(cls, value, parse_unit(units) if isinstance(units, str) else units)

    def to(self, other: Any = None, *contexts: Any, **options: Any) -> Quantity:
        """The same quantity in another unit."""
        unit = parse_unit(other) if isinstance(other, str) else other
        if isinstance(other, str) and not contexts and type(self._magnitude) is float:
            scale = _scale(self._units, unit._units)
            if scale is not None:
                return Quantity(self._magnitude * scale, unit._units)
        try:
            converted = super().to(unit, *contexts, **options)
        except pint.DimensionalityError as error:
            if self.dimensionality == Quantity(1.0, unit).dimensionality:
                why = "a difference is not a reading on a scale. Show it in K, or in bar."
            else:
                why = (
                    "they are different kinds of quantity. Check the unit, or the formula that "
                    "gave this value."
                )
            message = f"{self} cannot be expressed in {quoted(str(other))}: {why}"
            raise ThermoError(message) from error
        was, now = set(self._units), set(converted._units)
        if was & _TURNS and now & _ANGLES and not (was & _ANGLES or now & _TURNS):
            return converted * math.tau
        if was & _ANGLES and now & _TURNS and not (was & _TURNS or now & _ANGLES):
            return converted / math.tau
        return converted

    def ito(self, other: Any = None, *contexts: Any, **options: Any) -> None:
        converted = self.to(other, *contexts, **options)
        self._magnitude, self._units = converted._magnitude, converted._units

    def __sub__(self, other: Any) -> Any:
        difference = super().__sub__(other)
        if isinstance(other, Quantity) and self._is_multiplicative != other._is_multiplicative:
            if self._is_multiplicative and not self._get_delta_units():
                # 673.15 K − 390 °C is a span of 10 K, never the temperature −263.15 °C.
                return difference.to((other - other).units)
            if not self._is_multiplicative and not other._get_delta_units():
                # 400 °C − 10 K is 663.15 K, whether the 10 K is a span or a temperature.
                return difference.to(other.units)
        return difference

    def _get_non_multiplicative_units(self) -> list[str]:
        # Pint asks this of both sides of every operation.
        return list(_offset_units(self._units))

    def __repr__(self) -> str:
        return str(self)

    # Pint's notebook forms show all sixteen digits.
    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    _repr_html_ = _repr_latex_ = None

    def __reduce__(self) -> tuple[Any, ...]:
        # Pint would unpickle into its default registry, where kcal and rpm mean something else.
        return make, (self._magnitude, f"{self.units:D}")


reword_refusals(Quantity)
registry.Quantity = Quantity


@lru_cache(maxsize=4096)
def _offset_units(units: Any) -> tuple[str, ...]:
    return tuple(super(Quantity, Quantity(1.0, units))._get_non_multiplicative_units())


@lru_cache(maxsize=4096)
def _scale(source: Any, target: Any) -> float | None:
    """The factor between two units, or None where converting takes more than a factor."""
    one, other = Quantity(1.0, source), Quantity(1.0, target)
    if one.dimensionality != other.dimensionality or _ANGLES & {*source, *target}:
        return None
    if not (one._is_multiplicative and other._is_multiplicative):
        return None
    return float(registry.convert(1.0, source, target))


def make(value: Any, unit: str) -> Quantity:
    """A quantity from a number that we computed ourselves: no checks."""
    return Quantity(value, parse_unit(unit)._units)


def temperature(kelvin: float) -> Quantity:
    """A computed temperature, as opposed to a temperature difference. `kelvin` is not checked."""
    return make(kelvin, "K")


def Q(value: Any, unit: Any = None) -> Quantity:
    """A quantity, from a number (or an array) and its unit, or from text.

    >>> print(Q(40, "bar").to("MPa"), Q("1,5 bar"), Q("20 000 kg/h").to("t/h"))
    4 MPa 1.5 bar 20 t/h
    """
    if not (unit is None or isinstance(unit, str | pint.Unit)):
        raise ThermoError(f"The unit {quoted(unit)} is not text. Write, for example, Q(40, 'bar').")
    if isinstance(unit, pint.Unit):
        unit = f"{unit:D}"
    if isinstance(value, str):
        number, typed_unit = split_number(value)
        if not typed_unit:
            return make(number, unit or "")
        value = make(number, typed_unit)
    if isinstance(value, pint.Quantity):
        number = _finite(value.magnitude)
        if isinstance(value, Quantity):
            value = Quantity(number, value.units)
        else:
            value = make(number, f"{value.units:D}")
        return value if unit is None else value.to(unit)
    return make(_finite(value), unit or "")


def _finite(value: Any) -> Any:
    if isinstance(value, range) and value[MAX_VALUES:]:
        raise ThermoError(
            f"{quoted(value)} is too long. A quantity holds up to {MAX_VALUES} values."
        )
    number: Any = None
    np: Any = sys.modules.get("numpy")
    try:
        if isinstance(value, Real | Decimal) and not isinstance(value, bool):
            number = float(value)
        elif np and isinstance(value, np.ndarray) and value.dtype.kind in "iuf":
            number = value.astype(float)
        elif (
            np
            and isinstance(value, list | tuple | range)
            and all(isinstance(n, Real) for n in value)
        ):
            number = np.array(value, dtype=float)
    except (OverflowError, TypeError, ValueError):
        number = None
    if number is None or not (
        math.isfinite(number) if type(number) is float else np.isfinite(number).all()
    ):
        raise ThermoError(
            f"{quoted(value)} is not a finite number. Write, for example, Q(40, 'bar'), and "
            "check the calculation that gave this value."
        )
    return number
