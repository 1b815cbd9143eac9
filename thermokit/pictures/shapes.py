"""All that a panel shows, as shapes at their places on the page, in the order to paint them."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from thermokit.pictures import layout
from thermokit.pictures.layout import ROW, SWATCH, TICK_LENGTH, Item, Panel
from thermokit.pictures.palette import FINE_GRID, GRID, INK
from thermokit.pictures.placing import XY
from thermokit.pictures.scene import Area, Line, Mark, Note, Scene
from thermokit.pictures.ticks import TICK_SIZE, fine_ticks


class Shape(NamedTuple):
    """`item` gives the look. `pieces` are a line's stretches, an area's outline, or one place."""

    item: Item | Mark
    pieces: list[list[XY]]


def background(panel: Panel) -> Iterator[Shape]:
    """What stays during a drag: the axes, the guides, the title and the legend."""
    scene, (left, _, _, top) = panel.scene, panel.frame.box
    if scene.axes:
        yield from _axes(panel)
    for _, alike in groupby(panel.guides, lambda g: (g[0].colour, g[0].style, g[0].width)):
        guides, pieces = zip(*alike, strict=True)
        yield Shape(guides[0], [piece for some in pieces for piece in some])
    yield _words((left, top + 1.5), scene.title, "left", "bottom", layout.title_size(scene))
    at = left, 2 if scene.is_narrow else layout.PRINTER_MARGIN
    yield _words(at, scene.footnote, "left", "bottom", layout.footnote_size(scene))
    yield from list(_legend(panel))[: -2 if panel.ghost_lines else None]


def ghost(panel: Panel) -> Iterator[Shape]:
    """The published lines, and their entry, which is the last of the legend."""
    if panel.ghost_lines:
        yield from list(_legend(panel))[-2:]
        yield from (Shape(line, panel.frame.pieces(line)) for line in panel.ghost_lines)


def contents(panel: Panel, scene: Scene) -> Iterator[Shape]:
    frame = panel.frame
    for item in (*panel.contents(scene), *scene.marks):
        if isinstance(item, Line):
            yield Shape(item, frame.pieces(item))
        elif isinstance(item, Area):
            yield Shape(item, [frame.on_page(item.x, item.y)])
        elif frame.holds(at := frame.on_page([item.x], [item.y])[0]) or isinstance(item, Note):
            yield Shape(item, [[at]])


def _words(at: XY, words: str, across: str, down: str, size: float, angle: float = 0) -> Shape:
    return Shape(Note(0, 0, words, across, down, size=size, angle=angle), [[at]])


def _rules(segments: list[list[XY]], colour: str, width: float) -> Shape:
    return Shape(Line([], [], colour, width=width), segments)


def _axes(panel: Panel) -> Iterator[Shape]:
    scene, frame = panel.scene, panel.frame
    (left, bottom, right, top), limits = frame.box, frame.limits
    x_ticks = layout.numbered_ticks(scene, limits[:2], frame.width, is_x=True)
    y_ticks = layout.numbered_ticks(scene, limits[2:], frame.height, is_x=False)

    def places(x_values: list[float], y_values: list[float]) -> tuple[list[float], list[float]]:
        xs = [x for x, _ in frame.on_page(x_values, x_values)]
        return xs, [y for _, y in frame.on_page(y_values, y_values)]

    def grid(xs: list[float], ys: list[float], x_end: float, y_end: float) -> list[list[XY]]:
        return [[(x, bottom), (x, y_end)] for x in xs] + [[(left, y), (x_end, y)] for y in ys]

    xs, ys = places(list(x_ticks), list(y_ticks))
    if scene.dense:
        fine_x = fine_ticks(*limits[:2], scene.log_x, list(x_ticks))
        fine_y = fine_ticks(*limits[2:], scene.log_y, list(y_ticks))
        yield _rules(grid(*places(fine_x, fine_y), right, top), FINE_GRID, layout.FINE_GRID_WIDTH)
    if scene.grid or scene.dense:
        yield _rules(grid(xs, ys, right, top), GRID, layout.GRID_WIDTH)
    corners = [(left, top), (left, bottom), (right, bottom), (right, top), (left, top)]
    edges = corners if scene.dense else corners[:3]
    yield _rules([edges, *grid(xs, ys, left - TICK_LENGTH, bottom - TICK_LENGTH)], INK, 0.8)
    for x, words in zip(xs, x_ticks.values(), strict=True):
        yield _words((x, bottom - 5.5), words, "center", "top", TICK_SIZE)
    for y, words in zip(ys, y_ticks.values(), strict=True):
        yield _words((left - 2 * TICK_LENGTH, y), words, "right", "center", TICK_SIZE)
    (x_label, below), (y_label, beside) = panel.axis_labels()
    yield _words(below, x_label, "center", "top", layout.AXIS_LABEL_SIZE)
    yield _words(beside, y_label, "center", "bottom", layout.AXIS_LABEL_SIZE, angle=90)


def _legend(panel: Panel) -> Iterator[Shape]:
    """A swatch and a label for each entry."""
    legend, (_, _, right, top) = panel.legend, panel.frame.box
    x = right - sum(legend.widths) + layout.COLUMN_GAP
    for column, width in zip(legend.columns, legend.widths, strict=True):
        for row, entry in enumerate(column):
            y, end = top + 1 + ROW * (legend.rows - row - 0.5), x + SWATCH
            box = [(x, y - 3), (end, y - 3), (end, y + 3), (x, y + 3)]
            yield Shape(entry, [[(x, y), (end, y)] if isinstance(entry, Line) else box])
            at = end + layout.SWATCH_GAP, y
            yield _words(at, entry.label, "left", "center", layout.LEGEND_SIZE)
        x += width
