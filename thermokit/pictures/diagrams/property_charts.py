"""Whole charts of a fluid, such as the log p-h chart or Mollier's, to print on A4."""

from collections.abc import Mapping
from functools import partial
from math import ceil, exp, floor, log10
from typing import TYPE_CHECKING, TypeVar

from thermokit.errors import ThermoError, quoted
from thermokit.language.current import cached_words_up_to
from thermokit.language.sentences import tr
from thermokit.pictures.diagrams.isolines import Family, Look, dome, isoline
from thermokit.pictures.diagrams.mesh import Window, has_dome_in_view, mesh_value, rows, window
from thermokit.pictures.diagrams.planes import AXES, PLANES, Plane, plane_named
from thermokit.pictures.palette import INK
from thermokit.pictures.picture import as_figure
from thermokit.pictures.scene import Guide, Limits, Scene
from thermokit.pictures.ticks import in_each_decade, multiples, round_step
from thermokit.processes.machines import require_one_fluid
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.catalogue import find_fluid, full_name
from thermokit.properties.fluids.fluid import PROPERTIES, Fluid, Point
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import State
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.display import format_number

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing

Label = TypeVar("Label")

A4 = (297 / 25.4, 210 / 25.4)
_SMALL = (6.4, 4.2)
_ENGINE_T, _ENGINE_P = 3500.0, 300e5
"""A gas's p-v chart reaches these (K and Pa), so that it holds the cycles of piston engines."""
_NAMES = {"p-h": "log p-h", "T-s": "T-s", "h-s": "h-s (Mollier)", "p-v": "log p-v"}
# The colour of a dense chart's lines and of all captions, the paler colour of a small chart's
# lines, and dashes for a printer that has only black.
_STYLES = {
    "T": ("#B84A00", "#E3B699", "-"),
    "p": ("#00629B", "#9CC2D8", "-"),
    "s": ("#00629B", "#9CC2D8", "long"),
    "v": ("#007A58", "#9CCBBE", "-."),
    "h": ("#9C3F76", "#D8B2C8", "--"),
    "x": ("#333333", "#909090", ":"),
}
# For each property: the most lines on a dense chart, and the place of their captions in each phase
# (see Family). They choose their places in this order.
_LINES: dict[str, dict[str, tuple[int, dict[str, float | None]]]] = {
    "p-h": {
        "T": (32, {"wet": 0.45, "vapour": 0.0, "liquid": None}),
        "x": (32, {"wet": 0.02}),
        "s": (32, {"vapour": 0.9}),
        "v": (32, {"vapour": 1.0}),
    },
    "T-s": {
        "x": (32, {"wet": 0.05}),
        "p": (28, {"vapour": 1.0, "wet": 0.45, "liquid": None}),
        "h": (30, {"vapour": 0.05, "wet": 0.5}),
        "v": (16, {"vapour": 0.6}),
    },
    "h-s": {
        "x": (32, {"wet": 0.1}),
        "T": (42, {"vapour": 0.0}),
        "p": (34, {"vapour": 0.8, "wet": 0.3, "liquid": None}),
    },
    "p-v": {
        "T": (20, {"vapour": 0.05, "wet": 0.5, "liquid": None}),
        "s": (24, {"vapour": 0.7}),
        "x": (32, {"wet": 0.3}),
    },
}


def property_chart(
    fluid: str | Fluid,
    plane: str = "p-h",
    *,
    states: Mapping[Label, State] | None = None,
    reference: str | None = None,
) -> "Drawing":
    """A fluid's chart of A4 size, as a Matplotlib figure.

    fluid      a name such as "R134a", or a gas model
    plane      "p-h", "T-s", "h-s" or "p-v"
    states     {label: state} to mark. The chart widens to hold them
    reference  "IIR" or "ASHRAE", the zero of a refrigerant's h and s

    >>> property_chart("R717").alt[:32]
    'log p-h chart of ammonia (R717),'
    """
    model = find_fluid(fluid, reference)
    return as_figure(*chart_scenes(model, plane, {} if states is None else states, dense=True))


