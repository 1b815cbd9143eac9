"""The gas turbines away from their published data, and the derivations against brute force."""

import random
from itertools import islice

import pytest
from scipy.optimize import brentq, minimize_scalar

from thermokit import Q, ThermoError, expand, sweep
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, run_of
from thermokit.marking.variants import draw_variants

IDS = [name for name in sections() if name.startswith("brayton")]
OTHER_DATA = {"T_inlet": "5 °C", "T_turbine_inlet": "1100 °C", "eta_compressor": 0.8}


def solver(number):
    return problem_of(sections()[f"brayton_{number}"])


def named(name):
    """Something that the notebook defines."""
    chapter = sections()["brayton_02"].chapter
    run = run_of(chapter)
    run.shown(cell for cell in chapter.cells if name in cell.binds)
    return run.names[name]


def test_the_ratio_of_greatest_work_is_where_a_search_finds_it():
    solve = solver("01c")
    search = minimize_scalar(
        lambda r: -solve(pressure_ratio=r, **OTHER_DATA)["w_net_constant_cp"].magnitude,
        bounds=(2, 30),
    )
    derived = named("most_work")(named("knowns")(solve(**OTHER_DATA))).r_work
    assert derived == pytest.approx(search.x, rel=1e-4)


def test_the_regenerator_does_harm_above_the_derived_ratio_and_says_so():
    def gain(r):
        with_it, without = (solver(n)(pressure_ratio=r, **OTHER_DATA) for n in ("01d", "01c"))
        return with_it["eta_cycle_constant_cp"] - without["eta_cycle_constant_cp"]

    limit = named("regenerator_limit")(named("knowns")(solver("01d")(**OTHER_DATA))).r_limit
    assert limit == pytest.approx(brentq(gain, 5, 40), rel=1e-6)
    below, above = (
        solver("01d")(pressure_ratio=f * limit, **OTHER_DATA).cases["constant_cp"]
        for f in (0.99, 1.01)
    )
    assert not below.warnings
    assert above.possible
    assert "does harm" in above.warnings[0]


def test_the_best_intermediate_pressure_is_where_a_search_finds_it():
    def work(p):
        return 280 * (p / 2) ** 0.25 + 350 * (30 / p) ** 0.25

    ends = {"p_low": Q("2 bar"), "p_high": Q("3 MPa"), "k": 0.25}
    best = named("best_pressure")(ends, T_first=Q("280 K"), T_second=Q("350 K")).p_best
    assert best.to("bar").magnitude == pytest.approx(minimize_scalar(work, bounds=(2, 30)).x, 1e-5)


def test_the_same_pressure_gives_two_turbines_the_most_work():
    def work(p):
        return 1400 * (1 - (p / 30) ** 0.25) + 1200 * (1 - (2 / p) ** 0.25)

    ends = {"p_low": Q("2 bar"), "p_high": Q("30 bar"), "k": 0.25}
    best = named("best_pressure")(ends, T_first=Q("1400 K"), T_second=Q("1200 K")).p_best
    search = minimize_scalar(lambda p: -work(p), bounds=(2, 30))
    assert best.to("bar").magnitude == pytest.approx(search.x, 1e-5)


def test_the_regenerators_limit_is_the_ratio_of_greatest_work_only_with_isentropic_machines():
    def limit_over_best(number):
        known = named("knowns")(solver(number)())
        return named("regenerator_limit")(known).r_limit / named("most_work")(known).r_work

    assert limit_over_best("01a") == pytest.approx(1)
    assert limit_over_best("01c") > 1.1


def test_the_balances_in_use_are_those_derived_from_the_first_law():
    derived, used = named("components"), named("simple_balances")
    for label in (
        "Compressor: no heat, work enters",
        "Combustor: no work, heat enters",
        "Turbine: no heat, work leaves",
        "Exhaust: no work, heat leaves",
    ):
        line = derived[label]
        assert (line.rhs - used.formula(line.lhs.name)).expand() == 0, label


@pytest.mark.parametrize("model", ["constant_cp", "variable_cp"])
def test_both_stages_of_an_ideal_gas_end_equally_hot(model):
    s = solver("01e")(**OTHER_DATA).cases[model].states
    assert pytest.approx((s[2].point.T, s[6].point.T)) == (s[4].point.T, s[8].point.T)


