"""A plant drawn from its description."""

from functools import cached_property
from itertools import combinations, pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Ellipse, Polygon

from thermokit.painting.drawing import BLUE, DRAWING, GREY, INK, VERMILION, Drawing, show_image
from thermokit.pictures.schematics.description import FONT_SIZE, INCHES_PER_UNIT, Link, Part, read
from thermokit.pictures.schematics.lettering import Label, letter, overlaps
from thermokit.pictures.schematics.routing import Router

WIDEST = 16.5
"""Units that fit a notebook on a projector without shrinking."""

# kind: (colour, width, line style, how the alt text says it)
_LINKS: dict[str, tuple[str, float, Any, str]] = {
    "pipe": (BLUE, 1.9, "-", "to"),
    "branch": (VERMILION, 1.3, "-", "to"),
    "energy": (INK, 1.3, (0, (2, 1.5)), "passes energy to"),
    "shaft": (GREY, 4.0, "-", "shares a shaft with"),
}


class Schematic:
    """A plant: one line for each part, then chains of pipes. Shows itself as a picture.

    >>> plant = Schematic('''
    ...     B: boiler 0,0 "Boiler"
    ...     T: turbine 3,1 "Turbine"
    ...     B -3-> T
    ... ''')
    >>> plant.figure().alt
    'Schematic. Boiler to Turbine (3).'
    """

    def __init__(self, description: str) -> None:
        with DRAWING:
            self._parts, links = read(description)
            self._routes = Router(self._parts).route_all(links)
            self._labels = letter(self._parts, self._routes)

    def figure(self) -> Drawing:
        """The schematic as a Matplotlib figure, to show or to save."""
        low, high = self._extent()
        with DRAWING:
            figure = Drawing(figsize=tuple((high - low) * INCHES_PER_UNIT))
            axes = figure.add_axes((0, 0, 1, 1), xlim=(low[0], high[0]), ylim=(low[1], high[1]))
            axes.set_axis_off()
            for link, corners in self._routes.items():
                _draw_link(axes, link, corners)
            for part in self._parts:
                self._draw_part(axes, part)
            for label in self._labels:
                _draw_label(axes, label)
        figure.alt = self.in_words()
        return figure

    def _ipython_display_(self) -> None:
        show_image(*self._picture)

    @cached_property
    def _picture(self) -> tuple[bytes, str, float]:
        """Kept, since several problems may show one plant."""
        figure = self.figure()
        return figure.png(), figure.alt, figure.get_figwidth()

    def _extent(self) -> tuple[np.ndarray, np.ndarray]:
        boxes = [part.bounds for part in self._parts] + [label.bounds for label in self._labels]
        points = np.concatenate([np.reshape(boxes, (-1, 2)), *self._routes.values()])
        return points.min(axis=0) - 0.15, points.max(axis=0) + 0.15

    def faults(self) -> list[str]:
        """What would make the drawing hard to read."""
        faults = [
            f"{label.text!r} covers something" for label in self._labels if not label.is_clear
        ]
        for a, b in combinations(self._parts, 2):
            if overlaps(a.bounds, b.bounds[None])[0]:
                faults.append(f"{a.name} overlaps {b.name}")
        low, high = self._extent()
        return faults + ["too wide"] * bool(high[0] - low[0] > WIDEST)

    def in_words(self) -> str:
        def called(part: Part) -> str:
            return " ".join(part.label.split()) or {"dot": "junction"}.get(part.kind, part.kind)

        steps = [
            f"{called(link.start)} {_LINKS[link.kind][3]} {called(link.end)}"
            + (f" ({' '.join(link.label.split())})" if link.label else "")
            for link in self._routes
        ]
        return f"Schematic. {'; '.join(steps or map(called, self._parts))}."

    def _draw_part(self, axes: Axes, part: Part) -> None:
        for stroke in part.symbol.strokes:
            points = part.place(stroke.points)
            style: Any = {"closed": stroke.fill is not None, "facecolor": stroke.fill or "none"}
            axes.add_artist(Polygon(points, edgecolor=stroke.colour, lw=1.2, zorder=4, **style))
        if part.kind == "pump":
            for link, corners in self._routes.items():
                if link.start is part and link.kind != "shaft":
                    ahead = corners[0] - part.centre
                    side = np.array([-ahead[1], ahead[0]]) * 0.87
                    points = part.centre + np.array([ahead, side - ahead / 2, -side - ahead / 2])
                    axes.add_artist(Polygon(points, facecolor="w", edgecolor=INK, zorder=4))
        if words := part.label if part.holds_its_label else part.symbol.letter:
            _write(axes, part.centre, words, INK, bold=bool(part.symbol.letter))


def _draw_link(axes: Axes, link: Link, corners: np.ndarray) -> None:
    colour, width, style, _ = _LINKS[link.kind]
    corners = corners.copy()
    if link.has_arrow:
        heading = np.sign((corners[-1] - corners[-2]).round(6))
        base, side = corners[-1] - 0.18 * heading, 0.08 * heading[::-1]
        axes.add_artist(
            Polygon([corners[-1], base + side, base - side], facecolor=colour, zorder=5)
        )
        corners[-1] = base
    # A white edge breaks the pipe underneath, so that a crossing is not read as a joint.
    edges = []
    for a, b in pairwise(corners):
        if np.abs(b - a).sum() > 0.3:
            inset = 0.12 * np.sign((b - a).round(6))
            edges += [a + inset, b - inset, (np.nan, np.nan)]
    x, y = np.reshape(edges, (-1, 2)).T
    axes.add_artist(Line2D(x, y, color="w", lw=width + 5, solid_capstyle="butt"))
    x, y = corners.T
    ends: dict[str, Any] = {"solid_capstyle": "butt", "solid_joinstyle": "miter"}
    axes.add_artist(Line2D(x, y, color=colour, lw=width, ls=style, **ends))


def _draw_label(axes: Axes, label: Label) -> None:
    colour = _LINKS[label.link.kind][0] if label.link else INK
    if label.is_badge:
        (x, y), (width, height) = label.centre, 2 * label.half
        axes.add_artist(Ellipse((x, y), width, height, facecolor="w", edgecolor=colour, zorder=6))
    _write(axes, label.centre, label.text, INK, bold=label.is_badge)


def _write(axes: Axes, centre: np.ndarray, words: str, colour: str, bold: bool) -> None:
    axes.text(
        centre[0],
        centre[1] - 0.015,
        words,
        fontsize=FONT_SIZE,
        color=colour,
        weight="bold" if bold else "normal",
        ha="center",
        va="center",
        zorder=7,
        parse_math=False,
    )
