"""A working as sections of rows. The page, plain text, the key and the slides each render these."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from string import digits
from typing import Literal

from thermokit.language.sentences import list_separator, titles_in_a_row, tr, tr_as, tr_n
from thermokit.problems.question import RETRACES_A_SLIP
from thermokit.problems.step import Step
from thermokit.problems.step_graph import DATA, TOGETHER
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.gases.names import shown_name, with_subscripts
from thermokit.steps.notes import Part
from thermokit.steps.tables import Table
from thermokit.text.rich import Rich, listed, rich, tr_rich
from thermokit.text.step_lines import Equation, StepLines, side

_MOST_ALIKE = 40
"""More steps of one shape than this are a loop, of which the first two and the last are shown."""
_NAMED_IN_A_TITLE = 3


@dataclass(frozen=True)
class Row:
    role: Literal["data", "known", "reading", "shortcut", "formula", "note"]
    label: Rich
    equations: Sequence[Equation] = ()
    lead: Rich = field(default_factory=Rich)
    """Words before the equations."""
    remark: Rich = field(default_factory=Rich)
    steps: Sequence[Step] = ()
    table: Table | None = None
    states: Sequence[str] = ()
    """The labels of the states that it finds or uses."""


@dataclass(frozen=True)
class Section:
    """One of the role "case" has no rows: it heads the sections that follow."""

    role: Literal["data", "case", "part"]
    title: Rich
    rows: Sequence[Row] = ()
    case: str = ""
    part: Part | None = None


def title_of(part: Part | None) -> Rich:
    if part is None or not part.label:
        return rich(part.title[:1].upper() + part.title[1:] if part else "")
    label = " = ".join(part.labels).replace("_", list_separator().strip())
    return tr_rich("State {label}, {kind}", label=label, kind=part.title)


class Rows:
    """`asked` leads to what the statement asks, and ends on it. `further` has the other results."""

    def __init__(self, lines: StepLines) -> None:
        self.lines, self._inputs = lines, lines.calculator.inputs
        self._written: dict[str, str] = {}
        """Each formula, and the case in which it was first written."""
        proofs = (step.proof for step in lines.work.needed_for(lines.work.asked) if step.proof)
        needed = {*(step.name for step in lines.work.asked), *proofs}
        for step in reversed(lines.steps):
            needed.update([*step.inputs, step.shortcut] if step.name in needed else ())
        needed.update(
            name
            for s in lines.steps
            if s.name in needed and s.name in lines.exact_steps
            for name in s.inputs
        )
        first = [step for step in lines.steps if step.name in needed or step.kind == "given"]
        rest = [step for step in lines.steps if step.name not in needed and step.kind != "given"]
        self._skipped = _repeats(lines.steps)
        data = [*self._data(first), *self._remarks()]
        self.asked = [Section("data", tr_rich("Working"), data), *self._cases(first)]
        rows = list(self._constants(rest))
        constants = [Section("data", Rich(), rows)] * bool(rows)
        self.further = [*constants, *self._cases(rest)]
        self.further_title = self._title_of_further(first, rest)

    def _title_of_further(self, first: list[Step], rest: list[Step]) -> Rich:
        work, cases = self.lines.work, {"", TOGETHER, *(step.case for step in first)}
        used = {name for step in rest for name in step.inputs}
        answers = {s.name for name, s in work.answers.items() if not name.endswith(RETRACES_A_SLIP)}
        ends = (step for step in rest if step.name in answers and step.name not in used)
        titles = (
            self.lines.answer_label(s)
            if s.case in cases
            else work.problem.question.case_title(s.case)
            for s in ends
        )
        names = list(dict.fromkeys(titles))
        if not names:
            return tr_rich("Further steps")
        return tr_rich(
            "Not asked: {names}; and more" if names[_NAMED_IN_A_TITLE:] else "Not asked: {names}",
            names=titles_in_a_row(names[:_NAMED_IN_A_TITLE]),
        )

    def _data(self, steps: list[Step]) -> Iterator[Row]:
        if givens := [step for step in steps if step.kind == "given"]:
            yield self._listing("data", tr_as("the data", "Given"), givens)
        values = self.lines.work.solution.given.values()
        if names := [with_subscripts(shown_name(v)) for v in values if isinstance(v, str)]:
            label = tr_n("Substance", "Substances", len(names))
            yield Row("data", rich(label), lead=listed(", ", names))
        yield from self._constants(steps)

    def _constants(self, steps: list[Step]) -> Iterator[Row]:
        unwritten = self.lines.calculator.unwritten
        constants = [
            s
            for s in steps
            if s.kind == "constant" and s.name not in unwritten and s not in self._skipped
        ]
        for label in dict.fromkeys(step.label for step in constants):
            yield self._listing("data", label, [step for step in constants if step.label == label])

    def _remarks(self) -> Iterator[Row]:
        conditions = list(dict.fromkeys(map(self.lines.formula, self.lines.work.conditions)))
        if conditions:
            last = (
                conditions
                if len(conditions) <= _MOST_ALIKE
                else [*conditions[:2], rich("…"), conditions[-1]]
            )
            yield Row("note", tr_rich("These steps hold while"), lead=listed("; ", last))
        if deciding := listed("; ", map(self.lines.symbol, self.lines.work.deciding)):
            yield Row("note", tr_rich("Other steps may apply for other values of"), lead=deciding)
        if not self.lines.work.holds_for_all_data:
            why = tr_rich(
                "The solution uses functions of Python's math, which a working cannot follow. Far "
                "from these data, a formula may have other numbers in it."
            )
            yield Row("note", tr_rich("Checked near these data only"), lead=why)
        if any(map(self.lines.is_off, self.lines.steps)):
            why = tr_rich(
                "Readings have the table's digits. Where that changes an answer, ≈ leads to the "
                "exact one."
            )
            yield Row("note", tr_rich("Digits"), lead=why)

    def _listing(self, role: Literal["data", "known"], label: str, steps: list[Step]) -> Row:
        return Row(role, rich(label), list(map(self.lines.equation, steps)), steps=steps)

    def _cases(self, steps: list[Step]) -> Iterator[Section]:
        worked, question = (
            [s for s in steps if s.kind not in DATA],
            self.lines.work.problem.question,
        )
        first = next((step.case for step in self.lines.steps if step.kind not in DATA), "")
        for case, group in groupby(worked, lambda step: step.case):
            if case == TOGETHER:
                yield Section("case", tr_rich("The cases together"), case=case)
            elif case:
                title = rich(question.case_title(case))
                if first not in ("", case):
                    title = tr_rich("{title}: only what differs", title=title)
                yield Section("case", title, case=case)
            yield from self._parts(case, self._states_first(list(group)))

    def _states_first(self, steps: list[Step]) -> list[Step]:
        """The labelled states that are read straight from the data come before all else."""
        later, first = set(steps), list[Step]()
        for part, group in groupby(steps, lambda step: step.part):
            own = list(group)
            is_read = (
                part and part.label and all(s.table or (s.is_copy and not s.label) for s in own)
            )
            if is_read and later.isdisjoint(
                {o for s in own for o in self._inputs(s)}.difference(own)
            ):
                first += own
                later.difference_update(own)
        return first + [step for step in steps if step in later]

    def _parts(self, case: str, steps: list[Step]) -> Iterator[Section]:
        homes, is_skipping = self._homes(steps), False

        def heading(step: Step) -> tuple[Rich, Part | None]:
            title, part = homes[step]
            return title, part if part and part.is_state and not step.trial else None

        for (title, state), group in groupby(steps, heading):
            own, rows = list(group), list[Row]()
            for is_skipped, run in groupby(own, self._skipped.__contains__):
                if not is_skipped:
                    rows += map(self._with_states, self._rows(list(run)))
                elif not is_skipping:
                    rows.append(
                        Row(
                            "note",
                            tr_rich("And so on"),
                            lead=tr_rich("The same steps repeat. Their last pass follows."),
                        )
                    )
                is_skipping = is_skipped
            if rows:
                yield Section("part", title, rows, case, state or homes[own[0]][1])

    def _with_states(self, row: Row) -> Row:
        steps = (each for step in row.steps for each in (step, *self._inputs(step)))
        labels = (label for step in steps for label in self._states_of(step))
        return replace(row, states=list(dict.fromkeys(labels)))

    def _states_of(self, step: Step) -> Sequence[str]:
        """An equation may find a property, such as T_6, before its state is made."""
        if step.part and step.part.is_state:
            return step.part.labels
        solution = self.lines.work.solution
        letter, _, label = step.symbol.partition("_")
        states = solution.cases.get(step.case, solution).states
        return [label] * (letter in PROPERTIES and label in states)

    def _homes(self, steps: list[Step]) -> dict[Step, tuple[Rich, Part | None]]:
        """Each step's heading. A step of no part joins a neighbour's, if one uses the other."""
        homes: dict[Step, tuple[Rich, Part | None]] = {}
        following, needed, sought = None, set[str](), Rich()
        for step in reversed(steps):
            is_found_by_trial = step.kind == "trial" and bool(step.shortcut)
            sought = self.lines.symbol(step) if is_found_by_trial else sought
            belongs = step.name in needed or any(o.part is following for o in self._inputs(step))
            part = step.part or (following if belongs else None)
            if step.trial:
                title = tr_rich("Finding {it}: trial {number}", it=sought, number=str(step.trial))
            elif is_found_by_trial or step.role == "shortcut":
                title = tr_rich("Finding {it}: the result", it=sought)
            else:
                title = title_of(part) or tr_rich("Calculation")
            needed = (needed if part is following else set()) | set(step.inputs)
            homes[step], following = (title, part), part
        for before, step in pairwise(steps):
            part = homes[before][1]
            is_loose = homes[step][1] is None and not step.trial
            if is_loose and part and not part.is_state and before.name in step.inputs:
                homes[step] = homes[before]
        return homes

    def _rows(self, steps: list[Step]) -> Iterator[Row]:
        lines, exact = self.lines, self.lines.exact_steps
        readings = [step for step in steps if step.table and step.name not in exact]
        first = self._inputs(readings[0]) if readings else []
        # What a state's first reading is entered with needs no line of its own.
        entered = [s for s in first if s in steps and s.role == "known" and not s.label]
        own = [step for step in steps if step not in entered]

        def kind_of_row(step: Step) -> object:
            if step.name in exact:
                return step
            if step.table:
                return step.table, step.inputs
            return step.role if step.role == "known" else step.column or step

        alternatives = [step for step in own if step.table and step.name in exact]
        for _, group in groupby((s for s in own if s not in alternatives), kind_of_row):
            step, *others = alike = list(group)
            if step.table:
                yield self._readings(alike, entered)
                entered = []
            elif step.role == "known":
                yield self._listing(
                    "known", next((s.label for s in alike if s.label), tr("Known")), alike
                )
            else:
                equations = [lines.equation(s, with_formula=self._is_new(s)) for s in alike]
                label = rich(step.column if others else lines.label(step))
                remark = self._of_lost(step) if step.kind == "other" else lines.factors(*alike)
                yield Row("formula", label, equations, remark=remark, steps=alike)
        yield from map(self._shortcut, alternatives)

    def _of_lost(self, step: Step) -> Rich:
        if not step.inputs:
            return tr_rich("no formula is known for it")
        movers = listed(", ", (self.lines.symbol(other, step) for other in self._inputs(step)))
        if step.role != "untraced":  # such as the limit of 0/0
            return tr_rich("solved by computer from {inputs}", inputs=movers)
        return tr_rich("no formula is known for it; it changes with {givens}", givens=movers)

    def _is_new(self, step: Step) -> bool:
        """False for a formula that the first trial or an earlier case has shown."""
        if not step.template or step.trial:
            return step.trial != 2
        written = f"{self.lines.symbol(step).plain} = {self.lines.formula(step).plain}"
        return self._written.setdefault(written, step.case) == step.case

    def _readings(self, steps: list[Step], entered: list[Step]) -> Row:
        lines, first = self.lines, steps[0]
        assert first.table
        # Translators: it stands between a table's name and the values that are read from it.
        lead = tr_rich("at {entries}, read", entries=lines.entries(first, entered))
        equations = list(map(lines.equation, steps))
        lead = lead if first.inputs else Rich()
        return Row("reading", lines.table(first), equations, lead, steps=steps, table=first.table)

    def _shortcut(self, step: Step) -> Row:
        lines, exact = self.lines, self.lines.exact_steps[step.name]
        assert step.table
        near = Equation(lines.symbol(exact), [side("≈", lines.equation(step).on_one_line)])
        lead = tr_rich(
            "{table}, at {entries}:", table=lines.table(step), entries=lines.entries(step)
        )
        return Row(
            "shortcut",
            tr_rich("A shortcut"),
            [near],
            lead,
            lines.nearness(exact),
            [step],
            step.table,
        )


def _repeats(steps: Sequence[Step]) -> set[Step]:
    """The steps in the middle of a long loop."""

    def stem(step: Step) -> str:
        is_of_state = step.part and step.part.is_state
        return step.symbol.partition("_")[0] if is_of_state else step.symbol.rstrip(digits)

    shapes = {
        s: (stem(s), s.template, s.table, s.label, s.case) for s in steps if s.kind != "given"
    }
    times, seen, skipped = Counter(shapes.values()), Counter[object](), set[Step]()
    for step, shape in shapes.items():
        seen[shape] += 1
        if times[shape] > _MOST_ALIKE and 2 < seen[shape] < times[shape]:
            skipped.add(step)
    return skipped
