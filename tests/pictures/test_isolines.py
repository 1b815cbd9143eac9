"""The backdrop of the state diagrams, read back from the figure."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from thermokit import Diagram, Q, Solution, compress, expand, pump, state, throttle


def refrigerator(fluid, cold=-15, hot=30):
    dew, bubble = state(fluid, T=Q(cold, "°C"), x=1), state(fluid, T=Q(hot, "°C"), x=0)
    return [dew, compress(dew, bubble.p, 0.7), bubble, throttle(bubble, dew.p)]


def steam_plant():
    condensed, live = state("water", T="30 °C", x=0), state("water", p="100 bar", T="550 °C")
    return [condensed, pump(condensed, live.p), live, expand(live, condensed.p, 0.85)]


def panels(plane, states, cycle=None):
    figure = Diagram(plane, cycle, log=plane[0] == "p").figure(Solution(states=states))
    figure.canvas.draw()
    return figure.axes


def along(curve):
    """Close points on a polyline."""
    return np.linspace(curve[:-1], curve[1:], 100).reshape(-1, 2)


def isoline_labels(axes):
    return [text for text in axes.texts if text.get_fontweight() != "bold"]


@pytest.mark.parametrize(
    ("plane", "states"),
    [
        *[("p-h", refrigerator(fluid)) for fluid in ("R134a", "ammonia", "CO2", "R454C")],
        ("T-s", refrigerator("propane")),
        *[(plane, steam_plant()) for plane in ("T-s", "h-s", "p-h", "p-v")],
    ],
)
def test_labels_keep_off_the_dome_the_cycle_the_states_and_each_other(plane, states):
    (axes,) = panels(plane, states)
    boxes = [text.get_window_extent().padded(-2) for text in isoline_labels(axes)]
    assert len(boxes) >= 2
    assert not any(a.overlaps(b) for n, a in enumerate(boxes) for b in boxes[:n])
    for line in axes.lines:
        points = axes.transData.transform(line.get_xydata())
        if line.get_marker() == "o":
            assert not any(box.padded(15).count_contains(points) for box in boxes)
        elif line.get_linewidth() > 1:
            for piece in np.split(points, np.nonzero(np.isnan(points[:, 0]))[0]):
                assert not any(box.count_contains(along(piece)) for box in boxes)


def test_each_label_stands_where_the_property_has_that_value():
    (axes,) = panels("p-h", refrigerator("R134a"))
    kinds = set()
    for text in isoline_labels(axes):
        h, p = text.get_position()
        words = text.get_text().replace("−", "-").split()
        # CoolProp's R134a is on the IIR reference already.
        name, value, slack = {
            "x": ("Q", words[-1], 0.005),
            "s": ("S", f"{words[-1]}e3", 2),
        }.get(words[0]) or ("T", float(words[0]) + 273.15, 0.5)
        found = PropsSI(name, "H", h * 1e3, "P", p * 1e5, "R134a")
        assert found == pytest.approx(float(value), abs=slack), words
        kinds.add(name)
    assert kinds == {"Q", "S", "T"}


def test_two_fluids_get_a_labelled_panel_each():
    states = refrigerator("CO2", -40, 0) + refrigerator("R134a", -6, 33)
    both = panels("p-h", states, "1 2 3 4 1, 5 6 7 8 5")
    assert len(both) == 2
    for axes in both:
        words = " ".join(text.get_text() for text in isoline_labels(axes))
        assert "°C" in words
        assert "x = " in words


@pytest.mark.parametrize("plane", ["T-s", "h-s", "p-h", "p-v"])
@pytest.mark.parametrize(
    "point",
    [("CO2", "120 bar", "50 °C"), ("water", "5 bar", "20 °C"), ("air", "1 bar", "300 K")],
)
def test_a_lone_state_far_from_the_dome_can_be_drawn(plane, point):
    fluid, p, T = point
    (axes,) = panels(plane, [state(fluid, p=p, T=T)])
    assert any(line.get_linewidth() < 1 and len(line.get_xydata()) for line in axes.lines)
