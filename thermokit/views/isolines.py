"""The backdrop of a state diagram: the dome and labelled lines of constant p, T, s or x."""

from functools import lru_cache
from math import log10
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from thermokit.errors import ThermoError
from thermokit.properties.fluid import Fluid, Point
from thermokit.properties.paths import isobar
from thermokit.properties.real import RealFluid
from thermokit.views.drawing import FAINT, GREY, text_size
from thermokit.views.labels import along
from thermokit.views.planes import AXES, Plane

Span = tuple[float, float]
_LINE = {"p": (FAINT, "-"), "x": (FAINT, ":"), "T": ("#EBC3A6", "-"), "s": ("#A9D9CB", "--")}
_TEXT = {"p": GREY, "x": GREY, "T": "#A34800", "s": "#007054"}
_SIZE = 7.5


def draw_backdrop(axes: Axes, fluid: Fluid, plane: Plane, near: list[Point]) -> None:
    """Isolines are chosen to span the states in `near`."""
    spans = {n: (min(getattr(p, n) for p in near), max(getattr(p, n) for p in near)) for n in "Tps"}
    for name, limits in ((plane.x, axes.get_xlim()), (plane.y, axes.get_ylim())):
        if name in "Tp":
            low, high = (AXES[name].si(end) for end in limits)
            spans[name] = (max(low, spans[name][0] / 4), high)
    dome = fluid.dome() if has_dome_in_view(fluid, near) else []
    if dome:
        axes.plot(*plane.coordinates(dome), color=GREY, lw=1.2, zorder=1.5)
    taken: list[np.ndarray] = []
    for name in plane.isolines:
        colour, style = _LINE[name]
        for level in _levels(name, spans, bool(dome)):
            if len(points := _isoline(fluid, name, AXES[name].si(level), _reach(name, spans))) > 1:
                x, y = plane.coordinates(points)
                axes.plot(x, y, color=colour, ls=style, lw=0.8, zorder=1)
                _label(axes, np.column_stack([x, y]), name, level, taken)


def has_dome_in_view(fluid: Fluid, states: list[Point]) -> bool:
    """False for air in an engine, whose dome lies far below every state."""
    coldest = min(state.T for state in states)
    return isinstance(fluid, RealFluid) and coldest < 1.3 * fluid.T_critical


def _levels(name: str, spans: dict[str, Span], has_dome: bool) -> list[float]:
    if name == "x":
        return [0.2, 0.4, 0.6, 0.8] if has_dome else []
    low, high = (float(AXES[name].shown(end)) for end in spans[name])
    if name == "p":
        decades = log10(high / low)
        steps = (1,) if decades > 2.5 else (1, 3) if decades > 1.3 else (1, 2, 5)
        levels = [step * 10.0**power for power in range(-4, 4) for step in steps]
        return [level for level in levels if low / 3 <= level <= high * 3]
    if name == "s":
        low, high = high - 0.3 * (high - low), high + 0.2 * (high - low)  # where compressors work
    else:
        high += 0.15 * (high - low)
    locator = MaxNLocator(8 if name == "T" else 5, steps=[1, 2, 5, 10])
    return [round(float(level), 6) for level in locator.tick_values(low, high)]


def _reach(name: str, spans: dict[str, Span]) -> Span:
    """How far an isoline runs, rounded outwards so that neighbouring pictures share it."""
    low, high = spans["T" if name == "p" else "p"]
    if name == "p":
        return 50 * (0.8 * low // 50), 200 * (1.3 * high // 200 + 1)
    return 2.0 ** (np.log2(low) // 1 - 1), 2.0 ** (np.log2(high) // 1 + 2)


@lru_cache(maxsize=512)
def _isoline(fluid: Fluid, name: str, value: float, reach: Span) -> list[Point]:
    low, high = reach
    if name == "p":
        if isinstance(fluid, RealFluid):
            low, high = max(low, fluid.coldest(value) + 0.05), min(high, fluid.T_max)
        ends = _states(fluid, [{"p": value, "T": T} for T in np.linspace(low, high, 12)])
        return isobar(fluid, ends[0], ends[-1], steps=20) if ends else []
    if name == "x":
        pressures = [point.p for point in fluid.dome() if point.x == 0][::2]
        return _states(fluid, [{"p": p, "x": value} for p in pressures])
    inputs = [{"p": p, name: value} for p in np.geomspace(high, low, 48 if name == "T" else 20)]
    if name == "s":
        return [point for point in _states(fluid, inputs) if point.x is None]
    inputs += [{"T": value, "x": 0}, {"T": value, "x": 1}]
    return sorted(_states(fluid, inputs), key=lambda point: point.v)


def _states(fluid: Fluid, inputs: list[dict[str, float]]) -> list[Point]:
    points = []
    for two in inputs:
        try:
            points.append(fluid.flash(**two))
        except ThermoError:
            continue  # the line just ends where the fluid's range does
    return points


def _label(axes: Axes, data: np.ndarray, name: str, level: float, taken: list[np.ndarray]) -> None:
    """Write the level as near to the line's far end as there is room."""
    words = f"x = {level:g}" if name == "x" else f"{level:g} {AXES[name].unit}".replace("-", "−")
    words = f"s = {level:g}" if name == "s" else words
    half = np.array(text_size(words, _SIZE)) / 2 * axes.figure.dpi / 72 + 2
    spots = along(axes.transData.transform(data))
    (left, bottom), (right, top) = axes.bbox.get_points()
    inside = (spots - half > (left, bottom)).all(axis=1) & (spots + half < (right, top)).all(axis=1)
    for spot in spots[inside][:: 1 if name in "xs" else -1][:60]:
        if not any((np.abs(spot - box[:2]) < half + box[2:]).all() for box in taken):
            taken.append(np.concatenate([spot, half]))
            x, y = axes.transData.inverted().transform(spot)
            patch = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
            style: Any = {"ha": "center", "va": "center", "bbox": patch, "zorder": 1.2}
            axes.text(x, y, words, fontsize=_SIZE, color=_TEXT[name], **style)
            return
