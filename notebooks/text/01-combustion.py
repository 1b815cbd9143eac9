# %% [markdown]
# # Combustion
#
# The calculation of a furnace, a boiler or an engine starts with three questions. How much air does
# the fuel need? Which gases are formed? How hot is the flame? Balances of atoms answer the first
# two, and an energy balance answers the third.
#
# **You will learn to**
#
# - find the air and the flue gas of any fuel from its atom balances;
# - find the excess air of a furnace from an analysis of its flue gas;
# - find the flame temperature and the dew point of the flue gas, and say what changes them;
# - write the heat balance of a furnace, and find how much fuel heat recovery saves.

# %% [markdown] tags=["route"]
# **If you have one evening**, do problems [1](#Problem-1.-Anthracite-in-humid-air) (air and flue
# gas), [3](#Problem-3.-What-the-analyser-says) (flue gas analysis) and
# [4](#Problem-4.-From-the-flame-to-the-stack) (flame temperature), and then
# [9](#Problem-9.-A-melting-furnace-with-a-recuperator) (a whole furnace) if there is time.
# The button **Practise with fresh
# data** under each statement gives you new data and marks your answers. The **working** after each
# reasoning shows every step with its numbers, as you would write it on paper.

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to activate the buttons and sliders. A cell shown as one grey line
# is folded: click it to read or edit it. If these notebooks are new to you, read
# [Start here](00-start-here.ipynb) first.

# %% [markdown]
# **Contents**
#
# - [One reaction for every fuel](#One-reaction-for-every-fuel)
#   - [1. Anthracite in humid air](#Problem-1.-Anthracite-in-humid-air)
#   - [2. A gas rich in hydrogen](#Problem-2.-A-gas-rich-in-hydrogen)
# - [Reading the air from the flue gas](#Reading-the-air-from-the-flue-gas)
#   - [3. What the analyser says](#Problem-3.-What-the-analyser-says)
# - [Heat and the flame](#Heat-and-the-flame)
#   - [4. From the flame to the stack](#Problem-4.-From-the-flame-to-the-stack)
#   - [5. A gas turbine combustor](#Problem-5.-A-gas-turbine-combustor)
#   - [6. An oil furnace with atomising steam](#Problem-6.-An-oil-furnace-with-atomising-steam)
#   - [7. A waste heat boiler](#Problem-7.-A-waste-heat-boiler)
#   - [8. A flame for a clay kiln](#Problem-8.-A-flame-for-a-clay-kiln)
#   - [9. A melting furnace with a recuperator](#Problem-9.-A-melting-furnace-with-a-recuperator)
# - [Your own fuel](#Your-own-fuel)
# - [Formula sheet](#Formula-sheet)
#
# Problems 1 to 3, 8 and 9 come from R. Cabello López, R. Llopis Doménech and D. García
# Sánchez-Vacas, *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019,
# doi:10.6035/Sapientia155, CC BY-SA 3.0: "the book" below. Problems 4 and 5 come from a Croatian
# collection whose excerpt names no author. Problems 6 and 7 come from B. M. Caballero Iglesias and
# M. de Blas Martín, *Balances térmicos en procesos de combustión*, Escuela de Ingeniería de Bilbao
# (UPV/EHU). The wording and the schematics are ours. Our verdicts on the printed answers are
# model-computed, and the authors have not confirmed them.

# %% jupyter={"source_hidden": true}
# Imports, and the short symbols that stand for long names in the equations
from functools import partial
from typing import Any

import sympy as sp

from thermokit import (
    Balance,
    Chart,
    Combustion,
    DewPointChart,
    Equations,
    Exchanger,
    ExchangerProfile,
    FlameChart,
    FlueGasChart,
    Fuel,
    FuelCheck,
    GasMixture,
    Given,
    Givens,
    Mathematics,
    Q,
    Quantity,
    Sankey,
    Schematic,
    Solution,
    State,
    ThermoError,
    Values,
    adiabatic_flame,
    burn,
    constant,
    dry_air,
    explore,
    humid_air,
    practice,
    pretty,
    problem,
    report,
    say,
    state,
    sweep,
    warn_if,
    working,
)

SYMBOLS = {
    "excess_air_ratio": r"\lambda",
    "excess_air_ratio_source_method": r"\lambda_\mathrm{source}",
    "excess_air_ratio_needed": r"\lambda_\mathrm{needed}",
    "O2_min": r"O_\mathrm{2,min}",
    "air": r"V_\mathrm{air}",
    "air_min": r"V_\mathrm{air,min}",
    "air_spare": r"V_\mathrm{excess}",
    "humid_air": r"V_\mathrm{air,humid}",
    "humid_air_min": r"V_\mathrm{air,humid,min}",
    "humid_air_min_volume": r"v_\mathrm{air,min}",
    "humidity_ratio": r"\omega",
    "O2_min_mass": r"x_\mathrm{O2,min}",
    "air_min_mass": r"x_\mathrm{air,min}",
    "humid_air_min_mass": r"x_\mathrm{air,humid,min}",
    "air_mass": r"x_\mathrm{air}",
    "humid_air_mass": r"x_\mathrm{air,humid}",
    "flue_wet_mass": r"x_\mathrm{flue}",
    "CO2_per_fuel": r"x_\mathrm{CO2}",
    "flue_dry": r"V_\mathrm{flue,dry}",
    "flue_dry_min": r"V_\mathrm{flue,dry,min}",
    "flue_wet": r"V_\mathrm{flue}",
    "cp_mean": r"\bar c_p",
    "q_gas": r"H_\mathrm{flue}",
    "q_gas_min": r"H_\mathrm{flue,min}",
    "q_gas_exit": r"H_\mathrm{flue,exit}",
    "q_gas_stack": r"H_\mathrm{flue,stack}",
    "q_gas_ambient": r"H_\mathrm{flue,ambient}",
    "relative_density": "d",
    "steam_ratio": r"x_\mathrm{steam}",
    "steam_raised": r"x_\mathrm{steam}",
    "wall_loss_fraction": r"\xi_\mathrm{wall}",
    "carryover_fraction": "f",
    "heat_of_fusion": r"h_\mathrm{fusion}",
    "fuel_saving": r"\sigma",
    "T_adiabatic_source_method": r"T_\mathrm{source}",
}
RATES = "Q m n V_fuel V_fuel_preheated V_stack V_air_normal"
equations = partial(Equations, latex=SYMBOLS, rates=RATES)
R_u = constant("8.314462618 kJ/(kmol K)", "Molar gas constant", "R_u")

# %% [markdown]
# ## One reaction for every fuel
#
# A reaction conserves the atoms of each element. We therefore do not need to know the molecules of
# a fuel. We need only the amounts $C$, $H$, $O$, $N$ and $S$ of each kind of atom in **one unit of
# fuel**, which is a kilogram of a solid or a liquid, or a normal cubic metre of a gas. The atoms of
# the moisture are included in $H$ and $O$. Ash does not react.
#
# A **normal cubic metre** (Nm³) is a unit of amount: the ideal gas that fills 1 m³ at 0 °C and
# 1 atm. One kmol is 22.414 Nm³, so a ratio in Nm³/Nm³ is the same number as in kmol/kmol. For one
# unit of fuel we write $V$ for an amount of gas, $v$ for its real volume and $x$ for a mass. A
# fraction by volume is $y$, a fraction by mass is $w$, and a dot marks a flow.
#
# In **complete combustion** the carbon forms CO₂, the hydrogen forms water and the sulphur forms
# SO₂. **Stoichiometric** combustion, marked "min", uses exactly the oxygen that is needed,
# $O_\mathrm{2,min}$. Write one balance for each element, and solve the five equations:

# %% jupyter={"source_hidden": true}
# Equations
atom_balances = equations(
    """
    Carbon: C = V_CO2
    Hydrogen: H = 2*V_H2O_fuel
    Sulphur: S = V_SO2
    Nitrogen: N = 2*V_N2_fuel
    Oxygen: O + 2*O2_min = 2*V_CO2 + V_H2O_fuel + 2*V_SO2
    """,
    find="V_CO2 V_H2O_fuel V_SO2 V_N2_fuel O2_min",
)
atom_balances

# %% [markdown]
# The oxygen depends only on the fuel. Dry air is $y_\mathrm{O2,air}$ = 0.21 oxygen by volume. We
# count the rest as nitrogen, $y_\mathrm{N2,air}$ = 0.79, which does not react. The **dry** flue gas
# is the gas without its water.

# %% jupyter={"source_hidden": true}
# Equations
stoichiometric = equations(
    {
        "Oxygen": ("O2_min", sp.expand(atom_balances.formula("O2_min"))),
        "Dry air": "air_min = O2_min/y_O2_air",
        "Dry flue gas": "flue_dry_min = C + S + N/2 + y_N2_air*air_min",
        "Its fraction of CO₂": "y_CO2_max = C/flue_dry_min",
    }
)
stoichiometric

# %% [markdown]
# No burner mixes fuel and air perfectly, so a real burner receives $\lambda$ times that air. This
# is the **excess air ratio**: $\lambda = 1.2$ means 20 % of excess air. Each Nm³ of dry air also
# carries $X$ Nm³ of water vapour, and some burners add steam. The **wet** gas, $V_\mathrm{flue}$,
# is the gas that leaves through the **stack** (the chimney).

# %% jupyter={"source_hidden": true}
# Equations
with_excess = equations("""
    Dry air: air = excess_air_ratio*air_min
    Humid air: humid_air = (1 + X)*air
    Water: V_H2O = H/2 + X*air + V_steam
    Unused oxygen: V_O2 = (excess_air_ratio - 1)*O2_min
    Nitrogen: V_N2 = N/2 + y_N2_air*air
    Dry flue gas: flue_dry = V_CO2 + V_SO2 + V_O2 + V_N2
    Wet flue gas: flue_wet = flue_dry + V_H2O
""")
with_excess

# %% [markdown]
# In a mixture of ideal gases, the partial pressure of each gas is its fraction by volume times the
# total pressure $p$. In the air, the vapour has the relative humidity $\phi$ times the saturation
# pressure at the temperature of the air. The flue gas starts to condense at its **dew point**,
# which is the saturation temperature at $p_\mathrm{H2O}$. Read both from the steam tables.

# %% jupyter={"source_hidden": true}
# Equations
water_vapour = equations("""
    Vapour pressure of the air: p_vapour = phi*p_sat
    Vapour per Nm³ of dry air: X = p_vapour/(p - p_vapour)
    Vapour pressure of the flue gas: p_H2O = p*V_H2O/flue_wet
""")
water_vapour


# %% jupyter={"source_hidden": true}
# The air and the flue gas of a combustion under their names, with a mass balance as a check
def air_and_flue_gas(fire: Combustion) -> Solution:
    fuel, flue = fire.fuel, fire.flue
    atoms, ash, steam = fuel.atoms, fuel.analysis["ash"], fire.steam.mass
    least = burn(fuel, 1).flue.dry
    mass = Balance(
        "Mass",
        into={"fuel": fuel.mass, "air": fire.air.mass} | ({"steam": steam} if steam else {}),
        out={"flue gas": flue.mass} | ({"ash": ash} if ash else {}),
        unit="kg/kg" if fuel.mass.dimensionless else "kg/Nm3",
    )
    gases = ("CO2", "SO2", "H2O", "O2", "N2")
    return Solution(
        {f"V_{gas}": flue[gas] for gas in gases},
        {f"y_{gas}_wet": flue.y(gas) for gas in gases},
        V_H2O_fuel=atoms["H"] / 2,
        V_N2_fuel=atoms["N"] / 2,
        O2_min=fuel.O2_min,
        air_min=fuel.air_min,
        flue_dry_min=least.amount,
        y_CO2_max=least.y("CO2"),
        excess_air_ratio=fire.excess_air_ratio,
        air=fire.air.dry.amount,
        humid_air=fire.air.amount,
        flue_dry=flue.dry.amount,
        flue_wet=flue.amount,
        flue=flue,
        fire=fire,
        checks=[mass],
    )


# %% jupyter={"source_hidden": true}
# Three fuels as a test
def written_out(formula: str) -> str:
    """A fuel's balanced reaction, as a row of a table."""
    atoms = Fuel.by_formula(formula).atoms
    found = atom_balances(atoms)
    air = stoichiometric(atoms, y_O2_air=0.21, y_N2_air=0.79).air_min
    products = {"CO₂": found.V_CO2, "H₂O": found.V_H2O_fuel, "SO₂": found.V_SO2}
    right = " + ".join(f"{n:g} {gas}".removeprefix("1 ") for gas, n in products.items() if n)
    left = formula.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return f"| {left} + {found.O2_min:g} O₂ → {right} | {air:.2f} |"


reactions = "\n".join(map(written_out, ["CH4", "C2H5OH", "C12H26"]))
say(
    "Every problem of this chapter starts with these equations. Here are their results for three "
    "fuels whose atoms you can count. Ethanol contains part of the oxygen that it needs."
    f"\n\n| Reaction | Dry air (kmol/kmol) |\n|:--|--:|\n{reactions}"
)

