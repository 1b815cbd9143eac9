"""A plant drawn from its description, alone or with the states of a solution."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import combinations, pairwise
from math import dist
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.pictures.diagrams.planes import state_tooltip
from thermokit.pictures.palette import BLUE, GREY
from thermokit.pictures.picture import Picture, as_figure, case_of, show_still
from thermokit.pictures.scene import Note, Scene
from thermokit.pictures.schematics.description import POINTS_PER_UNIT, Part
from thermokit.pictures.schematics.lettering import (
    READING_SIZE,
    WIDEST_READING,
    Label,
    is_state,
    letter,
)
from thermokit.pictures.schematics.narrow import narrow_scene, with_key
from thermokit.pictures.schematics.projected import Projected, projected
from thermokit.pictures.schematics.room import with_room
from thermokit.pictures.schematics.routing import Router, crossings
from thermokit.pictures.schematics.shapes import plant_scene
from thermokit.pictures.text_size import text_size
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.states import State
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing

WIDEST = 16.5
"""Units that fit a notebook on a projector without shrinking."""

_STEPS = {
    "energy": tr_later("{start} passes energy to {end}"),
    "shaft": tr_later("{start} shares a shaft with {end}"),
}
_SIDES = {"hot": tr_later("hot"), "cold": tr_later("cold")}
_UNNAMED = {"dot": tr_later("junction"), "coil_vessel": tr_later("coil vessel")}


class Schematic(Picture):
    """A plant, from a description with one line for each part and then chains of pipes.

    It shows itself in a notebook. As a tab of `explore`, it also shows the temperature and the
    pressure of each state whose number is on a pipe. `case` names the case that has these states.

    >>> plant = Schematic('''
    ...     B: boiler 0,0 "Boiler"
    ...     T: turbine 3,1 "Turbine"
    ...     B -3-> T
    ... ''')
    >>> plant.figure().alt
    'Schematic. Boiler to Turbine (3).'
    """

    def __init__(self, description: str, *, case: str | None = None) -> None:
        self.title, self._case = tr("Schematic"), case
        if not isinstance(description, str):
            raise ThermoError(
                tr(
                    "{value} is not text. Describe the plant in a string.",
                    value=quoted(description),
                )
            )
        self._parts, links = with_room(description)
        self._routes = Router(self._parts).route_all(links)
        self._layouts: dict[tuple[frozenset[str], str], tuple[list[Label], Scene]] = {}
        self._narrow = 0.0, Scene()
        self._projected: dict[tuple[object, ...], Projected] = {}

    @property
    def detours(self) -> tuple[int, float]:
        """How often one pipe crosses another, and the length of them all with one for a bend."""
        runs = (run for corners in self._routes.values() for run in pairwise(corners))
        return len(crossings(self._routes)), sum(1 + dist(*run) for run in runs)

    def _states(self, solution: Solution | None) -> tuple[Mapping[str, State], str]:
        """The states that are on pipes, and the title of their case if they are from one."""
        if solution is None:
            return {}, ""
        sources = {"": solution} | {
            solution.question.case_title(n): case for n, case in solution.cases.items()
        }
        if self._case is not None:
            chosen = case_of(solution, self._case)
            sources = {solution.question.case_title(self._case): chosen}
        title, source = next(((t, s) for t, s in sources.items() if s.states), ("", solution))
        drawn = {link.label for link in self._routes if is_state(link)}
        states = {name: state for name, state in source.states.items() if name in drawn}
        return states, title if states else ""

    def _layout(self, states: Mapping[str, State], case: str) -> tuple[list[Label], Scene]:
        """Cached, and independent of the states' values, so that no label moves during a drag."""
        key = frozenset(states), case
        if key not in self._layouts:
            labels = letter(self._parts, self._routes, states)
            scene = plant_scene(self._parts, self._routes, labels, headroom=0.4 if case else 0)
            if case and scene.limits:
                left, _, _, top = scene.limits
                scene.notes.append(Note(left + 0.15, top - 0.1, case, "left", "top", GREY))
            self._layouts[key] = labels, scene
        return self._layouts[key]

    def scenes(self, solution: Solution | None = None) -> list[Scene]:
        states, case = self._states(solution)
        labels, scene = self._layout(states, case)
        tooltips = {name: state_tooltip(name, state.point) for name, state in states.items()}
        notes = [
            replace(n, tooltip=tooltips[n.text]) if n.text in tooltips else n for n in scene.notes
        ]
        for label in labels:
            if label.kind == "reading":
                words = "\n".join(_reading(states[label.text]))
                fitting = 2 * POINTS_PER_UNIT * label.half[0] / text_size(words, 1)[0]
                size, tooltip = min(READING_SIZE, fitting), tooltips[label.text]
                notes.append(Note(*label.centre, words, colour=BLUE, size=size, tooltip=tooltip))
        return [replace(scene, notes=notes, narrowed=partial(self._narrowed, states, case))]

    def _narrowed(
        self, states: Mapping[str, State], case: str, width: float, height: float | None
    ) -> Scene:
        readings = [f"{name}: {', '.join(_reading(state))}" for name, state in states.items()]
        title = [case] * bool(case)
        if height is None:
            if self._narrow[0] != width:
                self._narrow = width, with_key(*narrow_scene(self._parts, self._routes, width))
            return with_key(with_key(self._narrow[1], title, GREY), readings, BLUE)
        if (room := (width, height, case, *states)) not in self._projected:
            widest = [f"{name}: {', '.join(WIDEST_READING.splitlines())}" for name in states]
            key = [(title, GREY), (widest, BLUE)]
            self._projected[room] = projected(self._parts, self._routes, width, height, key)
        return self._projected[room].scene([(title, GREY), (readings, BLUE)])

    def figure(self, solution: Solution | None = None) -> "Drawing":
        """A Matplotlib figure, to show or to save. With a solution it shows the states' values."""
        if solution is None:
            return as_figure(self.scenes(), self.in_words())
        return super().figure(solution)

    def _ipython_display_(self) -> None:
        show_still(self.scenes(), self.in_words(), in_words=True)

    def faults(self, solution: Solution | None = None) -> list[str]:
        """What makes the drawing hard to read. With a solution, the states' values count too."""
        labels, scene = self._layout(*self._states(solution))
        covering = dict.fromkeys(label.text for label in labels if not label.is_clear)
        faults = [f"{text!r} covers something" for text in covering]
        for a, b in combinations(self._parts, 2):
            if all(
                max(a.bounds[i], b.bounds[i]) < min(a.bounds[i + 2], b.bounds[i + 2])
                for i in (0, 1)
            ):
                faults.append(f"{a.name} overlaps {b.name}")
        left, right, *_ = scene.limits or (0, 0)
        return faults + ["too wide"] * (right - left > WIDEST)

    def in_words(self, solution: Solution | None = None) -> str:
        def called(part: Part) -> str:
            if part.label.strip():
                return " ".join(part.label.split())
            alike = [p.name for p in self._parts if p.kind == part.kind and not p.label.strip()]
            number = f" {alike.index(part.name) + 1}" * (len(alike) > 1)
            return tr(_UNNAMED.get(part.kind, part.kind)) + number

        steps = []
        for link in self._routes:
            side = tr(_SIDES.get(link.temperature, ""))
            note = ", ".join(filter(None, (" ".join(link.label.split()), side)))
            wording = _STEPS.get(link.kind, tr_later("{start} to {end}"))
            step = tr(wording, start=called(link.start), end=called(link.end))
            steps.append(f"{step} ({note})" if note else step)
        states, case = self._states(solution)
        values = (
            tr("State {state}: {values}", state=name, values=", ".join(_reading(state)))
            for name, state in states.items()
        )
        sentences = [tr("Schematic"), "; ".join(steps or map(called, self._parts)), case, *values]
        return ". ".join(filter(None, sentences)) + "."


def _reading(state: State) -> tuple[str, str]:
    T, p = state.point.T - ZERO_CELSIUS, state.point.p / 1e5
    pressure = format_number(p, 3, decimals=3 if 0.01 <= p < 1 else None)
    return f"{format_number(T, decimals=1)} °C", f"{pressure} bar"
