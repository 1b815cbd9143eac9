"""Nonlinear equations as textbooks write them."""

import math
import random
import re
import subprocess
import sys

import numpy as np
import pytest
import sympy as sp

from thermokit import Equations, Q, ThermoError

LMTD = "LMTD = (dT_1 - dT_2)/ln(dT_1/dT_2)"
COLEBROOK = "1/sqrt(f) = -2*log10(e/3.7 + 2.51/(Re*sqrt(f)))"
NOZZLE = "A = (1/M)*((2/(k + 1))*(1 + (k - 1)/2*M**2))**((k + 1)/(2*(k - 1)))"
COUNTERFLOW = "eps = (1 - exp(-NTU*(1 - c)))/(1 - c*exp(-NTU*(1 - c)))"


def solved(equation, find, between=None, **values):
    return Equations(equation, find, between=between and {find: between})(**values)[find]


def number(value, unit):
    return Q(value).to(unit).magnitude


@pytest.mark.parametrize(
    ("equation", "find", "values", "answer"),
    [
        ("T_2/T_1 = r_p**0.2857", "r_p", {"T_2": "600 K", "T_1": "300 K"}, "11.3148"),
        (
            "p_1*V_1**1.3 = p_2*V_2**1.3",
            "V_2",
            {"p_1": "200 kPa", "V_1": "0.36 m3", "p_2": "492.46 kPa"},
            "0.18 m3",
        ),
        (
            "h_1 + c_1**2/2 = h_2 + c_2**2/2",
            "c_2",
            {"h_1": "3000 kJ/kg", "h_2": "2920 kJ/kg", "c_1": "300 m/s"},
            "500 m/s",
        ),
        (
            "T_2/T_1 = (V_1/V_2)**(n - 1)",
            "n",
            {"T_1": "25 °C", "T_2": "1000 °C", "V_1": "0.3 m3", "V_2": "0.1 m3"},
            "2.3214",
        ),
        (LMTD, "dT_2", {"LMTD": "24.6630 K", "dT_1": "30 K"}, "20 K"),
        (LMTD, "dT_2", {"LMTD": "30 K", "dT_1": "30 K"}, "30 K"),
        (COLEBROOK, "f", {"e": 1e-4, "Re": 1e5}, "0.018514"),
        ("y = sqrt(dT**2)", "y", {"dT": "-5 K"}, "5 K"),
        ("y = abs(dT)", "y", {"dT": "-5 K"}, "5 K"),
        ("y = e*exp(1)", "y", {"e": 3}, "8.1548"),
        (
            "y = E*I*N*S*O*gamma*lambda_*beta",
            "y",
            dict.fromkeys(["E", "I", "N", "S", "O", "gamma", "lambda_", "beta"], 2),
            "256",
        ),
        ("y = F*cos(theta)", "y", {"F": "2 kN", "theta": Q(60, "deg")}, "1 kN"),
        ("y = F*cos(theta)", "theta", {"F": "2 kN", "y": "1000 N"}, "1.0472"),
        ("y = x**3", "x", {"y": -8}, "-2"),
        ("y = c²/2", "c", {"y": "2 kJ/kg"}, "63.2456 m/s"),
        ("a*x**2 + b*x = c", "x", {"a": 0, "b": 2, "c": 6}, "3"),
        ("a*x**2 + b*x = c", "x", {"a": 1e-15, "b": 2, "c": 6}, "3"),
        ("x**2 + c = b*x", "x", {"b": 0.2, "c": 0.01}, "0.1"),
        ("x*exp(-x) = y", "x", {"y": math.exp(-1)}, "1"),
        ("x*exp(x) = y", "x", {"y": 0}, "0"),
        ("y = (x**2 - 1)/(x - 1)", "x", {"y": 5}, "4"),
        ("y = ln(T - 300) - ln(301 - T)", "T", {"y": 0}, "300.5"),
        (COUNTERFLOW, "eps", {"NTU": 3, "c": 1}, "0.75"),
        (COUNTERFLOW, "c", {"NTU": 3, "eps": 0.75}, "1"),
        ("y = sin(x)/x", "y", {"x": 0}, "1"),
        (
            "w = R*T*(r**((n - 1)/n) - 1)*n/(n - 1)",
            "w",
            {"R": "1 kJ/(kg K)", "T": "300 K", "r": math.e, "n": 1},
            "300 kJ/kg",
        ),
    ],
)
def test_right_values(equation, find, values, answer):
    expected = Q(answer)
    found = solved(equation, find, **values)
    assert number(found, expected.units) == pytest.approx(expected.magnitude, rel=5e-5)


