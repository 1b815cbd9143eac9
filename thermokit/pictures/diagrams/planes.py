"""The planes on which states are drawn, and each property's axis."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from thermokit.properties.fluids.fluid import Point


class Axis(NamedTuple):
    label: str
    unit: str
    scale: float
    offset: float = 0.0

    @property
    def title(self) -> str:
        return f"{self.label} ({self.unit})"

    def shown(self, si: np.ndarray | float) -> np.ndarray:
        return np.asarray(si) / self.scale - self.offset

    def si(self, shown: float) -> float:
        return (shown + self.offset) * self.scale


AXES = {
    "T": Axis("Temperature T", "°C", 1, 273.15),
    "p": Axis("Pressure p", "bar", 1e5),
    "v": Axis("Specific volume v", "m³/kg", 1),
    "h": Axis("Specific enthalpy h", "kJ/kg", 1e3),
    "s": Axis("Specific entropy s", "kJ/(kg K)", 1e3),
    "x": Axis("Quality x", "", 1),
}


class Plane(NamedTuple):
    """`isolines` names the properties whose lines lie behind the cycle."""

    y: str
    x: str
    isolines: str

    def coordinates(self, points: Sequence[Point]) -> tuple[np.ndarray, np.ndarray]:
        x, y = (
            AXES[name].shown(np.array([getattr(point, name) for point in points]))
            for name in (self.x, self.y)
        )
        return x, y


PLANES = {
    "T-s": Plane("T", "s", "p"),
    "h-s": Plane("h", "s", "px"),
    "p-h": Plane("p", "h", "xTs"),
    "p-v": Plane("p", "v", "T"),
}
