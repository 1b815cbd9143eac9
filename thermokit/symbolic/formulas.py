"""Evaluates an expression as it is written, on quantities, plain numbers or arrays.

A formula raises ArithmeticError where it has no real value, and TypeError where units clash.
"""

import math
import operator
import sys
from collections.abc import Callable, Mapping
from functools import lru_cache

import sympy as sp

from thermokit.symbolic.dimensions import Value, plain_number, si_number, with_whole_exponents
from thermokit.symbolic.expressions import (
    factors,
    is_negative,
    log10,
    multiply,
    terms_in_book_order,
    unsigned,
)
from thermokit.units.quantity import Quantity

Formula = Callable[[Mapping[str, Value]], Value]

# A divisor that cancels to this share of its terms is zero but for rounding.
_CANCELLED = 1e-10
_FUNCTIONS = (
    sp.exp, sp.log, log10, sp.sin, sp.cos, sp.tan, sp.asin, sp.acos, sp.atan,
    sp.sinh, sp.cosh, sp.tanh, sp.asinh, sp.acosh, sp.atanh,
)  # fmt: skip


def magnitude(value: Value) -> float:
    return value.magnitude if isinstance(value, Quantity) else value


def is_array(value: Value) -> bool:
    return bool(getattr(magnitude(value), "shape", ()))


def anywhere(condition: bool) -> bool:
    """Whether a comparison holds, or for arrays whether it holds for any element."""
    return bool(condition.any() if hasattr(condition, "any") else condition)


@lru_cache(maxsize=8192)
def compiled(expression: sp.Expr, is_divisor: bool = False) -> Formula:
    """The expression as a function of its symbols' values, by name."""
    if expression.is_Symbol:
        return operator.itemgetter(expression.name)
    if expression.is_Number or expression.is_NumberSymbol:
        number = int(expression) if expression.is_Integer else float(expression)
        return lambda values: number
    if expression.is_Add:
        return _sum(expression, is_divisor)
    if expression.is_Mul or (expression.is_Pow and expression.exp == -1):
        return _product(expression, is_divisor)
    if expression.is_Pow:
        return _power(expression, is_divisor)
    if isinstance(expression, sp.Abs):
        inner = compiled(expression.args[0], is_divisor)
        return lambda values: inner(values).__abs__()
    if expression.func in _FUNCTIONS and len(expression.args) == 1:
        return _function(expression, is_divisor)
    return _by_sympy(expression)


def _sum(expression: sp.Expr, is_divisor: bool) -> Formula:
    # a − b stays a subtraction, by which a quantity knows that it is a difference.
    terms = terms_in_book_order(expression)
    first = compiled(terms.pop(0))
    rest = [
        (operator.sub if is_negative(t) else operator.add, compiled(unsigned(t))) for t in terms
    ]

    def evaluate(values: Mapping[str, Value]) -> Value:
        total, size = first(values), 0.0
        for operate, term in rest:
            if is_divisor:
                size = size + abs(si_number(total))
            total = operate(total, term(values))
        if is_divisor and anywhere(abs(si_number(total)) < _CANCELLED * size):
            raise ZeroDivisionError
        return total

    return evaluate


def _product(expression: sp.Expr, is_divisor: bool) -> Formula:
    parts = list(factors(expression))
    below = [part.base for part in parts if part.is_Pow and part.exp == -1]
    above = [part for part in parts if not (part.is_Pow and part.exp == -1)] or [sp.S.One]
    first = compiled(above[0], is_divisor)
    rest = [(operator.mul, compiled(part, is_divisor)) for part in above[1:]]
    rest += [(operator.truediv, compiled(part, True)) for part in below]
    has_roots = any(p.is_Pow and not p.exp.is_Integer for p in factors(multiply(*above, *below)))

    def evaluate(values: Mapping[str, Value]) -> Value:
        total = first(values)
        for operate, factor in rest:
            total = operate(total, factor(values))
        return with_whole_exponents(total) if has_roots else total

    return evaluate


def _power(expression: sp.Expr, is_divisor: bool) -> Formula:
    base_of = compiled(expression.base, is_divisor != is_negative(expression.exp))
    exponent_of = compiled(expression.exp)

    def evaluate(values: Mapping[str, Value]) -> Value:
        base, exponent = base_of(values), plain_number(exponent_of(values))
        if not isinstance(base, Quantity) or base.dimensionless:
            base = si_number(base) * 1.0  # as a float it overflows, where a whole number would grow
        if anywhere((exponent % 1 != 0) & (magnitude(base) < 0)):
            raise FloatingPointError
        return with_whole_exponents(base**exponent)

    return evaluate


def _function(expression: sp.Expr, is_divisor: bool) -> Formula:
    name, argument_of = expression.func.__name__, compiled(expression.args[0])
    function = getattr(math, name)
    is_zero_at_one = is_divisor and name.startswith("log")

    def evaluate(values: Mapping[str, Value]) -> Value:
        argument = plain_number(argument_of(values))
        if is_zero_at_one and anywhere(abs(argument - 1) < _CANCELLED):
            raise ZeroDivisionError
        if is_array(argument):
            return getattr(sys.modules["numpy"], name)(argument)
        try:
            return function(argument)
        except ValueError:
            raise FloatingPointError from None

    return evaluate


def _by_sympy(expression: sp.Expr) -> Formula:
    """What only a SymPy expression can hold, such as Max, Piecewise or a derivative."""
    symbols = sorted(expression.free_symbols, key=str)
    modules = ["numpy", "math"] if sys.modules.get("numpy") else ["math"]
    function = lru_cache(lambda: sp.lambdify(symbols, expression.doit(), modules, dummify=True))

    def evaluate(values: Mapping[str, Value]) -> Value:
        try:
            result = function()(*(values[symbol.name] for symbol in symbols))
        except (NameError, NotImplementedError, ValueError) as error:
            raise FloatingPointError from error
        if isinstance(result, complex):
            raise FloatingPointError
        return result

    return evaluate


def value_or_limit(formula: Formula, values: Mapping[str, Value]) -> Value:
    """The formula's value. Where that is 0/0, its limit, if all directions lead to the same one."""
    try:
        return formula(values)
    except ZeroDivisionError:
        if any(map(is_array, values.values())):
            raise
        far, near = _around(formula, values, 1e-4), _around(formula, values, 1e-5)
        wide, narrow = [si_number(v) for v in far], [si_number(v) for v in near]
        # Richardson's extrapolation: the error of a mean falls with the square of the distance.
        limit = (100 * sum(narrow) - sum(wide)) / (99 * len(narrow))
        spread = max(narrow) - min(narrow)
        if not spread <= max((max(wide) - min(wide)) / 3, 1e-9 * abs(limit)):
            raise
        return near[0] * (limit / narrow[0] if abs(limit) > 1e-6 * spread else 0.0)


def _around(formula: Formula, values: Mapping[str, Value], distance: float) -> list[Value]:
    """The formula at six points nearby: both ways along three unrelated directions."""
    results = []
    for direction in (1, -1, 2, -2, 3, -3):
        moved = {}
        for place, name in enumerate(sorted(values), start=2):
            value, share = values[name], distance * math.sin(direction * place**2)
            if magnitude(value):
                moved[name] = value * (1 + share)
            else:
                moved[name] = Quantity(share, value.units) if isinstance(value, Quantity) else share
        try:
            results.append(formula(moved))
        except (ArithmeticError, TypeError):
            raise ZeroDivisionError from None
    return results
