"""How results respond to the givens: over the range of one, or to a small change of each."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isnan, log, nan
from typing import NamedTuple, TypeVar

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem
from thermokit.problems.published import Answer, compare
from thermokit.problems.solution import Solution
from thermokit.units.quantity import Quantity

MAX_SWEEP_POINTS = 10_000
LONG_SWEEP = 200
NUDGE = 0.05
"""The share of a slider's travel by which a ranking moves each given."""
STRAIGHT = 0.005
"""A curve counts as straight where it is within this share of its height from its chord."""

Range = tuple[Quantity | str | float, Quantity | str | float]
Item = TypeVar("Item")


@dataclass(frozen=True)
class Sweep:
    """Results, each in its shown unit and NaN where there is no solution, against one given."""

    x: list[float]
    y: dict[str, list[float]]
    possible: list[bool]
    answers: dict[str, Answer]


class Effect(NamedTuple):
    """How much a result changes when one given moves to `low`, and when it moves to `high`."""

    name: str
    low: float
    high: float
    change_low: float
    change_high: float


def with_progress(items: Sequence[Item], what: str, *, shown: bool = True) -> Iterator[Item]:
    """The items, with a count of those done printed on standard error if `shown`."""
    for done, item in enumerate(items, 1):
        yield item
        if shown and (done % max(1, len(items) // 50) == 0 or done == len(items)):
            end = "\n" if done == len(items) else ""
            count = tr("{task}: {done} of {total}", task=what, done=done, total=len(items))
            print(f"\r{count}", end=end, file=sys.stderr, flush=True)


def run_sweep(
    problem: Problem,
    name: str,
    results: Sequence[str],
    at: Mapping[str, object],
    points: int,
    between: Range | None = None,
    *,
    skip_straight: bool = False,
) -> Sweep:
    """Solve at `points` values of the given `name`, with the other givens as in `at`.

    With `skip_straight`, every second value is solved first. The values between them are solved
    only where a curve bends, ends or becomes impossible. Every returned point is a solution.
    """
    given = problem.givens[name]
    xs = swept_values(given, name, points, between)
    for other, value in at.items():
        problem.givens[other].accept(other, value)
    ys: dict[str, dict[float, float]] = {result: {} for result in results}
    possible: dict[float, bool] = {}
    answers: dict[str, Answer] = {}
    refusals = []

    def solve(values: Sequence[float]) -> None:
        for x in with_progress(values, tr("Sweep"), shown=len(values) >= LONG_SWEEP):
            possible[x] = False
            try:
                solution = problem(**{**at, name: given.from_number(x)})
            except ThermoError as error:
                refusals.append(error)
                continue
            possible[x] = solution.possible
            for result in results:
                found = compare(solution, result)
                answers[result] = found.answer
                if found.ours is not None:
                    ys[result][x] = found.ours

    def solved() -> Sweep:
        x = sorted(possible, reverse=xs[0] > xs[-1])
        y = {result: [values.get(value, nan) for value in x] for result, values in ys.items()}
        return Sweep(x, y, [possible[value] for value in x], answers)

    solve([*xs[:-1:2], xs[-1]] if skip_straight else xs)
    if skip_straight:
        straight = _straight_steps(solved(), given.log and min(xs) > 0)
        solve([x for x, skip in zip(xs[1:-1:2], straight, strict=False) if not skip])
    if not answers:
        raise ThermoError(
            tr(
                "No value of {name} in this range has a solution. {reason}",
                name=name,
                reason=refusals[-1],
            )
        )
    return solved()


def swept_values(given: Given, name: str, points: int, between: Range | None) -> list[float]:
    if not isinstance(points, int) or not 2 <= points <= MAX_SWEEP_POINTS:
        raise ThermoError(
            tr(
                "A sweep of {points} points cannot be made. Choose 2 to {most}.",
                points=quoted(points),
                most=MAX_SWEEP_POINTS,
            )
        )
    ends = [given.to_number(name, end) for end in between] if between else given.slider
    if not given.is_number or not ends:
        raise ThermoError(tr("{name} has no range. Choose a number, and give between=.", name=name))
    if len(ends) != 2:
        raise ThermoError(
            tr("between = {between} is not a range. Give (first, last).", between=quoted(between))
        )
    (low, high), shares = ends, [step / (points - 1) for step in range(points - 1)]
    if given.log and min(ends) > 0:
        xs = [low * (high / low) ** share for share in shares]
    else:
        xs = [low + (high - low) * share for share in shares]
    return list(dict.fromkeys(float(round(x) if given.whole else x) for x in [*xs, high]))


def _straight_steps(swept: Sweep, log_x: bool) -> list[bool]:
    """For each step between two points, whether every curve is nearly straight there.

    The distance from the chord is estimated from the parabolas through the neighbouring points.
    """
    x = [log(value) for value in swept.x] if log_x else swept.x
    straight = [len(x) > 3 and a == b for a, b in pairwise(swept.possible)]
    for y in swept.y.values():
        known = [value for value in y if not isnan(value)] or [nan]
        allowed = STRAIGHT * (max(known) - min(known))
        slopes = [(y[i + 1] - y[i]) / (x[i + 1] - x[i]) for i in range(len(straight))]
        for i, (before, after) in enumerate(pairwise(slopes)):
            bend = abs((after - before) / (x[i + 2] - x[i]))
            for step in (i, i + 1):  # NaN, from a missing point, fails the comparison
                straight[step] &= bend * (x[step + 1] - x[step]) ** 2 / 4 <= allowed
    return straight


def run_ranking(problem: Problem, result: str, at: Mapping[str, object]) -> list[Effect]:
    """The effect on `result` of each given that has a slider, the largest first."""
    here = problem(**at)
    centre = _number(here, result)
    effects = []
    for name, given in problem.givens.items():
        if given.slider is None:
            continue
        now = given.to_number(name, here.given[name])
        sides = []
        for direction in (-1, 1):
            value = given.slider_value(given.slider_share(now) + direction * NUDGE)
            value = now + direction if given.whole and value == now else value
            try:
                nudged = problem(**{**at, name: given.from_number(value)})
                sides.append((value, _number(nudged, result) - centre))
            except ThermoError:
                sides.append((now, 0.0))  # that side is impossible
        effects.append(Effect(name, sides[0][0], sides[1][0], sides[0][1], sides[1][1]))
    # Rounded, so that noise does not order the givens that have no effect.
    return sorted(effects, key=lambda e: -round(max(abs(e[3]), abs(e[4])) / (abs(centre) or 1), 7))


def _number(solution: Solution, result: str) -> float:
    value = compare(solution, result).ours
    if value is None:
        raise ThermoError(
            tr("{result} has no numerical value here. Choose another result.", result=result)
        )
    return value
