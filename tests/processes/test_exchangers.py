"""Effectiveness, transfer units, and the tube wall."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from marching import marched

from thermokit import ThermoError
from thermokit.processes.exchangers import Tube, effectiveness_from_ntu, ntu_from_effectiveness
from thermokit.properties.fluids.liquids import liquid_properties

STEEL = {
    "d_inner": "32 mm",
    "d_outer": "38 mm",
    "k_wall": "58 W/(m*K)",
    "alpha_inner": "200 W/(m**2*K)",
    "alpha_outer": "100 W/(m**2*K)",
}


@pytest.mark.parametrize("parallel", [False, True])
@pytest.mark.parametrize("c", [0, 0.3, 0.9, 1 - 1e-12, 1])
@pytest.mark.parametrize("ntu", [0, 0.2, 1.5, 6])
def test_effectiveness_solves_the_differential_equations(ntu, c, parallel):
    expected = 1 - marched(ntu, c, parallel)[0]
    assert effectiveness_from_ntu(ntu, c, parallel=parallel) == pytest.approx(expected, abs=1e-10)


@settings(derandomize=True, deadline=None)
@given(st.floats(0, 6), st.floats(0, 1), st.booleans())
def test_each_relation_undoes_the_other(ntu, c, parallel):
    effectiveness = effectiveness_from_ntu(ntu, c, parallel=parallel)
    found = ntu_from_effectiveness(effectiveness, c, parallel=parallel)
    assert found == pytest.approx(ntu, rel=1e-8, abs=1e-12)
    assert effectiveness <= effectiveness_from_ntu(ntu, c) + 1e-15


def test_a_huge_surface_reaches_the_limit():
    assert effectiveness_from_ntu(1e6, 0.5) == pytest.approx(1)
    assert effectiveness_from_ntu(1e6, 0.5, parallel=True) == pytest.approx(2 / 3)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ntu_from_effectiveness(0.7, 0.5, parallel=True), "0.6667.*counterflow"),
        (lambda: ntu_from_effectiveness(1, 0), "endless"),
        (lambda: ntu_from_effectiveness(70, 0.5), "write 0.7"),
        (lambda: effectiveness_from_ntu(1, 2), "smaller"),
        (lambda: effectiveness_from_ntu(-1, 0.5), "negative"),
        (lambda: effectiveness_from_ntu(math.nan, 0.5), "finite"),
        (lambda: Tube(**STEEL | {"d_outer": "30 mm"}), "larger"),
        (lambda: Tube(**STEEL | {"k_wall": "0 W/(m*K)"}), "above zero"),
        (lambda: Tube(**STEEL | {"d_inner": 32}), "no unit"),
        (lambda: liquid_properties("water", "400 °C"), "critical"),
    ],
)
def test_impossible_input_is_refused(call, words):
    with pytest.raises(ThermoError, match=words):
        call()


def test_one_heat_flow_crosses_both_films_and_the_wall():
    tube = Tube(**STEEL)
    wall = tube.wall_temperatures(inside="480 °C", outside="1050 °C")
    inner, outer = (T.to("°C").magnitude for T in (wall.T_inner, wall.T_outer))
    per_metre = [
        200 * math.pi * 0.032 * (inner - 480),
        2 * math.pi * 58 * (outer - inner) / math.log(38 / 32),
        100 * math.pi * 0.038 * (1050 - outer),
        tube.U_inner.magnitude * math.pi * 0.032 * 570,
    ]
    assert per_metre == pytest.approx([tube.U_outer.magnitude * math.pi * 0.038 * 570] * 4)
    assert outer == pytest.approx(693.6, abs=0.05)


def test_liquid_water_agrees_with_the_tables():
    water = liquid_properties("water", "60 °C")
    found = [water.rho.magnitude, water.cp.magnitude, water.mu.magnitude, water.k.magnitude]
    assert found == pytest.approx([983.21, 4.1828, 466.4e-6, 0.6544], rel=0.006)
