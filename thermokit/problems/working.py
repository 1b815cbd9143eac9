"""A problem's solution as a student would write it on paper, recorded while it runs."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from thermokit.display_hooks import shown
from thermokit.language.sentences import tr
from thermokit.problems.givens import Given
from thermokit.problems.problem import Problem, require_problem
from thermokit.problems.published import asked_names, result_names
from thermokit.problems.run import Run
from thermokit.problems.solution import Solution
from thermokit.problems.step import Step
from thermokit.problems.step_assembly import Assembly
from thermokit.problems.step_graph import StepGraph
from thermokit.problems.step_names import step_names
from thermokit.problems.survey import (
    calls_math,
    decisions_that_matter,
    givens_taken_bare,
    givens_that_decide,
    lost_values,
)
from thermokit.properties.fluids.states import property_named
from thermokit.steps.notes import Note
from thermokit.steps.origins import is_one_number, origin
from thermokit.steps.recording import recording
from thermokit.symbolic.notation import shortened, symbol_name
from thermokit.values import unknown_name


class Working:
    """Made by `working`. `steps` is in order, and `work[name]` is one step."""

    def __init__(self, problem: Problem, solution: Solution) -> None:
        self.problem, self.solution = problem, solution
        self._run = run = Run(problem, solution.given)
        symbols = {name: a.symbol for name, a in problem.question.answers.items() if a.symbol}
        with recording(run.record):
            if source := run.solution.source:  # it works a name out only when asked for it
                asked = (n for n in problem.labels if not property_named(n, run.solution.states))
                further = {name: source.value(name) for name in asked}
                run.solution.own_results = further | run.solution.own_results
            graph = StepGraph(
                run.solution, run.givens, decisions_that_matter(run), run.record.proofs
            )
            self._settle(graph.needed([*graph.exposed, *graph.decisions]))
            self._assembly = Assembly(
                graph, step_names(graph, symbols, run.record.symbols), run.givens
            )
        self.every_step = list(self._assembly.steps.values())
        """`steps`, with each yes or no in its place."""
        self.steps = [step for step in self.every_step if not step.is_yes_or_no]
        self.conditions = self._assembly.conditions
        """The comparisons by which the solution chose its formulas, each as it came out."""
        self._by_name = {step.name: step for step in self.every_step}
        self._by_other_name: dict[str, Step | None] = {}

    def _settle(self, notes: list[Note]) -> None:
        """Each untraced value becomes a constant, or rests on the givens that move it."""
        run = self._run
        untraced = {note for note in notes if note.role == "untraced"}
        lost = lost_values(run, untraced)
        for note in untraced:
            if note in lost:
                note.inputs = {n.name: n for n, given in run.givens.items() if given in lost[note]}
            else:
                note.kind, note.label = "constant", note.label or tr("Stated in the solution")

    def __getitem__(self, name: str) -> Step:
        step = self._find(name) if isinstance(name, str) else None
        if step is None:
            raise unknown_name(name, [step.name for step in self.shown], tr("step"))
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
        if name in self._run.solution:
            with recording(self._run.record):
                value = self._run.solution[name]
                if value is None:
                    return Step(name, "table", None, label=tr("Outside the dome"), symbol=name)
                return self._assembly.step_of(origin(value)) if is_one_number(value) else None
        return self._by_symbol.get(name)

    @cached_property
    def _by_symbol(self) -> dict[str, Step]:
        """Steps by the symbol that the page shows, with their case's name or without."""
        symbols: dict[str, Step] = {}
        for step in (step for step in [*self.shown, *self.steps] if not step.trial):
            spelled = symbol_name(step.symbol.replace("°", "0"))
            for name in (
                spelled,
                shortened(spelled),
                f"{spelled}_{step.case}",
                spelled.replace("lhv", "LHV").replace("hhv", "HHV"),
            ):
                symbols.setdefault(name, step)
        for name, answer in self.problem.question.answers.items():
            if answer.symbol and name in self.answers:
                symbols[answer.symbol] = self.answers[name]
        return symbols

    @cached_property
    def givens(self) -> dict[str, Given]:
        """The problem's, and the data that its solution fixes for a plant or an inner problem."""
        source, own = self._run.solution.source, self.problem.givens
        inner = self._run.record.fixed_data.items()
        fixed = {n: all_[0] for n, all_ in inner if all(g.value == all_[0].value for g in all_)}
        fixed |= source.fixed_data() if source else {}
        return {**own, **{name: given for name, given in fixed.items() if name not in own}}

    @cached_property
    def answers(self) -> dict[str, Step]:
        """The step of each result that the problem lists, by the result's name."""
        return {name: self[name] for name in result_names(self.solution) if name in self}

    @cached_property
    def asked(self) -> list[Step]:
        """The steps of the answers that the statement asks for."""
        return [self[name] for name in asked_names(self.solution) if name in self]

    @cached_property
    def deciding(self) -> list[Step]:
        """The givens that change the results in a way that no step and no condition shows."""
        used = {name for step in (*self.every_step, *self.conditions) for name in step.inputs}
        used.update(step.name for step in self.answers.values())
        unused = {
            s.name: s for s in self.steps if s.name == s.given and s.name not in used and not s.part
        }
        said = {name for step in self.steps if step.kind == "other" for name in step.inputs}
        names = {*givens_that_decide(self._run, unused), *givens_taken_bare(self._run)}
        return [step for step in self.steps if step.given in names and step.name not in said]

    @cached_property
    def holds_for_all_data(self) -> bool:
        """False if the solution's own Python uses functions that no record can follow."""
        return not calls_math(self._run)

    @cached_property
    def shown(self) -> list[Step]:
        """The steps that the answers need, with their paper shortcuts."""
        return self.needed_for(self.answers.values())

    def needed_for(self, steps: Iterable[Step]) -> list[Step]:
        """These steps and all that they come from, in order. A sought value needs its proof."""
        needed: set[str] = set()
        waiting = [step.name for step in steps if step.name in self._by_name]
        while waiting:
            step = self._by_name[waiting.pop()]
            if step.name not in needed:
                needed.add(step.name)
                waiting += filter(None, [*step.inputs, step.shortcut, step.proof])
        return [step for step in self.every_step if step.name in needed]

    def _repr_html_(self) -> str:
        return shown("working", self)

    def __repr__(self) -> str:
        return shown("plain working", self)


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
