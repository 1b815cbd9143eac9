"""CoolProp's equation of state for one fluid, on our reference and within its range."""

import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from types import ModuleType
from typing import TYPE_CHECKING

from fluids.numerics import linspace

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later
from thermokit.properties.fluids.fluid import SLACK, Fluid, Point, describe
from thermokit.properties.fluids.search import root_between
from thermokit.units.constants import ZERO_CELSIUS

if TYPE_CHECKING:
    from CoolProp.CoolProp import AbstractState

# name: (T of the saturated liquid, its h, its s, description)
REFERENCES = {
    "IIR": (
        ZERO_CELSIUS,
        200e3,
        1e3,
        tr_later("IIR: h = 200 kJ/kg, s = 1 kJ/(kg K) for saturated liquid at 0 °C"),
    ),
    "ASHRAE": (233.15, 0.0, 0.0, tr_later("ASHRAE: h = 0, s = 0 for saturated liquid at −40 °C")),
}
_STEAM_TABLES = tr_later("steam tables: u = 0, s = 0 for liquid at the triple point")
_NATIVE = tr_later("CoolProp's own zero of h and s")
# A fluid whose critical point is colder than this, in K, is called a gas and not a vapour.
_PERMANENT_GAS = 200


@cache
def coolprop() -> ModuleType:
    """The CoolProp module. It takes seconds to import, so the first lookup imports it."""
    from CoolProp import CoolProp

    return CoolProp


def _glide(ends: Sequence[Point]) -> float:
    """The dew temperature's excess over the bubble temperature, as a share of it."""
    return ends[1].T / ends[0].T - 1


