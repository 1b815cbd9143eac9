"""A working up to what is asked, as the passages that a lecture goes through."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from thermokit.language.sentences import tr
from thermokit.problems.step_graph import TOGETHER
from thermokit.problems.working import Working
from thermokit.text.markup import notice
from thermokit.text.rich import Rich, listed, rich
from thermokit.text.rows import Row, Rows, Section
from thermokit.text.step_lines import StepLines
from thermokit.text.tables import symbols_of
from thermokit.text.working import CHECKS, impossible, row_html


class Passage(NamedTuple):
    role: Literal["data", "part", "note", "checks"]
    case: Rich
    """Empty in a working with one case."""
    title: Rich
    rows: list[str]
    """In HTML."""


def passages(work: Working) -> Iterator[Passage]:
    rows = Rows(StepLines(work, tables=""))
    data, *sections = rows.asked
    case = sections[0].title if sections and sections[0].case else _before_the_cases(sections)
    yield Passage("data", case, Rich(), list(map(row_html, data.rows)))
    for section in sections:
        if section.role == "case":
            case = section.title
        else:
            yield Passage("part", case, section.title, list(map(row_html, section.rows)))
    others = {s.case for s in rows.further} - {"", TOGETHER, *(s.case for s in sections)}
    if titles := [work.problem.question.case_title(n) for n in work.solution.cases if n in others]:
        note = Row(
            "note", rich(tr("Not asked, and worked in the notebook")), lead=listed("; ", titles)
        )
        yield Passage("note", case, Rich(), [row_html(note)])
    symbols = symbols_of(work.solution)
    if findings := [notice(*finding, symbols=symbols) for finding in impossible(work)]:
        yield Passage("checks", case and rich(tr("All cases")), rich(tr(CHECKS)), findings)


def _before_the_cases(sections: list[Section]) -> Rich:
    """The first steps are a case of their own if a named case finds one of their values again."""
    found: dict[bool, set[str]] = {False: set(), True: set()}
    for section in sections:
        found[bool(section.case)] |= {step.symbol for row in section.rows for step in row.steps}
    if not found[True]:
        return Rich()
    return rich(tr("First case" if found[False] & found[True] else "All cases"))
