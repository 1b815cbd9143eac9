"""Givens, states and solutions as tables."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from math import isclose

from thermokit.language.sentences import tr, tr_as, tr_n
from thermokit.problems.energy_check import unchecked_energy
from thermokit.problems.givens import Given
from thermokit.problems.published import Comparison, answer_for, compare, result_names
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.fluids.states import State
from thermokit.properties.gases.ideal import IdealGas
from thermokit.properties.gases.names import with_subscripts
from thermokit.text.markup import footnote, notice, table, text
from thermokit.text.rich import symbol
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number, unit_text, with_decimal_mark, with_unit
from thermokit.units.numbers import is_short

_PASSED_CHECKS_SHOWN = 3


def given_text(given: Given, value: object) -> str:
    """A given's value and unit, with a fraction such as 2/3 in place of endless decimals."""
    if isinstance(value, float) and not is_short(value):
        fraction = Fraction(value).limit_denominator(100)
        if fraction.denominator > 1 and abs(fraction - value) < 1e-10:
            return with_unit(str(fraction), given.unit)
    return given.as_text(value) if given.is_number else with_subscripts(given.as_text(value))


def givens_table(givens: Mapping[str, Given], values: Mapping[str, object] | None = None) -> str:
    rows = []
    for name, given in givens.items():
        shown = text(given_text(given, (values or {}).get(name, given.value)))
        shown = f'<span style="white-space:nowrap">{shown}</span>' if given.is_number else shown
        rows.append([text(given.label), symbol(given.symbol or name, given.unit).html, shown])
    head = [tr_as("one of the data", "Given"), tr("Symbol"), tr("Value")]
    return table(list(map(text, head)), "lll", rows)


def reference_of(fluid: Fluid) -> str:
    reference = with_decimal_mark(tr(fluid.reference))
    return tr("Reference for {fluid}: {reference}.", fluid=tr(fluid.name), reference=reference)


def states_table(states: Mapping[str, State]) -> str:
    fluids = dict.fromkeys(state.fluid for state in states.values())
    several = len(fluids) > 1
    rows = []
    # Heating at constant volume means a closed cylinder, whose balances are in u.
    is_closed = any(
        isclose(a.point.v, b.point.v, rel_tol=1e-7) and abs(a.point.T - b.point.T) > 1
        for a, b in combinations(states.values(), 2)
    )
    for label, state in states.items():
        point = state.point
        rows.append(
            [
                f"<b>{text(label)}</b>",
                format_number(point.p / 1e5),
                format_number(point.T - ZERO_CELSIUS, decimals=1),
                *[format_number(point.u / 1e3, decimals=1)] * is_closed,
                format_number(point.h / 1e3, decimals=1),
                format_number(point.s / 1e3, decimals=4),
                format_number(point.v),
                "–" if point.x is None else format_number(point.x, decimals=3),
                text(f"{tr(state.fluid.name)}, " * several + tr(point.phase)),
            ]
        )
    units = {"p": "bar", "T": "°C", **({"u": "kJ/kg"} if is_closed else {})}
    units |= {"h": "kJ/kg", "s": "kJ/(kg K)", "v": "m³/kg", "x": ""}
    symbols = (f"<i>{name}</i><br>{unit}" for name, unit in units.items())
    head = [text(tr("State")), *symbols, text(tr("Phase"))]
    references = " ".join(map(reference_of, fluids))
    if all(
        isinstance(state.fluid, IdealGas) or state.phase == "gas" for state in states.values()
    ):  # no quality, one phase
        head, rows = head[:-2], [row[:-2] for row in rows]
    return table(head, ("l" + "r" * len(units) + "l")[: len(head)], rows) + footnote(references)


def state_table(state: State) -> str:
    return states_table({tr(state.fluid.name): state})


def all_states(solution: Solution) -> str:
    """The solution's states; those of its cases are folded away if there are several tables."""
    parts = [states_table(solution.states)] if solution.states else []
    parts += [check.table() for check in solution.checks]
    for name, case in solution.cases.items():
        if case.states:
            opened = "" if any(parts) else " open"
            title = tr("{case}: states", case=solution.question.case_title(name))
            summary = f"<summary>{text(title)}</summary>"
            parts.append(f"<details{opened}>{summary}{states_table(case.states)}</details>\n")
    return "".join(parts)


def our_number(comparison: Comparison) -> str:
    if comparison.yes is not None:
        return tr("yes" if comparison.yes else "no")
    if comparison.ours is None:
        return "–"
    if comparison.is_temperature:
        return format_number(comparison.ours, decimals=1)
    return format_number(comparison.ours, 5 if 1000 <= abs(comparison.ours) < 10_000 else 4)


def symbols_of(solution: Solution) -> dict[str, str]:
    """The HTML that stands for each result's name in a message."""
    symbols = {}
    for each in (*solution.cases.values(), solution):
        for name in each.scalar_names():
            answer = answer_for(each, name)
            words = answer.label.replace("_", " ")
            symbols[name] = symbol(answer.symbol or name, answer.unit).html or text(words)
    return symbols


def findings_list(solution: Solution) -> str:
    order = ["impossible", "caution", "note", "ok"]
    findings = [*solution.findings, *unchecked_energy(solution)]
    if solution.question.answers:  # whose readers are students, and notes are for authors
        findings = [finding for finding in findings if finding.level != "note"]
    findings.sort(key=lambda finding: order.index(finding.level))
    symbols = symbols_of(solution)
    notices = [notice(*finding, symbols=symbols) for finding in findings]
    shown = sum(finding.level != "ok" for finding in findings) + _PASSED_CHECKS_SHOWN
    if len(notices) <= shown + 1:
        return "".join(notices)
    more = tr_n("{n} more check passed", "{n} more checks passed", len(notices) - shown)
    summary = f"<summary>{text(more)}</summary>"
    return f"{''.join(notices[:shown])}<details>{summary}{''.join(notices[shown:])}</details>"


def results_table(results: Sequence[Comparison], heading: str = "") -> str:
    rows = []
    for result in results:
        label, unit = result.answer.label, result.answer.unit
        letter = symbol(result.answer.symbol or result.name, unit).html * (result.yes is None)
        rows.append([text(label), letter, f"<b>{our_number(result)}</b>", text(unit_text(unit))])
    head = [heading or tr("Answer"), tr("Symbol"), tr("Value"), tr("Unit")]
    return table(list(map(text, head)), "llrl", rows) if rows else ""


def solution_tables(solution: Solution) -> str:
    results = results_table([compare(solution, name) for name in result_names(solution)])
    return all_states(solution) + results + findings_list(solution)
