"""Text as outlines, from kept glyphs. Laying out a Matplotlib Text takes a millisecond or two."""

from functools import lru_cache
from itertools import accumulate, zip_longest
from typing import NamedTuple

import numpy as np
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.ft2font import FT2Font, Kerning, LoadFlags
from matplotlib.path import Path

LINE_HEIGHT, ASCENT, DESCENT = 1.2, 0.76, 0.24
# FreeType rounds to 64ths of a pixel, so glyphs are read large and scaled down.
_READ_AT = 100


class _Glyph(NamedTuple):
    """At a size of one point."""

    points: np.ndarray
    commands: np.ndarray
    advance: float
    bottom: float
    top: float


@lru_cache(maxsize=256)
def outline(words: str, size: float, bold: bool, across: str, down: str) -> Path:
    """In points about the text's anchor, which is named as in Matplotlib."""
    lines = words.split("\n")
    vertices, codes = [np.zeros((1, 2))], [np.array([Path.MOVETO])]
    for row, line in enumerate(lines):
        starts = _starts(line, bold)
        shift = starts[-1] * {"left": 0, "center": 0.5, "right": 1}[across]
        for character, start in zip(line, starts, strict=False):
            glyph = _glyph(character, bold)
            vertices.append(glyph.points + (start - shift, -row * LINE_HEIGHT))
            codes.append(glyph.commands)
    last_line = (len(lines) - 1) * LINE_HEIGHT
    lift = {"top": -ASCENT, "bottom": last_line + DESCENT, "baseline": last_line}
    raised = np.concatenate(vertices) + (0, lift.get(down, last_line / 2 - 0.33))
    return Path(size * raised, np.concatenate(codes))


def extent(line: str, bold: bool) -> tuple[float, float, float]:
    """A line's width, and its bottom and top about the baseline, at a size of one point."""
    glyphs = [_glyph(character, bold) for character in line]
    bottom = min((glyph.bottom for glyph in glyphs), default=0)
    return _starts(line, bold)[-1], bottom, max((glyph.top for glyph in glyphs), default=0)


def _starts(line: str, bold: bool) -> list[float]:
    """Where each character starts, and then where the line ends."""
    steps = (
        _glyph(first, bold).advance + (_kerning(first, second, bold) if second else 0)
        for first, second in zip_longest(line, line[1:], fillvalue="")
    )
    return list(accumulate(steps, initial=0.0))


@lru_cache(maxsize=512)
def _glyph(character: str, bold: bool) -> _Glyph:
    font = _font(bold)
    advance = font.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 65536
    points, commands = font.get_path()
    points = np.reshape(points, (-1, 2)) / _READ_AT
    heights = points[:, 1]
    bottom, top = float(heights.min(initial=0)), float(heights.max(initial=0))
    return _Glyph(points, np.array(commands, np.uint8), advance / _READ_AT, bottom, top)


@lru_cache(maxsize=4096)
def _kerning(first: str, second: str, bold: bool) -> float:
    font = _font(bold)
    left, right = font.get_char_index(ord(first)), font.get_char_index(ord(second))
    return font.get_kerning(left, right, Kerning.UNFITTED) / 64 / _READ_AT


def _font(bold: bool) -> FT2Font:
    font = get_font(_font_file(bold))
    font.clear()
    font.set_size(_READ_AT, 72)  # Matplotlib shares this object, and resizes it
    return font


@lru_cache(maxsize=2)
def _font_file(bold: bool) -> str:
    return findfont(FontProperties(weight="bold" if bold else "normal"))
