# %% [markdown]
# # Gas turbines: the Brayton cycle
#
# A gas turbine compresses air, burns fuel in it and expands the hot gas. It needs no boiler and
# no condenser, so it is light and quick to start. The price is that it compresses a gas, and the
# compressor takes back about half of what the turbine gives. Everything in this chapter follows
# from that.
#
# **You will learn to**
#
# - choose a model of air, and know what the choice costs in accuracy;
# - find the pressure ratio that gives the most work, and say why efficiency wants another;
# - judge when a regenerator, an intercooler or reheat helps, and when it does harm;
# - balance a plant shaft by shaft, and catch a wrong answer with the first and second laws.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
# **Contents**
#
# - [Three models of air](#Three-models-of-air)
# - [Choosing the pressures](#Choosing-the-pressures) ·
#   [What all the problems share](#What-all-the-problems-share)
# - One plant in all three models, improved step by step (1A covers the book's parts A and B):
#   [1A ideal](#Problem-1A.-The-ideal-cycle) ·
#   [1C real machines](#Problem-1C.-Real-machines) ·
#   [1D regeneration](#Problem-1D.-A-regenerator) ·
#   [1E intercooling and reheat](#Problem-1E.-Intercooling-and-reheat)
# - [2. Split flow and two regenerators](#Problem-2.-Split-flow-and-two-regenerators)
# - [3. Reheat and a regenerator](#Problem-3.-Reheat-and-a-regenerator)
# - [4. An intercooled generating set](#Problem-4.-An-intercooled-generating-set)
# - [5. A ship with two shafts](#Problem-5.-A-ship-with-two-shafts)
# - [6. A turbine heated by furnace gas](#Problem-6.-A-turbine-heated-by-furnace-gas)
# - [7. A free power turbine](#Problem-7.-A-free-power-turbine)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.

# %% jupyter={"source_hidden": true}
# Imports, and short symbols for long names
from collections.abc import Callable
from math import inf
from typing import Any

import numpy as np
import sympy as sp

from thermokit import (
    Balance,
    Chart,
    ConstantCpAir,
    Diagram,
    Equations,
    Exchanger,
    ExchangerProfile,
    Given,
    Givens,
    Q,
    Quantity,
    Sankey,
    Schematic,
    Solution,
    State,
    SweepChart,
    ThermoError,
    Values,
    VariableCpAir,
    compress,
    expand,
    explore,
    mix,
    pretty,
    problem,
    report,
    say,
    state,
    sweep,
    warn_if,
)

SHORT = {
    "chi": r"\chi",
    "pressure_ratio": "r",
    "pressure_ratio_hp": r"r_\mathrm{hp}",
    "pressure_ratio_lp": r"r_\mathrm{lp}",
    "p_intermediate": r"p_\mathrm{i}",
    "eta_compressor": r"\eta_\mathrm{c}",
    "eta_turbine": r"\eta_\mathrm{t}",
    "effectiveness_regenerator": r"\varepsilon",
    "effectiveness_regenerator_1": r"\varepsilon_\mathrm{I}",
    "effectiveness_regenerator_2": r"\varepsilon_\mathrm{II}",
    "reheat_fraction": "f",
    "efficiency_gain": "g",
    "w_net_generator_shaft": r"w_\mathrm{generator}",
    "w_net_propeller_shaft": r"w_\mathrm{propeller}",
    "T_regenerator_out": r"T_\mathrm{2a}",
}

# %% [markdown]
# ## Three models of air
#
# The compressor (1→2) raises the air's pressure, the combustor (2→3) heats it, and the turbine
# (3→4) expands it back to the pressure it started from.

# %% jupyter={"source_hidden": true}
# Schematic of the simple plant
simple_plant = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    B: combustor 2.5,2 "Combustor"
    T: turbine 5,0 "Turbine"
    G: generator 7.25,0 "Generator"
    E: text 5.5,2.25 "Exhaust"
    A -1-> C -2-> B -3-> T -4-> E
    C == T == G
""")
simple_plant

# %% [markdown]
# The **air-standard cycle** simplifies this plant. Plain air flows all the way round, at one
# rate; the flame becomes heat added from outside; and the atmosphere, which takes the exhaust and
# supplies fresh air, becomes a cooler (4→1). No pressure is lost on the way.
#
# That leaves one choice: how to find the properties of air.
#
# | Model | Enthalpy | Along an isentrope | In thermokit |
# |:--|:--|:--|:--|
# | Real air | $h(p, T)$, from CoolProp | $s(p, T)$ is constant | `"air"` |
# | Variable $c_p$ | $\int c_p\,dT$ | $\int c_p\,dT/T = R \ln r$ | `VariableCpAir()` |
# | Constant $c_p$ | $c_p\,T$ | $T_2/T_1 = r^{\,k}$ | `ConstantCpAir(cp=…)` |
#
# Here $r$ is the pressure ratio, $\gamma = c_p/c_v$ and $k = (\gamma - 1)/\gamma = R/c_p$. The last
# two models are ideal gases, and the variable $c_p$ comes from NASA's polynomials for 21 % oxygen
# and 79 % nitrogen. `state`, `compress` and `expand` take all three alike. Each counts $h$ and $s$
# from its own zero, so from one model to another compare only *changes* of $h$ and $s$.


# %% jupyter={"source_hidden": true}
# The specific heat in each model
def specific_heats(_: Solution) -> dict[str, tuple[Any, Any]]:
    T, step = Q(np.linspace(273, 1673, 29), "K"), Q(1, "K")

    def real(p: str) -> list[Quantity]:
        return [(state("air", p=p, T=t + step).h - state("air", p=p, T=t).h) / step for t in T]

    return {
        "real, 1 bar": (T, real("1 bar")),
        "real, 20 bar": (T, real("20 bar")),
        "variable cp": (T, [VariableCpAir().cp_at(t) for t in T]),
        "constant cp of problem 1": (T, np.full(len(T), 1.1)),
    }


Chart(
    "The specific heat of air",
    x=("Temperature T", "°C"),
    y=("Specific heat cp", "kJ/(kg K)"),
    curves=specific_heats,
).figure(Solution())

# %% [markdown]
# Pressure matters only where the air is cold, and in a gas turbine the compressed air is hot.
# Temperature matters a great deal, because the molecules start to vibrate and so store more energy.
# The ideal gas is therefore an excellent model (ours lies a little high because it counts the argon
# as nitrogen), and a constant $c_p$ is a rough one.
#
# ## Choosing the pressures
#
# Rough as it is, constant $c_p$ gives formulas, and formulas show *why*. Write $\chi$ for the
# temperature ratio of an isentropic machine. A real compressor, of isentropic efficiency
# $\eta_\mathrm{c}$, warms the air more than that. A real turbine, of efficiency $\eta_\mathrm{t}$,
# cools it less.

# %%
isentrope = Equations("Isentrope: chi = pressure_ratio^k", latex=SHORT)
simple_formulas = Equations(
    """
    Isentrope: chi = pressure_ratio^k
    Compressor: T_2 = T_1 + (chi*T_1 - T_1)/eta_compressor
    Turbine: T_4 = T_3 - eta_turbine*(T_3 - T_3/chi)
    Net work: w_net = cp*(T_3 - T_4) - cp*(T_2 - T_1)
    Heat in: q_in = cp*(T_3 - T_2)
    """,
    latex=SHORT,
)
simple_formulas

# %% [markdown]
# ### The ideal efficiency
#
# Let SymPy divide the work by the heat, with both machines perfect.

# %%
r, k, chi = sp.symbols("pressure_ratio k chi", positive=True)
eta_c, eta_t = sp.symbols("eta_compressor eta_turbine", positive=True)
work = simple_formulas.formula("w_net").subs(r**k, chi)
heat_in = simple_formulas.formula("q_in").subs(r**k, chi)

perfect = sp.cancel((work / heat_in).subs({eta_c: 1, eta_t: 1})).expand()
ideal_efficiency = Equations({"Ideal cycle": ("eta_cycle", perfect.subs(chi, r**k))}, latex=SHORT)
ideal_efficiency

# %% [markdown]
# Every temperature has cancelled. For a given gas, **the ideal efficiency depends on the pressure
# ratio alone**, and rises with it.
#
# ### The ratio of greatest work
#
# Why not compress without limit, then? Because the blades limit $T_3$. With no compression there
# is no work, and with so much that $T_2$ reaches $T_3$ there is no room for heat, and no work
# either. The peak lies between, where $\mathrm{d}w_\mathrm{net}/\mathrm{d}\chi = 0$.

# %%
(peak,) = sp.solve(work.diff(chi), chi)
most_work = Equations(
    {"At the peak": ("chi", sp.sqrt(peak**2, evaluate=False)), "so": "r_work = chi^(1/k)"},
    latex=SHORT,
)
most_work

# %% [markdown]
# More work from each kilogram means less air, and so a smaller machine, for the same power.
#
# ### The ratio above which a regenerator does harm
#
# A **regenerator** lets the exhaust warm the compressed air, which saves fuel. But a higher ratio
# makes the compressed air hotter and the exhaust colder. Past $T_2 = T_4$ the heat flows the wrong
# way. That condition is a quadratic, $\chi^2 = b\,\chi + c$.

# %%
difference = (simple_formulas.formula("T_2") - simple_formulas.formula("T_4")).subs(r**k, chi)
_, linear, constant = sp.Poly(chi * difference, chi).monic().all_coeffs()
regenerator_limit = Equations(
    {
        "Coefficients": ("b", (-linear).expand()),
        "": ("c", -constant),
        "Positive root": "chi = b/2 + sqrt(b^2/4 + c)",
        "so": "r_limit = chi^(1/k)",
    },
    latex=SHORT,
)
regenerator_limit

# %% [markdown]
# With perfect machines $b = 0$, and this is the ratio of greatest work again. Losses make $b$
# positive, which puts the limit above that ratio.
#
# ### The best intermediate pressure
#
# Cold air takes less work to compress, so it pays to compress in two stages and cool in between.
# Where should the first stage stop? Let the stages draw air at $T_\mathrm{first}$ and
# $T_\mathrm{second}$, and add their isentropic work.

# %%
two_stages = Equations(
    """
    First stage: w_first = cp*T_first*((p_intermediate/p_low)^k - 1)
    Second stage: w_second = cp*T_second*((p_high/p_intermediate)^k - 1)
    Both: w_stages = w_first + w_second
    """,
    latex=SHORT,
)
two_stages

# %% [markdown]
# The least work is where the derivative with respect to $p_\mathrm{i}$ vanishes.

# %%
p_i, T_first, T_second = sp.symbols("p_intermediate T_first T_second", positive=True)
roots = sp.solve(two_stages.formula("w_stages").diff(p_i), p_i)
(best,) = (sp.expand_power_base(root) for root in roots if root.is_positive)

# The same root, tidied: its value for equal temperatures, times a correction.
geometric_mean = sp.sqrt(best.subs(T_second, T_first) ** 2, evaluate=False)
correction = sp.Pow(sp.simplify((best / geometric_mean) ** (2 * k)), 1 / (2 * k), evaluate=False)
tidy = sp.Mul(geometric_mean, correction, evaluate=False)
best_pressure = Equations({"Least work": ("p_best", tidy)}, latex=SHORT)
best_pressure

# %% [markdown]
# If the intercooler brings the air right back to its first temperature, this is the geometric
# mean of the end pressures: **both stages have the same pressure ratio**.

# %%
equal_stages = Equations({"Equal inlets": ("p_intermediate", geometric_mean)}, latex=SHORT)
equal_stages

# %% [markdown]
# An efficiency common to both stages scales the work and does not move the best pressure. The same
# formulas give the *most* work from two turbines with reheat between them, with $T_\mathrm{first}$
# and $T_\mathrm{second}$ their inlet temperatures.
#
# ## What all the problems share
#
# Every plant is an air-standard cycle in steady flow. HP and LP stand for high and low pressure.
# These helpers serve the whole chapter. The last takes each term of the energy balance from its own
# streams, so that a wrong flow, work or heat shows as a gap. It cannot catch a wrong state, whose
# enthalpy leaves one component and enters the next. We call a plant *lawful* if it breaks no law of
# thermodynamics.


# %%
def same_pressure(inlet: State, **one: Quantity) -> State:
    """The air after an exchanger, from its new T or h."""
    return state(inlet.fluid, p=inlet.p, **one)


def heat(inlet: State, T: Quantity, where: str = "combustor") -> State:
    """The air heated to T. A flame cannot cool it."""
    if T < inlet.T:
        raise ThermoError(
            f"The air reaches the {where} at {pretty(inlet.T, '°C')}, so it cannot be heated to "
            f"{pretty(T, '°C')}. Raise that temperature, or change the pressure ratio."
        )
    return same_pressure(inlet, T=T)


def must_heat(name: str, inlet: State, outlet: State) -> Any:
    """A check, for an outlet that follows from other data."""
    text = (
        f"The {name} would have to cool the air, from {pretty(inlet.T, '°C')} to "
        f"{pretty(outlet.T, '°C')}, and burning fuel cannot do that."
    )
    return warn_if(outlet.T < inlet.T, text, impossible=True)


def require_work(w_net: Quantity) -> None:
    """No air flow gives a power if each kilogram gives no work."""
    if w_net.magnitude <= 0:
        raise ThermoError(
            f"After driving the compressor, the turbine has {pretty(w_net)} left, so it can drive "
            "nothing else. Raise its inlet temperature or the machines' efficiencies."
        )


def energy_balance(heat_in: Any, work_out: Any, exhaust: Any, **others_out: Any) -> Balance:
    out = {"net work": work_out, **others_out, "exhaust": exhaust}
    return Balance("Energy", into={"heat added": heat_in}, out=out)


# %% [markdown] tags=["statement"]
# ## Problem 1A. The ideal cycle
#
# A gas turbine follows the air-standard Brayton cycle, with an isentropic compressor and turbine
# and no pressure losses. Solve it three times: with real air, with an ideal gas whose specific heat
# varies with temperature, and with the given constant specific heat and R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the machines, the compressor's work, the net work, the heat
# added and the efficiency.
#
# *Source: UJI, Brayton problem 1, parts A and B.*

# %% jupyter={"source_hidden": true}
# Data
givens_01a = Givens(
    T_inlet=Given(25, "°C", "Compressor inlet temperature", slider=(-20, 50)),
    p_inlet=Given(1, "bar", "Compressor inlet pressure", slider=(0.6, 2)),
    pressure_ratio=Given(8, "", "Pressure ratio", slider=(2, 30), within=(1, inf), symbol="r"),
    T_turbine_inlet=Given(800, "°C", "Turbine inlet temperature", slider=(650, 1500)),
    cp=Given(1.1, "kJ/(kg K)", "Constant specific heat", slider=(1, 1.2)),
)
givens_01a

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The data fix states 1 and 3, and an isentrope leads from each to the other
# pressure. Every component exchanges either heat or work, and the amount per kilogram is its change
# of enthalpy. Written in enthalpies, the balances hold for any model of air.

# %%
simple_balances = Equations("""
    Compressor: w_compressor = h_2 - h_1
    Turbine: w_turbine = h_3 - h_4
    Combustor: q_in = h_3 - h_2
    Exhaust: q_out = h_4 - h_1
