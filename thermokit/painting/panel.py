"""One pair of axes: the backdrop that stays, and the foreground that follows the sliders."""

from dataclasses import replace

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator, ScalarFormatter

from thermokit.painting.drawing import text_size
from thermokit.painting.foreground import Foreground, joined_lines, line_artist
from thermokit.pictures.scene import Limits, Scene

ROW = 12
"""The height, in points, of a line of the legend or the title."""
GHOST = "#A8A8A8"
_SHORTEST = FuncFormatter(lambda value, _: f"{value:.10g}".replace("-", "−"))


def bounds(scenes: list[Scene], margin: float) -> Limits:
    """Limits that hold all of the scenes, with a share of their span to spare."""
    scene = scenes[0]
    if scene.limits:
        return scene.limits
    ends = []
    for axis, log in (("x", scene.log_x), ("y", scene.log_y)):
        parts = [
            np.ravel(getattr(item, axis)) for s in scenes for item in (*s.lines, *s.marks, *s.areas)
        ]
        parts += [np.array([point[axis == "y"]]) for s in scenes for point in s.include]
        values = np.concatenate([np.zeros(0), *parts]).astype(float)
        values = values[np.isfinite(values)]
        values = np.log10(values[values > 0]) if log else values
        low, high = (values.min(), values.max()) if len(values) else (0.0, 1.0)
        flat = high - low <= 1e-7 * abs(high)
        spare = (0.05 * abs(high) or 1) if flat and margin else margin * (high - low)
        ends += [10**end if log else end for end in (low - spare, high + spare)]
    return ends[0], ends[1], ends[2], ends[3]


class Panel:
    def __init__(self, axes: Axes, scene: Scene, ghost: Scene | None, limits: Limits) -> None:
        self.axes, self.limits = axes, limits
        self._set_up_axes(scene)
        if scene.backdrop:
            scene.backdrop(axes)
        self._foreground = Foreground(axes)
        behind = [replace(n, colour=GHOST) for n in (ghost.lines if ghost else ())]
        for artist in joined_lines(behind):
            axes.add_artist(artist)
        self.ghost_key: list[Artist] = []
        """The ghost's entry in the legend."""
        self._add_legend(scene, has_ghost=bool(behind))

    def holds(self, scene: Scene) -> bool:
        left, right, bottom, top = bounds([scene], 0)
        a, b, c, d = self.limits
        return a <= left and right <= b and c <= bottom and top <= d

    def add(self, scene: Scene) -> None:
        """Make the scene's contents part of the figure."""
        for artist in self._foreground.artists(scene, quick=False):
            self.axes.add_artist(artist)

    def paint(self, scene: Scene) -> None:
        """Draw the scene's contents on the canvas, and keep nothing."""
        axes = self.axes
        for artist in self._foreground.artists(scene, quick=True):
            artist.set_figure(axes.figure)
            artist.set_transform(axes.transData)
            artist.set_clip_box(axes.bbox)
            axes.draw_artist(artist)

    def _set_up_axes(self, scene: Scene) -> None:
        axes = self.axes
        axes.set(
            xscale="log" if scene.log_x else "linear", yscale="log" if scene.log_y else "linear"
        )
        axes.set(xlim=self.limits[:2], ylim=self.limits[2:], autoscale_on=False)
        if scene.title:
            axes.set_title(scene.title, fontsize=10, loc="left", pad=4, y=1, parse_math=False)
        if not scene.axes:
            axes.set_axis_off()
            return
        axes.set_xlabel(scene.x_label, fontsize=10, parse_math=False)
        axes.set_ylabel(scene.y_label, fontsize=10, parse_math=False)
        axes.tick_params(labelsize=9)
        axes.spines[["top", "right"]].set_visible(False)
        for axis, log in ((axes.xaxis, scene.log_x), (axes.yaxis, scene.log_y)):
            axis.set_major_formatter(_SHORTEST if log else _Plain())
            if log:
                low, high = axis.get_view_interval()
                steps = (1, 2, 3, 5, 7) if high < 12 * low else (1, 2, 5)
                axis.set_major_locator(LogLocator(subs=steps if high < 2000 * low else (1,)))
                axis.set_minor_locator(NullLocator())

    def _add_legend(self, scene: Scene, has_ghost: bool) -> None:
        handles: dict[str, Artist] = {
            line.label: line_artist(line) for line in scene.lines if line.label
        }
        for area in scene.areas:
            if area.label:
                handles[area.label] = Patch(facecolor=area.colour, alpha=area.opacity)
        if has_ghost:
            handles["published data"] = Line2D([], [], color=GHOST, lw=1.6)
        if not handles:
            return
        # Above the axes, where it can hide nothing.
        left, bottom, right, top = self._foreground.frame
        columns, lift = legend_layout(list(handles), scene.title, right - left)
        legend = self.axes.legend(
            handles.values(),
            handles.keys(),
            loc="lower right",
            bbox_to_anchor=(1, 1 + lift * ROW / (top - bottom)),
            ncols=columns,
            **{"fontsize": 9, "frameon": False, "borderaxespad": 0, "borderpad": 0.2},
            **{"handlelength": 1.6, "handletextpad": 0.4, "columnspacing": 1, "labelspacing": 0.2},
        )
        for text in legend.get_texts():
            text.set_parse_math(False)
        if has_ghost:
            self.ghost_key = [legend.get_lines()[-1], legend.get_texts()[-1]]


def legend_layout(names: list[str], title: str, width: float) -> tuple[int, int]:
    """The columns that fit a panel `width` points wide, and the rows to skip for a long title."""
    widths = [text_size(name, 9)[0] + 27 for name in names]
    beside = width - text_size(title or " ", 10)[0]
    lift = int(bool(title) and max(widths, default=0) > beside)
    for columns in range(len(names), 1, -1):
        if sum(map(max, np.array_split(widths, columns))) <= (width if lift else beside):
            return columns, lift
    return 1, lift


class _Plain(ScalarFormatter):
    """Every tick in full, with no offset or power of ten in a corner."""

    def __init__(self) -> None:
        super().__init__(useOffset=False)
        self.set_scientific(False)
