"""What a homework's folder keeps of its problems, students and data."""

import json
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from thermokit.course.homework.roster import Student
from thermokit.errors import ThermoError
from thermokit.language.current import ENGLISH
from thermokit.marking.variants import Data
from thermokit.problems.problem import Problem
from thermokit.units.display import unit_text
from thermokit.units.quantity import make

RECORD = "homework.json"
VERSION = 1


@dataclass
class Drawn:
    """One problem on one sheet. Values are in the units of its `SetProblem`."""

    data: Data
    answers: dict[str, float | bool]
    code: str = ""
    """It ties a student's saved answers to these data, and rests on nothing else."""

    def __post_init__(self) -> None:
        self.code = self.code or sha256(repr(sorted(self.data.items())).encode()).hexdigest()[:12]


@dataclass
class SetProblem:
    title: str = ""
    digest: str = ""
    given_units: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    """These three are by the names of the asked answers. One without points has 1."""
    units: dict[str, str] = field(default_factory=dict)
    points: dict[str, float] = field(default_factory=dict)
    moodle: list[Drawn] = field(default_factory=list)
    english_labels: dict[str, str] = field(default_factory=dict)
    """Empty for English sheets."""

    def data_for(self, problem: Problem, drawn: Drawn) -> Data:
        """The data in the units that the problem has today. A given added since has its default."""
        data = {name: given.value for name, given in problem.givens.items()}
        for name, value in drawn.data.items():
            given, unit = problem.givens[name], self.given_units[name]
            if isinstance(value, str):
                value = value if isinstance(given.value, str) else given.accept(name, value)
            elif given.is_number and unit_text(unit) != unit_text(given.unit):
                value = given.to_number(name, make(value, unit))
            data[name] = value
        return data


@dataclass
class SetSheet:
    number: int
    student: Student
    drawn: dict[str, Drawn]
    """By the problems' ids."""
    is_listed: bool = True
    """False for a student who has left. Their number and data stay theirs."""


@dataclass
class Record:
    title: str
    release: str
    seed: int | None
    keep: list[str] | None = None
    """None where an old folder does not say."""
    is_exam: bool = False
    decimal_comma: bool = False
    course: str = ""
    """The lecturer's folder or notebook, or "" for the packaged course."""
    language: str = ENGLISH
    """That of the sheets, and of the titles and labels here."""
    problems: dict[str, SetProblem] = field(default_factory=dict)
    sheets: list[SetSheet] = field(default_factory=list)

    def as_json(self) -> str:
        return json.dumps({"version": VERSION} | asdict(self), ensure_ascii=False, default=float)


class Place(NamedTuple):
    """One answer of a homework."""

    problem: str
    name: str


def read_record(path: Path) -> Record:
    def all_drawn(entries: dict[str, Any]) -> dict[str, Drawn]:
        return {id: Drawn(**entry) for id, entry in entries.items()}

    try:
        saved = json.loads(path.read_bytes())
        is_later = saved.pop("version") > VERSION
        if not is_later:
            record = Record(**saved)
            record.problems = {
                id: SetProblem(**p | {"moodle": [Drawn(**each) for each in p["moodle"]]})
                for id, p in saved["problems"].items()
            }
            record.sheets = [
                SetSheet(**s | {"student": Student(*s["student"]), "drawn": all_drawn(s["drawn"])})
                for s in saved["sheets"]
            ]
            return record
    except (ValueError, LookupError, TypeError, AttributeError):
        raise ThermoError(
            f"{path} is damaged. Restore it, or delete it: answer-key.csv then gives the data."
        ) from None
    raise ThermoError(f"{path} is from a later release of thermokit. Upgrade to use it.")
