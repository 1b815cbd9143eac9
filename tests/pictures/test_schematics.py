"""Schematics: vessels, colours, crossings, and the states of a solution."""

import re
from itertools import combinations
from math import isnan

import pytest
from plant import plant

from thermokit import Schematic, Solution, ThermoError, state
from thermokit.painting.svg import LivePicture
from thermokit.pictures.palette import BLUE, SKY, VERMILION
from thermokit.pictures.text_size import text_size

CYCLE = """
    B: boiler 0,2 "Boiler"
    T: turbine 3.5,3 "Turbine"
    C: condenser 4,0.75 "Condenser"
    P: pump 1.75,-0.5 "Pump"
    C.bottom -1-> P -2-> B -3-> T -4-> C.top
"""


def pipes(description):
    (scene,) = Schematic(description).scenes()
    return [line for line in scene.lines if line.layer == 0]


def level(description):
    (scene,) = Schematic(description).scenes()
    return next(line.y[0] for line in scene.lines if line.colour == SKY)


def readings(schematic, solution):
    return [note for note in schematic.scenes(solution)[0].notes if "bar" in note.text]


@pytest.mark.parametrize("symbol", ["tank", "vessel", "drum", "drum 8x0.75", "coil_vessel flip"])
@pytest.mark.parametrize("place", ["6,0", "-6,0", "0,4", "0,-4"])
def test_vapour_leaves_above_the_level_and_liquid_below(symbol, place):
    kind, _, options = symbol.partition(" ")
    parts = f"V: {kind} 0,0 {options}\nX: dot {place}\n"
    (vapour,), (liquid,) = (pipes(f"{parts}V.{port} -> X") for port in ("vapour", "liquid"))
    assert vapour.y[0] - 0.15 > level(parts) > liquid.y[0] + 0.15


def test_steam_leaves_a_drum_at_the_top_even_for_a_part_below_it():
    (steam,) = pipes("D: drum 0,0\nS: heater 0,-3\nD -> S")
    assert steam.y[0] == 0.45


def test_both_ends_of_a_coil_meet_its_pipes():
    description = "V: coil_vessel 0,0\nA: dot -3,0\nB: dot -3,-1\nA -> V.coil -> B"
    (scene,) = Schematic(description).scenes()
    assert any(
        (line.x[0], line.y[0], line.x[-1], line.y[-1]) == (-1, 0, -1, -1) for line in scene.lines
    )
    inlet, outlet = pipes(description)
    assert (inlet.y[-1], outlet.x[0], outlet.y[0]) == (0, -1, -1)


@pytest.mark.parametrize(
    ("chain", "colour"),
    [("A -> B", BLUE), ("hot: A -> B", VERMILION), ("A ..> B", VERMILION), ("cold: A ..> B", BLUE)],
)
def test_a_chain_can_be_hot_or_cold(chain, colour):
    assert [line.colour for line in pipes(f"A: box 0,0\nB: box 3,0\n{chain}")] == [colour]


def test_the_alt_text_says_which_pipes_are_hot():
    assert (
        "A to B (gas, hot)" in Schematic("A: box 0,0 A\nB: box 3,0 B\nhot: A -gas-> B").in_words()
    )


def test_one_of_two_crossing_pipes_is_broken():
    parts = "A: box -5,0\nB: box 5,0\nC: box 0,5\nD: box 0,-5\n"
    assert sorted(sum(map(isnan, line.x)) for line in pipes(parts + "A -> B\nC -> D")) == [0, 1]


def test_a_label_with_no_free_place_is_a_fault():
    crowded = Schematic("A: box 0,0\nB: box 1.5,0\nA.right -12a-> B.left")
    assert crowded.faults() == ["'12a' covers something"]


def test_each_state_shows_its_temperature_pressure_and_properties():
    schematic, solution = Schematic(CYCLE), plant(p_boiler="80 bar")
    hottest = readings(schematic, solution)[2]
    assert hottest.text.split() == [
        f"{solution['T_3'].to('°C').magnitude:.1f}",
        "°C",
        "80.0",
        "bar",
    ]
    assert f"h = {solution['h_3'].magnitude:.1f}" in hottest.tooltip
    assert f"<title>{hottest.tooltip}" in LivePicture().paint(schematic.scenes(solution))
    assert "80.0 bar" in schematic.figure(solution).alt
    assert readings(schematic, None) == []


def test_readings_neither_move_nor_overlap_whatever_their_values():
    schematic, first = Schematic(CYCLE), plant()
    extreme = Solution(states=[state("air", p="0.00123 bar", T="1500 °C")] * 4)
    before, after = (schematic.scenes(solution)[0] for solution in (first, extreme))
    assert before.limits == after.limits
    assert [(n.x, n.y) for n in before.notes] == [(n.x, n.y) for n in after.notes]
    for a, b in combinations(after.notes, 2):
        (w_a, h_a), (w_b, h_b) = (text_size(note.text, note.size, note.bold) for note in (a, b))
        assert 79.2 * abs(a.x - b.x) >= w_a + w_b or 79.2 * abs(a.y - b.y) >= h_a + h_b
    assert schematic.faults(first) == []


def test_the_first_case_with_states_is_shown_and_named():
    cases = {"empty": Solution(w=1.0), "low": plant(p_boiler="30 bar"), "high": plant()}
    words = Schematic(CYCLE).in_words(Solution(cases=cases))
    assert "Case “low”" in words
    assert "30.0 bar" in words


def test_a_solution_without_states_gives_the_plain_drawing():
    assert Schematic(CYCLE).scenes(Solution(w=1.0)) == Schematic(CYCLE).scenes()


def test_a_problem_is_not_a_solution():
    with pytest.raises(ThermoError, match="Call the problem first"):
        Schematic(CYCLE).figure(plant)


def test_case_chooses_whose_states_are_shown():
    both = Solution(cases={"low": plant(p_boiler="20 bar"), "high": plant(p_boiler="90 bar")})

    def shown(**options):
        return LivePicture().paint(Schematic(CYCLE, **options).scenes(both))

    assert re.search(r"20[.0]*\sbar", shown())
    assert re.search(r"90[.0]*\sbar", shown(case="high"))
    assert not re.search(r"90[.0]*\sbar", shown())
    with pytest.raises(ThermoError, match="low"):
        shown(case="middle")