def chart_scenes(
    fluid: Fluid, plane: str, states: Mapping[Label, State], dense: bool = False
) -> tuple[list[Scene], str]:
    """A chart as scenes, and in words: A4 if `dense`, or else small and with few lines."""
    plane = plane_named(plane, _NAMES)
    _check(fluid, states)
    points, axes = [state.point for state in states.values()], PLANES[plane]
    has_dome = has_dome_in_view(fluid, min((point.T for point in points), default=ZERO_CELSIUS))
    temperatures = [share * point.T for point in points for share in (0.9, 1.05)]
    pressures = [point.p for point in points]
    if plane == "p-v" and not has_dome:
        temperatures, pressures = [*temperatures, _ENGINE_T], [*pressures, _ENGINE_P]
    view = window(fluid, has_dome, temperatures, pressures)
    limits = (*_ends(fluid, view, axes, axes.x, points), *_ends(fluid, view, axes, axes.y, points))
    name = full_name(fluid)
    scene = Scene(
        AXES[axes.x].title,
        AXES[axes.y].title,
        marks=axes.marks({str(label): state for label, state in states.items()}),
        title=tr("{fluid}: {plane} chart", fluid=name[0].upper() + name[1:], plane=_NAMES[plane]),
        log_x=axes.x == "v",
        log_y=axes.y == "p",
        limits=limits,
        size=A4 if dense else _SMALL,
        dense=dense,
        footnote=_footnote(fluid, view) if dense else "",
        backdrop=_guides(fluid, view, plane, limits, dense),
        key=fluid.name,
        backdrop_key=(fluid.reference, hash(fluid), view),
        narrowed=partial(_sparse, fluid, plane, states) if dense else None,
    )
    lines = (tr(PROPERTIES[n][0]) for n in _LINES[plane] if _is_drawn(n, plane, view, dense))
    sentences = [
        tr(
            "{plane} chart of {fluid}, from {low:.3g} to {high:.4g} bar, with its saturation dome."
            if view.has_dome
            else "{plane} chart of {fluid}, from {low:.3g} to {high:.4g} bar.",
            plane=_NAMES[plane],
            fluid=name,
            low=view.p[0] / 1e5,
            high=view.p[1] / 1e5,
        ),
        tr("It has lines of constant {properties}.", properties=", ".join(lines)),
        *(tr("Marked: {state}.", state=repr(state)[1:-1]) for state in states.values()),
    ]
    return [scene], " ".join(sentences)


def _sparse(fluid: Fluid, plane: str, states: Mapping[Label, State], *_size: float | None) -> Scene:
    return chart_scenes(fluid, plane, states)[0][0]


def _is_drawn(name: str, plane: str, view: Window, dense: bool) -> bool:
    if name == "x":
        return view.has_dome
    if plane == "T-s" and name == "h":
        return dense and view.has_dome  # in a gas they would repeat the isotherms
    if name == "v":
        return dense and not (plane == "T-s" and view.has_dome)
    return dense or not (plane == "p-v" and name == "s" and view.has_dome)


def _check(fluid: Fluid, states: Mapping[Label, State]) -> None:
    if not isinstance(states, Mapping):
        raise ThermoError(
            tr(
                "{value} does not label its states. Write states={{1: inlet, 2: outlet}}, or "
                "states=solution.states.",
                value=quoted(states),
            )
        )
    require_one_fluid(*states.values())
    for state in states.values():
        if state.fluid != fluid:
            raise ThermoError(
                tr(
                    "A state of {fluid} ({reference}) cannot go on this chart of {chart_fluid} "
                    "({chart_reference}). Give the chart that state's fluid.",
                    fluid=tr(state.fluid.name),
                    reference=tr(state.reference),
                    chart_fluid=tr(fluid.name),
                    chart_reference=tr(fluid.reference),
                )
            )


def _extremes(name: str, values: list[float]) -> tuple[float, float]:
    """The least and the greatest of some values of the mesh, in the unit of their axis."""
    return (exp(min(values)), exp(max(values))) if name in "pv" else (min(values), max(values))


