"""Temperatures against their differences, gauge pressures, and turns against radians."""

import copy
import math
import pickle
import warnings

import numpy as np
import pint
import pytest

from thermokit import Q, Solution, ThermoError, ThermoWarning, pretty
from thermokit.units.inputs import as_number
from thermokit.units.meaning import DIFFERENCE
from thermokit.units.quantity import temperature

HOT, COLD = temperature(400.0), temperature(300.0)
RISE = HOT - COLD
FOREIGN = pint.UnitRegistry().Quantity


def celsius(value):
    return value.to("°C").magnitude


@pytest.mark.parametrize(
    ("difference", "kelvin"),
    [
        (RISE, 100),
        (-COLD + HOT, 100),
        (abs(COLD - HOT), 100),
        (RISE / 2, 50),
        (0.8 * RISE, 80),
        (Q("80 %") * RISE, 80),
        (RISE + RISE, 200),
        (sum([RISE, RISE]) / 4, 50),
        ((HOT + COLD) / 2 - COLD, 50),
        (HOT - Q(5, "K") - COLD, 95),
        (HOT - Q(100, "°C"), 26.85),
        (Q(100, "°C") - COLD, 73.15),
        ((Q(50, "°C") - Q(40, "°C")).to("K"), 10),
        (Q(50, "°C").to("K") - Q(40, "°C").to("K"), 10),
        (RISE.to("°R"), 100),
        (round(RISE, 1), 100),
        (Q(RISE), 100),
        (copy.copy(RISE), 100),
        (copy.deepcopy(RISE), 100),
        (pickle.loads(pickle.dumps(RISE)), 100),
        ((Q([50, 60], "°C").to("K") - COLD)[0], 23.15),
        (Q(FOREIGN(5, "delta_degC")), 5),
    ],
)
def test_a_difference_is_never_shown_as_a_temperature(difference, kelvin):
    with pytest.raises(ThermoError, match=r"Write .to\('delta_degF'\)"):
        difference.to("°F")
    assert difference.to("delta_degF").magnitude == pytest.approx(1.8 * kelvin)
    with pytest.raises(ThermoError, match="is a temperature difference"):
        as_number(difference, "K", "T")


@pytest.mark.parametrize(
    ("value", "kelvin"),
    [
        ((HOT + COLD) / 2, 350),
        (sum([HOT, COLD, COLD]) / 3, 1000 / 3),
        (np.mean(Q([300, 400], "K")), 350),
        (COLD + Q(100, "kJ/kg") / Q(2, "kJ/kgK"), 350),
        (HOT * 3 - Q(500, "kJ/kg") / Q(1, "kJ/kgK"), 700),
        (COLD * 8**0.25, 300 * 8**0.25),
        (COLD + 0.5 * RISE, 350),
        (COLD + (COLD * 1.7 - COLD) / 0.7, 600),
        (0.3 * HOT + 0.7 * COLD, 330),
        (2 * HOT - COLD, 500),
        (HOT - RISE, 300),
        (HOT - Q(5, "K"), 395),
        (Q(5, "K"), 5),
        (np.max(Q([80, 120], "K")), 120),
        (np.linspace(temperature(80.0), temperature(120.0), 3)[1], 100),
        (Q("20 °C") + Q("5 K"), 298.15),
        (Q("5 K") + Q("20 °C"), 298.15),
        (Q("20 °C") - Q("5 K"), 288.15),
        (Q("20 °C") + RISE, 393.15),
        (RISE + Q("20 °C"), 393.15),
        (Q("68 °F") + Q("9 °R"), 298.15),
        (Q("20 °C") + Q(9, "delta_degF"), 298.15),
    ],
)
def test_a_temperature_converts_without_a_warning(value, kelvin):
    assert celsius(value) == pytest.approx(kelvin - 273.15)


@pytest.mark.parametrize(
    "value",
    [
        Q(350, "K") - Q(250, "K"),
        HOT - Q(300, "K"),
        Q(400, "K") - COLD,
        COLD * 1.7 - COLD,
        (RISE * np.array([1.0, 2.0]))[1],
        Q(40, "kJ/kg") / Q(4, "kJ/kgK"),
        Q(150, "kW") / Q(1, "kW/K"),
    ],
)
def test_a_likely_difference_converts_with_both_readings_in_a_warning(value):
    with pytest.warns(ThermoWarning, match="as a temperature.*If it is a difference.*delta_degC"):
        pretty(value, "°C")


def test_a_sum_keeps_the_scale_and_a_temperature_prints_as_before():
    total = Q("20 °C")
    total += Q("5 K")
    assert (str(total), str(HOT), pretty(HOT)) == ("25 °C", "400 K", "400.0\u00a0K")


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: Q("20 °C") + Q("30 °C"), "true zero"),
        (lambda: sum([Q("20 °C"), Q("30 °C")]), "For a product or a mean"),
        (lambda: Q("300 K") + Q("5 °C"), "true zero"),
        (lambda: Q("5 °C") + HOT, "true zero"),
        (lambda: Q("5 °C") < RISE, "compares a difference"),
        (lambda: np.diff(Q([300, 700], "K")).to("°C"), "a difference"),
        (lambda: np.ptp(Q([300, 700], "K")).to("°F"), "a difference"),
        (lambda: Q("700 mm Hg vacuum"), "barometer"),
        (lambda: Q("5 barg") + Q("1 atm"), "two readings"),
        (lambda: Q("20 °C") + Q("273.15 K"), r"two readings.*to\('K'\)"),
        (lambda: Q("20 °C") + Q("273 K"), "two readings"),
        (lambda: Q("70 °F") + Q("460 °R"), "two readings"),
        (lambda: (Q("5 barg") - Q("2 barg")).to("psig"), r"Write .to\('psi'\)"),
        (lambda: (Q("5 barg").to("bar") - Q("2 barg").to("kPa")).to("barg"), "a difference"),
    ],
)
def test_refusals(attempt, reason):
    with pytest.raises(ThermoError, match=reason):
        attempt()


