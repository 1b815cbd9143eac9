"""The slips that a student makes in writing a problem of their own."""

import math

import pytest
from plant import plant

from thermokit import (
    Balance,
    ConstantCpAir,
    Diagram,
    Equations,
    Fuel,
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    ThermoWarning,
    burn,
    compress,
    explore,
    problem,
    rank,
    state,
    sweep,
    working,
)

AIR = state("air", p="1 bar", T="300 K")


def received(name, given, typed):
    echo = problem(Givens(**{name: given}))(lambda _: Solution())
    return echo(**{name: typed}).given[name]


@pytest.mark.parametrize(
    ("name", "given", "kelvin"),
    [
        ("T_hot", Given(800, "K", "", slider=(0, 1500)), 278.15),
        ("source", Given(800, "K", "", slider=(0, 1500)), 278.15),
        ("T_helium", Given(4, "K", ""), 278.15),
        ("T_superheat", Given(500, "°C", ""), 278.15),
        ("dT_not", Given(4, "K", "", difference=False), 278.15),
        ("margin", Given(4, "K", ""), 5),
        ("margin", Given(4, "°C", "", difference=True), 5),
        *((name, Given(4, "°C", ""), 5) for name in ("ΔT", "DeltaT", "subcool", "T_rise", "dT1")),
    ],
)
def test_five_degrees_are_a_temperature_or_a_difference(name, given, kelvin):
    assert received(name, given, "5 °C").to("K").magnitude == pytest.approx(kelvin)


def test_a_gauge_pressure_arrives_absolute_in_bar():
    assert str(received("p", Given(10, "barg", ""), "10 barg")) == "11.013 bar"


@pytest.mark.parametrize("dT", [Q(5, "°C"), "5 °C", "9 °F", Q(25, "°C") - Q(20, "°C"), "5 K"])
def test_an_equation_takes_a_difference_however_it_is_written(dT):
    found = Equations("Q = m*cp*dT")(m="2 kg/s", cp="4,18 kJ/kgK", dT=dT)
    assert str(found.Q) == "41.8 kW"


def test_text_is_a_value_in_equations_and_balances():
    assert Equations("y = 2*x")(x="2").y == 4
    assert Equations("y = 2*x")(x="40 %").y == pytest.approx(0.8)
    assert Balance("Heat", into={"a": "1 kW"}, out={"b": "1000 W"}).findings()[0].level == "ok"


@pytest.mark.parametrize("name", ["T_rise", "T_drop", "TTD", "dT"])
def test_a_difference_is_not_shown_as_a_temperature(name):
    solution = Solution(Equations(f"{name} = T_2 - T_1")(T_1="20 °C", T_2="70 °C"))
    assert repr(solution) == f"{name} = 50.0\u00a0K"


def test_a_difference_under_a_temperatures_name_is_pointed_out():
    (warning,) = Solution(T_gap=Q(12, "K")).warnings
    assert "start its name with dT" in warning


@pytest.mark.parametrize("speed", ["3000 rpm", "50 Hz", Q(100 * math.pi, "rad/s")])
def test_two_pi_is_counted_once_whichever_way_the_equations_go(speed):
    power, torque = Equations("P = omega*M"), {"M": "100 N m"}
    found = [
        power(torque, omega=speed),
        power(torque, Equations("omega = 2*pi*n")(n=speed)),
        Equations("omega = 2*pi*n \n P = omega*M")(torque, n=speed),
        Equations("n = omega/(2*pi) \n P = 2*pi*n*M")(torque, omega=speed),
    ]
    assert [f.P.to("kW").magnitude for f in found] == pytest.approx([10 * math.pi] * 4)


def test_equations_as_books_print_them():
    assert Equations("y = 2·ln(r) − lambda_", find=["y"])(r=math.e, lambda_=0.5).y == 1.5


def test_mixed_scales_subtract_to_what_either_reading_means():
    assert str(Q("400 °C") - Q("10 K")) == "663.15 K"
    span = Q("673,15 K") - Q("390 °C")
    assert span.to("K").magnitude == pytest.approx(10)
    with pytest.raises(ThermoError, match="a difference is not a reading"):
        span.to("°C")


@pytest.mark.parametrize("value", [Q("2 MMBtu/h"), Q("5 barg") - Q("1 barg"), Q("3 kBtu")], ids=str)
def test_rarer_units_read_back(value):
    assert Q(str(value)).to_base_units().magnitude == pytest.approx(value.to_base_units().magnitude)


@pytest.mark.parametrize(
    ("results", "level"),
    [({"eta": 1.9}, "caution"), ({"eta_mine": -0.2}, "impossible"), ({"COP": -3.0}, "impossible")],
)
def test_any_efficiency_or_cop_out_of_range_is_flagged(results, level):
    assert [finding.level for finding in Solution(results).findings] == [level]
    assert Solution(eta_volumetric=1.4, COP=3.0).findings == []


def test_per_cent_of_air_given_as_the_ratio_draws_a_warning():
    with pytest.warns(ThermoWarning, match="write 1.2"):
        burn(Fuel.by_formula("CH4"), 20)


