"""Effectiveness, transfer units, the tube wall, and the profiles drawn from them."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import expm

from thermokit import Exchanger, Q, Solution, ThermoError
from thermokit.pictures.plots.profiles import GasPath, SurfaceProfile, along_surface
from thermokit.processes.exchangers import Tube, effectiveness_from_ntu, ntu_from_effectiveness
from thermokit.properties.fluids.liquids import liquid_properties

STEEL = {
    "d_inner": "32 mm",
    "d_outer": "38 mm",
    "k_wall": "58 W/(m*K)",
    "alpha_inner": "200 W/(m**2*K)",
    "alpha_outer": "100 W/(m**2*K)",
}


def marched(ntu, c, parallel, share=1.0):
    """Both temperatures at a share of the area, from the two differential equations themselves.

    The weaker stream is the hot one and enters at 1; the cold one enters at 0.
    """
    sign = 1 if parallel else -1
    slopes = ntu * np.array([[-1, 1], [sign * c, -sign * c]])
    across = expm(slopes)
    cold_at_start = 0 if parallel else -across[1, 0] / across[1, 1]
    return expm(share * slopes) @ [1, cold_at_start]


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


def exchanger(name, hot, cold, parallel=False):
    hot, cold = ((Q(a, "°C"), Q(b, "°C")) for a, b in (hot, cold))
    return Exchanger(name, hot=hot, cold=cold, parallel=parallel)


@pytest.mark.parametrize(("c", "parallel"), [(0.5, True), (0.5, False), (1, False), (0, False)])
def test_the_profile_solves_the_differential_equations(c, parallel):
    drop = 100 * (1 - marched(2, c, parallel)[0])
    area, hot, cold = along_surface(exchanger("E", (100, 100 - drop), (0, c * drop), parallel))
    expected = 100 * np.array([marched(2, c, parallel, share) for share in area])
    assert np.column_stack([hot, cold]) == pytest.approx(expected, abs=1e-6)


def test_a_surface_is_drawn_to_its_area_with_its_wall():
    solution = Solution(A=Q(12, "m**2"), film=0.75, checks=[exchanger("E", (500, 300), (100, 200))])
    picture = SurfaceProfile({"E": "A"}, wall="film")
    hot, cold, wall = picture.scenes(solution)[0].lines
    assert (hot.x[-1], cold.x[0], cold.y[0], wall.y[0]) == pytest.approx((12, 12, 100, 275))
    assert "12.0 m²" in picture.figure(solution).alt


def test_crossed_temperatures_have_no_surface():
    with pytest.raises(ThermoError, match="cross"):
        along_surface(exchanger("E", (500, 150), (100, 200), parallel=True))


def test_the_gas_path_gives_each_stage_its_share_of_the_heat():
    stages = [exchanger("A", (900, 300), (200, 200)), exchanger("B", (300, 100), (20, 90))]
    solution = Solution(Q_a=Q(3, "MW"), Q_b=Q(1000, "kW"), checks=stages)
    path = GasPath({"A": "Q_a", "B": "Q_b"})
    gas = [line for line in path.scenes(solution)[0].lines if line.label == "gas"]
    assert [(line.x[-1], line.y[-1]) for line in gas] == [(75, pytest.approx(300)), (100, 100)]
    assert "B, 300 to 100 °C, 25 % of the heat" in path.figure(solution).alt
