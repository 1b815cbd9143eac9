"""The answers to one homework sheet, as part of a page and as rows for a spreadsheet."""

import re
from collections.abc import Iterator
from html import escape
from math import ceil

from thermokit.course.chapters import Section
from thermokit.course.homework.exercises import Variant
from thermokit.course.homework.our_words import in_our_words
from thermokit.course.homework.points import points_text
from thermokit.course.homework.record import Record, SetProblem
from thermokit.course.homework.sheets import Sheet, worth
from thermokit.course.pages import markdown
from thermokit.language.sentences import tr, tr_as
from thermokit.problems.published import Comparison
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.states import State
from thermokit.text.markup import notice, table, text
from thermokit.text.rich import symbol
from thermokit.text.tables import given_text, our_number, results_table, states_table
from thermokit.text.working import working_html
from thermokit.units.display import format_number, in_unit, unit_text

KEY_PAGE, KEY_TABLE, BY_STUDENT = "answer-key.html", "answer-key.csv", "answers-by-student.csv"
COLUMNS = (
    *("title", "sheet", "problem", "kind", "name", "meaning", "value", "unit"),
    *("asked", "student", "student_id", "warnings"),
)
STYLE = """
.key h2 small { float: right; margin-left: 1em; font: 0.7em/2 system-ui, sans-serif; }
.key h3 { margin: 0.8em 0 0; font-size: 1em; }
.overview { overflow-x: auto; }
.overview th, .overview td { padding-inline: 0.4em; }
@page { margin: 10mm; }
@media print {
  body { font-size: 8.5pt; line-height: 1.25; }
  h1 + p { margin: 0; }
  summary, details:not([open]) { display: none; }
  details[open] > .key, .key + .key, article + article, .overview + h2 { break-before: page; }
  h2 { margin-top: 0.5em; border: 0; }
  .key article + article, .overview table { break-inside: auto; }
  .key p, .key table { margin: 0.3em 0; }
  .key th, .key td { padding: 0 0.4em; }
  .key .fitted { zoom: var(--zoom); }
  .key sub { line-height: 0; }
  .key .results { display: flex; gap: 2em; align-items: flex-start; }
}
"""
_LETTERS_IN_A_ROW = 160
_COLUMNS_ON_A_PAGE, _ROWS_ON_A_PAGE = 10, 55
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
                    what = tr(PROPERTIES[letter][0]).capitalize()
                    meaning = tr("{property} at {state}", property=what, state=label)
                    yield ["state", name, meaning, _rounded(in_unit(value, unit)), unit, ""]


def student_row(sheet: Sheet) -> dict[str, object]:
    """One student's asked answers, by the headings of their columns."""
    name, identity, email = sheet.student
    row: dict[str, object] = {"sheet": sheet.number, "student": name, "student_id": identity}
    row |= {"email": email, "file": sheet.file_name}
    for variant in sheet.variants:
        for result in variant.asked:
            row[heading_of(variant.section.id, variant.exercise.set, result.name)] = _value(result)
        row[f"{variant.section.id} warnings"] = " ".join(variant.solution.warnings)
    return row


def heading_of(problem_id: str, problem: SetProblem, name: str) -> str:
    """Of an answer's column. It is the same in every language."""
    label, unit = problem.english_labels.get(name, problem.labels[name]), problem.units[name]
    return f"{problem_id} {name}: {label}" + f" [{unit_text(unit)}]" * bool(unit)


def _value(result: Comparison) -> float | str:
    return _rounded(result.ours) if result.yes is None else "yes" if result.yes else "no"


def _rounded(number: float | None) -> float | str:
    return "" if number is None else float(f"{number:.6g}")


def _states_by_case(solution: Solution) -> dict[str, dict[str, State]]:
    cases = {"": solution, **solution.cases}
    return {name: case.states for name, case in cases.items() if case.states}


