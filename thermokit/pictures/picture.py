"""What every kind of picture of a solution has in common."""

from abc import ABC, abstractmethod
from importlib import import_module
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, quoted
from thermokit.pictures.scene import Scene
from thermokit.problems.solution import Solution

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing


def as_figure(scenes: list[Scene], alt: str, size: tuple[float, float] | None = None) -> "Drawing":
    """Scenes as a Matplotlib figure of `size` inches. Only this call loads Matplotlib."""
    return import_module("thermokit.painting.figures").still_figure(scenes, alt, size=size)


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
                f"{quoted(solution)} is not a solution. Call the problem first, as in "
                "figure(rankine_05())."
            )
        return as_figure(self.scenes(solution), self.in_words(solution))
