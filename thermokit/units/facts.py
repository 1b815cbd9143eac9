"""What arithmetic and conversion need to know about a unit, worked out once for each unit."""

from functools import lru_cache
from typing import Literal, NamedTuple

from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.pint_private import PintQuantity, UnitKey, offset_units
from thermokit.units.registry import registry

Kind = Literal["temperature", "pressure", "speed", "ratio", "other"]
"""A unit's dimension. A "speed" is one of rotation, 1/time."""

_KINDS: dict[object, Kind] = {
    registry.get_dimensionality("K"): "temperature",
    registry.get_dimensionality("Pa"): "pressure",
    registry.get_dimensionality("1/s"): "speed",
    registry.get_dimensionality(""): "ratio",
}
_TURNS = {"counted_turn", "turn_per_minute", "turn_per_second", "hertz"}
_ANGLES = {"radian", "degree"}
_KELVIN, _CELSIUS = ("kelvin", 1), ("degree_Celsius", 1)
_SHIFTS: dict[object, float] = {
    (_CELSIUS, _KELVIN): ZERO_CELSIUS,
    (_KELVIN, _CELSIUS): -ZERO_CELSIUS,
}


class UnitFacts(NamedTuple):
    kind: Kind
    has_offset: bool
    """True for °C, °F and gauge pressures."""
    is_delta: bool
    """True if it holds a unit that is only for differences, such as Δ°C."""
    counts: Literal["turns", "radians"] | None
    kelvins: float
    """The size of one degree in K, for a unit of temperature; 0 for any other."""


@lru_cache(maxsize=4096)
def unit_facts(key: UnitKey) -> UnitFacts:
    kind = _KINDS.get(PintQuantity(1.0, key).dimensionality, "other")
    turns, angles = bool(_TURNS & set(key)), bool(_ANGLES & set(key))
    return UnitFacts(
        kind,
        has_offset=bool(offset_units(key)),
        is_delta=any(name.startswith("delta_") for name in key),
        counts=None if turns == angles else "turns" if turns else "radians",
        kelvins=float(registry.get_root_units(key)[0]) if kind == "temperature" else 0.0,
    )


@lru_cache(maxsize=4096)
def factor_and_shift(source: UnitKey, target: UnitKey) -> tuple[float, float] | None:
    """The factor and then the term that give Pint's own result, to the last digit. Or None."""
    if shift := _SHIFTS.get((*source.items(), *target.items())):
        return 1.0, shift
    if PintQuantity(1.0, source).dimensionality != PintQuantity(1.0, target).dimensionality:
        return None
    if offset_units(source) or offset_units(target):
        return None
    return float(registry.convert(1.0, source, target)), 0.0
