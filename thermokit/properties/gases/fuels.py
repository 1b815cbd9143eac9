"""Fuels, by ultimate analysis, gas composition or formula, and their heating values."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Self

from thermokit.errors import ThermoError, quoted, suggestion, warn
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.properties.gases.compositions import ROUNDING, Composition, read_composition
from thermokit.properties.gases.fuel_formulas import FuelFormulas, Heat
from thermokit.properties.gases.heating_values import name_of
from thermokit.properties.gases.mixtures import GasMixture
from thermokit.properties.gases.names import (
    ANALYSIS,
    NAMED_SPECIES,
    english_name,
    find_species,
    plain_name,
    shown_name,
)
from thermokit.properties.gases.species import valence_fault
from thermokit.steps.notes import Term
from thermokit.steps.recording import is_recording, recording
from thermokit.steps.terms import argument, part_for, result, tied, tied_to
from thermokit.units.display import pretty
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Q, Quantity, make
from thermokit.units.si import from_si, si_factor

PLAUSIBLE_MISS = 0.15
"""How far a stated heating value may lie from the composition's before it is doubted."""

_PER_MASS = make(1.0, "kJ/kg").dimensionality
_PARTS = {plain_name(alias): part for part, more in ANALYSIS.items() for alias in (part, *more)}

# By whether it is the higher value, whether it fits, and whether ours is an estimate.
_COMPARISONS = {
    (False, True, False): tr_later(
        "The stated lower heating value, {stated}, fits the fuel's composition, for which "
        "formation enthalpies give {own}."
    ),
    (False, True, True): tr_later(
        "The stated lower heating value, {stated}, fits the fuel's composition, for which Dulong's "
        "formula estimates {own}."
    ),
    (False, False, False): tr_later(
        "The stated lower heating value, {stated}, does not fit the fuel's composition, for which "
        "formation enthalpies give {own}."
    ),
    (False, False, True): tr_later(
        "The stated lower heating value, {stated}, does not fit the fuel's composition, for which "
        "Dulong's formula estimates {own}."
    ),
    (True, True, False): tr_later(
        "The stated higher heating value, {stated}, fits the fuel's composition, for which "
        "formation enthalpies give {own}."
    ),
    (True, True, True): tr_later(
        "The stated higher heating value, {stated}, fits the fuel's composition, for which "
        "Dulong's formula estimates {own}."
    ),
    (True, False, False): tr_later(
        "The stated higher heating value, {stated}, does not fit the fuel's composition, for which "
        "formation enthalpies give {own}."
    ),
    (True, False, True): tr_later(
        "The stated higher heating value, {stated}, does not fit the fuel's composition, for which "
        "Dulong's formula estimates {own}."
    ),
}


