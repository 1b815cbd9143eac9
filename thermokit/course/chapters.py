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
CREDIT = (
    "From thermokit, CC BY-SA 4.0. UJI is R. Cabello López, R. Llopis Doménech and D. García "
    "Sánchez-Vacas, <i>Problemas resueltos de termotecnia</i>, Universitat Jaume I, 2019, "
    "CC BY-SA 3.0."
)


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
        """What its Source line says, or "" if it has none."""
        found = re.search(r"\*Source: (.+?)\.?\*", self.cells[0].source)
        return found[1] if found else ""

    @property
    def credit(self) -> str:
        """The HTML credit that goes with it, or "" for a lecturer's own problem."""
        return CREDIT if self.source else ""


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

    @property
    def names(self) -> set[str]:
        """What a command may call it: 03-rankine.ipynb, 03-rankine or rankine."""
        stem = self.path.stem.lower()
        return {self.path.name.lower(), stem, re.sub(r"^\d+[-_ ]", "", stem)}

    def needed_by(self, cells: Iterable[Cell]) -> list[Cell]:
        """These cells and the earlier ones whose names they use, in the notebook's order."""
        needed = {cell.index: cell for cell in cells}
        wanted: set[str] = set()
        for cell in reversed(self.cells):
            if cell.index in needed or cell.binds & wanted:
                needed[cell.index] = cell
                wanted = (wanted | cell.reads) - cell.binds
        return [needed[index] for index in sorted(needed)]


class Course:
    """The notebooks in `folder`, or the packaged ones for None."""

    def __init__(self, folder: Path | None = None) -> None:
        self.is_packaged = folder is None
        self.folder = NOTEBOOKS if folder is None else folder.expanduser()

    @cached_property
    def chapters(self) -> list[Chapter]:
        if self.is_packaged:
            return chapters()
        return [Chapter(path) for path in sorted(self.folder.glob("*.ipynb"))]

    @cached_property
    def sections(self) -> dict[str, Section]:
        """Its problems, by id."""
        return {section.id: section for chapter in self.chapters for section in chapter.sections}

    def find(self, problem_id: str) -> Section:
        if problem_id not in self.sections:
            parts = [section.id for section in self._parts_of(problem_id)]
            hint = suggestion(problem_id, self.sections)
            raise ThermoError(
                f"There is no problem called {quoted(problem_id)}."
                f"{f' Its parts are {_listed(parts)}.' if parts else hint} "
                "`thermokit list` shows them all."
            )
        return self.sections[problem_id]

    def select(self, words: Iterable[str]) -> list[Section]:
        """The problems that these words name, in order and each once.

        A word is an id (rankine_01a), a problem with parts (rankine_01) or a chapter (rankine).
        """
        chosen = [section for word in words for section in self._named_by(word)]
        return list({section.id: section for section in chosen}.values())

    def _named_by(self, word: str) -> list[Section]:
        if word in self.sections:
            return [self.sections[word]]
        in_chapters = [s for c in self.chapters if word.lower() in c.names for s in c.sections]
        return in_chapters or self._parts_of(word) or [self.find(word)]

    def _parts_of(self, word: str) -> list[Section]:
        whole = re.fullmatch(r"(\w+_[0-9]{2})", word)
        return [s for name, s in self.sections.items() if whole and name[:-1] == whole[1]]


def _listed(names: Iterable[str]) -> str:
    return ", ".join(names)


@cache
def chapters() -> list[Chapter]:
    return [Chapter(path) for path in sorted(NOTEBOOKS.glob("*.ipynb"))]


def sections() -> dict[str, Section]:
    return Course().sections


def find_section(problem_id: str) -> Section:
    return Course().find(problem_id)


def without_links(markdown: str) -> str:
    return re.sub(r"\[([^\]]*)\]\([^)]*\)", r"\1", markdown)


def anchor(heading: str) -> str:
    """The fragment by which Jupyter links to a heading."""
    return heading.replace(" ", "-")
