"""Common mistakes, and the numbers that the working gives when it is redone with one of them."""

import ast
import math
from collections import Counter
from collections.abc import Callable, Container, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from thermokit.language.sentences import tr, tr_later
from thermokit.problems.fuel_check import FuelCheck
from thermokit.problems.step import Step
from thermokit.problems.working import Working
from thermokit.processes.combustion import Combustion
from thermokit.properties.gases.vapour import latent_heat
from thermokit.steps.formulas import parsed
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.quantity import make
from thermokit.units.si import si_factor, to_si

Numbers = Mapping[str, float]
"""Steps' values in SI units, by name."""

_FACTORS = {
    1000: tr_later("Check the prefixes of the units, such as J and kJ, or kW and MW."),
    100: tr_later("Check per cent against fractions, and bar against kPa."),
    60: tr_later("Check minutes against seconds."),
    3600: tr_later("Check hours against seconds."),
    2: tr_later("Check for a missing or an extra 2."),
}
_HUNDRED_BY_UNIT = {
    "": tr_later("Check per cent against fractions."),
    "bar": tr_later("Check bar against kPa."),
}
_NEARLY_ONE = 0.01
"""To leave out a factor this near to one, such as cp = 1.005, is only a rounding."""


class Mistake(NamedTuple):
    """What was done, and the value that it gives to one step."""

    text: str
    number: float
    outcome: Numbers | None = None
    """The values of all the steps that it changes, if it is the only mistake."""
    is_everywhere: bool = False


def slips_in_the_answer(step: Step, number: float) -> Iterator[Mistake]:
    """Mistakes in writing down a value that was worked out as `number`."""
    if step.is_temperature:
        yield Mistake(tr("The number is in kelvin, and the unit is °C."), number + ZERO_CELSIUS)
        yield Mistake(tr("The number is in °C, and the unit is kelvin."), number - ZERO_CELSIUS)
        yield Mistake(tr("The sign is wrong."), 2 * ZERO_CELSIUS - number)
        text = tr("It is 1000 times too small. Write thousands with no comma or point.")
        for zero in (zero for zero in (0, ZERO_CELSIUS) if number - zero >= 1000):
            yield Mistake(text, zero + (number - zero) / 1000)
        return
    yield Mistake(tr("The sign is wrong."), -number)
    for factor, advice in _FACTORS.items():
        advice = _HUNDRED_BY_UNIT.get(step.unit, advice) if factor == 100 else advice
        large = tr("It is too large by a factor of {factor}.", factor=factor)
        small = tr("It is too small by a factor of {factor}.", factor=factor)
        yield Mistake(f"{large} {tr(advice)}", number * factor)
        yield Mistake(f"{small} {tr(advice)}", number / factor)
    if step.unit == "bar":
        text = tr("Gauge and absolute pressure are mixed up: they differ by 1.013 bar.")
        yield from (Mistake(text, number + sign * ATMOSPHERE) for sign in (1, -1))


def other_results(
    step: Step, work: Working, is_near: Callable[[float], bool], but: Container[Step]
) -> Iterator[Mistake]:
    """The results of the same kind that a student may have found in place of this one."""
    for other in work.shown:
        if other.unit == step.unit and other.kind == "formula" and is_near(other.number):
            is_another = other.symbol != step.symbol and not (other.is_copy or other.trial)
            if is_another and other not in but and _is_efficiency(other) == _is_efficiency(step):
                text = tr(
                    "This is the value of {other}, and {symbol} is asked.",
                    other=other.symbol,
                    symbol=step.symbol,
                )
                yield Mistake(text, other.number)


def mistakes_in(step: Step, work: Working, numbers: Numbers) -> Iterator[Mistake]:
    """Mistakes of method in one step, when its inputs have these numbers."""
    inputs = [work[name] for name in step.inputs]
    if ideal := isentropic_twin(step, work):
        text = tr(
            "The isentropic value {ideal} is used for the real {symbol}.",
            ideal=ideal.symbol,
            symbol=step.symbol,
        )
        yield Mistake(text, numbers.get(ideal.name, ideal.number))
    if step.template and not step.is_copy and not step.is_yes_or_no:
        yield from _in_celsius(step, work, numbers)
        for other in inputs:
            if _is_efficiency(other) and 0 < numbers[other.name] < 1:
                text = tr(
                    "In {symbol}, the efficiency {efficiency} is applied upside down.",
                    symbol=step.symbol,
                    efficiency=other.symbol,
                )
                turned = {**numbers, other.name: 1 / numbers[other.name]}
                yield Mistake(text, step.worked_from(turned))
        for factor in () if ideal in inputs else _factors_of(step, work):
            text = tr(
                "In {symbol}, the factor {factor} is left out.",
                symbol=step.symbol,
                factor=factor.symbol,
            )
            yield Mistake(text, step.worked_from({**numbers, factor.name: si_factor(factor.unit)}))
    if step.kind == "given" and step.unit == "bar" and step.name in work.problem.givens:
        zero = to_si(make(0.0, work.problem.givens[step.name].unit))
        if zero:
            text = tr(
                "{symbol} is a gauge pressure, and it is used as an absolute one.",
                symbol=step.symbol,
            )
            yield Mistake(text, step.number - zero)
    if step.symbol.startswith("lhv") and (latent := _heat_of_condensing(step, work)):
        text = tr("The higher heating value is used for the lower one.")
        yield Mistake(text, numbers[step.name] + latent)
    yield from _wet_for_dry(step, work)


