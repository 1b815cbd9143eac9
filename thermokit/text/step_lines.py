"""The pieces of one line of a working: symbol = formula = numbers = result."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from html import escape
from math import isclose, log10, remainder
from typing import NamedTuple

from thermokit.language.sentences import tr, tr_n
from thermokit.problems.published import answer_for, compare
from thermokit.problems.step import Step
from thermokit.problems.step_graph import TOGETHER
from thermokit.problems.working import Working
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.printed_tables import TABLE_UNITS
from thermokit.steps.formulas import substituted, without_neutral_terms
from thermokit.text.anchors import anchor_of
from thermokit.text.calculator import Calculator
from thermokit.text.formulas import ATOM, SUM, WORDS, Piece, formula_text, number_piece
from thermokit.text.rich import Rich, filled, joined_by_and, listed, rich, symbol, tr_rich
from thermokit.text.tables import given_text, our_number
from thermokit.units.display import format_number, short_number, unit_text, with_unit
from thermokit.units.si import in_unit_from_si, si_factor
from thermokit.units.spelling import parse_unit

TABLES_NOTEBOOK = "07-tables-and-charts.ipynb"


class Equation(NamedTuple):
    """Each side starts with its sign, such as "= " or "≈ "."""

    symbol: Rich
    sides: list[Rich]

    @property
    def on_one_line(self) -> Rich:
        return listed(" ", [self.symbol, *self.sides])


def side(sign: str, content: Rich) -> Rich:
    return f"{sign}\u00a0" + content


def valued(number: Rich | str, unit: str) -> Rich:
    return rich(number) + with_unit("", unit).replace(" ", "\u00a0")


def _as_on_paper(work: Working) -> list[Step]:
    """The steps on show. A formula that is used instead of a table takes the reading's place."""
    written = {step.name: step for step in work.every_step}
    for step in work.every_step:
        if step.shortcut and (paper := written[step.shortcut]).role == "instead":
            written[step.name] = replace(
                paper, name=step.name, symbol=step.symbol, number=step.number
            )
    needed = {step.name for step in (*work.answers.values(), *work.deciding)}
    needed.update(step.proof for step in work.shown if step.proof)
    needed.update(name for condition in work.conditions for name in condition.inputs)
    for step in reversed(written.values()):
        needed.update(step.inputs if step.name in needed else ())
        if step.name in needed and step.shortcut:
            needed.update([step.shortcut, *written[step.shortcut].inputs])
    return [step for step in written.values() if step.name in needed]


