"""The engines chapter away from its published data, and its two pictures."""

import math
from itertools import islice

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thermokit import Q, Solution, ThermoError, state, working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, run_of, shown_in
from thermokit.marking.variants import draw_variants
from thermokit.pictures.diagrams.indicator import IndicatorDiagram
from thermokit.pictures.plots.cylinders import CylinderDrawing
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.widgets.explorer import Explorer

FIFTY_TURNS_A_SECOND = [
    Q(3000, "rpm"),
    Q(50, "Hz"),
    Q(50, "rev/s"),
    Q(100 * math.pi, "rad/s"),
    "3000 1/min",
    "314.15926536 rad/s",
]


def solve(number, **changes):
    return problem_of(sections()[f"engines_{number:02}"])(**changes)


def in_notebook(number, name):
    """Something that the chapter defines and a problem uses."""
    solve(number)
    return run_of(sections()[f"engines_{number:02}"].chapter).names[name]


def number(value, unit=""):
    return Q(value).to(unit).magnitude


@pytest.mark.parametrize("speed", FIFTY_TURNS_A_SECOND, ids=str)
class TestSpeedInAnyUnit:
    def test_power_is_torque_times_angular_speed(self, speed):
        engine = solve(8, speed=speed, torque="1 kN*m", bmep="10 bar")
        assert number(engine["W_brake"], "kW") == pytest.approx(314.159265)
        assert number(engine["displacement"], "L") == pytest.approx(12.566371)

    def test_bench_figures(self, speed):
        engine = solve(6, speed_power_test=speed, torque_power_test="100 N*m", stroke="100 mm")
        assert number(engine["W_brake"], "kW") == pytest.approx(31.4159265)
        assert number(engine["mean_piston_speed"], "m/s") == pytest.approx(10)

    def test_mean_pressure_at_a_given_torque_ignores_it(self, speed):
        engine = solve(6, speed_torque_test=speed)
        assert number(engine["bmep"], "Pa") == pytest.approx(4 * 182 / (0.08**2 * 0.093))
        fuel = 0.25 * 842e3 / 70.6  # mg/s
        assert number(engine["m_fuel_per_cycle"], "mg") == pytest.approx(fuel / 25 / 4)

    def test_counting_cycles_brings_no_pi(self, speed):
        marine = solve(7, speed=speed, W_brake="1 MW", displacement="40 L")
        assert number(marine["bmep"], "bar") == pytest.approx(10)
        assert number(solve(10, speed=speed)["m_air_per_cycle"], "kg") == pytest.approx(12 / 25)
        diesel = solve(4, speed=speed)
        work = number(diesel["mep_cycle"], "Pa") * 2.5e-3
        assert number(diesel["W_indicated"], "W") == pytest.approx(25 * work)
        small = solve(9, speed=speed)
        assert number(small["m_air"] / small["m_air_per_cycle"], "1/s") == pytest.approx(4 * 25)
        petrol = solve(5, speed=speed)
        assert number(petrol["bmep"] * petrol["displacement"], "kJ") == pytest.approx(32 / 25)


def test_a_speed_that_may_count_turns_or_radians_is_refused():
    with pytest.raises(ThermoError, match="turns or radians"):
        solve(8, speed="157 1/s")


def test_torque_in_other_units():
    engine = solve(6, torque_torque_test="100 lbf*ft", rho_ambient=Q(1.815, "kg/m³"))
    assert number(engine["torque_natural"], "N*m") == pytest.approx(135.5818, rel=1e-6)


