"""The charts of flue gas, dew point and flame against the excess air ratio."""

import numpy as np
import pytest

from thermokit import (
    DewPointChart,
    FlameChart,
    FlueGasChart,
    Fuel,
    Q,
    Solution,
    adiabatic_flame,
    burn,
    humid_air,
)

OIL = Fuel.by_mass({"C": 85, "H": 11, "S": 4})


def test_the_curves_pass_through_fires_worked_out_afresh():
    air, T_air = humid_air("25 °C", 0.8), Q(500, "K")

    def solution(ratio):
        fire = burn(OIL, ratio, air=air, steam=0.3)
        return Solution(fire=fire, q_input=OIL.lhv + fire.air.enthalpy(T_air), T_air=T_air)

    other = solution(2.5)
    flue, heat = other["fire"].flue, other["q_input"]
    real = adiabatic_flame(OIL, 2.5, air=air, steam=0.3, heat_input=heat, dissociation=True)
    expected = {
        FlueGasChart: 100 * np.array([flue.dry.y("CO2"), flue.dry.y("O2"), flue.y("H2O")]),
        DewPointChart: [
            gas.dew_point().magnitude - 273.15 for gas in (flue, burn(OIL, 2.5, steam=0.3).flue)
        ],
        FlameChart: [T.magnitude - 273.15 for T in (flue.temperature(heat), real.T)],
    }
    for picture, ends in expected.items():
        (scene,) = picture().scenes(solution(1.2))
        assert [line.y[-1] for line in scene.lines] == pytest.approx(ends)
        assert {mark.x for mark in scene.marks} == {1.2}


def test_a_gas_without_water_has_no_dew_point_to_draw():
    dry = Solution(fire=burn(Fuel.by_formula("CO"), 1.2))
    assert "has no values" in DewPointChart().figure(dry).alt


def test_the_words_of_a_chart_reuse_its_curves(monkeypatch):
    chart, drawn = DewPointChart(), []
    draw = chart.draw
    monkeypatch.setattr(chart, "draw", lambda solution: drawn.append(solution) or draw(solution))
    lean, leaner = (Solution(fire=burn(OIL, ratio)) for ratio in (1.2, 2))
    assert "At 1.20" in chart.figure(lean).alt
    assert len(drawn) == 1
    assert chart.in_words(leaner) == DewPointChart().in_words(leaner)
