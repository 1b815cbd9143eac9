"""Offers the label placer its choices for a schematic's state numbers, names and readings."""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise, product
from math import dist
from typing import NamedTuple

from thermokit.pictures.placing import Box, Candidate, Obstacles, box_around, place
from thermokit.pictures.schematics.description import (
    FONT_SIZE,
    Link,
    Part,
    half_of,
)
from thermokit.pictures.schematics.routing import Routes, crossings
from thermokit.pictures.schematics.symbols import Point
from thermokit.pictures.text_size import wordings

READING_SIZE = 8.0
WIDEST_READING = "−888.8 °C\n0.888 bar"
_BADGE_RADIUS, _CELL = 0.2, 0.05
_SIGNS = (1, -1)


class Label(NamedTuple):
    """`kind` is "state" for a number on a pipe, "reading" for its values, or else "name"."""

    kind: str
    text: str
    centre: Point
    half: Point
    is_clear: bool
    link: Link | None

    @property
    def bounds(self) -> Box:
        return box_around(self.centre, *self.half)


def letter(parts: list[Part], routes: Routes, readings: Collection[str] = ()) -> list[Label]:
    """Every label's place. The states named in `readings` get room for their values too."""
    links = sorted((link for link in routes if link.label), key=is_state, reverse=True)
    order: list[Link | Part] = [*links]
    order += [part for part in parts if part.label and not part.holds_its_label]
    fixed = obstacles_of(parts, routes)
    fewest, best = len(order) + 1, list[Label]()
    for may_wrap in (False, True):
        for count, labels in _attempts(order, routes, readings, fixed, may_wrap) if fewest else ():
            if count < fewest:
                fewest, best = count, labels
    held = (part for part in parts if part.label and part.holds_its_label)
    return [Label("name", part.label, part.centre, (0, 0), True, None) for part in held] + best


def _attempts(
    order: list[Link | Part],
    routes: Routes,
    readings: Collection[str],
    fixed: Obstacles,
    may_wrap: bool,
) -> Iterator[tuple[int, list[Label]]]:
    """Each with the number of labels that found no free place. Those come earlier in the next."""
    for _ in range(6):
        obstacles = fixed.copy()
        placed = {owner: _place(owner, routes, readings, obstacles, may_wrap) for owner in order}
        covering = [owner for owner in order if not all(x.is_clear for x in placed[owner])]
        yield len(covering), [x for labels in placed.values() for x in labels]
        if covering == order[: len(covering)]:
            return
        order = list(dict.fromkeys(covering + order))


def is_state(link: Link) -> bool:
    """Whether a link's label is short enough to stand in a circle on the pipe."""
    text = link.label
    return link.kind != "energy" and (len(text) == 1 or (text[:1].isdigit() and len(text) <= 3))


