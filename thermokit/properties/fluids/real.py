"""A real fluid: its equation of state, a flash from any two properties, and its dome."""

from contextlib import suppress
from functools import cached_property, lru_cache

from fluids.numerics import linspace

from thermokit.properties.fluids import pairs
from thermokit.properties.fluids.equation_of_state import EquationOfState
from thermokit.properties.fluids.fluid import Point

# Any other pair can fit two states, and must then warn at every call.
_SINGLE_VALUED = [set(pair) for pair in ("pT", "ph", "ps", "px", "Tx")]


@lru_cache(maxsize=512)
def cached_flash(fluid: EquationOfState, *two: tuple[str, float]) -> Point:
    """A slider leaves most states as they were, and a notebook solves each problem many times."""
    return pairs.flash(fluid, dict(two))


class RealFluid(EquationOfState):
    """A pure or pseudo-pure fluid. `find_fluid` makes one for each name and reference."""

    def flash(self, **two: float) -> Point:
        if two.keys() in _SINGLE_VALUED:
            return cached_flash(self, *two.items())
        return pairs.flash(self, two)

    def dome(self) -> list[Point]:
        return self._dome

    @cached_property
    def _dome(self) -> list[Point]:
        top = min(self.p_top, self.p_critical * (1 - 1e-5))
        found = []
        for distance in linspace(1, 0, 70)[:-1]:
            # The points are closest near the critical point, where the line turns fastest.
            with suppress(ValueError):
                if ends := self.saturation(top * (self.p_min / top) ** distance**2.5):
                    found.append(ends)
        return [liquid for liquid, _ in found] + [vapour for _, vapour in reversed(found)]
