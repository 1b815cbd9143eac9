"""Burning a fuel in air: how much air it takes, and what the flue gas holds."""

from dataclasses import dataclass, replace

from thermokit.errors import ThermoError, quoted, warn
from thermokit.language.sentences import tr, tr_as
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.gas_formulas import AIR, FLUE_GASES, GasFormulas, M_of, printed
from thermokit.properties.gases.mixtures import GasMixture, dry_air
from thermokit.steps.notes import Note, Part, Term, is_always
from thermokit.steps.terms import argument, part_for, result, step
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity
from thermokit.units.si import si_factor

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
    def orsat(self) -> dict[str, float]:
        """The dry gas as an Orsat apparatus reads it: its potash absorbs SO2 with the CO2."""
        dry = self.flue.dry.with_gas()
        read = {gas: dry.y(gas) for gas in ("CO2", "O2", "CO")}
        if not is_always(sulphur := dry.y("SO2"), 0):
            both = read["CO2"] + sulphur
            read["CO2"] = step("y_CO2_Orsat", both, "", tr("CO₂ and SO₂ together"), dry.part)
        rest = 1 - read["CO2"] - read["O2"] - read["CO"]
        read["N2"] = step("y_N2_Orsat", rest, "", tr("Nitrogen, by difference"), dry.part)
        return {gas: result(share) for gas, share in read.items()}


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
            tr(
                "One value fixes the air, and this call gives {count}. Give one of {options}; to "
                "compare two readings, burn the fuel once with each.",
                count=len(given),
                options=", ".join(options),
            )
        )
    ((name, value),) = given.items()
    reaction = Reaction(fuel, air, steam, carbon_to_CO)
    ratio = air_ratio(value) if name == "excess_air_ratio" else reaction.ratio_for(name, value)
    reaction.require_oxygen(ratio)
    pressures = () if air is None else air.pressures
    gases = (GasMixture.of(gas, pressures) for gas in reaction.gases(ratio))
    return Combustion(fuel, result(ratio), *gases)


def air_ratio(value: Quantity | float | str) -> Term:
    """The checked excess air ratio. Warns of one that looks like a percentage."""
    ratio = as_number(value, "", "excess_air_ratio")
    if not 0 < ratio <= _LEANEST:
        raise ThermoError(
            tr(
                "excess_air_ratio = {ratio:g} cannot be: it is the air supplied over the "
                "stoichiometric air, above 0 and at most {most}. For 20 % of excess, write 1.2.",
                ratio=ratio,
                most=_LEANEST,
            )
        )
    if ratio >= 10 and ratio.is_integer():
        warn(
            tr(
                "excess_air_ratio = {ratio:g} means {ratio:g} times the stoichiometric air. For 20 "
                "% of excess, which is 120 % of that air, write 1.2.",
                ratio=ratio,
            )
        )
    return argument(value, ratio, "excess_air_ratio", usual=1)


