# %% [markdown]
# # Tables and charts
#
# These tables and charts hold every value that the problems need. Each table reading in a working
# has a link to its section here, so you can solve the problems with a calculator. The long tables
# are folded: click a title with a triangle to open it.

# %% [markdown] tags=["notebook-only"]
# You can read this page without running it. To use the menus, choose **Run ▸ Run All Cells**. A
# cell shown as one grey line is folded code: click it to read or edit it. If this is your first
# notebook, read [Start here](00-start-here.ipynb) first.

# %% [markdown]
# **Contents**
#
# - [Find a state](#Find-a-state) · [How to interpolate](#How-to-interpolate)
# - Water: [saturation](#Saturation-tables) · [superheated vapour](#Superheated-tables) ·
#   [compressed liquid](#Compressed-liquid) · [T-s and h-s charts](#Charts-of-water)
# - Refrigerants: [tables](#Tables-of-the-refrigerants) ·
#   [log p-h charts](#Charts-of-the-refrigerants) · [blends and glide](#Blends-and-glide) ·
#   [reference states](#Why-two-tables-can-disagree)
# - Air: [tables](#Tables-of-air) · [T-s and p-v charts](#Charts-of-air)
# - [Specific heats of gases](#Specific-heats-of-gases), and [their polynomials](#NASA-polynomials)
# - [Heating values](#Heating-values) · [Liquids](#Liquids)
# - [Making and saving your own table](#Saving-a-table)
# - [Units and constants](#Units-and-constants)
# - [Glossary](#Glossary), in English and Spanish
#
# The selection follows the appendices of R. Cabello López, R. Llopis Doménech and D. García
# Sánchez-Vacas, *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019,
# doi:10.6035/Sapientia155, CC BY-SA 3.0: "the book" below. Real fluids come from CoolProp's
# equations of state, and ideal gases from the NASA polynomials in Cantera's data files.

# %% jupyter={"source_hidden": true}
# Imports
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import log10

from thermokit import (
    Chart,
    Fuel,
    GasMixture,
    Q,
    RefrigerantCharts,
    Solution,
    State,
    StateFinder,
    UnitConverter,
    VariableCpAir,
    compress,
    critical_point,
    dry_air,
    expand,
    liquid_properties,
    pretty,
    property_chart,
    saturation_table,
    say,
    state,
    superheated_table,
    throttle,
)

# %% jupyter={"source_hidden": true}
# How the tables are printed
UNITS = {"T": "°C", "p": "bar", "v": "m³/kg", "u": "kJ/kg", "h": "kJ/kg", "s": "kJ/(kg K)"}
DECIMALS = {"T": 2, "u": 1, "h": 1, "s": 4}


def markdown_table(head: Sequence[str], rows: Iterable[Sequence[str]], words: int = 1) -> str:
    """The first `words` columns hold words, and the others numbers."""
    rule = [":--"] * words + ["--:"] * (len(head) - words)
    return "\n".join(f"|{'|'.join(cells)}|" for cells in (head, rule, *rows))


def folded(kind: str, title: str, *parts: str) -> str:
    """The links of a working name the `kind` of table that they lead to."""
    # To Markdown, \r ends a line too. JupyterLab guesses a cell's height by counting \n,
    # and its links would then land far from any heading below a closed fold.
    body = "\n\n".join(parts).replace("\n", "\r")
    summary = f"<summary><b>{title}</b></summary>"
    return f'<details data-table="{kind}">{summary}\n\n{body}\n\n</details><p></p>\n\n'


