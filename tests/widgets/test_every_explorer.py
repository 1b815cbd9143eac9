"""The explorer of every problem. Choose a chapter with -k rankine."""

import pytest

from thermokit import ThermoError
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, shown_in
from thermokit.widgets.explorer import Explorer


@pytest.mark.parametrize("section", sections().values(), ids=list(sections()))
def test_explorer_draws_every_tab_and_follows_its_sliders(section):
    (explorer,) = shown_in(section, "explorer", Explorer)
    givens = problem_of(section).givens
    assert min(3, len(givens)) <= len(explorer._sliders) <= 6
    first = explorer._image.value
    for name in explorer._sliders:
        for end in givens[name].slider or ():
            # Scenes for both ends of every slider; painting them all would take minutes.
            try:
                solution = problem_of(section)(**{name: givens[name].from_number(end)})
            except ThermoError:
                continue
            for picture in explorer._pictures:
                if not hasattr(picture, "_sweep"):
                    assert picture.scenes(solution), (name, end, picture.title)
    name = next(name for name in explorer._sliders if givens[name].slider)
    given, before = givens[name], explorer._cards.value
    share = given.slider_share(given.value)
    explorer._controls[name].slider.value = given.slider_value(
        share + (0.1 if share < 0.5 else -0.1)
    )
    assert "No solution" not in explorer._messages.value
    assert explorer._cards.value != before, "the first slider moves no headline result"
    assert explorer._image.value != first, "the first slider does not change the first picture"
    for index in reversed(range(len(explorer._pictures))):
        explorer._tabs.index = index
        assert "No solution" not in explorer._messages.value
        assert len(explorer._alt) > 30
    explorer.reset()
    assert explorer._image.value == first
    explorer._canvas = None  # 76 of them would hold half a gigabyte
