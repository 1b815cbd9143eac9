# %% [markdown]
# # Refrigeration
#
# A refrigerator lets a liquid boil at a low temperature, and compresses the vapour until it can
# condense at a high temperature. This chapter starts with one compressor and one valve, and goes on
# to the two-stage plants of cold stores and supermarkets.
#
# **You will learn to**
#
# - draw a plant on the log p-h diagram, and find its flows from the balances of its vessels,
#   subcoolers and mixing points;
# - size a compressor, and decide which additions to a plant raise its COP;
# - recognise the answers that depend on a small difference of two large numbers.

# %% [markdown] tags=["route"]
# **If you have one evening**, read [The basic cycle](#The-basic-cycle) and
# [What all the problems share](#What-all-the-problems-share). Then solve problems
# [1](#Problem-1.-A-plant-on-the-test-bench), [2](#Problem-2.-A-subcooler-at-suction-pressure),
# [6](#Problem-6.-Two-cold-rooms-and-a-flash-tank) and
# [14](#Problem-14.-A-booster-with-heat-recovery). The button **Practise with fresh data** under
# each statement gives you new data and marks your answers. The *working* after each reasoning shows
# every step with its numbers, as you would write it on paper.

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to start the sliders and buttons. A cell shown as one grey line is
# folded: click it to read or edit it. If this is your first visit,
# [Start here](00-start-here.ipynb) takes five minutes.

# %% [markdown]
# **Contents**
#
# - [The basic cycle](#The-basic-cycle) · [Why two stages](#Why-two-stages) ·
#   [Humidity and the evaporator](#Humidity-and-the-evaporator) ·
#   [What all the problems share](#What-all-the-problems-share) ·
#   [Solving with tables](#Solving-with-tables)
# - One compressor
#   - [1. A plant on the test bench](#Problem-1.-A-plant-on-the-test-bench)
#   - [2. A subcooler at suction pressure](#Problem-2.-A-subcooler-at-suction-pressure)
#   - [3. Two evaporators on one compressor](#Problem-3.-Two-evaporators-on-one-compressor)
# - Two stages, one evaporator
#   - [4. A subcooler and liquid injection](#Problem-4.-A-subcooler-and-liquid-injection)
#   - [5. A flooded evaporator](#Problem-5.-A-flooded-evaporator)
#   - [7. A plant fixed by its compressors](#Problem-7.-A-plant-fixed-by-its-compressors)
#   - [9. Liquid injection between stages](#Problem-9.-Liquid-injection-between-stages)
#   - [12. Stages of equal efficiency](#Problem-12.-Stages-of-equal-efficiency)
#   - [14. A booster with heat recovery](#Problem-14.-A-booster-with-heat-recovery)
# - Two stages, two evaporators
#   - [6. Two cold rooms and a flash tank](#Problem-6.-Two-cold-rooms-and-a-flash-tank)
#   - [8. Cold glycol and hot water](#Problem-8.-Cold-glycol-and-hot-water)
#   - [11. A supermarket booster](#Problem-11.-A-supermarket-booster)
#   - [13. An intercooler that feeds a room](#Problem-13.-An-intercooler-that-feeds-a-room)
# - Two refrigerants
#   - [10. A cascade](#Problem-10.-A-cascade)
#   - [15. Dedicated subcooling](#Problem-15.-Dedicated-subcooling)
# - [Where the work is lost](#Where-the-work-is-lost)
# - [Formula sheet](#Formula-sheet)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.
#
# **The book reads its properties from charts, and we compute them.** So many answers differ by a
# few per cent, as yours will if you use [the charts](07-tables-and-charts.ipynb). That is not a
# mistake, but practice expects about 1 %, so use [tables](#Solving-with-tables) there. We discuss
# only the real slips, and the places where a small error of reading causes a large error in an
# answer.

# %% jupyter={"source_hidden": true}
# Imports
from itertools import pairwise

import sympy as sp

from thermokit import (
    Balance,
    Chart,
    Diagram,
    Equations,
    Exchanger,
    ExchangerProfile,
    Given,
    Givens,
    Mathematics,
    Plant,
    Q,
    Quantity,
    Schematic,
    Solution,
    State,
    ThermoError,
    Values,
    compress,
    critical_point,
    explore,
    humid_air,
    mix,
    practice,
    pretty,
    problem,
    report,
    say,
    state,
    subcooled,
    superheated,
    sweep,
    throttle,
    warn_if,
    working,
)

# %% jupyter={"source_hidden": true}
# The symbols of the equations
SYMBOLS = {
    "eta_isentropic": r"\eta_\mathrm{i}",
    "eta_isentropic_low": r"\eta_\mathrm{i,low}",
    "eta_isentropic_high": r"\eta_\mathrm{i,high}",
    "eta_isentropic_1": r"\eta_\mathrm{i,1}",
    "eta_isentropic_2": r"\eta_\mathrm{i,2}",
    "eta_volumetric": r"\eta_\mathrm{v}",
    "eta_volumetric_1": r"\eta_\mathrm{v,1}",
    "eta_volumetric_2": r"\eta_\mathrm{v,2}",
    "eta_drive": r"\eta_\mathrm{me}",
    "P_electric": r"P_\mathrm{e}",
    "V_displacement": r"\dot V_\mathrm{G}",
    "V_low": r"\dot V_\mathrm{G,low}",
    "V_high": r"\dot V_\mathrm{G,high}",
    "V_high_needed": r"\dot V_\mathrm{G,needed}",
    "V_compressor_1": r"\dot V_\mathrm{G,1}",
    "V_compressor_2": r"\dot V_\mathrm{G,2}",
    "V_compressor_3": r"\dot V_\mathrm{G,3}",
    "swept_volume_low": r"V_\mathrm{swept,low}",
    "swept_volume_high": r"V_\mathrm{swept,high}",
    "b_compressor": "b",
    "a_volumetric": r"a_\mathrm{v}",
    "b_volumetric": r"b_\mathrm{v}",
    "b_isentropic": r"b_\mathrm{i}",
    "displacement_ratio": r"r_\mathrm{V}",
    "ratio_needed": r"r_\mathrm{V,needed}",
    "flow_ratio_from_displacements": r"r_\mathrm{m}",
    "flow_ratio": "y",
    "desuperheat_fraction": "f",
    "pressure_ratio": "t",
    "bore": "D",
    "stroke": "L",
    "speed": "n",
    "n_cylinders": "z",
    "m_without_cycle_2": r"\dot m_\mathrm{alone}",
    "P_without_cycle_2": r"P_\mathrm{alone}",
    "COP_without_cycle_2": r"\mathrm{COP}_\mathrm{alone}",
}


def equations(title: str, lines: str | dict, find: str | None = None) -> Equations:
    """Equations with this chapter's symbols. `title` is their heading in a working."""
    return Equations(lines, find, rates="m Q V", latex=SYMBOLS, title=title)


# %% [markdown]
# ## The basic cycle
#
# The compressor (1→2) raises the vapour to a pressure at which it condenses (2→3) above the outside
# temperature. The valve (3→4) lowers the liquid to a pressure at which it boils (4→1) below the
# temperature of the cold room.

# %% jupyter={"source_hidden": true}
# Schematic of the basic plant
Schematic("""
    K: compressor 6,1.75 up "Compressor"
    C: heater 3,3.5 "Condenser"
    V: valve 0,1.75 down "Expansion|valve"
    E: cooler 3,0 "Evaporator"
    H: text 3,5.25 "Heat out"
    R: text 3,-1.75 "Heat from the cold room"
    E -1-> K.bottom
    K.top -2-> C -3-> V -4-> E
    C ~~> H
    R ~~> E
""")


# %% [markdown]
# Apply the first law for steady flow to each part, for one kilogram of refrigerant. Changes of
# kinetic and potential energy are negligible. The heat $q$ and the work $w$ are positive when they
# enter. In the chapters on power cycles $w$ is positive when it leaves, so its sign here is the
# opposite. The **coefficient of performance**, COP, is the heat taken from the cold room divided by
# the work.

# %% jupyter={"source_hidden": true}
# The first law for each part
q, w, h_in, h_out, q_cold, q_hot = sp.symbols("q w h_in h_out q_cold q_hot", positive=True)
h = dict(enumerate(sp.symbols("h_1:5", positive=True), 1))
first_law = sp.Eq(q + w, h_out - h_in)
compressor = first_law.subs({q: 0, h_in: h[1], h_out: h[2]})
(rejected_heat,) = sp.solve(first_law.subs({w: 0, q: -q_hot, h_in: h[2], h_out: h[3]}), q_hot)
(after_valve,) = sp.solve(first_law.subs({q: 0, w: 0, h_in: h[3], h_out: h[4]}), h[4])
evaporator = first_law.subs({w: 0, q: q_cold, h_in: h[4], h_out: h[1]})
parts = Mathematics(
    {
        "First law": first_law,
        "Compressor: no heat": compressor,
        "Condenser: no work": ("q_hot", rejected_heat),
        "Valve: no heat and no work": sp.Eq(h[4], after_valve),
        "Evaporator: no work": evaporator,
        "Divide, and use the valve": (
            "COP",
            (evaporator.rhs / compressor.rhs).subs(h[4], after_valve),
        ),
    }
)
parts

# %% [markdown]
# How large can the COP be? A reversible plant gives to the surroundings exactly the entropy that it
# takes from the cold room. The temperatures are in kelvin.

# %% jupyter={"source_hidden": true}
# Carnot's limit
T_cold, T_hot = sp.symbols("T_cold T_hot", positive=True)
whole_plant, reversible = sp.Eq(w, q_hot - q_cold), sp.Eq(q_hot / T_hot, q_cold / T_cold)
(least_heat,) = sp.solve(reversible, q_hot)
least_work = sp.factor(whole_plant.rhs.subs(q_hot, least_heat))
best_cop = 1 / sp.together(sp.expand(least_work / q_cold))
carnot = equations("Carnot's limit", {"Carnot COP": ("COP_carnot", best_cop)})
Mathematics(
    {
        "First law for the whole plant": whole_plant,
        "Second law, reversible plant": reversible,
        "Solve it for the rejected heat": sp.Eq(q_hot, least_heat),
        "Substitute in the first law": sp.Eq(w, whole_plant.rhs.subs(q_hot, least_heat)),
        "Divide the cooling by the work": carnot["Carnot COP"],
    }
)

# %% [markdown]
# The denominator is the **temperature lift**. An exchanger needs a temperature difference to
# transfer heat. That difference adds to the lift, and so to the compressor's work. The diagram
# shows the basic cycle, with an isentropic compressor.


# %% jupyter={"source_hidden": true}
# The basic cycle on the log p-h diagram
def basic_cycle(fluid: str, T_cold: Quantity, T_hot: Quantity) -> Solution:
    s = {1: state(fluid, T=T_cold, x=1), 3: state(fluid, T=T_hot, x=0)}
    s[2] = compress(s[1], s[3].p)
    s[4] = throttle(s[3], s[1].p)
    q_cold, w = s[1].h - s[4].h, s[2].h - s[1].h
    return Solution(COP=q_cold / w, q_volume=q_cold / s[1].v, states=s)


T_basic = {"T_cold": Q(-15, "°C"), "T_hot": Q(30, "°C")}
Diagram("p-h").figure(basic_cycle("R134a", **T_basic))


# %% [markdown]
# **How to read it.** Left of the grey dome the fluid is liquid, and right of it vapour. The left
# side of the dome holds the *bubble points*, where boiling starts, and its right side the *dew
# points*, where boiling ends. Pale orange lines are isotherms, green dashes are isentropes, in
# kJ/(kg K), and grey dots are lines of quality. An irreversible step of the cycle is dashed, since
# only its ends are known. Exchangers are horizontal lines and valves are vertical lines. **Every
# heat and work is a difference of enthalpy, and so a horizontal distance.** Enthalpies are on the
# reference of the International Institute of Refrigeration (IIR): 200 kJ/kg for saturated liquid at
# 0 °C.
#
# Does the choice of refrigerant matter? The table compares those of this chapter. In the notebook,
# some explorers also offer two newer blends: R513A and R454C.

# %% jupyter={"source_hidden": true}
# The refrigerants, side by side
KINDS = {
    "R717": "ammonia",
    "R744": "carbon dioxide",
    "R290": "propane",
    "R1270": "propylene",
    "R600a": "isobutane",
    "R32": "hydrofluorocarbon",
    "R134a": "hydrofluorocarbon",
    "R1234yf": "hydrofluoroolefin",
    "R22": "hydrochlorofluorocarbon",
    "R404A": "blend",
    "R410A": "blend",
    "R507A": "blend",
    "R407C": "blend with a wide glide",
}
basics = {name: basic_cycle(name, **T_basic) for name in KINDS}
limit = carnot(T_basic).COP_carnot
rows = "\n".join(
    f"| {name} | {KINDS[name]} | {cycle['p_1'].to('bar').magnitude:.1f} "
    f"| {cycle['p_2'].to('bar').magnitude:.1f} | {cycle['T_2'].to('°C').magnitude:.0f} "
    f"| {cycle['q_volume'].to('kJ/m³').magnitude:.0f} | {cycle['COP']:.2f} |"
    for name, cycle in basics.items()
)
exceptions = {name: basics[name]["COP"] / limit for name in ("R744", "R407C")}
shares = [cycle["COP"] / limit for name, cycle in basics.items() if name not in exceptions]
say(
    "| Refrigerant | Kind | Evaporator (bar) | Condenser (bar) | Discharge (°C) "
    f"| Cooling per volume drawn (kJ/m³) | COP |\n|:--|:--|--:|--:|--:|--:|--:|\n{rows}\n\n"
    f"Between {pretty(T_basic['T_cold'], '°C', 2)} and {pretty(T_basic['T_hot'], '°C', 2)} Carnot "
    f"allows a COP of {limit:.2f}, and most of them reach {pretty(min(shares), '%', 2)} to "
    f"{pretty(max(shares), '%', 2)} of it. They differ far more in pressure, in the size of the "
    "compressor and in how hot its discharge gets. Carbon dioxide has a lower COP because it is "
    "almost at its critical point. A blend that *glides* warms as it boils and cools as it "
    "condenses. We let it *finish* each change at the stated temperature. That makes its mean lift "
    "larger, so its COP here and in the explorers is a low estimate.",
    holds=[max(exceptions.values()) < min(shares), max(shares) < 1],
)


# %% [markdown]
# ## Why two stages
#
# At a large lift, one compressor has a very hot discharge and a low volumetric efficiency. So the
# pressure is raised in two stages. Which pressure between them needs the least work?
#
# Take an ideal gas and isentropic stages, and cool the gas back to its first temperature $T$
# between them. By the first law, the work of a stage is $c_p$ times its rise in temperature. A
# stage with the pressure ratio $t$ multiplies the temperature by $t^k$, where
# $k = (\gamma - 1)/\gamma$. As for [gas turbines](04-brayton.ipynb), call that factor $\chi$ for
# the first stage and $\chi_\mathrm{total}$ for the whole rise in pressure.

# %% jupyter={"source_hidden": true}
# The best intermediate pressure
chi, chi_total, k, p_low, p_high, p_intermediate = sp.symbols(
    "chi chi_total k p_low p_high p_intermediate", positive=True
)
stages = Equations("Add the work of both stages: w = cp*T*(chi - 1) + cp*T*(chi_total/chi - 1)")
slope = sp.diff(stages.formula("w"), chi)
(chi_best,) = sp.solve(slope, chi)
in_pressures = sp.Eq((p_intermediate / p_low) ** k, chi_best.subs(chi_total, (p_high / p_low) ** k))
p_best = p_low * in_pressures.rhs ** (1 / k)
geometric_mean = equations(
    "Intermediate pressure", {"Geometric mean": "p_intermediate = sqrt(p_low*p_high)"}
)
Mathematics(
    {
        "Add the work of both stages": stages["Add the work of both stages"],
        "Differentiate": sp.Eq(sp.Derivative(w, chi), sp.factor_terms(slope)),
        "Set to zero and solve": sp.Eq(chi, chi_best),
        "Write it with pressures": in_pressures,
        "Solve for the pressure": sp.Eq(p_intermediate, p_best),
    },
    latex={"chi_total": r"\chi_\mathrm{total}"},
)

# %% [markdown]
# The best pressure is the geometric mean, which gives both stages the same pressure ratio. But a
# refrigerant is not an ideal gas, it cannot be cooled back to the evaporator's temperature, and the
# two stages carry different flows. So we test the rule on ammonia. The discharge of the first stage
# bubbles through the liquid in a vessel, which cools it to saturation. The vessel also sends
# saturated liquid to the evaporator. LP and HP stand for low and high pressure.

# %% jupyter={"source_hidden": true}
# Schematic of the two-stage plant
Schematic("""
    HP: compressor 7.5,5.5 up "HP compressor"
    LP: compressor 7.5,1.25 up "LP compressor"
    C: heater 3.5,7 "Condenser"
    V1: valve 0,5.5 down
    T: vessel 2,3 "Vessel"
    V2: valve 2,0.75 down
    E: cooler 4.5,-0.25 "Evaporator"
    LP.top -2-> T.right-1
    T.top -3-> HP.bottom
    HP.top -4-> C -5-> V1 --> T.left+1
    T.bottom -6-> V2 --> E -1-> LP.bottom
""")

# %% jupyter={"source_hidden": true}
# Equations of the two-stage plant
vessel = Equations(
    """
    Vessel: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Plant: COP = m_low*(h_1 - h_6)/(m_low*(h_2 - h_1) + m_high*(h_4 - h_3))
    """,
    find="m_high COP",
)
vessel

# %% jupyter={"source_hidden": true}
# The COP at many intermediate pressures
ends = {1: state("R717", T="-35 °C", x=1), 5: state("R717", T="35 °C", x=0)}


def two_stage_cop(p: Quantity) -> float:
    s = {**ends, 3: state("R717", p=p, x=1), 6: state("R717", p=p, x=0)}
    s[2], s[4] = compress(s[1], p), compress(s[3], s[5].p)
    return vessel(s, m_low=1).COP


p_rule = geometric_mean(p_low=ends[1].p, p_high=ends[5].p).p_intermediate
trials = [ends[1].p * (ends[5].p / ends[1].p) ** (n / 40) for n in range(41)]
cops = [two_stage_cop(p) for p in trials]

# %% jupyter={"source_hidden": true}
# The COP against the intermediate pressure
Chart(
    "Two ideal stages of ammonia",
    x=("Intermediate pressure", "bar"),
    y=("COP", ""),
    curves=lambda _: {"Ammonia, two ideal stages": (trials, cops)},
    points=lambda _: {"geometric mean": (p_rule, two_stage_cop(p_rule))},
    log_x=True,
).figure(Solution())

# %% jupyter={"source_hidden": true}
# How good the rule is
p_peak, shortfall = trials[cops.index(max(cops))], 1 - two_stage_cop(p_rule) / max(cops)
say(
    f"""
    The rule gives {pretty(p_rule, "bar", 2)}, and the true peak is near {pretty(p_peak, "bar", 2)}.
    The peak is so flat that the rule loses less than 0.5 % of the COP. Using two stages in place of
    one gains {pretty(max(cops) / cops[-1] - 1, "%", 2)}. That is why the problems below can let an
    evaporator, a subcooler or the available compressors set the intermediate pressure.
    """,
    holds=[shortfall < 0.005, max(cops) > cops[-1]],
)


# %% [markdown]
# ## Humidity and the evaporator
#
# The evaporator must be colder than its room. The difference,
# $\Delta T_\mathrm{evaporator} = T_\mathrm{room} - T_\mathrm{evaporating}$, is chosen from the
# humidity that the stored goods need.
#
# The goods release water vapour into the air. Where the air touches a surface that is colder than
# its dew point, vapour condenses or freezes there. So the evaporator dries the room, and a colder
# evaporator dries it more. **A high humidity therefore needs a small temperature difference**, and
# so a large evaporator. A drier room allows a larger difference and a smaller evaporator, but the
# lift is then larger and the COP lower.
#
# In problems 4 to 7, 9, 10, 13 and 15 the book gives the room's relative humidity, not the
# temperature difference. The student reads that difference from an empirical design chart, for the
# humidity and for air that moves with fans or without them. We do not reproduce that chart. **Our
# data give the value that the book takes**, and the table lists them.

# %% jupyter={"source_hidden": true}
# The book's rooms and their dew points
ROOMS = [  # problem, room in °C, relative humidity in %, fans, the book's difference in K
    (4, -26, 80, "yes", 8),
    (5, -1, 90, "no", 8),
    (6, 0, 92.5, "yes", 5),
    (6, -20, 87.5, "no", 8.4),
    (7, -2, 70, "not stated", 10),
    (9, -10, 80, "no", 10),
    (10, -35, 92, "yes", 5),
    (13, 1, 85, "yes", 6.6),
    (15, 10, 85, "yes", 6),
]
room_rows, below_dew_point, with_fans = [], [], []
for number, celsius, humidity, fans, difference in ROOMS:
    dew_point = humid_air(Q(celsius, "°C"), humidity / 100).dew_point().to("°C").magnitude
    below_dew_point.append(dew_point - (celsius - difference))
    with_fans += [(humidity, difference)] if fans == "yes" else []
    room_rows.append(
        f"| {number} | {celsius} | {humidity:g} | {fans} | {difference:g} "
        f"| {celsius - difference:.1f} | {dew_point:.1f} |".replace("-", "−")
    )
room_table = "\n".join(room_rows)
say(
    "| Problem | Room (°C) | Relative humidity (%) | Fans | The book's difference (K) "
    "| Evaporating (°C) | Dew point of the air (°C) |\n"
    f"|--:|--:|--:|:--|--:|--:|--:|\n{room_table}\n\n"
    "Below 0 °C we take the humidity over ice, so the last column is then the frost point. Every "
    f"evaporator is {min(below_dew_point):.0f} to {max(below_dew_point):.0f} K colder than the "
    "dew point of its room, so every one removes water. Among the rooms with fans, the most humid "
    f"has {max(with_fans)[1]} K and the driest has {min(with_fans)[1]} K. The dew point gives only "
    "the temperature at which drying starts. The humidity that a room reaches also depends on how "
    "much vapour the goods release, which is why designers use a chart made from experience.",
    holds=[min(below_dew_point) > 0, max(with_fans)[1] < min(with_fans)[1]],
)

# %% [markdown]
# ## What all the problems share
#
# Flow is steady, there are no pressure losses, compressors are adiabatic, and valves keep the
# enthalpy. Pipes exchange heat only where a problem says so. In the schematics, side streams and
# second circuits are thin and orange, and so are water and glycol.
#
# | Term | Meaning |
# |:--|:--|
# | Capacity, or load | The heat flow that the evaporator takes from what is being cooled |
# | Duty | The heat flow that any exchanger transfers |
# | Superheat | How far the vapour is above its dew point |
# | Useful superheat | Gained inside the evaporator, so it counts as capacity |
# | Line superheat | Gained in the suction line, from the surroundings, so it is not capacity |
# | Subcooling | How far the liquid is below its bubble point |
# | Capacity rate | A stream's mass flow times its specific heat |
# | Effectiveness | Defined below |
# | Glide | A blend's dew temperature minus its bubble temperature, at one pressure |
# | Liquid-suction exchanger | Warms the suction gas with the liquid; its subscript is "ihx" |
# | Flash tank, separator | A vessel that separates a wet mixture into saturated liquid and vapour |
# | Flooded evaporator | Is fed from a separator with more liquid than it boils |
# | Receiver | A store of liquid after the condenser |
#
# **Effectiveness**, $\varepsilon$, is the heat that an exchanger transfers, divided by the most
# that it could transfer. With constant specific heats, it is the change of temperature *of the
# stream with the smaller capacity rate*, divided by the difference between the two inlet
# temperatures. A boiling or condensing stream keeps its temperature, as if its capacity rate were
# infinite. So in a subcooler we use the change of the liquid. In a liquid-suction exchanger we use
# that of the vapour, which has the same flow as the liquid and a smaller specific heat.
#
# **Find the pressures first.** For a blend, an evaporating temperature is the dew point and a
# condensing temperature is the bubble point. The boiling side of a subcooler is taken at its dew
# point. Each further state lies on one of those isobars, at a known temperature, enthalpy or
# entropy. Where a problem asks for "the states", find them all; practice asks only for the values
# in brackets. Where several states are the same, the working lists them together, and then uses the
# first of their numbers.


# %% jupyter={"source_hidden": true}
# States on an isobar
def require_subcritical(fluid: str, name: str, value: Quantity) -> None:
    """Refuse a condenser whose "T" or "p" is at or above the critical point."""
    critical, unit = critical_point(fluid)[name], "°C" if name == "T" else "bar"
    if value >= critical:
        raise ThermoError(
            f"The condenser is at {pretty(value, unit)}, above the critical point of {fluid}, "
            f"{pretty(critical, unit)}, where nothing condenses. Choose a colder "
            "condenser or another refrigerant."
        )


def evaporating(fluid: str, T: Quantity) -> State:
    """Saturated vapour: the dew point, from which superheat is measured."""
    return state(fluid, T=T, x=1)


def condensing(fluid: str, **T_or_p: Quantity) -> State:
    """Saturated liquid: the bubble point, from which subcooling is measured."""
    for name, value in T_or_p.items():
        require_subcritical(fluid, name, value)
    return state(fluid, x=0, **T_or_p)


NEAR_SATURATION = 0.1  # K; nearer than this, pressure and temperature may not fix the phase


