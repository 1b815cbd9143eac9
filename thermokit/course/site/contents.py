"""Decides which chapters, problems and cells a site shows, and gives each page its address."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby

from thermokit.course.chapters import ANY_PLANT, Cell, Chapter, Course, Section, chapters
from thermokit.course.outline import BETWEEN_PROBLEMS
from thermokit.errors import ThermoError
from thermokit.language.sentences import tr

INDEX = "index.html"
_NOT_ON_THE_SITE = "notebook-only"
_QUESTION = ("statement", "schematic")
_CALCULATIONS = ("Equations", "Mathematics", "Solution", "state", "print", "say")


def address_of(page: Chapter | Section) -> str:
    """Its file, from the top of the site."""
    if isinstance(page, Section):
        return f"problems/{page.id}.html"
    stem = page.path.stem
    return f"{stem}{'-chapter' * (stem.lower() == 'index')}.html"


class Contents:
    """`only` and `without` name problems or chapters. Without `solutions`, only questions show."""

    def __init__(
        self,
        course: Course,
        only: Sequence[str] = (),
        solutions: bool = True,
        without: Sequence[str] = (),
    ) -> None:
        self.course, self.solutions, self._is_whole = course, solutions, not (only or without)
        self._withheld = course.named(without)
        named = course.select(only) if only else course.problems
        chosen = {section.id for section in named} - {section.id for section in self._withheld}
        self.problems = course.select(s.id for s in course.problems if s.id in chosen)
        if not self.chapters:
            raise ThermoError(f"{course.folder} holds nothing to export.")

    @cached_property
    def chapters(self) -> list[Chapter]:
        """The chapters with a chosen problem, and those without problems, such as the tables."""
        # A lecturer's notebook in which we find no problem may still hold answers.
        ours = {chapter.path.name for chapter in chapters()}
        hides_nothing = self.solutions and self._is_whole
        return [
            chapter
            for chapter in self.course.chapters
            if self.problems_in(chapter)
            or (not chapter.sections and (hides_nothing or chapter.path.name in ours))
        ]

    def ways_round(self, is_live: bool) -> Iterator[str]:
        """How a student could still get the answers of a problem that is left out by name."""
        for section in self._withheld if self.solutions else ():
            chapter = section.chapter
            users = [
                other.id
                for other in self.problems_in(chapter)
                if section.definition in chapter.needed_by(c for c in other.cells if c.is_code)
            ]
            if users:
                yield (
                    f"{section.id} has no page, but its solution is used by {', '.join(users)}. To "
                    "keep its code and its results off the site, leave those out too."
                )
        if self._withheld and is_live and any(c.path.name == ANY_PLANT for c in self.chapters):
            yield "The plant page still solves any steam plant, gas turbine or refrigerator."

    def problems_in(self, chapter: Chapter) -> list[Section]:
        return [section for section in self.problems if section.chapter is chapter]

    def cells(self, page: Chapter | Section) -> list[Cell]:
        """The cells that a page shows. A chapter's page has those between its problems."""
        if isinstance(page, Section):
            return page.cells if self.solutions else self._question(page)
        between = [cell for cell in page.cells if cell.part == BETWEEN_PROBLEMS or not page.spans]
        between = [cell for cell in between if _NOT_ON_THE_SITE not in cell.tags]
        released = {section.id for section in self.problems if self.solutions}
        withheld = {section.id for section in page.sections} - released
        if not withheld:
            return between
        if not self.solutions:  # text after a problem may discuss its answer
            between = [cell for cell in between if cell.index < page.sections[0].cells[0].index]
        shown: list[Cell] = []
        note = f"*{tr('What stands here uses solutions that this site leaves out.')}*"
        for is_withheld, cells in groupby(between, lambda cell: _depends_on(page, cell, withheld)):
            first, *rest = cells
            shown += [Cell(first.index, False, note, first.part)] if is_withheld else [first, *rest]
        return shown

    def _question(self, section: Section) -> list[Cell]:
        """The statement, data and schematic, up to the first cell that computes an answer."""
        ids = {other.id for other in section.chapter.sections}
        cells = []
        for cell in section.part(*_QUESTION):
            computes = cell.calls(*_CALCULATIONS) and not cell.calls("Givens", "Schematic")
            if computes or _depends_on(section.chapter, cell, ids):
                break
            cells.append(cell)
        return cells


def _depends_on(chapter: Chapter, cell: Cell, problem_ids: set[str]) -> bool:
    return cell.is_code and any(other.binds & problem_ids for other in chapter.needed_by([cell]))
