"""A solution's flue gas, dew point and flame, against the excess air ratio."""

from abc import abstractmethod
from collections.abc import Callable
from math import ceil, nan
from typing import Any

import numpy as np

from thermokit.errors import ThermoError
from thermokit.painting.drawing import BLUE, GREEN, GREY, PURPLE, VERMILION
from thermokit.pictures.picture import Picture
from thermokit.pictures.plots.charts import line_in_words
from thermokit.pictures.scene import Line, Mark, Scene
from thermokit.problems.solution import Solution
from thermokit.processes.combustion import Combustion
from thermokit.processes.flames import equilibrium
from thermokit.properties.gases.mixtures import ATMOSPHERE, ZERO_CELSIUS, GasMixture, pascals
from thermokit.properties.gases.species import burnt, count_atoms, total_enthalpy
from thermokit.properties.gases.vapour import condensing_temperature
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number

_X_LABEL = "Excess air ratio λ"
_T_0 = ZERO_CELSIUS.magnitude
_RICH = np.array([0.7, 0.8, 0.87, 0.92, 0.96])


class _AgainstExcessAir(Picture):
    """Reads the Combustion that the solution holds as the result named `fire`."""

    def __init__(self, *, fire: str = "fire", p: str | None = None, title: str = "") -> None:
        self._fire, self._p, self.title = fire, p, title or self.title

    @abstractmethod
    def _scene(self, solution: Solution, fire: Combustion) -> Scene: ...

    def scenes(self, solution: Solution) -> list[Scene]:
        fire = solution[self._fire]
        if not isinstance(fire, Combustion):
            raise ThermoError(
                f"The result {self._fire!r} is not what burn returns. End the problem with "
                f"Solution(..., {self._fire}=burn(...))."
            )
        return [self._scene(solution, fire)]

    def _pressure(self, solution: Solution) -> float:
        if self._p is None:
            return pascals(solution.given.get("p_air", ATMOSPHERE))
        return pascals(_value(solution, self._p))

    def in_words(self, solution: Solution) -> str:
        (scene,) = self.scenes(solution)
        ratio = solution[self._fire].excess_air_ratio
        curves = "; ".join(map(line_in_words, scene.lines))
        marks = ", ".join(mark.label for mark in scene.marks if mark.label)
        return f"{scene.y_label} against the excess air ratio. {curves}. At {ratio:.2f}: {marks}."


class FlueGasChart(_AgainstExcessAir):
    """CO2 and O2 as an analyser reads them in the dry gas, and the vapour in the wet gas."""

    title = "Flue gas"

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        # The solution's own point goes last.
        ratios = np.append(_lean_ratios(fire, 40), fire.excess_air_ratio)
        gas = _flue_at(fire, ratios)
        wet = sum(gas.values())
        dry = wet - gas["H2O"]
        curves = [
            ("CO₂, dry", gas["CO2"] / dry, VERMILION, "-"),
            ("O₂, dry", gas["O2"] / dry, GREEN, "--"),
            ("H₂O, wet", gas["H2O"] / wet, BLUE, "-."),
        ]
        if "CO" in gas:
            curves.append(("CO, dry", gas["CO"] / dry, PURPLE, ":"))
        scene = Scene(_X_LABEL, "Share of the flue gas (% by volume)", include=[(1, 0)])
        for label, y, colour, style in curves:
            scene.lines.append(Line(ratios[:-1], 100 * y[:-1], colour, style, label=label))
            scene.marks.append(Mark(ratios[-1], 100 * y[-1], f"{100 * y[-1]:z.1f} %", colour))
        return scene


class DewPointChart(_AgainstExcessAir):
    """The water dew point, and what it would be with dry air. `p` names the gas's pressure."""

    title = "Dew point"

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        ratios = np.append(_lean_ratios(fire, 16), fire.excess_air_ratio)
        gas, p = _flue_at(fire, ratios), self._pressure(solution)
        vapour, total = gas["H2O"], sum(gas.values())
        humidity = fire.air.kmol.get("H2O", 0) * ratios / fire.excess_air_ratio

        def dew_points(shares: np.ndarray) -> list[float]:
            return [_celsius(condensing_temperature, y * p) for y in shares]

        actual = dew_points(vapour / total)
        scene = Scene(_X_LABEL, "Dew point (°C)")
        scene.lines.append(Line(ratios[:-1], actual[:-1], BLUE, label="with this air"))
        with_dry_air = dew_points((vapour - humidity) / (total - humidity))
        scene.lines.append(Line(ratios[:-1], with_dry_air[:-1], GREY, "--", 1.5, "with dry air"))
        scene.marks += _temperature_mark(ratios[-1], actual[-1], BLUE, decimals=1)
        return scene


