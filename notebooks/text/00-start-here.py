# %% [markdown]
# # Start here
#
# These notebooks solve 68 published problems of thermal engineering, and let you change their data
# with sliders. This page shows the four things that you need, in five minutes. Choose
# **Run ▸ Run All Cells**, or run one cell at a time with **Shift+Enter**.
#
# | Chapter | What is in it |
# |:--|:--|
# | [Combustion](01-combustion.ipynb) | Air, flue gas, dew point, flame temperature |
# | [Boilers](02-boilers.ipynb) | Heat balances, losses, exchangers |
# | [Rankine](03-rankine.ipynb) | Steam plants: superheat, reheat, regeneration |
# | [Brayton](04-brayton.ipynb) | Gas turbines |
# | [Engines](05-engines.ipynb) | Otto, Diesel and dual cycles; bench tests |
# | [Refrigeration](06-refrigeration.ipynb) | Vapour compression, from one stage to cascades |
# | [Tables and charts](07-tables-and-charts.ipynb) | Steam tables, p-h charts, a glossary |
#
# Many of the published solutions hold a slip. Where one does, you see the printed answer, ours, and
# why they differ.
#
# ## 1. Units
#
# `Q` gives a number its unit. The units then look after themselves. (A cell shown as one
# grey line is folded. Click it to read or edit it.)

# %% jupyter={"source_hidden": true}
# Imports
from thermokit import (
    Balance,
    Diagram,
    Equations,
    Given,
    Givens,
    Q,
    Solution,
    ThermoError,
    Values,
    expand,
    explore,
    problem,
    pump,
    state,
)

# %%
flow = Q(630, "t/h")
heat = Q("2700 kJ/kg")
(flow * heat).to("MW")

# %% [markdown]
# ## 2. Lookups
#
# `state` replaces the steam tables. Give it a fluid and any two of `T`, `p`, `v`, `h`, `u`, `s` and
# the quality `x`, which is the vapour's share of the mass.

# %%
live_steam = state("water", p="40 bar", T="400 °C")
live_steam

# %% [markdown]
# Each property is an attribute. The steps `expand`, `pump`, `compress`, `throttle` and `mix` lead
# from one state to the next. Here is the work of a turbine with an isentropic efficiency of 0.85:

# %%
exhaust = expand(live_steam, "0.1 bar", eta=0.85)
live_steam.h - exhaust.h

# %% [markdown]
# Forget a unit, or ask for a state that cannot exist, and you are told what is wrong.

# %%
try:
    state("water", p=40, T="400 °C")
except ThermoError as refusal:
    print(refusal)

# %% [markdown]
# ## 3. A problem of your own
#
# Take the simplest steam plant: a pump (state 1 to state 2), a boiler (2→3), a turbine (3→4) and a
# condenser (4→1). How much steam does it need for a given power?
#
# Like every problem in the chapters, it is built from three pieces. First the **givens**, each with
# its unit, its label and the range of its slider:

# %%
my_givens = Givens(
    p_boiler=Given(42, "bar", "Boiler pressure", slider=(10, 200)),
    T_live=Given(400, "°C", "Live steam temperature", slider=(370, 650)),
    p_condenser=Given(10, "kPa", "Condenser pressure", slider=(2, 100), log=True),
    eta_turbine=Given(0.8, "", "Turbine isentropic efficiency", slider=(0.6, 1)),
    W_net=Given(50, "MW", "Net power", slider=(10, 500)),
)
my_givens

# %% [markdown]
# Then the **equations**, as you would write them on paper. SymPy solves them for the names in
# `find`. Here `m` is the steam flow.

# %%
my_balances = Equations(
    """
    Turbine less pump: W_net = m*((h_3 - h_4) - (h_2 - h_1))
    Boiler: Q_in = m*(h_3 - h_2)
    Condenser: Q_out = m*(h_4 - h_1)
    Efficiency: eta_cycle = W_net/Q_in
    """,
    find="m Q_in Q_out eta_cycle",
)
my_balances

# %% [markdown]
# Last, the **solution**. It finds the states and hands them to the equations, where $h_3$ means the
# enthalpy of `s[3]`. Some checks are made on every solution; you can add a balance of your own.


# %%
@problem(my_givens)
def my_plant(given: Values) -> Solution:
    s = {1: state("water", p=given.p_condenser, x=0)}
    s[2] = pump(s[1], given.p_boiler)
    s[3] = state("water", p=given.p_boiler, T=given.T_live)
    s[4] = expand(s[3], given.p_condenser, given.eta_turbine)
    found = my_balances(s, given)
    energy = Balance(
        "Energy", into={"boiler": found.Q_in}, out={"power": given.W_net, "condenser": found.Q_out}
    )
    return Solution(found, states=s, checks=[energy])


my_plant()

# %% [markdown]
# Your problem is now a function. Name any givens that you want to change, and pick a result by its
# symbol, with `_` before a subscript:

# %%
my_plant(p_boiler="100 bar", T_live="550 °C")["m"]

# %% [markdown]
# ## 4. Sliders
#
# Drag a slider, or type a value with its unit and press Enter. The grey cycle is the one that you
# started from, and ▲ and ▼ show how far each result has moved. Under *Sensitivity* you can plot any
# result against any given, or rank the givens by their effect.

# %%
my_explorer = explore(my_plant, Diagram("T-s"), Diagram("h-s"), headline="eta_cycle m x_4")
my_explorer

# %% [markdown]
# Only a picture, and no sliders? Then the notebook has not been run: choose **Run ▸ Run All
# Cells**.
#
# To keep the picture for a slide, run `my_explorer.figure().savefig("cycle.png", dpi=300)`.
#
# Now pick a chapter. [Rankine](03-rankine.ipynb) carries on from this plant.
