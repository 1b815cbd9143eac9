"""Fuels, by ultimate analysis, gas composition or formula, and their heating values."""

from collections.abc import Mapping
from typing import Self

from thermokit.errors import ThermoError, quoted, suggestion, warn
from thermokit.properties.gases.compositions import ROUNDING, Composition, read_composition
from thermokit.properties.gases.heating_values import dulong, molar_heating_value, molar_lhv
from thermokit.properties.gases.mixtures import NM3_PER_KMOL, GasMixture, dry_air
from thermokit.properties.gases.names import NAMED_SPECIES, find_species, plain_name
from thermokit.properties.gases.species import burnt, count_atoms, molar_mass, valence_fault
from thermokit.properties.gases.vapour import latent_heat
from thermokit.steps.recording import noted
from thermokit.units.display import pretty
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Q, Quantity, make

PLAUSIBLE_MISS = 0.15
"""How far a stated heating value may lie from the composition's before it is doubted."""

_ANALYSIS = {
    "C": ("carbon",),
    "H": ("hydrogen", "H2"),
    "O": ("oxygen", "O2"),
    "N": ("nitrogen", "N2"),
    "S": ("sulphur", "sulfur"),
    "moisture": ("water", "H2O", "W"),
    "ash": ("ashes", "A"),
}
_PER_MASS = make(1.0, "kJ/kg").dimensionality
_PARTS = {plain_name(alias): part for part, more in _ANALYSIS.items() for alias in (part, *more)}