class EquationOfState(Fluid):
    """The states of a pure or pseudo-pure fluid at a known pressure. All values are in SI units."""

    def __init__(self, name: str, coolprop_name: str, reference: str | None = None) -> None:
        self.name, self.coolprop_name = name, coolprop_name
        self.per_thread = threading.local()  # slider callbacks run beside the cells
        self.h_shift = self.s_shift = 0.0
        self._cached_saturation = lru_cache(maxsize=256)(self._saturation)
        self.read_limits()
        if coolprop_name == "Water":
            # Tables start at 0 °C, a hundredth of a kelvin below the triple point.
            self.T_min, self.p_min = ZERO_CELSIUS, self.saturation_pressure(ZERO_CELSIUS, 0)
        self._set_reference(reference)

    def read_limits(self) -> None:
        """Set the critical point and the range of temperature and pressure."""
        backend = self.backend
        self.T_min, self.T_max, self.p_max = backend.Tmin(), backend.Tmax(), backend.pmax()
        self.T_critical, self.p_critical = backend.T_critical(), backend.p_critical()
        self.p_min = self.saturation_pressure(self.T_min, 0)
        """The lowest pressure at which there is liquid."""
        self.p_top = self.p_critical * (1 - 2 * SLACK)
        """The highest pressure at which there is a bubble point and a dew point."""

    def _set_reference(self, reference: str | None) -> None:
        is_water = self.coolprop_name == "Water"
        if reference is None and not is_water and self.T_min < ZERO_CELSIUS < self.T_critical:
            reference = "IIR"
        self.reference_name = reference
        """A key of REFERENCES, or None for the fluid's own zero."""
        if reference is None:
            self.reference = _STEAM_TABLES if is_water else _NATIVE
            return
        T, h, s, self.reference = REFERENCES[reference]
        if is_water or not self.T_min < T < self.T_critical:
            raise ThermoError(
                tr(
                    "The {reference} reference is for refrigerants that boil at {state}, not for "
                    "{fluid}. Leave the reference out.",
                    reference=reference,
                    state=describe(T=T),
                    fluid=tr(self.name),
                )
            )
        liquid = self.wet(self.saturation_pressure(T, 0), 0)
        self.h_shift, self.s_shift = h - liquid.h, s - liquid.s
        self._cached_saturation.cache_clear()

    @property
    def backend(self) -> "AbstractState":
        """This thread's CoolProp state."""
        if not hasattr(self.per_thread, "backend"):
            self.per_thread.backend = coolprop().AbstractState("HEOS", self.coolprop_name)
        return self.per_thread.backend

    def update(
        self, inputs: str, first: float, second: float, phase: str = "not_imposed"
    ) -> "AbstractState":
        """The backend, set to a pair of CoolProp's inputs such as "PT"."""
        backend = self.backend
        backend.specify_phase(getattr(coolprop(), f"iphase_{phase}"))
        backend.update(getattr(coolprop(), f"{inputs}_INPUTS"), first, second)
        return backend

    def read(self, backend: "AbstractState", p: float, x: float | None = None) -> Point:
        """The backend's present state, on our reference. Give x if it is saturated."""
        T, v = backend.T(), 1 / backend.rhomass()
        if x is None:  # a flash leaves h and s at its last trial, not at the density that it found
            backend = self.update("DmassT", 1 / v, T, "gas")
        if x is not None:
            phase = tr_later("saturated vapour" if x else "saturated liquid")
        elif self.T_critical < min(T, _PERMANENT_GAS):
            phase = tr_later("gas")
        elif self.T_critical <= T:
            phase = tr_later("supercritical" if p >= self.p_critical else "superheated vapour")
        elif p >= self.p_critical or v < self.v_critical:
            phase = tr_later("compressed liquid")
        else:
            phase = "superheated vapour"
        h, s = backend.hmass() + self.h_shift, backend.smass() + self.s_shift
        return Point(T, p, v, h, s, x, phase)

    @cached_property
    def v_critical(self) -> float:
        return 1 / self.backend.rhomass_critical()

    @cached_property
    def glides(self) -> bool:
        """Whether it is a blend, whose temperature rises as it boils at one pressure."""
        T = (self.T_min + self.T_critical) / 2
        bubble, dew = self.saturation_pressure(T, 0), self.saturation_pressure(T, 1)
        return abs(bubble / dew - 1) > 1e-7

    def saturation_pressure(self, T: float, x: int) -> float:
        """The bubble (x = 0) or dew (x = 1) pressure at T."""
        return self.update("QT", x, T).p()

    def saturation(self, p: float) -> tuple[Point, Point] | None:
        return self._cached_saturation(p)

    def _saturation(self, p: float) -> tuple[Point, Point] | None:
        if not self.p_min * (1 - SLACK) <= p <= self.p_top:
            return None
        return self.saturated(p, 0), self.saturated(p, 1)

    def saturated(self, p: float, x: int) -> Point:
        """The bubble (x = 0) or dew (x = 1) point at p."""
        try:
            return self.read(self.update("PQ", p, x), p, float(x))
        except ValueError:
            # A pseudo-pure blend's own curves give T, but near the top CoolProp misses the density.
            T = self.backend.saturation_ancillary(coolprop().iT, x, coolprop().iP, p)
            return self.read(self._near_critical(p, T, liquid=not x), p, float(x))

    def _near_critical(self, p: float, T: float, liquid: bool) -> "AbstractState":
        """The backend at the densest (or the thinnest) state with this p and T."""

        def miss(density: float) -> float:
            return self.update("DmassT", density, T, "gas").p() - p

        if abs(T / self.T_critical - 1) < 0.05:
            densities = linspace(0.1 / self.v_critical, 2.5 / self.v_critical, 97)
            for start, end in pairwise(densities[:: -1 if liquid else 1]):
                if miss(start) * miss(end) <= 0:
                    return self.update("DmassT", root_between(miss, start, end), T, "gas")
        raise ValueError("no density has this pressure")

    def wet(self, p: float, x: float) -> Point:
        """The state of quality x at p, by the lever rule."""
        ends = self.saturation(p)
        if ends is None:
            raise ValueError("no saturation at this pressure")
        if x <= SLACK or x >= 1 - SLACK:
            return ends[round(x)]
        T, _, v, h, s = (a + x * (b - a) for a, b in zip(ends[0][:5], ends[1][:5], strict=True))
        if glide := _glide(ends):  # ds = dh/T, and T rises along the way
            s = ends[0].s + (ends[1].s - ends[0].s) * math.log1p(x * glide) / math.log1p(glide)
        return Point(T, p, v, h, s, x, tr_later("wet vapour"))

    def wet_where(self, p: float, name: str, value: float) -> Point:
        """The state within the dome at p where a property has this value."""
        return self.wet(p, self.quality(p, name, value))

    def quality(self, p: float, name: str, value: float) -> float:
        """The lever rule's quality for this value of a property; past 0 or 1 outside the dome."""
        ends = self.saturation(p) or ()
        liquid, vapour = (getattr(end, name) for end in ends)
        share = (value - liquid) / (vapour - liquid)
        if name == "s" and 0 < share < 1 and (glide := _glide(ends)):
            return math.expm1(share * math.log1p(glide)) / glide
        return share

    def single_phase(self, p: float, T: float, liquid: bool) -> Point:
        """The state at (p, T) on a known side of the dome, which may be its very edge."""
        if p < self.p_critical * (1 - SLACK):
            phase = "liquid" if liquid else "gas"
        else:
            phase = "supercritical_liquid" if self.T_critical > T else "supercritical"
        # Near the critical point the imposed phase gives a poor first guess.
        for imposed in (phase, "not_imposed"):
            with suppress(ValueError):
                point = self.read(self.update("PT", p, T, imposed), p)
                if self._is_real(point) and (imposed, point.phase) != ("gas", "compressed liquid"):
                    return point
        return self.read(self._near_critical(p, T, liquid or p > self.p_top), p)

    def _is_real(self, point: Point) -> bool:
        """False for the far too dense root that some equations have by the critical point."""
        near = 0.9 * self.T_critical < point.T and point.p < 3 * self.p_critical
        return point.v > (self.v_critical / 3 if near else 0)

    def coldest(self, p: float) -> float:
        """The lowest temperature of the fluid at p: below it, it freezes or the equation ends."""
        if self._lowest_dew_pressure < p < self.p_min * (1 - SLACK):
            return self.saturated(p, 1).T  # a blend's glide reaches below its range here
        if self.melts and p > 1.001 * self.p_min:
            try:
                melting = self.backend.melting_line(coolprop().iT, coolprop().iP, p)
                return max(self.T_min, melting - 0.011)
            except ValueError:
                pass
        return self.T_min

    @cached_property
    def melts(self) -> bool:
        """Whether CoolProp has its melting line."""
        return self.backend.has_melting_line()

    @cached_property
    def _lowest_dew_pressure(self) -> float:
        return self.saturation_pressure(self.T_min, 1)

    def direct(self, p: float, name: str, value: float) -> Point | None:
        """CoolProp's own single-phase flash from p and h, s or u, if it gives a sound answer."""
        try:
            if name == "h":
                backend = self.update("HmassP", value - self.h_shift, p)
            elif name == "s":
                backend = self.update("PSmass", p, value - self.s_shift)
            else:
                backend = self.update("PUmass", p, value - self.h_shift)
        except ValueError:
            return None
        point = self.read(backend, p)
        off = value - getattr(point, name)
        sound = abs(off) < 1e-7 * abs(value) + 1e-4 and self._is_real(point)
        # A liquid's u hardly moves at constant s, so the value has to be met exactly: dh = T ds.
        heat = off * point.T if name == "s" else off
        point = point._replace(h=point.h + heat, s=point.s + heat / point.T)
        return point if sound and self.coldest(p) <= point.T <= self.T_max else None
