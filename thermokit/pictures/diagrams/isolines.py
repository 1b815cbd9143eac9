"""The backdrop of a state diagram: the dome and labelled lines of constant p, T, s or x."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from math import ceil, floor, log2, log10

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from thermokit.errors import ThermoError
from thermokit.painting.drawing import FAINT, GREY
from thermokit.pictures.diagrams.isoline_labels import IsolineLabels
from thermokit.pictures.diagrams.planes import AXES, Plane
from thermokit.pictures.scene import Line
from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.paths import isobar
from thermokit.properties.fluids.real import RealFluid

Span = tuple[float, float]
_LINE = {"p": (FAINT, "-"), "x": ("#B4B4B4", ":"), "T": ("#EFCFB8", "-"), "s": ("#A9D9CB", "--")}
_TEXT = {"p": "#666666", "x": "#666666", "T": "#A34800", "s": "#007054"}
_BREAK = Point(np.nan, np.nan, np.nan, np.nan, np.nan, None, "")


def draw_backdrop(
    axes: Axes, fluid: Fluid, plane: Plane, near: list[Point], cycle: Sequence[Line] = ()
) -> None:
    """Isolines fill a p-h diagram; on the others they span the states in `near`.

    Their labels keep clear of those states, of the dome and of the lines in `cycle`.
    """
    spans = _spans(axes, plane, near)
    dome = fluid.dome() if has_dome_in_view(fluid, near) else []
    routes = [np.column_stack([line.x, line.y]) for line in cycle]
    labels = IsolineLabels(axes, [_on(plane, dome), *routes], _on(plane, near))
    is_chart = bool(dome) and (plane.y, plane.x) == ("p", "h")
    if dome:
        axes.add_artist(Line2D(*plane.coordinates(dome), color=GREY, lw=1.3, zorder=1.5))
    chosen = _chart_levels(axes, fluid) if is_chart else {}
    for name in plane.isolines:
        drawn = []
        for level in chosen.get(name) or _levels(name, spans, bool(dome)):
            points = _isoline(fluid, name, float(AXES[name].si(level)), _reach(name, spans))
            if len(points) < 2:
                continue
            drawn += [*points, _BREAK]
            words = _words(name, level)
            for stretch, at in _label_places(name, points, is_chart):
                labels.write(words, _on(plane, stretch), _TEXT[name], at, turn=plane.y == "p")
        colour, style = _LINE[name]
        x, y = plane.coordinates(drawn)
        axes.add_artist(Line2D(x, y, color=colour, ls=style, lw=0.8, zorder=1))  # type: ignore[arg-type]


def has_dome_in_view(fluid: Fluid, states: list[Point]) -> bool:
    """False for air in an engine, whose dome lies far below every state."""
    coldest = min(state.T for state in states)
    return isinstance(fluid, RealFluid) and coldest < 1.3 * fluid.T_critical


def _on(plane: Plane, points: list[Point]) -> np.ndarray:
    return np.column_stack(plane.coordinates(points))


def _words(name: str, level: float) -> str:
    number = f"{level + 0:g}".replace("-", "−")
    return f"{name} = {number}" if name in "xs" else f"{number} {AXES[name].unit}"


def _label_places(
    name: str, points: list[Point], is_chart: bool
) -> list[tuple[list[Point], float]]:
    """The stretches of a line that get a label, each with where along it."""
    if name == "T" and is_chart:
        # Inside the dome the labels form a scale of boiling points.
        wet = [point for point in points if point.x is not None]
        return [(wet, 0.5), (points[points.index(wet[-1]) if wet else 0 :], 1)]
    return [(points, {"x": 0, "s": 0, "T": 0.55, "p": 1}[name])]


def _spans(axes: Axes, plane: Plane, near: list[Point]) -> dict[str, Span]:
    """The range of T, p and s that the lines should cover, in SI units."""
    spans = {n: (min(getattr(p, n) for p in near), max(getattr(p, n) for p in near)) for n in "Tps"}
    for name, limits in ((plane.x, axes.get_xlim()), (plane.y, axes.get_ylim())):
        if name in "Tp":
            low, high = (AXES[name].si(end) for end in limits)
            is_log = name == "p" and axes.get_yscale() == "log"
            spans[name] = (low if is_log else max(low, spans[name][0] / 4), high)
    return spans


def _levels(name: str, spans: dict[str, Span], has_dome: bool) -> list[float]:
    if name == "x":
        return [0.2, 0.4, 0.6, 0.8] if has_dome else []
    low, high = (float(AXES[name].shown(end)) for end in spans[name])
    if name == "p":
        decades = log10(high / low)
        steps = (1,) if decades > 2.5 else (1, 3) if decades > 1.3 else (1, 2, 5)
        levels = [step * 10.0**power for power in range(-4, 4) for step in steps]
        return [level for level in levels if low / 3 <= level <= high * 3]
    return _round_levels(low, high + 0.15 * (high - low), 8 if name == "T" else 5)


def _round_levels(low: float, high: float, most: int) -> list[float]:
    locator = MaxNLocator(most, steps=[1, 2, 5, 10])
    return [round(float(level), 6) for level in locator.tick_values(low, high)]


def _chart_levels(axes: Axes, fluid: Fluid) -> dict[str, list[float]]:
    """Isotherms and isentropes for all of a p-h panel, no closer than their labels allow."""
    left, right = (AXES["h"].si(end) for end in axes.get_xlim())
    bottom, top = (AXES["p"].si(end) for end in axes.get_ylim())
    dew = [point for point in fluid.dome() if point.x == 1 and bottom <= point.p <= top]
    if len(dew) < 2:
        return {}
    low, high = dew[-1], dew[0]
    hot = _state(fluid, p=low.p, h=right)
    if hot is None or hot.x is not None or hot.T <= low.T:
        return {}
    width = axes.bbox.width * 72 / axes.figure.dpi
    room = width * (right - low.h) / (right - left)  # for the superheated vapour, in points
    hottest = max((_state(fluid, p=high.p, h=right) or hot).T, high.T)
    legible = 10 * (hot.T - low.T) / room
    step = _round_step(np.clip(legible, (high.T - low.T) / 8, (high.T - low.T) / 6))
    hot_step = step * _round_step(max(1, legible / step))
    levels = np.arange(floor((low.T - 273.15) / step), ceil((hottest - 273.15) / step)) * step
    isotherms = [float(T) for T in levels if high.T - 273.15 >= T or T % hot_step == 0]
    least = min(point.s for point in dew if point.p <= 0.5 * high.p or point is low)
    s_step = _round_step((hot.s - least) / 1e3 / min(9, max(4, room / 12)))
    first, last = ceil(least / 1e3 / s_step), floor(hot.s / 1e3 / s_step)
    return {
        "T": sorted(isotherms, key=lambda T: T % hot_step != 0),  # the round ones choose first
        "s": [round(n * s_step, 6) for n in range(first, last + 1)],
    }


def _round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 … that is at least this."""
    decade = 10.0 ** floor(log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least * (1 - 1e-9))


