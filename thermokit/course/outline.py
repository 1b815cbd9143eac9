"""Finds where each problem of a notebook starts and ends, and which part each cell belongs to.

Tags decide where a notebook has them. Elsewhere the headings and the cells' code do.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from thermokit.course.cells import Cell

PARTS = (
    *("statement", "schematic", "practice", "reasoning", "solution"),
    *("working", "results", "explorer", "meaning"),
)
"""Each tag starts a part of a problem, which runs on to the next tag."""
BETWEEN_PROBLEMS = "interlude"

_PART_OF_CALL = {
    "explore": "explorer",
    "working": "working",
    "report": "results",
    "practice": "practice",
    "Schematic": "schematic",
    "Equations": "reasoning",
    "Mathematics": "reasoning",
    "Givens": "statement",
}
_HEADING = re.compile(
    r"^```(?s:.*?)^```|^ {0,3}(?P<marks>#{1,6})[ \t]+(?P<after>.+?)[ #]*$"
    r"|^<h(?P<level>[1-6])[^>]*>(?P<inside>.+?)</h\d>|^(?P<above>\w.*)\n(?P<rule>={3,}|-{3,})$",
    re.MULTILINE,
)
_OF_A_PROBLEM = re.compile(r"\W*(probl[eè]m|e[jx]erci|e[jx][ae]mpl|cuesti[oó]n|question)", re.I)
_ANSWERING = r"(re)?soluci[oó]n|solution|reasoning|razonamiento|planteamiento|equations|ecuaciones"
_STARTS_REASONING = re.compile(rf"[\W\d]*({_ANSWERING})\b", re.I)
_OF_A_PART = re.compile(
    rf"[\W\d]*(the |l[ao]s? |el )?({_ANSWERING}|dat(a|os)|givens|statement|enunciado|schematic"
    r"|esquema|result(ado)?s|explor\w+|se pide|find|preguntas?|questions?)\W*$",
    re.I,
)


class Heading(NamedTuple):
    cell: int
    level: int
    text: str
    start: int
    end: int
    """Where it starts and ends in the cell's text."""


@dataclass
class Span:
    """The cells from `start` up to `stop`, and the problems that they define."""

    start: int
    stop: int
    heading: Heading | None
    is_tagged: bool
    definitions: dict[str, int] = field(default_factory=dict)
    """For each problem's id, the index of the last cell that defines it."""


def headings(cells: Sequence[Cell]) -> Iterator[Heading]:
    for cell in (cell for cell in cells if not cell.is_code):
        for found in _HEADING.finditer(cell.source):
            if text := found["after"] or found["inside"] or found["above"]:
                underlined = 1 if "=" in (found["rule"] or "") else 2
                level = len(found["marks"] or "") or int(found["level"] or underlined)
                yield Heading(cell.index, level, text.strip("* "), *found.span())


def outline(cells: list[Cell]) -> tuple[list[Cell], list[Span]]:
    """The cells with their parts, and the spans of the problems in order."""
    spans = _tagged_spans(cells)
    previous = -1
    for cell in cells:
        if ids := cell.problems:
            span = _span_of(cell, cells, spans, previous)
            tags = [tag for tag in map(_tag, cells[span.start : cell.index + 1]) if tag]
            # In a tagged problem, another one outside its solution only serves a comparison.
            if "solution" not in tags[:-1] or not span.definitions:
                span.definitions |= dict.fromkeys(ids, cell.index)
            previous = cell.index
    spans.sort(key=lambda span: span.start)
    parts = [BETWEEN_PROBLEMS] * len(cells)
    for span in spans:
        parts[span.start : span.stop] = _parts(cells[span.start : span.stop], span)
    return [replace(cell, part=part) for cell, part in zip(cells, parts, strict=True)], spans


def _tag(cell: Cell) -> str:
    return next((tag for tag in cell.tags if tag in (*PARTS, BETWEEN_PROBLEMS)), "")


