"""Tells a number that is typed in a solution from one whose origin was lost, as in `math.sqrt`.

The solution is run again with moved data. Only a number that stays the same is taken to be fixed.
In the same way, a comparison matters only if the other outcome gives other results.
"""

import warnings
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from thermokit.errors import ThermoError
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem
from thermokit.problems.run import Run
from thermokit.steps.notes import Note
from thermokit.steps.origins import Site
from thermokit.steps.recording import recording
from thermokit.units.quantity import Quantity

Seen = dict[Site, frozenset[float]]

_NEAR, _FAR = 1e-4, 0.6
"""A near move seldom makes the data impossible. A far one also shows a rounded value to change."""
_GOLDEN = 0.618034


class _Verdict(NamedTuple):
    fixed: frozenset[float]
    """The numbers at a site that stay the same, or else none."""
    moved_by: tuple[str, ...]


_KNOWN: WeakKeyDictionary[Problem, dict[Site, _Verdict]] = WeakKeyDictionary()
_MATTERS: WeakKeyDictionary[Problem, dict[Site, bool]] = WeakKeyDictionary()
_DECIDES: WeakKeyDictionary[Problem, dict[str, bool]] = WeakKeyDictionary()
_OUT_OF_A_QUANTITY = {"magnitude", "m", "m_as"}


def _again(problem: Problem, data: Mapping[str, Any], turned: Site = None) -> Run | None:
    try:
        with recording(None), warnings.catch_warnings(action="ignore"):
            return Run(problem, data, turned)
    except Exception:  # the solution's own Python may refuse these data in any way
        return None


def decisions_that_matter(run: Run) -> list[Note]:
    """Without those that only guard against impossible data, or only choose a warning."""
    known = _MATTERS.setdefault(run.problem, {None: True})
    for note, site in run.record.decisions.items():
        # With equal sides, either outcome of max or min gives the same number.
        if site not in known and len({each.number for each in note.inputs.values()}) > 1:
            turned = _again(run.problem, run.data, site)
            known[site] = turned is not None and turned.numbers != run.numbers
    return [note for note, site in run.record.decisions.items() if known.get(site, True)]


def givens_that_decide(run: Run, unused: Collection[str]) -> list[str]:
    """Those that no step uses and that change the results all the same, as a loop's count does."""
    problem, known = run.problem, _DECIDES.setdefault(run.problem, {})
    for name in set(unused).difference(known):
        values = _other_values(problem.givens[name], name, run.data[name])
        others = filter(None, (_again(problem, {**run.data, name: value}) for value in values))
        known[name] = any(other.numbers != run.numbers for other in others)
    return [name for name in unused if known[name]]


def lost_values(run: Run, wanted: Collection[Note]) -> dict[Note, tuple[str, ...]]:
    """Those of the `wanted` notes that may not be fixed, each with the givens that move it."""
    untraced, seen, known = run.record.untraced, _seen(run), _KNOWN.setdefault(run.problem, {})
    sites = [site for site, notes in untraced.items() if any(note in wanted for note in notes)]
    if new := {
        s: seen[s] for s in sites if s not in known or known[s].fixed not in (seen[s], set())
    }:
        known |= _verdicts(run, new)
    return {note: known[s].moved_by for s in sites if not known[s].fixed for note in untraced[s]}


def _seen(run: Run | None) -> Seen:
    sites = run.record.untraced.items() if run else ()
    return {site: frozenset(note.number for note in notes) for site, notes in sites}


def _outcomes(run: Run) -> set[tuple[Site, object]]:
    return {(site, note.value) for note, site in run.record.decisions.items() if site}


def _verdicts(run: Run, own: Seen) -> dict[Site, _Verdict]:
    problem, data = run.problem, run.data

    def with_changes(changes: Mapping[str, Any]) -> Seen:
        other = _again(problem, {**data, **changes})
        # A site that is not reached, though no known comparison turned, depends on the data.
        is_same_path = other is not None and _outcomes(other) == _outcomes(run)
        return dict.fromkeys(own if is_same_path else (), frozenset[float]()) | _seen(other)

    def moved(reach: float) -> Seen:
        # Each given moves by a share of its own, so that no ratio of two stays the same.
        shares = {name: reach * (1 + n * _GOLDEN % 1) / 2 for n, name in enumerate(data)}
        changes = {name: _moved(problem.givens[name], data[name], shares[name]) for name in data}
        return with_changes(changes)

    far = (filter(None, (moved(sign * _FAR / n) for n in (1, 6))) for sign in (1, -1))
    trials = [moved(_NEAR), *(next(possible, own) for possible in far)]
    # An `if` on a bare number leaves no note, and may switch anywhere on a slider.
    codes = [problem.solve.__code__, *(site[0] for site in own if isinstance(site, tuple))]
    may_switch = any(_OUT_OF_A_QUANTITY.intersection(code.co_names) for code in codes)
    if not may_switch and all(trial.get(site) == own[site] for trial in trials for site in own):
        return {site: _Verdict(own[site], ()) for site in own}
    alone = [
        (name, with_changes({name: other}))
        for name, value in data.items()
        for other in _other_values(problem.givens[name], name, value)
    ]
    trials = [trial for trial in trials if trial is not own] + [trial for _, trial in alone]
    verdicts = {}
    for site, numbers in own.items():
        is_fixed = {trial[site] for trial in trials if site in trial} == {numbers}
        movers = (name for name, trial in alone if trial.get(site, numbers) != numbers)
        verdicts[site] = _Verdict(
            numbers if is_fixed else frozenset(), tuple(dict.fromkeys(movers))
        )
    return verdicts


def _other_values(given: Given, name: str, value: Any) -> Iterator[Any]:
    yield from (_moved(given, value, share) for share in (_NEAR, _FAR / 2, -_FAR / 2))
    for end in given.slider or ():
        with suppress(ThermoError):
            yield given.accept(name, given.from_number(end))


def _moved(given: Given, value: Any, share: float) -> Any:
    """A positive share moves a value towards zero, so that an efficiency of 1 stays possible."""
    is_far = abs(share) > _NEAR
    if isinstance(value, str):
        return next((other for other in given.choices if other != value and is_far), value)
    if isinstance(value, Mapping):
        parts = {
            name: v * (1 - share * (n * _GOLDEN % 1)) for n, (name, v) in enumerate(value.items())
        }
        return {name: v * sum(value.values()) / sum(parts.values()) for name, v in parts.items()}
    number = value.magnitude if isinstance(value, Quantity) else value
    if given.whole:
        number += is_far * (1 if share > 0 else -1)
    else:
        is_hot = isinstance(value, Quantity) and value.kelvins > 200
        number = number * (1 - share / (6 if is_hot else 1)) or abs(share)
    return (
        Quantity(number, value.units).meant_as(value.meaning)
        if isinstance(value, Quantity)
        else number
    )