def number_text(name: str, value: float) -> str:
    """A fixed number of decimals for T, u, h and s, and four digits or more for the others."""
    decimals = DECIMALS.get(name[0])
    if decimals is None:
        decimals = max(0, 3 - int(log10(value) // 1))
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def property_columns(columns: dict[str, Sequence[float]]) -> str:
    """A table of properties by name, such as h_f. It is entered with its first column."""
    head = []
    for name in columns:
        letter, _, subscript = name.partition("_")
        below = f"<sub>{subscript}</sub>" if subscript else ""
        head.append(f"<i>{letter}</i>{below}<br>{UNITS[letter]}")
    (entry, entries), *others = columns.items()
    first = [f"{round(v, 2 if entry == 'T' else 6) + 0.0:g}".replace("-", "−") for v in entries]
    rest = [[number_text(name, value) for value in values] for name, values in others]
    return markdown_table(head, zip(first, *rest, strict=True), words=0)


def saturation_rows(fluid: str, entry: str, values: Sequence[float], glides: bool = False) -> str:
    table = saturation_table(fluid, **{entry: Q(values, UNITS[entry])})
    other = "p" if entry == "T" else "T"
    names = [f"{other}_bubble", f"{other}_dew"] if glides else [other]
    names += ["v_f", "v_g", "h_f", "h_g", "s_f", "s_g"]
    return property_columns({name: table[name].m.tolist() for name in (entry, *names)})


def pressure_block(p: float, columns: dict[str, Sequence[float]]) -> str:
    """The table of one pressure. Several of these stand side by side."""
    style = "display:inline-block;vertical-align:top;margin-right:1.5em"
    table = f"**p = {p:g} bar**\n\n{property_columns(columns)}"
    return f'<div data-p="{p:g}" style="{style}">\n\n{table}\n\n</div>'


def state_columns(states: Sequence[State], names: str) -> dict[str, Sequence[float]]:
    return {name: [getattr(each, name).to(UNITS[name]).m for each in states] for name in names}


def vapour_block(fluid: str, p: float, temperatures: Sequence[float], span: float = 1000) -> str:
    """Saturated vapour, and then the temperatures that lie up to `span` kelvin above it."""
    boiling = state(fluid, p=Q(p, "bar"), x=1).T.to("°C").m
    # Two rows less than 1 K apart would differ too little to extend a line through them.
    kept = [T for T in temperatures if boiling + 1 < T <= boiling + span]
    table = superheated_table(fluid, p=Q(p, "bar"), T=Q(kept, "°C"))
    return pressure_block(p, {name: table[name].m.tolist() for name in "Tvhs"})


def liquid_block(fluid: str, p: float, temperatures: Sequence[float]) -> str:
    """The temperatures below the boiling point, and then saturated liquid."""
    boiling = state(fluid, p=Q(p, "bar"), x=0)
    highest = boiling.T.to("°C").m - 1
    states = [state(fluid, p=Q(p, "bar"), T=Q(T, "°C")) for T in temperatures if highest > T]
    return pressure_block(p, state_columns([*states, boiling], "Tvhs"))


def in_words(fluid: str) -> str:
    words = {"water": "Water", "ammonia": "Ammonia", "propane": "Propane"}
    return words[fluid].lower() if fluid in words else fluid


def pressures(lowest: float, highest: float) -> list[float]:
    """Round pressures in bar, close enough together for linear interpolation."""
    steps = [10, 11, 12, 13, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 65, 70, 80, 90]
    every = [round(step * 10.0**power, 6) for power in range(-4, 2) for step in steps]
    return [p for p in every if lowest <= p <= highest]


# %% [markdown]
# ## Find a state
#
# Two independent properties fix the state of a fluid, and so all its other properties. Choose a
# fluid and two properties, type each value with its unit, and press Enter.

# %%
finder = StateFinder("water", p="10 bar", T="250 °C")
finder

# %% [markdown] tags=["notebook-only"]
# To calculate with the state shown above, use `finder.state`. You can also find a state in code:

# %% tags=["notebook-only"]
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
            {pretty(dry.h)}. Give the quality $x$, the mass fraction of the vapour, instead.""",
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
# ## How to interpolate
#
# If your value $a$ lies between two rows $a_1$ and $a_2$, assume that every other property $b$
# follows a straight line between these rows:
#
# $$b = b_1 + \frac{a - a_1}{a_2 - a_1}\,(b_2 - b_1)$$
#
# You can enter a table with any column. After an isentropic turbine, for example, $a$ is the
# entropy and $b$ is the enthalpy.
#
# If your pressure lies between two tables, interpolate three times: in the table of the lower
# pressure, in the table of the higher pressure, and then between these two results.

# %% jupyter={"source_hidden": true}
# An example of interpolation
corners = {
    (p, T): round(state("water", p=Q(p, "bar"), T=Q(T, "°C")).h.to("kJ/kg").m, 1)
    for p in (40, 45)
    for T in (400, 420)
}
at_405 = {p: round(0.75 * corners[p, 400] + 0.25 * corners[p, 420], 1) for p in (40, 45)}
by_hand = at_405[40] + 0.4 * (at_405[45] - at_405[40])
exact = state("water", p="42 bar", T="405 °C").h.to("kJ/kg").m
example_rows = [
    [f"{p} bar", *(f"{h:.1f}" for h in (corners[p, 400], corners[p, 420]))]
    + [
        f"{corners[p, 400]:.1f} + {5 / 20:g} × ({corners[p, 420]:.1f} − {corners[p, 400]:.1f}) = "
        f"**{at_405[p]:.1f}**"
    ]
    for p in (40, 45)
]
say(
    f"""
**Example.** Find the enthalpy of steam at 42 bar and 405 °C. The superheated tables have 40 and
45 bar, and 400 and 420 °C. The fraction of the temperature step is (405 − 400)/(420 − 400) = 0.25.

{markdown_table(["h in kJ/kg", "400 °C", "420 °C", "405 °C"], example_rows)}

The fraction of the pressure step is (42 − 40)/(45 − 40) = 0.4. So
h = {at_405[40]:.1f} + 0.4 × ({at_405[45]:.1f} − {at_405[40]:.1f}) = **{by_hand:.1f} kJ/kg**. The
exact value is {exact:.1f} kJ/kg.

Near saturation, one of the two tables may end just before your value. Then use its two nearest rows
in the same formula. The fraction is then below 0 or above 1.
""",
    holds=[abs(by_hand - exact) < 0.2],
)

# %% [markdown]
# ## Saturation tables
#
# These are the first of the steam tables.
# Each row holds the saturated liquid (f) and the saturated vapour (g) of water, at one temperature
# and its pressure. For wet steam of quality $x$, $h = h_f + x\,(h_g - h_f)$, and the same rule
# gives $v$ and $s$. The internal energy is $u = h - pv$, with $p$ in kPa.

# %% jupyter={"source_hidden": true}
# Saturated water
say(
    folded(
        "saturated",
        "Saturated water, by temperature",
        saturation_rows("water", "T", [0.01, *range(2, 100, 2), *range(100, 371, 5), 373.9]),
    )
    + folded(
        "saturated",
        "Saturated water, by pressure",
        saturation_rows("water", "p", pressures(0.0065, 220)),
    )
)

# %% [markdown]
# The heat of vaporisation is $h_{fg} = h_g - h_f$. It decreases to zero at the critical point,
# where liquid and vapour become the same.
#
# The first two columns give the **saturation curve**, which ends at the critical point. A fluid is
# liquid above its curve, and vapour below it. A refrigerant is chosen so that its saturation
# pressures are convenient at the temperatures of the evaporator and the condenser.

# %% jupyter={"source_hidden": true}
# Saturation pressure against temperature
saturation_curves = {}
for fluid, coldest in {"water": 274, "R134a": 223, "ammonia": 223, "CO2": 223}.items():
    hottest = critical_point(fluid).T.to("K").m - 0.1
    kelvins = [coldest + (hottest - coldest) * step / 39 for step in range(40)]
    points = [state(fluid, T=Q(T, "K"), x=0) for T in kelvins]
    saturation_curves[in_words(fluid)] = ([s.T for s in points], [s.p for s in points])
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
# For superheated steam, $T$ and $p$ are independent, so these steam tables have one block for each
# pressure. The first row of each is saturated vapour. If your entropy or enthalpy is below that of
# saturated vapour at your pressure, the steam is wet: use the saturation table.

# %% jupyter={"source_hidden": true}
# Superheated steam
steam_temperatures = [*range(40, 500, 20), *range(500, 751, 25)]
dense_steam_temperatures = [*range(310, 420, 10), *range(420, 500, 20), *range(500, 751, 25)]
steam_groups = [
    (pressures(0.1, 0.9), steam_temperatures[:24]),
    (pressures(1, 9), steam_temperatures),
    (pressures(10, 90), steam_temperatures),
    (list(range(100, 221, 10)), dense_steam_temperatures),
]
say(
    "".join(
        folded(
            "vapour",
            f"Superheated water, {group[0]:g} to {group[-1]:g} bar",
            *(vapour_block("water", p, temperatures) for p in group),
        )
        for group, temperatures in steam_groups
    )
)

# %% [markdown]
# ## Compressed liquid
#
# Pressure changes the properties of a liquid very little. There are three ways to find them:
#
# - **After a pump**, use $h_2 = h_1 + v_1\,(p_2 - p_1)$ for the isentropic outlet, with $p$ in kPa.
#   The pump's work is small, and this formula gives it more exactly than interpolation does.
# - **At a known temperature**, $h \approx h_f$ of the saturation table at that *temperature*.
# - **For a more exact value**, or to find $T$ from $h$, use the tables below. The last row of each
#   is saturated liquid.

# %% jupyter={"source_hidden": true}
# Compressed water
liquid_temperatures = [*range(5, 20, 5), *range(20, 300, 10), *range(300, 371, 5)]
liquid_pressures = [0.2, 0.5, 1, 2, 5, 10, 15, 25, 35, 50, 75, 100, 125, 150, 175, 200, 220]
cold = state("water", p="100 bar", T="40 °C")
cold_saturated, hot_saturated = state("water", T="40 °C", x=0), state("water", p="100 bar", x=0)
say(
    folded(
        "liquid",
        "Compressed water, 0.2 to 220 bar",
        *(liquid_block("water", p, liquid_temperatures) for p in liquid_pressures),
    ),
    questions={
        "Water is at 100 bar and 40 °C. Which row of the saturation tables is nearest to it?": f"""
            Saturated liquid at the same *temperature*, with $h_f$ = {pretty(cold_saturated.h)}.
            The exact value is {pretty(cold.h)}. The row for the same *pressure* gives
            {pretty(hot_saturated.h)}, which is wrong: that liquid is at
            {pretty(hot_saturated.T, "°C")}."""
    },
    holds=[abs(cold_saturated.h - cold.h) < Q(10, "kJ/kg")],
)

# %% [markdown]
# ## Charts of water
#
# On the T-s chart, the area under a reversible path (down to absolute zero) is its heat. The
# isobars of the liquid lie so close to the saturation line that a pump's two states look like one.

# %%
property_chart("water", "T-s")

# %% [markdown]
# On Mollier's h-s chart, a turbine's work is a vertical distance. You can mark your own states
# on any chart. Here steam (1) expands to 0.1 bar in an ideal turbine (2s) and in a real one (2).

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
            The enthalpy falls by {pretty(real_drop, digits=3)}, and in the ideal turbine by
            {pretty(ideal_drop)}, a ratio of {pretty(real_drop / ideal_drop, digits=2)}. The real
            turbine takes less energy from the steam, so its exhaust is drier:
            $x$ = {pretty(turbine["2"].x, digits=2)} instead of
            {pretty(turbine["2s"].x, digits=2)}."""
    },
    holds=[turbine["2"].x > turbine["2s"].x],
)

