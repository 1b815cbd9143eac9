# %% [markdown]
# # Piston engines
#
# A piston engine compresses a charge of air, burns fuel in it, and lets the hot gas push the piston
# back. This chapter first models that with an ideal cycle, and then goes to the test bench, where
# torque, speed and fuel flow tell how near a real engine comes.
#
# **You will learn to**
#
# - fix the states of the Otto, Diesel and dual cycles, and say when each is the most efficient;
# - pass between an engine's size, speed, mean pressure, power and consumption;
# - explain what a turbocharger and an aftercooler change, and what they leave alone;
# - catch a wrong answer by working back from it.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
# **Contents**
#
# - [Three cycles in one](#Three-cycles-in-one) ·
#   [What all the problems share](#What-all-the-problems-share)
# - Air cycles:
#   [1. The Otto cycle](#Problem-1.-The-Otto-cycle) ·
#   [2. From cycle to crankshaft](#Problem-2.-From-cycle-to-crankshaft) ·
#   [3. Diesel against dual](#Problem-3.-Diesel-against-dual) ·
#   [4. A limit on the pressure](#Problem-4.-A-limit-on-the-pressure)
# - Sizing and testing:
#   [5. Sizing a petrol engine](#Problem-5.-Sizing-a-petrol-engine) ·
#   [6. On the test bench](#Problem-6.-On-the-test-bench) ·
#   [7. A marine diesel](#Problem-7.-A-marine-diesel) ·
#   [8. Turbocharger and aftercooler](#Problem-8.-Turbocharger-and-aftercooler)
# - Both together:
#   [9. Reading the exhaust](#Problem-9.-Reading-the-exhaust) ·
#   [10. Two losses in a row](#Problem-10.-Two-losses-in-a-row) ·
#   [11. What boost changes](#Problem-11.-What-boost-changes)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.

# %% jupyter={"source_hidden": true}
# Imports, and the short symbols that the equations show for long names
from functools import partial

import numpy as np
import sympy as sp

from thermokit import (
    Balance,
    Chart,
    ConstantCpAir,
    CylinderDrawing,
    Diagram,
    Equations,
    Exchanger,
    Fuel,
    FuelCheck,
    Given,
    Givens,
    IndicatorDiagram,
    Mathematics,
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
    burn,
    compress,
    explore,
    pretty,
    problem,
    report,
    say,
    state,
    sweep,
    warn_if,
)

SYMBOLS = {
    "bore": "D",
    "stroke": "L",
    "stroke_bore_ratio": "(L/D)",
    "cylinders": "z",
    "displacement": r"V_\mathrm{d}",
    "displacement_cylinder": r"V_\mathrm{s}",
    "clearance_volume": r"V_\mathrm{c}",
    "compression_ratio": "r",
    "speed": "n",
    "torque": "M",
    "mean_piston_speed": r"c_\mathrm{piston}",
    "time": "t",
    "fuel_air_ratio": "F",
    "fuel_air_stoich": r"F_\mathrm{st}",
    "equivalence_ratio": r"\phi",
    "excess_air_ratio": r"\lambda",
    "o2_dry": r"y_\mathrm{O_2}",
    "m_air_per_cycle": r"m_\mathrm{air,cycle}",
    "m_air_per_stroke": r"m_\mathrm{air,cycle}",
    "m_fuel_per_cycle": r"m_\mathrm{fuel,cycle}",
    "work_per_cycle": r"W_\mathrm{cycle}",
    "work_indicated": r"W_\mathrm{indicated}",
    "mep_cycle": r"\text{mep}",
    "eta_otto": r"\eta_\mathrm{Otto}",
    "eta_diesel": r"\eta_\mathrm{Diesel}",
    "power_per_piston_area": r"\dot{W}_\mathrm{brake}/A",
    "diagram_factor": "k",
    "constant_volume_share": "f_v",
    "heat_loss_fraction": r"f_\mathrm{heat}",
    "mep_loss_fraction": r"f_\mathrm{mep}",
}
equations = partial(Equations, latex=SYMBOLS)

# %% [markdown]
# ## Three cycles in one
#
# An **air-standard cycle** keeps the same air in the cylinder for ever. Heat from outside stands
# in for the burning, and cooling at constant volume for the exchange of exhaust for fresh air.
# Compression and expansion are isentropic, and the specific heats are constant.
#
# The cycles differ only in how the heat enters. A spark burns a ready mixture almost at once, while
# the piston stands at the top: constant volume, the **Otto** cycle. Injected fuel burns as it
# arrives, while the piston retreats: constant pressure, the **Diesel** cycle. The **dual** cycle
# does one and then the other, so it contains both.

# %% jupyter={"source_hidden": true}
# Schematics of the cycles
otto_steps = Schematic("""
    C: box 0,1.25 "Isentropic|compression"
    V: box 3.5,2.5 "Heating at|constant volume"
    E: box 7,1.25 "Isentropic|expansion"
    R: box 3.5,0 "Cooling at|constant volume"
    I: text 3.5,4 "Heat in"
    O: text 3.5,-1.5 "Heat out"
    A: text -2.5,1.25 "Work in"
    B: text 9.5,1.25 "Work out"
    R.left -1-> C.bottom
    C.top -2-> V.left
    V.right -3-> E.top
    E.bottom -4-> R.right
    I ~~> V
    R ~~> O
    A ~~> C
    E ~~> B
""")


def dual_steps(heated: str = "3A", expanded: str = "4") -> Schematic:
    """The book numbers the last two states in two ways."""
    return Schematic(f"""
        C: box 0,1.25 "Isentropic|compression"
        V: box 2.5,2.5 "Heating at|constant volume"
        P: box 6.5,2.5 "Heating at|constant pressure"
        E: box 9,1.25 "Isentropic|expansion"
        R: box 4.5,0 "Cooling at|constant volume"
        I: text 2.5,4 "Heat in"
        J: text 6.5,4 "Heat in"
        O: text 4.5,-1.5 "Heat out"
        R.left -1-> C.bottom
        C.top -2-> V.left
        V.right -3-> P.left
        P.right -{heated}-> E.top
        E.bottom -{expanded}-> R.right
        I ~~> V
        J ~~> P
        R ~~> O
    """)


dual_steps()

# %% [markdown]
# Three ratios give the cycle its shape: the **compression ratio** $r$, the **pressure ratio**
# $\alpha$ of the first heating, and the **cut-off ratio** $\beta$ of the second.

# %%
ratios = equations("""
    Compression ratio: r = v_1/v_2
    Pressure ratio: alpha = p_3/p_2
    Cut-off ratio: beta = v_3A/v_3
""")
ratios

# %% [markdown]
# Now walk round the cycle, with $\gamma = c_p/c_v$. $T v^{\gamma - 1}$ is constant along an
# isentrope, and $pv = RT$ makes the temperature follow $p$ in the first heating and $v$ in the
# second.

# %%
walk = equations("""
    Compression: T_2 = T_1*r**(gamma - 1)
    Constant volume: T_3 = alpha*T_2
    Constant pressure: T_3A = beta*T_3
    Expansion: T_4 = T_3A*(beta/r)**(gamma - 1)
    Heat in: q_in = cv*(T_3 - T_2) + gamma*cv*(T_3A - T_3)
    Heat out: q_out = cv*(T_4 - T_1)
    Share thrown away: waste = q_out/q_in
""")
walk

# %% [markdown]
# SymPy puts each line into the next. Both $T_1$ and $c_v$ cancel, and only the shape is left.

# %%
dual_efficiency = equations({"Dual cycle": ("eta_cycle", 1 - sp.simplify(walk.formula("waste")))})
dual_efficiency

# %% [markdown]
# Shrink either heating to nothing, and the other two cycles appear.

# %%
alpha, beta = sp.symbols("alpha beta", positive=True)
dual_waste = 1 - dual_efficiency.formula("eta_cycle")
limits = equations(
    {
        "Otto, β → 1": ("eta_otto", 1 - sp.limit(dual_waste, beta, 1)),
        "Diesel, α → 1": ("eta_diesel", 1 - sp.factor(sp.limit(dual_waste, alpha, 1))),
    }
)
limits

# %% [markdown]
# Otto's efficiency depends on $r$ and $\gamma$ alone. Diesel's waste is Otto's times a factor above
# 1, because heat that arrives late has less of the stroke left in which to expand.
#
# ### Work and mean pressure
#
# The cylinder is a closed system, so the work of an adiabatic step is a change of $u$, not of $h$.
# The piston also works while the heat enters at constant pressure. The **mean effective pressure**
# (mep) is the steady pressure that would do the same net work in one stroke. It measures how hard
# an engine works its volume, whatever its size.

# %%
cycle_balances = equations("""
    Compression: w_compression = u_2 - u_1
    Expansion: w_expansion = p_3*(v_3A - v_3) + (u_3A - u_4)
    Net work: w_net = w_expansion - w_compression
    Heat out: q_out = u_4 - u_1
    Mean effective pressure: mep_cycle = w_net/(v_1 - v_2)
""")
cycle_balances

# %% [markdown]
# Each step keeps one property and changes another, which is all that `state` needs. Under a
# pressure limit, the heat enters at constant volume for as long as it may, and the rest follows at
# constant pressure.


# %%
def squeeze(start: State, r: float) -> State:
    return state(start.fluid, s=start.s, v=start.v / r)


def heat_at_constant_volume(before: State, q: Quantity) -> State:
    return state(before.fluid, v=before.v, u=before.u + q)


def heat_at_constant_pressure(before: State, q: Quantity) -> State:
    return state(before.fluid, p=before.p, h=before.h + q)


def raise_pressure(compressed: State, p_max: Quantity) -> State:
    """Heating at constant volume, up to a given pressure."""
    if p_max < compressed.p:
        raise ThermoError(
            f"Compression alone reaches {pretty(compressed.p)}, above the peak pressure of "
            f"{pretty(p_max)}. Raise the peak, or lower the compression ratio or intake pressure."
        )
    return state(compressed.fluid, v=compressed.v, p=p_max)


def heat_within_limit(compressed: State, q_in: Quantity, p_max: Quantity) -> tuple[State, State]:
    """The states after each heating. Too little heat to reach the limit makes an Otto cycle."""
    q_first = min(q_in, raise_pressure(compressed, p_max).u - compressed.u)
    heated = heat_at_constant_volume(compressed, q_first)
    return heated, heat_at_constant_pressure(heated, q_in - q_first)


# %% jupyter={"source_hidden": true}
# What a cycle refuses, and what the problems warn of
def require_a_cycle(shape: Values, q_in: Quantity) -> None:
    if shape.r < 1.001:
        raise ThermoError(
            f"These data give a compression ratio of {shape.r:.3g}, and an engine needs more than "
            "1. Give the piston a stroke, or a higher pressure to compress to."
        )
    if q_in.magnitude <= 0:
        raise ThermoError("No heat enters this cycle, so it does no work. Give it some fuel.")
    if shape.beta > shape.r:
        raise ThermoError(
            f"The cut-off ratio, {shape.beta:.3g}, exceeds the compression ratio, {shape.r:.3g}: "
            "the piston would reach the bottom before all the heat is in. Add less heat, or "
            "compress further."
        )


HOTTEST_FLAME = Q("3200 K")
TOO_HOT = "No engine's flame is this hot: real gas dissociates, and its specific heat rises."
TOO_RICH = "The mixture is rich: there is too little oxygen to release all the heat counted here."
KNOCKS = "With a compression ratio above about 14, petrol would ignite before the spark: knock."

# %% [markdown]
# One function finishes every cycle of the chapter. It takes the efficiency from the formula that we
# derived and the work from the states, and checks each against the other. An Otto cycle passes the
# same state as 3 and 3A, and a Diesel cycle the same as 2 and 3.


# %%
def air_cycle(*states: State, q_in: Quantity, labels: str = "1 2 3 3A 4") -> Solution:
    """The whole cycle, from its states 1, 2, 3 and 3A. `labels` renumbers them, and state 4."""
    s = dict(zip((1, 2, 3, "3A"), states, strict=True))
    air, shape = s[1].fluid, ratios(s)
    require_a_cycle(shape, q_in)
    s[4] = state(air, s=s["3A"].s, v=s[1].v)
    found = cycle_balances(s)
    eta = dual_efficiency(shape, gamma=air.gamma).eta_cycle
    checks = [
        Balance("Energy", into={"heat": q_in}, out={"work": found.w_net, "cooling": found.q_out}),
        Balance("Work", into={"by the formula": eta * q_in}, out={"by the states": found.w_net}),
        warn_if(s["3A"].T > HOTTEST_FLAME, TOO_HOT),
    ]
    results = {"compression_ratio": shape.r, "alpha": shape.alpha, "beta": shape.beta}
    results |= {"q_in": q_in, "eta_cycle": eta, "p_peak": s[3].p, "T_peak": s["3A"].T}
    numbered = dict(zip(labels.split(), s.values(), strict=True))
    return Solution(found, results, states=numbered, checks=checks)


