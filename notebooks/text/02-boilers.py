# %% [markdown]
# # Boilers
#
# A boiler turns part of the heating value of a fuel into steam or hot water. The rest is lost.
# This chapter first treats the boiler as one control volume. It then calculates the area of its
# tubes, and it ends by following the gas through a whole steam generator.
#
# **You will learn to**
#
# - write a boiler's heat balance, and find its efficiency directly or from its losses;
# - find the excess air, the dew point and the flue gas loss from measurements at the stack (the
# chimney);
# - find the area or the outlet temperatures of a heat exchanger from its effectiveness;
# - notice when the data of a problem cannot all be true.

# %% [markdown] tags=["route"]
# **If you have one evening**, read [Two ways to an efficiency](#Two-ways-to-an-efficiency) and
# solve problems [1](#Problem-1.-The-loss-that-nobody-measures),
# [8](#Problem-8.-A-boiler-test-without-a-fuel-meter) and
# [10](#Problem-10.-The-Sankey-diagram-of-a-small-boiler). If your course includes heat exchangers,
# add problem [14](#Problem-14.-A-water-heater-with-throttled-steam). Under each
# statement, the button **Practise with fresh data** gives you new data and marks your answers. The
# **working** shows every step with its numbers, as you would write it on paper. Air and flue gas
# are explained in [Combustion](01-combustion.ipynb).

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to make the sliders and buttons work. A cell shown as one grey line
# is folded: click it to read or edit it. If this is your first notebook, read
# [Start here](00-start-here.ipynb).

# %% [markdown]
# **Contents**
#
# - [Two ways to an efficiency](#Two-ways-to-an-efficiency)
# - [1. The loss that nobody measures](#Problem-1.-The-loss-that-nobody-measures)
# - [2. A fire-tube boiler](#Problem-2.-A-fire-tube-boiler)
# - [3. Excess air from a reading](#Problem-3.-Excess-air-from-a-reading)
# - [4. Stack temperature against useful heat](#Problem-4.-Stack-temperature-against-useful-heat)
# - [5. A gas boiler with preheated air](#Problem-5.-A-gas-boiler-with-preheated-air)
# - [6. Hot water from a waste gas](#Problem-6.-Hot-water-from-a-waste-gas)
# - [7. Efficiency from the losses](#Problem-7.-Efficiency-from-the-losses)
# - [8. A boiler test without a fuel meter](#Problem-8.-A-boiler-test-without-a-fuel-meter)
# - [9. A boiler from its data sheet](#Problem-9.-A-boiler-from-its-data-sheet)
# - [10. The Sankey diagram of a small boiler](#Problem-10.-The-Sankey-diagram-of-a-small-boiler)
# - [11. Incomplete combustion](#Problem-11.-Incomplete-combustion)
# - [12. From coal to oil](#Problem-12.-From-coal-to-oil)
# - [Where the effectiveness relations come from](#Where-the-effectiveness-relations-come-from)
# - [13. Two ways to build a superheater](#Problem-13.-Two-ways-to-build-a-superheater)
# - [14. A water heater with throttled steam](#Problem-14.-A-water-heater-with-throttled-steam)
# - [15. A whole steam generator](#Problem-15.-A-whole-steam-generator)
# - [What a good boiler destroys](#What-a-good-boiler-destroys)
# - [Formula sheet](#Formula-sheet)
#
# Problems 1 to 11 come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. Problems 12 to 14 come from a Croatian collection, and problem 15
# from a worked exercise in Spanish; our copies of these name no author. The wording and the
# schematics are ours. Our verdicts on the sources' answers are model-computed, and their authors
# have not confirmed them.

# %% jupyter={"source_hidden": true}
# Imports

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
    GasPath,
    Given,
    Givens,
    Mathematics,
    Q,
    Quantity,
    Sankey,
    Schematic,
    Solution,
    State,
    SurfaceProfile,
    ThermoError,
    Tube,
    Values,
    adiabatic_flame,
    burn,
    by_trial,
    constant,
    dry_air,
    effectiveness_from_ntu,
    explore,
    humid_air,
    liquid_properties,
    ntu_from_effectiveness,
    practice,
    pretty,
    problem,
    report,
    say,
    state,
    throttle,
    warn_if,
    working,
)

# %% [markdown]
# ## Two ways to an efficiency
#
# Take the whole boiler as the control volume, in steady flow. The **heat input** is the heating
# value of the fuel, plus any sensible heat that the air and the fuel bring. The part that reaches
# the water is the **useful heat**. The rest leaves as hot flue gas, as unburnt fuel, as hot ash,
# and through the walls.


# %% jupyter={"source_hidden": true}
# The boiler as a control volume, and the symbols of this chapter
def boiler(
    fuel: str = "Fuel",
    air: str = "Air",
    water: tuple[str, str] = ("Feedwater", "Steam"),
    gas: str = "Flue gas",
    walls: str = "Wall loss",
    ash: bool = False,
    preheated: bool = False,
    numbered: bool = False,
) -> Schematic:
    """Cold streams are blue, hot streams are red, and heat is dashed."""
    ash_lines = 'S: text 3.5,-0.5 "Ash"\nB.right-1 ..> S.left' if ash else ""
    inlet, outlet, height = ("-1->", "-2->", 2.25) if numbered else ("->", "->", 1.75)
    return Schematic(f"""
        B: boiler 0,0
        F: text -3.5,0.5 "{fuel}"
        A: text -3.5,-0.5 "{air}"
        I: text 0,-{height} "{water[0]}"
        O: text 0,{height} "{water[1]}"
        G: text 3.5,0.5 "{gas}"
        L: text 3.5,{0 if ash else -0.5} "{walls}"
        I.top {inlet} B
        hot: B {outlet} O.bottom
        cold: F.right ..> B.left+1
        {"hot" if preheated else "cold"}: A.right ..> B.left-1
        B.right+1 ..> G.left
        B.{"right" if ash else "right-1"} ~~> L.left
        {ash_lines}
    """)


LOSSES = ("flue", "unburnt", "ash", "wall")
SHORT = {
    "air_min": r"V_\mathrm{air,min}",
    "air_actual": r"V_\mathrm{air}",
    "x_ash": r"w_\mathrm{ash}",
    "loss_flue_implied": r"\xi_\mathrm{flue,implied}",
    "loss_flue_nasa": r"\xi_\mathrm{flue,nasa}",
    **{f"loss_{name}": rf"\xi_\mathrm{{{name}}}" for name in (*LOSSES, "radiation", "CO")},
    **{f"{name}_flow": rf"\dot V_\mathrm{{{name},N}}" for name in ("fuel", "air", "flue")},
    "water_flow": r"\dot V_\mathrm{water}",
    "CO2_flow": r"\dot V_\mathrm{CO2,N}",
    "flue_flow_dry": r"\dot V_\mathrm{flue,dry,N}",
    "flue_flow_stack": r"\dot V_\mathrm{stack}",
    "flue_flow_ambient": r"\dot V_\mathrm{flue,ambient}",
    "CO2_flow_ambient": r"\dot V_\mathrm{CO2,ambient}",
}
WATER = {
    "rho": r"\rho_\mathrm{water}",
    "cp": r"c_\mathrm{p,water}",
    "mu": r"\mu_\mathrm{water}",
    "k": r"k_\mathrm{water}",
}
boiler(gas="Flue gas, unburnt fuel", ash=True)

# %% [markdown]
# The boiler does no work, so the first law says that the useful heat is the input minus the
# losses. The **direct method** measures the useful heat and the input, and divides one by the
# other. Each loss can be written as a fraction $\xi$ of the input.

# %% jupyter={"source_hidden": true}
# Equations
heat_balance = Equations(
    """
    Flue gas: Q_flue = loss_flue*Q_input
    Unburnt fuel: Q_unburnt = loss_unburnt*Q_input
    Ash: Q_ash = loss_ash*Q_input
    Walls: Q_wall = loss_wall*Q_input
    First law: Q_useful = Q_input - Q_flue - Q_unburnt - Q_ash - Q_wall
    Direct method: eta_boiler = Q_useful/Q_input
    """,
    latex=SHORT,
)
heat_balance

# %% [markdown]
# Combine these equations, and the heat input cancels. The result is the **loss method**, which is
# also called the indirect method.

# %% jupyter={"source_hidden": true}
# Derivation
by_losses = sp.expand(heat_balance.formula("eta_boiler"))
loss_method = Equations({"Loss method": ("eta_boiler", by_losses)}, latex=SHORT, title="Efficiency")
Mathematics(
    {
        "Put the losses into the first law": ("Q_useful", heat_balance.formula("Q_useful")),
        "Divide by the input": ("eta_boiler", heat_balance.formula("eta_boiler")),
        "Cancel the input": ("eta_boiler", by_losses),
    },
    latex=SHORT,
)

# %% jupyter={"source_hidden": true}
# Why the loss method is useful
typical = {"loss_flue": 0.1, "loss_unburnt": 0.01, "loss_ash": 0.01, "loss_wall": 0.02}
true_eta = loss_method(typical).eta_boiler
misread = loss_method({name: 1.03 * loss for name, loss in typical.items()}).eta_boiler
say(
    f"""
    Both methods come from the same balance, but errors of measurement affect them differently.
    Take a boiler with an efficiency of {pretty(true_eta, "%", 2)}. If its steam flow is measured
    3 % too high, the direct method is wrong by {100 * 0.03 * true_eta:.1f} percentage points. If
    *every* loss is measured 3 % too high, the loss method is wrong by only
    {100 * (true_eta - misread):.1f} points. The loss method also shows where the heat is lost.
    """,
    holds=[true_eta - misread < 0.03 * true_eta],
)

# %% [markdown]
# ### What the problems share
#
# Dry air is 21 % oxygen and 79 % nitrogen by volume. Unless a problem says otherwise, heating
# values are the lower ones (LHV), and sensible heat is counted from $T_0$ = 0 °C. Where no specific
# heat is given, the enthalpies of gases come from the NASA polynomials. We call these the **true
# enthalpies**. On paper, use the mean specific heats in [Tables and
# charts](07-tables-and-charts.ipynb#Specific-heats-of-gases), which come from the same data.
#
# Some workings end with steps marked "nasa". They test a constant specific heat against the true
# enthalpies, and you do not need them for the answers. We also test each stated heating value
# against **Dulong's formula**, the estimate that [problem 12](#Problem-12.-From-coal-to-oil) gives.
#
# The symbols are those of [Combustion](01-combustion.ipynb). For one unit of fuel, $q$ is a heat,
# $x$ is a mass and $V$ is an amount of gas in normal cubic metres (Nm³). One kilomole is
# 22.414 Nm³. A $y$ is a fraction by volume, and a $w$ is a fraction by mass. A dot marks a flow,
# and the subscript N marks a flow in Nm³.
#
# The excess air ratio $\lambda$ is the air supplied divided by the stoichiometric air, which is
# marked "min". The excess air passes through the flame unchanged. It increases the amount of flue
# gas, and it lowers the fraction of CO₂. A measurement of either one therefore gives $\lambda$. If
# the air is dry, the first two lines also hold for the wet gas.

# %% jupyter={"source_hidden": true}
# Derivation
dilution = {"Excess air": "V_flue_dry = V_flue_dry_min + (excess_air_ratio - 1)*air_min"}
from_volume = Equations(dilution, find="excess_air_ratio", latex=SHORT, title="Excess air")
from_reading = Equations(
    {"CO₂ in the dry gas": "y_CO2_dry = V_CO2/V_flue_dry", **dilution},
    find="V_flue_dry excess_air_ratio",
)


def excess_over_one(equations: Equations) -> sp.Expr:
    """λ written as 1 plus the excess, as textbooks print it."""
    top, bottom = sp.fraction(equations.formula("excess_air_ratio"))
    return 1 + (top - bottom) / bottom


excess_air = Mathematics(
    {
        "Add the excess air to the gas": from_volume["Excess air"],
        "Solve for λ": ("excess_air_ratio", excess_over_one(from_volume)),
        "Define the fraction of CO₂": from_reading["CO₂ in the dry gas"],
        "Eliminate the dry gas": ("excess_air_ratio", excess_over_one(from_reading)),
    },
    latex=SHORT,
)
excess_air

# %% jupyter={"source_hidden": true}
# Constants, states and checks that several problems use
R_u = constant("8.314462618 kJ/(kmol K)", "Molar gas constant", "R_u")
T_0 = constant("0 °C", "Enthalpies are counted from", "T_0")


def heating_values(unit: str, **values: float) -> dict[str, Quantity]:
    """A book's table of lower heating values, by species."""
    return {
        species: constant(f"{value:.4f} {unit}", "Lower heating values", f"lhv_{species}")
        for species, value in values.items()
    }


LHV_PER_NM3 = heating_values(
    "MJ/Nm3", CH4=35.88, C2H6=64.345, C3H8=93.21, C4H10=123.81, CO=12.63, H2=10.78
)
LHV_PER_KG = heating_values("MJ/kg", CH4=50.01, C2H6=47.49, C3H8=46.35, CO=10.1, H2=119.97)


def analysis(label: str = "Fuel, by mass", **shares: float) -> Given:
    """An ultimate analysis. The parts that are not named are zero."""
    return Given(
        dict.fromkeys(("C", "H", "S", "O", "N", "moisture", "ash"), 0.0) | shares, "", label
    )


def amounts_of(fire: Combustion) -> dict[str, Quantity]:
    """The oxygen and air that one unit of fuel needs, and the gas that it gives."""
    return {
        "O2_min": fire.fuel.O2_min,
        "air_min": fire.fuel.air_min,
        "V_CO2": fire.flue["CO2"],
        "V_H2O": fire.flue["H2O"],
        "V_flue": fire.flue.amount,
    }


partial_pressure = Equations("Partial pressure: p_H2O = y_H2O*p_ambient", title="Dew point")


def dew_point(flue: GasMixture, p: Quantity) -> dict[str, Quantity | float]:
    """The fraction of vapour, its partial pressure, and the dew point."""
    p_H2O = partial_pressure(y_H2O=flue.y("H2O"), p_ambient=p).p_H2O
    has_liquid = p_H2O > Q(612, "Pa")  # below the triple point, the vapour freezes
    T_dew = state("water", p=p_H2O, x=1).T if has_liquid else flue.dew_point(p)
    return {"y_H2O": flue.y("H2O"), "p_H2O": p_H2O, "T_dew": T_dew}


def feedwater(p: Quantity, T: Quantity) -> State:
    found = state("water", p=p, T=T)
    if found.phase != "compressed liquid":
        raise ThermoError(
            f"At {pretty(p)}, water at {pretty(T, '°C')} is already steam. Give colder feedwater "
            "or a higher pressure."
        )
    return found


def steam(p: Quantity, T: Quantity) -> State:
    found = state("water", p=p, T=T)
    if found.phase == "compressed liquid":
        raise ThermoError(
            f"At {pretty(p)}, water at {pretty(T, '°C')} is still liquid. For superheated steam, "
            "raise the temperature or lower the pressure."
        )
    return found


def mass_balance(fire: Combustion, unit: str = "kg/kg") -> Balance:
    """For one unit of fuel."""
    ash = fire.fuel.analysis["ash"]
    out = {"flue gas": fire.flue.mass} | ({"ash": ash} if ash else {})
    return Balance("Mass", into={"fuel": fire.fuel.mass, "air": fire.air.mass}, out=out, unit=unit)


def stack_check(T_flue: Quantity, flue: GasMixture, p: Quantity | str = "1 atm") -> object:
    wet = flue.y("H2O") > 0 and T_flue < flue.dew_point(p)
    return warn_if(wet, "The stack is below the dew point, and this balance ignores condensation.")


def efficiency_check(eta_boiler: float) -> object:
    return warn_if(eta_boiler < 0, "The losses are larger than the input.", impossible=True)


def evenly(first: float, last: float, count: int) -> list[float]:
    return [first + (last - first) * step / (count - 1) for step in range(count)]


Curves = dict[str, tuple[list[Quantity], list[Quantity]]]
heat_flows = Sankey("Heat", useful="useful heat")

# %% [markdown] tags=["statement"]
# ## Problem 1. The loss that nobody measures
#
# A boiler turns saturated water into saturated steam. Its flue gas carries away a known fraction of
# the heat input. Its combustion efficiency is the fraction of the fuel's heating value that the
# flame releases. The fuel leaves no ash.
#
# **Find** the heat lost through the walls, in kW.
#
# *Source: UJI, combustion problem 4.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01 = Givens(
    m_steam=Given(10, "kg/s", "Steam flow", slider=(8, 11)),
    latent_heat=Given(1935, "kJ/kg", "Enthalpy of evaporation", slider=(1600, 2250), symbol="h_fg"),
    m_fuel=Given(0.5, "kg/s", "Fuel flow", slider=(0.45, 0.65)),
    lhv=Given(45, "MJ/kg", "Lower heating value", slider=(38, 50)),
    loss_flue=Given(
        0.1, "", "Flue gas loss, fraction of the input", slider=(0.04, 0.2), symbol="xi_flue"
    ),
    eta_combustion=Given(0.99, "", "Combustion efficiency", slider=(0.94, 1)),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01 = boiler(water=("Saturated water", "Saturated steam"), gas="Flue gas, unburnt fuel")
plant_01

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_01")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Write the efficiency in two ways. By the direct method it is the useful heat
# divided by the heat input, and the two flows give it. By the loss method it is 1 minus the losses
# $\xi$, which are fractions of the input. The wall loss is then the only unknown. Each kilogram of
# water gains the enthalpy of evaporation $h_\mathrm{fg}$, because it enters and leaves saturated.
#
# Here "combustion efficiency" counts only the unburnt fuel. Some sources use the same words for 1
# minus the flue gas loss, as in
# [Combustion, problem 6](01-combustion.ipynb#Problem-6.-An-oil-furnace-with-atomising-steam).

# %% jupyter={"source_hidden": true}
# Equations
balances_01 = Equations(
    """
    Heat input: Q_input = m_fuel*lhv
    Useful heat: Q_useful = m_steam*latent_heat
    Direct method: eta_boiler = Q_useful/Q_input
    Unburnt fuel: loss_unburnt = 1 - eta_combustion
    Loss method: eta_boiler = 1 - loss_flue - loss_unburnt - loss_wall
    Wall loss: Q_wall = loss_wall*Q_input
    """,
    find="Q_input Q_useful eta_boiler loss_unburnt loss_wall Q_wall",
    latex=SHORT | {"latent_heat": r"h_\mathrm{fg}"},
    title="Heat balance",
)
balances_01


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01(given: Values, heat: Values) -> list:
    out = {
        "useful heat": heat.Q_useful,
        "flue gas": given.loss_flue * heat.Q_input,
        "unburnt fuel": heat.loss_unburnt * heat.Q_input,
        "walls": heat.Q_wall,
    }
    too_much = "The steam and the known losses take more heat than the fuel supplies."
    return [
        Balance("Heat", into={"fuel": heat.Q_input}, out=out, by_difference="walls", unit="kW"),
        warn_if(heat.loss_wall < -1e-9, too_much, impossible=True),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_01)
def boilers_01(given: Values) -> Solution:
    heat = balances_01(given)
    return Solution(heat, checks=checks_01(given, heat))


# %% tags=["working"]
working(boilers_01)

# %% jupyter={"source_hidden": true}
# Code
boilers_01.code

