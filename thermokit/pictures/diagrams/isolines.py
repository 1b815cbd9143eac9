"""Lines of constant T, p, v, h, s or x, traced through a mesh of states, and the dome."""

from bisect import bisect
from collections.abc import Iterator
from functools import lru_cache
from math import exp, nan
from typing import NamedTuple

from thermokit.language.current import cached_words_up_to
from thermokit.pictures.diagrams.mesh import Row, Window, isobar, mesh_value, rows
from thermokit.pictures.diagrams.planes import AXES, Plane
from thermokit.pictures.placing import XY
from thermokit.pictures.scene import Guide
from thermokit.pictures.ticks import tick_text
from thermokit.properties.fluids.fluid import Fluid


class Look(NamedTuple):
    colour: str
    style: str
    width: float
    caption_colour: str
    caption_turns: bool = True
    label: str = ""
    signed: bool = False
    """Whether positive values get a plus sign."""


class Family(NamedTuple):
    """The lines of constant `name`, and where along them their captions stand.

    Isobars run from cold to hot, and the other lines from low to high pressure. `caption_at` is a
    share of that way, or None for no caption.
    """

    name: str
    phases: str
    """One of "liquid", "wet" and "vapour", or for isobars several, with spaces between."""
    caption_at: float | None


@cached_words_up_to(2048)
def isoline(
    fluid: Fluid, view: Window, plane: Plane, family: Family, level: float, look: Look
) -> Guide | None:
    """The line at `level`, in the unit of its axis, or None if there are no such states."""
    name, phases, caption_at = family
    points: list[XY] = []
    for phase in phases.split():
        if name != "p":
            points += _trace(rows(fluid, view, phase), name, mesh_value(name, level), plane)
        elif row := isobar(fluid, view.T, view.has_dome, phase, AXES["p"].si(level)):
            points += zip(row[plane.x], row[plane.y], strict=True)
    if len(points) < 2:
        return None
    x, y = (
        [exp(point[axis]) if shown in "pv" else point[axis] for point in points]
        for axis, shown in enumerate((plane.x, plane.y))
    )
    number = "+" * (look.signed and level > 0) + tick_text(level)
    words = f"{number} {AXES[name].unit}" if name in "Tp" else f"{name} = {number}"
    return Guide(
        *(x, y, look.colour, look.style, look.width, look.label),
        caption="" if caption_at is None else words,
        caption_at=caption_at or 0,
        caption_colour=look.caption_colour,
        caption_turns=look.caption_turns,
    )


@lru_cache(maxsize=64)
def dome(fluid: Fluid, plane: Plane, colour: str) -> Guide:
    return Guide(*plane.coordinates(fluid.dome()), colour, width=1.3)


def _trace(mesh: list[Row], name: str, value: float, plane: Plane) -> Iterator[XY]:
    """Where a property has this value on the mesh's rows and columns, by linear interpolation.

    Every property but p rises along a row, so the line crosses each row at most once.
    """

    def crossing(a: Row, i: int, b: Row, j: int) -> XY:
        share = (value - a[name][i]) / ((b[name][j] - a[name][i]) or 1)
        x, y = a[plane.x][i], a[plane.y][i]
        return x + share * (b[plane.x][j] - x), y + share * (b[plane.y][j] - y)

    below, before, is_drawing = None, 0, False
    for row in mesh:
        values = row[name]
        # A line on the hot edge of the mesh counts as inside it.
        after = bisect(values, value - 1e-9)
        if below is not None:
            for column in range(before, after) or range(before - 1, after - 1, -1):
                yield crossing(below, column, row, column)
                is_drawing = True
        if 0 < after < len(values):
            yield crossing(row, after - 1, row, after)
            is_drawing = True
        elif is_drawing:
            yield nan, nan
            is_drawing = False
        below, before = row, after
