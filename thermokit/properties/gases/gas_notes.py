"""The notes of a gas mixture: its amounts and shares, and its enthalpy from mean specific heats."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from math import isclose

from thermokit.properties.gases.compositions import Composition
from thermokit.properties.gases.mixtures import (
    NM3_PER_KMOL,
    P_NORMAL,
    T_NORMAL,
    GasMixture,
    dry_air,
)
from thermokit.properties.gases.names import atoms_of
from thermokit.properties.gases.nasa import GAS_CONSTANT
from thermokit.properties.gases.species import molar_mass, polynomials
from thermokit.steps.notes import Note, Part, Stated, Table, named_constant, reading
from thermokit.steps.recording import record, recording
from thermokit.steps.terms import (
    argument,
    is_zero,
    number,
    part_for,
    product,
    quotient,
    step,
    subscript,
    term,
    total,
)
from thermokit.steps.trials import trials
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.quantity import Quantity, make
from thermokit.units.si import from_si

AIR = "air"
"""Dry air counts as one gas, as it does in the tables."""
FLUE_GASES = ("CO2", "CO", "SO2", "H2O", "O2", "N2", "Ar", "He")
SATURATION = Table("Saturation table", "Saturation tables", 2)
_MEAN_CP = Table("Mean specific heats", "Specific heats of gases", 100)
_TRUE_CP = Table("Specific heats of gases", "Specific heats of gases", 100)
_ELEMENTS = {"C": "Carbon", "H": "Hydrogen", "O": "Oxygen", "N": "Nitrogen", "S": "Sulphur"}
_LOW_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def spelled(species: str) -> str:
    """A species as part of a step's name."""
    return re.sub(r"\W", "", species.replace(".", "p"))


def printed(species: str) -> str:
    return species.translate(_LOW_DIGITS) if species.isalnum() else species


def _fractions(gas: str) -> dict[str, float]:
    with recording(None):
        return dry_air().mole_fractions if gas == AIR else {gas: 1.0}


def M_of(gas: str) -> Note:
    M = sum(y * molar_mass(species) for species, y in _fractions(gas).items())
    return named_constant(f"M_{spelled(gas)}", make(M, "kg/kmol"), "Molar masses")


def in_dry_air(species: str) -> Note:
    y = _fractions(AIR).get(species)
    return named_constant(f"y_{species}_air", y, "Dry air, by volume") if y else number(0)


def gas_constant() -> Note:
    return named_constant("R_u", make(GAS_CONSTANT / 1e3, "kJ/(kmol K)"), "Molar gas constant")


def atmosphere() -> Note:
    return named_constant("p_atm", P_NORMAL, "Standard atmosphere")


def zero_celsius() -> Note:
    return named_constant("T_0", T_NORMAL, "Enthalpies are counted from")


def share_name(letter: str, species: str, of_fuel: bool) -> str:
    """y_CH4, but y_CO2_fuel for a gas that the flue gas may hold too."""
    is_shared = of_fuel and letter == "y" and species in FLUE_GASES
    return f"{letter}_{spelled(species)}{'_fuel' * is_shared}"


def amount_heading(basis: str, words: str = "Amount") -> str:
    """A ratio of amounts is shown with no unit, so its column's heading gives one."""
    return words + ", in Nm³ per Nm³ of fuel" * (basis == "Nm³")


def shares_of(
    composition: Composition,
    identify: Callable[[object], str],
    letter: str,
    part: Part,
    as_given: bool = False,
    of_fuel: bool = False,
) -> dict[str, Note]:
    """The notes of a composition's fractions, scaled as `read_composition` scales them."""
    names = {identify(typed): value for typed, value in composition.items()}
    symbols = {name: share_name(letter, name, of_fuel) for name in names}
    shares = {name: argument(names[name], symbols[name], "Composition") for name in names}
    whole = total(shares.values())
    usual = number(100 if whole.number > 1.5 else 1)
    if as_given or isclose(whole.number, usual.number, rel_tol=1e-9):
        whole = usual
    else:
        whole = step(f"{letter}_sum", whole, "", "Sum of the shares", part)
    for name, share in shares.items():
        if share.kind in ("given", "constant"):
            share.symbol = share.symbol or symbols[name] + "_given" * (whole is not number(1))
        if whole is not number(1):
            scaled = quotient(share, whole)
            shares[name] = step(symbols[name], scaled, "", printed(name), part, "Fraction")
    return shares


