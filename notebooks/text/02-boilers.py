# %% [markdown]
# # Boilers
#
# A boiler turns the heating value of a fuel into steam or hot water, and never all of it. This
# chapter follows the heat. It starts with the boiler as a closed box, then opens the box to size
# its tubes, and ends by tracing the gas through a whole steam generator.
#
# **You will learn to**
#
# - draw up a boiler's heat balance, and find its efficiency directly or from its losses;
# - turn a reading at the stack into excess air, a dew point and a loss;
# - size and rate a heat exchanger by its effectiveness;
# - notice when the data of a problem cannot all be true.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes. Air and flue gas are explained in [Combustion](01-combustion.ipynb).
#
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
#
# Problems 1 to 11 come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. Problems 12 to 14 come from a Croatian collection, and problem 15
# from a worked exercise in Spanish; our copies of these name no author. The wording and the
# schematics are ours. Our verdicts on the sources' answers are model-computed, and their authors
# have not confirmed them.

# %% jupyter={"source_hidden": true}
# Imports
from typing import Any

import numpy as np
import sympy as sp
from scipy.optimize import brentq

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
    burn,
    dry_air,
    effectiveness_from_ntu,
    explore,
    humid_air,
    liquid_properties,
    pretty,
    problem,
    report,
    say,
    state,
    throttle,
    warn_if,
)

# %% [markdown]
# ## Two ways to an efficiency
#
# Draw a boundary round the whole boiler. The **heat input** is the fuel's heating value, plus any
# warmth that the air and the fuel bring with them. Part of it reaches the water. The rest leaves
# as hot flue gas, as fuel that did not burn, as hot ash, and through the walls.


# %% jupyter={"source_hidden": true}
# The boiler as a control volume, and the short symbols of this chapter
def boiler(
    fuel: str = "Fuel",
    air: str = "Air",
    water: tuple[str, str] = ("Feedwater", "Steam"),
    gas: str = "Flue gas",
    walls: str = "Wall loss",
    ash: bool = False,
) -> Schematic:
    """Water in blue, fuel and gases in red, and heat dashed."""
    ash_lines = 'S: text 3.5,-0.5 "Ash"\nB.right-1 ..> S.left' if ash else ""
    return Schematic(f"""
        B: boiler 0,0
        F: text -3.5,0.5 "{fuel}"
        A: text -3.5,-0.5 "{air}"
        I: text 0,-1.75 "{water[0]}"
        O: text 0,1.75 "{water[1]}"
        G: text 3.5,0.5 "{gas}"
        L: text 3.5,{0 if ash else -0.5} "{walls}"
        I.top -> B -> O.bottom
        F.right ..> B.left+1
        A.right ..> B.left-1
        B.right+1 ..> G.left
        B.{"right" if ash else "right-1"} ~~> L.left
        {ash_lines}
    """)


LOSSES = ("flue", "unburnt", "ash", "wall")
SHORT = {
    "excess_air_ratio": r"\lambda",
    "air_min": r"V_\mathrm{air,min}",
    "air_actual": r"V_\mathrm{air}",
    "V_dry": r"V_\mathrm{flue,dry}",
    "V_dry_min": r"V_\mathrm{flue,dry,min}",
    "loss_flue_implied": r"\xi_\mathrm{flue,implied}",
    **{f"loss_{name}": rf"\xi_\mathrm{{{name}}}" for name in (*LOSSES, "radiation", "CO")},
    **{f"{name}_flow": rf"\dot V_\mathrm{{{name}}}" for name in ("fuel", "air", "flue", "water")},
    "CO2_flow": r"\dot V_\mathrm{CO_2}",
    "flue_flow_dry": r"\dot V_\mathrm{flue,dry}",
}
boiler(gas="Flue gas, unburnt fuel", ash=True)

# %% [markdown]
# The **direct method** measures the useful heat and the input, and divides. Write each loss as a
# share $\xi$ of the input, and the balance offers a second way.

# %%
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
# Substitute, and the heat input cancels. This is the **loss method**, or indirect method:

# %%
by_losses = sp.expand(heat_balance.formula("eta_boiler"))
loss_method = Equations({"Loss method": ("eta_boiler", by_losses)}, latex=SHORT)
loss_method

# %% jupyter={"source_hidden": true}
# Why bother with a second way?
typical = {"loss_flue": 0.1, "loss_unburnt": 0.01, "loss_ash": 0.01, "loss_wall": 0.02}
true_eta = loss_method(typical).eta_boiler
misread = loss_method({name: 1.03 * loss for name, loss in typical.items()}).eta_boiler
say(
    f"""
    The two are the same equation, so why prefer one? Because meters err. Take a boiler of
    {pretty(true_eta, "%", 2)} efficiency. Read its steam flow 3 % too high, and the direct method
    is out by {100 * 0.03 * true_eta:.1f} points. Read *every* loss 3 % too high, and the loss
    method is out by {100 * (true_eta - misread):.1f}. It also tells you where the heat goes.
    """,
    holds=[true_eta - misread < 0.03 * true_eta],
)

# %% [markdown]
# ### What the problems share
#
# Air is 21 % oxygen and 79 % nitrogen. Heating values are the lower ones (LHV), and sensible heat
# counts from $T_0$ = 0 °C unless a problem says otherwise. The symbols are those of
# [Combustion](01-combustion.ipynb): for one unit of fuel, $q$ is a heat, $x$ a mass and $V$ an
# amount of gas, in Nm³, of which 22.414 make a kilomole. A $y$ is a share of a gas by volume, and a
# dot marks a flow.
#
# The excess air ratio $\lambda$ is the air supplied over the stoichiometric air, marked "min". The
# spare air passes through the flame unchanged, so it adds to the flue gas and thins its CO₂. Either
# effect gives $\lambda$ away. The second equation holds for the wet gas as well, if the air is dry:

# %%
dilution = {"Spare air": "V_dry = V_dry_min + (excess_air_ratio - 1)*air_min"}
from_volume = Equations(dilution, find="excess_air_ratio", latex=SHORT)
from_reading = Equations(
    {"CO₂ in the dry gas": "y_CO2_dry = V_CO2/V_dry", **dilution},
    find="V_dry excess_air_ratio",
    latex=SHORT,
)
from_reading

# %% [markdown]
# These helpers serve the whole chapter. `burn` does the chemistry, and its gases take their
# enthalpies from the NASA polynomials.

# %%
T_0 = Q(273.15, "K")


def ratio_from_co2(fuel: Fuel, y_CO2_dry: float) -> tuple[float, float]:
    """The excess air ratio, and the most CO₂ that this fuel's dry gas can hold."""
    least = burn(fuel, 1).flue.dry
    if not 0 < y_CO2_dry <= least.y("CO2"):
        raise ThermoError(
            f"The dry gas of this fuel cannot hold {pretty(y_CO2_dry, '%', 3)} of CO₂. Give a "
            f"reading above zero and up to {pretty(least.y('CO2'), '%', 3)}, which means "
            "no spare air."
        )
    amounts = {"V_CO2": least["CO2"], "V_dry_min": least.amount, "air_min": fuel.air_min}
    return from_reading(amounts, y_CO2_dry=y_CO2_dry).excess_air_ratio, least.y("CO2")


def ratio_from_volume(V_flue: Quantity, V_flue_min: Quantity, air_min: Quantity) -> float:
    """The excess air ratio, from the gas measured and the least gas, both dry or both wet."""
    if V_flue < V_flue_min:
        raise ThermoError(
            f"{pretty(V_flue, 'Nm3/kg')} of flue gas is too little: with no spare air at all there "
            f"would be {pretty(V_flue_min, 'Nm3/kg')}. Give more gas for each kilogram of fuel."
        )
    return from_volume(V_dry=V_flue, V_dry_min=V_flue_min, air_min=air_min).excess_air_ratio


# %% jupyter={"source_hidden": true}
# Feedwater that is liquid, steam that is vapour, and the checks that many problems share
def feedwater(p: Quantity, T: Quantity) -> State:
    found = state("water", p=p, T=T)
    if found.phase != "compressed liquid":
        raise ThermoError(
            f"At {pretty(p)}, water of {pretty(T, '°C')} is steam already. Give colder feedwater "
            "or a higher pressure."
        )
    return found


def steam(p: Quantity, T: Quantity) -> State:
    found = state("water", p=p, T=T)
    if found.phase == "compressed liquid":
        raise ThermoError(
            f"At {pretty(p)}, water of {pretty(T, '°C')} is still liquid. For superheated steam, "
            "raise the temperature or lower the pressure."
        )
    return found


def mass_balance(fire: Combustion, unit: str = "kg/kg") -> Balance:
    """Per unit of fuel: an atom that went astray would show here."""
    ash = fire.fuel.analysis["ash"]
    out = {"flue gas": fire.flue.mass} | ({"ash": ash} if ash else {})
    return Balance("Mass", into={"fuel": fire.fuel.mass, "air": fire.air.mass}, out=out, unit=unit)


def lumped_balance(into: dict[str, Quantity], Q_useful: Quantity) -> Balance:
    """For a boiler whose efficiency is known, but not its separate losses."""
    out = {"useful heat": Q_useful, "all losses": sum(into.values()) - Q_useful}
    return Balance("Heat", into=into, out=out, by_difference="all losses")


def stack_check(T_flue: Quantity, flue: GasMixture, p: Quantity | str = "1 atm") -> Any:
    wet = flue.y("H2O") > 0 and T_flue < flue.dew_point(p)
    return warn_if(wet, "The stack is below the dew point, and this balance ignores condensation.")


heat_flows = Sankey("Heat", useful="useful heat")

# %% [markdown] tags=["statement"]
# ## Problem 1. The loss that nobody measures
#
# A boiler turns saturated water into saturated steam. Its flue gas carries off a known share of
# the heat input, and its combustion efficiency is the share of the fuel's heating value that the
# flame releases. The fuel leaves no ash.
#
# **Find** the efficiency of the boiler, and the heat lost through its walls.
#
# *Source: UJI, combustion problem 4.*

