"""Fluid names, the states that trip people up, and laws that every state obeys."""

import warnings
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from thermokit import (
    Q,
    ThermoError,
    ThermoWarning,
    compress,
    expand,
    mix,
    state,
    subcooled,
    superheated,
    throttle,
)
from thermokit.properties.fluids.catalogue import REFRIGERANTS, find_fluid
from thermokit.properties.fluids.equation_of_state import coolprop

BLENDS = ("R513A", "R454C", "R455A")
FLUIDS = ("water", "R134a", "ammonia", "CO2", "R404A", "R407C", *BLENDS)
shares = st.floats(0, 1)


def number(quantity, unit):
    return quantity.to(unit).magnitude


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *[(typed, "R134a") for typed in ("R-134a", "r134a", "R 134A", "R‑134a")],
        *[(typed, "ammonia") for typed in ("NH3", "R717", "NH₃", "Ammonia")],
        *[(typed, "water") for typed in ("steam", "H2O", "Water")],
        *[(typed, "CO2") for typed in ("CO2", "co₂", "R-744", "carbon dioxide")],
        *[(typed, "R454C") for typed in ("R454C", "r-454c", "R454C.mix")],
        ("R1234ze", "R1234ze(E)"),
        ("R600a", "isobutane"),
    ],
)
def test_names_as_people_write_them(typed, name):
    assert state(typed, T="10 °C", x=1).fluid.name == name


@pytest.mark.parametrize(
    ("typed", "hint"),
    [("R134", "Did you mean.*R134a"), ("R454", "R454C"), ("", "Try a name"), (7, "Give its name")],
)
def test_an_unknown_fluid_gets_a_hint(typed, hint):
    with pytest.raises(ThermoError, match=hint):
        state(typed, T="10 °C", x=1)


def test_T_and_p_on_the_saturation_line_ask_for_the_quality():
    with pytest.raises(ThermoError, match="saturation line.*do not fix.*Give the quality"):
        state("water", T="545.15 K", p="5.6772 MPa")


@pytest.mark.parametrize("blend", ["R407C", "R454C", "R455A"])
def test_T_and_p_inside_a_glide_ask_for_the_quality(blend):
    with pytest.raises(ThermoError, match="glide.*bubble point.*dew point.*Give the quality"):
        state(blend, T=state(blend, p="5 bar", x=0.5).T, p="5 bar")


@pytest.mark.parametrize(
    ("p", "T", "phase"),
    [
        ("1 bar", "20 °C", "compressed liquid"),
        ("1 bar", "200 °C", "superheated vapour"),
        ("300 bar", "500 °C", "supercritical"),
    ],
)
def test_outside_the_dome_there_is_no_quality(p, T, phase):
    found = state("water", p=p, T=T)
    assert (found.x, found.phase) == (None, phase)


@pytest.mark.parametrize("p", ["220.64 bar", None])
def test_water_at_exactly_its_critical_pressure(p):
    found = state("water", p=p or Q(find_fluid("water").p_critical, "Pa"), s="4 kJ/(kg K)")
    assert number(found.T, "K") == pytest.approx(642.0, abs=0.05)


def test_the_triple_point_is_the_zero_of_the_steam_tables():
    liquid = state("water", T="273.16 K", x=0)
    assert number(liquid.p, "Pa") == pytest.approx(611.655, abs=0.005)
    assert [liquid.u.magnitude, liquid.s.magnitude] == pytest.approx([0, 0], abs=1e-6)
    assert state("water", p=liquid.p, x=1).h.magnitude == pytest.approx(2500.9, abs=0.05)


@pytest.mark.parametrize(
    ("fluid", "two", "reason"),
    [
        ("water", {"T": "2400 K", "p": "1 bar"}, "beyond the range"),
        ("water", {"h": "9000 kJ/kg", "p": "1 bar"}, "No state.*within the range"),
        ("water", {"T": "-20 °C", "p": "1 bar"}, "too cold"),
        ("water", {"T": "400 °C", "x": 1}, "above the critical point"),
        ("CO2", {"p": "1 bar", "x": 0}, "no liquid"),
        ("R407C", {"T": "201 K", "x": 1}, "too cold"),
        ("R454C", {"p": "50 bar", "x": 0}, "above the critical point"),
        ("R454C", {"p": "43.7 bar", "x": 0.5}, "too near its critical point"),
        ("R455A", {"p": "46.05 bar", "T": "85.5 °C"}, "too near its critical point"),
        ("water", {"p": "1 bar", "x": 85}, "between 0 and 1"),
        ("water", {"h": "2700 kJ/kg", "u": "2500 kJ/kg"}, "do not fix a state"),
        ("water", {"p": "1 bar"}, "Exactly two"),
        ("water", {"p": "1 bar", "T": "20 °C", "x": 0}, "Exactly two"),
        ("water", {"p": "1 bar", "Q": 0}, "The quality is x"),
    ],
)
def test_refusals_give_their_reason(fluid, two, reason):
    with pytest.raises(ThermoError, match=reason):
        state(fluid, **two)


