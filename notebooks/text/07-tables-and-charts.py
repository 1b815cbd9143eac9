# %% [markdown]
# # Tables and charts
#
# These are the pages at the back of the textbook, computed when you ask for them. You choose the
# fluid, the range and the step, so you never have to interpolate. In an examination you may have
# only paper, so the charts are made to be printed, and each section says how to read them.
#
# Choose **Run ▸ Run All Cells** to bring the menus to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
# **Contents**
#
# - [Find a state](#Find-a-state)
# - Tables: [saturation](#Saturation-tables) · [superheated vapour](#Superheated-tables) ·
#   [saving one for a spreadsheet](#Saving-a-table)
# - Refrigerants: [log p-h charts](#Charts-of-the-refrigerants) ·
#   [blends and glide](#Blends-and-glide) · [references](#Why-two-tables-can-disagree)
# - [Charts of water](#Charts-of-water): T-s and h-s
# - [Charts of air](#Charts-of-air): T-s and p-v
# - [Specific heats of gases](#Specific-heats-of-gases), and [their polynomials](#NASA-polynomials)
# - [Heating values](#Heating-values)
# - [Units and constants](#Units-and-constants)
# - [Glossary](#Glossary), in English and Spanish
#
# The selection follows the appendices of R. Cabello López, R. Llopis Doménech and D. García
# Sánchez-Vacas, *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019,
# doi:10.6035/Sapientia155, CC BY-SA 3.0: "the book" below. Real fluids come from CoolProp's
# equations of state, and ideal gases from the NASA polynomials that Cantera carries.

# %% jupyter={"source_hidden": true}
# Imports, and a helper that lays out tables
from collections.abc import Iterable, Sequence
from itertools import pairwise

import cantera as ct
import numpy as np
from matplotlib import color_sequences

from thermokit import (
    Chart,
    Drawing,
    Fuel,
    GasMixture,
    Q,
    RefrigerantCharts,
    Solution,
    StateFinder,
    UnitConverter,
    VariableCpAir,
    compress,
    critical_point,
    dry_air,
    expand,
    pretty,
    property_chart,
    saturation_table,
    say,
    state,
    superheated_table,
    throttle,
)


def markdown_table(head: Sequence[str], rows: Iterable[Sequence[str]], words: int = 1) -> str:
    """The first columns hold words, and the others numbers."""
    rule = [":--"] * words + ["--:"] * (len(head) - words)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (head, rule, *rows))


# %% [markdown]
# ## Find a state
#
# Two independent properties fix the state of a fluid, and with it all the others. Choose a fluid
# and any two, type each value with its unit, and press Enter.

# %%
finder = StateFinder("water", p="10 bar", T="250 °C")
finder

# %% [markdown]
# To compute with the state on show, use `finder.state`. Or look it up in code:

# %%
state("water", p="10 bar", T="250 °C")

# %% jupyter={"source_hidden": true}
# Questions on finding a state
boiling = state("water", p="10 bar", x=0)
dry = state("water", p="10 bar", x=1)
wet = state("water", p="10 bar", h="2000 kJ/kg")
say(
    questions={
        f"""Keep 10 bar, and type {pretty(boiling.T, "°C", digits=5)}. Why is it refused?""": f"""
            That is the boiling point at 10 bar. While water boils, neither T nor p changes, so
            they are not independent. The enthalpy could be anything from {pretty(boiling.h)} to
            {pretty(dry.h)}. Give the quality $x$, the vapour's share of the mass, instead.""",
        "Keep 10 bar, and give h = 2000 kJ/kg. What is the state, and how would you find it "
        "from a table?": f"""
            It lies between those two enthalpies, so it is wet vapour. The lever rule gives
            $x = (h - h_f)/(h_g - h_f)$ = {pretty(wet.x, digits=3)}, and then
            $s = s_f + x\\,(s_g - s_f)$ = {pretty(wet.s)}.""",
    },
    holds=[
        wet.phase == "wet vapour",
        abs((wet.h - boiling.h) / (dry.h - boiling.h) - wet.x) < 1e-9,
    ],
)

# %% [markdown]
# ## Saturation tables
#
# Each row holds the liquid (f) and the vapour (g) that are in equilibrium at one temperature and
# its pressure. Put in any fluid and any values. `range(first, stop, step)` ends *before* `stop`,
# and a table can have up to 2000 rows.

# %%
steam_by_T = saturation_table("water", T=Q([0.01, *range(20, 361, 20), 373.9], "°C"))
steam_by_T

# %% [markdown]
# Follow $h_{fg}$, the heat of vaporisation, down the table. It shrinks towards zero at the critical
# point, where liquid and vapour become the same. Boilers and condensers are specified by their
# pressure, so the same facts are also wanted the other way round:

# %%
saturation_table("water", p=Q([0.05, 0.1, 0.5, 1, 2, 5, 10, 20, 40, 60, 100, 150, 200], "bar"))

