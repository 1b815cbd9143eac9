"""The steps of burning a fuel: its air, its flue gas, and the temperature of its flame."""

from dataclasses import replace
from math import isclose
from typing import TYPE_CHECKING, Any

from thermokit.processes.combustion import Combustion
from thermokit.properties.gases import fuel_steps
from thermokit.properties.gases.fuel_steps import FuelNotes
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.gas_notes import (
    AIR,
    FLUE_GASES,
    GasNotes,
    M_of,
    amount_heading,
    gas_constant,
    notes_of,
    printed,
    spelled,
    zero_celsius,
)
from thermokit.properties.gases.mixtures import NM3_PER_KMOL, GasMixture, dry_air
from thermokit.properties.gases.species import T_STANDARD
from thermokit.steps.notes import Note, Part, Stated, add, named_constant
from thermokit.steps.origins import followed, known_origin
from thermokit.steps.recording import record
from thermokit.steps.terms import (
    argument,
    is_zero,
    number,
    part_for,
    product,
    quotient,
    step,
    term,
    total,
)
from thermokit.steps.trials import trials
from thermokit.units.quantity import Quantity, make, temperature

if TYPE_CHECKING:
    from thermokit.processes.flames import Flame


class _Burner:
    """The notes of a fuel and of what it burns with. A ratio of None is the plain number 1."""

    def __init__(self, fuel: Fuel, air: GasMixture | None, steam: Stated, to_CO: Stated) -> None:
        self.fuel = fuel_steps.notes_of(fuel)
        self.air = notes_of(dry_air() if air is None else air)
        self._steam, self._to_CO = argument(steam, "x_steam"), argument(to_CO, "f_CO")
        self._unit = f"Nm³/{fuel.basis}"

    def _supplied(self, ratio: Note | None, part: Part) -> GasNotes:
        air, ending = self.air, "" if ratio else "_min"
        is_air = set(air.parts) <= {AIR, "H2O"}
        amount = self.fuel.air_min(None if is_air else air.y("O2"))
        if ratio:
            label = "Dry air" if is_air else "Air"
            amount = step("V_air", product(ratio, amount), self._unit, label, part)
        parts, which = {name: product(air.y(name), amount) for name in air.species()}, "_all"
        if is_air:
            vapour, label = product(air.vapour_over_dry_gas(), amount), "Vapour in the air"
            parts = {
                AIR: amount,
                "H2O": step(f"V_H2O_air{ending}", vapour, self._unit, label, part),
            }
            which = "" if is_zero(vapour) else "_humid"
        return GasNotes(parts, self.fuel.basis, "air", part, which, ending, pressure=air.pressure)

    def gases(self, ratio: Note | None) -> tuple[GasNotes, GasNotes, GasNotes]:
        """The air, the steam and the flue gas."""
        fuel, ending = self.fuel, "" if ratio else "_min"
        title = "" if ratio else " with no excess air"
        air = self._supplied(
            ratio, part_for("Air" if ratio else "Stoichiometric air", fuel.part, ratio)
        )
        steam = quotient(product(self._steam, fuel.unit_mass()), M_of("H2O"))
        steam = step("V_steam", steam, self._unit, "Steam", air.part)
        part, carbon = part_for(f"Flue gas{title}", fuel.part, ratio), fuel.atoms("C")
        CO, of_air = product(self._to_CO, carbon), air.species()
        spare = product(term("a - 1", a=ratio), fuel.O2_min()) if ratio else number(0)
        terms = {
            "CO2": [carbon if is_zero(CO) else term("(1 - f)*C", f=self._to_CO, C=carbon)],
            "CO": [CO],
            "SO2": [fuel.atoms("S")],
            "H2O": [fuel.share_of_atoms("H", 2), steam],
            "O2": [spare, quotient(CO, number(2))],
            "N2": [fuel.share_of_atoms("N", 2)],
        }
        parts, column = {}, amount_heading(fuel.basis)
        for gas in FLUE_GASES:
            own = terms.get(gas) or [fuel.atoms(gas)]
            amount = total([*own, of_air.get(gas, number(0)) if gas != "O2" else number(0)])
            parts[gas] = step(f"V_{gas}{ending}", amount, self._unit, printed(gas), part, column)
        flue = GasNotes(parts, fuel.basis, "flue", part, "", ending, pressure=air.pressure)
        flue.dry().amount(), flue.amount()  # the table's last rows
        return air, replace(air, parts={"H2O": steam}, name="steam", which=""), flue

    def ratio_from(self, name: str, value: Stated) -> Note:
        """Air beyond the stoichiometric air passes unchanged into the flue gas."""
        air, _, flue = self.gases(None)
        if name.endswith("dry"):
            air, flue = air.dry(), flue.dry()
        if name.startswith("flue"):
            measured = argument(value, f"V_{name.removesuffix('_wet')}_measured")
            spare = quotient(total([measured], less=[flue.amount()]), air.amount())
        else:
            y, gas = argument(value, name), name.split("_")[1]
            least = flue.parts.get(gas, number(0))
            added = self.fuel.O2_min() if gas == "O2" else air.species().get(gas, number(0))
            if is_zero(added):
                spare = term("(n/y - V)/A", n=least, y=y, V=flue.amount(), A=air.amount())
            else:
                surplus = total([product(y, flue.amount())], less=[least])
                spare = quotient(surplus, total([added], less=[product(y, air.amount())]))
        part, label = part_for("Excess air ratio", spare), "From the measurement"
        return step("excess_air_ratio", term("1 + a", a=spare), "", label, part)


def _ratio(value: Stated) -> Note | None:
    ratio = argument(value, "excess_air_ratio")
    return None if known_origin(value) is None and ratio.number == 1 else ratio


