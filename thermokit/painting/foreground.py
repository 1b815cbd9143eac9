"""A scene's contents as a few Matplotlib artists: each artist costs time at every slider move."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch, Polygon
from matplotlib.path import Path
from matplotlib.text import Text

from thermokit.painting.drawing import GREY
from thermokit.painting.glyphs import outline
from thermokit.pictures import labels
from thermokit.pictures.scene import Line, Note, Scene

_GAP = np.full((1, 2), np.nan)


class Foreground:
    """Lengths are in typographic points, so that they do not depend on the resolution."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._per_pixel = 72 / axes.figure.dpi
        self.frame = axes.bbox.get_points().ravel() * self._per_pixel
        self._taken = [
            t.get_window_extent().get_points().ravel() * self._per_pixel for t in axes.texts
        ]

    def artists(self, scene: Scene, quick: bool) -> list[Artist]:
        """In the order to draw them. With `quick`, labels are outlines and not editable text."""
        artists: list[Artist] = [
            Polygon(np.column_stack([a.x, a.y]), facecolor=a.colour, alpha=a.opacity, zorder=2.1)
            for a in scene.areas
        ]
        artists += joined_lines(scene.lines, zorder=2.2)
        ink, heads = [np.zeros((0, 2))], defaultdict(list)
        for line in scene.lines:
            if scene.marks or line.arrow:
                ink.append(labels.along(self._place(np.column_stack([line.x, line.y]))))
            if line.arrow and len(ink[-1]) > 12:
                heads[line.colour].append(_arrowhead(ink[-1]))
        artists += [self._filled(paths, colour) for colour, paths in heads.items()]
        for colour in dict.fromkeys(mark.colour for mark in scene.marks):
            x, y = zip(*((m.x, m.y) for m in scene.marks if m.colour == colour), strict=True)
            artists.append(Line2D(x, y, ls="", marker="o", ms=5.5, mfc=colour, mec="w", zorder=2.4))
        if scene.marks:
            artists += self._mark_labels(scene, np.concatenate(ink), quick)
        artists += self._writing(scene.notes, quick, bold=False)
        return artists

    def _place(self, data: np.ndarray) -> np.ndarray:
        return self._axes.transData.transform(data) * self._per_pixel

    def _data(self, points: np.ndarray) -> np.ndarray:
        return self._axes.transData.inverted().transform(points / self._per_pixel)

    def _filled(self, paths: list[Path], colour: str) -> Artist:
        whole = Path.make_compound_path(*paths)
        shape = Path(self._data(np.asarray(whole.vertices)), whole.codes)
        return PathPatch(
            shape, facecolor=colour, edgecolor="none", zorder=2.3, snap=False, clip_on=False
        )

    def _mark_labels(self, scene: Scene, ink: np.ndarray, quick: bool) -> list[Artist]:
        points = self._place(np.array([(mark.x, mark.y) for mark in scene.marks]))
        texts = [mark.label for mark in scene.marks]
        placed = labels.place_labels(points, texts, ink, self._taken, self.frame)
        leaders = [self._data(label.leader) for label in placed if label.leader is not None]
        artists = joined_lines(
            [Line(ends[:, 0], ends[:, 1], GREY, "-", 0.6) for ends in leaders], zorder=2.3
        )
        notes = [
            Note(x, y, label.text, size=labels.SIZE)
            for label in placed
            for x, y in [self._data(label.centre)]
        ]
        return artists + self._writing(notes, quick, bold=True)

    def _writing(self, notes: list[Note], quick: bool, bold: bool) -> list[Artist]:
        if not quick:
            return [_text(note, bold) for note in notes]
        outlines = defaultdict(list)
        for note in notes:
            glyphs = outline(note.text, note.size, bold, note.across, note.down)
            at = self._place(np.array([note.x, note.y]))
            outlines[note.colour].append(Path(glyphs.vertices + at, glyphs.codes))
        return [self._filled(paths, colour) for colour, paths in outlines.items()]


def line_artist(line: Line, zorder: float = 2.0) -> Line2D:
    style: Any = line.style
    return Line2D(line.x, line.y, color=line.colour, ls=style, lw=line.width, zorder=zorder)


def joined_lines(lines: list[Line], zorder: float = 2.0) -> list[Artist]:
    """One artist for all the lines that look alike."""
    alike: dict[tuple, list[Line]] = defaultdict(list)
    for line in lines:
        alike[line.colour, line.style, line.width].append(line)
    artists: list[Artist] = []
    for group in alike.values():
        x, y = np.concatenate([part for n in group for part in (np.c_[n.x, n.y], _GAP)]).T
        artists.append(line_artist(replace(group[0], x=x, y=y), zorder))
    return artists


def _arrowhead(curve: np.ndarray) -> Path:
    middle = len(curve) // 2
    heading = curve[middle + 1] - curve[middle - 1]
    heading = heading / (np.hypot(*heading) or 1)
    side, back = 3.2 * np.array([-heading[1], heading[0]]), -3.5 * heading
    corners = curve[middle] + np.array([4.5 * heading, back + side, back - side, back])
    return Path(corners, closed=True)


def _text(note: Note, bold: bool) -> Text:
    style: Any = {"ha": note.across, "va": note.down, "weight": "bold" if bold else "normal"}
    style |= {"fontsize": note.size, "color": note.colour, "parse_math": False}
    return Text(note.x, note.y, note.text, zorder=3, clip_on=False, **style)
