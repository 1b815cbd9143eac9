"""Lines, areas, notes and dots as SVG elements, in colours that follow the page's theme.

Places are in points with y upwards, so each y is written with a minus sign.
"""

from collections.abc import Callable, Iterable, Mapping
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
Css = Callable[..., str]
"""Gives the CSS for a colour."""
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


def _plain(colour: str, is_text: bool = False) -> str:
    return escape(colour)


def element(shape: Shape, is_themed: bool = True) -> str:
    (item, pieces), css = shape, _themed if is_themed else _plain
    if isinstance(item, Line):
        return _stroke(pieces, item, css)
    if isinstance(item, Area):
        return _polygon(pieces[0], item, css)
    at = pieces[0][0]
    return _text(at, item, css) if isinstance(item, Note) else _dot(at, item.colour, css)


def _outline(points: Iterable[XY]) -> str:
    return "M" + " ".join([f"{x:.1f} {-y:.1f}" for x, y in points])


def _stroke(pieces: Iterable[Iterable[XY]], line: Line, css: Css) -> str:
    """The pieces in the colour, width and style of `line`."""
    dashes = " ".join(f"{length * line.width:.3g}" for length in DASHES[line.style])
    style = f"stroke:{css(line.colour)};stroke-width:{line.width:g}"
    style += f";stroke-dasharray:{dashes}" if dashes else ""
    return f'<path d="{"".join(map(_outline, pieces))}" fill="none" style="{style}"/>'


def _polygon(corners: Iterable[XY], area: Area, css: Css) -> str:
    if not (corners := [(x, y) for x, y in corners if isfinite(x + y)]):
        return ""
    style = f"fill:{css(area.colour)};fill-opacity:{area.opacity:g}"
    if area.outline:
        style += f";stroke:{css(area.outline)};stroke-width:{area.outline_width:g}"
    return f'<path d="{_outline(corners)}Z" style="{style}"/>'


def _dot(at: XY, colour: str, css: Css) -> str:
    style = f"fill:{css(colour)};stroke:{css(PAPER)}"
    return f'<circle cx="{at[0]:.1f}" cy="{-at[1]:.1f}" r="{DOT_RADIUS}" style="{style}"/>'


def hit_area(at: XY, radius: float, tooltip: str) -> str:
    """An invisible disc that shows `tooltip` when it is pointed at."""
    return (
        f'<circle cx="{at[0]:.1f}" cy="{-at[1]:.1f}" r="{radius:.1f}" fill="transparent" '
        f'cursor="help"><title>{escaped(tooltip)}</title></circle>'
    )


def unlit(corners: list[XY], about: Mapping[str, str]) -> str:
    """An invisible patch around a state or a part, which a page's style can light up."""
    (left, bottom), (right, top) = corners
    data = "".join(f' data-{name}="{escaped(words)}"' for name, words in about.items() if words)
    return (
        f'<rect x="{left - 4:.0f}" y="{-top - 4:.0f}" width="{right - left + 8:.0f}" '
        f'height="{top - bottom + 8:.0f}" rx="9" fill="none"{data}/>'
    )


def _text(at: XY, note: Note, css: Css) -> str:
    """The note, anchored at the place `at` of the page."""
    if not (note.text and isfinite(at[0] + at[1])):
        return ""
    turn = f" rotate({-note.angle:g})" if note.angle else ""
    look = (note.across, note.down, note.colour, note.size, note.bold, note.on_paper)
    body = _lettering(note.text, *look, css)
    if note.tooltip:
        body += hit_area((0, 0), 1.3 * note.size, note.tooltip)
    return f'<g transform="translate({at[0]:.1f} {-at[1]:.1f}){turn}">{body}</g>'


@lru_cache(maxsize=1024)
def _lettering(
    words: str,
    across: str,
    down: str,
    colour: str,
    size: float,
    bold: bool,
    on_paper: bool,
    css: Css,
) -> str:
    width, height = text_size(words, size, bold)
    top = -height * ANCHORS[down]
    style = f"font-size:{size:g}px;fill:{css(colour, True)}" + ";font-weight:bold" * bold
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
        parts.insert(0, f'<rect {box} style="fill:{css(PAPER)}"/>')
    return "".join(parts)
