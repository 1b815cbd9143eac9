"""What the refrigeration chapter promises beyond its published answers."""

import math
import random
import re
from itertools import combinations, islice

import pytest

from thermokit import Q, Schematic, ThermoError, state, working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, shown_in
from thermokit.marking.variants import draw_variants
from thermokit.pictures.layout import lay_out
from thermokit.pictures.lettering import DOT_RADIUS
from thermokit.pictures.scene import SIZE
from thermokit.problems.question import published_answers
from thermokit.properties.fluids.printed_tables import PRINTED_REFRIGERANTS, interpolated
from thermokit.widgets.explorer import Explorer

IDS = [f"refrigeration_{number:02}" for number in range(1, 16)]


def plant(number):
    return problem_of(sections()[IDS[number - 1]])


@pytest.fixture(params=range(1, 16), ids=IDS)
def solve(request):
    return plant(request.param)


def kelvin(quantity):
    return quantity.to("K").magnitude


def assert_sound(solution):
    assert 0.5 < solution["COP"] < solution.get("COP_carnot", 10)
    assert "balance misses" not in " ".join(solution.warnings)


@pytest.mark.parametrize("number", range(2, 16))
def test_zero_superheat_and_subcooling_are_ordinary_slider_positions(number):
    solve = plant(number)
    names = [name for name in solve.givens if name.startswith(("dT_superheat", "dT_subcool"))]
    assert names or number == 3  # whose cycle has neither
    for name in names:
        assert solve.givens[name].slider[0] == 0
        zero, nearly = solve(**{name: "0 K"}), solve(**{name: "0.001 K"})
        assert_sound(zero)
        assert zero["COP"] == pytest.approx(nearly["COP"], rel=1e-3), name
    saturated = solve(**dict.fromkeys(names, "0 K"))
    assert_sound(saturated)
    assert {0.0, 1.0} <= {point.x for point in saturated.states.values()}


def test_the_test_bench_takes_readings_on_the_saturation_line():
    measured = plant(1)()
    saturated = plant(1)(
        T_evaporator_out=measured["T_evaporating"], T_condenser_out=measured["T_condensing"]
    )
    assert (saturated["x_7"], saturated["x_4"]) == (1, 0)
    with pytest.raises(ThermoError, match="must be liquid"):
        plant(1)(T_condenser_out="55 °C")


@pytest.mark.parametrize(
    ("number", "changes"),
    [
        (1, {"p_condenser": "55 bar"}),
        (2, {"T_condensing": "105 °C"}),
        (3, {"fluid": "CO2", "T_ambient": "20 °C"}),
        (4, {"fluid": "CO2", "T_seawater": "30 °C"}),
        *[(number, {"fluid": "CO2"}) for number in (2, 5, 6, 7, 8, 9, 11, 12, 13, 14)],
        (6, {"T_ambient": "65 °C"}),
        (8, {"fluid": "R32"}),
        (10, {"pressure_ratio": 8}),
        (10, {"fluid_high": "CO2"}),
        (15, {"fluid_1": "CO2"}),
        (15, {"fluid_2": "CO2"}),
    ],
)
def test_a_condenser_above_the_critical_point_is_refused_with_that_reason(number, changes):
    with pytest.raises(ThermoError, match=r"condenser is at .* above the critical point"):
        plant(number)(**changes)


# Problem 1 is measured on one fluid, and problem 4's injection suits only ammonia.
@pytest.mark.parametrize("number", [2, 3, *range(5, 16)])
def test_every_refrigerant_on_a_menu_works_at_the_published_data(number):
    solve = plant(number)
    menus = {name: given for name, given in solve.givens.items() if name.startswith("fluid")}
    assert menus
    for name, given in menus.items():
        assert given.value in given.choices
        solutions = [solve(**{name: choice}) for choice in given.choices]
        assert len({solution["COP"] for solution in solutions}) == len(given.choices) >= 3
        for choice, solution in zip(given.choices, solutions, strict=True):
            assert_sound(solution)
            assert "glides" not in " ".join(solution.warnings), choice
            # Problem 9's subcooler is impossible at the published superheat.
            assert solution.possible or number == 9, (choice, solution.warnings)


