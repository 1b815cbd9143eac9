"""A lecture's contents in order: theory, problems and formula sheets, as things not yet drawn."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from html import escape
from itertools import groupby
from typing import NamedTuple

from thermokit.course.cells import Cell
from thermokit.course.chapters import Chapter, Course, Section
from thermokit.course.lecture.choice import Choice
from thermokit.course.lecture.things import Asked, LeftOut, Text, shown_by
from thermokit.course.outline import BETWEEN_PROBLEMS, headings
from thermokit.course.running import problem_of, run_for, run_of, shown_in
from thermokit.errors import ThermoError
from thermokit.language.catalogues import read
from thermokit.language.current import PACKAGE, known_languages
from thermokit.language.sentences import titles_in_a_row, tr_as, tr_later
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.working import Working, working
from thermokit.symbolic.equations import Equations
from thermokit.text.markup import Html
from thermokit.text.tables import givens_table
from thermokit.widgets.explorer import Explorer

_NOT_FOR_A_LECTURE = {"no-slides", "notebook-only", "route"}
_LINKS_OF_CONTENTS = 5


class Part(NamedTuple):
    name: str
    """A key, which is translated where it is shown."""
    things: list[object]


@dataclass
class Topic:
    """A problem, or what stands under one heading between the problems."""

    heading: str
    parts: list[Part]
    section: Section | None = None
    schematics: list[Schematic] = field(default_factory=list)


class Lecture:
    """The cells run when it is made. `tell` hears of what has to be left out."""

    def __init__(self, course: Course, choice: Choice, tell: Callable[[str], None]) -> None:
        self.choice, self._tell, self._faults = choice, tell, set[str]()
        self.sections, self._whole = choice.sections(course), choice.chapters(course)
        self.topics = [topic for topic in self._topics() if topic.parts]
        for chapter in dict.fromkeys(section.chapter for section in self.sections):
            for cell, name in chapter.missing_pictures():
                tell(f"{chapter.place_of(cell)}: the picture {name} is not in its folder.")
        if not self.topics:
            raise ThermoError(
                f"There is nothing to show: {', '.join(choice.words)} has no "
                f"{' or '.join(choice.parts)}. Choose other parts."
            )

    @property
    def title(self) -> str:
        if not self._whole and not self.sections[1:]:
            return self.sections[0].heading
        return titles_in_a_row(dict.fromkeys(section.chapter.title for section in self.sections))

    @property
    def credit(self) -> str:
        """HTML. It names the problems that it is for, unless it is for all."""
        ours = [section for section in self.sections if section.credit]
        if not ours or len(ours) == len(self.sections):
            return self.sections[0].credit
        return f"{'; '.join(escape(section.heading) for section in ours)}. {ours[0].credit}"

    def _topics(self) -> Iterator[Topic]:
        """Theory comes before the first chosen problem that follows it in its chapter."""
        reached: dict[Chapter, int] = {}
        last = {section.chapter: section for section in self.sections}
        for section in self.sections:
            chapter, start = section.chapter, reached.get(section.chapter, 0)
            yield from self._between(chapter, chapter.cells[start : section.span.start], True)
            yield _problem(section, self.choice)
            reached[chapter] = max(start, section.span.stop)
            if section is last[chapter]:
                # What follows the last problem may discuss any of them.
                is_complete = set(chapter.sections) <= set(self.sections)
                yield from self._between(chapter, chapter.cells[reached[chapter] :], is_complete)

    def _between(self, chapter: Chapter, cells: list[Cell], with_theory: bool) -> Iterator[Topic]:
        for heading, pieces in groupby(_under_headings(chapter, cells), lambda piece: piece[0]):
            part = "formulas" if _is_a_formula_sheet(chapter, heading) else "theory"
            if self.choice.has(part, chapter in self._whole) and (with_theory or part != "theory"):
                things = [thing for _, cell in pieces for thing in self._shown(chapter, cell)]
                name = tr_later("Theory" if part == "theory" else "Formulas")
                yield Topic(heading, [Part(name, things)] * bool(things))

    def _shown(self, chapter: Chapter, cell: Cell) -> list[object]:
        try:
            return list(shown_by(chapter, [cell], run_of(chapter)))
        except ThermoError as error:
            if str(error) in self._faults:  # it needs a cell that has failed already
                return []
            self._faults.add(str(error))
            self._tell(f"Left out: {error} Or give the cell the tag no-slides.")
            return [LeftOut(str(error))]


def _is_a_formula_sheet(chapter: Chapter, heading: str) -> bool:
    """A lecturer's own notebook may be written in another language than the one in use."""
    names = ["Formula sheet", tr_as("heading", "Formula sheet")]
    for code in () if chapter.is_packaged else known_languages():
        if message := read(code, PACKAGE).get(names[0], "heading"):
            names.append(str(message.string))
    return bool(re.match(rf"\W*({'|'.join(map(re.escape, names))})\b", heading, re.I))