# %% [markdown] tags=["notebook-only"]
# To print a chart, save it as a PDF or a PNG:
#
# ```python
# property_chart("water", "h-s").save("mollier.pdf")
# ```

# %% [markdown]
# ## Tables of the refrigerants
#
# These are the refrigerants of the problems. For another one, use the [state finder](#Find-a-state)
# or [make its table](#Saving-a-table) in Python. Saturated liquid at 0 °C has $h$ = 200 kJ/kg and
# $s$ = 1 kJ/(kg K) in all of them.
#
# - **Saturated or wet:** use the saturation table. Enter it with the temperature or with the
#   pressure. R404A and R507A are [blends](#Blends-and-glide), so they have two pressures: use
#   $p_\mathrm{bubble}$ for the liquid (f), and $p_\mathrm{dew}$ for the vapour (g).
# - **Superheated vapour:** the first row of each table is saturated vapour.
# - **Subcooled liquid:** $h \approx h_f$ at the liquid's *temperature* is usually enough. The last
#   row of each table of the liquid is saturated liquid.

# %% jupyter={"source_hidden": true}
# Saturated, superheated and subcooled refrigerants
# For each: the highest saturation temperature (°C), the lowest and highest pressure of the vapour
# (bar), its largest superheat (K), and the pressures of the liquid (bar).
REFRIGERANT_RANGES = {
    "ammonia": (126, 0.6, 100, 260, [2, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100]),
    "CO2": (28, 6, 65, 140, [15, 20, 30, 40, 50, 60]),
    "propane": (80, 1, 32, 90, [5, 10, 15, 20, 25, 32]),
    "R134a": (80, 0.8, 25, 90, [5, 10, 15, 20, 25]),
    "R22": (70, 1.4, 28, 110, [10, 15, 20, 28]),
    "R32": (66, 1.4, 40, 130, [10, 20, 30, 40]),
    "R404A": (64, 1.2, 32, 80, [10, 15, 20, 25, 32]),
    "R507A": (64, 1.2, 32, 80, [5, 10, 15, 20, 25, 32]),
}


def refrigerant_tables(name: str) -> str:
    warmest, p_low, p_high, superheat, subcooled = REFRIGERANT_RANGES[name]
    saturated = saturation_rows(name, "T", range(-54, warmest + 1, 2), name in ("R404A", "R507A"))
    celsius = list(range(-50, 161, 10))
    if name == "ammonia":
        celsius += range(180, 401, 20)
    vapours = [vapour_block(name, p, celsius, superheat) for p in pressures(p_low, p_high)]
    liquids = [liquid_block(name, p, range(-40, 130, 10)) for p in subcooled]
    fluid = in_words(name)
    return (
        folded("saturated", f"Saturated {fluid}, by temperature", saturated)
        + folded("vapour", f"Superheated {fluid}, {p_low:g} to {p_high:g} bar", *vapours)
        + folded("liquid", f"Compressed {fluid} (subcooled liquid)", *liquids)
    )


# %% [markdown]
# ### Tables of ammonia

# %% jupyter={"source_hidden": true}
# Tables of ammonia
say(refrigerant_tables("ammonia"))

# %% [markdown]
# ### Tables of CO2

# %% jupyter={"source_hidden": true}
# Tables of CO2
say(refrigerant_tables("CO2"))

# %% [markdown]
# ### Tables of propane

# %% jupyter={"source_hidden": true}
# Tables of propane
say(refrigerant_tables("propane"))

# %% [markdown]
# ### Tables of R134a

# %% jupyter={"source_hidden": true}
# Tables of R134a
say(refrigerant_tables("R134a"))

