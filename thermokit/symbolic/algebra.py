"""Closed forms, by a few rules that each take a bounded amount of work.

The rules are Cramer's, the quadratic formula, and undoing a power or a function. SymPy's own
`solve` is not used, because it may never return.
"""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, reduce

import sympy as sp
from sympy.polys.rings import PolyElement, PolyRing

from thermokit.symbolic.expressions import (
    Sides,
    add,
    divide,
    factors,
    is_even,
    is_flow,
    is_negative,
    log10,
    multiply,
    negative,
    power,
    substitute,
    unsigned,
)

_MOST_TERMS = 600
_MOST_TERMS_TO_FACTOR = 40
_MOST_SYMBOLS_TO_FACTOR = 20
_MOST_COUPLED = 10
_MOST_FORMULAS = 4
_SHARE = re.compile(r"(eta|epsilon|effectiveness|loss|[xy](?=_))\w*")
_INVERSES = {
    sp.exp: sp.log, sp.log: sp.exp, sp.sin: sp.asin, sp.cos: sp.acos, sp.tan: sp.atan,
    sp.asin: sp.sin, sp.acos: sp.cos, sp.atan: sp.tan, sp.sinh: sp.asinh, sp.cosh: sp.acosh,
    sp.tanh: sp.atanh,
}  # fmt: skip


class NoClosedForm(Exception):
    """The rules do not cover these equations."""


class TooManyTerms(NoClosedForm):
    """The closed form would be too long to work out or to read."""


class Undetermined(Exception):
    """The unknown cancels out of the equations."""


def solve_linear(equations: Sequence[Sides], unknowns: Sequence[sp.Symbol]) -> sp.Expr:
    """The first unknown of equations that are linear once their denominators are cleared."""
    system = _Polynomials(equations, unknowns, expand_powers=False)
    if set(system.unknown_parts) != set(unknowns):
        raise NoClosedForm
    variables = [system.variable(unknown) for unknown in unknowns]
    rows = []
    for polynomial, _ in system.fractions:
        row = [polynomial.diff(variable) for variable in variables]
        if any(entry.degree(variable) > 0 for entry in row for variable in variables):
            raise NoClosedForm
        rows.append([*row, sum(a * x for a, x in zip(row, variables, strict=True)) - polynomial])
    if len(rows) > _MOST_COUPLED:
        raise TooManyTerms

    @cache
    def determinant(columns: tuple[int, ...]) -> PolyElement:
        row, total = rows[-len(columns)], system.ring.zero
        for place, column in enumerate(columns):
            if row[column]:
                others = columns[:place] + columns[place + 1 :]
                minor = determinant(others) if others else system.ring.one
                total += (-1) ** place * _times(row[column], minor)
        return total

    others = range(1, len(rows))
    return system.quotient(determinant((len(rows), *others)), determinant((0, *others)))


def isolate(sides: Sides, unknown: sp.Symbol) -> list[sp.Expr]:
    """The formulas for the unknown of one equation. Some may give false or complex roots."""
    if sides[0] == unknown and not sides[1].has(unknown):
        return [sides[1]]
    attempts = (sides, False), (sides, True), (_with_powers_joined(sides, unknown), False)
    for equation, expand_powers in attempts:
        system = _Polynomials([equation], [unknown], expand_powers)
        if len(system.unknown_parts) == 1:
            (part,) = system.unknown_parts
            values = _roots_of_polynomial(system, system.variable(part))
            if part == unknown:
                return values
            undone = [equation for value in values for equation in _undo(part, value, unknown)]
            formulas: list[sp.Expr] = []
            for equation in undone:
                formulas += isolate(equation, unknown)
                if len(formulas) > _MOST_FORMULAS:
                    raise TooManyTerms
            return formulas
    raise NoClosedForm


