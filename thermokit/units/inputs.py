"""The one gate through which lookups, process steps, problems and typed boxes take values."""

import math
from typing import Any

from thermokit.errors import ThermoError
from thermokit.units.quantity import Q, Quantity, make
from thermokit.units.spelling import parse_unit

_TEMPERATURE = parse_unit("K").dimensionality
_PRESSURE = parse_unit("Pa").dimensionality


def as_quantity(value: Any, unit: str, name: str, *, difference: bool = False) -> Quantity:
    """The input called `name`, in `unit`. With `difference`, 5 °C is 5 K and not 278.15 K.

    >>> print(as_quantity("5 °C", "K", "superheat", difference=True))
    5 K
    """
    wanted = parse_unit(unit)
    quantity = _single(value, name)
    if quantity.dimensionality != wanted.dimensionality:
        if not quantity._units:
            number = f"{quantity.magnitude:g}"
            celsius = wanted.dimensionality == _TEMPERATURE and not difference
            options = ["°C", "K"] if celsius else [unit]
            form = '"{1} {2}"' if isinstance(value, str) else '{0}=Q({1}, "{2}")'
            calls = " or ".join(form.format(name, number, option) for option in options)
            raise ThermoError(f"{name} = {number} has no unit. Write {calls}, or your own unit.")
        like = f"a unit like {unit}" if unit else "a plain number"
        raise ThermoError(f"{name} = {quantity} is the wrong kind of quantity. Give it in {like}.")
    if "turn_per_minute" in wanted._units and set(quantity._units) <= {"second"}:
        raise ThermoError(
            f"{name} = {quantity} may count turns or radians. Write rev/s, rpm or rad/s."
        )
    if difference:
        if not quantity._is_multiplicative:
            quantity = quantity - Quantity(0.0, quantity.units)
        if not make(0.0, unit)._is_multiplicative:
            wanted = (make(0.0, unit) - make(0.0, unit)).units
    elif wanted.dimensionality == _TEMPERATURE:
        if quantity._get_delta_units():
            raise ThermoError(
                f"{name} = {quantity} is a temperature difference, where a temperature is "
                "needed. Add it to the temperature that it starts from."
            )
        if quantity.to("K").magnitude <= 0:
            raise ThermoError(
                f"{name} = {quantity} is not above absolute zero. Check its sign and unit."
            )
    elif wanted.dimensionality == _PRESSURE and quantity.to("Pa").magnitude < 0:
        raise ThermoError(
            f"{name} = {quantity} is below a perfect vacuum. Pressures are absolute unless the "
            "unit says gauge, as barg does."
        )
    return quantity if quantity._units == wanted._units else quantity.to(wanted)


def ready_to_multiply(quantity: Quantity) -> Quantity:
    """°C and Δ°C in kelvin, and a gauge pressure as an absolute one."""
    if quantity._is_multiplicative and not quantity._get_delta_units():
        return quantity
    unit = {_TEMPERATURE: "K", _PRESSURE: "bar"}.get(quantity.dimensionality)
    return quantity.to(unit) if unit else quantity


def as_number(value: Any, unit: str, name: str, *, difference: bool = False) -> float:
    """The same, as a plain number of `unit`."""
    return float(as_quantity(value, unit, name, difference=difference).magnitude)


def as_fraction(value: Any, name: str, *, zero: bool = True) -> float:
    """A share or an efficiency, between 0 and 1.

    >>> as_fraction("85 %", "eta")
    0.85
    """
    number = value if type(value) is float and math.isfinite(value) else as_number(value, "", name)
    if 0 < number <= 1 or (zero and number == 0):
        return number
    if "%" in str(value):
        least = "from 0" if zero else "above 0"
        raise ThermoError(f"{name} = {100 * number:g} % cannot be. Give {least} up to 100 %.")
    hint = (
        f' For {number:g} %, write {number / 100:g} or "{number:g} %".' if 2 < number <= 100 else ""
    )
    allowed = "between 0 and 1" if zero else "above 0 and at most 1"
    raise ThermoError(f"{name} = {number:g} cannot be: it is a fraction, {allowed}.{hint}")


def _single(value: Any, name: str) -> Quantity:
    number = value.magnitude if type(value) is Quantity else None
    if type(number) is float and math.isfinite(number):
        return value
    try:
        quantity = Q(value)
    except ThermoError as error:
        raise ThermoError(f"{name}: {error}") from None
    if not isinstance(quantity.magnitude, float):
        raise ThermoError(f"{name} holds several values. Give one at a time, in a loop.")
    return quantity
