"""Common mistakes, and the numbers that the working gives when it is redone with one of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from thermokit.problems.fuel_check import FuelCheck
from thermokit.problems.step import Step
from thermokit.problems.working import Working
from thermokit.processes.combustion import Combustion
from thermokit.properties.gases.vapour import latent_heat
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.quantity import make
from thermokit.units.si import to_si

Numbers = Mapping[str, float]
"""Steps' values in SI units, by name."""

_FACTORS = {
    1000: "Check the prefixes of the units, such as J and kJ, or kW and MW.",
    100: "Check per cent against fractions, and bar against kPa.",
    60: "Check minutes against seconds.",
    3600: "Check hours against seconds.",
    2: "Check for a missing or an extra 2.",
}


class Mistake(NamedTuple):
    """What was done, and the value that it gives to the step in which it was made."""

    text: str
    number: float


def slips_in_the_answer(step: Step, number: float) -> Iterator[Mistake]:
    """Mistakes in writing down a value that was worked out as `number`."""
    if step.is_temperature:
        yield Mistake("The number is in kelvin, and the unit is °C.", number + ZERO_CELSIUS)
        yield Mistake("The number is in °C, and the unit is kelvin.", number - ZERO_CELSIUS)
        yield Mistake("The sign is wrong.", 2 * ZERO_CELSIUS - number)
        return
    yield Mistake("The sign is wrong.", -number)
    for factor, advice in _FACTORS.items():
        yield Mistake(f"It is too large by a factor of {factor}. {advice}", number * factor)
        yield Mistake(f"It is too small by a factor of {factor}. {advice}", number / factor)
    if step.unit == "bar":
        text = "A gauge pressure was taken for an absolute one: they differ by 1.013 bar."
        yield from (Mistake(text, number + sign * ATMOSPHERE) for sign in (1, -1))


def mistakes_in(step: Step, work: Working, numbers: Numbers) -> Iterator[Mistake]:
    """Mistakes of method in one step, when its inputs have these numbers."""
    inputs = [work[name] for name in step.inputs]
    if step.template and not step.is_copy:
        yield from _in_celsius(step, inputs, numbers)
        for other in inputs:
            if other.symbol.startswith("eta") and 0 < numbers[other.name] < 1:
                text = f"In {step.symbol}, the efficiency {other.symbol} is applied upside down."
                turned = {**numbers, other.name: 1 / numbers[other.name]}
                yield Mistake(text, step.worked_from(turned))
            if other.symbol == f"{step.symbol}s":
                text = f"The isentropic value {other.symbol} is used for the real {step.symbol}."
                yield Mistake(text, numbers[other.name])
    if step.kind == "given" and step.unit == "bar" and step.name in work.problem.givens:
        zero = to_si(make(0.0, work.problem.givens[step.name].unit))
        if zero:
            text = f"{step.symbol} is a gauge pressure, and it is used as an absolute one."
            yield Mistake(text, step.number - zero)
    if step.symbol.startswith("lhv") and (latent := _heat_of_condensing(step, work)):
        text = "The higher heating value is used for the lower one."
        yield Mistake(text, numbers[step.name] + latent)
    yield from _wet_for_dry(step, work)


def _in_celsius(step: Step, inputs: Sequence[Step], numbers: Numbers) -> Iterator[Mistake]:
    celsius = {
        other.name: numbers[other.name] - ZERO_CELSIUS for other in inputs if other.is_temperature
    }
    if celsius:
        number = step.worked_from({**numbers, **celsius})
        text = f"In {step.symbol}, temperatures are put in as °C where the formula needs kelvin."
        yield Mistake(text, number + ZERO_CELSIUS * step.is_temperature)


def _heat_of_condensing(step: Step, work: Working) -> float:
    """The latent heat of the water from one unit of fuel, or zero if no fuel fits this step."""
    solution = work.solution
    holders = [*solution.values(), *solution.checks]
    for fuel in (thing.fuel for thing in holders if isinstance(thing, Combustion | FuelCheck)):
        heat = fuel.water * make(latent_heat(), "kJ/kg")
        if heat.dimensionality == getattr(step.value, "dimensionality", None):
            return to_si(heat)
    return 0.0


def _wet_for_dry(step: Step, work: Working) -> Iterator[Mistake]:
    if step.kind == "given":
        return
    swaps = [
        ("_dry", "_wet", "wet", "dry"),
        ("_dry", "", "wet", "dry"),
        ("_wet", "_dry", "dry", "wet"),
    ]
    for old, new, used, needed in swaps:
        other = step.name.replace(old, new)
        if other != step.name and other in work and work[other].unit == step.unit:
            text = f"In {step.symbol}, the {used} gas is used where the {needed} gas is needed."
            yield Mistake(text, work[other].number)
            return


def consequences(steps: Sequence[Step], work: Working) -> dict[str, list[Mistake]]:
    """For each step, what it becomes after one mistake of method in it or in an earlier step."""
    right = {step.name: step.number for step in steps}
    found: dict[str, list[Mistake]] = {step.name: [] for step in steps}
    for index, first in enumerate(steps):
        for text, number in mistakes_in(first, work, right):
            if not math.isfinite(number) or math.isclose(number, first.number, rel_tol=1e-6):
                continue
            numbers, changed = {**right, first.name: number}, {first.name}
            for step in steps[index + 1 :]:
                if not changed.isdisjoint(step.inputs):
                    numbers[step.name] = step.worked_from(numbers)
                    changed.add(step.name)
            for name in changed:
                found[name].append(Mistake(text, numbers[name]))
    return found
