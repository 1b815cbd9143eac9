"""Chooses a working's units, factors and digits, so that a calculator agrees with each line."""

import ast
import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from thermokit.problems.step import Step
from thermokit.steps.formulas import compiled, parsed, substituted, without_neutral_terms
from thermokit.units.quantity import make
from thermokit.units.si import in_unit_from_si, si_factor, to_si

_MOST_EXTRA_DIGITS = 6
_USUAL_DECIMALS = {"kJ/kg": 1, "kJ/(kg K)": 4}


class Sum(NamedTuple):
    """A formula for the numbers as they are shown, with any factors that their units need."""

    template: str
    factors: tuple[float, ...]
    scale: str = "K"
    """"K" or "°C": how its temperatures are written."""


class Calculator:
    """Works the steps as a student does: readings have the table's digits, and the rest follows.

    `steps` are those on show, each after its inputs. `ratio_units` are such as kg/kg, by step.
    """

    def __init__(self, steps: Sequence[Step], ratio_units: Mapping[str, str]) -> None:
        self.steps = {step.name: step for step in steps}
        self._originals, self._ratio_units = dict[str, Step](), dict[str, str]()
        for step in steps:
            self._originals[step.name] = self._originals[step.inputs[0]] if step.is_copy else step
            unit = ratio_units.get(step.name) or step.ratio_unit or self._inherited_ratio_unit(step)
            self._ratio_units[step.name] = unit.strip("?")
        self._numbers = self._from_printed_readings(steps)
        self._has_printed_readings = bool(self._numbers) and any(step.table for step in steps)
        self._numbers = self._numbers or {step.name: step.number for step in steps}
        self._extra_digits = dict.fromkeys(self.steps, 0)
        self._rounded: dict[tuple[str, str, int], tuple[float, int]] = {}
        formulas = [step for step in steps if step.template]
        self.unwritten = {
            s.name
            for s in steps
            if s.kind == "constant"
            and s.unit == "m³/Nm³"
            and math.isclose(s.number, si_factor(s.unit))
        }
        """Constants such as 1 m³/Nm³, which only make the units fit."""
        self.sums = {step.name: self._sum(step) for step in formulas}
        thermal = [step for step in formulas if self._has_temperatures(step)]
        need_kelvin = [step for step in thermal if not self._holds_in_celsius(step)]
        in_kelvin = any(step.is_temperature for step in need_kelvin) or len(need_kelvin) > 3
        self.scale = "K" if in_kelvin else "°C"
        """The scale of the temperatures, except in a line that needs kelvin."""
        for step in set(thermal).difference(need_kelvin):
            self.sums[step.name] = self.sums[step.name]._replace(scale=self.scale)
        checked = [step for step in formulas if not (step.is_copy or step.is_yes_or_no)]
        while any([self._add_a_digit(step) for step in reversed(checked)]):  # noqa: C419
            pass
        # The inputs now have all the digits that they may, so a line that is off keeps its result.
        for step in (step for step in checked if not self._agrees(step)):
            number = self._from_shown_inputs(step)
            if math.isfinite(number):
                unit = self.unit(step, self.sums[step.name].scale)
                self._carry_on(step, to_si(make(number, unit)))

    def _inherited_ratio_unit(self, step: Step) -> str:
        units = [self._ratio_units.get(name) for name in step.inputs]
        if step.unit or step.is_yes_or_no or not step.template or not any(units):
            return ""
        units = ["?" if o.unit else unit for o, unit in zip(self.inputs(step), units, strict=True)]
        return _ratio_unit(parsed(step.template), dict(zip(step.slots, units, strict=True)))

    def _shown_inputs(self, step: Step) -> list[float]:
        return [self.rounded(other, self.sums[step.name].scale)[0] for other in self.inputs(step)]

    def _from_shown_inputs(self, step: Step) -> float:
        return self._work_out(step, self._shown_inputs(step))

    def _carry_on(self, step: Step, number: float) -> None:
        self._numbers |= {name: number for name, first in self._originals.items() if first is step}
        self._rounded.clear()

    def _agrees(self, step: Step) -> bool:
        """Whether the numbers of its line give its result, to one unit of the last digit."""
        scale, result = self.sums[step.name].scale, self._from_shown_inputs(step)
        return abs(result - self.rounded(step, scale)[0]) <= 10.0 ** -self._decimals(step, scale)

    def _may_get_a_digit(self, step: Step) -> bool:
        # Beside readings of four or five digits, more than six would mean nothing.
        is_rough = self._has_printed_readings and step.role != "instead"
        return self._extra_digits[step.name] < (2 if is_rough else _MOST_EXTRA_DIGITS)

    def _from_printed_readings(self, steps: Sequence[Step]) -> dict[str, float]:
        """Each step's SI number. Empty if a formula then fails or a comparison turns."""
        numbers: dict[str, float] = {}
        for step in steps:
            is_moved = step.role == "instead" or any(
                numbers[s.name] != s.number for s in self.inputs(step)
            )
            number = step.worked_from(numbers) if step.template and is_moved else step.number
            if not math.isfinite(number) or (step.is_yes_or_no and number != step.number):
                return {}
            numbers[step.name] = step.table.printed(number, step.unit) if step.table else number
        return numbers

    def unit(self, step: Step, scale: str = "") -> str:
        return (scale or self.scale) if step.is_temperature else step.unit

    def shown_unit(self, step: Step, scale: str = "") -> str:
        return self.unit(step, scale) or self._ratio_units.get(step.name, step.ratio_unit)

    def inputs(self, step: Step) -> list[Step]:
        return [self.steps[name] for name in step.inputs]

    def rounded(self, step: Step, scale: str = "") -> tuple[float, int]:
        """The number as it is shown, and its decimals."""
        key = step.name, self.unit(step, scale), self._extra_digits[self.original(step).name]
        if key not in self._rounded:
            self._rounded[key] = self._round(step, scale)
        return self._rounded[key]

    def is_off(self, step: Step, is_asked: bool) -> bool:
        """Whether it differs from the exact value in the digits that a table of results has."""
        if step.is_yes_or_no or self.original(step).table:
            return False
        exact, ours = in_unit_from_si(step.number, self.unit(step, "°C")), self._exact(step, "°C")
        digits = "z.1f" if step.is_temperature or (is_asked and 1e3 <= abs(exact) < 1e4) else ".4g"
        return f"{exact:{digits}}" != f"{ours:{digits}}" and abs(exact - ours) > 1e-9

    def _round(self, step: Step, scale: str) -> tuple[float, int]:
        number, decimals = self._exact(step, scale), self._decimals(step, scale)
        is_stated = self.original(step).kind in ("given", "constant")
        for fewer in (
            () if self.original(step).table else range(max(decimals, 0) + 3 * is_stated + 1)
        ):
            is_short = abs(number) < 10.0 ** (6 - fewer) or fewer <= decimals
            if is_short and math.isclose(round(number, fewer), number, rel_tol=1e-10):
                return round(number, fewer), fewer
        return round(number, decimals), max(decimals, 0)

    def _exact(self, step: Step, scale: str) -> float:
        """The number before it is rounded."""
        number = in_unit_from_si(self._numbers[step.name], self.unit(step, scale))
        if step.template and not step.is_copy:
            terms = [abs(other.number) for other in self.inputs(step)]
            if abs(self._numbers[step.name]) < 1e-11 * min(filter(None, terms), default=1):
                return 0.0  # rounding noise, as of a machine that does no work
        return 0.0 if step.is_temperature and abs(number) < 1e-9 else number

    def _decimals(self, step: Step, scale: str) -> int:
        original = self.original(step)
        if original.table and self._has_printed_readings:
            return original.table.decimals(original.number, original.unit)
        number = abs(self._exact(step, scale))
        four_digits = 3 - math.floor(math.log10(float(f"{number:.4g}"))) if number else 0
        usual = _USUAL_DECIMALS.get(self.unit(step), 0) if number < 10_000 else 0
        decimals = 1 if step.is_temperature else max(four_digits, usual)
        decimals = four_digits + 1 if number >= 100_000 else decimals
        return decimals + self._extra_digits[original.name]

    def original(self, step: Step) -> Step:
        return self._originals[step.name]

    def _work_out(self, step: Step, numbers: Sequence[float]) -> float:
        try:
            return float(compiled(self.sums[step.name].template, step.slots)(*numbers))
        except (ArithmeticError, ValueError, TypeError):
            return math.inf

    def _add_a_digit(self, step: Step) -> bool:
        """Give one more digit to the input whose rounding changes the result most, if needed."""
        if self._agrees(step):
            return False
        scale, inputs = self.sums[step.name].scale, self.inputs(step)
        shown, exact = self._shown_inputs(step), [self._exact(other, scale) for other in inputs]
        true = self._work_out(step, exact)
        harm = {
            self.original(other).name: abs(
                self._work_out(step, [*exact[:i], shown[i], *exact[i + 1 :]]) - true
            )
            for i, other in enumerate(inputs)
            if self._may_get_a_digit(self.original(other))
        }
        worst = max(harm, key=harm.__getitem__, default="")
        if not worst or not harm[worst] > 0:
            return False
        self._extra_digits[worst] += 1
        return True

    def _has_temperatures(self, step: Step) -> bool:
        return any(each.is_temperature for each in [step, *self.inputs(step)])

    def _holds_in_celsius(self, step: Step) -> bool:
        numbers = [self._exact(other, "°C") for other in self.inputs(step)]
        result = self._work_out(step, numbers)
        return math.isclose(result, self._exact(step, "°C"), rel_tol=1e-8, abs_tol=1e-9)

    def _sum(self, step: Step) -> Sum:
        units = tuple(other.unit for other in self.inputs(step))
        line = _in_units(step.template, step.slots, units, step.unit)
        ones = {
            slot: "1"
            for slot, n in zip(step.slots, step.inputs, strict=True)
            if n in self.unwritten
        }
        return (
            line._replace(template=without_neutral_terms(substituted(line.template, ones)))
            if ones
            else line
        )


