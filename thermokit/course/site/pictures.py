"""A notebook's pictures, painted again from their scenes so that they suit any screen."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from math import ceil

from thermokit.course.chapters import Cell, Chapter
from thermokit.course.running import run_of
from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.painting.drawing import Drawing
from thermokit.painting.svg import LivePicture
from thermokit.pictures.fitting import legible_width
from thermokit.pictures.frame import bounds
from thermokit.pictures.scene import Scene
from thermokit.pictures.schematics.description import POINTS_PER_UNIT
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.widgets.explorer import Explorer
from thermokit.widgets.refrigerant_charts import RefrigerantCharts
from thermokit.widgets.state_finder import StateFinder

_PHONE = 336
"""The pixels that a picture has on a phone 360 pixels wide."""
_THUMBNAIL_INCHES = 3
"""A thumbnail has the line widths of a schematic of this size."""
_WIDTHS = range(400, 901, 50)
"""A picture keeps its narrow layout below the first of these at which its own can be read."""


def scenes_shown(chapter: Chapter, cell: Cell, alt: str) -> list[Scene]:
    """Those of the cell's picture with this description, or none if they are not known."""
    try:
        return next((list(scenes) for scenes, words in _shown(chapter, cell) if words == alt), [])
    except ThermoError:  # the cell needs a kernel, so its saved picture stays
        return []


def _shown(chapter: Chapter, cell: Cell) -> Iterator[tuple[Sequence[Scene], str]]:
    for thing in run_of(chapter).shown([cell]):
        if isinstance(thing, Schematic):
            yield thing.scenes(), thing.in_words()
        elif isinstance(thing, Explorer):
            first, solution = thing.pictures[0], thing.problem()
            yield first.scenes(solution), first.in_words(solution)
        elif isinstance(thing, StateFinder | RefrigerantCharts):
            yield thing.drawn
        elif isinstance(thing, Drawing) and chapter.is_packaged:  # a lecturer may add to a figure
            yield thing.scenes, thing.alt


def figure_html(scenes: list[Scene], alt: str, name: str) -> str:
    """Both layouts. The page's style shows one, and enlarging the other needs no script."""
    own, needed = LivePicture().paint(scenes, alt=alt), legible_width(scenes)
    if needed <= _PHONE:
        return f'<figure class="picture">{own}</figure>'
    least = min(ceil(needed / _WIDTHS.step) * _WIDTHS.step, _WIDTHS[-1])
    return (
        f'<figure class="picture from-{max(least, _WIDTHS[0])}">'
        f'<div class="narrow">{LivePicture(pixels=_PHONE).paint(scenes, alt=alt)}</div>'
        f'<button popovertarget="{name}">{escape(tr("Enlarge"))}</button>'
        f'<div class="whole" id="{name}" popover>'
        f'<button popovertarget="{name}">{escape(tr("Close"))}</button>{own}</div></figure>'
    )


def picture_style() -> str:
    rules = (
        "> .narrow, > button { display: none; } > .whole:not(:popover-open) { display: contents; }"
    )
    return "".join(
        f"@container (width >= {width}px) {{ .picture.from-{width} {{ {rules} }} }}\n"
        for width in _WIDTHS
    )


def thumbnail(scene: Scene) -> str:
    """A schematic without its lettering, to be recognised and not read."""
    badges = {spot.limits for spot in scene.spots if "state" in spot.about}
    weight = max(scene.size or (0,)) / _THUMBNAIL_INCHES
    areas = [
        replace(area, outline_width=weight * area.outline_width)
        for area in scene.areas
        if not any(a <= area.x[0] <= b and c <= area.y[0] <= d for a, b, c, d in badges)
    ]
    lines = [replace(line, width=weight * line.width) for line in scene.lines]
    bare = Scene(lines=lines, areas=areas, axes=False)
    left, right, bottom, top = limits = bounds([bare], 0.03)
    size = (right - left) * POINTS_PER_UNIT / 72, (top - bottom) * POINTS_PER_UNIT / 72
    return LivePicture().paint([replace(bare, limits=limits, size=size)])
