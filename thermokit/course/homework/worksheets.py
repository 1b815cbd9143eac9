"""Homework: printable sheets, each with its own data, and an answer key apart from them."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape
from itertools import islice
from pathlib import Path

from thermokit.course.chapters import Section, find_section
from thermokit.course.homework import MAX_VARIANTS
from thermokit.course.homework.answer_key import Exercise, key_page, key_rows
from thermokit.course.output import require_room, write_all
from thermokit.course.pages import CREDIT, markdown, page, problem_heading
from thermokit.course.running import problem_of, shown_in
from thermokit.errors import ThermoError
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.sensitivity import with_progress
from thermokit.problems.variants import draw_variants
from thermokit.spreadsheets import csv_bytes
from thermokit.text.tables import givens_table

LONG_RUN = 20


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
    if not title.strip():
        raise ThermoError("The title is empty. Give one, or leave --title out.")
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
    files["answer-key.html"] = key_page(title, seed, exercises)
    files["answer-key.csv"] = csv_bytes(key_rows(title, exercises), decimal_comma)
    write_all(folder, files, force)
    # Sheets left from a longer run would no longer match the key.
    stale = sorted({f"sheets/{p.name}" for p in folder.glob("sheets/sheet-*.html")} - set(names))
    return left_out + [f"{name} is from an earlier run, and is not in this key." for name in stale]


def _draw(section: Section, count: int, seed: int, show_progress: bool) -> Exercise:
    found = islice(draw_variants(problem_of(section), seed), count)
    steps = with_progress(range(count), section.id, shown=show_progress)
    return Exercise(section, [variant for _, variant in zip(steps, found, strict=False)])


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
        address = f"data:image/png;base64,{b64encode(figure.png()).decode()}"
        width = round(80 * figure.get_figwidth())
        html += f'<img src="{address}" alt="{escape(figure.alt)}" width="{width}">\n'
    return html


def _sheet(title: str, index: int, exercises: list[Exercise], pictures: dict[str, str]) -> str:
    parts = [f"<h1>{escape(title)}</h1>", f"<p>Sheet {index + 1} &emsp; Name: {'_' * 36}</p>"]
    for number, exercise in enumerate(exercises, 1):
        section = exercise.section
        data = givens_table(problem_of(section).givens, exercise.variants[index][0])
        parts += [
            f"<article>{problem_heading(number, section.title, index + 1)}",
            markdown(section.statement),
            f"{data}{pictures[section.id]}</article>",
        ]
    return "\n".join(['<section class="sheet">', *parts, f"<footer>{CREDIT}</footer></section>"])
