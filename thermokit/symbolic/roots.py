"""Evaluates a block of equations: finds its roots, puts each back, and chooses the physical one."""

import math
import sys
from collections.abc import Mapping, Sequence
from functools import cached_property, reduce
from typing import NamedTuple

import sympy as sp

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_n, with_own_mark
from thermokit.symbolic.arguments import as_result
from thermokit.symbolic.dimensions import (
    Value,
    same_dimension,
    si_number,
    with_inferred_units,
)
from thermokit.symbolic.formulas import compiled, is_array, magnitude, value_or_limit
from thermokit.symbolic.numerical import Residual, is_same_root, roots_of_one, roots_of_several
from thermokit.symbolic.printing import with_own_separator
from thermokit.symbolic.solving import Block, Step
from thermokit.units.quantity import Quantity

_MOST_LISTED = 6
_MOST_CANDIDATES = 32


class Root(NamedTuple):
    """The value that a step gave, and its formula: None if it was found numerically."""

    step: Step
    formula: sp.Expr | None
    value: Value


_Solution = dict[str, Root]


class _FalseRoot(ArithmeticError):
    """A value that does not satisfy the equations."""


class BlockSolver:
    """Solves one block for given values. `ranges` holds the lowest and highest root wanted."""

    def __init__(self, block: Block, ranges: Mapping[str, tuple[Value, Value]]) -> None:
        self._block = block
        self._names = [step.unknown.name for step in block.steps]
        self._ranges = {name: ranges[name] for name in self._names if name in ranges}
        self._si_ranges = {n: (si_number(a), si_number(b)) for n, (a, b) in self._ranges.items()}
        used = {symbol.name for line in block.equations for symbol in line.symbols}
        self.inputs = sorted(used.difference(self._names))
        self.needed = {name for step in block.steps for name in step.inputs}

    @cached_property
    def _residuals(self) -> list[Residual]:
        as_written = len(self._names) == 1 and self._block.steps[0].is_as_written
        return [] if as_written else [Residual(line.sides) for line in self._block.equations]

    def solve(self, known: Mapping[str, Value]) -> list[Root]:
        """One root for each step, in order."""
        if any(map(is_array, known.values())):
            return self._solve_arrays(known)
        solutions, errors = self._solutions(known, numerically=False)
        if len(solutions) == 1 and not errors and not self._ranges:
            return list(solutions[0].values())
        # A closed form can lose a root: to rounding, to a zero coefficient, or to another branch.
        is_doubtful = any(not isinstance(error, FloatingPointError) for error in errors)
        has_forms = any(step.formulas and step.reduced for step in self._block.steps)
        if has_forms and (is_doubtful or not self._in_range(solutions)):
            more, _ = self._solutions(known, numerically=True)
            solutions += more
        if not solutions:
            raise self._refusal(known, errors) from (errors[0] if errors else None)
        chosen = self._chosen(solutions)
        has_false_roots = any(isinstance(error, _FalseRoot) for error in errors)
        has_pairs = any(len(step.formulas) > 1 for step in self._block.steps)
        if (
            has_pairs
            and has_false_roots
            and not self._ranges
            and min(_numbers(chosen).values()) < 0
        ):
            # In K = x**2/(1 − x) with K = 1e20, the root that matters cannot be told from 1.
            raise ThermoError(
                tr(
                    "The only root that satisfies the equation is negative: {root}. Another may "
                    "lie too near a zero of a denominator to be found. To take the negative one, "
                    'write Equations(..., between={{"{name}": (lowest, 0)}}).',
                    root=_text(chosen),
                    name=self._names[0],
                )
            )
        return list(chosen.values())

    def _solutions(
        self, known: Mapping[str, Value], numerically: bool
    ) -> tuple[list[_Solution], list[Exception]]:
        """Every solution that satisfies the equations, and the error that ended each other one."""
        solutions: list[_Solution] = [{}]
        errors: list[Exception] = []
        for step in self._block.steps:
            earlier, solutions = solutions[:_MOST_CANDIDATES], []
            for solution in earlier:
                if step.unknown.name in solution:
                    solutions.append(solution)
                    continue
                values = {**known, **{name: root.value for name, root in solution.items()}}
                for formula in (() if numerically and step.reduced else step.formulas) or [None]:
                    try:
                        solutions += [solution | r for r in self._roots(step, formula, values)]
                    except (ArithmeticError, TypeError) as error:
                        errors.append(error)
        if not self._residuals:
            return solutions, errors
        # An input that cancelled out of the formulas need not be given, and any value will do.
        numbers = dict.fromkeys(self.inputs, math.e) | {n: si_number(v) for n, v in known.items()}
        true = [
            s for s in solutions if all(r.holds(numbers | _numbers(s)) for r in self._residuals)
        ]
        return true, errors + [_FalseRoot()] * (len(solutions) - len(true))

    def _roots(
        self, step: Step, formula: sp.Expr | None, values: Mapping[str, Value]
    ) -> list[_Solution]:
        name, values = step.unknown.name, {n: values[n] for n in step.inputs}
        if formula is not None:
            value = value_or_limit(compiled(formula), values)
            if _is_infinite(value) and not any(map(_is_infinite, values.values())):
                raise OverflowError
            return [{name: Root(step, formula, value)}]
        numbers = {n: float(si_number(value)) for n, value in values.items()}
        if step.reduced:
            steps, equations = {name: step}, [step.reduced]
            found = roots_of_one(step.reduced, name, numbers, self._si_ranges.get(name))
            roots = [{name: number} for number in found]
        else:
            steps = {s.unknown.name: s for s in self._block.steps if s.equations == step.equations}
            equations = [line.sides for line in step.equations]
            roots = roots_of_several(equations, [*steps], numbers, self._si_ranges, step.is_linear)

        def with_units(root: Mapping[str, float]) -> _Solution:
            at_root = {**numbers, **root}
            found = with_inferred_units(equations, values, root, lambda e: compiled(e)(at_root))
            return {n: Root(steps[n], None, value) for n, value in found.items()}

        if not roots:
            with_units(dict.fromkeys(steps, math.e))  # a clash of units is the better message
        return [with_units(root) for root in roots]

    def _in_range(self, solutions: list[_Solution]) -> list[_Solution]:
        for name, ends in self._ranges.items():
            for end in ends:
                fits_any_unit = not isinstance(end, Quantity) and abs(end) in (0, math.inf)
                if solutions and not (
                    fits_any_unit or same_dimension(end, solutions[0][name].value)
                ):
                    raise ThermoError(
                        tr(
                            "The range for {name} ends at {end}, which is not of the same kind as "
                            "its root {root}. Give both ends with their units.",
                            name=name,
                            end=end,
                            root=_text(solutions[0]),
                        )
                    )
            low, high = self._si_ranges[name]
            solutions = [s for s in solutions if low <= si_number(s[name].value) <= high]
        return solutions

    def _chosen(self, solutions: list[_Solution]) -> _Solution:
        if len(solutions) == 1 and not self._ranges:
            return solutions[0]
        distinct: list[_Solution] = []
        for solution in solutions:
            if not any(is_same_root(_numbers(solution), _numbers(other)) for other in distinct):
                distinct.append(solution)
        wanted = self._in_range(distinct)
        if not wanted:
            raise ThermoError(
                tr(
                    "No root lies in the range given for {names}. The equations hold at {roots}.",
                    names=", ".join(self._ranges),
                    roots=_listed(distinct),
                )
            )
        # A solution gives way to one that is positive in all the same unknowns, and in more.
        positive = [
            {n for n, x in _numbers(s).items() if x > 0 or n in self._ranges} for s in wanted
        ]
        pairs = zip(wanted, positive, strict=True)
        physical = [s for s, own in pairs if not any(own < other for other in positive)]
        if len(physical) > 1:
            first, second = map(_numbers, physical[:2])
            name = next(n for n in first if not is_same_root({n: first[n]}, second))
            raise ThermoError(
                tr(
                    "The equations have several roots: {roots}. Choose one by its range, as in "
                    'Equations(..., between={{"{name}": (lowest, highest)}}).',
                    roots=_listed(physical),
                    name=name,
                )
            )
        return physical[0]

    def _refusal(self, known: Mapping[str, Value], errors: Sequence[Exception]) -> ThermoError:
        names = ", ".join(self._names)
        given = with_own_separator(", ".join(f"{n} = {_short(v)}" for n, v in known.items()))
        if any(isinstance(error, TypeError) for error in errors):
            return ThermoError(
                tr(
                    "The formula for {names} cannot combine {values}. Check that the terms it adds "
                    "are quantities of one kind, and that exponents and the arguments of functions "
                    "have no unit.",
                    names=names,
                    values=given,
                )
            )
        if not errors:
            why = tr("the search found no single real root")
        elif any(isinstance(error, _FalseRoot) for error in errors):
            why = tr("the root of its formula does not satisfy the equation when it is put back")
        elif isinstance(errors[0], ZeroDivisionError):
            why = tr("its formula divides by zero")
        elif isinstance(errors[0], OverflowError):
            why = tr("its formula gives a number too large to hold")
        else:
            why = tr(
                "its formula leaves its range, as a root or a logarithm of a negative number does"
            )
        refusal = tr_n(
            "{names} has no value here: {reason}.",
            "{names} have no value here: {reason}.",
            len(self._names),
            names=names,
            reason=why,
        )
        advice = tr("Check {values}." if given else "Check the equation.", values=given)
        return ThermoError(f"{refusal} {advice}")

    def _solve_arrays(self, known: Mapping[str, Value]) -> list[Root]:
        numpy = sys.modules["numpy"]  # loaded already, by whoever made the array
        try:
            arrays = numpy.broadcast_arrays(*map(magnitude, known.values()))
        except ValueError:
            names = ", ".join(name for name, value in known.items() if is_array(value))
            raise ThermoError(tr("The arrays {names} differ in length.", names=names)) from None
        if not self._ranges and all(len(step.formulas) == 1 for step in self._block.steps):
            with numpy.errstate(all="raise", under="ignore"):
                for solution in self._solutions(known, numerically=False)[0]:
                    return list(solution.values())
        if not arrays[0].size:
            raise ThermoError(tr("An array among {names} is empty.", names=", ".join(known)))
        whole = {
            name: value * numpy.ones(arrays[0].shape) if is_array(value) else value
            for name, value in known.items()
        }
        rows = [
            self.solve({n: _element(v, index) if is_array(v) else v for n, v in whole.items()})
            for index in numpy.ndindex(arrays[0].shape)
        ]
        stacked = []
        for roots in zip(*rows, strict=True):
            step, formula, first = roots[0]
            unit = Quantity(1.0, first.units) if isinstance(first, Quantity) else 1.0
            if not all(same_dimension(root.value, first) for root in roots):
                raise ThermoError(
                    tr("The values of {name} differ in unit. Pass one by one.", name=step.unknown)
                )
            numbers = numpy.reshape([si_number(root.value) for root in roots], arrays[0].shape)
            shared = formula if all(root.formula is formula for root in roots) else None
            stacked.append(Root(step, shared, unit * (numbers / si_number(unit))))
        return stacked


def _element(array: Value, index: tuple[int, ...]) -> Value:
    number = float(sys.modules["numpy"].asarray(magnitude(array))[index])
    return Quantity(number, array.units) if isinstance(array, Quantity) else number


def _is_infinite(value: Value) -> bool:
    number = magnitude(value)
    return isinstance(number, float) and not math.isfinite(number)


def _numbers(solution: _Solution) -> dict[str, float]:
    return {name: si_number(root.value) for name, root in solution.items()}


def _short(value: Value) -> str:
    if isinstance(value, int):
        return quoted(value)
    return with_own_mark(f"{value:.5g}" if isinstance(value, float) else str(value))


def _text(solution: _Solution) -> str:
    tidy = {name: as_result(name, root.value) for name, root in solution.items()}
    values = (f"{name} = {_short(value)}" for name, value in tidy.items())
    return reduce(lambda a, b: tr("{value} with {other}", value=a, other=b), values)


def _listed(solutions: list[_Solution]) -> str:
    ordered = sorted(solutions, key=lambda solution: [*map(abs, _numbers(solution).values())])
    listed = "; ".join(map(_text, ordered[:_MOST_LISTED]))
    return tr("{roots}; and more", roots=listed) if len(ordered) > _MOST_LISTED else listed
