"""Draws round-numbered data near a problem's own data, and keeps the physically possible ones."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from copy import copy
from functools import cached_property
from itertools import chain
from random import Random
from typing import Any, NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.current import cached_words_up_to
from thermokit.problems.fuel_check import FuelCheck
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem
from thermokit.problems.solution import Solution
from thermokit.units.constants import ATMOSPHERE
from thermokit.units.numbers import is_short
from thermokit.units.si import to_si
from thermokit.units.spelling import parse_unit

Data = dict[str, Any]
"""Each given as its table shows it: a number in its own unit, a name, or a composition."""

Vary = bool | tuple[float, float]
"""As in `Given(vary=)`."""

SPREAD = 0.15
"""How far a draw goes, as a share of the slider's travel. It widens if variants run out."""
TRIES_PER_VARIANT = 40

_UNITS_OF_CONSTANTS = ("J/(kg*K)", "J/(mol*K)", "J/(Nm3*K)", "kg/mol", "W/(m*K)", "Pa*s", "m/s**2")
_LIGHTEST_LIQUID = 500  # kg/m³


def draw_variants(
    problem: Problem,
    seed: int | str,
    vary: Mapping[str, Vary] | None = None,
    is_taken: Callable[[Solution], bool] = lambda solution: False,
) -> Iterator[tuple[Data, Solution]]:
    """Data and solutions whose answers all differ, until no more are found.

    seed      each problem has its own stream of numbers, so adding one to a sheet changes no other
    vary      by name, settings to use in place of those of `Given(vary=)`
    is_taken  whether a solution is to be passed over
    """
    search = _search(problem, tuple(sorted((vary or {}).items())))
    if search.start is None:
        return
    random = Random(f"{seed}:{problem.__name__}")
    seen = {search.own_answers}
    failures = 0
    while failures < TRIES_PER_VARIANT:
        found = search.near(search.start, SPREAD * (1 + failures / 4), random)
        if (
            found is None
            or (answers := hash(repr(found.solution))) in seen
            or is_taken(found.solution)
        ):
            failures += 1
            continue
        seen.add(answers)
        failures = 0
        yield found.data, found.solution


def starting_solution(problem: Problem, vary: Mapping[str, Vary] | None = None) -> Solution | None:
    """The solution around which variants are drawn: the problem's own, if that is possible."""
    start = _search(problem, tuple(sorted((vary or {}).items()))).start
    return start.solution if start else None


def solve_with(problem: Problem, data: Data) -> Solution:
    """The problem's solution with drawn data."""
    return problem(**{name: problem.givens[name].as_argument(v) for name, v in data.items()})


def kind_of_warning(warning: str) -> str:
    """Its text without the numbers, so that two warnings of one kind are equal."""
    return re.sub(r"[−\d.,\s]+", " ", warning)


def _is_constant(name: str, given: Given) -> bool:
    """Whether a given is a property of a substance or of nature, which stays fixed by default.

    These are specific heats and their ratio, gas constants, molar masses, conductivities,
    viscosities, the densities of liquids and solids, gravity, and the standard atmosphere.
    """
    if not given.is_number:
        return False
    size = to_si(given.default())
    if not given.unit:
        letter = (given.symbol or name).partition("_")[0]
        return letter in ("gamma", "kappa", "k") and 1 < size < 1.7
    return (
        any(_is_in(given, unit) for unit in _UNITS_OF_CONSTANTS)
        or (_is_in(given, "kg/m**3") and size >= _LIGHTEST_LIQUID)
        or (_is_in(given, "Pa") and math.isclose(size, ATMOSPHERE, rel_tol=5e-4))
    )


def _is_in(given: Given, unit: str) -> bool:
    return parse_unit(given.unit).dimensionality == parse_unit(unit).dimensionality


class _Variant(NamedTuple):
    data: Data
    solution: Solution
    warnings: frozenset[str]
    """As `kind_of_warning` gives them."""
    has_wrong_fuel: bool

    @property
    def faults(self) -> tuple[bool, int]:
        """The faults as a key for sorting. An unfit heating value is worse than any warning."""
        return self.has_wrong_fuel, len(self.warnings)


