"""Temperatures along a surface and along a gas path."""

import numpy as np
import pytest
from marching import marched

from thermokit import Exchanger, Q, Solution, ThermoError
from thermokit.pictures.plots.profiles import GasPath, SurfaceProfile, along_surface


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
