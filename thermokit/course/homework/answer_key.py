"""The answers to a set of homework sheets, as a page and as rows for a spreadsheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from thermokit.course.chapters import Section
from thermokit.course.pages import markdown, page, problem_heading
from thermokit.course.running import problem_of
from thermokit.problems.published import Comparison, compare, result_names
from thermokit.problems.solution import Solution, case_title
from thermokit.problems.variants import Data
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.states import State
from thermokit.text.markup import notice
from thermokit.text.tables import results_table, states_table
from thermokit.units.display import in_unit, unit_text

_STATE_UNITS = {"p": "bar", "T": "°C", "h": "kJ/kg", "s": "kJ/(kg K)", "v": "m³/kg", "x": ""}
_RETRACES_A_SLIP = "_source_method"


@dataclass(frozen=True)
class Exercise:
    """One problem, with the data and the solution of each sheet."""

    section: Section
    variants: list[tuple[Data, Solution]]


def _answers(solution: Solution) -> list[Comparison]:
    names = [name for name in result_names(solution) if not name.endswith(_RETRACES_A_SLIP)]
    return [compare(solution, name) for name in names]


def _states_by_case(solution: Solution) -> dict[str, dict[str, State]]:
    cases = {"": solution, **solution.cases}
    return {name: case.states for name, case in cases.items() if case.states}


def key_rows(title: str, exercises: list[Exercise]) -> list[list[object]]:
    rows: list[list[object]] = [
        ["title", "sheet", "problem", "kind", "name", "meaning", "value", "unit"]
    ]
    for index in range(len(exercises[0].variants)):
        for exercise in exercises:
            where = [title, index + 1, exercise.section.id]
            rows += [[*where, *row] for row in _rows(exercise.section, *exercise.variants[index])]
    return rows


def _rows(section: Section, data: Data, solution: Solution) -> Iterator[list[object]]:
    for name, given in problem_of(section).givens.items():
        value = data[name] if given.is_number else given.as_text(data[name])
        yield ["given", name, given.label, value, unit_text(given.unit)]
    for result in _answers(solution):
        answer = result.answer
        yield ["answer", result.name, answer.label, _rounded(result.ours), unit_text(answer.unit)]
    for case, states in _states_by_case(solution).items():
        for label, state in states.items():
            for letter, unit in _STATE_UNITS.items():
                if (value := getattr(state, letter)) is not None:
                    name = "_".join(filter(None, (letter, label, case)))
                    meaning = f"{PROPERTIES[letter][0].capitalize()} at {label}"
                    yield ["state", name, meaning, _rounded(in_unit(value, unit)), unit]


def _rounded(number: float | None) -> float | str:
    return "" if number is None else float(f"{number:.6g}")


def key_page(title: str, seed: int, exercises: list[Exercise]) -> str:
    parts = [f"<h1>Answer key: {escape(title)}</h1>", f"<p>Model-computed. Seed {seed}.</p>"]
    for index in range(len(exercises[0].variants)):
        parts.append('<section class="sheet">')
        for number, exercise in enumerate(exercises, 1):
            section = exercise.section
            heading = problem_heading(number, f"{section.title} ({section.id})", index + 1)
            parts.append(
                f"<article>{heading}{_solved(section, *exercise.variants[index])}</article>"
            )
        parts.append("</section>")
    return page(f"Answer key: {title}", "\n".join(parts))


def _solved(section: Section, data: Data, solution: Solution) -> str:
    givens = problem_of(section).givens
    listed = "; ".join(f"{g.label}: {g.as_text(data[name])}" for name, g in givens.items())
    asked = re.findall(r"\*\*Find\*\*.*?(?=\*Source)", section.statement, re.DOTALL)
    parts = [*map(markdown, asked), f"<p><small>{escape(listed)}</small></p>"]
    parts.append(results_table(_answers(solution)))
    parts += [notice("caution", warning) for warning in solution.warnings]
    for case, states in _states_by_case(solution).items():
        parts += [f"<h3>{escape(case_title(case))}</h3>" if case else "", states_table(states)]
    return "\n".join(parts)
