"""The answers to one homework sheet, as part of a page and as rows for a spreadsheet."""

import re
from collections.abc import Iterator
from html import escape

from thermokit.course.homework.exercises import Variant
from thermokit.course.homework.sheets import Sheet
from thermokit.course.pages import markdown
from thermokit.course.trees import with_decimal_commas
from thermokit.problems.published import Comparison
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.states import State
from thermokit.text.markup import notice
from thermokit.text.tables import given_text, results_table, states_table
from thermokit.text.working import working_html
from thermokit.units.display import in_unit, unit_text

COLUMNS = (
    *("title", "sheet", "problem", "kind", "name", "meaning", "value", "unit"),
    *("asked", "student", "student_id", "warnings"),
)
STYLE = """
.key { content-visibility: auto; contain-intrinsic-size: auto 2000px; }
.key h2 small { float: right; margin-left: 1em; font: 0.7em/2 system-ui, sans-serif; }
.key h3 { margin: 0.8em 0 0; font-size: 1em; }
@media print {
  .key { content-visibility: visible; font-size: 9.5pt; line-height: 1.3; }
  .key + .key { break-before: page; }
  .key article + article { break-inside: auto; }
}
"""
_STATE_UNITS = {"p": "bar", "T": "°C", "h": "kJ/kg", "s": "kJ/(kg K)", "v": "m³/kg", "x": ""}


def key_rows(title: str, sheet: Sheet) -> Iterator[list[object]]:
    """A row of `COLUMNS` for each given, result and property of a state."""
    for variant in sheet.variants:
        warnings = " ".join(variant.solution.warnings)
        for *cells, asked in _values(variant):
            ending = [sheet.student.name, sheet.student.id, warnings if asked == "yes" else ""]
            yield [title, sheet.number, variant.section.id, *cells, asked, *ending]


def _values(variant: Variant) -> Iterator[list[object]]:
    for name, given in variant.problem.givens.items():
        value = variant.data[name] if given.is_number else given.as_text(variant.data[name])
        yield ["given", name, given.label, value, unit_text(given.unit), ""]
    for result in variant.results:
        label, unit = result.answer.label, unit_text(result.answer.unit)
        asked = "yes" if result in variant.asked else "no"
        yield ["answer", result.name, label, _value(result), unit, asked]
    for case, states in _states_by_case(variant.solution).items():
        for label, state in states.items():
            for letter, unit in _STATE_UNITS.items():
                if (value := getattr(state, letter)) is not None:
                    name = "_".join(filter(None, (letter, label, case)))
                    meaning = f"{PROPERTIES[letter][0].capitalize()} at {label}"
                    yield ["state", name, meaning, _rounded(in_unit(value, unit)), unit, ""]


def student_row(sheet: Sheet) -> dict[str, object]:
    """One student's asked answers, by the headings of their columns."""
    name, identity, email = sheet.student
    row: dict[str, object] = {"sheet": sheet.number, "student": name, "student_id": identity}
    row |= {"email": email, "file": sheet.file_name}
    for variant in sheet.variants:
        for result in variant.asked:
            unit = f" [{unit_text(result.answer.unit)}]" * bool(result.answer.unit)
            row[f"{variant.section.id} {result.name}: {result.answer.label}{unit}"] = _value(result)
        row[f"{variant.section.id} warnings"] = " ".join(variant.solution.warnings)
    return row


def _value(result: Comparison) -> float | str:
    return _rounded(result.ours) if result.yes is None else "yes" if result.yes else "no"


def _rounded(number: float | None) -> float | str:
    return "" if number is None else float(f"{number:.6g}")


def _states_by_case(solution: Solution) -> dict[str, dict[str, State]]:
    cases = {"": solution, **solution.cases}
    return {name: case.states for name, case in cases.items() if case.states}


def key_html(sheet: Sheet, decimal_comma: bool) -> str:
    """For each problem: the asked answers, the steps on the way, the states and the working."""
    parts = [f'<section class="key" id="sheet-{sheet.number}">']
    for number, variant in enumerate(sheet.variants, 1):
        section, solved = variant.section, _solved(variant)
        solved = with_decimal_commas(solved) if decimal_comma else solved
        parts.append(
            f"<article><h2><small>{sheet.label}</small>{number}. {escape(section.title)} "
            f"({section.id})</h2>{solved}</article>"
        )
    return "\n".join([*parts, "</section>\n"])


def _solved(variant: Variant) -> str:
    givens = variant.problem.givens
    listed = "; ".join(f"{g.label}: {given_text(g, variant.data[n])}" for n, g in givens.items())
    question = re.findall(r"\*\*Find\*\*.*?(?=\*Source|\Z)", variant.section.statement, re.DOTALL)
    parts = [*map(markdown, question), f"<p><small>{escape(listed)}</small></p>"]
    parts += [notice("caution", warning) for warning in variant.solution.warnings]
    parts += ["<h3>Asked</h3>", results_table(variant.asked)]
    if steps := [result for result in variant.results if result not in variant.asked]:
        parts += ["<h3>Steps on the way</h3>", results_table(steps, "Step")]
    for case, states in _states_by_case(variant.solution).items():
        parts += [
            f"<h3>{escape(variant.problem.question.case_title(case)) if case else 'States'}</h3>"
        ]
        parts += [states_table(states)]
    working = working_html(variant.marker.work, "", unfolds=False)
    parts.append(f"<details><summary>Working</summary>{working}</details>")
    return "\n".join(parts)
