"""Humid air: its vapour from any usual reading, and its wet bulb and enthalpy from CoolProp."""

from fluids.numerics import brenth

from thermokit.errors import ThermoError
from thermokit.properties.gases.mixtures import (
    NM3_PER_KMOL,
    P_NORMAL,
    GasMixture,
    dry_air,
    kelvins,
    pascals,
)
from thermokit.properties.gases.species import molar_mass
from thermokit.properties.gases.vapour import T_CRITICAL, saturation_pressure
from thermokit.steps.recording import noted
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity, make, temperature

_ROUNDING = 1e-7


class HumidAir(GasMixture):
    """What `humid_air` returns: a gas mixture that also knows its temperature.

    Give one of its methods a temperature T for the same air, heated or cooled at its pressure.
    """

    def __init__(self, y_vapour: float, kelvin: float | None, p: float, wet: float | None) -> None:
        dry = {name: n * (1 - y_vapour) for name, n in dry_air().kmol.items()}
        self.kmol, self.basis = dry | {"H2O": y_vapour / NM3_PER_KMOL}, "Nm³"
        self.kelvin, self._given_wet_bulb, self.pressures = kelvin, wet, frozenset([p])

    @property
    @noted("properties.gases.humid_steps:explain_T")
    def T(self) -> Quantity:
        """The dry-bulb temperature."""
        if self.kelvin is None:
            raise ThermoError('This air was given no temperature. Give one, such as T="25 °C".')
        return temperature(self.kelvin)

    @noted("properties.gases.humid_steps:explain_relative_humidity")
    def relative_humidity(self, T: Quantity | str | None = None) -> float:
        """The vapour's partial pressure over the saturation pressure, from 0 to 1."""
        kelvin = self._dry_bulb(T)
        phi = self.y("H2O") * self.p.magnitude / saturation_pressure(kelvin)
        if phi > 1 + _ROUNDING:
            raise ThermoError(
                f"At {_celsius(kelvin)} this air is below its dew point, "
                f"{_celsius(self.dew_point().magnitude)}, so it cannot hold all its vapour. The "
                'air that is left is saturated: humid_air(T, "100 %").'
            )
        return min(phi, 1.0)

    @noted("properties.gases.humid_steps:explain_wet_bulb")
    def wet_bulb(self, T: Quantity | str | None = None) -> Quantity:
        """The temperature of adiabatic saturation; below 0 °C, over ice."""
        kelvin, phi = self._dry_bulb(T), self.relative_humidity(T)
        if kelvin == self.kelvin and self._given_wet_bulb is not None:
            return temperature(self._given_wet_bulb)  # near 0 °C, CoolProp may find the other one
        if phi > 1 - _ROUNDING:
            return temperature(kelvin)
        return temperature(_coolprop("B", kelvin, self.p.magnitude, "R", phi))

    @noted("properties.gases.humid_steps:explain_enthalpy")
    def enthalpy_per_kg_dry_air(self, T: Quantity | str | None = None) -> Quantity:
        """The enthalpy with latent heat, counted from dry air and liquid water at 0 °C."""
        if self._dry_bulb(T) < T_CRITICAL:
            self.relative_humidity(T)  # refuses air below its dew point
        h = _coolprop("Hda", self._dry_bulb(T), self.p.magnitude, "W", self.humidity_ratio)
        return make(h / 1000, "kJ/kg")

    def _dry_bulb(self, T: Quantity | str | None) -> float:
        return kelvins(self.T if T is None else T, "T")


@noted("properties.gases.humid_steps:explain_humid_air")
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
            'Humid air needs either a temperature and a relative humidity, humid_air("25 °C", '
            '"60 %"), or one of wet_bulb, dew_point and humidity_ratio in place of that humidity, '
            'as in humid_air("25 °C", wet_bulb="20 °C"). The last two also work without T.'
        )
    pressure, wet = pascals(p), None
    if humidity_ratio is not None:
        y = _vapour_fraction_of_ratio(as_number(humidity_ratio, "", "humidity_ratio"))
    elif dew_point is not None:
        y = _vapour_fraction(kelvins(dew_point, "dew_point"), 1.0, pressure)
    elif wet_bulb is not None:
        wet = kelvins(wet_bulb, "wet_bulb")
        phi = _relative_humidity(kelvins(T, "T"), wet, pressure)
        y = _vapour_fraction(kelvins(T, "T"), phi, pressure)
    else:
        phi = as_fraction(relative_humidity, "relative_humidity")
        y = _vapour_fraction(kelvins(T, "T"), phi, pressure)
    kelvin = None if T is None else kelvins(T, "T")
    air = HumidAir(y, kelvin, pressure, wet)
    if not needs_T and kelvin is not None and kelvin < T_CRITICAL:
        air.relative_humidity()  # refuses air below its dew point
    return air