# %% [markdown]
# Those first two columns make the **saturation curve**, which ends at the critical point. A fluid
# is liquid above its curve, and vapour below. Refrigerants are chosen for where their curves lie.

# %% jupyter={"source_hidden": true}
# Saturation pressure against temperature
saturation_curves = {}
for fluid, coldest in {"water": 274, "R134a": 223, "ammonia": 223, "CO2": 223}.items():
    kelvins = np.linspace(coldest, critical_point(fluid).T.to("K").m - 0.1, 40)
    points = [state(fluid, T=Q(T, "K"), x=0) for T in kelvins]
    saturation_curves[fluid] = ([point.T for point in points], [point.p for point in points])
Chart(
    "Saturation curves",
    x=("Temperature T", "°C"),
    y=("Saturation pressure p", "bar"),
    curves=lambda _: saturation_curves,
    log_y=True,
).figure(Solution())

# %% [markdown]
# ## Superheated tables
#
# Outside the dome, T and p are independent, so each pressure has its own table.

# %%
superheated_table("water", p=Q([1, 10, 40, 100], "bar"), T=Q(range(150, 601, 50), "°C"))

# %% jupyter={"source_hidden": true}
# Questions on the tables
row_below, row_above, between = (state("water", p="100 bar", T=Q(T, "°C")) for T in (350, 400, 375))
interpolated = (row_below.h + row_above.h) / 2
cold = state("water", p="100 bar", T="40 °C")
cold_saturated = state("water", T="40 °C", x=0)
corrected = cold_saturated.h + cold_saturated.v * (cold.p - cold_saturated.p)
say(
    questions={
        "Interpolate h at 100 bar and 375 °C, then check it with the state finder.": f"""
            Halfway between the rows is {pretty(interpolated, digits=5)}, and the true value is
            {pretty(between.h, digits=5)}. Near the dome the specific heat changes quickly, so a
            straight line between rows falls short.""",
        "No table here has water at 100 bar and 40 °C. Which row comes nearest?": f"""
            Saturated liquid at the same *temperature*, with $h_f$ = {pretty(cold_saturated.h)}.
            Add $v_f\\,(p - p_\\mathrm{{sat}})$ to get {pretty(corrected)}; the true value is
            {pretty(cold.h)}. The row for the same *pressure* would give
            {pretty(state("water", p="100 bar", x=0).h)}, which is far out.""",
    },
    holds=[interpolated < between.h, abs(corrected - cold.h) < abs(cold_saturated.h - cold.h)],
)

# %% [markdown]
# ## Saving a table
#
# Put this line in a cell and run it. The file appears beside this notebook, and opens in Excel or
# any other spreadsheet:
#
# ```python
# steam_by_T.save("steam.csv")
# ```
#
# If your spreadsheet writes a half as 0,5, add `decimal_comma=True`. A file that exists is left
# alone unless you add `overwrite=True`. To compute with a column, pick it by name:
# `steam_by_T["h_fg"]`.
#
# ## Charts of the refrigerants
#
# On a log p-h chart, evaporators and condensers are horizontal lines, valves are vertical ones, and
# every heat or work is a horizontal distance. The menu has the book's fifteen refrigerants, then
# R507A, R410A and R407C. Each chart fills an A4 page, and the PDF stays sharp at any size.

# %%
RefrigerantCharts("R134a")

# %% jupyter={"source_hidden": true}
# A cycle to draw by hand
suction = state("R134a", T="-10 °C", x=1)
condensate = state("R134a", T="40 °C", x=0)
discharge, flashed = compress(suction, condensate.p), throttle(condensate, suction.p)
cop = (suction.h - flashed.h) / (discharge.h - suction.h)
cop_misread = (suction.h - flashed.h) / (discharge.h + Q(2, "kJ/kg") - suction.h)
say(
    questions={
        """Print the chart of R134a. Draw an ideal cycle that evaporates at −10 °C and condenses at
        40 °C, with no superheat or subcooling, and read off its COP.""": f"""
            Start on the right of the dome at {pretty(suction.p, digits=2)}, where
            $h_1$ = {pretty(suction.h, digits=3)}. Follow the dashed lines of constant entropy up to
            {pretty(condensate.p, digits=3)}: $h_2$ = {pretty(discharge.h, digits=3)}. Go left to
            the saturated liquid, $h_3$ = {pretty(condensate.h, digits=3)}, and straight down. The
            COP is $(h_1 - h_3)/(h_2 - h_1)$ = {pretty(cop, digits=3)}. Read $h_2$ just 2 kJ/kg too
            high, about a millimetre on the page, and you get {pretty(cop_misread, digits=3)}."""
    },
    holds=[cop_misread < 0.96 * cop],
)

# %% [markdown]
# ## Blends and glide
#
# Most blends do not boil at one temperature. The more volatile parts leave the liquid first, so
# at a fixed pressure the temperature climbs from the **bubble point** ($x = 0$) to the **dew
# point** ($x = 1$). The rise is the **glide**. Choose R455A in the menu above, and see its
# isotherms slope down across the dome.

