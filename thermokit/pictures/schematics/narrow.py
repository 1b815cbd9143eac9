"""A schematic for a narrow screen: the plant shrinks, and its lettering keeps its size.

A name that finds no free place gives way to a short tag, and goes into a key below the plant.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, product
from math import inf
from string import ascii_lowercase

from thermokit.pictures.palette import INK
from thermokit.pictures.placing import Obstacles, box_around, place
from thermokit.pictures.scene import Note, Scene
from thermokit.pictures.schematics.description import (
    FONT_SIZE,
    POINTS_PER_UNIT,
    Link,
    Part,
    half_of,
)
from thermokit.pictures.schematics.lettering import (
    Label,
    around,
    beside,
    is_state,
    obstacles_of,
    offers,
    on_pipe,
)
from thermokit.pictures.schematics.routing import Routes
from thermokit.pictures.schematics.shapes import MARGIN, plant_scene
from thermokit.pictures.schematics.symbols import Point
from thermokit.pictures.text_size import LINE_HEIGHT, text_size, wordings, wrapped

_BADGE_RADIUS, _COLUMN_GAP = 0.16, 12.0


def narrow_scene(
    parts: list[Part], routes: Routes, width: float, zoom: float = 1, size: float = FONT_SIZE
) -> tuple[Scene, list[str]]:
    """The plant within `width` points, and the entries of its key.

    It is at least `zoom` times smaller than usual, and its names have this `size`.
    """
    xs = [x for part in parts for x in part.bounds[::2]]
    xs += [x for corners in routes.values() for x, _ in corners]
    middle, span = (min(xs) + max(xs)) / 2, max(xs) - min(xs) + 2 * MARGIN
    zoom = max(span * POINTS_PER_UNIT / (width - 14), zoom)
    reach = zoom * width / POINTS_PER_UNIT / 2
    sides = middle - reach + MARGIN, middle + reach - MARGIN
    drawn = [part for part in parts if part.kind != "text"] or parts
    obstacles = obstacles_of(drawn, routes, sides)
    labels = [_badge(link, routes, zoom, obstacles) for link in routes if is_state(link)]
    name = partial(_name, parts=drawn, routes=routes, zoom=zoom, size=size, obstacles=obstacles)
    key, letters = [], iter(ascii_lowercase)
    owners: list[Part | Link] = [*sorted(parts, key=lambda part: not part.holds_its_label)]
    owners += [link for link in routes if not is_state(link)]
    for owner in (owner for owner in owners if owner.label):
        label = name(owner, wordings(owner.label), limit=1)
        if label is None:
            if isinstance(owner, Part) and owner.symbol.letter:
                tag = owner.symbol.letter
            else:
                tag = _own_tag(owner) or next(letters, "*")
                label = name(owner, [tag], limit=inf)
            key.append(f"{tag}: {' '.join(owner.label.split())}")
        labels += [label] if label else []
    scene = plant_scene(parts, routes, labels, headroom=0, name_size=size)
    _, _, bottom, top = scene.limits or (0, 0, 0, 0)
    return replace(
        scene,
        lines=[replace(line, width=line.width / zoom**0.6) for line in scene.lines],
        areas=[replace(area, outline_width=1.2 / zoom**0.6) for area in scene.areas],
        limits=(middle - reach, middle + reach, bottom, top),
        size=(width / 72, (top - bottom) * POINTS_PER_UNIT / zoom / 72),
    ), key


def with_key(
    scene: Scene, entries: Sequence[str], colour: str = INK, size: float = FONT_SIZE
) -> Scene:
    """The scene with these entries below it, in as many columns as fit."""
    if not (entries and scene.limits and scene.size):
        return scene
    (left, right, bottom, top), width = scene.limits, 72 * scene.size[0]
    entries = [wrapped(entry, size, width - _COLUMN_GAP) for entry in entries]
    count = max(int(width / (text_size("\n".join(entries), size)[0] + _COLUMN_GAP)), 1)
    rows, unit = -(-len(entries) // count), (right - left) / width
    columns = ["\n".join(entries[start : start + rows]) for start in range(0, len(entries), rows)]
    notes = [
        Note(x, bottom - 4 * unit, words, "left", "top", colour, size)
        for x, words in ((left + unit * (2 + n * width / count), c) for n, c in enumerate(columns))
    ]
    height = 7 + LINE_HEIGHT * size * max(len(column.splitlines()) for column in columns)
    return replace(
        scene,
        notes=[*scene.notes, *notes],
        limits=(left, right, bottom - height * unit, top),
        size=(scene.size[0], scene.size[1] + height / 72),
    )


def _own_tag(owner: Part | Link) -> str:
    """A part's name, if its label suggests it. A translated label seldom does."""
    name, label = owner.name if isinstance(owner, Part) else "", owner.label
    return name * (name in label.split() or label[0].upper() == name[:1].upper())


