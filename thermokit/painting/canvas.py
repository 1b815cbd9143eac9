"""Paints scenes as images, for the explorer."""

from PIL import Image

from thermokit.painting.figures import still_figure
from thermokit.pictures.scene import SIZE, Scene

__all__ = ["SIZE", "LiveCanvas", "still_figure"]


class LiveCanvas:
    def __init__(self, ghosts: list[Scene]) -> None:
        self._ghosts = ghosts

    def shrink(self) -> None:
        """Every painting fits its contents already."""

    def paint(self, scenes: list[Scene], moved: bool = True) -> Image.Image:
        figure = still_figure(scenes, "", self._ghosts if moved else ())
        figure.canvas.draw()
        return figure._pixels()