# %%
saturation_table("R454C", p=Q([1, 2, 5, 10, 20, 30, 40], "bar"))

# %% jupyter={"source_hidden": true}
# The glide of each blend
blend_ends = {
    name: [state(name, p="1 atm", x=x).T for x in (0, 1)]
    for name in ("R507A", "R410A", "R513A", "R404A", "R407C", "R454C", "R455A")
}
glides = {name: dew - bubble for name, (bubble, dew) in blend_ends.items()}
say(
    markdown_table(
        ["At 1 atm", "Bubble point", "Dew point", "Glide"],
        (
            [name, pretty(bubble, "°C"), pretty(dew, "°C"), pretty(glides[name], "K")]
            for name, (bubble, dew) in blend_ends.items()
        ),
    )
    + f"""

Count superheat from the dew point and subcooling from the bubble point. With R455A at this
pressure, the wrong one puts you out by {pretty(glides["R455A"], "K")},
which is more than a usual superheat.

R513A, R454C and R455A are computed as true mixtures. Each of the other four has one equation of
state, as if it were a pure fluid, with its own bubble and dew lines. Makers' tables may rest on
other mixture data, and differ from ours in the glide.""",
    holds=[glides["R455A"] > Q(10, "K")],
)

# %% [markdown]
# ## Why two tables can disagree
#
# Only *differences* of enthalpy and entropy can be measured, so each table chooses its own zero.
# Our refrigerants are on the reference of the International Institute of Refrigeration (IIR), as
# the book's are. American textbooks mostly use ASHRAE's. Compare these two:

# %%
saturation_table("R134a", T=Q([-40, 0, 40], "°C"))

# %%
saturation_table("R134a", T=Q([-40, 0, 40], "°C"), reference="ASHRAE")

# %% [markdown]
# Every $u$, $h$ and $s$ has moved, but $h_{fg}$ has not, and nor will any heat, work or COP. Take
# all the states of one problem from one table. `state` and `property_chart` accept `reference=`
# too.
#
# ## Charts of water
#
# On the T-s chart, the area under a reversible path (down to absolute zero) is its heat. The
# isobars of the liquid lie so close to the dome that a pump's work cannot be seen.

# %%
property_chart("water", "T-s")

# %% [markdown]
# On Mollier's h-s chart, a turbine's work is a vertical distance. Any chart can carry your own
# states. Here steam (1) expands to 0.1 bar in an ideal turbine (2s) and in a real one (2).

# %%
live = state("water", p="50 bar", T="440 °C")
turbine = {"1": live, "2s": expand(live, "0.1 bar"), "2": expand(live, "0.1 bar", eta=0.8)}
property_chart("water", "h-s", states=turbine)

# %% jupyter={"source_hidden": true}
# A question on Mollier's chart
ideal_drop, real_drop = (live.h - turbine[end].h for end in ("2s", "2"))
say(
    questions={
        "Read the turbine's isentropic efficiency from the chart. Which exhaust is drier?": f"""
            The real drop is {pretty(real_drop, digits=3)} and the ideal one
            {pretty(ideal_drop)}, a ratio of {pretty(real_drop / ideal_drop, digits=2)}. The work
            that is lost stays in the steam, so the real exhaust is drier:
            $x$ = {pretty(turbine["2"].x, digits=2)} against {pretty(turbine["2s"].x, digits=2)}."""
    },
    holds=[turbine["2"].x > turbine["2s"].x],
)

# %% [markdown]
# To print a chart, save it as a PDF or a PNG:
#
# ```python
# property_chart("water", "h-s").save("mollier.pdf")
# ```
#
# ## Charts of air
#
# Here air is an ideal gas whose specific heat varies with temperature. For real air, give the name
# `"air"` instead. On the T-s chart the isobars are one curve, shifted sideways. The vertical gap
# between two of them grows with temperature, and that is why a gas turbine works: hot air gives
# more work as it expands than cold air took to compress.

# %%
property_chart(VariableCpAir(), "T-s")

# %% [markdown]
# With both axes logarithmic, an isotherm ($pv$ constant) is a straight line of slope $-1$. An
# isentrope ($pv^\gamma$ nearly constant) is steeper, with slope $-\gamma$.

# %%
property_chart(VariableCpAir(), "p-v")

# %% [markdown]
# ## Specific heats of gases
#
# As a gas gets hotter its molecules begin to vibrate, and so it takes more heat for each kelvin.
# Molecules of three atoms have more ways to vibrate than those of two. Argon's single atoms have
# none.

# %% jupyter={"source_hidden": true}
# Chart of cp against temperature
gases = {name: GasMixture(name) for name in ("CO₂", "SO₂", "H₂O", "O₂", "CO", "N₂", "H₂", "Ar")}
cp_chart = Drawing(figsize=(7.5, 4.6), layout="constrained")
cp_axes = cp_chart.add_subplot(xlabel="Temperature T (°C)", ylabel="Specific heat cp (kJ/(kmol K))")
cp_axes.set_prop_cycle(color=color_sequences["petroff10"])
celsius = np.linspace(0, 2500, 51)
for (name, gas), dashes in zip(gases.items(), ["-", "--", "-."] * 3, strict=False):
    molar_cp = [gas.cp(Q(T, "°C")).to("kJ/(kmol K)").magnitude for T in celsius]
    cp_axes.plot(celsius, molar_cp, dashes, label=name)