""")
simple_balances

# %% [markdown]
# Three numbers sum up any gas turbine.

# %%
merit = Equations("""
    Net work: w_net = w_turbine - w_compressor
    Efficiency: eta_cycle = w_net/q_in
    What the compressor takes back: back_work_ratio = w_compressor/w_turbine
""")
merit

# %% [markdown] tags=["solution"]
# **Solution.** The cycle is written once. It never asks which model it has: the inlet state carries
# the model, and every later state inherits it.


# %%
def simple_states(inlet: State, given: Values) -> dict[Any, State]:
    """A machine whose efficiency is not given is isentropic."""
    s = {1: inlet}
    s[2] = compress(s[1], s[1].p * given.pressure_ratio, given.get("eta_compressor", 1))
    s[3] = heat(s[2], given.T_turbine_inlet)
    s[4] = expand(s[3], s[1].p, given.get("eta_turbine", 1))
    return s


def simple_cycle(inlet: State, given: Values) -> Solution:
    s = simple_states(inlet, given)
    found = simple_balances(s)
    rated = merit(found)
    balance = energy_balance(found.q_in, rated.w_net, found.q_out)
    return Solution(found, rated, states=s, checks=[balance])


# %% [markdown]
# Each model becomes a *case* of the solution, so `solution["w_net_real"]` is the net work with real
# air.


# %%
def in_three_models(cycle: Callable[[State, Values], Solution], given: Values) -> Solution:
    models = {
        "real": "air",
        "variable_cp": VariableCpAir(),
        "constant_cp": ConstantCpAir(cp=given.cp),
    }
    inlets = {name: state(air, p=given.p_inlet, T=given.T_inlet) for name, air in models.items()}
    return Solution(cases={name: cycle(inlet, given) for name, inlet in inlets.items()})


@problem(givens_01a)
def brayton_01a(given: Values) -> Solution:
    return in_three_models(simple_cycle, given)


# %% tags=["results"] jupyter={"source_hidden": true}
# The three models side by side
def side_by_side(solution: Solution, rows: dict[str, tuple[str, str]]) -> Any:
    """A table of results, as {label: (name, unit)}, with each model's gap from real air."""
    lines = ["| | Real air | Variable $c_p$ | Constant $c_p$ |", "|:--|--:|--:|--:|"]
    for label, (name, unit) in rows.items():
        real, *models = (case[name] for case in solution.cases.values())
        cells = [label, pretty(real, unit)]
        for value in models:
            gap = (value - real).to("K").magnitude if unit == "K" else 100 * float(value / real - 1)
            shown = f"{gap:+z.1f}\u00a0{'K' if unit == 'K' else '%'}".replace("-", "−")
            cells.append(f"{pretty(value, unit)} ({shown})")
        lines.append(f"| {' | '.join(cells)} |")
    return say("\n".join([*lines, "", "In brackets: the difference from real air."]))


simple_rows = {
    "Compressor outlet": ("T_2", "K"),
    "Turbine outlet": ("T_4", "K"),
    "Compressor work": ("w_compressor", "kJ/kg"),
    "Net work": ("w_net", "kJ/kg"),
    "Heat added": ("q_in", "kJ/kg"),
    "Efficiency": ("eta_cycle", "%"),
}
side_by_side(brayton_01a(), simple_rows)

# %%
report(brayton_01a)

# %% [markdown]
# The formulas of the opening give whole curves at once, for constant $c_p$. The dot "this cycle"
# comes from the solution's states. It lies on the curve, so the two routes agree.

# %% jupyter={"source_hidden": true}
# Efficiency and work against the pressure ratio, from the formulas
RATIOS = np.geomspace(1.05, 30, 120)


def knowns(solution: Solution) -> dict[str, Any]:
    """What the formulas need to know of a simple cycle."""
    given = solution.given
    air = ConstantCpAir(cp=given.cp)
    ends = {"T_1": given.T_inlet, "T_3": given.T_turbine_inlet, "k": 1 - 1 / air.gamma}
    return {"eta_compressor": 1, "eta_turbine": 1, **given, **ends}


def curve(solution: Solution, ratios: Any = RATIOS) -> Values:
    """Work and efficiency at these pressure ratios, as far as the cycle gives any work."""
    found = simple_formulas(knowns(solution), pressure_ratio=ratios)
    w_net = found.w_net * np.where(found.w_net.magnitude > 0, 1, np.nan)
    return Values({**found, "w_net": w_net, "eta_cycle": (w_net / found.q_in).to("")})


def against_ratio(title: str, name: str, unit: str) -> Chart:
    def points(solution: Solution) -> dict[str, tuple[Any, Any]]:
        here = {"this cycle": (solution.given.pressure_ratio, solution[f"{name}_constant_cp"])}
        ratio = most_work(knowns(solution)).r_work
        if 1 < ratio < RATIOS[-1]:
            here["most work"] = (ratio, curve(solution, ratio)[name])
        return {label: (x, Q(y).to(unit)) for label, (x, y) in here.items()}

    return Chart(
        title,
        x=("Pressure ratio r", ""),
        y=(title, unit),
        curves=lambda solution: {"constant cp": (RATIOS, curve(solution)[name])},
        points=points,
    )


def three_diagrams(cycle: str | None = None) -> list[Diagram]:
    titles = {"real": "Real air", "variable_cp": "Variable cp", "constant_cp": "Constant cp"}
    return [Diagram("T-s", cycle, case=case, title=title) for case, title in titles.items()]


