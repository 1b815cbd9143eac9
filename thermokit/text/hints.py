"""Hints from the working, one at a time: a step's idea, then its formula, then its numbers."""

from collections.abc import Collection, Iterator

from thermokit.problems.step import Step
from thermokit.text.markup import text
from thermokit.text.step_lines import StepLines
from thermokit.text.working import heading_of

HINTS_PER_STEP = 3


def steps_to_work(lines: StepLines) -> list[Step]:
    """The steps on show that a student works out or reads: no data, repeats or trials."""
    return [
        step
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
        wanted in lines.steps and bool(wanted.inputs)
    )
    return [*own[:2], *((step, n) for step in before for n in range(HINTS_PER_STEP)), *own[2:]]


def hints(lines: StepLines, step: Step) -> Iterator[str]:
    """Three pieces of HTML, each of which tells more than the one before."""
    symbol, label = lines.symbol(step), text(lines.label(step))
    where = ". ".join(filter(None, [heading_of(step), label]))
    if step.is_yes_or_no:
        yield "Compare two values."
        yield f"Is {lines.formula(step)}?"
        yield f"Is {lines.numbers(step)}?"
        return
    yield f"Find {symbol} next.{f' {where}.' * bool(where)}"
    if step.table:
        entries = " and ".join(lines.symbol(e, step) for e in lines.calculator.inputs(step))
        yield f"Read it from: {lines.table(step.table)}{f', at {entries}' * bool(entries)}."
        at = f"At {lines.entered_with(step)}, " * bool(step.inputs)
        yield f"{at}{lines.equation(step)}"
    elif step.template:
        yield f"{symbol} = {lines.formula(step)}"
        unit = text(lines.calculator.unit(step, lines.calculator.sums[step.name].scale))
        yield f"{symbol} = {lines.numbers(step)}{f', in {unit}' * bool(unit)}"
    else:
        yield f"No formula gives {symbol}. Try two round values, and interpolate between them."
        yield lines.equation(step)
