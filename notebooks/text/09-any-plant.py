# %% [markdown]
# # Any plant
#
# Solve a steam plant, a gas turbine or a refrigerator that is not in this course. You need no
# Python.
#
# 1. Choose the layout that is nearest to yours. If it differs, change its text.
# 2. Press *Empty all boxes*, and type what your statement gives. A number alone has the unit
#    beside its box, and you may type another unit. Saturated liquid has $x = 0$, and saturated
#    vapour has $x = 1$. An ideal turbine, pump or compressor has $\eta = 1$.
# 3. The line at the top says how many data are missing. Values in italics follow from yours.
#
# To work it out yourself, choose *Check my own answers* first. The solution then stays hidden. For
# an **exergy** analysis, fill in the surroundings, which are the last boxes.
#
# Each part has a short name, such as B for a boiler. Its symbols use that name, as in $Q_B$.

# %% jupyter={"source_hidden": true}
# The plant solver
from thermokit import PlantSolver

PlantSolver()

# %% [markdown] tags=["notebook-only"]
# ## The same in Python
#
# A `Plant` is made from its layout: one line for each part, and then the pipes with their state
# numbers. This one has a turbine with a bleed, which heats the feedwater in an open heater.

# %% tags=["notebook-only"]
from thermokit import Diagram, Plant, Sankey, ThermoError, explore, practice, working

plant = Plant("""
    B: boiler
    T: turbine
    C: condenser
    P1: pump
    O: open_heater
    P2: pump
    B -1-> T -3-> C -4-> P1 -5-> O -6-> P2 -7-> B
    T -2-> O
""")
plant.schematic

# %% [markdown] tags=["notebook-only"]
# The balances follow from the layout. A name ends in the number of a state or the name of a part.

# %% tags=["notebook-only"]
plant

# %% [markdown] tags=["notebook-only"]
# ### Solve it
#
# Give what is known. With too few data, the plant says what would complete them.

# %% tags=["notebook-only"]
data = dict(p_1="80 bar", T_1="520 °C", p_2="6 bar", p_3="0.1 bar", x_4=0, x_6=0, W_net="60 MW")
try:
    plant.solve(data, eta_P1=1, eta_P2=1)
except ThermoError as refusal:
    print(refusal)

# %% tags=["notebook-only"]
complete = data | dict(eta_T=0.86, eta_P1=1, eta_P2=1)
found = plant.solve(complete)
found

# %% [markdown] tags=["notebook-only"]
# ### Ask it backwards
#
# Any name may be known or sought. Which live steam temperature leaves the exhaust 90 % dry? `None`
# takes a datum back, and `find` names what is asked.

# %% tags=["notebook-only"]
working(plant.problem(complete, T_1=None, x_3=0.9, find="T_1"))

# %% [markdown] tags=["notebook-only"]
# ### Where the work is lost
#
# With a dead state, the plant finds each part's exergy destruction. A part that takes or gives heat
# also needs the temperature of its source or sink.

# %% tags=["notebook-only"]
with_exergy = plant.solve(complete, T_0="25 °C", p_0="1 bar", T_B="1400 K", T_C="25 °C")
Sankey("Exergy").figure(with_exergy)

# %% [markdown] tags=["notebook-only"]
# ### Sliders and practice
#
# `plant.problem` makes the data the givens of a problem like those of the chapters. For homework
# sheets and slides, write `return plant.solve(given)` in [a problem of your
# own](08-your-own-problem.ipynb).

# %% tags=["notebook-only"]
steam = plant.problem(complete, find="m_1 m_2 eta_cycle")
explore(steam, Diagram("T-s"), Diagram("h-s"), plant.schematic, headline="m_1 m_2 eta_cycle")

# %% tags=["notebook-only"]
practice(steam)
