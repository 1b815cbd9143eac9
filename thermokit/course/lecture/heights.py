"""Estimates how tall a piece of a slide is, so that a deck has the same screens on any computer.

It follows deck.css, in pixels, with the widths of DejaVu Sans. The fonts of Windows and macOS are
narrower. Where an estimate is too small, deck.js makes that screen's type smaller.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest
from math import ceil, inf
from typing import NamedTuple

from bs4 import PageElement, Tag

from thermokit.course.formulas import width_in_ems
from thermokit.pictures.text_size import text_size

_LINE, _MATH, _IMAGE = 1.3, 1.1, 480
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BOLD = {*HEADINGS, "b", "strong", "th"}
_BLOCKS = {*HEADINGS, "div", "p", "ul", "ol", "li", "table", "blockquote", "figure", "pre", "img"}
_ADDED_HEIGHT = {"msub": 0.15, "msup": 0.2, "msubsup": 0.35, "msqrt": 0.25, "munder": 0.8}


class Size(NamedTuple):
    width: float
    height: float


def size_of(node: Tag, em: float, room: float = inf) -> Size:
    """That of a block whose type is `em` pixels high, in a column `room` pixels wide."""
    classes, style = str(node.get("class", "")).split(), str(node.get("style", ""))
    children = list(node.find_all(True, recursive=False))
    if node.name in ("img", "figure"):
        return Size(room, float(str(node.get("data-height") or _IMAGE)))
    if node.name == "table":
        return _table(node, 0.95 * em, room)
    if re.search("display:(inline-)?flex", style) and len(children) == 2:
        return _side_by_side(children[0], children[1], em, room, gap=em * ("line" in classes))
    if "equation" in classes:
        label = min(float(str(node["data-label"])) * em, room)
        beside = size_of(children[0], em, label), size_of(children[1], em, room - label - em)
        return Size(room, max(size.height for size in beside))
    indent = 1.5 * em * (node.name in ("ul", "ol", "blockquote") or "border-left" in style)
    sizes: list[Size] = []
    for is_block, run in groupby(node.children, _is_block):
        if is_block:
            sizes += [size_of(each, em, room - indent) for each in run if isinstance(each, Tag)]
        else:
            sizes += _lines(_words(run, em, room - indent, node.name in _BOLD), room - indent)
    return Size(max((s.width for s in sizes), default=0), sum(s.height for s in sizes))


def _is_block(node: PageElement) -> bool:
    return isinstance(node, Tag) and (
        node.name in _BLOCKS
        or "block" in str(node.get("class")).split()
        or bool(re.search("display:(block|flex)", str(node.get("style"))))
    )


def _side_by_side(first: Tag, second: Tag, em: float, room: float, gap: float) -> Size:
    left, right = size_of(first, em, room), size_of(second, em)
    rest, style = room - left.width - gap, str(second.get("style"))
    least = right.width if gap else 19 * em * ("19em" in style)
    if least > rest:
        below = size_of(second, em, room)
        return Size(max(left.width, below.width), left.height + below.height)
    right = size_of(second, em, rest)
    return Size(left.width + gap + right.width, max(left.height, right.height))


def _words(nodes: Iterable[PageElement], em: float, room: float, bold: bool) -> Iterator[Size]:
    """The pieces between which a line can break."""
    for node in nodes:
        if not isinstance(node, Tag):
            for word in re.findall(r"[^ \n]+[ \n]?|[ \n]", str(node)):
                yield Size(
                    text_size(word.replace("\n", " "), em, bold)[0], _LINE * em * bool(word.strip())
                )
        elif node.name == "math":
            width = room if node.get("display") == "block" else _MATH * em * width_in_ems([node])
            yield Size(0.9 * width, em * max(_LINE, _MATH * _tallness(node)))
        elif "fraction" in str(node.get("class")):
            halves = [size_of(half, em, room) for half in node.find_all(True, recursive=False)]
            yield Size(max(s.width for s in halves), sum(s.height for s in halves))
        elif "display:inline-" in str(node.get("style")):
            yield size_of(node, em, room)
        else:
            smaller = 0.84 if node.name in ("sub", "sup", "small") else 1
            yield from _words(node.children, smaller * em, room, bold or node.name in _BOLD)


def _lines(words: Iterable[Size], room: float) -> list[Size]:
    lines = [Size(0, 0)]
    for width, height in words:
        if lines[-1].width + width > room and lines[-1].height and height:
            lines.append(Size(0, 0))
        lines[-1] = Size(min(lines[-1].width + width, room), max(lines[-1].height, height))
    return lines


def _tallness(node: Tag) -> float:
    """Of a formula, in ems."""
    inner = [_tallness(child) for child in node.find_all(True, recursive=False)] or [0.95]
    if node.name in ("mfrac", "mtable"):
        return sum(inner) + 0.2
    return max(inner) + _ADDED_HEIGHT.get(node.name, 0)


def _table(table: Tag, em: float, room: float) -> Size:
    rows = [row.find_all(["td", "th"]) for row in table.find_all("tr")]
    columns = [list(filter(None, column)) for column in zip_longest(*rows)]
    room -= 0.8 * em * len(columns)
    widest = [max(size_of(cell, em).width for cell in column) + 1 for column in columns]
    least = [
        max(
            (word.width for cell in column for word in _words(cell.children, em, inf, False)),
            default=0,
        )
        for column in columns
    ]
    share = min(max(room - sum(least), 0) / max(sum(widest) - sum(least), 1), 1)
    widths = [ceil(low + share * (high - low)) for low, high in zip(least, widest, strict=True)]
    heights = (
        max((size_of(c, em, w).height for c, w in zip(row, widths, strict=False)), default=0)
        for row in rows
    )
    return Size(sum(widths), sum(height + 0.2 * em for height in heights))