def _vapour_fraction(kelvin: float, phi: float, p: float) -> float:
    """The mole fraction of vapour in air with the relative humidity phi, at p in Pa."""
    p_vapour = phi * saturation_pressure(kelvin) if phi else 0.0
    if p_vapour >= p:
        raise ThermoError(
            f"At {_celsius(kelvin)} and {100 * phi:.4g} % humidity the vapour alone has "
            f"{p_vapour / 1e5:.4g} bar, which leaves no room for air at {p / 1e5:.4g} bar. Give "
            "the humidity of the air before it is heated."
        )
    return p_vapour / p


def _vapour_fraction_of_ratio(ratio: float) -> float:
    if not 0 <= ratio <= 1:
        raise ThermoError(
            f"humidity_ratio = {ratio:g} is not that of air: it is the kg of vapour in a kg "
            'of dry air, near 0.01. For grams, write "10 g/kg".'
        )
    vapour = ratio * dry_air().M.magnitude / molar_mass("H2O")
    return vapour / (1 + vapour)


def _relative_humidity(dry: float, wet: float, p: float) -> float:
    """From the two bulbs in K. CoolProp's saturated air holds slightly more vapour than our ideal
    mixture, so the two exchange the relative humidity, which is 1 at saturation in both."""
    if abs(wet - dry) < 1e-6:
        return 1.0
    if wet > dry:
        raise ThermoError(
            f"wet_bulb = {_celsius(wet)} is above T = {_celsius(dry)}, but evaporation can only "
            "cool the wet bulb. Check whether the two are swapped."
        )
    try:
        near_freezing = abs(wet - ZERO_CELSIUS) < 2
        return _near_freezing(dry, wet, p) if near_freezing else _coolprop("R", dry, p, "B", wet)
    except ThermoError:
        lowest = _coolprop("B", dry, p, "R", 0.0)
        if abs(wet - lowest) < 1e-3:
            return 0.0
        reason = (
            f"even dry air has {_celsius(lowest)}. Check both temperatures"
            if wet < lowest
            else "it would hold no vapour, or almost no air. Check the temperatures and p"
        )
        raise ThermoError(
            f"No air at {_celsius(dry)} and {p / 1e5:.4g} bar has wet_bulb = {_celsius(wet)}: "
            f"{reason}."
        ) from None


def _near_freezing(dry: float, wet: float, p: float) -> float:
    """The relative humidity from the balance of adiabatic saturation.

    Near 0 °C the same air has both a wet and a frozen bulb, and CoolProp accepts only one.
    """
    # The enthalpy in J/kg of the bulb's water or ice, counted from the liquid at the triple point.
    rise, frozen = wet - 273.16, wet < ZERO_CELSIUS - 1e-9
    h_water = 2100 * rise - 333_444 + p / 917 if frozen else 4220 * rise + p / 1000

    def balance(kelvin: float, phi: float) -> float:
        h, W = (_coolprop(output, kelvin, p, "R", phi) for output in ("Hda", "W"))
        return h - W * h_water

    saturated = balance(wet, 1.0)
    if balance(dry, 0.0) > saturated:
        raise ThermoError("Even dry air has a warmer wet bulb.")
    return brenth(lambda phi: balance(dry, phi) - saturated, 0.0, 1.0)


def _coolprop(output: str, kelvin: float, p: float, measure: str, value: float) -> float:
    """One property from CoolProp's model of humid air, with its names and in SI units."""
    from CoolProp.CoolProp import HAPropsSI

    try:
        return HAPropsSI(output, "T", kelvin, "P", p, measure, value)
    except ValueError:
        raise ThermoError(
            f"This air at {_celsius(kelvin)} and {p / 1e5:.4g} bar is outside CoolProp's model of "
            "humid air, which ends at 350 °C, at 100 bar and at 94 % of vapour. Check the values."
        ) from None


def _celsius(kelvin: float) -> str:
    return f"{round(kelvin - ZERO_CELSIUS, 2):z.4g} °C"
