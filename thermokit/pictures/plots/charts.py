"""Pictures of a solution other than state diagrams: any curves, and an exchanger's profile."""

from collections.abc import Callable, Mapping
from itertools import cycle
from typing import Any

import numpy as np

from thermokit.painting.drawing import BLUE, ORANGE, SERIES, VERMILION
from thermokit.pictures.picture import Picture
from thermokit.pictures.scene import Area, Line, Mark, Scene
from thermokit.problems.exchanger import Exchanger
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number, unit_text
from thermokit.units.quantity import Quantity
from thermokit.values import unknown_name

Series = Callable[[Solution], Mapping[str, tuple[Any, Any]]]
STYLES = ("-", "--", "-.", ":")


def axis_label(label: str, unit: str) -> str:
    return f"{label} ({unit_text(unit)})" if unit else label


class Chart(Picture):
    """Curves and points that functions take from a solution, each as {label: (x, y)}.

    `x` and `y` are (label, unit). Values are quantities, or plain numbers in those units.
    """

    def __init__(
        self,
        title: str,
        *,
        x: tuple[str, str],
        y: tuple[str, str],
        curves: Series,
        points: Series | None = None,
        log_x: bool = False,
        log_y: bool = False,
    ) -> None:
        self.title, self._x, self._y = title, x, y
        self._curves, self._points, self._logs = curves, points, (log_x, log_y)

    def scenes(self, solution: Solution) -> list[Scene]:
        scene = Scene(axis_label(*self._x), axis_label(*self._y))
        scene.log_x, scene.log_y = self._logs
        curves = self._curves(solution).items()
        for (label, (x, y)), colour, style in zip(curves, cycle(SERIES), cycle(STYLES)):
            x, y = _numbers(x, self._x[1]), _numbers(y, self._y[1])
            scene.lines.append(Line(x, y, colour, style, label=label))
        for label, (x, y) in self._points(solution).items() if self._points else ():
            x, y = float(_numbers(x, self._x[1])), float(_numbers(y, self._y[1]))
            scene.marks.append(Mark(x, y, label))
        return [scene]

    def in_words(self, solution: Solution) -> str:
        curves = "; ".join(map(line_in_words, self.scenes(solution)[0].lines))
        return f"{self.title}: {axis_label(*self._y)} against {axis_label(*self._x)}. {curves}."


def line_in_words(line: Line) -> str:
    y = np.asarray(line.y)[np.isfinite(line.y)]
    if not len(y):
        return f"{line.label or 'The curve'} has no values"
    first, last, top = (format_number(value, 3) for value in (y[0], y[-1], y.max()))
    peak = f", with a peak of {top}" if top not in (first, last) else ""
    return f"{line.label or 'The curve'} runs from {first} to {last}{peak}"


def _numbers(values: Any, unit: str) -> np.ndarray:
    if isinstance(values, list | tuple):
        return np.array([_numbers(value, unit) for value in values])
    return np.asarray(values.to(unit).magnitude if isinstance(values, Quantity) else values, float)


class ExchangerProfile(Picture):
    """Both temperatures along exchangers that the solution checks, any cross shaded."""

    def __init__(self, *names: str, case: str | None = None, title: str | None = None) -> None:
        self._names, self._case = names, case
        self.title = title or (names[0] if len(names) == 1 else "Exchangers")

    def _exchangers(self, solution: Solution) -> list[Exchanger]:
        checks = (solution.cases[self._case] if self._case else solution).checks
        known = {check.name: check for check in checks if isinstance(check, Exchanger)}
        for name in set(self._names) - known.keys():
            raise unknown_name(name, known, "exchanger among the checks")
        return [known[name] for name in self._names or known]

    def scenes(self, solution: Solution) -> list[Scene]:
        return [self._scene(exchanger) for exchanger in self._exchangers(solution)]

    def _scene(self, exchanger: Exchanger) -> Scene:
        share, hot, cold = exchanger.profile
        x, hot, cold = 100 * share, hot - 273.15, cold - 273.15
        flow = -1 if exchanger.parallel else 1
        fine = np.union1d(x, np.linspace(0, 100, 201))
        fine_hot, fine_cold = np.interp(fine, x, hot), np.interp(fine, x, cold)
        outline = np.concatenate([fine_hot, np.maximum(fine_hot, fine_cold)[::-1]])
        return Scene(
            "Share of the heat passed (%)",
            "Temperature (°C)",
            lines=[
                Line(x[::-1], hot[::-1], VERMILION, label="hot side", arrow=True),
                Line(x[::flow], cold[::flow], BLUE, "--", label="cold side", arrow=True),
            ],
            areas=[Area(np.concatenate([fine, fine[::-1]]), outline, ORANGE, 0.4, "any cross")],
            title=exchanger.name,
        )

    def in_words(self, solution: Solution) -> str:
        found = " ".join(f.text for check in self._exchangers(solution) for f in check.findings())
        return f"Temperatures of the hot and the cold side against the heat passed. {found}"
