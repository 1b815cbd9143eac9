"""One pair of axes: the backdrop that stays, and the foreground that follows the sliders."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from thermokit.views import labels
from thermokit.views.drawing import GREY, INK, text_size
from thermokit.views.scene import Limits, Line, Scene

GHOST = "#A8A8A8"
_PLAIN = FuncFormatter(lambda value, _: f"{value:.10g}".replace("-", "−"))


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
        self._frame = self._points(axes.bbox.get_points()).ravel()
        self._taken = [self._box(text) for text in axes.texts]
        for line in ghost.lines if ghost else ():
            axes.add_artist(_line(replace(line, colour=GHOST, width=0.8 * line.width)))
        self._add_legend(scene, has_ghost=bool(ghost and ghost.lines))

    def holds(self, scene: Scene) -> bool:
        left, right, bottom, top = bounds([scene], 0)
        a, b, c, d = self.limits
        return a <= left and right <= b and c <= bottom and top <= d

    def foreground(self, scene: Scene) -> list[Artist]:
        """The scene's contents, added to the axes, in the order to draw them."""
        artists: list[Artist] = [
            Polygon(np.column_stack([a.x, a.y]), facecolor=a.colour, alpha=a.opacity, zorder=2.1)
            for a in scene.areas
        ]
        ink = [np.zeros((0, 2))]
        for line in scene.lines:
            artists.append(_line(line, zorder=2.2))
            if scene.marks or line.arrow:
                ink.append(labels.along(self._place(np.column_stack([line.x, line.y]))))
            if line.arrow and len(ink[-1]) > 12:
                artists.append(self._arrowhead(ink[-1], line.colour))
        for colour in dict.fromkeys(mark.colour for mark in scene.marks):
            x, y = zip(*((m.x, m.y) for m in scene.marks if m.colour == colour), strict=True)
            artists.append(Line2D(x, y, ls="", marker="o", ms=5.5, mfc=colour, mec="w", zorder=2.4))
        if scene.marks:
            artists += self._mark_labels(scene, np.concatenate(ink))
        for note in scene.notes:
            where = {"ha": note.across, "va": note.down}
            artists.append(_text(note.x, note.y, note.text, note.size, note.colour, **where))
        for artist in artists:
            self.axes.add_artist(artist)
            if isinstance(artist, Text):
                artist.set_clip_on(False)
        return artists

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
            axis.set_major_formatter(_PLAIN)
            if log:
                low, high = axis.get_view_interval()
                steps = (1, 2, 3, 5, 7) if high < 12 * low else (1, 2, 5)
                axis.set_major_locator(LogLocator(subs=steps if high < 2000 * low else (1,)))
                axis.set_minor_locator(NullLocator())

    def _add_legend(self, scene: Scene, has_ghost: bool) -> None:
        handles: dict[str, Artist] = {line.label: _line(line) for line in scene.lines if line.label}
        for area in scene.areas:
            if area.label:
                handles[area.label] = Patch(facecolor=area.colour, alpha=area.opacity)
        if has_ghost:
            handles["published data"] = Line2D([], [], color=GHOST, lw=1.6)
        if not handles:
            return
        # Above the axes, where it can hide nothing.
        room = self._frame[2] - self._frame[0]
        legend = self.axes.legend(
            handles.values(),
            handles.keys(),
            loc="lower right",
            bbox_to_anchor=(1, 1),
            ncols=legend_columns(list(handles), room - text_size(scene.title or " ", 10)[0]),
            **{"fontsize": 9, "frameon": False, "borderaxespad": 0, "borderpad": 0.2},
            **{"handlelength": 1.6, "handletextpad": 0.4, "columnspacing": 1, "labelspacing": 0.2},
        )
        for text in legend.get_texts():
            text.set_parse_math(False)

    def _points(self, pixels: np.ndarray) -> np.ndarray:
        return pixels * 72 / self.axes.figure.dpi

    def _place(self, data: np.ndarray) -> np.ndarray:
        return self._points(self.axes.transData.transform(data))

    def _data(self, points: np.ndarray) -> np.ndarray:
        return self.axes.transData.inverted().transform(points * self.axes.figure.dpi / 72)

    def _box(self, text: Text) -> np.ndarray:
        return self._points(text.get_window_extent().get_points()).ravel()

    def _arrowhead(self, curve: np.ndarray, colour: str) -> Artist:
        middle = len(curve) // 2
        heading = curve[middle + 1] - curve[middle - 1]
        heading = heading / (np.hypot(*heading) or 1)
        side = np.array([-heading[1], heading[0]])
        corners = curve[middle] + np.array([4.5 * heading, 3.2 * side, -3.2 * side])
        corners[1:] -= 3.5 * heading
        return Polygon(self._data(corners), facecolor=colour, zorder=2.3)

    def _mark_labels(self, scene: Scene, ink: np.ndarray) -> list[Artist]:
        points = self._place(np.array([(mark.x, mark.y) for mark in scene.marks]))
        texts = [mark.label for mark in scene.marks]
        artists: list[Artist] = []
        for placed in labels.place_labels(points, texts, ink, self._taken, self._frame):
            if placed.leader is not None:
                x, y = self._data(placed.leader).T
                artists.append(Line2D(x, y, color=GREY, lw=0.6, zorder=2.3))
            x, y = self._data(placed.centre)
            style = {"ha": "center", "va": "center", "weight": "bold"}
            artists.append(_text(x, y, placed.text, labels.SIZE, INK, **style))
        return artists


def legend_columns(names: list[str], room: float) -> int:
    """As many columns as fit into `room` points."""
    widths = [text_size(name, 9)[0] + 27 for name in names]
    for columns in range(len(names), 1, -1):
        if sum(max(column) for column in np.array_split(widths, columns)) <= room:
            return columns
    return 1


def _line(line: Line, zorder: float = 2.0) -> Line2D:
    style: Any = line.style
    return Line2D(line.x, line.y, color=line.colour, ls=style, lw=line.width, zorder=zorder)


def _text(x: float, y: float, words: str, size: float, colour: str, **style: Any) -> Text:
    return Text(x, y, words, fontsize=size, color=colour, parse_math=False, zorder=3, **style)
