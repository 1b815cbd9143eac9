"""The steps of a fuel: from its composition to its atoms, its air and its heating value."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import isclose

from thermokit.properties.gases.compositions import Composition
from thermokit.properties.gases.fuels import Fuel, analysis_part
from thermokit.properties.gases.gas_notes import (
    AIR,
    GasNotes,
    M_of,
    atom_step,
    atoms_in,
    in_dry_air,
    printed,
    share_name,
    shares_of,
    spelled,
)
from thermokit.properties.gases.heating_values import dulong, molar_heating_value
from thermokit.properties.gases.mixtures import NM3_PER_KMOL, GasMixture
from thermokit.properties.gases.names import NAMED_SPECIES, atoms_of, find_species
from thermokit.properties.gases.species import molar_mass
from thermokit.properties.gases.vapour import latent_heat
from thermokit.steps.notes import Note, Part, Stated, Table, named_constant, reading
from thermokit.steps.origins import explanation, followed
from thermokit.steps.recording import record, recording
from thermokit.steps.terms import (
    argument,
    is_zero,
    number,
    part_for,
    product,
    quotient,
    step,
    total,
)
from thermokit.units.quantity import Quantity, make

_HEATING_VALUES = Table("Heating values", "Heating values")


@dataclass(eq=False)
class FuelNotes:
    shares: dict[str, Note]
    """The fractions of its species, or of the parts of its analysis."""
    stated_per: str
    """"kg" for mass fractions, and "Nm³" for mole fractions."""
    basis: str
    is_analysis: bool
    part: Part

    def __post_init__(self) -> None:
        self.shares = {name: share for name, share in self.shares.items() if not is_zero(share)}
        # Made now, so that these steps come first and in this order.
        for element in "CHONS":
            self.atoms(element)
        self.air_min()

    def _amounts(self) -> dict[str, Note]:
        """The amount of each species in one `stated_per` of fuel."""
        if self.stated_per == "Nm³":
            return self.shares
        shares = {"H2O" if n == "moisture" else n: w for n, w in self.shares.items() if n != "ash"}
        return {name: quotient(share, M_of(name)) for name, share in shares.items()}

    def _per_unit(self, value: Note) -> Note:
        """Convert a value for one `stated_per` of fuel to the value for one `basis`."""
        if self.basis == self.stated_per:
            return value
        return quotient(value, self.M()) if self.basis == "kg" else product(value, self.M())

    def _sum_of_shares(self) -> Note:
        """The plain number 1, unless the composition was kept as given."""
        whole = total(self.shares.values())
        return number(1) if isclose(whole.number, 1, rel_tol=1e-9) else whole

    def M(self) -> Note:
        return self.gas(self.stated_per).M()

    def gas(self, basis: str) -> GasNotes:
        amounts, whole = self._amounts(), sum(share.number for share in self.shares.values())
        if basis != self.stated_per:
            amounts = {name: self._per_unit(amount) for name, amount in amounts.items()}
        if (basis, self.stated_per) != ("Nm³", "Nm³"):
            unit, part = f"Nm³/{basis}", self.part
            amounts = {
                name: step(f"V_{spelled(name)}_fuel", amount, unit, printed(name), part, "Amount")
                for name, amount in amounts.items()
            }
        is_unit = basis == "Nm³" and isclose(whole, 1, rel_tol=1e-9)
        return GasNotes(amounts, basis, "fuel", self.part, is_unit=is_unit)

    def atoms(self, element: str) -> Note:
        amount = self._per_unit(atoms_in(self._amounts(), element))
        return atom_step(element, amount, self.basis, self.part)

    def share_of_atoms(self, element: str, count: int) -> Note:
        return quotient(self.atoms(element), number(count))

    def O2_min(self) -> Note:
        needed = [self.atoms("C"), self.share_of_atoms("H", 4), self.atoms("S")]
        oxygen = total(needed, less=[self.share_of_atoms("O", 2)])
        return step("O2_min", oxygen, f"Nm³/{self.basis}", "Stoichiometric oxygen", self.part)

    def air_min(self, y_O2: Note | None = None) -> Note:
        air, label = quotient(self.O2_min(), y_O2 or in_dry_air("O2")), "Stoichiometric air"
        part = None if y_O2 else self.part
        return step("V_air_min", air, f"Nm³/{self.basis}", label, part)

    def air_fuel_ratio(self) -> Note:
        ratio = quotient(product(self.air_min(), M_of(AIR)), self.unit_mass())
        return step("AFR_min", ratio, "", "Stoichiometric air, by mass", self.part)

    def mass(self) -> Note:
        if self.basis == "Nm³":
            return self.gas(self.basis).mass()
        return step("x_fuel", self._sum_of_shares(), "kg/kg", "Mass of the fuel", self.part)

    def unit_mass(self) -> Note:
        """What the results are divided by to be per kg."""
        if self.basis == "kg":
            return number(1)
        gas = self.gas(self.basis)
        return gas.M() if gas.is_unit else gas.mass()

    def w(self, name: str) -> Note:
        if self.is_analysis and name in self.shares:
            return self.shares[name]
        amounts = {} if self.is_analysis else self.gas(self.basis).parts
        mass = number(0)
        if name == "moisture":
            mass = product(amounts.get("H2O", number(0)), M_of("H2O"))
        elif name != "ash":
            dry = {species: n for species, n in amounts.items() if species != "H2O"}
            mass = product(
                atoms_in(dry, name) if "H2O" in amounts else self.atoms(name), M_of(name)
            )
        share = number(0) if self.is_analysis else quotient(mass, self.unit_mass())
        return step(f"w_{name}", share, "", name, self.part, "Mass fraction")

    def water(self) -> Note:
        water = product(self.share_of_atoms("H", 2), M_of("H2O"))
        return step("x_H2O", water, f"kg/{self.basis}", "Water from the fuel", self.part)

    def _heating_step(self, value: Note, higher: bool, label: str = "") -> Note:
        name, words = ("hhv", "Higher") if higher else ("lhv", "Lower")
        label = label or f"{words} heating value"
        return step(name, value, f"kJ/{self.basis}", label, part_for("Heating value", self.part))

    def heating_value(self, table: Mapping[str, Stated], higher: bool = False) -> Note:
        part = part_for("Heating value", self.part)
        if self.is_analysis:
            return self._heating_step(_dulong(self.shares), False, "Dulong's estimate")
        stated, terms = {find_species(name): value for name, value in table.items()}, []
        for name, amount in self._amounts().items():
            if name not in stated:
                terms.append(product(amount, _of_species(name, higher, part)))
                continue
            value = argument(stated[name], _name(name, higher), "Heating values")
            if not (isinstance(value.value, Quantity) and value.value.check("kJ/kg")):
                terms.append(product(amount, value))
            elif self.stated_per == "kg":
                terms.append(product(self.shares[name], value))
            else:
                terms.append(product(amount, M_of(name), value))
        return self._heating_step(self._per_unit(total(terms)), higher)

    def hhv(self) -> Note:
        heat = total([self.heating_value({}), product(self.water(), _latent_heat())])
        return self._heating_step(heat, higher=True)

    def heat_per_unit(self, value: Stated, name: str) -> Note:
        """A heat that is stated per kg or per amount, for one unit of this fuel."""
        heat = argument(value, name)
        is_per_kg = isinstance(heat.value, Quantity) and heat.value.check("kJ/kg")
        if self.is_analysis:
            return heat
        gas, whole = self.gas(self.basis), self._sum_of_shares()
        if whole is number(1) and is_per_kg == (self.basis == "kg"):
            return heat
        return quotient(product(heat, gas.M() if is_per_kg else number(1), gas.amount()), whole)


def _name(species: str, higher: bool) -> str:
    return f"{'hhv' if higher else 'lhv'}_{spelled(species)}"


def _latent_heat() -> Note:
    return named_constant("h_fg", make(latent_heat(), "kJ/kg"), "Latent heat of water at 25 °C")


def _dulong(masses: Mapping[str, Note]) -> Note:
    """Dulong's formula for these masses. Its coefficients are read from the function itself."""
    parts = dict.fromkeys(["C", "H", "O", "S", "moisture"], 0.0)
    w = dict.fromkeys(parts, number(0)) | dict(masses)

    def heat(name: str, mass: Note) -> Note:
        size = make(abs(dulong(parts | {name: 1})), "kJ/kg")
        return product(named_constant(f"q_{name}", size, "Dulong's formula"), mass)

    free_hydrogen = total([w["H"]], less=[quotient(w["O"], number(8))])
    gains = [heat("C", w["C"]), heat("H", free_hydrogen), heat("S", w["S"])]
    return total(gains, less=[heat("moisture", w["moisture"])])


