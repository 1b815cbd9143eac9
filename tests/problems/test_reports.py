"""What a report shows, in which order, and what it says has not been checked."""

import re

import pytest
from calculator import page_text
from plant import GIVENS, plant

from thermokit import Balance, Q, Solution, ThermoError, problem, report
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.problems.published import asked_names
from thermokit.problems.question import published_answers

UNCHECKED = "Energy has not been checked"


def reported(**results):
    return report(problem(GIVENS)(lambda _: Solution(**results))).markup


def test_says_when_energy_has_not_been_checked_and_how_to_check_it():
    assert UNCHECKED in reported(eta_cycle=0.4)
    assert "Balance(" in reported(q_in=Q("2000 kJ/kg"))
    assert UNCHECKED not in report(plant).markup
    assert UNCHECKED not in reported(p_2=Q("3 bar")), "there is no energy to check"


def test_a_balance_of_mass_does_not_check_energy():
    mass = Balance("Mass", into={"in": Q("2 kg/s")}, out={"out": Q("2 kg/s")})
    assert UNCHECKED in reported(eta_cycle=0.4, checks=[mass])


def test_own_results_take_labels_which_stay_text_and_set_the_order():
    @problem(GIVENS, labels={"eta_cycle": "Rendimiento <b>térmico</b>", "W_net": "Potencia"})
    def own(given):
        return Solution(W_net=Q("3 kW"), eta_cycle=0.4)

    page = report(own).markup
    assert page.index("Rendimiento &lt;b&gt;térmico") < page.index("Potencia")


def test_a_label_for_a_result_that_does_not_exist_is_refused():
    own = problem(GIVENS, labels={"eta_cicle": "Efficiency"})(lambda _: Solution(eta_cycle=0.4))
    with pytest.raises(ThermoError, match="eta_cicle"):
        report(own)


@pytest.mark.parametrize(
    ("id", "tables_with_u"), [("engines_03", 2), ("engines_11", 2), ("refrigeration_11", 0)]
)
def test_the_states_of_a_closed_cylinder_show_their_internal_energy(id, tables_with_u):
    assert report(problem_of(sections()[id])).markup.count("<i>u</i><br>") == tables_with_u


def test_answers_come_in_the_order_asked_and_the_comparison_is_folded():
    solve = problem_of(sections()["combustion_01"])
    answers = published_answers("combustion_01")
    visible, summary, folded = re.split("<summary>|</summary>", report(solve).markup)
    places = [visible.index(f">{answers[name].label}<") for name in asked_names(solve())]
    assert places == sorted(places)
    assert re.search(r"\d+ of \d+ printed values agree within 1 %; 2 slips", summary)
    assert "1.869" not in visible
    assert "1.869" in folded
    assert re.search(r"O_2,min = C \+ H/4 .* = 1\.83", page_text(folded)), "our line is beside it"