def _ends(
    fluid: Fluid, view: Window, plane: Plane, name: str, marked: list[Point]
) -> tuple[float, float]:
    """The limits of one axis."""
    # The liquid is left out, because it runs colder than the lowest pressure's bubble point.
    mesh = rows(fluid, view, "wet") + rows(fluid, view, "vapour")
    low, high = _extremes(name, [row[name][end] for row in mesh for end in (0, -1)])
    if name == "v" and view.has_dome:
        low *= 0.7
    if fluid.name == "water" and plane == ("h", "s"):  # Mollier's chart shows where turbines work
        low, high = {"h": (1900, 4100), "s": (4.5, 9.5)}[name]
    elif fluid.name == "water" and name == "s":
        high = 10
    for value in (AXES[name].shown(getattr(point, name)) for point in marked):
        spare = 0.25 * value if name in "pv" else 0.04 * (high - low)
        low, high = min(low, value - spare), max(high, value + spare)
    if name in "pv":
        return low, high
    step = round_step((high - low) / 60)
    return step * floor(low / step + 0.01), step * ceil(high / step - 0.01)


@cached_words_up_to(16)
def _guides(fluid: Fluid, view: Window, plane: str, limits: Limits, dense: bool) -> list[Guide]:
    guides, axes = [], PLANES[plane]
    left, right, bottom, top = map(mesh_value, 2 * axes.x + 2 * axes.y, limits)
    for name, (most, phases) in _LINES[plane].items():
        visible = [
            value
            for phase in phases
            for row in rows(fluid, view, phase)
            for x, y, value in zip(row[axes.x], row[axes.y], row[name], strict=True)
            if left - 1e-9 <= x <= right + 1e-9 and bottom - 1e-9 <= y <= top + 1e-9
        ]
        if not (visible and _is_drawn(name, plane, view, dense)):
            continue
        levels = _levels(name, *_extremes(name, visible), most if dense else 9)
        if name == "T" and axes.x == "v":
            levels = _spread(levels)
        colour, pale, style = _STYLES[name]
        label = (
            tr("{symbol} in {unit}", symbol=name, unit=AXES[name].unit)
            if AXES[name].unit
            else tr("quality x")
        )
        look = Look(pale, style, 0.7, colour, signed=name == "T" and min(levels, default=0) < 0)
        if dense:
            look = look._replace(colour=colour, width=0.5, label=label)
        for phase, at in phases.items():
            lines = (isoline(fluid, view, axes, Family(name, phase, at), n, look) for n in levels)
            guides += [line for line in lines if line]
    return guides + ([dome(fluid, axes, INK)] if view.has_dome else [])


def _levels(name: str, low: float, high: float, count: int) -> list[float]:
    """Round values between `low` and `high`, no more than about `count` of them."""
    if name == "x":
        return multiples(0.01, 0.99, (0.05 if low > 0.3 else 0.1) * (1 if count > 10 else 2))
    if name in "pv":
        room = count / log10(high / low + 1)
        steps = (1, 1.5, 2, 3, 5, 7) if room >= 6 else (1, 2, 5) if room >= 3 else (1,)
        return in_each_decade(low, high, steps)
    return multiples(low, high, round_step((high - low) / count or 1))


def _spread(celsius: list[float]) -> list[float]:
    """Fewer of the hot isotherms, which on logarithmic p and v axes crowd together."""
    kept: list[float] = []
    for level in celsius:
        if not kept or (level + ZERO_CELSIUS) / (kept[-1] + ZERO_CELSIUS) > 1.1:
            kept.append(level)
    return kept


def _footnote(fluid: Fluid, view: Window) -> str:
    facts = [tr("Drawn by thermokit.")]
    if isinstance(fluid, RealFluid):
        facts = [tr("Drawn by thermokit from CoolProp's equation of state.")]
        if view.has_dome:
            T = format_number(fluid.T_critical - ZERO_CELSIUS, decimals=1)
            facts.append(tr("Critical point: {T} °C, {p:.2f} bar.", T=T, p=fluid.p_critical / 1e5))
        if view.has_dome and fluid.glides and (ends := fluid.saturation(ATMOSPHERE)):
            facts.append(
                tr(
                    "A blend, taken as a true mixture; glide {glide:.1f} K at 1 atm."
                    if isinstance(fluid, Blend)
                    else "A blend, taken as one pseudo-pure fluid; glide {glide:.1f} K at 1 atm.",
                    glide=ends[1].T - ends[0].T,
                )
            )
    zero = tr(
        "Reference for {fluid}: {reference}.", fluid=tr(fluid.name), reference=tr(fluid.reference)
    )
    return f"{zero}\n{' '.join(facts)}"
