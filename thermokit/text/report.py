"""A problem's answers at the published data, and how they compare with those that were printed."""

import re
from collections import Counter

from thermokit.language.sentences import tr, tr_as, tr_later, tr_n
from thermokit.problems.problem import Problem, require_problem
from thermokit.problems.published import (
    KINDS,
    Comparison,
    asked_names,
    compare,
    result_names,
)
from thermokit.problems.question import Cause
from thermokit.problems.solution import Solution
from thermokit.problems.working import Working
from thermokit.text.markup import COMPARISON, TINTS, Html, footnote, table, text
from thermokit.text.rich import Rich, symbol, tr_rich
from thermokit.text.step_lines import StepLines
from thermokit.text.tables import (
    all_states,
    findings_list,
    our_number,
    results_table,
    solution_tables,
)
from thermokit.units.display import format_number, unit_text

_ALIGNS = "llrrlr"
EVIDENCE = {"seen": tr_later("seen on its page"), "inferred": tr_later("we infer the cause")}


def report(problem: Problem) -> Html:
    """The answers in the order asked, the states and the checks, and the printed answers folded.

    problem  a function made with `@problem`; it is solved at its own data
    """
    solution = require_problem(problem, "report")()
    results = [compare(solution, name) for name in result_names(solution)]
    if all(result.answer.printed is None for result in results):
        words = tr("These data differ from the source's, so its printed answers are left out.")
        note = footnote(words) * bool(
            problem.question.answers and not problem.question.has_published_data
        )
        title = tr("Results of {problem}", problem=problem.__name__)
        return Html(solution_tables(solution) + note, title)
    answers = results_table([compare(solution, name) for name in asked_names(solution)])
    comparison = _comparison(problem, solution)
    summary = f"<summary>{text(verdict(results))}</summary>"
    folded = f'<details class="{COMPARISON}">{summary}{comparison}</details>\n'
    markup = answers + all_states(solution) + findings_list(solution) + folded
    title = tr("Results of {problem}, beside the printed answers", problem=problem.__name__)
    return Html(markup, title)


def verdict(results: list[Comparison]) -> str:
    """Such as "Against the source: 12 of 14 printed values agree; 2 slips"."""
    printed = [result for result in results if result.answer.printed is not None]
    kinds = Counter(cause.kind for cause in {result.cause for result in printed} if cause)
    causes = [_counted(kind, kinds[kind]) for kind in KINDS if kinds[kind]]
    counted = tr(
        "Against the source: {agreeing} of {printed} printed values agree within 1 %",
        agreeing=sum(result.agrees for result in printed),
        printed=len(printed),
    )
    if not causes:
        return counted
    # Translators: the causes are counted, and one may explain several values or a small difference.
    return tr("{agreement}; {causes}", agreement=counted, causes=", ".join(causes))


def _counted(kind: str, n: int) -> str:
    return {
        "slip": tr_n("{n} slip", "{n} slips", n),
        "reading": tr_n(
            "{n} other reading of the question", "{n} other readings of the question", n
        ),
        "approximation": tr_n("{n} fair shortcut", "{n} fair shortcuts", n),
        "chart": tr_n("{n} chart reading", "{n} chart readings", n),
        "rounding": tr_n("{n} rounding", "{n} roundings", n),
        "unexplained": tr_n("{n} unexplained difference", "{n} unexplained differences", n),
    }[kind]


def _comparison(problem: Problem, solution: Solution) -> str:
    rows: list[list[str] | str] = []
    groups = grouped_by_cause(solution)
    needs_lines = any(cause and (cause.ours or cause.kind == "slip") for cause in groups)
    lines = StepLines(Working(problem, solution), tables="") if needs_lines else None
    for cause, results in groups.items():
        if cause:
            rows.append(_cause_row(cause, our_lines(cause, results, lines) if lines else []))
        rows += [_result_row(result) for result in results if result.answer.printed is not None]
    head = [tr("Result"), tr("Symbol"), tr("Ours"), tr("Printed"), tr("Unit"), tr("Difference")]
    key = tr(
        "Difference: printed minus ours, as a share of ours; in kelvin for temperatures. Our "
        "verdicts are model-computed, and the authors have not confirmed them."
    )
    return table(list(map(text, head)), _ALIGNS, rows) + footnote(key)


