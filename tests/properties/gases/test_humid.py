"""Humid air keeps its pressure, agrees with CoolProp, and gives each of its inputs back."""

from itertools import pairwise

import pytest
from CoolProp.CoolProp import HAPropsSI
from hypothesis import example, given, settings
from hypothesis import strategies as st

from thermokit import Fuel, Q, ThermoError, ThermoWarning, adiabatic_flame, burn, dry_air, humid_air


def test_compressed_air_keeps_its_pressure():
    air = humid_air("35 °C", "100 %", "7 barg")
    assert air.dew_point().to("°C").m == pytest.approx(35)
    assert air.dew_point("1 atm").to("°C").m == pytest.approx(2.1, abs=0.05)
    fire = burn(Fuel.by_formula("CH4"), 1.2, air=air)
    flame = adiabatic_flame(fire.fuel, air=air, dissociation=True)
    by_ratio = humid_air(humidity_ratio=0.004, p="7 barg")
    parts = (air.dry, air.only("O2"), air + dry_air(), dry_air() + air, air + by_ratio)
    for gas in (air, by_ratio, *parts, fire.air, fire.flue, flame.gas):
        assert gas.volume("400 K").m == pytest.approx(gas.volume("400 K", "7 barg").m)


def test_a_sum_of_gases_at_two_pressures_asks_for_its_own():
    both = humid_air("20 °C", 0.5, "2 bar") + humid_air("20 °C", 0.5, "3 bar")
    with pytest.warns(ThermoWarning, match="2 bar and at 3 bar"):
        assert both.dew_point() == both.dew_point("1 atm")


@pytest.mark.parametrize(
    ("T", "phi", "bar", "miss"),
    [(t, phi, 1.01325, 0.003) for t in (-10, 10, 30, 50) for phi in (0.2, 0.9)]
    + [(35, 0.8, 8, 0.025)],
)
def test_humid_air_agrees_with_coolprop(T, phi, bar, miss):
    air = humid_air(Q(T, "°C"), phi, Q(bar, "bar"))
    W, B, H = (HAPropsSI(key, "T", T + 273.15, "P", bar * 1e5, "R", phi) for key in "WBH")
    assert air.humidity_ratio == pytest.approx(W, rel=miss)
    assert air.wet_bulb().m == pytest.approx(B)
    assert air.enthalpy_per_kg_dry_air().m == pytest.approx(H / 1000, abs=2600 * W * miss)


def test_enthalpy_with_latent_heat_by_hand():
    air = humid_air("30 °C", humidity_ratio=0.012)
    for T, h in ((30, air.enthalpy_per_kg_dry_air()), (60, air.enthalpy_per_kg_dry_air("60 °C"))):
        assert h.to("kJ/kg").m == pytest.approx(1.006 * T + 0.012 * (2501 + 1.86 * T), rel=2e-3)


@settings(derandomize=True, deadline=None, max_examples=40, database=None)
@given(st.floats(-30, 80), st.floats(0.01, 1), st.floats(0.8, 10))
@example(0.0, 0.01, 10.0)  # a frozen bulb, at a pressure that adds to the ice's enthalpy
def test_each_measure_gives_the_same_air_back(celsius, phi, bar):
    T, p = Q(celsius, "°C"), Q(bar, "bar")
    air = humid_air(T, phi, p)
    measures = {
        "relative_humidity": air.relative_humidity(),
        "wet_bulb": air.wet_bulb(),
        "dew_point": air.dew_point(),
        "humidity_ratio": air.humidity_ratio,
    }
    for name, value in measures.items():
        assert humid_air(T, p=p, **{name: value}).relative_humidity() == pytest.approx(phi, 1e-4)


@pytest.mark.parametrize(("dry", "wet"), [(29.4, 23.9), (150, 50), (-10, -11), (20, 20)])
def test_a_wet_bulb_comes_back(dry, wet):
    air = humid_air(Q(dry, "°C"), wet_bulb=Q(wet, "°C"))
    again = humid_air(air.T, humidity_ratio=air.humidity_ratio)
    assert again.wet_bulb().to("°C").m == pytest.approx(wet, abs=1e-4)


@pytest.mark.parametrize("T", ["-8 °C", "6 °C", "9 °C", "21 °C", "62 °C"])
def test_the_wet_bulb_of_dry_air_gives_dry_air(T):
    again = humid_air(T, wet_bulb=humid_air(T, 0).wet_bulb())
    assert again.relative_humidity() == pytest.approx(0, abs=1e-4)


def test_wet_bulbs_near_freezing_lie_on_one_line():
    bulbs = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]
    airs = [humid_air("5 °C", wet_bulb=Q(wet, "°C")) for wet in bulbs]
    assert [air.wet_bulb().to("°C").m for air in airs] == pytest.approx(bulbs)
    steps = [b.humidity_ratio - a.humidity_ratio for a, b in pairwise(airs)]
    assert steps == pytest.approx([steps[-1]] * 7, rel=0.03)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: humid_air("20 °C", wet_bulb="25 °C"), "swapped"),
        (lambda: humid_air("40 °C", wet_bulb="5 °C"), "even dry air has 14"),
        (lambda: humid_air("25 °C", wet_bulb="0 °C"), "even dry air"),
        (lambda: humid_air("130 °C", wet_bulb="105 °C"), "almost no air"),
        (lambda: humid_air("400 °C", wet_bulb="60 °C"), "350 °C"),
        (lambda: humid_air("20 °C", dew_point="25 °C"), "below its dew point, 25 °C"),
        (lambda: humid_air("20 °C", humidity_ratio=0.03), "below its dew point"),
        (lambda: humid_air("30 °C", 0.9).enthalpy_per_kg_dry_air("10 °C"), "below its dew point"),
        (lambda: humid_air(dew_point="110 °C"), "no room for air"),
        (lambda: humid_air(dew_point="10 °C").wet_bulb(), "no temperature"),
        (lambda: humid_air(wet_bulb="10 °C"), "either"),
        (lambda: humid_air("20 °C", 0.5, dew_point="10 °C"), "either"),
    ],
)
def test_air_that_cannot_be_is_refused(call, reason):
    with pytest.raises(ThermoError, match=reason):
        call()


def test_air_above_the_critical_point_of_water_is_refused_for_the_range_of_the_model():
    with pytest.raises(ThermoError, match="ends at 350 °C"):
        humid_air("400 °C", humidity_ratio=0.01).enthalpy_per_kg_dry_air()
