"""Humid air: its vapour from any usual reading, and its wet bulb and enthalpy from CoolProp."""

from collections.abc import Callable
from typing import cast

from fluids.numerics import brenth

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.properties.gases.gas_formulas import AIR, GasFormulas, M_of, atmosphere
from thermokit.properties.gases.mixtures import P_NORMAL, GasMixture, kelvins, pascals
from thermokit.properties.gases.vapour import T_CRITICAL, vapour_pressure
from thermokit.steps.notes import Note, Part, Stated, Term, is_always
from thermokit.steps.recording import recording
from thermokit.steps.tables import Table
from thermokit.steps.terms import argument, part_for, read, result, step, subscript
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity

_ROUNDING = 1e-7
_PER_DRY_AIR = tr_later("Vapour per Nm³ of dry air")


class HumidAir(GasMixture):
    """What `humid_air` returns: a gas mixture that also knows its temperature.

    Give one of its methods a temperature T for the same air, heated or cooled at its pressure.
    """

    given_wet_bulb: float | None = None

    @property
    def T(self) -> Quantity:
        """The dry-bulb temperature."""
        return result(self._dry_bulb(None), "°C")

    def relative_humidity(self, T: Quantity | str | None = None) -> float:
        """The vapour's partial pressure over the saturation pressure, from 0 to 1."""
        dry_bulb = self._dry_bulb(T)
        ending = "" if T is None else subscript(dry_bulb)
        phi = _humidity(dry_bulb, self.formulas.y("H2O"), self.pressure(None), ending)
        if float(phi) > 1 + _ROUNDING:
            raise ThermoError(
                tr(
                    "At {T} this air is below its dew point, {dew_point}, so it cannot hold all "
                    'its vapour. The air that is left is saturated: humid_air(T, "100 %").',
                    T=_celsius(float(dry_bulb)),
                    dew_point=_celsius(self.dew_point().magnitude),
                )
            )
        return result(phi if isinstance(phi, Note) else min(phi, 1.0))

    def wet_bulb(self, T: Quantity | str | None = None) -> Quantity:
        """The temperature of adiabatic saturation; below 0 °C, over ice."""
        own = tuple(map(float, self._entries(None))) if self.given_wet_bulb else None

        def look_up(kelvin: float, y: float, p: float) -> float:
            if self.given_wet_bulb and (kelvin, y, p) == own:
                return self.given_wet_bulb  # near 0 °C, CoolProp may find the other one
            phi = float(_humidity(kelvin, y, p))
            return kelvin if phi > 1 - _ROUNDING else _coolprop("B", kelvin, p, "R", phi)

        self.relative_humidity(T)  # refuses air below its dew point
        return self._from_chart("T_wet", "°C", look_up, T)

    def enthalpy_per_kg_dry_air(self, T: Quantity | str | None = None) -> Quantity:
        """The enthalpy with latent heat, counted from dry air and liquid water at 0 °C."""

        def look_up(kelvin: float, y: float, p: float) -> float:
            ratio = GasFormulas({AIR: 1 - y, "H2O": y}, "Nm³", "air", None).humidity_ratio()
            return _coolprop("Hda", kelvin, p, "W", float(ratio))

        if float(self._dry_bulb(T)) < T_CRITICAL:
            self.relative_humidity(T)
        return self._from_chart("h_humid", "kJ/kg", look_up, T)

    def _from_chart(
        self, name: str, unit: str, look_up: Callable[..., float], T: Quantity | str | None
    ) -> Quantity:
        dry_bulb, y, p = self._entries(T)
        name += "" if T is None else subscript(dry_bulb)
        return result(
            read(name, unit, _chart(), None, recording(None)(look_up), T=dry_bulb, y=y, p=p), unit
        )

    def _entries(self, T: Quantity | str | None) -> tuple[Term, Term, Term]:
        return self._dry_bulb(T), self.formulas.y("H2O"), self.pressure(None)

    def _dry_bulb(self, T: Quantity | str | None) -> Term:
        if T is not None:
            return argument(T, kelvins(T, "T"), "T")
        if self.formulas.T is None:
            raise ThermoError(tr('This air was given no temperature. Give one, such as T="25 °C".'))
        return self.formulas.T


