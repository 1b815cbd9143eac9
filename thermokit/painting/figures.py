"""Paints scenes as a Matplotlib figure."""

from collections.abc import Sequence

from thermokit.painting import canvas
from thermokit.painting.drawing import Drawing
from thermokit.pictures.scene import SIZE, Scene


def still_figure(
    scenes: list[Scene],
    alt: str,
    ghosts: Sequence[Scene] = (),
    size: tuple[float, float] | None = None,
) -> Drawing:
    return canvas.still_figure(scenes, alt, ghosts, size or scenes[0].size or SIZE)