class StepLines:
    """Writes the steps that the answers need.

    `tables` is the address of the tables notebook, or "" for no links.
    """

    def __init__(self, work: Working, tables: str = TABLES_NOTEBOOK) -> None:
        self.work, self.steps, self._tables = work, _as_on_paper(work), tables
        self._answers = {step.name: name for name, step in reversed(work.answers.items())}
        self.calculator = Calculator(self.steps, self._ratio_units())
        self.exact_steps = {step.shortcut: step for step in self.steps if step.shortcut}
        """By the name of each paper shortcut, the step that it is the shortcut of."""
        self._scales: dict[str, set[str]] = {step.name: set() for step in self.steps}
        is_used_elsewhere = set(self._answers)
        for step in self.steps:
            for other in self.calculator.inputs(step):
                if other.part is not step.part or not (step.part and step.part.is_state):
                    is_used_elsewhere.add(other.name)
                if step.template and not step.is_copy:
                    for name in {other.name, self.calculator.original(other).name}:
                        self._scales[name].add(self.calculator.sums[step.name].scale)
        # A reading such as h_f needs no name of its own while only its own part uses it.
        own = [
            step
            for step in self.steps
            if not (step.trial or step.name in self.exact_steps)
            and (not step.table or step.name in is_used_elsewhere)
        ]
        own += [step for step in work.steps if step.given and step.name not in self._scales]
        times = Counter((step.symbol, step.case) for step in own)
        self._are_alike = {step.name for step in own if times[step.symbol, step.case] > 1}
        self._cases = Counter(symbol for symbol, _ in {(s.symbol, s.case) for s in self.steps})

    def _ratio_units(self) -> dict[str, str]:
        """The units, such as kg/kg, that givens and answers with no dimension are stated in."""
        work = self.work
        stated = {s.name: work.problem.givens[s.given].unit for s in self.steps if s.given}
        stated |= {step: answer_for(work.solution, n).unit for step, n in self._answers.items()}
        return {
            n: unit_text(u)
            for n, u in stated.items()
            if "/" in u
            and not len(parse_unit(u).dimensionality)
            and isclose(in_unit_from_si(1, u), 1)
        }

    def written(self, step: Step) -> Step:
        """A step of the working as it is on the page."""
        return self.calculator.steps.get(step.name, step)

    def _symbol_piece(self, step: Step, user: Step | None) -> Piece:
        # An interpolation gives the same unknown as the step that it is the shortcut of.
        exact = self.exact_steps.get(step.name)
        step = exact if exact and exact.kind == "trial" else step
        name = step.symbol
        if step.name in self._are_alike:
            is_share = step.given and step.given not in (
                step.name,
                step.name.removesuffix("_given"),
            )
            name = f"{name}_{step.given}" if is_share else step.name.removesuffix(f"_{step.case}")
            if name.removeprefix(f"{step.symbol}_").isdecimal() and "_" not in step.symbol:
                name = name.replace("_", "_#")  # T_2 would be taken for that of state 2
        if user and step.case not in ("", TOGETHER, user.case) and self._cases[step.symbol] > 1:
            beside = (other for other in [user, *self.calculator.inputs(user)] if other is not step)
            if user.case == TOGETHER or any(other.symbol == step.symbol for other in beside):
                name += f"_{step.case}"
        prime = ("", "′", "″")[step.trial]
        if letters := symbol(name, self.calculator.unit(step)):
            return Piece(letters + prime, SUM if "/" in letters.plain else ATOM)
        return Piece(
            rich(name.replace("_", " ") + prime),
            SUM if "/" in name else WORDS if "_" in name else ATOM,
        )

    def symbol(self, step: Step, user: Step | None = None) -> Rich:
        """A step's symbol, with its case's name where `user` could mistake it for another."""
        return self._symbol_piece(step, user).text

    @cached_property
    def symbols(self) -> dict[str, str]:
        """The HTML of each symbol that a mark or a hint may name."""
        steps = [*self.work.steps, *reversed(self.steps)]
        return {step.symbol: self.symbol(step).html for step in steps if not step.trial}

    def label(self, step: Step) -> str:
        if step.kind == "other" and not (step.inputs and step.label and not step.role):
            return tr("No recorded origin")
        answer = self._answers.get(step.name)
        named = answer_for(self.work.solution, answer).label if answer else ""
        return step.label or (named if named != answer else "")

    def answer_label(self, step: Step) -> str:
        return answer_for(self.work.solution, self._answers[step.name]).label.replace("_", " ")

    def number(self, step: Step, scale: str = "") -> Piece:
        return number_piece(*self.calculator.rounded(step, scale))

    def formula(self, step: Step) -> Rich:
        """With the same factors as its numbers."""
        pieces = (self._symbol_piece(other, step) for other in self.calculator.inputs(step))
        line = None if step.is_copy else self.calculator.sums.get(step.name)
        template = line.template if line else step.template
        return formula_text(template, dict(zip(step.slots, pieces, strict=True)))

    def numbers(self, step: Step) -> Rich:
        """Without a divisor that is 1 for all data, such as a reference of 1 bar."""
        calculator, line = self.calculator, self.calculator.sums[step.name]
        inputs = dict(zip(step.slots, calculator.inputs(step), strict=True))
        ones = {
            slot: "1"
            for slot, other in inputs.items()
            if calculator.original(other).kind == "constant"
            and re.search(rf"/ {slot}\b", line.template)
            and calculator.rounded(other, line.scale) == (1, 0)
        }
        template = without_neutral_terms(substituted(line.template, ones))
        return formula_text(template, {s: self.number(o, line.scale) for s, o in inputs.items()})

    def value(self, step: Step, scale: str = "") -> Rich:
        return valued(self.number(step, scale).text, self.calculator.shown_unit(step, scale))

    def is_off(self, step: Step) -> bool:
        """Whether it is an answer whose digits the rounding of the readings has changed."""
        is_asked = any(step.name == other.name for other in self.work.asked)
        return step.name in self._answers and self.calculator.is_off(step, is_asked)

    def result(self, step: Step) -> Rich:
        """The value, then in any other unit in which it is used or asked for. Answers are bold."""
        line = self.calculator.sums.get(step.name)
        scale = line.scale if line and not step.is_copy else ""
        forms = {self.calculator.shown_unit(step, scale): self.value(step, scale)}
        if step.given and (given := self.work.problem.givens[step.given]).is_number:
            stated = given_text(given, given.to_number(step.given, step.value))
            forms = {unit_text(given.unit): rich(stated)} | forms
        elif step.kind == "constant" and _needs_converting(step):
            unit = f"{step.value.units:~P}"
            forms = {unit: valued(rich(short_number(step.value.magnitude, 6)), unit)} | forms
        for other in sorted(self._scales[step.name]):
            forms.setdefault(self.calculator.shown_unit(step, other), self.value(step, other))
        exact = Rich()
        if step.name in self._answers and (step.kind != "given" or step in self.work.asked):
            answer = compare(self.work.solution, self._answers[step.name])
            unit = unit_text(answer.answer.unit) or self.calculator.shown_unit(step)
            ours = valued(our_number(answer), unit)
            if self.is_off(step) and ours != forms.get(unit):
                exact = side(" ≈", ours.tagged("b"))
            else:
                forms[unit] = forms.get(unit, ours).tagged("b")
        # N m and N·m are one unit.
        return (
            listed(" =\u00a0", {u.replace("·", " "): f for u, f in forms.items()}.values()) + exact
        )

    def equation(self, step: Step, *, with_formula: bool = True) -> Equation:
        """The whole line, for a step of any kind."""
        if step.is_yes_or_no:
            outcome = tr_rich("yes" if step.value else "no").tagged("b")
            if not step.template:
                return Equation(self.symbol(step), [side("=", outcome)])
            slots = {
                "formula": self.formula(step),
                "numbers": self.numbers(step),
                "outcome": outcome,
            }
            return Equation(Rich(), [tr_rich("{formula}, that is, {numbers}? {outcome}", **slots)])
        sides = []
        if step.template and not step.template.replace(".", "").isdigit():
            is_repeat = step.is_copy and self.calculator.inputs(step)[0].symbol == step.symbol
            sides = [self.formula(step)] * (
                (with_formula or step.is_copy) and not (is_repeat and step.case)
            )
            sides += [self.numbers(step)] * (not step.is_copy and bool(step.inputs))
        first, *others = *sides, self.result(step)
        sign = "≈" if step.role in ("instead", "shortcut") else "="
        return Equation(
            self.symbol(step), [side(sign, first), *(side("=", each) for each in others)]
        )

    def factors(self, *steps: Step) -> Rich:
        """What to say of the numbers in their lines that only convert units."""
        sums = filter(None, (self.calculator.sums.get(step.name) for step in steps))
        factors = dict.fromkeys(number_piece(f).text for line in sums for f in line.factors)
        sentence = tr_n(
            "{factors} converts the units",
            "{factors} convert the units",
            len(factors),
            factors="{factors}",  # kept as a slot, since the numbers have markup
        )
        return filled(sentence, factors=joined_by_and(factors)) if factors else Rich()

    def table(self, reading: Step) -> Rich:
        """The name of its table, as a link. With `data-at`, the site opens it at the right rows."""
        table = reading.table
        assert table
        if not (self._tables and table.heading):
            return rich(table.title)
        entries = (
            f"{name[0]}={in_unit_from_si(entry.number, TABLE_UNITS[name[0]]):.5g}"
            for name, entry in zip(reading.entries, self.calculator.inputs(reading), strict=True)
            if name[0] in TABLE_UNITS
        )
        rows = ' data-at="{}"'.format(escape(" ".join([table.kind, *entries]))) * bool(table.kind)
        address = escape(f"{self._tables}#{anchor_of(table.heading)}")
        return rich(table.title).tagged(f'a href="{address}"{rows}')

    def entries(self, step: Step, in_full: Collection[Step] = ()) -> Rich:
        """What a reading's table is entered with. Those `in_full` also say what they repeat."""
        pieces = []
        for letter, entry in zip(step.entries, self.calculator.inputs(step), strict=True):
            piece = self.symbol(entry, step) + side("\u00a0=", self.value(entry))
            if entry in in_full:
                piece = self.equation(entry).on_one_line
            is_other = (
                letter in PROPERTIES
                and entry.symbol[0] != letter
                and bool(step.part and step.part.is_state)
            )
            pieces.append(symbol(letter, "") + side("\u00a0=", piece) if is_other else piece)
        return joined_by_and(piece.styled("display:inline-block") for piece in pieces)

    def nearness(self, step: Step) -> Rich:
        """How far a step's paper shortcut is from it."""
        unit, near = self.calculator.unit(step, "K"), self.work[step.shortcut]
        gap = in_unit_from_si(near.number, unit) - in_unit_from_si(step.number, unit)
        if abs(gap) < 10.0 ** -self.calculator.rounded(near)[1] / 2:
            return tr_rich("the same to the digits shown")
        return tr_rich(
            "{gap} above the exact value" if gap > 0 else "{gap} below the exact value",
            gap=valued(format_number(abs(gap), 2), unit),
        )


def _needs_converting(step: Step) -> bool:
    """Whether its own unit differs from ours by more than a prefix, as t/h and kcal do."""
    ratio = si_factor(f"{step.value.units:~P}") / si_factor(step.unit) if step.unit else 1
    return not step.is_temperature and abs(remainder(log10(ratio), 1)) > 1e-9
