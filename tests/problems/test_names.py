"""What a name may decide, and the warning where it is not a plain one."""

import copy
import math
import pickle

import pytest
from IPython.core.interactiveshell import InteractiveShell
from plant import plant

from thermokit import Equations, Given, Givens, Q, Solution, ThermoError, ThermoWarning, problem
from thermokit.values import Values

DIFFERENCES = "dT dt DT dT_lm dt1 deltaT delta_t ΔT Tdiff T_diff T_rise temp_rise LMTD superheat"
TEMPERATURES = "T T_1 t t_1 Tin Td T_phase_change T_change_over T_after_drop ambient dew_point"


def in_equation(name, value):
    return Equations(f"y = 2*{name}")(**{name: value}).y / 2


def as_given(name, *given, **options):
    echo = problem(Givens(**{name: Given(*given, "", **options)}))(lambda _: Solution())
    return echo().given[name]


@pytest.mark.parametrize(
    ("name", "kelvin"),
    [*((name, 10) for name in DIFFERENCES.split()), *((n, 283.15) for n in TEMPERATURES.split())],
)
def test_plain_names_decide_without_a_warning(name, kelvin):
    assert in_equation(name, Q("10 °C")).to("K").magnitude == pytest.approx(kelvin)
    assert as_given(name, 10, "°C").magnitude == pytest.approx(kelvin)


@pytest.mark.parametrize(
    ("name", "kelvin"),
    [("theta", 283.15), ("T_drop_out", 283.15), ("T_approach", 283.15), ("T_oil_change", 10)],
)
def test_unclear_names_warn_with_both_readings(name, kelvin):
    both = "(283.15 K.* 10 K|10 K.*283.15 K).*To say which"
    with pytest.warns(ThermoWarning, match=both):
        assert in_equation(name, Q("10 °C")).magnitude == pytest.approx(kelvin)
    with pytest.warns(ThermoWarning, match=both):
        assert as_given(name, 10, "°C").magnitude == pytest.approx(kelvin)
    assert in_equation(name, Q("10 K")).magnitude == 10
    assert as_given(name, 10, "°C", difference=True).magnitude == 10


@pytest.mark.parametrize("ends", [("40 °C", "50 °C"), ("313.15 K", "323.15 K"), ("104 F", "122 F")])
@pytest.mark.parametrize("name", ["dT", "x", "T_gap"])
def test_an_equations_difference_is_a_difference_under_any_name(name, ends):
    found = Equations(f"{name} = T_2 - T_1")(T_1=ends[0], T_2=ends[1])
    with pytest.raises(ThermoError, match="delta_degC"):
        found[name].to("°C")
    assert repr(Solution(found)) == f"{name} = 10.0\u00a0K"


@pytest.mark.parametrize(
    ("formula", "kelvin"),
    [("(T_1 + T_2)/2", 350), ("2*T_2 - T_1", 500), ("T_1 + 0.8*(T_2 - T_1)", 380),
     ("3*(T_2 - T_1)", 300), ("T_1*8**0.25", 300 * 8**0.25)],
)  # fmt: skip
def test_an_equations_temperature_is_a_temperature(formula, kelvin):
    found = Equations(f"T_3 = {formula}")(T_1="300 K", T_2="400 K")
    assert found.T_3.to("°C").magnitude == pytest.approx(kelvin - 273.15)


def test_a_name_that_says_nothing_warns_in_a_given_only_at_the_size_of_a_difference():
    with pytest.warns(ThermoWarning, match="may be a difference of 10 K"):
        assert in_equation("warming", "10 °C").magnitude == pytest.approx(283.15)
    assert as_given("bath", 110, "°C").magnitude == pytest.approx(383.15)


def test_gauge_pressures_in_equations():
    rise = Equations("x = p_2 - p_1")(p_1="2 barg", p_2="5 barg").x
    assert rise.to("bar").magnitude == pytest.approx(3)
    with pytest.raises(ThermoError, match="a difference"):
        rise.to("barg")
    assert in_equation("dP", "2 barg").to("bar").magnitude == pytest.approx(2)
    with pytest.warns(ThermoWarning, match="difference of 5 bar"):
        Equations("p = p_gauge + p_atm")(p_gauge="5 barg", p_atm="1 atm")


def power(formula, name, speed):
    return Equations(f"P = {formula}*{name}")(M="100 N m", **{name: speed}).P.to("kW").magnitude


@pytest.mark.parametrize("speed", ["3000 rpm", Q(100 * math.pi, "rad/s")])
def test_plain_names_of_speeds(speed):
    found = [power("M", name, speed) for name in ("omega", "Omega", "omega1", "angular_speed")]
    found += [power("2*pi*M", name, speed) for name in ("n", "N", "N_1", "rpm", "engine_speed")]
    assert found == pytest.approx([10 * math.pi] * 9)


@pytest.mark.parametrize(("name", "kW"), [("w", 10 * math.pi), ("spin", 5)])
def test_unclear_names_of_speeds(name, kW):
    with pytest.warns(ThermoWarning, match="n for turns.*omega for radians"):
        assert power("M", name, "3000 rpm") == pytest.approx(kW)


def test_only_a_plain_name_makes_a_negative_number_impossible():
    assert Solution(y_offset=-0.2).possible
    assert "If it is a share of a flow" in Solution(y_offset=-0.2).warnings[0]
    assert Solution(dm=Q("-1 kg/s"), y_tip=Q("-1 m")).findings == []
    assert not Solution(y_bleed_2=-0.2).possible
    assert not Solution(y_CO2=-0.2).possible


@pytest.mark.parametrize(
    "twin", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_values_and_solutions_copy_and_pickle(twin):
    values = Values({"n": Q("3000 rpm"), "q": Q("1 kcal/Nm3"), "root": Q("4 kJ") ** (1 / 3)})
    assert dict(twin(values)) == dict(values)
    solution = Solution(values.replace(root=2.0), dT=Q(5, "K"), cases={"other": Solution(eta=1.2)})
    assert (repr(twin(solution)), twin(solution).warnings) == (repr(solution), solution.warnings)


def test_a_solved_problem_pickles_with_its_states_and_checks():
    solution = plant()
    twin = pickle.loads(pickle.dumps(solution))
    assert (dict(twin), twin.findings) == (dict(solution), solution.findings)
    with pytest.raises(ThermoError, match="a difference"):
        (twin["T_3"] - twin["T_4"]).to("°F")


def test_ipython_shows_the_users_lines_of_a_refusal_and_none_of_ours(capsys):
    shell = InteractiveShell.instance()
    try:
        shell.run_cell("from thermokit import Q\ndef f():\n    return Q('1 bar').to('K')", True)
        shell.run_cell("x = 1\nf()", True)
    finally:
        InteractiveShell.clear_instance()
    shown = capsys.readouterr().out.splitlines()
    assert shown[0].endswith("line 2") and shown[2].endswith("line 3, in f")
    assert shown[0].startswith("Cell In[")
    assert [shown[1], shown[3]] == ["    f()", "    return Q('1 bar').to('K')"]
    assert shown[4].startswith("ThermoError: 1 bar cannot be expressed")


def test_a_division_by_zero_shows_its_line_in_the_solution():
    @problem(Givens(x=Given(0, "", "x")))
    def inverse(given):
        return Solution(y=1 / given.x)

    with pytest.raises(ThermoError) as refusal:
        inverse()
    assert "y=1 / given.x" in refusal.value._render_traceback_()[-2]
