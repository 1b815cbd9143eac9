"""The gas turbines away from their published data, and the derivations against brute force."""

import random

import pytest
from scipy.optimize import brentq, minimize_scalar

from thermokit import Q, ThermoError, sweep
from thermokit.course.chapters import find_section, sections
from thermokit.course.running import problem_of, run_of

IDS = [name for name in sections() if name.startswith("brayton")]
OTHER_DATA = {"T_inlet": "5 °C", "T_turbine_inlet": "1100 °C", "eta_compressor": 0.8}


def solver(number):
    return problem_of(find_section(f"brayton_{number}"))


def named(name):
    """Something that the notebook defines."""
    chapter = find_section("brayton_02").chapter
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
    assert float((s["h_3"] - s["h_4"]) / (s["h_2"] - s["h_1"])) == pytest.approx(1)


@pytest.mark.parametrize("name", IDS)
def test_only_two_published_plants_are_impossible(name):
    assert problem_of(find_section(name))().possible == (name not in ("brayton_05", "brayton_06"))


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
    solve, draw, lawful = problem_of(find_section(name)), random.Random(name), 0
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
        lawful += solution.possible
    assert lawful


def test_curves_with_labels_of_their_own_still_name_their_axis_and_share_a_height():
    curves = {"eta_regenerative": "with regenerator", "eta_cycle": "without", "w_net": "Net work"}
    left, right = sweep(problem_of(sections()["brayton_07"]), "pressure_ratio", curves).axes
    assert left.get_ylabel() == "Efficiency (%)"
    assert left.bbox.height == right.bbox.height
