"""A notebook's cells: their Python without IPython's additions, and the names that they share."""

import ast
import json
import re
import symtable
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from thermokit.errors import ThermoError

_TIMED_CELL = re.compile(r"\s*%%(time|timeit|capture|prun)\b.*")
_TIMED_LINE = re.compile(r"^(\s*(?:[\w, ]+=\s*)?)%time\s+")
_IPYTHON_LINE = re.compile(r"(\s*)(?:(?:[\w, ]+=\s*)?[%!].*|\?.*|[\w.]+\?\??\s*)")
_DEFINITION = re.compile(r"^@(?:\w+\.)?problem\b.*?^def (\w+)", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Cell:
    index: int
    is_code: bool
    source: str
    part: str
    tags: tuple[str, ...] = ()
    attachments: Mapping[str, Mapping[str, str]] = field(default_factory=dict, compare=False)

    @cached_property
    def python(self) -> str:
        """Its code without magics and shell commands, with every line in its place."""
        return _without_magics(self.source) if self.is_code else ""

    @property
    def is_plain_python(self) -> bool:
        return self.is_code and not _mistake_in(self.source)

    @property
    def problems(self) -> list[str]:
        """The names of the functions that it defines with `@problem`."""
        return _DEFINITION.findall(self.source) if self.is_code and "problem" in self.source else []

    @property
    def defines(self) -> list[str]:
        """The names of its functions."""
        return re.findall(r"^def (\w+)", self.python, re.MULTILINE)

    def calls(self, *functions: str) -> bool:
        pattern = rf"^[^#\n]*\b({'|'.join(functions)})\("
        return self.is_code and bool(re.search(pattern, self.source, re.MULTILINE))

    @cached_property
    def _table(self) -> symtable.SymbolTable:
        try:
            return symtable.symtable(self.python, "<cell>", "exec")
        except (SyntaxError, ValueError):
            # The cell must still be found by its names, so that running it reports the mistake.
            lines = re.findall(r"^(?:def |class |from .* import |import )?\w+", self.python, re.M)
            names = "".join(f"{line.split()[-1]} = 0\n" for line in lines if _is_name(line))
            return symtable.symtable(names, "<cell>", "exec")

    @cached_property
    def _statements(self) -> list[ast.stmt]:
        return [] if _mistake_in(self.python) else ast.parse(self.python).body

    @cached_property
    def binds(self) -> set[str]:
        """The notebook-wide names that this cell sets."""
        return {
            s.get_name() for s in self._table.get_symbols() if s.is_assigned() or s.is_imported()
        }

    @cached_property
    def reads(self) -> set[str]:
        """The notebook-wide names that this cell, or a function in it, uses."""
        return _globals_read(self._table)

    @property
    def reads_later(self) -> set[str]:
        """The notebook-wide names that this cell's functions look up at each call."""
        at_once = ("listcomp", "dictcomp", "setcomp", "genexpr")
        functions = [t for t in self._table.get_children() if t.get_name() not in at_once]
        return set().union(*map(_globals_read, functions))

    @cached_property
    def updates(self) -> set[str]:
        """The names whose earlier value it changes: `x += 1`, `x["a"] = 1` or `x.append(1)`."""
        updated: set[str] = set()
        fresh: set[str] = set()
        for statement in self._statements:
            stored = _names(statement, ast.Store)
            updated |= (stored & _names(statement, ast.Load) | set(_changed(statement))) - fresh
            fresh |= stored
        return updated

    @property
    def imports_all(self) -> bool:
        """Whether it has a line such as `from thermokit import *`, which may set any name."""
        return self.is_code and bool(re.search(r"\bimport\s*\*", self.source))


def read_cells(path: Path) -> list[Cell]:
    """A notebook's Markdown, code and raw cells, not yet assigned to parts."""
    mend = "Open it in JupyterLab and save it, or move it out of the course's folder."
    try:
        saved = json.loads(path.read_bytes())["cells"]
        return [_cell(index, cell) for index, cell in enumerate(saved)]
    except json.JSONDecodeError as error:
        raise ThermoError(
            f"{path.name} is damaged: its JSON breaks at line {error.lineno}, so no cell can be "
            "read. Restore it from .ipynb_checkpoints or a backup, or move it out of the course's "
            "folder."
        ) from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise ThermoError(f"{path.name} is not a notebook of format 4. {mend}") from None


def _cell(index: int, saved: dict) -> Cell:
    kind = saved["cell_type"]
    source = "" if kind == "raw" else "".join(saved["source"]).replace("\r\n", "\n")
    tags = tuple(saved.get("metadata", {}).get("tags", ()))
    return Cell(index, kind == "code", source, "", tags, saved.get("attachments") or {})


def _without_magics(source: str) -> str:
    if source.lstrip().startswith("%%"):
        timed = _TIMED_CELL.match(source)
        if not timed:
            return ""  # the cell is in another language, such as %%html or %%bash
        source = "\n" * timed[0].count("\n") + source[timed.end() :]
    lines = source.split("\n")
    if not any(map(_IPYTHON_LINE.fullmatch, lines)):
        return source
    # Only Python's parser can tell a magic from a line of a string that starts with "%".
    while (mistake := _mistake_in("\n".join(lines))) and 0 < (mistake.lineno or 0) <= len(lines):
        index = (mistake.lineno or 0) - 1
        if _TIMED_LINE.match(lines[index]):
            lines[index] = _TIMED_LINE.sub(r"\1", lines[index])
        elif magic := _IPYTHON_LINE.fullmatch(lines[index]):
            while lines[index].endswith("\\") and index + 1 < len(lines):
                lines[index] = ""
                index += 1
            lines[index] = f"{magic[1]}pass"
        else:
            break
    return "\n".join(lines)


def _mistake_in(code: str) -> SyntaxError | None:
    try:
        ast.parse(code)
    except SyntaxError as mistake:
        return mistake
    except ValueError as error:
        return SyntaxError(str(error))
    return None


def _is_name(line: str) -> bool:
    return not _mistake_in(f"{line.split()[-1]} = 0")


def _globals_read(table: symtable.SymbolTable) -> set[str]:
    own = {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
    return own.union(*map(_globals_read, table.get_children()))


def _run_at_once(node: ast.AST) -> Iterator[ast.AST]:
    """A statement's nodes, without those that have names of their own."""
    scopes = (ast.FunctionDef, ast.ClassDef, ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp)
    if not isinstance(node, (*scopes, ast.GeneratorExp)):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from _run_at_once(child)


def _names(statement: ast.stmt, use: type) -> set[str]:
    if isinstance(statement, ast.For | ast.With):
        return set()  # it sets its names before it reads them
    nodes = _run_at_once(statement)
    return {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, use)}


def _changed(statement: ast.stmt) -> Iterator[str]:
    methods = ("append", "extend", "insert", "update", "add", "pop", "remove", "setdefault", "sort")
    for node in _run_at_once(statement):
        target: ast.AST | None = node.target if isinstance(node, ast.AugAssign) else None
        if isinstance(node, ast.Attribute | ast.Subscript) and (
            not isinstance(node.ctx, ast.Load) or getattr(node, "attr", "") in methods
        ):
            target = node
        while isinstance(target, ast.Attribute | ast.Subscript):
            target = target.value
        if isinstance(target, ast.Name):
            yield target.id