def test_equal_end_differences_give_the_limit():
    ends = {"dT_1": Q(200, "°F") - Q(170, "°F"), "dT_2": Q(100, "°F") - Q(70, "°F")}
    assert number(solved(LMTD, "LMTD", **ends), "K") == pytest.approx(30 / 1.8, rel=1e-9)
    whole = "LMTD = ((T_1 - T_4) - (T_2 - T_3))/ln((T_1 - T_4)/(T_2 - T_3))"
    readings = {"T_1": "200 °F", "T_4": "170 °F", "T_2": "100 °F", "T_3": "70 °F"}
    assert number(solved(whole, "LMTD", **readings), "K") == pytest.approx(30 / 1.8, rel=1e-7)


@pytest.mark.parametrize(
    ("equation", "find", "values", "fahrenheit"),
    [
        ("Rise: dT = T_2 - T_1", "dT", {"T_2": "50 °C", "T_1": "40 °C"}, 18),
        ("x = -T_1 + T_2", "x", {"T_2": "50 °C", "T_1": "40 °C"}, 18),
        (LMTD, "LMTD", {"dT_1": "30 °F", "dT_2": "30 °F"}, 30),
        (LMTD, "dT_2", {"dT_1": "30 °F", "LMTD": "24.66303 °F"}, 20),
    ],
)
def test_a_difference_stays_a_difference(equation, find, values, fahrenheit):
    found = solved(equation, find, **values)
    assert number(found, "delta_degF") == pytest.approx(fahrenheit)
    with pytest.raises(ThermoError, match="delta_degF"):
        found.to("°F")


def test_the_micro_sign_and_the_greek_letter_are_one_name():
    micro, mu = "\u00b5", "\u03bc"
    for typed in (micro, mu):
        for passed in (micro, mu):
            equations = Equations(f"ν = {typed}/ρ")
            assert equations({passed: 6}, ρ=3)["ν"] == 2
            assert Equations(f"ν = {typed}/ρ", passed)(ν=2, ρ=3)[passed] == 6
    assert r"\nu = \frac{\mu}{\rho}" in equations._repr_latex_()


@pytest.mark.parametrize("n", [1.3, 1.2345678912345, 2])
def test_a_polytropic_constant_has_a_unit_of_its_own(n):
    values = {"p": Q("2 bar"), "V": Q("360 L"), "n": n}
    values["C"] = solved("p*V**n = C", "C", **values)
    for name, unit in (("p", "bar"), ("V", "L"), ("n", "")):
        found = solved("p*V**n = C", name, **{k: v for k, v in values.items() if k != name})
        assert number(found, unit) == pytest.approx(number(values[name], unit))


@pytest.mark.parametrize(
    ("equation", "find", "values", "ranges"),
    [
        (NOZZLE, "M", {"A": 1.6875, "k": 1.4}, {(0, 1): 0.372244, (1, math.inf): 2}),
        (NOZZLE, "M", {"A": 1.0001, "k": 1.4}, {(0, 1): 0.98908, (1, 2): 1.01099}),
        ("x**2 + 6 = 5*x", "x", {}, {(0, 2.5): 2, (2.5, 9): 3}),
        ("(x - 1)*(x - 2)*(x - 3) = y", "x", {"y": 0}, {(1.5, 2.5): 2}),
        ("sin(x) = y", "x", {"y": 0.5}, {(0, 1): math.pi / 6, (6, 7): 13 * math.pi / 6}),
        ("x*tan(x) = Bi", "x", {"Bi": 1}, {(0, math.pi / 2): 0.860334}),
    ],
)
def test_several_roots_are_refused_until_one_is_chosen(equation, find, values, ranges):
    with pytest.raises(ThermoError, match=f"several roots: {find} = .*; {find} = .*between="):
        solved(equation, find, **values)
    for between, root in ranges.items():
        assert solved(equation, find, between, **values) == pytest.approx(root, rel=1e-5)


