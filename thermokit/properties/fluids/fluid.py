"""What every property model offers. Plain floats in SI units: quantities come in `state`."""

from abc import ABC, abstractmethod
from functools import partial
from typing import Any, ClassVar, NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.sentences import all_of, tr_later
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import short_number

# A value this near a limit, relatively, is on it: unit conversions and root finders round.
SLACK = 1e-9
# name: (meaning, SI unit, engineering unit, SI units in one engineering unit)
PROPERTIES = {
    "T": (tr_later("temperature"), "K", "K", 1.0),
    "p": (tr_later("pressure"), "Pa", "kPa", 1e3),
    "v": (tr_later("specific volume"), "m³/kg", "m³/kg", 1.0),
    "h": (tr_later("specific enthalpy"), "J/kg", "kJ/kg", 1e3),
    "u": (tr_later("specific internal energy"), "J/kg", "kJ/kg", 1e3),
    "s": (tr_later("specific entropy"), "J/(kg K)", "kJ/(kg K)", 1e3),
    "x": (tr_later("quality"), "", "", 1.0),
}


class Point(NamedTuple):
    """One equilibrium state, in SI units."""

    T: float
    p: float
    v: float
    h: float
    s: float
    x: float | None
    phase: str
    """In English, as are a fluid's `name` and `reference`. Each goes to `tr` when it is shown."""

    @property
    def u(self) -> float:
        return self.h - self.p * self.v

    @property
    def is_liquid(self) -> bool:
        return self.phase in ("compressed liquid", "saturated liquid")


class NoSuchState(ThermoError):
    """No state within the fluid's range has these two properties."""


class Fluid(ABC):
    """A substance with its property model. Equal fluids may meet in one process step."""

    name: str
    reference: str
    """Where enthalpy and entropy are counted from, in words."""
    notes_class: ClassVar[Any] = None
    """The `StateNotes` that find its states on paper, if it is no real fluid."""

    @abstractmethod
    def flash(self, **two: float) -> Point:
        """The state with these two properties, or a ThermoError."""

    def saturation(self, p: float) -> tuple[Point, Point] | None:
        """The bubble and dew points at p, or None where the fluid does not boil."""
        return None

    def dome(self) -> list[Point]:
        """The saturation line, from the coldest liquid over the top to the coldest vapour."""
        return []

    def __repr__(self) -> str:
        return self.name


def describe(**values: float) -> str:
    """SI values as a message shows them.

    >>> describe(T=373.15, p=2e5)
    'T = 100 °C (373.15 K) and p = 2 bar'
    """

    short = partial(short_number, digits=5)

    def one(name: str, value: float) -> str:
        if name == "T":
            return f"T = {short(round(value - ZERO_CELSIUS, 2))} °C ({short(value)} K)"
        unit, scale = ("bar", 1e5) if name == "p" else PROPERTIES[name][2:]
        return f"{name} = {short(value / scale)} {unit}".strip()

    return all_of(one(name, value) for name, value in values.items())
