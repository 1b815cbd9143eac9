"""A step's formula, with symbols or with numbers. Its plain form is what a calculator takes."""

import ast
import math
from collections.abc import Mapping
from typing import NamedTuple

from thermokit.steps.formulas import parsed
from thermokit.text.rich import Rich, rich
from thermokit.units.display import format_number

SIGNED, SUM, PRODUCT, WORDS, POWER, ATOM = range(6)
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_FUNCTIONS = {"sqrt": "√({})", "log10": "log₁₀({})", "ceil": "⌈{}⌉", "floor": "⌊{}⌋"}
_UNBROKEN = 26
"""The most letters that are kept on one line: half of what fits beside a symbol on a phone."""
_FRACTION = "display:inline-block;vertical-align:middle;text-align:center;text-indent:0;margin:2px"
_ABOVE, _BELOW = "display:block;border-bottom:1px solid", "display:block"


class Piece(NamedTuple):
    """Part of a formula, and how tightly it binds."""

    text: Rich
    binding: int = ATOM
    is_number: bool = False
    """Whether it starts with a digit."""

    def within(self, least: int) -> Rich:
        return self.text if self.binding >= least else "(" + self.text + ")"


def number_piece(number: float, decimals: int | None = None) -> Piece:
    """A number with these decimals, or as few as it needs. A tiny one gets a power of ten.

    >>> number_piece(-0.25).text.plain, number_piece(0.00004912, 8).text.plain
    ('−0.25', '4.912 × 10^(−5)')
    """
    if decimals is None:
        decimals = next((n for n in range(20) if math.isclose(round(number, n), number)), 20)
    if not 0 < abs(number) < 0.0005:
        digits = format_number(number, decimals=decimals)
        return Piece(rich(digits), SIGNED if round(number, decimals) < 0 else ATOM, True)
    power = math.floor(math.log10(abs(number)) + 1e-12)
    digits = format_number(number / 10.0**power, decimals=max(decimals + power, 0))
    return Piece(f"{digits}\u00a0×\u00a010" + _raised(rich(f"−{-power}")), SIGNED, True)


def _raised(exponent: Rich) -> Rich:
    return exponent.tagged("sup", "^({})")


def _joined(left: Rich, sign: str, right: Rich) -> Rich:
    """A line may break before the sign, but only inside something long."""
    space = " " if len(left) + len(right) > _UNBROKEN else "\u00a0"
    return left + space + (f"{sign}\u00a0" if sign else "") + right


def _fraction(above: Piece, below: Piece) -> Rich:
    """Its slash and brackets stay as unseen text, for copying and for pages that drop styles."""

    def unseen(marks: str) -> str:
        return f'<span style="font-size:0">{marks}</span>' * bool(marks)

    top, bottom = above.binding < PRODUCT, below.binding < WORDS
    first = f"{unseen('(' * top)}{above.text.html}{unseen(')' * top + '/' + '(' * bottom)}"
    second = f"{below.text.html}{unseen(')' * bottom)}"
    # A wide one breaks inside, so that it stays on the line of its equals sign.
    limit = ";max-width:90%" * (max(len(above.text), len(below.text)) > _UNBROKEN + 6)
    return Rich(
        f'<span style="{_FRACTION}{limit}"><span style="{_ABOVE}">{first}</span>'
        f'<span style="{_BELOW}">{second}</span></span>',
        (above.within(PRODUCT) + "/" + below.within(WORDS)).plain,
    )


def _is_difference(tree: ast.expr) -> bool:
    match tree:
        case ast.BinOp(ast.Name(), ast.Sub(), ast.Name()):
            return True
    return False


def formula_text(template: str, terms: Mapping[str, Piece]) -> Rich:
    """`terms` has the symbol or the number of each name.

    >>> numbers = dict(zip("abc", map(number_piece, (5, 0.8, -3))))
    >>> formula_text("a - b*(a - c)/2", numbers).plain
    '5 − 0.8 × (5 − (−3))/2'
    >>> formula_text("(a - b) + (a - b)", numbers).plain
    '(5 − 0.8) + (5 − 0.8)'
    """
    are_numbers = any(term.is_number for term in terms.values())

    def product(left: ast.expr, right: ast.expr, stacks: bool) -> Piece:
        a, b = write(left, stacks), write(right, stacks)
        # With no sign between them, a/b c could be read as a/(b c).
        is_divided = isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
        has_sign = are_numbers or b.is_number or is_divided or WORDS in (a.binding, b.binding)
        text = _joined(a.within(PRODUCT), "×" * has_sign, b.within(PRODUCT))
        return Piece(text, PRODUCT, a.is_number and a.binding >= PRODUCT)

    def write(tree: ast.expr, stacks: bool) -> Piece:
        match tree:
            case ast.Name(name):
                return terms.get(name, Piece(rich("π")))
            case ast.Constant(int(number) | float(number)):
                return number_piece(number)
            case ast.UnaryOp(_, operand):
                return Piece("−" + write(operand, stacks).within(PRODUCT), SIGNED)
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                # Python's tree forgets the first pair of brackets in (a − b) + (c − d).
                least = PRODUCT if _is_difference(left) and _is_difference(right) else SIGNED
                first, second = (
                    write(left, stacks).within(least),
                    write(right, stacks).within(PRODUCT),
                )
                return Piece(_joined(first, "+" if isinstance(sign, ast.Add) else "−", second), SUM)
            case ast.BinOp(left, ast.Mult(), right):
                return product(left, right, stacks)
            case ast.BinOp(left, ast.Div(), right):
                a, b = write(left, False), write(right, False)
                is_small = (
                    isinstance(left, ast.Name)
                    and isinstance(right, ast.Constant)
                    and len(b.text) == 1
                )
                text = (
                    _fraction(a, b)
                    if stacks and not is_small
                    else a.within(PRODUCT) + "/" + b.within(WORDS)
                )
                return Piece(text, PRODUCT, a.is_number and a.binding >= PRODUCT)
            case ast.BinOp(base, _, exponent):
                a = write(base, False)
                text = a.within(ATOM) + _raised(write(exponent, False).text)
                return Piece(text, POWER, a.is_number and a.binding == ATOM)
            case ast.Call(ast.Name(function), [argument]):
                before, after = _FUNCTIONS.get(function, function + "({})").split("{}")
                return Piece(before + write(argument, False).text + after)
            case ast.Compare(left, [sign], [right]):
                sides = write(left, stacks).text, write(right, stacks).text
                return Piece(_joined(sides[0], _COMPARISONS[type(sign)], sides[1]), SIGNED)
        raise ValueError(f"{template} is not a formula")

    return write(parsed(template), True).text
