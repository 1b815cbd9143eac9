"""One problem of a homework: its pictures, and the data and solution of each sheet in turn."""

from collections.abc import Collection, Iterator
from functools import cached_property
from html import escape
from itertools import cycle
from typing import NamedTuple

from thermokit.course.chapters import Section, sections
from thermokit.course.running import problem_of, shown_in
from thermokit.marking.fresh_data import Draw, fresh_data
from thermokit.marking.marks import Marker
from thermokit.marking.variants import Data, Vary, kind_of_warning, solve_with
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.problem import Problem
from thermokit.problems.published import Comparison, asked_names, compare, result_names
from thermokit.problems.question import RETRACES_A_SLIP


class Picture(NamedTuple):
    png: bytes
    alt: str
    width: float
    height: float
    """Both sizes are in inches."""

    def html(self, address: str) -> str:
        return f'<img src="{address}" alt="{escape(self.alt)}" width="{round(80 * self.width)}">'


class Variant:
    """One problem with the data of one sheet."""

    def __init__(self, section: Section, draw: Draw, is_repeat: bool = False) -> None:
        self.section, self._draw, self.is_repeat = section, draw, is_repeat
        self.problem, self.data, self.solution = draw.problem, draw.data, draw.solution

    @cached_property
    def asked(self) -> list[Comparison]:
        """The answers to what the statement asks."""
        answers = self._compared(asked_names(self.solution))
        return [answer for answer in answers if (answer.ours, answer.yes) != (None, None)]

    @cached_property
    def results(self) -> list[Comparison]:
        """Those answers and the steps on the way, in the problem's order."""
        return self._compared(result_names(self.solution))

    def _compared(self, names: list[str]) -> list[Comparison]:
        return [compare(self.solution, n) for n in names if not n.endswith(RETRACES_A_SLIP)]

    @property
    def marker(self) -> Marker:
        return self._draw.marker


class Exercise:
    """Draws a problem's variants. The nth one does not depend on how many come after it.

    keep  the names of the givens that stay at the problem's own values
    """

    def __init__(
        self, section: Section, problem: Problem, seed: int, keep: Collection[str]
    ) -> None:
        self.section, self.problem = section, problem
        vary = _inherited_vary(section, problem) | {n: False for n in keep if n in problem.givens}
        self._drawn = fresh_data(problem, seed, vary)
        self._distinct: list[Data] = []
        self._sheets = 0
        self._warned: dict[str, list[str]] = {}  # by a warning's words without its numbers
        self._delicate: dict[str, None] = {}

    @cached_property
    def pictures(self) -> list[Picture]:
        figures = (drawn.figure() for drawn in shown_in(self.section, "schematic", Schematic))
        return [Picture(f.png(), f.alt, f.get_figwidth(), f.get_figheight()) for f in figures]

    def variants(self) -> Iterator[Variant]:
        """Variants, repeated when the distinct ones run out. None are made of impossible data."""
        for draw in self._drawn:
            self._distinct.append(draw.data)
            yield Variant(self.section, draw)
        if not self._distinct and (solution := self.problem()).possible:
            self._distinct.append({name: g.value for name, g in self.problem.givens.items()})
            yield Variant(self.section, Draw(self.problem, self._distinct[0], solution))
        for data in cycle(self._distinct):
            yield Variant(
                self.section, Draw(self.problem, data, solve_with(self.problem, data)), True
            )

    def note(self, variant: Variant, sheet: int) -> None:
        """Counts a variant that was put on a sheet, for `remarks`."""
        self._sheets += 1
        warnings = {kind_of_warning(w): w for w in variant.solution.warnings}
        for kind, warning in warnings.items():
            self._warned.setdefault(kind, []).append(f"On sheet {sheet}: {warning}")
        marker = variant.marker
        for result in variant.asked:
            if marker.tolerances.needs_readings(marker.work[result.name]):
                self._delicate[result.answer.label] = None

    def remarks(self) -> Iterator[str]:
        """What the lecturer should know about the sheets noted so far."""
        name, distinct = self.section.id, len(self._distinct)
        if distinct == 1 < self._sheets:
            yield f"{name} has the same data on every sheet: no other possible data were found."
        elif distinct < self._sheets:
            yield (
                f"{name} has only {distinct} distinct variants, so they repeat from sheet "
                f"{distinct + 1} on."
            )
        if self._delicate:
            yield (
                f"{name}: correct work with four digits can be more than 5 % off in "
                f"{', '.join(f'“{label}”' for label in self._delicate)}. Moodle accepts 5 %, so "
                "ask for five digits or mark the working."
            )
        for cases in self._warned.values():
            yield f"{name} has a warning on {len(cases)} of {self._sheets} sheets. {cases[0]}"


def _inherited_vary(section: Section, problem: Problem) -> dict[str, Vary]:
    """For a copy of one of our problems, our `vary` of each given that the copy leaves as it is."""
    ours = sections().get(section.id)
    if ours is None or ours is section:
        return {}
    return {
        name: given.vary
        for name, given in problem_of(ours).givens.items()
        if name in problem.givens
        and (own := problem.givens[name]).vary is True
        and own.as_text(own.value) == given.as_text(given.value)
    }
