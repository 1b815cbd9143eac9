"""A solution's flue gas, dew point and flame, against the excess air ratio."""

from abc import abstractmethod
from collections.abc import Callable
from functools import cache
from math import ceil, isnan, nan

from thermokit.errors import MissingLibrary, ThermoError, has_library
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.pictures.palette import BLUE, GREEN, GREY, PURPLE, VERMILION
from thermokit.pictures.plots.charts import OnePanel, line_in_words
from thermokit.pictures.scene import Line, Mark, Scene
from thermokit.problems.solution import Solution
from thermokit.processes.combustion import Combustion
from thermokit.processes.flames import equilibrium
from thermokit.properties.gases.mixtures import P_NORMAL, GasMixture, pascals
from thermokit.properties.gases.species import burnt, count_atoms, total_enthalpy
from thermokit.properties.gases.vapour import condensing_temperature
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Quantity

_X_LABEL = tr_later("Excess air ratio λ")
_RICH = [0.7, 0.8, 0.87, 0.92, 0.96]
_GASES = {
    "CO2": ("CO₂", VERMILION, "-"),
    "O2": ("O₂", GREEN, "--"),
    "H2O": ("H₂O", BLUE, "-."),
    "CO": ("CO", PURPLE, ":"),
}


class _AgainstExcessAir(OnePanel):
    """Reads the Combustion that the solution holds as the result named `fire`."""

    def __init__(self, *, fire: str = "fire", p: str | None = None, title: str = "") -> None:
        self._fire, self._p, self.title = fire, p, title or tr(self.title)

    @abstractmethod
    def _scene(self, solution: Solution, fire: Combustion) -> Scene: ...

    def draw(self, solution: Solution) -> Scene:
        fire = solution[self._fire]
        if not isinstance(fire, Combustion):
            raise ThermoError(
                tr(
                    "The result {quoted} is not what burn returns. End the problem with "
                    "Solution(..., {name}=burn(...)).",
                    quoted=repr(self._fire),
                    name=self._fire,
                )
            )
        return self._scene(solution, fire)

    def _pressure(self, solution: Solution) -> float:
        if self._p is None:
            return pascals(solution.given.get("p_air", P_NORMAL))
        return pascals(_value(solution, self._p))

    def in_words(self, solution: Solution) -> str:
        scene = self.last_scene(solution)
        ratio = solution[self._fire].excess_air_ratio
        curves = "; ".join(map(line_in_words, scene.lines))
        marks = ", ".join(mark.label for mark in scene.marks if mark.label)
        words = tr(
            "{quantity} against the excess air ratio. {curves}. At {ratio:.2f}: {values}.",
            quantity=scene.y_label,
            curves=curves,
            ratio=ratio,
            values=marks,
        )
        return f"{words} {scene.title}".strip()


class FlueGasChart(_AgainstExcessAir):
    """The shares of CO2, O2 and water vapour in the flue gas, against the excess air ratio.

    wet    show shares of the wet gas. Otherwise CO2, O2 and CO are shares of the dry gas
    fire   the name of the result that `burn` returned
    p      has no effect, since the shares do not depend on the pressure
    title  the name of the explorer's tab
    """

    title = tr_later("Flue gas")

    def __init__(
        self, *, fire: str = "fire", p: str | None = None, title: str = "", wet: bool = False
    ) -> None:
        super().__init__(fire=fire, p=p, title=title)
        self._wet = wet

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        now, ratios = fire.excess_air_ratio, _lean_ratios(fire, 40)
        gases = [_flue_at(fire, ratio) for ratio in (*ratios, now)]
        scene = Scene(tr(_X_LABEL), tr("Share of the flue gas (% by volume)"), include=[(1, 0)])
        for name, (formula, colour, style) in _GASES.items():
            if name in fire.flue.kmol:
                wet = self._wet or name == "H2O"
                *curve, here = (
                    100 * gas[name] / (sum(gas.values()) - (0 if wet else gas["H2O"]))
                    for gas in gases
                )
                label = tr("{gas}, wet" if wet else "{gas}, dry", gas=formula)
                scene.lines.append(Line(ratios, curve, colour, style, label=label))
                scene.marks.append(Mark(now, here, with_own_mark(f"{here:z.1f} %"), colour))
        return scene


