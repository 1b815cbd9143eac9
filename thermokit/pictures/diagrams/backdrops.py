"""What lies behind a cycle on a state diagram: the dome, and isolines chosen to suit the cycle."""

from math import inf, log1p, log10

from thermokit.pictures.diagrams.isolines import Family, Look, dome, isoline
from thermokit.pictures.diagrams.mesh import has_dome_in_view, window
from thermokit.pictures.diagrams.planes import AXES, Plane
from thermokit.pictures.palette import FAINT, GREY
from thermokit.pictures.scene import Guide
from thermokit.pictures.ticks import in_each_decade, multiples, round_step
from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.units.constants import ZERO_CELSIUS

_LOOKS = {
    "p": Look(FAINT, "-", 0.8, "#666666"),
    "x": Look("#B4B4B4", ":", 0.8, "#666666"),
    "T": Look("#EFCFB8", "-", 0.8, "#A34800"),
    "s": Look("#A9D9CB", "--", 0.8, "#007054"),
}
_ISOBARS = Family("p", "liquid wet vapour", 1)
# By the plane's y and x, in the order in which they choose places for their captions.
_FAMILIES = {
    ("T", "s"): (_ISOBARS,),
    ("h", "s"): (_ISOBARS, Family("x", "wet", 0)),
    ("p", "h"): (
        Family("x", "wet", 0),
        Family("T", "wet", 0.5),
        Family("T", "vapour", 0),
        Family("T", "liquid", None),
        Family("s", "vapour", 1),
    ),
    ("p", "v"): (Family("T", "vapour", 0.45), Family("T", "wet", 0.5), Family("T", "liquid", None)),
}
_PRESSURE_ROOM = 1.6
"""The dome is shown to this factor beyond the cycle's pressures."""


def backdrop(
    fluid: Fluid, plane: Plane, states: list[Point], panels: int
) -> tuple[list[Guide], list[Point]]:
    """The guides behind these states, and further points that the axes should hold.

    The more `panels` share the picture, the fewer lines each has.
    """
    T, p = [state.T for state in states], [state.p for state in states]
    has_dome = has_dome_in_view(fluid, min(T))
    # Wider than the states, because the axes have margins and grow during a drag.
    pressures = (min(p) / 4, 4 * max(p)) if plane.y == "p" else ()
    view = window(fluid, has_dome, (0.8 * min(T), 1.15 * max(T)), pressures)._replace(coarse=True)
    context = []
    if has_dome and plane.x != "v":
        lowest, top = min(p) / _PRESSURE_ROOM, _PRESSURE_ROOM * max(p) if plane.y == "p" else inf
        context = [point for point in fluid.dome() if lowest <= point.p <= top]
    levels = {"x": [0.2, 0.4, 0.6, 0.8], "p": _isobars(min(p) / 1e5, max(p) / 1e5)}
    if plane.y == "p":
        levels |= {name: _spanning(name, states, most) for name, most in (("T", 7), ("s", 5))}
    if plane == ("p", "h"):
        # Room on the right, where the isentropes and the isotherms are read.
        hottest, coldest = max(states, key=lambda s: s.h), min(states, key=lambda s: s.h)
        context.append(hottest._replace(h=hottest.h + 0.06 * (hottest.h - coldest.h)))
        levels |= _beside_dome(
            fluid, [*states, *context], [c for c in context[:-1] if c.x == 1], panels
        )
    guides = []
    for family in _FAMILIES[plane]:
        look = _LOOKS[family.name]._replace(caption_turns=plane.y == "p")
        key = f"{family.name} {family.phases}"
        for level in levels.get(key) or levels[family.name]:
            if guide := isoline(fluid, view, plane, family, level, look):
                guides.append(guide)
    return guides + ([dome(fluid, plane, GREY)] if has_dome else []), context


def _isobars(low: float, high: float) -> list[float]:
    decades = log10(high / low)
    steps = (1,) if decades > 2.5 else (1, 3) if decades > 1.3 else (1, 2, 5)
    # States at one pressure may fill a panel that no round isobar crosses.
    own = [float(f"{low:.3g}")] if decades < 0.05 else []
    return sorted({*own, *in_each_decade(low / 3, 3 * high, steps)})


def _spanning(name: str, states: list[Point], most: int) -> list[float]:
    """Round values a little beyond those of the states, with at most `most` steps between them."""
    values = [AXES[name].shown(getattr(state, name)) for state in states]
    low, high = min(values), max(values)
    step = round_step(max((high - low) / most, 2 if name == "T" else 0.02))
    return multiples(low - 2 * step, high + 3 * step, step)


def _beside_dome(
    fluid: Fluid, shown: list[Point], dew: list[Point], panels: int
) -> dict[str, list[float]]:
    """Isotherms and isentropes to fill a p-h panel that shows these points and this dew line."""
    if len(dew) < 2:
        return {}
    low, high = dew[-1], dew[0]
    left, right = min(point.h for point in shown), max(point.h for point in shown)
    try:
        cp = (fluid.flash(p=low.p, T=low.T + 30).h - low.h) / 30
    except ValueError:
        return {}
    superheat = right + 0.25 * (right - left) - low.h  # the enthalpy from the dome to past the edge
    legible = 0.03 * panels**1.3 * (right - left)  # the enthalpy that a caption is tall
    boiling = high.T - low.T
    step = round_step(min(max(legible / cp, boiling / 8), boiling / 6))
    hot_step = step * round_step(max(1, legible / cp / step))
    coldest, warmest = low.T - ZERO_CELSIUS - 4 * step, high.T - ZERO_CELSIUS + 4 * step
    isotherms = multiples(coldest, warmest, step)
    hot = multiples(coldest, warmest + superheat / cp, hot_step)
    least = min(point.s for point in dew if point.p <= 0.5 * high.p or point is low) / 1e3
    most = (low.s + cp * log1p(superheat / cp / low.T)) / 1e3
    s_step = round_step(max((most - least) / 12, min(legible / low.T / 1e3, (most - least) / 4)))
    return {
        "T": isotherms,
        "T vapour": list(dict.fromkeys(hot + [T for T in isotherms if high.T > T + ZERO_CELSIUS])),
        "s": multiples(least, most, s_step),
    }
