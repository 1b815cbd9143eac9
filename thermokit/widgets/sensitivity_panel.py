"""The explorer's two sensitivity pictures, computed only when a button asks."""

from collections.abc import Callable
from functools import cache

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_as
from thermokit.painting.svg import LivePicture
from thermokit.pictures.fitting import Room
from thermokit.pictures.plots.sensitivity import SweepChart, ranking_scenes
from thermokit.problems.problem import Problem
from thermokit.problems.published import answer_for, result_names
from thermokit.problems.solution import Solution
from thermokit.widgets.live import reason_of
from thermokit.widgets.view import Section, button, menu, message


class SensitivityPanel:
    """Starts with `result` and `given` in its menus. Without a `given`, it takes the first."""

    def __init__(self, problem: Problem, result: str, given: str | None) -> None:
        self._problem, self._first_result = problem, result
        self._givens = {name: g.label for name, g in problem.givens.items() if g.slider}
        self._menus = {"result": result, "against": given or next(iter(self._givens), "")}
        self._drawn: Callable[[int, Room | None], Section] | None = None
        """Gives the last picture for a width in pixels, or for its room on a slide."""
        self._drawn_at: Solution | None = None

    def change(self, name: str, value: str, solution: Solution) -> None:
        """Take a menu's new entry, or draw what a button asks for at the solution's data."""
        if name in self._menus:
            self._menus[name] = value
            return
        if name not in ("plot", "rank"):
            raise ThermoError(tr("There is no control called {name}.", name=quoted(name)))
        try:
            if name == "plot":
                chart = SweepChart(self._problem, self._menus["against"], [self._menus["result"]])
                scenes, alt = chart.scenes(solution), chart.in_words(solution)
            else:
                scenes, alt = ranking_scenes(self._problem, self._menus["result"], solution.given)
            self._drawn = cache(
                lambda *size: Section(html=LivePicture((), *size).paint(scenes, alt=alt))
            )
        except Exception as error:
            failure = message("impossible", reason_of(error), tr("Cannot be drawn:"))
            self._drawn = lambda *_: Section(messages=[failure])
        self._drawn_at = solution  # last, since an interrupt leaves the old picture on show

    def section(self, solution: Solution, pixels: int, room: Room | None) -> Section:
        names = [self._first_result, *result_names(solution)]
        results = {name: answer_for(solution, name).label for name in names}
        section = self._drawn(pixels, room).copy() if self._drawn else Section()
        section["controls"] = [
            menu("result", tr("Result"), self._menus["result"], results),
            menu("against", tr("Against"), self._menus["against"], self._givens),
            button("plot", tr_as("button", "Plot")),
            button("rank", tr("Rank all givens")),
        ]
        if self._drawn and self._drawn_at is not solution:
            section["messages"] = [
                message("note", tr("The data have changed. Press the button again."))
            ]
        return section