@pytest.mark.parametrize(
    "two",
    [
        {"T": "400 °C", "u": "2920.7 kJ/kg"},
        {"T": "400 °C", "h": "3214.5 kJ/kg"},
        {"s": "6.0696 kJ/(kg K)", "x": 1},
    ],
)
def test_pairs_that_coolprop_lacks(two):
    assert number(state("water", **two).p, "bar") == pytest.approx(40, abs=0.1)


@pytest.mark.parametrize(
    "two",
    [
        {"h": "2780 kJ/kg", "x": 1},  # h_g passes through a maximum
        {"T": "100 °C", "h": "425 kJ/kg"},  # just wet, or compressed
        {"p": "1 bar", "v": "0.00100005 m³/kg"},  # either side of 4 °C
    ],
)
def test_two_states_that_fit_are_both_named(two):
    with pytest.raises(ThermoError, match="More than one state.* at p = .*; .* at p = "):
        state("water", **two)


def test_cold_water_is_found_from_u_and_s():
    cold = state("water", p="1 bar", T="2 °C")
    assert number(state("water", u=cold.u, s=cold.s).p, "bar") == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize("fluid", ["R22", "R152a", "R410A"])
def test_no_false_root_or_gap_beside_the_critical_point(fluid):
    model = find_fluid(fluid)
    for share in (0.9926, 1.0055, 1.0105, 1.0155):
        temperatures = model.T_critical * (1 + np.array([-0.02, 0, 1e-4, 2e-4, 4e-4, 0.02]))
        volumes = [model.flash(p=share * model.p_critical, T=T).v for T in temperatures]
        assert volumes == sorted(volumes)


def test_ammonia_matches_the_refrigeration_tables():
    assert state("ammonia", T="-30 °C", x=0).h.magnitude == pytest.approx(63.6, abs=0.05)


@pytest.mark.parametrize("fluid", REFRIGERANTS)
def test_every_refrigerant_is_on_the_iir_reference(fluid):
    liquid = state(fluid, T="0 °C", x=0)
    assert [liquid.h.magnitude, liquid.s.magnitude] == pytest.approx([200, 1], abs=1e-6)
    assert liquid.reference.startswith("IIR")
    assert liquid.reference in liquid._repr_html_()


def test_there_are_eighteen_refrigerants():
    assert len({find_fluid(name) for name in REFRIGERANTS}) == 18


@pytest.mark.parametrize("fluid", ["R134a", "R454C"])
def test_the_ashrae_reference_moves_only_the_zero(fluid):
    liquid, vapour = (state(fluid, T="-40 °C", x=x, reference="ASHRAE") for x in (0, 1))
    assert [liquid.h.magnitude, liquid.s.magnitude] == pytest.approx([0, 0], abs=1e-6)
    assert liquid.reference.startswith("ASHRAE")
    on_iir = state(fluid, T="-40 °C", x=1).h - state(fluid, T="-40 °C", x=0).h
    assert vapour.h.magnitude == pytest.approx(on_iir.magnitude)


def test_references_and_fluids_do_not_mix():
    iir = state("R134a", p="2 bar", x=1)
    with pytest.raises(ThermoError, match="two references"):
        mix((1, iir), (1, state("R134a", p="2 bar", x=1, reference="ASHRAE")))
    with pytest.raises(ThermoError, match="cannot meet in one step"):
        mix((1, iir), (1, state("ammonia", p="2 bar", x=1)))
    with pytest.raises(ThermoError, match="not for water"):
        state("water", p="2 bar", x=1, reference="IIR")


@pytest.mark.parametrize("blend", BLENDS)
@pytest.mark.parametrize("molar_quality", [0, 0.4, 1])
def test_a_blend_agrees_with_coolprops_own_flash_where_that_works(blend, molar_quality):
    library = coolprop()
    theirs = library.AbstractState("HEOS", f"{blend}.mix")
    theirs.update(library.QT_INPUTS, 0, 273.15)
    zero = theirs.hmass() - 200e3
    theirs.update(library.PQ_INPUTS, 4e5, molar_quality)
    masses = [library.PropsSI("M", name) for name in theirs.fluid_names()]
    x = molar_quality * np.dot(theirs.mole_fractions_vapor(), masses) / theirs.molar_mass()
    ours = find_fluid(blend).flash(p=4e5, x=min(x, 1))
    expected = [theirs.T(), theirs.hmass() - zero, 1 / theirs.rhomass()]
    assert [ours.T, ours.h, ours.v] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("blend", BLENDS)
