"""Liquid and vapour of a blend in equilibrium: one T, one p, and equal chemical potentials.

CoolProp's own saturation flashes of a blend fail from some 15 K below the critical point. Its
phase envelope does not, so that gives the first guess, and SciPy solves the equations.
"""

from math import exp, log
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import root

from thermokit.properties.fluids.equation_of_state import coolprop
from thermokit.properties.fluids.fluid import Point


class Split(NamedTuple):
    """A wet state, with h and s on CoolProp's own zero, and the unknowns that gave it.

    These are ln T, the vapour's share of the moles, ln ρ of the liquid and of the vapour, and
    ln(y/x) of each component.
    """

    point: Point
    unknowns: np.ndarray


class Envelope:
    """The bubble and dew lines, near enough for a first guess, and the point where they meet."""

    def __init__(self, coolprop_name: str) -> None:
        backend = coolprop().AbstractState("HEOS", coolprop_name)
        backend.build_phase_envelope("")
        traced = backend.get_phase_envelope_data()
        # CoolProp calls the whole blend "vapour" and the first drop or bubble "liquid" throughout.
        whole, first = np.log(traced.rhomolar_vap), np.log(traced.rhomolar_liq)
        ratios = np.log(np.array(traced.y) / np.array(traced.x))
        columns = np.column_stack([np.log(traced.p), np.log(traced.T), first, whole, *ratios])
        rows = np.flatnonzero(np.diff(whole - first, prepend=-np.inf) > 0.005)  # some come twice
        contrast = (whole - first)[rows]
        line = CubicSpline(contrast, columns[rows])
        self.p_critical, self.T_critical, density = map(float, np.exp(line(0)[:3]))
        self._molar_mass = backend.molar_mass()
        self.v_critical = 1 / (density * self._molar_mass)
        crowded = np.linspace(1, 0, 600) ** 2
        dew, bubble = line(contrast[0] * crowded), line(contrast[-1] * crowded)
        bubble[:, 2:4], bubble[:, 4:] = bubble[:, [3, 2]], -bubble[:, 4:]
        self._lines = (bubble, dew)

    def guess(self, name: str, value: float, x: int) -> np.ndarray:
        """The unknowns of the bubble (x = 0) or dew (x = 1) point at this p or T."""
        line = self._lines[x]
        known = line[:, "pT".index(name)]
        rising = slice(int(known.argmax()) + 1)
        _, ln_T, *others = (np.interp(log(value), known[rising], c[rising]) for c in line.T)
        return np.array([ln_T, x, *others])

    def liquid_density(self, T: float) -> float:
        """Of the liquid at its bubble point, in kg/m³."""
        return exp(self.guess("T", T, 0)[2]) * self._molar_mass


class Coexistence:
    """Solves for the two phases. It keeps CoolProp states, so each thread needs its own."""

    def __init__(self, coolprop_name: str) -> None:
        library = coolprop()
        self._liquid, self._vapour = (library.AbstractState("HEOS", coolprop_name) for _ in "lv")
        self._liquid.specify_phase(library.iphase_liquid)
        self._vapour.specify_phase(library.iphase_gas)
        self._inputs = library.DmolarT_INPUTS
        self._blend = self._liquid.get_mole_fractions()
        self._molar_mass = self._liquid.molar_mass()

    def solve(self, guess: np.ndarray, **two: float) -> Split:
        """The wet state with these two properties. Raises ValueError if none is near the guess."""

        def misses(unknowns: np.ndarray) -> list[float]:
            unbalanced = self._set(unknowns.tolist())
            liquid, vapour = self._liquid, self._vapour
            RT = liquid.gas_constant() * liquid.T()
            return [
                unbalanced,
                (liquid.p() - vapour.p()) / (liquid.rhomolar() * RT),
                *(
                    (liquid.chemical_potential(i) - vapour.chemical_potential(i)) / RT
                    for i in range(len(self._blend))
                ),
                *(self._miss(name, value) for name, value in two.items()),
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
        liquid = [z / (1 + share * (K - 1)) for z, K in zip(self._blend, ratios, strict=True)]
        vapour = [K * x for K, x in zip(ratios, liquid, strict=True)]
        phases = ((self._liquid, liquid, ln_liquid), (self._vapour, vapour, ln_vapour))
        for phase, moles, ln_density in phases:
            total = sum(moles)
            phase.set_mole_fractions([amount / total for amount in moles])
            phase.update(self._inputs, exp(ln_density), exp(ln_T))
        self._quality = share * self._vapour.molar_mass() / self._molar_mass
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
        scale = {"x": 1.0, "h": 1e5, "u": 1e5, "s": 1e3}.get(name)
        scale = scale or (1 / self._vapour.rhomass() if name == "v" else value)
        return (self._property(name) - value) / scale