# %% [markdown]
# ### Tables of R22

# %% jupyter={"source_hidden": true}
# Tables of R22
say(refrigerant_tables("R22"))

# %% [markdown]
# ### Tables of R32

# %% jupyter={"source_hidden": true}
# Tables of R32
say(refrigerant_tables("R32"))

# %% [markdown]
# ### Tables of R404A

# %% jupyter={"source_hidden": true}
# Tables of R404A
say(refrigerant_tables("R404A"))

# %% [markdown]
# ### Tables of R507A

# %% jupyter={"source_hidden": true}
# Tables of R507A
say(refrigerant_tables("R507A"))

# %% [markdown]
# ## Charts of the refrigerants
#
# On a log p-h chart, evaporators and condensers are horizontal lines, valves are vertical ones, and
# every heat or work is a horizontal distance. You can save the chart of each refrigerant in the
# menu, to print on A4. If a working reads a state from a chart, you can also find that state in
# the [tables above](#Tables-of-the-refrigerants), which are more exact.

# %% [markdown] tags=["notebook-only"]
# Run the notebook to use the menu. It has the book's fifteen refrigerants, and R507A, R410A and
# R407C. Choose R455A to see a [glide](#Blends-and-glide).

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
        40 °C, with no superheat or subcooling, and find its COP from the chart.""": f"""
            Start at saturated vapour at {pretty(suction.p, digits=2)}, where
            $h_1$ = {pretty(suction.h, digits=3)}. Follow the dashed lines of constant entropy up to
            {pretty(condensate.p, digits=3)}: $h_2$ = {pretty(discharge.h, digits=3)}. Go left to
            the saturated liquid, $h_3$ = {pretty(condensate.h, digits=3)}, and then down. The
            COP is $(h_1 - h_3)/(h_2 - h_1)$ = {pretty(cop, digits=3)}. If you read $h_2$ only
            2 kJ/kg too high, you get {pretty(cop_misread, digits=3)}."""
    },
    holds=[cop_misread < 0.96 * cop],
)

# %% [markdown]
# ## Blends and glide
#
# Most blends do not boil at one temperature. The more volatile parts leave the liquid first, so
# at a fixed pressure the temperature rises from the **bubble point** ($x = 0$) to the **dew
# point** ($x = 1$). The rise is the **glide**. On the log p-h chart of R407C, for
# example, the isotherms are not horizontal in the wet region.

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

Measure superheat from the dew point, and subcooling from the bubble point. With R455A at this
pressure, using the wrong point gives an error of {pretty(glides["R455A"], "K")}.

R513A, R454C and R455A are computed as true mixtures. Each of the other four has one equation of
state, as if it were a pure fluid, with its own bubble and dew lines. A manufacturer's table may use
other mixture data, and so give another glide.""",
    holds=[glides["R455A"] > Q(10, "K")],
)

# %% [markdown]
# ## Why two tables can disagree
#
# Only *differences* of enthalpy and entropy can be measured, so each table chooses its own zero.
# Our tables of refrigerants and the book's use the reference state of the International Institute
# of Refrigeration (IIR). Many American textbooks use that of ASHRAE. Compare these two tables:

# %%
saturation_table("R134a", T=Q([-40, 0, 40], "°C"))

# %%
saturation_table("R134a", T=Q([-40, 0, 40], "°C"), reference="ASHRAE")

# %% [markdown]
# Every $u$, $h$ and $s$ is different, but $h_{fg}$, heats, works and COPs are the same. Take
# all the states of one problem from one table. `state` and `property_chart` accept `reference=`
# too.
#
# ## Tables of air
#
# **Ideal air** is an ideal gas whose specific heat varies with temperature. Its $h$ and $u$ depend
# only on $T$. So does $s^\circ$, the entropy at 1 bar. For an isentropic step from state 1 to the
# pressure $p_2$, read $s^\circ_1$ at $T_1$, and calculate
#
# $$s^\circ_2 = s^\circ_1 + R \ln\frac{p_2}{p_1}$$
#
# Then enter the table with $s^\circ_2$, and read $T_2$ and $h_2$.
#
# The problems of this course use the first table, whose air is 21 % O₂ and 79 % N₂. The second is
# for air **with argon**, as in most textbooks and in the gas turbines of
# [Any plant](09-any-plant.ipynb).
#
# **Real air** has one table for each pressure, and you use it like the table of superheated steam.
# The two models have [different zeros](#Why-two-tables-can-disagree) of $h$ and $s$. Do not mix
# their values.

# %% jupyter={"source_hidden": true}
# Ideal air and real air
ideal_head = ["<i>T</i><br>°C", "<i>T</i><br>K", "<i>h</i><br>kJ/kg", "<i>u</i><br>kJ/kg"]
ideal_head += ["<i>s</i>°<br>kJ/(kg K)", "<i>c</i><sub>p</sub><br>kJ/(kg K)"]


def ideal_table(air: VariableCpAir) -> tuple[str, str]:
    rows = []
    for degrees in [*range(-50, 1000, 10), *range(1000, 3001, 50)]:
        row = state(air, T=Q(degrees, "°C"), p="1 bar")
        values = [number_text(name, getattr(row, name).to(UNITS[name]).m) for name in "hus"]
        cp = air.cp_at(row.T).to("kJ/(kg K)").m
        rows.append(
            [f"{degrees}".replace("-", "−"), f"{degrees + 273.15:.2f}", *values, f"{cp:.4f}"]
        )
    constant = f"The gas constant of this air is R = {pretty(air.R, 'kJ/(kg K)', digits=5)}."
    return constant, markdown_table(ideal_head, rows, words=0)


air_temperatures = [*range(-20, 200, 20), *range(200, 600, 25), *range(600, 1301, 50)]
air_blocks = []
for bars in pressures(0.6, 25):
    real_air = [state("air", p=Q(bars, "bar"), T=Q(T, "°C")) for T in air_temperatures]
    air_blocks.append(pressure_block(bars, state_columns(real_air, "Ths")))
say(
    folded("ideal", "Ideal air", *ideal_table(VariableCpAir()))
    + folded("argon", "Ideal air with argon", *ideal_table(VariableCpAir(argon=True)))
    + folded("real", "Real air, 0.6 to 25 bar", *air_blocks)
)

