"""Hints from the working, one at a time: a step's idea, then its formula, then its numbers."""

from collections.abc import Collection, Iterator

from thermokit.problems.step import Step
from thermokit.text.markup import text
from thermokit.text.step_lines import StepLines
from thermokit.text.working import heading_of


def steps_to_work(lines: StepLines) -> list[Step]:
    """The steps on show that a student works out or reads: no data, repeats or trials."""
    return [
        step
        for step in lines.steps
        if step.kind in ("table", "formula", "trial")
        and not (step.is_copy or step.trial or step.name in lines.exact_steps or step.is_yes_or_no)
    ]


def next_steps(lines: StepLines, wanted: Collection[Step], done: Collection[Step]) -> list[Step]:
    """The steps on the way to `wanted`, without those that lead only to what is `done`."""
    work, known = lines.work, set(lines.work.needed_for(done))
    needed = set(work.needed_for(step for step in wanted if step not in done))
    return [step for step in steps_to_work(lines) if step in needed and step not in known]


def hints(lines: StepLines, step: Step) -> Iterator[str]:
    """Three pieces of HTML, each of which tells more than the one before."""
    symbol, label = lines.symbol(step), text(lines.label(step))
    where = ". ".join(filter(None, [heading_of(step), label]))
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
