"""Sensitivity as pictures: results against one given, and all givens ranked by their effect."""

from collections.abc import Mapping, Sequence
from itertools import cycle, groupby, takewhile
from math import isnan, nan
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.pictures.palette import BLUE, GREY, INK, ORANGE, SERIES
from thermokit.pictures.picture import Picture, as_figure
from thermokit.pictures.plots.charts import STYLES, axis_label, line_in_words
from thermokit.pictures.scene import SIZE, Area, Line, Mark, Scene
from thermokit.pictures.text_size import text_size
from thermokit.problems.problem import Problem
from thermokit.problems.published import answer_for, compare
from thermokit.problems.sensitivity import NUDGE, Range, Sweep, run_ranking, run_sweep
from thermokit.problems.solution import Solution
from thermokit.units.display import unit_text
from thermokit.values import as_names

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing


class SweepChart(Picture):
    """Results against one given, with the solution's own point marked.

    problem  a function made with `@problem`
    given    the name of the given on the x axis
    results  names, or {name: label}; those of one unit share a panel
    between  the first and the last value of the given; without it, its slider's range
    points   the most values to solve for. Some are left out where the curves are straight
    title    the name of the explorer's tab

    A curve is dotted where the data are impossible.
    """

    _skip_straight = True

    def __init__(
        self,
        problem: Problem,
        given: str,
        results: str | Sequence[str] | Mapping[str, str],
        *,
        between: Range | None = None,
        points: int = 21,
        title: str | None = None,
    ) -> None:
        self._problem, self._name, self._given = problem, given, problem.givens[given]
        self._results = as_names(results, "results")
        self._labels = results if isinstance(results, Mapping) else {}
        self._between, self._points = between, points
        label = self._given.label
        self.title = title or tr("Against {given}", given=label[0].lower() + label[1:])
        self._published = {name: g.accept(name, g.default()) for name, g in problem.givens.items()}
        self._kept: tuple[dict[str, object], Sweep] | None = None

    def _sweep(self, solution: Solution) -> Sweep:
        """Cached until another given than the swept one changes."""
        # Only the changed givens are passed on, since each is checked again at every point.
        changed = {
            name: value
            for name, value in solution.given.items()
            if name != self._name and _magnitude(value) != _magnitude(self._published.get(name))
        }
        key = {name: _magnitude(value) for name, value in changed.items()}
        if self._kept is None or self._kept[0] != key:
            arguments = (self._name, self._results, changed, self._points, self._between)
            swept = run_sweep(self._problem, *arguments, skip_straight=self._skip_straight)
            self._kept = key, swept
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
            y_label = axis_label(what or tr("Value"), unit)
            x_label = axis_label(self._given.label, self._given.unit)
            scene = Scene(x_label, y_label, log_x=self._given.log, grid=True)
            for name, colour, style in zip(names, cycle(SERIES), cycle(STYLES[:3])):
                y = swept.y[name]
                valid = [v if ok else nan for v, ok in zip(y, swept.possible, strict=True)]
                if sum(map(isnan, valid)) > sum(map(isnan, y)):
                    label = tr("impossible data")
                    scene.lines.append(Line(swept.x, y, colour if alone else GREY, ":", 1.6, label))
                label = "" if alone else labels[name]
                scene.lines.append(Line(swept.x, valid, colour, style, label=label))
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
        first, last = (self._given.as_text(float(f"{swept.x[i]:.4g}")) for i in (0, -1))
        return tr(
            "{given} from {first} to {last}: {curves}.",
            given=self._given.label,
            first=first,
            last=last,
            curves=curves,
        )


class _FullSweepChart(SweepChart):
    _skip_straight = False


def _magnitude(value: object) -> object:
    return getattr(value, "magnitude", value)


