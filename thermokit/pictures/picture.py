"""What every kind of picture of a solution has in common."""

from abc import ABC, abstractmethod

from thermokit.errors import ThermoError, quoted
from thermokit.painting.canvas import still_figure
from thermokit.painting.drawing import Drawing
from thermokit.pictures.scene import Scene
from thermokit.problems.solution import Solution


class Picture(ABC):
    """A way to draw a solution."""

    title: str

    @abstractmethod
    def scenes(self, solution: Solution) -> list[Scene]:
        """One scene for each panel."""

    @abstractmethod
    def in_words(self, solution: Solution) -> str:
        """The picture in words."""

    def figure(self, solution: Solution) -> Drawing:
        """The picture of a solution as a Matplotlib figure, to show or to save."""
        if not isinstance(solution, Solution):
            raise ThermoError(
                f"{quoted(solution)} is not a solution. Call the problem first, as in "
                "figure(rankine_05())."
            )
        return still_figure(self.scenes(solution), self.in_words(solution))