class Fuel:
    """A fuel. Make one with `by_mass`, `by_volume` or `by_formula`.

    Its results are per kg if it was given by mass, otherwise per Nm³; `per` changes that.

    >>> coal = Fuel.by_mass({"C": 56, "H": 7, "moisture": 20, "ash": 17})
    >>> print(coal.air_min, coal.lhv, coal.lhv_is_estimate, sep=", ")
    6.8293 Nm³/kg, 26674 kJ/kg, True
    """

    basis: str
    is_analysis: bool
    _numbers: FuelFormulas

    def __init__(self, *composition: object, **shares: object) -> None:
        raise ThermoError(
            tr(
                "Say how the fuel is described: Fuel.by_mass({'C': 85, 'H': 15}), "
                "Fuel.by_volume({'CH4': 90, 'N2': 10}) or Fuel.by_formula('C12H26')."
            )
        )

    @classmethod
    def _of(cls, formulas: FuelFormulas) -> Self:
        fuel, is_noted = tied(cls.__new__(cls), formulas), is_recording()
        with recording(None):
            fuel._numbers = formulas.as_numbers() if is_noted else formulas
        fuel.basis, fuel.is_analysis = formulas.basis, formulas.is_analysis
        return fuel

    @classmethod
    def _from_shares(cls, composition: Composition, per: str, as_given: bool) -> Self:
        is_analysis, letter = _names_an_analysis(composition), "w" if per == "kg" else "y"
        identify = analysis_part if is_analysis else find_species
        part = part_for(tr("Fuel"), *map(id, getattr(composition, "values", tuple)()))
        shares = read_composition(
            composition, identify, letter, part, as_given=as_given, of_fuel=True
        )
        return cls._of(FuelFormulas(shares, per, per, is_analysis, part))._checked(
            as_given or is_analysis
        )

    @property
    def formulas(self) -> FuelFormulas:
        return tied_to(self, self._numbers.as_constants)

    @classmethod
    def by_mass(cls, composition: Composition, *, as_given: bool = False) -> Self:
        """A fuel from the mass shares of C, H, O, N, S, moisture and ash, or of named species.

        `as_given` keeps a composition that does not add up, as some published ones do not.
        """
        return cls._from_shares(composition, "kg", as_given)

    @classmethod
    def by_volume(cls, composition: Composition, *, as_given: bool = False) -> Self:
        """A gas, from the shares of its species by volume, which are their mole fractions."""
        if _names_an_analysis(composition):
            raise ThermoError(
                tr(
                    "{names} names elements, moisture or ash, and a composition by volume lists "
                    "gases. Name species such as CH4, N2 and H2O, or give an ultimate analysis to "
                    "Fuel.by_mass.",
                    names=quoted(list(composition)),
                )
            )
        return cls._from_shares(composition, "Nm³", as_given)

    @classmethod
    def by_formula(cls, formula: str, *, as_given: bool = False) -> Self:
        """One compound, such as C12H26 or ethanol. `as_given` keeps an impossible formula."""
        with recording(None):
            formulas = FuelFormulas({find_species(formula): 1.0}, "Nm³", "Nm³", False, None)
            return cls._of(formulas)._checked(as_given)

    def _checked(self, as_given: bool) -> Self:
        if not as_given and (faults := self.faults()):
            advice = tr("Check the formula, or keep it with as_given=True.")
            raise ThermoError(" ".join([faults[0], advice]))
        if float(self._numbers.O2_min) <= 1e-10:
            raise ThermoError(
                tr(
                    "{fuel} needs no oxygen from the air: it holds nothing that burns, or "
                    "enough oxygen of its own. Give a fuel with more carbon, hydrogen or sulphur.",
                    fuel=self._summary(),
                )
            )
        return self

    def faults(self) -> list[str]:
        """What is wrong with a fuel that was kept as given."""
        faults = [] if self.is_analysis else [valence_fault(name) for name in self._numbers.shares]
        if abs((total := float(self._numbers.whole)) - 1) > ROUNDING:
            faults.append(
                tr(
                    "The fuel's composition adds up to {total:.4g} %, not 100 %. It is used as it "
                    "stands.",
                    total=100 * total,
                )
            )
        return [fault for fault in faults if fault]

    def per(self, unit: str) -> Self:
        """The same fuel, with its results per "kg" or per "Nm³" (which is also per kmol)."""
        per = "kg" if Q(1, unit).check("kg") else "Nm³" if Q(1, unit).check("kmol") else None
        if per is None:
            raise ThermoError(
                tr('A fuel is not counted per {unit}. Choose "kg" or "Nm³".', unit=quoted(unit))
            )
        return self if per == self.basis else self._of(replace(self._of_molecules(), basis=per))

    def _of_molecules(self) -> FuelFormulas:
        if self.is_analysis:
            raise ThermoError(
                tr(
                    "An ultimate analysis does not say which molecules a fuel is made of, so it "
                    "gives no molar mass, volume or heat capacity. Work per kg, with a stated cp."
                )
            )
        return self.formulas

    @property
    def gas(self) -> GasMixture:
        """The fuel as a gas mixture, for its mole fractions and its sensible enthalpy."""
        return GasMixture.of(self._of_molecules().gas(self.basis))

    @property
    def M(self) -> Quantity:
        """The molar mass."""
        return result(self._of_molecules().M(), "kg/kmol")

    @property
    def mass(self) -> Quantity:
        """The mass of one unit of fuel: for a gas, its density in kg/Nm³."""
        return result(self.formulas.mass(), f"kg/{self.basis}")

    @property
    def atoms(self) -> dict[str, Quantity]:
        """The amounts of C, H, O, N and S atoms, those of the moisture included."""
        return {name: result(n, f"Nm³/{self.basis}") for name, n in self.formulas.atoms.items()}

    @property
    def analysis(self) -> dict[str, float]:
        """The mass fractions of C, H, O, N, S, moisture and ash."""
        formulas = self.formulas
        return {name: result(formulas.w(name)) for name in (*formulas.atoms, "moisture", "ash")}

    @property
    def O2_min(self) -> Quantity:
        """The stoichiometric oxygen, C + H/4 + S − O/2 in amounts of atoms."""
        return result(self.formulas.O2_min, f"Nm³/{self.basis}")

    @property
    def air_min(self) -> Quantity:
        """The stoichiometric dry air."""
        return result(self.formulas.air_min(), f"Nm³/{self.basis}")

    @property
    def air_fuel_ratio(self) -> float:
        """The kg of stoichiometric dry air for each kg of fuel."""
        return result(self.formulas.air_fuel_ratio())

    @property
    def water(self) -> Quantity:
        """The mass of water that the fuel's hydrogen and moisture put in the flue gas."""
        return result(self.formulas.water(), f"kg/{self.basis}")

    @property
    def lhv(self) -> Quantity:
        """The lower heating value at 25 °C: the water leaves as vapour.

        For an analysis it is Dulong's estimate. A formula without data gets that, with a warning.
        """
        self._warn_of_estimates({})
        return result(self.formulas.heating_value({}), f"kJ/{self.basis}")

    @property
    def hhv(self) -> Quantity:
        """The higher heating value at 25 °C: the water condenses."""
        self._warn_of_estimates({})
        return result(self.formulas.hhv(), f"kJ/{self.basis}")

    @property
    def lhv_is_estimate(self) -> bool:
        """True where the heating values come from Dulong's formula, not formation enthalpies."""
        return self.is_analysis or bool(self._without_data())

    def _without_data(self) -> list[str]:
        shares = {} if self.is_analysis else self._numbers.shares
        return [name for name, share in shares.items() if share and name not in NAMED_SPECIES]

    def _warn_of_estimates(self, stated: Mapping[str, Heat]) -> None:
        if estimated := [name for name in self._without_data() if name not in stated]:
            warn(
                tr(
                    "There are no data for {species}, so the heating value is an estimate by "
                    "Dulong's formula, which can be 5 % off or more. Name the compound, or give "
                    "its value: fuel.heating_value({{'{first}': '... MJ/kg'}}).",
                    species=", ".join(estimated),
                    first=estimated[0],
                )
            )

    def heating_value(
        self, table: Mapping[str, Quantity | str], *, higher: bool = False
    ) -> Quantity:
        """The heating value from a book's table of species, per kg or per amount.

        Species that the table lacks take our own lower, or `higher`, value.
        """
        if not isinstance(table, Mapping):
            raise ThermoError(
                tr("{table} is no table. Write {{'CH4': '35.88 MJ/Nm³'}}.", table=quoted(table))
            )
        formulas, listed = self._of_molecules(), {find_species(n): v for n, v in table.items()}
        stated = {
            name: _heat(
                listed[name], f"table[{name!r}]", name_of(name, higher), tr("Heating values")
            )
            for name in formulas.shares
            if name in listed
        }
        self._warn_of_estimates(stated)
        return result(formulas.heating_value(stated, higher), f"kJ/{self.basis}")

    def heat_per_unit(self, value: Quantity | str, name: str, symbol: str = "") -> Term:
        """A heat that is stated per kg or per amount, for one unit of this fuel."""
        return self.formulas.per_unit(_heat(value, name, symbol or name, "", self.is_analysis))

    @recording(None)
    def compare_heating_value(
        self, stated: Quantity | str, higher: bool = False
    ) -> tuple[bool, str]:
        """Whether a stated heating value fits the composition, and a sentence that says so."""
        unit, formulas = f"kJ/{self.basis}", self._numbers
        own = float(formulas.hhv() if higher else formulas.heating_value({}))
        value = float(self.heat_per_unit(stated, "hhv" if higher else "lhv"))
        fits = abs(value - own) <= PLAUSIBLE_MISS * own
        text = tr(
            _COMPARISONS[bool(higher), fits, self.lhv_is_estimate],
            stated=pretty(from_si(value, unit), unit),
            own=pretty(from_si(own, unit), unit),
        )
        advice = tr(
            "They are over {gap:g} % apart; the stated value is used.", gap=100 * PLAUSIBLE_MISS
        )
        return fits, text if fits else f"{text} {advice}"

    def _summary(self) -> str:
        shares = self.analysis if self.is_analysis else self.gas.mole_fractions
        parts = ", ".join(
            f"{shown_name(name)} {with_own_mark(f'{100 * share:.4g}')} %"
            for name, share in shares.items()
            if share
        )
        return tr("{shares} by mass" if self.is_analysis else "{shares} by volume", shares=parts)

    def __repr__(self) -> str:
        lhv = from_si(float(self.formulas.heating_value({})), f"kJ/{self.basis}")
        words = tr(
            "fuel: {composition}; LHV {lhv} (estimate)"
            if self.lhv_is_estimate
            else "fuel: {composition}; LHV {lhv}",
            composition=self._summary(),
            lhv=lhv,
        )
        return f"<{words}>"


