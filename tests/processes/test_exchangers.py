"""Effectiveness, transfer units, and the tube wall."""

import math

import ht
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
        (lambda: ntu_from_effectiveness(1, 0), "infinite area"),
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


SUBTYPES = [
    "counterflow",
    "parallel",
    "S&T",
    "crossflow",
    "crossflow approximate",
    "crossflow, mixed Cmin",
    "crossflow, mixed Cmax",
]
ARRANGEMENTS = [*((name, 1) for name in SUBTYPES), ("S&T", 2), ("S&T", 5)]


@pytest.mark.parametrize(("arrangement", "shells"), ARRANGEMENTS)
def test_each_arrangement_agrees_with_ht_and_inverts(arrangement, shells):
    flow = {"arrangement": arrangement, "shells": shells}
    for ntu in (0, 1e-12, 1e-6, 0.05, 1, 5):
        for c in (0, 1e-300, 1e-12, 1e-7, 0.01, 0.6, 0.999, 1 - 1e-12, 1):
            found = effectiveness_from_ntu(ntu, c, **flow)
            assert ntu_from_effectiveness(found, c, **flow) == pytest.approx(
                ntu, rel=1e-5, abs=1e-8
            )
            if ntu > 0.01 and 0.001 < c < 0.9999:
                assert found == pytest.approx(
                    ht.effectiveness_from_NTU(ntu, c, arrangement, shells)
                )
            if c < 1e-6:
                assert found == pytest.approx(-math.expm1(-ntu), abs=1e-6)


def test_several_shells_at_equal_rates():
    one = effectiveness_from_ntu(1, 1, arrangement="shell and tube")
    for c in (1, 1 - 1e-13):
        three = effectiveness_from_ntu(3, c, arrangement="shell and tube", shells=3)
        assert three == pytest.approx(3 * one / (1 + 2 * one), rel=1e-12)


@pytest.mark.parametrize(("arrangement", "shells"), ARRANGEMENTS)
@pytest.mark.parametrize("c", [0, 1e-6, 0.1, 0.5, 1])
def test_a_high_effectiveness_is_met_or_refused(arrangement, shells, c):
    flow = {"arrangement": arrangement, "shells": shells}
    most = effectiveness_from_ntu(300, c, **flow)
    for wanted in (0.5, 0.6, 0.7, 0.9, 0.96, 0.999, 1):
        try:
            ntu = ntu_from_effectiveness(wanted, c, **flow)
        except ThermoError as refusal:
            assert "out of reach" in str(refusal)
            assert wanted >= most - 1e-12
        else:
            assert effectiveness_from_ntu(ntu, c, **flow) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("typed", "subtype"),
    [
        ("Counter-current", "counterflow"),
        ("co-current", "parallel"),
        ("parallel flow", "parallel"),
        ("shell_and_tube", "S&T"),
        ("shell & tube", "S&T"),
        ("cross-flow, both fluids unmixed", "crossflow"),
        ("cross flow, C_min mixed", "crossflow, mixed Cmin"),
        ("crossflow, Cmax mixed, Cmin unmixed", "crossflow, mixed Cmax"),
    ],
)
def test_arrangements_as_people_write_them(typed, subtype):
    expected = ht.effectiveness_from_NTU(2, 0.7, subtype)
    assert effectiveness_from_ntu(2, 0.7, arrangement=typed) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("flow", "words"),
    [
        ({"arrangement": "crossflow, mixed"}, "not known.*mixed Cmin"),
        ({"arrangement": "crossflow", "parallel": True}, "contradicts"),
        ({"arrangement": "S&T", "shells": 1.5}, "whole number"),
        ({"arrangement": "S&T", "shells": 0}, "whole number"),
        ({"shells": 2}, "shell and tube"),
        ({"arrangement": "condenser"}, "capacity_ratio 0"),
        ({"arrangement": "S&T"}, "1 shell only approaches 0.5858.*more shells"),
    ],
)
def test_an_impossible_arrangement_is_refused(flow, words):
    with pytest.raises(ThermoError, match=words):
        ntu_from_effectiveness(0.7, 1, **flow)
