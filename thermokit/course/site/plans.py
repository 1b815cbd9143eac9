"""What the browser must run to make one page live."""

import ast
import re
from collections.abc import Sequence

import thermokit
from thermokit.course.cells import Cell
from thermokit.course.chapters import Chapter, Section
from thermokit.course.site.browser.protocol import Plan, PlannedCell
from thermokit.course.site.contents import Contents, address_of

WIDGETS = (
    "explore",
    "practice",
    "PlantSolver",
    "StateFinder",
    "RefrigerantCharts",
    "UnitConverter",
)
_SETS_LANGUAGE = r"(\w+\.)?set_language\("


def widget_names(page: Chapter | Section, cells: Sequence[Cell]) -> dict[int, str]:
    """For each cell that shows a widget, by its index, the widget's name on the page."""
    widgets = [cell for cell in cells if cell.calls(*WIDGETS)]
    names = {cell.index: f"cell-{cell.index + 1}" for cell in widgets}
    if isinstance(page, Section):
        for name, function in {"explorer": "explore", "practice": "practice"}.items():
            call = re.compile(rf"""\b{function}\(\s*["']?{page.id}\b""")
            if own := [cell for cell in widgets if call.search(cell.source)]:
                names[own[0].index] = name
    return names


def plan_of(page: Chapter | Section, contents: Contents) -> Plan | None:
    """What a page needs to go live, or None for a chapter's page that has no widget."""
    widgets = widget_names(page, contents.cells(page))
    chapter = page.chapter if isinstance(page, Section) else page
    wanted = [cell for cell in chapter.cells if cell.index in widgets]
    problem = top = ""
    if isinstance(page, Section):
        wanted.append(page.definition)
        problem, top = page.id, "../"
    if not wanted:
        return None
    needed = chapter.needed_by(wanted)
    reads = set().union(*(cell.reads for cell in needed))
    cells = [
        PlannedCell(
            number=cell.index + 1,
            code=for_a_browser(cell.python, reads),
            widget=widgets.get(cell.index, ""),
        )
        for cell in needed
    ]
    tables = [top + address_of(c) for c in contents.chapters if "tables-and-charts" in c.names]
    return Plan(
        notebook=chapter.path.name,
        problem=problem,
        cells=cells,
        tables=next(iter(tables), ""),
    )


def for_a_browser(code: str, reads: set[str]) -> str:
    """Without unused imports, which may name packages that a browser lacks, or `set_language`.

    >>> for_a_browser("import numpy as np, math\\nfrom thermokit import *", {"math", "Q"})
    'import math\\nfrom thermokit import Q'
    """
    try:
        module = ast.parse(code)
    except (SyntaxError, ValueError):
        return code  # running it reports the mistake
    # The browser has the catalogues of the page's language, and of no other.
    module.body = [s for s in module.body if not re.match(_SETS_LANGUAGE, ast.unparse(s))]
    used = {*reads, "*"}
    for line in module.body:
        source = getattr(line, "module", "")
        if isinstance(line, ast.Import | ast.ImportFrom) and source != "__future__":
            if (source, line.names[0].name) == ("thermokit", "*"):
                line.names = [ast.alias(name) for name in thermokit.__all__]
            line.names = [n for n in line.names if (n.asname or n.name).partition(".")[0] in used]
    module.body = [line for line in module.body if getattr(line, "names", True)]
    return ast.unparse(module)
