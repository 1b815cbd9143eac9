"""Text as outlines, from kept glyphs. Laying out a Matplotlib Text takes a millisecond or two."""

from functools import lru_cache

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

LINE_HEIGHT, ASCENT, DESCENT = 1.2, 0.76, 0.24


@lru_cache(maxsize=128)
def outline(words: str, size: float, bold: bool, across: str, down: str) -> Path:
    """In points about the text's anchor, which is named as in Matplotlib."""
    lines = words.split("\n")
    vertices, codes = [np.zeros((1, 2))], [np.array([Path.MOVETO])]
    for row, line in enumerate(lines):
        glyphs = [_glyph(character, bold) for character in line]
        starts = np.cumsum([0, *(advance for _, _, advance in glyphs)])
        starts = starts - starts[-1] * {"left": 0, "center": 0.5, "right": 1}[across]
        for (points, commands, _), start in zip(glyphs, starts, strict=False):
            vertices.append(points + (start, -row * LINE_HEIGHT))
            codes.append(commands)
    last_line = (len(lines) - 1) * LINE_HEIGHT
    lift = {"top": -ASCENT, "bottom": last_line + DESCENT, "baseline": last_line}
    raised = np.concatenate(vertices) + (0, lift.get(down, last_line / 2 - 0.33))
    return Path(size * raised, np.concatenate(codes))


@lru_cache(maxsize=512)
def _glyph(character: str, bold: bool) -> tuple[np.ndarray, np.ndarray, float]:
    """Its outline and its advance, at a size of one point."""
    scale = text_to_path.FONT_SCALE
    font = FontProperties(size=scale, weight="bold" if bold else "normal")
    points, commands = text_to_path.get_text_path(font, character)
    framed, frame = (
        text_to_path.get_text_width_height_descent(sample, font, False)[0]
        for sample in (f"|{character}|", "||")
    )
    return (
        np.reshape(points, (-1, 2)) / scale,
        np.array(commands, np.uint8),
        (framed - frame) / scale,
    )