# How the book numbers the states 1, 2, 3, 3A and 4 of each kind of cycle.
OTTO, DIESEL, FIVE_STATES = "1 2 3 3 4", "1 2 2 3 4", "1 2 3 4 5"

# %% [markdown]
# Try it on a dual cycle. On the p-v plane, the **indicator diagram**, the net work is the area
# inside the loop. The dashed rectangle has the same area, and its height is the mean pressure.

# %%
fresh_air = state(ConstantCpAir(gamma=1.35), p="1 bar", T="300 K")
squeezed, heat = squeeze(fresh_air, 14), Q("1500 kJ/kg")
example = air_cycle(fresh_air, squeezed, *heat_within_limit(squeezed, heat, Q("65 bar")), q_in=heat)
indicator = IndicatorDiagram(mean_pressures={"mep_cycle": "mean effective pressure"})
indicator.figure(example)

# %% [markdown]
# Most of that picture is squeezed against its axes. On logarithmic axes $p v^\gamma =$ constant is
# a straight line of slope $-\gamma$, steeper than the isotherms, and every corner can be read.

# %%
logarithmic = Diagram("p-v", log=True)
logarithmic.figure(example)

# %% [markdown]
# Which cycle is best? Give all three the same intake and the same heat, and vary the compression
# ratio. The solid curve is the dual cycle that keeps to our example's peak pressure.


# %% jupyter={"source_hidden": true}
# Efficiency and work against the compression ratio, from the derived formula
def at_other_ratios(cycle: Solution, kind: str = "dual") -> Values:
    """Arrays for a cycle's intake and heat, added as "otto", as "diesel" or within its peak."""
    start, ratio = cycle.states["1"], cycle["compression_ratio"]
    gamma, cv = start.fluid.gamma, start.fluid.cv
    r = np.union1d(np.linspace(3, max(30, 1.1 * ratio), 120), ratio)
    warming = r ** (gamma - 1)  # T_2/T_1
    rise = (cycle["q_in"] / (cv * start.T)).to("").magnitude / warming  # Otto's α − 1
    headroom = (cycle["p_peak"] / start.p).to("").magnitude / r**gamma
    a = np.minimum(1 + rise, {"otto": np.inf, "diesel": 1, "dual": headroom}[kind])
    b = 1 + (1 + rise - a) / (gamma * a)
    exists = (a > 1 - 1e-9) & (b < r)
    eta = dual_efficiency(r=r[exists], alpha=a[exists], beta=b[exists], gamma=gamma).eta_cycle
    w_compression = cv * start.T * (warming[exists] - 1)
    return Values({"r": r[exists], "eta": eta, "w_net": eta * cycle["q_in"], "w_in": w_compression})


def ratio_charts(**cases: str) -> tuple[Chart, Chart]:
    """The two charts, for a solution's own cycle or for cases that share intake, heat and peak."""

    def cycles(solution: Solution) -> dict[str, Solution]:
        return {name: solution.cases[case] for case, name in cases.items()} or {"here": solution}

    def efficiencies(solution: Solution) -> dict[str, tuple]:
        cycle = next(iter(cycles(solution).values()))
        kinds = {"within this peak pressure": "dual", "Otto": "otto", "Diesel": "diesel"}
        curves = {name: at_other_ratios(cycle, kind) for name, kind in kinds.items()}
        return {name: (curve.r, 100 * curve.eta) for name, curve in curves.items()}

    def works(solution: Solution) -> dict[str, tuple]:
        curve = at_other_ratios(next(iter(cycles(solution).values())))
        return {
            "net": (curve.r, curve.w_net),
            "expansion": (curve.r, curve.w_net + curve.w_in),
            "compression": (curve.r, curve.w_in),
        }

    def points(result: str, solution: Solution) -> dict[str, tuple]:
        return {n: (c["compression_ratio"], Q(c[result])) for n, c in cycles(solution).items()}

    x = ("Compression ratio r, at the same heat", "")
    eta, work = ("Cycle efficiency", "%"), ("Work within this peak pressure", "kJ/kg")
    return (
        Chart("Efficiency", x=x, y=eta, curves=efficiencies, points=partial(points, "eta_cycle")),
        Chart("Work", x=x, y=work, curves=works, points=partial(points, "w_net")),
    )


efficiency_chart, work_chart = ratio_charts()
efficiency_chart.figure(example)

# %% jupyter={"source_hidden": true}
# What the chart says
family = at_other_ratios(example)
all_late = ratios(
    {1: fresh_air, 2: squeezed, 3: squeezed, "3A": heat_at_constant_pressure(squeezed, heat)}
)
same_ratio = limits(all_late, gamma=fresh_air.fluid.gamma)
say(
    f"""
    **At the same compression ratio Otto wins**: {pretty(same_ratio.eta_otto, "%", 3)}, against our
    dual cycle's {pretty(example["eta_cycle"], "%", 3)} and Diesel's
    {pretty(same_ratio.eta_diesel, "%", 3)}. **At the same peak pressure Diesel wins**: the solid
    curve climbs until it ends on Diesel's, at {pretty(family.eta[-1], "%", 2)}. The ratio of a
    petrol engine is limited by *knock*, when the squeezed mixture ignites by itself. The pressure
    of a diesel is limited by its strength. So each has the cycle that suits its limit.
    """,
    holds=[
        same_ratio.eta_otto > example["eta_cycle"] > same_ratio.eta_diesel,
        family.eta.argmax() == len(family.eta) - 1,
    ],
)

# %% [markdown]
# ## What all the problems share
#
# Every engine here has four strokes, so a cylinder completes **one cycle in two turns**. The speed
# $n$ counts turns: 3000 rpm is 50 turns a second, 25 cycles a second, and an angular speed of
# $2\pi n$. You may type a speed in rpm, rev/s, Hz or rad/s; it reaches the equations as turns.
#
# | Symbol | Meaning |
# |:--|:--|
# | $D$, $L$, $z$ | Bore, stroke and number of cylinders |
# | $V_\mathrm{s}$, $V_\mathrm{c}$ | Swept and clearance volume of one cylinder |
# | $V_\mathrm{d}$ | Displacement of the whole engine, $z V_\mathrm{s}$ |
# | $F$, $F_\mathrm{st}$ | Fuel-air ratio by mass, and the stoichiometric one |
# | $\phi$ | Equivalence ratio, $F/F_\mathrm{st}$: below 1 is lean, above 1 is rich |
# | $m_\mathrm{cycle}$, $\dot m$ | Mass in one cycle, and mass flow |
# | indicated | What the gas gives the pistons |
# | brake | What is left at the crankshaft, after friction |
# | imep, bmep | Indicated and brake mean effective pressure |
# | isfc, bsfc | Indicated and brake specific fuel consumption: fuel over work |
# | supercharger | A compressor that feeds the engine with denser air; its pressure is the *boost* |
# | turbocharger | A supercharger driven by a turbine in the exhaust |
#
# In an air cycle the fuel brings its lower heating value (LHV), but its mass is left out.

# %%
fuel_heat = equations("""
    Mixture: fuel_air_ratio = equivalence_ratio*fuel_air_stoich
    Heat for each kg of air: q_in = fuel_air_ratio*lhv
""")
fuel_heat

# %% [markdown] tags=["statement"]
# ## Problem 1. The Otto cycle
#
# A single-cylinder spark-ignition engine is modelled by an Otto cycle of air with constant specific
# heats. The given mass of air fills the whole cylinder, clearance included, at the start of
# compression. All the fuel releases its heating value, even in a rich mixture; neglect its mass.
#
# **Find** the states, the work of expansion, the mean effective pressure and the efficiency.
#
# *Source: UJI, engines problem 1.*

