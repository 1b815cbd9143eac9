"""An answer's unit, and which problems get the published answers."""

import csv
import re

import pytest
from lecturer import IMPORTS, write
from own_problem import data

from thermokit import (
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    ThermoWarning,
    practice,
    problem,
    report,
    working,
)
from thermokit.cli import main
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.text.markup import COMPARISON

PLANT = data(q_in=(1228, "Btu/lb"), w_net=(348, "Btu/lb"), T_a=(90, "°C"), T_b=(40, "°C"))


@pytest.mark.parametrize(
    ("result", "label", "number", "unit"),
    [
        (lambda g: (g.q_in / g.w_net).to("Btu/kWh"), "Rate", 12041, "Btu/kWh"),
        (lambda g: g.q_in / g.w_net, ("Rate", "Btu/kWh"), 12041, "Btu/kWh"),
        (lambda g: (g.q_in - g.w_net).to("kcal/kg"), "Heat", 488.9, "kcal/kg"),
        (lambda g: (g.q_in - g.w_net).to("kcal/kg"), ("Heat", "MJ/kg"), 2.047, "MJ/kg"),
        (lambda g: g.w_net / g.q_in, ("Share", "%"), 28.34, "%"),
        (lambda g: ((g.T_a + g.T_b) / 2).to("K"), "Mean", 338.15, "K"),
        (lambda g: (g.T_a + g.T_b) / 2, ("Mean", "°F"), 149, "°F"),
        (lambda g: g.T_a - g.T_b, ("Fall", "°F"), 90, "Δ°F"),
    ],
)
def test_an_answer_keeps_its_authors_unit(result, label, number, unit):
    solve = problem(PLANT, labels={"T_y": label})(lambda g: Solution(T_y=result(g)).adding(z=1.0))
    assert practice(solve, data={}).check(T_y=number)["T_y"].verdict == "right"
    assert repr(working(solve)).split("\n\nNot asked")[0].endswith(f" {unit}")
    assert f">{unit}<" in report(solve).markup


def test_a_given_that_is_passed_on_has_no_chosen_unit():
    solve = problem(PLANT)(lambda g: Solution(T_out=g.T_a))
    assert solve(T_a=Q(300, "K")).unit_of("T_out") == "°C"


def test_the_unit_is_on_the_sheet_in_the_key_and_in_moodle(tmp_path):
    givens = 'givens = Givens(q=Given(500, "kW", "Heat", slider=(100, 900)))'
    solve = (
        '@problem(givens, labels={"P": ("Power", "hp")})\n'
        "def motor(given):\n    return Solution(P=given.q / 2)"
    )
    write(tmp_path / "t.ipynb", IMPORTS, givens, solve)
    out = tmp_path / "out"
    command = ["worksheet", "motor", "--course", str(tmp_path), "--out", str(out), "--moodle"]
    assert main([*command, "--variants", "1"]) == 0
    with open(out / "answer-key.csv", encoding="utf-8-sig") as file:
        heat, power = list(csv.DictReader(file))
    assert power["unit"] == "hp"
    assert float(power["value"]) == pytest.approx(float(heat["value"]) / 2 / 0.7457, rel=1e-4)
    sheet = next(out.glob("sheets/*.html")).read_text("utf-8")
    assert re.search(r'<input [^>]*name="motor P"[^>]*> hp<', sheet)
    question = (out / "moodle.xml").read_text("utf-8")  # which has data of its own
    kilowatts, horsepower = re.search(r"(?s)>([\d.]+)\skW.*?NUMERICAL:=([\d.]+)", question).groups()
    assert float(horsepower) == pytest.approx(float(kilowatts) / 2 / 0.7457, rel=1e-4)


@pytest.mark.parametrize(
    ("label", "words"),
    [
        (("Heat", "kg"), "label of y does not fit"),
        (("Heat", "kw2z"), "kw2z"),
        (("Heat",), "a label and a unit"),
    ],
)
def test_a_unit_that_cannot_be_is_refused(label, words):
    with pytest.raises(ThermoError, match=words):
        problem(PLANT, labels={"y": label})(lambda g: Solution(y=g.q_in))()


def test_a_problem_that_is_only_named_like_ours_keeps_its_own_words():
    @problem(PLANT)
    def rankine_01a(given):
        return Solution(eta_cycle=given.w_net / given.q_in, q_in=given.q_in, extra=2.0)

    page = report(rankine_01a).markup
    assert COMPARISON not in page
    assert "Cycle efficiency" not in page
    assert practice(rankine_01a, data={}).asked == ["eta_cycle", "q_in", "extra"]


def test_an_edited_copy_keeps_our_words_and_only_with_our_data_the_printed_numbers():
    ours = problem_of(sections()["rankine_01a"])
    name, first = next(iter(ours.givens.items()))
    more = Givens(**ours.givens, extra=Given(1, "", "Extra"))
    assert COMPARISON in report(problem(more)(ours.solve)).markup
    changed = Givens(**{**ours.givens, name: Given(first.value + 1, first.unit, first.label)})
    page = report(problem(changed)(ours.solve)).markup
    assert "Cycle efficiency" in page
    assert COMPARISON not in page
    assert "These data differ" in page


@pytest.mark.parametrize("id", sections())
def test_each_of_our_problems_has_the_data_for_which_its_answers_were_printed(id):
    solve = problem_of(sections()[id])
    assert solve.question.has_published_data
    page = report(solve).markup
    assert "has not been checked" not in page
    assert "checks nothing" not in page
    assert "Case “" not in page + working(solve)._repr_html_()


@pytest.mark.parametrize("name", ["salto", "Erwaermung", "x", "T_drop_tube"])
def test_degrees_under_a_name_that_does_not_say_are_a_temperature_with_a_warning(name):
    with pytest.warns(ThermoWarning, match="read as the temperature 331.15 K, but it may be"):
        solve = problem(data(**{name: (58, "°C")}))(lambda g: Solution())
    assert solve().given[name] == Q(331.15, "K")


def test_no_superheat_is_a_difference_of_zero():
    solve = problem(data(T_superheat=(0, "K")))(lambda g: Solution(y=2 * g.T_superheat))
    assert solve()["y"].magnitude == 0
    assert "T_superheat = 5 K" in repr(working(solve, T_superheat="5 °C"))
