"""Runs a chapter's cells in this process, without a kernel, each at most once."""

import ast
import linecache
from collections.abc import Iterable
from contextlib import redirect_stdout
from functools import cache
from io import StringIO
from typing import Any

from thermokit.course.chapters import Cell, Chapter, Section
from thermokit.problems.problem import Problem


class Run:
    def __init__(self, chapter: Chapter) -> None:
        self._chapter = chapter
        self.names: dict[str, Any] = {"__name__": "__main__"}
        self._shown: dict[int, Any] = {}

    def shown(self, cells: Iterable[Cell]) -> list[Any]:
        """What these cells would display: the value of each one's last expression."""
        code = [cell for cell in cells if cell.is_code]
        for cell in self._chapter.needed_by(code):
            if cell.index not in self._shown:
                self._shown[cell.index] = self._execute(cell)
        return [self._shown[cell.index] for cell in code if self._shown[cell.index] is not None]

    def _execute(self, cell: Cell) -> Any:
        name = f"<{self._chapter.path.name}, cell {cell.index + 1}>"
        linecache.cache[name] = len(cell.source), None, cell.source.splitlines(True), name
        module = ast.parse(cell.source)
        last = module.body[-1] if module.body else None
        if isinstance(last, ast.Expr):
            module.body.pop()
        with redirect_stdout(StringIO()):
            exec(compile(module, name, "exec"), self.names)
            if isinstance(last, ast.Expr):
                return eval(compile(ast.Expression(last.value), name, "eval"), self.names)
        return None


@cache
def run_of(chapter: Chapter) -> Run:
    return Run(chapter)


def problem_of(section: Section) -> Problem:
    run = run_of(section.chapter)
    run.shown(cell for cell in section.cells if section.id in cell.binds)
    return run.names[section.id]


def shown_in(section: Section, part: str, kind: type) -> list[Any]:
    """The things of one kind that a part of a problem displays."""
    shown = run_of(section.chapter).shown(section.part(part))
    return [thing for thing in shown if isinstance(thing, kind)]
