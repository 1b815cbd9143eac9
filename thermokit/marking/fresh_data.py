"""Chooses, among possible data, those that are believable and that can be marked fairly."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from thermokit.errors import ThermoError
from thermokit.marking.marks import Marker
from thermokit.marking.mistakes import isentropic_twin
from thermokit.marking.variants import Data, Vary, draw_variants, starting_solution
from thermokit.problems.problem import Problem
from thermokit.problems.published import asked_names
from thermokit.problems.solution import Solution, is_scalar
from thermokit.problems.working import Working
from thermokit.units.display import engineering_unit
from thermokit.units.quantity import make
from thermokit.units.si import to_si
from thermokit.units.spelling import parse_unit

TRIES = 20
"""How many possible data are tried, before the least faulty of them is taken."""
_SHRINKING = 3
"""A share may fall to a third of what it is at the problem's own data."""
_MASS_FLOW = parse_unit("kg/s").dimensionality
_FEW_COPIED = 0.25
_TRIES_FOR_FEW_COPIED = 3


class _Faults(NamedTuple):
    """The worst comes first, and zero is none."""

    is_all_copied: bool = False
    """Whether the answers to the problem's own data would all be right."""
    is_unbelievable: bool = False
    hides_isentropic: bool = False
    paper_error: float = 0.0
    """The largest, as a multiple of what is allowed, if it is more than that."""


class Draw:
    """One set of data. Its working is recorded when it is first needed."""

    def __init__(self, problem: Problem, data: Data, solution: Solution) -> None:
        self.problem, self.data, self.solution = problem, data, solution

    @cached_property
    def marker(self) -> Marker:
        return Marker(Working(self.problem, self.solution))


class FreshData:
    """Draws for one problem. The first one shows which faults it cannot avoid."""

    def __init__(self, problem: Problem, vary: Mapping[str, Vary] | None = None) -> None:
        self._problem, self._vary = problem, vary
        self._start, self._known = starting_solution(problem, vary), _known_answers(problem)
        self._bar: _Faults | None = None

    def draws(
        self, seed: int | str, is_taken: Callable[[Solution], bool] = lambda solution: False
    ) -> Iterator[Draw]:
        """The best of each few variants that `draw_variants` gives."""
        variants = draw_variants(self._problem, seed, self._vary, is_taken)
        draws = (Draw(self._problem, *variant) for variant in variants)
        while tried := self._tried(islice(draws, TRIES), bar := self._bar or _Faults()):
            faults, _, best = min(tried, key=lambda entry: (max(entry[0], bar), entry[1]))
            if self._bar is None:  # if this problem has no better data, ask for no more
                self._bar = max(bar, faults._replace(paper_error=1.25 * faults.paper_error))
            # A repeated sheet is better than a copied or unbelievable one.
            if faults[:2] <= self._bar[:2]:
                yield best

    def _tried(self, draws: Iterable[Draw], bar: _Faults) -> list[tuple[_Faults, float, Draw]]:
        """Each draw's faults and its share of known answers, until one is good enough."""
        tried: list[tuple[_Faults, float, Draw]] = []
        usual = _shares(self._start) if self._start else {}
        for draw in draws:
            if not _is_believable(draw.solution, usual) and not bar.is_unbelievable:
                tried.append((_Faults(is_unbelievable=True), 1.0, draw))
                continue
            copied = max((_share_right(draw.marker, known) for known in self._known), default=0.0)
            tried.append((_faults(draw.marker, copied == 1), copied, draw))
            good = [entry for entry in tried if entry[0] <= bar]
            if good and (good[-1][1] <= _FEW_COPIED or len(good) == _TRIES_FOR_FEW_COPIED):
                break
        return tried


def _faults(marker: Marker, is_all_copied: bool) -> _Faults:
    work, errors = marker.work, marker.tolerances.errors
    steps = [work[name] for name in marker.asked if not work[name].is_yes_or_no]
    unfair = filter(marker.tolerances.needs_readings, steps)
    paper_error = max(
        (errors.total(s) / (marker.tolerance(s) or math.inf) for s in unfair), default=0
    )
    twins = ((step, isentropic_twin(step, work)) for step in steps)
    # A small pump's two values, which have a shortcut, agree to four digits at any data.
    is_hidden = any(
        twin and not twin.shortcut and abs(twin.number - step.number) < 1.5 * errors.total(step)
        for step, twin in twins
    )
    return _Faults(is_all_copied, False, is_hidden, paper_error)


def _known_answers(problem: Problem) -> list[dict[str, float]]:
    """The answers that a student can look up, in SI units: ours, and those that a source prints."""
    with suppress(ThermoError):
        own = problem()
        ours = {name: to_si(own[name]) for name in asked_names(own) if is_scalar(own[name])}
        printed = {
            name: to_si(make(answer.printed, answer.unit))
            for name, answer in problem.question.answers.items()
            if name in ours and answer.printed is not None
        }
        return [answers for answers in (ours, printed) if answers]
    return []


def _share_right(marker: Marker, answers: Mapping[str, float]) -> float:
    steps = {name: marker.work[name] for name in marker.asked}
    right = [
        abs(answers[name] - step.number) <= marker.tolerance(step)
        for name, step in steps.items()
        if name in answers
    ]
    return sum(right) / (len(right) or 1)


def _shares(solution: Solution) -> dict[str, float]:
    """Each answer and mass flow over the largest of its kind, and each efficiency's loss."""
    values = {name: solution[name] for name in solution.scalar_names()} | dict(solution.given)
    numbers = {name: to_si(value) for name, value in values.items() if is_scalar(value)}
    kinds = {name: getattr(values[name], "dimensionality", None) or None for name in numbers}
    shares, asked = {}, asked_names(solution)
    for name, kind in kinds.items():
        if name in asked or (kind == _MASS_FLOW and name not in solution.given):
            largest = max(abs(numbers[other]) for other in kinds if kinds[other] == kind)
            shares[name] = numbers[name] / (largest if kind and largest else 1)
        if not kind and engineering_unit(numbers[name], name) == "%":
            shares[f"loss of {name}"] = 1 - numbers[name]
    return shares


def _is_believable(solution: Solution, usual: Mapping[str, float]) -> bool:
    """False if one of its shares nearly vanishes, or changes its sign."""
    shares = _shares(solution)
    return all(
        shares[name] / own >= 1 / _SHRINKING
        for name, own in usual.items()
        if name in shares and abs(own) > 1e-6
    )
