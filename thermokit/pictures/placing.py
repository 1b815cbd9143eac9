"""The label placer: of the places offered for a label, it takes the one that covers least."""

from collections.abc import Iterable, Sequence
from copy import copy
from itertools import pairwise
from math import inf
from typing import NamedTuple

XY = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, right and top."""

_LINE, _SOLID = 1, 2
# To cover a symbol or another label is worse than to cross a line.
_SOLID_COST = 10


class Candidate(NamedTuple):
    """A place for a label. Its `boxes` cover the label: one, or several for a slanted text."""

    centre: XY
    boxes: Sequence[Box]
    penalty: float = 0.0
    """How much worse this place is than the best one, as a number of cells of line covered."""
    angle: float = 0.0


def box_around(centre: XY, half_width: float, half_height: float) -> Box:
    x, y = centre
    return x - half_width, y - half_height, x + half_width, y + half_height


class Obstacles:
    """A map of what labels should not cover within `frame`, in square cells of side `cell`.

    Any unit of length will do. Overlaps of less than one cell may go unnoticed.
    """

    def __init__(self, frame: Box, cell: float = 1.5) -> None:
        self.frame, self._cell = frame, cell
        self._columns = round((frame[2] - frame[0]) / cell) + 1
        self._rows = round((frame[3] - frame[1]) / cell) + 1
        self._map = bytearray(self._columns * self._rows)

    def copy(self) -> "Obstacles":
        twin = copy(self)
        twin._map = self._map.copy()
        return twin

    def add_box(self, box: Box) -> None:
        starts, width = self._cells(box)
        row = bytes([_SOLID]) * width
        for start in starts:
            self._map[start : start + width] = row

    def add_line(self, points: Iterable[XY]) -> None:
        """Add a polyline. Segments that leave the frame are ignored, so clip it first."""
        left, bottom, cell, columns, cells = *self.frame[:2], self._cell, self._columns, self._map
        scaled = [((x - left) / cell, (y - bottom) / cell) for x, y in points]
        for (x, y), (x_end, y_end) in pairwise(scaled):
            if -1 < x < columns > x_end > -1 and -1 < y < self._rows > y_end > -1:
                steps = int(max(abs(x_end - x), abs(y_end - y))) + 1
                dx, dy = (x_end - x) / steps, (y_end - y) / steps
                for step in range(steps):
                    cells[int(y + step * dy) * columns + int(x + step * dx)] = _LINE

    def covered(self, boxes: Iterable[Box], enough: float = inf) -> float:
        """The cost of what these boxes cover. Counting stops when it reaches `enough`."""
        left, bottom, right, top = self.frame
        cost, count = 0, self._map.count
        for box in boxes:
            starts, width = self._cells(box)
            if box[0] < left or box[1] < bottom or box[2] > right or box[3] > top:
                cost += _SOLID_COST * (1 + len(starts) * width)
            for start in starts:
                if used := width - count(0, start, start + width):
                    cost += used + (_SOLID_COST - 1) * count(_SOLID, start, start + width)
                    if cost >= enough:
                        return cost
        return cost

    def _cells(self, box: Box) -> tuple[range, int]:
        """The index of a box's first cell in each of its rows, and its width in cells."""
        left, bottom, cell, columns = *self.frame[:2], self._cell, self._columns
        first = max(round((box[0] - left) / cell), 0)
        width = min(round((box[2] - left) / cell), columns) - first
        low = max(round((box[1] - bottom) / cell), 0)
        high = min(round((box[3] - bottom) / cell), self._rows) if width > 0 else low
        return range(low * columns + first, high * columns + first, columns), max(width, 0)


def place(
    candidates: Iterable[Candidate], obstacles: Obstacles, *, gap: float = 0.0, limit: float = inf
) -> tuple[Candidate, bool] | None:
    """The first of the cheapest candidates, and whether it covers nothing. It becomes an obstacle.

    candidates  in order of preference. The search ends at a free one that has no penalty
    gap         kept free to the left and right, so that two labels do not read as one
    limit       the answer is None unless a candidate costs less than this
    """
    best = None
    for candidate in candidates:
        if candidate.penalty >= limit:
            continue
        covered = obstacles.covered(candidate.boxes, limit - candidate.penalty)
        if candidate.penalty + covered < limit:
            best, limit = (candidate, not covered), candidate.penalty + covered
            if not limit:
                break
    for left, bottom, right, top in best[0].boxes if best else ():
        obstacles.add_box((left - gap, bottom, right + gap, top))
    return best