def test_the_diagram_of_real_machines_shows_their_isentropic_outlets():
    (scene,) = named("WithIsentropicOutlets")("constant_cp").scenes(solver("01c")())
    marks = {mark.label: mark for mark in scene.marks}
    assert (marks["2s"].x, marks["4s"].x) == pytest.approx((marks["1"].x, marks["3"].x))
    assert marks["2s"].y < marks["2"].y
    assert marks["4s"].y < marks["4"].y


def test_the_furnace_plant_is_drawn_with_the_air_as_the_smaller_capacity_rate():
    for _, plant in islice(draw_variants(solver("06"), seed=1), 10):
        gas_drop = plant.given.T_gas_in - plant.given.T_gas_out
        assert plant["T_3"] - plant["T_2"] > gas_drop
        assert plant["T_5"] - plant["T_4"] > gas_drop


@pytest.mark.parametrize(("alpha", "first", "second"), [(0, 0, 0), (0.4, 0.9, 0.3), (1, 0.5, 1)])
def test_the_split_plant_has_the_effectivenesses_that_it_was_given(alpha, first, second):
    solution = solver("02")(
        pressure_ratio=4,
        alpha_1=alpha,
        effectiveness_regenerator_1=first,
        effectiveness_regenerator_2=second,
    )
    T = {int(label): state.T.magnitude for label, state in solution.states.items()}
    assert (T[6] - T[2]) / (T[11] - T[2]) == pytest.approx(first, abs=1e-9)
    assert (T[7] - T[6]) / (T[9] - T[6]) == pytest.approx(second, abs=1e-9)
    assert solution.possible


def test_the_ships_plant_gives_the_printed_answers_with_the_turbine_that_the_book_used():
    solution = solver("05")(eta_turbine_1=0.85)
    printed = {"T8": 1473, "T9": 1127, "T5": 1024, "T10": 543.7}
    assert {n: solution[n].to("K").magnitude for n in printed} == pytest.approx(printed, rel=1e-3)
    assert solution.possible


def test_the_free_turbines_gas_generator_balances():
    s = solver("07")(pressure_ratio=6, eta_turbine_hp=0.9, cp="1.02 kJ/(kg K)")
    assert pytest.approx(s.states[4].point.T) == expand(s.states[3], s["p_4"], 0.9).point.T
    assert float((s["h_3"] - s["h_4"]) / (s["h_2"] - s["h_1"])) == pytest.approx(1)


@pytest.mark.parametrize("name", IDS)
def test_only_two_published_plants_are_impossible(name):
    assert problem_of(sections()[name])().possible == (name not in ("brayton_05", "brayton_06"))


@pytest.mark.parametrize(
    ("number", "data", "reason"),
    [
        ("01a", {"T_turbine_inlet": "200 °C"}, "cannot be heated"),
        ("01a", {"pressure_ratio": 0.5}, "at least 1"),
        ("04", {"eta_turbine": 0.3}, "can drive nothing"),
        ("05", {"eta_turbine_2": 0.3}, "can drive nothing"),
        ("06", {"T_gas_out": "1000 °C"}, "gives up no heat"),
        ("07", {"eta_turbine_hp": 0.2}, "can drive nothing"),
    ],
)
def test_a_plant_that_cannot_run_says_why(number, data, reason):
    with pytest.raises(ThermoError, match=reason):
        solver(number)(**data)


def test_a_reheater_that_would_have_to_cool_is_solved_with_a_warning():
    plant = solver("03")(reheat_fraction=0.6)
    assert not plant.possible
    assert "reheater would have to cool" in plant.warnings[0]


@pytest.mark.parametrize("name", IDS)
def test_balances_close_with_every_slider_moved_at_once(name):
    solve, draw, possible = problem_of(sections()[name]), random.Random(name), 0
    for _ in range(15):
        data = {
            n: given.from_number(given.slider_value(draw.random()))
            for n, given in solve.givens.items()
        }
        try:
            solution = solve(**data)
        except ThermoError:
            continue
        assert "balance misses" not in " ".join(solution.warnings), data
        possible += solution.possible
    assert possible


def test_curves_with_labels_of_their_own_still_name_their_axis_and_share_a_height():
    curves = {"eta_regenerative": "with regenerator", "eta_cycle": "without", "w_net": "Net work"}
    left, right = sweep(problem_of(sections()["brayton_07"]), "pressure_ratio", curves).axes
    assert left.get_ylabel() == "Efficiency (%)"
    assert left.bbox.height == right.bbox.height