def _under_headings(chapter: Chapter, cells: list[Cell]) -> Iterator[tuple[str, Cell]]:
    """The cells between problems, cut at their headings, and without the notebook's own links."""
    heading = chapter.title
    for cell in cells:
        is_wanted = cell.part == BETWEEN_PROBLEMS and _NOT_FOR_A_LECTURE.isdisjoint(cell.tags)
        leads_on = cell is chapter.cells[-1] and re.fullmatch(r"[^#]*\.ipynb[^$]*", cell.source)
        if not is_wanted or (leads_on and not cell.is_code and "\n\n" not in cell.source.strip()):
            continue
        if not cell.is_code and cell.source.count("](#") >= _LINKS_OF_CONTENTS:
            blocks = cell.source.split("\n\n")
            kept = (block for block in blocks if not re.search(r"\]\(#|\A\W+\w+\W*\Z", block))
            cell = replace(cell, source="\n\n".join(kept))
        start = 0
        for found in headings([cell]):
            yield heading, replace(cell, source=cell.source[start : found.start])
            heading, start = found.text, found.end
        yield heading, replace(cell, source=cell.source[start:])


def _problem(section: Section, choice: Choice) -> Topic:
    def shown(part: str) -> list[object]:
        return list(shown_by(section.chapter, section.part(part), run_for(section)))

    schematics = shown_in(section, "schematic", Schematic)
    parts = []
    if choice.has("statement"):
        statement = re.sub(r"^\*Difficulty: .*$", "", section.statement, flags=re.MULTILINE)
        statement = statement.replace(tr_as("heading", f"*Difficulty: {section.difficulty}.*"), "")
        data = givens_table(working(problem_of(section)).givens)
        parts.append(Part(tr_later("Statement"), [Text(statement), Html(data, "Data")]))
    if choice.has("reasoning"):
        parts.append(Part(tr_later("Reasoning"), _with_equations(section, shown("reasoning"))))
    if choice.has("working"):
        parts.append(Part(tr_later("Working"), [shown_in(section, "working", Working)[0]]))
    if choice.has("explorer"):
        parts.append(Part(tr_later("Explorer"), [shown_in(section, "explorer", Explorer)[0]]))
    meaning = shown("meaning") if choice.has("meaning") or choice.has("questions") else []
    if choice.has("meaning"):
        parts.append(
            Part(tr_later("Meaning"), [thing for thing in meaning if not isinstance(thing, Asked)])
        )
    if choice.has("questions"):
        parts.append(
            Part(tr_later("Question"), [thing for thing in meaning if isinstance(thing, Asked)])
        )
    parts = [Part(name, _without_empty_headings(things)) for name, things in parts]
    return Topic(section.heading, [part for part in parts if part.things], section, schematics)


def _without_empty_headings(things: list[object]) -> list[object]:
    while things and isinstance(last := things[-1], Text):
        if re.search(r"^ *[^#\s]", last.markdown, re.MULTILINE):
            break
        things = things[:-1]
    return things


def _with_equations(section: Section, shown: list[object]) -> list[object]:
    """If the reasoning shows no equation, those that the problem's cells make follow it."""
    if any(isinstance(thing, Equations) for thing in shown):
        return shown
    cells = [cell for cell in section.part("reasoning", "solution") if cell.calls("Equations")]
    return shown + [thing for thing in run_for(section).made(cells) if isinstance(thing, Equations)]
