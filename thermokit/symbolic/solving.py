"""Solves a set of equations one unknown at a time, as one would by hand."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations

import sympy as sp
from sympy.solvers.solveset import NonlinearError

from thermokit.errors import ThermoError
from thermokit.symbolic.printing import factors, is_flow, is_negative

Sides = tuple[sp.Expr, sp.Expr]
_SHARE = re.compile(r"(eta|epsilon|effectiveness|loss|[xy](?=_))\w*")


def solve_in_steps(equations: Sequence[Sides], unknowns: Sequence[sp.Symbol]) -> list[Sides]:
    """(unknown, formula) pairs; each formula may use the unknowns found before it."""
    if len(equations) != len(unknowns):
        raise ThermoError(
            f"There are {len(equations)} equations for {len(unknowns)} unknowns "
            f"({', '.join(map(str, unknowns))}). Give one equation for each name in find."
        )
    remaining, wanted, steps = list(equations), list(unknowns), []
    while remaining:
        block, inside = _smallest_block(remaining, wanted)
        unknown = inside[0]
        left, right = block[0]
        if len(block) == 1 and left == unknown and not right.has(unknown):
            steps.append((unknown, right))
        else:
            steps.append((unknown, _solve(block, inside, wanted)))
        # The simpler equations of the block stay, to give its other unknowns.
        spent = max(
            (sides for sides in block if unknown in _symbols(sides)),
            key=lambda sides: (len(_symbols(sides) & set(inside)), len(_symbols(sides))),
        )
        remaining.remove(spent)
        wanted.remove(unknown)
    return steps


def _symbols(sides: Sides) -> set[sp.Symbol]:
    return sides[0].free_symbols | sides[1].free_symbols


def _smallest_block(
    equations: list[Sides], wanted: list[sp.Symbol]
) -> tuple[tuple[Sides, ...], list[sp.Symbol]]:
    """The fewest equations that hold just as many unknowns."""
    held = {sides: _symbols(sides) & set(wanted) for sides in equations}
    for size in range(1, len(equations) + 1):
        for block in combinations(equations, size):
            inside = set().union(*(held[sides] for sides in block))
            if len(inside) == size:
                return block, [symbol for symbol in wanted if symbol in inside]
    raise ThermoError(
        f"These equations do not determine {', '.join(map(str, wanted))}. Check that each "
        "unknown is spelled in the equations as it is in find."
    )


def _solve(block: Sequence[Sides], inside: list[sp.Symbol], wanted: list[sp.Symbol]) -> sp.Expr:
    # Known brackets such as (h_3 − h_4) pass through the algebra whole.
    brackets: dict[sp.Expr, sp.Symbol] = {}

    def shield(expression: sp.Expr) -> sp.Expr:
        if expression.is_Atom:
            return expression
        if expression.is_Add and not expression.has(*wanted):
            return brackets.setdefault(expression, sp.Symbol(f"~{len(brackets):03}"))
        return expression.func(*map(shield, expression.args))

    residuals = [shield(left) - shield(right) for left, right in block]
    roots = _roots(residuals, inside)
    if len(roots) != 1 or inside[0] not in roots[0] or roots[0][inside[0]].has(*inside):
        raise ThermoError(
            f"These equations have no single solution for {', '.join(map(str, inside))}. Check "
            "that they are independent; if there are several roots, write the one you want."
        )
    formula = _without_leading_minus(sp.factor(roots[0][inside[0]]))
    formula = sp.Mul(*sorted(map(_by_flow, factors(formula)), key=_is_bracket), evaluate=False)
    formula = min(formula, sp.expand(formula), key=sp.count_ops)  # a − b/c, not (a c − b)/c
    with sp.evaluate(False):
        return formula.xreplace({symbol: bracket for bracket, symbol in brackets.items()})


def _roots(residuals: list[sp.Expr], unknowns: list[sp.Symbol]) -> list[dict[sp.Symbol, sp.Expr]]:
    # Most balances are linear, which is far quicker to solve; only solve keeps decimals exact.
    if not any(residual.has(sp.Float) for residual in residuals):
        with suppress(NonlinearError):
            system = sp.Matrix.hstack(*sp.linear_eq_to_matrix(residuals, unknowns))
            root = sp.solve_linear_system(system, *unknowns)
            return [root] if root else []
    return sp.solve(residuals, unknowns, dict=True, simplify=False, check=False)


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
    return sp.Mul(*parts, evaluate=False)
