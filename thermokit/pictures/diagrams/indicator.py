"""A piston engine's cycle on the p-v plane, where work is an area."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import cycle, pairwise

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.pictures.diagrams.planes import AXES, PLANES
from thermokit.pictures.palette import SERIES
from thermokit.pictures.picture import Picture, case_of
from thermokit.pictures.scene import Area, Line, Scene
from thermokit.problems.solution import Solution
from thermokit.processes.machines import require_one_fluid
from thermokit.properties.fluids.paths import path
from thermokit.properties.fluids.states import State
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number
from thermokit.values import as_names

_STEPS = 32


class IndicatorDiagram(Picture):
    """Closed cycles on the p-v plane, each with its net work, ∮ p dv, shaded.

    cycle           state labels in order, such as "1 2 3 4"; by default all of them
    cases           {case: legend label}, to lay several cycles over each other
    mean_pressures  {result: legend label}, each drawn as a rectangle over the stroke
    mass            the result that holds the charge, to plot volume and not specific volume
    log             logarithmic axes, on which an area is no work, so nothing is shaded
    title           the name of the explorer's tab
    """

    def __init__(
        self,
        cycle: str | None = None,
        *,
        cases: Mapping[str, str] | None = None,
        mean_pressures: Mapping[str, str] | None = None,
        mass: str | None = None,
        log: bool = False,
        title: str | None = None,
    ) -> None:
        self._cycle, self._cases, self._means = cycle, cases, mean_pressures or {}
        self._mass, self._log = mass, log
        plane = "p-V" if mass else "p-v"
        self.title = title or (f"log {plane}" if log else plane)

    def _solutions(self, solution: Solution) -> dict[str, Solution]:
        """The solutions to draw, by their labels in the legend."""
        if not self._cases:
            return {"": solution}
        return {label: case_of(solution, case) for case, label in self._cases.items()}

    def _states(self, solution: Solution) -> dict[str, State]:
        labels = as_names(self._cycle, "cycle") if self._cycle else list(solution.states)
        states = {label: solution.states[label] for label in labels}
        if len(states) < 3:
            raise ThermoError(
                tr(
                    "An indicator diagram needs a cycle of three states or more. Give the "
                    "solution states=..., or name the cases that hold them."
                )
            )
        require_one_fluid(*states.values())
        return states

    def scenes(self, solution: Solution) -> list[Scene]:
        x_label = tr("Volume V (cm³)") if self._mass else AXES["v"].title
        scene = Scene(x_label, AXES["p"].title, log_x=self._log, log_y=self._log)
        scene.include = () if self._log else [(0.0, 0.0)]
        colours = cycle(SERIES)
        for primes, (name, case) in enumerate(self._solutions(solution).items()):
            self._add_cycle(scene, case, name, next(colours), primes)
        left, right = min(m.x for m in scene.marks), max(m.x for m in scene.marks)
        for (result, label), colour in zip(self._means.items(), colours, strict=False):
            p = as_number(solution[result], "bar", result)
            outline = [left, left, right, right], [0, p, p, 0]
            scene.lines.append(Line(*outline, colour, "--", 1.4, label))
        return [scene]

    def _add_cycle(
        self, scene: Scene, solution: Solution, name: str, colour: str, primes: int
    ) -> None:
        states, plane = self._states(solution), PLANES["p-v"]
        scale = as_number(solution[self._mass], "mg", self._mass) if self._mass else 1.0
        fluid, corners = next(iter(states.values())).fluid, [s.point for s in states.values()]
        # Dashes would mean an irreversible step, so cycles that overlap differ in width.
        width, steps = 1.4 if primes else 2.8 if name else 2.0, []
        legend = f"{name} ({'′' * primes})" if primes else name
        for start, end in pairwise([*corners, corners[0]]):
            v, p = plane.coordinates(path(fluid, start, end, _STEPS))
            steps.append(([scale * value for value in v], p))  # mg times m³/kg is cm³
            scene.lines.append(Line(*steps[-1], colour, "-", width, legend, arrow=True))
        if not self._log:
            x, y = ([value for step in steps for value in step[axis]] for axis in (0, 1))
            scene.areas.append(Area(x, y, colour, 0.15, "" if name else tr("net work")))
        marks = plane.marks({label + "′" * primes: state for label, state in states.items()})
        scene.marks += [replace(mark, x=scale * mark.x) for mark in marks]

    def in_words(self, solution: Solution) -> str:
        cycles = [
            f"{name or tr('The cycle')}: "
            + "; ".join(
                tr(
                    "{state} at {p} bar and {v} m³/kg",
                    state=label,
                    p=format_number(state.point.p / 100000.0, 3),
                    v=format_number(state.point.v, 3),
                )
                for label, state in self._states(case).items()
            )
            for name, case in self._solutions(solution).items()
        ]
        axes = tr(
            "Pressure against volume, on logarithmic axes."
            if self._log
            else "Pressure against volume, with the net work shaded."
        )
        return f"{axes} {'. '.join(cycles)}."
