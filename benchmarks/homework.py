"""Marking a class against making its sheets, and a large class against a small one."""

import csv
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from timing import Report, forget_states, seconds

from thermokit.cli import main

PROBLEMS = ("rankine_05", "engines_02", "refrigeration_02")
SMALL, LARGE = 20, 200


def _timed(*arguments: object) -> float:
    def run() -> None:
        assert main([str(argument) for argument in arguments]) == 0

    forget_states()
    with redirect_stdout(StringIO()), redirect_stderr(StringIO()):
        return seconds(run)


def _with_mistakes(folder: Path) -> Path:
    """The key with four digits, in which three answers in ten are off by a tenth or more."""
    with (folder / "answers-by-student.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    random = Random(1)
    for row in rows:
        for index in (index for index, heading in enumerate(header) if ":" in heading):
            factor = random.choice([0.5, 0.9, 1.2]) if random.random() < 0.3 else 1
            row[index] = f"{factor * float(row[index]):.4g}"
    with (folder / "typed.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return folder / "typed.csv"


def measure() -> Report:
    made, marked = {}, {}
    with TemporaryDirectory() as top:
        for count in (2, SMALL, LARGE):  # the first pays for the imports and the notebooks
            folder = Path(top, str(count))
            made[count] = _timed("worksheet", *PROBLEMS, "--variants", count, "--out", folder)
            marked[count] = _timed("mark", folder, _with_mistakes(folder))
        chance = (folder / "marks.html").read_text("utf-8").count("numbers fit")
    share, growth = marked[LARGE] / made[LARGE], marked[LARGE] / marked[SMALL]
    yield (
        f"Marking {LARGE} students: {marked[LARGE]:.1f} s, {share:.2f} of making their sheets",
        share <= 1,
    )
    yield f"That is {growth:.1f} times as long as marking {SMALL}", growth <= 11
    yield f"Fits to a classmate's data by chance: {chance} of {LARGE * len(PROBLEMS)}", None
