"""How results respond to the givens: along one of them, or to a nudge of each."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

import numpy as np

from thermokit.errors import ThermoError, quoted
from thermokit.problems.problem import Problem
from thermokit.problems.published import Answer, answer_for, compare
from thermokit.problems.solution import Solution

MAX_SWEEP_POINTS = 10_000
LONG_SWEEP = 200
NUDGE = 0.05
"""The share of a slider's travel by which a ranking moves each given."""

Item = TypeVar("Item")


@dataclass(frozen=True)
class Sweep:
    """Results, each in its shown unit and NaN where there is no solution, against one given."""

    x: np.ndarray
    y: dict[str, np.ndarray]
    possible: np.ndarray
    answers: dict[str, Answer]


class Effect(NamedTuple):
    """The change of a result when a given goes from where it is to `low`, and to `high`."""

    name: str
    low: float
    high: float
    change_low: float
    change_high: float


def with_progress(items: Sequence[Item], what: str, *, shown: bool = True) -> Iterator[Item]:
    for done, item in enumerate(items, 1):
        yield item
        if shown and (done % max(1, len(items) // 50) == 0 or done == len(items)):
            end = "\n" if done == len(items) else ""
            print(f"\r{what}: {done} of {len(items)}", end=end, file=sys.stderr, flush=True)


def run_sweep(
    problem: Problem,
    name: str,
    results: Sequence[str],
    at: Mapping[str, Any],
    points: int,
    between: tuple[Any, Any] | None = None,
) -> Sweep:
    given = problem.givens[name]
    if not isinstance(points, int) or not 2 <= points <= MAX_SWEEP_POINTS:
        raise ThermoError(
            f"A sweep of {quoted(points)} points cannot be made. Choose 2 to {MAX_SWEEP_POINTS}."
        )
    if not given.is_number or not (between or given.slider):
        raise ThermoError(f"{name} has no range to sweep. Choose a number, and give between=.")
    low, high = [given.to_number(name, end) for end in between or ()] or [
        given.slider_value(0),
        given.slider_value(1),
    ]
    xs = (np.geomspace if given.log and min(low, high) > 0 else np.linspace)(low, high, points)
    xs = np.unique(xs.round()) if given.whole else xs
    for other, value in at.items():
        problem.givens[other].accept(other, value)
    ys = {result: np.full(len(xs), np.nan) for result in results}
    possible, answers, refusal = np.zeros(len(xs), bool), {}, None
    for index in with_progress(range(len(xs)), "Sweep", shown=points >= LONG_SWEEP):
        try:
            solution = problem(**{**at, name: given.from_number(float(xs[index]))})
        except ThermoError as error:
            refusal = error
            continue
        possible[index] = solution.possible
        for result in results:
            if (value := compare(solution, result).ours) is not None:
                ys[result][index] = value
            answers[result] = answer_for(solution, result)
    if not answers:
        raise ThermoError(f"No value of {name} in this range has a solution. {refusal}")
    return Sweep(xs, ys, possible, answers)


def run_ranking(problem: Problem, result: str, at: Mapping[str, Any]) -> list[Effect]:
    """Every given with a slider, the most influential first."""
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
        raise ThermoError(f"{result} has no numerical value here. Choose another result.")
    return value
