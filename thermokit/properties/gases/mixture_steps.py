"""The step that each property or method of a gas mixture adds to a working."""

from math import isclose

from thermokit.properties.gases.compositions import Composition
from thermokit.properties.gases.gas_notes import (
    SATURATION,
    GasNotes,
    gas_constant,
    notes_of,
    shares_of,
    spelled,
    zero_celsius,
)
from thermokit.properties.gases.mixtures import T_NORMAL, GasMixture
from thermokit.properties.gases.names import find_species
from thermokit.properties.gases.vapour import condensing_temperature
from thermokit.steps.notes import Note, Part, Stated, reading
from thermokit.steps.origins import explanation, followed
from thermokit.steps.recording import record
from thermokit.steps.terms import (
    argument,
    number,
    part_for,
    product,
    quotient,
    step,
    subscript,
    total,
)
from thermokit.units.quantity import Quantity


def explain_mixture(_: None, gas: GasMixture, composition: Composition | str) -> None:
    if not isinstance(composition, str):
        part = Part("Gas")
        shares = shares_of(composition, find_species, "y", part)
        record().remember(gas, GasNotes(shares, gas.basis, "gas", part, is_unit=True))


def explain_from_amounts(gas: GasMixture, _: type, amounts: Composition) -> GasMixture:
    parts: dict[str, Note] = {}
    for typed, value in amounts.items():
        name = find_species(typed)
        amount = argument(value, f"V_{spelled(name)}", "Composition of the gas")
        parts[name] = total([parts.get(name, number(0)), amount])
    return record().remember(gas, GasNotes(parts, gas.basis, "gas", Part("Gas")))


def explain_only(part: GasMixture, gas: GasMixture, *_: str) -> GasMixture:
    which = "".join(f"_{spelled(name)}" for name in part.kmol)
    return record().remember(part, notes_of(gas).only(list(part.kmol), which))


def explain_dry(part: GasMixture, gas: GasMixture) -> GasMixture:
    return record().remember(part, notes_of(gas).dry())


def explain_sum(both: GasMixture, gas: GasMixture, other: GasMixture) -> GasMixture:
    two = notes_of(gas), notes_of(other)
    parts = {
        name: total(notes.parts[name] for notes in two if name in notes.parts)
        for name in two[0].parts | two[1].parts
    }
    notes = GasNotes(parts, both.basis, "gas", Part("The gases together"))
    if both.pressures and isclose(min(both.pressures), max(both.pressures)):
        notes.pressure = two[0].pressure or two[1].pressure
    return record().remember(both, notes)


def explain_item(value: Quantity, gas: GasMixture, species: str) -> Quantity:
    return followed(notes_of(gas).amount_of(_known_as(gas, species)), value)


def _known_as(gas: GasMixture, species: str) -> str:
    return species if species in gas.kmol else find_species(species)


def explain_y(value: float, gas: GasMixture, species: str) -> float:
    return followed(notes_of(gas).y(_known_as(gas, species)), value)


def explain_volume(
    value: Quantity, gas: GasMixture, T: Stated, p: Stated | None = None
) -> Quantity:
    notes, hot = notes_of(gas), argument(T, "T")
    volume = quotient(product(notes.amount(), gas_constant(), hot), notes.p(p))
    name, label = f"v_{notes.tag}", f"Volume of the {notes.words}"
    name += subscript(hot, without=notes.name)
    return followed(step(name, volume, f"m³/{gas.basis}", label, notes.part), value)


def _reference(T_ref: Stated) -> Note:
    return zero_celsius() if T_ref is T_NORMAL else argument(T_ref, "T_ref")


def explain_enthalpy(
    value: Quantity, gas: GasMixture, T: Stated, T_ref: Stated = T_NORMAL
) -> Quantity:
    return followed(notes_of(gas).enthalpy(argument(T, "T"), _reference(T_ref)), value)


def explain_temperature(
    value: Quantity, gas: GasMixture, enthalpy: Stated, T_ref: Stated = T_NORMAL
) -> Quantity:
    heat = argument(enthalpy, "q_in")
    return followed(notes_of(gas).temperature(value, heat, _reference(T_ref)), value)


def explain_cp(value: Quantity, gas: GasMixture, T: Stated) -> Quantity:
    return followed(notes_of(gas).cp(argument(T, "T")), value)


def explain_mean_cp(
    value: Quantity, gas: GasMixture, T: Stated, T_ref: Stated = T_NORMAL
) -> Quantity:
    return followed(notes_of(gas).mean_cp(argument(T, "T"), _reference(T_ref)), value)


def explain_dew_point(value: Quantity, gas: GasMixture, p: Stated | None = None) -> Quantity:
    notes = notes_of(gas)
    y, pressure = notes.y("H2O"), notes.p(p)
    part = part_for(f"Dew point of the {notes.words}", y, pressure)
    ending = "_air" * (notes.name == "air") + notes.ending
    vapour = step(f"p_H2O{ending}", product(y, pressure), "bar", "Partial pressure", part)
    dew = reading(f"T_dew{ending}", value, SATURATION, part, condensing_temperature, p=vapour)
    return followed(dew, value)


explain_p = explanation(notes_of, GasNotes.p)
explain_amount = explanation(notes_of, GasNotes.amount)
explain_mass = explanation(notes_of, GasNotes.mass)
explain_M = explanation(notes_of, GasNotes.M)
explain_mole_fractions = explanation(notes_of, GasNotes.y)
explain_mass_fractions = explanation(notes_of, GasNotes.w)
explain_atoms = explanation(notes_of, GasNotes.atoms)
explain_humidity_ratio = explanation(notes_of, GasNotes.humidity_ratio)