# %% jupyter={"source_hidden": true}
# Data
givens_01 = Givens(
    m_steam=Given(10, "kg/s", "Steam flow", slider=(8, 11)),
    latent_heat=Given(1935, "kJ/kg", "Enthalpy of evaporation", slider=(1600, 2250), symbol="h_fg"),
    m_fuel=Given(0.5, "kg/s", "Fuel flow", slider=(0.45, 0.65)),
    lhv=Given(45, "MJ/kg", "Lower heating value", slider=(38, 50)),
    loss_flue=Given(
        0.1, "", "Flue gas loss, share of the input", slider=(0.04, 0.2), symbol="xi_flue"
    ),
    eta_combustion=Given(0.99, "", "Combustion efficiency", slider=(0.94, 1)),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler(water=("Saturated water", "Saturated steam"), gas="Flue gas, unburnt fuel")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** To compute the wall loss we would need the casing's area and temperature, and we
# have neither. But the direct method gives the efficiency, and the loss method must give the same.
# That leaves one unknown. (This "combustion efficiency" allows only for unburnt fuel. That of
# Combustion, problem 6, allows for the flue gas loss instead.)

# %%
balances_01 = Equations(
    {
        "Input": "Q_input = m_fuel*lhv",
        "Steam": "Q_useful = m_steam*latent_heat",
        "Unburnt fuel": "loss_unburnt = 1 - eta_combustion",
        "Direct method": "eta_boiler = Q_useful/Q_input",
        "Loss method": ("eta_boiler", by_losses),
        "Walls": "Q_wall = loss_wall*Q_input",
    },
    find="Q_input Q_useful loss_unburnt eta_boiler loss_wall Q_wall",
    latex=SHORT | {"latent_heat": r"h_\mathrm{fg}"},
)
balances_01

# %% [markdown] tags=["solution"]
# **Solution.** Calling a set of equations evaluates it, with each symbol taken from the givens or
# from a keyword.


# %%
@problem(givens_01)
def boilers_01(given: Values) -> Solution:
    found = balances_01(given, loss_ash=0)
    out = {
        "useful heat": found.Q_useful,
        "flue gas": given.loss_flue * found.Q_input,
        "unburnt fuel": found.loss_unburnt * found.Q_input,
        "walls": found.Q_wall,
    }
    overdrawn = "The steam and the known losses take more heat than the fuel supplies."
    checks = [
        Balance("Heat", into={"fuel": found.Q_input}, out=out, by_difference="walls", unit="kW"),
        warn_if(found.loss_wall < -1e-9, overdrawn, impossible=True),
    ]
    return Solution(found, checks=checks)


# %% tags=["results"]
report(boilers_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    boilers_01,
    heat_flows,
    sliders="m_steam m_fuel loss_flue eta_combustion",
    headline="eta_boiler loss_wall Q_wall",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, high = boilers_01(), boilers_01(m_steam="10.2 kg/s")
say(
    f"""
    **What it means.** In a Sankey diagram each band is as thick as its share of the heat. The walls
    lose {pretty(base["loss_wall"], "%", 2)} of the input, a thin band, and still that is
    {pretty(base["Q_wall"], "kW", 3)}. We found it as a small difference between large numbers, so
    it inherits the errors of them all.
    """,
    questions={
        "The steam meter reads 2 % too high. By how much is the wall loss wrong?": f"""
        By {pretty(1 - high["Q_wall"] / base["Q_wall"], "%", 2)}: it comes out as
        {pretty(high["Q_wall"], "kW", 3)}. At
        {pretty(base["loss_wall"] / base["eta_boiler"], "%", 2)} too high it would vanish, and
        beyond that the room would seem to heat the boiler.
        """
    },
    holds=[high["Q_wall"] < base["Q_wall"] / 2],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. A fire-tube boiler
#
# A boiler of known efficiency makes saturated steam. Its fuel and air enter at the ambient
# temperature, from which all sensible heat is counted. The shell radiates $\sqrt{100/\dot m}$ per
# cent of the heat input, with the steam flow $\dot m$ in t/h. The flue gas has a constant specific
# heat, and the fuel leaves no ash.
#
# **Find** the heat input, the fuel flow, the stack temperature, and the adiabatic flame temperature
# of complete combustion.
#
# *Source: UJI, combustion problem 5.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    m_steam=Given(12000, "kg/h", "Steam flow", slider=(6000, 20000)),
    p_boiler=Given(12, "bar", "Steam pressure", slider=(8, 20)),
    h_steam=Given(2784.5, "kJ/kg", "Enthalpy of the steam", slider=(2760, 2800)),
    h_feedwater=Given(440.5, "kJ/kg", "Enthalpy of the feedwater", slider=(80, 700)),
    eta_boiler=Given(0.88, "", "Boiler efficiency", slider=(0.7, 0.95)),
    eta_combustion=Given(1.0, "", "Combustion efficiency", slider=(0.95, 1)),
    lhv=Given(34, "MJ/kg", "Lower heating value", slider=(20, 50)),
    T_ambient=Given(25, "°C", "Ambient temperature", slider=(0, 45)),
    m_flue=Given(8.5, "kg/s", "Flue gas flow", slider=(3.5, 12)),
    cp_flue=Given(1.03, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.3)),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler(water=("Feedwater", "Saturated steam"), walls="Radiation")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The efficiency leads back from the steam to the fuel. This time the wall loss is
# known, from a rule of thumb with $\dot m_\mathrm{rule}$ = 100 t/h, and the flue gas takes what is
# left. In an adiabatic flame that same gas would keep the whole input.

# %%
balances_02 = Equations(
    """
    Steam: Q_useful = m_steam*(h_steam - h_feedwater)
    Input: Q_input = Q_useful/eta_boiler
    Fuel: m_fuel = Q_input/lhv
    Rule of thumb: loss_radiation = 0.01*sqrt(m_rule/m_steam)
    Shell: Q_radiation = loss_radiation*Q_input
    Unburnt fuel: Q_unburnt = (1 - eta_combustion)*Q_input
    First law: Q_flue = Q_input - Q_useful - Q_radiation - Q_unburnt
    Stack: T_flue = T_ambient + Q_flue/(m_flue*cp_flue)
    Flame: T_adiabatic = T_ambient + Q_input/(m_flue*cp_flue)
    """,
    latex=SHORT,
)
balances_02

# %% [markdown] tags=["solution"]
# **Solution.** Is a constant specific heat good enough? The fuel's composition is not given, but
# flue gas is mostly nitrogen, like air, so we repeat both temperatures with the NASA enthalpy of
# air.


# %%
@problem(givens_02)
def boilers_02(given: Values) -> Solution:
    found = balances_02(given, m_rule=Q(100, "t/h"))
    air = dry_air()
    with_nasa = {
        f"{name}_nasa": air.temperature(heat / given.m_flue * air.M, given.T_ambient)
        for name, heat in (("T_flue", found.Q_flue), ("T_adiabatic", found.Q_input))
        if heat.magnitude > 0
    }
    water = [state("water", p=given.p_boiler, h=h) for h in (given.h_feedwater, given.h_steam)]
    out = {
        "useful heat": found.Q_useful,
        "flue gas": found.Q_flue,
        "radiation": found.Q_radiation,
        "unburnt fuel": found.Q_unburnt,
    }
    saturated = state("water", p=given.p_boiler, x=1)
    checks = [
        Balance("Heat", into={"fuel": found.Q_input}, out=out, by_difference="flue gas"),
        warn_if(found.Q_flue.magnitude < 0, "No heat is left for the flue gas.", impossible=True),
        Exchanger("Gas and water", hot=(found.T_adiabatic, found.T_flue), cold=tuple(water)),
        warn_if(
            abs(given.h_steam - saturated.h) > Q(3, "kJ/kg"),
            f"Saturated steam at this pressure has {pretty(saturated.h)}, not the enthalpy given.",
        ),
        warn_if(
            found.T_flue < saturated.T,
            "The gas leaves colder than the water boils. A plain fire-tube boiler cannot do that: "
            "it needs an economiser, in which the gas meets the feedwater last.",
        ),
    ]
    return Solution(found, with_nasa, T_feedwater=water[0].T, checks=checks)


# %% tags=["results"]
report(boilers_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    boilers_02,
    heat_flows,
    ExchangerProfile("Gas and water"),
    sliders="eta_boiler m_flue m_steam h_feedwater cp_flue",
    headline="T_flue T_adiabatic m_fuel loss_radiation",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, better = boilers_02(), boilers_02(eta_boiler=0.92)
gas_per_fuel = (base.given.m_flue / base["m_fuel"]).to("").magnitude
say(
    f"""
    **What it means.** The gas leaves only {pretty(base["T_flue"] - base["T_feedwater"], "K", 2)}
    above the feedwater, and the flame is remarkably cool. Both have one cause: the data give
    {gas_per_fuel:.0f} kg of gas for each kilogram of fuel, over twice what such a fuel needs.

    The constant specific heat is right for the stack, where NASA enthalpies move the answer by
    {pretty(abs(base["T_flue_nasa"] - base["T_flue"]), "K", 1)}. It is wrong for the flame, which
    they make {pretty(base["T_adiabatic"] - base["T_adiabatic_nasa"], "K", 2)} colder: hot gas takes
    more heat for each kelvin.
    """,
    questions={
        "A brochure claims 92 % for this boiler, with the same flow of gas. Can it be true?": f"""
        No. The balance would put the stack at {pretty(better["T_flue"], "°C", 2)}, below the
        feedwater's {pretty(base["T_feedwater"], "°C", 3)}, and no water in this boiler is cold
        enough to cool it so far. Move the slider and watch the lines cross in the second tab.
        """
    },
    holds=[gas_per_fuel > 26, base["T_adiabatic_nasa"] < base["T_adiabatic"], not better.possible],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Excess air from a reading
#
# A solid fuel burns completely in humid air (21 % oxygen by volume when dry), in a boiler that
# makes saturated steam. An analyser reads the CO₂ in the dry flue gas, which is at the ambient
# pressure. Take the heating value alone as the heat input.
#
# **Find** the excess air ratio, the dew point of the flue gas and the boiler's efficiency. Give the
# stoichiometric oxygen and the vapour per kilomole of fuel, taking the fuel without its ash as a
# mixture of C, H₂, S, O₂, N₂ and H₂O.
#
# *Source: UJI, combustion problem 6.*


# %% jupyter={"source_hidden": true}
# Data
def analysis(label: str = "Fuel, by mass", **shares: float) -> Given:
    """An ultimate analysis, with nothing of the parts that are not named."""
    return Given(
        dict.fromkeys(("C", "H", "S", "O", "N", "moisture", "ash"), 0.0) | shares, "", label
    )


givens_03 = Givens(
    fuel=analysis(C=0.803, H=0.091, S=0.038, O=0.028, moisture=0.04),
    lhv=Given(32000, "kJ/kg", "Lower heating value", slider=(28000, 40000)),
    m_fuel=Given(200, "kg/s", "Fuel flow", slider=(160, 260)),
    m_steam=Given(1800, "kg/s", "Steam flow", slider=(1400, 2200)),
    p_boiler=Given(10, "bar", "Steam pressure", slider=(5, 60)),
    T_feedwater=Given(35, "°C", "Feedwater temperature", slider=(10, 140)),
    T_air=Given(23, "°C", "Air temperature", slider=(1, 45)),
    relative_humidity=Given(0.65, "", "Relative humidity", slider=(0, 1)),
    p_ambient=Given(101.325, "kPa", "Ambient pressure", slider=(70, 105)),
    y_CO2_dry=Given(0.095, "", "CO₂ in the dry gas, by volume", slider=(0.07, 0.16)),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Solid fuel", "Humid air", ("Feedwater", "Saturated steam"), "Flue gas, CO₂ measured")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The carbon fixes the amount of CO₂, so the reading tells how much gas it is spread
# through: that gives $\lambda$, [as derived above](#What-the-problems-share). Analysers often use a
# rule of thumb, the greatest possible reading over the actual one. Water reaches the gas from the
# fuel's hydrogen, from its moisture and from the air, and starts to condense at the saturation
# temperature of its own partial pressure.

# %%
balances_03 = Equations(
    """
    Rule of thumb: excess_air_ratio_shortcut = y_CO2_max/y_CO2_dry
    Partial pressure: p_H2O = y_H2O*p_ambient
    Steam: Q_useful = m_steam*(h_steam - h_feedwater)
    Direct method: eta_boiler = Q_useful/(m_fuel*lhv)
    """,
    latex={"excess_air_ratio_shortcut": r"\lambda_\mathrm{shortcut}"},
)
balances_03

# %% [markdown] tags=["solution"]
# **Solution.** We work per kilogram, and convert to the book's kilomole of fuel at the end.

# %%
MOLECULES = {"C": 12.011, "H": 2.016, "S": 32.06, "O": 31.998, "N": 28.014, "moisture": 18.015}


def per_kilomole(fire: Combustion) -> dict[str, Quantity]:
    shares = fire.fuel.analysis
    n_fuel = Q(sum(shares[part] / M for part, M in MOLECULES.items()), "kmol/kg")
    return {
        "M_fuel": (1 - shares["ash"]) / n_fuel,
        "O2_min": fire.fuel.O2_min / n_fuel,
        "H2O_from_air": fire.air["H2O"] / n_fuel,
        "H2O_flue": fire.flue["H2O"] / n_fuel,
    }


@problem(givens_03)
def boilers_03(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    ratio, y_CO2_max = ratio_from_co2(fuel, given.y_CO2_dry)
    fire = burn(fuel, ratio, air=humid_air(given.T_air, given.relative_humidity, given.p_ambient))
    s = {"feedwater": feedwater(given.p_boiler, given.T_feedwater)}
    s["steam"] = state("water", p=given.p_boiler, x=1)
    gas = {"excess_air_ratio": ratio, "y_CO2_max": y_CO2_max, "y_H2O": fire.flue.y("H2O")}
    found = balances_03(s, given, gas)
    checks = [
        mass_balance(fire),
        lumped_balance({"fuel": given.m_fuel * given.lhv}, found.Q_useful),
        FuelCheck(fuel, lhv=given.lhv),
        warn_if(found.eta_boiler > 1, "The steam takes more than the fuel gives.", impossible=True),
    ]
    humidity = {
        "humidity_ratio": fire.air.humidity_ratio,
        "T_dew": fire.flue.dew_point(given.p_ambient),
    }
    return Solution(found, gas, humidity, per_kilomole(fire), fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    boilers_03,
    FlueGasChart(),
    DewPointChart(p="p_ambient"),
    heat_flows,
    sliders="y_CO2_dry relative_humidity T_air m_steam lhv",
    headline="excess_air_ratio excess_air_ratio_shortcut T_dew eta_boiler",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, tuned = boilers_03(), boilers_03(y_CO2_dry=0.14)
say(
    f"""
    **What it means.** One reading shows that this boiler takes
    {pretty(base["excess_air_ratio"] - 1, "%", 2)} more air than its fuel needs, and heats it only
    to send it up the stack. The rule of thumb is only
    {pretty(base["excess_air_ratio_shortcut"] / base["excess_air_ratio"] - 1, "%", 1)} high, because
    a fuel that is mostly carbon gives nearly as much dry gas as it takes air.

    Do not take {pretty(base["T_dew"], "°C", 2)} for a safe stack temperature. This is the dew point
    of water; with so much sulphur in the fuel, acid condenses far above it.
    """,
    questions={
        "The burner is tuned until the analyser reads 14 %. Does the dew point rise or fall?": f"""
        It rises, to {pretty(tuned["T_dew"], "°C", 3)}. The ratio is down to
        {tuned["excess_air_ratio"]:.2f}, so the fuel's water is spread through less gas. The
        efficiency stays put here, but only because both flows are given: a real boiler would now
        burn less.
        """
    },
    holds=[
        tuned["T_dew"] > base["T_dew"],
        base["excess_air_ratio_shortcut"] > base["excess_air_ratio"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. Stack temperature against useful heat
#
# Coal burns in warm, humid air (21 % oxygen by volume when dry). The heat input is the heating
# value plus the enthalpy of that air above 0 °C, and the walls lose a share of it. A trace of CO,
# too small to change the gas, costs $\frac{0.21}{0.21 - y}\,\frac{\mathrm{CO}}{3100}$ per cent of
# the input, with CO in ppm and $y$ the fraction of O₂ in the dry gas. The ash leaves at the stack
# temperature.
#
# **Find** the air and the flue gas per kilogram of coal, and the adiabatic flame temperature,
# leaving out the ash. Then, with the gas's specific heat held at its value at the given
# temperature, find the stack temperature as a function of the useful heat. As a test, find the
# useful heat at the trial stack temperature from the true enthalpy of the gas, and the stack
# temperature that your function gives for that heat.
#
# *Source: UJI, combustion problem 7; the trial is our addition.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    fuel=analysis("Coal, by mass", C=0.7, H=0.05, S=0.03, O=0.04, N=0.02, moisture=0.1, ash=0.06),
    lhv=Given(37.12, "MJ/kg", "Lower heating value", slider=(25, 40)),
    excess_air_ratio=Given(1.1, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    T_air=Given(55, "°C", "Air temperature", slider=(5, 70)),
    relative_humidity=Given(0.7, "", "Relative humidity", slider=(0, 1)),
    p_ambient=givens_03["p_ambient"],
    Q_input=Given(450, "kW", "Heat input", slider=(200, 800)),
    loss_wall=Given(0.03, "", "Wall loss, share of the input", slider=(0, 0.08), symbol="xi_wall"),
    CO_ppm=Given(25, "", "CO in the flue gas, in ppm", slider=(0, 2000)),
    cp_ash=Given(0.86, "kJ/(kg*K)", "Specific heat of the ash", slider=(0.7, 1.2)),
    T_cp=Given(1000, "°C", "Temperature for the gas's specific heat", slider=(50, 1500)),
    T_flue_trial=Given(220, "°C", "Trial stack temperature", slider=(100, 600)),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Coal", "Warm, humid air", ("Water in", "Water out"), "Flue gas with CO", ash=True)

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Each kilogram of coal brings its heating value and its air's warmth. That sum fixes
# the flame temperature, and the fuel flow too. Gas and ash then leave together, like one stream
# with the heat capacity rate $C$.

# %%
input_04 = Equations(
    """
    Per kilogram: q_input = lhv + q_dry_air + q_air_vapour
    Coal: m_fuel = Q_input/q_input
    Walls: Q_wall = loss_wall*Q_input
    Unburnt CO: Q_CO = 0.21*CO_ppm*Q_input/(3100*100*(0.21 - y_O2_dry))
    Gas and ash: C = m_fuel*(V_flue*cp_flue + x_ash*cp_ash)
    """,
    latex=SHORT,
)
input_04

# %% [markdown]
# With $C$ constant, the balance is a straight line in the useful heat. We let SymPy solve it for
# the stack temperature and read off the line's two numbers.

# %%
first_law_04 = Equations(
    "First law: Q_input = Q_useful + Q_wall + Q_CO + C*(T_flue - T_0)", find="T_flue"
)
first_law_04

# %%
useful, rate = sp.symbols("Q_useful C", positive=True)
stack_04 = sp.expand(first_law_04.formula("T_flue"))
line_04 = Equations(
    {
        "With no useful heat": ("T_flue_intercept", stack_04.subs(useful, 0).collect(1 / rate)),
        "Fall per kilowatt": ("T_flue_slope", -stack_04.diff(useful)),
    }
)
line_04

# %% [markdown] tags=["solution"]
# **Solution.** To test the line, we send the gas up the stack at the trial temperature with its
# NASA enthalpy, find the useful heat that remains, and ask the line for the temperature back.


# %%
def outflows_04(known: Values, flue: GasMixture, T_flue: Quantity) -> dict[str, Quantity]:
    """Where the heat goes at a given stack temperature, with NASA enthalpies."""
    losses = {
        "flue gas": known.m_fuel * flue.enthalpy(T_flue),
        "walls": known.Q_wall,
        "ash": known.m_fuel * known.x_ash * known.cp_ash * (T_flue - T_0),
        "unburnt CO": known.Q_CO,
    }
    return {"useful heat": known.Q_input - sum(losses.values()), **losses}


@problem(givens_04)
def boilers_04(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    air = humid_air(given.T_air, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)
    gas = {
        "O2_min": fuel.O2_min,
        "air_min": fuel.air_min,
        "air_actual": fire.air.dry.amount,
        "V_H2O": fire.flue["H2O"],
        "V_flue_dry": fire.flue.dry.amount,
        "V_flue": fire.flue.amount,
        "y_O2_dry": fire.flue.dry.y("O2"),
        "q_dry_air": fire.air.dry.enthalpy(given.T_air),
        "q_air_vapour": fire.air.only("H2O").enthalpy(given.T_air),
        "cp_flue": fire.flue.cp(given.T_cp),
        "x_ash": fuel.analysis["ash"],
    }
    found = input_04(given, gas)
    known = Values({**given, **gas, **found, "T_0": T_0})
    out = outflows_04(known, fire.flue, given.T_flue_trial)
    trial = {"Q_useful": out["useful heat"]}
    trial["T_flue_line"] = first_law_04(known, trial).T_flue
    coal = found.m_fuel * given.lhv
    into = {"coal": coal, "humid air": found.m_fuel * fire.air.enthalpy(given.T_air)}
    checks = [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fuel, lhv=given.lhv),
        stack_check(given.T_flue_trial, fire.flue, given.p_ambient),
        warn_if(trial["Q_useful"].magnitude < 0, "The losses exceed the input.", impossible=True),
    ]
    flame = fire.flue.temperature(found.q_input)
    return Solution(gas, found, line_04(known), trial, T_adiabatic=flame, fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_04)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def stack_curves_04(solution: Solution) -> dict[str, tuple[Any, Any]]:
    """The cold end of both relations, where a real boiler works."""
    known = Values({**solution.given, **solution})
    hottest = max(known.T_flue_trial, Q(873.15, "K"))
    temperatures = [Q(T, "K") for T in np.linspace(323.15, hottest.magnitude, 5)]
    heats = [outflows_04(known, known.fire.flue, T)["useful heat"] for T in temperatures]
    ends = [heats[0], heats[-1]]
    line = [known.T_flue_intercept - known.T_flue_slope * heat for heat in ends]
    return {"NASA enthalpies": (heats, temperatures), "constant specific heat": (ends, line)}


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
    **What it means.** Whatever the water does not take goes up the stack: each kilowatt more of
    useful heat cools the gas by about {base["T_flue_slope"].magnitude:.0f} K. But
    the line is {pretty(miss, "K", 2)} too cold at the trial point. It uses the specific heat of gas
    at {pretty(base.given.T_cp, "°C", 4)}, a fair mean for the flame, and
    {pretty(base["cp_flue"] / base["fire"].flue.mean_cp(base.given.T_flue_trial) - 1, "%", 2)} too
    high for the stack.

    The flame is too hot as well, since the stated heating value does not fit this coal. With
    Dulong's estimate it falls from {pretty(base["T_adiabatic"], "K", 4)} to
    {pretty(plausible["T_adiabatic"], "K", 4)}.
    """,
    questions={
        "At what temperature should the specific heat be taken, for the line to be right?": f"""
        Midway between 0 °C and the stack, since that is the range over which the gas's heat is
        counted. With 110 °C the line gives {pretty(fitted["T_flue_line"], "°C")} for the trial's
        {pretty(base.given.T_flue_trial, "°C")}.
        """
    },
    holds=[
        miss > Q(0, "K"),
        abs(fitted["T_flue_line"] - base.given.T_flue_trial) < Q(1, "K"),
        plausible["T_adiabatic"] < base["T_adiabatic"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A gas boiler with preheated air
#
# A boiler burns a fuel gas completely in dry, preheated air (21 % oxygen by volume). Its efficiency
# is the useful heat over the heating value plus the air's enthalpy above 0 °C. Take these lower
# heating values, in MJ/Nm³: CH₄ 35.88, C₂H₆ 64.345, C₃H₈ 93.21, CO 12.63, H₂ 10.78.
#
# **Find** the flows of fuel, of CO₂ and of wet flue gas, in Nm³/s.
#
# *Source: UJI, combustion problem 8.*

# %% jupyter={"source_hidden": true}
# Data
fuel_gas = {"CH4": 0.1, "C2H6": 0.15, "C3H8": 0.05, "CO": 0.063, "H2": 0.53}
fuel_gas |= {"N2": 0.034, "CO2": 0.018, "O2": 0.055}
givens_05 = Givens(
    fuel=Given(fuel_gas, "", "Fuel gas, by volume"),
    Q_useful=Given(3468, "MW", "Useful heat", slider=(1, 5000), log=True),
    eta_boiler=Given(0.88, "", "Boiler efficiency", slider=(0.7, 0.96)),
    excess_air_ratio=Given(1.09, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    T_air=Given(120, "°C", "Air temperature", slider=(0, 400)),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Fuel gas", "Preheated air", ("Water in", "Water out"))

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Work out everything for one Nm³ of fuel: its heating value, its air and its
# products. The efficiency then says how many Nm³ are needed each second, and all else scales. Here
# $h_\mathrm{air}$ is the enthalpy of one Nm³ of air.

# %%
balances_05 = Equations(
    """
    Warm air: q_air = excess_air_ratio*air_min*h_air
    Input: q_input = lhv + q_air
    Direct method: eta_boiler = Q_useful/(fuel_flow*q_input)
    Carbon dioxide: CO2_flow = fuel_flow*V_CO2
    Flue gas: flue_flow = fuel_flow*V_flue
    """,
    find="q_air q_input fuel_flow CO2_flow flue_flow",
    latex=SHORT,
)
balances_05

# %% tags=["solution"]
PER_NM3 = {"CH4": 35.88, "C2H6": 64.345, "C3H8": 93.21, "C4H10": 123.81, "CO": 12.63, "H2": 10.78}
LHV_PER_NM3 = {species: Q(value, "MJ/Nm3") for species, value in PER_NM3.items()}


def amounts_of(fire: Combustion) -> dict[str, Quantity]:
    """The oxygen and air that one unit of fuel needs, and the gas that it gives."""
    needs = {"O2_min": fire.fuel.O2_min, "air_min": fire.fuel.air_min}
    return needs | {
        "V_CO2": fire.flue["CO2"],
        "V_H2O": fire.flue["H2O"],
        "V_flue": fire.flue.amount,
    }


@problem(givens_05)
def boilers_05(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    fire = burn(fuel, given.excess_air_ratio)
    heats = {"lhv": fuel.heating_value(LHV_PER_NM3), "h_air": dry_air().enthalpy(given.T_air)}
    amounts = amounts_of(fire)
    found = balances_05(given, heats, amounts)
    into = {"fuel gas": found.fuel_flow * heats["lhv"], "warm air": found.fuel_flow * found.q_air}
    checks = [mass_balance(fire, "kg/Nm3"), lumped_balance(into, given.Q_useful)]
    return Solution(heats, amounts, found, fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    boilers_05,
    heat_flows,
    FlueGasChart(),
    FlameChart(),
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
    {pretty(1 - base["fuel_flow"] / cold["fuel_flow"], "%", 2)} of the fuel against air at 20 °C.
    That is a true gain only if the warmth would otherwise be wasted, like that of the flue gas.

    The book's solution takes the useful heat in megawatts, and so do we, but that is enormous for
    one boiler. In kilowatts, every flow would be a thousand times smaller.
    """,
    questions={
        "Raise the excess air ratio to 1.5. The fuel flow falls! Is more air a good thing?": f"""
        No. It falls, by {pretty(1 - airy["fuel_flow"] / base["fuel_flow"], "%", 2)}, only because
        we hold the efficiency fixed and get the air's warmth for nothing. In a real boiler the
        {pretty(airy["flue_flow"] / base["flue_flow"] - 1, "%", 2)} more flue gas would carry off
        more than that. Problem 8 lets the efficiency respond.
        """,
        "Half of this gas is hydrogen. Does it emit much less CO₂ than methane would?": f"""
        Hardly: {pretty(base["CO2_flow"], "Nm3/s", 3)} against
        {pretty(methane["CO2_flow"], "Nm3/s", 3)}. Hydrogen is half of the volume but under a
        quarter of the heat, and the ethane, propane and CO all carry more carbon for their heat
        than methane does.
        """,
    },
    holds=[
        airy["fuel_flow"] < base["fuel_flow"] < cold["fuel_flow"],
        0.85 < base["CO2_flow"] / methane["CO2_flow"] < 1,
        fuel_gas["H2"] * LHV_PER_NM3["H2"] < base["lhv"] / 4,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. Hot water from a waste gas
#
# A factory burns a waste gas completely in humid ambient air (21 % oxygen by volume when dry), to
# heat a stream of water, whose properties are those at its mean temperature. The boiler's
# efficiency refers to the heating value alone. Take these lower heating values, in MJ/kg: CH₄
# 50.01, C₂H₆ 47.49, C₃H₈ 46.35, CO 10.1, H₂ 119.97.
#
# **Find** the fuel flow, the dew point of the flue gas, and the flows of flue gas and of CO₂, both
# in Nm³/s and as ideal gases at ambient conditions, with all the water counted as vapour.
#
# *Source: UJI, combustion problem 9.*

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
boiler("Waste gas", "Humid air", ("Return water", "Hot water"))

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The gas is that of problem 5. The water's heat gives the mass flow of fuel, and the
# molar mass turns that into an amount. An Nm³ is only a count of molecules: to find the room that
# they fill, use the gas law, with $v$ the volume of one Nm³ at ambient conditions.

# %%
balances_06 = Equations(
    """
    Water: Q_useful = water_flow*rho*cp*dT_water
    Fuel, by mass: m_fuel = Q_useful/(eta_boiler*lhv)
    Fuel, by amount: fuel_flow = m_fuel/M_fuel
    Flue gas: flue_flow = fuel_flow*V_flue
    Carbon dioxide: CO2_flow = fuel_flow*V_CO2
    Its mass: m_CO2 = CO2_flow*M_CO2
    Ambient volumes: flue_flow_ambient = flue_flow*v
    CO2_flow_ambient = CO2_flow*v
    Partial pressure: p_H2O = y_H2O*p_ambient
    """,
    latex=SHORT
    | {
        "flue_flow_ambient": r"\dot V_\mathrm{flue,ambient}",
        "CO2_flow_ambient": r"\dot V_\mathrm{CO_2,ambient}",
    },
)
balances_06

# %% tags=["solution"]
PER_KG = {"CH4": 50.01, "C2H6": 47.49, "C3H8": 46.35, "CO": 10.1, "H2": 119.97}
LHV_PER_KG = {species: Q(value, "MJ/kg") for species, value in PER_KG.items()}
M_CO2 = GasMixture("CO2").M


@problem(givens_06)
def boilers_06(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    air = humid_air(given.T_ambient, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)
    gas = amounts_of(fire) | {
        "M_fuel": fuel.M,
        "lhv": fuel.heating_value(LHV_PER_KG) / fuel.M,
        "y_H2O": fire.flue.y("H2O"),
        "T_dew": fire.flue.dew_point(given.p_ambient),
    }
    water = liquid_properties("water", given.T_water_mean)
    v = air.volume(given.T_ambient, given.p_ambient)
    found = balances_06(given, gas, water, v=v, M_CO2=M_CO2)
    T_return = given.T_water_mean - given.dT_water / 2
    checks = [
        mass_balance(fire, "kg/Nm3"),
        lumped_balance({"waste gas": found.m_fuel * gas["lhv"]}, found.Q_useful),
        warn_if(
            T_return < gas["T_dew"],
            "The water returns below the gas's dew point, so the coldest tubes will run wet.",
        ),
    ]
    return Solution(gas, found, T_return=T_return, fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    boilers_06,
    DewPointChart(p="p_ambient"),
    FlueGasChart(),
    heat_flows,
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
    **What it means.** A fuel so rich in hydrogen makes a wet flue gas:
    {pretty(base["y_H2O"], "%", 2)} of it is vapour. The water returns at
    {pretty(base["T_return"], "°C")}, only {pretty(base["T_return"] - base["T_dew"], "K", 2)} above
    the dew point, so a slightly colder return would wet the tubes. The ambient volume is a figure
    for comparison only. If the gas really cooled so far,
    {pretty(1 - still_vapour / base["y_H2O"], "%", 2)} of its water would condense.
    """,
    questions={
        "Would perfectly dry air make the tubes safe?": f"""
        It helps little: the dew point falls from {pretty(base["T_dew"], "°C")} to
        {pretty(desert["T_dew"], "°C")}. The flame itself makes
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
# A water heater burns coal in dry air (21 % oxygen by volume). Its four losses are known as shares
# of the heat input, which is the heating value plus the air's enthalpy above 0 °C. The wet flue gas
# from each kilogram has been measured; take it to be that of complete combustion, at 101.325 kPa.
# Air and gas have constant specific heats.
#
# **Find** the excess air ratio, the efficiency, the coal flow, the volume flow in the stack and the
# adiabatic flame temperature. Does the stated flue gas loss fit the stack temperature?
#
# *Source: UJI, combustion problem 10; the last question is our addition.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    fuel=analysis("Coal, by mass", C=0.87, H=0.05, S=0.01, O=0.03, N=0.015, ash=0.025),
    lhv=Given(11279, "kJ/kg", "Lower heating value", slider=(10000, 38000)),
    Q_useful=Given(85417, "kW", "Useful heat", slider=(20000, 150000)),
    V_flue=Given(11.53, "Nm3/kg", "Wet flue gas per kilogram of coal", slider=(9.5, 18)),
    T_flue=Given(173, "°C", "Stack temperature", slider=(100, 350)),
    T_air=Given(30, "°C", "Air temperature", slider=(0, 100)),
    loss_wall=Given(0.009, "", "Wall loss", slider=(0, 0.05), symbol="xi_wall"),
    loss_flue=Given(0.094, "", "Flue gas loss", slider=(0.04, 0.3), symbol="xi_flue"),
    loss_unburnt=Given(0.03, "", "Unburnt fuel loss", slider=(0, 0.08), symbol="xi_unburnt"),
    loss_ash=Given(0.013, "", "Ash loss", slider=(0, 0.04), symbol="xi_ash"),
    cp_air=Given(1.295, "kJ/(Nm3*K)", "Specific heat of the air", slider=(1.28, 1.35)),
    cp_flue=Given(1.41, "kJ/(Nm3*K)", "Specific heat of the flue gas", slider=(1.3, 1.7)),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Coal", "Dry air", ("Return water", "Hot water"), "Flue gas, unburnt fuel", ash=True)

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Whatever gas is measured beyond the stoichiometric amount is spare air, which gives
# $\lambda$. The loss method gives the efficiency at once, and the direct method, run backwards, the
# coal. The data say one thing twice: the flue gas loss is stated, and it also follows from the
# stack temperature. So we can test them.

# %%
balances_07 = Equations(
    """
    Warm air: q_air = excess_air_ratio*air_min*cp_air*(T_air - T_0)
    Input: q_input = lhv + q_air
    Coal: m_fuel = Q_useful/(eta_boiler*q_input)
    Flue gas: flue_flow = m_fuel*V_flue
    Flame: T_adiabatic = T_0 + q_input/(V_flue*cp_flue)
    Test: loss_flue_implied = V_flue*cp_flue*(T_flue - T_0)/q_input
    """,
    latex=SHORT,
)
balances_07


# %% tags=["solution"]
@problem(givens_07)
def boilers_07(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    ratio = ratio_from_volume(given.V_flue, burn(fuel, 1).flue.amount, fuel.air_min)
    fire, efficiency = burn(fuel, ratio), loss_method(given)
    if efficiency.eta_boiler <= 0:
        raise ThermoError("The four losses add up to 100 % or more. Lower them.")
    found = balances_07(given, efficiency, excess_air_ratio=ratio, air_min=fuel.air_min, T_0=T_0)
    q_input_nasa = given.lhv + fire.air.enthalpy(given.T_air)
    more = {
        "O2_min": fuel.O2_min,
        "excess_air_ratio": ratio,
        "flue_flow_stack": found.m_fuel * fire.flue.volume(given.T_flue),
        "T_adiabatic_nasa": fire.flue.temperature(q_input_nasa),
        "loss_flue_nasa": fire.flue.enthalpy(given.T_flue) / q_input_nasa,
    }
    lost = heat_balance(given, Q_input=found.m_fuel * found.q_input)
    into = {"coal": found.m_fuel * given.lhv, "warm air": found.m_fuel * found.q_air}
    out = {"useful heat": given.Q_useful, "flue gas": lost.Q_flue, "unburnt fuel": lost.Q_unburnt}
    out |= {"ash": lost.Q_ash, "walls": lost.Q_wall}
    checks = [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fuel, lhv=given.lhv),
        warn_if(
            abs(found.loss_flue_implied - given.loss_flue) > 0.02,
            f"The data disagree: at this stack temperature the gas carries off "
            f"{pretty(found.loss_flue_implied, '%', 3)} of the input, not the stated "
            f"{pretty(given.loss_flue, '%', 3)}. The stated loss is used.",
        ),
        warn_if(
            found.loss_flue_implied > 1, "The stack is hotter than the flame.", impossible=True
        ),
    ]
    return Solution(efficiency, found, more, fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    boilers_07,
    heat_flows,
    FlueGasChart(),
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
    **What it means.** The arithmetic is sound, and the data are not. Gas at this stack temperature
    carries off {pretty(base["loss_flue_implied"], "%", 2)} of the input, where
    {pretty(base.given.loss_flue, "%", 2)} is stated, and a coal flame of
    {pretty(base["T_adiabatic"], "K", 3)} would hardly stay alight. The constant specific heats are
    not to blame: NASA enthalpies give {pretty(base["loss_flue_nasa"], "%", 2)} and
    {pretty(base["T_adiabatic_nasa"], "K", 3)}.
    """,
    questions={
        "One datum explains both oddities. Which? Find it with the sliders.": f"""
        The heating value. Dulong's formula gives this coal {pretty(mended.given.lhv, "kJ/kg", 3)},
        about three times the stated figure. With that, the gas carries off
        {pretty(mended["loss_flue_implied"], "%", 2)}, the flame reaches
        {pretty(mended["T_adiabatic_nasa"], "K", 3)} with NASA enthalpies, and the boiler needs
        {pretty(mended["m_fuel"], "kg/s", 3)} of coal in place of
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
# A boiler makes saturated steam by burning propane and butane in dry, preheated air (21 % oxygen by
# volume). The flue gas's temperature and the CO₂ in the dry gas are measured. The wall loss and the
# unburnt loss are shares of the *useful* heat, and the unburnt fuel does not change the gas. The
# heat input is the heating value (C₃H₈ 93.21, C₄H₁₀ 123.81 MJ/Nm³) plus the air's enthalpy; count
# enthalpies from 0 °C.
#
# **Find** the excess air ratio, the fuel flow, the efficiency and the dew point of the flue gas.
#
# *Source: UJI, combustion problem 11.*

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
        0.03, "", "Wall loss, share of the useful heat", slider=(0, 0.08), symbol="xi_wall"
    ),
    loss_unburnt=Given(
        0.005, "", "Unburnt loss, share of the useful heat", slider=(0, 0.04), symbol="xi_unburnt"
    ),
    p_ambient=givens_03["p_ambient"],
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler(
    "Propane and butane", "Preheated air", ("Feedwater", "Saturated steam"), "Flue gas, analysed"
)

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The CO₂ gives $\lambda$, and with it the heat that each Nm³ of fuel brings in and
# the heat that its gas takes out. The steam gives the useful heat. The only unknown left in the
# first law is the fuel flow. Mind that each $\xi$ here is a share of the useful heat, not of the
# input.

# %%
known_08 = Equations(
    """
    Steam: Q_useful = m_steam*(h_steam - h_feedwater)
    Input: q_input = lhv + excess_air_ratio*air_min*h_air
    Partial pressure: p_H2O = y_H2O*p_ambient
    """,
    latex=SHORT,
)
known_08

# %%
balances_08 = Equations(
    """
    First law: fuel_flow*q_input = Q_useful*(1 + loss_wall + loss_unburnt) + fuel_flow*q_flue
    Direct method: eta_boiler = Q_useful/(fuel_flow*q_input)
    """,
    find="fuel_flow eta_boiler",
    latex=SHORT,
)
balances_08

# %% [markdown]
# Put the fuel flow into the efficiency, and the steam drops out altogether. This is the loss method
# again, and the reason why a thermometer and an analyser are enough to test a boiler.

# %%
without_steam = balances_08.formula("eta_boiler")
by_losses_08 = Equations({"Efficiency": ("eta_boiler", without_steam)}, latex=SHORT)
by_losses_08


# %% tags=["solution"]
@problem(givens_08)
def boilers_08(given: Values) -> Solution:
    fuel = Fuel.by_volume(given.fuel)
    ratio, y_CO2_max = ratio_from_co2(fuel, given.y_CO2_dry)
    fire = burn(fuel, ratio)
    gas = amounts_of(fire) | {
        "excess_air_ratio": ratio,
        "y_CO2_max": y_CO2_max,
        "lhv": fuel.heating_value(LHV_PER_NM3),
        "h_air": dry_air().enthalpy(given.T_air),
        "q_flue": fire.flue.enthalpy(given.T_flue),
        "y_H2O": fire.flue.y("H2O"),
        "T_dew": fire.flue.dew_point(given.p_ambient),
    }
    s = {"feedwater": feedwater(given.p_boiler, given.T_feedwater)}
    s["steam"] = state("water", p=given.p_boiler, x=1)
    found = known_08(s, given, gas)
    flame = fire.flue.temperature(found.q_input)
    if flame <= given.T_flue:
        raise ThermoError(
            f"With so much air the flame reaches only {pretty(flame, '°C')}, so the stack "
            f"cannot be at {pretty(given.T_flue, '°C')}. Give a colder stack or more CO₂."
        )
    flow = balances_08(given, gas, found).fuel_flow
    into = {"fuel gas": flow * gas["lhv"], "warm air": flow * fire.air.enthalpy(given.T_air)}
    out = {
        "useful heat": found.Q_useful,
        "flue gas": flow * gas["q_flue"],
        "walls": given.loss_wall * found.Q_useful,
        "unburnt fuel": given.loss_unburnt * found.Q_useful,
    }
    checks = [
        mass_balance(fire, "kg/Nm3"),
        Balance("Heat", into=into, out=out),
        Exchanger("Gas and water", hot=(flame, given.T_flue), cold=(s["feedwater"], s["steam"])),
        stack_check(given.T_flue, fire.flue, given.p_ambient),
    ]
    efficiency = by_losses_08(given, gas, found)
    return Solution(gas, found, efficiency, fuel_flow=flow, fire=fire, checks=checks)


# %% tags=["results"]
report(boilers_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    boilers_08,
    heat_flows,
    ExchangerProfile("Gas and water"),
    FlueGasChart(),
    sliders="T_flue y_CO2_dry T_air loss_wall m_steam",
    headline="eta_boiler fuel_flow excess_air_ratio T_dew",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, cooled, tuned = boilers_08(), boilers_08(T_flue="200 °C"), boilers_08(y_CO2_dry=0.125)
per_point = Q(175, "K") / (100 * (cooled["eta_boiler"] - base["eta_boiler"]))
say(
    f"""
    **What it means.** The flue gas takes {pretty(base["q_flue"] / base["q_input"], "%", 2)} of the
    input, far more than the other losses together. There is too much of it, and it is too hot: it
    leaves {pretty(base.given.T_flue - base["T_dew"], "K", 3)} above its dew point.
    """,
    questions={
        "Which saves more fuel: tuning the burner to 12.5 % of CO₂, or an economiser that cools "
        "the stack to 200 °C?": f"""
        The economiser, which saves {pretty(1 - cooled["fuel_flow"] / base["fuel_flow"], "%", 2)}
        and lifts the efficiency to {pretty(cooled["eta_boiler"], "%", 3)}: a point for every
        {pretty(per_point, "K", 2)}. Tuning saves
        {pretty(1 - tuned["fuel_flow"] / base["fuel_flow"], "%", 2)}, but needs no new equipment.
        """
    },
    holds=[cooled["fuel_flow"] < tuned["fuel_flow"] < base["fuel_flow"], cooled.possible],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. A boiler from its data sheet
#
# A hot-water boiler burns gas oil completely in humid air (21 % oxygen by volume when dry), both at
# the ambient temperature. The oil's composition is not known, but it holds no sulphur or nitrogen,
# and a data sheet lists what a kilogram needs and gives. The flows of oil and of dry flue gas are
# measured. The efficiency refers to the heating value alone.
#
# **Find** the useful heat, the excess air ratio, the CO₂ emitted, and the adiabatic flame
# temperature, with the sensible heat of air and oil counted from 0 °C.
#
# *Source: UJI, combustion problem 13.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    lhv=Given(41500, "kJ/kg", "Lower heating value", slider=(38000, 44000)),
    air_min=Given(
        10.61, "Nm3/kg", "Stoichiometric dry air", slider=(10.2, 11.2), symbol="V_air_min"
    ),
    V_flue_dry_min=Given(10, "Nm3/kg", "Stoichiometric dry flue gas", slider=(9.6, 10.4)),
    water_formed=Given(
        1, "kg/kg", "Water formed by the flame", slider=(0.8, 1.3), symbol="x_water"
    ),
    cp_fuel=Given(1.7, "kJ/(kg*K)", "Specific heat of the oil", slider=(1.5, 2.2)),
    flue_flow_dry=Given(
        2850, "Nm3/h", "Dry flue gas flow", slider=(2200, 4500), symbol="V_flue_dry"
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
boiler("Gas oil", "Humid air", ("Return water", "Hot water"), "Flue gas, metered dry")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The dry gas per kilogram gives $\lambda$, as in problem 7. The flame temperature
# needs the gas's composition, and the data sheet holds it in disguise: the stoichiometric dry gas
# is the air's nitrogen plus the CO₂, and nothing else. Here $X$ is the vapour that comes with one
# Nm³ of dry air, and $h_\mathrm{air}$ the enthalpy of one Nm³ of humid air.

# %%
gas_09 = Equations(
    """
    Dry air: air_actual = excess_air_ratio*air_min
    Carbon dioxide: V_CO2 = V_flue_dry_min - 0.79*air_min
    Nitrogen: V_N2 = 0.79*air_actual
    Spare oxygen: V_O2 = 0.21*(air_actual - air_min)
    Vapour from the flame: V_H2O_combustion = water_formed/M_H2O
    Vapour from the air: V_H2O_air = X*air_actual
    Wet gas: V_flue = V_flue_dry + V_H2O_combustion + V_H2O_air
    """,
    latex=SHORT | {"water_formed": r"x_\mathrm{water}"},
)
gas_09

# %%
flows_09 = Equations(
    """
    Useful heat: Q_useful = eta_boiler*m_fuel*lhv
    Into the flame: q_input = lhv + cp_fuel*(T_ambient - T_0) + (air_actual + V_H2O_air)*h_air
    Carbon dioxide: CO2_flow = m_fuel*V_CO2
    Its mass: m_CO2 = CO2_flow*M_CO2
    """,
    latex=SHORT,
)
flows_09


# %% tags=["solution"]
@problem(givens_09)
def boilers_09(given: Values) -> Solution:
    V_dry = given.flue_flow_dry / given.m_fuel
    ratio = ratio_from_volume(V_dry, given.V_flue_dry_min, given.air_min)
    measured = {"V_flue_dry": V_dry, "excess_air_ratio": ratio}
    air = humid_air(given.T_ambient, given.relative_humidity, given.p_ambient)
    gas = gas_09(given, measured, X=air["H2O"] / air.dry.amount, M_H2O=GasMixture("H2O").M)
    if gas.V_CO2.magnitude < 0:
        raise ThermoError(
            "The stoichiometric dry gas is less than the nitrogen of its own air. Raise "
            "V_flue_dry_min or lower air_min."
        )
    vapour = gas.V_H2O_combustion + gas.V_H2O_air
    parts = {"CO2": gas.V_CO2, "N2": gas.V_N2, "O2": gas.V_O2, "H2O": vapour}
    flue = GasMixture({name: amount / gas.V_flue for name, amount in parts.items()})
    found = flows_09(given, gas, h_air=air.enthalpy(given.T_ambient), T_0=T_0, M_CO2=M_CO2)
    flame = flue.temperature(found.q_input / gas.V_flue)
    checks = [
        Balance("Flue gas", into=parts, out={"wet gas": gas.V_flue}, unit="Nm3/kg"),
        lumped_balance({"gas oil": given.m_fuel * given.lhv}, found.Q_useful),
    ]
    return Solution(measured, gas, found, T_adiabatic=flame, flue=flue, checks=checks)


# %% tags=["results"]
report(boilers_09)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
def flame_curves_09(solution: Solution) -> dict[str, tuple[Any, Any]]:
    """The flame is as hot as its gas must be to hold the input."""
    kelvins = np.linspace(273.15, 2700, 13)
    per_nm3 = [solution["flue"].enthalpy(Q(T, "K")).magnitude for T in kelvins]
    held = Q(per_nm3, "kJ/Nm3") * solution["V_flue"]
    return {
        "held by the flue gas": (kelvins, held),
        "brought by oil and air": (kelvins[[0, -1]], [solution["q_input"]] * 2),
    }


explorer_09 = explore(
    boilers_09,
    Chart(
        "Finding the flame",
        x=("Temperature", "K"),
        y=("Heat per kilogram of oil", "MJ/kg"),
        curves=flame_curves_09,
        points=lambda solution: {"flame": (solution["T_adiabatic"], solution["q_input"])},
    ),
    heat_flows,
    sliders="flue_flow_dry m_fuel relative_humidity lhv eta_boiler",
    headline="excess_air_ratio T_adiabatic Q_useful m_CO2",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, airy = boilers_09(), boilers_09(flue_flow_dry="4000 Nm3/h")
say(
    f"""
    **What it means.** The flame lies where the two lines cross, at
    {pretty(base["T_adiabatic"], "K", 4)}. Up to there the gas's mean specific heat is
    {pretty(base["flue"].mean_cp(base["T_adiabatic"]), "kJ/(Nm3*K)", 3)}, a figure worth
    remembering: it would have caught the printed flame temperature, which is too cold even to glow.
    Each kilogram of oil becomes {pretty(base["m_CO2"] / base.given.m_fuel, "", 3)} kg of CO₂.
    """,
    questions={
        "The fan is opened up until 4000 Nm³/h of dry gas leave. What happens to the flame, and "
        "to the CO₂ emitted?": f"""
        The ratio climbs to {airy["excess_air_ratio"]:.2f} and the flame falls to
        {pretty(airy["T_adiabatic"], "K", 4)}. The CO₂ stays at {pretty(airy["m_CO2"], "kg/h", 3)}:
        more air thins it, but every atom of carbon still leaves.
        """
    },
    holds=[airy["T_adiabatic"] < base["T_adiabatic"], airy["m_CO2"] == base["m_CO2"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. The Sankey diagram of a small boiler
#
# A boiler burns gas oil in humid air (21 % oxygen by volume when dry). Its heat input is the
# heating value plus the sensible heat of that air, with all sensible heat counted from 0 °C. The
# wall loss is known, and the unburnt loss is a share of the input. The flue gas is that of complete
# combustion, and has a constant specific heat. Neglect the warmth of the oil and of its ash.
#
# **Find** every term of the heat balance and the efficiency, and draw the Sankey diagram.
#
# *Source: UJI, combustion problem 14.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    fuel=analysis("Gas oil, by mass", C=0.857, H=0.105, S=0.028, O=0.004, N=0.0052, ash=0.0008),
    m_fuel=Given(152.5, "kg/day", "Oil flow", slider=(40, 300)),
    lhv=Given(40000, "kJ/kg", "Lower heating value", slider=(38000, 44000)),
    excess_air_ratio=Given(1.2, "", "Excess air ratio", slider=(1, 2.5), symbol="lambda"),
    T_flue=Given(210, "°C", "Stack temperature", slider=(100, 400)),
    cp_flue=Given(1.1, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.3)),
    loss_unburnt=Given(
        0.02, "", "Unburnt loss, share of the input", slider=(0, 0.08), symbol="xi_unburnt"
    ),
    Q_wall=Given(3.8, "kW", "Wall loss", slider=(0, 10)),
    T_air=Given(25, "°C", "Air temperature", slider=(1, 45)),
    relative_humidity=Given(0.5, "", "Relative humidity", slider=(0, 1)),
    p_ambient=Given(101.3, "kPa", "Ambient pressure", slider=(70, 105)),
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Gas oil", "Humid air", ("Water in", "Water out"), "Flue gas, unburnt fuel")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Nothing is known about the water, so this is a job for the loss method. The
# specific heat is per kilogram, so we need the mass of the gas: all that came in, less the ash.
# Here $x_\mathrm{air}$ is the humid air per kilogram of oil.

# %%
input_10 = Equations("""
    Oil: Q_fuel = m_fuel*lhv
    Dry air: Q_dry_air = m_fuel*q_dry_air
    Its vapour: Q_air_vapour = m_fuel*q_air_vapour
    Input: Q_input = Q_fuel + Q_dry_air + Q_air_vapour
""")
input_10

# %%
shares_10 = Equations(
    """
    Mass: m_flue = m_fuel*(1 - x_ash + x_air)
    Flue gas: loss_flue = m_flue*cp_flue*(T_flue - T_0)/Q_input
    Walls: loss_wall = Q_wall/Q_input
    """,
    latex=SHORT,
)
shares_10

# %% [markdown] tags=["solution"]
# **Solution.** With the shares known, the chapter's opening balance does the rest. We run it a
# second time with the gas's NASA enthalpy.


# %%
@problem(givens_10)
def boilers_10(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel)
    air = humid_air(given.T_air, given.relative_humidity, given.p_ambient)
    fire = burn(fuel, given.excess_air_ratio, air=air)
    q_dry, q_vapour = (gas.enthalpy(given.T_air) for gas in (fire.air.dry, fire.air.only("H2O")))
    inputs = input_10(given, q_dry_air=q_dry, q_air_vapour=q_vapour)
    shares = shares_10(given, inputs, x_ash=fuel.analysis["ash"], x_air=fire.air.mass, T_0=T_0)
    found = heat_balance(given, inputs, shares, loss_ash=0)
    true_loss = given.m_fuel * fire.flue.enthalpy(given.T_flue) / inputs.Q_input
    with_nasa = heat_balance(given, inputs, shares, loss_ash=0, loss_flue=true_loss)
    into = {
        "gas oil": inputs.Q_fuel,
        "dry air": inputs.Q_dry_air,
        "its vapour": inputs.Q_air_vapour,
    }
    out = {"useful heat": found.Q_useful, "flue gas": found.Q_flue, "walls": found.Q_wall}
    out["unburnt fuel"] = found.Q_unburnt
    checks = [
        mass_balance(fire),
        Balance("Heat", into=into, out=out, by_difference="useful heat"),
        FuelCheck(fuel, lhv=given.lhv),
        stack_check(given.T_flue, fire.flue, given.p_ambient),
        warn_if(found.eta_boiler < 0, "The losses exceed the input.", impossible=True),
    ]
    by_mass = {"O2_min": fuel.O2_min * GasMixture("O2").M, "air_min": fuel.air_fuel_ratio}
    cases = {"nasa": Solution(with_nasa)}
    return Solution(by_mass, inputs, shares, found, fire=fire, cases=cases, checks=checks)


# %% tags=["results"]
report(boilers_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_10 = explore(
    boilers_10,
    heat_flows,
    FlueGasChart(),
    sliders="T_flue excess_air_ratio m_fuel Q_wall loss_unburnt",
    headline="eta_boiler eta_boiler_nasa Q_useful Q_flue",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, idling = boilers_10(), boilers_10(m_fuel="50 kg/day")
say(
    f"""
    **What it means.** The diagram shows what deserves attention. The flue gas is the largest loss,
    at {pretty(base["loss_flue"], "%", 2)}, but in so small a boiler the walls
    count too, at
    {pretty(base["loss_wall"], "%", 2)}. The air's vapour is a hairline. The constant specific heat
    serves well here: NASA enthalpies move the efficiency by only
    {100 * abs(base["eta_boiler_nasa"] - base["eta_boiler"]):.1f} points.
    """,
    questions={
        "In mild weather the boiler burns 50 kg a day, with the same temperatures. What becomes of "
        "its efficiency?": f"""
        It drops from {pretty(base["eta_boiler"], "%", 3)} to
        {pretty(idling["eta_boiler"], "%", 3)}. The flue gas loss shrinks with the fire, but the
        walls are as warm as ever, and now take {pretty(idling["loss_wall"], "%", 2)}. An oversized
        boiler spends most of its life like this.
        """
    },
    holds=[
        base["loss_flue"] > base["loss_wall"],
        abs(base["eta_boiler_nasa"] - base["eta_boiler"]) < 0.005,
        idling["eta_boiler"] < base["eta_boiler"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. Incomplete combustion
#
# A boiler burns coal in dry air (21 % oxygen by volume), with the excess air ratio reckoned on
# complete combustion. Part of the carbon burns only to CO, which has a heating value of 10.1 MJ/kg.
# Gas and ash leave at one temperature, with constant specific heats and their sensible heat counted
# from 0 °C. The heat input is the heating value alone, and the wall loss is a share of the *useful*
# heat. Use the analysis as it stands, even if it does not add up.
#
# **Find** the flows of air and of flue gas, each loss, and the useful heat.
#
# *Source: UJI, combustion problem 16.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    fuel=analysis(
        "Coal, by mass", C=0.517, H=0.04, S=0.006, O=0.277, N=0.01, moisture=0.16, ash=0.06
    ),
    m_fuel=Given(1, "t/min", "Coal flow", slider=(0.2, 2)),
    lhv=Given(32000, "kJ/kg", "Lower heating value", slider=(15000, 35000)),
    excess_air_ratio=Given(1.3, "", "Excess air ratio", slider=(1, 2), symbol="lambda"),
    carbon_to_CO=Given(0.2, "", "Share of the carbon burnt to CO", slider=(0, 0.5)),
    T_flue=Given(200, "°C", "Stack temperature", slider=(100, 400)),
    cp_flue=Given(1.27, "kJ/(kg*K)", "Specific heat of the flue gas", slider=(1, 1.4)),
    cp_ash=Given(0.97, "kJ/(kg*K)", "Specific heat of the ash", slider=(0.7, 1.2)),
    loss_wall=Given(
        0.02, "", "Wall loss, share of the useful heat", slider=(0, 0.08), symbol="xi_wall"
    ),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
boiler("Coal", "Dry air", ("Water in", "Water out"), "Flue gas with CO", ash=True)

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Carbon that stops at CO leaves half of its oxygen in the gas, and most of its heat
# unreleased. That heat is a loss, though no thermometer shows it. Each $x$ below is a mass per
# kilogram of coal. This time $\xi_\mathrm{wall}$ is a share of the useful heat, so the first law
# must be solved for that heat.

# %%
balances_11 = Equations(
    """
    Input: Q_input = m_fuel*lhv
    Flue gas: Q_flue = m_fuel*x_flue*cp_flue*(T_flue - T_0)
    Ash: Q_ash = m_fuel*x_ash*cp_ash*(T_flue - T_0)
    Unburnt CO: Q_CO = m_fuel*x_CO*lhv_CO
    Walls: Q_wall = loss_wall*Q_useful
    First law: Q_input = Q_useful + Q_wall + Q_flue + Q_CO + Q_ash
    Direct method: eta_boiler = Q_useful/Q_input
    """,
    find="Q_input Q_flue Q_ash Q_CO Q_useful Q_wall eta_boiler",
    latex=SHORT,
)
balances_11

# %% [markdown] tags=["solution"]
# **Solution.** The published analysis adds up to 107 %. `Fuel` would refuse it, so we have to
# insist, with `as_given=True`.


# %%
@problem(givens_11)
def boilers_11(given: Values) -> Solution:
    fuel = Fuel.by_mass(given.fuel, as_given=True)
    fire = burn(fuel, given.excess_air_ratio, carbon_to_CO=given.carbon_to_CO)
    flue, m_fuel = fire.flue, given.m_fuel
    masses = {"x_flue": flue.mass, "x_CO": flue.only("CO").mass, "x_ash": fuel.analysis["ash"]}
    known = {**given, **masses, "lhv_CO": LHV_PER_KG["CO"], "T_0": T_0}
    found = balances_11(known)
    true_cp = flue.mean_cp(given.T_flue) / flue.M
    with_nasa = Solution(balances_11(known, cp_flue=true_cp), cp_flue=true_cp)
    gas = amounts_of(fire) | {
        "V_CO": flue["CO"],
        "V_O2": flue["O2"],
        "M_flue": flue.M,
        "air_flow": m_fuel * fire.air.amount,
        "flue_flow_dry": m_fuel * flue.dry.amount,
        "flue_flow": m_fuel * flue.amount,
    }
    out = {"useful heat": found.Q_useful, "unburnt CO": found.Q_CO, "flue gas": found.Q_flue}
    out |= {"walls": found.Q_wall, "ash": found.Q_ash}
    checks = [
        mass_balance(fire),
        Balance("Heat", into={"coal": found.Q_input}, out=out, by_difference="useful heat"),
        FuelCheck(fuel, lhv=given.lhv),
        stack_check(given.T_flue, flue),
        warn_if(found.eta_boiler < 0, "The losses exceed the input.", impossible=True),
    ]
    return Solution(gas, found, fire=fire, cases={"nasa": with_nasa}, checks=checks)


# %% tags=["results"]
report(boilers_11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_11 = explore(
    boilers_11,
    heat_flows,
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
    **What it means.** The CO carries off {pretty(base["Q_CO"], "MW", 3)}, more than all the heat of
    the flue gas, and does so with oxygen to spare: the fault is poor mixing, not a lack of air.

    Trust the method here more than the numbers. The stated specific heat is high; NASA data give
    {pretty(base["cp_flue_nasa"], "kJ/(kg*K)", 3)}, and a flue gas loss of
    {pretty(base["Q_flue_nasa"], "MW", 3)} in place of {pretty(base["Q_flue"], "MW", 3)}. And with
    the heating value that the analysis suggests, the efficiency would be
    {pretty(plausible["eta_boiler"], "%", 2)}, not {pretty(base["eta_boiler"], "%", 2)}.
    """,
    questions={
        "Suppose that it takes an excess air ratio of 1.8 to burn all the CO. Is it worth it?": f"""
        Yes. The flue gas loss grows by {pretty(airy["Q_flue"] - base["Q_flue"], "MW", 3)}, but the
        CO loss goes, and the efficiency rises to {pretty(airy["eta_boiler"], "%", 2)}. Unburnt fuel
        costs more than spare air, which is why burners are always given some air to spare.
        """
    },
    holds=[
        base["Q_CO"] > base["Q_flue"] > base["Q_flue_nasa"],
        airy["eta_boiler"] > base["eta_boiler"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 12. From coal to oil
#
# A central-heating boiler burns coal completely in dry air (21 % oxygen by volume). Its grate is to
# be replaced by an oil burner, with the same output and the same stack temperature. The fuels
# enter at 0 °C, from which enthalpies are counted, and the flue gas is the only loss. Estimate each
# lower heating value in MJ/kg from the mass fractions $w$, as $33.9\,w_\mathrm{C} +
# 117\,(w_\mathrm{H} - w_\mathrm{O}/8) + 10.5\,w_\mathrm{S} - 2.5\,w_\mathrm{moisture}$.
#
# **Find** the output and the volume flow of air with coal, then the flows of oil and air that
# replace them.
#
# *Source: Croatian collection, problem 202.*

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
    p_air=Given(1, "bar", "Air pressure", slider=(0.7, 1.1)),
)
givens_12

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    B: boiler 0,0
    F: text -2.25,0.5 "Coal"
    A: text -2.25,-0.5 "Air"
    I: text 0,-1.75 "Return water"
    O: text 0,1.75 "Hot water"
    G: text 2.5,0.5 "Flue gas"
    I.top -> B -> O.bottom
    F.right ..> B.left+1
    A.right ..> B.left-1
    B.right+1 ..> G.left
    B2: boiler 7,0
    F2: text 4.75,0.5 "Oil"
    A2: text 4.75,-0.5 "Air"
    I2: text 7,-1.75 "Return water"
    O2: text 7,1.75 "Hot water"
    G2: text 9.5,0.5 "Flue gas"
    I2.top -> B2 -> O2.bottom
    F2.right ..> B2.left+1
    A2.right ..> B2.left-1
    B2.right+1 ..> G2.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The useful heat from a kilogram of either fuel is what it and its air bring in,
# less what its gas takes up the stack. One such balance for each fuel, and the output ties them
# together.

# %%
kilogram_12 = Equations("""
    One kilogram: q_useful = lhv + q_air - q_flue
    Direct method: eta_boiler = q_useful/(lhv + q_air)
""")
kilogram_12

# %%
same_output_12 = Equations(
    """
    Coal: Q_useful = m_coal*q_useful_coal
    Oil: Q_useful = m_oil*q_useful_oil
    """,
    find="Q_useful m_oil",
)
same_output_12

# %% [markdown] tags=["solution"]
# **Solution.** For a fuel known only by its analysis, `fuel.lhv` is the statement's formula, a
# variant of Dulong's.


# %%
def per_kilogram_12(fire: Combustion, given: Values) -> Values:
    heats = {
        "lhv": fire.fuel.lhv,
        "q_air": fire.air.enthalpy(given.T_air),
        "q_flue": fire.flue.enthalpy(given.T_flue),
    }
    found = kilogram_12(heats)
    if found.q_useful.magnitude <= 0:
        raise ThermoError(
            f"A stack at {pretty(given.T_flue, '°C')} takes all the heat of this fuel. Give a "
            "colder stack, less excess air or a drier fuel."
        )
    return Values({**heats, **found, "O2_min": fire.fuel.O2_min, "air": fire.air.amount})


def firing_12(
    name: str, fire: Combustion, each: Values, m: Quantity, Q_useful: Quantity, given: Values
) -> Solution:
    into = {name: m * each.lhv, "air": m * each.q_air}
    out = {"useful heat": Q_useful, "flue gas": m * each.q_flue}
    balance = Balance("Heat", into=into, out=out, by_difference="useful heat")
    checks = [mass_balance(fire), balance, stack_check(given.T_flue, fire.flue, given.p_air)]
    air_flow = m * fire.air.volume(given.T_air, given.p_air)
    return Solution(each, air_flow=air_flow, m_CO2=m * fire.flue.only("CO2").mass, checks=checks)


@problem(givens_12)
def boilers_12(given: Values) -> Solution:
    coal = burn(Fuel.by_mass(given.coal), given.excess_air_ratio_coal)
    oil = burn(Fuel.by_mass(given.oil), given.excess_air_ratio_oil)
    of_coal, of_oil = per_kilogram_12(coal, given), per_kilogram_12(oil, given)
    found = same_output_12(given, q_useful_coal=of_coal.q_useful, q_useful_oil=of_oil.q_useful)
    cases = {
        "coal": firing_12("coal", coal, of_coal, given.m_coal, found.Q_useful, given),
        "oil": firing_12("oil", oil, of_oil, found.m_oil, found.Q_useful, given),
    }
    return Solution(found, cases=cases)


# %% tags=["results"]
report(boilers_12)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_12 = explore(
    boilers_12,
    Sankey("Heat", useful="useful heat", case="coal", title="With coal"),
    Sankey("Heat", useful="useful heat", case="oil", title="With oil"),
    sliders="T_flue excess_air_ratio_coal excess_air_ratio_oil T_air m_coal",
    headline="Q_useful m_oil eta_boiler_coal eta_boiler_oil",
)
explorer_12

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, same_air = boilers_12(), boilers_12(excess_air_ratio_oil=1.4)
say(
    f"""
    **What it means.** The oil does the job with {pretty(base["m_oil"] / base.given.m_coal, "%", 2)}
    of the mass, chiefly because it brings no water and no ash. It also needs
    {pretty(1 - base["air_flow_oil"] / base["air_flow_coal"], "%", 2)} less air and emits
    {pretty(1 - base["m_CO2_oil"] / base["m_CO2_coal"], "%", 2)} less CO₂. Remember that both
    heating values are estimates: the oil's is several per cent above that of a real heating oil.
    """,
    questions={
        "Oil is the more efficient here. Is that the fuel's merit, or the burner's?": f"""
        Mostly the burner's. Give the oil as much excess air as the coal, and its efficiency falls
        from {pretty(base["eta_boiler_oil"], "%", 3)} to
        {pretty(same_air["eta_boiler_oil"], "%", 3)}, near the coal's
        {pretty(base["eta_boiler_coal"], "%", 3)}. A spray mixes with air far better than lumps on a
        grate, so it needs less to spare.
        """
    },
    holds=[
        base["m_CO2_oil"] < base["m_CO2_coal"],
        2 * same_air["eta_boiler_oil"] < base["eta_boiler_oil"] + base["eta_boiler_coal"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Where the effectiveness relations come from
#
# So far the boiler has been a closed box. To size its tubes we must look inside. Each stream has a
# heat capacity rate $C = \dot m\,c_p$; the *weaker* stream has the smaller one, $C_\mathrm{min}$,
# and $c$ is the ratio of the smaller to the larger. The **effectiveness** $\varepsilon$ is the heat
# passed over the most that could pass, $C_\mathrm{min}$ times the difference between the two inlet
# temperatures.
#
# Walk along the surface with the weaker stream, and count the area $A$ behind you in **transfer
# units**, $n = UA/C_\mathrm{min}$, where $U$ is the overall heat transfer coefficient. At the far
# end, $n$ is the number of transfer units, **NTU**. Where the streams differ in temperature by
# $\theta$, a strip passes the heat $\theta\,C_\mathrm{min}\,\mathrm{d}n$. That moves the weaker
# stream by $\theta\,\mathrm{d}n$ and the other by $c$ times as much. In parallel flow both changes
# close the gap, which shrinks at the rate $k = 1 + c$. In counterflow we walk against the other
# stream, and $k = 1 - c$.

# %%
n, k, c, NTU = sp.symbols("n k c NTU", positive=True)
theta = sp.Function("theta")
strip = sp.Eq(theta(n).diff(n), -k * theta(n))
gap = sp.dsolve(strip, hint="nth_linear_constant_coeff_homogeneous").rhs
decay = gap.subs(n, NTU) / gap.subs(n, 0)
Mathematics({"One strip": strip, "Last gap over first": ("r", decay)})

# %% [markdown]
# The energy balance gives the same ratio $r$ a second way. Measure temperatures in units of the
# difference between the inlets: the weaker stream changes by $\varepsilon$, the other by
# $c\,\varepsilon$. In parallel flow the gap starts at 1 and loses both. In counterflow each end
# has one stream's inlet and the other's outlet.

# %%
parallel_flow = {"Surface": ("r", decay.subs(k, 1 + c)), "Ends": "r = 1 - effectiveness*(1 + c)"}
counterflow = {
    "Surface": ("r", decay.subs(k, 1 - c)),
    "Ends": "r = (1 - effectiveness)/(1 - c*effectiveness)",
}


def solved(flow: dict[str, Any], name: str) -> sp.Expr:
    """One of NTU and the effectiveness in terms of the other, with r eliminated."""
    return Equations(flow, find=f"r {name}").formula(name)


def flipped(fraction: sp.Expr) -> sp.Expr:
    """The same fraction with both signs changed, as textbooks print it."""
    top, bottom = sp.fraction(fraction)
    return -top / -bottom


Mathematics(
    {
        "Parallel flow, ends": parallel_flow["Ends"],
        "Counterflow, ends": counterflow["Ends"],
        "Parallel flow, solved": ("effectiveness", solved(parallel_flow, "effectiveness")),
        "Counterflow, solved": ("effectiveness", flipped(solved(counterflow, "effectiveness"))),
    }
)

# %% [markdown]
# These **rate** an exchanger that exists. To **size** a new one, solve for NTU instead. Two cases
# need a word. With equal rates the counterflow formula is 0/0, so we take its limit. A side that
# condenses or boils keeps its temperature, as if its $C$ were endless: then $c = 0$, and the
# direction of flow no longer matters.

# %%
ntu_parallel, ntu_counter = solved(parallel_flow, "NTU"), solved(counterflow, "NTU")
sizing = {
    "Parallel flow": ntu_parallel,
    "Counterflow": ntu_counter,
    "Counterflow, equal rates": flipped(sp.cancel(sp.limit(ntu_counter, c, 1))),
    "One side condensing": ntu_counter.subs(c, 0),
}
size = {name: Equations({name: ("NTU", formula)}) for name, formula in sizing.items()}
Mathematics({name: ("NTU", formula) for name, formula in sizing.items()})

# %% [markdown]
# The next two problems compute with these formulas. For your own work, `effectiveness_from_ntu`
# and `ntu_from_effectiveness` hold the same relations; here they draw the classic chart.

# %% jupyter={"source_hidden": true}
# Effectiveness against transfer units
units_of_surface = np.linspace(0, 5, 51)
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
# Flue gas flows round steel tubes and superheats the dry saturated steam inside them, at constant
# pressure. No heat is lost, and each stream has a constant heat capacity rate. The efficiency of
# an exchanger is its duty over that of an endless one of the same arrangement.
#
# **Find**, for parallel flow and for counterflow, the area, the effectiveness, the efficiency, and
# the temperature of the tubes' outer surface where the gas enters.
#
# *Source: Croatian collection, problem 191; the steel's conductivity is from its solution.*

# %% jupyter={"source_hidden": true}
# Data
givens_13 = Givens(
    m_steam=Given(20000, "kg/h", "Steam flow", slider=(5000, 40000)),
    p_steam=Given(50, "bar", "Steam pressure", slider=(10, 160)),
    T_steam_out=Given(480, "°C", "Steam outlet temperature", slider=(360, 580)),
    T_gas_in=Given(1050, "°C", "Gas inlet temperature", slider=(750, 1300)),
    T_gas_out=Given(600, "°C", "Gas outlet temperature", slider=(490, 900)),
    d_inner=Given(32, "mm", "Inner diameter of the tubes", slider=(20, 36)),
    d_outer=Given(38, "mm", "Outer diameter of the tubes", slider=(34, 50)),
    alpha_inner=Given(200, "W/(m**2*K)", "Film coefficient, steam side", slider=(100, 2000)),
    alpha_outer=Given(100, "W/(m**2*K)", "Film coefficient, gas side", slider=(30, 250)),
    k_wall=Given(58, "W/(m*K)", "Conductivity of the tubes", slider=(10, 400), log=True),
)
givens_13

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    P: exchanger 0,0
    PT: text 0,-1 "Parallel flow"
    PI: text -2.5,0 "Steam"
    PO: text 2.5,0 "Steam"
    PG: text -2,1.25 "Gas in"
    PH: text 2,1.25 "Gas out"
    PI -1-> P -2-> PO
    PG.right ..> P.top-1
    P.top+1 ..> PH.left
    C: exchanger 7,0
    CT: text 7,-1 "Counterflow"
    CO: text 4.5,0 "Steam"
    CI: text 9.5,0 "Steam"
    CG: text 5,1.25 "Gas in"
    CH: text 9,1.25 "Gas out"
    CI -1-> C -2-> CO
    CG.right ..> C.top-1
    C.top+1 ..> CH.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The steam tables give the duty. We know neither the flow of the gas nor its
# specific heat, but we need only their product, and the duty supplies it.

# %%
streams_13 = Equations(
    """
    Duty: Q = m_steam*(h_2 - h_1)
    Gas: Q = C_gas*(T_gas_in - T_gas_out)
    Steam: Q = C_steam*(T_2 - T_1)
    """,
    find="Q C_gas C_steam",
)
streams_13

# %% [markdown]
# All four temperatures are known, so $\varepsilon$ and $c$ are the same for both arrangements. Only
# the transfer units differ, and with them the area. The heat crosses two films and the steel in
# series, which `Tube` adds up, per square metre of outer surface:
#
# $$\frac{1}{U_\mathrm{outer}} = \frac{d_\mathrm{outer}}{d_\mathrm{inner}\,\alpha_\mathrm{inner}}
# + \frac{d_\mathrm{outer}}{2\,k_\mathrm{wall}} \ln\frac{d_\mathrm{outer}}{d_\mathrm{inner}}
# + \frac{1}{\alpha_\mathrm{outer}}$$
#
# Each of the three takes a share of the local temperature difference equal to its share of this
# sum. That fixes the temperature of the wall. For the efficiency, let NTU grow without end:
# $\varepsilon_\mathrm{endless}$ is $1/(1 + c)$ in parallel flow and 1 in counterflow.

# %%
ratios_13 = Equations("""
    Capacity ratio: c = C_min/C_max
    Effectiveness: effectiveness = Q/(C_min*(T_gas_in - T_1))
""")
ratios_13

# %%
surface_13 = Equations("""
    Outer area: A_outer = NTU*C_min/U_outer
    Inner area: A_inner = A_outer*d_inner/d_outer
    Efficiency: eta = effectiveness/effectiveness_endless
""")
surface_13

# %% [markdown] tags=["solution"]
# **Solution.** Each arrangement is a case of its own. As a check, we rate the surface that we have
# just sized: it must pass the duty.


# %%
def steel_tube(given: Values, alpha_inner: Quantity, alpha_outer: Quantity) -> Tube:
    wall = {name: given[name] for name in ("d_inner", "d_outer", "k_wall")}
    return Tube(**wall, alpha_inner=alpha_inner, alpha_outer=alpha_outer)


def sized_13(given: Values, known: Values, tube: Tube, parallel: bool) -> Solution:
    balanced = not parallel and abs(known.c - 1) < 1e-6
    name = (
        "Parallel flow" if parallel else "Counterflow, equal rates" if balanced else "Counterflow"
    )
    units = size[name](known)
    endless = 1 / (1 + known.c) if parallel else 1
    surface = surface_13(given, known, units, U_outer=tube.U_outer, effectiveness_endless=endless)
    steam_at_gas_inlet = known.T_1 if parallel else given.T_steam_out
    wall = tube.wall_temperatures(inside=steam_at_gas_inlet, outside=given.T_gas_in)
    ntu = tube.U_inner * surface.A_inner / known.C_min
    rated = effectiveness_from_ntu(ntu, known.c, parallel=parallel)
    passed = rated * known.C_min * (given.T_gas_in - known.T_1)
    balance = Balance("Heat", into={"through the tubes": passed}, out={"steam": known.Q})
    return Solution(units, surface, T_wall=wall.T_outer, checks=[balance])


@problem(givens_13)
def boilers_13(given: Values) -> Solution:
    s = {1: state("water", p=given.p_steam, x=1), 2: steam(given.p_steam, given.T_steam_out)}
    gas, inside = (given.T_gas_in, given.T_gas_out), (s[1].T, s[2].T)
    if not given.T_gas_in > given.T_gas_out > s[2].T:
        raise ThermoError(
            f"The gas goes from {pretty(gas[0], '°C')} to {pretty(gas[1], '°C')}, and the steam "
            f"leaves at {pretty(s[2].T, '°C')}. The gas must cool, and in parallel flow it must "
            "still be the hotter at the outlet. Put its outlet temperature between the other two."
        )
    streams = streams_13(s, given)
    C_min, C_max = sorted([streams.C_gas, streams.C_steam])
    ratios = ratios_13(s, given, streams, C_min=C_min, C_max=C_max)
    known = Values({**streams, **ratios, "C_min": C_min, "T_1": s[1].T})
    tube = steel_tube(given, given.alpha_inner, given.alpha_outer)
    return Solution(
        streams,
        effectiveness=ratios.effectiveness,
        capacity_ratio=ratios.c,
        T_saturation=s[1].T,
        U_outer=tube.U_outer,
        gas_film_share=tube.shares.outer,
        states=s,
        cases={
            "parallel": sized_13(given, known, tube, parallel=True),
            "counter": sized_13(given, known, tube, parallel=False),
        },
        checks=[
            Exchanger("Parallel flow", hot=gas, cold=inside, parallel=True),
            Exchanger("Counterflow", hot=gas, cold=inside),
        ],
    )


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
    sliders="T_gas_out T_steam_out alpha_inner alpha_outer k_wall",
    headline="A_outer_parallel A_outer_counter T_wall_parallel T_wall_counter",
)
explorer_13

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = boilers_13()
copper, brisk = boilers_13(k_wall="400 W/(m*K)"), boilers_13(alpha_inner="1000 W/(m**2*K)")
close = boilers_13(T_gas_out="490 °C")
say(
    f"""
    **What it means.** Counterflow does the same job with
    {pretty(1 - base["A_outer_counter"] / base["A_outer_parallel"], "%", 2)} less surface. But it
    puts the hottest gas on the tubes that hold the hottest steam, and their wall reaches
    {pretty(base["T_wall_counter"], "°C", 3)} against {pretty(base["T_wall_parallel"], "°C", 3)}.
    That is why the hottest stage of a superheater is often built in parallel flow. Do not be misled
    by the efficiencies: the higher one says only that parallel flow is nearer to its own, lower
    limit.
    """,
    questions={
        "Which helps more: tubes that conduct like copper, or five times the steam's film "
        "coefficient?": f"""
        The film. The steel is so small a part of the resistance that copper saves only
        {pretty(1 - copper["A_outer_counter"] / base["A_outer_counter"], "%", 1)} of the area.
        Faster steam saves {pretty(1 - brisk["A_outer_counter"] / base["A_outer_counter"], "%", 2)},
        and it cools the wall in counterflow to {pretty(brisk["T_wall_counter"], "°C", 3)}.
        """,
        "Cool the gas to 490 °C. What happens to the two areas?": f"""
        Parallel flow needs {pretty(close["A_outer_parallel"], "m²", 3)}, since its last tubes work
        across only 10 K. Counterflow needs {pretty(close["A_outer_counter"], "m²", 3)}, and could
        go on to cool the gas below the steam's outlet, which parallel flow never can.
        """,
    },
    holds=[
        base["A_outer_counter"] < base["A_outer_parallel"],
        base["T_wall_counter"] > base["T_wall_parallel"],
        base["eta_parallel"] > base["eta_counter"],
        brisk["A_outer_counter"] < copper["A_outer_counter"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 14. A water heater with throttled steam
#
# Water makes one pass through a bundle of parallel steel tubes. Superheated steam condenses on
# them and leaves as saturated liquid; take the whole steam side at its saturation temperature.
# With the water's properties at its mean temperature, the film inside the tubes follows
# $\mathrm{Nu} = 0.0398\,\mathrm{Pr}\,\mathrm{Re}^{0.75} /
# [1 + 1.74\,\mathrm{Re}^{-0.125}\,(\mathrm{Pr} - 1)]$. Later the steam is throttled before it
# enters, while the water's flow, its properties and both film coefficients stay as they were.
#
# **Find** the area and the length of the bundle; then, with throttled steam, the water's outlet
# temperature and the steam used. Sketch the temperatures against the area for both.
#
# *Source: Croatian collection, problem 192; the steel's conductivity is from its solution.*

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
Schematic("""
    S: text -4,1.5 "Steam"
    V: valve -1.75,1.5 "Throttle"
    H: exchanger 0,0 "Tube bundle"
    I: text -4,0 "Cold water"
    O: text 4,0 "Hot water"
    C: text 0,-2 "Condensate"
    S .1.> V .2.> H.top
    H.bottom .3.> C
    I -> H -> O
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** At design the valve is wide open, and state 2 is state 1. The steam's heat fixes
# the flow of water, that flow its speed, and the speed its film coefficient. The water's density is
# $\rho$, its viscosity $\mu$ and its conductivity $k$.

# %%
water_side_14 = Equations(
    """
    Duty: Q = m_steam*(h_1 - h_3)
    Water: m_water = Q/(cp*(T_water_out - T_water_in))
    Speed: velocity = 4*m_water/(rho*n_tubes*pi*d_inner**2)
    Reynolds number: Re = rho*velocity*d_inner/mu
    Prandtl number: Pr = mu*cp/k
    Nusselt number: Nu = 0.0398*Pr*Re**0.75/(1 + 1.74*(Pr - 1)/Re**0.125)
    Film: alpha_water = Nu*k/d_inner
    Effectiveness: effectiveness = (T_water_out - T_water_in)/(T_3 - T_water_in)
    """,
    latex={"velocity": "w"},
)
water_side_14

# %% [markdown]
# One side condenses, so $\mathrm{NTU} = -\ln(1 - \varepsilon)$, and the water is the weaker stream.
# `Tube` gives $U$ as in problem 13, this time per square metre of inner surface.

# %%
bundle_14 = Equations(
    """
    Area: A_inner = NTU*m_water*cp/U_inner
    Length: length = A_inner/(n_tubes*pi*d_inner)
    """,
    latex={"length": "L"},
)
bundle_14

# %% [markdown]
# Throttling changes neither $U$, nor the area, nor the water's flow. So NTU stays, and
# **the effectiveness stays with it**. Only the condensing temperature $T_3$ is new.

# %%
throttled_14 = Equations(
    """
    Effectiveness: effectiveness = (T_water_out - T_water_in)/(T_3 - T_water_in)
    Water: Q = m_water*cp*(T_water_out - T_water_in)
    Steam: Q = m_steam*(h_2 - h_3)
    """,
    find="T_water_out Q m_steam",
)
throttled_14

# %% [markdown] tags=["solution"]
# **Solution.** The check takes another road: $UA$ times the log-mean temperature difference must
# equal the heat that the steam gives up.


# %%
def condensate_14(p: Quantity, T_water: Quantity) -> State:
    liquid = state("water", p=p, x=0)
    if T_water >= liquid.T:
        raise ThermoError(
            f"Steam at {pretty(p)} condenses at {pretty(liquid.T, '°C')}, too cold for water at "
            f"{pretty(T_water, '°C')}. Raise the steam's pressure or lower that temperature."
        )
    return liquid


def checks_14(name: str, run: Values, UA: Quantity, T_in: Quantity, T_out: Quantity) -> list[Any]:
    first, last = run.T_saturation - T_in, run.T_saturation - T_out
    passed = UA * (first - last) / np.log(first / last)
    return [
        Balance(name, into={"steam": run.Q_steam}, out={"through the tubes": passed}),
        Exchanger(name, hot=(run.T_saturation,) * 2, cold=(T_in, T_out), parallel=True),
    ]


@problem(givens_14)
def boilers_14(given: Values) -> Solution:
    T_in, T_out = given.T_water_in, given.T_water_out
    if T_out <= T_in:
        raise ThermoError("The water must leave warmer than it enters. Raise T_water_out.")
    s = {1: steam(given.p_steam, given.T_steam), 3: condensate_14(given.p_steam, T_out)}
    water = liquid_properties("water", (T_in + T_out) / 2)
    design = water_side_14(s, given, water)
    U_inner = steel_tube(given, design.alpha_water, given.alpha_steam).U_inner
    units = size["One side condensing"](design)
    bundle = bundle_14(given, water, design, units, U_inner=U_inner)

    t = {2: throttle(s[1], given.p_throttled), 3: condensate_14(given.p_throttled, T_in)}
    later = throttled_14(t, given, water, design)

    UA = U_inner * bundle.A_inner
    before = Values({"T_saturation": s[3].T, "Q_steam": design.Q})
    after = Values({"T_saturation": t[3].T, "Q_steam": later.m_steam * (s[1].h - t[3].h)})
    checks = [
        *checks_14("Design", before, UA, T_in, T_out),
        *checks_14("Throttled", after, UA, T_in, later.T_water_out),
        warn_if(design.Re < 3000, "The flow is not turbulent, so the formula for Nu fails."),
    ]
    throttled = Solution(later, T_saturation=t[3].T, states=t)
    results = {"U_inner": U_inner, "T_saturation": s[3].T, **design, **units, **bundle}
    return Solution(results, states=s, cases={"throttled": throttled}, checks=checks)


# %% tags=["results"]
report(boilers_14)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_14 = explore(
    boilers_14,
    SurfaceProfile(
        {"Design": "A_inner", "Throttled": "A_inner"}, sides=("steam", "water"), together=True
    ),
    sliders="p_throttled T_water_out n_tubes T_steam alpha_steam",
    headline="T_water_out_throttled m_steam_throttled A_inner length",
)
explorer_14

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, doubled, hotter = boilers_14(), boilers_14(n_tubes=40), boilers_14(T_steam="240 °C")
say(
    f"""
    **What it means.** A throttle takes no energy from the steam, and yet it turns the heater down
    by {pretty(1 - base["Q_throttled"] / base["Q"], "%", 2)}. It works on the temperature: the steam
    now condenses {pretty(base["T_saturation"] - base["T_saturation_throttled"], "K")} colder, every
    difference along the tubes shrinks in the same proportion, and less steam condenses. This is
    how a valve controls a steam heater.
    """,
    questions={
        "Will twice as many tubes halve the length?": f"""
        No: it goes only from {pretty(base["length"], "m", 3)} to
        {pretty(doubled["length"], "m", 3)}. The water runs half as fast, its film grows worse, and
        the area must rise from {pretty(base["A_inner"], "m²", 3)} to
        {pretty(doubled["A_inner"], "m²", 3)}.
        """,
        "What does another 100 K of superheat bring?": f"""
        Only {pretty(hotter["Q"] / base["Q"] - 1, "%", 2)} more heat from each kilogram, and no more
        driving difference: the wet tubes see the saturation temperature, whatever the steam's own.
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
# through the furnace, a superheater, a convection bank, an economiser and the air preheater. The
# feedwater passes through the economiser to the drum, and boils in the furnace walls and the bank,
# all at one pressure. A little saturated water is drained from the drum as blowdown, whose heat is
# lost. Efficiency and wall loss refer to the *higher* heating value, and sensible heat counts from
# the ambient temperature.
#
# The preheater's effectiveness is the air's rise in temperature, and the economiser's is the gas's
# fall, each over the difference between its two inlets. The evaporation duty is the heat that
# furnace and bank take from the gas, the whole wall loss included. The furnace takes a given share
# of it, by radiation: $\dot Q = \sigma E A\,(T_\mathrm{gas}^4 - T_\mathrm{wall}^4)$, where $E$ is
# the emissivity product and $\sigma = 4.9 \times 10^{-8}$ kcal/(h m² K⁴). Take $T_\mathrm{gas}$
# midway between the adiabatic flame and the furnace exit.
#
# **Find** the fuel flow, the temperature of the gas after each stage, those of the preheated air
# and water, and the furnace's area.
#
# *Source: a worked exercise with no statement; layout and data are inferred from its solution.*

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
    blowdown=Given(0.01, "", "Blowdown over live steam", slider=(0, 0.08), symbol="beta"),
    T_ambient=Given(25, "°C", "Ambient temperature", slider=(1, 45)),
    T_fuel=Given(120, "°C", "Fuel temperature", slider=(60, 150)),
    cp_fuel=Given(0.5, "kcal/(kg*K)", "Specific heat of the fuel", slider=(0.4, 0.6)),
    effectiveness_preheater=Given(0.3, "", "Effectiveness of the air preheater", slider=(0, 0.6)),
    effectiveness_economiser=Given(0.4, "", "Effectiveness of the economiser", slider=(0.05, 0.7)),
    furnace_share=Given(
        0.64, "", "Furnace's share of the evaporation", slider=(0.4, 0.9), symbol="f"
    ),
    emissivity_product=Given(
        0.315, "", "Emissivity of wall times flame", slider=(0.15, 0.8), symbol="E"
    ),
    dT_wall=Given(20, "K", "Furnace wall above saturation", slider=(0, 80)),
)
givens_15

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    F: box -0.25,0 1.5x1.5 "Furnace"
    S: box 2.75,0 1.75x1.5 "Super-|heater"
    B: box 5.75,0 1.75x1.5 "Convection|bank"
    E: box 8.75,0 2x1.5 "Economiser"
    P: box 11.75,0 1.75x1.5 "Air|preheater"
    D: box 2.75,2.75 8x0.75 "Drum"
    OIL: text -1.75,-1.5 "Fuel oil"
    ST: text 13.25,-1.5 "Stack"
    AIR: text 11.75,1.75 "Air"
    FW: text 8.75,-2.25 "Feedwater"
    LS: text 2.75,-2.25 "Live steam"
    BD: text -1.75,1 "Blowdown"
    OIL.top ..> F.left
    F.right .a.> S.left
    S.right .b.> B.left
    B.right .c.> E.left
    E.right .d.> P.left
    P.right .e.> ST.top
    AIR.bottom ..> P.top
    K: text 5.75,-3 "Hot air"
    P.bottom ..> K.right
    K.left ..> F.bottom
    FW.top -1-> E.bottom
    E.top -2-> D.right
    D.left -3-> BD.top
    D.bottom -4-> S.top
    S.bottom -5-> LS.top
    D.bottom-7 -> F.top-1
    F.top+1 -> D.bottom-5
    D.bottom+5 -> B.top-1
    B.top+1 -> D.bottom+7
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** There are many unknowns, but an order in which they fall one by one: take the whole
# boiler first, which gives the stack, and then walk *upstream* to the flame. Everything is per
# kilogram of fuel. $H$ is the enthalpy of its gas at the points a to e, and $x_\mathrm{steam}$ the
# live steam that it raises.
#
# **The whole boiler.** The higher heating value counts the latent heat of the gas's water,
# $x_\mathrm{water}\,h_\mathrm{fg}$, which this boiler never recovers. The hot air stays inside the
# boundary, so it does not appear. The blowdown is the share $\beta$ of the steam.

# %%
SHORT_15 = SHORT | {
    "steam_per_fuel": r"x_\mathrm{steam}",
    "blowdown": r"\beta",
    "furnace_share": "f",
    "emissivity_product": "E",
}
whole_15 = Equations(
    """
    Direct method: eta_boiler = steam_per_fuel*(h_5 - h_1)/hhv
    Fuel: m_fuel = m_steam/steam_per_fuel
    Released: q_released = hhv - x_water*h_fg + cp_fuel*(T_fuel - T_ambient)
    Walls: q_wall = loss_wall*hhv
    Blowdown: q_blowdown = blowdown*steam_per_fuel*(h_3 - h_1)
    First law: q_released = steam_per_fuel*(h_5 - h_1) + q_blowdown + q_wall + H_e
    """,
    find="steam_per_fuel m_fuel q_released q_wall q_blowdown H_e",
    latex=SHORT_15,
)
whole_15

# %% [markdown]
# **Preheater and economiser.** Each effectiveness is a statement about temperatures. In the
# preheater, the air must also gain what the gas loses,
# $H_\mathrm{air} = H_\mathrm{d} - H_\mathrm{e}$. Both sides depend on $T_\mathrm{d}$, so this is
# the one place where we must search for a root.

# %%
preheater_15 = Equations(
    "Air preheater: effectiveness_preheater = (T_air_hot - T_ambient)/(T_d - T_ambient)",
    find="T_air_hot",
)
preheater_15

# %%
economiser_15 = Equations(
    "Economiser: effectiveness_economiser = (T_c - T_d)/(T_c - T_1)", find="T_c"
)
economiser_15

# %% [markdown]
# **Up to the flame.** The economiser's heat fixes state 2. What is still needed to boil the water
# is shared between the furnace, which takes the fraction $f$, and the bank.

# %%
stages_15 = Equations(
    """
    Economiser, gas: q_economiser = H_c - H_d
    Economiser, water: h_2 = h_1 + q_economiser/(steam_per_fuel*(1 + blowdown))
    Evaporation: q_evaporation = steam_per_fuel*((h_4 - h_2) + blowdown*(h_3 - h_2)) + q_wall
    Furnace: q_furnace = furnace_share*q_evaporation
    Bank: q_bank = q_evaporation - q_furnace
    Before the bank: H_b = H_c + q_bank
    Flame: H_adiabatic = q_released + H_air
    Furnace exit: H_a = H_adiabatic - q_furnace
    """,
    latex=SHORT_15,
)
stages_15

# %%
furnace_15 = Equations(
    """
    Duty: Q_furnace = m_fuel*q_furnace
    Gas: T_gas = (T_adiabatic + T_a)/2
    Wall: T_wall = T_4 + dT_wall
    Radiation: Q_furnace = sigma*emissivity_product*A_furnace*(T_gas**4 - T_wall**4)
    """,
    find="Q_furnace T_gas T_wall A_furnace",
    latex=SHORT_15,
)
furnace_15

# %% [markdown] tags=["solution"]
# **Solution.** First the cold end, from the stack back to the bank.


# %%
def cold_end_15(given: Values, fire: Combustion, H_e: Quantity) -> dict[str, Quantity]:
    """The gas temperatures at c, d and e, and that of the hot air."""

    def surplus(kelvin: float) -> float:
        """What the gas would lose in the preheater, less what the air would gain."""
        T_d = Q(kelvin, "K")
        gained = fire.air.enthalpy(preheater_15(given, T_d=T_d).T_air_hot, given.T_ambient)
        return (fire.flue.enthalpy(T_d, given.T_ambient) - H_e - gained).magnitude

    if H_e.magnitude <= 0:
        raise ThermoError(
            f"With an efficiency of {pretty(given.eta_boiler, '%', 3)}, the steam and the other "
            "losses leave no heat for the flue gas. Lower the efficiency."
        )
    if surplus(2500) < 0:
        raise ThermoError("So effective a preheater would need gas hotter than a flame. Lower it.")
    T_e = fire.flue.temperature(H_e, given.T_ambient)
    T_d = Q(brentq(surplus, T_e.magnitude - 1, 2500, xtol=1e-6), "K")
    T_c = economiser_15(given, T_d=T_d, T_1=given.T_feedwater).T_c
    return {"T_c": T_c, "T_d": T_d, "T_e": T_e, **preheater_15(given, T_d=T_d)}


# %% [markdown]
# We never used the superheater's own balance: we reached b from the stack, and a from the flame. If
# all is well, the gas loses between them exactly what the steam gains. That is our check.


# %%
def checks_15(given: Values, s: dict[int, State], known: Values) -> list[Any]:
    x_steam, T_boil = known.steam_per_fuel, s[4].T
    superheat = {"steam": x_steam * (s[5].h - s[4].h)}
    into = {"fuel oil": given.hhv, "its warmth": given.cp_fuel * (given.T_fuel - given.T_ambient)}
    out = {
        "useful heat": x_steam * (s[5].h - s[1].h),
        "hot flue gas": known.H_e,
        "its latent heat": known.x_water * known.h_fg,
        "walls": known.q_wall,
        "blowdown": known.q_blowdown,
    }
    return [
        Balance("Heat", into=into, out=out, by_difference="hot flue gas", unit="kcal/kg"),
        Balance("Superheater", into={"gas": known.H_a - known.H_b}, out=superheat, unit="kcal/kg"),
        Exchanger("Furnace", hot=(known.T_adiabatic, known.T_a), cold=(T_boil, T_boil)),
        Exchanger("Superheater", hot=(known.T_a, known.T_b), cold=(s[4].T, s[5].T)),
        Exchanger("Bank", hot=(known.T_b, known.T_c), cold=(T_boil, T_boil)),
        Exchanger("Economiser", hot=(known.T_c, known.T_d), cold=(s[1], s[2])),
        Exchanger(
            "Air preheater", hot=(known.T_d, known.T_e), cold=(given.T_ambient, known.T_air_hot)
        ),
        warn_if(
            known.T_d < given.T_feedwater,
            "The gas leaves the economiser colder than the feedwater that should cool it. Lower "
            "the efficiency or the feedwater's temperature.",
            impossible=True,
        ),
        warn_if(s[2].h > s[3].h, "The water boils in the economiser, which is built for liquid."),
    ]


# %%
SIGMA = Q(4.9e-8, "kcal/(h*m**2*K**4)")


@problem(givens_15)
def boilers_15(given: Values) -> Solution:
    fuel, p, T_ref = Fuel.by_mass(given.fuel), given.p_boiler, given.T_ambient
    fire = burn(fuel, given.excess_air_ratio)
    s = {1: feedwater(p, given.T_feedwater), 5: steam(p, given.T_live)}
    s[3], s[4] = state("water", p=p, x=0), state("water", p=p, x=1)
    h_fg = state("water", T=T_ref, x=1).h - state("water", T=T_ref, x=0).h

    known = {"x_water": fuel.water, "h_fg": h_fg}
    known |= whole_15(s, given, known)
    known |= cold_end_15(given, fire, known["H_e"])
    known |= {f"H_{at}": fire.flue.enthalpy(known[f"T_{at}"], T_ref) for at in "cd"}
    known["H_air"] = fire.air.enthalpy(known["T_air_hot"], T_ref)
    known |= stages_15(s, given, known)
    if known["h_2"] >= s[4].h:
        raise ThermoError(
            "The economiser alone would boil all the water. Lower its effectiveness or the "
            "preheater's, or raise the efficiency."
        )
    s[2] = state("water", p=p, h=known["h_2"])
    for at in ("adiabatic", "a", "b"):
        known[f"T_{at}"] = fire.flue.temperature(known[f"H_{at}"], T_ref)
    known |= furnace_15(s, given, known, sigma=SIGMA)

    checks = [*checks_15(given, s, Values(known)), FuelCheck(fuel, hhv=given.hhv)]
    return Solution(
        known,
        air_per_fuel=fire.air.mass,
        flue_per_fuel=fire.flue.mass,
        y_CO2_dry=fire.flue.dry.y("CO2"),
        h_stack=known["H_e"] / fire.flue.mass,
        q_superheater=known["H_a"] - known["H_b"],
        T_gas_furnace_out=known["T_a"],
        T_gas_superheater_out=known["T_b"],
        T_gas_bank_out=known["T_c"],
        T_gas_economiser_out=known["T_d"],
        T_stack=known["T_e"],
        T_water_economiser_out=s[2].T,
        states=s,
        checks=checks,
    )


# %% tags=["results"]
report(boilers_15)

# %% [markdown]
# Seen from outside, this is where the fuel's heat goes:

# %%
heat_flows_15 = Sankey("Heat", useful="useful heat", per="fuel oil")
heat_flows_15.figure(boilers_15())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
duties_15 = {
    "Furnace": "q_furnace",
    "Superheater": "q_superheater",
    "Bank": "q_bank",
    "Economiser": "q_economiser",
    "Air preheater": "H_air",
}
explorer_15 = explore(
    boilers_15,
    GasPath(duties_15),
    heat_flows_15,
    sliders="furnace_share eta_boiler effectiveness_preheater effectiveness_economiser "
    "excess_air_ratio",
    headline="T_adiabatic T_gas_furnace_out T_stack A_furnace",
)
explorer_15

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, keen = boilers_15(), boilers_15(eta_boiler=0.87)
preheated = boilers_15(effectiveness_preheater=0.5)
on_lhv = base.given.eta_boiler * base.given.hhv / (base.given.hhv - base["x_water"] * base["h_fg"])
say(
    f"""
    **What it means.** The order of the stages is no accident. Boiling water keeps the furnace walls
    cool under a flame of {pretty(base["T_adiabatic"], "°C", 4)}. The superheater comes next, while
    the gas is still hot. Water that boils at {pretty(base["T_4"], "°C", 3)} can never cool the gas
    below that, so the last heat goes to the two coldest streams, the feedwater and the air. On the
    lower heating value, as in the earlier problems, this boiler's
    {pretty(base.given.eta_boiler, "%", 2)} would read {pretty(on_lhv, "%", 3)}.

    We inferred the emissivity product from the printed area, so the agreement of the two areas
    proves nothing.
    """,
    questions={
        "Ask for an efficiency of 87 %, with the same effectivenesses. What goes wrong?": f"""
        The stack would be at {pretty(keen["T_stack"], "°C", 3)}. Walking upstream, the gas must
        then leave the bank at {pretty(keen["T_gas_bank_out"], "°C", 3)}, colder than the boiling
        water that cools it. A better boiler needs a larger economiser or preheater, not a larger
        bank.
        """,
        "Raise the preheater's effectiveness to 0.5. Why does the stack not cool?": f"""
        Because the efficiency is given here, and it fixes the stack. The preheater only carries
        more heat round to the flame, which rises to {pretty(preheated["T_adiabatic"], "°C", 4)}.
        A larger preheater buys a smaller furnace: it shrinks from
        {pretty(base["A_furnace"], "m²", 3)} to {pretty(preheated["A_furnace"], "m²", 3)}.
        """,
    },
    holds=[
        keen["T_gas_bank_out"] < keen["T_4"],
        preheated["T_stack"] == base["T_stack"],
        preheated["A_furnace"] < base["A_furnace"],
    ],
)

# %% [markdown] tags=["interlude"]
# Next: [steam power plants](03-rankine.ipynb), where this steam drives a turbine.
