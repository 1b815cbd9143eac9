"""Refrigerant tables count h, u and s from different zeros. Using another one is no mistake."""

from contextlib import suppress
from functools import cache

from thermokit.errors import ThermoError
from thermokit.problems.working import Working
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.equation_of_state import REFERENCES
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.fluids.real import RealFluid
from thermokit.units.constants import ZERO_CELSIUS


def other_zeros(work: Working) -> dict[str, dict[str, float]]:
    """For each step that is a refrigerant's h, u or s: what each other reference adds, in SI."""
    fluids = {
        step.name: step.part.subject
        for step in work.steps
        if step.part and step.symbol[:2] in ("h_", "u_", "s_")
    }
    for case, solution in {"": work.solution, **work.solution.cases}.items():
        for label, state in solution.states.items():
            for letter in "hus":
                fluids[work[f"{letter}_{label}_{case}".rstrip("_")].name] = state.fluid
    return {
        name: {zero: s if "K" in work[name].unit else h for zero, (h, s) in _shifts(fluid).items()}
        for name, fluid in fluids.items()
        if isinstance(fluid, RealFluid)
    }


@cache
def _shifts(fluid: Fluid) -> dict[str, tuple[float, float]]:
    """What each other reference adds to h and to s."""
    shifts = {}
    for reference in REFERENCES:
        with suppress(ThermoError):
            other = find_fluid(fluid, reference)
            ours, theirs = (each.flash(T=ZERO_CELSIUS, x=0) for each in (fluid, other))
            if other != fluid:
                shifts[reference] = theirs.h - ours.h, theirs.s - ours.s
    return shifts
