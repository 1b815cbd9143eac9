"""One run of a solution with a record open."""

from collections.abc import Mapping
from typing import Any

from thermokit.problems.problem import Problem
from thermokit.problems.solution import Solution
from thermokit.properties.gases.names import shown_name
from thermokit.steps.notes import Note, add
from thermokit.steps.origins import Follower, followed, is_one_number
from thermokit.steps.recording import recording
from thermokit.units.si import to_si
from thermokit.values import Values


class Run:
    """`givens` has the name of the `Given` of each datum's note. `turn` is as for `Follower`."""

    def __init__(self, problem: Problem, data: Mapping[str, Any], *turn: Any) -> None:
        self.problem, self.data = problem, data
        self.record, self.givens = Follower(*turn), dict[Note, str]()
        with recording(self.record):
            self.solution = problem.solve(Values({n: self._follow(n, data[n]) for n in data}))

    def _follow(self, name: str, value: Any, part: str = "") -> Any:
        if isinstance(value, str):
            return value
        if isinstance(value, Mapping):
            return {part: self._follow(name, share, part) for part, share in value.items()}
        given = self.problem.givens[name]
        note = Note("given", value, name, given.label, symbol=given.symbol or "")
        if part:
            note = Note("given", value, f"{name}_{part}", f"{given.label}: {shown_name(part)}")
        self.givens[add(note)] = name
        return followed(note)

    @property
    def numbers(self) -> list[object]:
        """All its results and states, to compare with another run."""
        with recording(None):
            return _numbers(self.solution)


def _numbers(solution: Solution) -> list[object]:
    results = [to_si(value) for value in solution.own_results.values() if is_one_number(value)]
    return [*results, *solution.states.values(), *map(_numbers, solution.cases.values())]
