"""Glycol brines, and the liquid of a blend."""

import pytest
from CoolProp.CoolProp import PropsSI

from thermokit import ThermoError, ThermoWarning, liquid_properties, state


@pytest.mark.parametrize(
    "name",
    [
        "20 % ethylene glycol",
        "ethylene glycol 20%",
        "MEG-20%",
        "INCOMP::MEG-20%",
        "INCOMP::MEG[0.2]",
        "Ethylene Glycol (20 wt%)",
        "20 percent monoethylene glycol in water, by mass",
        "EG 20,0 %",
        "water-ethylene glycol, 20 %",
        "ethylene glycol - 20 %",
    ],
)
def test_a_brine_as_people_name_it(name):
    assert liquid_properties(name, "25 °C").cp.magnitude == pytest.approx(3.905, abs=5e-4)


@pytest.mark.parametrize(("percent", "kelvin"), [(35, 263.15), (60, 373.15), (0, 280)])
def test_propylene_glycol_is_coolprops(percent, kelvin):
    found = liquid_properties(f"{percent} % propylene glycol", f"{kelvin} K")
    theirs = [
        PropsSI(key, "T", kelvin, "P", 101325, f"INCOMP::MPG[{percent / 100}]") for key in "DCVL"
    ]
    ours = [found.rho, 1000 * found.cp, found.mu, found.k]
    assert [value.magnitude for value in ours] == pytest.approx(theirs)


@pytest.mark.parametrize(
    ("name", "T", "words"),
    [
        ("20 % ethylene glycol", "-10 °C", "freezes at -7.9 °C"),
        ("20 % ethylene glycol", "120 °C", "end at T = 100 °C"),
        ("80 % ethylene glycol", "20 °C", "0 to 60 %"),
        ("-20 % ethylene glycol", "20 °C", "0 to 60 %"),
        ("20 % ethylene glycol by volume", "20 °C", "by mass"),
        ("20 vol% ethylene glycol", "20 °C", "by mass"),
        ("ethylene glycol in 40 % water", "20 °C", "by mass"),
        ("ethylene glycol", "20 °C", "share"),
        ("30 % glycol", "20 °C", "kind of glycol"),
    ],
)
def test_a_brine_is_refused_with_the_reason(name, T, words):
    with pytest.raises(ThermoError, match=words):
        liquid_properties(name, T)


def test_a_brine_has_no_state():
    with pytest.raises(ThermoError, match="liquid_properties"):
        state("MEG-20%", p="1 bar", T="20 °C")


def test_a_blends_estimated_viscosity_comes_with_a_warning():
    with pytest.warns(ThermoWarning, match="estimates"):
        found = liquid_properties("R513A", "80 °C")
    assert found.rho.magnitude == pytest.approx(1 / state("R513A", T="80 °C", x=0).v.magnitude)