work_chart = against_ratio("Net work", "w_net", "kJ/kg")
efficiency_chart = against_ratio("Efficiency", "eta_cycle", "%")
work_chart.figure(brayton_01a())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01a = explore(
    brayton_01a,
    *three_diagrams(),
    efficiency_chart,
    work_chart,
    sliders="pressure_ratio T_turbine_inlet T_inlet cp",
    headline="eta_cycle_real eta_cycle_variable_cp eta_cycle_constant_cp w_net_real",
)
explorer_01a

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, hotter = brayton_01a(), brayton_01a(T_turbine_inlet="1200 °C")
by_formula = ideal_efficiency(knowns(base)).eta_cycle
gas = base.cases["variable_cp"]
shortcut = VariableCpAir().cp_at(gas["T_3"]) * gas["T_3"]
shortcut -= VariableCpAir().cp_at(gas["T_2"]) * gas["T_2"]
say(
    f"""
    **What it means.** Even a perfect compressor takes back
    {pretty(base["back_work_ratio_real"], "%", 2)} of the turbine's work. The ideal gas with
    variable $c_p$ follows real air to within 1 %. One constant $c_p$ cannot suit both ends of
    the cycle. It is too high for the cool air in the compressor, which therefore warms
    {pretty(base["T_2_real"] - base["T_2_constant_cp"], "K", 2)} too little. That model's efficiency
    is what $1 - r^{{-k}}$ gives: {pretty(by_formula, "%")}.
    """,
    questions={
        "Raise the turbine inlet to 1200 °C. What happens to the ideal efficiency?": f"""
        With constant $c_p$, nothing: it stays at {pretty(hotter["eta_cycle_constant_cp"], "%")}.
        With real air it even falls, from {pretty(base["eta_cycle_real"], "%")} to
        {pretty(hotter["eta_cycle_real"], "%")}, since hotter air has a smaller $k$. The gain is in
        the work, from {pretty(base["w_net_real"], digits=3)} to
        {pretty(hotter["w_net_real"], digits=3)}.
        """,
        "If $c_p$ varies, why not write $h = c_p(T)\\,T$, as the book does?": f"""
        Because $c_p$ is the *slope* of $h(T)$. The product charges the whole way from absolute zero
        at the last and steepest slope. In the combustor it gives {pretty(shortcut, digits=3)},
        where the integral is {pretty(gas["q_in"], digits=3)}: further from real air than the
        constant $c_p$ that it was meant to improve on.
        """,
    },
    holds=[
        all(abs(gas[n] / base[f"{n}_real"] - 1) < 0.01 for n, _ in simple_rows.values()),
        base["T_2_real"] > base["T_2_constant_cp"],
        abs(by_formula - base["eta_cycle_constant_cp"]) < 1e-9,
        abs(by_formula - hotter["eta_cycle_constant_cp"]) < 1e-9,
        hotter["eta_cycle_real"] < base["eta_cycle_real"],
        shortcut > base["q_in_constant_cp"] > base["q_in_real"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1C. Real machines
#
# An air-standard Brayton cycle has no pressure losses, but its compressor and its turbine have
# isentropic efficiencies. Solve it with real air, with an ideal gas of variable specific heat, and
# with the given constant specific heat and R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the machines, the compressor's work, the net work, the heat
# added and the efficiency.
#
# *Source: UJI, Brayton problem 1, part C.*

# %% jupyter={"source_hidden": true}
# Data
givens_01c = Givens(
    **givens_01a,
    eta_compressor=Given(
        0.85, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_turbine=Given(0.85, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
)
givens_01c

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% [markdown] tags=["reasoning"]
# **Reasoning.** An isentropic efficiency compares a machine with the ideal one between the same
# pressures, whose outlet is marked s. A real compressor takes more, and a real turbine gives less:
#
# $$h_2 = h_1 + \frac{h_\mathrm{2s} - h_1}{\eta_\mathrm{c}} \qquad
# h_4 = h_3 - \eta_\mathrm{t}\,(h_3 - h_\mathrm{4s})$$
#
# These are ratios of *enthalpy* differences. Only with constant $c_p$ may temperatures stand in for
# them. `compress` and `expand` do just this, so the solution is that of part A with two more
# givens.


# %% tags=["solution"]
@problem(givens_01c)
def brayton_01c(given: Values) -> Solution:
    return in_three_models(simple_cycle, given)


# %% tags=["results"]
side_by_side(brayton_01c(), simple_rows)

# %%
report(brayton_01c)

# %% [markdown]
# With losses, the efficiency no longer rises for ever. It has a peak of its own.

# %%
efficiency_chart.figure(brayton_01c())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01c = explore(
    brayton_01c,
    *three_diagrams(),
    efficiency_chart,
    work_chart,
    sliders="eta_compressor eta_turbine pressure_ratio T_turbine_inlet T_inlet",
    headline="eta_cycle_real eta_cycle_variable_cp eta_cycle_constant_cp w_net_real",
)
explorer_01c

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
ideal, base = brayton_01a(), brayton_01c()
hotter = brayton_01c(T_turbine_inlet="1200 °C")
for_work = most_work(knowns(base)).r_work
for_efficiency = RATIOS[np.nanargmax(curve(base).eta_cycle.magnitude)]
break_even = ideal["back_work_ratio_real"] ** 0.5
stalled = brayton_01c(eta_compressor=break_even, eta_turbine=break_even)
say(
    f"""
    **What it means.** Each machine loses {pretty(1 - base.given.eta_turbine, "%", 2)}, and the
    plant loses {pretty(1 - base["w_net_real"] / ideal["w_net_real"], "%", 2)} of its work. The net
    work is a small difference between two large numbers, and the losses attack both. With constant
    $c_p$, the work now peaks at a ratio of {for_work:.1f} and the efficiency near
    {for_efficiency:.0f}. A designer chooses between them: a small machine, or a small fuel bill.
    """,
    questions={
        "How poor can both machines be before the plant gives nothing at all?": f"""
        The work vanishes when $\\eta_\\mathrm{{c}}\\,\\eta_\\mathrm{{t}}$ falls to the ideal
        cycle's back work ratio, so at {pretty(break_even, "%", 2)} each. A steam plant with such
        machines would still run well. The gas turbine had to wait for good compressors.
        """,
        "In part A a hotter turbine inlet did not help the efficiency. Does it now?": f"""
        Yes: 1200 °C takes it from {pretty(base["eta_cycle_real"], "%", 3)} to
        {pretty(hotter["eta_cycle_real"], "%", 3)}. The turbine's work grows and the compressor's
        does not, so the losses weigh less.
        """,
    },
    holds=[
        base.given.eta_turbine == base.given.eta_compressor,
        for_work < for_efficiency < RATIOS[-1],
        abs(stalled["w_net_real"]) < Q("0.01 kJ/kg"),
        hotter["eta_cycle_real"] > base["eta_cycle_real"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1D. A regenerator
#
# In an air-standard cycle with real machines and no pressure losses, the exhaust warms the
# compressed air in a regenerator. Its effectiveness is the air's gain of enthalpy over the
# difference between the enthalpies of the two streams that enter. Use real air, an ideal gas of
# variable specific heat, and the given constant specific heat with R = 0.287 kJ/(kg K).
#
# **Find** the compressor's work, the net work, the heat recovered, the heat added, the efficiency
# and the back work ratio.
#
# *Source: UJI, Brayton problem 1, part D.*

# %% jupyter={"source_hidden": true}
# Data
givens_01d = Givens(
    **givens_01c,
    effectiveness_regenerator=Given(
        0.75, "", "Regenerator effectiveness", slider=(0, 0.98), symbol="epsilon"
    ),
)
givens_01d

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator"
    B: combustor 5.5,2.75 "Combustor"
    T: turbine 7.5,0 "Turbine"
    G: generator 9.75,0 "Generator"
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -2a-> B -3-> T
    T.out_top -4-> R.top+1
    R.bottom-1 -5-> E
    C == T == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** At best the air could leave the regenerator as hot as the exhaust enters it. The
# effectiveness $\varepsilon$ is the share of that gain which it really makes, and the exhaust
# loses what the air gains.

# %%
regenerator = Equations(
    """
    Effectiveness: q_regenerator = effectiveness_regenerator*(h_exhaust_in - h_air_in)
    Air: h_air_out = h_air_in + q_regenerator
    Exhaust: h_exhaust_out = h_exhaust_in - q_regenerator
    """,
    latex=SHORT,
)
regenerator

# %% [markdown]
# Neither machine notices. The combustor starts from 2a in place of 2, and the exhaust leaves at 5.

# %%
balances_01d = Equations("""
    Compressor: w_compressor = h_2 - h_1
    Turbine: w_turbine = h_3 - h_4
    Regenerator: q_regenerator = h_2a - h_2
    Combustor: q_in = h_3 - h_2a
    Exhaust: q_out = h_5 - h_1
""")
balances_01d

# %% [markdown] tags=["solution"]
# **Solution.** Most of the later plants have a regenerator too, so it gets two functions: one for
# its outlets, and one that checks it.


# %%
def regenerate(air: State, exhaust: State, given: Values) -> tuple[State, State]:
    """The air and the exhaust as they leave the regenerator."""
    found = regenerator(given, h_air_in=air.h, h_exhaust_in=exhaust.h)
    return same_pressure(air, h=found.h_air_out), same_pressure(exhaust, h=found.h_exhaust_out)


def regenerator_checks(
    air: tuple[State, State], exhaust: tuple[State, State], name: str = "Regenerator"
) -> list[Any]:
    """Each side is (inlet, outlet). Heat that flows back to the exhaust is lawful, but a waste."""
    if exhaust[0].T >= air[0].T:
        return [Exchanger(name, hot=exhaust, cold=air)]
    harm = (
        f"{name} does harm: the exhaust, at {pretty(exhaust[0].T, '°C')}, cools the compressed "
        f"air, at {pretty(air[0].T, '°C')}. Lower the pressure ratio, or do without it."
    )
    return [Exchanger(name, hot=air, cold=exhaust), warn_if(True, harm)]


# %%
def regenerative_cycle(inlet: State, given: Values) -> Solution:
    s = simple_states(inlet, given)
    s["2a"], s[5] = regenerate(s[2], s[4], given)
    found = balances_01d(s)
    rated = merit(found)
    checks = [
        energy_balance(found.q_in, rated.w_net, found.q_out),
        *regenerator_checks((s[2], s["2a"]), (s[4], s[5])),
    ]
    return Solution(found, rated, states=s, checks=checks)


@problem(givens_01d)
def brayton_01d(given: Values) -> Solution:
    return in_three_models(regenerative_cycle, given)


# %% tags=["results"] jupyter={"source_hidden": true}
# The three models side by side
side_by_side(
    brayton_01d(),
    {
        "Air after the regenerator": ("T_2a", "K"),
        "Heat recovered": ("q_regenerator", "kJ/kg"),
        "Heat added": ("q_in", "kJ/kg"),
        "Net work": ("w_net", "kJ/kg"),
        "Efficiency": ("eta_cycle", "%"),
    },
)

# %%
report(brayton_01d)

# %% [markdown]
# The curves with and without the regenerator should cross at the limit derived in the opening.


# %% jupyter={"source_hidden": true}
# Efficiency against the pressure ratio, with and without the regenerator
def curves_01d(solution: Solution, ratios: Any = RATIOS) -> dict[str, tuple[Any, Any]]:
    plain, cp = curve(solution, ratios), solution.given.cp
    saved = regenerator(solution.given, h_air_in=cp * plain.T_2, h_exhaust_in=cp * plain.T_4)
    regenerative = (plain.w_net / (plain.q_in - saved.q_regenerator)).to("")
    return {"with regenerator": (ratios, regenerative), "without": (ratios, plain.eta_cycle)}


def points_01d(solution: Solution) -> dict[str, tuple[Any, Any]]:
    here = {"this cycle": (solution.given.pressure_ratio, Q(solution["eta_cycle_constant_cp"]))}
    limit = regenerator_limit(knowns(solution)).r_limit
    if limit < RATIOS[-1] and np.isfinite(efficiency := curve(solution, limit).eta_cycle):
        here["limit"] = (limit, efficiency)
    return here


regenerator_chart = Chart(
    "Efficiency",
    x=("Pressure ratio r", ""),
    y=("Efficiency with constant cp", "%"),
    curves=curves_01d,
    points=points_01d,
)
regenerator_chart.figure(brayton_01d())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01d = explore(
    brayton_01d,
    Diagram("T-s", case="real"),
    regenerator_chart,
    work_chart,
    ExchangerProfile("Regenerator", case="real"),
    sliders="pressure_ratio effectiveness_regenerator T_turbine_inlet eta_compressor eta_turbine",
    headline="eta_cycle_real eta_cycle_constant_cp q_regenerator_real w_net_real",
)
explorer_01d

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = brayton_01c(), brayton_01d()
limit = regenerator_limit(knowns(base)).r_limit
at_limit = brayton_01d(pressure_ratio=limit)
best_ratio = RATIOS[np.nanargmax(curves_01d(base)["with regenerator"][1].magnitude)]
at_best = brayton_01d(pressure_ratio=best_ratio)
say(
    f"""
    **What it means.** The work is unchanged, but the exhaust now supplies
    {pretty(base["q_regenerator_real"] / before["q_in_real"], "%", 2)} of the heating, and the
    efficiency rises from {pretty(before["eta_cycle_real"], "%", 3)} to
    {pretty(base["eta_cycle_real"], "%", 3)}. Constant $c_p$ overstates the heat recovered by
    {pretty(base["q_regenerator_constant_cp"] / base["q_regenerator_real"] - 1, "%", 2)}: that heat
    depends on $T_4 - T_2$, where a modest error in one temperature is a large error in the
    difference.
    """,
    questions={
        "Above which pressure ratio should the regenerator be taken out?": f"""
        With constant $c_p$ the formula gives {limit:.1f}, and the solution agrees: there, states 2
        and 4 are both at {pretty(at_limit["T_2_constant_cp"], "°C")}. Real air reaches its limit
        sooner. At that ratio its regenerator already runs backwards, and takes
        {pretty(-at_limit["q_regenerator_real"], digits=2)} from the compressed air.
        """,
        "Which ratio suits this regenerator best?": f"""
        About {best_ratio:.0f}, for {pretty(at_best["eta_cycle_real"], "%", 3)} with real air. A
        regenerator wants a low ratio, which leaves the exhaust hot and the compressed air cool.
        """,
    },
    holds=[
        abs(base["w_net_real"] / before["w_net_real"] - 1) < 1e-9,
        base["q_regenerator_constant_cp"] > base["q_regenerator_real"],
        abs(at_limit["T_2_constant_cp"] - at_limit["T_4_constant_cp"]) < Q("0.001 K"),
        at_limit["q_regenerator_real"].magnitude < 0,
        best_ratio < base.given.pressure_ratio,
        at_best["eta_cycle_real"] > base["eta_cycle_real"] > before["eta_cycle_real"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1E. Intercooling and reheat
#
# An air-standard cycle without pressure losses compresses in two stages and expands in two, each
# with the given efficiency. The intercooler returns the air to the inlet temperature, and the
# reheater to the first turbine's. Both work at the geometric mean of the end pressures. A
# regenerator can be bypassed; its effectiveness is the air's gain of enthalpy over the difference
# between the enthalpies of the two streams that enter. Use real air, an ideal gas of variable
# specific heat, and the given constant one with R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the first compressor and turbine and the net work; the heat
# added and the efficiency without the regenerator; and the efficiency with it.
#
# *Source: UJI, Brayton problem 1, part E.*

# %% jupyter={"source_hidden": true}
# Data
givens_01e = Givens(**givens_01d)
givens_01e

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C1: compressor 0,0 "LP|compressor"
    I: cooler 1.75,-2 "Intercooler"
    C2: compressor 3.5,0 "HP|compressor"
    R: exchanger 5.5,3 "Regenerator"
    B: combustor 8.25,3 "Combustor"
    T1: turbine 8.75,0 "HP|turbine"
    H: combustor 10.25,-2 "Reheater"
    T2: turbine 11.75,0 "LP|turbine"
    G: generator 13.5,0
    E: text 5,1.25 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -4a-> B -5-> T1 -6-> H -7-> T2
    T2.out_top -8-> R.top+1
    R.bottom-1 -9-> E
    C1 == C2 == T1 == T2 == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The work of a machine is $\int v\,\mathrm{d}p$, so we want the air dense in the
# compressors and thin in the turbines: cool it between the first pair, and heat it between the
# second. Both pairs have equal inlet temperatures, so the geometric mean is the best pressure that
# we derived. The regenerator changes no work, and one set of states serves with and without it.

# %%
balances_01e = Equations("""
    Compressors: w_compressor = (h_2 - h_1) + (h_4 - h_3)
    Turbines: w_turbine = (h_5 - h_6) + (h_7 - h_8)
    Intercooler: q_intercooler = h_2 - h_3
    Heat in, without regenerator: q_in = (h_5 - h_4) + (h_7 - h_6)
    Heat in, with it: q_regenerative = (h_5 - h_4a) + (h_7 - h_6)
    Efficiency with it: eta_regenerative = (w_turbine - w_compressor)/q_regenerative
""")
balances_01e


# %% tags=["solution"]
def staged_states(inlet: State, given: Values, p_between: Quantity) -> dict[Any, State]:
    s = {1: inlet}
    s[2] = compress(s[1], p_between, given.eta_compressor)
    s[3] = same_pressure(s[2], T=s[1].T)
    s[4] = compress(s[3], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[5] = heat(s[4], given.T_turbine_inlet)
    s[6] = expand(s[5], p_between, given.eta_turbine)
    s[7] = heat(s[6], given.T_turbine_inlet, "reheater")
    s[8] = expand(s[7], s[1].p, given.eta_turbine)
    s["4a"], s[9] = regenerate(s[4], s[8], given)
    return s


def middle_pressure(given: Values) -> Quantity:
    p_high = given.p_inlet * given.pressure_ratio
    return equal_stages(p_low=given.p_inlet, p_high=p_high).p_intermediate


# %%
def staged_cycle(inlet: State, given: Values) -> Solution:
    s = staged_states(inlet, given, middle_pressure(given))
    found = balances_01e(s)
    rated = merit(found)
    exhaust, cooling = s[9].h - s[1].h, found.q_intercooler
    checks = [
        energy_balance(found.q_regenerative, rated.w_net, exhaust, intercooler=cooling),
        *regenerator_checks((s[4], s["4a"]), (s[8], s[9])),
    ]
    return Solution(found, rated, states=s, checks=checks)


@problem(givens_01e)
def brayton_01e(given: Values) -> Solution:
    return in_three_models(staged_cycle, given)


# %% tags=["results"] jupyter={"source_hidden": true}
# The three models side by side
side_by_side(
    brayton_01e(),
    {
        "LP compressor outlet": ("T_2", "K"),
        "HP turbine outlet": ("T_6", "K"),
        "Net work": ("w_net", "kJ/kg"),
        "Heat added, no regenerator": ("q_in", "kJ/kg"),
        "Efficiency, no regenerator": ("eta_cycle", "%"),
        "Efficiency with regenerator": ("eta_regenerative", "%"),
    },
)

# %%
report(brayton_01e)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01e = explore(
    brayton_01e,
    Diagram("T-s", case="real"),
    Diagram("p-v", case="real"),
    SweepChart(
        brayton_01e,
        "pressure_ratio",
        {
            "eta_regenerative_real": "with regenerator",
            "eta_cycle_real": "without",
            "w_net_real": "Net work",
        },
        points=15,
    ),
    sliders="pressure_ratio effectiveness_regenerator T_turbine_inlet eta_compressor eta_turbine",
    headline="eta_regenerative_real eta_cycle_real w_net_real",
)
explorer_01e

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
simple, regenerative, base = brayton_01c(), brayton_01d(), brayton_01e()
real = base.cases["real"]
shifted = [
    merit(balances_01e(staged_states(real.states["1"], base.given, factor * real["p_2"]))).w_net
    for factor in (0.8, 1.2)
]
say(
    f"""
    **What it means.** Staging adds {pretty(real["w_net"] / simple["w_net_real"] - 1, "%", 2)} to
    the work, and yet the efficiency *falls*, from {pretty(simple["eta_cycle_real"], "%", 3)} to
    {pretty(real["eta_cycle"], "%", 3)}. The combustor has to replace the heat that the intercooler
    took out, and the reheat leaves a hotter exhaust. But cool compressed air and a hot exhaust are
    just what a regenerator wants. It now has {pretty(real["T_8"] - real["T_4"], "K", 3)} to work
    with, against {pretty(regenerative["T_4_real"] - regenerative["T_2_real"], "K", 3)} in part D,
    and the efficiency reaches {pretty(real["eta_regenerative"], "%", 3)}.
    """,
    questions={
        "We derived the geometric mean for constant $c_p$. Is it any good for real air?": f"""
        Very good. It gives {pretty(real["w_net"])}. A pressure 20 % lower gives
        {pretty(shifted[0])}, and one 20 % higher {pretty(shifted[1])}. The peak is so flat that a
        designer can move off it for almost nothing.
        """
    },
    holds=[
        real["w_net"] > simple["w_net_real"] and real["eta_cycle"] < simple["eta_cycle_real"],
        real["eta_regenerative"] > regenerative["eta_cycle_real"],
        all(0.98 < w / real["w_net"] < 1 for w in shifted),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. Split flow and two regenerators
#
# A ship's gas turbine divides its compressed air. A given share goes straight to combustor 1 and
# turbine 1. The rest passes through regenerators I and II, combustor 2 and turbine 2. Both turbines
# expand to the inlet pressure. The exhaust of turbine 2 heats regenerator II and then mixes with
# that of turbine 1, and the mixture heats regenerator I. Each effectiveness is the compressed air's
# temperature rise over the difference between the two inlet temperatures. Take an air-standard
# cycle with constant specific heat, R = 0.287 kJ/(kg K) and no pressure losses.
#
# **Find** the states, the net work and heat added per kilogram compressed, and the efficiency.
#
# *Source: UJI, Brayton problem 2.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    T_inlet=Given(50, "°C", "Compressor inlet temperature", slider=(0, 60)),
    p_inlet=Given(150, "kPa", "Compressor inlet pressure", slider=(80, 200)),
    pressure_ratio=Given(9.5, "", "Pressure ratio", slider=(2, 20), within=(1, inf), symbol="r"),
    alpha_1=Given(0.1, "", "Share of the air to turbine 1", slider=(0, 0.9)),
    T_turbine_1_inlet=Given(750, "°C", "Turbine 1 inlet temperature", slider=(650, 1300)),
    T_turbine_2_inlet=Given(1100, "°C", "Turbine 2 inlet temperature", slider=(800, 1500)),
    eta_compressor=Given(
        0.75, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_turbine=Given(0.9, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
    effectiveness_regenerator_1=Given(
        0.5, "", "Regenerator I effectiveness", slider=(0, 0.98), symbol="epsilon_I"
    ),
    effectiveness_regenerator_2=Given(
        0.7, "", "Regenerator II effectiveness", slider=(0, 0.98), symbol="epsilon_II"
    ),
    cp=Given(1.0045, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2)),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    S: dot 0.5,1.75
    B1: combustor 2.25,1.75 "Combustor 1"
    T1: turbine 4.25,0 "Turbine 1"
    M: dot 4.75,3.25
    R1: exchanger 2.25,5 "Regenerator I"
    R2: exchanger 6.5,5 "Regenerator II"
    B2: combustor 9.5,5 "Combustor 2"
    T2: turbine 11.5,0 "Turbine 2"
    P: box 13.75,0 "Propeller"
    E: text 1.75,7 "Exhaust"
    A -1-> C -2-> S --> B1 -3-> T1
    S --> R1 -6-> R2 -7-> B2 -8-> T2
    T1.out_top -4-> M
    T2.out_top -9-> R2.top+1
    R2.bottom-1 -10-> M -11-> R1.bottom+1
    R1.top-1 -5-> E
    C == T1 == T2 == P
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** From here on $c_p$ is constant, so it cancels from every exchanger's balance and
# leaves temperatures. An effectiveness then makes an outlet a weighted mean of the two inlets.
#
# The machines give states 2, 4 and 9 at once. The rest chase each other in a
# circle: 6 needs 11, which needs 10, which needs 6. No order of working breaks the circle, so the
# equations must be solved together. $\alpha_1$ and $\alpha_2$ are the shares of the two branches.

# %%
exchangers_02 = Equations(
    """
    Split: alpha_2 = 1 - alpha_1
    Air from I: T_6 = (1 - effectiveness_regenerator_1)*T_2 + effectiveness_regenerator_1*T_11
    Air from II: T_7 = (1 - effectiveness_regenerator_2)*T_6 + effectiveness_regenerator_2*T_9
    Exhaust from II: T_10 = (1 - effectiveness_regenerator_2)*T_9 + effectiveness_regenerator_2*T_6
    Mixing: T_11 = alpha_1*T_4 + alpha_2*T_10
    Exhaust from I: T_5 = T_11 - alpha_2*(T_6 - T_2)
    """,
    find="alpha_2 T_11 T_6 T_7 T_10 T_5",
    latex=SHORT,
)
exchangers_02

# %% [markdown]
# Each branch counts by its share of the air.

# %%
balances_02 = Equations("""
    Compressor: w_compressor = h_2 - h_1
    Turbines: w_turbine = alpha_1*(h_3 - h_4) + alpha_2*(h_8 - h_9)
    Combustors: q_in = alpha_1*(h_3 - h_2) + alpha_2*(h_8 - h_7)
    Exhaust: q_out = h_5 - h_1
""")
balances_02


# %% tags=["solution"]
def machines_02(given: Values) -> dict[Any, State]:
    s = {1: state(ConstantCpAir(cp=given.cp), p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_1_inlet, "first combustor")
    s[4] = expand(s[3], s[1].p, given.eta_turbine)
    s[8] = heat(s[2], given.T_turbine_2_inlet, "second branch")
    s[9] = expand(s[8], s[1].p, given.eta_turbine)
    return s


# %%
@problem(givens_02)
def brayton_02(given: Values) -> Solution:
    s = machines_02(given)
    loop = exchangers_02(s, given)
    s |= {n: same_pressure(s[2], T=loop[f"T_{n}"]) for n in (6, 7)}
    s |= {n: same_pressure(s[1], T=loop[f"T_{n}"]) for n in (5, 10)}
    s[11] = mix((given.alpha_1, s[4]), (loop.alpha_2, s[10]))
    found = balances_02(s, given, loop)
    rated = merit(found)
    checks = [
        energy_balance(found.q_in, rated.w_net, found.q_out),
        *regenerator_checks((s[2], s[6]), (s[11], s[5]), "Regenerator I"),
        *regenerator_checks((s[6], s[7]), (s[9], s[10]), "Regenerator II"),
        must_heat("second combustor", s[7], s[8]),
    ]
    return Solution(found, rated, states=s, checks=checks)


# %% tags=["results"]
report(brayton_02)

# %% [markdown]
# Efficiency and work each have a best pressure ratio. See where the plant stands, at the dots.

# %%
sweep(brayton_02, "pressure_ratio", "eta_cycle w_net", points=31)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    brayton_02,
    Diagram("T-s", "1 2 6 7 8 9 10 11 5 1", branches="2 3 4 11"),
    ExchangerProfile("Regenerator I", "Regenerator II", title="Regenerators"),
    SweepChart(brayton_02, "pressure_ratio", "eta_cycle w_net", points=19),
    sliders="pressure_ratio alpha_1 T_turbine_1_inlet effectiveness_regenerator_1 "
    "effectiveness_regenerator_2",
    headline="eta_cycle w_net q_in T11",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, without = brayton_02(), brayton_02(effectiveness_regenerator_1=0)
undivided, lower = brayton_02(alpha_1=0), brayton_02(pressure_ratio=5)
say(
    f"""
    **What it means.** Regenerator I is nearly idle. The exhaust reaches it only
    {pretty(base["T_11"] - base["T_2"], "K", 2)} hotter than the air, because regenerator II has
    had the first use of it and the cool stream from turbine 1, at {pretty(base["T_4"], "°C", 3)},
    has diluted the rest. Without it the efficiency would be {pretty(without["eta_cycle"], "%")} in
    place of {pretty(base["eta_cycle"], "%")}. **Look at the temperature difference before you buy
    an exchanger.**
    """,
    questions={
        "Does the split help the efficiency?": f"""
        No. With all the air through turbine 2 it is {pretty(undivided["eta_cycle"], "%", 3)}, and
        the work rises from {pretty(base["w_net"], digits=3)} to
        {pretty(undivided["w_net"], digits=3)}. The air of the first branch costs as much to
        compress, and expands from a lower temperature.
        """,
        "How would you give regenerator I something to do?": f"""
        Lower the pressure ratio. At 5 it has {pretty(lower["T_11"] - lower["T_2"], "K", 3)} to work
        with, and the plant reaches {pretty(lower["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[
        base["T_4"] < base["T_2"] < base["T_11"],
        0 < base["eta_cycle"] - without["eta_cycle"] < 0.002,
        undivided["eta_cycle"] > base["eta_cycle"] and undivided["w_net"] > base["w_net"],
        lower["eta_cycle"] > base["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Reheat and a regenerator
#
# A gas turbine with a regenerator expands in two stages. The reheater works at the geometric mean
# of the end pressures, and brings the air to a given fraction of the first turbine's inlet
# temperature, both counted in degrees Celsius. Take an air-standard cycle without pressure losses,
# with the given constant specific heat and ratio of specific heats.
#
# **Find** the temperatures, the net work, the heat added, the efficiency and the air flow for the
# given power.
#
# *Source: UJI, Brayton problem 3.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    T_inlet=givens_01a["T_inlet"],
    p_inlet=Given(101, "kPa", "Compressor inlet pressure", slider=(60, 200)),
    pressure_ratio=Given(11, "", "Pressure ratio", slider=(5, 30), within=(1, inf), symbol="r"),
    T_turbine_inlet=Given(1200, "°C", "HP turbine inlet temperature", slider=(800, 1500)),
    reheat_fraction=Given(0.8, "", "Reheat over HP inlet, both in °C", slider=(0.7, 1), symbol="f"),
    eta_compressor=givens_02["eta_compressor"],
    eta_turbine=givens_02["eta_turbine"],
    effectiveness_regenerator=givens_01d["effectiveness_regenerator"],
    W_net=Given(15, "MW", "Net power", slider=(1, 50)),
    cp=Given(1.1, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2)),
    gamma=Given(1.4, "", "Ratio of specific heats", slider=(1.3, 1.42)),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator"
    B: combustor 5.5,2.75 "Combustor"
    T1: turbine 7.25,0 "HP turbine"
    H: combustor 9,-2 "Reheater"
    T2: turbine 10.75,0 "LP turbine"
    G: generator 12.75,0
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -3-> B -4-> T1 -5-> H -6-> T2
    T2.out_top -7-> R.top+1
    R.bottom-1 -8-> E
    C == T1 == T2 == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Go through the machines first, because the regenerator needs state 7 before it can
# give state 3. Two of the data need care. A fraction $f$ of a temperature depends on the scale, and
# the book means Celsius, whose zero is $T_\mathrm{ice}$. And the book picks $c_p$ and $\gamma$
# separately, so they imply a gas constant, $c_p\,(\gamma - 1)/\gamma$, that is not quite air's. We
# follow it; of the states, only $v$ and $s$ show this.

# %%
reheat_03 = Equations(
    "Reheat: T_6 = T_ice + reheat_fraction*(T_turbine_inlet - T_ice)", latex=SHORT
)
reheat_03

# %%
balances_03 = Equations(
    """
    Compressor: w_compressor = h_2 - h_1
    Turbines: w_turbine = (h_4 - h_5) + (h_6 - h_7)
    Combustor and reheater: q_in = (h_4 - h_3) + (h_6 - h_5)
    Exhaust: q_out = h_8 - h_1
    """
)
balances_03

# %% [markdown]
# All that is per kilogram. The power sets only the size of the plant.

# %%
flow_03 = Equations("Power: W_net = m_air*w_net", find="m_air")
flow_03


# %% tags=["solution"]
def states_03(given: Values) -> dict[Any, State]:
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[4] = heat(s[2], given.T_turbine_inlet)
    s[5] = expand(s[4], middle_pressure(given), given.eta_turbine)
    s[6] = same_pressure(s[5], T=reheat_03(given, T_ice=Q(0, "°C")).T_6)
    s[7] = expand(s[6], s[1].p, given.eta_turbine)
    s[3], s[8] = regenerate(s[2], s[7], given)
    return s


# %%
@problem(givens_03)
def brayton_03(given: Values) -> Solution:
    s = states_03(given)
    found = balances_03(s)
    rated = merit(found)
    require_work(rated.w_net)
    checks = [
        energy_balance(found.q_in, rated.w_net, found.q_out),
        must_heat("reheater", s[5], s[6]),
        *regenerator_checks((s[2], s[3]), (s[7], s[8])),
    ]
    flow = flow_03(given, rated)
    return Solution(found, rated, flow, p_intermediate=s[5].p, states=s, checks=checks)


# %% tags=["results"]
report(brayton_03)

# %% [markdown]
# ### The check that catches the slip
#
# The book's efficiency is nearly twice ours. Its sum for the net work has five temperatures in
# degrees Celsius and one in kelvin. Let us make the same slip, and see which check objects.

# %%
right = brayton_03()
t = {int(label): s.T.to("°C").magnitude for label, s in right.states.items()}
t[1] = right["T_1"].to("K").magnitude  # the slip
w_slip = right.given.cp * Q((t[4] - t[5]) + (t[6] - t[7]) - (t[2] - t[1]), "K")

slipped = Solution(
    eta_cycle=w_slip / right["q_in"],
    states=right.states,
    checks=[energy_balance(right["q_in"], w_slip, right["q_out"])],
)

# %% jupyter={"source_hidden": true}
# What the checks say
first_law, carnot = slipped.findings
surplus = (w_slip + right["q_out"] - right["q_in"]) / right.given.cp
say(
    f"""
    - **Carnot's limit lets it through.** {carnot.text} So narrow a margin, with so poor a
      compressor, should still make you suspicious.
    - **The first law does not.** {first_law.text}

    The gap even names the culprit: divide it by $c_p$ and you get {pretty(surplus, "K", 5)}. So
    find the net work twice, from the machines and as heat in less heat out. It costs one line.
    """,
    holds=[
        carnot.level == "ok" and first_law.level == "impossible",
        abs(surplus - Q(0, "°C").to("K")) < Q("0.001 K"),
    ],
)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    brayton_03,
    Diagram("T-s"),
    Sankey("Energy", useful="net work", title="Energy"),
    SweepChart(brayton_03, "pressure_ratio", "eta_cycle w_net"),
    sliders="reheat_fraction pressure_ratio effectiveness_regenerator eta_compressor "
    "T_turbine_inlet",
    headline="eta_cycle w_net m_air T8",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, full, better = brayton_03(), brayton_03(reheat_fraction=1), brayton_03(eta_compressor=0.85)
on_kelvin = base.given.reheat_fraction * base["T_4"]
say(
    f"""
    **What it means.** The plant reaches {pretty(base["eta_cycle"], "%", 3)} and needs
    {pretty(base["m_air"], digits=3)} of air. Sized on the slipped work, it would have given only
    {pretty(base.given.W_net * base["w_net"] / w_slip, "MW", 2)}. Its exhaust still leaves at
    {pretty(base["T_8"], "°C", 3)}, and no regenerator could cool it below the compressor's outlet,
    {pretty(base["T_2"], "°C", 3)}.
    """,
    questions={
        "Which gains more efficiency: full reheat, or a compressor of 85 %?": f"""
        Full reheat gives {pretty(full["eta_cycle"], "%", 3)}, and the better compressor
        {pretty(better["eta_cycle"], "%", 3)}. The compressor wins: it saves work, and its cooler
        air lets the regenerator recover more.
        """,
        "What if the reheat fraction had been meant in kelvin?": f"""
        The reheat would end at {pretty(on_kelvin, "°C", 3)} in place of
        {pretty(base["T_6"], "°C", 3)}. A percentage of a temperature means nothing until its scale
        is named.
        """,
    },
    holds=[better["eta_cycle"] > full["eta_cycle"] > base["eta_cycle"], base["T_8"] > base["T_2"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. An intercooled generating set
#
# A gas turbine with a regenerator drives a generator. It compresses in two stages, and between
# them, at the geometric mean of the end pressures, cools the air to a given margin above ambient.
# The generator's efficiency applies to the net work, and the combustor passes only part of the
# fuel's heat to the air. Take an air-standard cycle without pressure losses, with the given
# constant specific heat and ratio of specific heats.
#
# **Find** the states, the air flow, the efficiency of the cycle and the heat that the fuel must
# release.
#
# *Source: UJI, Brayton problem 4.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    T_inlet=Given(17, "°C", "Ambient temperature", slider=(-20, 50)),
    p_inlet=Given(1, "bar", "Ambient pressure", slider=(0.6, 1.1)),
    pressure_ratio=Given(
        7, "", "Overall pressure ratio", slider=(2, 30), within=(1, inf), symbol="r"
    ),
    T_turbine_inlet=Given(1100, "°C", "Turbine inlet temperature", slider=(700, 1500)),
    P_electric=Given(5, "MW", "Electric power", slider=(1, 30)),
    eta_turbine=Given(0.87, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
    eta_compressor=Given(
        0.89, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_generator=Given(0.93, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_combustor=Given(0.97, "", "Combustor efficiency", slider=(0.85, 1)),
    effectiveness_regenerator=Given(
        0.77, "", "Regenerator effectiveness", slider=(0, 0.98), symbol="epsilon"
    ),
    dT_intercooler=Given(20, "K", "Intercooler outlet above ambient", slider=(0, 100)),
    cp=Given(1.05, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2)),
    gamma=givens_03["gamma"],
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C1: compressor 0,0 "LP|compressor"
    I: cooler 1.75,-2 "Intercooler"
    C2: compressor 3.5,0 "HP|compressor"
    R: exchanger 5.75,3 "Regenerator"
    B: combustor 8.5,3 "Combustor"
    T: turbine 10.5,0 "Turbine"
    G: generator 12.75,0 "Generator"
    E: text 5.25,1.25 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -5-> B -6-> T
    T.out_top -7-> R.top+1
    R.bottom-1 -8-> E
    C1 == C2 == T == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The states follow one another, with the regenerator last. One turbine drives both
# compressors, and the generator gets what is left.

# %%
balances_04 = Equations("""
    Compressors: w_compressor = (h_2 - h_1) + (h_4 - h_3)
    Turbine: w_turbine = h_6 - h_7
    Combustor: q_in = h_6 - h_5
""")
balances_04

# %% [markdown]
# Two losses lie outside the cycle, and change none of its states. Work back through them, from the
# electricity to the fuel.

# %%
plant_04 = Equations(
    """
    Generator: P_electric = eta_generator*m_air*w_net
    Heat to the air: Q_in = m_air*q_in
    Combustor: Q_in = eta_combustor*Q_fuel
    Plant: eta_plant = P_electric/Q_fuel
    """,
    find="m_air Q_in Q_fuel eta_plant",
)
plant_04


# %% tags=["solution"]
def states_04(given: Values, p_between: Quantity) -> dict[Any, State]:
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], p_between, given.eta_compressor)
    s[3] = same_pressure(s[2], T=s[1].T + given.dT_intercooler)
    s[4] = compress(s[3], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[6] = heat(s[4], given.T_turbine_inlet)
    s[7] = expand(s[6], s[1].p, given.eta_turbine)
    s[5], s[8] = regenerate(s[4], s[7], given)
    return s


def fuel_balance_04(s: dict[Any, State], given: Values, plant: Values, w_net: Quantity) -> Balance:
    out = {
        "electricity": given.P_electric,
        "generator loss": (1 - given.eta_generator) * plant.m_air * w_net,
        "intercooler": plant.m_air * (s[2].h - s[3].h),
        "exhaust": plant.m_air * (s[8].h - s[1].h),
        "combustor loss": (1 - given.eta_combustor) * plant.Q_fuel,
    }
    return Balance("Energy", into={"fuel": plant.Q_fuel}, out=out)


# %%
@problem(givens_04)
def brayton_04(given: Values) -> Solution:
    s = states_04(given, middle_pressure(given))
    found = balances_04(s)
    rated = merit(found)
    require_work(rated.w_net)
    plant = plant_04(given, found, rated)
    checks = [
        fuel_balance_04(s, given, plant, rated.w_net),
        *regenerator_checks((s[4], s[5]), (s[7], s[8])),
        Exchanger("Intercooler", hot=(s[2].T, s[3].T), cold=(s[1].T, s[1].T)),
    ]
    return Solution(found, rated, plant, p_intermediate=s[2].p, states=s, checks=checks)


# %% tags=["results"]
report(brayton_04)

# %% [markdown]
# Where does the fuel's heat go?

# %%
fuel_chart_04 = Sankey("Energy", useful="electricity", title="Energy")
fuel_chart_04.figure(brayton_04())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    brayton_04,
    Diagram("T-s"),
    fuel_chart_04,
    SweepChart(brayton_04, "pressure_ratio", "eta_cycle w_net"),
    sliders="pressure_ratio dT_intercooler effectiveness_regenerator T_turbine_inlet T_inlet",
    headline="eta_cycle eta_plant m_air Q_fuel",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, summer = brayton_04(), brayton_04(T_inlet="40 °C")
plain = brayton_04(effectiveness_regenerator=0)
ends = {"p_low": base["p_1"], "p_high": base["p_4"], "k": 1 - 1 / base.given.gamma}
p_best = best_pressure(ends, T_first=base["T_1"], T_second=base["T_3"]).p_best
at_best = [balances_04(states_04(base.given, f * p_best)).w_compressor for f in (0.99, 1, 1.01)]
say(
    f"""
    **What it means.** The cycle turns {pretty(base["eta_cycle"], "%", 3)} of its heat into work,
    and {pretty(base["eta_plant"], "%", 3)} of the fuel reaches the grid. The regenerator deserves
    the credit: it does {pretty(1 - base["q_in"] / plain["q_in"], "%", 2)} of the heating, and
    without it the cycle would reach {pretty(plain["eta_cycle"], "%", 3)}.
    """,
    questions={
        "The intercooler does not reach ambient. Is the geometric mean still best?": f"""
        Not quite. The second stage draws warmer air, so it should do less of the compressing: our
        formula moves the pressure from {pretty(base["p_2"], "kPa", 3)} to
        {pretty(p_best, "kPa", 3)}. But the compressors' work only falls from
        {pretty(base["w_compressor"])} to {pretty(at_best[1])}, so the simple rule is good enough.
        """,
        "What does a day at 40 °C cost, at the same power?": f"""
        {pretty(summer["m_air"] / base["m_air"] - 1, "%", 2)} more air and
        {pretty(summer["Q_fuel"] / base["Q_fuel"] - 1, "%", 2)} more fuel, since warm air takes more
        work to compress. A machine already built swallows a nearly fixed *volume*, so in summer it
        gets less air just when it needs more, and its power drops.
        """,
    },
    holds=[
        p_best > base["p_2"] and min(at_best) == at_best[1],
        0.99 < at_best[1] / base["w_compressor"] < 1,
        summer["m_air"] > base["m_air"] and summer["Q_fuel"] > base["Q_fuel"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A ship with two shafts
#
# On one shaft of a ship's plant, turbine 2 drives compressor 2 and a generator. On the other,
# turbine 1 drives compressor 1 and the propeller. The same air passes through all four machines. An
# intercooler, cooled by the sea, and a reheater both work at the geometric mean of the end
# pressures, and the exhaust heats a regenerator. Each effectiveness is the compressed air's change
# of temperature over the difference between the two inlet temperatures. Each drive's efficiency
# applies to the net work of its shaft; the cycle's efficiency leaves both drives out. Take an
# air-standard cycle with constant specific heats and no pressure losses.
#
# **Find** the air flow, the inlet temperature of turbine 1, the other states and the efficiency.
#
# *Source: UJI, Brayton problem 5.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    P_electric=Given(1100, "kW", "Electric power", slider=(900, 2500)),
    P_propeller=Given(2000, "kW", "Propeller power", slider=(500, 2500)),
    T_inlet=Given(28, "°C", "Ambient temperature", slider=(-10, 45)),
    p_inlet=Given(1, "bar", "Ambient pressure", slider=(0.9, 1.1)),
    T_sea=Given(18, "°C", "Sea temperature", slider=(0, 32)),
    pressure_ratio=Given(
        11, "", "Overall pressure ratio", slider=(4, 25), within=(1, inf), symbol="r"
    ),
    T_turbine_2_inlet=Given(800, "°C", "Turbine 2 inlet temperature", slider=(600, 1000)),
    effectiveness_intercooler=Given(0.85, "", "Intercooler effectiveness", slider=(0.3, 0.98)),
    effectiveness_regenerator=Given(
        0.85, "", "Regenerator effectiveness", slider=(0.3, 0.98), symbol="epsilon"
    ),
    eta_compressor=Given(
        0.92, "", "Compressor isentropic efficiency", slider=(0.7, 1), symbol="eta_c"
    ),
    eta_turbine_1=Given(0.8, "", "Turbine 1 isentropic efficiency", slider=(0.7, 1)),
    eta_turbine_2=Given(0.85, "", "Turbine 2 isentropic efficiency", slider=(0.7, 1)),
    eta_generator=Given(0.97, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_propeller=Given(0.98, "", "Propeller drive efficiency", slider=(0.85, 1)),
    gamma=Given(1.37, "", "Ratio of specific heats", slider=(1.3, 1.42)),
    R_air=Given(0.287, "kJ/(kg K)", "Gas constant of air", slider=(0.28, 0.3)),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text 3,-2 "Air"
    C1: compressor 3.5,0 "Compressor 1"
    I: cooler 2,1.75 "Intercooler"
    C2: compressor 0.5,3.5 "Compressor 2"
    R: exchanger 2.5,6.25 "Regenerator"
    B: combustor 5.25,6.25 "Combustor"
    T2: turbine 7,3.5 "Turbine 2"
    G: generator 9.25,3.5 "Generator"
    H: combustor 8.75,1.75 "Reheater"
    T1: turbine 10.5,0 "Turbine 1"
    P: box 12.75,0 "Propeller"
    E: text 2,4.5 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -5-> B -6-> T2 -7-> H -8-> T1
    T1.out_top -9-> R.top+1
    R.bottom-1 -10-> E
    C2 == T2 == G
    C1 == T1 == P
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each shaft must balance by itself, so two shafts give two equations. Start at the
# inlet. The intercooler could at best bring the air to the sea's temperature.

# %%
intercooler_05 = Equations(
    "Intercooler: T_3 = T_2 - effectiveness_intercooler*(T_2 - T_sea)", latex=SHORT
)
intercooler_05

# %% [markdown]
# Every state on the generator's shaft is now known, so its power fixes the air flow.

# %%
generator_shaft_05 = Equations(
    """
    Shaft: w_net_generator_shaft = (h_6 - h_7) - (h_4 - h_3)
    Generator: P_electric = eta_generator*m_air*w_net_generator_shaft
    """,
    find="w_net_generator_shaft m_air",
    latex=SHORT,
)
generator_shaft_05

# %% [markdown]
# The propeller's shaft must make do with that flow and with the pressure ratio that is left, whose
# isentropic temperature ratio is $\chi$. Its only freedom is the reheat temperature.

# %%
propeller_shaft_05 = Equations(
    """
    Propeller: P_propeller = eta_propeller*m_air*w_net_propeller_shaft
    Shaft: w_net_propeller_shaft = w_turbine_1 - (h_2 - h_1)
    Turbine 1: w_turbine_1 = eta_turbine_1*cp*T_8*(1 - 1/chi)
    """,
    find="w_net_propeller_shaft w_turbine_1 T_8",
    latex=SHORT,
)
propeller_shaft_05

# %%
balances_05 = Equations(
    """
    Combustor: q_combustor = h_6 - h_5
    Reheater: q_reheater = h_8 - h_7
    Both: q_in = q_combustor + q_reheater
    Net work: w_net = w_net_generator_shaft + w_net_propeller_shaft
    Efficiency: eta_cycle = w_net/q_in
    """,
    latex=SHORT,
)
balances_05


# %% tags=["solution"]
def first_states_05(air: ConstantCpAir, given: Values) -> dict[Any, State]:
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], middle_pressure(given), given.eta_compressor)
    s[3] = same_pressure(s[2], T=intercooler_05(s, given).T_3)
    s[4] = compress(s[3], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[6] = heat(s[4], given.T_turbine_2_inlet)
    s[7] = expand(s[6], s[2].p, given.eta_turbine_2)
    return s


def checks_05(s: dict[Any, State], given: Values, found: Values) -> list[Any]:
    return [
        energy_balance(found.q_in, found.w_net, s[10].h - s[1].h, intercooler=s[2].h - s[3].h),
        must_heat("combustor", s[5], s[6]),
        must_heat("reheater", s[7], s[8]),
        *regenerator_checks((s[4], s[5]), (s[9], s[10])),
        Exchanger("Intercooler", hot=(s[2].T, s[3].T), cold=(given.T_sea, given.T_sea)),
    ]


# %%
@problem(givens_05)
def brayton_05(given: Values) -> Solution:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = first_states_05(air, given)
    generator = generator_shaft_05(s, given)
    require_work(generator.w_net_generator_shaft)
    last_stage = isentrope(pressure_ratio=s[7].p / s[1].p, k=air.R / air.cp)
    propeller = propeller_shaft_05(s, given, generator, last_stage, cp=air.cp)
    s[8] = same_pressure(s[7], T=propeller.T_8)
    s[9] = expand(s[8], s[1].p, given.eta_turbine_1)
    s[5], s[10] = regenerate(s[4], s[9], given)
    found = balances_05(s, generator, propeller)
    checks = checks_05(s, given, found)
    return Solution(generator, propeller, found, p_intermediate=s[2].p, states=s, checks=checks)


# %% tags=["results"]
report(brayton_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    brayton_05,
    Diagram("T-s"),
    Sankey("Energy", useful="net work", title="Energy"),
    SweepChart(brayton_05, "pressure_ratio", "eta_cycle w_net"),
    sliders="effectiveness_regenerator P_propeller P_electric eta_turbine_1 T_turbine_2_inlet "
    "pressure_ratio",
    headline="eta_cycle q_combustor T8 m_air",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, as_solved = brayton_05(), brayton_05(eta_turbine_1=0.85)
largest = (base["T_6"] - base["T_4"]) / (base["T_9"] - base["T_4"])
lawful = brayton_05(effectiveness_regenerator=largest - 1e-6)
less_load = brayton_05(P_electric="900 kW")
say(
    f"""
    **What it means.** Every balance closes, and the plant still cannot be built. To drive the
    propeller, turbine 1 needs air at {pretty(base["T_8"], "°C", 4)}. Its exhaust is then so hot
    that the regenerator delivers air {pretty(base["T_5"] - base["T_6"], "K", 2)} *above* the inlet
    temperature of turbine 2, and the combustor would have to remove
    {pretty(-base["q_combustor"], digits=2)}. The efficiency counts that as fuel saved. **Check the
    sign of every heat**, not only their sum. The book's numbers follow from 85 % for turbine 1,
    where the combustor adds {pretty(as_solved["q_combustor"], digits=2)} and nothing looks wrong.
    """,
    questions={
        "Which is the largest regenerator effectiveness that works?": f"""
        {pretty(largest, "%", 3)}, where state 5 meets state 6. The combustor is then idle, all the
        fuel burns in the reheater, and the efficiency is {pretty(lawful["eta_cycle"], "%", 3)}.
        """,
        "The ship needs only 900 kW of electricity. Does turbine 1 have an easier time?": f"""
        The opposite. The generator sets the air flow, which drops from
        {pretty(base["m_air"], digits=3)} to {pretty(less_load["m_air"], digits=3)}. Each kilogram
        must give the propeller more, and the reheat climbs to {pretty(less_load["T_8"], "°C", 4)}.
        """,
    },
    holds=[
        not base.possible and base["T_5"] > base["T_6"],
        as_solved.possible and lawful.possible,
        less_load["T_8"] > base["T_8"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. A turbine heated by furnace gas
#
# An air turbine with reheat burns no fuel: hot gas from a furnace heats it through two exchangers
# in parallel. The gas divides so that it leaves both at the same given temperature. It is an ideal
# gas with the gas constant of air, and its volume flow is measured as it arrives. Each
# effectiveness is the air's temperature rise over the difference between the two inlet
# temperatures. The reheater works at the geometric mean of the end pressures. Take constant
# specific heats and no pressure losses.
#
# **Find** the states, the flows of gas and air, the powers and the efficiency.
#
# *Source: UJI, Brayton problem 6.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    T_inlet=Given(20, "°C", "Compressor inlet temperature", slider=(-20, 50)),
    p_inlet=Given(100, "kPa", "Compressor inlet pressure", slider=(60, 110)),
    pressure_ratio=Given(10, "", "Pressure ratio", slider=(2, 25), within=(1, inf), symbol="r"),
    V_gas=Given(700, "m³/s", "Volume flow of furnace gas", slider=(100, 1000)),
    T_gas_in=Given(1000, "°C", "Gas inlet temperature", slider=(800, 1300)),
    T_gas_out=Given(200, "°C", "Gas outlet temperature", slider=(150, 780)),
    p_gas=Given(110, "kPa", "Gas pressure", slider=(95, 150)),
    cp_gas=Given(1.18, "kJ/(kg K)", "Specific heat of the gas", slider=(1.05, 1.35)),
    effectiveness_heater=Given(0.8, "", "Effectiveness of both exchangers", slider=(0.5, 0.98)),
    eta_compressor=givens_05["eta_compressor"],
    eta_turbine_hp=Given(0.8, "", "HP turbine isentropic efficiency", slider=(0.7, 1)),
    eta_turbine_lp=Given(0.85, "", "LP turbine isentropic efficiency", slider=(0.7, 1)),
    gamma=Given(1.38, "", "Ratio of specific heats of air", slider=(1.3, 1.42)),
    R_air=givens_05["R_air"],
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    H: heater 2.75,2.75 "Heater"
    T1: turbine 5.5,0 "HP turbine"
    R: heater 8.25,2.75 "Reheater"
    T2: turbine 11,0 "LP turbine"
    G: generator 13,0
    E: text 11.5,2.25 "Exhaust"
    F: text 5.5,5.75 "Furnace gas"
    S: dot 5.5,4.5
    O1: text 2.25,1 "Gas out"
    O2: text 7.75,1 "Gas out"
    A -1-> C -2-> H -3-> T1 -4-> R -5-> T2 -6-> E
    F ..> S ..> H.top+1
    S ..> R.top+1
    H.bottom-1 ..> O1
    R.bottom-1 ..> O2
    C == T1 == T2 == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The effectiveness gives each turbine's inlet temperature, so the states need no
# flows.

# %%
heater_06 = Equations("Either exchanger: T_out = T_in + effectiveness_heater*(T_gas_in - T_in)")
heater_06

# %% [markdown]
# The flows come from the balances: the same air crosses both exchangers, which share the gas. The
# book also says that 60 % of the gas goes to the heater. That is one datum too many, and like the
# book's own solution we leave it out.

# %%
flows_06 = Equations(
    """
    Ideal gas: p_gas*V_gas = m_gas*R_air*T_gas_in
    A kilogram of gas gives: q_gas = cp_gas*(T_gas_in - T_gas_out)
    Heater: m_gas_heater*q_gas = m_air*(h_3 - h_2)
    Reheater: (m_gas - m_gas_heater)*q_gas = m_air*(h_5 - h_4)
    """,
    find="m_gas q_gas m_air m_gas_heater",
    rates="m V",
)
flows_06

# %%
powers_06 = Equations("""
    Compressor: W_compressor = m_air*(h_2 - h_1)
    HP turbine: W_turbine_hp = m_air*(h_3 - h_4)
    LP turbine: W_turbine_lp = m_air*(h_5 - h_6)
    Net power: W_net = W_turbine_hp + W_turbine_lp - W_compressor
    Heat from the gas: Q_in = m_gas*q_gas
    Efficiency: eta_cycle = W_net/Q_in
""")
powers_06


# %% tags=["solution"]
def states_06(given: Values) -> dict[Any, State]:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[3] = heat(s[2], heater_06(given, T_in=s[2].T).T_out, "heater")
    s[4] = expand(s[3], middle_pressure(given), given.eta_turbine_hp)
    s[5] = heat(s[4], heater_06(given, T_in=s[4].T).T_out, "reheater")
    s[6] = expand(s[5], s[1].p, given.eta_turbine_lp)
    return s


# %%
@problem(givens_06)
def brayton_06(given: Values) -> Solution:
    gas = (given.T_gas_in, given.T_gas_out)
    if given.T_gas_out >= given.T_gas_in:
        raise ThermoError(
            f"Gas that enters at {pretty(gas[0], '°C')} and leaves at {pretty(gas[1], '°C')} gives "
            "up no heat. Keep its outlet temperature below its inlet's."
        )
    s = states_06(given)
    flows = flows_06(s, given)
    found = powers_06(s, flows)
    checks = [
        energy_balance(found.Q_in, found.W_net, flows.m_air * (s[6].h - s[1].h)),
        Exchanger("Heater", hot=gas, cold=(s[2], s[3])),
        Exchanger("Reheater", hot=gas, cold=(s[4], s[5])),
    ]
    return Solution(flows, found, p_intermediate=s[4].p, states=s, checks=checks)


# %% tags=["results"]
report(brayton_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    brayton_06,
    ExchangerProfile("Heater", "Reheater"),
    Diagram("T-s"),
    SweepChart(brayton_06, "T_gas_out", "W_net"),
    SweepChart(brayton_06, "pressure_ratio", "eta_cycle W_net"),
    sliders="T_gas_out pressure_ratio effectiveness_heater T_gas_in V_gas",
    headline="W_net eta_cycle m_air Q_in",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = brayton_06()
lawful, unlawful = (brayton_06(T_gas_out=base["T_4"] + Q(dT, "K")) for dT in (0, -1))
say(
    f"""
    **What it means.** The energy balances close, but the {pretty(base["W_net"], "MW", 3)} do not
    exist. The gas is to leave at {pretty(base.given.T_gas_out, "°C", 3)}, while the air that cools
    it arrives at {pretty(base["T_2"], "°C", 3)} in the heater and {pretty(base["T_4"], "°C", 3)} in
    the reheater. In the shaded stretches, heat would flow from cold to hot. **No stream can be
    cooled below the inlet of the stream that cools it**, and the first law will never tell you so.
    """,
    questions={
        "With both gas streams leaving equally hot, what is the most that the plant can give?": f"""
        {pretty(lawful["W_net"], "MW", 3)}, with the gas leaving at {pretty(base["T_4"], "°C", 3)}
        and an endless reheater. The efficiency is still {pretty(lawful["eta_cycle"], "%", 3)},
        since no state of the air has changed. With waste heat, judge a plant by its power: the
        efficiency ignores the heat that it fails to collect.
        """,
        "Could the heater get 60 % of the gas, as the book states?": f"""
        Not if both streams leave equally hot. The gas then divides as the air's two temperature
        rises do, and the heater takes {pretty(base["m_gas_heater"] / base["m_gas"], "%", 3)}.
        """,
    },
    holds=[
        base.given.T_gas_out < base["T_2"] < base["T_4"],
        lawful.possible and not unlawful.possible,
        abs(lawful["eta_cycle"] - base["eta_cycle"]) < 1e-9,
        abs(base["m_gas_heater"] / base["m_gas"] - 0.6) > 0.01,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A free power turbine
#
# The HP turbine of a gas turbine drives the compressor and nothing else. The LP turbine, on a shaft
# of its own, drives a generator. Take an air-standard cycle with constant specific heat and no
# pressure losses, at first without the regenerator shown. The regenerator is then added, to raise
# the efficiency by a given fraction of itself at the same power and turbine inlet temperature.
#
# **Find** the temperatures, the pressure ratio of each turbine, the air flow, the heat added and
# the efficiency; then the effectiveness that the regenerator needs.
#
# *Source: UJI, Brayton problem 7.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    P_electric=Given(6.5, "MW", "Electric power", slider=(1, 30)),
    T_inlet=Given(32, "°C", "Ambient temperature", slider=(-20, 50)),
    T_turbine_inlet=Given(950, "°C", "HP turbine inlet temperature", slider=(750, 1400)),
    pressure_ratio=Given(
        12, "", "Compressor pressure ratio", slider=(3, 20), within=(1, inf), symbol="r"
    ),
    eta_compressor=givens_05["eta_compressor"],
    eta_turbine_hp=givens_06["eta_turbine_hp"],
    eta_turbine_lp=givens_06["eta_turbine_lp"],
    eta_generator=Given(0.95, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    efficiency_gain=Given(
        0.2, "", "Relative gain in efficiency wanted", slider=(0, 0.4), symbol="g"
    ),
    cp=Given(1.13, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2)),
    R_air=givens_05["R_air"],
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator,|added later"
    B: combustor 5.5,2.75 "Combustor"
    T1: turbine 7.25,0 "HP turbine"
    T2: turbine 10.75,0 "LP turbine"
    G: generator 13,0 "Generator"
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -2a-> B -3-> T1
    T1.out_bottom -4-> T2.in_bottom
    T2.out_top -5-> R.top+1
    R.bottom-1 -6-> E
    C == T1
    T2 == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This time nobody chooses the pressure between the turbines. The HP turbine expands
# just far enough to drive the compressor, so we know its work and run its efficiency backwards to
# find its pressure ratio. The LP turbine gets the rest of the overall ratio $r$. Only ratios
# matter, so we may put the inlet at 1 bar.

# %%
gas_generator_07 = Equations(
    """
    Shaft: T_3 - T_4 = T_2 - T_1
    HP turbine: T_4s = T_3 - (T_3 - T_4)/eta_turbine_hp
    Its isentrope: pressure_ratio_hp = (T_3/T_4s)^(1/k)
    What is left: pressure_ratio_lp = pressure_ratio/pressure_ratio_hp
    """,
    find="T_4 T_4s pressure_ratio_hp pressure_ratio_lp",
    latex=SHORT,
)
gas_generator_07

# %% [markdown]
# All of the LP turbine's work is net work.

# %%
plant_07 = Equations(
    """
    LP turbine: w_net = h_4 - h_5
    Generator: P_electric = eta_generator*m_air*w_net
    Combustor: Q_in = m_air*(h_3 - h_2)
    Efficiency: eta_cycle = w_net/(h_3 - h_2)
    """,
    find="w_net m_air Q_in eta_cycle",
)
plant_07

# %% [markdown]
# A regenerator changes no work, so a relative gain $g$ in efficiency must come from less heat. That
# fixes how hot the air must reach the combustor, and so the effectiveness $\varepsilon$.

# %%
regenerator_07 = Equations(
    """
    Target: eta_regenerative = (1 + efficiency_gain)*eta_cycle
    Heat allowed: q_regenerative = w_net/eta_regenerative
    Combustor: T_regenerator_out = T_3 - q_regenerative/cp
    Effectiveness: effectiveness_regenerator = (T_regenerator_out - T_2)/(T_5 - T_2)
    Its balance: T_6 = T_5 - (T_regenerator_out - T_2)
    """,
    latex=SHORT,
)
regenerator_07


# %% tags=["solution"]
def machines_07(given: Values) -> tuple[dict[Any, State], Values]:
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s = {1: state(air, p="1 bar", T=given.T_inlet)}
    s[2] = compress(s[1], s[1].p * given.pressure_ratio, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_inlet)
    fully_expanded = expand(s[3], s[1].p, given.eta_turbine_hp)
    require_work((s[3].h - fully_expanded.h) - (s[2].h - s[1].h))
    ratios = gas_generator_07(s, given, k=air.R / air.cp)
    s[4] = expand(s[3], s[3].p / ratios.pressure_ratio_hp, given.eta_turbine_hp)
    s[5] = expand(s[4], s[1].p, given.eta_turbine_lp)
    return s, ratios


# %%
@problem(givens_07)
def brayton_07(given: Values) -> Solution:
    s, ratios = machines_07(given)
    plant = plant_07(s, given)
    added = regenerator_07(s, given, plant)
    s["2a"] = same_pressure(s[2], T=added.T_regenerator_out)
    s[6] = same_pressure(s[5], T=added.T_6)
    checks = [
        energy_balance(added.q_regenerative, plant.w_net, s[6].h - s[1].h),
        Exchanger("Regenerator", hot=(s[5], s[6]), cold=(s[2], s["2a"])),
    ]
    return Solution(ratios, plant, added, states=s, checks=checks)


# %% tags=["results"]
report(brayton_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    brayton_07,
    Diagram("T-s"),
    ExchangerProfile("Regenerator"),
    SweepChart(
        brayton_07,
        "pressure_ratio",
        {"eta_regenerative": "with regenerator", "eta_cycle": "without", "w_net": "Net work"},
    ),
    sliders="efficiency_gain pressure_ratio T_turbine_inlet eta_compressor eta_turbine_hp",
    headline="effectiveness_regenerator eta_cycle eta_regenerative pressure_ratio_lp",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, lower = brayton_07(), brayton_07(pressure_ratio=8)
ceiling = (base["T_3"] - base["T_2"]) / (base["T_3"] - base["T_5"]) - 1
perfect_regenerator = brayton_07(efficiency_gain=ceiling)
say(
    f"""
    **What it means.** The compressor takes
    {pretty((base["T_3"] - base["T_4"]) / (base["T_3"] - base["T_5"]), "%", 2)} of the expansion's
    work before the generator sees any. Compressor, combustor and HP turbine together are a *gas
    generator*, whose only product is hot gas at {base["pressure_ratio_lp"]:.1f} times the ambient
    pressure. Since it has its own shaft, it can change speed with the load while the LP turbine
    keeps step with the grid. Put a nozzle in place of the LP turbine and you have a jet engine.
    """,
    questions={
        "Could a bigger regenerator gain 35 %?": f"""
        No. Even an effectiveness of 1 only warms the air to the exhaust's
        {pretty(base["T_5"], "°C", 3)}, for a gain of {pretty(ceiling, "%", 3)}. Ask for more, and
        the equations answer with an effectiveness above 1 and a temperature cross.
        """,
        "Would a pressure ratio of 8 need a larger regenerator or a smaller one?": f"""
        A much smaller one: an effectiveness of {pretty(lower["effectiveness_regenerator"], "%", 2)}
        gives the same relative gain, in place of
        {pretty(base["effectiveness_regenerator"], "%", 2)}. But the gain starts from
        {pretty(lower["eta_cycle"], "%", 3)}, not from {pretty(base["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[
        ceiling < 0.35 and not brayton_07(efficiency_gain=0.35).possible,
        abs(perfect_regenerator["effectiveness_regenerator"] - 1) < 1e-9,
        lower["effectiveness_regenerator"] < base["effectiveness_regenerator"],
        lower["eta_cycle"] < base["eta_cycle"],
    ],
)

# %% [markdown] tags=["interlude"]
# Next: [piston engines](05-engines.ipynb), which take the same air through the same four steps, one
# cylinderful at a time.
