"""Paints scenes as SVG, once or at every move of a slider. It needs no Matplotlib or NumPy.

The SVG has no ids, scripts or style sheets, so any number of pictures can share a page.
"""

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby
from math import dist

from thermokit.painting.svg_shapes import THEME, dot, escaped, hit_area, polygon, stroke, text
from thermokit.pictures import layout
from thermokit.pictures.frame import bounds
from thermokit.pictures.layout import ROW, SWATCH, TICK_LENGTH, Panel
from thermokit.pictures.lettering import DOT_RADIUS, spots
from thermokit.pictures.palette import FINE_GRID, GRID, INK
from thermokit.pictures.placing import XY
from thermokit.pictures.scene import Area, Limits, Line, Note, Scene
from thermokit.pictures.ticks import TICK_SIZE, fine_ticks

# When the contents leave the axes, these grow by this share, so that they rarely move twice.
_GROWTH = 0.2
_PIXELS_PER_INCH = 100
_HIT_RADIUS = 12.0


class LivePicture:
    """Paints one picture again and again. The axes hold still unless the contents leave them.

    ghosts  the scenes of the published data, whose lines are shown in grey behind the others
    """

    def __init__(self, ghosts: Sequence[Scene] = ()) -> None:
        self._ghosts = ghosts
        self._identity: Hashable = None
        self._panels: list[Panel] = []
        self._grown = False

    def shrink(self) -> None:
        """Fit the axes to the contents again at the next painting."""
        if self._grown:
            self._identity, self._grown = None, False

    def paint(self, scenes: list[Scene], moved: bool = True, alt: str = "") -> str:
        """An <svg> element, described by `alt`. The ghosts are hidden unless the data `moved`."""
        identity = tuple(map(_identity, scenes))
        if identity != self._identity:
            self._lay_out(scenes)
            self._identity, self._grown = identity, moved
        else:
            limits = list(map(_grown, self._panels, scenes))
            outgrown = limits != [panel.frame.limits for panel in self._panels]
            keys = [panel.scene.backdrop_key for panel in self._panels]
            if outgrown or keys != [scene.backdrop_key for scene in scenes]:
                self._lay_out(scenes, limits)
                self._grown = True
        width, height = layout.page_size(scenes)
        described = f' aria-label="{escaped(alt)}"' if alt else ""
        return "".join([
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img"{described} '
            f'viewBox="0 {-72 * height:.1f} {72 * width:.1f} {72 * height:.1f}" '
            f'width="{_PIXELS_PER_INCH * width:.0f}" stroke-linejoin="round" '
            f"style=\"{THEME};font-family:'DejaVu Sans',Verdana,sans-serif;"
            'display:block;max-width:100%;height:auto">',
            self._background,
            self._ghost if moved else "",
            *(part for pair in zip(self._panels, scenes, strict=True) for part in _contents(*pair)),
            "</svg>",
        ])  # fmt: skip

    def _lay_out(self, scenes: list[Scene], limits: Sequence[Limits] = ()) -> None:
        self._panels = layout.lay_out(scenes, self._ghosts, layout.page_size(scenes), limits)
        self._background = self._ghost = ""
        for panel in self._panels:
            legend = dict(_legend(panel))
            if panel.ghost_lines:
                self._ghost += legend.pop(panel.legend.columns[-1][-1].label)
                self._ghost += "".join(stroke(panel.frame.pieces(n), n) for n in panel.ghost_lines)
            self._background += "".join([*_background(panel), *legend.values()])


def _identity(scene: Scene) -> Hashable:
    """What must stay the same for the axes to be kept."""
    texts = (scene.title, scene.x_label, scene.y_label, scene.footnote, *scene.y_ticks.items())
    legend = [(entry.label, entry.colour) for entry in layout.legend_entries(scene)]
    return scene.key, scene.limits, scene.size, scene.log_x, scene.log_y, *texts, *legend