cp_axes.set(xlim=(0, 2500), ylim=(15, 65))
cp_axes.grid(color="0.9")
cp_chart.legend(loc="outside right upper", frameon=False)
cp_chart.alt = (
    "Molar specific heat of eight gases from 0 to 2500 °C. Argon's is constant and lowest. Those "
    "of hydrogen, nitrogen, carbon monoxide and oxygen rise slowly and lie close together. Those "
    "of water vapour, sulphur dioxide and carbon dioxide are higher and rise further."
)
cp_chart

# %% [markdown]
# A heat balance needs the **mean** specific heat from 0 °C, $\bar c_p$, for which
# $h(T) - h(0\,°\mathrm{C}) = \bar c_p \, T$ with $T$ in °C. Between two temperatures, the heat is
# $\bar c_{p,2}\,T_2 - \bar c_{p,1}\,T_1$.

# %% jupyter={"source_hidden": true}
# Tables of true and mean specific heats
tabulated = {"Dry air": dry_air()} | {name: gas for name, gas in gases.items() if name != "Ar"}
table_temperatures = [Q(T, "°C") for T in (25, 100, 200, 300, 400, 600, 800, 1000, 1500, 2000)]
true_cp_table = markdown_table(
    ["T (°C)", *tabulated],
    (
        [f"{T.m:.0f}", *(f"{(g.cp(T) / g.M).to('kJ/(kg K)').m:.3f}" for g in tabulated.values())]
        for T in table_temperatures
    ),
    words=0,
)
mean_cp_table = markdown_table(
    ["T (°C)", *tabulated],
    (
        [f"{T.m:.0f}", *(f"{g.mean_cp(T).to('kJ/(Nm³ K)').m:.3f}" for g in tabulated.values())]
        for T in table_temperatures
    ),
    words=0,
)
fuel_gases = {name: GasMixture(name) for name in ("CH₄", "C₂H₆", "C₃H₈", "H₂S")}
fuel_cp_table = markdown_table(
    ["T (°C)", *fuel_gases],
    (
        [f"{T.m:.0f}", *(f"{(g.cp(T) / g.M).to('kJ/(kg K)').m:.3f}" for g in fuel_gases.values())]
        for T in table_temperatures[:6]
    ),
    words=0,
)
say(f"""
**Mean specific heat from 0 °C to T, in kJ/(Nm³ K)**

{mean_cp_table}

**Specific heat at T, in kJ/(kg K)**

{true_cp_table}

**Specific heat of fuel gases at T, in kJ/(kg K)**

{fuel_cp_table}

These are ideal gases that do not dissociate. Dry air is 21 % O₂ and 79 % N₂ by volume. Real air
also holds argon, which makes its $c_p$ per kilogram slightly smaller.
""")

# %% [markdown]
# ### NASA polynomials
#
# All those values come from seven coefficients for each gas and range of temperature. With $T$ in
# kelvin, they give the molar properties, $h$ with the enthalpy of formation included and $s$ at the
# standard pressure:
#
# $$\frac{c_p}{R_u} = a_1 + a_2 T + a_3 T^2 + a_4 T^3 + a_5 T^4$$
#
# $$\frac{h}{R_u} = a_1 T + \frac{a_2 T^2}{2} + \frac{a_3 T^3}{3} + \frac{a_4 T^4}{4}
# + \frac{a_5 T^5}{5} + a_6$$
#
# $$\frac{s}{R_u} = a_1 \ln T + a_2 T + \frac{a_3 T^2}{2} + \frac{a_4 T^3}{3} + \frac{a_5 T^4}{4}
# + a_7$$
#
# Put in another formula, such as `"N2"`, `"H2O"` or `"CH4"`, to get the coefficients for your own
# spreadsheet. The book takes its own from Burcat and Ruscic's database, so some of them differ.

# %%
formula = "CO2"
nasa = {gas.name: gas for gas in ct.Species.list_from_file("nasa_gas.yaml")}[formula]
fit = nasa.input_data["thermo"]
ranges = [f"{low:.0f} to {high:.0f} K" for low, high in pairwise(fit["temperature-ranges"])]
coefficients = zip(*fit["data"], strict=True)
say(
    markdown_table(
        [f"{formula}, {nasa.molecular_weight:.3f} kg/kmol", *ranges],
        ([f"$a_{i}$", *(f"`{a:.6e}`" for a in row)] for i, row in enumerate(coefficients, 1)),
    )
)

