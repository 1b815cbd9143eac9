# %% [markdown]
# # Start here
#
# This course solves 68 published problems of thermal engineering. You can practise each one with
# new data, and have your answers marked. This page takes five minutes, and you need no Python.

# %% [markdown] tags=["notebook-only"]
# **First choose Run ▸ Run All Cells** in the menu. This starts the buttons and the sliders. Do the
# same in each notebook that you open. A cell shown as one grey line is folded code, which you do
# not need to read.

# %% [markdown]
# ## How to study a problem
#
# 1. **Read the statement.**
# 2. **Press *Practise with fresh data*.** You get new data, and a box for each answer.
# 3. **Solve it on paper**, with a calculator and the [tables](07-tables-and-charts.ipynb).
# 4. **Type your answers**, in any unit, and have them marked. If you also type your intermediate
#    results, the marking names your first wrong step.
# 5. **Ask for a hint** if you cannot continue. Each hint shows a little more of the next step.
# 6. **Compare your solution with the working**, which shows every table reading and calculation.
# 7. **Move the sliders** of the explorer, to see how the results depend on the data.
#
# ## Try it: a steam turbine
#
# Steam expands in an adiabatic turbine with a given isentropic efficiency. **Find** the work per
# kilogram of steam, and the power.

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
    Values,
    expand,
    explore,
    practice,
    problem,
    pump,
    state,
    working,
)

# %% jupyter={"source_hidden": true}
# Data and solution of the turbine
turbine_givens = Givens(
    p_inlet=Given(40, "bar", "Inlet pressure", slider=(10, 100)),
    T_inlet=Given(400, "°C", "Inlet temperature", slider=(350, 600)),
    p_outlet=Given(0.1, "bar", "Outlet pressure", slider=(0.04, 1)),
    eta_turbine=Given(0.85, "", "Isentropic efficiency", slider=(0.6, 1)),
    m_steam=Given(20, "kg/s", "Mass flow of steam", slider=(5, 100)),
)
turbine_equations = Equations(
    """
    Work: w_turbine = h_1 - h_2
    Power: W_turbine = m_steam*w_turbine
    """,
    title="Energy balance",
)


@problem(turbine_givens, labels={"w_turbine": "Work per kilogram", "W_turbine": "Power"})
def my_turbine(given: Values) -> Solution:
    s = {}
    s[1] = state("water", p=given.p_inlet, T=given.T_inlet)
    s[2] = expand(s[1], given.p_outlet, given.eta_turbine)
    return Solution(turbine_equations(s, given), states=s)


turbine_givens

# %%
practice(my_turbine)

# %% [markdown]
# This is the working for the data in the table above.

# %% [markdown] tags=["notebook-only"]
# For other data, write for example
# `working(my_turbine, p_inlet="60 bar")` in the cell, and press **Shift+Enter**.

# %%
working(my_turbine)

# %% [markdown]
# ## The explorer
#
# Here the turbine is part of a steam plant: a pump (state 1 to state 2), a boiler (2→3), the
# turbine (3→4) and a condenser (4→1). Drag a slider, or type a value with its unit and press Enter.
# The grey cycle is the one that you started from, and ▲ and ▼ show how much each result has
# changed. Under *Sensitivity* you can plot any result against any of the data.

# %% jupyter={"source_hidden": true}
# Data and solution of the plant
my_givens = Givens(
    p_boiler=Given(42, "bar", "Boiler pressure", slider=(10, 200)),
    T_live=Given(400, "°C", "Live steam temperature", slider=(370, 650)),
    p_condenser=Given(10, "kPa", "Condenser pressure", slider=(2, 100), log=True),
    eta_turbine=Given(0.8, "", "Turbine isentropic efficiency", slider=(0.6, 1)),
    W_net=Given(50, "MW", "Net power", slider=(10, 500)),
)
my_balances = Equations(
    """
    Net power: W_net = m*((h_3 - h_4) - (h_2 - h_1))
    Boiler: Q_in = m*(h_3 - h_2)
    Condenser: Q_out = m*(h_4 - h_1)
    Efficiency: eta_cycle = W_net/Q_in
    """,
    find="m Q_in Q_out eta_cycle",
)
my_labels = {
    "eta_cycle": "Cycle efficiency",
    "m": "Steam flow",
    "Q_in": "Heat to the boiler",
    "Q_out": "Heat from the condenser",
    "x_4": "Quality of the exhaust",
}


@problem(my_givens, labels=my_labels)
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


my_explorer = explore(my_plant, Diagram("T-s"), Diagram("h-s"), headline="eta_cycle m x_4")
my_explorer

# %% [markdown] tags=["notebook-only"]
# If you see a picture but no sliders, choose **Run ▸ Run All Cells**.

# %% [markdown]
# ## A calculator with units and tables
#
# The [tables](07-tables-and-charts.ipynb) have a [state
# finder](07-tables-and-charts.ipynb#Find-a-state) and a [unit
# converter](07-tables-and-charts.ipynb#Units-and-constants), which need no Python.

# %% [markdown] tags=["notebook-only"]
# In Python, `state` finds a state from a fluid and two of `T`, `p`, `v`, `h`, `u`, `s`
# and the quality `x`. Change the values, and press **Shift+Enter**.

# %% tags=["notebook-only"]
live_steam = state("water", p="40 bar", T="400 °C")
live_steam

# %% [markdown] tags=["notebook-only"]
# `Q` gives a number its unit, and `.to` converts a result:

# %% tags=["notebook-only"]
flow = Q(630, "t/h")
heat = Q("2700 kJ/kg")
(flow * heat).to("MW")

# %% [markdown]
# ## Choose a notebook
#
# Each chapter begins with a short list of problems for one evening. Where a published answer
# differs from ours, the chapter shows both and discusses the difference.
#
# | Notebook | Contents |
# |:--|:--|
# | [Combustion](01-combustion.ipynb) | Air, flue gas, dew point, flame temperature |
# | [Boilers](02-boilers.ipynb) | Heat balances, losses, exchangers |
# | [Rankine](03-rankine.ipynb) | Steam plants: superheat, reheat, regeneration |
# | [Brayton](04-brayton.ipynb) | Gas turbines |
# | [Engines](05-engines.ipynb) | Otto, Diesel and dual cycles; bench tests |
# | [Refrigeration](06-refrigeration.ipynb) | Vapour compression, from one stage to cascades |
# | [Tables and charts](07-tables-and-charts.ipynb) | All the tables, p-h charts, a glossary |
# | [Your own problem](08-your-own-problem.ipynb) | A template for your homework or your class |
# | [Any plant](09-any-plant.ipynb) | The working of any cycle from its data, with no Python |
