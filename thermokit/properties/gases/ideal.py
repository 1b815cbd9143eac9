"""An ideal gas: p v = R T, with h and the entropy at 1 bar depending on temperature alone."""

from abc import abstractmethod
from collections.abc import Callable
from math import inf, log

from fluids.numerics import brenth

from thermokit.errors import ThermoError
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_later
from thermokit.properties.fluids.fluid import SLACK, Fluid, Point, describe
from thermokit.properties.gases.nasa import P_STANDARD
from thermokit.steps.notes import Term
from thermokit.steps.tables import Table
from thermokit.steps.terms import argument, exp, fixed, ln, read, result, step
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Quantity

SPECIFIC = "kJ/(kg K)"
RATIO = tr_later("Ratio of specific heats")
_CELSIUS = (*range(-70, 1000, 10), *range(1000, 5701, 50))


@cached_words
def air_table(argon: bool) -> Table:
    rows = tuple(T + ZERO_CELSIUS for T in _CELSIUS)
    title = tr("Table of ideal air with argon" if argon else "Table of ideal air")
    return Table(title, "Tables of air", rows, kind="argon" if argon else "ideal")


def by_gas_law(R: Term, T: Term, other: Term) -> Term:
    """v from p, or p from v."""
    return R * T / other


def entropy_at(p: Term, s_0: Term, R: Term, p_0: Term) -> Term:
    """The entropy at p, of the gas that has s_0 at p_0 and the same temperature."""
    return s_0 - R * ln(p / p_0)


def standard_entropy_at(p: Term, s_0: Term, R: Term, p_0: Term) -> Term:
    """s° at p, on the isentrope on which s° is s_0 at p_0."""
    return s_0 + R * ln(p / p_0)


def pressure_at(s0: Term, s_0: Term, R: Term, p_0: Term) -> Term:
    """The pressure at which s° is s0, on the isentrope on which s° is s_0 at p_0."""
    return p_0 * exp((s0 - s_0) / R)


class IdealGas(Fluid):
    """A model supplies cp(T), h(T) and s°(T) in SI units; s = s°(T) − R ln(p / 1 bar)."""

    argon = False
    R_si: float
    """The gas constant in J/(kg K)."""
    T_min: float
    T_max: float

    @abstractmethod
    def cp_si(self, T: float) -> float:
        """The specific heat in J/(kg K) at T in K."""

    @abstractmethod
    def h_si(self, T: float) -> float:
        """The enthalpy in J/kg at T in K."""

    @abstractmethod
    def s0_si(self, T: float) -> float:
        """The entropy at 1 bar in J/(kg K) at T in K."""

    def constant(self, name: str) -> Term:
        """R, or if they are constant, also cp, cv or gamma."""
        return fixed("R_table", self.R_si, SPECIFIC, tr("Gas constant of the table's air"))

    @property
    def R(self) -> Quantity:
        """The gas constant."""
        return result(self.constant("R"), SPECIFIC)

    def cp_at(self, T: Quantity | str) -> Quantity:
        """The specific heat at constant pressure, dh/dT, at the temperature T."""
        return result(self._cp_at(T), SPECIFIC)

    def gamma_at(self, T: Quantity | str) -> float:
        """The ratio of specific heats, cp / (cp − R), at the temperature T."""
        cp = self._cp_at(T)
        return result(step("gamma", cp / (cp - self.constant("R")), "", tr(RATIO), None))

    def _cp_at(self, T: Quantity | str) -> Term:
        entry = argument(T, self._in_range(as_number(T, "K", "T")), "T")
        return read("cp", SPECIFIC, air_table(self.argon), None, self.cp_si, T=entry)

    def flash(self, **two: float) -> Point:
        self._refuse_pair_that_fixes_no_state(two)
        T = self._in_range(self._temperature(two), two)
        R, s0 = self.R_si, self.s0_si(T)
        if "p" in two:
            p = two["p"]
        elif "v" in two:
            p = float(by_gas_law(R, T, two["v"]))
        else:
            p = float(pressure_at(s0, two["s"], R, P_STANDARD))
        if not 1e-9 < p < 1e15:
            raise ThermoError(
                tr(
                    "{values} would put {fluid} at a pressure that no gas can have. Check the "
                    "values and their units. The reference is {reference}.",
                    values=describe(**two),
                    fluid=tr(self.name),
                    reference=tr(self.reference),
                )
            )
        s, v = two.get("s", entropy_at(p, s0, R, P_STANDARD)), two.get("v", by_gas_law(R, T, p))
        return Point(T, p, float(v), self.h_si(T), float(s), None, tr_later("ideal gas"))

    def _refuse_pair_that_fixes_no_state(self, two: dict[str, float]) -> None:
        if "x" in two:
            raise ThermoError(
                tr(
                    "{values} cannot be for {fluid}: an ideal gas never condenses, so it has no "
                    "quality. Give two of T, p, v, h, u and s, or use real 'air'.",
                    values=describe(**two),
                    fluid=tr(self.name),
                )
            )
        if set(two) <= {"T", "h", "u"}:
            raise ThermoError(
                tr(
                    "{values} do not fix a state of {fluid}: in an ideal gas h and u depend on T "
                    "alone, so the two say the same thing. Replace one with p, v or s.",
                    values=describe(**two),
                    fluid=tr(self.name),
                )
            )

    def _temperature(self, two: dict[str, float]) -> float:
        R = self.R_si
        if "T" in two:
            return two["T"]
        if "h" in two:
            return self._solve_for_T(self.h_si, two["h"])
        if "u" in two:
            return self._solve_for_T(lambda T: self.h_si(T) - R * T, two["u"])
        if "s" not in two:
            return two["p"] * two["v"] / R
        if "p" in two:
            s0 = standard_entropy_at(max(two["p"], 1e-300), two["s"], R, P_STANDARD)
            return self._solve_for_T(self.s0_si, float(s0))
        target = two["s"] + R * (log(R / P_STANDARD) - log(two["v"]))
        return self._solve_for_T(lambda T: self.s0_si(T) - R * log(T), target)

    def _solve_for_T(self, rising: Callable[[float], float], target: float) -> float:
        """The temperature at which `rising` reaches the target; 0 or inf beyond the range."""
        low, high = self.T_min * (1 - SLACK), self.T_max * (1 + SLACK)
        if not rising(low) <= target <= rising(high):
            return 0.0 if target < rising(low) else inf
        return brenth(lambda T: rising(T) - target, low, high, xtol=1e-12, rtol=1e-14)

    def _in_range(self, T: float, two: dict[str, float] | None = None) -> float:
        if self.T_min * (1 - SLACK) <= T <= self.T_max * (1 + SLACK):
            return T
        given = two or {"T": T}
        ends = {"low": self.T_min, "high": self.T_max}
        refusal = tr(
            "With {values}, {fluid} is too cold for its model, which holds from {low:g} K to "
            "{high:g} K. Choose values within that range."
            if self.T_min > T
            else "With {values}, {fluid} is too hot for its model, which holds from {low:g} K to "
            "{high:g} K. Choose values within that range.",
            values=describe(**given),
            fluid=tr(self.name),
            **ends,
        )
        if set(given) & set("hus"):
            refusal += " " + tr("The reference is {reference}.", reference=tr(self.reference))
        raise ThermoError(refusal)
