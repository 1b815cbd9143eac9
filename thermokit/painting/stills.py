"""Paints the PNG that a notebook saves for a widget or a schematic.

Nobody gets these as a figure to change, so they go straight to Matplotlib's renderer. That is
much faster than a figure with axes.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import isfinite, nan

from matplotlib import rcParams
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Transform

from thermokit.painting.drawing import DPI, own_style, show_image, small_png
from thermokit.pictures import layout, shapes
from thermokit.pictures.lettering import DOT_RADIUS
from thermokit.pictures.palette import PAPER
from thermokit.pictures.placing import XY
from thermokit.pictures.scene import ANCHORS, DASHES, Area, Line, Note, Scene
from thermokit.pictures.text_size import BASELINE, LINE_HEIGHT

_TO_PIXELS, _UNMOVED = Affine2D().scale(DPI / 72), Affine2D()


def show(scenes: list[Scene], alt: str, ghosts: Sequence[Scene], in_words: bool) -> None:
    show_image(still_png(scenes, ghosts), alt, layout.page_size(scenes)[0], in_words=in_words)


def still_png(scenes: list[Scene], ghosts: Sequence[Scene] = ()) -> bytes:
    width, height = size = layout.page_size(scenes)
    with own_style():
        page = RendererAgg(int(DPI * width), int(DPI * height), DPI)
        _fill(page, Path.circle(radius=72 * (width + height)), Area([], [], PAPER))
        for panel in layout.lay_out(scenes, ghosts, size):
            contents = shapes.contents(panel, panel.scene)
            for shape in (*shapes.background(panel), *shapes.ghost(panel), *contents):
                _paint(page, shape)
        return small_png(page.buffer_rgba())


def _paint(page: RendererAgg, shape: shapes.Shape) -> None:
    item, pieces = shape
    points = [point for piece in pieces for point in ((nan, nan), *piece)][1:]
    if not any(isfinite(x + y) for x, y in points):
        return
    if isinstance(item, Line):
        pen = _pen(page, item.colour, item.width)
        pen.set_dashes(0, [length * item.width for length in DASHES[item.style]] or None)
        page.draw_path(pen, Path(points), _TO_PIXELS)
    elif isinstance(item, Area):
        corners = [(x, y) for x, y in points if isfinite(x + y)]
        _fill(page, Path([*corners, corners[0]], closed=True), item)
    elif isinstance(item, Note):
        _write(page, points[0], item)
    else:
        look = Area([], [], item.colour, outline=PAPER, outline_width=1)
        _fill(page, Path.circle(points[0], DOT_RADIUS), look)


def _pen(page: RendererAgg, colour: str, width: float = 0) -> GraphicsContextBase:
    pen = page.new_gc()
    pen.set_foreground(colour)
    pen.set_linewidth(width)
    return pen


def _fill(page: RendererAgg, outline: Path, look: Area, moved: Transform = _UNMOVED) -> None:
    pen = _pen(page, look.outline or PAPER, look.outline_width if look.outline else 0)
    pen.set_snap(None if look.outline else False)  # or letters such as "l" would change width
    page.draw_path(pen, outline, moved + _TO_PIXELS, to_rgba(look.colour, look.opacity))


def _write(page: RendererAgg, at: XY, note: Note) -> None:
    font = FontProperties(weight="bold" if note.bold else "normal")
    families = str(
        [rcParams["font.sans-serif"], rcParams["font.serif"], rcParams["font.monospace"]]
    )
    lines, height = note.text.split("\n"), LINE_HEIGHT * note.size
    top, scale = height * len(lines) * ANCHORS[note.down], note.size / text_to_path.FONT_SCALE
    to_page = Affine2D().rotate_deg(note.angle).translate(*at)
    for row, line in enumerate(lines):
        letters, length = _letters(line, font, families)
        width, above = scale * length, top - height * row
        left = -width * ANCHORS[note.across]
        if note.on_paper:
            box = Affine2D().scale(width + 3, 1 - height).translate(left - 1.5, above - 0.5)
            _fill(page, Path.unit_rectangle(), Area([], [], PAPER), box + to_page)
        start = Affine2D().scale(scale).translate(left, above - BASELINE * note.size)
        _fill(page, letters, Area([], [], note.colour), start + to_page)


@lru_cache(maxsize=512)
def _letters(line: str, font: FontProperties, families: str) -> tuple[Path, float]:
    """A line of text as an outline, and its width. `families` keeps the user's fonts apart."""
    corners, codes = text_to_path.get_text_path(font, line)
    xs = [x for (x, _), code in zip(corners, codes, strict=True) if code != Path.CLOSEPOLY]
    return Path(corners, codes), min(xs, default=0) + max(xs, default=0)