def atom_step(element: str, amount: Note, basis: str, part: Part, ending: str = "") -> Note:
    label = _ELEMENTS.get(element, element)
    column = "Atoms" if ending else amount_heading(basis, "Atoms")
    return step(element + ending, amount, f"Nm³/{basis}", label, part, column)


def atoms_in(amounts: Mapping[str, Note], element: str) -> Note:
    return total(product(number(atoms_of(s).get(element, 0)), n) for s, n in amounts.items())


def _specific_heat(gas: str, T: Note, mean: bool) -> Note:
    """The table's value at T, or its mean from 0 °C."""
    T_0, mixed = ZERO_CELSIUS, [(y, polynomials(s)) for s, y in _fractions(gas).items()]

    def molar(kelvin: float) -> float:
        if mean and abs(kelvin - T_0) > 1e-6:
            return sum(y * (data.h(kelvin) - data.h(T_0)) for y, data in mixed) / (kelvin - T_0)
        return sum(y * data.cp(kelvin) for y, data in mixed)

    # The table gives mean values per Nm³, and true values per kg.
    divisor, unit = (1e3, "kJ/(Nm³*K)") if mean else (1e3 * M_of(gas).number, "kJ/(kg*K)")
    name = f"cp{'_mean' * mean}_{spelled(gas)}{subscript(T, without=gas)}"
    value = from_si(molar(T.number) / divisor, unit)
    table = _MEAN_CP if mean else _TRUE_CP
    return reading(name, value, table, None, lambda kelvin: molar(kelvin) / divisor, T=T)