def isentropic_twin(step: Step, work: Working) -> Step | None:
    """The step that is this property after an ideal machine: h_2s for h_2."""
    if step.part and step.part.is_state and any(_is_efficiency(work[n]) for n in step.inputs):
        own = (work[name] for name in step.inputs if work[name].part is step.part)
        if ideal := next((other for other in own if other.unit == step.unit), None):
            return ideal
    named = (name for name in (*step.inputs, f"{step.name}s") if name in work)
    twins = (work[name] for name in named if work[name].symbol == f"{step.symbol}s")
    return next(
        (twin for twin in twins if twin.unit == step.unit and step.symbol[0] in "hTux"), None
    )


def _is_efficiency(step: Step) -> bool:
    return step.symbol.startswith("eta")


def _factors_of(step: Step, work: Working) -> Iterator[Step]:
    """The efficiencies, given shares and counts, and specific heats that multiply or divide."""
    if not step.template or step.is_copy:
        return
    givens = dict(work.problem.givens)
    for slot, other in zip(step.slots, (work[name] for name in step.inputs), strict=True):
        given = givens.get(other.name)
        is_share = given and not other.unit and (given.whole or 0 < other.number < 1)
        is_heat = other.unit == "kJ/(kg K)" and not (other.part and other.part.is_state)
        is_not_one = abs(other.number / si_factor(other.unit) - 1) > _NEARLY_ONE
        if (is_share or is_heat or _is_efficiency(other)) and is_not_one:
            yield from [other] * (slot in _only_factors(step.template))


@lru_cache(maxsize=4096)
def _only_factors(template: str) -> set[str]:
    """The names in a formula that stand nowhere but in products and quotients."""
    factors, others = set[str](), set[str]()
    for node in ast.walk(parsed(template)):
        is_product = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)
        names = (child.id for child in ast.iter_child_nodes(node) if isinstance(child, ast.Name))
        (factors if is_product else others).update(names)
    return factors - others


def _in_celsius(step: Step, work: Working, numbers: Numbers) -> Iterator[Mistake]:
    inputs = [work[name] for name in step.inputs if step.template and not step.is_copy]
    celsius = {
        other.name: numbers[other.name] - ZERO_CELSIUS for other in inputs if other.is_temperature
    }
    if celsius:
        number = step.worked_from({**numbers, **celsius})
        text = tr(
            "In {symbol}, temperatures are put in as °C where the formula needs kelvin.",
            symbol=step.symbol,
        )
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
    for old, new in (("_dry", "_wet"), ("_dry", ""), ("_wet", "_dry")):
        other = step.name.replace(old, new)
        if other != step.name and other in work and work[other].unit == step.unit:
            text = tr(
                "In {symbol}, the wet gas is used where the dry gas is needed."
                if old == "_dry"
                else "In {symbol}, the dry gas is used where the wet gas is needed.",
                symbol=step.symbol,
            )
            yield Mistake(text, work[other].number)
            return


def consequences(work: Working) -> dict[str, list[Mistake]]:
    """For each step, what it becomes after one mistake of method in it or in earlier steps."""
    steps = [step for step in work.shown if not step.is_yes_or_no]
    right = {step.name: step.number for step in steps}
    starts = [
        (mistake.text, {step.name: mistake.number})
        for step in steps
        for mistake in mistakes_in(step, work, right)
        if math.isfinite(mistake.number) and not math.isclose(mistake.number, step.number)
    ]
    in_one_step = len(starts)
    for factor, uses in Counter(f for step in steps for f in _factors_of(step, work)).items():
        if uses > 1:
            text = tr("The factor {factor} is left out everywhere.", factor=factor.symbol)
            starts.append((text, {factor.name: si_factor(factor.unit)}))
    found: dict[str, list[Mistake]] = {step.name: [] for step in steps}
    celsius = tr("Temperatures are put in as °C in all the formulas, and some need kelvin.")
    for index, (text, outcome) in enumerate([*starts, (celsius, {})]):
        numbers, is_in_celsius = right | outcome, index == len(starts)
        for step in steps:
            if is_in_celsius and (slip := next(_in_celsius(step, work, numbers), None)):
                numbers[step.name] = outcome[step.name] = slip.number
            elif not outcome.keys().isdisjoint(step.inputs):
                numbers[step.name] = outcome[step.name] = step.worked_from(numbers)
        for name, number in outcome.items():
            if math.isfinite(number) and not math.isclose(number, right[name]):
                found[name].append(Mistake(text, number, outcome, index >= in_one_step))
    return found
