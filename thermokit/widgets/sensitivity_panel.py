"""The explorer's two sensitivity views, worked out only when a button asks."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from thermokit.errors import ThermoError
from thermokit.painting.drawing import PIXELS_PER_INCH_SHOWN, Drawing
from thermokit.pictures.plots.sensitivity import rank, sweep
from thermokit.problems.problem import Problem
from thermokit.problems.published import answer_for, result_names
from thermokit.problems.solution import Solution
from thermokit.text.markup import notice, spoken_image


class SensitivityPanel:
    def __init__(
        self, problem: Problem, current: Callable[[], Solution], result: str, given: str | None
    ) -> None:
        self._problem, self._current = problem, current
        solution = current()
        names = dict.fromkeys([result, *result_names(solution)])
        results = [(answer_for(solution, name).label, name) for name in names]
        givens = [(g.label, name) for name, g in problem.givens.items() if g.slider]
        wide = {"width": "max-content"}
        self.result = widgets.Dropdown(options=results, description="Result", layout=wide)
        self.given = widgets.Dropdown(options=givens, description="against", layout=wide)
        if given:
            self.given.value = given
        self.plot = widgets.Button(description="Plot", layout={"width": "auto"})
        self.rank = widgets.Button(description="Rank all givens", layout={"width": "auto"})
        self.plot.on_click(lambda _: self._show(sweep, self.given.value, [self.result.value]))
        self.rank.on_click(lambda _: self._show(rank, self.result.value))
        self.message = widgets.HTML()
        self.image = widgets.Image(layout={"display": "none", "max_width": "100%"})
        self.figure: Drawing | None = None
        choices = [self.result, self.given, self.plot, self.rank]
        self.widget = widgets.VBox(
            [widgets.HBox(choices, layout={"flex_flow": "row wrap"}), self.image, self.message]
        )

    def mark_stale(self) -> None:
        if self.figure is not None:
            self.message.value = notice("note", "The data have changed. Press the button again.")

    def _show(self, draw: Callable[..., Drawing], *names: Any) -> None:
        self.message.value = notice("note", "", lead="Working…")
        try:
            self.figure = figure = draw(self._problem, *names, at=self._current().given)
        except ThermoError as error:
            self.message.value = notice("impossible", str(error), lead="Cannot be drawn:")
            return
        self.image.value = figure.png()
        self.image.layout.width = f"{figure.get_figwidth() * PIXELS_PER_INCH_SHOWN:.0f}px"
        self.image.layout.display, self.message.value = "block", spoken_image(figure.alt)
