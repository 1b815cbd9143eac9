"""Finds the value of each symbol of an equation, in a form that a formula can use."""

from collections.abc import Mapping
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import State, property_named
from thermokit.units.display import in_engineering_unit
from thermokit.units.inputs import as_quantity, ready_to_multiply
from thermokit.units.names import names_a_difference
from thermokit.units.quantity import Q, Quantity, make

# Only its name says whether a formula's speed counts turns or radians.
_SPEEDS = {"n": "rev/s", "speed": "rev/s", "omega": "rad/s", "ω": "rad/s"}


class Arguments:
    """For one evaluation. The first source that holds a name gives its value."""

    def __init__(self, *sources: Mapping[Any, Any]) -> None:
        for source in sources:
            if not isinstance(source, Mapping):
                raise ThermoError(
                    f"{quoted(source)} has no name. Pass a value as a keyword, as in m=..., and "
                    "states by their labels, as in {1: inlet, 2: outlet}."
                )
        self._sources = sources
        self._references: dict[str, str] = {}

    def holds(self, name: str) -> bool:
        return any(name in source for source in self._sources)

    def value_of(self, name: str) -> Any:
        for source in self._sources:
            if name in source:
                return _usable(name, source[name])
            if (named := property_named(name, source)) and isinstance(named[0], State):
                if named[1] in "hus":
                    self._require_one_reference(name, named[0])
                return getattr(*named)
        raise ThermoError(
            f"The equations need a value for {name}. Pass it as a keyword, or pass the givens or "
            "the states that hold it."
        )

    def _require_one_reference(self, name: str, state: State) -> None:
        if not isinstance(state.fluid, RealFluid):
            return  # a plant may well hold two ideal gases of one name
        first = self._references.setdefault(state.fluid.name, state.reference)
        if first != state.reference:
            raise ThermoError(
                f"{name} counts from another zero ({state.reference}) than the other states of "
                f"{state.fluid.name} ({first}). Look them all up with the same reference."
            )


def _usable(name: str, value: Any) -> Any:
    if isinstance(value, str):
        try:
            value = Q(value)
        except ThermoError as error:
            raise ThermoError(f"{name}: {error}") from None
        if value.dimensionless:
            return value.to("").magnitude
    if not isinstance(value, Quantity):
        return value
    if not value._is_multiplicative and names_a_difference(name):
        return as_quantity(value, "K" if value.check("K") else "bar", name, difference=True)
    if unit := _speed_unit(name, value):
        return value.to(unit)
    return ready_to_multiply(value)


def as_result(name: str, value: Any) -> Any:
    """What a formula gave, in a tidy unit. In omega = 2*pi*n, the 2π has made radians already."""
    if unit := _speed_unit(name, value):
        speed = make(value.to("1/s").magnitude, unit)
        return speed if unit == "rad/s" else speed.to("rpm")
    return in_engineering_unit(value)


def _speed_unit(name: str, value: Any) -> str | None:
    unit = _SPEEDS.get(name.partition("_")[0])
    return unit if unit and isinstance(value, Quantity) and value.check("1/s") else None
