"""The outputs of a chapter's cells: the saved ones, or new ones where those cannot be trusted."""

import json
from collections.abc import Callable, Iterable
from typing import Any

from thermokit.course.chapters import Cell, Chapter, chapters
from thermokit.course.kernel import outputs_of
from thermokit.course.translation.saved import folder_with
from thermokit.language.current import ENGLISH, language

SavedCell = dict[str, Any]
"""A cell as a notebook's file holds it."""


def cells_with_outputs(
    chapter: Chapter, shown: Iterable[Cell], tell: Callable[[str], None]
) -> list[SavedCell]:
    """All the chapter's cells. Those in `shown` have outputs that belong to their code.

    Saved outputs do not say which code made them, so any code that is not ours is run again.
    """
    code, file = [cell for cell in shown if cell.is_code], chapter.path
    if code and chapter.is_packaged and language() != ENGLISH:
        file = folder_with([chapter], tell) / file.name
    saved = json.loads(file.read_bytes())["cells"]
    has_outputs = any(cell.get("outputs") for cell in saved)
    is_ours = _code_of(chapter) in map(_code_of, chapters())
    is_as_saved = all("".join(saved[cell.index]["source"]) == cell.source for cell in code)
    if not code or (has_outputs and is_ours and (is_as_saved or language() == ENGLISH)):
        return saved
    reason = "may be older than its code" if has_outputs else "are not saved in it"
    tell(f"Running {chapter.path.name}, because its outputs {reason}.")
    # A cell can change an object without naming it, so a lecturer's earlier cells all run.
    needed = chapter.needed_by(code) if is_ours else chapter.cells[: code[-1].index + 1]
    for index, outputs in outputs_of(chapter, [cell for cell in needed if cell.is_code]).items():
        error = next((output for output in outputs if output["output_type"] == "error"), None)
        if error:
            kept = [old for old in saved[index].get("outputs", []) if old["output_type"] != "error"]
            tell(
                f"{chapter.path.name}, cell {index + 1} fails with {error['ename']}: "
                f"{error['evalue']} The page shows {'its saved output' if kept else 'this error'}. "
                "Correct the cell, and export again."
            )
            outputs = kept or outputs
        saved[index]["outputs"] = outputs
    return saved


def _code_of(chapter: Chapter) -> list[str]:
    return [cell.source for cell in chapter.cells if cell.is_code]
