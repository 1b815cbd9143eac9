"""The range of states that a chart covers, and a mesh of isobars over that range."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from math import ceil, floor, inf, log, log10
from typing import NamedTuple

from thermokit.pictures.diagrams.planes import AXES
from thermokit.pictures.ticks import in_each_decade, multiples
from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.real import RealFluid

Span = tuple[float, float]
Row = dict[str, list[float]]
"""Each property along one isobar in one phase, from cold to hot, as `mesh_value` gives it."""

_QUALITIES = (0, 0.02, 0.05, *multiples(0.1, 1, 0.1))  # a blend's glide bends most at its start
_ROUND_PRESSURES = in_each_decade(1e-3, 1e10, (1, 2, 5, 7))
_ROWS_PER_DECADE = 12
_GAS_COLUMNS, _VAPOUR_COLUMNS, _LIQUID_COLUMNS = 20, 28, 14


class Window(NamedTuple):
    """The temperatures and pressures that a chart covers, in SI units."""

    T: Span
    p: Span
    has_dome: bool
    coarse: bool = False
    """Whether the mesh may have half its columns, which is enough behind a cycle."""


def has_dome_in_view(fluid: Fluid, coldest: float) -> bool:
    """False for air in an engine, whose dome lies far below the `coldest` temperature (K)."""
    return isinstance(fluid, RealFluid) and coldest < 1.3 * fluid.T_critical


def window(
    fluid: Fluid,
    has_dome: bool,
    temperatures: Sequence[float] = (),
    pressures: Sequence[float] = (),
) -> Window:
    """The fluid's usual range, widened in round steps to hold these values (K and Pa)."""
    T_min, T_max = getattr(fluid, "T_min", 200.0), getattr(fluid, "T_max", 2000.0)
    if not (has_dome and isinstance(fluid, RealFluid)):
        T, p = (223.15, 1773.15), (0.5e5, 100e5)
    elif fluid.name == "water":
        T, p = (T_min, 1073.15), (fluid.p_min, 1000e5)
    else:
        # From the coldest evaporator to the hottest compressor outlet.
        evaporating = 0.58 * fluid.T_critical if fluid.T_critical < 290 else 223.15
        lowest = fluid.saturation_pressure(max(T_min, evaporating), 1)
        T = (T_min, min(1.5 * fluid.T_critical, max(453.15, 1.2 * fluid.T_critical)))
        headroom = 2 if fluid.T_critical < 320 else 1.35  # CO2 gives up its heat above the dome
        highest = _round_up(headroom * fluid.p_critical)
        p = (max(fluid.p_min, _round_down(max(lowest, 0.1e5))), highest)
    if temperatures and min(temperatures) < T[0]:
        T = 50.0 * floor(min(temperatures) / 50), T[1]
    if temperatures and max(temperatures) > T[1]:
        T = T[0], 250.0 * ceil(max(temperatures) / 250)
    if pressures and min(pressures) < p[0]:
        p = _round_down(min(pressures)), p[1]
    if pressures and max(pressures) > p[1]:
        p = p[0], _round_up(max(pressures))
    T, p = (max(T[0], T_min), min(T[1], T_max)), (p[0], min(p[1], getattr(fluid, "p_max", inf)))
    return Window(T, p, has_dome)


def _round_down(p: float) -> float:
    return max((level for level in _ROUND_PRESSURES if level <= p), default=p)


def _round_up(p: float) -> float:
    return min((level for level in _ROUND_PRESSURES if level >= p), default=p)


def mesh_value(name: str, shown: float) -> float:
    """A value in the unit of its axis, or its logarithm for p and v, which span decades."""
    return log(shown) if name in "pv" else shown


@lru_cache(maxsize=64)
def rows(fluid: Fluid, view: Window, phase: str) -> list[Row]:
    """The isobars of one phase, from the lowest pressure to the highest."""
    return [
        row
        for p in _pressures(fluid, view)
        if (row := isobar(fluid, view.T, view.has_dome, phase, p, view.coarse))
    ]


def _pressures(fluid: Fluid, view: Window) -> list[float]:
    low, high = view.p
    first, last = (_ROWS_PER_DECADE * log10(end) for end in view.p)
    pressures = [10 ** (rung / _ROWS_PER_DECADE) for rung in range(ceil(first), ceil(last))]
    if view.has_dome and isinstance(fluid, RealFluid):
        # The dome's own pressures, whose saturation states are cached. They crowd towards the
        # critical point, where the lines bend most, and so do the pressures above it.
        top = fluid.p_critical
        pressures = [p for p in pressures if not fluid.p_min < p < 2 * top]
        pressures += [top * (1 + (step / 14) ** 2) for step in range(1, 15)]
        below = [0.0]
        for point in fluid.dome():
            if point.x == 0 and 1.015 * below[-1] < point.p < 0.997 * top:
                below.append(point.p)
        pressures += below
    return [low, *sorted(p for p in pressures if low * 1.001 < p < high / 1.001), high]


@lru_cache(maxsize=4096)
def isobar(
    fluid: Fluid, T: Span, has_dome: bool, phase: str, p: float, coarse: bool = False
) -> Row | None:
    """One phase at p (Pa) between two temperatures (K), or None where there is no such phase.

    Above the critical pressure, "liquid" and "vapour" meet at the critical temperature.
    """
    cold, hot = T
    if not (has_dome and isinstance(fluid, RealFluid)):
        steps = (cold * (hot / cold) ** (n / _GAS_COLUMNS) for n in range(_GAS_COLUMNS + 1))
        return _row(lambda T: fluid.flash(p=p, T=T), steps) if phase == "vapour" else None
    try:
        ends, cold = fluid.saturation(p), max(cold, fluid.coldest(p))
    except ValueError:
        return None
    if phase == "wet":
        return _row(partial(fluid.wet, p), _QUALITIES) if ends else None
    liquid = phase == "liquid"
    if liquid and not ends and p < fluid.p_min:
        return None
    edge = ends[not liquid].T if ends else fluid.T_critical if p > fluid.p_min else cold
    far, count = (cold, _LIQUID_COLUMNS) if liquid else (hot, _VAPOUR_COLUMNS)
    columns = range(0, count + 1, 2 if coarse else 1)
    temperatures = sorted(edge + (far - edge) * (n / count) ** 2.5 for n in columns)
    return _row(lambda T: fluid.single_phase(p, T, liquid), temperatures)


def _row(state_at: Callable[[float], Point], values: Iterable[float]) -> Row | None:
    """A state that cannot be found is replaced by its neighbour, so all rows are equally long."""
    points: list[Point] = []
    missing = 0
    for value in values:
        try:
            points += [state_at(value)] * (1 + missing)
            missing = 0
        except ValueError:
            missing += 1
    if not points:
        return None
    points += points[-1:] * missing
    T, p, v, h, s, x, _ = zip(*points, strict=True)
    row = {"x": [quality or 0.0 for quality in x]}
    for name, column in zip("Tpvhs", (T, p, v, h, s), strict=True):
        shown = map(AXES[name].shown, column)
        row[name] = list(map(log, shown) if name in "pv" else shown)
    return row
