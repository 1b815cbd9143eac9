# %% [markdown]
# # The Rankine cycle
#
# Most thermal power stations boil water, expand the steam in a turbine, condense it and pump the
# water back to the boiler. This chapter starts with those four processes. It then adds one
# improvement at a time, until the plant is like a real one.
#
# **You will learn to**
#
# - find every state of a steam plant, and find its flows from the balances of its heaters;
# - explain why a higher pressure, superheat, reheat and regeneration raise the efficiency;
# - check a result with the first and the second law of thermodynamics.

# %% [markdown] tags=["route"]
# **If you have one evening**, study [1A](#Problem-1A.-The-ideal-cycle) (the method),
# [1B](#Problem-1B.-Real-machines) (real machines), [3](#Problem-3.-An-open-and-a-closed-heater)
# (reheat and heaters) and [9](#Problem-9.-A-large-power-station) (a whole power station), in that
# order. The button **Practise with fresh data** under each statement gives you new data and marks
# your answers. The *working* of each problem shows every table reading and every calculation, as
# you would write them on paper.

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to start the sliders and the buttons. A cell shown as one grey line
# is folded: click it to read or edit it. If this is your first notebook, read [Start
# here](00-start-here.ipynb) first.

# %% [markdown]
# **Contents**
#
# - [Why the improvements work](#Why-the-improvements-work) ·
#   [What all the problems share](#What-all-the-problems-share)
# - One plant, improved step by step:
#   [1A ideal](#Problem-1A.-The-ideal-cycle) ·
#   [1B real machines](#Problem-1B.-Real-machines) ·
#   [1C higher pressure](#Problem-1C.-A-higher-boiler-pressure) ·
#   [1D superheat](#Problem-1D.-Superheat) ·
#   [1E reheat](#Problem-1E.-Reheat) ·
#   [1F regeneration](#Problem-1F.-Two-closed-feedwater-heaters)
# - [2. Carnot against Rankine](#Problem-2.-Carnot-against-Rankine)
# - [3. An open and a closed heater](#Problem-3.-An-open-and-a-closed-heater)
# - [4. A plant sized by its boiler](#Problem-4.-A-plant-sized-by-its-boiler)
# - [5. From fuel to electricity](#Problem-5.-From-fuel-to-electricity)
# - [6. A gas-fired plant with process steam](#Problem-6.-A-gas-fired-plant-with-process-steam)
# - [7. Cogeneration in a factory](#Problem-7.-Cogeneration-in-a-factory)
# - [8. Drains that join the feed](#Problem-8.-Drains-that-join-the-feed)
# - [9. A large power station](#Problem-9.-A-large-power-station)
# - [10. A small plant that uses its own steam](#Problem-10.-A-small-plant-that-uses-its-own-steam)
# - [11. Steam on top of ammonia](#Problem-11.-Steam-on-top-of-ammonia)
# - [Where the work is lost](#Where-the-work-is-lost)
# - [Formula sheet](#Formula-sheet)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and the layouts are
# inferred from the book's balances. Our verdicts on its answers are model-computed, and its authors
# have not confirmed them.

# %% jupyter={"source_hidden": true}
# Imports
from typing import Any

import sympy as sp

from thermokit import (
    Balance,
    Diagram,
    Equations,
    Exchanger,
    ExchangerProfile,
    Given,
    Givens,
    Mathematics,
    Plant,
    Quantity,
    Sankey,
    Schematic,
    Solution,
    State,
    ThermoError,
    Values,
    constant,
    expand,
    explore,
    mix,
    practice,
    pretty,
    problem,
    pump,
    report,
    say,
    state,
    superheated,
    sweep,
    throttle,
    warn_if,
    working,
)


# %% jupyter={"source_hidden": true}
# Algebra for the derivations
def symbols(names: str) -> Any:
    return sp.symbols(names, positive=True)


def substituted(equation: sp.Eq, values: dict[sp.Expr, Any]) -> sp.Eq:
    return sp.Eq(equation.lhs.subs(values), equation.rhs.subs(values), evaluate=False)


def solved(equation: sp.Eq, unknown: sp.Symbol) -> sp.Eq:
    return sp.Eq(unknown, Equations({"": equation}, find=unknown.name).formula(unknown.name))


# %% [markdown]
# ## Why the improvements work
#
# The pump (1→2) raises the pressure of the water to that of the boiler. The boiler (2→3) heats and
# evaporates the water. The turbine (3→4) expands the steam, and the condenser (4→1) turns it back
# into liquid.

# %% jupyter={"source_hidden": true}
# Schematic of the simple plant
simple_plant = Schematic("""
    B: boiler 0,2 "Boiler"
    T: turbine 3.5,3 "Turbine"
    G: generator 5.75,3 "Generator"
    C: condenser 4,0.75 "Condenser"
    P: pump 1.75,-0.5 "Pump"
    F: text -2.5,2 "Heat in"
    W: text 6.5,0.75 "Heat out"
    C.bottom -1-> P -2-> B -3-> T -4-> C.top
    T == G
    F ~~> B
    C ~~> W
""")
simple_plant

# %% [markdown]
# In a reversible process $\delta q = T\,\mathrm{d}s$, so the heat absorbed is an area on the T-s
# diagram. A rectangle with the same area and the same width $\Delta s$ has the height
# $T_\mathrm{mean}$, the **mean temperature of heat addition**:
# $q_\mathrm{in} = T_\mathrm{mean}\,\Delta s$.
#
# An ideal turbine and an ideal pump do not change the entropy. The condenser therefore removes the
# same $\Delta s$ that the boiler added. If the steam enters it wet, it does so at one temperature:
# $q_\mathrm{out} = T_\mathrm{condenser}\,\Delta s$.

# %% jupyter={"source_hidden": true}
# Derivation: the efficiency of an ideal cycle
eta, w_net, q_in, q_out, ds = symbols("eta w_net q_in q_out ds")
T_mean, T_condenser = symbols("T_mean T_condenser")
definition = sp.Eq(eta, w_net / q_in)
cycle_law = sp.Eq(w_net, q_in - q_out)
by_heats = substituted(definition, {w_net: cycle_law.rhs}).expand()
by_areas = substituted(by_heats, {q_in: T_mean * ds, q_out: T_condenser * ds})
Mathematics(
    {
        "Definition of the efficiency": definition,
        "First law for a cycle": cycle_law,
        "Substitute the net work": by_heats,
        "Substitute the two areas": by_areas,
    }
)

# %% [markdown]
# This is Carnot's formula, with $T_\mathrm{mean}$ in place of the highest temperature. The cooling
# water or the air fixes the temperature of the condenser, so **each improvement in this chapter
# raises $T_\mathrm{mean}$**. The table compares them.

# %% jupyter={"source_hidden": true}
# The improvements, side by side
ideal_efficiency = Equations({"Mean temperature": "T_mean = q_in/ds", "Ideal cycle": by_areas})


def ideal_cycle(*stages: tuple[State, State]) -> Values:
    """The mean temperature and efficiency, from the (inlet, outlet) of each heated stage."""
    heat = sum(outlet.h - inlet.h for inlet, outlet in stages)
    entropy = sum(outlet.s - inlet.s for inlet, outlet in stages)
    return ideal_efficiency(q_in=heat, ds=entropy, T_condenser=condensate.T)


condensate = state("water", T="30 °C", x=0)
low_feed, feed = pump(condensate, "20 bar"), pump(condensate, "100 bar")
hot_steam = state("water", p="100 bar", T="550 °C")
reheating = expand(hot_steam, "25 bar"), state("water", p="25 bar", T="550 °C")
warm_feed = state("water", p="100 bar", T="200 °C")
improvements = {
    "Saturated steam at 20 bar": ideal_cycle((low_feed, state("water", p="20 bar", x=1))),
    "Saturated steam at 100 bar": ideal_cycle((feed, state("water", p="100 bar", x=1))),
    "… superheated to 550 °C": ideal_cycle((feed, hot_steam)),
    "… and reheated at 25 bar": ideal_cycle((feed, hot_steam), reheating),
    "… with feedwater at 200 °C": ideal_cycle((warm_feed, hot_steam), reheating),
}
rows = "\n".join(
    f"| {name} | {pretty(cycle.T_mean, '°C', 3)} | {pretty(cycle.eta, '%', 3)} |"
    for name, cycle in improvements.items()
)
means = [cycle.T_mean for cycle in improvements.values()]
net_work = (hot_steam.h - expand(hot_steam, condensate.p).h) - (feed.h - condensate.h)
by_work = net_work / (hot_steam.h - feed.h)
say(
    f"| Ideal cycle that condenses at {pretty(condensate.T, '°C')} "
    f"| Mean temperature | Efficiency |\n|:--|--:|--:|\n{rows}\n\n"
    "At a higher **pressure** the water boils at a higher temperature. **Superheat** and "
    "**reheat** add heat at temperatures above the previous mean. In **regeneration**, steam "
    "taken from the turbine heats the feedwater, so the boiler does not have to heat cold water. "
    "The last row is an upper limit, because a real feedwater heater is not reversible.\n\n"
    "As a check, divide the net work of the third cycle by the heat that it absorbs. The result "
    f"is also {pretty(by_work, '%', 3)}.",
    holds=[
        means == sorted(means),
        abs(by_work - improvements["… superheated to 550 °C"].eta) < 1e-6,
    ],
)

# %% [markdown]
# ## What all the problems share
#
# The flow is steady, and changes of kinetic and potential energy are negligible. Turbines, pumps
# and valves are adiabatic. Pipes and heat exchangers lose neither pressure nor heat. Small letters
# ($q$, $w$) are energies per kilogram, and capitals with a dot ($\dot Q$, $\dot W$) are powers.
#
# | Term | Meaning |
# |:--|:--|
# | HP, IP, LP | High, intermediate and low pressure |
# | live steam | The steam that leaves the boiler |
# | exhaust | The steam that leaves a turbine |
# | condensate | The liquid that leaves the condenser |
# | feedwater | The water that flows from the condenser to the boiler |
# | subscripts f and g | Saturated liquid and saturated vapour |
# | wet steam, quality $x$ | A mixture of f and g, and the mass fraction of its vapour |
# | isentropic | At constant entropy. A reversible adiabatic process is isentropic |
# | bleed, or extraction | Steam taken from a turbine; $y$ is its share of the boiler's flow |
# | open heater | A tank in which a bleed mixes with the feedwater |
# | closed heater | The feedwater flows in tubes, and a bleed condenses in the *shell* around them |
# | drain | The condensed bleed that leaves a closed heater |
# | temperature cross | A stream would be hotter than the stream that heats it: impossible |
#
# Each list of answers ends with checks. One of them is the energy balance of the whole plant. It
# finds a wrong flow or a forgotten term. It cannot find a wrong enthalpy, because the same enthalpy
# leaves one component and enters the next.
#
# Some of the book's data break the second law, and the checks say where. The fresh data for
# practice do not break it, so they can be far from the book's.


# %% jupyter={"source_hidden": true}
# Checks that the whole chapter uses
def steam(p: Quantity, T: Quantity) -> State:
    """Superheated steam. Too low a temperature would send liquid into the turbine."""
    found = state("water", p=p, T=T)
    if found.phase == "compressed liquid":
        raise ThermoError(
            f"Water at {pretty(p)} and {pretty(T, '°C')} is still liquid, and a turbine needs "
            "steam. Raise the temperature or lower the pressure."
        )
    return found


def check_reheater(inlet: State, outlet: State) -> None:
    if outlet.T < inlet.T:
        raise ThermoError(
            f"The steam reaches the reheater at {pretty(inlet.T, '°C')}, so it cannot be heated to "
            f"{pretty(outlet.T, '°C')}. Raise the reheat temperature or lower the reheat pressure."
        )


def energy_balance(
    heat_in: Any, turbines: Any, condenser: Any, pumps: Any = None, **others_out: Any
) -> Balance:
    into = {"boiler": heat_in} | ({} if pumps is None else {"pump work": pumps})
    out = {"turbine work": turbines, "condenser": condenser, **others_out}
    return Balance("Energy", into=into, out=out)


# %% [markdown] tags=["statement"]
# ## Problem 1A. The ideal cycle
#
# A steam plant boils its water at one temperature and condenses it at another. The steam enters the
# turbine as saturated vapour, and the water leaves the condenser as saturated liquid. The turbine
# and the pump are isentropic. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the efficiency of the cycle.
#
# *Source: UJI, Rankine problem 1, part A.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01a = Givens(
    T_boiler=Given(200, "°C", "Boiling temperature", slider=(100, 370), vary=(150, 280)),
    T_condenser=Given(15, "°C", "Condensing temperature", slider=(5, 95), vary=(20, 45)),
)
givens_01a

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01a")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The efficiency is the net work divided by the heat absorbed. We first write each
# work and each heat in terms of enthalpies. Then we find the four enthalpies. Every other problem
# in this chapter uses the same method.
#
# **Step 1. Apply the first law to each component.** In steady flow, each kilogram receives the heat
# $q$ and delivers the work $w$ between the inlet and the outlet. The turbine and the pump exchange
# no heat. The boiler and the condenser exchange no work. We choose the signs so that the four
# amounts are positive: the pump *receives* $w_\mathrm{pump}$, and the condenser *rejects*
# $q_\mathrm{out}$.

# %% jupyter={"source_hidden": true}
# Derivation: the four balances
q, w, h_in, h_out, h_1, h_2, h_3, h_4 = symbols("q w h_in h_out h_1:5")
w_pump, w_turbine, absorbed, rejected = symbols("w_pump w_turbine q_in q_out")
first_law = sp.Eq(q - w, h_out - h_in)
in_pump = substituted(first_law, {q: 0, w: -w_pump, h_in: h_1, h_out: h_2})
in_boiler = substituted(first_law, {q: absorbed, w: 0, h_in: h_2, h_out: h_3})
in_turbine = substituted(first_law, {q: 0, w: w_turbine, h_in: h_3, h_out: h_4})
in_condenser = substituted(first_law, {q: -rejected, w: 0, h_in: h_4, h_out: h_1})
from_first_law = Mathematics(
    {
        "First law for steady flow": first_law,
        "Pump: no heat, work received": in_pump,
        "Boiler: no work, heat absorbed": in_boiler,
        "Turbine: no heat, work delivered": in_turbine,
        "Condenser: no work, heat rejected": in_condenser,
    }
)
from_first_law

# %% [markdown]
# Solve each line for its work or its heat. These four balances hold for real machines too.

# %% jupyter={"source_hidden": true}
# Equations: the four balances
simple_balances = Equations(
    {
        "Pump": solved(from_first_law["Pump: no heat, work received"], symbols("w_pump")),
        "Boiler": solved(from_first_law["Boiler: no work, heat absorbed"], symbols("q_in")),
        "Turbine": solved(from_first_law["Turbine: no heat, work delivered"], symbols("w_turbine")),
        "Condenser": solved(from_first_law["Condenser: no work, heat rejected"], symbols("q_out")),
    },
    title="Energy balances",
)
simple_balances

# %% [markdown]
# **Step 2. Read the states that the data fix.** Two independent properties fix a state. State 1 is
# saturated liquid at the condensing temperature, and state 3 is saturated vapour at the boiling
# temperature. The saturation table gives $p$, $h$ and $s$ for both. The boiler and the condenser do
# not change the pressure, so $p_2 = p_3$ and $p_4 = p_1$.
#
# **Step 3. Find the outlet of the pump, state 2.** The pump is isentropic, so $s_2 = s_1$. State 2
# is compressed liquid, for which printed tables have few entries. We can calculate $h_2$ instead,
# because the specific volume $v$ of a liquid is almost constant.

# %% jupyter={"source_hidden": true}
# Derivation: the work of an isentropic pump
T, v, p, p_1, p_2 = symbols("T v p p_1 p_2")
# SymPy sorts factors by name, and these names come after T and v.
d_h, d_s, d_p = symbols("variation_h variation_s variation_p")
gibbs = sp.Eq(d_h, T * d_s + v * d_p)
integral = sp.Integral(v, (p, p_1, p_2))
isentropic_pump = Mathematics(
    {
        "Gibbs relation, for any fluid": gibbs,
        "Keep the entropy constant": substituted(gibbs, {d_s: 0}),
        "Integrate from inlet to outlet": sp.Eq(simple_balances["Pump"].rhs, integral),
        "Use the constant volume of state 1": (
            "w_pump",
            sp.collect(integral.doit(), v).subs(v, symbols("v_1")),
        ),
    },
    latex={f"variation_{name}": rf"\mathrm{{d}}{name}" for name in "hsp"},
)
isentropic_pump

# %% [markdown]
# So $h_2 = h_1 + v_1\,(p_2 - p_1)$. With $v$ in m³/kg and $p$ in kPa, the work is in kJ/kg (1 bar
# is 100 kPa). The formula $w = v\,\Delta p$ holds only for a **reversible** pump and a **liquid**.
# Do not use it for the turbine, where $v$ changes greatly. The working uses it for the pump, and so
# can you.
#
# **Step 4. Find the outlet of the turbine, state 4.** The turbine is isentropic, so $s_4 = s_3$.
# The subscripts f and g mean saturated liquid and saturated vapour. Compare this entropy with
# $s_\mathrm{g}$ at the condenser's pressure. If $s_4 > s_\mathrm{g}$, the exhaust is superheated,
# and you read $h_4$ in the superheated table. If $s_4 < s_\mathrm{g}$, as here, the exhaust is wet
# steam. One kilogram of it contains $x$ kg of saturated vapour and $(1 - x)$ kg of saturated
# liquid.

# %% jupyter={"source_hidden": true}
# Derivation: the quality of wet steam
s, s_f, s_g, s_fg, h, h_f, h_fg = symbols("s s_f s_g s_fg h h_f h_fg")
x = symbols("fraction")  # SymPy sorts factors by name, and this name comes before h and s
both_phases = sp.Eq(s, (1 - x) * s_f + x * s_g)
with_s_fg = substituted(both_phases, {s_g: s_f + s_fg}).expand()
wet_steam = Mathematics(
    {
        "Add the entropies of the two phases": both_phases,
        "Define the entropy of evaporation": sp.Eq(s_fg, s_g - s_f),
        "Substitute it and simplify": with_s_fg,
        "Solve for the quality": solved(with_s_fg, x),
        "Add the enthalpies in the same way": substituted(with_s_fg, {s: h, s_f: h_f, s_fg: h_fg}),
    },
    latex={"fraction": "x"},
)
wet_steam

# %% [markdown]
# Here $h_\mathrm{fg} = h_\mathrm{g} - h_\mathrm{f}$. The entropy gives $x_4$, and $x_4$ gives
# $h_4$. The last line is called the *lever rule*.
#
# **Step 5. Calculate the efficiency.** We also compare it with the efficiency of a Carnot cycle
# between the lowest temperature, $T_1$, and the highest, $T_\mathrm{hot}$, which here is $T_3$.
# Both must be in kelvin. The *back work ratio* is the share of the turbine's work that the pump
# consumes.

# %% jupyter={"source_hidden": true}
# Equations: the efficiency
SYMBOLS = {"back_work_ratio": r"r_\mathrm{bw}", "carnot_ratio": r"\zeta"}
efficiencies = Equations(
    """
    Net work: w_net = w_turbine - w_pump
    Cycle efficiency: eta_cycle = w_net/q_in
    Back work ratio: back_work_ratio = w_pump/w_turbine
    Carnot efficiency: eta_carnot = 1 - T_1/T_hot
    Ratio to the Carnot efficiency: carnot_ratio = eta_cycle/eta_carnot
    """,
    latex=SYMBOLS,
    title="Efficiency",
)
efficiencies


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01(energy: Values) -> list[Any]:
    return [energy_balance(energy.q_in, energy.w_turbine, energy.q_out, energy.w_pump)]


# %% jupyter={"source_hidden": true}
# Solution
def simple_cycle(
    condensed: State, live: State, eta_turbine: float = 1, eta_pump: float = 1
) -> Solution:
    """The four processes, from states 1 and 3. Parts B to D use this too."""
    s = {1: condensed, 3: live}  # the states, by number
    s[2] = pump(s[1], s[3].p, eta_pump)
    s[4] = expand(s[3], s[1].p, eta_turbine)
    energy = simple_balances(s)  # these equations take h_3 from s[3], and so on
    ratios = efficiencies(s, energy, T_hot=s[3].T)
    return Solution(energy, ratios, states=s, checks=checks_01(energy))


@problem(givens_01a)
def rankine_01a(given: Values) -> Solution:
    condensed = state("water", T=given.T_condenser, x=0)
    live = state("water", T=given.T_boiler, x=1)
    cycle = simple_cycle(condensed, live)
    return cycle.adding(p_boiler=live.p, p_condenser=condensed.p)


# %% tags=["working"]
working(rankine_01a)

# %% jupyter={"source_hidden": true}
# Code
rankine_01a.code

