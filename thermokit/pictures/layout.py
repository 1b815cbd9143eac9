"""Arranges scenes on a page, for both painters: margins, ticks, legends, arrowheads and labels."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from thermokit.pictures.frame import Frame, Track, bounds
from thermokit.pictures.lettering import Caption, mark_labels
from thermokit.pictures.palette import GHOST
from thermokit.pictures.placing import XY, Box, Obstacles, box_around
from thermokit.pictures.scene import ANCHORS, SIZE, Area, Limits, Line, Note, Scene, Size
from thermokit.pictures.text_size import LINE_HEIGHT, text_size
from thermokit.pictures.ticks import TICK_SIZE, tick_text, ticks

Item = Line | Area | Note

# Lengths and text sizes are in points.
AXIS_LABEL_SIZE, LEGEND_SIZE, FOOTNOTE_SIZE = 10.0, 9.0, 7.5
TICK_LENGTH, GRID_WIDTH, FINE_GRID_WIDTH = 3.5, 0.6, 0.35
ROW = 12.0
"""The height of a line of the legend, the title or an axis label."""
SWATCH, SWATCH_GAP, COLUMN_GAP = 18.0, 4.0, 9.0
_MARGIN = 0.07
PRINTER_MARGIN = 18.0


class Legend(NamedTuple):
    """A panel's legend. It stands above the axes, at the right, where it hides nothing."""

    columns: list[list[Line | Area]]
    lift: int
    """The rows left free beneath it for a long title."""

    @property
    def widths(self) -> list[float]:
        texts = ("\n".join(entry.label for entry in column) for column in self.columns)
        return [SWATCH + SWATCH_GAP + text_size(t, LEGEND_SIZE)[0] + COLUMN_GAP for t in texts]

    @property
    def rows(self) -> int:
        return self.lift + max(map(len, self.columns), default=0)


class Panel:
    """The part of a picture that stays while the axes hold still, and the layout of the rest."""

    def __init__(self, scene: Scene, ghost: Scene | None, frame: Frame, legend: Legend) -> None:
        self.scene, self.frame, self.legend = scene, frame, legend
        self.ghost_lines = [replace(line, colour=GHOST) for line in (ghost.lines if ghost else ())]
        self.guides = [(g, pieces) for g in scene.backdrop if (pieces := frame.pieces(g))]
        """Each visible guide, with its visible pieces on the page."""
        self._obstacles = Obstacles(frame.box)
        for guide, pieces in self.guides:
            for piece in pieces if guide.width > 1 else ():
                self._obstacles.add_line(piece)
        self._captions = [
            Caption(g, p, scene, self._obstacles) for g, p in self.guides if g.caption
        ]

    def axis_labels(self) -> tuple[tuple[str, XY], tuple[str, XY]]:
        """The x and the y label, each with the middle of its side that faces the axis."""
        scene, frame, (left, bottom, right, top) = self.scene, self.frame, self.frame.box
        widest = _widest_tick(scene, frame.limits, frame.height)
        return (
            (_wrapped(scene.x_label, frame.width), ((left + right) / 2, bottom - 20)),
            (_wrapped(scene.y_label, frame.height), (left - widest - 11, (bottom + top) / 2)),
        )

    def contents(self, scene: Scene) -> list[Item]:
        """Captions, the scene's own items, arrowheads and labels, in the order to paint them."""
        frame, obstacles = self.frame, self._obstacles.copy()
        has_labels = bool(scene.marks or self._captions)
        heads = []
        for line in scene.lines:
            for piece in frame.pieces(line) if has_labels or line.arrow else ():
                obstacles.add_line(piece if has_labels else ())
                if line.arrow and (track := Track(piece)).length > 33:
                    heads.append(self._arrowhead(line, track))
                    obstacles.add_box(box_around(track.at(track.length / 2), 3, 3))
        for note in scene.notes if has_labels else ():
            if frame.holds(at := frame.on_page([note.x], [note.y])[0]):
                obstacles.add_box(_box(note, at))
        areas = (area for area in scene.areas if len(area.x))
        items: list[Item] = [*areas, *scene.lines, *heads, *scene.notes]
        labels = mark_labels(scene.marks, frame, obstacles)
        captions = filter(None, [caption.note(frame, obstacles) for caption in self._captions])
        return [*captions, *sorted(items, key=lambda item: item.layer), *labels]

    def _arrowhead(self, line: Line, track: Track) -> Area:
        (x, y), (dx, dy) = track.at(track.length / 2), track.heading(track.length / 2, 3)
        corners = (
            self.frame.in_data((x + ahead * dx - aside * dy, y + ahead * dy + aside * dx))
            for ahead, aside in ((4.5, 0), (-3.5, 3.2), (-3.5, -3.2))
        )
        xs, ys = zip(*corners, strict=True)
        return Area(xs, ys, line.colour, layer=line.layer)


def _box(note: Note, at: XY) -> Box:
    width, height = text_size(note.text, note.size, note.bold)
    x = at[0] + width * (0.5 - ANCHORS[note.across])
    y = at[1] - height * (0.5 - ANCHORS[note.down])
    return box_around((x, y), width / 2, height / 2)


def page_size(scenes: Sequence[Scene]) -> Size:
    return (scenes[0].size if scenes else None) or SIZE


def title_size(scene: Scene) -> float:
    return 15.0 if scene.dense else 10.0


def footnote_size(scene: Scene) -> float:
    return TICK_SIZE if scene.is_narrow else FOOTNOTE_SIZE


