"""Finds free places for the labels of points. All lengths are in typographic points."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from thermokit.painting.drawing import text_size

SIZE = 9.5
SAME_SPOT = 5.0
_ANGLES = np.radians([135, 45, 315, 225, 90, 180, 0, 270, 112, 68, 158, 22, 202, 338, 248, 292])
_REACHES = (4.6, 11.0, 21.0, 33.0)
_DIRECTIONS = np.tile(np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)]), (len(_REACHES), 1))
_REACH = np.repeat(_REACHES, len(_ANGLES))[:, None]


class Placed(NamedTuple):
    text: str
    centre: np.ndarray
    half: np.ndarray
    leader: np.ndarray | None
    """From the point towards a label that had to move away."""


def place_labels(
    points: np.ndarray,
    texts: Sequence[str],
    ink: np.ndarray,
    taken: Sequence[np.ndarray],
    frame: np.ndarray,
) -> list[Placed]:
    """Keep clear of `ink` (points along the curves) and of `taken` boxes, within the frame.

    Boxes are (left, bottom, right, top). Points that coincide share one label.
    """
    spots: list[tuple[np.ndarray, list[str]]] = []
    for point, words in zip(points, texts, strict=True):
        near = next((spot for spot in spots if np.hypot(*(spot[0] - point)) < SAME_SPOT), None)
        if near:
            near[1].append(words)
        else:
            spots.append((point, [words]))
    boxes = [*taken, *(np.concatenate([point - 3, point + 3]) for point in points)]
    ink_x, ink_y = ink.T
    placed = []
    for point, names in spots:
        words = ", ".join(name for name in names if name)
        if not words:
            continue
        half = np.array(text_size(words, SIZE, bold=True)) / 2
        rim = np.min(half / np.maximum(np.abs(_DIRECTIONS), 1e-6), axis=1)[:, None]
        centres = point + _DIRECTIONS * (_REACH + rim)
        low, high = centres - half - 1, centres + half + 1
        (left, bottom), (right, top) = low.T[:, :, None], high.T[:, :, None]
        a, b, c, d = np.array(boxes).T
        on_boxes = ((left < c) & (a < right) & (bottom < d) & (b < top)).sum(axis=1)
        x, y = ink[(abs(ink_x - point[0]) < 36 + 2 * half[0]) & (abs(ink_y - point[1]) < 48)].T
        on_ink = ((left <= x) & (x <= right) & (bottom <= y) & (y <= top)).sum(axis=1)
        # A label nearer to another point than to its own would be misread.
        nearest = np.hypot(centres[:, :1] - points[:, 0], centres[:, 1:] - points[:, 1]).min(axis=1)
        strays = (_REACH + rim)[:, 0] > nearest + SAME_SPOT
        outside = (left < frame[0]) | (bottom < frame[1]) | (right > frame[2]) | (top > frame[3])
        cost = _REACH[:, 0] + 200 * on_boxes + 8 * on_ink + 15 * strays + 500 * outside[:, 0]
        best = int(np.argmin(cost))
        boxes.append(np.concatenate([low[best], high[best]]))
        tip = point + _DIRECTIONS[best] * _REACH[best]
        leader = np.array([point, tip]) if _REACH[best, 0] > _REACHES[0] else None
        placed.append(Placed(words, centres[best], half, leader))
    return placed


def along(curve: np.ndarray, spacing: float = 3.0) -> np.ndarray:
    """Evenly spaced points on a polyline."""
    curve = curve[np.isfinite(curve).all(axis=1)]
    if len(curve) < 2:
        return curve
    run = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(curve, axis=0).T))])
    stops = np.linspace(0, run[-1], min(400, 2 + int(run[-1] / spacing)))
    return np.column_stack([np.interp(stops, run, curve[:, 0]), np.interp(stops, run, curve[:, 1])])
