"""How a problem takes its arguments, and hands back its results."""

import math

import pytest
from plant import GIVENS, plant

from thermokit import Given, Givens, Q, Solution, ThermoError, problem, report


@pytest.mark.parametrize("T", ["30 °C", "86 °F", "303.15 K", Q(30, "degC"), "30,0ºC"])
def test_any_temperature_unit_gives_the_same_solution(T):
    assert plant(T_condenser=T)["eta_cycle"] == pytest.approx(
        plant(T_condenser=Q(303.15, "K"))["eta_cycle"]
    )


def test_a_difference_typed_in_celsius_is_not_a_temperature():
    assert plant(dT_superheat="5 °C").given.dT_superheat == Q(5, "K")


def test_gauge_pressures_and_percent_reach_the_solution_plain():
    given = plant(p_boiler="40 barg", eta_turbine="85 %").given
    assert given.p_boiler.to("bar").magnitude == pytest.approx(41.01325)
    assert given.eta_turbine == pytest.approx(0.85)


def test_values_off_the_slider_are_solved():
    assert plant(p_boiler="5 bar")["eta_cycle"] < plant(p_boiler="10 bar")["eta_cycle"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"p_boiler": 40}, r'p_boiler=Q\(40, "bar"\)'),
        ({"p_boiler": "40 °C"}, "wrong kind"),
        ({"p_boiler": "300 bar"}, "above the critical point"),
        ({"eta_turbine": 85}, 'write 0.85 or "85 %"'),
        ({"eta_turbine": math.nan}, "not a finite number"),
        ({"eta_turbine": "3 bar"}, "plain number"),
        ({"m": "-1 kg/s"}, "cannot be negative"),
        ({"fluid": 7}, "not a name"),
        ({"p_bolier": "40 bar"}, "Did you mean p_boiler"),
    ],
)
def test_bad_arguments(changes, reason):
    with pytest.raises(ThermoError, match=reason):
        plant(**changes)


def test_results_are_read_by_name_from_states_and_cases():
    solution = plant().adding(cases={"hot": plant(dT_superheat="350 K")})
    assert solution["h_4"] == solution["h4"] == solution.states["4"].h
    assert solution["x_3"] is None
    assert solution["eta_cycle_hot"] > solution["eta_cycle"]
    assert solution["T_3_hot"] > solution["T_3"]
    assert solution.get("nothing") is None
    with pytest.raises(ThermoError, match="Did you mean eta_cycle"):
        solution["eta_cyle"]


def test_whole_numbers_limits_and_compositions():
    @problem(
        Givens(
            cylinders=Given(4, "", "Cylinders", slider=(1, 12), whole=True),
            excess=Given(0.2, "", "Excess air", slider=(0, 1), within=(0, 5)),
            fuel=Given({"C": 0.85, "H": 0.15}, "", "Fuel"),
        )
    )
    def engine(given):
        return Solution(ratio=given.fuel["H"] * given.excess / (given.cylinders - 1))

    assert engine(excess=1.5, fuel="C: 70 %; H: 30,0 %")["ratio"] == pytest.approx(0.15)
    for changes, reason in [
        ({"cylinders": 2.5}, "whole number"),
        ({"cylinders": 1}, "divides by zero"),
        ({"excess": 20}, 'write "20 %"'),
        ({"fuel": "coal"}, "not a composition"),
        ({"fuel": "C: 50 %; C: 50 %"}, "twice"),
    ]:
        with pytest.raises(ThermoError, match=reason):
            engine(**changes)


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: Given(5, "bar", "Pressure", slider=(10, 20)), "does not fit"),
        (lambda: Given("5 bar", "bar", "Pressure"), "not a number"),
        (lambda: Givens(p=5), "lacks its label"),
        (lambda: plant("40 bar"), "by name"),
        (lambda: problem(GIVENS)(lambda given: 1)(), "return Solution"),
        (lambda: Solution(eta=math.nan), "no real value"),
        (lambda: Solution(eta=(-1.0) ** 0.5), "no real value"),
        (lambda: report(plant()), "no brackets"),
    ],
)
def test_mistakes_in_writing_a_problem(attempt, reason):
    with pytest.raises(ThermoError, match=reason):
        attempt()


def test_tables_show_engineering_units_and_keep_labels_as_text():
    table = GIVENS._repr_html_()
    assert "&lt;b&gt;efficiency&lt;/b&gt; <span>$</span>x" in table
    shown = report(plant)._repr_html_()
    assert f">{100 * plant()['eta_cycle']:.2f}<" in shown
    assert "steam tables" in shown
    assert "balance closes" in shown
