"""Liquid and vapour of a blend in equilibrium: one T, one p, and equal chemical potentials.

CoolProp's own saturation flashes of a blend fail from some 15 K below the critical point. So
they give only a first guess, and SciPy solves the equations.
"""

from contextlib import suppress
from math import exp, log
from typing import NamedTuple

import numpy as np
from scipy.optimize import root

from thermokit.properties.fluids.equation_of_state import coolprop
from thermokit.properties.fluids.fluid import Point


class Split(NamedTuple):
    """A wet state and the unknowns that gave it. `solve` counts h and s from CoolProp's zero.

    These are ln T, the vapour's share of the moles, ln ρ of the liquid and of the vapour, and
    ln(y/x) of each component.
    """

    point: Point
    unknowns: np.ndarray


class Coexistence:
    """Solves for the two phases. It keeps CoolProp states, so each thread needs its own."""

    def __init__(self, coolprop_name: str) -> None:
        library = coolprop()
        self._coolprop_name = coolprop_name
        self._liquid, self._vapour = (library.AbstractState("HEOS", coolprop_name) for _ in "lv")
        self._liquid.specify_phase(library.iphase_liquid)
        self._vapour.specify_phase(library.iphase_gas)
        self._inputs = library.DmolarT_INPUTS
        self._blend = self._liquid.get_mole_fractions()
        self.molar_mass = self._liquid.molar_mass()

    def start(self, x: int) -> Split:
        """A bubble (x = 0) or dew (x = 1) point far below the critical point."""
        library = coolprop()
        backend = library.AbstractState("HEOS", self._coolprop_name)
        for share in (0.7, 0.65, 0.75, 0.6, 0.8, 0.9, 1.0, 1.1):
            with suppress(ValueError):
                T = share * backend.T_reducing()
                backend.update(library.QT_INPUTS, x, T)
                liquid = backend.saturated_liquid_keyed_output(library.iDmolar)
                vapour = backend.saturated_vapor_keyed_output(library.iDmolar)
                moles = zip(
                    backend.mole_fractions_vapor(), backend.mole_fractions_liquid(), strict=True
                )
                guess = [log(T), x, log(liquid), log(vapour), *(log(a / b) for a, b in moles)]
                return self.solve(np.array(guess), T=T, x=x)
        raise ValueError("CoolProp finds no saturated state")

    def solve(self, guess: np.ndarray, **two: float) -> Split:
        """The wet state with these two properties. Raises ValueError if none is near the guess.

        One may be `contrast`, which is ln(ρ of the liquid / ρ of the vapour), by moles.
        """

        on_edge = two.get("x") in (0, 1)

        def misses(unknowns: np.ndarray) -> list[float]:
            values = unknowns.tolist()
            if on_edge:  # exactly, because a trace of a heavy gas makes most of the first drop
                values[1] = two["x"]
            unbalanced = self._set(values)
            liquid, vapour = self._liquid, self._vapour
            RT = liquid.gas_constant() * liquid.T()
            return [
                unbalanced,
                (liquid.p() - vapour.p()) / (liquid.rhomolar() * RT),
                *(
                    (liquid.chemical_potential(i) - vapour.chemical_potential(i)) / RT
                    for i in range(len(self._blend))
                ),
                *(
                    unknowns[1] - value if on_edge and name == "x" else self._miss(name, value)
                    for name, value in two.items()
                ),
            ]

        # The solver sizes its steps by the unknowns, some of which are zero: hence the offset.
        try:
            found = root(lambda step: misses(guess + (step - 1)), np.ones(len(guess)), tol=1e-13)
            unknowns = guess + (found.x - 1)
            worst = max(map(abs, misses(unknowns)))
        except ArithmeticError as error:
            raise ValueError("the phases did not reach equilibrium") from error
        # Two identical phases satisfy the equations too.
        if not (worst < 1e-9 and unknowns[2] - unknowns[3] > 0.5 * (guess[2] - guess[3])):
            raise ValueError("the phases did not reach equilibrium")
        T, p, v, h, s, x = map(self._property, "Tpvhsx")
        return Split(Point(T, p, v, h, s, x, "wet vapour"), unknowns)

    def _set(self, unknowns: list[float]) -> float:
        """Put both phases in this state. Gives Σy − Σx, which is zero if the moles balance."""
        ln_T, share, ln_liquid, ln_vapour, *ln_ratios = unknowns
        ratios = [exp(ln_ratio) for ln_ratio in ln_ratios]
        liquid = [z / (1 - share + share * K) for z, K in zip(self._blend, ratios, strict=True)]
        vapour = [K * x for K, x in zip(ratios, liquid, strict=True)]
        phases = ((self._liquid, liquid, ln_liquid), (self._vapour, vapour, ln_vapour))
        for phase, moles, ln_density in phases:
            total = sum(moles)
            phase.set_mole_fractions([amount / total for amount in moles])
            phase.update(self._inputs, exp(ln_density), exp(ln_T))
        self._quality = share * self._vapour.molar_mass() / self.molar_mass
        return sum(vapour) - sum(liquid)

    def _property(self, name: str) -> float:
        if name == "x":
            return self._quality
        if name in "Tp":
            return getattr(self._vapour, name)()
        liquid, vapour = (
            1 / phase.rhomass() if name == "v" else getattr(phase, f"{name}mass")()
            for phase in (self._liquid, self._vapour)
        )
        return liquid + self._quality * (vapour - liquid)

    def _miss(self, name: str, value: float) -> float:
        if name == "contrast":
            return log(self._liquid.rhomolar() / self._vapour.rhomolar()) - value
        scale = {"x": 1.0, "h": 1e5, "u": 1e5, "s": 1e3}.get(name)
        scale = scale or (1 / self._vapour.rhomass() if name == "v" else value)
        return (self._property(name) - value) / scale
