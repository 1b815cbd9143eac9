"""Equations as they are typed, turned into SymPy's expressions."""

import keyword
import re
from tokenize import TokenError
from typing import Any

import sympy as sp

from thermokit.errors import ThermoError, quoted
from thermokit.symbolic.solving import Sides

_FUNCTIONS = {"exp": sp.exp, "ln": sp.log, "log": sp.log, "sqrt": sp.sqrt}
_WORD = re.compile(r"(?<![\w.])([^\W\d]\w*)( ?\()?")


def labelled_lines(text: str) -> list[tuple[str, str]]:
    """Each line of a text as (label, equation). A line with no = continues the one before."""
    lines: list[tuple[str, str]] = []
    for line in filter(None, map(str.strip, text.splitlines())):
        if "=" in line or not lines:
            label, _, equation = line.rpartition(":")
            lines.append((label, equation))
        else:
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {line}")
    return lines


def read_sides(line: Any) -> Sides:
    if isinstance(line, sp.Equality):
        return line.lhs, line.rhs
    if isinstance(line, tuple) and len(line) == 2:
        return read_sides(f"{line[0]} = 0")[0], sp.sympify(line[1], strict=True)
    if not isinstance(line, str) or line.count("=") != 1:
        raise ThermoError(f"{quoted(line)} is not an equation. Write it like 'w = h_3 - h_4'.")
    line = " ".join(line.split())
    if re.search(r"[,\[\]{}]", line):
        raise _unreadable(line, "Write decimals with a point, and use round brackets only.")
    names = {word: _meaning(word, bool(called), line) for word, called in _WORD.findall(line)}
    spelled = line.translate(str.maketrans({"^": "**", "−": "-", "·": "*", "×": "*"}))
    try:
        left, right = (sp.parse_expr(s.strip(), names, evaluate=False) for s in spelled.split("="))
    except (SyntaxError, TokenError, TypeError, AttributeError, IndexError, ValueError) as error:
        raise _unreadable(line, "Write every product with *, as in 'm*(h_3 - h_4)'.") from error
    if not (isinstance(left, sp.Expr) and isinstance(right, sp.Expr)):
        raise _unreadable(line, "Write a formula on each side of the = sign.")
    return left, right


def _meaning(word: str, called: bool, line: str) -> Any:
    """Every word but pi is a symbol, also those that SymPy reserves, such as Q, S and gamma."""
    if keyword.iskeyword(word):
        raise _unreadable(line, f"Python keeps the word {word} for itself: write {word}_.")
    if not called:
        return sp.pi if word == "pi" else sp.Symbol(word, positive=True)
    if word not in _FUNCTIONS:
        functions = ", ".join(_FUNCTIONS)
        advice = f"Write every product with *, as in '{word}*(…)'. The functions are {functions}."
        raise _unreadable(line, advice)
    return _FUNCTIONS[word]


def _unreadable(line: str, advice: str) -> ThermoError:
    return ThermoError(f"{quoted(line)} cannot be read. {advice}")
