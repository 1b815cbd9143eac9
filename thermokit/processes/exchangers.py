"""Heat exchangers: effectiveness and transfer units, and the wall of a tube."""

import math

from thermokit.errors import ThermoError
from thermokit.processes.arrangements import find_arrangement
from thermokit.steps.recording import noted
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity, make, temperature
from thermokit.values import Values


@noted("processes.exchanger_steps:explain_effectiveness")
def effectiveness_from_ntu(
    ntu: float,
    capacity_ratio: float,
    *,
    parallel: bool = False,
    arrangement: str | None = None,
    shells: int | None = None,
) -> float:
    """The effectiveness ε: the heat passed, over the most that the inlet temperatures allow.

    ntu             UA / C_min
    capacity_ratio  C_min / C_max, from 0 (a side condenses or boils) to 1
    arrangement     "counterflow" (the default), "parallel", "shell and tube", "crossflow" (both
                    fluids unmixed), "crossflow approximate", "crossflow, mixed Cmin" or
                    "crossflow, mixed Cmax". parallel=True is short for "parallel"
    shells          for "shell and tube", the number of shell passes. `ntu` is that of them all

    >>> effectiveness_from_ntu(3, 1), round(effectiveness_from_ntu(1, 0), 4)
    (0.75, 0.6321)
    """
    n, c = as_number(ntu, "", "ntu"), _capacity_ratio(capacity_ratio)
    if n < 0:
        raise ThermoError(f"ntu = {n:g} cannot be: UA / C_min is never negative. Check its sign.")
    return find_arrangement(arrangement, parallel, shells).effectiveness(n, c)


@noted("processes.exchanger_steps:explain_ntu")
def ntu_from_effectiveness(
    effectiveness: float,
    capacity_ratio: float,
    *,
    parallel: bool = False,
    arrangement: str | None = None,
    shells: int | None = None,
) -> float:
    """The transfer units UA / C_min that give an effectiveness, which is from 0 to 1.

    capacity_ratio, parallel, arrangement and shells are as for `effectiveness_from_ntu`.

    >>> ntu_from_effectiveness(0.75, 1), round(ntu_from_effectiveness(0.5, 0.5, parallel=True), 4)
    (3.0, 0.9242)
    """
    share, c = as_fraction(effectiveness, "effectiveness"), _capacity_ratio(capacity_ratio)
    flow = find_arrangement(arrangement, parallel, shells)
    limit = flow.limit(c)
    if share < limit:
        try:
            return flow.ntu(share, c)
        except ThermoError:
            raise
        except (ValueError, ZeroDivisionError):
            pass  # it equals the limit, but for rounding
    other = "more shells or counterflow" if flow.subtype == "S&T" else "counterflow"
    advice = f", or use {other}" if share < 1 else ""
    raise ThermoError(
        f"An effectiveness of {share:.4g} is out of reach: at a capacity ratio of {c:.4g}, "
        f"{flow} only approaches {limit:.4g}, with an infinite area. Ask for less heat{advice}."
    )


def _capacity_ratio(value: float) -> float:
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
    The diameters d_inner and d_outer are lengths, k_wall is in W/(m K), and the film coefficients
    alpha_inner and alpha_outer are in W/(m² K).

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
        self.given = {
            "d_inner": d_inner,
            "d_outer": d_outer,
            "k_wall": k_wall,
            "alpha_inner": alpha_inner,
            "alpha_outer": alpha_outer,
        }

    @property
    @noted("processes.exchanger_steps:explain_U_outer")
    def U_outer(self) -> Quantity:
        """The overall coefficient on the outer area."""
        return make(1 / self._total, "W/(m**2*K)")

    @property
    @noted("processes.exchanger_steps:explain_U_inner")
    def U_inner(self) -> Quantity:
        """The overall coefficient on the inner area. U A is the same on both."""
        return make(self._area_ratio / self._total, "W/(m**2*K)")

    @property
    @noted("processes.exchanger_steps:explain_shares")
    def shares(self) -> Values:
        """How the resistance, and so the fall of temperature, divides: inner, wall, outer."""
        return Values({name: part / self._total for name, part in self._resistances.items()})

    @noted("processes.exchanger_steps:explain_walls")
    def wall_temperatures(self, *, inside: Quantity | str, outside: Quantity | str) -> Values:
        """T_inner and T_outer, of the two surfaces, where the fluids have these temperatures."""
        T_in, T_out = as_number(inside, "K", "inside"), as_number(outside, "K", "outside")
        shares, fall = self.shares, T_out - T_in
        return Values(
            {
                "T_inner": temperature(T_in + shares.inner * fall),
                "T_outer": temperature(T_out - shares.outer * fall),
            }
        )

    def __repr__(self) -> str:
        return f"<tube: U_inner = {self.U_inner}, U_outer = {self.U_outer}>"


def _positive(value: Quantity | str, unit: str, name: str) -> float:
    number = as_number(value, unit, name)
    if number <= 0:
        raise ThermoError(f"{name} = {value} cannot be for a tube. Give a value above zero.")
    return number
