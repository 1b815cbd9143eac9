"""The one gate through which lookups, process steps, problems and typed boxes take values."""

import math

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import one_of, tr, with_own_mark
from thermokit.units.facts import unit_facts
from thermokit.units.meaning import DIFFERENCE, LEVEL
from thermokit.units.pint_private import unit_key
from thermokit.units.quantity import Q, Quantity, make
from thermokit.units.spelling import parse_unit, with_degree_sign


def as_quantity(value: object, unit: str, name: str, *, difference: bool = False) -> Quantity:
    """The input called `name`, in `unit`. With `difference`, 5 °C is 5 K and not 278.15 K.

    >>> print(as_quantity("5 °C", "K", "superheat", difference=True))
    5 K
    """
    wanted = parse_unit(unit)
    target = unit_facts(unit_key(wanted))
    if isinstance(value, str) and target.kind == "temperature":
        value = with_degree_sign(value)
    quantity = _single(value, name)
    if quantity.dimensionality != wanted.dimensionality:
        if not unit_key(quantity):
            celsius = target.kind == "temperature" and not difference
            options = ["°C", "K"] if celsius else [unit]
            form = '"{1} {2}"' if isinstance(value, str) else '{0}=Q({1}, "{2}")'
            number = _as_written(quantity.magnitude, value)
            examples = one_of(form.format(name, number, option) for option in options)
            raise ThermoError(
                tr(
                    "{name} = {value} has no unit. Write {examples}, or your own unit.",
                    name=name,
                    value=number,
                    examples=examples,
                )
            )
        raise ThermoError(
            tr(
                "{name} = {value} is the wrong kind of quantity. Give it in a unit like {unit}."
                if unit
                else "{name} = {value} is the wrong kind of quantity. Give it in a plain number.",
                name=name,
                value=quantity,
                unit=unit,
            )
        )
    if "turn_per_minute" in unit_key(wanted) and set(unit_key(quantity)) <= {"second"}:
        raise ThermoError(
            tr(
                "{name} = {value} may count turns or radians. Write rev/s, rpm or rad/s.",
                name=name,
                value=quantity,
            )
        )
    if difference:
        quantity = as_difference(quantity, name)
        if target.has_offset:
            wanted = (make(0.0, unit) - make(0.0, unit)).units
    elif target.kind == "temperature":
        if quantity.facts.is_delta or quantity.meaning == DIFFERENCE:
            raise ThermoError(
                tr(
                    "{name} = {value} is a temperature difference, where a temperature is "
                    "needed. Add it to the temperature that it starts from.",
                    name=name,
                    value=quantity,
                )
            )
        if quantity.to("K").magnitude <= 0:
            raise ThermoError(
                tr(
                    "{name} = {value} is not above absolute zero. Check its sign and unit.",
                    name=name,
                    value=quantity,
                )
            )
    elif target.kind == "pressure" and quantity.to("Pa").magnitude < 0:
        raise ThermoError(
            tr(
                "{name} = {value} is below a perfect vacuum. Pressures are absolute unless the "
                "unit says gauge, as barg does.",
                name=name,
                value=quantity,
            )
        )
    if target.has_offset and quantity.meaning != DIFFERENCE:
        quantity = quantity.meant_as(LEVEL)
    return quantity if unit_key(quantity) == unit_key(wanted) else quantity.to(wanted)


def as_difference(quantity: Quantity, name: str) -> Quantity:
    """The input called `name`, which is a difference: 5 °C becomes 5 Δ°C."""
    if quantity.facts.has_offset:
        return quantity - Quantity(0.0, quantity.units)
    if quantity.facts.kind not in ("temperature", "pressure"):
        return quantity
    if quantity.meaning == LEVEL:
        used = tr(
            "{name} = {value} is a temperature, and was used as a difference of that size."
            if quantity.facts.kind == "temperature"
            else "{name} = {value} is a pressure, and was used as a difference of that size.",
            name=name,
            value=quantity,
        )
        advice = tr("Subtract two values, or type the difference itself, as in Q(5, 'K').")
        warn(f"{used} {advice}")
    return quantity.meant_as(DIFFERENCE)


def ready_to_multiply(quantity: Quantity) -> Quantity:
    """°C and Δ°C in kelvin, and a gauge pressure as an absolute one."""
    if not (quantity.facts.has_offset or quantity.facts.is_delta):
        return quantity
    unit = {"temperature": "K", "pressure": "bar"}.get(quantity.facts.kind)
    return quantity.to(parse_unit(unit)) if unit else quantity


def as_number(value: object, unit: str, name: str, *, difference: bool = False) -> float:
    """The input called `name`, checked as by `as_quantity`, as a plain number of `unit`."""
    return float(as_quantity(value, unit, name, difference=difference).magnitude)


def as_fraction(value: object, name: str, *, zero: bool = True) -> float:
    """A share or an efficiency, between 0 and 1.

    >>> as_fraction("85 %", "eta")
    0.85
    """
    number = value if type(value) is float and math.isfinite(value) else as_number(value, "", name)
    if 0 < number <= 1 or (zero and number == 0):
        return number
    if "%" in str(value):
        raise ThermoError(
            tr(
                "{name} = {value:g} % cannot be. Give from 0 up to 100 %."
                if zero
                else "{name} = {value:g} % cannot be. Give above 0 up to 100 %.",
                name=name,
                value=100 * number,
            )
        )
    message = tr(
        "{name} = {value:g} cannot be: it is a fraction, between 0 and 1."
        if zero
        else "{name} = {value:g} cannot be: it is a fraction, above 0 and at most 1.",
        name=name,
        value=number,
    )
    if 2 < number <= 100:
        fraction = _as_written(number / 100, value)
        message += " " + tr(
            'For {value:g} %, write {fraction} or "{value:g} %".', value=number, fraction=fraction
        )
    raise ThermoError(message)


def _as_written(number: float, given: object) -> str:
    """A number to write in place of `given`. Only in text may it have a decimal comma."""
    return with_own_mark(f"{number:g}") if isinstance(given, str) else f"{number:g}"


def _single(value: object, name: str) -> Quantity:
    if (
        type(value) is Quantity
        and type(value.magnitude) is float
        and math.isfinite(value.magnitude)
    ):
        return value
    try:
        quantity = Q(value)
    except ThermoError as error:
        raise ThermoError(f"{name}: {error}") from None
    if not isinstance(quantity.magnitude, float):
        raise ThermoError(
            tr("{name} holds several values. Give one at a time, in a loop.", name=name)
        )
    return quantity
