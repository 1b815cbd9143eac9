"""One problem of a homework: its pictures, and the data and solution of each sheet."""

from collections.abc import Collection, Iterator
from functools import cached_property
from html import escape
from typing import NamedTuple

from thermokit.course.chapters import Section, sections
from thermokit.course.homework.record import Drawn, SetProblem
from thermokit.course.running import problem_of, shown_in
from thermokit.errors import ThermoError
from thermokit.marking.fresh_data import Draw, FreshData
from thermokit.marking.variants import Data, Vary, kind_of_warning, solve_with
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.problem import Problem
from thermokit.problems.published import Comparison, asked_names, compare, result_names
from thermokit.problems.question import RETRACES_A_SLIP
from thermokit.problems.solution import Solution


class Picture(NamedTuple):
    png: bytes
    alt: str
    width: float
    height: float
    """Both sizes are in inches."""

    def html(self, address: str) -> str:
        return f'<img src="{address}" alt="{escape(self.alt)}" width="{round(80 * self.width)}">'


def _compared(solution: Solution, names: list[str]) -> list[Comparison]:
    return [compare(solution, name) for name in names if not name.endswith(RETRACES_A_SLIP)]


def asked_in(solution: Solution) -> list[Comparison]:
    """The answers to what the statement asks."""
    answers = _compared(solution, asked_names(solution))
    return [answer for answer in answers if (answer.ours, answer.yes) != (None, None)]


def _answers_of(solution: Solution) -> dict[str, float | bool]:
    return {
        each.name: bool(each.yes) if each.ours is None else float(f"{each.ours:.6g}")
        for each in asked_in(solution)
    }


class Variant:
    """One problem with the data of one sheet."""

    def __init__(self, exercise: "Exercise", draw: Draw, is_repeat: bool = False) -> None:
        self.exercise, self.section, self.is_repeat = exercise, exercise.section, is_repeat
        self.problem, self.data, self.solution = draw.problem, draw.data, draw.solution
        self.asked, self.drawn = (
            asked_in(draw.solution),
            Drawn(draw.data, _answers_of(draw.solution)),
        )
        self.marker = draw.marker  # now, since the solution must not run with decimal commas

    @cached_property
    def results(self) -> list[Comparison]:
        """The asked answers and the steps on the way, in the problem's order."""
        return _compared(self.solution, result_names(self.solution))


class Exercise:
    """Draws a problem's variants, and gathers what the record and the lecturer need of them.

    keep     the names of the givens that stay at the problem's own values
    is_exam  whether every sheet has the problem's own data
    """

    def __init__(
        self, section: Section, problem: Problem, seed: int, keep: Collection[str], is_exam: bool
    ) -> None:
        self.section, self.problem, self._seed, self._is_exam = section, problem, seed, is_exam
        units = {name: given.unit for name, given in problem.givens.items()}
        self.set = SetProblem(section.title, given_units=units)
        vary = _inherited_vary(section, problem) | {n: False for n in keep if n in problem.givens}
        self._fresh = FreshData(problem, vary)
        self._taken: set[str] = set()  # answers, as text
        self._has_run_out = False
        self._sheets: dict[str, list[int]] = {}  # by their answers
        self._warned: dict[str, list[str]] = {}  # by a warning's words without its numbers
        self._delicate: dict[str, None] = {}

    @cached_property
    def pictures(self) -> list[Picture]:
        figures = (drawn.figure() for drawn in shown_in(self.section, "schematic", Schematic))
        return [Picture(f.png(), f.alt, f.get_figwidth(), f.get_figheight()) for f in figures]

    @cached_property
    def sample(self) -> Draw | None:
        """None if no data are possible. It is drawn first, to set the standard for the rest."""
        drawn = next(self._fresh.draws(self._seed), None)
        return drawn or (self._own if self._is_exam or self._own.solution.possible else None)

    @cached_property
    def _own(self) -> Draw:
        return self._solved({name: given.value for name, given in self.problem.givens.items()})

    def _solved(self, data: Data) -> Draw:
        return Draw(self.problem, data, solve_with(self.problem, data))

    def reserve(self, drawn: Drawn) -> None:
        """Keeps new variants away from these answers."""
        self._taken.add(repr(drawn.answers))

    def for_sheet(self, key: str) -> Variant:
        return Variant(self, self._own) if self._is_exam else self.new(key)

    def new(self, key: str) -> Variant:
        """The variant of this key. Only if another has its answers do the others matter."""

        def is_taken(solution: Solution) -> bool:
            return repr(_answers_of(solution)) in self._taken

        assert self.sample
        seed = f"{self._seed} {key}"
        draw = next(self._fresh.draws(seed), self.sample)
        if is_taken(draw.solution) and not self._has_run_out:
            other = next(self._fresh.draws(seed, is_taken), None)
            draw, self._has_run_out = other or draw, other is None
        variant = Variant(self, draw, is_taken(draw.solution))
        self.reserve(variant.drawn)
        return variant

    def again(self, earlier: SetProblem, drawn: Drawn) -> Variant:
        """The variant that an earlier run drew."""
        try:
            variant = Variant(self, self._solved(earlier.data_for(self.problem, drawn)))
        except ThermoError as error:
            raise ThermoError(
                f"{self.section.id} can no longer be solved with the data of this folder's sheets. "
                f"{error} For new data, choose another folder or --seed."
            ) from None
        variant.drawn.code = drawn.code  # an upgrade may have added a given
        self.reserve(variant.drawn)
        return variant

    def note(self, variant: Variant, sheet: int) -> None:
        """Counts a variant that was put on a sheet."""
        self._sheets.setdefault(repr(variant.drawn.answers), []).append(sheet)
        warnings = {kind_of_warning(w): w for w in variant.solution.warnings}
        for kind, warning in warnings.items():
            self._warned.setdefault(kind, []).append(f"On sheet {sheet}: {warning}")
        marker = variant.marker
        for name, answer in ((result.name, result.answer) for result in variant.asked):
            self.set.labels[name], self.set.units[name] = answer.label, answer.unit
            if marker.tolerances.needs_readings(marker.work[name]):
                self._delicate[answer.label] = None

    def remarks(self) -> Iterator[str]:
        """What the lecturer should know about the sheets noted so far."""
        name, distinct = self.section.id, len(self._sheets)
        count = sum(map(len, self._sheets.values()))
        if distinct == 1 < count and not self._is_exam:
            yield f"{name} has the same data on every sheet: no other possible data were found."
        elif 1 < distinct < count:
            first, second, *_ = max(self._sheets.values(), key=len)
            yield (
                f"{name} has only {distinct} distinct variants, so some sheets share one, as "
                f"{first} and {second} do."
            )
        if self._delicate:
            yield (
                f"{name}: correct work with four digits can be more than 5 % off in "
                f"{', '.join(f'“{label}”' for label in self._delicate)}. Moodle accepts 5 %, so "
                "ask for five digits or mark the working."
            )
        for cases in self._warned.values():
            yield f"{name} has a warning on {len(cases)} of {count} sheets. {cases[0]}"


def _inherited_vary(section: Section, problem: Problem) -> dict[str, Vary]:
    """For a copy of one of our problems, our `vary` of each given that the copy leaves as it is."""
    ours = sections().get(section.id)
    if ours is None or section.chapter.is_packaged:
        return {}
    return {
        name: given.vary
        for name, given in problem_of(ours).givens.items()
        if name in problem.givens
        and (own := problem.givens[name]).vary is True
        and own.as_text(own.value) == given.as_text(given.value)
    }
