"""Refrigerant blends as true mixtures, whose liquid and vapour differ in composition."""

from functools import lru_cache
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError
from thermokit.properties.fluids.equation_of_state import SLACK
from thermokit.properties.fluids.fluid import Point, describe
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.search import root_between

if TYPE_CHECKING:
    from thermokit.properties.fluids.coexistence import Coexistence, Split

# Within this share of the critical pressure the two phases are too alike to tell apart.
_CRITICAL_BAND = 0.002
# −100 °C, above the triple points of all the main components.
_COLDEST = 173.15


class Blend(RealFluid):
    """A blend of fixed overall composition. Its quality x is the vapour's share of the mass.

    >>> from thermokit import state
    >>> bubble, dew = (state("R454C", p="1 atm", x=x) for x in (0, 1))
    >>> round((dew.T - bubble.T).magnitude, 1)
    8.2
    """

    melts = False

    def read_limits(self) -> None:
        try:
            from thermokit.properties.fluids.coexistence import Coexistence, Envelope
        except ImportError as error:
            raise ThermoError(
                f"{self.name} is computed as a true mixture, which needs NumPy and SciPy, and they "
                "are not available here. Install them, or choose a pure fluid, R404A, R407C, "
                "R410A or R507A."
            ) from error
        self._new_solver = Coexistence
        self._edge = lru_cache(maxsize=512)(self._solve_edge)
        self._envelope = envelope = Envelope(self.coolprop_name)
        self.T_critical, self.p_critical = envelope.T_critical, envelope.p_critical
        self.v_critical = envelope.v_critical
        self.T_min, self.T_max, self.p_max = _COLDEST, self.backend.Tmax(), self.backend.pmax()
        self.p_min = self.saturation_pressure(self.T_min, 0)
        self.p_top = self.p_critical * (1 - _CRITICAL_BAND)

    @property
    def _coexistence(self) -> "Coexistence":
        if not hasattr(self.per_thread, "coexistence"):
            self.per_thread.coexistence = self._new_solver(self.coolprop_name)
        return self.per_thread.coexistence

    def flash(self, **two: float) -> Point:
        self._refuse_if_critical(two, two)
        point = super().flash(**two)
        self._refuse_if_critical({"p": point.p, "T": point.T}, two)
        return point

    def _refuse_if_critical(self, known: dict[str, float], given: dict[str, float]) -> None:
        if not self.p_top < known.get("p", 0) < self.p_critical * (1 + _CRITICAL_BAND):
            return
        name = next(name for name in known if name != "p")
        low, high = (getattr(end, name) for end in self.saturation(self.p_top) or ())
        # The dew line's warmest point lies a little above the critical temperature.
        if low <= known[name] <= (self.T_critical + 0.1 if name == "T" else high):
            raise ThermoError(
                f"{self.name} at {describe(**given)} is too near its critical point, "
                f"{describe(T=self.T_critical, p=self.p_critical)}, for its liquid and vapour to "
                f"be told apart. Stay below {describe(p=self.p_top)}, or go well above it."
            )

    def _solve_edge(self, name: str, value: float, x: int) -> "Split":
        guess = self._envelope.guess(name, value, x)
        return self._coexistence.solve(guess, **{name: value}, x=x)

    def _shifted(self, split: "Split") -> Point:
        point = split.point
        return point._replace(h=point.h + self.h_shift, s=point.s + self.s_shift)

    def saturation_pressure(self, T: float, x: int) -> float:
        return self._edge("T", T, x).point.p

    def saturated(self, p: float, x: int) -> Point:
        phase = "saturated vapour" if x else "saturated liquid"
        return self._shifted(self._edge("p", p, x))._replace(p=p, x=float(x), phase=phase)

    def wet(self, p: float, x: float) -> Point:
        point = self.wet_where(p, "x", x)
        return point._replace(x=x) if point.phase == "wet vapour" else point

    def wet_where(self, p: float, name: str, value: float) -> Point:
        # The lever rule is only a first guess here: each phase changes along the glide.
        rough = super().wet(p, self.quality(p, name, value))
        if rough.x is None or rough.phase != "wet vapour":
            return rough
        bubble, dew = (self._edge("p", p, x).unknowns for x in (0, 1))
        shift = {"h": self.h_shift, "u": self.h_shift, "s": self.s_shift}.get(name, 0.0)
        guess = bubble + rough.x * (dew - bubble)
        return self._shifted(self._coexistence.solve(guess, p=p, **{name: value - shift}))._replace(
            p=p
        )

    def single_phase(self, p: float, T: float, liquid: bool) -> Point:
        # With no phase imposed CoolProp would test the blend's stability, which takes a second.
        if p > self.p_top:
            liquid = self.T_critical > T
        if p < 0.5 * self.p_critical or abs(T / self.T_critical - 1) > 0.15:
            try:
                return self.read(self.update("PT", p, T, "liquid" if liquid else "gas"), p)
            except ValueError:
                pass
        return self._by_density(p, T, liquid)

    def _by_density(self, p: float, T: float, liquid: bool) -> Point:
        """Slower, but sure near the critical point, where CoolProp's first guess is poor."""
        thinnest, densest = 1e-9, 3.6 / self.v_critical
        if liquid:  # deeper in the dome the equation has roots that mean nothing
            thinnest = 0.97 * self._envelope.liquid_density(T)
        if ends := self.saturation(p):
            if liquid:
                thinnest = max(thinnest, (1 - 1e3 * SLACK) / ends[0].v)
            else:
                densest = (1 + 1e3 * SLACK) / ends[1].v
        density = root_between(
            lambda density: self.update("DmassT", density, T, "gas").p() - p, thinnest, densest
        )
        return self.read(self.update("DmassT", density, T, "gas"), p)

    def direct(self, p: float, name: str, value: float) -> Point | None:
        return None  # CoolProp's own flashes of a blend are slow and unsure
