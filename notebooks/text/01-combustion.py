# %% [markdown]
# # Combustion
#
# Every furnace, boiler and engine starts with the same three questions. How much air does the fuel
# need? What comes out? How hot does it get? Counting atoms answers the first two, and one energy
# balance answers the third.
#
# **You will learn to**
#
# - find the air and the flue gas of any fuel from its atom balances;
# - tell from a flue gas analyser how much air a furnace really takes;
# - find a flame's temperature and a flue gas's dew point, and say what moves them;
# - draw up the heat balance of a furnace, and see what recovering heat can save.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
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

import numpy as np
import sympy as sp

from thermokit import (
    Balance,
    Chart,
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
    Q,
    Quantity,
    Sankey,
    Schematic,
    Solution,
    ThermoError,
    Values,
    adiabatic_flame,
    burn,
    dry_air,
    explore,
    humid_air,
    pretty,
    problem,
    report,
    say,
    state,
    sweep,
    warn_if,
)

SYMBOLS = {
    "excess_air_ratio": r"\lambda",
    "excess_air_ratio_source_method": r"\lambda_\mathrm{source}",
    "excess_air_ratio_needed": r"\lambda_\mathrm{needed}",
    "O2_min": r"O_\mathrm{2,min}",
    "air": r"V_\mathrm{air}",
    "air_min": r"V_\mathrm{air,min}",
    "air_spare": r"V_\mathrm{spare}",
    "humid_air": r"V_\mathrm{air,humid}",
    "humid_air_min": r"V_\mathrm{air,humid,min}",
    "air_mass": r"x_\mathrm{air}",
    "humid_air_mass": r"x_\mathrm{air,humid}",
    "flue_dry": r"V_\mathrm{flue,dry}",
    "flue_dry_min": r"V_\mathrm{flue,dry,min}",
    "flue_wet": r"V_\mathrm{flue}",
    "relative_density": "d",
    "steam_ratio": r"x_\mathrm{steam}",
    "steam_raised": r"x_\mathrm{steam}",
    "wall_loss_fraction": r"\xi_\mathrm{wall}",
    "carryover_fraction": "f",
    "heat_of_fusion": r"h_\mathrm{fusion}",
    "kcal_per_kg": r"\mathrm{kcal/kg}",
    "T_adiabatic_source_method": r"T_\mathrm{source}",
}
equations = partial(Equations, latex=SYMBOLS, rates="Q m n V_fuel V_fuel_preheated")

# %% [markdown]
# ## One reaction for every fuel
#
# A flame rearranges atoms; it neither makes nor destroys them. So we need not know which molecules
# a fuel is made of, only the amounts $C$, $H$, $O$, $N$ and $S$ of each kind of atom in **one unit
# of fuel**: a kilogram of a solid or a liquid, or a normal cubic metre of a gas. Moisture counts
# among the H and the O, and ash takes no part.
#
# A **normal cubic metre** (Nm³) is an amount, not a volume: the gas that would fill 1 m³ at 0 °C
# and 1 atm. One kmol is 22.414 Nm³, so Nm³/Nm³ and kmol/kmol are the same number. We write $V$ for
# an amount of gas per unit of fuel, in either unit, $x$ for a mass per unit of fuel, and $y$ for a
# share of a gas by volume. A dot marks a flow.
#
# In **complete combustion** the carbon ends as CO₂, the hydrogen as water and the sulphur as SO₂.
# With just enough oxygen, $O_\mathrm{2,min}$, there are five unknown amounts and five elements:

# %%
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
# Substitute, and the oxygen follows from the fuel alone. Dry air is 21 % oxygen by volume; we count
# the rest as nitrogen, which passes through. The subscript "min" marks **stoichiometric**
# combustion, which leaves no oxygen over.

# %%
stoichiometric = equations(
    {
        "Oxygen": ("O2_min", sp.expand(atom_balances.formula("O2_min"))),
        "Dry air": "air_min = 100*O2_min/21",
        "Dry flue gas": "flue_dry_min = V_CO2 + V_SO2 + V_N2_fuel + 0.79*air_min",
        "Its share of CO₂": "y_CO2_max = V_CO2/flue_dry_min",
    }
)
stoichiometric

# %% [markdown]
# No burner mixes perfectly, so a real one gets $\lambda$ times that air. This is the **excess air
# ratio**: $\lambda = 1.2$ means 20 % of excess. The air also brings $X$ kmol of vapour with each
# kmol, and some burners add steam. The **wet** gas, $V_\mathrm{flue}$, is what goes up the stack;
# the **dry** gas is what is left when its water has been condensed.

# %%
with_excess = equations("""
    Dry air: air = excess_air_ratio*air_min
    Humid air: humid_air = (1 + X)*air
    Oxygen left over: V_O2 = (excess_air_ratio - 1)*O2_min
    Nitrogen: V_N2 = V_N2_fuel + 0.79*air
    Water: V_H2O = V_H2O_fuel + X*air + V_steam
    Dry flue gas: flue_dry = V_CO2 + V_SO2 + V_O2 + V_N2
    Wet flue gas: flue_wet = flue_dry + V_H2O
""")
with_excess

# %% [markdown]
# These three sets of equations serve every problem of the chapter, through the two functions below.
# Calling a set evaluates it. The package's `burn` does the same sums by its own route: we use it
# for the pictures, and to weigh what goes in against the gas that our equations say comes out.

# %%
GASES = ("CO2", "SO2", "H2O", "O2", "N2")


def least(fuel: Fuel) -> Values:
    """The stoichiometric combustion of one unit of fuel."""
    atoms = fuel.atoms
    if "Ar" in atoms or "He" in atoms:
        raise ThermoError("These balances know only C, H, O, N and S. Count Ar and He as N2.")
    products = atom_balances(atoms)
    return Values({**products, **stoichiometric(atoms, products)})


def combustion(fuel: Fuel, air: GasMixture, ratio: float, steam: float = 0) -> Solution:
    """The air and the flue gas of one unit of fuel, at an excess air ratio."""
    fire, minimum = burn(fuel, ratio, air=air, steam=steam), least(fuel)
    X = air.y("H2O") / (1 - air.y("H2O"))
    found = with_excess(minimum, excess_air_ratio=ratio, X=X, V_steam=fire.steam.amount)
    amounts = {**minimum, **found}
    flue = GasMixture.from_amounts({gas: amounts[f"V_{gas}"] for gas in GASES})
    ash = fuel.analysis["ash"]
    mass = Balance(
        "Mass",
        into={"fuel": fuel.mass, "air": fire.air.mass} | ({"steam": steam} if steam else {}),
        out={"flue gas": flue.mass} | ({"ash": ash} if ash else {}),
        unit="kg/kg" if fuel.mass.dimensionless else "kg/Nm3",
    )
    shares = {f"y_{gas}_wet": flue.y(gas) for gas in GASES}
    return Solution(amounts, shares, excess_air_ratio=ratio, flue=flue, fire=fire, checks=[mass])


# %% jupyter={"source_hidden": true}
# Three fuels as a test
def written_out(formula: str) -> str:
    """A fuel's balanced reaction, as a row of a table."""
    found = least(Fuel.by_formula(formula))
    products = {"CO₂": found.V_CO2, "H₂O": found.V_H2O_fuel, "SO₂": found.V_SO2}
    right = " + ".join(f"{n:g} {gas}".removeprefix("1 ") for gas, n in products.items() if n)
    left = formula.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return f"| {left} + {found.O2_min:g} O₂ → {right} | {found.air_min:.2f} |"


reactions = "\n".join(map(written_out, ["CH4", "C2H5OH", "C12H26"]))
say(
    "Try them on three fuels whose reactions you can check by eye. Ethanol brings some of its own "
    f"oxygen.\n\n| Reaction | Dry air (kmol/kmol) |\n|:--|--:|\n{reactions}"
)

# %% [markdown] tags=["statement"]
# ## Problem 1. Anthracite in humid air
#
# Anthracite of known composition by mass burns completely in humid air. Dry air is 21 % oxygen and
# 79 % nitrogen by volume, and the flue gas is at the pressure of the air.
#
# **Find**, for one kilogram of coal, the stoichiometric oxygen and air, dry and humid; then, with
# the given excess, the air supplied, the amount and composition of the flue gas, and its dew point.
#
# *Source: UJI, combustion problem 1.*

