"""Equations that are shown, solved once, and then evaluated with quantities."""

import re
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from decimal import Decimal
from numbers import Real
from typing import Any

import sympy as sp

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_as, with_own_mark
from thermokit.steps.recording import is_recording, noted, recording
from thermokit.symbolic.arguments import Arguments, as_result
from thermokit.symbolic.dimensions import Value, si_number
from thermokit.symbolic.expressions import Line, in_sympy_form, substitute
from thermokit.symbolic.formulas import is_array
from thermokit.symbolic.printing import TextbookPrinter, latex_text, with_own_separator
from thermokit.symbolic.reading import Written, read_lines, standard_name
from thermokit.symbolic.roots import BlockSolver, Root
from thermokit.symbolic.slips import SlipFinder, warn_if_below_absolute_zero
from thermokit.symbolic.solving import plan
from thermokit.units.quantity import Q, Quantity
from thermokit.values import Values, as_names, unknown_name


class Mathematics:
    """Labelled lines of mathematics to show, such as the steps of a derivation.

    Write one "Label: equation" on each of the `lines` of a text. Or map labels to such equations,
    to SymPy equations, or to (name, SymPy expression) pairs. Names that start with one of `rates`
    get a dot, and `latex` maps any name to your own LaTeX for it.
    """

    def __init__(
        self,
        lines: str | Mapping[str, Written],
        *,
        rates: str = "m Q W",
        latex: Mapping[str, str] | None = None,
    ) -> None:
        self._lines = read_lines(lines)
        if not isinstance(latex or {}, Mapping):
            raise ThermoError(
                tr("latex = {value} must map each name to its LaTeX.", value=quoted(latex))
            )
        spellings = {standard_name(str(name)): str(text) for name, text in (latex or {}).items()}
        self._spellings = spellings
        self._printer = TextbookPrinter(" ".join(as_names(rates, "rates")), spellings)

    def __getitem__(self, label: str) -> sp.Eq:
        """The line with this label, for a formula sheet or for more algebra."""
        lines = {line.label: line for line in self._lines}
        if label not in lines:
            raise unknown_name(label, lines, tr_as("of mathematics", "line"))
        return sp.Eq(*lines[label].sides, evaluate=False)

    def _rows(self) -> list[Line | sp.Symbol]:
        """The lines to show. A symbol alone is an unknown that is found numerically."""
        return [*self._lines]

    def _repr_latex_(self) -> str:
        write, numerically = self._printer.doprint, latex_text(tr("Solved numerically"))
        rows = [
            rf"{latex_text(row.label)} & \displaystyle {write(row.left)} = {write(row.right)}"
            if isinstance(row, Line)
            else rf"{numerically} & \displaystyle {write(row)}"
            for row in self._rows()
        ]
        return "$\\begin{array}{ll}\n" + " \\\\[0.9em]\n".join(rows) + "\n\\end{array}$"

    def __repr__(self) -> str:
        lines = "\n".join(
            with_own_separator(f"{row.left} = {in_sympy_form(row.right)}")
            if isinstance(row, Line)
            else tr("{name} is solved numerically", name=row)
            for row in self._rows()
        )
        return with_own_mark(re.sub(r"\d+\.\d{7,}", lambda long: f"{float(long[0]):.6g}", lines))


