"""What a lecturer chose to show. The slides and the handout both follow it."""

from collections.abc import Sequence
from dataclasses import dataclass

from thermokit.course.chapters import Chapter, Course, Section
from thermokit.errors import ThermoError, quoted, suggestion

OF_A_PROBLEM = ("statement", "reasoning", "working", "explorer", "meaning", "questions")
PARTS = ("theory", *OF_A_PROBLEM, "formulas")
_WITH_RESULTS = ("explorer", "meaning")


@dataclass(frozen=True)
class Choice:
    words: Sequence[str]
    """They name problems and chapters."""
    parts: Sequence[str] = ()
    """With none, a problem has all of its own, and a chapter has its theory and formulas too."""
    route: bool = False
    by_section: bool = False
    leaves_room: bool = False

    def __post_init__(self) -> None:
        for part in (part for part in self.parts if part not in PARTS):
            raise ThermoError(
                f"{quoted(part)} is not a part.{suggestion(part, PARTS)} The parts are "
                f"{', '.join(PARTS)}. Write the problems before --parts."
            )
        if not self.words:
            raise ThermoError("Name the problems or a chapter, as in `thermokit present rankine`.")

    def chapters(self, course: Course) -> list[Chapter]:
        """Those that are named as a whole."""
        return [chapter for word in self.words for chapter in course.chapters_called(word)]

    def sections(self, course: Course) -> list[Section]:
        if not self.route:
            return course.select(self.words)
        if not self.chapters(course):
            raise ThermoError("--route needs a chapter, as in `thermokit present rankine --route`.")
        ids: list[str] = []
        for word in self.words:
            named = course.chapters_called(word)
            for chapter in (chapter for chapter in named if not chapter.route):
                raise ThermoError(
                    f"{chapter.path.name} has no short route. Give the tag route to a Markdown "
                    "cell that links to the problems' headings, or leave out --route."
                )
            ids += [section.id for chapter in named for section in chapter.route] or [word]
        return course.select(ids)

    def has(self, part: str, is_of_a_chapter: bool = True) -> bool:
        if self.parts:
            return part in self.parts
        return is_of_a_chapter and not (self.leaves_room and part in _WITH_RESULTS)
