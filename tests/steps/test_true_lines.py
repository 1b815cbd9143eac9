"""A line of a working is true for all data, or says that it is not."""

import cProfile
import inspect
import math
import re

import numpy as np
import pytest
from own_problem import data, worked

from thermokit import (
    ConstantCpAir,
    Equations,
    Fuel,
    Q,
    Quantity,
    Solution,
    ThermoError,
    VariableCpAir,
    burn,
    compress,
    constant,
    humid_air,
    practice,
    problem,
    state,
    warn_if,
    working,
)

HALF = 0.5


@pytest.mark.parametrize(
    "lose",
    [
        math.sqrt,
        float,
        int,
        round,
        np.cbrt,
        lambda a: math.ceil(math.sqrt(a)),
        lambda a: round(math.log(a), 1),
        lambda a: Q(a, "m").magnitude,
        lambda a: Q(f"{a} m").magnitude,
    ],
)
def test_a_lost_value_is_no_literal_and_names_its_given(lose):
    work = worked(lambda g: Solution(y=g.b * lose(g.a)), a=(4.0, ""), b=(3.0, ""), c=(2.0, ""))
    (lost,) = (step for step in work.shown if step.kind == "other")
    assert (lost.inputs, set(work["y"].inputs)) == (("a",), {"b", lost.name})
    assert "a = 4" in repr(work)
    assert "it changes with a" in repr(work)


@pytest.mark.parametrize("given", [(0.0, ""), (1.0, ""), (4, "", {"whole": True})], ids=str)
def test_a_lost_zero_one_or_count_is_found_too(given):
    work = worked(lambda g: Solution(y=g.b + g.b * math.sqrt(g.a)), a=given, b=(3.0, ""))
    assert "a" in {step.name for step in work.needed_for([work["y"]])}


def test_a_value_that_a_name_chooses_is_not_taken_for_fixed():
    def solve(given):
        return Solution(y=given.b * {"steel": 50, "copper": 390}[given.wall])

    work = worked(solve, wall=("steel", "", {"choices": ["steel", "copper"]}), b=(3.0, ""))
    assert "No recorded origin" in repr(work)


def test_an_equal_value_is_no_origin():
    def solve(given):
        return Solution(third=given.a / 3, y=given.b * (1.234567891 / 3))

    assert worked(solve, a=(1.234567891, ""), b=(2.0, ""))["y"].inputs == ("b",)


def test_typed_numbers_are_written_in_the_formula():
    def solve(given):
        return Solution(A=math.pi * given.d**2 / 4, y=sum([HALF * given.d, given.d / 1]) * (2 / 3))

    text = repr(worked(solve, d=(2, "m")))
    assert "A = π d^(2)/4 = " in text
    assert "y = (0.5 d + d) × 0.666666667 = " in text
    assert "origin" not in text


def test_a_changed_global_is_seen():
    factor = [2]
    solve = problem(data(a=(3.0, "")))(lambda g: Solution(y=g.a * factor[0]))
    assert str(working(solve)["y"].formula) == "2*a"
    factor[0] = 5
    assert str(working(solve)["y"].formula) == "5*a"


def test_rounding_up_is_a_formula():
    work = worked(lambda g: Solution(n=math.ceil(g.a / g.b)), a=(45.0, ""), b=(0.376, ""))
    assert str(work["n"].formula) == "ceiling(a/b)"


def test_a_number_passed_to_the_package_is_stated_and_a_lost_one_is_not():
    def solve(gamma):
        return lambda g: Solution(cp=ConstantCpAir(gamma=gamma(g)).cp)

    assert worked(solve(lambda g: 1.4), k=(1.4, ""))["gamma"].kind == "constant"
    assert worked(solve(lambda g: float(g.k)), k=(1.4, ""))["gamma"].kind == "other"


@pytest.mark.parametrize(("a", "condition"), [(5.0, "b ≤ a"), (3.0, "b ≤ a"), (1.0, "b > a")])
def test_a_choice_between_formulas_is_stated(a, condition):
    work = worked(lambda g: Solution(y=2 * max(g.a, g.b)), a=(a, ""), b=(3.0, ""))
    assert f"These steps hold while: {condition}\n" in repr(work)


def test_a_tie_does_not_hide_a_later_choice_at_the_same_place():
    def solve(given):
        return Solution(y=sum(max(given.a, other) for other in (given.b, given.c)))

    work = worked(solve, a=(3.0, ""), b=(3.0, ""), c=(5.0, ""))
    assert "c > a" in repr(work)