def test_a_blend_evaporates_to_its_dew_point_and_condenses_to_its_bubble_point():
    solution = plant(12)(fluid="R454C")
    dew = state("R454C", p=solution["p_9"], x=1)
    bubble = state("R454C", p=solution["p_5"], x=0)
    assert kelvin(dew.T) == pytest.approx(253.15)
    assert kelvin(solution["T_9"]) == pytest.approx(258.15)
    assert kelvin(solution["T_8"]) < kelvin(dew.T) - 3
    assert kelvin(bubble.T) == pytest.approx(321.15)
    assert kelvin(solution["T_5"]) == pytest.approx(316.15)


@pytest.mark.parametrize("number", [2, 3, 5, 6, 7, 8, 13])
def test_a_gliding_blend_in_a_vessel_comes_with_a_warning(number):
    assert any("glides" in warning for warning in plant(number)(fluid="R407C").warnings)


def test_any_slider_positions_give_closed_balances_or_a_reason(solve):
    draw, possible = random.Random(5), 0
    for _ in range(25):
        names = draw.sample([name for name, given in solve.givens.items() if given.slider], 4)
        changes = {
            n: solve.givens[n].from_number(solve.givens[n].slider_value(draw.random()))
            for n in names
        }
        try:
            solution = solve(**changes)
        except ThermoError:
            continue
        assert "balance misses" not in " ".join(solution.warnings), changes
        if solution.possible:
            possible += 1
            assert 0 < solution["COP"] < solution.get("COP_carnot", 100), changes
    assert possible


@pytest.mark.parametrize(
    ("number", "words", "possible"),
    [
        (4, "over-determine", True),
        (5, "condenser duty is doubtful", True),
        (7, "cannot have come from the room", True),
        (9, "breaks the second law", False),
    ],
)
def test_faulty_data_are_solved_with_a_warning(number, words, possible):
    solution = plant(number)()
    assert any(words in warning for warning in solution.warnings)
    assert solution.possible == possible


def test_those_warnings_go_when_the_data_are_mended():
    above_vacuum = {"T_room": "-24 °C"}
    mended = [
        plant(4)(displacement_ratio=plant(4)(**above_vacuum)["ratio_needed"], **above_vacuum),
        plant(5)(Q_condenser="198 kW"),
        plant(7)(dT_superheat_suction="9 K"),
        plant(9)(dT_superheat_total="5 K"),
    ]
    assert [solution.warnings for solution in mended] == [[]] * 4


def test_state_9_of_problem_9_is_a_bare_enthalpy():
    solution = plant(9)()
    assert "9" not in solution.states
    with pytest.raises(ThermoError):
        state("ammonia", p=solution["p_10"], h=solution["h9"])


@pytest.mark.parametrize(
    ("number", "changes", "reason"),
    [
        (2, {"T_evaporating": "55 °C"}, "must be below the condensing pressure"),
        (2, {"T_evaporating": "-40 °C"}, "efficiency falls to zero"),
        (3, {"T_evaporating_2": "-25 °C"}, "must be below the warmer evaporating"),
        (4, {"x_evaporator_in": 0.3}, "Ask for a lower quality"),
        (7, {"displacement_ratio": 3}, "there can be no side stream"),
        (8, {"T_water_out": "20 °C"}, "outlet above its inlet"),
        (9, {"T_discharge_isentropic": "-10 °C"}, "cannot discharge"),
        (12, {"dT_superheat_high": "60 K"}, "nothing can be injected"),
        (14, {"x_evaporator_in": 0.5}, "Ask for a lower quality"),
    ],
)
def test_a_plant_that_cannot_exist_is_refused_in_its_own_terms(number, changes, reason):
    with pytest.raises(ThermoError, match=reason):
        plant(number)(**changes)


def test_a_subcooler_at_suction_pressure_never_changes_the_cop():
    for T in (12, 25, 44):
        solution = plant(2)(T_subcooler_out=Q(T, "°C"), fluid="propane")
        assert solution["COP"] == pytest.approx(solution["COP_without_subcooler"])


