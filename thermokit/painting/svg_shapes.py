"""Lines, areas, notes and dots as SVG elements, in colours that follow the page's theme.

Places are in points with y upwards, so each y is written with a minus sign.
"""

from collections.abc import Iterable
from functools import lru_cache
from html import escape
from math import isfinite

from thermokit.pictures.lettering import DOT_RADIUS
from thermokit.pictures.palette import INK, PAPER
from thermokit.pictures.placing import XY
from thermokit.pictures.scene import ANCHORS, DASHES, Area, Line, Note
from thermokit.pictures.shapes import Shape
from thermokit.pictures.text_size import BASELINE, LINE_HEIGHT, text_size

# A page may set the first variables, JupyterLab sets the second, and else its color-scheme rules.
THEME = (
    "color:var(--thermokit-ink,var(--jp-content-font-color1,CanvasText));"
    "--paper:var(--thermokit-paper,var(--jp-layout-color0,Canvas));background:var(--paper)"
)
_SIDES = {"left": "start", "center": "middle", "right": "end"}


@lru_cache(maxsize=512)
def escaped(words: str) -> str:
    """Anyone's words as text. XML forbids control characters."""
    return escape("".join(c for c in words if c >= " " or c == "\n"))


@lru_cache(maxsize=256)
def _themed(colour: str, is_text: bool = False) -> str:
    """A CSS colour that is about `colour` on white paper, and as easy to see on dark paper."""
    if colour in (INK, PAPER):
        return "currentColor" if colour == INK else "var(--paper)"
    if not (len(colour) == 7 and colour.startswith("#")):
        return escape(colour)
    channels = bytes.fromhex(colour[1:])
    strength = 1 - min(channels) / 255
    if len(set(channels)) == 1:
        return f"color-mix(in srgb,currentColor {min(1, 1.12 * strength):.0%},var(--paper))"
    if is_text:
        return f"color-mix(in srgb,{colour} 65%,currentColor)"
    if strength < 0.45:  # a pale colour is a full colour thinned with paper
        full = bytes(round(255 - (255 - channel) / (1.3 * strength)) for channel in channels)
        return f"color-mix(in srgb,#{full.hex()} {1.3 * strength:.0%},var(--paper))"
    return colour


def element(shape: Shape) -> str:
    item, pieces = shape
    if isinstance(item, Line):
        return _stroke(pieces, item)
    if isinstance(item, Area):
        return _polygon(pieces[0], item)
    return _text(pieces[0][0], item) if isinstance(item, Note) else _dot(pieces[0][0], item.colour)


def _outline(points: Iterable[XY]) -> str:
    return "M" + " ".join([f"{x:.1f} {-y:.1f}" for x, y in points])


def _stroke(pieces: Iterable[Iterable[XY]], line: Line) -> str:
    """The pieces in the colour, width and style of `line`."""
    dashes = " ".join(f"{length * line.width:.3g}" for length in DASHES[line.style])
    style = f"stroke:{_themed(line.colour)};stroke-width:{line.width:g}"
    style += f";stroke-dasharray:{dashes}" if dashes else ""
    return f'<path d="{"".join(map(_outline, pieces))}" fill="none" style="{style}"/>'


def _polygon(corners: Iterable[XY], area: Area) -> str:
    if not (corners := [(x, y) for x, y in corners if isfinite(x + y)]):
        return ""
    style = f"fill:{_themed(area.colour)};fill-opacity:{area.opacity:g}"
    if area.outline:
        style += f";stroke:{_themed(area.outline)};stroke-width:{area.outline_width:g}"
    return f'<path d="{_outline(corners)}Z" style="{style}"/>'


def _dot(at: XY, colour: str) -> str:
    style = f"fill:{_themed(colour)};stroke:var(--paper)"
    return f'<circle cx="{at[0]:.1f}" cy="{-at[1]:.1f}" r="{DOT_RADIUS}" style="{style}"/>'


def hit_area(at: XY, radius: float, tooltip: str) -> str:
    """An invisible disc that shows `tooltip` when it is pointed at."""
    return (
        f'<circle cx="{at[0]:.1f}" cy="{-at[1]:.1f}" r="{radius:.1f}" fill="transparent" '
        f'cursor="help"><title>{escaped(tooltip)}</title></circle>'
    )


def _text(at: XY, note: Note) -> str:
    """The note, anchored at the place `at` of the page."""
    if not (note.text and isfinite(at[0] + at[1])):
        return ""
    turn = f" rotate({-note.angle:g})" if note.angle else ""
    look = (note.across, note.down, note.colour, note.size, note.bold, note.on_paper)
    body = _lettering(note.text, *look)
    if note.tooltip:
        body += hit_area((0, 0), 1.3 * note.size, note.tooltip)
    return f'<g transform="translate({at[0]:.1f} {-at[1]:.1f}){turn}">{body}</g>'


@lru_cache(maxsize=1024)
def _lettering(
    words: str, across: str, down: str, colour: str, size: float, bold: bool, on_paper: bool
) -> str:
    width, height = text_size(words, size, bold)
    top = -height * ANCHORS[down]
    style = f"font-size:{size:g}px;fill:{_themed(colour, True)}" + ";font-weight:bold" * bold
    # MathJax does not pair up dollars that stand in elements of their own.
    lines = escaped(words).replace("$", "<tspan>$</tspan>").split("\n")
    parts = [
        f'<text y="{top + size * (BASELINE + LINE_HEIGHT * row):.1f}" '
        f'text-anchor="{_SIDES[across]}" style="{style}">{line}</text>'
        for row, line in enumerate(lines)
    ]
    if on_paper:
        left = -width * ANCHORS[across] - 1.5
        box = (
            f'x="{left:.1f}" y="{top + 0.5:.1f}" width="{width + 3:.1f}" height="{height - 1:.1f}"'
        )
        parts.insert(0, f'<rect {box} style="fill:var(--paper)"/>')
    return "".join(parts)
