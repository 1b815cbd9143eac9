"""The explorer and the sensitivity views, without a browser."""

import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from plant import GIVENS, plant
from widget_user import control, drag, fold, move, said, send, type_in

from thermokit import (
    Diagram,
    Given,
    Q,
    Solution,
    SweepChart,
    ThermoError,
    explore,
    problem,
    rank,
    sweep,
)
from thermokit.painting.svg import LivePicture
from thermokit.problems.sensitivity import run_ranking, run_sweep
from thermokit.widgets.controls import control_for
from thermokit.widgets.live import Fold


@pytest.fixture
def explorer():
    sliders = "p_boiler dT_superheat eta_turbine"
    return explore(
        plant, Diagram("T-s"), Diagram("h-s"), sliders=sliders, headline="eta_cycle W_net"
    )


def axes_of(view):
    """The numbers along the axes."""
    return re.findall(r">(−?[\d.]+)</text>", view["picture"].partition("Water")[0])


def test_a_drag_solves_again_and_shows_the_change(explorer):
    view = drag(explorer, "p_boiler", 60)
    expected = plant(p_boiler="60 bar")["eta_cycle"]
    assert view["cards"][0]["value"].startswith(f"{100 * expected:.2f}")
    assert view["cards"][0]["change"] == f"▲ {100 * (expected - plant()['eta_cycle']):.2f} pts"
    assert control(view, "given-p_boiler")["value"] == "60\u00a0bar"


def test_a_change_too_small_for_its_digits_does_not_read_as_zero(explorer):
    cards = type_in(explorer, "p_boiler", "42.501 bar")["cards"]
    assert [card["change"] for card in cards] == ["▲ <0.01 pts", "▲ <0.1 %"]


def test_the_published_cycle_shows_behind_once_the_data_move(explorer):
    assert "starting data" not in explorer.view()["picture"]
    assert "starting data" in drag(explorer, "p_boiler", 20)["picture"]


def test_the_step_nearest_to_the_published_value_gives_that_value(explorer):
    drag(explorer, "p_boiler", 60)
    assert drag(explorer, "p_boiler", 42.4)["cards"][0]["change"] == ""
    assert explorer.solution.given.p_boiler == Q(42.5, "bar")


def test_typed_values_take_any_unit_and_may_leave_the_slider(explorer):
    view = type_in(explorer, "p_boiler", "0,55 MPa")
    assert explorer.solution.given.p_boiler.magnitude == pytest.approx(5.5)
    assert control(view, "given-p_boiler")["slider"]["position"] == 0
    view = type_in(explorer, "dT_superheat", "5 °C")
    assert explorer.solution.given.dT_superheat == Q(5, "K")
    assert "Very wet" in said(view) or explorer.solution["x_4"] > 0.88
    assert "was read as 15.5" in said(type_in(explorer, "p_boiler", "15.500 kPa"))


@pytest.mark.parametrize(
    ("text", "reason"),
    [("300 bar", "critical point"), ("40 kg", "wrong kind"), ("<img src=x>", "<img src=x>")],
)
def test_a_refusal_shows_in_place_keeps_the_picture_and_recovers(explorer, text, reason):
    good = drag(explorer, "p_boiler", 60)["picture"]
    view = type_in(explorer, "p_boiler", text)
    assert reason in said(view)
    assert view["picture"] == good
    assert reason in said(send(explorer, ("tab", "1")))
    assert reason not in said(drag(explorer, "p_boiler", 70))
    assert explorer.solution.given.p_boiler == Q(70, "bar")


def test_a_bare_number_is_in_the_unit_shown(explorer):
    assert control(type_in(explorer, "p_boiler", "80"), "given-p_boiler")["value"] == "80\u00a0bar"
    assert explorer.solution.given.p_boiler == Q(80, "bar")


def test_a_box_gives_up_refused_text_when_its_message_goes(explorer):
    assert control(type_in(explorer, "p_boiler", "much"), "given-p_boiler")["value"] == "much"
    view = drag(explorer, "eta_turbine", 0.9)
    assert (view["alert"], control(view, "given-p_boiler")["value"]) == ([], "42.5\u00a0bar")


