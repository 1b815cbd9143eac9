"""The notebook that Voilà runs for a lecture, anew for each load of the page."""

import json
from pathlib import Path

import matplotlib

from thermokit.course.chapters import Course
from thermokit.course.lecture.choice import Choice
from thermokit.course.lecture.slides import EXPLORER_ROOM, Deck, refusal
from thermokit.course.lecture.topics import Lecture
from thermokit.course.running import fault_in_a_cell
from thermokit.language.current import language, switch_to
from thermokit.text.markup import Html
from thermokit.widgets.live import reason_of

JUPYTER_FILES = Path(__file__).with_name("jupyter")
"""A folder for JUPYTER_PATH, with the Voilà template `thermokit`."""


def write_lecture(course: Course, lecture: Lecture, folder: Path) -> Path:
    source = None if course.is_packaged else str(course.given)
    code = (
        f"from {__name__} import Choice, show\nshow({source!r}, {lecture.choice!r}, {language()!r})"
    )
    cell = {"cell_type": "code", "source": code, "metadata": {}}
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    notebook = {
        "cells": [cell | {"execution_count": None, "outputs": []}],
        "metadata": {"kernelspec": kernel, "title": lecture.title},
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    file = folder / "lecture.ipynb"
    file.write_text(json.dumps(notebook), "utf-8")
    return file


def show(folder: str | None, choice: Choice, code: str) -> Html:
    """The slides and their explorers come from one reading of the course, so they agree."""
    from thermokit.widgets.notebook import LiveWidget

    switch_to(code)  # for good, since the explorers answer after this has returned
    matplotlib.use("agg")  # the kernel's own backend would take a figure away at `plt.show()`
    try:
        deck = Deck(Lecture(Course(Path(folder) if folder else None), choice, lambda _: None))
        for index, explorer in enumerate(deck.explorers):
            explorer.room = EXPLORER_ROOM
            explorer.folds.pop("working", None)  # it has slides of its own
            LiveWidget(explorer, model_id=f"explorer-{index}")  # deck.js finds it by this id
    except Exception as error:
        return Html(refusal(fault_in_a_cell(error) or reason_of(error)), "Error")
    return Html(deck.html, "Slides")