# %% [markdown]
# ## Charts of air
#
# These charts show ideal air. For real air, write the name `"air"` in place of `VariableCpAir()`.
# On the T-s chart, all isobars have the same shape, and each is displaced horizontally. The
# vertical distance between two isobars grows with temperature. For this reason a gas turbine gives
# net work: expanding hot air gives more work than compressing cold air needs.

# %%
property_chart(VariableCpAir(), "T-s")

# %% [markdown]
# With both axes logarithmic, an isotherm ($pv$ constant) is a straight line of slope $-1$. An
# isentrope ($pv^\gamma$ nearly constant) is steeper, with slope $-\gamma$. The chart is large
# enough for the cycles of the chapter on engines.

# %%
property_chart(VariableCpAir(), "p-v")

# %% [markdown]
# ## Specific heats of gases
#
# The molecules of a hot gas vibrate, so it needs more heat for each kelvin than a cold gas.
# Molecules of three atoms have more modes of vibration than those of two. Argon has single atoms,
# so its specific heat is constant.

# %% jupyter={"source_hidden": true}
# Chart of cp against temperature
chart_temperatures = [Q(T, "°C") for T in range(0, 2501, 50)]
cp_curves = {
    name: (chart_temperatures, [GasMixture(name).cp(T) for T in chart_temperatures])
    for name in ("CO₂", "H₂O", "O₂", "N₂", "Ar")
}
Chart(
    "Specific heats of gases",
    x=("Temperature T", "°C"),
    y=("Specific heat cp", "kJ/(kmol K)"),
    curves=lambda _: cp_curves,
).figure(Solution())

# %% [markdown]
# A heat balance needs the **mean** specific heat from 0 °C, $\bar c_p$, for which
# $h(T) - h(0\,°\mathrm{C}) = \bar c_p \, T$ with $T$ in °C. Between two temperatures, the heat is
# $\bar c_{p,2}\,T_2 - \bar c_{p,1}\,T_1$. The **true** specific heat is the value at one
# temperature.

# %% jupyter={"source_hidden": true}
# Tables of mean and true specific heats
flue_gases = {"Dry air": dry_air()}
flue_gases |= {name: GasMixture(name) for name in ("CO₂", "SO₂", "H₂O", "O₂", "N₂", "CO", "H₂")}
fuel_gases = {name: GasMixture(name) for name in ("CH₄", "C₂H₆", "C₂H₄", "C₃H₈", "C₄H₁₀", "H₂S")}
gas_temperatures = [-25, 0, 25, 50, *range(100, 3001, 100)]


def specific_heats(gases: dict[str, GasMixture], celsius: Sequence[int], mean: bool) -> str:
    rows = []
    for degrees in celsius:
        T = Q(degrees, "°C")
        if mean:
            heats = [gas.mean_cp(T).to("kJ/(Nm³ K)") for gas in gases.values()]
        else:
            heats = [(gas.cp(T) / gas.M).to("kJ/(kg K)") for gas in gases.values()]
        rows.append([f"{degrees}".replace("-", "−"), *(f"{heat.m:.4f}" for heat in heats)])
    return markdown_table(["<i>T</i><br>°C", *gases], rows, words=0)


say(
    folded(
        "mean",
        "Mean specific heats from 0 °C to T, in kJ/(Nm³ K)",
        specific_heats(flue_gases, gas_temperatures, mean=True),
        specific_heats(fuel_gases, gas_temperatures[:14], mean=True),
    )
    + folded(
        "true",
        "True specific heats at T, in kJ/(kg K)",
        specific_heats(flue_gases, gas_temperatures, mean=False),
        specific_heats(fuel_gases, gas_temperatures[:14], mean=False),
    )
    + "These are ideal gases that do not dissociate. Here dry air is 21 % O₂ and 79 % N₂ by "
    "volume. Real air also contains argon, so its $c_p$ per kilogram is slightly smaller."
)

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
# Write another formula, such as `"N2"`, `"H2O"` or `"CH4"`, to get the coefficients for your own
# spreadsheet. The book takes its own from Burcat and Ruscic's database, so some of them differ.

# %%
import cantera as ct  # noqa: E402, RUF100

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
# The **higher** heating value (HHV) includes the heat that the water of the flue gas releases if it
# condenses. The **lower** (LHV) leaves that water as vapour. For a pure substance both follow from
# enthalpies of formation, so this table is computed: at 25 °C, from the NASA data, with the fuel as
# a gas. For a liquid fuel, subtract its heat of vaporisation.

# %% jupyter={"source_hidden": true}
# Heating values of pure fuels
fuel_formulas = {
    **{"Hydrogen": "H₂", "Carbon monoxide": "CO", "Methane": "CH₄", "Ethane": "C₂H₆"},
    **{"Ethylene": "C₂H₄", "Acetylene": "C₂H₂", "Propane": "C₃H₈", "Propylene": "C₃H₆"},
    **{"Butane": "C₄H₁₀", "Isobutane": "i-C₄H₁₀", "Pentane": "C₅H₁₂", "Heptane": "C₇H₁₆"},
    **{"Octane": "C₈H₁₈", "Methanol": "CH₃OH", "Ethanol": "C₂H₅OH"},
    **{"Hydrogen sulphide": "H₂S", "Ammonia": "NH₃"},
}
pure_fuels = {name: Fuel.by_formula(formula) for name, formula in fuel_formulas.items()}
say(
    markdown_table(
        [
            *("Fuel", "Formula", "M<br>kg/kmol", "LHV<br>MJ/kg", "HHV<br>MJ/kg"),
            *("LHV<br>MJ/Nm³", "HHV<br>MJ/Nm³", "Air<br>kg/kg"),
        ],
        (
            [
                name,
                fuel_formulas[name],
                f"{fuel.M.to('kg/kmol').m:.2f}",
                *(f"{(heat / fuel.M).to('MJ/kg').m:.2f}" for heat in (fuel.lhv, fuel.hhv)),
                *(f"{heat.to('MJ/Nm³').m:.3f}" for heat in (fuel.lhv, fuel.hhv)),
                f"{fuel.air_fuel_ratio:.2f}",
            ]
            for name, fuel in pure_fuels.items()
        ),
        words=2,
    )
    + "\n\nAn Nm³ is [a normal cubic metre](#Units-and-constants) of ideal gas. The last column "
    "is the stoichiometric air. For your own gas, write "
    '`Fuel.by_volume({"CH4": 90, "C2H6": 7, "N2": 3}).lhv`.'
)

