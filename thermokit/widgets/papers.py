"""What a student has done with one set of data, and the record in which a browser keeps it."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any
from zlib import crc32

from thermokit.marking.attempts import Attempt
from thermokit.problems.problem import data_of
from thermokit.units.quantity import Q

VERSION = 1


@dataclass
class Paper:
    """Plain data, as docs/site.md describes them. Boxes and steps go by their names."""

    data: dict[str, dict[str, Any]]
    """Each given's "value" and "unit". The seed alone may give other data in another release."""
    seed: int | None = None
    typed: dict[str, str] = field(default_factory=dict)
    checked: dict[str, str] = field(default_factory=dict)
    """What the boxes held at the last check. The marks are worked out again from it."""
    tries: int = 0
    solved: bool = False
    hints: dict[str, int] = field(default_factory=dict)
    """How many hints of each step were shown."""
    skipped: dict[str, bool] = field(default_factory=dict)
    hint_for: str = ""
    """The answer for which a hint was last asked."""
    hint_step: str = ""

    @classmethod
    def blank(cls, attempt: Attempt) -> "Paper":
        givens = attempt.problem.givens
        data = {
            name: {"value": value, "unit": givens[name].unit}
            for name, value in data_of(givens, attempt.marker.work.solution).items()
        }
        return cls(data, int(attempt.seed) if attempt.is_fresh else None)

    @property
    def key(self) -> str:
        digest = crc32(json.dumps(self.data, sort_keys=True).encode())
        return f"{'own' if self.seed is None else self.seed}-{digest:08x}"

    @property
    def arguments(self) -> dict[str, object]:
        """Keywords for the problem."""
        return {
            name: Q(datum["value"], datum["unit"]) if datum["unit"] else datum["value"]
            for name, datum in self.data.items()
        }


def record_of(key: str, paper: Paper) -> dict[str, object]:
    """The browser merges this into its record, so it holds only the paper on show."""
    return {"version": VERSION, "current": key, "papers": {key: asdict(paper)}}


def _is_datum(datum: object) -> bool:
    return isinstance(datum, dict) and datum.keys() >= {"value", "unit"}


def papers_in(record: Mapping[str, Any]) -> dict[str, Paper]:
    """The papers of a kept record by their keys, without any part that is damaged."""
    kept = record.get("papers") if record.get("version") == VERSION else None
    blank, papers = Paper({}, seed=0), {}
    for key, entry in kept.items() if isinstance(kept, dict) else ():
        data = entry.get("data") if isinstance(entry, dict) else None
        if isinstance(data, dict) and all(map(_is_datum, data.values())):
            names = (each.name for each in fields(Paper))
            usable = {n: entry[n] for n in names if type(entry.get(n)) is type(getattr(blank, n))}
            for name, kind in (("typed", str), ("checked", str), ("hints", int)):
                usable[name] = {k: v for k, v in usable.get(name, {}).items() if type(v) is kind}
            papers[key] = Paper(**usable)
    return papers
