"""Burning a fuel in air: how much air it takes, and what the flue gas holds."""

from dataclasses import dataclass

from thermokit.errors import ThermoError, quoted, warn
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.mixtures import NM3_PER_KMOL, GasMixture, dry_air
from thermokit.properties.gases.species import burnt, count_atoms, molar_mass
from thermokit.steps.recording import noted
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity

# Far leaner than any flame, gas turbine or diluted exhaust.
_LEANEST = 1000
_IN_AIR = ("O2", "N2", "H2O", "CO2", "SO2", "Ar", "He")


@dataclass(frozen=True)
class Combustion:
    """What `burn` returns. The air, steam and flue gas are those of one unit of the fuel."""

    fuel: Fuel
    excess_air_ratio: float
    air: GasMixture
    steam: GasMixture
    flue: GasMixture

    @property
    @noted("processes.combustion_steps:explain_orsat")
    def orsat(self) -> dict[str, float]:
        """The dry gas as an Orsat apparatus reads it: its potash absorbs SO2 with the CO2."""
        dry = self.flue.dry
        read = {"CO2": dry.y("CO2") + dry.y("SO2"), "O2": dry.y("O2"), "CO": dry.y("CO")}
        return read | {"N2": 1 - sum(read.values())}


@noted("processes.combustion_steps:explain_burn")
def burn(
    fuel: Fuel,
    excess_air_ratio: float | str | None = None,
    *,
    air: GasMixture | None = None,
    steam: Quantity | float | str = 0.0,
    carbon_to_CO: float | str = 0.0,
    y_O2_dry: float | str | None = None,
    y_CO2_dry: float | str | None = None,
    flue_dry: Quantity | float | str | None = None,
    flue_wet: Quantity | float | str | None = None,
) -> Combustion:
    """Burn a fuel with λ times its stoichiometric air, or with the λ that gives one reading.

    excess_air_ratio  λ, a plain number
    air           dry air unless given, for instance by `humid_air`, whose pressure the gases keep
    steam         kg of atomising steam for each kg of fuel
    carbon_to_CO  the share of the carbon that burns only to CO; λ still refers to full burning
    y_O2_dry, y_CO2_dry  a reading: a mole fraction in the dry flue gas
    flue_dry, flue_wet   a reading: the Nm³ of flue gas from one kg or Nm³ of fuel

    >>> fire = burn(Fuel.by_formula("methane"), y_O2_dry="3 %")
    >>> round(fire.excess_air_ratio, 3), round(fire.flue.dry.y("CO2"), 4)
    (1.149, 0.1006)
    """
    options = {
        "excess_air_ratio": excess_air_ratio,
        "y_O2_dry": y_O2_dry,
        "y_CO2_dry": y_CO2_dry,
        "flue_dry": flue_dry,
        "flue_wet": flue_wet,
    }
    given = {name: value for name, value in options.items() if value is not None}
    if len(given) != 1:
        raise ThermoError(
            f"One value fixes the air, and this call gives {len(given)}. Give one of "
            f"{', '.join(options)}; to compare two readings, burn the fuel once with each."
        )
    ((name, value),) = given.items()
    reaction = Reaction(fuel, air, steam, carbon_to_CO)
    ratio = air_ratio(value) if name == "excess_air_ratio" else reaction.ratio_for(name, value)
    gases = (reaction.air(ratio), reaction.steam, reaction.flue(ratio))
    pressures = () if air is None else air.pressures
    return Combustion(
        fuel, ratio, *(GasMixture.from_kmol(kmol, fuel.basis, pressures) for kmol in gases)
    )


def air_ratio(value: Quantity | float | str) -> float:
    """The excess air ratio as a number. Warns of one that looks like a percentage."""
    ratio = as_number(value, "", "excess_air_ratio")
    if not 0 < ratio <= _LEANEST:
        raise ThermoError(
            f"excess_air_ratio = {ratio:g} cannot be: it is the air supplied over the "
            f"stoichiometric air, above 0 and at most {_LEANEST}. For 20 % of excess, write 1.2."
        )
    if ratio >= 10 and ratio.is_integer():
        warn(
            f"excess_air_ratio = {ratio:g} means {ratio:g} times the stoichiometric air. For 20 % "
            "of excess, which is 120 % of that air, write 1.2."
        )
    return ratio


