"""What a problem asks, in which words and units, and what its source prints."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.language.current import cached_words, catalogue
from thermokit.language.sentences import tr, tr_as, with_own_mark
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
        return tr("published data" if self.has_published_data else "starting data")

    def case_title(self, name: str) -> str:
        """
        >>> Question().case_title("case2"), Question().case_title("constant_cp")
        ('Case 2', 'Case “constant cp”')
        """
        number = name.removeprefix("case")
        if number.isdecimal():
            return self.cases.get(name, tr("Case {number}", number=number))
        return self.cases.get(name, tr("Case “{name}”", name=name.replace("_", " ")))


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
    cases = {case: _translated(name, title) for case, title in entry.get("cases", {}).items()}
    return Question(tuple(entry["asked"]), {}, {}, answers, cases, is_same)


def _own_question(labels: Labels) -> Question:
    words, units = {}, {}
    for name, label in labels.items():
        if isinstance(label, tuple | list):
            if len(label) != 2 or not isinstance(label[1], str):
                raise ThermoError(
                    tr(
                        "{given} is not a label and a unit. Write {name}: ('Heat', 'kW').",
                        given=quoted(label),
                        name=repr(name),
                    )
                )
            parse_unit(label[1])
            label, units[name] = label
        words[name] = str(label)
    return Question(tuple(words), words, units)


def _with_tied_units(text: str) -> str:
    return re.sub(r"(?<=\d) (?=[%°]|(K|k[JWgP]a?|M[JWP]a?|bar)\b)", "\u00a0", text)


@cache
def _chapter(name: str) -> dict[str, Any]:
    file = NOTEBOOKS / "published" / f"{name}.toml"
    return tomllib.loads(file.read_text("utf-8")) if name.isalpha() and file.is_file() else {}


def _entry(problem_id: str) -> dict[str, Any]:
    return _chapter(problem_id.partition("_")[0]).get(problem_id, {})


def topics_of(problem_id: str) -> list[str]:
    """What the course's problem with this id teaches."""
    return _entry(problem_id).get("topics", [])


def topic_name(topic: str) -> str:
    return tr_as("topic", topic)


def _translated(problem_id: str, text: str) -> str:
    return catalogue(f"{problem_id.partition('_')[0]}-answers").gettext(" ".join(text.split()))


def published_sentences(chapter: str) -> Iterator[tuple[str, str]]:
    """What a chapter's catalogue of answers translates, each with its problem's id."""
    for problem_id, entry in _chapter(chapter).items():
        texts = [*entry.get("cases", {}).values(), *(a["label"] for a in entry["answers"].values())]
        for cause in entry.get("causes", {}).values():
            texts += [cause["text"], *cause.get("terms", ())]
        yield from ((problem_id, " ".join(text.split())) for text in texts)


@cached_words
def published_answers(problem_id: str) -> dict[str, Answer]:
    """Those of the course's problem with this id, if there is one."""
    entry = _entry(problem_id)
    causes = {
        key: Cause(
            cause["kind"],
            _with_tied_units(_translated(problem_id, cause["text"])),
            tuple(map(with_own_mark, cause.get("arithmetic", ()))),
            tuple(_translated(problem_id, line) for line in cause.get("terms", ())),
            cause.get("evidence", ""),
            tuple(cause.get("ours", ())),
        )
        for key, cause in entry.get("causes", {}).items()
    }
    return {
        name: replace(
            Answer(**answer),
            label=_translated(problem_id, answer["label"]),
            cause=causes[answer["cause"]] if "cause" in answer else None,
        )
        for name, answer in entry.get("answers", {}).items()
    }