# %% jupyter={"source_hidden": true}
# Data
givens_01 = Givens(
    displacement=Given(1990, "cm**3", "Swept volume", slider=(1750, 2100), symbol="V_d"),
    m_air_per_cycle=Given(
        2.55, "g", "Air in the cylinder", slider=(2.4, 2.9), symbol="m_air_cycle"
    ),
    p_intake=Given(1.1, "bar", "Intake pressure", slider=(0.95, 1.16)),
    T_intake=Given(60, "°C", "Intake temperature", slider=(40, 100)),
    equivalence_ratio=Given(1.05, "", "Equivalence ratio", slider=(0.5, 1.2), symbol="phi"),
    fuel_air_stoich=Given(
        0.068, "", "Stoichiometric fuel-air ratio", slider=(0.06, 0.075), symbol="F_st"
    ),
    lhv=Given(42500, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    cp=Given(1.0, "kJ/(kg*K)", "Specific heat of air", slider=(0.98, 1.3)),
    R_air=Given(0.287, "kJ/(kg*K)", "Gas constant of air", slider=(0.28, 0.295)),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
otto_steps

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The compression ratio is hidden in the data. The intake fixes $v_1$, and the piston
# takes the swept volume away from a known mass of air, which leaves $v_2$. The mixture then gives
# the heat, all of it at constant volume.

# %%
volume_01 = equations("Swept volume: displacement = m_air_per_cycle*(v_1 - v_2)", find="v_2")
volume_01


# %% tags=["solution"]
@problem(givens_01)
def engines_01(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s1 = state(air, p=given.p_intake, T=given.T_intake)
    v_2 = volume_01(given, v_1=s1.v).v_2
    if v_2.magnitude <= 0:
        raise ThermoError(
            f"At the intake this air takes up {pretty(given.m_air_per_cycle * s1.v, 'cm³')}, no "
            f"more than the piston sweeps, {pretty(given.displacement, 'cm³')}. No clearance is "
            "left: give more air, or a smaller swept volume."
        )
    s2 = state(air, s=s1.s, v=v_2)
    q_in = fuel_heat(given).q_in
    s3 = heat_at_constant_volume(s2, q_in)
    checks = [warn_if(given.equivalence_ratio > 1, TOO_RICH), warn_if(s1.v / s2.v > 14, KNOCKS)]
    return air_cycle(s1, s2, s3, s3, q_in=q_in, labels=OTTO).adding(checks=checks)


# %% tags=["results"]
report(engines_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    engines_01,
    indicator,
    logarithmic,
    Diagram("T-s"),
    efficiency_chart,
    work_chart,
    sliders="m_air_per_cycle equivalence_ratio cp T_intake",
    headline="eta_cycle compression_ratio mep_cycle p3",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, lean = engines_01(), engines_01(equivalence_ratio=0.6)
more_air = engines_01(m_air_per_cycle=1.01 * base.given.m_air_per_cycle)
nasa_1 = state(VariableCpAir(), p=base["p_1"], T=base["T_1"])
nasa_3 = heat_at_constant_volume(squeeze(nasa_1, base["compression_ratio"]), base["q_in"])
nasa_4 = state(nasa_1.fluid, s=nasa_3.s, v=nasa_1.v)
eta_nasa = 1 - (nasa_4.u - nasa_1.u) / base["q_in"]
say(
    f"""
    **What it means.** No petrol engine reaches {pretty(base["eta_cycle"], "%", 2)}, and no cylinder
    sees {pretty(base["T_3"], "K", 4)}. Much of the excess comes from giving hot gas the specific
    heat of cold air. The same steps with a specific heat that rises with temperature (NASA's
    polynomials) peak at {pretty(nasa_3.T, "K", 4)} and give {pretty(eta_nasa, "%", 2)}. Trust the
    air cycle for trends, and never for the peak.
    """,
    questions={
        "Lean the mixture to an equivalence ratio of 0.6. What happens to the efficiency?": f"""
        Nothing: it stays at {pretty(lean["eta_cycle"], "%", 3)}, since the heat does not appear
        in Otto's formula. The loop gets thinner, and the mean pressure falls from
        {pretty(base["mep_cycle"], "bar", 3)} to {pretty(lean["mep_cycle"], "bar", 3)}.
        """,
        "The air was measured 1 % too low. How wrong is the compression ratio?": f"""
        It should be {more_air["compression_ratio"]:.2f} and not {base["compression_ratio"]:.2f},
        which is {pretty(1 - more_air["compression_ratio"] / base["compression_ratio"], "%", 1)}
        less. The clearance is the small difference of two large volumes, and takes all the error.
        """,
    },
    holds=[
        base["T_3"] > nasa_3.T and eta_nasa < base["eta_cycle"] - 0.05,
        abs(lean["eta_cycle"] - base["eta_cycle"]) < 1e-9 and lean["mep_cycle"] < base["mep_cycle"],
        more_air["compression_ratio"] < 0.95 * base["compression_ratio"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. From cycle to crankshaft
#
# One cylinder of a spark-ignition engine burns a known mass of fuel in each cycle. Model it by an
# Otto cycle of air with constant specific heats, whose charge fills the swept and the clearance
# volume at the intake state; neglect the fuel's mass. The real engine's indicated mean pressure is
# a given share of the air cycle's, called the diagram factor.
#
# **Find** the states and the efficiency of the air cycle; the engine's indicated mean pressure,
# specific consumption and efficiency; and its brake mean pressure and efficiency.
#
# *Source: UJI, engines problem 2.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    bore=Given(10, "cm", "Bore", slider=(9, 12), symbol="D"),
    stroke=Given(14, "cm", "Stroke", slider=(10, 18), symbol="L"),
    clearance_volume=Given(157, "cm**3", "Clearance volume", slider=(80, 280), symbol="V_c"),
    m_fuel_per_cycle=Given(
        0.0807, "g", "Fuel in one cycle", slider=(0.03, 0.1), symbol="m_fuel_cycle"
    ),
    lhv=Given(55100, "kJ/kg", "Lower heating value", slider=(40000, 56000)),
    diagram_factor=Given(0.6, "", "Diagram factor", slider=(0.4, 1), symbol="k"),
    eta_mechanical=Given(0.8, "", "Mechanical efficiency", slider=(0.6, 1)),
    p_intake=Given(0.98, "bar", "Intake pressure", slider=(0.8, 1.5)),
    T_intake=Given(22, "°C", "Intake temperature", slider=(-10, 70)),
    cp=Given(1.1, "kJ/(kg*K)", "Specific heat of air", slider=(1, 1.3)),
    R_air=givens_01["R_air"],
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
engine_on_load = Schematic("""
    A: text -2.75,0.5 "Air and fuel"
    E: engine 0,0 "Engine"
    X: text 2.75,0.5 "Exhaust"
    H: text -2.75,-0.5 "Heat and friction"
    B: box 2.75,-0.5 "Brake"
    A -1-> E --> X
    E.right-1 == B.left
    E.left-1 ~~> H
""")
engine_on_load

# %% jupyter={"source_hidden": true}
# Its air cycle
otto_steps

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This time the geometry gives the compression ratio.

# %%
geometry = equations("""
    Swept volume: displacement_cylinder = pi*bore**2*stroke/4
    Compression ratio: compression_ratio = 1 + displacement_cylinder/clearance_volume
""")
geometry

# %% [markdown]
# The fuel's heat is shared among the air that the cylinder holds. The book also lists a volumetric
# efficiency of 0.9, which its solution does not use; problem 4 shows what that one does.

# %%
charge_02 = equations("""
    Charge: m_air_per_cycle = (displacement_cylinder + clearance_volume)/v_1
    Heat: q_in = m_fuel_per_cycle*lhv/m_air_per_cycle
""")
charge_02

# %% [markdown]
# Two steps lead down from the air cycle to the crankshaft. The diagram factor $k$ covers slow
# burning, heat lost to the walls, real gas and pumping. The mechanical efficiency covers friction.

# %%
engine_02 = equations("""
    Real diagram: imep = diagram_factor*mep_cycle
    Work on the piston: work_indicated = imep*displacement_cylinder
    Consumption: isfc = m_fuel_per_cycle/work_indicated
    Indicated efficiency: eta_indicated = 1/(isfc*lhv)
    After friction: bmep = eta_mechanical*imep
    Brake efficiency: eta_brake = eta_mechanical*eta_indicated
""")
engine_02


# %% tags=["solution"]
def where_the_fuel_goes(
    fuel: Quantity, cycle: Solution, engine: Values, swept: Quantity
) -> Balance:
    """Each mean pressure times the volume swept, in one cycle or in one second, is a work."""
    air = swept / (cycle["v_1"] - cycle["v_2"])
    out = {
        "brake work": engine.bmep * swept,
        "friction": (engine.imep - engine.bmep) * swept,
        "short of the air cycle": (cycle["mep_cycle"] - engine.imep) * swept,
        "rejected by the air cycle": air * cycle["q_out"],
    }
    return Balance("Fuel", into={"fuel": fuel}, out=out)


@problem(givens_02)
def engines_02(given: Values) -> Solution:
    size = geometry(given)
    s1 = state(ConstantCpAir(cp=given.cp, R=given.R_air), p=given.p_intake, T=given.T_intake)
    charge = charge_02(given, size, v_1=s1.v)
    s2 = squeeze(s1, size.compression_ratio)
    s3 = heat_at_constant_volume(s2, charge.q_in)
    cycle = air_cycle(s1, s2, s3, s3, q_in=charge.q_in, labels=OTTO)
    engine = engine_02(given, size, cycle)
    fuel = given.m_fuel_per_cycle * given.lhv
    checks = [
        where_the_fuel_goes(fuel, cycle, engine, size.displacement_cylinder),
        warn_if(size.compression_ratio > 14, KNOCKS),
        warn_if(given.lhv > Q(50100, "kJ/kg"), "No hydrocarbon has so high a heating value."),
    ]
    return cycle.adding(size, charge, engine, checks=checks)


# %% tags=["results"]
report(engines_02)

# %%
fuel_sankey = Sankey("Fuel", useful="brake work", title="Fuel's heat")
fuel_sankey.figure(engines_02())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
three_means = {"mep_cycle": "mep of the cycle", "imep": "imep", "bmep": "bmep"}
explorer_02 = explore(
    engines_02,
    IndicatorDiagram(mean_pressures=three_means, mass="m_air_per_cycle"),
    logarithmic,
    efficiency_chart,
    work_chart,
    fuel_sankey,
    sliders="clearance_volume m_fuel_per_cycle diagram_factor eta_mechanical stroke",
    headline="eta_cycle eta_indicated eta_brake bmep",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, petrol = engines_02(), engines_02(lhv="43000 kJ/kg")
skimmed = engines_02(clearance_volume="110 cm³")
methane = Fuel.by_formula("methane").per("kg")
say(
    f"""
    **What it means.** One engine has three efficiencies: {pretty(base["eta_cycle"], "%", 2)} for
    its air cycle, {pretty(base["eta_indicated"], "%", 2)} at the piston and
    {pretty(base["eta_brake"], "%", 2)} at the crankshaft. The three mean pressures fall in the same
    proportions, because fuel and volume are the same for all. The largest loss is the heat that
    even the ideal cycle rejects, and friction is the smallest.
    """,
    questions={
        "Machine the head down to a clearance of 110 cm³. What do you gain and risk?": f"""
        The compression ratio goes from {base["compression_ratio"]:.1f} to
        {skimmed["compression_ratio"]:.1f}, and the brake efficiency to
        {pretty(skimmed["eta_brake"], "%", 3)}. But the mixture is
        {pretty(skimmed["T_2"] - base["T_2"], "K", 2)} hotter before the spark, and nearer to knock.
        """,
        "Even methane falls short of this heating value. Which answers change with petrol's?": f"""
        Methane has {pretty(methane.lhv, "MJ/kg", 3)}, and petrol about 43. With petrol the
        efficiencies stay, but the consumption rises from {pretty(base["isfc"], "g/kWh", 3)} to
        {pretty(petrol["isfc"], "g/kWh", 3)} and the bmep falls to
        {pretty(petrol["bmep"], "bar", 2)}. Specific consumptions compare engines only if they burn
        the same fuel.
        """,
    },
    holds=[
        1 - base["eta_cycle"]
        > base["eta_cycle"] - base["eta_indicated"]
        > base["eta_indicated"] - base["eta_brake"],
        skimmed["eta_brake"] > base["eta_brake"] and methane.lhv < base.given.lhv,
        abs(petrol["eta_brake"] - base["eta_brake"]) < 1e-9 and petrol["isfc"] > base["isfc"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Diesel against dual
#
# Two air cycles with constant specific heats share their intake state, their mixture and their peak
# pressure. The first is a Diesel cycle, heated only at constant pressure. The second is a dual
# cycle, in which heating at constant volume first raises the pressure by a given ratio. Neglect the
# fuel's mass.
#
# **Find** for each the states, the compression ratio, the net work, the efficiency and the mean
# effective pressure.
#
# *Source: UJI, engines problem 3.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    p_max=Given(95, "bar", "Peak pressure", slider=(50, 160)),
    pressure_rise_ratio=Given(
        1.6, "", "Pressure ratio of the dual cycle", slider=(1, 3), within=(1, 20), symbol="alpha"
    ),
    p_intake=Given(1.02, "bar", "Intake pressure", slider=(0.8, 2.5)),
    T_intake=Given(20, "°C", "Intake temperature", slider=(-10, 70)),
    equivalence_ratio=Given(
        0.6, "", "Equivalence ratio", slider=(0.3, 1), within=(0, 2), symbol="phi"
    ),
    fuel_air_stoich=Given(
        1 / 14.9, "", "Stoichiometric fuel-air ratio", slider=(0.06, 0.075), symbol="F_st"
    ),
    lhv=Given(40500, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    gamma=Given(1.36, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67)),
    R_air=givens_01["R_air"],
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
dual_steps()

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Work back from the peak. Compression must stop a factor $\alpha$ below it, and the
# isentrope through state 1 then gives the compression ratio. The heat that is left after reaching
# the peak enters at constant pressure. The Diesel cycle is the case $\alpha = 1$, in which states 2
# and 3 coincide, so one function solves both.

# %%
peak_03 = equations("Peak: p_max = alpha*p_2", find="p_2")
peak_03

# %%
heat_left_03 = equations("Both heatings: q_in = (u_3 - u_2) + q_late", find="q_late")
heat_left_03


# %% tags=["solution"]
def cycle_03(given: Values, pressure_ratio: float, q_in: Quantity) -> Solution:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = state(air, s=s[1].s, p=peak_03(given, alpha=pressure_ratio).p_2)
    s[3] = state(air, v=s[2].v, p=given.p_max)
    q_late = heat_left_03(s, q_in=q_in).q_late
    if q_late.magnitude < -1e-6:
        raise ThermoError(
            f"A pressure ratio of {pressure_ratio:g} takes {pretty(s[3].u - s[2].u)}, and the fuel "
            f"brings only {pretty(q_in)}. Lower that ratio, or enrich the mixture."
        )
    return air_cycle(s[1], s[2], s[3], heat_at_constant_pressure(s[3], q_late), q_in=q_in)


@problem(givens_03)
def engines_03(given: Values) -> Solution:
    fuel = fuel_heat(given)
    cases = {
        "diesel": cycle_03(given, 1, fuel.q_in),
        "dual": cycle_03(given, given.pressure_rise_ratio, fuel.q_in),
    }
    return Solution(fuel, cases=cases, checks=[warn_if(given.equivalence_ratio > 1, TOO_RICH)])


# %% tags=["results"]
report(engines_03)

# %%
both_03 = {"diesel": "Diesel", "dual": "dual"}
charts_03 = ratio_charts(**both_03)
charts_03[0].figure(engines_03())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    engines_03,
    IndicatorDiagram(cases=both_03, log=True),
    IndicatorDiagram(cases=both_03),
    *charts_03,
    sliders="pressure_rise_ratio p_max equivalence_ratio p_intake gamma",
    headline="eta_cycle_diesel eta_cycle_dual compression_ratio_diesel compression_ratio_dual",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, light = engines_03(), engines_03(equivalence_ratio=0.3)
stronger = engines_03(p_max=base.given.pressure_rise_ratio * base.given.p_max)
say(
    f"""
    **What it means.** Under one peak pressure the Diesel cycle is ahead, but only just:
    {pretty(base["eta_cycle_diesel"], "%", 3)} against {pretty(base["eta_cycle_dual"], "%", 3)}. For
    that it needs a compression ratio of {base["compression_ratio_diesel"]:.0f} instead of
    {base["compression_ratio_dual"]:.0f}. The curve is so flat near its end that, in a real engine,
    the extra friction and heat loss could well cost more than the gain.
    """,
    questions={
        "Let the dual cycle compress as far as the Diesel. Which wins now?": f"""
        The dual cycle, with {pretty(stronger["eta_cycle_dual"], "%", 3)}, but its peak rises to
        {pretty(stronger.given.p_max, "bar", 3)}. "More efficient" means nothing until you say what
        is held equal.
        """,
        "Halve the fuel. Does the Diesel cycle's efficiency stay, as Otto's did?": f"""
        It rises, to {pretty(light["eta_cycle_diesel"], "%", 3)}. The cut-off ratio falls from
        {base["beta_diesel"]:.2f} to {light["beta_diesel"]:.2f}, so less of the heat arrives late.
        This is one reason why diesels are frugal at part load.
        """,
    },
    holds=[
        0 < base["eta_cycle_diesel"] - base["eta_cycle_dual"] < 0.01,
        abs(stronger["compression_ratio_dual"] - base["compression_ratio_diesel"]) < 1e-6,
        stronger["eta_cycle_dual"] > base["eta_cycle_diesel"],
        light["eta_cycle_diesel"] > base["eta_cycle_diesel"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. A limit on the pressure
#
# A four-stroke diesel engine is modelled by a dual cycle of air with constant specific heats. The
# heat enters at constant volume until the pressure reaches its limit, and then at constant
# pressure. The cycle's charge fills the swept and the clearance volume at the intake state. The
# fuel burns completely in air of 21 % oxygen and 79 % nitrogen by volume; neglect its mass. The
# volumetric efficiency is the air really drawn, over the air that would fill the swept volume at
# the intake state.
#
# **Find** the stoichiometric fuel-air ratio; the cycle's states, efficiency, mean pressure, power
# and specific consumption; and its power with only the air that the volumetric efficiency allows.
#
# *Source: UJI, engines problem 4.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    displacement=Given(2500, "cm**3", "Displacement", slider=(1000, 5000), symbol="V_d"),
    cylinders=Given(4, "", "Cylinders", slider=(1, 12), whole=True, within=(1, 100), symbol="z"),
    compression_ratio=Given(
        19, "", "Compression ratio", slider=(10, 26), within=(1.01, 100), symbol="r"
    ),
    speed=Given(3000, "rpm", "Speed", slider=(1000, 5000), symbol="n"),
    p_intake=Given(0.95, "bar", "Intake pressure", slider=(0.8, 2.2)),
    T_intake=Given(19, "°C", "Intake temperature", slider=(-10, 70)),
    eta_volumetric=Given(0.9, "", "Volumetric efficiency", slider=(0.6, 1), within=(0, 1.5)),
    p_max=Given(140, "bar", "Pressure limit", slider=(60, 220)),
    equivalence_ratio=Given(
        0.7, "", "Equivalence ratio", slider=(0.2, 1), within=(0, 2), symbol="phi"
    ),
    fuel=Given("C16H28", "", "Formula of the fuel", choices=("C16H28", "C16H34", "C12H26")),
    lhv=givens_01["lhv"],
    gamma=Given(1.4, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67)),
    R_air=givens_01["R_air"],
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
dual_steps("4", "5")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** A kilomole of $\mathrm{C}_x\mathrm{H}_y$ needs $x + y/4$ kilomoles of oxygen.
# `Fuel` turns that into a mass of air, as in [the combustion chapter](01-combustion.ipynb), and the
# mixture gives the heat. Power is then the work of one cycle, mean pressure times displacement,
# times the $n/2$ cycles in each second.

# %%
power_04 = equations("""
    Charge of a cylinder: m_air_per_cycle = displacement/(cylinders*(v_1 - v_2))
    Power: W_indicated = mep_cycle*displacement*speed/2
    Its fuel: m_fuel = fuel_air_ratio*m_air_per_cycle*cylinders*speed/2
    Consumption: isfc = m_fuel/W_indicated
""")
power_04

# %% [markdown]
# A real cylinder takes in less. Its **volumetric efficiency** is the air that it draws, over the
# air that would fill its swept volume at the intake state.

# %%
breathing_04 = equations(
    """
    Air drawn: m_air_drawn = eta_volumetric*displacement*speed/(2*v_1)
    Power with that air: W_indicated_actual_air = m_air_drawn*w_net
    """
)
breathing_04


# %% tags=["solution"]
@problem(givens_04)
def engines_04(given: Values) -> Solution:
    fuel = Fuel.by_formula(given.fuel).per("kg")
    stoichiometric = {"fuel_air_stoich": 1 / fuel.air_fuel_ratio}
    mixture = fuel_heat(given, stoichiometric)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s1 = state(air, p=given.p_intake, T=given.T_intake)
    s2 = squeeze(s1, given.compression_ratio)
    s3, s4 = heat_within_limit(s2, mixture.q_in, given.p_max)
    cycle = air_cycle(s1, s2, s3, s4, q_in=mixture.q_in, labels=FIVE_STATES)
    checks = [FuelCheck(fuel, lhv=given.lhv), warn_if(given.equivalence_ratio > 1, TOO_RICH)]
    power = power_04(given, mixture, cycle)
    return cycle.adding(stoichiometric, mixture, power, breathing_04(given, cycle), checks=checks)


# %% tags=["results"]
report(engines_04)

# %%
sweep(engines_04, "p_max", "eta_cycle T4", points=17)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    engines_04,
    indicator,
    logarithmic,
    Diagram("T-s"),
    efficiency_chart,
    work_chart,
    sliders="p_max compression_ratio equivalence_ratio p_intake speed",
    headline="eta_cycle W_indicated isfc T4",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, unlimited = engines_04(), engines_04(p_max="300 bar")
faster = engines_04(speed="4500 rpm")
mixed_up = base["fuel_air_ratio"] * base["m_air_drawn"] / base["W_indicated"]
eta_mixed_up = 1 / (mixed_up * base.given.lhv)
say(
    f"""
    **What it means.** Poor breathing costs power, here from {pretty(base["W_indicated"], "kW", 3)}
    to {pretty(base["W_indicated_actual_air"], "kW", 3)}. The loss is more than the volumetric
    efficiency suggests, because the air cycle also fills the clearance with fresh air. The specific
    consumption does not change, since less air takes less fuel.

    **The check: turn a consumption into an efficiency.** Divide the fuel for the air really drawn
    by the power of a full cylinder, as the book does, and you get
    {pretty(mixed_up, "g/kWh", 3)}. That sounds harmless until you compute 1/(isfc · LHV) =
    {pretty(eta_mixed_up, "%", 2)}, more than the {pretty(base["eta_cycle"], "%", 2)} of the ideal
    cycle that it came from.
    """,
    questions={
        "What does the pressure limit cost?": f"""
        Little. Without it all the heat enters at constant volume, and the efficiency goes from
        {pretty(base["eta_cycle"], "%", 3)} to Otto's {pretty(unlimited["eta_cycle"], "%", 3)}. The
        engine would have to stand {pretty(unlimited["p_peak"], "bar", 3)}.
        """,
        "Run the engine at 4500 rpm. What changes in the indicator diagram?": f"""
        Nothing: an air cycle knows no time. The same loop is run more often, and the power rises in
        proportion, to {pretty(faster["W_indicated"], "kW", 3)}. In a real engine, breathing and
        friction get worse with speed.
        """,
    },
    holds=[
        base["W_indicated_actual_air"] < base.given.eta_volumetric * base["W_indicated"],
        eta_mixed_up > base["eta_cycle"],
        abs(unlimited["beta"] - 1) < 1e-9 and 0 < unlimited["eta_cycle"] - base["eta_cycle"] < 0.02,
        abs(faster["W_indicated"] / base["W_indicated"] - 1.5) < 1e-9,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. Sizing a petrol engine
#
# A four-stroke spark-ignition engine is to deliver a given brake power, at a known specific
# consumption. Its air cycle is an Otto cycle with constant specific heats, heated to a given peak
# pressure. The engine's indicated mean pressure and indicated efficiency are both the same share of
# the air cycle's, called the diagram factor.
#
# **Find** the mechanical efficiency, the bore and the stroke.
#
# *Source: UJI, engines problem 5.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    W_brake=Given(32, "kW", "Brake power", slider=(10, 100)),
    speed=Given(4500, "rpm", "Speed", slider=(2000, 7000), symbol="n"),
    cylinders=givens_04["cylinders"],
    stroke_bore_ratio=Given(1, "", "Stroke over bore", slider=(0.6, 1.6), symbol="L/D"),
    compression_ratio=Given(
        8.5, "", "Compression ratio", slider=(6, 13), within=(1.01, 100), symbol="r"
    ),
    p_intake=Given(1, "bar", "Intake pressure", slider=(0.7, 1.6)),
    T_intake=Given(25, "°C", "Intake temperature", slider=(-10, 70)),
    p_max=Given(55, "bar", "Peak pressure", slider=(40, 120)),
    diagram_factor=Given(0.55, "", "Diagram factor", slider=(0.45, 0.8), symbol="k"),
    bsfc=Given(306, "g/kWh", "Brake specific consumption", slider=(260, 400)),
    lhv=Given(42000, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    gamma=givens_04["gamma"],
    R_air=givens_01["R_air"],
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
engine_on_load

# %% jupyter={"source_hidden": true}
# Its air cycle
otto_steps

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This is problem 2 backwards. The consumption gives the brake efficiency, and the
# air cycle gives the indicated one; friction is the gap between them. The power then says how much
# volume the brake mean pressure needs.

# %%
engine_05 = equations("""
    Brake efficiency: eta_brake = 1/(bsfc*lhv)
    Indicated efficiency: eta_indicated = diagram_factor*eta_cycle
    Friction: eta_mechanical = eta_brake/eta_indicated
    Real diagram: imep = diagram_factor*mep_cycle
    After friction: bmep = eta_mechanical*imep
""")
engine_05

# %%
displacement_needed = equations("Power: W_brake = bmep*displacement*speed/2", find="displacement")
displacement_needed

# %% [markdown]
# The rest is geometry, in which speed has no part. A cylinder sweeps $\pi D^2 L/4$, and the ratio
# $L/D$ is given.

# %%
cylinder_size = equations("""
    One cylinder: displacement_cylinder = displacement/cylinders
    Bore: bore = (4*displacement_cylinder/(pi*stroke_bore_ratio))**(1/3)
    Stroke: stroke = stroke_bore_ratio*bore
""")
cylinder_size

# %% [markdown]
# A long chain deserves a check that starts from its end. Build the engine from the bore and stroke
# that we found, and ask what power it gives.

# %%
as_built = equations("""
    These pistons sweep: V_built = cylinders*pi*bore**2*stroke/4
    and give: W_built = bmep*V_built*speed/2
""")
as_built


# %% tags=["solution"]
def delivers(W_brake: Quantity, *engine: Values) -> Balance:
    built = as_built(*engine).W_built
    return Balance("Power", into={"from bore and stroke": built}, out={"at the brake": W_brake})


@problem(givens_05)
def engines_05(given: Values) -> Solution:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s1 = state(air, p=given.p_intake, T=given.T_intake)
    s2 = squeeze(s1, given.compression_ratio)
    s3 = raise_pressure(s2, given.p_max)
    cycle = air_cycle(s1, s2, s3, s3, q_in=s3.u - s2.u, labels=OTTO)
    engine = engine_05(given, cycle)
    volume = displacement_needed(given, engine)
    size = cylinder_size(given, volume)
    fuel, swept = given.bsfc * given.W_brake, volume.displacement * given.speed / 2
    no_friction = "The crankshaft would deliver more work than the pistons receive."
    checks = [
        delivers(given.W_brake, given, engine, size),
        where_the_fuel_goes((fuel * given.lhv).to("kW"), cycle, engine, swept),
        warn_if(engine.eta_mechanical > 1, no_friction, impossible=True),
        warn_if(given.compression_ratio > 14, KNOCKS),
    ]
    return cycle.adding(engine, volume, size, checks=checks)


# %% tags=["results"]
report(engines_05)

# %% [markdown]
# With the peak pressure fixed, more compression leaves less room for heat. Efficiency and work now
# pull in opposite directions.

# %%
sweep(engines_05, "compression_ratio", "eta_cycle w_net", points=15)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    engines_05,
    CylinderDrawing(),
    IndicatorDiagram(mean_pressures=three_means),
    logarithmic,
    SweepChart(engines_05, "compression_ratio", "eta_cycle w_net", points=11, title="Against r"),
    fuel_sankey,
    sliders="W_brake speed p_max compression_ratio stroke_bore_ratio cylinders",
    headline="bore displacement bmep eta_mechanical",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, fuller = engines_05(), engines_05(p_max="110 bar")
doubled = engines_05(W_brake=2 * base.given.W_brake)
tiny = as_built(base.given, base, bore=Q("28 mm"), stroke=Q("28 mm")).W_built
bmep_needed = base["bmep"] * base.given.W_brake / tiny
say(
    f"""
    **What it means.** The engine needs {pretty(base["displacement"], "L", 2)}, in cylinders of
    {pretty(base["bore"], "mm", 2)} bore. The book finds the same volume, but then a bore of 28 mm.

    **The check: put the answer back.** Cylinders of 28 mm give {pretty(tiny, "kW", 2)}, not
    {pretty(base.given.W_brake, "kW", 2)}. To make up for that they would need a *mean* pressure of
    {pretty(bmep_needed, "bar", 3)}, in a cycle whose *peak* is {pretty(base["p_peak"], "bar", 2)}.
    Units would have told as well: the book's cube root is of a volume divided by a speed of
    rotation, m³ s, and that is no length.
    """,
    questions={
        "Twice the power is wanted. How much larger is the bore?": f"""
        Only {pretty(doubled["bore"] / base["bore"] - 1, "%", 2)}, at
        {pretty(doubled["bore"], "mm", 3)}: the volume doubles, and the bore goes with its cube
        root.
        """,
        "That is a large engine for its power. Which given is to blame?": f"""
        The peak pressure. It admits only {pretty(base["q_in"], "kJ/kg", 3)} of heat, where the full
        charge of problem 1 brought about three times as much. With 110 bar,
        {pretty(fuller["displacement"], "L", 2)} would do.
        """,
    },
    holds=[
        bmep_needed > base["p_peak"],
        abs(doubled["bore"] / base["bore"] - 2 ** (1 / 3)) < 1e-9,
        2.5 < engines_01()["q_in"] / base["q_in"] < 3.5,
        fuller["displacement"] < base["displacement"] / 2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. On the test bench
#
# A supercharged four-stroke diesel engine is tested on a brake, once at peak torque and once at
# peak power. In the first test, a measured volume of fuel is timed. The volumetric efficiency
# refers to the density in the intake manifold. Without its supercharger the engine would draw
# ambient air, and keep each test's speed, mixture, volumetric efficiency and brake efficiency.
#
# **Find**, at peak torque, the brake mean pressure, the fuel for one cylinder and cycle, the
# fuel-air and equivalence ratios, the specific consumption and the efficiency; at peak power, the
# mean piston speed, the power over the area of all the pistons, the volumetric efficiency and the
# air drawn for each unit of swept volume; and both peaks without the supercharger.
#
# *Source: UJI, engines problem 6.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    bore=Given(80, "mm", "Bore", slider=(70, 100), symbol="D"),
    stroke=Given(93, "mm", "Stroke", slider=(75, 115), symbol="L"),
    cylinders=givens_04["cylinders"],
    torque_torque_test=Given(182, "N*m", "Peak torque: torque", slider=(145, 260), symbol="M"),
    speed_torque_test=Given(2250, "rpm", "Peak torque: speed", slider=(1500, 3200), symbol="n"),
    V_fuel_torque_test=Given(
        250, "cm**3", "Peak torque: fuel used", slider=(180, 340), symbol="V_fuel"
    ),
    time_torque_test=Given(70.6, "s", "Peak torque: time taken", slider=(52, 100), symbol="t"),
    m_air_torque_test=Given(
        0.06, "kg/s", "Peak torque: air flow", slider=(0.045, 0.07), symbol="m_air"
    ),
    rho_intake_torque_test=Given(
        1.815, "kg/m**3", "Peak torque: intake density", slider=(1.6, 2.6), symbol="rho_intake"
    ),
    torque_power_test=Given(142, "N*m", "Peak power: torque", slider=(100, 180), symbol="M"),
    speed_power_test=Given(4500, "rpm", "Peak power: speed", slider=(3500, 5500), symbol="n"),
    m_air_power_test=Given(
        0.116, "kg/s", "Peak power: air flow", slider=(0.08, 0.14), symbol="m_air"
    ),
    rho_intake_power_test=Given(
        1.935, "kg/m**3", "Peak power: intake density", slider=(1.6, 2.6), symbol="rho_intake"
    ),
    rho_ambient=Given(1.12, "kg/m**3", "Density of the ambient air", slider=(0.8, 1.3)),
    rho_fuel=Given(0.842, "kg/L", "Density of the fuel", slider=(0.8, 0.9)),
    fuel_air_stoich=Given(
        1 / 14.5, "", "Stoichiometric fuel-air ratio", slider=(0.06, 0.075), symbol="F_st"
    ),
    lhv=Given(43200, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -6,0.5 "Ambient air"
    C: compressor -3.5,0.5 "Supercharger"
    E: engine 0,0 "Engine"
    F: text 0,2 "Fuel"
    X: text 2.75,0.5 "Exhaust"
    B: box 2.75,-0.5 "Load"
    A --> C.left
    C.right -Intake-> E.left+1
    E --> X
    F ..> E.top
    E.right-1 == B.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** A brake measures the torque $M$, and one turn against it takes the work $2\pi M$.
# The same power is also the brake mean pressure acting on the volume swept. These lines hold for
# either test.

# %%
size_06 = equations("Displacement: displacement = cylinders*pi*bore**2*stroke/4")
size_06

# %%
bench = equations(
    """
    Shaft: W_brake = 2*pi*speed*torque
    Mean pressure: W_brake = bmep*displacement*speed/2
    Breathing: m_air = eta_volumetric*rho_intake*displacement*speed/2
    """,
    find="W_brake bmep eta_volumetric",
)
bench

# %% [markdown]
# Put the power into the mean pressure, and the speed cancels: **bmep is torque for each unit of
# displacement**.

# %%
Mathematics({"Four strokes": ("bmep", bench.formula("bmep"))}, latex=SYMBOLS)

# %% [markdown]
# The timed fuel gives the mixture and the efficiency.

# %%
fuel_06 = equations("""
    Fuel flow: m_fuel = rho_fuel*V_fuel/time
    One injection: m_fuel_per_cycle = 2*m_fuel/(cylinders*speed)
    Mixture: fuel_air_ratio = m_fuel/m_air
    Equivalence ratio: equivalence_ratio = fuel_air_ratio/fuel_air_stoich
    Consumption: bsfc = m_fuel/W_brake
    Efficiency: eta_brake = 1/(bsfc*lhv)
""")
fuel_06

# %% [markdown]
# A piston travels two strokes in each turn. Without the supercharger, the air, the fuel and the
# work all shrink with the density at the intake.

# %%
loading_06 = equations("""
    Mean piston speed: mean_piston_speed = 2*stroke*speed
    Piston loading: power_per_piston_area = 4*W_brake/(cylinders*pi*bore**2)
    Air in the swept volume: rho_cylinder = eta_volumetric*rho_intake
    Torque on ambient air: M_natural = torque*rho_ambient/rho_intake
    Power on ambient air: W_natural = 2*pi*speed*M_natural
""")
loading_06


# %% jupyter={"source_hidden": true}
# What the bench problems warn of
def doubts(eta_brake: float, eta_volumetric: float, equivalence_ratio: float = 0) -> list:
    perpetual = "The engine would deliver more work than its fuel holds."
    return [
        warn_if(eta_brake >= 1, perpetual, impossible=True),
        warn_if(0.56 < eta_brake < 1, "The best piston engines have a brake efficiency near 55 %."),
        warn_if(eta_volumetric > 1.15, "The cylinders cannot hold so much air at this density."),
        warn_if(equivalence_ratio > 1, "The mixture is rich: a diesel would pour out black smoke."),
    ]


# %% tags=["solution"]
def run_06(given: Values, test: str) -> Values:
    """One test's readings under their plain names, and what follows from them."""
    read = {name.removesuffix(f"_{test}"): value for name, value in given.items()}
    found = bench(read, size_06(given))
    return Values({**read, **found, **loading_06(read, found)})


@problem(givens_06)
def engines_06(given: Values) -> Solution:
    slow, fast = run_06(given, "torque_test"), run_06(given, "power_test")
    fuel = fuel_06(slow)
    heat_in = fuel.m_fuel * given.lhv
    out = {"brake work": slow.W_brake, "exhaust and cooling": heat_in - slow.W_brake}
    filling = max(slow.eta_volumetric, fast.eta_volumetric)
    swapped = slow.torque < fast.torque or fast.W_brake < slow.W_brake
    checks = [
        Balance("Fuel", into={"fuel": heat_in}, out=out, by_difference="exhaust and cooling"),
        warn_if(swapped, "One test exceeds the other's peak, so they are not both peaks."),
        *doubts(fuel.eta_brake, filling, fuel.equivalence_ratio),
    ]
    at_peak_power = "W_brake mean_piston_speed power_per_piston_area eta_volumetric rho_cylinder"
    return Solution(
        fuel,
        {name: fast[name] for name in at_peak_power.split()},
        bmep=slow.bmep,
        torque_natural=slow.M_natural,
        W_brake_natural=fast.W_natural,
        tests={"peak torque": slow, "peak power": fast},
        checks=checks,
    )


# %% tags=["results"]
report(engines_06)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def equal_power_06(solution: Solution) -> dict[str, tuple]:
    slow, fast = solution["tests"].values()
    n = np.linspace(0.9 * slow.speed.magnitude, 1.15 * fast.speed.magnitude, 50)
    share = fast.speed.magnitude / n
    return {
        "same power as the peak": (n, share * fast.torque),
        "… on ambient air": (n, share * fast.M_natural),
    }


def tests_06(solution: Solution) -> dict[str, tuple]:
    tests = solution["tests"].items()
    measured = {name: (test.speed, test.torque) for name, test in tests}
    return measured | {f"{name}, ambient": (test.speed, test.M_natural) for name, test in tests}


explorer_06 = explore(
    engines_06,
    Chart(
        "Torque and speed",
        x=("Speed", "rpm"),
        y=("Torque", "N*m"),
        curves=equal_power_06,
        points=tests_06,
    ),
    Sankey("Fuel", useful="brake work", title="Fuel's heat at peak torque"),
    CylinderDrawing(),
    sliders="torque_torque_test time_torque_test torque_power_test speed_power_test rho_ambient",
    headline="bmep eta_brake W_brake W_brake_natural",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, mountain = engines_06(), engines_06(rho_ambient="0.9 kg/m³")
slow_run, fast_run = base["tests"].values()
flat_out = fuel_06(fast_run, V_fuel=Q("500 cm³"), time=Q("71.6 s"))
say(
    f"""
    **What it means.** Torque tells how much work each cycle does, and power how fast the cycles
    come. From the first test to the second the bmep falls from {pretty(slow_run.bmep, "bar", 3)} to
    {pretty(fast_run.bmep, "bar", 2)}, yet the power rises from {pretty(slow_run.W_brake, "kW", 2)}
    to {pretty(fast_run.W_brake, "kW", 2)}. Each curve of the chart joins points of equal power. The
    supercharger is worth {pretty(base["W_brake"] / base["W_brake_natural"] - 1, "%", 2)} more power
    from the same cylinders. To find that, compare like with like: intake density with intake
    density, and not with the density inside the cylinder.
    """,
    questions={
        "At peak power the engine used 500 cm³ of fuel in 71.6 s. Is it as efficient there?": f"""
        No: {pretty(flat_out.eta_brake, "%", 3)} against {pretty(base["eta_brake"], "%", 3)}. The
        mixture is almost the same, {flat_out.equivalence_ratio:.2f} against
        {base["equivalence_ratio"]:.2f}, but friction and pumping grow with speed.
        """,
        "Take the unsupercharged engine up a mountain, to air of 0.9 kg/m³. What is left?": f"""
        {pretty(mountain["W_brake_natural"], "kW", 3)} of
        {pretty(base["W_brake_natural"], "kW", 3)}. An engine's power is set by the mass of air that
        it can swallow.
        """,
    },
    holds=[
        fast_run.bmep < slow_run.bmep and fast_run.W_brake > slow_run.W_brake,
        flat_out.eta_brake < base["eta_brake"],
        abs(flat_out.equivalence_ratio - base["equivalence_ratio"]) < 0.03,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A marine diesel
#
# A ship's four-stroke diesel engine runs at its peak power. Its volumetric efficiency refers to the
# density in the intake manifold. For comparison, suppose also that the manifold holds ambient air.
# The speed, the mixture and the volumetric efficiency then stay the same, and the brake efficiency
# loses a given share of its value.
#
# **Find** the bore, the stroke, the brake mean pressure, the specific consumption and the air that
# one cylinder draws in one stroke. Decide whether the engine is supercharged, and find its power
# on ambient air.
#
# *Source: UJI, engines problem 7.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    W_brake=Given(3, "MW", "Brake power", slider=(1, 4)),
    speed=Given(750, "rpm", "Speed", slider=(500, 1000), symbol="n"),
    displacement=Given(193, "L", "Displacement", slider=(120, 400), symbol="V_d"),
    cylinders=Given(6, "", "Cylinders", slider=(4, 16), whole=True, within=(1, 100), symbol="z"),
    stroke_bore_ratio=Given(1.25, "", "Stroke over bore", slider=(0.9, 2), symbol="L/D"),
    eta_brake=Given(0.48, "", "Brake efficiency", slider=(0.35, 0.55)),
    eta_volumetric=Given(0.85, "", "Volumetric efficiency", slider=(0.6, 1), within=(0, 1.5)),
    equivalence_ratio=givens_04["equivalence_ratio"],
    fuel_air_stoich=givens_03["fuel_air_stoich"],
    lhv=Given(41000, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    rho_normal=Given(1.293, "kg/m**3", "Density of ambient air at 0 °C", slider=(1.2, 1.35)),
    T_ambient=Given(20, "°C", "Ambient temperature", slider=(-20, 45)),
    efficiency_loss=Given(0.05, "", "Share of the efficiency lost on ambient air", slider=(0, 0.2)),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -3.25,0.5 "Intake manifold"
    E: engine 0,0 "Engine"
    F: text 0,2 "Fuel"
    X: text 2.75,0.5 "Exhaust"
    B: box 2.75,-0.5 "Propeller"
    A --> E.left+1
    E --> X
    F ..> E.top
    E.right-1 == B.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Bore and stroke follow as in problem 5. The power and the efficiency give the fuel.

# %%
rating_07 = equations(
    """
    Power: W_brake = bmep*displacement*speed/2
    Efficiency: W_brake = eta_brake*m_fuel*lhv
    Consumption: bsfc = m_fuel/W_brake
    """,
    find="bmep m_fuel bsfc",
)
rating_07

# %% [markdown]
# The fuel needs air, and the air must fit into the cylinders: that gives its density at the intake.
# The book's statement calls 1/14.9 the equivalence ratio. Its solution takes that as
# $F_\mathrm{st}$ and adds $\phi = 0.7$, and we follow the solution.

# %%
air_needed = equations(
    """
    Mixture: m_fuel = fuel_air_ratio*m_air
    Breathing: m_air = eta_volumetric*rho_intake*displacement*speed/2
    One intake stroke: m_air = m_air_per_stroke*cylinders*speed/2
    """,
    find="m_air rho_intake m_air_per_stroke",
)
air_needed

# %% [markdown]
# Read the same chain forwards, from air to fuel to work, and it gives the power at any density. At
# one pressure, the density of the ambient air goes inversely with its temperature in kelvin;
# *normal* marks the values at 0 °C.

# %%
ambient_07 = equations("Ambient air: rho_ambient = rho_normal*T_normal/T_ambient")
ambient_07

# %%
power_07 = equations("Power: W = eta*fuel_air_ratio*lhv*eta_volumetric*rho*displacement*speed/2")
power_07


# %% tags=["solution"]
@problem(givens_07)
def engines_07(given: Values) -> Solution:
    size, rating, mixture = cylinder_size(given), rating_07(given), fuel_heat(given)
    drawn = air_needed(given, rating, mixture)
    ambient = ambient_07(given, T_normal=Q("0 °C"))
    eta_natural = given.eta_brake * (1 - given.efficiency_loss)
    natural = power_07(given, mixture, eta=eta_natural, rho=ambient.rho_ambient).W
    forwards = power_07(given, mixture, eta=given.eta_brake, rho=drawn.rho_intake).W
    checks = [
        delivers(given.W_brake, given, rating, size),
        Balance("Work", into={"from the air": forwards}, out={"brake": given.W_brake}),
        warn_if(drawn.rho_intake <= ambient.rho_ambient, "This engine needs no supercharger."),
        *doubts(given.eta_brake, given.eta_volumetric, given.equivalence_ratio),
    ]
    return Solution(size, rating, mixture, drawn, ambient, W_brake_natural=natural, checks=checks)


# %% tags=["results"]
report(engines_07)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def power_lines_07(solution: Solution) -> dict[str, tuple]:
    given, rho = solution.given, Q([0, 4.5], "kg/m³")
    etas = {"rated efficiency": 1, "reduced efficiency": 1 - given.efficiency_loss}
    return {
        name: (rho, power_07(given, solution, eta=share * given.eta_brake, rho=rho).W)
        for name, share in etas.items()
    }


explorer_07 = explore(
    engines_07,
    Chart(
        "Power and density",
        x=("Density at the intake", "kg/m³"),
        y=("Brake power", "MW"),
        curves=power_lines_07,
        points=lambda solution: {
            "as rated": (solution["rho_intake"], solution.given.W_brake),
            "on ambient air": (solution["rho_ambient"], solution["W_brake_natural"]),
        },
    ),
    CylinderDrawing(),
    sliders="W_brake speed displacement equivalence_ratio cylinders T_ambient",
    headline="rho_intake bmep bore W_brake_natural",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = engines_07()
shortfall = (base.given.W_brake / base["W_brake_natural"]).to("").magnitude
enlarged = engines_07(displacement=shortfall * base.given.displacement)
overfull = base.given.cylinders * base["m_air_per_stroke"] / base["displacement_cylinder"]
piston_speed = 2 * base["stroke"] * base.given.speed
say(
    f"""
    **What it means.** The engine is supercharged: its fuel needs air
    {pretty(base["rho_intake"] / base["rho_ambient"], digits=2)} times as dense as the atmosphere.
    On ambient air it would give {pretty(1 / shortfall, "%", 2)} of its power.

    **The check: turn a mass into a density.** Forget to share the air among the cylinders, and each
    seems to hold {pretty(overfull, "kg/m³", 2)}, when the manifold offers only
    {pretty(base["rho_intake"], "kg/m³", 2)}.
    """,
    questions={
        "How large would the engine have to be to give its full power on ambient air?": f"""
        {pretty(enlarged.given.displacement, "L", 3)}, with a bore of
        {pretty(enlarged["bore"], "mm", 3)} instead of {pretty(base["bore"], "mm", 3)}. A
        turbocharger is far lighter than that much iron.
        """,
        "It turns far more slowly than the car engine of problem 6. Are its pistons slow?": f"""
        Hardly: they average {pretty(piston_speed, "m/s", 3)}, against
        {pretty(engines_06()["mean_piston_speed"], "m/s", 3)}. Inertia and breathing limit the
        piston speed to much the same value at any size, which is why large engines turn slowly.
        """,
    },
    holds=[
        overfull > base["rho_intake"] > base["rho_ambient"],
        abs(enlarged["W_brake_natural"] / base.given.W_brake - 1) < 1e-9,
        0.6 < piston_speed / engines_06()["mean_piston_speed"] < 1,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. Turbocharger and aftercooler
#
# A locomotive's four-stroke diesel engine runs at full power. An adiabatic compressor draws ambient
# air, and an aftercooler takes a known heat flow from it, with no loss of pressure, on its way to
# the intake manifold. The volumetric efficiency refers to the density there. The air has constant
# specific heats.
#
# **Find** the power, the displacement, the bore and the stroke; the fuel flow and the brake
# efficiency; the density at the intake; and, from the compressor's temperatures, the absolute boost
# pressure.
#
# *Source: UJI, engines problem 8.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    torque=Given(6.25, "kN*m", "Brake torque", slider=(5, 7.5), symbol="M"),
    speed=Given(1500, "rpm", "Speed", slider=(1200, 1800), symbol="n"),
    bmep=Given(25.43, "bar", "Brake mean pressure", slider=(18, 28)),
    cylinders=Given(8, "", "Cylinders", slider=(4, 16), whole=True, within=(1, 100), symbol="z"),
    stroke_bore_ratio=Given(1.2, "", "Stroke over bore", slider=(0.9, 1.6), symbol="L/D"),
    bsfc=Given(200, "g/kWh", "Brake specific consumption", slider=(180, 240)),
    fuel_air_ratio=Given(0.05, "", "Fuel-air ratio", slider=(0.035, 0.06), symbol="F"),
    lhv=givens_05["lhv"],
    eta_volumetric=Given(0.83, "", "Volumetric efficiency", slider=(0.7, 1), within=(0, 1.5)),
    Q_aftercooler=Given(115, "kW", "Heat taken by the aftercooler", slider=(80, 170)),
    T_intake=Given(50, "°C", "Temperature after the aftercooler", slider=(25, 90)),
    eta_compressor=Given(0.78, "", "Compressor isentropic efficiency", slider=(0.6, 1)),
    T_ambient=Given(15, "°C", "Ambient temperature", slider=(-20, 45)),
    p_ambient=Given(1, "bar", "Ambient pressure", slider=(0.8, 1.1)),
    cp=givens_01["cp"],
    gamma=givens_04["gamma"],
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -2.5,3 "Ambient air"
    C: compressor 0.5,3 "Compressor"
    T: turbine 7,3 "Turbine"
    X: text 9.75,3 "Exhaust"
    K: cooler 2.5,0.5 "Aftercooler"
    H: text 2.5,-1.25 "Heat"
    E: engine 5.25,0 "Engine"
    F: text 5.25,1.75 "Fuel"
    B: box 8,-0.5 "Load"
    A -0-> C.left
    C.out_bottom -1-> K.left
    K.right -2-> E.left+1
    E.right+1 --> T.in_bottom
    T.right --> X
    F ..> E.top
    K.bottom ~~> H
    C.right == T.left
    E.right-1 == B.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Torque and speed give the power, and with it the fuel. The size then follows as in
# problem 5, and the air as in problem 7.

# %%
shaft_08 = equations("""
    Shaft: W_brake = 2*pi*speed*torque
    Fuel: m_fuel = bsfc*W_brake
    Efficiency: eta_brake = 1/(bsfc*lhv)
""")
shaft_08

# %% [markdown]
# Now go upstream. The aftercooler's heat tells how hot the air left the compressor. An ideal
# compressor would have reached the same pressure at the lower temperature $T_\mathrm{1s}$, and only
# that one lies on the isentrope.

# %%
temperatures_08 = equations(
    """
    Aftercooler: Q_aftercooler = m_air*cp*(T_1 - T_intake)
    Compressor: T_1s - T_ambient = eta_compressor*(T_1 - T_ambient)
    Isentrope: p_boost = p_ambient*(T_1s/T_ambient)**(gamma/(gamma - 1))
    """,
    find="T_1 T_1s p_boost",
)
temperatures_08


# %% tags=["solution"]
def intake_08(given: Values, drawn: Values) -> Solution:
    boost = temperatures_08(given, drawn)
    if given.T_ambient >= boost.T_1:
        raise ThermoError(
            f"The air would leave the compressor at {pretty(boost.T_1, '°C')}, no warmer than it "
            "came in. Raise the aftercooler's heat or its outlet temperature."
        )
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    s = {0: state(air, p=given.p_ambient, T=given.T_ambient)}
    s["1s"], s[1] = (compress(s[0], boost.p_boost, eta) for eta in (1, given.eta_compressor))
    s[2] = state(air, p=boost.p_boost, T=given.T_intake)
    # The density gives the manifold's pressure too, so the data can contradict each other.
    p_manifold = state(air, v=1 / drawn.rho_intake, T=given.T_intake).p
    two = f"The engine needs {pretty(p_manifold, digits=3)} at its intake, and the compressor gives"
    two += f" {pretty(boost.p_boost, digits=3)}."
    leaving = {"cooled air": drawn.m_air * s[2].h, "heat": given.Q_aftercooler}
    checks = [
        Balance("Aftercooler", into={"hot air": drawn.m_air * s[1].h}, out=leaving),
        Exchanger("Aftercooler", hot=(s[1].T, s[2].T), cold=(s[0].T, s[0].T)),
        warn_if(p_manifold > 1.05 * s[1].p, f"{two} No cooler raises pressure.", impossible=True),
        warn_if(p_manifold < 0.9 * s[1].p, f"{two} The rest would have to be throttled away."),
    ]
    return Solution(boost, p_manifold=p_manifold, states=s, checks=checks)


# %%
@problem(givens_08)
def engines_08(given: Values) -> Solution:
    shaft = shaft_08(given)
    volume = displacement_needed(given, shaft)
    size, drawn = cylinder_size(given, volume), air_needed(given, shaft, volume)
    heat_in = shaft.m_fuel * given.lhv
    rest = heat_in - shaft.W_brake - given.Q_aftercooler
    out = {"brake work": shaft.W_brake, "aftercooler": given.Q_aftercooler}
    out["exhaust and cooling"] = rest
    checks = [
        delivers(shaft.W_brake, given, size),
        Balance("Fuel", into={"fuel": heat_in}, out=out, by_difference="exhaust and cooling"),
        warn_if(rest.magnitude < 0, "More energy leaves than the fuel brings.", impossible=True),
        *doubts(shaft.eta_brake, given.eta_volumetric),
    ]
    return intake_08(given, drawn).adding(shaft, volume, size, drawn, checks=checks)


# %% tags=["results"]
report(engines_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    engines_08,
    Diagram("T-s", "0 1 2", branches="0 1s", title="Intake air, T-s"),
    fuel_sankey,
    CylinderDrawing(),
    sliders="Q_aftercooler eta_compressor T_intake bmep torque",
    headline="p_boost p_manifold T1 W_brake",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, perfect = engines_08(), engines_08(eta_compressor=1)
gain = (base["v_1"] / base["v_2"]).to("").magnitude
say(
    f"""
    **What it means.** The compressor raises the pressure
    {pretty(base["p_1"] / base["p_0"], digits=2)} times but the density only
    {pretty(base["v_0"] / base["v_1"], digits=2)} times, because it heats the air to
    {pretty(base["T_1"], "°C", 3)}. The aftercooler wins most of the difference back.

    The data hold their own check. The gas law, with the intake's density and temperature, gives
    {pretty(base["p_manifold"], "bar", 3)} in the manifold, against the compressor's
    {pretty(base["p_boost"], "bar", 3)}. That is near enough for measured data. Move one slider
    alone and the two part, as the warning will tell you.
    """,
    questions={
        "The aftercooler is bypassed, at the same boost and mixture. What power is left?": f"""
        About {pretty(base["W_brake"] / gain, "kW", 3)} of {pretty(base["W_brake"], "kW", 3)}.
        Cooling makes the air {pretty(gain - 1, "%", 2)} denser, and power follows density.
        """,
        "Someone puts the real outlet temperature into the isentrope. What boost results?": f"""
        {pretty(perfect["p_boost"], "bar", 2)}, as with a compressor efficiency of 1. It counts the
        heat of friction as compression, and the gas law's {pretty(base["p_manifold"], "bar", 2)}
        gives it away.
        """,
    },
    holds=[
        base.possible and abs(base["p_manifold"] / base["p_boost"] - 1) < 0.03,
        base["v_0"] / base["v_2"] > (base["p_1"] / base["p_0"] + base["v_0"] / base["v_1"]) / 2,
        perfect["p_boost"] > 1.2 * base["p_manifold"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. Reading the exhaust
#
# The fuel flow of a four-stroke diesel engine is measured, and so is the oxygen in its dry exhaust.
# The fuel burns completely in dry air of 21 % oxygen and 79 % nitrogen by volume. Model the engine
# by a dual cycle of air with constant specific heats, which takes a given share of its heat at
# constant volume. The air drawn fills the swept and the clearance volume at the intake state;
# neglect the fuel's mass, and use its formula as it stands.
#
# **Find** the air for one cylinder and cycle, a cylinder's swept and clearance volumes, the states
# and the efficiency of the cycle.
#
# *Source: UJI, engines problem 9.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    fuel=Given("C12H34", "", "Formula of the fuel", choices=("C12H34", "C12H26", "C16H28")),
    lhv=Given(40200, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    m_fuel=Given(9, "g/s", "Fuel flow", slider=(3, 15)),
    o2_dry=Given(
        0.122,
        "",
        "Oxygen in the dry exhaust, by volume",
        slider=(0.02, 0.18),
        within=(0, 0.209),
        symbol="y_O₂",
    ),
    speed=Given(4650, "rpm", "Speed", slider=(1500, 5500), symbol="n"),
    cylinders=givens_04["cylinders"],
    compression_ratio=Given(
        18, "", "Compression ratio", slider=(10, 26), within=(1.01, 100), symbol="r"
    ),
    constant_volume_share=Given(
        0.3, "", "Share of the heat at constant volume", slider=(0, 1), symbol="f_v"
    ),
    p_intake=Given(100, "kPa", "Intake pressure", slider=(80, 250)),
    T_intake=givens_05["T_intake"],
    cp=givens_02["cp"],
    R_air=givens_01["R_air"],
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
dual_steps("4", "5")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The oxygen in the exhaust is that of the spare air. With $\lambda$ times the
# stoichiometric air $A_\mathrm{st}$, the dry exhaust is the stoichiometric dry gas $G_\mathrm{st}$
# plus the spare air $A_\mathrm{spare} = (\lambda - 1) A_\mathrm{st}$, of which a share
# $y_\mathrm{air}$ = 0.21 is oxygen. All three are amounts of gas for a kilogram of fuel.

# %%
exhaust_09 = equations(
    """
    Oxygen: o2_dry*(G_st + A_spare) = y_air*A_spare
    Excess air ratio: excess_air_ratio = 1 + A_spare/A_st
    Equivalence ratio: equivalence_ratio = 1/excess_air_ratio
    """,
    find="A_spare excess_air_ratio equivalence_ratio",
)
exhaust_09

# %% [markdown]
# The fuel flow now gives the air flow, and the air gives the size of a cylinder. The heat for each
# *kilogram* is the same in one cylinder as in all of them.

# %%
charge_09 = equations("""
    Air flow: m_air = m_fuel/fuel_air_ratio
    One charge: m_air_per_cycle = 2*m_air/(cylinders*speed)
    Clearance volume: clearance_volume = m_air_per_cycle*v_2
    Swept volume: displacement_cylinder = m_air_per_cycle*(v_1 - v_2)
    First heating: q_early = constant_volume_share*q_in
    Second heating: q_late = q_in - q_early
""")
charge_09


# %% tags=["solution"]
def mixture_09(fuel: Fuel, given: Values) -> Values:
    gas = burn(fuel, excess_air_ratio=1).flue.dry.amount
    found = exhaust_09(given, G_st=gas, A_st=fuel.air_min, y_air=0.21)
    stoichiometric = {"fuel_air_stoich": 1 / fuel.air_fuel_ratio}
    return Values({**found, **stoichiometric, **fuel_heat(given, found, stoichiometric)})


@problem(givens_09)
def engines_09(given: Values) -> Solution:
    fuel = Fuel.by_formula(given.fuel, as_given=True).per("kg")
    mixture = mixture_09(fuel, given)
    s = {1: state(ConstantCpAir(cp=given.cp, R=given.R_air), p=given.p_intake, T=given.T_intake)}
    s[2] = squeeze(s[1], given.compression_ratio)
    charge = charge_09(given, mixture, s)
    s[3] = heat_at_constant_volume(s[2], charge.q_early)
    s[4] = heat_at_constant_pressure(s[3], charge.q_late)
    cycle = air_cycle(*s.values(), q_in=mixture.q_in, labels=FIVE_STATES)
    out = {"work": charge.m_air * cycle["w_net"], "cooling": charge.m_air * cycle["q_out"]}
    whole = Balance("Whole-engine", into={"fuel": given.m_fuel * given.lhv}, out=out)
    return cycle.adding(mixture, charge, checks=[whole, FuelCheck(fuel, lhv=given.lhv)])


# %% tags=["results"]
report(engines_09)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_09 = explore(
    engines_09,
    indicator,
    logarithmic,
    Diagram("T-s"),
    efficiency_chart,
    work_chart,
    sliders="constant_volume_share o2_dry compression_ratio fuel",
    headline="eta_cycle excess_air_ratio p3 displacement_cylinder",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, dodecane = engines_09(), engines_09(fuel="C12H26")
all_late_09, all_early_09 = (engines_09(constant_volume_share=share) for share in (0, 1))
formulas = limits(
    r=base["compression_ratio"], beta=all_late_09["beta"], gamma=base.states["1"].fluid.gamma
)
reading = base.given.o2_dry
shortcut = reading / (0.21 - reading)
stated = Fuel.by_formula(base.given.fuel, as_given=True)
o2_back, o2_shortcut = (
    burn(stated, ratio).flue.dry.y("O2") for ratio in (base["excess_air_ratio"], shortcut)
)
say(
    f"""
    **What it means.** One gas reading replaces an air meter. The fuel, though, cannot exist: no
    molecule with this much carbon is richer in hydrogen than dodecane, C₁₂H₂₆. We solve the problem
    as stated, with the warning. With dodecane the air flow would be
    {pretty(dodecane["m_air"], digits=3)} instead of {pretty(base["m_air"], digits=3)}, and the
    efficiency would hardly move.

    **The check: burn the fuel with your answer.** Our λ = {base["excess_air_ratio"]:.3f} gives back
    {pretty(o2_back, "%", 3)} of oxygen. The book's {shortcut:.3f}, which is an estimate of λ − 1,
    gives {pretty(o2_shortcut, "%", 2)}.
    """,
    questions={
        "Slide the share at constant volume from 0 to 1. Which cycles lie at the ends?": f"""
        Diesel's, with {pretty(all_late_09["eta_cycle"], "%", 3)}, and Otto's, with
        {pretty(all_early_09["eta_cycle"], "%", 3)}, just as the two limits of our formula say. The
        gain takes the peak from {pretty(all_late_09["p_peak"], "bar", 2)} to
        {pretty(all_early_09["p_peak"], "bar", 3)}.
        """,
        "The book's cycle gets far too little heat, yet its efficiency is near ours. Why?": f"""
        The compression ratio decides most of it: whatever the heat, this cycle cannot pass Otto's
        {pretty(formulas.eta_otto, "%", 3)}, and less heat only brings it nearer. A plausible
        efficiency is poor evidence that the states are right.
        """,
    },
    holds=[
        abs(o2_back - reading) < 1e-9 and o2_shortcut < 0.6 * reading,
        abs(formulas.eta_otto - all_early_09["eta_cycle"]) < 1e-9,
        abs(formulas.eta_diesel - all_late_09["eta_cycle"]) < 1e-9,
        len(base.warnings) > len(dodecane.warnings),
        abs(dodecane["eta_cycle"] - base["eta_cycle"]) < 0.002,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. Two losses in a row
#
# A large supercharged four-stroke engine is modelled by a dual cycle of air with constant specific
# heats, heated at constant volume up to a pressure limit and then at constant pressure. A given
# share of the fuel's heat never reaches that cycle, and the engine's indicated mean pressure falls
# short of the cycle's by a second given share. The air drawn fills the swept and the clearance
# volume at the intake state; neglect the fuel's mass.
#
# **Find** the heat that the cycle receives, its states and its efficiency; and the engine's
# displacement and its indicated mean pressure, power, efficiency and specific consumption.
#
# *Source: UJI, engines problem 10.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    m_air=Given(12, "kg/s", "Air flow", slider=(4, 20)),
    speed=Given(2100, "rpm", "Speed", slider=(600, 2500), symbol="n"),
    p_intake=Given(1.65, "bar", "Intake pressure", slider=(1, 2.8)),
    T_intake=Given(45, "°C", "Intake temperature", slider=(10, 100)),
    compression_ratio=Given(
        17, "", "Compression ratio", slider=(10, 24), within=(1.01, 100), symbol="r"
    ),
    p_max=Given(125, "bar", "Pressure limit", slider=(75, 220)),
    equivalence_ratio=givens_03["equivalence_ratio"],
    fuel_air_stoich=givens_03["fuel_air_stoich"],
    lhv=Given(43500, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    heat_loss_fraction=Given(0.25, "", "Share of the heat lost", slider=(0, 0.5), symbol="f_heat"),
    mep_loss_fraction=Given(
        0.25, "", "Share of the mean pressure lost", slider=(0, 0.5), symbol="f_mep"
    ),
    gamma=Given(1.33, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67)),
    R_air=givens_01["R_air"],
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
dual_steps()

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The first loss comes before the cycle, and changes its states.

# %%
heat_10 = equations("""
    Fuel: m_fuel = equivalence_ratio*fuel_air_stoich*m_air
    Its heat: Q_fuel = m_fuel*lhv
    To the cycle: Q_in = (1 - heat_loss_fraction)*Q_fuel
    For each kg of air: q_in = Q_in/m_air
""")
heat_10

# %% [markdown]
# The second comes after it. Keep apart what belongs to a kilogram ($w$, $v$) and what to one cycle
# of the whole engine ($W$, $V$): the charge of all the cylinders joins them. The indicated
# efficiency counts all the fuel, the lost heat included.

# %%
engine_10 = equations("""
    Charge: m_air_per_cycle = 2*m_air/speed
    Work of one cycle: work_per_cycle = m_air_per_cycle*w_net
    Displacement: displacement = m_air_per_cycle*(v_1 - v_2)
    Real diagram: imep = (1 - mep_loss_fraction)*mep_cycle
    Power: W_indicated = imep*displacement*speed/2
    Efficiency: eta_indicated = W_indicated/Q_fuel
    Consumption: isfc = m_fuel/W_indicated
""")
engine_10


# %% tags=["solution"]
@problem(givens_10)
def engines_10(given: Values) -> Solution:
    fuel = heat_10(given)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s1 = state(air, p=given.p_intake, T=given.T_intake)
    s2 = squeeze(s1, given.compression_ratio)
    cycle = air_cycle(s1, s2, *heat_within_limit(s2, fuel.q_in, given.p_max), q_in=fuel.q_in)
    engine = engine_10(given, fuel, cycle)
    out = {
        "indicated work": engine.W_indicated,
        "short of the air cycle": given.mep_loss_fraction * given.m_air * cycle["w_net"],
        "rejected by the air cycle": given.m_air * cycle["q_out"],
        "heat lost before the cycle": given.heat_loss_fraction * fuel.Q_fuel,
    }
    checks = [
        Balance("Fuel", into={"fuel": fuel.Q_fuel}, out=out),
        warn_if(given.equivalence_ratio > 1, TOO_RICH),
    ]
    return cycle.adding(fuel, engine, checks=checks)


# %% tags=["results"]
report(engines_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_10 = explore(
    engines_10,
    Sankey("Fuel", useful="indicated work", title="Fuel's heat"),
    IndicatorDiagram(mean_pressures={"mep_cycle": "mep of the cycle", "imep": "imep"}),
    logarithmic,
    efficiency_chart,
    work_chart,
    sliders="heat_loss_fraction mep_loss_fraction compression_ratio p_max equivalence_ratio",
    headline="eta_cycle eta_indicated imep W_indicated",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = engines_10()
insulated, sharper = engines_10(heat_loss_fraction=0), engines_10(mep_loss_fraction=0)
kept = [1 - base.given.heat_loss_fraction, base["eta_cycle"], 1 - base.given.mep_loss_fraction]
one, twenty = (cylinder_size(base, cylinders=z, stroke_bore_ratio=1).stroke for z in (1, 20))
say(
    f"""
    **What it means.** Losses in a row multiply: {" × ".join(f"{share:.3f}" for share in kept)} =
    {np.prod(kept):.3f} of the fuel's heat reaches the pistons.

    **The check: reach the efficiency by two routes.** That product needs no volume and no speed,
    and the route through mean pressure and power must agree with it, as ours does. The book's does
    not, because it divides the work of a *cycle* by the volume of a *kilogram*. Units show that
    too: kJ over m³/kg is no pressure.
    """,
    questions={
        "Both losses are a quarter. Is it worth the same to remove either?": f"""
        Not quite. Without the loss of mean pressure the engine reaches
        {pretty(sharper["eta_indicated"], "%", 3)}; without the loss of heat,
        {pretty(insulated["eta_indicated"], "%", 3)}. The pressure is already at its limit, so the
        extra heat all enters late, and the cut-off ratio grows from {base["beta"]:.2f} to
        {insulated["beta"]:.2f}.
        """,
        "The book supposes one cylinder. Could that be, with the stroke equal to the bore?": f"""
        No. The stroke would be {pretty(one, "m", 2)}, and the piston would average
        {pretty(2 * one * base.given.speed, "m/s", 2)}. Even twenty cylinders would need
        {pretty(2 * twenty * base.given.speed, "m/s", 2)}, twice the speed of the marine engine in
        problem 7. Engines of this size turn far more slowly.
        """,
    },
    holds=[
        abs(np.prod(kept) - base["eta_indicated"]) < 1e-9,
        sharper["eta_indicated"] > insulated["eta_indicated"] and insulated["beta"] > base["beta"],
        1.8 < twenty * base.given.speed / (engines_07()["stroke"] * Q("750 rpm")) < 2.2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. What boost changes
#
# A small engine follows a Diesel cycle of air with constant specific heats, first on ambient air
# and then with a turbocharger and no aftercooler. The cut-off ratio is the same both times, and the
# charge fills the swept and the clearance volume. The compressor and the turbine are isentropic,
# steady-flow machines. The turbine takes the gas as it is at the end of the expansion, and gives
# just the work that the compressor needs. Neglect the fuel's mass and the work of gas exchange.
#
# **Find** in both cases the states, the net work, the efficiency, and the fuel that all the
# cylinders burn in one cycle.
#
# *Source: UJI, engines problem 11.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    bore=Given(20, "mm", "Bore", slider=(16, 24), symbol="D"),
    stroke=Given(24, "mm", "Stroke", slider=(16, 32), symbol="L"),
    clearance_volume=Given(
        0.5, "cm**3", "Clearance volume of a cylinder", slider=(0.35, 1), symbol="V_c"
    ),
    cylinders=givens_04["cylinders"],
    cutoff_ratio=Given(
        2.85, "", "Cut-off ratio", slider=(1.2, 3.5), within=(1, 100), symbol="beta"
    ),
    boost_ratio=Given(7, "", "Compressor pressure ratio", slider=(1, 8), within=(1, 100)),
    T_ambient=givens_08["T_ambient"],
    p_ambient=Given(100, "kPa", "Ambient pressure", slider=(60, 110)),
    lhv=Given(31500, "kJ/kg", "Lower heating value", slider=(25000, 46000)),
    cp=Given(1.11, "kJ/(kg*K)", "Specific heat of air", slider=(1, 1.3)),
    R_air=givens_01["R_air"],
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    A: text -2.5,2.5 "Ambient air"
    C: compressor 0.5,2.5 "Compressor"
    T: turbine 6.5,2.5 "Turbine"
    X: text 9.25,2.5 "Exhaust"
    E: engine 3.5,0 "Engine: compression to 2,|heating at constant pressure to 3"
    F: text 3.5,1.75 "Fuel"
    A -0-> C.left
    C.out_bottom -1-> E.left+1
    E.right+1 -4-> T.in_bottom
    T.right -5-> X
    F ..> E.top
    C.right == T.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The geometry fixes the compression ratio, as in problem 2. This time the cut-off
# ratio is given, so the heat follows from the states, and the fuel from the heat. Only state 1
# differs between the two cases.

# %%
charge_11 = equations("""
    Heat: q_in = h_3 - h_2
    Charge of the engine: m_air_per_cycle = cylinders*(displacement_cylinder + clearance_volume)/v_1
    Fuel: m_fuel_per_cycle = m_air_per_cycle*q_in/lhv
""")
charge_11

# %% [markdown]
# The turbocharger's two machines are open systems, so their work is a change of enthalpy.

# %%
shaft_11 = equations("Turbine drives compressor: h_4 - h_5 = h_1 - h_0", find="h_5")
shaft_11


# %% tags=["solution"]
def diesel_11(given: Values, start: State) -> Solution:
    size = geometry(given)
    s = {1: start, 2: squeeze(start, size.compression_ratio)}
    s[3] = state(start.fluid, p=s[2].p, T=given.cutoff_ratio * s[2].T)
    charge = charge_11(given, size, s)
    cycle = air_cycle(s[1], s[2], s[2], s[3], q_in=charge.q_in, labels=DIESEL)
    strain = warn_if(s[2].p > Q(250, "bar"), "Few engines stand a peak above 250 bar.")
    work = charge.m_air_per_cycle * cycle["w_net"]
    return cycle.adding(charge, work_per_cycle=work, checks=[strain])


@problem(givens_11)
def engines_11(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    ambient = state(air, p=given.p_ambient, T=given.T_ambient)
    boosted = diesel_11(given, compress(ambient, given.boost_ratio * ambient.p))
    s = {"0": ambient, **boosted.states}
    s["5"] = state(air, s=s["4"].s, h=shaft_11(s).h_5)
    turbo = Solution(boosted, states=s, checks=boosted.checks)
    return Solution(geometry(given), cases={"natural": diesel_11(given, ambient), "turbo": turbo})


# %% tags=["results"]
report(engines_11)

# %% [markdown]
# On logarithmic axes, equal ratios are equal distances. The boosted cycle has the same shape, moved
# along the isentrope on which the compressor works.

# %%
both_11 = {"natural": "on ambient air", "turbo": "turbocharged"}
logarithmic_11 = IndicatorDiagram("1 2 3 4", cases=both_11, log=True)
logarithmic_11.figure(engines_11())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_11 = explore(
    engines_11,
    IndicatorDiagram("1 2 3 4", cases=both_11, mass="m_air_per_cycle"),
    logarithmic_11,
    Diagram("T-s", "1 2 3 4 1", branches="0 1, 4 5", case="turbo"),
    *ratio_charts(turbo="turbocharged"),
    sliders="boost_ratio cutoff_ratio clearance_volume T_ambient",
    headline="eta_cycle_turbo work_per_cycle_turbo p2_turbo T3_turbo",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = engines_11()
natural, turbo = base.cases["natural"], base.cases["turbo"]
cooled = diesel_11(base.given, state(turbo.states["1"].fluid, p=turbo["p_1"], T="50 °C"))
allowed = (Q("180 bar") / natural["p_peak"]).to("").magnitude
modest = engines_11(boost_ratio=allowed).cases["turbo"]
say(
    f"""
    **What it means.** Boost multiplies the work of a cycle by
    {pretty(turbo["work_per_cycle"] / natural["work_per_cycle"], digits=2)}, and the fuel by just as
    much. The efficiency stays at {pretty(turbo["eta_cycle"], "%", 3)}, since its formula has only
    r, β and γ. A real engine does gain, because its friction grows less than its work. This much
    boost is for paper only: {pretty(turbo["p_peak"], "bar", 3)} in the cylinder, and
    {pretty(turbo["T_4"], "K", 4)} at the turbine. The gas still leaves at
    {pretty(turbo["p_5"], "bar", 2)}, so the compressor uses little of what the exhaust could give.
    """,
    questions={
        "The engine stands 180 bar. How much boost can it take?": f"""
        A ratio of {allowed:.2f}, since every pressure of the cycle is proportional to the intake's.
        One cycle then gives {pretty(modest["work_per_cycle"], "J", 3)}, against
        {pretty(natural["work_per_cycle"], "J", 3)} on ambient air. For more boost, lower the
        compression ratio and give up some efficiency.
        """,
        "Cool the air to 50 °C, at the same boost and cut-off ratio. Is there more work?": f"""
        No, still {pretty(cooled["work_per_cycle"], "J", 3)}: pressures and volumes are unchanged,
        so the loop is too. But the same fuel now burns in
        {pretty(cooled["m_air_per_cycle"] / turbo["m_air_per_cycle"] - 1, "%", 2)} more air, and the
        peak falls from {pretty(turbo["T_peak"], "K", 4)} to {pretty(cooled["T_peak"], "K", 4)}.
        That is the room in which to burn more.
        """,
    },
    holds=[
        abs(turbo["eta_cycle"] - natural["eta_cycle"]) < 1e-9,
        abs(modest["p_peak"] / Q("180 bar") - 1) < 1e-9,
        abs(cooled["work_per_cycle"] / turbo["work_per_cycle"] - 1) < 1e-9,
        cooled["T_peak"] < turbo["T_peak"] and turbo["p_5"] > 10 * turbo["p_0"],
    ],
)

# %% [markdown] tags=["interlude"]
# Next: [refrigeration](06-refrigeration.ipynb), where the cycle runs backwards and work is spent to
# move heat.
