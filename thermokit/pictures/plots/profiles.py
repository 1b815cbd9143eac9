"""Temperatures in exchangers: against the heat, against the area, and along a gas stream."""

from collections.abc import Mapping
from itertools import accumulate, pairwise
from math import log1p, pi, sin

from fluids.numerics import interp, linspace

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later
from thermokit.pictures.palette import BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, VERMILION
from thermokit.pictures.picture import Picture, case_of
from thermokit.pictures.plots.charts import STYLES, line_in_words
from thermokit.pictures.scene import Area, Line, Mark, Scene
from thermokit.problems.exchanger import Exchanger
from thermokit.problems.solution import Solution
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number, in_unit
from thermokit.units.quantity import Q
from thermokit.values import unknown_name

Curves = tuple[list[float], list[float], list[float]]
"""A share from 0 to 1, and the temperatures of the hot and the cold side in °C."""

TEMPERATURE = tr_later("Temperature (°C)")
TINTS = (ORANGE, PURPLE, GREY, GREEN, SKY)
# Closer together at the ends, where a small temperature difference needs most of the area.
_SURFACE_STEPS = [sin(angle) ** 2 for angle in linspace(0, pi / 2, 40)]


def _from_hot_inlet(exchanger: Exchanger) -> Curves:
    """Both sides against the share of the heat passed."""
    share, hot, cold = (values[::-1] for values in exchanger.profile)
    return [1 - s for s in share], [T - ZERO_CELSIUS for T in hot], [T - ZERO_CELSIUS for T in cold]


def along_surface(exchanger: Exchanger) -> Curves:
    """Both sides against the share of the area from the hot inlet, for a uniform U.

    The area of each step is proportional to its heat over its log-mean temperature difference.
    """
    share, hot, cold = _from_hot_inlet(exchanger)
    fine = sorted({*share, *_SURFACE_STEPS})
    hot, cold = ([interp(s, share, side) for s in fine] for side in (hot, cold))
    gaps = [a - b for a, b in zip(hot, cold, strict=True)]
    if min(gaps) <= 0:
        raise ThermoError(
            tr(
                "{exchanger}: the temperatures meet or cross, so no surface is large enough. Ask "
                "for less heat.",
                exchanger=exchanger.name,
            )
        )
    area = [0.0]
    for (start, gap), (end, next_gap) in pairwise(zip(fine, gaps, strict=True)):
        growth = next_gap / gap - 1
        area.append(area[-1] + (end - start) / gap * (log1p(growth) / growth if growth else 1))
    return [a / area[-1] for a in area], hot, cold


def _cross(x: list[float], hot: list[float], cold: list[float]) -> Area:
    """The region where the cold side is the hotter. It has no height anywhere else."""
    rows = [(x[0], hot[0], cold[0])]
    for (x_0, hot_0, cold_0), (x_1, hot_1, cold_1) in pairwise(zip(x, hot, cold, strict=True)):
        before, after = hot_0 - cold_0, hot_1 - cold_1
        if before * after < 0:
            part = before / (before - after)
            T = hot_0 + part * (hot_1 - hot_0)
            rows.append((x_0 + part * (x_1 - x_0), T, T))
        rows.append((x_1, hot_1, cold_1))
    xs, lower, upper = [row[0] for row in rows], [r[1] for r in rows], [max(r[1:]) for r in rows]
    return Area(xs + xs[::-1], lower + upper[::-1], ORANGE, 0.4, tr("temperature cross, if any"))


class ExchangerProfile(Picture):
    """Both temperatures against the heat passed, with a temperature cross shaded.

    names  exchangers among the solution's checks, one panel each; without names, all of them
    case   the case whose checks hold them
    title  the name of the explorer's tab
    """

    def __init__(self, *names: str, case: str | None = None, title: str | None = None) -> None:
        self._names, self._case = names, case
        self.title = title or (names[0] if len(names) == 1 else tr("Exchangers"))

    def _exchangers(self, solution: Solution) -> list[Exchanger]:
        checks = case_of(solution, self._case or None).checks
        known = {check.name: check for check in checks if isinstance(check, Exchanger)}
        for name in set(self._names) - known.keys():
            raise unknown_name(name, known, tr("exchanger among the checks"))
        if not known:
            raise ThermoError(tr("This solution has no exchanger to draw. Add one to its checks."))
        return [known[name] for name in self._names or known]

    def scenes(self, solution: Solution) -> list[Scene]:
        return [self._scene(exchanger) for exchanger in self._exchangers(solution)]

    def _scene(self, exchanger: Exchanger) -> Scene:
        share, hot, cold = _from_hot_inlet(exchanger)
        x, flow = [100 * (1 - s) for s in share], 1 if exchanger.parallel else -1
        lines = [
            Line(x, hot, VERMILION, label=tr("hot side"), arrow=True),
            Line(x[::flow], cold[::flow], BLUE, "--", label=tr("cold side"), arrow=True),
        ]
        x_label, areas = tr("Share of the heat passed (%)"), [_cross(x, hot, cold)]
        return Scene(x_label, tr(TEMPERATURE), lines, areas=areas, title=exchanger.name)

    def in_words(self, solution: Solution) -> str:
        found = " ".join(f.text for check in self._exchangers(solution) for f in check.findings())
        return (
            tr("Temperatures of the hot and the cold side against the heat passed.") + f" {found}"
        )