class Fuel:
    """A fuel. Make one with `by_mass`, `by_volume` or `by_formula`.

    Its results are per kg if it was given by mass, otherwise per Nm³; `per` changes that.

    >>> coal = Fuel.by_mass({"C": 56, "H": 7, "moisture": 20, "ash": 17})
    >>> print(coal.air_min, coal.lhv, coal.lhv_is_estimate, sep=", ")
    6.8293 Nm³/kg, 26674 kJ/kg, True
    """

    # The kmol of each species, or for an analysis of each element and of moisture, in one unit.
    kmol: Mapping[str, float]
    basis: str
    _ash: float
    is_analysis: bool
    # What the composition added up to: 1 unless it was kept as given.
    _total: float

    def __init__(self, *composition: object, **shares: object) -> None:
        raise ThermoError(
            "Say how the fuel is described: Fuel.by_mass({'C': 85, 'H': 15}), "
            "Fuel.by_volume({'CH4': 90, 'N2': 10}) or Fuel.by_formula('C12H26')."
        )

    @classmethod
    def from_kmol(
        cls, kmol: Mapping[str, float], per: str, total: float, ash: float | None = None
    ) -> Self:
        """A fuel from the kmol in one `per` of it. `ash` is in kg for an analysis, else None."""
        fuel = cls.__new__(cls)
        fuel.kmol, fuel.basis, fuel._total = kmol, per, total
        fuel._ash, fuel.is_analysis = ash or 0.0, ash is not None
        return fuel

    @classmethod
    @noted("properties.gases.fuel_steps:explain_fuel")
    def by_mass(cls, composition: Composition, *, as_given: bool = False) -> Self:
        """A fuel from the mass shares of C, H, O, N, S, moisture and ash, or of named species.

        `as_given` keeps a composition that does not add up, as some published ones do not.
        """
        if not _names_an_analysis(composition):
            shares = read_composition(composition, find_species, as_given=as_given)
            kmol = {name: share / molar_mass(name) for name, share in shares.items()}
            return cls.from_kmol(kmol, "kg", sum(shares.values()))._checked(as_given)
        shares = read_composition(composition, analysis_part, as_given=as_given)
        kmol = {element: shares.get(element, 0) / molar_mass(element) for element in "CHONS"}
        kmol["H2O"] = shares.get("moisture", 0) / molar_mass("H2O")
        return cls.from_kmol(kmol, "kg", sum(shares.values()), shares.get("ash", 0))._checked(True)

    @classmethod
    @noted("properties.gases.fuel_steps:explain_fuel")
    def by_volume(cls, composition: Composition, *, as_given: bool = False) -> Self:
        """A gas, from the shares of its species by volume, which are their mole fractions."""
        if _names_an_analysis(composition):
            raise ThermoError(
                f"{quoted(list(composition))} names elements, moisture or ash, and a composition "
                "by volume lists gases. Name species such as CH4, N2 and H2O, or give an ultimate "
                "analysis to Fuel.by_mass."
            )
        shares = read_composition(composition, find_species, as_given=as_given)
        kmol = {name: share / NM3_PER_KMOL for name, share in shares.items()}
        return cls.from_kmol(kmol, "Nm³", sum(shares.values()))._checked(as_given)

    @classmethod
    def by_formula(cls, formula: str, *, as_given: bool = False) -> Self:
        """One compound, such as C12H26 or ethanol. `as_given` keeps an impossible formula."""
        return cls.from_kmol({find_species(formula): 1 / NM3_PER_KMOL}, "Nm³", 1)._checked(as_given)

    def _checked(self, as_given: bool) -> Self:
        if not as_given and (faults := self.faults()):
            raise ThermoError(f"{faults[0]} Check the formula, or keep it with as_given=True.")
        if self.O2_min_kmol <= 1e-12:
            raise ThermoError(
                f"{self._summary()} needs no oxygen from the air: it holds nothing that burns, or "
                "enough oxygen of its own. Give a fuel with more carbon, hydrogen or sulphur."
            )
        return self

    def faults(self) -> list[str]:
        """What is wrong with a fuel that was kept as given."""
        faults = [] if self.is_analysis else [valence_fault(name) for name in self.kmol]
        if abs(self._total - 1) > ROUNDING:
            faults.append(
                f"The fuel's composition adds up to {100 * self._total:.4g} %, not 100 %. It is "
                "used as it stands."
            )
        return [fault for fault in faults if fault]

    @noted("properties.gases.fuel_steps:explain_per")
    def per(self, unit: str) -> Self:
        """The same fuel, with its results per "kg" or per "Nm³" (which is also per kmol)."""
        per = "kg" if Q(1, unit).check("kg") else "Nm³" if Q(1, unit).check("kmol") else None
        if per is None:
            raise ThermoError(f'A fuel is not counted per {quoted(unit)}. Choose "kg" or "Nm³".')
        if per == self.basis:
            return self
        density = self.M.magnitude / NM3_PER_KMOL
        scale = 1 / density if per == "kg" else density
        return self.from_kmol({name: n * scale for name, n in self.kmol.items()}, per, self._total)

    @property
    @noted("properties.gases.fuel_steps:explain_gas")
    def gas(self) -> GasMixture:
        """The fuel as a gas mixture, for its mole fractions and its sensible enthalpy."""
        if self.is_analysis:
            raise ThermoError(
                "An ultimate analysis does not say which molecules a fuel is made of, so it gives "
                "no molar mass, volume or heat capacity. Work per kg, with a stated cp."
            )
        return GasMixture.from_kmol(self.kmol, self.basis)

    @property
    @noted("properties.gases.fuel_steps:explain_M")
    def M(self) -> Quantity:
        """The molar mass."""
        return self.gas.M

    @property
    def mass_kg(self) -> float:
        return self._ash + sum(n * molar_mass(name) for name, n in self.kmol.items())

    @property
    @noted("properties.gases.fuel_steps:explain_mass")
    def mass(self) -> Quantity:
        """The mass of one unit of fuel: for a gas, its density in kg/Nm³."""
        return make(self.mass_kg, f"kg/{self.basis}")

    @property
    @noted("properties.gases.fuel_steps:explain_atoms")
    def atoms(self) -> dict[str, Quantity]:
        """The amounts of C, H, O, N and S atoms, those of the moisture included."""
        return GasMixture.from_kmol(self.kmol, self.basis).atoms

    @property
    @noted("properties.gases.fuel_steps:explain_analysis")
    def analysis(self) -> dict[str, float]:
        """The mass fractions of C, H, O, N, S, moisture and ash."""
        atoms = count_atoms({name: n for name, n in self.kmol.items() if name != "H2O"})
        masses = {element: n * molar_mass(element) for element, n in atoms.items()}
        masses |= {"moisture": self.kmol.get("H2O", 0) * molar_mass("H2O"), "ash": self._ash}
        unit_mass = 1 if self.basis == "kg" else self.mass_kg
        return {part: mass / unit_mass for part, mass in masses.items()}

    @property
    def O2_min_kmol(self) -> float:
        return -burnt(count_atoms(self.kmol))["O2"]

    @property
    @noted("properties.gases.fuel_steps:explain_O2_min")
    def O2_min(self) -> Quantity:
        """The stoichiometric oxygen, C + H/4 + S − O/2 in amounts of atoms."""
        return make(self.O2_min_kmol * NM3_PER_KMOL, f"Nm³/{self.basis}")

    @property
    @noted("properties.gases.fuel_steps:explain_air_min")
    def air_min(self) -> Quantity:
        """The stoichiometric dry air."""
        return make(self.O2_min_kmol / dry_air().y("O2") * NM3_PER_KMOL, f"Nm³/{self.basis}")

    @property
    @noted("properties.gases.fuel_steps:explain_air_fuel_ratio")
    def air_fuel_ratio(self) -> float:
        """The kg of stoichiometric dry air for each kg of fuel."""
        air = dry_air()
        fuel_mass = 1 if self.basis == "kg" else self.mass_kg
        return self.O2_min_kmol / air.y("O2") * air.M.magnitude / fuel_mass

    @property
    @noted("properties.gases.fuel_steps:explain_water")
    def water(self) -> Quantity:
        """The mass of water that the fuel's hydrogen and moisture put in the flue gas."""
        return make(count_atoms(self.kmol)["H"] / 2 * molar_mass("H2O"), f"kg/{self.basis}")

    @property
    @noted("properties.gases.fuel_steps:explain_heating_value")
    def lhv(self) -> Quantity:
        """The lower heating value at 25 °C: the water leaves as vapour.

        For an analysis it is Dulong's estimate. A formula without data gets that, with a warning.
        """
        return make(self.lhv_kJ, "kJ/kg") if self.is_analysis else self.heating_value({})

    @property
    def lhv_kJ(self) -> float:
        """The number of `lhv`, with no warning that it is an estimate."""
        if self.is_analysis:
            return dulong(self.analysis)
        return sum(n * molar_lhv(name) for name, n in self.kmol.items())

    @property
    @noted("properties.gases.fuel_steps:explain_hhv")
    def hhv(self) -> Quantity:
        """The higher heating value at 25 °C: the water condenses."""
        return make(self.lhv.magnitude + self.water.magnitude * latent_heat(), f"kJ/{self.basis}")

    @property
    def lhv_is_estimate(self) -> bool:
        """True where the heating values come from Dulong's formula, not formation enthalpies."""
        return self.is_analysis or bool(self._without_data())

    def _without_data(self) -> list[str]:
        return [name for name, n in self.kmol.items() if n and name not in NAMED_SPECIES]

    @noted("properties.gases.fuel_steps:explain_heating_value")
    def heating_value(
        self, table: Mapping[str, Quantity | str], *, higher: bool = False
    ) -> Quantity:
        """The heating value from a book's table of species, per kg or per amount.

        Species that the table lacks take our own lower, or `higher`, value.
        """
        if not isinstance(table, Mapping):
            raise ThermoError(f"{quoted(table)} is no table. Write {{'CH4': '35.88 MJ/Nm³'}}.")
        stated = {find_species(name): value for name, value in table.items()}
        total = 0.0
        for name, n in self.gas.kmol.items():
            if name in stated:
                total += n * _molar(stated[name], molar_mass(name), f"table[{name!r}]")
            else:
                total += n * molar_heating_value(name, higher)
        if estimated := [name for name in self._without_data() if name not in stated]:
            warn(
                f"There are no data for {', '.join(estimated)}, so the heating value is an "
                "estimate by Dulong's formula, which can be 5 % off or more. Name the compound, "
                f"or give its value: fuel.heating_value({{'{estimated[0]}': '... MJ/kg'}})."
            )
        return make(total, f"kJ/{self.basis}")

    def heat_per_unit(self, value: Quantity | str, name: str) -> float:
        """A heat per kg or per amount of this fuel, in kJ per its own unit."""
        if self.is_analysis:
            return as_number(value, "kJ/kg", name)
        molar = _molar(value, self.M.magnitude, name)
        return molar * sum(self.kmol.values()) / self._total

    def compare_heating_value(
        self, stated: Quantity | str, higher: bool = False
    ) -> tuple[bool, str]:
        """Whether a stated heating value fits the composition, and a sentence that says so."""
        unit = f"kJ/{self.basis}"
        own = make(self.lhv_kJ + (self.water.magnitude * latent_heat() if higher else 0), unit)
        value = self.heat_per_unit(stated, "hhv" if higher else "lhv")
        fits = abs(value - own.magnitude) <= PLAUSIBLE_MISS * own.magnitude
        source = (
            "Dulong's formula estimates" if self.lhv_is_estimate else "formation enthalpies give"
        )
        verdict = "fits" if fits else "does not fit"
        text = (
            f"The stated {'higher' if higher else 'lower'} heating value, "
            f"{pretty(make(value, unit), unit)}, {verdict} the fuel's composition, for which "
            f"{source} {pretty(own, unit)}."
        )
        advice = f" They are over {100 * PLAUSIBLE_MISS:g} % apart; the stated value is used."
        return fits, text if fits else text + advice

    def _summary(self) -> str:
        shares = self.analysis if self.is_analysis else self.gas.mole_fractions
        parts = ", ".join(f"{name} {100 * share:.4g} %" for name, share in shares.items() if share)
        return f"{parts} by {'mass' if self.is_analysis else 'volume'}"

    def __repr__(self) -> str:
        lhv = make(self.lhv_kJ, f"kJ/{self.basis}")
        mark = " (estimate)" if self.lhv_is_estimate else ""
        return f"<fuel: {self._summary()}; LHV {lhv}{mark}>"


def _names_an_analysis(composition: object) -> bool:
    """Whether it has a part, such as C or ash, that cannot be the name of a gas."""
    names = set(map(plain_name, composition)) if isinstance(composition, Mapping) else set()
    gases = {"hydrogen", "h2", "oxygen", "o2", "nitrogen", "n2", "water", "h2o"}
    return bool(names & _PARTS.keys() - gases)


def analysis_part(typed: object) -> str:
    if plain_name(typed) not in _PARTS:
        raise ThermoError(
            f"{quoted(typed)} is no part of an ultimate analysis, which lists "
            f"{', '.join(_ANALYSIS)}.{suggestion(typed, _PARTS)}"
        )
    return _PARTS[plain_name(typed)]


def _molar(value: Quantity | str, M: float, name: str) -> float:
    """A heat per kg or per amount, in kJ/kmol."""
    if isinstance(value, str | Quantity) and Q(value).dimensionality == _PER_MASS:
        return as_number(value, "kJ/kg", name) * M
    return as_number(value, "kJ/Nm³", name) * NM3_PER_KMOL
