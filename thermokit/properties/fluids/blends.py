"""Refrigerant blends as true mixtures, whose liquid and vapour differ in composition."""

from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from fluids.numerics import UnconvergedError, linspace, newton

from thermokit.errors import MissingLibrary, ThermoError
from thermokit.language.sentences import tr
from thermokit.properties.fluids.fluid import SLACK, NoSuchState, Point, describe
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.search import root_between

if TYPE_CHECKING:
    from numpy import ndarray

    from thermokit.properties.fluids.coexistence import Coexistence, Split

# Within this share of the critical pressure the two phases are too alike to tell apart.
_CRITICAL_BAND = 0.002
# −100 °C, above the triple points of all the main components.
_COLDEST = 173.15
# A mixture whose critical point is colder than about this, in K, is a gas and not a refrigerant.
_GAS = 250
# A state this far from the traced bubble and dew lines, in K, is surely outside the dome.
_MARGIN = 0.5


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
            from thermokit.properties.fluids.coexistence import Coexistence
            from thermokit.properties.fluids.envelope import Envelope
        except ImportError as error:
            raise MissingLibrary(
                tr(
                    "{fluid} is computed as a true mixture, which needs NumPy and SciPy, and they "
                    "are not available here. Choose a pure fluid, R404A, R407C, R410A or R507A.",
                    fluid=self.name,
                )
            ) from error
        self._new_solver = Coexistence
        self._edge = lru_cache(maxsize=512)(self._solve_edge)
        backend = self.backend
        scale = backend.T_reducing()
        coldest = max(_COLDEST if scale > _GAS else scale / 2, backend.Tmin())
        self._envelope = envelope = Envelope(self._coexistence, coldest)
        self.T_critical, self.p_critical = envelope.T_critical, envelope.p_critical
        self.v_critical = envelope.v_critical
        self.T_min, self.T_max, self.p_max = envelope.T_min, backend.Tmax(), backend.pmax()
        self.p_min = self.saturation_pressure(self.T_min, 0)
        self.p_top = self.p_critical * (1 - _CRITICAL_BAND)

    @property
    def _coexistence(self) -> "Coexistence":
        if not hasattr(self.per_thread, "coexistence"):
            self.per_thread.coexistence = self._new_solver(self.coolprop_name)
        return self.per_thread.coexistence

    def flash(self, **two: float) -> Point:
        if two.keys() in ({"p", "h"}, {"p", "s"}) and self.p_min < two["p"] < 0.8 * self.p_critical:
            name = "h" if "h" in two else "s"
            with suppress(ValueError, ArithmeticError, UnconvergedError):
                if point := self._clear_of_edges(two["p"], name, two[name]):
                    return point
        self._refuse_if_critical(two, two)
        try:
            point = super().flash(**two)
        except NoSuchState:
            if "T" in two:
                self._refuse_if_wet_above_critical(two["T"], two.get("p", self.p_top), two)
            raise
        self._refuse_if_critical({"p": point.p, "T": point.T}, two)
        if point.x is None and "p" not in two:
            self._refuse_if_wet_above_critical(point.T, point.p, two)
        return point

    def _refuse_if_wet_above_critical(self, T: float, p: float, given: dict[str, float]) -> None:
        """The dew line passes the critical temperature, but a search without p ignores that."""
        if self.T_critical < T and (ends := self.saturation(p)) and ends[1].T - 1e-6 > T:
            raise ThermoError(
                tr(
                    "{fluid} at {state} may be partly liquid, although it is above its critical "
                    "temperature. Give p with one of h, s, v and x.",
                    fluid=self.name,
                    state=describe(**given),
                )
            )

    def _clear_of_edges(self, p: float, name: str, value: float) -> Point | None:
        """The state with this h or s, if it is not close to the bubble or the dew point.

        This is the fast way: it does not solve for those two points.
        """
        vapour = self.single_phase(p, self._envelope.temperature(p, 1) + _MARGIN, liquid=False)
        if value >= getattr(vapour, name):
            return self._along_isobar(vapour, name, value, vapour.T, self.T_max)
        liquid = self.single_phase(p, self._envelope.temperature(p, 0) - _MARGIN, liquid=True)
        if value <= getattr(liquid, name):
            return self._along_isobar(liquid, name, value, self.T_min, liquid.T)
        x = (value - getattr(liquid, name)) / (getattr(vapour, name) - getattr(liquid, name))
        if not 0.02 < x < 0.98:
            return None
        bubble, dew = (self._envelope.guess("p", p, end) for end in (0, 1))
        point = self._wet_near(bubble + x * (dew - bubble), p, name, value).point
        return point if 1e-6 < (point.x or 0) < 1 - 1e-6 else None

    def _along_isobar(
        self, start: Point, name: str, value: float, low: float, high: float
    ) -> Point:
        """The state in the phase and at the pressure of `start`, between two temperatures."""
        liquid = start.is_liquid

        def miss_and_slope(T: float) -> tuple[float, float]:
            if not low <= T <= high:
                raise ValueError("beyond this phase")
            miss = getattr(self.single_phase(start.p, T, liquid), name) - value
            return miss, self.backend.cpmass() / (T if name == "s" else 1)

        T = newton(miss_and_slope, start.T, fprime=True, xtol=1e-7, maxiter=20)
        return self.single_phase(start.p, T, liquid)

    def _refuse_if_critical(self, known: dict[str, float], given: dict[str, float]) -> None:
        highest = max(self.p_critical * (1 + _CRITICAL_BAND), self._envelope.p_highest)
        if not self.p_top < known.get("p", 0) < highest:
            return
        name = next(name for name in known if name != "p")
        low, high = (getattr(end, name) for end in self.saturation(self.p_top) or ())
        # The dew line's warmest point lies a little above the critical temperature.
        if low <= known[name] <= (max(high, self.T_critical + 0.1) if name == "T" else high):
            raise ThermoError(
                tr(
                    "{fluid} at {state} is too near its critical point, {critical}, for its liquid "
                    "and vapour to be told apart. Stay below {low}, or go above {high}.",
                    fluid=self.name,
                    state=describe(**given),
                    critical=describe(T=self.T_critical, p=self.p_critical),
                    low=describe(p=self.p_top),
                    high=describe(p=highest),
                )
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
        with suppress(ValueError):
            return self._wet_near(bubble + rough.x * (dew - bubble), p, name, value).point
        # A very wide glide is far from linear, so it is followed from the bubble point in steps.
        guess = bubble
        for step in linspace(getattr(self.saturated(p, 0), name), value, 41)[1:]:
            point, guess = self._wet_near(guess, p, name, step)
        return point

    def _wet_near(self, guess: "ndarray", p: float, name: str, value: float) -> "Split":
        """The wet state near a guess, with h and s on our reference."""
        shift = {"h": self.h_shift, "u": self.h_shift, "s": self.s_shift}.get(name, 0.0)
        split = self._coexistence.solve(guess, p=p, **{name: value - shift})
        return split._replace(point=self._shifted(split)._replace(p=p))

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
