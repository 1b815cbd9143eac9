"""The Sankey diagram is to scale and legible, whatever the terms."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thermokit import Balance, Q, Solution, ThermoError
from thermokit.pictures.palette import GREEN
from thermokit.pictures.plots.sankey import Sankey

NAMES = ["steam", "flue gas", "unburnt carbon monoxide in the dry flue gas", "ash", "walls"]


def solution_with(into, out):
    into, out = ({name: Q(value, "kW") for name, value in side.items()} for side in (into, out))
    return Solution(checks=[Balance("Heat", into=into, out=out)])


def labels(picture, solution):
    return [" ".join(note.text.split()) for note in picture.scenes(solution)[0].notes]


def test_bands_are_to_scale_and_fill_the_trunk():
    solution = solution_with({"fuel": 90, "air": 10}, {"steam": 80, "flue gas": 19.9, "ash": 0.1})
    *bands, trunk = Sankey(useful="steam").scenes(solution)[0].areas
    thickness = [100 * (b.y[0] - b.y[-1]) / (max(trunk.y) - min(trunk.y)) for b in bands]
    assert thickness == pytest.approx([90, 10, 80, 19.9, 0.1])
    assert [band.colour == GREEN for band in bands] == [False, False, True, False, False]


def test_shares_count_from_all_that_comes_in_or_from_one_term():
    solution = solution_with({"fuel": 80, "air": 20}, {"steam": 60, "flue gas": 40})
    assert "steam 60.00 kW · 60.0 %" in labels(Sankey(), solution)
    assert "steam 60.00 kW · 75.0 %" in labels(Sankey(per="fuel"), solution)


def test_a_negative_term_changes_sides_and_a_gap_is_shown():
    alt = Sankey().figure(solution_with({"fuel": 100, "air": -5}, {"steam": 70})).alt
    coming_in, going_out = " ".join(alt.split()).split("Out:")
    assert "air" not in coming_in
    assert "air (negative), 5.000 kW" in going_out
    assert "unaccounted for, 25.00 kW" in going_out


def test_the_sum_of_the_inflows_is_written_only_if_it_is_named():
    solution = solution_with({"fuel": 80, "air": 20}, {"steam": -10, "flue gas": 110})
    named = Sankey(total="heat input")
    assert labels(named, solution) == [*labels(Sankey(), solution), "heat input 100.0 kW"]
    assert "heat input, 100.0 kW" in " ".join(named.in_words(solution).split())


amounts = st.lists(
    st.sampled_from([0, 1e-9, 0.01, 1, 30, 5000, -0.01, -70]), min_size=1, max_size=9
)


@settings(derandomize=True, deadline=None, max_examples=25)
@given(amounts, amounts)
def test_labels_stay_apart_and_inside_the_figure(into, out):
    into, out = ({f"{NAMES[i % 5]} {i}": x for i, x in enumerate(side)} for side in (into, out))
    figure = Sankey().figure(solution_with(into, out))
    boxes = [text.get_window_extent() for text in figure.axes[0].texts]
    assert len(boxes) >= len(into) + len(out)
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())


@settings(derandomize=True, deadline=None, max_examples=25)
@given(amounts, amounts)
def test_the_total_stays_inside_the_figure_and_off_the_other_labels(into, out):
    into, out = ({f"{NAMES[i % 5]} {i}": x for i, x in enumerate(side)} for side in (into, out))
    figure = Sankey(total="heat input").figure(solution_with(into, out))
    boxes = {text.get_text().partition("\n")[0]: text for text in figure.axes[0].texts}
    total = boxes["heat input"].get_window_extent()
    assert sum(total.overlaps(text.get_window_extent()) for text in figure.axes[0].texts) == 1
    assert all(figure.bbox.contains(*corner) for corner in total.corners())


@pytest.mark.parametrize(
    ("picture", "words"),
    [
        (Sankey("Haet"), "Did you mean Heat"),
        (Sankey(useful="stem"), "Did you mean steam"),
        (Sankey(case="oil"), "no case"),
    ],
)
def test_a_wrong_name_is_refused(picture, words):
    with pytest.raises(ThermoError, match=words):
        picture.figure(solution_with({"fuel": 1}, {"steam": 1}))


def test_a_solution_without_a_balance_is_refused():
    with pytest.raises(ThermoError, match="no balance"):
        Sankey().figure(Solution(eta=0.5))


def test_long_figures_stay_inside_the_figure():
    heat = {"fuel": Q(123456789, "kcal/Nm3")}
    balance = Balance("Heat", into=heat, out=heat, unit="kcal/Nm3")
    figure = Sankey().figure(Solution(checks=[balance]))
    corners = [xy for text in figure.axes[0].texts for xy in text.get_window_extent().corners()]
    assert len(corners) == 8
    assert all(figure.bbox.contains(*corner) for corner in corners)