def _tagged_spans(cells: list[Cell]) -> list[Span]:
    edges = [cell.index for cell in cells if _tag(cell) in ("statement", BETWEEN_PROBLEMS)]
    spans: list[Span] = []
    for start, stop in zip(edges, [*edges[1:], len(cells)], strict=False):
        if _tag(cells[start]) == "statement":
            heading = next(headings([cells[start]]), None)
            tags = {_tag(cell) for cell in cells[spans[-1].start : start]} if spans else set()
            if tags == {"statement"} and not heading and spans[-1].stop == start:
                spans[-1].stop = stop  # each cell of one statement has the tag
            else:
                spans.append(Span(start, stop, heading, is_tagged=True))
    return spans


def _span_of(cell: Cell, cells: list[Cell], spans: list[Span], previous: int) -> Span:
    """The span to which a cell with `@problem` belongs. A new one is added to `spans`."""
    around = next((span for span in spans if span.start <= cell.index < span.stop), None)
    if around and (not around.definitions or any(map(_tag, cells[cell.index : around.stop]))):
        return around
    floor = max([previous, *(c.index for c in cells[: cell.index] if _tag(c) in PARTS[1:])]) + 1
    if floor > cell.index:
        floor = previous + 1
    between = cells[floor : cell.index + 1]
    data = next((c.index for c in reversed(between) if c.calls("Givens")), cell.index)
    heading = _heading_of_problem(cells[floor:data], is_first=floor == 0)
    heading = heading or _heading_of_problem(cells[data : cell.index], is_first=False)
    if around and not heading and around.definitions.keys() >= set(cell.problems):
        return around  # a second version of the same problem
    start = heading.cell if heading else data
    while not heading and start > floor and not cells[start - 1].is_code:
        start -= 1
    if around and start > around.start:
        around.stop = start
    ends = [c.index for c in cells[cell.index + 1 :] if _tag(c) in ("statement", BETWEEN_PROBLEMS)]
    ends += [
        later.cell
        for later in headings(cells[cell.index :])
        if heading and later.level <= heading.level and not _OF_A_PART.match(later.text)
    ]
    spans.append(Span(start, min(ends, default=len(cells)), heading, is_tagged=False))
    return spans[-1]


def _heading_of_problem(cells: list[Cell], is_first: bool) -> Heading | None:
    found = [heading for heading in headings(cells) if not _OF_A_PART.match(heading.text)]
    found = found[is_first and len(found) > 1 :]  # the notebook's title
    likely = [heading for heading in found if _OF_A_PROBLEM.match(heading.text)]
    return likely[-1] if likely else min(reversed(found), key=lambda h: h.level, default=None)


def _parts(cells: list[Cell], span: Span) -> Iterator[str]:
    by_tags = span.is_tagged and any(_tag(cell) == "solution" for cell in cells)
    part, is_solved, has_code = "statement", False, False
    for cell in cells:
        if _tag(cell) in PARTS or by_tags:
            part = _tag(cell) or part
        elif cell.problems:
            part = "solution"
        elif cell.calls("say") and not cell.calls("explore"):
            part = "meaning" if is_solved else "reasoning"
        elif cell.is_code:
            called = (part for name, part in _PART_OF_CALL.items() if cell.calls(name))
            part = next(called, "results" if is_solved else part)
            has_code = has_code or cell.calls(*_PART_OF_CALL)
        elif is_solved:
            part = "meaning"
        elif re.match(r"\W*(find|se pide|calcul|determin|source|fuente)", cell.source, re.I):
            part = "reasoning" if part == "reasoning" else "statement"
        elif cell is not cells[0] and (has_code or _STARTS_REASONING.match(cell.source)):
            part = "reasoning"
        is_solved = is_solved or bool(cell.problems)
        yield part


def anchor(heading: str) -> str:
    """The fragment by which Jupyter links to a heading."""
    return heading.replace(" ", "-")