def explain_burn(
    fire: Combustion,
    fuel: Fuel,
    excess_air_ratio: Stated | None = None,
    *,
    air: GasMixture | None = None,
    steam: Stated = 0.0,
    carbon_to_CO: Stated = 0.0,
    **readings: Stated | None,
) -> Combustion:
    burner = _Burner(fuel, air, steam, carbon_to_CO)
    if excess_air_ratio is not None:
        ratio = _ratio(excess_air_ratio)
    else:
        ratio = burner.ratio_from(*next((n, v) for n, v in readings.items() if v is not None))
    for gas, notes in zip((fire.air, fire.steam, fire.flue), burner.gases(ratio), strict=True):
        record().remember(gas, notes)
    return replace(fire, excess_air_ratio=followed(ratio or number(1), fire.excess_air_ratio))


def explain_orsat(values: dict[str, float], fire: Combustion) -> dict[str, float]:
    dry = notes_of(fire.flue).dry()
    read = {gas: dry.y(gas) for gas in ("CO2", "O2", "CO")}
    if "SO2" in dry.parts:
        both = total([read["CO2"], dry.y("SO2")])
        read["CO2"] = step("y_CO2_Orsat", both, "", "CO₂ and SO₂ together", dry.part)
    rest = total([number(1)], less=read.values())
    read["N2"] = step("y_N2_Orsat", rest, "", "Nitrogen, by difference", dry.part)
    return {gas: followed(read[gas], value) for gas, value in values.items()}


def explain_flame(
    flame: "Flame", fuel: Fuel, excess_air_ratio: Stated = 1.0, **options: Any
) -> "Flame":
    given = {name: value for name, value in options.items() if value is not None}
    burner = _Burner(fuel, given.get("air"), given.get("steam", 0.0), 0.0)
    ratio, unit = _ratio(excess_air_ratio), f"kJ/{fuel.basis}"
    air, steam, flue = burner.gases(ratio)
    flue.pressure = burner.air.p(given.get("p"))
    standard = named_constant("T_ref", temperature(T_STANDARD), "Heating values hold at")
    T_air, T_fuel = (argument(given[n], n) if n in given else standard for n in ("T_air", "T_fuel"))
    if "heat_input" in given:
        T_ref, heat = zero_celsius(), burner.fuel.heat_per_unit(given["heat_input"], "q_input")
    else:
        T_ref = standard
        heat = _heat_input(burner.fuel, given.get("lhv"), air, T_air, T_fuel, T_ref)
    if not (heat.name or heat.called):
        heat = step("q_input", heat, unit, "Heat input", part_for("Flame", heat))
    before = None
    if given.get("constant_volume"):
        gases = [(air, T_air), (steam, standard)]
        gases += [] if fuel.is_analysis else [(burner.fuel.gas(fuel.basis), T_fuel)]
        before = product(gas_constant(), total(product(gas.amount(), T) for gas, T in gases))
        before = step("pV_before", before, unit, "pV before burning", part_for("Flame", heat))
    if given.get("dissociation"):
        T, flue = _equilibrium(flame, {"q": heat, "air": air.amount(), "p": flue.pressure})
    elif before:
        T = _in_closed_vessel(flame.T, flue, total([flue.enthalpy(T_ref), heat], less=[before]))
    else:
        T = flue.temperature(flame.T, heat, T_ref, "T_adiabatic")
    if before:
        after = quotient(product(flue.p(), flue.amount(), gas_constant(), T), before)
        flue = replace(flue, pressure=step("p_after", after, "bar", "Pressure after burning", None))
    return flame._replace(T=followed(T, flame.T), gas=record().remember(flame.gas, flue))


def _heat_input(
    fuel: FuelNotes, lhv: Stated | None, air: GasNotes, T_air: Note, T_fuel: Note, T_ref: Note
) -> Note:
    """The heating value, and the enthalpies of the air and the fuel above T_ref."""
    heats = [fuel.heating_value({}) if lhv is None else fuel.heat_per_unit(lhv, "lhv")]
    if not isclose(T_air.number, T_ref.number, rel_tol=1e-12):
        heats.append(air.enthalpy(T_air, T_ref))
    if not isclose(T_fuel.number, T_ref.number, rel_tol=1e-11):
        heats.append(fuel.gas(fuel.basis).enthalpy(T_fuel, T_ref))
    return total(heats)


def _in_closed_vessel(root: Quantity, flue: GasNotes, energy: Note) -> Note:
    def internal_energy(T: Note) -> Note:
        inputs = {"H": flue.enthalpy(T), "n": flue.amount(), "R": gas_constant(), "T": T}
        return step("U_flue", term("H - n*R*T", **inputs), unit, "Internal energy", None)

    unit = f"kJ/{flue.basis}"
    target = step("U_end", energy, unit, "Internal energy to be reached", part_for("Flame", energy))
    return trials("T_adiabatic", root, internal_energy, target)


def _equilibrium(flame: "Flame", inputs: dict[str, Note]) -> tuple[Note, GasNotes]:
    part, basis = part_for("Chemical equilibrium", *inputs.values()), flame.gas.basis

    def computed(name: str, value: Quantity, cell: tuple[str, str] | None = None) -> Note:
        note = Note(
            "trial", value, name, "This step needs a computer", inputs, part=part, cell=cell
        )
        return add(note, note.number)

    T = computed("T_equilibrium", flame.T)
    parts = {
        gas: computed(
            f"V_{spelled(gas)}_eq",
            make(n * NM3_PER_KMOL, f"Nm³/{basis}"),
            (printed(gas), "Amount, by computer"),
        )
        for gas, n in flame.gas.kmol.items()
    }
    return T, GasNotes(parts, basis, "flue", part, ending="_eq", pressure=inputs["p"])
