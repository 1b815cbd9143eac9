"""A student's own copy of the notebooks. Nothing in it is ever overwritten."""

import hashlib
import json
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from thermokit.resources import NOTEBOOKS

RECORD = ".thermokit.json"
"""{"format": 1, "copied": {file name: fingerprint of the version last handed over}}"""


@dataclass
class Outcome:
    copied: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)


def fingerprint(notebook: Path) -> str:
    """Of the cells' text alone, so that running and saving a notebook does not change it."""
    try:
        cells = json.loads(notebook.read_text("utf-8"))["cells"]
        text = json.dumps(["".join(cell["source"]) for cell in cells])
    except (OSError, ValueError, KeyError, TypeError):
        return ""
    return hashlib.sha256(text.encode()).hexdigest()


def fill(folder: Path, get_newer: bool = False, course: Path = NOTEBOOKS) -> Outcome:
    """Copy the notebooks that are missing. With `get_newer`, put new versions beside the old."""
    folder.mkdir(parents=True, exist_ok=True)
    record, outcome = _read_record(folder), Outcome()
    for original in sorted(course.glob("*.ipynb")):
        target, current = folder / original.name, fingerprint(original)
        if target.exists() or target.is_symlink():
            if current in (record["copied"].get(original.name), fingerprint(target)):
                record["copied"][original.name] = current
                continue
            if not get_newer:
                outcome.outdated.append(original.name)
                continue
            target = _free_name(target)
        with target.open("xb") as file:
            file.write(original.read_bytes())
        record["copied"][original.name] = current
        outcome.copied.append(target.name)
    (folder / RECORD).write_text(json.dumps(record, indent=1) + "\n", "utf-8")
    return outcome


def _read_record(folder: Path) -> dict:
    try:
        record = json.loads((folder / RECORD).read_text("utf-8"))
        return {**record, "copied": dict(record["copied"])}
    except (OSError, ValueError, KeyError, TypeError):
        return {"format": 1, "copied": {}}  # without a record, edited notebooks count as outdated


def _free_name(taken: Path) -> Path:
    names = (f"{taken.stem}-new{n if n > 1 else ''}.ipynb" for n in count(1))
    return next(path for path in map(taken.with_name, names) if not path.exists())
