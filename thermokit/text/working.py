"""A whole working as HTML: the data, then the steps under the parts of the plant."""

import re
from collections.abc import Iterator, Sequence
from html import escape, unescape
from itertools import groupby
from typing import NamedTuple

from thermokit.problems.solution import case_title
from thermokit.problems.step import Step
from thermokit.problems.step_names import TOGETHER
from thermokit.problems.working import Working
from thermokit.steps.notes import Part
from thermokit.text.markup import notice, table, text
from thermokit.text.step_lines import TABLES_NOTEBOOK, StepLines
from thermokit.text.tables import symbols_of

_COLUMNS = "pTvuhsx"
_KEY_OF_STATES = (
    "In brackets: the saturated liquid at the same temperature, which is the usual shortcut."
)


class Block(NamedTuple):
    """The lines under one heading. Both are HTML, and the heading may be empty."""

    heading: str
    lines: list[str]
    is_case: bool = False


def _line(label: str, content: str, remark: str = "") -> str:
    ending = " " if label.endswith("?") else ": " * bool(label)
    remark = f" <small>({remark})</small>" if remark else ""
    return (
        '<div class="line" style="display:flex;flex-wrap:wrap;column-gap:1em;margin:0.3em 0">'
        f'<span style="flex:0 1 12.5em">{label}{ending}</span>'
        f'<span style="flex:1 1 22em">{content}{remark}</span></div>'
    )


def _unbroken(html: str) -> str:
    return f'<span style="display:inline-block">{html}</span>'


def _listed(pieces: Sequence[str]) -> str:
    return "&ensp; ".join(
        [*(_unbroken(f"{piece};") for piece in pieces[:-1]), _unbroken(pieces[-1])]
    )


def _called(state: Part) -> str:
    return f"{' = '.join([state.label, *state.also])}, {state.title}"


def heading_of(step: Step) -> str:
    part = step.part
    if part is None or not part.is_state:
        return text(part.title) if part else ""
    return text(f"State {_called(part)}" if part.label else part.title.capitalize())