def _names_an_analysis(composition: object) -> bool:
    """Whether it has a part, such as C or ash, that cannot be the name of a gas."""
    typed = composition if isinstance(composition, Mapping) else ()
    names = {plain_name(english_name(name)) for name in typed}
    gases = {"hydrogen", "h2", "oxygen", "o2", "nitrogen", "n2", "water", "h2o"}
    return bool(names & _PARTS.keys() - gases)


def analysis_part(typed: object) -> str:
    name = plain_name(english_name(typed))
    if name not in _PARTS:
        parts = ", ".join(map(shown_name, ANALYSIS))
        refusal = tr(
            "{typed} is no part of an ultimate analysis, which lists {parts}.",
            typed=quoted(typed),
            parts=parts,
        )
        raise ThermoError(refusal + suggestion(typed, map(shown_name, _PARTS)))
    return _PARTS[name]


def _heat(
    value: Quantity | str, name: str, symbol: str, label: str, is_per_kg: bool = False
) -> Heat:
    is_per_kg |= isinstance(value, str | Quantity) and Q(value).dimensionality == _PER_MASS
    unit = "kJ/kg" if is_per_kg else "kJ/Nm³"
    number = as_number(value, unit, name) * si_factor(unit)
    return Heat(argument(value, number, symbol, label), is_per_kg)
