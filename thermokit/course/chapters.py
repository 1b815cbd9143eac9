"""Finds the problems in the notebooks, by the tags on their cells."""

import json
import re
import symtable
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.resources import NOTEBOOKS

PARTS = (
    *("statement", "schematic", "practice", "reasoning", "solution"),
    *("working", "results", "explorer", "meaning"),
)
"""Each tag starts a part of a problem, which runs on to the next tag."""
BETWEEN_PROBLEMS = "interlude"


@dataclass(frozen=True)
class Cell:
    index: int
    is_code: bool
    source: str
    part: str

    @cached_property
    def _table(self) -> symtable.SymbolTable:
        return symtable.symtable(self.source if self.is_code else "", "<cell>", "exec")

    @property
    def binds(self) -> set[str]:
        """The notebook-wide names that this cell sets."""
        return {
            s.get_name() for s in self._table.get_symbols() if s.is_assigned() or s.is_imported()
        }

    @property
    def reads(self) -> set[str]:
        """The notebook-wide names that this cell, or a function in it, uses."""
        return _globals_read(self._table)

    @property
    def reads_later(self) -> set[str]:
        """Those that its functions look up each time they are called."""
        at_once = ("listcomp", "dictcomp", "setcomp", "genexpr")
        functions = [t for t in self._table.get_children() if t.get_name() not in at_once]
        return set().union(*map(_globals_read, functions))


def _globals_read(table: symtable.SymbolTable) -> set[str]:
    own = {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
    return own.union(*map(_globals_read, table.get_children()))


@dataclass
class Section:
    """One problem: its cells, from its statement to what it means."""

    chapter: "Chapter" = field(repr=False)
    cells: list[Cell]

    def part(self, *names: str) -> list[Cell]:
        return [cell for cell in self.cells if cell.part in names]

    @cached_property
    def id(self) -> str:
        code = "\n".join(cell.source for cell in self.cells if cell.is_code)
        return re.findall(r"@problem\(.*\)\s*def (\w+)", code)[0]

    @property
    def heading(self) -> str:
        """Such as "Problem 5. Two bleeds"."""
        return self.cells[0].source.partition("\n")[0].lstrip("# ")

    @property
    def title(self) -> str:
        return self.heading.partition(". ")[2]

    @property
    def statement(self) -> str:
        """Its Markdown below the heading, to stand on a page without the chapter."""
        prose = "\n\n".join(cell.source for cell in self.part("statement") if not cell.is_code)
        return without_links(prose.partition("\n")[2])

    @property
    def source(self) -> str:
        return re.findall(r"\*Source: (.+?)\.?\*", self.cells[0].source)[0]


class Chapter:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.cells: list[Cell] = []
        self.sections: list[Section] = []
        part = BETWEEN_PROBLEMS
        for index, saved in enumerate(json.loads(path.read_text("utf-8"))["cells"]):
            tags = saved["metadata"].get("tags", [])
            part = next((tag for tag in tags if tag in (*PARTS, BETWEEN_PROBLEMS)), part)
            cell = Cell(index, saved["cell_type"] == "code", "".join(saved["source"]), part)
            self.cells.append(cell)
            if "statement" in tags:
                self.sections.append(Section(self, []))
            if part != BETWEEN_PROBLEMS:
                self.sections[-1].cells.append(cell)

    @property
    def title(self) -> str:
        return self.cells[0].source.partition("\n")[0].lstrip("# ")

    def needed_by(self, cells: Iterable[Cell]) -> list[Cell]:
        """These cells and the earlier ones whose names they use, in the notebook's order."""
        needed = {cell.index: cell for cell in cells}
        wanted: set[str] = set()
        for cell in reversed(self.cells):
            if cell.index in needed or cell.binds & wanted:
                needed[cell.index] = cell
                wanted = (wanted | cell.reads) - cell.binds
        return [needed[index] for index in sorted(needed)]


@cache
def chapters() -> list[Chapter]:
    return [Chapter(path) for path in sorted(NOTEBOOKS.glob("*.ipynb"))]


def sections() -> dict[str, Section]:
    return {section.id: section for chapter in chapters() for section in chapter.sections}


def find_section(problem_id: str) -> Section:
    known = sections()
    if problem_id not in known:
        whole = re.fullmatch(r"([a-z]+_[0-9]{2})[a-z]?", problem_id)
        parts = [name for name in known if whole and name[:-1] == whole[1]]
        hint = f" Its parts are {', '.join(parts)}." if parts else suggestion(problem_id, known)
        raise ThermoError(
            f"There is no problem called {quoted(problem_id)}.{hint} "
            "`thermokit list` shows them all."
        )
    return known[problem_id]


def without_links(markdown: str) -> str:
    return re.sub(r"\[([^\]]*)\]\([^)]*\)", r"\1", markdown)


def anchor(heading: str) -> str:
    """The fragment by which Jupyter links to a heading."""
    return heading.replace(" ", "-")
