"""The explorer of every problem. Choose a chapter with -k rankine."""

import pytest
from widget_user import drag, said, send

from thermokit import SweepChart, ThermoError
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, shown_in
from thermokit.widgets.controls import control_for, position_of, value_at
from thermokit.widgets.explorer import Explorer


@pytest.fixture(params=list(sections()))
def section(request):
    return sections()[request.param]


def test_explorer_draws_every_tab_and_follows_its_sliders(section):
    (explorer,) = shown_in(section, "explorer", Explorer)
    givens = problem_of(section).givens
    assert min(3, len(givens)) <= len(explorer.sliders) <= 6
    first = explorer.view()
    for name in explorer.sliders:
        for end in givens[name].slider or ():
            try:
                solution = problem_of(section)(**{name: givens[name].from_number(end)})
            except ThermoError:
                continue
            for picture in explorer.pictures:
                if not isinstance(picture, SweepChart):
                    assert picture.scenes(solution), (name, end, picture.title)
    name = next(name for name in explorer.sliders if givens[name].slider)
    share = givens[name].slider_share(givens[name].value)
    view = drag(explorer, name, givens[name].slider_value(share + (0.1 if share < 0.5 else -0.1)))
    assert not view["alert"]
    assert view["cards"] != first["cards"], "the first slider moves no headline result"
    assert view["picture"] != first["picture"], "the first slider does not change the first picture"
    for index in reversed(range(len(explorer.pictures))):
        view = send(explorer, ("tab", str(index)))
        assert not view["alert"]
        assert view["picture"].startswith("<svg"), said(view)
        assert len(view["alt"]) > 30
    explorer.reset()
    assert explorer.view()["picture"] == first["picture"]


def test_each_position_of_a_slider_has_its_own_value(section):
    """Otherwise the answer to an arrow key would put the handle back."""
    for name, given in problem_of(section).givens.items():
        if slider := control_for(name, given, given.value).get("slider"):
            positions = list(range(slider["last"] + 1))
            values = [value_at(given, position) for position in positions]
            assert [position_of(given, value) for value in values] == positions, name
            assert values[slider["position"]] == given.value
            assert given.slider[0] <= values[0] < values[-1] <= given.slider[1]