def _roots_of_polynomial(system: "_Polynomials", variable: PolyElement) -> list[sp.Expr]:
    ((polynomial, below),) = system.fractions
    for _ in range(below[variable]):  # x = 0 is no root of (x² − a x)/x
        if polynomial and not polynomial.coeff_wrt(variable, 0):
            polynomial = polynomial.exquo(variable)
    if polynomial.degree(variable) > 2:
        raise NoClosedForm
    c, b, a = (polynomial.coeff_wrt(variable, degree) for degree in range(3))
    if not a:
        return [system.quotient(-c, b)]
    if not b:
        root = power(system.quotient(-c, a), sp.S.Half)
        return [root, negative(root)]
    if a.LC < 0:
        a, b, c = -a, -b, -c
    one = system.ring.one
    root = power(system.quotient(_times(b, b) - 4 * _times(a, c), one), sp.S.Half)
    first, below = sp.Add.make_args(system.quotient(-b, one)), system.quotient(2 * a, one)
    return [divide(add(*first, last), below) for last in (root, negative(root))]


def _undo(part: sp.Expr, value: sp.Expr, unknown: sp.Symbol) -> list[Sides]:
    """The equations that follow from part = value, without the outermost power or function."""
    inner = part.args[0]
    if part.is_Pow and not inner.has(unknown):
        logarithms = (sp.log(number, evaluate=False) for number in (value, inner))
        return [(part.exp, divide(*logarithms))]
    if part.is_Pow and not part.exp.has(unknown):
        exponent = part.exp
        if is_negative(exponent):
            value, exponent = _reciprocal(value), unsigned(exponent)
        result = value if exponent == 1 else power(value, _reciprocal(exponent))
        return [(inner, result), (inner, negative(result))][: 2 if is_even(exponent) else 1]
    if isinstance(part, log10):
        return [(inner, power(sp.Integer(10), value))]
    if isinstance(part, sp.Abs):
        return [(inner, value), (inner, negative(value))]
    if part.func not in _INVERSES:
        raise NoClosedForm
    result = _INVERSES[part.func](value, evaluate=False)
    if isinstance(part, sp.sin):
        return [(inner, result), (inner, add(sp.pi, negative(result)))]
    return [(inner, result), (inner, negative(result))][
        : 2 if part.func in (sp.cos, sp.cosh) else 1
    ]


def _reciprocal(product: sp.Expr) -> sp.Expr:
    return multiply(
        *(
            1 / f if f.is_Rational and f else f.base if f.is_Pow and f.exp == -1 else power(f, -1)
            for f in factors(product)
        )
    )


def _with_powers_joined(sides: Sides, unknown: sp.Symbol) -> Sides:
    """p_1 V_1**n = p_2 V_2**n as (V_1/V_2)**n = p_2/p_1, so that n occurs once."""
    bases, exponents, known = [], set(), []
    for factor in (*factors(sides[0]), *factors(_reciprocal(sides[1]))):
        is_below = factor.is_Pow and factor.exp == -1
        for part in factors(factor.base) if is_below else [factor]:
            if not part.has(unknown):
                known.append(part if is_below else _reciprocal(part))
            elif part.is_Pow and not part.base.has(unknown):
                bases.append(_reciprocal(part.base) if is_below else part.base)
                exponents.add(part.exp)
            else:
                return sides
    if len(exponents) != 1:
        return sides
    return power(multiply(*bases), exponents.pop()), multiply(*known)


def _times(one: PolyElement, other: PolyElement) -> PolyElement:
    if len(one) * len(other) > _MOST_TERMS:
        raise TooManyTerms
    return one * other


