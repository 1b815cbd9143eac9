"""A problem asked backwards: the value of one given at which a result has a wanted value."""

import math
import warnings
from collections.abc import Mapping
from copy import copy
from itertools import pairwise
from typing import Any, NamedTuple, cast

from thermokit.errors import SeveralSolutions, ThermoError, quoted
from thermokit.language.sentences import one_of, tr
from thermokit.problems.problem import Problem, require_problem
from thermokit.problems.published import answer_for, compare
from thermokit.problems.sensitivity import Range, swept_values
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.search import Curve, find_all
from thermokit.properties.fluids.state_steps import notes_of
from thermokit.properties.gases.names import shown_name
from thermokit.steps.notes import Note, add
from thermokit.steps.origins import followed, is_one_number, known_origin, origin
from thermokit.steps.recording import is_recording, record, recording
from thermokit.steps.trials import trials
from thermokit.units.display import format_number, with_unit
from thermokit.units.inputs import as_number
from thermokit.units.meaning import DIFFERENCE
from thermokit.units.si import from_si, to_si
from thermokit.values import Values

_POINTS = 21
_MOST_LISTED = 6
_STRAIGHT = 0.03


def seek(
    problem: Problem,
    given: str,
    *,
    between: Range | None = None,
    at: Mapping[str, object] | None = None,
    **target: Any,
) -> Solution:
    """The solution at which one result has a wanted value. `.given[given]` is what was found.

    problem  a function made with `@problem`
    given    the name of the given to find
    between  its lowest and highest value; by default, the ends of its slider
    at       other givens that differ from the problem's own. They may also be keywords
    target   one result and its wanted value, such as eta_plant="36 %"

    With no such value, or with several, it refuses and says what it found.

    >>> from thermokit import Given, Givens, Q, Solution, problem
    >>> @problem(Givens(T_hot=Given(500, "K", "Hot side", slider=(400, 1200))))
    ... def carnot(given):
    ...     return Solution(eta=1 - Q(300, "K") / given.T_hot)
    >>> seek(carnot, "T_hot", eta="60 %").given["T_hot"]
    750 K
    """
    givens = require_problem(problem, "seek").givens
    if not isinstance(at or {}, Mapping):
        raise ThermoError(tr('at gives other givens, as in at={"p_boiler": "80 bar"}.'))
    data = {**(at or {}), **{name: value for name, value in target.items() if name in givens}}
    wanted = {name: value for name, value in target.items() if name not in givens}
    if given in data:
        raise ThermoError(
            tr("{given} is sought, so it cannot be given too. Leave its value out.", given=given)
        )
    if len(wanted) != 1:
        refusal = tr(
            "seek needs one result with its wanted value, and has {results}. Write seek({problem}, "
            "{given}, RESULT=VALUE)."
            if wanted
            else "seek needs one result with its wanted value, and has none. Write seek({problem}, "
            "{given}, RESULT=VALUE).",
            results=", ".join(wanted),
            problem=problem.__name__,
            given=quoted(given),
        )
        if data and not wanted:
            refusal += " " + tr(
                "These are givens, and no results: {givens}.", givens=", ".join(data)
            )
        raise ThermoError(refusal)
    ((result, value),) = wanted.items()
    with recording(None):
        search = Search(problem, str(given), result, data)
        found = search.solution(search.root(value, between))
    if is_recording():
        found = _worked(search, found, value)
    found.own_results.setdefault(given, found.given[given])
    return found


class _Sample(NamedTuple):
    number: float
    miss: float


