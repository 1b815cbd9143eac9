"""Homework: printable sheets, each with its own data, and an answer key apart from them."""

import re
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import islice
from pathlib import Path

from thermokit.course.chapters import Section, find_section
from thermokit.course.output import require_room, write_all
from thermokit.course.pages import CREDIT, markdown, page
from thermokit.course.running import problem_of, shown_in
from thermokit.course.variants import Data, draw_variants
from thermokit.errors import ThermoError
from thermokit.problems.published import Comparison, compare, result_names
from thermokit.problems.sensitivity import with_progress
from thermokit.spreadsheets import csv_bytes
from thermokit.units.display import unit_text
from thermokit.views.markup import table
from thermokit.views.schematics.schematic import Schematic
from thermokit.views.tables import givens_table, our_number, symbol

MAX_VARIANTS = 500
LONG_RUN = 20


@dataclass(frozen=True)
class Exercise:
    """One problem, with the data and the answers of each sheet."""

    section: Section
    variants: list[tuple[Data, list[Comparison]]]


def write_worksheets(
    ids: Sequence[str],
    folder: Path,
    *,
    count: int,
    seed: int,
    title: str,
    force: bool,
    decimal_comma: bool,
) -> list[str]:
    """Returns a line for each problem that had to be left out."""
    if not 1 <= count <= MAX_VARIANTS:
        raise ThermoError(f"{count} variants cannot be made. Choose 1 to {MAX_VARIANTS}.")
    sections = [find_section(problem_id) for problem_id in dict.fromkeys(ids)]
    names = [f"sheets/sheet-{number:03}.html" for number in range(1, count + 1)]
    require_room(folder, [*names, "all-sheets.html", "answer-key.csv", "answer-key.html"], force)
    is_long = count * len(sections) >= LONG_RUN
    drawn = [_draw(section, count, seed, is_long) for section in sections]
    exercises = [exercise for exercise in drawn if len(exercise.variants) == count]
    left_out = [_shortfall(exercise, count) for exercise in drawn if len(exercise.variants) < count]
    if not exercises:
        raise ThermoError(" ".join([*left_out, "Nothing was written."]))

    pictures = {e.section.id: _schematics(e.section) for e in exercises}
    sheets = [_sheet(title, index, exercises, pictures) for index in range(count)]
    files: dict[str, str | bytes] = {
        name: page(f"{title}, sheet {number}", sheet)
        for number, (name, sheet) in enumerate(zip(names, sheets, strict=True), 1)
    }
    files["all-sheets.html"] = page(title, "\n".join(sheets))
    files["answer-key.html"] = _key_page(title, seed, exercises)
    files["answer-key.csv"] = csv_bytes(_key_rows(title, exercises), decimal_comma)
    write_all(folder, files, force)
    # Sheets left from a longer run would no longer match the key.
    stale = sorted({f"sheets/{p.name}" for p in folder.glob("sheets/sheet-*.html")} - set(names))
    return left_out + [f"{name} is from an earlier run, and is not in this key." for name in stale]


def _draw(section: Section, count: int, seed: int, show_progress: bool) -> Exercise:
    found = islice(draw_variants(problem_of(section), seed), count)
    steps = with_progress(range(count), section.id, shown=show_progress)
    variants = [
        (data, [compare(solution, name) for name in result_names(solution)])
        for _, (data, solution) in zip(steps, found, strict=False)
    ]
    return Exercise(section, variants)


def _shortfall(exercise: Exercise, count: int) -> str:
    found = len(exercise.variants)
    how_many = f"only {found} of {count} distinct" if found else "no"
    return (
        f"{exercise.section.id} was left out: {how_many} physically possible variants were found."
    )


def _schematics(section: Section) -> str:
    """Held in the page itself, so that a sheet can be sent on as one file."""
    html = ""
    for schematic in shown_in(section, "schematic", Schematic):
        figure = schematic.figure()
        address = f"data:image/png;base64,{b64encode(figure._png()).decode()}"
        width = round(80 * figure.get_figwidth())
        html += f'<img src="{address}" alt="{escape(figure.alt)}" width="{width}">\n'
    return html


def _sheet(title: str, index: int, exercises: list[Exercise], pictures: dict[str, str]) -> str:
    parts = [f"<h1>{escape(title)}</h1>", f"<p>Sheet {index + 1} &emsp; Name: {'_' * 36}</p>"]
    for number, exercise in enumerate(exercises, 1):
        section = exercise.section
        prose = "\n\n".join(cell.source for cell in section.part("statement") if not cell.is_code)
        parts += [
            f"<h2>{number}. {escape(section.title)}</h2>",
            markdown(re.sub(r"\[([^\]]*)\]\([^)]*\)", r"\1", prose.partition("\n")[2])),
            givens_table(problem_of(section).givens, exercise.variants[index][0]),
            pictures[section.id],
        ]
    return "\n".join(['<section class="sheet">', *parts, f"<footer>{CREDIT}</footer></section>"])


def _key_rows(title: str, exercises: list[Exercise]) -> list[list[object]]:
    rows: list[list[object]] = [
        ["title", "sheet", "problem", "kind", "name", "meaning", "value", "unit"]
    ]
    for index in range(len(exercises[0].variants)):
        for exercise in exercises:
            data, results = exercise.variants[index]
            where = [title, index + 1, exercise.section.id]
            for name, given in problem_of(exercise.section).givens.items():
                value = data[name] if given._is_number else given._text(data[name])
                rows.append([*where, "given", name, given.label, value, unit_text(given.unit)])
            for result in results:
                value = "" if result.ours is None else float(f"{result.ours:.6g}")
                label, unit = result.answer.label, unit_text(result.answer.unit)
                rows.append([*where, "answer", result.name, label, value, unit])
    return rows


def _key_page(title: str, seed: int, exercises: list[Exercise]) -> str:
    parts = [f"<h1>Answer key: {escape(title)}</h1>", f"<p>Model-computed. Seed {seed}.</p>"]
    for index in range(len(exercises[0].variants)):
        parts.append(f'<section class="sheet"><h2>Sheet {index + 1}</h2>')
        for number, exercise in enumerate(exercises, 1):
            data, results = exercise.variants[index]
            givens = problem_of(exercise.section).givens
            listed = "; ".join(f"{g.label}: {g._text(data[name])}" for name, g in givens.items())
            rows = [
                [
                    escape(r.answer.label),
                    symbol(r.answer.symbol or r.name, r.answer.unit),
                    our_number(r),
                    unit_text(r.answer.unit),
                ]
                for r in results
            ]
            parts += [
                f"<h3>{number}. {escape(exercise.section.title)} ({exercise.section.id})</h3>",
                f"<p><small>{escape(listed)}</small></p>",
                table(["Result", "Symbol", "Value", "Unit"], "llrl", rows),
            ]
        parts.append("</section>")
    return page(f"Answer key: {title}", "\n".join(parts))