def _reach(name: str, spans: dict[str, Span]) -> Span:
    """How far an isoline runs, rounded outwards so that neighbouring pictures share it."""
    low, high = spans["T" if name == "p" else "p"]
    if name == "p":
        return 50 * (0.8 * low // 50), 200 * (1.3 * high // 200 + 1)
    return 2.0 ** floor(log2(low)), 2.0 ** ceil(log2(high))


@lru_cache(maxsize=512)
def _isoline(fluid: Fluid, name: str, value: float, reach: Span) -> list[Point]:
    """Isobars run from cold to hot, quality lines upwards, and the others downwards."""
    low, high = reach
    if name == "p":
        if isinstance(fluid, RealFluid):
            low, high = max(low, fluid.coldest(value) + 0.05), min(high, fluid.T_max)
        ends = _states(fluid, [{"p": value, "T": T} for T in np.linspace(low, high, 12)])
        return isobar(fluid, ends[0], ends[-1], steps=20) if ends else []
    if name == "x":
        pressures = [point.p for point in fluid.dome() if point.x == 0][::2]
        within = [p for p in pressures if low / 8 <= p <= 2 * high or high > 64 * low]
        return _states(fluid, [{"p": p, "x": value} for p in within])
    return (_isentrope if name == "s" else _isotherm)(fluid, value, reach)


def _pressures(reach: Span, per_doubling: int) -> list[float]:
    """Downwards, and always from one ladder, since a blend remembers the pressures it has met."""
    low, high = (round(per_doubling * log2(end)) for end in reach)
    return [2.0 ** (rung / per_doubling) for rung in range(high, low - 1, -1)]


def _isotherm(fluid: Fluid, T: float, reach: Span) -> list[Point]:
    pressures = _pressures(reach, 8)
    if isinstance(fluid, RealFluid) and 1.5 * fluid.T_critical > T:
        # Such points are costly, and the line bends sharply only near the critical point.
        bends = 0.9 * fluid.T_critical < T
        top = fluid.p_critical
        pressures = [
            p for n, p in enumerate(pressures) if n % 4 == 0 or (bends and top / 3 < p < 2 * top)
        ]
    inputs = [{"p": p, "T": T} for p in pressures]
    if fluid.dome():
        inputs += [{"T": T, "x": 0}, {"T": T, "x": 1}]
    return sorted(_states(fluid, inputs), key=lambda point: point.v)


def _isentrope(fluid: Fluid, s: float, reach: Span) -> list[Point]:
    """Through the vapour only, as far as the dew line."""

    def above_dew(p: float) -> float:
        dew = _state(fluid, p=p, x=1) if fluid.dome() else None
        return s - dew.s if dew else 1.0

    points: list[Point | None] = []
    rungs = [(p, above_dew(p)) for p in _pressures(reach, 2)]
    for (p, excess), (p_next, excess_next) in pairwise([*rungs, rungs[-1]]):
        points.append(_state(fluid, p=p, s=s) if excess > 0 else _BREAK)
        if excess * excess_next < 0:
            points.append(
                _state(fluid, p=p * (p_next / p) ** (excess / (excess - excess_next)), x=1)
            )
    return [point for point in points if point]


def _state(fluid: Fluid, **two: float) -> Point | None:
    try:
        return fluid.flash(**two)
    except ThermoError:
        return None  # a line just ends where the fluid's range does


def _states(fluid: Fluid, inputs: list[dict[str, float]]) -> list[Point]:
    return [point for two in inputs if (point := _state(fluid, **two))]
