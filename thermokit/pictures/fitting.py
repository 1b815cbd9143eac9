"""Lays a picture out again for a phone or a slide, where shrinking it would make it unreadable."""

from collections.abc import Sequence
from dataclasses import replace

from thermokit.pictures import layout
from thermokit.pictures.lettering import caption_size
from thermokit.pictures.scene import Scene
from thermokit.pictures.text_size import wrapped
from thermokit.pictures.ticks import TICK_SIZE

LEGIBLE = 11.25
"""The least size of lettering, in pixels."""
_PIXELS_PER_POINT = LEGIBLE / TICK_SIZE
Room = tuple[float, float]
"""A width and a height in pixels."""
PLANT_SCALE, _CHART_SCALE = 2.02, 1.91
"""The pixels that a point has on a slide."""
_NAMES_SHARE, _NAMES_SHARE_ON_A_SLIDE = 0.45, 0.62
"""Of the width, for the names that stand on a y axis."""


def legible_width(scenes: Sequence[Scene]) -> float:
    """The width in pixels at which a picture's smallest lettering can be read."""
    sizes = [TICK_SIZE]
    for scene in scenes:
        sizes += [note.size for note in scene.notes]
        sizes += [caption_size(scene)] * bool(scene.backdrop or scene.footnote)
    return 72 * layout.page_size(scenes)[0] * LEGIBLE / min(sizes)


def fitted(scenes: Sequence[Scene], pixels: float) -> list[Scene]:
    """The scenes for a picture of this width, one under another, with legible lettering."""
    width = pixels / _PIXELS_PER_POINT
    drawn = [scene.narrowed(width, None) if scene.narrowed else scene for scene in scenes]
    if not all(scene.axes for scene in drawn):
        return drawn
    charts = [_chart(scene, width) for scene in drawn]
    usual = min(width * (0.7 if charts[1:] else 0.9), 290)
    height = max((_height(chart, usual) for chart in charts), default=0) * len(charts)
    return [replace(chart, size=(width / 72, height / 72)) for chart in charts]


def on_a_slide(scenes: Sequence[Scene], room: Room) -> list[Scene]:
    """The scenes for this room, with state numbers of 18 pixels and other lettering of 16."""
    scale = PLANT_SCALE if any(scene.spots for scene in scenes) else _CHART_SCALE
    width, height = (pixels / scale for pixels in room)
    own_width, own_height = (72 * inches for inches in layout.page_size(scenes))
    is_large_enough = all(scale * note.size >= 16 for scene in scenes for note in scene.notes)
    if not all(scene.axes for scene in scenes):
        if own_width <= width and own_height <= height and is_large_enough:
            return list(scenes)
        return [scene.narrowed(width, height) if scene.narrowed else scene for scene in scenes]
    charts = [_chart(scene, width / len(scenes), _NAMES_SHARE_ON_A_SLIDE) for scene in scenes]
    names = [name for chart in charts for name in chart.y_ticks.values()]
    rows = len(names) * max((len(name.splitlines()) for name in names), default=0)
    height = max(height, layout.ROW * rows + 75)
    return [replace(chart, size=(width / 72, height / 72)) for chart in charts]


def _chart(scene: Scene, width: float, names_share: float = _NAMES_SHARE) -> Scene:
    room = width - 66  # beside the y axis
    names = {
        at: wrapped(name, TICK_SIZE, names_share * width) for at, name in scene.y_ticks.items()
    }
    return replace(
        scene,
        is_narrow=True,
        title=wrapped(scene.title, layout.title_size(scene), room),
        footnote=wrapped(scene.footnote, TICK_SIZE, room),
        y_ticks=names,
    )


def _height(scene: Scene, usual: float) -> float:
    rows = max((name.count("\n") + 1 for name in scene.y_ticks.values()), default=0)
    words = len(scene.footnote.splitlines()) + max(len(layout.legend_entries(scene)) - 2, 0)
    axes = len(scene.y_ticks) * (layout.ROW * rows + 4) + 75 if rows else usual
    return axes + layout.ROW * words