@dataclass(eq=False)
class GasNotes:
    """The notes of one mixture. Its steps are named from `name`, `which` and `ending`."""

    parts: dict[str, Note]
    """The amount of each species, and of AIR."""
    basis: str
    name: str
    part: Part
    which: str = ""
    """Such as "_dry"."""
    ending: str = ""
    """Such as "_min"."""
    is_unit: bool = False
    """Whether the amounts are mole fractions, which add up to 1."""
    pressure: Note | None = None
    T: Note | None = None
    X: Note | None = None
    """Of humid air: its vapour over its dry air, by volume."""

    def __post_init__(self) -> None:
        self.parts = {gas: amount for gas, amount in self.parts.items() if not is_zero(amount)}

    @property
    def tag(self) -> str:
        return self.name + self.which.replace("_humid", "") + self.ending

    @property
    def words(self) -> str:
        noun = "flue gas" if self.name == "flue" else self.name
        return {"_dry": "dry ", "_humid": "humid "}.get(self.which, "") + noun

    def _of(self, letter: str, species: str, which: str = "") -> str:
        owner = "" if self.name in ("flue", "gas") else f"_{self.name}"
        return f"{letter}_{spelled(species)}{owner}{which.replace('_humid', '')}{self.ending}"

    def _step(self, name: str, value: Note, unit: str, label: str, column: str = "") -> Note:
        """A term becomes a step. What is a step already stays as it is."""
        if value.name or value.called:
            return value
        return step(name, value, unit, label, self.part, column if self.name == "flue" else "")

    def species(self) -> dict[str, Note]:
        """The amounts as terms, with the dry air as its oxygen and nitrogen."""
        found = {name: n for name, n in self.parts.items() if name != AIR}
        for name in ("O2", "N2") if AIR in self.parts else ():
            of_air = product(in_dry_air(name), self.parts[AIR])
            found[name] = total([of_air, found.get(name, number(0))])
        return found

    def amount_of(self, species: str) -> Note:
        amount, name = self.species().get(species, number(0)), self._of("V", species)
        label = printed(species) + f" in the {self.words}" * (self.name != "flue")
        return self._step(name, amount, f"Nm³/{self.basis}", label, amount_heading(self.basis))

    def amount(self) -> Note:
        if self.is_unit:
            return number(1)
        amount, label = total(self.parts.values()), self.words.capitalize()
        label = "Wet flue gas" if label == "Flue gas" else label
        name = f"V_{self.name}{self.which}{self.ending}"
        return self._step(name, amount, f"Nm³/{self.basis}", label, amount_heading(self.basis))

    def y(self, species: str) -> Note:
        if list(self.parts) == [AIR]:
            share = in_dry_air(species)
        else:
            share = quotient(self.species().get(species, number(0)), self.amount())
        label = printed(species) + f" in the {self.words}" * (self.name != "flue")
        column = f"Share of the {'dry' if self.which == '_dry' else 'wet'} gas"
        return self._step(self._of("y", species, self.which), share, "", label, column)

    def _mass(self) -> Note:
        return total(product(amount, M_of(gas)) for gas, amount in self.parts.items())

    def mass(self) -> Note:
        letter, label = ("rho", "Normal density") if self.is_unit else ("x", "Mass")
        mass = self._mass()
        if mass.name:  # written out, so that the line shows the change of unit
            mass = term("1*M", M=mass)
        unit, label = f"kg/{self.basis}", f"{label} of the {self.words}"
        return step(f"{letter}_{self.tag}", mass, unit, label, self.part)

    def M(self) -> Note:
        if len(self.parts) == 1:
            return M_of(*self.parts)
        M = quotient(self._mass(), self.amount())
        return self._step(f"M_{self.tag}", M, "kg/kmol", f"Molar mass of the {self.words}")

    def w(self, species: str) -> Note:
        share = quotient(product(self.y(species), M_of(species)), self.M())
        name, label = self._of("w", species, self.which), printed(species)
        name = name.replace("_fuel", "")
        return step(name, share, "", label, self.part, "Mass fraction")

    def atoms(self, element: str) -> Note:
        amount = atoms_in(self.species(), element)
        return atom_step(element, amount, self.basis, self.part, f"_{self.tag}")

    def only(self, names: list[str], which: str) -> GasNotes:
        has_air = {"O2", "N2"} <= set(names)
        amounts = self.parts if has_air else self.species()
        parts = {gas: n for gas, n in amounts.items() if gas in names or gas == AIR}
        is_unit = self.is_unit and parts == self.parts
        return replace(self, parts=parts, which=which, is_unit=is_unit, X=None)

    def dry(self) -> GasNotes:
        return self.only([name for name in self.species() if name != "H2O"], "_dry")

    def vapour_over_dry_gas(self) -> Note:
        return self.X or quotient(self.parts.get("H2O", number(0)), self.dry().amount())

    def humidity_ratio(self) -> Note:
        ratio = quotient(product(self.vapour_over_dry_gas(), M_of("H2O")), self.dry().M())
        return step("humidity_ratio", ratio, "", "Vapour by mass", self.part)

    def p(self, given: Stated | None = None) -> Note:
        return (self.pressure or atmosphere()) if given is None else argument(given, "p")

    def _name_at(self, letter: str, T: Note) -> str:
        return f"{letter}_{self.tag}{subscript(T, without=self.name)}"

    def _heat_capacity(self, T: Note, part: Part | None, mean: bool = True) -> Note:
        terms = []
        for gas, amount in self.parts.items():
            cp = _specific_heat(gas, T, mean)
            cp.part = cp.part or part
            terms.append(product(amount, cp) if mean else product(amount, M_of(gas), cp))
        return total(terms)

    def _part_at(self, T: Note, what: str = "Enthalpy") -> Part | None:
        return None if T.trial else part_for(f"{what} of the {self.words}", T)

    def enthalpy(self, T: Note, T_ref: Note | None = None) -> Note:
        """Above 0 °C, or above T_ref."""
        letter, unit = "h" if self.is_unit else "H", f"kJ/{self.basis}"
        if T_ref is not None and not isclose(T_ref.number, ZERO_CELSIUS):
            rise = total([self.enthalpy(T)], less=[self.enthalpy(T_ref)])
            part = None if T.trial else part_for(f"Enthalpy of the {self.words}", T, T_ref)
            return step(self._name_at("q", T), rise, unit, "Difference", part)
        part, span = self._part_at(T), term("T - T_0", T=T, T_0=zero_celsius())
        heat = product(self._heat_capacity(T, part), span)
        heat = number(0) if abs(span.number) < 1e-9 else heat
        return step(self._name_at(letter, T), heat, unit, "Enthalpy above 0 °C", part)

    def cp(self, T: Note) -> Note:
        part = self._part_at(T, "Specific heat")
        cp = quotient(self._heat_capacity(T, part, mean=False), self.amount())
        return step(self._name_at("cp", T), cp, "kJ/(Nm³*K)", "Specific heat", part)

    def mean_cp(self, T: Note, T_ref: Note) -> Note:
        if abs(T.number - T_ref.number) < 1e-3:
            return self.cp(T)
        if isclose(T_ref.number, ZERO_CELSIUS):
            part = self._part_at(T, "Specific heat")
            cp = quotient(self._heat_capacity(T, part), self.amount())
        else:
            rise, part = self.enthalpy(T, T_ref), None
            cp = quotient(rise, product(self.amount(), term("a - b", a=T, b=T_ref)))
        if cp.name:
            return cp
        return step(self._name_at("cp_mean", T), cp, "kJ/(Nm³*K)", "Mean specific heat", part)

    def temperature(self, root: Quantity, heat: Note, T_ref: Note, name: str = "T") -> Note:
        """Where the gas holds `heat` above T_ref, found by trial."""
        start = self.enthalpy(T_ref)
        if not is_zero(start):
            label, unit = "Enthalpy to be reached", f"kJ/{self.basis}"
            heat = step(f"H_{self.tag}_end", total([start, heat]), unit, label, start.part)
        return trials(name, root, self.enthalpy, heat)


