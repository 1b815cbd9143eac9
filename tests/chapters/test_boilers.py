"""The boilers chapter: its derivations, the claims of its prose, and data that it must refuse."""

from itertools import islice

import pytest
import sympy as sp

from thermokit import Fuel, GasMixture, Q, ThermoError, burn, effectiveness_from_ntu, working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, run_of
from thermokit.marking.variants import draw_variants
from thermokit.problems.question import published_answers


def problem(number):
    return problem_of(sections()[f"boilers_{number:02}"])


def named(name):
    """What the notebook calls `name`."""
    chapter = sections()["boilers_01"].chapter
    run_of(chapter).shown(cell for cell in chapter.cells if name in cell.binds)
    return run_of(chapter).names[name]


def right_side(line, **numbers):
    return float(line.rhs.xreplace({s: sp.Float(numbers[s.name]) for s in line.rhs.free_symbols}))


@pytest.mark.parametrize(
    ("steps", "rating", "sizing", "c"),
    [
        ("parallel_steps", "Solve for ε", "Solve for NTU", 0.4),
        ("counter_steps", "Solve for ε", "Solve for NTU", 0.4),
        ("counter_steps", None, "Take the limit c → 1", 1),
        ("counter_steps", "Solve for ε", "Put c = 0", 0),
    ],
)
def test_the_derived_relations_are_those_that_the_solutions_use(steps, rating, sizing, c):
    lines = named(steps)
    expected = effectiveness_from_ntu(1.3, c, parallel=steps == "parallel_steps")
    assert right_side(lines[sizing], effectiveness=expected, c=c) == pytest.approx(1.3)
    if rating:
        assert right_side(lines[rating], NTU=1.3, c=c) == pytest.approx(expected)


def test_the_derived_excess_air_is_that_of_the_solution():
    found = problem(8)()
    least = burn(found["fire"].fuel, 1).flue.dry
    amounts = {"V_CO2": least["CO2"], "V_flue_dry_min": least.amount, "air_min": found["air_min"]}
    numbers = {name: float(amount) for name, amount in amounts.items()}
    derived = right_side(named("excess_air")["Eliminate the dry gas"], y_CO2_dry=0.095, **numbers)
    assert derived == pytest.approx(found["excess_air_ratio"])


def test_the_efficiency_of_problem_8_does_not_depend_on_the_steam():
    assert problem(8)(m_steam="7 t/h")["eta_boiler"] == pytest.approx(problem(8)()["eta_boiler"])


@pytest.mark.parametrize("number", [3, 6, 8])
def test_the_dew_point_read_from_the_steam_table_is_that_of_the_gas(number):
    found = problem(number)()
    expected = found["fire"].flue.dew_point(found.given.p_ambient)
    assert found["T_dew"].to("K").magnitude == pytest.approx(expected.to("K").magnitude, abs=1e-3)


def test_the_formula_for_the_co_loss_gives_per_cent():
    found = problem(4)()
    co = 25e-6 * found["V_flue_dry"] * found["m_fuel"] * Q(12.63, "MJ/Nm3")
    assert co.to("kW").magnitude == pytest.approx(0.03, abs=0.005)
    assert 100 * found["Q_CO"].to("kW").magnitude == pytest.approx(4.0, abs=0.05)


def test_the_sizes_that_the_causes_state():
    oxygen = problem(7)()["O2_min"].to("Nm3/kg").magnitude
    assert 0 < oxygen / 1.877 - 1 < 0.01
    assert 0.03 / GasMixture("O2").mass.magnitude == pytest.approx(0.021, abs=5e-4)

    oil = problem(9)()
    true_cp = oil["flue"].mean_cp(oil["T_adiabatic"]).magnitude
    assert pytest.approx(6.9, abs=0.05) == 1.7 * 91 / 22.4
    assert 4 * true_cp < 6.9
    assert float(oil["q_input"] / oil.given.lhv) < 1.02

    small = problem(10)()
    assert 1 - 13.44 / float(small["air_min"]) == pytest.approx(0.003, abs=5e-4)
    assert 1 - 70.63 / small["Q_input"].to("kW").magnitude == pytest.approx(0.01, abs=0.001)


def test_the_two_causes_of_the_colder_stack_of_problem_15():
    found = problem(15)()
    assert float(found["steam_per_fuel"]) == pytest.approx(12.50, abs=0.005)
    assert (found["h_5"] - found["h_1"]).to("kcal/kg").magnitude < 676.7
    assert found["q_useful"].to("kcal/kg").magnitude == pytest.approx(8446)
    unrounded = 58.8 + (12.5 * 676.7 - 8446) / 16.67
    assert unrounded / 58.8 > 1.01
    assert found["h_stack"].to("kcal/kg").magnitude / unrounded > 1.01


def test_the_constants_of_the_chapter():
    assert float(named("SIGMA") / Q(4.9e-8, "kcal/(h*m**2*K**4)")) == pytest.approx(1)
    assert round(named("SIGMA").to("W/(m**2*K**4)").magnitude, 10) == 5.70e-8


def test_problem_15_names_the_streams_with_the_smaller_capacity_rates():
    drawn = [found for _, found in islice(draw_variants(problem(15), seed=1), 3)]
    for found in [problem(15)(), *drawn]:
        assert found["T_air_hot"] - found.given.T_ambient > found["T_d"] - found["T_e"]
        assert found["T_c"] - found["T_d"] > found["T_2"] - found["T_1"]


