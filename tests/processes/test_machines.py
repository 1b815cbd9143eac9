import pytest

from thermokit import (
    Q,
    ThermoError,
    compress,
    expand,
    mix,
    pump,
    state,
    subcooled,
    superheated,
    throttle,
)


@pytest.fixture
def steam():
    return state("water", p="40 bar", T="400 °C")


def test_a_turbine_gives_its_share_of_the_isentropic_drop(steam):
    ideal, real = expand(steam, "10 kPa"), expand(steam, "10 kPa", eta="80 %")
    assert ideal.s.magnitude == pytest.approx(steam.s.magnitude)
    assert ((steam.h - real.h) / (steam.h - ideal.h)).magnitude == pytest.approx(0.8)


def test_a_pump_takes_v_dp_over_its_efficiency():
    inlet = state("water", p="10 kPa", x=0)
    work = pump(inlet, "40 bar", 0.8).h - inlet.h
    expected = (inlet.v * Q(3990, "kPa") / 0.8).to("kJ/kg")
    assert work.magnitude == pytest.approx(expected.magnitude, rel=2e-3)


def test_a_valve_keeps_enthalpy_and_makes_entropy(steam):
    outlet = throttle(steam, "1 bar")
    assert outlet.h.magnitude == pytest.approx(steam.h.magnitude)
    assert outlet.s > steam.s


def test_mixing_weighs_flows_given_in_any_unit(steam):
    water = state("water", p="5 bar", T="20 °C")
    outlet = mix((Q("1 kg/s"), steam), (Q("10.8 t/h"), water))
    assert outlet.h.magnitude == pytest.approx((steam.h + 3 * water.h).magnitude / 4)
    assert outlet.p == water.p


@pytest.mark.parametrize("by", ["0 K", "0.001 K", "5 °C"])
def test_superheat_and_subcooling_run_smoothly_down_to_zero(by):
    dew, bubble = (state("R134a", p="3 bar", x=x) for x in (1, 0))
    step = Q(by).magnitude
    assert (superheated("R134a", "3 bar", by).T - dew.T).magnitude == pytest.approx(step)
    assert (bubble.T - subcooled("R134a", "3 bar", by).T).magnitude == pytest.approx(step)
    assert superheated("R134a", "3 bar", by).h >= dew.h
    assert subcooled("R134a", "3 bar", by).h <= bubble.h


@pytest.mark.parametrize(
    ("step", "reason"),
    [
        (lambda s: expand(s, "50 bar"), "turbine cannot raise"),
        (lambda s: throttle(s, "50 bar"), "valve cannot raise"),
        (lambda s: compress(s, "5 bar"), "compressor cannot lower"),
        (lambda s: expand(s, "1 bar", 85), "write 0.85"),
        (lambda s: pump(s, "50 bar", 0), "above 0"),
        (lambda s: expand(s, 1), "no unit"),
        (lambda s: expand(s.h, "1 bar"), "not a state"),
        (lambda s: mix(s, s), r"\(flow, state\) pairs"),
        (lambda s: mix((1, s), (-1, s)), "negative"),
        (lambda s: mix((1, s), (1, s), p="50 bar"), "cannot raise"),
        (lambda s: mix((1, s), (1, state("air", p="1 bar", T="300 K"))), "cannot meet"),
        (lambda s: superheated("water", "1 bar", "-1 K"), "zero or more"),
    ],
)
def test_refusals(steam, step, reason):
    with pytest.raises(ThermoError, match=reason):
        step(steam)
