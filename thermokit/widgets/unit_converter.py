"""A widget that shows a typed value in the other units of its kind."""

from functools import cache

from thermokit.errors import ThermoError, quoted
from thermokit.text import markup
from thermokit.units.display import short_number, unit_text
from thermokit.units.inputs import as_quantity
from thermokit.units.quantity import Q
from thermokit.units.spelling import parse_unit
from thermokit.widgets.lookups import Lookup
from thermokit.widgets.view import Control, View

# Only names: Pint holds the factors.
_KINDS = {
    "Temperature": "°C, K, °F, °R",
    "Pressure": "bar, kPa, MPa, atm, kg/cm², psi, mmHg, mH2O, barg, psig",
    "Energy": "kJ, MJ, kWh, kcal, Btu",
    "Power": "kW, MW, kcal/h, Btu/h, CV, hp, TR",
    "Specific energy": "kJ/kg, MJ/kg, kWh/kg, kcal/kg, Btu/lb",
    "Energy of an amount of gas": "kJ/Nm³, kWh/Nm³, kcal/Nm³, kJ/kmol, Btu/lbmol",
    "Specific heat or entropy": "kJ/(kg K), J/(kg K), kcal/(kg K), Btu/(lb °R)",
    "Molar heat capacity": "kJ/(kmol K), kJ/(Nm³ K), kcal/(Nm³ K)",
    "Specific fuel consumption": "g/kWh, kg/MJ, g/(CV h), lb/(hp h)",
    "Mass": "kg, g, t, lb",
    "Mass flow": "kg/s, kg/h, t/h, lb/h",
    "Amount of substance": "kmol, mol, Nm³, lbmol",
    "Flow of gas": "Nm³/h, Nm³/s, kmol/h, kmol/s",
    "Length": "m, mm, in, ft",
    "Area": "m², cm², in², ft²",
    "Volume": "m³, L, cm³, ft³, gal",
    "Volume flow": "m³/s, m³/h, L/min, cfm, gpm",
    "Specific volume": "m³/kg, L/kg, ft³/lb",
    "Density": "kg/m³, kg/L, lb/ft³",
    "Speed": "m/s, km/h, ft/s, mph",
    "Force": "N, kN, kgf, lbf",
    "Time": "s, min, h",
    "Heat transfer coefficient": "W/(m² K), kcal/(h m² K), Btu/(h ft² °R)",
    "Thermal conductivity": "W/(m K), kcal/(h m K), Btu/(h ft °R)",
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
    kind, usual = _by_dimension().get(value.dimensionality, ("Value", []))
    units = dict.fromkeys([unit.strip(), *usual] if unit.strip() else usual)
    if not units:
        raise ThermoError(
            f"There is no list of units for {quoted(typed)}. Give a number with its unit, such as "
            "'40 bar', and if need be the unit that you want."
        )
    if difference and kind in ("Temperature", "Pressure"):
        kind += " difference"
    converted = {to: as_quantity(value, to, "The value", difference=difference) for to in units}
    return kind, {to: float(f"{quantity.magnitude:.13g}") for to, quantity in converted.items()}


class UnitConverter(Lookup):
    """Shows a typed value in the other units of its kind. `value` is the first, with its unit."""

    def __init__(self, value: str = "40 bar") -> None:
        super().__init__({"value": str(value), "unit": "", "difference": ""})

    def _answer(self) -> None:
        typed = self._inputs["value"]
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
        label, value = "It is a difference, as in 5 °C of superheat", self._inputs["difference"]
        controls = [
            self._box("value", "Value with its unit"),
            self._box("unit", "Also in (optional)"),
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
        if len(text.partition(".")[2]) != 3:
            return text
    return text + "0"