def _grown(panel: Panel, scene: Scene) -> Limits:
    """The panel's limits, moved out on each side where the scene passes them."""
    old = panel.frame.limits
    sides = zip((-1, 1, -1, 1), bounds([scene], 0), old, strict=True)
    passed = [sign * (needed - limit) > 0 for sign, needed, limit in sides]
    if scene.limits or not any(passed):
        return old
    wide = bounds([scene], _GROWTH)
    left, right, bottom, top = (wide[side] if passed[side] else old[side] for side in range(4))
    return left, right, bottom, top


def _contents(panel: Panel, scene: Scene) -> Iterator[str]:
    frame = panel.frame
    for item in panel.contents(scene):
        if isinstance(item, Line):
            yield stroke(frame.pieces(item), item)
        elif isinstance(item, Area):
            yield polygon(frame.on_page(item.x, item.y), item)
        else:
            yield text(frame.on_page([item.x], [item.y])[0], item)
    groups = spots(scene.marks, frame)
    for _, marks in groups:
        for mark in marks:
            yield dot(frame.on_page([mark.x], [mark.y])[0], DOT_RADIUS, mark.colour)
    tips = [(at, "\n\n".join(m.tooltip for m in marks if m.tooltip)) for at, marks in groups]
    yield from (hit_area(at, _HIT_RADIUS, tip) for at, tip in tips if tip)
    for at, tip in tips:
        # Where those discs overlap, a smaller one on top gives each dot its own surroundings.
        gap = min((dist(at, other) for other, _ in tips if other != at), default=2 * _HIT_RADIUS)
        if tip and gap < 2 * _HIT_RADIUS:
            yield hit_area(at, gap / 2, tip)


def _write(at: XY, words: str, across: str, down: str, size: float, angle: float = 0) -> str:
    return text(at, Note(0, 0, words, across, down, size=size, angle=angle))


def _rules(segments: list[list[XY]], colour: str, width: float) -> str:
    return stroke(segments, Line([], [], colour, width=width))


def _background(panel: Panel) -> Iterator[str]:
    scene, (left, _, _, top) = panel.scene, panel.frame.box
    if scene.axes:
        yield from _axes(panel)
    for _, alike in groupby(panel.guides, lambda g: (g[0].colour, g[0].style, g[0].width)):
        guides, pieces = zip(*alike, strict=True)
        yield stroke([piece for some in pieces for piece in some], guides[0])
    yield _write((left, top + 1.5), scene.title, "left", "bottom", layout.title_size(scene))
    yield _write(
        (left, layout.PRINTER_MARGIN), scene.footnote, "left", "bottom", layout.FOOTNOTE_SIZE
    )


def _axes(panel: Panel) -> Iterator[str]:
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
        yield _write((x, bottom - 5.5), words, "center", "top", TICK_SIZE)
    for y, words in zip(ys, y_ticks.values(), strict=True):
        yield _write((left - 2 * TICK_LENGTH, y), words, "right", "center", TICK_SIZE)
    (x_label, below), (y_label, beside) = panel.axis_labels()
    yield _write(below, x_label, "center", "top", layout.AXIS_LABEL_SIZE)
    yield _write(beside, y_label, "center", "bottom", layout.AXIS_LABEL_SIZE, angle=90)


def _legend(panel: Panel) -> Iterator[tuple[str, str]]:
    """Each entry's label, and its SVG."""
    legend, (_, _, right, top) = panel.legend, panel.frame.box
    x = right - sum(legend.widths) + layout.COLUMN_GAP
    for column, width in zip(legend.columns, legend.widths, strict=True):
        for row, entry in enumerate(column):
            y, end = top + 1 + ROW * (legend.rows - row - 0.5), x + SWATCH
            if isinstance(entry, Line):
                swatch = stroke([[(x, y), (end, y)]], entry)
            else:
                swatch = polygon([(x, y - 3), (end, y - 3), (end, y + 3), (x, y + 3)], entry)
            at = end + layout.SWATCH_GAP, y
            yield (
                entry.label,
                swatch + _write(at, entry.label, "left", "center", layout.LEGEND_SIZE),
            )
        x += width