def _chart() -> Table:
    return Table(tr("Psychrometric chart"), "", is_coarse=True)


def _humidity(T: Term, y: Term, p: Term, ending: str = "") -> Term:
    phi = y * p / vapour_pressure(f"p_sat{ending}", T, None)
    return step(f"phi{ending}", phi, "", tr("Relative humidity"), None)


def humid_air(
    T: Quantity | str | None = None,
    relative_humidity: float | str | None = None,
    p: Quantity | str = P_NORMAL,
    *,
    humidity_ratio: Quantity | float | str | None = None,
    wet_bulb: Quantity | str | None = None,
    dew_point: Quantity | str | None = None,
) -> HumidAir:
    """Air at the temperature T and the pressure p, with one of four measures of its vapour.

    relative_humidity  the vapour's pressure over the saturation pressure, as 0.6 or "60 %"
    wet_bulb           a temperature
    dew_point          a temperature; T may be left out
    humidity_ratio     kg of vapour for each kg of dry air; T may be left out

    >>> round(humid_air("25 °C", "70 %").humidity_ratio, 5)
    0.01398
    >>> round(humid_air("29.4 °C", wet_bulb="23.9 °C").humidity_ratio, 4)
    0.0165
    """
    measures = (relative_humidity, humidity_ratio, wet_bulb, dew_point)
    needs_T = humidity_ratio is None and dew_point is None
    if sum(measure is not None for measure in measures) != 1 or (needs_T and T is None):
        raise ThermoError(
            tr(
                'Humid air needs either a temperature and a relative humidity, humid_air("25 °C", '
                '"60 %"), or one of wet_bulb, dew_point and humidity_ratio in place of that '
                'humidity, as in humid_air("25 °C", wet_bulb="20 °C"). The last two also work '
                "without T."
            )
        )
    pressure = atmosphere() if p is P_NORMAL else argument(p, pascals(p), "p")
    dry_bulb = None if T is None else argument(T, kelvins(T, "T"), "T_air")
    part, wet = part_for(tr("Humid air"), dry_bulb, pressure), None
    if humidity_ratio is not None:
        X = _humidity_ratio(humidity_ratio) * M_of(AIR) / M_of("H2O")
        X = step("X", X, "", tr(_PER_DRY_AIR), part, shown_in="Nm³/Nm³")
        y = X / (1 + X)
    else:
        phi: Term = 1.0
        if dew_point is not None:
            boiling = argument(dew_point, kelvins(dew_point, "dew_point"), "T_dew_air")
        elif wet_bulb is not None:
            boiling, wet = dry_bulb or 0, argument(wet_bulb, kelvins(wet_bulb, "wet_bulb"), "T_wet")
            phi = read(
                "phi", "", _chart(), part, _relative_humidity, T=boiling, T_wet=wet, p=pressure
            )
        else:
            share = as_fraction(relative_humidity, "relative_humidity")
            boiling, phi = dry_bulb or 0, argument(cast(Stated, relative_humidity), share, "phi")
        vapour = _partial_pressure(boiling, phi, float(pressure), part)
        X, y = (
            step("X", vapour / (pressure - vapour), "", tr(_PER_DRY_AIR), part, shown_in="Nm³/Nm³"),
            vapour / pressure,
        )
    y = step("y_H2O_air", y, "", tr("Share of vapour"), part)
    parts = {AIR: 1 - y, "H2O": y}
    air = HumidAir.of(
        GasFormulas(parts, "Nm³", "air", part, "_humid", "", True, pressure, dry_bulb, X)
    )
    air.given_wet_bulb = None if wet is None else float(wet)
    if not needs_T and dry_bulb is not None and float(dry_bulb) < T_CRITICAL:
        with recording(None):
            air.relative_humidity()  # refuses air below its dew point
    return air


