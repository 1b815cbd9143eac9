# %% [markdown]
# # The Rankine cycle
#
# Most of the world's thermal power stations boil water, expand the steam through a turbine,
# condense it and pump it back. This chapter starts with those four steps and adds to them, one
# improvement at a time, until the plant looks like a real one.
#
# **You will learn to**
#
# - fix every state of a steam plant, and find its flows from the balances of its heaters;
# - explain why higher pressure, superheat, reheat and regeneration raise the efficiency;
# - test an answer against the first and the second law before you believe it.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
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
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.

# %% jupyter={"source_hidden": true}
# Imports
from typing import Any

from thermokit import (
    Balance,
    Diagram,
    Equations,
    Exchanger,
    ExchangerProfile,
    Given,
    Givens,
    Q,
    Quantity,
    Schematic,
    Solution,
    State,
    ThermoError,
    Values,
    compress,
    expand,
    explore,
    mix,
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
)

# %% [markdown]
# ## Why the improvements work
#
# The pump (1→2) lifts condensate to the boiler's pressure. The boiler (2→3) heats and evaporates
# it, the turbine (3→4) expands the steam, and the condenser (4→1) turns it back into water.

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
# In a reversible process $\delta q = T\,\mathrm{d}s$, so the heat taken in is an area on the T-s
# diagram. A rectangle of the same area and width has the height $T_\mathrm{mean}$, the **mean
# temperature of heat addition**. With ideal machines, the condenser removes the same entropy
# $\Delta s$ that the boiler added, and while the steam is wet it does so at one temperature.

# %%
areas = Equations("""
    Heat in: q_in = T_mean*ds
    Heat out: q_out = T_condenser*ds
    Efficiency: eta = 1 - q_out/q_in
""")
areas

# %% [markdown]
# Put the first two lines into the third and $\Delta s$ cancels:

# %%
ideal_efficiency = Equations(
    {"Any ideal cycle": ("eta", areas.formula("eta")), "where": "T_mean = q_in/ds"}
)
ideal_efficiency

# %% [markdown]
# That is Carnot's formula with $T_\mathrm{mean}$ in place of the top temperature. The river or the
# air fixes the condenser, so **every improvement is a way to raise $T_\mathrm{mean}$**. Let us
# measure each one.


# %%
def ideal_cycle(*stages: tuple[State, State]) -> Values:
    """The mean temperature and efficiency, from the (inlet, outlet) of each heated stage."""
    q_in = sum(outlet.h - inlet.h for inlet, outlet in stages)
    ds = sum(outlet.s - inlet.s for inlet, outlet in stages)
    return ideal_efficiency(q_in=q_in, ds=ds, T_condenser=condensate.T)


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
    "… and fed with water at 200 °C": ideal_cycle((warm_feed, hot_steam), reheating),
}

# %% jupyter={"source_hidden": true}
# The improvements, side by side
rows = "\n".join(
    f"| {name} | {pretty(cycle.T_mean, '°C', 3)} | {pretty(cycle.eta, '%', 3)} |"
    for name, cycle in improvements.items()
)
means = [cycle.T_mean for cycle in improvements.values()]
net_work = (hot_steam.h - expand(hot_steam, condensate.p).h) - (feed.h - condensate.h)
by_work = net_work / (hot_steam.h - feed.h)
say(
    f"| Ideal cycle | Mean temperature | Efficiency |\n|:--|--:|--:|\n{rows}\n\n"
    "A higher **pressure** makes the water boil hotter. **Superheat** and **reheat** add heat "
    "above the old mean. **Regeneration** works from the other end: steam bled from the turbine "
    "warms the feed, so the boiler no longer adds its coldest heat. The last row is a limit, "
    "since a real feedwater heater passes heat across a temperature difference.\n\n"
    "Can so short a formula be right? Net work over heat in, for the third row, gives "
    f"{pretty(by_work, '%', 3)} too.",
    holds=[
        means == sorted(means),
        abs(by_work - improvements["… superheated to 550 °C"].eta) < 1e-6,
    ],
)

# %% [markdown]
# ## What all the problems share
#
# Flow is steady, pipes and exchangers lose neither pressure nor heat, and water leaves the
# condenser as saturated liquid. We call a plant *lawful* if it breaks no law of thermodynamics.
#
# | Term | Meaning |
# |:--|:--|
# | HP, IP, LP | High, intermediate and low pressure |
# | live steam, feed | The steam that leaves the boiler, and the water on its way back |
# | quality $x$ | The vapour's share of the mass of wet steam |
# | bleed | Steam drawn off part of the way through the expansion; $y$ is its share of the flow |
# | open heater | A tank in which a bleed mixes with the feed |
# | closed heater | The feed runs in tubes, and a bleed condenses in the *shell* around them |
# | drain | The condensed bleed that leaves a closed heater |
# | cross | A stretch of an exchanger in which the cold stream would be the hotter |
#
# The three helpers below serve the whole chapter. The last adds up a plant's energy, with each
# term taken from its own streams, so that a wrong flow or a forgotten term shows as a gap. It
# cannot catch a wrong state, whose enthalpy leaves one component and enters the next.


# %%
def steam(p: Quantity, T: Quantity) -> State:
    """Superheated steam. Too low a temperature would send water into the turbine."""
    found = state("water", p=p, T=T)
    if found.phase == "compressed liquid":
        raise ThermoError(
            f"Water at {pretty(p)} and {pretty(T, '°C')} is still liquid, and a turbine needs "
            "steam. Raise the temperature or lower the pressure."
        )
    return found


def reheat(exhaust: State, T: Quantity) -> State:
    """A turbine's exhaust, heated again at its own pressure."""
    if T < exhaust.T:
        raise ThermoError(
            f"The steam reaches the reheater at {pretty(exhaust.T, '°C')}, so it cannot be heated "
            f"to {pretty(T, '°C')}. Raise the reheat temperature or lower the reheat pressure."
        )
    return steam(exhaust.p, T)


def energy_balance(
    heat_in: Any, turbines: Any, condenser: Any, pumps: Any = None, **others_out: Any
) -> Balance:
    into = {"boiler": heat_in} | ({} if pumps is None else {"pumping": pumps})
    out = {"turbine work": turbines, "condenser": condenser, **others_out}
    return Balance("Energy", into=into, out=out)


# %% [markdown] tags=["statement"]
# ## Problem 1A. The ideal cycle
#
# A steam plant boils its water at one temperature and condenses it at another. The steam enters the
# turbine saturated, and both turbine and pump are isentropic. The condensate is saturated liquid,
# and pipes and exchangers lose neither pressure nor heat.
#
# **Find** the heat and work of each step, the efficiency, and how it compares with Carnot's
# between the same temperatures.
#
# *Source: UJI, Rankine problem 1, part A.*

# %% jupyter={"source_hidden": true}
# Data
givens_01a = Givens(
    T_boiler=Given(200, "°C", "Boiling temperature", slider=(100, 370)),
    T_condenser=Given(15, "°C", "Condensing temperature", slider=(5, 95)),
)
givens_01a

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Saturation ties each pressure to its temperature, so the data fix states 1 and 3.
# An isentropic machine leads from each of them to the other pressure. Every component exchanges
# either heat or work, and the amount per kilogram is its change of enthalpy.

# %%
simple_balances = Equations("""
    Pump: w_pump = h_2 - h_1
    Boiler: q_in = h_3 - h_2
    Turbine: w_turbine = h_3 - h_4
    Condenser: q_out = h_4 - h_1
""")
simple_balances

# %% [markdown]
# A few ratios sum up any cycle. $T_\mathrm{hot}$ is its highest temperature.

# %%
merit = Equations("""
    Net work: w_net = w_turbine - w_pump
    Efficiency: eta_cycle = w_net/q_in
    What the pump takes back: back_work_ratio = w_pump/w_turbine
    Carnot's limit: eta_carnot = 1 - T_1/T_hot
    How near we come: carnot_ratio = eta_cycle/eta_carnot
""")
merit

# %% [markdown] tags=["solution"]
# **Solution.** Calling a set of equations evaluates it: handed the states `s`, it takes $h_3$ from
# `s[3]`. Parts B to D and problem 2 use the same four steps, so they get a function of their own.


# %%
def simple_cycle(
    condensed: State, live: State, eta_turbine: float = 1, eta_pump: float = 1
) -> Solution:
    s = {1: condensed, 3: live}
    s[2] = pump(s[1], s[3].p, eta_pump)
    s[4] = expand(s[3], s[1].p, eta_turbine)
    found = simple_balances(s)
    balance = energy_balance(found.q_in, found.w_turbine, found.q_out, found.w_pump)
    return Solution(found, merit(s, found, T_hot=s[3].T), states=s, checks=[balance])


@problem(givens_01a)
def rankine_01a(given: Values) -> Solution:
    condensed = state("water", T=given.T_condenser, x=0)
    live = state("water", T=given.T_boiler, x=1)
    return simple_cycle(condensed, live).adding(p_boiler=live.p, p_condenser=condensed.p)


