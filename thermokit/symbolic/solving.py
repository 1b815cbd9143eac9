"""Plans how to solve a set of equations: one unknown at a time, as one would by hand."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

import sympy as sp

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_n
from thermokit.symbolic.algebra import (
    NoClosedForm,
    TooManyTerms,
    Undetermined,
    isolate,
    solve_linear,
)
from thermokit.symbolic.expressions import Line, Sides, substitute

_MOST_TO_ELIMINATE = 6
_MOST_PARTS = 300


class Step(NamedTuple):
    """How one unknown is found."""

    unknown: sp.Symbol
    equations: tuple[Line, ...]
    """The equations that it comes from, as they were written."""
    formulas: tuple[sp.Expr, ...]
    """A closed form for each root. With none, the unknown is found numerically."""
    inputs: tuple[str, ...]
    """The names that it needs: given values, and the unknowns of earlier steps."""
    reduced: Sides | None = None
    """One equation in this unknown and the inputs alone, if the step is not linear."""
    is_linear: bool = False

    @property
    def is_as_written(self) -> bool:
        return [line.sides for line in self.equations] == [(self.unknown, *self.formulas)]


class Block(NamedTuple):
    """The fewest equations that can be solved apart from the rest, and their steps in order."""

    equations: tuple[Line, ...]
    steps: tuple[Step, ...]


def plan(equations: Sequence[Line], unknowns: Sequence[sp.Symbol]) -> list[Block]:
    """The blocks in order. Each may use the unknowns of those before it."""
    if len(equations) != len(unknowns):
        raise ThermoError(
            tr_n(
                "There is {n} equation for {unknowns} ({names}).",
                "There are {n} equations for {unknowns} ({names}).",
                len(equations),
                unknowns=tr_n("{n} unknown", "{n} unknowns", len(unknowns)),
                names=", ".join(map(str, unknowns)),
            )
            + " "
            + tr("Give one equation for each name in find.")
        )
    remaining, wanted, blocks = list(equations), list(unknowns), []
    held = {line: line.symbols for line in equations}
    while remaining:
        places = _smallest_block([[s for s in wanted if s in held[line]] for line in remaining])
        if places is None:
            raise ThermoError(
                tr(
                    "These equations do not determine {names}. Check that each unknown is spelled "
                    "in the equations as it is in find.",
                    names=", ".join(map(str, wanted)),
                )
            )
        lines = tuple(remaining[place] for place in places)
        inside = [s for s in wanted if any(s in held[line] for line in lines)]
        try:
            blocks.append(Block(lines, tuple(_steps(lines, inside))))
        except Undetermined:
            raise ThermoError(
                tr(
                    "These equations have no single solution for {names}. Check that they are "
                    "independent, and that no unknown cancels out.",
                    names=", ".join(map(str, inside)),
                )
            ) from None
        remaining = [line for place, line in enumerate(remaining) if place not in places]
        wanted = [symbol for symbol in wanted if symbol not in inside]
    return blocks


def _smallest_block(held: list[list[sp.Symbol]]) -> list[int] | None:
    """The places of the fewest equations that hold just as many unknowns, if all can be solved."""
    giver: dict[sp.Symbol, int] = {}

    def assign(place: int, tried: set[sp.Symbol]) -> bool:
        """Give an equation an unknown of its own, moving other equations on if need be."""
        for unknown in sorted(held[place], key=giver.__contains__):
            if unknown not in tried:
                tried.add(unknown)
                if unknown not in giver or assign(giver[unknown], tried):
                    giver[unknown] = place
                    return True
        return False

    def needed_by(place: int) -> list[int]:
        places = [place]
        for needing in places:
            places += {giver[unknown] for unknown in held[needing]}.difference(places)
        return sorted(places)

    if not all(assign(place, set()) for place in range(len(held))):
        return None
    for place, unknowns in enumerate(held):
        if len(unknowns) == 1:
            return [place]
    return min(map(needed_by, range(len(held))), key=lambda places: (len(places), places))


def _steps(lines: tuple[Line, ...], inside: list[sp.Symbol]) -> list[Step]:
    first = inside[0]
    inputs = _names(set().union(*(line.symbols for line in lines)).difference(inside))
    if len(lines) == 1 and lines[0].left == first and not lines[0].right.has(first):
        return [Step(first, lines, (lines[0].right,), inputs, is_linear=True)]
    try:
        formula = solve_linear([line.sides for line in lines], inside)
    except NoClosedForm as reason:
        is_linear = isinstance(reason, TooManyTerms) and all(_is_linear(e, inside) for e in lines)
        if len(lines) == 1:
            return [_nonlinear_step(first, lines, lines[0].sides)]
        if not is_linear and (steps := _by_substitution(lines, inside)):
            return steps
        return [Step(unknown, lines, (), inputs, is_linear=is_linear) for unknown in inside]
    step = Step(first, lines, (formula,), _names(formula.free_symbols), is_linear=True)
    # The simpler equations of the block stay, to give its other unknowns.
    *others, last = sorted(
        (line for line in lines if first in line.symbols),
        key=lambda line: (-len(line.symbols & set(inside)), -len(line.symbols)),
    )
    for spent in others:
        with suppress(ThermoError):  # the equations that stay are not independent
            return [step, *_steps_without(spent, lines, inside[1:])]
    return [step, *_steps_without(last, lines, inside[1:])]


def _steps_without(spent: Line, lines: tuple[Line, ...], unknowns: list[sp.Symbol]) -> list[Step]:
    blocks = plan([line for line in lines if line is not spent], unknowns)
    return [step for block in blocks for step in block.steps]


def _is_linear(line: Line, unknowns: list[sp.Symbol]) -> bool:
    def degree(part: sp.Expr) -> int:
        if part.is_Add or part.is_Mul:
            return max(map(degree, part.args)) if part.is_Add else sum(map(degree, part.args))
        return 1 if part in unknowns else 2 * part.has(*unknowns)

    return max(map(degree, line.sides)) <= 1


def _nonlinear_step(unknown: sp.Symbol, lines: tuple[Line, ...], reduced: Sides) -> Step:
    try:
        formulas = tuple(isolate(reduced, unknown))
    except NoClosedForm:
        formulas = ()
    inputs = _names((reduced[0].free_symbols | reduced[1].free_symbols) - {unknown})
    return Step(unknown, lines, formulas, inputs, reduced)


def _by_substitution(lines: tuple[Line, ...], inside: list[sp.Symbol]) -> list[Step]:
    """Steps that reduce coupled equations to one, by putting each into the others. Or none."""
    if len(lines) > _MOST_TO_ELIMINATE:
        return []
    equations, unknowns = {line: line.sides for line in lines}, list(inside)
    steps: list[Step] = []
    while len(equations) > 1:
        shortest_first = sorted(equations, key=lambda line: _size(equations[line]))
        for line, unknown in product(shortest_first, reversed(unknowns)):
            if any(side.has(unknown) for side in equations[line]):
                with suppress(Undetermined):
                    step = _nonlinear_step(unknown, (line,), equations[line])
                    if len(step.formulas) == 1:
                        break
        else:
            return []
        steps.insert(0, step)
        unknowns.remove(unknown)
        del equations[line]
        parts = {unknown: step.formulas[0]}
        for line, (left, right) in equations.items():
            equations[line] = substitute(left, parts), substitute(right, parts)
        if max(map(_size, equations.values())) > _MOST_PARTS:
            return []
    return [_nonlinear_step(unknowns[0], lines, *equations.values()), *steps]


def _size(sides: Sides) -> int:
    return sum(1 for side in sides for _ in sp.preorder_traversal(side))


def _names(symbols: Iterable[sp.Symbol]) -> tuple[str, ...]:
    return tuple(sorted(symbol.name for symbol in symbols))
