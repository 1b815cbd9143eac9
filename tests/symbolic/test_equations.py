import pytest
import sympy as sp

from thermokit import Equations, Mathematics, Q, ThermoError, state

OPEN_HEATER = """
    Mass: m_bleed + m_feed = m
    Energy: m_bleed*h_1 + m_feed*h_2 = m*h_3
"""


def test_coupled_balances_are_solved_and_evaluated_with_states():
    s = {1: state("water", p="5 bar", T="250 °C"), 2: state("water", p="5 bar", T="40 °C")}
    s[3] = state("water", p="5 bar", x=0)
    found = Equations(OPEN_HEATER, find="m_bleed m_feed")(s, m=Q("36 t/h"))
    share = ((s[3].h - s[2].h) / (s[1].h - s[2].h)).magnitude
    assert found.m_bleed.to("kg/s").magnitude == pytest.approx(10 * share)
    assert found.m_feed.to("kg/s").magnitude == pytest.approx(10 * (1 - share))


def test_solving_happens_once_and_not_at_each_call(monkeypatch):
    equations = Equations("Turbine: W = m*(h_3 - h_4)", find="m")
    monkeypatch.setattr(sp, "solve", None)
    monkeypatch.setattr(sp, "lambdify", None)
    assert equations(W=6, h_3=5, h_4=2).m == 2


@pytest.mark.parametrize(
    ("equation", "find", "latex"),
    [
        ("w = h_4 - h_3", None, r"w = h_{\mathrm{4}} - h_{\mathrm{3}}"),
        ("Q = m*(a - b)", "m", r"\dot{m} = \frac{\dot{Q}}{a - b}"),
        ("a*x + b = c*x", "x", r"x = \frac{b}{c - a}"),
        ("eta*(a - x) = b - x", "x", r"x = \frac{b - a\,\eta}{1 - \eta}"),
        ("eta = 1 - 1/r^(gamma - 1)", None, r"\eta = 1 - \frac{1}{{r}^{\gamma - 1}}"),
        ("y = a - (b - c)", None, r"y = a - \left(b - c\right)"),
        ("y = a/(b*c)/2", None, r"y = \frac{a}{2\,b\,c}"),
        ("dT_min = cp_air", None, r"\Delta T_{\mathrm{min}} = c_{\mathrm{p,air}}"),
    ],
)
def test_mathematics_is_written_as_in_a_textbook(equation, find, latex):
    assert latex in Equations(equation, find)._repr_latex_()


def test_the_formula_is_the_one_that_computes():
    equations = Equations("a = b/(c*d)\ne = a - (c - d)")
    formula = equations.formula("e")
    values = {"b": 7, "c": 2, "d": 5}
    by_sympy = float(formula.subs({symbol: values[symbol.name] for symbol in formula.free_symbols}))
    assert equations(**values).e == pytest.approx(by_sympy) == pytest.approx(3.7)


def test_sympy_equations_are_taken_as_they_are():
    r, tau = sp.symbols("r tau", positive=True)
    (best,) = sp.solve(sp.diff(tau * (1 - 1 / r) - (r - 1), r), r)
    assert Equations({"Best": ("r", best)})(tau=4).r == pytest.approx(2)
    assert r"\sqrt{\tau}" in Mathematics({"Best": sp.Eq(r, best)})._repr_latex_()


@pytest.mark.parametrize("speed", ["3000 rpm", "50 Hz", "314.15927 rad/s"])
def test_a_speed_enters_as_turns(speed):
    power = Equations("W = 2*pi*n*M")(n=Q(speed), M=Q("100 N m")).W
    assert power.to("kW").magnitude == pytest.approx(31.415927)


def test_celsius_enters_as_kelvin():
    carnot = Equations("eta = 1 - T_cold/T_hot")
    assert carnot(T_cold=Q("26.85 °C"), T_hot=Q("600 K")).eta == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: Equations("a + b = c"), "Name the unknowns"),
        (lambda: Equations("a + b = c", find="a b"), "1 equation for 2 unknowns"),
        (lambda: Equations("m_1 + b = c", find="m1"), "Did you mean m_1"),
        (lambda: Equations("a + b = c\n2*a + 2*b = 2*c", find="a b"), "no single solution"),
        (lambda: Equations("a = m(b - c)"), "cannot be read"),
        (lambda: Equations("just words"), "not an equation"),
        (lambda: Equations("a = b/c")(b=1), "need a value for c"),
        (lambda: Equations("a = b/c")(b=1.0, c=0.0), "divides by zero"),
        (lambda: Equations("a = log(b)")(b=-1.0), "leaves its range"),
        (lambda: Equations("a = b + c")(b=Q("1 bar"), c=Q("1 K")), "cannot combine"),
    ],
)
def test_refusals(attempt, reason):
    with pytest.raises(ThermoError, match=reason):
        attempt()