# %% tags=["results"]
report(rankine_01a)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01a = explore(
    rankine_01a, Diagram("T-s"), Diagram("h-s"), headline="eta_cycle eta_carnot w_net x_4"
)
explorer_01a

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_01a()
hotter, colder = rankine_01a(T_boiler="210 °C"), rankine_01a(T_condenser="5 °C")
say(
    f"""
    **What it means.** The pump takes back only {pretty(base["back_work_ratio"], "%", 2)} of the
    turbine's work, because a liquid has so little volume to push. That is the Rankine cycle's great
    merit. It falls short of Carnot only in warming the cold feed, from state 2 up to the boil. Its
    trouble is the exhaust: {pretty(1 - base["x_4"], "%", 2)} of it is liquid.
    """,
    questions={
        "Which gains more: boiling 10 K hotter, or condensing 10 K colder?": f"""
        Condensing colder: {pretty(colder["eta_cycle"], "%", 3)} against
        {pretty(hotter["eta_cycle"], "%", 3)}, from {pretty(base["eta_cycle"], "%", 3)}. All the
        heat leaves at the condenser's temperature, but only part of it enters at the boiling point.
        """
    },
    holds=[colder["eta_cycle"] > hotter["eta_cycle"] > base["eta_cycle"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 1B. Real machines
#
# A steam plant works between a boiling and a condensing temperature, and the steam enters its
# turbine saturated. Turbine and pump are not ideal, and only part of the fuel's heat reaches the
# water. The condensate is saturated liquid, and pipes and exchangers lose neither pressure nor
# heat.
#
# **Find** the efficiency of the cycle and that of the whole plant.
#
# *Source: UJI, Rankine problem 1, part B.*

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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** An isentropic efficiency compares a machine with the ideal one between the same
# pressures, whose outlet is marked s. A real turbine gives less, and a real pump takes more:
#
# $$h_4 = h_3 - \eta_\mathrm{turbine}\,(h_3 - h_\mathrm{4s}) \qquad
# h_2 = h_1 + \frac{h_\mathrm{2s} - h_1}{\eta_\mathrm{pump}}$$
#
# `expand` and `pump` do just this, and the balances of part A stand. The boiler's loss goes up the
# stack without touching the water, so it changes no state.

# %%
fuel_01b = Equations(
    """
    Boiler: q_in = eta_boiler*q_fuel
    Plant: eta_plant = w_net/q_fuel
    """,
    find="q_fuel eta_plant",
)
fuel_01b


# %% tags=["solution"]
@problem(givens_01b)
def rankine_01b(given: Values) -> Solution:
    condensed = state("water", T=given.T_condenser, x=0)
    live = state("water", T=given.T_boiler, x=1)
    cycle = simple_cycle(condensed, live, given.eta_turbine, given.eta_pump)
    return cycle.adding(fuel_01b(given, cycle))


# %% tags=["results"]
report(rankine_01b)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01b = explore(
    rankine_01b,
    Diagram("T-s"),
    Diagram("h-s"),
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
    **What it means.** Friction turns part of the expansion's work back into enthalpy, so state 4
    moves to the right (dashed, since the true path is not known). The cycle falls from
    {pretty(ideal["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}. The one consolation
    is a drier exhaust: x = {base["x_4"]:.2f} against {ideal["x_4"]:.2f}.
    """,
    questions={
        "You can afford to make one machine perfect. Which?": f"""
        The turbine, which brings the cycle to {pretty(good_turbine["eta_cycle"], "%")}. A perfect
        pump only moves it from {pretty(base["eta_cycle"], "%")} to
        {pretty(good_pump["eta_cycle"], "%")}: it has almost no work to lose.
        """
    },
    holds=[base["x_4"] > ideal["x_4"], good_turbine["eta_cycle"] > good_pump["eta_cycle"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 1C. A higher boiler pressure
#
# A steam plant with an isentropic turbine and pump used to boil at a known temperature. Its boiler
# pressure is now raised by a given amount, and the steam still enters the turbine saturated. The
# condensate is saturated liquid, and pipes and exchangers lose neither pressure nor heat.
#
# **Find** the new states and the new efficiency.
#
# *Source: UJI, Rankine problem 1, part C.*

# %% jupyter={"source_hidden": true}
# Data
givens_01c = Givens(
    T_boiler_before=Given(200, "°C", "Boiling temperature before", slider=(100, 300)),
    dp_boiler=Given(5, "MPa", "Rise of the boiler pressure", slider=(0, 20)),
    T_condenser=givens_01a["T_condenser"],
)
givens_01c

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The old boiling temperature gives the old pressure. At the new one the water boils
# hotter, and the rest is part A again. The book's wording would also allow the real machines of
# part B; its solution uses ideal ones from here to part F, and so do we.

# %%
pressure_01c = Equations("New pressure: p_boiler = p_before + dp_boiler")
pressure_01c


# %% tags=["solution"]
@problem(givens_01c)
def rankine_01c(given: Values) -> Solution:
    before = state("water", T=given.T_boiler_before, x=1)
    live = state("water", p=pressure_01c(given, p_before=before.p).p_boiler, x=1)
    cycle = simple_cycle(state("water", T=given.T_condenser, x=0), live)
    return cycle.adding(p_boiler=live.p, T_boiler=live.T)


# %% tags=["results"]
report(rankine_01c)

# %% [markdown]
# How do the efficiency and the exhaust respond to each end of the cycle?

# %%
sweep(rankine_01c, "dp_boiler", "eta_cycle x_4")

# %%
sweep(rankine_01c, "T_condenser", "eta_cycle x_4")

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01c = explore(
    rankine_01c,
    Diagram("T-s"),
    Diagram("h-s"),
    sliders="dp_boiler T_condenser T_boiler_before",
    headline="eta_cycle T_boiler w_turbine x_4",
)
explorer_01c

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = rankine_01a(), rankine_01c()
rises = {dp: rankine_01c(dp_boiler=Q(dp, "MPa"))["eta_cycle"] for dp in range(21)}
best = max(rises, key=rises.get)
say(
    f"""
    **What it means.** The efficiency climbs from {pretty(before["eta_cycle"], "%", 3)} to
    {pretty(base["eta_cycle"], "%", 3)}, but the exhaust quality drops from {before["x_4"]:.2f} to
    {base["x_4"]:.2f}. The dome leans inwards, so state 3 moves to the left and takes state 4 with
    it. A colder condenser makes the same bargain: more efficiency, wetter steam.
    """,
    questions={
        "The book says that more pressure always helps. Does it, with saturated steam?": f"""
        Not quite. The efficiency peaks at {pretty(rises[best], "%", 3)}, at a rise of about
        {best} MPa, and is back to {pretty(rises[20], "%", 3)} at 20 MPa. Near the critical point
        there is little boiling left, and most of the heat goes into warming the liquid.
        """
    },
    holds=[base["eta_cycle"] > before["eta_cycle"], base["x_4"] < before["x_4"], best < 20],
)

# %% [markdown] tags=["statement"]
# ## Problem 1D. Superheat
#
# A steam plant superheats its steam at a given boiler pressure. Its turbine and its pump are
# isentropic. The condensate is saturated liquid, and pipes and exchangers lose neither pressure nor
# heat.
#
# **Find** the states, the exhaust quality and the efficiency.
#
# *Source: UJI, Rankine problem 1, part D.*

# %% jupyter={"source_hidden": true}
# Data
givens_01d = Givens(
    p_boiler=Given(6.555, "MPa", "Boiler pressure", slider=(1, 25)),
    T_live=Given(600, "°C", "Live steam temperature", slider=(300, 700)),
    T_condenser=givens_01a["T_condenser"],
)
givens_01d

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    B: boiler 0,1.5 "Boiler"
    S: heater 1.5,3.75 "Superheater"
    T: turbine 5,2.75 "Turbine"
    G: generator 7.25,2.75 "Generator"
    C: condenser 5.5,0.5 "Condenser"
    P: pump 2.5,-0.5 "Pump"
    C.bottom -1-> P -2-> B --> S -3-> T -4-> C.top
    T == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Outside the dome of wet states, pressure and temperature are independent, and
# together they fix state 3. The balances are those of part A. The exhaust has the entropy of state
# 3, and lies between the condenser's saturated liquid (f) and vapour (g). The lever rule places it,
# which gives us a second route to the quality that `expand` finds.

# %%
lever_rule = Equations("Isentropic exhaust: s_3 = s_f + x_lever*(s_g - s_f)", find="x_lever")
lever_rule


# %% tags=["solution"]
@problem(givens_01d)
def rankine_01d(given: Values) -> Solution:
    liquid, vapour = (state("water", T=given.T_condenser, x=x) for x in (0, 1))
    cycle = simple_cycle(liquid, steam(given.p_boiler, given.T_live))
    return cycle.adding(lever_rule(cycle, s_f=liquid.s, s_g=vapour.s))


# %% tags=["results"]
report(rankine_01d)

# %%
sweep(rankine_01d, "T_live", "eta_cycle x_4")

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01d = explore(
    rankine_01d, Diagram("T-s"), Diagram("h-s"), headline="eta_cycle carnot_ratio w_turbine x_4"
)
explorer_01d

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base, hottest = rankine_01c(), rankine_01d(), rankine_01d(T_live="700 °C")
say(
    f"""
    **What it means.** Superheat is the first change that helps twice. The efficiency goes from
    {pretty(before["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}, and the exhaust
    quality from {before["x_4"]:.3f} to {base["x_4"]:.3f} (the lever rule agrees:
    {base["x_lever"]:.3f}). Yet the cycle reaches only {pretty(base["carnot_ratio"], "%", 2)} of
    Carnot's efficiency, down from {pretty(before["carnot_ratio"], "%", 2)}: little of its heat
    enters anywhere near the new top temperature.
    """,
    questions={
        "Can superheat alone bring the exhaust to a quality of 0.88?": f"""
        Not here. Even 700 °C, beyond what boiler steels stand, gives x = {hottest["x_4"]:.3f}.
        That is the reason for reheat.
        """
    },
    holds=[
        abs(base["x_lever"] - base["x_4"]) < 1e-6,
        base["eta_cycle"] > before["eta_cycle"],
        base["carnot_ratio"] < before["carnot_ratio"],
        hottest["x_4"] < 0.88,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1E. Reheat
#
# Superheated steam expands in two turbines. After a given share of the whole pressure drop from
# boiler to condenser, it goes back to be heated again. The turbines and the pump are isentropic.
# The condensate is saturated liquid, and pipes and exchangers lose neither pressure nor heat.
#
# **Find** the reheat pressure, the states and the efficiency.
#
# *Source: UJI, Rankine problem 1, part E.*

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
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book words the reheat pressure in two ways. Its solution takes a share $f$ of
# the pressure *drop*, and we follow that.

# %%
reheat_pressure = Equations(
    "HP turbine: p_boiler - p_reheat = hp_drop_fraction*(p_boiler - p_1)",
    find="p_reheat",
    latex={"hp_drop_fraction": "f"},
)
reheat_pressure

# %% [markdown]
# The heat now enters in two passes, and the work leaves in two expansions.

# %%
balances_01e = Equations("""
    Pump: w_pump = h_2 - h_1
    Boiler and reheater: q_in = (h_3 - h_2) + (h_3B - h_3A)
    Turbines: w_turbine = (h_3 - h_3A) + (h_3B - h_4)
    Condenser: q_out = h_4 - h_1
""")
balances_01e


# %% tags=["solution"]
def reheat_states(given: Values) -> dict[Any, State]:
    s = {1: state("water", T=given.T_condenser, x=0), 3: steam(given.p_boiler, given.T_live)}
    s["3A"] = expand(s[3], reheat_pressure(given, s).p_reheat)
    s["3B"] = reheat(s["3A"], given.T_reheat)
    s[4] = expand(s["3B"], s[1].p)
    return s


@problem(givens_01e)
def rankine_01e(given: Values) -> Solution:
    s = reheat_states(given)
    s[2] = pump(s[1], given.p_boiler)
    found = balances_01e(s)
    return Solution(
        found,
        merit(s, found, T_hot=max(given.T_live, given.T_reheat)),
        p_reheat=s["3A"].p,
        states=s,
        checks=[energy_balance(found.q_in, found.w_turbine, found.q_out, found.w_pump)],
    )


# %% tags=["results"]
report(rankine_01e)

# %%
sweep(rankine_01e, "hp_drop_fraction", "eta_cycle x_4", points=31)

# %%
sweep(rankine_01e, "T_reheat", "eta_cycle x_4")

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01e = explore(
    rankine_01e,
    Diagram("T-s"),
    Diagram("h-s"),
    sliders="hp_drop_fraction T_reheat T_live p_boiler",
    headline="eta_cycle p_reheat w_turbine x_4",
)
explorer_01e

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = rankine_01d(), rankine_01e()
other_wording = rankine_01e(hp_drop_fraction=0.25)
shares = {f: rankine_01e(hp_drop_fraction=f / 100) for f in range(60, 100, 3)}
best = max(shares.values(), key=lambda cycle: cycle["eta_cycle"])
say(
    f"""
    **What it means.** Reheat dries the exhaust from {before["x_4"]:.2f} to {base["x_4"]:.2f} with
    no hotter metal than before, and lifts the efficiency from {pretty(before["eta_cycle"], "%", 3)}
    to {pretty(base["eta_cycle"], "%", 3)}. The price is a second set of tubes and long, hot pipes.
    """,
    questions={
        "Why does the efficiency have a peak against the share of the drop?": f"""
        An early reheat adds hot heat, but little of it. A late one adds a lot, but starts so cold
        that it lowers the mean temperature. The best, {pretty(best["eta_cycle"], "%", 3)}, is near
        {pretty(best["p_reheat"], "MPa", 1)}.
        """,
        "The book's other wording reheats at 75 % of the boiler pressure. What then?": f"""
        It is a share of 0.25 of the drop: {pretty(other_wording["eta_cycle"], "%", 3)} and
        x = {other_wording["x_4"]:.3f}, so it gains little over part D.
        """,
    },
    holds=[
        before["eta_cycle"] < other_wording["eta_cycle"] < base["eta_cycle"] < best["eta_cycle"],
        best is not shares[99],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1F. Two closed feedwater heaters
#
# A plant with isentropic machines reheats its steam after a given share of the whole pressure drop
# from boiler to condenser. Its LP turbine has two bleeds, and each takes the same share of the
# boiler's flow. Each bleed condenses in the shell of a closed heater, whose tubes carry the feed.
# The drains leave saturated, and are throttled from heater I to heater II to the condenser. The
# condensate is saturated liquid, and pipes and exchangers lose neither pressure nor heat.
#
# **Find** the feed temperatures, the work and the efficiency of the base design, and of cases 2
# and 3, which differ from it only in the data listed for them.
#
# *Source: UJI, Rankine problem 1, part F.*

# %% jupyter={"source_hidden": true}
# Data
givens_01f = Givens(
    **givens_01e,
    p_bleed_1=Given(0.7, "MPa", "Bleed to heater I", slider=(0.35, 1.6)),
    p_bleed_2=Given(0.3, "MPa", "Bleed to heater II", slider=(0.02, 0.65)),
    y_bleed=Given(0.2, "", "Share taken by each bleed", slider=(0, 0.3)),
    p_bleed_1_case2=Given(0.5, "MPa", "Case 2: bleed to heater I", slider=(0.1, 1.6)),
    p_bleed_2_case2=Given(0.05, "MPa", "Case 2: bleed to heater II", slider=(0.01, 0.45)),
    p_boiler_case3=Given(14.601, "MPa", "Case 3: boiler pressure", slider=(5, 20)),
    T_live_case3=Given(654, "°C", "Case 3: live steam temperature", slider=(450, 700)),
    T_reheat_case3=Given(650, "°C", "Case 3: reheat temperature", slider=(450, 700)),
    p_bleed_1_case3=Given(0.5, "MPa", "Case 3: bleed to heater I", slider=(0.15, 3)),
    p_bleed_2_case3=Given(0.1, "MPa", "Case 3: bleed to heater II", slider=(0.01, 0.45)),
    y_bleed_case3=Given(0.3, "", "Case 3: share taken by each bleed", slider=(0, 0.35)),
)
givens_01f

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Take one kilogram of the boiler's flow. In each heater the feed gains what the
# shell side gives up, and heater II also receives the drain of heater I. The bleeds are given, so
# the balances decide how hot the feed gets. Nothing in them asks whether it *can* get that hot.

# %%
heaters_01f = Equations(
    """
    Heater II: h_6 - h_5 = y_bleed*(h_8 - h_10) + y_bleed*(h_9 - h_10)
    Heater I: h_2 - h_6 = y_bleed*(h_7 - h_9)
    """,
    find="h_6 h_2",
)
heaters_01f

# %% [markdown]
# Steam that has been bled does no more work, and the drains bring some heat to the condenser.

# %%
balances_01f = Equations("""
    Pump: w_pump = h_5 - h_1
    Boiler: q_in = (h_3 - h_2) + (h_3B - h_3A)
    HP turbine: w_hp = h_3 - h_3A
    LP turbine: w_lp = (h_3B - h_7) + (1 - y_bleed)*(h_7 - h_8) + (1 - 2*y_bleed)*(h_8 - h_4)
    Both: w_turbine = w_hp + w_lp
    Condenser: q_out = (1 - 2*y_bleed)*(h_4 - h_1) + 2*y_bleed*(h_10 - h_1)
""")
balances_01f


# %% tags=["solution"]
def design_01f(given: Values) -> Solution:
    s = reheat_states(given)
    s[5] = pump(s[1], given.p_boiler)
    s[7] = expand(s["3B"], given.p_bleed_1)
    s[8] = expand(s[7], given.p_bleed_2)
    s[9], s[10] = (state("water", p=s[bleed].p, x=0) for bleed in (7, 8))
    heated = heaters_01f(s, given)
    s[6], s[2] = (state("water", p=given.p_boiler, h=h) for h in (heated.h_6, heated.h_2))
    found = balances_01f(s, given)
    checks = [
        energy_balance(found.q_in, found.w_turbine, found.q_out, found.w_pump),
        Exchanger("Heater I", hot=(s[7], s[9]), cold=(s[6], s[2])),
        Exchanger(
            "Heater II", hot=(s[8], s[10]), cold=(s[5], s[6]), joining=[(1, throttle(s[9], s[8].p))]
        ),
        warn_if("vapour" in s[2].phase, "The feed boils in heater I, which is built for liquid."),
    ]
    figures = merit(s, found, T_hot=max(given.T_live, given.T_reheat))
    return Solution(found, figures, y_condenser=1 - 2 * given.y_bleed, states=s, checks=checks)


# %% [markdown]
# The other two cases are the same design with some of its data replaced.


# %%
@problem(givens_01f)
def rankine_01f(given: Values) -> Solution:
    def case(suffix: str) -> Solution:
        own = {name.removesuffix(suffix): given[name] for name in given if name.endswith(suffix)}
        return design_01f(given.replace(**own))

    return design_01f(given).adding(cases={"case2": case("_case2"), "case3": case("_case3")})


# %% tags=["results"]
report(rankine_01f)

# %% [markdown]
# The balances close, and still the plant cannot exist. Follow both streams through the heaters of
# the base design. The bleed arrives hot, but its superheat is a small part of its heat: most comes
# from condensing, at one temperature, and the feed cannot be taken far above that.

# %%
ExchangerProfile("Heater II", "Heater I").figure(rankine_01f())

# %% [markdown]
# The book goes on to optimise the bleeds. The efficiency keeps rising as they get larger, or as
# their pressure falls. But the dotted stretches belong to heaters that break the second law, and
# the second pair of curves has no lawful point at all.


# %%
@problem(Givens(**{name: given for name, given in givens_01f.items() if "case" not in name}))
def base_design(given: Values) -> Solution:
    return design_01f(given)


labels_01f = {"eta_cycle": "Cycle efficiency", "w_turbine": "Turbine work"}
sweep(base_design, "y_bleed", labels_01f)

# %%
sweep(base_design, "p_bleed_2", labels_01f)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_01f = {"cycle": "1 5 6 2 3 3A 3B 7 8 4 1", "branches": "7 9, 8 10"}
explorer_01f = explore(
    rankine_01f,
    Diagram("T-s", **cycle_01f),
    Diagram("h-s", **cycle_01f),
    ExchangerProfile("Heater II", "Heater I", title="Heaters"),
    Diagram("T-s", **cycle_01f, case="case2", title="Case 2"),
    Diagram("T-s", **cycle_01f, case="case3", title="Case 3"),
    sliders="y_bleed p_bleed_1 p_bleed_2 p_boiler",
    headline="eta_cycle w_turbine T_6 T_2",
)
explorer_01f

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, base = rankine_01e(), rankine_01f()
designs = {y: base_design(y_bleed=y / 100) for y in range(21)}
largest = max(y for y, design in designs.items() if design.possible)
say(
    f"""
    **What it means.** Bleeding costs work ({pretty(base["w_turbine"])} against
    {pretty(before["w_turbine"])}) but saves more heat, so the efficiency rises. The
    {pretty(base["eta_cycle"], "%", 3)} is out of reach, though: steam that condenses at
    {pretty(base["T_9"], "°C")} is asked to bring the feed to {pretty(base["T_2"], "°C")}. Cases 2
    and 3 look better still, but in them both heaters are impossible. The first law cannot see
    this, so **always compare a heater's outlet with its bleed's saturation temperature**.
    """,
    questions={
        "How large can the bleeds of the base design lawfully be, and what do they gain?": f"""
        About {largest} % each. The efficiency is then
        {pretty(designs[largest]["eta_cycle"], "%", 3)}, against
        {pretty(before["eta_cycle"], "%", 3)} with no heaters. Open the *Heaters* tab and lower the
        share until the shaded cross is gone.
        """
    },
    holds=[
        not designs[20].possible,
        all(" ".join(case.warnings).count("second law") == 2 for case in base.cases.values()),
        base["w_turbine"] < before["w_turbine"],
        designs[largest]["eta_cycle"] > before["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. Carnot against Rankine
#
# A steam plant works between a boiler and a condenser at given pressures. Compare four cycles:
#
# 1. a **Carnot** cycle inside the dome, from saturated liquid to saturated vapour in the boiler;
# 2. the **ideal** Rankine cycle with saturated steam;
# 3. the same with a **real** turbine and pump;
# 4. the real cycle with the given **superheat** above the boiling temperature.
#
# In the last three the condensate is saturated liquid. Pipes and exchangers lose neither pressure
# nor heat.
#
# **Find** the net work, the heat absorbed, the efficiency and the exhaust quality of each.
#
# *Source: UJI, Rankine problem 2.*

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
Schematic("""
    B: boiler 0,2 "Boiler"
    T: turbine 4,3 "Turbine"
    G: generator 6.25,3 "Generator"
    C: condenser 4.5,0.75 "Condenser"
    P: pump 2,-0.5 "Pump (for Carnot, a|compressor of wet steam)"
    C.bottom -1-> P -2-> B -3-> T -4-> C.top
    T == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The three Rankine cycles are `simple_cycle` of problem 1A. Carnot's differs in
# where the condensation stops: at the wet state 1 that an isentropic compression turns into
# saturated liquid. All its heat then enters at one temperature.

# %%
balances_02 = Equations("""
    Compressor: w_compression = h_2 - h_1
    Boiler: q_in = T_3*(s_3 - s_2)
    Turbine: w_turbine = h_3 - h_4
    Condenser: q_out = T_4*(s_4 - s_1)
    Net work: w_net = w_turbine - w_compression
    Efficiency: eta_cycle = w_net/q_in
""")
balances_02

# %% [markdown] tags=["solution"]
# **Solution.** The heats come from entropies and the works from enthalpies, so here the energy
# balance also tests the property data.


# %%
def carnot_cycle(given: Values) -> Solution:
    s = {3: state("water", p=given.p_boiler, x=1)}
    s[1] = state("water", p=given.p_condenser, s=state("water", p=given.p_boiler, x=0).s)
    s[2] = compress(s[1], given.p_boiler)
    s[4] = expand(s[3], given.p_condenser)
    found = balances_02(s)
    balance = energy_balance(found.q_in, found.w_turbine, found.q_out, found.w_compression)
    return Solution(found, states=s, checks=[balance])


@problem(givens_02)
def rankine_02(given: Values) -> Solution:
    condensed = state("water", p=given.p_condenser, x=0)
    saturated = state("water", p=given.p_boiler, x=1)
    hot = superheated("water", given.p_boiler, by=given.dT_superheat)
    cases = {
        "carnot": carnot_cycle(given),
        "ideal": simple_cycle(condensed, saturated),
        "real": simple_cycle(condensed, saturated, given.eta_turbine, given.eta_pump),
        "superheat": simple_cycle(condensed, hot, given.eta_turbine, given.eta_pump),
    }
    return Solution(cases=cases, h_3=saturated.h, eta_carnot=cases["carnot"]["eta_cycle"])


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
    headline="eta_carnot eta_cycle_ideal eta_cycle_real eta_cycle_superheat",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_02()
turbine_loss = base["w_turbine_ideal"] - base["w_turbine_real"]
pump_loss = base["w_pump_real"] - base["w_pump_ideal"]
eta_machine, carnot = givens_02["eta_turbine"].value, base.cases["carnot"]
real_carnot_work = eta_machine * carnot["w_turbine"] - carnot["w_compression"] / eta_machine
say(
    f"""
    **What it means.** Carnot's cycle has the best efficiency and less work than any of the others.
    Its compressor takes {pretty(base["w_compression_carnot"], digits=3)} where a pump takes
    {pretty(base["w_pump_ideal"], digits=2)}, and it must swallow wet steam. The book remarks that
    friction matters more in the pump than in the turbine; its own figures say the reverse, with
    {pretty(turbine_loss, digits=3)} lost in the turbine and {pretty(pump_loss, digits=2)} in the
    pump.
    """,
    questions={
        "Give Carnot's cycle the same real machines. How much net work is left?": f"""
        {pretty(real_carnot_work, digits=3)}, against {pretty(base["w_net_real"], digits=3)} for
        Rankine's. A net work that is the difference of two large works suffers from both.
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
# A plant has three isentropic turbines and two isentropic pumps. A given share of the HP exhaust
# condenses in a closed heater, and the rest is reheated. Part of the IP exhaust goes to an open
# heater, where it mixes with the condensate and the closed heater's drain. The condensate, the
# drain and the open heater's outlet are saturated liquid. Pipes and exchangers lose neither
# pressure nor heat.
#
# **Find** the states, the flows, the powers and the efficiency.
#
# *Source: UJI, Rankine problem 3.*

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
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each heater's balance gives one unknown. The closed heater has a known bleed, so it
# gives the feed's enthalpy. The open heater has a known outlet, so it gives its bleed. (The book's
# statement calls this heater closed; its solution treats it as open, as we do.)

# %%
heaters_03 = Equations(
    """
    Bleed: m_bleed_closed = y_bleed*m_steam
    Closed heater: m_bleed_closed*(h_11 - h_12) = m_steam*(h_10 - h_9)
    Open heater, mass: m_bleed_closed + m_bleed_open + m_condenser = m_steam
    Open heater, energy: m_bleed_closed*h_13 + m_bleed_open*h_14 + m_condenser*h_7 = m_steam*h_8
    """,
    find="m_bleed_closed h_10 m_bleed_open m_condenser",
)
heaters_03

# %% [markdown]
# Each power is a flow times the change of its enthalpy.

# %%
powers_03 = Equations("""
    Reheated flow: m_reheat = m_steam - m_bleed_closed
    Turbines: W_turbine = m_steam*(h_1 - h_2) + m_reheat*(h_3 - h_4) + m_condenser*(h_4 - h_5)
    Pump 1: W_pump_1 = m_condenser*(h_7 - h_6)
    Pump 2: W_pump_2 = m_steam*(h_9 - h_8)
    Heat in: Q_in = m_steam*(h_1 - h_10) + m_reheat*(h_3 - h_2)
    Condenser: Q_out = m_condenser*(h_5 - h_6)
    Net power: W_net = W_turbine - W_pump_1 - W_pump_2
    Efficiency: eta_cycle = W_net/Q_in
""")
powers_03

# %% [markdown] tags=["solution"]
# **Solution.** First come the states that the data fix, then the heaters, then the powers. Every
# plant from here on is solved in this order.


# %%
def states_03(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live)}
    s[2] = s[11] = expand(s[1], given.p_reheat)
    s[3] = reheat(s[2], given.T_reheat)
    s[4] = s[14] = expand(s[3], given.p_open_heater)
    s[5] = expand(s[4], given.p_condenser)
    s[6] = state("water", p=given.p_condenser, x=0)
    s[7] = pump(s[6], given.p_open_heater)
    s[8] = state("water", p=given.p_open_heater, x=0)
    s[9] = pump(s[8], given.p_boiler)
    s[12] = state("water", p=given.p_reheat, x=0)
    s[13] = throttle(s[12], given.p_open_heater)
    return s


# %%
@problem(givens_03)
def rankine_03(given: Values) -> Solution:
    s = states_03(given)
    flows = heaters_03(s, given)
    s[10] = state("water", p=given.p_boiler, h=flows.h_10)
    found = powers_03(s, given, flows)
    checks = [
        energy_balance(found.Q_in, found.W_turbine, found.Q_out, found.W_pump_1 + found.W_pump_2),
        Exchanger("Closed heater", hot=(s[11], s[12]), cold=(s[9], s[10])),
    ]
    return Solution(flows, found, states=s, checks=checks)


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
    sliders="y_bleed p_open_heater p_reheat p_boiler",
    headline="eta_cycle W_net m_bleed_open x_5",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, unbled = rankine_03(), rankine_03(y_bleed=0)
designs = {y: rankine_03(y_bleed=y / 100) for y in range(24, 36)}
largest = max(y for y, design in designs.items() if design.possible)
price = float((unbled["W_net"] - base["W_net"]) / (unbled["Q_in"] - base["Q_in"]))
say(
    f"""
    **What it means.** This closed heater is lawful: the feed leaves at
    {pretty(base["T_10"], "°C")}, far below the {pretty(base["T_12"], "°C")} at which its bleed
    condenses. But it only moves the efficiency from {pretty(unbled["eta_cycle"], "%")} to
    {pretty(base["eta_cycle"], "%")}. Its steam is bled so early that most of its work is still to
    come, and it misses the reheater. Each kilowatt of heat saved costs {price:.2f} kW of power,
    which is about what the plant would have made of that heat anyway.
    """,
    questions={
        "How much steam can the closed heater take, and what happens to the power?": f"""
        About {largest} % of the flow; any more, and its temperatures cross. The efficiency is still
        only {pretty(designs[largest]["eta_cycle"], "%")}, and the net power has fallen from
        {pretty(base["W_net"], "MW", 3)} to {pretty(designs[largest]["W_net"], "MW", 3)}. For the
        same boiler flow, regeneration always costs power.
        """
    },
    holds=[
        base.possible,
        0 < unbled["eta_cycle"] - price < 0.005,
        unbled["eta_cycle"] < base["eta_cycle"] < designs[largest]["eta_cycle"],
        "second law" in rankine_03(y_bleed=(largest + 1) / 100).warnings[0],
        designs[largest]["W_net"] < base["W_net"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. A plant sized by its boiler
#
# The water of a reheat plant takes a known heat flow in its first pass through the boiler. A given
# share of the HP exhaust condenses in a closed heater, and the rest is reheated. The drain goes to
# an open heater, fed by a bleed of the LP turbine. The condensate, the drain and the open heater's
# outlet are saturated liquid. The LP turbine's efficiency applies from its inlet to the bleed, and
# from its inlet to the exhaust. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the flows, the efficiency, and how near it comes to Carnot's between the lowest and the
# highest temperature.
#
# *Source: UJI, Rankine problem 4.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    Q_boiler=Given(350, "MW", "Heat taken in the first pass", slider=(100, 1000)),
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
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The boiler's flow is not given, but the closed heater does not need it: per
# kilogram, it fixes state 5. The boiler's duty then sets the scale of the plant, and the open
# heater divides the flow.

# %%
flows_04 = Equations(
    """
    Closed heater: y_bleed*(h_7 - h_11) = h_5 - h_4
    Boiler: Q_boiler = m_steam*(h_6 - h_5)
    Bleed: m_bleed_closed = y_bleed*m_steam
    Open heater, mass: m_bleed_closed + m_bleed_open + m_condenser = m_steam
    Open heater, energy: m_bleed_closed*h_12 + m_bleed_open*h_9 + m_condenser*h_2 = m_steam*h_3
    """,
    find="h_5 m_steam m_bleed_closed m_bleed_open m_condenser",
)
flows_04

# %%
powers_04 = Equations("""
    Reheated flow: m_reheat = m_steam - m_bleed_closed
    Turbines: W_turbine = m_steam*(h_6 - h_7) + m_reheat*(h_8 - h_9) + m_condenser*(h_9 - h_10)
    Pumps: W_pumps = m_condenser*(h_2 - h_1) + m_steam*(h_4 - h_3)
    Heat in: Q_in = Q_boiler + m_reheat*(h_8 - h_7)
    Condenser: Q_out = m_condenser*(h_10 - h_1)
    Efficiency: eta_cycle = (W_turbine - W_pumps)/Q_in
    Carnot's limit: eta_carnot = 1 - T_1/T_hot
    How near: carnot_ratio = eta_cycle/eta_carnot
""")
powers_04


# %% tags=["solution"]
def states_04(given: Values) -> dict[Any, State]:
    s = {1: state("water", p=given.p_condenser, x=0)}
    s[2] = pump(s[1], given.p_open_heater, given.eta_pump)
    s[3] = state("water", p=given.p_open_heater, x=0)
    s[4] = pump(s[3], given.p_boiler, given.eta_pump)
    s[6] = steam(given.p_boiler, given.T_live)
    s[7] = expand(s[6], given.p_reheat, given.eta_turbine)
    s[8] = reheat(s[7], given.T_reheat)
    s[9] = expand(s[8], given.p_open_heater, given.eta_turbine)
    s[10] = expand(s[8], given.p_condenser, given.eta_turbine)
    s[11] = state("water", p=given.p_reheat, x=0)
    s[12] = throttle(s[11], given.p_open_heater)
    return s


# %%
@problem(givens_04)
def rankine_04(given: Values) -> Solution:
    s = states_04(given)
    flows = flows_04(s, given)
    s[5] = state("water", p=given.p_boiler, h=flows.h_5)
    found = powers_04(s, given, flows, T_hot=max(given.T_live, given.T_reheat))
    checks = [
        energy_balance(found.Q_in, found.W_turbine, found.Q_out, found.W_pumps),
        Exchanger("Closed heater", hot=(s[7], s[11]), cold=(s[4], s[5])),
    ]
    return Solution(flows, found, states=s, checks=checks)


# %% tags=["results"]
report(rankine_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_04 = {"cycle": "1 2 3 4 5 6 7 8 9 10 1", "branches": "7 11 12 3, 9 3"}
explorer_04 = explore(
    rankine_04,
    Diagram("T-s", **cycle_04),
    Diagram("h-s", **cycle_04),
    ExchangerProfile("Closed heater"),
    sliders="y_bleed p_reheat p_open_heater eta_turbine",
    headline="eta_cycle m_steam T_5 m_bleed_open",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_04()
designs = {y: rankine_04(y_bleed=y / 100) for y in range(10, 31)}
largest = max(y for y, design in designs.items() if design.possible)
higher = next(p for p in range(5, 13) if rankine_04(p_reheat=Q(p, "MPa")).possible)
say(
    f"""
    **What it means.** The book checks that the feed does not boil, and it does not. But there is a
    tighter limit: the feed reaches {pretty(base["T_5"], "°C")} on steam that condenses at
    {pretty(base["T_11"], "°C")}. The bleed enters at {pretty(base["T_7"], "°C")}, so both ends of
    the heater look sound, and the cross hides inside. The *Closed heater* tab shows it.
    """,
    questions={
        "Mend the heater in two ways: with a smaller bleed, and with a hotter one.": f"""
        A share of {largest} % is lawful, and gives {pretty(designs[largest]["eta_cycle"], "%", 3)}
        instead of {pretty(base["eta_cycle"], "%", 3)}. Or keep the share and raise the bleed's
        pressure to about {higher} MPa, so that it condenses hotter.
        """
    },
    holds=[not base.possible, base["x_5"] is None, base["T_7"] > base["T_5"] > base["T_11"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. From fuel to electricity
#
# The LP turbine of a reheat plant is bled twice. The bleed at state x feeds an open heater. The one
# at state y feeds a closed heater, which warms the condensate to a given temperature and drains to
# the condenser. The condenser's outlet, the drain and the open heater's outlet are saturated
# liquid. The LP turbine's efficiency applies from its inlet to each bleed, and from its inlet to
# the exhaust. Neglect the pumps' work. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the bleeds, the electric power, the fuel heat and the efficiency of the plant.
#
# *Source: UJI, Rankine problem 5.*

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
    T_feed_closed=Given(100, "°C", "Feed after the closed heater", slider=(50, 140)),
    p_condenser=givens_03["p_condenser"],
    eta_turbine_hp=Given(0.92, "", "HP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_turbine_lp=Given(0.89, "", "LP turbine isentropic efficiency", slider=(0.6, 1)),
    eta_generator=Given(0.97, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_boiler=givens_01b["eta_boiler"],
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This time both heaters have known outlets, so both balances give bleeds. In each,
# the feed gains what the bleed gives up. Start at the higher pressure, where there is only one
# unknown. (Here x and y are the book's names for two states, not a quality and a share. Most of its
# data were in a figure that we lack, so we inferred them from the properties that it quotes.)

# %%
heaters_05 = Equations(
    """
    Open heater: m_bleed_open*(h_x - h_8) = (m_steam - m_bleed_open)*(h_8 - h_7)
    Closed heater: m_bleed_closed*(h_y - h_10) = (m_steam - m_bleed_open)*(h_7 - h_6)
    Mass: m_bleed_open + m_bleed_closed + m_condenser = m_steam
    """,
    find="m_bleed_open m_bleed_closed m_condenser",
)
heaters_05

# %% [markdown]
# Two more losses lie outside the cycle: the boiler's before it, and the generator's after it.

# %%
powers_05 = Equations("""
    HP turbine: W_hp = m_steam*(h_1 - h_2)
    LP turbine: W_lp = m_bleed_open*(h_3 - h_x) + m_bleed_closed*(h_3 - h_y)
        + m_condenser*(h_3 - h_4)
    Both: W_turbine = W_hp + W_lp
    Heat in: Q_in = m_steam*((h_1 - h_9) + (h_3 - h_2))
    Condenser: Q_out = m_condenser*(h_4 - h_5) + m_bleed_closed*(h_10 - h_5)
    Generator: P_electric = eta_generator*W_turbine
    Fuel: Q_fuel = Q_in/eta_boiler
    Cycle: eta_cycle = W_turbine/Q_in
    Plant: eta_plant = P_electric/Q_fuel
""")
powers_05


# %% tags=["solution"]
def states_05(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live)}
    s[2] = expand(s[1], given.p_reheat, given.eta_turbine_hp)
    s[3] = reheat(s[2], given.T_reheat)
    s["x"] = expand(s[3], given.p_open_heater, given.eta_turbine_lp)
    s["y"] = expand(s[3], given.p_closed_heater, given.eta_turbine_lp)
    s[4] = expand(s[3], given.p_condenser, given.eta_turbine_lp)
    s[5] = state("water", p=given.p_condenser, x=0)
    s[6] = state("water", p=given.p_open_heater, h=s[5].h)  # pump work neglected
    s[7] = state("water", p=given.p_open_heater, T=given.T_feed_closed)
    s[8] = state("water", p=given.p_open_heater, x=0)
    s[9] = state("water", p=given.p_boiler, h=s[8].h)
    s[10] = state("water", p=given.p_closed_heater, x=0)
    return s


# %%
@problem(givens_05)
def rankine_05(given: Values) -> Solution:
    s = states_05(given)
    flows = heaters_05(s, given)
    found = powers_05(s, given, flows)
    checks = [
        energy_balance(found.Q_in, found.W_turbine, found.Q_out),
        Exchanger("Closed heater", hot=(s["y"], s[10]), cold=(s[6], s[7])),
        warn_if(s[10].p < s[5].p, "The drain cannot flow up into the condenser.", impossible=True),
    ]
    return Solution(flows, found, states=s, checks=checks)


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
    sliders="p_boiler p_reheat T_feed_closed p_closed_heater p_condenser",
    headline="eta_plant P_electric m_bleed_open m_bleed_closed",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, later = rankine_05(), rankine_05(p_reheat="2 MPa")
limit = max(T for T in range(100, 115) if rankine_05(T_feed_closed=Q(T, "°C")).possible)
say(
    f"""
    **What it means.** Of {pretty(base["Q_fuel"], "MW", 3)} of fuel,
    {pretty(base["P_electric"], "MW", 3)} reach the grid and {pretty(base["Q_out"], "MW", 3)} the
    condenser. The feed leaves the closed heater {pretty(base["T_7"] - base["T_10"], "K")} *above*
    the bleed's saturation temperature, and this time that is lawful. The bleed enters at
    {pretty(base["T_y"], "°C")}, and in counterflow its superheat gives the feed the last few
    kelvin, in what is called a desuperheating zone.
    """,
    questions={
        "How far can desuperheating take the feed?": f"""
        To about {limit} °C. Beyond that, the feed is already hotter than the shell at the point
        where the steam starts to condense.
        """,
        "Is the reheat pressure well chosen?": f"""
        It is a little low. At 2 MPa the plant reaches {pretty(later["eta_plant"], "%")} instead of
        {pretty(base["eta_plant"], "%")}, though the exhaust gets wetter.
        """,
    },
    holds=[
        base.possible and base["T_7"] > base["T_10"],
        later["eta_plant"] > base["eta_plant"] and later["h_4"] < base["h_4"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. A gas-fired plant with process steam
#
# A boiler burns a metered flow of natural gas to raise steam and to reheat it to the live steam's
# temperature. The HP turbine is bled for a closed heater. The LP turbine is bled for a factory,
# which returns wet steam at the same pressure, and for an open heater, which collects all the
# returns. The condensate, the closed heater's drain and the open heater's outlet are saturated
# liquid. Each turbine's efficiency applies from its inlet to each of its outlets, and the pumps are
# isentropic. Pipes and exchangers lose neither pressure nor heat. The gas is ideal, and a normal
# cubic metre (Nm³) is measured at 0 °C and 1.01325 bar.
#
# **Find** the states, the flow in each branch and the efficiency of the cycle, with no credit for
# the factory's heat.
#
# *Source: UJI, Rankine problem 6.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    m_steam=Given(630, "t/h", "Boiler flow", slider=(550, 700)),
    p_boiler=Given(90, "bar", "Boiler pressure", slider=(60, 160)),
    T_live=Given(450, "°C", "Live and reheat temperature", slider=(400, 550)),
    V_fuel=Given(11.98, "m**3/s", "Gas flow at the meter", slider=(11, 15)),
    T_fuel=Given(29, "°C", "Gas temperature", slider=(0, 50)),
    p_fuel=Given(1.01325, "bar", "Gas pressure, absolute", slider=(0.95, 1.2)),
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
Schematic("""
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
    F: box 4.5,2.25 "Factory"
    V1: valve 5,-1.5
    V2: valve 6.75,1.25
    B -1-> HP -2-> R -3-> LP -4-> C.top
    C.bottom -5-> P1 -6-> O -7-> P2 -8-> H -9-> B
    HP.bleed .10.> H.top
    H.bottom .11.> V1 .12.> O.bottom
    LP.bleed1 .13.> F.right
    F.bottom .14.> V2 ..> O.top-1
    LP.bleed2 .15.> O.top+1
    HP == LP == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The heating value is per normal cubic metre, which is an *amount* of gas: the
# amount that fills $v_\mathrm{n}$ = 1 m³ at the normal state, marked n. So first refer the meter's
# reading to that state. The book says 1 bar for the gas but corrects only its temperature, so we
# take it as atmospheric.

# %%
normal_state = {"T_n": Q("0 °C"), "p_n": Q("1 atm"), "v_n": Q("1 m³/Nm³")}
gas_meter = Equations(
    """
    Ideal gas: p_fuel*V_fuel/T_fuel = p_n*v_n*V_fuel_normal/T_n
    Fuel heat: Q_fuel = V_fuel_normal*lhv
    To the water: Q_in = eta_boiler*Q_fuel
    """,
    find="V_fuel_normal Q_fuel Q_in",
    rates="Q V",
)
gas_meter

# %% [markdown]
# The steam flow *and* the heat are given, so the feed must arrive just hot enough for them to
# match. That fixes the first bleed. In the open heater, the returns give up some heat on their way
# to state 7, and the last bleed supplies what the condensate still lacks.

# %%
flows_06 = Equations(
    """
    Boiler: Q_in = m_steam*(h_1 - h_9) + (m_steam - m_bleed_closed)*(h_3 - h_2)
    Closed heater: m_bleed_closed*(h_10 - h_11) = m_steam*(h_9 - h_8)
    Returns: Q_returns = m_bleed_closed*(h_12 - h_7) + m_process*(h_14 - h_7)
    Open heater, mass: m_bleed_open + m_condenser = m_steam - m_bleed_closed - m_process
    Open heater, energy: Q_returns + m_bleed_open*(h_15 - h_7) = m_condenser*(h_7 - h_6)
    """,
    find="m_bleed_closed h_9 Q_returns m_bleed_open m_condenser",
)
flows_06

# %%
powers_06 = Equations("""
    HP turbine: W_hp = m_steam*(h_1 - h_10) + (m_steam - m_bleed_closed)*(h_10 - h_2)
    LP turbine: W_lp = m_process*(h_3 - h_13) + m_bleed_open*(h_3 - h_15) + m_condenser*(h_3 - h_4)
    Both: W_turbine = W_hp + W_lp
    Pump 1: W_pump_1 = m_condenser*(h_6 - h_5)
    Pump 2: W_pump_2 = m_steam*(h_8 - h_7)
    Factory: Q_process = m_process*(h_13 - h_14)
    Condenser: Q_out = m_condenser*(h_4 - h_5)
    Efficiency: eta_cycle = (W_turbine - W_pump_1 - W_pump_2)/Q_in
""")
powers_06


# %% tags=["solution"]
def states_06(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live), 5: state("water", T=given.T_condenser, x=0)}
    s[10], s[2] = (
        expand(s[1], p, given.eta_turbine_hp) for p in (given.p_closed_heater, given.p_reheat)
    )
    s[3] = reheat(s[2], given.T_live)
    for label, p in ((13, given.p_process), (15, given.p_open_heater), (4, s[5].p)):
        s[label] = expand(s[3], p, given.eta_turbine_lp)
    s[6] = pump(s[5], given.p_open_heater)
    s[7] = state("water", p=given.p_open_heater, x=0)
    s[8] = pump(s[7], given.p_boiler)
    s[11] = state("water", p=given.p_closed_heater, x=0)
    s[12] = throttle(s[11], given.p_open_heater)
    s[14] = state("water", p=given.p_process, x=given.x_process_return)
    return s


# %%
@problem(givens_06)
def rankine_06(given: Values) -> Solution:
    s = states_06(given)
    fuel = gas_meter(given, normal_state)
    flows = flows_06(s, given, fuel)
    s[9] = state("water", p=given.p_boiler, h=flows.h_9)
    found = powers_06(s, given, fuel, flows)
    pumps = found.W_pump_1 + found.W_pump_2
    checks = [
        energy_balance(fuel.Q_in, found.W_turbine, found.Q_out, pumps, factory=found.Q_process),
        Exchanger("Closed heater", hot=(s[10], s[11]), cold=(s[8], s[9])),
        warn_if(s[10].p < s[2].p, "The HP bleed lies below the HP exhaust.", impossible=True),
        warn_if(s[14].p < s[7].p, "The return cannot flow up into the heater.", impossible=True),
    ]
    return Solution(fuel, flows, found, states=s, checks=checks)


# %% tags=["results"]
report(rankine_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_06 = {"cycle": "1 10 2 3 13 15 4 5 6 7 8 9 1", "branches": "10 11 12 7, 13 14, 15 7"}
explorer_06 = explore(
    rankine_06,
    Diagram("T-s", **cycle_06),
    Diagram("h-s", **cycle_06),
    ExchangerProfile("Closed heater"),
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
    **What it means.** The last bleed, {pretty(base["m_bleed_open"], digits=2)}, is the small
    difference of large flows, and it magnifies every error in the data: 1 % more gas makes it
    {pretty(more_gas["m_bleed_open"], digits=2)}. As in problem 5, the feed leaves the closed heater
    above the bleed's saturation temperature, by {pretty(base["T_9"] - base["T_11"], "K")}, and the
    bleed's superheat makes that lawful.
    """,
    questions={
        "Take the book at its word and put the gas at exactly 1 bar. What happens?": f"""
        The last bleed becomes {pretty(at_one_bar["m_bleed_open"], digits=2)}: steam would have to
        flow from the heater back into the turbine. The equations do not mind; the check does.
        """,
        "Where does that extra 1 % of gas go, if the steam flow is fixed?": f"""
        Into a colder feed, at {pretty(more_gas["T_9"], "°C")}. The closed heater then needs
        {pretty(base["m_bleed_closed"] - more_gas["m_bleed_closed"], digits=2)} less steam, which
        works on in the turbines and raises their power from {pretty(base["W_turbine"], "MW")} to
        {pretty(more_gas["W_turbine"], "MW")}.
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
# A factory expands its steam through three turbines. It draws process steam after the first and
# heating steam after the second, and both come back as saturated liquid. Part of the heating
# condensate is lost, and cold make-up water replaces it. All the water meets in an open heater.
# That heater's outlet and the condenser's are saturated liquid too. Each turbine's efficiency
# applies from its own inlet. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the states, the flows and the efficiency of the cycle, with no credit for the heat
# supplied.
#
# *Source: UJI, Rankine problem 7.*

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
Schematic("""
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
    M .13.> O.bottom
    HP == IP == LP == G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The open heater has no bleed of its own. Its outlet is saturated only if the warm
# returns just balance the cold condensate, and that fixes the share sent to heating. Lost
# condensate and make-up are equal, a share $f$ of the heating steam. A liquid's enthalpy hardly
# depends on its pressure, so we look up the make-up as saturated liquid at its temperature.
#
# The book names 450 °C for the live steam, but all its properties are those of 400 °C, which we
# take.

# %%
heater_07 = Equations(
    """
    Return and make-up: h_back = (1 - loss_fraction)*h_12 + loss_fraction*h_13
    Open heater, mass: y_process + y_heating + y_condenser = 1
    Open heater, energy: y_process*h_10 + y_heating*h_back + y_condenser*h_6 = h_7
    Process: m_process = y_process*m_steam
    Heating: m_heating = y_heating*m_steam
    Returned: m_heating_return = (1 - loss_fraction)*m_heating
    Condenser: m_condenser = y_condenser*m_steam
    """,
    find="h_back y_heating y_condenser m_process m_heating m_heating_return m_condenser",
    latex={"loss_fraction": "f"},
)
heater_07

# %% [markdown]
# The cycle's efficiency gives no credit for heat. The *utilisation* counts that too.

# %%
powers_07 = Equations("""
    Turbines: W_turbine = m_process*(h_1 - h_2) + m_heating*(h_1 - h_3) + m_condenser*(h_1 - h_4)
    Pumps: W_pumps = m_condenser*(h_6 - h_5) + m_steam*(h_8 - h_7)
    Boiler: Q_in = m_steam*(h_1 - h_8)
    Heat used: Q_used = m_process*(h_2 - h_9) + m_heating*(h_3 - h_11)
    Condenser: Q_out = m_condenser*(h_4 - h_5)
    Leak: Q_leak = (m_heating - m_heating_return)*(h_11 - h_13)
    Efficiency: eta_cycle = (W_turbine - W_pumps)/Q_in
    Utilisation: eta_utilisation = eta_cycle + Q_used/Q_in
""")
powers_07


# %% tags=["solution"]
def states_07(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live)}
    s[2] = expand(s[1], given.p_process, given.eta_turbine_hp)
    s[3] = expand(s[2], given.p_heating, given.eta_turbine_ip)
    s[4] = expand(s[3], given.p_condenser, given.eta_turbine_lp)
    s[5] = state("water", p=given.p_condenser, x=0)
    s[6] = pump(s[5], given.p_open_heater, given.eta_pump)
    s[7] = state("water", p=given.p_open_heater, x=0)
    s[8] = pump(s[7], given.p_boiler, given.eta_pump)
    s[9], s[11] = (state("water", p=p, x=0) for p in (given.p_process, given.p_heating))
    s[10], s[12] = (throttle(s[label], given.p_open_heater) for label in (9, 11))
    s[13] = state("water", T=given.T_makeup, x=0)
    return s


# %%
@problem(givens_07)
def rankine_07(given: Values) -> Solution:
    s = states_07(given)
    flows = heater_07(s, given)
    found = powers_07(s, given, flows)
    balance = energy_balance(
        found.Q_in,
        found.W_turbine,
        found.Q_out,
        found.W_pumps,
        users=found.Q_used,
        leak=found.Q_leak,
    )
    return Solution(flows, found, states=s, checks=[balance])


# %% tags=["results"]
report(rankine_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_07 = {"cycle": "1 2 3 4 5 6 7 8 1", "branches": "2 9 10 7, 3 11 12 7, 13"}
explorer_07 = explore(
    rankine_07,
    Diagram("T-s", **cycle_07),
    Diagram("h-s", **cycle_07),
    sliders="p_process y_process p_open_heater loss_fraction T_live",
    headline="eta_cycle eta_utilisation W_turbine y_heating",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, as_named = rankine_07(), rankine_07(T_live="450 °C")
too_much = next(y for y in range(40, 61) if rankine_07(y_process=y / 100)["y_heating"] < 0)
say(
    f"""
    **What it means.** As a power plant this is poor, at {pretty(base["eta_cycle"], "%", 3)}. But
    the steam that leaves early is not wasted: with its heat,
    {pretty(base["eta_utilisation"], "%", 3)} of the boiler's output is put to use. Making steam at
    high pressure and letting it work on the way down to the process is the whole idea of
    cogeneration.
    """,
    questions={
        "Raise the share sent to the process. Why does the plant soon fail?": f"""
        At {too_much} % the process return alone brings more heat than the open heater can take, and
        the balance asks for a negative heating flow. A real heater would let its pressure rise.
        """,
        "What if the live steam really is at 450 °C?": f"""
        The flows stay as they are, since no state at the open heater changes. The turbines give
        {pretty(as_named["W_turbine"])}, and the efficiency is
        {pretty(as_named["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[abs(as_named["y_heating"] - base["y_heating"]) < 1e-9],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. Drains that join the feed
#
# A turbine in three sections is bled for two closed heaters. Each drain leaves as saturated liquid
# and joins the feed ahead of its own heater. The feed leaves the condenser as saturated liquid, and
# the LP heater too, where it is at the second bleed's pressure. Each section's efficiency applies
# from its own inlet. Neglect the pumps' work. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the share of each bleed, the work and the efficiency in two cases. In the first, the feed
# leaves the HP heater as saturated liquid at the boiler's pressure. In the second, it leaves with
# the enthalpy of that heater's drain.
#
# *Source: UJI, Rankine problem 8.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    p_boiler=Given(18, "bar", "Boiler pressure", slider=(10, 60)),
    T_live=Given(350, "°C", "Live steam temperature", slider=(280, 550)),
    p_bleed_1=Given(3.5, "bar", "First bleed pressure", slider=(1, 17)),
    p_bleed_2=Given(0.6, "bar", "Second bleed pressure", slider=(0.1, 3), log=True),
    p_condenser=Given(0.05, "bar", "Condenser pressure", slider=(0.02, 0.3)),
    eta_turbine_hp=Given(0.75, "", "Efficiency of the first section", slider=(0.5, 1)),
    eta_turbine_lp=Given(0.7, "", "Efficiency of each later section", slider=(0.5, 1)),
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each heater hands its drain to its own inlet, so the balances look tangled. Draw
# the control volume around a heater *and* its mixing point, and the drain stays inside: from
# outside, the pair is an open heater, in which the feed gains what the bleed gives up. Take one
# kilogram of the boiler's flow.

# %%
balances_08 = Equations(
    """
    HP heater and mixing: y_bleed_1*(h_10 - h_7) = (1 - y_bleed_1)*(h_7 - h_4)
    LP heater and mixing: y_bleed_2*(h_12 - h_4) = y_condenser*(h_4 - h_2)
    Mass: y_bleed_2 + y_condenser = 1 - y_bleed_1
    Turbine: w_turbine = (h_8 - h_10) + (1 - y_bleed_1)*(h_10 - h_12) + y_condenser*(h_12 - h_9)
    Boiler: q_in = h_8 - h_7
    Condenser: q_out = y_condenser*(h_9 - h_1)
    Efficiency: eta_cycle = w_turbine/q_in
    """,
    find="y_bleed_1 y_bleed_2 y_condenser w_turbine q_in q_out eta_cycle",
)
balances_08

# %% [markdown] tags=["solution"]
# **Solution.** The book has the feed leave the HP heater saturated, and that can be read in two
# ways: at the boiler's pressure, or at the bleed's. These are our two cases, and they differ in
# state 7. The book's solution spells out the first; we call the second *feasible*.


# %%
def states_08(given: Values) -> dict[Any, State]:
    s = {8: steam(given.p_boiler, given.T_live)}
    s[10] = expand(s[8], given.p_bleed_1, given.eta_turbine_hp)
    s[12] = expand(s[10], given.p_bleed_2, given.eta_turbine_lp)
    s[9] = expand(s[12], given.p_condenser, given.eta_turbine_lp)
    s[1] = state("water", p=given.p_condenser, x=0)
    s[2] = state("water", p=given.p_bleed_2, h=s[1].h)  # pump work neglected
    s[4] = s[13] = state("water", p=given.p_bleed_2, x=0)
    s[11] = state("water", p=given.p_bleed_1, x=0)
    return s


def reading_08(s: dict[Any, State]) -> Solution:
    found = balances_08(s)
    s[3] = mix((found.y_condenser, s[2]), (found.y_bleed_2, s[13]))
    s[5] = mix((1 - found.y_bleed_1, s[4]), (found.y_bleed_1, s[11]))
    s[6] = state("water", p=s[8].p, h=s[5].h)
    checks = [
        energy_balance(found.q_in, found.w_turbine, found.q_out),
        Exchanger("HP heater", hot=(s[10], s[11]), cold=(s[6], s[7])),
        Exchanger("LP heater", hot=(s[12], s[13]), cold=(s[3], s[4])),
        warn_if(s[5].x, "The hot drain flashes at state 5, so pump 2 draws some vapour."),
    ]
    return Solution(found, states=s, checks=checks)


# %%
@problem(givens_08)
def rankine_08(given: Values) -> Solution:
    s = states_08(given)
    as_solved = reading_08(s | {7: state("water", p=given.p_boiler, x=0)})
    feasible = reading_08(s | {7: state("water", p=given.p_boiler, h=s[11].h)})
    return as_solved.adding(cases={"feasible": feasible})


# %% tags=["results"]
report(rankine_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_08 = {"cycle": "1 2 3 4 5 6 7 8 10 12 9 1", "branches": "10 11, 12 13"}
explorer_08 = explore(
    rankine_08,
    Diagram("T-s", **cycle_08),
    Diagram("h-s", **cycle_08),
    ExchangerProfile("HP heater"),
    Diagram("T-s", **cycle_08, case="feasible", title="Second case: T-s"),
    ExchangerProfile("HP heater", case="feasible", title="Second case: heater"),
    sliders="p_bleed_1 p_bleed_2 p_boiler eta_turbine_lp",
    headline="eta_cycle eta_cycle_feasible y_bleed_1 y_bleed_2",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_08()
designs = {p: rankine_08(p_bleed_1=Q(p / 2, "bar"))["eta_cycle_feasible"] for p in range(2, 21)}
best = max(designs, key=designs.get)
say(
    f"""
    **What it means.** In the first reading the feed leaves at {pretty(base["T_7"], "°C")}, hotter
    than the {pretty(base["T_10"], "°C")} at which the bleed *arrives*. No exchanger can do that,
    and the {pretty(base["eta_cycle"], "%", 3)} that it promises is a fiction. The feasible reading
    gives {pretty(base["eta_cycle_feasible"], "%", 3)}. When a statement can be read in two ways,
    let the second law choose.
    """,
    questions={
        "In the feasible plant, where would you put the first bleed?": f"""
        Near {best / 2:g} bar, just where the book has it, for {pretty(designs[best], "%")}. The
        peak is very flat: a later bleed has done more work, but it cannot warm the feed as far.
        """
    },
    holds=[
        base["T_7"] > base["T_10"],
        base.cases["feasible"].possible,
        abs(Q(best / 2, "bar") - base.given.p_bleed_1) < Q("0.3 bar"),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A large power station
#
# A reheat plant must deliver a given electric power. Its LP turbine is bled for a closed heater and
# for an open one, which also takes the closed heater's drain. The condensate, the drain and the
# open heater's outlet are saturated liquid. The closed heater's effectiveness is the feed's
# temperature rise over the difference between the two inlet temperatures. Each turbine's efficiency
# applies from its inlet to each of its outlets, and the generator's to the turbines' power less the
# pumps'. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the steam flow, the fuel flow, and the efficiencies of the cycle and of the plant.
#
# *Source: UJI, Rankine problem 9.*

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
    effectiveness=Given(0.81, "", "Effectiveness of the closed heater", slider=(0, 0.81)),
    eta_turbine=Given(0.9, "", "Isentropic efficiency of the turbines", slider=(0.7, 1)),
    eta_pump=Given(0.7, "", "Isentropic efficiency of the pumps", slider=(0.5, 1)),
    eta_generator=givens_05["eta_generator"],
    eta_boiler=Given(0.91, "", "Boiler efficiency", slider=(0.7, 1)),
    lhv=Given(30.11, "MJ/kg", "Lower heating value of the fuel", slider=(15, 50)),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The effectiveness fixes the feed's outlet temperature.

# %%
heater_09 = Equations("Closed heater: effectiveness*(T_4 - T_10) = T_11 - T_10", find="T_11")
heater_09

# %% [markdown]
# No flow is known, so solve the plant for one kilogram of steam first.

# %%
shares_09 = Equations(
    """
    Closed heater: y_closed*(h_4 - h_12) = h_11 - h_10
    Open heater, mass: y_closed + y_open + y_condenser = 1
    Open heater, energy: y_closed*h_13 + y_open*h_5 + y_condenser*h_8 = h_9
    LP turbine: w_lp = y_closed*(h_3 - h_4) + y_open*(h_3 - h_5) + y_condenser*(h_3 - h_6)
    Both turbines: w_turbine = (h_1 - h_2) + w_lp
    Pumps: w_pumps = y_condenser*(h_8 - h_7) + (h_10 - h_9)
    """,
    find="y_closed y_open y_condenser w_lp w_turbine w_pumps",
)
shares_09

# %% [markdown]
# The electric power then says how many kilograms a second it takes.

# %%
scale_09 = Equations(
    """
    Generator: P_electric = eta_generator*m_steam*(w_turbine - w_pumps)
    Heat in: Q_in = m_steam*((h_1 - h_11) + (h_3 - h_2))
    Condenser: Q_out = m_steam*y_condenser*(h_6 - h_7)
    Boiler: Q_in = eta_boiler*m_fuel*lhv
    Cycle: eta_cycle = m_steam*(w_turbine - w_pumps)/Q_in
    Plant: eta_plant = P_electric/(m_fuel*lhv)
    """,
    find="m_steam Q_in Q_out m_fuel eta_cycle eta_plant",
)
scale_09


# %% tags=["solution"]
def states_09(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live), 7: state("water", T=given.T_condenser, x=0)}
    s[2] = expand(s[1], given.p_reheat, given.eta_turbine)
    s[3] = reheat(s[2], given.T_reheat)
    for label, p in ((4, given.p_closed_heater), (5, given.p_open_heater), (6, s[7].p)):
        s[label] = expand(s[3], p, given.eta_turbine)
    s[8] = pump(s[7], given.p_open_heater, given.eta_pump)
    s[9] = state("water", p=given.p_open_heater, x=0)
    s[10] = pump(s[9], given.p_boiler, given.eta_pump)
    s[11] = state("water", p=given.p_boiler, T=heater_09(s, given).T_11)
    s[12] = state("water", p=given.p_closed_heater, x=0)
    s[13] = throttle(s[12], given.p_open_heater)
    return s


# %%
@problem(givens_09)
def rankine_09(given: Values) -> Solution:
    s = states_09(given)
    each_kg = shares_09(s)
    found = scale_09(s, given, each_kg)
    m = found.m_steam
    W_turbine, W_pumps = m * each_kg.w_turbine, m * each_kg.w_pumps
    boils = s[11].phase != "compressed liquid"
    return Solution(
        each_kg,
        found,
        m_bleed_closed=m * each_kg.y_closed,
        m_bleed_open=m * each_kg.y_open,
        m_condenser=m * each_kg.y_condenser,
        W_turbine=W_turbine,
        W_pumps=W_pumps,
        states=s,
        checks=[
            energy_balance(found.Q_in, W_turbine, found.Q_out, W_pumps),
            warn_if(
                boils, "The feed boils in the heater: lower the effectiveness.", impossible=True
            ),
            Exchanger("Closed heater", hot=(s[4], s[12]), cold=(s[10], s[11])),
        ],
    )


# %% tags=["results"]
report(rankine_09)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_09 = {"cycle": "1 2 3 4 5 6 7 8 9 10 11 1", "branches": "4 12 13 9, 5 9"}
explorer_09 = explore(
    rankine_09,
    Diagram("T-s", **cycle_09),
    Diagram("h-s", **cycle_09),
    ExchangerProfile("Closed heater"),
    sliders="effectiveness p_closed_heater p_open_heater T_condenser",
    headline="eta_cycle m_steam m_fuel T_11",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_09()
designs = {e: rankine_09(effectiveness=e / 100) for e in range(20, 36)}
largest = max(e for e, design in designs.items() if design.possible)
lawful = designs[largest]
latent = state("water", p=base["p_4"], x=1).h - base["h_12"]
say(
    f"""
    **What it means.** Two things go wrong here. The printed steam flow fails a one-line test:
    each kilogram gives {pretty(base.given.P_electric / base["m_steam"] * Q("1 kg"), "kJ")} of
    electricity, so the power needs {pretty(base["m_steam"], digits=3)} and no more. And the data
    themselves are impossible. The effectiveness is measured up to the bleed's
    {pretty(base["T_4"], "°C")}, and so sends the feed to {pretty(base["T_11"], "°C")}. But the
    bleed gives {pretty(latent / (base["h_4"] - base["h_12"]), "%", 2)} of its heat by condensing,
    at only {pretty(base["T_12"], "°C")}.
    """,
    questions={
        "What is the highest lawful effectiveness, and how much fuel is then burnt?": f"""
        About {largest / 100}. The cycle gives {pretty(lawful["eta_cycle"], "%", 3)} instead of
        {pretty(base["eta_cycle"], "%", 3)}, and burns {pretty(lawful["m_fuel"], digits=3)} instead
        of {pretty(base["m_fuel"], digits=3)}.
        """
    },
    holds=[not base.possible, largest < 35],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. A small plant that uses its own steam
#
# A gas-fired plant condenses its steam a given margin above the sea's temperature. Between its two
# turbines it draws steam for its own consumers, which take a known heat flow and pass the steam on
# to an open heater. A known bleed of the HP turbine condenses in a closed heater, and is pumped
# forward into the feed. The condensate, that drain and the open heater's outlet are saturated
# liquid. Each turbine's efficiency applies from its inlet to each of its outlets, and the
# generator's to the turbines' power less the pumps'. Pipes and exchangers lose neither pressure nor
# heat. The gas is ideal, and a normal cubic metre (Nm³) is measured at 0 °C and 1.01325 bar.
#
# **Find** the flows, the electric power, the plant's efficiency and the closed heater's
# effectiveness, which is the feed's temperature rise over the difference between the two inlet
# temperatures.
#
# *Source: UJI, Rankine problem 10.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    V_fuel=Given(0.2, "m**3/s", "Gas flow at the meter", slider=(0.12, 0.4)),
    T_fuel=Given(35, "°C", "Gas temperature", slider=(0, 50)),
    p_fuel=Given(1500, "mbar", "Gas pressure, absolute", slider=(1000, 2500)),
    lhv=Given(35140, "kJ/Nm3", "Lower heating value of the gas", slider=(30000, 45000)),
    T_seawater=Given(20, "°C", "Sea water temperature", slider=(2, 35)),
    dT_condenser=Given(7, "K", "Condenser above the sea water", slider=(2, 20)),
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
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The gas meter of problem 6 gives the heat. The boiler's flow depends on state 9,
# and state 9 on the flow. To break the circle, take the boiler, the mixing point and the closed
# heater as one control volume, whose inlets are all known.

# %%
boiler_10 = Equations(
    """
    All three: Q_in + m_bleed_closed*((h_11 - h_12) + (h_13 - h_7)) = m_steam*(h_1 - h_7)
    Feed: m_feed = m_steam - m_bleed_closed
    Closed heater: m_bleed_closed*(h_11 - h_12) = m_feed*(h_8 - h_7)
    """,
    find="m_steam m_feed h_8",
)
boiler_10

# %% [markdown]
# The same trick serves for the consumers and the open heater, with state 10 hidden inside. The
# steam drawn for *internal* use serves the consumers and then warms the condensate.

# %%
heater_10 = Equations(
    """
    Mass: m_internal + m_condenser = m_feed
    Both, energy: m_internal*(h_2 - h_6) = Q_internal + m_condenser*(h_6 - h_5)
    Consumers: Q_internal = m_internal*(h_2 - h_10)
    """,
    find="m_internal m_condenser h_10",
)
heater_10

# %%
powers_10 = Equations("""
    Turbines: W_turbine = m_steam*(h_1 - h_11) + m_feed*(h_11 - h_2) + m_condenser*(h_2 - h_3)
    Pump 2: W_pump_2 = m_feed*(h_7 - h_6)
    All pumps: W_pumps = m_condenser*(h_5 - h_4) + W_pump_2 + m_bleed_closed*(h_13 - h_12)
    Condenser: Q_out = m_condenser*(h_3 - h_4)
    Generator: P_electric = eta_generator*(W_turbine - W_pumps)
    Plant: eta_plant = P_electric/Q_fuel
    Closed heater: effectiveness = (T_8 - T_7)/(T_11 - T_7)
""")
powers_10


# %% tags=["solution"]
def states_10(given: Values) -> dict[Any, State]:
    s = {1: steam(given.p_boiler, given.T_live)}
    s[4] = state("water", T=given.T_seawater + given.dT_condenser, x=0)
    s[11] = expand(s[1], given.p_closed_heater, given.eta_turbine_hp)
    s[2] = expand(s[1], given.p_open_heater, given.eta_turbine_hp)
    s[3] = expand(s[2], s[4].p, given.eta_turbine_lp)
    s[5] = pump(s[4], given.p_open_heater, given.eta_pump)
    s[6] = state("water", p=given.p_open_heater, x=0)
    s[7] = pump(s[6], given.p_boiler, given.eta_pump)
    s[12] = state("water", p=given.p_closed_heater, x=0)
    s[13] = pump(s[12], given.p_boiler, given.eta_pump)
    return s


# %%
@problem(givens_10)
def rankine_10(given: Values) -> Solution:
    s = states_10(given)
    fuel = gas_meter(given, normal_state)
    boiler = boiler_10(s, given, fuel)
    flows = heater_10(s, given, boiler)
    s[8] = state("water", p=given.p_boiler, h=boiler.h_8)
    s[9] = mix((boiler.m_feed, s[8]), (given.m_bleed_closed, s[13]))
    s[10] = state("water", p=given.p_open_heater, h=flows.h_10)
    found = powers_10(s, given, fuel, boiler, flows)
    checks = [
        energy_balance(
            fuel.Q_in, found.W_turbine, found.Q_out, found.W_pumps, consumers=given.Q_internal
        ),
        Exchanger("Closed heater", hot=(s[11], s[12]), cold=(s[7], s[8])),
        warn_if(s[11].p < s[2].p, "The HP bleed lies below the HP exhaust.", impossible=True),
    ]
    return Solution(fuel, boiler, flows, found, states=s, checks=checks)


# %% tags=["results"]
report(rankine_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_10 = {"cycle": "1 11 2 3 4 5 6 7 8, 9 1", "branches": "11 12 13 9, 2 10 6"}
explorer_10 = explore(
    rankine_10,
    Diagram("T-s", **cycle_10),
    Diagram("h-s", **cycle_10),
    ExchangerProfile("Closed heater"),
    sliders="m_bleed_closed p_closed_heater Q_internal T_seawater",
    headline="eta_plant P_electric T_8 m_internal",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, no_use = rankine_10(), rankine_10(Q_internal="0 kW")
designs = {m: rankine_10(m_bleed_closed=Q(m / 100, "kg/s")) for m in range(10, 26)}
largest = max(m for m, design in designs.items() if design.possible)
cost = (no_use["P_electric"] - base["P_electric"]) / base.given.Q_internal
say(
    f"""
    **What it means.** An effectiveness of {pretty(base["effectiveness"], "%", 2)} sounds modest,
    and yet it cannot be had. The feed would reach {pretty(base["T_8"], "°C")} on steam that
    condenses at {pretty(base["T_12"], "°C")}. An effectiveness below one says only that the feed
    leaves colder than the bleed arrives. It cannot see a cross inside.
    """,
    questions={
        "How large a bleed can this heater condense?": f"""
        About {largest / 100} kg/s. The plant then gives
        {pretty(designs[largest]["eta_plant"], "%", 3)} instead of
        {pretty(base["eta_plant"], "%", 3)}.
        """,
        "How much electricity does each kilowatt of the consumers' heat cost?": f"""
        Only {pretty(cost, digits=2)} kW, as you can see by setting their heat to zero. Their steam
        has already worked in the HP turbine, and most of its heat was bound for the sea.
        """,
    },
    holds=[not base.possible, largest < 25, cost < 0.5],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. Steam on top of ammonia
#
# A steam cycle with an open heater condenses in the evaporator of an ammonia cycle. The ammonia
# boils there a given margin colder than the steam. It leaves this *cascade* exchanger as saturated
# vapour, is superheated in an auxiliary boiler, and expands until it is saturated vapour again.
# After a given share of that pressure drop it is bled for a closed heater, whose drain is pumped
# forward. The heater's effectiveness is the feed's temperature rise over the difference between its
# two inlet temperatures. All machines are ideal, the generators included, and the ammonia's pumps
# move a liquid of the given constant volume. Every condensate and the open heater's outlet are
# saturated liquid. Pipes and exchangers lose neither pressure nor heat.
#
# **Find** the states, the flows that give the electric power, and the efficiency.
#
# *Source: UJI, Rankine problem 11.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    P_electric=Given(750, "MW", "Net electric power", slider=(200, 1200)),
    p_boiler=Given(100, "bar", "Steam boiler pressure", slider=(40, 200)),
    dT_superheat_water=Given(300, "K", "Superheat of the steam", slider=(100, 380)),
    p_open_heater=Given(20, "bar", "Open heater pressure", slider=(5, 38)),
    p_condenser_water=Given(220, "kPa", "Condensing pressure of the steam", slider=(80, 400)),
    dT_cascade=Given(20, "K", "Difference across the cascade exchanger", slider=(2, 40)),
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
    ),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    B: boiler 1,8 "Boiler"
    T: turbine 4.5,9 "Steam turbine"
    G: generator 6.5,9
    X: exchanger 8,6.75 up "Cascade|exchanger"
    P1: pump 6.25,4.75 "Pump"
    O: tank 4,4.75 "Open heater"
    P2: pump 2,4.75 "Pump"
    S: heater 9.75,9.75 "Auxiliary boiler"
    A: turbine 12.5,8.5 "Ammonia|turbine"
    G2: generator 14.25,8.5
    C: condenser 14.5,6 "Condenser"
    P3: pump 14.5,3.75 "Pump"
    H: exchanger 12,3.75 "Closed heater"
    K: dot 9.25,3.75
    P4: pump 10.5,2.25 "Pump"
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The two cycles meet only in the cascade exchanger, so solve each per kilogram
# first. (The book asks for a steam exhaust quality between 0.95 and 1, and chooses the condensing
# pressure to suit.) In the ammonia cycle the bleed is placed by a share $f$ of the pressure drop,
# and the pumps move a liquid of constant volume $v$.

# %%
bleed_11 = Equations(
    "Bleed: p_15 = p_8 - bleed_drop_fraction*(p_8 - p_9)", latex={"bleed_drop_fraction": "f"}
)
bleed_11

# %%
pumps_11 = Equations(
    """
    Feed pump: h_11 = h_10 + v_liquid_ammonia*(p_8 - p_10)
    Drain pump: h_17 = h_16 + v_liquid_ammonia*(p_8 - p_16)
    """,
    latex={"v_liquid_ammonia": "v"},
)
pumps_11

# %%
heater_11 = Equations("Closed heater: effectiveness*(T_15 - T_11) = T_12 - T_11", find="T_12")
heater_11

# %% [markdown]
# The heaters give the bleed shares of the water (w) and of the ammonia (a), and so their works.

# %%
shares_11 = Equations(
    """
    Open heater: y_w*(h_7 - h_5) = (1 - y_w)*(h_5 - h_4)
    Closed heater: y_a*(h_15 - h_16) = (1 - y_a)*(h_12 - h_11)
    Mixing point: h_13 = (1 - y_a)*h_12 + y_a*h_17
    Steam turbine: w_turbine_w = (h_1 - h_7) + (1 - y_w)*(h_7 - h_2)
    Water pumps: w_pumps_w = (1 - y_w)*(h_4 - h_3) + (h_6 - h_5)
    Ammonia turbine: w_turbine_a = (h_8 - h_15) + (1 - y_a)*(h_15 - h_9)
    Ammonia pumps: w_pumps_a = (1 - y_a)*(h_11 - h_10) + y_a*(h_17 - h_16)
    """,
    find="y_w y_a h_13 w_turbine_w w_pumps_w w_turbine_a w_pumps_a",
)
shares_11

# %% [markdown]
# The cascade exchanger sets the ratio $r$ of the two flows, and the electric power their size.

# %%
scale_11 = Equations(
    """
    Cascade: (1 - y_w)*(h_2 - h_3) = r*(h_14 - h_13)
    Power: P_electric = m_water*((w_turbine_w - w_pumps_w) + r*(w_turbine_a - w_pumps_a))
    Ammonia: m_ammonia = r*m_water
    Boiler: Q_boiler = m_water*(h_1 - h_6)
    Auxiliary boiler: Q_superheater_ammonia = m_ammonia*(h_8 - h_14)
    Condenser: Q_out = m_ammonia*(1 - y_a)*(h_9 - h_10)
    Efficiency: eta_cycle = P_electric/(Q_boiler + Q_superheater_ammonia)
    """,
    find="r m_water m_ammonia Q_boiler Q_superheater_ammonia Q_out eta_cycle",
)
scale_11


# %% tags=["solution"]
def water_states_11(given: Values) -> dict[Any, State]:
    s = {1: superheated("water", given.p_boiler, by=given.dT_superheat_water)}
    s[7] = expand(s[1], given.p_open_heater)
    s[2] = expand(s[7], given.p_condenser_water)
    s[3] = state("water", p=given.p_condenser_water, x=0)
    s[4] = pump(s[3], given.p_open_heater)
    s[5] = state("water", p=given.p_open_heater, x=0)
    s[6] = pump(s[5], given.p_boiler)
    return s


# %%
def ammonia_states_11(given: Values, T_steam: Quantity) -> dict[Any, State]:
    s = {14: state("ammonia", T=T_steam - given.dT_cascade, x=1)}
    s[8] = superheated("ammonia", s[14].p, by=given.dT_superheat_ammonia)
    s[9] = state("ammonia", s=s[8].s, x=1)  # where the isentrope meets the dew line
    s[15] = expand(s[8], bleed_11(s, given).p_15)
    s[10], s[16] = (state("ammonia", p=s[label].p, x=0) for label in (9, 15))
    pumped = pumps_11(s, given)
    s[11], s[17] = (state("ammonia", p=s[8].p, h=h) for h in (pumped.h_11, pumped.h_17))
    s[12] = state("ammonia", p=s[8].p, T=heater_11(s, given).T_12)
    return s


# %%
@problem(givens_11)
def rankine_11(given: Values) -> Solution:
    s = water_states_11(given)
    s |= ammonia_states_11(given, T_steam=s[3].T)
    each_kg = shares_11(s)
    s[13] = state("ammonia", p=s[8].p, h=each_kg.h_13)
    found = scale_11(s, given, each_kg)
    heat_in = {"boiler": found.Q_boiler, "auxiliary boiler": found.Q_superheater_ammonia}
    return Solution(
        found,
        p_evaporator_ammonia=s[8].p,
        p_condenser_ammonia=s[9].p,
        m_bleed_water=found.m_water * each_kg.y_w,
        m_bleed_ammonia=found.m_ammonia * each_kg.y_a,
        W_turbine_water=found.m_water * each_kg.w_turbine_w,
        W_turbine_ammonia=found.m_ammonia * each_kg.w_turbine_a,
        states=s,
        checks=[
            Balance(
                "Energy", into=heat_in, out={"power": given.P_electric, "condenser": found.Q_out}
            ),
            Exchanger("Closed heater", hot=(s[15], s[16]), cold=(s[11], s[12])),
            Exchanger("Cascade exchanger", hot=(s[2], s[3]), cold=(s[13], s[14])),
        ],
    )


# %% tags=["results"]
report(rankine_11)

# %%
ExchangerProfile("Closed heater").figure(rankine_11())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
cycle_11 = {"cycle": "1 7 2 3 4 5 6 1, 13 14 8 15 9 10 11 12", "branches": "7 5, 15 16 17 13"}
explorer_11 = explore(
    rankine_11,
    Diagram("T-s", **cycle_11),
    Diagram("h-s", **cycle_11),
    ExchangerProfile("Closed heater", "Cascade exchanger"),
    sliders="effectiveness bleed_drop_fraction dT_cascade dT_superheat_ammonia p_condenser_water",
    headline="eta_cycle m_water m_ammonia T_12",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = rankine_11()
designs = {e: rankine_11(effectiveness=e / 100) for e in range(48, 62)}
largest = max(e for e, design in designs.items() if design.possible)
vacuum = state("water", T=base["T_9"], x=1)
hotter = rankine_11(dT_superheat_ammonia="100 K")
say(
    f"""
    **What it means.** Why two fluids? At the final {pretty(base["T_9"], "°C")}, steam would be in a
    near vacuum and take {pretty(vacuum.v, digits=3)}; ammonia takes
    {pretty(base["v_9"], digits=2)}, so its turbine is far smaller. The closed heater is sound at
    both ends, yet it cannot work: where the vapour starts to condense at
    {pretty(base["T_16"], "°C")}, the liquid is already hotter. **Check an exchanger wherever a
    stream changes phase**, not only at its ends.
    """,
    questions={
        "Which effectiveness removes the cross, and at what cost?": f"""
        About {largest / 100}. The efficiency goes from {pretty(base["eta_cycle"], "%", 3)} to
        {pretty(designs[largest]["eta_cycle"], "%", 3)}.
        """,
        "More ammonia superheat raises the efficiency a lot. What is the catch?": f"""
        The exhaust must end on the dew line, so the condenser moves too. With 100 K of superheat
        the efficiency is {pretty(hotter["eta_cycle"], "%", 3)}, but the ammonia condenses at
        {pretty(hotter["T_9"], "°C")}, and needs cooling water colder than that all year round.
        """,
    },
    holds=[
        not base.possible and largest < 61,
        base["T_15"] > base["T_12"] and base["T_16"] > base["T_11"],
        hotter["eta_cycle"] > base["eta_cycle"] and hotter["T_9"] < Q("20 °C"),
    ],
)

# %% [markdown] tags=["interlude"]
# Next: [gas turbines](04-brayton.ipynb), where the working fluid never condenses and the compressor
# takes back much of the work.
