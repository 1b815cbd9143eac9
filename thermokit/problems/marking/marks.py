"""Marks answers in the order of the working, so that one error is counted once."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from thermokit.errors import ThermoError
from thermokit.problems.marking.mistakes import (
    Mistake,
    consequences,
    mistakes_in,
    slips_in_the_answer,
)
from thermokit.problems.marking.tolerances import RULE, paper_errors, tolerance
from thermokit.problems.marking.typed import readings, yes_or_no
from thermokit.problems.marking.zeros import other_zeros
from thermokit.problems.published import published_answers
from thermokit.problems.step import Step
from thermokit.problems.working import Working

Verdict = Literal["right", "follows", "wrong", "unreadable"]

_REPRODUCES = 0.002
"""A mistake is named only if it gives the student's number to within this share."""


class Mark(NamedTuple):
    """`verdict` is "right", "follows", "wrong" or "unreadable"; `text` is for the student."""

    verdict: Verdict
    text: str


class Marks(dict[str, Mark]):
    """A mark for each name that was answered. `first_wrong` is one of those names, or None."""

    first_wrong: str | None = None

    def __repr__(self) -> str:
        return "\n".join(f"{name}: {mark.text}" for name, mark in self.items())


class Marker:
    """Marks answers to one working. What does not depend on the answers is computed once."""

    def __init__(self, work: Working) -> None:
        self.work = work
        self._order = {step.name: index for index, step in enumerate(work.needed_for(work.steps))}
        self._errors = paper_errors(work.shown)
        self.consequences = consequences(work.shown, work)
        self._zeros = other_zeros(work)

    def unit(self, name: str) -> str:
        """The unit beside this name's box, in which a bare number is read."""
        step = self.work[name]
        answer = published_answers(self.work.problem.__name__).get(name)
        return answer.unit if answer else step.unit or "%" * step.symbol.startswith("eta")

    def tolerance(self, step: Step) -> float:
        """The error that is allowed, in SI units."""
        if step.name not in self._errors:
            self._errors |= paper_errors(self.work.needed_for([step]))
        return tolerance(step, self._errors.get(step.name, 0.0))

    def mark(self, answers: Mapping[str, object]) -> Marks:
        steps = {name: self.work[name] for name in answers}
        paper, marks = _Paper(self.work), Marks()
        for name in sorted(steps, key=lambda name: self._order.get(steps[name].name, math.inf)):
            try:
                marks[name] = self._mark(name, steps[name], answers[name], paper)
            except ThermoError as error:
                marks[name] = Mark("unreadable", f"This could not be read. {error}")
            if marks[name].verdict == "wrong" and marks.first_wrong is None:
                marks.first_wrong = name
                first = " This is the first wrong step." * (len(answers) > 1)
                marks[name] = Mark("wrong", marks[name].text.replace(".", f".{first}", 1))
        return marks

    def _mark(self, name: str, step: Step, typed: object, paper: "_Paper") -> Mark:
        if step.value is None:
            raise ThermoError(f"{name} has no value with these data: the state is not wet vapour.")
        if step.is_yes_or_no:
            said = yes_or_no(typed)
            if said == step.value:
                return Mark("right", "Right.")
            follows = said == paper.worked(step)
            return paper.follows(step) if follows else Mark("wrong", "Not right.")
        is_difference = step.unit == "K" or (step.unit == "bar" and step.number < 0)
        numbers = readings(typed, self.unit(name), name, difference=is_difference)
        number = min(numbers, key=lambda number: abs(number - step.number))
        allowed = self.tolerance(step)
        if abs(number - step.number) <= allowed:
            paper.enter(step, number, is_right=True)
            return Mark("right", "Right.")
        zeros = self._zeros.get(step.name, {})
        for reference, shift in zeros.items():
            if abs(number - shift - step.number) <= allowed / 2:
                paper.enter(step, number - shift, is_right=True)
                text = f"Right. Your table has the {reference} zero, which changes no difference."
                return Mark("right", text)
        worked = paper.worked(step)
        near = max(allowed, RULE * abs(worked) * (not step.is_temperature))
        for shifted in (n - shift for n in numbers for shift in (0, *zeros.values())):
            if worked != step.number and abs(shifted - worked) <= near:
                paper.enter(step, shifted, is_right=False)
                return paper.follows(step)
        cause = self._cause(step, numbers, worked, paper)
        paper.enter(step, number, is_right=False)
        paper.wrong.append(step)
        return Mark("wrong", f"Not right.{cause}")

    def _cause(self, step: Step, numbers: list[float], worked: float, paper: "_Paper") -> str:
        def candidates() -> Iterator[Mistake]:
            yield from slips_in_the_answer(step, worked)
            yield from mistakes_in(step, self.work, paper.numbers_for(step))
            yield from self.consequences.get(step.name, ())

        def miss(mistake: Mistake) -> float:
            size = abs(mistake.number) or 1
            gap = min(abs(number - mistake.number) for number in numbers) / size
            return gap if math.isfinite(gap) else math.inf

        best = min(candidates(), key=lambda mistake: round(miss(mistake), 9))
        reproduces = _REPRODUCES / 2 if step.is_temperature else _REPRODUCES
        return f" Likely cause: {best.text[0].lower()}{best.text[1:]}" * (miss(best) <= reproduces)


class _Paper:
    """The student's numbers: those entered, and between them what the steps make of those."""

    def __init__(self, work: Working) -> None:
        self._work = work
        self._numbers: dict[str, float] = {}
        self._entered: list[Step] = []
        self.wrong: list[Step] = []

    def enter(self, step: Step, number: float, *, is_right: bool) -> None:
        self._numbers[step.name] = number
        if is_right and number != step.number:
            self._entered.append(step)

    def number(self, step: Step) -> float:
        if step.name not in self._numbers:
            self._numbers[step.name] = self.worked(step)
        return self._numbers[step.name]

    def numbers_for(self, step: Step) -> dict[str, float]:
        inputs = {name: self.number(self._work[name]) for name in step.inputs}
        return {step.name: step.number, **inputs}

    def worked(self, step: Step) -> float:
        numbers = self.numbers_for(step)
        if all(numbers[name] == self._work[name].number for name in step.inputs):
            return step.number
        return step.worked_from(numbers)

    def follows(self, step: Step) -> Mark:
        before = set(self._work.needed_for([step]))
        if wrong := next((other for other in self.wrong if other in before), None):
            text = f"This follows from your {wrong.symbol}. Correct that, and work it out again."
            return Mark("follows", text)
        used = [other.symbol for other in self._entered if other in before and other is not step]
        return Mark(
            "follows",
            f"This follows from your {', '.join(used[-3:])}, but here a small error in that makes "
            "a large one. Carry more digits, and check any interpolation in a table.",
        )
