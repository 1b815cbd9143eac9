"""Runs a notebook's cells in a kernel, for the outputs that Jupyter would save."""

from subprocess import DEVNULL
from typing import Any

from thermokit.course.chapters import Cell, Chapter

_SECONDS_FOR_A_CELL = 300


def outputs_of(chapter: Chapter, cells: list[Cell]) -> dict[int, list[dict[str, Any]]]:
    """Each cell's outputs, by its index, from a fresh kernel in the notebook's folder."""
    from nbclient import NotebookClient
    from nbformat.v4 import new_code_cell, new_notebook

    notebook = new_notebook(cells=[new_code_cell(cell.source) for cell in cells])
    NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=_SECONDS_FOR_A_CELL,
        interrupt_on_timeout=True,
        allow_errors=True,
        store_widget_state=False,
        resources={"metadata": {"path": str(chapter.path.parent)}},
    ).execute(stderr=DEVNULL)
    return {cell.index: ran.outputs for cell, ran in zip(cells, notebook.cells, strict=True)}
