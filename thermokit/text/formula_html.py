"""A step's formula on one line of HTML, with symbols or with numbers, as a calculator takes it."""

import ast
import math
import re
from collections.abc import Mapping

from thermokit.steps.formulas import parsed
from thermokit.units.display import format_number

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_COMPARISONS = {ast.Lt: "&lt;", ast.LtE: "≤", ast.Gt: "&gt;", ast.GtE: "≥"}


def number_html(number: float, decimals: int | None = None) -> str:
    """A number with these decimals, or as few as it needs. A tiny one gets a power of ten.

    >>> number_html(-0.25), number_html(0.00004912, 8)
    ('−0.25', '4.912 × 10<sup>−5</sup>')
    """
    if decimals is None:
        decimals = next((n for n in range(20) if math.isclose(round(number, n), number)), 20)
    if not 0 < abs(number) < 0.0005:
        return format_number(number, decimals=decimals)
    power = math.floor(math.log10(abs(number)) + 1e-12)
    digits = format_number(number / 10.0**power, decimals=max(decimals + power, 0))
    return f"{digits} × 10<sup>−{-power}</sup>"


def _is_difference(tree: ast.expr) -> bool:
    match tree:
        case ast.BinOp(ast.Name(), ast.Sub(), ast.Name()):
            return True
    return False


def formula_html(template: str, terms: Mapping[str, str], *, numbers: bool) -> str:
    """`terms` is the HTML of each name. Products of `numbers` get a multiplication sign.

    >>> formula_html("a - b*(a - c)/2", {"a": "5", "b": "0.8", "c": "−3"}, numbers=True)
    '5 − 0.8 × (5 − (−3))/2'
    >>> formula_html("(a - b) + (c - b)", {"a": "5", "b": "1", "c": "3"}, numbers=True)
    '(5 − 1) + (3 − 1)'
    """

    def atom(html: str) -> tuple[str, int]:
        is_compound = html.startswith("−") or "×" in html
        return html, _SUM - 1 if is_compound else _ATOM

    def within(tree: ast.expr, least: int) -> str:
        html, binding = write(tree)
        return html if binding >= least else f"({html})"

    def product(left: ast.expr, right: ast.expr) -> str:
        # With no sign between them, a/b c could be read as a/(b c).
        ends_in_division = isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
        first = within(left, _POWER if ends_in_division and not numbers else _PRODUCT)
        second = within(right, _PRODUCT)
        in_words = any(" " in terms.get(getattr(t, "id", ""), "") for t in (left, right))
        return f"{first}{' × ' if numbers or in_words or second[0].isdigit() else ' '}{second}"

    def write(tree: ast.expr) -> tuple[str, int]:
        match tree:
            case ast.Name(name):
                html = terms.get(name, "π")
                if not numbers and "/" in re.sub("<.*?>", "", html):
                    return html, _SUM - 1
                return atom(html) if numbers or " " not in html else (html, _POWER)
            case ast.Constant(int(number) | float(number)):
                return atom(number_html(number))
            case ast.UnaryOp(_, operand):
                return f"−{within(operand, _PRODUCT)}", _SUM - 1
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                mark = "+" if isinstance(sign, ast.Add) else "−"
                # Python's tree forgets the first pair of brackets in (a − b) + (c − d).
                least = _PRODUCT if _is_difference(left) and _is_difference(right) else _SUM - 1
                return f"{within(left, least)} {mark} {within(right, _PRODUCT)}", _SUM
            case ast.BinOp(left, ast.Mult(), right):
                return product(left, right), _PRODUCT
            case ast.BinOp(left, ast.Div(), right):
                return f"{within(left, _PRODUCT)}/{within(right, _POWER)}", _PRODUCT
            case ast.BinOp(base, _, exponent):
                return f"{within(base, _ATOM)}<sup>{write(exponent)[0]}</sup>", _POWER
            case ast.Call(ast.Name(function), [argument]):
                name = {"sqrt": "√", "log10": "log₁₀"}.get(function, function)
                return f"{name}({write(argument)[0]})", _ATOM
            case ast.Compare(left, [sign], [right]):
                return f"{write(left)[0]} {_COMPARISONS[type(sign)]} {write(right)[0]}", _SUM - 1
        raise ValueError(f"{template} is not a formula")

    return write(parsed(template))[0]
