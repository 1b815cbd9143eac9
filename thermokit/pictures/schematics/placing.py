"""Draws a plant's layout. Unless it has positions, its parts are placed on a grid by annealing."""

import math
import random
from collections.abc import Iterator, Mapping
from contextlib import suppress

from thermokit.errors import ThermoError
from thermokit.language.current import cached_words_up_to
from thermokit.language.sentences import tr
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.plants.layout import End, Layout
from thermokit.plants.parts import Part

Cell = tuple[int, int]
Places = Mapping[Part, Cell]

_COLUMNS, _ACROSS, _UP = 6, 2.75, 2.5
_ATTEMPTS, _MOVES_A_PART = 4, 450
_BEND, _CROSSING, _BLOCKED, _SLANT = 0.8, 3.0, 3.0, 0.7
"""Costs, in lengths of one cell."""
_SYMBOLS = {
    "open_heater": "tank",
    "closed_heater": "exchanger",
    "separator": "vessel",
    "split": "dot",
    "mix": "dot",
    "workless_pump": "pump",
    "inlet": "text",
    "outlet": "text",
    "pipe": "box",
}
_MOST_PIPES = {"dot": 4, "turbine": 7, "tank": 8, "vessel": 8}
_IN_A_ROW = ("turbine", "compressor", "exchanger", "heater", "cooler", "evaporator", "valve")
_PORTS = {"hot": "shell", "cold": "tube", "vapour": "vapour", "liquid": "liquid"}
_TURNS = {"right": "", "left": "flip", "top": "up", "bottom": "down"}
_OPPOSITE = {"right": "left", "left": "right", "top": "bottom", "bottom": "top"}
_THROUGH = _IN_A_ROW[2:]
"""Their two ports face each other."""


def _side(a: Cell, b: Cell, c: Cell) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


