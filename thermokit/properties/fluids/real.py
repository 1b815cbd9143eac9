"""Real fluids: CoolProp's equations of state, on our references and within their ranges."""

import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from thermokit.errors import ThermoError
from thermokit.properties.fluids import pairs
from thermokit.properties.fluids.fluid import Fluid, Point, describe

# name: (T of the saturated liquid, its h, its s, description)
REFERENCES = {
    "IIR": (273.15, 200e3, 1e3, "IIR: h = 200 kJ/kg, s = 1 kJ/(kg K) for saturated liquid at 0 °C"),
    "ASHRAE": (233.15, 0.0, 0.0, "ASHRAE: h = 0, s = 0 for saturated liquid at −40 °C"),
}
_STEAM_TABLES = "steam tables: u = 0, s = 0 for liquid at the triple point"
_NATIVE = "CoolProp's own zero of h and s"
# Edges are met through unit conversions and root finders, so rounding must not cross them.
SLACK = 1e-9
# Nobody calls air or methane a vapour: their critical points are colder than this, in K.
_PERMANENT_GAS = 200


def coolprop() -> Any:
    """CoolProp takes seconds to import, so it waits for the first lookup."""
    from CoolProp import CoolProp

    return CoolProp


def _glide(ends: Sequence[Point]) -> float:
    """The dew temperature's excess over the bubble temperature, as a share of it."""
    return ends[1].T / ends[0].T - 1


