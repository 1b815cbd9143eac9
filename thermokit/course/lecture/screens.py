"""Cuts the blocks of one part of a lecture into screens."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

from bs4 import Tag

from thermokit.course.lecture.heights import HEADINGS, size_of

HEIGHT = 620
_GAP, _STEP_INDENT = 0.5, 15
_SQUEEZED = 0.88
"""Slightly smaller type is better than a few last lines on a screen of their own."""
_FEWEST_ROWS = 3


@dataclass(frozen=True)
class Block:
    node: Tag
    is_step: bool = False
    """Whether it waits for a key press."""
    leads_on: bool = False
    """Whether it stays on the screen of the next block, where both fit on one."""
    top: Tag | None = None
    """What heads each of its screens. Another one starts a new screen."""
    heading: Tag | None = None
    """That of its section, which is repeated if the block starts a screen."""
    beside: str = ""
    """For a picture, the HTML of a layout that can stand beside the text."""


def cut(blocks: Sequence[Block], em: float, width: float) -> list[list[Block]]:
    """For type of `em` pixels, in a column of this `width`."""

    def height(node: Tag | None, scale: float = 1) -> float:
        if node is None:
            return 0
        return size_of(node, scale * em, width - _STEP_INDENT).height + _GAP * em

    screens: list[list[Block]] = []
    waiting, left = list(blocks), 0.0
    while waiting:
        block, room = waiting[0], HEIGHT - height(waiting[0].top) + _GAP * em
        kept = next(n for n, each in enumerate(waiting) if not each.leads_on or each is waiting[-1])
        needed = sum(height(each.node) for each in waiting[: kept + 1])
        if needed > room or (screens and screens[-1][-1].node.name in HEADINGS):
            needed = height(block.node)
        is_split = needed > room and _rows_of(block.node) and left > HEIGHT / 2
        is_last = not waiting[1:] or waiting[1].top != block.top
        is_squeezed = is_last and needed < left + (1 - _SQUEEZED) * HEIGHT
        has_room = needed <= left or is_split or is_squeezed
        if not screens or block.top != screens[-1][-1].top or not has_room:
            screens.append([])
            left = room
            if (heading := block.heading) and not block.node.find(heading.name):
                block = replace(block, node=copy(block.node))
                block.node.insert(0, copy(heading))
            is_squeezed = False
        del waiting[0]
        rows = [] if is_squeezed else _rows_of(block.node)
        if len(rows) > 1 and height(block.node, _SQUEEZED) > left:
            count = len(rows) - min(_FEWEST_ROWS, len(rows) // 2)
            while count > 1 and height(_with_rows(block.node, 0, count)) > left:
                count -= 1
            waiting.insert(0, replace(block, node=_with_rows(block.node, count, len(rows))))
            block, left = replace(block, node=_with_rows(block.node, 0, count)), 0
        screens[-1].append(block)
        left -= height(block.node)
    return screens


def _rows_of(node: Tag) -> list[Tag]:
    holder = node if node.name in ("ul", "ol") else node.find(["tbody", "ul", "ol"])
    return list(holder.find_all(True, recursive=False)) if holder else []


def _with_rows(node: Tag, start: int, stop: int) -> Tag:
    """A copy of a table or a list, with these of its rows."""
    rows = _rows_of(node := copy(node))
    if (holder := rows[0].parent) and holder.name == "ol":
        holder["start"] = str(int(str(holder.get("start", "1"))) + start)
    for row in rows[:start] + rows[stop:]:
        row.decompose()
    return node