def overview_html(record: Record) -> str:
    """For each problem, every sheet's asked answers. This is the part of the key that prints."""
    parts = []
    for number, (id, problem) in enumerate(record.problems.items(), 1):
        parts.append(f'<h2>{number}. {escape(problem.title)} ({id})</h2><div class="overview">')
        asked = list(problem.labels)
        tables = ceil(len(asked) / _COLUMNS_ON_A_PAGE)
        for part in range(tables):
            names = asked[part * len(asked) // tables : (part + 1) * len(asked) // tables]
            head = [
                f"{symbol(name, problem.units[name]).html or text(problem.labels[name])}<br>"
                + text(unit_text(problem.units[name]))
                for name in names
            ]
            rows = [
                [f'<a href="#sheet-{sheet.number}">{sheet.number}</a>', text(sheet.student.name)]
                + [answer_text(sheet.drawn[id].answers.get(name)) for name in names]
                for sheet in record.sheets
                if sheet.is_listed
            ]
            parts.append(
                table(
                    [text(tr("Sheet")), text(tr("Student")), *head], "ll" + "r" * len(names), rows
                )
            )
        parts.append("</div>")
    return "".join(parts)


def answer_text(value: float | bool | None) -> str:
    if isinstance(value, bool):
        return tr("yes" if value else "no")
    return "–" if value is None else format_number(value)


def key_html(sheet: Sheet, is_exam: bool) -> str:
    """For each problem: the asked answers, the steps on the way, the states and the working."""
    articles = "\n".join(
        f"<article><h2><small>{sheet.label * (not is_exam)}</small>{number}. "
        f"{escape(v.section.title)} ({v.section.id}){worth(v)}</h2>{_solved(v)}</article>"
        for number, v in enumerate(sheet.variants, 1)
    )
    key = f'<section class="key" id="sheet-{sheet.number}">{articles}</section>\n'
    return key if is_exam else f"<details><summary>{sheet.label}</summary>{key}</details>\n"


def _question(section: Section) -> str:
    """The Markdown from "**Find**" up to the source, or "" for a statement without that word."""
    # Translators: the word in bold with which a notebook's statement asks its question.
    find = re.escape(tr_as("in a statement", "Find"))
    source = re.escape(tr_as("of a problem", "Source"))
    found = re.search(
        rf"\*\*(Find|{find})\*\*.*?(?=\*(Source|{source})|\Z)", section.statement, re.DOTALL
    )
    return found[0] if found else ""


def _solved(variant: Variant) -> str:
    section, givens = variant.section, variant.problem.givens
    listed = "; ".join(f"{g.label}: {given_text(g, variant.data[n])}" for n, g in givens.items())
    warnings = "".join(notice("caution", warning) for warning in variant.solution.warnings)
    question = _question(section)
    parts = [in_our_words(section, markdown(question) + warnings)]
    parts += [f"<p><small>{escape(listed)}</small></p>"]
    parts += [
        f'<div class="results"><div><h3>{text(tr("Asked"))}</h3>{_asked_table(variant)}</div>'
    ]
    if steps := [result for result in variant.results if result not in variant.asked]:
        title = text(tr("Steps on the way"))
        parts += [f"<div><h3>{title}</h3>{results_table(steps, tr('Step'))}</div>"]
    parts += ["</div>"]
    for case, states in _states_by_case(variant.solution).items():
        title = escape(variant.problem.question.case_title(case) if case else tr("States"))
        parts += [f"<h3>{title}</h3>", states_table(states)]
    working = working_html(variant.marker.work, "", unfolds=False)
    rows = max(len(variant.asked), len(steps)) + 2 * len(variant.solution.warnings)
    rows += sum(len(states) + 5 for states in _states_by_case(variant.solution).values())
    rows += len(question + listed) // _LETTERS_IN_A_ROW
    return (
        f'<div class="fitted" style="--zoom:{min(1, _ROWS_ON_A_PAGE / (rows or 1)):.2f}">'
        f"{''.join(parts)}</div><details><summary>{text(tr('Working'))}</summary>{working}</details>"
    )


def _asked_table(variant: Variant) -> str:
    points = variant.exercise.set.points
    rows = [
        [
            text(result.answer.label),
            f"<b>{our_number(result)}</b>",
            text(unit_text(result.answer.unit)),
            points_text(points.get(result.name, 1)),
        ]
        for result in variant.asked
    ]
    head = tr("Answer"), tr("Value"), tr("Unit"), tr("Points")
    return table([*map(text, head)], "lrlr", rows)
