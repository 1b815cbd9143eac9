"""Tells a number that is typed in a solution from one whose origin was lost, as in `math.sqrt`.

The solution is run again with moved data. Only a number that stays the same is taken to be fixed.
In the same way, a comparison matters only if the other outcome gives other results.
"""

import math
import sys
import warnings
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from thermokit.errors import ThermoError
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem
from thermokit.problems.run import Run
from thermokit.steps.notes import Note
from thermokit.steps.origins import Site, is_tie
from thermokit.steps.recording import recording
from thermokit.units.quantity import Quantity

Seen = dict[Site, frozenset[float]]

_NEAR, _FAR = 1e-4, 0.6
"""A near move seldom makes the data impossible. A far one also shows a rounded value to change."""
_HUGE = 1e9
_GOLDEN = 0.618034


class _Verdict(NamedTuple):
    fixed: frozenset[float]
    """The numbers at a site that stay the same, or else none."""
    moved_by: tuple[str, ...]


@dataclass
class _Survey:
    """What the further runs of one problem have shown."""

    verdicts: dict[Site, _Verdict] = field(default_factory=dict)
    matters: dict[Site, bool] = field(default_factory=lambda: {None: True})
    decides: dict[str, bool] = field(default_factory=dict)
    bare: dict[Site, bool] = field(default_factory=dict)
    calls_math: dict[frozenset[object], bool] = field(default_factory=dict)


_SURVEYS: WeakKeyDictionary[Problem, _Survey] = WeakKeyDictionary()
_BLIND = {f for f in vars(math).values() if callable(f)} - {math.ceil, math.floor}


def _survey(run: Run) -> _Survey:
    return _SURVEYS.setdefault(run.problem, _Survey())


def _again(problem: Problem, data: Mapping[str, Any], *turn: object) -> Run | None:
    try:
        with recording(None), warnings.catch_warnings(action="ignore"):
            return Run(problem, data, *turn)
    except Exception:  # the solution's own Python may refuse these data in any way
        return None


def calls_math(run: Run) -> bool:
    """Whether it uses functions of `math`, which take bare numbers without the record's seeing."""
    known, path, called = _survey(run).calls_math, frozenset(_outcomes(run)), list[object]()
    names = run.problem.solve.__globals__

    def watch(frame: FrameType, event: str, function: Any) -> None:
        if event == "c_call" and frame.f_globals is names and function in _BLIND:
            called.append(function)

    if path not in known:
        before = sys.getprofile()
        sys.setprofile(watch)
        try:
            _again(run.problem, run.data)
        finally:
            # cProfile's object cannot be set, and sets itself.
            getattr(before, "enable", lambda: sys.setprofile(before))()
        known[path] = bool(called)
    return known[path]


def _with_other_number(run: Run, site: Site) -> Run | None:
    """A run that gives other results because the site got another bare number, if there is one."""
    known, number = _survey(run).bare, run.record.bare[site][1]
    if known.get(site, True):
        others = [not number] if isinstance(number, bool) else [2 * number + 1, _HUGE, -_HUGE]
        for other in filter(None, (_again(run.problem, run.data, site, n) for n in others)):
            if other.numbers != run.numbers:
                known[site] = True
                return other
        known[site] = False
    return None


def decisions_that_matter(run: Run) -> list[Note]:
    """Without those that only guard against impossible data, or only choose a warning."""
    known, decisions = _survey(run).matters, run.record.decisions.items()
    testable = {site for note, site in decisions if not is_tie(note)}
    for site in testable.difference(known):
        turned = _again(run.problem, run.data, site)
        known[site] = turned is not None and turned.numbers != run.numbers
    return [note for note, site in decisions if site not in testable or known[site]]


def givens_that_decide(run: Run, unused: Collection[str]) -> list[str]:
    """Those that no step uses and that change the results all the same, as a loop's count does."""
    if unused and calls_math(run):
        return list(unused)
    problem, known = run.problem, _survey(run).decides
    for name in set(unused).difference(known):
        values = _other_values(problem.givens[name], name, run.data[name])
        others = filter(None, (_again(problem, {**run.data, name: value}) for value in values))
        known[name] = any(other.numbers != run.numbers for other in others)
    return [name for name in unused if known[name]]


def givens_taken_bare(run: Run) -> set[str]:
    """Those behind the bare numbers that the solution takes for more than a guard."""
    known, sites = _survey(run).bare, run.record.bare.items()
    notes = (note for site, (note, _) in sites if known.get(site) or _with_other_number(run, site))
    return {name for note in notes for name in _givens_behind(run, note)}


def lost_values(run: Run, wanted: Collection[Note]) -> dict[Note, tuple[str, ...]]:
    """Those of the `wanted` notes that may not be fixed, each with the givens that move it."""
    untraced, seen, known = run.record.untraced, _seen(run), _survey(run).verdicts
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
    is_steady = all(trial.get(site) == own[site] for trial in trials for site in own)
    # A bare number may be rounded or compared, and then shows only far from these data.
    turned = [
        (name, _seen(other))
        for site, (note, _) in run.record.bare.items()
        if (other := _with_other_number(run, site))
        for name in _givens_behind(run, note)
    ]
    if is_steady and not turned:
        return {site: _Verdict(own[site], ()) for site in own}
    alone = [
        (name, with_changes({name: other}))
        for name, value in data.items()
        for other in _other_values(problem.givens[name], name, value)
    ] + turned
    trials = [trial for trial in trials if trial is not own] + [trial for _, trial in alone]
    verdicts = {}
    for site, numbers in own.items():
        is_fixed = {trial[site] for trial in trials if site in trial} == {numbers}
        movers = (name for name, trial in alone if trial.get(site, numbers) != numbers)
        verdicts[site] = _Verdict(
            numbers if is_fixed else frozenset(), tuple(dict.fromkeys(movers))
        )
    return verdicts


def _givens_behind(run: Run, note: Note) -> list[str]:
    behind, waiting = {note}, [note]
    while waiting:
        new = set(waiting.pop().inputs.values()) - behind
        behind |= new
        waiting += new
    return [name for given, name in run.givens.items() if given in behind]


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
