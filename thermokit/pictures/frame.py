"""Where a panel's data lie on the page. Page lengths are in points, with y upwards."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from math import dist, hypot, isfinite, log10, nan

from thermokit.pictures.placing import XY, Box
from thermokit.pictures.scene import Area, Limits, Line, Scene


def bounds(scenes: Sequence[Scene], margin: float) -> Limits:
    """Limits that hold all of the scenes, with the share `margin` of their span to spare."""
    if scenes[0].limits:
        return scenes[0].limits
    xs: list[float] = []
    ys: list[float] = []
    for scene in scenes:
        shapes: list[Line | Area] = [*scene.lines, *scene.areas]
        for shape in shapes:
            xs.extend(shape.x)
            ys.extend(shape.y)
        for x, y in (*scene.include, *((mark.x, mark.y) for mark in scene.marks)):
            xs.append(x)
            ys.append(y)
    return *_span(xs, scenes[0].log_x, margin), *_span(ys, scenes[0].log_y, margin)


def _span(values: list[float], log: bool, margin: float) -> tuple[float, float]:
    values = [value for value in values if isfinite(value) and (value > 0 or not log)]
    low, high = _scaled((min(values), max(values)), log) if values else (0.0, 1.0)
    flat = high - low <= 1e-7 * abs(high)
    spare = (0.05 * abs(high) or 1) if flat and margin else margin * (high - low)
    return (10 ** (low - spare), 10 ** (high + spare)) if log else (low - spare, high + spare)


def _scaled(values: Iterable[float], log: bool) -> Iterable[float]:
    return [log10(value) if value > 0 else nan for value in values] if log else values


class Frame:
    """The rectangle `box` of the page, which shows the data within `limits`."""

    def __init__(self, box: Box, limits: Limits, log_x: bool, log_y: bool) -> None:
        self.box, self.limits, self.log_x, self.log_y = box, limits, log_x, log_y
        self.width, self.height = box[2] - box[0], box[3] - box[1]
        (left, right), (bottom, top) = _scaled(limits[:2], log_x), _scaled(limits[2:], log_y)
        self._scale = self.width / (right - left), self.height / (top - bottom)
        self._origin = box[0] - left * self._scale[0], box[1] - bottom * self._scale[1]

    def on_page(self, xs: Iterable[float], ys: Iterable[float]) -> list[XY]:
        (x0, y0), (across, up) = self._origin, self._scale
        pairs = zip(_scaled(xs, self.log_x), _scaled(ys, self.log_y), strict=True)
        return [(x0 + across * x, y0 + up * y) for x, y in pairs]

    def in_data(self, point: XY) -> XY:
        x = (point[0] - self._origin[0]) / self._scale[0]
        y = (point[1] - self._origin[1]) / self._scale[1]
        return 10**x if self.log_x else x, 10**y if self.log_y else y

    def holds(self, point: XY) -> bool:
        left, bottom, right, top = self.box
        return left - 0.01 <= point[0] <= right + 0.01 and bottom - 0.01 <= point[1] <= top + 0.01

    def pieces(self, line: Line) -> list[list[XY]]:
        """The unbroken stretches of a line within the frame, on the page."""
        points = self.on_page(line.x, line.y)
        inside = list(map(self.holds, points))
        if all(inside):
            return [points] if len(points) > 1 else []
        pieces: list[list[XY]] = []
        for (a, a_inside), (b, b_inside) in pairwise(zip(points, inside, strict=True)):
            if ends := (a, b) if a_inside and b_inside else self._clipped(a, b):
                if not (pieces and pieces[-1][-1] == ends[0]):
                    pieces.append([ends[0]])
                pieces[-1].append(ends[1])
        return pieces

    def _clipped(self, a: XY, b: XY) -> tuple[XY, XY] | None:
        """The part of a segment within the frame, by the method of Liang and Barsky."""
        first, last = 0.0, 1.0
        for start, end, low, high in zip(a, b, self.box[:2], self.box[2:], strict=True):
            if start < low > end or start > high < end or not isfinite(start + end):
                return None
            if start != end:
                enters, leaves = sorted((edge - start) / (end - start) for edge in (low, high))
                first, last = max(first, enters), min(last, leaves)
        if first >= last:
            return None
        return between(a, b, first), b if last == 1 else between(a, b, last)


def between(a: XY, b: XY, share: float) -> XY:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


class Track:
    """A polyline, measured along its length."""

    def __init__(self, points: list[XY]) -> None:
        self._points = points
        self._runs = [0.0, *accumulate(map(dist, points, points[1:]))]
        self.length = self._runs[-1]

    def at(self, run: float) -> XY:
        index = min(max(bisect(self._runs, run), 1), len(self._runs) - 1)
        start, end = self._runs[index - 1 : index + 1]
        share = (run - start) / ((end - start) or 1)
        return between(self._points[index - 1], self._points[index], share)

    def heading(self, run: float, reach: float) -> XY:
        """The unit vector along the chord from `reach` before this place to `reach` after it."""
        (x0, y0), (x1, y1) = self.at(run - reach), self.at(run + reach)
        length = hypot(x1 - x0, y1 - y0) or 1
        return (x1 - x0) / length, (y1 - y0) / length