def vapour_at(level: State, T: Quantity, what: str) -> State:
    """Vapour at the pressure of `level` and at T. `what` names it in an error."""
    dew = state(level.fluid, p=level.p, x=1)
    superheat = (T - dew.T).to("K").magnitude
    if superheat < -1e-4:
        raise ThermoError(
            f"{what} must be vapour, but {pretty(T, '°C')} is below the dew point at "
            f"{pretty(level.p)}, {pretty(dew.T, '°C')}. Make it warmer or lower the pressure."
        )
    if superheat > NEAR_SATURATION:
        return state(level.fluid, p=level.p, T=T)
    return superheated(level.fluid, level.p, by=T - dew.T) if superheat > 1e-4 else dew


def liquid_at(level: State, T: Quantity, what: str) -> State:
    """Liquid at the pressure of `level` and at T. `what` names it in an error."""
    bubble = state(level.fluid, p=level.p, x=0)
    subcooling = (bubble.T - T).to("K").magnitude
    if subcooling < -1e-4:
        raise ThermoError(
            f"{what} must be liquid, but {pretty(T, '°C')} is above the bubble point at "
            f"{pretty(level.p)}, {pretty(bubble.T, '°C')}. Make it colder or raise the pressure."
        )
    if subcooling > NEAR_SATURATION:
        return state(level.fluid, p=level.p, T=T)
    return subcooled(level.fluid, level.p, by=bubble.T - T) if subcooling > 1e-4 else bubble


def on_isobar(level: State, h: Quantity) -> State:
    """The state at the pressure of `level` and the enthalpy h."""
    return state(level.fluid, p=level.p, h=h)


# %% [markdown]
# **Compressors.** We use the book's symbols. The *displacement* $\dot V_G$ is the volume that the
# pistons sweep each second. Gas left in the cylinder expands again before new gas can enter, so
# only the share $\eta_v$ of that volume is filled: the *volumetric efficiency*. That efficiency,
# and often the *isentropic efficiency* $\eta_i$, is taken to fall linearly with the pressure ratio
# $t$. The *drive*, which is the motor and the bearings, passes only the share $\eta_{me}$ of the
# electric power $P_e$ to the gas. Where a problem gives no drive efficiency, its COP uses the power
# that the gas receives.

# %% jupyter={"source_hidden": true}
# Equations of a compressor
machine_laws = Mathematics(
    """
    Pressure ratio: t = p_out/p_in
    Efficiency curve: eta = a - b*t
    Real discharge: h_out = h_in + (h_out_s - h_in)/eta_isentropic
    Displacement: V_displacement = m*v_in/eta_volumetric
    Electric power: P_electric = m*(h_out - h_in)/eta_drive
    """,
    rates="m V",
    latex=SYMBOLS,
)
machine_laws

# %% [markdown]
# ### Solving with tables
#
# [Tables and charts](07-tables-and-charts.ipynb) has a saturation table and a superheated table of
# the usual refrigerants, and its notebook can print those of any other. Four rules help.
#
# - **Compressed liquid** has almost the enthalpy of saturated liquid at the same *temperature*. So
#   read $h \approx h_f$ at its $T$. If you know $h$, read $T$ in the row where $h_f = h$.
# - **Between two distant pressures, do not interpolate $v$**, because the error can exceed 1 %.
#   Interpolate the product $p\,v$, which is nearly constant, and then divide it by your pressure.
#   The pressures of our tables are so close that the workings do interpolate $v$: up to 30 bar,
#   that adds at most 0.6 %.
# - **Between two pressures, at a known entropy**, first find $h$ at that entropy for each pressure.
#   Then interpolate between the two results, in $\ln p$ if the pressures are far apart.
# - **A compressor's work is a small difference** of two enthalpies. Keep at least one decimal in
#   $h$, and four decimals in $s$.
#
# ### Checks
#
# Every solution adds up the energy of the whole plant, and checks that heat flows from the hotter
# stream to the colder one in its exchangers. It also warns of a discharge that would damage the
# oil, a suction that would draw air in, and a blend that would separate in a vessel.

# %% jupyter={"source_hidden": true}
# The checks, and shorthand for data and diagrams
HOTTEST_DISCHARGE, WIDEST_GLIDE = Q(150, "°C"), Q(1, "K")  # rules of thumb


def gain(m: Quantity, inlet: State, outlet: State) -> Quantity:
    return m * (outlet.h - inlet.h)


def energy_balance(
    load: Quantity,
    work: Quantity,
    condenser: Quantity,
    suction_line: Quantity | None = None,
    others_out: dict[str, Quantity] | None = None,
) -> Balance:
    into = {"load": load, "compression": work}
    into |= {} if suction_line is None else {"suction line": suction_line}
    return Balance("Energy", into=into, out={"condenser": condenser, **(others_out or {})})


def cools(T_room: Quantity, inlet: State, outlet: State, name: str = "Evaporator") -> Exchanger:
    return Exchanger(name, hot=(T_room, T_room), cold=(inlet, outlet))


def warms(T_outside: Quantity, inlet: State, outlet: State, name: str = "Condenser") -> Exchanger:
    return Exchanger(name, hot=(inlet, outlet), cold=(T_outside, T_outside))


def good_practice(suction: State, *discharges: State) -> list:
    hottest = max(discharge.T for discharge in discharges)
    return [
        warn_if(
            hottest > HOTTEST_DISCHARGE,
            f"A compressor discharges at {pretty(hottest, '°C', 3)}. Above about "
            f"{pretty(HOTTEST_DISCHARGE, '°C', 3)} its oil breaks down.",
        ),
        warn_if(
            suction.p < Q(1, "atm"),
            f"The suction, at {pretty(suction.p, 'bar', 2)}, is below atmospheric pressure, so a "
            "leak would let air and moisture in.",
        ),
    ]


def stays_mixed(level: State) -> object:
    bubble, dew = (state(level.fluid, p=level.p, x=x) for x in (0, 1))
    return warn_if(
        dew.T - bubble.T > WIDEST_GLIDE,
        f"This blend glides by {pretty(dew.T - bubble.T, 'K')}, so a vessel separates it into a "
        "liquid and a vapour of different compositions. These results ignore that.",
    )


def require_delivery(*efficiencies: float) -> None:
    if min(efficiencies) <= 0:
        raise ThermoError(
            "At this pressure ratio a compressor's efficiency falls to zero, and it delivers "
            "nothing. Bring its two pressures closer."
        )


def require_rising(levels: dict[str, State]) -> None:
    """The plant's pressure levels, named from the lowest to the highest."""
    for (lower, a), (upper, b) in pairwise(levels.items()):
        if a.p >= b.p:
            raise ThermoError(
                f"The {lower} pressure, {pretty(a.p)} ({pretty(a.T, '°C')}), must be below the "
                f"{upper} pressure, {pretty(b.p)} ({pretty(b.T, '°C')}). Move the data that set "
                "them further apart."
            )


def require_injection(m_injection: Quantity) -> None:
    if m_injection.magnitude <= 0:
        raise ThermoError(
            "The LP compressor's discharge is colder than the HP suction is meant to be, so "
            "nothing can be injected to cool it. Ask for less superheat at the HP suction."
        )


def require_subcooling(liquid: State, entering: State) -> None:
    if entering.h >= liquid.h:
        raise ThermoError(
            f"With no subcooler at all, the evaporator would get a quality of "
            f"{throttle(liquid, entering.p).x or 0:.3f}, so a subcooler cannot give it "
            f"{entering.x:.3f}. Ask for a lower quality."
        )


def menu(names: str, label: str = "Refrigerant") -> Given:
    """The first name is the book's."""
    return Given(names.split()[0], "", label, choices=names.split())


def kelvins(value: float, label: str, most: float = 20, least: float = 0) -> Given:
    return Given(value, "K", label, slider=(least, most))


def slope_b(
    value: float, label: str = "Fall of efficiency with pressure ratio", symbol: str | None = None
) -> Given:
    return Given(value, "", label, slider=(0.01, 0.1), symbol=symbol)


def diagrams(cycle: str, branches: str = "") -> list[Diagram]:
    return [Diagram(plane, cycle, branches=branches) for plane in ("p-h", "T-s")]


DRIVE = Given(0.9, "", "Drive efficiency", slider=(0.6, 1), symbol="eta_me")
CP_WATER = Given(4.18, "kJ/(kg K)", "Specific heat of water", slider=(4.1, 4.3), vary=False)


# %% [markdown] tags=["statement"]
# ## Problem 1. A plant on the test bench
#
# A single-stage plant has a liquid-suction exchanger, in which the liquid on its way to the valve
# warms the vapour on its way to the compressor. A test gives the two pressures, the flow and six
# temperatures. Each cylinder of the compressor fills once in each revolution. Pipes may exchange
# heat, but lose no pressure. The useful superheat is that at the evaporator's outlet, and the total
# superheat that at the compressor's suction. The total subcooling is that at the valve's inlet.
#
# **Find** the useful and the total superheat, the subcooling in the condenser and in total, the
# compressor's volumetric and isentropic efficiencies, the capacity, the condenser's duty, the
# electric power, the COP, and the exchanger's effectiveness, which is that of its vapour side.
#
# *Source: UJI, refrigeration problem 1.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01 = Givens(
    fluid=Given("R22", "", "Refrigerant"),
    p_condenser=Given(20.5, "bar", "Condensing pressure", slider=(19, 26)),
    p_evaporator=Given(3.5, "bar", "Evaporating pressure", slider=(2.7, 4.5)),
    T_suction=Given(12, "°C", "Compressor suction", slider=(0, 25)),
    T_discharge=Given(110, "°C", "Compressor discharge", slider=(102, 140)),
    T_condenser_in=Given(101.6, "°C", "Condenser inlet", slider=(60, 110)),
    T_condenser_out=Given(48.8, "°C", "Condenser outlet", slider=(40, 52)),
    T_valve_in=Given(39.8, "°C", "Valve inlet", slider=(25, 48)),
    T_evaporator_out=Given(-1.2, "°C", "Evaporator outlet", slider=(-10, 10)),
    m_refrigerant=Given(0.045, "kg/s", "Refrigerant flow", slider=(0.03, 0.06)),
    eta_drive=Given(0.75, "", "Drive efficiency", slider=(0.6, 1), symbol="eta_me"),
    bore=Given(85, "mm", "Bore", slider=(70, 110), symbol="D"),
    stroke=Given(60, "mm", "Stroke", slider=(45, 90), symbol="L"),
    n_cylinders=Given(2, "", "Cylinders", slider=(1, 6), whole=True, symbol="z"),
    speed=Given(391, "rpm", "Shaft speed", slider=(300, 900), symbol="n"),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01 = Schematic("""
    K: compressor 8,5.25 up "Compressor"
    D: box 6,6.75 "Discharge|line"
    C: heater 2.75,6.75 "Condenser"
    X: exchanger 0,3.5 down "Liquid-suction|exchanger"
    V: valve 0,1.25 down
    E: cooler 4,0 "Evaporator"
    K.top -2-> D -3-> C -4-> X -5-> V -6-> E
    E.right -7-> X.right-1
    X.right+1 -1-> K.bottom
""")
plant_01

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_01")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book asks for every parameter of the cycle that the readings allow. Our
# statement asks for those that its solution finds. The book does not name the fluid, but its
# saturation temperatures are those of R22.
#
# States 2 to 5 are at the condensing pressure, and states 6, 7 and 1 at the evaporating pressure. A
# pressure and a temperature fix every state except 6, which is wet and has the enthalpy of state 5.
# The two saturation temperatures then give the superheat and the subcooling. In the exchanger both
# streams have the same flow. The vapour has the smaller specific heat, so the effectiveness is
# calculated from its temperatures. The subscript "ihx" marks this exchanger.

# %% jupyter={"source_hidden": true}
# Equations: Superheat, subcooling and effectiveness
margins_01 = equations(
    "Superheat, subcooling and effectiveness",
    """
    Useful superheat: dT_superheat_useful = T_7 - T_evaporating
    Total superheat: dT_superheat_total = T_1 - T_evaporating
    Subcooling in the condenser: dT_subcooling_condenser = T_condensing - T_4
    Total subcooling: dT_subcooling_total = T_condensing - T_5
    Effectiveness: effectiveness_ihx = (T_1 - T_7)/(T_4 - T_7)
    """,
)
margins_01

# %% [markdown]
# Next, compare the compressor with an ideal one. It has $z$ cylinders of bore $D$ and stroke $L$,
# and turns $n$ times a second. An ideal compressor would fill its cylinders completely, and would
# discharge at state 2s, which has the entropy of state 1.

