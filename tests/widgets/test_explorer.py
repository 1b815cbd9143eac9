"""The explorer and the sensitivity views, without a browser."""

from io import BytesIO

import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image
from plant import GIVENS, plant

from thermokit import Diagram, Q, Solution, ThermoError, explore, problem, rank, sweep
from thermokit.problems.sensitivity import run_ranking, run_sweep


@pytest.fixture
def explorer():
    sliders = "p_boiler dT_superheat eta_turbine"
    return explore(
        plant, Diagram("T-s"), Diagram("h-s"), sliders=sliders, headline="eta_cycle W_net"
    )


def drag(explorer, name, value):
    explorer._controls[name].slider.value = value


def type_in(explorer, name, text):
    explorer._controls[name].box.value = text


def limits(explorer):
    return explorer._canvas._panels[0].limits


def test_a_drag_solves_again_and_shows_the_change(explorer):
    drag(explorer, "p_boiler", 60)
    expected = plant(p_boiler="60 bar")["eta_cycle"]
    assert f"{100 * expected:.2f}" in explorer._cards.value
    assert f"▲ {100 * (expected - plant()['eta_cycle']):.2f} pts" in explorer._cards.value
    assert explorer._controls["p_boiler"].box.value == "60\u00a0bar"


def test_the_picture_is_a_png_that_holds_the_ghost(explorer):
    drag(explorer, "p_boiler", 20)
    sent = np.asarray(Image.open(BytesIO(explorer._image.value)))
    assert np.array_equal(sent, np.asarray(explorer._paint()))
    assert (sent == 0xA8).all(axis=2).sum() > 300


def test_the_browser_snapping_a_handle_to_its_step_changes_nothing(explorer):
    drag(explorer, "p_boiler", 43)
    assert explorer.solution.given.p_boiler == Q(42.5, "bar")


def test_typed_values_take_any_unit_and_may_leave_the_slider(explorer):
    type_in(explorer, "p_boiler", "0,55 MPa")
    assert explorer.solution.given.p_boiler.magnitude == pytest.approx(5.5)
    assert explorer._controls["p_boiler"].slider.value == 10
    type_in(explorer, "dT_superheat", "5 °C")
    assert explorer.solution.given.dT_superheat == Q(5, "K")
    assert "Very wet" in explorer._messages.value or explorer.solution["x_4"] > 0.88
    type_in(explorer, "p_boiler", "1.500 MPa")
    assert "was read as 1.5" in explorer._messages.value


@pytest.mark.parametrize(
    ("text", "reason"),
    [("300 bar", "critical point"), ("40", "no unit"), ("<img src=x>", "&lt;img src=x&gt;")],
)
def test_a_refusal_shows_in_place_keeps_the_picture_and_recovers(explorer, text, reason):
    drag(explorer, "p_boiler", 60)
    good = explorer._image.value
    type_in(explorer, "p_boiler", text)
    assert reason in explorer._messages.value
    assert explorer._image.value == good
    drag(explorer, "p_boiler", 70)
    assert reason not in explorer._messages.value
    assert explorer.solution.given.p_boiler == Q(70, "bar")


def test_an_error_in_a_students_solution_is_shown_and_not_swallowed():
    @problem(GIVENS)
    def fragile(given):
        return Solution(y=[1.0][int(given.eta_turbine > 0.95)] * given.p_boiler.magnitude)

    explorer = explore(fragile)
    drag(explorer, "eta_turbine", 1)
    assert "IndexError" in explorer._messages.value


def test_axes_hold_still_until_the_cycle_leaves_them_and_reset_restores_all(explorer):
    first, picture = limits(explorer), explorer._image.value
    drag(explorer, "dT_superheat", 150)
    assert limits(explorer) == first
    drag(explorer, "dT_superheat", 400)
    assert limits(explorer)[3] > explorer.solution["T_3"].to("°C").magnitude > first[3]
    explorer._reset.click()
    assert (limits(explorer), explorer._image.value) == (first, picture)
    assert explorer._controls["dT_superheat"].slider.value == 250


def test_folded_givens_appear_with_their_current_values(explorer):
    explorer.set(m="20 kg/s")
    explorer._folds[0].selected_index = 0
    assert explorer._controls["m"].slider.value == pytest.approx(20)
    explorer.set(p_boiler="20 bar", dT_superheat="10 K")
    explorer._controls["fluid"].box.value = "toluene"
    assert "toluene" in explorer._alt.lower()


def test_explorers_do_not_disturb_one_another(explorer):
    other = explore(plant)
    picture = other._image.value
    drag(explorer, "p_boiler", 150)
    other._update()
    assert other._image.value == picture
    assert other.solution["eta_cycle"] == plant()["eta_cycle"]


def test_sensitivity_views_start_from_the_current_data(explorer):
    explorer._folds[1].selected_index = 0
    panel = explorer._sensitivity
    drag(explorer, "eta_turbine", 1)
    panel.plot.click()
    x, y = next(line for line in panel.figure.axes[0].lines if len(line.get_xdata()) > 9).get_data()
    assert y[0] == pytest.approx(100 * plant(eta_turbine=1, p_boiler=Q(x[0], "bar"))["eta_cycle"])
    panel.rank.click()
    assert "largest first" in panel.figure.alt
    drag(explorer, "eta_turbine", 0.9)
    assert "data have changed" in panel.message.value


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
    assert np.array_equal(np.isnan(swept.y["eta_cycle"]), swept.x > 220.64)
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