class _Annealing:
    def __init__(self, layout: Layout, seed: int) -> None:
        parts, self._random = list(layout.parts.values()), random.Random(seed)
        self._pipes = [(a.part, b.part, a.port or b.port) for a, b in layout.streams.values()]
        self._own = {p: [pipe for pipe in self._pipes if p in pipe[:2]] for p in parts}
        self._columns = min(_COLUMNS, 2 + len(parts) // 3)
        self._rows = max(2, math.ceil(1.6 * len(parts) / self._columns))
        cells = [(x, y) for x in range(self._columns) for y in range(self._rows)]
        self.places = dict(zip(parts, self._random.sample(cells, len(parts)), strict=True))

    def _cost(self, *parts: Part) -> float:
        places, total = self.places, 0.0
        lines = [(places[a], places[b]) for a, b, _ in self._pipes]
        taken = set(places.values())
        for start, end, port in dict.fromkeys(pipe for part in parts for pipe in self._own[part]):
            (x, y), (to_x, to_y) = a, b = places[start], places[end]
            total += abs(to_x - x) + abs(to_y - y) + _BEND * (x != to_x and y != to_y)
            # An exchanger's tube lies flat, its shell is entered from above or below.
            total += _SLANT * {
                "cold": y != to_y,
                "hot": y == to_y,
                "vapour": to_y < y,
                "liquid": to_y >= y,
            }.get(port, 0)
            # A boiler is fed from below, and its steam leaves at the top.
            total += _SLANT * ("boiler" in (start.kind, end.kind)) * ((to_y < y) + (to_y <= y)) / 2
            total += _SLANT * (start.kind == end.kind == "turbine" and y != to_y)
            total += 0.15 * (start.kind in ("turbine", "combustor")) * (to_y > y)
            total += 0.15 * abs(to_y - y)
            if x == to_x or y == to_y:
                xs, ys = (
                    range(min(x, to_x), max(x, to_x) + 1),
                    range(min(y, to_y), max(y, to_y) + 1),
                )
                total += _BLOCKED * (sum((i, j) in taken for i in xs for j in ys) - 2)
            for c, d in lines:
                if _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0:
                    total += _CROSSING
        return total

    def settled(self) -> Places:
        places, choose = self.places, self._random
        parts, moves = list(places), _MOVES_A_PART * min(len(places), 25)
        for move in range(moves):
            part = parts[int(choose.random() * len(parts))]
            old = places[part]
            new = int(choose.random() * self._columns), int(choose.random() * self._rows)
            others = [other for other in parts if places[other] == new]
            before = self._cost(part, *others)
            places |= dict.fromkeys(others, old) | {part: new}
            heat = 1.6 * (1 - move / moves) + 0.1
            if self._cost(part, *others) - before > -heat * math.log(1 - choose.random()):
                places |= dict.fromkeys(others, new) | {part: old}
        return _as_in_books(places)


def _as_in_books(places: Places) -> Places:
    """Mirrored, so that a boiler or an inlet is on the left, and an evaporator below."""
    xs, ys = (sorted(set(axis)) for axis in zip(*places.values(), strict=True))

    def mean(axis: int, *kinds: str) -> float:
        """How far beyond the middle the parts of these kinds lie."""
        own = [cell[axis] for part, cell in places.items() if part.kind in kinds]
        return sum(own) - len(own) * sum(cell[axis] for cell in places.values()) / len(places)

    xs.sort(reverse=(mean(0, "boiler", "inlet") or mean(0, "valve")) > 0)
    if not any(part.kind in ("boiler", "separator") for part in places):
        ys.sort(reverse=(mean(1, "evaporator") or -mean(1, "combustor")) > 0)
    return {part: (xs.index(x), ys.index(y)) for part, (x, y) in places.items()}


def _symbol(part: Part) -> str:
    symbol = _SYMBOLS.get(part.kind, part.kind)
    pipes = len(part.inlets + part.outlets)
    return "box" if pipes > _MOST_PIPES.get(symbol, pipes) else symbol


def _heading(part: Part, layout: Layout, places: Places) -> str:
    """The side of the page by which its stream leaves, so that it runs straight through."""
    (inlet, *_), (outlet, *_) = part.passages[-1]
    before, after = places[layout.streams[inlet][0].part], places[layout.streams[outlet][1].part]
    across, up = after[0] - before[0], after[1] - before[1]
    if abs(up) > abs(across) and part.kind != "turbine":
        return "top" if up > 0 else "bottom"
    return "left" if across < 0 else "right"


def _burnt_gas(layout: Layout) -> set[str]:
    """The streams that leave a combustor, and then only turbines and splits."""
    found = [stream for part in layout.of_kind("combustor") for stream in part.outlets]
    for stream in found:
        if (part := layout.streams[stream][1].part).kind in ("turbine", "split"):
            found += [outlet for outlet in part.outlets if outlet not in found]
    return set(found)


def _description(layout: Layout, places: Places, spread: float = 1) -> str:
    parts = [part for part in places if _symbol(part) in _IN_A_ROW]
    headings, lines = {part: _heading(part, layout, places) for part in parts}, []

    def end(at: End, leaves: bool) -> str:
        part, symbol, port = at.part, _symbol(at.part), _PORTS.get(at.port)
        if symbol == "turbine" and leaves and part.outlets[1:]:
            port = "outlets"
        elif symbol in _THROUGH and part in headings and at.port != "hot":
            port = headings[part] if leaves else _OPPOSITE[headings[part]]
        return f"{part.name}.{port}" if port and symbol != "box" else part.name

    for part in layout.parts.values():
        symbol, place = _symbol(part), part.place
        if part in places:
            (x, y), turn = places[part], _TURNS[headings.get(part, "right")]
            place = f"{x * _ACROSS * spread:g},{y * _UP * spread:g} {turn}"
        label = part.title.replace(" ", "|", part.title.count(" ") > 1)
        label = part.label or (part.name if symbol in ("dot", "box") else label)
        size = " 2.5x2" if symbol == "box" and part.kind != "pipe" else ""
        lines.append(f'{part.name}: {symbol} {place}{size} "{label}"')
    burnt = _burnt_gas(layout)
    for label, (start, finish) in layout.streams.items():
        is_hot = label in burnt or "hot" in (start.port, finish.port)
        lines.append(f"{'hot: ' * is_hot}{end(start, True)} -{label}-> {end(finish, False)}")
    return "\n".join(lines)


def _attempts(layout: Layout) -> Iterator[Schematic]:
    for seed in range(_ATTEMPTS if len(layout.parts) <= 25 else 1):
        places = _Annealing(layout, seed).settled()
        for spread in (1, 2):  # a crowded plant may leave no room for a pipe
            with suppress(ThermoError):
                yield Schematic(_description(layout, places, spread))
                break


@cached_words_up_to(32)
def schematic_of(layout: Layout) -> Schematic:
    if any(part.place for part in layout.parts.values()):
        return Schematic(_description(layout, {}))
    drawn = []
    for schematic in _attempts(layout):
        drawn.append((len(schematic.faults()), *schematic.detours, schematic))
        is_settled = len(drawn) > (len(layout.parts) > 6)  # a first try is often a poor one
        if is_settled and any(each[:2] == (0, 0) for each in drawn):
            break
    if not drawn:
        raise ThermoError(tr("No drawing was found for this layout. Give each part a position."))
    return min(drawn, key=lambda each: each[:3])[-1]