CHANGES = st.one_of(
    st.tuples(st.sampled_from(["given-p_boiler", "given-eta_turbine"]), st.integers(-5, 260)),
    st.tuples(st.just("given-p_boiler"), st.sampled_from(["8 MPa", "300 bar", "much", ""])),
    st.sampled_from(
        [("reset", ""), ("tab", "0"), ("sensitivity", "on"), ("given-fluid", "toluene")]
    ),
)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.lists(CHANGES, min_size=1, max_size=4), min_size=1, max_size=3))
def test_results_belong_to_the_controls_or_an_alert_says_why_not(requests):
    explorer = explore(plant, headline="eta_cycle")
    for changes in requests:
        view = send(explorer, *changes)
    shown = {name: control(view, f"given-{name}")["value"] for name in GIVENS}
    try:
        expected = plant(**shown)["eta_cycle"]
    except ThermoError:
        assert view["alert"]
    else:
        assert not view["alert"]
        assert view["cards"][0]["value"].startswith(f"{100 * expected:.2f}")


def test_changes_that_waited_together_apply_in_order(explorer):
    send(explorer, move(explorer, "p_boiler", 60), ("reset", ""), move(explorer, "m", 100))
    assert explorer.solution["W_net"] == plant(m="100 kg/s")["W_net"]


@pytest.mark.parametrize(
    "change", [("given-nothing", 3), ("tab", "9"), ("tab", "x"), ("nothing", "")]
)
def test_a_request_that_makes_no_sense_is_still_answered(explorer, change):
    view = send(explorer, change)
    assert view["answered"] == "test"
    assert "Not done" in said(view)


def test_an_error_in_a_students_solution_is_shown_and_not_swallowed():
    @problem(GIVENS)
    def fragile(given):
        return Solution(y=[1.0][int(given.eta_turbine > 0.95)] * given.p_boiler.magnitude)

    assert "IndexError" in said(drag(explore(fragile), "eta_turbine", 1))


def test_a_picture_that_fails_leaves_the_results_and_the_other_tabs():
    explorer = explore(plant, Diagram("T-s"), SweepChart(plant, "m", "no_such_result"))
    view = send(explorer, ("tab", "1"), move(explorer, "p_boiler", 60))
    assert "Cannot be drawn" in said(view)
    assert (view["picture"], view["cards"][-1]["change"][0]) == ("", "▲")
    assert send(explorer, ("tab", "0"))["picture"].startswith("<svg")


@pytest.mark.parametrize("wrong", [{"sliders": "p_boiler p_oiler"}, {"headline": "eta_cycel"}])
def test_a_wrong_name_fails_in_the_cell(wrong):
    with pytest.raises(ThermoError, match="Did you mean"):
        explore(plant, **wrong)


def test_axes_hold_still_until_the_cycle_leaves_them_and_reset_restores_all(explorer):
    first = send(explorer)
    assert axes_of(drag(explorer, "dT_superheat", 150)) == axes_of(first)
    hottest = max(map(float, axes_of(drag(explorer, "dT_superheat", 400))))
    assert hottest > max(map(float, axes_of(first)))
    assert send(explorer, ("reset", "")) == first


def test_folded_givens_appear_with_their_current_values(explorer):
    explorer.set(m="20 kg/s")
    assert control(send(explorer, ("others", "on")), "given-m")["value"] == "20\u00a0kg/s"
    explorer.set(p_boiler="20 bar", dT_superheat="10 K")
    assert "toluene" in type_in(explorer, "fluid", "toluene")["alt"].lower()


def test_a_fold_is_computed_only_while_it_is_open(explorer):
    seen = []

    def content():
        seen.append(explorer.solution.given.p_boiler.magnitude)
        return {"html": f"{1 / (seen[-1] - 90):g}"}

    explorer.folds["extra"] = Fold("Extra", content)
    drag(explorer, "p_boiler", 60)
    assert fold(send(explorer, ("extra", "on")), "extra")["html"] == "-0.0333333"
    assert "ZeroDivisionError" in said(fold(drag(explorer, "p_boiler", 90), "extra"))
    send(explorer, ("extra", ""))
    drag(explorer, "p_boiler", 80)
    assert seen == [60, 90]


def test_explorers_do_not_disturb_one_another(explorer):
    other = explore(plant)
    view = other.view()
    drag(explorer, "p_boiler", 150)
    assert other.view() == view
    assert other.solution["eta_cycle"] == plant()["eta_cycle"]


def test_sensitivity_views_start_from_the_current_data(explorer):
    send(explorer, ("sensitivity", "on"), move(explorer, "eta_turbine", 1))
    chart, here = SweepChart(plant, "m", "W_net"), plant(eta_turbine=1)
    view = send(explorer, ("result", "W_net"), ("against", "m"), ("plot", ""))
    expected = LivePicture().paint(chart.scenes(here), alt=chart.in_words(here))
    assert fold(view, "sensitivity")["html"] == expected
    ranking = fold(send(explorer, ("rank", "")), "sensitivity")["html"]
    assert "largest first" in ranking
    assert "Turbine &lt;b&gt;efficiency" in ranking
    assert "<b>" not in ranking
    assert "data have changed" in said(fold(drag(explorer, "eta_turbine", 0.9), "sensitivity"))


