"""The formulas of a gas mixture: its amounts and shares, and its enthalpy from mean specific heats.

They give plain SI numbers, or while a record is open, the steps of a working.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import isclose

from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_as, tr_later
from thermokit.properties.gases.names import atoms_of, with_subscripts
from thermokit.properties.gases.nasa import GAS_CONSTANT, POLYNOMIALS
from thermokit.properties.gases.species import molar_mass, polynomials
from thermokit.properties.gases.vapour import dew_point
from thermokit.steps.notes import Part, Term, is_always
from thermokit.steps.recording import is_recording
from thermokit.steps.tables import Table
from thermokit.steps.terms import fixed, happens_to_be, is_named, part_for, read, step, subscript
from thermokit.steps.trials import trials
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.quantity import temperature

AIR = "air"
"""Dry air counts as one gas, as it does in the tables."""
IN_DRY_AIR = {"O2": 0.21, "N2": 0.79}
FLUE_GASES = ("CO2", "CO", "SO2", "H2O", "O2", "N2", "Ar", "He")
_ROWS = tuple(T + ZERO_CELSIUS for T in (-25, 0, 25, 50, *range(100, 4701, 100)))
_NOUNS = {
    ("air", ""): tr_later("air"),
    ("air", "_dry"): tr_later("dry air"),
    ("air", "_humid"): tr_later("humid air"),
    ("flue", ""): tr_later("flue gas"),
    ("flue", "_dry"): tr_later("dry flue gas"),
    ("fuel", ""): tr_later("fuel"),
    ("fuel", "_dry"): tr_later("dry fuel"),
    ("gas", ""): tr_later("gas"),
    ("gas", "_dry"): tr_later("dry gas"),
    ("steam", ""): tr_later("steam"),
    ("steam", "_dry"): tr_later("dry steam"),
}
_ELEMENTS = {
    "C": tr_later("Carbon"),
    "H": tr_later("Hydrogen"),
    "O": tr_later("Oxygen"),
    "N": tr_later("Nitrogen"),
    "S": tr_later("Sulphur"),
}
_PER_AMOUNT = "kJ/(Nm³*K)"
_ENTHALPY = tr_later("Enthalpy of the {gas}")
_SPECIFIC_HEAT = tr_later("Specific heat of the {gas}")


@cache
def spelled(species: str) -> str:
    """A species as part of a step's name."""
    return re.sub(r"\W", "", species.replace(".", "p"))


def printed(species: str) -> str:
    return with_subscripts(species) if species.isalnum() else species


@cached_words
def _table(mean: bool) -> Table:
    title = tr("Mean specific heats" if mean else "Specific heats of gases")
    return Table(title, "Specific heats of gases", _ROWS, kind="mean" if mean else "true")


def _fractions(gas: str) -> dict[str, float]:
    return IN_DRY_AIR if gas == AIR else {gas: 1.0}


def M_of(gas: str) -> Term:
    M = sum(y * molar_mass(species) for species, y in _fractions(gas).items())
    return fixed(f"M_{spelled(gas)}", M / 1000, "kg/kmol", tr("Molar masses"))


def in_dry_air(species: str) -> Term:
    y = IN_DRY_AIR.get(species)
    return fixed(f"y_{species}_air", y, "", tr("Dry air, by volume")) if y else 0.0


def gas_constant() -> Term:
    return fixed("R_u", GAS_CONSTANT / 1000, "kJ/(kmol K)", tr("Molar gas constant"))


def atmosphere() -> Term:
    return fixed("p_atm", ATMOSPHERE, "Pa", tr("Standard atmosphere"))


def zero_celsius() -> Term:
    return fixed("T_0", ZERO_CELSIUS, "°C", tr("Enthalpies are counted from"))


def atoms_in(amounts: Mapping[str, Term], element: str) -> Term:
    return sum(atoms_of(species).get(element, 0) * n for species, n in amounts.items())


