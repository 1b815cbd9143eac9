# %% [markdown]
# # Piston engines
#
# A piston engine compresses air in a cylinder, burns fuel in it, and obtains work from the
# expansion of the hot gas. This chapter first models the engine with an ideal cycle. It then uses
# measurements of torque, speed and fuel flow to describe real engines.
#
# **You will learn to**
#
# - find the states of the Otto, Diesel and dual cycles, and say when each is the most efficient;
# - relate an engine's size, speed, mean pressure, power and fuel consumption;
# - explain what a turbocharger and an aftercooler change, and what they do not change;
# - check an answer by calculating the data back from it.

# %% [markdown] tags=["route"]
# **If you have one evening**, read [Three cycles in one](#Three-cycles-in-one), and then solve
# problems [1](#Problem-1.-The-Otto-cycle), [3](#Problem-3.-Diesel-against-dual),
# [5](#Problem-5.-Sizing-a-petrol-engine) and [7](#Problem-7.-A-marine-diesel). The button
# **Practise with fresh data** under each statement gives you new data and marks your answers. The
# **working** of each problem shows every step with its numbers, so that you can repeat it with a
# calculator.

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to start the sliders and buttons. A cell shown as one grey line is
# folded: click it to read or edit it. If this is your first chapter, read [Start
# here](00-start-here.ipynb), which takes five minutes.

# %% [markdown]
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
# - [Formula sheet](#Formula-sheet)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.

# %% jupyter={"source_hidden": true}
# Imports, and the short symbols that the equations show for long names
from functools import partial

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
    constant,
    dry_air,
    explore,
    practice,
    pretty,
    problem,
    report,
    say,
    state,
    warn_if,
    working,
)

SYMBOLS = {
    "bore": "D",
    "stroke": "L",
    "W_natural": r"\dot W_\mathrm{brake,natural}",
    "stroke_bore_ratio": "(L/D)",
    "cylinders": "z",
    "displacement": r"V_\mathrm{d}",
    "displacement_cylinder": r"V_\mathrm{s}",
    "clearance_volume": r"V_\mathrm{c}",
    "compression_ratio": "r",
    "pressure_rise_ratio": r"\alpha",
    "cutoff_ratio": r"\beta",
    "boost_ratio": r"r_\mathrm{p}",
    "speed": "n",
    "torque": "M",
    "mean_piston_speed": r"c_\mathrm{piston}",
    "time": "t",
    "fuel_air_ratio": "F",
    "fuel_air_stoich": r"F_\mathrm{st}",
    "equivalence_ratio": r"\phi",
    "excess_air_ratio": r"\lambda",
    "A_spare": r"V_\mathrm{excess}",
    "o2_dry": r"y_\mathrm{O_2}",
    "m_air_per_cycle": r"m_\mathrm{air,cycle}",
    "m_air_per_stroke": r"m_\mathrm{air,stroke}",
    "m_fuel_per_cycle": r"m_\mathrm{fuel,cycle}",
    "q_early": r"q_\mathrm{v}",
    "q_late": r"q_\mathrm{p}",
    "work_per_cycle": r"W_\mathrm{cycle}",
    "work_indicated": r"W_\mathrm{indicated}",
    "W_indicated_actual_air": r"\dot{W}_\mathrm{drawn}",
    "mep_cycle": r"\text{mep}",
    "eta_otto": r"\eta_\mathrm{Otto}",
    "eta_diesel": r"\eta_\mathrm{Diesel}",
    "power_per_piston_area": r"\dot{W}_\mathrm{area}",
    "diagram_factor": "k",
    "constant_volume_share": r"f_\mathrm{v}",
    "efficiency_loss": r"f_\mathrm{loss}",
    "heat_loss_fraction": r"f_\mathrm{heat}",
    "mep_loss_fraction": r"f_\mathrm{mep}",
}
equations = partial(Equations, latex=SYMBOLS)
mathematics = partial(Mathematics, latex=SYMBOLS)

# %% [markdown]
# ## Three cycles in one
#
# An **air-standard cycle** is a model in which the same air always stays in the cylinder. Heat from
# outside replaces the combustion. Cooling at constant volume replaces the exchange of exhaust gas
# for fresh air. Compression and expansion are isentropic, and the air is an ideal gas with constant
# specific heats.
#
# The cycles differ only in how the heat is added. In a spark-ignition engine the mixture burns very
# quickly, while the piston hardly moves. The model is heating at constant volume: the **Otto**
# cycle. In a diesel engine the fuel burns as it is injected, while the volume increases. The model
# is heating at constant pressure: the **Diesel** cycle. The **dual** cycle has first one heating
# and then the other, so the other two cycles are special cases of it.

