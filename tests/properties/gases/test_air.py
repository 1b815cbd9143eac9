"""The ideal-gas models of air, against closed forms, Cantera's own mixture and real air."""

import copy
import math
import pickle
from itertools import combinations

import cantera
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thermokit import Diagram, Exchanger, Q, Solution, ThermoError, compress, expand, mix, state
from thermokit.properties.gases.air import ConstantCpAir, VariableCpAir

MODELS = [ConstantCpAir(gamma=1.4), ConstantCpAir(cp="1.1 kJ/(kg K)", gamma=1.33), VariableCpAir()]
IDLE_PAIRS = list(combinations("Thu", 2))
each_model = pytest.mark.parametrize("air", MODELS, ids=["gamma", "cp and gamma", "variable"])
quick = settings(derandomize=True, deadline=None, max_examples=25)


def kelvin(found):
    return found.T.to("K").magnitude


@pytest.mark.parametrize(
    ("arguments", "cp", "R"),
    [
        ({"gamma": 1.4}, 1.0045, 0.287),
        ({"cp": "1100 J/(kg K)"}, 1.1, 0.287),
        ({"gamma": 1.25, "R": "0.3 kJ/(kg K)"}, 1.5, 0.3),
        ({"cp": "1.05 kJ/(kg K)", "gamma": 1.4}, 1.05, 0.3),
        ({"cp": "1.05 kJ/(kg K)", "gamma": 1.4, "R": "0.3 kJ/(kg K)"}, 1.05, 0.3),
    ],
)
def test_any_two_constants_fix_the_rest(arguments, cp, R):
    air = ConstantCpAir(**arguments)
    found = [value.to("kJ/(kg K)").magnitude for value in (air.cp, air.cv, air.R)]
    assert found == pytest.approx([cp, cp - R, R])
    assert air.gamma == air.gamma_at("900 K") == pytest.approx(cp / (cp - R))


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({}, "needs cp or gamma"),
        ({"gamma": 1}, "above 1"),
        ({"gamma": math.nan}, "finite"),
        ({"cp": 1.005}, "no unit"),
        ({"cp": "0.24 kJ/(kg K)"}, "must exceed R"),
        ({"gamma": 1.4, "R": "-0.287 kJ/(kg K)"}, "sign"),
        ({"cp": "1.1 kJ/(kg K)", "gamma": 1.4, "R": "0.287 kJ/(kg K)"}, "Leave one"),
    ],
)
def test_impossible_constants_are_refused(arguments, reason):
    with pytest.raises(ThermoError, match=reason):
        ConstantCpAir(**arguments)


def test_constant_cp_follows_the_textbook_isentropes():
    air = ConstantCpAir(gamma=1.4)
    inlet = state(air, p="1 bar", T="300 K")
    assert inlet.v.to("m³/kg").magnitude == pytest.approx(0.861)
    assert inlet.u.to("kJ/kg").magnitude == pytest.approx(0.7175 * 300)
    assert kelvin(compress(inlet, "8 bar", 0.8)) == pytest.approx(300 + 375 * (8 ** (2 / 7) - 1))
    squeezed = state(air, v=inlet.v / 10, s=inlet.s)
    assert kelvin(squeezed) == pytest.approx(300 * 10**0.4)
    assert squeezed.p.to("bar").magnitude == pytest.approx(10**1.4)


@pytest.mark.parametrize("ratio", [0.5, 8, 100, 5000])
def test_variable_cp_agrees_with_canteras_mixture(ratio):
    species = [s for s in cantera.Species.list_from_file("nasa_gas.yaml") if s.name in ("O2", "N2")]
    gas = cantera.Solution(thermo="ideal-gas", species=species)
    gas.TPX = 600, 1e5, "O2:21, N2:79"
    h_before = gas.h
    gas.SP = gas.s, ratio * 1e5
    before = state(VariableCpAir(), p="1 bar", T="600 K")
    after = state(VariableCpAir(), p=Q(ratio, "bar"), s=before.s)
    assert kelvin(after) == pytest.approx(gas.T, rel=1e-6)
    assert (after.h - before.h).to("J/kg").magnitude == pytest.approx(gas.h - h_before, rel=1e-6)
    assert after.v.to("m³/kg").magnitude == pytest.approx(gas.v, rel=1e-6)
    assert VariableCpAir().gamma_at(after.T) == pytest.approx(gas.cp / gas.cv)


