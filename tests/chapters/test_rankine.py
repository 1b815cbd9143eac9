"""What the Rankine chapter derives, and what it says about the second law and its source."""

from itertools import islice, pairwise

import pytest

from thermokit import Diagram, Equations, Mathematics, Q, Schematic, ThermoError, state, working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, shown_in
from thermokit.marking.variants import draw_variants
from thermokit.widgets.explorer import Explorer

IDS = [id for id in sections() if id.startswith("rankine")]


def solved(id, **changes):
    return problem_of(sections()[f"rankine_{id}"])(**changes)


def test_just_six_problems_break_the_second_law():
    broken = {id[8:] for id in IDS if "second law" in " ".join(solved(id[8:]).warnings)}
    assert broken == {"01f", "04", "08", "09", "10", "11"}
    assert broken == {id[8:] for id in IDS if not solved(id[8:]).possible}


def test_the_cross_of_problem_11_is_inside_where_condensation_starts():
    (warning,) = solved("11").warnings
    assert (
        "inside it, the cold side is at 81.8\u00a0°C and the hot side at 66.6\u00a0°C." in warning
    )


@pytest.mark.parametrize(("id", "feed", "drain"), [("05", "T_7", "T_10"), ("06", "T_9", "T_11")])
def test_desuperheating_can_pass_the_saturation_temperature(id, feed, drain):
    solution = solved(id)
    assert solution[feed] > solution[drain]
    assert solution.possible


def test_other_inputs_give_the_answers_of_an_independent_solver():
    assert solved("06", p_fuel="1 bar")["m_bleed_open"].magnitude == pytest.approx(-0.17, abs=0.005)
    assert solved("07", T_live="450 °C")["W_turbine"].magnitude == pytest.approx(1114, abs=0.5)
    to_saturation = (179.9 - 114.078) / (solved("09")["T_4"].to("°C").magnitude - 114.078)
    assert solved("09", effectiveness=to_saturation)["eta_cycle"] == pytest.approx(0.455, abs=5e-4)
    assert solved("01e", p_boiler=Q(6.555, "MPa"), hp_drop_fraction=0.25)["x_4"] == pytest.approx(
        0.823, abs=5e-4
    )


def derived(id, label):
    """A line of a problem's reasoning, as equations to evaluate."""
    for block in shown_in(sections()[f"rankine_{id}"], "reasoning", Mathematics):
        if rf"\text{{{label}}}" in block._repr_latex_():
            return block[label]
    raise AssertionError(f"No line is labelled {label!r}.")


def evaluated(line, *sources, **values):
    return Equations({"": line})(*sources, **values)[line.lhs.name]


def test_the_derived_quality_and_pump_work_give_the_states():
    cycle = solved("01a")
    liquid, vapour = (state("water", p=cycle["p_4"], x=x) for x in (0, 1))
    line = derived("01a", "Solve for the quality")
    quality = evaluated(line, s=cycle["s_3"], s_f=liquid.s, s_fg=vapour.s - liquid.s)
    assert quality == pytest.approx(cycle["x_4"])
    work = evaluated(derived("01a", "Use the constant volume of state 1"), cycle)
    assert work / cycle["w_pump"] == pytest.approx(1, abs=1e-3)


def test_the_derived_pinch_point_is_where_the_check_finds_the_cross():
    plant = solved("09")
    h_pinch = evaluated(
        derived("01f", "Solve for the feedwater"),
        h_out=plant["h_11"],
        h_bleed=plant["h_4"],
        h_g=state("water", p=plant["p_4"], x=1).h,
        m_bleed=plant["m_bleed_closed"],
        m_feed=plant["m_steam"],
    )
    pinch = state("water", p=plant["p_11"], h=h_pinch).T.to("°C").magnitude
    assert f"the cold side is at {pinch:.1f}\u00a0°C" in plant.warnings[0]


def test_the_derived_open_heater_gives_the_bleed_of_problem_3():
    plant = solved("03")
    bleed = Equations({"": derived("03", "Collect the terms of each flow")}, find="m_bleed")(
        m_drain=plant["m_bleed_closed"],
        m_out=plant["m_steam"],
        h_drain=plant["h_12"],
        h_bleed=plant["h_4"],
        h_in=plant["h_7"],
        h_out=plant["h_8"],
    )
    assert bleed.m_bleed / plant["m_bleed_open"] == pytest.approx(1)


@pytest.mark.parametrize("id", ["01e", "01f", "03", "04", "05", "09"])
def test_a_reheater_cannot_cool_the_steam(id):
    with pytest.raises(ThermoError, match="Raise the"):
        solved(id, T_reheat="190 °C" if id == "05" else "300 °C")