def _shared_words(labels: list[str]) -> str:
    """The first run of words that all labels share and that has a word of four letters or more.

    A label counts up to its first preposition.

    >>> _shared_words(["Cycle efficiency, no reheat", "Plant efficiency with reheat"])
    'Efficiency'
    """
    if len(labels) == 1:
        return labels[0]  # perhaps a symbol, where w and W differ
    # Translators: prepositions. What follows one in a curve's label is no title for its axis.
    links = tr("of with without for").split()
    first, *others = (
        list(takewhile(lambda word: word.lower() not in links, label.replace(",", "").split()))
        for label in labels
    )
    common = set.intersection(*({word.lower() for word in words} for words in others))
    runs = (list(run) for held, run in groupby(first, lambda word: word.lower() in common) if held)
    shared = next((" ".join(run) for run in runs if max(map(len, run)) > 3), "")
    return shared[:1].upper() + shared[1:]


def sweep(
    problem: Problem,
    given: str,
    results: str | Sequence[str] | Mapping[str, str],
    *,
    at: Mapping[str, object] | None = None,
    between: Range | None = None,
    points: int = 21,
) -> "Drawing":
    """A figure of results against one given.

    problem  a function made with `@problem`
    given    the name of the given on the x axis
    results  names, or {name: label}; those of one unit share a panel
    at       other givens that differ from the published ones
    between  the first and the last value of the given; without it, its slider's range
    points   how many values to solve for
    """
    chart = _FullSweepChart(problem, given, results, between=between, points=points)
    solution = problem(**(at or {}))
    scenes = chart.scenes(solution)
    size = (SIZE[0], 3.4) if len(scenes) == 1 else (8.0, 3.2)
    return as_figure(scenes, chart.in_words(solution), size=size)


def rank(problem: Problem, result: str, *, at: Mapping[str, object] | None = None) -> "Drawing":
    """A bar chart of how a result changes when each given moves by 5 % of its slider's range.

    problem  a function made with `@problem`
    result   the name of one result
    at       the givens that differ from the published ones
    """
    return as_figure(*ranking_scenes(problem, result, at))


def ranking_scenes(
    problem: Problem, result: str, at: Mapping[str, object] | None = None
) -> tuple[list[Scene], str]:
    """The picture of `rank` as scenes, and its alt text."""
    if not isinstance(result, str):
        raise ThermoError(
            tr("{value} is not one result's name. Rank one at a time.", value=quoted(result))
        )
    effects = run_ranking(problem, result, at or {})
    if not effects:
        raise ThermoError(
            tr(
                "No given of {problem} has a slider, so none can be ranked.",
                problem=problem.__name__,
            )
        )
    answer = answer_for(problem(**(at or {})), result)
    unit = {"%": tr("percentage points"), "°C": "K"}.get(unit_text(answer.unit), answer.unit)
    names: dict[float, str] = {}
    bars = []
    for row, effect in enumerate(effects):
        given = problem.givens[effect.name]
        low, high = (given.as_text(float(f"{end:.3g}")) for end in (effect.low, effect.high))
        names[-row] = tr(
            "{given}, {low} to {high}", given=given.label, low=low.split(chr(160))[0], high=high
        )
        for change, edge, colour, label in (
            (effect.change_low, 0.38 - row, ORANGE, tr("lowered")),
            (effect.change_high, -0.38 - row, BLUE, tr("raised")),
        ):
            bars.append(Area([0, change, change, 0], [-row, -row, edge, edge], colour, 1, label))
    ends = [x for bar in bars for x in bar.x]
    spare, bottom = 0.05 * (max(ends) - min(ends)) or 1, 0.4 - len(effects)
    x_label = axis_label(tr("{result}: change", result=answer.label), unit)
    plot_width = max(3.9, text_size(x_label, 10)[0] / 72 + 0.2)
    names_width = max(text_size(name, 9)[0] for name in names.values()) / 72
    scene = Scene(
        x_label,
        lines=[Line([0, 0], [bottom, 0.6], INK, width=0.8)],
        areas=bars,
        limits=(min(ends) - spare, max(ends) + spare, bottom, 0.6),
        y_ticks=names,
        size=(names_width + 0.25 + plot_width, 1 + 0.25 * len(effects)),
    )
    order = "; ".join(problem.givens[effect.name].label for effect in effects)
    return [scene], (
        tr(
            "Effect on “{result}” of moving each given by {share:.0%} of its slider, the largest "
            "first: {givens}.",
            result=answer.label,
            share=NUDGE,
            givens=order,
        )
    )