def test_a_range_has_units_and_may_choose_the_negative_root():
    energy = {"equation": "e = c**2/2", "find": "c", "e": "50 J/kg"}
    assert number(solved(between=("-99 km/h", 0), **energy), "m/s") == pytest.approx(-10)
    with pytest.raises(ThermoError, match="No root lies in the range.*c = 10 m/s"):
        solved(between=("1 m/s", "2 m/s"), **energy)
    with pytest.raises(ThermoError, match="both ends with their units"):
        solved(between=(1, 20), **energy)


def test_a_root_next_to_a_pole_is_found():
    x = solved("K = x**2/(1 - x)", "x", K=1e9)
    assert 1 - x == pytest.approx(1e-9, rel=1e-3)


@pytest.mark.parametrize(
    ("equation", "find", "values", "reason"),
    [
        ("c = (2*dh)**0.5", "c", {"dh": "-5 kJ/kg"}, "leaves its range"),
        ("c**2 = 2*dh", "c", {"dh": "-5 kJ/kg"}, "leaves its range"),
        ("y = asin(x)", "y", {"x": 2}, "leaves its range"),
        ("y = sqrt(x)", "x", {"y": -2}, "put back"),
        ("eps = (T - a)/(T - b)", "T", {"eps": 0.7, "a": 300, "b": 300}, "put back"),
        ("q = m*a/b", "m", {"q": 1, "a": 2, "b": 0}, "put back"),
        ("y = 7 + (a - b)/(c - d)", "y", {"a": 1, "b": 1, "c": 2, "d": 2}, "divides by zero"),
        ("y = 1/(a + b - c)", "y", {"a": 0.1, "b": 0.2, "c": 0.3}, "divides by zero"),
        ("K = x**2/(1 - x)", "x", {"K": 1e20}, "only root .* is negative"),
        ("y = 1.5*x", "y", {"x": 10**5000}, "too large"),
        ("y = exp(x)", "y", {"x": 1e4}, "too large"),
        ("y = x*x", "y", {"x": 1e200}, "too large"),
        ("y = x**x**x", "y", {"x": 9}, "too large"),
        ("y = 1 - exp(-x)", "x", {"y": 1}, "no value here"),
        ("y = x*exp(-x)", "x", {"y": 1}, "no single real root"),
        ("y = ln(p)", "y", {"p": "2 bar"}, "cannot combine"),
        (LMTD, "dT_2", {"LMTD": "2 bar", "dT_1": "30 K"}, "cannot combine"),
        ("y = 2*x", "y", {"x": None}, "x: None is not"),
        ("y = a + b", "y", {"a": np.ones(2), "b": np.ones(3)}, "differ in length"),
        ("y = 9**9**9", "y", {}, "exponent"),
        ("y = (a + b", "y", {}, "brackets"),
        ("y = a.b", "y", {}, "cannot be read"),
        ("y = erf(x)", "y", {}, "functions are exp, ln"),
        ("y = x - x", "x", {}, "cancels"),
    ],
)
def test_refusals(equation, find, values, reason):
    with pytest.raises(ThermoError, match=reason):
        solved(equation, find, **values)


@pytest.mark.parametrize(
    ("equations", "values", "root"),
    [
        ("eta = W/Q \n Q = W + L", {"eta": 0.4, "L": 6}, {"W": 4, "Q": 10}),
        ("H = 40 - 2*V**2 \n H = 10 + k*V**1.8", {"k": 22 / 2**1.8}, {"H": 32, "V": 2}),
        ("x*y = a \n x - y = b", {"a": 6, "b": 1}, {"x": 3, "y": 2}),
        ("x**2 + y**2 = a \n x**2 - y**2 = b", {"a": 25, "b": 7}, {"x": 4, "y": 3}),
        (
            "x*exp(x) + y + y**3 = a \n x + x**3 = y*exp(y) + b",
            {"a": math.e + 10, "b": 2 - 2 * math.e**2},
            {"x": 1, "y": 2},
        ),
        ("x*y = 2 \n y*z = 6 \n x*z = 3", {}, {"x": 1, "y": 2, "z": 3}),
    ],
)
def test_coupled_nonlinear_equations(equations, values, root):
    assert dict(Equations(equations, list(root))(**values)) == pytest.approx(root)


