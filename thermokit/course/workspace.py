"""A student's own copy of the notebooks. Nothing in it is ever overwritten."""

import hashlib
import json
import os
import re
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from thermokit.resources import NOTEBOOKS

RECORD = ".thermokit.json"
"""{"format": 1, "copied": {file name: fingerprint of the version last handed over},
"earlier": [fingerprints of the versions handed over before those]}"""


@dataclass
class Outcome:
    copied: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)


def notebooks_in(folder: Path) -> list[Path]:
    """The notebooks directly in a folder, in order, without hidden ones."""
    paths = sorted(folder.glob("*.ipynb"))
    return [path for path in paths if not path.name.startswith(".") and path.is_file()]


def is_twin(notebook: Path) -> bool:
    """Whether it is a NAME-new.ipynb, which `fill` put beside a NAME.ipynb."""
    stem = re.sub(r"-new\d*$", "", notebook.stem)
    return stem != notebook.stem and notebook.with_stem(stem).exists()


def changed_notebooks(folder: Path) -> list[str]:
    """The names of the notebooks that the user has edited, or written with a problem in them."""
    if folder.resolve() == NOTEBOOKS.resolve():
        return []
    record = _read_record(folder)
    handed_over = {*record["copied"].values(), *record["earlier"]}

    def is_changed(path: Path) -> bool:
        original = NOTEBOOKS / path.name
        try:
            if not original.exists() and not re.search(rb"@[\w.]*problem\b", path.read_bytes()):
                return False
        except OSError:
            return False
        return (own := fingerprint(path)) not in handed_over and own != fingerprint(original)

    return [path.name for path in notebooks_in(folder) if is_changed(path)]


def fingerprint(notebook: Path) -> str:
    """A hash of the cells' text alone, so that running and saving does not change it."""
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
    for original in notebooks_in(course):
        target, current = folder / original.name, fingerprint(original)
        if (last := record["copied"].get(original.name, current)) != current:
            record["earlier"] = sorted({*record["earlier"], last})
        if os.path.lexists(target):
            if current in (record["copied"].get(original.name), fingerprint(target)):
                record["copied"][original.name] = current
                continue
            if not get_newer:
                outcome.outdated.append(original.name)
                continue
            target = _free_name(target)
        _write_whole(target, original.read_bytes())
        record["copied"][original.name] = current
        outcome.copied.append(target.name)
    _write_whole(folder / RECORD, f"{json.dumps(record, indent=1)}\n".encode())
    return outcome


def _write_whole(target: Path, content: bytes) -> None:
    """An interrupt or a full disk must not leave half a notebook, which would then be kept."""
    partial = target.with_name(f".{target.name}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


def _read_record(folder: Path) -> dict:
    try:
        record = json.loads((folder / RECORD).read_text("utf-8"))
        copied = {name: str(value) for name, value in dict(record["copied"]).items()}
        return {**record, "copied": copied, "earlier": list(map(str, record.get("earlier", ())))}
    except (OSError, ValueError, KeyError, TypeError):
        # Without a record, edited notebooks count as outdated.
        return {"format": 1, "copied": {}, "earlier": []}


def _free_name(taken: Path) -> Path:
    names = (f"{taken.stem}-new{n if n > 1 else ''}.ipynb" for n in count(1))
    return next(path for path in map(taken.with_name, names) if not os.path.lexists(path))