# %% [markdown]
# The composition of a commercial fuel varies, so its heating value is measured.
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
# The book labels its figures for wastes as kcal/kg. Its next column shows that they are in kJ/kg.
#
# For gases it gives, in MJ/Nm³: natural gas 40.47, biogas 21.77, coke-oven gas 19.01 and
# blast-furnace gas 2.89. It calls these higher values. However, the same column has propane
# at 91.27 and butane at 118.49, which match the *lower* values computed above.
#
# ## Liquids
#
# The heat transfer to the water in a tube depends on its density $\rho$, specific heat $c_p$,
# viscosity $\mu$ and thermal conductivity $k$. Read them at the mean temperature of the water. The
# table is for saturated liquid; a moderate pressure changes these values very little. For another
# liquid, write for example `liquid_properties("30 % ethylene glycol", "-5 °C")`.

# %% jupyter={"source_hidden": true}
# Properties of liquid water
liquid_rows = []
for level in [*range(5, 100, 5), *range(100, 201, 10)]:
    water = liquid_properties("water", Q(level, "°C"))
    liquid_rows.append(
        [
            *(f"{level}", f"{water.rho.to('kg/m³').m:.1f}", f"{water.cp.to('kJ/(kg K)').m:.3f}"),
            *(f"{water.mu.to('Pa s').m:.7f}", f"{water.k.to('W/(m K)').m:.4f}"),
        ]
    )
liquid_head = ["<i>T</i><br>°C", "<i>ρ</i><br>kg/m³", "<i>c</i><sub>p</sub><br>kJ/(kg K)"]
liquid_head += ["<i>μ</i><br>Pa s", "<i>k</i><br>W/(m K)"]
say(folded("water", "Liquid water", markdown_table(liquid_head, liquid_rows, words=0)))

# %% [markdown]
# ## Saving a table
#
# In the notebook, you can make a table of any fluid, with your own values and up to 2000 rows.
# `range(first, stop, step)` ends *before* `stop`.

# %%
steam_by_T = saturation_table("water", T=Q(range(50, 301, 50), "°C"))
steam_by_T

# %%
superheated_table("R1234yf", p=Q([3, 12], "bar"), T=Q(range(20, 81, 20), "°C"))

# %% [markdown] tags=["notebook-only"]
# To save a table, put this line in a cell and run it. The file is written in the folder of this
# notebook, and opens in Excel or any other spreadsheet:
#
# ```python
# steam_by_T.save("steam.csv")
# ```
#
# If your spreadsheet writes a half as 0,5, add `decimal_comma=True`. An existing file is replaced
# only if you add `overwrite=True`. To calculate with a column, select it by name:
# `steam_by_T["h_fg"]`.

# %% [markdown]
# ## Units and constants
#
# Type a value as you would write it, such as `7,5 kg/cm²`, `12000 Btu/h`, `8500 kcal/Nm3` or
# `70 °F`, and press Enter. In code, the same conversion is `Q("40 bar").to("psi")`.

# %%
UnitConverter("40 bar")