@settings(derandomize=True, max_examples=30, deadline=None)
@given(r=st.floats(8, 25), share=st.floats(0, 1), cp=st.floats(1, 1.3), o2=st.floats(0.05, 0.18))
def test_any_dual_cycle_against_the_textbook_steps(r, share, cp, o2):
    data = {"compression_ratio": r, "constant_volume_share": share, "o2_dry": o2}
    cycle = solve(9, fuel="C12H26", cp=Q(cp, "kJ/(kg K)"), **data)  # the published fuel cannot be
    q, cv = number(cycle["q_in"], "kJ/kg"), cp - 0.287
    T_3 = 298.15 * r ** (0.287 / cv) + share * q / cv
    T_4 = T_3 + (1 - share) * q / cp
    T_5 = T_4 * (T_4 / T_3 / r) ** (0.287 / cv)
    assert number(cycle["T5"], "K") == pytest.approx(T_5)
    assert cycle["eta_cycle"] == pytest.approx(1 - cv * (T_5 - 298.15) / q)
    assert cycle.possible


def test_a_pressure_limit_out_of_reach_leaves_an_otto_cycle():
    cycle = solve(4, p_max="220 bar", equivalence_ratio=0.3)
    assert cycle["eta_cycle"] == pytest.approx(1 - 19**-0.4)
    assert cycle["p3"] < Q("220 bar")


def test_a_dual_cycle_with_no_pressure_rise_is_the_diesel_cycle():
    both = solve(3, pressure_rise_ratio=1)
    beta, r = both["beta_dual"], both["compression_ratio_dual"]
    textbook = 1 - (beta**1.36 - 1) / (1.36 * (beta - 1) * r**0.36)
    assert both["eta_cycle_dual"] == both["eta_cycle_diesel"] == pytest.approx(textbook)


def working_of(number, **changes):
    return working(problem_of(sections()[f"engines_{number:02}"]), **changes)


@pytest.mark.parametrize(
    ("problem", "changes"),
    [*((n, {}) for n in range(1, 12)), (4, {"p_max": "220 bar", "equivalence_ratio": 0.3})],
)
def test_a_working_has_one_meaning_for_each_symbol_and_no_term_that_cancels(problem, changes):
    steps = working_of(problem, **changes).shown
    symbols = [(step.symbol, step.case) for step in steps]
    assert len(set(symbols)) == len(symbols)
    for step in steps:
        if step.kind == "formula" and not step.is_yes_or_no:
            remaining = step.formula.doit().free_symbols
            assert {symbol.name for symbol in remaining} == set(step.inputs), step


@pytest.mark.parametrize("problem", range(1, 12))
def test_homework_data_draw_no_warning(problem):
    variants = draw_variants(problem_of(sections()[f"engines_{problem:02}"]), seed=7)
    assert [solution.warnings for _, solution in islice(variants, 5)] == [[]] * 5


def test_a_dual_cycle_and_its_engine_by_hand_at_other_data():
    engine = solve(10, m_air="9 kg/s", speed="750 rpm", compression_ratio=15, p_max="110 bar")
    cv, fuel_heat = 0.287 / 0.33, 0.6 / 14.9 * 43500
    v_1, T_2 = 0.287 * 318.15 / 165, 318.15 * 15**0.33
    T_3 = 11000 * v_1 / 15 / 0.287
    T_3A = T_3 + (0.75 * fuel_heat - cv * (T_3 - T_2)) / (1.33 * cv)
    T_4 = T_3A * (T_3A / T_3 / 15) ** 0.33
    w_net = 0.287 * (T_3A - T_3) + cv * (T_3A - T_4) - cv * (T_2 - 318.15)
    assert engine["eta_indicated"] == pytest.approx(0.75 * w_net / fuel_heat)
    assert number(engine["displacement"], "m³") == pytest.approx(9 / 6.25 * v_1 * 14 / 15)


def test_the_whole_engine_and_one_cylinder_are_separate_answers():
    marine, small = solve(7, cylinders=8), solve(9, cylinders=6)
    assert number(marine["m_air_per_cycle"] / marine["m_air_per_stroke"]) == pytest.approx(8)
    assert number(marine["m_air"] / marine["m_air_per_cycle"], "1/s") == pytest.approx(6.25)
    assert number(small["displacement"] / small["displacement_cylinder"]) == pytest.approx(6)
    assert number(small["displacement"] / solve(9)["displacement"]) == pytest.approx(1)


