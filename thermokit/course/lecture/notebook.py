"""One problem's cells, picked from its chapter to be projected."""

import re
from typing import Any

from thermokit.course.chapters import Section, without_links

SHOWN = ("statement", "schematic", "reasoning", "explorer")
_BORROWED = (
    "**From earlier in the chapter.** Any state numbers below are those of the plant for which "
    "the equation was derived, and may differ from the schematic above."
)
LARGE_TYPE = """<style>
:root { --jp-content-font-size1: 22px; --jp-ui-font-size1: 19px; }
body .jp-Notebook { max-width: 1200px; margin: 0 auto; }
.jp-RenderedHTMLCommon table, .jp-RenderedLatex { font-size: 21px !important; }
.jp-RenderedImage img { zoom: 1.3; max-height: 520px; object-fit: contain; }
.thermokit-explorer { --jp-ui-font-size1: 17px; }
</style>"""


def lecture_notebook(section: Section) -> dict[str, Any]:
    """The shown parts in order, after the cells that they need, which run without showing."""
    shown = section.part(*SHOWN)
    needed = section.chapter.needed_by(shown)
    cells = [_cell(f"from IPython.display import HTML\nHTML({LARGE_TYPE!r})")]
    for cell in needed:
        if cell is section.part("explorer")[0]:
            cells += _borrowed_equations(section)
        source = cell.source if cell in shown else f"{cell.source}\npass"
        cells.append(_cell(source if cell.is_code else without_links(source), cell.is_code))
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    metadata = {"kernelspec": kernel, "title": section.heading}
    return {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 4}


def _borrowed_equations(section: Section) -> list[dict[str, Any]]:
    """Equations that the solution itself takes from earlier in the chapter, but not theirs."""
    wanted = set().union(*(cell.reads for cell in section.cells if section.id in cell.binds))
    names = []
    for cell in reversed(section.chapter.cells):
        if cell.binds & wanted:
            wanted |= cell.reads_later
            if cell not in section.cells:
                defined = re.findall(r"^(\w+) = Equations\(", cell.source, re.MULTILINE)
                names += [name for name in reversed(defined) if name in wanted]
    heading = [_cell(_BORROWED, is_code=False)] if names else []
    return heading + [_cell(name) for name in reversed(names)]


def _cell(source: str, is_code: bool = True) -> dict[str, Any]:
    if not is_code:
        return {"cell_type": "markdown", "metadata": {}, "source": source}
    empty: dict[str, Any] = {"execution_count": None, "outputs": []}
    return {"cell_type": "code", "metadata": {}, "source": source, **empty}
