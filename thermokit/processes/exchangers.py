"""Heat exchangers: effectiveness and transfer units, and the wall of a tube."""

import math
from typing import Any

from thermokit.errors import ThermoError
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity, make
from thermokit.values import Values


def effectiveness_from_ntu(ntu: float, capacity_ratio: float, *, parallel: bool = False) -> float:
    """The effectiveness ε, from N = UA / C_min and c = C_min / C_max.

    Counterflow: ε = (1 − r) / (1 − c r), with r = exp(−N (1 − c)); N / (1 + N) when c = 1.
    Parallel flow: ε = (1 − exp(−N (1 + c))) / (1 + c). A side that condenses or boils has c = 0.

    >>> effectiveness_from_ntu(3, 1), round(effectiveness_from_ntu(1, 0), 4)
    (0.75, 0.6321)
    """
    n, c = as_number(ntu, "", "ntu"), _capacity_ratio(capacity_ratio)
    if n < 0:
        raise ThermoError(f"ntu = {n:g} cannot be: UA / C_min is never negative. Check its sign.")
    if parallel:
        return -math.expm1(-n * (1 + c)) / (1 + c)
    # Written round (1 − r) / (1 − c), which keeps its digits as c nears 1.
    reach = -math.expm1(-n * (1 - c)) / (1 - c) if c < 1 else n
    return min(reach / (1 + c * reach), 1.0)


def ntu_from_effectiveness(
    effectiveness: float, capacity_ratio: float, *, parallel: bool = False
) -> float:
    """The transfer units N = UA / C_min that give an effectiveness ε, at c = C_min / C_max.

    Counterflow: N = ln((1 − c ε) / (1 − ε)) / (1 − c); ε / (1 − ε) when c = 1.
    Parallel flow: N = −ln(1 − ε (1 + c)) / (1 + c).

    >>> ntu_from_effectiveness(0.75, 1), round(ntu_from_effectiveness(0.5, 0.5, parallel=True), 4)
    (3.0, 0.9242)
    """
    share, c = as_fraction(effectiveness, "effectiveness"), _capacity_ratio(capacity_ratio)
    spread = 1 + c if parallel else 1
    if share * spread >= 1:
        advice = ", or use counterflow" if share < 1 else ""
        raise ThermoError(
            f"An effectiveness of {share:.4g} is out of reach: at a capacity ratio of {c:.4g}, "
            f"{'parallel flow' if parallel else 'counterflow'} only approaches {1 / spread:.4g}, "
            f"with an endless surface. Ask for less heat{advice}."
        )
    if parallel:
        return -math.log1p(-share * spread) / spread
    odds = share / (1 - share)
    return math.log1p((1 - c) * odds) / (1 - c) if c < 1 else odds


def _capacity_ratio(value: Any) -> float:
    ratio = as_number(value, "", "capacity_ratio")
    if not 0 <= ratio <= 1 + 1e-9:
        raise ThermoError(
            f"capacity_ratio = {ratio:g} cannot be: it lies between 0 and 1. Divide the smaller "
            "heat capacity rate by the larger, or give 0 for a side that condenses or boils."
        )
    return min(ratio, 1.0)


class Tube:
    """A clean tube between two fluids: two films and a wall, in series.

    On the outer area, 1/U = d_o / (d_i α_i) + d_o ln(d_o / d_i) / (2 k) + 1 / α_o.

    >>> tube = Tube(d_inner="32 mm", d_outer="38 mm", k_wall="58 W/(m*K)",
    ...             alpha_inner="200 W/(m**2*K)", alpha_outer="100 W/(m**2*K)")
    >>> round(tube.U_outer.magnitude, 2), round(tube.shares.wall, 4)
    (62.52, 0.0035)
    """

    def __init__(
        self,
        *,
        d_inner: Quantity | str,
        d_outer: Quantity | str,
        k_wall: Quantity | str,
        alpha_inner: Quantity | str,
        alpha_outer: Quantity | str,
    ) -> None:
        inner, outer = _positive(d_inner, "m", "d_inner"), _positive(d_outer, "m", "d_outer")
        if outer < inner * (1 - 1e-12):
            raise ThermoError(
                f"A tube cannot be {1000 * inner:.4g} mm wide inside and {1000 * outer:.4g} mm "
                "outside. Make d_outer the larger."
            )
        self._area_ratio = outer / inner
        conductivity = _positive(k_wall, "W/(m*K)", "k_wall")
        self._resistances = {
            "inner": self._area_ratio / _positive(alpha_inner, "W/(m**2*K)", "alpha_inner"),
            "wall": outer * max(math.log(self._area_ratio), 0) / (2 * conductivity),
            "outer": 1 / _positive(alpha_outer, "W/(m**2*K)", "alpha_outer"),
        }
        self._total = sum(self._resistances.values())

    @property
    def U_outer(self) -> Quantity:
        """The overall coefficient on the outer area."""
        return make(1 / self._total, "W/(m**2*K)")

    @property
    def U_inner(self) -> Quantity:
        """The overall coefficient on the inner area. U A is the same on both."""
        return make(self._area_ratio / self._total, "W/(m**2*K)")

    @property
    def shares(self) -> Values:
        """How the resistance, and so the fall of temperature, divides: inner, wall, outer."""
        return Values({name: part / self._total for name, part in self._resistances.items()})

    def wall_temperatures(self, *, inside: Quantity | str, outside: Quantity | str) -> Values:
        """T_inner and T_outer, of the two surfaces, where the fluids have these temperatures."""
        T_in, T_out = as_number(inside, "K", "inside"), as_number(outside, "K", "outside")
        shares, fall = self.shares, T_out - T_in
        return Values(
            {
                "T_inner": make(T_in + shares.inner * fall, "K"),
                "T_outer": make(T_out - shares.outer * fall, "K"),
            }
        )

    def __repr__(self) -> str:
        return f"<tube: U_inner = {self.U_inner}, U_outer = {self.U_outer}>"


def _positive(value: Any, unit: str, name: str) -> float:
    number = as_number(value, unit, name)
    if number <= 0:
        raise ThermoError(f"{name} = {value} cannot be for a tube. Give a value above zero.")
    return number