class Reaction:
    """The kmol of each gas that go with one unit of fuel, all of them linear in λ."""

    def __init__(
        self,
        fuel: Fuel,
        air: GasMixture | None,
        steam: Quantity | float | str,
        carbon_to_CO: float | str,
    ) -> None:
        if not isinstance(fuel, Fuel):
            raise ThermoError(
                f"{quoted(fuel)} is not a Fuel. Make one with Fuel.by_mass, Fuel.by_volume or "
                "Fuel.by_formula."
            )
        air = dry_air() if air is None else air
        if not isinstance(air, GasMixture) or not air.y("O2"):
            raise ThermoError(
                f"air = {quoted(air)} is not a gas with oxygen in it. Use dry_air(), "
                "humid_air(...) or a GasMixture."
            )
        if any(y and name not in _IN_AIR for name, y in air.mole_fractions.items()):
            raise ThermoError(
                f"The air may hold only {', '.join(_IN_AIR)}. Put the rest in the fuel."
            )
        steam_ratio = as_number(steam, "", "steam")
        if steam_ratio < 0:
            raise ThermoError(f"steam = {steam_ratio:g} kg/kg is negative. Give zero or more.")
        fuel_mass = 1 if fuel.basis == "kg" else fuel.mass_kg
        self.per = fuel.basis
        self.steam = {"H2O": steam_ratio * fuel_mass / molar_mass("H2O")}
        self._air_min = {
            name: y / air.y("O2") * fuel.O2_min_kmol for name, y in air.mole_fractions.items()
        }
        self._airless = burnt(count_atoms(fuel.kmol))
        self._airless["H2O"] += self.steam["H2O"]
        if CO := as_fraction(carbon_to_CO, "carbon_to_CO") * self._airless["CO2"]:
            self._airless["CO"] = CO
            self._airless["CO2"] -= CO
            self._airless["O2"] += CO / 2
        self.least_ratio = max(-self._airless["O2"] / fuel.O2_min_kmol, 0)

    def air(self, ratio: float) -> dict[str, float]:
        return {name: ratio * n for name, n in self._air_min.items()}

    def products(self, ratio: float) -> dict[str, float]:
        """The fully burnt gas. Below the least ratio, its oxygen is negative."""
        air = self.air(ratio)
        return {name: self._airless.get(name, 0) + air.get(name, 0) for name in self._airless | air}

    def flue(self, ratio: float) -> dict[str, float]:
        """The products, or a ThermoError if the oxygen is not enough."""
        if ratio < self.least_ratio - 1e-9:
            raise ThermoError(
                f"excess_air_ratio = {ratio:g} is a rich mixture: below {self.least_ratio:.4g} the "
                "oxygen runs out, and atom balances alone cannot say what stays unburnt. For 20 % "
                "of excess air write 1.2; for a rich flame use "
                "adiabatic_flame(..., dissociation=True)."
            )
        return {species: max(n, 0.0) for species, n in self.products(ratio).items()}

    def ratio_for(self, name: str, value: Quantity | float | str) -> float:
        """The λ at which the flue gas gives this reading."""
        least, added = self.products(self.least_ratio), self._air_min
        if name.endswith("dry"):
            least, added = ({k: n for k, n in gas.items() if k != "H2O"} for gas in (least, added))
        total, total_added = sum(least.values()), sum(added.values())
        if name.startswith("flue"):
            amount = as_number(value, f"Nm³/{self.per}", name) / NM3_PER_KMOL
            if amount < total * (1 - 1e-9):
                raise ThermoError(
                    f"{name} = {amount * NM3_PER_KMOL:.4g} Nm³/{self.per} cannot be: with no "
                    f"excess air at all this fuel gives {total * NM3_PER_KMOL:.4g} Nm³/{self.per}. "
                    "Check the measurement and the fuel's composition."
                )
            return self.least_ratio + max(amount - total, 0) / total_added
        species, y = name.split("_")[1], as_fraction(value, name)
        in_air = added.get(species, 0) / total_added
        at_least = max(least[species], 0) / total if total > 0 else in_air
        if abs(at_least - in_air) < 1e-12:
            raise ThermoError(
                f"{name} says nothing about the air here: this dry flue gas holds "
                f"{100 * in_air:.4g} % of {species} at any excess. Use another reading."
            )
        # The gas is a blend of the stoichiometric gas and spare air: the lever rule.
        spare_share = (y - at_least) / (in_air - at_least)
        if not -1e-9 <= spare_share < 1 - 1e-9:
            raise ThermoError(
                f"{name} = {100 * y:.4g} % cannot be: the dry gas of this fuel holds "
                f"{100 * at_least:.4g} % of {species} with no excess air, and tends to "
                f"{100 * in_air:.4g} % with unlimited air. Give a reading between the two."
            )
        return self.least_ratio + max(spare_share, 0) / (1 - spare_share) * total / total_added
