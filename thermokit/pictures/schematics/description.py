"""Reads the text that describes a plant. docs/schematics.md gives the format."""

import re
import shlex
from dataclasses import dataclass, field, replace
from math import ceil

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.pictures.schematics.symbols import SYMBOLS, Point, Port, Symbol, box, drum, vessel
from thermokit.pictures.text_size import text_size
from thermokit.values import unknown_name

GRID = 0.25
POINTS_PER_UNIT = 0.55 * 72
FONT_SIZE = 9.0
_LARGEST = 40

_PART = re.compile(r"(\w+): +(\w+) +(-?\d*\.?\d+), ?(-?\d*\.?\d+)(.*)")
_LINK = re.compile(r"(?P<mark>[-.~])(?P<label>.*)(?P=mark)>|->|==")
_SIDE = re.compile(r"(left|right|top|bottom)([-+]\d)?")
_KINDS = {"-": "pipe", ".": "branch", "~": "energy"}
_RESIZABLE = {tr_later("box"): box, "tank": vessel, "vessel": vessel, "drum": drum}


@dataclass(eq=False)
class Part:
    """A symbol at its place on the page. `right` and `up` are where its own axes point."""

    name: str
    kind: str
    centre: Point
    label: str
    symbol: Symbol
    right: tuple[int, int]
    up: tuple[int, int]
    ports: dict[str, Port] = field(init=False)
    bounds: tuple[float, float, float, float] = field(init=False)
    """Left, bottom, right, top."""

    def __post_init__(self) -> None:
        self.ports = {}
        for name, port in self.symbol.ports.items():
            (x, y), (dx, dy) = self.place(port.x, port.y), self._turned(port.dx, port.dy)
            self.ports[name] = Port(round(x, 6), round(y, 6), int(dx), int(dy))
        (x, y), (a, b) = self.centre, map(abs, self._turned(*self.symbol.half))
        self.bounds = (x - a, y - b, x + a, y + b)

    def _turned(self, x: float, y: float) -> Point:
        return x * self.right[0] + y * self.up[0], x * self.right[1] + y * self.up[1]

    def place(self, x: float, y: float) -> Point:
        """Where a point of the symbol lies on the page."""
        x, y = self._turned(x, y)
        return self.centre[0] + x, self.centre[1] + y

    @property
    def holds_its_label(self) -> bool:
        return self.kind in ("box", "text")

    def choices(self, name: str, named: bool) -> list[Port]:
        """The ports that a name allows. Left, right, top and bottom are as seen on the page."""
        groups = self.symbol.groups
        if name in groups:
            return [self.ports[member] for member in groups[name].split()]
        if not named:
            return list(self.ports.values())
        on_page = {self._side_name(port): port for port in reversed(self.ports.values())}
        own = {key: port for key, port in self.ports.items() if not _SIDE.fullmatch(key)}
        if name not in on_page | own:
            raise unknown_name(
                name, [*on_page, *own, *groups], tr("port of {part}", part=self.name)
            )
        return [(on_page | own)[name]]

    def _side_name(self, port: Port) -> str:
        """Such as "top", or "left+1" for half a unit above the middle of the left side."""
        side = {(-1, 0): "left", (1, 0): "right", (0, 1): "top", (0, -1): "bottom"}[port[2:]]
        along = abs(port.dx)
        steps = round(2 * (port[along] - self.centre[along]))
        return f"{side}{steps:+d}" if steps else side


@dataclass(eq=False)
class Link:
    kind: str
    label: str
    start: Part
    end: Part
    exits: list[Port]
    entries: list[Port]
    temperature: str
    """The word hot or cold, or empty."""
    has_arrow: bool = True


def _lines(description: str) -> list[str]:
    return [line.strip() for line in description.splitlines() if line.strip()]


def read_parts(description: str) -> dict[str, Part]:
    """By name, in the order written."""
    parts: dict[str, Part] = {}
    for line in _lines(description):
        if match := _PART.fullmatch(line):
            if match[1] in parts:
                raise ThermoError(
                    tr("Two parts of the schematic are called {name}. Rename one.", name=match[1])
                )
            parts[match[1]] = _part(match)
    if not parts:
        raise ThermoError(
            tr('The schematic has no parts. Start with a line like B: boiler 0,2 "Boiler".')
        )
    return parts


