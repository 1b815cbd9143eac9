"""The second-law check of a heat exchanger: the hot side must be the hotter all along it."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from thermokit.errors import ThermoError
from thermokit.problems.checks import Check, Finding
from thermokit.properties.fluids.paths import isobar
from thermokit.properties.fluids.states import State
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number

# Within this of zero, the profile's own interpolation decides the sign.
TOUCHING = 0.05  # K


class Profile(NamedTuple):
    """Both temperatures, in K, against the share of the heat, counted from the hot outlet."""

    share: np.ndarray
    hot: np.ndarray
    cold: np.ndarray


class Exchanger(Check):
    """An exchanger in counterflow, or in parallel flow, with each side as (inlet, outlet).

    The ends are states, or plain temperatures for a stream of constant cp. `joining` lists
    other streams that enter the hot side, each as (its flow over the hot stream's, its state).
    """

    def __init__(
        self,
        name: str,
        *,
        hot: tuple[Any, Any],
        cold: tuple[Any, Any],
        joining: Sequence[tuple[float, State]] = (),
        parallel: bool = False,
    ) -> None:
        for side in (hot, cold):
            if len(side) != 2 or isinstance(side[0], State) != isinstance(side[1], State):
                raise ThermoError(
                    f"{name}: give each side as (inlet, outlet), both states or both temperatures."
                )
        self.name, self.parallel = name, parallel
        self._hot, self._cold, self._joining = hot, cold, joining

    @cached_property
    def _sides(self) -> tuple[tuple[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]:
        heat, T = _curve(self._hot[1], self._hot[0])
        for ratio, inlet in self._joining:
            more_heat, more_T = _curve(self._hot[1], inlet)
            if more_heat[-1] > 0 and heat[-1] > 0:
                levels = np.union1d(T, more_T)
                heat = np.interp(levels, T, heat) + ratio * np.interp(levels, more_T, more_heat)
                T = levels
        return (heat, T), _curve(*self._cold)

    @cached_property
    def profile(self) -> Profile:
        (hot_share, hot_T), (cold_share, cold_T) = (
            (heat / heat[-1] if heat[-1] else np.linspace(0, 1, len(T)), T)
            for heat, T in self._sides
        )
        if self.parallel:
            cold_share, cold_T = 1 - cold_share[::-1], cold_T[::-1]
        share = np.union1d(hot_share, cold_share)
        return Profile(
            share, np.interp(share, hot_share, hot_T), np.interp(share, cold_share, cold_T)
        )

    def findings(self) -> list[Finding]:
        duties = [heat[-1] for heat, _ in self._sides]
        if min(duties) < -1e-3:
            text = "the heat would have to flow from the cold side to the hot side."
            return [Finding("impossible", f"{self.name}: {text}")]
        if min(duties) <= 1e-3 and all(isinstance(s[0], State) for s in (self._hot, self._cold)):
            return [Finding("note", f"{self.name}: no heat passes.")]
        _, hot, cold = self.profile
        gap = (hot - cold).round(5)  # so that rounding does not pick among equal gaps
        worst = int(np.argmin(gap))
        ends = {0: "where the hot stream leaves", len(gap) - 1: "where the hot stream enters"}

        def place(index: int) -> str:
            return (
                f"{ends.get(index, 'inside it')}, the cold side is at {_celsius(cold[index])} "
                f"and the hot side at {_celsius(hot[index])}"
            )

        if gap[worst] < -TOUCHING:
            crossed = dict.fromkeys([worst, *(end for end in ends if gap[end] < -TOUCHING)])
            text = (
                f"{self.name} breaks the second law: {'; '.join(map(place, crossed))}. The "
                "temperatures cross, and heat does not flow from cold to hot."
            )
            return [Finding("impossible", text)]
        where = ends.get(worst, "inside it")
        if gap[worst] < TOUCHING:
            text = f"the temperatures meet {where}, which would take an endless surface."
            return [Finding("note", f"{self.name}: {text}")]
        closest = format_number(gap[worst], decimals=1)
        text = f"no temperature cross. The sides come closest, {closest} K apart, {where}."
        return [Finding("ok", f"{self.name}: {text}")]


def _celsius(kelvin: float) -> str:
    return f"{format_number(kelvin - 273.15, decimals=1)}\u00a0°C"


def _curve(low: Any, high: Any) -> tuple[np.ndarray, np.ndarray]:
    """Heat and temperature along one side, from the end that should be the colder."""
    if not isinstance(low, State):
        T = np.array([as_number(end, "K", "T") for end in (low, high)])
        return T - T[0], T
    points = isobar(low.fluid, low.point, high.point, steps=14)
    heat = np.array([point.h - low.point.h for point in points])
    # The tiny slope keeps a condensing stretch a function of temperature.
    return heat, np.array([point.T for point in points]) + 1e-13 * heat
