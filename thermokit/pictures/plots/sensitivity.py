"""Sensitivity as pictures: results against one given, and all givens ranked by their effect."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import cycle, groupby
from typing import Any

import numpy as np

from thermokit.errors import ThermoError, quoted
from thermokit.painting.canvas import SIZE, still_figure
from thermokit.painting.drawing import BLUE, DRAWING, GREY, INK, ORANGE, SERIES, Drawing, text_size
from thermokit.pictures.picture import Picture
from thermokit.pictures.plots.charts import STYLES, axis_label, line_in_words
from thermokit.pictures.scene import Line, Mark, Scene
from thermokit.problems.problem import Problem
from thermokit.problems.published import answer_for, compare
from thermokit.problems.sensitivity import NUDGE, Sweep, run_ranking, run_sweep
from thermokit.problems.solution import Solution
from thermokit.units.display import unit_text
from thermokit.values import as_names


class SweepChart(Picture):
    """Results against one given, with the solution's own point marked.

    `results` are names, or {name: label}; those of one unit share a panel.
    The curve is dotted where the data are impossible.
    """

    def __init__(
        self,
        problem: Problem,
        given: str,
        results: str | Sequence[str] | Mapping[str, str],
        *,
        between: tuple[Any, Any] | None = None,
        points: int = 21,
        title: str | None = None,
    ) -> None:
        self._problem, self._name, self._given = problem, given, problem.givens[given]
        self._results = as_names(results, "results")
        self._labels = results if isinstance(results, Mapping) else {}
        self._between, self._points = between, points
        self.title = title or f"Against {self._given.label[0].lower()}{self._given.label[1:]}"
        self._kept: tuple[Hashable, Sweep] | None = None

    def _sweep(self, solution: Solution) -> Sweep:
        others = {name: value for name, value in solution.given.items() if name != self._name}
        key = repr([getattr(value, "magnitude", value) for value in others.values()])
        if self._kept is None or self._kept[0] != key:
            arguments = (self._results, others, self._points, self._between)
            self._kept = key, run_sweep(self._problem, self._name, *arguments)
        return self._kept[1]

    def _curve_labels(self, swept: Sweep) -> dict[str, str]:
        return {name: self._labels.get(name, a.label) for name, a in swept.answers.items()}

    def scenes(self, solution: Solution) -> list[Scene]:
        swept = self._sweep(solution)
        now = self._given.to_number(self._name, solution.given[self._name])
        by_unit: dict[str, list[str]] = {}
        for name, answer in swept.answers.items():
            by_unit.setdefault(answer.unit, []).append(name)
        scenes, labels = [], self._curve_labels(swept)
        for unit, names in by_unit.items():
            alone = len(names) == 1
            what = _shared_words([labels[name] for name in names])
            what = what or _shared_words([swept.answers[name].label for name in names])
            y_label = axis_label(what or "Value", unit)
            x_label = axis_label(self._given.label, self._given.unit)
            scene = Scene(x_label, y_label, log_x=self._given.log, backdrop=_grid)
            for name, colour, style in zip(names, cycle(SERIES), cycle(STYLES[:3])):
                y = swept.y[name]
                if (np.isfinite(y) & ~swept.possible).any():
                    label = "impossible data"
                    scene.lines.append(Line(swept.x, y, colour if alone else GREY, ":", 1.6, label))
                label = "" if alone else labels[name]
                lawful = np.where(swept.possible, y, np.nan)
                scene.lines.append(Line(swept.x, lawful, colour, style, label=label))
                if (here := compare(solution, name).ours) is not None:
                    scene.marks.append(Mark(now, here))
            scenes.append(scene)
        return scenes

    def in_words(self, solution: Solution) -> str:
        swept = self._sweep(solution)
        labels = self._curve_labels(swept)
        curves = "; ".join(
            line_in_words(Line(swept.x, swept.y[name], label=axis_label(labels[name], a.unit)))
            for name, a in swept.answers.items()
        )
        span = " to ".join(self._given.as_text(float(f"{x:.4g}")) for x in swept.x[[0, -1]])
        return f"{self._given.label} from {span}: {curves}."


def _shared_words(labels: list[str]) -> str:
    """The first run of words that all of the labels hold, if it says anything.

    >>> _shared_words(["Cycle efficiency, no reheat", "Plant efficiency with reheat"])
    'Efficiency'
    """
    if len(labels) == 1:
        return labels[0]  # perhaps a symbol, where w and W differ
    first, *others = (label.replace(",", "").split() for label in labels)
    common = set.intersection(*({word.lower() for word in words} for words in others))
    runs = (list(run) for held, run in groupby(first, lambda word: word.lower() in common) if held)
    shared = next((" ".join(run) for run in runs if max(map(len, run)) > 3), "")
    return shared[:1].upper() + shared[1:]


def _grid(axes: Any) -> None:
    axes.grid(color="#E8E8E8", lw=0.8)
    axes.set_axisbelow(True)


def sweep(
    problem: Problem,
    given: str,
    results: str | Sequence[str] | Mapping[str, str],
    *,
    at: Mapping[str, Any] | None = None,
    between: tuple[Any, Any] | None = None,
    points: int = 21,
) -> Drawing:
    """A figure of results against one given, over its slider's range or `between` two values.

    The other givens keep their published values, but for those in `at`.
    """
    chart = SweepChart(problem, given, results, between=between, points=points)
    solution = problem(**(at or {}))
    scenes = chart.scenes(solution)
    size = (SIZE[0], 3.4) if len(scenes) == 1 else (8.0, 3.2)
    return still_figure(scenes, chart.in_words(solution), size=size)


def rank(problem: Problem, result: str, *, at: Mapping[str, Any] | None = None) -> Drawing:
    """A figure of every given's effect on a result, for a nudge of 5 % of its slider each way."""
    if not isinstance(result, str):
        raise ThermoError(f"{quoted(result)} is not one result's name. Rank one at a time.")
    effects = run_ranking(problem, result, at or {})
    answer = answer_for(problem(**(at or {})), result)
    unit = {"%": "percentage points", "°C": "K"}.get(unit_text(answer.unit), answer.unit)
    names = []
    for effect in effects:
        given = problem.givens[effect.name]
        low, high = (given.as_text(float(f"{end:.3g}")) for end in (effect.low, effect.high))
        names.append(f"{given.label}, {low.split(chr(160))[0]} to {high}")
    with DRAWING:
        left = max((text_size(name, 9)[0] for name in names), default=0) / 72 + 0.25
        width, height = left + 3.9, 1.15 + 0.25 * len(effects)
        figure = Drawing(figsize=(width, height))
        axes = figure.add_axes((left / width, 0.7 / height, 3.5 / width, 1 - 1.05 / height))
        rows = np.arange(len(effects))
        axes.barh(rows - 0.19, [e.change_low for e in effects], 0.38, color=ORANGE, label="lowered")
        axes.barh(rows + 0.19, [e.change_high for e in effects], 0.38, color=BLUE, label="raised")
        axes.axvline(0, color=INK, lw=0.8)
        axes.set_yticks(rows, names, parse_math=False)
        axes.set_ylim(len(effects) - 0.4, -0.6)
        axes.tick_params(labelsize=9)
        axes.locator_params(axis="x", nbins=5)
        axes.set_xlabel(f"{answer.label}:\n{axis_label('change', unit)}", size=10, parse_math=False)
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False, fontsize=9)
    order = "; ".join(problem.givens[effect.name].label for effect in effects)
    figure.alt = (
        f"Effect on “{answer.label}” of moving each given by {NUDGE:.0%} of its slider, "
        f"the largest first: {order}."
    )
    return figure