def _ratio_unit(tree: ast.expr, units: Mapping[str, str | None]) -> str:
    """A sum keeps a unit such as kg/kg, and so does a plain multiple. "?" is any other unit."""
    match tree:
        case ast.Name(name):
            return units.get(name) or ""
        case ast.BinOp(left, sign, right):
            a, b = _ratio_unit(left, units), _ratio_unit(right, units)
            if isinstance(sign, ast.Add | ast.Sub):
                return max(a, b, key=len)
            if isinstance(sign, ast.Mult):
                return a or b if not a or not b or a == b else "?"
            return a if not b and isinstance(sign, ast.Div) else "?"
    return "" if isinstance(tree, ast.Constant) else "?"


@lru_cache(maxsize=4096)
def _in_units(template: str, slots: Sequence[str], units: Sequence[str], result_unit: str) -> Sum:
    """A formula for SI numbers, rewritten for inputs in `units` and a result in `result_unit`."""
    scaling = _Scaling(dict(zip(slots, map(si_factor, units), strict=True)), si_factor(result_unit))
    tree = scaling.in_size(parsed(template), scaling.goal)
    return Sum(ast.unparse(tree), tuple(scaling.factors))


def _familiar_factors(factor: float) -> list[float]:
    """A factor as those that a student knows: 0.6 is 60 s a minute over 100 kPa a bar."""
    for known in (1, *(n**sign for n in (22.414, 60, 3600) for sign in (1, -1))):
        decades = math.log10(factor / known)
        if math.isclose(decades, round(decades), abs_tol=1e-9):
            return [each for each in (known, 10.0 ** round(decades)) if each != 1]
    return [factor]


