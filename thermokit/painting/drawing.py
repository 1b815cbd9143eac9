"""Our Matplotlib figures: their style, their files, and how they appear in a notebook."""

import threading
from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import rc_context, rcParams, rcParamsDefault
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from thermokit.language.sentences import tr
from thermokit.pictures.scene import PIXELS_PER_INCH, Scene
from thermokit.saving import checked_path, write_new
from thermokit.text import markup

_PAPER = np.uint32(0xFFFFFFFF)

DPI = 125
# Matplotlib is not thread-safe, and slider callbacks run beside the cells.
_DRAWING = threading.RLock()
# The user's font families and file settings stay in force: they may be needed for other scripts.
_STYLED = (
    *("axes.", "figure.", "grid.", "legend.", "lines.", "markers.", "patch.", "path.", "text."),
    *("xaxis.", "xtick.", "yaxis.", "ytick.", "font.size", "font.style", "font.weight"),
    *("savefig.facecolor", "savefig.edgecolor", "savefig.transparent"),
)
_STYLE = {name: value for name, value in rcParamsDefault.items() if name.startswith(_STYLED)}
# Unhinted text is quicker to draw, and as wide as the layout expects at any resolution.
_STYLE["text.hinting"] = "no_hinting"


@contextmanager
def own_style() -> Iterator[None]:
    """Take the drawing lock, and set aside any style that the user chose for Matplotlib."""
    with _DRAWING:
        changed = {name: value for name, value in _STYLE.items() if rcParams[name] != value}
        with rc_context(changed) if changed else nullcontext():
            yield


class Drawing(Figure):
    """A Matplotlib figure that carries its alt text and needs no pyplot."""

    alt = ""
    scenes: Sequence[Scene] = ()
    """What it was painted from. Later changes through Matplotlib are not in them."""

    def __init__(self, *args: Any, **options: Any) -> None:
        with own_style():
            super().__init__(*args, **{"dpi": DPI, **options})
        FigureCanvasAgg(self)

    def draw(self, renderer: RendererBase) -> None:
        with own_style():  # Matplotlib makes most ticks only now
            super().draw(renderer)

    def savefig(self, *args: Any, **options: Any) -> None:
        with own_style():
            super().savefig(*args, **options)

    def save(self, name: str | PathLike[str], *, overwrite: bool = False) -> Path:
        """Write a PDF, an SVG, or a PNG at 300 dots an inch, as the ending of `name` says.

        An existing file is kept, and an error raised, unless `overwrite` is true.
        """
        path, file = checked_path(name, [".pdf", ".png", ".svg"]), BytesIO()
        self.savefig(file, format=path.suffix[1:].lower(), dpi=300)
        return write_new(path, file.getvalue(), overwrite)

    def png(self) -> bytes:
        """The figure as a PNG with few colours, small enough to save in a notebook."""
        with _DRAWING:
            canvas = FigureCanvasAgg(self)
            canvas.draw()
            return small_png(canvas.buffer_rgba())

    def _ipython_display_(self) -> None:
        show_image(self.png(), self.alt, self.get_figwidth())


def show_image(png: bytes, alt: str, inches: float, *, in_words: bool = True) -> None:
    """Display a picture `inches` wide in a notebook. `in_words` adds its description `alt`."""
    from IPython.display import display

    data = {"image/png": b64encode(png).decode(), "text/plain": alt}
    metadata = {"image/png": {"alt": alt, "width": round(inches * PIXELS_PER_INCH)}}
    display(data, metadata=metadata, raw=True)
    if alt and in_words:
        # JupyterLab drops an output image's alt text, so it follows as text.
        words = f"<summary>{markup.text(tr('This figure in words'))}</summary>{markup.text(alt)}"
        display({"text/html": f'<details style="font-size:0.85em">{words}</details>'}, raw=True)


def small_png(rgba: memoryview) -> bytes:
    """Agg's pixels in 128 colours, which are enough for a line drawing."""
    pixels = np.asarray(rgba).view(np.uint32)[..., 0]
    # Most of a drawing is white paper, and one pixel of it is enough to choose the colours.
    is_ink = pixels != _PAPER
    strip = np.append(pixels[is_ink], _PAPER)
    colours = Image.frombytes("RGB", (len(strip), 1), strip.tobytes(), "raw", "RGBX").quantize(
        128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE
    )
    (entries,) = np.asarray(colours)
    indices = np.full(pixels.shape, entries[-1])
    indices[is_ink] = entries[:-1]
    reduced, file = Image.fromarray(indices), BytesIO()
    reduced.putpalette(colours.getpalette() or [])
    reduced.save(file, "png")
    return file.getvalue()
