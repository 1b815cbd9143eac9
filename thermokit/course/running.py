"""Runs a notebook's cells in this process, without a kernel, each at most once."""

import ast
import linecache
import os
import sys
import traceback
import warnings
from collections.abc import Iterable, Iterator
from contextlib import chdir, contextmanager, redirect_stdout, suppress
from functools import cache
from io import StringIO
from pkgutil import resolve_name
from typing import Any, TypeVar

from thermokit.course.cells import Cell
from thermokit.course.chapters import Chapter, Section
from thermokit.errors import ThermoError
from thermokit.problems.problem import Problem
from thermokit.problems.solution import Source

_Kind = TypeVar("_Kind")
_MADE_BY = {"statement": "Givens", "schematic": "Schematic", "explorer": "explore"}
_DEFAULTS = {
    "working": "thermokit.problems.working:working",
    "explorer": "thermokit.widgets.explorer:explore",
}
_cells_by_file: dict[str, tuple[Chapter, Cell]] = {}
"""The cell behind each file name that a traceback may show."""


class Run:
    """One set of notebook-wide names, in which cells run when they are first needed."""

    def __init__(self, chapter: Chapter) -> None:
        self._chapter = chapter
        self._displayed: list[object] = []
        self.names: dict[str, Any] = {"__name__": "__main__", "display": self._display}
        self._shown: dict[int, list[object]] = {}
        self._made: dict[int, list[object]] = {}

    def shown(self, cells: Iterable[Cell]) -> list[object]:
        """What these cells would display: what they pass to `display`, and their last values."""
        return [thing for cell in self._run(cells) for thing in self._shown[cell.index]]

    def made(self, cells: Iterable[Cell]) -> list[object]:
        """The values that these cells display, compute or give a name, each once."""
        things = (thing for cell in self._run(cells) for thing in self._made[cell.index])
        return list({id(thing): thing for thing in things}.values())

    def _run(self, cells: Iterable[Cell]) -> list[Cell]:
        code = [cell for cell in cells if cell.is_code]
        for cell in self._chapter.needed_by(code):
            if cell.index not in self._shown:
                with _as_in_jupyter(self._chapter), _explained(self._chapter, cell):
                    self._execute(cell)
        return code

    def _display(self, *things: object, **_: object) -> None:
        self._displayed += things

    def _execute(self, cell: Cell) -> None:
        file = f"<{self._chapter.path.name}, cell {cell.index + 1}>"
        _cells_by_file[file] = self._chapter, cell
        linecache.cache[file] = len(cell.python), None, cell.python.splitlines(True), file
        self._displayed, made, last = [], [], None
        for statement in ast.parse(cell.python, file).body:
            if isinstance(statement, ast.Expr):
                last = eval(compile(ast.Expression(statement.value), file, "eval"), self.names)
            else:
                exec(compile(ast.Module([statement], []), file, "exec"), self.names)
                last = None
            made.append(last)
            if isinstance(statement, ast.Assign):
                made += [self.names[t.id] for t in statement.targets if isinstance(t, ast.Name)]
            if getattr(self.names.get("display"), "__module__", "").startswith("IPython"):
                self.names["display"] = self._display
        if not self._chapter.is_packaged and (pyplot := sys.modules.get("matplotlib.pyplot")):
            figures = map(pyplot.figure, pyplot.get_fignums())
            self._displayed += [
                f for f in figures if all(f is not t for t in (*self._displayed, last))
            ]
            pyplot.close("all")  # as Jupyter does after a cell
        self._shown[cell.index] = [t for t in (*self._displayed, last) if t is not None]
        self._made[cell.index] = made + self._displayed


@contextmanager
def _as_in_jupyter(chapter: Chapter) -> Iterator[None]:
    """In the notebook's folder, with no window opened, nothing printed and nothing asked."""
    folder, keyboard = chapter.path.parent.absolute(), sys.stdin
    if not chapter.is_packaged and str(folder) not in sys.path:
        sys.path.append(str(folder))
        os.environ.setdefault("MPLBACKEND", "agg")
        warnings.filterwarnings("ignore", "FigureCanvasAgg is non-interactive")
    sys.stdin = StringIO()
    try:
        with redirect_stdout(StringIO()), chdir("." if chapter.is_packaged else folder):
            yield
    finally:
        sys.stdin = keyboard