class _Polynomials:
    """Equations as polynomials that equal zero, with their denominators cleared.

    A new symbol stands for each part that is no sum, product or quotient. So does one for each
    known bracket, such as (h_3 − h_4), which thus passes through the algebra whole.
    """

    def __init__(
        self, equations: Sequence[Sides], unknowns: Sequence[sp.Symbol], expand_powers: bool
    ) -> None:
        self._unknowns, self._expand_powers = set(unknowns), expand_powers
        self._symbols: dict[sp.Expr, sp.Symbol] = {}
        self._residuals = [add(left, negative(right)) for left, right in equations]
        for sides in equations:
            for side in sides:
                self._name_parts(side)
        self.unknown_parts = [part for part in self._symbols if self._is_unknown(part)]
        self.ring = PolyRing(list(self._symbols.values()), sp.QQ)
        self._variables = dict(zip(self._symbols, self.ring.gens, strict=True))

    @property
    def fractions(self) -> list[tuple[PolyElement, Counter[PolyElement]]]:
        return [self._fraction(residual) for residual in self._residuals]

    def variable(self, part: sp.Expr) -> PolyElement:
        return self._variables[part]

    def quotient(self, above: PolyElement, below: PolyElement) -> sp.Expr:
        """above/below in the equations' own symbols, arranged as a textbook would."""
        if not below:
            raise Undetermined
        formula = above.as_expr() / below.as_expr()
        if (
            len(above) + len(below) <= _MOST_TERMS_TO_FACTOR
            and len(formula.free_symbols) <= _MOST_SYMBOLS_TO_FACTOR
        ):
            formula = _without_leading_minus(sp.factor(formula))
            formula = multiply(*sorted(map(_by_flow, factors(formula)), key=_is_bracket))
            formula = min(formula, sp.expand(formula), key=sp.count_ops)  # a − b/c, not (a c − b)/c
        return substitute(formula, {symbol: part for part, symbol in self._symbols.items()})

    def _is_unknown(self, part: sp.Expr) -> bool:
        return not self._unknowns.isdisjoint(part.free_symbols)

    def _name_parts(self, part: sp.Expr) -> None:
        if part.is_Rational or part in self._symbols:
            return
        is_unknown = self._is_unknown(part)
        exponents = (-1, -2, 2) if is_unknown and self._expand_powers else (-1,)
        if part.is_Mul or (part.is_Add and is_unknown) or (part.is_Pow and part.exp in exponents):
            for argument in part.args:
                self._name_parts(argument)
        elif part.is_Symbol:
            self._symbols[part] = part
        else:
            # SymPy sorts by name: numbers come first, a power with its base, and brackets last.
            is_power = part.is_Pow and part.base.is_Symbol
            start = "#" if part.is_Atom else f"{part.base.name}^" if is_power else "~"
            self._symbols[part] = sp.Symbol(f"{start}{len(self._symbols):03}")

    def _fraction(self, part: sp.Expr) -> tuple[PolyElement, Counter[PolyElement]]:
        """The numerator, and the factors of the denominator."""
        if part in self._variables:
            return self._variables[part], Counter()
        if part.is_Rational:
            return self.ring(part), Counter()
        if part.is_Pow and part.exp == 2:
            return self._fraction(multiply(part.base, part.base))
        if part.is_Pow:
            above, below = self.ring.one, Counter[PolyElement]()
            for factor in [*factors(part.base)] * -int(part.exp):
                top, bottom = self._fraction(factor)
                if not top:
                    raise Undetermined
                above = reduce(_times, bottom.elements(), above).quo_ground(top.LC)
                below[top.monic()] += 1
            return above, below
        tops, bottoms = zip(*map(self._fraction, part.args), strict=True)
        if part.is_Mul:
            return reduce(_times, tops), sum(bottoms, Counter())
        common = reduce(Counter.__or__, bottoms)
        terms = zip(tops, bottoms, strict=True)
        return sum(reduce(_times, (common - b).elements(), top) for top, b in terms), common


def _is_bracket(factor: sp.Expr) -> bool:
    return bool(factor.is_Add or str(factor).startswith("~"))


def _by_flow(factor: sp.Expr) -> sp.Expr:
    """m_1 h_2 − m_1 h_3 + … as m_1 (h_2 − h_3) + …"""
    base, power = factor.as_base_exp()
    if not base.is_Add or power not in (1, -1):
        return factor
    flows = sorted(filter(is_flow, base.free_symbols), key=str)
    return sp.collect(base, flows, exact=True) ** power


def _without_leading_minus(product: sp.Expr) -> sp.Expr:
    """−a/(b − c) as a/(c − b), and a share's η − 1 as 1 − η."""
    parts = [abs(part) if part.is_Number else part for part in factors(product)]
    turnable = [
        index
        for index, (base, power) in enumerate(part.as_base_exp() for part in parts)
        if base.is_Add and power in (1, -1) and any(map(is_negative, base.args))
    ]
    turned = {i for i in turnable if _SHARE.fullmatch(str(parts[i].as_base_exp()[0] + 1))}
    if is_negative(product) != (len(turned) % 2 == 1):
        others = [index for index in turnable if index not in turned] or turnable
        if not others:
            return product
        turned ^= {others[0]}
    for index in turned:
        base, power = parts[index].as_base_exp()
        parts[index] = (-base) ** power
    return multiply(*parts)
