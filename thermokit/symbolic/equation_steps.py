"""Notes what a set of equations has solved, with terms in a book's order."""

import math
from collections.abc import Mapping
from contextlib import suppress

import sympy as sp

from thermokit.language.sentences import titles_in_a_row, tr
from thermokit.steps import formulas
from thermokit.steps.notes import Note, Part, add, formula
from thermokit.steps.origins import converted, followed, is_one_number, origin
from thermokit.steps.recording import record, recording
from thermokit.steps.trials import trials
from thermokit.symbolic import expressions
from thermokit.symbolic.arguments import Arguments
from thermokit.symbolic.dimensions import Value
from thermokit.symbolic.expressions import above_and_below, is_negative, terms_in_book_order
from thermokit.symbolic.formulas import compiled
from thermokit.symbolic.notation import name_of_latex
from thermokit.symbolic.roots import Root
from thermokit.units.display import in_engineering_unit

_FUNCTION_NAMES = {"log": "ln", "Abs": "abs"}


def explain_root(
    value: Value, root: Root, known: Arguments, title: str, latex: Mapping[str, str]
) -> Value:
    if not is_one_number(value):
        return value
    if record().about(known) is None:
        record().remember(known, Part(title))
        spelled = {name: name_of_latex(text) for name, text in latex.items()}
        record().symbols |= {name: symbol for name, symbol in spelled.items() if symbol}
    step, part = root.step, record().about(known)
    name, labels = step.unknown.name, [line.label for line in step.equations if line.label]
    label = titles_in_a_row(labels) if len(labels) < 3 else tr("The equations together")
    inputs = {each: _input(each, known) for each in step.inputs}
    with suppress(ArithmeticError, ValueError, TypeError):
        if root.formula is not None:
            text, used = _text(_with_positive_brackets(root.formula, inputs), inputs)
            if _holds(text, used, value):
                return followed(formula(name, text, value, label, part, **used))
        elif step.reduced:
            return followed(_by_trial(name, value, step.reduced, label, inputs))
    if root.formula is None:
        return followed(
            add(Note("trial", value, name, tr("Solved numerically"), inputs, part=part))
        )
    return followed(add(Note("other", value, name, label, inputs, part=part)))


def _input(name: str, known: Arguments) -> Note:
    note = origin(known.as_passed(name), name)
    with recording(None):
        used = known.value_of(name)
    return converted(note, used)


def _holds(text: str, inputs: Mapping[str, Note], value: Value) -> bool:
    """False for a formula whose value is only a limit, as of 0/0."""
    number = formulas.compiled(text, tuple(inputs))(*(note.number for note in inputs.values()))
    size = max((abs(note.number) for note in inputs.values()), default=0)
    return math.isclose(number, Note("other", value).number, rel_tol=1e-7, abs_tol=1e-12 * size)


def _with_positive_brackets(formula: sp.Expr, notes: Mapping[str, Note]) -> sp.Expr:
    """(a − b)/(c − d) as (b − a)/(d − c), where both differences are below zero."""

    def turned(factor: sp.Expr) -> sp.Expr:
        base, exponent = factor.as_base_exp()
        if not (base.is_Add and exponent in (1, -1)):
            return factor
        text, used = _text(base, notes)
        if formulas.compiled(text, tuple(used))(*(note.number for note in used.values())) >= 0:
            return factor
        base = expressions.add(*map(expressions.negative, base.args))
        return base if exponent == 1 else expressions.power(base, -1)

    before = sp.Mul.make_args(formula)
    after = [turned(factor) for factor in before]
    is_a_pair = sum(a is not b for a, b in zip(before, after, strict=True)) == 2
    return expressions.multiply(*after) if is_a_pair else formula


def _by_trial(
    name: str, root: Value, sides: expressions.Sides, label: str, inputs: Mapping[str, Note]
) -> Note:
    miss = expressions.add(sides[0], expressions.negative(sides[1]))

    def attempt(guess: Note) -> Note:
        notes = {**inputs, name: guess}
        with recording(None):
            values = {each: note.value for each, note in notes.items() if note.value is not None}
            value = compiled(miss)(values)
        text, used = _text(miss, notes)
        words = tr(
            "{label}: left side less right side" if label else "left side less right side",
            label=label,
        )
        return formula("miss", text, in_engineering_unit(value), words, **used)

    return trials(name, root, attempt)


def _text(expression: sp.Expr, notes: Mapping[str, Note]) -> tuple[str, dict[str, Note]]:
    """The expression as a step's formula, and the notes in it. ValueError if it cannot be one."""
    slots: dict[str, str] = {}

    def total(sum_: sp.Expr) -> str:
        terms = terms_in_book_order(sum_)
        signed = "".join(f" {'-' if is_negative(t) else '+'} {unsigned(t)}" for t in terms)
        return f"({signed.removeprefix(' + ').strip()})"

    def unsigned(term: sp.Expr) -> str:
        top, bottom = ("*".join(map(single, parts)) or "1" for parts in above_and_below(term))
        return top if bottom == "1" else f"{top}/({bottom})"

    def single(part: sp.Expr) -> str:
        if part.is_Symbol:
            return slots.setdefault(part.name, f"n{len(slots)}")
        if part.is_Add:
            return total(part)
        if part is sp.pi or part.is_Integer:
            return str(part)
        if part.is_Number or part.is_NumberSymbol:
            return repr(float(part))
        if part.is_Pow:
            base = total(part.base)
            return f"sqrt{base}" if part.exp == sp.S.Half else f"{base}**{total(part.exp)}"
        function = _FUNCTION_NAMES.get(part.func.__name__, part.func.__name__)
        if function not in formulas.FUNCTIONS or len(part.args) != 1:
            raise ValueError(f"a calculator has no key for {function}")
        return function + total(part.args[0])

    text = total(expression)
    return text, {slot: notes[name] for name, slot in slots.items()}