def obstacles_of(parts: list[Part], routes: Routes, sides: Point | None = None) -> Obstacles:
    """With `sides`, labels must stay between that left and right."""
    xs, ys = zip(*(p.centre for p in parts), *(c for r in routes.values() for c in r), strict=True)
    margin = 8 + _CELL / 2  # so that pipes run through the middles of cells
    left, right = sides or (min(xs) // 1 - margin, max(xs) + margin)
    obstacles = Obstacles((left, min(ys) // 1 - margin, right, max(ys) + margin), _CELL)
    for link, corners in routes.items():
        obstacles.add_line(corners)
        if link.has_arrow:
            obstacles.add_box(box_around(corners[-1], 0.16, 0.16))
    for part in parts:
        obstacles.add_box(part.bounds)
    for _, point in crossings(routes):
        obstacles.add_box(box_around(point, 0.15, 0.15))
    return obstacles


def _places(
    owner: Link | Part, text: str, routes: Routes, readings: Collection[str]
) -> tuple[Point, Iterator[Candidate]]:
    """Half the size of a label, and the places that it may take."""
    a, b = half_of(text, FONT_SIZE)
    if isinstance(owner, Part):
        return (half := (a + 0.04, b)), offers(around(owner, half), half)
    if is_state(owner):
        half = max(half_of(text, FONT_SIZE, bold=True)[0] + 0.06, _BADGE_RADIUS), _BADGE_RADIUS
        return half, on_pipe(routes[owner], half, with_reading=text in readings)
    return (a, b), offers(beside(routes[owner], (a, b)), (a, b))


def _place(
    owner: Link | Part,
    routes: Routes,
    readings: Collection[str],
    obstacles: Obstacles,
    may_wrap: bool,
) -> list[Label]:
    def has_a_free_place(words: str) -> bool:
        _, places = _places(owner, words, routes, readings)
        return any(not obstacles.covered(each.boxes, 1) for each in places)

    link = owner if isinstance(owner, Link) else None
    is_on_pipe = bool(link and is_state(link))
    choices = wordings(owner.label) if may_wrap and not is_on_pipe else ()
    text = next(filter(has_a_free_place, choices), owner.label)
    half, places = _places(owner, text, routes, readings)
    # Two names side by side need a gap, or they read as one.
    found = place(places, obstacles, gap=0 if is_on_pipe else 0.15)
    assert found, "without a limit, the placer always takes a candidate"
    best, is_clear = found
    labels = [Label("state" if is_on_pipe else "name", text, best.centre, half, is_clear, link)]
    if is_on_pipe and text in readings:
        left, bottom, right, top = best.boxes[0]
        centre = (left + right) / 2, (bottom + top) / 2
        labels.append(Label("reading", text, centre, _READING, is_clear, link))
    for label in labels:
        gap = 0.1 if label.kind == "reading" else 0
        obstacles.add_box(box_around(label.centre, label.half[0] + gap, label.half[1] + gap))
    return labels


_READING = half_of(WIDEST_READING, READING_SIZE)


def offers(centres: Iterable[Point], half: Point) -> Iterator[Candidate]:
    return (Candidate(centre, [box_around(centre, *half)]) for centre in centres)


def _along(corners: list[Point]) -> Iterator[tuple[float, float, bool]]:
    """Places on a pipe, and whether it is horizontal there. Middles of long runs come first."""
    runs = sorted(pairwise(corners), key=lambda run: -round(dist(*run), 6))
    for shares in ((0.5, 0.42, 0.58, 0.34, 0.66), (0.25, 0.75, 0.15, 0.85, 0, 1)):
        for ((x, y), (to_x, to_y)), share in product(runs, shares):
            yield x + share * (to_x - x), y + share * (to_y - y), abs(to_x - x) > abs(to_y - y)


def on_pipe(corners: list[Point], half: Point, with_reading: bool) -> Iterator[Candidate]:
    """Places for a state's number. With a reading, that is each candidate's first box."""
    a, b = half
    across, up = a + _READING[0] + 0.05, b + _READING[1] + 0.04
    room = _READING[0] + 0.03, _READING[1] + 0.06
    straight = [(0.0, up), (0, -up), (across, 0), (-across, 0)]
    moved = (0.35, up), (across, 0.2), (across - 0.1, 0.38)
    slid = [(x * sx, y * sy) for (x, y), sx, sy in product(moved, _SIGNS, _SIGNS)]
    farther = [(0.0, up + 0.2), (0, -up - 0.2)]
    for shifts in (straight, slid, farther) if with_reading else ([],):
        for x, y, _ in _along(corners):
            # Four quarters, which leave out the number's own pipe.
            quarters = [
                (x + left, y + bottom, x + right, y + top)
                for left, right in ((-a, -0.07), (0.07, a))
                for bottom, top in ((-b, -0.07), (0.07, b))
            ]
            if not with_reading:
                yield Candidate((x, y), quarters)
            for dx, dy in shifts:
                yield Candidate((x, y), [box_around((x + dx, y + dy), *room), *quarters])


def beside(corners: list[Point], half: Point) -> Iterator[Point]:
    for (x, y, is_horizontal), side in product(_along(corners), _SIGNS):
        yield (x, y + side * (half[1] + 0.1)) if is_horizontal else (x + side * (half[0] + 0.1), y)


def around(part: Part, half: Point) -> Iterator[Point]:
    (x, y), (_, _, right, top) = part.centre, part.bounds
    for gap in (0.07, 0.22):
        across, up = right - x + half[0] + gap, top - y + half[1] + gap
        yield from ((x, y - up), (x, y + up), (x + across, y), (x - across, y))
        # Moved along a side, to avoid the pipe in its middle.
        for slide, sy, sx in product((0.2, 0.7), (-1, 1), _SIGNS):
            yield x + sx * (half[0] + slide), y + sy * up
            yield x + sx * across, y + sy * (half[1] + slide)