# %% tags=["results"]
report(boilers_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    boilers_01,
    heat_flows,
    plant_01,
    sliders="m_steam m_fuel loss_flue eta_combustion",
    headline="eta_boiler loss_wall Q_wall",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, high = boilers_01(), boilers_01(m_steam="10.2 kg/s")
say(
    f"""
    **What it means.** In a Sankey diagram, the width of each band is proportional to its heat. The
    walls lose only {pretty(base["loss_wall"], "%", 2)} of the input, but that is
    {pretty(base["Q_wall"], "kW", 3)}. We found it as a small difference between large numbers, so
    a small error in one of them gives a large error in the wall loss.
    """,
    questions={
        "The steam meter reads 2 % too high. By how much is the wall loss wrong?": f"""
        By {pretty(1 - high["Q_wall"] / base["Q_wall"], "%", 2)}: the result is
        {pretty(high["Q_wall"], "kW", 3)}. If the meter read
        {pretty(base["loss_wall"] / base["eta_boiler"], "%", 2)} too high, the result would be zero.
        With a larger error it would be negative, as if the room heated the boiler.
        """
    },
    holds=[high["Q_wall"] < base["Q_wall"] / 2],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. A fire-tube boiler
#
# A fire-tube boiler of known efficiency makes saturated steam. Its fuel and air enter at the
# ambient temperature, from which all sensible heat is counted. Its walls lose
# $\sqrt{100/\dot m_\mathrm{steam}}$ per cent of the heat input by radiation, where
# $\dot m_\mathrm{steam}$ is the steam flow in t/h. The combustion efficiency is the fraction of the
# heating value that the flame releases. The flow of flue gas and its constant specific heat are
# known, and the fuel leaves no ash.
#
# **Find** the heat input in kW and the fuel flow in kg/s, the stack temperature in °C, and the
# adiabatic flame temperature of complete combustion in °C.
#
# *Source: UJI, combustion problem 5.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    m_steam=Given(12000, "kg/h", "Steam flow", slider=(6000, 20000)),
    p_boiler=Given(12, "bar", "Steam pressure", slider=(8, 20), vary=False),
    h_steam=Given(2784.5, "kJ/kg", "Enthalpy of the steam", slider=(2760, 2800), vary=False),
    h_feedwater=Given(440.5, "kJ/kg", "Enthalpy of the feedwater", slider=(80, 700)),
    eta_boiler=Given(0.88, "", "Boiler efficiency", slider=(0.7, 0.95)),
    eta_combustion=Given(1.0, "", "Combustion efficiency", slider=(0.95, 1)),
    lhv=Given(34, "MJ/kg", "Lower heating value", slider=(20, 50)),
    T_ambient=Given(25, "°C", "Ambient temperature", slider=(0, 45)),
    m_flue=Given(8.5, "kg/s", "Flue gas flow", slider=(3.5, 12), vary=(3.8, 4.6)),
    cp_flue=Given(1.03, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.3), vary=False),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_02 = boiler(water=("Feedwater", "Saturated steam"), walls="Radiation")
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Start with the steam, because both of its enthalpies are given. The efficiency then
# gives the heat input and the fuel flow. The wall loss, as a fraction $\xi_\mathrm{radiation}$ of
# the input, comes from the empirical rule, with $\dot m_\mathrm{rule}$ = 100 t/h. The flue gas loss
# is now the only unknown in the first law, and it gives the stack temperature. In an adiabatic
# flame, the same gas would receive the whole input.

# %% jupyter={"source_hidden": true}
# Equations
balances_02 = Equations(
    """
    Useful heat: Q_useful = m_steam*(h_steam - h_feedwater)
    Heat input: Q_input = Q_useful/eta_boiler
    Fuel flow: m_fuel = Q_input/lhv
    Empirical rule: loss_radiation = sqrt(m_rule/m_steam)/100
    Radiation loss: Q_radiation = loss_radiation*Q_input
    Unburnt fuel: Q_unburnt = (1 - eta_combustion)*Q_input
    First law: Q_flue = Q_input - Q_useful - Q_radiation - Q_unburnt
    Stack temperature: T_flue = T_ambient + Q_flue/(m_flue*cp_flue)
    Adiabatic flame: T_adiabatic = T_ambient + Q_input/(m_flue*cp_flue)
    """,
    latex=SHORT,
    title="Heat balance",
)
balances_02

# %% [markdown]
# The question is now answered. We also test whether a constant specific heat is accurate enough.
# The composition of the fuel is not given, but flue gas is mostly nitrogen, like air. So we find
# both temperatures again from the enthalpy of air. In this test each $h$ is for one Nm³, above
# $T_0$ = 0 °C, and $\bar c_p$ is a mean specific heat from 0 °C. These values come from the NASA
# polynomials (fits to the enthalpy of each gas), so the two temperatures are marked "nasa".

# %% jupyter={"source_hidden": true}
# Equations
as_air_02 = Equations(
    """
    Gas at the stack: h_stack = h_ambient + Q_flue*M_air/m_flue
    Gas in the flame: h_flame = h_ambient + Q_input*M_air/m_flue
    """,
    latex={"h_ambient": r"h_\mathrm{air,ambient}"},
    title="Test of the constant specific heat",
)
as_air_02


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_02(given: Values, heat: Values, inlet: State) -> list:
    outlet = state("water", p=given.p_boiler, h=given.h_steam)
    saturated = state("water", p=given.p_boiler, x=1)
    out = {"useful heat": heat.Q_useful, "flue gas": heat.Q_flue, "radiation": heat.Q_radiation}
    if heat.Q_unburnt.magnitude > 0:
        out["unburnt fuel"] = heat.Q_unburnt
    return [
        Balance("Heat", into={"fuel": heat.Q_input}, out=out, by_difference="flue gas"),
        warn_if(heat.Q_flue.magnitude < 0, "No heat is left for the flue gas.", impossible=True),
        Exchanger("Gas and water", hot=(heat.T_adiabatic, heat.T_flue), cold=(inlet, outlet)),
        warn_if(
            abs(given.h_steam - saturated.h) > Q(3, "kJ/kg"),
            f"Saturated steam at this pressure has {pretty(saturated.h)}, not the enthalpy given.",
        ),
        warn_if(
            heat.T_flue < saturated.T,
            "The gas leaves colder than the boiling water. A simple fire-tube boiler cannot do "
            "that: it needs an economiser, in which the feedwater cools the gas last.",
        ),
    ]


def with_enthalpy_of_air_02(given: Values, heat: Values) -> dict[str, Quantity]:
    """Both temperatures again. A gas that receives no heat has no such temperature."""
    air = dry_air()
    gas = as_air_02(given, heat, M_air=air.M, h_ambient=air.enthalpy(given.T_ambient))
    found = dict(gas)
    if heat.Q_flue > 0:
        found["T_flue_nasa"] = air.temperature(gas.h_stack)
    if heat.Q_input > 0:
        found["T_adiabatic_nasa"] = air.temperature(gas.h_flame)
    return found


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_02)
def boilers_02(given: Values) -> Solution:
    m_rule = constant("100 t/h", "Steam flow in the empirical rule")
    heat = balances_02(given, m_rule=m_rule)
    test = with_enthalpy_of_air_02(given, heat)
    inlet = state("water", p=given.p_boiler, h=given.h_feedwater)
    return Solution(heat, test, T_feedwater=inlet.T, checks=checks_02(given, heat, inlet))


# %% tags=["working"]
working(boilers_02)

# %% jupyter={"source_hidden": true}
# Code
boilers_02.code

