"""Applies the rules on names to values, and warns where a name alone had to decide."""

from thermokit.errors import warn
from thermokit.language.sentences import tr, tr_later
from thermokit.units.meaning import COLDEST_KELVIN, DIFFERENCE, LEVEL
from thermokit.units.names import names_a_place, read_name
from thermokit.units.quantity import Quantity, difference_unit

LARGEST_USUAL_MARGIN = 100
"""In degrees. T_superheat = 10 °C may be a difference, and T_superheat = 500 °C is not."""
# By whether it is a temperature, and whether it was read as a level.
_DOUBTS = {
    (True, True): tr_later(
        "{name} = {value} was read as the temperature {level}, but it may be a difference of "
        "{difference}."
    ),
    (True, False): tr_later(
        "{name} = {value} was read as a difference of {difference}, but it may be the temperature "
        "{level}."
    ),
    (False, True): tr_later(
        "{name} = {value} was read as the pressure {level}, but it may be a difference of "
        "{difference}."
    ),
    (False, False): tr_later(
        "{name} = {value} was read as a difference of {difference}, but it may be the pressure "
        "{level}."
    ),
}


def settled(name: str, value: Quantity) -> Quantity:
    """A temperature or pressure that does not know its meaning takes it from a plain name."""
    kind = value.facts.kind
    if kind not in ("temperature", "pressure") or value.meaning in (LEVEL, DIFFERENCE):
        return value
    role, plain = read_name(name, kind)
    if role == "difference" and plain and not value.facts.has_offset:
        return value.meant_as(DIFFERENCE)
    if role == "level" and plain and value.kelvins >= COLDEST_KELVIN:
        return value.meant_as(LEVEL)
    return value


def warn_if_name_is_unclear(name: str, reading: Quantity, remedy: str, *, is_given: bool) -> None:
    """Warn if only an unclear name says how to read a value in °C, °F or a gauge unit.

    remedy    tells the user how to say which reading is meant
    is_given  under a name that says nothing, a given warns only if its size fits a difference
    """
    kind = reading.facts.kind
    role, plain = read_name(name, kind)
    number = reading.magnitude
    unlikely = isinstance(number, float) and not 0 <= number < LARGEST_USUAL_MARGIN
    if (
        role is None
        and kind == "temperature"
        and not ((is_given and unlikely) or names_a_place(name))
    ):
        role = "level"
    if plain or role is None:
        return
    if role == "level" and name.startswith("T") and unlikely:
        return
    unit = "K" if kind == "temperature" else "bar"
    level, difference = reading.to(unit), Quantity(number, difference_unit(reading)).to(unit)
    doubt = _DOUBTS[kind == "temperature", role == "level"]
    warn(f"{tr(doubt, name=name, value=reading, level=level, difference=difference)} {remedy}")