# %% jupyter={"source_hidden": true}
# Units that are often confused, and constants
say(f"""
| Unit | Value | Note |
|:--|--:|:--|
| kcal | {pretty(Q(1, "kcal"), "kJ", digits=5)} | Chemists use a slightly smaller calorie |
| Nm³ | 1/{pretty(Q(1, "kmol").to("Nm³").m, digits=5)} kmol | An *amount* of gas: what fills \
1 m³ at 0 °C and 1 atm |
| atm | {pretty(Q(1, "atm"), "bar", digits=6)} | The standard atmosphere |
| kg/cm², ata | {pretty(Q(1, "ata"), "bar", digits=6)} | The technical atmosphere |
| barg | bar above 1 atm | What a gauge shows. Tables need absolute pressure |
| CV | {pretty(Q(1, "CV"), "W")} | Metric horsepower; the British hp is {pretty(Q(1, "hp"), "W")} |
| TR | {pretty(Q(1, "TR"), "kW")} | A ton of refrigeration is a power |
| °C | K minus {pretty(Q(0, "°C").to("K").m, digits=5)} | A *difference* of 5 °C is 5 K |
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
# | Quantity | Unit | Is | Useful relations |
# |:--|:--|:--|:--|
# | Force | newton, N | kg m/s² | |
# | Pressure | pascal, Pa | N/m² | 1 bar = 100 kPa |
# | Energy, work, heat | joule, J | N m | 1 kPa m³ = 1 kJ, and 1 kWh = 3600 kJ |
# | Power | watt, W | J/s | 1 kg/s × 1 kJ/kg = 1 kW |
# | Frequency | hertz, Hz | 1/s | 60 rpm = 1 revolution per second |
#
# | Prefix | nano | micro | milli | centi | deci | hecto | kilo | mega | giga | tera |
# |:--|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
# | Symbol | n | µ | m | c | d | h | k | M | G | T |
# | Factor | 10⁻⁹ | 10⁻⁶ | 10⁻³ | 10⁻² | 10⁻¹ | 10² | 10³ | 10⁶ | 10⁹ | 10¹² |

# %% [markdown]
# ## Glossary
#
# The Spanish terms are those of the sources, so that you can compare a problem with its original. A
# term in brackets is a usual one that they do not use. The book writes numbers in the Spanish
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
# | $\bar c_p$ | mean specific heat from 0 °C | (calor específico medio) | kJ/(Nm³ K) |
# | $s^\circ$ | entropy of an ideal gas at 1 bar | (entropía estándar) | kJ/(kg K) |
# | $R$ | gas constant, $R_u/M$ | (constante del gas) | kJ/(kg K) |
# | $M$ | molar mass | peso molecular, PM | kg/kmol |
# | $y$ | mole fraction | fracción molar | – |
# | $q$, $w$ | heat, work | calor, trabajo específico | kJ/kg |
# | $\dot m$ | mass flow | caudal másico | kg/s |
# | $\dot V$ | volume flow | caudal volumétrico | m³/s |
# | $\dot Q$ | heat flow | potencia térmica | kW |
# | $\dot W$, $P$ | power | potencia | kW |
# | $\eta$ (eta) | efficiency | rendimiento | – |
# | $\varepsilon$ (epsilon) | effectiveness of an exchanger | eficiencia | – |
# | $\lambda$ (lambda) | excess air ratio | índice de exceso de aire | – |
# | $n$ | speed of a shaft | régimen de giro | rpm |
# | $D$, $L$ | bore, stroke | diámetro, carrera | mm |
# | $z$ | number of cylinders | número de cilindros | – |
#
# Some letters have another meaning in some chapters. The subscripts f and g mean saturated liquid
# and saturated vapour.
#
# | Chapter | Its own symbols |
# |:--|:--|
# | Combustion, boilers | $V$ an amount of gas and $x$ a mass, each for one unit of fuel |
# | | $C$, $H$, $O$, $N$, $S$ the amounts of atoms in one unit of fuel; $w$ a mass fraction |
# | | $H_\mathrm{flue}$, $H_\mathrm{air}$ enthalpy above $T_0$ = 0 °C, for one unit of fuel |
# | | $X$ vapour in the air by volume, and $\omega$ (omega) by mass, each per unit of dry air |
# | | $\phi$ (phi) relative humidity, $\dot n$ a flow in Nm³/s or kmol/s, $f$ a fraction |
# | | $\xi$ (xi) a loss as a fraction of the heat input, $\beta$ (beta) blowdown fraction |
# | Combustion | $\sigma$ (sigma) fraction of fuel saved, $\delta$ (delta) a change of $\lambda$ |
# | | $d$ relative density |
# | Boilers | $\sigma$ (sigma) radiation constant, $E$ product of the emissivities |
# | Heat exchangers | $C$ heat capacity rate $\dot m\,c_p$, $c = C_\mathrm{min}/C_\mathrm{max}$ |
# | | NTU or $n$ number of transfer units, $\theta$ (theta) local temperature difference |
# | | $A$ area, $U$ and $\alpha$ (alpha) overall and film coefficients of heat transfer |
# | | $R$ thermal resistance, $d$ and $L$ diameter and length of a tube |
# | | $\mu$ (mu) viscosity, $k$ conductivity; Re, Pr, Nu: Reynolds, Prandtl, Nusselt numbers |
# | Steam cycles | $y$ share of the flow in a bleed, $T_\mathrm{mean}$ mean temperature of heating |
# | | $r_\mathrm{bw}$ back work ratio, $\zeta$ (zeta) efficiency divided by the Carnot efficiency |
# | | $\delta q$ a very small amount of heat |
# | Gas turbines | $r$ pressure ratio, $k = (\gamma - 1)/\gamma$, $\chi$ (chi) $= r^k$ |
# | | $\alpha$ (alpha) fraction of the air that goes to one turbine |
# | Engines | $r$ compression ratio, $\alpha$ pressure ratio, $\beta$ cut-off ratio |
# | | $F$ fuel-air ratio, AFR air-fuel ratio, $\phi$ equivalence ratio, $M$ torque |
# | | $V_\mathrm{s}$, $V_\mathrm{c}$ swept volume and clearance volume of one cylinder |
# | | $V_\mathrm{d}$ displacement of the engine, $c$ mean piston speed, $k$ diagram factor |
# | | mep mean effective pressure, sfc specific fuel consumption; i indicated, b brake |
# | Refrigeration | $t$ pressure ratio, $a$ and $b$ the constants of an efficiency $a - b\,t$ |
# | | $\dot V$ displacement, $r$ a ratio of displacements or of flows, $y$ a share of a flow |
#
# ### Subscripts
#
# Subscripts are English words in every language, as the names in the code and in the answer files
# are. These are the commonest ones whose Spanish looks different.
#
# | Subscript | Spanish | Subscript | Spanish |
# |:--|:--|:--|:--|
# | air | aire | input | aportado |
# | ambient | ambiente | intake | admisión |
# | ash | cenizas | line | tubería |
# | bleed | extracción | live | vapor vivo |
# | boiler | caldera | low | baja |
# | brake | efectivo | mean | medio |
# | closed | cerrado | moisture | humedad |
# | coal | carbón | net | neto |
# | condensing | condensación | oil | fuelóleo, gasóleo |
# | cycle | ciclo | open | abierto |
# | dew | rocío | out | salida, cedido |
# | discharge | descarga | outer | exterior |
# | dry | seco | preheat | precalentamiento |
# | evap | evaporador | pump | bomba |
# | exit | salida | reheat | recalentamiento |
# | feed | alimentación | room | cámara |
# | flame | llama | stack | chimenea |
# | flash | depósito intermedio | steam | vapor |
# | flue | humos | subcooler | subenfriador |
# | fuel | combustible | subcooling | subenfriamiento |
# | furnace | hogar, horno | superheat | sobrecalentamiento |
# | heater | calentador | trial | tanteo |
# | high | alta | unburnt | inquemados |
# | hot | caliente | useful | útil |
# | in | entrada, aportado | wall | paredes |
# | inlet | entrada | water | agua |
# | inner | interior | wet | húmedo |
#
# ### Combustion and boilers
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | lower heating value, LHV | poder calorífico inferior, PCI | The water is left as vapour |
# | higher heating value, HHV | PCS (poder calorífico superior) | The water is condensed |
# | composition by mass | composición gravimétrica | Usual for solids and liquids |
# | oxidiser | comburente | What the fuel burns in, usually air |
# | stoichiometric air | aire mínimo, aire teórico | The least air that burns all of the fuel |
# | excess air | exceso de aire | The air supplied above that: $\lambda - 1$ |
# | flue gas, exhaust | gases de escape, humos | The gaseous products of combustion |
# | dry gas, dry basis | gases secos, base seca | The flue gas without its water vapour |
# | Orsat analysis | Orsat | The dry gas's CO₂, O₂ and CO, by volume |
# | relative humidity | humedad relativa | Vapour pressure divided by its saturation value |
# | humidity ratio | humedad específica | Mass of vapour per kilogram of dry air |
# | dew point | temperatura de rocío | Where a cooling gas starts to condense |
# | adiabatic flame temperature | temperatura adiabática de llama | Reached if no heat is lost |
# | dissociation | (disociación) | Hot CO₂ and H₂O split, which cools a flame |
# | heat input | calor aportado | The heating value, plus any preheat |
# | unburnt matter | inquemados | CO, soot or fuel that leaves unused |
# | ash | cenizas | The part of a fuel that cannot burn |
# | flue gas loss | pérdidas por los gases de escape | Heat that leaves with the flue gas |
# | wall loss | pérdidas por transmisión | Heat lost through the walls |
# | direct method | (método directo) | Efficiency = useful heat / heat input |
# | loss method | (método indirecto) | Efficiency = 1 − losses / heat input |
# | boiler, furnace | caldera, hogar | The steam generator, and the space where fuel burns |
# | waste heat boiler | caldera de recuperación | Is heated by another plant's exhaust |
# | economiser | economizador | Warms the feedwater with flue gas |
# | superheater | (sobrecalentador) | Heats steam beyond saturation |
# | recuperator | recuperador | Warms the air with flue gas |
# | blowdown | purga | Boiler water drained to remove its salts |
# | counterflow, parallel flow | (contracorriente, equicorriente) | The streams' directions |
# | number of transfer units | NTU | An exchanger's size, $UA/C_\mathrm{min}$ |
# | Sankey diagram | diagrama Sankey | Flows of energy, drawn as bands to scale |
#
# ### Steam and gas turbines
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | compressed liquid | líquido subenfriado | Colder than its bubble point |
# | saturated liquid | líquido saturado | Liquid at its boiling point: $x = 0$ |
# | wet vapour | estado bifásico | Liquid and vapour together |
# | saturated vapour | vapor saturado | Vapour at its dew point: $x = 1$ |
# | superheated vapour | vapor sobrecalentado | Hotter than its dew point |
# | live steam | vapor vivo | What the boiler sends to the turbine |
# | feedwater | agua de alimentación | What the pumps send to the boiler |
# | reheat | recalentamiento | Heating again between two turbines |
# | bleed | sangrado, sangría, extracción | Steam taken from a turbine |
# | open feedwater heater | precalentador abierto | The bleed mixes with the feedwater |
# | closed feedwater heater | precalentador cerrado | The bleed condenses on tubes |
# | drain | (drenaje) | The condensed bleed that leaves such a heater |
# | cogeneration | (cogeneración) | Power and useful heat from one plant |
# | cycle efficiency | rendimiento térmico | Net work divided by the heat absorbed |
# | isentropic efficiency | rendimiento isentrópico, interno | Compares with a reversible machine |
# | air-standard cycle | ciclo estándar de aire | Air alone, with heat added in place of fuel |
# | pressure ratio | relación de compresión | Outlet pressure divided by inlet pressure |
# | combustor | cámara de combustión | Where a gas turbine burns its fuel |
# | regenerator | regenerador | Warms compressed air with the exhaust |
# | intercooler | intercooler | Cools the gas between two compressors |
#
# ### Engines
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | piston engine | motor de combustión interna alternativo, MCIA | Petrol or diesel |
# | diesel engine | motor de encendido por compresión, MEC | Compression ignites the fuel |
# | air cycle | ciclo de aire equivalente | The ideal cycle that represents an engine |
# | dual cycle | ciclo de presión limitada | Heat enters at constant $v$, then at constant $p$ |
# | cut-off ratio | (relación de corte) | Volume ratio of the heating at constant $p$ |
# | swept volume | desplazamiento | The volume that one piston sweeps in one stroke |
# | displacement | cilindrada | The swept volume of all the cylinders together |
# | clearance volume | volumen muerto | The smallest volume above the piston |
# | top, bottom dead centre | punto muerto superior, inferior | The ends of the stroke |
# | compression ratio | relación de compresión volumétrica | Largest volume / smallest volume |
# | fuel-air ratio | dosado absoluto | Mass of fuel divided by mass of air |
# | equivalence ratio | dosado relativo | That ratio / its stoichiometric value: $1/\lambda$ |
# | volumetric efficiency | rendimiento volumétrico | Intake volume / swept volume |
# | indicated power | potencia indicada | What the gas gives to the pistons |
# | brake power | potencia efectiva | What the shaft delivers |
# | mechanical efficiency | rendimiento mecánico | Brake power / indicated power |
# | mean effective pressure | presión media indicada, efectiva | Work of a cycle / swept volume |
# | torque | par | The turning moment on the shaft |
# | specific fuel consumption | consumo específico, gasto específico | Fuel for each kWh of work |
# | turbocharger | turbocompresor | A compressor that the exhaust drives |
# | aftercooler | enfriador | Cools the air after that compressor |
#
# ### Refrigeration
#
# | English | Spanish | Meaning |
# |:--|:--|:--|
# | capacity, load | potencia frigorífica, carga térmica | Heat that the evaporator absorbs |
# | coefficient of performance | COP | Capacity divided by power |
# | cold room | cámara frigorífica | The space that is cooled |
# | lift | (salto de temperaturas) | Condensing minus evaporating temperature |
# | useful superheat | recalentamiento útil | Gained in the evaporator, so it cools the load |
# | line superheat | recalentamiento menos útil | Gained in the suction pipe |
# | subcooling | subenfriamiento | How far a liquid is below its bubble point |
# | subcooler | subcooler | Cools the liquid with refrigerant that boils |
# | liquid-suction exchanger | intercambiador interno | Cools the liquid with the suction gas |
# | suction, discharge | aspiración, descarga | A compressor's inlet and outlet |
# | pressure ratio | tasa de compresión | Discharge pressure / suction pressure |
# | displacement | desplazamiento | The volume swept in each second |
# | drive efficiency | rendimiento mecánico eléctrico | Power to the gas / electric power |
# | expansion valve | válvula de expansión | Lowers the pressure at constant enthalpy |
# | flash tank | depósito | Separates a wet mixture into liquid and vapour |
# | flooded evaporator | evaporador inundado | Receives more liquid than it evaporates |
# | injection | inyección | Liquid that cools the gas between two stages |
# | booster | booster | An LP compressor that feeds the HP one |
# | cascade exchanger | condensador de cascada | One circuit's condenser, the other's evaporator |
# | glide | (deslizamiento) | Dew point minus bubble point, at one pressure |
#
# Four Spanish words can be confused:
#
# - *Recalentamiento* is reheat in a power plant, and superheat in a refrigerator.
# - *Relación de compresión* is a ratio of volumes in an engine, and of pressures in a gas turbine.
# - *Desplazamiento* is the volume that one piston sweeps, but *desplazamiento del motor* can mean
#   that of the whole engine. For a compressor it is a volume flow.
# - *Eficiencia* is usually the effectiveness of an exchanger. Efficiency is usually *rendimiento*.
