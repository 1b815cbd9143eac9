"""The formulas of a fuel: from its composition to its atoms, its air and its heating value.

They give plain SI numbers, or while a record is open, the steps of a working.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import isclose
from typing import NamedTuple

from thermokit.language.sentences import tr
from thermokit.properties.gases.compositions import share_name
from thermokit.properties.gases.gas_formulas import (
    AIR,
    GasFormulas,
    M_of,
    atom_step,
    atoms_in,
    elements_in,
    in_dry_air,
    printed,
    spelled,
)
from thermokit.properties.gases.heating_values import dulong, heat_of_condensing, of_species
from thermokit.properties.gases.names import shown_name
from thermokit.steps.notes import Part, Term, is_always
from thermokit.steps.recording import is_recording
from thermokit.steps.terms import fixed, part_for, step


class Heat(NamedTuple):
    """A stated heat, for one kg or else for an amount."""

    term: Term
    is_per_kg: bool


@dataclass(eq=False)
class FuelFormulas:
    shares: dict[str, Term]
    """The fractions of its species, or of the parts of its analysis."""
    stated_per: str
    """"kg" for mass fractions, and "Nm³" for mole fractions."""
    basis: str
    is_analysis: bool
    part: Part | None

    def __post_init__(self) -> None:
        # The amount of each species, or of an analysis's elements and water, in one `stated_per`.
        self.amounts = self.shares
        if self.stated_per == "kg":
            masses = {"H2O" if n == "moisture" else n: w for n, w in self.shares.items()}
            self.amounts = {name: w / M_of(name) for name, w in masses.items() if name != "ash"}
        whole = sum(self.shares.values())
        self.whole = 1.0 if isclose(whole, 1, rel_tol=1e-9) else whole
        """The plain number 1, unless the composition was kept as given."""
        self.atoms = {
            e: atom_step(e, self._per_unit(atoms_in(self.amounts, e)), self.basis, self.part)
            for e in elements_in(self.amounts)
        }
        oxygen = self.atoms["C"] + self.atoms["H"] / 4 + self.atoms["S"] - self.atoms["O"] / 2
        self.O2_min = step(
            "O2_min", oxygen, f"Nm³/{self.basis}", tr("Stoichiometric oxygen"), self.part
        )
        self.air_min()  # now, so that its step comes next

    def as_numbers(self) -> FuelFormulas:
        """Use it with no record open."""
        return replace(self, shares={name: float(w) for name, w in self.shares.items()}, part=None)

    def as_constants(self) -> FuelFormulas:
        """For one compound, or a fuel that was made before the record was opened."""
        if not is_recording():
            return self
        letter, shares = "w" if self.stated_per == "kg" else "y", dict(self.shares)
        for name, share in self.shares.items():
            if share and list(self.shares.values()) != [1]:
                shares[name] = fixed(
                    share_name(letter, name, True), float(share), "", tr("Composition")
                )
        title = tr("Fuel: {species}", species=printed(*shares)) if len(shares) == 1 else tr("Fuel")
        return replace(self, shares=shares, part=part_for(title, *shares.values()))

    def _per_unit(self, term: Term) -> Term:
        """Convert a value for one `stated_per` of fuel to the value for one `basis`."""
        if self.basis == self.stated_per:
            return term
        return term / self.M() if self.basis == "kg" else term * self.M()

    def M(self) -> Term:
        return self.gas(self.stated_per).M()

    def gas(self, basis: str) -> GasFormulas:
        amounts = self.amounts
        if basis != self.stated_per:
            amounts = {name: self._per_unit(amount) for name, amount in amounts.items()}
        if (basis, self.stated_per) != ("Nm³", "Nm³"):
            unit, part = f"Nm³/{basis}", self.part
            amounts = {
                name: step(
                    f"V_{spelled(name)}_fuel", amount, unit, printed(name), part, tr("Amounts")
                )
                for name, amount in amounts.items()
            }
        is_unit = basis == "Nm³" and is_always(self.whole, 1)
        return GasFormulas(amounts, basis, "fuel", self.part, is_unit=is_unit)

    def air_min(self, y_O2: Term | None = None) -> Term:
        air, label = self.O2_min / (y_O2 or in_dry_air("O2")), tr("Stoichiometric air")
        return step("V_air_min", air, f"Nm³/{self.basis}", label, None if y_O2 else self.part)

    def air_fuel_ratio(self) -> Term:
        ratio, label = (
            self.air_min() * M_of(AIR) / self.unit_mass(),
            tr("Stoichiometric air, by mass"),
        )
        return step("AFR_min", ratio, "", label, self.part, shown_in="kg/kg")

    def mass(self) -> Term:
        if self.basis == "Nm³":
            return self.gas(self.basis).mass()
        return step("x_fuel", self.whole, "kg/kg", tr("Mass of the fuel"), self.part)

    def unit_mass(self) -> Term:
        """What the results are divided by to be per kg."""
        if self.basis == "kg":
            return 1.0
        gas = self.gas(self.basis)
        return gas.M() if gas.is_unit else gas.mass()

    def w(self, name: str) -> Term:
        """The mass fraction of an element, of the moisture or of the ash."""
        if self.is_analysis and name in self.shares:
            return self.shares[name]
        share: Term = 0.0
        if not self.is_analysis and name != "ash":
            dry = dict(self.gas(self.basis).parts)
            water = dry.pop("H2O", None)
            if name == "moisture":
                mass = (water or 0.0) * M_of("H2O")
            else:
                mass = (self.atoms[name] if water is None else atoms_in(dry, name)) * M_of(name)
            share = mass / self.unit_mass()
        return step(f"w_{name}", share, "", shown_name(name), self.part, tr("Mass fractions"))

    def water(self) -> Term:
        water = self.atoms["H"] / 2 * M_of("H2O")
        return step("x_H2O", water, f"kg/{self.basis}", tr("Water from the fuel"), self.part)

    def _heating_step(self, heat: Term, higher: bool, label: str = "") -> Term:
        label = label or (tr("Higher heating value") if higher else tr("Lower heating value"))
        part = part_for(tr("Heating value"), self.part)
        return step("hhv" if higher else "lhv", heat, f"kJ/{self.basis}", label, part)

    def heating_value(self, stated: Mapping[str, Heat], higher: bool = False) -> Term:
        if self.is_analysis:
            return self._heating_step(dulong(self.shares), False, tr("Dulong's estimate"))

        def of(name: str, amount: Term) -> Term:
            if name not in stated:
                return amount * of_species(name, higher, part_for(tr("Heating value"), self.part))
            if stated[name].is_per_kg:
                amount = self.shares[name] if self.stated_per == "kg" else amount * M_of(name)
            return amount * stated[name].term

        heat = sum(of(name, amount) for name, amount in self.amounts.items())
        return self._heating_step(self._per_unit(heat), higher)

    def hhv(self) -> Term:
        return self._heating_step(
            self.heating_value({}) + self.water() * heat_of_condensing(), True
        )

    def per_unit(self, heat: Heat) -> Term:
        """A stated heat, for one unit of this fuel."""
        if self.is_analysis or (
            is_always(self.whole, 1) and heat.is_per_kg == (self.basis == "kg")
        ):
            return heat.term
        gas = self.gas(self.basis)
        return heat.term * (gas.M() if heat.is_per_kg else 1) * gas.amount() / self.whole
