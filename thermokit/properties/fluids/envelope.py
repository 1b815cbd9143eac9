"""A blend's bubble and dew lines, traced once, and the critical point where they meet.

CoolProp's own phase envelope stops early or leaves the line for several blends, such as R472B,
R504 and R508A. Here each point is solved from the points before it. The steps are in the contrast,
ln(ρ of the liquid / ρ of the vapour), which falls steadily to zero at the critical point.
"""

from math import exp, log

import numpy as np
from scipy.interpolate import CubicSpline

from thermokit.properties.fluids.coexistence import Coexistence, Split

# Nearer the critical point than this contrast, the lines are interpolated.
_LEAST_CONTRAST = 0.1


class Envelope:
    """First guesses for saturated states, from `coldest` (K) up. Raises ValueError on failure."""

    def __init__(self, solver: Coexistence, coldest: float) -> None:
        bubble, dew = (_traced(solver, x, coldest) for x in (0, 1))
        self.T_min = max(coldest, exp(bubble[0, 1]), exp(dew[0, 1]))
        # With its phases exchanged, the dew line continues the bubble line past the critical point.
        rows = np.vstack([_exchanged(dew), bubble[::-1]])
        contrast = rows[:, 2] - rows[:, 3]
        line = CubicSpline(contrast, rows)
        self.p_critical, self.T_critical, density = map(float, np.exp(line(0)[:3]))
        self._molar_mass = solver.molar_mass
        self.v_critical = 1 / (density * self._molar_mass)
        crowded = np.linspace(1, 0, 600) ** 2
        lines = (line(contrast[-1] * crowded), _exchanged(line(contrast[0] * crowded)))
        self.p_highest = exp(max(line[:, 0].max() for line in lines))
        """The highest pressure with two phases, which can lie above the critical pressure."""
        self._rising = {
            (name, x): np.ascontiguousarray(line[: line[:, column].argmax() + 1].T)
            for x, line in enumerate(lines)
            for column, name in enumerate("pT")
        }

    def guess(self, name: str, value: float, x: int) -> np.ndarray:
        """The unknowns of the bubble (x = 0) or dew (x = 1) point at this p or T."""
        columns = self._rising[name, x]
        known = columns["pT".index(name)]
        ln_T, *others = (np.interp(log(value), known, column) for column in columns[1:])
        return np.array([ln_T, x, *others])

    def temperature(self, p: float, x: int) -> float:
        """Roughly the bubble (x = 0) or dew (x = 1) temperature at p."""
        ln_p, ln_T = self._rising["p", x][:2]
        return exp(np.interp(log(p), ln_p, ln_T))

    def liquid_density(self, T: float) -> float:
        """The density of the liquid at its bubble point, in kg/m³."""
        columns = self._rising["T", 0]
        return exp(np.interp(log(T), columns[1], columns[2])) * self._molar_mass


def _exchanged(rows: np.ndarray) -> np.ndarray:
    """The rows with liquid and vapour exchanged."""
    return np.column_stack([rows[:, [0, 1, 3, 2]], -rows[:, 4:]])


def _contrast(split: Split) -> float:
    return split.unknowns[2] - split.unknowns[3]


def _traced(solver: Coexistence, x: int, coldest: float) -> np.ndarray:
    """One line from its cold end: rows of ln p, ln T, both ln ρ, and each ln(y/x)."""
    line = [solver.start(x)]
    while coldest < line[-1].point.T and _extend(solver, line, x, 0.15 * _contrast(line[-1])):
        pass
    line.reverse()
    while (contrast := _contrast(line[-1])) > 1.5 * _LEAST_CONTRAST:
        if not _extend(solver, line, x, -max(0.15 * contrast, _LEAST_CONTRAST)):
            if contrast > 5 * _LEAST_CONTRAST:
                raise ValueError("the saturation line ends before the critical point")
            break
    return np.array([[log(point.p), unknowns[0], *unknowns[2:]] for point, unknowns in line])


def _extend(solver: Coexistence, line: list[Split], x: int, step: float) -> bool:
    """Add a point to the line, with a shorter step if need be. False if none is found."""
    last = line[-1]
    if len(line) == 1:
        slope, step = np.zeros_like(last.unknowns), step / 20
    else:
        slope = (last.unknowns - line[-2].unknowns) / (_contrast(last) - _contrast(line[-2]))
    for length in (step, step / 3, step / 10, step / 50):
        guess = last.unknowns + length * slope
        try:
            found = solver.solve(guess, contrast=_contrast(last) + length, x=x)
        except ValueError:
            continue
        if np.abs(found.unknowns - guess).max() < 0.3 * max(1, length):  # not another branch
            line.append(found)
            return True
    return False