class RealFluid(Fluid):
    """A pure or pseudo-pure fluid. These methods all start from p; `pairs` does the rest."""

    def __init__(self, name: str, coolprop_name: str, reference: str | None = None) -> None:
        self.name, self._coolprop_name = name, coolprop_name
        self._per_thread = threading.local()  # slider callbacks run beside the cells
        self._h_shift = self._s_shift = 0.0
        self.saturation = lru_cache(maxsize=256)(self._saturation)  # type: ignore[method-assign]
        self._read_limits()
        if coolprop_name == "Water":
            # Tables start at 0 °C, a hundredth of a kelvin below the triple point.
            self.T_min, self.p_min = 273.15, self.saturation_pressure(273.15, 0)
        self._set_reference(reference)

    def _read_limits(self) -> None:
        backend = self._backend
        self.T_min, self.T_max, self.p_max = backend.Tmin(), backend.Tmax(), backend.pmax()
        self.T_critical, self.p_critical = backend.T_critical(), backend.p_critical()
        self.p_min = self.saturation_pressure(self.T_min, 0)
        """The lowest pressure at which there is liquid."""
        self.p_top = self.p_critical * (1 - 2 * SLACK)
        """The highest pressure at which there is a bubble point and a dew point."""

    def _set_reference(self, reference: str | None) -> None:
        is_water = self._coolprop_name == "Water"
        if reference is None and not is_water and self.T_min < 273.15 < self.T_critical:
            reference = "IIR"
        if reference is None:
            self.reference = _STEAM_TABLES if is_water else _NATIVE
            return
        T, h, s, self.reference = REFERENCES[reference]
        if is_water or not self.T_min < T < self.T_critical:
            raise ThermoError(
                f"The {reference} reference is for refrigerants that boil at {describe(T=T)}, "
                f"not for {self.name}. Leave the reference out."
            )
        liquid = self.wet(self.saturation_pressure(T, 0), 0)
        self._h_shift, self._s_shift = h - liquid.h, s - liquid.s
        self.saturation.cache_clear()  # type: ignore[attr-defined]

    @property
    def _backend(self) -> Any:
        if not hasattr(self._per_thread, "backend"):
            self._per_thread.backend = coolprop().AbstractState("HEOS", self._coolprop_name)
        return self._per_thread.backend

    def _update(self, inputs: str, first: float, second: float, phase: str = "not_imposed") -> Any:
        backend = self._backend
        backend.specify_phase(getattr(coolprop(), f"iphase_{phase}"))
        backend.update(getattr(coolprop(), f"{inputs}_INPUTS"), first, second)
        return backend

    def _read(self, backend: Any, p: float, x: float | None = None) -> Point:
        T, v = backend.T(), 1 / backend.rhomass()
        if x is None:  # a flash leaves h and s at its last trial, not at the density that it found
            backend = self._update("DmassT", 1 / v, T, "gas")
        if x is not None:
            phase = "saturated vapour" if x else "saturated liquid"
        elif self.T_critical < min(T, _PERMANENT_GAS):
            phase = "gas"
        elif self.T_critical <= T:
            phase = "supercritical" if p >= self.p_critical else "superheated vapour"
        elif p >= self.p_critical or v < self.v_critical:
            phase = "compressed liquid"
        else:
            phase = "superheated vapour"
        h, s = backend.hmass() + self._h_shift, backend.smass() + self._s_shift
        return Point(T, p, v, h, s, x, phase)

    @cached_property
    def v_critical(self) -> float:
        return 1 / self._backend.rhomass_critical()

    @cached_property
    def glides(self) -> bool:
        """Whether it is a blend, whose temperature rises as it boils at one pressure."""
        T = (self.T_min + self.T_critical) / 2
        bubble, dew = self.saturation_pressure(T, 0), self.saturation_pressure(T, 1)
        return abs(bubble / dew - 1) > 1e-7

    def flash(self, **two: float) -> Point:
        return pairs.flash(self, two)

    def saturation_pressure(self, T: float, x: int) -> float:
        """The bubble (x = 0) or dew (x = 1) pressure at T."""
        return self._update("QT", x, T).p()

    def _saturation(self, p: float) -> tuple[Point, Point] | None:
        if not self.p_min * (1 - SLACK) <= p <= self.p_top:
            return None
        return self.saturated(p, 0), self.saturated(p, 1)

    def saturated(self, p: float, x: int) -> Point:
        """The bubble (x = 0) or dew (x = 1) point at p."""
        try:
            return self._read(self._update("PQ", p, x), p, float(x))
        except ValueError:
            # A pseudo-pure blend's own curves give T, but near the top CoolProp misses the density.
            T = self._backend.saturation_ancillary(coolprop().iT, x, coolprop().iP, p)
            return self._read(self._near_critical(p, T, liquid=not x), p, float(x))

    def _near_critical(self, p: float, T: float, liquid: bool) -> Any:
        """The backend at the densest (or the thinnest) state with this p and T."""
        from scipy.optimize import brentq

        def miss(density: float) -> float:
            return self._update("DmassT", density, T, "gas").p() - p

        if abs(T / self.T_critical - 1) < 0.05:
            densities = np.linspace(0.1, 2.5, 97) / self.v_critical
            for start, end in pairwise(densities[:: -1 if liquid else 1]):
                if miss(start) * miss(end) <= 0:
                    return self._update("DmassT", brentq(miss, start, end), T, "gas")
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
        return Point(T, p, v, h, s, x, "wet vapour")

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
                point = self._read(self._update("PT", p, T, imposed), p)
                if self._is_real(point) and (imposed, point.phase) != ("gas", "compressed liquid"):
                    return point
        return self._read(self._near_critical(p, T, liquid or p > self.p_top), p)

    def _is_real(self, point: Point) -> bool:
        """False for the far too dense root that some equations have by the critical point."""
        near = 0.9 * self.T_critical < point.T and point.p < 3 * self.p_critical
        return point.v > (self.v_critical / 3 if near else 0)

    def coldest(self, p: float) -> float:
        """The lowest temperature of the fluid at p: below it, it freezes or the equation ends."""
        if self._lowest_dew_pressure < p < self.p_min * (1 - SLACK):
            return self.saturated(p, 1).T  # a blend's glide reaches below its range here
        if self._melts and p > 1.001 * self.p_min:
            try:
                melting = self._backend.melting_line(coolprop().iT, coolprop().iP, p)
                return max(self.T_min, melting - 0.011)
            except ValueError:
                pass
        return self.T_min

    @cached_property
    def _melts(self) -> bool:
        return self._backend.has_melting_line()

    @cached_property
    def _lowest_dew_pressure(self) -> float:
        return self.saturation_pressure(self.T_min, 1)

    def direct(self, p: float, name: str, value: float) -> Point | None:
        """CoolProp's own single-phase flash from p and h, s or u, if it gives a sound answer."""
        try:
            if name == "h":
                backend = self._update("HmassP", value - self._h_shift, p)
            elif name == "s":
                backend = self._update("PSmass", p, value - self._s_shift)
            else:
                backend = self._update("PUmass", p, value - self._h_shift)
        except ValueError:
            return None
        point = self._read(backend, p)
        off = value - getattr(point, name)
        sound = abs(off) < 1e-7 * abs(value) + 1e-4 and self._is_real(point)
        # A liquid's u hardly moves at constant s, so the value has to be met exactly: dh = T ds.
        heat = off * point.T if name == "s" else off
        point = point._replace(h=point.h + heat, s=point.s + heat / point.T)
        return point if sound and self.coldest(p) <= point.T <= self.T_max else None

    def dome(self) -> list[Point]:
        return self._dome

    @cached_property
    def _dome(self) -> list[Point]:
        # Crowded towards the critical point, where the line turns fastest.
        nearness = np.linspace(1, 0, 70)[:-1] ** 2.5
        ends = []
        top = min(self.p_top, self.p_critical * (1 - 1e-5))
        for p in top * (self.p_min / top) ** nearness:
            try:
                ends.append(self.saturation(float(p)))
            except ValueError:
                continue
        found = [pair for pair in ends if pair]
        return [liquid for liquid, _ in found] + [vapour for _, vapour in reversed(found)]
