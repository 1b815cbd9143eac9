"""A solution's answers: their labels and units, and how they compare with the printed ones."""

from dataclasses import dataclass, field
from functools import cached_property

from thermokit.language.sentences import tr, tr_later
from thermokit.problems.question import Answer, Cause
from thermokit.problems.solution import Solution, is_scalar
from thermokit.units.display import in_unit, unit_text
from thermokit.units.quantity import make

AGREEMENT = 0.01
KINDS = {
    "slip": tr_later("A slip in the source"),
    "reading": tr_later("Another reading of the question"),
    "approximation": tr_later("A fair shortcut"),
    "chart": tr_later("Read from a chart"),
    "rounding": tr_later("Rounding"),
    "unexplained": tr_later("Unexplained"),
}


@dataclass(frozen=True)
class Comparison:
    name: str
    answer: Answer
    ours: float | None
    """In the answer's unit; None for the quality of a state outside the dome."""
    is_temperature: bool = field(default=False, repr=False)
    yes: bool | None = field(default=None, repr=False)
    """The answer to a question in words."""

    @cached_property
    def gap(self) -> float | None:
        """Printed over ours, less one. Temperatures are compared in kelvin."""
        printed, ours = self.answer.printed, self.ours
        if printed is None or ours is None:
            return None
        if self.is_temperature:
            printed, ours = (in_unit(make(T, self.answer.unit), "K") for T in (printed, ours))
        if abs(ours) < 1e-11:
            return float(printed != 0)
        return (printed - ours) / abs(ours)

    @property
    def cause(self) -> Cause | None:
        if self.answer.cause or self.agrees:
            return self.answer.cause
        return Cause(
            "unexplained", tr("We know of no cause. If you changed the solution, that is why.")
        )

    @property
    def agrees(self) -> bool:
        return abs(self.gap or 0) <= AGREEMENT


def answer_for(solution: Solution, name: str) -> Answer:
    """The label and unit of a result: the course's, or else its author's."""
    question = solution.question
    words = solution.source.words(name) if solution.source else name
    return question.answers.get(name) or Answer(
        question.labels.get(name, words), solution.unit_of(name)
    )


def result_names(solution: Solution) -> list[str]:
    """The results worth listing: for a problem of the course, those of its published answers."""
    names = [name for name in solution.question.answers if name in solution]
    questions = [name for name in solution if isinstance(solution[name], bool)] if not names else []
    return names or list(dict.fromkeys([*solution.labels, *solution.scalar_names(), *questions]))


def asked_names(solution: Solution) -> list[str]:
    """What the statement asks, in its order. The other results are steps on the way."""
    listed = result_names(solution)
    asked = [name for name in solution.question.asked if name in listed]
    return [name for name in asked or listed if solution[name] is not None]


def compare(solution: Solution, name: str) -> Comparison:
    answer, value = answer_for(solution, name), solution[name]
    ours = float(in_unit(value, answer.unit)) if is_scalar(value) else None
    yes = value if isinstance(value, bool) else None
    return Comparison(name, answer, ours, unit_text(answer.unit) in ("°C", "°F", "K"), yes)
