"""Finds every state along a curve at which a property has a given value."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise

from fluids.numerics import NotBoundedError, UnconvergedError, brenth

from thermokit.properties.fluids.fluid import Point

Curve = Callable[[float], Point]


def root_between(miss: Callable[[float], float], a: float, b: float, xtol: float = 1e-13) -> float:
    """Where `miss` is zero between a and b. Raises ValueError if that is not found."""
    try:
        return brenth(miss, a, b, xtol=xtol, rtol=1e-14)
    except (NotBoundedError, UnconvergedError, ZeroDivisionError) as error:
        raise ValueError("no root was found in this interval") from error


def find_all(curve: Curve, grid: Iterable[float], name: str, target: float) -> list[Point]:
    """The points of `curve` where property `name` equals `target`.

    The curve raises ValueError where it leaves the fluid's range.
    """

    def miss(parameter: float) -> float:
        return getattr(curve(parameter), name) - target

    samples = _sample(miss, grid)
    # Two roots can hide between neighbouring samples, on either side of a turning point.
    for (a, miss_a), (b, miss_b), (c, miss_c) in zip(
        list(samples), samples[1:], samples[2:], strict=False
    ):
        if (miss_b - miss_a) * (miss_c - miss_b) < 0:
            samples += _turning_points(miss, a, b, c)
    samples.sort()
    noise = 1e-11 * abs(target) + (0 if name == "v" else 1e-7)
    roots = [t for t, off in samples if abs(off) <= noise]
    roots += _crossings(miss, samples, noise, blur=noise + 1e-7 * abs(target))
    return [curve(root) for root in sorted(roots)]


def _turning_points(
    miss: Callable[[float], float], a: float, b: float, c: float
) -> list[tuple[float, float]]:
    """(t, miss(t)) where the slope is zero, on either side of b."""
    step = 1e-4 * min(b - a, c - b)
    found = []
    for low, high in ((a + step, b), (b, c - step)):
        with suppress(ValueError):
            turn = root_between(lambda t: miss(t + step) - miss(t - step), low, high, step / 100)
            found.append((turn, miss(turn)))
    return found


def _crossings(
    miss: Callable[[float], float],
    samples: list[tuple[float, float]],
    noise: float,
    blur: float,
    tries: int = 2,
) -> list[float]:
    """A root between each two neighbouring samples of opposite sign, met to within `blur`."""
    roots = []
    for (a, miss_a), (b, miss_b) in pairwise(samples):
        if miss_a * miss_b < 0 and min(abs(miss_a), abs(miss_b)) > noise:
            try:
                root = root_between(miss, a, b)
                if abs(miss(root)) <= 1e-5 * (abs(miss_a) + abs(miss_b)) + blur:  # not a jump
                    roots.append(root)
            except ValueError:
                # The curve has a gap by the critical point, and the root may lie beside it.
                if tries:
                    finer = _sample(miss, (a + (b - a) * step / 16 for step in range(17)))
                    roots += _crossings(miss, finer, 0.0, blur, tries - 1)
    return roots


def _sample(miss: Callable[[float], float], grid: Iterable[float]) -> list[tuple[float, float]]:
    """The function on the grid, and at the edges of its range where the grid passes them."""

    def attempt(parameter: float) -> float | None:
        try:
            return miss(parameter)
        except ValueError:
            return None

    tried = [(float(t), attempt(float(t))) for t in grid]
    samples = [(t, value) for t, value in tried if value is not None]
    for (a, at_a), (b, at_b) in pairwise(tried):
        if (at_a is None) != (at_b is None):
            inside, outside = (b, a) if at_a is None else (a, b)
            for _ in range(30):
                middle = (inside + outside) / 2
                inside, outside = (inside, middle) if attempt(middle) is None else (middle, outside)
            samples.append((inside, miss(inside)))
    return sorted(set(samples))


def distinct(points: Iterable[Point]) -> list[Point]:
    """The points without repeats, such as a saturated state found from both sides."""
    kept: list[Point] = []
    for point in sorted(points, key=lambda point: point.x is None):
        if not any(
            abs(point.T - other.T) < 1e-3
            and abs(point.v / other.v - 1) < 1e-4
            and abs(point.p - other.p) < 1e-4 * other.p + 100
            for other in kept
        ):
            kept.append(point)
    return kept
