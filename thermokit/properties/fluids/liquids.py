"""What a heat transfer calculation needs to know of a liquid."""

from typing import TYPE_CHECKING

from thermokit.errors import ThermoError, warn
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.brines import find_brine
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import si_value, state
from thermokit.steps.recording import noted
from thermokit.units.quantity import Quantity, make
from thermokit.values import Values

if TYPE_CHECKING:
    from CoolProp.CoolProp import AbstractState


@noted("properties.fluids.liquid_steps:explain_liquid")
def liquid_properties(fluid: str, T: Quantity | str) -> Values:
    """The density rho, specific heat cp, viscosity mu and conductivity k of a liquid.

    fluid  a fluid's name, for its saturated liquid, or a brine by mass: "20 % ethylene glycol"
    T      the temperature, with its unit

    >>> print(liquid_properties("water", "60 °C").cp)
    4.1851 kJ/kg/K
    """
    if isinstance(fluid, str) and (brine := find_brine(fluid)):
        return _read(brine.at(si_value("T", T)))
    liquid = state(fluid, T=T, x=0)
    lacking = ThermoError(
        f"CoolProp has no viscosity or conductivity for liquid {liquid.fluid.name} at {T}. Take "
        "them from a table, or choose another fluid."
    )
    if not isinstance(liquid.fluid, RealFluid):
        raise lacking
    model, point = liquid.fluid, liquid.point
    try:
        if not isinstance(model, Blend):
            return _read(model.update("QT", 0, point.T))
        found = _read(model.update("DmassT", 1 / point.v, point.T, "liquid"))
    except ValueError as error:
        raise lacking from error
    warn(
        f"CoolProp only estimates mu and k of {model.name} from its components, and they can be "
        "far from measured values. Compare them with the maker's tables."
    )
    return found


def _read(backend: "AbstractState") -> Values:
    cp, mu, k = backend.cpmass(), backend.viscosity(), backend.conductivity()
    if not (mu > 0 and k > 0):
        raise ValueError("CoolProp gave no number")
    return Values(
        {
            "rho": make(backend.rhomass(), "kg/m**3"),
            "cp": make(cp / 1000, "kJ/(kg*K)"),
            "mu": make(mu, "Pa*s"),
            "k": make(k, "W/(m*K)"),
        }
    )
