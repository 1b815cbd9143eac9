"""Finds the steps that count from a table's arbitrary zero, and the zeros of other tables."""

import math
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.marking.paper import PaperErrors
from thermokit.problems.step import Step
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.equation_of_state import REFERENCES
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.fluids.real import RealFluid
from thermokit.units.constants import ZERO_CELSIUS

_ENERGY, _ENTROPY = "kJ/kg", "kJ/(kg K)"
# The air tables of American textbooks, which follow Keenan and Kaye: h and s° at 300 K.
_TEXTBOOK_AIR = 300.19e3, 1.70203e3
_AIR = "textbook air"


class Zero(NamedTuple):
    """What another table adds to our h and u, and to our s, in SI units."""

    name: str
    h: float = 0.0
    s: float = 0.0

    def shift(self, step: Step) -> float:
        return self.s if step.unit == _ENTROPY else self.h

    @property
    def in_words(self) -> str:
        if self.name == _AIR:
            return tr("the textbook air zero")
        # Translators: where a table's enthalpy is zero. The name is such as IIR or ASHRAE.
        return tr("the {name} zero", name=self.name) if self.name else tr("our zero")


OURS = Zero("")


def levels_of(errors: PaperErrors) -> dict[Step, Fluid]:
    """The fluid of each step that is an h, u or s itself, and not a difference of those."""
    levels: dict[Step, Fluid] = {}
    candidates = [step for step in errors.steps if step.unit in (_ENERGY, _ENTROPY)]
    for step in candidates:
        if step.part and isinstance(step.part.fluid, Fluid):
            levels[step] = levels[errors.original(step)] = step.part.fluid
    for step in (step for step in candidates if step not in levels and step.template):
        alike = [o for o in errors.inputs[step] if o in levels and o.unit == step.unit]
        # A level moves with the zero one for one.
        if math.isclose(sum(errors.slope(step, other) for other in alike), 1, rel_tol=1e-5):
            levels[step] = levels[alike[0]]
    return levels


@cache
def other_zeros(fluid: Fluid) -> list[Zero]:
    if not isinstance(fluid, RealFluid) or fluid.name == "air":
        air, (h, s) = fluid.flash(T=300.0, p=1e5), _TEXTBOOK_AIR
        return [Zero(_AIR, h - air.h, s - air.s)]
    zeros = []
    for reference in REFERENCES:
        with suppress(ThermoError):
            other = find_fluid(fluid, reference)
            ours, theirs = (each.flash(T=ZERO_CELSIUS, x=0) for each in (fluid, other))
            if other != fluid:
                zeros.append(Zero(reference, theirs.h - ours.h, theirs.s - ours.s))
    return zeros