def _badge(link: Link, routes: Routes, zoom: float, obstacles: Obstacles) -> Label:
    radius = zoom * _BADGE_RADIUS
    half = max(half_of(link.label, zoom * FONT_SIZE, bold=True)[0] + 0.04 * zoom, radius), radius
    found = place(on_pipe(routes[link], half, with_reading=False), obstacles)
    assert found, "without a limit, the placer always takes a candidate"
    obstacles.add_box(box_around(found[0].centre, *half))
    return Label("state", link.label, found[0].centre, half, found[1], link)


def _name(
    owner: Part | Link,
    choices: Iterable[str],
    parts: list[Part],
    routes: Routes,
    zoom: float,
    size: float,
    obstacles: Obstacles,
    limit: float,
) -> Label | None:
    halves = {words: half_of(words, zoom * size) for words in choices}
    if isinstance(owner, Part) and owner.kind == "box":
        left, bottom, right, top = owner.bounds
        for words, (a, b) in halves.items():
            if 2 * a + 0.08 < right - left and 2 * b < top - bottom:
                return Label("name", words, owner.centre, (a, b), True, None)
    others = [part for part in parts if part is not owner]
    for words, half in halves.items():
        if isinstance(owner, Link):
            centres = beside(routes[owner], half)
        else:
            centres = _at_end(owner, routes, half) if owner.kind == "text" else around(owner, half)
        if isinstance(owner, Part) and limit == inf:  # a tag may stand beyond a pipe
            centres = chain(centres, around(owner, (3 * half[0], 2.5 * half[1])))
        clear_first = sorted(centres, key=partial(_is_beside, others, half, 0.15 * zoom))
        if found := place(offers(clear_first, half), obstacles, gap=0.2 * zoom, limit=limit):
            return Label("name", words, found[0].centre, half, found[1], None)
    return None


def _is_beside(parts: list[Part], half: Point, gap: float, centre: Point) -> bool:
    """Whether a name there could be taken for that of one of these parts."""
    x_min, y_min, x_max, y_max = box_around(centre, half[0] + gap, half[1] + gap / 3)
    return any(
        left < x_max and x_min < right and bottom < y_max and y_min < top
        for left, bottom, right, top in (part.bounds for part in parts)
    )


def _at_end(text: Part, routes: Routes, half: Point) -> Iterator[Point]:
    """Places for the words at the end of an arrow: beyond its end, then on each side of it."""
    ends = [
        c[:: 1 if k.start is text else -1] for k, c in routes.items() if text in (k.start, k.end)
    ]
    if not ends:
        yield text.centre
        yield from around(text, half)
        return
    (x, y), (to_x, to_y) = ends[0][:2]
    a, b, slides = half[0] + 0.18, half[1] + 0.18, (0, 0.4, -0.4, 0.8, -0.8)
    is_level = abs(to_x - x) > abs(to_y - y)
    away = 1 if x + y > to_x + to_y else -1
    for slide in slides:
        yield (x + away * a, y + slide * b) if is_level else (x + slide * a, y + away * b)
    for out, side in product((0.8, 0.4, 0, -0.4, -0.8), (1, -1)):
        yield (x + away * out * a, y + side * b) if is_level else (x + side * a, y + away * out * b)
