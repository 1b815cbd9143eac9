"""What a property chart covers, and a mesh of states over it from which its lines are traced."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.real import RealFluid

Span = tuple[float, float]
Patch = dict[str, np.ndarray]
"""Each property on a grid with a row for each pressure; NaN where there is no state."""

_QUALITIES = np.array([0, 0.02, 0.05, *np.linspace(0.1, 1, 10)])  # a glide bends most at its start
_ROUND_PRESSURES = [step * 10.0**power for power in range(-3, 10) for step in (1, 2, 5, 7)]


class Window(NamedTuple):
    """The temperatures and pressures that a chart covers, in SI units."""

    T: Span
    p: Span
    has_dome: bool


def window(fluid: Fluid, states: Sequence[Point] = ()) -> Window:
    """The range in which the fluid is commonly used, widened to hold these states."""
    T_min, T_max = getattr(fluid, "T_min", 200.0), getattr(fluid, "T_max", 2000.0)
    coldest = min((state.T for state in states), default=273.15)
    has_dome = isinstance(fluid, RealFluid) and coldest < 1.3 * fluid.T_critical
    if not (has_dome and isinstance(fluid, RealFluid)):
        T, p = (max(T_min, 223.15), min(T_max, 1773.15)), (0.5e5, 100e5)
    elif fluid.name == "water":
        T, p = (T_min, 1073.15), (fluid.p_min, 1000e5)
    else:
        # From the coldest evaporator to the hottest compressor outlet.
        evaporating = 0.58 * fluid.T_critical if fluid.T_critical < 290 else 223.15
        lowest = fluid.saturation_pressure(max(T_min, evaporating), 1)
        T = (T_min, min(T_max, 1.5 * fluid.T_critical, max(453.15, 1.2 * fluid.T_critical)))
        headroom = 2 if fluid.T_critical < 320 else 1.35  # CO2 gives up its heat above the dome
        highest = _round_up(headroom * fluid.p_critical)
        p = (max(fluid.p_min, _round_down(max(lowest, 0.1e5))), highest)
    for state in states:
        T = (min(T[0], max(T_min, 0.9 * state.T)), max(T[1], min(T_max, 1.05 * state.T)))
        low = p[0] if state.p >= p[0] else _round_down(state.p)
        p = (low, max(p[1], _round_up(state.p)))
    return Window(T, (p[0], min(p[1], getattr(fluid, "p_max", p[1]))), has_dome)


def _round_down(p: float) -> float:
    return max((level for level in _ROUND_PRESSURES if level <= p), default=p)


def _round_up(p: float) -> float:
    return min((level for level in _ROUND_PRESSURES if level >= p), default=p)


@lru_cache(maxsize=8)
def mesh(fluid: Fluid, view: Window) -> dict[str, Patch]:
    """The patches "liquid", "wet" and "vapour". They meet along the dome, and at T_c above it."""
    # A hair beyond the window, so that a line on its very edge is found.
    hottest = min(view.T[1] + 1e-6, getattr(fluid, "T_max", np.inf))
    reach = (view.p[0], min(view.p[1] * (1 + 1e-9), getattr(fluid, "p_max", np.inf)))
    pressures = np.geomspace(*reach, 64)
    if not (view.has_dome and isinstance(fluid, RealFluid)):
        temperatures = np.geomspace(view.T[0], hottest, 50)
        rows = [_row(partial(_gas, fluid, p), temperatures) for p in pressures]
        return {"vapour": _patch(rows)}
    # Both ways from the critical point, where the lines bend most.
    below, above = 1 - np.linspace(0.055, 0.5, 14) ** 2, 1 + np.linspace(0.055, 1, 26) ** 2
    shares = pressures / fluid.p_critical
    far = pressures[(shares < below[-1]) | (shares > above[-1])]
    crowded = fluid.p_critical * np.concatenate([below, above])
    pressures = np.unique(np.clip([*far, *crowded, fluid.p_min, *reach], *reach))
    liquid, wet, vapour = [], [], []
    outwards = np.linspace(0, 1, 44) ** 2.5
    for p in pressures.tolist():
        cold = max(view.T[0], fluid.coldest(p))
        if ends := fluid.saturation(p):
            bubble, dew = ends[0].T, ends[1].T
            wet.append(_row(partial(fluid.wet, p), _QUALITIES))
        else:
            bubble = dew = fluid.T_critical if p > fluid.p_min else cold
        if p >= fluid.p_min:
            span = bubble + (cold - bubble) * outwards[::-1]
            liquid.append(_row(partial(fluid.single_phase, p, liquid=True), span))
        span = dew + (hottest - dew) * outwards
        vapour.append(_row(partial(fluid.single_phase, p, liquid=False), span))
    return {"liquid": _patch(liquid), "wet": _patch(wet), "vapour": _patch(vapour)}


def _gas(fluid: Fluid, p: float, T: float) -> Point:
    return fluid.flash(p=float(p), T=T)


def _row(state_at: Callable[[float], Point], values: np.ndarray) -> list[tuple[float, ...]]:
    row: list[tuple[float, ...]] = []
    for value in values.tolist():
        try:
            point = state_at(value)
            row.append((*point[:5], point.x or 0.0))
        except ValueError:
            row.append((np.nan,) * 6)
    return row


def _patch(rows: list[list[tuple[float, ...]]]) -> Patch:
    return dict(zip("Tpvhsx", np.moveaxis(np.array(rows), 2, 0), strict=True))