# %% [markdown]
# ## Heating values
#
# The **higher** heating value (HHV) counts the heat that the water in the flue gas gives up if it
# condenses. The **lower** (LHV) leaves that water as vapour. For a pure substance both follow from
# enthalpies of formation, so this table is computed: at 25 °C, from the NASA data, with the fuel as
# a gas. A liquid fuel gives less, by its own heat of vaporisation.

# %% jupyter={"source_hidden": true}
# Heating values of pure fuels
pure_fuels = {
    name: Fuel.by_formula(name)
    for name in (
        *("Hydrogen", "Carbon monoxide", "Methane", "Ethane", "Ethylene", "Acetylene", "Propane"),
        *("Propylene", "Butane", "Isobutane", "Pentane", "Heptane", "Octane", "Methanol"),
        *("Ethanol", "Hydrogen sulphide", "Ammonia"),
    )
}
say(
    markdown_table(
        [
            *("Fuel", "M<br>kg/kmol", "LHV<br>MJ/kg", "HHV<br>MJ/kg"),
            *("LHV<br>MJ/Nm³", "HHV<br>MJ/Nm³", "Air<br>kg/kg"),
        ],
        (
            [
                name,
                f"{fuel.M.to('kg/kmol').m:.2f}",
                *(f"{(heat / fuel.M).to('MJ/kg').m:.2f}" for heat in (fuel.lhv, fuel.hhv)),
                *(f"{heat.to('MJ/Nm³').m:.2f}" for heat in (fuel.lhv, fuel.hhv)),
                f"{fuel.air_fuel_ratio:.2f}",
            ]
            for name, fuel in pure_fuels.items()
        ),
    )
    + "\n\nAn Nm³ is [a normal cubic metre](#Units-and-constants) of ideal gas. The last column "
    + "is the stoichiometric air. For your own gas, write "
    + '`Fuel.by_volume({"CH4": 90, "C2H6": 7, "N2": 3}).lhv`.'
)

# %% [markdown]
# Commercial fuels vary from one delivery to the next, so their values are measured, not computed.
# These typical figures are quoted from the book's appendix 12. It takes them from Spain's energy
# agency, IDAE, and from I. Staffell, *The Energy and Fuel Data Sheet*, University of Birmingham.
#
# | Fuel | In Spanish | LHV, MJ/kg<br>(IDAE) | LHV, MJ/kg<br>(Staffell) | HHV, MJ/kg<br>(Staffell) |
# |:--|:--|--:|--:|--:|
# | Natural gas | gas natural | – | 45.86 | 50.84 |
# | Liquefied natural gas | GNL | 45.10 | – | – |
# | Liquefied petroleum gas | GLP | 45.89 | 46.28 | 49.84 |
# | Petrol | gasolina | 43.89 | 44.15 | 46.94 |
# | Kerosene | queroseno | 42.89 | 43.69 | 45.99 |
# | Diesel | gasóleo | 42.47 | 42.91 | 45.60 |
# | Crude oil | petróleo crudo | 42.55 | 43.05 | 45.30 |
# | Fuel oil | fuelóleo | 39.88 | 40.87 | 43.26 |
# | Biodiesel | biodiésel | 36.90 | – | – |
# | Bioethanol | bioetanol | 26.93 | – | – |
# | Petroleum coke | coque de petróleo | 31.91 | – | – |
# | Coke | coque de coquería | 26.80 | – | – |
# | Coal, in general | carbón | – | 25.75 | 27.05 |
# | Anthracite, for industry | antracita | 24.40 | – | – |
# | Bituminous coal, for industry | hulla | 24.10 | – | – |
# | Lignite | lignito | 13.34 | – | – |
# | Wood pellets, under 15 % moisture | pellet de madera | 18.04 | – | – |
# | Olive stones | hueso de aceituna | 16.12 | – | – |
# | Firewood | leña | 15.87 | – | – |
# | Cereal straw | paja de cereales | 13.20 | – | – |
# | Waste plastics | plásticos | 32.72 | – | – |
# | Waste paper and card | papel y cartón | 19.00 | – | – |
# | Black liquor, from pulp mills | lejías negras | 12.53 | – | – |
#
# The book heads its figures for wastes kcal/kg, but its next column shows that they are in kJ/kg.
#
# For gases it gives, in MJ/Nm³: natural gas 40.47, biogas 21.77, coke-oven gas 19.01 and
# blast-furnace gas 2.89. It calls these higher values. Take care, for the same column has propane
# at 91.27 and butane at 118.49, which match the *lower* values computed above.
#
# ## Units and constants
#
# Type a value as you would write it, such as `7,5 kg/cm²`, `12000 Btu/h`, `8500 kcal/Nm3` or
# `70 °F`, and press Enter. In code, the same conversion is `Q("40 bar").to("psi")`.

# %%
UnitConverter("40 bar")

