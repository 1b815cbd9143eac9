"""What a problem asks, in which words and units, and what its source prints."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.problems.givens import Givens
from thermokit.resources import NOTEBOOKS
from thermokit.units.spelling import parse_unit

Labels = Mapping[str, str | tuple[str, str]]
RETRACES_A_SLIP = "_source_method"
"""The ending of an answer that only follows the source's own way to its printed number."""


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
class Question:
    """A problem of the course has `answers`. Another has its author's `labels` and `units`."""

    asked: tuple[str, ...] = ()
    labels: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    answers: Mapping[str, Answer] = field(default_factory=dict)
    cases: Mapping[str, str] = field(default_factory=dict)
    """The titles of its cases."""
    has_published_data: bool = False

    @property
    def data_name(self) -> str:
        """What to call the problem's own data."""
        return "published data" if self.has_published_data else "starting data"

    def case_title(self, name: str) -> str:
        """
        >>> Question().case_title("case2"), Question().case_title("constant_cp")
        ('Case 2', 'Case “constant cp”')
        """
        number = name.removeprefix("case")
        plain = f"Case {number}" if number.isdecimal() else f"Case “{name.replace('_', ' ')}”"
        return self.cases.get(name, plain)


def question_for(name: str, givens: Givens, labels: Labels) -> Question:
    """The only place where published answers are attached to a problem.

    A name is not enough. Their words need the published givens, and their numbers the same values.
    """
    entry = _entry(name)
    if labels or not entry or not entry["data"].keys() <= set(givens):
        return _own_question(labels)
    is_same = all(givens[given].value == value for given, value in entry["data"].items())
    answers = published_answers(name)
    if not is_same:
        answers = {n: replace(answer, printed=None, cause=None) for n, answer in answers.items()}
    return Question(tuple(entry["asked"]), {}, {}, answers, entry.get("cases", {}), is_same)


def _own_question(labels: Labels) -> Question:
    words, units = {}, {}
    for name, label in labels.items():
        if isinstance(label, tuple | list):
            if len(label) != 2 or not isinstance(label[1], str):
                raise ThermoError(
                    f"{quoted(label)} is not a label and a unit. Write {name!r}: ('Heat', 'kW')."
                )
            parse_unit(label[1])
            label, units[name] = label
        words[name] = str(label)
    return Question(tuple(words), words, units)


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


def topics_of(problem_id: str) -> list[str]:
    """What the course's problem with this id teaches."""
    return _entry(problem_id).get("topics", [])


@cache
def published_answers(problem_id: str) -> dict[str, Answer]:
    """Those of the course's problem with this id, if there is one."""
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
