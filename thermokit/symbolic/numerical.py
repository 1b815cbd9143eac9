"""Finds roots numerically, and tests any root against its equation. All values are SI numbers."""

import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby, pairwise
from typing import cast

import sympy as sp
from fluids.numerics import (
    NotBoundedError,
    UnconvergedError,
    brenth,
    jacobian,
    linspace,
    newton_system,
)

from thermokit.symbolic.expressions import Sides, is_negative, log10, negative, unsigned
from thermokit.symbolic.formulas import anywhere, compiled, is_array, value_or_limit

Numbers = Mapping[str, float]
Range = tuple[float, float]

_POSITIVE = [10.0**k for k in range(-30, -9)] + [10 ** (k / 16) for k in range(-144, 257)]
_GRID = [0.0, *_POSITIVE, *(-x for x in _POSITIVE[::2])]
_OFFSETS = [sign * 10 ** (-k / 2) for sign in (1, -1) for k in range(2, 20)]
_MOST_EDGES = 12
_MOST_ROOTS = 12
_MOST_EVALUATIONS = 30_000
_FAILURES = (ArithmeticError, ValueError, NotBoundedError, UnconvergedError)


class Residual:
    """The left side of an equation less its right side."""

    def __init__(self, sides: Sides) -> None:
        self.sides = sides
        terms = [*sp.Add.make_args(sides[0]), *map(negative, sp.Add.make_args(sides[1]))]
        self._terms = [(-1 if is_negative(t) else 1, compiled(unsigned(t))) for t in terms]

    def with_size(self, numbers: Numbers) -> tuple[float, float]:
        """The residual, and the sum of the sizes of its terms."""
        total = size = 0.0
        for sign, formula in self._terms:
            term = cast(float, value_or_limit(formula, numbers))
            total, size = total + sign * term, size + abs(term)
        return total, size

    def __call__(self, numbers: Numbers) -> float:
        return self.with_size(numbers)[0]

    def sign(self, numbers: Numbers, take_limits: bool) -> tuple[float | None, float]:
        """The sign and the residual. The sign is 0 within rounding, and None with no value."""
        total = size = 0.0
        try:
            for sign, formula in self._terms:
                term = value_or_limit(formula, numbers) if take_limits else formula(numbers)
                total, size = total + sign * term, size + math.fabs(term)
        except ArithmeticError:
            return None, math.nan
        if not math.isfinite(total):
            return None, math.nan
        return (math.copysign(1, total) if abs(total) > 1e-13 * size else 0), total

    def holds(self, numbers: Numbers) -> bool:
        """Whether the equation is true, as far as rounding lets one tell."""
        try:
            residual, size = self.with_size(numbers)
            allowed = 1e-6 * size
            for name, number in numbers.items():
                if not anywhere(abs(residual) > allowed):
                    break
                with suppress(ArithmeticError):
                    allowed += abs(self({**numbers, name: number * (1 + 1e-12)}) - residual)
        except ArithmeticError:
            return False
        return not anywhere(abs(residual) > allowed) and (is_array(size) or size != math.inf)


def is_same_root(one: Numbers, other: Numbers) -> bool:
    return all(math.isclose(one[name], other[name], rel_tol=1e-6) for name in one)


def roots_of_one(sides: Sides, name: str, known: Numbers, within: Range | None) -> list[float]:
    """The real roots of one equation, from a scan of both signs up to 1e16 in size."""
    points = set(_GRID)
    if within and all(map(math.isfinite, within)):
        points = {x for x in points if within[0] < x < within[1]} | {*linspace(*within, 200)}
    # A root may lie very near a pole, or near the end of a logarithm's or a square root's range.
    edges: list[float] = []
    for part in _parts_with_edges(sides, name)[:_MOST_EDGES]:
        for edge in _scan(Residual((part, sp.S.Zero)), name, known, sorted(points))[:4]:
            if edge and edge not in edges and len(edges) < _MOST_EDGES:
                edges.append(edge)
                points |= {edge, *(edge * (1 + offset) for offset in _OFFSETS)}
    scan = partial(_scan, Residual(sides), name, known, sorted(points))
    # Limits are slow, but a balanced exchanger's LMTD is 0/0 at every heat flow.
    return scan() or scan(take_limits=True)


def _parts_with_edges(sides: Sides, name: str) -> list[sp.Expr]:
    """The parts at whose zeros the equation may stop having a value, innermost first."""
    parts = [
        part.args[0]
        for side in sides
        for part in sp.postorder_traversal(side)
        if isinstance(part, sp.log | log10)
        or (part.is_Pow and not (part.exp.is_Integer and part.exp > 0))
    ]
    return [
        part
        for part in dict.fromkeys(parts)
        if part.has(sp.Add, sp.Function) and name in map(str, part.free_symbols)
    ]