# %% jupyter={"source_hidden": true}
# Units that mislead, and constants
say(f"""
| Unit | Here it is | Take care |
|:--|--:|:--|
| kcal | {pretty(Q(1, "kcal"), "kJ", digits=5)} | Chemists use a slightly smaller calorie |
| Nm³ | 1/{pretty(Q(1, "kmol").to("Nm³").m, digits=5)} kmol | An *amount* of gas: what fills \
1 m³ at 0 °C and 1 atm |
| atm | {pretty(Q(1, "atm"), "bar", digits=6)} | The standard atmosphere |
| kg/cm², ata | {pretty(Q(1, "ata"), "bar", digits=6)} | The technical atmosphere |
| barg | bar above 1 atm | What a gauge shows. Tables need absolute pressure |
| CV | {pretty(Q(1, "CV"), "W")} | Metric horsepower; the British hp is {pretty(Q(1, "hp"), "W")} |
| TR | {pretty(Q(1, "TR"), "kW")} | A ton of refrigeration is a power |
| °C | K less {pretty(Q(0, "°C").to("K").m, digits=5)} | A *difference* of 5 °C is 5 K |
| °F | 1.8 × °C + 32 | A *difference* of 9 °F is 5 K |
| °R | 1.8 × K | Rankine's scale starts at absolute zero |

| Constant | Value |
|:--|--:|
| Molar gas constant, $R_u$ | {pretty(Q(1, "molar_gas_constant"), "kJ/(kmol K)", digits=6)} |
| Standard gravity, $g$ | {pretty(Q(1, "standard_gravity"), "m/s²", digits=6)} |
| Stefan-Boltzmann constant, $\\sigma$ | \
{pretty(Q(1e8, "stefan_boltzmann_constant").to("W/(m² K⁴)").m, digits=5)} × 10⁻⁸ W/(m² K⁴) |
| Molar mass of dry air (21 % O₂, 79 % N₂) | {pretty(dry_air().M)} |
| Avogadro constant, $N_A$ | {Q(1e-23, "avogadro_constant").to("1/mol").m:.5f} × 10²³ per mol |
| Boltzmann constant, $k_B$ | {Q(1e23, "boltzmann_constant").to("J/K").m:.5f} × 10⁻²³ J/K |
| Planck constant | {Q(1e34, "planck_constant").to("J*s").m:.5f} × 10⁻³⁴ J s |
| Speed of light | {Q(1e-8, "speed_of_light").to("m/s").m:.5f} × 10⁸ m/s |
""")

# %% [markdown]
# The SI units of this course are built from the metre, kilogram, second, kelvin and mole.
#
# | Quantity | Unit | Is | Handy to know |
# |:--|:--|:--|:--|
# | Force | newton, N | kg m/s² | |
# | Pressure | pascal, Pa | N/m² | 1 bar = 100 kPa |
# | Energy, work, heat | joule, J | N m | 1 kPa m³ = 1 kJ, and 1 kWh = 3600 kJ |
# | Power | watt, W | J/s | 1 kg/s × 1 kJ/kg = 1 kW |
# | Frequency | hertz, Hz | 1/s | 60 rpm = 1 turn a second |
#
# | Prefix | nano | micro | milli | centi | deci | hecto | kilo | mega | giga | tera |
# |:--|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
# | Symbol | n | µ | m | c | d | h | k | M | G | T |
# | Factor | 10⁻⁹ | 10⁻⁶ | 10⁻³ | 10⁻² | 10⁻¹ | 10² | 10³ | 10⁶ | 10⁹ | 10¹² |

