"""A problem's solution as a student would write it on paper, recorded while it runs."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pkgutil import resolve_name
from typing import Any

from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem, require_problem
from thermokit.problems.published import published_answers, result_names
from thermokit.problems.solution import Solution
from thermokit.problems.step import Step
from thermokit.problems.step_names import StepNames
from thermokit.steps.notes import Note, add
from thermokit.steps.origins import follow_quantities, followed, is_one_number, origin
from thermokit.steps.recording import Record, recording
from thermokit.symbolic.notation import symbol_name
from thermokit.values import Values, unknown_name


class Working:
    """Made by `working`. `steps` is in order, and `work[name]` is one step."""

    def __init__(self, problem: Problem, solution: Solution) -> None:
        self.problem, self.solution = problem, solution
        follow_quantities()
        self._record, given_notes = Record(), list[Note]()
        with recording(self._record):
            data = {
                name: _followed_given(name, problem.givens[name], value, given_notes)
                for name, value in solution.given.items()
            }
            self._followed = problem.solve(Values(data))
            answers = published_answers(problem.__name__)
            symbols = {name: answer.symbol for name, answer in answers.items() if answer.symbol}
            self._names = StepNames(self._followed, given_notes, symbols)
        self._by_name = {step.name: step for step in self._names.steps}
        self._by_other_name: dict[str, Step | None] = {}
        self.every_step = self._names.steps
        """`steps`, with each yes or no in its place."""
        self.steps = [step for step in self._names.steps if not step.is_yes_or_no]

    def __getitem__(self, name: str) -> Step:
        step = self._find(name) if isinstance(name, str) else None
        if step is None:
            raise unknown_name(name, [step.name for step in self.shown], "step")
        return step

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._find(name) is not None

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def _find(self, name: str) -> Step | None:
        if name in self._by_name:
            return self._by_name[name]
        if name not in self._by_other_name:
            self._by_other_name[name] = self._search(name)
        return self._by_other_name[name]

    def _search(self, name: str) -> Step | None:
        if name in self._followed:
            with recording(self._record):
                value = self._followed[name]
                if value is None:
                    return Step(name, "table", None, label="Outside the dome", symbol=name)
                return self._names.step_of(origin(value)) if is_one_number(value) else None
        return self._by_symbol.get(name)

    @cached_property
    def _by_symbol(self) -> dict[str, Step]:
        """Steps by the symbol that the page shows, with their case's name or without."""
        symbols: dict[str, Step] = {}
        for step in (step for step in [*self.shown, *self.steps] if not step.trial):
            spelled = symbol_name(step.symbol.replace("°", "0"))
            for name in (
                spelled,
                f"{spelled}_{step.case}",
                spelled.replace("lhv", "LHV").replace("hhv", "HHV"),
            ):
                symbols.setdefault(name, step)
        for name, answer in published_answers(self.problem.__name__).items():
            if answer.symbol and name in self.answers:
                symbols[answer.symbol] = self.answers[name]
        return symbols

    @cached_property
    def answers(self) -> dict[str, Step]:
        """The step of each result that the problem lists, by the result's name."""
        return {name: self[name] for name in result_names(self.solution) if name in self}

    @cached_property
    def shown(self) -> list[Step]:
        """The steps that the answers need, with their paper shortcuts."""
        return self.needed_for(self.answers.values())

    def needed_for(self, steps: Iterable[Step]) -> list[Step]:
        """These steps and all that they come from, in order."""
        needed: set[str] = set()
        waiting = [step.name for step in steps if step.name in self._by_name]
        while waiting:
            step = self._by_name[waiting.pop()]
            if step.name not in needed:
                needed.add(step.name)
                waiting += filter(None, [*step.inputs, step.shortcut])
        return [step for step in self._names.steps if step.name in needed]

    @cached_property
    def _html(self) -> str:
        return resolve_name("thermokit.text.working:working_html")(self)

    def _repr_html_(self) -> str:
        return self._html

    def __repr__(self) -> str:
        return resolve_name("thermokit.text.working:plain_text")(self._html)


def _followed_given(name: str, given: Given, value: Any, notes: list[Note]) -> Any:
    if isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        parts = {
            part: add(Note("given", share, f"{name}_{part}", f"{given.label}: {part}"))
            for part, share in value.items()
        }
        notes += parts.values()
        return {part: followed(note) for part, note in parts.items()}
    notes.append(add(Note("given", value, name, given.label, symbol=given.symbol or "")))
    return followed(notes[-1])


def working(problem: Problem, /, **changes: object) -> Working:
    """The solution step by step, with the numbers put in. It shows itself.

    problem  a function made with `@problem`
    changes  any givens that differ from the problem's own, such as p_boiler="120 bar"

    >>> from thermokit import Given, Givens, Solution, problem
    >>> @problem(Givens(Q_in=Given(500, "kW", "Heat in"), W=Given(200, "kW", "Power")))
    ... def engine(given):
    ...     return Solution(eta=given.W / given.Q_in)
    >>> step = working(engine, W="150 kW")["eta"]
    >>> step.formula, step.value
    (W/Q_in, 0.3)
    """
    require_problem(problem, "working")
    return Working(problem, problem(**changes))