class _Search:
    """Finds possible data for one problem. The start is the same for all seeds, and found once."""

    def __init__(self, problem: Problem, vary: Mapping[str, Vary]) -> None:
        self._problem = problem
        self._givens = {name: copy(given) for name, given in problem.givens.items()}
        for name, given in self._givens.items():
            given.vary = vary.get(name, given.vary)
            if given.vary is True and _is_constant(name, given):
                given.vary = False
        self._pressures = [
            name
            for name, given in self._givens.items()
            if _is_in(given, "Pa") and not given.is_difference(name)
        ]
        self._levels = self._pressure_levels({n: g.value for n, g in self._givens.items()})

    @cached_property
    def own_answers(self) -> int | None:
        with suppress(ThermoError):
            return hash(repr(self._problem()))
        return None

    @cached_property
    def start(self) -> _Variant | None:
        """The possible data near the problem's own that have the fewest warnings."""
        own = {name: _first_value(given) for name, given in self._givens.items()}
        chosen = (
            own | {name: choice}
            for name, given in self._givens.items()
            for choice in given.choices
            if given.vary and name != "fluid"
        )
        best = self._solved(own)
        if best and not best.warnings:
            return best
        for found in chain(filter(None, map(self._solved, chosen)), self._nearby(own, best)):
            if not found.warnings:
                return found
            best = min(best or found, found, key=lambda variant: variant.faults)
        if best and not best.has_wrong_fuel:
            return best
        distant = filter(None, map(self._solved, self._distant(own)))
        return next((found for found in distant if not found.has_wrong_fuel), best)

    def near(self, start: _Variant, spread: float, random: Random) -> _Variant | None:
        """A random variant with no kind of warning that `start` lacks."""

        def accepted(data: Data) -> _Variant | None:
            found = self._solved(data)
            return found if found and found.warnings <= start.warnings else None

        for _ in range(3):
            if found := accepted(self._drawn(start.data, spread, random)):
                return found
        # Few data are possible here: move one given at a time, and keep the moves that work.
        last = None
        movable = [name for name, given in self._givens.items() if given.vary]
        for name in random.sample(movable, len(movable)):
            for reach in (spread, spread / 3, 0):
                value = _draw(self._givens[name], start.data[name], reach, random)
                if found := accepted((last or start).data | {name: value}):
                    last = found
                    break
        return last

    def _solved(self, data: Data) -> _Variant | None:
        # A bleed drawn at the boiler's own pressure would leave a turbine with nothing to do.
        if self._pressure_levels(data) < self._levels:
            return None
        try:
            solution = solve_with(self._problem, data)
            if not solution.possible:
                return None
        except ThermoError:
            return None
        kinds = frozenset(map(kind_of_warning, solution.warnings))
        return _Variant(data, solution, kinds, bool(kinds) and not _fuels_fit(solution))

    def _pressure_levels(self, data: Data) -> int:
        pascals = (to_si(self._givens[name].as_argument(data[name])) for name in self._pressures)
        return len({f"{pressure:.9g}" for pressure in pascals})

    def _drawn(self, centre: Data, spread: float, random: Random) -> Data:
        return {name: _draw(self._givens[name], v, spread, random) for name, v in centre.items()}

    def _moves(self, own: Data, distances: tuple[float, ...]) -> Iterator[list[Data]]:
        """For each given and direction, the data with that given moved along its slider."""
        for sign in (1, -1):
            for name, given in self._givens.items():
                if given.slider and given.vary is True:
                    shares = (given.slider_share(own[name]) + sign * d for d in distances)
                    yield [own | {name: _round(given, share)} for share in shares if 0 < share < 1]

    def _nearby(self, own: Data, unmoved: _Variant | None) -> Iterator[_Variant]:
        """Moves one given at a time. A given that has no effect on the warnings is tried once."""
        for moves in filter(None, self._moves(own, (0.05, 0.1, 0.2))):
            longest = self._solved(moves.pop())
            if not (longest and unmoved and longest.solution.warnings == unmoved.solution.warnings):
                yield from filter(None, chain(map(self._solved, moves), [longest]))

    def _distant(self, own: Data) -> Iterator[Data]:
        for distance in (0.35, 0.5, 0.7, 0.9):
            yield from chain.from_iterable(self._moves(own, (distance,)))
        random = Random(self._problem.__name__)
        for attempt in range(600):
            yield self._drawn(own, min(1.0, 0.2 + attempt / 200), random)


@cached_words_up_to(128)  # it holds warnings and answers as text
def _search(problem: Problem, vary: tuple[tuple[str, Vary], ...]) -> _Search:
    return _Search(problem, dict(vary))


def _fuels_fit(solution: Solution) -> bool:
    checks = [check for check in solution.checks if isinstance(check, FuelCheck)]
    fit = all(finding.level == "ok" for check in checks for finding in check.findings())
    return fit and all(map(_fuels_fit, solution.cases.values()))


def _first_value(given: Given) -> float | str | Mapping[str, float]:
    if not isinstance(given.vary, bool):
        return _round_within(*given.vary, 0.5)
    if not given.vary or isinstance(given.value, str):
        return given.value
    if isinstance(given.value, Mapping):
        return _composition(given.value)
    is_endless = not is_short(given.value)  # such as 2/3
    return float(f"{given.value:.3g}") if is_endless and given.slider else given.value


def _draw(given: Given, centre: Any, spread: float, random: Random) -> Any:
    if not given.vary:
        return centre
    if isinstance(centre, Mapping):
        return _composition(
            {name: s * (1 + min(spread, 0.3) * random.uniform(-1, 1)) for name, s in centre.items()}
        )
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


def _composition(shares: Mapping[str, float]) -> dict[str, float]:
    """The shares in whole thousandths that add up to one."""
    total = sum(shares.values())
    parts = {name: round(1000 * share / total) for name, share in shares.items()}
    parts[max(parts, key=parts.__getitem__)] += 1000 - sum(parts.values())
    return {name: part / 1000 for name, part in parts.items()}
