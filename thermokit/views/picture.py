"""What every kind of picture of a solution has in common."""

from abc import ABC, abstractmethod

from thermokit.errors import ThermoError, quoted
from thermokit.problems.solution import Solution
from thermokit.views.canvas import still_figure
from thermokit.views.drawing import Drawing
from thermokit.views.scene import Scene


class Picture(ABC):
    """A way to draw a solution."""

    title: str

    @abstractmethod
    def _scenes(self, solution: Solution) -> list[Scene]:
        """One scene for each panel."""

    @abstractmethod
    def _alt(self, solution: Solution) -> str:
        """The picture in words."""

    def figure(self, solution: Solution) -> Drawing:
        """The picture of a solution as a Matplotlib figure, to show or to save."""
        if not isinstance(solution, Solution):
            raise ThermoError(
                f"{quoted(solution)} is not a solution. Call the problem first, as in "
                "figure(rankine_05())."
            )
        return still_figure(self._scenes(solution), self._alt(solution))
