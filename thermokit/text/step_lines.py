"""The pieces of one line of a working: symbol = formula = numbers = result."""

from collections import Counter
from html import escape
from math import isclose

from thermokit.problems.published import answer_for, compare
from thermokit.problems.step import Step
from thermokit.problems.step_names import TOGETHER
from thermokit.problems.working import Working
from thermokit.steps.notes import Table
from thermokit.text.calculator import Calculator
from thermokit.text.formula_html import formula_html, number_html
from thermokit.text.markup import text
from thermokit.text.tables import given_text, our_number, symbol
from thermokit.units.display import format_number, unit_text, with_unit
from thermokit.units.si import in_unit_from_si

TABLES_NOTEBOOK = "07-tables-and-charts.ipynb"


class StepLines:
    """Writes the steps that the answers need.

    `tables` is the address of the tables notebook, or "" for no links.
    """

    def __init__(self, work: Working, tables: str = TABLES_NOTEBOOK) -> None:
        self.work, self.steps, self._tables = work, work.shown, tables
        self.calculator = Calculator(self.steps)
        self._answers = {step.name: name for name, step in reversed(work.answers.items())}
        self.exact_steps = {step.shortcut: step for step in self.steps if step.shortcut}
        """By the name of each paper shortcut, the step that it is the shortcut of."""
        own = [s for s in self.steps if not (s.trial or s.table or s.name in self.exact_steps)]
        self._times_used = Counter((step.symbol, step.case) for step in own)
        self._cases = Counter(symbol for symbol, _ in {(s.symbol, s.case) for s in self.steps})
        self._scales: dict[str, set[str]] = {step.name: set() for step in self.steps}
        for step in self.steps:
            for name in step.inputs if step.template and not step.is_copy else ():
                for user in {name, self.calculator.original(self.calculator.steps[name]).name}:
                    self._scales[user].add(self.calculator.sums[step.name].scale)

    def symbol(self, step: Step, user: Step | None = None) -> str:
        """A step's symbol, with its case's name where `user` could mistake it for another."""
        # An interpolation gives the same unknown as the step that it is the shortcut of.
        exact = self.exact_steps.get(step.name)
        if exact and exact.kind == "trial":
            return self.symbol(exact, user)
        name = step.symbol
        if self._times_used[name, step.case] > 1 and step.kind == "given":
            owners = (g for g in self.work.problem.givens if step.name.startswith(f"{g}_"))
            name += next((f"_{composition}" for composition in owners), "")
        elif self._times_used[name, step.case] > 1 and not step.trial:
            name = step.name.removesuffix(f"_{step.case}")
        if user and user.case == TOGETHER and step.case not in ("", TOGETHER):
            name += f"_{step.case}" * (self._cases[step.symbol] > 1)
        shown = symbol(name, self.calculator.unit(step)) or text(name.replace("_", " "))
        if name.startswith("cp_mean_"):
            shown = shown.replace("<i>c</i><sub>p,mean", "<i>c\u0304</i><sub>p")
        return shown + ("", "′", "″")[step.trial]

    def label(self, step: Step) -> str:
        if step.kind == "other":
            return "No recorded origin"
        answer = self._answers.get(step.name)
        named = answer_for(self.work.solution, answer).label if answer else ""
        return step.label or (named if named != answer else "")

    def number(self, step: Step, scale: str = "") -> str:
        return number_html(*self.calculator.rounded(step, scale))

    def formula(self, step: Step) -> str:
        inputs = self.calculator.inputs(step)
        terms = dict(zip(step.slots, (self.symbol(other, step) for other in inputs), strict=True))
        return formula_html(step.template, terms, numbers=False)

    def numbers(self, step: Step) -> str:
        line = self.calculator.sums[step.name]
        numbers = (self.number(other, line.scale) for other in self.calculator.inputs(step))
        return formula_html(
            line.template, dict(zip(step.slots, numbers, strict=True)), numbers=True
        )

    def value(self, step: Step, scale: str = "") -> str:
        return with_unit(self.number(step, scale), escape(self.calculator.unit(step, scale)))

    def result(self, step: Step) -> str:
        """The value, then in any other unit in which it is used or asked for. Answers are bold."""
        if step.is_yes_or_no:
            return f"<b>{'yes' if step.value else 'no'}</b>"
        line = self.calculator.sums.get(step.name)
        scale = line.scale if line and not step.is_copy else ""
        forms = {self.calculator.unit(step, scale): self.value(step, scale)}
        if step.kind == "given" and step.name in self.work.problem.givens:
            given = self.work.problem.givens[step.name]
            stated = text(given_text(given, given.to_number(step.name, step.value)))
            forms = {unit_text(given.unit): stated} | forms
        for other in sorted(self._scales[step.name]):
            forms.setdefault(self.calculator.unit(step, other), self.value(step, other))
        if step.name in self._answers and step.kind != "given":
            answer = compare(self.work.solution, self._answers[step.name])
            unit, ours = unit_text(answer.answer.unit), our_number(answer)
            is_bare = "" in forms and answer.ours is not None and isclose(answer.ours, step.number)
            shown = with_unit(forms.pop(""), escape(unit)) if is_bare else forms.get(unit, "")
            forms[unit] = f"<b>{shown or with_unit(ours, escape(unit))}</b>"
        # N m and N·m are one unit.
        return " = ".join({unit.replace("·", " "): form for unit, form in forms.items()}.values())

    def equation(self, step: Step, *, with_formula: bool = True, sign: str = "=") -> str:
        """The whole line, for a step of any kind."""
        if not step.template or step.template.replace(".", "").isdigit():
            return f"{self.symbol(step)} {sign} {self.result(step)}"
        if step.is_yes_or_no:
            return f"{self.formula(step)}, that is, {self.numbers(step)}? {self.result(step)}"
        formula = [self.formula(step)] * (with_formula or step.is_copy)
        numbers = [self.numbers(step)] * (not step.is_copy and bool(step.inputs))
        middle = " = ".join([*formula, *numbers, self.result(step)])
        return f"{self.symbol(step)} {sign} {middle}"

    def factors(self, step: Step) -> str:
        """What to say of the numbers in its line that only convert units."""
        line = self.calculator.sums.get(step.name)
        factors = list(dict.fromkeys(map(number_html, line.factors))) if line else []
        verb = "converts" if len(factors) == 1 else "convert"
        return f"{' and '.join(factors)} {verb} the units" if factors else ""

    def table(self, table: Table) -> str:
        if not (self._tables and table.heading):
            return text(table.title)
        address = escape(f"{self._tables}#{table.heading.replace(' ', '-')}")
        return f'<a href="{address}">{text(table.title)}</a>'

    def entered_with(self, step: Step) -> str:
        entries = self.calculator.inputs(step)
        return " and ".join(f"{self.symbol(e, step)} = {self.value(e)}" for e in entries)

    def nearness(self, step: Step) -> str:
        """How far a step's paper shortcut is from it."""
        unit = self.calculator.unit(step, "K")
        exact, near = (
            in_unit_from_si(each.number, unit) for each in (step, self.work[step.shortcut])
        )
        last_digit = 10.0 ** -self.calculator.rounded(self.work[step.shortcut])[1]
        if abs(near - exact) < last_digit / 2:
            return "the same to the digits shown"
        gap = with_unit(format_number(abs(near - exact), 2), escape(unit))
        return f"{gap} {'above' if near > exact else 'below'} the exact value"
