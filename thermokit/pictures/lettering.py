"""The places that a mark's label and a guide's caption may take. `placing` chooses among them."""

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import tee
from math import atan2, ceil, cos, degrees, dist, hypot, radians, sin

from thermokit.pictures.frame import Frame, Track, between
from thermokit.pictures.palette import GREY
from thermokit.pictures.placing import XY, Box, Candidate, Obstacles, box_around, place
from thermokit.pictures.scene import Guide, Line, Mark, Note, Scene
from thermokit.pictures.text_size import text_size
from thermokit.pictures.ticks import TICK_SIZE

# All lengths are in points.
LABEL_SIZE = 9.5
DOT_RADIUS = 2.75
SAME_SPOT = 2.0
"""Dots nearer than this look like one dot, and share a label."""
_GAP = 9.0  # between two labels on one line, or "4" and "3" would read as 43
_STATE_ROOM = 11.0  # kept free of captions around a dot
_ANGLES = (180, 90, 0, 270, 135, 45, 315, 225, 112, 158, 22, 68, 292, 338, 202, 248)
_DIRECTIONS = [(cos(radians(angle)), sin(radians(angle))) for angle in _ANGLES]
# How far a label's edge is from its dot, and the penalty for that. The far ones get a leader.
_REACHES = ((4.4, 0), (11.0, 4), (21.0, 8), (33.0, 12))
_MISREAD = 30


def spots(marks: Sequence[Mark], frame: Frame) -> list[tuple[XY, list[Mark]]]:
    """The visible marks, grouped where their dots look like one. A group runs left to right."""
    groups: list[list[tuple[XY, Mark]]] = []
    points = frame.on_page([mark.x for mark in marks], [mark.y for mark in marks])
    for point, mark in zip(points, marks, strict=True):
        if frame.holds(point):
            near = (g for g in groups if all(dist(point, other) < SAME_SPOT for other, _ in g))
            if group := next(near, None):
                group.append((point, mark))
            else:
                groups.append([(point, mark)])
    for group in groups:
        first = group[0][0][0]
        group.sort(key=lambda dot: round(dot[0][0] - first, 1))
    return [(between(g[0][0], g[-1][0], 0.5), [mark for _, mark in g]) for g in groups]


def mark_labels(marks: Sequence[Mark], frame: Frame, obstacles: Obstacles) -> list[Line | Note]:
    """The labels of the marks, and a leader for each that had to move away from its dot."""
    groups = spots(marks, frame)
    for point, _ in groups:
        obstacles.add_box(box_around(point, DOT_RADIUS, DOT_RADIUS))
    written: list[Line | Note] = []
    for point, group in groups:
        if not (words := ", ".join(mark.label for mark in group if mark.label)):
            continue
        width, height = text_size(words, LABEL_SIZE, bold=True)
        half = width / 2 + 0.8, height / 2 - 0.8
        others = [other for other, _ in groups if 0 < dist(point, other) < 70 + width]
        if found := place(_around(point, half, others), obstacles):
            centre = found[0].centre
            obstacles.add_box(box_around(centre, half[0] + _GAP, half[1] + 2))
            written.append(Note(*frame.in_data(centre), words, size=LABEL_SIZE, bold=True))
            if (reach := _reach(point, centre, half)) > 8:
                tip = between(point, centre, reach / dist(point, centre))
                x, y = zip(frame.in_data(point), frame.in_data(tip), strict=True)
                written.insert(0, Line(x, y, GREY, width=0.6))
    for point, _ in groups:
        obstacles.add_box(box_around(point, _STATE_ROOM, _STATE_ROOM))
    return written


def _rim(direction: XY, half: XY) -> float:
    """How many times `direction` leads from the centre of a box to its edge."""
    return 1 / max(abs(direction[0]) / half[0], abs(direction[1]) / half[1])


def _reach(point: XY, centre: XY, half: XY) -> float:
    dx, dy = centre[0] - point[0], centre[1] - point[1]
    return hypot(dx, dy) * (1 - _rim((dx, dy), half))


def _around(point: XY, half: XY, others: list[XY]) -> Iterator[Candidate]:
    for reach, penalty in _REACHES:
        for direction in _DIRECTIONS:
            away = reach + _rim(direction, half)
            centre = point[0] + away * direction[0], point[1] + away * direction[1]
            misread = any(dist(centre, other) < away + 0.5 for other in others)
            yield Candidate(centre, [box_around(centre, *half)], penalty + _MISREAD * misread)


def caption_size(scene: Scene) -> float:
    return TICK_SIZE if scene.is_narrow else 6.5 if scene.dense else 7.5


class Caption:
    """A guide's caption. Its candidates are computed when first needed, and kept for a drag."""

    def __init__(
        self, guide: Guide, pieces: list[list[XY]], scene: Scene, fixed: Obstacles
    ) -> None:
        self._guide, self._dense, self._size = guide, scene.dense, caption_size(scene)
        track = max(map(Track, pieces), key=lambda track: track.length)
        free = (c for c in self._along(track) if not fixed.covered(c.boxes, 1))
        (self._candidates,) = tee(free, 1)  # each copy of a tee repeats what was computed before

    def note(self, frame: Frame, obstacles: Obstacles) -> Note | None:
        """The caption at the best free place, or None if there is no free place."""
        if not (found := place(copy(self._candidates), obstacles, limit=1)):
            return None
        (x, y), guide = frame.in_data(found[0].centre), self._guide
        colour, angle = guide.caption_colour, found[0].angle
        return Note(x, y, guide.caption, colour=colour, size=self._size, angle=angle, on_paper=True)

    def _along(self, track: Track) -> Iterator[Candidate]:
        # The space at both ends keeps the line from reading as a minus sign.
        reach = text_size(self._guide.caption, self._size)[0] / 2 + 2
        end = reach if self._guide.caption_turns else self._size
        free = track.length - 2 * end
        count = min(ceil(free / 4), 40)
        wanted = count * self._guide.caption_at
        for step in sorted(range(count + 1 if free > 0 else 0), key=lambda n: abs(n - wanted)):
            run = end + free * step / count
            dx, dy = track.heading(run, reach) if self._guide.caption_turns else (1, 0)
            angle = round((degrees(atan2(dy, dx)) + 80) % 180 - 80)  # steep ones read upwards
            centre = track.at(run)
            # One upright box leaves more room round a slanted caption than a dense chart has.
            parts = 1 + int(5 * abs(dx * dy) * reach / self._size) * self._dense
            boxes = _slanted(centre, (dx, dy), reach, 0.6 * self._size, parts)
            yield Candidate(centre, boxes, angle=angle)


def _slanted(centre: XY, heading: XY, reach: float, half_height: float, count: int) -> list[Box]:
    """A row of `count` upright boxes that covers a slanted text."""
    (x, y), (dx, dy) = centre, heading
    part = reach / count
    half = part * abs(dx) + half_height * abs(dy), part * abs(dy) + half_height * abs(dx)
    offsets = ((2 * n + 1) * part - reach for n in range(count))
    return [box_around((x + offset * dx, y + offset * dy), *half) for offset in offsets]
