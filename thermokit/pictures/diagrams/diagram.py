"""Cycles on T-s, h-s, p-h and p-v diagrams."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from thermokit.errors import ThermoError
from thermokit.language.sentences import all_of, tr
from thermokit.pictures.diagrams.backdrops import backdrop
from thermokit.pictures.diagrams.planes import AXES, PLANES, Plane, plane_named
from thermokit.pictures.palette import BLUE, VERMILION
from thermokit.pictures.picture import Picture, case_of
from thermokit.pictures.scene import Line, Scene
from thermokit.problems.solution import Solution
from thermokit.processes.machines import require_one_fluid
from thermokit.properties.fluids.fluid import Fluid, Point
from thermokit.properties.fluids.paths import kind_of_path, path
from thermokit.properties.fluids.states import State
from thermokit.properties.gases.ideal import IdealGas
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number
from thermokit.values import as_names


class Diagram(Picture):
    """A solution's states on the plane "T-s", "h-s", "p-h" or "p-v", one panel a fluid.

    cycle     labels in the order of flow, such as "1 2 3 4 1"; commas separate loops.
              By default each fluid's states, in order and back to the first, with an
              isentropic one such as 2s as a branch from state 1. A `Plant`'s follow its pipes
    branches  bleeds and other side streams, written the same way and drawn thinner
    case      draw this case of the solution
    log       logarithmic p and v axes; p-h has them unless this is False
    title     the name of the explorer's tab
    """

    def __init__(
        self,
        plane: str,
        cycle: str | Sequence[int | str] | None = None,
        *,
        branches: str = "",
        case: str | None = None,
        log: bool | None = None,
        title: str | None = None,
    ) -> None:
        log = True if log is None and str(plane).startswith("log") else log
        plane = plane_named(plane)
        self._name, self._plane = plane, PLANES[plane]
        self._cycle, self._branches = _route(cycle or "", "cycle"), _route(branches, "branches")
        self._case = case
        self._log = plane == "p-h" if log is None else log
        self.title = title or (f"log {plane}" if self._log else plane)

    def _routes(self, solution: Solution) -> tuple[dict[str, State], list[tuple[str, str, bool]]]:
        """The states drawn, and each step between two of them with whether it is a branch."""
        solution = case_of(solution, self._case)
        if not solution.states:
            raise ThermoError(tr("This solution has no states to draw. Give it states=..."))
        cycle, branches = self._cycle, self._branches
        if not cycle and solution.source:
            pipes = list(solution.source.routes())
            cycle = ", ".join(f"{a} {b}" for a, b, is_side in pipes if not is_side)
            branches = ", ".join([branches, *(f"{a} {b}" for a, b, is_side in pipes if is_side)])
        elif not cycle:
            for fluid in dict.fromkeys(state.fluid for state in solution.states.values()):
                labels = [label for label, state in solution.states.items() if state.fluid == fluid]
                loop, isentropes = _default_routes(labels)
                cycle, branches = f"{cycle}, {loop}", ", ".join([branches, *isentropes])
        states: dict[str, State] = {}
        steps = []
        for routes, is_branch in ((branches, True), (cycle, False)):
            for route in routes.split(","):
                states |= {label: solution.states[label] for label in route.split()}
                steps += [(a, b, is_branch) for a, b in pairwise(route.split())]
        return {label: s for label, s in solution.states.items() if label in states}, steps

    def scenes(self, solution: Solution) -> list[Scene]:
        states, steps = self._routes(solution)
        fluids = dict.fromkeys(state.fluid for state in states.values())
        scenes = {fluid: self._empty_scene(fluid, states, len(fluids)) for fluid in fluids}
        for a, b, is_branch in steps:
            require_one_fluid(states[a], states[b])
            fluid, start, end = states[a].fluid, states[a].point, states[b].point
            scenes[fluid].lines.append(_process(fluid, self._plane, start, end, is_branch))
        return list(scenes.values())

    def _empty_scene(self, fluid: Fluid, states: dict[str, State], panels: int) -> Scene:
        plane, name = self._plane, tr(fluid.name)
        states = {label: state for label, state in states.items() if state.fluid == fluid}
        guides, context = backdrop(fluid, plane, [state.point for state in states.values()], panels)
        return Scene(
            AXES[plane.x].title,
            AXES[plane.y].title,
            marks=plane.marks(states),
            title=(name[0].upper() + name[1:]).replace("CO2", "CO₂"),
            log_x=self._log and plane.x == "v",
            log_y=self._log and plane.y == "p",
            backdrop=guides,
            include=list(zip(*plane.coordinates(context), strict=True)),
            key=fluid.name,
            backdrop_key=(fluid.reference, hash(fluid)),
        )

    def in_words(self, solution: Solution) -> str:
        states, _ = self._routes(solution)
        fluids = all_of(dict.fromkeys(tr(state.fluid.name) for state in states.values()))
        listed = "; ".join(
            tr(
                "{state} at {p} bar and {T} °C, {phase}",
                state=label,
                p=format_number(state.point.p / 1e5, 3),
                T=format_number(state.point.T - ZERO_CELSIUS + 1e-6, decimals=0),
                phase=tr(state.phase),
            )
            for label, state in states.items()
        )
        return tr(
            "{plane} diagram of {fluids}, with the states {states}.",
            plane=self._name,
            fluids=fluids,
            states=listed,
        )


@lru_cache(maxsize=256)
def _process(fluid: Fluid, plane: Plane, start: Point, end: Point, is_branch: bool) -> Line:
    """The line between two states. Cached, because a slider leaves most of a cycle as it was."""
    kind = kind_of_path(start, end)
    fineness = 16 if plane.x == "v" or isinstance(fluid, IdealGas) else 8
    points = [start, end] if kind in plane else path(fluid, start, end, fineness)
    # Dashed, by convention, where the fluid passes through no states of equilibrium.
    style = "--" if kind in ("irreversible", "h") else "-"
    colour, width = (VERMILION, 1.3) if is_branch else (BLUE, 2.0)
    return Line(*plane.coordinates(points), colour, style, width, arrow=True)


def _route(labels: str | Sequence[int | str], what: str) -> str:
    return labels if isinstance(labels, str) else " ".join(as_names(labels, what))


def _default_routes(labels: list[str]) -> tuple[str, list[str]]:
    """The cycle through all real states, and a branch to each isentropic one.

    >>> _default_routes(["1", "2", "2s", "3"])
    ('1 2 3 1', ['1 2s'])
    """
    real = [n for n in labels if not (re.fullmatch("[0-9]+s", n) and n[:-1] in labels)]
    isentropes = [f"{real[real.index(n[:-1]) - 1]} {n}" for n in labels if n not in real]
    return " ".join([*real, real[0]]), isentropes