# %% tags=["results"]
report(boilers_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    boilers_02,
    heat_flows,
    ExchangerProfile("Gas and water"),
    plant_02,
    sliders="eta_boiler m_flue m_steam h_feedwater cp_flue",
    headline="T_flue T_adiabatic m_fuel loss_radiation",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, better = boilers_02(), boilers_02(eta_boiler=0.92)
gas_per_fuel = (base.given.m_flue / base["m_fuel"]).to("").magnitude
similar_fuel = Fuel.by_mass({"C": 85, "H": 5, "O": 5, "ash": 5})
gas_needed = burn(similar_fuel, 1).flue.mass.magnitude
say(
    f"""
    **What it means.** The gas leaves only {pretty(base["T_flue"] - base["T_feedwater"], "K", 2)}
    above the feedwater, and the flame temperature is very low. Both have the same cause. The data
    give {gas_per_fuel:.0f} kg of gas for each kilogram of fuel, and a coal with this heating value
    gives about {gas_needed:.0f} kg with stoichiometric air.

    The constant specific heat is accurate for the stack, where the enthalpy of air changes the
    answer by {pretty(abs(base["T_flue_nasa"] - base["T_flue"]), "K", 1)}. It is not accurate for
    the flame, which becomes {pretty(base["T_adiabatic"] - base["T_adiabatic_nasa"], "K", 2)}
    colder, because the specific heat of a gas rises with its temperature.
    """,
    questions={
        "A seller claims 92 % for this boiler, with the same flow of gas. Can that be true?": f"""
        No. The balance would give a stack temperature of {pretty(better["T_flue"], "°C", 2)}. The
        coldest water in the boiler is the feedwater, at {pretty(base["T_feedwater"], "°C", 3)}, and
        it cannot cool the gas below that. Move the slider: in the second tab, the line of the gas
        falls below the line of the water.
        """
    },
    holds=[
        gas_per_fuel > 2 * gas_needed,
        0.95 < similar_fuel.lhv / base.given.lhv < 1.05,
        base["T_adiabatic_nasa"] < base["T_adiabatic"],
        not better.possible,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Excess air from a reading
#
# A solid fuel burns completely in humid air (21 % oxygen by volume when dry), in a boiler that
# turns feedwater into saturated steam. An analyser measures the CO₂ in the dry flue gas. The air
# and the flue gas are at the ambient pressure. Take the heating value alone as the heat input.
#
# **Find** the excess air ratio, the dew point of the flue gas in °C, and the boiler's efficiency.
#
# *Source: UJI, combustion problem 6.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    fuel=analysis(C=0.803, H=0.091, S=0.038, O=0.028, moisture=0.04),
    lhv=Given(32000, "kJ/kg", "Lower heating value", slider=(28000, 40000), vary=(36500, 39000)),
    m_fuel=Given(200, "kg/s", "Fuel flow", slider=(160, 260)),
    m_steam=Given(1800, "kg/s", "Steam flow", slider=(1400, 2200)),
    p_boiler=Given(10, "bar", "Steam pressure", slider=(5, 60)),
    T_feedwater=Given(35, "°C", "Feedwater temperature", slider=(10, 140)),
    T_air=Given(23, "°C", "Air temperature", slider=(1, 45)),
    relative_humidity=Given(0.65, "", "Relative humidity", slider=(0, 1)),
    p_ambient=Given(101.325, "kPa", "Ambient pressure", slider=(70, 105), vary=False),
    y_CO2_dry=Given(0.095, "", "CO₂ in the dry gas, by volume", slider=(0.07, 0.16)),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = boiler(
    "Solid fuel", "Humid air", ("Feedwater", "Saturated steam"), "Flue gas", numbered=True
)
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Work with one kilogram of fuel. Its carbon determines the amount of CO₂, so the
# measured fraction gives the amount of dry gas. That is the stoichiometric dry gas plus the excess
# air, $(\lambda - 1)\,V_\mathrm{air,min}$, so it gives $\lambda$.
#
# **Symbols.** For one kilogram of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are marked
# "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a fraction by
# mass, and a $y$ is a fraction by volume.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from_CO2 = Mathematics(
    {"From the CO₂ reading": excess_air["Eliminate the dry gas"]},
    latex=SHORT | {"V_CO2": r"V_\mathrm{CO2,min}"},
)
ratio_from_CO2

# %% [markdown]
# For the dew point, return to the wet gas. Its water is $H/2 + X\,V_\mathrm{air}$, where the atoms
# $H$ include those of the moisture, and $X$ is the vapour that comes with one Nm³ of dry air. Read
# the saturation temperature at the partial pressure of that water. The efficiency does not depend
# on these steps. It is the useful heat divided by the heat input (the direct method), with the
# feedwater in state 1 and the steam in state 2.

# %% jupyter={"source_hidden": true}
# Equations
balances_03 = Equations(
    """
    Useful heat: Q_useful = m_steam*(h_2 - h_1)
    Direct method: eta_boiler = Q_useful/(m_fuel*lhv)
    """,
    title="Efficiency",
)
balances_03

# %% [markdown]
# Many analysers estimate $\lambda$ with a shortcut: the largest possible fraction of CO₂, which is
# that with no excess air, divided by the measured fraction.

# %% jupyter={"source_hidden": true}
# Equations
shortcut = Equations(
    "Shortcut: excess_air_ratio_shortcut = y_CO2_max/y_CO2_dry", title="The analyser's estimate"
)
shortcut

# %% [markdown]
# The book gives its amounts for one kilomole of fuel, which it takes as a mixture of C, H₂, S, O₂,
# N₂ and H₂O. You do not need this for the answers. To compare our steps with the book's, we divide
# by $n_\mathrm{fuel}$, the amount of that mixture in one kilogram. Each other $n$ in the working is
# then in kmol per kmol of fuel.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_03(given: Values, fire: Combustion, heat: Values) -> list:
    too_much = "The steam takes more heat than the fuel supplies."
    return [
        mass_balance(fire),
        FuelCheck(fire.fuel, lhv=given.lhv),
        warn_if(heat.eta_boiler > 1, too_much, impossible=True),
    ]


kilomole_03 = Equations(
    """
    Amount of fuel: n_fuel = w_C/M_C + w_H/M_H2 + w_S/M_S + w_O/M_O2 + w_N/M_N2 + w_moisture/M_H2O
    Molar mass of the fuel: M_fuel = (1 - w_ash)/n_fuel
    Stoichiometric oxygen: O2_min = V_O2_min/n_fuel
    Vapour from the air: H2O_from_air = V_H2O_air/n_fuel
    Vapour in the flue gas: H2O_flue = V_H2O/n_fuel
    """,
    latex={"V_O2_min": r"O_\mathrm{2,min}"},
    title="For comparison with the book: one kilomole of fuel",
)


def per_kilomole(fire: Combustion) -> Values:
    shares = {f"w_{part}": share for part, share in fire.fuel.analysis.items()}
    gas = {"V_O2_min": fire.fuel.O2_min, "V_H2O_air": fire.air["H2O"], "V_H2O": fire.flue["H2O"]}
    masses = {f"M_{name}": GasMixture(name).M for name in ("H2", "O2", "N2", "H2O")}
    masses["M_C"] = constant("12.0110 kg/kmol", "Molar masses", "M_C")
    masses["M_S"] = constant("32.06 kg/kmol", "Molar masses", "M_S")
    return kilomole_03(shares, gas, masses)


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def boilers_03(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    air = humid_air(given.T_air, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, y_CO2_dry=given.y_CO2_dry, air=air)
    water = dew_point(fire.flue, given.p_ambient)

    s = {}
    s[1] = feedwater(given.p_boiler, given.T_feedwater)
    s[2] = state("water", p=given.p_boiler, x=1)
    heat = balances_03(s, given)

    y_CO2_max = burn(fuel, 1).flue.dry.y("CO2")
    estimate = shortcut(given, y_CO2_max=y_CO2_max)
    return Solution(
        water,
        heat,
        estimate,
        per_kilomole(fire),
        excess_air_ratio=fire.excess_air_ratio,
        y_CO2_max=y_CO2_max,
        humidity_ratio=air.humidity_ratio,
        fire=fire,
        states=s,
        checks=checks_03(given, fire, heat),
    )


# %% tags=["working"]
working(boilers_03)

# %% jupyter={"source_hidden": true}
# Code
boilers_03.code

# %% tags=["results"]
report(boilers_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    boilers_03,
    FlueGasChart(),
    DewPointChart(p="p_ambient"),
    plant_03,
    sliders="y_CO2_dry relative_humidity T_air m_steam lhv",
    headline="excess_air_ratio excess_air_ratio_shortcut T_dew eta_boiler",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, tuned = boilers_03(), boilers_03(y_CO2_dry=0.14)
say(
    f"""
    **What it means.** One measurement shows that this boiler takes
    {pretty(base["excess_air_ratio"] - 1, "%", 2)} more air than its fuel needs. That air is heated
    and then leaves through the stack. The shortcut is only
    {pretty(base["excess_air_ratio_shortcut"] / base["excess_air_ratio"] - 1, "%", 1)} too high,
    because a fuel that is mostly carbon gives nearly as much dry gas as it takes air. The losses
    add up to {pretty(1 - base["eta_boiler"], "%", 2)} of the input. Without the stack temperature,
    we cannot divide them between the flue gas and the walls.

    A stack just above {pretty(base["T_dew"], "°C", 2)} is not safe. This is the dew point of water.
    The fuel contains sulphur, and sulphuric acid condenses at a much higher temperature.
    """,
    questions={
        "The burner is adjusted until the analyser reads 14 %. Does the dew point rise or "
        "fall?": f"""
        It rises, to {pretty(tuned["T_dew"], "°C", 3)}. The excess air ratio falls to
        {tuned["excess_air_ratio"]:.2f}, so the fuel's water is mixed with less gas. The efficiency
        does not change here, but only because both flows are given. A real boiler would now need
        less fuel.
        """
    },
    holds=[
        tuned["T_dew"] > base["T_dew"],
        tuned["eta_boiler"] == base["eta_boiler"],
        base["excess_air_ratio_shortcut"] > base["excess_air_ratio"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. Stack temperature against useful heat
#
# Coal burns in warm, humid air (21 % oxygen by volume when dry). The heat input is the heating
# value plus the sensible heat of that air above 0 °C, and the walls lose a fraction of it. The gas
# contains too little CO to change its composition. That CO causes a loss of
# $\frac{0.21}{0.21 - y_\mathrm{O2,dry}}\,\frac{\mathrm{CO_{ppm}}}{3100}$ per cent of the input,
# where $\mathrm{CO_{ppm}}$ is the CO in ppm and $y_\mathrm{O2,dry}$ is the fraction of O₂ in the
# dry gas. The ash leaves at the stack temperature.
#
# **Find** (a) the dry air and (b) the wet flue gas, in Nm³ per kilogram of coal; (c) the adiabatic
# flame temperature in K, neglecting the ash.
#
# (d) Take the specific heat of the gas as constant, with its value *at* $T_\mathrm{cp}$ (not a mean
# value). Find the stack temperature as a function of the useful heat,
# $T_\mathrm{flue} = T_\mathrm{max} - b\,\dot Q_\mathrm{useful}$, with $T_\mathrm{max}$ in K and $b$
# in K/kW. (e) Test this function. Find the useful heat at the trial stack temperature, from the
# true enthalpy of the gas, whose specific heat varies with temperature. Then find the stack
# temperature that your function gives for that heat.
#
# *Source: UJI, combustion problem 7.* The formula for the CO and the value of $T_\mathrm{cp}$ are
# from its solution, which uses the formula as a fraction and not as per cent. Part (e) is our
# addition.
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    fuel=analysis("Coal, by mass", C=0.7, H=0.05, S=0.03, O=0.04, N=0.02, moisture=0.1, ash=0.06),
    lhv=Given(37.12, "MJ/kg", "Lower heating value", slider=(25, 40), vary=(28, 30)),
    excess_air_ratio=Given(1.1, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    T_air=Given(55, "°C", "Air temperature", slider=(5, 70)),
    relative_humidity=Given(0.7, "", "Relative humidity", slider=(0, 1)),
    p_ambient=givens_03["p_ambient"],
    Q_input=Given(450, "kW", "Heat input", slider=(200, 800)),
    loss_wall=Given(
        0.03, "", "Wall loss, fraction of the input", slider=(0, 0.08), symbol="xi_wall"
    ),
    CO_ppm=Given(25, "", "CO in the flue gas, in ppm", slider=(0, 2000)),
    cp_ash=Given(0.86, "kJ/(kg*K)", "Specific heat of the ash", slider=(0.7, 1.2), vary=False),
    T_cp=Given(1000, "°C", "Temperature for the gas's specific heat", slider=(50, 1500)),
    T_flue_trial=Given(220, "°C", "Trial stack temperature", slider=(100, 600)),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = boiler(
    "Coal",
    "Warm, humid air",
    ("Water in", "Water out"),
    "Flue gas with CO",
    ash=True,
    preheated=True,
)
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** First find the air and the gas of one kilogram of coal. Warm air can hold much
# vapour, so include it. Each kilogram of coal brings its heating value and the sensible heat of its
# air. At the flame temperature, the enthalpy $H_\mathrm{flue}$ of the gas equals that sum,
# $q_\mathrm{input}$.
#
# The same sum gives the flow of coal. The gas and the ash leave at one temperature, so we treat
# them as one stream with the heat capacity rate $C_\mathrm{flue}$.
#
# **Symbols.** For one kilogram of coal, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and a $y$ is a fraction by volume. $X$ is the vapour, in Nm³, that comes with
# one Nm³ of dry air. A $q$ is a heat per kilogram of coal, and a $\xi$ is a loss as a fraction of
# the input. $\bar c_p$ is a mean specific heat from $T_0$ = 0 °C. $c_{p,\mathrm{flue}}$ is the
# specific heat of one Nm³ of gas at $T_\mathrm{cp}$.

# %% jupyter={"source_hidden": true}
# Equations
input_04 = Equations("Heat input: q_input = lhv + q_dry_air + q_air_vapour", title="Input")
flows_04 = Equations(
    """
    Coal flow: m_fuel = Q_input/q_input
    Wall loss: Q_wall = loss_wall*Q_input
    Empirical rule: loss_CO = 0.21/(0.21 - y_O2_dry)*CO_ppm/3100/100
    Loss as CO: Q_CO = loss_CO*Q_input
    Gas and ash: C_flue = m_fuel*(V_flue*cp_flue + x_ash*cp_ash)
    """,
    latex=SHORT,
    title="Flows and losses",
)
input_04

# %% jupyter={"source_hidden": true}
# Equations
flows_04

# %% [markdown]
# With a constant $C_\mathrm{flue}$, the first law makes the stack temperature a linear function of
# the useful heat. Its value at zero useful heat is $T_\mathrm{max}$, and its slope is $-b$.

# %% jupyter={"source_hidden": true}
# Derivation
first_law_04 = Equations(
    "First law: Q_input = Q_useful + Q_wall + Q_CO + C_flue*(T_flue - T_0)", find="T_flue"
)
useful, rate = sp.symbols("Q_useful C_flue", positive=True)
stack_04 = sp.expand(first_law_04.formula("T_flue")).collect(1 / rate)
LINE = {"T_flue_intercept": r"T_\mathrm{max}", "T_flue_slope": "b"}
line_04 = Equations(
    {
        "With no useful heat": ("T_flue_intercept", stack_04.subs(useful, 0)),
        "Slope": ("T_flue_slope", -stack_04.diff(useful)),
    },
    latex=LINE,
    title="Stack temperature as a function of the useful heat",
)
Mathematics(
    {
        "First law": first_law_04["First law"],
        "Solve for the temperature": ("T_flue", stack_04),
        "Set the useful heat to zero": line_04["With no useful heat"],
        "Differentiate, change the sign": line_04["Slope"],
    },
    latex=LINE,
)

# %% [markdown]
# For the test, $q_\mathrm{flue}$ is the true enthalpy of the gas at the trial temperature. If the
# constant specific heat were exact, the line would return the trial temperature.

# %% jupyter={"source_hidden": true}
# Equations
test_04 = Equations(
    """
    Flue gas loss: Q_flue = m_fuel*q_flue
    Ash loss: Q_ash = m_fuel*x_ash*cp_ash*(T_flue_trial - T_0)
    First law: Q_useful = Q_input - Q_flue - Q_ash - Q_wall - Q_CO
    Stack by the line: T_flue_line = T_flue_intercept - T_flue_slope*Q_useful
    """,
    latex=SHORT | LINE,
    title="Test of the line",
)
test_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(given: Values, fire: Combustion, flows: Values, test: Values) -> list:
    coal = flows.m_fuel * given.lhv
    into = {"coal": coal, "humid air": flows.m_fuel * fire.air.enthalpy(given.T_air)}
    out = {
        "useful heat": test.Q_useful,
        "flue gas": test.Q_flue,
        "walls": flows.Q_wall,
        "ash": test.Q_ash,
        "unburnt CO": flows.Q_CO,
    }
    return [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fire.fuel, lhv=given.lhv),
        stack_check(given.T_flue_trial, fire.flue, given.p_ambient),
        efficiency_check(test.Q_useful / given.Q_input),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_04)
def boilers_04(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    air = humid_air(given.T_air, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)

    each = amounts_of(fire)  # for each kilogram of coal
    each["air_actual"] = fire.air.dry.amount
    each["V_flue_dry"] = fire.flue.dry.amount
    each["y_O2_dry"] = fire.flue.dry.y("O2")
    each["x_ash"] = fuel.analysis["ash"]  # w_ash in the equations
    each["q_dry_air"] = fire.air.dry.enthalpy(given.T_air)
    each["q_air_vapour"] = fire.air.only("H2O").enthalpy(given.T_air)
    each["q_input"] = input_04(given, each).q_input
    each["T_adiabatic"] = fire.flue.temperature(each["q_input"])

    each["cp_flue"] = fire.flue.cp(given.T_cp)
    flows = flows_04(given, each)
    line = line_04(given, flows, T_0=T_0)

    each["q_flue"] = fire.flue.enthalpy(given.T_flue_trial)
    test = test_04(given, each, flows, line, T_0=T_0)
    checks = checks_04(given, fire, flows, test)
    return Solution(each, flows, line, test, C=flows.C_flue, fire=fire, checks=checks)


# %% tags=["working"]
working(boilers_04)

# %% jupyter={"source_hidden": true}
# Code
boilers_04.code

# %% tags=["results"]
report(boilers_04)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def stack_curves_04(solution: Solution) -> Curves:
    """Both relations at low stack temperatures, where a real boiler works."""
    hottest = max(solution.given.T_flue_trial.to("K").magnitude, 873.15)
    temperatures = [Q(T, "K") for T in evenly(323.15, hottest, 5)]
    flue, known = solution["fire"].flue, {**solution.given, **solution, "T_0": T_0}
    tests = [test_04(known, T_flue_trial=T, q_flue=flue.enthalpy(T)) for T in temperatures]
    heats = [test.Q_useful for test in tests]
    return {
        "true enthalpy": (heats, temperatures),
        "constant specific heat": (heats, [test.T_flue_line for test in tests]),
    }


explorer_04 = explore(
    boilers_04,
    Chart(
        "Stack temperature",
        x=("Useful heat", "kW"),
        y=("Stack temperature", "°C"),
        curves=stack_curves_04,
        points=lambda solution: {
            "trial": (solution["Q_useful"], solution.given.T_flue_trial),
            "by the line": (solution["Q_useful"], solution["T_flue_line"]),
        },
    ),
    heat_flows,
    FlameChart(),
    plant_04,
    sliders="T_cp T_flue_trial excess_air_ratio relative_humidity lhv",
    headline="T_flue_line Q_useful T_flue_slope T_adiabatic",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, fitted = boilers_04(), boilers_04(T_cp="110 °C")
plausible = boilers_04(lhv=base["fire"].fuel.lhv)
miss = base.given.T_flue_trial - base["T_flue_line"]
say(
    f"""
    **What it means.** Heat that the water does not take leaves through the stack. Each additional
    kilowatt of useful heat cools the gas by about {base["T_flue_slope"].magnitude:.0f} K. At the
    trial point, the line is {pretty(miss, "K", 2)} too low. It uses the specific heat at
    {pretty(base.given.T_cp, "°C", 4)}, which is a good mean value for the flame, but is
    {pretty(base["cp_flue"] / base["fire"].flue.mean_cp(base.given.T_flue_trial) - 1, "%", 2)} too
    high for the stack.

    The flame temperature is also too high, because the stated heating value does not fit this
    coal. With the heating value that Dulong's formula estimates from the composition, it falls from
    {pretty(base["T_adiabatic"], "K", 4)} to {pretty(plausible["T_adiabatic"], "K", 4)}.
    """,
    questions={
        "At what temperature should the specific heat be taken, for the line to be right?": f"""
        Halfway between 0 °C and the stack temperature, because the gas's heat is counted over that
        range. With 110 °C, the line gives {pretty(fitted["T_flue_line"], "°C")}, and the trial
        temperature is {pretty(base.given.T_flue_trial, "°C")}.
        """
    },
    holds=[
        miss > Q(0, "K"),
        abs(fitted["T_flue_line"] - base.given.T_flue_trial) < Q(1, "K"),
        abs(base["cp_flue"] / base["fire"].flue.mean_cp(base["T_adiabatic"]) - 1) < 0.03,
        plausible["T_adiabatic"] < base["T_adiabatic"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A gas boiler with preheated air
#
# A boiler burns a fuel gas completely in dry, preheated air (21 % oxygen by volume). Its efficiency
# is the useful heat divided by the heat input, which is the heating value plus the air's enthalpy
# above 0 °C. Take these lower heating values, in MJ/Nm³: CH₄ 35.88, C₂H₆ 64.345, C₃H₈ 93.21,
# CO 12.63, H₂ 10.78.
#
# **Find** the flows of fuel, of CO₂ and of wet flue gas, in Nm³/s.
#
# *Source: UJI, combustion problem 8.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
fuel_gas = {"CH4": 0.1, "C2H6": 0.15, "C3H8": 0.05, "CO": 0.063, "H2": 0.53}
fuel_gas |= {"N2": 0.034, "CO2": 0.018, "O2": 0.055}
givens_05 = Givens(
    fuel=Given(fuel_gas, "", "Fuel gas, by volume"),
    Q_useful=Given(3468, "MW", "Useful heat", slider=(1, 5000), log=True, vary=(2, 20)),
    eta_boiler=Given(0.88, "", "Boiler efficiency", slider=(0.7, 0.96)),
    excess_air_ratio=Given(1.09, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    T_air=Given(120, "°C", "Air temperature", slider=(0, 400)),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_05 = boiler("Fuel gas", "Preheated air", ("Water in", "Water out"), preheated=True)
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** First calculate everything for one Nm³ of fuel: its air, its products and its
# heating value. The oxygen in the fuel lowers the air that is needed, and the CO₂ and nitrogen in
# the fuel pass into the flue gas. The efficiency then gives the Nm³ of fuel per second, and the
# other flows are proportional to that. Here $h_\mathrm{air}$ is the enthalpy of one Nm³ of air
# above 0 °C.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$, $O$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min",
# and $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by
# volume. A $q$ is a heat per Nm³ of fuel. $\bar c_p$ is a mean specific heat from $T_0$ = 0 °C. A
# dot marks a flow, and the subscript N marks a flow in Nm³.

# %% jupyter={"source_hidden": true}
# Equations
warm_input = Equations(
    """
    Heat of the air: q_air = excess_air_ratio*air_min*h_air
    Heat input: q_input = lhv + q_air
    """,
    latex=SHORT,
    title="Input of one Nm³ of fuel",
)
warm_input

# %% jupyter={"source_hidden": true}
# Equations
flows_05 = Equations(
    """
    Direct method: eta_boiler = Q_useful/(fuel_flow*q_input)
    Carbon dioxide: CO2_flow = fuel_flow*V_CO2
    Flue gas: flue_flow = fuel_flow*V_flue
    """,
    find="fuel_flow CO2_flow flue_flow",
    latex=SHORT,
    title="Flows",
)
flows_05


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_05(fire: Combustion) -> list:
    return [mass_balance(fire, "kg/Nm3")]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def boilers_05(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    fire = burn(fuel, given.excess_air_ratio)

    each = amounts_of(fire)  # for each Nm³ of fuel
    each["lhv"] = fuel.heating_value(LHV_PER_NM3)
    each["h_air"] = dry_air().enthalpy(given.T_air)
    heat = warm_input(given, each)

    flows = flows_05(given, each, heat)
    return Solution(each, heat, flows, fire=fire, checks=checks_05(fire))


# %% tags=["working"]
working(boilers_05)

# %% jupyter={"source_hidden": true}
# Code
boilers_05.code

# %% tags=["results"]
report(boilers_05)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def fuel_curve_05(solution: Solution) -> Curves:
    known = {**solution.given, **solution}
    hottest = max(solution.given.T_air.to("K").magnitude, 673.15)
    temperatures = [Q(T, "K") for T in evenly(273.15, hottest, 7)]
    inputs = [warm_input(known, h_air=dry_air().enthalpy(T)) for T in temperatures]
    flows = [flows_05(heat, known).fuel_flow for heat in inputs]
    return {"at the same useful heat and efficiency": (temperatures, flows)}


explorer_05 = explore(
    boilers_05,
    Chart(
        "Fuel flow",
        x=("Air temperature", "°C"),
        y=("Fuel flow", "Nm3/s"),
        curves=fuel_curve_05,
        points=lambda solution: {"this boiler": (solution.given.T_air, solution["fuel_flow"])},
    ),
    FlueGasChart(),
    FlameChart(),
    plant_05,
    sliders="T_air excess_air_ratio eta_boiler Q_useful",
    headline="fuel_flow CO2_flow flue_flow",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, cold, airy = boilers_05(), boilers_05(T_air="20 °C"), boilers_05(excess_air_ratio=1.5)
methane = boilers_05(fuel={"CH4": 1})
say(
    f"""
    **What it means.** Air at {pretty(base.given.T_air, "°C", 3)} saves
    {pretty(1 - base["fuel_flow"] / cold["fuel_flow"], "%", 2)} of the fuel, compared with air at
    20 °C. This is a real saving only if the air is heated with waste heat, such as that of the flue
    gas. The data give only the sum of the losses, {pretty(1 - base.given.eta_boiler, "%", 2)} of
    the input. To separate them we would need the stack temperature.

    The book's solution takes the useful heat in megawatts, and so do we, but that is extremely
    large for one boiler. In kilowatts, every flow would be a thousand times smaller.
    """,
    questions={
        "Raise the excess air ratio to 1.5. The fuel flow falls. Is more air better?": f"""
        No. The fuel flow falls by {pretty(1 - airy["fuel_flow"] / base["fuel_flow"], "%", 2)} only
        because we keep the efficiency fixed, and do not count the cost of heating the air. There is
        {pretty(airy["flue_flow"] / base["flue_flow"] - 1, "%", 2)} more flue gas. If that gas
        leaves hotter than the air enters, the efficiency of a real boiler falls and it needs more
        fuel. [Problem 8](#Problem-8.-A-boiler-test-without-a-fuel-meter) calculates that change.
        """,
        "Half of this gas is hydrogen. Does it emit much less CO₂ than methane would?": f"""
        No: it emits {pretty(base["CO2_flow"], "Nm3/s", 3)}, and methane would emit
        {pretty(methane["CO2_flow"], "Nm3/s", 3)}. The hydrogen is half of the volume, but it gives
        less than a quarter of the heat. Ethane, propane and CO all contain more carbon per unit of
        heat than methane does.
        """,
    },
    holds=[
        airy["fuel_flow"] < base["fuel_flow"] < cold["fuel_flow"],
        0.85 < base["CO2_flow"] / methane["CO2_flow"] < 1,
        fuel_gas["H2"] * LHV_PER_NM3["H2"] < base["lhv"] / 4,
        max(LHV_PER_NM3["C2H6"] / 2, LHV_PER_NM3["C3H8"] / 3, LHV_PER_NM3["CO"])
        < LHV_PER_NM3["CH4"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. Hot water from a waste gas
#
# A factory burns a waste gas completely in humid ambient air (21 % oxygen by volume when dry), to
# heat a stream of water. Take the water's properties at its mean temperature. The boiler's
# efficiency refers to the heating value alone. Take these lower heating values, in MJ/kg: CH₄
# 50.01, C₂H₆ 47.49, C₃H₈ 46.35, CO 10.1, H₂ 119.97.
#
# **Find** the fuel flow in kg/s, the flows of flue gas and of CO₂ in m³/s at ambient conditions (as
# ideal gases, with all the water counted as vapour), and the dew point of the flue gas in °C.
#
# *Source: UJI, combustion problem 9.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    fuel=givens_05["fuel"],
    water_flow=Given(5000, "m**3/h", "Water flow", slider=(500, 8000), symbol="V_water"),
    dT_water=Given(25, "K", "Temperature rise of the water", slider=(5, 40)),
    T_water_mean=Given(75, "°C", "Mean water temperature", slider=(35, 120)),
    eta_boiler=Given(0.92, "", "Boiler efficiency", slider=(0.7, 0.96)),
    excess_air_ratio=Given(1.18, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    T_ambient=Given(26, "°C", "Ambient temperature", slider=(1, 45)),
    relative_humidity=Given(0.7, "", "Relative humidity", slider=(0, 1)),
    p_ambient=givens_03["p_ambient"],
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = boiler("Waste gas", "Humid air", ("Return water", "Hot water"))
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The composition is by volume, but the heating values are per kilogram. So first
# find $\mathrm{LHV_N}$, the heating value of one Nm³, from the mass of each species in it. The
# molar mass $M_\mathrm{fuel}$ converts it to one kilogram. The heat that the water gains then gives
# the mass flow of fuel, and the molar mass converts that into an amount.
#
# An Nm³ is an amount of gas, not the volume that the gas fills. The ideal gas law gives the volume
# at ambient conditions. The dew point is the saturation temperature at the partial pressure of the
# vapour, $p_\mathrm{H2O} = y_\mathrm{H2O}\,p_\mathrm{ambient}$.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$,
# $H$, $O$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min",
# and $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by
# volume. $X$ is the vapour, in Nm³, that comes with one Nm³ of dry air. A dot marks a flow. With
# the subscript N it is a flow of amount, in Nm³/s or kmol/s; any other $\dot V$ is a real volume
# flow.

# %% jupyter={"source_hidden": true}
# Equations
flows_06 = Equations(
    """
    Heating value per kilogram: lhv = lhv_N/M_fuel
    Useful heat: Q_useful = water_flow*rho*cp*dT_water
    Fuel, by mass: m_fuel = Q_useful/(eta_boiler*lhv)
    Fuel, by amount: fuel_flow = m_fuel/M_fuel
    Flue gas: flue_flow = fuel_flow*V_flue
    Carbon dioxide: CO2_flow = fuel_flow*V_CO2
    Carbon dioxide, by mass: m_CO2 = CO2_flow*M_CO2
    Flue gas, by volume: flue_flow_ambient = flue_flow*R_u*T_ambient/p_ambient
    Carbon dioxide, by volume: CO2_flow_ambient = CO2_flow*R_u*T_ambient/p_ambient
    """,
    latex=SHORT | WATER,
    title="Flows",
)
flows_06


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_06(fire: Combustion, T_return: Quantity, T_dew: Quantity) -> list:
    wet = "The water returns below the gas's dew point, so vapour condenses on the coldest tubes."
    return [mass_balance(fire, "kg/Nm3"), warn_if(T_return < T_dew, wet)]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def boilers_06(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    air = humid_air(given.T_ambient, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)

    each = amounts_of(fire)  # for each Nm³ of fuel
    each["M_fuel"] = fuel.M
    each["lhv_N"] = fuel.heating_value(LHV_PER_KG)

    water = liquid_properties("water", given.T_water_mean)
    flows = flows_06(given, each, water, R_u=R_u, M_CO2=GasMixture("CO2").M)

    vapour = dew_point(fire.flue, given.p_ambient)
    T_return = given.T_water_mean - given.dT_water / 2
    checks = checks_06(fire, T_return, vapour["T_dew"])
    return Solution(each, flows, vapour, T_return=T_return, fire=fire, checks=checks)


# %% tags=["working"]
working(boilers_06)

# %% jupyter={"source_hidden": true}
# Code
boilers_06.code

# %% tags=["results"]
report(boilers_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    boilers_06,
    DewPointChart(p="p_ambient"),
    FlueGasChart(),
    plant_06,
    sliders="excess_air_ratio relative_humidity T_ambient T_water_mean eta_boiler",
    headline="T_dew m_fuel flue_flow m_CO2",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, desert = boilers_06(), boilers_06(relative_humidity=0)
saturated = state("water", T=base.given.T_ambient, x=1).p / base.given.p_ambient
still_vapour = (1 - base["y_H2O"]) * saturated / (1 - saturated)
say(
    f"""
    **What it means.** A fuel with much hydrogen gives a flue gas with much water:
    {pretty(base["y_H2O"], "%", 2)} of this gas is vapour. The water returns to the boiler at
    {pretty(base["T_return"], "°C")}, only {pretty(base["T_return"] - base["T_dew"], "K", 2)} above
    the dew point. With slightly colder water, vapour would condense on the tubes. The volume at
    ambient conditions is only for comparison. If the gas really cooled to that temperature,
    {pretty(1 - still_vapour / base["y_H2O"], "%", 2)} of its water would condense.
    """,
    questions={
        "Would completely dry air prevent condensation on the tubes?": f"""
        It helps only a little: the dew point falls from {pretty(base["T_dew"], "°C")} to
        {pretty(desert["T_dew"], "°C")}. The combustion itself forms
        {pretty(desert["V_H2O"] / base["V_H2O"], "%", 2)} of the water.
        """
    },
    holds=[
        base["T_return"] > base["T_dew"] > desert["T_dew"],
        desert["V_H2O"] > 0.8 * base["V_H2O"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. Efficiency from the losses
#
# A boiler heats water by burning coal in dry air (21 % oxygen by volume). Its four losses are known
# as fractions of the heat input, which is the heating value plus the air's enthalpy above 0 °C. The
# wet flue gas from each kilogram has been measured. Take it to be that of complete combustion, at
# 101.325 kPa. The air and the gas have constant specific heats.
#
# **Find** the excess air ratio, the efficiency, the coal flow in kg/s, the volume flow in the stack
# in m³/s, and the adiabatic flame temperature in K. Does the stated flue gas loss agree, within 2
# percentage points, with the loss that the stack temperature gives?
#
# *Source: UJI, combustion problem 10; the last question is our addition.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    fuel=analysis("Coal, by mass", C=0.87, H=0.05, S=0.01, O=0.03, N=0.015, ash=0.025),
    lhv=Given(11279, "kJ/kg", "Lower heating value", slider=(10000, 38000), vary=(34000, 36000)),
    Q_useful=Given(85417, "kW", "Useful heat", slider=(20000, 150000)),
    V_flue=Given(11.53, "Nm3/kg", "Wet flue gas per kilogram of coal", slider=(9.5, 18)),
    T_flue=Given(173, "°C", "Stack temperature", slider=(100, 350)),
    T_air=Given(30, "°C", "Air temperature", slider=(0, 100)),
    loss_wall=Given(0.009, "", "Wall loss", slider=(0, 0.05), symbol="xi_wall"),
    loss_flue=Given(0.094, "", "Flue gas loss", slider=(0.04, 0.3), symbol="xi_flue"),
    loss_unburnt=Given(0.03, "", "Unburnt fuel loss", slider=(0, 0.08), symbol="xi_unburnt"),
    loss_ash=Given(0.013, "", "Ash loss", slider=(0, 0.04), symbol="xi_ash"),
    cp_air=Given(1.295, "kJ/(Nm3*K)", "Specific heat of the air", slider=(1.28, 1.35), vary=False),
    cp_flue=Given(
        1.41, "kJ/(Nm3*K)", "Specific heat of the flue gas", slider=(1.3, 1.7), vary=False
    ),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = boiler(
    "Coal", "Dry air", ("Return water", "Hot water"), "Flue gas, unburnt fuel", ash=True
)
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The measured gas minus the stoichiometric gas is the excess air, so
# $\lambda = 1 + (V_\mathrm{flue} - V_\mathrm{flue,min})/V_\mathrm{air,min}$. All four losses $\xi$
# are known as fractions of the input, and the efficiency is 1 minus their sum (the loss method). It
# is also the useful heat divided by the heat input, which gives the coal flow. The ideal gas law
# gives the real volume flow in the stack, $\dot V_\mathrm{stack}$.
#
# **Symbols.** For one kilogram of coal, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and a $y$ is a fraction by volume. A $q$ is a heat per kilogram of coal, counted
# from $T_0$ = 0 °C. A dot marks a flow, and the subscript N marks a flow in Nm³.

# %% jupyter={"source_hidden": true}
# Equations
loss_method

# %% jupyter={"source_hidden": true}
# Equations
balances_07 = Equations(
    """
    Heat of the air: q_air = excess_air_ratio*air_min*cp_air*(T_air - T_0)
    Heat input: q_input = lhv + q_air
    Coal flow: m_fuel = Q_useful/(eta_boiler*q_input)
    Flue gas: flue_flow = m_fuel*V_flue
    Volume flow in the stack: flue_flow_stack = flue_flow*R_u*T_flue/p_stack
    Loss from the stack temperature: loss_flue_implied = V_flue*cp_flue*(T_flue - T_0)/q_input
    """,
    latex=SHORT,
    title="Heat balance",
)
balances_07

# %% jupyter={"source_hidden": true}
# Equations
flame_07 = Equations(
    "Adiabatic flame: T_adiabatic = T_0 + q_input/(V_flue*cp_flue)", title="Heat balance"
)
flame_07

# %% [markdown]
# The data give the flue gas loss twice: it is stated, and it also follows from the stack
# temperature. If the two values differ, the constant specific heats could be the cause. To test
# that, we repeat the calculation with the true enthalpies of the air and the gas, from tabulated
# mean specific heats $\bar c_p$. These come from the NASA polynomials (fits to the enthalpy of each
# gas), so the steps are marked "nasa". $H_\mathrm{flue}$ is the true enthalpy of the gas at a trial
# temperature.

# %% jupyter={"source_hidden": true}
# Equations
test_07 = Equations(
    """
    Heat input: q_input_nasa = lhv + q_air_nasa
    Flue gas loss: loss_flue_nasa = q_flue_nasa/q_input_nasa
    """,
    latex=SHORT,
    title="Test with true enthalpies",
)
test_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_useful_heat(eta_boiler: float) -> None:
    if eta_boiler <= 0:
        raise ThermoError("The four losses add up to 100 % or more. Lower them.")


def checks_07(given: Values, fire: Combustion, heat: Values) -> list:
    lost = heat_balance(given, Q_input=heat.m_fuel * heat.q_input)
    into = {"coal": heat.m_fuel * given.lhv, "air": heat.m_fuel * heat.q_air}
    out = {"useful heat": given.Q_useful, "flue gas": lost.Q_flue, "unburnt fuel": lost.Q_unburnt}
    out |= {"ash": lost.Q_ash, "walls": lost.Q_wall}
    return [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fire.fuel, lhv=given.lhv),
        # Practice avoids data with warnings. A smaller difference lets the answer be "no" there.
        warn_if(
            abs(heat.loss_flue_implied - given.loss_flue) > 0.04,
            f"The data disagree: at this stack temperature the gas carries away "
            f"{pretty(heat.loss_flue_implied, '%', 3)} of the input, not the stated "
            f"{pretty(given.loss_flue, '%', 3)}. The stated loss is used.",
        ),
        warn_if(heat.loss_flue_implied > 1, "The stack is hotter than the flame.", impossible=True),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_07)
def boilers_07(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    fire = burn(fuel, flue_wet=given.V_flue)
    air = {"O2_min": fuel.O2_min, "air_min": fuel.air_min}
    air["excess_air_ratio"] = fire.excess_air_ratio

    efficiency = loss_method(given)
    require_useful_heat(efficiency.eta_boiler)
    p_stack = constant("1.01325 bar", "Pressure in the stack")
    heat = balances_07(given, air, efficiency, R_u=R_u, p_stack=p_stack, T_0=T_0)
    allowed = constant(0.02, "Allowed difference between the two losses", "xi_allowed")
    losses_agree = abs(heat.loss_flue_implied - given.loss_flue) <= allowed
    flame = flame_07(given, heat, T_0=T_0)

    true = {"q_air_nasa": fire.air.enthalpy(given.T_air)}
    true["q_flue_nasa"] = fire.flue.enthalpy(given.T_flue)
    test = test_07(given, true)
    true["T_adiabatic_nasa"] = fire.flue.temperature(test.q_input_nasa)

    return Solution(
        air,
        efficiency,
        heat,
        flame,
        true,
        test,
        losses_agree=losses_agree,
        fire=fire,
        checks=checks_07(given, fire, heat),
    )


# %% tags=["working"]
working(boilers_07)

# %% jupyter={"source_hidden": true}
# Code
boilers_07.code

# %% tags=["results"]
report(boilers_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    boilers_07,
    heat_flows,
    FlueGasChart(),
    plant_07,
    sliders="loss_flue lhv V_flue T_flue loss_unburnt",
    headline="eta_boiler loss_flue_implied m_fuel T_adiabatic",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = boilers_07()
mended = boilers_07(lhv=base["fire"].fuel.lhv)
say(
    f"""
    **What it means.** The data contradict each other. Gas at this stack temperature carries away
    {pretty(base["loss_flue_implied"], "%", 2)} of the input, but the stated loss is
    {pretty(base.given.loss_flue, "%", 2)}. Also, {pretty(base["T_adiabatic"], "K", 3)} is far too
    low for a coal flame. The constant specific heats are not the cause: the true enthalpies give
    {pretty(base["loss_flue_nasa"], "%", 2)} and {pretty(base["T_adiabatic_nasa"], "K", 3)}.
    """,
    questions={
        "One given value explains both results. Which one? Find it with the sliders.": f"""
        The heating value. From the composition of this coal, Dulong's formula estimates
        {pretty(mended.given.lhv, "kJ/kg", 3)}, about three times the stated value. With that, the
        gas carries away {pretty(mended["loss_flue_implied"], "%", 2)}, and the flame reaches
        {pretty(mended["T_adiabatic_nasa"], "K", 3)} with true enthalpies. The boiler then needs
        {pretty(mended["m_fuel"], "kg/s", 3)} of coal instead of
        {pretty(base["m_fuel"], "kg/s", 3)}.
        """
    },
    holds=[
        min(base["loss_flue_implied"], base["loss_flue_nasa"]) > 2 * base.given.loss_flue,
        2.7 < mended.given.lhv / base.given.lhv < 3.3,
        not mended.warnings,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. A boiler test without a fuel meter
#
# A boiler turns feedwater into saturated steam by burning propane and butane in dry, preheated air
# (21 % oxygen by volume). The temperature of the flue gas and the CO₂ in the dry gas are measured,
# at the ambient pressure. The wall loss and the unburnt loss are fractions of the *useful* heat,
# and the unburnt fuel does not change the gas. The heat input is the heating value (C₃H₈ 93.21,
# C₄H₁₀ 123.81 MJ/Nm³) plus the air's enthalpy. Count enthalpies from 0 °C.
#
# **Find** the excess air ratio, the efficiency, and the dew point of the flue gas in °C.
#
# *Source: UJI, combustion problem 11.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    fuel=Given({"C3H8": 0.5, "C4H10": 0.5}, "", "Fuel gas, by volume"),
    y_CO2_dry=Given(0.095, "", "CO₂ in the dry gas, by volume", slider=(0.06, 0.138)),
    T_flue=Given(375, "°C", "Stack temperature", slider=(120, 500)),
    T_air=Given(150, "°C", "Air temperature", slider=(0, 250)),
    m_steam=Given(15, "t/h", "Steam flow", slider=(5, 30)),
    p_boiler=givens_03["p_boiler"],
    T_feedwater=Given(75, "°C", "Feedwater temperature", slider=(10, 140)),
    loss_wall=Given(
        0.03, "", "Wall loss, fraction of the useful heat", slider=(0, 0.08), symbol="xi_wall"
    ),
    loss_unburnt=Given(
        0.005,
        "",
        "Unburnt loss, fraction of the useful heat",
        slider=(0, 0.04),
        symbol="xi_unburnt",
    ),
    p_ambient=givens_03["p_ambient"],
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_08 = boiler(
    "Propane and butane",
    "Preheated air",
    ("Feedwater", "Saturated steam"),
    "Flue gas, unburnt fuel",
    preheated=True,
    numbered=True,
)
plant_08

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_08")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The dry gas is the stoichiometric dry gas plus the excess air, which adds no CO₂.
# The measured CO₂ therefore gives $\lambda$. With $\lambda$ we know the heat input
# $q_\mathrm{input}$ of one Nm³ of fuel. Here $h_\mathrm{air}$ is the enthalpy of one Nm³ of air
# above 0 °C.
#
# **Symbols.** For one Nm³ of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and $C$
# and $H$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min", and
# $\lambda$ is the air supplied divided by the stoichiometric air. A $y$ is a fraction by volume.
# $\bar c_p$ is a mean specific heat from $T_0$ = 0 °C. A dot marks a flow, and the subscript N
# marks a flow in Nm³.

# %% jupyter={"source_hidden": true}
# Equations
ratio_from_CO2

# %% jupyter={"source_hidden": true}
# Equations
warm_input

# %% [markdown]
# The gas carries away $q_\mathrm{flue}$, its enthalpy at the stack temperature. The steam table
# gives the useful heat, from the feedwater (state 1) to the steam (state 2). The fuel flow is then
# the only unknown in the first law. Note that each loss $\xi$ here is a fraction of the useful
# heat, not of the input. The dew point is the saturation temperature at the partial pressure of the
# vapour in the wet gas.

# %% jupyter={"source_hidden": true}
# Equations
balances_08 = Equations(
    """
    Useful heat: Q_useful = m_steam*(h_2 - h_1)
    First law: fuel_flow*q_input = Q_useful*(1 + loss_wall + loss_unburnt) + fuel_flow*q_flue
    Direct method: eta_boiler = Q_useful/(fuel_flow*q_input)
    """,
    find="Q_useful fuel_flow eta_boiler",
    latex=SHORT,
    title="Heat balance",
)
balances_08

# %% [markdown]
# Put the fuel flow into the efficiency, and the useful heat cancels. The efficiency then follows
# from the losses alone, which is called the loss method. It shows why a thermometer and a gas
# analyser are enough to test a boiler, if the small losses can be estimated.

# %% jupyter={"source_hidden": true}
# Derivation
by_losses_08 = Mathematics(
    {"Eliminate the fuel flow": ("eta_boiler", balances_08.formula("eta_boiler"))}, latex=SHORT
)
by_losses_08


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def flame_08(given: Values, fire: Combustion, heat: Values) -> Quantity:
    """The adiabatic flame temperature, which must be above the stack temperature."""
    flame = fire.flue.temperature(heat.q_input)
    if flame <= given.T_flue:
        raise ThermoError(
            f"With so much air the flame reaches only {pretty(flame, '°C')}, so the stack "
            f"cannot be at {pretty(given.T_flue, '°C')}. Give a colder stack or more CO₂."
        )
    return flame


def checks_08(given: Values, found: Solution, flame: Quantity) -> list:
    fire, flow, Q_useful, s = found["fire"], found["fuel_flow"], found["Q_useful"], found.states
    into = {"fuel gas": flow * found["lhv"], "preheated air": flow * fire.air.enthalpy(given.T_air)}
    out = {
        "useful heat": Q_useful,
        "flue gas": flow * found["q_flue"],
        "walls": given.loss_wall * Q_useful,
        "unburnt fuel": given.loss_unburnt * Q_useful,
    }
    return [
        mass_balance(fire, "kg/Nm3"),
        Balance("Heat", into=into, out=out),
        Exchanger("Gas and water", hot=(flame, given.T_flue), cold=(s[1], s[2])),
        stack_check(given.T_flue, fire.flue, given.p_ambient),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_08)
def boilers_08(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    fire = burn(fuel, y_CO2_dry=given.y_CO2_dry)

    each = amounts_of(fire)  # for each Nm³ of fuel
    each["excess_air_ratio"] = fire.excess_air_ratio
    each["y_CO2_max"] = burn(fuel, 1).flue.dry.y("CO2")
    each["lhv"] = fuel.heating_value(LHV_PER_NM3)
    each["h_air"] = dry_air().enthalpy(given.T_air)
    heat = warm_input(each)
    flame = flame_08(given, fire, heat)
    each["q_flue"] = fire.flue.enthalpy(given.T_flue)

    s = {}
    s[1] = feedwater(given.p_boiler, given.T_feedwater)
    s[2] = state("water", p=given.p_boiler, x=1)
    flows = balances_08(s, given, each, heat)

    vapour = dew_point(fire.flue, given.p_ambient)
    found = Solution(each, heat, flows, vapour, fire=fire, states=s)
    return found.adding(checks=checks_08(given, found, flame))


# %% tags=["working"]
working(boilers_08)

# %% jupyter={"source_hidden": true}
# Code
boilers_08.code

# %% tags=["results"]
report(boilers_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    boilers_08,
    heat_flows,
    ExchangerProfile("Gas and water"),
    FlueGasChart(),
    plant_08,
    sliders="T_flue y_CO2_dry T_air loss_wall m_steam",
    headline="eta_boiler fuel_flow excess_air_ratio T_dew",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, cooled, tuned = boilers_08(), boilers_08(T_flue="200 °C"), boilers_08(y_CO2_dry=0.125)
cooling = base.given.T_flue - cooled.given.T_flue
per_point = cooling / (100 * (cooled["eta_boiler"] - base["eta_boiler"]))
flue_loss = base["q_flue"] / base["q_input"]
say(
    f"""
    **What it means.** The flue gas takes {pretty(flue_loss, "%", 2)} of the input, much more than
    the other losses together. There is too much gas, and it is too hot: it leaves
    {pretty(base.given.T_flue - base["T_dew"], "K", 3)} above its dew point.
    """,
    questions={
        "Which saves more fuel: adjusting the burner to 12.5 % of CO₂, or an economiser (a heater "
        "for the feedwater) that cools the flue gas to 200 °C?": f"""
        The economiser. It saves {pretty(1 - cooled["fuel_flow"] / base["fuel_flow"], "%", 2)} of
        the fuel, and raises the efficiency to {pretty(cooled["eta_boiler"], "%", 3)}. That is one
        percentage point for every {pretty(per_point, "K", 2)}. Adjusting the burner saves
        {pretty(1 - tuned["fuel_flow"] / base["fuel_flow"], "%", 2)}, but needs no new equipment.
        """
    },
    holds=[
        cooled["fuel_flow"] < tuned["fuel_flow"] < base["fuel_flow"],
        cooled.possible,
        flue_loss > 0.8 * (1 - base["eta_boiler"]),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A boiler from its data sheet
#
# A hot-water boiler burns gas oil completely in humid air (21 % oxygen by volume when dry). Both
# enter at the ambient temperature. The oil's composition is not known: assume that it contains no
# sulphur or nitrogen. A data sheet lists the air that one kilogram needs, and the dry gas and water
# that it gives. The flows of oil and of dry flue gas are measured. The efficiency refers to the
# heating value alone. For the flame, count the sensible heat of the air and the oil from 0 °C.
#
# **Find** the useful heat in kW, the excess air ratio, the adiabatic flame temperature in K, and
# the CO₂ emitted in kg/h.
#
# *Source: UJI, combustion problem 13.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    lhv=Given(41500, "kJ/kg", "Lower heating value", slider=(38000, 44000)),
    air_min=Given(
        10.61,
        "Nm3/kg",
        "Stoichiometric dry air",
        slider=(10.2, 11.2),
        symbol="V_air_min",
        vary=False,
    ),
    V_flue_dry_min=Given(
        10, "Nm3/kg", "Stoichiometric dry flue gas", slider=(9.6, 10.4), vary=False
    ),
    water_formed=Given(
        1, "kg/kg", "Water formed by combustion", slider=(0.8, 1.3), symbol="x_water"
    ),
    cp_fuel=Given(1.7, "kJ/(kg*K)", "Specific heat of the oil", slider=(1.5, 2.2), vary=False),
    flue_flow_dry=Given(
        2850, "Nm3/h", "Dry flue gas flow", slider=(2200, 4500), symbol="V_flue_dry_N"
    ),
    m_fuel=Given(216, "kg/h", "Oil flow", slider=(140, 280)),
    eta_boiler=Given(0.85, "", "Boiler efficiency", slider=(0.7, 0.96)),
    T_ambient=Given(27, "°C", "Ambient temperature", slider=(1, 45)),
    relative_humidity=givens_03["relative_humidity"],
    p_ambient=givens_03["p_ambient"],
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_09 = boiler("Gas oil", "Humid air", ("Return water", "Hot water"))
plant_09

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_09")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The efficiency gives the useful heat directly. The two measured flows give the dry
# gas per kilogram of oil, which is the stoichiometric dry gas plus the excess air,
# $(\lambda - 1)\,V_\mathrm{air,min}$. That gives $\lambda$.
#
# **Symbols.** For one kilogram of oil, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³). The
# stoichiometric air and gas are marked "min", and $\lambda$ is the air supplied divided by the
# stoichiometric air. An $x$ is a mass in kg, and a $q$ is a heat. A $y$ is a fraction by volume.
# $\bar c_p$ is a mean specific heat from $T_0$ = 0 °C. A dot marks a flow, and the subscript N
# marks a flow in Nm³.

# %% jupyter={"source_hidden": true}
# Equations
measured_09 = Equations(
    """
    Useful heat: Q_useful = eta_boiler*m_fuel*lhv
    Dry gas: V_flue_dry = flue_flow_dry/m_fuel
    Excess air ratio: excess_air_ratio = 1 + (V_flue_dry - V_flue_dry_min)/air_min
    """,
    latex=SHORT,
    title="From the measured flows",
)
measured_09

# %% [markdown]
# The flame temperature needs the composition of the gas, which we can find from the data sheet. The
# stoichiometric dry gas contains only the air's nitrogen and the CO₂, so the CO₂ is a difference.
# Here $X$ is the vapour that comes with one Nm³ of dry air, and $\rho_\mathrm{H2O}$ is the mass of
# one Nm³ of vapour.

# %% jupyter={"source_hidden": true}
# Equations
gas_09 = Equations(
    """
    Vapour per Nm³ of dry air: X = y_H2O_air/(1 - y_H2O_air)
    Dry air: air_actual = excess_air_ratio*air_min
    Carbon dioxide: V_CO2 = V_flue_dry_min - y_N2_air*air_min
    Nitrogen: V_N2 = y_N2_air*air_actual
    Excess oxygen: V_O2 = y_O2_air*(air_actual - air_min)
    Vapour from combustion: V_H2O_combustion = water_formed/rho_H2O
    Vapour from the air: V_H2O_air = X*air_actual
    All the vapour: V_H2O = V_H2O_combustion + V_H2O_air
    Wet gas: V_flue = V_flue_dry + V_H2O
    """,
    latex=SHORT | {"water_formed": r"x_\mathrm{water}"},
    title="Flue gas of one kilogram of oil",
)
gas_09

# %% [markdown]
# At the flame temperature, the enthalpy $H_\mathrm{gas}$ of this gas equals $q_\mathrm{input}$.
# Here $h_\mathrm{air}$ is the enthalpy of one Nm³ of humid air.

# %% jupyter={"source_hidden": true}
# Equations
flows_09 = Equations(
    """
    Carbon dioxide: CO2_flow = m_fuel*V_CO2
    Carbon dioxide, by mass: m_CO2 = CO2_flow*M_CO2
    Heat into the flame: q_input = lhv + cp_fuel*(T_ambient - T_0) + (air_actual + V_H2O_air)*h_air
    """,
    latex=SHORT,
    title="Emission and heat input",
)
flows_09


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_possible_gas(given: Values, gas: Values) -> None:
    if gas.V_O2.magnitude < 0:
        raise ThermoError(
            f"{pretty(given.flue_flow_dry / given.m_fuel, 'Nm3/kg')} of flue gas is too little: "
            f"with no excess air there would be {pretty(given.V_flue_dry_min, 'Nm3/kg')}. Give "
            "more gas for each kilogram of fuel."
        )
    if gas.V_CO2.magnitude < 0:
        raise ThermoError(
            "The stoichiometric dry gas is less than the nitrogen of its own air. Raise "
            "V_flue_dry_min or lower air_min."
        )


def checks_09(gas: Values) -> list:
    parts = {"CO₂": gas.V_CO2, "N₂": gas.V_N2, "O₂": gas.V_O2, "H₂O": gas.V_H2O}
    return [Balance("Flue gas", into=parts, out={"wet gas": gas.V_flue}, unit="Nm3/kg")]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_09)
def boilers_09(given: Values) -> Solution:
    measured = measured_09(given)

    air = humid_air(given.T_ambient, given.relative_humidity, given.p_ambient)
    fractions = {"y_O2_air": dry_air().y("O2"), "y_N2_air": dry_air().y("N2")}
    rho_H2O = constant("0.803739 kg/Nm3", "Mass of one Nm³ of vapour")
    gas = gas_09(given, measured, fractions, y_H2O_air=air.y("H2O"), rho_H2O=rho_H2O)
    require_possible_gas(given, gas)

    h_air = air.enthalpy(given.T_ambient)
    flows = flows_09(given, gas, h_air=h_air, T_0=T_0, M_CO2=GasMixture("CO2").M)
    amounts = {"CO2": gas.V_CO2, "H2O": gas.V_H2O, "N2": gas.V_N2, "O2": gas.V_O2}
    products = GasMixture.from_amounts(amounts)
    return Solution(
        measured,
        gas,
        flows,
        h_air=h_air,
        T_adiabatic=products.temperature(flows.q_input),
        flue=GasMixture(products.mole_fractions),
        checks=checks_09(gas),
    )


# %% tags=["working"]
working(boilers_09)

# %% jupyter={"source_hidden": true}
# Code
boilers_09.code

# %% tags=["results"]
report(boilers_09)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def flame_curves_09(solution: Solution) -> Curves:
    """The enthalpy of the gas against its temperature, and the input that it must equal."""
    temperatures = [Q(T, "K") for T in evenly(273.15, 2700, 13)]
    held = [solution["flue"].enthalpy(T) * solution["V_flue"] for T in temperatures]
    return {
        "enthalpy of the flue gas": (temperatures, held),
        "heat input of oil and air": (temperatures, [solution["q_input"]] * len(temperatures)),
    }


explorer_09 = explore(
    boilers_09,
    Chart(
        "Flame temperature",
        x=("Temperature", "K"),
        y=("Heat per kilogram of oil", "MJ/kg"),
        curves=flame_curves_09,
        points=lambda solution: {"flame": (solution["T_adiabatic"], solution["q_input"])},
    ),
    plant_09,
    sliders="flue_flow_dry m_fuel relative_humidity lhv eta_boiler",
    headline="excess_air_ratio T_adiabatic Q_useful m_CO2",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, airy = boilers_09(), boilers_09(flue_flow_dry="4000 Nm3/h")
say(
    f"""
    **What it means.** The two lines meet at the flame temperature,
    {pretty(base["T_adiabatic"], "K", 4)}. From 0 °C to that temperature, the mean specific heat of
    the gas is {pretty(base["flue"].mean_cp(base["T_adiabatic"]), "kJ/(Nm3*K)", 3)}. Remember this
    value: it gives a quick check of a flame temperature. Each kilogram of oil gives
    {pretty(base["m_CO2"] / base.given.m_fuel, "", 3)} kg of CO₂.
    """,
    questions={
        "The fan supplies more air, until 4000 Nm³/h of dry gas leave. What happens to the flame, "
        "and to the CO₂ emitted?": f"""
        The excess air ratio rises to {airy["excess_air_ratio"]:.2f}, and the flame temperature
        falls to {pretty(airy["T_adiabatic"], "K", 4)}. The CO₂ stays at
        {pretty(airy["m_CO2"], "kg/h", 3)}. More air lowers its fraction in the gas, but the same
        carbon is burnt.
        """
    },
    holds=[airy["T_adiabatic"] < base["T_adiabatic"], airy["m_CO2"] == base["m_CO2"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. The Sankey diagram of a small boiler
#
# A boiler burns gas oil in humid air (21 % oxygen by volume when dry). Its heat input is the
# heating value plus the sensible heat of that air. Count all sensible heat from 0 °C. The wall loss
# is known, and the unburnt loss is a fraction of the input. The flue gas is that of complete
# combustion, and has a constant specific heat. Neglect the sensible heat of the oil and of its ash.
#
# **Find** the terms of the Sankey diagram in kW (the heat input, the flue gas loss, the unburnt
# loss and the useful heat), and the efficiency. Draw the diagram.
#
# *Source: UJI, combustion problem 14.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    fuel=analysis("Gas oil, by mass", C=0.857, H=0.105, S=0.028, O=0.004, N=0.0052, ash=0.0008),
    m_fuel=Given(152.5, "kg/day", "Oil flow", slider=(40, 300)),
    lhv=Given(40000, "kJ/kg", "Lower heating value", slider=(38000, 44000)),
    excess_air_ratio=Given(1.2, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
    T_flue=Given(210, "°C", "Stack temperature", slider=(100, 400)),
    cp_flue=Given(1.1, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.3), vary=False),
    loss_unburnt=Given(
        0.02, "", "Unburnt loss, fraction of the input", slider=(0, 0.08), symbol="xi_unburnt"
    ),
    Q_wall=Given(3.8, "kW", "Wall loss", slider=(0, 10)),
    T_air=Given(25, "°C", "Air temperature", slider=(1, 45)),
    relative_humidity=Given(0.5, "", "Relative humidity", slider=(0, 1)),
    p_ambient=Given(101.3, "kPa", "Ambient pressure", slider=(70, 105), vary=False),
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_10 = boiler("Gas oil", "Humid air", ("Water in", "Water out"), "Flue gas, unburnt fuel")
plant_10

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_10")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Nothing is given about the water, so the useful heat must be found as the input
# minus the losses. The input has three parts: the heating value, the sensible heat of the dry air,
# and that of the air's vapour.
#
# **Symbols.** For one kilogram of oil, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and a $y$ is a fraction by volume. $X$ is the vapour, in Nm³, that comes with
# one Nm³ of dry air. A $q$ is a heat per kilogram of oil, and $\xi_\mathrm{unburnt}$ is a fraction
# of the input. $\bar c_p$ is a mean specific heat from $T_0$ = 0 °C.

# %% jupyter={"source_hidden": true}
# Equations
input_10 = Equations(
    """
    Oil: Q_fuel = m_fuel*lhv
    Dry air: Q_dry_air = m_fuel*q_dry_air
    Vapour in the air: Q_air_vapour = m_fuel*q_air_vapour
    Heat input: Q_input = Q_fuel + Q_dry_air + Q_air_vapour
    """,
    title="Input",
)
input_10

# %% [markdown]
# The specific heat of the gas is per kilogram, so we need its mass. That is the oil and the air,
# minus the ash. Here $x_\mathrm{air}$ and $x_\mathrm{flue}$ are the masses of humid air and of gas
# per kilogram of oil. The working also finds the masses $x_\mathrm{O2,min}$ and
# $x_\mathrm{air,min}$ of the stoichiometric oxygen and *dry* air, only to compare them with the
# book.

# %% jupyter={"source_hidden": true}
# Equations
losses_10 = Equations(
    """
    Mass balance: x_flue = 1 - w_ash + x_air
    Flue gas loss: Q_flue = m_fuel*x_flue*cp_flue*(T_flue - T_0)
    Unburnt loss: Q_unburnt = loss_unburnt*Q_input
    """,
    latex=SHORT,
    title="Losses",
)
losses_10

# %% [markdown]
# The first law gives the useful heat. To test the constant specific heat, we repeat this last step
# with the true enthalpy $H_\mathrm{flue}$ of the gas of one kilogram of oil, from tabulated mean
# specific heats $\bar c_p$. These come from the NASA polynomials (fits to the enthalpy of each
# gas), so the results of the test are marked "nasa".

# %% jupyter={"source_hidden": true}
# Equations
balance_10 = Equations(
    """
    First law: Q_useful = Q_input - Q_flue - Q_unburnt - Q_wall
    Efficiency: eta_boiler = Q_useful/Q_input
    """,
    title="Heat balance",
)
balance_10


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_10(given: Values, found: Solution) -> list:
    fire = found["fire"]
    into = {
        "gas oil": found["Q_fuel"],
        "dry air": found["Q_dry_air"],
        "vapour in the air": found["Q_air_vapour"],
    }
    out = {
        "useful heat": found["Q_useful"],
        "flue gas": found["Q_flue"],
        "walls": given.Q_wall,
        "unburnt fuel": found["Q_unburnt"],
    }
    return [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fire.fuel, lhv=given.lhv),
        stack_check(given.T_flue, fire.flue, given.p_ambient),
        efficiency_check(found["eta_boiler"]),
    ]


by_mass_10 = Equations(
    """
    Stoichiometric oxygen: O2_min = V_O2_min*M_O2
    Stoichiometric air: air_min = V_air_min*M_air
    """,
    latex={"V_O2_min": r"O_\mathrm{2,min}"},
    title="For comparison with the book: oxygen and air by mass",
)


def for_comparison_10(given: Values, found: Solution) -> dict[str, Quantity]:
    """The book's steps by mass, the flow of gas, and two losses as fractions of the input."""
    fuel = found["fire"].fuel
    masses = {"M_O2": GasMixture("O2").M, "M_air": dry_air().M}
    return {
        **by_mass_10(masses, V_O2_min=fuel.O2_min, V_air_min=fuel.air_min),
        "m_flue": given.m_fuel * found["x_flue"],
        "loss_flue": found["Q_flue"] / found["Q_input"],
        "loss_wall": given.Q_wall / found["Q_input"],
    }


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_10)
def boilers_10(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    air = humid_air(given.T_air, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)

    sensible = {"q_dry_air": fire.air.dry.enthalpy(given.T_air)}
    sensible["q_air_vapour"] = fire.air.only("H2O").enthalpy(given.T_air)
    inputs = input_10(given, sensible)

    losses = losses_10(given, inputs, w_ash=fuel.analysis["ash"], x_air=fire.air.mass, T_0=T_0)
    others = {"Q_unburnt": losses.Q_unburnt, "Q_wall": given.Q_wall, "Q_ash": Q(0, "kW")}
    heat = balance_10(inputs, losses, others)

    Q_flue = given.m_fuel * fire.flue.enthalpy(given.T_flue)
    nasa = Solution(others, balance_10(inputs, others, Q_flue=Q_flue), Q_flue=Q_flue)
    found = Solution(sensible, inputs, losses, others, heat, fire=fire, cases={"nasa": nasa})
    return found.adding(for_comparison_10(given, found), checks=checks_10(given, found))


# %% tags=["working"]
working(boilers_10)

# %% jupyter={"source_hidden": true}
# Code
boilers_10.code

# %% tags=["results"]
report(boilers_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
heat_flows_10 = Sankey("Heat", useful="useful heat", total="heat input")
explorer_10 = explore(
    boilers_10,
    heat_flows_10,
    FlueGasChart(),
    plant_10,
    sliders="T_flue excess_air_ratio m_fuel Q_wall loss_unburnt",
    headline="eta_boiler eta_boiler_nasa Q_useful Q_flue",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, idling = boilers_10(), boilers_10(m_fuel="50 kg/day")
say(
    f"""
    **What it means.** The diagram shows which losses are important. The flue gas is the largest, at
    {pretty(base["loss_flue"], "%", 2)}. In such a small boiler the wall loss is also large, at
    {pretty(base["loss_wall"], "%", 2)}. The heat of the air's vapour is negligible. The constant
    specific heat is accurate enough here: the true enthalpy changes the efficiency by only
    {100 * abs(base["eta_boiler_nasa"] - base["eta_boiler"]):.1f} percentage points.
    """,
    questions={
        "In mild weather the boiler burns 50 kg a day, with the same temperatures. What happens to "
        "its efficiency?": f"""
        It falls from {pretty(base["eta_boiler"], "%", 3)} to
        {pretty(idling["eta_boiler"], "%", 3)}. The flue gas loss is proportional to the fuel flow.
        The walls are as hot as before, so they lose the same heat, which is now
        {pretty(idling["loss_wall"], "%", 2)} of the input. A boiler that is too large for its
        building works like this most of the time.
        """
    },
    holds=[
        base["loss_flue"] > base["loss_wall"],
        base["Q_air_vapour"] < base["Q_input"] / 1000,
        abs(base["eta_boiler_nasa"] - base["eta_boiler"]) < 0.005,
        idling["eta_boiler"] < base["eta_boiler"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. Incomplete combustion
#
# A boiler burns coal in dry air (21 % oxygen by volume). The excess air ratio refers to complete
# combustion, but part of the carbon burns only to CO, which has a heating value of 10.1 MJ/kg. The
# gas and the ash leave at the stack temperature. They have constant specific heats, and their
# sensible heat is counted from 0 °C. The heat input is the heating value alone, and the wall loss
# is a fraction of the *useful* heat. Use the analysis as it is given, even if its sum is not 100 %.
#
# **Find** the flows of air and of wet flue gas in Nm³/s, and the useful heat in kW.
#
# *Source: UJI, combustion problem 16; the heating value of CO is from its problem 9.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    fuel=analysis(
        "Coal, by mass", C=0.517, H=0.04, S=0.006, O=0.277, N=0.01, moisture=0.16, ash=0.06
    ),
    m_fuel=Given(1, "t/min", "Coal flow", slider=(0.2, 2)),
    lhv=Given(32000, "kJ/kg", "Lower heating value", slider=(15000, 35000), vary=(15500, 17500)),
    excess_air_ratio=Given(1.3, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    carbon_to_CO=Given(
        0.2, "", "Fraction of the carbon burnt to CO", slider=(0, 0.5), symbol="f_CO"
    ),
    T_flue=Given(200, "°C", "Stack temperature", slider=(100, 400)),
    cp_flue=Given(
        1.27, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.4), vary=(1.05, 1.15)
    ),
    cp_ash=Given(0.97, "kJ/(kg*K)", "Specific heat of the ash", slider=(0.7, 1.2), vary=False),
    loss_wall=Given(
        0.02, "", "Wall loss, fraction of the useful heat", slider=(0, 0.08), symbol="xi_wall"
    ),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_11 = boiler("Coal", "Dry air", ("Water in", "Water out"), "Flue gas with CO", ash=True)
plant_11

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_11")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Calculate the air as for complete combustion. Carbon that burns only to CO uses
# half as much oxygen, so the other half stays in the gas. The flows are the amounts of one kilogram
# of coal, multiplied by the coal flow.
#
# **Symbols.** For one kilogram of coal, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$, $N$ and $S$ are the amounts of its atoms. The stoichiometric oxygen and air are
# marked "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a
# fraction by mass, and $f_\mathrm{CO}$ is the fraction of the carbon that burns to CO. A dot marks
# a flow, and the subscript N marks a flow in Nm³.

# %% jupyter={"source_hidden": true}
# Equations
flows_11 = Equations(
    """
    Air: air_flow = m_fuel*air_actual
    Dry flue gas: flue_flow_dry = m_fuel*V_flue_dry
    Wet flue gas: flue_flow = m_fuel*V_flue
    """,
    latex=SHORT,
    title="Flows",
)
flows_11

# %% [markdown]
# The CO could still burn, so its heating value is a loss, although a thermometer cannot show it.
# Each $x$ is a mass per kilogram of coal, and $T_0$ = 0 °C. The wall loss is the fraction
# $\xi_\mathrm{wall}$ of the useful heat, so the useful heat appears twice in the first law, and we
# solve for it. To test the stated specific heat of the gas, we repeat the balance with its true
# mean value. That is $\bar c_{p,\mathrm{flue}}$ for one Nm³, and the molar mass converts it to one
# kilogram. It comes from the NASA polynomials (fits to the enthalpy of each gas), so the results of
# the test are marked "nasa".

# %% jupyter={"source_hidden": true}
# Equations
balances_11 = Equations(
    """
    Heat input: Q_input = m_fuel*lhv
    Flue gas loss: Q_flue = m_fuel*x_flue*cp_flue*(T_flue - T_0)
    Ash loss: Q_ash = m_fuel*x_ash*cp_ash*(T_flue - T_0)
    Mass of CO: x_CO = V_CO*M_CO
    Loss as CO: Q_CO = m_fuel*x_CO*lhv_CO
    First law: Q_input = Q_useful*(1 + loss_wall) + Q_flue + Q_CO + Q_ash
    Wall loss: Q_wall = loss_wall*Q_useful
    Direct method: eta_boiler = Q_useful/Q_input
    """,
    find="Q_input Q_flue Q_ash x_CO Q_CO Q_useful Q_wall eta_boiler",
    latex=SHORT,
    title="Heat balance",
)
balances_11

# %% jupyter={"source_hidden": true}
# Equations
per_kilogram_11 = Equations(
    "True value per kilogram: cp_flue = cp_mean/M_flue",
    latex={"cp_mean": r"\bar c_\mathrm{p,flue}"},
    title="Specific heat",
)
per_kilogram_11


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_11(given: Values, fire: Combustion, heat: Values) -> list:
    out = {"useful heat": heat.Q_useful, "unburnt CO": heat.Q_CO, "flue gas": heat.Q_flue}
    out |= {"walls": heat.Q_wall, "ash": heat.Q_ash}
    return [
        mass_balance(fire),
        Balance("Heat", into={"coal": heat.Q_input}, out=out, by_difference="useful heat"),
        FuelCheck(fire.fuel, lhv=given.lhv),
        stack_check(given.T_flue, fire.flue),
        efficiency_check(heat.eta_boiler),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_11)
def boilers_11(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel, as_given=True)  # its sum need not be 100 %
    fire = burn(fuel, given.excess_air_ratio, carbon_to_CO=given.carbon_to_CO)
    flue = fire.flue

    each = amounts_of(fire)  # for each kilogram of coal
    each["V_CO"] = flue["CO"]
    each["V_O2"] = flue["O2"]
    flows = flows_11(given, each, air_actual=fire.air.amount, V_flue_dry=flue.dry.amount)

    each["x_flue"] = flue.mass
    each["M_flue"] = flue.M
    each["x_ash"] = fuel.analysis["ash"]  # w_ash in the equations
    fixed = {"M_CO": GasMixture("CO").M, "lhv_CO": LHV_PER_KG["CO"], "T_0": T_0}
    heat = balances_11(given, each, fixed)

    cp_flue = per_kilogram_11(each, cp_mean=flue.mean_cp(given.T_flue)).cp_flue
    nasa = Solution(balances_11(given, each, fixed, cp_flue=cp_flue), cp_flue=cp_flue)
    checks = checks_11(given, fire, heat)
    return Solution(each, flows, heat, fire=fire, cases={"nasa": nasa}, checks=checks)


# %% tags=["working"]
working(boilers_11)

# %% jupyter={"source_hidden": true}
# Code
boilers_11.code

# %% tags=["results"]
report(boilers_11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_11 = explore(
    boilers_11,
    heat_flows,
    plant_11,
    sliders="carbon_to_CO excess_air_ratio T_flue lhv cp_flue",
    headline="eta_boiler Q_CO Q_flue Q_useful",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, airy = boilers_11(), boilers_11(excess_air_ratio=1.8, carbon_to_CO=0)
plausible = boilers_11(lhv=base["fire"].fuel.lhv)
say(
    f"""
    **What it means.** The CO carries away {pretty(base["Q_CO"], "MW", 3)}, which is more than the
    sensible heat of all the flue gas. The gas still contains oxygen, so the cause is poor mixing
    and not a lack of air.

    The method is right, but some of the data are doubtful. The analysis adds up to
    {pretty(sum(base.given.fuel.values()), "%", 3)}. The stated specific heat is high: the true mean
    value is {pretty(base["cp_flue_nasa"], "kJ/(kg*K)", 3)}, which gives a flue gas loss of
    {pretty(base["Q_flue_nasa"], "MW", 3)} instead of {pretty(base["Q_flue"], "MW", 3)}. With the
    heating value that Dulong's formula estimates from the composition, the efficiency would be
    {pretty(plausible["eta_boiler"], "%", 2)} instead of {pretty(base["eta_boiler"], "%", 2)}.
    """,
    questions={
        "Suppose that an excess air ratio of 1.8 burns all the CO. Does the efficiency rise?": f"""
        Yes. The flue gas loss grows by {pretty(airy["Q_flue"] - base["Q_flue"], "MW", 3)}, but the
        CO loss disappears, and the efficiency rises to {pretty(airy["eta_boiler"], "%", 2)}. This
        is why burners always work with some excess air.
        """
    },
    holds=[
        base["Q_CO"] > base["Q_flue"] > base["Q_flue_nasa"],
        base["V_O2"] > base["V_CO"] / 2,
        airy["eta_boiler"] > base["eta_boiler"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 12. From coal to oil
#
# A central-heating boiler burns coal completely in dry air (21 % oxygen by volume). It will be
# converted to burn oil, with the same useful heat and the same stack temperature. The fuels enter
# at 0 °C, from which enthalpies are counted, and the flue gas is the only loss. Estimate each lower
# heating value in MJ/kg from the mass fractions $w$, by Dulong's formula: $33.9\,w_\mathrm{C} +
# 117\,(w_\mathrm{H} - w_\mathrm{O}/8) + 10.5\,w_\mathrm{S} - 2.5\,w_\mathrm{moisture}$.
#
# **Find**, with coal, the useful heat in kW and the air flow in m³/h at the air's temperature and
# pressure. Then find, with oil, the fuel flow in kg/h and the air flow in m³/h.
#
# *Source: Croatian collection, problem 202; the formula is from its solution.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_12 = Givens(
    coal=analysis("Coal, by mass", C=0.56, H=0.07, moisture=0.2, ash=0.17),
    m_coal=Given(50, "kg/h", "Coal flow", slider=(10, 100)),
    excess_air_ratio_coal=Given(1.4, "", "Excess air ratio with coal", slider=(1, 2.5)),
    oil=analysis("Oil, by mass", C=0.85, H=0.15),
    excess_air_ratio_oil=Given(1.1, "", "Excess air ratio with oil", slider=(1, 2.5)),
    T_flue=Given(300, "°C", "Stack temperature", slider=(100, 500)),
    T_air=Given(0, "°C", "Air temperature", slider=(-25, 100)),
    p_air=Given(1, "bar", "Air pressure", slider=(0.7, 1.1), vary=False),
)
givens_12

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_12 = Schematic("""
    B: boiler 0,0
    F: text -2.25,0.5 "Coal"
    A: text -2.25,-0.5 "Air"
    I: text 0,-1.75 "Return water"
    O: text 0,1.75 "Hot water"
    G: text 2.5,0.5 "Flue gas"
    I.top -> B
    hot: B -> O.bottom
    cold: F.right ..> B.left+1
    cold: A.right ..> B.left-1
    B.right+1 ..> G.left
    B2: boiler 7,0
    F2: text 4.75,0.5 "Oil"
    A2: text 4.75,-0.5 "Air"
    I2: text 7,-1.75 "Return water"
    O2: text 7,1.75 "Hot water"
    G2: text 9.5,0.5 "Flue gas"
    I2.top -> B2
    hot: B2 -> O2.bottom
    cold: F2.right ..> B2.left+1
    cold: A2.right ..> B2.left-1
    B2.right+1 ..> G2.left
""")
plant_12

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_12")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Treat each fuel separately, for one kilogram. The useful heat is the heating value
# plus the enthalpy of the air, minus the enthalpy of the gas at the stack temperature. If the air
# enters at 0 °C, its enthalpy is zero.
#
# **Symbols.** For one kilogram of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$ and $O$ are the amounts of its atoms. The stoichiometric oxygen and air are marked "min",
# and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a fraction by mass,
# and a $y$ is a fraction by volume. A $q$ is a heat per kilogram of fuel, and $q_\mathrm{C}$,
# $q_\mathrm{H}$ and so on are the coefficients of Dulong's formula. $\bar c_p$ is a mean specific
# heat from $T_0$ = 0 °C.

# %% jupyter={"source_hidden": true}
# Equations
kilogram_12 = Equations(
    """
    First law: q_useful = lhv + q_air - q_flue
    Efficiency: eta_boiler = q_useful/(lhv + q_air)
    """,
    title="Heat balance of one kilogram",
)
kilogram_12

# %% [markdown]
# The coal flow is given, so it determines the useful heat. Divide that by the useful heat of one
# kilogram of oil to get the oil flow. Each air flow $\dot V_\mathrm{fan}$ is the fuel flow
# multiplied by $v_\mathrm{air}$, the volume that the air of one kilogram of fuel fills, from the
# ideal gas law.

# %% jupyter={"source_hidden": true}
# Equations
same_output_12 = Equations(
    """
    Useful heat with coal: Q_useful = m_coal*q_useful_coal
    Air with coal: air_flow_coal = m_coal*v_air_coal
    Oil for the same heat: m_oil = Q_useful/q_useful_oil
    Air with oil: air_flow_oil = m_oil*v_air_oil
    """,
    latex={f"air_flow_{fuel}": rf"\dot V_\mathrm{{fan,{fuel}}}" for fuel in ("coal", "oil")},
    title="Flows",
)
same_output_12


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_useful_heat_12(given: Values, heat: Values) -> None:
    if heat.q_useful.magnitude <= 0:
        raise ThermoError(
            f"A stack at {pretty(given.T_flue, '°C')} takes all the heat of this fuel. Give a "
            "colder stack, less excess air or a drier fuel."
        )


def checks_12(
    given: Values, name: str, each: Solution, m: Quantity, Q_useful: Quantity
) -> Solution:
    """One fuel's results, with its checks."""
    fire, into = each["fire"], {name: m * each["lhv"]}
    if each["q_air"].magnitude:
        into["air"] = m * each["q_air"]
    out = {"useful heat": Q_useful, "flue gas": m * each["q_flue"]}
    balance = Balance("Heat", into=into, out=out, by_difference="useful heat")
    checks = [mass_balance(fire), balance, stack_check(given.T_flue, fire.flue, given.p_air)]
    return each.adding(checks=checks)


# %% jupyter={"source_hidden": true}
# Solution
def one_kilogram(fire: Combustion, given: Values) -> Solution:
    fuel = fire.fuel
    each = {"O2_min": fuel.O2_min, "air": fire.air.amount}
    each["v_air"] = fire.air.volume(given.T_air, given.p_air)
    each["lhv"] = fuel.lhv  # the formula of the statement
    each["q_air"] = fire.air.enthalpy(given.T_air)
    each["q_flue"] = fire.flue.enthalpy(given.T_flue)
    each["x_CO2"] = fire.flue.only("CO2").mass
    heat = kilogram_12(each)
    require_useful_heat_12(given, heat)
    return Solution(each, heat, fire=fire)


@problem(givens_12)
def boilers_12(given: Values) -> Solution:
    coal_fire = burn(Fuel.by_mass(given.coal), given.excess_air_ratio_coal)
    oil_fire = burn(Fuel.by_mass(given.oil), given.excess_air_ratio_oil)
    coal = one_kilogram(coal_fire, given)
    oil = one_kilogram(oil_fire, given)
    flows = same_output_12(given, Solution(cases={"coal": coal, "oil": oil}))

    coal = checks_12(given, "coal", coal, given.m_coal, flows.Q_useful)
    oil = checks_12(given, "oil", oil, flows.m_oil, flows.Q_useful)
    emitted = {"m_CO2_coal": given.m_coal * coal["x_CO2"]}
    emitted["m_CO2_oil"] = flows.m_oil * oil["x_CO2"]
    return Solution(flows, emitted, cases={"coal": coal, "oil": oil})


# %% tags=["working"]
working(boilers_12)

# %% jupyter={"source_hidden": true}
# Code
boilers_12.code

# %% tags=["results"]
report(boilers_12)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_12 = explore(
    boilers_12,
    Sankey("Heat", useful="useful heat", case="coal", title="With coal"),
    Sankey("Heat", useful="useful heat", case="oil", title="With oil"),
    plant_12,
    sliders="T_flue excess_air_ratio_coal excess_air_ratio_oil T_air m_coal",
    headline="Q_useful m_oil eta_boiler_coal eta_boiler_oil",
)
explorer_12

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, same_air = boilers_12(), boilers_12(excess_air_ratio_oil=1.4)
burnable = 1 - base.given.coal["moisture"] - base.given.coal["ash"]
say(
    f"""
    **What it means.** Only {pretty(burnable, "%", 2)} of this coal can burn. One kilogram of that
    part gives about {pretty(base["lhv_coal"] / burnable, "MJ/kg", 2)}, which is near the oil's
    {pretty(base["lhv_oil"], "MJ/kg", 2)}. The oil flow is
    {pretty(base["m_oil"] / base.given.m_coal, "%", 2)} of the coal flow. The boiler then needs
    {pretty(1 - base["air_flow_oil"] / base["air_flow_coal"], "%", 2)} less air, and emits
    {pretty(1 - base["m_CO2_oil"] / base["m_CO2_coal"], "%", 2)} less CO₂. Remember that both
    heating values are estimates from the composition.
    """,
    questions={
        "The efficiency is higher with oil. Is the cause the fuel, or the excess air?": f"""
        Mainly the excess air. With the same excess air as the coal, the efficiency with oil falls
        from {pretty(base["eta_boiler_oil"], "%", 3)} to
        {pretty(same_air["eta_boiler_oil"], "%", 3)}, near the coal's
        {pretty(base["eta_boiler_coal"], "%", 3)}. An oil spray mixes with air much better than
        pieces of coal do, so it needs less excess air.
        """
    },
    holds=[
        0.85 < base["lhv_coal"] / burnable / base["lhv_oil"] < 1,
        base["m_CO2_oil"] < base["m_CO2_coal"],
        2 * same_air["eta_boiler_oil"] < base["eta_boiler_oil"] + base["eta_boiler_coal"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Where the effectiveness relations come from
#
# So far the whole boiler has been one control volume. To find the area of its tubes, we must treat
# each part as a heat exchanger. Each stream has a heat capacity rate $C = \dot m\,c_p$. The smaller
# rate is $C_\mathrm{min}$, the larger is $C_\mathrm{max}$, and $c$ is their ratio.
#
# Both streams exchange the same heat, so the stream with the smaller capacity rate has the larger
# change of temperature. At most, it can reach the inlet temperature of the other stream. The
# **effectiveness** $\varepsilon$ is the heat transferred, divided by the heat in that limiting
# case. It is therefore the temperature change *of the stream with the smaller capacity rate*,
# divided by the difference between the two inlet temperatures. The **number of transfer units**,
# NTU, measures the area $A$, with the overall heat transfer coefficient $U$.

# %% jupyter={"source_hidden": true}
# Definitions
exchanger_terms = Mathematics("""
    Capacity ratio: c = C_min/C_max
    Effectiveness: effectiveness = Q/(C_min*(T_hot_in - T_cold_in))
    Transfer units: NTU = U*A/C_min
""")
exchanger_terms

# %% [markdown]
# Follow the stream with the smaller capacity rate, and let $n$ be the transfer units that it has
# passed. Where the two temperatures differ by $\theta$, a small area transfers the heat
# $U\theta\,\mathrm{d}A = C_\mathrm{min}\,\theta\,\mathrm{d}n$. By the first law, the temperature of
# this stream changes by $\theta\,\mathrm{d}n$, and that of the other by $c\,\theta\,\mathrm{d}n$.
#
# In parallel flow both changes reduce $\theta$, so $\mathrm{d}\theta = -k\,\theta\,\mathrm{d}n$
# with $k = 1 + c$. In counterflow we move against the other stream, so $k = 1 - c$. Integration
# gives $r$, the ratio of the temperature differences at the two ends.

# %% jupyter={"source_hidden": true}
# Derivation
n, k, c, NTU = sp.symbols("n k c NTU", positive=True)
theta = sp.Function("theta")
strip = sp.Eq(theta(n).diff(n), -k * theta(n))
log_ratio = sp.integrate(strip.rhs / theta(n), (n, 0, NTU))
decay = sp.exp(log_ratio)
Mathematics(
    {
        "First law for a small area": strip,
        "Divide by θ, integrate from 0 to NTU": sp.Eq(sp.log(sp.Symbol("r")), log_ratio),
        "Take the exponential": ("r", decay),
    }
)

# %% [markdown]
# The first law for the whole exchanger gives $r$ in a second way. Divide all temperature
# differences by the difference between the inlets. One stream then changes by $\varepsilon$, and
# the other by $c\,\varepsilon$. In parallel flow, the difference is 1 at the inlet end, and both
# changes reduce it. In counterflow, each end has the inlet of one stream and the outlet of the
# other.
#
# Set the two expressions for $r$ equal. Solve for $\varepsilon$ to find the heat of an existing
# exchanger, or for NTU to find the area of a new one. First, parallel flow:


# %% jupyter={"source_hidden": true}
# Derivation
def solved(flow: dict[str, str | tuple[str, sp.Expr]], name: str) -> sp.Expr:
    """One of NTU and the effectiveness in terms of the other, with r eliminated."""
    return Equations(flow, find=f"r {name}").formula(name)


def flipped(fraction: sp.Expr) -> sp.Expr:
    """The same fraction with both signs changed, as textbooks print it."""
    top, bottom = sp.fraction(fraction)
    return -top / -bottom


parallel_flow = {
    "Put k = 1 + c": ("r", decay.subs(k, 1 + c)),
    "Differences at the ends": "r = 1 - effectiveness*(1 + c)",
}
ntu_parallel = solved(parallel_flow, "NTU")
parallel_steps = Mathematics(
    {
        **parallel_flow,
        "Solve for ε": ("effectiveness", solved(parallel_flow, "effectiveness")),
        "Solve for NTU": ("NTU", ntu_parallel),
    }
)
parallel_steps

# %% [markdown]
# Next, counterflow, with two special cases. With equal capacity rates the formula gives 0/0, so we
# take its limit. A stream that condenses or boils keeps its temperature, as if its $C$ were
# infinite. Then $c = 0$, and the direction of flow has no effect.

# %% jupyter={"source_hidden": true}
# Derivation
counterflow = {
    "Put k = 1 − c": ("r", decay.subs(k, 1 - c)),
    "Differences at the ends": "r = (1 - effectiveness)/(1 - c*effectiveness)",
}
ntu_counter = solved(counterflow, "NTU")
counter_steps = Mathematics(
    {
        **counterflow,
        "Solve for ε": ("effectiveness", flipped(solved(counterflow, "effectiveness"))),
        "Solve for NTU": ("NTU", ntu_counter),
        "Take the limit c → 1": ("NTU", flipped(sp.cancel(sp.limit(ntu_counter, c, 1)))),
        "Put c = 0": ("NTU", ntu_counter.subs(c, 0)),
    }
)
counter_steps

# %% [markdown]
# The chart shows these relations. More area always gives more heat, but each additional transfer
# unit gives less than the one before. In parallel flow, $\varepsilon$ cannot exceed $1/(1 + c)$.

# %% jupyter={"source_hidden": true}
# Effectiveness against transfer units
units_of_surface = evenly(0, 5, 51)
arrangements = {
    "one side condensing": (0, False),
    "counterflow, c = 0.5": (0.5, False),
    "counterflow, c = 1": (1, False),
    "parallel flow, c = 0.5": (0.5, True),
    "parallel flow, c = 1": (1, True),
}
Chart(
    "Effectiveness",
    x=("Transfer units, NTU", ""),
    y=("Effectiveness", ""),
    curves=lambda _: {
        name: (
            units_of_surface,
            [effectiveness_from_ntu(x, ratio, parallel=parallel) for x in units_of_surface],
        )
        for name, (ratio, parallel) in arrangements.items()
    },
).figure(Solution())

# %% [markdown] tags=["statement"]
# ## Problem 13. Two ways to build a superheater
#
# Flue gas flows around steel tubes, and superheats the dry saturated steam inside them at constant
# pressure. No heat is lost, and each stream has a constant heat capacity rate. The effectiveness is
# the temperature change of the stream with the smaller capacity rate, divided by the difference
# between the two inlet temperatures. The efficiency of an exchanger is its heat flow, divided by
# that of an exchanger with the same arrangement and an infinite area.
#
# **Find**, for parallel flow and for counterflow, the outer area in m², the effectiveness (one
# value for both), the efficiency, and the temperature in °C of the tubes' outer surface where the
# gas enters.
#
# *Source: Croatian collection, problem 191; the steel's conductivity is from its solution.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_13 = Givens(
    m_steam=Given(20000, "kg/h", "Steam flow", slider=(5000, 40000)),
    p_steam=Given(50, "bar", "Steam pressure", slider=(10, 160)),
    T_steam_out=Given(480, "°C", "Steam outlet temperature", slider=(360, 580)),
    T_gas_in=Given(1050, "°C", "Gas inlet temperature", slider=(750, 1300)),
    T_gas_out=Given(600, "°C", "Gas outlet temperature", slider=(490, 900)),
    d_inner=Given(32, "mm", "Inner diameter of the tubes", slider=(20, 36), vary=(29, 33)),
    d_outer=Given(38, "mm", "Outer diameter of the tubes", slider=(34, 50), vary=(36, 41)),
    alpha_inner=Given(200, "W/(m**2*K)", "Film coefficient, steam side", slider=(100, 2000)),
    alpha_outer=Given(100, "W/(m**2*K)", "Film coefficient, gas side", slider=(30, 250)),
    k_wall=Given(
        58, "W/(m*K)", "Conductivity of the tubes", slider=(10, 400), log=True, vary=False
    ),
)
givens_13

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_13 = Schematic("""
    P: exchanger 0,0
    PT: text 0,-1.25 "Parallel flow"
    PI: text -3,0 "Steam|in"
    PO: text 3,0 "Steam|out"
    PG: text -2,1.5 "Gas in"
    PH: text 2,1.5 "Gas out"
    PI -1-> P -2-> PO
    PG.right ..> P.top-1
    P.top+1 ..> PH.left
    C: exchanger 7.5,0
    CT: text 7.5,-1.25 "Counterflow"
    CO: text 4.5,0 "Steam|out"
    CI: text 10.5,0 "Steam|in"
    CG: text 5.5,1.5 "Gas in"
    CH: text 9.5,1.5 "Gas out"
    CI -1-> C -2-> CO
    CG.right ..> C.top-1
    C.top+1 ..> CH.left
""")
plant_13

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_13")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Read $h_1$ and $h_2$, for the steam at the inlet and at the outlet, from the steam
# tables to get the heat flow. A capacity rate $C$ is a heat flow per kelvin, so divide that heat
# flow by the temperature change of each stream.

# %% jupyter={"source_hidden": true}
# Equations
streams_13 = Equations(
    """
    Heat flow: Q = m_steam*(h_2 - h_1)
    Capacity rate of the gas: C_gas = Q/(T_gas_in - T_gas_out)
    Capacity rate of the steam: C_steam = Q/(T_2 - T_1)
    """,
    title="The two streams",
)
streams_13

# %% [markdown]
# The smaller of the two rates is $C_\mathrm{min}$, and the larger is $C_\mathrm{max}$; the working
# writes $C_\mathrm{gas}$ and $C_\mathrm{steam}$ in their places. All four temperatures are known,
# so the effectiveness $\varepsilon$ and the capacity ratio $c$ are the same for both arrangements.

# %% jupyter={"source_hidden": true}
# Equations
ratios_13 = Equations(
    """
    Capacity ratio: capacity_ratio = C_min/C_max
    Effectiveness: effectiveness = Q/(C_min*(T_gas_in - T_1))
    """,
    latex={"capacity_ratio": "c"},
    title="Effectiveness",
)
ratios_13

# %% [markdown]
# The heat passes through three resistances in series: the gas film, the steel and the steam film.
# For one square metre of outer surface, they are $R_\mathrm{outer}$, $R_\mathrm{wall}$ and
# $R_\mathrm{inner}$. Their sum is $1/U_\mathrm{outer}$, where $U$ is the overall heat transfer
# coefficient. The same heat passes through each one, so the temperature drop across the gas film is
# the fraction $U_\mathrm{outer}/\alpha_\mathrm{outer}$ of the whole local difference. Where the gas
# enters, the temperature $T_\mathrm{steam}$ of the steam is $T_1$ in parallel flow, and $T_2$ in
# counterflow.

# %% jupyter={"source_hidden": true}
# Equations
tube_wall = Mathematics(
    {
        "Resistances in series": "1/U_outer = d_outer/(d_inner*alpha_inner)"
        " + d_outer*log(d_outer/d_inner)/(2*k_wall) + 1/alpha_outer",
    }
)
tube_wall

# %% jupyter={"source_hidden": true}
# Equations
wall_13 = Equations(
    "Outer surface: T_wall = T_gas_in - U_outer*(T_gas_in - T_steam)/alpha_outer",
    title="Wall where the gas enters",
)
wall_13

# %% [markdown]
# The number of transfer units, $\mathrm{NTU} = UA/C_\mathrm{min}$, measures the area $A$. Each
# arrangement has its own relation between NTU and $\varepsilon$ (see
# [the derivation](#Where-the-effectiveness-relations-come-from)), and so its own area.

# %% jupyter={"source_hidden": true}
# Equations
relations_13 = Mathematics(
    {
        "Parallel flow": parallel_steps["Solve for NTU"],
        "Counterflow": "NTU = log((1 - c*effectiveness)/(1 - effectiveness))/(1 - c)",
        "Counterflow, if c = 1": counter_steps["Take the limit c → 1"],
    }
)
relations_13

# %% jupyter={"source_hidden": true}
# Equations
surface_13 = Equations(
    """
    Outer area: A_outer = NTU*C_min/U_outer
    Inner area: A_inner = A_outer*d_inner/d_outer
    """,
    title="Area",
)
surface_13

# %% [markdown]
# With an infinite area, $\varepsilon$ would be $1/(1 + c)$ in parallel flow and 1 in counterflow.
# The efficiency $\eta$ is $\varepsilon$ divided by that limit.

# %% jupyter={"source_hidden": true}
# Equations
parallel_limit_13 = Equations(
    "Parallel flow: eta = effectiveness*(1 + capacity_ratio)",
    latex={"capacity_ratio": "c"},
    title="Efficiency",
)
parallel_limit_13

# %% jupyter={"source_hidden": true}
# Equations
counter_limit_13 = Equations("Counterflow: eta = effectiveness", title="Efficiency")
counter_limit_13


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_hotter_gas(given: Values, T_steam: Quantity) -> None:
    if not given.T_gas_in > given.T_gas_out > T_steam:
        raise ThermoError(
            f"The gas goes from {pretty(given.T_gas_in, '°C')} to {pretty(given.T_gas_out, '°C')}, "
            f"and the steam leaves at {pretty(T_steam, '°C')}. The gas must cool, and in parallel "
            "flow it must still be hotter than the steam at the outlet. Put its outlet temperature "
            "between the other two."
        )


def steel_tube(given: Values, alpha_inner: Quantity, alpha_outer: Quantity) -> Tube:
    wall = {name: given[name] for name in ("d_inner", "d_outer", "k_wall")}
    return Tube(**wall, alpha_inner=alpha_inner, alpha_outer=alpha_outer)


log_mean = Equations("dT_mean = (dT_first - dT_last)/log(dT_first/dT_last)")


def through_tubes(UA: Quantity, first: Quantity, last: Quantity) -> Quantity:
    """UA times the logarithmic mean of the temperature differences at the two ends."""
    return UA * log_mean(dT_first=first, dT_last=last).dT_mean


def checks_13(given: Values, found: Solution, tube: Tube) -> list:
    """Each area must transfer the heat by a second method, the log-mean temperature difference."""
    gas, inside = (given.T_gas_in, given.T_gas_out), (found["T_1"], found["T_2"])
    checks = []
    for name, case, ends in (
        ("Parallel flow", "parallel", inside),
        ("Counterflow", "counter", inside[::-1]),
    ):
        UA = tube.U_inner * found[f"A_inner_{case}"]
        heat = through_tubes(UA, gas[0] - ends[0], gas[1] - ends[1])
        checks.append(Balance(name, into={"through the tubes": heat}, out={"steam": found["Q"]}))
        checks.append(Exchanger(name, hot=gas, cold=inside, parallel=case == "parallel"))
    return checks


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_13)
def boilers_13(given: Values) -> Solution:
    s = {1: state("water", p=given.p_steam, x=1), 2: steam(given.p_steam, given.T_steam_out)}
    require_hotter_gas(given, s[2].T)
    streams = streams_13(s, given)
    C_min = min(streams.C_gas, streams.C_steam)
    C_max = max(streams.C_gas, streams.C_steam)
    ratios = ratios_13(s, given, streams, C_min=C_min, C_max=C_max)
    tube = steel_tube(given, given.alpha_inner, given.alpha_outer)

    NTU = ntu_from_effectiveness(ratios.effectiveness, ratios.capacity_ratio, parallel=True)
    area = surface_13(given, NTU=NTU, C_min=C_min, U_outer=tube.U_outer)
    wall = wall_13(given, U_outer=tube.U_outer, T_steam=s[1].T)
    parallel = Solution(area, wall, parallel_limit_13(ratios), NTU=NTU)

    NTU = ntu_from_effectiveness(ratios.effectiveness, ratios.capacity_ratio)
    area = surface_13(given, NTU=NTU, C_min=C_min, U_outer=tube.U_outer)
    wall = wall_13(given, U_outer=tube.U_outer, T_steam=s[2].T)
    counter = Solution(area, wall, counter_limit_13(ratios), NTU=NTU)

    found = Solution(
        streams,
        ratios,
        T_saturation=s[1].T,
        U_outer=tube.U_outer,
        gas_film_share=tube.shares.outer,
        states=s,
        cases={"parallel": parallel, "counter": counter},
    )
    return found.adding(checks=checks_13(given, found, tube))


# %% tags=["working"]
working(boilers_13)

# %% jupyter={"source_hidden": true}
# Code
boilers_13.code

# %% tags=["results"]
report(boilers_13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_13 = explore(
    boilers_13,
    SurfaceProfile(
        {"Parallel flow": "A_outer_parallel", "Counterflow": "A_outer_counter"},
        sides=("gas", "steam"),
        wall="gas_film_share",
    ),
    plant_13,
    sliders="T_gas_out T_steam_out alpha_inner alpha_outer k_wall",
    headline="A_outer_parallel A_outer_counter T_wall_parallel T_wall_counter",
)
explorer_13

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = boilers_13()
copper, faster = boilers_13(k_wall="400 W/(m*K)"), boilers_13(alpha_inner="1000 W/(m**2*K)")
close = boilers_13(T_gas_out="490 °C")
say(
    f"""
    **What it means.** Counterflow transfers the same heat with
    {pretty(1 - base["A_outer_counter"] / base["A_outer_parallel"], "%", 2)} less area. But the
    hottest gas then meets the tubes with the hottest steam. Their wall reaches
    {pretty(base["T_wall_counter"], "°C", 3)}, compared with
    {pretty(base["T_wall_parallel"], "°C", 3)} in parallel flow. That is why the hottest stage of a
    superheater is often built in parallel flow. Use the efficiency to decide whether more tubes are
    useful. An infinite area would add {pretty(1 / base["eta_parallel"] - 1, "%", 2)} to the heat
    flow in parallel flow, and {pretty(1 / base["eta_counter"] - 1, "%", 2)} in counterflow.
    """,
    questions={
        "Which saves more area: tubes that conduct like copper, or a film coefficient of the steam "
        "that is five times larger?": f"""
        The film coefficient. The steel is a very small part of the resistance, so copper saves only
        {pretty(1 - copper["A_outer_counter"] / base["A_outer_counter"], "%", 1)} of the area. The
        larger coefficient, which faster steam would give, saves
        {pretty(1 - faster["A_outer_counter"] / base["A_outer_counter"], "%", 2)}. It also cools the
        wall in counterflow to {pretty(faster["T_wall_counter"], "°C", 3)}.
        """,
        "Cool the gas to 490 °C. What happens to the two areas?": f"""
        Parallel flow needs {pretty(close["A_outer_parallel"], "m²", 3)}, because the temperature
        difference at its last tubes is only
        {pretty(close.given.T_gas_out - close.given.T_steam_out, "K", 2)}. Counterflow needs
        {pretty(close["A_outer_counter"], "m²", 3)}. It could even cool the gas below the outlet
        temperature of the steam, which is impossible in parallel flow.
        """,
    },
    holds=[
        base["A_outer_counter"] < base["A_outer_parallel"],
        base["T_wall_counter"] > base["T_wall_parallel"],
        base["eta_parallel"] > base["eta_counter"],
        faster["A_outer_counter"] < copper["A_outer_counter"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 14. A water heater with throttled steam
#
# Water makes one pass through a bundle of parallel steel tubes. Superheated steam condenses on
# them, and leaves as saturated liquid. Take the whole steam side at its saturation temperature.
# With the water's properties at its mean temperature, the film coefficient inside the tubes follows
# from $\mathrm{Nu} = 0.0398\,\mathrm{Pr}\,\mathrm{Re}^{0.75} /
# [1 + 1.74\,\mathrm{Re}^{-0.125}\,(\mathrm{Pr} - 1)]$. Later the steam is throttled before it
# enters. The water's flow, its properties and both film coefficients do not change.
#
# **Find** the inner area in m² and the length of the bundle in m. Then find, with throttled steam,
# the water's outlet temperature in °C and the steam flow in kg/h. Sketch the temperatures against
# the area for both cases.
#
# *Source: Croatian collection, problem 192; the steel's conductivity and the formula for Nu are
# from its solution.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_14 = Givens(
    n_tubes=Given(20, "", "Number of tubes", slider=(5, 80), whole=True),
    d_inner=givens_13["d_inner"],
    d_outer=givens_13["d_outer"],
    k_wall=givens_13["k_wall"],
    m_steam=Given(1300, "kg/h", "Steam flow at design", slider=(500, 3000)),
    p_steam=Given(2, "bar", "Steam pressure", slider=(1.6, 3.5)),
    T_steam=Given(140, "°C", "Steam temperature", slider=(125, 250)),
    T_water_in=Given(25, "°C", "Water inlet temperature", slider=(5, 60)),
    T_water_out=Given(95, "°C", "Water outlet temperature at design", slider=(65, 118)),
    alpha_steam=Given(10000, "W/(m**2*K)", "Film coefficient, steam side", slider=(2000, 20000)),
    p_throttled=Given(1.6, "bar", "Steam pressure after throttling", slider=(0.3, 2)),
)
givens_14

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_14 = Schematic("""
    S: text -5,1.75 "Steam"
    V: valve -2.25,1.75 "Throttle"
    H: exchanger 0,0
    I: text -4.5,0 "Cold water"
    O: text 4,0 "Hot water"
    C: text 0,-2.25 "Condensate"
    S .1.> V .2.> H.top
    H.bottom .3.> C
    I -> H
    hot: H -> O
""")
plant_14

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_14")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** At design conditions the valve is fully open, so the steam after it (state 2) is in
# the same state as before it (state 1). The condensate is state 3. The heat that the steam releases
# gives the flow of water. From that flow, find the velocity $w$ in the tubes and then the film
# coefficient. Read the water's properties from the table of liquids. The water's density is
# $\rho_\mathrm{water}$, its viscosity is $\mu_\mathrm{water}$, and its conductivity is
# $k_\mathrm{water}$.

# %% jupyter={"source_hidden": true}
# Equations
mean_14 = Equations("Mean temperature: T_mean = (T_water_in + T_water_out)/2", title="Water")
water_side_14 = Equations(
    """
    Heat flow: Q = m_steam*(h_1 - h_3)
    Water flow: m_water = Q/(cp*(T_water_out - T_water_in))
    Velocity: velocity = 4*m_water/(rho*n_tubes*pi*d_inner**2)
    Reynolds number: Re = rho*velocity*d_inner/mu
    Prandtl number: Pr = mu*cp/k
    Nusselt number: Nu = 0.0398*Pr*Re**0.75/(1 + 1.74*(Pr - 1)/Re**0.125)
    Film coefficient: alpha_water = Nu*k/d_inner
    """,
    latex=WATER | {"velocity": "w"},
    title="Water side",
)
water_side_14

# %% [markdown]
# The heat passes through three resistances in series: the steam film, the steel and the water film.
# For one square metre of outer surface, they are $R_\mathrm{outer}$, $R_\mathrm{wall}$ and
# $R_\mathrm{inner}$. Their sum gives the overall heat transfer coefficient $U_\mathrm{outer}$, and
# $U_\mathrm{inner} = U_\mathrm{outer}\,d_\mathrm{outer}/d_\mathrm{inner}$ refers it to the inner
# area.

# %% jupyter={"source_hidden": true}
# Equations
Mathematics(
    {"Resistances in series": tube_wall["Resistances in series"]},
    latex={"alpha_inner": r"\alpha_\mathrm{water}", "alpha_outer": r"\alpha_\mathrm{steam}"},
)

# %% [markdown]
# The steam condenses at the constant temperature $T_3$, so the water can at most reach $T_3$. The
# effectiveness $\varepsilon$ is its temperature rise divided by that largest rise. The number of
# transfer units,
# $\mathrm{NTU} = U_\mathrm{inner}\,A_\mathrm{inner}/(\dot m_\mathrm{water}\,c_{p,\mathrm{water}})$,
# measures the area. When one stream keeps its temperature, $\varepsilon = 1 - e^{-\mathrm{NTU}}$
# (see [the derivation](#Where-the-effectiveness-relations-come-from)).

# %% jupyter={"source_hidden": true}
# Equations
bundle_14 = Equations(
    """
    Effectiveness: effectiveness = (T_water_out - T_water_in)/(T_3 - T_water_in)
    Transfer units: NTU = -log(1 - effectiveness)
    Inner area: A_inner = NTU*m_water*cp/U_inner
    Length: length = A_inner/(n_tubes*pi*d_inner)
    """,
    latex=WATER | {"length": "L"},
    title="Size of the bundle",
)
bundle_14

# %% [markdown]
# The pressure of the steam does not appear in NTU, and $\varepsilon$ depends only on NTU. You can
# therefore **use the same effectiveness** for the throttled steam. The steam keeps its enthalpy in
# the valve, $h_2 = h_1$, but it condenses at a lower pressure, with a new $T_3$ and a new $h_3$.

# %% jupyter={"source_hidden": true}
# Equations
throttled_14 = Equations(
    """
    Same effectiveness: T_water_out = T_water_in + effectiveness*(T_3 - T_water_in)
    Heat flow: Q = m_water*cp*(T_water_out - T_water_in)
    Steam flow: m_steam = Q/(h_2 - h_3)
    """,
    latex=WATER,
    title="The same bundle with throttled steam",
)
throttled_14


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def condensate(p: Quantity, T_water: Quantity) -> State:
    """Saturated liquid, which must be hotter than the water that it heats."""
    liquid = state("water", p=p, x=0)
    if T_water >= liquid.T:
        raise ThermoError(
            f"Steam at {pretty(p)} condenses at {pretty(liquid.T, '°C')}, too cold for water at "
            f"{pretty(T_water, '°C')}. Raise the steam's pressure or lower that temperature."
        )
    return liquid


def require_heated_water(given: Values) -> None:
    if given.T_water_out <= given.T_water_in:
        raise ThermoError("The water must leave warmer than it enters. Raise T_water_out.")


def checks_14(given: Values, found: Solution) -> list:
    """The area must transfer each heat flow by the log-mean temperature difference too."""
    UA, T_in, later = (
        found["U_inner"] * found["A_inner"],
        given.T_water_in,
        found.cases["throttled"],
    )
    checks = [
        warn_if(found["Re"] < 3000, "The flow is not turbulent, so the formula for Nu fails.")
    ]
    for name, run, T_out in (
        ("Design", found, given.T_water_out),
        ("Throttled", later, later["T_water_out"]),
    ):
        heat = through_tubes(UA, run["T_3"] - T_in, run["T_3"] - T_out)
        checks.append(Balance(name, into={"steam": run["Q"]}, out={"through the tubes": heat}))
        checks.append(Exchanger(name, hot=(run["T_3"],) * 2, cold=(T_in, T_out), parallel=True))
    return checks


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_14)
def boilers_14(given: Values) -> Solution:
    require_heated_water(given)
    s = {1: steam(given.p_steam, given.T_steam), 3: condensate(given.p_steam, given.T_water_out)}
    T_mean = mean_14(given).T_mean
    water = liquid_properties("water", T_mean)
    design = water_side_14(s, given, water)
    U_inner = steel_tube(given, design.alpha_water, given.alpha_steam).U_inner
    bundle = bundle_14(s, given, water, design, U_inner=U_inner)

    t = {2: throttle(s[1], given.p_throttled), 3: condensate(given.p_throttled, given.T_water_in)}
    later = throttled_14(t, given, water, design, bundle)

    cases = {"throttled": Solution(later, T_saturation=t[3].T, states=t)}
    found = Solution(design, bundle, U_inner=U_inner, T_saturation=s[3].T, states=s, cases=cases)
    return found.adding(T_mean=T_mean, checks=checks_14(given, found))


# %% tags=["working"]
working(boilers_14)

# %% jupyter={"source_hidden": true}
# Code
boilers_14.code

# %% tags=["results"]
report(boilers_14)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_14 = explore(
    boilers_14,
    SurfaceProfile(
        {"Design": "A_inner", "Throttled": "A_inner"}, sides=("steam", "water"), together=True
    ),
    plant_14,
    sliders="p_throttled T_water_out n_tubes T_steam alpha_steam",
    headline="T_water_out_throttled m_steam_throttled A_inner length",
)
explorer_14

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, doubled, hotter = boilers_14(), boilers_14(n_tubes=40), boilers_14(T_steam="240 °C")
say(
    f"""
    **What it means.** A throttle takes no energy from the steam, but it reduces the heat flow by
    {pretty(1 - base["Q_throttled"] / base["Q"], "%", 2)}. The steam now condenses at a temperature
    that is {pretty(base["T_saturation"] - base["T_saturation_throttled"], "K")} lower. Every
    temperature difference along the tubes falls in the same proportion, and less steam condenses.
    This is how a valve controls a steam heater.
    """,
    questions={
        "With twice as many tubes, is the bundle half as long?": f"""
        No: the length falls only from {pretty(base["length"], "m", 3)} to
        {pretty(doubled["length"], "m", 3)}. The water flows half as fast, so its film coefficient
        falls, and the area must rise from {pretty(base["A_inner"], "m²", 3)} to
        {pretty(doubled["A_inner"], "m²", 3)}.
        """,
        "What is the effect of another 100 K of superheat?": f"""
        Each kilogram of steam gives only {pretty(hotter["Q"] / base["Q"] - 1, "%", 2)} more heat.
        The temperature difference does not change, because the condensate on the tubes is at the
        saturation temperature.
        """,
    },
    holds=[
        base["Q_throttled"] < base["Q"],
        doubled["length"] > base["length"] / 2,
        hotter["effectiveness"] == base["effectiveness"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 15. A whole steam generator
#
# Heated fuel oil burns completely in dry, preheated air (21 % oxygen by volume). The gas passes
# through the furnace, a superheater, a convection **bank** (a group of tubes), an economiser and
# the air preheater. The **economiser** heats the feedwater before it enters the **drum**, the
# vessel that separates water from steam. The water boils in the furnace walls and in the bank. The
# steam from the drum is superheated, and leaves as **live steam**.
#
# All the water is at one pressure. A little saturated water is drained from the drum as
# **blowdown**, and its heat is lost. The efficiency and the wall loss refer to the *higher* heating
# value. Sensible heat is counted from the ambient temperature.
#
# Each effectiveness is the temperature change of the stream with the smaller capacity rate, divided
# by the difference between the two inlet temperatures. That stream is the air in the preheater, and
# the gas in the economiser. The evaporation duty is the heat that the furnace and the bank take
# from the gas, including the whole wall loss. The furnace takes a given fraction of it, by
# radiation:
# $\dot Q_\mathrm{furnace} = \sigma E A_\mathrm{furnace}\,(T_\mathrm{gas}^4 - T_\mathrm{wall}^4)$,
# where $E$ is the emissivity product and $\sigma = 4.9 \times 10^{-8}$ kcal/(h m² K⁴), which is
# $5.70 \times 10^{-8}$ W/(m² K⁴). Take $T_\mathrm{gas}$ halfway between the adiabatic flame
# temperature and the furnace exit. The wall is hotter than the boiling water by a given difference.
#
# **Find** the fuel flow in kg/h. Then find these temperatures in °C: the gas at e and at d, the
# preheated air, the gas at c, the water at 2, and the gas at b and at a. The schematic shows these
# points. Last, find the area of the furnace in m².
#
# *Source: a worked exercise with no statement; layout and data are inferred from its solution.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_15 = Givens(
    fuel=analysis("Fuel oil, by mass", C=0.81, H=0.13, O=0.04, N=0.02),
    hhv=Given(10300, "kcal/kg", "Higher heating value", slider=(9500, 11000)),
    excess_air_ratio=Given(1.15, "", "Excess air ratio", slider=(1, 1.6), symbol="lambda"),
    m_steam=Given(75, "t/h", "Live steam flow", slider=(20, 150)),
    p_boiler=Given(52.956, "bar", "Boiler pressure", slider=(20, 140)),
    T_live=Given(460, "°C", "Live steam temperature", slider=(350, 560)),
    T_feedwater=Given(120, "°C", "Feedwater temperature", slider=(60, 200)),
    eta_boiler=Given(0.82, "", "Efficiency, on the higher heating value", slider=(0.76, 0.87)),
    loss_wall=Given(
        0.02, "", "Wall loss, on the higher heating value", slider=(0, 0.04), symbol="xi_wall"
    ),
    blowdown=Given(
        0.01, "", "Blowdown, fraction of the live steam", slider=(0, 0.08), symbol="beta"
    ),
    T_ambient=Given(25, "°C", "Ambient temperature", slider=(1, 45)),
    T_fuel=Given(120, "°C", "Fuel temperature", slider=(60, 150)),
    cp_fuel=Given(0.5, "kcal/(kg*K)", "Specific heat of the fuel", slider=(0.4, 0.6), vary=False),
    effectiveness_preheater=Given(0.3, "", "Effectiveness of the air preheater", slider=(0, 0.6)),
    effectiveness_economiser=Given(0.4, "", "Effectiveness of the economiser", slider=(0.05, 0.7)),
    furnace_share=Given(
        0.64, "", "Furnace's fraction of the evaporation duty", slider=(0.4, 0.9), symbol="f"
    ),
    emissivity_product=Given(
        0.315, "", "Emissivity of wall times flame", slider=(0.15, 0.8), symbol="E"
    ),
    dT_wall=Given(20, "K", "Furnace wall above saturation", slider=(0, 80)),
)
givens_15

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_15 = Schematic("""
    F: box -0.25,0 1.5x1.5 "Furnace"
    S: box 2.75,0 1.75x1.5 "Super-|heater"
    B: box 5.75,0 1.75x1.5 "Convection|bank"
    E: box 8.75,0 2x1.5 "Economiser"
    P: box 11.75,0 1.75x1.5 "Air|preheater"
    D: drum 2.75,3.5 8x1 "Drum"
    SO: text 6.5,4.75 "Steam, to the superheater"
    SI: text 2.75,2 "Steam, from the drum"
    OIL: text -1.75,-1.5 "Fuel oil"
    ST: text 13.25,-1.5 "Stack"
    AIR: text 11.75,1.75 "Air"
    FW: text 8.75,-2.25 "Feedwater"
    LS: text 2.75,-2.25 "Live steam"
    BD: text -1.75,1.5 "Blowdown"
    OIL.top ..> F.left
    F.right .a.> S.left
    S.right .b.> B.left
    B.right .c.> E.left
    E.right .d.> P.left
    P.right .e.> ST.top
    cold: AIR.bottom ..> P.top
    K: text 5.75,-3 "Hot air"
    P.bottom ..> K.right
    K.left ..> F.bottom
    FW.top -1-> E.bottom
    E.top -2-> D.right
    D.left -3-> BD.top
    D.top -4-> SO.left
    SI.bottom -> S.top
    S.bottom -5-> LS.top
    D.bottom-7 -> F.top-1
    F.top+1 -> D.bottom-5
    D.bottom+5 -> B.top-1
    B.top+1 -> D.bottom+7
""")
plant_15

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("boilers_15")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** There are many unknowns, but they can be found one at a time. Start with the whole
# boiler, which gives the stack. Then go *against* the flow of the gas, from the stack to the flame.
# All heats $q$ are for one kilogram of fuel. $H_\mathrm{flue}$ and $H_\mathrm{air}$ are the
# enthalpies of its gas and its air above 0 °C, as the tables give them, and $x_\mathrm{steam}$ is
# the live steam that it produces. The data give states 1, 3, 4 and 5 of the water: feedwater,
# saturated liquid, saturated vapour and live steam.
#
# **Symbols.** For one kilogram of fuel, $V$ is an amount of gas in Nm³ (1 kmol is 22.414 Nm³), and
# $C$, $H$, $O$ and $N$ are the amounts of its atoms. The stoichiometric oxygen and air are marked
# "min", and $\lambda$ is the air supplied divided by the stoichiometric air. A $w$ is a fraction by
# mass, and a $y$ is a fraction by volume. An $x$ is a mass in kg. $\bar c_p$ is a mean specific
# heat from $T_0$ = 0 °C. The subscripts a to e are the points of the gas in the schematic.
#
# **Step 1: the whole boiler.** The efficiency gives the steam per kilogram of fuel. The higher
# heating value includes the latent heat of the water in the gas, $x_\mathrm{water}\,h_\mathrm{fg}$,
# with $h_\mathrm{fg}$ at the ambient temperature. That water does not condense here, so we subtract
# this heat. The hot air stays inside the control volume, so it does not appear. The blowdown is the
# fraction $\beta$ of the live steam. The first law then gives the stack loss $q_\mathrm{stack}$,
# which is counted from the ambient temperature. Add the enthalpy of the gas at that temperature to
# get $H_\mathrm{flue,e}$, and find $T_\mathrm{e}$ by trial.

# %% jupyter={"source_hidden": true}
# Equations
SHORT_15 = SHORT | {
    "steam_per_fuel": r"x_\mathrm{steam}",
    "blowdown": r"\beta",
    "furnace_share": "f",
    "emissivity_product": "E",
    "H_e": r"q_\mathrm{stack}",
}
evaporation_15 = Equations("Latent heat: h_fg = h_g - h_f", title="Water in the gas")
whole_15 = Equations(
    """
    Useful heat: q_useful = eta_boiler*hhv
    Steam per unit of fuel: steam_per_fuel = q_useful/(h_5 - h_1)
    Fuel flow: m_fuel = m_steam/steam_per_fuel
    Heat released: q_released = hhv - x_water*h_fg + cp_fuel*(T_fuel - T_ambient)
    Wall loss: q_wall = loss_wall*hhv
    Blowdown loss: q_blowdown = blowdown*steam_per_fuel*(h_3 - h_1)
    First law: H_e = q_released - q_useful - q_wall - q_blowdown
    Counted from 0 °C: H_flue_e = H_e + H_flue_ambient
    """,
    latex=SHORT_15,
    title="Step 1: the whole boiler",
)
whole_15

# %% [markdown]
# **Step 2: the air preheater.** Two conditions must hold. The effectiveness relates the temperature
# of the hot air to $T_\mathrm{d}$. The first law says that the air gains the heat that the gas
# loses. The enthalpies are not linear in the temperature, so we find $T_\mathrm{d}$ by trial:
#
# 1. Choose a value of $T_\mathrm{d}$ above the stack temperature, and find $T_\mathrm{air,hot}$.
# 2. Find $H_\mathrm{flue,d}$, the heat $q_\mathrm{air}$ that the air gains, and the error of the
#    balance.
# 3. Repeat with a second value, and interpolate to the value at which the error is zero.

# %% jupyter={"source_hidden": true}
# Equations
preheater_15 = Equations(
    "Effectiveness: T_air_hot = T_ambient + effectiveness_preheater*(T_d - T_ambient)",
    title="Step 2: the air preheater",
)
preheater_15

# %% jupyter={"source_hidden": true}
# Equations
air_gain_15 = Equations(
    "Heat to the air: q_air = H_air_hot - H_air_ambient", title="Enthalpy of the air"
)
air_gain_15

# %% jupyter={"source_hidden": true}
# Equations
error_15 = Equations("Error of the balance: q_error = H_flue_d - H_flue_e - q_air")
error_15

# %% [markdown]
# **Step 3: the economiser.** The gas has the smaller capacity rate here. Its outlet temperature
# $T_\mathrm{d}$ is known, so the effectiveness gives its inlet temperature $T_\mathrm{c}$.

# %% jupyter={"source_hidden": true}
# Equations
economiser_15 = Equations(
    "Effectiveness: effectiveness_economiser = (T_c - T_d)/(T_c - T_1)",
    find="T_c",
    title="Step 3: the economiser",
)
economiser_15

# %% [markdown]
# **Step 4: from the economiser to the flame.** The heat of the economiser gives state 2. Both the
# live steam and the blowdown pass through it. The furnace supplies the fraction $f$ of the heat
# that is still needed to boil the water, and the bank supplies the rest. The flame receives the
# released heat plus the heat of the hot air. Each $H_\mathrm{flue}$ then gives a temperature by
# trial, as for the stack. On paper you can save work: make one table of $H_\mathrm{flue}$ at round
# temperatures, and interpolate in it for every point.

# %% jupyter={"source_hidden": true}
# Equations
stages_15 = Equations(
    """
    Gas after the economiser: H_flue_d = H_flue_e + q_air
    Economiser, gas side: q_economiser = H_flue_c - H_flue_d
    Economiser, water side: h_2 = h_1 + q_economiser/(steam_per_fuel*(1 + blowdown))
    Evaporation duty: q_evaporation = steam_per_fuel*((h_4 - h_2) + blowdown*(h_3 - h_2)) + q_wall
    Furnace: q_furnace = furnace_share*q_evaporation
    Bank: q_bank = q_evaporation - q_furnace
    Gas before the bank: H_flue_b = H_flue_c + q_bank
    Gas in the flame: H_flue_adiabatic = H_flue_ambient + q_released + q_air
    Gas after the furnace: H_flue_a = H_flue_adiabatic - q_furnace
    """,
    latex=SHORT_15,
    title="Step 4: from the economiser to the flame",
)
stages_15

# %% [markdown]
# **Step 5: the furnace.** The law of radiation gives the area. Use kelvin in the fourth powers.
#
# We have not used the balance of the superheater: we reached point b from the stack, and point a
# from the flame. So it is a check of the arithmetic. $H_\mathrm{flue,a} - H_\mathrm{flue,b}$ must
# equal $x_\mathrm{steam}\,(h_5 - h_4)$. The results include this check.

# %% jupyter={"source_hidden": true}
# Equations
furnace_15 = Equations(
    """
    Heat flow: Q_furnace = m_fuel*q_furnace
    Mean gas temperature: T_gas = (T_adiabatic + T_a)/2
    Wall temperature: T_wall = T_4 + dT_wall
    Radiation: Q_furnace = sigma*emissivity_product*A_furnace*(T_gas**4 - T_wall**4)
    """,
    find="Q_furnace T_gas T_wall A_furnace",
    latex=SHORT_15,
    title="Step 5: the furnace",
)
furnace_15

# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
SIGMA = constant("5.6987e-8 W/(m**2*K**4)", "Radiation constant", "sigma")
HOTTEST_GAS = Q(2500, "K")


def latent_heat_15(T: Quantity) -> Quantity:
    liquid, vapour = state("water", T=T, x=0), state("water", T=T, x=1)
    return evaporation_15(h_f=liquid.h, h_g=vapour.h).h_fg


def require_possible_stack(given: Values, fire: Combustion, H_e: Quantity) -> None:
    if H_e.magnitude <= 0:
        raise ThermoError(
            f"With an efficiency of {pretty(given.eta_boiler, '%', 3)}, the steam and the other "
            "losses leave no heat for the flue gas. Lower the efficiency."
        )
    T_air = preheater_15(given, T_d=HOTTEST_GAS).T_air_hot
    lost = fire.flue.enthalpy(HOTTEST_GAS, given.T_ambient) - H_e
    if lost < fire.air.enthalpy(T_air, given.T_ambient):
        raise ThermoError(
            "This preheater would need gas that is hotter than a flame. Lower its effectiveness."
        )


def heated_feedwater(p: Quantity, h: Quantity, vapour: State) -> State:
    """The water after the economiser, which must not be all vapour."""
    if h >= vapour.h:
        raise ThermoError(
            "The economiser alone would boil all the water. Lower its effectiveness or the "
            "preheater's, or raise the efficiency."
        )
    return state("water", p=p, h=h)


by_mass_15 = Equations(
    "Stack loss per kilogram of gas: h_stack = H_e/x_flue",
    latex=SHORT_15,
    title="For comparison with the source",
)


def other_results_15(found: Solution, fire: Combustion) -> dict[str, Quantity | float]:
    """The source's steps by mass, enthalpies above the ambient, and the longer names."""
    ambient, points = found["H_flue_ambient"], ("a", "b", "c", "d", "adiabatic")
    return {
        **{f"H_{point}": found[f"H_flue_{point}"] - ambient for point in points},
        "H_air": found["q_air"],
        "air_per_fuel": fire.air.mass,
        "flue_per_fuel": fire.flue.mass,
        "y_CO2_dry": fire.flue.dry.y("CO2"),
        "h_stack": by_mass_15(H_e=found["H_e"], x_flue=fire.flue.mass).h_stack,
        "q_superheater": found["H_flue_a"] - found["H_flue_b"],
        "T_gas_furnace_out": found["T_a"],
        "T_gas_superheater_out": found["T_b"],
        "T_gas_bank_out": found["T_c"],
        "T_gas_economiser_out": found["T_d"],
        "T_stack": found["T_e"],
        "T_water_economiser_out": found["T_2"],
    }


def checks_15(given: Values, found: Solution, fire: Combustion) -> list:
    known, s = Values(found), found.states
    T_boil, superheat = s[4].T, {"steam": known.steam_per_fuel * (s[5].h - s[4].h)}
    into = {
        "fuel oil": given.hhv,
        "preheating of the oil": given.cp_fuel * (given.T_fuel - given.T_ambient),
    }
    out = {
        "useful heat": known.q_useful,
        "sensible heat of the gas": known.H_e,
        "latent heat of its vapour": known.x_water * known.h_fg,
        "walls": known.q_wall,
        "blowdown": known.q_blowdown,
    }
    air = (given.T_ambient, known.T_air_hot)
    return [
        Balance(
            "Heat", into=into, out=out, by_difference="sensible heat of the gas", unit="kcal/kg"
        ),
        Balance("Superheater", into={"gas": known.q_superheater}, out=superheat, unit="kcal/kg"),
        Exchanger("Furnace", hot=(known.T_adiabatic, known.T_a), cold=(T_boil, T_boil)),
        Exchanger("Superheater", hot=(known.T_a, known.T_b), cold=(s[4].T, s[5].T)),
        Exchanger("Bank", hot=(known.T_b, known.T_c), cold=(T_boil, T_boil)),
        Exchanger("Economiser", hot=(known.T_c, known.T_d), cold=(s[1], s[2])),
        Exchanger("Air preheater", hot=(known.T_d, known.T_e), cold=air),
        warn_if(
            known.T_d < given.T_feedwater,
            "The gas leaves the economiser colder than the feedwater that should cool it. Lower "
            "the efficiency or the feedwater's temperature.",
            impossible=True,
        ),
        warn_if(s[2].h > s[3].h, "The water boils in the economiser, which is built for liquid."),
        FuelCheck(fire.fuel, hhv=given.hhv),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_15)
def boilers_15(given: Values) -> Solution:
    p, T_ambient = given.p_boiler, given.T_ambient
    fire = burn(Fuel.by_mass(given.fuel), given.excess_air_ratio)
    gas, air = fire.flue, fire.air
    s = {1: feedwater(p, given.T_feedwater), 3: state("water", p=p, x=0)}
    s[4], s[5] = state("water", p=p, x=1), steam(p, given.T_live)

    # Step 1: the whole boiler. Each value is stored in k under its symbol.
    k = {"x_water": fire.fuel.water}
    k["h_fg"] = latent_heat_15(T_ambient)
    k["H_flue_ambient"] = gas.enthalpy(T_ambient)
    whole = whole_15(s, given, k)
    require_possible_stack(given, fire, whole.H_e)
    k["T_e"] = gas.temperature(whole.H_flue_e)

    # Step 2: the air preheater, by trial
    k["H_air_ambient"] = air.enthalpy(T_ambient)

    def error(T_d: Quantity) -> Quantity:
        T_air_hot = preheater_15(given, T_d=T_d).T_air_hot
        gain = air_gain_15(k, H_air_hot=air.enthalpy(T_air_hot))
        return error_15(whole, gain, H_flue_d=gas.enthalpy(T_d)).q_error

    k["T_d"] = by_trial(error, T_ambient, HOTTEST_GAS, "T_d")
    k["T_air_hot"] = preheater_15(given, k).T_air_hot
    k["q_air"] = air_gain_15(k, H_air_hot=air.enthalpy(k["T_air_hot"])).q_air

    # Steps 3 and 4: from the economiser to the flame
    k["T_c"] = economiser_15(s, given, k).T_c
    k["H_flue_c"] = gas.enthalpy(k["T_c"])
    stages = stages_15(s, given, whole, k)
    s[2] = heated_feedwater(p, stages.h_2, s[4])
    k["T_b"] = gas.temperature(stages.H_flue_b)
    k["T_a"] = gas.temperature(stages.H_flue_a)
    k["T_adiabatic"] = gas.temperature(stages.H_flue_adiabatic)

    # Step 5: the furnace
    furnace = furnace_15(s, given, whole, stages, k, sigma=SIGMA)
    found = Solution(whole, k, stages, furnace, states=s)
    found = found.adding(other_results_15(found, fire))
    return found.adding(checks=checks_15(given, found, fire))


# %% tags=["working"]
working(boilers_15)

# %% jupyter={"source_hidden": true}
# Code
boilers_15.code

# %% tags=["results"]
report(boilers_15)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
duties_15 = {
    "Furnace": "q_furnace",
    "Superheater": "q_superheater",
    "Bank": "q_bank",
    "Economiser": "q_economiser",
    "Air preheater": "q_air",
}
heat_flows_15 = Sankey("Heat", useful="useful heat", per="fuel oil")
explorer_15 = explore(
    boilers_15,
    GasPath(duties_15),
    heat_flows_15,
    plant_15,
    sliders="furnace_share eta_boiler effectiveness_preheater effectiveness_economiser "
    "excess_air_ratio",
    headline="T_adiabatic T_gas_furnace_out T_stack A_furnace",
)
explorer_15

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, demanding = boilers_15(), boilers_15(eta_boiler=0.87)
preheated = boilers_15(effectiveness_preheater=0.5)
on_lhv = base.given.eta_boiler * base.given.hhv / (base.given.hhv - base["x_water"] * base["h_fg"])
say(
    f"""
    **What it means.** There is a reason for the order of the stages. Boiling water keeps the
    furnace walls cool, next to a flame that could reach {pretty(base["T_adiabatic"], "°C", 4)}. The
    superheater comes next, while the gas is still hot. Water that boils at
    {pretty(base["T_4"], "°C", 3)} cannot cool the gas below that temperature. So the last heat goes
    to the two coldest streams, the feedwater and the air.

    The efficiency of {pretty(base.given.eta_boiler, "%", 2)} refers to the higher heating value. On
    the lower heating value, which is also a usual basis, it is {pretty(on_lhv, "%", 3)}. We
    inferred the emissivity product from the printed area, so the agreement of the two areas is not
    a check.
    """,
    questions={
        "Ask for an efficiency of 87 %, with the same effectivenesses. Why is it impossible?": f"""
        The stack would be at {pretty(demanding["T_stack"], "°C", 3)}. The gas would then have to
        leave the bank at {pretty(demanding["T_gas_bank_out"], "°C", 3)}, colder than the boiling
        water that cools it. A higher efficiency needs a larger economiser or preheater, not a
        larger bank.
        """,
        "Raise the preheater's effectiveness to 0.5. Why does the stack not become colder?": f"""
        Because the efficiency is given here, and it determines the stack temperature. The preheater
        only returns more heat to the flame, which rises to
        {pretty(preheated["T_adiabatic"], "°C", 4)}.
        A hotter flame radiates more, so the furnace's area falls from
        {pretty(base["A_furnace"], "m²", 3)} to {pretty(preheated["A_furnace"], "m²", 3)}.
        """,
    },
    holds=[
        demanding["T_gas_bank_out"] < demanding["T_4"],
        preheated["T_stack"] == base["T_stack"],
        preheated["A_furnace"] < base["A_furnace"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## What a good boiler destroys
#
# *This section is ours, and not the sources'. Its numbers are model-computed.*
#
# An efficiency of 90 % says that little *energy* is lost. **Exergy** is the most work that an
# energy could give, in surroundings at $T_0$. Heat at $T$ has the share $1 - T_0/T$ of it, as the
# [Rankine chapter](03-rankine.ipynb#Where-the-work-is-lost) derives. A gas gives its heat at a
# falling temperature, so its exergy is the sum of $(1 - T_0/T)\,\mathrm{d}H$ down to $T_0$.
#
# **We approximate the fuel's exergy by its lower heating value.** That leaves out the work that the
# flue gas could give by condensing its water and by mixing with the air. The boiler below burns
# methane completely, and loses heat only through its stack.


# %% jupyter={"source_hidden": true}
# The exergy of a boiler
def boiler_exergy(
    efficiency: float, excess_air_ratio: float, steam: State, feed: State
) -> Solution:
    fuel, T_0 = Fuel.by_formula("methane"), Q(25, "°C").to("K")
    flame = adiabatic_flame(fuel, excess_air_ratio)
    gas, heat = flame.gas, efficiency * fuel.lhv
    T_stack = gas.temperature(gas.enthalpy(flame.T) - heat)

    def of_gas(T: Quantity, slices: int = 40) -> Quantity:
        edges = [T_0 * (T / T_0) ** (n / slices) for n in range(slices + 1)]
        pairs = zip(edges, edges[1:], strict=False)
        return sum((1 - 2 * T_0 / (a + b)) * (gas.enthalpy(b) - gas.enthalpy(a)) for a, b in pairs)

    gain = heat * (steam.exergy(T_0, "1 bar") - feed.exergy(T_0, "1 bar")) / (steam.h - feed.h)
    hot, cold = of_gas(flame.T), of_gas(T_stack)
    shares = {
        "gained by the water": gain,
        "destroyed by burning": fuel.lhv - hot,
        "destroyed in passing the heat": hot - cold - gain,
        "lost through the stack": cold,
    }
    out = {name: float(exergy / fuel.lhv) for name, exergy in shares.items()}
    account = Balance(
        "Exergy", into={"fuel": 1.0}, out=out, by_difference="destroyed by burning", unit="%"
    )
    return Solution(T_flame=flame.T, T_stack=T_stack, checks=account)


process_steam, warm_water = state("water", p="10 bar", x=1), state("water", p="10 bar", T="80 °C")
good_boiler = boiler_exergy(0.9, 1.1, process_steam, warm_water)
Sankey(useful="gained by the water").figure(good_boiler)

# %% jupyter={"source_hidden": true}
# What it means
gained, by_burning, by_passing, by_stack = good_boiler.checks[0].out.values()
hot_live_steam = state("water", p="160 bar", T="540 °C")
station_boiler = boiler_exergy(0.9, 1.1, hot_live_steam, state("water", p="160 bar", T="240 °C"))
gained_in_station = station_boiler.checks[0].out["gained by the water"]
say(
    f"""
    With 10 % excess air, this boiler of 90 % turns water at 80 °C into saturated steam at 10 bar.
    **It destroys {pretty(by_burning + by_passing, "%", 2)} of its fuel's exergy.** Burning destroys
    {pretty(by_burning, "%", 2)}, before any heat has moved. The fall of the heat from a gas at up
    to {pretty(good_boiler["T_flame"], "°C", 3)} to water that boils at
    {pretty(process_steam.T, "°C", 3)} destroys {pretty(by_passing, "%", 2)}. The stack takes 10 %
    of the energy, but only {pretty(by_stack, "%", 2)} of the exergy.

    Hotter water reduces the largest loss. With feedwater at 240 °C, and steam at 160 bar and
    540 °C, the water gains {pretty(gained_in_station, "%", 2)} of the exergy and not
    {pretty(gained, "%", 2)}. That is why a factory may raise steam hotter than it needs, and run a
    turbine with it first.
    """,
    holds=[by_passing > by_burning > by_stack, gained_in_station > gained],
)

# %% [markdown] tags=["interlude"]
# ## Formula sheet
#
# Each $\xi$ is a fraction of the heat input. Each $q$ and $V$ is for one unit of fuel. Each $C$ is
# a heat capacity rate, $\dot m\,c_p$. The tube's resistances are for its outer area.

# %% jupyter={"source_hidden": true}
# Formula sheet
Mathematics(
    {
        "Useful heat": balances_03["Useful heat"],
        "Heat input": warm_input["Heat input"],
        "First law": heat_balance["First law"],
        "Direct method": heat_balance["Direct method"],
        "Loss method": loss_method["Loss method"],
        "Flue gas loss": losses_10["Flue gas loss"],
        "Adiabatic flame, constant specific heat": flame_07["Adiabatic flame"],
        "Vapour pressure, for the dew point": partial_pressure["Partial pressure"],
        "Excess air, from the gas": measured_09["Excess air ratio"],
        "Excess air, from the CO₂": excess_air["Eliminate the dry gas"],
        "Capacity ratio": exchanger_terms["Capacity ratio"],
        "Effectiveness": exchanger_terms["Effectiveness"],
        "Transfer units": exchanger_terms["Transfer units"],
        "Parallel flow": parallel_steps["Solve for NTU"],
        "Counterflow": counter_steps["Solve for NTU"],
        "One side condensing or boiling": counter_steps["Put c = 0"],
        "Tube": tube_wall["Resistances in series"],
        "Radiation in the furnace": furnace_15["Radiation"],
    },
    latex=SHORT_15,
)

# %% [markdown]
# Next: [steam power plants](03-rankine.ipynb), where this steam drives a turbine.