def test_an_interrupted_ranking_does_not_pass_off_the_old_one_as_current(explorer, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    send(explorer, ("sensitivity", "on"), ("rank", ""))
    drag(explorer, "eta_turbine", 0.9)
    monkeypatch.setattr("thermokit.widgets.sensitivity_panel.ranking_scenes", interrupted)
    view = send(explorer, ("rank", ""))
    assert "KeyboardInterrupt" in said(view)
    assert "data have changed" in said(fold(view, "sensitivity"))


def test_widgets_answer_without_jupyter_matplotlib_or_numpy():
    script = """
import sys
for name in ("numpy", "scipy", "matplotlib", "ipywidgets", "anywidget", "IPython"):
    sys.modules[name] = None
from plant import plant
from widget_user import fold, send
from thermokit import StateFinder, UnitConverter, explore
view = send(explore(plant), ("given-p_boiler", 50), ("sensitivity", "on"), ("rank", ""))
assert "<svg" in view["picture"] and "<svg" in fold(view, "sensitivity")["html"], view
assert "<svg" in StateFinder().view()["picture"] and "kPa" in UnitConverter().view()["html"]
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[1])


def test_a_ranking_orders_givens_by_their_effect():
    effects = run_ranking(plant, "eta_cycle", {})
    assert effects[-1].name == "m"
    assert effects[-1].change_high == pytest.approx(0)
    turbine = next(effect for effect in effects if effect.name == "eta_turbine")
    assert turbine.change_high == pytest.approx(
        100 * (plant(eta_turbine=0.825)["eta_cycle"] - plant()["eta_cycle"])
    )


def test_a_sweep_leaves_gaps_shows_progress_and_has_limits(capsys):
    swept = run_sweep(plant, "p_boiler", ["eta_cycle"], {}, 200, ("200 bar", "240 bar"))
    assert np.array_equal(np.isnan(swept.y["eta_cycle"]), np.array(swept.x) > 220.64)
    assert "200 of 200" in capsys.readouterr().err
    with pytest.raises(ThermoError, match="2 to 10000"):
        sweep(plant, "p_boiler", "eta_cycle", points=10**6)
    with pytest.raises(ThermoError, match="no range"):
        sweep(plant, "fluid", "eta_cycle")


def test_every_figure_is_matplotlibs_and_saves(explorer, tmp_path):
    figures = [explorer.figure(), sweep(plant, "m", "W_net", points=3), rank(plant, "W_net")]
    for figure in figures:
        assert isinstance(figure, Figure)
        assert figure.alt
        figure.savefig(tmp_path / "slide.svg")
        assert "<svg" in (tmp_path / "slide.svg").read_text()


def test_the_working_follows_the_sliders_once_its_fold_is_open(explorer):
    assert not fold(explorer.view(), "working").get("html")
    assert "42.5\u00a0bar" in fold(send(explorer, ("working", "on")), "working")["html"]
    moved = fold(drag(explorer, "p_boiler", 60), "working")["html"]
    assert "60\u00a0bar" in moved
    assert "42.5" not in moved


@pytest.mark.parametrize("typed", ["Ts", "ts", "T s", "T–s"])
def test_a_diagram_is_understood_without_its_hyphen(typed):
    assert (
        explore(plant, Diagram(typed)).view()["picture"]
        == explore(plant, Diagram("T-s")).view()["picture"]
    )


def test_a_refusal_goes_with_the_value_that_caused_it(explorer):
    def leads(view):
        return [each["lead"] for each in view["alert"]]

    drag(explorer, "p_boiler", 60)
    assert leads(type_in(explorer, "p_boiler", "500 bar")) == ["No solution:"]
    view = type_in(explorer, "eta_turbine", "high")
    assert leads(view) == ["Not accepted:", "No solution:"] and said(view).count("last good") == 1
    view = type_in(explorer, "p_boiler", "high")
    assert leads(view) == ["Not accepted:"] and control(view, "given-p_boiler")["value"] == "high"
    assert explorer.solution.given.p_boiler == Q(60, "bar")


def test_a_menu_names_a_refrigerant_that_has_a_usual_name():
    fluid = Given("R290", "", label="Fluid", choices=("R290", "R134a", "CO2"))
    menu = control_for("fluid", fluid, "R290")
    assert dict(menu["options"]) == {"R290": "R290 (propane)", "R134a": "R134a", "CO2": "CO₂"}
