"""Sliders for a problem's givens, with its picture and main results following them."""

import threading
import warnings
from collections.abc import Callable, Mapping, Sequence
from io import BytesIO
from typing import Any

import ipywidgets as widgets
from PIL import Image

from thermokit.errors import ThermoError, ThermoWarning, quoted
from thermokit.painting.canvas import SIZE, LiveCanvas, still_figure
from thermokit.painting.drawing import Drawing, quick_png, show_image, small_png
from thermokit.pictures.diagrams.diagram import Diagram
from thermokit.pictures.picture import Picture
from thermokit.pictures.plots.sensitivity import SweepChart
from thermokit.problems.problem import Problem
from thermokit.problems.published import result_names
from thermokit.problems.solution import Solution
from thermokit.text.headline import headline_html
from thermokit.text.markup import notice, spoken_image
from thermokit.values import as_names
from thermokit.widgets.controls import Control, Looks
from thermokit.widgets.sensitivity_panel import SensitivityPanel


class Explorer:
    """Made by `explore`. `solution` is the last one that could be solved."""

    def __init__(
        self,
        problem: Problem,
        published: Solution,
        pictures: Sequence[Picture],
        sliders: Sequence[str],
        headline: Sequence[str],
    ) -> None:
        self._problem, self._pictures = problem, list(pictures)
        self._sliders, self._headline = list(sliders), list(headline)
        self.solution = self._published = published
        self._chosen: dict[str, Any] = {}
        """What differs from the published data: numbers in their given's unit, names, dicts."""
        self._controls: dict[str, Control] = {}
        self._looks = Looks()
        self._canvas: LiveCanvas | None = None
        """For the open tab alone, since each holds megabytes."""
        self._sensitivity: SensitivityPanel | None = None
        self._lock = threading.RLock()
        self._build()
        self._update()

    def set(self, **givens: Any) -> None:
        """Move the controls from code, as in `explorer.set(p_boiler="80 bar")`.

        Data with no solution are refused, and nothing moves.
        """
        with self._lock:
            chosen = {name: self._read(name, value) for name, value in givens.items()}
            self._problem(**self._arguments(self._chosen | chosen))
            self._chosen |= chosen
            for name in chosen.keys() & self._controls.keys():
                self._controls[name].show(chosen[name])
            self._update()

    def reset(self) -> None:
        """Go back to the published data."""
        with self._lock:
            self._chosen.clear()
            for name, control in self._controls.items():
                control.show(self._problem.givens[name].value)
            if self._canvas:
                self._canvas.shrink()
            self._update()

    def figure(self) -> Drawing:
        """The picture now shown, as a Matplotlib figure to save."""
        picture = self._pictures[self._tabs.index]
        ghosts = picture.scenes(self._published) if self._chosen else ()
        return still_figure(picture.scenes(self.solution), picture.in_words(self.solution), ghosts)

    def _ipython_display_(self) -> None:
        picture = Image.open(BytesIO(self._image.value))
        show_image(small_png(picture), self._alt, SIZE[0], widget=self._widget)

    def _build(self) -> None:
        self._cards = widgets.HTML(**self._looks.of(widgets.HTML))
        self._image = widgets.Image(layout={"width": "100%", "margin": "0"})
        # A fixed height, so that a message coming or going does not move the page.
        lines = sum(len(warning) / 105 + 1 for warning in self._published.warnings)
        height = f"{1.45 * min(max(lines, 3.6), 7):.1f}em"
        self._messages = widgets.HTML(layout={"height": height, "overflow": "auto"})
        self._tabs = widgets.ToggleButtons(
            options=[(picture.title, index) for index, picture in enumerate(self._pictures)],
            style={"button_width": "auto"},
            layout={"display": None if len(self._pictures) > 1 else "none"},
        )
        self._tabs.observe(self._change_tab, "index")
        self._reset = widgets.Button(description="Reset to published data", layout={"width": "98%"})
        self._reset.on_click(lambda _: self.reset())
        controls = widgets.VBox(
            [*(self._control(name) for name in self._sliders), self._reset],
            layout={"flex": "1 0 17em", "max_width": "24em"},
        )
        picture = widgets.VBox(
            [self._tabs, self._image], layout={"flex": "3 1 30em", "max_width": "47em"}
        )
        body = widgets.HBox(
            [controls, picture], layout={"flex_flow": "row wrap", "grid_gap": "8px"}
        )
        plain = self._looks.layout()
        self._folds = [_folded("Sensitivity: plot or rank", self._sensitivity_panel, plain)]
        if others := [name for name in self._problem.givens if name not in self._sliders]:
            self._folds.insert(
                0, _folded("Other givens", lambda: self._control_grid(others), plain)
            )
        self._widget = widgets.VBox([self._cards, body, self._messages, *self._folds], layout=plain)
        self._widget.add_class("thermokit-explorer").add_class(
            f"thermokit-{self._problem.__name__}"
        )
        self._cards.add_class("thermokit-headline")
        self._image.add_class("thermokit-picture")
        self._messages.add_class("thermokit-messages")

    def _control(self, name: str) -> Any:
        given = self._problem.givens[name]
        control = self._controls[name] = Control(name, given, self._changed, self._looks)
        control.show(self._chosen.get(name, given.value))
        return control.widget

    def _control_grid(self, names: list[str]) -> Any:
        layout = {"grid_template_columns": "repeat(auto-fill, minmax(17em, 1fr))"}
        layout |= {"grid_gap": "4px 16px", "align_items": "flex-end"}
        return widgets.GridBox([self._control(name) for name in names], layout=layout)

    def _sensitivity_panel(self) -> Any:
        first = next((name for name in self._sliders if self._problem.givens[name].slider), None)
        panel = SensitivityPanel(self._problem, lambda: self.solution, self._headline[0], first)
        self._sensitivity = panel
        return panel.widget

    def _read(self, name: str, value: Any) -> Any:
        given = self._problem.givens[name]
        accepted = given.accept(name, value)
        return given.to_number(name, accepted) if given.is_number else accepted

    def _changed(self, name: str, value: Any, typed: bool) -> None:
        with self._lock:
            doubts = []
            if typed:
                try:
                    with warnings.catch_warnings(record=True) as caught:
                        warnings.simplefilter("always", ThermoWarning)
                        value = self._read(name, value)
                except ThermoError as error:
                    self._refuse(str(error), "Not accepted:")
                    return
                doubts = [str(warning.message) for warning in caught]
                self._controls[name].show(value)
            self._chosen[name] = value
            self._update(doubts)

    def _change_tab(self, _: Any) -> None:
        with self._lock:
            self._canvas = None
            self._update()

    def _update(self, doubts: Sequence[str] = ()) -> None:
        with self._lock:
            last_good, refusal = self.solution, None
            try:
                arguments = self._arguments(self._chosen)
                self.solution = self._problem(**arguments) if arguments else self._published
                findings, picture = self.solution.findings, self._paint()
            except Exception as error:
                # A student's own solution may raise anything, and a widget would swallow it.
                if not self._chosen:
                    raise
                own = isinstance(error, ThermoError)
                refusal = str(error) if own else f"{type(error).__name__}: {error}"
                self.solution = last_good
                findings, picture = [], self._paint()
            self._image.value = quick_png(picture)
            self._alt = self._pictures[self._tabs.index].in_words(self.solution)
            if refusal is not None:
                self._refuse(" ".join([*doubts, refusal]), "No solution:")
                return
            self._cards.value = headline_html(self._headline, self.solution, self._published)
            shown = [("note", doubt) for doubt in doubts]
            shown += [f for level in ("impossible", "caution") for f in findings if f[0] == level]
            more = f"{len(shown)} warnings: scroll for the rest." if len(shown) > 3 else ""
            self._say(more + "".join(notice(*finding) for finding in shown))
            if self._sensitivity:
                self._sensitivity.mark_stale()

    def _arguments(self, chosen: Mapping[str, Any]) -> Mapping[str, Any]:
        givens = self._problem.givens
        return {name: givens[name].as_argument(value) for name, value in chosen.items()}

    def _paint(self) -> Image.Image:
        picture = self._pictures[self._tabs.index]
        scenes = picture.scenes(self.solution)
        if self._canvas is None:
            unmoved = self.solution is self._published
            self._canvas = LiveCanvas(scenes if unmoved else picture.scenes(self._published))
        return self._canvas.paint(scenes, bool(self._chosen))

    def _refuse(self, reason: str, lead: str) -> None:
        self._cards.value = headline_html(self._headline, self.solution, self._published, True)
        self._say(notice("impossible", f"{reason} The last good result is still shown.", lead))

    def _say(self, notices: str) -> None:
        status = f'<div role="status" style="line-height:1.3">{notices}</div>'
        self._messages.value = spoken_image(self._alt) + status


