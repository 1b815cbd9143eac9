"""A chart of any curves and points that are computed from a solution."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from itertools import cycle
from math import isfinite, nan

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.pictures.palette import SERIES
from thermokit.pictures.picture import Picture
from thermokit.pictures.scene import Line, Mark, Scene
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number, unit_text
from thermokit.units.quantity import Quantity

Numbers = Quantity | float | Iterable[Quantity | float]
Series = Callable[[Solution], Mapping[str, tuple[Numbers, Numbers]]]
STYLES = ("-", "--", "-.", ":")


def axis_label(label: str, unit: str) -> str:
    return f"{label} ({unit_text(unit)})" if unit else label


class OnePanel(Picture):
    """A picture whose words describe its curves. These may be slow, so the last scene is kept."""

    _drawn: tuple[Solution, Scene] | None = None

    @abstractmethod
    def draw(self, solution: Solution) -> Scene: ...

    def scenes(self, solution: Solution) -> list[Scene]:
        self._drawn = drawn = solution, self.draw(solution)
        return [drawn[1]]

    def last_scene(self, solution: Solution) -> Scene:
        drawn = self._drawn
        return drawn[1] if drawn and drawn[0] is solution else self.scenes(solution)[0]


class Chart(OnePanel):
    """Curves and points that are computed from a solution.

    title         the name of the explorer's tab
    x, y          each axis as (label, unit)
    curves        a function of the solution that returns {label: (x values, y values)}
    points        a function of the solution that returns {label: (x, y)}
    log_x, log_y  logarithmic axes

    Values are quantities, or plain numbers in the axis's unit. Lists and arrays both work.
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

    def draw(self, solution: Solution) -> Scene:
        scene = Scene(axis_label(*self._x), axis_label(*self._y))
        scene.log_x, scene.log_y = self._logs
        x_unit, y_unit = self._x[1], self._y[1]
        curves = self._curves(solution).items()
        for (label, (x, y)), colour, style in zip(curves, cycle(SERIES), cycle(STYLES)):
            line = Line(_numbers(x, x_unit), _numbers(y, y_unit), colour, style, label=label)
            if len(line.x) != len(line.y):
                raise ThermoError(
                    tr(
                        "The curve {label} has {x_count} x values and {y_count} y values. Give "
                        "the same number of each.",
                        label=repr(label),
                        x_count=len(line.x),
                        y_count=len(line.y),
                    )
                )
            scene.lines.append(line)
        for label, (x, y) in self._points(solution).items() if self._points else ():
            scene.marks.append(Mark(_numbers(x, x_unit)[0], _numbers(y, y_unit)[0], label))
        return scene

    def in_words(self, solution: Solution) -> str:
        curves = "; ".join(map(line_in_words, self.last_scene(solution).lines))
        axes = tr("{y} against {x}.", y=axis_label(*self._y), x=axis_label(*self._x))
        return f"{self.title}: {axes} {curves}."


def line_in_words(line: Line) -> str:
    """The first, last and highest value of a curve, for alt text."""
    y, curve = list(filter(isfinite, line.y)), line.label or tr("The curve")
    if not y:
        return tr("{curve} has no values", curve=curve)
    first, last, top = (format_number(value, 3) for value in (y[0], y[-1], max(y)))
    return tr(
        "{curve} runs from {first} to {last}"
        if top in (first, last)
        else "{curve} runs from {first} to {last}, with a peak of {peak}",
        curve=curve,
        first=first,
        last=last,
        peak=top,
    )


def _numbers(values: Numbers | None, unit: str) -> list[float]:
    """A value, a list or an array as a flat list of numbers in `unit`. None becomes NaN."""
    plain = values.to(unit).magnitude if isinstance(values, Quantity) else values
    plain = getattr(plain, "tolist", lambda: plain)()  # NumPy's arrays and numbers have tolist
    if isinstance(plain, Iterable) and not isinstance(plain, str):
        return [number for value in plain for number in _numbers(value, unit)]
    return [nan if plain is None else float(plain)]
