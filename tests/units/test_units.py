"""Values as people type them, and as we show them."""

import math
import operator
import pickle

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from second_opinion import KEY

from thermokit import Q, ThermoError, ThermoWarning, pretty, state
from thermokit.units.display import engineering_unit, unit_text
from thermokit.units.inputs import as_fraction, as_number

UNITS_OF_THE_COURSE = sorted(
    {entry[1] for problem in KEY.values() for entry in problem["givens"].values()}
    | {entry[2] for problem in KEY.values() for entry in problem["answers"].values()}
)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("1,5 bar", 1.5, "bar"),
        ("0,125 bar", 0.125, "bar"),
        ("1234,567 Pa", 1234.567, "Pa"),
        ("2.784,5 kJ/kg", 2784.5, "kJ/kg"),
        ("2,784.5 kJ/kg", 2784.5, "kJ/kg"),
        ("20 000 kg/h", 20000, "kg/h"),
        ("20\u202f000,5\u00a0kg/h", 20000.5, "kg/h"),
        ("1'500 kPa", 1500, "kPa"),
        ("1.234.567 Pa", 1234567, "Pa"),
        ("0.500 kPa", 0.5, "kPa"),
        (".5 bar", 0.5, "bar"),
        ("1,5·10^5 Pa", 1.5, "bar"),
        ("1.5e5Pa", 1.5, "bar"),
        ("25 °C", 298.15, "K"),
        ("25ºC", 298.15, "K"),
        ("25 ℃", 298.15, "K"),
        ("25 degrees Celsius", 298.15, "K"),
        ("−5\u00a0°C", 268.15, "K"),
        ("300 °K", 300, "K"),
        ("212 °F", 373.15, "K"),
        ("3600 m3/h", 1, "m**3/s"),
        ("4.18 kJ/kgK", 4180, "J/(kg*K)"),
        ("4.18 kJ/kg K", 4180, "J/(kg*K)"),
        ("4.18 kJ/kg·°C", 4180, "J/(kg*K)"),
        ("4.18 kJ·kg⁻¹·K⁻¹", 4180, "J/(kg*K)"),
        ("5 W/m2K", 5, "W/(m**2*K)"),
        ("1 kcal/h m2 °C", 1.163, "W/(m**2*K)"),
        ("22.4140 Nm³", 1, "kmol"),
        ("22.4140 m³N", 1, "kmol"),
        ("22.4140 Nm**3", 1, "kmol"),
        ("22.4140 nm3", 1, "kmol"),
        ("1 kcal/Nm3K", 4.1868 * 22.414, "kJ/(kmol*K)"),
        ("5 Nm", 5, "J"),
        ("2 ata", 196.133, "kPa"),
        ("2 kg/cm²", 196.133, "kPa"),
        ("2 kgf/cm2", 196.133, "kPa"),
        ("2 barg", 3.01325, "bar"),
        ("2 bar(g)", 3.01325, "bar"),
        ("-0.5 barg", 0.51325, "bar"),
        ("100 psig", 790.8007, "kPa"),
        ("100 psia", 689.4757, "kPa"),
        ("760 mm Hg", 101.325, "kPa"),
        ("1 Btu/lbm", 2.326, "kJ/kg"),
        ("1 BTU/(lb °F)", 4.1868, "kJ/(kg*K)"),
        ("1 Btu/lbm-R", 4.1868, "kJ/(kg*K)"),
        ("1 ft3/lb", 0.06242796, "m**3/kg"),
        ("2 tons of refrigeration", 7.033706, "kW"),
        ("2 TR", 7.033706, "kW"),
        ("1 CV", 735.49875, "W"),
        ("1 kcal", 4.1868, "kJ"),
        ("1 kilocalorie", 4.1868, "kJ"),
        ("3.6 t/h", 1, "kg/s"),
        ("3 Mpa", 30, "bar"),
        ("3 KJ/Kg", 3, "kJ/kg"),
        ("3 Kw", 3, "kW"),
        ("3 BAR", 3, "bar"),
        ("3000 r.p.m.", 50, "Hz"),
        ("3000 RPM", 50, "Hz"),
        ("3000 rpm", 50, "1/s"),
        ("3000 rpm", 100 * math.pi, "rad/s"),
        ("314.15927 rad/s", 3000, "rpm"),
        ("85 %", 0.85, ""),
    ],
)
def test_typed_values(text, value, unit):
    assert Q(text).to(unit).magnitude == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1,500 kPa", "ambiguous.*1500 or 1.5"),
        ("12,34,5 bar", "separators"),
        ("1 5 bar", "not one number"),
        ("3 mpa", "Did you mean MPa"),
        ("3 mPa", "Did you mean MPa"),
        ("3 mW", "Did you mean MW"),
        ("3 Mbar", "Did you mean mbar"),
        ("3 barr", "Did you mean bar"),
        ("25 C", "°C"),
        ("5 ton/h", "short_ton"),
        ("9**9**9 bar", "not worked out"),
        ("9 bar**9**9", "cannot be read"),
        ("2+2 bar", "not worked out"),
        ("9" * 1_000_000, "limit is 200"),
        ("nan bar", "finite number"),
        ("inf K", "finite number"),
        ("1e999 K", "too large"),
        ("", "does not start with a number"),
        ("5 kJ/(kg", "cannot be read"),
        ("5 __import__('os')", "cannot be read"),
    ],
    ids=lambda value: value[:20],
)
def test_refused_text(text, reason):
    with pytest.raises(ThermoError, match=reason) as refusal:
        Q(text)
    assert len(str(refusal.value)) < 300


