"""The planes on which states are drawn, and each property's axis."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat
from typing import NamedTuple

from thermokit.errors import ThermoError, quoted
from thermokit.language.current import cached_words_up_to
from thermokit.language.sentences import tr, tr_later
from thermokit.pictures.palette import INK
from thermokit.pictures.scene import Mark
from thermokit.properties.fluids.fluid import Point
from thermokit.properties.fluids.states import State
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number


class Axis(NamedTuple):
    """A value in `unit` is the SI value divided by `scale`, less `offset`."""

    label: str
    unit: str
    scale: float
    offset: float = 0.0

    @property
    def title(self) -> str:
        return f"{tr(self.label)} ({self.unit})"

    def shown(self, si: float) -> float:
        return si / self.scale - self.offset

    def si(self, shown: float) -> float:
        return (shown + self.offset) * self.scale


AXES = {
    "T": Axis(tr_later("Temperature T"), "°C", 1, ZERO_CELSIUS),
    "p": Axis(tr_later("Pressure p"), "bar", 1e5),
    "v": Axis(tr_later("Specific volume v"), "m³/kg", 1),
    "h": Axis(tr_later("Specific enthalpy h"), "kJ/kg", 1e3),
    "s": Axis(tr_later("Specific entropy s"), "kJ/(kg K)", 1e3),
    "x": Axis(tr_later("Quality x"), "", 1),
}


class Plane(NamedTuple):
    """The names of the properties on the two axes."""

    y: str
    x: str

    def coordinates(self, points: Sequence[Point]) -> tuple[list[float], list[float]]:
        x, y = ([AXES[n].shown(getattr(point, n)) for point in points] for n in (self.x, self.y))
        return x, y

    def marks(self, states: Mapping[str, State]) -> list[Mark]:
        """A dot for each state, with its label and its properties as a tooltip."""
        x, y = self.coordinates([state.point for state in states.values()])
        tooltips = (state_tooltip(label, state.point) for label, state in states.items())
        return list(map(Mark, x, y, states, repeat(INK), tooltips))


PLANES = {name: Plane(name[0], name[2]) for name in ("T-s", "h-s", "p-h", "p-v")}


@cached_words_up_to(256)
def state_tooltip(label: str, point: Point) -> str:
    phase = tr(point.phase)
    rows = [tr("State {state}: {phase}", state=label, phase=phase) if label else phase]
    for name, decimals in (("p", None), ("T", 1), ("v", None), ("h", 1), ("s", 4), ("x", 3)):
        if (value := getattr(point, name)) is not None:
            number = format_number(AXES[name].shown(value), decimals=decimals)
            rows.append(f"{name} = {number} {AXES[name].unit}".strip())
    return "\n".join(rows)


def plane_named(typed: object, choices: Iterable[str] = PLANES) -> str:
    """The key in PLANES for a name in any usual spelling.

    >>> [plane_named(name) for name in ("Ts", "P–V", "log p-h", "Mollier")]
    ['T-s', 'p-v', 'p-h', 'h-s']
    """
    letters = "".join(filter(str.isalpha, str(typed).lower())).removeprefix("log")
    for name in PLANES:
        if letters.replace("mollier", "hs") == name.lower().replace("-", ""):
            return name
    raise ThermoError(
        tr(
            "There is no {plane} diagram or chart. Choose {choices}.",
            plane=quoted(typed),
            choices=", ".join(choices),
        )
    )
