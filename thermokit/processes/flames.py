"""The adiabatic flame, with its products frozen or in chemical equilibrium."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import tr
from thermokit.processes.combustion import Reaction, air_ratio
from thermokit.processes.equilibrium import SPECIES, equilibrium, read_species
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.gas_formulas import GasFormulas, gas_constant, spelled, zero_celsius
from thermokit.properties.gases.mixtures import SI_PER_KMOL, GasMixture, dry_air, kelvins
from thermokit.properties.gases.species import (
    T_STANDARD,
    count_atoms,
    total_enthalpy,
    warn_if_extrapolated,
)
from thermokit.steps.notes import Note, Term, add, as_note
from thermokit.steps.recording import is_recording
from thermokit.steps.terms import argument, fixed, happens_to_be, is_named, part_for, result, step
from thermokit.steps.trials import trials
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.quantity import Quantity, temperature
from thermokit.units.si import from_si, si_factor


class Flame(NamedTuple):
    """The flame's temperature, and its gas for one unit of fuel."""

    T: Quantity
    gas: GasMixture

    @property
    def p(self) -> Quantity:
        """The pressure after burning."""
        return result(self.gas.pressure(None), "bar")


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
        raise ThermoError(tr("species lists the gases of an equilibrium. Add dissociation=True."))
    allowed = SPECIES if species is None else read_species(species)
    air = dry_air() if air is None else air
    supplied, water, flue = reaction.gases(ratio)
    unit, pressure = f"kJ/{fuel.basis}", air.pressure(p)
    T_ref = standard = fixed("T_ref", T_STANDARD, "°C", tr("Heating values hold at"))
    at_air, at_fuel = (
        standard if T is None else argument(T, kelvins(T, name), name)
        for name, T in (("T_air", T_air), ("T_fuel", T_fuel))
    )
    if heat_input is None:
        heat = _heating_value(fuel, lhv)
        if not happens_to_be(at_air, standard):
            warn_if_extrapolated(air.kmol, float(at_air))
            heat += supplied.enthalpy(at_air, T_ref)
        if not happens_to_be(at_fuel, standard):
            warn_if_extrapolated(fuel.gas.kmol, float(at_fuel))
            heat += fuel.gas.formulas.enthalpy(at_fuel, T_ref)
        if T_air is None and air.formulas.T and abs(float(air.formulas.T) - T_STANDARD) > 10:
            warn(
                tr(
                    "The air was described at {T:.4g} °C, but it enters this flame at 25 °C. Give "
                    "the temperature at which it enters as T_air=.",
                    T=float(air.formulas.T) - ZERO_CELSIUS,
                )
            )
    elif T_air is not None or T_fuel is not None or lhv is not None:
        raise ThermoError(
            tr(
                "heat_input already holds the heating value and the sensible heats. Give either "
                "it, or lhv, T_air and T_fuel."
            )
        )
    elif constant_volume:
        raise ThermoError(
            tr(
                "The volume of the vessel follows from the temperatures before burning, which "
                "heat_input does not give. Give lhv, T_air and T_fuel in its place."
            )
        )
    else:
        T_ref, heat = zero_celsius(), fuel.heat_per_unit(heat_input, "heat_input", "q_input")
    kilojoule = si_factor(unit)
    if float(heat) <= 0:
        raise ThermoError(
            tr(
                "The fuel and its air bring {heat:.4g} {unit}, so there is no flame. Check the "
                "heating value, and the fuel's moisture.",
                heat=float(heat) / kilojoule,
                unit=unit,
            )
        )
    part = part_for(tr("Flame"), heat)
    heat = heat if is_named(heat) else step("q_input", heat, unit, tr("Heat input"), part)
    pV: Term = 0.0
    if constant_volume:
        # A fuel known by its analysis is a solid or a liquid, whose volume is left out.
        gases = [(supplied, at_air), (water, standard)]
        gases += [] if fuel.is_analysis else [(fuel.gas.formulas, at_fuel)]
        pV = gas_constant() * sum(gas.amount() * T for gas, T in gases)
        pV = step("pV_before", pV, unit, tr("pV before burning"), part)
    # The reactants hold the enthalpy of their fully burnt products, plus the heat released.
    products = GasMixture.of(flue)
    energy = total_enthalpy(products.kmol, float(T_ref)) + (float(heat) - float(pV)) / kilojoule
    if dissociation:
        volume = 1000 * float(pV) / kilojoule / float(pressure) if constant_volume else None
        atoms = count_atoms(products.kmol)
        found = equilibrium(
            atoms, energy, float(pressure), float(ratio), species=allowed, volume=volume
        )
        T, flue = _by_computer(*found, fuel.basis, q=heat, air=supplied.amount(), p=pressure)
    else:
        reaction.require_oxygen(ratio)
        T = root = products.temperature_at(energy, internal=constant_volume)
        if not constant_volume:
            T = flue.temperature(root, heat, T_ref, "T_adiabatic")
        elif is_recording():
            T = _in_closed_vessel(root, flue, flue.enthalpy(T_ref) + heat - pV)
    if constant_volume:
        after = pressure * flue.amount() * gas_constant() * T / pV
        pressure = step("p_after", after, "bar", tr("Pressure after burning"), None)
    if heat_input is None and lhv is None and fuel.lhv_is_estimate:
        estimate = float(_heating_value(fuel, None)) / kilojoule
        warn(
            tr(
                "This flame uses a heating value of {estimate:.0f} {unit}, which is an estimate by "
                "Dulong's formula. Give a measured value, or this one, as lhv=.",
                estimate=estimate,
                unit=unit,
            )
        )
    return Flame(result(T, "°C"), GasMixture.of(replace(flue, pressure=pressure)))


def _heating_value(fuel: Fuel, stated: Quantity | str | None) -> Term:
    """That of one unit of fuel. Warns of a stated one that does not fit."""
    if stated is not None:
        fits, text = fuel.compare_heating_value(stated)
        if not fits:
            warn(text)
        return fuel.heat_per_unit(stated, "lhv")
    return fuel.formulas.heating_value({})


def _in_closed_vessel(root: float, flue: GasFormulas, energy: Term) -> Note:
    def internal_energy(T: Note) -> Term:
        U = flue.enthalpy(T) - flue.amount() * gas_constant() * T
        return step("U_flue", U, unit, tr("Internal energy"), None)

    unit = f"kJ/{flue.basis}"
    target = step(
        "U_end", energy, unit, tr("Internal energy to be reached"), part_for(tr("Flame"), energy)
    )
    return trials("T_adiabatic", temperature(root), internal_energy, target)


def _by_computer(
    kelvin: float, kmol: dict[str, float], basis: str, **known: Term
) -> tuple[Term, GasFormulas]:
    """The temperature and the gas of an equilibrium, for which a working has no formula."""
    part = part_for(tr("Chemical equilibrium"), *known.values())

    def computed(name: str, number: float, unit: str, column: str = "") -> Term:
        if not is_recording():
            return number
        inputs = {slot: as_note(term) for slot, term in known.items()}
        label = tr("This step needs a computer")
        return add(
            Note("trial", from_si(number, unit), name, label, inputs, part=part, column=column),
            number,
        )

    T, unit = computed("T_equilibrium", kelvin, "°C"), f"Nm³/{basis}"
    parts = {
        gas: computed(
            f"V_{spelled(gas)}_eq", n * SI_PER_KMOL[basis], unit, tr("Amounts, by computer")
        )
        for gas, n in kmol.items()
    }
    return T, GasFormulas(parts, basis, "flue", part, ending="_eq")
