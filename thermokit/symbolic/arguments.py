"""Finds the value of each symbol of an equation, in a form that a formula can use."""

from collections.abc import Mapping
from typing import Any

import pint

from thermokit.errors import ThermoError, quoted, warn
from thermokit.language.sentences import tr
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import State, property_named
from thermokit.units.display import in_engineering_unit
from thermokit.units.inputs import as_difference, ready_to_multiply
from thermokit.units.named import settled, warn_if_name_is_unclear
from thermokit.units.names import read_name
from thermokit.units.quantity import Operand, Q, Quantity, make
from thermokit.units.spelling import parse_unit, with_degree_sign

_SPEED_UNITS = {"turns": "rev/s", "radians": "rad/s"}


class Arguments:
    """The values for one evaluation. The first source that holds a name gives its value."""

    def __init__(self, *sources: Mapping[Any, Any]) -> None:
        for source in sources:
            if not isinstance(source, Mapping):
                raise ThermoError(
                    tr(
                        "{value} has no name. Pass a value as a keyword, as in m=..., and states "
                        "by their labels, as in {example}.",
                        value=quoted(source),
                        example="{1: inlet, 2: outlet}",
                    )
                )
        self._sources = sources
        self._references: dict[str, str] = {}

    def holds(self, name: str) -> bool:
        return any(name in source for source in self._sources)

    def value_of(self, name: str) -> Operand:
        """The value of a symbol, with temperatures in K and pressures absolute."""
        return _usable(name, self.as_passed(name))

    def as_passed(self, name: str) -> Operand:
        for source in self._sources:
            if name in source:
                return source[name]
            if (named := property_named(name, source)) and isinstance(named[0], State):
                if named[1] in "hus":
                    self._require_one_reference(name, named[0])
                return getattr(*named)
        message = tr(
            "The equations need a value for {name}. Pass it as a keyword, or pass the givens or "
            "the states that hold it.",
            name=name,
        )
        if name == "e":
            message += " " + tr("For a power of Euler's number, write exp(x).")
        raise ThermoError(message)

    def _require_one_reference(self, name: str, state: State) -> None:
        if not isinstance(state.fluid, RealFluid):
            return  # a plant may well hold two ideal gases of one name
        first = self._references.setdefault(state.fluid.name, state.reference)
        if first != state.reference:
            raise ThermoError(
                tr(
                    "{name} counts from another zero ({reference}) than the other states of "
                    "{fluid} ({other}). Look them all up with the same reference.",
                    name=name,
                    reference=tr(state.reference),
                    fluid=tr(state.fluid.name),
                    other=tr(first),
                )
            )


def _usable(name: str, value: Operand) -> Operand:
    if isinstance(value, str):
        try:
            value = Q(with_degree_sign(value) if read_name(name, "temperature").role else value)
        except ThermoError as error:
            raise ThermoError(f"{name}: {error}") from None
        if value.dimensionless:
            return value.to("").magnitude
    if not isinstance(value, pint.Quantity):
        return value
    quantity = value if isinstance(value, Quantity) else Q(value)
    kind = quantity.facts.kind
    if kind == "speed":
        return _speed(name, quantity)
    if kind not in ("temperature", "pressure"):
        return quantity
    role, plain = read_name(name, kind)
    if quantity.facts.has_offset:
        unit, letter = ("K", "T") if kind == "temperature" else ("bar", "p")
        remedy = tr(
            "To say which, give it in {unit}, or call it {level} or {difference}.",
            unit=unit,
            level=f"{letter}_1",
            difference=f"d{letter}",
        )
        warn_if_name_is_unclear(name, quantity, remedy, is_given=False)
    if role == "difference" and (plain or quantity.facts.has_offset):
        quantity = as_difference(quantity, name)
    return settled(name, ready_to_multiply(quantity))


def _speed(name: str, speed: Quantity) -> Quantity:
    """A speed in rev/s or rad/s. Only its name says which of them the formula needs."""
    role, plain = read_name(name, "speed")
    used = speed.to(_SPEED_UNITS[role]) if role in _SPEED_UNITS else speed
    if not plain and speed.facts.counts == "turns" and (role or f"{speed.units:~}" != "Hz"):
        doubt = tr(
            "{name} = {value} was used as {radians}, but the formula may need {turns} (turns)."
            if role == "radians"
            else "{name} = {value} was used as {turns} (turns), but the formula may need "
            "{radians}.",
            name=name,
            value=speed,
            turns=speed.to("rev/s"),
            radians=speed.to("rad/s"),
        )
        remedy = tr(
            "To say which, call it n for turns, as in P = 2*pi*n*M, or omega for radians, as in "
            "P = omega*M."
        )
        warn(f"{doubt} {remedy}")
    return used


def as_result(name: str, value: Operand) -> Operand:
    """What a formula gave, in a tidy unit. In omega = 2*pi*n, the 2π has made radians already."""
    if not isinstance(value, Quantity):
        return value
    role = read_name(name, "speed").role if value.facts.kind == "speed" else None
    if role in _SPEED_UNITS:
        speed = make(value.to("1/s").magnitude, _SPEED_UNITS[role])
        return speed if role == "radians" else speed.to(parse_unit("rpm"))
    return in_engineering_unit(settled(name, value))
