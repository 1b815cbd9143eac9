"""What every kind of picture of a solution has in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.pictures.scene import Scene, Size
from thermokit.problems.solution import Solution
from thermokit.values import unknown_name

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing


def as_figure(
    scenes: list[Scene], alt: str, ghosts: Sequence[Scene] = (), size: Size | None = None
) -> "Drawing":
    """Scenes as a Matplotlib figure of `size` inches."""
    return shown("figure", scenes, alt, ghosts, size)


def show_still(
    scenes: list[Scene], alt: str, ghosts: Sequence[Scene] = (), *, in_words: bool = False
) -> None:
    """Display scenes in a notebook as a PNG. `in_words` adds the text `alt` in a fold."""
    shown("still", scenes, alt, ghosts, in_words)


def case_of(solution: Solution, name: str | None) -> Solution:
    """The solution's case of this name, or for None the solution itself."""
    if name is not None and name not in solution.cases:
        raise unknown_name(name, solution.cases, tr("case"))
    return solution if name is None else solution.cases[name]


class Picture(ABC):
    """A way to draw a solution."""

    title: str

    @abstractmethod
    def scenes(self, solution: Solution) -> list[Scene]:
        """One scene for each panel."""

    @abstractmethod
    def in_words(self, solution: Solution) -> str:
        """The picture in words."""

    def figure(self, solution: Solution) -> "Drawing":
        """The picture of a solution as a Matplotlib figure, to show or to save."""
        if not isinstance(solution, Solution):
            raise ThermoError(
                tr(
                    "{value} is not a solution. Call the problem first, as in "
                    "figure(rankine_05()).",
                    value=quoted(solution),
                )
            )
        return as_figure(self.scenes(solution), self.in_words(solution))
