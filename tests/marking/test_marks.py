import math

import pytest

from thermokit import (
    Equations,
    Fuel,
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    burn,
    compress,
    practice,
    problem,
    state,
)

balances = Equations("""
    Work: w = h_2 - h_1
    Power: P = m*w
    Carnot: COP_carnot = T_1/(T_2 - T_1)
    Pressure ratio: r = p_2/p_1
    Share: eta_drive = P/P_motor
""")


@problem(
    Givens(
        T_low=Given(-10, "°C", "Evaporation", slider=(-30, 0)),
        p_high=Given(9, "barg", "Discharge", slider=(7, 14)),
        eta=Given(0.7, "", "Isentropic efficiency", slider=(0.5, 0.9)),
        m=Given(0.5, "kg/s", "Flow", slider=(0.1, 1)),
        P_motor=Given(80, "kW", "Motor", vary=False),
    )
)
def compressor(given):
    s = {1: state("R134a", T=given.T_low, x=1)}
    s[2] = compress(s[1], given.p_high, given.eta)
    found = balances(given, s)
    return Solution(found, fits=given.P_motor >= found.P, states=s)


@pytest.fixture(scope="module")
def attempt():
    return practice(compressor, data={})


RIGHT = compressor()
W, ETA = RIGHT["w"].magnitude, RIGHT["eta_drive"]


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("w", f"{W:.2f}"),
        ("w", f"{W:.2f}".replace(".", ",")),
        ("w", f"{W:.3f} kJ/kg".replace(".", ",")),
        ("w", f"{W * 1000:,.0f} J/kg"),
        ("w", f"{W / 2.326:.2f} Btu/lb"),
        ("w", RIGHT["w"]),
        ("w", W * 1.009),
        ("eta_drive", f"{100 * ETA:.1f} %"),
        ("eta_drive", f"{100 * ETA:.1f}"),
        ("eta_drive", f"{ETA:.3f}"),
        ("eta_drive", f"{RIGHT['P'].magnitude:.1f}/80"),
        ("T_1", "−10"),
        ("T_1", "263,15 K"),
        ("T_1", "14 °F"),
        ("T_1", "-9,998"),
        ("p_2", "9 barg"),
        ("fits", "Sí"),
        ("fits", True),
    ],
)
def test_answers_are_read_as_people_type_them(attempt, name, typed):
    assert attempt.check(**{name: typed})[name].verdict == "right"


@pytest.mark.parametrize(
    "typed", ["", "about 40", "40 kW", "20*2", "__import__('os')", "1/0", "<b>4</b>", None, [1, 2]]
)
def test_what_cannot_be_read_says_why(attempt, typed):
    marks = attempt.check(w=typed)
    assert marks["w"].verdict == "unreadable"
    assert len(marks["w"].text) > 40
    assert marks.first_wrong is None


def test_the_first_wrong_step_is_named_and_later_ones_follow(attempt):
    h_2 = RIGHT["h_2"] + Q(20, "kJ/kg")
    marks = attempt.check(P=0.5 * (W + 20), w=W + 20, h_2=h_2, r=RIGHT["r"], eta_drive=0.9)
    assert [mark.verdict for mark in marks.values()] == [
        *("wrong", "follows", "follows", "right", "wrong")
    ]
    assert marks.first_wrong == "h_2"
    assert "an earlier step that you have not entered" in marks["h_2"].text
    with_its_inputs = attempt.check(h_1=RIGHT["h_1"], h_2s=RIGHT["h_2s"], h_2=h_2)
    assert "first wrong step" in with_its_inputs["h_2"].text
    assert "h_2" in marks["P"].text


def test_an_error_is_followed_through_a_table(attempt):
    hotter = state("R134a", p="9 barg", h=RIGHT["h_2"] + Q(20, "kJ/kg"))
    assert attempt.check(h_2=hotter.h, T_2=hotter.T)["T_2"].verdict == "follows"


IDEAL = compressor(eta=1)
T_2 = RIGHT["T_2"].to("°C").magnitude