def test_a_blend_glides_all_the_way_up_its_dome(blend):
    model = find_fluid(blend)
    for p in model.p_critical * np.array([0.01, 0.5, 0.75, 0.9, 0.97, 0.99, 0.997]):
        line = [model.flash(p=p, x=x) for x in np.linspace(0, 1, 21)]
        T, h, s = (np.array([getattr(point, name) for point in line]) for name in "Ths")
        assert (np.diff(T) > 0).all()
        assert np.trapezoid(T, s) == pytest.approx(h[-1] - h[0], rel=1e-4)  # dh = T ds


def test_superheat_counts_from_the_dew_point_and_subcooling_from_the_bubble_point():
    bubble, dew = (state("R455A", p="10 bar", x=x).T for x in (0, 1))
    assert number(superheated("R455A", "10 bar", "5 K").T - dew, "K") == pytest.approx(5)
    assert number(bubble - subcooled("R455A", "10 bar", "0.05 K").T, "K") == pytest.approx(0.05)


def test_threads_do_not_disturb_each_other():
    def enthalpy(bar):
        return state("R454C", p=Q(bar, "bar"), x=0.3).h.magnitude

    pressures = np.linspace(2, 40, 60).tolist()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(enthalpy, pressures)) == pytest.approx(list(map(enthalpy, pressures)))


@st.composite
def points(draw, fluid):
    """Any state from 0.01 bar and 180 K up, but for the last 2 % below the critical pressure."""
    model = find_fluid(fluid)
    lowest = max(1.5 * model.p_min, 1e3)
    if draw(st.booleans()):
        p = lowest * (0.98 * model.p_critical / lowest) ** draw(shares)
        x = draw(st.sampled_from([0.0, 1.0]) | st.floats(0.001, 0.999))
        return model.flash(p=p, x=x)
    p = lowest * (2.5 * model.p_critical / lowest) ** draw(shares)
    coldest, hottest = model.coldest(p) + 1, min(model.T_max - 1, 1200)
    T = coldest + (hottest - coldest) * draw(shares)
    ends = model.saturation(p)
    assume(not ends or not ends[0].T - 0.02 < T < ends[1].T + 0.02)
    assume(abs(p / model.p_critical - 1) > 0.02 or abs(T - model.T_critical) > 2)
    return model.flash(p=p, T=T)


@pytest.mark.parametrize("fluid", FLUIDS)
def test_any_state_is_found_again_from_each_other_pair(fluid):
    model = find_fluid(fluid)

    @settings(derandomize=True, deadline=None, max_examples=4 if fluid in BLENDS else 10)
    @given(points(fluid))
    def check(point):
        for pair in combinations("Tpvhus" + "x" * (point.x is not None), 2):
            with warnings.catch_warnings(record=True) as doubts:
                warnings.simplefilter("always", ThermoWarning)
                try:
                    found = model.flash(**{name: getattr(point, name) for name in pair})
                except ThermoError as refusal:
                    assert_is_ambiguous(point, pair, str(refusal))
                    continue
            assert all("More than one state" in str(doubt.message) for doubt in doubts)
            assert [found.T, found.v] == pytest.approx([point.T, point.v], rel=1e-4), pair
            assert found.p == pytest.approx(point.p, rel=1e-3, abs=50), pair
            assert found[3:5] == pytest.approx(point[3:5], abs=5), pair

    check()


def assert_is_ambiguous(point, pair, reason):
    if "More than one state" in reason:
        assert "p" not in pair or "v" in pair, reason
        assert f"{point.T:.5g} K" in reason, "the state itself is among those listed"
    else:
        assert "do not fix" in reason
        never = pair == ("h", "u") or (pair == ("T", "p") and point.x is not None)
        assert never or (pair == ("u", "s") and point.phase.endswith("liquid"))


@pytest.mark.parametrize("fluid", FLUIDS)
def test_entropy_never_falls_across_an_adiabatic_machine(fluid):
    @settings(derandomize=True, deadline=None, max_examples=40)
    @given(points(fluid), st.floats(1, 4), st.floats(0.5, 1))
    def check(point, ratio, eta):
        inlet = state(fluid, p=Q(point.p, "Pa"), h=Q(point.h, "J/kg"))
        for machine, p in (
            (expand, inlet.p / ratio),
            (compress, inlet.p * ratio),
            (throttle, None),
        ):
            try:
                outlet = machine(inlet, p, eta) if p else machine(inlet, inlet.p / ratio)
            except ThermoError as refusal:
                assert "range of its equation" in str(refusal) or "critical" in str(refusal)
                continue
            assert number(outlet.s - inlet.s, "J/(kg K)") > -1e-4, machine.__name__

    check()


def test_a_slight_throttling_of_a_pseudo_pure_blend_gains_entropy():
    liquid = state("R407C", p="1 bar", x=0)
    assert throttle(liquid, "0.95 bar").s > liquid.s