# %% jupyter={"source_hidden": true}
# Data
ambient_air = Givens(
    T_air=Given(25, "°C", "Air temperature", slider=(-10, 45)),
    p_air=Given(101.325, "kPa", "Air pressure", slider=(70, 110)),
    relative_humidity=Given(0.7, "", "Relative humidity", slider=(0, 1)),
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
Schematic("""
    F: box 0,0 "Furnace" 2x1.5
    C: text -4,0.5 "Anthracite: C, H, O, N, S, ash"
    A: text -4,-0.5 "Humid air: O₂, N₂, H₂O"
    G: text 4,0 "Flue gas|CO₂, SO₂, H₂O, O₂, N₂"
    R: text 0,-1.75 "Ash"
    C -> F.left+1
    A -> F.left-1
    F.bottom -> R
    F.right -> G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each mass fraction over its atomic mass is an amount of atoms, and the general
# reaction does the rest. Two facts about water complete the problem. The relative humidity $\phi$
# fixes the vapour in the air, and the flue gas starts to condense when it has cooled to the
# saturation temperature of its own vapour, its **dew point**:
#
# $$X = \frac{\phi\,p_\mathrm{sat}(T_\mathrm{air})}{p - \phi\,p_\mathrm{sat}(T_\mathrm{air})}
# \qquad p_\mathrm{sat}(T_\mathrm{dew}) = y_\mathrm{H_2O}\;p$$
#
# `humid_air` and `dew_point` look up those two in the steam tables. An amount becomes a mass
# through its molar mass, and a real volume through $pV = nRT$.


# %% tags=["solution"]
@problem(givens_01)
def combustion_01(given: Values) -> Solution:
    coal = Fuel.by_mass(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    found = combustion(coal, air, given.excess_air_ratio)
    least_air = burn(coal, 1, air=air).air
    return found.adding(
        O2_min_mass=least_air.only("O2").mass,
        air_min_mass=least_air.dry.mass,
        humidity_ratio=air.humidity_ratio,
        humid_air_min_mass=least_air.mass,
        humid_air_min_volume=least_air.volume(given.T_air, given.p_air),
        air_mass=found["air"] * air.dry.M,
        flue_wet_mass=found["flue"].mass,
        T_dew=found["flue"].dew_point(given.p_air),
    )


# %% tags=["results"]
report(combustion_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    combustion_01,
    FlueGasChart(),
    DewPointChart(),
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
    **What it means.** A furnace is mostly a machine for moving air: each kilogram of coal takes
    {pretty(base["air_mass"], "", 3)} kg of it, and {pretty(base["y_N2_wet"], "%", 2)} of the flue
    gas is nitrogen, heated for nothing. Anthracite has so little hydrogen that
    {pretty(from_air, "%", 2)} of the water in the gas came in with the air. With dry air the dew
    point would be {pretty(arid["T_dew"], "°C")}, not {pretty(base["T_dew"], "°C")}.

    That is the dew point of *water*. Some of a fuel's sulphur forms sulphuric acid, which condenses
    far hotter, typically above 100 °C. It is the acid that sets how cold a coal stack may run.
    """,
    questions={
        "Double the air. Does the share of CO₂ halve? Does the CO₂ emitted?": f"""
        The share nearly halves, from {pretty(base["y_CO2_wet"], "%", 3)} to
        {pretty(doubled["y_CO2_wet"], "%", 2)}. The emission stays at
        {pretty(doubled["flue"].only("CO2").mass, "", 3)} kg for each kg of coal, since the carbon
        fixes it. This is why limits on pollutants are quoted at a stated oxygen content: otherwise
        a fan could meet them.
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
# **Find**, for one Nm³ of fuel, the stoichiometric air and its real volume; then, with the given
# excess, the air supplied by amount and by mass, and the amount, composition, molar mass and dew
# point of the flue gas.
#
# *Source: UJI, combustion problem 2.*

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
Schematic("""
    B: combustor 0,0 "Burner"
    F: text -3.5,0 "Fuel gas"
    A: text -3.5,-1.5 "Humid air|O₂, N₂, H₂O"
    G: text 4,0 "Flue gas|CO₂, H₂O, O₂, N₂"
    F -> B.left
    A -> B.bottom
    B.right -> G
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** In an ideal gas, shares of the volume are mole fractions, so the atoms are counted
# without any molar mass: $C = y_\mathrm{CO} + y_\mathrm{CH_4} + 4\,y_\mathrm{C_4H_8} +
# y_\mathrm{CO_2}$, and so on. The fuel's own CO₂ and O₂ need no special rule. The CO₂ brings just
# the oxygen that its carbon asks for, and the O₂ lowers the demand. Molar masses enter only when we
# want $x_\mathrm{air}$, the kilograms of air for each kilogram of fuel.

# %%
by_mass_02 = equations("""
    Dry air: air_mass = air*M_dry_air/M_fuel
    Humid air: humid_air_mass = humid_air*M_humid_air/M_fuel
    Stoichiometric humid air: humid_air_min = humid_air/excess_air_ratio
""")
by_mass_02


# %% tags=["solution"]
@problem(givens_02)
def combustion_02(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    found = combustion(gas, air, given.excess_air_ratio)
    airs = by_mass_02(found, M_fuel=gas.M, M_dry_air=air.dry.M, M_humid_air=air.M)
    return found.adding(
        airs,
        humid_air_min_volume=airs.humid_air_min * air.volume(given.T_air, given.p_air),
        M_flue=found["flue"].M,
        T_dew=found["flue"].dew_point(given.p_air),
    )


# %% tags=["results"]
report(combustion_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    combustion_02,
    DewPointChart(),
    FlueGasChart(),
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
    **What it means.** The air and its excess are those of problem 1, yet the dew point is
    {pretty(base["T_dew"], "°C")} against {pretty(with_coal["T_dew"], "°C")}: the fuel's hydrogen
    decides it. Any surface colder than that runs wet, which ruins an ordinary chimney and is the
    whole point of a condensing boiler.

    Mass is conserved, but amount is not. Here {1 + base["humid_air"]:.2f} Nm³ go in and
    {base["flue_wet"]:.2f} Nm³ come out, because H₂ and CO each turn one and a half molecules into
    one.
    """,
    questions={
        "Does more air help a condensing boiler to condense?": f"""
        No. Air dilutes the vapour, so at λ = 2 the dew point is down to
        {pretty(lean["T_dew"], "°C")}, and the boiler's water must be that much colder to
        recover any latent heat.
        """,
        "Type `H2: 100 %` as the fuel. Does a Nm³ of it need more air or less?": f"""
        Less: {hydrogen["air_min"]:.2f} Nm³ against {base["air_min"]:.2f}, as a molecule of it takes
        only half a molecule of oxygen. By mass it is the other way round: with the same excess,
        {hydrogen["air_mass"]:.0f} kg/kg against {base["air_mass"]:.0f}. Always ask: per what?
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
# Air leaks into a furnace at every door, so $\lambda$ is seldom known from the fan. It is found
# from a sample of flue gas, which is cooled and dried before it is analysed. That dry gas is the
# stoichiometric gas plus the spare air, which has passed through unchanged. All its **oxygen**
# belongs to the spare air, where the share is $y_\mathrm{O2,air} = 0.21$:

# %% tags=["interlude"]
from_O2 = equations(
    """
    Spare air: excess_air_ratio = 1 + air_spare/air_min
    Oxygen: y_O2_dry*(flue_dry_min + air_spare) = y_O2_air*air_spare
    """,
    find="air_spare excess_air_ratio",
)
from_O2

# %% [markdown] tags=["interlude"]
# All its **carbon dioxide** belongs to the stoichiometric gas, which the spare air only dilutes:

# %% tags=["interlude"]
from_CO2 = equations(
    """
    Spare air: excess_air_ratio = 1 + air_spare/air_min
    Carbon dioxide: y_CO2_dry*(flue_dry_min + air_spare) = y_CO2_max*flue_dry_min
    """,
    find="air_spare excess_air_ratio",
)
from_CO2

# %% [markdown] tags=["interlude"]
# For many fuels $V_\mathrm{flue,dry,min}$ is close to $V_\mathrm{air,min}$. Set them equal, and out
# come the two usual rules of thumb. The first needs to know nothing about the fuel.

# %% tags=["interlude"]
alike = {sp.Symbol("flue_dry_min", positive=True): sp.Symbol("air_min", positive=True)}
rules_of_thumb = equations(
    {
        label: (name, sp.simplify(exact.formula("excess_air_ratio").subs(alike)))
        for label, name, exact in [
            ("From O₂", "lambda_O2", from_O2),
            ("From CO₂", "lambda_CO2", from_CO2),
        ]
    }
)
rules_of_thumb


# %% tags=["interlude"]
def ratio_from(fuel: Fuel, **reading: float) -> float:
    """The exact excess air ratio, from y_O2_dry=… or from y_CO2_dry=…"""
    burn(fuel, **reading)  # refuses a reading that this fuel cannot give, and says why
    balance = from_O2 if "y_O2_dry" in reading else from_CO2
    return balance(least(fuel), reading, y_O2_air=0.21).excess_air_ratio


def from_both_readings(fuel: Fuel, air: GasMixture, given: Values) -> Solution:
    """The combustion that the CO2 reading implies, with the O2 reading as a check."""
    by_CO2 = ratio_from(fuel, y_CO2_dry=given.y_CO2_dry)
    by_O2 = ratio_from(fuel, y_O2_dry=given.y_O2_dry)
    disagree = warn_if(
        abs(by_O2 / by_CO2 - 1) > 0.02,
        f"The readings disagree: CO₂ gives λ = {by_CO2:.3f} and O₂ gives {by_O2:.3f}. One of them "
        "is off, or the fuel is not as stated, or it does not burn completely. CO₂ is used.",
    )
    return combustion(fuel, air, by_CO2).adding(excess_air_ratio_from_O2=by_O2, checks=[disagree])


# %% [markdown] tags=["statement"]
# ## Problem 3. What the analyser says
#
# Natural gas of known composition by volume burns completely in dry air, which is 21 % oxygen and
# 79 % nitrogen by volume. An analyser measures the CO₂ and the O₂ in a dried sample of the flue
# gas.
#
# **Find** the fuel's molar mass and composition by mass, its stoichiometric air, the excess air
# ratio from each reading, and, taking the one from CO₂, the share of water in the wet flue gas.
#
# *Source: UJI, combustion problem 3.*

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
Schematic("""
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
    B.right -> S -> G
    S .sample.> D.left
    D.right ..> M
    D.bottom ..> W
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The fuel's molar mass is $M = \sum y_i M_i$, and a species' share of the mass is
# $w_i = y_i M_i / M$. Either reading fixes $\lambda$ through the balances above, so the second one
# is a free check. The water never reaches the analyser, but the hydrogen balance tells us how much
# there was.


# %% tags=["solution"]
@problem(givens_03)
def combustion_03(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.composition)
    found = from_both_readings(fuel, dry_air(), given)
    shares = dict.fromkeys(givens_03["composition"].value, 0.0) | fuel.gas.mass_fractions
    return found.adding(
        {f"w_{species}": share for species, share in shares.items()},
        M_fuel=fuel.M,
        air_min_mass=found["air_min"] * dry_air().M / fuel.M,
        flue_H2O=found["V_H2O"],
    )


# %% tags=["results"]
report(combustion_03)

# %% [markdown]
# Spare air moves the dry gas along a straight line, from the stoichiometric point to plain air. If
# the combustion is complete and the analyser is right, the two readings give a point on it.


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
    sliders="y_CO2_dry y_O2_dry composition",
    headline="excess_air_ratio excess_air_ratio_from_O2 y_CO2_max y_H2O_wet",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = combustion_03()
thumb = rules_of_thumb(base.given, base, y_O2_air=0.21)
propane = combustion_03(composition={"propane": 1})
shifts = [propane[name] - base[name] for name in ("excess_air_ratio", "excess_air_ratio_from_O2")]
say(
    f"""
    **What it means.** The two readings give λ = {base["excess_air_ratio"]:.3f} and
    {base["excess_air_ratio_from_O2"]:.3f}, so we may trust the analyser, the fuel's composition and
    the completeness of the combustion together. The rules of thumb give {thumb.lambda_CO2:.2f} and
    {thumb.lambda_O2:.2f}. They run a little high, because the oxygen that became water has left the
    sample, so the dry gas is less than the air.
    """,
    questions={
        "The burner is switched to propane and nobody tells you. Which reading misleads you?": f"""
        The CO₂. For propane the same two readings mean λ = {propane["excess_air_ratio"]:.2f} by CO₂
        but still {propane["excess_air_ratio_from_O2"]:.2f} by O₂. The most CO₂ that a fuel can give
        depends on its carbon ({pretty(propane["y_CO2_max"], "%", 3)} against
        {pretty(base["y_CO2_max"], "%", 3)}), while air always has the same oxygen. That is why
        burners are trimmed on O₂.
        """
    },
    holds=[
        not base.warnings,
        thumb.lambda_CO2 > base["excess_air_ratio"],
        thumb.lambda_O2 > base["excess_air_ratio_from_O2"],
        abs(shifts[0]) > 10 * abs(shifts[1]),
    ],
)

# %% [markdown] tags=["interlude"]
# ## Heat and the flame
#
# A fuel's **heating value** is the heat given off when it burns and the products are cooled back to
# the starting temperature: the enthalpy of formation of the reactants, less that of the products.
# The **lower** value (LHV) leaves the water as vapour. The **higher** one (HHV) condenses it. A
# coal or an oil has no single formula, so its heating value is measured, or estimated from its
# elements by **Dulong's formula** ([Boilers, problem
# 12](02-boilers.ipynb#Problem-12.-From-coal-to-oil) writes it out). We use that estimate to test
# the stated values.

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
    f"heating values differ by a factor of {max(per_kg) / min(per_kg):.0f}, yet the flames are "
    "much alike: a fuel that gives more heat also needs more air, and has to heat it.",
    holds=[max(flames) / min(flames) < 1.2],
)

# %% [markdown] tags=["interlude"]
# Like the sources, we count all heat from $T_0$ = 0 °C. The **heat input** $q_\mathrm{input}$ of
# one unit of fuel is its LHV plus the **sensible heat** of the fuel and of its air, which is their
# enthalpy above $T_0$. If none escapes, the flue gas holds it all, at the **adiabatic flame
# temperature**:
#
# $$q_\mathrm{input} = \sum_i V_i\,\bigl[h_i(T_\mathrm{adiabatic}) - h_i(T_0)\bigr]
# = V_\mathrm{flue}\;\bar c_p\,(T_\mathrm{adiabatic} - T_0)$$
#
# It must be the *lower* value, as no water condenses in a flame. The mean specific heat $\bar c_p$
# itself depends on the answer, so by hand one guesses and repeats. Here `flue.enthalpy(T)` takes
# the sum from the **NASA polynomials**, which are fits to each gas's enthalpy, and
# `flue.temperature(q)` inverts it.

# %% tags=["interlude"]
T_0 = Q(273.15, "K")


def stack_check(T: Quantity, flue: GasMixture, p: Quantity) -> Any:
    """Warns if the gas leaves below its dew point, which these balances do not allow for."""
    wet = flue.y("H2O") > 0 and flue.dew_point(p) > T
    return warn_if(wet, "The gas leaves below its dew point. Its latent heat is left out here.")


# %% [markdown] tags=["statement"]
# ## Problem 4. From the flame to the stack
#
# A fuel gas burns completely in a furnace with preheated dry air, 21 % oxygen by volume. The lower
# heating values at 0 °C are 802.3 MJ/kmol for methane, 1427.9 for ethane and 2044 for propane.
# Specific heats vary with temperature; nothing dissociates and no water condenses.
#
# **Find** (a) the flame temperature if the furnace is insulated; (b) the heat to be drawn from it
# for the gas to leave at the given exit temperature; (c) the sensible heat lost to the surroundings
# and the volume flow of the gas, once it has cooled further and goes up the stack.
#
# *Source: Croatian collection, problem 201.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    composition=Given({"CH4": 0.8, "C2H6": 0.15, "C3H8": 0.05}, "", "Fuel gas, by volume"),
    excess_air_ratio=Given(1.15, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
    T_fuel=Given(0, "°C", "Fuel temperature", slider=(0, 200)),
    T_air=Given(250, "°C", "Preheated air temperature", slider=(0, 600)),
    T_furnace_exit=Given(1300, "°C", "Gas leaving the furnace", slider=(600, 1800)),
    T_stack=Given(200, "°C", "Stack temperature", slider=(80, 500)),
    T_ambient=Given(0, "°C", "Ambient temperature", slider=(-20, 40)),
    p_ambient=Given(101.325, "kPa", "Ambient pressure", slider=(70, 110)),
    n_fuel=Given(10, "kmol/h", "Fuel flow", slider=(1, 30)),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    B: combustor 0,0 "Flame"
    F: text -2.5,0 "Fuel gas"
    A: text -2.5,-1.5 "Preheated air"
    W: cooler 3,0 "Furnace walls"
    L: cooler 6.75,0 "Later surfaces"
    S: text 9.5,0 "Stack"
    Q: text 3,-1.75 "Heat drawn off"
    R: text 6.75,-1.75 "More heat"
    F -> B.left
    A -> B.bottom
    B.right -(a)-> W -(b)-> L -(c)-> S
    W ~~> Q
    L ~~> R
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Once the gas has been made, its enthalpy depends on its temperature alone. It
# starts with the whole heat input, and each part of the problem is a step down that one curve.
# Every $q$ below is for one kmol of fuel, and $q_\mathrm{gas}$ is what its flue gas holds.

# %%
heat_04 = equations("""
    Heat input: q_input = lhv + q_fuel + q_air
    Furnace: q_removed = q_input - q_gas_exit
    Stack loss: q_stack = q_gas_stack - q_gas_ambient
    Heat drawn off: Q_removed = n_fuel*q_removed
    Heat lost: Q_stack = n_fuel*q_stack
    Gas flow: n_flue = n_fuel*flue_wet
""")
heat_04

# %% tags=["solution"]
LHV_04 = {"CH4": Q(802.3, "MJ/kmol"), "C2H6": Q(1427.9, "MJ/kmol"), "C3H8": Q(2044, "MJ/kmol")}


@problem(givens_04)
def combustion_04(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.composition)
    found = combustion(fuel, dry_air(), given.excess_air_ratio)
    flue = found["flue"]
    q = Values(
        {
            "lhv": fuel.heating_value(LHV_04),
            "q_fuel": fuel.gas.enthalpy(given.T_fuel),
            "q_air": found["fire"].air.enthalpy(given.T_air),
            "q_gas_exit": flue.enthalpy(given.T_furnace_exit),
            "q_gas_stack": flue.enthalpy(given.T_stack),
            "q_gas_ambient": flue.enthalpy(given.T_ambient),
        }
    )
    heat = heat_04(given, found, q)
    balance = Balance(
        "Heat",
        into={"heating value": q.lhv, "preheated air": q.q_air, "warm fuel": q.q_fuel},
        out={
            "furnace": heat.q_removed,
            "later surfaces": q.q_gas_exit - q.q_gas_stack,
            "stack gas": q.q_gas_stack,
        },
        by_difference="furnace",
        unit="MJ/kmol",
    )
    cools = warn_if(
        not heat.q_input >= q.q_gas_exit >= q.q_gas_stack >= q.q_gas_ambient,
        "The gas can only cool on its way from the flame to the furnace exit, the stack and the "
        "surroundings, and these temperatures do not fall in that order.",
        impossible=True,
    )
    return found.adding(
        q,
        heat,
        T_adiabatic=flue.temperature(heat.q_input),
        V_stack=given.n_fuel * flue.volume(given.T_stack, given.p_ambient),
        checks=[balance, cools, stack_check(given.T_stack, flue, given.p_ambient)],
    )


# %% tags=["results"]
report(combustion_04)

# %% [markdown]
# Is the flame really that hot? Not quite. Near 2000 °C some CO₂ and H₂O split up again, which takes
# heat. The dashed curve goes beyond the source: it lets the gas reach chemical equilibrium, and so
# it can also enter the **rich** side, $\lambda < 1$, where atom balances alone cannot say how the
# scarce oxygen is shared.

# %%
FlameChart(p="p_ambient").figure(combustion_04())


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def enthalpy_curve(solution: Solution) -> dict[str, tuple[Quantity, list[Quantity]]]:
    temperatures = np.linspace(T_0.magnitude, solution["T_adiabatic"].magnitude, 12)
    enthalpies = [solution["flue"].enthalpy(Q(T, "K")) for T in temperatures]
    return {"the flue gas of one kmol of fuel": (Q(temperatures, "K"), enthalpies)}


def stations_04(solution: Solution) -> dict[str, tuple[Quantity, Quantity]]:
    return {
        "(a) flame": (solution["T_adiabatic"], solution["q_input"]),
        "(b) furnace exit": (solution.given.T_furnace_exit, solution["q_gas_exit"]),
        "(c) stack": (solution.given.T_stack, solution["q_gas_stack"]),
    }


explorer_04 = explore(
    combustion_04,
    Sankey("Heat", useful=["furnace", "later surfaces"]),
    Chart(
        "Enthalpy of the gas",
        x=("Temperature", "°C"),
        y=("Enthalpy above 0 °C", "MJ/kmol"),
        curves=enthalpy_curve,
        points=stations_04,
    ),
    FlameChart(p="p_ambient"),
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
    **What it means.** Only {pretty(base["q_removed"] / base["q_input"], "%", 2)} of the heat can be
    drawn off in the furnace. The rest leaves with the gas, which is why a hot furnace needs more
    surfaces behind it. Dissociation lowers this flame from {pretty(base["T_adiabatic"], "°C", 4)}
    to {pretty(real.T, "°C", 4)}, but it hardly touches (b) or (c): the pieces recombine as the
    gas cools, and give their heat back.
    """,
    questions={
        "Does the flame gain as many kelvin as the air is preheated?": f"""
        No: {pretty(gain, "K", 3)} for {pretty(base.given.T_air - T_0, "K", 3)}. The heat that the
        air brings is shared among all the flue gas, which is more than the air and, being hot and
        rich in CO₂ and H₂O, has a higher specific heat.
        """,
        "What does raising λ to 1.5 do to the furnace's output, with the same fuel flow?": f"""
        It falls from {pretty(base["Q_removed"], "kW", 3)} to {pretty(lean["Q_removed"], "kW", 3)}.
        Every extra kmol of air comes in at the preheat temperature and leaves at that of the exit.
        """,
    },
    holds=[
        base["T_adiabatic"] > real.T,
        gain < base.given.T_air - T_0,
        lean["Q_removed"] < base["Q_removed"] < base["q_input"] * base.given.n_fuel / 2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A gas turbine combustor
#
# A compressor delivers dry air, 21 % oxygen by volume, to an insulated combustion chamber. A liquid
# fuel enters at 0 °C, where its heating value is given, and burns completely. The turbine's blades
# limit the temperature of the gas. Specific heats vary with temperature.
#
# **Find** the excess air ratio at that limit, and the largest fuel flow allowed.
#
# *Source: Croatian collection, problem 203.*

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
Schematic("""
    C: compressor 0,0 "Compressor"
    B: combustor 3,1.75 "Combustor"
    T: turbine 6,0 "Turbine"
    A: text -0.5,-1.75 "Air"
    F: text 3,3.25 "Fuel"
    E: text 6.5,-1.75 "Exhaust"
    A -> C.in_bottom
    C.out_top -air-> B.left
    F -> B.top
    B.right -gas-> T.in_top
    T.out_bottom -> E
    C == T
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This is problem 4 backwards: the flame temperature is known and $\lambda$ is not.
# There is no need to iterate if we see the gas as two parts, the stoichiometric gas, which holds
# $q_\mathrm{gas,min}$ at the turbine inlet, and the spare air. The balance is then linear in
# $\lambda$. Here $h_\mathrm{in}$ and $h_\mathrm{out}$ are the enthalpies of one kmol of air, before
# and after the combustor.

# %%
combustor_05 = equations(
    """
    Energy: lhv + (air_min + air_spare)*h_in = q_gas_min + air_spare*h_out
    Spare air: excess_air_ratio = 1 + air_spare/air_min
    Air flow: m_air = m_fuel*excess_air_ratio*air_min*M_air
    """,
    find="air_spare excess_air_ratio m_fuel",
)
combustor_05


# %% tags=["solution"]
@problem(givens_05)
def combustion_05(given: Values) -> Solution:
    fuel, air, T_limit = Fuel.by_mass(given.composition), dry_air(), given.T_turbine_inlet
    if T_limit <= given.T_air:
        raise ThermoError(
            f"The air arrives at {pretty(given.T_air, '°C')}, which leaves no room for fuel below "
            f"a limit of {pretty(T_limit, '°C')}. Raise the limit or cool the air."
        )
    limit = combustor_05(
        given,
        least(fuel),
        q_gas_min=burn(fuel, 1).flue.enthalpy(T_limit),
        h_in=air.enthalpy(given.T_air),
        h_out=air.enthalpy(T_limit),
        M_air=air.M,
    )
    if limit.excess_air_ratio < 1:
        raise ThermoError(
            f"Even with no excess air this flame stays below {pretty(T_limit, '°C')}, so the "
            "oxygen limits the fuel before the turbine does. Lower the limit."
        )
    found = combustion(fuel, air, limit.excess_air_ratio)
    q_air, q_gas = found["fire"].air.enthalpy(given.T_air), found["flue"].enthalpy(T_limit)
    balance = Balance(
        "Heat", into={"fuel": given.lhv, "compressed air": q_air}, out={"gas to the turbine": q_gas}
    )
    return found.adding(
        m_fuel=limit.m_fuel,
        flue_CO2=found["V_CO2"],
        flue_H2O=found["V_H2O"],
        y_O2_dry=found["flue"].dry.y("O2"),
        q_input=given.lhv + q_air,
        checks=[balance, FuelCheck(fuel, lhv=given.lhv)],
    )


# %% tags=["results"]
report(combustion_05)

# %% [markdown]
# The limit picks a point on the flame's curve. The dashed curve is for 1 atm; at a combustor's
# pressure there is less dissociation still.

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    combustion_05,
    FlameChart(),
    FlueGasChart(),
    Sankey("Heat", useful="gas to the turbine"),
    sliders="T_turbine_inlet T_air lhv m_air",
    headline="excess_air_ratio m_fuel y_O2_dry",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, compressed = combustion_05(), combustion_05(T_air="450 °C")
say(
    f"""
    **What it means.** A boiler wants as little air as will burn its fuel. A gas turbine takes
    {base["excess_air_ratio"]:.2f} times that much, because air is its coolant. The fuel is only
    {pretty(base["m_fuel"] / base.given.m_air, "%", 2)} of the air's mass, which is why
    [the gas turbine chapter](04-brayton.ipynb) can treat the gas as air. The exhaust still holds
    {pretty(base["y_O2_dry"], "%", 2)} of oxygen, enough to feed a second fire in an afterburner or
    a boiler.
    """,
    questions={
        "A higher pressure ratio delivers the air at 450 °C. More fuel, or less?": f"""
        Less: {pretty(compressed["m_fuel"], "kg/h")} against {pretty(base["m_fuel"], "kg/h")}, at
        λ = {compressed["excess_air_ratio"]:.2f}. The compressor has done part of the heating, and
        the limit has not moved.
        """
    },
    holds=[compressed["m_fuel"] < base["m_fuel"], base["y_O2_dry"] > 0.1],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. An oil furnace with atomising steam
#
# A furnace burns preheated fuel oil completely in humid air (21 % oxygen by volume when dry). Steam
# breaks the oil into droplets and leaves with the flue gas, whose oxygen is measured in a dried
# sample. The oil's lower heating value in kcal/kg is $12\,925 - 3200\,d - 7000\,w_\mathrm{S}$, with
# $d$ its relative density and $w_\mathrm{S}$ its mass fraction of sulphur. Heat is counted from
# 0 °C, where the latent heat of water is 598.3 kcal/kg, and the specific heats are means from
# there. The pyrometric efficiency is the real flame temperature over the adiabatic one, both in °C.
#
# **Find**, for one kilogram of oil, the air, the flue gas and its Orsat reading (CO₂ and SO₂
# together, in the dry gas), both heating values, both flame temperatures, and the heat balance.
# Give the thermal efficiency (useful heat over LHV) and the combustion efficiency (one less the
# flue gas's heat over LHV).
#
# *Source: UPV/EHU, problem 4.1.* Only its solution is published, so we wrote the statement and
# inferred the data from that solution.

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
    p_air=Given(750, "mmHg", "Air pressure", slider=(600, 800)),
    relative_humidity=Given(0.5, "", "Relative humidity", slider=(0, 1)),
    cp_air=Given(0.31, "kcal/(Nm3*K)", "Specific heat of the humid air", slider=(0.3, 0.33)),
    T_fuel=Given(100, "°C", "Oil temperature", slider=(40, 150)),
    cp_fuel=Given(0.44, "kcal/(kg*K)", "Specific heat of the oil", slider=(0.4, 0.55)),
    steam_ratio=Given(
        0.4, "kg/kg", "Atomising steam per kg of oil", slider=(0, 1), symbol="x_steam"
    ),
    h_steam=Given(660, "kcal/kg", "Enthalpy of the steam", slider=(640, 750)),
    cp_flame=Given(0.39, "kcal/(Nm3*K)", "Gas specific heat, to the flame", slider=(0.36, 0.42)),
    eta_pyrometric=Given(0.7, "", "Pyrometric efficiency", slider=(0.5, 1)),
    T_flue=Given(425, "°C", "Gas leaving the furnace", slider=(150, 1100)),
    cp_flue=Given(0.345, "kcal/(Nm3*K)", "Gas specific heat, to the exit", slider=(0.32, 0.38)),
    wall_loss_fraction=Given(0.03, "", "Wall loss over LHV", slider=(0, 0.15), symbol="xi_wall"),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    F: box 0,0 "Furnace" 2.5x2.5
    O: text -4,1 "Preheated oil"
    S: text -4,0 "Atomising steam"
    A: text -4,-1 "Humid air"
    G: text 4,0 "Flue gas|O₂ measured dry"
    P: text 0,-2.5 "Heat to the product"
    W: text 0,2.5 "Wall loss"
    O -> F.left+2
    S -> F.left
    A -> F.left-2
    F.right -> G
    F ~~> P
    F ~~> W
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The O₂ reading gives $\lambda$, and the $x_\mathrm{steam}$ kilograms of steam join
# the water in the gas. An **Orsat** apparatus absorbs the gases of a dry sample one after another;
# its first liquid takes up SO₂ along with CO₂, so it reads their sum.
#
# The trap is the latent heat $h_\mathrm{fg}$. A balance on the LHV takes *vapour* at 0 °C as the
# zero for water, while steam tables start from *liquid*. The steam comes in as vapour and leaves as
# vapour, so it brings only $h_\mathrm{steam} - h_\mathrm{fg}$. Likewise the HHV counts only the
# water $x_\mathrm{water}$ that the fuel itself gives.
#
# The source's table has 10 % of sediment, which makes the oil add up to 109 %. We take 1 %, as ash.

# %%
input_06 = equations("""
    Lower heating value: lhv = (12925 - 3200*relative_density - 7000*w_S)*kcal_per_kg
    Higher heating value: hhv = lhv + x_water*h_fg
    Air: q_air = humid_air*cp_air*(T_air - T_0)
    Oil: q_fuel = cp_fuel*(T_fuel - T_0)
    Steam: q_steam = steam_ratio*(h_steam - h_fg)
    Heat input: q_input = lhv + q_air + q_fuel + q_steam
""")
input_06

# %% [markdown]
# That input makes the flame, and then splits three ways. Problem 7 shares these balances. Take care
# with "combustion efficiency": here it allows for the flue gas loss, but in
# [Boilers](02-boilers.ipynb), after another source, it allows for unburnt fuel.

# %%
furnace_balances = equations(
    """
    Flame: T_adiabatic = T_0 + q_input/(flue_wet*cp_flame)
    Flue gas: q_flue = flue_wet*cp_flue*(T_flue - T_0)
    Walls: q_wall = wall_loss_fraction*lhv
    Furnace: q_input = q_useful + q_flue + q_wall
    Thermal efficiency: eta_thermal = q_useful/lhv
    Combustion efficiency: eta_combustion = 1 - q_flue/lhv
    """,
    find="T_adiabatic q_flue q_wall q_useful eta_thermal eta_combustion",
)
furnace_balances

# %% [markdown]
# The real flame is cooler, because it radiates while it burns. The source's own adiabatic flame is
# too hot: it is given the latent heat of the fuel's water, and that of the steam twice. We repeat
# that sum, only to compare.

# %%
flames_06 = equations("""
    Real flame: T_flame = T_0 + eta_pyrometric*(T_adiabatic - T_0)
    The source's input: q_source = hhv + q_air + q_fuel + steam_ratio*(h_steam + h_fg)
    The source's flame: T_adiabatic_source_method = T_0 + q_source/(flue_wet*cp_flame)
""")
flames_06

# %% tags=["solution"]
CONSTANTS = {"T_0": T_0, "h_fg": Q(598.3, "kcal/kg"), "kcal_per_kg": Q(1, "kcal/kg")}


def heat_left_over(heat: Values) -> Any:
    text = "The flue gas and the walls take more heat than comes in, so the product would get none."
    return warn_if(heat.q_useful.magnitude < 0, text, impossible=True)


@problem(givens_06)
def combustion_06(given: Values) -> Solution:
    oil = Fuel.by_mass(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    found = combustion(oil, air, ratio_from(oil, y_O2_dry=given.y_O2_dry), given.steam_ratio)
    q = input_06(given, found, CONSTANTS, w_S=oil.analysis["S"], x_water=oil.water)
    heat = furnace_balances(given, found, q, CONSTANTS)
    flames = flames_06(given, found, q, heat, CONSTANTS)
    balance = Balance(
        "Heat",
        into={"heating value": q.lhv, "air": q.q_air, "warm oil": q.q_fuel, "steam": q.q_steam},
        out={"product": heat.q_useful, "flue gas": heat.q_flue, "walls": heat.q_wall},
        by_difference="product",
        unit="kcal/kg",
    )
    return found.adding(
        q,
        heat,
        flames,
        humid_air_volume=found["fire"].air.volume(given.T_air, given.p_air),
        y_CO2_orsat=found["fire"].orsat["CO2"],
        T_adiabatic_nasa=found["flue"].temperature(q.q_input),
        checks=[
            balance,
            FuelCheck(oil, lhv=q.lhv),
            warn_if(given.T_flue > flames.T_flame, "The gas leaves hotter than the real flame."),
            heat_left_over(heat),
            stack_check(given.T_flue, found["flue"], given.p_air),
        ],
    )


# %% tags=["results"]
report(combustion_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    combustion_06,
    Sankey("Heat", useful="product", per="heating value"),
    FlameChart(),
    FlueGasChart(),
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
    **What it means.** The flue gas is the loss that matters:
    {pretty(1 - base["eta_combustion"], "%", 3)} of the heating value, or
    {pretty(true_loss, "%", 3)} with NASA enthalpies. The stated specific heats serve for the flame
    too: {pretty(base["T_adiabatic"], "°C", 4)}, where NASA enthalpies give
    {pretty(base["T_adiabatic_nasa"], "°C", 4)}. Counting latent heat that is never released would
    add {pretty(excess, "K", 3)}.
    """,
    questions={
        "The steam brings heat in. Does it raise the efficiency?": f"""
        No. Without it the efficiency would be {pretty(no_steam["eta_thermal"], "%", 3)}, not
        {pretty(base["eta_thermal"], "%", 3)}, and the adiabatic flame
        {pretty(no_steam["T_adiabatic"] - base["T_adiabatic"], "K", 2)} hotter. The steam leaves
        hotter than it came. It is there to make heavy oil burn cleanly, and this is its price.
        """,
        "Which gains more: trimming the O₂ to 2 %, or cooling the flue gas by 100 K?": f"""
        Cooling: {pretty(cooler["eta_thermal"], "%", 3)} against
        {pretty(tuned["eta_thermal"], "%", 3)}. But cooling needs a new heat exchanger, and trimming
        only a turn of the air damper.
        """,
    },
    holds=[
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
# volume when dry). The CO₂ and the O₂ of the dry flue gas are measured; take the excess air from
# the CO₂. The higher heating values are 3030 kcal/Nm³ for CO and 3060 for H₂, and the latent heat
# of water is 598.3 kcal/kg. Heat is counted from 0 °C, the specific heats are means from there,
# and the sensible heat of the air and the fuel is neglected. A boiler is then added, which cools
# the flue gas to a margin above its dew point and raises saturated steam with a given share of that
# heat.
#
# **Find**, for one Nm³ of fuel, the air, the flue gas, both heating values, the adiabatic flame
# temperature, the steam raised, and the useful heat over the LHV without and with the boiler.
#
# *Source: UPV/EHU, problem 4.2.* Only its solution is published, so we wrote the statement and
# inferred the data from that solution.

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    composition=Given({"CO": 0.45, "H2": 0.5, "CO2": 0.05}, "", "Water gas, by volume"),
    y_CO2_dry=Given(0.15, "", "CO₂ in the dry gas, by volume", slider=(0.1, 0.215)),
    y_O2_dry=Given(0.07, "", "O₂ in the dry gas, by volume", slider=(0, 0.13)),
    T_air=Given(25, "°C", "Air and fuel temperature", slider=(-10, 45)),
    p_air=Given(755, "mmHg", "Air pressure", slider=(600, 800)),
    relative_humidity=Given(0.8, "", "Relative humidity", slider=(0, 1)),
    cp_flame=Given(0.4, "kcal/(Nm3*K)", "Gas specific heat, to the flame", slider=(0.36, 0.42)),
    T_flue=Given(1000, "°C", "Gas leaving the furnace", slider=(400, 1400)),
    cp_flue=Given(0.38, "kcal/(Nm3*K)", "Gas specific heat, to either exit", slider=(0.32, 0.4)),
    wall_loss_fraction=Given(
        0.05, "", "Furnace wall loss over LHV", slider=(0, 0.15), symbol="xi_wall"
    ),
    dT_above_dew=Given(150, "K", "Stack's margin above the dew point", slider=(10, 300)),
    eta_boiler=Given(0.95, "", "Share of the gas's heat drop to steam", slider=(0.8, 1)),
    p_steam=Given(9.80665, "bar", "Steam pressure", slider=(2, 60)),
    T_feedwater=Given(25, "°C", "Feedwater temperature", slider=(10, 110)),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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
    G ..> F.left+1
    A ..> F.left-1
    F.right ".flue gas.>" B.left
    B.right ..> S
    I -> B.bottom
    B.top-1 -> V
    B.top+1 ~~> L
    F ~~> P
    F ~~> W
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The furnace is that of problem 6, with the LHV as its only input. The source takes
# two steps differently, and again we repeat them only to compare: it finds $\lambda$ from both
# readings at once, with the dry gas from the CO₂ and its oxygen from the O₂, and it heats the flame
# with the HHV.

# %%
heating_07 = equations("""
    Lower heating value: lhv = hhv - x_water*h_fg
    The source's air: excess_air_ratio_source_method = 1 + y_O2_dry*flue_dry/O2_min
    The source's flame: T_adiabatic_source_method = T_0 + hhv/(flue_wet*cp_flame)
""")
heating_07

# %% [markdown]
# The boiler takes what the gas gives up between the furnace and the stack, less its own loss.

# %%
boiler_07 = equations("""
    Stack: T_stack = T_dew + dT_above_dew
    Left in the gas: q_stack = flue_wet*cp_flue*(T_stack - T_0)
    To the steam: q_steam = eta_boiler*(q_flue - q_stack)
    Boiler loss: q_lost = (1 - eta_boiler)*(q_flue - q_stack)
    Steam raised: steam_raised = q_steam/(h_steam - h_feedwater)
    Both together: eta_thermal_with_boiler = (q_useful + q_steam)/lhv
""")
boiler_07

# %% tags=["solution"]
HHV_07 = {"CO": Q(3030, "kcal/Nm3"), "H2": Q(3060, "kcal/Nm3")}


def furnace_07(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    found = from_both_readings(gas, air, given)
    hhv = gas.heating_value(HHV_07, higher=True)
    q = heating_07(given, found, CONSTANTS, hhv=hhv, x_water=gas.water)
    heat = furnace_balances(given, found, q, CONSTANTS, q_input=q.lhv)
    alone = Balance(
        "Furnace",
        into={"heating value": q.lhv},
        out={"product": heat.q_useful, "flue gas": heat.q_flue, "walls": heat.q_wall},
        by_difference="product",
        unit="kcal/Nm3",
    )
    supplied = found["fire"].air
    with_sensible_heat = q.lhv + (supplied + gas.gas).enthalpy(given.T_air)
    return found.adding(
        q,
        heat,
        hhv=hhv,
        humid_air_volume=supplied.volume(given.T_air, given.p_air),
        T_adiabatic_nasa=found["flue"].temperature(with_sensible_heat),
        T_dew=found["flue"].dew_point(given.p_air),
        checks=[alone, heat_left_over(heat)],
    )


# %%
@problem(givens_07)
def combustion_07(given: Values) -> Solution:
    furnace = furnace_07(given)
    steam = state("water", p=given.p_steam, x=1)
    if given.T_feedwater >= steam.T:
        raise ThermoError(
            f"Water boils at {pretty(steam.T, '°C')} at this pressure, so it cannot be fed at "
            f"{pretty(given.T_feedwater, '°C')}. Cool the feedwater or raise the pressure."
        )
    feed = state("water", p=given.p_steam, T=given.T_feedwater)
    boiler = boiler_07(given, furnace, CONSTANTS, h_steam=steam.h, h_feedwater=feed.h)
    plant = Balance(
        "Plant",
        into={"heating value": furnace["lhv"]},
        out={
            "product": furnace["q_useful"],
            "steam": boiler.steam_raised * (steam.h - feed.h),
            "stack": boiler.q_stack,
            "furnace walls": furnace["q_wall"],
            "boiler loss": boiler.q_lost,
        },
        by_difference="product",
        unit="kcal/Nm3",
    )
    passage = Exchanger("Waste heat boiler", hot=(given.T_flue, boiler.T_stack), cold=(feed, steam))
    return furnace.adding(boiler, checks=[plant, passage])


# %% tags=["results"]
report(combustion_07)

# %% [markdown]
# Here is the furnace alone. The explorer below shows it with the boiler.

# %%
furnace_alone = Sankey("Furnace", useful="product", title="Furnace alone")
furnace_alone.figure(combustion_07())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    combustion_07,
    Sankey("Plant", useful=["product", "steam"], title="With the boiler"),
    furnace_alone,
    ExchangerProfile("Waste heat boiler", title="Temperatures"),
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
    **What it means.** Gas that has cooled to the temperature of the product is of no more use to
    it, so a hot process is wasteful by nature: this one uses
    {pretty(base["eta_thermal"], "%", 3)} of its fuel's heat. Water boils far colder, so the boiler
    can still use that gas, and lifts the total to
    {pretty(base["eta_thermal_with_boiler"], "%", 3)}. It gets more heat than the product does.

    One specific heat for both ends of the boiler is rough. By the NASA polynomials the stack
    carries {pretty(true_stack, "kcal/Nm3", 3)}, not {pretty(base["q_stack"], "kcal/Nm3", 3)}, and
    the adiabatic flame, with the sensible heat that the problem neglects, is at
    {pretty(base["T_adiabatic_nasa"], "°C", 4)}, not {pretty(base["T_adiabatic"], "°C", 4)}.
    """,
    questions={
        "The gas now leaves the furnace at 1200 °C. The total hardly moves. Is nothing lost?": f"""
        The total goes only to {pretty(hotter["eta_thermal_with_boiler"], "%", 3)}, since the stack
        is as cold as before. But the product's share falls to
        {pretty(hotter["eta_thermal"], "%", 3)}, so the same production takes
        {base["eta_thermal"] / hotter["eta_thermal"]:.2f} times the fuel. Waste heat counts only if
        somebody needs the steam. Problem 9 sends it back into the furnace instead.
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
# A kiln is to burn a liquid fuel completely in preheated humid air at 1 atm (21 % oxygen by volume
# when dry). Its efficiency is the useful heat over the heat input, which is the lower heating value
# plus the sensible heat of the humid air above 0 °C; that of the fuel is neglected. The flue gas
# has a constant specific heat. The flame should be hotter than the kiln by a given margin.
#
# **Find** the flows of fuel, air and CO₂, and the adiabatic flame temperature. Is the flame hot
# enough? What is the largest excess air ratio that gives the margin?
#
# *Source: UJI, combustion problem 15.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    composition=Given(
        {"C": 0.85, "H": 0.12, "O": 0.001, "N": 0.009, "S": 0.02, "moisture": 0, "ash": 0},
        "",
        "Fuel, by mass",
    ),
    lhv=Given(8450, "kcal/kg", "Lower heating value", slider=(8000, 11000)),
    Q_useful=Given(2475, "kW", "Useful heat", slider=(500, 5000)),
    eta_furnace=Given(0.82, "", "Kiln efficiency", slider=(0.3, 0.95)),
    T_air=Given(225, "°C", "Preheated air temperature", slider=(20, 700)),
    humidity_ratio=Given(0.01352, "kg/kg", "Vapour per kg of dry air", slider=(0, 0.04)),
    excess_air_ratio=Given(2, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
    cp_flue=Given(1.34, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1.1, 1.45)),
    T_furnace=Given(1350, "°C", "Kiln temperature", slider=(900, 1600)),
    dT_margin=Given(100, "K", "Flame's margin above the kiln", slider=(0, 300)),
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    B: combustor 0,0 "Burner"
    F: text -2.75,0 "Liquid fuel"
    A: text -2.75,-1.5 "Preheated|humid air"
    K: box 3.5,0 "Kiln" 2x1.5
    G: text 6.5,0 "Flue gas"
    P: text 3.5,-2 "Heat to the clay"
    W: text 3.5,2 "Wall loss"
    F -> B.left
    A -> B.bottom
    B.right -flame-> K -> G
    K ~~> P
    K ~~> W
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The efficiency gives the fuel flow, and the other flows follow from it. This
# specific heat is per kilogram, so the flame's balance takes the mass $x_\mathrm{flue}$ of wet gas
# from one kilogram of fuel.

# %%
kiln_08 = equations(
    """
    Heat input: q_input = lhv + q_air
    Efficiency: Q_useful = eta_furnace*m_fuel*q_input
    Flame: T_adiabatic = T_0 + q_input/(x_flue*cp_flue)
    """,
    find="q_input m_fuel T_adiabatic",
)
kiln_08

# %% [markdown]
# For the last question, write the flame's balance with $\lambda$ unknown. At the temperature
# wanted, a kilogram of gas holds $h_\mathrm{needed}$. The heating value must bring to that level
# the fuel's own mass less its ash, $x_\mathrm{burnt}$, and then the humid air, which is $\lambda$
# times the stoichiometric mass $x_\mathrm{air,min}$ and arrives with $h_\mathrm{air}$ in each
# kilogram.

# %%
remedy_08 = equations(
    """
    Wanted: h_needed = cp_flue*(T_furnace + dT_margin - T_0)
    Flame: lhv - x_burnt*h_needed = excess_air_ratio_needed*x_air_min*(h_needed - h_air)
    """,
    find="h_needed excess_air_ratio_needed",
)
remedy_08


# %% tags=["solution"]
def flame_checks_08(given: Values, T_flame: Quantity, ratio_needed: float) -> list[Any]:
    flame, kiln = pretty(T_flame, "°C", 4), pretty(given.T_furnace, "°C", 4)
    return [
        warn_if(
            T_flame < given.T_furnace,
            f"The flame, at {flame}, is colder than the kiln, at {kiln}, and cannot heat it.",
            impossible=True,
        ),
        warn_if(
            given.T_furnace <= T_flame < given.T_furnace + given.dT_margin,
            f"The flame, at {flame}, is hotter than the kiln, but not by the margin asked for.",
        ),
        warn_if(
            ratio_needed < 1,
            "The ratio needed is below 1, which means that no amount of air gives the margin.",
        ),
    ]


@problem(givens_08)
def combustion_08(given: Values) -> Solution:
    fuel, air = Fuel.by_mass(given.composition), humid_air(humidity_ratio=given.humidity_ratio)
    if given.T_air >= given.T_furnace:
        raise ThermoError("Air as hot as the kiln would need no flame. Lower T_air.")
    found = combustion(fuel, air, given.excess_air_ratio)
    supplied, flue = found["fire"].air, found["flue"]
    q_air, CO2 = supplied.enthalpy(given.T_air), flue.only("CO2").mass
    kiln = kiln_08(given, q_air=q_air, x_flue=flue.mass, T_0=T_0)
    remedy = remedy_08(
        given,
        T_0=T_0,
        x_air_min=supplied.mass / given.excess_air_ratio,
        h_air=q_air / supplied.mass,
        x_burnt=1 - fuel.analysis["ash"],
    )
    lost = kiln.m_fuel * kiln.q_input - given.Q_useful
    balance = Balance(
        "Heat",
        into={"heating value": kiln.m_fuel * given.lhv, "preheated air": kiln.m_fuel * q_air},
        out={"clay": given.Q_useful, "flue gas and walls": lost},
        by_difference="flue gas and walls",
    )
    return found.adding(
        kiln,
        remedy,
        O2_min_mass=found["O2_min"] * air.only("O2").M,
        air_min_mass=found["air_min"] * air.dry.M,
        h_dry_air=air.dry.enthalpy(given.T_air) / air.dry.mass,
        V_air_normal=kiln.m_fuel * found["humid_air"],
        V_air=kiln.m_fuel * supplied.volume(given.T_air),
        CO2_per_fuel=CO2,
        m_CO2=kiln.m_fuel * CO2,
        flue_wet_mass=flue.mass,
        T_adiabatic_nasa=flue.temperature(kiln.q_input),
        checks=[
            balance,
            FuelCheck(fuel, lhv=given.lhv),
            *flame_checks_08(given, kiln.T_adiabatic, remedy.excess_air_ratio_needed),
        ],
    )


# %% tags=["results"]
report(combustion_08)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def flame_curves_08(solution: Solution) -> dict[str, tuple[np.ndarray, Quantity]]:
    given, supplied = solution.given, solution["fire"].air
    ratios = np.linspace(1, max(2.5, given.excess_air_ratio), 40)
    more_air = ratios / given.excess_air_ratio
    flames = kiln_08(
        given,
        q_air=more_air * supplied.enthalpy(given.T_air),
        x_flue=solution["flue_wet_mass"] + (more_air - 1) * supplied.mass,
        T_0=T_0,
    )
    level = np.ones_like(ratios)
    return {
        "flame": (ratios, flames.T_adiabatic),
        "kiln": (ratios, level * given.T_furnace),
        "kiln plus margin": (ratios, level * (given.T_furnace + given.dT_margin)),
    }


explorer_08 = explore(
    combustion_08,
    Chart(
        "Flame and kiln",
        x=("Excess air ratio λ", ""),
        y=("Temperature", "°C"),
        curves=flame_curves_08,
        points=lambda kiln: {"this flame": (kiln["excess_air_ratio"], kiln["T_adiabatic"])},
    ),
    FlameChart(title="NASA flame"),
    Sankey("Heat", useful="clay"),
    sliders="excess_air_ratio T_air lhv T_furnace cp_flue",
    headline="T_adiabatic T_adiabatic_nasa excess_air_ratio_needed m_fuel",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = combustion_08()
cured = combustion_08(excess_air_ratio=base["excess_air_ratio_needed"])
preheated, bigger = combustion_08(T_air="700 °C"), combustion_08(Q_useful="5000 kW")
estimated = combustion_08(lhv=base["fire"].fuel.lhv)
above_kiln = base.given.dT_margin / (cured["T_adiabatic"] - T_0)
true_cp = base["flue"].mean_cp(base["T_adiabatic_nasa"]) / base["flue"].M
say(
    f"""
    **What it means.** The energy balance holds, yet the kiln cannot work: a flame at
    {pretty(base["T_adiabatic"], "°C", 4)} will not heat clay to
    {pretty(base.given.T_furnace, "°C", 4)}, as the source also notes. The stated specific heat is
    on the high side, for the NASA polynomials give {pretty(true_cp, "kJ/(kg*K)", 3)}, but their
    {pretty(base["T_adiabatic_nasa"], "°C", 4)} is too cold as well. The cure is less air:
    λ = {base["excess_air_ratio_needed"]:.2f}.

    Even then, only {pretty(above_kiln, "%", 1)} of the flame's heat lies above the kiln's
    temperature. To reach its stated efficiency the kiln must use the rest on colder clay, as a
    tunnel kiln does by sending the gas against the incoming ware.

    The heating value is doubtful too. With the {pretty(estimated.given.lhv, "kcal/kg")} that this
    composition suggests, the flame would reach {pretty(estimated["T_adiabatic"], "°C", 4)}: better,
    but still too cold.
    """,
    questions={
        "Would a bigger burner, with twice the fuel and twice the air, reach the temperature?": f"""
        No: the flame stays at {pretty(bigger["T_adiabatic"], "°C", 4)}. Its temperature is heat
        *per unit of gas*, and the flow cancels.
        """,
        "Keep λ = 2 and preheat the air to 700 °C instead. Is that enough?": f"""
        Yes, just: {pretty(preheated["T_adiabatic"], "°C", 4)}. The spare air now carries heat in
        as well as out.
        """,
    },
    holds=[
        not base.possible and cured.possible,
        base["T_adiabatic"] < estimated["T_adiabatic"] < base.given.T_furnace,
        base["T_adiabatic"] < base["T_adiabatic_nasa"] < base.given.T_furnace,
        bigger["T_adiabatic"] == base["T_adiabatic"],
        Q(0, "K") < preheated["T_adiabatic"] - cured["T_adiabatic"] < Q(50, "K"),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A melting furnace with a recuperator
#
# A furnace melts a batch of minerals into frit, the glass of ceramic glazes. It burns natural gas
# completely in humid air (21 % oxygen by volume when dry), and the CO₂ of its dry flue gas is
# measured. The batch gives off no gas, but part of it leaves unmelted, as dust at the temperature
# of the flue gas. Heat is counted from 0 °C, and the gases' specific heats vary with temperature.
# The lower heating values in kJ/Nm³ are: H₂ 10 780, CH₄ 35 880, C₂H₆ 64 345, C₃H₈ 93 210 and C₄H₁₀
# 123 810.
#
# **Find** the flue gas's composition, the efficiency (heat to the melt over all heat brought in),
# the wall loss and the adiabatic flame temperature. A recuperator then preheats the air with the
# flue gas; the excess air, the furnace's exit temperature and the heat to melt, dust and walls stay
# the same, and the dust gives the air no heat. Find the stack temperature, the fuel saved, the new
# flame temperature, and the efficiency of furnace and recuperator together.
#
# *Source: UJI, combustion problem 12.*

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
    relative_humidity=Given(0.45, "", "Relative humidity", slider=(0, 1)),
    y_CO2_dry=Given(0.1052, "", "CO₂ in the dry gas, by volume", slider=(0.085, 0.119)),
    T_flue=Given(1000, "°C", "Gas leaving the furnace", slider=(700, 1200)),
    m_batch=Given(17.5, "t/day", "Batch fed", slider=(8, 22)),
    T_batch=Given(25, "°C", "Batch temperature", slider=(0, 300)),
    T_melt=Given(1500, "°C", "Melt temperature", slider=(1200, 1650)),
    cp_batch=Given(0.225, "kcal/(kg*K)", "Specific heat of batch and melt", slider=(0.18, 0.3)),
    heat_of_fusion=Given(2634, "kJ/kg", "Heat of fusion", slider=(1000, 3500), symbol="h_fusion"),
    carryover_fraction=Given(
        0.13, "", "Share of the batch lost as dust", slider=(0, 0.3), symbol="f"
    ),
    T_preheat=Given(250, "°C", "Air after the recuperator", slider=(50, 800)),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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
    F.bottom-1 -> M
    F.right "-flue gas|and dust->" R.left
    R.right -> S
    A ..> R.top
    R.bottom ".preheated air.>" F.bottom+2
    F ~~> W
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Every stream of the furnace can be worked out but the wall loss, which is what
# remains. Each $q$ is for one Nm³ of fuel, and $f$ is the share of the batch lost as dust.

# %%
furnace_09 = equations("""
    Heat input: q_input = lhv + q_fuel + q_air
    As a flow: Q_input = V_fuel*q_input
    Melt: Q_useful = (1 - carryover_fraction)*m_batch*(cp_batch*(T_melt - T_batch) + heat_of_fusion)
    Dust: Q_carryover = carryover_fraction*m_batch*cp_batch*(T_flue - T_batch)
    Flue gas: Q_flue = V_fuel*q_flue
    Walls: Q_walls = Q_input - Q_useful - Q_carryover - Q_flue
    Efficiency: eta_furnace = Q_useful/Q_input
""")
furnace_09

# %% [markdown]
# With the recuperator, each Nm³ of fuel arrives with hotter air and leaves as before, so it gives
# the furnace more and fewer are needed. The recovered heat only goes round a loop inside the plant,
# so it is no input to the efficiency.

# %%
recuperator_09 = equations("""
    Recuperator: q_stack = q_flue - (q_air_hot - q_air)
    Its effectiveness: effectiveness = (T_preheat - T_air)/(T_flue - T_air)
    Into the flame: q_hot = lhv + q_fuel + q_air_hot
    Furnace: V_fuel_preheated = (Q_useful + Q_carryover + Q_walls)/(q_hot - q_flue)
    Saving: fuel_saving = 1 - V_fuel_preheated/V_fuel
    Efficiency: eta_furnace_preheated = Q_useful/(V_fuel_preheated*q_input)
""")
recuperator_09

# %% tags=["solution"]
LHV_09 = {
    "H2": Q(10780, "kJ/Nm3"),
    "CH4": Q(35880, "kJ/Nm3"),
    "C2H6": Q(64345, "kJ/Nm3"),
    "C3H8": Q(93210, "kJ/Nm3"),
    "C4H10": Q(123810, "kJ/Nm3"),
}


def heat_balance_09(name: str, heat: Values, V_fuel: Quantity, q_gas: Quantity) -> Balance:
    sensible = heat["q_air"] + heat["q_fuel"]
    return Balance(
        name,
        into={"heating value": V_fuel * heat["lhv"], "air and fuel": V_fuel * sensible},
        out={
            "melt": heat["Q_useful"],
            "stack": V_fuel * q_gas,
            "walls": heat["Q_walls"],
            "dust": heat["Q_carryover"],
        },
        by_difference="walls" if name == "Furnace" else None,
        unit="kW",
    )


def cold_air_09(given: Values) -> Solution:
    gas = Fuel.by_volume(given.composition)
    air = humid_air(given.T_air, given.relative_humidity, given.p_air)
    found = combustion(gas, air, ratio_from(gas, y_CO2_dry=given.y_CO2_dry))
    q = {
        "lhv": gas.heating_value(LHV_09),
        "q_fuel": gas.gas.enthalpy(given.T_fuel),
        "q_air": found["fire"].air.enthalpy(given.T_air),
        "q_flue": found["flue"].enthalpy(given.T_flue),
    }
    heat = Values({**q, **furnace_09(given, q)})
    T_flame = found["flue"].temperature(heat.q_input)
    too_little_fuel = warn_if(
        heat.Q_walls.magnitude < 0,
        "The melt, the dust and the flue gas take more heat than the fuel brings, so heat would "
        "have to come in through the walls.",
        impossible=True,
    )
    too_cold = warn_if(
        T_flame < given.T_melt, "The flame is colder than the melt it must make.", impossible=True
    )
    balance = heat_balance_09("Furnace", heat, given.V_fuel, heat.q_flue)
    return found.adding(
        heat,
        Q_air=given.V_fuel * heat.q_air,
        T_adiabatic=T_flame,
        checks=[balance, too_little_fuel, too_cold],
    )


# %%
@problem(givens_09)
def combustion_09(given: Values) -> Solution:
    before = cold_air_09(given)
    after = recuperator_09(given, before, q_air_hot=before["fire"].air.enthalpy(given.T_preheat))
    T_stack = before["flue"].temperature(after.q_stack)
    return before.adding(
        after,
        T_stack=T_stack,
        T_adiabatic_preheated=before["flue"].temperature(after.q_hot),
        checks=[
            heat_balance_09("Plant", before, after.V_fuel_preheated, after.q_stack),
            Exchanger(
                "Recuperator", hot=(given.T_flue, T_stack), cold=(given.T_air, given.T_preheat)
            ),
        ],
    )


# %% tags=["results"]
report(combustion_09)

# %% [markdown]
# How far can preheating go? Each further step saves a little less, and the flame keeps climbing.

# %%
sweep(combustion_09, "T_preheat", "fuel_saving T_adiabatic_preheated", points=11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_09 = explore(
    combustion_09,
    Sankey("Plant", useful="melt", title="With recuperator"),
    Sankey("Furnace", useful="melt", title="Without"),
    ExchangerProfile("Recuperator", title="Temperatures"),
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
    **What it means.** The recuperator hands back only {pretty(recovered, "%", 2)} of the heat
    input, yet it saves {pretty(base["fuel_saving"], "%", 3)} of the fuel. Heat from fuel comes with
    flue gas, which carries part of it away: only {pretty(kept, "%", 2)} stays in the furnace. Heat
    in the air brings no more gas, so all of it stays. The hotter the furnace's exit, the more a
    recuperator is worth.
    """,
    questions={
        "Could an endless recuperator cool the flue gas to the temperature of the air?": f"""
        No. With the air heated all the way to {pretty(base.given.T_flue, "°C", 4)}, the stack is
        still at {pretty(limit["T_stack"], "°C", 3)}. There is more gas than air, and it has the
        higher specific heat, so the air cannot take all its heat.
        """,
        "Preheating to 800 °C saves far more. What is the catch?": f"""
        It saves {pretty(hot["fuel_saving"], "%", 2)}, but the adiabatic flame rises to
        {pretty(hot["T_adiabatic_preheated"], "°C", 4)} before dissociation. Nitric oxide forms much
        faster in so hot a flame, and the recuperator must stand hot, dusty gas.
        """,
    },
    holds=[
        base["fuel_saving"] > recovered,
        limit["T_stack"] > base.given.T_air + Q(100, "K"),
        hot["fuel_saving"] > 2 * base["fuel_saving"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Your own fuel
#
# Outside these problems, the package does the whole calculation in a few lines. Describe a fuel
# with `Fuel.by_mass`, `Fuel.by_volume` or `Fuel.by_formula`, in fractions or per cent. For a fuel
# known only by its analysis, the heating value is an estimate by a formula of Dulong's type, and
# says so. Here is damp firewood; put your own fuel in its place.

# %% tags=["interlude"]
wood = Fuel.by_mass({"C": 40, "H": 4.8, "O": 34.6, "N": 0.2, "moisture": 20, "ash": 0.4})
room_air = humid_air("20 °C", "50 %")
stove = burn(wood, y_O2_dry="10 %", air=room_air)
flame = adiabatic_flame(wood, stove.excess_air_ratio, air=room_air, T_air="20 °C")

print(wood, stove.flue, sep="\n")
print(f"Excess air ratio {stove.excess_air_ratio:.2f}")
print(f"Dew point {pretty(stove.flue.dew_point(), '°C')}, flame {pretty(flame.T, '°C', 4)}")

# %% [markdown] tags=["interlude"]
# Next: [boilers](02-boilers.ipynb), where this heat goes into water and every loss is accounted
# for.