def test_gauge_pressures():
    assert str(Q("5 barg") + Q("2 bar")) == "7 barg"
    assert (Q("5 barg") - Q("0.5 bar")).to("barg").magnitude == pytest.approx(4.5)
    with pytest.warns(ThermoWarning, match="If it is a difference, it is 3 bar.*to barg before"):
        (Q("5 bar") - Q("2 bar")).to("barg")
    assert (Q("5 bar").to("barg") - Q("2 bar")).to("barg").magnitude == pytest.approx(1.98675)


def test_a_temperature_passed_as_a_difference_is_pointed_out():
    with pytest.warns(ThermoWarning, match="is a temperature"):
        as_number(Q("10 °C").to("K"), "K", "dT", difference=True)


def test_zeros_of_two_scales_are_not_equal():
    assert Q(0, "°C") != Q(0, "K")
    assert Q(0, "barg") != Q(0, "bar")
    assert Q(0, "°C") == Q(273.15, "K")


def test_a_ratio_of_turns_and_radians_is_pointed_out():
    with pytest.warns(ThermoWarning, match="no 2π.*954.93 rpm"):
        Q(3000, "rpm") / Q(100, "rad/s")
    assert (Q(3000, "rpm") / Q(100, "rad/s").to("rpm")).magnitude == pytest.approx(math.pi)


def test_speeds_compare_and_add_as_they_convert():
    n = Q(3000, "rpm")
    omega = n.to("rad/s")
    assert n > Q(100, "rad/s") and Q(100, "rad/s") < n and n <= Q(315, "rad/s")
    assert n == omega and omega == n and hash(n) == hash(omega)
    assert n != Q(50, "rad/s")
    assert (n + omega).to("rpm").magnitude == pytest.approx(6000)
    assert (omega - n).magnitude == pytest.approx(0)


@pytest.mark.parametrize(
    ("foreign", "unit"),
    [
        (FOREIGN(100, "N*m") * FOREIGN(3000, "rpm"), "kW"),
        (FOREIGN(3000, "rpm"), "rpm"),
        (FOREIGN(3000, "rpm"), "rad/s"),
        (FOREIGN(1, "kcal/kg"), "kJ/kg"),
        (FOREIGN(70, "degF"), "K"),
        (FOREIGN(1, "Btu/(lb*delta_degF)"), "kJ/(kg*K)"),
        (FOREIGN(2, "ton"), "kg"),
        (FOREIGN(2, "mPa"), "Pa"),
    ],
    ids=str,
)
def test_another_registrys_quantity_keeps_its_meaning(foreign, unit):
    assert Q(foreign).to(unit).magnitude == pytest.approx(foreign.to(unit).magnitude)


def test_another_registrys_quantity_joins_in_arithmetic():
    assert str(Q(FOREIGN(40, "bar"))) == "40 bar"
    power = Q(100, "N m") * FOREIGN(3000, "rpm")
    assert power.to("kW").magnitude == pytest.approx(10 * math.pi)
    assert Q(1, "kcal") > FOREIGN(1, "kcal")


def test_arrays_change_in_place():
    values = same = Q([1, 2], "bar")
    values *= Q(2, "m3")
    assert same.to("kJ").magnitude == pytest.approx([200, 400])


@pytest.mark.parametrize("name", ["eta_change", "eta_th_gain", "COP_drop"])
def test_a_change_of_efficiency_may_be_negative(name):
    assert Solution(**{name: -0.02}).possible
    assert not Solution(**{name.rpartition("_")[0]: -0.02}).possible


@pytest.mark.parametrize(
    "by_numpy",
    [
        lambda hot, cold: np.subtract(hot, cold),
        lambda hot, cold: np.abs(cold - hot),
        lambda hot, cold: np.ones(2) * (hot - cold),
        lambda hot, cold: np.maximum(hot - cold, cold - hot),
        lambda hot, cold: np.round(hot - cold),
        lambda hot, cold: np.concatenate([hot - cold, hot - cold]),
    ],
)
def test_numpy_does_not_turn_a_difference_into_a_temperature(by_numpy):
    hot, cold = Q([700, 800], "K"), Q([300, 310], "K")
    with pytest.warns(ThermoWarning, match="If it is a difference"):
        by_numpy(hot, cold).to("°C")


def test_numpy_adds_a_difference_to_a_temperature_without_a_warning():
    rise = Q([400, 410], "K").meant_as(DIFFERENCE)
    start = Q([20, 30], "°C").to("K")
    with warnings.catch_warnings(action="error"):
        for total in (np.add(start, rise), np.add(rise, start)):
            assert total.to("°C").magnitude == pytest.approx([420, 440])
