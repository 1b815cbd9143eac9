"""Charts, sweeps and rankings as scenes."""

import subprocess
import sys
from math import isnan, sin

import numpy as np
import pytest

from thermokit import (
    Chart,
    Exchanger,
    ExchangerProfile,
    FlueGasChart,
    Fuel,
    Given,
    Givens,
    Q,
    Solution,
    SweepChart,
    ThermoError,
    burn,
    problem,
    sweep,
)
from thermokit.pictures.plots.sensitivity import ranking_scenes

GIVENS = Givens(x=Given(2, "", "Position", slider=(0, 10)), a=Given(3, "", "Factor", slider=(2, 6)))


def counted(formula):
    """A problem, and the list of the positions at which it was solved."""
    calls = []

    @problem(GIVENS)
    def curve(given):
        calls.append(given.x)
        return Solution(w=formula(given.x, given.a))

    return curve, calls


def chart(x, y):
    return Chart("C", x=("p", "bar"), y=("T", "°C"), curves=lambda _: {"curve": (x, y)})


@pytest.mark.parametrize(
    "x", [[1, 2], np.array([1, 2]), Q([0.1, 0.2], "MPa"), (Q("1 bar"), Q("200 kPa")), range(1, 3)]
)
def test_a_chart_turns_any_kind_of_values_into_lists(x):
    (line,) = chart(x, Q([273.15, 300], "K")).scenes(Solution())[0].lines
    assert {type(value) for value in line.x + line.y} == {float}
    assert line.x + line.y == pytest.approx([1, 2, 0, 26.85])


def test_a_curve_needs_as_many_x_as_y():
    with pytest.raises(ThermoError, match="3 x values and 2 y values"):
        chart([1, 2, 3], [1, 2]).scenes(Solution())


def test_a_temperature_cross_is_shaded_from_where_the_sides_meet():
    hot, cold = (Q(100, "°C"), Q(40, "°C")), (Q(20, "°C"), Q(120, "°C"))
    solution = Solution(checks=[Exchanger("E", hot=hot, cold=cold)])
    (area,) = ExchangerProfile().scenes(solution)[0].areas
    x, y = np.array(area.x), np.array(area.y)
    assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == pytest.approx(50 * 20 / 2)


def test_the_flue_gas_chart_can_show_the_wet_gas():
    fire = burn(Fuel.by_formula("CH4"), 1.2)
    (scene,) = FlueGasChart(wet=True).scenes(Solution(fire=fire))
    assert [line.label for line in scene.lines] == ["CO₂, wet", "O₂, wet", "H₂O, wet"]
    shares = [100 * fire.flue.y(name) for name in ("CO2", "O2", "H2O")]
    assert [mark.y for mark in scene.marks] == pytest.approx(shares)


def test_a_sweep_is_solved_again_only_for_another_given():
    curve, calls = counted(lambda x, a: a * x)
    picture, first, moved, other = SweepChart(curve, "x", "w"), curve(), curve(x=7), curve(a=5)
    picture.scenes(first)
    calls.clear()
    assert picture.scenes(moved)[0].marks[0].y == 21
    assert calls == []
    assert picture.scenes(other)[0].lines[0].y[-1] == 50
    assert picture.scenes(first)[0].lines[0].y[-1] == 30


@pytest.mark.parametrize(
    ("formula", "most"),
    [(lambda x, a: a * x, 11), (lambda x, a: x / (1 + x), 15), (lambda x, a: sin(x), 21)],
)
def test_a_sweep_chart_leaves_out_only_points_on_straight_parts(formula, most):
    curve, _ = counted(formula)
    (line,) = SweepChart(curve, "x", "w").scenes(curve())[0].lines
    assert len(line.x) <= most
    assert line.y == [formula(x, 3) for x in line.x]
    every = np.linspace(0, 10, 21)
    exact = np.array([formula(x, 3) for x in every])
    assert np.interp(every, line.x, line.y) == pytest.approx(exact, abs=0.005 * np.ptp(exact))


def test_a_sweep_chart_finds_the_last_point_before_a_gap():
    def formula(x, a):
        if x > 6.6:
            raise ThermoError("Too far.")
        return x

    curve, _ = counted(formula)
    (line,) = SweepChart(curve, "x", "w").scenes(curve())[0].lines
    assert max(y for y in line.y if not isnan(y)) == 6.5


def test_the_sweep_figure_solves_every_point():
    curve, calls = counted(lambda x, a: a * x)
    sweep(curve, "x", "w")
    assert len(set(calls)) == 21


def test_a_ranking_has_the_largest_effect_at_the_top():
    curve, _ = counted(lambda x, a: a * x)
    (scene,), alt = ranking_scenes(curve, "w", {"a": 4})
    assert scene.y_ticks == {0: "Position, 1.5 to 2.5", -1: "Factor, 3.8 to 4.2"}
    assert [bar.x[1] for bar in scene.areas] == pytest.approx([-2, 2, -0.4, 0.4])
    assert alt.endswith("Position; Factor.")


def test_without_cantera_the_flame_chart_says_what_is_left_out():
    code = """
import sys
sys.modules.update(dict.fromkeys(["cantera", "numpy", "scipy", "matplotlib"]))
from thermokit import FlameChart, Fuel, Q, Solution, burn
solution = Solution(fire=burn(Fuel.by_formula("CH4"), 1.2), q_input=Q(35800, "kJ/Nm3"))
(scene,) = FlameChart().scenes(solution)
print([line.label for line in scene.lines], scene.title)
"""
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.startswith("['complete combustion'] The curve with dissociation is left out")
