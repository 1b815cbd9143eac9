"""The adiabatic flame, with its products frozen or in chemical equilibrium."""

import threading
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from thermokit.errors import ThermoError, warn
from thermokit.processes.combustion import Reaction, air_ratio, burn
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.mixtures import (
    ATMOSPHERE,
    T_HIGHEST,
    ZERO_CELSIUS,
    GasMixture,
    kelvins,
    pascals,
)
from thermokit.properties.gases.nasa import GRAPHITE, POLYNOMIALS
from thermokit.properties.gases.species import T_STANDARD, atoms_of, count_atoms, total_enthalpy
from thermokit.units.quantity import Quantity, make

_STANDARD = make(T_STANDARD, "K")
_SPECIES = "CO2 SO2 H2O O2 N2 Ar He CO H2 OH NO H O N C S HO2 NO2 SO S2 SH H2S COS CH4 NH3 HCN"
# Colder than this, nothing reacts fast enough to reach an equilibrium.
_T_COLDEST = 300.0
_PHASE_IN_USE = threading.Lock()


class Flame(NamedTuple):
    """The flame's temperature, and its gas for one unit of fuel."""

    T: Quantity
    gas: GasMixture


def adiabatic_flame(
    fuel: Fuel,
    excess_air_ratio: float | str = 1.0,
    *,
    air: GasMixture | None = None,
    steam: Quantity | float | str = 0.0,
    T_air: Quantity | str | None = None,
    T_fuel: Quantity | str | None = None,
    lhv: Quantity | str | None = None,
    heat_input: Quantity | str | None = None,
    p: Quantity | str = ATMOSPHERE,
    dissociation: bool = False,
) -> Flame:
    """The flame whose gas holds the heating value and the reactants' sensible heat.

    Air, fuel and steam enter at 25 °C unless T_air or T_fuel says otherwise. `heat_input`
    replaces those and `lhv`: it is all that one unit of fuel brings, counted from 0 °C.
    With `dissociation` the gas is in equilibrium at p, and the mixture may be rich.

    >>> methane = Fuel.by_formula("CH4")
    >>> [round(adiabatic_flame(methane, dissociation=d).T.magnitude) for d in (False, True)]
    [2326, 2225]
    """
    reaction, ratio = Reaction(fuel, air, steam, 0.0), air_ratio(excess_air_ratio)
    if heat_input is None:
        T_ref, heat = _STANDARD, _heat_above_standard(fuel, lhv, T_fuel)
        if T_air is not None:
            supplied = GasMixture.from_kmol(reaction.air(ratio), fuel.basis)
            heat += supplied.enthalpy(make(kelvins(T_air, "T_air"), "K"), T_ref).magnitude
    elif T_air is None and T_fuel is None and lhv is None:
        T_ref, heat = ZERO_CELSIUS, fuel.heat_per_unit(heat_input, "heat_input")
    else:
        raise ThermoError(
            "heat_input already holds the heating value and the sensible heats. Give either it, "
            "or lhv, T_air and T_fuel."
        )
    if heat <= 0:
        raise ThermoError(
            f"The fuel and its air bring {heat:.4g} kJ/{fuel.basis}, so there is no flame. Check "
            "the heating value, and the fuel's moisture."
        )
    if not dissociation:
        flue = burn(fuel, ratio, air=air, steam=steam).flue
        return Flame(flue.temperature(make(heat, f"kJ/{fuel.basis}"), T_ref), flue)
    # The reactants hold the enthalpy of their fully burnt products, plus the heat released.
    products = reaction.products(ratio)
    enthalpy = total_enthalpy(products, T_ref.magnitude) + heat
    T, kmol = equilibrium(count_atoms(products), enthalpy, pascals(p), ratio)
    return Flame(make(T, "K"), GasMixture.from_kmol(kmol, fuel.basis))


def _heat_above_standard(fuel: Fuel, lhv: Any, T_fuel: Any) -> float:
    heat = fuel.lhv.magnitude if lhv is None else fuel.heat_per_unit(lhv, "lhv")
    if lhv is not None:
        fits, text = fuel.compare_heating_value(lhv)
        if not fits:
            warn(text)
    if T_fuel is not None:
        heat += fuel.gas.enthalpy(make(kelvins(T_fuel, "T_fuel"), "K"), _STANDARD).magnitude
    return heat


def equilibrium(
    atoms: Mapping[str, float], enthalpy: float, p: float, ratio: float
) -> tuple[float, dict[str, float]]:
    """The temperature and the kmol of each gas, for these atoms with this enthalpy in kJ."""
    too_rich = ThermoError(
        f"excess_air_ratio = {ratio:g} is so rich that soot forms or the flame goes out, and this "
        "model holds only gases. Give more air."
    )
    if atoms["O"] <= atoms["C"]:
        raise too_rich
    with _PHASE_IN_USE:
        gas = _phase()
        gas.TPX = 2000, p, {element: n for element, n in atoms.items() if n > 0}
        mass = gas.mean_molecular_weight * sum(atoms.values())
        try:
            gas.equilibrate("TP")
            gas.HP = 1000 * enthalpy / mass, p
            gas.equilibrate("HP")
            found = _T_COLDEST <= gas.T <= T_HIGHEST
        except _cantera().CanteraError:
            found = False
        if ratio < 1 and (not found or _deposits_carbon(gas)):
            raise too_rich
        if not found:
            raise ThermoError(
                f"This flame has no equilibrium between {_T_COLDEST:g} K and {T_HIGHEST:g} K. "
                "Check the heating value, the excess air and the pressure."
            )
        total = mass / gas.mean_molecular_weight
        return gas.T, {name: float(y * total) for name, y in gas.mole_fraction_dict().items()}


def _deposits_carbon(gas: Any) -> bool:
    """Whether carbon would be more stable as graphite than it is in the gas."""
    gibbs = GRAPHITE.h(gas.T) - gas.T * GRAPHITE.s(gas.T)
    return bool(gas["C"].X[0] > 0 and gas["C"].chemical_potentials[0] > gibbs)


def _cantera() -> Any:
    try:
        import cantera
    except ImportError:
        raise ThermoError(
            "Chemical equilibrium needs Cantera, which cannot be imported here. Install it, or "
            "use dissociation=False."
        ) from None
    return cantera


@cache
def _phase() -> Any:
    cantera, species = _cantera(), []
    for name in _SPECIES.split():
        T_min, T_middle, T_max, cold, hot = POLYNOMIALS[name]
        species.append(cantera.Species(name, atoms_of(name)))
        species[-1].thermo = cantera.NasaPoly2(T_min, T_max, 101325, [T_middle, *hot, *cold])
    return cantera.Solution(thermo="ideal-gas", species=species)