def notes_of(gas: GasMixture) -> GasNotes:
    """A gas that was made before the record was opened has constants as its amounts."""
    if record().about(gas) is None:
        amounts = {name: n * NM3_PER_KMOL for name, n in gas.kmol.items() if n}
        is_unit = gas.basis == "Nm³" and isclose(sum(amounts.values()), 1)
        air = _fractions(AIR)
        if "O2" in amounts and isclose(amounts.get("N2", 0) / amounts["O2"], air["N2"] / air["O2"]):
            amounts[AIR] = amounts.pop("O2") + amounts.pop("N2")
        name = "air" if AIR in amounts and set(amounts) <= {AIR, "H2O"} else "gas"

        def fixed(species: str, amount: float) -> Note:
            if is_unit and len(amounts) == 1:
                return number(1)
            symbol = f"{'y' if is_unit else 'V'}_{spelled(species)}"
            value = amount if gas.basis == "Nm³" else make(amount, "Nm³/kg")
            return named_constant(symbol, value, f"Composition of the {name}")

        parts = {species: fixed(species, amount) for species, amount in amounts.items()}
        notes = GasNotes(parts, gas.basis, name, Part(name.capitalize()), is_unit=is_unit)
        notes.which = "_humid" * (name == "air" and "H2O" in parts)
        if len(gas.pressures) == 1:
            notes.pressure = named_constant("p", make(max(gas.pressures), "Pa"), "Pressure")
        record().remember(gas, notes)
    return record().about(gas)