def test_a_guard_or_a_warning_is_no_condition():
    def solve(given):
        if given.a > 10:
            raise ThermoError("Too large.")
        return Solution(y=2 * given.a, checks=[warn_if(given.a > 1 and given.a < 2, "Odd.")])

    assert worked(solve, a=(3.0, "")).conditions == []


def test_a_term_that_is_left_out_as_zero_is_stated():
    coal = {"C": 0.87, "H": 0.13, "S": 0}
    text = repr(worked(lambda g: Solution(air=Fuel.by_mass(g.coal).air_min), coal=(coal, "")))
    assert "O_2,min = C + H/4 = " in text
    assert "These steps hold while: w_S = 0" in text


def test_a_working_leaves_the_quantity_class_as_it_is():
    before = dict(vars(Quantity))
    worked(lambda g: Solution(y=(2 * g.a).to("km")), a=(3, "m"))
    assert dict(vars(Quantity)) == before
    assert (Quantity.to.__name__, list(inspect.signature(Quantity.to).parameters)[1]) == (
        "to",
        "other",
    )


def two_states(g):
    a, b = (state("water", p=g.p_boiler, T=T) for T in (g.T_a, g.T_b))
    return Solution(q=a.h - b.h)


def two_saturated_states(g):
    a, b = (state("water", T=T, x=1) for T in (g.T_a, g.T_a - Q(20, "K")))
    return Solution(q=a.h - b.h)


def two_humid_airs(g):
    a, b = (humid_air(T, 0.01).enthalpy_per_kg_dry_air() for T in (g.T_cold, g.T_cold + Q(9, "K")))
    return Solution(q=a - b)


def two_flames(g):
    a, b = (burn(Fuel.by_formula("CH4"), ratio).flue for ratio in (1.1, 1.3))
    return Solution(q=a.enthalpy(g.T_a) - b.enthalpy(g.T_a), y=a.y("O2") / b.y("O2"))


def two_constants(g):
    return Solution(y=constant(2.5, "One", "k") * g.p_boiler / constant(3.5, "Another", "k"))


@pytest.mark.parametrize(
    "solve", [two_states, two_saturated_states, two_humid_airs, two_flames, two_constants]
)
def test_two_values_never_share_a_symbol(solve):
    work = worked(solve, p_boiler=(10, "bar"), T_a=(300, "°C"), T_b=(250, "°C"), T_cold=(20, "°C"))
    text = repr(work).replace("Nm³/Nm³", "")
    assert not re.search(r"(?<![\w,.])([^\W\d][\w,]*) ?[−/+] ?\1(?![\w,])", text), text


def test_a_given_may_be_named_like_a_states_property():
    def solve(given):
        one = state("water", p=given.p_1, T=given.T_1 + Q(5, "K"))
        return Solution(v=one.v, states={1: one})

    work = worked(solve, p_1=(8, "bar"), T_1=(400, "°C"))
    assert work["p_1"].kind == "given"
    assert "Given: p_1 = 8 bar; T_1,given = 400 °C" in repr(work)
    assert "T_1 = T_1,given + " in repr(work)


@pytest.mark.parametrize(
    ("value", "unit"), [(22.4, "°C"), (3.5, "%"), (0.07, "barg"), (70.1, "°F")]
)
def test_a_decimal_given_stays_a_decimal(value, unit):
    assert f"= {value} {unit}" in repr(worked(lambda g: Solution(y=2 * g.t), t=(value, unit)))


@pytest.mark.parametrize("labelled", [True, False])
def test_a_reading_says_which_column_it_enters(labelled):
    def solve(given):
        line = state("water", p=given.p, T=given.T)
        tank = state("water", p=given.p, u=line.h)
        return Solution(T_end=tank.T, states={1: line, **({2: tank} if labelled else {})})

    assert re.search(r"u(_2)? = h_1 = ", repr(worked(solve, p=(14, "bar"), T=(300, "°C"))))