class DewPointChart(_AgainstExcessAir):
    """The water dew point against the excess air ratio, with this air and with dry air.

    fire   the name of the result that `burn` returned
    p      the name of the gas's pressure; without it, the given `p_air` or 1 atm
    title  the name of the explorer's tab
    """

    title = tr_later("Dew point")

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        now, ratios, p = fire.excess_air_ratio, _lean_ratios(fire, 16), self._pressure(solution)

        def dew_point(ratio: float, dry_air: bool = False) -> float:
            gas = _flue_at(fire, ratio)
            if dry_air:
                gas["H2O"] -= fire.air.kmol.get("H2O", 0) * ratio / now
            return _celsius(condensing_temperature, p * gas["H2O"] / sum(gas.values()))

        lines = [
            Line(ratios, [dew_point(ratio) for ratio in ratios], BLUE, label=tr("with this air")),
            Line(ratios, [dew_point(r, True) for r in ratios], GREY, "--", 1.5, tr("with dry air")),
        ]
        marks = _temperature_mark(now, dew_point(now), BLUE, decimals=1)
        return Scene(tr(_X_LABEL), tr("Dew point (°C)"), lines, marks)


class FlameChart(_AgainstExcessAir):
    """The adiabatic flame temperature against the excess air ratio, with and without dissociation.

    heat   the name of the heat input of one unit of fuel, counted from 0 °C
    T_air  the name of the air's temperature. If the solution has it, more air brings more heat
    fire   the name of the result that `burn` returned
    p      the name of the gas's pressure; without it, the given `p_air` or 1 atm
    title  the name of the explorer's tab

    The curve with dissociation needs Cantera. Without it, the picture says that it is left out.
    """

    title = tr_later("Flame")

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
        self._heat, self._T_air = heat, T_air

    def _scene(self, solution: Solution, fire: Combustion) -> Scene:
        now, per, p = fire.excess_air_ratio, fire.fuel.basis, self._pressure(solution)
        heat_now = as_number(_value(solution, self._heat), f"kJ/{per}", self._heat)
        air_heat = 0.0
        if self._T_air != "T_air" or "T_air" in solution.given or "T_air" in solution:
            air_heat = fire.air.enthalpy(_value(solution, self._T_air)).magnitude

        @cache
        def contents(ratio: float) -> tuple[dict[str, float], float]:
            """The fully burnt gas, and its whole enthalpy."""
            products = burnt(count_atoms(_flue_at(fire, ratio)))
            heat = heat_now + (ratio / now - 1) * air_heat
            return products, total_enthalpy(products, ZERO_CELSIUS) + heat

        def frozen(ratio: float) -> float:
            products, enthalpy = contents(ratio)
            return GasMixture.from_kmol(products, per).temperature_at(enthalpy)

        def dissociated(ratio: float) -> float:
            products, enthalpy = contents(ratio)
            return equilibrium(count_atoms(products), enthalpy, p, ratio)[0]

        lean, hot = _lean_ratios(fire, 11), _celsius(frozen, max(now, 1))
        scene = Scene(tr(_X_LABEL), tr("Adiabatic flame temperature (°C)"))
        curve = [_celsius(frozen, ratio) for ratio in lean]
        scene.lines.append(Line(lean, curve, VERMILION, label=tr("complete combustion")))
        scene.marks += _temperature_mark(now, hot if now >= 1 else nan, VERMILION)
        if not has_library("cantera"):
            scene.title = tr("The curve with dissociation is left out: it needs Cantera.")
            scene.footnote = MissingLibrary.advice
            return scene
        *curve, cooler = (_celsius(dissociated, ratio) for ratio in (*_RICH, *lean, now))
        scene.lines.append(Line(_RICH + lean, curve, BLUE, "--", label=tr("with dissociation")))
        if not abs(hot - cooler) < 10:  # else the two dots and their labels coincide
            scene.marks += _temperature_mark(now, cooler, BLUE)
        return scene


def _value(solution: Solution, name: str) -> Quantity:
    return solution.given[name] if name in solution.given else solution[name]


def _lean_ratios(fire: Combustion, points: int) -> list[float]:
    """Air ratios from 1 to beyond the solution's own, closest where the curves bend most."""
    last = ceil(fire.excess_air_ratio) if fire.excess_air_ratio > 2.5 else 2.5
    return [last ** (step / (points - 1)) ** 1.4 for step in range(points)]


def _flue_at(fire: Combustion, ratio: float) -> dict[str, float]:
    """The kmol of each gas at another ratio. Added air passes through unchanged."""
    more = ratio / fire.excess_air_ratio - 1
    return {name: n + more * fire.air.kmol.get(name, 0) for name, n in fire.flue.kmol.items()}


def _celsius(kelvin: Callable[[float], float], argument: float) -> float:
    """NaN, which breaks a line, where there is no such temperature."""
    try:
        return kelvin(argument) - ZERO_CELSIUS
    except ThermoError:
        return nan


def _temperature_mark(ratio: float, T: float, colour: str, decimals: int = 0) -> list[Mark]:
    if isnan(T):
        return []
    return [Mark(ratio, T, f"{format_number(T, decimals=decimals)} °C", colour)]
