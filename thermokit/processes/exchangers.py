"""Heat exchangers: effectiveness and transfer units, and the wall of a tube."""

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later
from thermokit.processes.arrangements import find_arrangement
from thermokit.steps.notes import Term
from thermokit.steps.recording import noted
from thermokit.steps.terms import argument, ln, part_for, result, step
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity
from thermokit.values import Values

_FILM = "W/(m**2*K)"
_LAYERS = {
    "inner": tr_later("Inner film"),
    "wall": tr_later("Wall"),
    "outer": tr_later("Outer film"),
}
_SHARES = {
    "inner": tr_later("Inner film's share"),
    "wall": tr_later("Wall's share"),
    "outer": tr_later("Outer film's share"),
}
_TUBE = {
    "d_inner": "m",
    "d_outer": "m",
    "k_wall": "W/(m*K)",
    "alpha_inner": _FILM,
    "alpha_outer": _FILM,
}


@noted("exchanger_steps:explain_effectiveness")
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
        raise ThermoError(
            tr("ntu = {ntu:g} cannot be: UA / C_min is never negative. Check its sign.", ntu=n)
        )
    return find_arrangement(arrangement, parallel, shells).effectiveness(n, c)


@noted("exchanger_steps:explain_ntu")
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
    refusal = tr(
        "An effectiveness of {effectiveness:.4g} is out of reach: at a capacity ratio of "
        "{ratio:.4g}, {arrangement} only approaches {limit:.4g}, with an infinite area.",
        effectiveness=share,
        ratio=c,
        arrangement=str(flow),
        limit=limit,
    )
    if share >= 1:
        advice = tr("Ask for less heat.")
    elif flow.subtype == "S&T":
        advice = tr("Ask for less heat, or use more shells or counterflow.")
    else:
        advice = tr("Ask for less heat, or use counterflow.")
    raise ThermoError(" ".join([refusal, advice]))


def _capacity_ratio(value: float) -> float:
    ratio = as_number(value, "", "capacity_ratio")
    if not 0 <= ratio <= 1 + 1e-9:
        raise ThermoError(
            tr(
                "capacity_ratio = {ratio:g} cannot be: it lies between 0 and 1. Divide the smaller "
                "heat capacity rate by the larger, or give 0 for a side that condenses or boils.",
                ratio=ratio,
            )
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
        stated = zip(_TUBE, (d_inner, d_outer, k_wall, alpha_inner, alpha_outer), strict=True)
        self._given = {name: (value, _positive(value, _TUBE[name], name)) for name, value in stated}
        inner, outer = self._given["d_inner"][1], self._given["d_outer"][1]
        if outer < inner * (1 - 1e-12):
            raise ThermoError(
                tr(
                    "A tube cannot be {inner:.4g} mm wide inside and {outer:.4g} mm outside. Make "
                    "d_outer the larger.",
                    inner=1000 * inner,
                    outer=1000 * outer,
                )
            )

    def _terms(self) -> dict[str, Term]:
        """The two coefficients, and each layer's share of the resistance."""
        given = [argument(*both, name, tr("Tube")) for name, both in self._given.items()]
        (d_i, d_o, k, inner, outer), part = given, part_for(tr("Tube"), *given)
        layers = d_o / (d_i * inner), d_o * ln(d_o / d_i) / (2 * k), 1 / outer
        R = {
            name: step(f"R_{name}", layer, "m**2*K/W", tr(_LAYERS[name]), part)
            for name, layer in zip(_LAYERS, layers, strict=True)
        }
        U = step("U_outer", 1 / sum(R.values()), _FILM, tr("On the outer area"), part)
        on_inner = step("U_inner", U * d_o / d_i, _FILM, tr("On the inner area"), part)
        shares = {n: step(f"f_{n}", U * R[n], "", tr(_SHARES[n]), part) for n in R}
        return {"U_outer": U, "U_inner": on_inner, **shares}

    @property
    def U_outer(self) -> Quantity:
        """The overall coefficient on the outer area."""
        return result(self._terms()["U_outer"], _FILM)

    @property
    def U_inner(self) -> Quantity:
        """The overall coefficient on the inner area. U A is the same on both."""
        return result(self._terms()["U_inner"], _FILM)

    @property
    def shares(self) -> Values:
        """How the resistance, and so the fall of temperature, divides: inner, wall, outer."""
        terms = self._terms()
        return Values({name: result(terms[name]) for name in _LAYERS})

    def wall_temperatures(self, *, inside: Quantity | str, outside: Quantity | str) -> Values:
        """T_inner and T_outer, of the two surfaces, where the fluids have these temperatures."""
        T_in = argument(inside, as_number(inside, "K", "inside"), "T_in")
        T_out = argument(outside, as_number(outside, "K", "outside"), "T_out")
        shares, fall = self._terms(), T_out - T_in
        inner = step("T_inner", T_in + shares["inner"] * fall, "°C", tr("Inner surface"), None)
        outer = step("T_outer", T_out - shares["outer"] * fall, "°C", tr("Outer surface"), None)
        return Values({"T_inner": result(inner, "°C"), "T_outer": result(outer, "°C")})

    def __repr__(self) -> str:
        words = tr(
            "tube: U_inner = {inner}, U_outer = {outer}", inner=self.U_inner, outer=self.U_outer
        )
        return f"<{words}>"


def _positive(value: Quantity | str, unit: str, name: str) -> float:
    number = as_number(value, unit, name)
    if number <= 0:
        raise ThermoError(
            tr(
                "{name} = {value} cannot be for a tube. Give a value above zero.",
                name=name,
                value=value,
            )
        )
    return number
