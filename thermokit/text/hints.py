"""Hints from the working, one at a time: a step's idea, then its formula, then its numbers."""

from collections.abc import Collection, Iterator

from thermokit.problems.step import Step
from thermokit.text.interpolation import interpolation
from thermokit.text.rich import Rich, joined_by_and, listed, tr_rich
from thermokit.text.rows import title_of
from thermokit.text.step_lines import StepLines
from thermokit.text.working import interpolation_html

HINTS_PER_STEP = 3


def steps_to_work(lines: StepLines) -> list[Step]:
    """The steps on show that a student works out or reads: no data, repeats or trials."""
    return [
        lines.work[step.name]
        for step in lines.steps
        if step.kind in ("table", "formula", "trial")
        and not (step.is_copy or step.trial or step.name in lines.exact_steps or step.is_yes_or_no)
    ]


def hints_for(lines: StepLines, wanted: Step, done: Collection[Step]) -> list[tuple[Step, int]]:
    """Steps and the numbers of their hints, in the order in which they lead to `wanted`.

    They begin with its own idea and formula, and leave out the steps behind those `done`.
    """
    work = lines.work
    while wanted.is_copy:
        wanted = work[wanted.inputs[0]]
    needed = set(work.needed_for([wanted])).difference(work.needed_for(done))
    before = [step for step in steps_to_work(lines) if step in needed and step is not wanted]
    own = [(wanted, n) for n in range(HINTS_PER_STEP)] * (
        wanted.name in lines.calculator.steps and bool(wanted.inputs)
    )
    return [*own[:2], *((step, n) for step in before for n in range(HINTS_PER_STEP)), *own[2:]]


def hints(lines: StepLines, step: Step) -> Iterator[Rich]:
    """Three hints, each of which tells more than the one before."""
    step = lines.written(step)
    it, where = lines.symbol(step), listed(". ", [title_of(step.part), lines.label(step)])
    if step.is_yes_or_no:
        yield tr_rich("Compare two values.")
        yield tr_rich("Is {comparison}?", comparison=lines.formula(step))
        yield tr_rich("Is {comparison}?", comparison=lines.numbers(step))
        return
    yield tr_rich("Find {it} next. {where}." if where else "Find {it} next.", it=it, where=where)
    whole = lines.equation(step).on_one_line
    if step.table and step.inputs:
        entries = joined_by_and(lines.symbol(e, step) for e in lines.calculator.inputs(step))
        yield tr_rich(
            "Read it from: {table}, at {entries}.", table=lines.table(step), entries=entries
        )
        found = tr_rich("At {entries}, {value}", entries=lines.entries(step), value=whole)
        yield found + Rich(interpolation_html(interpolation(lines, [step])))
    elif step.table:
        yield tr_rich("Read it from: {table}.", table=lines.table(step))
        yield whole
    elif step.template:
        yield _with_constants(lines, step, it + " = " + lines.formula(step))
        unit = lines.calculator.shown_unit(step, lines.calculator.sums[step.name].scale)
        sum_ = it + " = " + lines.numbers(step)
        yield tr_rich("{equation}, in {unit}", equation=sum_, unit=unit) if unit else sum_
    else:
        yield tr_rich(
            "No formula gives {it}. Try two round values, and interpolate between them."
            if step.shortcut
            else "No formula is known for {it}.",
            it=it,
        )
        yield whole


def _with_constants(lines: StepLines, step: Step, formula: Rich) -> Rich:
    """The data are above a hint, but the solution's constants are not."""
    constants = dict.fromkeys(
        other
        for other in lines.calculator.inputs(step)
        if other.kind == "constant" and other.name not in lines.calculator.unwritten
    )
    named = (lines.equation(c).on_one_line + f" ({c.label})" * bool(c.label) for c in constants)
    if not constants:
        return formula
    return tr_rich("{formula}, with {constants}", formula=formula, constants=joined_by_and(named))