def _of_species(species: str, higher: bool, part: Part) -> Note:
    """The heating value of one Nm³: from our table, or else by Dulong's formula."""
    atoms, name = atoms_of(species), _name(species, higher)
    if species not in NAMED_SPECIES:
        water = atoms.get("H", 0) / 2 * higher
        masses = {e: product(number(atoms.get(e, 0)), M_of(e)) for e in "CHOS"}
        heat = total([_dulong(masses), product(number(water), M_of("H2O"), _latent_heat())])
        return step(name, heat, "kJ/Nm³", "Dulong's estimate", part)
    molar = molar_heating_value(species, higher)
    if abs(molar) < 1e-6:
        return number(0)
    value = make(molar / NM3_PER_KMOL, "kJ/Nm³")
    return reading(name, value, _HEATING_VALUES, part, lambda: molar)


def notes_of(fuel: Fuel) -> FuelNotes:
    """One compound, or a fuel made before the record was opened, has constants as its shares."""
    if record().about(fuel) is None:
        with recording(None):
            if fuel.is_analysis:
                shares = fuel.analysis
            elif fuel.basis == "kg":
                shares = {name: n * molar_mass(name) for name, n in fuel.kmol.items()}
            else:
                shares = {name: n * NM3_PER_KMOL for name, n in fuel.kmol.items()}
        letter = "w" if fuel.basis == "kg" else "y"
        notes = {
            name: number(1)
            if isclose(share, 1) and len(shares) == 1
            else named_constant(share_name(letter, name, True), share, "Composition")
            for name, share in shares.items()
        }
        part = part_for(f"Fuel{f': {printed(*notes)}' if len(notes) == 1 else ''}", *notes.values())
        record().remember(fuel, FuelNotes(notes, fuel.basis, fuel.basis, fuel.is_analysis, part))
    return record().about(fuel)


