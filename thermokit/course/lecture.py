"""One problem's cells, picked from its chapter to be projected."""

from typing import Any

from thermokit.course.chapters import Cell, Section

SHOWN = ("statement", "schematic", "reasoning", "explorer")
LARGE_TYPE = """<style>
:root { --jp-content-font-size1: 22px; --jp-ui-font-size1: 19px; }
body .jp-Notebook { max-width: 1200px; margin: 0 auto; }
.jp-RenderedHTMLCommon table, .jp-RenderedLatex { font-size: 21px !important; }
.jp-RenderedImage img { zoom: 1.3; }
.thermokit-explorer { font-size: 15px; --jp-widgets-font-size: 17px; --jp-ui-font-size1: 16px; }
.thermokit-messages { height: 5.2em !important; }
</style>"""


def lecture_notebook(section: Section) -> dict[str, Any]:
    """The shown parts in order, after the cells that they need, which run without showing."""
    shown = section.part(*SHOWN)
    needed = section.chapter.needed_by(shown)
    cells = [_cell(f"from IPython.display import HTML\nHTML({LARGE_TYPE!r})")]
    for cell in needed:
        if cell is section.part("explorer")[0]:
            cells += _borrowed_equations([c for c in needed if c not in section.cells])
        source = cell.source if cell in shown else f"{cell.source}\npass"
        cells.append(_cell(source, cell.is_code))
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    metadata = {"kernelspec": kernel, "title": section.heading}
    return {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 4}


def _borrowed_equations(earlier: list[Cell]) -> list[dict[str, Any]]:
    """Equations that the solution takes from earlier in the chapter belong to its derivation."""
    last_lines = [(cell, cell.source.rpartition("\n")[2]) for cell in earlier]
    names = [line for cell, line in last_lines if f"{line} = Equations(" in cell.source and line]
    heading = [_cell("**From earlier in the chapter**", is_code=False)] if names else []
    return heading + [_cell(name) for name in names]


def _cell(source: str, is_code: bool = True) -> dict[str, Any]:
    if not is_code:
        return {"cell_type": "markdown", "metadata": {}, "source": source}
    empty: dict[str, Any] = {"execution_count": None, "outputs": []}
    return {"cell_type": "code", "metadata": {}, "source": source, **empty}