class FlameChart(_AgainstExcessAir):
    """The adiabatic flame by the NASA polynomials, frozen and with dissociation.

    `heat` names the result that holds the heat input of one unit of fuel, counted from 0 °C.
    More air brings more heat if the solution has a temperature named `T_air`.
    """

    title = "Flame"

    def __init__(
        self,
        *,
        heat: str = "q_input",
        T_air: str = "T_air",
        fire: str = "fire",
        p: str | None = None,
        title: str = "",
    ) -> None:
        super().__init__(fire=fire, p=p, title=title)
        self.heat_per_unit, self._T_air = heat, T_air

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        now, per, p = fire.excess_air_ratio, fire.fuel.basis, self._pressure(solution)
        heat_now, air_heat = (
            as_number(_value(solution, self.heat_per_unit), f"kJ/{per}", self.heat_per_unit),
            0.0,
        )
        if self._T_air != "T_air" or "T_air" in solution.given or "T_air" in solution:
            air_heat = fire.air.enthalpy(_value(solution, self._T_air)).magnitude

        def contents(ratio: float) -> tuple[dict[str, float], float]:
            """The fully burnt gas, and its whole enthalpy."""
            products = burnt(count_atoms(_flue_at(fire, ratio)))
            heat = heat_now + (ratio / now - 1) * air_heat
            return products, total_enthalpy(products, _T_0) + heat

        def frozen(ratio: float) -> float:
            products, enthalpy = contents(ratio)
            return GasMixture.from_kmol(products, per).temperature_at(enthalpy)

        def dissociated(ratio: float) -> float:
            products, enthalpy = contents(ratio)
            return equilibrium(count_atoms(products), enthalpy, p, ratio)[0]

        lean = _lean_ratios(fire, 14)
        every = np.concatenate([_RICH, lean])
        scene = Scene(_X_LABEL, "Adiabatic flame temperature (°C)")
        for label, flame, ratios, colour, style in (
            ("complete combustion", frozen, lean, VERMILION, "-"),
            ("with dissociation", dissociated, every, BLUE, "--"),
        ):
            curve = [_celsius(flame, ratio) for ratio in ratios]
            scene.lines.append(Line(ratios, curve, colour, style, label=label))
        hot, cooler = _celsius(frozen, max(now, 1)), _celsius(dissociated, now)
        scene.marks += _temperature_mark(now, hot if now >= 1 else nan, VERMILION)
        if not abs(hot - cooler) < 10:  # else the two dots and their labels coincide
            scene.marks += _temperature_mark(now, cooler, BLUE)
        return scene


def _value(solution: Solution, name: str) -> Any:
    return solution.given[name] if name in solution.given else solution[name]


def _lean_ratios(fire: Combustion, points: int) -> np.ndarray:
    """From 1 to beyond the solution's own ratio, closest where the curves bend most."""
    last = ceil(fire.excess_air_ratio) if fire.excess_air_ratio > 2.5 else 2.5
    return last ** np.linspace(0, 1, points) ** 1.4


def _flue_at(fire: Combustion, ratio: Any) -> dict[str, Any]:
    """The kmol of each gas at other ratios: air that is added passes through unchanged."""
    more = ratio / fire.excess_air_ratio - 1
    return {name: n + more * fire.air.kmol.get(name, 0) for name, n in fire.flue.kmol.items()}


def _celsius(kelvin: Callable[[float], float], argument: float) -> float:
    """NaN, which breaks a line, where there is no such temperature."""
    try:
        return kelvin(argument) - _T_0
    except ThermoError:
        return nan


def _temperature_mark(ratio: float, T: float, colour: str, decimals: int = 0) -> list[Mark]:
    if np.isnan(T):
        return []
    return [Mark(ratio, T, f"{format_number(T, decimals=decimals)} °C", colour)]