@pytest.mark.parametrize(
    ("name", "number", "cause"),
    [
        ("w", 1000 * W, "factor of 1000"),
        ("w", W / 100, "factor of 100."),
        ("P", 60 * RIGHT["P"], "factor of 60"),
        ("P", RIGHT["P"] / 2, "factor of 2"),
        ("w", -W, "sign"),
        ("w", IDEAL["w"], "isentropic value"),
        ("P", 0.7 * IDEAL["P"], "upside down"),
        ("COP_carnot", -10 / (T_2 + 10), "°C where the formula needs kelvin"),
        ("r", Q(9, "bar") / RIGHT["p_1"], "gauge"),
        ("p_1", RIGHT["p_1"] - Q(1, "atm"), "gauge"),
    ],
)
def test_a_cause_is_named_when_it_gives_the_students_number(attempt, name, number, cause):
    mark = attempt.check(**{name: number})[name]
    assert mark.verdict == "wrong"
    assert cause in mark.text
    assert "cause" not in attempt.check(**{name: number * 1.035})[name].text


def test_a_table_with_another_zero_is_no_mistake(attempt):
    inlet = state("R134a", T="-10 °C", x=1, reference="ASHRAE")
    outlet = compress(inlet, "9 barg", 0.7)
    marks = attempt.check(h_1=inlet.h, s_1=inlet.s, h_2=outlet.h, w=outlet.h - inlet.h)
    assert {mark.verdict for mark in marks.values()} == {"right"}
    assert "ASHRAE" in marks["h_1"].text


def test_fresh_data_are_round_and_leave_constants_alone():
    data = practice(compressor, seed=4).data
    assert data == practice(compressor, seed=4).data != practice(compressor, seed=5).data
    assert data["P_motor"] == Q(80, "kW")
    assert data["T_low"].magnitude == round(data["T_low"].magnitude)


def test_a_problem_can_be_named_before_it_is_defined():
    assert practice("compressor", seed=4).data == practice(compressor, seed=4).data
    with pytest.raises(ThermoError, match="Run All"):
        practice("not_defined").data  # noqa: B018


@pytest.mark.parametrize(
    "call",
    [
        lambda: practice(RIGHT),
        lambda: practice(compressor, seed="three"),
        lambda: practice(compressor, data={"eta": 70}),
        lambda: practice(compressor, seed=1).check(unknown=1),
    ],
)
def test_bad_calls_are_refused(call):
    with pytest.raises(ThermoError):
        call()


def test_a_volume_that_is_interpolated_between_two_pressures_is_right():
    @problem(Givens(p=Given(3.5, "bar", "Pressure"), m=Given(2, "kg/s", "Flow")))
    def suction(given):
        return Solution(V=given.m * state("R134a", p=given.p, T="30 °C").v)

    low, high = (state("R134a", p=f"{p} bar", T="30 °C").v.magnitude for p in (3, 4))
    attempt, exact = practice(suction, data={}), suction()["V"].to("m3/s").magnitude
    assert low + high > 1.015 * exact
    assert attempt.check(V=low + high)["V"].verdict == "right"
    assert attempt.check(V=1.04 * exact)["V"].verdict == "wrong"


@pytest.mark.parametrize("typed", ["85", "1.5", "-3"])
def test_a_quality_outside_the_dome_is_wrong_and_later_steps_are_still_marked(typed):
    @problem(Givens(x=Given(0.85, "", "Quality"), s=Given(7, "kJ/(kg K)", "Entropy")))
    def exhaust(given):
        return Solution(states=[state("water", x=given.x, s=given.s)])

    marks = practice(exhaust, data={}).check(x=typed, p_1="50 bar")
    assert [mark.verdict for mark in marks.values()] == ["wrong", "wrong"]


def test_a_dew_point_has_no_value_after_an_earlier_step_that_has_none():
    @problem(Givens(ratio=Given(1.2, "", "Excess air ratio")))
    def flue(given):
        gas = burn(Fuel.by_volume({"CH4": 100}), given.ratio).flue
        return Solution(T_dew=gas.dew_point())

    attempt = practice(flue, data={})
    step = attempt.marker.work["T_dew"]
    assert math.isnan(step.worked_from(dict.fromkeys(step.inputs, math.nan)))


def test_a_small_number_for_an_enthalpy_is_no_slip_of_units_unless_it_fits():
    @problem(Givens(T=Given(470, "°C", "Steam")))
    def steam(given):
        return Solution(states=[inlet := state("water", p="83 bar", T=given.T)], h=inlet.h)

    attempt = practice(steam, data={})
    assert "factor" not in attempt.check(h_1="1")["h_1"].text
    assert "factor of 1000" in attempt.check(h_1="3.32")["h_1"].text
