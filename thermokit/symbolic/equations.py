"""Equations that are shown, solved once, and then evaluated with quantities."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import sympy as sp

from thermokit.errors import ThermoError
from thermokit.symbolic.arguments import Arguments, as_result
from thermokit.symbolic.printing import TextbookPrinter, latex_text
from thermokit.symbolic.reading import labelled_lines, read_sides
from thermokit.symbolic.solving import Sides, solve_in_steps
from thermokit.values import Values, as_names, unknown_name


class Mathematics:
    """Labelled lines of mathematics to show, such as the steps of a derivation.

    Write one "Label: equation" on each line of a text. Or map labels to such equations, to SymPy
    equations, or to (name, SymPy expression) pairs. Names that start with one of `rates` get a
    dot, and `latex` spells any name your way.
    """

    def __init__(
        self,
        lines: str | Mapping[str, Any],
        *,
        rates: str = "m Q W",
        latex: Mapping[str, str] | None = None,
    ) -> None:
        labelled = labelled_lines(lines) if isinstance(lines, str) else lines.items()
        self._lines = [(label, read_sides(line)) for label, line in labelled]
        self._printer = TextbookPrinter(rates, latex or {})

    def _rows(self) -> list[tuple[str, Sides]]:
        return self._lines

    def _repr_latex_(self) -> str:
        write = self._printer.doprint
        rows = [
            rf"{latex_text(label)} & \displaystyle {write(left)} = {write(right)}"
            for label, (left, right) in self._rows()
        ]
        return "$\\begin{array}{ll}\n" + " \\\\[0.9em]\n".join(rows) + "\n\\end{array}$"

    def __repr__(self) -> str:
        lines = "\n".join(f"{left} = {right.doit()}" for _, (left, right) in self._rows())
        return re.sub(r"\d+\.\d{7,}", lambda number: f"{float(number[0]):.6g}", lines)


class Equations(Mathematics):
    """Labelled equations, solved for the names in `find` (by default, their left sides).

    Calling them evaluates that solution. A name takes its value from the keywords, else from
    the mappings passed: givens, earlier results, or states, where h_3 is state 3's enthalpy.

    >>> from thermokit import Q
    >>> boiler = Equations("Boiler: Q_in = m*(h_3 - h_2)", find="m")
    >>> boiler(Q_in=Q("6 MW"), h_3=Q("3200 kJ/kg"), h_2=Q("200 kJ/kg")).m
    2 kg/s
    """

    def __init__(
        self,
        lines: str | Mapping[str, Any],
        find: str | Sequence[str] | None = None,
        *,
        rates: str = "m Q W",
        latex: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(lines, rates=rates, latex=latex)
        equations = [sides for _, sides in self._lines]
        symbols = {s.name: s for sides in equations for side in sides for s in side.free_symbols}
        if find is None:
            if not all(left.is_Symbol for left, _ in equations):
                raise ThermoError("Name the unknowns, as in find='m_bleed m_condenser'.")
            find = " ".join(left.name for left, _ in equations)
        names = as_names(find, "find")
        for name in set(names) - symbols.keys():
            raise unknown_name(name, symbols, "symbol in the equations")
        self._steps = solve_in_steps(equations, [symbols[name] for name in names])
        self._has_pi = any(side.has(sp.pi) for sides in equations for side in sides)
        self._compiled = []
        for unknown, formula in self._steps:
            inputs = sorted(formula.free_symbols, key=str)
            function = sp.lambdify(inputs, formula.doit(), "numpy", docstring_limit=0)
            self._compiled.append((unknown.name, [symbol.name for symbol in inputs], function))

    def formula(self, name: str) -> sp.Expr:
        """The solution for one unknown in terms of the knowns alone, for more algebra."""
        found: dict[sp.Symbol, sp.Expr] = {}
        for unknown, formula in self._steps:
            found[unknown] = formula.doit().xreplace(found)
            if unknown.name == name:
                return found[unknown]
        raise unknown_name(name, [unknown.name for unknown in found], "unknown")

    def __call__(self, *sources: Mapping[Any, Any], **values: Any) -> Values:
        found: dict[str, Any] = {}
        known = Arguments(found, values, *sources)
        if self._has_pi and known.holds("pi"):
            raise ThermoError("In an equation pi is 3.14159…. Give your value a name such as r_p.")
        for name, inputs, function in self._compiled:
            arguments = [known.value_of(symbol) for symbol in inputs]
            try:
                with np.errstate(all="raise", under="ignore"):
                    found[name] = as_result(name, function(*arguments))
            except ArithmeticError as error:
                raise ThermoError(
                    f"{name} has no value here: its formula divides by zero or leaves its "
                    f"range. Check {', '.join(inputs)}."
                ) from error
            except TypeError as error:
                shown = ", ".join(f"{n} = {v}" for n, v in zip(inputs, arguments, strict=True))
                raise ThermoError(
                    f"The formula for {name} cannot combine {shown}. Check that the terms it "
                    "adds are quantities of one kind."
                ) from error
        return Values(found)

    def _rows(self) -> list[tuple[str, Sides]]:
        written = [sides for _, sides in self._lines]
        solved = [step for step in self._steps if step not in written]
        labels = ["Solved"] + [""] * len(solved)
        return [*self._lines, *zip(labels, solved, strict=False)]