class _Page:
    """Groups the lines of one working under their headings."""

    def __init__(self, lines: StepLines) -> None:
        self._lines = lines
        self._exact = lines.exact_steps
        self._written: dict[str, str] = {}
        """Each formula, and the case in which it was first written."""

    def blocks(self) -> Iterator[Block]:
        yield from self._data()
        worked = [step for step in self._lines.steps if step.kind not in ("given", "constant")]
        cases = [(case, list(steps)) for case, steps in groupby(worked, lambda step: step.case)]
        for index, (case, steps) in enumerate(cases):
            if case:
                title = "The cases together" if case == TOGETHER else case_title(case)
                same = index > 0 and case != TOGETHER and cases[0][0] != ""
                yield Block(text(title + ": only what differs" * same), [], is_case=True)
            yield from self._case(steps)

    def _data(self) -> Iterator[Block]:
        lines, shown = self._lines, []
        if givens := [lines.equation(s) for s in lines.steps if s.kind == "given"]:
            shown.append(_line("Given", _listed(givens)))
        names = [text(v) for v in lines.work.solution.given.values() if isinstance(v, str)]
        shown += [_line("Substance" + "s" * (len(names) > 1), ", ".join(names))] * bool(names)
        constants = [step for step in lines.steps if step.kind == "constant"]
        for label in dict.fromkeys(step.label for step in constants):
            alike = [step for step in constants if step.label == label]
            shown.append(_line(text(label), _listed(list(map(lines.equation, alike)))))
        if shown:
            yield Block("Working", shown)

    def _case(self, steps: list[Step]) -> Iterator[Block]:
        parts = [list(group) for _, group in groupby(steps, lambda step: (step.part, step.trial))]
        # The states that the data alone fix come first, in one table.
        later = set(steps)
        at_once = []
        for part in filter(self._is_routine, parts):
            inputs = {other for step in part for other in self._lines.calculator.inputs(step)}
            if later.isdisjoint(inputs.difference(part)):
                at_once.append(part)
                later.difference_update(part)
        parts = at_once + [part for part in parts if part not in at_once]
        last, trial = None, 0
        for is_routine, group in groupby(parts, self._is_routine):
            if is_routine:
                last = None
                yield self._routine_states(list(group))
                continue
            listed = list(group)
            for index, part in enumerate(listed):
                # Loose arithmetic stands under the heading of what it is needed for.
                titled = (later for later in listed[index:] if later[0].part)
                headed = next((later for later in titled if not later[0].trial), part)
                heading = heading_of(headed[0])
                if part[0].trial or trial:
                    trial = part[0].trial
                    sought = self._sought(steps[steps.index(part[0]) :])
                    heading = f"{sought}: trial {trial}" if trial else f"{sought}: the result"
                heading = heading or "Calculation"
                yield Block("" if heading == last else heading, list(self._part(part)))
                last = heading

    def _sought(self, steps: list[Step]) -> str:
        found = (step for step in steps if step.kind == "trial" and not step.trial)
        return next((f"Finding {self._lines.symbol(step)}" for step in found), "Iteration")

    def _is_routine(self, steps: list[Step]) -> bool:
        """A labelled state whose properties are all known, or read from one table."""
        part = steps[0].part
        if not (part and part.is_state and part.label) or part.title.endswith("outlet"):
            return False
        own = [step for step in steps if step.name not in self._exact]
        return (
            not steps[0].trial
            and len({step.table for step in own if step.table}) == 1
            and all(s.symbol[1:] == f"_{part.label}" and (s.table or s.is_copy) for s in own)
        )

    def _routine_states(self, states: list[list[Step]]) -> Block:
        lines = self._lines
        own = [[step for step in steps if step.name not in self._exact] for steps in states]
        units = {step.symbol[0]: lines.calculator.unit(step) for steps in own for step in steps}
        columns = [letter for letter in _COLUMNS if letter in units]
        rows, remarks = [], []
        for steps in own:
            read = next(step for step in steps if step.table)
            assert read.table and read.part
            cells = {step.symbol[0]: self._state_cell(step) for step in steps}
            known = [
                lines.formula(e) if e.is_copy and e in steps else lines.symbol(e, read)
                for e in lines.calculator.inputs(read)
            ]
            where = f"{lines.table(read.table)}, at {' and '.join(known)}"
            name = text(_called(read.part))
            rows.append([name, where, *(cells.get(letter, "") for letter in columns)])
            converted = [step for step in steps if " = " in lines.result(step) and not step.is_copy]
            remarks += [lines.equation(step, with_formula=False) for step in converted]
        head = ["State", "Read from", *(f"<i>{c}</i><br>{escape(units[c])}" for c in columns)]
        html = f'<div style="overflow-x:auto">{table(head, "ll" + "r" * len(columns), rows)}</div>'
        if any(step.shortcut for steps in own for step in steps):
            html += f"<div><small>{_KEY_OF_STATES}</small></div>"
        return Block("", [html, *([_line("In other units", _listed(remarks))] if remarks else [])])

    def _state_cell(self, step: Step) -> str:
        number = self._lines.number(step)
        number = f"<b>{number}</b>" if "<b>" in self._lines.result(step) else number
        near = self._lines.work[step.shortcut] if step.shortcut else None
        return f"{number} ({self._lines.number(near)})" if near else number

    def _part(self, steps: list[Step]) -> Iterator[str]:
        def kind_of_line(step: Step) -> object:
            if step.cell:
                return "cells"
            if step.name in self._exact:
                return step
            if step.table:
                return step.table, step.inputs
            return "known" if step.is_copy and step.part and step.part.is_state else step

        for kind, group in groupby(steps, kind_of_line):
            first, *_ = alike = list(group)
            if kind == "cells" and len(alike) > 1:
                yield self._cells(alike)
            elif first.name in self._exact:
                yield self._shortcut(first)
            elif kind == "known":
                label = next((step.label for step in alike if step.label), "Known")
                yield _line(text(label), _listed(list(map(self._lines.equation, alike))))
            elif first.table:
                yield self._readings(alike)
            else:
                equation = self._lines.equation(first, with_formula=self._is_new(first))
                yield _line(text(self._lines.label(first)), equation, self._lines.factors(first))

    def _is_new(self, step: Step) -> bool:
        """False for a formula that the first trial or an earlier case has shown."""
        if not step.template or step.trial:
            return step.trial != 2
        written = f"{self._lines.symbol(step)} = {self._lines.formula(step)}"
        return self._written.setdefault(written, step.case) == step.case

    def _readings(self, steps: list[Step]) -> str:
        lines, first = self._lines, steps[0]
        assert first.table
        users = [name for step in lines.steps for name in step.inputs]
        steps = sorted(steps, key=lambda s: users.index(s.name) if s.name in users else len(users))
        entries = f"at {lines.entered_with(first)}, read&ensp; " if first.inputs else ""
        return _line(lines.table(first.table), entries + _listed(list(map(lines.equation, steps))))

    def _shortcut(self, step: Step) -> str:
        lines, exact = self._lines, self._exact[step.name]
        if step.table:
            content = f"{lines.symbol(exact)} ≈ {lines.equation(step)}"
            label = f"On paper: {lines.table(step.table)} at {lines.entered_with(step)}"
        else:
            content, label = lines.equation(step, sign="≈"), text(step.label)
        remarks = [lines.factors(step), "" if exact.kind == "trial" else lines.nearness(exact)]
        return _line(label, content, "; ".join(filter(None, remarks)))

    def _cells(self, steps: list[Step]) -> str:
        """Steps that have a row and a column each, as a table."""
        lines = self._lines
        cells: dict[tuple[str, str], Step] = {}
        for step in steps:
            assert step.cell
            row, column = step.cell
            while (row, column) in cells:
                row += " "  # a second row with the same heading
            cells[row, column] = step
        rows, columns = (list(dict.fromkeys(cell[i] for cell in cells)) for i in (0, 1))

        def content(step: Step | None) -> str:
            if step is None:
                return ""
            # The later columns repeat one simple formula, which the numbers make plain.
            is_first = step.cell is not None and step.cell[1] == columns[0]
            equation = lines.equation(step, with_formula=is_first and self._is_new(step))
            return f'<span class="line">{equation}</span>'

        body = [[text(row), *(content(cells.get((row, c))) for c in columns)] for row in rows]
        html = table(["", *map(text, columns)], "l" * (len(columns) + 1), body)
        factors = "; ".join(filter(None, dict.fromkeys(map(lines.factors, steps))))
        remark = f"<div><small>{factors}.</small></div>" if factors else ""
        return f'<div style="overflow-x:auto">{html}</div>{remark}'


