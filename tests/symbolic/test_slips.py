"""Equations that give a number which their writer probably did not mean."""

import pytest

from thermokit import Equations, ThermoWarning

SHAFT = {"N": "3000 rpm", "T": "100 N m"}
WALL = {"UA": "2 kW/K"}


@pytest.mark.parametrize(
    ("equation", "find", "values", "reason"),
    [
        ("P = 2*pi*N*T/60", "P", SHAFT, "factor 60 "),
        ("P = 2*pi*N*T/(60*1000)", "P", SHAFT, "factor (60|1000) "),
        ("P = 2*pi*N*T/60000", "T", {"N": "50 Hz", "P": "5 kW"}, "factor 60000 "),
        ("h_0 = h + c**2/2000", "h_0", {"h": "300 kJ/kg", "c": "200 m/s"}, "factor 2000 beside c"),
        ("c = 44.72*sqrt(dh)", "c", {"dh": "100 kJ/kg"}, "factor 44.72 "),
        ("W = p*10**5*V", "W", {"p": "2 bar", "V": "1 m3"}, "factor 100000 "),
        ("P = T*N", "P", SHAFT, r"2\*pi\*N\*T"),
        ("P = M*n", "M", {"n": "3000 rpm", "P": "5 kW"}, r"2\*pi\*n\*M"),
        ("P = M*n", "n", {"M": "100 N m", "P": "5 kW"}, r"2\*pi\*n\*M"),
        ("u = c*cos(20)", "u", {"c": "10 m/s"}, "20 deg"),
        ("u = c*sin(alpha)", "u", {"c": "10 m/s", "alpha": 20}, "20 deg"),
        ("Q = C*(T_2 - T_1)", "T_2", {"Q": "-9 kJ", "C": "9 J/K", "T_1": "20 °C"}, "absolute zero"),
        ("h = c*t", "h", {"c": "1 kJ/kgK", "t": "30 °C"}, "counts from 0 °C"),
        ("h = c*t_db", "h", {"c": "1 kJ/kgK", "t_db": "86 F"}, "counts from 0 °C"),
        ("Q = UA*TD", "Q", WALL | {"TD": "10 °C"}, "may be a difference"),
    ],
)
def test_a_likely_slip_gives_a_warning(equation, find, values, reason):
    with pytest.warns(ThermoWarning, match=reason):
        Equations(equation, find)(**values)


@pytest.mark.parametrize(
    ("equation", "values", "answer", "unit"),
    [
        ("y = 2*pi*N*T", SHAFT, 31.416, "kW"),
        ("y = 6.2832*N*T", SHAFT, 31.416, "kW"),
        ("y = omega*T", {"omega": "3000 rpm", "T": "100 N m"}, 31.416, "kW"),
        ("y = W*N/2", {"N": "3000 rpm", "W": "100 J"}, 2.5, "kW"),
        ("y = N*C*T", {"N": "60 rpm", "C": "1 J/K", "T": "300 K"}, 300, "W"),
        ("y = 2*pi*N*T/60", {"N": 3000, "T": 100}, 31416, None),
        ("y = k*(Re - 1000)", {"k": "1 W", "Re": 3000}, 2, "kW"),
        ("y = cos(alpha)", {"alpha": "60 deg"}, 0.5, None),
        ("y = cos(alpha)", {"alpha": "20 rad"}, 0.40808, None),
        ("y = c*(t - t_0)", {"c": "1 kJ/kgK", "t": "30 °C", "t_0": "0 °C"}, 30, "kJ/kg"),
        ("y = c*t", {"c": "2 m/s", "t": "30 s"}, 60, "m"),
        ("y = 4*arctan(x)", {"x": 1}, 3.1416, None),
        ("T_x = T_1 - T_2", {"T_1": "20 °C", "T_2": "30 °C"}, -10, "K"),
        ("y = UA*T_LMTD", WALL | {"T_LMTD": "10 °C"}, 20, "kW"),
    ],
)
def test_a_right_formula_gives_none(equation, values, answer, unit):
    (result,) = Equations(equation)(**values).values()
    assert (result.to(unit).magnitude if unit else result) == pytest.approx(answer, rel=1e-4)


@pytest.mark.parametrize("name", ["T_lm", "Tlm", "theta_lm", "T_log_mean"])
def test_a_logarithmic_mean_is_a_difference(name):
    with pytest.warns(ThermoWarning, match="read as a difference"):
        heat = Equations(f"Q = UA*{name}")(WALL, {name: "10 °C"}).Q
    assert heat.to("kW").magnitude == pytest.approx(20)
