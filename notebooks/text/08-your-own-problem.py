# %% [markdown]
# # Your own problem
#
# This notebook is a template with two problems: a [steam cycle](#Problem-1.-A-steam-cycle) and a
# [furnace](#Problem-2.-A-gas-furnace). Choose **File ▸ Save Notebook As** to make a copy. Write
# your own statement, data, equations and solution in place of these, and run all the cells from the
# **Run** menu. The working, the checks, the sliders and the practice then follow your problem.
#
# The next cell imports more than these two problems use. For example, `compress`, `throttle`,
# `superheated` and `subcooled` give the states of a refrigerator, and `mix` joins two streams. To
# read how one is used, run a cell such as `help(compress)`.

# %%
from thermokit import (  # noqa: F401
    Balance,
    Diagram,
    Equations,
    FlueGasChart,
    Fuel,
    Given,
    Givens,
    Q,
    Sankey,
    Schematic,
    Solution,
    Values,
    burn,
    compress,
    constant,
    expand,
    explore,
    mix,
    practice,
    problem,
    pump,
    report,
    state,
    subcooled,
    superheated,
    throttle,
    working,
)

# %% [markdown]
# ## Problem 1. A steam cycle
#
# A steam plant has one open feedwater heater, which receives a bleed from the turbine. The water
# leaves the condenser and the heater as saturated liquid. The pumps are isentropic. The efficiency
# of the turbine applies from its inlet to the bleed, and from its inlet to the exhaust.
#
# **Find** the share of the steam that goes to the heater, the net work per kilogram of steam in the
# boiler, the efficiency of the cycle and the mass flow through the boiler.

# %%
# Each datum has a value, a unit, a label and the range of its slider.
steam_data = Givens(
    p_boiler=Given(80, "bar", "Boiler pressure", slider=(30, 160)),
    T_live=Given(520, "°C", "Live steam temperature", slider=(400, 620)),
    p_bleed=Given(7, "bar", "Bleed pressure", slider=(1, 25)),
    p_condenser=Given(0.1, "bar", "Condenser pressure", slider=(0.04, 0.5)),
    eta_turbine=Given(0.85, "", "Isentropic efficiency of the turbine", slider=(0.6, 1)),
    W_net=Given(100, "MW", "Net power", slider=(10, 500)),
)
steam_data

# %%
# A part has a name, a symbol, a position x,y and a label.
# -1-> is a pipe with its state, and .6.> is a branch. The schematic is optional.
steam_plant = Schematic("""
    B: boiler 0,2 "Boiler"
    T: turbine 4,3 "Turbine"
    G: generator 6.25,3
    C: condenser 7.5,1.25 "Condenser"
    P1: pump 6.25,0 "Pump 1"
    H: tank 4,0 "Open|heater"
    P2: pump 1.5,0 "Pump 2"
    C.bottom -1-> P1 -2-> H -3-> P2 -4-> B -5-> T -7-> C.top
    T.bleed .6.> H.top
    T == G
""")
steam_plant

# %% [markdown]
# ### Equations
#
# Write each equation as on paper, after its label. It is solved for the unknown that it contains.
# $h_5$ is the enthalpy of state 5, and $y$ is the share of the steam that goes to the heater.

# %%
steam_equations = Equations(
    """
    Open heater: y*h_6 + (1 - y)*h_2 = h_3
    Turbine: w_turbine = (h_5 - h_6) + (1 - y)*(h_6 - h_7)
    Pumps: w_pumps = (1 - y)*(h_2 - h_1) + (h_4 - h_3)
    Boiler: q_in = h_5 - h_4
    Condenser: q_out = (1 - y)*(h_7 - h_1)
    Net work: w_net = w_turbine - w_pumps
    Cycle efficiency: eta_cycle = w_net/q_in
    Net power: W_net = m_steam*w_net
    """,
    find="y w_turbine w_pumps q_in q_out w_net eta_cycle m_steam",
    title="Energy balances",
)
steam_equations

# %% [markdown]
# ### Solution
#
# Find the states, and give them to the equations. Write each heat and each work from its own
# enthalpies, never as the difference of the others. The `Balance` then finds a forgotten term,
# such as the heat of a reheater.

# %%
# The results that the statement asks for, in its order
steam_answers = {
    "y": "Share of the steam that goes to the heater",
    "w_net": "Net work",
    "eta_cycle": "Efficiency of the cycle",
    "m_steam": "Mass flow through the boiler",
}


@problem(steam_data, labels=steam_answers)
def my_cycle(given: Values) -> Solution:
    s = {}
    s[1] = state("water", p=given.p_condenser, x=0)
    s[3] = state("water", p=given.p_bleed, x=0)
    s[5] = state("water", p=given.p_boiler, T=given.T_live)
    s[2] = pump(s[1], given.p_bleed)
    s[4] = pump(s[3], given.p_boiler)
    s[6] = expand(s[5], given.p_bleed, given.eta_turbine)
    s[7] = expand(s[5], given.p_condenser, given.eta_turbine)

    found = steam_equations(s, given)
    energy = Balance(
        "Energy",
        into={"boiler": found.q_in, "pumps": found.w_pumps},
        out={"turbine": found.w_turbine, "condenser": found.q_out},
    )
    return Solution(found, states=s, checks=[energy])


