"""What a heat transfer calculation needs to know of a liquid."""

from functools import partial
from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import tr
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.brines import find_brine
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.fluid import describe
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import si_value
from thermokit.steps.tables import Table
from thermokit.steps.terms import argument, part_for, read, result
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.quantity import Quantity
from thermokit.values import Values

if TYPE_CHECKING:
    from CoolProp.CoolProp import AbstractState

_UNITS = {"rho": "kg/m**3", "cp": "kJ/(kg*K)", "mu": "Pa*s", "k": "W/(m*K)"}
_ROWS = tuple(T + ZERO_CELSIUS for T in (*range(-270, 100, 5), *range(100, 701, 10)))


def liquid_properties(fluid: str, T: Quantity | str) -> Values:
    """The density rho, specific heat cp, viscosity mu and conductivity k of a liquid.

    fluid  a fluid's name, for its saturated liquid, or a brine by mass: "20 % ethylene glycol"
    T      the temperature, with its unit

    >>> print(liquid_properties("water", "60 °C").cp)
    4.1851 kJ/kg/K
    """
    kelvin, called = si_value("T", T), str(getattr(fluid, "name", fluid))
    found, entry = _properties(fluid, kelvin, warns=True), argument(T, kelvin, "T")
    title = tr("Table of liquids, {fluid}", fluid=find_brine(called) or tr(called))
    table = Table(title, "Liquids", _ROWS, is_coarse=True, kind=called)
    part = part_for(tr("Properties of the liquid"), entry, called)
    ending = called if called.isalnum() else "liquid"

    def look_up(name: str, at: float) -> float:
        return (found if at == kelvin else _properties(fluid, at, warns=False))[name]

    return Values(
        {
            name: result(
                read(f"{name}_{ending}", unit, table, part, partial(look_up, name), T=entry), unit
            )
            for name, unit in _UNITS.items()
        }
    )


def _properties(fluid: str, kelvin: float, warns: bool) -> dict[str, float]:
    if isinstance(fluid, str) and (brine := find_brine(fluid)):
        return _read(brine.at(kelvin))
    model = find_fluid(fluid)
    point = model.flash(T=kelvin, x=0.0)
    lacking = ThermoError(
        tr(
            "CoolProp has no viscosity or conductivity for liquid {fluid} at {state}. Take them "
            "from a table, or choose another fluid.",
            fluid=tr(model.name),
            state=describe(T=kelvin),
        )
    )
    if not isinstance(model, RealFluid):
        raise lacking
    try:
        if not isinstance(model, Blend):
            return _read(model.update("QT", 0, point.T))
        found = _read(model.update("DmassT", 1 / point.v, point.T, "liquid"))
    except ValueError as error:
        raise lacking from error
    if warns:
        warn(
            tr(
                "CoolProp only estimates mu and k of {fluid} from its components, and they can be "
                "far from measured values. Compare them with the maker's tables.",
                fluid=model.name,
            )
        )
    return found


def _read(backend: "AbstractState") -> dict[str, float]:
    mu, k = backend.viscosity(), backend.conductivity()
    if not (mu > 0 and k > 0):
        raise ValueError("CoolProp gave no number")
    return {"rho": backend.rhomass(), "cp": backend.cpmass(), "mu": mu, "k": k}