@pytest.mark.parametrize("value", [math.nan, math.inf, None, True, 1j, 10**400, [1, math.nan], {}])
def test_refused_numbers(value):
    with pytest.raises(ThermoError, match="not a finite number"):
        Q(value, "bar")


def test_an_endless_range_is_refused_at_once():
    with pytest.raises(ThermoError, match="too long"):
        Q(range(10**30), "K")


def test_a_point_that_may_mark_thousands_is_a_decimal_point_with_a_warning():
    with pytest.warns(ThermoWarning, match="read as 1.5,.*write 1500"):
        assert Q("1.500 kPa") == Q(1.5, "kPa")


@pytest.mark.parametrize("unit", UNITS_OF_THE_COURSE)
def test_every_unit_of_the_course_works_and_reads_back(unit):
    value = Q(3, unit)
    for shown in (unit, unit_text(unit), engineering_unit(value)):
        assert value.to(shown).to(unit).magnitude == pytest.approx(3)


def test_a_difference_of_celsius_temperatures():
    rise = Q("60 °C") - Q("58 °C")
    assert rise.to("K").magnitude == pytest.approx(2)
    power = Q(2.633, "kg/s") * Q("4.21 kJ/(kg K)") * rise
    assert pretty(power, digits=3) == "22.2\u00a0kW"
    assert pretty(rise) == "2.0\u00a0K"


@pytest.mark.parametrize("typed", ["5 °C", "5 K", "9 °F", Q(5, "degC"), Q("7 °C") - Q("2 °C")])
def test_a_temperature_difference_is_never_a_temperature(typed):
    assert as_number(typed, "K", "dT", difference=True) == pytest.approx(5)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"p": 40, "T": "400 °C"}, r'p = 40 has no unit. Write p=Q\(40, "kPa"\)'),
        ({"p": "40", "T": "400 °C"}, 'Write "40 kPa"'),
        ({"p": "40 kg", "T": "400 °C"}, "wrong kind of quantity"),
        ({"p": "1 bar", "T": "-300 °C"}, "absolute zero"),
        ({"p": "-2 barg", "T": "20 °C"}, "vacuum"),
        ({"p": "1 bar", "T": Q("60 °C") - Q("20 °C")}, "temperature difference"),
        ({"p": Q([1, 2], "bar"), "T": "20 °C"}, "several values"),
        ({"p": Q(1, "bar") * math.nan, "T": "20 °C"}, "p: nan is not a finite"),
    ],
)
def test_inputs_are_checked(inputs, reason):
    with pytest.raises(ThermoError, match=reason):
        state("water", **inputs)


def test_an_efficiency_of_85_is_refused_with_what_was_meant():
    with pytest.raises(ThermoError, match='write 0.85 or "85 %"'):
        as_fraction(85, "eta")


def test_a_conversion_to_another_dimension_is_a_thermo_error():
    with pytest.raises(ThermoError, match="different kinds"):
        Q("1 bar").to("kJ/kg")


def test_quantities_are_pints_and_keep_their_meaning_in_transit():
    assert isinstance(Q("1 bar"), pint.Quantity)
    assert Q(pint.UnitRegistry().Quantity(25, "degC")).to("K").magnitude == pytest.approx(298.15)
    assert pickle.loads(pickle.dumps(Q("1 kcal/Nm3"))).to("kJ/Nm3").magnitude == pytest.approx(
        4.1868
    )
    assert np.array_equal(Q([1, 2], "bar").to("kPa").magnitude, [100, 200])


@pytest.mark.filterwarnings("ignore:.*with a decimal point")
@settings(derandomize=True, max_examples=400, deadline=None)
@given(
    st.floats(1, 9.999),
    st.integers(-4, 12),
    st.sampled_from([1, -1]),
    st.sampled_from(UNITS_OF_THE_COURSE),
)
def test_any_value_shown_reads_back_as_itself(digits, exponent, sign, unit):
    value = Q(sign * digits * 10.0**exponent, unit)
    tenth = 0.051 if unit in ("K", "degC") else 0
    for shown in (pretty(value, unit), pretty(value), repr(value)):
        assert Q(shown).to(unit).magnitude == pytest.approx(value.magnitude, rel=6e-4, abs=tenth)


@pytest.mark.filterwarnings("ignore:.*with a decimal point")
@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.text("0123456789 .,-e*^/()°%kJgKmN³barCΔ_", max_size=14))
def test_any_text_gives_a_finite_quantity_or_a_thermo_error(text):
    try:
        value = Q(f"1{text}")
    except ThermoError as refusal:
        assert str(refusal)
    else:
        assert math.isfinite(value.magnitude)


def test_a_torque_is_not_shown_as_an_energy():
    assert pretty(Q("3 N*m")) == "3.000\u00a0N·m"


@pytest.mark.parametrize("number", [0.1, 15.0, 199.9999999, 473.15, 1234.5678])
def test_the_fast_arithmetic_gives_pints_own_digits(number):
    plain = pint.UnitRegistry().Quantity
    kelvin = number + 200
    assert Q(number, "°C").to("K").magnitude == plain(number, "degC").to("K").magnitude
    assert Q(kelvin, "K").to("°C").magnitude == plain(kelvin, "K").to("degC").magnitude
    for operate in (operator.mul, operator.truediv):
        ours = operate(Q(number, "kJ/kg"), Q(3.7, "kg/s"))
        theirs = operate(plain(number, "kJ/kg"), plain(3.7, "kg/s"))
        assert ours.to_tuple() == theirs.to_tuple()
