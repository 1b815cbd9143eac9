"""Draws scenes: once as a figure, or again and again over a kept background."""

from collections.abc import Hashable, Sequence
from math import ceil
from typing import Any

from PIL import Image

from thermokit.painting.drawing import DRAWING, Drawing
from thermokit.painting.panel import ROW, Panel, bounds, legend_layout
from thermokit.pictures.scene import Limits, Scene

SIZE = (6.4, 4.0)
MARGIN = 0.07
# When the cycle leaves the axes they grow generously, so that a drag rarely moves them twice.
GROWTH = 0.2


def still_figure(
    scenes: list[Scene],
    alt: str,
    ghosts: Sequence[Scene] = (),
    size: tuple[float, float] = SIZE,
) -> Drawing:
    with DRAWING:
        behind = _matching(scenes, ghosts)
        limits = [bounds(_both(*pair), MARGIN) for pair in zip(scenes, behind, strict=True)]
        figure, panels = _lay_out(scenes, behind, limits, size)
        for panel, scene in zip(panels, scenes, strict=True):
            panel.add(scene)
    figure.alt = alt
    return figure


class LiveCanvas:
    """Redraws only the foreground. The axes hold still unless the contents leave them."""

    def __init__(self, ghosts: list[Scene]) -> None:
        self._ghosts = ghosts
        self._identity: Hashable = None
        self._panels: list[Panel] = []
        self._backdrop_keys: list[Hashable] = []
        self._grown = False

    def shrink(self) -> None:
        """Go back to the first limits."""
        if self._grown:
            self._identity, self._grown = None, False

    def paint(self, scenes: list[Scene], moved: bool = True) -> Image.Image:
        """Until the data have `moved`, the ghost is hidden and the legend does not name it."""
        with DRAWING:
            identity = tuple(map(_identity, scenes))
            if identity != self._identity:
                pairs = zip(scenes, _matching(scenes, self._ghosts), strict=True)
                self._rebuild(scenes, [bounds(_both(*pair), MARGIN) for pair in pairs])
                self._identity, self._grown = identity, moved
            elif not all(map(Panel.holds, self._panels, scenes)):
                self._rebuild(scenes, list(map(_grown, self._panels, scenes)))
                self._grown = True
            elif self._backdrop_keys != [scene.backdrop_key for scene in scenes]:
                self._rebuild(scenes, [panel.limits for panel in self._panels])
            canvas: Any = self._figure.canvas
            canvas.restore_region(self._background)
            for panel, scene in zip(self._panels, scenes, strict=True):
                panel.paint(scene)
                for artist in panel.ghost_key if moved else ():
                    panel.axes.draw_artist(artist)
            return self._figure._pixels()

    def _rebuild(self, scenes: list[Scene], limits: list[Limits]) -> None:
        self._figure, self._panels = _lay_out(scenes, _matching(scenes, self._ghosts), limits, SIZE)
        self._backdrop_keys = [scene.backdrop_key for scene in scenes]
        canvas: Any = self._figure.canvas
        keys = [artist for panel in self._panels for artist in panel.ghost_key]
        for artist in keys:
            artist.set_alpha(0)
        canvas.draw()
        for artist in keys:
            artist.set_alpha(1)
        self._background = canvas.copy_from_bbox(self._figure.bbox)


def _identity(scene: Scene) -> Hashable:
    fixed = (scene.key, scene.title, scene.x_label, scene.y_label, scene.limits)
    return (*fixed, scene.log_x, scene.log_y, tuple(_legend(scene)))


def _legend(scene: Scene) -> list[str]:
    names = [line.label for line in scene.lines] + [area.label for area in scene.areas]
    return [name for name in dict.fromkeys(names) if name]


def _matching(scenes: list[Scene], ghosts: Sequence[Scene]) -> list[Scene | None]:
    """Each scene's ghost, unless it belongs on other axes, as another fluid's does."""
    if len(ghosts) != len(scenes):
        return [None] * len(scenes)
    return [
        ghost if scene.ghost and ghost.key == scene.key else None
        for scene, ghost in zip(scenes, ghosts, strict=True)
    ]


def _both(scene: Scene, ghost: Scene | None) -> list[Scene]:
    return [scene, ghost] if ghost else [scene]


def _grown(panel: Panel, scene: Scene) -> Limits:
    """The panel's limits, moved out on the sides where the scene passes them."""
    a, b, c, d = (
        wide if sign * tight > sign * old else old
        for old, tight, wide, sign in zip(
            panel.limits, bounds([scene], 0), bounds([scene], GROWTH), (-1, 1, -1, 1), strict=True
        )
    )
    return a, b, c, d


def _lay_out(
    scenes: list[Scene], ghosts: list[Scene | None], limits: list[Limits], size: tuple[float, float]
) -> tuple[Drawing, list[Panel]]:
    """Panels side by side. Fixed margins, in inches, are far quicker than a layout engine."""
    figure = Drawing(figsize=size)
    width, height = size[0] / len(scenes), size[1]
    pairs = list(zip(scenes, ghosts, strict=True))
    rows = max(_heading_rows(scene, ghost, width) for scene, ghost in pairs)
    panels = []
    for index, (scene, ghost) in enumerate(pairs):
        left, bottom, right = _margins(scene)
        inner = width - left - right
        tall = height - bottom - 0.1 - rows * ROW / 72
        axes = figure.add_axes(
            ((index * width + left) / size[0], bottom / height, inner / size[0], tall / height)
        )
        panels.append(Panel(axes, scene, ghost, limits[index]))
    return figure, panels


def _margins(scene: Scene) -> tuple[float, float, float]:
    return (0.72, 0.5, 0.16) if scene.axes else (0.05, 0.05, 0.05)


def _heading_rows(scene: Scene, ghost: Scene | None, width: float) -> int:
    """The lines that a panel's title and legend need above it."""
    left, _, right = _margins(scene)
    entries = _legend(scene) + ["published data"] * bool(ghost and ghost.lines)
    columns, lift = legend_layout(entries, scene.title, 72 * (width - left - right))
    return max(ceil(len(entries) / columns) + lift, bool(scene.title))