def test_an_exchanger_is_rated_from_three_coupled_equations():
    rating = """
        Q = C_h*(T_1 - T_2)
        Q = C_c*(T_4 - T_3)
        Q = UA*((T_1 - T_4) - (T_2 - T_3))/ln((T_1 - T_4)/(T_2 - T_3))
    """
    for c in (0.5, 1):
        values = {"C_h": "2 kW/K", "C_c": Q(2 / c, "kW/K"), "T_1": "90 °C", "T_3": "20 °C"}
        heat = Equations(rating, "Q T_2 T_4")(values, UA="3000 W/K").Q
        effectiveness = solved(COUNTERFLOW, "eps", NTU=1.5, c=c)
        assert number(heat, "kW") == pytest.approx(140 * effectiveness)


def test_many_coupled_linear_equations_are_solved_numerically():
    chain = "\n".join(f"T_{i - 1} + T_{i + 1} = 2*T_{i}" for i in range(1, 25))
    found = Equations(chain, [f"T_{i}" for i in range(1, 25)])(T_0="300 K", T_25="550 K")
    assert [number(T, "K") for T in found.values()] == pytest.approx(list(range(310, 550, 10)))


def test_arrays_are_solved_element_by_element():
    ends = Q([20, 30, 40], "K")
    mean = solved(LMTD, "LMTD", dT_1="30 K", dT_2=ends)
    assert number(mean, "K") == pytest.approx([10 / math.log(1.5), 30, 10 / math.log(4 / 3)])
    assert number(solved(LMTD, "dT_2", dT_1="30 K", LMTD=mean), "K") == pytest.approx([20, 30, 40])
    assert solved("y = exp(2*x)", "x", y=np.exp([2, 4])) == pytest.approx([1, 2])


@pytest.mark.parametrize(
    ("equation", "find", "latex"),
    [
        (COLEBROOK, "f", r"\text{Solved numerically} & \displaystyle f"),
        (COLEBROOK, "f", r"\log_{10}\left("),
        ("y = 2e-5*x", "y", r"2 \times 10^{-5}\,x"),
        ("y = e*exp(x)", "y", r"e\,\exp\left(x\right)"),
        ("q = (a - b) + (c - d)", "q", r"\left(a - b\right) + \left(c - d\right)"),
        ("a*b**n = c*d**n", "n", r"n = \frac{\ln{\left(\frac{c}{a} \right)}}"),
    ],
)
def test_display(equation, find, latex):
    assert latex in Equations(equation, find)._repr_latex_()


def test_formulas_of_nonlinear_equations():
    e, dT = sp.Symbol("e", positive=True), sp.Symbol("dT", real=True)
    assert Equations("e = c**2/2", "c").formula("c") == sp.sqrt(2 * e)
    assert Equations("y = sqrt(dT**2)").formula("y") == abs(dT)
    with pytest.raises(ThermoError, match="no single formula"):
        Equations(COLEBROOK, "f").formula("f")


def test_any_sympy_function_is_evaluated():
    x = sp.Symbol("x")
    assert Equations({"": ("y", sp.Max(x, 2) + sp.erf(x))})(x=1).y == pytest.approx(2 + math.erf(1))