def read_links(description: str, parts: dict[str, Part]) -> list[Link]:
    chains = (line for line in _lines(description) if not _PART.fullmatch(line))
    links = [link for line in chains for link in _chain(line, parts)]
    for link in links:
        # A junction with one inlet needs no arrowhead to show the direction of flow.
        splits = link.end.kind == "dot" and sum(other.end is link.end for other in links) == 1
        link.has_arrow = link.kind != "shaft" and not splits
    return links


def half_of(words: str, size: float, bold: bool = False) -> Point:
    """Half the width and height of a text, in the schematic's units."""
    width, height = text_size(words, size, bold)
    return width / POINTS_PER_UNIT / 2, height / POINTS_PER_UNIT / 2


def around_words(kind: str, label: str) -> Symbol:
    """The symbol of a text, or of a box that has no size of its own."""
    a, b = half_of(label or " ", FONT_SIZE)
    if kind == "text":
        return replace(box(a + 0.08, b + 0.08), strokes=[])
    return box(*(max(ceil((half + 0.15) / GRID) * GRID, 0.5) for half in (a, b)))


def _words(line: str) -> list[str]:
    try:
        return shlex.split(line)
    except ValueError as error:
        raise ThermoError(
            tr("A quotation mark in {line} is not closed.", line=quoted(line))
        ) from error


def _part(match: re.Match[str]) -> Part:
    name, kind, x, y, rest = match.groups()
    centre = float(x), float(y)
    if any(abs(value) > _LARGEST or value % GRID for value in centre):
        raise ThermoError(
            tr(
                "Place {part} at multiples of {step}, within {largest} of the origin.",
                part=name,
                step=GRID,
                largest=_LARGEST,
            )
        )
    label, axes, size = "", [(1, 0), (0, 1)], None
    for word in _words(rest):
        if word == "flip":
            axes = [(-dx, dy) for dx, dy in axes]
        elif word in ("up", "down"):
            axes = [(-dy, dx) if word == "up" else (dy, -dx) for dx, dy in axes]
        elif sized := re.fullmatch(r"(\d(?:\.\d+)?)x(\d(?:\.\d+)?)", word):
            size = (float(sized[1]) / 2, float(sized[2]) / 2)
        elif label:
            raise ThermoError(
                tr(
                    "{word} is a second label for {part}. Quote the whole label.",
                    word=quoted(word),
                    part=name,
                )
            )
        else:
            label = word.replace("|", "\n")
    if size and kind in _RESIZABLE:
        symbol = _RESIZABLE[kind](*size)
    elif kind in ("box", "text"):
        symbol = around_words(kind, label)
    elif kind in SYMBOLS:
        symbol = SYMBOLS[kind]
    else:
        raise unknown_name(kind, [*SYMBOLS, "box", "text"], tr("symbol"))
    return Part(name, kind, centre, label, symbol, *axes)


def _chain(line: str, parts: dict[str, Part]) -> list[Link]:
    words = _words(line)
    temperature = words.pop(0)[:-1] if words[0] in ("hot:", "cold:") else ""
    arrows = [_LINK.fullmatch(word) for word in words[1::2]]
    if len(words) < 3 or len(words) % 2 == 0 or not all(arrows):
        raise ThermoError(
            tr(
                '{line} is neither a part, like B: boiler 0,2 "Boiler", nor a chain of pipes, '
                "like B -1-> T -2-> C.",
                line=quoted(line),
            )
        )

    def end(word: str, usual: str) -> tuple[Part, list[Port]]:
        name, _, port = word.partition(".")
        if name not in parts:
            raise unknown_name(name, parts, tr("part of the schematic"))
        return parts[name], parts[name].choices(port or usual, named=bool(port))

    links = []
    for before, arrow, after in zip(words[::2], filter(None, arrows), words[2::2], strict=False):
        kind = "shaft" if arrow[0] == "==" else _KINDS[arrow["mark"] or "-"]
        usual = {"shaft": ("shaft", "shaft"), "energy": ("any", "any")}.get(kind, ("out", "in"))
        (start, exits), (finish, entries) = end(before, usual[0]), end(after, usual[1])
        label = (arrow["label"] or "").replace("|", "\n")
        links.append(Link(kind, label, start, finish, exits, entries, temperature))
    return links
