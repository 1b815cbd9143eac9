"""The second-law check of a heat exchanger: the hot side must be the hotter all along it."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from fluids.numerics import interp, linspace

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later
from thermokit.problems.checks import Check, Finding
from thermokit.properties.fluids.paths import isobar
from thermokit.properties.fluids.states import State
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Quantity

# Within this of zero, the profile's own interpolation decides the sign.
TOUCHING = 0.05  # K

# By the place along the exchanger.
_CROSSED = {
    "outlet": tr_later(
        "where the hot stream leaves, the cold side is at {cold} and the hot side at {hot}"
    ),
    "inlet": tr_later(
        "where the hot stream enters, the cold side is at {cold} and the hot side at {hot}"
    ),
    "inside": tr_later("inside it, the cold side is at {cold} and the hot side at {hot}"),
}
_MET = {
    "outlet": tr_later(
        "{name}: the temperatures meet where the hot stream leaves, which needs an infinite area."
    ),
    "inlet": tr_later(
        "{name}: the temperatures meet where the hot stream enters, which needs an infinite area."
    ),
    "inside": tr_later("{name}: the temperatures meet inside it, which needs an infinite area."),
}
_CLOSEST = {
    "outlet": tr_later(
        "{name}: no temperature cross. The sides come closest, {gap} K apart, where the hot stream "
        "leaves."
    ),
    "inlet": tr_later(
        "{name}: no temperature cross. The sides come closest, {gap} K apart, where the hot stream "
        "enters."
    ),
    "inside": tr_later(
        "{name}: no temperature cross. The sides come closest, {gap} K apart, inside it."
    ),
}

End = State | Quantity | str
# The heat passed, and the temperature in K, at each point along one side.
Side = tuple[list[float], list[float]]


class Profile(NamedTuple):
    """Both temperatures, in K, against the share of the heat, counted from the hot outlet."""

    share: list[float]
    hot: list[float]
    cold: list[float]


class Exchanger(Check):
    """An exchanger in counterflow, or in parallel flow, with each side as (inlet, outlet).

    name       what findings and pictures call it
    hot, cold  the ends are states, or temperatures with units for a stream of constant cp
    joining    other streams that enter the hot side, each as (flow / the hot flow, state)
    """

    def __init__(
        self,
        name: str,
        *,
        hot: tuple[End, End],
        cold: tuple[End, End],
        joining: Sequence[tuple[float, State]] = (),
        parallel: bool = False,
    ) -> None:
        for side in (hot, cold):
            if len(side) != 2 or isinstance(side[0], State) != isinstance(side[1], State):
                raise ThermoError(
                    tr(
                        "{name}: give each side as (inlet, outlet), both states or both "
                        "temperatures.",
                        name=name,
                    )
                )
        self.name, self.parallel = name, parallel
        self._hot, self._cold, self._joining = hot, cold, joining

    @cached_property
    def _sides(self) -> tuple[Side, Side]:
        heat, T = _curve(self._hot[1], self._hot[0])
        for ratio, inlet in self._joining:
            more_heat, more_T = _curve(self._hot[1], inlet)
            if more_heat[-1] > 0 and heat[-1] > 0:
                flow = as_number(ratio, "", tr("The flow ratio in joining"))
                levels = sorted({*T, *more_T})
                heat = [interp(t, T, heat) + flow * interp(t, more_T, more_heat) for t in levels]
                T = levels
        return (heat, T), _curve(*self._cold)

    @cached_property
    def profile(self) -> Profile:
        (hot_share, hot_T), (cold_share, cold_T) = (
            ([part / heat[-1] for part in heat] if heat[-1] else linspace(0, 1, len(T)), T)
            for heat, T in self._sides
        )
        if self.parallel:
            cold_share, cold_T = [1 - part for part in reversed(cold_share)], cold_T[::-1]
        share = sorted({*hot_share, *cold_share})
        return Profile(
            share,
            [interp(part, hot_share, hot_T) for part in share],
            [interp(part, cold_share, cold_T) for part in share],
        )

    def findings(self) -> list[Finding]:
        duties = [heat[-1] for heat, _ in self._sides]
        if min(duties) < -1e-3:
            text = tr(
                "{name}: the heat would have to flow from the cold side to the hot side.",
                name=self.name,
            )
            return [Finding("impossible", text)]
        if min(duties) <= 1e-3 and all(isinstance(s[0], State) for s in (self._hot, self._cold)):
            return [Finding("note", tr("{name}: no heat passes.", name=self.name))]
        _, hot, cold = self.profile
        # Rounded, so that the first of several equal gaps is the one reported.
        gap = [round(T_hot - T_cold, 5) for T_hot, T_cold in zip(hot, cold, strict=True)]
        worst = gap.index(min(gap))
        ends = {0: "outlet", len(gap) - 1: "inlet"}

        def place(index: int) -> str:
            clause = _CROSSED[ends.get(index, "inside")]
            return tr(clause, cold=_celsius(cold[index]), hot=_celsius(hot[index]))

        if gap[worst] < -TOUCHING:
            crossed = dict.fromkeys([worst, *(end for end in ends if gap[end] < -TOUCHING)])
            text = tr(
                "{name} breaks the second law: {places}. The temperatures cross, and heat does not "
                "flow from cold to hot.",
                name=self.name,
                places="; ".join(map(place, crossed)),
            )
            return [Finding("impossible", text)]
        where = ends.get(worst, "inside")
        if gap[worst] < TOUCHING:
            return [Finding("note", tr(_MET[where], name=self.name))]
        closest = format_number(gap[worst], decimals=1)
        return [Finding("ok", tr(_CLOSEST[where], name=self.name, gap=closest))]


def _celsius(kelvin: float) -> str:
    return f"{format_number(kelvin - ZERO_CELSIUS, decimals=1)}\u00a0°C"


def _curve(low: End, high: End) -> Side:
    """Heat and temperature along one side, from the end that should be the colder."""
    if not (isinstance(low, State) and isinstance(high, State)):
        T = [as_number(end, "K", "T") for end in (low, high)]
        return [0.0, T[1] - T[0]], T
    points = isobar(low.fluid, low.point, high.point, steps=14)
    heat = [point.h - low.point.h for point in points]
    # The tiny slope keeps a condensing stretch a function of temperature.
    return heat, [point.T + 1e-13 * (point.h - low.point.h) for point in points]
