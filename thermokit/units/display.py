"""Values in engineering units, to sensible digits, in a form that Q reads back."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, lru_cache

from thermokit.errors import ThermoError
from thermokit.language.sentences import decimal_mark
from thermokit.units.meaning import DIFFERENCE
from thermokit.units.names import EFFICIENCIES, names_a_temperature, read_name
from thermokit.units.pint_private import UnitKey, unit_key
from thermokit.units.quantity import Operand, Q, Quantity
from thermokit.units.spelling import parse_unit

THIN_SPACE = "\u202f"
_has_commas = ContextVar("has_commas", default=False)

_ENGINEERING_UNITS = """bar K kJ/kg kJ/(kg*K) m³/kg kg/m³ kg/s kW kJ kg m m² m³ m³/s m/s s kW/K
    K/kW W/m² W/(m²*K) W/(m*K) kg/kmol kmol/kg kmol/s kmol kJ/kmol kJ/(kmol*K) g/kWh kN kJ/K
    W/(m²*K⁴)"""


@cache
def _by_dimension() -> dict[object, str]:
    return {parse_unit(unit).dimensionality: unit for unit in _ENGINEERING_UNITS.split()}


def engineering_unit(value: object, name: str = "") -> str:
    """The unit to show a value in when nobody chose one.

    Kelvin is right for temperatures and their differences alike, so °C is used only for a value
    typed in °C or °F, or one whose `name` is a temperature's.
    """
    if not isinstance(value, Quantity) or value.facts.kind == "ratio":
        return "%" if read_name(name, "ratio").role in (*EFFICIENCIES, "per cent") else ""
    unit = _engineering_unit_of(unit_key(value))
    if unit == "K" and not value.facts.is_delta and value.meaning != DIFFERENCE:
        return "°C" if names_a_temperature(name) or value.facts.has_offset else "K"
    return unit


@cache
def _engineering_unit_of(units: UnitKey) -> str:
    sample = Quantity(1.0, units)
    own = _symbols(sample)
    if own in ("rpm", "rad/s", "N·m", "kN·m"):  # a torque has the dimension of an energy
        return own
    usual = _by_dimension().get(sample.dimensionality) or _spelled(sample)
    return usual.replace("kmol", "Nm³") if "Nm³" in own else usual


def _symbols(sample: Quantity) -> str:
    """Pint 0.25 writes a product with a middle dot, and 0.26 with a dot operator."""
    return f"{sample.units:~P}".replace("\u22c5", "·")


def _spelled(sample: Quantity) -> str:
    """Its unit in symbols if they read back as that unit, and otherwise in words."""
    symbols = _symbols(sample)
    with suppress(ThermoError):
        if parse_unit(symbols) == sample.units:
            return symbols
    return f"{sample.units:D}"


def in_engineering_unit(value: Operand) -> Operand:
    """A computed value without leftovers such as kJ/kW: a ratio becomes a plain number."""
    if not isinstance(value, Quantity):
        return value
    unit = _tidy_unit_of(unit_key(value))
    if unit is None:
        return value
    return value.to(parse_unit(unit)) if unit else value.to("").magnitude


@cache
def _tidy_unit_of(units: UnitKey) -> str | None:
    """The unit to convert to. None for a scale such as °C, a difference, or kJ^(1/3)."""
    sample = Quantity(1.0, units)
    if sample.dimensionless:
        return ""
    if sample.facts.has_offset or (sample.facts.is_delta and sample.facts.kind == "temperature"):
        return None
    has_roots = any(power % 1 for power in units.values())
    if has_roots and sample.dimensionality not in _by_dimension():
        return None
    return _engineering_unit_of(units)


@lru_cache(maxsize=256)
def unit_text(unit: str) -> str:
    """A unit as it is printed.

    >>> unit_text("kJ/(Nm3*K)"), unit_text("m**3/s"), unit_text("degC")
    ('kJ/(Nm³ K)', 'm³/s', '°C')
    """
    unit = unit.replace("delta_deg", "Δ°")
    unit = re.sub(r"(?<=m)(?:\*\*|\^)?([23])", lambda match: "²³"[int(match[1]) - 2], unit)
    return re.sub(r"(?<!\*)\*(?!\*)", " ", re.sub(r"\bdeg([CFR])", r"°\1", unit))


@contextmanager
def decimal_commas(is_on: bool = True) -> Iterator[None]:
    """Numbers are written with a comma in this block, whatever the language.

    >>> with decimal_commas():
    ...     short_number(1.50, 6), format_number(2.5e-9)
    ('1,5', '2,500e−09')
    """
    before = _has_commas.set(is_on)
    try:
        yield
    finally:
        _has_commas.reset(before)


def with_decimal_mark(digits: str) -> str:
    return digits.replace(".", "," if _has_commas.get() else decimal_mark())


def format_number(number: float, digits: int = 4, *, decimals: int | None = None) -> str:
    """A number to `digits` significant figures, or to fixed `decimals`; whole parts stay whole.

    >>> format_number(0.0016518), format_number(-3375.13)
    ('0.001652', '−3375')
    """
    if decimals is None:
        if abs(number) < 1e-11:  # rounding noise differs between machines
            return "0"
        if not 1e-5 <= abs(number) < 1e10:
            return with_decimal_mark(f"{number:.{digits - 1}e}".replace("-", "−"))
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(float(f"{number:.{digits}g}")))))
    grouping = "," if abs(round(number, decimals)) >= 10_000 else ""
    text = f"{number:z{grouping}.{decimals}f}".replace(",", THIN_SPACE).replace("-", "−")
    return with_decimal_mark(text)


def short_number(number: float, digits: int) -> str:
    """As `format_number`, without zeros at the end of the decimals.

    >>> short_number(1.5, 6), short_number(1500, 2)
    ('1.5', '1500')
    """
    text, mark = format_number(number, digits), with_decimal_mark(".")
    return text.rstrip("0").rstrip(mark) if mark in text and "e" not in text else text


def in_unit(value: object, unit: str) -> Operand:
    """The magnitude of a quantity, or of a plain number, in `unit`."""
    return (value if isinstance(value, Quantity) else Q(value)).to(unit).magnitude


def with_unit(number: str, unit: str) -> str:
    return f"{number}\u00a0{unit_text(unit)}" if unit else number


def pretty(value: object, unit: str | None = None, digits: int | None = None) -> str:
    """A value as text for a sentence: four significant digits, and tenths of a degree.

    value   a quantity, a plain number, or text such as "40 bar"
    unit    the unit to show it in; by default the usual one for its kind
    digits  the number of significant digits

    >>> pretty(Q(648.15, "K"), "°C").split(), pretty(0.35281, "%", digits=3).split()
    (['375.0', '°C'], ['35.3', '%'])
    """
    if not isinstance(value, Quantity):
        value = Q(value)
    if unit is None:
        unit = engineering_unit(value)
    tenths = digits is None and unit_text(unit) in ("°C", "°F", "K")
    number = format_number(in_unit(value, unit), digits or 4, decimals=1 if tenths else None)
    return with_unit(number, unit)
