"""Turns a schematic's parts, routes and labels into the lines, areas and notes of a scene."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import dist, nan

from thermokit.pictures.palette import BLUE, GREY, INK, PAPER, VERMILION
from thermokit.pictures.placing import Box, box_around
from thermokit.pictures.scene import Area, Line, Note, Scene, Spot
from thermokit.pictures.schematics.description import FONT_SIZE, POINTS_PER_UNIT, Link, Part
from thermokit.pictures.schematics.lettering import Label, is_state
from thermokit.pictures.schematics.routing import Routes, crossings
from thermokit.pictures.schematics.symbols import Point, circle

# Colour, line style and width.
_LOOKS = {
    "pipe": (BLUE, "-", 1.9),
    "branch": (VERMILION, "-", 1.3),
    "energy": (INK, "--", 1.2),
    "shaft": (GREY, "-", 4.0),
}
MARGIN, _ARROWHEAD, _CROSSING_GAP = 0.15, 0.18, 0.09
_ABOVE_PIPES = 1


def plant_scene(
    parts: list[Part],
    routes: Routes,
    labels: list[Label],
    headroom: float,
    name_size: float = FONT_SIZE,
) -> Scene:
    """Everything but the readings, with `headroom` units left free at the top."""
    boxes = [thing.bounds for things in (parts, labels) for thing in things]
    points = [corner for box in boxes for corner in (box[:2], box[2:])]
    xs, ys = zip(*points, *(c for corners in routes.values() for c in corners), strict=True)
    left, right = min(xs) - MARGIN, max(xs) + MARGIN
    bottom, top = min(ys) - MARGIN, max(ys) + MARGIN + headroom
    size = (right - left) * POINTS_PER_UNIT / 72, (top - bottom) * POINTS_PER_UNIT / 72
    scene = Scene(limits=(left, right, bottom, top), size=size, axes=False, ghost=False)
    for part in parts:
        _add_part(scene, part)
    gaps = crossings(routes)
    for link, corners in sorted(routes.items(), key=lambda route: _look(route[0])):
        _add_link(scene, link, corners, [point for broken, point in gaps if broken is link])
    for label in labels:
        if label.kind == "state" and label.link:
            (x, y), (a, b) = label.centre, label.half
            ring = ((x + a * dx, y + b * dy) for dx, dy in circle(1))
            scene.areas.append(_polygon(ring, PAPER, _look(label.link)[0]))
            scene.notes.append(_bold(label.centre, label.text))
        elif label.kind == "name":
            scene.notes.append(Note(*label.centre, label.text, size=name_size, layer=_ABOVE_PIPES))
    scene.spots = list(_spots(parts, routes, labels))
    return scene


def _spots(parts: list[Part], routes: Routes, labels: list[Label]) -> Iterator[Spot]:
    def spot(box: Box, **about: str) -> Spot:
        return Spot((box[0], box[2], box[1], box[3]), about)

    yield from (spot(label.bounds, state=label.text) for label in labels if label.kind == "state")
    for part in (part for part in parts if part.kind != "text"):
        inlets, outlets = (
            " ".join(k.label for k in routes if is_state(k) and getattr(k, end) is part)
            for end in ("end", "start")
        )
        yield spot(part.bounds, name=" ".join(part.label.split()), inlets=inlets, outlets=outlets)
    ends = (end for link in routes if link.kind != "energy" for end in (link.start, link.end))
    captions = {tuple(end.label.split()): end for end in ends if end.kind == "text"}
    for label in labels:
        if caption := captions.get(tuple(label.text.split())):
            x, y = label.half if any(label.half) else caption.symbol.half
            yield spot(box_around(label.centre, x, y), caption=" ".join(label.text.split()))


def _look(link: Link) -> tuple[str, str, float]:
    colour, style, width = _LOOKS[link.kind]
    return {"hot": VERMILION, "cold": BLUE}.get(link.temperature, colour), style, width


def _polygon(corners: Iterable[Point], fill: str, outline: str = "") -> Area:
    x, y = zip(*corners, strict=True)
    return Area(x, y, fill, outline=outline, layer=_ABOVE_PIPES)


def _bold(centre: Point, words: str) -> Note:
    return Note(*centre, words, size=FONT_SIZE, bold=True, layer=_ABOVE_PIPES)


def _add_part(scene: Scene, part: Part) -> None:
    for stroke in part.symbol.strokes:
        points = [part.place(*point) for point in stroke.points]
        if stroke.fill:
            scene.areas.append(_polygon(points, stroke.fill, stroke.colour))
        else:
            x, y = zip(*points, strict=True)
            scene.lines.append(Line(x, y, stroke.colour, width=1.2, layer=_ABOVE_PIPES))
    if part.symbol.letter:
        scene.notes.append(_bold(part.centre, part.symbol.letter))


def _add_link(scene: Scene, link: Link, corners: list[Point], gaps: list[Point]) -> None:
    """The pipe is broken at `gaps`, so that a crossing is not read as a joint."""
    colour, style, width = _look(link)
    points = [corners[0]]
    for start, end in pairwise(corners):
        on_run = [
            gap for gap in gaps if dist(start, gap) + dist(gap, end) < dist(start, end) + 1e-6
        ]
        for gap in sorted(on_run, reverse=start > end):
            points += [_towards(gap, start, _CROSSING_GAP), (nan, nan)]
            points.append(_towards(gap, end, _CROSSING_GAP))
        points.append(end)
    if link.has_arrow:
        points[-1] = _towards(corners[-1], corners[-2], _ARROWHEAD)
        scene.areas.append(_polygon(_triangle(corners[-1], points[-1], 0.45), colour))
    if link.start.kind == "pump" and link.kind != "shaft":
        base = _towards(corners[0], link.start.centre, 1.5 * link.start.symbol.half[0])
        scene.areas.append(_polygon(_triangle(corners[0], base, 0.58), PAPER, INK))
    x, y = zip(*points, strict=True)
    scene.lines.append(Line(x, y, colour, style, width))


def _towards(start: Point, end: Point, length: float) -> Point:
    share = length / dist(start, end)
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _triangle(tip: Point, base: Point, spread: float) -> list[Point]:
    """`base` is the middle of the side opposite `tip`; `spread` is half its length per height."""
    dx, dy = spread * (tip[1] - base[1]), spread * (base[0] - tip[0])
    return [tip, (base[0] + dx, base[1] + dy), (base[0] - dx, base[1] - dy)]
