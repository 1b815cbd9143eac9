"""NASA polynomials of ideal gases, from nasa.json, which is a copy of some of Cantera's data."""

import json
from collections.abc import Mapping, Sequence
from math import log
from pathlib import Path
from typing import NamedTuple

_DATA = json.loads(Path(__file__).with_name("nasa.json").read_text("utf-8"))

GAS_CONSTANT: float = _DATA["gas_constant"]  # J/(kmol K)
ATOMIC_MASSES: Mapping[str, float] = _DATA["atomic_masses"]  # kg/kmol
P_STANDARD = 1e5
"""The pressure in Pa at which the polynomials give the entropy."""


class Polynomials(NamedTuple):
    """Seven coefficients up to T_middle and seven above it. Temperatures are in K."""

    T_min: float
    T_middle: float
    T_max: float
    cold: Sequence[float]
    hot: Sequence[float]

    def cp(self, T: float) -> float:
        """The heat capacity in J/(kmol K)."""
        a, b, c, d, e, _, _ = self.hot if self.T_middle < T else self.cold
        return GAS_CONSTANT * (a + T * (b + T * (c + T * (d + T * e))))

    def h(self, T: float) -> float:
        """The enthalpy in J/kmol, that of formation included."""
        a, b, c, d, e, f, _ = self.hot if self.T_middle < T else self.cold
        return GAS_CONSTANT * (f + T * (a + T * (b / 2 + T * (c / 3 + T * (d / 4 + T * e / 5)))))

    def s(self, T: float) -> float:
        """The entropy at 1 bar in J/(kmol K)."""
        a, b, c, d, e, _, g = self.hot if self.T_middle < T else self.cold
        return GAS_CONSTANT * (g + a * log(T) + T * (b + T * (c / 2 + T * (d / 3 + T * e / 4))))


POLYNOMIALS = {name: Polynomials(*row) for name, row in _DATA["species"].items()}
"""The gases, by our names."""
GRAPHITE = POLYNOMIALS.pop("graphite")