def test_numpy_and_scipy_are_not_needed():
    script = (
        "import sys; sys.modules.update(numpy=None, scipy=None, matplotlib=None)\n"
        "from thermokit import Equations\n"
        f"print(Equations({LMTD!r}, 'dT_2')(LMTD='24.66303 K', dT_1='30 K').dT_2)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.strip() == "20 K", run.stderr


def random_term(chance, names):
    a, b, c = chance.sample(names, 3)
    k = chance.choice([0.2857, 0.8, 1.3, 2, 3, 4])
    shapes = [
        f"{a}*{b}/{c}", f"{a}*{b}**{k}", f"({a}/{b})**{k}", f"{a}**({b} - 1)", f"{a}*({b} - {c})",
        f"{a}*ln({b}/{c})", f"(1 - exp(-{a}/{b}))", f"sqrt({a} + {b}**2)", f"{a}/({b} + {c})",
        f"log10({a} + {b})", f"({a} - {b})/ln({a}/{b})", f"tanh({a}/{b})/{c}", f"{a}**2/2",
    ]  # fmt: skip
    return chance.choice(shapes)


@pytest.mark.parametrize("seed", range(40))
def test_a_random_equation_gives_each_symbol_back(seed):
    chance = random.Random(seed)
    values = {name: chance.uniform(0.5, 4) for name in "abcde"}
    first, second = (random_term(chance, list(values)) for _ in range(2))
    right = f"{first} {chance.choice('+-*')} {second}"
    functions = {name: getattr(math, name) for name in ("exp", "sqrt", "log10", "tanh")}
    values["y"] = eval(right, functions | {"ln": math.log}, values)
    for name in sorted(set(re.findall(r"\b[a-ey]\b", f"y = {right}"))):
        known = {other: value for other, value in values.items() if other != name}
        try:
            found = solved(f"y = {right}", name, **known)
        except ThermoError as error:
            assert "several roots" in str(error), right
            listed = [float(root) for root in re.findall(rf"{name} = ([^;\s]+\d|\d)", str(error))]
            assert pytest.approx(values[name], rel=1e-4) in listed, right
            found = solved(
                f"y = {right}", name, (values[name] * 0.999, values[name] * 1.001), **known
            )
        assert found == pytest.approx(values[name], rel=1e-6), right


@pytest.mark.parametrize(
    ("equation", "values"),
    [
        ("p_2 = p_1*V_1**n/V_2**n", {"p_1": "2 bar", "V_1": "360 L", "V_2": "0.18 m3", "n": 1.3}),
        (
            "Q = h*A*(T - T_0) + k*A*(T**4 - T_0**4)",
            {"h": "9 W/(m2 K)", "A": "2 ft2", "T": "90 °C", "T_0": "70 °F", "k": "5e-8 W/(m2 K^4)"},
        ),
        (
            "p = R*T/(v - b) - a/v**2",
            {
                "R": "0.189 kJ/(kg K)",
                "T": "400 K",
                "v": "0.02 m3/kg",
                "b": "1 L/kg",
                "a": "188 Pa*m^6/kg^2",
            },
        ),
        (
            "Q = k*L*(T_1 - T_2)/ln(r_2/r_1)",
            {
                "k": "1 W/(m K)",
                "L": "3 ft",
                "T_1": "90 °C",
                "T_2": "300 K",
                "r_1": "1 in",
                "r_2": "5 cm",
            },
        ),
    ],
)
def test_each_symbol_comes_back_with_its_unit(equation, values):
    values = {**values, **Equations(equation)(values)}
    for name, value in values.items():
        found = Equations(equation, name)({k: v for k, v in values.items() if k != name})[name]
        assert number(found, Q(value).units) == pytest.approx(Q(value).magnitude), name


PIPE = """h = f*L/D*V**2/(2*g)
    Re = V*D/nu
    q = V*pi*D**2/4
    1/sqrt(f) = -2*log10(e/(3.7*D) + 2.51/(Re*sqrt(f)))"""


@pytest.mark.parametrize("find", ["V Re f D", "D f Re V", "f D V Re", "Re V D f"])
def test_a_pipe_is_sized_for_its_flow_and_its_loss_of_head(find):
    data = {"L": "100 m", "g": "9.81 m/s2", "nu": "2e-5 m2/s", "e": "0.06 mm", "q": "0.342 m3/s"}
    head = Equations(PIPE, "V Re f h")(data, D="0.3 m").h
    assert number(Equations(PIPE, find)(data, h=head).D, "m") == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("equation", "reason"),
    [
        ("y = max(a, b)", "one argument"),
        ("y = log(a,10)", "one argument"),
        ("y = exp(1,5*a)", "decimals with a point"),
        ("y = e^a", r"write exp\(x\)"),
    ],
)
def test_advice_on_functions(equation, reason):
    with pytest.raises(ThermoError, match=reason):
        Equations(equation)(a=1, b=2)
