"""SymPy expressions in LaTeX, in the order that a textbook would write them."""

import re
from collections.abc import Mapping

import sympy as sp
from sympy.core.function import Application
from sympy.printing.latex import LatexPrinter

from thermokit.language.sentences import decimal_mark, latex_with_own_mark
from thermokit.symbolic.expressions import above_and_below, is_negative, terms_in_book_order
from thermokit.symbolic.notation import latex_symbol


class TextbookPrinter(LatexPrinter):
    """Keeps terms as written, where SymPy would print h_3 − h_4 as −h_4 + h_3."""

    def __init__(self, rates: str, spellings: Mapping[str, str]) -> None:
        super().__init__({"order": "none", "ln_notation": True, "inv_trig_style": "full"})
        self._rates, self._spellings = rates.split(), spellings
        self._has_symbol_e = False

    def doprint(self, expr: sp.Expr) -> str:
        self._has_symbol_e = any(str(symbol) == "e" for symbol in expr.atoms(sp.Symbol))
        return str(super().doprint(expr))

    def _print(self, expr: object, **options: object) -> str:
        text = super()._print(expr, **options)
        has_list = isinstance(expr, Application) and len(expr.args) > 1
        return with_own_separator(text) if has_list else text

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        name = symbol.name
        is_rate = name.split("_")[0] in self._rates or name in self._rates
        return self._spellings.get(name) or latex_symbol(name, is_rate)

    def _print_Float(self, number: sp.Float) -> str:
        digits, _, exponent = latex_with_own_mark(f"{float(number):.6g}").partition("e")
        if not exponent:
            return digits
        return ("" if digits == "1" else rf"{digits} \times ") + f"10^{{{int(exponent)}}}"

    def _print_log10(self, expr: sp.Expr) -> str:
        return rf"\log_{{10}}{self._bracketed(expr.args[0])}"

    def _print_ExpBase(self, expr: sp.Expr, exp: str | None = None) -> str:
        if self._has_symbol_e:
            return rf"\exp{self._bracketed(expr.args[0])}"
        return str(super()._print_ExpBase(expr, exp))

    def _print_Add(self, expr: sp.Expr, order: str | None = None) -> str:
        text = ""
        for term in terms_in_book_order(expr):
            body = self._bracketed(term) if term.is_Add else self._unsigned(term)
            text += f" {'-' if is_negative(term) else '+'} {body}"
        return text.removeprefix(" + ").strip()

    def _print_Mul(self, expr: sp.Expr) -> str:
        return ("-" if is_negative(expr) else "") + self._unsigned(expr)

    def _print_Pow(self, expr: sp.Expr) -> str:
        if expr.exp == -1:
            return self._unsigned(expr)
        if expr.exp == sp.S.Half:
            return rf"\sqrt{{{self._print(expr.base)}}}"
        plain = expr.base.is_Symbol or (expr.base.is_Integer and expr.base >= 0)
        base = self._print(expr.base) if plain else self._bracketed(expr.base)
        return f"{{{base}}}^{{{self._print(expr.exp)}}}"

    def _bracketed(self, expr: sp.Expr) -> str:
        return rf"\left({self._print(expr)}\right)"

    def _unsigned(self, term: sp.Expr) -> str:
        above, below = above_and_below(term)
        if below:
            return rf"\frac{{{self._product(above, True)}}}{{{self._product(below, True)}}}"
        return self._product(above, False)

    def _product(self, parts: list[sp.Expr], stands_alone: bool) -> str:
        if len(parts) == 1 and stands_alone:
            return self._print(parts[0])
        text = ""
        for part in parts:
            printed = self._bracketed(part) if part.is_Add else self._print(part)
            needs_dot = re.match(r"[0-9]|\\text", printed) or re.search(r"\\text\{[^}]*\}$", text)
            text += (
                (r" \cdot " if needs_dot else " " if part.is_Add else r"\,") if text else ""
            ) + printed
        return text or "1"


def with_own_separator(formula: str) -> str:
    """Where decimals take a comma, a semicolon stands between a function's arguments."""
    return formula if decimal_mark() == "." else re.sub(r"(?<!\\), ", "; ", formula)


def latex_text(text: str) -> str:
    """Words inside mathematics. MathJax has no escapes there, so its few marks are dropped."""
    return r"\text{" + re.sub(r"[\\{}$]", "", text) + "}"
