"""Marks and checks for the small problems that users write."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thermokit import (
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    VariableCpAir,
    compress,
    expand,
    practice,
    problem,
    state,
    throttle,
)
from thermokit.marking.typed import read


def made(solve, **givens):
    """A given is (value, unit), or (value, unit, lowest, highest) with a slider."""
    data = {name: Given(*v[:2], "Datum", slider=v[2:] or None) for name, v in givens.items()}
    return problem(Givens(**data))(solve)


def marks_of(solve, **answers):
    return practice(solve, data={}).check(**answers)


def verdict(solve, **answers):
    """That of the last answer."""
    return marks_of(solve, **answers)[[*answers][-1]].verdict


def echo(value, unit):
    return made(lambda given: Solution(answer=1 * given.datum), datum=(value, unit))


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        *((1117.7, "kJ/kg", typed) for typed in ("1117'7", "1.117’7", "1 117,7", "1117´7 kJ/kg")),
        *((2844, "kJ/kg", typed) for typed in ("≈2844", "~ 2844", "h₂ = 2844", "2'844", "2844;")),
        *((2844, "kJ/kg", typed) for typed in ("２８４４", "\u200e2844", "2844 kJ/kg.", "٢٨٤٤")),
        *((0.282, "kW/K", typed) for typed in ("2.82*10^(-1) kW/K", "2,82×10^{-1}", "2.82 E-1")),
        *((41.8879, "kW", typed) for typed in ("41.887 902 048", "41,887 9 kW", "41.887902…")),
        *((30.7, "", typed) for typed in ("30.7 kg air/kg fuel", "30.7:1", "30.7 kg_a/kg_f")),
        (30.7, "", "30.7 kg of air per kg of fuel"),
        (2844, "kJ/kg", "2844 [kJ/kg]"),
        (0.142, "", "14.2 vol%"),
        (2.844, "bar", "2'844"),
        (12, "kW", "3.41 tons"),
        (12, "kW", "0.012 MWe"),
        (42000, "kJ/kg", "42 MJ/kg fuel"),
        (0.35, "", "35 per cent"),
        (120.0, "", "120 tubes"),
    ],
)
def test_a_right_answer_is_read_as_people_write_it(value, unit, typed):
    assert verdict(echo(value, unit), answer=typed) == "right"


def test_a_mark_says_how_it_read_a_doubtful_unit():
    assert "read as TR" in marks_of(echo(12, "kW"), answer="3.41 tons")["answer"].text
    assert marks_of(echo(12, "kW"), answer="12 kW")["answer"].text == "Right."


@pytest.mark.parametrize(
    ("unit", "typed"),
    [
        ("kW", "1 m^0"),
        ("kJ", "860 Cal"),
        ("kg", "3 tons"),
        ("bar", "3 bar vacuum"),
        ("kJ/kg", "3 kJ/kg K"),
        ("", "3 meters"),
    ],
)
def test_a_doubtful_unit_is_unreadable_and_no_code_name_is_shown(unit, typed):
    mark = marks_of(made(lambda g: Solution(my_answer=1 * g.a), a=(3, unit)), my_answer=typed)
    assert mark["my_answer"].verdict == "unreadable"
    assert "my_answer" not in mark["my_answer"].text


def test_the_large_calorie_is_refused_everywhere():
    with pytest.raises(ThermoError, match="kcal"):
        Q("860 Cal")


def fridge(given):
    a, c = state("R134a", p=given.p_low, x=1), state("R134a", p=given.p_high, x=0)
    b, d = compress(a, given.p_high, 0.8), throttle(c, given.p_low)
    return Solution(Q_cold=given.m * (a.h - d.h), W=given.m * (b.h - a.h), states=[a, b, c, d])


FRIDGE = made(fridge, p_low=(1.4, "bar"), p_high=(8, "bar"), m=(0.05, "kg/s"))
ATTEMPT = practice(FRIDGE, data={})
PIECES = [*"019.,'-+e/^*()% ≈=°", "kJ", "kg", "K", "m", "bar", "1e308", "**", "degC", "nan", "²"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.dictionaries(
        st.sampled_from(["h_1", "s_1", "h_2", "T_2", "p_1", "x_4", "x_2", "W"]),
        st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text() | st.floats(),
    )
)
def test_check_gives_a_mark_for_anything_typed(answers):
    assert ATTEMPT.check(**answers).keys() == answers.keys()


def test_a_slip_is_followed_on_either_zero():
    assert verdict(FRIDGE, h_1="387.3", h_2="443.1", W="2.79") == "follows"
    assert verdict(FRIDGE, h_1="239.2", h_2="295.0", W="2.79") == "follows"


def test_one_zero_holds_for_the_whole_attempt():
    marks = marks_of(FRIDGE, h_1="239.2", h_3="243.6", h_4="243.6", Q_cold="-0.22")
    assert [mark.verdict for mark in marks.values()] == ["wrong", "right", "right", "follows"]
    assert "ASHRAE zero, but your other values" in marks["h_1"].text


def test_an_enthalpy_is_judged_by_the_differences_that_it_enters():
    h_2 = FRIDGE()["h_2"].magnitude
    assert verdict(FRIDGE, h_2=h_2 + 0.3) == "right"
    assert verdict(FRIDGE, h_2=h_2 + 2) == "wrong"


def test_a_number_nearer_to_a_mistake_is_not_right_unless_other_answers_rule_that_out():
    def steam(given):
        inlet = state("water", p=given.p, T=given.T)
        outlet = expand(inlet, "1 bar", given.eta)
        return Solution(P=given.m * (inlet.h - outlet.h), states=[inlet, outlet])

    solve = made(steam, p=(40, "bar"), T=(400, "°C"), eta=(0.988, ""), m=(1, "kg/s"))
    near = 1.009 * solve()["P"]
    assert "closer to a mistake" in marks_of(solve, P=near)["P"].text
    assert verdict(solve, P=0.991 * solve()["P"]) == "right"
    assert verdict(solve, h_2=solve()["h_2"], P=near) == "right"


def test_the_air_table_of_a_textbook_has_another_zero():
    def compressor(given):
        inlet = state(VariableCpAir(argon=True), p="1 bar", T=given.T)
        outlet = compress(inlet, given.p)
        return Solution(w=outlet.h - inlet.h, states=[inlet, outlet])

    solve = made(compressor, T=(300, "K"), p=(8, "bar"))
    marks = marks_of(solve, s0_1="1.70203", h_1="300.19", h_2="544.35", w="244.2")
    assert {mark.verdict for mark in marks.values()} == {"right"}


def test_a_solution_may_use_numpy():
    solve = made(lambda given: Solution(ds=given.c * np.log(given.r)), r=(2, ""), c=(1, "kJ/K"))
    assert (verdict(solve, ds="0.301"), verdict(solve, ds="0.693")) == ("wrong", "right")


def test_a_yes_or_no_may_come_from_numpy():
    solve = made(lambda given: Solution(y=(y := np.log(given.a)), big=y > 1), a=(3.4, "", 1, 9))
    assert (verdict(solve, big="yes"), verdict(solve, big="no")) == ("right", "wrong")
    assert practice(solve, seed=1).asked == ["y", "big"]


def test_a_labelled_result_that_is_text_is_not_asked():
    @problem(Givens(p=Given(2, "bar", "p", slider=(1, 9))), labels={"T": "T", "phase": "Phase"})
    def boiling(given):
        steam = state("water", p=given.p, x=1)
        return Solution(T=steam.T, phase=steam.phase)

    assert practice(boiling, seed=1).asked == ["T"]


def test_celsius_in_every_formula_is_named_and_costs_once():
    def transfer(given):
        dS_hot = -given.Q / given.T_hot
        return Solution(dS_hot=dS_hot, S_gen=given.Q / given.T_cold + dS_hot)

    solve = made(transfer, Q=(2000, "kJ"), T_hot=(500, "°C"), T_cold=(200, "°C"))
    assert "°C in all the formulas" in marks_of(solve, S_gen=6)["S_gen"].text
    assert verdict(solve, dS_hot=-4, S_gen=6) == "follows"


def test_a_slip_of_the_unit_is_named_beside_another_error():
    marks = marks_of(FRIDGE, h_2=500, W=1000 * FRIDGE()["W"])
    assert "factor of 1000" in marks["W"].text
    assert "value of Q_cold" in marks_of(FRIDGE, W=FRIDGE()["Q_cold"])["W"].text


def test_a_ratio_of_masses_is_not_one_of_volumes():
    assert read("9 kmol/kmol", "Nm3/Nm3").numbers == [9]
    with pytest.raises(ThermoError, match="another basis"):
        read("9 kg air/kg fuel", "Nm3/Nm3")


def test_zero_is_right_only_where_the_answer_is_zero():
    def tank(given):
        a = state("water", p=given.p, T="200 °C")
        b = state("water", v=a.v, T="300 °C")
        return Solution(W=given.m * given.p * (b.v - a.v), states=[a, b])

    solve = made(tank, p=(2, "bar"), m=(1, "kg"))
    assert (verdict(solve, W="0"), verdict(solve, W="0.5")) == ("right", "wrong")
    small = made(lambda g: Solution(Q=3 * g.a - 2 * g.b), a=(1000.1, "kW"), b=(1500, "kW"))
    assert [verdict(small, Q=typed) for typed in ("0.3", "0", "-0.1")] == [
        "right",
        "wrong",
        "wrong",
    ]


def test_a_small_difference_of_large_readings_is_not_right_far_off():
    def pipe(given):
        a, b = (state("water", p=p, T="400 °C") for p in (given.p_in, given.p_out))
        return Solution(ds=b.s - a.s, states=[a, b])

    solve = made(pipe, p_in=(40, "bar"), p_out=(39.8, "bar"))
    ds = solve()["ds"]
    found = [verdict(solve, ds=factor * ds) for factor in (1.04, 1.2, 0, -0.2)]
    assert found == ["right", "unconfirmed", "wrong", "wrong"]


@pytest.mark.parametrize("ceil", [math.ceil, np.ceil])
def test_a_count_is_exact(ceil):
    solve = made(lambda given: Solution(n=ceil(given.a / given.b)), a=(45, ""), b=(0.376, ""))
    assert [verdict(solve, n=n) for n in ("120", "119", "119.7")] == ["right", "wrong", "wrong"]


@pytest.mark.parametrize("name", ["p_gauge", "p_reading"])
def test_a_gauge_pressure_may_be_typed_in_a_gauge_unit(name):
    def tyre(given):
        return Solution(**{name: given.p_cold * given.r - given.p_atm})

    solve = made(tyre, p_cold=(57.2, "psi"), p_atm=(14.7, "psi"), r=(1.2333, ""))
    typed = ("55.85 psig", "55.85 psi", "41.15 psig")
    assert [verdict(solve, **{name: each}) for each in typed] == ["right", "right", "wrong"]
    assert "no atmosphere was added" in marks_of(solve, **{name: typed[0]})[name].text


@pytest.mark.parametrize(("name", "is_flagged"), [("S_gen", True), ("sigma", True), ("S_x", False)])
def test_fresh_data_keep_to_the_second_law(name, is_flagged):
    def turbine(given):
        a, b = state("water", p=given.p, T="400 °C"), state("water", p="1.2 bar", T=given.T)
        return Solution(**{name: Q("2 kg/s") * (b.s - a.s)}, states=[a, b])

    solve = made(turbine, p=(16, "bar", 3, 60), T=(110, "°C", 106, 250))
    assert all(solve(**practice(solve, seed).data)[name].magnitude > 0 for seed in range(1, 13))
    assert solve(p="5 bar").possible is not is_flagged


def test_carnots_limit_needs_something_that_makes_work():
    feed, steam = state("water", T="30 °C", x=0), state("water", p="20 bar", x=1)
    boiler = Solution(eta_th=0.67, states=[feed, steam])
    assert boiler.possible
    assert "unchecked" in boiler.findings[0].text
    assert not Solution(eta_th=0.67, states=[feed, steam, expand(steam, "1 bar")]).possible


def test_an_efficiency_that_no_check_looked_at_says_so():
    steam = state("water", p="20 bar", T="400 °C")
    states = [steam, expand(steam, "1 bar")]
    (finding,) = Solution(eta_ciclo=0.8, eta_turbine=0.8, states=states).findings
    assert finding.level == "note"
    assert finding.text.startswith("eta_ciclo = 80.00\u00a0% is unchecked")