def _scan(
    residual: Residual, name: str, known: Numbers, points: list[float], take_limits: bool = False
) -> list[float]:
    """The roots among and between sorted points: the smallest few, positive ones first."""
    numbers = dict(known)

    def at(x: float) -> Numbers:
        numbers[name] = x
        return numbers

    def function(x: float) -> float:
        return residual(at(x))

    samples = {x: residual.sign(at(x), take_limits) for x in points}
    for x in _turning_points(function, [(x, samples[x][1]) for x in points]):
        samples[x] = residual.sign(at(x), take_limits)
    runs = [(sign, list(run)) for sign, run in groupby(sorted(samples), lambda x: samples[x][0])]
    brackets = []
    for place, (sign, run) in enumerate(runs):
        # Zeros that go on to the end of the scan are an asymptote, as in exp(−x) = 0.
        if sign == 0 and (len(run) == 1 or 0 < place < len(runs) - 1):
            x = 0.0 if min(map(abs, run)) <= _POSITIVE[0] else run[len(run) // 2]
            brackets.append((x, x))
    signed = [(sign, run) for sign, run in runs if sign is not None or len(run) > 2]
    for (sign, run), (next_sign, next_run) in pairwise(signed):
        if sign and next_sign and sign != next_sign:
            brackets.append((run[-1], next_run[0]))
    roots: list[float] = []
    for low, high in sorted(brackets, key=lambda ends: (ends[1] <= 0, abs(ends[0])))[:100]:
        with suppress(*_FAILURES):
            x = low if low == high else brenth(function, low, high, xtol=1e-300, maxiter=200)
            error, size = residual.with_size(at(x))
            # The sign also changes at a pole or a jump, but there the residual stays large.
            smallest = min(abs(function(low)), abs(function(high)))
            is_new = not any(math.isclose(x, root, rel_tol=1e-6) for root in roots)
            if is_new and abs(error) <= max(1e-5 * size, 1e-3 * smallest):
                roots.append(x)
        if len(roots) == _MOST_ROOTS:
            break
    return roots


def _turning_points(
    function: Callable[[float], float], samples: list[tuple[float, float]]
) -> list[float]:
    """Where the function turns back from zero: two roots may hide there between the samples."""

    def slope(step: float, x: float) -> float:
        return function(x + step) - function(x - step)

    turns: list[float] = []
    for (low, before), (_, y), (high, after) in zip(
        samples, samples[1:], samples[2:], strict=False
    ):
        is_dip = 0 < y < min(before, after) or max(before, after) < y < 0
        if is_dip and abs(before + after) > 2.001 * abs(y) and len(turns) < _MOST_ROOTS:
            width = high - low
            with suppress(*_FAILURES):
                turns.append(brenth(partial(slope, 1e-5 * width), low, high, xtol=1e-9 * width))
    return turns


def roots_of_several(
    equations: Sequence[Sides],
    names: Sequence[str],
    known: Numbers,
    ranges: Mapping[str, Range],
    is_linear: bool,
) -> list[dict[str, float]]:
    """The roots of coupled equations that Newton's method reaches from a fixed set of starts."""
    residuals = [Residual(sides) for sides in equations]
    evaluations = 0

    def scaled(start: Numbers, sizes: list[float], shares: list[float]) -> list[float]:
        nonlocal evaluations
        evaluations += len(residuals)
        numbers = {**known, **_moved(start, shares)}
        return [residual(numbers) / size for residual, size in zip(residuals, sizes, strict=True)]

    roots: list[dict[str, float]] = []
    for root in _starts(names, known, ranges, 3 if is_linear else 80):
        # fluids raises errors of many kinds when a start leads nowhere.
        with suppress(Exception):
            for tolerance in (1e-4, 1e-7, 1e-12):  # the scales are renewed as the root comes nearer
                sizes = [residual.with_size({**known, **root})[1] or 1.0 for residual in residuals]
                function = partial(scaled, root, sizes)
                slopes = partial(jacobian, function, scalar=False, perturbation=1e-7)
                shares, _ = newton_system(
                    function, [1.0] * len(names), slopes, ytol=tolerance, maxiter=25,
                    line_search=True, require_progress=True,
                )  # fmt: skip
                root = _moved(root, shares)
            if not any(is_same_root(root, other) for other in roots):
                roots.append(root)
        if evaluations > _MOST_EVALUATIONS:
            break
    return roots


def _moved(start: Numbers, shares: Sequence[float]) -> dict[str, float]:
    """Each value times its share. A value near zero still moves by a step that can be felt."""
    moves = zip(start.items(), shares, strict=True)
    return {name: x + (share - 1) * (x if abs(x) > 1e-12 else 1) for (name, x), share in moves}


def _starts(
    names: Sequence[str], known: Numbers, ranges: Mapping[str, Range], count: int
) -> Iterator[dict[str, float]]:
    """Points in the ranges given, or else of about the size of the known values."""
    chance = random.Random(0)
    sizes = sorted({1.0, *(abs(number) for number in known.values() if number)})
    for attempt in range(count):
        signs, shared = (1, 1, -1)[: 2 + attempt % 2], chance.choice(sizes)
        start = {}
        for name in names:
            size = chance.choice(sizes) if attempt % 3 == 2 else shared
            start[name] = chance.choice(signs) * size * 10 ** chance.uniform(-1, 0.5)
            if name in ranges and all(map(math.isfinite, ranges[name])):
                start[name] = chance.uniform(*ranges[name])
        yield start