def test_our_numbers_in_the_notes_on_the_source():
    assert solved("04")["eta_carnot"] == pytest.approx(0.6347, abs=5e-5)
    plant = solved("03")
    assert (plant["h_7"] - plant["h_6"]).to("kJ/kg").magnitude == pytest.approx(0.293, abs=5e-4)
    work = working(problem_of(sections()["rankine_09"]))
    assert work["h_5s"].number == pytest.approx(2752e3, abs=500)
    assert work["x_6s"].number == pytest.approx(0.875, abs=5e-4)
    assert 1854 / work["m_steam"].number == pytest.approx(2.5, abs=0.05)
    assert 9344 / solved("10")["Q_fuel"].to("kW").magnitude == pytest.approx(1.013, abs=5e-4)


def test_the_sources_own_expressions_give_what_our_notes_say():
    turbines = 162.26 * (3574.4 - 3261.2) + 113.56 * (3666.9 - 3228.3) + 97.8 * (3228.3 - 2546)
    assert turbines == pytest.approx(167.4e3, abs=50)
    assert turbines / (350e3 + 113.56 * (3666.9 - 3261.2)) == pytest.approx(0.42, abs=0.005)
    power_07 = 5600 / 3600 * (288 + 0.6 * 195 + 0.5114 * 340)
    assert power_07 == pytest.approx(900, abs=1)


@pytest.mark.parametrize("effectiveness", [0.2, 0.3, 0.81])
def test_the_saturation_table_is_enough_for_the_feedwater_of_problem_9(effectiveness):
    plant = solved("09", effectiveness=effectiveness)
    T_10 = state("water", h=plant["h_10"], x=0).T
    h_11 = state("water", T=T_10 + effectiveness * (plant["T_4"] - T_10), x=0).h
    assert h_11 / plant["h_11"] == pytest.approx(1, abs=0.01)


def test_the_two_replacements_give_the_first_bleed_that_problem_8_prints():
    h_4, h_7, h_10, h_11 = 360, 884.5, 2857, 584.3
    # The heater is y (h_10 - h_11) = h_11 - h_5, and the mixing point h_5 = h_4 + y (h_7 - h_4).
    share = (h_11 - h_4) / (h_10 - h_11 + h_7 - h_4)
    assert share == pytest.approx(0.0801, abs=2e-4)


def test_only_heater_i_is_impossible_in_the_base_design_of_problem_1f():
    plant = solved("01f")
    assert plant["T_6"] > plant["T_10"]
    (warning,) = (warning for warning in plant.warnings if not warning.startswith("Case"))
    assert warning.startswith("Heater I breaks the second law")


def test_more_gas_lowers_the_effectiveness_of_problem_10_towards_the_printed_one():
    plant = solved("10", V_fuel=Q(0.2 * 1.01325, "m**3/s"))
    assert plant["effectiveness"] == pytest.approx(0.4264, abs=0.001)


def test_fresh_data_of_problem_8_need_no_superheated_table_at_low_pressure():
    variants = list(islice(draw_variants(problem_of(sections()["rankine_08"]), seed=1), 8))
    assert len(variants) == 8
    for _, plant in variants:
        assert 0 < plant["x_12"] < 1
        assert 0 < plant["x_9"] < 1


@pytest.mark.parametrize("changes", [{}, {"p_process": "8 bar", "x_process_return": 0.1}])
def test_the_factorys_return_reaches_the_open_heater_in_every_picture_of_problem_6(changes):
    plant = solved("06", **changes)
    (explorer,) = shown_in(sections()["rankine_06"], "explorer", Explorer)
    diagrams = [picture for picture in explorer.pictures if isinstance(picture, Diagram)]
    assert len(diagrams) == 2
    for diagram in diagrams:
        (scene,) = diagram.scenes(plant)
        at = {mark.label: (mark.x, mark.y) for mark in scene.marks}
        ends = [(line.x[0], line.y[0], line.x[-1], line.y[-1]) for line in scene.lines]
        for start, end in pairwise(["13", "14", "16", "7"]):
            assert pytest.approx((*at[start], *at[end])) in ends, (start, end)
    (schematic,) = shown_in(sections()["rankine_06"], "schematic", Schematic)
    assert "Factory to valve 2 (14); valve 2 to Open heater (16)" in schematic.in_words()
    assert schematic.faults(plant) == []


def test_a_return_below_the_open_heaters_pressure_is_explained():
    plant = solved("06", p_process="2.5 bar", p_open_heater="3 bar")
    assert "The factory's return cannot flow into the open heater" in " ".join(plant.warnings)
