"""Finds answers that fit a classmate's data and not the student's own."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from thermokit.course.homework.grading import Result
from thermokit.course.homework.record import Record, SetSheet

_FITTING = 0.75
"""The share of a student's numbers that must be right for the other sheet."""
_ENOUGH_ANSWERS, _FOUR_DIGITS = 4, 0.0006
"""Fewer wrong answers than this fit some sheet by chance, unless they agree to four digits."""


class Likeness(NamedTuple):
    result: Result
    problem: str
    other: SetSheet
    on_other: int
    on_own: int
    answered: int
    """These three count the student's numbers."""


def likenesses(record: Record, results: Sequence[Result]) -> Iterator[Likeness]:
    for id, problem in record.problems.items():
        sheets = [sheet for sheet in record.sheets if id in sheet.drawn]
        codes = np.array([sheet.drawn[id].code for sheet in sheets])
        keys = {
            name: np.array([sheet.drawn[id].answers.get(name, np.nan) for sheet in sheets], float)
            for name in problem.labels
        }
        for result in results:
            own = [a for a in result.answers if a.place.problem == id and a.tolerance]
            own = [answer for answer in own if np.isfinite(answer.number)]
            is_off = np.array([a.outcome in ("wrong", "follows") for a in own], bool)
            if not is_off.any():
                continue
            misses = np.array([abs(keys[a.place.name] - a.number) for a in own])
            fits = misses <= np.array([[a.tolerance] for a in own])
            is_few = is_off.sum() < _ENOUGH_ANSWERS
            close = misses <= np.array([[_FOUR_DIGITS * abs(a.number)] for a in own])
            counts = (close if is_few else fits).sum(axis=0)
            counts[codes == result.entry.sheet.drawn[id].code] = 0
            best = int(
                np.lexsort((np.nansum(misses / [[a.tolerance] for a in own], 0), -counts))[0]
            )
            on_own, on_other = int((~is_off).sum()), int(counts[best])
            if on_other >= _FITTING * len(own) and on_other > on_own:
                yield Likeness(result, id, sheets[best], on_other, on_own, len(own))