def test_a_low_power_needs_no_supercharger():
    assert solve(7)["supercharged"] is True
    assert solve(7, W_brake="1 MW")["supercharged"] is False


def test_the_turbochargers_schematic_shows_the_turbocharged_states():
    (explorer,) = shown_in(sections()["engines_11"], "explorer", Explorer)
    (scene,) = explorer.pictures[-1].scenes(solve(11, boost_ratio=2))
    assert any(note.text.endswith("2.00 bar") for note in scene.notes)


def test_the_check_catches_a_28_mm_bore():
    engine, delivers = solve(5), in_notebook(5, "delivers")
    tiny = {"bore": Q("28 mm"), "stroke": Q("28 mm")}
    (good,) = delivers(Q("32 kW"), engine, engine.given).findings()
    (bad,) = delivers(Q("32 kW"), tiny, engine, engine.given).findings()
    assert (good.level, bad.level) == ("ok", "impossible")


def test_the_impossible_fuel_is_solved_with_a_warning():
    assert any("C12H34" in warning for warning in solve(9).warnings)
    assert solve(9, fuel="C12H26").warnings == []


def test_excess_air_from_oxygen_for_another_fuel():
    # Methane with twice its air leaves 1 CO2, 2 O2 and 4 × 79/21 N2 when dried.
    engine = solve(9, fuel="methane", o2_dry=2 / (3 + 4 * 79 / 21))
    assert engine["excess_air_ratio"] == pytest.approx(2)


@pytest.mark.parametrize(
    ("problem", "changes", "reason"),
    [
        (1, {"m_air_per_cycle": "2 g"}, "No clearance"),
        (1, {"equivalence_ratio": 0}, "No heat"),
        (1, {"displacement": "0 L"}, "compression ratio of 1"),
        (3, {"pressure_rise_ratio": 9}, "fuel brings only"),
        (3, {"p_max": "3 bar"}, "cut-off ratio"),
        (4, {"p_max": "50 bar"}, "Compression alone"),
        (4, {"fuel": "C12H34"}, "C12H34"),
        (4, {"cylinders": 2.5}, "whole number"),
        (5, {"compression_ratio": 20}, "Compression alone"),
        (8, {"Q_aftercooler": "0 kW", "T_intake": "10 °C"}, "no warmer"),
        (9, {"o2_dry": 0.21}, "o2_dry"),
        (11, {"cutoff_ratio": 20}, "cut-off ratio"),
    ],
)
def test_refuses_with_the_reason(problem, changes, reason):
    with pytest.raises(ThermoError, match=reason):
        solve(problem, **changes)


@pytest.mark.parametrize(
    ("problem", "changes", "reason"),
    [
        (5, {"bsfc": "200 g/kWh"}, "more work than the pistons"),
        (6, {"V_fuel_torque_test": "50 cm³"}, "more work than its fuel"),
        (8, {"Q_aftercooler": "80 kW"}, "No cooler raises"),
        (8, {"T_intake": "5 °C", "Q_aftercooler": "164 kW"}, "second law"),
    ],
)
def test_flags_what_physics_forbids(problem, changes, reason):
    engine = solve(problem, **changes)
    assert solve(problem).possible
    assert not engine.possible
    assert reason in engine.warnings[0]


@pytest.mark.parametrize("problem", [1, 2, 3, 4, 9, 10, 11])
def test_the_marked_point_lies_on_its_curve_of_efficiency_and_of_work(problem):
    (explorer,) = shown_in(sections()[f"engines_{problem:02}"], "explorer", Explorer)
    charts = [picture for picture in explorer.pictures if picture.title in ("Efficiency", "Work")]
    assert len(charts) == 2
    for chart in charts:
        (scene,) = chart.scenes(solve(problem))
        assert scene.marks
        for mark in scene.marks:
            on_curve = np.interp(mark.x, scene.lines[0].x, scene.lines[0].y)
            assert mark.y == pytest.approx(on_curve, rel=1e-4)