def _folded(title: str, make: Callable[[], Any], layout: Any) -> Any:
    """A closed section whose widgets are made when it is first opened: most never are."""
    holder = widgets.VBox(layout=layout)
    fold = widgets.Accordion([holder], titles=[title], layout=layout)

    def fill(_: Any) -> None:
        holder.children = holder.children or [make()]

    fold.observe(fill, "selected_index")
    return fold


def explore(
    problem: Problem,
    *pictures: Picture,
    sliders: str | Sequence[str] | None = None,
    headline: str | Sequence[str] | None = None,
) -> Explorer:
    """An explorer with a tab for each picture, by default a T-s diagram.

    `sliders` names the givens on show (the others are folded below) and `headline` the
    results; both are lists, or names separated by spaces.
    """
    if not isinstance(problem, Problem):
        raise ThermoError(
            f"{quoted(problem)} is not a problem. Write explore(rankine_05), with no brackets "
            "after its name."
        )
    for picture in pictures:
        if not isinstance(picture, Picture):
            raise ThermoError(f"{quoted(picture)} is not a picture. Write Diagram('T-s'), say.")
    solution = problem()
    shown = as_names(sliders or (), "sliders") or list(problem.givens)[:6]
    main = as_names(headline or (), "headline") or result_names(solution)[-3:]
    if not main:
        raise ThermoError(f"{problem.__name__} has no result to follow. Add one to its Solution.")
    if not pictures and solution.states:
        pictures = (Diagram("T-s"),)
    elif not pictures:
        swept = next((name for name in shown if problem.givens[name].slider), shown[0])
        pictures = (SweepChart(problem, swept, main[:1]),)
    return Explorer(problem, solution, pictures, shown, main)
