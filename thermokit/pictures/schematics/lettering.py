"""Places the state numbers and the names on a schematic, each where it covers nothing."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from thermokit.pictures.schematics.description import Link, Part, text_half

BADGE_RADIUS = 0.2


class Label(NamedTuple):
    text: str
    centre: np.ndarray
    half: np.ndarray
    link: Link | None
    is_badge: bool
    is_clear: bool

    @property
    def bounds(self) -> np.ndarray:
        return np.concatenate([self.centre - self.half, self.centre + self.half])


def overlaps(box: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The area that a (left, bottom, right, top) box shares with each of the others."""
    shared = np.minimum(box[2:], others[:, 2:]) - np.maximum(box[:2], others[:, :2])
    return np.clip(shared, 0, None).prod(axis=1)


def letter(parts: list[Part], routes: dict[Link, np.ndarray]) -> list[Label]:
    obstacles: list[tuple[np.ndarray, Link | None]] = [(part.bounds, None) for part in parts]
    for link, corners in routes.items():
        for a, b in pairwise(corners):
            obstacles.append((np.r_[np.minimum(a, b) - 0.04, np.maximum(a, b) + 0.04], link))
        if link.has_arrow:
            obstacles.append((np.r_[corners[-1] - 0.17, corners[-1] + 0.17], None))  # arrowhead
    labels = []

    def settle(
        text: str, half: np.ndarray, spots: Iterator[np.ndarray], link: Link | None, is_badge: bool
    ) -> None:
        others = np.array([box for box, owner in obstacles if not (is_badge and owner is link)])
        tried = []
        for spot in spots:
            tried.append((overlaps(np.r_[spot - half, spot + half], others).sum(), spot))
            if tried[-1][0] < 1e-6:
                break
        covered, centre = min(tried, key=lambda entry: entry[0])
        labels.append(Label(text, centre, half, link, is_badge, covered < 2e-3))
        # Two names side by side need a gap, or they read as one.
        gap = np.array([-1, 0, 1, 0]) * (0 if is_badge else 0.15)
        obstacles.append((labels[-1].bounds + gap, None))

    for link in sorted((link for link in routes if link.label), key=lambda k: not _is_state(k)):
        if _is_state(link):
            half = np.maximum(text_half(link.label, bold=True) + (0.05, 0), BADGE_RADIUS)
            spots = (spot for spot, _ in _along(routes[link]))
            settle(link.label, half, spots, link, True)
        else:
            half = text_half(link.label)
            settle(link.label, half, _beside(routes[link], half), link, False)
    for part in parts:
        if part.label and not part.holds_its_label:
            half = text_half(part.label) + (0.04, 0)
            settle(part.label, half, _around(part, half), None, False)
    return labels


def _is_state(link: Link) -> bool:
    return link.kind != "energy" and (
        len(link.label) == 1 or (link.label[0].isdigit() and len(link.label) <= 3)
    )


def _along(corners: np.ndarray) -> Iterator[tuple[np.ndarray, int]]:
    """Places on a pipe, with the axis across it: the middles of its longest runs first."""
    runs = sorted(pairwise(corners), key=lambda run: -np.abs(run[1] - run[0]).sum())
    for shares in ((0.5, 0.42, 0.58, 0.34, 0.66), (0.25, 0.75, 0.15, 0.85, 0, 1)):
        for a, b in runs:
            for share in shares:
                yield a + share * (b - a), int(abs(b[0] - a[0]) > abs(b[1] - a[1]))


def _beside(corners: np.ndarray, half: np.ndarray) -> Iterator[np.ndarray]:
    for spot, across in _along(corners):
        for side in (1, -1):
            yield spot + side * np.eye(2)[across] * (half[across] + 0.1)


def _around(part: Part, half: np.ndarray) -> Iterator[np.ndarray]:
    body = (part.bounds[2:] - part.bounds[:2]) / 2
    for gap in (0.07, 0.22):
        x, y = body + half + gap
        yield from (part.centre + spot for spot in ((0, -y), (0, y), (x, 0), (-x, 0)))
        # Slid along a side, to clear the pipe in its middle.
        for slide in (0.2, 0.7):
            for sx, sy in ((1, -1), (-1, -1), (1, 1), (-1, 1)):
                yield part.centre + (sx * (half[0] + slide), sy * y)
                yield part.centre + (sx * x, sy * (half[1] + slide))
