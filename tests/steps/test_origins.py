"""Trials, constants, values of unknown origin and users' text in a working."""

import math

import pytest
from calculator import check_working

from thermokit import (
    Equations,
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    by_trial,
    constant,
    dry_air,
    problem,
    working,
)

DATA = Givens(q=Given(5, "kW/m**2", "Heat flux"), T_room=Given(20, "°C", "Room"))
SIGMA = constant("5.67e-8 W/(m**2*K**4)", "Radiation constant", "sigma")


def worked(solve, givens=DATA, **changes):
    work = working(problem(givens)(solve), **changes)
    check_working(work)
    return work


def radiating_wall(given):
    def miss(T):
        return SIGMA * (T**4 - given.T_room**4) - given.q

    return Solution(T_wall=by_trial(miss, "300 K", "2000 K", "T_wall"))


@pytest.mark.parametrize("flux", [1, 5, 80])
def test_two_round_trials_lie_on_either_side_of_the_root(flux):
    work = worked(radiating_wall, q=f"{flux} kW/m**2")
    root = (1000 * flux / 5.67e-8 + 293.15**4) ** 0.25
    assert work["T_wall"].number == pytest.approx(root)
    low, high = (work[f"T_wall_trial{n}"].number for n in (1, 2))
    assert low <= root <= high
    assert low - 273.15 == pytest.approx(round(low - 273.15))
    assert [repr(work).count(f"Finding T_wall: trial {n}") for n in (1, 2)] == [1, 1]


def test_a_trial_with_no_root_between_its_limits_is_refused():
    with pytest.raises(ThermoError, match="same sign at both"):
        worked(radiating_wall, q="5000 kW/m**2")


def test_a_constant_is_listed_by_name():
    work = worked(radiating_wall)
    assert (work["sigma"].kind, work["sigma"].label) == ("constant", "Radiation constant")


def test_a_constant_that_the_package_also_uses_is_listed_once():
    def heated_air(given):
        T_0 = constant("0 °C", "Zero of the Celsius scale", "T_0")
        return Solution(c=dry_air().enthalpy(given.T_room) / (given.T_room - T_0))

    assert [step.name for step in worked(heated_air) if step.kind == "constant"] == ["T_0"]


def test_an_equation_with_no_closed_form_is_solved_by_trial():
    equation = Equations("Balance: x + exp(x) + sin(x) = a", find="x")

    def solve(given):
        return Solution(equation(a=given.a))

    work = worked(solve, Givens(a=Given(7.0, "", "Sum")))
    x = work["x"].number
    assert x + math.exp(x) + math.sin(x) == pytest.approx(7)
    assert work["x"].kind == "trial"
    assert "Interpolate" in repr(work)


def test_a_value_with_no_recorded_origin_says_so():
    def solve(given):
        return Solution(q_out=Q(math.sqrt(given.q.magnitude), "kW/m**2"))

    work = worked(solve)
    assert work["q_out"].kind == "other"
    assert "No recorded origin" in repr(work)


def test_users_text_stays_text():
    markup = "<img src=x> & <b>bold</b>"

    def solve(given):
        share = constant(0.5, markup, "f")
        return Solution(q_out=share * given.q, gas=given.mix[markup] * share)

    mix = Given({markup: 0.4, "rest": 0.6}, "", markup)
    html = working(problem(Givens(q=Given(5, "kW", markup), mix=mix))(solve))._repr_html_()
    assert "<img" not in html
    assert "<b>bold" not in html
    assert "&lt;img src=x&gt; &amp;" in html
