"""A whole plant for a slide, whose height is limited too. Its key goes below it or beside it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from thermokit.pictures.palette import INK
from thermokit.pictures.scene import Note, Scene
from thermokit.pictures.schematics.description import POINTS_PER_UNIT, Part
from thermokit.pictures.schematics.narrow import narrow_scene, with_key
from thermokit.pictures.schematics.routing import Routes
from thermokit.pictures.text_size import text_size, wrapped

Key = Sequence[tuple[Sequence[str], str]]
"""Groups of entries, each with its colour."""
_NAME_SIZE, _KEY_WIDTH = 8.0, 112.0
_ZOOM_STEP, _ATTEMPTS = 1.07, 16


class Projected(NamedTuple):
    plant: Scene
    names: list[str]
    """The entries of the key for the names that found no place."""
    has_key_beside: bool

    def scene(self, key: Key) -> Scene:
        scene, key = self.plant, [(self.names, INK), *key]
        if self.has_key_beside:
            return _with_key_beside(scene, key)
        for entries, colour in key:
            scene = with_key(scene, entries, colour, _NAME_SIZE)
        return scene


def projected(
    parts: list[Part], routes: Routes, width: float, height: float, key: Key
) -> Projected:
    """The largest plant that fits these points together with its names and `key`.

    If none fits, it is the one that needs least shrinking.
    """
    ys = [y for part in parts for y in part.bounds[1::2]]
    least = max((max(ys) - min(ys)) * POINTS_PER_UNIT / height, 1)
    tried: dict[float, Projected] = {}
    for attempt, is_beside in product(range(_ATTEMPTS), (False, True)):
        zoom, room = least * _ZOOM_STEP**attempt, width - _KEY_WIDTH * is_beside
        if is_beside and _span(parts) > zoom * room:
            continue
        found = Projected(*narrow_scene(parts, routes, room, zoom, _NAME_SIZE), is_beside)
        needed = 72 * (found.scene(key).size or (0, 0))[1]
        if needed <= height:
            return found
        tried.setdefault(needed, found)
    return tried[min(tried)]


def _span(parts: list[Part]) -> float:
    xs = [x for part in parts for x in part.bounds[::2]]
    return (max(xs) - min(xs)) * POINTS_PER_UNIT


def _with_key_beside(scene: Scene, key: Key) -> Scene:
    assert scene.limits
    assert scene.size
    (left, right, bottom, top), width = scene.limits, 72 * scene.size[0]
    unit, middle = (right - left) / width, (bottom + top) / 2
    groups = [
        ("\n".join(wrapped(entry, _NAME_SIZE, _KEY_WIDTH - 4) for entry in entries), colour)
        for entries, colour in key
        if entries
    ]
    heights = [text_size(words, _NAME_SIZE)[1] + 3 for words, _ in groups]
    notes, y = list(scene.notes), middle + unit * sum(heights) / 2
    for (words, colour), height in zip(groups, heights, strict=True):
        notes.append(Note(right + 2 * unit, y, words, "left", "top", colour, _NAME_SIZE))
        y -= unit * height
    half = max(top - bottom, unit * sum(heights)) / 2
    return replace(
        scene,
        notes=notes,
        limits=(left, right + unit * _KEY_WIDTH, middle - half, middle + half),
        size=((width + _KEY_WIDTH) / 72, 2 * half / unit / 72),
    )
