"""Process paths, state diagrams and schematics."""

from itertools import pairwise

import numpy as np
import pytest
from plant import plant

from thermokit import Diagram, Schematic, ThermoError, expand, state, throttle
from thermokit.properties.fluids.paths import path


def points(start, end):
    return path(start.fluid, start.point, end.point)


def test_an_isobar_bends_at_both_sides_of_the_dome():
    found = points(state("water", p="40 bar", T="30 °C"), state("water", p="40 bar", T="500 °C"))
    bubble, dew = (point for point in found if point.x is not None)
    assert (bubble.x, dew.x) == (0, 1)
    assert bubble.T == pytest.approx(523.5, abs=0.05) == dew.T
    assert all(a.s < b.s for a, b in pairwise(found))


def test_a_valve_follows_its_isenthalp_and_a_real_turbine_gains_entropy():
    steam = state("water", p="100 bar", T="400 °C")
    assert [p.h for p in points(steam, throttle(steam, "1 bar"))] == pytest.approx(
        [steam.point.h] * 9
    )
    assert all(
        a.s < b.s and a.p > b.p for a, b in pairwise(points(steam, expand(steam, "1 bar", 0.8)))
    )


def test_a_diagram_has_units_numbered_states_and_isobars():
    (axes,) = Diagram("h-s").figure(plant()).axes
    words = [text.get_text() for text in axes.texts]
    assert (axes.get_xlabel()[-11:], axes.get_ylabel()[-7:]) == ("(kJ/(kg K))", "(kJ/kg)")
    assert {"1, 2", "3", "4", "10 bar"} <= set(words)


def test_a_pipe_goes_round_a_part_in_its_way():
    schematic = Schematic('A: pump 0,0\nB: box 2,0 "In the way"\nC: pump 4,0\nA -1-> C')
    (corners,) = schematic._routes.values()
    assert all(np.isclose(a, b).any() for a, b in pairwise(corners))
    assert max(abs(y) for _, y in corners) > 0.5
    assert schematic.faults() == []


def test_overlapping_parts_are_a_fault():
    assert "A overlaps B" in Schematic("A: boiler 0,0\nB: boiler 1,0").faults()


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: Schematic("A: turbin 0,0"), "Did you mean turbine"),
        (lambda: Schematic("A: pump 0,0\nA -> B"), "no part of the schematic called 'B'"),
        (lambda: Schematic("A: pump 0,0\nB: pump 2,0\nA.rigth -> B"), "Did you mean right"),
        (lambda: Schematic("A: pump 0.1,0"), "multiples of 0.25"),
        (lambda: Schematic("A: pump 0,0\nA to B"), "neither a part"),
        (lambda: Schematic(""), "no parts"),
        (lambda: Diagram("s-T"), "Choose T-s"),
        (lambda: Diagram("T-s", "1 2 9").figure(plant()), "no state called '9'"),
        (lambda: Diagram("T-s").figure(plant), "Call the problem first"),
    ],
)
def test_refusals(attempt, reason):
    with pytest.raises(ThermoError, match=reason):
        attempt()
