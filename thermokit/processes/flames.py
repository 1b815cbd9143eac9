"""The adiabatic flame, with its products frozen or in chemical equilibrium."""

from collections.abc import Iterable
from typing import NamedTuple

from thermokit.errors import ThermoError, warn
from thermokit.processes.combustion import Reaction, air_ratio
from thermokit.processes.equilibrium import SPECIES, equilibrium, read_species
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.humid import HumidAir
from thermokit.properties.gases.mixtures import GasMixture, dry_air, kelvins, pascals
from thermokit.properties.gases.nasa import GAS_CONSTANT
from thermokit.properties.gases.species import T_STANDARD, count_atoms, total_enthalpy
from thermokit.steps.recording import noted
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.quantity import Quantity, temperature

_STANDARD = temperature(T_STANDARD)


class Flame(NamedTuple):
    """The flame's temperature, and its gas for one unit of fuel."""

    T: Quantity
    gas: GasMixture

    @property
    def p(self) -> Quantity:
        """The pressure after burning."""
        return self.gas.p.to("bar")


@noted("processes.combustion_steps:explain_flame")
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
    p: Quantity | str | None = None,
    dissociation: bool = False,
    species: Iterable[str] | None = None,
    constant_volume: bool = False,
) -> Flame:
    """The temperature, gas and pressure after a fuel burns with no loss of heat.

    excess_air_ratio  the air supplied over the stoichiometric air
    air, steam        as in `burn`
    T_air, T_fuel     25 °C unless given. Steam enters at 25 °C
    lhv               a lower heating value, per kg or per amount, in place of the fuel's own
    heat_input        all the heat of one unit of fuel and its air, counted from 0 °C, in place
                      of T_air, T_fuel and lhv
    p                 the pressure before burning: that of the air, or 1 atm, unless given
    dissociation      True for chemical equilibrium. The mixture may then be rich
    species           the only gases that the equilibrium may hold, such as ["CO2", "CO", ...]
    constant_volume   True for a closed, rigid vessel

    >>> methane = Fuel.by_formula("CH4")
    >>> [round(adiabatic_flame(methane, dissociation=d).T.magnitude) for d in (False, True)]
    [2326, 2225]
    """
    reaction, ratio = Reaction(fuel, air, steam, 0.0), air_ratio(excess_air_ratio)
    if species is not None and not dissociation:
        raise ThermoError("species lists the gases of an equilibrium. Add dissociation=True.")
    allowed = SPECIES if species is None else read_species(species)
    pressure = pascals((dry_air() if air is None else air).p if p is None else p)
    supplied = GasMixture.from_kmol(reaction.air(ratio), fuel.basis)
    air_kelvin = T_STANDARD if T_air is None else kelvins(T_air, "T_air")
    fuel_kelvin = T_STANDARD if T_fuel is None else kelvins(T_fuel, "T_fuel")
    if heat_input is None:
        T_ref, heat = T_STANDARD, supplied.enthalpy(temperature(air_kelvin), _STANDARD).magnitude
        if abs(fuel_kelvin - T_STANDARD) > 1e-9:
            heat += fuel.gas.enthalpy(temperature(fuel_kelvin), _STANDARD).magnitude
        heat += _heating_value(fuel, lhv)
    elif T_air is not None or T_fuel is not None or lhv is not None:
        raise ThermoError(
            "heat_input already holds the heating value and the sensible heats. Give either it, "
            "or lhv, T_air and T_fuel."
        )
    elif constant_volume:
        raise ThermoError(
            "The volume of the vessel follows from the temperatures before burning, which "
            "heat_input does not give. Give lhv, T_air and T_fuel in its place."
        )
    else:
        T_ref, heat = ZERO_CELSIUS, fuel.heat_per_unit(heat_input, "heat_input")
    if heat <= 0:
        raise ThermoError(
            f"The fuel and its air bring {heat:.4g} kJ/{fuel.basis}, so there is no flame. Check "
            "the heating value, and the fuel's moisture."
        )
    # The reactants hold the enthalpy of their fully burnt products, plus the heat released.
    kmol = reaction.products(ratio) if dissociation else reaction.flue(ratio)
    energy, volume = total_enthalpy(kmol, T_ref) + heat, None
    if constant_volume:
        # A fuel known by its analysis is a solid or a liquid, whose volume is left out.
        pV = GAS_CONSTANT * (
            sum(supplied.kmol.values()) * air_kelvin
            + (0 if fuel.is_analysis else sum(fuel.kmol.values())) * fuel_kelvin
            + reaction.steam["H2O"] * T_STANDARD
        )
        energy, volume = energy - pV / 1000, pV / pressure
    if dissociation:
        atoms = count_atoms(kmol)
        T, kmol = equilibrium(atoms, energy, pressure, ratio, species=allowed, volume=volume)
    else:
        T = GasMixture.from_kmol(kmol, fuel.basis).temperature_at(energy, internal=constant_volume)
    if volume is not None:
        pressure = sum(kmol.values()) * GAS_CONSTANT * T / volume
    own_kelvin = air.kelvin if isinstance(air, HumidAir) else None
    if heat_input is None and T_air is None and own_kelvin and abs(own_kelvin - T_STANDARD) > 10:
        warn(
            f"The air was described at {own_kelvin - ZERO_CELSIUS:.4g} °C, but it enters this "
            "flame at 25 °C. Give the temperature at which it enters as T_air=."
        )
    if heat_input is None and lhv is None and fuel.lhv_is_estimate:
        warn(
            f"This flame uses a heating value of {fuel.lhv_kJ:.0f} kJ/{fuel.basis}, which is an "
            "estimate by Dulong's formula. Give a measured value, or this one, as lhv=."
        )
    return Flame(temperature(T), GasMixture.from_kmol(kmol, fuel.basis, [pressure]))


def _heating_value(fuel: Fuel, stated: Quantity | str | None) -> float:
    """The heating value in kJ for one unit of fuel. Warns of a stated one that does not fit."""
    if stated is None:
        return fuel.lhv_kJ
    fits, text = fuel.compare_heating_value(stated)
    if not fits:
        warn(text)
    return fuel.heat_per_unit(stated, "lhv")
