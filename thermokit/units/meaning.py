"""Whether a value is a level or a difference, and how arithmetic carries that along.

A level is a temperature or a pressure, counted from a true zero. Only a level can be shown in °C,
°F or a gauge unit. A meaning never changes the number of kelvin or pascal that a value holds.
"""

from typing import NamedTuple

COLDEST_KELVIN = 50
"""No working fluid of the course is this cold, so fewer kelvin are likely a difference."""

USUAL_KELVIN = 200
"""A value typed with at least this many kelvin is likely a temperature."""


class Meaning(NamedTuple):
    levels: float
    """How many levels were added up: 1 for T, 0 for T_2 − T_1, 2 for T_1 + T_2."""
    sure: bool


LEVEL = Meaning(1.0, True)
DIFFERENCE = Meaning(0.0, True)
LIKELY_LEVEL = Meaning(1.0, False)
LIKELY_DIFFERENCE = Meaning(0.0, False)
UNDECIDED = Meaning(float("inf"), False)
"""Typed in a unit that fits both, as in Q(5, "K"). A computed value such as q/cp has None."""


def guess_from_size(kelvins: float) -> Meaning | None:
    if kelvins < COLDEST_KELVIN:
        return LIKELY_DIFFERENCE
    return LIKELY_LEVEL if kelvins >= USUAL_KELVIN else None


def of_sum(left: Meaning | None, right: Meaning | None, sign: int) -> Meaning | None:
    """The meaning of left + sign × right.

    >>> of_sum(LEVEL, LEVEL, -1) == DIFFERENCE, of_sum(LEVEL, None, 1) == LIKELY_LEVEL
    (True, True)
    """
    if right is not None:
        right = Meaning(sign * right.levels, right.sure)
    if left is None or right is None:
        known = left or right
        if known is None or known.levels == 0:
            return None
        # T + q/cp is a temperature, and h/cp − T is a difference.
        return Meaning(max(known.levels, 0.0), False)
    levels = _without_noise(left.levels + right.levels)
    if left.levels * right.levels < 0 and not levels.is_integer():
        return LIKELY_DIFFERENCE  # T_1*r**k − T_1
    return Meaning(levels, left.sure and right.sure)


def of_multiple(meaning: Meaning | None, factor: float, is_small: bool) -> Meaning | None:
    """The meaning of a value times a plain number. `is_small` says the result is no usual level.

    >>> of_multiple(Meaning(2, True), 0.5, is_small=False) == LEVEL
    True
    """
    if meaning is None or abs(factor) == 1:
        return meaning and Meaning(meaning.levels * factor, meaning.sure)
    if meaning.levels == 0:
        # Half a difference is a difference, but COP × (T_hot − T_cold) is T_cold.
        return Meaning(0.0, meaning.sure and is_small)
    levels = _without_noise(meaning.levels * factor)
    return Meaning(levels, meaning.sure and levels == 1)


def _without_noise(levels: float) -> float:
    return round(float(levels), 12)
