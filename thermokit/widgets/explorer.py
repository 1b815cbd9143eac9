"""Sliders for a problem's givens, with its picture and main results following them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_n
from thermokit.painting.svg import LivePicture
from thermokit.pictures.diagrams.diagram import Diagram
from thermokit.pictures.fitting import Room
from thermokit.pictures.picture import Picture, as_figure, show_still
from thermokit.pictures.plots.sensitivity import SweepChart
from thermokit.pictures.scene import Scene
from thermokit.problems.problem import Problem, data_of
from thermokit.problems.published import result_names
from thermokit.problems.solution import Solution
from thermokit.problems.working import Working
from thermokit.text.headline import headline_cards
from thermokit.text.markup import text, with_symbols
from thermokit.text.step_lines import TABLES_NOTEBOOK
from thermokit.text.tables import symbols_of
from thermokit.text.working import working_html
from thermokit.units.numbers import require_unambiguous
from thermokit.values import as_names
from thermokit.widgets.controls import PREFIX, Value, control_for, value_at, with_shown_unit
from thermokit.widgets.goal_panel import GOAL, GoalPanel
from thermokit.widgets.live import LAST_GOOD, Fold, Live, noting_doubts, reason_of
from thermokit.widgets.sensitivity_panel import SensitivityPanel
from thermokit.widgets.view import Change, Control, Message, Section, View, button, menu, message

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing


class Explorer(Live):
    """Made by `explore`. `solution` is the last one that could be solved."""

    tables = TABLES_NOTEBOOK
    """The address of the tables, to which the working links."""
    room: Room | None = None
    """That of its pictures, if it is on a slide."""

    def __init__(
        self,
        problem: Problem,
        published: Solution,
        pictures: Sequence[Picture],
        sliders: Sequence[str],
        headline: Sequence[str],
    ) -> None:
        super().__init__()
        self.problem, self.pictures = problem, list(pictures)
        self.sliders, self.headline = list(sliders), list(headline)
        self._published, self._data_name = published, problem.question.data_name
        self._chosen: dict[str, Value] = {}
        """The givens that differ from the published data."""
        self._unread: dict[str, tuple[str, str]] = {}
        """For a box whose text was not accepted, that text and the reason."""
        self._doubts: list[Message] = []
        self._accept(published)
        self._tab = 0
        self._ghosts: list[Scene] = []
        self._painter: LivePicture | None = None
        swept = next((name for name in sliders if problem.givens[name].slider), None)
        self._sensitivity = SensitivityPanel(problem, headline[0], swept)
        self._goal, self._reveal = GoalPanel(problem, self.sliders), ""
        if others := [name for name in problem.givens if name not in sliders]:
            self.folds["others"] = Fold(
                tr("Other givens"), lambda: {"controls": self._controls(others)}
            )
        self.folds["working"] = Fold(tr("The working at these data"), self._working)
        self.folds["sensitivity"] = Fold(
            tr("Sensitivity: plot or rank"),
            lambda: self._sensitivity.section(self.solution, self.pixels, self.room),
        )
        # A wrong name or a picture that does not suit the problem must fail in the user's cell.
        self._controls(self.sliders)
        self._published_scenes()

    def set(self, **givens: object) -> None:
        """Move the controls from code, as in `explorer.set(p_boiler="80 bar")`.

        Data with no solution are refused, and nothing moves.
        """
        with self._lock:
            chosen = self._chosen | {name: self._read(name, new) for name, new in givens.items()}
            self._accept(self._solve(chosen))
            self._chosen, self._unread, self._doubts = chosen, {}, []
            self._publish()

    def reset(self) -> None:
        """Go back to the published data."""
        with self._lock:
            self._apply([("reset", "")])
            self._publish()

    def figure(self) -> "Drawing":
        """The picture now shown, as a Matplotlib figure to save."""
        return as_figure(*self._on_show())

    def _show_still(self) -> None:
        show_still(*self._on_show())

    def _on_show(self) -> tuple[list[Scene], str, Sequence[Scene]]:
        """The scenes, their alt text and their ghosts."""
        ghosts = self._published_scenes() if self.solution is not self._published else ()
        return self._scenes(), self.pictures[self._tab].in_words(self.solution), ghosts

    def _apply(self, changes: Sequence[Change]) -> None:
        edits = [(name, value) for name, value in changes if name.startswith((PREFIX, "reset"))]
        self._reveal = ""
        if edits:
            self._goal.forget()
            before, self._unread, self._doubts = dict(self._chosen), {}, []
            with noting_doubts(self._doubts):
                for name, value in edits:
                    self._edit(name, value)
                if self._chosen != before:
                    self._follow()
        for name, value in changes:
            if name == "tab":
                self._tab = range(len(self.pictures)).index(int(value))
                self._release()
            elif name.startswith(GOAL):
                self._aim(name, str(value))
            elif (name, value) not in edits:
                self._sensitivity.change(name, str(value), self.solution)

    def _aim(self, control: str, entry: str) -> None:
        self._reveal = f"{GOAL}wanted" * (control == f"{GOAL}result")
        with noting_doubts(self._doubts):
            for name, number in self._goal.change(control, entry, self.solution).items():
                # The search was made at the data on show, and not at any that were refused.
                self._chosen = data_of(self.problem.givens, self.solution) | {name: number}
                self._unread = {}
                self._follow()
                self._goal.moved(number, self.solution)

    def _edit(self, control: str, entry: str | int) -> None:
        if control == "reset":
            self._chosen, self._unread = {}, {}
            if self._painter:
                self._painter.shrink()
            return
        name = control.removeprefix(PREFIX)
        given = self.problem.givens[name]
        self._unread.pop(name, None)
        if isinstance(entry, int):
            self._chosen[name] = value_at(given, entry)
            return
        listed = {given.as_text(choice): choice for choice in (*given.choices, given.value)}
        try:
            if entry in listed:
                self._chosen[name] = listed[entry]
            else:
                require_unambiguous(entry)
                typed = with_shown_unit(entry, given.unit) if given.is_number else entry
                self._chosen[name] = self._read(name, typed)
        except ThermoError as error:
            self._unread[name] = entry, str(error)
            if self._refusal:  # its earlier value may be the cause, and has left the box
                self._chosen[name] = data_of(self.problem.givens, self.solution)[name]

    def _read(self, name: str, value: object) -> Value:
        given = self.problem.givens[name]
        accepted = given.accept(name, value)
        return given.to_number(name, accepted) if given.is_number else accepted

    def _solve(self, chosen: Mapping[str, Value]) -> Solution:
        givens = self.problem.givens
        if all(value == givens[name].value for name, value in chosen.items()):
            return self._published
        return self.problem(**{name: givens[name].as_argument(v) for name, v in chosen.items()})

    def _follow(self) -> None:
        try:
            self._accept(self._solve(self._chosen))
        except (Exception, KeyboardInterrupt) as error:
            self._refusal = reason_of(error)

    def _accept(self, solution: Solution) -> None:
        """Make a solution the one on show, unless its results or checks raise an error."""
        cards = headline_cards(self.headline, solution, self._published)
        findings = solution.findings
        self.solution, self._cards, self._refusal = solution, cards, ""
        levels = ("impossible", "caution")
        self._warnings = [message(*f) for level in levels for f in findings if f.level == level]

    def _settings(self) -> list[Change]:
        return [("tab", str(self._tab))]

    def _working(self) -> Section:
        return {"html": working_html(Working(self.problem, self.solution), self.tables)}

    def _controls(self, names: Sequence[str]) -> list[Control]:
        controls = []
        for name in names:
            given = self.problem.givens[name]
            control = control_for(name, given, self._chosen.get(name, given.value))
            if name in self._unread and control["kind"] != "menu":
                control["value"], control["refused"] = self._unread[name][0], True
            controls.append(control)
        return controls

    def _content(self) -> View:
        reasons = [(tr("Not accepted:"), reason) for _, reason in self._unread.values()]
        reasons += [(tr("No solution:"), self._refusal)] * bool(self._refusal)
        alert = [message("impossible", reason, lead) for lead, reason in reasons]
        for last in alert[-1:]:
            last["text"] += f" {tr(LAST_GOOD)}"
        messages = self._doubts + self._warnings
        if len(messages) > 3:
            count = tr_n("{n} warning:", "{n} warnings:", len(messages))
            # Translators: it follows "5 warnings:".
            messages.insert(0, message("note", tr("scroll for the rest."), count))
        try:
            if not self._painter or self._painter.pixels != self._picture_pixels:
                self._painter = LivePicture(
                    self._published_scenes(), self._picture_pixels, self.room
                )
            picture = self._painter.paint(self._scenes(), self.solution is not self._published)
            alt = self.pictures[self._tab].in_words(self.solution)
        except (Exception, KeyboardInterrupt) as error:
            picture = alt = ""
            messages.insert(0, message("caution", reason_of(error), tr("Cannot be drawn:")))
        goal = self._goal.section(self.solution)
        goal["messages"] = self._without_code_names(goal.get("messages", []))
        titles = {str(index): picture.title for index, picture in enumerate(self.pictures)}
        is_published = self.problem.question.has_published_data
        reset = tr("Reset to published data" if is_published else "Reset to starting data")
        return View(
            classes=["thermokit-explorer", f"thermokit-{self.problem.__name__}"],
            cards=self._cards,
            goal=goal if self._goal.sliders else None,
            reveal=self._reveal,
            controls=[*self._controls(self.sliders), button("reset", reset)],
            tabs=[menu("tab", tr("Picture"), str(self._tab), titles, "tabs")] * (len(titles) > 1),
            picture=picture,
            alt=alt,
            alert=self._without_code_names(alert),
            messages=self._without_code_names(messages),
        )

    def _without_code_names(self, messages: list[Message]) -> list[Message]:
        if not any("_" in each["text"] for each in messages):
            return messages
        names = {name: text(given.label) for name, given in self.problem.givens.items()}
        names = symbols_of(self.solution) | names
        return [each | {"html": with_symbols(each["text"], names)} for each in messages]

    def _scenes(self) -> list[Scene]:
        if self.solution is self._published:
            return self._published_scenes()
        return self.pictures[self._tab].scenes(self.solution)

    def _published_scenes(self) -> list[Scene]:
        if not self._ghosts:
            scenes = self.pictures[self._tab].scenes(self._published)
            self._ghosts = [replace(scene, ghost_name=self._data_name) for scene in scenes]
        return self._ghosts

    def _release(self) -> None:
        self._ghosts, self._painter = [], None


def explore(
    problem: Problem,
    *pictures: Picture,
    sliders: str | Sequence[str] | None = None,
    headline: str | Sequence[str] | None = None,
) -> Explorer:
    """Sliders for a problem's givens, with its main results and pictures following them.

    problem   the problem itself, with no brackets after its name
    pictures  one tab each, such as Diagram("h-s") or a Schematic; by default a T-s diagram
    sliders   the givens on show, as a list or as names with spaces; the others are folded below
    headline  the results on show, named in the same way
    """
    if not isinstance(problem, Problem):
        raise ThermoError(
            tr(
                "{value} is not a problem. Write explore(rankine_05), with no brackets after its "
                "name.",
                value=quoted(problem),
            )
        )
    for picture in pictures:
        if not isinstance(picture, Picture):
            raise ThermoError(
                tr("{value} is not a picture. Write Diagram('T-s'), say.", value=quoted(picture))
            )
    solution = problem()
    shown = as_names(sliders or (), "sliders") or list(problem.givens)[:6]
    main = as_names(headline or (), "headline") or result_names(solution)[-3:]
    if not main:
        raise ThermoError(
            tr(
                "{problem} has no result to follow. Add one to its Solution.",
                problem=problem.__name__,
            )
        )
    if not pictures and solution.states:
        pictures = (Diagram("T-s"),)
    elif not pictures:
        swept = next((name for name in shown if problem.givens[name].slider), shown[0])
        pictures = (SweepChart(problem, swept, main[:1]),)
    return Explorer(problem, solution, pictures, shown, main)
