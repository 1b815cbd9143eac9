"""Reads the text that describes a plant. docs/schematics.md gives the format."""

import re
import shlex
from dataclasses import dataclass, field, replace

import numpy as np

from thermokit.errors import ThermoError, quoted
from thermokit.painting.drawing import text_size
from thermokit.pictures.schematics.symbols import SYMBOLS, Port, Symbol, box
from thermokit.values import unknown_name

GRID = 0.25
INCHES_PER_UNIT = 0.55
FONT_SIZE = 9.0
_LARGEST = 40

_PART = re.compile(r"(\w+): +(\w+) +(-?\d*\.?\d+), ?(-?\d*\.?\d+)(.*)")
_LINK = re.compile(r"(?P<mark>[-.~])(?P<label>.*)(?P=mark)>|->|==")
_SIDE = re.compile(r"(left|right|top|bottom)([-+]\d)?")
_KINDS = {"-": "pipe", ".": "branch", "~": "energy"}


def text_half(words: str, bold: bool = False) -> np.ndarray:
    """Half the width and height of a text, in the schematic's units."""
    return np.array(text_size(words, FONT_SIZE, bold)) / 72 / INCHES_PER_UNIT / 2


@dataclass(eq=False)
class Part:
    name: str
    kind: str
    centre: np.ndarray
    label: str
    symbol: Symbol
    turn: np.ndarray
    """The matrix that flips or stands up the symbol."""
    ports: dict[str, Port] = field(init=False)

    def __post_init__(self) -> None:
        self.ports = {}
        for name, port in self.symbol.ports.items():
            (x, y), (dx, dy) = self.place(port[:2]), self.turn @ port[2:]
            self.ports[name] = Port(round(x, 6), round(y, 6), int(dx), int(dy))

    def place(self, points: object) -> np.ndarray:
        return np.asarray(points, float) @ self.turn.T + self.centre

    @property
    def bounds(self) -> np.ndarray:
        half = np.abs(self.turn) @ self.symbol.half
        return np.concatenate([self.centre - half, self.centre + half])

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
            raise unknown_name(name, [*on_page, *own, *groups], f"port of {self.name}")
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
    has_arrow: bool = True


def read(description: str) -> tuple[list[Part], list[Link]]:
    parts: dict[str, Part] = {}
    chains = []
    for line in filter(None, map(str.strip, description.splitlines())):
        if match := _PART.fullmatch(line):
            if match[1] in parts:
                raise ThermoError(f"Two parts of the schematic are called {match[1]}. Rename one.")
            parts[match[1]] = _part(match)
        else:
            chains.append(line)
    if not parts:
        raise ThermoError(
            'The schematic has no parts. Start with a line like B: boiler 0,2 "Boiler".'
        )
    links = [link for line in chains for link in _chain(line, parts)]
    for link in links:
        # Where a pipe only splits, the flow is plain; where several meet, it needs showing.
        splits = link.end.kind == "dot" and sum(other.end is link.end for other in links) == 1
        link.has_arrow = link.kind != "shaft" and not splits
    return list(parts.values()), links


def _words(line: str) -> list[str]:
    try:
        return shlex.split(line)
    except ValueError as error:
        raise ThermoError(f"A quotation mark in {quoted(line)} is not closed.") from error


def _part(match: re.Match[str]) -> Part:
    name, kind, x, y, rest = match.groups()
    centre = np.array([float(x), float(y)])
    if np.abs(centre).max() > _LARGEST or (centre % GRID).any():
        raise ThermoError(f"Place {name} at multiples of {GRID}, within {_LARGEST} of the origin.")
    label, turn, size = "", np.eye(2, dtype=int), None
    for word in _words(rest):
        if word == "flip":
            turn = np.diag([-1, 1]) @ turn
        elif word in ("up", "down"):
            turn = np.array([[0, -1], [1, 0]]) @ turn * (1 if word == "up" else -1)
        elif sized := re.fullmatch(r"(\d(?:\.\d+)?)x(\d(?:\.\d+)?)", word):
            size = (float(sized[1]) / 2, float(sized[2]) / 2)
        elif label:
            raise ThermoError(
                f"{quoted(word)} is a second label for {name}. Quote the whole label."
            )
        else:
            label = word.replace("|", "\n")
    if kind == "text":
        symbol = box(*(text_half(label or " ") + 0.08))
        symbol = replace(symbol, strokes=[])
    elif kind == "box":
        snug = np.maximum(np.ceil((text_half(label or " ") + 0.15) / GRID) * GRID, 0.5)
        symbol = box(*(size or snug))
    elif kind in SYMBOLS:
        symbol = SYMBOLS[kind]
    else:
        raise unknown_name(kind, [*SYMBOLS, "box", "text"], "symbol")
    return Part(name, kind, centre, label, symbol, turn)


def _chain(line: str, parts: dict[str, Part]) -> list[Link]:
    words = _words(line)
    arrows = [_LINK.fullmatch(word) for word in words[1::2]]
    if len(words) < 3 or len(words) % 2 == 0 or not all(arrows):
        raise ThermoError(
            f'{quoted(line)} is neither a part, like B: boiler 0,2 "Boiler", nor a chain of '
            "pipes, like B -1-> T -2-> C."
        )

    def end(word: str, usual: str) -> tuple[Part, list[Port]]:
        name, _, port = word.partition(".")
        if name not in parts:
            raise unknown_name(name, parts, "part of the schematic")
        return parts[name], parts[name].choices(port or usual, named=bool(port))

    links = []
    for before, arrow, after in zip(words[::2], filter(None, arrows), words[2::2], strict=False):
        kind = "shaft" if arrow[0] == "==" else _KINDS[arrow["mark"] or "-"]
        usual = {"shaft": ("shaft", "shaft"), "energy": ("any", "any")}.get(kind, ("out", "in"))
        (start, exits), (finish, entries) = end(before, usual[0]), end(after, usual[1])
        label = (arrow["label"] or "").replace("|", "\n")
        links.append(Link(kind, label, start, finish, exits, entries))
    return links
