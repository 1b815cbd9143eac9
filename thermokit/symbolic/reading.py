"""Reads typed equations into SymPy expressions. The text is parsed, and never run."""

import ast
import keyword
import math
import re
import unicodedata
from collections.abc import Mapping
from typing import TypeAlias

import sympy as sp

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.symbolic.expressions import Line, Sides, add, log10, multiply, negative, power

Written: TypeAlias = str | sp.Equality | tuple[str, sp.Expr | float]

_FUNCTIONS = {
    "exp": sp.exp, "ln": sp.log, "log": sp.log, "log10": log10, "sqrt": sp.sqrt, "abs": sp.Abs,
    "sin": sp.sin, "cos": sp.cos, "tan": sp.tan, "asin": sp.asin, "acos": sp.acos, "atan": sp.atan,
    "sinh": sp.sinh, "cosh": sp.cosh, "tanh": sp.tanh,
}  # fmt: skip
_SIGNS = str.maketrans({"^": "**", "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "÷": "/"})
_PRODUCT_ADVICE = tr_later("Write every product with *, as in 'm*(h_3 - h_4)'.")
_UNIT_ADVICE = tr_later("For a number with a unit, write a name, and give its value with the data.")
_LARGEST_EXPONENT = 10_000


def read_lines(lines: str | Mapping[str, Written]) -> list[Line]:
    """Equations from a text with one on each line, or from a mapping of labels to equations."""
    if not isinstance(lines, str | Mapping):
        raise ThermoError(
            tr("{value} is not text. Write equations like 'w = h_3 - h_4'.", value=quoted(lines))
        )
    labelled = _labelled_lines(lines) if isinstance(lines, str) else lines.items()
    return [Line(str(label), *_read_sides(line)) for label, line in labelled]


def standard_name(name: str) -> str:
    """A name as Python spells it in a keyword: the micro sign µ becomes the Greek letter μ."""
    return unicodedata.normalize("NFKC", re.sub("_?([₀-₉]+)", r"_\1", name))


def _labelled_lines(text: str) -> list[tuple[str, str]]:
    """Each line of a text as (label, equation). A line with no = continues the one before."""
    lines: list[tuple[str, str]] = []
    for line in filter(None, map(str.strip, text.splitlines())):
        if "=" in line or not lines:
            label, _, equation = line.rpartition(":")
            lines.append((label, equation))
        else:
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {line}")
    return lines


def _read_sides(line: Written) -> Sides:
    if isinstance(line, sp.Equality):
        return line.lhs, line.rhs
    if isinstance(line, tuple) and len(line) == 2:
        try:
            return _read_sides(f"{line[0]} = 0")[0], sp.sympify(line[1], strict=True)
        except sp.SympifyError:
            raise ThermoError(
                tr("{value} is not a SymPy expression or a number.", value=quoted(line[1]))
            ) from None
    if not isinstance(line, str) or line.count("=") != 1:
        raise ThermoError(
            tr("{value} is not an equation. Write it like 'w = h_3 - h_4'.", value=quoted(line))
        )
    line = " ".join(line.split())
    try:
        left, right = map(_read_side, line.split("="))
    except ThermoError as error:
        advice = str(error)
    except (SyntaxError, ValueError):
        paired = line.count("(") == line.count(")")
        advice = tr(_PRODUCT_ADVICE) if paired else tr("Its round brackets do not pair up.")
        if paired and re.search(r"\b[0-9.]+ ?[^\W\d]|°", line):
            advice += " " + tr(_UNIT_ADVICE)
    except (RecursionError, MemoryError):
        advice = tr("It is too long. Split it into several equations.")
    else:
        return left, right
    raise ThermoError(tr("{equation} cannot be read.", equation=quoted(line)) + " " + advice)


def _read_side(text: str) -> sp.Expr:
    text = text.partition("#")[0].strip()
    if not text:
        raise ThermoError(tr("Write a formula on each side of the = sign."))
    if call := re.search(r"(\w+) ?\([^()]*(?:(?<![0-9]),|,(?![0-9]))", text):
        raise ThermoError(
            tr(
                "{name}(…) holds a comma, but each function takes one argument. The functions are "
                "{functions}.",
                name=call[1],
                functions=", ".join(_FUNCTIONS),
            )
        )
    if re.search(r"[,\[\]{}]", text):
        raise ThermoError(tr("Write decimals with a point, and use round brackets only."))
    for word in filter(keyword.iskeyword, re.findall(r"\w+", text)):
        raise ThermoError(tr("Python keeps the word {word} for itself: write {word}_.", word=word))
    text = re.sub(r"\barc(?=(sin|cos|tan) ?\()", "a", text)
    text = standard_name(re.sub("⁻?[⁰¹²³⁴-⁹]+", r"**\g<0>", text)).translate(_SIGNS)
    return _expression(ast.parse(text, mode="eval").body)


def _expression(node: ast.expr) -> sp.Expr:
    """Every name but pi is a symbol, also those that SymPy reserves, such as E, S and gamma."""
    match node:
        case ast.Name(name):
            return sp.pi if name == "pi" else sp.Symbol(name, positive=True)
        case ast.Constant(int(number)):
            return sp.Integer(number)
        case ast.Constant(float(number)) if math.isfinite(number):
            return sp.Float(repr(number))
        case ast.Constant(float()):
            raise ThermoError(tr("A number in it is too large."))
        case ast.UnaryOp(ast.UAdd(), operand):
            return _expression(operand)
        case ast.UnaryOp(ast.USub(), operand):
            term = _expression(operand)
            return -term if term.is_Atom else negative(term)
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            first, last = _expression(left), _expression(right)
            in_brackets = left.col_offset > node.col_offset
            terms = [first] if in_brackets else sp.Add.make_args(first)
            return add(*terms, negative(last) if isinstance(sign, ast.Sub) else last)
        case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
            first, last = _expression(left), _expression(right)
            last = power(last, -1) if isinstance(sign, ast.Div) else last
            return multiply(*sp.Mul.make_args(first), *sp.Mul.make_args(last))
        case ast.BinOp(left, ast.Pow(), right):
            return _bounded_power(_expression(left), _expression(right))
        case ast.Call(ast.Name(name), [argument], []) if name in _FUNCTIONS:
            return _FUNCTIONS[name](_expression(argument), evaluate=False)
        case ast.Call(ast.Name(name)):
            raise ThermoError(
                tr(
                    "Write every product with *, as in '{name}*(…)'. The functions are "
                    "{functions}.",
                    name=name,
                    functions=", ".join(_FUNCTIONS),
                )
            )
    raise ThermoError(tr(_PRODUCT_ADVICE))


def _bounded_power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    """Refuses a power such as 9**9**9, which SymPy would work out to the last digit."""
    if exponent.is_number:
        inner = [abs(complex(p.exp)) for p in base.atoms(sp.Pow) if p.exp.is_number]
        try:
            size = abs(complex(exponent)) * max([1, *inner])
        except (TypeError, ArithmeticError):
            size = math.inf
        if not size <= _LARGEST_EXPONENT:
            raise ThermoError(
                tr("An exponent in it is larger than {limit}.", limit=_LARGEST_EXPONENT)
            )
    return power(base, exponent)