@contextmanager
def _explained(chapter: Chapter, cell: Cell) -> Iterator[None]:
    try:
        yield
    except (Exception, SystemExit) as error:
        raise ThermoError(fault_in_a_cell(error) or _fault(chapter, cell, 0, error)) from error


def fault_in_a_cell(error: BaseException) -> str:
    """The notebook, cell, line and advice for an error that a cell's code raised, or else ""."""
    places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
    for file, line in reversed(places):
        if file in _cells_by_file:
            return _fault(*_cells_by_file[file], line or 0, error)
    return ""


def _fault(chapter: Chapter, cell: Cell, line: int, error: BaseException) -> str:
    said = error.msg if isinstance(error, SyntaxError) else str(error)
    reason = said if isinstance(error, ThermoError) else f"{type(error).__name__}: {said}"
    advice = "Correct the cell, and check the notebook with Run ▸ Run All Cells in JupyterLab."
    with_magics = [c for c in chapter.cells if c.is_code and c.python != c.source]
    if isinstance(error, NameError | ImportError | OSError) and with_magics:
        numbers = ", ".join(str(c.index + 1) for c in with_magics)
        advice += (
            f" Magics and ! commands (cell {numbers}) are skipped outside Jupyter: if this line "
            "needs one, write it in plain Python, such as an import in place of %run."
        )
    where = f"{chapter.place_of(cell)}{f', line {line}' * bool(line)}"
    return f"{where}: {reason.rstrip('.')}{'.' * (reason[-1:] != '?')} {advice}"


@cache
def run_of(chapter: Chapter) -> Run:
    return Run(chapter)


@cache
def run_for(section: Section) -> Run:
    """A lecturer's problems each get their own, since they may reuse names such as `balances`."""
    return run_of(section.chapter) if section.chapter.is_packaged else Run(section.chapter)


@cache
def problem_of(section: Section) -> Problem:
    run = run_for(section)
    run.shown([section.definition])
    problem = run.names.get(section.id)
    with _explained(section.chapter, section.definition):
        if not isinstance(problem, Problem):
            raise ThermoError(f"{section.id} is not a problem. Write @problem(givens) above it.")
        if not section.chapter.is_packaged:
            with _as_in_jupyter(section.chapter):
                problem()
    return problem


def shown_in(section: Section, part: str, kind: type[_Kind]) -> list[_Kind]:
    """The things of one kind that a part of a problem displays.

    Where it displays none, they are those that the problem's cells make. A problem without a
    working or an explorer gets one.
    """

    def suitable(things: Iterable[object]) -> list[_Kind]:
        of_kind = [thing for thing in things if isinstance(thing, kind)]
        if part not in _DEFAULTS:
            return of_kind
        problem = problem_of(section)
        return [thing for thing in of_kind if getattr(thing, "problem", problem) is problem]

    run = run_for(section)
    found = suitable(run.shown(section.part(part)))
    if not found and part in _MADE_BY:
        found = suitable(run.made(cell for cell in section.cells if cell.calls(_MADE_BY[part])))
    if not found and part == "schematic" and (source := _source_of(section)):
        with suppress(ThermoError):  # a tangled plant has none
            found = suitable([source.schematic()])
    if not found and part in _DEFAULTS:
        found = suitable([_default(section, part)])
    return found


def _source_of(section: Section) -> Source | None:
    with _as_in_jupyter(section.chapter):
        return problem_of(section)().source


@cache
def _default(section: Section, part: str) -> object:
    problem = problem_of(section)
    with _as_in_jupyter(section.chapter), _explained(section.chapter, section.definition):
        return resolve_name(_DEFAULTS[part])(problem)
