"""The steps of humid air: from a reading to its vapour, and back."""

from collections.abc import Callable

from thermokit.properties.gases.gas_notes import (
    AIR,
    SATURATION,
    GasNotes,
    M_of,
    atmosphere,
    notes_of,
)
from thermokit.properties.gases.humid import HumidAir, humid_air
from thermokit.properties.gases.mixtures import P_NORMAL
from thermokit.properties.gases.vapour import saturation_pressure
from thermokit.steps.notes import Note, Part, Stated, Table, named_constant, reading
from thermokit.steps.origins import followed
from thermokit.steps.recording import record, recording
from thermokit.steps.terms import argument, number, part_for, step, subscript, term
from thermokit.units.quantity import Quantity, make, temperature
from thermokit.units.si import to_si

_CHART = Table("Psychrometric chart", "")


def _p_sat(T: Note, part: Part | None, name: str = "p_sat") -> Note:
    value = make(saturation_pressure(T.number), "Pa")
    return reading(name, value, SATURATION, part, saturation_pressure, T=T)


def explain_humid_air(
    air: HumidAir,
    T: Stated | None = None,
    relative_humidity: Stated | None = None,
    p: Stated = P_NORMAL,
    *,
    humidity_ratio: Stated | None = None,
    wet_bulb: Stated | None = None,
    dew_point: Stated | None = None,
) -> HumidAir:
    dry_bulb = None if T is None else argument(T, "T_air")
    pressure = atmosphere() if p is P_NORMAL else argument(p, "p")
    part, label = part_for("Humid air", dry_bulb, pressure), "Vapour per Nm³ of dry air"
    if not air.kmol["H2O"]:
        X = y = number(0)
    elif humidity_ratio is not None:
        ratio = argument(humidity_ratio, "humidity_ratio")
        X = term("w*M_air/M", w=ratio, M_air=M_of(AIR), M=M_of("H2O"))
        X = step("X", X, "", label, part)
        y = term("X/(1 + X)", X=X)
    else:
        if dew_point is not None:
            vapour = _p_sat(argument(dew_point, "T_dew_air"), part, "p_vapour")
        else:
            assert dry_bulb is not None
            if wet_bulb is None:
                assert relative_humidity is not None
                phi = argument(relative_humidity, "phi")
            else:
                phi = _from_wet_bulb(dry_bulb, argument(wet_bulb, "T_wet"), pressure, part)
            vapour = term("phi*p_sat", phi=phi, p_sat=_p_sat(dry_bulb, part))
            vapour = step("p_vapour", vapour, "bar", "Pressure of the vapour", part)
        X = step("X", term("a/(p - a)", a=vapour, p=pressure), "", label, part)
        y = term("a/p", a=vapour, p=pressure)
    y = step("y_H2O_air", y, "", "Share of vapour", part)
    parts = {AIR: term("1 - y", y=y), "H2O": y} if air.kmol["H2O"] else {AIR: number(1)}
    notes = GasNotes(parts, "Nm³", "air", part, "_humid", "", True, pressure, dry_bulb, X)
    return record().remember(air, notes)


def _from_wet_bulb(T: Note, wet: Note, p: Note, part: Part) -> Note:
    def redo(kelvin: float, wet_kelvin: float, pascals: float) -> float:
        dry, bulb = temperature(kelvin), temperature(wet_kelvin)
        return humid_air(dry, p=make(pascals, "Pa"), wet_bulb=bulb).relative_humidity()

    with recording(None):
        phi = redo(T.number, wet.number, p.number)
    return reading("phi", phi, _CHART, part, redo, T=T, T_wet=wet, p=p)


def _dry_bulb(air: HumidAir, T: Stated | None) -> Note:
    if T is not None:
        return argument(T, "T")
    with recording(None):
        own = air.T
    return notes_of(air).T or named_constant("T_air", own, "Temperature of the air")


def explain_T(value: Quantity, air: HumidAir) -> Quantity:
    return followed(_dry_bulb(air, None), value)


def explain_relative_humidity(value: float, air: HumidAir, T: Stated | None = None) -> float:
    notes, dry_bulb = notes_of(air), _dry_bulb(air, T)
    ending = "" if T is None else subscript(dry_bulb)
    p_sat = _p_sat(dry_bulb, None, f"p_sat{ending}")
    phi = term("y*p/p_sat", y=notes.y("H2O"), p=notes.p(), p_sat=p_sat)
    return followed(step(f"phi{ending}", phi, "", "Relative humidity", None), value)


def _from_chart(
    name: str,
    value: Quantity,
    air: HumidAir,
    T: Stated | None,
    read: Callable[[HumidAir], Quantity],
) -> Quantity:
    def redo(kelvin: float, y: float, pascals: float) -> float:
        return to_si(read(HumidAir(y, kelvin, pascals, None)))

    notes, dry_bulb = notes_of(air), _dry_bulb(air, T)
    name += "" if T is None else subscript(dry_bulb)
    entries = {"T": dry_bulb, "y": notes.y("H2O"), "p": notes.p()}
    return followed(reading(name, value, _CHART, None, redo, **entries), value)


def explain_wet_bulb(value: Quantity, air: HumidAir, T: Stated | None = None) -> Quantity:
    return _from_chart("T_wet", value, air, T, HumidAir.wet_bulb)


def explain_enthalpy(value: Quantity, air: HumidAir, T: Stated | None = None) -> Quantity:
    return _from_chart("h_humid", value, air, T, HumidAir.enthalpy_per_kg_dry_air)