def test_the_working_of_problem_15_shows_two_trials_around_the_gas_temperature():
    work = working(problem(15))
    guesses = [step.number for step in work.shown if step.trial and step.symbol == "T_d"]
    assert len(guesses) == 2
    assert guesses[0] < work["T_d"].number < guesses[1]


def test_a_steam_generator_with_no_preheater():
    found = problem(15)(effectiveness_preheater=0)
    assert (found["T_d"] - found["T_e"]).magnitude == pytest.approx(0, abs=1e-6)


def test_practice_draws_flue_gas_losses_that_agree_and_losses_that_do_not():
    variants = islice(draw_variants(problem(7), seed=2), 20)
    assert {solution["losses_agree"] for _, solution in variants} == {True, False}


def test_the_enthalpies_above_the_ambient_of_problem_15_are_those_of_its_gas():
    found = problem(15)(T_ambient="10 °C", effectiveness_preheater=0.4)
    gas = burn(Fuel.by_mass(found.given.fuel), found.given.excess_air_ratio).flue
    for point in ("a", "b", "c", "d", "e", "adiabatic"):
        expected = gas.enthalpy(found[f"T_{point}"], "10 °C")
        assert float(found[f"H_{point}"] / expected) == pytest.approx(1)


@pytest.mark.parametrize("number", [7, 15])
def test_every_line_of_a_working_is_under_a_named_heading(number):
    assert "Calculation" not in str(working(problem(number)))


def test_the_two_flue_gas_losses_agree_with_a_plausible_heating_value():
    assert problem(7)()["losses_agree"] is False
    assert problem(7)(lhv="35 MJ/kg")["losses_agree"] is True


@pytest.mark.parametrize("T_gas_out", ["600 °C", "950 °C"], ids=["gas", "steam"])
def test_either_stream_of_the_superheater_may_have_the_smaller_capacity_rate(T_gas_out):
    found = problem(13)(T_gas_out=T_gas_out)
    changes = found.given.T_gas_in - found.given.T_gas_out, found["T_2"] - found["T_1"]
    expected = max(changes) / (found.given.T_gas_in - found["T_1"])
    assert found["effectiveness"] == pytest.approx(float(expected))
    assert found.warnings == []


@pytest.mark.parametrize(
    ("number", "changes", "cause"),
    [
        (3, {"y_CO2_dry": 0.2}, "no excess air"),
        (3, {"T_feedwater": "200 °C"}, "already steam"),
        (7, {"V_flue": "8 Nm3/kg"}, "no excess air"),
        (7, {"loss_flue": 0.99}, "100 % or more"),
        (8, {"y_CO2_dry": 0.005}, "flame reaches only"),
        (9, {"flue_flow_dry": "1500 Nm3/h"}, "too little"),
        (9, {"V_flue_dry_min": "8 Nm3/kg"}, "nitrogen of its own air"),
        (12, {"T_flue": "2500 °C"}, "takes all the heat"),
        (13, {"T_gas_out": "400 °C"}, "hotter than the steam"),
        (14, {"T_water_out": "20 °C"}, "warmer than it enters"),
        (14, {"T_water_out": "125 °C"}, "too cold for water"),
        (15, {"eta_boiler": 0.95}, "no heat for the flue gas"),
        (15, {"eta_boiler": 0.6, "effectiveness_preheater": 1}, "hotter than a flame"),
        (15, {"effectiveness_economiser": 0.9}, "boil all the water"),
    ],
)
def test_impossible_data_are_refused_with_their_cause(number, changes, cause):
    with pytest.raises(ThermoError, match=cause):
        problem(number)(**changes)


@pytest.mark.parametrize("changes", [{}, {"m_fuel": "50 kg/day", "T_air": "40 °C"}])
def test_the_sankey_diagram_of_problem_10_shows_each_heat_that_is_asked(changes):
    found = problem(10)(**changes)
    notes = [" ".join(note.text.split()) for note in named("heat_flows_10").scenes(found)[0].notes]
    asked = {
        "heat input": "Q_input",
        "flue gas": "Q_flue",
        "unburnt fuel": "Q_unburnt",
        "useful heat": "Q_useful",
    }
    for label, name in asked.items():
        (shown,) = (note.removeprefix(label).split() for note in notes if note.startswith(label))
        assert float(shown[0]) == pytest.approx(found[name].to("kW").magnitude, rel=1e-3)


@pytest.mark.parametrize("T_gas_out", ["600 °C", "900 °C"])
def test_the_relations_shown_in_problem_13_give_its_transfer_units(T_gas_out):
    found, lines = problem(13)(T_gas_out=T_gas_out), named("relations_13")
    known = {"c": found["capacity_ratio"], "effectiveness": found["effectiveness"]}
    assert right_side(lines["Parallel flow"], **known) == pytest.approx(found["NTU_parallel"])
    assert right_side(lines["Counterflow"], **known) == pytest.approx(found["NTU_counter"])


def test_the_verdicts_on_problem_3():
    answers = published_answers("boilers_03")
    assert (answers["y_H2O"].cause.kind, answers["y_H2O"].cause.evidence) == ("unexplained", "")
    assert answers["eta_boiler"].cause.evidence == "seen"
    assert problem(3)()["eta_boiler"] == pytest.approx(0.74, abs=0.005)
    assert problem(3)(lhv="42000 kJ/kg")["eta_boiler"] == pytest.approx(0.56, abs=0.005)
