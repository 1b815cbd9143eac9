"""The rows of the tables notebook, and the states that straight lines between them give.

A fluid or a range that the notebook does not print gets rows with the same spacing.
"""

from bisect import bisect
from collections.abc import Callable, Sequence
from functools import lru_cache

from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.real import RealFluid
from thermokit.steps.tables import Line, Table, around, between
from thermokit.units.constants import ZERO_CELSIUS

_DECADE = [10, 11, 12, 13, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 65, 70, 80, 90]
_BARS = [round(step * 10.0**power, 6) for power in range(-4, 3) for step in _DECADE]
_STEAM_BARS = [*(p for p in _BARS if p < 100), *range(100, 1001, 10)]
_LIQUID_BARS: dict[str, Sequence[float]] = {
    "water": [0.2, 0.5, 1, 2, 5, 10, 15, 25, 35, 50, 75, 100, 125, 150, 175, 200, 220],
    "ammonia": [2, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100],
    "CO2": [15, 20, 30, 40, 50, 60],
    "R22": [10, 15, 20, 28],
    "R32": [10, 20, 30, 40],
}
_OTHER_LIQUID_BARS = [5, 10, 15, 20, 25, 32]
_HOT = [*range(420, 500, 20), *range(500, 2001, 25)]
_CELSIUS: dict[str, Sequence[float]] = {
    "saturated water": [0.01, *range(2, 100, 2), *range(100, 371, 5), 373.9],
    "saturated": range(-270, 700, 2),
    "liquid water": [5, 10, 15, *range(20, 300, 10), *range(300, 371, 5)],
    "water": [*range(20, 420, 20), *_HOT],
    "dense water": [*range(310, 420, 10), *_HOT],
    "air": [*range(-200, 200, 20), *range(200, 600, 25), *range(600, 2001, 50)],
    "other": [*range(-270, 160, 10), *range(160, 2001, 20)],
}
PRINTED_REFRIGERANTS = ("ammonia", "CO2", "propane", "R134a", "R22", "R32", "R404A", "R507A")
TABLE_UNITS = {"T": "°C", "p": "bar", "v": "m³/kg", "u": "kJ/kg", "h": "kJ/kg", "s": "kJ/(kg K)"}


@lru_cache(maxsize=256)
def interpolated(fluid: RealFluid, exact: Point, known: str) -> Line:
    """The state as a student finds it from the two properties that `known` names."""
    if exact.x is None:
        return _in_two_blocks(fluid, exact, known)
    if "x" in known:
        return _saturated(fluid, exact, known.replace("x", ""), exact.x)
    entry, other = known[0], known[1]
    if entry not in "pT":
        raise ValueError("no table is entered with such a pair")
    return _between([_saturated(fluid, exact, entry, x) for x in (0, 1)], other, exact)


def _saturated(fluid: RealFluid, exact: Point, entry: str, x: float) -> Line:
    is_water = fluid.name == "water"
    if is_water and entry == "p":
        column, own = "p", exact.p
        values = [1e5 * p for p in _BARS if fluid.p_min < 1e5 * p < fluid.p_top]
    else:
        column, own = "T", exact.T
        kelvins = (T + ZERO_CELSIUS for T in _CELSIUS["saturated" + " water" * is_water])
        values = [T for T in kelvins if fluid.T_min < T < fluid.T_critical]

    def row(value: float) -> Line:
        liquid, vapour = (printed_row(fluid, **{column: value}, x=end) for end in (0, 1))
        return between(liquid, vapour, "x", x)

    # A blend's temperature is not that of its rows, so the search takes a few more of them.
    return _along(around(values, own, 4 if fluid.glides else 1), row, entry, exact)


def _in_two_blocks(fluid: RealFluid, exact: Point, known: str) -> Line:
    is_liquid = exact.phase == "compressed liquid"
    bars = _STEAM_BARS if fluid.name == "water" else _BARS
    if is_liquid:
        printed = _LIQUID_BARS.get(fluid.name, _OTHER_LIQUID_BARS)
        bars = [
            *(p for p in bars if p < printed[0]),
            *printed,
            *(p for p in bars if p > printed[-1]),
        ]
    across, along = (known[0], known[1]) if "p" in known else (known[1], known[0])
    pressures = around([1e5 * p for p in bars], exact.p)
    blocks = [_in_block(fluid, p, along, exact, is_liquid) for p in pressures]
    return _between(blocks, across, exact)


def _in_block(fluid: RealFluid, p: float, entry: str, exact: Point, is_liquid: bool) -> Line:
    name = fluid.name
    if name == "water":
        name = "liquid water" if is_liquid else "dense water" if p >= 100e5 else name
    celsius = _CELSIUS.get(name, _CELSIUS["other"])
    kelvins = [T + ZERO_CELSIUS for T in celsius if fluid.T_min < T + ZERO_CELSIUS < fluid.T_max]
    boiling = None
    if fluid.p_min < p < fluid.p_top:
        boiling = fluid.flash(p=p, x=float(not is_liquid)).T
        kept = (T for T in kelvins if (boiling - 1 > T if is_liquid else boiling + 1 < T))
        kelvins = sorted([*kept, boiling])

    def row(T: float) -> Line:
        return printed_row(
            fluid, p=p, **({"x": float(not is_liquid)} if boiling == T else {"T": T})
        )

    return _along(around(kelvins, exact.T, 3), row, entry, exact)


def _along(keys: Sequence[float], row: Callable[[float], Line], entry: str, exact: Point) -> Line:
    """Between the two rows whose `entry` lies around the exact state's. It rises with the keys."""
    above = bisect(
        keys, getattr(exact, entry), 1, len(keys) - 1, key=lambda k: row(k).values[entry]
    )
    return _between([row(key) for key in keys[above - 1 : above + 1]], entry, exact)


def _between(two: Sequence[Line], entry: str, exact: Point) -> Line:
    return between(two[0], two[1], entry, getattr(exact, entry))


@lru_cache(maxsize=2048)
def printed_row(fluid: Fluid, **two: float) -> Line:
    """A state with the digits that the tables print."""
    point, table = fluid.flash(**two), Table("", "")
    values = {name: table.printed(getattr(point, name), unit) for name, unit in TABLE_UNITS.items()}
    return Line(values | {"x": two.get("x", 0.0)})
