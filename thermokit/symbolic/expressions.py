"""Builds and inspects SymPy expressions without letting SymPy rearrange them.

Symbols are declared positive, for the user's own algebra. Left to itself, SymPy would therefore
turn sqrt(dT**2) into dT.
"""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import sympy as sp

Sides = tuple[sp.Expr, sp.Expr]


class Line(NamedTuple):
    """One labelled equation."""

    label: str
    left: sp.Expr
    right: sp.Expr

    @property
    def sides(self) -> Sides:
        return self.left, self.right

    @property
    def symbols(self) -> set[sp.Symbol]:
        return self.left.free_symbols | self.right.free_symbols


class log10(sp.Function):
    """The decimal logarithm, which SymPy would write as a quotient of two natural ones."""

    def doit(self, **hints: bool) -> sp.Expr:
        return sp.log(self.args[0].doit(**hints), 10)


def add(*terms: sp.Expr) -> sp.Expr:
    return sp.Add(*terms, evaluate=False)


def multiply(*parts: sp.Expr) -> sp.Expr:
    return sp.Mul(*parts, evaluate=False)


def power(base: sp.Expr, exponent: sp.Expr | int) -> sp.Expr:
    return sp.Pow(base, exponent, evaluate=False)


def divide(above: sp.Expr, below: sp.Expr) -> sp.Expr:
    return multiply(above, power(below, -1))


def negative(term: sp.Expr) -> sp.Expr:
    return multiply(sp.S.NegativeOne, term)


def substitute(expression: sp.Expr, parts: Mapping[sp.Expr, sp.Expr]) -> sp.Expr:
    """The expression with some parts replaced, and all else as it was written."""
    if expression in parts:
        return parts[expression]
    arguments = tuple(substitute(argument, parts) for argument in expression.args)
    if arguments == expression.args:
        return expression
    if isinstance(expression, sp.Add | sp.Mul | sp.Pow | sp.Function):
        return expression.func(*arguments, evaluate=False)
    return expression.func(*arguments)


def factors(expression: sp.Expr) -> Iterator[sp.Expr]:
    """The factors of a product, however it is nested."""
    for factor in sp.Mul.make_args(expression):
        yield from factors(factor) if factor.is_Mul else (factor,)


def is_negative(term: sp.Expr) -> bool:
    """Whether a term is written with a minus sign."""
    return sum(bool(factor.is_Number and factor.is_negative) for factor in factors(term)) % 2 == 1


def unsigned(term: sp.Expr) -> sp.Expr:
    """A term without its minus sign."""
    parts = (abs(factor) if factor.is_Number else factor for factor in factors(term))
    return multiply(*(part for part in parts if part != 1))


def is_flow(symbol: sp.Expr) -> bool:
    """A mass, an amount or a share, which textbooks write ahead of the enthalpy it carries."""
    return bool(symbol.is_Symbol and symbol.name.split("_")[0] in ("m", "n", "y"))


def terms_in_book_order(total: sp.Expr) -> list[sp.Expr]:
    """The terms of a sum as written, but with the first positive one in front."""
    terms = list(sp.Add.make_args(total))
    terms.insert(0, terms.pop(next((i for i, t in enumerate(terms) if not is_negative(t)), 0)))
    return terms


def above_and_below(term: sp.Expr) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """The factors above and below a term's fraction bar, in a book's order and without its sign."""
    above, below = [], []
    for factor in factors(term):
        if factor.is_Rational:
            above.append(sp.Integer(abs(factor.p)))
            below.append(sp.Integer(factor.q))
        elif factor.is_Pow and factor.exp.is_Number and factor.exp < 0:
            below += factors(factor.base) if factor.exp == -1 else [factor.base**-factor.exp]
        else:
            above.append(abs(factor) if factor.is_Number else factor)
    return _factors_in_book_order(above), _factors_in_book_order(below)


def _factors_in_book_order(parts: list[sp.Expr]) -> list[sp.Expr]:
    parts = [part for part in parts if part != 1]
    if len(parts) == 2 and is_flow(parts[1]) and re.match(r"-?h_", str(parts[0])):
        parts.reverse()
    return sorted(parts, key=lambda part: not part.is_number)


def is_even(number: sp.Expr) -> bool:
    return bool(number.is_Number and float(number) % 2 == 0)


def in_sympy_form(expression: sp.Expr) -> sp.Expr:
    """As SymPy would arrange it. Symbols in abs(x) or sqrt(x**2) become real, not positive."""
    signed = set().union(*(part.free_symbols for part in expression.atoms(sp.Abs)))
    for root in expression.atoms(sp.Pow):
        if not root.exp.is_Integer and root.base.is_Pow and is_even(root.base.exp):
            signed |= root.base.free_symbols
    return substitute(expression, {s: sp.Symbol(s.name, real=True) for s in signed}).doit()