# %% jupyter={"source_hidden": true}
# Equations: Compressor, heat flows and COP
machine_01 = equations(
    "Compressor, heat flows and COP",
    """
    Displacement: V_displacement = n_cylinders*speed*stroke*pi*bore^2/4
    Volumetric efficiency: eta_volumetric = m_refrigerant*v_1/V_displacement
    Isentropic efficiency: eta_isentropic = (h_2s - h_1)/(h_2 - h_1)
    Evaporator: Q_evaporator = m_refrigerant*(h_7 - h_6)
    Condenser: Q_condenser = m_refrigerant*(h_3 - h_4)
    Electric power: P_electric = m_refrigerant*(h_2 - h_1)/eta_drive
    Coefficient of performance: COP = Q_evaporator/P_electric
    """,
)
machine_01


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01(given: Values, s: dict, machine: Values) -> list:
    into = {"load": machine.Q_evaporator, "compression": gain(given.m_refrigerant, s[1], s[2])}
    out = {"condenser": machine.Q_condenser, "pipes": sum(into.values()) - machine.Q_condenser}
    doubts = {
        "The discharge is colder than an isentropic compressor's": s[2].h < s["2s"].h,
        "The flow is more than the cylinders can hold": machine.eta_volumetric > 1,
        "The hot gas gets hotter in the discharge line": s[3].h > s[2].h,
    }
    return [
        Balance("Energy", into=into, out=out, by_difference="pipes"),
        Exchanger("Liquid-suction exchanger", hot=(s[4], s[5]), cold=(s[7], s[1])),
        *(
            warn_if(so, f"{text}. Check the readings.", impossible=True)
            for text, so in doubts.items()
        ),
        *good_practice(s[1], s[2]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_01)
def refrigeration_01(given: Values) -> Solution:
    low = state(given.fluid, p=given.p_evaporator, x=1)
    high = condensing(given.fluid, p=given.p_condenser)
    require_rising({"evaporating": low, "condensing": high})
    levels = {"T_evaporating": low.T, "T_condensing": high.T}
    s = {}
    s[1] = vapour_at(low, given.T_suction, "The suction")
    s[2] = vapour_at(high, given.T_discharge, "The discharge")
    s[3] = vapour_at(high, given.T_condenser_in, "The condenser's inlet")
    s[4] = liquid_at(high, given.T_condenser_out, "The condenser's outlet")
    s[5] = liquid_at(high, given.T_valve_in, "The valve's inlet")
    s[6] = throttle(s[5], low.p)
    s[7] = vapour_at(low, given.T_evaporator_out, "The evaporator's outlet")
    s["2s"] = compress(s[1], high.p)
    margins = margins_01(s, levels)
    machine = machine_01(given, s)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    return Solution(levels, margins, machine, limit, states=s, checks=checks_01(given, s, machine))


# %% tags=["working"]
working(refrigeration_01)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_01.code

# %% tags=["results"]
report(refrigeration_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    refrigeration_01,
    *diagrams("1 2 3 4 5 6 7 1", "1 2s"),
    ExchangerProfile("Liquid-suction exchanger"),
    plant_01,
    sliders="T_discharge T_suction T_valve_in p_evaporator p_condenser",
    headline="COP Q_evaporator eta_isentropic eta_volumetric",
)
explorer_01

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_01()
misread, propane = refrigeration_01(T_discharge="112 °C"), refrigeration_01(fluid="R290")
given_up, taken_up = base["h_4"] - base["h_5"], base["h_1"] - base["h_7"]
say(
    f"""
    **What it means.** The plant moves {base["COP"]:.2f} kW of heat for each kW of electricity,
    where Carnot allows {base["COP_carnot"]:.2f}. The drive has the lowest efficiency: it loses
    {pretty(1 - base.given.eta_drive, "%", 2)} of the electric power. Notice too that the liquid
    gives up {pretty(given_up, digits=3)} between 4 and 5, while the vapour gains only
    {pretty(taken_up, digits=2)}. If the readings are right, the rest of that heat was lost to the
    surroundings.
    """,
    questions={
        "If the discharge thermometer reads 2 K higher, how does the efficiency change?": f"""
        At 112 °C the isentropic efficiency is {pretty(misread["eta_isentropic"], "%", 3)}, against
        {pretty(base["eta_isentropic"], "%", 3)}. It is sensitive because the compressor's whole
        loss appears as only {pretty(base["T_2"] - base["T_2s"], "K")} between states 2s and 2.
        """,
        "Propane boils at similar pressures. Could it have been the fluid?": f"""
        No. Its vapour has such a low density that this flow would need a volumetric efficiency of
        {pretty(propane["eta_volumetric"], "%", 3)}.
        """,
    },
    holds=[
        given_up > taken_up,
        base.given.eta_drive < base["eta_isentropic"],
        propane["eta_volumetric"] > 1,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. A subcooler at suction pressure
#
# Part of the liquid from a condenser is throttled into a vessel at the evaporating pressure. It
# boils there, and cools the rest of the liquid in a coil. Vessel and evaporator both give saturated
# vapour, which is then superheated in the suction line. The compressor's isentropic and volumetric
# efficiencies are both $1 - b\,t$, where $t$ is its pressure ratio.
#
# **Find** the states (give $h_1$, $h_2$ and $h_6$), the evaporator's flow, the side stream, the
# compressor's flow, the displacement and the COP. Then find the electric power and the COP for the
# same capacity without the subcooler.
#
# *Source: UJI, refrigeration problem 2.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    fluid=menu("R134a R1234yf R290 R600a R717 R32 R410A"),
    T_condensing=Given(50, "°C", "Condensing temperature", slider=(36, 70)),
    T_evaporating=Given(10, "°C", "Evaporating temperature", slider=(-15, 20)),
    Q_evaporator=Given(120, "kW", "Capacity", slider=(20, 300)),
    dT_superheat_line=kelvins(10, "Line superheat", 30),
    dT_subcooling=kelvins(5, "Subcooling in the condenser", 15),
    T_subcooler_out=Given(30, "°C", "Liquid leaving the coil", slider=(11, 45)),
    eta_drive=DRIVE,
    b_compressor=slope_b(0.05, symbol="b"),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_02 = Schematic("""
    K: compressor 9.5,4 up "Compressor"
    C: heater 4.75,6 "Condenser"
    S: dot 0,5
    X: exchanger 0,3 down "Subcooler"
    VS: valve -2,4.25 down
    V: valve 0,1 down
    E: cooler 2.5,0 "Evaporator"
    M: dot 5,0
    L: box 7.5,0 "Suction|line"
    K.top -2-> C -3-> S.top
    S.bottom --> X -6-> V -7-> E -8-> M --> L -1-> K.bottom
    S.left ..> VS .4.> X.left
    X.right .5.> M.top
""")
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The two saturation temperatures give the pressures. States 5 and 8 are the same
# saturated vapour, so the working writes $h_5$ for $h_8$, and $p_5$ for $p_\mathrm{evaporator}$.
# The superheat, the subcooling and the coil's outlet temperature fix states 1, 3 and 6. The valves
# give $h_4 = h_3$ and $h_7 = h_6$. State 2 needs the compressor's efficiency, which depends on the
# pressure ratio. The volumetric efficiency equals the isentropic one, so $\eta_\mathrm{i}$ stands
# for both.

# %% jupyter={"source_hidden": true}
# Equations: Efficiency of the compressor
efficiency_02 = equations(
    "Efficiency of the compressor",
    """
    Pressure ratio: t = p_condenser/p_evaporator
    Isentropic and volumetric efficiency: eta_isentropic = 1 - b_compressor*t
    """,
)
efficiency_02

# %% [markdown]
# The capacity sets the evaporator's flow. The heat that this flow loses in the coil boils the side
# stream. The compressor draws both flows.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_02 = equations(
    "Mass and energy balances",
    """
    Evaporator: Q_evaporator = m_evaporator*(h_8 - h_7)
    Subcooler: m_subcooler*(h_5 - h_4) = m_evaporator*(h_3 - h_6)
    Junction: m_compressor = m_evaporator + m_subcooler
    """,
    find="m_evaporator m_subcooler m_compressor",
)
flows_02

# %% jupyter={"source_hidden": true}
# Equations: Compressor and COP
machine_02 = equations(
    "Compressor and COP",
    """
    Displacement: V_displacement = m_compressor*v_1/eta_isentropic
    Electric power: P_electric = m_compressor*(h_2 - h_1)/eta_drive
    Coefficient of performance: COP = Q_evaporator/P_electric
    """,
)
machine_02

# %% [markdown]
# Without the subcooler, state 3 goes directly to the valve of the evaporator. States 1 and 2 do not
# change.

# %% jupyter={"source_hidden": true}
# Equations: The plant without the subcooler
plain_02 = equations(
    "The plant without the subcooler",
    """
    Flow: m_without_subcooler = Q_evaporator/(h_8 - h_3)
    Electric power: P_without_subcooler = m_without_subcooler*(h_2 - h_1)/eta_drive
    Coefficient of performance: COP_without_subcooler = Q_evaporator/P_without_subcooler
    """,
)
plain_02

# %% [markdown]
# We can compare the two plants before we use any number. The enthalpy $h_6$ is the only effect of
# the subcooler, and it cancels from the compressor's flow:

# %% jupyter={"source_hidden": true}
# The compressor's flow does not depend on the subcooler
h_3, h_4, h_5, h_6, h_7, h_8 = sp.symbols("h_3:9", positive=True)
drawn_02 = flows_02.formula("m_compressor")
substituted_02 = drawn_02.subs({h_4: h_3, h_7: h_6, h_5: h_8})
Mathematics(
    {
        "Add the two flows": ("m_compressor", drawn_02),
        "Use the valves, and that 5 equals 8": ("m_compressor", substituted_02),
        "Simplify": ("m_compressor", 1 / sp.cancel(1 / substituted_02)),
    }
)


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_02(given: Values, s: dict, flows: Values, machine: Values) -> list:
    m, work = flows.m_compressor, machine.P_electric * given.eta_drive
    return [
        energy_balance(given.Q_evaporator, work, gain(m, s[3], s[2]), gain(m, s[8], s[1])),
        Exchanger("Subcooler", hot=(s[3], s[6]), cold=(s[4], s[5])),
        stays_mixed(s[8]),
        *good_practice(s[1], s[2]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_02)
def refrigeration_02(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_condensing)
    low = evaporating(given.fluid, given.T_evaporating)
    require_rising({"evaporating": low, "condensing": high})
    pressures = {"p_evaporator": low.p, "p_condenser": high.p}
    efficiency = efficiency_02(given, pressures)
    require_delivery(efficiency.eta_isentropic)
    s = {5: low, 8: low}
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line)
    s[2] = compress(s[1], high.p, efficiency.eta_isentropic)
    s[3] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[4] = throttle(s[3], low.p)
    s[6] = liquid_at(high, given.T_subcooler_out, "The coil's outlet")
    s[7] = throttle(s[6], low.p)
    flows = flows_02(given, s)
    machine = machine_02(given, s, flows, efficiency)
    plain = plain_02(given, s)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_02(given, s, flows, machine)
    return Solution(pressures, efficiency, flows, machine, plain, limit, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_02)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_02.code

# %% tags=["results"]
report(refrigeration_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    refrigeration_02,
    *diagrams("1 2 3 6 7 8 1", "3 4 5"),
    plant_02,
    sliders="T_subcooler_out dT_subcooling T_condensing T_evaporating dT_superheat_line fluid",
    headline="COP COP_without_subcooler m_evaporator m_compressor",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_02()
more = refrigeration_02(dT_subcooling="10 K")
cooler, warmer = refrigeration_02(T_condensing="49 °C"), refrigeration_02(T_evaporating="11 °C")
say(
    f"""
    **What it means.** The COP is {base["COP"]:.2f} with the subcooler and
    {base["COP_without_subcooler"]:.2f} without. The vapour that would have formed in the main valve
    forms in the vessel instead, and the compressor must still raise it from the lowest pressure.
    The subcooler can still be useful, to prevent boiling in a long liquid line. To save power, its
    vapour must return at a *higher* pressure, as it does between the stages of a two-stage plant.
    """,
    questions={
        "Does 5 K more subcooling in the condenser raise the COP?": f"""
        Yes, the COP rises to {more["COP"]:.2f}. That heat leaves the plant, whereas the
        heat taken in the coil stays inside it.
        """,
        "How much does the COP rise if the lift is one kelvin smaller?": f"""
        {pretty(cooler["COP"] / base["COP"] - 1, "%", 2)} of the COP at the condenser, and
        {pretty(warmer["COP"] / base["COP"] - 1, "%", 2)} at the evaporator. Dirt on either
        exchanger raises the lift.
        """,
    },
    holds=[
        abs(base["COP"] - base["COP_without_subcooler"]) < 1e-6,
        min(more["COP"], cooler["COP"], warmer["COP"]) > base["COP"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Two evaporators on one compressor
#
# Saturated liquid from the condenser is throttled into a flash tank at the pressure of the warmer
# evaporator. The tank's liquid feeds both evaporators, and a little is mixed into the tank's
# vapour. All three streams reach the suction as saturated vapour at the pressure of the colder
# evaporator. The compressor's isentropic and volumetric efficiencies are both $1 - b\,t$, where $t$
# is its pressure ratio. Take the compression as adiabatic, and let a water jacket then cool the
# discharge to its limit, if it is hotter.
#
# **Find** the states (give $h_1$, $h_2$ and $h_3$), the flows through both evaporators and the
# compressor, the flow of flash vapour, the displacement, the electric power and the jacket's water
# flow.
#
# *Source: UJI, refrigeration problem 3.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    fluid=menu("R717 R290 R1270 R32 R134a R1234yf R404A"),
    T_evaporating_1=Given(-20, "°C", "Colder evaporator", slider=(-32, -2)),
    Q_evaporator_1=Given(25, "kW", "Load of the colder", slider=(0, 80)),
    T_evaporating_2=Given(0, "°C", "Warmer evaporator", slider=(-18, 15)),
    Q_evaporator_2=Given(46, "kW", "Load of the warmer", slider=(0, 100)),
    T_ambient=Given(15, "°C", "Outside air", slider=(0, 35)),
    dT_condenser=kelvins(15, "Condenser above the air", least=3),
    eta_drive=DRIVE,
    T_discharge_max=Given(70, "°C", "Discharge limit", slider=(55, 150)),
    dT_water=kelvins(10, "Warming of the jacket water", least=2),
    cp_water=CP_WATER,
    b_compressor=slope_b(0.05, symbol="b"),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = Schematic("""
    K: compressor 11.5,3.5 up "Compressor"
    J: exchanger 9,7 "Water jacket"
    W1: text 7,8.75 "Water in"
    W2: text 11.25,8.75 "Water out"
    C: heater 4.5,7 "Condenser"
    V: valve -1.25,5.75 down
    T: vessel 0.5,4.25 "Flash|tank"
    S: dot 0.5,2
    B: dot 2.5,2
    N: dot 2.5,5.5
    V3: valve 6.5,5.5
    E2: cooler 4.5,2 "Warmer evaporator"
    V2: valve 7,2
    M2: dot 9,2
    V1: valve 2,0
    E1: cooler 4.5,0 "Colder evaporator"
    M1: dot 9,0
    K.top -2-> J -2c-> C -3-> V -4-> T.left+1
    W1 ..> J.top-1
    J.top+1 ..> W2
    T.bottom -5-> S.top
    S.bottom --> V1 -8-> E1 -9-> M1.left
    M1.right -1-> K.bottom
    S.right --> B --> E2 -10-> V2 -11-> M2.left
    M2.bottom -13-> M1.top
    T.top .6.> N.left
    B.top ..> N.bottom
    N.right .7.> V3 .12.> M2.top
""")
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book chooses the temperature difference of the condenser and the warming of the
# water in its solution; here they are data. The one compressor must draw from the lowest pressure,
# that of the colder evaporator. The working writes $p_1$ for that pressure, $p_\mathrm{evap,1}$,
# and $p_3$ for $p_\mathrm{condenser}$. The volumetric efficiency equals the isentropic one, so
# $\eta_\mathrm{i}$ stands for both.

# %% jupyter={"source_hidden": true}
# Equations: Condensing temperature
condenser_03 = equations(
    "Condensing temperature",
    "Condenser: T_condensing = T_ambient + dT_condenser",
)
condenser_03

# %% jupyter={"source_hidden": true}
# Equations: Efficiency of the compressor
efficiency_03 = equations(
    "Efficiency of the compressor",
    """
    Pressure ratio: t = p_condenser/p_evaporator_1
    Isentropic and volumetric efficiency: eta_isentropic = 1 - b_compressor*t
    """,
)
efficiency_03

# %% [markdown]
# States 1, 9, 11, 12 and 13 are the same saturated vapour. The valves after states 7 and 10 keep
# the enthalpy, so $h_7 = h_{10} = h_1$. The working therefore writes $h_1$ for $h_9$, and $h_7$ for
# $h_{10}$. At the tank's pressure that enthalpy is slightly wet. This is why a little liquid is
# mixed into the tank's saturated vapour, state 6. The tank's liquid, state 5, is saturated.
#
# Each load gives one flow. For the compressor's flow, draw a control volume around the tank, the
# valves and both evaporators: the whole flow enters at 3 and leaves at 1. The balances of the tank
# and of the mixing point then give the two small flows.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_03 = equations(
    "Mass and energy balances",
    """
    Colder evaporator: Q_evaporator_1 = m_evaporator_1*(h_9 - h_8)
    Warmer evaporator: Q_evaporator_2 = m_evaporator_2*(h_10 - h_5)
    Tank and both evaporators: Q_evaporator_1 + Q_evaporator_2 = m_compressor*(h_1 - h_3)
    Tank: m_flash_vapour*(h_6 - h_5) = m_compressor*(h_4 - h_5)
    Mixing: m_bypass_liquid*(h_7 - h_5) = m_flash_vapour*(h_6 - h_7)
    """,
    find="m_evaporator_1 m_evaporator_2 m_compressor m_flash_vapour m_bypass_liquid",
)
flows_03

# %% [markdown]
# The water in the jacket cools the discharge from state 2 to its limit, state 2c.

# %% jupyter={"source_hidden": true}
# Equations: Compressor, jacket and COP
machine_03 = equations(
    "Compressor, jacket and COP",
    """
    Displacement: V_displacement = m_compressor*v_1/eta_isentropic
    Electric power: P_electric = m_compressor*(h_2 - h_1)/eta_drive
    Heat to the jacket: Q_jacket = m_compressor*(h_2 - h_2c)
    Water: m_water = Q_jacket/(cp_water*dT_water)
    Coefficient of performance: COP = (Q_evaporator_1 + Q_evaporator_2)/P_electric
    """,
)
machine_03


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_03(given: Values, s: dict, flows: Values, machine: Values) -> list:
    load, work = given.Q_evaporator_1 + given.Q_evaporator_2, machine.P_electric * given.eta_drive
    condenser = gain(flows.m_compressor, s[3], s["2c"])
    return [
        energy_balance(load, work, condenser, None, {"jacket": machine.Q_jacket}),
        warms(given.T_ambient, s["2c"], s[3]),
        stays_mixed(s[6]),
        *good_practice(s[1], s["2c"]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def refrigeration_03(given: Values) -> Solution:
    levels = condenser_03(given)
    s = {}
    s[3] = condensing(given.fluid, T=levels.T_condensing)
    s[1] = evaporating(given.fluid, given.T_evaporating_1)
    s[6] = evaporating(given.fluid, given.T_evaporating_2)
    require_rising({"colder evaporating": s[1], "warmer evaporating": s[6], "condensing": s[3]})
    s[9] = s[11] = s[12] = s[13] = s[1]
    pressures = {"p_condenser": s[3].p, "p_evaporator_1": s[1].p, "p_evaporator_2": s[6].p}
    efficiency = efficiency_03(given, pressures)
    require_delivery(efficiency.eta_isentropic)
    s[2] = compress(s[1], s[3].p, efficiency.eta_isentropic)
    s["2c"] = s[2]
    if given.T_discharge_max < s[2].T:
        s["2c"] = vapour_at(s[3], given.T_discharge_max, "The discharge")
    s[4] = throttle(s[3], s[6].p)
    s[5] = state(given.fluid, p=s[6].p, x=0)
    s[8] = throttle(s[5], s[1].p)
    s[7] = s[10] = on_isobar(s[6], s[1].h)
    flows = flows_03(given, s)
    machine = machine_03(given, s, flows, efficiency)
    return Solution(
        levels,
        pressures,
        efficiency,
        flows,
        machine,
        y_vapour=flows.m_flash_vapour / flows.m_compressor,
        y_bypass=flows.m_bypass_liquid / flows.m_compressor,
        T_discharge=s[2].T,
        states=s,
        checks=checks_03(given, s, flows, machine),
    )


# %% tags=["working"]
working(refrigeration_03)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_03.code

# %% tags=["results"]
report(refrigeration_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    refrigeration_03,
    *diagrams("1 2 2c 3 4 5 8 1", "4 6 7 1, 5 10"),
    plant_03,
    sliders="T_evaporating_1 T_evaporating_2 T_ambient T_discharge_max fluid",
    headline="COP P_electric T_discharge m_water",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_03()
warmer, propane = refrigeration_03(T_evaporating_2="10 °C"), refrigeration_03(fluid="R290")
cold_alone = refrigeration_03(Q_evaporator_2="0 kW")
warm_alone = refrigeration_03(Q_evaporator_1="0 kW", T_evaporating_1="-0.01 °C")
apart = cold_alone["P_electric"] + warm_alone["P_electric"]
say(
    f"""
    **What it means.** One compressor costs less than two, but it uses more power. Vapour made at
    {pretty(base["p_evaporator_2"], digits=2)} is throttled to
    {pretty(base["p_evaporator_1"], digits=2)}, and must then be compressed from there. A compressor
    for each evaporator would draw {pretty(apart, digits=3)} in all, against
    {pretty(base["P_electric"], digits=3)}.
    """,
    questions={
        "How much power is saved if the warmer evaporator runs 10 K warmer?": f"""
        None: it stays at {pretty(warmer["P_electric"], digits=3)}. The compressor's suction
        pressure is always that of the colder evaporator.
        """,
        "Would propane need the water jacket?": f"""
        No. It discharges at {pretty(propane["T_discharge"], "°C", 2)}, where ammonia reaches
        {pretty(base["T_discharge"], "°C", 3)}. A small molecule has a large ratio of specific
        heats, and heats up more when compressed.
        """,
    },
    holds=[
        apart < base["P_electric"],
        abs(warmer["COP"] - base["COP"]) < 1e-6,
        propane["m_water"].magnitude == 0,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. A subcooler and liquid injection
#
# A two-stage plant condenses with seawater, and its receiver holds saturated liquid. One side
# stream is throttled to the intermediate pressure, partly boils in a subcooler, and joins the
# low-pressure (LP) discharge. A second is injected after that, to hold the superheat at the
# high-pressure (HP) suction. The subcooler's effectiveness and the quality entering the evaporator
# are known. Each compressor's volumetric efficiency is $1 - b\,t$, where $t$ is its pressure ratio.
# The useful superheat is gained inside the evaporator. Of the pipes, only the suction line
# exchanges heat, which gives the line superheat. The drive efficiency affects only the electric
# power.
#
# The subcooler's effectiveness is $(T_8 - T_9)/(T_8 - T_\mathrm{intermediate})$, where
# $T_\mathrm{intermediate}$ is the saturation temperature of its boiling side. The source gives the
# room's humidity, from which the evaporator's temperature difference is chosen; here that
# difference is given.
#
# **Find** the states (give the intermediate pressure, $h_2$, $h_3$ and $h_5$) and four flows from
# the energy balances: the LP flow, the subcooler's side stream, the injected flow and the HP flow.
# Then find the LP displacement, and the HP displacement that the given displacement ratio implies.
#
# *Source: UJI, refrigeration problem 4.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    fluid=Given("R717", "", "Refrigerant"),
    Q_evaporator=Given(400, "kW", "Capacity", slider=(100, 800)),
    T_room=Given(-26, "°C", "Cold room", slider=(-40, -15), vary=(-24, -18)),
    dT_evaporator=kelvins(8, "Room above the evaporator", 15, least=4),
    T_seawater=Given(25, "°C", "Seawater", slider=(5, 35)),
    dT_condenser=kelvins(5, "Condenser above the seawater", 15, least=2),
    x_evaporator_in=Given(0.1, "", "Quality entering the evaporator", slider=(0.05, 0.18)),
    dT_superheat_useful=kelvins(4, "Useful superheat", 8),
    dT_superheat_line=kelvins(10, "Line superheat"),
    dT_superheat_high=kelvins(25, "Superheat at the HP suction", 45),
    effectiveness_subcooler=Given(0.85, "", "Subcooler effectiveness", slider=(0.6, 1)),
    x_subcooler_out=Given(0.8, "", "Quality leaving the subcooler", slider=(0.6, 1)),
    eta_isentropic=Given(0.85, "", "Isentropic efficiency", slider=(0.6, 1), symbol="eta_i"),
    displacement_ratio=Given(
        0.6,
        "",
        "HP over LP displacement",
        slider=(0.3, 1),
        within=(0.01, 100),
        vary=(0.42, 0.58),
        symbol="r_V",
    ),
    b_low=slope_b(0.07, "LP compressor's b"),
    b_high=slope_b(0.04, "HP compressor's b"),
    eta_drive=DRIVE,
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = Schematic("""
    HP: compressor 9,7.25 up "HP compressor"
    LP: compressor 9,1.5 up "LP compressor"
    M1: dot 9,3.25
    M2: dot 9,5.5
    D: box 7.25,8.75 "Discharge|line"
    C: heater 4.5,8.75 "Condenser"
    R: tank 0,7.5 "Receiver"
    S1: dot 0,5.5
    S2: dot 0,4.75
    X: exchanger 0,3.25 down "Subcooler"
    VS: valve -2,4 down
    VI: valve 4.5,5.5
    V: valve 0,1.25 down
    E: cooler 3,0 "Evaporator"
    L: box 6.5,0 "Suction|line"
    LP.top -2-> M1 -3-> M2 -4-> HP.bottom
    HP.top -5-> D -6-> C -7-> R.top
    R.bottom -8-> S1.top
    S1.bottom --> S2 --> X -9-> V -10-> E -11-> L -1-> LP.bottom
    S2.left ..> VS .12.> X.left
    X.right .13.> M1.left
    S1.right ..> VI .14.> M2.left
""")
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's room has a relative humidity of 80 % and fans, and for these it takes
# 8 K at the evaporator (see [Humidity and the evaporator](#Humidity-and-the-evaporator)). For the
# condenser it chooses 5 K, from a usual range of 5 to 7 K.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures and superheat
levels_04 = equations(
    "Saturation temperatures and superheat",
    """
    Evaporator: T_evaporating = T_room - dT_evaporator
    Condenser: T_condensing = T_seawater + dT_condenser
    Superheat at the LP suction: dT_superheat_total = dT_superheat_useful + dT_superheat_line
    """,
)
levels_04

# %% [markdown]
# The intermediate pressure is not given, so work backwards from the evaporator. The quality at 10
# gives $h_{10}$. The valve gives $h_9 = h_{10}$, and from that follows $T_9$. The effectiveness
# then gives the temperature of the boiling side, and its saturation pressure is the intermediate
# pressure.
#
# States 7 and 8 are the same saturated liquid, so the working writes $T_7$ and $h_7$ for $T_8$ and
# $h_8$, and $p_7$ for $p_\mathrm{condenser}$. Both side streams are throttled from it to the same
# pressure, so the working also writes $h_{12}$ for $h_{14}$.

# %% jupyter={"source_hidden": true}
# Equations: Intermediate temperature
subcooler_04 = equations(
    "Intermediate temperature",
    "Subcooler: effectiveness_subcooler = (T_8 - T_9)/(T_8 - T_intermediate)",
    find="T_intermediate",
)
subcooler_04

# %% [markdown]
# Now every state except 3 can be found. The book gives the superheat at 4 as a maximum, and we use
# that value, as the book does. The balances give the flows and $h_3$, one after another.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_04 = equations(
    "Mass and energy balances",
    """
    Evaporator: Q_evaporator = m_low*(h_11 - h_10)
    Subcooler: m_subcooler*(h_13 - h_12) = m_low*(h_8 - h_9)
    First mixing point: (m_low + m_subcooler)*h_3 = m_low*h_2 + m_subcooler*h_13
    Injection: m_injection*(h_4 - h_14) = (m_low + m_subcooler)*(h_3 - h_4)
    Mass: m_high = m_low + m_subcooler + m_injection
    """,
    find="m_low m_subcooler h_3 m_injection m_high",
)
flows_04

# %% [markdown]
# All the flows are known, but the displacement ratio $r_V$ has not been used: **the data
# over-determine the plant.** The ratio gives an HP displacement, and with it a second value for the
# ratio $r_m$ of the HP flow to the LP flow. We keep the flows from the balances, and compare the
# two displacements. An HP compressor that is a little larger than needed is acceptable, since it
# can run at part load.

# %% jupyter={"source_hidden": true}
# Equations: Displacements
sizes_04 = equations(
    "Displacements",
    """
    LP volumetric efficiency: eta_v_low = 1 - b_low*p_intermediate/p_evaporator
    HP volumetric efficiency: eta_v_high = 1 - b_high*p_condenser/p_intermediate
    LP displacement: V_low = m_low*v_1/eta_v_low
    HP displacement from the stated ratio: V_high = displacement_ratio*V_low
    Flow ratio at that displacement: flow_ratio_from_displacements = eta_v_high*V_high/(v_4*m_low)
    HP displacement that the balances need: V_high_needed = m_high*v_4/eta_v_high
    Displacement ratio needed: ratio_needed = V_high_needed/V_low
    """,
)
sizes_04

# %% [markdown]
# The book gives a drive efficiency, but asks for no power. We add two COPs. The first uses the
# power that the gas receives. The second uses the electric power.

# %% jupyter={"source_hidden": true}
# Equations: Power and COP
powers_04 = equations(
    "Power and COP",
    """
    LP compression power: P_low = m_low*(h_2 - h_1)
    HP compression power: P_high = m_high*(h_5 - h_4)
    COP on compression power: COP = Q_evaporator/(P_low + P_high)
    Electric power: P_electric = (P_low + P_high)/eta_drive
    COP on electric power: COP_electric = Q_evaporator/P_electric
    """,
)
powers_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(given: Values, s: dict, flows: Values, sizes: Values, powers: Values) -> list:
    require_delivery(sizes.eta_v_low, sizes.eta_v_high)
    spare = given.displacement_ratio / sizes.ratio_needed - 1
    verdict = "must run at part load" if spare > 0 else "cannot pass the flow"
    condenser, line = gain(flows.m_high, s[7], s[6]), gain(flows.m_low, s[11], s[1])
    return [
        warn_if(
            not -0.01 <= spare <= 0.2,  # up to a fifth of spare capacity is acceptable
            "The data over-determine the plant. The balances need a displacement ratio of "
            f"{sizes.ratio_needed:.2f}, not {given.displacement_ratio:.2f}, so the HP compressor "
            f"{verdict}.",
        ),
        energy_balance(given.Q_evaporator, powers.P_low + powers.P_high, condenser, line),
        Exchanger("Subcooler", hot=(s[8], s[9]), cold=(s[12], s[13])),
        cools(given.T_room, s[10], s[11]),
        *good_practice(s[1], s[2], s[5]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_04)
def refrigeration_04(given: Values) -> Solution:
    levels = levels_04(given)
    high = condensing(given.fluid, T=levels.T_condensing)
    low = evaporating(given.fluid, levels.T_evaporating)
    require_rising({"evaporating": low, "condensing": high})
    s = {7: high, 8: high}
    s[10] = state(given.fluid, p=low.p, x=given.x_evaporator_in)
    require_subcooling(s[8], s[10])
    s[9] = on_isobar(high, s[10].h)
    middle = evaporating(given.fluid, subcooler_04(given, s).T_intermediate)
    require_rising({"evaporating": low, "intermediate": middle, "condensing": high})
    pressures = {"p_evaporator": low.p, "p_intermediate": middle.p, "p_condenser": high.p}
    s[11] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    s[1] = superheated(given.fluid, low.p, levels.dT_superheat_total)
    s[2] = compress(s[1], middle.p, given.eta_isentropic)
    s[4] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[5] = s[6] = compress(s[4], high.p, given.eta_isentropic)
    s[12] = s[14] = throttle(s[8], middle.p)
    s[13] = state(given.fluid, p=middle.p, x=given.x_subcooler_out)
    flows = flows_04(given, s)
    s[3] = on_isobar(middle, flows.h_3)
    sizes = sizes_04(given, s, pressures, flows)
    powers = powers_04(given, s, flows)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_04(given, s, flows, sizes, powers)
    return Solution(levels, pressures, flows, sizes, powers, limit, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_04)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_04.code

# %% tags=["results"]
report(refrigeration_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    refrigeration_04,
    *diagrams("1 2 3 4 5 8 9 10 11 1", "8 12 13 3, 14 4"),
    plant_04,
    sliders="x_evaporator_in dT_superheat_high effectiveness_subcooler displacement_ratio T_room",
    headline="COP p_intermediate m_injection ratio_needed",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_04()
saturated = refrigeration_04(dT_superheat_high="0 K")
matched, r32 = refrigeration_04(x_evaporator_in=0.084), refrigeration_04(fluid="R32")
forced = base["flow_ratio_from_displacements"] * base["m_low"]
flooded = mix(
    (base["m_low"] + base["m_subcooler"], base.states["3"]),
    (forced - base["m_low"] - base["m_subcooler"], base.states["14"]),
)
say(
    f"""
    **What it means.** The balances need an HP displacement {base["ratio_needed"]:.2f} times the LP
    one, so the stated machine is {pretty(base["V_high"] / base["V_high_needed"] - 1, "%", 2)} too
    large. The book takes the HP flow from the ratio, and takes the extra flow to be injected
    liquid. But so much liquid cannot evaporate: at full load the HP compressor would draw a mixture
    of quality {flooded.x:.2f}, not superheated vapour. **Count equations and unknowns before you
    start.** The COP is {base["COP"]:.2f} on the compression power and {base["COP_electric"]:.2f} on
    the electric power.
    """,
    questions={
        "What would the real plant do, with both compressors at full load?": f"""
        The HP compressor would lower the intermediate pressure until the less dense gas exactly
        filled its displacement. Lower the quality entering the evaporator to 0.084: the pressure
        falls from {pretty(base["p_intermediate"], digits=2)} to
        {pretty(matched["p_intermediate"], digits=2)}, and the ratio needed is
        {matched["ratio_needed"]:.2f}.
        """,
        "Inject enough to saturate state 4. Does the COP rise?": f"""
        A little: {saturated["COP"]:.2f} against {base["COP"]:.2f}, since the HP stage has cooler
        gas but more of it. The larger gain is a discharge at {pretty(saturated["T_5"], "°C", 3)},
        down from {pretty(base["T_5"], "°C", 3)}.
        """,
        "Why has this plant no refrigerant menu?": f"""
        The injection needs an LP discharge as hot as ammonia's. That of R32 is also hot, but
        state 3 is already colder than state 4 is meant to be, and the balance gives an injection of
        {pretty(r32["m_injection"], digits=2)}.
        """,
    },
    holds=[
        flooded.x < 1,
        r32["m_injection"].magnitude < 0,
        abs(matched["ratio_needed"] - base.given.displacement_ratio) < 0.02,
        1 < saturated["COP"] / base["COP"] < 1.05,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A flooded evaporator
#
# A two-stage plant cools a fruit store with a flooded evaporator, whose separator gives saturated
# vapour. The intermediate pressure is the geometric mean of the other two. A side stream is
# throttled to it, cools the main liquid in a subcooler, and joins the low-pressure (LP) discharge.
# There it removes a given share of the discharge's superheat, measured in kelvin. The condenser's
# duty is known, the discharge line loses the rest of the heat, and the drives have no losses.
#
# The source gives the room's humidity, from which the evaporator's temperature difference is
# chosen; here that difference is given.
#
# **Find** the states (give the intermediate pressure, $h_2$, $h_3$, $h_4$, $h_5$ and $h_{11}$) and
# the COP.
#
# *Source: UJI, refrigeration problem 5.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    fluid=menu("R717 R290 R32 R134a R1234yf R404A"),
    Q_evaporator=Given(153, "kW", "Capacity", slider=(130, 180)),
    T_room=Given(-1, "°C", "Cold room", slider=(-25, 8)),
    dT_evaporator=kelvins(8, "Room above the evaporator", 15, least=2),
    T_ambient=Given(29, "°C", "Outside air", slider=(15, 42)),
    dT_condenser=kelvins(11, "Condenser above the air", least=5),
    eta_isentropic_low=Given(
        0.8, "", "LP isentropic efficiency", slider=(0.5, 1), symbol="eta_i_low"
    ),
    eta_isentropic_high=Given(
        0.7, "", "HP isentropic efficiency", slider=(0.5, 1), symbol="eta_i_high"
    ),
    Q_condenser=Given(171, "kW", "Condenser duty", slider=(150, 210)),
    dT_subcooling=kelvins(4, "Subcooling in the condenser", 10),
    dT_subcooler=kelvins(8, "Cooling in the subcooler", 22),
    dT_superheat_line=kelvins(9, "Line superheat"),
    desuperheat_fraction=Given(
        0.75, "", "Share of the superheat removed", slider=(0, 1), symbol="f"
    ),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_05 = Schematic("""
    HP: compressor 9,5.75 up "HP compressor"
    LP: compressor 9,2.25 up "LP compressor"
    M: dot 9,4
    D: box 6.5,7.25 "Discharge|line"
    C: heater 3,7.25 "Condenser"
    S: dot 0,6
    X: exchanger 0,4 down "Subcooler"
    VS: valve -2,5.25 down
    V: valve 0,2 down
    T: vessel 2.5,-0.25 "Separator"
    E: cooler 4.5,-2 "Evaporator"
    L: box 6.5,1 "Suction|line"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> D -5-> C -6-> S.top
    S.bottom --> X -7-> V -8-> T.left+1
    T.top -9-> L.left
    L.right -1-> LP.bottom
    T.bottom --> E.left
    E.right --> T.right+1
    S.left ..> VS .10.> X.left
    X.right .11.> M.left
""")
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's store has a relative humidity of 90 % and no fans, and for these it
# reads 8 K at the evaporator from its chart (see
# [Humidity and the evaporator](#Humidity-and-the-evaporator)). It condenses at 40 °C, which is 11 K
# above the air; the usual range is 10 to 15 K.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures and subcooling
levels_05 = equations(
    "Saturation temperatures and subcooling",
    """
    Evaporator: T_evaporating = T_room - dT_evaporator
    Condenser: T_condensing = T_ambient + dT_condenser
    Subcooling after the subcooler: dT_subcooling_total = dT_subcooling + dT_subcooler
    """,
)
levels_05

# %% [markdown]
# The intermediate pressure is $\sqrt{p_9\,p_\mathrm{condensing}}$, where $p_9$ is the evaporating
# pressure. [Why two stages](#Why-two-stages) explains this choice. The LP compressor gives state 2,
# and removing the share $f$ of its superheat gives state 3. The subcooling in the condenser gives
# state 6, and the further cooling in the subcooler gives state 7.

# %% jupyter={"source_hidden": true}
# Equations: HP suction temperature
suction_05 = equations(
    "HP suction temperature",
    "Superheat removed: T_3 = T_2 - desuperheat_fraction*(T_2 - T_intermediate)",
)
suction_05

# %% [markdown]
# Liquid circulates between the separator and the evaporator, but only streams 8 and 9 enter and
# leave a control volume around both. The subcooler and the mixing point each have two unknowns,
# because state 11 is not known. So **draw one control volume around both**. Stream 11 stays inside
# it, and one equation gives the HP flow.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_05 = equations(
    "Mass and energy balances",
    """
    Evaporator: Q_evaporator = m_low*(h_9 - h_8)
    Subcooler and mixing point: m_low*(h_2 - h_7) = m_high*(h_3 - h_6)
    Mass: m_injection = m_high - m_low
    """,
    find="m_low m_high m_injection",
)
flows_05

# %% [markdown]
# With the flows known, the subcooler alone gives state 11, and the condenser's duty gives state 5.

# %% jupyter={"source_hidden": true}
# Equations: Subcooler, condenser and discharge line
rest_05 = equations(
    "Subcooler, condenser and discharge line",
    """
    Subcooler: m_injection*(h_11 - h_10) = m_low*(h_6 - h_7)
    Effectiveness: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_intermediate)
    Condenser: Q_condenser = m_high*(h_5 - h_6)
    Discharge line: Q_discharge_line = m_high*(h_4 - h_5)
    """,
    find="h_11 effectiveness_subcooler h_5 Q_discharge_line",
)
rest_05

# %% jupyter={"source_hidden": true}
# Equations: Power and COP
powers_05 = equations(
    "Power and COP",
    """
    LP power: P_low = m_low*(h_2 - h_1)
    HP power: P_high = m_high*(h_4 - h_3)
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    """,
)
powers_05


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def condenser_inlet(given: Values, high: State, h: Quantity) -> State:
    try:
        return on_isobar(high, h)
    except ThermoError as error:
        raise ThermoError(
            f"A condenser duty of {pretty(given.Q_condenser)} is far more heat than a plant with a "
            f"capacity of {pretty(given.Q_evaporator)} rejects. Change the two together."
        ) from error


def checks_05(given: Values, s: dict, flows: Values, rest: Values, powers: Values) -> list:
    line, lost = gain(flows.m_low, s[9], s[1]), rest.Q_discharge_line
    P = powers.P_low + powers.P_high
    return [
        energy_balance(given.Q_evaporator, P, given.Q_condenser, line, {"discharge line": lost}),
        Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[10], s[11])),
        warms(given.T_ambient, s[5], s[6]),
        warn_if(
            s[5].x is not None,
            "The stated condenser duty is doubtful. The discharge line would have to lose "
            f"{pretty(lost, digits=2)}, and the gas would start to condense before the condenser.",
        ),
        warn_if(
            s[5].h > s[4].h,
            "The stated condenser duty is more heat than the plant rejects.",
            impossible=True,
        ),
        stays_mixed(s[9]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def refrigeration_05(given: Values) -> Solution:
    levels = levels_05(given)
    high = condensing(given.fluid, T=levels.T_condensing)
    low = evaporating(given.fluid, levels.T_evaporating)
    require_rising({"evaporating": low, "condensing": high})
    mean = geometric_mean(p_low=low.p, p_high=high.p)
    middle = state(given.fluid, p=mean.p_intermediate, x=1)
    s = {9: low}
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line)
    s[2] = compress(s[1], middle.p, given.eta_isentropic_low)
    s[3] = vapour_at(middle, suction_05(given, s, T_intermediate=middle.T).T_3, "The HP suction")
    s[4] = compress(s[3], high.p, given.eta_isentropic_high)
    s[6] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[7] = subcooled(given.fluid, high.p, levels.dT_subcooling_total)
    s[8] = throttle(s[7], low.p)
    s[10] = throttle(s[6], middle.p)
    flows = flows_05(given, s)
    require_injection(flows.m_injection)
    rest = rest_05(given, s, flows, T_intermediate=middle.T)
    s[5] = condenser_inlet(given, high, rest.h_5)
    s[11] = on_isobar(middle, rest.h_11)
    powers = powers_05(given, s, flows)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_05(given, s, flows, rest, powers)
    return Solution(levels, mean, flows, rest, powers, limit, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_05)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_05.code

# %% tags=["results"]
report(refrigeration_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    refrigeration_05,
    *diagrams("1 2 3 4 5 6 7 8 9 1", "6 10 11 3"),
    ExchangerProfile("Subcooler"),
    plant_05,
    sliders="desuperheat_fraction dT_subcooler T_room T_ambient Q_condenser fluid",
    headline="COP m_injection T_4 Q_discharge_line",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_05()
uncooled, colder = refrigeration_05(desuperheat_fraction=0), refrigeration_05(dT_subcooler="20 K")
say(
    f"""
    **What it means.** The HP stage carries {pretty(base["m_injection"] / base["m_low"], "%", 2)}
    more than the LP stage, and the COP is {base["COP"]:.2f}. The book's solution finds too little
    injection, and so too little HP power. An energy balance of the whole plant shows a second
    difficulty: {pretty(base["Q_discharge_line"] + base.given.Q_condenser, digits=3)} must leave it,
    and the stated condenser takes only {pretty(base.given.Q_condenser, digits=3)}. That datum
    affects state 5 and the line's loss, and nothing else.
    """,
    questions={
        "What happens if none of the superheat is removed between the stages?": f"""
        The COP falls to {uncooled["COP"]:.2f}, and the discharge rises from
        {pretty(base["T_4"], "°C", 3)} to {pretty(uncooled["T_4"], "°C", 3)}, too hot for the oil.
        With ammonia that is the main reason for two stages.
        """,
        "The subcooler has a low effectiveness. What if it cooled the liquid by 20 K?": f"""
        Its effectiveness would go from {pretty(base["effectiveness_subcooler"], "%", 2)} to
        {pretty(colder["effectiveness_subcooler"], "%", 2)}, and the COP to {colder["COP"]:.2f}.
        Less refrigerant then has to be compressed from the lowest pressure.
        """,
    },
    holds=[
        uncooled["COP"] < base["COP"] < colder["COP"],
        uncooled["T_4"] > HOTTEST_DISCHARGE,
        colder["m_low"] < base["m_low"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. Two cold rooms and a flash tank
#
# A chilled room and a frozen store each have an evaporator and a compressor. Both draw saturated
# liquid from a flash tank, and both compressors discharge at the tank's pressure. A third takes
# their gas and the tank's saturated vapour to the condenser. The quality entering the tank is
# known, and the drives have no losses. The useful superheat is gained inside each evaporator. For a
# blend, take evaporating temperatures as dew points and the condensing temperature as a bubble
# point. The source gives the humidity of each room, from which its evaporator's temperature
# difference is chosen; here those differences are given.
#
# **Find** the states (give the tank's pressure, $h_1$ and $h_2$), the power of each compressor, the
# discharge temperature of compressor 3 and the condenser's duty.
#
# *Source: UJI, refrigeration problem 6.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_06 = Givens(
    fluid=menu("R404A R507A R410A R290 R32 R134a R1234yf"),
    Q_evaporator_1=Given(86, "kW", "Load of the chilled room", slider=(0, 150)),
    T_room_1=Given(0, "°C", "Chilled room", slider=(-10, 10)),
    dT_evaporator_1=kelvins(5, "Chilled room above its evaporator", 15, least=3),
    Q_evaporator_2=Given(46, "kW", "Load of the frozen store", slider=(0, 100)),
    T_room_2=Given(-20, "°C", "Frozen store", slider=(-35, -10)),
    dT_evaporator_2=kelvins(8.4, "Frozen store above its evaporator", 15, least=3),
    T_ambient=Given(34, "°C", "Outside air", slider=(20, 48)),
    dT_condenser=kelvins(11, "Condenser above the air", least=5),
    dT_subcooling=kelvins(5, "Subcooling in the condenser", 10),
    dT_superheat_useful=kelvins(5, "Useful superheat", 8),
    x_tank=Given(0.2, "", "Quality entering the tank", slider=(0.02, 0.38)),
    eta_isentropic=Given(0.8, "", "Isentropic efficiency", slider=(0.5, 1), symbol="eta_i"),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = Schematic("""
    K3: compressor 10.5,6.5 up "Compressor 3"
    C: heater 5,8 "Condenser"
    V: valve -1.25,5.5 down
    T: vessel 0.5,3.5 "Flash|tank"
    S: dot 0.5,1.75
    V1: valve 2,1.75
    E1: cooler 4.5,1.75 "Chilled room"
    K1: compressor 7.75,1.75 "Compressor 1"
    V2: valve 2,-0.5
    E2: cooler 4.5,-0.5 "Frozen store"
    K2: compressor 7.75,-0.5 "Compressor 2"
    M1: dot 10.5,1.75
    M2: dot 10.5,4.75
    K3.top -2-> C -3-> V -4-> T.left+1
    T.bottom -6-> S.top
    S.right --> V1 -10-> E1 -11-> K1.left
    S.bottom --> V2 -7-> E2 -8-> K2.left
    K1.right -12-> M1.left
    K2.right -9-> M1.bottom
    M1.top --> M2 -1-> K3.bottom
    T.top .5.> M2.left
""")
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book takes 5 K for the chilled room, which has a relative humidity of 92.5 %
# and fans. It takes 8.4 K for the frozen store, which has 87.5 % and no fans (see
# [Humidity and the evaporator](#Humidity-and-the-evaporator)). For the condenser it chooses 11 K,
# from a usual range of 10 to 15 K.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures
levels_06 = equations(
    "Saturation temperatures",
    """
    Chilled room: T_evaporating_1 = T_room_1 - dT_evaporator_1
    Frozen store: T_evaporating_2 = T_room_2 - dT_evaporator_2
    Condenser: T_condensing = T_ambient + dT_condenser
    """,
)
levels_06

# %% [markdown]
# Start at state 3, the subcooled liquid. The valve keeps the enthalpy, so on the p-h chart state 4
# is where the vertical line through state 3 meets the given line of quality. That is the tank's
# pressure, $p_4$, which the answers call $p_\mathrm{intermediate}$. With a saturation table,
# calculate $h_\mathrm{f} + x_\mathrm{tank}\,(h_\mathrm{g} - h_\mathrm{f})$ for a few rows, from
# their saturated liquid (f) and vapour (g), and interpolate to the pressure at which it equals
# $h_3$.
#
# The tank separates the mixture into saturated liquid, 6, for the rooms, and saturated vapour, 5,
# which can absorb no more latent heat.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_06 = equations(
    "Mass and energy balances",
    """
    Chilled room: Q_evaporator_1 = m_evaporator_1*(h_11 - h_10)
    Frozen store: Q_evaporator_2 = m_evaporator_2*(h_8 - h_7)
    Tank, energy: m_flash_vapour*(h_5 - h_4) = (m_evaporator_1 + m_evaporator_2)*(h_4 - h_6)
    Tank, mass: m_condenser = m_evaporator_1 + m_evaporator_2 + m_flash_vapour
    Mixing: m_condenser*h_1 = m_evaporator_1*h_12 + m_evaporator_2*h_9 + m_flash_vapour*h_5
    """,
    find="m_evaporator_1 m_evaporator_2 m_flash_vapour m_condenser h_1",
)
flows_06

# %% [markdown]
# The mixing balance fixes state 1, the suction of compressor 3. Only then can state 2 be found.

# %% jupyter={"source_hidden": true}
# Equations: Power, condenser and COP
powers_06 = equations(
    "Power, condenser and COP",
    """
    Compressor 1: P_compressor_1 = m_evaporator_1*(h_12 - h_11)
    Compressor 2: P_compressor_2 = m_evaporator_2*(h_9 - h_8)
    Compressor 3: P_compressor_3 = m_condenser*(h_2 - h_1)
    Total power: P_total = P_compressor_1 + P_compressor_2 + P_compressor_3
    Condenser: Q_condenser = m_condenser*(h_2 - h_3)
    Coefficient of performance: COP = (Q_evaporator_1 + Q_evaporator_2)/P_total
    """,
)
powers_06


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_06(given: Values, s: dict, powers: Values) -> list:
    load = given.Q_evaporator_1 + given.Q_evaporator_2
    return [
        energy_balance(load, powers.P_total, powers.Q_condenser),
        cools(given.T_room_1, s[10], s[11], "Chilled room"),
        cools(given.T_room_2, s[7], s[8], "Frozen store"),
        warms(given.T_ambient, s[2], s[3]),
        stays_mixed(s[4]),
        *good_practice(s[8], s[2], s[9]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def refrigeration_06(given: Values) -> Solution:
    levels = levels_06(given)
    high = condensing(given.fluid, T=levels.T_condensing)
    chilled = evaporating(given.fluid, levels.T_evaporating_1)
    frozen = evaporating(given.fluid, levels.T_evaporating_2)
    s = {}
    s[3] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[4] = state(given.fluid, h=s[3].h, x=given.x_tank)
    require_rising({"evaporating": chilled, "flash tank": s[4], "condensing": high})
    require_rising({"evaporating": frozen, "flash tank": s[4]})
    s[5] = state(given.fluid, p=s[4].p, x=1)
    s[6] = state(given.fluid, p=s[4].p, x=0)
    s[10] = throttle(s[6], chilled.p)
    s[11] = superheated(given.fluid, chilled.p, given.dT_superheat_useful)
    s[12] = compress(s[11], s[4].p, given.eta_isentropic)
    s[7] = throttle(s[6], frozen.p)
    s[8] = superheated(given.fluid, frozen.p, given.dT_superheat_useful)
    s[9] = compress(s[8], s[4].p, given.eta_isentropic)
    flows = flows_06(given, s)
    s[1] = on_isobar(s[4], flows.h_1)
    s[2] = compress(s[1], high.p, given.eta_isentropic)
    powers = powers_06(given, s, flows)
    return Solution(
        levels,
        flows,
        powers,
        p_evaporator_1=chilled.p,
        p_evaporator_2=frozen.p,
        p_intermediate=s[4].p,
        p_condenser=high.p,
        T_discharge_3=s[2].T,
        states=s,
        checks=checks_06(given, s, powers),
    )


# %% tags=["working"]
working(refrigeration_06)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_06.code

# %% tags=["results"]
report(refrigeration_06)

# %% jupyter={"source_hidden": true}
# One datum varied
sweep(refrigeration_06, "x_tank", "COP p_intermediate", points=13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    refrigeration_06,
    *diagrams("1 2 3 4 6 7 8 9 1", "4 5 1, 6 10 11 12 1"),
    plant_06,
    sliders="x_tank T_room_2 T_ambient dT_subcooling dT_superheat_useful fluid",
    headline="COP P_total p_intermediate T_discharge_3",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_06()
high_tank, propane = refrigeration_06(x_tank=0.02), refrigeration_06(fluid="R290")
say(
    f"""
    **What it means.** This tank saves power. The flash vapour,
    {pretty(base["m_flash_vapour"] / base["m_condenser"], "%", 2)} of the flow, is taken off at
    {pretty(base["p_intermediate"], digits=3)} and compressed only from there. With the tank at
    {pretty(high_tank["p_intermediate"], digits=3)}, where the quality is 0.02, the plant would draw
    {pretty(high_tank["P_total"], digits=3)} in place of {pretty(base["P_total"], digits=3)}.
    """,
    questions={
        "Why does the COP have a peak against the quality?": """
        A tank at a high pressure removes little vapour. One at a low pressure removes much vapour,
        but saves little compression on each kilogram. The best lies between, and the peak is flat.
        """,
        "R404A is a strong greenhouse gas. What would propane do here?": f"""
        It would draw {pretty(propane["P_total"], digits=3)}, which is
        {pretty(1 - propane["P_total"] / base["P_total"], "%", 1)} less, with
        {pretty(propane["m_condenser"] / base["m_condenser"], "%", 2)} of the flow. Its disadvantage
        is that it is flammable.
        """,
    },
    holds=[
        propane["P_total"] < base["P_total"] < high_tank["P_total"],
        refrigeration_06(x_tank=0.38)["COP"] < base["COP"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A plant fixed by its compressors
#
# A cheese store has a flooded evaporator, whose separator gives saturated vapour; the vapour is
# superheated in the suction line. Two isentropic compressors without drive losses have equal
# pressure ratios, equal volumetric efficiencies and a known ratio of displacements. A side stream
# passes through a subcooler and joins the low-pressure (LP) discharge, so that the high-pressure
# (HP) discharge is just at its limit. For a blend, take the condensing temperature as a bubble
# point and other saturation temperatures as dew points. The discharge line loses no heat.
#
# The subcooler's effectiveness is $(T_6 - T_7)/(T_6 - T_\mathrm{intermediate})$, where
# $T_\mathrm{intermediate}$ is the saturation temperature of its boiling side. The source gives the
# room's humidity, from which the evaporator's temperature difference is chosen; here that
# difference is given.
#
# **Find** the states (give the intermediate pressure, $h_2$, $h_3$ and $h_7$), the subcooler's
# effectiveness, the LP flow, the HP flow, the injected side stream and the COP.
#
# *Source: UJI, refrigeration problem 7.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    fluid=menu("R404A R507A R290 R1270 R1234yf"),
    Q_evaporator=Given(33.24, "kW", "Capacity", slider=(10, 80)),
    T_room=Given(-2, "°C", "Cold room", slider=(-15, 3)),
    dT_evaporator=kelvins(10, "Room above the evaporator", 15, least=5),
    T_ambient=Given(35.1, "°C", "Outside air", slider=(28, 42)),
    dT_condenser=kelvins(14.9, "Condenser above the air", least=10),
    T_discharge_high=Given(60, "°C", "HP discharge", slider=(53, 70)),
    dT_superheat_suction=Given(20, "K", "Line superheat", slider=(0, 30), vary=(4, 8)),
    dT_subcooling=kelvins(10, "Subcooling in the condenser", 14),
    displacement_ratio=Given(2, "", "LP over HP displacement", slider=(1.6, 2.25), symbol="r_V"),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = Schematic("""
    HP: compressor 9,5.75 up "HP compressor"
    LP: compressor 9,2.25 up "LP compressor"
    M: dot 9,4
    D: box 6.5,7.25 "Discharge|line"
    C: heater 3,7.25 "Condenser"
    S: dot 0,6
    X: exchanger 0,4 down "Subcooler"
    VS: valve -2,5.25 down
    V: valve 0,2 down
    T: vessel 2.5,-0.25 "Separator"
    E: cooler 4.5,-2 "Evaporator"
    L: box 6.5,1 "Suction|line"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> D -5-> C -6-> S.top
    S.bottom --> X -7-> V -8-> T.left+1
    T.top -10-> L.left
    L.right -1-> LP.bottom
    T.bottom -9-> E.left
    E.right --> T.right+1
    S.left ..> VS .11.> X.left
    X.right .12.> M.left
""")
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's store has a relative humidity of 70 %, and for this it reads 10 K at the
# evaporator from its chart (see [Humidity and the evaporator](#Humidity-and-the-evaporator)). For
# the condenser it chooses 14.9 K, from a usual range of 10 to 15 K, so that the condensing
# temperature is a round number.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures
levels_07 = equations(
    "Saturation temperatures",
    """
    Evaporator: T_evaporating = T_room - dT_evaporator
    Condenser: T_condensing = T_ambient + dT_condenser
    """,
)
levels_07

# %% [markdown]
# Equal pressure ratios make the intermediate pressure the geometric mean,
# $\sqrt{p_{10}\,p_\mathrm{condenser}}$, where $p_{10}$ is the evaporating pressure. The discharge
# temperature fixes state 4, and state 3 has the same entropy. Each compressor draws the flow
# $\eta_\mathrm{v}\,\dot V_\mathrm{G}/v$, where $\eta_\mathrm{v}$ is its volumetric efficiency,
# $\dot V_\mathrm{G}$ the volume that it sweeps in each second, and $v$ the specific volume at its
# suction. Their volumetric efficiencies are equal, so the displacement ratio $r_V$ fixes the ratio
# $y$ of the LP flow to the HP flow.

# %% jupyter={"source_hidden": true}
# Equations: Ratio of the flows
ratio_07 = equations(
    "Ratio of the flows",
    "Equal volumetric efficiencies: flow_ratio = displacement_ratio*v_3/v_1",
)
ratio_07

# %% [markdown]
# For each kilogram of the HP flow, the side stream is $1 - y$. The mixing point gives state 12, and
# then the subcooler gives state 7.

# %% jupyter={"source_hidden": true}
# Equations: Balances for one kilogram of HP flow
balances_07 = equations(
    "Balances for one kilogram of HP flow",
    """
    Mixing: flow_ratio*h_2 + (1 - flow_ratio)*h_12 = h_3
    Subcooler: flow_ratio*(h_6 - h_7) = (1 - flow_ratio)*(h_12 - h_11)
    """,
    find="h_12 h_7",
)
balances_07

# %% [markdown]
# The book does not describe states 9 and 10; we use them for the separator's liquid and vapour. The
# evaporator's heat is absorbed between states 8 and 10. The book counts it up to state 1, so we
# calculate that COP as well.

# %% jupyter={"source_hidden": true}
# Equations: Flows, power and COP
flows_07 = equations(
    "Flows, power and COP",
    """
    Effectiveness: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_intermediate)
    Evaporator: m_low = Q_evaporator/(h_10 - h_8)
    HP flow: m_high = m_low/flow_ratio
    Side stream: m_injection = m_high - m_low
    LP power: P_low = m_low*(h_2 - h_1)
    HP power: P_high = m_high*(h_4 - h_3)
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    COP if the superheat is counted: COP_superheat_counted = m_low*(h_1 - h_8)/(P_low + P_high)
    """,
)
flows_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_side_stream(flow_ratio: float) -> None:
    if flow_ratio >= 1:
        raise ThermoError(
            f"The LP compressor would deliver {flow_ratio:.2f} times what the HP one takes, "
            "so there can be no side stream. Lower the displacement ratio."
        )


def checks_07(given: Values, s: dict, flows: Values) -> list:
    condenser, line = gain(flows.m_high, s[6], s[5]), gain(flows.m_low, s[10], s[1])
    return [
        energy_balance(given.Q_evaporator, flows.P_low + flows.P_high, condenser, line),
        Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[11], s[12])),
        warms(given.T_ambient, s[5], s[6]),
        warn_if(
            given.T_room < s[1].T,
            f"The suction gas, at {pretty(s[1].T, '°C')}, is warmer than the room, so its "
            "superheat cannot have come from the room. We do not count it as capacity.",
        ),
        stays_mixed(s[10]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_07)
def refrigeration_07(given: Values) -> Solution:
    levels = levels_07(given)
    high = condensing(given.fluid, T=levels.T_condensing)
    low = evaporating(given.fluid, levels.T_evaporating)
    require_rising({"evaporating": low, "condensing": high})
    pressures = {"p_evaporator": low.p, "p_condenser": high.p}
    mean = geometric_mean(p_low=low.p, p_high=high.p)
    middle = state(given.fluid, p=mean.p_intermediate, x=1)
    s = {10: low}
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_suction)
    s[2] = compress(s[1], middle.p)
    s[4] = s[5] = vapour_at(high, given.T_discharge_high, "The HP discharge")
    s[3] = state(given.fluid, p=middle.p, s=s[4].s)
    s[6] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[9] = state(given.fluid, p=low.p, x=0)
    s[11] = throttle(s[6], middle.p)
    ratio = ratio_07(given, s)
    require_side_stream(ratio.flow_ratio)
    outlets = balances_07(s, ratio)
    s[12] = on_isobar(middle, outlets.h_12)
    s[7] = on_isobar(high, outlets.h_7)
    s[8] = throttle(s[7], low.p)
    flows = flows_07(given, s, ratio, T_intermediate=middle.T)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_07(given, s, flows)
    return Solution(levels, pressures, mean, ratio, flows, limit, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_07)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_07.code

# %% tags=["results"]
report(refrigeration_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    refrigeration_07,
    *diagrams("1 2 3 4 6 7 8 10 1", "6 11 12 3, 8 9"),
    ExchangerProfile("Subcooler"),
    plant_07,
    sliders="displacement_ratio T_discharge_high dT_superheat_suction dT_subcooling fluid",
    headline="COP COP_superheat_counted flow_ratio effectiveness_subcooler",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_07()
misread, smaller = (refrigeration_07(displacement_ratio=ratio) for ratio in (1.9, 1.65))
say(
    f"""
    **What it means.** The COP is {base["COP"]:.2f}. Counting the line's superheat as capacity
    raises it to {base["COP_superheat_counted"]:.2f}, but a room at
    {pretty(base.given.T_room, "°C", 1)} cannot warm gas to {pretty(base["T_1"], "°C", 1)}, and a
    flooded evaporator gives no superheat in any case.
    """,
    questions={
        "Read $v_3$ 5 % too low, as is easy on a chart. What happens to the effectiveness?": f"""
        It has the effect of a displacement ratio of 1.9. The effectiveness rises from
        {pretty(base["effectiveness_subcooler"], "%", 2)} to
        {pretty(misread["effectiveness_subcooler"], "%", 2)}, because the side stream is $1 - y$, a
        small difference. That is most of the difference between the book's value and ours.
        """,
        "A larger HP compressor draws more through the subcooler. Is there a limit?": f"""
        Yes. At a ratio of 1.65 the balances need an effectiveness of
        {pretty(smaller["effectiveness_subcooler"], "%", 3)}. The liquid would have to leave colder
        than the stream that cools it, which is impossible. The real plant would run at a lower
        intermediate pressure.
        """,
    },
    holds=[
        base["T_1"] > base.given.T_room,
        misread["effectiveness_subcooler"] > (base["effectiveness_subcooler"] + 0.79) / 2,
        not smaller.possible,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 8. Cold glycol and hot water
#
# A plant chills two streams of glycol, and heats water in its condenser. Saturated liquid is
# throttled to the pressure of the warmer chiller. Part of the mixture boils there and goes to
# compressor 3. The rest enters a flash tank, whose liquid feeds the colder chiller. Compressor 1
# draws from that chiller, and compressor 2 takes its discharge with the tank's vapour. Both
# chillers give saturated vapour. Each volumetric efficiency is $a_\mathrm{v} - b_\mathrm{v}\,t$,
# where $t$ is the compressor's pressure ratio. The suction lines gain their superheat from the
# surroundings. The condenser's effectiveness is the water's rise in temperature, divided by the
# rise that would take it to the condensing temperature.
#
# **Find** the states (give the condensing temperature, $h_3$, $h_4$ and $h_5$), the flows through
# both chillers and the condenser, the flow of flash vapour, the three displacements and the flow of
# water.
#
# *Source: UJI, refrigeration problem 8.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    fluid=menu("R717 R290 R1270 R600a R134a R1234yf"),
    V_glycol_1=Given(500, "L/h", "Warmer glycol: flow", slider=(100, 1000)),
    T_glycol_in_1=Given(7, "°C", "Warmer glycol: inlet", slider=(0, 20), vary=(11, 17)),
    rho_glycol_1=Given(1078, "kg/m³", "Warmer glycol: density", slider=(1000, 1120), vary=False),
    cp_glycol_1=Given(
        3.23, "kJ/(kg K)", "Warmer glycol: specific heat", slider=(2.8, 4.2), vary=False
    ),
    V_glycol_2=Given(200, "L/h", "Colder glycol: flow", slider=(50, 600)),
    T_glycol_in_2=Given(-20, "°C", "Colder glycol: inlet", slider=(-32, -5), vary=(-11, -5)),
    rho_glycol_2=Given(1087, "kg/m³", "Colder glycol: density", slider=(1000, 1120), vary=False),
    cp_glycol_2=Given(
        3.12, "kJ/(kg K)", "Colder glycol: specific heat", slider=(2.8, 4.2), vary=False
    ),
    dT_glycol=kelvins(6, "Cooling of each glycol", 10, least=2),
    dT_evaporator=kelvins(6, "Leaving glycol above its evaporator", 10, least=1),
    T_water_in=Given(25, "°C", "Water inlet", slider=(10, 35), vary=(14, 22)),
    # Fresh data have a smaller lift than the book's, so that the discharge does not damage the oil.
    T_water_out=Given(60, "°C", "Water outlet", slider=(30, 68), vary=(30, 36)),
    effectiveness_condenser=Given(
        0.65, "", "Condenser effectiveness", slider=(0.55, 1), vary=(0.8, 0.9)
    ),
    dT_superheat_line_c1=kelvins(10, "Line superheat before compressor 1"),
    dT_superheat_line_c3=kelvins(15, "Line superheat before compressor 3"),
    eta_isentropic=Given(0.85, "", "Isentropic efficiency", slider=(0.7, 1), symbol="eta_i"),
    a_volumetric=Given(0.9, "", "Volumetric efficiency: a", slider=(0.8, 1), symbol="a_v"),
    b_volumetric=slope_b(0.05, "Volumetric efficiency: b", symbol="b_v"),
    rho_water=Given(1000, "kg/m³", "Density of water", slider=(980, 1000), vary=False),
    cp_water=CP_WATER,
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_08 = Schematic("""
    C: exchanger 4.5,8.75 "Condenser"
    W1: text 2,10.25 "Water in"
    W2: text 7,10.25 "Water out"
    G1: text 0.5,3.75 "Glycol out"
    G2: text 4.5,3.75 "Glycol in"
    G3: text 0.75,-3 "Glycol out"
    G4: text 5.75,-3 "Glycol in"
    V: valve -1,7 down
    S: dot -1,5.5
    E1: exchanger 2.25,5.5 "Warmer chiller"
    L1: box 5.25,5.5 "Suction|line"
    K3: compressor 8.25,5.5 "Compressor 3"
    M2: dot 11,5.5
    T: vessel 0.25,0.75 "Flash|tank"
    V2: valve 1.25,-1.25
    E2: exchanger 3.25,-1.25 "Colder chiller"
    L2: box 6,-1.25 "Suction|line"
    K1: compressor 8.75,-1.25 "Compressor 1"
    M1: dot 11,2
    K2: compressor 11,3.75 up "Compressor 2"
    M2.top -5-> C -6-> V -7-> S.top
    S.right --> E1 -12-> L1 -13-> K3.left
    K3.right -14-> M2.left
    S.bottom --> T.left+1
    W1 ..> C.top-1
    C.top+1 ..> W2
    G2 ..> E1.bottom+1
    E1.bottom-1 ..> G1
    G4 ..> E2.bottom+1
    E2.bottom-1 ..> G3
    T.bottom -8-> V2 -9-> E2 -10-> L2 -1-> K1.left
    K1.right -2-> M1.bottom
    M1.top -3-> K2.bottom
    K2.top -4-> M2.bottom
    T.top .11.> M1.left
""")
plant_08

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_08")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The glycol and the water set both the loads and the pressures. The book chooses the
# difference between the leaving glycol and its evaporator in its solution; here it is one of the
# data. A condensing fluid keeps its temperature, as if its capacity rate, $\dot m\,c_p$, were
# infinite. So the water has the smaller capacity rate, and the effectiveness is calculated from its
# temperatures.

# %% jupyter={"source_hidden": true}
# Equations: Loads and saturation temperatures
duties_08 = equations(
    "Loads and saturation temperatures",
    """
    Warmer glycol: Q_evaporator_1 = V_glycol_1*rho_glycol_1*cp_glycol_1*dT_glycol
    Colder glycol: Q_evaporator_2 = V_glycol_2*rho_glycol_2*cp_glycol_2*dT_glycol
    Warmer chiller: T_evaporating_1 = T_glycol_in_1 - dT_glycol - dT_evaporator
    Colder chiller: T_evaporating_2 = T_glycol_in_2 - dT_glycol - dT_evaporator
    Condenser: effectiveness_condenser = (T_water_out - T_water_in)/(T_condensing - T_water_in)
    """,
    find="Q_evaporator_1 Q_evaporator_2 T_evaporating_1 T_evaporating_2 T_condensing",
)
duties_08

# %% [markdown]
# The warmer chiller receives the wet mixture 7, and the colder one receives the tank's saturated
# liquid 8 through a valve. States 10, 11 and 12 are saturated vapour. States 11 and 12 are at the
# same pressure, so the working writes $h_{11}$ for $h_{12}$.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_08 = equations(
    "Mass and energy balances",
    """
    Warmer chiller: Q_evaporator_1 = m_evaporator_1*(h_12 - h_7)
    Colder chiller: Q_evaporator_2 = m_evaporator_2*(h_10 - h_9)
    Tank: m_flash_vapour*(h_11 - h_7) = m_evaporator_2*(h_7 - h_8)
    Flow of compressor 2: m_high = m_evaporator_2 + m_flash_vapour
    Flow of the condenser: m_condenser = m_evaporator_1 + m_high
    """,
    find="m_evaporator_1 m_evaporator_2 m_flash_vapour m_high m_condenser",
)
flows_08

# %% [markdown]
# Streams 2 and 11 mix to give state 3, and streams 4 and 14 mix to give state 5. Each mixture has
# the mean of the enthalpies, weighted by the flows. Compressors 2 and 3 work between the same
# pressures, so they have the same volumetric efficiency.

# %% jupyter={"source_hidden": true}
# Equations: Displacements
sizes_08 = equations(
    "Displacements",
    """
    Compressor 1: eta_volumetric_1 = a_volumetric - b_volumetric*p_2/p_1
    Compressors 2 and 3: eta_volumetric_2 = a_volumetric - b_volumetric*p_4/p_3
    Displacement 1: V_compressor_1 = m_evaporator_2*v_1/eta_volumetric_1
    Displacement 2: V_compressor_2 = m_high*v_3/eta_volumetric_2
    Displacement 3: V_compressor_3 = m_evaporator_1*v_13/eta_volumetric_2
    """,
)
sizes_08

# %% [markdown]
# The water receives all the heat of the condenser, including the superheat. No drive efficiency is
# given, so the COP uses the compression power.

# %% jupyter={"source_hidden": true}
# Equations: Water, power and COP
water_08 = equations(
    "Water, power and COP",
    """
    Condenser: Q_condenser = m_condenser*(h_5 - h_6)
    Water: V_water = Q_condenser/(rho_water*cp_water*(T_water_out - T_water_in))
    Compressor 1: P_1 = m_evaporator_2*(h_2 - h_1)
    Compressor 2: P_2 = m_high*(h_4 - h_3)
    Compressor 3: P_3 = m_evaporator_1*(h_14 - h_13)
    Total power: P_total = P_1 + P_2 + P_3
    Coefficient of performance: COP = (Q_evaporator_1 + Q_evaporator_2)/P_total
    """,
)
water_08


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_heating(given: Values) -> None:
    if given.T_water_out <= given.T_water_in:
        raise ThermoError("The condenser heats the water. Put its outlet above its inlet.")


def checks_08(given: Values, s: dict, duties: Values, flows: Values, water: Values) -> list:
    load = duties.Q_evaporator_1 + duties.Q_evaporator_2
    lines = gain(flows.m_evaporator_1, s[12], s[13]) + gain(flows.m_evaporator_2, s[10], s[1])
    return [
        energy_balance(load, water.P_total, water.Q_condenser, lines),
        Exchanger("Condenser", hot=(s[5], s[6]), cold=(given.T_water_in, given.T_water_out)),
        stays_mixed(s[8]),
        *good_practice(s[1], s[4], s[14]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_08)
def refrigeration_08(given: Values) -> Solution:
    require_heating(given)
    duties = duties_08(given)
    high = condensing(given.fluid, T=duties.T_condensing)
    middle = evaporating(given.fluid, duties.T_evaporating_1)
    low = evaporating(given.fluid, duties.T_evaporating_2)
    require_rising({"colder evaporating": low, "warmer evaporating": middle, "condensing": high})
    s = {6: high, 10: low, 11: middle, 12: middle}
    s[7] = throttle(s[6], middle.p)
    s[8] = state(given.fluid, p=middle.p, x=0)
    s[9] = throttle(s[8], low.p)
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line_c1)
    s[2] = compress(s[1], middle.p, given.eta_isentropic)
    s[13] = superheated(given.fluid, middle.p, given.dT_superheat_line_c3)
    s[14] = compress(s[13], high.p, given.eta_isentropic)
    flows = flows_08(s, duties)
    s[3] = mix((flows.m_evaporator_2, s[2]), (flows.m_flash_vapour, s[11]))
    s[4] = compress(s[3], high.p, given.eta_isentropic)
    s[5] = mix((flows.m_high, s[4]), (flows.m_evaporator_1, s[14]))
    sizes = sizes_08(given, s, flows)
    require_delivery(sizes.eta_volumetric_1, sizes.eta_volumetric_2)
    water = water_08(given, s, duties, flows)
    return Solution(
        duties,
        flows,
        sizes,
        water,
        p_condenser=high.p,
        eta_volumetric_3=sizes.eta_volumetric_2,
        states=s,
        checks=checks_08(given, s, duties, flows, water),
    )


# %% tags=["working"]
working(refrigeration_08)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_08.code

# %% tags=["results"]
report(refrigeration_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    refrigeration_08,
    *diagrams("1 2 3 4 5 6 7 8 9 10 1", "7 12 13 14 5, 11 3"),
    ExchangerProfile("Condenser"),
    plant_08,
    sliders="T_water_out effectiveness_condenser T_glycol_in_1 T_glycol_in_2 fluid",
    headline="COP T_condensing T_4 V_water",
)
explorer_08

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_08()
better, propane = refrigeration_08(effectiveness_condenser=0.95), refrigeration_08(fluid="R290")
say(
    f"""
    **What it means.** Each kW of work gives {base["COP"]:.2f} kW of cooling and
    {float(base["Q_condenser"] / base["P_total"]):.2f} kW of heat for the water, and both are
    wanted. But the plant could not run as stated. Compressors 2 and 3 work at a pressure ratio of
    {float(base["p_4"] / base["p_3"]):.1f}, fill only {pretty(base["eta_volumetric_2"], "%", 2)} of
    their cylinders, and discharge at {pretty(base["T_4"], "°C", 3)} and
    {pretty(base["T_14"], "°C", 3)}.
    """,
    questions={
        "What does a better condenser, of effectiveness 0.95, do for the same hot water?": f"""
        It condenses at {pretty(better["T_condensing"], "°C", 2)} in place of
        {pretty(base["T_condensing"], "°C", 2)}. The COP rises to {better["COP"]:.2f}, and
        compressor 3 needs only {pretty(better["V_compressor_3"] / base["V_compressor_3"], "%", 2)}
        of its displacement. The hottest discharge is still {pretty(better["T_4"], "°C", 3)}.
        """,
        "Would propane bring the discharge temperature down enough?": f"""
        Yes: {pretty(propane["T_4"], "°C", 3)}. But it condenses near its critical point, so
        {pretty(propane["x_7"], "%", 2)} of it flashes in the valve, and the COP falls to
        {propane["COP"]:.2f}.
        """,
    },
    holds=[
        better["COP"] > base["COP"] > propane["COP"],
        propane["T_4"] < HOTTEST_DISCHARGE < better["T_4"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 9. Liquid injection between stages
#
# Liquid is injected between two compressors, so that the second draws saturated vapour. Both would
# discharge at the same given temperature if they were isentropic. The rest of the liquid passes
# through a subcooler and the main valve. Part of it then boils in the subcooler's cold side and
# rejoins the evaporator's vapour. The useful superheat is gained inside the evaporator. No pipe
# exchanges heat. Each compressor's isentropic and volumetric efficiencies are $1 - b\,t$, where $t$
# is its pressure ratio.
#
# The subcooler's effectiveness is $(T_5 - T_7)/(T_5 - T_\mathrm{evaporating})$, where
# $T_\mathrm{evaporating}$ is the saturation temperature of its boiling side. The source gives the
# room's humidity, from which the evaporator's temperature difference is chosen; here that
# difference is given.
#
# **Find** the states (give the intermediate and the condensing pressure, $h_2$ and $h_4$), the
# evaporator's flow, the low-pressure (LP), injected and high-pressure (HP) flows, both
# displacements and the COP.
#
# *Source: UJI, refrigeration problem 9.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_09 = Givens(
    fluid=menu("R717 R32 R22 R290 R1234yf"),
    Q_evaporator=Given(60, "kW", "Capacity", slider=(20, 150)),
    T_room=Given(-10, "°C", "Cold room", slider=(-30, 0)),
    dT_evaporator=kelvins(10, "Room above the evaporator", 15, least=4),
    T_discharge_isentropic=Given(60, "°C", "Isentropic discharge, both stages", slider=(40, 90)),
    dT_superheat_useful=kelvins(4, "Useful superheat", 10),
    dT_superheat_total=kelvins(15, "Superheat at the LP suction"),
    dT_subcooling=kelvins(5, "Subcooling in the condenser", 10),
    effectiveness_subcooler=Given(0.25, "", "Subcooler effectiveness", slider=(0.15, 0.95)),
    eta_drive=DRIVE,
    b_compressor=slope_b(0.05, symbol="b"),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_09 = Schematic("""
    HP: compressor 9,7 up "HP compressor"
    LP: compressor 9,2.5 up "LP compressor"
    M: dot 9,5.25
    C: heater 4.5,8.25 "Condenser"
    S: dot 0,5.25
    VI: valve 4.5,5.25
    X: exchanger 0,3.75 down "Subcooler"
    V: valve 0,1.75 down
    S2: dot 0,0.5
    E: cooler 3,-0.25 "Evaporator"
    M2: dot 6,-0.25
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> C -5-> S.top
    S.bottom --> X -7-> V -8-> S2.top
    S2.bottom --> E -10-> M2 -1-> LP.bottom
    S.right ..> VI .6.> M.left
    S2.left ..> X.left
    X.right .9.> M2.top
""")
plant_09

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_09")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's room has a relative humidity of 80 % and no fans, and for these it takes
# 10 K at the evaporator (see [Humidity and the evaporator](#Humidity-and-the-evaporator)).

# %% jupyter={"source_hidden": true}
# Equations: Evaporating temperature
level_09 = equations(
    "Evaporating temperature",
    "Evaporator: T_evaporating = T_room - dT_evaporator",
)
level_09

# %% [markdown]
# No outside temperature is given: the discharge temperature sets the other two pressures. Follow
# the isentrope of state 1 up to the given isotherm. They meet at the intermediate pressure. (With a
# superheated table, find the pressure at which vapour at that temperature has the entropy $s_1$.)
# Do the same from the saturated vapour 3 to find the condensing pressure. The pressures give the
# efficiencies, and those give the real discharges 2 and 4. The volumetric efficiencies equal the
# isentropic ones, so $\eta_\mathrm{i,low}$ and $\eta_\mathrm{i,high}$ stand for both.

# %% jupyter={"source_hidden": true}
# Equations: Efficiencies of the compressors
efficiencies_09 = equations(
    "Efficiencies of the compressors",
    """
    LP, isentropic and volumetric: eta_isentropic_low = 1 - b_compressor*p_intermediate/p_evaporator
    HP, isentropic and volumetric: eta_isentropic_high = 1 - b_compressor*p_condenser/p_intermediate
    """,
)
efficiencies_09

# %% [markdown]
# The subcooling gives state 5, and the effectiveness gives state 7.

# %% jupyter={"source_hidden": true}
# Equations: Liquid leaving the subcooler
liquid_09 = equations(
    "Liquid leaving the subcooler",
    "Subcooler: effectiveness_subcooler = (T_5 - T_7)/(T_5 - T_evaporating)",
    find="T_7",
)
liquid_09

# %% [markdown]
# Draw a control volume around the subcooler, the main valve and the evaporator. Only the LP flow
# enters it, at 5, and leaves it, at 1. At the injection point, the liquid gains the heat that the
# hot gas loses.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_09 = equations(
    "Mass and energy balances",
    """
    Subcooler and evaporator: Q_evaporator = m_low*(h_1 - h_5)
    Injection: m_injection*(h_3 - h_6) = m_low*(h_2 - h_3)
    Mass: m_high = m_low + m_injection
    """,
    find="m_low m_injection m_high",
)
flows_09

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_09 = equations(
    "Compressors and COP",
    """
    LP displacement: V_low = m_low*v_1/eta_isentropic_low
    HP displacement: V_high = m_high*v_3/eta_isentropic_high
    LP electric power: P_low = m_low*(h_2 - h_1)/eta_drive
    HP electric power: P_high = m_high*(h_4 - h_3)/eta_drive
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    """,
)
machines_09

# %% [markdown]
# Now look inside that control volume, where the share $y_\mathrm{subcooler}$ of the LP flow is the
# side stream. The heat that the liquid loses in the subcooler does two things: it takes the side
# stream from state 8 to state 10, and it superheats the whole LP flow from 10 to 1. Stream 9 cannot
# leave hotter than the entering liquid, so its enthalpy has a limit: that of vapour at $T_5$. At
# the book's data $h_9$ is above that limit, and outside the tables.

# %% jupyter={"source_hidden": true}
# Equations: The subcooler's cold side
inside_09 = equations(
    "The subcooler's cold side",
    """
    Evaporator: Q_evaporator = m_evaporator*(h_10 - h_8)
    Subcooler and mixing: y_subcooler = (h_5 - h_7 - h_1 + h_10)/(h_10 - h_8)
    Side stream: m_subcooler = y_subcooler*m_low
    Subcooler: y_subcooler*(h9 - h_8) = h_5 - h_7
    """,
    find="m_evaporator y_subcooler m_subcooler h9",
)
inside_09


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def discharge_pressure(given: Values, suction: State) -> Quantity:
    """The pressure at which the suction's isentrope meets the given isotherm."""
    if given.T_discharge_isentropic <= suction.T:
        raise ThermoError(
            f"A compressor draws gas at {pretty(suction.T, '°C')}, so it cannot discharge at "
            f"{pretty(given.T_discharge_isentropic, '°C')}. Raise the discharge temperature."
        )
    ideal = state(given.fluid, s=suction.s, T=given.T_discharge_isentropic)
    require_subcritical(given.fluid, "p", ideal.p)
    return ideal.p


def checks_09(
    given: Values, s: dict, flows: Values, machines: Values, h_9: Quantity, limit: Quantity
) -> list:
    work = (machines.P_low + machines.P_high) * given.eta_drive
    return [
        energy_balance(given.Q_evaporator, work, gain(flows.m_high, s[5], s[4])),
        warn_if(
            h_9 > limit,
            f"The subcooler breaks the second law. Stream 9 would have to leave it with "
            f"{pretty(h_9)}, but liquid at {pretty(s[5].T, '°C')} can heat it only to "
            f"{pretty(limit)}. Lower the superheat at the LP suction.",
            impossible=True,
        ),
        cools(given.T_room, s[8], s[10]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_09)
def refrigeration_09(given: Values) -> Solution:
    level = level_09(given)
    low = evaporating(given.fluid, level.T_evaporating)
    s = {}
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_total)
    p_middle = discharge_pressure(given, s[1])
    s[3] = state(given.fluid, p=p_middle, x=1)
    p_high = discharge_pressure(given, s[3])
    high = condensing(given.fluid, p=p_high)
    pressures = {"p_evaporator": low.p, "p_intermediate": p_middle, "p_condenser": p_high}
    eta = efficiencies_09(given, pressures)
    require_delivery(eta.eta_isentropic_low, eta.eta_isentropic_high)
    s[2] = compress(s[1], p_middle, eta.eta_isentropic_low)
    s[4] = compress(s[3], p_high, eta.eta_isentropic_high)
    s[5] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[6] = throttle(s[5], p_middle)
    s[7] = liquid_at(high, liquid_09(given, s, level).T_7, "State 7")
    s[8] = throttle(s[7], low.p)
    s[10] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    flows = flows_09(given, s)
    machines = machines_09(given, s, flows, eta)
    inside = inside_09(given, s, flows)
    h_9_limit = vapour_at(low, s[5].T, "Stream 9").h
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_09(given, s, flows, machines, inside.h9, h_9_limit)
    solution = Solution(level, pressures, eta, flows, machines, inside, limit, states=s)
    return solution.adding(T_condensing=high.T, h_9_limit=h_9_limit, checks=checks)


# %% tags=["working"]
working(refrigeration_09)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_09.code

# %% tags=["results"]
report(refrigeration_09)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_09 = explore(
    refrigeration_09,
    *diagrams("1 2 3 4 5 7 8 10 1", "5 6 3"),
    plant_09,
    sliders="dT_superheat_total T_discharge_isentropic effectiveness_subcooler T_room fluid",
    headline="COP m_injection h9 h_9_limit",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_09()
propane = refrigeration_09(fluid="R290")
possible, impossible = (refrigeration_09(dT_superheat_total=Q(dT, "K")) for dT in (5.5, 6))
given_up, taken_up = base["h_2"] - base["h_3"], base["h_3"] - base["h_6"]
say(
    f"""
    **What it means.** The book prints a COP of 0.855, and its data give **{base["COP"]:.2f}**. The
    difference comes from the injected flow. The hot gas must lose {pretty(given_up, digits=3)}, and
    the injected liquid absorbs {pretty(taken_up)}, so the injection is
    {float(given_up / taken_up):.2f} of the LP flow. The book prints the right balances, and then
    only their result: nearly seven times the LP flow. We could not find how that result was
    obtained. Two quick checks show that it is too large. A little boiling liquid cools a lot of
    gas. And Carnot allows a COP of {base["COP_carnot"]:.1f} here, of which a good plant reaches
    about half, or more.

    The data also contradict the second law. All the superheat between states 10 and 1 must come
    from stream 9, which is only {pretty(base["m_subcooler"] / base["m_low"], "%", 1)} of the flow.
    It would have to leave the subcooler far hotter than the liquid that heats it.
    """,
    questions={
        "Why does propane, from the menu, give so much lower a COP?": f"""
        The comparison is not at equal lift. Propane warms less when compressed, so the same
        discharge temperature takes it to a condenser at {pretty(propane["T_condensing"], "°C", 2)},
        against {pretty(base["T_condensing"], "°C", 2)}.
        """,
        "How much superheat can this subcooler really give the LP suction?": f"""
        About 5.5 K, of which the evaporator supplies
        {pretty(base.given.dT_superheat_useful, "K", 1)}. Lower the superheat until the warning
        disappears: $h_9$ is then {pretty(possible["h9"])}, just under its limit of
        {pretty(possible["h_9_limit"])}.
        """,
    },
    holds=[
        not base.possible,
        possible.possible,
        not impossible.possible,
        propane["COP"] < base["COP"],
        propane["T_condensing"] > base["T_condensing"],
        base["COP"] > base["COP_carnot"] / 2,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 10. A cascade
#
# Two circuits with different refrigerants meet in a cascade exchanger, where the low circuit
# condenses a given difference above the high circuit's evaporating temperature. Both compressors
# have the same pressure ratio $t$, and isentropic and volumetric efficiencies of $1 - b\,t$. The
# low circuit's evaporator gives saturated vapour to a liquid-suction exchanger, whose effectiveness
# is that of its vapour side. The high circuit's condenser gives saturated liquid. Both suction
# lines gain heat from the surroundings. The source gives the room's humidity, from which the
# evaporator's temperature difference is chosen; here that difference is given.
#
# **Find** the states (give $h_2$, $h_4$ and $h_{10}$), both flows, the condenser's duty, both
# displacements and the COP.
#
# *Source: UJI, refrigeration problem 10.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    fluid_low=menu("R744 R32 R410A R1270 R290 R134a", "Low refrigerant"),
    fluid_high=menu("R134a R1234yf R717 R290 R600a R513A", "High refrigerant"),
    Q_evaporator=Given(275, "kW", "Capacity", slider=(50, 500)),
    T_room=Given(-35, "°C", "Cold room", slider=(-50, -20), vary=(-37, -33)),
    dT_evaporator=kelvins(5, "Room above the evaporator", 12, least=2),
    dT_cascade=kelvins(6, "Difference in the cascade exchanger", 15, least=1),
    pressure_ratio=Given(
        3.5, "", "Pressure ratio of each compressor", slider=(2, 6), vary=(3.4, 3.7), symbol="t"
    ),
    eta_drive=DRIVE,
    dT_superheat_total_low=kelvins(15, "Superheat at the low suction", 30),
    dT_superheat_useful_high=kelvins(5, "Superheat leaving the cascade exchanger", 10),
    dT_superheat_line_high=kelvins(10, "Line superheat, high circuit"),
    dT_subcooling_low=kelvins(5, "Subcooling leaving the cascade exchanger", 10),
    effectiveness_ihx=Given(0.35, "", "Liquid-suction effectiveness", slider=(0, 0.9)),
    b_compressor=slope_b(0.05, symbol="b"),
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_10 = Schematic("""
    K2: compressor 9,7.5 up "High compressor"
    C: heater 4,9 "Condenser"
    V2: valve 1,7.75 down
    L2: box 7,6.25 "Suction|line"
    X: exchanger 4,4.75 "Cascade exchanger"
    K1: compressor 9,3.5 up "Low compressor"
    I: exchanger 0,1.75 down "Liquid-suction|exchanger"
    V1: valve 0,-0.25 down
    E: cooler 4,-1.25 "Evaporator"
    L1: box 6.5,2.25 "Suction|line"
    K1.top -2-> X.right
    X.left -3-> I -4-> V1 -5-> E
    E.right -6-> I.right-1
    I.right+1 -7-> L1.left
    L1.right -1-> K1.bottom
    X.top+1 .8.> L2.left
    L2.right .9.> K2.bottom
    K2.top .10.> C .11.> V2 .12.> X.top-1
""")
plant_10

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_10")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's room has a relative humidity of 92 % and fans, and for these it takes
# 5 K at the evaporator (see [Humidity and the evaporator](#Humidity-and-the-evaporator)). The book
# also lets the reader choose the circuit of each refrigerant, so that no pressure is below
# atmospheric. That puts carbon dioxide in the low circuit, as our data do.
#
# Go upwards from the cold room. The evaporating temperature gives a pressure, the ratio $t$ gives
# the condensing pressure, and that gives the condensing temperature. Subtract the difference in the
# cascade exchanger, and repeat for the high circuit. The volumetric efficiency equals the
# isentropic one, so $\eta_\mathrm{i}$ stands for both. State 6 is saturated vapour, so the working
# writes $T_6$ and $p_6$ for the low circuit's evaporating temperature and pressure.

# %% jupyter={"source_hidden": true}
# Equations: Evaporating temperature and efficiency
level_10 = equations(
    "Evaporating temperature and efficiency",
    """
    Evaporator: T_evaporating_low = T_room - dT_evaporator
    Isentropic and volumetric efficiency: eta_isentropic = 1 - b_compressor*pressure_ratio
    """,
)
level_10

# %% jupyter={"source_hidden": true}
# Equations: Condensing pressure of the low circuit
low_pressure_10 = equations(
    "Condensing pressure of the low circuit", "Pressure ratio: p_condenser_low = pressure_ratio*p_6"
)
low_pressure_10

# %% [markdown]
# In the liquid-suction exchanger, marked "ihx", both streams have the same flow, but the vapour has
# the smaller specific heat. So the effectiveness gives the vapour's outlet temperature, and the
# energy balance gives the liquid's outlet enthalpy. The suction line then warms the vapour from
# state 7 to state 1. With the book's data it adds so little that the two states share a dot on the
# p-h diagram.

# %% jupyter={"source_hidden": true}
# Equations: Vapour leaving the liquid-suction exchanger
vapour_10 = equations(
    "Vapour leaving the liquid-suction exchanger",
    "Effectiveness: effectiveness_ihx = (T_7 - T_6)/(T_3 - T_6)",
    find="T_7",
)
vapour_10

# %% jupyter={"source_hidden": true}
# Equations: Liquid leaving the liquid-suction exchanger
liquid_10 = equations(
    "Liquid leaving the liquid-suction exchanger",
    "Energy balance: h_3 - h_4 = h_7 - h_6",
    find="h_4",
)
liquid_10

# %% jupyter={"source_hidden": true}
# Equations: Temperatures of the high circuit
cascade_10 = equations(
    "Temperatures of the high circuit",
    """
    Cascade exchanger: T_evaporating_high = T_condensing_low - dT_cascade
    Suction: dT_superheat_total_high = dT_superheat_useful_high + dT_superheat_line_high
    """,
)
cascade_10

# %% jupyter={"source_hidden": true}
# Equations: Condensing pressure of the high circuit
high_pressure_10 = equations(
    "Condensing pressure of the high circuit",
    "Pressure ratio: p_11 = pressure_ratio*p_evaporator_high",
)
high_pressure_10

# %% [markdown]
# The heat that the low circuit rejects is the load of the high circuit.

# %% jupyter={"source_hidden": true}
# Equations: Energy balances
flows_10 = equations(
    "Energy balances",
    """
    Evaporator: Q_evaporator = m_low*(h_6 - h_5)
    Cascade exchanger, hot side: Q_cascade = m_low*(h_2 - h_3)
    Cascade exchanger, cold side: Q_cascade = m_high*(h_8 - h_12)
    Condenser: Q_condenser = m_high*(h_10 - h_11)
    """,
    find="m_low Q_cascade m_high Q_condenser",
)
flows_10

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_10 = equations(
    "Compressors and COP",
    """
    Displacement, low circuit: V_low = m_low*v_1/eta_isentropic
    Displacement, high circuit: V_high = m_high*v_9/eta_isentropic
    Electric power, low circuit: P_low = m_low*(h_2 - h_1)/eta_drive
    Electric power, high circuit: P_high = m_high*(h_10 - h_9)/eta_drive
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    """,
)
machines_10


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_10(given: Values, s: dict, flows: Values, machines: Values) -> list:
    lines = gain(flows.m_low, s[7], s[1]) + gain(flows.m_high, s[8], s[9])
    work = (machines.P_low + machines.P_high) * given.eta_drive
    return [
        energy_balance(given.Q_evaporator, work, flows.Q_condenser, lines),
        Exchanger("Cascade exchanger", hot=(s[2], s[3]), cold=(s[12], s[8])),
        Exchanger("Liquid-suction exchanger", hot=(s[3], s[4]), cold=(s[6], s[7])),
        warn_if(
            (s[7].T - s[1].T).magnitude > 0.01,
            f"The vapour leaves the liquid-suction exchanger at {pretty(s[7].T, '°C')}, so the "
            f"suction line would have to cool it to {pretty(s[1].T, '°C')}, with nothing colder "
            "around it. Raise the superheat or lower the effectiveness.",
            impossible=True,
        ),
        *good_practice(min(s[1], s[9], key=lambda suction: suction.p), s[2], s[10]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_10)
def refrigeration_10(given: Values) -> Solution:
    level = level_10(given)
    s = {}
    s[6] = evaporating(given.fluid_low, level.T_evaporating_low)
    hot_side = condensing(given.fluid_low, p=low_pressure_10(given, s).p_condenser_low)
    require_rising({"evaporating": s[6], "condensing": hot_side})
    require_delivery(level.eta_isentropic)
    s[1] = superheated(given.fluid_low, s[6].p, given.dT_superheat_total_low)
    s[2] = compress(s[1], hot_side.p, level.eta_isentropic)
    s[3] = subcooled(given.fluid_low, hot_side.p, given.dT_subcooling_low)
    s[7] = vapour_at(s[6], vapour_10(given, s).T_7, "State 7")
    s[4] = on_isobar(hot_side, liquid_10(s).h_4)
    s[5] = throttle(s[4], s[6].p)
    cascade = cascade_10(given, T_condensing_low=hot_side.T)
    cold_side = evaporating(given.fluid_high, cascade.T_evaporating_high)
    top = high_pressure_10(given, p_evaporator_high=cold_side.p)
    s[11] = condensing(given.fluid_high, p=top.p_11)
    s[12] = throttle(s[11], cold_side.p)
    s[8] = superheated(given.fluid_high, cold_side.p, given.dT_superheat_useful_high)
    s[9] = superheated(given.fluid_high, cold_side.p, cascade.dT_superheat_total_high)
    s[10] = compress(s[9], s[11].p, level.eta_isentropic)
    flows = flows_10(given, s)
    machines = machines_10(given, s, flows, level)
    return Solution(
        level,
        cascade,
        flows,
        machines,
        carnot(T_cold=s[6].T, T_hot=s[11].T),
        p_evaporator_low=s[6].p,
        p_condenser_low=hot_side.p,
        T_condensing_low=hot_side.T,
        p_evaporator_high=cold_side.p,
        T_condensing_high=s[11].T,
        states=s,
        checks=checks_10(given, s, flows, machines),
    )


# %% tags=["working"]
working(refrigeration_10)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_10.code

# %% tags=["results"]
report(refrigeration_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_10 = explore(
    refrigeration_10,
    Diagram("p-h", "1 2 3 4 5 6 7 1", title="Low circuit, log p-h"),
    Diagram("p-h", "8 9 10 11 12 8", title="High circuit, log p-h"),
    Diagram("T-s", "1 2 3 4 5 6 7 1, 8 9 10 11 12 8"),
    ExchangerProfile("Cascade exchanger"),
    plant_10,
    sliders="pressure_ratio dT_cascade T_room effectiveness_ihx fluid_low fluid_high",
    headline="COP T_condensing_low T_condensing_high V_low",
)
explorer_10

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_10()
only_r134a, gentler = refrigeration_10(fluid_low="R134a"), refrigeration_10(pressure_ratio=2.5)
say(
    f"""
    **What it means.** Each fluid works at the temperatures that suit it. At the cold end carbon
    dioxide boils at {pretty(base["p_evaporator_low"], digits=2)}, and is so dense that a small
    compressor is enough. R134a would boil at {pretty(only_r134a["p_evaporator_low"], digits=2)},
    below atmospheric pressure, and need {float(only_r134a["V_low"] / base["V_low"]):.0f} times the
    displacement. At the warm end, {pretty(base["T_condensing_high"], "°C")}, carbon dioxide could
    not condense at all. The disadvantage is the cascade exchanger, whose temperature difference
    adds to the lift.
    """,
    questions={
        "A pressure ratio of 2.5 gives a far better COP. Why not use it?": f"""
        The COP is {gentler["COP"]:.2f} against {base["COP"]:.2f}, but the plant then condenses at
        {pretty(gentler["T_condensing_high"], "°C")}, and summer air cannot take its heat. These
        data fix the pressure ratio and not the condensing temperature, so **compare COPs only at
        equal lift**. This also applies when you change a refrigerant here.
        """
    },
    holds=[
        only_r134a["p_evaporator_low"] < Q(1, "atm"),
        base["T_condensing_high"] > critical_point(base.given.fluid_low).T,
        gentler["COP"] > base["COP"],
        gentler["T_condensing_high"] < Q(20, "°C"),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 11. A supermarket booster
#
# A supermarket has chilled cabinets and freezers. A booster compressor raises the freezers' vapour
# to the pressure of the cabinets, and the high-pressure (HP) compressor takes all the vapour from
# there. Saturated liquid from the receiver is subcooled by a side stream that boils at the
# cabinets' pressure. Each compressor's isentropic and volumetric efficiencies are
# $1 - b_\mathrm{i}\,t$ and $1 - b_\mathrm{v}\,t$, where $t$ is its pressure ratio. Pipes and drives
# have no losses. For a blend, take the condensing temperature as a bubble point and other
# saturation temperatures as dew points.
#
# The subcooler's effectiveness is $(T_6 - T_7)/(T_6 - T_\mathrm{evap,1})$, where
# $T_\mathrm{evap,1}$ is the saturation temperature of its boiling side.
#
# **Find** the states (give $h_2$, $h_3$, $h_4$ and $h_7$), the displacement of each compressor in
# m³/h, the power of each, and the COP.
#
# *Source: UJI, refrigeration problem 11.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_11 = Givens(
    fluid=menu("R507A R404A R407C R454C R290 R32 R1234yf R717"),
    T_ambient=Given(29.8, "°C", "Outside air", slider=(10, 45)),
    dT_condenser=kelvins(10.2, "Condenser above the air", least=3),
    Q_evaporator_1=Given(30, "kW", "Load of the cabinets", slider=(0, 80)),
    T_evaporating_1=Given(0, "°C", "Cabinets' evaporator", slider=(-15, 8)),
    Q_evaporator_2=Given(10, "kW", "Load of the freezers", slider=(0, 40)),
    T_evaporating_2=Given(-25, "°C", "Freezers' evaporator", slider=(-42, -16)),
    effectiveness_subcooler=Given(0.55, "", "Subcooler effectiveness", slider=(0, 1)),
    dT_superheat_1=kelvins(5, "Superheat leaving the cabinets"),
    dT_superheat_2=kelvins(15, "Superheat leaving the freezers"),
    dT_superheat_subcooler=kelvins(5, "Superheat leaving the subcooler"),
    b_isentropic=slope_b(0.05, "Isentropic efficiency: b", symbol="b_i"),
    b_volumetric=slope_b(0.08, "Volumetric efficiency: b", symbol="b_v"),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_11 = Schematic("""
    HP: compressor 9.5,5.5 up "HP compressor"
    LP: compressor 9.5,0.5 up "Booster"
    M: dot 9.5,2.25
    C: heater 5,8.75 "Condenser"
    R: tank 0,7.75 "Receiver"
    S: dot 0,6.25
    X: exchanger 0,4.25 down "Subcooler"
    VS: valve -2,5.5 down
    S2: dot 0,2.25
    V1: valve 1.75,2.25
    E1: cooler 4.25,2.25 "Cabinets"
    M1: dot 7,2.25
    V2: valve 1.75,-0.75
    E2: cooler 4.25,-0.75 "Freezers"
    L: box 7.25,-0.75 "Suction|line"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> C -5-> R.top
    R.bottom -6-> S.top
    S.bottom --> X -7-> S2.top
    S2.right --> V1 -8-> E1 -9-> M1 -10-> M.left
    S2.bottom --> V2 -11-> E2 -12-> L -1-> LP.bottom
    S.left ..> VS .13.> X.left
    X.right .14.> M1.top
""")
plant_11

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_11")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The two evaporators set the low and the intermediate pressure. For the condenser
# the book chooses 10.2 K, from a usual range of 10 to 15 K, so that the condensing temperature is a
# round number. The three pressures give the efficiencies.

# %% jupyter={"source_hidden": true}
# Equations: Condensing temperature
condenser_11 = equations(
    "Condensing temperature",
    "Condenser: T_condensing = T_ambient + dT_condenser",
)
condenser_11

# %% jupyter={"source_hidden": true}
# Equations: Efficiencies of the compressors
efficiencies_11 = equations(
    "Efficiencies of the compressors",
    """
    Booster, pressure ratio: t_low = p_evaporator_1/p_evaporator_2
    HP, pressure ratio: t_high = p_condenser/p_evaporator_1
    Booster, isentropic: eta_isentropic_low = 1 - b_isentropic*t_low
    HP, isentropic: eta_isentropic_high = 1 - b_isentropic*t_high
    Booster, volumetric: eta_v_low = 1 - b_volumetric*t_low
    HP, volumetric: eta_v_high = 1 - b_volumetric*t_high
    """,
)
efficiencies_11

# %% [markdown]
# States 5 and 6 are the same saturated liquid, so the working writes $T_5$ and $h_5$ for $T_6$ and
# $h_6$, and $p_5$ for $p_\mathrm{condenser}$. The effectiveness gives state 7, which feeds both
# evaporators: $h_8 = h_{11} = h_7$. The three superheats give states 9, 12 and 14, and state 1
# equals state 12, so the working writes $h_1$ for $h_{12}$.

# %% jupyter={"source_hidden": true}
# Equations: Liquid leaving the subcooler
liquid_11 = equations(
    "Liquid leaving the subcooler",
    "Subcooler: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_evaporating_1)",
    find="T_7",
)
liquid_11

# %% [markdown]
# The side stream absorbs the heat that the liquid for both evaporators loses. Then three streams
# mix to give state 3, the HP suction.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_11 = equations(
    "Mass and energy balances",
    """
    Cabinets: Q_evaporator_1 = m_evaporator_1*(h_9 - h_8)
    Freezers: Q_evaporator_2 = m_evaporator_2*(h_12 - h_11)
    Subcooler: m_subcooler*(h_14 - h_13) = (m_evaporator_1 + m_evaporator_2)*(h_6 - h_7)
    Mass: m_high = m_evaporator_1 + m_evaporator_2 + m_subcooler
    Mixing: m_high*h_3 = m_evaporator_1*h_9 + m_evaporator_2*h_2 + m_subcooler*h_14
    """,
    find="m_evaporator_1 m_evaporator_2 m_subcooler m_high h_3",
)
flows_11

# %% [markdown]
# The book asks for the displacements in m³/h and prints them in m³/s. We multiply its values by
# 3600 s/h to compare them.

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_11 = equations(
    "Compressors and COP",
    """
    Booster displacement: V_low = m_evaporator_2*v_1/eta_v_low
    HP displacement: V_high = m_high*v_3/eta_v_high
    Booster power: P_low = m_evaporator_2*(h_2 - h_1)
    HP power: P_high = m_high*(h_4 - h_3)
    Coefficient of performance: COP = (Q_evaporator_1 + Q_evaporator_2)/(P_low + P_high)
    """,
)
machines_11


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def state_10(s: dict, flows: Values) -> State:
    """The mixture of streams 9 and 14, for the diagrams. With no flow, it is taken as state 9."""
    if flows.m_evaporator_1 + flows.m_subcooler <= 0:
        return s[9]
    return mix((flows.m_evaporator_1, s[9]), (flows.m_subcooler, s[14]))


def checks_11(given: Values, s: dict, flows: Values, machines: Values) -> list:
    load = given.Q_evaporator_1 + given.Q_evaporator_2
    return [
        energy_balance(load, machines.P_low + machines.P_high, gain(flows.m_high, s[5], s[4])),
        Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[13], s[14])),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_11)
def refrigeration_11(given: Values) -> Solution:
    level = condenser_11(given)
    high = condensing(given.fluid, T=level.T_condensing)
    middle = evaporating(given.fluid, given.T_evaporating_1)
    low = evaporating(given.fluid, given.T_evaporating_2)
    require_rising({"freezer": low, "cabinet": middle, "condensing": high})
    pressures = {"p_evaporator_2": low.p, "p_evaporator_1": middle.p, "p_condenser": high.p}
    eta = efficiencies_11(given, pressures)
    require_delivery(eta.eta_isentropic_low, eta.eta_isentropic_high, eta.eta_v_low, eta.eta_v_high)
    s = {5: high, 6: high}
    s[13] = throttle(s[6], middle.p)
    s[7] = liquid_at(high, liquid_11(given, s).T_7, "State 7")
    s[8] = throttle(s[7], middle.p)
    s[11] = throttle(s[7], low.p)
    s[9] = superheated(given.fluid, middle.p, given.dT_superheat_1)
    s[14] = superheated(given.fluid, middle.p, given.dT_superheat_subcooler)
    s[1] = s[12] = superheated(given.fluid, low.p, given.dT_superheat_2)
    s[2] = compress(s[1], middle.p, eta.eta_isentropic_low)
    flows = flows_11(given, s)
    s[10] = state_10(s, flows)
    s[3] = on_isobar(middle, flows.h_3)
    s[4] = compress(s[3], high.p, eta.eta_isentropic_high)
    machines = machines_11(given, s, flows, eta)
    checks = checks_11(given, s, flows, machines)
    return Solution(level, pressures, eta, flows, machines, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_11)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_11.code

# %% tags=["results"]
report(refrigeration_11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_11 = explore(
    refrigeration_11,
    *diagrams("1 2 3 4 6 7 8 11 1", "6 13 14 3, 8 9"),
    ExchangerProfile("Subcooler"),
    plant_11,
    sliders="effectiveness_subcooler T_ambient T_evaporating_1 T_evaporating_2 fluid",
    headline="COP P_low P_high m_subcooler",
)
explorer_11

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_11()
without, winter = refrigeration_11(effectiveness_subcooler=0), refrigeration_11(T_ambient="15 °C")
say(
    f"""
    **What it means.** Without the subcooler, the COP falls only from {base["COP"]:.2f} to
    {without["COP"]:.2f}. For the cabinets it saves nothing, because its vapour returns at their own
    pressure. Only the freezers gain: the booster's flow is
    {pretty(1 - base["m_evaporator_2"] / without["m_evaporator_2"], "%", 2)} smaller. That is also
    why the book's value of $h_7$ changes three flows but has little effect on the COP.
    """,
    questions={
        "What is gained if the condensing temperature falls with the air, to air at 15 °C?": f"""
        Far more than with the subcooler: the COP becomes {winter["COP"]:.2f}. A plant that holds
        its summer pressure all year loses this gain.
        """
    },
    holds=[without["COP"] < base["COP"] < 1.1 * without["COP"], winter["COP"] > 1.3 * base["COP"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 12. Stages of equal efficiency
#
# In a two-stage plant the liquid passes through a subcooler and then a liquid-suction exchanger,
# whose effectiveness is that of its vapour side. The subcooler's side stream joins the low-pressure
# (LP) discharge and holds the superheat at the high-pressure (HP) suction. Each compressor's
# isentropic efficiency equals its volumetric one: $1 - b\,t$ in the LP stage and $a - b\,t$ in the
# HP stage, where $t$ is the stage's pressure ratio. The intermediate pressure makes the two stages
# equally efficient.
#
# The subcooler's effectiveness is $(T_5 - T_6)/(T_5 - T_\mathrm{intermediate})$, where
# $T_\mathrm{intermediate}$ is the saturation temperature of its boiling side. The useful superheat
# is gained inside the evaporator. No pipe exchanges heat.
#
# **Find** the states (give the intermediate pressure, $h_2$, $h_4$ and $h_7$), the LP flow, the
# injected side stream, the HP flow, the COP, and the volume that each compressor sweeps in one
# revolution.
#
# *Source: UJI, refrigeration problem 12.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_12 = Givens(
    fluid=menu("R290 R1270 R717 R32 R134a R1234yf R454C"),
    Q_evaporator=Given(23.22, "kW", "Capacity", slider=(5, 60)),
    T_evaporating=Given(-20, "°C", "Evaporating temperature", slider=(-40, -5)),
    T_ambient=Given(35.7, "°C", "Outside air", slider=(20, 48)),
    dT_condenser=kelvins(12.3, "Condenser above the air", least=5),
    eta_drive=DRIVE,
    effectiveness_ihx=Given(0.35, "", "Liquid-suction effectiveness", slider=(0, 0.9)),
    effectiveness_subcooler=Given(0.4, "", "Subcooler effectiveness", slider=(0, 1)),
    dT_superheat_useful=kelvins(5, "Useful superheat", 15),
    dT_subcooling=kelvins(5, "Subcooling in the condenser", 12),
    dT_superheat_high=kelvins(3, "Superheat at the HP suction"),
    speed=Given(1450, "rpm", "Speed of both compressors", slider=(700, 3000), symbol="n"),
    b_low=slope_b(0.05, "LP compressor's b"),
    a_high=Given(0.9, "", "HP compressor's a", slider=(0.85, 1)),
    b_high=slope_b(0.043, "HP compressor's b"),
)
givens_12

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_12 = Schematic("""
    HP: compressor 8,7.5 up "HP compressor"
    LP: compressor 8,4 up "LP compressor"
    M: dot 8,5.75
    C: heater 4,8.75 "Condenser"
    S: dot 0,7.75
    X: exchanger 0,5.75 down "Subcooler"
    VS: valve -2,7 down
    I: exchanger 0,2.25 down "Liquid-suction|exchanger"
    V: valve 0,0.25 down
    E: cooler 4,-0.75 "Evaporator"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> C -5-> S.top
    S.bottom --> X -6-> I -7-> V -8-> E
    E.right -9-> I.right-1
    I.right+1 -1-> LP.bottom
    S.left ..> VS .10.> X.left
    X.right .11.> M.left
""")
plant_12

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_12")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** For the condenser the book chooses 12.3 K, from a usual range of 10 to 15 K, so
# that the condensing temperature is a round number.

# %% jupyter={"source_hidden": true}
# Equations: Condensing temperature
condenser_12 = equations(
    "Condensing temperature",
    "Condenser: T_condensing = T_ambient + dT_condenser",
)
condenser_12

# %% [markdown]
# Write $t$ for the pressure ratio of the LP stage, and $t_\mathrm{total}$ for that of the whole
# plant. The HP stage then has the ratio $t_\mathrm{total}/t$. Equal efficiencies give a quadratic
# equation for $t$, and only its positive root has a meaning. All four efficiencies are then equal,
# and $\eta_\mathrm{i}$ stands for each.

# %% jupyter={"source_hidden": true}
# The quadratic for the LP pressure ratio
t, t_total, a_high, b_high, b_low, d = sp.symbols("t t_total a_high b_high b_low d", positive=True)
equal_12 = sp.Eq(1 - b_low * t, a_high - b_high * t_total / t)
product_12 = sp.collect(sp.expand((equal_12.rhs - equal_12.lhs) * t), t)
quadratic_12 = sp.expand(product_12.subs(a_high, 1 - d))
roots_12 = sp.solve(quadratic_12, t, check=False, simplify=False)
(t_positive,) = (sp.together(root) for root in roots_12 if root.subs(d, 0).is_positive)
Mathematics(
    {
        "Set the efficiencies equal": equal_12,
        "Multiply by t and collect the terms": sp.Eq(product_12, 0),
        "Abbreviate": ("d", 1 - a_high),
        "Substitute": sp.Eq(quadratic_12, 0),
        "Solve, and take the positive root": ("t", t_positive),
    }
)

# %% jupyter={"source_hidden": true}
# Equations: Intermediate pressure
ratio_12 = equations(
    "Intermediate pressure",
    {
        "Total pressure ratio": "t_total = p_condenser/p_evaporator",
        "Abbreviation": "d = 1 - a_high",
        "LP pressure ratio": ("t", t_positive),
        "Intermediate pressure": "p_intermediate = t*p_evaporator",
        "Efficiency of both stages": "eta_isentropic = 1 - b_low*t",
    },
)
ratio_12

# %% [markdown]
# The subcooling gives state 5, and the superheats give states 9 and 3. Each effectiveness gives one
# outlet temperature: that of the liquid in the subcooler, and that of the vapour in the
# liquid-suction exchanger, marked "ihx".

# %% jupyter={"source_hidden": true}
# Equations: Outlets of the two exchangers
outlets_12 = equations(
    "Outlets of the two exchangers",
    """
    Subcooler: effectiveness_subcooler = (T_5 - T_6)/(T_5 - T_intermediate)
    Liquid-suction exchanger: effectiveness_ihx = (T_1 - T_9)/(T_6 - T_9)
    """,
    find="T_6 T_1",
)
outlets_12

# %% [markdown]
# The valves give $h_8 = h_7$ and $h_{10} = h_5$. State 11 is not known, so draw one control volume
# around the subcooler and the mixing point. Stream 11 stays inside it, and its balance gives the HP
# flow.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_12 = equations(
    "Mass and energy balances",
    """
    Liquid-suction exchanger: h_6 - h_7 = h_1 - h_9
    Evaporator: Q_evaporator = m_low*(h_9 - h_7)
    Subcooler and mixing point: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Mass: m_injection = m_high - m_low
    Subcooler: m_injection*(h_11 - h_10) = m_low*(h_5 - h_6)
    """,
    find="h_7 m_low m_high m_injection h_11",
)
flows_12

# %% [markdown]
# The volume swept in one revolution is the displacement divided by the speed $n$, in revolutions a
# second.

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_12 = equations(
    "Compressors and COP",
    """
    LP electric power: P_low = m_low*(h_2 - h_1)/eta_drive
    HP electric power: P_high = m_high*(h_4 - h_3)/eta_drive
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    LP displacement: V_low = m_low*v_1/eta_isentropic
    HP displacement: V_high = m_high*v_3/eta_isentropic
    LP volume per revolution: swept_volume_low = V_low/speed
    HP volume per revolution: swept_volume_high = V_high/speed
    """,
)
machines_12


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_12(given: Values, s: dict, flows: Values, machines: Values) -> list:
    work = (machines.P_low + machines.P_high) * given.eta_drive
    return [
        energy_balance(given.Q_evaporator, work, gain(flows.m_high, s[5], s[4])),
        Exchanger("Subcooler", hot=(s[5], s[6]), cold=(s[10], s[11])),
        Exchanger("Liquid-suction exchanger", hot=(s[6], s[7]), cold=(s[9], s[1])),
        warms(given.T_ambient, s[4], s[5]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_12)
def refrigeration_12(given: Values) -> Solution:
    level = condenser_12(given)
    high = condensing(given.fluid, T=level.T_condensing)
    low = evaporating(given.fluid, given.T_evaporating)
    pressures = {"p_evaporator": low.p, "p_condenser": high.p}
    ratio = ratio_12(given, pressures)
    middle = state(given.fluid, p=ratio.p_intermediate, x=1)
    require_rising({"evaporating": low, "intermediate": middle, "condensing": high})
    require_delivery(ratio.eta_isentropic)
    s = {}
    s[5] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[10] = throttle(s[5], middle.p)
    s[9] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    outlets = outlets_12(given, s, T_intermediate=middle.T)
    s[6] = liquid_at(high, outlets.T_6, "State 6")
    s[1] = vapour_at(low, outlets.T_1, "State 1")
    s[2] = compress(s[1], middle.p, ratio.eta_isentropic)
    s[3] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[4] = compress(s[3], high.p, ratio.eta_isentropic)
    flows = flows_12(given, s)
    require_injection(flows.m_injection)
    s[7] = on_isobar(high, flows.h_7)
    s[8] = throttle(s[7], low.p)
    s[11] = on_isobar(middle, flows.h_11)
    machines = machines_12(given, s, flows, ratio)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_12(given, s, flows, machines)
    return Solution(level, pressures, ratio, flows, machines, limit, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_12)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_12.code

# %% tags=["results"]
report(refrigeration_12)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_12 = explore(
    refrigeration_12,
    *diagrams("1 2 3 4 5 6 7 8 9 1", "5 10 11 3"),
    ExchangerProfile("Subcooler"),
    ExchangerProfile("Liquid-suction exchanger", title="Liquid-suction"),
    plant_12,
    sliders="effectiveness_ihx effectiveness_subcooler T_evaporating dT_superheat_high fluid",
    headline="COP p_intermediate m_injection T_2",
)
explorer_12

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_12()
mean = geometric_mean(p_low=base["p_1"], p_high=base["p_4"]).p_intermediate
best_ihx = refrigeration_12(effectiveness_ihx=0.9)
best_subcooler = refrigeration_12(effectiveness_subcooler=0.9)
ammonia = [refrigeration_12(fluid="R717", effectiveness_ihx=e)["COP"] for e in (0, 0.9)]
say(
    f"""
    **What it means.** At the same pressure ratio the HP compressor is the less efficient one, so
    equal efficiencies give it the smaller ratio: the stages meet at
    {pretty(base["p_intermediate"], digits=2)}, well above the geometric mean of
    {pretty(mean, digits=2)}. The LP compressor is {float(base["V_low"] / base["V_high"]):.1f} times
    the size of the HP one, though it carries less refrigerant. The size of a compressor depends on
    its volume flow, not on its mass flow.
    """,
    questions={
        "You can raise one exchanger's effectiveness to 0.9. Which?": f"""
        The subcooler, which raises the COP from {base["COP"]:.2f} to {best_subcooler["COP"]:.2f}.
        The other gives {best_ihx["COP"]:.2f}: the heat that it takes from the liquid goes into the
        suction gas, which then needs more work to compress.
        """,
        "Does a liquid-suction exchanger help every refrigerant?": f"""
        No. With ammonia the COP is {ammonia[0]:.2f} without it, and {ammonia[1]:.2f} at an
        effectiveness of 0.9. Ammonia's latent heat is so large that colder liquid adds little.
        """,
    },
    holds=[
        base["p_intermediate"] > mean,
        base["m_low"] < base["m_high"],
        best_subcooler["COP"] > best_ihx["COP"] > base["COP"],
        ammonia[0] > ammonia[1],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 13. An intercooler that feeds a room
#
# The low-pressure (LP) compressor discharges into a vessel, from which the high-pressure (HP)
# compressor draws saturated vapour. The vessel receives liquid from the condenser through a valve.
# A coil in it subcools the liquid for evaporator 1, and its own saturated liquid circulates through
# evaporator 2, in a cold room. Each discharge temperature is a given amount above the isentropic
# discharge temperature. Each compressor's volumetric efficiency equals its isentropic efficiency.
# The ratio of the displacements is known. The useful superheat is gained inside evaporator 1. Of
# the pipes, only the LP suction line exchanges heat, which gives the line superheat. The source
# gives the room's humidity, from which the evaporator's temperature difference is chosen; here that
# difference is given.
#
# **Find** the states (give $h_2$ and $h_4$), the flows through both compressors and evaporator 2,
# the electric power of each compressor, and both displacements.
#
# *Source: UJI, refrigeration problem 13.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_13 = Givens(
    fluid=menu("R717 R32 R22 R290 R134a"),
    T_ambient=Given(30, "°C", "Outside air", slider=(15, 42)),
    dT_condenser=kelvins(15, "Condenser above the air", least=5),
    Q_evaporator_1=Given(15, "kW", "Load of evaporator 1", slider=(5, 40)),
    T_secondary=Given(-20, "°C", "Fluid cooled in evaporator 1", slider=(-32, -12)),
    dT_evaporator_1=kelvins(5, "That fluid above evaporator 1", 12, least=3),
    T_room=Given(1, "°C", "Cold room", slider=(-6, 10)),
    dT_evaporator_2=kelvins(6.6, "Room above evaporator 2", 12, least=3),
    dT_discharge_excess_1=kelvins(20, "LP discharge above the isentropic", 35),
    dT_discharge_excess_2=kelvins(18, "HP discharge above the isentropic", 35),
    dT_superheat_useful=kelvins(5, "Useful superheat", 10),
    dT_superheat_line=kelvins(10, "Line superheat"),
    dT_subcooling=kelvins(5, "Subcooling in the condenser", 15),
    dT_subcooling_total=kelvins(20, "Subcooling after the coil", 50),
    eta_drive=DRIVE,
    displacement_ratio=Given(1.7, "", "LP over HP displacement", slider=(1.2, 2.4), symbol="r_V"),
    x_evaporator_2_out=Given(0.8, "", "Quality leaving evaporator 2", slider=(0.2, 1)),
)
givens_13

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_13 = Schematic("""
    HP: compressor 9.5,7.5 up "HP compressor"
    LP: compressor 9.5,0.5 up "LP compressor"
    C: heater 4.5,9 "Condenser"
    S: dot -0.5,6.25
    VI: valve 1,6.25
    T: coil_vessel 3.75,4.25 "Vessel"
    E2: cooler 6.75,3.25 "Evaporator 2"
    V: valve -0.5,1.5 down
    E1: cooler 3,-1 "Evaporator 1"
    L: box 6.75,-1 "Suction|line"
    LP.top -2-> T.bottom
    T.top -3-> HP.bottom
    HP.top -4-> C -5-> S.top
    S.bottom --> T.coil_top
    T.coil_bottom -6-> V -7-> E1 -8-> L -1-> LP.bottom
    S.right ..> VI .11.> T.left+2
    T.right-2 .9.> E2.left
    E2.right .10.> T.right+1
""")
plant_13

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_13")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's room has a relative humidity of 85 % and fans, and for these it takes
# 6.6 K at evaporator 2 (see [Humidity and the evaporator](#Humidity-and-the-evaporator)). It
# chooses 5 K at evaporator 1 and 15 K at the condenser, from their usual ranges. The vessel has the
# pressure of evaporator 2.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures and superheat
levels_13 = equations(
    "Saturation temperatures and superheat",
    """
    Evaporator 1: T_evaporating_1 = T_secondary - dT_evaporator_1
    Evaporator 2: T_evaporating_2 = T_room - dT_evaporator_2
    Condenser: T_condensing = T_ambient + dT_condenser
    Superheat at the LP suction: dT_superheat_total = dT_superheat_useful + dT_superheat_line
    """,
)
levels_13

# %% [markdown]
# Find the isentropic discharges 2s and 4s first. The book allows each real discharge to be at most
# 20 K hotter, and chooses 20 K and 18 K.

# %% jupyter={"source_hidden": true}
# Equations: Discharge temperatures
discharges_13 = equations(
    "Discharge temperatures",
    """
    LP compressor: T_2 = T_2s + dT_discharge_excess_1
    HP compressor: T_4 = T_4s + dT_discharge_excess_2
    """,
)
discharges_13

# %% [markdown]
# The discharges give the isentropic efficiencies, which here equal the volumetric ones, so
# $\eta_\mathrm{i,1}$ and $\eta_\mathrm{i,2}$ stand for both. The load of evaporator 1 gives the LP
# flow and the LP displacement. The ratio $r_V$ gives the HP displacement, and that fixes the HP
# flow.

# %% jupyter={"source_hidden": true}
# Equations: Efficiencies, flows and displacements
machines_13 = equations(
    "Efficiencies, flows and displacements",
    """
    LP efficiency: eta_isentropic_1 = (h_2s - h_1)/(h_2 - h_1)
    HP efficiency: eta_isentropic_2 = (h_4s - h_3)/(h_4 - h_3)
    Evaporator 1: m_compressor_1 = Q_evaporator_1/(h_8 - h_7)
    LP displacement: V_compressor_1 = m_compressor_1*v_1/eta_isentropic_1
    HP displacement: V_compressor_2 = V_compressor_1/displacement_ratio
    HP flow: m_compressor_2 = eta_isentropic_2*V_compressor_2/v_3
    """,
)
machines_13

# %% [markdown]
# Draw a control volume around the vessel, its valve and evaporator 2. The HP flow enters at 5 and
# leaves at 3, so it removes heat. The LP flow enters at 2 and leaves at 6, so it brings heat in.
# The difference is the load that evaporator 2 can take.

# %% jupyter={"source_hidden": true}
# Equations: Vessel and evaporator 2
vessel_13 = equations(
    "Vessel and evaporator 2",
    """
    Vessel: Q_evaporator_2 = m_compressor_2*(h_3 - h_5) - m_compressor_1*(h_2 - h_6)
    Evaporator 2: Q_evaporator_2 = m_evaporator_2*(h_10 - h_9)
    """,
    find="Q_evaporator_2 m_evaporator_2",
)
vessel_13

# %% jupyter={"source_hidden": true}
# Equations: Power and COP
powers_13 = equations(
    "Power and COP",
    """
    LP electric power: P_compressor_1 = m_compressor_1*(h_2 - h_1)/eta_drive
    HP electric power: P_compressor_2 = m_compressor_2*(h_4 - h_3)/eta_drive
    Plant: COP = (Q_evaporator_1 + Q_evaporator_2)/(P_compressor_1 + P_compressor_2)
    """,
)
powers_13


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_13(given: Values, s: dict, machines: Values, room: Values, powers: Values) -> list:
    load = given.Q_evaporator_1 + room.Q_evaporator_2
    work = (powers.P_compressor_1 + powers.P_compressor_2) * given.eta_drive
    condenser = gain(machines.m_compressor_2, s[5], s[4])
    return [
        energy_balance(load, work, condenser, gain(machines.m_compressor_1, s[8], s[1])),
        Exchanger("Coil", hot=(s[5], s[6]), cold=(s[9], s[3])),
        warms(given.T_ambient, s[4], s[5]),
        warn_if(
            s[8].T - given.T_secondary > Q(0.01, "K"),
            "The vapour leaves evaporator 1 above the mean temperature of the fluid that it "
            "cools. That is possible only if it leaves where the warm fluid enters.",
        ),
        stays_mixed(s[3]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_13)
def refrigeration_13(given: Values) -> Solution:
    levels = levels_13(given)
    high = condensing(given.fluid, T=levels.T_condensing)
    low = evaporating(given.fluid, levels.T_evaporating_1)
    middle = evaporating(given.fluid, levels.T_evaporating_2)
    require_rising({"evaporator 1": low, "evaporator 2": middle, "condensing": high})
    pressures = {"p_evaporator_1": low.p, "p_evaporator_2": middle.p, "p_condenser": high.p}
    s = {3: middle}
    s[8] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    s[1] = superheated(given.fluid, low.p, levels.dT_superheat_total)
    s["2s"] = compress(s[1], middle.p)
    s["4s"] = compress(s[3], high.p)
    discharges = discharges_13(given, s)
    s[2] = vapour_at(middle, discharges.T_2, "The LP discharge")
    s[4] = vapour_at(high, discharges.T_4, "The HP discharge")
    s[5] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[6] = subcooled(given.fluid, high.p, given.dT_subcooling_total)
    s[7] = throttle(s[6], low.p)
    s[9] = state(given.fluid, p=middle.p, x=0)
    s[10] = state(given.fluid, p=middle.p, x=given.x_evaporator_2_out)
    s[11] = throttle(s[5], middle.p)
    machines = machines_13(given, s)
    room = vessel_13(s, machines)
    powers = powers_13(given, s, machines, room)
    checks = checks_13(given, s, machines, room, powers)
    return Solution(levels, pressures, machines, room, powers, states=s, checks=checks)


# %% tags=["working"]
working(refrigeration_13)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_13.code

# %% tags=["results"]
report(refrigeration_13)

# %% jupyter={"source_hidden": true}
# One datum varied
sweep(refrigeration_13, "displacement_ratio", "Q_evaporator_2", points=13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_13 = explore(
    refrigeration_13,
    *diagrams("1 2 3 4 5 6 7 8 1", "5 11 9 10 3"),
    plant_13,
    sliders="dT_discharge_excess_1 displacement_ratio T_room T_secondary dT_subcooling_total fluid",
    headline="Q_evaporator_2 eta_isentropic_1 m_compressor_2 COP",
)
explorer_13

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_13()
misread = refrigeration_13(displacement_ratio=base.given.displacement_ratio / 1.1)
wetter = refrigeration_13(x_evaporator_2_out=0.4)
carried_out = base["m_compressor_2"] * (base["h_3"] - base["h_5"])
brought_in = carried_out - base["Q_evaporator_2"]
none_left = base.given.displacement_ratio * float(carried_out / brought_in)
say(
    f"""
    **What it means.** Evaporator 2 can take **{pretty(base["Q_evaporator_2"], digits=3)}**, where
    the book finds 8.34 kW with a correct method. The load is a difference:
    {pretty(carried_out, digits=3)} carried out, less {pretty(brought_in, digits=3)} brought in.
    Make the HP flow 10 % too large, as the book's chart readings do, and the load grows by
    {pretty(misread["Q_evaporator_2"] / base["Q_evaporator_2"] - 1, "%", 2)}. Rounding the LP flow
    down adds more. **When an answer is a small difference, ask how well you know its terms.**
    """,
    questions={
        "How small may the HP compressor be before the room gets no cooling?": f"""
        At a displacement ratio of {none_left:.2f} it only just removes what the LP stage brings.
        Beyond that the balance gives a negative load; in the real plant the vessel would warm up.
        """,
        "Does a quality of 0.4 at the outlet of evaporator 2 change its load?": f"""
        No, it is still {pretty(wetter["Q_evaporator_2"], digits=3)}. Twice as much liquid
        circulates, but all of it stays inside the control volume.
        """,
    },
    holds=[
        misread["Q_evaporator_2"] > 1.3 * base["Q_evaporator_2"],
        abs(refrigeration_13(displacement_ratio=none_left)["Q_evaporator_2"]) < Q(1, "W"),
        abs(wetter["m_evaporator_2"] / base["m_evaporator_2"] - 2) < 1e-6,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 14. A booster with heat recovery
#
# In a two-stage plant a side stream subcools the liquid, joins the low-pressure (LP) discharge and
# holds the superheat at the high-pressure (HP) suction. The subcooler's effectiveness and the
# quality entering the evaporator are known. The evaporator gives saturated vapour. Before the
# condenser, water cools the HP discharge to its dew point. Each volumetric efficiency is
# $a_\mathrm{v} - b_\mathrm{v}\,t$, where $t$ is the compressor's pressure ratio, and the drives
# have no losses.
#
# The subcooler's effectiveness is $(T_5 - T_6)/(T_5 - T_\mathrm{intermediate})$, where
# $T_\mathrm{intermediate}$ is the saturation temperature of its boiling side. Of the pipes, only
# the LP suction line exchanges heat.
#
# **Find** the states (give the intermediate pressure, $h_2$, $h_4$ and $h_6$), the LP flow, the
# injected side stream, the HP flow, both displacements, the COP, the heat recovered and the flow of
# water.
#
# *Source: UJI, refrigeration problem 14.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_14 = Givens(
    fluid=menu("R32 R410A R454C R290 R717 R1234yf"),
    Q_evaporator=Given(35, "kW", "Capacity", slider=(10, 80)),
    T_evaporating=Given(-30, "°C", "Evaporating temperature", slider=(-45, -15)),
    T_ambient=Given(30, "°C", "Outside air", slider=(15, 45)),
    dT_condenser=kelvins(10, "Condenser above the air", least=4),
    dT_superheat_line=kelvins(15, "Line superheat", 30),
    dT_subcooling=kelvins(3, "Subcooling in the condenser", 10),
    x_evaporator_in=Given(0.2, "", "Quality entering the evaporator", slider=(0.08, 0.3)),
    effectiveness_subcooler=Given(0.85, "", "Subcooler effectiveness", slider=(0.5, 1)),
    dT_superheat_high=kelvins(7, "Superheat at the HP suction", 40),
    eta_isentropic_low=Given(
        0.8, "", "LP isentropic efficiency", slider=(0.5, 1), symbol="eta_i_low"
    ),
    eta_isentropic_high=Given(
        0.9, "", "HP isentropic efficiency", slider=(0.5, 1), symbol="eta_i_high"
    ),
    dT_water=kelvins(5, "Warming of the water", 30, least=2),
    cp_water=CP_WATER,
    a_volumetric=Given(0.95, "", "Volumetric efficiency: a", slider=(0.8, 1), symbol="a_v"),
    b_volumetric=slope_b(0.05, "Volumetric efficiency: b", symbol="b_v"),
)
givens_14

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_14 = Schematic("""
    HP: compressor 9,5.25 up "HP compressor"
    LP: compressor 9,1.75 up "LP compressor"
    M: dot 9,3.5
    D: exchanger 6.5,6.75 "Water heater"
    W1: text 4.25,8.5 "Water in"
    W2: text 8.75,8.5 "Water out"
    C: heater 3,6.75 "Condenser"
    S: dot 0,5.5
    X: exchanger 0,3.5 down "Subcooler"
    VS: valve -2,4.75 down
    V: valve 0,1.25 down
    E: cooler 3,0 "Evaporator"
    L: box 6.5,0 "Suction|line"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> D -4d-> C -5-> S.top
    W1 ..> D.top-1
    D.top+1 ..> W2
    S.bottom --> X -6-> V -7-> E -8-> L -1-> LP.bottom
    S.left ..> VS .9.> X.left
    X.right .10.> M.left
""")
plant_14

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_14")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** For the condenser the book chooses 10 K, from a usual range of 10 to 15 K. The
# subcooling then gives state 5.

# %% jupyter={"source_hidden": true}
# Equations: Condensing temperature
condenser_14 = equations(
    "Condensing temperature",
    "Condenser: T_condensing = T_ambient + dT_condenser",
)
condenser_14

# %% [markdown]
# The intermediate pressure comes from the subcooler. The quality at 7 gives $h_7$. The valve gives
# $h_6 = h_7$, and from that follows $T_6$. The effectiveness then gives the temperature of the
# boiling side, and its saturation pressure is the intermediate pressure. State 8 is saturated
# vapour, and the working writes $p_8$ for $p_\mathrm{evaporator}$.

# %% jupyter={"source_hidden": true}
# Equations: Intermediate temperature
subcooler_14 = equations(
    "Intermediate temperature",
    "Subcooler: effectiveness_subcooler = (T_5 - T_6)/(T_5 - T_intermediate)",
    find="T_intermediate",
)
subcooler_14

# %% [markdown]
# The superheats give the suctions 1 and 3, and the efficiencies give the discharges 2 and 4. State
# 10 is not known, so draw one control volume around the subcooler and the mixing point. Stream 10
# stays inside it, and its balance gives the HP flow.

# %% jupyter={"source_hidden": true}
# Equations: Mass and energy balances
flows_14 = equations(
    "Mass and energy balances",
    """
    Evaporator: Q_evaporator = m_low*(h_8 - h_7)
    Subcooler and mixing point: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Mass: m_injection = m_high - m_low
    Subcooler: m_injection*(h_10 - h_9) = m_low*(h_5 - h_6)
    """,
    find="m_low m_high m_injection h_10",
)
flows_14

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_14 = equations(
    "Compressors and COP",
    """
    LP volumetric efficiency: eta_v_low = a_volumetric - b_volumetric*p_intermediate/p_evaporator
    HP volumetric efficiency: eta_v_high = a_volumetric - b_volumetric*p_condenser/p_intermediate
    LP displacement: V_low = m_low*v_1/eta_v_low
    HP displacement: V_high = m_high*v_3/eta_v_high
    LP power: P_low = m_low*(h_2 - h_1)
    HP power: P_high = m_high*(h_4 - h_3)
    Coefficient of performance: COP = Q_evaporator/(P_low + P_high)
    """,
)
machines_14

# %% [markdown]
# The water cools the discharge from state 4 to its dew point, state 4d.

# %% jupyter={"source_hidden": true}
# Equations: Heat recovery
recovery_14 = equations(
    "Heat recovery",
    """
    Heat recovered: Q_recoverable = m_high*(h_4 - h_4d)
    Water: m_water = Q_recoverable/(cp_water*dT_water)
    """,
)
recovery_14


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_14(given: Values, s: dict, flows: Values, machines: Values, recovery: Values) -> list:
    require_delivery(machines.eta_v_low, machines.eta_v_high)
    condenser, line = gain(flows.m_high, s[5], s["4d"]), gain(flows.m_low, s[8], s[1])
    work, water = machines.P_low + machines.P_high, {"water": recovery.Q_recoverable}
    return [
        energy_balance(given.Q_evaporator, work, condenser, line, water),
        Exchanger("Subcooler", hot=(s[5], s[6]), cold=(s[9], s[10])),
        warms(given.T_ambient, s["4d"], s[5]),
        *good_practice(s[1], s[2], s[4]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_14)
def refrigeration_14(given: Values) -> Solution:
    level = condenser_14(given)
    high = condensing(given.fluid, T=level.T_condensing)
    low = evaporating(given.fluid, given.T_evaporating)
    require_rising({"evaporating": low, "condensing": high})
    s = {8: low}
    s[5] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[7] = state(given.fluid, p=low.p, x=given.x_evaporator_in)
    require_subcooling(s[5], s[7])
    s[6] = on_isobar(high, s[7].h)
    boiling = subcooler_14(given, s)
    middle = evaporating(given.fluid, boiling.T_intermediate)
    require_rising({"evaporating": low, "intermediate": middle, "condensing": high})
    pressures = {"p_evaporator": low.p, "p_intermediate": middle.p, "p_condenser": high.p}
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line)
    s[2] = compress(s[1], middle.p, given.eta_isentropic_low)
    s[3] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[4] = compress(s[3], high.p, given.eta_isentropic_high)
    s["4d"] = s[4]
    if s[4].x is None:  # the discharge is superheated
        s["4d"] = state(given.fluid, p=high.p, x=1)
    s[9] = throttle(s[5], middle.p)
    flows = flows_14(given, s)
    require_injection(flows.m_injection)
    s[10] = on_isobar(middle, flows.h_10)
    machines = machines_14(given, s, pressures, flows)
    recovery = recovery_14(given, s, flows)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_14(given, s, flows, machines, recovery)
    solution = Solution(level, boiling, pressures, flows, machines, recovery, limit, states=s)
    return solution.adding(checks=checks)


# %% tags=["working"]
working(refrigeration_14)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_14.code

# %% tags=["results"]
report(refrigeration_14)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_14 = explore(
    refrigeration_14,
    *diagrams("1 2 3 4 4d 5 6 7 8 1", "5 9 10 3"),
    plant_14,
    sliders="dT_superheat_high x_evaporator_in effectiveness_subcooler T_evaporating fluid",
    headline="COP Q_recoverable T_4 p_intermediate",
)
explorer_14

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_14()
hotter, propane = refrigeration_14(dT_superheat_high="35 K"), refrigeration_14(fluid="R290")
rejected = base["m_high"] * (base["h_4"] - base["h_5"])
say(
    f"""
    **What it means.** Only {pretty(base["Q_recoverable"] / rejected, "%", 2)} of the rejected heat
    is superheat, but it is the hottest part. It starts at {pretty(base["T_4"], "°C", 2)}, so it can
    make water hotter than the condenser, {pretty(base["T_4d"], "°C", 2)}, with no extra power.
    Heating the water in the condenser instead would need a higher condensing temperature, and so
    more power.
    """,
    questions={
        "Inject less, for 35 K of superheat at state 3. What do you gain and lose?": f"""
        The heat recovered grows from {pretty(base["Q_recoverable"], digits=2)} to
        {pretty(hotter["Q_recoverable"], digits=3)}, and starts at {pretty(hotter["T_4"], "°C", 3)}.
        The COP changes little: {hotter["COP"]:.2f} against {base["COP"]:.2f}. The limit is the
        temperature that the oil withstands.
        """,
        "Would propane give as much hot water?": f"""
        No, only {pretty(propane["Q_recoverable"], digits=2)}. Its isentropes lie close to the dew
        line, so its discharge is just {pretty(propane["T_4"], "°C", 2)}.
        """,
    },
    holds=[
        propane["Q_recoverable"] < base["Q_recoverable"] < hotter["Q_recoverable"],
        abs(hotter["COP"] / base["COP"] - 1) < 0.02,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 15. Dedicated subcooling
#
# In a hot climate, a second cycle is used only to subcool the liquid of the main cycle. The liquid
# is cooled so much that it leaves the main valve as saturated liquid. Both cycles condense at the
# same temperature with the same subcooling, and both evaporators give saturated vapour. In the main
# cycle only, the suction line warms the gas, and the discharge line cools it, though not below its
# dew point. Each volumetric efficiency is $a_\mathrm{v} - b_\mathrm{v}\,t$, where $t$ is the
# compressor's pressure ratio.
#
# The subcooler's effectiveness is $(T_4 - T_5)/(T_4 - T_\mathrm{evap,2})$, where
# $T_\mathrm{evap,2}$ is the second cycle's evaporating temperature. The source gives the room's
# humidity, from which the evaporator's temperature difference is chosen; here that difference is
# given.
#
# **Find** the states (give the second cycle's evaporating temperature, $h_2$, $h_5$ and $h_9$),
# both flows, the COP of the whole plant and both displacements. Then find the COP for the same
# capacity without the second cycle.
#
# *Source: UJI, refrigeration problem 15.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_15 = Givens(
    fluid_1=menu("R134a R1234yf R513A R290 R600a R717", "Main refrigerant"),
    fluid_2=menu("R290 R600a R717 R32 R134a R1234yf", "Second refrigerant"),
    Q_evaporator=Given(254, "kW", "Capacity", slider=(50, 500)),
    T_room=Given(10, "°C", "Cold room", slider=(-5, 18)),
    dT_evaporator=kelvins(6, "Room above the evaporator", 12, least=2),
    T_ambient=Given(45, "°C", "Outside air", slider=(20, 52), vary=(36, 46)),
    dT_condenser=kelvins(15, "Condensers above the air", least=5),
    dT_superheat_line=kelvins(25, "Line superheat, main cycle", 35),
    dT_subcooling=kelvins(4, "Subcooling in both condensers", 12),
    dT_discharge_line=kelvins(20, "Cooling in the discharge line", 30),
    effectiveness_subcooler=Given(0.89, "", "Subcooler effectiveness", slider=(0.65, 1)),
    eta_isentropic_1=Given(
        0.8, "", "Main isentropic efficiency", slider=(0.5, 1), symbol="eta_i_1"
    ),
    eta_isentropic_2=Given(
        0.9, "", "Second isentropic efficiency", slider=(0.5, 1), symbol="eta_i_2"
    ),
    eta_drive=DRIVE,
    a_volumetric=Given(0.95, "", "Volumetric efficiency: a", slider=(0.8, 1), symbol="a_v"),
    b_volumetric=slope_b(0.04, "Volumetric efficiency: b", symbol="b_v"),
)
givens_15

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_15 = Schematic("""
    K1: compressor 7,3 up "Main|compressor"
    D: box 5.25,6 "Discharge|line"
    C1: heater 2.25,6 "Condenser 1"
    X: exchanger 0,3 down "Subcooler"
    V1: valve 0,1 down
    E: cooler 2.25,0 "Evaporator"
    L: box 5.25,0 "Suction|line"
    K2: compressor -5.5,4 up "Second|compressor"
    C2: heater -3.5,6 "Condenser 2"
    V2: valve -1.75,4.75 down
    L2: box -3.5,2.5 "Suction|line"
    K1.top -2-> D -3-> C1 -4-> X -5-> V1 -6-> E -7-> L -1-> K1.bottom
    K2.top .9.> C2 .10.> V2 .11.> X.left+1
    X.left-1 .12.> L2.right
    L2.left .8.> K2.bottom
""")
plant_15

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("refrigeration_15")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The book's room has a relative humidity of 85 % and fans, and for these it takes
# 6 K at the evaporator (see [Humidity and the evaporator](#Humidity-and-the-evaporator)). For the
# condensers it chooses 15 K, from a usual range of 10 to 15 K.

# %% jupyter={"source_hidden": true}
# Equations: Saturation temperatures
levels_15 = equations(
    "Saturation temperatures",
    """
    Main evaporator: T_evaporating_1 = T_room - dT_evaporator
    Both condensers: T_condensing = T_ambient + dT_condenser
    """,
)
levels_15

# %% [markdown]
# Solve the main cycle first. State 6 is saturated liquid, and the valve gives $h_5 = h_6$, from
# which follows $T_5$. The subcooler's effectiveness then gives the second cycle's evaporating
# temperature. State 3 is $\Delta T_\mathrm{discharge,line}$ colder than state 2, but not below its
# dew point. It affects only the condenser's duty.

# %% jupyter={"source_hidden": true}
# Equations: Evaporating temperature of the second cycle
subcooler_15 = equations(
    "Evaporating temperature of the second cycle",
    "Subcooler: effectiveness_subcooler = (T_4 - T_5)/(T_4 - T_evaporating_2)",
    find="T_evaporating_2",
)
subcooler_15

# %% [markdown]
# The heat that the main liquid loses in the subcooler is the load of the second cycle. States 8 and
# 12 are the same saturated vapour, so the working writes $h_8$ for $h_{12}$.

# %% jupyter={"source_hidden": true}
# Equations: Energy balances
flows_15 = equations(
    "Energy balances",
    """
    Evaporator: Q_evaporator = m_cycle_1*(h_7 - h_6)
    Subcooler, hot side: Q_subcooler = m_cycle_1*(h_4 - h_5)
    Subcooler, cold side: Q_subcooler = m_cycle_2*(h_12 - h_11)
    """,
    find="m_cycle_1 Q_subcooler m_cycle_2",
)
flows_15

# %% [markdown]
# The plant's COP counts the power of both compressors, but only the load of the main evaporator.

# %% jupyter={"source_hidden": true}
# Equations: Compressors and COP
machines_15 = equations(
    "Compressors and COP",
    """
    Main electric power: P_compressor_1 = m_cycle_1*(h_2 - h_1)/eta_drive
    Second electric power: P_compressor_2 = m_cycle_2*(h_9 - h_8)/eta_drive
    COP of the plant: COP = Q_evaporator/(P_compressor_1 + P_compressor_2)
    COP of the second cycle: COP_cycle_2 = Q_subcooler/P_compressor_2
    Main volumetric efficiency: eta_volumetric_1 = a_volumetric - b_volumetric*p_2/p_1
    Second volumetric efficiency: eta_volumetric_2 = a_volumetric - b_volumetric*p_9/p_8
    Main displacement: V_compressor_1 = m_cycle_1*v_1/eta_volumetric_1
    Second displacement: V_compressor_2 = m_cycle_2*v_8/eta_volumetric_2
    """,
)
machines_15

# %% [markdown]
# Without the second cycle, state 4 goes directly to the valve. States 1 and 2 do not change.

# %% jupyter={"source_hidden": true}
# Equations: The main cycle alone
alone_15 = equations(
    "The main cycle alone",
    """
    Flow: m_without_cycle_2 = Q_evaporator/(h_7 - h_4)
    Electric power: P_without_cycle_2 = m_without_cycle_2*(h_2 - h_1)/eta_drive
    Coefficient of performance: COP_without_cycle_2 = Q_evaporator/P_without_cycle_2
    """,
)
alone_15


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def after_discharge_line(discharge: State, cooling: Quantity) -> State:
    """The line cools the gas, but not below its dew point."""
    if discharge.x is not None:
        return discharge
    dew = state(discharge.fluid, p=discharge.p, x=1)
    return vapour_at(discharge, max(discharge.T - cooling, dew.T), "State 3")


def checks_15(given: Values, s: dict, flows: Values, machines: Values) -> list:
    require_delivery(machines.eta_volumetric_1, machines.eta_volumetric_2)
    m_1, m_2 = flows.m_cycle_1, flows.m_cycle_2
    others = {"second condenser": gain(m_2, s[10], s[9]), "discharge line": gain(m_1, s[3], s[2])}
    condenser, line = gain(m_1, s[4], s[3]), gain(m_1, s[7], s[1])
    work = (machines.P_compressor_1 + machines.P_compressor_2) * given.eta_drive
    return [
        energy_balance(given.Q_evaporator, work, condenser, line, others),
        Exchanger("Subcooler", hot=(s[4], s[5]), cold=(s[11], s[12])),
        warms(given.T_ambient, s[3], s[4], "Condenser 1"),
        *good_practice(min(s[1], s[8], key=lambda suction: suction.p), s[2], s[9]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_15)
def refrigeration_15(given: Values) -> Solution:
    levels = levels_15(given)
    high = condensing(given.fluid_1, T=levels.T_condensing)
    low = evaporating(given.fluid_1, levels.T_evaporating_1)
    require_rising({"evaporating": low, "condensing": high})
    s = {7: low}
    s[1] = superheated(given.fluid_1, low.p, given.dT_superheat_line)
    s[2] = compress(s[1], high.p, given.eta_isentropic_1)
    s[3] = after_discharge_line(s[2], given.dT_discharge_line)
    s[4] = subcooled(given.fluid_1, high.p, given.dT_subcooling)
    s[6] = state(given.fluid_1, p=low.p, x=0)
    s[5] = on_isobar(high, s[6].h)
    boiling = subcooler_15(given, s)
    high_2 = condensing(given.fluid_2, T=levels.T_condensing)
    s[8] = s[12] = evaporating(given.fluid_2, boiling.T_evaporating_2)
    require_rising({"second evaporating": s[8], "second condensing": high_2})
    s[9] = compress(s[8], high_2.p, given.eta_isentropic_2)
    s[10] = subcooled(given.fluid_2, high_2.p, given.dT_subcooling)
    s[11] = throttle(s[10], s[8].p)
    pressures = {"p_condenser_1": high.p, "p_condenser_2": high_2.p, "p_evaporator_2": s[8].p}
    flows = flows_15(given, s)
    machines = machines_15(given, s, flows)
    alone = alone_15(given, s)
    limit = carnot(T_cold=low.T, T_hot=high.T)
    checks = checks_15(given, s, flows, machines)
    solution = Solution(levels, boiling, pressures, flows, machines, alone, limit, states=s)
    return solution.adding(checks=checks)


# %% tags=["working"]
working(refrigeration_15)

# %% jupyter={"source_hidden": true}
# Code
refrigeration_15.code

# %% tags=["results"]
report(refrigeration_15)

# %% jupyter={"source_hidden": true}
# One datum varied
sweep(
    refrigeration_15,
    "effectiveness_subcooler",
    {"COP": "Plant COP with the second cycle", "COP_without_cycle_2": "Plant COP without it"},
    points=8,
)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_15 = explore(
    refrigeration_15,
    *diagrams("1 2 3 4 5 6 7 1, 8 9 10 11 8"),
    ExchangerProfile("Subcooler"),
    plant_15,
    sliders="effectiveness_subcooler eta_isentropic_2 T_ambient dT_superheat_line fluid_1 fluid_2",
    headline="COP COP_without_cycle_2 COP_cycle_2 T_evaporating_2",
)
explorer_15

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_15()
equal = refrigeration_15(eta_isentropic_2=base.given.eta_isentropic_1)
suction = evaporating(base.given.fluid_2, Q(25, "°C"))
discharge = compress(suction, base["p_9"], base.given.eta_isentropic_2)
COP_modest = base.given.eta_drive * (suction.h - base["h_10"]) / (discharge.h - suction.h)
margin = base["COP"] / base["COP_without_cycle_2"] - 1
say(
    f"""
    **What it means.** The book prints a COP of 2.2 with the second cycle, and 2.31 without it.
    Correcting its slip in $h_5$ gives 2.27, which is still lower. With computed properties in place
    of its chart readings, **the order reverses**: the second cycle raises the COP from
    {base["COP_without_cycle_2"]:.2f} to {base["COP"]:.2f}. (It is a coincidence that these numbers
    equal the book's.) But that is a margin of {pretty(margin, "%", 2)}, which is less than the
    error of reading a chart, and too small to justify a second plant.

    Every kW taken from the liquid is a kW more of capacity. So the second cycle saves power only if
    its own COP, {base["COP_cycle_2"]:.2f}, is higher than that of the main cycle alone. Here it is
    only slightly higher, because it is made to evaporate at
    {pretty(base["T_evaporating_2"], "°C")}, colder than the main evaporator. Evaporating at
    {pretty(suction.T, "°C", 2)}, it would subcool less, but with a COP of {float(COP_modest):.1f}.
    """,
    questions={
        "Is there still a gain if the second compressor is only as efficient as the first?": f"""
        No. The second cycle's COP drops to {equal["COP_cycle_2"]:.2f}, and the plant's to
        {equal["COP"]:.2f}, below the {equal["COP_without_cycle_2"]:.2f} of the main cycle alone.
        """
    },
    holds=[
        0 < margin < 0.02,
        base["COP_cycle_2"] > base["COP_without_cycle_2"] > equal["COP"] > equal["COP_cycle_2"],
        base["T_evaporating_2"] < base["T_7"],
        base["COP_cycle_2"] < COP_modest,
    ],
)

# %% [markdown] tags=["interlude"]
# ## Where the work is lost
#
# *This section is ours, and not the book's. Its numbers are model-computed.*
#
# **Exergy** is the most work that a stream or a heat could give, in surroundings at $T_0$. The
# [Rankine chapter](03-rankine.ipynb#Where-the-work-is-lost) derives its balance: each part destroys
# $T_0$ times the entropy that it generates. A room below $T_0$ *gains* exergy when heat leaves it.
# Write both laws for a whole plant that cools such a room, and eliminate the heat given out:


# %% jupyter={"source_hidden": true}
# Derivation: the work of a refrigerator
def work_of_a_refrigerator() -> Mathematics:
    w, q_in, q_out, T_0, T_room, s_gen = sp.symbols("w q_in q_out T_0 T_room s_gen", positive=True)
    energy, entropy = sp.Eq(w, q_out - q_in), sp.Eq(s_gen, q_out / T_0 - q_in / T_room)
    (rejected,) = sp.solve(entropy, q_out)
    work = sp.collect(energy.rhs.subs(q_out, rejected).expand(), q_in)
    return Mathematics(
        {"Energy balance": energy, "Entropy balance": entropy, "The work": sp.Eq(w, work)}
    )


work_of_a_refrigerator()

# %% [markdown]
# The term with $q_\mathrm{in}$ is the exergy of the cold, which is all the work that a Carnot
# machine needs. The other is destroyed. The table follows 100 units of work through the two stages
# of problem 4, and through the basic cycle. Of the possible plants that we compared with a Carnot
# machine, problem 4 comes nearest. Both cycles have its refrigerant, temperatures and compressor
# efficiency, and its seawater as the dead state.

# %% jupyter={"source_hidden": true}
# One stage against two, part by part
best = refrigeration_04()
shared_parts = "K: compressor\nC: condenser\nV: valve\nE: evaporator\nL: pipe\n"
shared_data = {name: best[name] for name in ("p_1", "T_1", "T_8", "T_11")} | {
    "x_8": 0,
    "eta_K": best["eta_isentropic"],
    "p_0": "1 bar",
    "T_E": best["T_room"],
    **dict.fromkeys(["T_0", "T_C", "T_L"], best["T_seawater"]),
}
one_stage = Plant(shared_parts + "K -2-> C -8-> V -10-> E -11-> L -1-> K", best["fluid"])
two_stage = Plant(
    shared_parts
    + """HP: compressor
    S: split
    X: exchanger
    V2: valve
    V3: valve
    M: mix
    K -2-> M -4-> HP -5-> C -8-> S -8a-> X.hot -9-> V -10-> E -11-> L -1-> K
    S -8b-> V2 -12-> X.cold -13-> M
    S -8c-> V3 -14-> M""",
    best["fluid"],
)
by_exergy = [
    one_stage.solve(shared_data),
    two_stage.solve(
        shared_data,
        {name: best[name] for name in ("p_2", "T_4", "T_9", "x_13")},
        eta_HP=best["eta_isentropic"],
    ),
]
places = {
    "compressors": "K HP",
    "condenser": "C",
    "valves": "V V2 V3",
    "subcooler and the mixing": "X M",
    "evaporator and its pipe": "E L",
}
lost = {
    place: [
        float(sum(found[f"Ed_{n}"] / found["W_in"] for n in parts.split() if f"Ed_{n}" in found))
        for found in by_exergy
    ]
    for place, parts in places.items()
}
exergy_rows = {f"Destroyed in the {place}": shares for place, shares in lost.items()}
exergy_rows["**Exergy of the cold**"] = [found["eta_ex"] for found in by_exergy]
savings = sorted(lost, key=lambda place: lost[place][1] - lost[place][0])
to_carnot = [
    found["COP"] / found["COP_carnot"]
    for found in (
        *(refrigeration_01(), refrigeration_02(), refrigeration_05(), refrigeration_07()),
        *(refrigeration_10(), refrigeration_12(), refrigeration_14(), refrigeration_15()),
    )
]
say(
    "| Of 100 units of work | One stage | Two stages |\n|:--|--:|--:|\n"
    + "".join(f"| {row} | {100 * a:.1f} | {100 * b:.1f} |\n" for row, (a, b) in exergy_rows.items())
    + f"\nThe COP rises from {pretty(by_exergy[0]['COP'], digits=3)} to "
    f"{pretty(by_exergy[1]['COP'], digits=3)}. **The second stage saves in the condenser and in "
    f"the valves.** One stage sends vapour at {pretty(by_exergy[0]['T_2'], '°C', 3)} to a "
    f"condenser that seawater cools, and two stages at {pretty(by_exergy[1]['T_5'], '°C', 3)}. A "
    "valve keeps the enthalpy, so the first law sees no loss in it. It destroys exergy all the "
    "same, and less when the liquid arrives subcooled.",
    holds=[
        abs(by_exergy[1]["COP"] - best["COP"]) < 1e-6,
        *(abs(sum(shares[n] for shares in exergy_rows.values()) - 1) < 1e-6 for n in (0, 1)),
        set(savings[:2]) == {"condenser", "valves"},
        best["COP"] / best["COP_carnot"] > max(to_carnot),
    ],
)

# %% [markdown] tags=["interlude"]
# ## Formula sheet
#
# The first lines are for the basic cycle, with its states 1 to 4. Each of the others names the
# problem whose state numbers it uses. Temperatures in Carnot's COP are in kelvin.

# %% tags=["interlude"] jupyter={"source_hidden": true}
# Formula sheet
Mathematics(
    {
        "Compressor": parts["Compressor: no heat"],
        "Condenser": parts["Condenser: no work"],
        "Valve": parts["Valve: no heat and no work"],
        "Evaporator": parts["Evaporator: no work"],
        "COP of the basic cycle": parts["Divide, and use the valve"],
        "Carnot COP": carnot["Carnot COP"],
        "Pressure ratio": machine_laws["Pressure ratio"],
        "Efficiency curve": machine_laws["Efficiency curve"],
        "Real discharge": machine_laws["Real discharge"],
        "Displacement": machine_laws["Displacement"],
        "Electric power": machine_laws["Electric power"],
        "Equal pressure ratios": geometric_mean["Geometric mean"],
        "Liquid-suction exchanger (1)": margins_01["Effectiveness"],
        "Subcooler (4)": subcooler_04["Subcooler"],
        "Subcooler and mixing (5)": flows_05["Subcooler and mixing point"],
        "Flash tank (6)": flows_06["Tank, energy"],
        "Liquid injection (9)": flows_09["Injection"],
    },
    rates="m Q V",
    latex=SYMBOLS,
)

# %% [markdown] tags=["interlude"]
# This is the last chapter of problems. [Tables and charts](07-tables-and-charts.ipynb) has tables
# and log p-h charts to print, so that you can solve these plants on paper.