class Reaction:
    """The gases that go with one unit of fuel, all of them linear in λ."""

    def __init__(
        self,
        fuel: Fuel,
        air: GasMixture | None,
        steam: Quantity | float | str,
        carbon_to_CO: float | str,
    ) -> None:
        if not isinstance(fuel, Fuel):
            raise ThermoError(
                tr(
                    "{fuel} is not a Fuel. Make one with Fuel.by_mass, Fuel.by_volume or "
                    "Fuel.by_formula.",
                    fuel=quoted(fuel),
                )
            )
        air = dry_air() if air is None else air
        if not isinstance(air, GasMixture) or not air.kmol.get("O2"):
            raise ThermoError(
                tr(
                    "air = {air} is not a gas with oxygen in it. Use dry_air(), humid_air(...) or "
                    "a GasMixture.",
                    air=quoted(air),
                )
            )
        if any(n and name not in _IN_AIR for name, n in air.kmol.items()):
            raise ThermoError(
                tr(
                    "The air may hold only {gases}. Put the rest in the fuel.",
                    gases=", ".join(_IN_AIR),
                )
            )
        steam_ratio = as_number(steam, "", "steam")
        if steam_ratio < 0:
            raise ThermoError(
                tr(
                    "steam = {steam_ratio:g} kg/kg is negative. Give zero or more.",
                    steam_ratio=steam_ratio,
                )
            )
        self.fuel, self.air = fuel.formulas, air.formulas
        self._steam = argument(steam, steam_ratio, "x_steam")
        self._to_CO = argument(carbon_to_CO, as_fraction(carbon_to_CO, "carbon_to_CO"), "f_CO")
        self._CO, self._unit = self._to_CO * self.fuel.atoms["C"], f"Nm³/{fuel.basis}"
        self._least_ratio = max(1 - float(self._CO) / 2 / float(self.fuel.O2_min), 0)

    def require_oxygen(self, ratio: Term) -> None:
        if float(ratio) < self._least_ratio - 1e-9:
            raise ThermoError(
                tr(
                    "excess_air_ratio = {ratio:g} is a rich mixture: below {least:.4g} the oxygen "
                    "runs out, and atom balances alone cannot say what stays unburnt. For 20 % of "
                    "excess air write 1.2; for a rich flame use adiabatic_flame(..., "
                    "dissociation=True).",
                    ratio=float(ratio),
                    least=self._least_ratio,
                )
            )

    def _supplied(self, ratio: Term, ending: str, part: Part | None) -> GasFormulas:
        air, unit = self.air, self._unit
        amount = self.fuel.air_min(None if air.is_air else air.y("O2"))
        if not is_always(ratio, 1):
            amount = step(
                "V_air", ratio * amount, unit, tr("Dry air") if air.is_air else tr("Air"), part
            )
        if air.is_air:
            vapour, parts = air.vapour_over_dry_gas() * amount, {AIR: amount}
            if "H2O" in air.parts:
                parts["H2O"] = step(
                    f"V_H2O_air{ending}", vapour, unit, tr("Vapour in the air"), part
                )
            which = "" if is_always(vapour, 0) else "_humid"
        else:
            parts, which = {name: air.y(name) * amount for name in air.species}, "_all"
        return GasFormulas(
            parts, self.fuel.basis, "air", part, which, ending, pressure=air.pressure
        )

    def gases(self, ratio: Term) -> tuple[GasFormulas, GasFormulas, GasFormulas]:
        """The air, the steam and the flue gas. In a rich mixture, the gas's oxygen is negative."""
        fuel, atoms, is_least = self.fuel, self.fuel.atoms, isinstance(ratio, float) and ratio == 1
        ending = "_min" * is_least
        part = part_for(tr("Stoichiometric air") if is_least else tr("Air"), fuel.part, ratio)
        air = self._supplied(ratio, ending, part)
        steam = self._steam and self._steam * fuel.unit_mass() / M_of("H2O")
        steam = step("V_steam", steam, self._unit, tr_as("blown in with the air", "Steam"), part)
        of_fuel = atoms | {
            "CO2": (1 - self._to_CO) * atoms["C"],
            "CO": self._CO,
            "SO2": atoms["S"],
            "H2O": atoms["H"] / 2 + steam,
            "O2": (ratio - 1) * fuel.O2_min + self._CO / 2,
            "N2": atoms["N"] / 2,
        }
        if isinstance(oxygen := of_fuel["O2"], float) and float(ratio) > self._least_ratio - 1e-9:
            of_fuel["O2"] = max(oxygen, 0.0)  # without the noise of rounding
        of_air, parts = air.species | {"O2": 0.0}, dict[str, Term]()
        part = part_for(
            tr("Flue gas with no excess air") if is_least else tr("Flue gas"), fuel.part, ratio
        )
        for gas in FLUE_GASES:
            amount = of_fuel.get(gas, 0.0) + of_air.get(gas, 0.0)
            if isinstance(amount, Note) or amount or gas not in ("CO", "Ar", "He"):
                parts[gas] = step(
                    f"V_{gas}{ending}", amount, self._unit, printed(gas), part, tr("Amounts")
                )
        flue = GasFormulas(parts, fuel.basis, "flue", part, "", ending, pressure=air.pressure)
        return air, replace(air, parts={"H2O": steam}, name="steam", which=""), flue

    def ratio_for(self, name: str, value: Quantity | float | str) -> Term:
        """The λ that gives a reading: air beyond the stoichiometric passes into the flue gas."""
        air, _, flue = self.gases(1.0)
        if name != "flue_wet":
            air, flue = air.dry, flue.dry
        V, A = flue.amount(), air.amount()
        least = float(V) + (self._least_ratio - 1) * float(A)
        if name in ("flue_dry", "flue_wet"):
            size = si_factor(self._unit)
            amount = as_number(value, self._unit, name) * size
            if amount < least * (1 - 1e-9):
                raise ThermoError(
                    tr(
                        "{name} = {amount:.4g} {unit} cannot be: with no excess air at all this "
                        "fuel gives {least:.4g} {unit}. Check the measurement and the fuel's "
                        "composition.",
                        name=name,
                        amount=amount / size,
                        unit=self._unit,
                        least=least / size,
                    )
                )
            spare = (argument(value, amount, f"V_{name.removesuffix('_wet')}_measured") - V) / A
            label = tr("From the measured flue gas")
        else:
            gas = name.split("_")[1]
            n, y = flue.parts[gas], argument(value, as_fraction(value, name), name)
            added = self.fuel.O2_min if gas == "O2" else air.species.get(gas, 0.0)
            n_least, in_air = (
                float(n) + (self._least_ratio - 1) * float(added),
                float(added) / float(A),
            )
            _require_between(
                name, float(y), max(n_least, 0) / least if least > 0 else in_air, in_air
            )
            spare = (n / y - V) / A if is_always(added, 0) else (y * V - n) / (added - y * A)
            label = tr("From the measured {gas}", gas=printed(gas))
        part = part_for(tr("Excess air ratio"), spare)
        return step("excess_air_ratio", 1 + spare, "", label, part)


def _require_between(name: str, y: float, at_least: float, in_air: float) -> None:
    """The dry gas is a blend of that with no excess air and of spare air."""
    species = name.split("_")[1]
    if abs(at_least - in_air) < 1e-12:
        raise ThermoError(
            tr(
                "{name} says nothing about the air here: this dry flue gas holds {in_air:.4g} % of "
                "{species} at any excess. Use another reading.",
                name=name,
                in_air=100 * in_air,
                species=species,
            )
        )
    if not -1e-9 <= (y - at_least) / (in_air - at_least) < 1 - 1e-9:
        raise ThermoError(
            tr(
                "{name} = {share:.4g} % cannot be: the dry gas of this fuel holds {at_least:.4g} % "
                "of {species} with no excess air, and tends to {in_air:.4g} % with unlimited air. "
                "Give a reading between the two.",
                name=name,
                share=100 * y,
                at_least=100 * at_least,
                species=species,
                in_air=100 * in_air,
            )
        )