class _Scaling:
    """Puts factors into a formula for SI numbers, so that it holds for numbers in other units.

    A size is that of one unit, in SI: 1000 for kJ/kg.
    """

    def __init__(self, sizes: Mapping[str, float], goal: float) -> None:
        self._sizes, self.goal = sizes, goal
        self.factors: list[float] = []

    def in_size(self, tree: ast.expr, wanted: float) -> ast.expr:
        return self._converted(*self._sized(tree), wanted)

    def _converted(self, tree: ast.expr, size: float, wanted: float) -> ast.expr:
        if math.isclose(size, wanted, rel_tol=1e-9) or ast.unparse(tree) == "0":
            return tree
        for factor in _familiar_factors(size / wanted):
            self.factors.append(float(f"{max(factor, 1 / factor):.9g}"))
            shown = ast.Constant(self.factors[-1])
            match tree:
                case ast.BinOp(top, ast.Div(), bottom) if factor < 1:
                    tree = ast.BinOp(top, ast.Div(), ast.BinOp(bottom, ast.Mult(), shown))
                case ast.BinOp(top, ast.Div(), bottom) if ast.unparse(top) == "1":
                    tree = ast.BinOp(shown, ast.Div(), bottom)
                case ast.BinOp(top, ast.Div(), bottom):
                    tree = ast.BinOp(ast.BinOp(top, ast.Mult(), shown), ast.Div(), bottom)
                case _:
                    tree = ast.BinOp(tree, ast.Mult() if factor > 1 else ast.Div(), shown)
        return tree

    def _alike(self, *trees: ast.expr) -> tuple[list[ast.expr], float]:
        """Terms that are added or compared, all in one unit."""
        sized = list(map(self._sized, trees))
        sizes = [size for _, size in sized]
        usual = (s for want in (self.goal, 1) for s in sizes if math.isclose(s, want))
        common = next(usual, min(sizes))
        return [self._converted(tree, size, common) for tree, size in sized], common

    def _under_a_power(self, tree: ast.expr, power: float) -> tuple[ast.expr, float]:
        """With its factor inside, where a root would make that 31.62 out of 1000."""
        tree, size = self._sized(tree)
        decades = power * math.log10(size)
        if power % 1 and not math.isclose(decades, round(decades), abs_tol=1e-9):
            return self._converted(tree, size, 1), 1.0
        return tree, size

    def _sized(self, tree: ast.expr) -> tuple[ast.expr, float]:
        match tree:
            case ast.Name(name):
                return tree, self._sizes.get(name, 1.0)
            case ast.UnaryOp(sign, operand):
                inner, size = self._sized(operand)
                return ast.UnaryOp(sign, inner), size
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                (left, right), size = self._alike(left, right)
                return ast.BinOp(left, sign, right), size
            case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
                (left, a), (right, b) = self._sized(left), self._sized(right)
                return ast.BinOp(left, sign, right), a * b if isinstance(sign, ast.Mult) else a / b
            case ast.BinOp(base, sign, exponent):
                if any(isinstance(node, ast.Name) for node in ast.walk(exponent)):
                    return ast.BinOp(self.in_size(base, 1), sign, self.in_size(exponent, 1)), 1.0
                power = compiled(ast.unparse(exponent), ())()
                base, size = self._under_a_power(base, power)
                return ast.BinOp(base, sign, exponent), size**power
            case ast.Call(ast.Name("sqrt" | "abs" as name) as function, [argument]):
                inner, size = self._under_a_power(argument, 0.5 if name == "sqrt" else 1)
                return ast.Call(function, [inner], []), math.sqrt(size) if name == "sqrt" else size
            case ast.Call(function, arguments):
                return ast.Call(function, [self.in_size(each, 1) for each in arguments], []), 1.0
            case ast.Compare(left, signs, [right]):
                (left, right), _ = self._alike(left, right)
                return ast.Compare(left, signs, [right]), 1.0
        return tree, 1.0
