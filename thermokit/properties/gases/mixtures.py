"""Mixtures of ideal gases, such as air and flue gas, with enthalpies from the NASA polynomials."""

from collections.abc import Mapping
from typing import Any, Self

from fluids.numerics import brenth

from thermokit.errors import ThermoError, quoted
from thermokit.properties.gases.compositions import read_composition
from thermokit.properties.gases.nasa import GAS_CONSTANT
from thermokit.properties.gases.species import (
    count_atoms,
    find_species,
    molar_mass,
    polynomials,
    total_enthalpy,
)
from thermokit.properties.gases.vapour import condensing_temperature, saturation_pressure
from thermokit.units.display import pretty
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Q, Quantity, make

NM3_PER_KMOL = float(make(1.0, "kmol").to("Nm³").magnitude)
ZERO_CELSIUS = make(273.15, "K")
ATMOSPHERE = make(101325.0, "Pa")
T_LOWEST, T_HIGHEST = 200.0, 5000.0
"""The range of the polynomials, in K."""


class GasMixture:
    """Amounts of ideal gases, from their shares by volume or from the name of one.

    Amount, mass, volume and enthalpy are per Nm³ of the mixture itself, except in the air and
    flue gas that `burn` returns, where they are per kg or per Nm³ of the fuel.

    >>> gas = GasMixture({"CO2": 12, "H2O": 10, "O2": 3, "N2": 75})
    >>> print(gas.M, gas.mean_cp("1000 °C"), gas.dew_point().to("°C"), sep=", ")
    29.053 kg/kmol, 1.5289 kJ/Nm³/K, 46.064 °C
    """

    def __init__(self, composition: Mapping[str, Any] | str) -> None:
        shares = {composition: 1} if isinstance(composition, str) else composition
        fractions = read_composition(shares, find_species)
        self.kmol = {species: y / NM3_PER_KMOL for species, y in fractions.items()}
        self.basis = "Nm³"

    @classmethod
    def from_amounts(cls, amounts: Mapping[str, Any]) -> Self:
        """From the amount of each species per kg of fuel, or as plain numbers, per Nm³ of it."""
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

    @classmethod
    def from_kmol(cls, kmol: Mapping[str, float], per: str) -> Self:
        """From the kmol of each species that go with one `per` of something."""
        mixture = cls.__new__(cls)
        mixture.kmol, mixture.basis = dict(kmol), per
        return mixture

    @property
    def _total(self) -> float:
        total = sum(self.kmol.values())
        if total <= 0:
            raise ThermoError("There is no gas here, so it has no composition. Check its amount.")
        return total

    def __getitem__(self, species: str) -> Quantity:
        """The amount of one species; zero if it is absent."""
        return make(self.kmol.get(self._name(species), 0.0) * NM3_PER_KMOL, f"Nm³/{self.basis}")

    def _name(self, species: str) -> str:
        return (
            species if isinstance(species, str) and species in self.kmol else find_species(species)
        )

    @property
    def amount(self) -> Quantity:
        return make(sum(self.kmol.values()) * NM3_PER_KMOL, f"Nm³/{self.basis}")

    @property
    def mass(self) -> Quantity:
        return make(sum(self._masses().values()), f"kg/{self.basis}")

    def _masses(self) -> dict[str, float]:
        return {species: n * molar_mass(species) for species, n in self.kmol.items()}

    @property
    def M(self) -> Quantity:
        """The molar mass."""
        return make(sum(self._masses().values()) / self._total, "kg/kmol")

    @property
    def atoms(self) -> dict[str, Quantity]:
        """The amount of each element."""
        atoms = count_atoms(self.kmol)
        return {name: make(n * NM3_PER_KMOL, f"Nm³/{self.basis}") for name, n in atoms.items()}

    @property
    def mole_fractions(self) -> dict[str, float]:
        total = self._total
        return {species: n / total for species, n in self.kmol.items()}

    @property
    def mass_fractions(self) -> dict[str, float]:
        M = self.M.magnitude
        return {name: y * molar_mass(name) / M for name, y in self.mole_fractions.items()}

    def y(self, species: str) -> float:
        """The mole fraction of one species, which is also its share of the volume."""
        return self.kmol.get(self._name(species), 0.0) / self._total

    def only(self, *species: str) -> Self:
        """The part of the mixture that these species make up."""
        names = map(self._name, species)
        return self.from_kmol({name: self.kmol.get(name, 0.0) for name in names}, self.basis)

    @property
    def dry(self) -> Self:
        """The mixture without its water vapour."""
        return self.from_kmol(
            {name: n for name, n in self.kmol.items() if name != "H2O"}, self.basis
        )

    @property
    def humidity_ratio(self) -> float:
        """The mass of vapour over the mass of dry gas."""
        dry = self.dry
        return self._masses().get("H2O", 0.0) / (dry._total * dry.M.magnitude)

    def __add__(self, other: "GasMixture") -> Self:
        if not isinstance(other, GasMixture) or other.basis != self.basis:
            raise ThermoError(
                f"Gas counted per {self.basis} cannot be added to {quoted(other)}. Add mixtures "
                "that are counted per the same unit of fuel."
            )
        names = self.kmol | other.kmol
        both = {name: self.kmol.get(name, 0) + other.kmol.get(name, 0) for name in names}
        return self.from_kmol(both, self.basis)

    def volume(self, T: Quantity | str, p: Quantity | str = ATMOSPHERE) -> Quantity:
        """V = n R T / p, with all the water as vapour."""
        n = sum(self.kmol.values())
        V = n * GAS_CONSTANT * as_number(T, "K", "T") / pascals(p)
        return make(V, f"m³/{self.basis}")

    def enthalpy(self, T: Quantity | str, T_ref: Quantity | str = ZERO_CELSIUS) -> Quantity:
        """The heat that takes the gas from T_ref to T, with no reaction and no condensation."""
        hot, cold = kelvins(T, "T"), kelvins(T_ref, "T_ref")
        rise = total_enthalpy(self.kmol, hot) - total_enthalpy(self.kmol, cold)
        return make(rise, f"kJ/{self.basis}")

    def temperature(
        self, enthalpy: Quantity | str, T_ref: Quantity | str = ZERO_CELSIUS
    ) -> Quantity:
        """The temperature at which the gas holds this enthalpy above T_ref."""
        heat = as_number(enthalpy, f"kJ/{self.basis}", "enthalpy")
        target = heat + total_enthalpy(self.kmol, kelvins(T_ref, "T_ref"))
        return make(self.temperature_at(target), "K")

    def temperature_at(self, enthalpy: float) -> float:
        """From the enthalpy in kJ, that of formation included."""
        total = self._total

        def miss(T: float) -> float:
            return (total_enthalpy(self.kmol, T) - enthalpy) / total

        if not miss(T_LOWEST) <= 0 <= miss(T_HIGHEST):
            beyond = f"below {T_LOWEST:g} K" if miss(T_LOWEST) > 0 else f"above {T_HIGHEST:g} K"
            heat = make(enthalpy - total_enthalpy(self.kmol, 273.15), f"kJ/{self.basis}")
            raise ThermoError(
                f"With {pretty(heat)} counted from 0 °C, this gas would be {beyond}, beyond its "
                "data. Check the heating value and the heat that is added or taken away."
            )
        return brenth(miss, T_LOWEST, T_HIGHEST, xtol=1e-10)

    def cp(self, T: Quantity | str) -> Quantity:
        """The heat capacity at T of one Nm³ of the mixture. Divide by M for that of one kg."""
        kelvin = kelvins(T, "T")
        cp = sum(y * polynomials(name).cp(kelvin) for name, y in self.mole_fractions.items() if y)
        return make(cp / 1000 / NM3_PER_KMOL, "kJ/(Nm³*K)")

    def mean_cp(self, T: Quantity | str, T_ref: Quantity | str = ZERO_CELSIUS) -> Quantity:
        """The mean of `cp` between T_ref and T."""
        span = kelvins(T, "T") - kelvins(T_ref, "T_ref")
        if abs(span) < 1e-3:
            return self.cp(T)
        rise = self.enthalpy(T, T_ref).magnitude / (self._total * NM3_PER_KMOL)
        return make(rise / span, "kJ/(Nm³*K)")

    def dew_point(self, p: Quantity | str = ATMOSPHERE) -> Quantity:
        """Where water saturates at its partial pressure y p. Below 0 °C it is the frost point."""
        return make(condensing_temperature(self.y("H2O") * pascals(p)), "K")

    def __repr__(self) -> str:
        if not any(self.kmol.values()):
            return "<no gas>"
        shares = (f"{name} {100 * y:.4g} %" for name, y in self.mole_fractions.items() if y > 1e-6)
        return f"<{self.amount.magnitude:.4g} Nm³/{self.basis} of gas: {', '.join(shares)}>"