# %% tags=["results"]
report(rankine_01a)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01a = explore(
    rankine_01a,
    Diagram("T-s"),
    Diagram("h-s"),
    simple_plant,
    headline="eta_cycle eta_carnot w_net x_4",
)
explorer_01a

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_01a()
hotter, colder = rankine_01a(T_boiler="210 °C"), rankine_01a(T_condenser="5 °C")
say(
    f"""
    **What it means.** The pump consumes only {pretty(base["back_work_ratio"], "%", 2)} of the
    turbine's work, because the specific volume of a liquid is very small. This is the main
    advantage of the Rankine cycle. Its efficiency, {pretty(base["eta_cycle"], "%", 3)}, is below
    Carnot's {pretty(base["eta_carnot"], "%", 3)} because the boiler must first heat cold water,
    from state 2 to the boiling temperature. Its main disadvantage is the wet exhaust:
    {pretty(1 - base["x_4"], "%", 2)} of its mass is liquid, and drops erode the turbine's blades.
    """,
    questions={
        "Which raises the efficiency more: boiling 10 K hotter, or condensing 10 K colder?": f"""
        Condensing colder gives {pretty(colder["eta_cycle"], "%", 3)}, and boiling hotter gives
        {pretty(hotter["eta_cycle"], "%", 3)}. The efficiency depends on the ratio of the two mean
        temperatures, and 10 K is a larger fraction of the lower one. Also, only part of the heat
        enters at the boiling temperature.
        """
    },
    holds=[
        colder["eta_cycle"] > hotter["eta_cycle"] > base["eta_cycle"],
        base["eta_cycle"] < base["eta_carnot"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1B. Real machines
#
# A steam plant boils its water at one temperature and condenses it at another. The steam enters the
# turbine as saturated vapour, and the water leaves the condenser as saturated liquid. The turbine
# and the pump are not isentropic, and only part of the fuel's heat reaches the water. Pipes and
# exchangers lose neither pressure nor heat.
#
# **Find** the efficiency of the cycle, and the efficiency of the whole plant, which includes the
# boiler's loss.
#
# *Source: UJI, Rankine problem 1, part B.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01b = Givens(
    **givens_01a,
    eta_turbine=Given(0.8, "", "Turbine isentropic efficiency", slider=(0.5, 1)),
    eta_pump=Given(0.8, "", "Pump isentropic efficiency", slider=(0.5, 1)),
    eta_boiler=Given(0.9, "", "Boiler efficiency", slider=(0.6, 1)),
)
givens_01b

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01b")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 1 is saturated liquid at the condensing temperature, and state 3 is saturated
# vapour at the boiling temperature. Friction in a real machine produces entropy, so we find each
# outlet in two steps.
#
# 1. Find the outlet of an *isentropic* machine with the same inlet state and the same outlet
#    pressure. These imaginary states are called 2s and 4s. They have $s_\mathrm{2s} = s_1$ and
#    $s_\mathrm{4s} = s_3$. The formula $v_1\,(p_2 - p_1)$ gives $h_\mathrm{2s} - h_1$, and not the
#    work of the real pump.
# 2. Correct the enthalpy with the **isentropic efficiency**. A real turbine delivers less work than
#    the isentropic one, and a real pump consumes more. The efficiency is always the smaller work
#    divided by the larger work.

# %% jupyter={"source_hidden": true}
# Derivation: the outlets of real machines
h_1, h_2, h_3, h_4, h_2s, h_4s = symbols("h_1:5 h_2s h_4s")
definitions = Mathematics("""
    Turbine: eta_turbine = (h_3 - h_4)/(h_3 - h_4s)
    Pump: eta_pump = (h_2s - h_1)/(h_2 - h_1)
""")
real_machines = Mathematics(
    {
        "Turbine: real work over isentropic work": definitions["Turbine"],
        "Solve for the turbine's outlet": solved(definitions["Turbine"], h_4),
        "Pump: isentropic work over real work": definitions["Pump"],
        "Solve for the pump's outlet": solved(definitions["Pump"], h_2),
    }
)
real_machines

# %% [markdown]
# The quality of the real exhaust comes from $h_4$ by the lever rule,
# $x_4 = (h_4 - h_\mathrm{f})/(h_\mathrm{g} - h_\mathrm{f})$. The subscripts f and g mean saturated
# liquid and saturated vapour. The quality does not come from $s_3$, because $s_4 > s_3$. The energy
# balances use the real outlets: $w_\mathrm{pump} = h_2 - h_1$, $q_\mathrm{in} = h_3 - h_2$ and
# $w_\mathrm{turbine} = h_3 - h_4$. The net work is
# $w_\mathrm{net} = w_\mathrm{turbine} - w_\mathrm{pump}$.
#
# The heat that the boiler loses never reaches the water, so this loss changes no state. It only
# increases the heat $q_\mathrm{fuel}$ that the fuel must supply for each kilogram of steam.

# %% jupyter={"source_hidden": true}
# Equations: the fuel
fuel_01b = Equations(
    """
    Heat of the fuel: q_fuel = q_in/eta_boiler
    Plant efficiency: eta_plant = w_net/q_fuel
    """,
    title="The whole plant",
)
fuel_01b


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_01b)
def rankine_01b(given: Values) -> Solution:
    condensed = state("water", T=given.T_condenser, x=0)
    live = state("water", T=given.T_boiler, x=1)
    cycle = simple_cycle(condensed, live, given.eta_turbine, given.eta_pump)  # from part A
    return cycle.adding(fuel_01b(given, cycle))


# %% tags=["working"]
working(rankine_01b)

# %% jupyter={"source_hidden": true}
# Code
rankine_01b.code

# %% tags=["results"]
report(rankine_01b)

# %% [markdown]
# **The h-s diagram** shows works as vertical distances. The isentropic expansion ends at 4s, and
# the real one at 4, with more entropy and more enthalpy. The pump's work is too small to see.

# %% jupyter={"source_hidden": true}
# Figure: the real and the isentropic expansion
real = rankine_01b().states
with_4s = Solution(states={**real, "4s": expand(real[3], real[4].p)})
Diagram("h-s", "1 2 3 4 1", branches="3 4s").figure(with_4s)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01b = explore(
    rankine_01b,
    Diagram("T-s"),
    Diagram("h-s"),
    simple_plant,
    sliders="eta_turbine eta_pump eta_boiler T_boiler T_condenser",
    headline="eta_cycle eta_plant w_turbine x_4",
)
explorer_01b

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
ideal, base = rankine_01a(), rankine_01b()
good_pump, good_turbine = rankine_01b(eta_pump=1), rankine_01b(eta_turbine=1)
say(
    f"""
    **What it means.** Compare this cycle with the same one with isentropic machines. The efficiency
    falls from {pretty(ideal["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}. The work
    that the turbine does not deliver stays in the steam as enthalpy, so the exhaust is drier: its
    quality is {base["x_4"]:.2f} instead of {ideal["x_4"]:.2f}. On the diagram, state 4 lies to the
    right of state 3, because the entropy increases. The line is dashed because we know only its two
    ends.
    """,
    questions={
        "You can make one of the two machines isentropic. Which do you choose?": f"""
        The turbine, which raises the efficiency to {pretty(good_turbine["eta_cycle"], "%")}. An
        isentropic pump raises it only from {pretty(base["eta_cycle"], "%")} to
        {pretty(good_pump["eta_cycle"], "%")}, because the pump's work is very small.
        """
    },
    holds=[base["x_4"] > ideal["x_4"], good_turbine["eta_cycle"] > good_pump["eta_cycle"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 1C. A higher boiler pressure
#
# A steam plant originally boiled its water at a given temperature. Its boiler pressure is now
# raised by a given amount. The steam still enters the turbine as saturated vapour, and the water
# leaves the condenser as saturated liquid. The turbine and the pump are isentropic. Pipes and
# exchangers lose neither pressure nor heat.
#
# **Find** the new efficiency, and the new states: the boiling temperature, the enthalpies at 2, 3
# and 4, and the quality at 4.
#
# *Source: UJI, Rankine problem 1, part C.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01c = Givens(
    T_boiler_before=Given(200, "°C", "Original boiling temperature", slider=(100, 300)),
    dp_boiler=Given(5, "MPa", "Rise of the boiler pressure", slider=(0, 20)),
    T_condenser=givens_01a["T_condenser"],
)
givens_01c

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01c")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The saturation table gives the original pressure from the original boiling
# temperature. Add the rise, and enter the table again with the new pressure to read state 3. So
# $p_3 = p_\mathrm{boiler}$.
#
# State 1 is saturated liquid at the condensing temperature. The pump gives
# $h_2 = h_1 + v_1\,(p_2 - p_1)$, with $p_2 = p_3$. The turbine gives wet steam with $s_4 = s_3$ and
# $p_4 = p_1$. Its entropy gives its quality, and the quality gives $h_4$. Then
# $w_\mathrm{pump} = h_2 - h_1$, $q_\mathrm{in} = h_3 - h_2$ and $w_\mathrm{turbine} = h_3 - h_4$,
# and $\eta_\mathrm{cycle} = (w_\mathrm{turbine} - w_\mathrm{pump})/q_\mathrm{in}$. These steps are
# derived in [problem 1A](#Problem-1A.-The-ideal-cycle).
#
# The book's wording would also allow real machines. Its solution uses isentropic ones, and so do
# we.

# %% jupyter={"source_hidden": true}
# Equations: the new pressure
pressure_01c = Equations(
    "New pressure: p_boiler = p_before + dp_boiler",
    latex={"p_before": r"p_\mathrm{boiler,before}"},
    title="Boiler pressure",
)
pressure_01c


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_01c)
def rankine_01c(given: Values) -> Solution:
    before = state("water", T=given.T_boiler_before, x=1)
    new = pressure_01c(given, p_before=before.p)
    condensed = state("water", T=given.T_condenser, x=0)
    live = state("water", p=new.p_boiler, x=1)
    cycle = simple_cycle(condensed, live)  # from part A
    return cycle.adding(p_boiler=live.p, T_boiler=live.T)


# %% tags=["working"]
working(rankine_01c)

# %% jupyter={"source_hidden": true}
# Code
rankine_01c.code

# %% tags=["results"]
report(rankine_01c)

# %% [markdown]
# **The effect of the pressure.** The next figure shows how the efficiency and the quality of the
# exhaust depend on the pressure.

# %% jupyter={"source_hidden": true}
# Figure: the effect of the boiler pressure
sweep(rankine_01c, "dp_boiler", "eta_cycle x_4")

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01c = explore(
    rankine_01c,
    Diagram("T-s"),
    Diagram("h-s"),
    simple_plant,
    sliders="dp_boiler T_condenser T_boiler_before",
    headline="eta_cycle T_boiler w_turbine x_4",
)
explorer_01c

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base, colder = rankine_01a(), rankine_01c(), rankine_01c(T_condenser="5 °C")
below, best, above, last = (
    rankine_01c(dp_boiler=f"{rise} MPa")["eta_cycle"] for rise in (14, 15, 16, 20)
)
say(
    f"""
    **What it means.** The efficiency rises from {pretty(before["eta_cycle"], "%", 3)} to
    {pretty(base["eta_cycle"], "%", 3)}, but the quality of the exhaust falls from
    {before["x_4"]:.2f} to {base["x_4"]:.2f}. Saturated vapour has less entropy at a higher
    pressure, so states 3 and 4 move to the left on the diagram. A colder condenser has the same two
    effects: a higher efficiency and a wetter exhaust.
    """,
    questions={
        "With saturated steam, does a higher pressure always raise the efficiency?": f"""
        No. The efficiency has a maximum of {pretty(best, "%", 3)} at a rise of about 15 MPa, and is
        {pretty(last, "%", 3)} at a rise of 20 MPa. Near the critical point the enthalpy of
        evaporation is small, and most of the heat is used to heat the liquid.
        """
    },
    holds=[
        colder["eta_cycle"] > base["eta_cycle"] > before["eta_cycle"],
        colder["x_4"] < base["x_4"] < before["x_4"],
        best > max(below, above, last),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1D. Superheat
#
# A steam plant superheats its steam to a given temperature at the boiler pressure. The water leaves
# the condenser as saturated liquid. The turbine and the pump are isentropic. Pipes and exchangers
# lose neither pressure nor heat.
#
# **Find** the efficiency, and the states: the enthalpy and the entropy at 3, and the enthalpy and
# the quality at 4.
#
# *Source: UJI, Rankine problem 1, part D.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01d = Givens(
    p_boiler=Given(6.555, "MPa", "Boiler pressure", slider=(1, 25)),
    T_live=Given(600, "°C", "Live steam temperature", slider=(300, 700), vary=(500, 620)),
    T_condenser=givens_01a["T_condenser"],
)
givens_01d

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01d = Schematic("""
    B: boiler 0,1.5 "Boiler"
    S: heater 1.5,3.75 "Superheater"
    T: turbine 5,2.75 "Turbine"
    G: generator 7.25,2.75 "Generator"
    C: condenser 5.5,0.5 "Condenser"
    P: pump 2.5,-0.5 "Pump"
    C.bottom -1-> P -2-> B --> S -3-> T -4-> C.top
    T == G
""")
plant_01d

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01d")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** For superheated steam, pressure and temperature are independent, so together they
# fix state 3. Read $h_3$ and $s_3$ in the superheated table. If the pressure or the temperature
# lies between two entries, interpolate linearly: first in temperature at both neighbouring
# pressures, and then in pressure.
#
# State 1 is saturated liquid at the condensing temperature, and the pump gives
# $h_2 = h_1 + v_1\,(p_2 - p_1)$. The heat $q_\mathrm{in} = h_3 - h_2$ includes the superheater. The
# works are $w_\mathrm{pump} = h_2 - h_1$ and $w_\mathrm{turbine} = h_3 - h_4$, and
# $\eta_\mathrm{cycle} = (w_\mathrm{turbine} - w_\mathrm{pump})/q_\mathrm{in}$.
#
# The subscripts f and g mean saturated liquid and saturated vapour. The exhaust has the entropy
# $s_4 = s_3$. Compare it with $s_\mathrm{g}$ at the condenser's pressure: if it is smaller, the
# exhaust is wet, and its quality is

# %% jupyter={"source_hidden": true}
# Equations: the quality of the exhaust
lever_rule = Equations(
    "Isentropic exhaust: x_lever = (s_4 - s_f)/(s_g - s_f)", latex={"x_lever": "x_4"}
)
lever_rule


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01d(cycle: Solution) -> Values:
    """The quality of the exhaust by the formula above, to compare with state 4."""
    liquid, vapour = cycle.states[1], state("water", p=cycle.states[1].p, x=1)
    return lever_rule(cycle, s_f=liquid.s, s_g=vapour.s)


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_01d)
def rankine_01d(given: Values) -> Solution:
    condensed = state("water", T=given.T_condenser, x=0)
    live = steam(given.p_boiler, given.T_live)
    cycle = simple_cycle(condensed, live)  # from part A
    return cycle.adding(checks_01d(cycle))


# %% tags=["working"]
working(rankine_01d)

# %% jupyter={"source_hidden": true}
# Code
rankine_01d.code

# %% tags=["results"]
report(rankine_01d)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01d = explore(
    rankine_01d,
    Diagram("T-s"),
    Diagram("h-s"),
    plant_01d,
    headline="eta_cycle carnot_ratio w_turbine x_4",
)
explorer_01d

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base, hottest = rankine_01c(), rankine_01d(), rankine_01d(T_live="700 °C")
say(
    f"""
    **What it means.** Superheat improves both the efficiency and the exhaust. Compared with
    saturated steam at the same pressure, the efficiency rises from
    {pretty(before["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}, and the quality
    from {before["x_4"]:.3f} to {base["x_4"]:.3f}. But the cycle reaches only
    {pretty(base["carnot_ratio"], "%", 2)} of Carnot's efficiency, instead of
    {pretty(before["carnot_ratio"], "%", 2)}. Only a small part of its heat enters near the highest
    temperature.
    """,
    questions={
        "A turbine needs an exhaust quality of at least 0.88. Is more superheat enough?": f"""
        Not in this plant. Even 700 °C, which is too hot for usual boiler steels, gives a quality of
        only {hottest["x_4"]:.3f}. For this reason large plants use reheat.
        """
    },
    holds=[
        abs(base["x_lever"] - base["x_4"]) < 1e-6,
        base["eta_cycle"] > before["eta_cycle"] and base["x_4"] > before["x_4"],
        base["carnot_ratio"] < before["carnot_ratio"],
        hottest["x_4"] < 0.88,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1E. Reheat
#
# Superheated steam expands in two turbines. The first turbine takes a given share of the whole
# pressure drop from the boiler to the condenser. The steam is then heated again, and expands in the
# second turbine. The water leaves the condenser as saturated liquid. The turbines and the pump are
# isentropic. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the efficiency, and the new states: the reheat pressure, the enthalpies at 3A, 3B and 4,
# and the quality at 4.
#
# *Source: UJI, Rankine problem 1, part E.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_01e = Givens(
    p_boiler=givens_01d["p_boiler"],
    T_live=givens_01d["T_live"],
    T_reheat=Given(600, "°C", "Reheat temperature", slider=(400, 700)),
    hp_drop_fraction=Given(
        0.75, "", "Share of the pressure drop before reheat", slider=(0.05, 0.99), symbol="f"
    ),
    T_condenser=givens_01a["T_condenser"],
)
givens_01e

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01e = Schematic("""
    B: boiler 0,2 "Boiler"
    HP: turbine 2.5,3 "HP turbine"
    R: heater 4.75,4.75 "Reheater"
    LP: turbine 7,3 "LP turbine"
    G: generator 9,3
    C: condenser 7.5,0.75 "Condenser"
    P: pump 3.5,-0.25 "Pump"
    C.bottom -1-> P -2-> B -3-> HP -3A-> R -3B-> LP -4-> C.top
    HP == LP == G
""")
plant_01e

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01e")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 1 is saturated liquid at the condensing temperature, and the pump gives
# $h_2 = h_1 + v_1\,(p_2 - p_1)$. State 3 is superheated steam at the given pressure and
# temperature. States 3A and 3B need the reheat pressure. The book states it in two different ways.
# Its solution takes a share $f$ of the pressure *drop*, and so do we.

# %% jupyter={"source_hidden": true}
# Equations: the reheat pressure
reheat_pressure = Equations(
    "Drop in the HP turbine: p_reheat = p_boiler - hp_drop_fraction*(p_boiler - p_1)",
    latex={"hp_drop_fraction": "f"},
    title="Reheat pressure",
)
reheat_pressure

# %% [markdown]
# State 3A has this pressure and the entropy of state 3. It is usually still superheated, so look
# for that entropy in the superheated table and interpolate the enthalpy. If the table does not list
# this pressure, do so at the two neighbouring pressures, and interpolate between the results.
#
# State 3B has the same pressure and the reheat temperature. The reheater increases the entropy, so
# the exhaust has $s_4 = s_\mathrm{3B}$, and not $s_3$.
#
# The steam absorbs heat twice and delivers work twice. Remember to include the reheater in
# $q_\mathrm{in}$. The efficiency is then
# $\eta_\mathrm{cycle} = (w_\mathrm{turbine} - w_\mathrm{pump})/q_\mathrm{in}$.

# %% jupyter={"source_hidden": true}
# Equations: the balances with reheat
balances_01e = Equations(
    """
    Pump: w_pump = h_2 - h_1
    Boiler and reheater: q_in = (h_3 - h_2) + (h_3B - h_3A)
    Turbines: w_turbine = (h_3 - h_3A) + (h_3B - h_4)
    Condenser: q_out = h_4 - h_1
    """,
    title="Energy balances",
)
balances_01e


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01e(s: dict[Any, State], energy: Values) -> list[Any]:
    check_reheater(s["3A"], s["3B"])
    return checks_01(energy)


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_01e)
def rankine_01e(given: Values) -> Solution:
    s = {}
    s[1] = state("water", T=given.T_condenser, x=0)
    s[3] = steam(given.p_boiler, given.T_live)
    s[2] = pump(s[1], given.p_boiler)
    p_reheat = reheat_pressure(given, s).p_reheat
    s["3A"] = expand(s[3], p_reheat)
    s["3B"] = steam(p_reheat, given.T_reheat)
    s[4] = expand(s["3B"], s[1].p)

    energy = balances_01e(s)
    ratios = efficiencies(s, energy, T_hot=max(given.T_live, given.T_reheat))
    return Solution(energy, ratios, p_reheat=p_reheat, states=s, checks=checks_01e(s, energy))


# %% tags=["working"]
working(rankine_01e)

# %% jupyter={"source_hidden": true}
# Code
rankine_01e.code

# %% tags=["results"]
report(rankine_01e)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01e = explore(
    rankine_01e,
    Diagram("T-s"),
    Diagram("h-s"),
    plant_01e,
    sliders="hp_drop_fraction T_reheat T_live p_boiler",
    headline="eta_cycle p_reheat w_turbine x_4",
)
explorer_01e

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = rankine_01d(), rankine_01e()
other_wording, earlier, best, later = (
    rankine_01e(hp_drop_fraction=share) for share in (0.25, 0.83, 0.87, 0.91)
)
say(
    f"""
    **What it means.** Reheat raises the quality of the exhaust from {before["x_4"]:.2f} to
    {base["x_4"]:.2f}, and the highest temperature stays the same. It also raises the efficiency,
    from {pretty(before["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}. The plant
    needs a second set of boiler tubes and long pipes for hot steam, so it costs more.
    """,
    questions={
        "Move the share of the pressure drop. Why does the efficiency have a maximum?": f"""
        At a high reheat pressure, the reheater adds heat at a high temperature, but very little of
        it. At a low pressure it adds much heat, but the steam enters it so cold that the mean
        temperature of heat addition falls. The maximum is {pretty(best["eta_cycle"], "%", 3)}, near
        {pretty(best["p_reheat"], "MPa", 1)}.
        """,
        "The book's other wording reheats at 75 % of the boiler pressure. What changes?": f"""
        That is a share of 0.25 of the drop. The efficiency is
        {pretty(other_wording["eta_cycle"], "%", 3)} and the quality is {other_wording["x_4"]:.3f},
        only a little more than without reheat.
        """,
    },
    holds=[
        before["eta_cycle"] < other_wording["eta_cycle"] < base["eta_cycle"] < best["eta_cycle"],
        best["eta_cycle"] > max(earlier["eta_cycle"], later["eta_cycle"]),
        before["x_4"] < other_wording["x_4"] < base["x_4"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1F. Two closed feedwater heaters
#
# A plant with isentropic machines reheats its steam after a given share of the whole pressure drop
# from the boiler to the condenser. Its low-pressure (LP) turbine has two bleeds, and each takes the
# same share of the boiler's flow. Each bleed condenses in the shell of a closed heater, and the
# feedwater flows in the tubes. The drain of heater I is throttled into heater II, and the drain of
# heater II into the condenser. Both drains and the condensate are saturated liquid. Pipes and
# exchangers lose neither pressure nor heat.
#
# **Find** the enthalpy of the feedwater after each heater (states 6 and 2) and the efficiency. Then
# find the efficiency of cases 2 and 3, which differ from this base design only in the data listed
# for them.
#
# *Source: UJI, Rankine problem 1, part F.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_01f = Givens(
    **givens_01e,
    p_bleed_1=Given(0.7, "MPa", "Bleed to heater I", slider=(0.35, 1.6)),
    p_bleed_2=Given(0.3, "MPa", "Bleed to heater II", slider=(0.02, 0.65)),
    y_bleed=Given(0.2, "", "Share taken by each bleed", slider=(0, 0.3), vary=(0.05, 0.1)),
    p_bleed_1_case2=Given(0.5, "MPa", "Case 2: bleed to heater I", slider=(0.1, 1.6)),
    p_bleed_2_case2=Given(0.05, "MPa", "Case 2: bleed to heater II", slider=(0.01, 0.45)),
    p_boiler_case3=Given(14.601, "MPa", "Case 3: boiler pressure", slider=(5, 20)),
    T_live_case3=Given(
        654, "°C", "Case 3: live steam temperature", slider=(450, 700), vary=(560, 650)
    ),
    T_reheat_case3=Given(
        650, "°C", "Case 3: reheat temperature", slider=(450, 700), vary=(560, 650)
    ),
    p_bleed_1_case3=Given(0.5, "MPa", "Case 3: bleed to heater I", slider=(0.15, 3)),
    p_bleed_2_case3=Given(0.1, "MPa", "Case 3: bleed to heater II", slider=(0.01, 0.45)),
    y_bleed_case3=Given(
        0.3, "", "Case 3: share taken by each bleed", slider=(0, 0.35), vary=(0.06, 0.12)
    ),
)
givens_01f

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01f = Schematic("""
    B: boiler 0,2.5 "Boiler"
    HP: turbine 2.5,3.5 "HP turbine"
    R: heater 5,5.25 "Reheater"
    LP: turbine 7.5,3.5 "LP turbine"
    G: generator 9.5,3.5
    C: condenser 11.5,1.5 "Condenser"
    P: pump 9.75,0 "Pump"
    H2: exchanger 7,0 "Heater II"
    H1: exchanger 2.5,0 "Heater I"
    V1: valve 4.75,-1.25
    V2: valve 10,-1.25
    C.bottom -1-> P -5-> H2 -6-> H1 -2-> B -3-> HP -3A-> R -3B-> LP -4-> C.top
    LP.bleed1 .7.> H1.top
    LP.bleed2 .8.> H2.top+1
    H1.bottom .9.> V1 ..> H2.bottom-1
    H2.bottom+1 .10.> V2 ..> C.right
    HP == LP == G
""")
plant_01f

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_01f")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 1 is saturated liquid, and the pump gives $h_5 = h_1 + v_1\,(p_5 - p_1)$.
# State 3 is superheated steam. The HP turbine takes the share $f$ of the pressure drop, so state 3A
# has $p_\mathrm{3A} = p_\mathrm{boiler} - f\,(p_\mathrm{boiler} - p_1)$ and the entropy of state 3.
# State 3B has the same pressure and the reheat temperature. The bleeds, 7 and 8, and the exhaust,
# 4, have the entropy of state 3B. Each drain, 9 and 10, is saturated liquid at the pressure of its
# bleed. Only the feedwater states 6 and 2 are unknown. They come from the balances of the heaters.
#
# **The balance of a closed heater.** The heater does no work and loses no heat. The first law for
# steady flow then says that the enthalpy that enters it each second equals the enthalpy that
# leaves. The feedwater enters at "in" and leaves at "out".

# %% jupyter={"source_hidden": true}
# Derivation: the balance of a closed heater
m_bleed, m_feed, h_bleed, h_drain, h_in, h_out = symbols(
    "m_bleed m_feed h_bleed h_drain h_in h_out"
)
in_equals_out = sp.Eq(m_bleed * h_bleed + m_feed * h_in, m_bleed * h_drain + m_feed * h_out)
terms = in_equals_out.lhs - in_equals_out.rhs
by_stream = sp.Eq(m_bleed * terms.coeff(m_bleed), m_feed * (-terms).coeff(m_feed))
closed_heater = Mathematics(
    {
        "First law: in equals out": in_equals_out,
        "Collect the terms of each flow": by_stream,
        "Solve for the feedwater's outlet": solved(by_stream, h_out),
    }
)
closed_heater

# %% [markdown]
# In words, the feedwater absorbs the heat that the bleed releases. Now take one kilogram of the
# boiler's flow, so that the feedwater is 1 and each bleed is $y_\mathrm{bleed}$. Start with heater
# II, because its feedwater inlet is known. It also receives the drain of heater I. A valve
# exchanges neither heat nor work, so that drain still has the enthalpy $h_9$.

# %% jupyter={"source_hidden": true}
# Equations: the heaters
heaters_01f = Equations(
    """
    Heater II: h_6 = h_5 + y_bleed*(h_8 - h_10) + y_bleed*(h_9 - h_10)
    Heater I: h_2 = h_6 + y_bleed*(h_7 - h_9)
    """,
    title="Balances of the heaters",
)
heaters_01f

# %% [markdown]
# After each bleed, less steam flows through the turbine. Multiply each drop of enthalpy by the
# share of the flow that passes through that section. The condenser receives the exhaust and both
# drains.

# %% jupyter={"source_hidden": true}
# Equations: the balances of the plant
balances_01f = Equations(
    """
    Pump: w_pump = h_5 - h_1
    Boiler and reheater: q_in = (h_3 - h_2) + (h_3B - h_3A)
    Share of the exhaust: y_condenser = 1 - 2*y_bleed
    HP turbine: w_hp = h_3 - h_3A
    LP turbine: w_lp = (h_3B - h_7) + (1 - y_bleed)*(h_7 - h_8) + y_condenser*(h_8 - h_4)
    Both turbines: w_turbine = w_hp + w_lp
    Condenser: q_out = y_condenser*(h_4 - h_1) + 2*y_bleed*(h_10 - h_1)
    """,
    title="Energy balances",
)
balances_01f

# %% [markdown]
# **Check the second law.** A balance gives a result even if heat would have to flow from cold to
# hot. In a closed heater the streams flow in opposite directions. The bleed first cools to
# saturated vapour, of enthalpy $h_\mathrm{g}$, and then condenses at its saturation temperature.
# Apply the balance to the first part alone. It gives the enthalpy of the feedwater at the *pinch
# point*, where the bleed starts to condense:

# %% jupyter={"source_hidden": true}
# Derivation: the feedwater at the pinch point
h_drain, h_in, h_g, h_pinch = symbols("h_drain h_in h_g h_pinch")
first_part = substituted(
    closed_heater["Collect the terms of each flow"], {h_drain: h_g, h_in: h_pinch}
)
pinch_point = Mathematics(
    {
        "Balance from the bleed's inlet to saturation": first_part,
        "Solve for the feedwater": solved(first_part, h_pinch),
    }
)
pinch_point

# %% [markdown]
# Read the temperature of the feedwater at $h_\mathrm{pinch}$. If it is above the saturation
# temperature of the bleed, there is a **temperature cross**, and the heater is impossible.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01f(s: dict[Any, State], energy: Values) -> list[Any]:
    drain = throttle(s[9], s[8].p)
    return [
        *checks_01e(s, energy),
        Exchanger("Heater I", hot=(s[7], s[9]), cold=(s[6], s[2])),
        Exchanger("Heater II", hot=(s[8], s[10]), cold=(s[5], s[6]), joining=[(1, drain)]),
        warn_if(
            "vapour" in s[2].phase, "The feedwater boils in heater I, which is built for liquid."
        ),
    ]


# %% jupyter={"source_hidden": true}
# Solution
def design_01f(given: Values) -> Solution:
    s = {}
    s[1] = state("water", T=given.T_condenser, x=0)
    s[3] = steam(given.p_boiler, given.T_live)
    s[9] = state("water", p=given.p_bleed_1, x=0)
    s[10] = state("water", p=given.p_bleed_2, x=0)
    s[5] = pump(s[1], given.p_boiler)
    p_reheat = reheat_pressure(given, s).p_reheat
    s["3A"] = expand(s[3], p_reheat)
    s["3B"] = steam(p_reheat, given.T_reheat)
    s[7] = expand(s["3B"], given.p_bleed_1)
    s[8] = expand(s[7], given.p_bleed_2)
    s[4] = expand(s["3B"], s[1].p)

    heated = heaters_01f(s, given)
    s[6] = state("water", p=given.p_boiler, h=heated.h_6)
    s[2] = state("water", p=given.p_boiler, h=heated.h_2)
    energy = balances_01f(s, given)
    ratios = efficiencies(s, energy, T_hot=max(given.T_live, given.T_reheat))
    return Solution(energy, ratios, states=s, checks=checks_01f(s, energy))


@problem(givens_01f)
def rankine_01f(given: Values) -> Solution:
    data_2 = given.replace(p_bleed_1=given.p_bleed_1_case2, p_bleed_2=given.p_bleed_2_case2)
    data_3 = given.replace(
        p_boiler=given.p_boiler_case3,
        T_live=given.T_live_case3,
        T_reheat=given.T_reheat_case3,
        p_bleed_1=given.p_bleed_1_case3,
        p_bleed_2=given.p_bleed_2_case3,
        y_bleed=given.y_bleed_case3,
    )
    base = design_01f(given)
    return base.adding(cases={"case2": design_01f(data_2), "case3": design_01f(data_3)})


# %% tags=["working"]
working(rankine_01f)

# %% jupyter={"source_hidden": true}
# Code
rankine_01f.code

# %% tags=["results"]
report(rankine_01f)

# %% [markdown]
# **Larger bleeds.** The book then looks for better bleeds, and finds that larger ones give a higher
# efficiency. The next figure shows this for the base design. Where the curves are dotted, a heater
# breaks the second law, so the plant cannot exist.


# %% jupyter={"source_hidden": true}
# Figure: the effect of the size of the bleeds
@problem(Givens(**{name: given for name, given in givens_01f.items() if "case" not in name}))
def base_design(given: Values) -> Solution:
    return design_01f(given)


labels_01f = {"eta_cycle": "Cycle efficiency", "w_turbine": "Turbine work"}
sweep(base_design, "y_bleed", labels_01f, points=13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_01f = {"cycle": "1 5 6 2 3 3A 3B 7 8 4 1", "branches": "7 9, 8 10"}
explorer_01f = explore(
    rankine_01f,
    ExchangerProfile("Heater II", "Heater I", title="Heaters"),
    Diagram("T-s", **cycle_01f),
    Diagram("h-s", **cycle_01f),
    Diagram("T-s", **cycle_01f, case="case2", title="Case 2"),
    Diagram("T-s", **cycle_01f, case="case3", title="Case 3"),
    plant_01f,
    sliders="y_bleed p_bleed_1 p_bleed_2 p_boiler",
    headline="eta_cycle w_turbine T_6 T_2",
)
explorer_01f

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = rankine_01e(), rankine_01f()
largest, too_large = base_design(y_bleed=0.13), base_design(y_bleed=0.14)
say(
    f"""
    **What it means.** The bleeds reduce the turbines' work from {pretty(before["w_turbine"])} to
    {pretty(base["w_turbine"])}. They reduce the heat absorbed by a larger fraction, so the
    efficiency rises. But the value of {pretty(base["eta_cycle"], "%", 3)} cannot be reached: steam
    that condenses at {pretty(base["T_9"], "°C")} would have to heat the feedwater to
    {pretty(base["T_2"], "°C")}. The shaded area in the picture is this temperature cross. In cases
    2 and 3 both heaters are impossible. **Always compare the temperature of the feedwater that
    leaves a heater with the saturation temperature of its bleed.** If the feedwater is hotter,
    check the pinch point. Heater II of the base design passes that check, and heater I does not.
    """,
    questions={
        "How large can the bleeds of the base design be, and what is the efficiency then?": f"""
        About 13 % each. The efficiency is then {pretty(largest["eta_cycle"], "%", 3)}, compared
        with {pretty(before["eta_cycle"], "%", 3)} without heaters. In the *Heaters* tab, lower the
        share until the shaded area disappears.
        """
    },
    holds=[
        largest.possible and not too_large.possible and not base.possible,
        all(" ".join(case.warnings).count("second law") == 2 for case in base.cases.values()),
        base["w_turbine"] < before["w_turbine"],
        base["eta_cycle"] > largest["eta_cycle"] > before["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. Carnot against Rankine
#
# A steam plant works between a given boiler pressure and a given condenser pressure. Compare four
# cycles:
#
# 1. a **Carnot** cycle with wet steam, whose boiler turns saturated liquid into saturated vapour;
# 2. the **ideal** Rankine cycle with saturated steam;
# 3. the same cycle with a **real** turbine and a real pump;
# 4. the real cycle with the given **superheat** above the boiling temperature.
#
# In the last three, the water leaves the condenser as saturated liquid. Pipes and exchangers lose
# neither pressure nor heat.
#
# **Find** the four states of each cycle. Give, for each cycle, the heat absorbed, the net work and
# the efficiency.
#
# *Source: UJI, Rankine problem 2.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    p_boiler=Given(42, "bar", "Boiler pressure", slider=(5, 200)),
    p_condenser=Given(0.035, "bar", "Condenser pressure", slider=(0.01, 1), log=True),
    eta_turbine=givens_01b["eta_turbine"],
    eta_pump=givens_01b["eta_pump"],
    dT_superheat=Given(150, "K", "Superheat", slider=(0, 350)),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_02 = Schematic("""
    B: boiler 0,2 "Boiler"
    T: turbine 4,3 "Turbine"
    G: generator 6.25,3 "Generator"
    C: condenser 4.5,0.75 "Condenser"
    P: pump 2,-0.5 "Pump (for Carnot, a|compressor of wet steam)"
    C.bottom -1-> P -2-> B -3-> T -4-> C.top
    T == G
""")
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Start the Carnot cycle at the boiler. State 2 is saturated liquid and state 3 is
# saturated vapour, both at the boiler pressure. The compression and the expansion are isentropic,
# so $s_1 = s_2$ and $s_4 = s_3$. States 1 and 4 are both wet steam at the condenser pressure, and
# each needs its quality.
#
# The compressor takes in wet steam, so $v\,\Delta p$ does not apply: use the enthalpies. Each heat
# passes reversibly at one temperature, so it equals $T\,\Delta s$, with $T$ in kelvin. You can
# check it with the change of enthalpy.

# %% jupyter={"source_hidden": true}
# Equations: the Carnot cycle
balances_02 = Equations(
    """
    Compressor: w_compression = h_2 - h_1
    Boiler: q_in = T_3*(s_3 - s_2)
    Turbine: w_turbine = h_3 - h_4
    Condenser: q_out = T_4*(s_4 - s_1)
    Net work: w_net = w_turbine - w_compression
    Cycle efficiency: eta_cycle = w_net/q_in
    """,
    title="Energy balances and efficiency",
)
balances_02

# %% [markdown]
# The three Rankine cycles have a pump, with $w_\mathrm{pump} = h_2 - h_1$, in place of the
# compressor. Their heat does not enter at one temperature, so use $q_\mathrm{in} = h_3 - h_2$. Each
# shares some states with the cycle before it:
#
# - **Ideal.** States 3 and 4 are those of the Carnot cycle. The condensation continues to saturated
#   liquid, so states 1 and 2 are new, with $h_2 = h_1 + v_1\,(p_2 - p_1)$.
# - **Real.** States 2 and 4 of the ideal cycle become 2s and 4s. Correct them with the isentropic
#   efficiencies: $h_2 = h_1 + (h_\mathrm{2s} - h_1)/\eta_\mathrm{pump}$ and
#   $h_4 = h_3 - \eta_\mathrm{turbine}\,(h_3 - h_\mathrm{4s})$.
# - **Superheat.** States 1 and 2 are those of the real cycle. Add the superheat to the saturation
#   temperature to get $T_3$, and then find 4s and 4 again.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_02(energy: Values) -> list[Any]:
    """The heats come from entropies and the works from enthalpies, so this tests the tables too."""
    into = {"boiler": energy.q_in, "compression work": energy.w_compression}
    out = {"turbine work": energy.w_turbine, "condenser": energy.q_out}
    return [Balance("Energy", into=into, out=out)]


# %% jupyter={"source_hidden": true}
# Solution
def cycle_02(given: Values, live: State, eta_turbine: float, eta_pump: float) -> Solution:
    """A Rankine cycle between the two given pressures."""
    s = {1: state("water", p=given.p_condenser, x=0), 3: live}
    s[2] = pump(s[1], given.p_boiler, eta_pump)
    s[4] = expand(s[3], given.p_condenser, eta_turbine)
    energy = simple_balances(s)
    ratios = efficiencies(s, energy, T_hot=s[3].T)
    return Solution(energy, ratios, states=s, checks=checks_01(energy))


@problem(givens_02)
def rankine_02(given: Values) -> Solution:
    s = {}  # the states of the Carnot cycle
    s[2] = state("water", p=given.p_boiler, x=0)
    s[3] = state("water", p=given.p_boiler, x=1)
    s[1] = state("water", p=given.p_condenser, s=s[2].s)
    s[4] = expand(s[3], given.p_condenser)
    energy = balances_02(s)
    hot = superheated("water", given.p_boiler, by=given.dT_superheat)

    cases = {
        "carnot": Solution(energy, states=s, checks=checks_02(energy)),
        "ideal": cycle_02(given, s[3], 1, 1),
        "real": cycle_02(given, s[3], given.eta_turbine, given.eta_pump),
        "superheat": cycle_02(given, hot, given.eta_turbine, given.eta_pump),
    }
    return Solution(cases=cases, h_3=s[3].h, eta_carnot=energy.eta_cycle)


# %% tags=["working"]
working(rankine_02)

# %% jupyter={"source_hidden": true}
# Code
rankine_02.code

# %% tags=["results"]
report(rankine_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    rankine_02,
    Diagram("T-s", case="carnot", title="Carnot"),
    Diagram("T-s", case="ideal", title="Ideal"),
    Diagram("T-s", case="real", title="Real"),
    Diagram("T-s", case="superheat", title="Superheated"),
    Diagram("h-s", case="superheat", title="Superheated, h-s"),
    plant_02,
    headline="eta_carnot eta_cycle_ideal eta_cycle_real eta_cycle_superheat",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_02()
turbine_loss = base["w_turbine_ideal"] - base["w_turbine_real"]
pump_loss = base["w_pump_real"] - base["w_pump_ideal"]
carnot = base.cases["carnot"]
real_carnot_work = (
    base.given.eta_turbine * carnot["w_turbine"] - carnot["w_compression"] / base.given.eta_pump
)
say(
    f"""
    **What it means.** The Carnot cycle has the highest efficiency of the four, and the smallest net
    work. Its compressor consumes {pretty(base["w_compression_carnot"], digits=3)}, while the ideal
    pump consumes {pretty(base["w_pump_ideal"], digits=2)}. A compressor for wet steam is also
    difficult to build. The book says that irreversibility has a much larger effect in the pump than
    in the turbine. As a share of each machine's isentropic work, the pump's loss is larger:
    {pretty(pump_loss / base["w_pump_ideal"], "%", 2)} against
    {pretty(turbine_loss / base["w_turbine_ideal"], "%", 2)}. But the turbine's loss matters more to
    the cycle: it is {pretty(turbine_loss, digits=3)}, and the pump's is
    {pretty(pump_loss, digits=2)}.
    """,
    questions={
        "Give the Carnot cycle the same real machines. What is its net work then?": f"""
        It is {pretty(real_carnot_work, digits=3)}, compared with
        {pretty(base["w_net_real"], digits=3)} for the real Rankine cycle. Both of its machines have
        a large work, so the losses of both are important.
        """
    },
    holds=[
        all(base["eta_carnot"] > base[f"eta_cycle_{c}"] for c in ("ideal", "real", "superheat")),
        all(carnot["w_net"] < base[f"w_net_{c}"] for c in ("ideal", "real", "superheat")),
        turbine_loss > pump_loss,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. An open and a closed heater
#
# A plant has three isentropic turbines and two isentropic pumps. A given share of the high-pressure
# (HP) exhaust condenses in a closed heater, and the rest is reheated. Part of the
# intermediate-pressure (IP) exhaust goes to an open heater. There it mixes with the condensate and
# with the drain of the closed heater. The condensate, the drain and the outlet of the open heater
# are saturated liquid. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the states (the enthalpies at 1 to 5 and at 10) and the efficiency of the cycle.
#
# *Source: UJI, Rankine problem 3.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    p_boiler=Given(8, "MPa", "Boiler pressure", slider=(5, 20)),
    T_live=Given(560, "°C", "Live steam temperature", slider=(400, 650)),
    m_steam=Given(50, "kg/s", "Boiler flow", slider=(10, 200)),
    p_reheat=Given(4, "MPa", "Reheat and closed heater pressure", slider=(1, 7)),
    T_reheat=Given(560, "°C", "Reheat temperature", slider=(450, 650)),
    y_bleed=Given(0.1, "", "Share sent to the closed heater", slider=(0, 0.35)),
    p_open_heater=Given(0.3, "MPa", "Open heater pressure", slider=(0.05, 2), log=True),
    p_condenser=Given(10, "kPa", "Condenser pressure", slider=(3, 40)),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = Schematic("""
    B: boiler 0,2.5 "Boiler"
    HP: turbine 2,3.75 "HP"
    J: dot 2.5,2.25
    R: heater 4.75,2.25 "Reheater"
    IP: turbine 7,3.75 "IP"
    K: dot 7.5,2.25
    LP: turbine 10.5,3.75 "LP"
    G: generator 12.25,3.75
    C: condenser 11,1.5 "Condenser"
    P1: pump 9.75,0 "Pump 1"
    O: tank 7.5,0 "Open|heater"
    P2: pump 5,0 "Pump 2"
    H: exchanger 2.5,0 "Closed|heater"
    V: valve 5,-1.5
    B -1-> HP -2-> J --> R -3-> IP.in_bottom
    IP -4-> K --> LP.in_bottom
    LP -5-> C.top
    C.bottom -6-> P1 -7-> O -8-> P2 -9-> H -10-> B
    J .11.> H.top
    H.bottom .12.> V .13.> O.bottom
    K .14.> O.top
    HP == IP == LP == G
""")
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Solve every plant with heaters in this order: first the states, then the heaters,
# then the powers.
#
# **The states.** The plant has four pressures. Mark them on the schematic: they change only in the
# turbines, the pumps and the valve.
#
# | States | How to find them |
# |:--|:--|
# | 1, 3 | Superheated steam: the pressure and the temperature are given |
# | 6, 8, 12 | Saturated liquid at the pressure of the condenser or of the heater |
# | 2, 4, 5 | Isentropic turbines: $s_2 = s_1$ and $s_5 = s_4 = s_3$ |
# | 11, 14 | Dividing a stream does not change its state: $h_{11} = h_2$ and $h_{14} = h_4$ |
# | 7, 9 | Isentropic pumps: add $v\,\Delta p$ to the enthalpy at the inlet |
# | 10 | From the balance of the closed heater, below |
# | 13 | The outlet of the valve: $h_{13} = h_{12}$ |
#
# The valve exchanges neither heat nor work, so the first law keeps the enthalpy constant. Its
# pressure falls, and part of the drain evaporates.

# %% jupyter={"source_hidden": true}
# Derivation: the valve
q, w, h_in, h_out, h_12, h_13 = symbols("q w h_in h_out h_12 h_13")
steady_flow = from_first_law["First law for steady flow"]
in_valve = substituted(steady_flow, {q: 0, w: 0, h_in: h_12, h_out: h_13})
valve = Mathematics(
    {
        "First law for steady flow": steady_flow,
        "Valve: no heat and no work": in_valve,
        "Solve for the outlet": solved(in_valve, h_13),
    }
)
valve

# %% [markdown]
# **The heaters.** The energy balance of each heater gives one unknown. In the closed heater the
# feedwater absorbs the heat that the bleed releases, as derived in [problem
# 1F](#Problem-1F.-Two-closed-feedwater-heaters). The bleed is known, so this balance gives
# $h_{10}$.
#
# In the open heater the outlet is known, so its balance gives the bleed. Three streams enter it:
# the drain, the bleed and the condensate ("in"). One stream leaves ("out"). It does no work and
# loses no heat.

# %% jupyter={"source_hidden": true}
# Derivation: the balance of an open heater
m_drain, m_bleed, m_in, m_out = symbols("m_drain m_bleed m_in m_out")
h_drain, h_bleed, h_in, h_out = symbols("h_drain h_bleed h_in h_out")
mass = sp.Eq(m_drain + m_bleed + m_in, m_out)
in_equals_out = sp.Eq(m_drain * h_drain + m_bleed * h_bleed + m_in * h_in, m_out * h_out)
one_unknown = substituted(in_equals_out, {m_in: solved(mass, m_in).rhs})
terms = sp.expand(one_unknown.lhs - one_unknown.rhs)
open_heater = Mathematics(
    {
        "Mass balance": mass,
        "First law: in equals out": in_equals_out,
        "Substitute the condensate's flow": one_unknown,
        "Collect the terms of each flow": sp.Eq(
            m_drain * terms.coeff(m_drain) + m_bleed * terms.coeff(m_bleed),
            m_out * (-terms).coeff(m_out),
        ),
    }
)
open_heater

# %% [markdown]
# With the state numbers of this plant, the balances are the following. The working writes $h_2$ for
# $h_{11}$ and $h_4$ for $h_{14}$, because they are equal. The book's statement calls the second
# heater closed. Its solution treats it as open, and so do we.

# %% jupyter={"source_hidden": true}
# Equations: the heaters
heaters_03 = Equations(
    """
    Bleed to the closed heater: m_bleed_closed = y_bleed*m_steam
    Closed heater: m_bleed_closed*(h_11 - h_12) = m_steam*(h_10 - h_9)
    Open heater: m_bleed_closed*(h_13 - h_7) + m_bleed_open*(h_14 - h_7) = m_steam*(h_8 - h_7)
    Mass balance: m_condenser = m_steam - m_bleed_closed - m_bleed_open
    """,
    find="m_bleed_closed h_10 m_bleed_open m_condenser",
    title="Balances of the heaters",
)
heaters_03

# %% [markdown]
# **The powers.** Each power is the mass flow through a component times the change of its enthalpy.
# A different flow passes through each of the three turbines.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_03 = Equations(
    """
    Reheated flow: m_reheat = m_steam - m_bleed_closed
    Turbines: W_turbine = m_steam*(h_1 - h_2) + m_reheat*(h_3 - h_4) + m_condenser*(h_4 - h_5)
    Pump 1: W_pump_1 = m_condenser*(h_7 - h_6)
    Pump 2: W_pump_2 = m_steam*(h_9 - h_8)
    Boiler and reheater: Q_in = m_steam*(h_1 - h_10) + m_reheat*(h_3 - h_2)
    Condenser: Q_out = m_condenser*(h_5 - h_6)
    Net power: W_net = W_turbine - W_pump_1 - W_pump_2
    Cycle efficiency: eta_cycle = W_net/Q_in
    """,
    title="Powers and efficiency",
)
powers_03


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_03(s: dict[Any, State], powers: Values) -> list[Any]:
    check_reheater(s[2], s[3])
    pumps = powers.W_pump_1 + powers.W_pump_2
    return [
        energy_balance(powers.Q_in, powers.W_turbine, powers.Q_out, pumps),
        Exchanger("Closed heater", hot=(s[11], s[12]), cold=(s[9], s[10])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def rankine_03(given: Values) -> Solution:
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[3] = steam(given.p_reheat, given.T_reheat)
    s[6] = state("water", p=given.p_condenser, x=0)
    s[8] = state("water", p=given.p_open_heater, x=0)
    s[12] = state("water", p=given.p_reheat, x=0)
    s[2] = s[11] = expand(s[1], given.p_reheat)
    s[4] = s[14] = expand(s[3], given.p_open_heater)
    s[5] = expand(s[4], given.p_condenser)
    s[7] = pump(s[6], given.p_open_heater)
    s[9] = pump(s[8], given.p_boiler)
    s[13] = throttle(s[12], given.p_open_heater)

    flows = heaters_03(s, given)
    s[10] = state("water", p=given.p_boiler, h=flows.h_10)
    powers = powers_03(s, given, flows)
    return Solution(flows, powers, states=s, checks=checks_03(s, powers))


# %% tags=["working"]
working(rankine_03)

# %% jupyter={"source_hidden": true}
# Code
rankine_03.code

# %% tags=["results"]
report(rankine_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_03 = {"cycle": "1 2 3 4 5 6 7 8 9 10 1", "branches": "11 12 13 8, 14 8"}
explorer_03 = explore(
    rankine_03,
    Diagram("T-s", **cycle_03),
    Diagram("h-s", **cycle_03),
    ExchangerProfile("Closed heater"),
    plant_03,
    sliders="y_bleed p_open_heater p_reheat p_boiler",
    headline="eta_cycle W_net m_bleed_open x_5",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, no_bleed = rankine_03(), rankine_03(y_bleed=0)
largest, too_large = rankine_03(y_bleed=0.30), rankine_03(y_bleed=0.31)
lost = float((no_bleed["W_net"] - base["W_net"]) / (no_bleed["Q_in"] - base["Q_in"]))
say(
    f"""
    **What it means.** This closed heater satisfies the second law. The feedwater leaves at
    {pretty(base["T_10"], "°C")}, far below the {pretty(base["T_12"], "°C")} at which the bleed
    condenses. But the heater raises the efficiency only from {pretty(no_bleed["eta_cycle"], "%")}
    to {pretty(base["eta_cycle"], "%")}. Its steam is taken at a high pressure, before it has done
    most of its work. For each kilowatt of heat that the boiler saves, the plant loses
    {lost:.2f} kW of power. That ratio is almost equal to the efficiency, so the efficiency changes
    very little.
    """,
    questions={
        "How much steam can the closed heater take, and what happens to the power?": f"""
        About 30 % of the flow. With more, it has a temperature cross. At that limit the efficiency
        is {pretty(largest["eta_cycle"], "%")}, and the net power falls from
        {pretty(base["W_net"], "MW", 3)} to {pretty(largest["W_net"], "MW", 3)}. For the same flow
        through the boiler, regeneration reduces the power.
        """
    },
    holds=[
        base.possible and largest.possible and "second law" in too_large.warnings[0],
        0 < no_bleed["eta_cycle"] - lost < 0.005,
        no_bleed["eta_cycle"] < base["eta_cycle"] < largest["eta_cycle"],
        largest["W_net"] < base["W_net"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. A plant sized by its boiler
#
# In a plant with reheat, the water absorbs a given heat flow in the boiler. The reheater's heat is
# additional. A given share of the high-pressure (HP) exhaust condenses in a closed heater, and the
# rest is reheated. The drain goes to an open heater, which also receives a bleed from the
# low-pressure (LP) turbine. The condensate, the drain and the outlet of the open heater are
# saturated liquid. The efficiency of the LP turbine applies from its inlet to the bleed, and from
# its inlet to the exhaust. Pipes and exchangers lose neither pressure nor heat.
#
# Sketch the cycle on a T-s diagram. **Find** the mass flows through the boiler, the two bleeds and
# the condenser; the efficiency of the cycle; and its ratio to the Carnot efficiency between the
# lowest and the highest temperature.
#
# *Source: UJI, Rankine problem 4.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    Q_boiler=Given(350, "MW", "Heat absorbed in the boiler, without reheat", slider=(100, 1000)),
    p_boiler=Given(16, "MPa", "Boiler pressure", slider=(8, 25)),
    T_live=Given(600, "°C", "Live steam temperature", slider=(450, 650)),
    p_reheat=Given(5, "MPa", "Reheat and closed heater pressure", slider=(2, 12)),
    T_reheat=Given(600, "°C", "Reheat temperature", slider=(450, 650)),
    p_open_heater=Given(1, "MPa", "Open heater pressure", slider=(0.1, 3), log=True),
    p_condenser=givens_03["p_condenser"],
    y_bleed=Given(0.3, "", "Share sent to the closed heater", slider=(0, 0.35)),
    eta_turbine=Given(0.82, "", "Isentropic efficiency of the turbines", slider=(0.6, 1)),
    eta_pump=Given(0.75, "", "Isentropic efficiency of the pumps", slider=(0.5, 1)),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = Schematic("""
    B: boiler 0,2.5 "Boiler"
    HP: turbine 2,3.75 "HP turbine"
    J: dot 2.5,2.25
    R: heater 4.75,2.25 "Reheater"
    LP: turbine 7.5,3.75 "LP turbine"
    G: generator 9.5,3.75
    C: condenser 11,1.5 "Condenser"
    P1: pump 9.75,0 "Pump 1"
    O: tank 7.5,0 "Open|heater"
    P2: pump 5,0 "Pump 2"
    H: exchanger 2.5,0 "Closed|heater"
    V: valve 5,-1.5
    C.bottom -1-> P1 -2-> O -3-> P2 -4-> H -5-> B -6-> HP -7-> J --> R -8-> LP.in_bottom
    LP -10-> C.top
    LP.bleed .9.> O.top
    J ..> H.top
    H.bottom .11.> V .12.> O.bottom
    HP == LP == G
""")
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The machines are real, and no mass flow is given. The book gives its pressures and
# temperatures in a figure that we do not have, so we took them from its solution.
#
# **The states.** States 6 and 8 are superheated steam with a given pressure and temperature. States
# 1, 3 and 11 are saturated liquid. For the outlet of each machine (2, 4, 7, 9 and 10), find the
# isentropic outlet first and then apply the efficiency: multiply a turbine's isentropic drop of
# enthalpy by it, and divide a pump's isentropic rise, $v\,\Delta p$, by it. States 9 and 10 both
# start from state 8. The valve keeps the enthalpy: $h_{12} = h_{11}$.
#
# **The flows.** Divide the balance of the closed heater by the boiler's flow. Only the given share
# remains in it, so it gives $h_5$. The boiler's heat flow then gives the mass flow. Finally, the
# balance of the open heater gives the second bleed: the enthalpy that enters with the drain, the
# bleed and the condensate leaves with stream 3.

# %% jupyter={"source_hidden": true}
# Equations: the flows
flows_04 = Equations(
    """
    Closed heater: y_bleed*(h_7 - h_11) = h_5 - h_4
    Boiler: Q_boiler = m_steam*(h_6 - h_5)
    Bleed to the closed heater: m_bleed_closed = y_bleed*m_steam
    Open heater: m_bleed_closed*(h_12 - h_2) + m_bleed_open*(h_9 - h_2) = m_steam*(h_3 - h_2)
    Mass balance: m_condenser = m_steam - m_bleed_closed - m_bleed_open
    """,
    find="h_5 m_steam m_bleed_closed m_bleed_open m_condenser",
    title="Mass flows",
)
flows_04

# %% [markdown]
# **The powers.** The heat absorbed includes the reheater, which the given heat flow does not
# include. $T_\mathrm{hot}$ is the higher of the live steam and reheat temperatures.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_04 = Equations(
    """
    Reheated flow: m_reheat = m_steam - m_bleed_closed
    Turbines: W_turbine = m_steam*(h_6 - h_7) + m_reheat*(h_8 - h_9) + m_condenser*(h_9 - h_10)
    Pumps: W_pumps = m_condenser*(h_2 - h_1) + m_steam*(h_4 - h_3)
    Boiler and reheater: Q_in = Q_boiler + m_reheat*(h_8 - h_7)
    Condenser: Q_out = m_condenser*(h_10 - h_1)
    Cycle efficiency: eta_cycle = (W_turbine - W_pumps)/Q_in
    Carnot efficiency: eta_carnot = 1 - T_1/T_hot
    Ratio to the Carnot efficiency: carnot_ratio = eta_cycle/eta_carnot
    """,
    latex=SYMBOLS,
    title="Powers and efficiency",
)
powers_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(s: dict[Any, State], powers: Values) -> list[Any]:
    check_reheater(s[7], s[8])
    return [
        energy_balance(powers.Q_in, powers.W_turbine, powers.Q_out, powers.W_pumps),
        Exchanger("Closed heater", hot=(s[7], s[11]), cold=(s[4], s[5])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_04)
def rankine_04(given: Values) -> Solution:
    s = {}
    s[1] = state("water", p=given.p_condenser, x=0)
    s[3] = state("water", p=given.p_open_heater, x=0)
    s[6] = steam(given.p_boiler, given.T_live)
    s[8] = steam(given.p_reheat, given.T_reheat)
    s[11] = state("water", p=given.p_reheat, x=0)
    s[2] = pump(s[1], given.p_open_heater, given.eta_pump)
    s[4] = pump(s[3], given.p_boiler, given.eta_pump)
    s[7] = expand(s[6], given.p_reheat, given.eta_turbine)
    s[9] = expand(s[8], given.p_open_heater, given.eta_turbine)
    s[10] = expand(s[8], given.p_condenser, given.eta_turbine)
    s[12] = throttle(s[11], given.p_open_heater)

    flows = flows_04(s, given)
    s[5] = state("water", p=given.p_boiler, h=flows.h_5)
    powers = powers_04(s, given, flows, T_hot=max(given.T_live, given.T_reheat))
    return Solution(flows, powers, states=s, checks=checks_04(s, powers))


# %% tags=["working"]
working(rankine_04)

# %% jupyter={"source_hidden": true}
# Code
rankine_04.code

# %% tags=["results"]
report(rankine_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_04 = {"cycle": "1 2 3 4 5 6 7 8 9 10 1", "branches": "7 11 12 3, 9 3"}
explorer_04 = explore(
    rankine_04,
    ExchangerProfile("Closed heater"),
    Diagram("T-s", **cycle_04),
    Diagram("h-s", **cycle_04),
    plant_04,
    sliders="y_bleed p_reheat p_open_heater eta_turbine",
    headline="eta_cycle m_steam T_5 m_bleed_open",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_04()
largest, too_large = rankine_04(y_bleed=0.22), rankine_04(y_bleed=0.23)
say(
    f"""
    **What it means.** The book checks that the feedwater does not boil in the closed heater, and it
    does not. But the second law sets a stricter limit. The feedwater would reach
    {pretty(base["T_5"], "°C")}, and the bleed condenses at {pretty(base["T_11"], "°C")}. The bleed
    enters at {pretty(base["T_7"], "°C")}, so it is the hotter stream at both ends of the heater.
    The temperature cross is inside. It is the shaded area in the picture.
    """,
    questions={
        "Remove the temperature cross with a smaller bleed, and then with a hotter one.": f"""
        A share of 22 % is possible. It gives an efficiency of
        {pretty(largest["eta_cycle"], "%", 3)} instead of {pretty(base["eta_cycle"], "%", 3)}. Or
        keep the share and raise the pressure of the bleed to 7 MPa, so that it condenses at a
        higher temperature.
        """
    },
    holds=[
        not base.possible and base["x_5"] is None,
        base["T_7"] > base["T_5"] > base["T_11"] > base["T_4"],
        largest.possible and not too_large.possible,
        rankine_04(p_reheat="7 MPa").possible,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. From fuel to electricity
#
# The low-pressure (LP) turbine of a plant with reheat has two bleeds. The bleed at state x goes to
# an open heater. The bleed at state y goes to a closed heater, which heats the condensate to a
# given temperature and drains to the condenser. The outlet of the condenser, the drain and the
# outlet of the open heater are saturated liquid. The efficiency of the LP turbine applies from its
# inlet to each bleed, and from its inlet to the exhaust. Neglect the work of the pumps. Pipes and
# exchangers lose neither pressure nor heat.
#
# **Find** the enthalpies at the outlets of the turbines (2, x, y and 4), the mass flows of the two
# bleeds, the power of the turbines, the heat absorbed, the electric power and the efficiency of the
# plant.
#
# *Source: UJI, Rankine problem 5.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    m_steam=Given(200, "kg/s", "Boiler flow", slider=(50, 400)),
    p_boiler=Given(10, "MPa", "Boiler pressure", slider=(4, 20)),
    T_live=Given(500, "°C", "Live steam temperature", slider=(400, 650)),
    p_reheat=Given(1, "MPa", "Reheat pressure", slider=(0.6, 5)),
    T_reheat=Given(500, "°C", "Reheat temperature", slider=(350, 650)),
    p_open_heater=Given(0.5, "MPa", "Open heater pressure", slider=(0.15, 0.95)),
    p_closed_heater=Given(0.1, "MPa", "Closed heater pressure", slider=(0.02, 0.4)),
    T_feed_closed=Given(100, "°C", "Feedwater after the closed heater", slider=(50, 140)),
    p_condenser=givens_03["p_condenser"],
    eta_turbine_hp=Given(0.92, "", "HP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_lp=Given(0.89, "", "LP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_generator=Given(0.97, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_boiler=givens_01b["eta_boiler"],
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_05 = Schematic("""
    B: boiler 0,2.5 "Boiler"
    HP: turbine 2.5,3.5 "HP turbine"
    R: heater 5,5.25 "Reheater"
    LP: turbine 7.5,3.5 "LP turbine"
    G: generator 9.5,3.5
    C: condenser 11.5,1.5 "Condenser"
    P1: pump 10,0 "Pump 1"
    H: exchanger 7.5,0 "Closed|heater"
    O: tank 4,0 "Open heater"
    P2: pump 1.5,0 "Pump 2"
    V: valve 10,-1.5
    B -1-> HP -2-> R -3-> LP -4-> C.top
    C.bottom -5-> P1 -6-> H -7-> O -8-> P2 -9-> B
    LP.bleed1 .x.> O.top
    LP.bleed2 .y.> H.top
    H.bottom .10.> V ..> C.right
    HP == LP == G
""")
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Here x and y are the book's names for two states. They are not a quality and a
# share. Most of the book's data are in a figure that we do not have, so we inferred them from the
# properties in its solution.
#
# **The states.** States 1 and 3 are superheated steam, and 5, 8 and 10 are saturated liquid. State
# 2 follows from state 1, and states x, y and 4 all follow from state 3. For each, find the
# isentropic outlet (2s, xs, ys or 4s), and multiply the isentropic drop of enthalpy by the
# turbine's efficiency. State 7 is compressed liquid at a given temperature. Its enthalpy is almost
# that of saturated liquid at the same *temperature*. The work of the pumps is neglected, so they do
# not change the enthalpy.

# %% jupyter={"source_hidden": true}
# Equations: the pumps
pumps_05 = Equations(
    """
    Pump 1: h_6 = h_5
    Pump 2: h_9 = h_8
    """,
    title="Pumps, with their work neglected",
)
pumps_05

# %% [markdown]
# **The heaters.** The outlets of both heaters are known, so each balance gives a bleed. Start with
# the heater at the higher pressure, because its balance has only one unknown. Of the flow that
# leaves it, the part $\dot m_\mathrm{steam} - \dot m_\mathrm{bleed,open}$ has come through the
# closed heater.

# %% jupyter={"source_hidden": true}
# Equations: the heaters
heaters_05 = Equations(
    """
    Open heater: m_bleed_open*(h_x - h_7) = m_steam*(h_8 - h_7)
    Closed heater: m_bleed_closed*(h_y - h_10) = (m_steam - m_bleed_open)*(h_7 - h_6)
    Mass balance: m_condenser = m_steam - m_bleed_open - m_bleed_closed
    """,
    find="m_bleed_open m_bleed_closed m_condenser",
    title="Balances of the heaters",
)
heaters_05

# %% [markdown]
# **The powers.** Three streams pass through the LP turbine. Each delivers work from the inlet to
# the point where it leaves. Two losses are outside the cycle: the fuel must supply *more* heat than
# the water absorbs, and the generator delivers *less* power than the turbines.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_05 = Equations(
    """
    HP turbine: W_hp = m_steam*(h_1 - h_2)
    LP turbine: W_lp = m_bleed_open*(h_3 - h_x) + m_bleed_closed*(h_3 - h_y)
        + m_condenser*(h_3 - h_4)
    Both turbines: W_turbine = W_hp + W_lp
    Boiler and reheater: Q_in = m_steam*((h_1 - h_9) + (h_3 - h_2))
    Condenser: Q_out = m_condenser*(h_4 - h_5) + m_bleed_closed*(h_10 - h_5)
    Generator: P_electric = eta_generator*W_turbine
    Heat of the fuel: Q_fuel = Q_in/eta_boiler
    Cycle efficiency: eta_cycle = W_turbine/Q_in
    Plant efficiency: eta_plant = P_electric/Q_fuel
    """,
    title="Powers and efficiencies",
)
powers_05


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_05(s: dict[Any, State], powers: Values) -> list[Any]:
    check_reheater(s[2], s[3])
    return [
        energy_balance(powers.Q_in, powers.W_turbine, powers.Q_out),
        Exchanger("Closed heater", hot=(s["y"], s[10]), cold=(s[6], s[7])),
        warn_if(
            s[10].p < s[5].p,
            "The drain cannot flow into the condenser, whose pressure is higher.",
            impossible=True,
        ),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def rankine_05(given: Values) -> Solution:
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[3] = steam(given.p_reheat, given.T_reheat)
    s[5] = state("water", p=given.p_condenser, x=0)
    s[7] = state("water", p=given.p_open_heater, T=given.T_feed_closed)
    s[8] = state("water", p=given.p_open_heater, x=0)
    s[10] = state("water", p=given.p_closed_heater, x=0)
    s[2] = expand(s[1], given.p_reheat, given.eta_turbine_hp)
    s["x"] = expand(s[3], given.p_open_heater, given.eta_turbine_lp)
    s["y"] = expand(s[3], given.p_closed_heater, given.eta_turbine_lp)
    s[4] = expand(s[3], given.p_condenser, given.eta_turbine_lp)
    pumped = pumps_05(s)
    s[6] = state("water", p=given.p_open_heater, h=pumped.h_6)
    s[9] = state("water", p=given.p_boiler, h=pumped.h_9)

    flows = heaters_05(s, given)
    powers = powers_05(s, given, flows)
    return Solution(flows, powers, states=s, checks=checks_05(s, powers))


# %% tags=["working"]
working(rankine_05)

# %% jupyter={"source_hidden": true}
# Code
rankine_05.code

# %% tags=["results"]
report(rankine_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_05 = {"cycle": "1 2 3 x y 4 5 6 7 8 9 1", "branches": "x 8, y 10"}
explorer_05 = explore(
    rankine_05,
    Diagram("T-s", **cycle_05),
    Diagram("h-s", **cycle_05),
    ExchangerProfile("Closed heater"),
    plant_05,
    sliders="p_boiler p_reheat T_feed_closed p_closed_heater p_condenser",
    headline="eta_plant P_electric m_bleed_open m_bleed_closed",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, higher = rankine_05(), rankine_05(p_reheat="2 MPa")
hottest, too_hot = rankine_05(T_feed_closed="105 °C"), rankine_05(T_feed_closed="106 °C")
say(
    f"""
    **What it means.** The fuel supplies {pretty(base["Q_fuel"], "MW", 3)}. Of this,
    {pretty(base["P_electric"], "MW", 3)} become electricity, and the condenser rejects
    {pretty(base["Q_out"], "MW", 3)}. The feedwater leaves the closed heater
    {pretty(base["T_7"] - base["T_10"], "K")} *above* the saturation temperature of the bleed, and
    here that is possible. The bleed enters superheated, at {pretty(base["T_y"], "°C")}. While it
    cools to saturation, it heats the feedwater that is about to leave. This part of a heater is
    called the desuperheating zone.
    """,
    questions={
        "What is the highest temperature that the feedwater can reach in this heater?": """
        About 105 °C. Above that, the feedwater is hotter than the steam at the point where the
        steam starts to condense.
        """,
        "Would a higher reheat pressure be better?": f"""
        Slightly. At 2 MPa the efficiency of the plant is {pretty(higher["eta_plant"], "%")} instead
        of {pretty(base["eta_plant"], "%")}, but the exhaust is wetter.
        """,
    },
    holds=[
        base.possible and base["T_7"] > base["T_10"],
        hottest.possible and not too_hot.possible,
        higher["eta_plant"] > base["eta_plant"] and higher["h_4"] < base["h_4"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. A gas-fired plant with process steam
#
# A boiler burns a measured flow of natural gas. It produces steam, and reheats it to the
# temperature of the live steam. A bleed of the high-pressure (HP) turbine goes to a closed heater.
# The first bleed of the low-pressure (LP) turbine goes to a factory, which returns wet steam at the
# same pressure. The second goes to an open heater, which also receives the factory's return and the
# drain of the closed heater. The condensate, that drain and the outlet of the open heater are
# saturated liquid.
#
# The efficiency of each turbine applies from its inlet to each of its outlets, and the pumps are
# isentropic. Pipes and exchangers lose neither pressure nor heat. The gas is ideal, and a normal
# cubic metre (Nm³) is measured at 0 °C and 1.01325 bar.
#
# **Find** the states (the enthalpies at 10, 2, 13, 15, 4 and 9), the mass flows of the bleeds to
# the two heaters and through the condenser, and the efficiency of the cycle. Do not count the
# factory's heat as a useful output.
#
# *Source: UJI, Rankine problem 6.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    m_steam=Given(630, "t/h", "Boiler flow", slider=(550, 700)),
    p_boiler=Given(90, "bar", "Boiler pressure", slider=(60, 160)),
    T_live=Given(450, "°C", "Live and reheat temperature", slider=(400, 550)),
    V_fuel=Given(11.98, "m**3/s", "Gas flow at the meter", slider=(11, 15)),
    T_fuel=Given(29, "°C", "Gas temperature", slider=(0, 50)),
    p_fuel=Given(1.01325, "bar", "Gas pressure, absolute", slider=(0.95, 1.2), vary=False),
    lhv=Given(39517, "kJ/Nm3", "Lower heating value of the gas", slider=(35000, 45000)),
    eta_boiler=Given(0.97, "", "Boiler efficiency", slider=(0.85, 1)),
    T_condenser=Given(25, "°C", "Condensing temperature", slider=(10, 60)),
    p_closed_heater=Given(50, "bar", "Closed heater pressure", slider=(25, 80)),
    p_reheat=Given(20, "bar", "Reheat pressure", slider=(8, 45)),
    p_process=Given(5, "bar", "Process steam pressure", slider=(2.5, 15)),
    p_open_heater=Given(2, "bar", "Open heater pressure", slider=(1, 4.5)),
    m_process=Given(5, "kg/s", "Process steam flow", slider=(0, 30)),
    x_process_return=Given(0.3, "", "Quality of the process return", slider=(0, 1)),
    eta_turbine_hp=Given(0.88, "", "HP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_lp=Given(0.85, "", "LP turbine isentropic efficiency", slider=(0.6, 1)),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = Schematic("""
    B: boiler 0,3 "Boiler"
    HP: turbine 2.5,4.25 "HP turbine"
    R: heater 5.5,6 "Reheater"
    LP: turbine 8.5,4.25 "LP turbine"
    G: generator 10.5,4.25
    C: condenser 12,2 "Condenser"
    P1: pump 10.5,0 "Pump 1"
    O: tank 8,0 "Open heater"
    P2: pump 5,0 "Pump 2"
    H: exchanger 2.5,0 "Closed|heater"
    F: box 4,2.25 "Factory"
    V1: valve 5,-1.5
    V2: valve 5.75,1.25
    B -1-> HP -2-> R -3-> LP -4-> C.top
    C.bottom -5-> P1 -6-> O -7-> P2 -8-> H -9-> B
    HP.bleed .10.> H.top
    H.bottom .11.> V1 .12.> O.bottom
    LP.bleed1 .13.> F.right
    F.bottom .14.> V2 .16.> O.top-1
    LP.bleed2 .15.> O.top+1
    HP == LP == G
""")
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning. The states.** States 1 and 3 are superheated steam, 5, 7 and 11 are saturated liquid,
# and 14 is wet steam of a given quality. States 10 and 2 follow from state 1, and states 13, 15 and
# 4 from state 3. For each, multiply the isentropic drop of enthalpy by the turbine's efficiency.
# The pumps add $v\,\Delta p$, which gives 6 and 8. Both valves keep the enthalpy, so the drain
# enters the open heater with $h_{12} = h_{11}$, and the factory's return with $h_{16} = h_{14}$.
# The number 16 is ours. Only state 9 remains unknown.
#
# **The fuel.** The heating value is given per normal cubic metre. This unit is an *amount* of gas:
# the amount that occupies $v_\mathrm{n}$ = 1 m³ at the normal state, marked n. For a fixed amount
# of ideal gas, $pV/T$ is constant, and this converts the measured flow. The working leaves out
# $v_\mathrm{n}$, because its value is 1. The book gives 1 bar for the gas but corrects only its
# temperature, so we take the pressure as atmospheric.

# %% jupyter={"source_hidden": true}
# Equations: the fuel
gas_meter = Equations(
    """
    Ideal gas: p_fuel*V_fuel/T_fuel = p_n*v_n*V_fuel_normal/T_n
    Heat of the fuel: Q_fuel = V_fuel_normal*lhv
    Heat absorbed: Q_in = eta_boiler*Q_fuel
    """,
    find="V_fuel_normal Q_fuel Q_in",
    rates="Q V",
    title="Fuel",
)
normal_state = {
    "T_n": constant("273.15 K", "Normal temperature"),
    "p_n": constant("1.01325 bar", "Normal pressure"),
    "v_n": constant("1 m³/Nm³", "Volume of one normal cubic metre"),
}
gas_meter

# %% [markdown]
# **The first bleed.** The balance of the boiler and the balance of the closed heater have the same
# two unknowns: $h_9$ and the bleed. Add the two equations, and $h_9$ cancels.

# %% jupyter={"source_hidden": true}
# Derivation: the boiler and the closed heater together
separate = Mathematics("""
    Boiler and reheater: Q_in = m_steam*(h_1 - h_9) + (m_steam - m_bleed_closed)*(h_3 - h_2)
    Closed heater: m_bleed_closed*(h_10 - h_11) = m_steam*(h_9 - h_8)
""")
boiler, heater = separate["Boiler and reheater"], separate["Closed heater"]
m_steam, m_bleed, heat = symbols("m_steam m_bleed_closed Q_in")
terms = sp.expand(boiler.rhs + heater.rhs - heater.lhs)
together_06 = sp.Eq(heat, m_steam * terms.coeff(m_steam) - m_bleed * (-terms).coeff(m_bleed))
Mathematics(
    {
        "Boiler and reheater": boiler,
        "Closed heater": heater,
        "Add, and collect each flow": together_06,
    }
)

# %% [markdown]
# **The other flows.** The sum gives the first bleed, and the closed heater then gives $h_9$. In the
# open heater, the drain and the factory's return release the heat $\dot Q_\mathrm{returns}$ as they
# change to state 7. The remaining flow, $\dot m_\mathrm{rest}$, consists of the last bleed and the
# condensate. That heat and the last bleed together must raise the remaining flow from state 6 to
# state 7.

# %% jupyter={"source_hidden": true}
# Equations: the flows
flows_06 = Equations(
    {
        "Boiler and closed heater": together_06,
        "Closed heater": "m_bleed_closed*(h_10 - h_11) = m_steam*(h_9 - h_8)",
        "Drain and return": "Q_returns = m_bleed_closed*(h_12 - h_7) + m_process*(h_16 - h_7)",
        "Remaining flow": "m_rest = m_steam - m_bleed_closed - m_process",
        "Open heater": "Q_returns + m_bleed_open*(h_15 - h_6) = m_rest*(h_7 - h_6)",
        "Mass balance": "m_condenser = m_rest - m_bleed_open",
    },
    find="m_bleed_closed h_9 Q_returns m_rest m_bleed_open m_condenser",
    title="Mass flows",
)
flows_06

# %% [markdown]
# **The powers.** Each stream delivers work from the inlet of its turbine to the point where it
# leaves.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_06 = Equations(
    """
    HP turbine: W_hp = m_steam*(h_1 - h_10) + (m_steam - m_bleed_closed)*(h_10 - h_2)
    LP turbine: W_lp = m_process*(h_3 - h_13) + m_bleed_open*(h_3 - h_15) + m_condenser*(h_3 - h_4)
    Both turbines: W_turbine = W_hp + W_lp
    Pump 1: W_pump_1 = m_condenser*(h_6 - h_5)
    Pump 2: W_pump_2 = m_steam*(h_8 - h_7)
    Factory: Q_process = m_process*(h_13 - h_14)
    Condenser: Q_out = m_condenser*(h_4 - h_5)
    Cycle efficiency: eta_cycle = (W_turbine - W_pump_1 - W_pump_2)/Q_in
    """,
    title="Powers and efficiency",
)
powers_06


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_06(s: dict[Any, State], fuel: Values, powers: Values) -> list[Any]:
    check_reheater(s[2], s[3])
    pumps = powers.W_pump_1 + powers.W_pump_2
    return [
        energy_balance(
            fuel.Q_in, powers.W_turbine, powers.Q_out, pumps, **{"factory": powers.Q_process}
        ),
        Exchanger("Closed heater", hot=(s[10], s[11]), cold=(s[8], s[9])),
        check_hp_bleed(s[10], s[2]),
        warn_if(
            s[14].p < s[7].p,
            "The factory's return cannot flow into the open heater, whose pressure is higher.",
            impossible=True,
        ),
    ]


def check_hp_bleed(bleed: State, exhaust: State) -> Any:
    text = "The pressure of the HP bleed is below that of the HP exhaust."
    return warn_if(bleed.p < exhaust.p, text, impossible=True)


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def rankine_06(given: Values) -> Solution:
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[3] = steam(given.p_reheat, given.T_live)
    s[5] = state("water", T=given.T_condenser, x=0)
    s[7] = state("water", p=given.p_open_heater, x=0)
    s[11] = state("water", p=given.p_closed_heater, x=0)
    s[14] = state("water", p=given.p_process, x=given.x_process_return)
    s[10] = expand(s[1], given.p_closed_heater, given.eta_turbine_hp)
    s[2] = expand(s[1], given.p_reheat, given.eta_turbine_hp)
    s[13] = expand(s[3], given.p_process, given.eta_turbine_lp)
    s[15] = expand(s[3], given.p_open_heater, given.eta_turbine_lp)
    s[4] = expand(s[3], s[5].p, given.eta_turbine_lp)
    s[6] = pump(s[5], given.p_open_heater)
    s[8] = pump(s[7], given.p_boiler)
    s[12] = throttle(s[11], given.p_open_heater)
    # Not throttle(), which refuses a rise in pressure. The checks explain that case.
    s[16] = state("water", p=given.p_open_heater, h=s[14].h)

    fuel = gas_meter(given, normal_state)
    flows = flows_06(s, given, fuel)
    s[9] = state("water", p=given.p_boiler, h=flows.h_9)
    powers = powers_06(s, given, fuel, flows)
    return Solution(fuel, flows, powers, states=s, checks=checks_06(s, fuel, powers))


# %% tags=["working"]
working(rankine_06)

# %% jupyter={"source_hidden": true}
# Code
rankine_06.code

# %% tags=["results"]
report(rankine_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_06 = {"cycle": "1 10 2 3 13 15 4 5 6 7 8 9 1", "branches": "10 11 12 7, 13 14 16 7, 15 7"}
explorer_06 = explore(
    rankine_06,
    Diagram("T-s", **cycle_06),
    Diagram("h-s", **cycle_06),
    ExchangerProfile("Closed heater"),
    plant_06,
    sliders="V_fuel m_process p_closed_heater p_open_heater T_condenser",
    headline="eta_cycle m_bleed_closed m_bleed_open T_9",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, at_one_bar = rankine_06(), rankine_06(p_fuel="1 bar")
more_gas = rankine_06(V_fuel=1.01 * base.given.V_fuel)
say(
    f"""
    **What it means.** The last bleed, {pretty(base["m_bleed_open"], digits=2)}, comes from a small
    difference between large numbers, so it is very sensitive to the data. With 1 % more gas it is
    {pretty(more_gas["m_bleed_open"], digits=2)}. The feedwater leaves the closed heater
    {pretty(base["T_9"] - base["T_11"], "K")} above the saturation temperature of the bleed. This is
    possible because the bleed enters superheated.
    """,
    questions={
        "Set the gas pressure to exactly 1 bar, as the book's statement says. What happens?": f"""
        The last bleed becomes {pretty(at_one_bar["m_bleed_open"], digits=2)}. Steam would have to
        flow from the heater into the turbine. The equations have a solution, but the plant cannot
        work in this way.
        """,
        "The steam flow is fixed. Where does the heat of 1 % more gas go?": f"""
        The boiler receives colder feedwater, at {pretty(more_gas["T_9"], "°C")}. The closed heater
        then needs {pretty(base["m_bleed_closed"] - more_gas["m_bleed_closed"], digits=2)} less
        steam. That steam continues through the turbines, and their power rises from
        {pretty(base["W_turbine"], "MW")} to {pretty(more_gas["W_turbine"], "MW")}.
        """,
    },
    holds=[
        base.possible and base["T_9"] > base["T_11"],
        at_one_bar["m_bleed_open"].magnitude < 0 and not at_one_bar.possible,
        more_gas["W_turbine"] > base["W_turbine"] and more_gas["T_9"] < base["T_9"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. Cogeneration in a factory
#
# A factory expands its steam in three turbines. It takes process steam after the first turbine and
# heating steam after the second. Both return as saturated liquid. Part of the heating condensate is
# lost, and the same flow of cold make-up water replaces it. All the water mixes in an open heater.
# The outlets of that heater and of the condenser are saturated liquid. The efficiency of each
# turbine applies from its own inlet. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the states (the enthalpies at 1 to 4 and at 8); the mass flows to the process, to the
# heating, back from the heating and through the condenser; and the efficiency of the cycle. Do not
# count the heat supplied as a useful output.
#
# *Source: UJI, Rankine problem 7.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    m_steam=Given(5600, "kg/h", "Boiler flow", slider=(2000, 12000)),
    p_boiler=Given(4000, "kPa", "Boiler pressure", slider=(2000, 10000)),
    T_live=Given(400, "°C", "Live steam temperature", slider=(320, 550)),
    p_process=Given(1050, "kPa", "Process steam pressure", slider=(500, 1800)),
    y_process=Given(0.4, "", "Share sent to the process", slider=(0, 0.6)),
    p_heating=Given(350, "kPa", "Heating steam pressure", slider=(150, 800)),
    loss_fraction=Given(
        0.4, "", "Share of the heating condensate lost", slider=(0, 0.6), symbol="f"
    ),
    T_makeup=Given(18, "°C", "Make-up water temperature", slider=(5, 80)),
    p_open_heater=Given(110, "kPa", "Open heater pressure", slider=(70, 200)),
    p_condenser=Given(7.5, "kPa", "Condenser pressure", slider=(3, 30)),
    eta_turbine_hp=Given(0.85, "", "HP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_ip=Given(0.88, "", "IP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_lp=Given(0.91, "", "LP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_pump=Given(0.89, "", "Isentropic efficiency of the pumps", slider=(0.5, 1)),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = Schematic("""
    B: boiler 0,3.5 "Boiler"
    HP: turbine 2,5.5 "HP"
    J: dot 2.5,4
    IP: turbine 6,5.5 "IP"
    K: dot 6.5,4
    LP: turbine 10,5.5 "LP"
    G: generator 11.75,5.5
    C: condenser 10.5,2.5 "Condenser"
    F: box 2.5,2.75 "Process"
    S: box 6.5,2.75 "Heating"
    L: dot 6.5,1.25
    X: text 8.5,1.25 "Lost"
    V1: valve 3.25,1.25
    V2: valve 6.5,0.5 down
    O: tank 6,-1.25 "Open heater"
    M: text 6,-3.25 "Make-up water"
    P1: pump 9,-1.25 "Pump 1"
    P2: pump 2.5,-1.25 "Pump 2"
    B -1-> HP -2-> J --> IP.in_bottom
    IP -3-> K --> LP.in_bottom
    LP -4-> C.top
    C.bottom -5-> P1 -6-> O -7-> P2 -8-> B
    J ..> F .9.> V1 .10.> O.top-1
    K ..> S .11.> L ..> V2 .12.> O.top+1
    L ..> X
    cold: M .13.> O.bottom
    HP == IP == LP == G
""")
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning. The states.** Each turbine starts from the *real* outlet of the turbine before it. So
# after you find $h_2$, you must also find $s_2$ from $p_2$ and $h_2$, and then do the same at
# state 3. If the steam is wet, its enthalpy gives the quality $x$, and then
# $s = s_\mathrm{f} + x\,(s_\mathrm{g} - s_\mathrm{f})$. The subscripts f and g mean saturated
# liquid and saturated vapour. States 5, 7, 9 and 11 are saturated liquid. The valves keep the
# enthalpy: $h_{10} = h_9$ and $h_{12} = h_{11}$. The enthalpy of a liquid depends very little on
# its pressure, so we read the make-up water, state 13, as saturated liquid at its temperature.
#
# Most of the book's data are in a figure that we do not have, so we took them from its solution. It
# writes 450 °C for the live steam, but its enthalpy and entropy are those of 400 °C. We use 400 °C.
#
# **The flows.** The open heater has no bleed of its own. Its outlet is saturated liquid only if the
# hot returns supply exactly the heat that the cold water needs. This condition fixes the share of
# steam sent to the heating. A share $f$ of that steam is replaced by make-up water, so it returns
# with the mean enthalpy $h_\mathrm{back}$. Take one kilogram of the boiler's flow, of which each
# $y$ is a share. Count each enthalpy from that of the condensate, $h_6$: the two returns must then
# bring $h_7 - h_6$.

# %% jupyter={"source_hidden": true}
# Equations: the open heater
heater_07 = Equations(
    """
    Return with make-up water: h_back = (1 - loss_fraction)*h_12 + loss_fraction*h_13
    Open heater: y_process*(h_10 - h_6) + y_heating*(h_back - h_6) = h_7 - h_6
    Mass balance: y_condenser = 1 - y_process - y_heating
    Process steam: m_process = y_process*m_steam
    Heating steam: m_heating = y_heating*m_steam
    Condensate returned: m_heating_return = (1 - loss_fraction)*m_heating
    Condenser flow: m_condenser = y_condenser*m_steam
    """,
    find="h_back y_heating y_condenser m_process m_heating m_heating_return m_condenser",
    latex={"loss_fraction": "f"},
    title="Mass flows",
)
heater_07

# %% [markdown]
# **The powers.** Each of the three streams delivers work from state 1 to the point where it leaves
# the turbines. The efficiency of the cycle counts only the net power. The *utilisation factor* also
# counts the heat that the factory uses.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_07 = Equations(
    """
    Turbines: W_turbine = m_process*(h_1 - h_2) + m_heating*(h_1 - h_3) + m_condenser*(h_1 - h_4)
    Pumps: W_pumps = m_condenser*(h_6 - h_5) + m_steam*(h_8 - h_7)
    Boiler: Q_in = m_steam*(h_1 - h_8)
    Process and heating: Q_used = m_process*(h_2 - h_9) + m_heating*(h_3 - h_11)
    Condenser: Q_out = m_condenser*(h_4 - h_5)
    Lost condensate: Q_leak = (m_heating - m_heating_return)*(h_11 - h_13)
    Cycle efficiency: eta_cycle = (W_turbine - W_pumps)/Q_in
    Utilisation factor: eta_utilisation = eta_cycle + Q_used/Q_in
    """,
    title="Powers and efficiency",
)
powers_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_07(powers: Values) -> list[Any]:
    others = {"process and heating": powers.Q_used, "lost condensate": powers.Q_leak}
    return [energy_balance(powers.Q_in, powers.W_turbine, powers.Q_out, powers.W_pumps, **others)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_07)
def rankine_07(given: Values) -> Solution:
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[5] = state("water", p=given.p_condenser, x=0)
    s[7] = state("water", p=given.p_open_heater, x=0)
    s[9] = state("water", p=given.p_process, x=0)
    s[11] = state("water", p=given.p_heating, x=0)
    s[13] = state("water", T=given.T_makeup, x=0)
    s[2] = expand(s[1], given.p_process, given.eta_turbine_hp)
    s[3] = expand(s[2], given.p_heating, given.eta_turbine_ip)
    s[4] = expand(s[3], given.p_condenser, given.eta_turbine_lp)
    s[6] = pump(s[5], given.p_open_heater, given.eta_pump)
    s[8] = pump(s[7], given.p_boiler, given.eta_pump)
    s[10] = throttle(s[9], given.p_open_heater)
    s[12] = throttle(s[11], given.p_open_heater)

    flows = heater_07(s, given)
    powers = powers_07(s, given, flows)
    return Solution(flows, powers, states=s, checks=checks_07(powers))


# %% tags=["working"]
working(rankine_07)

# %% jupyter={"source_hidden": true}
# Code
rankine_07.code

# %% tags=["results"]
report(rankine_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_07 = {"cycle": "1 2 3 4 5 6 7 8 1", "branches": "2 9 10 7, 3 11 12 7, 13"}
explorer_07 = explore(
    rankine_07,
    Diagram("T-s", **cycle_07),
    Diagram("h-s", **cycle_07),
    plant_07,
    sliders="p_process y_process p_open_heater loss_fraction T_live",
    headline="eta_cycle eta_utilisation W_turbine y_heating",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, at_450 = rankine_07(), rankine_07(T_live="450 °C")
largest, too_large = rankine_07(y_process=0.43), rankine_07(y_process=0.44)
say(
    f"""
    **What it means.** The efficiency, {pretty(base["eta_cycle"], "%", 3)}, would be low for a power
    station. But the factory uses the heat of the steam that leaves the turbines early. Power and
    useful heat together are {pretty(base["eta_utilisation"], "%", 3)} of the heat absorbed. This is
    **cogeneration**: the steam is produced at a high pressure, and delivers work while it expands
    to the pressure that the process needs.
    """,
    questions={
        "Raise the share sent to the process. Why does the plant become impossible?": """
        At 44 %, the return from the process alone brings more heat than the open heater needs, and
        the balance gives a negative flow of heating steam. In a real plant the pressure in the
        heater would rise.
        """,
        "What changes if the live steam is at 450 °C?": f"""
        The flows do not change, because no state at the open heater changes. The turbines deliver
        {pretty(at_450["W_turbine"])}, and the efficiency is {pretty(at_450["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[
        too_large["y_heating"] < 0 < largest["y_heating"],
        abs(at_450["y_heating"] - base["y_heating"]) < 1e-9,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. Drains that join the feed
#
# A turbine with three sections has two bleeds, each for a closed heater. Each drain leaves as
# saturated liquid and joins the feedwater before its own heater. The water leaves the condenser as
# saturated liquid. It leaves the low-pressure (LP) heater as saturated liquid too, at the pressure
# of the second bleed. The efficiency of each section applies from its own inlet. Neglect the work
# of the pumps. Pipes and exchangers lose neither pressure nor heat.
#
# Consider two cases. In the first, the feedwater leaves the high-pressure (HP) heater as saturated
# liquid at the boiler's pressure. In the second, it leaves with the enthalpy of that heater's
# drain.
#
# **Find** the enthalpies at the outlets of the turbine (10, 12 and 9). Then find, for each case,
# the share of each bleed, the specific work of the turbine and the efficiency.
#
# *Source: UJI, Rankine problem 8.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    p_boiler=Given(18, "bar", "Boiler pressure", slider=(10, 60), vary=(17, 19)),
    T_live=Given(350, "°C", "Live steam temperature", slider=(280, 550), vary=(330, 370)),
    # The first case is possible only near the boiler's pressure, and printed tables list 15 bar.
    p_bleed_1=Given(3.5, "bar", "First bleed pressure", slider=(1, 17), vary=(15, 15)),
    p_bleed_2=Given(0.6, "bar", "Second bleed pressure", slider=(0.1, 3), log=True),
    p_condenser=Given(0.05, "bar", "Condenser pressure", slider=(0.02, 0.3)),
    eta_turbine_hp=Given(0.75, "", "Efficiency of the first section", slider=(0.5, 1)),
    # This range keeps states 12 and 9 wet. Superheated tables list too few low pressures.
    eta_turbine_lp=Given(
        0.7, "", "Efficiency of each later section", slider=(0.5, 1), vary=(0.74, 0.82)
    ),
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_08 = Schematic("""
    B: boiler 0,2.25 "Boiler"
    T: turbine 8,3.5 "Turbine"
    G: generator 10,3.5
    C: condenser 13,1.5 "Condenser"
    P1: pump 11.75,0 "Pump 1"
    J: dot 10.25,0
    H2: exchanger 8,0 "LP heater"
    K: dot 6,0
    P2: pump 4.5,0 "Pump 2"
    H1: exchanger 2,0 "HP heater"
    V: valve 4.5,-1.5
    C.bottom -1-> P1 -2-> J -3-> H2 -4-> K -5-> P2 -6-> H1 -7-> B -8-> T -9-> C.top
    T.bleed1 .10.> H1.top
    H1.bottom .11.> V ..> K
    T.bleed2 .12.> H2.top
    H2.bottom .13.> J
    T == G
""")
plant_08

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_08")

# %% [markdown] tags=["reasoning"]
# **Reasoning. The states.** Each section of the turbine starts from the real outlet of the section
# before it, so find $s_{10}$ and $s_{12}$, each from its pressure and its real enthalpy. States 1,
# 4, 11 and 13 are saturated liquid. States 4 and 13 are at the same pressure, so the working writes
# $h_4$ for $h_{13}$. The work of the pumps is neglected, so $h_2 = h_1$ and $h_6 = h_5$.
#
# The book says that the feedwater leaves each heater saturated at the corresponding pressure. For
# state 7 this can mean the boiler's pressure or the bleed's pressure. These are our two cases. The
# book's solution states the first. We call the second *feasible*, because with the book's data only
# it satisfies the second law. In the fresh data for practice, the first bleed is at a much higher
# pressure, so that both cases are possible.
#
# **The heaters.** States 3 and 5 depend on the bleeds, so the balance of one heater alone has two
# unknowns. Instead, draw one control volume around a heater *and* its mixing point. The drain and
# the unknown state are then inside it. Two streams enter and one leaves, exactly as in an open
# heater. Take one kilogram of the boiler's flow, of which each $y$ is a share, and start with the
# HP heater. The flow that leaves the LP heater is $1 - y_\mathrm{bleed,1}$.

# %% jupyter={"source_hidden": true}
# Equations: the heaters and the efficiency
balances_08 = Equations(
    """
    HP heater with mixing point: y_bleed_1*(h_10 - h_4) = h_7 - h_4
    LP heater with mixing point: y_bleed_2*(h_12 - h_2) = (1 - y_bleed_1)*(h_4 - h_2)
    Mass balance: y_condenser = 1 - y_bleed_1 - y_bleed_2
    Turbine: w_turbine = (h_8 - h_10) + (1 - y_bleed_1)*(h_10 - h_12) + y_condenser*(h_12 - h_9)
    Boiler: q_in = h_8 - h_7
    Condenser: q_out = y_condenser*(h_9 - h_1)
    Cycle efficiency: eta_cycle = w_turbine/q_in
    """,
    find="y_bleed_1 y_bleed_2 y_condenser w_turbine q_in q_out eta_cycle",
    title="Bleeds, work and efficiency",
)
balances_08

# %% [markdown]
# When the shares are known, the enthalpies at the mixing points, 3 and 5, are the means of the
# enthalpies that enter, weighted by their flows.

# %% jupyter={"source_hidden": true}
# Equations: the mixing points
mixing_08 = Equations(
    """
    Before the LP heater: h_3 = (y_condenser*h_2 + y_bleed_2*h_13)/(y_condenser + y_bleed_2)
    Before the HP heater: h_5 = (1 - y_bleed_1)*h_4 + y_bleed_1*h_11
    """,
    title="Mixing points",
)
mixing_08


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_08(s: dict[Any, State], energy: Values) -> list[Any]:
    return [
        energy_balance(energy.q_in, energy.w_turbine, energy.q_out),
        Exchanger("HP heater", hot=(s[10], s[11]), cold=(s[6], s[7])),
        Exchanger("LP heater", hot=(s[12], s[13]), cold=(s[3], s[4])),
        warn_if(s[5].x, "Part of the hot drain evaporates at state 5, so pump 2 takes in vapour."),
    ]


# %% jupyter={"source_hidden": true}
# Solution
def case_08(known: dict[Any, State], feedwater: State) -> Solution:
    """The plant with `feedwater` as state 7."""
    s = known.copy()
    s[7] = feedwater
    energy = balances_08(s)
    mixed = mixing_08(s, energy)
    s[3] = state("water", p=s[4].p, h=mixed.h_3)
    s[5] = state("water", p=s[4].p, h=mixed.h_5)
    s[6] = state("water", p=s[8].p, h=s[5].h)  # the pump's work is neglected
    return Solution(energy, states=s, checks=checks_08(s, energy))


@problem(givens_08)
def rankine_08(given: Values) -> Solution:
    s = {}
    s[1] = state("water", p=given.p_condenser, x=0)
    s[4] = s[13] = state("water", p=given.p_bleed_2, x=0)
    saturated = state("water", p=given.p_boiler, x=0)
    s[8] = steam(given.p_boiler, given.T_live)
    s[11] = state("water", p=given.p_bleed_1, x=0)
    s[10] = expand(s[8], given.p_bleed_1, given.eta_turbine_hp)
    s[12] = expand(s[10], given.p_bleed_2, given.eta_turbine_lp)
    s[9] = expand(s[12], given.p_condenser, given.eta_turbine_lp)
    s[2] = state("water", p=given.p_bleed_2, h=s[1].h)  # the pump's work is neglected

    first = case_08(s, saturated)
    second = case_08(s, state("water", p=given.p_boiler, h=s[11].h))
    return first.adding(cases={"feasible": second})


# %% tags=["working"]
working(rankine_08)

# %% jupyter={"source_hidden": true}
# Code
rankine_08.code

# %% tags=["results"]
report(rankine_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_08 = {"cycle": "1 2 3 4 5 6 7 8 10 12 9 1", "branches": "10 11, 12 13"}
explorer_08 = explore(
    rankine_08,
    ExchangerProfile("HP heater"),
    Diagram("T-s", **cycle_08),
    Diagram("h-s", **cycle_08),
    Diagram("T-s", **cycle_08, case="feasible", title="Second case: T-s"),
    ExchangerProfile("HP heater", case="feasible", title="Second case: heater"),
    plant_08,
    sliders="p_bleed_1 p_bleed_2 p_boiler eta_turbine_lp",
    headline="eta_cycle eta_cycle_feasible y_bleed_1 y_bleed_2",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_08()
lower, higher = (rankine_08(p_bleed_1=p)["eta_cycle_feasible"] for p in ("2.5 bar", "5 bar"))
say(
    f"""
    **What it means.** In the first case the feedwater leaves at {pretty(base["T_7"], "°C")}, but
    the bleed *enters* at only {pretty(base["T_10"], "°C")}. No heat exchanger can do that, so the
    efficiency of {pretty(base["eta_cycle"], "%", 3)} cannot be reached. The second case is
    possible, and gives {pretty(base["eta_cycle_feasible"], "%", 3)}. When a statement has two
    meanings, choose the one that satisfies the second law.

    The warning about state 5 applies to both cases. The hot drain joins water that is already
    saturated, so part of the mixture evaporates, and vapour damages a pump. This does not change
    the balances. A real plant would pump the drain into the feedwater after pump 2.
    """,
    questions={
        "In the second case, is there a better pressure for the first bleed?": f"""
        The book's pressure is near the best, and the maximum is very flat. The efficiency is
        {pretty(lower, "%")} at 2.5 bar, {pretty(base["eta_cycle_feasible"], "%")} at
        {pretty(base.given.p_bleed_1, digits=2)} and {pretty(higher, "%")} at 5 bar. Steam at a
        lower pressure has done more work, but it heats the feedwater less.
        """
    },
    holds=[
        base["T_7"] > base["T_10"],
        base.cases["feasible"].possible,
        all(0 < base["eta_cycle_feasible"] - other < 0.002 for other in (lower, higher)),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A large power station
#
# A plant with reheat must deliver a given electric power. Its low-pressure (LP) turbine has one
# bleed for a closed heater and one for an open heater. The open heater also receives the drain of
# the closed heater. The condensate, the drain and the outlet of the open heater are saturated
# liquid.
#
# The effectiveness of the closed heater is the temperature rise of the feedwater divided by the
# difference between the two inlet temperatures. The efficiency of each turbine applies from its
# inlet to each of its outlets. The mechanical and electrical efficiency applies to the power of the
# turbines minus that of the pumps. Pipes and exchangers lose neither pressure nor heat.
#
# Draw the plant, and compare your drawing with the schematic. **Find** the states (the enthalpies
# at 2, 4, 5, 6 and 11), the efficiency of the cycle, the steam flow, the fuel flow and the
# efficiency of the plant.
#
# *Source: UJI, Rankine problem 9.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    P_electric=Given(900, "MW", "Electric power", slider=(200, 1200)),
    p_boiler=Given(150, "bar", "Boiler pressure", slider=(100, 220)),
    T_live=Given(600, "°C", "Live steam temperature", slider=(450, 650)),
    p_reheat=Given(40, "bar", "Reheat pressure", slider=(20, 80)),
    T_reheat=Given(600, "°C", "Reheat temperature", slider=(450, 650)),
    p_closed_heater=Given(10, "bar", "Closed heater pressure", slider=(3, 35)),
    p_open_heater=Given(1.5, "bar", "Open heater pressure", slider=(0.5, 8)),
    T_condenser=Given(35, "°C", "Condensing temperature", slider=(15, 60)),
    effectiveness=Given(
        0.81, "", "Effectiveness of the closed heater", slider=(0, 0.81), vary=(0.15, 0.3)
    ),
    eta_turbine=Given(0.9, "", "Isentropic efficiency of the turbines", slider=(0.7, 1)),
    eta_pump=Given(0.7, "", "Isentropic efficiency of the pumps", slider=(0.5, 1)),
    eta_generator=givens_05["eta_generator"],
    eta_boiler=Given(0.91, "", "Boiler efficiency", slider=(0.7, 1)),
    lhv=Given(30.11, "MJ/kg", "Lower heating value of the fuel", slider=(15, 50)),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_09 = Schematic("""
    B: boiler 0,2.5 "Boiler"
    HP: turbine 2.5,3.5 "HP turbine"
    R: heater 5,5.25 "Reheater"
    LP: turbine 7.5,3.5 "LP turbine"
    G: generator 9.5,3.5
    C: condenser 11,1.5 "Condenser"
    P1: pump 9.75,0 "Pump 1"
    O: tank 7.5,0 "Open|heater"
    P2: pump 5,0 "Pump 2"
    H: exchanger 2.25,0 "Closed|heater"
    V: valve 5,-1.5
    B -1-> HP -2-> R -3-> LP -6-> C.top
    C.bottom -7-> P1 -8-> O -9-> P2 -10-> H -11-> B
    LP.bleed1 .4.> H.top
    H.bottom .12.> V .13.> O.bottom
    LP.bleed2 .5.> O.top
    HP == LP == G
""")
plant_09

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_09")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** No mass flow is given, but the states do not depend on the size of the plant. So
# find the 13 states first. Then solve the plant for one kilogram of steam. Use the electric power
# last, to find how many kilograms are needed each second.
#
# **Step 1. The states.** The plant has five pressures. The condenser's is the saturation pressure
# at the condensing temperature.
#
# - **States 1 and 3** are superheated steam, at the pressures of the boiler and of the reheater.
# - **States 7, 9 and 12** are saturated liquid, at the pressures of the condenser, the open heater
#   and the closed heater.
# - **State 2** is the HP exhaust. Find 2s with $s_\mathrm{2s} = s_1$, and then apply the turbine's
#   efficiency.
# - **States 4, 5 and 6** are found in the same way, but all three start from state 3:
#   $s_\mathrm{4s} = s_\mathrm{5s} = s_\mathrm{6s} = s_3$. Compare this entropy with that of
#   saturated vapour, $s_\mathrm{g}$, at each pressure, to see whether the steam is superheated or
#   wet.
# - **States 8 and 10** are the outlets of the pumps. Divide $v\,\Delta p$ by the pump's efficiency,
#   and add the result to $h_7$ or $h_9$.
# - **State 13** is the outlet of the valve, which keeps the enthalpy: $h_{13} = h_{12}$.
#
# **Step 2. The feedwater after the closed heater.** An effectiveness uses the temperature change of
# the stream with the smaller capacity rate, $\dot m\,c_p$. A condensing stream releases heat at a
# constant temperature, so its capacity rate counts as infinite, and the definition uses the
# feedwater.
#
# The effectiveness compares temperatures, so you need $T_4$ and $T_{10}$. Read each from its
# pressure and its enthalpy. The bleed is superheated, so $T_4$ is *not* its saturation temperature.
# When you have $T_{11}$, read $h_{11}$ for liquid at the boiler's pressure. If you have no table of
# compressed liquid, use the saturation table for *both* liquid states: $T_{10}$ is the temperature
# at which $h_\mathrm{f} = h_{10}$, and $h_{11}$ is $h_\mathrm{f}$ at $T_{11}$.

# %% jupyter={"source_hidden": true}
# Equations: the effectiveness
heater_09 = Equations(
    "Effectiveness: effectiveness = (T_11 - T_10)/(T_4 - T_10)",
    find="T_11",
    title="Outlet of the closed heater",
)
heater_09

# %% [markdown]
# **Step 3. One kilogram of steam.** Each $y$ is a share of the boiler's flow. Start with the closed
# heater, where only its own bleed is unknown. That bleed then enters the open heater as a drain, so
# the open heater has one unknown too. In each heater, the feedwater gains the enthalpy that the hot
# streams lose. In the LP turbine, each share delivers work from state 3 to the point where it
# leaves. Pump 1 moves only the condensate, and pump 2 moves the whole kilogram.

# %% jupyter={"source_hidden": true}
# Equations: one kilogram of steam
shares_09 = Equations(
    """
    Closed heater: y_closed*(h_4 - h_12) = h_11 - h_10
    Open heater: y_closed*(h_13 - h_8) + y_open*(h_5 - h_8) = h_9 - h_8
    Mass balance: y_condenser = 1 - y_closed - y_open
    LP turbine: w_lp = y_closed*(h_3 - h_4) + y_open*(h_3 - h_5) + y_condenser*(h_3 - h_6)
    Both turbines: w_turbine = (h_1 - h_2) + w_lp
    Pumps: w_pumps = y_condenser*(h_8 - h_7) + (h_10 - h_9)
    Net work: w_net = w_turbine - w_pumps
    Boiler and reheater: q_in = (h_1 - h_11) + (h_3 - h_2)
    Cycle efficiency: eta_cycle = w_net/q_in
    """,
    find="y_closed y_open y_condenser w_lp w_turbine w_pumps w_net q_in eta_cycle",
    title="For one kilogram of steam",
)
shares_09

# %% [markdown]
# **Step 4. The size of the plant.** The generator turns the net work into electricity, and this
# gives the steam flow. The steam flow gives the heat absorbed, and the heat gives the fuel flow.
# With the power in kW and the work in kJ/kg, the flow is in kg/s.

# %% jupyter={"source_hidden": true}
# Equations: the size of the plant
scale_09 = Equations(
    """
    Generator: P_electric = eta_generator*m_steam*w_net
    Heat absorbed: Q_in = m_steam*q_in
    Fuel: Q_in = eta_boiler*m_fuel*lhv
    Plant efficiency: eta_plant = P_electric/(m_fuel*lhv)
    """,
    find="m_steam Q_in m_fuel eta_plant",
    title="Steam flow and fuel flow",
)
scale_09

# %% [markdown]
# Every other flow and power is the steam flow times its value for one kilogram.

# %% jupyter={"source_hidden": true}
# Equations: the other flows and powers
totals_09 = Equations(
    """
    Bleed to the closed heater: m_bleed_closed = m_steam*y_closed
    Bleed to the open heater: m_bleed_open = m_steam*y_open
    Condenser flow: m_condenser = m_steam*y_condenser
    Turbines: W_turbine = m_steam*w_turbine
    Pumps: W_pumps = m_steam*w_pumps
    Condenser: Q_out = m_condenser*(h_6 - h_7)
    """,
    title="Other flows and powers",
)
totals_09

# %% [markdown]
# **Step 5. Check the second law.** Compare $T_{11}$ with $T_{12}$, the temperature at which the
# bleed condenses. If $T_{11}$ is higher, find the temperature of the feedwater at the point where
# the bleed starts to condense. At this *pinch point* the feedwater has the enthalpy
# $h_{11} - y_\mathrm{closed}\,(h_4 - h_\mathrm{g})$, where $h_\mathrm{g}$ is that of saturated
# vapour at the bleed's pressure. It must not be hotter there than $T_{12}$.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_09(s: dict[Any, State], size: Values, totals: Values) -> list[Any]:
    check_reheater(s[2], s[3])
    return [
        energy_balance(size.Q_in, totals.W_turbine, totals.Q_out, totals.W_pumps),
        warn_if(
            s[11].phase != "compressed liquid",
            "The feedwater boils in the closed heater. Lower the effectiveness.",
            impossible=True,
        ),
        Exchanger("Closed heater", hot=(s[4], s[12]), cold=(s[10], s[11])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_09)
def rankine_09(given: Values) -> Solution:
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[3] = steam(given.p_reheat, given.T_reheat)
    s[7] = state("water", T=given.T_condenser, x=0)
    s[9] = state("water", p=given.p_open_heater, x=0)
    s[12] = state("water", p=given.p_closed_heater, x=0)
    s[2] = expand(s[1], given.p_reheat, given.eta_turbine)
    s[4] = expand(s[3], given.p_closed_heater, given.eta_turbine)
    s[5] = expand(s[3], given.p_open_heater, given.eta_turbine)
    s[6] = expand(s[3], s[7].p, given.eta_turbine)
    s[8] = pump(s[7], given.p_open_heater, given.eta_pump)
    s[10] = pump(s[9], given.p_boiler, given.eta_pump)
    s[13] = throttle(s[12], given.p_open_heater)
    s[11] = state("water", p=given.p_boiler, T=heater_09(s, given).T_11)

    per_kg = shares_09(s)
    size = scale_09(given, per_kg)
    totals = totals_09(s, per_kg, size)
    return Solution(per_kg, size, totals, states=s, checks=checks_09(s, size, totals))


# %% tags=["working"]
working(rankine_09)

# %% jupyter={"source_hidden": true}
# Code
rankine_09.code

# %% tags=["results"]
report(rankine_09)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_09 = {"cycle": "1 2 3 4 5 6 7 8 9 10 11 1", "branches": "4 12 13 9, 5 9"}
explorer_09 = explore(
    rankine_09,
    ExchangerProfile("Closed heater"),
    Diagram("T-s", **cycle_09),
    Diagram("h-s", **cycle_09),
    plant_09,
    sliders="effectiveness p_closed_heater p_open_heater T_condenser",
    headline="eta_cycle m_steam m_fuel T_11",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_09()
largest, too_large = rankine_09(effectiveness=0.29), rankine_09(effectiveness=0.30)
latent = state("water", p=base["p_4"], x=1).h - base["h_12"]
pinch = state("water", p=base["p_11"], h=base["h_10"] + base["y_closed"] * latent)
say(
    f"""
    **What it means.** These data are impossible, and the picture shows why. The bleed enters at
    {pretty(base["T_4"], "°C")}, so the given effectiveness heats the feedwater to
    {pretty(base["T_11"], "°C")}. But the bleed releases
    {pretty(latent / (base["h_4"] - base["h_12"]), "%", 2)} of its heat while it condenses, at only
    {pretty(base["T_12"], "°C")}. At the pinch point the feedwater would already be at
    {pretty(pinch.T, "°C")}. In the whole shaded area, heat would flow from cold to hot.

    A short calculation also checks the steam flow. Each kilogram of steam gives
    {pretty(base.given.eta_generator * base["w_net"], digits=4).removesuffix("/kg")} of
    electricity, so the plant needs {pretty(base["m_steam"], digits=3)}. The flow that the book
    prints does not pass this check.
    """,
    questions={
        "What is the highest possible effectiveness, and what is the fuel flow then?": f"""
        About 0.29. The efficiency of the cycle is then {pretty(largest["eta_cycle"], "%", 3)}
        instead of {pretty(base["eta_cycle"], "%", 3)}, and the fuel flow is
        {pretty(largest["m_fuel"], digits=3)} instead of {pretty(base["m_fuel"], digits=3)}.
        """
    },
    holds=[
        not base.possible and base["T_12"] < pinch.T,
        largest.possible and not too_large.possible,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. A small plant that uses its own steam
#
# A gas-fired plant condenses its steam at a given difference above the temperature of the sea.
# Between its two turbines it takes steam for its own consumers. They absorb a given heat flow and
# pass the steam on to an open heater. A given bleed of the high-pressure (HP) turbine condenses in
# a closed heater, and its drain is pumped into the feedwater after that heater.
#
# The condensate, that drain and the outlet of the open heater are saturated liquid. The efficiency
# of each turbine applies from its inlet to each of its outlets. The mechanical and electrical
# efficiency applies to the power of the turbines minus that of the pumps. Pipes and exchangers lose
# neither pressure nor heat. The gas is ideal, and a normal cubic metre (Nm³) is measured at 0 °C
# and 1.01325 bar.
#
# Draw the plant, and compare your drawing with the schematic. Sketch the cycle on a T-s diagram.
# **Find** the states (the enthalpies at 11, 2, 3, 8, 9 and 10); the mass flows through the boiler,
# the consumers and the condenser; the efficiency of the plant; and the effectiveness of the closed
# heater. This is the temperature rise of the feedwater divided by the difference between the two
# inlet temperatures.
#
# *Source: UJI, Rankine problem 10.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    V_fuel=Given(0.2, "m**3/s", "Gas flow at the meter", slider=(0.12, 0.4)),
    T_fuel=Given(35, "°C", "Gas temperature", slider=(0, 50)),
    p_fuel=Given(1500, "mbar", "Gas pressure, absolute", slider=(1000, 2500)),
    lhv=Given(35140, "kJ/Nm3", "Lower heating value of the gas", slider=(30000, 45000)),
    T_seawater=Given(20, "°C", "Sea water temperature", slider=(2, 35)),
    dT_condenser=Given(7, "K", "Condensing temperature minus sea temperature", slider=(2, 20)),
    p_boiler=Given(45, "bar", "Boiler pressure", slider=(20, 100)),
    T_live=Given(550, "°C", "Live steam temperature", slider=(400, 620)),
    p_open_heater=Given(3, "bar", "Pressure between the turbines", slider=(1, 6.5)),
    p_closed_heater=Given(7, "bar", "Closed heater pressure", slider=(3.5, 30)),
    m_bleed_closed=Given(0.4, "kg/s", "Bleed to the closed heater", slider=(0, 0.6)),
    Q_internal=Given(290, "kW", "Heat taken by the consumers", slider=(0, 2000)),
    eta_turbine_hp=Given(0.8, "", "HP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_lp=givens_05["eta_turbine_lp"],
    eta_pump=givens_09["eta_pump"],
    eta_boiler=givens_01b["eta_boiler"],
    eta_generator=Given(0.96, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_10 = Schematic("""
    B: boiler 0,3.25 "Boiler"
    HP: turbine 3.5,4.75 "HP turbine"
    J: dot 8.25,3.5
    LP: turbine 11,4.75 "LP turbine"
    G: generator 12.75,4.75
    C: condenser 11.5,2 "Condenser"
    S: text 13.5,2 "Sea"
    U: box 8.25,2.25 "Consumers"
    P1: pump 10.5,0 "Pump 1"
    O: tank 8.25,0 "Open heater"
    P2: pump 5.75,0 "Pump 2"
    H: exchanger 3.5,0 "Closed heater"
    K: dot 0,0
    P3: pump 1.75,-1.5 "Pump 3"
    B -1-> HP -2-> J --> LP.in_bottom
    LP -3-> C.top
    C.bottom -4-> P1 -5-> O -6-> P2 -7-> H -8-> K -9-> B
    J ..> U .10.> O.top
    HP.bleed .11.> H.top
    H.bottom .12.> P3 .13.> K
    C ~~> S
    HP == LP == G
""")
plant_10

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_10")

# %% [markdown] tags=["reasoning"]
# **Reasoning. The states.** The sea fixes the condensing temperature, and so state 4. States 6 and
# 12 are saturated liquid too. States 11 and 2 follow from state 1. The LP turbine starts from the
# real state 2, so you need $s_2$. The three pumps give 5, 7 and 13. States 8, 9 and 10 depend on
# the flows.

# %% jupyter={"source_hidden": true}
# Equations: the condenser
sea_10 = Equations("Condenser: T_4 = T_seawater + dT_condenser", title="Condensing temperature")
sea_10

# %% [markdown]
# **The boiler's flow.** The heating value (LHV) is per normal cubic metre, so first convert the gas
# flow to the normal state, marked n: multiply $\dot V_\mathrm{fuel}$ by
# $(p_\mathrm{fuel}/p_\mathrm{n})\,(T_\mathrm{n}/T_\mathrm{fuel})$, with the temperatures in kelvin.
# The fuel releases $\dot Q_\mathrm{fuel} = \dot V_\mathrm{fuel,normal}\,\mathrm{LHV}$, and the
# water absorbs $\dot Q_\mathrm{in} = \eta_\mathrm{boiler}\,\dot Q_\mathrm{fuel}$.
#
# The balance of the boiler alone has two unknowns, the flow and $h_9$. So draw one control volume
# around the boiler, the mixing point and the closed heater. Streams 7, 11 and 13 enter it, streams
# 1 and 12 leave it, and all their enthalpies are known.

# %% jupyter={"source_hidden": true}
# Derivation: the boiler, the mixing point and the closed heater together
m_steam, m_bleed, m_feed, heat = symbols("m_steam m_bleed_closed m_feed Q_in")
h_1, h_7, h_11, h_12, h_13 = symbols("h_1 h_7 h_11 h_12 h_13")
in_equals_out = sp.Eq(
    heat + m_feed * h_7 + m_bleed * h_11 + m_bleed * h_13, m_steam * h_1 + m_bleed * h_12
)
mass = sp.Eq(m_feed, m_steam - m_bleed)
terms = sp.expand((in_equals_out.lhs - in_equals_out.rhs).subs(m_feed, mass.rhs))
together_10 = sp.Eq(heat + m_bleed * terms.coeff(m_bleed), m_steam * (-terms).coeff(m_steam))
Mathematics(
    {
        "First law: in equals out": in_equals_out,
        "Mass balance, for stream 7": mass,
        "Substitute, and collect each flow": together_10,
    }
)

# %% [markdown]
# This gives the boiler's flow. The closed heater then gives $h_8$, and the mixing point gives
# $h_9$.

# %% jupyter={"source_hidden": true}
# Equations: the boiler's flow
boiler_10 = Equations(
    {
        "Boiler and closed heater": together_10,
        "Flow of stream 7": "m_feed = m_steam - m_bleed_closed",
        "Closed heater": "m_bleed_closed*(h_11 - h_12) = m_feed*(h_8 - h_7)",
    },
    find="m_steam m_feed h_8",
    title="Flow through the boiler",
)
boiler_10

# %% [markdown]
# **The consumers' flow.** Use the same method for the consumers and the open heater together, with
# state 10 inside the control volume. The balance is that of an open heater that also delivers the
# heat $\dot Q_\mathrm{internal}$. The consumers alone then give $h_{10}$.

# %% jupyter={"source_hidden": true}
# Equations: the consumers and the open heater
heater_10 = Equations(
    """
    Consumers and open heater: m_internal*(h_2 - h_5) = Q_internal + m_feed*(h_6 - h_5)
    Mass balance: m_condenser = m_feed - m_internal
    Consumers: Q_internal = m_internal*(h_2 - h_10)
    """,
    find="m_internal m_condenser h_10",
    title="Flows through the consumers and the condenser",
)
heater_10

# %% [markdown]
# **The powers and the effectiveness.** For the effectiveness, read the three temperatures from
# their pressures and enthalpies. A liquid is almost at the temperature at which saturated liquid
# has the same enthalpy.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_10 = Equations(
    """
    Turbines: W_turbine = m_steam*(h_1 - h_11) + m_feed*(h_11 - h_2) + m_condenser*(h_2 - h_3)
    Pump 2: W_pump_2 = m_feed*(h_7 - h_6)
    All pumps: W_pumps = m_condenser*(h_5 - h_4) + W_pump_2 + m_bleed_closed*(h_13 - h_12)
    Condenser: Q_out = m_condenser*(h_3 - h_4)
    Generator: P_electric = eta_generator*(W_turbine - W_pumps)
    Plant efficiency: eta_plant = P_electric/Q_fuel
    Effectiveness: effectiveness = (T_8 - T_7)/(T_11 - T_7)
    """,
    title="Powers, efficiency and effectiveness",
)
powers_10


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_10(s: dict[Any, State], given: Values, fuel: Values, powers: Values) -> list[Any]:
    return [
        energy_balance(
            fuel.Q_in,
            powers.W_turbine,
            powers.Q_out,
            powers.W_pumps,
            **{"consumers": given.Q_internal},
        ),
        Exchanger("Closed heater", hot=(s[11], s[12]), cold=(s[7], s[8])),
        check_hp_bleed(s[11], s[2]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_10)
def rankine_10(given: Values) -> Solution:
    T_4 = sea_10(given).T_4
    s = {}
    s[1] = steam(given.p_boiler, given.T_live)
    s[4] = state("water", T=T_4, x=0)
    s[6] = state("water", p=given.p_open_heater, x=0)
    s[12] = state("water", p=given.p_closed_heater, x=0)
    s[11] = expand(s[1], given.p_closed_heater, given.eta_turbine_hp)
    s[2] = expand(s[1], given.p_open_heater, given.eta_turbine_hp)
    s[3] = expand(s[2], s[4].p, given.eta_turbine_lp)
    s[5] = pump(s[4], given.p_open_heater, given.eta_pump)
    s[7] = pump(s[6], given.p_boiler, given.eta_pump)
    s[13] = pump(s[12], given.p_boiler, given.eta_pump)

    fuel = gas_meter(given, normal_state)  # from problem 6
    boiler = boiler_10(s, given, fuel)
    s[8] = state("water", p=given.p_boiler, h=boiler.h_8)
    s[9] = mix((boiler.m_feed, s[8]), (given.m_bleed_closed, s[13]))
    flows = heater_10(s, given, boiler)
    s[10] = state("water", p=given.p_open_heater, h=flows.h_10)
    powers = powers_10(s, given, fuel, boiler, flows)
    return Solution(fuel, boiler, flows, powers, states=s, checks=checks_10(s, given, fuel, powers))


# %% tags=["working"]
working(rankine_10)

# %% jupyter={"source_hidden": true}
# Code
rankine_10.code

# %% tags=["results"]
report(rankine_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_10 = {"cycle": "1 11 2 3 4 5 6 7 8, 9 1", "branches": "11 12 13 9, 2 10 6"}
explorer_10 = explore(
    rankine_10,
    ExchangerProfile("Closed heater"),
    Diagram("T-s", **cycle_10),
    Diagram("h-s", **cycle_10),
    plant_10,
    sliders="m_bleed_closed p_closed_heater Q_internal T_seawater",
    headline="eta_plant P_electric T_8 m_internal",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, no_use = rankine_10(), rankine_10(Q_internal="0 kW")
largest, too_large = (rankine_10(m_bleed_closed=m) for m in ("0.17 kg/s", "0.18 kg/s"))
lost = (no_use["P_electric"] - base["P_electric"]) / base.given.Q_internal
say(
    f"""
    **What it means.** The effectiveness is only {pretty(base["effectiveness"], "%", 2)}, but this
    heater is impossible. The feedwater would reach {pretty(base["T_8"], "°C")}, and the bleed
    condenses at {pretty(base["T_12"], "°C")}. An effectiveness below 100 % says only that the
    feedwater leaves colder than the bleed enters. It does not exclude a temperature cross inside.
    """,
    questions={
        "What is the largest bleed that this heater can condense?": f"""
        About 0.17 kg/s. The efficiency of the plant is then {pretty(largest["eta_plant"], "%", 3)}
        instead of {pretty(base["eta_plant"], "%", 3)}.
        """,
        "How much electric power is lost for each kilowatt of heat that the consumers take?": f"""
        Only {pretty(lost, digits=2)} kW, as you can see if you set their heat to zero. Their steam
        has already done work in the HP turbine, and the condenser would reject most of its heat.
        """,
    },
    holds=[not base.possible, largest.possible and not too_large.possible, lost < 0.5],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. Steam on top of ammonia
#
# A steam cycle with an open heater condenses its steam in the evaporator of an ammonia cycle. In
# this *cascade* exchanger, the ammonia boils at a given difference below the condensing temperature
# of the steam, and leaves as saturated vapour.
#
# The ammonia is then superheated in an auxiliary boiler, and expands in a turbine until it is
# saturated vapour again. After a given share of that pressure drop, a bleed goes to a closed
# heater. Its drain is pumped into the ammonia after that heater. The effectiveness of the heater is
# the temperature rise of the liquid divided by the difference between the two inlet temperatures.
#
# All machines and generators are ideal. In its pumps, the ammonia has the given constant specific
# volume. Both condensates, the drain and the outlet of the open heater are saturated liquid. Pipes
# and exchangers lose neither pressure nor heat.
#
# **Find** the states (the quality at 2, the evaporating and condensing pressures of the ammonia,
# and the temperature at 12); the mass flow and the bleed of each fluid that give the electric
# power; and the efficiency of the plant.
#
# *Source: UJI, Rankine problem 11.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    P_electric=Given(750, "MW", "Net electric power", slider=(200, 1200)),
    p_boiler=Given(100, "bar", "Steam boiler pressure", slider=(40, 200)),
    dT_superheat_water=Given(300, "K", "Superheat of the steam", slider=(100, 380)),
    p_open_heater=Given(20, "bar", "Open heater pressure", slider=(5, 38)),
    p_condenser_water=Given(220, "kPa", "Condensing pressure of the steam", slider=(80, 400)),
    dT_cascade=Given(20, "K", "Temperature difference in the cascade exchanger", slider=(2, 40)),
    dT_superheat_ammonia=Given(70, "K", "Superheat of the ammonia", slider=(20, 120)),
    bleed_drop_fraction=Given(
        2 / 3, "", "Share of the pressure drop before the bleed", slider=(0.1, 0.95), symbol="f"
    ),
    effectiveness=Given(0.8, "", "Effectiveness of the closed heater", slider=(0, 0.95)),
    v_liquid_ammonia=Given(
        0.0017,
        "m**3/kg",
        "Volume of liquid ammonia, for the pumps",
        slider=(0.0015, 0.002),
        symbol="v",
        vary=False,
    ),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_11 = Schematic("""
    B: boiler 1.75,8 "Boiler"
    T: turbine 4.5,9 "Steam turbine"
    G: generator 6.25,9
    X: exchanger 7.75,6.75 up "Cascade|exchanger"
    P1: pump 6.25,4.75 "Pump"
    O: tank 4,4.75 "Open heater"
    P2: pump 1.75,4.75 "Pump"
    S: heater 9.25,9.75 "Auxiliary boiler"
    A: turbine 11.75,8.5 "Ammonia|turbine"
    G2: generator 13.5,8.5
    C: condenser 13.25,6 "Condenser"
    P3: pump 13.25,3.75 "Pump"
    H: exchanger 11.25,3.75 "Closed heater"
    K: dot 8.75,3.75
    P4: pump 10,2.25 "Pump"
    B -1-> T -2-> X.left+1
    X.left-1 -3-> P1 -4-> O -5-> P2 -6-> B
    T.bleed1 .7.> O.top
    X.top -14-> S -8-> A -9-> C.top
    C.bottom -10-> P3 -11-> H -12-> K -13-> X.bottom
    A.bleed1 .15.> H.top
    H.bottom .16.> P4 .17.> K
    T == G
    A == G2
""")
plant_11

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("rankine_11")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The two cycles are connected only by the cascade exchanger. So solve each cycle for
# one kilogram first, and connect them at the end.
#
# **The steam cycle** (states 1 to 7) has isentropic machines and one open heater, so
# $s_2 = s_7 = s_1$. The book asks for an exhaust quality between 0.95 and 1, and chooses a
# condensing pressure that gives it. We list that pressure with the data.
#
# **The ammonia cycle** (states 8 to 17) starts from the condensing temperature of the steam, $T_3$.
# This gives state 14 and the evaporating pressure, and the superheat gives state 8.

# %% jupyter={"source_hidden": true}
# Equations: the evaporating temperature
cascade_11 = Equations(
    "Cascade exchanger: T_14 = T_3 - dT_cascade", title="Evaporating temperature of the ammonia"
)
cascade_11

# %% [markdown]
# The condensing pressure of the ammonia is not given. State 9 is saturated vapour with $s_9 = s_8$,
# so look in the saturation table for the row in which $s_\mathrm{g} = s_8$, or follow that entropy
# on the p-h chart to the line of saturated vapour. The bleed has the same entropy, and is taken
# after a share $f$ of the pressure drop.

# %% jupyter={"source_hidden": true}
# Equations: the ammonia bleed
bleed_11 = Equations(
    "Bleed: p_15 = p_8 - bleed_drop_fraction*(p_8 - p_9)",
    latex={"bleed_drop_fraction": "f"},
    title="Pressure of the ammonia bleed",
)
bleed_11

# %% [markdown]
# States 10 and 16 are saturated liquid. Both pumps are reversible, so each adds $v\,\Delta p$.

# %% jupyter={"source_hidden": true}
# Equations: the ammonia pumps
pumps_11 = Equations(
    """
    Condensate pump: h_11 = h_10 + v_liquid_ammonia*(p_8 - p_10)
    Drain pump: h_17 = h_16 + v_liquid_ammonia*(p_8 - p_16)
    """,
    latex={"v_liquid_ammonia": "v"},
    title="Ammonia pumps",
)
pumps_11

# %% [markdown]
# Read $T_{11}$ and $T_{15}$, the two inlet temperatures of the closed heater. Its effectiveness
# then gives state 12.

# %% jupyter={"source_hidden": true}
# Equations: the effectiveness
heater_11 = Equations(
    "Effectiveness: effectiveness = (T_12 - T_11)/(T_15 - T_11)",
    find="T_12",
    title="Outlet of the closed heater",
)
heater_11

# %% [markdown]
# **One kilogram of each fluid.** The heaters give the shares of the bleeds of water (w) and of
# ammonia (a). The drain joins the ammonia *after* the closed heater, so only $1 - y_\mathrm{a}$
# flows through its tubes.

# %% jupyter={"source_hidden": true}
# Equations: one kilogram of each fluid
shares_11 = Equations(
    """
    Open heater: y_w*(h_7 - h_4) = h_5 - h_4
    Closed heater: y_a*(h_15 - h_16) = (1 - y_a)*(h_12 - h_11)
    Mixing point: h_13 = (1 - y_a)*h_12 + y_a*h_17
    Steam turbine: w_turbine_w = (h_1 - h_7) + (1 - y_w)*(h_7 - h_2)
    Water pumps: w_pumps_w = (1 - y_w)*(h_4 - h_3) + (h_6 - h_5)
    Ammonia turbine: w_turbine_a = (h_8 - h_15) + (1 - y_a)*(h_15 - h_9)
    Ammonia pumps: w_pumps_a = (1 - y_a)*(h_11 - h_10) + y_a*(h_17 - h_16)
    """,
    find="y_w y_a h_13 w_turbine_w w_pumps_w w_turbine_a w_pumps_a",
    title="For one kilogram of each fluid",
)
shares_11

# %% [markdown]
# **The size of the plant.** The ammonia absorbs the heat that the steam releases. This gives $r$,
# the mass of ammonia for each kilogram of water. The electric power then gives the flows. The heat
# in the cascade exchanger stays inside the plant, so it is not part of the heat absorbed.

# %% jupyter={"source_hidden": true}
# Equations: the size of the plant
scale_11 = Equations(
    """
    Cascade exchanger: (1 - y_w)*(h_2 - h_3) = r*(h_14 - h_13)
    Net work per kg of water: w_net = (w_turbine_w - w_pumps_w) + r*(w_turbine_a - w_pumps_a)
    Water flow: m_water = P_electric/w_net
    Ammonia flow: m_ammonia = r*m_water
    Steam bleed: m_bleed_water = y_w*m_water
    Ammonia bleed: m_bleed_ammonia = y_a*m_ammonia
    Steam turbine: W_turbine_water = m_water*w_turbine_w
    Ammonia turbine: W_turbine_ammonia = m_ammonia*w_turbine_a
    Boiler: Q_boiler = m_water*(h_1 - h_6)
    Auxiliary boiler: Q_superheater_ammonia = m_ammonia*(h_8 - h_14)
    Condenser: Q_out = m_ammonia*(1 - y_a)*(h_9 - h_10)
    Efficiency: eta_cycle = P_electric/(Q_boiler + Q_superheater_ammonia)
    """,
    find="r w_net m_water m_ammonia m_bleed_water m_bleed_ammonia W_turbine_water "
    "W_turbine_ammonia Q_boiler Q_superheater_ammonia Q_out eta_cycle",
    title="Flows, powers and efficiency",
)
scale_11


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_11(s: dict[Any, State], given: Values, size: Values) -> list[Any]:
    heat_in = {"boiler": size.Q_boiler, "auxiliary boiler": size.Q_superheater_ammonia}
    return [
        Balance("Energy", into=heat_in, out={"power": given.P_electric, "condenser": size.Q_out}),
        Exchanger("Closed heater", hot=(s[15], s[16]), cold=(s[11], s[12])),
        Exchanger("Cascade exchanger", hot=(s[2], s[3]), cold=(s[13], s[14])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_11)
def rankine_11(given: Values) -> Solution:
    s = {}
    s[1] = superheated("water", given.p_boiler, by=given.dT_superheat_water)
    s[3] = state("water", p=given.p_condenser_water, x=0)
    s[5] = state("water", p=given.p_open_heater, x=0)
    s[7] = expand(s[1], given.p_open_heater)
    s[2] = expand(s[7], given.p_condenser_water)
    s[4] = pump(s[3], given.p_open_heater)
    s[6] = pump(s[5], given.p_boiler)

    s[14] = state("ammonia", T=cascade_11(s, given).T_14, x=1)
    s[8] = superheated("ammonia", s[14].p, by=given.dT_superheat_ammonia)
    s[9] = state("ammonia", s=s[8].s, x=1)
    s[15] = expand(s[8], bleed_11(s, given).p_15)
    s[10] = state("ammonia", p=s[9].p, x=0)
    s[16] = state("ammonia", p=s[15].p, x=0)
    pumped = pumps_11(s, given)
    s[11] = state("ammonia", p=s[8].p, h=pumped.h_11)
    s[17] = state("ammonia", p=s[8].p, h=pumped.h_17)
    s[12] = state("ammonia", p=s[8].p, T=heater_11(s, given).T_12)

    per_kg = shares_11(s)
    s[13] = state("ammonia", p=s[8].p, h=per_kg.h_13)
    size = scale_11(s, given, per_kg)
    return Solution(
        size,
        p_evaporator_ammonia=s[14].p,
        p_condenser_ammonia=s[9].p,
        states=s,
        checks=checks_11(s, given, size),
    )


# %% tags=["working"]
working(rankine_11)

# %% jupyter={"source_hidden": true}
# Code
rankine_11.code

# %% tags=["results"]
report(rankine_11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_11 = {"cycle": "1 7 2 3 4 5 6 1, 13 14 8 15 9 10 11 12", "branches": "7 5, 15 16 17 13"}
explorer_11 = explore(
    rankine_11,
    Diagram("T-s", **cycle_11),
    Diagram("h-s", **cycle_11),
    ExchangerProfile("Closed heater", "Cascade exchanger"),
    plant_11,
    sliders="effectiveness bleed_drop_fraction dT_cascade dT_superheat_ammonia p_condenser_water",
    headline="eta_cycle m_water m_ammonia T_12",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, hotter = rankine_11(), rankine_11(dT_superheat_ammonia="100 K")
largest, too_large = rankine_11(effectiveness=0.54), rankine_11(effectiveness=0.55)
vacuum = state("water", T=base["T_9"], x=1)
say(
    f"""
    **What it means.** The second fluid makes the last turbine much smaller. At the condensing
    temperature of {pretty(base["T_9"], "°C")}, saturated steam occupies
    {pretty(vacuum.v, digits=3)}, and ammonia only {pretty(base["v_9"], digits=2)}.

    In the closed heater the bleed is the hotter stream at both ends, but the heater is impossible.
    Where the bleed starts to condense, at {pretty(base["T_16"], "°C")}, the liquid is already
    hotter. The *Exchangers* tab shows this. **Check an exchanger at each point where a stream
    starts or ends a change of phase**, and not only at its ends.
    """,
    questions={
        "Which effectiveness removes the temperature cross, and what is the efficiency then?": f"""
        About 0.54. The efficiency changes from {pretty(base["eta_cycle"], "%", 3)} to
        {pretty(largest["eta_cycle"], "%", 3)}.
        """,
        "More superheat of the ammonia raises the efficiency. What is the disadvantage?": f"""
        The exhaust must be saturated vapour, so the condensing temperature falls. With 100 K of
        superheat the efficiency is {pretty(hotter["eta_cycle"], "%", 3)}, but the ammonia condenses
        at {pretty(hotter["T_9"], "°C")}. The cooling water must be colder than that all year.
        """,
    },
    holds=[
        not base.possible and largest.possible and not too_large.possible,
        base["T_15"] > base["T_12"] and base["T_16"] > base["T_11"],
        hotter["eta_cycle"] > base["eta_cycle"] and hotter["T_9"] < base["T_9"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Where the work is lost
#
# *This section is ours, and not the book's. Its numbers are model-computed.*
#
# The first law blames the condenser, where most of the heat leaves. But that heat is nearly as cold
# as the surroundings, so it could do almost no work. **Exergy** is the most work that a stream or a
# heat could give, in surroundings at $T_0$ and $p_0$. Unlike energy, it can be destroyed.
#
# Take a part that receives the heat $q$ from a source at $T$, and gives the work $w$. The **flow
# exergy** of a stream is $e = h - h_0 - T_0\,(s - s_0)$, where 0 is the same fluid at $T_0$ and
# $p_0$. Subtract $T_0$ times the entropy balance from the energy balance:


# %% jupyter={"source_hidden": true}
# Derivation: the exergy balance
def exergy_balance() -> Mathematics:
    q, w, T, T_0, s_gen = symbols("q w T T_0 s_gen")
    h_in, h_out, s_in, s_out, e_in, e_out = symbols("h_in h_out s_in s_out e_in e_out")
    energy = sp.Eq(h_out, h_in + q - w)
    entropy = sp.Eq(s_gen, s_out - s_in - q / T)
    rise = sp.Eq(e_out, e_in + (h_out - h_in) - T_0 * (s_out - s_in))
    (s_leaving,) = sp.solve(entropy, s_out)
    combined = rise.rhs.subs({h_out: energy.rhs, s_out: s_leaving}).expand()
    return Mathematics(
        {
            "Energy balance": energy,
            "Entropy balance": entropy,
            "From the definition of e": rise,
            "Substitute both balances": sp.Eq(e_out, sp.collect(combined, q)),
        }
    )


exergy_balance()

# %% [markdown]
# Heat brings the exergy $q\,(1 - T_0/T)$, work is all exergy, and $T_0\,s_\mathrm{gen}$ is
# **destroyed**. The table follows 100 units of exergy through four plants of this chapter. 1A is
# the simplest, and 1E the most efficient of those whose data are possible. We give all four the
# same source and the same surroundings, which the book does not state.

# %% jupyter={"source_hidden": true}
# Four plants, part by part
around = {"T_0": "10 °C", "p_0": "1 bar", "T_C": "10 °C", "T_B": "1500 K"}
basic_parts = """
    B: boiler "the boiler"
    T: turbine "the turbine"
    C: condenser "the condenser"
    P: pump "the pump"
"""
one_turbine = Plant(basic_parts + "C -1-> P -2-> B -3-> T -4-> C")
with_reheat = Plant(
    basic_parts + "R: heater\nLP: turbine\nC -1-> P -2-> B -3-> T -3A-> R -3B-> LP -4-> C"
)
with_heaters = Plant(
    basic_parts
    + """R: heater
    LP: turbine
    S: split
    O: open_heater
    P2: pump
    H: closed_heater
    V: valve
    B -1-> T -2-> S -2a-> R -3-> LP -5-> C -6-> P -7-> O -8-> P2 -9-> H.cold -10-> B
    S -11-> H.hot -12-> V -13-> O
    LP -14-> O"""
)


def rebuilt(plant: Plant, problem: Solution, known: str, **more: object) -> Solution:
    """A problem's plant with a dead state, from a few of that problem's own values."""
    return plant.solve(around, {name: problem[name] for name in known.split()}, **more)


own_plants = {"1A": rankine_01a(), "1B": rankine_01b(), "1E": rankine_01e(), "3": rankine_03()}
reheated = {"T_R": around["T_B"], "eta_T": 1, "eta_LP": 1, "eta_P": 1}
by_exergy = {
    "1A": rebuilt(one_turbine, own_plants["1A"], "T_1 T_3", x_1=0, x_3=1, eta_T=1, eta_P=1),
    "1B": rebuilt(one_turbine, own_plants["1B"], "T_1 T_3 h_2 h_4", x_1=0, x_3=1),
    "1E": rebuilt(with_reheat, own_plants["1E"], "T_1 p_3 T_3 p_3A T_3B", x_1=0, **reheated),
    "3": rebuilt(
        with_heaters,
        own_plants["3"],
        "p_1 T_1 p_2 T_3 p_5 p_8 T_10",
        **{"x_6": 0, "x_8": 0, "x_12": 0, "eta_P2": 1},
        **reheated,
    ),
}
places = {
    "boiler and reheater": "B R",
    "turbines and pumps": "T LP P P2",
    "feedwater heaters": "O H V",
    "condenser": "C",
}
lost = {
    place: {
        name: float(
            sum(
                found[f"Ed_{part}"] / found["E_supplied"]
                for part in parts.split()
                if f"Ed_{part}" in found
            )
        )
        for name, found in by_exergy.items()
    }
    for place, parts in places.items()
}
in_boiler, in_condenser = lost["boiler and reheater"], lost["condenser"]
exergy_rows = {f"Destroyed in the {place}": shares for place, shares in lost.items()}
exergy_rows["**Net work**"] = {name: found["eta_ex"] for name, found in by_exergy.items()}
say(
    "| Of 100 supplied | 1A | 1B | 1E | 3 |\n|:--|--:|--:|--:|--:|\n"
    + "".join(
        f"| {row} | {' | '.join(f'{abs(100 * share):.1f}' for share in shares.values())} |\n"
        for row, shares in exergy_rows.items()
    )
    + f"\nThe source is at {around['T_B']}, and the surroundings are at {around['T_0']}. "
    "**The boiler destroys the most**, because its heat falls from the source to much colder "
    "water. Real machines (1B) add a loss of their own. A higher pressure, superheat and reheat "
    f"(1E) cut the boiler's share from {pretty(in_boiler['1A'], '%', 2)} to "
    f"{pretty(in_boiler['1E'], '%', 2)}. The feedwater heaters of plant 3 destroy a little "
    "themselves, and spare the boiler its coldest water. Plant 3 still gives less work than 1E, "
    f"because it condenses at {pretty(own_plants['3']['T_6'], '°C', 2)}.",
    holds=[
        *(
            abs(by_exergy[n]["eta_cycle"] - own["eta_cycle"]) < 1e-6
            for n, own in own_plants.items()
        ),
        *(in_boiler[name] == max(row[name] for row in lost.values()) for name in by_exergy),
        in_boiler["3"] < in_boiler["1E"] < in_boiler["1A"],
        by_exergy["3"]["eta_ex"] < by_exergy["1E"]["eta_ex"],
        in_condenser["3"] - in_condenser["1E"]
        > by_exergy["1E"]["eta_ex"] - by_exergy["3"]["eta_ex"],
    ],
)

# %% [markdown]
# A **Grassmann diagram** draws the same account to scale. This is plant 1B. The page [Any
# plant](09-any-plant.ipynb) draws one for a plant of your own.

# %% jupyter={"source_hidden": true}
# Grassmann diagram
Sankey("Exergy").figure(by_exergy["1B"])

# %% [markdown] tags=["interlude"]
# ## Formula sheet
#
# States 1 to 4 are those of problem 1A: the pump is 1→2, the boiler 2→3, the turbine 3→4 and the
# condenser 4→1. The subscript s marks the outlet of an isentropic machine. In a heater, the
# feedwater enters at "in" and leaves at "out". Use kelvin in ratios of temperatures, and kPa in
# $v\,\Delta p$.

# %% jupyter={"source_hidden": true}
# Formula sheet
no_exchange = substituted(steady_flow, dict.fromkeys(symbols("q w"), 0))
by_flow = "Collect the terms of each flow"
Mathematics(
    {
        "First law for steady flow": steady_flow,
        **{part: simple_balances[part] for part in ("Pump", "Boiler", "Turbine", "Condenser")},
        "Quality of wet steam": wet_steam["Solve for the quality"],
        "Enthalpy of wet steam": wet_steam["Add the enthalpies in the same way"],
        "Reversible pump only": isentropic_pump["Use the constant volume of state 1"],
        "Real pump": real_machines["Solve for the pump's outlet"],
        "Real turbine": real_machines["Solve for the turbine's outlet"],
        "Valve": solved(no_exchange, symbols("h_out")),
        "Closed heater": closed_heater[by_flow],
        "Its pinch point": pinch_point["Solve for the feedwater"],
        "Open heater": open_heater[by_flow],
        "Net work": efficiencies["Net work"],
        "Cycle efficiency": efficiencies["Cycle efficiency"],
        "Carnot efficiency": efficiencies["Carnot efficiency"],
        "Ideal cycle, wet exhaust": ideal_efficiency["Ideal cycle"],
        "Electric power": scale_09["Generator"],
        "Fuel": scale_09["Fuel"],
        "Plant efficiency": scale_09["Plant efficiency"],
    },
    latex={"fraction": "x"},
)

# %% [markdown]
# Next: [gas turbines](04-brayton.ipynb), where the working fluid does not condense and the
# compressor consumes a large part of the turbine's work.
