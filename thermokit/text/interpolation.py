"""A reading, unfolded: the neighbouring rows of our own table, and the arithmetic between them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from thermokit.language.sentences import tr
from thermokit.problems.step import Step
from thermokit.properties.fluids.printed_tables import TABLE_UNITS
from thermokit.steps.formulas import compiled
from thermokit.steps.tables import Line, Table
from thermokit.text.formulas import formula_text, number_piece
from thermokit.text.rich import Rich, listed, symbol, tr_rich
from thermokit.text.step_lines import Equation, StepLines, side, valued
from thermokit.units.si import in_unit_from_si

_UNITS = TABLE_UNITS | {"x": "", "s0": TABLE_UNITS["s"]}
_STRAIGHT_LINE = "a + (x - p)/(q - p)*(b - a)"

Number = tuple[float, int | None]
"""As it is shown, and its decimals."""


class Interpolation(NamedTuple):
    title: str
    head: list[tuple[Rich, str]]
    """Each column's symbol and unit."""
    rows: list[list[Rich]]
    equations: list[Equation]
    remark: Rich


def _printed_rows(line: Line) -> Iterator[Line]:
    yield from (row for end in line.ends for row in _printed_rows(end)) if line.ends else [line]


def _letter(column: str) -> Rich:
    return symbol(column.replace("s0", "s°"), "")


class _Reading:
    def __init__(self, lines: StepLines, step: Step, table: Table, line: Line) -> None:
        self.step, self.line, self._table, self._lines = step, line, table, lines
        entries = zip(step.entries, lines.calculator.inputs(step), strict=True)
        self._known = {letter: lines.calculator.rounded(entry, "°C") for letter, entry in entries}
        self.equations: list[Equation] = []
        self.result = self._worked(line, step.column, lines.symbol(step))

    def printed(self, line: Line, column: str) -> Number:
        unit, number = _UNITS.get(column, self.step.unit), line.values[column]
        decimals = self._table.decimals(number, unit)
        shown = round(in_unit_from_si(number, unit), decimals)
        return shown, None if column in "pTx" else decimals

    def _worked(self, line: Line, column: str, name: Rich) -> Number:
        """A line's number in one column, worked out from the numbers as they are shown."""
        if line.ends and column == line.entry and column in self._known:
            return self._known[column]
        if len({row.values[column] for row in _printed_rows(line)}) == 1 or column == line.entry:
            return self.printed(line, column)
        numbers = {"x": self._worked(line, line.entry, name)}
        for end in line.ends if line.entry == "p" else ():
            if self.printed(end, "p")[0] == numbers["x"][0]:  # they differ only in unshown digits
                return self._worked(end, column, name)
        for end, slots in zip(line.ends, ("pa", "qb"), strict=True):
            rows = list(_printed_rows(end))
            fixed = (c for c in "pTx" if c in end.values and len({r.values[c] for r in rows}) == 1)
            place = next(fixed)  # such as the pressure of one block of the table
            at = valued(number_piece(*self.printed(end, place)).text, _UNITS[place])
            at = _letter("x") + " = " + at if place == "x" else at
            for slot, each in zip(slots, (line.entry, column), strict=True):
                numbers[slot] = self._worked(end, each, _letter(each) + "(" + at + ")")
        number = compiled(_STRAIGHT_LINE, tuple(numbers))(*(n for n, _ in numbers.values()))
        unit = _UNITS.get(column, self.step.unit)
        decimals = self._table.decimals(line.values[column], unit)
        sum_ = formula_text(_STRAIGHT_LINE, {slot: number_piece(*n) for slot, n in numbers.items()})
        value = valued(number_piece(number, decimals).text, unit)
        self.equations.append(Equation(name, [side("=", sum_), side("=", value)]))
        return round(number, decimals), decimals

    @property
    def is_off(self) -> bool:
        return abs(self.result[0] - self._lines.calculator.rounded(self.step, "°C")[0]) > 1e-9


def interpolation(lines: StepLines, steps: Sequence[Step]) -> Interpolation | None:
    """For readings from one table with the same entries. None where no rows lie around them."""
    try:
        readings = [
            _Reading(lines, s, s.table, s.interpolate()) for s in steps if s.table and s.interpolate
        ]
    except (ValueError, ArithmeticError):
        return None
    if not readings:
        return None
    entered = dict.fromkeys(readings[0].step.entries)
    if "T" in readings[0].line.values and all(each.step.column != "T" for each in readings):
        entered["T"] = None  # which is how the tables are ordered
    keys = sorted(entered, key=lambda column: (column != "p", column != "T"))
    rows: dict[tuple[Number, ...], dict[Step, Number]] = {}
    for each in readings:
        for row in _printed_rows(each.line):
            cells = rows.setdefault(tuple(each.printed(row, key) for key in keys), {})
            cells[each.step] = each.printed(row, each.step.column)
    read = [each.step for each in readings]
    head = [(_letter(key), _UNITS[key]) for key in keys]
    head += [
        (
            _letter(s.column)
            if s.symbol.partition("_")[2] not in "fg" and s.column in _UNITS
            else lines.symbol(s),
            s.unit,
        )
        for s in read
    ]
    body = [
        [number_piece(*n).text if n else Rich() for n in (*key, *map(cells.get, read))]
        for key, cells in rows.items()
    ]
    equations = [equation for each in readings for equation in each.equations]
    off = (
        lines.symbol(r.step) + side("\u00a0=", lines.value(r.step, "°C"))
        for r in readings
        if r.is_off
    )
    remark = Rich()
    if exact := listed("; ", off):
        remark = tr_rich(
            "A straight line is not quite exact. The working goes on with {exact}.", exact=exact
        )
    title = tr("How to interpolate it" if equations else "Its row in the table")
    return Interpolation(title, head, body, equations, remark)