def test_the_stages_of_problem_12_are_equally_efficient_at_other_data():
    solution = plant(12)(T_evaporating="-31 °F", a_high=0.95, b_high=0.06)
    high_ratio = float(solution["p_4"] / solution["p_3"])
    assert solution["eta_isentropic"] == pytest.approx(0.95 - 0.06 * high_ratio)


def test_a_state_at_a_known_pressure_and_temperature_is_one_reading():
    for number, label in [(1, 2), (5, 3), (7, 4), (9, 7), (10, 7), (11, 7), (12, 1), (13, 4)]:
        work = working(plant(number))
        reading = work[f"h_{label}"]
        assert reading.kind == "table"
        before = [step.name for step in work.needed_for([reading]) if step.part is reading.part]
        assert not [name for name in before if name.startswith("dT")], number
        assert not [step for step in work.shown if "abs" in step.template], number


def test_powers_displacements_efficiencies_and_cops_are_labelled_equations(solve):
    steps = working(solve).shown
    machines = [s for s in steps if s.name.startswith(("P_", "V_", "eta_", "COP"))]
    found = [step for step in machines if step.kind != "given"]
    assert len(found) >= 3
    assert all(step.kind == "formula" and step.label and step.part.title for step in found)


def test_the_schematic_is_legible_with_its_states(solve):
    (schematic,) = shown_in(sections()[solve.__name__], "schematic", Schematic)
    assert schematic.faults(solve()) == []


def test_the_drive_efficiency_of_problem_4_changes_only_the_second_cop():
    published, poorer = plant(4)(), plant(4)(eta_drive=0.75)
    assert published["COP"] == poorer["COP"] == pytest.approx(2.50, abs=0.005)
    assert published["COP_electric"] == pytest.approx(2.25, abs=0.005)
    assert poorer["COP_electric"] == pytest.approx(0.75 * poorer["COP"])


def test_problem_11_gives_its_displacements_in_cubic_metres_an_hour():
    answers = published_answers("refrigeration_11")
    assert {answers[name].unit for name in ("V_low", "V_high")} == {"m³/h"}


@pytest.mark.parametrize("number", [4, 5, 6, 7, 9, 10, 13, 15])
def test_a_room_with_a_humidity_says_where_its_temperature_difference_comes_from(number):
    section = sections()[IDS[number - 1]]
    assert "humidity" in section.statement
    assert "#Humidity-and-the-evaporator" in section.part("reasoning")[0].source


def test_the_flows_of_problem_3_meet_the_tanks_mass_balance():
    solution = plant(3)(T_evaporating_2="-6 °C", Q_evaporator_1="40 kW")
    leaving = ["m_evaporator_1", "m_evaporator_2", "m_flash_vapour", "m_bypass_liquid"]
    assert float(sum(solution[m] for m in leaving) / solution["m_compressor"]) == pytest.approx(1)


def test_the_flows_of_problem_9_meet_the_mass_balance_after_the_valve():
    solution = plant(9)(dT_superheat_total="5 K")
    leaving = solution["m_evaporator"] + solution["m_subcooler"]
    assert float(leaving / solution["m_low"]) == pytest.approx(1)


def test_the_numbers_in_the_verdicts_on_slips():
    assert kelvin(state("R717", p="7.04 bar", h="1616 kJ/kg").T) - 273.15 == pytest.approx(
        68, abs=0.5
    )
    assert plant(7)()["COP_superheat_counted"] == pytest.approx(3.23, abs=0.005)
    for flow in ("m_low", "m_high"):
        change = float(plant(10)(effectiveness_ihx=0.3)[flow] / plant(10)()[flow]) - 1
        assert abs(change) < 0.01
    assert kelvin(plant(10)()["T_3"]) - 273.15 == pytest.approx(-4.7, abs=0.05)
    assert kelvin(state("R507A", p="19 bar", h="215 kJ/kg").T) - 273.15 == pytest.approx(
        11, abs=0.5
    )
    volume = state("R290", p="8.8 bar", T="25 °C").v.to("m³/kg").magnitude
    assert volume == pytest.approx(0.0535, abs=0.00005)


