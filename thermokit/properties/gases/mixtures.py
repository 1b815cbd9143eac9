"""Mixtures of ideal gases, such as air and flue gas, with enthalpies from the NASA polynomials."""

from collections.abc import Iterable, Mapping

from fluids.numerics import brenth

from thermokit.errors import ThermoError, quoted, warn
from thermokit.properties.gases.compositions import Composition, read_composition
from thermokit.properties.gases.names import find_species
from thermokit.properties.gases.nasa import GAS_CONSTANT
from thermokit.properties.gases.species import (
    count_atoms,
    molar_mass,
    polynomials,
    total_enthalpy,
    warn_if_extrapolated,
)
from thermokit.properties.gases.vapour import condensing_temperature
from thermokit.steps.recording import noted
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.display import pretty
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Q, Quantity, make, temperature

NM3_PER_KMOL = float(make(1.0, "kmol").to("Nm³").magnitude)
T_NORMAL = temperature(ZERO_CELSIUS)
P_NORMAL = make(ATMOSPHERE, "Pa")
T_LOWEST, T_HIGHEST = 200.0, 5000.0
"""The range of a mixture's temperature, in K."""


class GasMixture:
    """Amounts of ideal gases, from their shares by volume or from the name of one.

    Amount, mass, volume and enthalpy are per Nm³ of the mixture itself, except in the air and
    flue gas that `burn` returns, where they are per kg or per Nm³ of the fuel.

    composition  such as {"CO2": 12, "N2": 88}, in fractions or per cent; or "N2"

    >>> gas = GasMixture({"CO2": 12, "H2O": 10, "O2": 3, "N2": 75})
    >>> print(gas.M, gas.mean_cp("1000 °C"), gas.dew_point().to("°C"), sep=", ")
    29.053 kg/kmol, 1.5289 kJ/Nm³/K, 46.064 °C
    """

    pressures: frozenset[float] = frozenset()
    """In Pa: the pressure that came with this gas, if any. A sum of gases may have several."""

    @noted("properties.gases.mixture_steps:explain_mixture")
    def __init__(self, composition: Composition | str) -> None:
        shares = {composition: 1} if isinstance(composition, str) else composition
        fractions = read_composition(shares, find_species)
        self.kmol = {species: y / NM3_PER_KMOL for species, y in fractions.items()}
        self.basis = "Nm³"

    @classmethod
    @noted("properties.gases.mixture_steps:explain_from_amounts")
    def from_amounts(cls, amounts: Composition) -> "GasMixture":
        """A gas from each species' amount per kg of fuel, or as plain numbers, per Nm³ of it."""
        if not isinstance(amounts, Mapping) or not amounts:
            raise ThermoError(f"{quoted(amounts)} lists no gas. Write {{'CO2': '1.6 Nm³/kg'}}.")
        per = "Nm³" if all(Q(amount).dimensionless for amount in amounts.values()) else "kg"
        kmol: dict[str, float] = {}
        for typed, amount in amounts.items():
            name, number = find_species(typed), as_number(amount, f"Nm³/{per}", typed)
            if number < -1e-9:
                raise ThermoError(
                    f"{typed} = {number:.4g} Nm³/{per} is negative. Give zero or more."
                )
            kmol[name] = kmol.get(name, 0) + max(number, 0) / NM3_PER_KMOL
        return cls.from_kmol(kmol, per)

    @staticmethod
    def from_kmol(
        kmol: Mapping[str, float], per: str, pressures: Iterable[float] = ()
    ) -> "GasMixture":
        """A gas from the kmol of each species for one `per` ("kg" or "Nm³") of fuel or of gas."""
        mixture = GasMixture.__new__(GasMixture)
        mixture.kmol, mixture.basis, mixture.pressures = dict(kmol), per, frozenset(pressures)
        return mixture

    @property
    @noted("properties.gases.mixture_steps:explain_p")
    def p(self) -> Quantity:
        """The pressure of the humid air or the flame that this gas comes from, or else 1 atm."""
        if not self.pressures:
            return P_NORMAL
        low, high = min(self.pressures), max(self.pressures)
        if high - low < 1e-9 * high:
            return make(high, "Pa")
        warn(
            f"This gas is a sum of gases at {low / 1e5:.5g} bar and at {high / 1e5:.5g} bar, so "
            "its own pressure is not known, and 1 atm is used. Give the pressure as p=."
        )
        return P_NORMAL

    @property
    def _total(self) -> float:
        total = sum(self.kmol.values())
        if total <= 0:
            raise ThermoError("There is no gas here, so it has no composition. Check its amount.")
        return total

    @noted("properties.gases.mixture_steps:explain_item")
    def __getitem__(self, species: str) -> Quantity:
        """The amount of one species; zero if it is absent."""
        return make(self.kmol.get(self._name(species), 0.0) * NM3_PER_KMOL, f"Nm³/{self.basis}")

    def _name(self, species: str) -> str:
        return (
            species if isinstance(species, str) and species in self.kmol else find_species(species)
        )

    @property
    @noted("properties.gases.mixture_steps:explain_amount")
    def amount(self) -> Quantity:
        return make(sum(self.kmol.values()) * NM3_PER_KMOL, f"Nm³/{self.basis}")

    @property
    @noted("properties.gases.mixture_steps:explain_mass")
    def mass(self) -> Quantity:
        return make(sum(self._masses().values()), f"kg/{self.basis}")

    def _masses(self) -> dict[str, float]:
        return {species: n * molar_mass(species) for species, n in self.kmol.items()}

    @property
    @noted("properties.gases.mixture_steps:explain_M")
    def M(self) -> Quantity:
        """The molar mass."""
        return make(sum(self._masses().values()) / self._total, "kg/kmol")

    @property
    @noted("properties.gases.mixture_steps:explain_atoms")
    def atoms(self) -> dict[str, Quantity]:
        """The amount of each element."""
        atoms = count_atoms(self.kmol)
        return {name: make(n * NM3_PER_KMOL, f"Nm³/{self.basis}") for name, n in atoms.items()}

    @property
    @noted("properties.gases.mixture_steps:explain_mole_fractions")
    def mole_fractions(self) -> dict[str, float]:
        total = self._total
        return {species: n / total for species, n in self.kmol.items()}

    @property
    @noted("properties.gases.mixture_steps:explain_mass_fractions")
    def mass_fractions(self) -> dict[str, float]:
        M = self.M.magnitude
        return {name: y * molar_mass(name) / M for name, y in self.mole_fractions.items()}

    @noted("properties.gases.mixture_steps:explain_y")
    def y(self, species: str) -> float:
        """The mole fraction of one species, which is also its share of the volume."""
        return self.kmol.get(self._name(species), 0.0) / self._total

    @noted("properties.gases.mixture_steps:explain_only")
    def only(self, *species: str) -> "GasMixture":
        """The part of the mixture that these species make up."""
        names = map(self._name, species)
        return self.from_kmol(
            {name: self.kmol.get(name, 0.0) for name in names}, self.basis, self.pressures
        )

    @property
    @noted("properties.gases.mixture_steps:explain_dry")
    def dry(self) -> "GasMixture":
        """The mixture without its water vapour."""
        return self.only(*(name for name in self.kmol if name != "H2O"))

    @property
    @noted("properties.gases.mixture_steps:explain_humidity_ratio")
    def humidity_ratio(self) -> float:
        """The mass of vapour over the mass of dry gas."""
        dry = self.dry
        return self._masses().get("H2O", 0.0) / (dry._total * dry.M.magnitude)

    @noted("properties.gases.mixture_steps:explain_sum")
    def __add__(self, other: "GasMixture") -> "GasMixture":
        if not isinstance(other, GasMixture) or other.basis != self.basis:
            raise ThermoError(
                f"Gas counted per {self.basis} cannot be added to {quoted(other)}. Add mixtures "
                "that are counted per the same unit of fuel."
            )
        names = self.kmol | other.kmol
        both = {name: self.kmol.get(name, 0) + other.kmol.get(name, 0) for name in names}
        return self.from_kmol(both, self.basis, self.pressures | other.pressures)

    @noted("properties.gases.mixture_steps:explain_volume")
    def volume(self, T: Quantity | str, p: Quantity | str | None = None) -> Quantity:
        """V = n R T / p, with all the water as vapour. p is the gas's own unless given."""
        n = sum(self.kmol.values())
        V = n * GAS_CONSTANT * as_number(T, "K", "T") / pascals(self.p if p is None else p)
        return make(V, f"m³/{self.basis}")

    @noted("properties.gases.mixture_steps:explain_enthalpy")
    def enthalpy(self, T: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The heat that takes the gas from T_ref to T, with no reaction and no condensation."""
        hot, cold = kelvins(T, "T"), kelvins(T_ref, "T_ref")
        warn_if_extrapolated(self.kmol, min(hot, cold))
        rise = total_enthalpy(self.kmol, hot) - total_enthalpy(self.kmol, cold)
        return make(rise, f"kJ/{self.basis}")

    @noted("properties.gases.mixture_steps:explain_temperature")
    def temperature(self, enthalpy: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The temperature at which the gas holds this enthalpy above T_ref."""
        heat = as_number(enthalpy, f"kJ/{self.basis}", "enthalpy")
        start = kelvins(T_ref, "T_ref")
        warn_if_extrapolated(self.kmol, start)
        return temperature(self.temperature_at(heat + total_enthalpy(self.kmol, start)))

    def temperature_at(self, energy: float, *, internal: bool = False) -> float:
        """T in K from the enthalpy, or the `internal` energy, in kJ with that of formation."""
        total, R = self._total, GAS_CONSTANT / 1000 if internal else 0.0

        def miss(T: float) -> float:
            return (total_enthalpy(self.kmol, T) - energy) / total - R * T

        if not miss(T_LOWEST) <= 0 <= miss(T_HIGHEST):
            beyond = f"below {T_LOWEST:g} K" if miss(T_LOWEST) > 0 else f"above {T_HIGHEST:g} K"
            heat = make(-miss(ZERO_CELSIUS) * total, f"kJ/{self.basis}")
            raise ThermoError(
                f"With {pretty(heat)} counted from 0 °C, this gas would be {beyond}, beyond its "
                "data. Check the heating value and the heat that is added or taken away."
            )
        T = brenth(miss, T_LOWEST, T_HIGHEST, xtol=1e-10)
        warn_if_extrapolated(self.kmol, T)
        return T

    @noted("properties.gases.mixture_steps:explain_cp")
    def cp(self, T: Quantity | str) -> Quantity:
        """The heat capacity at T of one Nm³ of the mixture. Divide by M for that of one kg."""
        kelvin = kelvins(T, "T")
        warn_if_extrapolated(self.kmol, kelvin)
        cp = sum(y * polynomials(name).cp(kelvin) for name, y in self.mole_fractions.items() if y)
        return make(cp / 1000 / NM3_PER_KMOL, "kJ/(Nm³*K)")

    @noted("properties.gases.mixture_steps:explain_mean_cp")
    def mean_cp(self, T: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The mean of `cp` between T_ref and T."""
        span = kelvins(T, "T") - kelvins(T_ref, "T_ref")
        if abs(span) < 1e-3:
            return self.cp(T)
        rise = self.enthalpy(T, T_ref).magnitude / (self._total * NM3_PER_KMOL)
        return make(rise / span, "kJ/(Nm³*K)")

    @noted("properties.gases.mixture_steps:explain_dew_point")
    def dew_point(self, p: Quantity | str | None = None) -> Quantity:
        """The temperature at which the vapour starts to condense, or below 0 °C to freeze.

        p is the total pressure: the gas's own unless given.
        """
        p_vapour = self.y("H2O") * pascals(self.p if p is None else p)
        return temperature(condensing_temperature(p_vapour))

    def __repr__(self) -> str:
        if not any(self.kmol.values()):
            return "<no gas>"
        shares = (f"{name} {100 * y:.4g} %" for name, y in self.mole_fractions.items() if y > 1e-6)
        return f"<{self.amount.magnitude:.4g} Nm³/{self.basis} of gas: {', '.join(shares)}>"


def kelvins(T: Quantity | str | None, name: str) -> float:
    """The input called `name` in K, or a ThermoError if it is outside the gas data."""
    kelvin = as_number(T, "K", name)
    if not T_LOWEST <= kelvin <= T_HIGHEST:
        raise ThermoError(
            f"{name} = {kelvin:.5g} K is outside the gas data, which run from {T_LOWEST:g} K to "
            f"{T_HIGHEST:g} K. Check its value and its unit."
        )
    return kelvin


def pascals(p: Quantity | str) -> float:
    """A pressure in Pa, or a ThermoError if it is not above zero."""
    pressure = 1e5 * as_number(p, "bar", "p")
    if pressure <= 0:
        raise ThermoError("p = 0 cannot be: a gas has a pressure. Give the absolute pressure.")
    return pressure


def dry_air() -> GasMixture:
    """The air of combustion calculations: 21 % oxygen, with its argon counted as nitrogen."""
    return GasMixture.from_kmol({"O2": 0.21 / NM3_PER_KMOL, "N2": 0.79 / NM3_PER_KMOL}, "Nm³")
