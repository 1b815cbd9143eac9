"""The conventional symbols: each one's size, ports and strokes, about its centre."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import copysign, cos, pi, sin
from typing import NamedTuple

from thermokit.language.sentences import tr_later
from thermokit.pictures.palette import INK, ORANGE, PAPER, SKY, VERMILION

Point = tuple[float, float]

STEEL, WATER, WARM = "#E9ECEF", "#CFE6F5", "#FCE8CF"
_THROUGH = {"in": "left right", "out": "left right"}


class Port(NamedTuple):
    """A point on the outline, and the direction in which a pipe leaves it."""

    x: float
    y: float
    dx: int
    dy: int


class Stroke(NamedTuple):
    """A polyline, or a closed shape if it has a fill."""

    points: Sequence[Point]
    fill: str | None = None
    colour: str = INK
    """Empty for a fill without an outline."""


@dataclass(frozen=True)
class Symbol:
    """`half` is half the width and height. `groups` names sets of ports, separated by spaces.

    The groups "in", "out" and "shaft" are used where a link names no port.
    """

    half: tuple[float, float]
    strokes: Sequence[Stroke]
    ports: dict[str, Port]
    groups: dict[str, str] = field(default_factory=dict)
    letter: str = ""


def _sides(a: float, b: float) -> dict[str, Port]:
    return {
        "left": Port(-a, 0, -1, 0),
        "right": Port(a, 0, 1, 0),
        "top": Port(0, b, 0, 1),
        "bottom": Port(0, -b, 0, -1),
    }


def _spread(a: float, b: float) -> dict[str, Port]:
    """The middle of each side, and more ports every half unit: left+1, top-1 and so on."""
    ports = _sides(a, b)
    for name, port in list(ports.items()):
        room = int(((a if port.dy else b) - 0.2) / 0.5)
        for step in (n for n in range(-room, room + 1) if n):
            moved = port._replace(x=step / 2) if port.dy else port._replace(y=step / 2)
            ports[f"{name}{step:+d}"] = moved
    return ports


def _rectangle(a: float, b: float) -> list[Point]:
    return [(-a, -b), (a, -b), (a, b), (-a, b)]


def circle(radius: float, y: float = 0.0) -> list[Point]:
    angles = (2 * pi * (step + 0.5) / 32 for step in range(32))
    return [(radius * cos(angle), y + radius * sin(angle)) for angle in angles]


def _rounded(a: float, b: float, radius: float = 0.22) -> list[Point]:
    return [(x + copysign(a - radius, x), y + copysign(b - radius, y)) for x, y in circle(radius)]


def _zigzag(a: float) -> list[Point]:
    teeth = enumerate((0, 1, -1, 1, -1, 0))
    return [(-a, 0), *((0.264 * a * (step - 2.5), 0.17 * tooth) for step, tooth in teeth), (a, 0)]


def _flame(y: float) -> Stroke:
    xs = [0, 0.13, 0.19, 0.17, 0.1, 0.07, -0.02, -0.04, -0.11, -0.18, -0.18, -0.12]
    ups = [0, 0.04, 0.16, 0.28, 0.38, 0.27, 0.52, 0.33, 0.37, 0.24, 0.13, 0.04]
    return Stroke([(x, y + up) for x, up in zip(xs, ups, strict=True)], ORANGE, VERMILION)


def _machine(widens: bool) -> Symbol:
    """A turbine widens along the flow, left to right, and a compressor narrows."""
    first, last = (0.3, 0.62) if widens else (0.62, 0.3)

    def edge(x: float, side: int) -> Port:
        return Port(x, side * (first + (last - first) * (x + 0.75) / 1.5), 0, side)

    ports = {"left": Port(-0.75, 0, -1, 0), "right": Port(0.75, 0, 1, 0)}
    for side, sign in (("top", 1), ("bottom", -1)):
        ports |= {
            f"in_{side}": edge(-0.5, sign),
            f"out_{side}": edge(0.5, sign),
            side: edge(0, sign),
        }
    ports |= {"bleed1": edge(-0.5, -1), "bleed2": edge(0, -1)}
    groups = {"in": "in_top in_bottom left", "out": "out_bottom out_top right"}
    groups |= {"bleed": "bottom top", "shaft": "left right"}
    groups["outlets"] = "out_bottom out_top right bottom top in_bottom"
    outline = [(-0.75, -first), (0.75, -last), (0.75, last), (-0.75, first)]
    return Symbol((0.75, 0.62), [Stroke(outline, STEEL)], ports, groups)


def _exchanger(fill: str) -> Symbol:
    """The tube runs left to right through the shell, whose ports are above and below."""
    ports = _sides(0.75, 0.42) | {k: v for k, v in _spread(0.75, 0.42).items() if v.dy}
    shell = " ".join(name for name, port in ports.items() if port.dy)
    groups = _THROUGH | {"tube": "left right", "shell": shell}
    strokes = [Stroke(_rectangle(0.75, 0.42), fill), Stroke(_zigzag(0.75))]
    return Symbol((0.75, 0.42), strokes, ports, groups)


def vessel(a: float, b: float) -> Symbol:
    """Partly full of liquid. The level lies between two rows of ports, above the middle one."""
    level, outline, ports = min(0.25, 0.45 * b), _rounded(a, b), _spread(a, b)
    liquid = [(x, min(y, level)) for x, y in outline]
    strokes = [Stroke(outline, PAPER, ""), Stroke(liquid, WATER, "")]
    strokes += [Stroke([(-a, level), (a, level)], colour=SKY), Stroke([*outline, outline[0]])]
    groups = {
        "vapour": " ".join(name for name, port in ports.items() if port.y > level),
        "liquid": " ".join(name for name, port in ports.items() if port.y < level),
    }
    return Symbol((a, b), strokes, ports, groups)


def drum(a: float, b: float) -> Symbol:
    """A vessel that pipes enter below the water level, and leave at the top."""
    body = vessel(a, b)
    top = " ".join(name for name in body.ports if name.startswith("top"))
    return replace(body, groups=body.groups | {"in": body.groups["liquid"], "out": top})


def _coil_vessel() -> Symbol:
    """The coil lies in the liquid, and both of its ends are on the left side."""
    body = vessel(1, 1.25)
    turns = [(0.55 if step % 2 else -0.55, -(step - 1) / 6) for step in range(1, 8)]
    coil = Stroke([(-1, 0), *turns, (-1, -1)])
    shell = {name: port for name, port in body.ports.items() if port.dx >= 0 or port.y > 0}
    ends = {"coil_top": body.ports["left"], "coil_bottom": body.ports["left-2"]}
    groups = {"vapour": body.groups["vapour"], "coil": " ".join(ends)}
    groups["liquid"] = " ".join(name for name in body.groups["liquid"].split() if name in shell)
    groups["in"] = groups["out"] = " ".join(shell)
    return Symbol(body.half, [*body.strokes, coil], shell | ends, groups)


def _round(radius: float, *strokes: Stroke, letter: str = "", fill: str = STEEL) -> Symbol:
    body = Stroke(circle(radius), fill)
    return Symbol((radius, radius), [body, *strokes], _sides(radius, radius), letter=letter)


def box(a: float, b: float) -> Symbol:
    """A plain control volume."""
    return Symbol((a, b), [Stroke(_rectangle(a, b), STEEL)], _spread(a, b))


_TUBE = [(0, -0.75), (0, -0.62), (0.48, -0.62), (0.48, 0.1), (-0.42, 0.22), (0.42, 0.4)]
_TUBE += [(-0.42, 0.55), (0, 0.62), (0, 0.75)]
_PISTON = [(-0.42, -0.05), (0.42, -0.05), (0.42, 0.25), (-0.42, 0.25)]

# The keys are code. They are translated only in an alt text, for a part that has no label.
SYMBOLS = {
    tr_later("turbine"): _machine(widens=True),
    tr_later("compressor"): _machine(widens=False),
    tr_later("exchanger"): _exchanger(PAPER),
    tr_later("heater"): _exchanger(WARM),
    tr_later("cooler"): _exchanger(WATER),
    tr_later("evaporator"): _exchanger(WATER),
    tr_later("boiler"): Symbol(
        (0.75, 0.75),
        [Stroke(_rectangle(0.75, 0.75), WARM), Stroke(_TUBE), _flame(-0.5)],
        _spread(0.75, 0.75),
        {"in": "bottom", "out": "top"},
    ),
    tr_later("combustor"): Symbol(
        (0.6, 0.42), [Stroke(_rounded(0.6, 0.42), WARM), _flame(-0.27)], _sides(0.6, 0.42)
    ),
    tr_later("condenser"): _round(0.55, Stroke(_zigzag(0.42)), fill=WATER),
    tr_later("pump"): _round(0.33),
    tr_later("generator"): _round(0.36, letter="G"),
    tr_later("motor"): _round(0.36, letter="M"),
    tr_later("valve"): Symbol(
        (0.27, 0.17),
        [Stroke([(-0.27, -0.17), (0.27, 0.17), (0.27, -0.17), (-0.27, 0.17)], PAPER)],
        _sides(0.27, 0.0),
        _THROUGH,
    ),
    tr_later("tank"): vessel(0.75, 0.45),
    tr_later("vessel"): vessel(0.45, 0.75),
    tr_later("drum"): drum(1.25, 0.45),
    "coil_vessel": _coil_vessel(),
    tr_later("engine"): Symbol(
        (0.5, 0.75),
        [
            Stroke(_rectangle(0.5, 0.75), WARM),
            Stroke(_PISTON, STEEL),
            Stroke(circle(0.18, y=-0.5), STEEL),
            Stroke([(0, 0.1), (0.16, -0.42), (0, -0.5)]),
        ],
        _spread(0.5, 0.75),
        {"in": "left+1 top", "out": "right+1 top", "shaft": "left-1 right-1"},
    ),
    "dot": Symbol((0.06, 0.06), [Stroke(circle(0.06), INK)], _sides(0.06, 0.06)),
}