def lay_out(
    scenes: Sequence[Scene], ghosts: Sequence[Scene], size: Size, limits: Sequence[Limits] = ()
) -> list[Panel]:
    """Panels on a page of `size` inches. By default the limits fit the contents."""
    if not scenes:
        return []
    is_stacked = scenes[0].is_narrow and size[1] > size[0]
    across, down = (1, len(scenes)) if is_stacked else (len(scenes), 1)
    width, height = 72 * size[0] / across, 72 * size[1] / down
    pairs = list(_with_ghosts(scenes, ghosts))
    limits = limits or [bounds([s, ghost] if ghost else [s], _MARGIN) for s, ghost in pairs]
    margins = [_margins(s, ends, width, height) for s, ends in zip(scenes, limits, strict=True)]
    legends = [
        _legend(scene, ghost, width - left - right)
        for (scene, ghost), (left, _, right) in zip(pairs, margins, strict=True)
    ]
    rows = max(max(legend.rows for legend in legends), *(len(s.title.splitlines()) for s in scenes))
    above = ROW * rows + 7 * (rows > 0 or scenes[0].axes) + (PRINTER_MARGIN + 8) * scenes[0].dense
    bottom = max(margin[1] for margin in margins)
    top = max(height - above, bottom + 36)  # however long the legend is, the axes keep a height
    panels = []
    for index, (scene, ghost) in enumerate(pairs):
        left, _, right = margins[index]
        x, y = width * (index % across), height * (down - 1 - index // across)
        box = x + left, y + bottom, x + width - right, y + top
        ends = _to_scale(limits[index], box) if scene.equal else limits[index]
        frame = Frame(box, ends, scene.log_x, scene.log_y)
        panels.append(Panel(scene, ghost, frame, legends[index]))
    return panels


def numbered_ticks(
    scene: Scene, ends: Sequence[float], length: float, is_x: bool
) -> dict[float, str]:
    """The ticks of the x axis (if `is_x`) or the y axis between its `ends`, with their texts."""
    if scene.y_ticks and not is_x:
        return dict(scene.y_ticks)
    log = scene.log_x if is_x else scene.log_y
    return {at: tick_text(at) for at in ticks(min(ends), max(ends), log, length, scene.dense, is_x)}


def _wrapped(label: str, room: float) -> str:
    """An axis label, broken at its middle space if it is longer than `room`."""
    spaces = [index for index, character in enumerate(label) if character == " "]
    if "\n" in label or not spaces or text_size(label, AXIS_LABEL_SIZE)[0] <= room + 20:
        return label
    middle = min(spaces, key=lambda index: abs(2 * index - len(label)))
    return f"{label[:middle]}\n{label[middle + 1 :]}"


def _with_ghosts(
    scenes: Sequence[Scene], ghosts: Sequence[Scene]
) -> Iterator[tuple[Scene, Scene | None]]:
    """Each scene with its ghost, unless that belongs on other axes, as another fluid's does."""
    for index, scene in enumerate(scenes):
        fits = len(ghosts) == len(scenes) and scene.ghost and ghosts[index].key == scene.key
        yield scene, ghosts[index] if fits else None


def _widest_tick(scene: Scene, limits: Limits, height: float) -> float:
    texts = numbered_ticks(scene, limits[2:], height, is_x=False).values()
    return max((text_size(text, TICK_SIZE)[0] for text in texts), default=0)


def _margins(
    scene: Scene, limits: Limits, width: float, height: float
) -> tuple[float, float, float]:
    """Left, bottom and right."""
    if not scene.axes:
        return 0, 0, 0
    edge = PRINTER_MARGIN * scene.dense
    widest = _widest_tick(scene, limits, height - 55)
    if scene.equal:  # the y axis will be widened, at most until it fills the height
        ends = _to_scale(limits, (0, 0, max(width - 80, 36), height))[2:]
        widest = max(widest, *(text_size(tick_text(round(end)), TICK_SIZE)[0] for end in ends))
    # The axes' length is not known yet, so the labels are broken for a shorter one.
    left = max(52, widest + 14 + ROW * len(_wrapped(scene.y_label, height - 75).splitlines()))
    left = min(left, 0.7 * width)
    bottom = 24 + ROW * len(_wrapped(scene.x_label, width - left - 12 - 2 * edge).splitlines())
    if scene.footnote:
        bottom += LINE_HEIGHT * footnote_size(scene) * (len(scene.footnote.splitlines()) + 1)
    return left + edge, bottom + edge, 12 + edge


def legend_entries(scene: Scene) -> list[Line | Area]:
    items: list[Line | Area] = [*scene.backdrop, *scene.lines, *scene.areas]
    return list({item.label: item for item in items if item.label}.values())


def _legend(scene: Scene, ghost: Scene | None, width: float) -> Legend:
    """A legend with as many columns as fit, beside the title if there is room."""
    entries = legend_entries(scene)
    if ghost and ghost.lines:
        entries.append(Line([], [], GHOST, width=1.6, label=ghost.ghost_name))
    if not entries:
        return Legend([], 0)
    beside = width - text_size(scene.title, title_size(scene))[0]
    lift = len(scene.title.splitlines()) * (Legend([entries], 0).widths[0] > beside)
    for count in range(len(entries), 0, -1):
        rest, columns = entries, []
        for remaining in range(count, 0, -1):  # the longer columns first, as Matplotlib has them
            length = ceil(len(rest) / remaining)
            columns.append(rest[:length])
            rest = rest[length:]
        if sum(Legend(columns, lift).widths) <= (width if lift else beside):
            break
    return Legend(columns, lift)


def _to_scale(limits: Limits, box: Box) -> Limits:
    """The limits, widened so that a unit is as long on x as on y."""
    left, right, bottom, top = limits
    width, height = box[2] - box[0], box[3] - box[1]
    unit = max((right - left) / width, (top - bottom) / height)
    x, y = (unit * width - (right - left)) / 2, (unit * height - (top - bottom)) / 2
    return left - x, right + x, bottom - y, top + y
