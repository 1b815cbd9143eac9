"""A problem's results at the published data, beside the answers that its source prints."""

import re

from thermokit.errors import ThermoError, quoted
from thermokit.problems.problem import Problem
from thermokit.problems.published import KINDS, Cause, Comparison, compare, result_names
from thermokit.problems.solution import Solution
from thermokit.text.markup import TINTS, Html, footnote, table, text
from thermokit.text.tables import all_states, findings_list, our_number, solution_tables, symbol
from thermokit.units.display import format_number, unit_text

_ALIGNS = "llrrlr"
_KEY = "Difference: printed less ours, as a share of ours; in kelvin for temperatures."


def report(problem: Problem) -> Html:
    """States, our results beside the printed ones with each difference's cause, and checks."""
    if not isinstance(problem, Problem):
        raise ThermoError(
            f"{quoted(problem)} is not a problem. Write report(rankine_05), with no brackets "
            "after its name; a solution at other data shows itself."
        )
    solution = problem()
    groups = grouped_by_cause(solution)
    if all(result.answer.printed is None for group in groups.values() for result in group):
        return Html(solution_tables(solution), f"Results of {problem.__name__}")
    rows: list[list[str] | str] = []
    for cause, results in groups.items():
        if cause is not None:
            rows.append(_cause_row(cause))
        rows += [_result_row(result) for result in results]
    head = ["Result", "Symbol", "Ours", "Printed", "Unit", "Difference"]
    markup = (
        all_states(solution) + table(head, _ALIGNS, rows) + footnote(_KEY) + findings_list(solution)
    )
    return Html(markup, f"Results of {problem.__name__}, beside the printed answers")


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


def printed_number(result: Comparison) -> str:
    """With the digits that the source gives."""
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


def _cause_row(cause: Cause) -> str:
    tint = TINTS["caution" if cause.kind in ("slip", "unexplained") else "note"]
    sums = "".join(f"<br>&emsp;{text(arithmetic_text(line))}" for line in cause.arithmetic)
    return (
        f'<tr><td colspan="{len(_ALIGNS)}" style="text-align:left;max-width:46em;'
        f'border-left:4px solid rgb({tint});background-color:rgba({tint},0.15)">'
        f"<b>{KINDS[cause.kind]}.</b> {text(cause.text)}{sums}</td></tr>"
    )


def _result_row(result: Comparison) -> list[str]:
    answer = result.answer
    return [
        text(answer.label),
        symbol(answer.symbol or result.name, answer.unit),
        f"<b>{our_number(result)}</b>",
        printed_number(result),
        text(unit_text(answer.unit)),
        difference(result),
    ]