class SurfaceProfile(ExchangerProfile):
    """Temperatures against the area from the hot inlet.

    areas     {an exchanger among the checks: the name of the result that is its area}
    sides     what to call the hot and the cold stream
    wall      the result that is the hot film's share of the resistance, to draw the wall too
    together  one panel for all, in place of panels side by side on the same scales
    title     the name of the explorer's tab
    """

    def __init__(
        self,
        areas: Mapping[str, str],
        *,
        sides: tuple[str, str] | None = None,
        wall: str | None = None,
        together: bool = False,
        title: str | None = None,
    ) -> None:
        super().__init__(*areas, title=title or tr("Along the surface"))
        self._areas, self._wall, self._together = areas, wall, together
        self._sides = sides or (tr("hot side"), tr("cold side"))

    def _lines(self, solution: Solution, exchanger: Exchanger, index: int) -> list[Line]:
        share, hot, cold = along_surface(exchanger)
        area = in_unit(solution[self._areas[exchanger.name]], "m**2")
        x = [area * s for s in share]
        flow = 1 if exchanger.parallel else -1
        style = STYLES[index % len(STYLES)] if self._together else "-"
        suffix = f", {exchanger.name.lower()}" if self._together else ""
        hot_name, cold_name = (side + suffix for side in self._sides)
        lines = [
            Line(x, hot, VERMILION, style, label=hot_name, arrow=True),
            Line(x[::flow], cold[::flow], BLUE, style, label=cold_name, arrow=True),
        ]
        if self._wall:
            film = solution[self._wall]
            wall = [a - film * (a - b) for a, b in zip(hot, cold, strict=True)]
            lines.append(Line(x, wall, GREY, ":", label=tr("wall") + suffix))
        return lines

    def scenes(self, solution: Solution) -> list[Scene]:
        panels = {
            exchanger.name: self._lines(solution, exchanger, index)
            for index, exchanger in enumerate(self._exchangers(solution))
        }
        every = [line for lines in panels.values() for line in lines]
        ends = [(line.x[end], line.y[end]) for line in every for end in (0, -1)]
        if self._together:
            return [Scene(tr("Area (m²)"), tr(TEMPERATURE), every)]
        return [
            Scene(
                tr("{exchanger}: area (m²)", exchanger=name), tr(TEMPERATURE), lines, include=ends
            )
            for name, lines in panels.items()
        ]

    def in_words(self, solution: Solution) -> str:
        parts = []
        for exchanger in self._exchangers(solution):
            lines = self._lines(solution, exchanger, 0)
            area = format_number(lines[0].x[-1], 3)
            parts.append(f"{exchanger.name}, {area} m²: {'; '.join(map(line_in_words, lines))}.")
        return " ".join([tr("Temperatures in °C along the surface."), *parts])


class GasPath(ExchangerProfile):
    """One hot stream through exchangers in a row, against the heat that it has given up.

    `duties` maps each exchanger among the checks, in the order of the gas, to the result that is
    its duty. The gas is drawn straight between the ends of each. `title` names the explorer's tab.
    """

    def __init__(self, duties: Mapping[str, str], *, title: str | None = None) -> None:
        super().__init__(*duties, title=title or tr("Along the gas path"))
        self._duties = duties

    def _edges(self, solution: Solution) -> list[float]:
        """The heat given up at the start, and after each exchanger, in % of the total."""
        duties = [Q(solution[name]) for name in self._duties.values()]
        passed = [0, *accumulate(duty.to(duties[0].units).magnitude for duty in duties)]
        if passed[-1] <= 0:
            raise ThermoError(
                tr("The gas gives up no heat, so it has no path to draw. Give it some.")
            )
        return [100 * heat / passed[-1] for heat in passed]

    def scenes(self, solution: Solution) -> list[Scene]:
        scene = Scene(tr("Heat given up by the gas (%)"), tr(TEMPERATURE), include=[(0, 0)])
        edges = self._edges(solution)
        for index, exchanger in enumerate(self._exchangers(solution)):
            share, hot, cold = _from_hot_inlet(exchanger)
            x = [edges[index] + s * (edges[index + 1] - edges[index]) for s in share]
            flow = 1 if exchanger.parallel else -1
            boils = max(cold) - min(cold) < 1e-6
            scene.lines += [
                Line(x, hot, VERMILION, label=tr("gas")),
                Line(x[::flow], cold[::flow], BLUE, label=tr("heated stream"), arrow=not boils),
            ]
            outline = x + x[::-1], hot + cold[::-1]
            scene.areas.append(Area(*outline, TINTS[index % len(TINTS)], 0.35, exchanger.name))
            for end in (-1,) if index else (0, -1):
                scene.marks.append(Mark(x[end], hot[end], f"{hot[end]:.0f}", VERMILION))
        return [scene]

    def in_words(self, solution: Solution) -> str:
        stages = []
        shares = (end - start for start, end in pairwise(self._edges(solution)))
        for exchanger, share in zip(self._exchangers(solution), shares, strict=True):
            _, hot, _ = _from_hot_inlet(exchanger)
            stages.append(
                tr(
                    "{exchanger}, {inlet:.0f} to {outlet:.0f} °C, {share:.0f} % of the heat",
                    exchanger=exchanger.name,
                    inlet=hot[0],
                    outlet=hot[-1],
                    share=share,
                )
            )
        return tr(
            "The temperature of the gas against the heat given up. {stages}.",
            stages="; ".join(stages),
        )
