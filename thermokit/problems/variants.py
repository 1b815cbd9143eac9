"""Draws round-numbered data, near a problem's published data, that break no law of physics."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import chain
from random import Random
from typing import Any

from thermokit.errors import ThermoError
from thermokit.problems.fuel_check import FuelCheck
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem
from thermokit.problems.solution import Solution

Data = dict[str, Any]
"""Each given as its table shows it: a number in its own unit, a name, or a composition."""

Doubts = set[str]
"""The kinds of warning that some data draw: their texts, less the numbers."""

SPREAD = 0.15
"""How far a draw goes, as a share of the slider's travel. It widens if variants run out."""
TRIES_PER_VARIANT = 40


def draw_variants(problem: Problem, seed: int) -> Iterator[tuple[Data, Solution]]:
    """Variants whose answers all differ, until no more are found.

    Each problem has its own stream of numbers, so adding one to a sheet changes no other.
    """
    random = Random(f"{seed}:{problem.__name__}")
    start = _lawful_start(problem, random)
    if start is None:
        return
    seen = {repr(problem())}
    failures = 0
    while failures < TRIES_PER_VARIANT:
        spread = SPREAD * (1 + failures / 4)
        data, solution = _vary(problem, *start, spread, random)
        if solution is None or repr(solution) in seen:
            failures += 1
            continue
        seen.add(repr(solution))
        failures = 0
        yield data, solution


def _lawful(problem: Problem, data: Data, tolerated: Doubts | None = None) -> Solution | None:
    """The solution, if it is possible and draws no warnings but the tolerated ones."""
    if _pressures_coincide(problem, data):
        return None
    try:
        solution = problem(
            **{name: problem.givens[name].as_argument(v) for name, v in data.items()}
        )
        if not (solution.possible and _fuels_fit(solution)):
            return None
    except ThermoError:
        return None
    return solution if tolerated is None or _doubts(solution) <= tolerated else None


def _doubts(solution: Solution) -> Doubts:
    return {re.sub(r"[−\d.\s]+", " ", warning) for warning in solution.warnings}


def _pressures_coincide(problem: Problem, data: Data) -> bool:
    """A bleed drawn at the boiler's own pressure would leave a turbine with nothing to do."""
    givens = {name: given for name, given in problem.givens.items() if name.startswith("p_")}
    drawn = {(data[name], given.unit) for name, given in givens.items()}
    return len(drawn) < len({(given.value, given.unit) for given in givens.values()})


def _fuels_fit(solution: Solution) -> bool:
    """A heating value far from its analysis is only a warning, but no homework should have one."""
    checks = [check for check in solution.checks if isinstance(check, FuelCheck)]
    fit = all(finding.level == "ok" for check in checks for finding in check.findings())
    return fit and all(map(_fuels_fit, solution.cases.values()))


def _lawful_start(problem: Problem, random: Random) -> tuple[Data, Doubts] | None:
    """The lawful data near the published that draw the fewest warnings; or else any at all."""
    published: Data = {
        name: given.value if isinstance(given.vary, bool) else _round_within(*given.vary, 0.5)
        for name, given in problem.givens.items()
    }
    mended = {n: _composition(v, 0) if isinstance(v, Mapping) else v for n, v in published.items()}

    def chosen() -> Iterator[Data]:
        for name, given in problem.givens.items():
            yield from (mended | {name: choice} for choice in given.choices if name != "fluid")

    def moved(*distances: float) -> Iterator[Data]:
        for distance in (sign * size for size in distances for sign in (1, -1)):
            for name, given in problem.givens.items():
                if (
                    given.slider
                    and given.vary is True
                    and 0 < (share := given.slider_share(published[name]) + distance) < 1
                ):
                    yield mended | {name: _round(given, share)}

    def scattered() -> Iterator[Data]:
        for attempt in range(1500):
            spread = min(1.0, 0.2 + attempt / 500)
            yield {n: _draw(problem.givens[n], v, spread, random) for n, v in mended.items()}

    def lawful(candidates: Iterator[Data]) -> Iterator[tuple[Data, Doubts]]:
        for data in candidates:
            if (solution := _lawful(problem, data)) is not None:
                yield data, _doubts(solution)

    best = None
    for start in lawful(chain([published, mended], chosen(), moved(0.05, 0.1, 0.2))):
        if not start[1]:
            return start
        best = min(best or start, start, key=lambda found: len(found[1]))
    return best or next(lawful(chain(moved(0.35, 0.5, 0.7, 0.9), scattered())), None)


def _vary(
    problem: Problem, start: Data, tolerated: Doubts, spread: float, random: Random
) -> tuple[Data, Solution | None]:
    for _ in range(3):
        data = {name: _draw(problem.givens[name], v, spread, random) for name, v in start.items()}
        if (solution := _lawful(problem, data, tolerated)) is not None:
            return data, solution
    # The lawful region is narrow: move one given at a time, and keep what stays inside it.
    data, solution = start, None
    for name in random.sample(list(start), len(start)):
        for reach in (spread, spread / 3, 0):
            trial = data | {name: _draw(problem.givens[name], start[name], reach, random)}
            if (found := _lawful(problem, trial, tolerated)) is not None:
                data, solution = trial, found
                break
    return data, solution


def _draw(given: Given, centre: Any, spread: float, random: Random) -> Any:
    if not given.vary:
        return centre
    if isinstance(centre, Mapping):
        return _composition(centre, round(random.uniform(-spread, spread) * 20) * 5)
    if not isinstance(given.vary, bool):
        return _round_within(*given.vary, random.random()) if spread else centre
    if given.slider is None:
        return centre
    share = given.slider_share(centre)
    return _round(given, random.uniform(max(0, share - spread), min(1, share + spread)))


def _round_within(low: float, high: float, share: float) -> float:
    step = 10.0 ** math.floor(math.log10((high - low) / 4)) if high > low else 0
    value = low + share * (high - low)
    return min(max(float(f"{step * round(value / step):.12g}"), low), high) if step else low


def _round(given: Given, share: float) -> float:
    """The round number nearest to a place on the slider."""
    low, high = given.slider or (0, 1)
    value = given.slider_value(share)
    if given.whole:
        return value
    rough = value / 12 if given.log else (high - low) / 25
    decade = 10.0 ** math.floor(math.log10(rough))
    step = max(size * decade for size in (1, 2, 5) if size * decade <= rough * (1 + 1e-9))
    # An end is often a limiting case, such as a split with no flow, so only the source goes there.
    first = math.ceil(low / step + (-1e-9 if given.value == low else 1e-9))
    last = math.floor(high / step + (1e-9 if given.value == high else -1e-9))
    return float(f"{step * min(max(round(value / step), first), last):.12g}")


def _composition(shares: Mapping[str, float], shift: int) -> dict[str, float]:
    """In whole thousandths that add up, with some moved between the two largest parts."""
    total = sum(shares.values())
    parts = {name: round(1000 * share / total) for name, share in shares.items()}
    largest, *others = sorted(parts, key=lambda name: -parts[name])
    if others and parts[others[0]] > 4 * abs(shift):
        parts[others[0]] += shift
    parts[largest] += 1000 - sum(parts.values())
    return {name: part / 1000 for name, part in parts.items()}