@pytest.fixture
def otto():
    """Compression ratio 8, from 1 bar and 300 K, with the pressure trebled by heating."""
    air = ConstantCpAir(gamma=1.4)
    first = state(air, p="1 bar", T="300 K")
    second = state(air, s=first.s, v=first.v / 8)
    third = state(air, v=second.v, p=3 * second.p)
    states = [first, second, third, state(air, s=third.s, v=first.v)]
    return Solution(states=states, mep=Q("7 bar"), charge=Q("2 g"))


def area(shape):
    return abs(np.trapezoid(shape.y, shape.x))


def test_the_shaded_area_is_the_net_work(otto):
    work = 0.7175 * 2 * 300 * 8**0.4 * (1 - 8**-0.4)  # kJ/kg
    (scene,) = IndicatorDiagram().scenes(otto)
    assert 100 * area(scene.areas[0]) == pytest.approx(work, rel=2e-3)
    (scene,) = IndicatorDiagram(mass="charge").scenes(otto)
    assert area(scene.areas[0]) / 10 == pytest.approx(2 * work, rel=2e-3)  # bar cm³ to J


def test_a_mean_pressure_spans_the_stroke(otto):
    (scene,) = IndicatorDiagram(mean_pressures={"mep": "mean"}).scenes(otto)
    assert area(scene.lines[-1]) == pytest.approx(7 * 0.861 * 7 / 8)


def test_logarithmic_axes_shade_nothing_and_later_cases_get_primes(otto):
    picture = IndicatorDiagram(cases={"a": "first", "b": "second"}, log=True)
    (scene,) = picture.scenes(Solution(cases={"a": otto, "b": otto}))
    assert scene.areas == []
    assert [mark.label for mark in scene.marks] == ["1", "2", "3", "4", "1′", "2′", "3′", "4′"]
    assert np.diff(np.log(scene.lines[0].y)) / np.diff(np.log(scene.lines[0].x)) == pytest.approx(
        -1.4
    )


@pytest.mark.parametrize(
    ("picture", "reason"),
    [
        (IndicatorDiagram("1 2 9"), "no state called"),
        (IndicatorDiagram("1 2"), "three states"),
        (IndicatorDiagram(cases={"dual": "Dual"}), "no case called"),
        (IndicatorDiagram(mass="mep"), "wrong kind"),
        (CylinderDrawing(), "bore"),
    ],
)
def test_pictures_say_what_they_lack(otto, picture, reason):
    with pytest.raises(ThermoError, match=reason):
        picture.figure(otto)


def test_cylinders_are_drawn_to_scale():
    figure = CylinderDrawing().figure(Solution(bore=Q("8 cm"), stroke=Q("0.1 m"), cylinders=3))
    (x0, y0), (x1, y1) = figure.axes[0].transData.transform([(0, 0), (80, 80)])
    assert x1 - x0 == pytest.approx(y1 - y0)
    assert "3 of 80.0 mm bore and 100 mm stroke, which sweep 1.51 litres" in figure.alt
    with pytest.raises(ThermoError, match="cannot be drawn"):
        CylinderDrawing().figure(Solution(bore=Q("0 m"), stroke=Q("0.1 m"), cylinders=3))


def test_fresh_otto_data_are_lean_because_a_usual_mixture_would_be_too_hot():
    otto = problem_of(sections()["engines_01"])
    for _, solution in islice(draw_variants(otto, 1), 5):
        assert 0.5 <= solution.given.equivalence_ratio <= 0.6 and not solution.warnings
    assert any("flame is this hot" in warning for warning in otto(equivalence_ratio=1).warnings)
