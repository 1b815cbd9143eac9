"""Families of labelled lines of constant T, p, v, h, s or x on a property chart."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator

from thermokit.painting.drawing import text_size
from thermokit.pictures.diagrams.chart_mesh import Patch
from thermokit.pictures.diagrams.planes import AXES, Plane
from thermokit.pictures.labels import along

# Dashes as well as colours, for a printer that has only black.
STYLES = {
    "T": ("#B84A00", "-"),
    "p": ("#00629B", "-"),
    "s": ("#00629B", (0, (6, 2))),
    "v": ("#007A58", (0, (6, 1.5, 1, 1.5))),
    "h": ("#9C3F76", (0, (3, 2))),
    "x": ("#333333", (0, (1.5, 1.5))),
}


class Family(NamedTuple):
    """Lines of constant `name`. `patches` gives where they run and where they are labelled.

    A label's place is a share of the way up a line, or rightwards if `sideways`; None is no
    label. A dense chart has up to about `most` lines.
    """

    name: str
    patches: dict[str, float | None]
    most: int = 32
    sideways: bool = False


class Lettering:
    """Writes labels along lines, each at the free spot nearest to the one that it asks for."""

    def __init__(self, axes: Axes, size: float) -> None:
        self._axes, self._size = axes, size
        self._scale = axes.figure.dpi / 72
        self._taken = np.zeros((0, 2))

    def keep_clear(self, x: float, y: float, radius: float) -> None:
        """Leave this many points free around a place given in data coordinates."""
        steps = np.linspace(-radius, radius, 5) * self._scale
        square = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
        self._taken = np.vstack([self._taken, self._axes.transData.transform((x, y)) + square])

    def keep_off(self, x: np.ndarray, y: np.ndarray) -> None:
        """Write nothing across this curve."""
        spots = along(self._axes.transData.transform(np.column_stack([x, y])), 6)
        self._taken = np.vstack([self._taken, spots])

    def write(self, line: np.ndarray, words: str, colour: str, share: float) -> None:
        words = f" {words} "  # or the end of the line reads as a minus sign
        height = self._size * self._scale
        (left, bottom), (right, top) = self._axes.bbox.get_points()
        spots = along(self._axes.transData.transform(line))
        if len(spots) < 3:
            return
        slopes = np.gradient(spots, axis=0)
        slopes /= np.maximum(np.hypot(*slopes.T), 1e-9)[:, None]
        # A label is taken as a row of discs along the line's tangent.
        reach = text_size(words, self._size)[0] * self._scale / 2
        steps = np.linspace(height / 2 - reach, reach - height / 2, 2 + int(4 * reach / height))
        discs = spots[:, None] + slopes[:, None] * steps[:, None]
        margin = 0.8 * height
        inside = (discs > (left + margin, bottom + margin)) & (
            discs < (right - margin, top - margin)
        )
        run = np.linspace(0, np.hypot(*np.diff(spots, axis=0).T).sum(), len(spots))
        on_line = (run > reach) & (run < run[-1] - reach)
        fitting = np.flatnonzero(inside.all(axis=(1, 2)) & on_line)
        for index in fitting[np.argsort(np.abs(np.linspace(0, 1, len(fitting)) - share))]:
            near = self._taken[
                (np.abs(self._taken - spots[index]) < reach + 2 * height).all(axis=1)
            ]
            if not (np.linalg.norm(discs[index][:, None] - near, axis=2) < 1.15 * height).any():
                self._taken = np.vstack([self._taken, discs[index]])
                self._draw(spots[index], slopes[index], words, colour)
                return

    def _draw(self, spot: np.ndarray, slope: np.ndarray, words: str, colour: str) -> None:
        angle = (np.degrees(np.arctan2(slope[1], slope[0])) + 80) % 180 - 80
        x, y = self._axes.transData.inverted().transform(spot)
        text = self._axes.text(x, y, words, size=self._size, color=colour, parse_math=False)
        text.set(ha="center", va="center_baseline", rotation=angle, rotation_mode="anchor")
        text.set_bbox({"facecolor": "white", "edgecolor": "none", "pad": 0.3})


def draw_family(
    axes: Axes,
    plane: Plane,
    patches: dict[str, Patch],
    family: Family,
    lettering: Lettering,
    dense: bool,
) -> None:
    name = family.name
    colour, dashes = STYLES[name]
    present = {key: patches[key] for key in family.patches if key in patches}
    visible = np.concatenate([_visible(axes, plane, patch, name) for patch in present.values()])
    levels = _levels(name, visible, family.most if dense else 9)
    if name == "T" and plane.x == "v":
        levels = _spread(levels)
    for key, patch in present.items():
        lines = isolines(axes, plane, patch, name, levels)
        pieces = [piece for line in lines.values() for piece in line]
        width = 0.55 if dense else 0.6
        axes.add_collection(
            LineCollection(
                pieces, colors=colour, linestyles=[dashes], lw=width, alpha=0.9 if dense else 0.55
            )
        )
        if (share := family.patches[key]) is not None:
            for level, line in lines.items():
                longest = max(line, key=len)
                across, up = longest[-1] - longest[0]
                backwards = (across if family.sideways or abs(up) < 1e-6 else up) < 0
                words = _words(name, level, signed=name == "T" and levels[0] < 0)
                lettering.write(longest[::-1] if backwards else longest, words, colour, share)


def isolines(
    axes: Axes, plane: Plane, patch: Patch, name: str, levels: list[float]
) -> dict[float, list[np.ndarray]]:
    """For each level that the patch reaches, the pieces of its line, in the units shown."""
    if not levels:
        return {}
    # p and v span decades, so they are interpolated as logarithms.
    x, y, z = (_straightened(n, AXES[n].shown(patch[n])) for n in (plane.x, plane.y, name))
    traced = axes.contour(
        *(np.nan_to_num(x), np.nan_to_num(y), np.ma.masked_invalid(z)),
        levels=_straightened(name, np.array(levels)),
    )
    traced.remove()
    lines: dict[float, list[np.ndarray]] = {}
    for level, pieces in zip(levels, traced.allsegs, strict=True):
        for piece in (piece.copy() for piece in pieces if len(piece) > 1):
            for column, axis in enumerate((plane.x, plane.y)):
                piece[:, column] = np.exp(piece[:, column]) if axis in "pv" else piece[:, column]
            lines.setdefault(level, []).append(piece)
    return lines


def _straightened(name: str, values: np.ndarray) -> np.ndarray:
    return np.log(values) if name in "pv" else values


def _visible(axes: Axes, plane: Plane, patch: Patch, name: str) -> np.ndarray:
    x, y, z = (AXES[n].shown(patch[n]) for n in (plane.x, plane.y, name))
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    return z[(left <= x) & (x <= right) & (bottom <= y) & (y <= top)]


def _levels(name: str, visible: np.ndarray, count: int) -> list[float]:
    """Round values, no more than about `count` of them."""
    if not len(visible):
        return []
    low, high = visible.min(), visible.max()
    if name == "x":
        step = (0.05 if low > 0.3 else 0.1) * (1 if count > 10 else 2)
        levels = np.arange(step, 0.99, step)
    elif name in "pv":
        room = count / np.log10(high / low + 1)
        steps = (1, 1.5, 2, 3, 5, 7) if room >= 6 else (1, 2, 5) if room >= 3 else (1,)
        levels = np.outer(10.0 ** np.arange(-8, 9), steps).ravel()
    else:
        levels = np.asarray(MaxNLocator(count, steps=[1, 2, 5, 10]).tick_values(low, high))
    return [float(f"{level:.6g}") for level in levels if low - 1e-9 <= level <= high + 1e-9]


def _spread(celsius: list[float]) -> list[float]:
    """Fewer of the hot isotherms, which on logarithmic p and v axes crowd together."""
    kept: list[float] = []
    for level in celsius:
        if not kept or (level + 273.15) / (kept[-1] + 273.15) > 1.1:
            kept.append(level)
    return kept


def _words(name: str, level: float, signed: bool) -> str:
    number = f"{level + 0.0:{'+' if signed and level else ''}g}".replace("-", "−")
    return f"{number} {AXES[name].unit}" if name in "Tp" else f"{name} = {number}"