def test_setting_an_explorer_to_data_with_no_solution_is_refused_and_moves_nothing():
    explorer = explore(plant)
    with pytest.raises(ThermoError):
        explorer.set(dT_superheat="5000 K")
    explorer.set(p_boiler="120 bar")
    assert explorer.solution["W_net"] == plant(p_boiler="120 bar")["W_net"]


def test_states_checks_and_cycles_are_taken_as_one_would_write_them():
    real, ideal = compress(AIR, "8 bar", 0.8), compress(AIR, "8 bar")
    check = Balance("Mass", into={"a": 1}, out={"b": 1})
    solution = Solution(states={1: AIR, 2: real, "2s": ideal}, checks=check)
    assert solution.states[2] is real
    assert solution.checks == [check]
    assert Diagram("T-s", [1, 2])._routes(solution)[1] == [("1", "2", False)]
    steps = {(a, b) for a, b, _ in Diagram("T-s")._routes(solution)[1]}
    assert steps == {("1", "2s"), ("1", "2"), ("2", "1")}


def test_a_sweep_keeps_the_case_of_a_symbol_and_saves_itself(tmp_path):
    figure = sweep(plant, "p_boiler", "eta_cycle", points=3)
    assert figure.axes[0].get_ylabel() == "eta_cycle (%)"
    assert "<svg" in figure.save(tmp_path / "sweep.svg").read_text("utf-8")


REFERENCES = {
    1: state("R134a", T="0 °C", x=1),
    2: state("R134a", T="0 °C", x=0, reference="ASHRAE"),
}


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: Equations("p_2 = pi*p_1")(pi=8, p_1="1 bar"), "pi is 3.14"),
        (lambda: Equations("w = h_1 - h_2")(REFERENCES), "another zero"),
        (lambda: Equations("w = h_1 - h_2")(AIR), "has no name"),
        (lambda: Equations("y = 2*x")(x="two"), "x: 'two' does not start with a number"),
        (lambda: Equations("y = 1,4*r"), "decimals with a point"),
        (lambda: Equations("W = m*[h_1 - h_2]"), "round brackets"),
        (lambda: Equations("W = m(h_1 - h_2)"), "every product with"),
        (lambda: Equations("y = erf(x)"), "functions are exp, ln"),
        (lambda: Equations("y = lambda*x"), "write lambda_"),
        (lambda: Equations("y = x", find=3), "holds no names"),
        (lambda: Q("20 °C") + Q("5 °C"), "true zero"),
        (lambda: AIR.T + Q("5 °C"), "true zero"),
        (lambda: Q("4 kJ/kgK") * Q("20 °C"), "true zero"),
        (lambda: 1 / Q("20 °C"), "true zero"),
        (lambda: Q("5 barg") + Q("1 bar"), "gauge pressure"),
        (lambda: AIR.T + 5, "300 K \\+ 5 has no value"),
        (lambda: 5 - AIR.T, "5 − 300 K has no value"),
        (lambda: AIR.T > 5, "units do not fit"),
        (lambda: AIR.h < AIR.p, "units do not fit"),
        (lambda: Q("5 Mg/h"), "t for 1000 kg"),
        (lambda: Given(Q(40, "bar"), "bar", "p"), "not one plain number"),
        (lambda: Given(40, "bar", "p", slider=("1 bar", "100 bar")), "two plain numbers"),
        (lambda: Given(40, "bar", "p", slider=(1, 100, 5)), "two plain numbers"),
        (lambda: Given(40, "bar", "p", within=100), "two plain numbers"),
        (lambda: Solution(AIR), "states="),
        (lambda: plant().states[9], "no state called 9"),
        (lambda: Balance("Heat", into=[1], out=[1]), "need names"),
        (lambda: rank(plant, ["W_net"]), "one at a time"),
        (lambda: state("water", "1 bar", "300 K"), "which property"),
        (lambda: plant(eta_turbine="101 %"), "101 % cannot be. Give from 0 up to 100 %.$"),
        (lambda: state("water", p="1 bar", x="250 %"), "250 % cannot be"),
        (lambda: ConstantCpAir(cp="1005 kJ/kgK"), "cannot be that of a gas"),
    ],
)
def test_refusals(attempt, reason):
    with pytest.raises(ThermoError, match=reason):
        attempt()


def test_a_result_may_have_the_name_of_a_property_of_a_state():
    @problem(Givens(p=Given(10, "bar", "Pressure")))
    def doubled(given):
        steam = state("water", p=given.p, T="300 °C")
        return Solution(s_1=2 * steam.h / steam.T, states=[steam])

    work = working(doubled)
    assert work["s_1"].value.to("kJ/(kg K)").magnitude == pytest.approx(2 * 3051.6 / 573.15, 1e-4)
    assert "s_1 = " in repr(work)


def test_a_result_that_is_an_array_is_no_step():
    @problem(Givens(p=Given(10, "bar", "Pressure")))
    def staged(given):
        return Solution(levels=given.p * Q([1.0, 2.0], ""), p_top=2 * given.p)

    work = working(staged)
    assert "levels" not in work
    with pytest.raises(ThermoError, match="no step called 'levels'"):
        work["levels"]
