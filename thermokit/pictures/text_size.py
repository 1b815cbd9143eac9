"""The size of a text in DejaVu Sans, the font of both painters, without loading the font."""

from functools import lru_cache
from unicodedata import east_asian_width, normalize

LINE_HEIGHT, BASELINE = 1.2, 0.95
"""The height of a line, and the depth of its baseline, as multiples of the text's size."""

# Characters by their width, in hundredths of the text's size. The others have the usual width.
_REGULAR = {
    24: '′', 28: "'IJijl", 32: ' ,./:;\\|·’', 36: '-f', 40: '!()[]rt²³₂₃₄¡', 44: '"',
    48: '*_`°–ºª', 52: '?¿sz“”', 56: 'FLck', 60: 'PTYaeovxyλ«»', 68: 'ABCRVXZΔ',
    72: 'U', 76: '&DGHN', 80: 'OQw', 84: '#+<=>^~×−', 88: 'M', 96: '%m', 100: '@W',
}  # fmt: skip
_BOLD = {
    28: '′', 32: "'", 36: ' ,./IJ\\ijl|·’', 40: '-:;', 44: '!()[]f²³₂₃₄', 48: '_`rt°–¡',
    52: '"*', 56: 'ºª', 60: '?¿csz', 64: 'Lvxy“”λ«»', 72: 'CPSYZbdghnpqu{}η',
    76: 'ABKRVXΔ', 80: 'U', 84: '#+<=>DGHNOQ^~×−', 88: '&', 92: 'w',
    100: '%@M', 104: 'm', 112: 'W',
}  # fmt: skip


@lru_cache(maxsize=2048)
def text_size(words: str, size: float, bold: bool = False) -> tuple[float, float]:
    """The width and height of `words`, in the unit of `size`."""
    lines = words.split("\n")
    width = max(sum(_width(character, bold) for character in line) for line in lines)
    return size * width / 100, LINE_HEIGHT * size * len(lines)


@lru_cache(maxsize=512)
def wrapped(words: str, size: float, room: float) -> str:
    """`words` on lines no wider than `room`, except where one word is.

    >>> wrapped("Open feedwater heater", 10, 90)
    'Open feedwater\\nheater'
    """
    lines: list[str] = []
    for word in words.split(" "):
        if lines and text_size(f"{lines[-1]} {word}", size)[0] <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)


def wordings(label: str) -> list[str]:
    """As it is written, then on more and more lines."""
    flat = " ".join(label.split())
    whole = text_size(flat, 1)[0]
    return list(dict.fromkeys([label, *(wrapped(flat, 1, s * whole) for s in (1, 0.65, 0.4, 0))]))


@lru_cache(maxsize=512)
def _width(character: str, bold: bool) -> int:
    if east_asian_width(character) in "WF":
        return 100
    unaccented = normalize("NFD", character)[0]
    widths, usual = (_BOLD, 68) if bold else (_REGULAR, 64)
    return next((width for width, group in widths.items() if unaccented in group), usual)