def kelvins(T: Any, name: str) -> float:
    """A temperature that the polynomials cover."""
    kelvin = as_number(T, "K", name)
    if not T_LOWEST <= kelvin <= T_HIGHEST:
        raise ThermoError(
            f"{name} = {kelvin:.5g} K is outside the gas data, which run from {T_LOWEST:g} K to "
            f"{T_HIGHEST:g} K. Check its value and its unit."
        )
    return kelvin


def pascals(p: Any) -> float:
    pressure = 1e5 * as_number(p, "bar", "p")
    if pressure <= 0:
        raise ThermoError("p = 0 cannot be: a gas has a pressure. Give the absolute pressure.")
    return pressure


def dry_air() -> GasMixture:
    """The air of combustion calculations: 21 % oxygen, with its argon counted as nitrogen."""
    return GasMixture.from_kmol({"O2": 0.21 / NM3_PER_KMOL, "N2": 0.79 / NM3_PER_KMOL}, "Nm³")


def humid_air(
    T: Quantity | str | None = None,
    relative_humidity: float | str | None = None,
    p: Quantity | str = ATMOSPHERE,
    *,
    humidity_ratio: Quantity | float | str | None = None,
) -> GasMixture:
    """Air whose vapour has the pressure φ p_sat(T), or else the given kg per kg of dry air.

    >>> round(humid_air("25 °C", "70 %").humidity_ratio, 5)
    0.01398
    """
    air = dry_air()
    if humidity_ratio is not None and T is None and relative_humidity is None:
        ratio = as_number(humidity_ratio, "", "humidity_ratio")
        if not 0 <= ratio <= 1:
            raise ThermoError(
                f"humidity_ratio = {ratio:g} is not that of air: it is the kg of vapour in a kg "
                'of dry air, near 0.01. For grams, write "10 g/kg".'
            )
        vapour = ratio * air.M.magnitude / molar_mass("H2O")
        y = vapour / (1 + vapour)
    elif humidity_ratio is None and T is not None and relative_humidity is not None:
        phi, kelvin = as_fraction(relative_humidity, "relative_humidity"), kelvins(T, "T")
        p_vapour = phi * saturation_pressure(kelvin) if phi else 0.0
        y = p_vapour / pascals(p)
        if y >= 1:
            raise ThermoError(
                f"At {kelvin - 273.15:.4g} °C and {100 * phi:.4g} % humidity the vapour alone has "
                f"{p_vapour / 1e5:.4g} bar, which leaves no room for air at {pascals(p) / 1e5:.4g} "
                "bar. Give the humidity of the air before it is heated."
            )
    else:
        raise ThermoError(
            'Humid air needs either a temperature and a relative humidity, humid_air("25 °C", '
            '"60 %"), or a humidity ratio alone, humid_air(humidity_ratio=0.012).'
        )
    kmol = {name: n * (1 - y) for name, n in air.kmol.items()}
    return GasMixture.from_kmol(kmol | {"H2O": y / NM3_PER_KMOL}, "Nm³")