def test_variable_cp_is_within_one_per_cent_of_real_air():
    real, ideal = (
        state(air, p="10 bar", T="1500 K").h - state(air, p="1 bar", T="300 K").h
        for air in ("air", VariableCpAir())
    )
    assert float(ideal / real) == pytest.approx(1, abs=0.01)


@each_model
@quick
@given(T=st.floats(200, 6000), decades=st.floats(3, 8))
def test_every_pair_finds_the_state_again(air, T, decades):
    point = air.flash(T=T, p=10**decades)
    for pair in combinations("Tpvhus", 2):
        if pair not in IDLE_PAIRS:
            again = air.flash(**{name: getattr(point, name) for name in pair})
            assert again[:5] == pytest.approx(point[:5], rel=1e-6), pair


@each_model
@quick
@given(ratio=st.floats(1.01, 30), eta=st.floats(0.5, 0.999))
def test_real_machines_make_entropy(air, ratio, eta):
    cold, hot = state(air, p="1 bar", T="300 K"), state(air, p=Q(ratio, "bar"), T="1400 K")
    assert compress(cold, hot.p, eta).s > cold.s
    assert expand(hot, cold.p, eta).s > hot.s


@each_model
def test_pairs_that_fix_nothing_say_why(air):
    known = state(air, p="1 bar", T="300 K")
    for pair in IDLE_PAIRS:
        with pytest.raises(ThermoError, match="depend on T alone"):
            state(air, **{name: getattr(known, name) for name in pair})
    with pytest.raises(ThermoError, match="never condenses"):
        state(air, p="1 bar", x=1)


@each_model
@pytest.mark.parametrize(
    ("two", "reason"),
    [
        ({"p": "1 bar", "T": "1e6 K"}, "too hot"),
        ({"p": "1 bar", "h": "-50 kJ/kg"}, "too cold"),
        ({"v": "1 m³/kg", "s": "7000 kJ/(kg K)"}, "too hot"),
        ({"T": "300 K", "s": "7000 kJ/(kg K)"}, "pressure"),
        ({"T": "300 K", "s": "-7000 kJ/(kg K)"}, "pressure"),
    ],
)
def test_states_beyond_the_model_are_refused(air, two, reason):
    with pytest.raises(ThermoError, match=reason):
        state(air, **two)


def test_the_same_air_is_one_fluid_however_it_was_made():
    by_gamma, by_cp = ConstantCpAir(gamma=1.4), ConstantCpAir(cp="1004.5 J/(kg K)")
    assert len({by_gamma, by_cp, VariableCpAir(), copy.deepcopy(VariableCpAir())}) == 2
    cold, hot = state(by_gamma, p="1 bar", T="300 K"), state(by_cp, p="1 bar", T="700 K")
    assert kelvin(mix((3, cold), (1, hot))) == pytest.approx(400)


@pytest.mark.parametrize("other", ["air", VariableCpAir(), ConstantCpAir(gamma=1.3)])
def test_different_models_do_not_mix(other):
    streams = [(1, state(air, p="1 bar", T="300 K")) for air in (ConstantCpAir(gamma=1.4), other)]
    with pytest.raises(ThermoError, match="do not add"):
        mix(*streams)


@each_model
def test_exchangers_and_diagrams_take_the_model(air):
    s = [state(air, p="1 bar", T=Q(T, "K")) for T in (800, 500, 550, 700)]
    (finding,) = Exchanger("Regenerator", hot=(s[0], s[1]), cold=(s[2], s[3])).findings()
    assert finding.level == "impossible"
    (scene,) = Diagram("p-v", "1 2").scenes(Solution(states=[s[1], compress(s[1], "4 bar")]))
    (isentrope,) = scene.lines
    exponent = math.log(isentrope.y[1] / isentrope.y[0]) / math.log(isentrope.x[0] / isentrope.x[1])
    assert exponent == pytest.approx(air.gamma_at("505 K"), rel=1e-3)


def test_air_with_argon_is_that_of_textbook_tables():
    plain, tables = VariableCpAir(), VariableCpAir(argon=True)
    rises = [(air.h_si(1300) - air.h_si(300)) / 1000 for air in (plain, tables)]
    assert rises == pytest.approx([1102.8, 1095.2], abs=0.05)
    assert rises[1] == pytest.approx(1095.8, rel=1e-3)  # the tables' value
    assert [air.R.magnitude for air in (plain, tables)] == pytest.approx([0.2882, 0.2870], abs=5e-5)
    assert plain != tables == pickle.loads(pickle.dumps(tables))
