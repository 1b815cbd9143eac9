"""The states that a fluid passes through between two ends, as plain points for curves."""

from functools import lru_cache
from itertools import pairwise
from math import isclose

from fluids.numerics import linspace

from thermokit.errors import ThermoError
from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.real import RealFluid


def kind_of_path(start: Point, end: Point) -> str:
    """The property that the two ends share, or "irreversible" where they share none."""
    for name in "pshvT":
        if isclose(getattr(start, name), getattr(end, name), rel_tol=2e-7):
            return name
    return "irreversible"


def path(fluid: Fluid, start: Point, end: Point, steps: int = 8) -> list[Point]:
    """The process from start to end. A real machine gains entropy evenly with ln p."""
    kind = kind_of_path(start, end)
    if kind == "p":
        return isobar(fluid, start, end, steps)
    if start.x in (None, 0) and start.is_liquid and end.is_liquid:
        return [start, end]  # a pump's few kelvin are a straight line on any diagram
    inner = []
    for share in linspace(0, 1, steps + 1)[1:-1]:
        name = "s" if kind == "irreversible" else kind
        first, last = getattr(start, name), getattr(end, name)
        p = start.p * (end.p / start.p) ** share
        try:
            inner.append(fluid.flash(p=p, **{name: first + share * (last - first)}))
        except ThermoError:
            continue  # an isotherm's point on the saturation line
    return [start, *inner, end]


@lru_cache(maxsize=64)
def isobar(fluid: Fluid, start: Point, end: Point, steps: int = 8) -> list[Point]:
    """The isobar from start to end, with a point at each bend on the dome. Cached."""
    if start.h > end.h:
        return isobar(fluid, end, start, steps)[::-1]
    bends = [edge for edge in fluid.saturation(start.p) or () if start.h < edge.h < end.h]
    points = [start]
    for low, high in pairwise([start, *bends, end]):
        if (low.x is None or high.x is None) and high.T - low.T > 0.5:
            points += _between(fluid, low, high, steps)
        points.append(high)
    return points


def _between(fluid: Fluid, low: Point, high: Point, steps: int) -> list[Point]:
    """Inner points of a single-phase stretch of an isobar."""
    shares = linspace(0, 1, steps + 1)[1:-1]
    if not isinstance(fluid, RealFluid):
        return [fluid.flash(p=low.p, T=low.T * (high.T / low.T) ** t) for t in shares]
    liquid = low.is_liquid
    inner = [fluid.single_phase(low.p, low.T + t * (high.T - low.T), liquid) for t in shares]
    if low.p > 0.7 * fluid.p_critical and 1.1 * fluid.T_critical > low.T:
        # Near the critical point h changes fast while T hardly changes: halve the longest steps.
        for _ in range(steps):
            gaps = [(b.h - a.h, (a.T + b.T) / 2) for a, b in pairwise([low, *inner, high])]
            gap, T = max(gaps)
            if gap > 1.5 * (high.h - low.h) / (2 * steps):
                inner = sorted([*inner, fluid.single_phase(low.p, T, liquid)])
    return inner