# %% [markdown] tags=["statement"]
# ## Problem 1. Anthracite in humid air
#
# Anthracite of known composition by mass burns completely in humid air. Dry air is 21 % oxygen and
# 79 % nitrogen by volume, and the flue gas is at the pressure of the air.
#
# **Find** (a) the stoichiometric air, dry and humid, in kg per kg of coal; (b) with the given
# excess air, the dry air in kg per kg of coal and the composition of the wet flue gas by volume;
# (c) the dew point of the flue gas.
#
# *Source: UJI, combustion problem 1.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
ambient_air = Givens(
    T_air=Given(25, "°C", "Air temperature", slider=(-10, 45)),
    p_air=Given(101.325, "kPa", "Air pressure", slider=(70, 110), vary=False),
    relative_humidity=Given(0.7, "", "Relative humidity", slider=(0, 1), symbol="phi"),
)
givens_01 = Givens(
    composition=Given(
        {"C": 0.9, "H": 0.03, "O": 0.025, "N": 0.01, "S": 0.005, "moisture": 0, "ash": 0.03},
        "",
        "Coal, by mass",
    ),
    **ambient_air,
    excess_air_ratio=Given(1.2, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01 = Schematic("""
    F: box 0,0 "Furnace" 2x1.5
    C: text -4,0.5 "Anthracite: C, H, O, N, S, ash"
    A: text -4,-0.5 "Humid air: O₂, N₂, H₂O"
    G: text 4,0 "Flue gas|CO₂, SO₂, H₂O, O₂, N₂"
    R: text 0,-1.75 "Ash"
    C -> F.left+1
    A -> F.left-1
    hot: F.bottom -> R
    hot: F.right -> G
""")
plant_01

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_01")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Take one kilogram of coal. Divide each mass fraction by the molar mass of its
# element to get kmol of atoms, and multiply by 22.414 to get Nm³. The atoms give the stoichiometric
# oxygen and air. The humidity gives $X$, the vapour in Nm³ that comes with one Nm³ of dry air, and
# $\lambda$ then gives the air supplied and each gas of the flue gas. The fraction of water in the
# wet gas gives the dew point.
#
# The problem asks for masses of air. A mass $x$, in kg per kg of coal, is an amount in kmol times
# its molar mass $M$. The **humidity ratio** $\omega = X\,M_\mathrm{H2O}/M_\mathrm{air}$ is the mass
# of vapour per kilogram of dry air. The book also finds the real volume $v$ of the air, from the
# ideal gas law, and the mass of the flue gas, which is all that enters except the ash.
#
# **Symbols.** For one kilogram of coal, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and a $y$ is a fraction by volume.

# %% jupyter={"source_hidden": true}
# Equations
masses_01 = equations(
    """
    Stoichiometric oxygen: O2_min_mass = O2_min*M_O2
    Stoichiometric dry air: air_min_mass = air_min*M_air
    Stoichiometric humid air: humid_air_min_mass = (1 + humidity_ratio)*air_min_mass
    Dry air supplied: air_mass = excess_air_ratio*air_min_mass
    Wet flue gas: flue_wet_mass = 1 - w_ash + (1 + humidity_ratio)*air_mass
    """,
    title="Masses for one kilogram of coal",
)
masses_01


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_01)
def combustion_01(given: Values) -> Solution:
    coal = Fuel.by_mass(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    least_air = burn(coal, 1, air=air).air
    fire = burn(coal, given.excess_air_ratio, air=air)
    found = air_and_flue_gas(fire).adding(
        humidity_ratio=air.humidity_ratio,
        humid_air_min_volume=least_air.volume(given.T_air, given.p_air),
    )
    ash = coal.analysis["ash"]
    masses = masses_01(found, w_ash=ash, M_O2=GasMixture("O2").M, M_air=dry_air().M)
    return found.adding(masses, T_dew=fire.flue.dew_point(given.p_air))


# %% tags=["working"]
working(combustion_01)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_01.code

# %% tags=["results"]
report(combustion_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    combustion_01,
    FlueGasChart(wet=True),
    DewPointChart(),
    plant_01,
    sliders="excess_air_ratio relative_humidity T_air p_air composition",
    headline="air_mass flue_wet y_H2O_wet T_dew",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, arid = combustion_01(), combustion_01(relative_humidity=0)
from_air = 1 - base["V_H2O_fuel"] / base["V_H2O"]
doubled = combustion_01(excess_air_ratio=2.4)
say(
    f"""
    **What it means.** Most of the mass that passes through a furnace is air. Each kilogram of coal
    receives {pretty(base["air_mass"], "", 3)} kg of it, and {pretty(base["y_N2_wet"], "%", 2)} of
    the flue gas is nitrogen, which is heated but does not react. Anthracite has so little hydrogen
    that {pretty(from_air, "%", 2)} of the water in the gas comes from the air. With dry air the dew
    point would be {pretty(arid["T_dew"], "°C")} instead of {pretty(base["T_dew"], "°C")}.

    That is the dew point of *water*. Part of the sulphur of a fuel forms sulphuric acid, which
    condenses at a much higher temperature, typically above 100 °C. This acid dew point sets the
    lowest stack temperature for coal.
    """,
    questions={
        "Double the air. Is the fraction of CO₂ halved? Is the CO₂ emitted halved?": f"""
        The fraction is almost halved, from {pretty(base["y_CO2_wet"], "%", 3)} to
        {pretty(doubled["y_CO2_wet"], "%", 2)}. The emission stays at
        {pretty(doubled["flue"].only("CO2").mass, "", 3)} kg per kg of coal, because the same
        carbon is burnt. For this reason, limits on pollutants are stated at a fixed oxygen content.
        Otherwise a plant could satisfy them by adding air.
        """
    },
    holds=[
        arid["T_dew"] < base["T_dew"],
        0.5 < doubled["y_CO2_wet"] / base["y_CO2_wet"] < 0.55,
        doubled["V_CO2"] == base["V_CO2"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. A gas rich in hydrogen
#
# A dry fuel gas of known composition by volume burns completely in humid air. Dry air is 21 %
# oxygen and 79 % nitrogen by volume, and the flue gas is at the pressure of the air.
#
# **Find** (a) the real volume of the stoichiometric humid air, in m³ per Nm³ of fuel; (b) with the
# given excess air, the humid air in kg per kg of fuel and the composition of the wet flue gas by
# volume; (c) the dew point of the flue gas.
#
# *Source: UJI, combustion problem 2.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    composition=Given(
        {"H2": 0.494, "CO": 0.18, "CH4": 0.2, "C4H8": 0.02, "O2": 0.004, "N2": 0.062, "CO2": 0.04},
        "",
        "Fuel gas, by volume",
    ),
    **ambient_air,
    excess_air_ratio=givens_01["excess_air_ratio"],
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_02 = Schematic("""
    B: combustor 0,0 "Burner"
    F: text -3.5,0 "Fuel gas"
    A: text -3.5,-1.5 "Humid air|O₂, N₂, H₂O"
    G: text 4,0 "Flue gas|CO₂, H₂O, O₂, N₂"
    F -> B.left
    A -> B.bottom
    hot: B.right -> G
""")
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Take one Nm³ of fuel. In an ideal gas the fractions by volume are mole fractions,
# so the atoms are counted without molar masses: multiply the fraction of each gas by the number of
# atoms in its molecule. The CO₂ and the O₂ of the fuel need no special rule. The CO₂ contains
# exactly the oxygen that its carbon needs, and the O₂ reduces the oxygen that the air must supply.
#
# The atoms give the stoichiometric oxygen and air. The humidity gives $X$, the vapour in Nm³ that
# comes with one Nm³ of dry air, and $\lambda$ then gives the air supplied and each gas of the flue
# gas. The dew point is the saturation temperature at the partial pressure of its water. The ideal
# gas law gives the real volume $v$ of the air. Molar masses $M$ are needed only for the masses $x$,
# which in this problem are per kilogram of fuel. The humidity ratio
# $\omega = X\,M_\mathrm{H2O}/M_\mathrm{air}$ is the mass of vapour per kilogram of dry air.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$, $O$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min",
# and $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by
# volume.

# %% jupyter={"source_hidden": true}
# Equations
air_02 = equations(
    """
    Dry air supplied: air_mass = air*M_air/M_fuel
    Humid air supplied: humid_air_mass = (1 + humidity_ratio)*air_mass
    """,
    title="Air for one kilogram of fuel",
)
air_02


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_02)
def combustion_02(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    least_air = burn(gas, 1, air=air).air
    fire = burn(gas, given.excess_air_ratio, air=air)
    found = air_and_flue_gas(fire).adding(
        humid_air_min=least_air.amount,
        humid_air_min_volume=least_air.volume(given.T_air, given.p_air),
    )
    airs = air_02(found, M_fuel=gas.M, M_air=dry_air().M, humidity_ratio=air.humidity_ratio)
    return found.adding(airs, M_flue=fire.flue.M, T_dew=fire.flue.dew_point(given.p_air))


# %% tags=["working"]
working(combustion_02)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_02.code

# %% tags=["results"]
report(combustion_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    combustion_02,
    DewPointChart(),
    FlueGasChart(wet=True),
    plant_02,
    sliders="excess_air_ratio relative_humidity T_air p_air composition",
    headline="humid_air flue_wet y_H2O_wet T_dew",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, with_coal = combustion_02(), combustion_01()
lean = combustion_02(excess_air_ratio=2)
hydrogen = combustion_02(composition={"H2": 1})
say(
    f"""
    **What it means.** The dew point is {pretty(base["T_dew"], "°C")}. Anthracite, with the same air
    and the same excess, gives only {pretty(with_coal["T_dew"], "°C")}, because it has much less
    hydrogen than this fuel. Water condenses on any surface below the dew point. That damages an
    ordinary chimney, while a condensing boiler uses it to recover the latent heat.

    Mass is conserved, but the amount of gas is not. Here {1 + base["humid_air"]:.2f} Nm³ enter and
    {base["flue_wet"]:.2f} Nm³ leave, because one molecule of H₂ or CO and half a molecule of O₂
    form only one molecule.
    """,
    questions={
        "Does more air help a condensing boiler to condense?": f"""
        No. Air dilutes the vapour, so at λ = 2 the dew point falls to
        {pretty(lean["T_dew"], "°C")}. The water of the boiler must be colder than that to recover
        any latent heat.
        """,
        "Type `H2: 100 %` as the fuel. Does one Nm³ of it need more air or less?": f"""
        Less: {hydrogen["air_min"]:.2f} Nm³ instead of {base["air_min"]:.2f}, because one molecule
        of H₂ needs only half a molecule of oxygen. One kilogram of it needs more air: with the same
        excess, {hydrogen["air_mass"]:.0f} kg instead of {base["air_mass"]:.0f}. Always state the
        unit of fuel.
        """,
    },
    holds=[
        base["T_dew"] > with_coal["T_dew"],
        base["flue_wet"] < 1 + base["humid_air"],
        lean["T_dew"] < base["T_dew"],
        hydrogen["air_min"] < base["air_min"] and hydrogen["air_mass"] > base["air_mass"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Reading the air from the flue gas
#
# Air leaks into a furnace through its openings, so the flow of the fan does not give $\lambda$. It
# is found from a sample of flue gas, which is cooled and dried before it is analysed. That dry gas
# is the stoichiometric dry gas plus the excess air, $(\lambda - 1)\,V_\mathrm{air,min}$, which does
# not react. All its **oxygen** comes from the excess air. Its *amount* of **carbon dioxide** does
# not depend on $\lambda$, so more air lowers the fraction of CO₂. Either reading therefore gives
# $\lambda$.
#
# For many fuels $V_\mathrm{flue,dry,min}$ is close to $V_\mathrm{air,min}$. If we set them equal,
# we get the two usual approximate formulas. The one for O₂ needs no data of the fuel.


# %% tags=["interlude"] jupyter={"source_hidden": true}
# The excess air ratio from each reading
def derive_readings() -> Mathematics:
    ratio, air, dry_min, dry = sp.symbols("excess_air_ratio air_min flue_dry_min flue_dry")
    O2_min, CO2, y_O2, y_CO2 = sp.symbols("O2_min V_CO2 y_O2_dry y_CO2_dry")
    y_air, y_max, rough_O2, rough_CO2 = sp.symbols("y_O2_air y_CO2_max lambda_O2 lambda_CO2")
    excess = sp.Symbol("excess")
    gas = sp.Eq(dry, dry_min + (ratio - 1) * air)
    oxygen, carbon = sp.Eq(y_O2 * dry, (ratio - 1) * O2_min), sp.Eq(y_CO2 * dry, CO2)

    def solved(balance: sp.Eq) -> sp.Expr:
        (found,) = sp.solve(balance.subs(dry, gas.rhs).subs(ratio, 1 + excess), excess)
        return 1 + found

    by_O2 = solved(oxygen)
    by_CO2 = 1 + sp.expand((solved(carbon) - 1) * air) / air  # in the form that the workings use
    alike = {dry_min: air, O2_min: y_air * air, CO2: y_max * air}
    steps = {
        "Dry gas": gas,
        "Balance of O₂": oxygen,
        "Substitute the dry gas, and solve": sp.Eq(ratio, by_O2),
        "Approximate formula for O₂": sp.Eq(rough_O2, sp.factor(by_O2.subs(alike))),
        "Balance of CO₂": carbon,
        "Substitute and solve again": sp.Eq(ratio, by_CO2),
        "Approximate formula for CO₂": sp.Eq(rough_CO2, sp.factor(by_CO2.subs(alike))),
    }
    approximate = dict.fromkeys((rough_O2.name, rough_CO2.name), r"\lambda_\mathrm{approximate}")
    return Mathematics(steps, latex=SYMBOLS | approximate)


readings_derivation = derive_readings()


def ratio_from(*gases: str) -> Mathematics:
    """The derived formulas, for a problem's page. A second one is the check, as in the working."""
    derived = {"CO₂": "Substitute and solve again", "O₂": "Substitute the dry gas, and solve"}
    names = ("excess_air_ratio", "lambda_O2")
    lines = {
        f"From the {gas} reading": (name, readings_derivation[derived[gas]].rhs)
        for gas, name in zip(gases, names, strict=False)
    }
    return Mathematics(lines, latex=SYMBOLS | {"V_CO2": r"V_\mathrm{CO2,min}"})


readings_derivation


# %% tags=["interlude"] jupyter={"source_hidden": true}
# The check that two readings agree
def readings_check(by_CO2: float, by_O2: float) -> Any:
    return warn_if(
        abs(by_O2 / by_CO2 - 1) > 0.02,
        f"The readings disagree: CO₂ gives λ = {by_CO2:.3f} and O₂ gives {by_O2:.3f}. One of them "
        "is wrong, or the fuel is not as stated, or it does not burn completely. CO₂ is used.",
    )


# %% [markdown] tags=["statement"]
# ## Problem 3. What the analyser says
#
# Natural gas of known composition by volume burns completely in dry air, which is 21 % oxygen and
# 79 % nitrogen by volume. An analyser measures the CO₂ and the O₂ in a dried sample of the flue
# gas. Find the excess air from the CO₂, and use the O₂ as a check.
#
# **Find** (a) the molar mass of the fuel and its composition by mass; (b) the stoichiometric dry
# air, in Nm³ per Nm³ of fuel; (c) the excess air ratio; (d) the percentage of water vapour in the
# wet flue gas, by volume.
#
# *Source: UJI, combustion problem 3.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    composition=Given(
        {
            "CH4": 0.821,
            "C2H4": 0.02,
            "C2H6": 0.06,
            "H2": 0.007,
            "CO": 0.004,
            "N2": 0.081,
            "CO2": 0.007,
        },
        "",
        "Natural gas, by volume",
    ),
    y_CO2_dry=Given(0.09, "", "CO₂ in the dry gas, by volume", slider=(0.05, 0.119)),
    y_O2_dry=Given(0.0525, "", "O₂ in the dry gas, by volume", slider=(0, 0.13)),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = Schematic("""
    B: combustor 0,0 "Burner"
    F: text -2.75,0 "Natural gas"
    A: text -2.75,-1.5 "Dry air"
    S: dot 2,0
    G: text 6.5,0 "Wet flue gas"
    D: cooler 3.75,-1.5 "Drier"
    M: box 6.5,-1.5 "Analyser|CO₂, O₂"
    W: text 3.75,-3 "Water"
    F -> B.left
    A -> B.bottom
    hot: B.right -> S -> G
    hot: S .sample.> D.left
    cold: D.right ..> M
    cold: D.bottom ..> W
""")
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The molar mass of the fuel is $M_\mathrm{fuel} = \sum y_i M_i$, and the mass
# fraction of each gas is $w_i = y_i M_i / M_\mathrm{fuel}$. First burn the fuel with no excess air,
# to get $V_\mathrm{air,min}$ and $V_\mathrm{flue,dry,min}$. The dry gas is the stoichiometric dry
# gas plus the excess air, $(\lambda - 1)\,V_\mathrm{air,min}$. That air adds no CO₂, and it brings
# all the O₂ of the gas. The CO₂ reading therefore gives $\lambda$, and the O₂ reading gives
# $\lambda_\mathrm{O2}$ as a check (see [the derivation](#Reading-the-air-from-the-flue-gas)). The
# water does not reach the analyser, but the hydrogen balance gives its amount.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$, $O$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min",
# and $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by
# volume.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from("CO₂", "O₂")

# %% [markdown]
# If we set $V_\mathrm{flue,dry,min}$ equal to $V_\mathrm{air,min}$, we get two approximate
# formulas: $\lambda \approx y_\mathrm{CO2,max}/y_\mathrm{CO2,dry}$ and
# $\lambda \approx y_\mathrm{O2,air}/(y_\mathrm{O2,air} - y_\mathrm{O2,dry})$. Here
# $y_\mathrm{CO2,max}$ is the fraction of CO₂ in the dry gas with no excess air.
#
# The book also gives the stoichiometric air as a mass $x$, in kilograms per kilogram of fuel:

# %% jupyter={"source_hidden": true}
# Equations
air_03 = equations("Stoichiometric air, by mass: air_min_mass = air_min*M_air/M_fuel", title="Fuel")
air_03


# %% tags=["solution"] jupyter={"source_hidden": true}
# The names of the mass fractions
def mass_fractions_03(fuel: Fuel) -> dict[str, float]:
    """w_CH4 and so on. A gas of the published fuel that this one lacks has zero."""
    fractions = dict.fromkeys(givens_03["composition"].value, 0.0) | fuel.gas.mass_fractions
    return {f"w_{species}": fraction for species, fraction in fractions.items()}


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def combustion_03(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.composition)
    by_mass = air_03(air_min=fuel.air_min, M_air=dry_air().M, M_fuel=fuel.M)
    fire = burn(fuel, y_CO2_dry=given.y_CO2_dry)
    from_O2 = burn(fuel, y_O2_dry=given.y_O2_dry).excess_air_ratio
    return air_and_flue_gas(fire).adding(
        mass_fractions_03(fuel),
        by_mass,
        M_fuel=fuel.M,
        excess_air_ratio_from_O2=from_O2,
        flue_H2O=fire.flue["H2O"],
        checks=[readings_check(fire.excess_air_ratio, from_O2)],
    )


# %% tags=["working"]
working(combustion_03)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_03.code

# %% tags=["results"]
report(combustion_03)

# %% [markdown]
# **The chart in the explorer.** Excess air moves the composition of the dry gas along a straight
# line, from the stoichiometric gas to pure air. If the combustion is complete and the analyser is
# right, the two readings give a point on this line.


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def line_of_readings(solution: Solution) -> dict[str, tuple[list[float], list[float]]]:
    return {"complete combustion of this fuel": ([0, 21], [100 * solution["y_CO2_max"], 0])}


def points_on_the_line(solution: Solution) -> dict[str, tuple[float, float]]:
    given = solution.given
    return {
        "λ = 1": (0, 100 * solution["y_CO2_max"]),
        "air": (21, 0),
        "the readings": (100 * given.y_O2_dry, 100 * given.y_CO2_dry),
    }


readings_chart = Chart(
    "Do they agree?",
    x=("O₂ in the dry gas", "%"),
    y=("CO₂ in the dry gas", "%"),
    curves=line_of_readings,
    points=points_on_the_line,
)
explorer_03 = explore(
    combustion_03,
    readings_chart,
    FlueGasChart(),
    plant_03,
    sliders="y_CO2_dry y_O2_dry composition",
    headline="excess_air_ratio excess_air_ratio_from_O2 y_CO2_max y_H2O_wet",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = combustion_03()
rough = equations(
    {
        "O₂": readings_derivation["Approximate formula for O₂"],
        "CO₂": readings_derivation["Approximate formula for CO₂"],
    }
)(base.given, base, y_O2_air=0.21)
propane = combustion_03(composition={"propane": 1})
shifts = [propane[name] - base[name] for name in ("excess_air_ratio", "excess_air_ratio_from_O2")]
say(
    f"""
    **What it means.** CO₂ gives λ = {base["excess_air_ratio"]:.3f} and O₂ gives
    {base["excess_air_ratio_from_O2"]:.3f}. This agreement supports the readings, the composition of
    the fuel and the assumption of complete combustion. The approximate formulas give
    {rough.lambda_CO2:.2f} and {rough.lambda_O2:.2f}. They are a little too high, because the oxygen
    that formed water is not in the sample, so there is less dry gas than air.
    """,
    questions={
        "Keep the readings and change the fuel to propane. Which λ changes more?": f"""
        The one from CO₂. For propane the readings give λ = {propane["excess_air_ratio"]:.2f} from
        CO₂, but still {propane["excess_air_ratio_from_O2"]:.2f} from O₂. The highest possible
        fraction of CO₂ depends on the fuel ({pretty(propane["y_CO2_max"], "%", 3)} instead of
        {pretty(base["y_CO2_max"], "%", 3)}), while air always has the same fraction of oxygen. For
        this reason the air of a burner is adjusted with the O₂ reading.
        """
    },
    holds=[
        not base.warnings,
        base["flue_dry_min"] < base["air_min"],
        rough.lambda_CO2 > base["excess_air_ratio"],
        rough.lambda_O2 > base["excess_air_ratio_from_O2"],
        abs(shifts[0]) > 10 * abs(shifts[1]),
    ],
)

# %% [markdown] tags=["interlude"]
# ## Heat and the flame
#
# The **heating value** of a fuel is the heat released when it burns completely and the products are
# cooled to the initial temperature. The **lower** value (LHV) leaves the water as vapour. The
# **higher** value (HHV) includes the heat of condensing it. For a pure substance both follow from
# the enthalpies of formation. A coal or an oil has no single formula, so its heating value is
# measured, or estimated from its elements by **Dulong's formula** (see [Boilers, problem
# 12](02-boilers.ipynb#Problem-12.-From-coal-to-oil)). We use that estimate to check the stated
# values.

# %% tags=["interlude"] jupyter={"source_hidden": true}
# Heating values, from the enthalpies of formation
pure_fuels = {name: Fuel.by_formula(name) for name in ("H2", "CO", "CH4", "C3H8", "C8H18")}
names = ["Hydrogen", "Carbon monoxide", "Methane", "Propane", "Octane vapour"]
flames = [adiabatic_flame(pure).T.to("°C").magnitude for pure in pure_fuels.values()]
per_kg = [pure.per("kg").lhv.to("MJ/kg").magnitude for pure in pure_fuels.values()]
rows = "\n".join(
    f"| {name} | {lhv:.1f} | {pure.per('kg').hhv.to('MJ/kg').magnitude:.1f} "
    f"| {pure.air_fuel_ratio:.1f} | {T:.0f} |"
    for name, pure, lhv, T in zip(names, pure_fuels.values(), per_kg, flames, strict=True)
)
say(
    "| Fuel | LHV (MJ/kg) | HHV (MJ/kg) | Air (kg/kg) | Flame (°C) |\n|:--|--:|--:|--:|--:|\n"
    f"{rows}\n\nThe last column is for complete combustion at λ = 1, starting from 25 °C. The "
    f"heating values differ by a factor of {max(per_kg) / min(per_kg):.0f}, but the flame "
    "temperatures are similar. A fuel that releases more heat also needs more air, and that air "
    "must be heated too.",
    holds=[max(flames) / min(flames) < 1.2],
)

# %% [markdown] tags=["interlude"]
# Apply the **first law** to a furnace in steady flow, for one unit of fuel. There is no work, and
# kinetic and potential energy are negligible. The enthalpy $h$ of the reactants and of the products
# has two parts: its value at the reference temperature $T_0$, which includes the enthalpies of
# formation, and the **sensible heat**, which is the enthalpy above $T_0$. We write
# $q_\mathrm{fuel}$, $q_\mathrm{air}$ and $H_\mathrm{flue}$ for the sensible heats. Like the
# sources, we take $T_0$ = 0 °C. The water of the products is vapour, so the heating value that
# appears is the *lower* one.


# %% tags=["interlude"] jupyter={"source_hidden": true}
# From the first law to the flame temperature
def derive_flame() -> Mathematics:
    H_in, H_out, H_in_0, H_out_0 = sp.symbols("h_reactants h_products h_reactants_0 h_products_0")
    lhv, q_fuel, q_air, q_gas, q_removed = sp.symbols("lhv q_fuel q_air q_gas q_removed")
    q_input, V, cp, T, T_zero = sp.symbols("q_input flue_wet cp_mean T_adiabatic T_0")
    first_law = sp.Eq(H_in, H_out + q_removed)
    split = first_law.subs({H_in: H_in_0 + q_fuel + q_air, H_out: H_out_0 + q_gas})
    definition = sp.Eq(lhv, H_in_0 - H_out_0)
    (H_from_lhv,) = sp.solve(definition, H_in_0)
    balance = sp.Eq(*(side.subs(H_in_0, H_from_lhv) - H_out_0 for side in split.args))
    insulated = sp.Eq(q_input, balance.rhs.subs(q_removed, 0))
    with_cp = insulated.subs(q_gas, V * cp * (T - T_zero))
    (flame,) = sp.solve(with_cp, T)
    steps = {
        "First law": first_law,
        "Split each enthalpy at 0 °C": split,
        "Definition of the LHV": definition,
        "Substitute it": balance,
        "Call the left side the heat input": sp.Eq(q_input, balance.lhs),
        "Set the heat removed to zero": insulated,
        "Use a mean specific heat": with_cp,
        "Solve for the temperature": sp.Eq(T, sp.expand(flame)),
    }
    return Mathematics(steps, latex=SYMBOLS)


flame_derivation = derive_flame()
flame_derivation

# %% [markdown] tags=["interlude"]
# The last line is the **adiabatic flame temperature**: the temperature of the gas if no heat is
# removed. The mean specific heat $\bar c_p$, from $T_0$ to the flame, depends on that temperature.
# If the problem does not give it, compute the sensible heat of the gas at two trial temperatures,
#
# $$H_\mathrm{flue}(T) = \sum_i V_i\;\bar c_{p,i}\,(T - T_0),$$
#
# and interpolate to the temperature at which it equals the heat input. The mean specific heat of
# each gas is in [the tables](07-tables-and-charts.ipynb#Specific-heats-of-gases). They are computed
# from the **NASA polynomials**, which are fits to the enthalpy of each gas.

# %% tags=["interlude"] jupyter={"source_hidden": true}
# The heat input, and the check on condensation, for the problems below
T_0 = constant("0 °C", "Enthalpies are counted from", "T_0")
heat_input = equations("Heat input: q_input = lhv + q_fuel + q_air", title="Heat input")


def stack_check(T: Quantity, flue: GasMixture, p: Quantity) -> Any:
    """Warns if the gas leaves below its dew point, which these balances do not allow for."""
    wet = flue.y("H2O") > 0 and flue.dew_point(p) > T
    return warn_if(wet, "The gas leaves below its dew point. Its latent heat is not included here.")


# %% [markdown] tags=["statement"]
# ## Problem 4. From the flame to the stack
#
# A fuel gas burns completely in a furnace with preheated dry air, 21 % oxygen by volume. The lower
# heating values at 0 °C are 802.3 MJ/kmol for methane, 1427.9 for ethane and 2044 for propane.
# Specific heats vary with temperature; nothing dissociates and no water condenses.
#
# **Find** (a) the flame temperature if the furnace is insulated; (b) the heat that must be removed,
# per kmol of fuel and in kW, for the gas to leave the furnace at the given temperature; (c) the
# sensible heat lost to the surroundings, in kW, and the volume flow of the gas, in m³/h, when the
# gas has cooled further to the stack temperature.
#
# *Source: Croatian collection, problem 201.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    composition=Given({"CH4": 0.8, "C2H6": 0.15, "C3H8": 0.05}, "", "Fuel gas, by volume"),
    excess_air_ratio=Given(1.15, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
    T_fuel=Given(0, "°C", "Fuel temperature", slider=(0, 200)),
    T_air=Given(250, "°C", "Preheated air temperature", slider=(0, 600)),
    T_furnace_exit=Given(1300, "°C", "Gas leaving the furnace", slider=(600, 1800)),
    T_stack=Given(200, "°C", "Stack temperature", slider=(80, 500)),
    T_ambient=Given(0, "°C", "Ambient temperature", slider=(-20, 40), vary=(0, 30)),
    p_ambient=Given(101.325, "kPa", "Ambient pressure", slider=(70, 110), vary=False),
    n_fuel=Given(10, "kmol/h", "Fuel flow", slider=(1, 30)),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = Schematic("""
    B: combustor 0,0 "Flame"
    F: text -2.5,0 "Fuel gas"
    A: text -2.5,-1.5 "Preheated air"
    W: cooler 3,0 "Furnace walls"
    L: cooler 6.75,0 "Later surfaces"
    S: text 9.5,0 "Stack"
    Q: text 3,-1.75 "Heat removed"
    R: text 6.75,-1.75 "More heat"
    F -> B.left
    hot: A -> B.bottom
    hot: B.right -(a)-> W -(b)-> L -(c)-> S
    W ~~> Q
    L ~~> R
""")
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** First find the air and the flue gas of one unit of fuel. The heating value of the
# mixture is the sum of those of its gases, each multiplied by its mole fraction. Add the sensible
# heat of the fuel and of the air to get the heat input,
# $q_\mathrm{input} = \mathrm{LHV} + q_\mathrm{fuel} + q_\mathrm{air}$. The sensible heat of a gas
# is its enthalpy above $T_0$ = 0 °C, $\sum_i V_i\,\bar c_{p,i}\,(T - T_0)$, with the mean specific
# heats $\bar c_p$. Our tables are per Nm³, so the working finds each heat per Nm³ of fuel, and
# multiplies it by 22.414 to get it per kmol. If the fuel is not at 0 °C, its sensible heat is the
# same sum over its gases as for the flue gas.
#
# After the flame the composition of the gas does not change, so its sensible heat $H_\mathrm{flue}$
# depends only on its temperature. In (a) it equals the heat input, and we find the temperature by
# trial. In (b) and (c) the temperatures are given, so no trial is needed. For the stack loss,
# evaluate $H_\mathrm{flue}$ twice: at the stack temperature and at the ambient temperature.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$
# and $H$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min", and
# $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by volume. A
# ratio in Nm³/Nm³ is the same number in kmol/kmol. A $q$ is a heat per unit of fuel, and a dot
# marks a flow: $\dot n$ is in kmol/s, and $\dot V_\mathrm{stack}$ is a real volume flow.

# %% jupyter={"source_hidden": true}
# Equations
heat_04 = equations(
    """
    Heat removed: q_removed = q_input - q_gas_exit
    Heat removed, as a flow: Q_removed = n_fuel*q_removed
    Stack loss: q_stack = q_gas_stack - q_gas_ambient
    Stack loss, as a flow: Q_stack = n_fuel*q_stack
    Flow of flue gas: n_flue = n_fuel*flue_wet
    Ideal gas in the stack: V_stack = n_flue*R_u*T_stack/p_ambient
    """,
    title="Furnace and stack",
)
heat_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(given: Values, found: Solution) -> list[Any]:
    q = Values(found.own_results)
    balance = Balance(
        "Heat",
        into={"heating value": q.lhv, "preheated air": q.q_air, "warm fuel": q.q_fuel},
        out={
            "furnace": q.q_removed,
            "later surfaces": q.q_gas_exit - q.q_gas_stack,
            "stack gas": q.q_gas_stack,
        },
        by_difference="furnace",
        unit="MJ/kmol",
    )
    cools = warn_if(
        not q.q_input >= q.q_gas_exit >= q.q_gas_stack >= q.q_gas_ambient,
        "The temperature must fall from the flame to the furnace exit, the stack and the "
        "surroundings. With these data it does not.",
        impossible=True,
    )
    return [balance, cools, stack_check(given.T_stack, found["flue"], given.p_ambient)]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
LHV_04 = {"CH4": "802.3 MJ/kmol", "C2H6": "1427.9 MJ/kmol", "C3H8": "2044 MJ/kmol"}


@problem(givens_04)
def combustion_04(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.composition)
    fire = burn(fuel, given.excess_air_ratio)
    found = air_and_flue_gas(fire).adding(
        lhv=fuel.heating_value(LHV_04),
        q_fuel=fuel.gas.enthalpy(given.T_fuel),
        q_air=fire.air.enthalpy(given.T_air),
    )
    q_input = heat_input(found).q_input
    found = found.adding(
        q_input=q_input,
        T_adiabatic=fire.flue.temperature(q_input),
        q_gas_exit=fire.flue.enthalpy(given.T_furnace_exit),
        q_gas_stack=fire.flue.enthalpy(given.T_stack),
        q_gas_ambient=fire.flue.enthalpy(given.T_ambient),
    )
    found = found.adding(heat_04(given, found, R_u=R_u))
    return found.adding(checks=checks_04(given, found))


# %% tags=["working"]
working(combustion_04)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_04.code

# %% tags=["results"]
report(combustion_04)

# %% [markdown]
# **Dissociation.** A real flame is cooler than this. Near 2000 °C some CO₂ and H₂O **dissociate**
# into CO, H₂ and O₂, which absorbs heat. In the notebook, the explorer's flame chart has a dashed
# curve for a gas in chemical equilibrium, which is not in the source. It also covers **rich**
# mixtures, $\lambda < 1$, for which the atom balances alone cannot give the products.


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def enthalpy_curve(solution: Solution) -> dict[str, tuple[list[Quantity], list[Quantity]]]:
    temperatures = [T_0 + (solution["T_adiabatic"] - T_0) * step / 11 for step in range(12)]
    enthalpies = [solution["flue"].enthalpy(T) for T in temperatures]
    return {"the flue gas of one kmol of fuel": (temperatures, enthalpies)}


def stations_04(solution: Solution) -> dict[str, tuple[Quantity, Quantity]]:
    return {
        "(a) flame": (solution["T_adiabatic"], solution["q_input"]),
        "(b) furnace exit": (solution.given.T_furnace_exit, solution["q_gas_exit"]),
        "(c) stack": (solution.given.T_stack, solution["q_gas_stack"]),
    }


explorer_04 = explore(
    combustion_04,
    FlameChart(p="p_ambient"),
    Chart(
        "Sensible heat of the gas",
        x=("Temperature", "°C"),
        y=("Sensible heat above 0 °C", "MJ/kmol"),
        curves=enthalpy_curve,
        points=stations_04,
    ),
    Sankey("Heat", useful=["furnace", "later surfaces"]),
    plant_04,
    sliders="excess_air_ratio T_air T_furnace_exit T_stack n_fuel",
    headline="T_adiabatic Q_removed Q_stack V_stack",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, cold, lean = combustion_04(), combustion_04(T_air="0 °C"), combustion_04(excess_air_ratio=1.5)
real = adiabatic_flame(
    base["fire"].fuel, base["excess_air_ratio"], heat_input=base["q_input"], dissociation=True
)
gain = base["T_adiabatic"] - cold["T_adiabatic"]
say(
    f"""
    **What it means.** Only {pretty(base["q_removed"] / base["q_input"], "%", 2)} of the heat input
    is removed in the furnace. The rest leaves with the gas, so a hot furnace is followed by more
    heat exchange surfaces. Dissociation lowers this flame from
    {pretty(base["T_adiabatic"], "°C", 4)} to {pretty(real.T, "°C", 4)}. It has almost no effect on
    (b) and (c), because CO₂ and H₂O form again as the gas cools, and release the same heat.
    """,
    questions={
        "Does the flame temperature rise by as many kelvin as the air is preheated?": f"""
        No: it rises by {pretty(gain, "K", 3)} for {pretty(base.given.T_air - T_0, "K", 3)} of
        preheat. The sensible heat of the air goes to all the flue gas. There is more flue gas than
        air, and its specific heat is higher, because it is hot and contains CO₂ and H₂O.
        """,
        "Raise λ to 1.5 with the same fuel flow. How does the heat removed change?": f"""
        It falls from {pretty(base["Q_removed"], "kW", 3)} to {pretty(lean["Q_removed"], "kW", 3)}.
        Each additional kmol of air must be heated from its inlet temperature to that of the exit.
        """,
    },
    holds=[
        base["T_adiabatic"] > real.T,
        gain < base.given.T_air - T_0,
        base["flue_wet"] > base["air"],
        lean["Q_removed"] < base["Q_removed"] < base["q_input"] * base.given.n_fuel / 2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A gas turbine combustor
#
# A compressor delivers dry air, 21 % oxygen by volume, to an insulated combustion chamber. A liquid
# fuel enters at 0 °C, where its heating value is given, and burns completely. The material of the
# turbine blades limits the temperature of the gas. Specific heats vary with temperature.
#
# **Find** the largest fuel flow allowed, in kg/h.
#
# *Source: Croatian collection, problem 203.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    composition=Given(
        {"C": 0.87, "H": 0.13, "O": 0, "N": 0, "S": 0, "moisture": 0, "ash": 0}, "", "Fuel, by mass"
    ),
    lhv=Given(41850, "kJ/kg", "Lower heating value", slider=(38000, 46000)),
    m_air=Given(200000, "kg/h", "Air flow", slider=(50000, 400000)),
    T_air=Given(150, "°C", "Air after the compressor", slider=(50, 550)),
    T_turbine_inlet=Given(1200, "°C", "Turbine inlet limit", slider=(800, 1700)),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_05 = Schematic("""
    C: compressor 0,0 "Compressor"
    B: combustor 3,1.75 "Combustor"
    T: turbine 6,0 "Turbine"
    A: text -0.5,-1.75 "Air"
    F: text 3,3.25 "Fuel"
    E: text 6.5,-1.75 "Exhaust"
    A -> C.in_bottom
    C.out_top -air-> B.left
    F -> B.top
    hot: B.right -gas-> T.in_top
    hot: T.out_bottom -> E
    C == T
""")
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The chamber is insulated, so the heating value plus the sensible heat of the air
# equals the sensible heat of the gas, both counted from $T_0$ = 0 °C. If $\lambda$ is known, this
# balance gives the flame temperature. Here we put the limit in the place of that temperature, and
# solve the balance for $\lambda$.
#
# No trial is needed if we divide the gas into two parts: the gas of stoichiometric combustion, with
# the sensible heat $H_\mathrm{flue,min}$ at the turbine inlet, and the excess air
# $V_\mathrm{excess}$. The energy balance is linear in the excess air. Here $h_\mathrm{in}$ and
# $h_\mathrm{out}$ are the sensible heats of one Nm³ of air before and after the combustor.
#
# **Symbols.** For one kilogram of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$ and $H$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min", and
# $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a fraction by mass, and
# a $y$ is a fraction by volume. $\bar c_p$ is a mean specific heat from 0 °C.

# %% jupyter={"source_hidden": true}
# Equations
combustor_05 = equations(
    """
    Energy balance: lhv + (air_min + air_spare)*h_in = q_gas_min + air_spare*h_out
    Excess air ratio: excess_air_ratio = 1 + air_spare/air_min
    """,
    find="air_spare excess_air_ratio",
    title="Combustor",
)
combustor_05

# %% [markdown]
# With $\lambda$ we know the air for one kilogram of fuel, and the air flow gives the fuel flow.

# %% jupyter={"source_hidden": true}
# Equations
flow_05 = equations("Largest fuel flow: m_fuel = m_air/(air*M_air)", title="Fuel flow")
flow_05


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_air_below_limit(given: Values) -> None:
    if given.T_turbine_inlet <= given.T_air:
        raise ThermoError(
            f"The air arrives at {pretty(given.T_air, '°C')}, so no fuel can be burnt below a "
            f"limit of {pretty(given.T_turbine_inlet, '°C')}. Raise the limit or cool the air."
        )


def require_enough_air(given: Values, ratio: float) -> None:
    if ratio < 1:
        raise ThermoError(
            f"Even with no excess air this flame stays below {pretty(given.T_turbine_inlet, '°C')},"
            " so the oxygen limits the fuel flow, and the turbine does not. Lower the limit."
        )


def checks_05(given: Values, fire: Combustion) -> list[Any]:
    into = {"fuel": given.lhv, "compressed air": fire.air.enthalpy(given.T_air)}
    out = {"gas to the turbine": fire.flue.enthalpy(given.T_turbine_inlet)}
    return [Balance("Heat", into=into, out=out), FuelCheck(fire.fuel, lhv=given.lhv)]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def combustion_05(given: Values) -> Solution:
    require_air_below_limit(given)
    fuel = Fuel.by_mass(given.composition)
    air = dry_air()
    heats = Solution(
        q_gas_min=burn(fuel, 1).flue.enthalpy(given.T_turbine_inlet),
        h_in=air.enthalpy(given.T_air),
        h_out=air.enthalpy(given.T_turbine_inlet),
    )
    limit = combustor_05(given, heats, air_min=fuel.air_min)
    require_enough_air(given, limit.excess_air_ratio)
    fire = burn(fuel, limit.excess_air_ratio)
    found = air_and_flue_gas(fire)
    return found.adding(
        heats,
        flow_05(given, found, M_air=air.M),
        flue_CO2=fire.flue["CO2"],
        flue_H2O=fire.flue["H2O"],
        y_O2_dry=fire.flue.dry.y("O2"),
        q_input=given.lhv + fire.air.enthalpy(given.T_air),
        checks=checks_05(given, fire),
    )


# %% tags=["working"]
working(combustion_05)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_05.code

# %% tags=["results"]
report(combustion_05)

# %% [markdown]
# **The flame against the excess air.** The temperature limit is one point on the curve of the flame
# temperature. In the notebook, the explorer adds a dashed curve with dissociation: in a hot flame
# some CO₂ and H₂O split into CO, H₂ and O₂, which absorbs heat. It is for 1 atm. At the higher
# pressure of a combustor there is even less dissociation.

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    combustion_05,
    FlameChart(),
    FlueGasChart(),
    Sankey("Heat", useful="gas to the turbine"),
    plant_05,
    sliders="T_turbine_inlet T_air lhv m_air",
    headline="excess_air_ratio m_fuel y_O2_dry",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, compressed = combustion_05(), combustion_05(T_air="450 °C")
say(
    f"""
    **What it means.** A boiler uses as little excess air as possible. This gas turbine uses
    {base["excess_air_ratio"]:.2f} times the stoichiometric air, because the excess air keeps the
    gas below the temperature limit. The fuel is only
    {pretty(base["m_fuel"] / base.given.m_air, "%", 2)} of the mass of the air, so
    [the gas turbine chapter](04-brayton.ipynb) can treat the gas as air. The dry exhaust still
    contains {pretty(base["y_O2_dry"], "%", 2)} of oxygen, which is enough to burn more fuel in an
    afterburner or a boiler.
    """,
    questions={
        "A higher pressure ratio delivers the air at 450 °C. Is more fuel allowed, or less?": f"""
        Less: {pretty(compressed["m_fuel"], "kg/h")} instead of {pretty(base["m_fuel"], "kg/h")}, at
        λ = {compressed["excess_air_ratio"]:.2f}. The air arrives hotter and the limit is the same,
        so less heat may be added.
        """
    },
    holds=[compressed["m_fuel"] < base["m_fuel"], base["y_O2_dry"] > 0.1],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. An oil furnace with atomising steam
#
# A furnace burns preheated fuel oil completely in humid air (21 % oxygen by volume when dry). Steam
# breaks the oil into droplets and leaves with the flue gas, whose oxygen is measured in a dried
# sample. The lower heating value of the oil in kcal/kg is $12\,925 - 3200\,d - 7000\,w_\mathrm{S}$,
# with $d$ its relative density and $w_\mathrm{S}$ its mass fraction of sulphur. The walls lose a
# given fraction of the LHV, and the **useful heat** goes to the product in the furnace.
#
# Heat is counted from 0 °C, where the latent heat of water is 598.3 kcal/kg. The specific heats are
# mean values from 0 °C, and the enthalpy of the steam is that of the steam tables. The pyrometric
# efficiency is the real flame temperature divided by the adiabatic one, both in °C.
#
# **Find**, for one kilogram of oil, (a) the stoichiometric dry air and dry flue gas; (b) the excess
# air ratio, and the dry air and dry flue gas with that excess; (c) the real volume of the humid
# air; (d) the wet flue gas, and the percentage of CO₂ and SO₂ together in the dry gas (the Orsat
# reading); (e) the lower and higher heating values; (f) the adiabatic and real flame temperatures;
# (g) the thermal efficiency (useful heat / LHV) and the combustion efficiency (1 − sensible heat of
# the flue gas / LHV). (h) Draw the heat balance as a Sankey diagram, in which the width of each
# band is proportional to its heat.
#
# *Source: UPV/EHU, problem 4.1.* Our copy contains only the solution, so we wrote the statement and
# inferred the data from that solution.
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    composition=Given(
        {"C": 0.87, "H": 0.1, "S": 0.015, "O": 0, "N": 0, "moisture": 0.005, "ash": 0.01},
        "",
        "Fuel oil, by mass",
    ),
    relative_density=Given(
        0.965, "", "Relative density of the oil", slider=(0.85, 1.02), symbol="d"
    ),
    y_O2_dry=Given(0.044, "", "O₂ in the dry gas, by volume", slider=(0, 0.12)),
    T_air=ambient_air["T_air"],
    p_air=Given(750, "mmHg", "Air pressure", slider=(600, 800), vary=(730, 770)),
    relative_humidity=Given(0.5, "", "Relative humidity", slider=(0, 1), symbol="phi"),
    cp_air=Given(
        0.31, "kcal/(Nm3*K)", "Specific heat of the humid air", slider=(0.3, 0.33), vary=False
    ),
    T_fuel=Given(100, "°C", "Oil temperature", slider=(40, 150)),
    cp_fuel=Given(0.44, "kcal/(kg*K)", "Specific heat of the oil", slider=(0.4, 0.55), vary=False),
    steam_ratio=Given(
        0.4, "kg/kg", "Atomising steam per kg of oil", slider=(0, 1), symbol="x_steam"
    ),
    h_steam=Given(660, "kcal/kg", "Enthalpy of the steam", slider=(640, 750)),
    cp_flame=Given(
        0.39, "kcal/(Nm3*K)", "Gas specific heat, for the flame", slider=(0.36, 0.42), vary=False
    ),
    eta_pyrometric=Given(0.7, "", "Pyrometric efficiency", slider=(0.5, 1)),
    T_flue=Given(425, "°C", "Gas leaving the furnace", slider=(150, 1100)),
    cp_flue=Given(
        0.345, "kcal/(Nm3*K)", "Gas specific heat, for the exit", slider=(0.32, 0.38), vary=False
    ),
    wall_loss_fraction=Given(
        0.03, "", "Wall loss, fraction of the LHV", slider=(0, 0.15), symbol="xi_wall"
    ),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = Schematic("""
    F: box 0,0 "Furnace" 2.5x2.5
    O: text -4,1 "Preheated oil"
    S: text -4,0 "Atomising steam"
    A: text -4,-1 "Humid air"
    G: text 4,0 "Flue gas|O₂ measured dry"
    P: text 0,-2.5 "Heat to the product"
    W: text 0,2.5 "Wall loss"
    hot: O -> F.left+2
    hot: S -> F.left
    A -> F.left-2
    hot: F.right -> G
    F ~~> P
    F ~~> W
""")
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The dry gas is the stoichiometric dry gas plus the excess air, which brings all its
# oxygen. The O₂ reading therefore gives $\lambda$. The $x_\mathrm{steam}$ kilograms of steam are
# added to the water of the flue gas. An **Orsat** apparatus absorbs the gases of a dry sample one
# after another. Its first liquid absorbs both CO₂ and SO₂, so it measures their sum.
#
# **Symbols.** For one kilogram of oil, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are marked
# "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a fraction by
# mass, and a $y$ is a fraction by volume. $X$ is the vapour, in Nm³, that comes with one Nm³ of dry
# air. A $v$ is a real volume, an $x$ is a mass in kg, and a $q$ is a heat counted from
# $T_0$ = 0 °C.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from("O₂")

# %% [markdown]
# Take care with the latent heat $h_\mathrm{fg}$. A balance with the LHV counts the enthalpy of
# water from *vapour* at 0 °C, while steam tables count it from *liquid*. The steam enters as vapour
# and leaves as vapour, so it adds only $h_\mathrm{steam} - h_\mathrm{fg}$. The HHV includes only
# the water $x_\mathrm{H2O}$ that comes from the hydrogen and the moisture of the oil.
#
# In our copy of the source the oil has 10 % of sediment, so that its parts add up to 109 %. We take
# 1 %, as ash. The moisture adds to the atoms $H$ and $O$. The working uses kJ, with
# 1 kcal = 4.1868 kJ.

# %% jupyter={"source_hidden": true}
# Equations
input_06 = equations(
    """
    Lower heating value: lhv = (12925 - 3200*relative_density - 7000*w_S)*q_unit
    Higher heating value: hhv = lhv + x_H2O*h_fg
    Sensible heat of the air: q_air = humid_air*cp_air*(T_air - T_0)
    Sensible heat of the oil: q_fuel = cp_fuel*(T_fuel - T_0)
    Sensible heat of the steam: q_steam = steam_ratio*(h_steam - h_fg)
    Heat input: q_input = lhv + q_air + q_fuel + q_steam
    """,
    title="Heat input",
)
input_06

# %% [markdown]
# Here $q_\mathrm{unit}$ = 1 kcal/kg is the unit of the formula for the LHV. The heat input gives
# the adiabatic flame temperature. In the real furnace it is divided among the product, the flue gas
# and the walls. The "combustion efficiency" of this source counts the flue gas loss. In
# [Boilers](02-boilers.ipynb), which follows another source, the same words count the unburnt fuel.

# %% jupyter={"source_hidden": true}
# Equations
furnace_balances = equations(
    """
    Adiabatic flame: T_adiabatic = T_0 + q_input/(flue_wet*cp_flame)
    Flue gas loss: q_flue = flue_wet*cp_flue*(T_flue - T_0)
    Wall loss: q_wall = wall_loss_fraction*lhv
    Energy balance: q_input = q_useful + q_flue + q_wall
    Thermal efficiency: eta_thermal = q_useful/lhv
    Combustion efficiency: eta_combustion = 1 - q_flue/lhv
    """,
    find="T_adiabatic q_flue q_wall q_useful eta_thermal eta_combustion",
    title="Furnace",
)
furnace_balances

# %% [markdown]
# The real flame is cooler than the adiabatic one, because it radiates heat while it burns.

# %% jupyter={"source_hidden": true}
# Equations
real_flame_06 = equations(
    "Real flame: T_flame = T_0 + eta_pyrometric*(T_adiabatic - T_0)", title="Furnace"
)
real_flame_06

# %% [markdown]
# The source finds a hotter adiabatic flame, because its heat input includes the latent heat of the
# water from the oil, and that of the steam twice. We repeat its sum only for comparison. The
# working ends with a check that the problem does not ask for: the flame temperature
# $T_\mathrm{NASA}$, at which the enthalpy $H_\mathrm{flue}$ of the gas equals the heat input. It
# uses tabulated mean specific heats $\bar c_p$, which come from the NASA polynomials (fits to the
# enthalpy of each gas).

# %% jupyter={"source_hidden": true}
# Equations
source_method_06 = equations(
    """
    With the latent heats: q_source = hhv + q_air + q_fuel + steam_ratio*(h_steam + h_fg)
    Flame in the source: T_adiabatic_source_method = T_0 + q_source/(flue_wet*cp_flame)
    """,
    title="Only for comparison: the method of the source",
)
source_method_06

# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
CONSTANTS = {
    "T_0": T_0,
    "h_fg": constant("598.3 kcal/kg", "Latent heat of water at 0 °C", "h_fg"),
    "q_unit": constant("1 kcal/kg", "Unit of the formula for the LHV", "q_unit"),
}


def useful_heat_check(q_useful: Quantity) -> Any:
    text = "The flue gas and wall losses exceed the heat input, so the product receives no heat."
    return warn_if(q_useful.magnitude < 0, text, impossible=True)


def checks_06(given: Values, found: Solution) -> list[Any]:
    q = Values(found.own_results)
    balance = Balance(
        "Heat",
        into={"heating value": q.lhv, "air": q.q_air, "warm oil": q.q_fuel, "steam": q.q_steam},
        out={"product": q.q_useful, "flue gas": q.q_flue, "walls": q.q_wall},
        by_difference="product",
        unit="kcal/kg",
    )
    return [
        balance,
        FuelCheck(found["fire"].fuel, lhv=q.lhv),
        warn_if(given.T_flue > q.T_flame, "The gas leaves hotter than the real flame."),
        useful_heat_check(q.q_useful),
        stack_check(given.T_flue, found["flue"], given.p_air),
    ]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def combustion_06(given: Values) -> Solution:
    oil = Fuel.by_mass(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    ratio = burn(oil, y_O2_dry=given.y_O2_dry).excess_air_ratio  # water is not in the dry sample
    fire = burn(oil, ratio, air=air, steam=given.steam_ratio)
    found = air_and_flue_gas(fire).adding(
        humid_air_volume=fire.air.volume(given.T_air, given.p_air),
        y_CO2_orsat=fire.orsat["CO2"],
    )
    supplied = input_06(given, found, CONSTANTS, w_S=oil.analysis["S"], x_H2O=oil.water)
    furnace = furnace_balances(given, found, supplied, CONSTANTS)
    flame = real_flame_06(given, furnace, CONSTANTS)
    source = source_method_06(given, found, supplied, CONSTANTS)
    T_nasa = fire.flue.temperature(supplied.q_input)
    found = found.adding(supplied, furnace, flame, source, T_adiabatic_nasa=T_nasa)
    return found.adding(checks=checks_06(given, found))


# %% tags=["working"]
working(combustion_06)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_06.code

# %% tags=["results"]
report(combustion_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    combustion_06,
    Sankey("Heat", useful="product", per="heating value"),
    FlameChart(),
    FlueGasChart(),
    plant_06,
    sliders="T_flue y_O2_dry steam_ratio wall_loss_fraction T_fuel",
    headline="eta_thermal excess_air_ratio T_adiabatic T_flame",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, no_steam = combustion_06(), combustion_06(steam_ratio=0)
tuned, cooler = combustion_06(y_O2_dry=0.02), combustion_06(T_flue="325 °C")
excess = base["T_adiabatic_source_method"] - base["T_adiabatic"]
true_loss = (base["flue"].enthalpy(base.given.T_flue) / base["lhv"]).to("").magnitude
say(
    f"""
    **What it means.** The flue gas is the largest loss:
    {pretty(1 - base["eta_combustion"], "%", 3)} of the heating value with the stated specific heat,
    or {pretty(true_loss, "%", 3)} with the NASA polynomials. The stated specific heat of the flame
    is also accurate. It gives {pretty(base["T_adiabatic"], "°C", 4)}, and the polynomials give
    {pretty(base["T_adiabatic_nasa"], "°C", 4)}. Including latent heat that is not released would
    add {pretty(excess, "K", 3)}.
    """,
    questions={
        "The steam adds heat to the furnace. Does it raise the efficiency?": f"""
        No. Without steam the efficiency would be {pretty(no_steam["eta_thermal"], "%", 3)} instead
        of {pretty(base["eta_thermal"], "%", 3)}, and the adiabatic flame would be
        {pretty(no_steam["T_adiabatic"] - base["T_adiabatic"], "K", 2)} hotter. The steam leaves
        hotter than it enters. It is used because heavy oil burns completely only as small droplets.
        """,
        "Which raises the efficiency more: only 2 % of O₂, or a flue gas 100 K colder?": f"""
        The colder gas: {pretty(cooler["eta_thermal"], "%", 3)}, compared with
        {pretty(tuned["eta_thermal"], "%", 3)}. However, that needs more heat exchange surface,
        while less O₂ needs only an adjustment of the air flow.
        """,
    },
    holds=[
        base["q_flue"] > base["q_wall"],
        abs(base["T_adiabatic"] - base["T_adiabatic_nasa"]) < Q(10, "K"),
        abs(1 - base["eta_combustion"] - true_loss) < 0.01,
        no_steam["eta_thermal"] > base["eta_thermal"],
        cooler["eta_thermal"] > tuned["eta_thermal"] > base["eta_thermal"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A waste heat boiler
#
# A furnace burns water gas, a dry fuel of mainly CO and H₂, completely in humid air (21 % oxygen by
# volume when dry). The CO₂ and the O₂ of the dry flue gas are measured. Find the excess air from
# the CO₂, and use the O₂ as a check. The higher heating values are 3030 kcal/Nm³ for CO and 3060
# for H₂, and the latent heat of water is 598.3 kcal/kg. Heat is counted from 0 °C, the specific
# heats are mean values from 0 °C, and the sensible heat of the air and the fuel is neglected. The
# walls lose a given fraction of the LHV.
#
# A boiler is then added. It cools the flue gas to a given margin above its dew point, and a given
# fraction of the heat that the gas releases turns feedwater into saturated steam.
#
# **Find**, for one Nm³ of fuel, (a) the stoichiometric dry air and dry flue gas; (b) the excess air
# ratio, and the dry air and dry flue gas with that excess; (c) the real volume of the humid air,
# and the wet flue gas; (d) the higher and lower heating values; (e) the adiabatic flame
# temperature; (f) the thermal efficiency of the furnace (useful heat / LHV) and its combustion
# efficiency (1 − sensible heat of the flue gas / LHV); (g) the mass of steam, and the thermal
# efficiency when the heat to the steam is also counted as useful. (h) Draw the Sankey diagram with
# the boiler.
#
# *Source: UPV/EHU, problem 4.2.* Our copy contains only the solution, so we wrote the statement and
# inferred the data from that solution.
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    composition=Given({"CO": 0.45, "H2": 0.5, "CO2": 0.05}, "", "Water gas, by volume"),
    y_CO2_dry=Given(0.15, "", "CO₂ in the dry gas, by volume", slider=(0.1, 0.215)),
    y_O2_dry=Given(0.07, "", "O₂ in the dry gas, by volume", slider=(0, 0.13)),
    T_air=Given(25, "°C", "Air and fuel temperature", slider=(-10, 45)),
    p_air=Given(755, "mmHg", "Air pressure", slider=(600, 800), vary=(730, 770)),
    relative_humidity=Given(0.8, "", "Relative humidity", slider=(0, 1), symbol="phi"),
    cp_flame=Given(
        0.4, "kcal/(Nm3*K)", "Gas specific heat, for the flame", slider=(0.36, 0.42), vary=False
    ),
    T_flue=Given(1000, "°C", "Gas leaving the furnace", slider=(400, 1400)),
    cp_flue=Given(
        0.38, "kcal/(Nm3*K)", "Gas specific heat, for both exits", slider=(0.32, 0.4), vary=False
    ),
    wall_loss_fraction=Given(
        0.05, "", "Furnace wall loss, fraction of the LHV", slider=(0, 0.15), symbol="xi_wall"
    ),
    dT_above_dew=Given(150, "K", "Stack's margin above the dew point", slider=(10, 300)),
    eta_boiler=Given(0.95, "", "Fraction of the released heat to steam", slider=(0.8, 1)),
    p_steam=Given(9.80665, "bar", "Steam pressure", slider=(2, 60)),
    T_feedwater=Given(25, "°C", "Feedwater temperature", slider=(10, 110)),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = Schematic("""
    F: box 0,0 "Furnace" 2x1.5
    G: text -3,0.5 "Water gas"
    A: text -3,-0.5 "Humid air"
    P: text 0,-2 "Heat to the product"
    W: text 0,2 "Wall loss"
    B: box 5,0 "Waste heat|boiler" 2x1.5
    I: text 5,-2 "Feedwater"
    V: text 4.5,2 "Steam"
    L: text 5.5,2 "Loss"
    S: text 8,0 "Stack"
    G -> F.left+1
    A -> F.left-1
    hot: F.right "-flue gas->" B.left
    hot: B.right -> S
    I -> B.bottom
    hot: B.top-1 -> V
    B.top+1 ~~> L
    F ~~> P
    F ~~> W
""")
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The dry gas is the stoichiometric dry gas plus the excess air, which adds no CO₂
# and brings all the O₂. The CO₂ reading therefore gives $\lambda$, and the O₂ reading gives
# $\lambda_\mathrm{O2}$ as a check.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$ and $O$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min", and
# $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by volume.
# $X$ is the vapour, in Nm³, that comes with one Nm³ of dry air. A $v$ is a real volume, an $x$ is a
# mass in kg, and a $q$ is a heat counted from $T_0$ = 0 °C.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from("CO₂", "O₂")

# %% [markdown]
# The given heating values are the higher ones, so subtract the latent heat $h_\mathrm{fg}$ of the
# water $x_\mathrm{H2O}$ that the hydrogen forms.

# %% jupyter={"source_hidden": true}
# Equations
heating_07 = equations("Lower heating value: lhv = hhv - x_H2O*h_fg", title="Heating value")
heating_07

# %% [markdown]
# The first control volume is the furnace. Its only heat input is the heating value, so
# $q_\mathrm{input} = \mathrm{LHV}$. That heat is divided among the product, the flue gas and the
# walls.

# %% jupyter={"source_hidden": true}
# Equations
furnace_balances

# %% [markdown]
# The second control volume is the boiler. The gas enters it with $q_\mathrm{flue}$ and leaves with
# $q_\mathrm{stack}$, at its dew point plus the margin. The enthalpies of the steam and of
# the feedwater come from the steam tables, at the pressure of the steam.

# %% jupyter={"source_hidden": true}
# Equations
boiler_07 = equations(
    """
    Stack temperature: T_stack = T_dew + dT_above_dew
    Stack loss: q_stack = flue_wet*cp_flue*(T_stack - T_0)
    Heat to the steam: q_steam = eta_boiler*(q_flue - q_stack)
    Boiler loss: q_lost = (1 - eta_boiler)*(q_flue - q_stack)
    Steam produced: steam_raised = q_steam/(h_steam - h_feedwater)
    Efficiency with the boiler: eta_thermal_with_boiler = (q_useful + q_steam)/lhv
    """,
    title="Waste heat boiler",
)
boiler_07

# %% [markdown]
# The source does two steps differently, and we repeat them only for comparison. It finds $\lambda$
# from both readings together, with the dry gas from the CO₂ and its oxygen from the O₂. It also
# computes the flame with the HHV. The working ends with a check that the problem does not ask for:
# the flame temperature $T_\mathrm{NASA}$, at which the enthalpy $H_\mathrm{flue}$ of the gas equals
# $q_\mathrm{total}$, the input with the neglected sensible heats. It uses tabulated mean specific
# heats $\bar c_p$, which come from the NASA polynomials (fits to the enthalpy of each gas).

# %% jupyter={"source_hidden": true}
# Equations
source_method_07 = equations(
    """
    From both readings: excess_air_ratio_source_method = 1 + y_O2_dry*flue_dry/O2_min
    Flame with the HHV: T_adiabatic_source_method = T_0 + hhv/(flue_wet*cp_flame)
    """,
    title="Only for comparison: the method of the source",
)
source_method_07

# %% jupyter={"source_hidden": true}
# Equations
whole_input_07 = equations(
    "With the sensible heats: q_total = lhv + q_fuel + q_air", title="Check of the flame"
)
whole_input_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_liquid_feedwater(given: Values, steam: State) -> None:
    if given.T_feedwater >= steam.T:
        raise ThermoError(
            f"Water boils at {pretty(steam.T, '°C')} at this pressure, so it cannot be fed at "
            f"{pretty(given.T_feedwater, '°C')}. Cool the feedwater or raise the pressure."
        )


def checks_07(given: Values, found: Solution, feed: State, steam: State) -> list[Any]:
    q = Values(found.own_results)
    balance = partial(
        Balance, into={"heating value": q.lhv}, by_difference="product", unit="kcal/Nm3"
    )
    with_boiler = {
        "product": q.q_useful,
        "steam": q.steam_raised * (steam.h - feed.h),
        "stack": q.q_stack,
        "furnace walls": q.q_wall,
        "boiler loss": q.q_lost,
    }
    return [
        readings_check(q.excess_air_ratio, q.excess_air_ratio_from_O2),
        balance("Furnace", out={"product": q.q_useful, "flue gas": q.q_flue, "walls": q.q_wall}),
        useful_heat_check(q.q_useful),
        balance("Plant", out=with_boiler),
        Exchanger("Waste heat boiler", hot=(given.T_flue, q.T_stack), cold=(feed, steam)),
    ]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
HHV_07 = {"CO": "3030 kcal/Nm3", "H2": "3060 kcal/Nm3"}


@problem(givens_07)
def combustion_07(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    fire = burn(gas, y_CO2_dry=given.y_CO2_dry, air=air)
    found = air_and_flue_gas(fire).adding(
        excess_air_ratio_from_O2=burn(gas, y_O2_dry=given.y_O2_dry).excess_air_ratio,
        humid_air_volume=fire.air.volume(given.T_air, given.p_air),
        hhv=gas.heating_value(HHV_07, higher=True),
    )
    lhv = heating_07(found, CONSTANTS, x_H2O=gas.water).lhv
    furnace = furnace_balances(given, found, CONSTANTS, lhv=lhv, q_input=lhv)
    found = found.adding(furnace, lhv=lhv, T_dew=fire.flue.dew_point(given.p_air))

    steam = state("water", p=given.p_steam, x=1)
    require_liquid_feedwater(given, steam)
    feed = state("water", p=given.p_steam, T=given.T_feedwater)
    found = found.adding(h_steam=steam.h, h_feedwater=feed.h)
    found = found.adding(boiler_07(given, found, CONSTANTS))

    # Not asked: the method of the source, and the flame from tabulated specific heats
    found = found.adding(source_method_07(given, found, CONSTANTS))
    found = found.adding(q_fuel=gas.gas.enthalpy(given.T_air), q_air=fire.air.enthalpy(given.T_air))
    found = found.adding(T_adiabatic_nasa=fire.flue.temperature(whole_input_07(found).q_total))
    return found.adding(checks=checks_07(given, found, feed, steam))


# %% tags=["working"]
working(combustion_07)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_07.code

# %% tags=["results"]
report(combustion_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
furnace_alone = Sankey("Furnace", useful="product", title="Furnace alone")
explorer_07 = explore(
    combustion_07,
    Sankey("Plant", useful=["product", "steam"], title="With the boiler"),
    furnace_alone,
    ExchangerProfile("Waste heat boiler", title="Temperatures"),
    plant_07,
    sliders="T_flue dT_above_dew y_CO2_dry y_O2_dry eta_boiler p_steam",
    headline="eta_thermal eta_thermal_with_boiler steam_raised T_dew",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, hotter = combustion_07(), combustion_07(T_flue="1200 °C")
true_stack = base["flue"].enthalpy(base["T_stack"])
say(
    f"""
    **What it means.** The gas cannot heat the product once it has cooled to the temperature of the
    product. A process at a high temperature therefore has a low efficiency, here
    {pretty(base["eta_thermal"], "%", 3)}. Water boils at a much lower temperature, so the boiler
    can still use that gas, and the total rises to
    {pretty(base["eta_thermal_with_boiler"], "%", 3)}. The steam receives more heat than the
    product.

    The problem uses one specific heat for both ends of the boiler, which is inaccurate. With the
    NASA polynomials the stack loss is {pretty(true_stack, "kcal/Nm3", 3)} instead of
    {pretty(base["q_stack"], "kcal/Nm3", 3)}. With the polynomials, and with the sensible heat that
    the problem neglects, the adiabatic flame is at {pretty(base["T_adiabatic_nasa"], "°C", 4)}
    instead of {pretty(base["T_adiabatic"], "°C", 4)}.
    """,
    questions={
        "The gas leaves the furnace at 1200 °C. The total changes little. Is nothing lost?": f"""
        The total is {pretty(hotter["eta_thermal_with_boiler"], "%", 3)}, because the stack
        temperature is the same. But the product receives only
        {pretty(hotter["eta_thermal"], "%", 3)}, so the same production needs
        {base["eta_thermal"] / hotter["eta_thermal"]:.2f} times the fuel. The recovered heat is
        useful only if the steam is needed. If it is not, the gas can preheat the air instead, as in
        [problem 9](#Problem-9.-A-melting-furnace-with-a-recuperator).
        """
    },
    holds=[
        base["q_steam"] > base["q_useful"] > hotter["q_useful"],
        abs(base["eta_thermal_with_boiler"] - hotter["eta_thermal_with_boiler"]) < 0.01,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. A flame for a clay kiln
#
# A kiln burns a liquid fuel completely in preheated humid air at 1 atm (21 % oxygen by volume when
# dry). Its efficiency is the useful heat divided by the heat input. The heat input is the lower
# heating value plus the sensible heat of the humid air above 0 °C; that of the fuel is neglected.
# The flue gas has a constant specific heat. The flame must be hotter than the kiln by a given
# margin.
#
# **Find** (a) the fuel flow; (b) the flow of humid air, in Nm³/s and in m³/s; (c) the mass of CO₂
# per kilogram of fuel; (d) the adiabatic flame temperature. Is the flame hot enough? What is the
# largest excess air ratio that gives the margin?
#
# *Source: UJI, combustion problem 15.* The book asks for any way to reach the margin; we ask for
# the excess air ratio.
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    composition=Given(
        {"C": 0.85, "H": 0.12, "O": 0.001, "N": 0.009, "S": 0.02, "moisture": 0, "ash": 0},
        "",
        "Fuel, by mass",
    ),
    lhv=Given(8450, "kcal/kg", "Lower heating value", slider=(8000, 11000), vary=(9500, 10200)),
    Q_useful=Given(2475, "kW", "Useful heat", slider=(500, 5000)),
    eta_furnace=Given(0.82, "", "Kiln efficiency", slider=(0.3, 0.95)),
    T_air=Given(225, "°C", "Preheated air temperature", slider=(20, 700)),
    humidity_ratio=Given(
        0.01352, "kg/kg", "Vapour per kg of dry air", slider=(0, 0.04), symbol="omega"
    ),
    excess_air_ratio=Given(
        2, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda", vary=(1.3, 1.9)
    ),
    cp_flue=Given(
        1.34, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1.1, 1.45), vary=False
    ),
    T_furnace=Given(1350, "°C", "Kiln temperature", slider=(900, 1600)),
    dT_margin=Given(100, "K", "Flame's margin above the kiln", slider=(0, 300)),
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_08 = Schematic("""
    B: combustor 0,0 "Burner"
    F: text -2.75,0 "Liquid fuel"
    A: text -2.75,-1.5 "Preheated|humid air"
    K: box 3.5,0 "Kiln" 2x1.5
    G: text 6.5,0 "Flue gas"
    P: text 3.5,-2 "Heat to the clay"
    W: text 3.5,2 "Wall loss"
    F -> B.left
    hot: A -> B.bottom
    hot: B.right -flame-> K -> G
    K ~~> P
    K ~~> W
""")
plant_08

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_08")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Find the air, the flue gas and the heat input of one kilogram of fuel. The
# efficiency then gives the fuel flow, and the fuel flow gives the other flows. The given specific
# heat is per kilogram, so the balance of the flame uses the mass $x_\mathrm{flue}$ of wet gas. The
# dry air and its vapour each bring sensible heat. You do not need $x_\mathrm{O2,min}$ or
# $h_\mathrm{dry,air}$, the enthalpy of one kilogram of dry air: we find them to compare our steps
# with those of the book.
#
# **Symbols.** For one kilogram of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and a $y$ is a fraction by volume. An $x$ is a mass in kg, and a $q$ is a heat
# counted from $T_0$ = 0 °C. The vapour of the air is $\omega$ in kg per kg of dry air, or
# $X = \omega\,M_\mathrm{air}/M_\mathrm{H2O}$ in Nm³ per Nm³. $h_\mathrm{air}$ is the enthalpy of
# one Nm³ of dry air. The subscript "furnace" means the kiln.

# %% jupyter={"source_hidden": true}
# Equations
air_08 = equations(
    """
    Stoichiometric oxygen: O2_min_mass = O2_min*M_O2
    Stoichiometric dry air: air_min_mass = air_min*M_air
    Stoichiometric humid air: humid_air_min_mass = (1 + humidity_ratio)*air_min_mass
    Carbon dioxide: CO2_per_fuel = V_CO2*M_CO2
    """,
    title="Masses for one kilogram of fuel",
)
air_08

# %% jupyter={"source_hidden": true}
# Equations
heat_08 = equations(
    """
    Dry air, per kg: h_dry_air = h_air/M_air
    Heat input: q_input = lhv + q_air
    """,
    title="Heat input",
)
heat_08

# %% jupyter={"source_hidden": true}
# Equations
kiln_08 = equations(
    """
    Efficiency: Q_useful = eta_furnace*m_fuel*q_input
    Flow of humid air: V_air_normal = m_fuel*humid_air
    Its real volume flow: V_air = V_air_normal*R_u*T_air/p_atm
    Flow of CO₂: m_CO2 = m_fuel*CO2_per_fuel
    Adiabatic flame: T_adiabatic = T_0 + q_input/(flue_wet_mass*cp_flue)
    """,
    find="m_fuel V_air_normal V_air m_CO2 T_adiabatic",
    title="Kiln",
    latex=SYMBOLS | {"V_air": r"\dot V_\mathrm{air,real}"},
)
kiln_08

# %% [markdown]
# Compare the flame with the required temperature.

# %% jupyter={"source_hidden": true}
# Equations
REQUIRED = "The required flame, and its excess air"
required_08 = equations("Required flame: T_needed = T_furnace + dT_margin", title=REQUIRED)
required_08

# %% [markdown]
# For the last question, change $\lambda$ by an unknown amount $\delta$. The heat input changes by
# $\delta$ times the sensible heat of the stoichiometric air, and the mass of gas by $\delta$ times
# its mass. At the required temperature one kilogram of gas has the sensible heat
# $h_\mathrm{needed}$. The balance is linear in $\delta$, so no trial is needed. The working ends
# with a check that the problem does not ask for: the flame temperature $T_\mathrm{NASA}$, at which
# the enthalpy $H_\mathrm{flue}$ of the gas equals the heat input. It uses tabulated mean specific
# heats $\bar c_p$, which come from the NASA polynomials (fits to the enthalpy of each gas).

# %% jupyter={"source_hidden": true}
# Equations
remedy_08 = equations(
    """
    Gas at that temperature: h_needed = cp_flue*(T_needed - T_0)
    Stoichiometric air: q_air_min = q_air/excess_air_ratio
    Energy balance: q_input + delta*q_air_min = (flue_wet_mass + delta*humid_air_min_mass)*h_needed
    Largest excess air ratio: excess_air_ratio_needed = excess_air_ratio + delta
    """,
    find="h_needed q_air_min delta excess_air_ratio_needed",
    title=REQUIRED,
)
remedy_08


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_air_below_kiln(given: Values) -> None:
    if given.T_air >= given.T_furnace:
        raise ThermoError("The air is as hot as the kiln, so no flame is needed. Lower T_air.")


def checks_08(given: Values, found: Solution) -> list[Any]:
    q = Values(found.own_results)
    flame, kiln = pretty(q.T_adiabatic, "°C", 4), pretty(given.T_furnace, "°C", 4)
    return [
        Balance(
            "Heat",
            into={"heating value": q.m_fuel * given.lhv, "preheated air": q.m_fuel * q.q_air},
            out={
                "clay": given.Q_useful,
                "flue gas and walls": q.m_fuel * q.q_input - given.Q_useful,
            },
            by_difference="flue gas and walls",
        ),
        FuelCheck(found["fire"].fuel, lhv=given.lhv),
        warn_if(
            q.T_adiabatic < given.T_furnace,
            f"The flame, at {flame}, is colder than the kiln, at {kiln}, and cannot heat it.",
            impossible=True,
        ),
        warn_if(
            q.excess_air_ratio_needed < 1,
            "The ratio needed is below 1, which means that no amount of air gives the margin.",
        ),
    ]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
@problem(givens_08)
def combustion_08(given: Values) -> Solution:
    require_air_below_kiln(given)
    fuel = Fuel.by_mass(given.composition)
    air = humid_air(humidity_ratio=given.humidity_ratio)
    fire = burn(fuel, given.excess_air_ratio, air=air)
    found = air_and_flue_gas(fire).adding(flue_wet_mass=fire.flue.mass)
    M_air = dry_air().M
    masses = air_08(given, found, M_air=M_air, M_O2=GasMixture("O2").M, M_CO2=GasMixture("CO2").M)
    found = found.adding(masses, q_air=fire.air.enthalpy(given.T_air))
    found = found.adding(heat_08(given, found, h_air=dry_air().enthalpy(given.T_air), M_air=M_air))
    found = found.adding(kiln_08(given, found, T_0=T_0, R_u=R_u, p_atm=air.p))
    T_needed = required_08(given).T_needed
    found = found.adding(T_needed=T_needed, hot_enough=found["T_adiabatic"] >= T_needed)
    found = found.adding(remedy_08(given, found, T_0=T_0))
    found = found.adding(T_adiabatic_nasa=fire.flue.temperature(found["q_input"]))
    return found.adding(checks=checks_08(given, found))


# %% tags=["working"]
working(combustion_08)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_08.code

# %% tags=["results"]
report(combustion_08)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def flames_08(solution: Solution) -> dict[str, tuple[float, Quantity]]:
    """This flame, and the one that just has the margin, if any amount of air gives it."""
    flames = {"this flame": (solution["excess_air_ratio"], solution["T_adiabatic"])}
    needed = solution["excess_air_ratio_needed"]
    if needed >= 1:
        flames[f"λ = {needed:.2f}"] = (needed, solution["T_needed"])
    return flames


def flame_curves_08(solution: Solution) -> dict[str, tuple[list[float], list[Quantity]]]:
    given, supplied = solution.given, solution["fire"].air.mass
    marked = [ratio for ratio, _ in flames_08(solution).values()]
    last = max(2.5, 1.2 * max(marked))
    ratios = sorted([*marked, *(last ** (step / 19) for step in range(20))])

    def flame(ratio: float) -> Quantity:
        more = ratio / given.excess_air_ratio - 1
        heat = solution["q_input"] + more * solution["q_air"]
        return T_0 + heat / ((solution["flue_wet_mass"] + more * supplied) * given.cp_flue)

    return {
        "flame": (ratios, [flame(ratio) for ratio in ratios]),
        "kiln": ([1, last], [given.T_furnace] * 2),
        "kiln plus margin": ([1, last], [solution["T_needed"]] * 2),
    }


flame_chart_08 = Chart(
    "Flame and kiln",
    x=("Excess air ratio λ", ""),
    y=("Temperature", "°C"),
    curves=flame_curves_08,
    points=flames_08,
)
explorer_08 = explore(
    combustion_08,
    flame_chart_08,
    FlameChart(title="NASA flame"),
    Sankey("Heat", useful="clay"),
    plant_08,
    sliders="excess_air_ratio T_air lhv T_furnace cp_flue",
    headline="T_adiabatic T_adiabatic_nasa excess_air_ratio_needed m_fuel",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = combustion_08()
cured = combustion_08(excess_air_ratio=base["excess_air_ratio_needed"])
preheated, bigger = combustion_08(T_air="700 °C"), combustion_08(Q_useful="4950 kW")
estimated = combustion_08(lhv=base["fire"].fuel.lhv)
above_kiln = base.given.dT_margin / (cured["T_adiabatic"] - T_0)
true_cp = base["flue"].mean_cp(base["T_adiabatic_nasa"]) / base["flue"].M
say(
    f"""
    **What it means.** The energy balance is satisfied, but the kiln cannot work. A flame at
    {pretty(base["T_adiabatic"], "°C", 4)} cannot heat clay to
    {pretty(base.given.T_furnace, "°C", 4)}, and the source also notes that it is too cold. The
    stated specific heat is high: the NASA polynomials give
    {pretty(true_cp, "kJ/(kg*K)", 3)}. But their flame, at
    {pretty(base["T_adiabatic_nasa"], "°C", 4)}, is also too cold. The required flame needs less
    air: λ = {base["excess_air_ratio_needed"]:.2f}.

    Even then, the gas releases only {pretty(above_kiln, "%", 1)} of its heat before it has cooled
    to the temperature of the kiln. To reach the stated efficiency, the kiln must use the rest on
    colder clay. A tunnel kiln does this: the gas flows in the opposite direction to the clay.

    The stated heating value is also low for this fuel. From its elements, Dulong's formula
    estimates {pretty(estimated.given.lhv, "kcal/kg")}, with which the flame would reach
    {pretty(estimated["T_adiabatic"], "°C", 4)}. That is still too cold.
    """,
    questions={
        "Would a larger burner, with twice the fuel and twice the air, reach the temperature?": f"""
        No: the flame stays at {pretty(bigger["T_adiabatic"], "°C", 4)}. Its temperature depends on
        the heat *per kilogram of gas*, which does not depend on the flow.
        """,
        "Keep λ = 2 and preheat the air to 700 °C instead. Is that enough?": f"""
        Yes: the flame reaches {pretty(preheated["T_adiabatic"], "°C", 4)}. Hotter air adds to the
        heat input and does not add to the mass of gas.
        """,
    },
    holds=[
        not base.possible and cured.possible,
        true_cp < base.given.cp_flue,
        base["T_adiabatic"] < estimated["T_adiabatic"] < base.given.T_furnace,
        base["T_adiabatic"] < base["T_adiabatic_nasa"] < base.given.T_furnace,
        bigger["T_adiabatic"] == base["T_adiabatic"],
        Q(0, "K") < preheated["T_adiabatic"] - cured["T_adiabatic"] < Q(50, "K"),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A melting furnace with a recuperator
#
# A furnace melts a mixture of minerals, the **batch**, to make glass for ceramic glazes. It burns
# natural gas completely in humid air (21 % oxygen by volume when dry), and the CO₂ of its dry flue
# gas is measured. The batch releases no gas, but part of it leaves unmelted, as dust at the
# temperature of the flue gas. Count the heat to the melt and to the dust from the inlet temperature
# of the batch.
#
# The heat input is the LHV plus the sensible heat of the fuel and of the air, at the temperatures
# at which they enter the plant. The sensible heat of each gas is counted from 0 °C, and its
# specific heat varies with temperature. The lower heating values in kJ/Nm³ are: H₂ 10 780, CH₄
# 35 880, C₂H₆ 64 345, C₃H₈ 93 210 and C₄H₁₀ 123 810.
#
# **Find** (a) the composition of the wet flue gas by volume; (b) the efficiency (heat to the melt /
# heat input); (c) the wall loss; (d) the adiabatic flame temperature.
#
# (e) A heat exchanger, the **recuperator**, then preheats the air with the flue gas. The excess air
# ratio, the exit temperature of the furnace and the heat flows to melt, dust and walls stay the
# same, and the dust gives no heat to the air. Find the stack temperature, the fraction of the fuel
# that is saved, the efficiency of furnace and recuperator together, and the new flame temperature.
#
# *Source: UJI, combustion problem 12.* In (e) the book asks what would happen; we ask for the
# values that its solution finds.
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    composition=Given(
        {"CH4": 0.9168, "C2H6": 0.0686, "C3H8": 0.007, "C4H10": 0.0005, "H2": 0.0006, "N2": 0.0064},
        "",
        "Natural gas, by volume",
    ),
    V_fuel=Given(175, "Nm3/h", "Fuel flow, without recuperator", slider=(140, 300)),
    T_fuel=Given(30, "°C", "Fuel temperature", slider=(0, 60)),
    T_air=Given(30, "°C", "Air temperature", slider=(-10, 45)),
    p_air=ambient_air["p_air"],
    relative_humidity=Given(0.45, "", "Relative humidity", slider=(0, 1), symbol="phi"),
    y_CO2_dry=Given(0.1052, "", "CO₂ in the dry gas, by volume", slider=(0.085, 0.119)),
    T_flue=Given(1000, "°C", "Gas leaving the furnace", slider=(700, 1200)),
    m_batch=Given(17.5, "t/day", "Batch fed", slider=(8, 22)),
    T_batch=Given(25, "°C", "Batch temperature", slider=(0, 300), vary=(10, 40)),
    T_melt=Given(1500, "°C", "Melt temperature", slider=(1200, 1650)),
    cp_batch=Given(0.225, "kcal/(kg*K)", "Specific heat of batch and melt", slider=(0.18, 0.3)),
    heat_of_fusion=Given(2634, "kJ/kg", "Heat of fusion", slider=(1000, 3500), symbol="h_fusion"),
    carryover_fraction=Given(
        0.13, "", "Fraction of the batch lost as dust", slider=(0, 0.3), symbol="f"
    ),
    T_preheat=Given(250, "°C", "Air after the recuperator", slider=(50, 800)),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_09 = Schematic("""
    F: box 0,0 "Furnace" 2.5x2
    B: text -3.25,0.5 "Batch"
    N: text -3.25,-0.5 "Natural gas"
    M: text -0.5,-2.5 "Melt"
    W: text 0,2.25 "Wall loss"
    R: exchanger 5.5,0 "Recuperator"
    A: text 5.5,2.25 "Humid air"
    S: text 8.25,0 "Stack"
    B -> F.left+1
    N -> F.left-1
    hot: F.bottom-1 -> M
    hot: F.right "-flue gas|and dust->" R.left
    hot: R.right -> S
    cold: A -> R.top
    hot: R.bottom "-preheated air->" F.bottom+2
    F ~~> W
""")
plant_09

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("combustion_09")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The dry gas is the stoichiometric dry gas plus the excess air, which adds no CO₂.
# The CO₂ reading therefore gives $\lambda$. The published fractions of the fuel add up to 0.9999,
# so the working first divides them by their sum.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min", and
# $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by volume.
# $X$ is the vapour, in Nm³, that comes with one Nm³ of dry air. A $q$ is a heat per Nm³ of fuel,
# and a dot marks a flow.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from("CO₂")

# %% [markdown]
# The heat input is $q_\mathrm{input} = \mathrm{LHV} + q_\mathrm{fuel} + q_\mathrm{air}$. The
# sensible heat of a gas is $\sum_i V_i\,\bar c_{p,i}\,(T - T_0)$, with the mean specific heats
# $\bar c_p$ from $T_0$ = 0 °C. For the flue gas we call it $H_\mathrm{flue}$, and $q_\mathrm{flue}$
# is its value at the exit of the furnace. At the flame temperature $H_\mathrm{flue}$ equals the
# heat input, so we find that temperature by trial.
#
# Then take the furnace as the control volume. Every heat flow can be computed from the data except
# the wall loss, so the energy balance gives it. The fraction $f$ of the batch leaves as dust, which
# has the subscript "carryover".

# %% jupyter={"source_hidden": true}
# Equations
furnace_09 = equations(
    """
    Heat input, as a flow: Q_input = V_fuel*q_input
    Part of it in the air: Q_air = V_fuel*q_air
    Melt: Q_useful = (1 - carryover_fraction)*m_batch*(cp_batch*(T_melt - T_batch) + heat_of_fusion)
    Efficiency: eta_furnace = Q_useful/Q_input
    Dust: Q_carryover = carryover_fraction*m_batch*cp_batch*(T_flue - T_batch)
    Flue gas loss: Q_flue = V_fuel*q_flue
    Wall loss: Q_walls = Q_input - Q_useful - Q_carryover - Q_flue
    """,
    title="Furnace without recuperator",
)
furnace_09

# %% [markdown]
# In the recuperator the gas loses the heat that the air gains. Each Nm³ of fuel then enters the
# furnace with hotter air, and its gas leaves the furnace at the same temperature as before. It
# gives more heat to the furnace, so less fuel is needed. The recovered heat stays inside the plant,
# so it is not an input in the efficiency. The **effectiveness** $\varepsilon$ is the temperature
# change of the stream with the smaller heat capacity rate, here the air, divided by the difference
# between the two inlet temperatures. The stack temperature is that at which
# $H_\mathrm{flue} = q_\mathrm{stack}$, and the new flame has $H_\mathrm{flue} = q_\mathrm{hot}$.

# %% jupyter={"source_hidden": true}
# Equations
recuperator_09 = equations(
    """
    Recuperator: q_stack = q_flue - (q_air_hot - q_air)
    Effectiveness: effectiveness = (T_preheat - T_air)/(T_flue - T_air)
    Heat input of the flame: q_hot = lhv + q_fuel + q_air_hot
    New fuel flow: V_fuel_preheated = (Q_useful + Q_carryover + Q_walls)/(q_hot - q_flue)
    Fuel saved: fuel_saving = 1 - V_fuel_preheated/V_fuel
    Efficiency: eta_furnace_preheated = Q_useful/(V_fuel_preheated*q_input)
    """,
    title="With the recuperator",
)
recuperator_09

# %% [markdown]
# The saving can also be written without the flows. Call
# $q_\mathrm{recovered} = q_\mathrm{air,hot} - q_\mathrm{air}$ the heat that the air gains, and
# $\dot Q_\mathrm{furnace}$ the heat to melt, dust and walls.


# %% jupyter={"source_hidden": true}
# The saving, from the balance of the furnace before and after
def derive_saving() -> Mathematics:
    V, V_new, Q_kept, saving = sp.symbols("V_fuel V_fuel_preheated Q_furnace fuel_saving")
    q_input, q_flue, q_recovered = sp.symbols("q_input q_flue q_recovered")
    before = sp.Eq(Q_kept, V * (q_input - q_flue))
    after = sp.Eq(Q_kept, V_new * (q_input + q_recovered - q_flue))
    (flow,) = sp.solve(sp.Eq(before.rhs, after.rhs), V_new)
    steps = {
        "Without the recuperator": before,
        "With it": after,
        "Equate, and solve for the new flow": sp.Eq(V_new, flow),
        "Substitute it in the saving": sp.Eq(saving, sp.simplify(1 - flow / V)),
    }
    return Mathematics(steps, latex=SYMBOLS, rates=RATES)


saving_derivation = derive_saving()
saving_derivation


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_09(given: Values, found: Solution) -> list[Any]:
    q = Values(found.own_results)

    def balance(name: str, V_fuel: Quantity, q_gas: Quantity) -> Balance:
        return Balance(
            name,
            into={"heating value": V_fuel * q.lhv, "air and fuel": V_fuel * (q.q_air + q.q_fuel)},
            out={
                "melt": q.Q_useful,
                "stack": V_fuel * q_gas,
                "walls": q.Q_walls,
                "dust": q.Q_carryover,
            },
            by_difference="walls" if name == "Furnace" else None,
            unit="kW",
        )

    return [
        balance("Furnace", given.V_fuel, q.q_flue),
        warn_if(
            q.Q_walls.magnitude < 0,
            "The melt, the dust and the flue gas take more heat than the fuel supplies, so heat "
            "would have to enter through the walls.",
            impossible=True,
        ),
        warn_if(
            q.T_adiabatic < given.T_melt, "The flame is colder than the melt.", impossible=True
        ),
        balance("Plant", q.V_fuel_preheated, q.q_stack),
        Exchanger(
            "Recuperator", hot=(given.T_flue, q.T_stack), cold=(given.T_air, given.T_preheat)
        ),
    ]


# %% tags=["solution"] jupyter={"source_hidden": true}
# Solution
LHV_09 = {
    "H2": "10780 kJ/Nm3",
    "CH4": "35880 kJ/Nm3",
    "C2H6": "64345 kJ/Nm3",
    "C3H8": "93210 kJ/Nm3",
    "C4H10": "123810 kJ/Nm3",
}


@problem(givens_09)
def combustion_09(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    fire = burn(gas, y_CO2_dry=given.y_CO2_dry, air=air)
    found = air_and_flue_gas(fire).adding(
        lhv=gas.heating_value(LHV_09),
        q_fuel=gas.gas.enthalpy(given.T_fuel),
        q_air=fire.air.enthalpy(given.T_air),
    )
    q_input = heat_input(found).q_input
    found = found.adding(q_input=q_input, q_flue=fire.flue.enthalpy(given.T_flue))
    found = found.adding(furnace_09(given, found), T_adiabatic=fire.flue.temperature(q_input))

    found = found.adding(q_air_hot=fire.air.enthalpy(given.T_preheat))
    after = recuperator_09(given, found)
    found = found.adding(
        after,
        T_stack=fire.flue.temperature(after.q_stack),
        T_adiabatic_preheated=fire.flue.temperature(after.q_hot),
    )
    return found.adding(checks=checks_09(given, found))


# %% tags=["working"]
working(combustion_09)

# %% tags=["working"] jupyter={"source_hidden": true}
# Code
combustion_09.code

# %% tags=["results"]
report(combustion_09)

# %% [markdown]
# **The effect of the preheat.** With more preheat, each additional kelvin saves a little less fuel,
# and the flame temperature continues to rise.

# %% jupyter={"source_hidden": true}
# The saving and the flame against the preheat
sweep(combustion_09, "T_preheat", "fuel_saving T_adiabatic_preheated", points=11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_09 = explore(
    combustion_09,
    Sankey("Plant", useful="melt", title="With recuperator"),
    Sankey("Furnace", useful="melt", title="Without"),
    ExchangerProfile("Recuperator", title="Temperatures"),
    plant_09,
    sliders="T_preheat T_flue y_CO2_dry V_fuel m_batch",
    headline="fuel_saving eta_furnace_preheated T_stack T_adiabatic_preheated",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, hot = combustion_09(), combustion_09(T_preheat="800 °C")
recovered = (base["q_hot"] - base["q_input"]) / base["q_input"]
kept = 1 - base["q_flue"] / base["q_input"]
limit = combustion_09(T_preheat=base.given.T_flue)
say(
    f"""
    **What it means.** The recuperator returns only {pretty(recovered, "%", 2)} of the heat input,
    but it saves {pretty(base["fuel_saving"], "%", 3)} of the fuel. Burning fuel makes flue gas,
    which carries part of the heat away: only {pretty(kept, "%", 2)} stays in the furnace.
    Preheating the air makes no additional gas, so all of that heat stays. The hotter the gas leaves
    the furnace, the more fuel the same preheat saves.
    """,
    questions={
        "Could an infinitely large recuperator cool the gas to the temperature of the air?": f"""
        No. Even with the air heated to {pretty(base.given.T_flue, "°C", 4)}, the stack is at
        {pretty(limit["T_stack"], "°C", 3)}. There is more gas than air, and its specific heat is
        higher, so the air cannot absorb all its heat.
        """,
        "Preheating to 800 °C saves much more fuel. What are the disadvantages?": f"""
        It saves {pretty(hot["fuel_saving"], "%", 2)}, but the adiabatic flame rises to
        {pretty(hot["T_adiabatic_preheated"], "°C", 4)} without dissociation. Nitric oxide forms
        much faster in a hotter flame, and the recuperator must resist hot gas with dust.
        """,
    },
    holds=[
        base["fuel_saving"] > recovered,
        combustion_09(T_flue="1100 °C")["fuel_saving"] > base["fuel_saving"],
        limit["T_stack"] > base.given.T_air + Q(100, "K"),
        hot["fuel_saving"] > 2 * base["fuel_saving"],
    ],
)

# %% [markdown] tags=["interlude", "no-slides"]
# ## Your own fuel
#
# The cell below does the whole calculation for damp firewood. Put your own fuel in its place, by
# mass, by volume or as a formula, in fractions or per cent.
#
# Give the lower heating value if you know it. An analysis by elements does not determine it,
# because it does not say how the atoms are bonded. Without it the flame is computed from Dulong's
# estimate, with a warning, and the error of the estimate passes into the flame temperature. The
# value below is only an example for wood with this moisture.

# %% tags=["interlude", "no-slides"]
wood = Fuel.by_mass({"C": 40, "H": 4.8, "O": 34.6, "N": 0.2, "moisture": 20, "ash": 0.4})
room_air = humid_air("20 °C", "50 %")
stove = burn(wood, y_O2_dry="10 %", air=room_air)
flame = adiabatic_flame(wood, stove.excess_air_ratio, air=room_air, T_air="20 °C", lhv="14.3 MJ/kg")

print(stove.flue)
print(f"Excess air ratio {stove.excess_air_ratio:.2f}")
print(f"Dew point {pretty(stove.flue.dew_point(), '°C')}, flame {pretty(flame.T, '°C', 4)}")

# %% [markdown] tags=["interlude"]
# ## Formula sheet
#
# Every amount $V$ and heat $q$ is for one unit of fuel. $C$, $H$, $O$, $N$ and $S$ are amounts of
# atoms, 1 kmol is 22.414 Nm³, and $T_0$ = 0 °C. For a kilogram of fuel,
# $C = 22.414\,w_\mathrm{C}/M_\mathrm{C}$ in Nm³, and the other atoms are found in the same way. The
# sensible heat of a gas is $\sum_i V_i\;\bar c_{p,i}\,(T - T_0)$. The next chapter is
# [Boilers](02-boilers.ipynb), where this heat is transferred to water.

# %% tags=["interlude"] jupyter={"source_hidden": true}
# Formula sheet
Mathematics(
    {
        "Stoichiometric oxygen": stoichiometric["Oxygen"],
        "Stoichiometric dry air": stoichiometric["Dry air"],
        "Stoichiometric dry gas": stoichiometric["Dry flue gas"],
        "Highest CO₂ fraction": stoichiometric["Its fraction of CO₂"],
        "Vapour in the air": water_vapour["Vapour per Nm³ of dry air"],
        "Dry air supplied": with_excess["Dry air"],
        "Oxygen in the gas": with_excess["Unused oxygen"],
        "Nitrogen in the gas": with_excess["Nitrogen"],
        "Water in the gas": with_excess["Water"],
        "Dry flue gas": with_excess["Dry flue gas"],
        "Wet flue gas": with_excess["Wet flue gas"],
        "At the dew point": water_vapour["Vapour pressure of the flue gas"],
        "Excess air from O₂": readings_derivation["Substitute the dry gas, and solve"],
        "Excess air from CO₂": readings_derivation["Substitute and solve again"],
        "Heating values": input_06["Higher heating value"],
        "Heat input": heat_input["Heat input"],
        "Adiabatic flame": flame_derivation["Solve for the temperature"],
        "Furnace": furnace_balances["Energy balance"],
        "Saving by preheated air": saving_derivation["Substitute it in the saving"],
    },
    latex=SYMBOLS,
)
