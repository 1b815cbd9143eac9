"""Whole charts of a fluid, such as the log p-h chart or Mollier's, to print on A4."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import AutoMinorLocator, FuncFormatter, LogLocator, MaxNLocator

from thermokit.errors import ThermoError, quoted
from thermokit.painting.drawing import DRAWING, INK, Drawing
from thermokit.pictures.diagrams.chart_lines import STYLES, Family, Lettering, draw_family
from thermokit.pictures.diagrams.chart_mesh import Patch, Window, mesh, window
from thermokit.pictures.diagrams.planes import AXES, PLANES, Plane
from thermokit.processes.machines import require_one_fluid
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.catalogue import find_fluid, full_name
from thermokit.properties.fluids.fluid import PROPERTIES, Fluid, Point
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import State

A4 = (297 / 25.4, 210 / 25.4)
_SMALL = (6.4, 4.2)
_NAMES = {"p-h": "log p-h", "T-s": "T-s", "h-s": "h-s (Mollier)", "p-v": "log p-v"}
# In the order in which they choose places for their labels.
_FAMILIES = {
    "p-h": (
        Family("T", {"wet": 0.45, "vapour": 0.0, "liquid": None}),
        Family("x", {"wet": 0.02}),
        Family("s", {"vapour": 0.9}),
        Family("v", {"vapour": 1.0}),
    ),
    "T-s": (
        Family("x", {"wet": 0.05}),
        Family("p", {"vapour": 1.0, "wet": 0.45, "liquid": None}, 28),
        Family("h", {"vapour": 0.95, "wet": 0.5}, 30, sideways=True),
        Family("v", {"vapour": 0.6}, 16),
    ),
    "h-s": (
        Family("x", {"wet": 0.9}, sideways=True),
        Family("T", {"vapour": 1.0}, 42, sideways=True),
        Family("p", {"vapour": 0.8, "wet": 0.3, "liquid": None}, 34),
    ),
    "p-v": (
        Family("T", {"vapour": 0.05, "wet": 0.5, "liquid": None}, 20),
        Family("s", {"vapour": 0.7}, 24),
        Family("x", {"wet": 0.3}),
    ),
}
_PLAIN = FuncFormatter(lambda value, _: f"{round(value, 10) + 0.0:.10g}".replace("-", "−"))


def property_chart(
    fluid: str | Fluid,
    plane: str = "p-h",
    *,
    states: Mapping[Any, State] | None = None,
    reference: str | None = None,
) -> Drawing:
    """An A4 chart on the plane "p-h", "T-s", "h-s" or "p-v", with any `states` marked on it.

    >>> property_chart("R717").alt[:32]
    'log p-h chart of ammonia (R717),'
    """
    return draw_chart(find_fluid(fluid, reference), plane, {} if states is None else states, True)


def draw_chart(fluid: Fluid, plane: str, states: Mapping[Any, State], dense: bool) -> Drawing:
    """The A4 chart if `dense`, or else a small one with few lines."""
    if not isinstance(plane, str) or plane not in _FAMILIES:
        raise ThermoError(f"There is no {quoted(plane)} chart. Choose {', '.join(_FAMILIES)}.")
    points = _points(fluid, states)
    view = window(fluid, list(points.values()))
    patches = mesh(fluid, view)
    families = [
        family
        for family in _FAMILIES[plane]
        if family.patches.keys() & patches.keys() and _is_drawn(family.name, plane, view, dense)
    ]
    with DRAWING:
        chart = Drawing(figsize=A4 if dense else _SMALL)
        axes = chart.add_axes((0.07, 0.125, 0.895, 0.79) if dense else (0.115, 0.115, 0.86, 0.81))
        _set_limits(axes, plane, fluid, view, patches, list(points.values()))
        _rule(axes, PLANES[plane], dense)
        lettering = Lettering(axes, 6.5 if dense else 7.5)
        if view.has_dome:
            dome = PLANES[plane].coordinates(fluid.dome())
            axes.plot(*dome, color=INK, lw=1.3, zorder=3.5)
            lettering.keep_off(*dome)
        for label, point in points.items():
            _mark(axes, PLANES[plane], label, point, lettering)
        for family in families:
            draw_family(axes, PLANES[plane], patches, family, lettering, dense)
        name = full_name(fluid)
        title = f"{name[0].upper()}{name[1:]}: {_NAMES[plane]} chart"
        axes.set_title(title, loc="left", fontsize=15 if dense else 10, parse_math=False)
        if dense:
            _add_key(chart, axes, families, fluid, view)
    lines = ", ".join(PROPERTIES[family.name][0] for family in families)
    chart.alt = (
        f"{_NAMES[plane]} chart of {name}, from {view.p[0] / 1e5:.3g} to {view.p[1] / 1e5:.4g} bar"
        f"{', with its saturation dome' * view.has_dome}. It has lines of constant "
        f"{lines}." + "".join(f" Marked: {repr(state)[1:-1]}." for state in states.values())
    )
    return chart


def _is_drawn(name: str, plane: str, view: Window, dense: bool) -> bool:
    if plane == "T-s" and name == "h":
        return dense and view.has_dome  # in a gas they would repeat the isotherms
    if name == "v":
        return dense and not (plane == "T-s" and view.has_dome)
    return dense or not (plane == "p-v" and name == "s" and view.has_dome)


def _points(fluid: Fluid, states: Mapping[Any, State]) -> dict[str, Point]:
    if not isinstance(states, Mapping):
        raise ThermoError(
            f"{quoted(states)} does not label its states. Write states={{1: inlet, 2: outlet}}, "
            "or states=solution.states."
        )
    require_one_fluid(*states.values())
    for state in states.values():
        if state.fluid != fluid:
            raise ThermoError(
                f"A state of {state.fluid.name} ({state.reference}) cannot go on this chart of "
                f"{fluid.name} ({fluid.reference}). Give the chart that state's fluid."
            )
    return {str(label): state.point for label, state in states.items()}


def _set_limits(
    axes: Axes,
    plane: str,
    fluid: Fluid,
    view: Window,
    patches: dict[str, Patch],
    marked: list[Point],
) -> None:
    spans = {}
    for name in "Tpvhs":
        # The liquid's patch runs colder than the lowest pressure's bubble point.
        values = [patches[key][name] for key in ("wet", "vapour") if key in patches]
        spans[name] = [min(map(np.nanmin, values)), max(map(np.nanmax, values))]
    if view.has_dome:
        spans["v"][0] *= 0.7
    if fluid.name == "water" and plane == "h-s":  # Mollier's chart is cut to where turbines work
        spans["h"], spans["s"] = [1.9e6, 4.1e6], [4.5e3, 9.5e3]
    elif fluid.name == "water":
        spans["s"][1] = 10e3
    for name, axis in ((PLANES[plane].x, "x"), (PLANES[plane].y, "y")):
        low, high = spans[name]
        for value in (getattr(point, name) for point in marked):
            spare = 0.25 * value if name in "pv" else 0.04 * (high - low)
            low, high = min(low, value - spare), max(high, value + spare)
        ends = AXES[name].shown(np.array([low, high]))
        if name not in "pv":
            ticks = MaxNLocator(60, steps=[1, 2, 5, 10]).tick_values(*ends.round(1 + (name == "s")))
            ends = np.asarray(ticks)[[0, -1]]
        axes.set(**{f"{axis}scale": "log" if name in "pv" else "linear", f"{axis}lim": ends})
    axes.set_autoscale_on(False)


def _rule(axes: Axes, plane: Plane, dense: bool) -> None:
    """Ticks, and on a dense chart a grid fine enough to read values from."""
    for name, axis in ((plane.x, axes.xaxis), (plane.y, axes.yaxis)):
        axis.set_label_text(AXES[name].title, fontsize=10)
        low, high = axis.get_view_interval()
        if name in "pv":
            decades = np.log10(high / low) * (1 if dense else 2.2)
            steps = (1, 2, 3, 4, 6, 8) if decades < 3.1 else (1, 2, 5) if decades < 6 else (1,)
            axis.set_major_locator(LogLocator(subs=steps, numticks=99))
            finer = (1.2, 1.4, 1.6, 1.8, 2.5, 3.5, *range(2, 10)) if decades < 3.5 else range(2, 10)
            axis.set_minor_locator(LogLocator(subs=sorted(finer) if dense else (1,), numticks=99))
            axis.set_minor_formatter(lambda *_: "")
        else:
            axis.set_major_locator(MaxNLocator(22 if dense else 8, steps=[1, 2, 5, 10]))
            if dense:
                major = np.diff(axis.get_majorticklocs()[:2])[0]
                axis.set_minor_locator(AutoMinorLocator(4 if f"{major:e}"[0] == "2" else 5))
        axis.set_major_formatter(_PLAIN)
    axes.tick_params(labelsize=8.5)
    axes.set_axisbelow(True)
    if dense:
        axes.grid(which="major", color="#C4C4C4", lw=0.45)
        axes.grid(which="minor", color="#E4E4E4", lw=0.3)


def _mark(axes: Axes, plane: Plane, label: str, point: Point, lettering: Lettering) -> None:
    (x,), (y,) = plane.coordinates([point])
    axes.plot(x, y, "o", color=INK, mec="white", ms=8, zorder=5)
    style: Any = {"textcoords": "offset points", "weight": "bold", "parse_math": False}
    axes.annotate(label, (x, y), (5, 5), fontsize=10, zorder=5, **style)
    lettering.keep_clear(x, y, 10)


def _add_key(
    chart: Drawing, axes: Axes, families: list[Family], fluid: Fluid, view: Window
) -> None:
    names = [family.name for family in families]
    axes.legend(
        [Line2D([], [], color=STYLES[name][0], ls=STYLES[name][1], lw=0.9) for name in names],
        [f"{name} in {AXES[name].unit}" if AXES[name].unit else "quality x" for name in names],
        loc="lower right",
        bbox_to_anchor=(1, 1),
        ncols=len(names),
        fontsize=9,
        frameon=False,
        borderaxespad=0,
        handlelength=3,
    )
    facts = ["Drawn by thermokit."]
    if isinstance(fluid, RealFluid):
        facts = ["Drawn by thermokit from CoolProp's equation of state."]
        if view.has_dome:
            critical = f"{fluid.T_critical - 273.15:.1f} °C, {fluid.p_critical / 1e5:.2f} bar"
            facts.append(f"Critical point: {critical}.".replace("-", "−"))
        if view.has_dome and fluid.glides and (ends := fluid.saturation(101325.0)):
            model = "a true mixture" if isinstance(fluid, Blend) else "one pseudo-pure fluid"
            facts.append(
                f"A blend, taken as {model}; glide {ends[1].T - ends[0].T:.1f} K at 1 atm."
            )
    words = f"Reference for {fluid.name}: {fluid.reference}.\n{' '.join(facts)}"
    chart.text(0.07, 0.035, words, fontsize=7.5, linespacing=1.4, parse_math=False)
