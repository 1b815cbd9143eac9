"""Water vapour in a gas: its saturation pressure, over ice too, and its latent heat."""

from collections.abc import Callable
from functools import cache
from typing import Any

from fluids.numerics import brenth

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.printed_tables import interpolated
from thermokit.properties.fluids.state_steps import saturation_table
from thermokit.properties.gases.species import T_STANDARD
from thermokit.steps.notes import Note, Part, Term
from thermokit.steps.terms import read
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS

T_TRIPLE, T_CRITICAL, _T_COLDEST = 273.16, 647.0, 150.0


def saturation_pressure(T: float) -> float:
    """Water's vapour pressure in Pa: over the liquid, or over ice below the triple point."""
    if T > T_CRITICAL:
        raise ThermoError(
            tr(
                "At {T:.4g} °C water cannot condense, so a relative humidity means nothing. Give "
                "it at the temperature of the air before heating, or give a humidity ratio.",
                T=T - ZERO_CELSIUS,
            )
        )
    if T > T_TRIPLE:
        return find_fluid("water", None).flash(T=T, x=1).p
    from CoolProp.CoolProp import HAProps_Aux

    return HAProps_Aux("p_ws", T, ATMOSPHERE, 0)[0]


def condensing_temperature(p_vapour: float) -> float:
    """The dew point in K of vapour at this partial pressure; below 0 °C, its frost point."""
    if p_vapour > saturation_pressure(T_TRIPLE) * 1.0001:
        return find_fluid("water", None).flash(p=p_vapour, x=1).T
    if p_vapour <= saturation_pressure(_T_COLDEST):
        raise ThermoError(
            tr(
                "This gas holds no water vapour, so it has no dew point. Water comes from hydrogen "
                "or moisture in the fuel, or from humid air."
            )
        )
    return brenth(lambda T: saturation_pressure(T) - p_vapour, _T_COLDEST, T_TRIPLE + 0.01)


def vapour_pressure(name: str, T: Term, part: Part | None) -> Term:
    return _from_table(name, "p", "bar", saturation_pressure, part, T=T)


def dew_point(name: str, p_vapour: Term, part: Part | None) -> Term:
    return _from_table(name, "T", "°C", condensing_temperature, part, p=p_vapour)


def _from_table(
    name: str,
    column: str,
    unit: str,
    look_up: Callable[[float], float],
    part: Part | None,
    **entry: Term,
) -> Term:
    water: Any = find_fluid("water", None)
    found = read(name, unit, saturation_table(water), part, look_up, **entry)
    if isinstance(found, Note):
        ((letter, number),) = ((letter, float(term)) for letter, term in entry.items())
        found.column = column
        found.interpolate = lambda: interpolated(
            water, water.flash(**{letter: number}, x=1), f"{letter}x"
        )
    return found


@cache
def latent_heat() -> float:
    """The latent heat of water in kJ/kg at 25 °C, where heating values are defined."""
    liquid, vapour = (find_fluid("water", None).flash(T=T_STANDARD, x=x) for x in (0, 1))
    return (vapour.h - liquid.h) / 1000