class Search:
    """Its numbers are in the given's own unit, and in the unit in which the result is shown."""

    def __init__(self, problem: Problem, name: str, result: str, data: Mapping[str, Any]) -> None:
        self.problem, self.name, self.result, self.data = problem, name, result, data
        self.given = problem.givens[name]
        if not self.given.is_number or self.given.whole:
            raise ThermoError(
                tr(
                    "{name} cannot be sought, since it is a whole number. Try its values in turn."
                    if self.given.whole
                    else "{name} cannot be sought, since it is no number. Try its values in turn.",
                    name=name,
                )
            )
        for other, value in data.items():
            problem.givens[other].accept(other, value)
        self._results: dict[float, float | ThermoError] = {}

    def solution(self, number: float) -> Solution:
        return self.problem(**{**self.data, self.name: self.given.from_number(number)})

    def _result_at(self, number: float) -> float:
        if number not in self._results:
            try:
                ours = compare(self.solution(number), self.result).ours
                no_value = ThermoError(tr("{result} is not a number there.", result=self.result))
                self._results[number] = no_value if ours is None else ours
            except ThermoError as error:
                self._results[number] = error
        if isinstance(found := self._results[number], ThermoError):
            raise found
        return found

    def _first_solution(self, grid: list[float]) -> Solution:
        for number in sorted(grid, key=lambda number: abs(number - grid[len(grid) // 2])):
            try:
                return self.solution(number)
            except ThermoError as error:
                refusal = error
        raise ThermoError(
            tr(
                "No value of {name} from {low} to {high} has a solution. {reason}",
                reason=refusal,
                **self._span(grid),
            )
        )

    def _span(self, numbers: list[float]) -> dict[str, str]:
        """The slots that say which given was tried, and how far."""
        low, high = map(self.given.as_text, (min(numbers), max(numbers)))
        return {"name": self.name, "low": low, "high": high}

    def root(self, value: object, between: Range | None = None) -> float:
        with warnings.catch_warnings(action="ignore"):  # of data that nobody chose
            return self._root(value, between)

    def _root(self, value: object, between: Range | None) -> float:
        grid = sorted(swept_values(self.given, self.name, _POINTS, between))
        solution = self._first_solution(grid)
        unit = answer_for(solution, self.result).unit
        is_difference = getattr(solution[self.result], "meaning", None) == DIFFERENCE
        wanted = as_number(value, unit, self.result, difference=is_difference)

        def sample(number: float) -> _Sample:
            return _Sample(number, 1e3 * (self._result_at(number) - wanted) / (abs(wanted) or 1))

        def shown(number: float) -> str:
            return with_unit(format_number(number), unit)

        aim = f"{self.result} = {shown(wanted)}"
        found = cast(list[_Sample], find_all(cast(Curve, sample), grid, "miss", 0))
        reached = [each for each in self._results.values() if not isinstance(each, ThermoError)]
        if not reached:
            raise ThermoError(
                tr(
                    "{result} is not a number for {name} from {low} to {high}.",
                    result=self.result,
                    **self._span(grid),
                )
            )
        if math.isclose(min(reached), max(reached), rel_tol=1e-7):
            raise ThermoError(
                tr(
                    "{result} does not depend on {name}: it stays at {value}. Choose another "
                    "given.",
                    result=self.result,
                    name=self.name,
                    value=shown(reached[0]),
                )
            )
        if not found:
            meant = [100 * wanted, wanted / 100] * (unit == "%")
            least, most = min(reached), max(reached)
            refusal = tr(
                "No value of {name} from {low} to {high} gives {aim}.", aim=aim, **self._span(grid)
            )
            reach = tr(
                "It reaches from {least} to {most}, but jumps over that value."
                if least < wanted < most
                else "It reaches from {least} to {most}.",
                least=shown(least),
                most=shown(most),
            )
            hints = (
                tr("Did you mean {value}?", value=shown(n)) for n in meant if least <= n <= most
            )
            raise ThermoError(" ".join([refusal, reach, *hints]))
        near = 1e-6 * (grid[-1] - grid[0])
        roots = [
            found[0].number,
            *(b.number for a, b in pairwise(found) if b.number - a.number > near),
        ]
        if len(roots) > 1:
            listed = one_of(
                with_unit(format_number(n), self.given.unit) for n in roots[:_MOST_LISTED]
            )
            raise SeveralSolutions(
                tr(
                    "Several values give {aim}: {name} = {values}. Choose one with "
                    "between=(lowest, highest).",
                    aim=aim,
                    name=self.name,
                    values=listed,
                ),
                self.name,
                roots[:_MOST_LISTED],
            )
        return roots[0]


def _worked(search: Search, found: Solution, value: Any) -> Solution:
    """Note two trials by their results alone, and then the whole solution once."""
    problem, name, result = search.problem, search.name, search.result
    with recording(None):
        root, reached = found.given[name], found[result]

    def result_at(number: float) -> Any:
        guess = from_si(number, search.given.unit and f"{root.units:D}")
        with recording(None), warnings.catch_warnings(action="ignore"):
            return problem(**{**search.data, name: guess})[result]

    def attempt(guess: Note) -> Note:
        label = tr("The steps below, with this value, give")
        tried = Note("trial", result_at(guess.number), result, label, {"guess": guess})
        tried.redo = lambda number: to_si(result_at(number))
        return add(tried)

    stated = origin(value if known_origin(value) else reached, f"{result}_wanted", tr("Wanted"))
    note = trials(name, root, attempt, stated, straight=_STRAIGHT)
    note.symbol = search.given.symbol or ""
    given = {
        each: _noted(problem, each, search.data, found.given[each])
        for each in found.given
        if each != name
    }
    solution = problem.solve(Values(values := given | {name: followed(note, root)}))
    solution.belongs_to(problem.__name__, problem.question, Values(values), None)
    for each in (solution, *solution.cases.values()):
        for label, state in each.states.items():
            labels = notes_of(state).part.labels
            labels += [label] * (not labels)
    if result in solution and is_one_number(proof := solution[result]):
        record().proofs[note] = origin(proof, result)
    return solution


def _noted(problem: Problem, name: str, data: Mapping[str, Any], value: Any) -> Any:
    """A given of the inner problem: from the outer one, or else a constant with its own label."""
    given, label = copy(problem.givens[name]), problem.givens[name].label
    if name not in data or not (isinstance(value, str | Mapping) or known_origin(data[name])):
        with recording(None):
            given.value = (
                float(f"{given.to_number(name, value):.12g}") if given.is_number else value
            )
        record().fixed_data.setdefault(name, []).append(given)
    if isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        stated = data.get(name)
        shares = stated if isinstance(stated, Mapping) else {}
        return {
            part: _from(shares.get(part), share, f"{name}_{part}", f"{label}: {shown_name(part)}")
            for part, share in value.items()
        }
    return _from(data.get(name), value, name, label)


def _from(stated: Any, value: Any, name: str, label: str) -> Any:
    if stated is None:
        return followed(add(Note("constant", value, name, label), to_si(value)))
    return followed(origin(stated if known_origin(stated) else value, name, label), value)