@pytest.mark.parametrize("air", [VariableCpAir(argon=True), ConstantCpAir(gamma=1.4)], ids=str)
@pytest.mark.parametrize("known", ["vs", "ps", "Ts", "hs", "us", "pv", "vh"])
@pytest.mark.parametrize("is_isentropic", [True, False])
def test_the_air_table_is_entered_with_one_value(air, known, is_isentropic):
    def solve(given):
        a = state(air, p=given.p, T=given.T)
        s = a.s if is_isentropic else a.s + given.ds
        values = {"v": a.v / 8, "p": 9 * a.p, "T": 2 * a.T, "h": 2 * a.h, "u": 2 * a.u, "s": s}
        b = state(air, **{letter: values[letter] for letter in known})
        return Solution({letter: getattr(b, letter) for letter in "pTvuhs"}, states=[a, b])

    work = worked(solve, p=(1, "bar"), T=(300, "K"), ds=(0.1, "kJ/(kg K)"))
    assert all(len(step.inputs) == 1 for step in work.steps if step.table)
    assert any(step.table for step in work.steps) == isinstance(air, VariableCpAir)


def test_a_constant_takes_the_name_of_its_variable():
    def solve(given):
        rho, c = constant("1000 kg/m3", "Density"), constant("4.18 kJ/(kg K)", "Specific heat")
        return Solution(Q_water=given.V * rho * c * given.dT)

    assert "= V̇ ρ c ΔT = " in repr(worked(solve, V=(2, "L/s"), dT=(20, "K")))


def test_a_step_stands_under_no_heading_that_does_not_need_it():
    def solve(given):
        flue = burn(Fuel.by_formula("CH4"), given.excess).flue
        return Solution(Q_water=given.m * given.q, T_dew=flue.dew_point())

    text = repr(worked(solve, excess=(1.2, ""), m=(2, "kg/s"), q=(80, "kJ/kg")))
    assert "\nCalculation\nQ̇_water = " in text


COOLING = Equations("Cooling: T_next = T - k*(T - T_air)")


@pytest.mark.parametrize(
    ("passes", "step"),
    [
        (12, lambda T, g: T - g.k * (T - g.T_air)),
        (1000, lambda T, g: T - g.k * (g.T_a - g.T_air) / 100),
        (1000, lambda T, g: T - g.k * (T - g.T_air) / 50),
        (600, lambda T, g: COOLING(T=T, k=g.k / 50, T_air=g.T_air).T_next),
        (100, lambda T, g: state("water", p="1 bar", h=state("water", p="1 bar", T=T).h * 0.99).T),
    ],
)
def test_a_loop_has_a_short_working_that_is_marked(passes, step):
    @problem(data(T_a=(90, "°C"), T_air=(20, "°C"), k=(0.05, "")))
    def cooling(given):
        T = given.T_a
        for _ in range(passes):
            T = step(T, given)
        return Solution(T_end=T)

    work = working(cooling)
    assert len(repr(work)) < 3000
    assert ("The same steps repeat" in repr(work)) == (passes > 40)
    assert "T_end = " in "".join(repr(work).splitlines()[-2:])
    assert practice(cooling, data={}).check(T_end=cooling()["T_end"])["T_end"].verdict == "right"


def test_a_long_sum_is_cut_into_lines():
    work = worked(lambda g: Solution(y=sum(g.a / n for n in range(1, 100))), a=(3.0, ""))
    assert max(map(len, repr(work).splitlines())) < 600


def test_a_compression_with_a_stated_gamma_has_every_origin():
    def solve(given):
        inlet = state(ConstantCpAir(gamma=1.4), p="1 bar", T=given.T)
        return Solution(T_out=compress(inlet, "8 bar", 0.8).T)

    assert "origin" not in repr(worked(solve, T=(300, "K")))


def test_a_ratio_of_quantities_takes_a_fractional_power():
    def solve(given):
        return Solution(Nu=0.023 * given.Re**0.8 * (given.mu * given.cp / given.k) ** 0.4)

    work = worked(
        solve, Re=(4e4, ""), mu=(6e-4, "Pa s"), cp=(4.18, "kJ/(kg K)"), k=(0.63, "W/(m K)")
    )
    assert work["Nu"].value == pytest.approx(0.023 * 4e4**0.8 * (6e-4 * 4180 / 0.63) ** 0.4)
    assert "(μ c_p × 1000/k)^(0.4)" in repr(work)