# %% jupyter={"source_hidden": true}
# Schematics of the cycles
otto_steps = Schematic("""
    C: box 0,1.25 "Isentropic|compression"
    V: box 2,2.75 "Heating at|constant volume"
    E: box 4,1.25 "Isentropic|expansion"
    R: box 2,-0.5 "Cooling at|constant volume"
    I: text 2,4.25 "Heat in"
    O: text 2,-2 "Heat out"
    A: text -2.25,1.25 "Work|in"
    B: text 6.25,1.25 "Work|out"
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
    """The dual cycle, with these labels for its last two states."""
    return Schematic(f"""
        C: box 0,1.25 "Isentropic|compression"
        V: box 0,3.25 "Heating at|constant volume"
        P: box 4,3.25 "Heating at|constant pressure"
        E: box 4,1.25 "Isentropic|expansion"
        R: box 2,-0.5 "Cooling at|constant volume"
        I: text 0,4.75 "Heat in"
        J: text 4,4.75 "Heat in"
        O: text 2,-2 "Heat out"
        A: text -2.25,1.25 "Work|in"
        B: text 6.25,2.25 "Work|out"
        R.left -1-> C.bottom
        C.top -2-> V.bottom
        V.right -3-> P.left
        P.bottom -{heated}-> E.top
        E.bottom -{expanded}-> R.right
        I ~~> V
        J ~~> P
        R ~~> O
        A ~~> C
        P.right ~~> B.top
        E.right ~~> B.bottom
    """)


dual_steps()

# %% [markdown]
# ### The first law for each process
#
# The air in the cylinder is a closed system. For each kilogram, the first law is $q = \Delta u +
# w$, with the work $w = \int p\,dv$. For the ideal gas, $pv = RT$, $\Delta u = c_v\,\Delta T$, $c_p
# = c_v + R$ and $\gamma = c_p/c_v$.
#
# **Heating.** At constant volume there is no work. At constant pressure the air also does the work
# $p\,\Delta v = R\,\Delta T$.

# %% jupyter={"source_hidden": true}
# Derivation: the heat of each heating
cv, cp, R, gamma, dT, T, v = sp.symbols("cv cp R gamma dT T v", positive=True)
heat_and_work = cv * dT + R * dT
mathematics(
    {
        "Constant volume: no work": "q_early = cv*dT",
        "Constant pressure: add the work": ("q_late", heat_and_work),
        "Substitute R = cp − cv": ("q_late", sp.expand(heat_and_work.subs(R, cp - cv))),
    }
)

# %% [markdown]
# **Compression and expansion.** There is no heat, so the work is a change of $u$, and not of $h$ as
# in a steady-flow machine: $c_v\,dT = -p\,dv$. Substitute $p = RT/v$, and divide by $c_v T$. Since
# $R/c_v = \gamma - 1$, this gives $dT/T = (1 - \gamma)\,dv/v$.

# %% jupyter={"source_hidden": true}
# Derivation: the isentropic process
T_1, T_2, v_1, v_2, r, alpha, beta = sp.symbols("T_1 T_2 v_1 v_2 r alpha beta", positive=True)
of_T, of_v = sp.Integral(1 / T, (T, T_1, T_2)), sp.Integral(1 / v, (v, v_1, v_2))
integrated = sp.Eq(of_T.doit(), (1 - gamma) * of_v.doit())
with_ratio = sp.expand_log(integrated.rhs.subs(v_2, v_1 / r))
mathematics(
    {
        "Integrate from 1 to 2": sp.Eq(of_T, (1 - gamma) * of_v),
        "Evaluate the integrals": integrated,
        "Substitute v₂ = v₁/r": sp.Eq(integrated.lhs, sp.factor(with_ratio)),
        "Take the exponential": ("T_2", T_1 * r ** sp.cancel(with_ratio / sp.log(r))),
    }
)

# %% [markdown]
# ### The efficiency of the dual cycle
#
# Three ratios describe the cycle: the **compression ratio** $r$, the **pressure ratio** $\alpha$ of
# the heating at constant volume, and the **cut-off ratio** $\beta$ of the heating at constant
# pressure.

# %% jupyter={"source_hidden": true}
# Equations: the three ratios
ratios = equations("""
    Compression ratio: r = v_1/v_2
    Pressure ratio: alpha = p_3/p_2
    Cut-off ratio: beta = v_3A/v_3
""")
ratios

# %% [markdown]
# **Step 1. Write each temperature in terms of the one before.** By $pv = RT$, the temperature is
# proportional to $p$ at constant volume, and to $v$ at constant pressure. The expansion goes from
# $v_\mathrm{3A} = \beta v_2$ to $v_4 = r v_2$.

# %% jupyter={"source_hidden": true}
# Equations: the temperatures of the dual cycle
temperatures = equations("""
    Compression: T_2 = T_1*r**(gamma - 1)
    Constant volume: T_3 = alpha*T_2
    Constant pressure: T_3A = beta*T_3
    Expansion: T_4 = T_3A*(beta/r)**(gamma - 1)
""")
temperatures

# %% [markdown]
# **Step 2. Substitute each line into the next**, so that only $T_1$ and the ratios remain.

# %% jupyter={"source_hidden": true}
# Derivation: the temperatures in terms of the first
from_T_1 = {
    name: sp.powsimp(sp.expand_power_base(temperatures.formula(name)))
    for name in ("T_2", "T_3", "T_3A", "T_4")
}
mathematics(
    {
        "Substitute T₂": ("T_3", from_T_1["T_3"]),
        "Substitute T₃": ("T_3A", from_T_1["T_3A"]),
        "Substitute again": ("T_4", temperatures.formula("T_4")),
        "Combine the powers": ("T_4", from_T_1["T_4"]),
    }
)

# %% [markdown]
# **Step 3. Put these temperatures into the heat added and the heat rejected**, with $c_p = \gamma
# c_v$.

# %% jupyter={"source_hidden": true}
# Derivation: the heat added and the heat rejected
heats = equations("""
    Heat added: q_in = cv*(T_3 - T_2) + gamma*cv*(T_3A - T_3)
    Heat rejected: q_out = cv*(T_4 - T_1)
""")
in_ratios = {sp.Symbol(name, positive=True): formula for name, formula in from_T_1.items()}
added, rejected = (heats.formula(name).xreplace(in_ratios) for name in ("q_in", "q_out"))
common = cv * from_T_1["T_2"]
bracket = sp.Add(*(sp.factor(sp.expand(term / common)) for term in added.args))
mathematics(
    {
        "Heat added": heats["Heat added"],
        "Substitute the temperatures": ("q_in", added),
        "Take out the common factor": ("q_in", common * bracket),
        "Heat rejected": heats["Heat rejected"],
        "Substitute T₄": ("q_out", rejected),
        "Take out T₁": ("q_out", sp.factor_terms(rejected)),
    }
)

# %% [markdown]
# **Step 4. Apply the first law to the whole cycle.** The air returns to state 1, so $\Delta u = 0$,
# and the net work is the heat added minus the heat rejected.

# %% jupyter={"source_hidden": true}
# Derivation: the efficiency
eta_dual = 1 - sp.factor_terms(rejected) / (common * bracket)
dual_efficiency = equations({"Dual cycle": ("eta_cycle", eta_dual)})
mathematics(
    {
        "Net work divided by heat added": "eta_cycle = (q_in - q_out)/q_in",
        "Divide each term": "eta_cycle = 1 - q_out/q_in",
        "Substitute, and cancel cv T₁": dual_efficiency["Dual cycle"],
    }
)

# %% [markdown]
# **Step 5. Remove one of the heatings.** The Otto cycle has no heating at constant pressure, so
# $\beta = 1$. The Diesel cycle has no heating at constant volume, so $\alpha = 1$.

# %% jupyter={"source_hidden": true}
# Derivation: the Otto and Diesel cycles
limits = equations(
    {
        "Set β = 1, and cancel α − 1": ("eta_otto", eta_dual.subs(beta, 1)),
        "Set α = 1": ("eta_diesel", eta_dual.subs(alpha, 1)),
    }
)
limits

# %% [markdown]
# The Otto efficiency depends only on $r$ and $\gamma$. In the Diesel formula, the term
# $r^{1-\gamma}$ is multiplied by a factor greater than 1. The reason is that heat added later in
# the stroke is followed by a shorter expansion.
#
# ### Work and mean pressure
#
# The work of each isentropic process is a change of $u$. In the Diesel and dual cycles the air also
# does work during the heating at constant pressure. The **mean effective pressure** (mep) is the
# constant pressure that would do the net work of the cycle in one stroke. It is the work for each
# unit of swept volume, so it compares engines of different sizes.
#
# For the **Otto cycle**, whose states are 1, 2, 3 and 4:

# %% jupyter={"source_hidden": true}
# Equations: work and efficiency of the Otto cycle
otto_work = equations(
    {
        "Compression work": "w_compression = cv*(T_2 - T_1)",
        "Expansion work": "w_expansion = cv*(T_3 - T_4)",
        "Net work": "w_net = w_expansion - w_compression",
        "Mean effective pressure": "mep_cycle = w_net/(v_1 - v_2)",
        "Otto efficiency": ("eta_cycle", limits.formula("eta_otto")),
    },
    title="Work and efficiency of the cycle",
)
otto_work

# %% [markdown]
# For the **dual cycle**, and for the **Diesel cycle**, in which state 3 is the same as state 2:

# %% jupyter={"source_hidden": true}
# Equations: work and efficiency of the dual and Diesel cycles
dual_work = equations(
    """
    Compression work: w_compression = cv*(T_2 - T_1)
    Expansion work: w_expansion = p_3*(v_3A - v_3) + cv*(T_3A - T_4)
    Net work: w_net = w_expansion - w_compression
    Mean effective pressure: mep_cycle = w_net/(v_1 - v_2)
    Efficiency: eta_cycle = w_net/q_in
    """,
    title="Work and efficiency of the cycle",
)
dual_work

# %% [markdown]
# ### Finding the states
#
# Find the states in order, from the intake. Each process keeps one property constant, and a ratio
# or a heat gives a second property. The ideal gas law gives the third. Temperatures are always in
# kelvin.

# %% jupyter={"source_hidden": true}
# Equations: the processes that lead to states 2, 3 and 3A
compression = equations(
    """
    Volume after compression: v_2 = v_1/r
    Isentropic compression: T_2 = T_1*r**(gamma - 1)
    """,
    title="Compression",
)
first_heating = equations(
    "Energy balance: q_early = cv*(T_3 - T_2)", find="T_3", title="Heating at constant volume"
)
second_heating = equations(
    "Energy balance: q_late = cp*(T_3A - T_3)", find="T_3A", title="Heating at constant pressure"
)
processes = mathematics(
    {
        "Volume after compression": compression["Volume after compression"],
        "Isentropic compression": compression["Isentropic compression"],
        "Heating at constant volume": first_heating["Energy balance"],
        "Heating at constant pressure": second_heating["Energy balance"],
        "Isentropic expansion": "T_4 = T_3A*(v_3A/v_4)**(gamma - 1)",
    }
)
processes

# %% [markdown]
# If the peak pressure is given, it fixes state 3, together with $v_3 = v_2$. This gives the heat
# $q_\mathrm{v}$ that is added at constant volume. The rest, $q_\mathrm{p}$, is added at constant
# pressure. If the fuel supplies less than $q_\mathrm{v}$, the pressure does not reach the limit,
# and the cycle is an Otto cycle.

# %% jupyter={"source_hidden": true}
# Equations: the two parts of the heat
two_heats = equations(
    """
    Heat at constant volume: q_early = cv*(T_3 - T_2)
    Heat at constant pressure: q_late = q_in - q_early
    """,
    title="The two parts of the heat",
)
two_heats


# %% jupyter={"source_hidden": true}
# The processes, as the solutions use them
def compress_by_ratio(start: State, r: float) -> State:
    """The state after an isentropic compression with the compression ratio r."""
    found = compression({1: start}, r=r, gamma=start.fluid.gamma)
    return state(start.fluid, v=found.v_2, T=found.T_2)


def heat_at_constant_volume(before: State, q: Quantity) -> State:
    T_3 = first_heating({2: before}, q_early=q, cv=before.fluid.cv).T_3
    return state(before.fluid, v=before.v, T=T_3)


def heat_at_constant_pressure(before: State, q: Quantity) -> State:
    T_3A = second_heating({3: before}, q_late=q, cp=before.fluid.cp).T_3A
    return state(before.fluid, p=before.p, T=T_3A)


def heat_to_pressure(compressed: State, p_max: Quantity) -> State:
    """The state after heating at constant volume up to the pressure p_max."""
    if p_max < compressed.p:
        raise ThermoError(
            f"Compression alone reaches {pretty(compressed.p)}, above the peak pressure of "
            f"{pretty(p_max)}. Raise the peak, or lower the compression ratio or intake pressure."
        )
    return state(compressed.fluid, v=compressed.v, p=p_max)


def heat_within_limit(compressed: State, q_in: Quantity, p_max: Quantity) -> tuple[State, State]:
    """The states after each heating. They are one state if the pressure stays below p_max."""
    heated = heat_to_pressure(compressed, p_max)
    q_late = two_heats({2: compressed, 3: heated}, q_in=q_in, cv=compressed.fluid.cv).q_late
    if q_late > 0:
        return heated, heat_at_constant_pressure(heated, q_late)
    heated = heat_at_constant_volume(compressed, q_in)
    return heated, heated


# %% jupyter={"source_hidden": true}
# The results and checks of a whole cycle
HOTTEST_FLAME = Q("3200 K")
TOO_HOT = "No engine's flame is this hot: real gas dissociates, and its specific heat rises."
TOO_RICH = "The mixture is rich: there is too little oxygen to release all the heat counted here."
KNOCKS = "With a compression ratio above about 14, petrol would ignite before the spark (knock)."


def require_a_cycle(shape: Values, q_in: Quantity) -> None:
    if shape.r < 1.001:
        raise ThermoError(
            f"These data give a compression ratio of {shape.r:.3g}, and an engine needs more than "
            "1. Increase the swept volume or the peak pressure."
        )
    if q_in.magnitude <= 0:
        raise ThermoError("No heat enters this cycle, so it does no work. Increase the fuel.")
    if shape.beta > shape.r:
        raise ThermoError(
            f"The cut-off ratio, {shape.beta:.3g}, exceeds the compression ratio, {shape.r:.3g}: "
            "the stroke would end before all the heat is added. Add less heat, or raise the "
            "compression ratio."
        )


def air_cycle(states: dict, labels: list, q_in: Quantity, r: float) -> Solution:
    """`labels` says which of the states are the dual cycle's 1, 2, 3, 3A and 4."""
    s = {role: states[label] for role, label in zip((1, 2, 3, "3A", 4), labels, strict=True)}
    air, shape = s[1].fluid, ratios(s)
    require_a_cycle(shape, q_in)
    work = otto_work if s[3] is s["3A"] else dual_work
    found = work(s, q_in=q_in, r=r, cv=air.cv, gamma=air.gamma)
    q_out = s[4].u - s[1].u
    by_formula = dual_efficiency(shape, gamma=air.gamma).eta_cycle * q_in
    checks = [
        Balance("Energy", into={"heat": q_in}, out={"work": found.w_net, "cooling": q_out}),
        Balance("Work", into={"by the formula": by_formula}, out={"by the states": found.w_net}),
        warn_if(s["3A"].T > HOTTEST_FLAME, TOO_HOT),
    ]
    results = {"compression_ratio": r, "alpha": shape.alpha, "beta": shape.beta}
    results |= {"q_in": q_in, "q_out": q_out, "p_peak": s[3].p, "T_peak": s["3A"].T}
    return Solution(found, results, states=states, checks=checks)


def otto_cycle(states: dict, q_in: Quantity, r: float) -> Solution:
    return air_cycle(states, [1, 2, 3, 3, 4], q_in, r)


def diesel_cycle(states: dict, q_in: Quantity, r: float) -> Solution:
    return air_cycle(states, [1, 2, 2, 3, 4], q_in, r)


def dual_cycle(states: dict, q_in: Quantity, r: float) -> Solution:
    """The five states must be in the order of the cycle."""
    return air_cycle(states, list(states), q_in, r)


# %% [markdown]
# The figure shows a dual cycle on the p-v plane. This is called the **indicator diagram**. The net
# work is the area inside the cycle. The dashed rectangle has the same area, and its height is the
# mean effective pressure.

# %% jupyter={"source_hidden": true}
# Two pictures that the explorers share
indicator = IndicatorDiagram(mean_pressures={"mep_cycle": "mean effective pressure"})
logarithmic = Diagram("p-v", log=True)

# %% jupyter={"source_hidden": true}
# Figure: the indicator diagram of a dual cycle
fresh_air, heat = state(ConstantCpAir(gamma=1.35), p="1 bar", T="300 K"), Q("1500 kJ/kg")
corners = {1: fresh_air, 2: compress_by_ratio(fresh_air, 14)}
corners[3], corners["3A"] = heat_within_limit(corners[2], heat, Q("65 bar"))
corners[4] = state(fresh_air.fluid, s=corners["3A"].s, v=fresh_air.v)
example = dual_cycle(corners, heat, 14)
indicator.figure(example)

# %% [markdown]
# Most of that cycle lies very near the axes. On logarithmic axes every state can be read. An
# isentropic process, $p v^\gamma =$ constant, is then a straight line of slope $-\gamma$, which is
# steeper than the isotherms.

# %% jupyter={"source_hidden": true}
# Figure: the same cycle on logarithmic axes
logarithmic.figure(example)

# %% [markdown]
# Which cycle is the most efficient? Give all three the same intake state and the same heat, and
# vary the compression ratio. The solid curve is the dual cycle whose pressure is limited to the
# peak pressure of the example above.

# %% jupyter={"source_hidden": true}
# Efficiency and work against the compression ratio, from the derived formula
efficiency_at = sp.lambdify((r, alpha, beta, gamma), eta_dual, "math")


def at_other_ratios(cycle: Solution, kind: str = "dual") -> Values:
    """Lists of r, η (%) and work (kJ/kg), for a cycle with the same intake state and heat.

    `kind` is "otto", "diesel", or "dual" for the cycle with the same limit on its pressure.
    """
    start, own_ratio = cycle.states["1"], cycle["compression_ratio"]
    exponent, u_1 = start.fluid.gamma, start.u.to("kJ/kg").magnitude
    q_in = cycle["q_in"].to("kJ/kg").magnitude
    peak = (cycle["p_peak"] / start.p).to("").magnitude
    spacing = (max(30, 1.1 * own_ratio) - 3) / 79
    curve = {"r": [], "eta": [], "w_net": [], "w_compression": [], "w_expansion": []}
    # The Diesel cycle with this peak pressure is the end of the dual cycle's curve.
    for ratio in sorted({own_ratio, peak ** (1 / exponent), *(3 + i * spacing for i in range(80))}):
        u_2 = u_1 * ratio ** (exponent - 1)
        otto_alpha = 1 + q_in / u_2
        a = min(otto_alpha, {"otto": otto_alpha, "diesel": 1, "dual": peak / ratio**exponent}[kind])
        b = 1 + (otto_alpha - a) / (exponent * a)
        if a > 1 - 1e-9 and b < ratio <= 3 + 80 * spacing:
            eta = efficiency_at(ratio, a, b, exponent)
            row = ratio, 100 * eta, eta * q_in, u_2 - u_1, eta * q_in + u_2 - u_1
            for column, value in zip(curve.values(), row, strict=True):
                column.append(value)
    return Values(curve)


def ratio_charts(**cases: str) -> tuple[Chart, Chart]:
    """The two charts, for a solution's own cycle or for cases that share intake, heat and peak."""

    def cycles(solution: Solution) -> dict[str, Solution]:
        named = {name: solution.cases[case] for case, name in cases.items()}
        return named or {"this cycle": solution}

    def efficiencies(solution: Solution) -> dict[str, tuple]:
        cycle = next(iter(cycles(solution).values()))
        kinds = {"limited to this peak pressure": "dual", "Otto": "otto", "Diesel": "diesel"}
        curves = {name: at_other_ratios(cycle, kind) for name, kind in kinds.items()}
        return {name: (curve.r, curve.eta) for name, curve in curves.items()}

    def works(solution: Solution) -> dict[str, tuple]:
        curve = at_other_ratios(next(iter(cycles(solution).values())))
        return {
            "net": (curve.r, curve["w_net"]),
            "expansion": (curve.r, curve["w_expansion"]),
            "compression": (curve.r, curve["w_compression"]),
        }

    def points(result: str, solution: Solution) -> dict[str, tuple]:
        return {n: (c["compression_ratio"], Q(c[result])) for n, c in cycles(solution).items()}

    x = ("Compression ratio r, at the same heat", "")
    eta, work = ("Cycle efficiency", "%"), ("Work, with this pressure limit", "kJ/kg")
    return (
        Chart("Efficiency", x=x, y=eta, curves=efficiencies, points=partial(points, "eta_cycle")),
        Chart("Work", x=x, y=work, curves=works, points=partial(points, "w_net")),
    )


efficiency_chart, work_chart = ratio_charts()

# %% jupyter={"source_hidden": true}
# Figure: the efficiency of the three cycles
efficiency_chart.figure(example)

# %% jupyter={"source_hidden": true}
# What the chart shows
family = at_other_ratios(example)
diesel_beta = heat_at_constant_pressure(corners[2], heat).T / corners[2].T
same_ratio = limits(r=14, beta=diesel_beta, gamma=fresh_air.fluid.gamma)
say(
    f"""
    **At the same compression ratio, the Otto cycle is the most efficient**:
    {pretty(same_ratio.eta_otto, "%", 3)}, against {pretty(example["eta_cycle"], "%", 3)} for the
    dual cycle and {pretty(same_ratio.eta_diesel, "%", 3)} for the Diesel cycle. **At the same peak
    pressure, the Diesel cycle is the most efficient**: the solid curve rises until it ends on the
    Diesel curve, at {pretty(family.eta[-1] / 100, "%", 3)}. In a petrol engine the compression
    ratio is limited by *knock*, in which the compressed mixture ignites by itself. In a diesel
    engine the pressure is limited by the strength of the parts.
    """,
    holds=[
        same_ratio.eta_otto > example["eta_cycle"] > same_ratio.eta_diesel,
        max(family.eta) == family.eta[-1],
    ],
)

# %% [markdown]
# ## What all the problems share
#
# Every engine here is a four-stroke engine, so a cylinder completes **one cycle in two
# revolutions**. The speed $n$ counts revolutions: 3000 rpm is 50 revolutions a second, or 25 cycles
# a second. The angular speed is $2\pi n$. You may type a speed in rpm, rev/s, Hz or rad/s.
#
# | Symbol or word | Meaning |
# |:--|:--|
# | $D$, $L$, $z$ | Bore (the cylinder's diameter), stroke and number of cylinders |
# | $V_\mathrm{s}$, $V_\mathrm{c}$ | Swept volume and clearance volume of one cylinder |
# | $V_\mathrm{d}$ | Displacement of the whole engine, $z V_\mathrm{s}$ |
# | $F$, $F_\mathrm{st}$ | Fuel-air ratio by mass, and its stoichiometric value |
# | $\phi$ | Equivalence ratio, $F/F_\mathrm{st}$: lean below 1, and rich above 1 |
# | $m_\mathrm{cycle}$, $\dot m$ | Mass in one cycle, and mass flow |
# | indicated | Refers to the work that the gas does on the pistons |
# | brake | Refers to the work at the crankshaft, after friction |
# | imep, bmep | Indicated and brake mean effective pressure |
# | isfc, bsfc | Indicated and brake specific fuel consumption: mass of fuel divided by work |
# | supercharger | A compressor that supplies denser air; its outlet pressure is the *boost* |
# | turbocharger | A supercharger driven by a turbine in the exhaust |
#
# In an air cycle each kilogram of fuel supplies its lower heating value (LHV), and the mass of the
# fuel is neglected.

# %% jupyter={"source_hidden": true}
# Equations: the heat from the fuel
fuel_heat = equations(
    """
    Fuel-air ratio: fuel_air_ratio = equivalence_ratio*fuel_air_stoich
    Heat for each kg of air: q_in = fuel_air_ratio*lhv
    """,
    title="Mixture of fuel and air",
)
fuel_heat

# %% [markdown] tags=["statement"]
# ## Problem 1. The Otto cycle
#
# A single-cylinder spark-ignition engine is modelled by an Otto cycle of air with constant specific
# heats. The given mass of air fills the whole cylinder, including the clearance volume, at the
# start of compression. All the fuel releases its heating value, even in a rich mixture. Neglect the
# mass of the fuel.
#
# **Find** the pressure and temperature at each state, the expansion work for each kilogram of air,
# the mean effective pressure and the efficiency of the cycle.
#
# *Source: UJI, engines problem 1.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01 = Givens(
    displacement=Given(1990, "cm**3", "Swept volume", slider=(1750, 2100), symbol="V_d"),
    m_air_per_cycle=Given(
        2.55, "g", "Air in the cylinder", slider=(2.4, 2.9), symbol="m_air_cycle"
    ),
    p_intake=Given(1.1, "bar", "Intake pressure", slider=(0.95, 1.16)),
    T_intake=Given(60, "°C", "Intake temperature", slider=(40, 100)),
    equivalence_ratio=Given(
        1.05, "", "Equivalence ratio", slider=(0.5, 1.2), symbol="phi", vary=(0.5, 0.6)
    ),
    fuel_air_stoich=Given(
        0.068, "", "Stoichiometric fuel-air ratio", slider=(0.06, 0.075), symbol="F_st", vary=False
    ),
    lhv=Given(42500, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    cp=Given(1.0, "kJ/(kg*K)", "Specific heat of air", slider=(0.98, 1.3), vary=False),
    R_air=Given(0.287, "kJ/(kg*K)", "Gas constant of air", slider=(0.28, 0.295), vary=False),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01 = otto_steps
plant_01

# %% [markdown] tags=["practice"]
# Fresh data have a lean mixture, with $\phi$ from 0.5 to 0.6. A petrol engine usually runs near
# $\phi = 1$, but there this model gives a peak temperature that no flame reaches.

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_01")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The compression ratio is not given, so find it first. The intake pressure and
# temperature fix $v_1$. The compression reduces the volume of a known mass of air by the swept
# volume, which gives $v_2$. Keep many digits here, because $v_2$ is a small difference of two large
# numbers.

# %% jupyter={"source_hidden": true}
# Equations: the compression ratio
volume_01 = equations(
    """
    Volume after compression: displacement = m_air_per_cycle*(v_1 - v_2)
    Compression ratio: compression_ratio = v_1/v_2
    """,
    find="v_2 compression_ratio",
    title="Compression",
)
volume_01

# %% [markdown]
# The compression is isentropic, which fixes state 2. The fuel-air ratio is
# $F = \phi\,F_\mathrm{st}$, and each kilogram of air receives the heat
# $q_\mathrm{in} = F\,\mathrm{LHV}$. All of it is added at constant volume, so $v_3 = v_2$. The
# isentropic expansion ends at $v_4 = v_1$.
#
# The net work is the expansion work, $c_v\,(T_3 - T_4)$, minus the compression work,
# $c_v\,(T_2 - T_1)$. The mean effective pressure (mep) is the net work divided by $v_1 - v_2$. The
# efficiency is given by the Otto formula, $\eta_\mathrm{cycle} = 1 - r^{1-\gamma}$, which
# [Three cycles in one](#Three-cycles-in-one) derives.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_clearance(given: Values, intake: State) -> None:
    volume = given.m_air_per_cycle * intake.v
    if volume <= given.displacement:
        raise ThermoError(
            f"At the intake this air occupies {pretty(volume, 'cm³')}, no more than the swept "
            f"volume, {pretty(given.displacement, 'cm³')}. No clearance volume is left. Increase "
            "the mass of air, or reduce the swept volume."
        )


def checks_01(given: Values, r: float) -> list:
    return [warn_if(given.equivalence_ratio > 1, TOO_RICH), warn_if(r > 14, KNOCKS)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_01)
def engines_01(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    require_clearance(given, s[1])
    volume = volume_01(given, s)
    s[2] = state(air, s=s[1].s, v=volume.v_2)
    q_in = fuel_heat(given).q_in
    s[3] = heat_at_constant_volume(s[2], q_in)
    s[4] = state(air, s=s[3].s, v=s[1].v)
    cycle = otto_cycle(s, q_in, volume.compression_ratio)
    return cycle.adding(checks=checks_01(given, volume.compression_ratio))


# %% tags=["working"]
working(engines_01)

# %% jupyter={"source_hidden": true}
# Code
engines_01.code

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
    plant_01,
    sliders="m_air_per_cycle equivalence_ratio cp T_intake",
    headline="eta_cycle compression_ratio mep_cycle p3",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, lean = engines_01(), engines_01(equivalence_ratio=0.6)
more_air = engines_01(m_air_per_cycle=1.01 * base.given.m_air_per_cycle)
nasa_1 = state(VariableCpAir(), p=base["p_1"], T=base["T_1"])
nasa_2 = state(nasa_1.fluid, s=nasa_1.s, v=nasa_1.v / base["compression_ratio"])
nasa_3 = state(nasa_1.fluid, v=nasa_2.v, u=nasa_2.u + base["q_in"])
nasa_4 = state(nasa_1.fluid, s=nasa_3.s, v=nasa_1.v)
eta_nasa = 1 - (nasa_4.u - nasa_1.u) / base["q_in"]
say(
    f"""
    **What it means.** No petrol engine has an efficiency of {pretty(base["eta_cycle"], "%", 2)} or
    a peak temperature of {pretty(base["T_3"], "K", 4)}. One main reason is that the model gives hot
    gas the specific heat of cold air. With a specific heat that rises with temperature (NASA's
    polynomials), the same cycle reaches {pretty(nasa_3.T, "K", 4)} and has an efficiency of
    {pretty(eta_nasa, "%", 2)}. Use the air cycle to see trends, and not to predict peak values.
    """,
    questions={
        "Reduce the equivalence ratio to 0.6. How does the efficiency change?": f"""
        It stays at {pretty(lean["eta_cycle"], "%", 3)}, because the heat does not appear in the
        Otto formula. The area of the cycle decreases, and the mean pressure falls from
        {pretty(base["mep_cycle"], "bar", 3)} to {pretty(lean["mep_cycle"], "bar", 3)}.
        """,
        "The true mass of air is 1 % larger. What is the true compression ratio?": f"""
        It is {more_air["compression_ratio"]:.2f} and not {base["compression_ratio"]:.2f}, which is
        {pretty(1 - more_air["compression_ratio"] / base["compression_ratio"], "%", 1)} less. The
        clearance volume is a small difference of two large volumes, so its relative error is large.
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
# Each cylinder of a spark-ignition engine burns a known mass of fuel in each cycle. Model one
# cylinder by an Otto cycle of air with constant specific heats. The air fills the swept and the
# clearance volume at the intake state. Neglect the mass of the fuel. The real engine's indicated
# mean pressure is a given share of the air cycle's. This share is called the diagram factor.
#
# **Find** the pressure and temperature at each state, and the efficiency of the air cycle; the
# engine's indicated specific fuel consumption and indicated efficiency; and its brake mean pressure
# and brake efficiency.
#
# *Source: UJI, engines problem 2.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    bore=Given(10, "cm", "Bore", slider=(9, 12), symbol="D"),
    stroke=Given(14, "cm", "Stroke", slider=(10, 18), symbol="L"),
    clearance_volume=Given(157, "cm**3", "Clearance volume", slider=(80, 280), symbol="V_c"),
    m_fuel_per_cycle=Given(
        0.0807,
        "g",
        "Fuel in one cycle",
        slider=(0.03, 0.1),
        symbol="m_fuel_cycle",
        vary=(0.05, 0.07),
    ),
    lhv=Given(55100, "kJ/kg", "Lower heating value", slider=(40000, 56000), vary=(41000, 45000)),
    diagram_factor=Given(0.6, "", "Diagram factor", slider=(0.4, 1), symbol="k"),
    eta_mechanical=Given(0.8, "", "Mechanical efficiency", slider=(0.6, 1)),
    p_intake=Given(0.98, "bar", "Intake pressure", slider=(0.8, 1.5)),
    T_intake=Given(22, "°C", "Intake temperature", slider=(-10, 70)),
    cp=Given(1.1, "kJ/(kg*K)", "Specific heat of air", slider=(1, 1.3), vary=False),
    R_air=givens_01["R_air"],
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
engine_on_load = Schematic("""
    A: text -2.75,0.5 "Air and fuel"
    E: engine 0,0 "Engine"
    X: text 2.75,0.5 "Exhaust"
    H: text -2.75,-0.5 "Heat loss"
    B: box 2.75,-0.5 "Load"
    A -1-> E
    hot: E --> X
    E.right-1 == B.left
    E.left-1 ~~> H
""")
engine_on_load

# %% jupyter={"source_hidden": true}
# Schematic of its air cycle
plant_02 = otto_steps
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The geometry gives the compression ratio: the largest volume, $V_\mathrm{s} +
# V_\mathrm{c}$, divided by the smallest, $V_\mathrm{c}$.

# %% jupyter={"source_hidden": true}
# Equations: the geometry of a cylinder
geometry = equations(
    """
    Swept volume: displacement_cylinder = pi*bore**2*stroke/4
    Compression ratio: compression_ratio = 1 + displacement_cylinder/clearance_volume
    """,
    title="Geometry of one cylinder",
)
geometry

# %% [markdown]
# State 1 and the largest volume give the mass of air. The heat of the fuel, divided by this mass,
# is the heat of the Otto cycle. The compression gives $T_2 = T_1\,r^{\gamma-1}$, the heating
# $T_3 = T_2 + q_\mathrm{in}/c_v$, and the expansion $T_4 = T_3/r^{\gamma-1}$. The net work is
# $c_v\,(T_3 - T_4) - c_v\,(T_2 - T_1)$. The mean effective pressure (mep) is the net work divided
# by $v_1 - v_2$.
#
# The book gives two more data. The number of cylinders, four, cancels from every answer. Its
# volumetric efficiency of 0.9 is not used in its solution, nor in ours.
# [Problem 4](#Problem-4.-A-limit-on-the-pressure) shows the effect of a volumetric efficiency.

# %% jupyter={"source_hidden": true}
# Equations: the air and its heat
charge_02 = equations(
    """
    Air in the cylinder: m_air_per_cycle = (displacement_cylinder + clearance_volume)/v_1
    Heat for each kg of air: q_in = m_fuel_per_cycle*lhv/m_air_per_cycle
    """,
    title="Air and heat in one cycle",
)
charge_02

# %% [markdown]
# Two factors lead from the air cycle to the crankshaft. The diagram factor $k$ accounts for slow
# combustion, heat lost to the walls, the properties of the real gas and the exchange of the gas.
# The mechanical efficiency accounts for friction. *Indicated* values refer to the work of the gas
# on the piston, and *brake* values to the work at the crankshaft.

# %% jupyter={"source_hidden": true}
# Equations: the real engine
engine_02 = equations(
    """
    Indicated mean pressure: imep = diagram_factor*mep_cycle
    Work in one cycle: work_indicated = imep*displacement_cylinder
    Indicated consumption: isfc = m_fuel_per_cycle/work_indicated
    Indicated efficiency: eta_indicated = 1/(isfc*lhv)
    Brake mean pressure: bmep = eta_mechanical*imep
    Brake efficiency: eta_brake = eta_mechanical*eta_indicated
    """,
    title="The real engine",
)
engine_02


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def fuel_balance(fuel: Quantity, cycle: Solution, engine: Values, swept: Quantity) -> Balance:
    """`fuel` is the fuel's heat and `swept` the swept volume, both in one cycle or one second."""
    air = swept / (cycle["v_1"] - cycle["v_2"])
    out = {
        "brake work": engine.bmep * swept,
        "friction": (engine.imep - engine.bmep) * swept,
        "losses of the real cycle": (cycle["mep_cycle"] - engine.imep) * swept,
        "rejected by the air cycle": air * cycle["q_out"],
    }
    return Balance("Fuel", into={"fuel": fuel}, out=out)


def checks_02(given: Values, size: Values, cycle: Solution, engine: Values) -> list:
    too_high = "No hydrocarbon has a lower heating value (LHV) as high as this."
    return [
        fuel_balance(given.m_fuel_per_cycle * given.lhv, cycle, engine, size.displacement_cylinder),
        warn_if(size.compression_ratio > 14, KNOCKS),
        warn_if(given.lhv > Q(50100, "kJ/kg"), too_high),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_02)
def engines_02(given: Values) -> Solution:
    size = geometry(given)
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = compress_by_ratio(s[1], size.compression_ratio)
    charge = charge_02(given, size, s)
    s[3] = heat_at_constant_volume(s[2], charge.q_in)
    s[4] = state(air, s=s[3].s, v=s[1].v)
    cycle = otto_cycle(s, charge.q_in, size.compression_ratio)
    engine = engine_02(given, size, cycle)
    return cycle.adding(size, charge, engine, checks=checks_02(given, size, cycle, engine))


# %% tags=["working"]
working(engines_02)

# %% jupyter={"source_hidden": true}
# Code
engines_02.code

# %% tags=["results"]
report(engines_02)

# %% jupyter={"source_hidden": true}
# Two pictures that later explorers share
fuel_sankey = Sankey("Fuel", useful="brake work", title="Heat of the fuel")
three_means = {"mep_cycle": "mep of the cycle", "imep": "imep", "bmep": "bmep"}

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    engines_02,
    fuel_sankey,
    IndicatorDiagram(mean_pressures=three_means, mass="m_air_per_cycle"),
    logarithmic,
    efficiency_chart,
    work_chart,
    plant_02,
    sliders="clearance_volume m_fuel_per_cycle diagram_factor eta_mechanical stroke",
    headline="eta_cycle eta_indicated eta_brake bmep",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, petrol = engines_02(), engines_02(lhv="43000 kJ/kg")
smaller = engines_02(clearance_volume="110 cm³")
methane = Fuel.by_formula("methane").per("kg")
say(
    f"""
    **What it means.** One engine has three efficiencies: {pretty(base["eta_cycle"], "%", 2)} for
    its air cycle, {pretty(base["eta_indicated"], "%", 2)} at the piston and
    {pretty(base["eta_brake"], "%", 2)} at the crankshaft. The three mean pressures are in the same
    proportions, because the fuel and the swept volume are the same for all. The largest loss is the
    heat that the ideal cycle rejects, and the smallest is friction.
    """,
    questions={
        "Reduce the clearance volume to 110 cm³. What is the gain, and what is the risk?": f"""
        The compression ratio rises from {base["compression_ratio"]:.1f} to
        {smaller["compression_ratio"]:.1f}, and the brake efficiency to
        {pretty(smaller["eta_brake"], "%", 3)}. But the mixture is
        {pretty(smaller["T_2"] - base["T_2"], "K", 2)} hotter before the spark, so knock is more
        likely.
        """,
        "The given lower heating value is above methane's. What changes with petrol?": f"""
        Methane has {pretty(methane.lhv, "MJ/kg", 3)}, and petrol about 43 MJ/kg. With petrol the
        efficiencies stay the same. The consumption rises from {pretty(base["isfc"], "g/kWh", 3)} to
        {pretty(petrol["isfc"], "g/kWh", 3)}, and the bmep falls to
        {pretty(petrol["bmep"], "bar", 2)}. Compare specific consumptions only between engines that
        burn the same fuel.
        """,
    },
    holds=[
        1 - base["eta_cycle"]
        > base["eta_cycle"] - base["eta_indicated"]
        > base["eta_indicated"] - base["eta_brake"],
        smaller["eta_brake"] > base["eta_brake"] and methane.lhv < base.given.lhv,
        abs(petrol["eta_brake"] - base["eta_brake"]) < 1e-9 and petrol["isfc"] > base["isfc"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Diesel against dual
#
# Two air cycles with constant specific heats have the same intake state, the same mixture and the
# same peak pressure. The first is a Diesel cycle, heated only at constant pressure. The second is a
# dual cycle, in which heating at constant volume first raises the pressure by a given ratio.
# Neglect the mass of the fuel.
#
# **Find**, for each cycle, the temperature at each state, the compression ratio, the net work for
# each kilogram of air, the efficiency and the mean effective pressure.
#
# *Source: UJI, engines problem 3.*
#
# *Difficulty: medium.*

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
        1 / 14.9,
        "",
        "Stoichiometric fuel-air ratio",
        slider=(0.06, 0.075),
        symbol="F_st",
        vary=False,
    ),
    lhv=Given(40500, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    gamma=Given(
        1.36, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67), vary=False
    ),
    R_air=givens_01["R_air"],
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = dual_steps()
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 1 and the heat, $q_\mathrm{in} = \phi\,F_\mathrm{st}\,\mathrm{LHV}$, are the
# same for both cycles. In each cycle, find $p_2$ from the peak pressure. The isentropic compression
# then gives $T_2$, and the ideal gas law gives $v_2$ and the compression ratio.
#
# In the **Diesel cycle** the compression itself reaches the peak, so $p_2 = p_\mathrm{max}$, and
# state 3 is the same as state 2. The working therefore writes $p_2$, $v_2$ and $T_2$ for state 3.
# All the heat is added at constant pressure, which gives state 3A.

# %% jupyter={"source_hidden": true}
# Equations: the compression ratio
ratio_03 = equations("Compression ratio: compression_ratio = v_1/v_2", title="Compression")
ratio_03

# %% [markdown]
# In the **dual cycle** the compression ends at a lower pressure. State 3 has the volume $v_2$ and
# the peak pressure, which gives the heat added at constant volume. The rest of the heat gives state
# 3A. Both cycles expand to $v_4 = v_1$. The expansion work includes that of the heating at constant
# pressure: $p_3\,(v_\mathrm{3A} - v_3) + c_v\,(T_\mathrm{3A} - T_4)$. The net work is this minus
# the compression work, $c_v\,(T_2 - T_1)$. The mean effective pressure (mep) is the net work
# divided by $v_1 - v_2$.

# %% jupyter={"source_hidden": true}
# Equations: the pressure after compression
peak_03 = equations(
    "Pressure ratio: p_max = pressure_rise_ratio*p_2", find="p_2", title="End of the compression"
)
peak_03


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_enough_heat(heat: Values, q_in: Quantity) -> None:
    if heat.q_late.magnitude < -1e-6:
        raise ThermoError(
            f"This pressure ratio needs {pretty(heat.q_early)} of heat, and the fuel brings only "
            f"{pretty(q_in)}. Lower the pressure ratio, or raise the equivalence ratio."
        )


def checks_03(given: Values) -> list:
    return [warn_if(given.equivalence_ratio > 1, TOO_RICH)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def engines_03(given: Values) -> Solution:
    mixture = fuel_heat(given)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    intake = state(air, p=given.p_intake, T=given.T_intake)

    # The Diesel cycle
    s = {1: intake, 2: state(air, s=intake.s, p=given.p_max)}
    r = ratio_03(s).compression_ratio
    s[3] = s[2]
    s["3A"] = heat_at_constant_pressure(s[3], mixture.q_in)
    s[4] = state(air, s=s["3A"].s, v=intake.v)
    diesel = dual_cycle(s, mixture.q_in, r)

    # The dual cycle
    s = {1: intake, 2: state(air, s=intake.s, p=peak_03(given).p_2)}
    r = ratio_03(s).compression_ratio
    s[3] = state(air, v=s[2].v, p=given.p_max)
    heat = two_heats(s, mixture, cv=air.cv)
    require_enough_heat(heat, mixture.q_in)
    s["3A"] = heat_at_constant_pressure(s[3], heat.q_late)
    s[4] = state(air, s=s["3A"].s, v=intake.v)
    dual = dual_cycle(s, mixture.q_in, r)

    return Solution(mixture, cases={"diesel": diesel, "dual": dual}, checks=checks_03(given))


# %% tags=["working"]
working(engines_03)

# %% jupyter={"source_hidden": true}
# Code
engines_03.code

# %% tags=["results"]
report(engines_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
both_03 = {"diesel": "Diesel", "dual": "Dual"}
explorer_03 = explore(
    engines_03,
    IndicatorDiagram(cases=both_03, log=True),
    IndicatorDiagram(cases=both_03),
    *ratio_charts(**both_03),
    plant_03,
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
    **What it means.** At the same peak pressure the Diesel cycle is slightly more efficient:
    {pretty(base["eta_cycle_diesel"], "%", 3)} against {pretty(base["eta_cycle_dual"], "%", 3)}. It
    needs a compression ratio of {base["compression_ratio_diesel"]:.0f} instead of
    {base["compression_ratio_dual"]:.0f}. In a real engine, the higher ratio increases the friction
    and the heat loss, and these can be larger than so small a gain.
    """,
    questions={
        "Give the dual cycle the Diesel cycle's compression ratio. Which is more efficient?": f"""
        The dual cycle, with {pretty(stronger["eta_cycle_dual"], "%", 3)}. But its peak pressure
        rises to {pretty(stronger.given.p_max, "bar", 3)}. When you compare two cycles, always say
        what is kept equal.
        """,
        "Halve the fuel. Does the efficiency of the Diesel cycle stay the same?": f"""
        No, it rises to {pretty(light["eta_cycle_diesel"], "%", 3)}. The cut-off ratio falls from
        {base["beta_diesel"]:.2f} to {light["beta_diesel"]:.2f}, so the heating ends earlier in the
        stroke. This is one reason why diesel engines use little fuel at part load.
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
# heat is added at constant volume until the pressure reaches its limit, and then at constant
# pressure. In the cycle, air fills the swept and the clearance volume at the intake state. The fuel
# burns completely in air of 21 % oxygen and 79 % nitrogen by volume. Neglect the mass of the fuel.
# The volumetric efficiency is the air that the real engine draws, divided by the air that would
# fill its swept volume at the intake state.
#
# **Find** the stoichiometric fuel-air ratio; the temperature at each state; and the efficiency, the
# mean effective pressure, the indicated power and the indicated specific fuel consumption of the
# cycle.
#
# *Source: UJI, engines problem 4.*
#
# *Difficulty: medium.*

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
        0.7,
        "",
        "Equivalence ratio",
        slider=(0.2, 1),
        within=(0, 2),
        symbol="phi",
        vary=(0.45, 0.65),
    ),
    fuel=Given("C16H28", "", "Formula of the fuel", choices=("C16H28", "C16H34", "C12H26")),
    lhv=givens_01["lhv"],
    gamma=Given(
        1.4, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67), vary=False
    ),
    R_air=givens_01["R_air"],
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = dual_steps("4", "5")
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** One kilomole of $\mathrm{C}_x\mathrm{H}_y$ needs $x + y/4$ kilomoles of oxygen. The
# working gives these amounts in normal cubic metres (1 kmol is 22.414 Nm³) for each kilogram of
# fuel, and calls the amounts of the atoms C and H. The oxygen gives the stoichiometric mass of air
# for each kilogram of fuel, $\mathrm{AFR}_\mathrm{min}$, as in
# [the combustion chapter](01-combustion.ipynb). Its inverse is the stoichiometric fuel-air ratio.
# The real fuel-air ratio is $F = \phi\,F_\mathrm{st}$, and each kilogram of air receives the heat
# $q_\mathrm{in} = F\,\mathrm{LHV}$.

# %% jupyter={"source_hidden": true}
# Equations: the stoichiometric fuel-air ratio
stoichiometric = equations(
    "Stoichiometric fuel-air ratio: fuel_air_stoich = 1/AFR_min", title="Mixture of fuel and air"
)
stoichiometric

# %% [markdown]
# The compression ratio gives state 2. State 3 has the volume $v_2$ and the limiting pressure. The
# heat that remains after state 3 is added at constant pressure. (If no heat remains, the pressure
# stays below the limit: add all the heat at constant volume, as in an Otto cycle.) The heating ends
# at state 4, and the isentropic expansion at state 5, where $v_5 = v_1$. The expansion work
# includes that of the heating at constant pressure: $p_3\,(v_4 - v_3) + c_v\,(T_4 - T_5)$. The net
# work is this minus the compression work, $c_v\,(T_2 - T_1)$. The mean effective pressure (mep) is
# the net work divided by $v_1 - v_2$.
#
# The work of one cycle is the mean pressure times the displacement, and there are $n/2$ cycles in
# each second. The fuel flow must belong to the same air as that work.

# %% jupyter={"source_hidden": true}
# Equations: power and consumption
power_04 = equations(
    """
    Indicated power: W_indicated = mep_cycle*displacement*speed/2
    Air in one cylinder: m_air_per_cycle = displacement/(cylinders*(v_1 - v_2))
    Fuel flow: m_fuel = fuel_air_ratio*m_air_per_cycle*cylinders*speed/2
    Indicated consumption: isfc = m_fuel/W_indicated
    """,
    title="Power and consumption",
)
power_04

# %% [markdown]
# The **volumetric efficiency** does not change those answers. It gives the smaller flow of air that
# the real engine draws. With that air, the power and the fuel flow decrease by the same factor.

# %% jupyter={"source_hidden": true}
# Equations: the air that the real engine draws
drawn_04 = equations(
    """
    Air flow: m_air_drawn = eta_volumetric*displacement*speed/(2*v_1)
    Power with that air: W_indicated_actual_air = m_air_drawn*w_net
    """,
    title="With the air that the real engine draws",
)
drawn_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(given: Values, fuel: Fuel) -> list:
    return [FuelCheck(fuel, lhv=given.lhv), warn_if(given.equivalence_ratio > 1, TOO_RICH)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_04)
def engines_04(given: Values) -> Solution:
    fuel = Fuel.by_formula(given.fuel).per("kg")
    ratio = stoichiometric(AFR_min=fuel.air_fuel_ratio)
    mixture = fuel_heat(given, ratio)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = compress_by_ratio(s[1], given.compression_ratio)
    s[3], s[4] = heat_within_limit(s[2], mixture.q_in, given.p_max)
    s[5] = state(air, s=s[4].s, v=s[1].v)
    cycle = dual_cycle(s, mixture.q_in, given.compression_ratio)
    power = power_04(given, mixture, cycle)
    drawn = drawn_04(given, cycle)
    return cycle.adding(ratio, mixture, power, drawn, checks=checks_04(given, fuel))


# %% tags=["working"]
working(engines_04)

# %% jupyter={"source_hidden": true}
# Code
engines_04.code

# %% tags=["results"]
report(engines_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    engines_04,
    indicator,
    logarithmic,
    Diagram("T-s"),
    SweepChart(engines_04, "p_max", "eta_cycle T4", points=11, title="Pressure limit"),
    efficiency_chart,
    work_chart,
    plant_04,
    sliders="p_max compression_ratio equivalence_ratio p_intake speed",
    headline="eta_cycle W_indicated isfc T4",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, unlimited = engines_04(), engines_04(p_max="300 bar")
faster = engines_04(speed="4500 rpm")
inconsistent = base["fuel_air_ratio"] * base["m_air_drawn"] / base["W_indicated"]
eta_inconsistent = 1 / (inconsistent * base.given.lhv)
say(
    f"""
    **What it means.** With the air that the real engine draws, the power falls from
    {pretty(base["W_indicated"], "kW", 3)} to {pretty(base["W_indicated_actual_air"], "kW", 3)}. The
    ratio is lower than the volumetric efficiency, because the air cycle also fills the clearance
    volume with fresh air. The specific consumption does not change, since less air needs less fuel.

    **A check: convert the consumption into an efficiency.** The book divides the fuel flow of the
    real engine by the power of the air cycle. With our numbers this gives
    {pretty(inconsistent, "g/kWh", 3)}, and so 1/(isfc · LHV) = {pretty(eta_inconsistent, "%", 2)}.
    That is impossible, because the ideal cycle has only {pretty(base["eta_cycle"], "%", 2)}.
    """,
    questions={
        "How much efficiency is lost because of the pressure limit?": f"""
        Little. Without the limit all the heat is added at constant volume, and the efficiency rises
        from {pretty(base["eta_cycle"], "%", 3)} to the Otto value,
        {pretty(unlimited["eta_cycle"], "%", 3)}. The peak pressure would be
        {pretty(unlimited["p_peak"], "bar", 3)}.
        """,
        "Run the engine at 4500 rpm. What changes in the indicator diagram?": f"""
        Nothing, because the air cycle does not depend on the speed. The same cycle is repeated more
        often, and the power rises in proportion, to {pretty(faster["W_indicated"], "kW", 3)}. In a
        real engine at high speed, the volumetric efficiency falls and the friction increases.
        """,
    },
    holds=[
        base["W_indicated_actual_air"] < base.given.eta_volumetric * base["W_indicated"],
        eta_inconsistent > base["eta_cycle"],
        abs(unlimited["beta"] - 1) < 1e-9 and 0 < unlimited["eta_cycle"] - base["eta_cycle"] < 0.02,
        abs(faster["W_indicated"] / base["W_indicated"] - 1.5) < 1e-9,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. Sizing a petrol engine
#
# A four-stroke spark-ignition engine must deliver a given brake power, at a known specific fuel
# consumption. Its air cycle is an Otto cycle with constant specific heats, heated to a given peak
# pressure. The engine's indicated mean pressure and indicated efficiency are both the same share of
# those of the air cycle. This share is called the diagram factor.
#
# **Find** the mechanical efficiency, the bore and the stroke.
#
# *Source: UJI, engines problem 5.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    W_brake=Given(32, "kW", "Brake power", slider=(10, 100)),
    speed=Given(4500, "rpm", "Speed", slider=(2000, 7000), symbol="n"),
    cylinders=givens_04["cylinders"],
    stroke_bore_ratio=Given(1, "", "Stroke-to-bore ratio", slider=(0.6, 1.6), symbol="L/D"),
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
# Schematic of its air cycle
plant_05 = otto_steps
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** First solve the Otto cycle, for its efficiency and its mean pressure. The
# compression ratio gives state 2. State 3 has the volume $v_2$ and the peak pressure. The expansion
# ends at $v_4 = v_1$, the net work is $c_v\,(T_3 - T_4) - c_v\,(T_2 - T_1)$, and
# $\eta_\mathrm{cycle} = 1 - r^{1-\gamma}$. The mean effective pressure (mep) is the net work
# divided by $v_1 - v_2$. The book's statement gives no properties of air, so we take those of its
# solution.
#
# The specific consumption gives the brake efficiency, and the air cycle gives the indicated
# efficiency. Their ratio is the mechanical efficiency. *Indicated* values refer to the work of the
# gas on the pistons, and *brake* values to the work at the crankshaft.

# %% jupyter={"source_hidden": true}
# Equations: the real engine
engine_05 = equations(
    """
    Brake efficiency: eta_brake = 1/(bsfc*lhv)
    Indicated efficiency: eta_indicated = diagram_factor*eta_cycle
    Mechanical efficiency: eta_mechanical = eta_brake/eta_indicated
    Indicated mean pressure: imep = diagram_factor*mep_cycle
    Brake mean pressure: bmep = eta_mechanical*imep
    """,
    title="The real engine",
)
engine_05

# %% [markdown]
# The brake work of one cycle is the brake mean pressure times the displacement, and there are $n/2$
# cycles in each second. So the power gives the displacement.

# %% jupyter={"source_hidden": true}
# Equations: the displacement
displacement_needed = equations(
    "Displacement, from the power: W_brake = bmep*displacement*speed/2",
    find="displacement",
    title="Size of the engine",
)
displacement_needed

# %% [markdown]
# The rest is geometry, and does not depend on the speed. One cylinder sweeps $\pi D^2 L/4 = \pi D^3
# (L/D)/4$, and the ratio $L/D$ is given.

# %% jupyter={"source_hidden": true}
# Equations: bore and stroke
cylinder_size = equations(
    """
    Swept volume of one cylinder: displacement_cylinder = displacement/cylinders
    Bore: bore = (4*displacement_cylinder/(pi*stroke_bore_ratio))**(1/3)
    Stroke: stroke = stroke_bore_ratio*bore
    """,
    title="Size of the engine",
)
cylinder_size

# %% [markdown]
# To check the result, calculate the power back from the bore and the stroke.

# %% jupyter={"source_hidden": true}
# Equations: the check
as_built = equations("""
    Displacement: V_check = cylinders*pi*bore**2*stroke/4
    Power: W_check = bmep*V_check*speed/2
""")
as_built


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def delivers(W_brake: Quantity, *engine: Values) -> Balance:
    """Compares W_brake with the power that the engine's bore, stroke, bmep and speed give."""
    built = as_built(*engine).W_check
    return Balance("Power", into={"from bore and stroke": built}, out={"at the brake": W_brake})


def checks_05(given: Values, cycle: Solution, engine: Values, size: Values) -> list:
    fuel = (given.bsfc * given.W_brake * given.lhv).to("kW")
    swept = given.cylinders * size.displacement_cylinder * given.speed / 2
    no_friction = "The crankshaft would deliver more work than the pistons receive."
    return [
        delivers(given.W_brake, given, engine, size),
        fuel_balance(fuel, cycle, engine, swept),
        warn_if(engine.eta_mechanical > 1, no_friction, impossible=True),
        warn_if(0.95 < engine.eta_mechanical <= 1, "No real engine has so little friction."),
        warn_if(given.compression_ratio > 14, KNOCKS),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def engines_05(given: Values) -> Solution:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = compress_by_ratio(s[1], given.compression_ratio)
    s[3] = heat_to_pressure(s[2], given.p_max)
    s[4] = state(air, s=s[3].s, v=s[1].v)
    cycle = otto_cycle(s, s[3].u - s[2].u, given.compression_ratio)
    engine = engine_05(given, cycle)
    volume = displacement_needed(given, engine)
    size = cylinder_size(given, volume)
    return cycle.adding(engine, volume, size, checks=checks_05(given, cycle, engine, size))


# %% tags=["working"]
working(engines_05)

# %% jupyter={"source_hidden": true}
# Code
engines_05.code

# %% tags=["results"]
report(engines_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    engines_05,
    CylinderDrawing(),
    IndicatorDiagram(mean_pressures=three_means),
    logarithmic,
    SweepChart(engines_05, "compression_ratio", "eta_cycle w_net", points=11, title="Against r"),
    fuel_sankey,
    plant_05,
    sliders="W_brake speed p_max compression_ratio stroke_bore_ratio cylinders",
    headline="bore displacement bmep eta_mechanical",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, fuller = engines_05(), engines_05(p_max="110 bar")
doubled, higher = engines_05(W_brake=2 * base.given.W_brake), engines_05(compression_ratio=11)
tiny = as_built(base.given, base, bore=Q("28 mm"), stroke=Q("28 mm")).W_check
bmep_needed = base["bmep"] * base.given.W_brake / tiny
say(
    f"""
    **What it means.** The engine needs {pretty(base["displacement"], "L", 2)}, in cylinders of
    {pretty(base["bore"], "mm", 2)} bore. The book finds the same volume, but then a bore of 28 mm.

    **A check: calculate the power from the answer.** Cylinders of 28 mm give
    {pretty(tiny, "kW", 2)}, not {pretty(base.given.W_brake, "kW", 2)}. For the given power they
    would need a *mean* pressure of {pretty(bmep_needed, "bar", 3)}, in a cycle whose *peak*
    pressure is {pretty(base["p_peak"], "bar", 2)}. The units also show the error: a volume divided
    by a speed of rotation is in m³ s, and its cube root is not a length.
    """,
    questions={
        "The power must be doubled. How much larger is the bore?": f"""
        Only {pretty(doubled["bore"] / base["bore"] - 1, "%", 2)} larger:
        {pretty(doubled["bore"], "mm", 3)}. The volume doubles, and the bore is proportional to its
        cube root.
        """,
        "This engine is large for its power. Which of the data is the cause?": f"""
        The peak pressure. It allows only {pretty(base["q_in"], "kJ/kg", 3)} of heat, and a petrol
        engine's mixture at full load supplies about three times as much. With 110 bar,
        {pretty(fuller["displacement"], "L", 2)} would be enough.
        """,
        "Raise the compression ratio to 11, at the same peak pressure. Is there more work?": f"""
        No. The efficiency of the cycle rises to {pretty(higher["eta_cycle"], "%", 3)}, but less
        heat can be added before the peak pressure is reached. The net work falls from
        {pretty(base["w_net"], "kJ/kg", 3)} to {pretty(higher["w_net"], "kJ/kg", 3)}.
        """,
    },
    holds=[
        bmep_needed > base["p_peak"],
        abs(doubled["bore"] / base["bore"] - 2 ** (1 / 3)) < 1e-9,
        2.5 < engines_01()["q_in"] / base["q_in"] < 3.5,
        fuller["displacement"] < base["displacement"] / 2,
        higher["eta_cycle"] > base["eta_cycle"] and higher["w_net"] < base["w_net"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. On the test bench
#
# A supercharged four-stroke diesel engine is tested on a brake. Test 1 is at peak torque, and test
# 2 is at peak power. In test 1, the time to consume a known volume of fuel is measured. The
# volumetric efficiency refers to the density in the intake manifold. Without its supercharger the
# engine would draw ambient air, and would keep the speed, the mixture, the volumetric efficiency
# and the brake efficiency of each test.
#
# **Find** the highest values of the mean piston speed, of the brake mean pressure, and of the power
# divided by the area of all the pistons. For test 1, find the grams of fuel for one cylinder and
# cycle, the fuel-air ratio, the equivalence ratio, the brake specific fuel consumption and the
# brake efficiency. For test 2, find the volumetric efficiency and the density of the air in the
# cylinders (the air drawn, divided by the swept volume). Then find the peak torque and the peak
# power without the supercharger.
#
# *Source: UJI, engines problem 6.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    bore=Given(80, "mm", "Bore", slider=(70, 100), symbol="D"),
    stroke=Given(93, "mm", "Stroke", slider=(75, 115), symbol="L"),
    cylinders=givens_04["cylinders"],
    torque_torque_test=Given(182, "N*m", "Test 1: peak torque", slider=(145, 260), symbol="M_1"),
    speed_torque_test=Given(2250, "rpm", "Test 1: speed", slider=(1500, 3200), symbol="n_1"),
    V_fuel_torque_test=Given(250, "cm**3", "Test 1: fuel used", slider=(180, 340), symbol="V_fuel"),
    time_torque_test=Given(70.6, "s", "Test 1: time taken", slider=(52, 100), symbol="t"),
    m_air_torque_test=Given(
        0.06, "kg/s", "Test 1: air flow", slider=(0.045, 0.07), symbol="m_air_1"
    ),
    rho_intake_torque_test=Given(
        1.815, "kg/m**3", "Test 1: intake density", slider=(1.6, 2.6), symbol="rho_intake_1"
    ),
    torque_power_test=Given(
        142, "N*m", "Test 2: torque at peak power", slider=(100, 180), symbol="M_2"
    ),
    speed_power_test=Given(4500, "rpm", "Test 2: speed", slider=(3500, 5500), symbol="n_2"),
    m_air_power_test=Given(
        0.116, "kg/s", "Test 2: air flow", slider=(0.08, 0.14), symbol="m_air_2"
    ),
    rho_intake_power_test=Given(
        1.935, "kg/m**3", "Test 2: intake density", slider=(1.6, 2.6), symbol="rho_intake_2"
    ),
    rho_ambient=Given(
        1.12, "kg/m**3", "Density of the ambient air", slider=(0.8, 1.3), vary=(1.05, 1.25)
    ),
    rho_fuel=Given(0.842, "kg/L", "Density of the fuel", slider=(0.8, 0.9), vary=(0.82, 0.86)),
    fuel_air_stoich=Given(
        1 / 14.5,
        "",
        "Stoichiometric fuel-air ratio",
        slider=(0.06, 0.075),
        symbol="F_st",
        vary=False,
    ),
    lhv=Given(43200, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = Schematic("""
    A: text -6.5,-0.5 "Ambient air"
    C: compressor -3.75,-0.5 "Supercharger"
    E: engine 0,0 "Engine"
    F: text 0,2 "Fuel"
    X: text 2.75,0.5 "Exhaust"
    B: box 2.75,-0.5 "Brake"
    A --> C.left
    C.out_top -Intake-> E.left+1
    hot: E --> X
    F ..> E.top
    C.right == E.left-1
    E.right-1 == B.left
""")
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book does not say what drives the supercharger, and no answer depends on it.
# The schematic shows it driven by the crankshaft. Start with the displacement, which is the same in
# both tests.

# %% jupyter={"source_hidden": true}
# Equations: the displacement
size_06 = equations(
    "Displacement: displacement = cylinders*pi*bore**2*stroke/4", title="Size of the engine"
)
size_06

# %% [markdown]
# A brake measures the torque $M$, and the work of one revolution is $2\pi M$. The same power is
# also the brake mean pressure times the volume swept in each second. A piston travels two strokes
# in each revolution. The next equations hold for either test. In the working, the subscripts 1 and
# 2 name the test.

# %% jupyter={"source_hidden": true}
# Equations: one test
ONE_TEST = """
    Brake power: W_brake = 2*pi*speed*torque
    Brake mean pressure: bmep = 2*W_brake/(displacement*speed)
    Mean piston speed: mean_piston_speed = 2*stroke*speed
    Power for each unit of piston area: power_per_piston_area = 4*W_brake/(cylinders*pi*bore**2)
    Volumetric efficiency: eta_volumetric = 2*m_air/(rho_intake*displacement*speed)
    Density in the cylinders: rho_cylinder = eta_volumetric*rho_intake
"""
peak_torque_06 = equations(ONE_TEST, title="Test 1, at peak torque")
peak_power_06 = equations(ONE_TEST, title="Test 2, at peak power")
peak_torque_06

# %% [markdown]
# Substitute the first line into the second, and the speed cancels. **The bmep is proportional to
# the torque**, so it is highest in test 1. The piston speed and the power for each unit of area are
# highest in test 2.

# %% jupyter={"source_hidden": true}
# Derivation: the brake mean pressure from the torque
bmep_from_torque = mathematics({"Substitute the power": ("bmep", peak_torque_06.formula("bmep"))})
bmep_from_torque

# %% [markdown]
# The volume of fuel and its time give the fuel flow of test 1. Each of the $z$ cylinders completes
# $n/2$ cycles in each second.

# %% jupyter={"source_hidden": true}
# Equations: the fuel
fuel_06 = equations(
    """
    Fuel flow: m_fuel = rho_fuel*V_fuel/time
    Fuel for one cylinder and cycle: m_fuel_per_cycle = 2*m_fuel/(cylinders*speed)
    Fuel-air ratio: fuel_air_ratio = m_fuel/m_air
    Equivalence ratio: equivalence_ratio = fuel_air_ratio/fuel_air_stoich
    Brake consumption: bsfc = m_fuel/W_brake
    Brake efficiency: eta_brake = 1/(bsfc*lhv)
    """,
    title="Fuel in test 1",
)
fuel_06

# %% [markdown]
# Without the supercharger, the air flow decreases in proportion to the density at the intake. The
# mixture and the efficiency stay the same, so the fuel flow, the torque and the power decrease in
# the same proportion. The subscript *natural* means without the supercharger. The torque is that of
# test 1, and the power that of test 2.

# %% jupyter={"source_hidden": true}
# Equations: without the supercharger
natural_06 = equations(
    """
    Torque on ambient air: M_natural = torque*rho_ambient/rho_intake
    Power on ambient air: W_natural = W_brake*rho_ambient/rho_intake
    """,
    title="Without the supercharger",
)
natural_06


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def performance_warnings(eta_brake: float, eta_volumetric: float, phi: float = 0) -> list:
    too_much_work = "The engine would deliver more work than its fuel supplies as heat."
    return [
        warn_if(eta_brake >= 1, too_much_work, impossible=True),
        warn_if(0.56 < eta_brake < 1, "The best piston engines have a brake efficiency near 55 %."),
        warn_if(eta_volumetric > 1.15, "The cylinders cannot hold so much air at this density."),
        warn_if(phi > 1, "The mixture is rich: a diesel engine would produce black smoke."),
    ]


def run_test(given: Values, name: str, test: Equations, size: Values) -> Values:
    """The data of one test, named `torque`, `speed` and so on, and the results of `test`."""
    data = {key.removesuffix(f"_{name}"): value for key, value in given.items()}
    return Values({**data, **test(data, size)})


def both_tests(first: Values, second: Values) -> dict[str, Values]:
    """Everything about each test, for the explorer's chart."""
    tests = {"peak torque": first, "peak power": second}
    return {name: Values({**test, **natural_06(test)}) for name, test in tests.items()}


def checks_06(first: Values, second: Values, fuel: Values) -> list:
    heat_in = fuel.m_fuel * first.lhv
    out = {"brake work": first.W_brake, "exhaust and cooling": heat_in - first.W_brake}
    filling = max(first.eta_volumetric, second.eta_volumetric)
    swapped = first.torque < second.torque or second.W_brake < first.W_brake
    return [
        Balance("Fuel", into={"fuel": heat_in}, out=out, by_difference="exhaust and cooling"),
        warn_if(swapped, "Test 1 should have the higher torque, and test 2 the higher power."),
        *performance_warnings(fuel.eta_brake, filling, fuel.equivalence_ratio),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def engines_06(given: Values) -> Solution:
    size = size_06(given)
    first = run_test(given, "torque_test", peak_torque_06, size)
    fuel = fuel_06(first)
    second = run_test(given, "power_test", peak_power_06, size)
    return Solution(
        fuel,
        W_brake_torque_test=first.W_brake,
        bmep=first.bmep,
        W_brake=second.W_brake,
        mean_piston_speed=second.mean_piston_speed,
        power_per_piston_area=second.power_per_piston_area,
        eta_volumetric=second.eta_volumetric,
        rho_cylinder=second.rho_cylinder,
        torque_natural=natural_06(first).M_natural,
        W_brake_natural=natural_06(second).W_natural,
        tests=both_tests(first, second),
        checks=checks_06(first, second, fuel),
    )


# %% tags=["working"]
working(engines_06)

# %% jupyter={"source_hidden": true}
# Code
engines_06.code

# %% tags=["results"]
report(engines_06)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def power_lines_06(solution: Solution) -> dict[str, tuple]:
    return {
        f"at the speed of {name}": ([0, 1.1 * test.rho_intake], [0, 1.1 * test.W_brake])
        for name, test in solution["tests"].items()
    }


def power_points_06(solution: Solution) -> dict[str, tuple]:
    points = {}
    for number, test in enumerate(solution["tests"].values(), 1):
        points[f"test {number}"] = test.rho_intake, test.W_brake
        points[f"test {number} on ambient air"] = test.rho_ambient, test.W_natural
    return points


explorer_06 = explore(
    engines_06,
    Chart(
        "Power and density",
        x=("Density at the intake", "kg/m³"),
        y=("Brake power", "kW"),
        curves=power_lines_06,
        points=power_points_06,
    ),
    Sankey("Fuel", useful="brake work", title="Heat of the fuel in test 1"),
    CylinderDrawing(),
    plant_06,
    sliders="torque_torque_test time_torque_test torque_power_test speed_power_test rho_ambient",
    headline="bmep eta_brake W_brake W_brake_natural",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, mountain = engines_06(), engines_06(rho_ambient="0.9 kg/m³")
slow_run, fast_run = base["tests"].values()
fast_fuel = fuel_06(fast_run, V_fuel=Q("500 cm³"), time=Q("71.6 s"))
say(
    f"""
    **What it means.** The torque measures the work of each cycle. The power also depends on the
    number of cycles in each second. From test 1 to test 2 the bmep falls from
    {pretty(slow_run.bmep, "bar", 3)} to {pretty(fast_run.bmep, "bar", 2)}, but the power rises from
    {pretty(slow_run.W_brake, "kW", 2)} to {pretty(fast_run.W_brake, "kW", 2)}. The supercharger
    gives {pretty(base["W_brake"] / base["W_brake_natural"] - 1, "%", 2)} more peak power from the
    same cylinders. To find this, compare the two densities at the same place, the intake.
    """,
    questions={
        "In test 2 the book's engine used 500 cm³ of fuel in 71.6 s. Is it as efficient?": f"""
        No: {pretty(fast_fuel.eta_brake, "%", 3)} against {pretty(base["eta_brake"], "%", 3)}. The
        equivalence ratio is almost the same, {fast_fuel.equivalence_ratio:.2f} against
        {base["equivalence_ratio"]:.2f}, but friction and pumping losses increase with speed.
        """,
        "On a mountain the air has 0.9 kg/m³. What is the power without the supercharger?": f"""
        {pretty(mountain["W_brake_natural"], "kW", 3)} instead of
        {pretty(base["W_brake_natural"], "kW", 3)}. The power of an engine is limited by the mass of
        air that it can draw.
        """,
    },
    holds=[
        fast_run.bmep < slow_run.bmep and fast_run.W_brake > slow_run.W_brake,
        fast_fuel.eta_brake < base["eta_brake"],
        abs(fast_fuel.equivalence_ratio - base["equivalence_ratio"]) < 0.03,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A marine diesel
#
# A ship's four-stroke diesel engine runs at its peak power. Its volumetric efficiency refers to the
# density in the intake manifold. For comparison, suppose also that the manifold contains ambient
# air. The speed, the mixture and the volumetric efficiency then stay the same, and the brake
# efficiency decreases by a given share of its value.
#
# **Find** the stroke, the bore, the brake mean pressure, the brake specific fuel consumption, and
# the mass of air that the whole engine draws in one cycle. Is the engine supercharged? Find its
# power on ambient air.
#
# *Source: UJI, engines problem 7.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    W_brake=Given(3, "MW", "Brake power", slider=(1, 4)),
    speed=Given(750, "rpm", "Speed", slider=(500, 1000), symbol="n"),
    displacement=Given(193, "L", "Displacement", slider=(120, 400), symbol="V_d"),
    cylinders=Given(6, "", "Cylinders", slider=(4, 16), whole=True, within=(1, 100), symbol="z"),
    stroke_bore_ratio=Given(1.25, "", "Stroke-to-bore ratio", slider=(0.9, 2), symbol="L/D"),
    eta_brake=Given(0.48, "", "Brake efficiency", slider=(0.35, 0.55)),
    eta_volumetric=Given(0.85, "", "Volumetric efficiency", slider=(0.6, 1), within=(0, 1.5)),
    equivalence_ratio=Given(
        0.7, "", "Equivalence ratio", slider=(0.2, 1), within=(0, 2), symbol="phi"
    ),
    fuel_air_stoich=givens_03["fuel_air_stoich"],
    lhv=Given(41000, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    rho_normal=Given(
        1.293, "kg/m**3", "Density of ambient air at 0 °C", slider=(1.2, 1.35), vary=False
    ),
    T_ambient=Given(20, "°C", "Ambient temperature", slider=(-20, 45)),
    efficiency_loss=Given(
        0.05, "", "Share of the efficiency lost on ambient air", slider=(0, 0.2), symbol="f_loss"
    ),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = Schematic("""
    A: text -3.25,0.5 "Intake manifold"
    E: engine 0,0 "Engine"
    F: text 0,2 "Fuel"
    X: text 2.75,0.5 "Exhaust"
    B: box 2.75,-0.5 "Propeller"
    A --> E.left+1
    hot: E --> X
    F ..> E.top
    E.right-1 == B.left
""")
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** No cycle is needed. One of the $z$ cylinders sweeps
# $V_\mathrm{s} = V_\mathrm{d}/z = \pi D^3 (L/D)/4$, which gives the bore $D$ and the stroke $L$. A
# four-stroke engine completes $n/2$ cycles in each second, with $n$ in revolutions a second. The
# power gives the brake mean pressure and, with the efficiency, the fuel flow.

# %% jupyter={"source_hidden": true}
# Equations: mean pressure and fuel
rating_07 = equations(
    """
    Brake mean pressure: W_brake = bmep*displacement*speed/2
    Fuel flow: W_brake = eta_brake*m_fuel*lhv
    Brake consumption: bsfc = m_fuel/W_brake
    """,
    find="bmep m_fuel bsfc",
    title="Mean pressure and fuel",
)
rating_07

# %% [markdown]
# The fuel flow and the fuel-air ratio, $F = \phi\,F_\mathrm{st}$, give the air flow. This air must
# enter the cylinders, so the definition of the volumetric efficiency gives its density at the
# intake.
#
# The book's statement calls 1/14.9 the equivalence ratio. Its solution uses that number as
# $F_\mathrm{st}$, together with $\phi = 0.7$, and we follow the solution.

# %% jupyter={"source_hidden": true}
# Equations: the air
air_needed = equations(
    """
    Air flow: m_air = m_fuel/fuel_air_ratio
    Air for all cylinders in one cycle: m_air_per_cycle = 2*m_air/speed
    Air for one cylinder: m_air_per_stroke = m_air_per_cycle/cylinders
    Density at the intake: m_air = eta_volumetric*rho_intake*displacement*speed/2
    """,
    find="m_air m_air_per_cycle m_air_per_stroke rho_intake",
    title="Air drawn",
)
air_needed

# %% [markdown]
# The engine is supercharged if this density is higher than the ambient density. At constant
# pressure, the density of a gas is inversely proportional to its temperature in kelvin. The
# subscript *normal* means 0 °C.

# %% jupyter={"source_hidden": true}
# Equations: the ambient air
ambient_07 = equations(
    "Ambient density: rho_ambient = rho_normal*T_normal/T_ambient",
    title="Comparison with ambient air",
)
ambient_07

# %% [markdown]
# On ambient air, take the same steps in the opposite order: from the density to the air flow, the
# fuel flow and the power. The subscript *natural* means without a supercharger.

# %% jupyter={"source_hidden": true}
# Equations: without the supercharger
natural_07 = equations(
    """
    Air flow: m_air_natural = eta_volumetric*rho_ambient*displacement*speed/2
    Fuel flow: m_fuel_natural = fuel_air_ratio*m_air_natural
    Brake efficiency: eta_natural = (1 - efficiency_loss)*eta_brake
    Brake power: W_brake_natural = eta_natural*m_fuel_natural*lhv
    """,
    title="Comparison with ambient air",
)
natural_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_07(given: Values, engine: Solution) -> list:
    at_intake = natural_07(given, engine, rho_ambient=engine["rho_intake"], efficiency_loss=0)
    from_air = {"from the air": at_intake.W_brake_natural}
    return [
        delivers(given.W_brake, given, engine),
        Balance("Work", into=from_air, out={"brake": given.W_brake}),
        warn_if(not engine["supercharged"], "This engine needs no supercharger."),
        *performance_warnings(given.eta_brake, given.eta_volumetric, given.equivalence_ratio),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_07)
def engines_07(given: Values) -> Solution:
    size = cylinder_size(given)
    rating = rating_07(given)
    mixture = fuel_heat(given)
    drawn = air_needed(given, rating, mixture)
    ambient = ambient_07(given, T_normal=constant("273.15 K", "Normal temperature"))
    supercharged = drawn.rho_intake > ambient.rho_ambient
    natural = natural_07(given, mixture, ambient)
    engine = Solution(size, rating, mixture, drawn, ambient, natural, supercharged=supercharged)
    return engine.adding(checks=checks_07(given, engine))


# %% tags=["working"]
working(engines_07)

# %% jupyter={"source_hidden": true}
# Code
engines_07.code

# %% tags=["results"]
report(engines_07)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def power_lines_07(solution: Solution) -> dict[str, tuple]:
    rho = Q("4.5 kg/m³")
    rated = solution.given.W_brake * rho / solution["rho_intake"]
    reduced = solution["W_brake_natural"] * rho / solution["rho_ambient"]
    return {
        "rated efficiency": ([0, rho], [0, rated]),
        "reduced efficiency": ([0, rho], [0, reduced]),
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
    plant_07,
    sliders="W_brake speed displacement equivalence_ratio cylinders T_ambient",
    headline="rho_intake bmep bore W_brake_natural",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, car_speed = engines_07(), engines_06()["mean_piston_speed"]
power_ratio = (base.given.W_brake / base["W_brake_natural"]).to("").magnitude
enlarged = engines_07(displacement=power_ratio * base.given.displacement)
in_cylinder = base["m_air_per_stroke"] / base["displacement_cylinder"]
piston_speed = 2 * base["stroke"] * base.given.speed
say(
    f"""
    **What it means.** The engine is supercharged: it needs air that is
    {pretty(base["rho_intake"] / base["rho_ambient"], digits=2)} times as dense as the atmosphere.
    On ambient air it would give {pretty(1 / power_ratio, "%", 2)} of its power.

    **A check: convert a mass into a density.** Always say whether a mass is for one cylinder or for
    the whole engine. One cylinder draws {pretty(base["m_air_per_stroke"], "g", 3)}, which is
    {pretty(in_cylinder, "kg/m³", 3)} of swept volume. As expected, this is a little less than the
    {pretty(base["rho_intake"], "kg/m³", 3)} in the manifold.
    """,
    questions={
        "How large would the engine have to be to give its full power on ambient air?": f"""
        {pretty(enlarged.given.displacement, "L", 3)}, with a bore of
        {pretty(enlarged["bore"], "mm", 3)} instead of {pretty(base["bore"], "mm", 3)}. That engine
        would be much heavier than this one with its turbocharger.
        """,
        "It turns much more slowly than a car's engine. Are its pistons slow?": f"""
        No. Their mean speed is {pretty(piston_speed, "m/s", 3)}, against
        {pretty(car_speed, "m/s", 3)} for the car-sized diesel of
        [problem 6](#Problem-6.-On-the-test-bench). Inertia forces and the flow through the valves
        limit the piston speed to a similar value in engines of any size. So large engines must turn
        slowly.
        """,
    },
    holds=[
        base["supercharged"] and 0.8 < in_cylinder / base["rho_intake"] < 1,
        abs(enlarged["W_brake_natural"] / base.given.W_brake - 1) < 1e-9,
        0.6 < piston_speed / car_speed < 1,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. Turbocharger and aftercooler
#
# A locomotive's four-stroke diesel engine runs at full power. An adiabatic compressor draws ambient
# air. An aftercooler then removes a known heat flow from the air, with no loss of pressure, before
# it enters the intake manifold. The volumetric efficiency refers to the density in the manifold.
# The air has constant specific heats.
#
# **Find** the brake power, the displacement, the bore and the stroke; the brake efficiency and the
# fuel flow; the density at the intake; and, from the compressor's temperatures, the absolute boost
# pressure.
#
# *Source: UJI, engines problem 8.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    torque=Given(6.25, "kN*m", "Brake torque", slider=(5, 7.5), symbol="M"),
    speed=Given(1500, "rpm", "Speed", slider=(1200, 1800), symbol="n"),
    bmep=Given(25.43, "bar", "Brake mean pressure", slider=(18, 28)),
    cylinders=Given(8, "", "Cylinders", slider=(4, 16), whole=True, within=(1, 100), symbol="z"),
    stroke_bore_ratio=Given(1.2, "", "Stroke-to-bore ratio", slider=(0.9, 1.6), symbol="L/D"),
    bsfc=Given(200, "g/kWh", "Brake specific consumption", slider=(180, 240)),
    fuel_air_ratio=Given(0.05, "", "Fuel-air ratio", slider=(0.035, 0.06), symbol="F"),
    lhv=givens_05["lhv"],
    eta_volumetric=Given(0.83, "", "Volumetric efficiency", slider=(0.7, 1), within=(0, 1.5)),
    Q_aftercooler=Given(115, "kW", "Heat taken by the aftercooler", slider=(80, 170)),
    T_intake=Given(50, "°C", "Temperature after the aftercooler", slider=(25, 90)),
    eta_compressor=Given(0.78, "", "Compressor isentropic efficiency", slider=(0.6, 1)),
    T_ambient=Given(15, "°C", "Ambient temperature", slider=(-20, 45)),
    p_ambient=Given(1, "bar", "Ambient pressure", slider=(0.8, 1.1), vary=False),
    cp=givens_01["cp"],
    gamma=givens_04["gamma"],
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_08 = Schematic("""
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
    hot: E.right+1 --> T.in_bottom
    hot: T.right --> X
    F ..> E.top
    K.bottom ~~> H
    C.right == T.left
    E.right-1 == B.left
""")
plant_08

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_08")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The torque and the speed give the power, and the specific consumption then gives
# the fuel flow. A four-stroke engine completes $n/2$ cycles in each second, with $n$ in revolutions
# a second. So $\dot W_\mathrm{brake} = \mathrm{bmep}\,V_\mathrm{d}\,n/2$, which gives the
# displacement. One of the $z$ cylinders sweeps $V_\mathrm{s} = V_\mathrm{d}/z = \pi D^3 (L/D)/4$,
# which gives the bore $D$ and the stroke $L$.
#
# The air flow is $\dot m_\mathrm{air} = \dot m_\mathrm{fuel}/F$. It also equals
# $\eta_\mathrm{volumetric}\,\rho_\mathrm{intake}\,V_\mathrm{d}\,n/2$, which gives the density at
# the intake.

# %% jupyter={"source_hidden": true}
# Equations: power and fuel
shaft_08 = equations(
    """
    Brake power: W_brake = 2*pi*speed*torque
    Brake efficiency: eta_brake = 1/(bsfc*lhv)
    Fuel flow: m_fuel = bsfc*W_brake
    """,
    title="Power and fuel",
)
shaft_08

# %% [markdown]
# Now follow the air backwards from the engine. In the schematic, state 0 is the ambient air, state
# 1 has the boost pressure, and state 2 is the intake, at $T_\mathrm{intake}$. The energy balance of
# the aftercooler gives the temperature $T_1$ at the compressor's outlet. An isentropic compressor
# would reach the same pressure at a lower temperature, $T_\mathrm{1s}$. Use $T_\mathrm{1s}$, and
# not $T_1$, in the isentropic relation.

# %% jupyter={"source_hidden": true}
# Equations: aftercooler and compressor
temperatures_08 = equations(
    """
    Aftercooler balance: Q_aftercooler = m_air*cp*(T_1 - T_intake)
    Isentropic efficiency: T_1s - T_ambient = eta_compressor*(T_1 - T_ambient)
    Isentropic compression: p_boost = p_ambient*(T_1s/T_ambient)**(gamma/(gamma - 1))
    """,
    find="T_1 T_1s p_boost",
    title="Aftercooler and compressor",
)
temperatures_08

# %% [markdown]
# The density and the temperature at the intake also give the pressure there, with
# $R = c_p\,(\gamma - 1)/\gamma$. The two pressures agree only if the data are consistent.

# %% jupyter={"source_hidden": true}
# Equations: the check
manifold_08 = equations(
    "Ideal gas: p_manifold = rho_intake*R*T_intake", title="Check of the boost pressure"
)
manifold_08


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_compression(given: Values, boost: Values) -> None:
    if given.T_ambient >= boost.T_1:
        raise ThermoError(
            f"The air would leave the compressor at {pretty(boost.T_1, '°C')}, no warmer than it "
            "entered. Raise the aftercooler's heat flow or its outlet temperature."
        )


def checks_08(given: Values, engine: Solution) -> list:
    s, needed, boost = engine.states, engine["p_manifold"], engine["p_boost"]
    hot_air = engine["m_air"] * compress(s[0], boost, given.eta_compressor).h
    leaving = {"cooled air": engine["m_air"] * s[2].h, "heat": given.Q_aftercooler}
    heat_in = engine["m_fuel"] * given.lhv
    rest = heat_in - engine["W_brake"] - given.Q_aftercooler
    out = {"brake work": engine["W_brake"], "aftercooler": given.Q_aftercooler}
    out["exhaust and cooling"] = rest
    two = (
        f"The engine needs {pretty(needed, digits=3)} at its intake, and the compressor gives "
        f"{pretty(boost, digits=3)}."
    )
    return [
        Balance("Aftercooler", into={"hot air": hot_air}, out=leaving),
        Exchanger("Aftercooler", hot=(s[1].T, s[2].T), cold=(s[0].T, s[0].T)),
        warn_if(needed > 1.05 * boost, f"{two} No cooler raises pressure.", impossible=True),
        warn_if(needed < 0.9 * boost, f"{two} A valve would have to reduce the pressure."),
        delivers(engine["W_brake"], given, engine),
        Balance("Fuel", into={"fuel": heat_in}, out=out, by_difference="exhaust and cooling"),
        warn_if(rest.magnitude < 0, "More energy leaves than the fuel supplies.", impossible=True),
        *performance_warnings(engine["eta_brake"], given.eta_volumetric),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_08)
def engines_08(given: Values) -> Solution:
    shaft = shaft_08(given)
    volume = displacement_needed(given, shaft)
    size = cylinder_size(given, volume)
    drawn = air_needed(given, shaft, volume)
    boost = temperatures_08(given, drawn)
    require_compression(given, boost)
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    manifold = manifold_08(given, drawn, R=air.R)
    s = {0: state(air, p=given.p_ambient, T=given.T_ambient)}
    s["1s"] = state(air, p=boost.p_boost, T=boost.T_1s)
    s[1] = state(air, p=boost.p_boost, T=boost.T_1)
    s[2] = state(air, p=boost.p_boost, T=given.T_intake)
    engine = Solution(shaft, volume, size, drawn, boost, manifold, states=s)
    return engine.adding(checks=checks_08(given, engine))


# %% tags=["working"]
working(engines_08)

# %% jupyter={"source_hidden": true}
# Code
engines_08.code

# %% tags=["results"]
report(engines_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    engines_08,
    Diagram("T-s", "0 1 2", branches="0 1s", title="Intake air, T-s"),
    fuel_sankey,
    CylinderDrawing(),
    plant_08,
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
    **What it means.** The compressor multiplies the pressure by
    {pretty(base["p_1"] / base["p_0"], digits=2)}, but the density only by
    {pretty(base["v_0"] / base["v_1"], digits=2)}, because it heats the air to
    {pretty(base["T_1"], "°C", 3)}. After the aftercooler, the density is
    {pretty(base["v_0"] / base["v_2"], digits=2)} times the ambient density.

    **A check: find the pressure in two ways.** The ideal gas law gives
    {pretty(base["p_manifold"], "bar", 3)} in the manifold, and the compressor's temperatures give
    {pretty(base["p_boost"], "bar", 3)}. This is good agreement for measured data. If you move only
    one slider, the two pressures can disagree, and a warning then appears.
    """,
    questions={
        "Remove the aftercooler, at the same boost and mixture. What is the power?": f"""
        About {pretty(base["W_brake"] / gain, "kW", 3)} instead of
        {pretty(base["W_brake"], "kW", 3)}. Cooling makes the air {pretty(gain - 1, "%", 2)} denser,
        and the power is proportional to the density.
        """,
        "What boost do you get if you use T₁ in the isentropic relation, by mistake?": f"""
        {pretty(perfect["p_boost"], "bar", 2)}, as with a compressor efficiency of 1. The
        temperature rise that friction causes is then counted as compression. The ideal gas law,
        with {pretty(base["p_manifold"], "bar", 2)}, shows that this result is wrong.
        """,
    },
    holds=[
        base.possible and abs(base["p_manifold"] / base["p_boost"] - 1) < 0.03,
        base["p_1"] / base["p_0"] > base["v_0"] / base["v_2"] > base["v_0"] / base["v_1"],
        perfect["p_boost"] > 1.2 * base["p_manifold"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. Reading the exhaust
#
# The fuel flow of a four-stroke diesel engine is measured, and so is the oxygen in its dry exhaust.
# The fuel burns completely in dry air of 21 % oxygen and 79 % nitrogen by volume. Model the engine
# by a dual cycle of air with constant specific heats, in which a given share of the heat is added
# at constant volume. The air drawn fills the swept and the clearance volume at the intake state.
# Neglect the mass of the fuel, and use its formula as it is given.
#
# **Find** the mass of air for one cylinder and cycle; the displacement of the whole engine and the
# clearance volume of one cylinder; the pressure and temperature at each state, with the specific
# volume at the end of the heating; and the efficiency of the cycle.
#
# *Source: UJI, engines problem 9.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    fuel=Given("C12H34", "", "Formula of the fuel", choices=("C12H34", "C12H26", "C16H28")),
    lhv=Given(40200, "kJ/kg", "Lower heating value", slider=(38000, 46000), vary=(42000, 45000)),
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
plant_09 = dual_steps("4", "5")
plant_09

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_09")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The air flow is not given, so find it from the exhaust. The formula of the fuel
# gives the stoichiometric air, $V_\mathrm{air,min}$, and the dry gas that combustion with this air
# produces, $V_\mathrm{flue,dry,min}$, as in [the combustion chapter](01-combustion.ipynb). Both are
# in normal cubic metres (Nm³) for each kilogram of fuel. So are C and H in the working, which are
# the amounts of carbon and hydrogen atoms.
#
# The excess air, $V_\mathrm{excess}$, passes through the engine unchanged. It adds to the dry gas,
# and it supplies all the oxygen in the exhaust. A share $y_\mathrm{O_2,air}$ = 0.21 of it is
# oxygen. The measured share of oxygen in the dry exhaust is $y_\mathrm{O_2}$.

# %% jupyter={"source_hidden": true}
# Equations: the excess air
exhaust_09 = equations(
    """
    Oxygen balance: o2_dry*(V_flue_dry_min + A_spare) = y_O2_air*A_spare
    Excess air ratio: excess_air_ratio = 1 + A_spare/V_air_min
    Equivalence ratio: equivalence_ratio = 1/excess_air_ratio
    """,
    find="A_spare excess_air_ratio equivalence_ratio",
    title="Excess air, from the oxygen in the exhaust",
)
exhaust_09

# %% [markdown]
# The fuel-air ratio is $F = \phi\,F_\mathrm{st}$, where $F_\mathrm{st}$ is the inverse of the
# stoichiometric mass of air for each kilogram of fuel, $\mathrm{AFR}_\mathrm{min}$. The fuel flow
# then gives the air flow. A four-stroke engine completes $n/2$ cycles in each second, with $n$ in
# revolutions a second. The air of one cylinder occupies the whole cylinder at state 1, and only the
# clearance volume at state 2.

# %% jupyter={"source_hidden": true}
# Equations: the size of the engine
charge_09 = equations(
    """
    Air flow: m_air = m_fuel/fuel_air_ratio
    Air for one cylinder and cycle: m_air_per_cycle = 2*m_air/(cylinders*speed)
    Clearance volume: clearance_volume = m_air_per_cycle*v_2
    Swept volume of one cylinder: displacement_cylinder = m_air_per_cycle*(v_1 - v_2)
    Displacement: displacement = cylinders*displacement_cylinder
    """,
    title="Size of the engine",
)
charge_09

# %% [markdown]
# The heat $q_\mathrm{in} = F\,\mathrm{LHV}$ is for each *kilogram* of air, so do not divide it by
# the number of cylinders. Its first part gives state 3, and its second part gives state 4. The
# isentropic expansion ends at state 5, where $v_5 = v_1$. The expansion work includes that of the
# heating at constant pressure: $p_3\,(v_4 - v_3) + c_v\,(T_4 - T_5)$. The net work is this minus
# the compression work, $c_v\,(T_2 - T_1)$.

# %% jupyter={"source_hidden": true}
# Equations: the two parts of the heat
heats_09 = equations(
    """
    Heat at constant volume: q_early = constant_volume_share*q_in
    Heat at constant pressure: q_late = q_in - q_early
    """,
    title="The two parts of the heat",
)
heats_09


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_09(given: Values, fuel: Fuel, cycle: Solution, charge: Values) -> list:
    out = {"work": charge.m_air * cycle["w_net"], "cooling": charge.m_air * cycle["q_out"]}
    whole = Balance("Whole-engine", into={"fuel": given.m_fuel * given.lhv}, out=out)
    return [whole, FuelCheck(fuel, lhv=given.lhv)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_09)
def engines_09(given: Values) -> Solution:
    fuel = Fuel.by_formula(given.fuel, as_given=True).per("kg")
    gas = burn(fuel, excess_air_ratio=1).flue.dry.amount
    oxygen = dry_air().y("O2")
    exhaust = exhaust_09(given, V_flue_dry_min=gas, V_air_min=fuel.air_min, y_O2_air=oxygen)
    ratio = stoichiometric(AFR_min=fuel.air_fuel_ratio)
    mixture = fuel_heat(given, exhaust, ratio)

    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = compress_by_ratio(s[1], given.compression_ratio)
    charge = charge_09(given, mixture, s)
    heat = heats_09(given, mixture)
    s[3] = heat_at_constant_volume(s[2], heat.q_early)
    s[4] = heat_at_constant_pressure(s[3], heat.q_late)
    s[5] = state(air, s=s[4].s, v=s[1].v)
    cycle = dual_cycle(s, mixture.q_in, given.compression_ratio)
    checks = checks_09(given, fuel, cycle, charge)
    return cycle.adding(exhaust, ratio, mixture, charge, heat, checks=checks)


# %% tags=["working"]
working(engines_09)

# %% jupyter={"source_hidden": true}
# Code
engines_09.code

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
    plant_09,
    sliders="constant_volume_share o2_dry compression_ratio fuel",
    headline="eta_cycle excess_air_ratio p3 displacement",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, dodecane = engines_09(), engines_09(fuel="C12H26")
as_diesel, as_otto = (engines_09(constant_volume_share=share) for share in (0, 1))
formulas = limits(
    r=base["compression_ratio"], beta=as_diesel["beta"], gamma=base.states["1"].fluid.gamma
)
reading = base.given.o2_dry
shortcut = reading / (0.21 - reading)
stated = Fuel.by_formula(base.given.fuel, as_given=True)
o2_back, o2_shortcut = (
    burn(stated, ratio).flue.dry.y("O2") for ratio in (base["excess_air_ratio"], shortcut)
)
say(
    f"""
    **What it means.** The oxygen in the exhaust gives the air flow, with no need to measure it. The
    given fuel cannot exist: a molecule with 12 carbon atoms has at most 26 hydrogen atoms, as in
    dodecane, C₁₂H₂₆. We solve the problem as stated, with a warning. With dodecane the air flow
    would be {pretty(dodecane["m_air"], digits=3)} instead of {pretty(base["m_air"], digits=3)}, and
    the efficiency would be almost the same.

    **A check: calculate the exhaust from the answer.** Our λ = {base["excess_air_ratio"]:.3f} gives
    {pretty(o2_back, "%", 3)} of oxygen, as measured. The book's {shortcut:.3f}, which is an
    estimate of λ − 1, gives {pretty(o2_shortcut, "%", 2)}.
    """,
    questions={
        "Set the share at constant volume to 0, and then to 1. Which cycles result?": f"""
        The Diesel cycle, with {pretty(as_diesel["eta_cycle"], "%", 3)}, and the Otto cycle, with
        {pretty(as_otto["eta_cycle"], "%", 3)}, as their formulas predict. The peak pressure rises
        from {pretty(as_diesel["p_peak"], "bar", 2)} to {pretty(as_otto["p_peak"], "bar", 3)}.
        """,
        "The book's cycle receives much less heat, but its efficiency is near ours. Why?": f"""
        The efficiency depends mainly on the compression ratio. With less heat, it only comes nearer
        to the Otto value, {pretty(formulas.eta_otto, "%", 3)}. So a reasonable efficiency does not
        prove that the states are right.
        """,
    },
    holds=[
        abs(o2_back - reading) < 1e-9 and o2_shortcut < 0.6 * reading,
        abs(formulas.eta_otto - as_otto["eta_cycle"]) < 1e-9,
        abs(formulas.eta_diesel - as_diesel["eta_cycle"]) < 1e-9,
        len(base.warnings) > len(dodecane.warnings),
        abs(dodecane["eta_cycle"] - base["eta_cycle"]) < 0.002,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. Two losses in a row
#
# A large supercharged four-stroke engine is modelled by a dual cycle of air with constant specific
# heats. The air is heated at constant volume up to a pressure limit, and then at constant pressure.
# A given share of the fuel's heat is lost, and does not enter the cycle. The engine's indicated
# mean pressure is lower than the cycle's by a second given share. The air drawn fills the swept and
# the clearance volume at the intake state. Neglect the mass of the fuel.
#
# **Find** the heat flow that the cycle receives, the temperature at each state, and the efficiency
# of the cycle; and the engine's indicated mean pressure, displacement, indicated specific fuel
# consumption and indicated efficiency.
#
# *Source: UJI, engines problem 10.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    m_air=Given(12, "kg/s", "Air flow", slider=(4, 20)),
    speed=Given(2100, "rpm", "Speed", slider=(600, 2500), symbol="n", vary=(600, 1000)),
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
    gamma=Given(
        1.33, "", "Ratio of specific heats", slider=(1.25, 1.4), within=(1.01, 1.67), vary=False
    ),
    R_air=givens_01["R_air"],
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_10 = dual_steps()
plant_10

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_10")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The first loss reduces the heat that the air receives, so it changes the states.
# Divide the heat flow by the air flow to get the heat for each kilogram.

# %% jupyter={"source_hidden": true}
# Equations: the heat
heat_10 = equations(
    """
    Fuel flow: m_fuel = equivalence_ratio*fuel_air_stoich*m_air
    Heat of the fuel: Q_fuel = m_fuel*lhv
    Heat to the cycle: Q_in = (1 - heat_loss_fraction)*Q_fuel
    Heat for each kg of air: q_in = Q_in/m_air
    """,
    title="Heat added",
)
heat_10

# %% [markdown]
# The compression ratio gives state 2. State 3 has the volume $v_2$ and the limiting pressure, which
# takes the heat $q_\mathrm{v} = c_v\,(T_3 - T_2)$. The rest of the heat, $q_\mathrm{p}$, gives
# state 3A, and the isentropic expansion ends at $v_4 = v_1$. The expansion work includes that of
# the heating at constant pressure: $p_3\,(v_\mathrm{3A} - v_3) + c_v\,(T_\mathrm{3A} - T_4)$. The
# net work is this minus the compression work, $c_v\,(T_2 - T_1)$. The mean effective pressure (mep)
# is the net work divided by $v_1 - v_2$.
#
# The second loss reduces the work, and does not change the states. Distinguish the values for one
# kilogram ($w$, $v$) from those for one cycle of the whole engine ($W$, $V$). To convert the first
# into the second, multiply by the mass of air in one cycle. A four-stroke engine completes $n/2$
# cycles in each second, with $n$ in revolutions a second. The indicated efficiency refers to all
# the heat of the fuel, including the heat that is lost.

# %% jupyter={"source_hidden": true}
# Equations: the real engine
engine_10 = equations(
    """
    Indicated mean pressure: imep = (1 - mep_loss_fraction)*mep_cycle
    Air for all cylinders in one cycle: m_air_per_cycle = 2*m_air/speed
    Work of one air cycle: work_per_cycle = m_air_per_cycle*w_net
    Displacement: displacement = m_air_per_cycle*(v_1 - v_2)
    Indicated power: W_indicated = imep*displacement*speed/2
    Indicated consumption: isfc = m_fuel/W_indicated
    Indicated efficiency: eta_indicated = W_indicated/Q_fuel
    """,
    title="The real engine",
)
engine_10


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_10(given: Values, fuel: Values, cycle: Solution, engine: Values) -> list:
    out = {
        "indicated work": engine.W_indicated,
        "losses of the real cycle": given.mep_loss_fraction * given.m_air * cycle["w_net"],
        "rejected by the air cycle": given.m_air * cycle["q_out"],
        "heat lost before the cycle": given.heat_loss_fraction * fuel.Q_fuel,
    }
    return [
        Balance("Fuel", into={"fuel": fuel.Q_fuel}, out=out),
        warn_if(given.equivalence_ratio > 1, TOO_RICH),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_10)
def engines_10(given: Values) -> Solution:
    fuel = heat_10(given)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    s = {1: state(air, p=given.p_intake, T=given.T_intake)}
    s[2] = compress_by_ratio(s[1], given.compression_ratio)
    s[3], s["3A"] = heat_within_limit(s[2], fuel.q_in, given.p_max)
    s[4] = state(air, s=s["3A"].s, v=s[1].v)
    cycle = dual_cycle(s, fuel.q_in, given.compression_ratio)
    engine = engine_10(given, fuel, cycle)
    return cycle.adding(fuel, engine, checks=checks_10(given, fuel, cycle, engine))


# %% tags=["working"]
working(engines_10)

# %% jupyter={"source_hidden": true}
# Code
engines_10.code

# %% tags=["results"]
report(engines_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_10 = explore(
    engines_10,
    Sankey("Fuel", useful="indicated work", title="Heat of the fuel"),
    IndicatorDiagram(mean_pressures={"mep_cycle": "mep of the cycle", "imep": "imep"}),
    logarithmic,
    efficiency_chart,
    work_chart,
    plant_10,
    sliders="heat_loss_fraction mep_loss_fraction compression_ratio p_max equivalence_ratio",
    headline="eta_cycle eta_indicated imep W_indicated",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = engines_10()
no_heat_loss, no_mep_loss = engines_10(heat_loss_fraction=0), engines_10(mep_loss_fraction=0)
kept = [1 - base.given.heat_loss_fraction, base["eta_cycle"], 1 - base.given.mep_loss_fraction]
product = kept[0] * kept[1] * kept[2]
one, twenty = (cylinder_size(base, cylinders=z, stroke_bore_ratio=1).stroke for z in (1, 20))
say(
    f"""
    **What it means.** When losses follow each other, the shares that remain are multiplied:
    {" × ".join(f"{share:.3f}" for share in kept)} = {product:.3f} of the fuel's heat becomes work
    on the pistons.

    **A check: find the efficiency in two ways.** That product needs no volume and no speed. It must
    equal the efficiency from the mean pressure and the power, and ours does. The book's does not,
    because it divides the work of one *cycle* by the volume of one *kilogram*. The units also show
    this: kJ divided by m³/kg is not a pressure.
    """,
    questions={
        "Both losses are 25 %. Is the gain the same if you remove one or the other?": f"""
        No. Without the loss of mean pressure, the indicated efficiency is
        {pretty(no_mep_loss["eta_indicated"], "%", 3)}. Without the loss of heat, it is
        {pretty(no_heat_loss["eta_indicated"], "%", 3)}. The pressure is already at its limit, so
        all the extra heat is added at constant pressure, and the cut-off ratio rises from
        {base["beta"]:.2f} to {no_heat_loss["beta"]:.2f}.
        """,
        "The book supposes one cylinder. Is that possible, with the stroke equal to the bore?": f"""
        No. The stroke would be {pretty(one, "m", 2)}, and the mean piston speed
        {pretty(2 * one * base.given.speed, "m/s", 2)}. Even with twenty cylinders it would be
        {pretty(2 * twenty * base.given.speed, "m/s", 2)}, twice that of the marine engine in
        [problem 7](#Problem-7.-A-marine-diesel). Real engines of this size turn much more slowly.
        """,
    },
    holds=[
        abs(product - base["eta_indicated"]) < 1e-9,
        no_mep_loss["eta_indicated"] > no_heat_loss["eta_indicated"],
        no_heat_loss["beta"] > base["beta"],
        1.8 < twenty * base.given.speed / (engines_07()["stroke"] * Q("750 rpm")) < 2.2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. What boost changes
#
# A small engine follows a Diesel cycle of air with constant specific heats, first on ambient air
# and then with a turbocharger and no aftercooler. The cut-off ratio is the same in both cases, and
# the air fills the swept and the clearance volume. The compressor and the turbine are isentropic,
# steady-flow machines. The turbine receives the gas in its state at the end of the expansion, and
# gives exactly the work that the compressor needs. Neglect the mass of the fuel and the work of gas
# exchange.
#
# **Find**, in both cases, the peak pressure, the temperature at each state, the efficiency, and the
# mass of fuel that all the cylinders burn in one cycle. With the turbocharger, include the
# temperatures at the outlets of the compressor and the turbine.
#
# *Source: UJI, engines problem 11.*
#
# *Difficulty: hard.*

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
        2.85,
        "",
        "Cut-off ratio",
        slider=(1.2, 3.5),
        within=(1, 100),
        symbol="beta",
        vary=(1.8, 2.8),
    ),
    boost_ratio=Given(
        7,
        "",
        "Compressor pressure ratio",
        slider=(1, 8),
        within=(1, 100),
        symbol="r_p",
        vary=(1.5, 2.5),
    ),
    T_ambient=givens_08["T_ambient"],
    p_ambient=Given(100, "kPa", "Ambient pressure", slider=(60, 110), vary=False),
    lhv=Given(31500, "kJ/kg", "Lower heating value", slider=(25000, 46000), vary=(41000, 44000)),
    cp=Given(1.11, "kJ/(kg*K)", "Specific heat of air", slider=(1, 1.3), vary=False),
    R_air=givens_01["R_air"],
)
givens_11


# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_11 = Schematic(
    """
    A: text -2.5,2.75 "Ambient air"
    C: compressor 0.5,2.75 "Compressor"
    T: turbine 6.5,2.75 "Turbine"
    X: text 9.25,2.75 "Exhaust"
    E: engine 3.5,0 "Engine: compression to 2,|heating at constant pressure to 3"
    F: text 3.5,1.75 "Fuel"
    B: box 7.5,-0.5 "Load"
    A -0-> C.left
    C.out_bottom -1-> E.left+1
    hot: E.right+1 -4-> T.in_bottom
    hot: T.right -5-> X
    F ..> E.top
    C.right == T.left
    E.right-1 == B.left
""",
    case="turbo",
)
plant_11

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("engines_11")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each cylinder sweeps $V_\mathrm{s} = \pi D^2 L/4$, so the compression ratio is
# $r = 1 + V_\mathrm{s}/V_\mathrm{c}$. It gives $T_2 = T_1\,r^{\gamma-1}$. Here the cut-off ratio,
# $\beta = v_3/v_2$, is given and the heat is not. At constant pressure the temperature is
# proportional to the volume, which gives $T_3$. The heat follows from the temperatures, and the
# fuel from the heat.

# %% jupyter={"source_hidden": true}
# Equations: heat and fuel
heating_11 = equations(
    """
    Cut-off ratio: T_3 = cutoff_ratio*T_2
    Heat for each kg of air: q_in = cp*(T_3 - T_2)
    """,
    title="Heating at constant pressure",
)
heating_11

# %% [markdown]
# The expansion ends at $v_4 = v_1$. The air does work during the heating, $p_2 (v_3 - v_2)$, and
# during the isentropic expansion, $c_v (T_3 - T_4)$. State 1 and the total volume give the mass of
# air in all the cylinders.

# %% jupyter={"source_hidden": true}
# Equations: one cycle of the whole engine
charge_11 = equations(
    """
    Air: m_air_per_cycle = cylinders*(displacement_cylinder + clearance_volume)/v_1
    Fuel: m_fuel_per_cycle = m_air_per_cycle*q_in/lhv
    Work: work_per_cycle = m_air_per_cycle*w_net
    """,
    title="One cycle of the whole engine",
)
charge_11

# %% [markdown]
# In the naturally aspirated engine, state 1 is the ambient air. In the turbocharged one, the
# ambient air is state 0, and state 1 is the outlet of the isentropic compressor. All the other
# steps of the cycle are the same.

# %% jupyter={"source_hidden": true}
# Equations: the compressor
compressor_11 = equations(
    """
    Outlet pressure: p_1 = boost_ratio*p_ambient
    Isentropic compression: T_1 = T_ambient*boost_ratio**((gamma - 1)/gamma)
    """,
    title="Compressor",
)
compressor_11

# %% [markdown]
# The compressor and the turbine are open systems, so their work is a change of enthalpy,
# $c_p\,\Delta T$. They have the same work, mass flow and $c_p$. So the temperature drop in the
# turbine equals the temperature rise in the compressor.

# %% jupyter={"source_hidden": true}
# Equations: the turbine
turbine_11 = equations(
    """
    Equal work of both machines: T_4 - T_5 = T_1 - T_ambient
    Isentropic expansion: p_5 = p_4*(T_5/T_4)**(gamma/(gamma - 1))
    """,
    find="T_5 p_5",
    title="Turbine",
)
turbine_11


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_11(cycle: Solution) -> list:
    return [warn_if(cycle["p_peak"] > Q(250, "bar"), "Few engines withstand more than 250 bar.")]


# %% jupyter={"source_hidden": true}
# Solution
def diesel_11(given: Values, size: Values, s: dict) -> Solution:
    """The engine's cycle. `s` holds state 1, and receives states 2, 3 and 4."""
    air = s[1].fluid
    s[2] = compress_by_ratio(s[1], size.compression_ratio)
    heating = heating_11(given, s)
    s[3] = state(air, p=s[2].p, T=heating.T_3)
    s[4] = state(air, s=s[3].s, v=s[1].v)
    cycle = diesel_cycle(s, heating.q_in, size.compression_ratio)
    return cycle.adding(charge_11(given, size, cycle), checks=checks_11(cycle))


@problem(givens_11)
def engines_11(given: Values) -> Solution:
    size = geometry(given)
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    ambient = state(air, p=given.p_ambient, T=given.T_ambient)
    natural = diesel_11(given, size, {1: ambient})

    outlet = compressor_11(given, gamma=air.gamma)
    s = {0: ambient, 1: state(air, p=outlet.p_1, T=outlet.T_1)}
    boosted = diesel_11(given, size, s)
    exhaust = turbine_11(given, s, gamma=air.gamma)
    s[5] = state(air, p=exhaust.p_5, T=exhaust.T_5)
    turbo = Solution(boosted, states=s, checks=boosted.checks)
    return Solution(size, cases={"natural": natural, "turbo": turbo})


# %% tags=["working"]
working(engines_11)

# %% jupyter={"source_hidden": true}
# Code
engines_11.code

# %% tags=["results"]
report(engines_11)

# %% [markdown]
# **The chart in the explorer.** On logarithmic axes, equal ratios are equal distances. So the
# turbocharged cycle has the same shape as the other. It is moved along the line of constant entropy
# that the compressor follows.

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
both_11 = {"natural": "on ambient air", "turbo": "turbocharged"}
explorer_11 = explore(
    engines_11,
    IndicatorDiagram("1 2 3 4", cases=both_11, log=True),
    IndicatorDiagram("1 2 3 4", cases=both_11, mass="m_air_per_cycle"),
    Diagram("T-s", "1 2 3 4 1", branches="0 1, 4 5", case="turbo"),
    *ratio_charts(turbo="turbocharged"),
    plant_11,
    sliders="boost_ratio cutoff_ratio clearance_volume T_ambient",
    headline="eta_cycle_turbo work_per_cycle_turbo p2_turbo T3_turbo",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = engines_11()
natural, turbo = base.cases["natural"], base.cases["turbo"]
cooled_air = state(turbo.states["1"].fluid, p=turbo["p_1"], T="50 °C")
cooled = diesel_11(base.given, geometry(base.given), {1: cooled_air})
allowed = (Q("180 bar") / natural["p_peak"]).to("").magnitude
modest = engines_11(boost_ratio=allowed).cases["turbo"]
say(
    f"""
    **What it means.** The turbocharger multiplies the work of a cycle by
    {pretty(turbo["work_per_cycle"] / natural["work_per_cycle"], digits=2)}, and the fuel by the
    same factor. The efficiency stays at {pretty(turbo["eta_cycle"], "%", 3)}, because it depends
    only on r, β and γ. A real engine does become more efficient, because its friction increases
    less than its work. This boost is too high for a real engine: it gives
    {pretty(turbo["p_peak"], "bar", 3)} in the cylinder, and {pretty(turbo["T_4"], "K", 4)} at the
    turbine inlet. The gas leaves the turbine at {pretty(turbo["p_5"], "bar", 2)}, so the compressor
    uses only a small part of the work that the exhaust could give.
    """,
    questions={
        "The peak pressure is limited to 180 bar. What is the highest compressor ratio?": f"""
        {allowed:.2f}, because every pressure of the cycle is proportional to the intake pressure.
        One cycle then gives {pretty(modest["work_per_cycle"], "J", 3)}, against
        {pretty(natural["work_per_cycle"], "J", 3)} on ambient air. More boost needs a lower
        compression ratio, which lowers the efficiency.
        """,
        "Cool the air to 50 °C, at the same boost and cut-off ratio. Is there more work?": f"""
        No, it is still {pretty(cooled["work_per_cycle"], "J", 3)}, because the pressures and the
        cylinder's volumes are unchanged. But the same fuel now burns in
        {pretty(cooled["m_air_per_cycle"] / turbo["m_air_per_cycle"] - 1, "%", 2)} more air, and the
        peak temperature falls from {pretty(turbo["T_peak"], "K", 4)} to
        {pretty(cooled["T_peak"], "K", 4)}. So the engine could burn more fuel.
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
# ## Formula sheet
#
# For air with constant specific heats, $pv = RT$, $c_p - c_v = R$ and $\gamma = c_p/c_v$, with $T$
# in kelvin. The engines are four-stroke engines, and $n$ is in revolutions a second. The states are
# those of the dual cycle. In the Otto cycle 3A is the same as 3, and in the Diesel cycle 3 is the
# same as 2.

# %% jupyter={"source_hidden": true}
# Formula sheet
mathematics(
    {
        "Compression ratio": geometry["Compression ratio"],
        "Pressure ratio": ratios["Pressure ratio"],
        "Cut-off ratio": ratios["Cut-off ratio"],
        "Fuel-air ratio": fuel_heat["Fuel-air ratio"],
        "Heat for each kg of air": fuel_heat["Heat for each kg of air"],
        "Isentropic compression": processes["Isentropic compression"],
        "Heating at constant volume": processes["Heating at constant volume"],
        "Heating at constant pressure": processes["Heating at constant pressure"],
        "Isentropic expansion": processes["Isentropic expansion"],
        "Compression work": dual_work["Compression work"],
        "Expansion work": dual_work["Expansion work"],
        "Net work": dual_work["Net work"],
        "Mean effective pressure": dual_work["Mean effective pressure"],
        "Efficiency of any cycle": dual_work["Efficiency"],
        "Dual cycle": dual_efficiency["Dual cycle"],
        "Otto cycle": ("eta_otto", limits.formula("eta_otto")),
        "Diesel cycle": ("eta_diesel", limits.formula("eta_diesel")),
        "Brake mean pressure": engine_05["Brake mean pressure"],
        "Power from the mean pressure": rating_07["Brake mean pressure"],
        "Power from the torque": shaft_08["Brake power"],
        "Specific fuel consumption": rating_07["Brake consumption"],
        "Brake efficiency": engine_05["Brake efficiency"],
        "Volumetric efficiency": peak_power_06["Volumetric efficiency"],
    }
)

# %% [markdown]
# The next chapter is [refrigeration](06-refrigeration.ipynb), where a cycle uses work to move heat
# from a cold place to a warmer one.
