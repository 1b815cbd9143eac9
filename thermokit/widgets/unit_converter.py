"""A widget that shows a typed value in the other units of its kind."""

from functools import cache

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import decimal_mark, tr, tr_later
from thermokit.text import markup
from thermokit.units.display import short_number, unit_text
from thermokit.units.inputs import as_quantity
from thermokit.units.numbers import require_unambiguous
from thermokit.units.quantity import Q
from thermokit.units.spelling import parse_unit
from thermokit.widgets.lookups import Lookup, with_marks_exchanged
from thermokit.widgets.view import Control, View

# Only names: Pint holds the factors.
_KINDS = {
    tr_later("Temperature"): "°C, K, °F, °R",
    tr_later("Pressure"): "bar, kPa, MPa, atm, kg/cm², psi, mmHg, mH2O, barg, psig",
    tr_later("Energy"): "kJ, MJ, kWh, kcal, Btu",
    tr_later("Power"): "kW, MW, kcal/h, Btu/h, CV, hp, TR",
    tr_later("Specific energy"): "kJ/kg, MJ/kg, kWh/kg, kcal/kg, Btu/lb",
    tr_later("Energy of an amount of gas"): "kJ/Nm³, kWh/Nm³, kcal/Nm³, kJ/kmol, Btu/lbmol",
    tr_later("Specific heat or entropy"): "kJ/(kg K), J/(kg K), kcal/(kg K), Btu/(lb °R)",
    tr_later("Molar heat capacity"): "kJ/(kmol K), kJ/(Nm³ K), kcal/(Nm³ K)",
    tr_later("Specific fuel consumption"): "g/kWh, kg/MJ, g/(CV h), lb/(hp h)",
    tr_later("Mass"): "kg, g, t, lb",
    tr_later("Mass flow"): "kg/s, kg/h, t/h, lb/h",
    tr_later("Amount of substance"): "kmol, mol, Nm³, lbmol",
    tr_later("Flow of gas"): "Nm³/h, Nm³/s, kmol/h, kmol/s",
    tr_later("Length"): "m, mm, in, ft",
    tr_later("Area"): "m², cm², in², ft²",
    tr_later("Volume"): "m³, L, cm³, ft³, gal",
    tr_later("Volume flow"): "m³/s, m³/h, L/min, cfm, gpm",
    tr_later("Specific volume"): "m³/kg, L/kg, ft³/lb",
    tr_later("Density"): "kg/m³, kg/L, lb/ft³",
    tr_later("Speed"): "m/s, km/h, ft/s, mph",
    tr_later("Force"): "N, kN, kgf, lbf",
    tr_later("Time"): "s, min, h",
    tr_later("Heat transfer coefficient"): "W/(m² K), kcal/(h m² K), Btu/(h ft² °R)",
    tr_later("Thermal conductivity"): "W/(m K), kcal/(h m K), Btu/(h ft °R)",
}
_DIFFERENCES = {
    "Temperature": tr_later("Temperature difference"),
    "Pressure": tr_later("Pressure difference"),
}


@cache
def _by_dimension() -> dict[object, tuple[str, list[str]]]:
    kinds = ((kind, units.split(", ")) for kind, units in _KINDS.items())
    return {parse_unit(units[0]).dimensionality: (kind, units) for kind, units in kinds}


def equivalents(
    typed: str, unit: str = "", difference: bool = False
) -> tuple[str, dict[str, float]]:
    """The kind of quantity, and its number in `unit` and in the usual units of that kind.

    >>> equivalents("5 °C", difference=True)[1]["°F"]
    9.0
    """
    value = Q(typed)
    kind, usual = _by_dimension().get(value.dimensionality, (tr_later("Value"), []))
    units = dict.fromkeys([unit.strip(), *usual] if unit.strip() else usual)
    if not units:
        raise ThermoError(
            tr(
                "There is no list of units for {typed}. Give a number with its unit, such as "
                "'40 bar', and if need be the unit that you want.",
                typed=quoted(typed),
            )
        )
    kind = tr(_DIFFERENCES.get(kind, kind) if difference else kind)
    converted = {to: as_quantity(value, to, tr("The value"), difference=difference) for to in units}
    return kind, {to: float(f"{quantity.magnitude:.13g}") for to, quantity in converted.items()}


class UnitConverter(Lookup):
    """Shows a typed value in the other units of its kind. `value` is the first, with its unit."""

    def __init__(self, value: str = "40 bar") -> None:
        super().__init__({"value": with_marks_exchanged(str(value)), "unit": "", "difference": ""})

    def _answer(self) -> None:
        typed = self._inputs["value"]
        require_unambiguous(typed)
        kind, numbers = equivalents(typed, self._inputs["unit"], bool(self._inputs["difference"]))
        self._heading = f"{kind}: {typed}"
        rows = "".join(
            markup.row([f"{_short(number)}&nbsp;", markup.text(unit_text(unit))], "rl")
            for unit, number in numbers.items()
        )
        self._table = (
            f"<b>{markup.text(self._heading)}</b>"
            f'<table style="margin-left:0;line-height:1.5;font-size:1em">{rows}</table>'
        )

    def _layout(self) -> View:
        label, value = tr("It is a difference, as in 5 °C of superheat"), self._inputs["difference"]
        controls = [
            self._box("value", tr("Value with its unit")),
            self._box("unit", tr("Also in (optional)")),
            Control(name="difference", kind="check", label=label, value=value),
        ]
        return View(classes=["thermokit-unit-converter"], controls=controls, html=self._table)

    def _show_still(self) -> None:
        from IPython.display import display

        display(markup.Html(self._table, self._heading))


def _short(number: float) -> str:
    """Six digits, without trailing zeros. Three decimals could be read as thousands: add a 0."""
    for digits in (6, 7):
        text = short_number(number, digits)
        if len(text.partition(decimal_mark())[2]) != 3:
            return text
    return text + "0"
