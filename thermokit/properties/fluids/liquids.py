"""What a heat transfer calculation needs to know of a liquid."""

from thermokit.errors import ThermoError
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import state
from thermokit.units.quantity import Quantity, make
from thermokit.values import Values


def liquid_properties(fluid: str, T: Quantity | str) -> Values:
    """The density rho, specific heat cp, viscosity mu and conductivity k of saturated liquid.

    >>> print(liquid_properties("water", "60 °C").cp)
    4.1851 kJ/kg/K
    """
    liquid = state(fluid, T=T, x=0)
    lacking = ThermoError(
        f"CoolProp has no viscosity or conductivity for liquid {liquid.fluid.name} at {T}. Take "
        "them from a table, or choose another fluid."
    )
    if not isinstance(liquid.fluid, RealFluid):
        raise lacking
    try:
        backend = liquid.fluid.update("QT", 0, liquid.point.T)
        cp, mu, k = backend.cpmass(), backend.viscosity(), backend.conductivity()
    except ValueError as error:
        raise lacking from error
    return Values(
        {
            "rho": make(1 / liquid.point.v, "kg/m**3"),
            "cp": make(cp / 1000, "kJ/(kg*K)"),
            "mu": make(mu, "Pa*s"),
            "k": make(k, "W/(m*K)"),
        }
    )
