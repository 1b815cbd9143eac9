"""Mixtures of ideal gases, such as air and flue gas, with enthalpies from the NASA polynomials."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Self

from fluids.numerics import brenth

from thermokit.errors import ThermoError, quoted, warn
from thermokit.language.sentences import tr, with_own_mark
from thermokit.properties.gases.compositions import Composition, read_composition
from thermokit.properties.gases.gas_formulas import (
    AIR,
    GasFormulas,
    atmosphere,
    elements_in,
    spelled,
    zero_celsius,
)
from thermokit.properties.gases.names import find_species
from thermokit.properties.gases.nasa import GAS_CONSTANT
from thermokit.properties.gases.species import total_enthalpy, warn_if_extrapolated
from thermokit.steps.notes import Term
from thermokit.steps.recording import recording
from thermokit.steps.terms import argument, part_for, result, tied, tied_to
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS
from thermokit.units.display import pretty
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Q, Quantity, make, temperature
from thermokit.units.si import si_factor

NM3_PER_KMOL = float(make(1.0, "kmol").to("Nm³").magnitude)
SI_PER_KMOL = {"kg": 1000.0, "Nm³": NM3_PER_KMOL}
"""By basis: one kmol in a kg is 1000 mol/kg, and one in a Nm³ is the plain ratio 22.414."""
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

    def __init__(self, composition: Composition | str) -> None:
        part, shares = part_for(tr("Gas"), object()), dict[str, Term]()
        if isinstance(composition, str):
            shares[find_species(composition)] = 1.0
        else:
            shares = read_composition(composition, find_species, "y", part)
        self._keep(GasFormulas(shares, "Nm³", "gas", part, is_unit=True))

    def _keep(self, formulas: GasFormulas) -> None:
        tied(self, formulas)
        self._numbers, self.basis = formulas.as_numbers(), formulas.basis

    @classmethod
    def of(cls, formulas: GasFormulas, pressures: Iterable[float] | None = None) -> Self:
        mixture = cls.__new__(cls)
        mixture._keep(formulas)
        own = [] if formulas.pressure is None else [float(formulas.pressure)]
        mixture.pressures = frozenset(own if pressures is None else pressures)
        return mixture

    @classmethod
    def from_amounts(cls, amounts: Composition) -> "GasMixture":
        """A gas from each species' amount per kg of fuel, or as plain numbers, per Nm³ of it."""
        if not isinstance(amounts, Mapping) or not amounts:
            raise ThermoError(
                tr(
                    "{amounts} lists no gas. Write {{'CO2': '1.6 Nm³/kg'}}.",
                    amounts=quoted(amounts),
                )
            )
        per = "Nm³" if all(Q(amount).dimensionless for amount in amounts.values()) else "kg"
        parts: dict[str, Term] = {}
        for typed, amount in amounts.items():
            name, number = find_species(typed), as_number(amount, f"Nm³/{per}", typed)
            if number < -1e-9:
                raise ThermoError(
                    tr(
                        "{species} = {number:.4g} Nm³/{per} is negative. Give zero or more.",
                        species=typed,
                        number=number,
                        per=per,
                    )
                )
            in_si = max(number, 0) / NM3_PER_KMOL * SI_PER_KMOL[per]
            term = argument(amount, in_si, f"V_{spelled(name)}", tr("Composition of the gas"))
            parts[name] = parts.get(name, 0) + term
        return GasMixture.of(GasFormulas(parts, per, "gas", part_for(tr("Gas"), object())))

    @staticmethod
    def from_kmol(kmol: Mapping[str, float], per: str) -> "GasMixture":
        """A gas from the kmol of each species for one `per` ("kg" or "Nm³") of fuel or of gas."""
        parts: dict[str, Term] = {name: n * SI_PER_KMOL[per] for name, n in kmol.items()}
        with recording(None):
            return GasMixture.of(GasFormulas(parts, per, "gas", None))

    @property
    def formulas(self) -> GasFormulas:
        return tied_to(self, self._numbers.as_constants)

    @cached_property
    def kmol(self) -> dict[str, float]:
        """Of each species."""
        with recording(None):
            amounts = self._numbers.species.items()
        return {name: float(n) / SI_PER_KMOL[self.basis] for name, n in amounts}

    @property
    def p(self) -> Quantity:
        """The pressure of the humid air or the flame that this gas comes from, or else 1 atm."""
        return result(self.pressure(None), "Pa")

    def pressure(self, p: Quantity | str | None) -> Term:
        """The pressure that is given, or else its own."""
        if p is not None:
            return argument(p, pascals(p), "p")
        if self.pressures and self.formulas.pressure is None:
            low, high = min(self.pressures), max(self.pressures)
            warn(
                tr(
                    "This gas is a sum of gases at {low:.5g} bar and at {high:.5g} bar, so its own "
                    "pressure is not known, and 1 atm is used. Give the pressure as p=.",
                    low=low / 1e5,
                    high=high / 1e5,
                )
            )
        return self.formulas.pressure or atmosphere()

    def with_gas(self) -> GasFormulas:
        """Its formulas, for a result that needs some gas to be there."""
        if sum(self.kmol.values()) <= 0:
            raise ThermoError(
                tr("There is no gas here, so it has no composition. Check its amount.")
            )
        return self.formulas

    def __getitem__(self, species: str) -> Quantity:
        """The amount of one species; zero if it is absent."""
        return result(self.formulas.amount_of(self._name(species)), f"Nm³/{self.basis}")

    def _name(self, species: str) -> str:
        return (
            species if isinstance(species, str) and species in self.kmol else find_species(species)
        )

    @property
    def amount(self) -> Quantity:
        return result(self.formulas.amount(), f"Nm³/{self.basis}")

    @property
    def mass(self) -> Quantity:
        return result(self.formulas.mass(), f"kg/{self.basis}")

    @property
    def M(self) -> Quantity:
        """The molar mass."""
        return result(self.with_gas().M(), "kg/kmol")

    @property
    def atoms(self) -> dict[str, Quantity]:
        """The amount of each element."""
        unit = f"Nm³/{self.basis}"
        return {name: result(self.formulas.atoms(name), unit) for name in elements_in(self.kmol)}

    @property
    def mole_fractions(self) -> dict[str, float]:
        return {species: self.y(species) for species in self.kmol}

    @property
    def mass_fractions(self) -> dict[str, float]:
        return {species: result(self.with_gas().w(species)) for species in self.kmol}

    def y(self, species: str) -> float:
        """The mole fraction of one species, which is also its share of the volume."""
        return result(self.with_gas().y(self._name(species)))

    def only(self, *species: str) -> "GasMixture":
        """The part of the mixture that these species make up."""
        names = list(dict.fromkeys(map(self._name, species)))
        which = "".join(f"_{spelled(name)}" for name in names)
        return GasMixture.of(self.formulas.only(names, which), self.pressures)

    @property
    def dry(self) -> "GasMixture":
        """The mixture without its water vapour."""
        return GasMixture.of(self.formulas.dry, self.pressures)

    @property
    def humidity_ratio(self) -> float:
        """The mass of vapour over the mass of dry gas."""
        self.dry.with_gas()  # refuses steam alone
        return result(self.formulas.humidity_ratio())

    def __add__(self, other: "GasMixture") -> "GasMixture":
        if not isinstance(other, GasMixture) or other.basis != self.basis:
            raise ThermoError(
                tr(
                    "Gas counted per {basis} cannot be added to {other}. Add mixtures that are "
                    "counted per the same unit of fuel.",
                    basis=self.basis,
                    other=quoted(other),
                )
            )
        a, b, pressures = self.formulas, other.formulas, self.pressures | other.pressures
        parts = {gas: a.parts.get(gas, 0) + b.parts.get(gas, 0) for gas in a.parts | b.parts}
        both = GasFormulas(parts, self.basis, "gas", part_for(tr("The gases together"), a, b))
        if pressures and min(pressures) > (1 - 1e-9) * max(pressures):
            both.pressure = a.pressure or b.pressure
        return GasMixture.of(both, pressures)

    def volume(self, T: Quantity | str, p: Quantity | str | None = None) -> Quantity:
        """V = n R T / p, with all the water as vapour. p is the gas's own unless given."""
        volume = self.formulas.volume(argument(T, as_number(T, "K", "T"), "T"), self.pressure(p))
        return result(volume, f"m³/{self.basis}")

    def _temperatures(self, **stated: Quantity | str) -> list[Term]:
        terms = [
            zero_celsius() if T is T_NORMAL else argument(T, kelvins(T, name), name)
            for name, T in stated.items()
        ]
        warn_if_extrapolated(self.kmol, min(map(float, terms)))
        return terms

    def enthalpy(self, T: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The heat that takes the gas from T_ref to T, with no reaction and no condensation."""
        heat = self.formulas.enthalpy(*self._temperatures(T=T, T_ref=T_ref))
        return result(heat, f"kJ/{self.basis}")

    def temperature(self, enthalpy: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The temperature at which the gas holds this enthalpy above T_ref."""
        unit = f"kJ/{self.basis}"
        kilojoules, (start,) = (
            as_number(enthalpy, unit, "enthalpy"),
            self._temperatures(T_ref=T_ref),
        )
        root = self.temperature_at(kilojoules + total_enthalpy(self.kmol, float(start)))
        heat = argument(enthalpy, kilojoules * si_factor(unit), "q_in")
        return result(self.formulas.temperature(root, heat, start), "°C")

    def temperature_at(self, energy: float, *, internal: bool = False) -> float:
        """T in K from the enthalpy, or the `internal` energy, in kJ with that of formation."""
        self.with_gas()
        total, R = sum(self.kmol.values()), GAS_CONSTANT / 1000 if internal else 0.0

        def miss(T: float) -> float:
            return (total_enthalpy(self.kmol, T) - energy) / total - R * T

        if not miss(T_LOWEST) <= 0 <= miss(T_HIGHEST):
            is_cold = miss(T_LOWEST) > 0
            heat = make(-miss(ZERO_CELSIUS) * total, f"kJ/{self.basis}")
            raise ThermoError(
                tr(
                    "With {heat} counted from 0 °C, this gas would be below {limit:g} K, beyond "
                    "its data. Check the heating value and the heat that is added or taken away."
                    if is_cold
                    else "With {heat} counted from 0 °C, this gas would be above {limit:g} K, "
                    "beyond its data. Check the heating value and the heat that is added or taken "
                    "away.",
                    heat=pretty(heat),
                    limit=T_LOWEST if is_cold else T_HIGHEST,
                )
            )
        T = brenth(miss, T_LOWEST, T_HIGHEST, xtol=1e-10)
        warn_if_extrapolated(self.kmol, T)
        return T

    def cp(self, T: Quantity | str) -> Quantity:
        """The heat capacity at T of one Nm³ of the mixture. Divide by M for that of one kg."""
        return result(self.with_gas().cp(*self._temperatures(T=T)), "kJ/(Nm³*K)")

    def mean_cp(self, T: Quantity | str, T_ref: Quantity | str = T_NORMAL) -> Quantity:
        """The mean of `cp` between T_ref and T."""
        return result(self.with_gas().mean_cp(*self._temperatures(T=T, T_ref=T_ref)), "kJ/(Nm³*K)")

    def dew_point(self, p: Quantity | str | None = None) -> Quantity:
        """The temperature at which the vapour starts to condense, or below 0 °C to freeze.

        p is the total pressure: the gas's own unless given.
        """
        return result(self.with_gas().dew_point(self.pressure(p)), "°C")

    def __repr__(self) -> str:
        if not any(self.kmol.values()):
            return f"<{tr('no gas')}>"
        shares = (f"{name} {100 * y:.4g} %" for name, y in self.mole_fractions.items() if y > 1e-6)
        words = tr(
            "{amount:.4g} Nm³/{basis} of gas: {shares}",
            amount=self.amount.magnitude,
            basis=self.basis,
            shares=with_own_mark(", ".join(shares)),
        )
        return f"<{words}>"


def kelvins(T: Quantity | str | None, name: str) -> float:
    """The input called `name` in K, or a ThermoError if it is outside the gas data."""
    kelvin = as_number(T, "K", name)
    if not T_LOWEST <= kelvin <= T_HIGHEST:
        raise ThermoError(
            tr(
                "{name} = {kelvin:.5g} K is outside the gas data, which run from {low:g} K to "
                "{high:g} K. Check its value and its unit.",
                name=name,
                kelvin=kelvin,
                low=T_LOWEST,
                high=T_HIGHEST,
            )
        )
    return kelvin


def pascals(p: Quantity | str) -> float:
    """A pressure in Pa, or a ThermoError if it is not above zero."""
    pressure = 1e5 * as_number(p, "bar", "p")
    if pressure <= 0:
        raise ThermoError(tr("p = 0 cannot be: a gas has a pressure. Give the absolute pressure."))
    return pressure


def dry_air() -> GasMixture:
    """The air of combustion calculations: 21 % oxygen, with its argon counted as nitrogen."""
    return GasMixture.of(GasFormulas({AIR: 1.0}, "Nm³", "air", part_for(tr("Air")), is_unit=True))
