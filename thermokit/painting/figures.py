"""Paints scenes as a Matplotlib figure, with real axes in the units of the data."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from math import nan

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from matplotlib.ticker import Locator, NullFormatter, NullLocator

from thermokit.painting.drawing import Drawing, own_style, show_image
from thermokit.pictures import layout
from thermokit.pictures.layout import Item, Panel
from thermokit.pictures.lettering import DOT_RADIUS
from thermokit.pictures.palette import FINE_GRID, GRID, PAPER
from thermokit.pictures.scene import DASHES, Area, Line, Note, Scene, Size
from thermokit.pictures.ticks import TICK_SIZE, fine_ticks, tick_text


def still_figure(
    scenes: list[Scene], alt: str, ghosts: Sequence[Scene] = (), size: Size | None = None
) -> Drawing:
    """One panel for each scene, with the lines of `ghosts` in grey behind. `size` is in inches."""
    size = size or layout.page_size(scenes)
    width, height = 72 * size[0], 72 * size[1]
    with own_style():
        figure = Drawing(figsize=size)
        for panel in layout.lay_out(scenes, ghosts, size):
            frame, scene = panel.frame, panel.scene
            corner = frame.box[0] / width, frame.box[1] / height
            axes = figure.add_axes((*corner, frame.width / width, frame.height / height))
            _set_up_axes(axes, panel)
            _add_legend(axes, panel)
            _add_contents(axes, panel)
            if scene.footnote:
                at = corner[0], layout.PRINTER_MARGIN / height
                figure.text(*at, scene.footnote, size=layout.FOOTNOTE_SIZE, parse_math=False)
    figure.alt, figure.scenes = alt, [replace(scene, size=size) for scene in scenes]
    return figure


def show_still(scenes: list[Scene], alt: str, ghosts: Sequence[Scene], in_words: bool) -> None:
    figure = still_figure(scenes, alt, ghosts)
    show_image(figure.png(), alt, figure.get_figwidth(), in_words=in_words)


class _Ticks(Locator):
    """The layout's ticks, found again if the user changes the limits."""

    def __init__(self, panel: Panel, is_x: bool, fine: bool = False) -> None:
        self._scene, self._is_x, self._fine = panel.scene, is_x, fine
        self._length = panel.frame.width if is_x else panel.frame.height

    def __call__(self) -> list[float]:
        return self.tick_values(*self.axis.get_view_interval()) if self.axis else []

    def tick_values(self, vmin: float, vmax: float) -> list[float]:
        scene, ends = self._scene, sorted((vmin, vmax))
        numbered = list(layout.numbered_ticks(scene, ends, self._length, self._is_x))
        log = scene.log_x if self._is_x else scene.log_y
        return fine_ticks(ends[0], ends[1], log, numbered) if self._fine else numbered


def _set_up_axes(axes: Axes, panel: Panel) -> None:
    scene, frame = panel.scene, panel.frame
    if scene.log_x:
        axes.set_xscale("log", nonpositive="mask")
    if scene.log_y:
        axes.set_yscale("log", nonpositive="mask")
    axes.set(
        xlim=frame.limits[:2], ylim=frame.limits[2:], aspect="equal" if scene.equal else "auto"
    )
    # A title with a given y is not measured against the ticks at each drawing.
    axes.set_title(
        scene.title, size=layout.title_size(scene), loc="left", pad=4, y=1, parse_math=False
    )
    if not scene.axes:
        axes.set_axis_off()
        return
    axes.tick_params(labelsize=TICK_SIZE)
    axes.spines[["top", "right"]].set_visible(scene.dense)
    axes.set_axisbelow(True)
    for axis, (label, (x, y)) in zip((axes.xaxis, axes.yaxis), panel.axis_labels(), strict=True):
        is_x = axis is axes.xaxis
        axis.set_label_text(label, size=layout.AXIS_LABEL_SIZE, parse_math=False)
        axis.set_label_coords((x - frame.box[0]) / frame.width, (y - frame.box[1]) / frame.height)
        axis.set_major_locator(_Ticks(panel, is_x))
        axis.set_major_formatter(_tick_text)
        axis.set_minor_locator(_Ticks(panel, is_x, fine=True) if scene.dense else NullLocator())
        axis.set_minor_formatter(NullFormatter())
    if scene.y_ticks:
        axes.set_yticks(list(scene.y_ticks), list(scene.y_ticks.values()), parse_math=False)
    if scene.grid or scene.dense:
        axes.grid(color=GRID, lw=layout.GRID_WIDTH)
    if scene.dense:
        axes.grid(which="minor", color=FINE_GRID, lw=layout.FINE_GRID_WIDTH)


