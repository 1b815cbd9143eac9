"""How far correct work on paper may be from the exact value of each step."""

import math
from collections.abc import Mapping, Sequence

from thermokit.problems.step import Step
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.si import in_unit_from_si, si_factor

RULE = 0.01
LEAST_KELVIN = 0.5
"""A temperature's 1 % is counted from 0 °C, so near 0 °C it needs this floor."""
_INTERPOLATED_VOLUME = 0.025
"""A straight line in v between pressures in the ratio 4:3 errs by 2.1 % for an ideal gas, and by
a little more for a real vapour."""


def paper_errors(steps: Sequence[Step]) -> dict[str, float]:
    """The error, in SI units, that four digits and the paper shortcuts can leave in each step.

    Every step is taken to be rounded to four digits, or replaced by its shortcut. These errors
    are carried through the later steps to first order, and added with their worst signs.
    """
    numbers = {step.name: step.number for step in steps}
    causes: dict[str, dict[str, float]] = {}
    for step in steps:
        own = causes[step.name] = {}
        for name in dict.fromkeys(step.inputs if not step.is_yes_or_no else ()):
            slope = _slope(step, name, numbers) if causes[name] else 0.0
            for cause, error in causes[name].items():
                own[cause] = own.get(cause, 0.0) + slope * error
        if step.kind not in ("given", "constant") and not step.is_copy and not step.is_yes_or_no:
            shortcut = abs(numbers[step.shortcut] - step.number) if step.shortcut else 0.0
            own[step.name] = _fourth_digit(step) / 2 + shortcut + _interpolation(step)
    return {name: sum(map(abs, errors.values())) for name, errors in causes.items()}


def tolerance(step: Step, paper_error: float) -> float:
    """The allowed error in SI units: one per cent, or the paper error where that is more."""
    if step.is_temperature:
        return max(RULE * abs(step.number - ZERO_CELSIUS), LEAST_KELVIN, paper_error)
    return max(RULE * abs(step.number), paper_error)


def _interpolation(step: Step) -> float:
    is_superheated = step.table is not None and step.table.title.startswith("Superheated")
    return _INTERPOLATED_VOLUME * step.number if is_superheated and step.unit == "m³/kg" else 0.0


def _fourth_digit(step: Step) -> float:
    unit = "K" if step.is_temperature else step.unit
    shown = abs(in_unit_from_si(step.number, unit))
    if not shown > 0:
        return 0.0
    return 10.0 ** (math.floor(math.log10(shown)) - 3) * si_factor(unit)


def _slope(step: Step, name: str, numbers: Mapping[str, float]) -> float:
    """A step's slope against one input. A table may end on one side, so both are tried."""
    if step.is_copy:
        return 1.0
    for change in (1e-5 * sign * (abs(numbers[name]) or 1) for sign in (1, -1)):
        moved = step.worked_from({**numbers, name: numbers[name] + change})
        if math.isfinite(moved):
            return (moved - step.number) / change
    return 0.0
