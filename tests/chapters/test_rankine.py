"""What the Rankine chapter teaches about the second law."""

import pytest

from thermokit import Q
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of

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
def test_desuperheating_lawfully_passes_the_saturation_temperature(id, feed, drain):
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