def working_blocks(work: Working, tables: str = TABLES_NOTEBOOK) -> list[Block]:
    return list(_Page(StepLines(work, tables=tables)).blocks())


def _block_html(block: Block) -> str:
    rule = "border-top:1px solid gray;padding-top:0.4em;font-size:1.1em;" * block.is_case
    style = f"{rule}margin-top:0.9em;break-after:avoid"
    heading = f'<div style="{style}"><b>{block.heading}</b></div>\n' * bool(block.heading)
    return heading + "".join(f"{line}\n" for line in block.lines)


def working_html(work: Working, tables: str = TABLES_NOTEBOOK) -> str:
    """`tables` is the address of the tables notebook, or "" for no links."""
    warnings = [f for f in work.solution.findings if f.level == "impossible"]
    body = "".join(map(_block_html, working_blocks(work, tables)))
    notices = [notice(*finding, symbols=symbols_of(work.solution)) for finding in warnings]
    checks = Block("Checks of the data", notices, is_case=True)
    ending = _block_html(checks) if warnings else ""
    return f'<div class="thermokit-working" style="line-height:1.45">\n{body}{ending}</div>'


def plain_text(html: str) -> str:
    """Our own HTML for a terminal.

    >>> plain_text("<i>T</i><sub>2</sub> = 8<sup>0.4/1.4</sup>")
    'T_2 = 8^(0.4/1.4)'
    """
    for pattern, replacement in (
        (r"<sub>(.*?)</sub>", r"_\1"),
        (r"<sup>", "^("),
        (r"</sup>", ")"),
        (r"</t[dh]>(?!</tr>)", " | "),
        (r"<br>|&ensp; ?", " "),
        (r'<div style="[^"]*break-after[^>]*>', "\n"),
        (r"</small></div>|</table>", "\n"),
        (r"<[^>]*>", ""),
        (r"\n{3,}", "\n\n"),
    ):
        html = re.sub(pattern, replacement, html)
    return unescape(html).replace("\u00a0", " ").strip()