def elements_in(species: Mapping[str, object]) -> list[str]:
    return list(dict.fromkeys([*"CHONS", *(e for name in species for e in atoms_of(name))]))


def atom_step(element: str, amount: Term, basis: str, part: Part | None, ending: str = "") -> Term:
    label = tr(_ELEMENTS[element]) if element in _ELEMENTS else element
    return step(element + ending, amount, f"Nm³/{basis}", label, part, tr("Atoms"))


def _specific_heat(gas: str, T: Term, part: Part | None, mean: bool) -> Term:
    """For one mol. The table gives the mean from 0 °C for a Nm³, and the value at T for a kg."""
    T_0, mixed = ZERO_CELSIUS, [(y, polynomials(s)) for s, y in _fractions(gas).items()]
    per = 1.0 if mean else M_of(gas)

    def look_up(kelvin: float) -> float:
        if mean and abs(kelvin - T_0) > 1e-6:
            molar = sum(y * (data.h(kelvin) - data.h(T_0)) for y, data in mixed) / (kelvin - T_0)
        else:
            molar = sum(y * data.cp(kelvin) for y, data in mixed)
        return molar / 1000 / float(per)

    name = f"cp{'_mean' * mean}_{spelled(gas)}{subscript(T, without=gas)}"
    unit = _PER_AMOUNT if mean else "kJ/(kg*K)"
    return per * read(name, unit, _table(mean), part, look_up, T=T)


