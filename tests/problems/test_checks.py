"""Each check passes where it should, and fails where it should."""

import pytest
from plant import plant

from thermokit import Balance, Exchanger, Q, Solution, compress, pump, state, warn_if
from thermokit.problems.published import Comparison
from thermokit.problems.question import Answer


def verdict(check):
    (finding,) = check.findings()
    return finding


def water(p, T=None, x=None):
    return state("water", p=Q(p, "bar"), T=None if T is None else Q(T, "°C"), x=x)


def test_a_balance_closes_misses_or_admits_that_it_checks_nothing():
    into, out = {"fuel": Q("1 MW")}, {"steam": Q("900 kW"), "losses": Q("100 kW")}
    assert verdict(Balance("Heat", into=into, out=out)).level == "ok"
    assert (
        "by difference" in verdict(Balance("Heat", into=into, out=out, by_difference="losses")).text
    )
    short = verdict(Balance("Heat", into=into, out=out | {"losses": Q("99.9 kW")}))
    assert short.level == "impossible"
    assert "misses by 0.1000\u00a0kW" in short.text


@pytest.mark.parametrize(
    ("feed_out", "level", "words"),
    [
        (95, "ok", "no temperature cross"),
        (103, "ok", "inside it"),  # above the saturation temperature, by desuperheating
        (115, "impossible", "inside it, the cold side is at 108.3"),
        (230, "impossible", "where the hot stream enters"),
    ],
)
def test_a_feedwater_heater(feed_out, level, words):
    hot, cold = (water(1, 220), water(1, x=0)), (water(50, 45), water(50, feed_out))
    finding = verdict(Exchanger("Heater", hot=hot, cold=cold))
    assert finding.level == level
    assert words in finding.text


def test_ends_that_suit_counterflow_cross_in_parallel_flow():
    sides = {"hot": (Q("100 °C"), Q("50 °C")), "cold": (Q("20 °C"), Q("70 °C"))}
    assert "30.0 K apart" in verdict(Exchanger("E", **sides)).text
    assert verdict(Exchanger("E", **sides, parallel=True)).level == "impossible"


def test_heat_flowing_backwards():
    sides = {"hot": (Q("90 °C"), Q("100 °C")), "cold": (Q("30 °C"), Q("20 °C"))}
    assert "from the cold side" in verdict(Exchanger("E", **sides)).text


def test_routine_checks_need_no_mention():
    states = [water(1, x=0), water(1, 400)]
    assert "above Carnot's" in Solution(states=states, eta_cycle=0.5).warnings[0]
    assert Solution(states=states, eta_cycle=0.4).warnings == []
    assert not Solution(m_bleed=Q("-1 kg/h")).possible
    assert not Solution(y_bleed=-0.01).possible
    assert "Very wet" in plant(dT_superheat="0 K").warnings[0]
    assert plant(dT_superheat="0 K").possible
    assert plant().warnings == []
    assert "cavitates" in Solution(states=[pump(water(1, x=0.02), "2 bar")]).warnings[0]
    assert "10\u00a0% liquid" in Solution(states=[compress(water(1, x=0.9), "2 bar")]).warnings[0]


def test_a_cases_warning_is_the_whole_solutions():
    solution = Solution(
        cases={"case2": Solution(checks=[warn_if(True, "Too hot.", impossible=True)])}
    )
    assert solution.warnings == ["Case 2. Too hot."]
    assert not solution.possible


def test_a_gap_over_one_percent_without_a_cause_is_called_unexplained():
    assert Comparison("w", Answer("Work", "kJ/kg", 101.1), 100).cause.kind == "unexplained"
    assert Comparison("w", Answer("Work", "kJ/kg", 100.9), 100).cause is None
    assert Comparison("T", Answer("Feed", "°C", 11), 10, is_temperature=True).cause is None