def explain_fuel(fuel: Fuel, _: type, composition: Composition, *, as_given: bool = False) -> Fuel:
    identify = analysis_part if fuel.is_analysis else find_species
    part = part_for("Fuel", *map(id, composition.values()))
    shares = shares_of(
        composition, identify, "w" if fuel.basis == "kg" else "y", part, as_given, of_fuel=True
    )
    notes = FuelNotes(shares, fuel.basis, fuel.basis, fuel.is_analysis, part)
    return record().remember(fuel, notes)


def explain_per(other: Fuel, fuel: Fuel, unit: str) -> Fuel:
    return record().remember(other, replace(notes_of(fuel), basis=other.basis))


def explain_gas(gas: GasMixture, fuel: Fuel) -> GasMixture:
    return record().remember(gas, notes_of(fuel).gas(fuel.basis))


def explain_heating_value(
    value: Quantity, fuel: Fuel, table: Mapping[str, Stated] | None = None, *, higher: bool = False
) -> Quantity:
    return followed(notes_of(fuel).heating_value(table or {}, higher), value)


explain_M = explanation(notes_of, FuelNotes.M)
explain_mass = explanation(notes_of, FuelNotes.mass)
explain_atoms = explanation(notes_of, FuelNotes.atoms)
explain_analysis = explanation(notes_of, FuelNotes.w)
explain_O2_min = explanation(notes_of, FuelNotes.O2_min)
explain_air_min = explanation(notes_of, FuelNotes.air_min)
explain_air_fuel_ratio = explanation(notes_of, FuelNotes.air_fuel_ratio)
explain_water = explanation(notes_of, FuelNotes.water)
explain_hhv = explanation(notes_of, FuelNotes.hhv)