@pytest.mark.parametrize("number", [4, 8, 10])
def test_fresh_data_draw_no_warning(number):
    solutions = [solution for _, solution in islice(draw_variants(plant(number), 1), 4)]
    assert [solution.warnings for solution in solutions] == [[]] * 4


def test_the_fresh_cascade_can_reject_its_heat_to_outside_air():
    for _, solution in islice(draw_variants(plant(10), 1), 6):
        assert solution["T_condensing_high"] > Q(20, "°C")


def test_problem_4_warns_of_a_compressor_that_is_too_small_or_much_too_large():
    needed = plant(4)()["ratio_needed"]
    texts = [" ".join(plant(4)(displacement_ratio=k * needed).warnings) for k in (0.95, 1.1, 1.3)]
    assert "cannot pass the flow" in texts[0]
    assert "over-determine" not in texts[1]
    assert "part load" in texts[2]


@pytest.mark.parametrize("fluid", ["R32", "R717", "R404A"])
def test_the_rules_for_solving_with_tables(fluid):
    def halfway(read, **fixed):
        rows = [state(fluid, p=Q(p, "bar"), **fixed) for p in (6, 8)]
        return (read(rows[0]) + read(rows[1])) / 2

    true = state(fluid, p="7 bar", T="40 °C")
    assert float(halfway(lambda row: row.v, T=true.T) / true.v) > 1.01
    product = halfway(lambda row: row.p * row.v, T=true.T)
    assert float(product / (true.p * true.v)) == pytest.approx(1, abs=0.001)

    mean = halfway(lambda row: row.h, s=true.s)
    by_logarithm = state(fluid, p=Q(math.sqrt(6 * 8), "bar"), s=true.s).h
    assert abs(mean - by_logarithm) < abs(mean - true.h) / 2

    liquid, saturated = state(fluid, p="20 bar", T="25 °C"), state(fluid, T="25 °C", x=0)
    assert abs(liquid.h - saturated.h) < Q(1, "kJ/kg")


@pytest.mark.parametrize("fluid", PRINTED_REFRIGERANTS)
def test_our_own_tables_are_close_enough_to_interpolate_the_volume(fluid):
    for bar in (0.75, 1.5, 3, 7.5, 15, 19, 23.5, 26.5, 30):
        if fluid != "CO2" or bar > 6:
            dew = state(fluid, p=Q(bar, "bar"), x=1)
            true = state(fluid, p=dew.p, T=dew.T + Q(8, "K"))
            read = interpolated(true.fluid, true.point, "pT").values["v"]
            assert read == pytest.approx(true.point.v, rel=0.006), bar


@pytest.mark.parametrize("changes", [{}, {"fluid_high": "R290", "effectiveness_ihx": 0.3}])
def test_each_circuit_of_the_cascade_has_a_p_h_diagram_on_which_its_states_are_apart(changes):
    (explorer,) = shown_in(sections()["refrigeration_10"], "explorer", Explorer)
    solution, drawn = plant(10)(**changes), []
    for diagram in explorer.pictures[:2]:
        (scene,) = diagram.scenes(solution)
        (panel,) = lay_out([scene], [], SIZE)
        dots = {mark.label: panel.frame.on_page([mark.x], [mark.y])[0] for mark in scene.marks}
        drawn += dots
        for a, b in combinations(dots, 2):
            # States 7 and 1 differ by only a few kJ/kg.
            assert {a, b} == {"7", "1"} or math.dist(dots[a], dots[b]) > 2 * DOT_RADIUS, (a, b)
    assert sorted(map(int, drawn)) == list(range(1, 13))


def test_a_pressure_that_a_row_shows_is_not_interpolated():
    shown = re.sub("<[^>]*>", "", working(plant(4))._repr_html_())
    quotients = re.findall(r"\(([\d.]+\s−\s[\d.]+)\)/\(([\d.]+\s−\s[\d.]+)\)", shown)
    assert quotients and all(above != below for above, below in quotients)
