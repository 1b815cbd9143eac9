"""Writes each isoline's value on it, clear of the dome, the cycle and the other labels."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from thermokit.painting.drawing import text_size
from thermokit.pictures.labels import along

SIZE = 7.5
# In typographic points: the room kept round a state for its number, and the cells of the map.
STATE_ROOM, _CELL = 11.0, 2.0
_PATCH = {"facecolor": "white", "edgecolor": "none", "pad": 0.4}


class IsolineLabels:
    """Keeps a map of the panel's cells that are barred to labels. Lines are in data units."""

    def __init__(self, axes: Axes, lines: list[np.ndarray], states: np.ndarray) -> None:
        self._axes = axes
        self._cell = _CELL * axes.figure.dpi / 72
        self.origin = axes.bbox.p0
        self._shape = (np.array(axes.bbox.size) / self._cell).astype(int)
        self._barred = np.zeros(self._shape, np.int32)
        for line in lines:
            spots = along(self._in_view(line), 1.0)
            x, y = spots[self._holds(spots)].astype(int).T
            self._barred[x, y] = 1
        for spot in self._cells(states):
            self._bar(spot - STATE_ROOM / _CELL, spot + STATE_ROOM / _CELL)

    def write(self, words: str, line: np.ndarray, colour: str, at: float, turn: bool) -> None:
        """Near the share `at` of the line's visible length, or nowhere if it has no room."""
        spots = along(self._in_view(line), 2.0)
        if len(spots) < 4:
            return
        dx, dy = np.gradient(spots, axis=0).T * turn
        angles = (np.arctan2(dy, dx) + 1.3) % np.pi - 1.3  # steep labels all read upwards
        width, height = np.array(text_size(words, SIZE)) / _CELL / 2 + (0.6, -0.1)
        cos, sin = np.abs(np.cos(angles)), np.abs(np.sin(angles))
        half = np.column_stack([width * cos + height * sin, width * sin + height * cos])
        low, high = spots - half, spots + half
        (free,) = np.nonzero((low > 0.5).all(axis=1) & (high < self._shape - 1).all(axis=1))
        free = free[self._is_free(low[free], high[free])]
        if not len(free):
            return
        best = free[np.argmin(np.abs(free / (len(spots) - 1) - at))]
        self._bar(low[best], high[best])
        x, y = self._axes.transData.inverted().transform(spots[best] * self._cell + self.origin)
        style: Any = {"ha": "center", "va": "center", "bbox": _PATCH, "zorder": 1.2}
        rotation = round(np.degrees(angles[best]))
        self._axes.text(x, y, words, fontsize=SIZE, color=colour, rotation=rotation, **style)

    def _cells(self, data: np.ndarray) -> np.ndarray:
        return (self._axes.transData.transform(data) - self.origin) / self._cell

    def _in_view(self, line: np.ndarray) -> np.ndarray:
        """Close points on a line, from where it enters the panel to where it leaves."""
        corners = self._cells(line)
        shares = np.linspace(0, 1, 16, endpoint=False)[:, None]
        spots = (corners[:-1, None] + shares * np.diff(corners, axis=0)[:, None]).reshape(-1, 2)
        (inside,) = np.nonzero(self._holds(spots))
        return spots[inside[0] : inside[-1] + 2] if len(inside) else spots[:0]

    def _holds(self, spots: np.ndarray) -> np.ndarray:
        return ((spots >= 0) & (spots < self._shape)).all(axis=1)

    def _bar(self, low: np.ndarray, high: np.ndarray) -> None:
        (left, bottom), (right, top) = np.maximum([low, high + 1], 0).astype(int)
        self._barred[left:right, bottom:top] = 1

    def _is_free(self, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """For many boxes at once, from a summed-area table."""
        sums = np.pad(self._barred.cumsum(0).cumsum(1), ((1, 0), (1, 0)))
        (left, bottom), (right, top) = low.astype(int).T, high.astype(int).T + 1
        return sums[right, top] + sums[left, bottom] == sums[left, top] + sums[right, bottom]