class Equations(Mathematics):
    """Labelled equations, solved for the names in `find` (by default, their left sides).

    `lines`, `rates` and `latex` are as for Mathematics. Of several roots the positive one is
    taken. To choose another, or one of several positive roots, give its lowest and highest value:
    `between={"T": ("300 K", "900 K")}`. `title` is the heading of their steps in a working.

    Calling them evaluates that solution. A name takes its value from the keywords, else from
    the mappings passed: givens, earlier results, or states, where h_3 is state 3's enthalpy.

    >>> from thermokit import Q
    >>> boiler = Equations("Boiler: Q_in = m*(h_3 - h_2)", find="m")
    >>> boiler(Q_in=Q("6 MW"), h_3=Q("3200 kJ/kg"), h_2=Q("200 kJ/kg")).m
    2 kg/s
    """

    def __init__(
        self,
        lines: str | Mapping[str, Written],
        find: str | Sequence[str] | None = None,
        *,
        rates: str = "m Q W",
        latex: Mapping[str, str] | None = None,
        between: Mapping[str, tuple[Value | str, Value | str]] | None = None,
        title: str = "",
    ) -> None:
        super().__init__(lines, rates=rates, latex=latex)
        self._title = str(title)
        every = sorted({s for line in self._lines for s in line.symbols}, key=sp.default_sort_key)
        symbols = {symbol.name: symbol for symbol in every}
        # To SymPy, symbols of one name differ if their assumptions do.
        if twins := {s: symbols[s.name] for s in every if s != symbols[s.name]}:
            self._lines = [
                Line(label, substitute(left, twins), substitute(right, twins))
                for label, left, right in self._lines
            ]
        if find is None:
            if not all(line.left.is_Symbol for line in self._lines):
                raise ThermoError(tr("Name the unknowns, as in find='m_bleed m_condenser'."))
            find = [line.left.name for line in self._lines]
        names = [n if n in symbols else standard_name(n) for n in as_names(find, "find")]
        for name in set(names) - symbols.keys():
            raise unknown_name(name, symbols, tr("symbol in the equations"))
        try:
            blocks = plan(self._lines, [symbols[name] for name in names])
        except RecursionError:
            raise ThermoError(
                tr("An equation is nested too deeply. Split it into several.")
            ) from None
        ranges = _read_ranges(between or {}, names)
        self._steps = [step for block in blocks for step in block.steps]
        self._solvers = [BlockSolver(block, ranges) for block in blocks]
        self._slips = SlipFinder(self._lines)
        self._has_pi = any(side.has(sp.pi) for line in self._lines for side in line.sides)
        self._is_ascii = all(name.isascii() for name in symbols)

    def formula(self, name: str) -> sp.Expr:
        """The solution for the unknown `name` in terms of the knowns alone, for more algebra.

        Its symbols are declared positive. Of two roots ±a, it is +a.
        """
        unknowns = [step.unknown.name for step in self._steps]
        wanted = name if name in unknowns else standard_name(str(name))
        if wanted not in unknowns:
            raise unknown_name(name, unknowns, tr_as("of an equation", "unknown"))
        found: dict[str, sp.Expr] = {}
        for step in self._steps[: unknowns.index(wanted) + 1]:
            forms = [in_sympy_form(formula) for formula in step.formulas]
            is_single = len(forms) == 1 or (len(forms) == 2 and forms[0] == -forms[1])
            if is_single and set(step.inputs).intersection(unknowns) <= found.keys():
                earlier = {s: found[s.name] for s in forms[0].free_symbols if s.name in found}
                found[step.unknown.name] = forms[0].xreplace(earlier)
        if wanted not in found:
            raise ThermoError(
                tr(
                    "{name} has no single formula: it depends on a root that is found numerically, "
                    "or on one of several. Call the equations with values to get it.",
                    name=name,
                )
            )
        return found[wanted]

    def __call__(self, /, *sources: Mapping[Any, object], **values: object) -> Values:
        given = [values, *sources]
        if not self._is_ascii:
            given += [_with_standard_names(each) for each in given if isinstance(each, Mapping)]
        found: dict[str, Value] = {}
        known = Arguments(found, *given)
        if self._has_pi and known.holds("pi"):
            raise ThermoError(
                tr("In an equation pi is 3.14159…. Give your value a name such as r_p.")
            )
        used: dict[str, Value] = {}
        for solver in self._solvers:
            with recording(None) if is_recording() else nullcontext():
                names = [n for n in solver.inputs if n in solver.needed or known.holds(n)]
                inputs = {name: _value(name, known) for name in names}
                roots = solver.solve(inputs)
            used |= inputs
            for root in roots:
                found[root.step.unknown.name] = _result(root, known, self._title, self._spellings)
        self._slips.warn_of_slips(used | found, Arguments(*given))
        for name, result in found.items():
            warn_if_below_absolute_zero(name, result)
        return Values(found) if self._is_ascii else _ValuesByStandardName(found)

    def _rows(self) -> list[Line | sp.Symbol]:
        written = [line.sides for line in self._lines]
        rows: list[Line | sp.Symbol] = [*self._lines]
        label = tr_as("before an equation", "Solved")
        for step in self._steps:
            if not step.formulas:
                rows.append(step.unknown)
                label = tr_as("before an equation", "Then")
            for place, formula in enumerate(step.formulas):
                if (step.unknown, formula) not in written:
                    words = tr_as("before an equation", "or") if place else label
                    rows.append(Line(words, step.unknown, formula))
                    label = ""
        return rows


@noted("equation_steps:explain_root")
def _result(root: Root, known: Arguments, title: str, latex: Mapping[str, str]) -> Value:
    """A root as it is returned. The other arguments are for the working."""
    return as_result(root.step.unknown.name, root.value)


class _ValuesByStandardName(Values):
    """Results that also answer to a name as it was typed, such as one with the micro sign."""

    def __getitem__(self, name: str) -> Value:
        return super().__getitem__(name if name in self else standard_name(str(name)))


def _with_standard_names(source: Mapping[Any, object]) -> dict[str, object]:
    names = [name for name in source if isinstance(name, str) and name != standard_name(name)]
    return {standard_name(name): source[name] for name in names}


def _value(name: str, known: Arguments) -> Value:
    value = known.value_of(name)
    if isinstance(value, Quantity | int) or type(value) is float or is_array(value):
        return value
    if isinstance(value, Real | Decimal) or hasattr(value, "shape"):
        return float(value)
    if isinstance(value, sp.Expr) and value.is_number and value.is_real:
        return float(value)
    try:
        quantity = Q(value)
    except ThermoError as error:
        raise ThermoError(f"{name}: {error}") from None
    return Arguments({name: quantity}).value_of(name)


def _read_ranges(between: object, unknowns: list[str]) -> dict[str, tuple[Value, Value]]:
    malformed = ThermoError(
        tr(
            "between = {value} must give an unknown's lowest value and then its highest, as in "
            "{example}.",
            value=quoted(between),
            example='between={"T": ("300 K", "900 K")}',
        )
    )
    if not isinstance(between, Mapping):
        raise malformed
    ranges = {}
    for key, ends in between.items():
        name = standard_name(str(key))
        if name not in unknowns:
            raise unknown_name(name, unknowns, tr_as("of an equation", "unknown"))
        if not isinstance(ends, tuple | list) or len(ends) != 2:
            raise malformed
        low, high = (_value(name, Arguments({name: end})) for end in ends)
        if is_array(low) or is_array(high) or not si_number(low) < si_number(high):
            raise malformed
        ranges[name] = low, high
    return ranges