def _partial_pressure(T: Term, phi: Term, p: float, part: Part | None) -> Term:
    """That of the vapour in air with the relative humidity phi, at p in Pa."""
    if is_always(phi, 1):
        vapour = vapour_pressure("p_vapour", T, part)
    else:
        is_dry = is_always(phi, 0) or (float(phi) == 0 and float(T) > T_CRITICAL)
        vapour = 0.0 if is_dry else phi * vapour_pressure("p_sat", T, part)
        vapour = step("p_vapour", vapour, "bar", tr("Pressure of the vapour"), part)
    if float(vapour) >= p:
        raise ThermoError(
            tr(
                "At {T} and {humidity:.4g} % humidity the vapour alone has {vapour:.4g} bar, which "
                "leaves no room for air at {p:.4g} bar. Give the humidity of the air before it is "
                "heated.",
                T=_celsius(float(T)),
                humidity=100 * float(phi),
                vapour=float(vapour) / 1e5,
                p=p / 1e5,
            )
        )
    return vapour


def _humidity_ratio(stated: Quantity | float | str) -> Term:
    ratio = as_number(stated, "", "humidity_ratio")
    if not 0 <= ratio <= 1:
        raise ThermoError(
            tr(
                "humidity_ratio = {ratio:g} is not that of air: it is the kg of vapour in a kg of "
                'dry air, near 0.01. For grams, write "10 g/kg".',
                ratio=ratio,
            )
        )
    return argument(stated, ratio, "humidity_ratio")


def _relative_humidity(dry: float, wet: float, p: float) -> float:
    """From the two bulbs in K. CoolProp's saturated air holds slightly more vapour than our ideal
    mixture, so the two exchange the relative humidity, which is 1 at saturation in both."""
    if abs(wet - dry) < 1e-6:
        return 1.0
    if wet > dry:
        raise ThermoError(
            tr(
                "wet_bulb = {wet} is above T = {T}, but evaporation can only cool the wet bulb. "
                "Check whether the two are swapped.",
                wet=_celsius(wet),
                T=_celsius(dry),
            )
        )
    try:
        near_freezing = abs(wet - ZERO_CELSIUS) < 2
        return _near_freezing(dry, wet, p) if near_freezing else _coolprop("R", dry, p, "B", wet)
    except ThermoError:
        lowest = _coolprop("B", dry, p, "R", 0.0)
        if abs(wet - lowest) < 1e-3:
            return 0.0
        raise ThermoError(
            tr(
                "No air at {T} and {p:.4g} bar has wet_bulb = {wet}: even dry air has {lowest}. "
                "Check both temperatures."
                if wet < lowest
                else "No air at {T} and {p:.4g} bar has wet_bulb = {wet}: it would hold no vapour, "
                "or almost no air. Check the temperatures and p.",
                T=_celsius(dry),
                p=p / 1e5,
                wet=_celsius(wet),
                lowest=_celsius(lowest),
            )
        ) from None


def _near_freezing(dry: float, wet: float, p: float) -> float:
    """The relative humidity from the balance of adiabatic saturation.

    Near 0 °C the same air has both a wet and a frozen bulb, and CoolProp accepts only one.
    """
    from CoolProp.CoolProp import HAProps_Aux, PropsSI

    if wet < ZERO_CELSIUS - 1e-9:
        h_water = HAProps_Aux("h_Ice", wet, p, 0)[0]
    else:
        h_water = PropsSI("H", "T", max(wet, ZERO_CELSIUS), "P", p, "IF97::Water")

    def balance(kelvin: float, phi: float) -> float:
        h, W = (_coolprop(output, kelvin, p, "R", phi) for output in ("Hda", "W"))
        return h - W * h_water

    saturated = balance(wet, 1.0)
    if balance(dry, 0.0) > saturated:
        raise ThermoError(tr("Even dry air has a warmer wet bulb."))
    return brenth(lambda phi: balance(dry, phi) - saturated, 0.0, 1.0)


def _coolprop(output: str, kelvin: float, p: float, measure: str, value: float) -> float:
    """One property from CoolProp's model of humid air, with its names and in SI units."""
    from CoolProp.CoolProp import HAPropsSI

    try:
        return HAPropsSI(output, "T", kelvin, "P", p, measure, value)
    except ValueError:
        raise ThermoError(
            tr(
                "This air at {T} and {p:.4g} bar is outside CoolProp's model of humid air, which "
                "ends at 350 °C, at 100 bar and at 94 % of vapour. Check the values.",
                T=_celsius(kelvin),
                p=p / 1e5,
            )
        ) from None


def _celsius(kelvin: float) -> str:
    return with_own_mark(f"{round(kelvin - ZERO_CELSIUS, 2):z.4g} °C")
