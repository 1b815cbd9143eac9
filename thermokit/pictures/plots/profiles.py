"""Temperatures along an exchanger's surface, and along a row of exchangers in one gas stream."""

from collections.abc import Mapping

import numpy as np

from thermokit.errors import ThermoError
from thermokit.painting.drawing import BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, VERMILION
from thermokit.pictures.plots.charts import STYLES, ExchangerProfile, line_in_words
from thermokit.pictures.scene import Area, Line, Mark, Scene
from thermokit.problems.exchanger import Exchanger
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number, in_unit
from thermokit.units.quantity import Q

TEMPERATURE = "Temperature (°C)"
STEPS = 40
TINTS = (ORANGE, PURPLE, GREY, GREEN, SKY)


def _from_hot_inlet(exchanger: Exchanger) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The share of the heat passed, and the hot and the cold side in °C."""
    share, hot, cold = (values[::-1] for values in exchanger.profile)
    return 1 - share, hot - 273.15, cold - 273.15


def along_surface(exchanger: Exchanger) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The share of the area from the hot inlet, and both sides in °C, for a uniform U.

    Each step of heat takes an area in proportion to itself over its log-mean difference.
    """
    share, hot, cold = _from_hot_inlet(exchanger)
    if (hot <= cold).any():
        raise ThermoError(
            f"{exchanger.name}: the temperatures meet or cross, so no surface is large enough. "
            "Ask for less heat."
        )
    # Crowded at the ends, where a close approach takes most of the area.
    fine = np.union1d(share, np.sin(np.linspace(0, np.pi / 2, STEPS)) ** 2)
    hot, cold = np.interp(fine, share, hot), np.interp(fine, share, cold)
    gap = hot - cold
    growth = np.diff(gap) / gap[:-1]
    stretch = np.divide(np.log1p(growth), growth, out=np.ones_like(growth), where=growth != 0)
    area = np.r_[0, np.cumsum(np.diff(fine) / gap[:-1] * stretch)]
    return area / area[-1], hot, cold


class SurfaceProfile(ExchangerProfile):
    """Temperatures against area, for {an exchanger among the checks: the result that is its area}.

    sides     what to call the hot and the cold stream
    wall      the result that is the hot film's share of the resistance, to draw the wall too
    together  one panel for all, in place of panels side by side on the same scales
    """

    def __init__(
        self,
        areas: Mapping[str, str],
        *,
        sides: tuple[str, str] = ("hot side", "cold side"),
        wall: str | None = None,
        together: bool = False,
        title: str = "Along the surface",
    ) -> None:
        super().__init__(*areas, title=title)
        self._areas, self._sides, self._wall, self._together = areas, sides, wall, together

    def _lines(self, solution: Solution, exchanger: Exchanger, index: int) -> list[Line]:
        share, hot, cold = along_surface(exchanger)
        x = share * in_unit(solution[self._areas[exchanger.name]], "m**2")
        flow = 1 if exchanger.parallel else -1
        style = STYLES[index % len(STYLES)] if self._together else "-"
        suffix = f", {exchanger.name.lower()}" if self._together else ""
        hot_name, cold_name = (side + suffix for side in self._sides)
        lines = [
            Line(x, hot, VERMILION, style, label=hot_name, arrow=True),
            Line(x[::flow], cold[::flow], BLUE, style, label=cold_name, arrow=True),
        ]
        if self._wall:
            wall = hot - solution[self._wall] * (hot - cold)
            lines.append(Line(x, wall, GREY, ":", label=f"wall{suffix}"))
        return lines

    def scenes(self, solution: Solution) -> list[Scene]:
        panels = {
            exchanger.name: self._lines(solution, exchanger, index)
            for index, exchanger in enumerate(self._exchangers(solution))
        }
        every = [line for lines in panels.values() for line in lines]
        ends = [(line.x[end], line.y[end]) for line in every for end in (0, -1)]
        if self._together:
            return [Scene("Area (m²)", TEMPERATURE, every)]
        return [
            Scene(f"{name}: area (m²)", TEMPERATURE, lines, include=ends)
            for name, lines in panels.items()
        ]

    def in_words(self, solution: Solution) -> str:
        parts = []
        for exchanger in self._exchangers(solution):
            lines = self._lines(solution, exchanger, 0)
            area = format_number(lines[0].x[-1], 3)
            parts.append(f"{exchanger.name}, {area} m²: {'; '.join(map(line_in_words, lines))}.")
        return f"Temperatures in °C along the surface. {' '.join(parts)}"


class GasPath(ExchangerProfile):
    """One hot stream through exchangers in a row, against the heat that it has given up.

    `duties` maps each exchanger among the checks, in the order of the gas, to the result that is
    its duty. The gas is drawn straight between the ends of each.
    """

    def __init__(self, duties: Mapping[str, str], *, title: str = "Along the gas path") -> None:
        super().__init__(*duties, title=title)
        self._duties = duties

    def _edges(self, solution: Solution) -> np.ndarray:
        duties = [Q(solution[name]) for name in self._duties.values()]
        passed = np.cumsum([0, *(duty.to(duties[0].units).magnitude for duty in duties)])
        if passed[-1] <= 0:
            raise ThermoError("The gas gives up no heat, so it has no path to draw. Give it some.")
        return 100 * passed / passed[-1]

    def scenes(self, solution: Solution) -> list[Scene]:
        scene = Scene("Heat given up by the gas (%)", TEMPERATURE, include=[(0, 0)])
        edges = self._edges(solution)
        for index, exchanger in enumerate(self._exchangers(solution)):
            share, hot, cold = _from_hot_inlet(exchanger)
            x = edges[index] + share * (edges[index + 1] - edges[index])
            flow = 1 if exchanger.parallel else -1
            boils = bool(np.ptp(cold) < 1e-6)
            scene.lines += [
                Line(x, hot, VERMILION, label="gas"),
                Line(x[::flow], cold[::flow], BLUE, label="what it heats", arrow=not boils),
            ]
            outline = np.r_[x, x[::-1]], np.r_[hot, cold[::-1]]
            scene.areas.append(Area(*outline, TINTS[index % len(TINTS)], 0.35, exchanger.name))
            for end in (-1,) if index else (0, -1):
                scene.marks.append(Mark(x[end], hot[end], f"{hot[end]:.0f}", VERMILION))
        return [scene]

    def in_words(self, solution: Solution) -> str:
        stages = []
        shares = np.diff(self._edges(solution))
        for exchanger, share in zip(self._exchangers(solution), shares, strict=True):
            _, hot, _ = _from_hot_inlet(exchanger)
            stages.append(
                f"{exchanger.name}, {hot[0]:.0f} to {hot[-1]:.0f} °C, {share:.0f} % of the heat"
            )
        return f"The temperature of the gas against the heat given up. {'; '.join(stages)}."
