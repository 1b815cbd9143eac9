"""Makes room for a text or a box whose words, such as a translation, are too long for its place."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from thermokit.errors import ThermoError
from thermokit.pictures.schematics.description import (
    FONT_SIZE,
    GRID,
    Link,
    Part,
    around_words,
    half_of,
    read_links,
    read_parts,
)
from thermokit.pictures.schematics.symbols import box
from thermokit.pictures.text_size import wordings

_FOR_AN_ARROW, _APART, _INSIDE = 0.45, 0.05, 0.04
_MOST_STEPS = 6


def with_room(description: str) -> tuple[list[Part], list[Link]]:
    """The parts and the links. A part stays as written if it has room, or if no change helps."""
    parts = read_parts(description)
    links = read_links(description, parts)
    for name, part in parts.items():
        if not (part.label and part.holds_its_label):
            continue
        pairs = [(link.start.name, link.end.name) for link in links]
        joined = [parts[b] for pair in pairs for a, b in (pair, pair[::-1]) if a == name]
        others = [other for other in parts.values() if other is not part]
        if _has_room(part, joined, others):
            continue
        for changed in (each for each in _changes(part, joined) if _has_room(each, joined, others)):
            with suppress(ThermoError):  # a smaller box may lack a port that a pipe names
                links = read_links(description, parts | {name: changed})
                parts[name] = changed
                break
    return list(parts.values()), links


def _gap(one: Part, other: Part) -> float:
    a, b = one.bounds, other.bounds
    return max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3])


def _has_room(part: Part, joined: list[Part], others: list[Part]) -> bool:
    (left, bottom, right, top), (a, b) = part.bounds, half_of(part.label, FONT_SIZE)
    return (
        min((right - left) / 2 - a, (top - bottom) / 2 - b) >= _INSIDE
        and all(_gap(part, other) >= _FOR_AN_ARROW for other in joined)
        and all(_gap(part, other) >= _APART for other in others)
    )


def _changes(part: Part, joined: list[Part]) -> Iterator[Part]:
    """The words on more lines. A box may grow wider, and the end of a pipe may move along it."""
    (x, y), (a, b) = part.centre, part.symbol.half
    across, up = (x - joined[0].centre[0], y - joined[0].centre[1]) if joined else (0, 0)
    for steps, words in product(range(_MOST_STEPS + 1), wordings(part.label)):
        if part.kind == "box":
            yield replace(part, label=words, symbol=box(a + steps * GRID / 2, b))
        share = steps * GRID / (max(abs(across), abs(up)) or 1) * (len(joined) == 1)
        centre = (x + share * across, y) if abs(across) > abs(up) else (x, y + share * up)
        yield replace(part, label=words, symbol=around_words(part.kind, words), centre=centre)
