"""The answers that the sources print, and how ours compare. No solution ever sees these."""

import re
import tomllib
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from thermokit.problems.solution import Solution, is_scalar
from thermokit.resources import NOTEBOOKS
from thermokit.units.display import engineering_unit, in_unit, unit_text
from thermokit.units.quantity import make

AGREEMENT = 0.01
KINDS = {
    "slip": "A slip in the source",
    "reading": "Another reading of the question",
    "approximation": "A fair shortcut",
    "chart": "Read from a chart",
    "rounding": "Rounding",
    "unexplained": "Unexplained",
}


@dataclass(frozen=True)
class Cause:
    """Why printed values differ from ours. `arithmetic` retraces them, and a test redoes it."""

    kind: str
    text: str
    arithmetic: tuple[str, ...] = ()
    terms: tuple[str, ...] = ()
    """For each line of `arithmetic`, the same line in words or symbols."""
    evidence: str = ""
    """"seen" if the source prints the step, "inferred" if only our arithmetic gives its number."""
    ours: tuple[str, ...] = ()
    """The steps of our working to show beside it; for a slip, by default its first answer."""


UNEXPLAINED = Cause(
    "unexplained", "We know of no cause. If you changed the data or the solution, that is why."
)


@dataclass(frozen=True)
class Answer:
    """How one result is labelled and shown, and what the source prints for it."""

    label: str
    unit: str
    printed: float | None = None
    cause: Cause | None = None
    symbol: str | None = None
    """Its letter in the equations, where that is not its name."""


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
        return self.answer.cause or (None if self.agrees else UNEXPLAINED)

    @property
    def agrees(self) -> bool:
        return abs(self.gap or 0) <= AGREEMENT


def _one_line(text: str) -> str:
    """The text on one line, with each number tied to its unit."""
    return re.sub(
        r"(?<=\d) (?=[%°]|(K|k[JWgP]a?|M[JWP]a?|bar)\b)", "\u00a0", " ".join(text.split())
    )


@cache
def _chapter(name: str) -> dict[str, Any]:
    file = NOTEBOOKS / "published" / f"{name}.toml"
    return tomllib.loads(file.read_text("utf-8")) if name.isalpha() and file.is_file() else {}


def _entry(problem_id: str) -> dict[str, Any]:
    return _chapter(problem_id.partition("_")[0]).get(problem_id, {})


@cache
def published_answers(problem_id: str) -> dict[str, Answer]:
    """Empty for a problem that is not one of the course's."""
    entry = _entry(problem_id)
    causes = {
        key: Cause(
            cause["kind"],
            _one_line(cause["text"]),
            evidence=cause.get("evidence", ""),
            **{lines: tuple(cause.get(lines, ())) for lines in ("arithmetic", "terms", "ours")},
        )
        for key, cause in entry.get("causes", {}).items()
    }
    return {
        name: Answer(**answer | {"cause": causes[answer["cause"]] if "cause" in answer else None})
        for name, answer in entry.get("answers", {}).items()
    }


def data_name(problem_id: str) -> str:
    """What to call a problem's own data."""
    return "published data" if published_answers(problem_id) else "starting data"


def answer_for(solution: Solution, name: str) -> Answer:
    """The label and unit of a result: the course's, or else made from its name and value."""
    known = published_answers(solution.problem_id).get(name)
    return known or Answer(
        str(solution.labels.get(name, name)), engineering_unit(solution[name], name)
    )


def result_names(solution: Solution) -> list[str]:
    """The results worth listing: for a problem of the course, those of its published answers."""
    names = [name for name in published_answers(solution.problem_id) if name in solution]
    questions = [name for name in solution if isinstance(solution[name], bool)] if not names else []
    return names or list(dict.fromkeys([*solution.labels, *solution.scalar_names(), *questions]))


def asked_names(solution: Solution) -> list[str]:
    """What the statement asks, in its order. The other results are steps on the way."""
    listed = result_names(solution)
    asked = [
        name for name in _entry(solution.problem_id).get("asked", solution.labels) if name in listed
    ]
    return [name for name in asked or listed if solution[name] is not None]


def compare(solution: Solution, name: str) -> Comparison:
    answer, value = answer_for(solution, name), solution[name]
    ours = float(in_unit(value, answer.unit)) if is_scalar(value) else None
    yes = value if isinstance(value, bool) else None
    return Comparison(name, answer, ours, unit_text(answer.unit) in ("°C", "°F", "K"), yes)