@dataclass(eq=False)
class GasFormulas:
    """Those of one mixture. Its steps are named from `name`, `which` and `ending`."""

    parts: dict[str, Term]
    """The amount of each species, and of AIR, in one `basis`."""
    basis: str
    name: str
    part: Part | None
    which: str = ""
    """Such as "_dry"."""
    ending: str = ""
    """Such as "_min"."""
    is_unit: bool = False
    """Whether the amounts are mole fractions, which add up to 1."""
    pressure: Term | None = None
    T: Term | None = None
    X: Term | None = None
    """Of humid air: its vapour over its dry air, by volume."""

    def as_numbers(self) -> GasFormulas:
        if not is_recording():
            return self
        parts: dict[str, Term] = {gas: float(amount) for gas, amount in self.parts.items()}
        p, T = (term and float(term) for term in (self.pressure, self.T))
        return replace(self, parts=parts, part=None, pressure=p, T=T, X=None)

    def as_constants(self) -> GasFormulas:
        """For a gas that was made before the record was opened."""
        if not is_recording():
            return self
        letter, unit = ("y", "") if self.is_unit else ("V", f"Nm³/{self.basis}")
        label, parts = tr("Composition of the {gas}", gas=self.words), dict(self.parts)
        for gas, n in self._present.items() if len(self._present) > self.is_unit else ():
            parts[gas] = fixed(f"{letter}_{spelled(gas)}", float(n), unit, label)
        p = self.pressure and fixed("p", float(self.pressure), "Pa", tr("Pressure"))
        T = self.T and fixed("T_air", float(self.T), "°C", tr("Temperature of the air"))
        return replace(self, parts=parts, part=Part(self.words.capitalize()), pressure=p, T=T)

    @cached_property
    def _present(self) -> dict[str, Term]:
        return {gas: amount for gas, amount in self.parts.items() if not is_always(amount, 0)}

    @property
    def is_air(self) -> bool:
        return AIR in self.parts and self._present.keys() <= {AIR, "H2O"}

    @property
    def tag(self) -> str:
        return self.name + self.which.replace("_humid", "") + self.ending

    @property
    def words(self) -> str:
        return tr(_NOUNS.get((self.name, self.which)) or _NOUNS[self.name, ""])

    def _of(self, letter: str, species: str, which: str = "") -> str:
        owner = "" if self.name in ("flue", "gas") else f"_{self.name}"
        return f"{letter}_{spelled(species)}{owner}{which.replace('_humid', '')}{self.ending}"

    def _step(self, name: str, term: Term, unit: str, label: str, column: str = "") -> Term:
        """A term becomes a step. What is a step already stays as it is."""
        column *= self.name == "flue"
        return term if is_named(term) else step(name, term, unit, label, self.part, column)

    def _label(self, species: str) -> str:
        return printed(species) if self.name == "flue" else self._within(species)

    def _within(self, species: str) -> str:
        return tr("{species} in the {gas}", species=printed(species), gas=self.words)

    @cached_property
    def species(self) -> dict[str, Term]:
        """The amounts, with the dry air as its oxygen and nitrogen."""
        air = {name: in_dry_air(name) * self.parts[AIR] for name in IN_DRY_AIR if AIR in self.parts}
        return air | {name: air.get(name, 0) + n for name, n in self.parts.items() if name != AIR}

    def amount_of(self, species: str) -> Term:
        name, amount = self._of("V", species), self.species.get(species, 0.0)
        return self._step(name, amount, f"Nm³/{self.basis}", self._label(species), tr("Amounts"))

    def amount(self) -> Term:
        if self.is_unit:
            return 1.0
        is_wet = self.name == "flue" and self.which != "_dry"
        label = tr("Wet flue gas") if is_wet else self.words.capitalize()
        name, amount = f"V_{self.name}{self.which}{self.ending}", sum(self.parts.values())
        return self._step(name, amount, f"Nm³/{self.basis}", label)

    def y(self, species: str) -> Term:
        is_dry_air = list(self._present) == [AIR]
        share = in_dry_air(species) if is_dry_air else self.species.get(species, 0) / self.amount()
        column = (
            tr("Shares of the dry gas") if self.which == "_dry" else tr("Shares of the wet gas")
        )
        return self._step(
            self._of("y", species, self.which), share, "", self._label(species), column
        )

    def _mass(self) -> Term:
        return sum(amount * M_of(gas) for gas, amount in self._present.items())

    def mass(self) -> Term:
        name = f"{'rho' if self.is_unit else 'x'}_{self.tag}"
        label = tr(
            "Normal density of the {gas}" if self.is_unit else "Mass of the {gas}", gas=self.words
        )
        return step(name, self._mass(), f"kg/{self.basis}", label, self.part)

    def M(self) -> Term:
        if len(self._present) == 1:
            return M_of(*self._present)
        M = self._mass() / self.amount()
        return self._step(
            f"M_{self.tag}", M, "kg/kmol", tr("Molar mass of the {gas}", gas=self.words)
        )

    def w(self, species: str) -> Term:
        share = self.y(species) * M_of(species) / self.M()
        name = self._of("w", species, self.which).replace("_fuel", "")
        return step(name, share, "", printed(species), self.part, tr("Mass fractions"))

    def atoms(self, element: str) -> Term:
        amount = atoms_in(self.species, element)
        return atom_step(element, amount, self.basis, self.part, f"_{self.tag}")

    def only(self, names: list[str], which: str) -> GasFormulas:
        has_air = AIR in self.parts and IN_DRY_AIR.keys() <= set(names)
        amounts = self.parts if has_air else self.species
        parts = {gas: amounts.get(gas, 0.0) for gas in [AIR] * has_air + names}
        is_unit = self.is_unit and self._present.keys() <= parts.keys()
        return replace(self, parts=parts, which=which, is_unit=is_unit, X=None)

    @cached_property
    def dry(self) -> GasFormulas:
        return self.only([name for name in self.species if name != "H2O"], "_dry")

    def vapour_over_dry_gas(self) -> Term:
        return self.parts.get("H2O", 0.0) / self.dry.amount() if self.X is None else self.X

    def humidity_ratio(self) -> Term:
        ratio = self.vapour_over_dry_gas() * M_of("H2O") / self.dry.M()
        return step("humidity_ratio", ratio, "", tr("Vapour by mass"), self.part, shown_in="kg/kg")

    def _name_at(self, letter: str, T: Term) -> str:
        return f"{letter}_{self.tag}{subscript(T, without=self.name)}"

    def _part_at(self, title: str, *temperatures: Term) -> Part | None:
        if getattr(temperatures[0], "trial", 0) or not is_recording():
            return None
        gas = self._within(self.which[1:]) if self.which[1:] in self.parts else self.words
        return part_for(tr(title, gas=gas), *temperatures)

    def volume(self, T: Term, p: Term) -> Term:
        volume, label = (
            self.amount() * gas_constant() * T / p,
            tr("Volume of the {gas}", gas=self.words),
        )
        return step(self._name_at("v", T), volume, f"m³/{self.basis}", label, self.part)

    def dew_point(self, p: Term) -> Term:
        y, ending = self.y("H2O"), "_air" * (self.name == "air") + self.ending
        part = part_for(tr("Dew point of the {gas}", gas=self.words), y, p)
        vapour = step(f"p_H2O{ending}", y * p, "bar", tr("Partial pressure"), part)
        return dew_point(f"T_dew{ending}", vapour, part)

    def _heat_capacity(self, T: Term, part: Part | None, mean: bool = True) -> Term:
        gases = ((g, n) for g, n in self._present.items() if float(n) or g in POLYNOMIALS)
        return sum(amount * _specific_heat(gas, T, part, mean) for gas, amount in gases)

    def enthalpy(self, T: Term, T_ref: Term | None = None) -> Term:
        """Above 0 °C, or above T_ref."""
        letter, unit, T_0 = "h" if self.is_unit else "H", f"kJ/{self.basis}", zero_celsius()
        if T_ref is not None and not happens_to_be(T_ref, T_0):
            rise, part = (
                self.enthalpy(T) - self.enthalpy(T_ref),
                self._part_at(_ENTHALPY, T, T_ref),
            )
            return step(
                self._name_at("q", T), rise, unit, tr_as("of two enthalpies", "Difference"), part
            )
        part = self._part_at(_ENTHALPY, T)
        heat = 0.0 if happens_to_be(T, T_0) else self._heat_capacity(T, part) * (T - T_0)
        return step(self._name_at(letter, T), heat, unit, tr("Enthalpy above 0 °C"), part)

    def cp(self, T: Term) -> Term:
        part = self._part_at(_SPECIFIC_HEAT, T)
        cp = self._heat_capacity(T, part, mean=False) / self.amount()
        return step(self._name_at("cp", T), cp, _PER_AMOUNT, tr("Specific heat"), part)

    def mean_cp(self, T: Term, T_ref: Term) -> Term:
        if happens_to_be(T_ref, zero_celsius()):
            part = self._part_at(_SPECIFIC_HEAT, T)
            cp = self._heat_capacity(T, part) / self.amount()
        elif isclose(T, T_ref, abs_tol=1e-3):
            return self.cp(T)
        else:
            cp, part = self.enthalpy(T, T_ref) / (self.amount() * (T - T_ref)), None
        name = self._name_at("cp_mean", T)
        return cp if is_named(cp) else step(name, cp, _PER_AMOUNT, tr("Mean specific heat"), part)

    def temperature(self, root: float, heat: Term, T_ref: Term, name: str = "T") -> Term:
        """The trials that lead to `root`, at which the gas holds `heat` above T_ref."""
        if not is_recording():
            return root
        if not happens_to_be(T_ref, zero_celsius()):
            label, unit = tr("Enthalpy to be reached"), f"kJ/{self.basis}"
            part = self._part_at(_ENTHALPY, T_ref)
            heat = step(f"H_{self.tag}_end", self.enthalpy(T_ref) + heat, unit, label, part)
        return trials(name, temperature(root), self.enthalpy, heat)