def test_numpys_keys_and_the_rounding_of_a_ratio_are_formulas():
    def solve(g):
        return Solution(
            y=np.log(g.a / g.b) * np.exp(g.r), c=np.sqrt(2 * g.h), n=math.ceil(g.a / g.b)
        )

    text = repr(worked(solve, a=(35, "MW"), b=(10, "MW"), r=(0.3, ""), h=(200, "kJ/kg")))
    assert [f for f in ("ln(a/b) exp(r)", "√(2 h × 1000)", "⌈a/b⌉") if f not in text] == []


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (lambda g: g.p * (0.9 if g.p.magnitude < 80 else 0.8), "it changes with p"),
        (lambda g: g.p * 0.9 if g.p.magnitude < 80 else g.p / 2, "it changes with p"),
        (lambda g: g.p * 0.9 if g.k < 1.2 else g.p / 2, "y = p × 0.9"),
        (lambda g: sum(g.p for _ in range(g.N)), "may apply for other values of: N"),
        (
            lambda g: g.p if float(g.k) < 1.1 else -g.p,
            "values of: k",
        ),
        (lambda g: g.p if g.k == 1 else 2 * g.p, "hold while: k = 1"),
        (lambda g: g.p * {3: 0.5, 4: 0.7}[g.N], "it changes with N"),
    ],
)
def test_a_choice_that_leaves_no_formula_is_stated(result, words):
    givens = {"p": (20, "bar", {"slider": (5, 100)}), "N": (3, "", {"whole": True}), "k": (1.0, "")}
    assert words in repr(worked(lambda g: Solution(y=result(g)), **givens))


def test_a_limit_keeps_its_label():
    mean = Equations("Mean difference: dT_lm = (dT_1 - dT_2)/ln(dT_1/dT_2)")
    text = repr(worked(lambda g: Solution(mean(g)), dT_1=(30, "K"), dT_2=(30, "K")))
    assert "Mean difference: ΔT_lm = 30 K (solved by computer from ΔT_1, ΔT_2)" in text


def test_an_answer_that_is_a_given_in_another_unit_is_shown():
    work = worked(lambda g: Solution(T_F=g.T_s.to("°F")), {"T_F": "Steam"}, T_s=(200, "°C"))
    assert "T_s = 200 °C = 392.0 °F" in repr(work)


def test_two_readings_under_one_heading_have_two_symbols():
    def solve(given):
        a, b = (humid_air(T, given.phi).humidity_ratio for T in (given.T_a, given.T_b))
        return Solution(water=a - b)

    text = repr(worked(solve, T_a=(30, "°C"), T_b=(10, "°C"), phi=(0.5, "")))
    assert text.count("read p_sat = ") == 1
    assert "water = ω − ω_" in text


def rounded_up(share):
    return math.ceil(float(share) / 100)


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (lambda g: g.b * (1 + rounded_up(g.a)), "it changes with a)"),
        (lambda g: g.b * rounded_up(g.a), "it changes with a)"),
        (lambda g: g.b * (1 + round(g.a / 100)), "it changes with a)"),
        (lambda g: g.a * (1 + int(g.a * g.b / 100)), "it changes with a, b)"),
        (lambda g: g.b * (2 if g.a else 3), "it changes with a)"),
        (lambda g: g.p * (0.9 if g.p.m_as("MPa") < 1e3 else 0.8), "it changes with p)"),
        (lambda g: g.p if g.p.magnitude < 1e4 else -g.p, "other values of: p"),
        (lambda g: g.b * math.ceil(math.sqrt(g.a) / 100), "a = 2.4; b = 3"),
        (lambda g: g.a * math.ceil(math.sqrt(g.a) / 100), "Checked near these data only"),
    ],
)
def test_a_number_that_changes_only_far_from_the_data_is_not_passed_as_fixed(result, words):
    work = worked(lambda g: Solution(y=result(g)), a=(2.4, ""), b=(3.0, ""), p=(20, "bar"))
    assert words in repr(work)


def test_a_working_can_be_profiled():
    work = worked(lambda g: Solution(y=2 * g.a), a=(2.4, ""))
    assert "4.8" in cProfile.Profile().runcall(repr, work)


def test_followed_arithmetic_and_a_guard_need_no_such_remark():
    def solve(g):
        if float(g.a) <= 0:
            raise ThermoError("Too small.")
        return Solution(y=2 * math.ceil(g.a / 100) + g.m % 2 + 7 // g.m)

    work = working(problem(data(a=(2.4, ""), m=(3.0, "")))(solve))
    assert (work.holds_for_all_data, work.deciding) == (True, [])
    assert work["y"].formula.subs({"a": 250, "m": 5.5}) == 6 + 1.5 + 1


def test_the_entropy_of_air_is_not_divided_by_one_bar():
    work = worked(lambda g: Solution(s=state(VariableCpAir(), p=g.p, T="300 K").s), p=(8, "bar"))
    assert "ln(p_a/p_ref) = " in repr(work).replace("p/", "p_a/")
    assert "ln(8)" in repr(work)
