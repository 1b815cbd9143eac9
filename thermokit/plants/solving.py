"""Chooses a plant's one solution, or says why its data have none or several."""

import math
import warnings
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from thermokit.errors import SeveralSolutions, ThermoError
from thermokit.language.sentences import one_of, tr
from thermokit.plants.case import Case, Clash, case_of, shown
from thermokit.plants.checks import has_liquid_in_a_turbine, refuse_vapour_in_a_pump
from thermokit.plants.model import Model
from thermokit.plants.searching import Guesses, solutions
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.fluid import Fluid
from thermokit.steps.recording import recording
from thermokit.units.si import to_si

Ranges = Mapping[str, tuple[float, float]]

_FINER, _MOST_REMEMBERED = 6, 64
_GUESSES: dict[object, Guesses] = {}
"""A working runs a solution again at the same data, and need not search again."""


def solve(
    model: Model, fluids: Mapping[str, Fluid], data: Mapping[str, Any], between: Ranges
) -> Solution:
    case = case_of(model, fluids, data)
    if case.freedom.missing:
        with recording(None):
            if case.freedom.spare:
                case_of(model, fluids, data, (*model.gaps, *data)).refuse_what_is_wrong_already()
        raise case.freedom.too_few()
    try:
        solution = _solved(case, between)
    except SeveralSolutions:
        raise
    except ThermoError:
        # The datum that came last is the one to doubt, and then an equation.
        orders = dict.fromkeys([(*model.gaps, *data), (*data, *model.gaps)])
        for order in orders if case.freedom.spare else ():
            try:
                return _solved(case_of(model, fluids, data, order), between)
            except ThermoError as error:
                if isinstance(error, Clash):
                    raise error from None
        if wet := _with_a_wet_state(case, data, between, model.layout.streams):
            return wet
        raise
    guessed = {trial.guess for group in case.plan.trials for trial in group}
    dry = [s for s, each in solution.states.items() if each.point.x is None]
    if guessed and not solution.possible:
        return _with_a_wet_state(case, data, between, dry) or solution
    doubtful = [stream for stream in dry if model.variable[f"p_{stream}"] in guessed]
    wet = _with_a_wet_state(case, data, between, doubtful)
    return _the_one(case, [solution, wet]) if wet else solution


def _with_a_wet_state(
    case: Case, data: Mapping[str, Any], between: Ranges, streams: Iterable[str]
) -> Solution | None:
    """The temperature of a wet state gives its pressure and not its enthalpy: another plan."""
    model, fluids = case.model, case.sheet.fluids
    for stream in streams:
        T, saturated = f"T_{stream}", f"T_sat_{stream}"
        is_pure = not getattr(fluids[stream], "glides", True)
        if is_pure and T in data and data.keys().isdisjoint([f"x_{stream}", saturated]):
            other = case_of(model, fluids, {saturated if n == T else n: v for n, v in data.items()})
            try:
                found = None if other.freedom.missing else _solved(other, between)
            except SeveralSolutions:
                raise
            except ThermoError:
                continue
            if found and found.possible and abs(to_si(found[T]) - to_si(data[T])) < 1e-3:
                return found
    return None


def _solved(case: Case, between: Ranges) -> Solution:
    if not case.plan.trials:
        return case.solution()
    with recording(None), warnings.catch_warnings(action="ignore"):
        numbers = tuple((name, to_si(value)) for name, value in case.data.items())
        key = case.freedom, numbers, tuple(case.sheet.fluids.values()), tuple(between.items())
        if key not in _GUESSES:
            if len(_GUESSES) == _MOST_REMEMBERED:
                _GUESSES.clear()
            _GUESSES[key] = _as_on_paper(*_searched(case, between))
    return case.with_guesses(_GUESSES[key]).solution()


def _searched(case: Case, between: Ranges) -> tuple[Guesses, Solution]:
    """A root may hide beside a pole or in a narrow range, so a search in doubt is made finer."""
    with suppress(ThermoError):
        found = _only_possible(case, between, 1)
        if found[1].possible:
            return found
    return _only_possible(case, between, _FINER)


def _only_possible(start: Case, between: Ranges, fineness: int) -> tuple[Guesses, Solution]:
    """The one solution that a plant can have. If none is possible, one whose checks say why."""
    sheet, solved, errors = start.with_guesses({}).sheet, list[tuple[Guesses, Solution]](), []
    try:
        candidates = list(solutions(sheet, start.data, fineness))
    finally:
        refuse_vapour_in_a_pump(sheet)
    for guesses in candidates:
        try:
            solved.append((guesses, start.with_guesses(guesses).solution()))
        except ThermoError as error:
            errors.append(error)
    if not solved:
        raise errors[0]
    inside = [
        (guesses, each)
        for guesses, each in solved
        if all(low <= to_si(each[name]) <= high for name, (low, high) in between.items())
    ]
    possible = [(guesses, each) for guesses, each in inside if each.possible]
    if not inside:
        name = next(iter(between))
        raise ThermoError(
            tr(
                "No solution lies in the range given: {values}.",
                values=_values(name, [each for _, each in solved]),
            )
        )
    chosen = _the_one(start, [each for _, each in possible or inside[:1]])
    return next(pair for pair in inside if pair[1] is chosen)


def _the_one(case: Case, found: list[Solution]) -> Solution:
    """Nobody means the solution in which a turbine draws liquid, where there is another."""
    found = [s for s in found if not has_liquid_in_a_turbine(case.model.layout, s.states)] or found
    if len(found) == 1:
        return found[0]

    def differs(name: str) -> bool:
        return not math.isclose(to_si(found[0][name]), to_si(found[1][name]), rel_tol=1e-6)

    name = next(filter(differs, reversed(list(found[0]))), list(found[0])[-1])
    found.sort(key=lambda each: to_si(each[name]))
    raise SeveralSolutions(
        tr(
            "These data have several solutions: {values}. Give {name} too, or its range, as in "
            'Plant(..., between={{"{name}": (lowest, highest)}}).',
            values=_values(name, found),
            name=name,
        ),
        name,
        [each[name] for each in found],
    )


def _values(name: str, found: list[Solution]) -> str:
    return f"{name} = " + one_of(shown(name, each[name]) for each in found[:6])


def _as_on_paper(guesses: Guesses, solution: Solution) -> Guesses:
    """A person guesses the temperature, unless the state is too near the dome for that."""
    chosen = {}
    for name, number in guesses.items():
        if name.startswith("h_") and (state := solution.states[name[2:]]).point.x is None:
            ends = state.fluid.saturation(state.point.p) or ()
            if all(abs(end.T - state.point.T) > 25 for end in ends):
                name, number = f"T_{name[2:]}", state.point.T
        chosen[name] = number
    return chosen