def _tick_text(value: float, _position: float) -> str:
    """A tick's text. A lambda in its place would keep the figure from being pickled."""
    return tick_text(value)


def _add_legend(axes: Axes, panel: Panel) -> None:
    entries = [entry for column in panel.legend.columns for entry in column]
    if not entries:
        return
    size = layout.LEGEND_SIZE
    legend = axes.legend(
        [
            _line([e]) if isinstance(e, Line) else Patch(fc=e.colour, alpha=e.opacity)
            for e in entries
        ],
        [entry.label for entry in entries],
        loc="lower right",
        bbox_to_anchor=(1, 1 + (2 + panel.legend.lift * layout.ROW) / panel.frame.height),
        ncols=len(panel.legend.columns),
        fontsize=size,
        frameon=False,
        borderaxespad=0,
        borderpad=0,
        labelspacing=0.25,
        handlelength=layout.SWATCH / size,
        handletextpad=layout.SWATCH_GAP / size,
        columnspacing=layout.COLUMN_GAP / size,
    )
    for text in legend.get_texts():
        text.set_parse_math(False)


def _add_contents(axes: Axes, panel: Panel) -> None:
    scene = panel.scene
    items = [*(guide for guide, _ in panel.guides), *panel.ghost_lines, *panel.contents(scene)]
    artists = list(_artists(items))
    for colour in dict.fromkeys(mark.colour for mark in scene.marks):
        x, y = zip(*((m.x, m.y) for m in scene.marks if m.colour == colour), strict=True)
        artists.append(Line2D(x, y, ls="", marker="o", ms=2 * DOT_RADIUS, mfc=colour, mec=PAPER))
    for artist in artists:
        # Equal z-orders are painted as added, and a user's later lines come on top.
        axes.add_artist(artist).set_zorder(2)


def _artists(items: Iterable[Item]) -> Iterator[Artist]:
    """Neighbours that are alike share one artist, because each artist costs time."""
    for _, group in groupby(items, _kind):
        alike = list(group)
        if lines := [item for item in alike if isinstance(item, Line)]:
            yield _line(lines)
        if areas := [item for item in alike if isinstance(item, Area)]:
            yield PolyCollection(
                [list(zip(area.x, area.y, strict=True)) for area in areas],
                facecolors=[to_rgba(area.colour, area.opacity) for area in areas],
                edgecolors=[area.outline or "none" for area in areas],
                linewidths=[area.outline_width for area in areas],
            )
        yield from (_text(item) for item in alike if isinstance(item, Note))


def _kind(item: Item) -> object:
    return (item.colour, item.style, item.width) if isinstance(item, Line) else type(item)


def _line(alike: list[Line]) -> Line2D:
    x = [value for line in alike for value in (nan, *line.x)][1:]
    y = [value for line in alike for value in (nan, *line.y)][1:]
    first = alike[0]
    style = (0, DASHES[first.style]) if DASHES[first.style] else None
    return Line2D(x, y, color=first.colour, lw=first.width, linestyle=style, solid_capstyle="butt")


def _text(note: Note) -> Text:
    is_one_line = note.down == "center" and "\n" not in note.text
    text = Text(note.x, note.y, note.text, color=note.colour, rotation=note.angle, parse_math=False)
    text.set(ha=note.across, va="center_baseline" if is_one_line else note.down, clip_on=False)
    text.set(size=note.size, weight="bold" if note.bold else "normal", rotation_mode="anchor")
    if note.on_paper:
        text.set_bbox({"facecolor": PAPER, "edgecolor": "none", "pad": 0.8})
    return text