# %% [markdown]
# ## Glossary
#
# The Spanish is that of the sources, so that you can read a problem beside its original. Where they
# have no name for a thing, the usual one stands in brackets. The book writes numbers in the Spanish
# way: its 3.546 is our 3546, and its 0,82 is our 0.82.
#
# ### Symbols
#
# A small letter is for one kilogram, or in combustion for one unit of fuel. A dot marks a rate: $q$
# in kJ/kg, $\dot Q$ in kW. $\Delta$ (delta) marks a difference. A numbered subscript names a state,
# and 2s is where state 2 would lie after an isentropic machine. LP and HP stand for low and high
# pressure.
#
# | Symbol | English | Spanish | Unit |
# |:--|:--|:--|:--|
# | $T$ | temperature | temperatura | °C, K |
# | $p$ | pressure, always absolute | presión | bar |
# | $v$ | specific volume | volumen específico | m³/kg |
# | $\rho$ (rho) | density, $1/v$ | densidad | kg/m³ |
# | $u$ | internal energy | energía interna | kJ/kg |
# | $h$ | enthalpy, $u + pv$ | entalpía | kJ/kg |
# | $h_{fg}$ | heat of vaporisation | calor latente | kJ/kg |
# | $s$ | entropy | entropía | kJ/(kg K) |
# | $x$ | quality | título de vapor | – |
# | $c_p$, $c_v$ | specific heats | calores específicos | kJ/(kg K) |
# | $\gamma$ (gamma) | their ratio, $c_p/c_v$ | coeficiente adiabático | – |
# | $R$ | gas constant, $R_u/M$ | (constante del gas) | kJ/(kg K) |
# | $M$ | molar mass | peso molecular, PM | kg/kmol |
# | $y$ | mole fraction | fracción molar | – |
# | $q$, $w$ | heat, work | calor, trabajo específico | kJ/kg |
# | $\dot m$ | mass flow | caudal másico | kg/s |
# | $\dot V$ | volume flow | caudal volumétrico | m³/s |
# | $\dot Q$ | heat flow, duty | potencia térmica | kW |
# | $\dot W$, $P$ | power | potencia | kW |
# | $\eta$ (eta) | efficiency | rendimiento | – |
# | $\varepsilon$ (epsilon) | effectiveness of an exchanger | eficiencia | – |
# | $\lambda$ (lambda) | excess air ratio | índice de exceso de aire | – |
# | $n$ | speed of a shaft | régimen de giro | rpm |
# | $D$, $L$ | bore, stroke | diámetro, carrera | mm |
# | $z$ | number of cylinders | número de cilindros | – |
#
# There are more quantities than letters, so each chapter has some of its own, and gives some of
# those above a second meaning.
#
# | Chapter | Its own letters |
# |:--|:--|
# | Combustion, boilers | $V$ an amount of gas and $x$ a mass, each for one unit of fuel |
# | | $w$ mass fraction, $X$ the air's vapour, $\phi$ (phi) relative humidity |
# | | $\xi$ (xi) a loss as a share, $\beta$ (beta) blowdown, $T_0$ where heat is counted from |
# | Heat exchangers | $C$ heat capacity rate $\dot m\,c_p$, $c$ a ratio of two, $n$ transfer units |
# | | $A$ area, $U$ and $\alpha$ (alpha) overall and film coefficients of heat transfer |
# | | $\mu$ (mu) viscosity, $k$ conductivity; Re, Pr, Nu: Reynolds, Prandtl, Nusselt numbers |
# | Steam cycles | $y$ a bleed's share of the flow, $T_\mathrm{mean}$ mean temperature of heating |
# | Gas turbines | $r$ pressure ratio, $k = (\gamma - 1)/\gamma$, $\chi$ (chi) $= r^k$ |
# | Engines | $r$ compression ratio, $\alpha$ pressure ratio, $\beta$ cut-off ratio |
# | | $F$ fuel-air ratio, $\phi$ equivalence ratio, $M$ torque |
# | | $V_\mathrm{s}$, $V_\mathrm{c}$, $V_\mathrm{d}$ swept volume, clearance volume, displacement |
# | Refrigeration | $t$ pressure ratio, $a$ and $b$ the constants of an efficiency $a - b\,t$ |
# | | $\dot V$ displacement, $r_V$ a ratio of displacements, $y$ a share of a flow |
#
# ### Combustion and boilers
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | lower heating value, LHV | poder calorífico inferior, PCI | The water is left as vapour |
# | higher heating value, HHV | PCS (poder calorífico superior) | The water is condensed |
# | composition by mass | composición gravimétrica | Usual for solids and liquids |
# | oxidiser | comburente | What the fuel burns in, usually air |
# | stoichiometric air | aire mínimo, aire teórico | Just enough to burn all of the fuel |
# | excess air | exceso de aire | What is supplied beyond that: $\lambda - 1$ |
# | flue gas, exhaust | gases de escape, humos | All that the burning gives, as a gas |
# | dry gas, dry basis | gases secos, base seca | The flue gas less its water |
# | Orsat analysis | Orsat | The dry gas's CO₂, O₂ and CO, by volume |
# | relative humidity | humedad relativa | The vapour's pressure over saturation pressure |
# | dew point | temperatura de rocío | Where a cooling gas starts to condense |
# | adiabatic flame temperature | temperatura adiabática de llama | Reached if no heat is lost |
# | dissociation | (disociación) | Hot CO₂ and H₂O split, which cools a flame |
# | heat input | calor aportado | The heating value, plus any preheat |
# | unburnt matter | inquemados | CO, soot or fuel that leaves unused |
# | ash | cenizas | The part of a fuel that cannot burn |
# | flue gas loss | pérdidas por los gases de escape | Heat that goes up the stack |
# | wall loss | pérdidas por transmisión | Heat that leaks through the casing |
# | direct method | (método directo) | Efficiency as useful heat over heat input |
# | loss method | (método indirecto) | Efficiency as one less the shares lost |
# | boiler, furnace | caldera, hogar | The steam raiser, and its combustion space |
# | waste heat boiler | caldera de recuperación | Is heated by another plant's exhaust |
# | economiser | economizador | Warms the feedwater with flue gas |
# | superheater | (sobrecalentador) | Heats steam beyond saturation |
# | recuperator | recuperador | Warms the air with flue gas |
# | blowdown | purga | Boiler water let out to remove its salts |
# | counterflow, parallel flow | (contracorriente, equicorriente) | The streams' directions |
# | number of transfer units | NTU | An exchanger's size, $UA/C_\mathrm{min}$ |
# | Sankey diagram | diagrama Sankey | Flows of energy, drawn as bands to scale |
#
# ### Steam and gas turbines
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | compressed liquid | líquido subenfriado | Colder than its bubble point |
# | saturated liquid | líquido saturado | About to boil: $x = 0$ |
# | wet vapour | estado bifásico | Liquid and vapour together |
# | saturated vapour | vapor saturado | About to condense: $x = 1$ |
# | superheated vapour | vapor sobrecalentado | Hotter than its dew point |
# | live steam | vapor vivo | What the boiler sends to the turbine |
# | feedwater | agua de alimentación | What the pumps send to the boiler |
# | reheat | recalentamiento | Heating again between two turbines |
# | bleed | sangrado, sangría, extracción | Steam drawn from a turbine on its way |
# | open feedwater heater | precalentador abierto | The bleed mixes with the feedwater |
# | closed feedwater heater | precalentador cerrado | The bleed condenses on tubes |
# | drain | (drenaje) | The condensed bleed that leaves such a heater |
# | cogeneration | (cogeneración) | Power and useful heat from one plant |
# | cycle efficiency | rendimiento térmico | Net work over the heat taken in |
# | isentropic efficiency | rendimiento isentrópico, interno | Compares with a reversible machine |
# | air-standard cycle | ciclo estándar de aire | Air alone, with heat added in place of fuel |
# | pressure ratio | relación de compresión | A compressor's outlet pressure over its inlet's |
# | combustor | cámara de combustión | Where a gas turbine burns its fuel |
# | regenerator | regenerador | Warms compressed air with the exhaust |
# | intercooler | intercooler | Cools the gas between two compressors |
#
# ### Engines
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | piston engine | motor de combustión interna alternativo, MCIA | Petrol or diesel |
# | diesel engine | motor de encendido por compresión, MEC | Compression lights the fuel |
# | air cycle | ciclo de aire equivalente | The ideal cycle that stands for an engine |
# | dual cycle | ciclo de presión limitada | Heat enters at constant $v$, then at constant $p$ |
# | cut-off ratio | (relación de corte) | The growth in volume at constant pressure |
# | swept volume, displacement | cilindrada, desplazamiento | Of one cylinder, and of them all |
# | clearance volume | volumen muerto | What is left above the piston |
# | top, bottom dead centre | punto muerto superior, inferior | The ends of the stroke |
# | compression ratio | relación de compresión volumétrica | Largest volume over smallest |
# | fuel-air ratio | dosado absoluto | Mass of fuel over mass of air |
# | equivalence ratio | dosado relativo | That ratio over its stoichiometric value: $1/\lambda$ |
# | volumetric efficiency | rendimiento volumétrico | Volume drawn in over volume swept |
# | indicated power | potencia indicada | What the gas gives to the pistons |
# | brake power | potencia efectiva | What the shaft delivers |
# | mechanical efficiency | rendimiento mecánico | Brake power over indicated power |
# | mean effective pressure | presión media indicada, efectiva | Work of a cycle over swept volume |
# | torque | par | The turning moment on the shaft |
# | specific fuel consumption | consumo específico, gasto específico | Fuel for each kWh of work |
# | turbocharger | turbocompresor | A compressor that the exhaust drives |
# | aftercooler | enfriador | Cools the air after that compressor |
#
# ### Refrigeration
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | capacity, load | potencia frigorífica, carga térmica | Heat that the evaporator takes in |
# | coefficient of performance | COP | Capacity over power |
# | cold room | cámara frigorífica | The space that is cooled |
# | lift | (salto de temperaturas) | Condensing less evaporating temperature |
# | useful superheat | recalentamiento útil | Gained in the evaporator, so it cools the load |
# | line superheat | recalentamiento menos útil | Gained on the way to the compressor |
# | subcooling | subenfriamiento | How far a liquid is below its bubble point |
# | subcooler | subcooler | Cools the liquid with refrigerant that boils |
# | liquid-suction exchanger | intercambiador interno | Cools the liquid with the suction gas |
# | suction, discharge | aspiración, descarga | A compressor's inlet and outlet |
# | pressure ratio | tasa de compresión | Discharge pressure over suction pressure |
# | displacement | desplazamiento | The volume swept in each second |
# | drive efficiency | rendimiento mecánico eléctrico | Power to the gas over electric power |
# | expansion valve | válvula de expansión | Lowers the pressure at constant enthalpy |
# | flash tank | depósito | Parts a wet mixture into liquid and vapour |
# | flooded evaporator | evaporador inundado | Is fed more liquid than it boils |
# | injection | inyección | Liquid that cools the gas between two stages |
# | booster | booster | An LP compressor that feeds the HP one |
# | cascade exchanger | condensador de cascada | One circuit's condenser, the other's evaporator |
# | glide | (deslizamiento) | Dew point less bubble point, at one pressure |
#
# Beware of *recalentamiento*: it means reheat in a power plant, and superheat in a refrigerator.
# Likewise *relación de compresión* is a ratio of volumes in an engine, but of pressures in a gas
# turbine. And *eficiencia* is an exchanger's effectiveness, while our efficiency is *rendimiento*.