def grouped_by_cause(solution: Solution) -> dict[Cause | None, list[Comparison]]:
    """The results that agree, then those of each cause, slips first."""
    groups: dict[Cause | None, list[Comparison]] = {}
    for name in result_names(solution):
        result = compare(solution, name)
        groups.setdefault(result.cause, []).append(result)
    order = [None, *KINDS]
    return dict(
        sorted(groups.items(), key=lambda item: order.index(getattr(item[0], "kind", None)))
    )


def our_lines(cause: Cause, results: list[Comparison], lines: StepLines) -> list[Rich]:
    """The lines of our working that stand against the source's."""
    names, found = cause.ours or [results[0].name] * (cause.kind == "slip"), []
    for step in (lines.written(lines.work[name]) for name in names if name in lines.work):
        if step in lines.steps:
            line = lines.equation(step).on_one_line
            if step.table and step.inputs:
                line = tr_rich(
                    "{line}, from the table at {entries}", line=line, entries=lines.entries(step)
                )
            found.append(line)
    return found


def source_lines(cause: Cause) -> list[str]:
    """The arithmetic that gives the printed values, each line after the names of its terms."""
    terms = [*cause.terms, *[""] * len(cause.arithmetic)]
    lines = zip(terms, map(arithmetic_text, cause.arithmetic), strict=False)
    return [f"{words}: {sum_}" if words else sum_ for words, sum_ in lines]


def cause_title(cause: Cause) -> str:
    return tr(KINDS[cause.kind]) + (f" ({tr(EVIDENCE[cause.evidence])})" if cause.evidence else "")


def printed_number(result: Comparison) -> str:
    """The printed answer, with the digits that the source gives."""
    printed = result.answer.printed
    if printed is None:
        return "–"
    return format_number(printed, decimals=len(f"{printed:.10f}".rstrip("0").partition(".")[2]))


def difference(result: Comparison) -> str:
    if result.gap is None or result.ours is None or result.answer.printed is None:
        return ""
    number, unit = 100 * result.gap, "%"
    if result.is_temperature:
        number, unit = result.answer.printed - result.ours, "K"
    shown = format_number(number, decimals=1)
    return f"{'+' if number >= 0.05 else ''}{shown}\u00a0{unit}"


def arithmetic_text(line: str) -> str:
    """
    >>> arithmetic_text("1 - 2*3**2 = -17")
    '1 − 2 × 3^2 = −17'
    """
    return re.sub(r" ?\* ?", " × ", line.replace("**", "^")).replace("-", "−")


def source_heading(cause: Cause) -> str:
    if cause.kind == "unexplained":
        return tr("What we tried")
    return tr("Our guess at the source" if cause.evidence == "inferred" else "The source")


def _cause_row(cause: Cause, ours: list[Rich]) -> str:
    tint = TINTS["caution" if cause.kind in ("slip", "unexplained") else "note"]
    sides = {
        source_heading(cause): list(map(text, source_lines(cause))),
        tr_as("our working", "Ours"): [line.html for line in ours],
    }
    columns = "".join(
        f'<div style="flex:1 1 18em;margin-top:0.4em"><b>{text(side)}</b><br>'
        f"{'<br>'.join(lines)}</div>"
        for side, lines in sides.items()
        if lines
    )
    return (
        f'<tr><td colspan="{len(_ALIGNS)}" style="text-align:left;max-width:52em;'
        f'border-left:4px solid rgb({tint});background-color:rgba({tint},0.15)">'
        f"<b>{text(cause_title(cause))}.</b> {text(cause.text)}"
        f'<div style="display:flex;flex-wrap:wrap;column-gap:1.5em">{columns}</div></td></tr>'
    )


def _result_row(result: Comparison) -> list[str]:
    answer = result.answer
    return [
        text(answer.label),
        symbol(answer.symbol or result.name, answer.unit).html,
        f"<b>{our_number(result)}</b>",
        printed_number(result),
        text(unit_text(answer.unit)),
        "" if result.cause and result.cause.kind == "reading" else difference(result),
    ]