# %%
# For other data, write for example working(my_cycle, p_bleed="10 bar").
working(my_cycle)

# %%
report(my_cycle)

# %%
# "cycle" lists the states of the main flow, and "branches" those of the bleed line.
steam_diagram = Diagram("T-s", cycle="1 2 3 4 5 6 7 1", branches="6 3")
explore(my_cycle, steam_diagram, steam_plant, headline="eta_cycle y w_net m_steam")

# %%
practice(my_cycle)

# %% [markdown]
# ## Problem 2. A gas furnace
#
# A furnace burns a gas completely with dry air. The gas and the air enter at 25 °C. The walls lose
# a given share of the lower heating value, and the flue gas leaves through the stack.
#
# **Find** the air and the wet flue gas per Nm³ of fuel, the dew point of the flue gas, the
# efficiency of the furnace and the flow of fuel.

# %%
# vary=False keeps a datum fixed in practice and in homework.
furnace_data = Givens(
    composition=Given({"CH4": 0.9, "C2H6": 0.07, "N2": 0.03}, "", "Fuel, by volume"),
    excess_air_ratio=Given(1.2, "", "Excess air ratio", slider=(1, 2)),
    T_stack=Given(300, "°C", "Temperature of the flue gas", slider=(100, 900)),
    xi_wall=Given(0.03, "", "Share lost through the walls", slider=(0, 0.1)),
    Q_useful=Given(500, "kW", "Useful heat flow", slider=(100, 2000)),
    p_air=Given(1.013, "bar", "Atmospheric pressure", slider=(0.7, 1.1), vary=False),
)
furnace_data

# %% [markdown]
# ### Equations
#
# Each heat is for one Nm³ of fuel, and is counted from 25 °C.

# %%
furnace_equations = Equations(
    """
    Loss through the walls: q_wall = xi_wall*lhv
    Energy balance: lhv = q_useful + q_stack + q_wall
    Efficiency: eta_furnace = q_useful/lhv
    Useful heat flow: Q_useful = n_fuel*q_useful
    """,
    find="q_wall q_useful eta_furnace n_fuel",
    title="Energy balance",
)
furnace_equations

# %% [markdown]
# ### Solution
#
# For a solid or a liquid, write `Fuel.by_mass({"C": 0.86, "H": 0.14})`. Here the useful heat
# comes from the energy balance itself, so the `Balance` cannot check it. `by_difference` states
# this in the report.

# %%
furnace_answers = {
    "V_air": "Air, Nm³ per Nm³ of fuel",
    "V_flue": "Wet flue gas, Nm³ per Nm³ of fuel",
    "T_dew": "Dew point of the flue gas",
    "eta_furnace": "Efficiency of the furnace",
    "n_fuel": "Flow of fuel",
}


@problem(furnace_data, labels=furnace_answers)
def my_furnace(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.composition)
    fire = burn(fuel, given.excess_air_ratio)
    T_inlet = constant("25 °C", "Temperature of the fuel and the air", "T_inlet")
    q_stack = fire.flue.enthalpy(given.T_stack, T_inlet)

    found = furnace_equations(given, lhv=fuel.lhv, q_stack=q_stack)
    energy = Balance(
        "Energy",
        into={"fuel": fuel.lhv},
        out={"useful heat": found.q_useful, "stack": q_stack, "walls": found.q_wall},
        by_difference="useful heat",
    )
    return Solution(
        found,
        V_air=fire.air.amount,
        V_flue=fire.flue.amount,
        T_dew=fire.flue.dew_point(given.p_air),
        q_stack=q_stack,
        fire=fire,
        checks=[energy],
    )


# %%
working(my_furnace)

# %%
report(my_furnace)

# %%
heat_flows = Sankey("Energy", useful="useful heat")
explore(my_furnace, heat_flows, FlueGasChart(), headline="eta_furnace n_fuel T_dew")

# %%
practice(my_furnace)

# %% [markdown]
# ## For lecturers
#
# Save your copy in a folder of its own, here called `my-course`. Keep one `##` heading and one
# `@problem` for each problem. The function's name is the problem's name in these commands, which
# you type in a terminal:
#
# ```sh
# thermokit list --course my-course
# thermokit worksheet my_cycle my_furnace --course my-course --variants 30 --out homework
# thermokit present my_cycle --course my-course
# ```
#
# The second command writes 30 homework sheets with different data, and their answer key. The third
# shows a problem as slides. Each sheet repeats the statement, so write the values of the data only
# in `Givens`.
