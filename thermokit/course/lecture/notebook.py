"""The notebook that Voilà runs for a lecture: the slides, then a cell for each explorer."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from thermokit.course.chapters import Course, Section
from thermokit.course.running import shown_in
from thermokit.widgets.explorer import Explorer

JUPYTER_FILES = Path(__file__).with_name("jupyter")
"""A folder for JUPYTER_PATH, with the Voilà template `thermokit`."""


def write_lecture(course: Course, sections: Sequence[Section], folder: Path) -> Path:
    """Returns the notebook. The cells run here first, so their faults reach the terminal."""
    from thermokit.course.lecture.slides import deck

    for section in sections:
        shown_in(section, "explorer", Explorer)
    slides = folder / "slides.html"
    slides.write_text(deck(sections), "utf-8")
    source = None if course.is_packaged else str(course.given)
    code = [
        "from pathlib import Path\nfrom IPython.display import HTML\n"
        f"from {__name__} import start_explorer\nHTML(Path({str(slides)!r}).read_text('utf-8'))",
        *(f"start_explorer({source!r}, {one.id!r}, {n})" for n, one in enumerate(sections)),
    ]
    blank: dict[str, object] = {"metadata": {}, "execution_count": None, "outputs": []}
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    title = sections[0].heading if len(sections) == 1 else sections[0].chapter.title
    notebook = {
        "cells": [blank | {"cell_type": "code", "source": cell} for cell in code],
        "metadata": {"kernelspec": kernel, "title": title},
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    file = folder / "lecture.ipynb"
    file.write_text(json.dumps(notebook), "utf-8")
    return file


@cache
def _course(folder: str | None) -> Course:
    return Course(Path(folder) if folder else None)


def start_explorer(folder: str | None, problem_id: str, index: int) -> None:
    """Opens the widget for one problem's explorer slide. deck.js finds it by its model's id."""
    from thermokit.widgets.notebook import LiveWidget

    explorer = shown_in(_course(folder).find(problem_id), "explorer", Explorer)[0]
    explorer.folds.pop("working", None)  # it has slides of its own
    LiveWidget(explorer, model_id=f"explorer-{index}")
