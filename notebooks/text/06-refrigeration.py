# %% [markdown]
# # Refrigeration
#
# A refrigerator lets a liquid boil where it is cold, and compresses the vapour until it will
# condense where it is warm. This chapter starts with one compressor and one valve, and goes on to
# the two-stage plants of cold stores and supermarkets.
#
# **You will learn to**
#
# - draw a plant on the log p-h diagram, and find its flows from the balances of its vessels,
#   subcoolers and mixing points;
# - size a compressor, and tell which additions raise the COP and which only seem to;
# - spot the answers that hang on a small difference of two large numbers.
#
# Choose **Run ▸ Run All Cells** to bring the sliders to life. A cell shown as one grey line is
# folded: click it to read or edit it. New here? [Start here](00-start-here.ipynb) takes five
# minutes.
#
# **Contents**
#
# - [The basic cycle](#The-basic-cycle) · [Why two stages](#Why-two-stages) ·
#   [What all the problems share](#What-all-the-problems-share)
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
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.
#
# **The book reads its properties from charts, and we compute them.** So many answers differ by a
# few percent, as yours will if you use [the charts](07-tables-and-charts.ipynb). That is no fault.
# We dwell only on the real slips, and on the places where a small error of reading grows large.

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
    mix,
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
)

# %% [markdown]
# ## The basic cycle
#
# The compressor (1→2) raises the vapour to a pressure at which it condenses (2→3) above the
# temperature outside. The valve (3→4) lets the liquid down to a pressure at which it boils (4→1)
# below the temperature of the cold room.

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
# We pay for the work and want the cold, and their ratio is the **coefficient of performance**, COP.
# How large can it be? A reversible plant hands on all the entropy that it takes in, and no more.

# %%
reversible = Equations(
    """
    First law: q_hot = q_cold + w
    Second law: q_hot/T_hot = q_cold/T_cold
    """,
    find="w q_hot",
)
reversible

# %%
work_per_cold = reversible.formula("w") / sp.Symbol("q_cold", positive=True)
carnot = Equations({"Cold over work": ("COP_carnot", 1 / sp.together(sp.expand(work_per_cold)))})
carnot

# %% [markdown]
# The denominator is the **lift**. Every kelvin that an exchanger needs to pass its heat adds to the
# lift, and is paid for at the compressor. Here is the basic cycle, with an ideal compressor.


# %%
def basic_cycle(fluid: str, T_cold: Quantity, T_hot: Quantity) -> Solution:
    s = {1: state(fluid, T=T_cold, x=1), 3: state(fluid, T=T_hot, x=0)}
    s[2] = compress(s[1], s[3].p)
    s[4] = throttle(s[3], s[1].p)
    q_cold, w = s[1].h - s[4].h, s[2].h - s[1].h
    return Solution(COP=q_cold / w, q_volume=q_cold / s[1].v, states=s)


T_basic = {"T_cold": Q(-15, "°C"), "T_hot": Q(30, "°C")}
Diagram("p-h").figure(basic_cycle("R134a", **T_basic))

# %% [markdown]
# **How to read it.** Left of the grey dome the fluid is liquid, and right of it vapour. The dome's
# left side holds the *bubble points*, where boiling starts, and its right side the *dew points*,
# where it ends. Pale orange lines are isotherms, green dashes are isentropes, in kJ/(kg K), and
# grey dots are lines of quality. An irreversible step of the cycle is dashed, since only its ends
# are known. Exchangers run level and valves drop straight down, so **every heat and work is a
# horizontal distance**. Enthalpies are on the reference of the International Institute of
# Refrigeration (IIR): 200 kJ/kg for saturated liquid at 0 °C.
#
# Does the choice of refrigerant matter? These are the ones that you will meet in this chapter.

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
    "R513A": "blend",
    "R407C": "blend with a wide glide",
    "R454C": "blend with a wide glide",
}
basics = {name: basic_cycle(name, **T_basic) for name in KINDS}
limit = carnot(T_basic).COP_carnot
rows = "\n".join(
    f"| {name} | {KINDS[name]} | {cycle['p_1'].to('bar').magnitude:.1f} "
    f"| {cycle['p_2'].to('bar').magnitude:.1f} | {cycle['T_2'].to('°C').magnitude:.0f} "
    f"| {cycle['q_volume'].to('kJ/m³').magnitude:.0f} | {cycle['COP']:.2f} |"
    for name, cycle in basics.items()
)
exceptions = {name: basics[name]["COP"] / limit for name in ("R744", "R407C", "R454C")}
shares = [cycle["COP"] / limit for name, cycle in basics.items() if name not in exceptions]
say(
    "| Refrigerant | Kind | Evaporator (bar) | Condenser (bar) | Discharge (°C) "
    f"| Cold per volume drawn (kJ/m³) | COP |\n|:--|:--|--:|--:|--:|--:|--:|\n{rows}\n\n"
    f"Between {pretty(T_basic['T_cold'], '°C', 2)} and {pretty(T_basic['T_hot'], '°C', 2)} Carnot "
    f"allows a COP of {limit:.2f}, and most of them reach {pretty(min(shares), '%', 2)} to "
    f"{pretty(max(shares), '%', 2)} of it. They differ far more in pressure, in the size of the "
    "compressor and in how hot its discharge gets. Carbon dioxide falls behind because it is "
    "almost at its critical point. A blend that *glides* warms as it boils and cools as it "
    "condenses. We let it *finish* each change at the stated temperature. That makes its mean lift "
    "larger, so its COP here and in the explorers is on the cautious side.",
    holds=[max(exceptions.values()) < min(shares), max(shares) < 1],
)

# %% [markdown]
# ## Why two stages
#
# At a large lift one compressor runs too hot and fills too poorly, so the rise is shared between
# two. Where should they meet? Take an ideal gas, cooled back to its first temperature between the
# stages. A stage with the pressure ratio $t$ multiplies the temperature by $t^k$, where
# $k = (\gamma - 1)/\gamma$. As for [gas turbines](04-brayton.ipynb), call that factor $\chi$ for
# the low stage. It is $\chi_\mathrm{total}$ for the whole rise.

# %%
chi, chi_total, k, p_low, p_high = sp.symbols("chi chi_total k p_low p_high", positive=True)
stages = Equations("Both stages: w = cp*T*(chi - 1) + cp*T*(chi_total/chi - 1)")
slope = sp.diff(stages.formula("w"), chi)
(chi_best,) = sp.solve(slope, chi)
p_best = sp.simplify(p_low * chi_best.subs(chi_total, (p_high / p_low) ** k) ** (1 / k))
Mathematics(
    {
        "Both stages": ("w", stages.formula("w")),
        "Its slope": sp.Eq(sp.Derivative(sp.Symbol("w"), chi), sp.factor_terms(slope)),
        "is zero at": ("chi", chi_best),
    },
    latex={"chi": r"\chi", "chi_total": r"\chi_\mathrm{total}"},
)

# %%
geometric_mean = Equations({"The best pressure": ("p_intermediate", p_best)})
geometric_mean

# %% [markdown]
# Both stages get the same pressure ratio. But a refrigerant is no ideal gas, nothing can cool it
# back to the evaporator's temperature, and the two stages carry different flows. Before relying on
# the rule, try it on ammonia. A vessel between the stages cools the low stage's discharge to
# saturation, and sends saturated liquid to the evaporator. LP and HP stand for low and high
# pressure.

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
    LP.top -2-> T.right
    T.top -3-> HP.bottom
    HP.top -4-> C -5-> V1 --> T.left
    T.bottom -6-> V2 --> E -1-> LP.bottom
""")

# %%
vessel = Equations(
    """
    Vessel: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Plant: COP = m_low*(h_1 - h_6)/(m_low*(h_2 - h_1) + m_high*(h_4 - h_3))
    """,
    find="m_high COP",
)
vessel

# %%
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
    The peak is so flat that the rule loses under 0.5 %, while the second stage itself gains
    {pretty(max(cops) / cops[-1] - 1, "%", 2)}. That is why the problems below can let an
    evaporator, a subcooler or the compressors at hand set the intermediate pressure.
    """,
    holds=[shortfall < 0.005, max(cops) > cops[-1]],
)

# %% [markdown]
# ## What all the problems share
#
# Flow is steady, nothing loses pressure, compressors are adiabatic, and valves keep the enthalpy.
# Pipes exchange heat only where a problem says so. Side streams and second circuits are orange.
#
# | Term | Meaning |
# |:--|:--|
# | Capacity, or load | The heat that the evaporator takes from what is being cooled |
# | Duty | The heat that any exchanger passes |
# | Superheat | How far the vapour is above its dew point |
# | Useful superheat | Gained inside the evaporator, so it counts as capacity |
# | Line superheat | Gained in the suction line, from the surroundings: it cools nothing of value |
# | Subcooling | How far the liquid is below its bubble point |
# | Effectiveness | A stream's change of temperature, over the gap between the two inlets |
# | Glide | A blend's dew temperature less its bubble temperature, at one pressure |
# | Liquid-suction exchanger | Warms the suction gas with the liquid; its subscript is "ihx" |
# | Flash tank, separator | A vessel that parts a wet mixture into saturated liquid and vapour |
# | Flooded evaporator | Is fed from a separator with more liquid than it boils |
# | Receiver | A store of liquid after the condenser |
#
# **Pressures come first.** For a blend, an evaporating temperature is the dew point and a
# condensing temperature is the bubble point. A subcooler's boiling side counts at its dew point.


# %%
def evaporating(fluid: str, T: Quantity) -> State:
    """The dew point, from which superheat counts."""
    return state(fluid, T=T, x=1)


def condensing(fluid: str, **T_or_p: Quantity) -> State:
    """The bubble point, from which subcooling counts. Above the critical point there is none."""
    critical = critical_point(fluid)
    for name, value in T_or_p.items():
        if value >= critical[name]:
            unit = "°C" if name == "T" else "bar"
            raise ThermoError(
                f"The condenser is at {pretty(value, unit)}, above the critical point of {fluid}, "
                f"{pretty(critical[name], unit)}, where nothing condenses. Choose a colder "
                "condenser or another refrigerant."
            )
    return state(fluid, x=0, **T_or_p)


def require_rising(**levels: State) -> None:
    """The plant's pressure levels, named from the lowest to the highest."""
    for (lower, a), (upper, b) in pairwise(levels.items()):
        if a.p >= b.p:
            raise ThermoError(
                f"The {lower} pressure, {pretty(a.p)} ({pretty(a.T, '°C')}), must be below the "
                f"{upper} pressure, {pretty(b.p)} ({pretty(b.T, '°C')}). Move the data that set "
                "them further apart.".replace("_", " ")
            )


# %% [markdown]
# Each further state lies on one of those isobars, at a known temperature or enthalpy. On the dome
# itself, pressure and temperature fix nothing, so we say which side is meant.


# %% jupyter={"source_hidden": true}
# vapour_at, liquid_at and on_isobar
def vapour_at(level: State, T: Quantity, what: str) -> State:
    dew = state(level.fluid, p=level.p, x=1)
    if (dew.T - T).magnitude > 1e-4:
        raise ThermoError(
            f"{what} must be vapour, but {pretty(T, '°C')} is below the dew point at "
            f"{pretty(level.p)}, {pretty(dew.T, '°C')}. Make it warmer or lower the pressure."
        )
    return superheated(level.fluid, level.p, by=abs(T - dew.T))


def liquid_at(level: State, T: Quantity, what: str) -> State:
    bubble = state(level.fluid, p=level.p, x=0)
    if (T - bubble.T).magnitude > 1e-4:
        raise ThermoError(
            f"{what} must be liquid, but {pretty(T, '°C')} is above the bubble point at "
            f"{pretty(level.p)}, {pretty(bubble.T, '°C')}. Make it colder or raise the pressure."
        )
    return subcooled(level.fluid, level.p, by=abs(bubble.T - T))


def on_isobar(level: State, h: Quantity) -> State:
    return state(level.fluid, p=level.p, h=h)


# %% [markdown]
# **Compressors.** The *displacement* $\dot V$ is the volume that the pistons sweep each second.
# Gas left in the cylinder expands again before fresh gas can enter, so only the share
# $\eta_\mathrm{volumetric}$ is filled. That efficiency, and often the isentropic one, is taken to
# fall in a straight line with the pressure ratio $t$, as $a - b\,t$. The *drive*, which is the
# motor and the bearings, passes only the share $\eta_\mathrm{drive}$ of the electric power $P$ to
# the gas.

# %%
curve = Equations("Efficiency: eta = a - b*p_out/p_in")
curve

# %%
drive = Equations("Power drawn: P = m*(h_out - h_in)/eta_drive")
drive

# %%
filling = Equations("Filling: eta_volumetric*V = m*v_in", find="V", rates="m V")
filling


# %%
def efficiency(suction: State, discharge: State, b: float, a: float = 1) -> float:
    eta = curve(a=a, b=b, p_in=suction.p, p_out=discharge.p).eta
    if eta <= 0:
        raise ThermoError(
            f"From {pretty(suction.p)} to {pretty(discharge.p)} the compressor's efficiency falls "
            "to zero, and it delivers nothing. Bring the two pressures closer."
        )
    return eta


def power(m: Quantity, suction: State, discharge: State, eta_drive: float = 1) -> Quantity:
    return drive(m=m, h_in=suction.h, h_out=discharge.h, eta_drive=eta_drive).P


def displacement(m: Quantity, suction: State, eta_volumetric: float) -> Quantity:
    return filling(m=m, v_in=suction.v, eta_volumetric=eta_volumetric).V


def performance(load: Quantity, P: Quantity, low: State, high: State) -> Values:
    """The COP, and Carnot's between the evaporating and the condensing temperature."""
    return Values({"COP": float(load / P), **carnot(T_cold=low.T, T_hot=high.T)})


# %% [markdown]
# **Checks.** Every solution adds up the energy of the whole plant, each term from its own streams,
# and asks whether heat runs downhill in its exchangers. It also warns of a discharge that would
# ruin the oil, a suction that would draw air in, and a blend that would separate in a vessel.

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


def slope_b(value: float, label: str = "Fall of efficiency with pressure ratio, b") -> Given:
    return Given(value, "", label, slider=(0.01, 0.1))


def diagrams(cycle: str, branches: str = "") -> list[Diagram]:
    return [Diagram(plane, cycle, branches=branches) for plane in ("p-h", "T-s")]


DRIVE = Given(0.9, "", "Drive efficiency", slider=(0.6, 1))
CP_WATER = Given(4.18, "kJ/(kg K)", "Specific heat of water", slider=(4.1, 4.3))

# %% [markdown] tags=["statement"]
# ## Problem 1. A plant on the test bench
#
# A single-stage plant has a liquid-suction exchanger, in which the liquid on its way to the valve
# warms the vapour on its way to the compressor. A test gives the two pressures, the flow and six
# temperatures. Each cylinder draws once a revolution. Pipes may exchange heat, but lose no
# pressure.
#
# **Find** the superheat and the subcooling, the compressor's volumetric and isentropic
# efficiencies, the capacity, the condenser's heat, the electric power, the COP, and the exchanger's
# effectiveness on its vapour side.
#
# *Source: UJI, refrigeration problem 1.*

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
    eta_drive=Given(0.75, "", "Drive efficiency", slider=(0.6, 1)),
    bore=Given(85, "mm", "Bore", slider=(70, 110), symbol="D"),
    stroke=Given(60, "mm", "Stroke", slider=(45, 90), symbol="L"),
    n_cylinders=Given(2, "", "Cylinders", slider=(1, 6), whole=True, symbol="z"),
    speed=Given(391, "rpm", "Shaft speed", slider=(300, 900), symbol="n"),
)
givens_01

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** A pressure and a temperature fix every state but 6, which is wet and takes its
# enthalpy from 5. The book never names the fluid; its saturation temperatures are those of R22.
# These are readings from one machine, so this problem has no refrigerant menu. First, how far is
# each state from the dome?

# %%
margins_01 = Equations("""
    In the evaporator: dT_superheat_useful = T_7 - T_evaporating
    At the compressor: dT_superheat_total = T_1 - T_evaporating
    In the condenser: dT_subcooling_condenser = T_condensing - T_4
    At the valve: dT_subcooling_total = T_condensing - T_5
    Exchanger: effectiveness_ihx = (T_1 - T_7)/(T_4 - T_7)
""")
margins_01

# %% [markdown]
# Then compare the compressor with a perfect one, whose $z$ cylinders of bore $D$ and stroke $L$
# draw once in each of $n$ turns a second. That one would fill them, and discharge at state 2s.

# %%
machine_01 = Equations(
    """
    Swept: V_displacement = n_cylinders*speed*stroke*pi*bore^2/4
    Filled: eta_volumetric = m_refrigerant*v_1/V_displacement
    Ideal over real work: eta_isentropic = (h_2s - h_1)/(h_2 - h_1)
    Evaporator: Q_evaporator = m_refrigerant*(h_7 - h_6)
    Condenser: Q_condenser = m_refrigerant*(h_3 - h_4)
    """,
    rates="m Q V",
    latex={"bore": "D", "stroke": "L", "speed": "n", "n_cylinders": "z"},
)
machine_01


# %% tags=["solution"]
def measured_states(given: Values, low: State, high: State) -> dict:
    s = {
        1: vapour_at(low, given.T_suction, "The suction"),
        2: vapour_at(high, given.T_discharge, "The discharge"),
        3: vapour_at(high, given.T_condenser_in, "The condenser's inlet"),
        4: liquid_at(high, given.T_condenser_out, "The condenser's outlet"),
        5: liquid_at(high, given.T_valve_in, "The valve's inlet"),
        7: vapour_at(low, given.T_evaporator_out, "The evaporator's outlet"),
    }
    return s | {"2s": compress(s[1], high.p), 6: throttle(s[5], low.p)}


def checks_01(given: Values, s: dict, found: Values) -> list:
    m = given.m_refrigerant
    into = {"load": found.Q_evaporator, "compression": gain(m, s[1], s[2])}
    pipes = sum(into.values()) - found.Q_condenser
    out = {"condenser": found.Q_condenser, "pipes": pipes}
    doubts = {
        "The discharge is colder than an isentropic compressor's": s[2].h < s["2s"].h,
        "The flow is more than the cylinders can hold": found.eta_volumetric > 1,
        "The hot gas gets hotter in the discharge line": s[3].h > s[2].h,
    }
    return [
        Balance("Energy", into=into, out=out, by_difference="pipes"),
        Exchanger("Liquid-suction exchanger", hot=(s[4], s[5]), cold=(s[7], s[1])),
        *(warn_if(so, f"{text}: doubt a reading.", impossible=True) for text, so in doubts.items()),
        *good_practice(s[1], s[2]),
    ]


@problem(givens_01)
def refrigeration_01(given: Values) -> Solution:
    high = condensing(given.fluid, p=given.p_condenser)
    low = state(given.fluid, p=given.p_evaporator, x=1)
    require_rising(evaporating=low, condensing=high)
    s = measured_states(given, low, high)
    saturation = {"T_evaporating": low.T, "T_condensing": high.T}
    found = machine_01(given, s)
    P = power(given.m_refrigerant, s[1], s[2], given.eta_drive)
    return Solution(
        saturation,
        margins_01(s, saturation),
        found,
        performance(found.Q_evaporator, P, low, high),
        P_electric=P,
        states=s,
        checks=checks_01(given, s, found),
    )


# %% tags=["results"]
report(refrigeration_01)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01 = explore(
    refrigeration_01,
    *diagrams("1 2 3 4 5 6 7 1", "1 2s"),
    ExchangerProfile("Liquid-suction exchanger"),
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
    where Carnot allows {base["COP_carnot"]:.2f}. The drive is the weak part: it wastes
    {pretty(1 - base.given.eta_drive, "%", 2)} of the power before any reaches the gas. Notice too
    that the liquid gives up {pretty(given_up, digits=3)} between 4 and 5, while the vapour gains
    only {pretty(taken_up, digits=2)}. Measured data need not balance: the rest left through the
    pipe walls.
    """,
    questions={
        "The discharge thermometer is 2 K out. How far out is the isentropic efficiency?": f"""
        At 112 °C it is {pretty(misread["eta_isentropic"], "%", 3)}, against
        {pretty(base["eta_isentropic"], "%", 3)}. All of the compressor's loss shows as just
        {pretty(base["T_2"] - base["T_2s"], "K")} between states 2s and 2.
        """,
        "Propane boils at much the same pressures. Could it have been the fluid?": f"""
        No. Its vapour is so light that this flow would need a volumetric efficiency of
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
# **Find** the flows, the displacement, the electric power and the COP, and then the power and the
# COP for the same capacity without the subcooler.
#
# *Source: UJI, refrigeration problem 2.*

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
    b_compressor=slope_b(0.05),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    K: compressor 9.5,4 up "Compressor"
    C: heater 5,6 "Condenser"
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The capacity sets the evaporator's flow. What that flow gives up in the coil boils
# the side stream, and the compressor has to draw both.

# %%
flows_02 = Equations(
    """
    Evaporator: Q_evaporator = m_evaporator*(h_8 - h_6)
    Subcooler: m_subcooler*(h_5 - h_3) = m_evaporator*(h_3 - h_6)
    Junction: m_compressor = m_evaporator + m_subcooler
    """,
    find="m_evaporator m_subcooler m_compressor",
)
flows_02

# %% [markdown]
# States 5 and 8 are the same saturated vapour. Put that into the compressor's flow, and see what
# becomes of $h_6$, the subcooler's whole achievement:

# %%
h_5, h_8 = sp.symbols("h_5 h_8", positive=True)
drawn_02 = 1 / sp.simplify(1 / flows_02.formula("m_compressor").subs(h_5, h_8))
Mathematics({"With equal vapours": ("m_compressor", drawn_02)})

# %% [markdown]
# It cancels. For comparison we solve the plant without a subcooler, where state 3 goes straight to
# the valve.

# %%
plain_02 = Equations("Evaporator: Q_evaporator = m*(h_8 - h_3)", find="m")
plain_02


# %% tags=["solution"]
def states_02(given: Values, low: State, high: State, eta: float) -> dict:
    s = {5: low, 8: low, 1: superheated(given.fluid, low.p, given.dT_superheat_line)}
    s[2] = compress(s[1], high.p, eta)
    s[3] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[6] = liquid_at(high, given.T_subcooler_out, "The coil's outlet")
    return s | {4: throttle(s[3], low.p), 7: throttle(s[6], low.p)}


@problem(givens_02)
def refrigeration_02(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_condensing)
    low = evaporating(given.fluid, given.T_evaporating)
    require_rising(evaporating=low, condensing=high)
    eta = efficiency(low, high, given.b_compressor)
    s = states_02(given, low, high, eta)
    flows, m_plain = flows_02(given, s), plain_02(given, s).m
    m, load = flows.m_compressor, given.Q_evaporator
    P, P_plain = (power(flow, s[1], s[2], given.eta_drive) for flow in (m, m_plain))
    return Solution(
        flows,
        performance(load, P, low, high),
        p_condenser=high.p,
        p_evaporator=low.p,
        eta_isentropic=eta,
        V_displacement=displacement(m, s[1], eta),
        P_electric=P,
        m_without_subcooler=m_plain,
        P_without_subcooler=P_plain,
        COP_without_subcooler=load / P_plain,
        states=s,
        checks=[
            energy_balance(load, P * given.eta_drive, gain(m, s[3], s[2]), gain(m, s[8], s[1])),
            Exchanger("Subcooler", hot=(s[3], s[6]), cold=(s[4], s[5])),
            stays_mixed(low),
            *good_practice(s[1], s[2]),
        ],
    )


# %% tags=["results"]
report(refrigeration_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    refrigeration_02,
    *diagrams("1 2 3 6 7 8 1", "3 4 5"),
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
    forms in the vessel instead, and the compressor still lifts it from the lowest pressure. The
    vessel does keep bubbles out of a long liquid line. To save power, its vapour must return at a
    *higher* pressure, as it does in problems 4, 5 and 6.
    """,
    questions={
        "Does 5 K more subcooling in the condenser also gain nothing?": f"""
        It gains: the COP rises to {more["COP"]:.2f}. That heat leaves the plant, whereas the
        heat taken in the coil only moves about inside it.
        """,
        "What is one kelvin of lift worth?": f"""
        {pretty(cooler["COP"] / base["COP"] - 1, "%", 2)} of the COP at the condenser, and
        {pretty(warmer["COP"] / base["COP"] - 1, "%", 2)} at the evaporator. Keep both clean.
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
# **Find** the flows, the displacement, the electric power and the jacket's water flow.
#
# *Source: UJI, refrigeration problem 3.*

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
    b_compressor=slope_b(0.05),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    K: compressor 11.5,3.5 up "Compressor"
    J: box 9,7 "Water|jacket"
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
    K.top -2-> J -2c-> C -3-> V -4-> T.left
    T.bottom -5-> S.top
    S.bottom --> V1 -8-> E1 -9-> M1.left
    M1.right -1-> K.bottom
    S.right --> B --> E2 -10-> V2 -11-> M2.left
    M2.bottom -13-> M1.top
    T.top .6.> N.left
    B.top ..> N.bottom
    N.right .7.> V3 .12.> M2.top
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The valves after states 7 and 10 keep the enthalpy, so both states have $h_1$. At
# the tank's pressure that is slightly wet, which is why the tank's dry vapour needs its dash of
# liquid. The loads give two flows at once.

# %%
loads_03 = Equations(
    """
    Colder evaporator: Q_evaporator_1 = m_evaporator_1*(h_9 - h_8)
    Warmer evaporator: Q_evaporator_2 = m_evaporator_2*(h_10 - h_5)
    """,
    find="m_evaporator_1 m_evaporator_2",
)
loads_03

# %% [markdown]
# The other three flows depend on each other. So work per kilogram of the compressor's flow, of
# which a share $y$ leaves the tank as vapour, and another bypasses the evaporators as liquid.

# %%
tank_03 = Equations(
    """
    Tank: h_4 - h_5 = y_vapour*(h_6 - h_5)
    Mixing: y_bypass*(h_7 - h_5) = y_vapour*(h_6 - h_7)
    Mass: m_compressor*(1 - y_vapour - y_bypass) = m_evaporator_1 + m_evaporator_2
    """,
    find="y_vapour y_bypass m_compressor",
)
tank_03

# %% [markdown]
# The jacket's water takes the discharge down to its limit, state 2c.

# %%
jacket_03 = Equations(
    """
    Gas: Q_jacket = m_compressor*(h_2 - h_2c)
    Water: Q_jacket = m_water*cp_water*dT_water
    """,
    find="Q_jacket m_water",
)
jacket_03


# %% tags=["solution"]
def states_03(given: Values) -> tuple[dict, float]:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid, given.T_evaporating_1)
    tank = evaporating(given.fluid, given.T_evaporating_2)
    require_rising(colder_evaporating=low, warmer_evaporating=tank, condensing=high)
    eta = efficiency(low, high, given.b_compressor)
    s = {1: low, 2: compress(low, high.p, eta), 3: high, 4: throttle(high, tank.p), 6: tank}
    too_hot = given.T_discharge_max < s[2].T
    s["2c"] = vapour_at(high, given.T_discharge_max, "The discharge") if too_hot else s[2]
    s[5] = state(given.fluid, p=tank.p, x=0)
    s[8] = throttle(s[5], low.p)
    s[7] = s[10] = on_isobar(tank, low.h)
    return s | dict.fromkeys([9, 11, 12, 13], low), eta


@problem(givens_03)
def refrigeration_03(given: Values) -> Solution:
    s, eta = states_03(given)
    loads = loads_03(given, s)
    flows = tank_03(s, loads)
    jacket = jacket_03(given, s, flows)
    m, load = flows.m_compressor, given.Q_evaporator_1 + given.Q_evaporator_2
    P, condenser = power(m, s[1], s[2], given.eta_drive), gain(m, s[3], s["2c"])
    return Solution(
        loads,
        flows,
        jacket,
        m_flash_vapour=flows.y_vapour * m,
        m_bypass_liquid=flows.y_bypass * m,
        p_condenser=s[3].p,
        p_evaporator_1=s[1].p,
        p_evaporator_2=s[6].p,
        eta_isentropic=eta,
        T_discharge=s[2].T,
        V_displacement=displacement(m, s[1], eta),
        P_electric=P,
        COP=load / P,
        states=s,
        checks=[
            energy_balance(load, P * given.eta_drive, condenser, None, {"jacket": jacket.Q_jacket}),
            warms(given.T_ambient, s["2c"], s[3]),
            stays_mixed(s[6]),
            *good_practice(s[1], s["2c"]),
        ],
    )


# %% tags=["results"]
report(refrigeration_03)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    refrigeration_03,
    *diagrams("1 2 2c 3 4 5 8 1", "4 6 7 1, 5 10"),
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
    **What it means.** One compressor is cheap to buy and dear to run. Vapour made at
    {pretty(base["p_evaporator_2"], digits=2)} is throttled to
    {pretty(base["p_evaporator_1"], digits=2)}, only to be compressed again. A compressor for each
    evaporator would draw {pretty(apart, digits=3)} in all, against
    {pretty(base["P_electric"], digits=3)}.
    """,
    questions={
        "How much power is saved if the warmer evaporator runs 10 K warmer?": f"""
        None: it stays at {pretty(warmer["P_electric"], digits=3)}. The compressor sees only the
        coldest evaporator, whatever the valves do on the way.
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
# stream is throttled to the intermediate pressure, partly boils in a subcooler, and joins the LP
# discharge. A second is injected after that, to hold the superheat at the HP suction. The
# subcooler's effectiveness and the quality entering the evaporator are known. Each compressor's
# volumetric efficiency is $1 - b\,t$, where $t$ is its pressure ratio. Of the pipes, only the
# suction line exchanges heat. The subcooler's effectiveness is the liquid's drop in temperature,
# over the gap between its inlet and the saturation temperature of the boiling side.
#
# **Find** the three pressures, the flows from the energy balances, and the LP displacement. Compare
# the HP displacement that the flows need with the one that the stated ratio gives.
#
# *Source: UJI, refrigeration problem 4.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    fluid=Given("R717", "", "Refrigerant"),
    Q_evaporator=Given(400, "kW", "Capacity", slider=(100, 800)),
    T_room=Given(-26, "°C", "Cold room", slider=(-40, -15)),
    dT_evaporator=kelvins(8, "Room above the evaporator", 15, least=4),
    T_seawater=Given(25, "°C", "Seawater", slider=(5, 35)),
    dT_condenser=kelvins(5, "Condenser above the seawater", 15, least=2),
    x_evaporator_in=Given(0.1, "", "Quality entering the evaporator", slider=(0.05, 0.18)),
    dT_superheat_useful=kelvins(4, "Useful superheat", 8),
    dT_superheat_line=kelvins(10, "Line superheat"),
    dT_superheat_high=kelvins(25, "Superheat at the HP suction", 45),
    effectiveness_subcooler=Given(0.85, "", "Subcooler effectiveness", slider=(0.6, 1)),
    x_subcooler_out=Given(0.8, "", "Quality leaving the subcooler", slider=(0.6, 1)),
    eta_isentropic=Given(0.85, "", "Isentropic efficiency", slider=(0.6, 1)),
    displacement_ratio=Given(
        0.6, "", "HP over LP displacement", slider=(0.3, 1), within=(0.01, 100), symbol="r_V"
    ),
    b_low=slope_b(0.07, "LP compressor's b"),
    b_high=slope_b(0.04, "HP compressor's b"),
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    HP: compressor 9,7.25 up "HP compressor"
    LP: compressor 9,1.5 up "LP compressor"
    M1: dot 9,3.25
    M2: dot 9,5.5
    D: box 7.25,8.75 "Discharge|line"
    C: heater 4.5,8.75 "Condenser"
    R: tank 1.75,8.75 "Receiver"
    S1: dot 0,5.5
    S2: dot 0,4.75
    X: exchanger 0,3.25 down "Subcooler"
    VS: valve -2,4 down
    VI: valve 4.5,5.5
    V: valve 0,1.25 down
    E: cooler 3,0 "Evaporator"
    L: box 6.5,0 "Suction|line"
    LP.top -2-> M1 -3-> M2 -4-> HP.bottom
    HP.top -5-> D -6-> C -7-> R.right
    R.left -8-> S1.top
    S1.bottom --> S2 --> X -9-> V -10-> E -11-> L -1-> LP.bottom
    S2.left ..> VS .12.> X.left
    X.right .13.> M1.left
    S1.right ..> VI .14.> M2.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Work backwards from the evaporator. The quality at 10 gives $h_9$, and so $T_9$.
# The effectiveness then says how cold the boiling side must be, which sets the intermediate
# pressure.

# %%
level_04 = Equations(
    "Subcooler: effectiveness_subcooler = (T_8 - T_9)/(T_8 - T_intermediate)",
    find="T_intermediate",
)
level_04

# %% [markdown]
# The balances then give the flows and state 3, one after another.

# %%
flows_04 = Equations(
    """
    Evaporator: Q_evaporator = m_low*(h_11 - h_10)
    Subcooler: m_subcooler*(h_13 - h_12) = m_low*(h_8 - h_9)
    First mixing: (m_low + m_subcooler)*h_3 = m_low*h_2 + m_subcooler*h_13
    Injection: m_injection*(h_4 - h_14) = (m_low + m_subcooler)*(h_3 - h_4)
    Mass: m_high = m_low + m_subcooler + m_injection
    """,
    find="m_low m_subcooler h_3 m_injection m_high",
)
flows_04

# %% [markdown]
# Nothing is left to find, and yet the displacement ratio $r_V$ has not been used: **the data
# over-determine the plant.** The ratio implies an HP flow of its own, since each compressor fills
# its displacement with its own suction gas, to its volumetric efficiency $\eta$. We keep the
# balances, and compare.

# %%
installed_04 = Equations(
    """
    Installed: V_high = displacement_ratio*V_low
    At full load: flow_ratio_from_displacements = displacement_ratio*eta_high*v_1/(eta_low*v_4)
    """,
    rates="V",
    latex={
        "flow_ratio_from_displacements": r"\dot m_\mathrm{high}/\dot m_\mathrm{low}",
        "displacement_ratio": "r_V",
    },
)
installed_04


# %% tags=["solution"]
def states_04(given: Values, low: State, high: State) -> dict:
    s = {7: high, 8: high, 10: state(given.fluid, p=low.p, x=given.x_evaporator_in)}
    require_subcooling(s[8], s[10])
    s[9] = on_isobar(high, s[10].h)
    middle = evaporating(given.fluid, level_04(given, s).T_intermediate)
    require_rising(evaporating=low, intermediate=middle, condensing=high)
    s[11] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_useful + given.dT_superheat_line)
    s[2] = compress(s[1], middle.p, given.eta_isentropic)
    s[4] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[5] = s[6] = compress(s[4], high.p, given.eta_isentropic)
    s[12] = s[14] = throttle(high, middle.p)
    s[13] = state(given.fluid, p=middle.p, x=given.x_subcooler_out)
    return s


def sizes_04(given: Values, s: dict, flows: Values) -> Solution:
    eta_low, eta_high = efficiency(s[1], s[2], given.b_low), efficiency(s[4], s[5], given.b_high)
    V_low = displacement(flows.m_low, s[1], eta_low)
    needed = displacement(flows.m_high, s[4], eta_high)
    installed = installed_04(given, s, V_low=V_low, eta_low=eta_low, eta_high=eta_high)
    ratio = float(needed / V_low)
    spare = given.displacement_ratio / ratio - 1
    verdict = "must run unloaded" if spare > 0 else "cannot pass the flow"
    mismatch = warn_if(
        abs(spare) > 0.01,
        f"The data over-determine the plant. The balances need a displacement ratio of "
        f"{ratio:.2f}, not {given.displacement_ratio:.2f}, so the HP compressor {verdict}.",
    )
    return Solution(
        installed, V_low=V_low, V_high_needed=needed, ratio_needed=ratio, checks=[mismatch]
    )


@problem(givens_04)
def refrigeration_04(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_seawater + given.dT_condenser)
    low = evaporating(given.fluid, given.T_room - given.dT_evaporator)
    require_rising(evaporating=low, condensing=high)
    s = states_04(given, low, high)
    flows = flows_04(given, s)
    s[3] = on_isobar(s[4], flows.h_3)
    sizes = sizes_04(given, s, flows)
    P = power(flows.m_low, s[1], s[2]) + power(flows.m_high, s[4], s[5])
    condenser, line = gain(flows.m_high, s[7], s[6]), gain(flows.m_low, s[11], s[1])
    return Solution(
        flows,
        sizes,
        performance(given.Q_evaporator, P, low, high),
        p_evaporator=low.p,
        p_intermediate=s[4].p,
        p_condenser=high.p,
        states=s,
        checks=[
            *sizes.checks,
            energy_balance(given.Q_evaporator, P, condenser, line),
            Exchanger("Subcooler", hot=(s[8], s[9]), cold=(s[12], s[13])),
            cools(given.T_room, s[10], s[11]),
            *good_practice(s[1], s[2], s[5]),
        ],
    )


# %% tags=["results"]
report(refrigeration_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    refrigeration_04,
    *diagrams("1 2 3 4 5 8 9 10 11 1", "8 12 13 3, 14 4"),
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
    large. The book takes the HP flow from the ratio, and calls the surplus injection. But so much
    liquid cannot evaporate: at full load the HP compressor would draw a mixture of quality
    {flooded.x:.2f}, not superheated vapour. **Count equations and unknowns before you start.**
    """,
    questions={
        "What would the real plant do, with both compressors at full load?": f"""
        The HP machine would pull the intermediate pressure down until the thinner gas just filled
        it. Lower the quality entering the evaporator to 0.084: the pressure falls from
        {pretty(base["p_intermediate"], digits=2)} to {pretty(matched["p_intermediate"], digits=2)},
        and the ratio needed is {matched["ratio_needed"]:.2f}.
        """,
        "Inject enough to saturate state 4. Does the COP gain?": f"""
        A little: {saturated["COP"]:.2f} against {base["COP"]:.2f}, since the HP stage has cooler
        gas but more of it. The larger gain is a discharge at {pretty(saturated["T_5"], "°C", 3)},
        down from {pretty(base["T_5"], "°C", 3)}.
        """,
        "Why has this plant no refrigerant menu?": f"""
        The injection needs an LP discharge as hot as ammonia's. Even with R32, which also runs
        hot, state 3 is already colder than state 4 is meant to be, and the balance asks for an
        injection of {pretty(r32["m_injection"], digits=2)}.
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
# throttled to it, cools the main liquid in a subcooler, and joins the LP discharge. There it
# removes a given share of the discharge's superheat, measured in kelvin. The condenser's duty is
# known, the discharge line loses the rest of the heat, and the drives have no losses. The
# subcooler's effectiveness is the liquid's drop in temperature, over the gap between its inlet and
# the saturation temperature of the boiling side.
#
# **Find** the states, the flows, the subcooler's effectiveness, the heat lost by the discharge
# line, and the COP.
#
# *Source: UJI, refrigeration problem 5.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    fluid=menu("R717 R290 R32 R134a R1234yf R404A"),
    Q_evaporator=Given(153, "kW", "Capacity", slider=(130, 180)),
    T_room=Given(-1, "°C", "Cold room", slider=(-25, 8)),
    dT_evaporator=kelvins(8, "Room above the evaporator", 15, least=2),
    T_ambient=Given(29, "°C", "Outside air", slider=(15, 42)),
    dT_condenser=kelvins(11, "Condenser above the air", least=5),
    eta_isentropic_low=Given(0.8, "", "LP isentropic efficiency", slider=(0.5, 1)),
    eta_isentropic_high=Given(0.7, "", "HP isentropic efficiency", slider=(0.5, 1)),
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
Schematic("""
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
    S.bottom --> X -7-> V -8-> T.left
    T.top -9-> L.left
    L.right -1-> LP.bottom
    T.bottom --> E.left
    E.right --> T.right
    S.left ..> VS .10.> X.left
    X.right .11.> M.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Liquid circles between the separator and the evaporator, but a boundary round both
# is crossed only by streams 8 and 9. The rule derived [above](#Why-two-stages) gives the
# intermediate pressure, and the share $f$ of the superheat places state 3.

# %%
suction_05 = Equations(
    "Desuperheating: T_2 - T_3 = desuperheat_fraction*(T_2 - T_intermediate)",
    find="T_3",
    latex={"desuperheat_fraction": "f"},
)
suction_05

# %% [markdown]
# The subcooler and the mixing point each have two unknowns, since state 11 is not known. So **draw
# one boundary round both**. Stream 11 stays inside it, and the HP flow follows from one equation.

# %%
flows_05 = Equations(
    """
    Evaporator: Q_evaporator = m_low*(h_9 - h_8)
    Subcooler and mixing: m_low*(h_2 - h_7) = m_high*(h_3 - h_6)
    Mass: m_injection = m_high - m_low
    """,
    find="m_low m_high m_injection",
)
flows_05

# %%
rest_05 = Equations(
    """
    Subcooler alone: m_injection*(h_11 - h_10) = m_low*(h_6 - h_7)
    Its effectiveness: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_intermediate)
    Condenser: Q_condenser = m_high*(h_5 - h_6)
    Discharge line: Q_discharge_line = m_high*(h_4 - h_5)
    """,
    find="h_11 effectiveness_subcooler h_5 Q_discharge_line",
)
rest_05


# %% tags=["solution"]
def states_05(given: Values, low: State, middle: State, high: State) -> dict:
    s = {9: low, 1: superheated(given.fluid, low.p, given.dT_superheat_line)}
    s[2] = compress(s[1], middle.p, given.eta_isentropic_low)
    s[3] = vapour_at(middle, suction_05(given, s, T_intermediate=middle.T).T_3, "The HP suction")
    s[4] = compress(s[3], high.p, given.eta_isentropic_high)
    s[6] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[7] = subcooled(given.fluid, high.p, given.dT_subcooling + given.dT_subcooler)
    return s | {8: throttle(s[7], low.p), 10: throttle(s[6], middle.p)}


def condenser_inlet(given: Values, high: State, h: Quantity) -> State:
    try:
        return on_isobar(high, h)
    except ThermoError as error:
        raise ThermoError(
            f"A condenser duty of {pretty(given.Q_condenser)} is far more heat than a plant with a "
            f"capacity of {pretty(given.Q_evaporator)} has to give. Change the two together."
        ) from error


def checks_05(given: Values, s: dict, flows: Values, lost: Quantity, P: Quantity) -> list:
    line = gain(flows.m_low, s[9], s[1])
    return [
        energy_balance(given.Q_evaporator, P, given.Q_condenser, line, {"discharge line": lost}),
        Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[10], s[11])),
        warms(given.T_ambient, s[5], s[6]),
        warn_if(
            s[5].x is not None,
            f"The stated condenser duty is doubtful. It leaves {pretty(lost, digits=2)} for a bare "
            "pipe to lose, so much that the gas starts to condense before the condenser.",
        ),
        warn_if(
            s[5].h > s[4].h,
            "The stated condenser duty is more heat than the plant has to give.",
            impossible=True,
        ),
        stays_mixed(s[9]),
        *good_practice(s[1], s[2], s[4]),
    ]


@problem(givens_05)
def refrigeration_05(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid, given.T_room - given.dT_evaporator)
    require_rising(evaporating=low, condensing=high)
    level = geometric_mean(p_low=low.p, p_high=high.p)
    middle = state(given.fluid, p=level.p_intermediate, x=1)
    s = states_05(given, low, middle, high)
    flows = flows_05(given, s)
    require_injection(flows.m_injection)
    rest = rest_05(given, s, flows, T_intermediate=middle.T)
    s[5], s[11] = condenser_inlet(given, high, rest.h_5), on_isobar(middle, rest.h_11)
    P_low, P_high = power(flows.m_low, s[1], s[2]), power(flows.m_high, s[3], s[4])
    return Solution(
        level,
        flows,
        rest,
        performance(given.Q_evaporator, P_low + P_high, low, high),
        P_low=P_low,
        P_high=P_high,
        states=s,
        checks=checks_05(given, s, flows, rest.Q_discharge_line, P_low + P_high),
    )


# %% tags=["results"]
report(refrigeration_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    refrigeration_05,
    *diagrams("1 2 3 4 5 6 7 8 9 1", "6 10 11 3"),
    ExchangerProfile("Subcooler"),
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
    injection, and so too little HP power. A boundary round the whole plant shows what else is odd:
    {pretty(base["Q_discharge_line"] + base.given.Q_condenser, digits=3)} must leave it, and the
    stated condenser takes only {pretty(base.given.Q_condenser, digits=3)}. That datum affects state
    5 and the line's loss, and nothing else.
    """,
    questions={
        "What happens if none of the superheat is removed between the stages?": f"""
        The COP slips to {uncooled["COP"]:.2f}, and the discharge climbs from
        {pretty(base["T_4"], "°C", 3)} to {pretty(uncooled["T_4"], "°C", 3)}, too hot for the oil.
        With ammonia that is the main reason for two stages.
        """,
        "The subcooler is a poor one. What if it cooled the liquid by 20 K?": f"""
        Its effectiveness would go from {pretty(base["effectiveness_subcooler"], "%", 2)} to
        {pretty(colder["effectiveness_subcooler"], "%", 2)}, and the COP to {colder["COP"]:.2f}.
        Less refrigerant then has to go all the way down to the lowest pressure.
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
# known, and the drives have no losses. For a blend, take evaporating temperatures as dew points and
# the condensing temperature as a bubble point.
#
# **Find** the pressures, the flows, the power of each compressor, the final discharge temperature
# and the condenser's duty.
#
# *Source: UJI, refrigeration problem 6.*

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
    eta_isentropic=Given(0.8, "", "Isentropic efficiency", slider=(0.5, 1)),
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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
    K3.top -2-> C -3-> V -4-> T.left
    T.bottom -6-> S.top
    S.right --> V1 -10-> E1 -11-> K1.left
    S.bottom --> V2 -7-> E2 -8-> K2.left
    K1.right -12-> M1.left
    K2.right -9-> M1.bottom
    M1.top --> M2 -1-> K3.bottom
    T.top .5.> M2.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The valve keeps the enthalpy, so the tank's pressure is where the vertical through
# state 3 meets the given line of quality. The tank parts that mixture into liquid for the rooms
# and vapour that has nothing left to give.

# %%
flows_06 = Equations(
    """
    Chilled room: Q_evaporator_1 = m_evaporator_1*(h_11 - h_10)
    Frozen store: Q_evaporator_2 = m_evaporator_2*(h_8 - h_7)
    Tank, energy: m_flash_vapour*(h_5 - h_4) = (m_evaporator_1 + m_evaporator_2)*(h_4 - h_6)
    Tank, mass: m_condenser = m_evaporator_1 + m_evaporator_2 + m_flash_vapour
    """,
    find="m_evaporator_1 m_evaporator_2 m_flash_vapour m_condenser",
)
flows_06

# %% [markdown]
# The three streams then mix, and that gives the suction of compressor 3.

# %%
mixing_06 = Equations(
    "Mixing: m_condenser*h_1 = m_evaporator_1*h_12 + m_evaporator_2*h_9 + m_flash_vapour*h_5",
    find="h_1",
)
mixing_06


# %% tags=["solution"]
def states_06(given: Values, high: State) -> dict:
    s = {3: subcooled(given.fluid, high.p, given.dT_subcooling)}
    s[4] = state(given.fluid, h=s[3].h, x=given.x_tank)
    s[5], s[6] = (state(given.fluid, p=s[4].p, x=x) for x in (1, 0))
    for first, T in (
        (10, given.T_room_1 - given.dT_evaporator_1),
        (7, given.T_room_2 - given.dT_evaporator_2),
    ):
        low = evaporating(given.fluid, T)
        require_rising(evaporating=low, flash_tank=s[4], condensing=high)
        s[first] = throttle(s[6], low.p)
        s[first + 1] = superheated(given.fluid, low.p, given.dT_superheat_useful)
        s[first + 2] = compress(s[first + 1], s[4].p, given.eta_isentropic)
    return s


@problem(givens_06)
def refrigeration_06(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    s = states_06(given, high)
    flows = flows_06(given, s)
    s[1] = on_isobar(s[4], mixing_06(s, flows).h_1)
    s[2] = compress(s[1], high.p, given.eta_isentropic)
    powers = {
        "P_compressor_1": power(flows.m_evaporator_1, s[11], s[12]),
        "P_compressor_2": power(flows.m_evaporator_2, s[8], s[9]),
        "P_compressor_3": power(flows.m_condenser, s[1], s[2]),
    }
    load, P = given.Q_evaporator_1 + given.Q_evaporator_2, sum(powers.values())
    condenser = gain(flows.m_condenser, s[3], s[2])
    return Solution(
        flows,
        powers,
        p_evaporator_1=s[11].p,
        p_evaporator_2=s[8].p,
        p_intermediate=s[4].p,
        p_condenser=high.p,
        P_total=P,
        COP=load / P,
        T_discharge_3=s[2].T,
        Q_condenser=condenser,
        states=s,
        checks=[
            energy_balance(load, P, condenser),
            cools(given.T_room_1, s[10], s[11], "Chilled room"),
            cools(given.T_room_2, s[7], s[8], "Frozen store"),
            warms(given.T_ambient, s[2], s[3]),
            stays_mixed(s[4]),
            *good_practice(s[8], s[2], s[9]),
        ],
    )


# %% tags=["results"]
report(refrigeration_06)

# %%
sweep(refrigeration_06, "x_tank", "COP p_intermediate", points=13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    refrigeration_06,
    *diagrams("1 2 3 4 6 7 8 9 1", "4 5 1, 6 10 11 12 1"),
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
    **What it means.** Here is what problem 2 lacked. The flash vapour,
    {pretty(base["m_flash_vapour"] / base["m_condenser"], "%", 2)} of the flow, is taken off at
    {pretty(base["p_intermediate"], digits=3)} and compressed only from there. With the tank up at
    {pretty(high_tank["p_intermediate"], digits=3)}, where the quality is 0.02, the plant would draw
    {pretty(high_tank["P_total"], digits=3)} in place of {pretty(base["P_total"], digits=3)}.
    """,
    questions={
        "Why does the COP have a peak against the quality?": """
        A tank at a high pressure removes little vapour. One at a low pressure removes plenty, but
        saves little compression on each kilogram. The best lies between, and the peak is flat.
        """,
        "R404A is a strong greenhouse gas. What would propane do here?": f"""
        It would draw {pretty(propane["P_total"], digits=3)}, which is
        {pretty(1 - propane["P_total"] / base["P_total"], "%", 1)} less, with
        {pretty(propane["m_condenser"] / base["m_condenser"], "%", 2)} of the flow. Its drawback
        does not show on the diagram: it burns.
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
# passes through a subcooler and joins the LP discharge, so that the HP discharge is just at its
# limit. For a blend, take the condensing temperature as a bubble point and other saturation
# temperatures as dew points. The discharge line loses no heat. The subcooler's effectiveness is the
# liquid's drop in temperature, over the gap between its inlet and the saturation temperature of the
# boiling side.
#
# **Find** the states, the subcooler's effectiveness, the flows and the COP.
#
# *Source: UJI, refrigeration problem 7.*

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
    dT_superheat_suction=kelvins(20, "Line superheat", 30),
    dT_subcooling=kelvins(10, "Subcooling in the condenser", 14),
    displacement_ratio=Given(2, "", "LP over HP displacement", slider=(1.6, 2.25), symbol="r_V"),
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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
    S.bottom --> X -7-> V -8-> T.left
    T.top -10-> L.left
    L.right -1-> LP.bottom
    T.bottom -9-> E.left
    E.right --> T.right
    S.left ..> VS .11.> X.left
    X.right .12.> M.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** This is the plant of problem 5, with the knowns and unknowns changed over. Equal
# ratios mean the geometric mean, and the isentrope down from state 4 gives state 3. The two
# compressors then dictate the ratio $y$ of the LP flow to the HP flow, and the balances say what
# the subcooler must do to suit them.

# %%
ratio_07 = Equations(
    "Equal filling: flow_ratio*v_1/v_3 = displacement_ratio",
    find="flow_ratio",
    latex={"flow_ratio": "y", "displacement_ratio": "r_V"},
)
ratio_07

# %%
balances_07 = Equations(
    """
    Mixing: flow_ratio*h_2 + (1 - flow_ratio)*h_12 = h_3
    Subcooler: flow_ratio*(h_6 - h_7) = (1 - flow_ratio)*(h_12 - h_11)
    """,
    find="h_12 h_7",
    latex={"flow_ratio": "y"},
)
balances_07

# %% [markdown]
# The book does not describe states 9 and 10; we use them for the separator's liquid and vapour.
# The capacity ends at state 10. The book counts it up to state 1, so we work that COP out as well.

# %%
flows_07 = Equations(
    """
    Evaporator: Q_evaporator = m_low*(h_10 - h_8)
    HP stage: m_high = m_low/flow_ratio
    Mass: m_injection = m_high - m_low
    Subcooler: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_intermediate)
    """,
    find="m_low m_high m_injection effectiveness_subcooler",
    latex={"flow_ratio": "y"},
)
flows_07


# %% tags=["solution"]
def states_07(given: Values, low: State, middle: State, high: State) -> tuple[dict, Values]:
    s = {1: superheated(given.fluid, low.p, given.dT_superheat_suction), 10: low}
    s[2] = compress(s[1], middle.p)
    limit = vapour_at(high, given.T_discharge_high, "The HP discharge")
    s[3] = state(given.fluid, p=middle.p, s=limit.s)
    s[4] = s[5] = compress(s[3], high.p)
    s[6] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[9], s[11] = state(given.fluid, p=low.p, x=0), throttle(s[6], middle.p)
    ratio = ratio_07(given, s)
    if ratio.flow_ratio >= 1:
        raise ThermoError(
            f"The LP compressor would deliver {ratio.flow_ratio:.2f} times what the HP one takes, "
            "which leaves no room for the side stream. Lower the displacement ratio."
        )
    found = balances_07(s, ratio)
    s[7], s[12] = on_isobar(high, found.h_7), on_isobar(middle, found.h_12)
    return s | {8: throttle(s[7], low.p)}, ratio


@problem(givens_07)
def refrigeration_07(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid, given.T_room - given.dT_evaporator)
    require_rising(evaporating=low, condensing=high)
    level = geometric_mean(p_low=low.p, p_high=high.p)
    middle = state(given.fluid, p=level.p_intermediate, x=1)
    s, ratio = states_07(given, low, middle, high)
    flows = flows_07(given, s, ratio, T_intermediate=middle.T)
    P_low, P_high = power(flows.m_low, s[1], s[2]), power(flows.m_high, s[3], s[4])
    condenser, line = gain(flows.m_high, s[6], s[5]), gain(flows.m_low, s[10], s[1])
    return Solution(
        level,
        ratio,
        flows,
        performance(given.Q_evaporator, P_low + P_high, low, high),
        COP_superheat_counted=(given.Q_evaporator + line) / (P_low + P_high),
        p_condenser=high.p,
        p_evaporator=low.p,
        P_low=P_low,
        P_high=P_high,
        states=s,
        checks=[
            energy_balance(given.Q_evaporator, P_low + P_high, condenser, line),
            Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[11], s[12])),
            warms(given.T_ambient, s[5], s[6]),
            warn_if(
                given.T_room < s[1].T,
                f"The suction gas, at {pretty(s[1].T, '°C')}, is warmer than the room, so its "
                "superheat cannot have come from the room. We do not count it as capacity.",
            ),
            stays_mixed(low),
            *good_practice(s[1], s[2], s[4]),
        ],
    )


# %% tags=["results"]
report(refrigeration_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    refrigeration_07,
    *diagrams("1 2 3 4 6 7 8 10 1", "6 11 12 3, 8 9"),
    ExchangerProfile("Subcooler"),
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
    flatters it to {base["COP_superheat_counted"]:.2f}, but a room at
    {pretty(base.given.T_room, "°C", 1)} cannot warm gas to {pretty(base["T_1"], "°C", 1)}, and a
    flooded evaporator gives no superheat in any case.
    """,
    questions={
        "Read $v_3$ 5 % too low, as is easy on a chart. What happens to the effectiveness?": f"""
        It has the effect of a displacement ratio of 1.9. The effectiveness jumps from
        {pretty(base["effectiveness_subcooler"], "%", 2)} to
        {pretty(misread["effectiveness_subcooler"], "%", 2)}, because the side stream is $1 - y$,
        a small difference. That is most of the gap between the book's value and ours.
        """,
        "A larger HP compressor draws more through the subcooler. Is there a limit?": f"""
        Yes. At a ratio of 1.65 the balances ask for an effectiveness of
        {pretty(smaller["effectiveness_subcooler"], "%", 3)}, and the temperatures cross. The real
        plant would settle at a lower intermediate pressure.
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
# A plant chills two streams of glycol and heats water in its condenser, whose effectiveness is
# reckoned on the condensing temperature alone. Saturated liquid is throttled to the pressure of the
# warmer chiller. Part of the mixture boils there and goes to compressor 3. The rest enters a flash
# tank, whose liquid feeds the colder chiller and compressor 1. Compressor 2 takes that discharge
# with the tank's vapour. Both chillers give saturated vapour. Each volumetric efficiency is
# $a - b\,t$, where $t$ is the compressor's pressure ratio. The suction lines gain their superheat
# from the surroundings.
#
# **Find** the states, the flows, the three displacements and the flow of water.
#
# *Source: UJI, refrigeration problem 8.*

# %% jupyter={"source_hidden": true}
# Data
givens_08 = Givens(
    fluid=menu("R717 R290 R1270 R600a R134a R1234yf"),
    V_glycol_1=Given(500, "L/h", "Warmer glycol: flow", slider=(100, 1000)),
    T_glycol_in_1=Given(7, "°C", "Warmer glycol: inlet", slider=(0, 20)),
    rho_glycol_1=Given(1078, "kg/m³", "Warmer glycol: density", slider=(1000, 1120)),
    cp_glycol_1=Given(3.23, "kJ/(kg K)", "Warmer glycol: specific heat", slider=(2.8, 4.2)),
    V_glycol_2=Given(200, "L/h", "Colder glycol: flow", slider=(50, 600)),
    T_glycol_in_2=Given(-20, "°C", "Colder glycol: inlet", slider=(-32, -5)),
    rho_glycol_2=Given(1087, "kg/m³", "Colder glycol: density", slider=(1000, 1120)),
    cp_glycol_2=Given(3.12, "kJ/(kg K)", "Colder glycol: specific heat", slider=(2.8, 4.2)),
    dT_glycol=kelvins(6, "Cooling of each glycol", 10, least=2),
    dT_evaporator=kelvins(6, "Leaving glycol above its evaporator", 10, least=1),
    T_water_in=Given(25, "°C", "Water inlet", slider=(10, 35)),
    T_water_out=Given(60, "°C", "Water outlet", slider=(36, 68)),
    effectiveness_condenser=Given(0.65, "", "Condenser effectiveness", slider=(0.55, 1)),
    dT_superheat_line_c1=kelvins(10, "Line superheat before compressor 1"),
    dT_superheat_line_c3=kelvins(15, "Line superheat before compressor 3"),
    eta_isentropic=Given(0.85, "", "Isentropic efficiency", slider=(0.7, 1)),
    a_volumetric=Given(0.9, "", "Volumetric efficiency: a", slider=(0.8, 1)),
    b_volumetric=slope_b(0.05, "Volumetric efficiency: b"),
    rho_water=Given(1000, "kg/m³", "Density of water", slider=(980, 1000)),
    cp_water=CP_WATER,
)
givens_08

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    C: heater 4.5,8 "Condenser, heating water"
    V: valve -1,7 down
    S: dot -1,5.5
    E1: cooler 2,5.5 "Warmer chiller"
    L1: box 5.25,5.5 "Suction|line"
    K3: compressor 8.25,5.5 "Compressor 3"
    M2: dot 11,5.5
    T: vessel 0.25,0.75 "Flash|tank"
    V2: valve 1.25,-1.25
    E2: cooler 3.25,-1.25 "Colder chiller"
    L2: box 6,-1.25 "Suction|line"
    K1: compressor 8.75,-1.25 "Compressor 1"
    M1: dot 11,2
    K2: compressor 11,3.75 up "Compressor 2"
    M2.top -5-> C -6-> V -7-> S.top
    S.right --> E1 -12-> L1 -13-> K3.left
    K3.right -14-> M2.left
    S.bottom --> T.left
    T.bottom -8-> V2 -9-> E2 -10-> L2 -1-> K1.left
    K1.right -2-> M1.bottom
    M1.top -3-> K2.bottom
    K2.top -4-> M2.bottom
    T.top .11.> M1.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The glycol and the water set both the loads and the pressures. A condensing fluid
# keeps its temperature, so the water is the stream whose change the effectiveness measures.

# %%
duties_08 = Equations(
    """
    Warmer glycol: Q_evaporator_1 = V_glycol_1*rho_glycol_1*cp_glycol_1*dT_glycol
    Colder glycol: Q_evaporator_2 = V_glycol_2*rho_glycol_2*cp_glycol_2*dT_glycol
    Condenser: effectiveness_condenser = (T_water_out - T_water_in)/(T_condensing - T_water_in)
    """,
    find="Q_evaporator_1 Q_evaporator_2 T_condensing",
    rates="Q V",
)
duties_08

# %% [markdown]
# The warmer chiller is fed with the wet mixture 7, and the colder one with the tank's liquid.

# %%
flows_08 = Equations(
    """
    Warmer chiller: Q_evaporator_1 = m_evaporator_1*(h_12 - h_7)
    Colder chiller: Q_evaporator_2 = m_evaporator_2*(h_10 - h_9)
    Tank: m_flash_vapour*(h_11 - h_7) = m_evaporator_2*(h_7 - h_8)
    Compressor 2: m_high = m_evaporator_2 + m_flash_vapour
    Condenser: m_condenser = m_evaporator_1 + m_high
    """,
    find="m_evaporator_1 m_evaporator_2 m_flash_vapour m_high m_condenser",
)
flows_08

# %% [markdown]
# The two junctions are mixing balances like that of problem 6, which `mix` does for us. The water
# takes all of the condenser's heat, superheat included.

# %%
water_08 = Equations(
    """
    Refrigerant: Q_condenser = m_condenser*(h_5 - h_6)
    Water: Q_condenser = V_water*rho_water*cp_water*(T_water_out - T_water_in)
    """,
    find="Q_condenser V_water",
    rates="m Q V",
)
water_08


# %% tags=["solution"]
def states_08(given: Values, high: State) -> dict:
    below_inlet = given.dT_glycol + given.dT_evaporator
    middle = evaporating(given.fluid, given.T_glycol_in_1 - below_inlet)
    low = evaporating(given.fluid, given.T_glycol_in_2 - below_inlet)
    require_rising(colder_evaporating=low, warmer_evaporating=middle, condensing=high)
    s = {6: high, 7: throttle(high, middle.p), 10: low, 11: middle, 12: middle}
    s[8] = state(given.fluid, p=middle.p, x=0)
    s[9] = throttle(s[8], low.p)
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line_c1)
    s[2] = compress(s[1], middle.p, given.eta_isentropic)
    s[13] = superheated(given.fluid, middle.p, given.dT_superheat_line_c3)
    s[14] = compress(s[13], high.p, given.eta_isentropic)
    return s


def compressors_08(given: Values, s: dict, flows: Values) -> dict:
    machines = {
        1: (flows.m_evaporator_2, s[1], s[2]),
        2: (flows.m_high, s[3], s[4]),
        3: (flows.m_evaporator_1, s[13], s[14]),
    }
    found = {"P_total": sum(power(*machine) for machine in machines.values())}
    for n, (m, suction, discharge) in machines.items():
        eta = efficiency(suction, discharge, given.b_volumetric, given.a_volumetric)
        found |= {f"eta_volumetric_{n}": eta, f"V_compressor_{n}": displacement(m, suction, eta)}
    return found


@problem(givens_08)
def refrigeration_08(given: Values) -> Solution:
    if given.T_water_out <= given.T_water_in:
        raise ThermoError("The condenser heats the water. Put its outlet above its inlet.")
    duties = duties_08(given)
    s = states_08(given, condensing(given.fluid, T=duties.T_condensing))
    flows = flows_08(s, duties)
    s[3] = mix((flows.m_evaporator_2, s[2]), (flows.m_flash_vapour, s[11]))
    s[4] = compress(s[3], s[6].p, given.eta_isentropic)
    s[5] = mix((flows.m_high, s[4]), (flows.m_evaporator_1, s[14]))
    water, machines = water_08(given, s, flows), compressors_08(given, s, flows)
    load = duties.Q_evaporator_1 + duties.Q_evaporator_2
    lines = gain(flows.m_evaporator_1, s[12], s[13]) + gain(flows.m_evaporator_2, s[10], s[1])
    return Solution(
        duties,
        flows,
        water,
        machines,
        p_condenser=s[6].p,
        COP=load / machines["P_total"],
        states=s,
        checks=[
            energy_balance(load, machines["P_total"], water.Q_condenser, lines),
            Exchanger("Condenser", hot=(s[5], s[6]), cold=(given.T_water_in, given.T_water_out)),
            stays_mixed(s[8]),
            *good_practice(s[1], s[4], s[14]),
        ],
    )


# %% tags=["results"]
report(refrigeration_08)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_08 = explore(
    refrigeration_08,
    *diagrams("1 2 3 4 5 6 7 8 9 10 1", "7 12 13 14 5, 11 3"),
    ExchangerProfile("Condenser"),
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
    **What it means.** Each kW of work gives {base["COP"]:.2f} kW of cold and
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
        compressor 3 shrinks to {pretty(better["V_compressor_3"] / base["V_compressor_3"], "%", 2)}
        of its size. The hottest discharge is still {pretty(better["T_4"], "°C", 3)}.
        """,
        "Would propane cure the discharge temperature?": f"""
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
# rejoins the evaporator's vapour. No pipe exchanges heat. Each compressor's isentropic and
# volumetric efficiencies are $1 - b\,t$, where $t$ is its pressure ratio. The subcooler's
# effectiveness is the liquid's drop in temperature, over the gap between its inlet and the
# saturation temperature of the boiling side.
#
# **Find** the pressures, the flows, the displacements and the COP. Find also the enthalpy of the
# stream that leaves the subcooler's cold side, and say whether it can be reached.
#
# *Source: UJI, refrigeration problem 9.*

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
    b_compressor=slope_b(0.05),
)
givens_09

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Follow the isentrope of state 1 up to the given isotherm: that is the intermediate
# pressure. Do the same from the saturated vapour 3 for the condensing pressure. The effectiveness
# then gives state 7.

# %%
liquid_09 = Equations(
    "Subcooler: effectiveness_subcooler = (T_5 - T_7)/(T_5 - T_evaporating)", find="T_7"
)
liquid_09

# %% [markdown]
# A boundary round subcooler, valve and evaporator is crossed only by the LP flow, entering at 5 and
# leaving at 1. At the injection point, the liquid gains what the hot gas gives up.

# %%
flows_09 = Equations(
    """
    Whole low side: Q_evaporator = m_low*(h_1 - h_5)
    Injection: m_injection*(h_3 - h_6) = m_low*(h_2 - h_3)
    Mass: m_high = m_low + m_injection
    """,
    find="m_low m_injection m_high",
)
flows_09

# %% [markdown]
# That is all the COP needs. Now look inside the boundary. We keep $h_9$ as a bare number, since at
# the book's data it lies beyond ammonia's equation of state.

# %%
inside_09 = Equations(
    """
    Evaporator: Q_evaporator = m_evaporator*(h_10 - h_8)
    Mass: m_subcooler = m_low - m_evaporator
    Subcooler: m_subcooler*(h9 - h_8) = m_low*(h_5 - h_7)
    """,
    find="m_evaporator m_subcooler h9",
)
inside_09


# %% tags=["solution"]
def stage_09(given: Values, suction: State) -> tuple[State, float]:
    """The real discharge, and the efficiency."""
    if given.T_discharge_isentropic <= suction.T:
        raise ThermoError(
            f"A compressor draws gas at {pretty(suction.T, '°C')}, so it cannot discharge at "
            f"{pretty(given.T_discharge_isentropic, '°C')}. Raise the discharge temperature."
        )
    ideal = state(given.fluid, s=suction.s, T=given.T_discharge_isentropic)
    condensing(given.fluid, p=ideal.p)  # each stage must stay below the critical pressure
    eta = efficiency(suction, ideal, given.b_compressor)
    return compress(suction, ideal.p, eta), eta


def checks_09(given: Values, s: dict, inside: Values, h_9_limit: Quantity) -> list:
    return [
        warn_if(
            inside.h9 > h_9_limit,
            f"The subcooler breaks the second law. Stream 9 would have to leave it with "
            f"{pretty(inside.h9)}, but liquid at {pretty(s[5].T, '°C')} can heat it only to "
            f"{pretty(h_9_limit)}. Lower the superheat at the LP suction.",
            impossible=True,
        ),
        cools(given.T_room, s[8], s[10]),
        *good_practice(s[1], s[2], s[4]),
    ]


@problem(givens_09)
def refrigeration_09(given: Values) -> Solution:
    low = evaporating(given.fluid, given.T_room - given.dT_evaporator)
    s = {1: superheated(given.fluid, low.p, given.dT_superheat_total)}
    s[2], eta_low = stage_09(given, s[1])
    s[3] = state(given.fluid, p=s[2].p, x=1)
    s[4], eta_high = stage_09(given, s[3])
    high = condensing(given.fluid, p=s[4].p)
    s[5] = subcooled(given.fluid, high.p, given.dT_subcooling)
    s[7] = liquid_at(high, liquid_09(given, s, T_evaporating=low.T).T_7, "State 7")
    s[6], s[8] = throttle(s[5], s[3].p), throttle(s[7], low.p)
    s[10] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    flows = flows_09(given, s)
    inside = inside_09(given, s, flows)
    h_9_limit = vapour_at(low, s[5].T, "Stream 9").h
    P_low = power(flows.m_low, s[1], s[2], given.eta_drive)
    P_high = power(flows.m_high, s[3], s[4], given.eta_drive)
    work, condenser = (P_low + P_high) * given.eta_drive, gain(flows.m_high, s[5], s[4])
    return Solution(
        flows,
        inside,
        performance(given.Q_evaporator, P_low + P_high, low, high),
        h_9_limit=h_9_limit,
        p_evaporator=low.p,
        p_intermediate=s[3].p,
        p_condenser=high.p,
        T_condensing=high.T,
        V_low=displacement(flows.m_low, s[1], eta_low),
        V_high=displacement(flows.m_high, s[3], eta_high),
        P_low=P_low,
        P_high=P_high,
        states=s,
        checks=[
            energy_balance(given.Q_evaporator, work, condenser),
            *checks_09(given, s, inside, h_9_limit),
        ],
    )


# %% tags=["results"]
report(refrigeration_09)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_09 = explore(
    refrigeration_09,
    *diagrams("1 2 3 4 5 7 8 10 1", "5 6 3"),
    sliders="dT_superheat_total T_discharge_isentropic effectiveness_subcooler T_room fluid",
    headline="COP m_injection h9 h_9_limit",
)
explorer_09

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_09()
propane = refrigeration_09(fluid="R290")
lawful, unlawful = (refrigeration_09(dT_superheat_total=Q(dT, "K")) for dT in (5.5, 6))
given_up, taken_up = base["h_2"] - base["h_3"], base["h_3"] - base["h_6"]
say(
    f"""
    **What it means.** The book prints a COP of 0.855, and its data give **{base["COP"]:.2f}**. One
    fraction is upside down. The hot gas must lose {pretty(given_up, digits=3)}, and the injected
    liquid absorbs {pretty(taken_up)}, so the injection is {float(given_up / taken_up):.2f} of the
    LP flow. The book divides the other way, and gets nearly seven times the LP flow.
    Two quick tests would catch this. A little boiling liquid cools a lot of gas. And Carnot allows
    {base["COP_carnot"]:.1f} here, of which a sound plant reaches about half, or more.

    The data have a fault of their own. All the superheat between states 10 and 1 must come from
    stream 9, which is only {pretty(base["m_subcooler"] / base["m_low"], "%", 1)} of the flow. It
    would have to leave the subcooler far hotter than the liquid that heats it.
    """,
    questions={
        "Why does propane, from the menu, give so much lower a COP?": f"""
        Not through any fault of its own. It warms less when compressed, so the same discharge
        temperature takes it to a condenser at {pretty(propane["T_condensing"], "°C", 2)}, against
        {pretty(base["T_condensing"], "°C", 2)}. It is doing a different job.
        """,
        "How much superheat can this subcooler really give the LP suction?": f"""
        About 5.5 K, of which the evaporator supplies
        {pretty(base.given.dT_superheat_useful, "K", 1)}. Slide down until the warning goes: $h_9$
        is then {pretty(lawful["h9"])}, just under its limit of {pretty(lawful["h_9_limit"])}.
        """,
    },
    holds=[
        not base.possible,
        lawful.possible,
        not unlawful.possible,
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
# lines gain heat from the surroundings.
#
# **Find** the states, both flows, the duties of the cascade exchanger and the condenser, the
# displacements and the COP.
#
# *Source: UJI, refrigeration problem 10.*

# %% jupyter={"source_hidden": true}
# Data
givens_10 = Givens(
    fluid_low=menu("R744 R32 R410A R1270 R290 R134a", "Low refrigerant"),
    fluid_high=menu("R134a R1234yf R717 R290 R600a R513A", "High refrigerant"),
    Q_evaporator=Given(275, "kW", "Capacity", slider=(50, 500)),
    T_room=Given(-35, "°C", "Cold room", slider=(-50, -20)),
    dT_evaporator=kelvins(5, "Room above the evaporator", 12, least=2),
    dT_cascade=kelvins(6, "Difference in the cascade exchanger", 15, least=1),
    pressure_ratio=Given(3.5, "", "Pressure ratio of each compressor", slider=(2, 6), symbol="t"),
    eta_drive=DRIVE,
    dT_superheat_total_low=kelvins(15, "Superheat at the low suction", 30),
    dT_superheat_useful_high=kelvins(5, "Superheat leaving the cascade exchanger", 10),
    dT_superheat_line_high=kelvins(10, "Line superheat, high circuit"),
    dT_subcooling_low=kelvins(5, "Subcooling leaving the cascade exchanger", 10),
    effectiveness_ihx=Given(0.35, "", "Liquid-suction effectiveness", slider=(0, 0.9)),
    b_compressor=slope_b(0.05),
)
givens_10

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Climb from the cold room: a temperature gives a pressure, the ratio gives the next
# pressure, and that gives the next temperature. In the liquid-suction exchanger both streams have
# the same flow, but vapour has the smaller specific heat. So the effectiveness gives the vapour's
# outlet, and the energy balance gives the liquid's.

# %%
vapour_10 = Equations("Effectiveness: effectiveness_ihx = (T_7 - T_6)/(T_3 - T_6)", find="T_7")
vapour_10

# %%
liquid_10 = Equations("Energy: h_3 - h_4 = h_7 - h_6", find="h_4")
liquid_10

# %% [markdown]
# The low circuit's condenser is the high circuit's load.

# %%
flows_10 = Equations(
    """
    Evaporator: Q_evaporator = m_low*(h_6 - h_5)
    Cascade, hot side: Q_cascade = m_low*(h_2 - h_3)
    Cascade, cold side: Q_cascade = m_high*(h_8 - h_12)
    Condenser: Q_condenser = m_high*(h_10 - h_11)
    """,
    find="m_low Q_cascade m_high Q_condenser",
)
flows_10


# %% tags=["solution"]
def low_circuit(given: Values, low: State, high: State, eta: float) -> dict:
    s = {1: superheated(given.fluid_low, low.p, given.dT_superheat_total_low), 6: low}
    s[2] = compress(s[1], high.p, eta)
    s[3] = subcooled(given.fluid_low, high.p, given.dT_subcooling_low)
    s[7] = vapour_at(low, vapour_10(given, s).T_7, "State 7")
    s[4] = on_isobar(high, liquid_10(s).h_4)
    return s | {5: throttle(s[4], low.p)}


def high_circuit(given: Values, low: State, eta: float) -> dict:
    fluid, useful = given.fluid_high, given.dT_superheat_useful_high
    s = {11: condensing(fluid, p=low.p * given.pressure_ratio)}
    s[8] = superheated(fluid, low.p, useful)
    s[9] = superheated(fluid, low.p, useful + given.dT_superheat_line_high)
    return s | {10: compress(s[9], s[11].p, eta), 12: throttle(s[11], low.p)}


def checks_10(given: Values, s: dict, flows: Values, P: Quantity) -> list:
    lines = gain(flows.m_low, s[7], s[1]) + gain(flows.m_high, s[8], s[9])
    return [
        energy_balance(given.Q_evaporator, P * given.eta_drive, flows.Q_condenser, lines),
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


@problem(givens_10)
def refrigeration_10(given: Values) -> Solution:
    room = evaporating(given.fluid_low, given.T_room - given.dT_evaporator)
    hot_side = condensing(given.fluid_low, p=room.p * given.pressure_ratio)
    require_rising(evaporating=room, condensing=hot_side)
    cold_side = evaporating(given.fluid_high, hot_side.T - given.dT_cascade)
    eta = efficiency(room, hot_side, given.b_compressor)
    s = low_circuit(given, room, hot_side, eta) | high_circuit(given, cold_side, eta)
    flows = flows_10(given, s)
    P_low = power(flows.m_low, s[1], s[2], given.eta_drive)
    P_high = power(flows.m_high, s[9], s[10], given.eta_drive)
    return Solution(
        flows,
        performance(given.Q_evaporator, P_low + P_high, room, s[11]),
        p_evaporator_low=room.p,
        T_condensing_low=hot_side.T,
        p_evaporator_high=cold_side.p,
        T_condensing_high=s[11].T,
        V_low=displacement(flows.m_low, s[1], eta),
        V_high=displacement(flows.m_high, s[9], eta),
        P_low=P_low,
        P_high=P_high,
        states=s,
        checks=checks_10(given, s, flows, P_low + P_high),
    )


# %% tags=["results"]
report(refrigeration_10)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_10 = explore(
    refrigeration_10,
    *diagrams("1 2 3 4 5 6 7 1, 8 9 10 11 12 8"),
    ExchangerProfile("Cascade exchanger"),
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
    **What it means.** Each fluid works where it is at its best. At the cold end carbon dioxide
    boils at {pretty(base["p_evaporator_low"], digits=2)}, and is so dense that a small compressor
    serves. R134a would boil at {pretty(only_r134a["p_evaporator_low"], digits=2)}, under vacuum,
    and need {float(only_r134a["V_low"] / base["V_low"]):.0f} times the displacement. At the warm
    end, {pretty(base["T_condensing_high"], "°C")}, carbon dioxide could not condense at all. The
    price is the cascade exchanger, whose temperature difference adds to the lift.
    """,
    questions={
        "A pressure ratio of 2.5 gives a far better COP. Why not use it?": f"""
        The COP is {gentler["COP"]:.2f} against {base["COP"]:.2f}, but the plant then condenses at
        {pretty(gentler["T_condensing_high"], "°C")}, and summer air cannot take its heat. These
        data fix the ratio and let the condenser float, so **compare COPs only at equal lift**. The
        same goes for the refrigerant menus here.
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
# A supermarket has chilled cabinets and freezers. A booster compressor lifts the freezers' vapour
# to the pressure of the cabinets, and the HP compressor takes everything from there. Saturated
# liquid from the receiver is subcooled by a side stream that boils at the cabinets' pressure. Each
# compressor's isentropic and volumetric efficiencies have the form $1 - b\,t$, where $t$ is its
# pressure ratio. Pipes and drives have no losses. For a blend, take the condensing temperature as a
# bubble point and other saturation temperatures as dew points. The subcooler's effectiveness is the
# liquid's drop in temperature, over the gap between its inlet and the saturation temperature of the
# boiling side.
#
# **Find** the states, the flows, the displacement and power of each compressor, and the COP.
#
# *Source: UJI, refrigeration problem 11.*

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
    b_isentropic=slope_b(0.05, "Isentropic efficiency: b"),
    b_volumetric=slope_b(0.08, "Volumetric efficiency: b"),
)
givens_11

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    HP: compressor 9.5,5.5 up "HP compressor"
    LP: compressor 9.5,0.5 up "Booster"
    M: dot 9.5,2.25
    C: heater 6,7.25 "Condenser"
    R: tank 2.5,7.25 "Receiver"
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
    HP.top -4-> C -5-> R.right
    R.left -6-> S.top
    S.bottom --> X -7-> S2.top
    S2.right --> V1 -8-> E1 -9-> M1 -10-> M.left
    S2.bottom --> V2 -11-> E2 -12-> L -1-> LP.bottom
    S.left ..> VS .13.> X.left
    X.right .14.> M1.top
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The two evaporators set the pressures, and the effectiveness sets the liquid that
# feeds them both.

# %%
liquid_11 = Equations(
    "Subcooler: effectiveness_subcooler = (T_6 - T_7)/(T_6 - T_evaporating_1)", find="T_7"
)
liquid_11

# %% [markdown]
# The side stream has to absorb what both flows give up. After that, `mix` joins the streams.

# %%
flows_11 = Equations(
    """
    Cabinets: Q_evaporator_1 = m_evaporator_1*(h_9 - h_8)
    Freezers: Q_evaporator_2 = m_evaporator_2*(h_12 - h_11)
    Subcooler: m_subcooler*(h_14 - h_13) = (m_evaporator_1 + m_evaporator_2)*(h_6 - h_7)
    Mass: m_high = m_evaporator_1 + m_evaporator_2 + m_subcooler
    """,
    find="m_evaporator_1 m_evaporator_2 m_subcooler m_high",
)
flows_11


# %% tags=["solution"]
def states_11(given: Values, low: State, middle: State, high: State) -> dict:
    s = {5: high, 6: high, 13: throttle(high, middle.p)}
    s[7] = liquid_at(high, liquid_11(given, s).T_7, "State 7")
    s[8], s[11] = throttle(s[7], middle.p), throttle(s[7], low.p)
    s[9] = superheated(given.fluid, middle.p, given.dT_superheat_1)
    s[14] = superheated(given.fluid, middle.p, given.dT_superheat_subcooler)
    s[1] = s[12] = superheated(given.fluid, low.p, given.dT_superheat_2)
    s[2] = compress(s[1], middle.p, efficiency(low, middle, given.b_isentropic))
    return s


@problem(givens_11)
def refrigeration_11(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    middle = evaporating(given.fluid, given.T_evaporating_1)
    low = evaporating(given.fluid, given.T_evaporating_2)
    require_rising(freezer=low, cabinet=middle, condensing=high)
    s = states_11(given, low, middle, high)
    flows = flows_11(given, s)
    m_low, m_middle = flows.m_evaporator_2, flows.m_evaporator_1 + flows.m_subcooler
    flowing = m_middle.magnitude > 1e-12
    s[10] = mix((flows.m_evaporator_1, s[9]), (flows.m_subcooler, s[14])) if flowing else s[9]
    s[3] = mix((m_low, s[2]), (m_middle, s[10]))
    s[4] = compress(s[3], high.p, efficiency(middle, high, given.b_isentropic))
    P_low, P_high = power(m_low, s[1], s[2]), power(flows.m_high, s[3], s[4])
    load = given.Q_evaporator_1 + given.Q_evaporator_2
    return Solution(
        flows,
        p_condenser=high.p,
        p_evaporator_1=middle.p,
        p_evaporator_2=low.p,
        V_low=displacement(m_low, s[1], efficiency(low, middle, given.b_volumetric)),
        V_high=displacement(flows.m_high, s[3], efficiency(middle, high, given.b_volumetric)),
        P_low=P_low,
        P_high=P_high,
        COP=load / (P_low + P_high),
        states=s,
        checks=[
            energy_balance(load, P_low + P_high, gain(flows.m_high, s[5], s[4])),
            Exchanger("Subcooler", hot=(s[6], s[7]), cold=(s[13], s[14])),
            *good_practice(s[1], s[2], s[4]),
        ],
    )


# %% tags=["results"]
report(refrigeration_11)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_11 = explore(
    refrigeration_11,
    *diagrams("1 2 3 4 6 7 8 11 1", "6 13 14 3, 8 9"),
    ExchangerProfile("Subcooler"),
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
    **What it means.** Take the subcooler away, and the COP falls only from {base["COP"]:.2f} to
    {without["COP"]:.2f}. For the cabinets it is the subcooler of problem 2, whose vapour returns at
    their own pressure and saves nothing. Only the freezers gain: the booster's flow is
    {pretty(1 - base["m_evaporator_2"] / without["m_evaporator_2"], "%", 2)} smaller. That is also
    why the book's misread $h_7$ spoils three flows and hardly touches the COP.
    """,
    questions={
        "What is it worth to let the condenser follow the weather down to air at 15 °C?": f"""
        Far more than the subcooler: the COP becomes {winter["COP"]:.2f}. A plant that holds its
        summer pressure all year throws that away.
        """
    },
    holds=[without["COP"] < base["COP"] < 1.1 * without["COP"], winter["COP"] > 1.3 * base["COP"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 12. Stages of equal efficiency
#
# In a two-stage plant the liquid passes through a subcooler and then a liquid-suction exchanger,
# whose effectiveness is that of its vapour side. The subcooler's side stream joins the LP discharge
# and holds the superheat at the HP suction. Each compressor's isentropic efficiency equals its
# volumetric one: $1 - b\,t$ in the LP stage and $a - b\,t$ in the HP stage, where $t$ is the
# stage's pressure ratio. The intermediate pressure makes the two stages equally efficient. The
# subcooler's effectiveness is the liquid's drop in temperature, over the gap between its inlet and
# the saturation temperature of the boiling side. No pipe exchanges heat.
#
# **Find** that pressure, the flows, the COP, and the volume that each compressor sweeps in one
# revolution.
#
# *Source: UJI, refrigeration problem 12.*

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
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Equate the two efficiencies, and the result is a quadratic in the LP stage's
# pressure ratio $t$. We want its positive root. Write $t_\mathrm{total}$ for the ratio of the whole
# plant, and $d$ for the HP machine's handicap, $1 - a_\mathrm{high}$.

# %%
t, t_total, a_high, b_high, b_low, d = sp.symbols("t t_total a_high b_high b_low d", positive=True)
equal_12 = sp.Eq(1 - b_low * t, a_high - b_high * t_total / t)
roots_12 = sp.solve(equal_12.subs(a_high, 1 - d), t, check=False, simplify=False)
(t_positive,) = (sp.together(root) for root in roots_12 if root.subs(d, 0).is_positive)
Mathematics({"Equal efficiencies": equal_12})

# %%
ratio_12 = Equations({"Handicap": "d = 1 - a_high", "The root": ("t", t_positive)})
ratio_12

# %% [markdown]
# Each effectiveness gives one outlet temperature. The flows follow as in problem 5, from one
# boundary round the subcooler and the mixing point.

# %%
outlets_12 = Equations(
    """
    Subcooler: effectiveness_subcooler = (T_5 - T_6)/(T_5 - T_intermediate)
    Liquid-suction: effectiveness_ihx = (T_1 - T_9)/(T_6 - T_9)
    """,
    find="T_6 T_1",
)
outlets_12

# %%
flows_12 = Equations(
    """
    Liquid-suction: h_6 - h_7 = h_1 - h_9
    Evaporator: Q_evaporator = m_low*(h_9 - h_7)
    Subcooler and mixing: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Mass: m_injection = m_high - m_low
    Subcooler alone: m_injection*(h_11 - h_5) = m_low*(h_5 - h_6)
    """,
    find="h_7 m_low m_high m_injection h_11",
)
flows_12


# %% tags=["solution"]
def states_12(given: Values, low: State, middle: State, high: State, eta: float) -> dict:
    s = {5: subcooled(given.fluid, high.p, given.dT_subcooling)}
    s[9] = superheated(given.fluid, low.p, given.dT_superheat_useful)
    outlets = outlets_12(given, s, T_intermediate=middle.T)
    s[6], s[1] = liquid_at(high, outlets.T_6, "State 6"), vapour_at(low, outlets.T_1, "State 1")
    s[3] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[2], s[4] = compress(s[1], middle.p, eta), compress(s[3], high.p, eta)
    return s | {10: throttle(s[5], middle.p)}


def compressors_12(given: Values, s: dict, flows: Values, eta: float) -> Values:
    V_low, V_high = displacement(flows.m_low, s[1], eta), displacement(flows.m_high, s[3], eta)
    return Values(
        {
            "V_low": V_low,
            "V_high": V_high,
            "swept_volume_low": V_low / given.speed,
            "swept_volume_high": V_high / given.speed,
            "P_low": power(flows.m_low, s[1], s[2], given.eta_drive),
            "P_high": power(flows.m_high, s[3], s[4], given.eta_drive),
        }
    )


@problem(givens_12)
def refrigeration_12(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid, given.T_evaporating)
    p_middle = low.p * ratio_12(given, t_total=float(high.p / low.p)).t
    middle = state(given.fluid, p=p_middle, x=1)
    require_rising(evaporating=low, intermediate=middle, condensing=high)
    eta = efficiency(low, middle, given.b_low)
    s = states_12(given, low, middle, high, eta)
    flows = flows_12(given, s)
    require_injection(flows.m_injection)
    s[7], s[11] = on_isobar(high, flows.h_7), on_isobar(middle, flows.h_11)
    s[8] = throttle(s[7], low.p)
    machines = compressors_12(given, s, flows, eta)
    P = machines.P_low + machines.P_high
    return Solution(
        flows,
        machines,
        performance(given.Q_evaporator, P, low, high),
        p_intermediate=middle.p,
        eta_isentropic=eta,
        states=s,
        checks=[
            energy_balance(given.Q_evaporator, P * given.eta_drive, gain(flows.m_high, s[5], s[4])),
            Exchanger("Subcooler", hot=(s[5], s[6]), cold=(s[10], s[11])),
            Exchanger("Liquid-suction exchanger", hot=(s[6], s[7]), cold=(s[9], s[1])),
            warms(given.T_ambient, s[4], s[5]),
            *good_practice(s[1], s[2], s[4]),
        ],
    )


# %% tags=["results"]
report(refrigeration_12)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_12 = explore(
    refrigeration_12,
    *diagrams("1 2 3 4 5 6 7 8 9 1", "5 10 11 3"),
    ExchangerProfile("Subcooler"),
    ExchangerProfile("Liquid-suction exchanger", title="Liquid-suction"),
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
    **What it means.** The HP machine is the poorer one, so equal efficiencies give it the smaller
    ratio: the stages meet at {pretty(base["p_intermediate"], digits=2)}, well above the geometric
    mean of {pretty(mean, digits=2)}. The LP compressor is
    {float(base["V_low"] / base["V_high"]):.1f} times the size of the HP one, though it carries less
    refrigerant. Volume sizes a compressor, and mass does not.
    """,
    questions={
        "You can raise one exchanger's effectiveness to 0.9. Which?": f"""
        The subcooler, which lifts the COP from {base["COP"]:.2f} to {best_subcooler["COP"]:.2f}.
        The other gives {best_ihx["COP"]:.2f}: the heat that it takes from the liquid goes into the
        suction gas, which is then dearer to compress.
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
# The LP compressor discharges into a vessel, from which the HP compressor draws saturated vapour.
# The vessel is topped up through a valve. A coil in it subcools the liquid for evaporator 1, and
# its own saturated liquid circulates through evaporator 2, in a cold room. Each compressor
# discharges a given amount hotter than an isentropic one would, and its volumetric efficiency
# equals its isentropic efficiency. The ratio of the displacements is known. Of the pipes, only the
# LP suction line exchanges heat.
#
# **Find** the efficiencies, the flows, the displacements, the electric powers, and the load that
# evaporator 2 can take.
#
# *Source: UJI, refrigeration problem 13.*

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
Schematic("""
    HP: compressor 9.5,6.5 up "HP compressor"
    LP: compressor 9.5,1.25 up "LP compressor"
    C: heater 4.5,8 "Condenser"
    S: dot -0.5,6.25
    VI: valve 1.75,6.25
    T: box 3.75,4.25 3x2 "Vessel|with coil"
    E2: cooler 3.75,1.75 "Evaporator 2"
    V: valve -0.5,1.75 down
    E1: cooler 3,-0.25 "Evaporator 1"
    L: box 6.75,-0.25 "Suction|line"
    LP.top -2-> T.right
    T.top+2 -3-> HP.bottom
    HP.top -4-> C -5-> S.top
    S.bottom --> T.left+1
    T.left-1 -6-> V -7-> E1 -8-> L -1-> LP.bottom
    S.right ..> VI .11.> T.top-1
    T.bottom-2 .9.> E2.left
    E2.right .10.> T.bottom+2
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The discharge temperatures give the efficiencies. Evaporator 1 then sizes the LP
# compressor, the ratio $r_V$ sizes the HP compressor, and *that* fixes the HP flow.

# %%
machines_13 = Equations(
    """
    LP compressor: eta_isentropic_1 = (h_2s - h_1)/(h_2 - h_1)
    HP compressor: eta_isentropic_2 = (h_4s - h_3)/(h_4 - h_3)
    Evaporator 1: Q_evaporator_1 = m_compressor_1*(h_8 - h_7)
    LP filling: V_compressor_1 = m_compressor_1*v_1/eta_isentropic_1
    Ratio: V_compressor_2 = V_compressor_1/displacement_ratio
    HP filling: m_compressor_2 = eta_isentropic_2*V_compressor_2/v_3
    """,
    find="eta_isentropic_1 eta_isentropic_2 m_compressor_1 V_compressor_1 V_compressor_2 "
    "m_compressor_2",
    rates="m Q V",
    latex={"displacement_ratio": "r_V"},
)
machines_13

# %% [markdown]
# Draw a boundary round the vessel, its valve and evaporator 2. The HP flow carries heat out of it,
# and the LP flow brings heat in. The room gets whatever is left over.

# %%
vessel_13 = Equations(
    """
    Vessel: Q_evaporator_2 = m_compressor_2*(h_3 - h_5) - m_compressor_1*(h_2 - h_6)
    Evaporator 2: Q_evaporator_2 = m_evaporator_2*(h_10 - h_9)
    """,
    find="Q_evaporator_2 m_evaporator_2",
)
vessel_13


# %% tags=["solution"]
def states_13(given: Values, low: State, middle: State, high: State) -> dict:
    fluid, useful = given.fluid, given.dT_superheat_useful
    s = {1: superheated(fluid, low.p, useful + given.dT_superheat_line), 3: middle}
    s["2s"], s["4s"] = compress(s[1], middle.p), compress(s[3], high.p)
    s[2] = vapour_at(middle, s["2s"].T + given.dT_discharge_excess_1, "The LP discharge")
    s[4] = vapour_at(high, s["4s"].T + given.dT_discharge_excess_2, "The HP discharge")
    s[5] = subcooled(fluid, high.p, given.dT_subcooling)
    s[6] = subcooled(fluid, high.p, given.dT_subcooling_total)
    s[7], s[8] = throttle(s[6], low.p), superheated(fluid, low.p, useful)
    s[9], s[10] = (state(fluid, p=middle.p, x=x) for x in (0, given.x_evaporator_2_out))
    return s | {11: throttle(s[5], middle.p)}


@problem(givens_13)
def refrigeration_13(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    middle = evaporating(given.fluid, given.T_room - given.dT_evaporator_2)
    low = evaporating(given.fluid, given.T_secondary - given.dT_evaporator_1)
    require_rising(evaporator_1=low, evaporator_2=middle, condensing=high)
    s = states_13(given, low, middle, high)
    machines = machines_13(given, s)
    room = vessel_13(s, machines)
    m_low, m_high = machines.m_compressor_1, machines.m_compressor_2
    P_low = power(m_low, s[1], s[2], given.eta_drive)
    P_high = power(m_high, s[3], s[4], given.eta_drive)
    load, work = given.Q_evaporator_1 + room.Q_evaporator_2, (P_low + P_high) * given.eta_drive
    return Solution(
        machines,
        room,
        p_condenser=high.p,
        p_evaporator_1=low.p,
        p_evaporator_2=middle.p,
        P_compressor_1=P_low,
        P_compressor_2=P_high,
        COP=load / (P_low + P_high),
        states=s,
        checks=[
            energy_balance(load, work, gain(m_high, s[5], s[4]), gain(m_low, s[8], s[1])),
            Exchanger("Coil", hot=(s[5], s[6]), cold=(s[9], s[3])),
            warms(given.T_ambient, s[4], s[5]),
            warn_if(
                s[8].T - given.T_secondary > Q(0.01, "K"),
                "The vapour leaves evaporator 1 above the mean temperature of the fluid that it "
                "cools. That works only if it meets the fluid's warm end.",
            ),
            stays_mixed(middle),
            *good_practice(s[1], s[2], s[4]),
        ],
    )


# %% tags=["results"]
report(refrigeration_13)

# %%
sweep(refrigeration_13, "displacement_ratio", "Q_evaporator_2", points=13)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_13 = explore(
    refrigeration_13,
    *diagrams("1 2 3 4 5 6 7 8 1", "5 11 9 10 3"),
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
    the book finds 8.34 kW with a sound method. The load is a difference:
    {pretty(carried_out, digits=3)} carried out, less {pretty(brought_in, digits=3)} brought in.
    Make the HP flow 10 % too large, as the book's chart readings do, and the load grows by
    {pretty(misread["Q_evaporator_2"] / base["Q_evaporator_2"] - 1, "%", 2)}. Rounding the LP flow
    down adds more. **When an answer is a small difference, ask how well you know its terms.**
    """,
    questions={
        "How small may the HP compressor be before the room gets nothing?": f"""
        At a displacement ratio of {none_left:.2f} it only just removes what the LP stage brings.
        Beyond that the balance gives a negative load; in the real plant the vessel would warm up.
        """,
        "Does a quality of 0.4 at the outlet of evaporator 2 change its load?": f"""
        No, it is still {pretty(wetter["Q_evaporator_2"], digits=3)}. Twice as much liquid
        circulates, but all of it stays inside the boundary.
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
# In a two-stage plant a side stream subcools the liquid, joins the LP discharge and holds the
# superheat at the HP suction. The subcooler's effectiveness and the quality entering the evaporator
# are known. The evaporator gives saturated vapour. Before the condenser, water cools the HP
# discharge to its dew point. Each volumetric efficiency is $a - b\,t$, where $t$ is the
# compressor's pressure ratio, and the drives have no losses. The subcooler's effectiveness is the
# liquid's drop in temperature, over the gap between its inlet and the saturation temperature of the
# boiling side. Of the pipes, only the LP suction line exchanges heat.
#
# **Find** the pressures, the flows, the displacements, the COP, the heat recovered and the flow of
# water.
#
# *Source: UJI, refrigeration problem 14.*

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
    eta_isentropic_low=Given(0.8, "", "LP isentropic efficiency", slider=(0.5, 1)),
    eta_isentropic_high=Given(0.9, "", "HP isentropic efficiency", slider=(0.5, 1)),
    dT_water=kelvins(5, "Warming of the water", 30, least=2),
    cp_water=CP_WATER,
    a_volumetric=Given(0.95, "", "Volumetric efficiency: a", slider=(0.8, 1)),
    b_volumetric=slope_b(0.05, "Volumetric efficiency: b"),
)
givens_14

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
    HP: compressor 9,5.25 up "HP compressor"
    LP: compressor 9,1.75 up "LP compressor"
    M: dot 9,3.5
    D: heater 6.5,6.75 "Water heater"
    C: heater 3,6.75 "Condenser"
    S: dot 0,5.5
    X: exchanger 0,3.5 down "Subcooler"
    VS: valve -2,4.75 down
    V: valve 0,1.25 down
    E: cooler 3,0 "Evaporator"
    L: box 6.5,0 "Suction|line"
    LP.top -2-> M -3-> HP.bottom
    HP.top -4-> D -4d-> C -5-> S.top
    S.bottom --> X -6-> V -7-> E -8-> L -1-> LP.bottom
    S.left ..> VS .9.> X.left
    X.right .10.> M.left
""")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** You have met each step. The intermediate pressure comes from the subcooler, as in
# problem 4, and the flows from a boundary round subcooler and mixing point, as in problem 5. Try it
# yourself before reading on.

# %%
level_14 = Equations(
    "Subcooler: effectiveness_subcooler = (T_5 - T_6)/(T_5 - T_intermediate)",
    find="T_intermediate",
)
level_14

# %%
flows_14 = Equations(
    """
    Evaporator: Q_evaporator = m_low*(h_8 - h_7)
    Subcooler and mixing: m_low*(h_2 - h_6) = m_high*(h_3 - h_5)
    Mass: m_injection = m_high - m_low
    Subcooler alone: m_injection*(h_10 - h_9) = m_low*(h_5 - h_6)
    """,
    find="m_low m_high m_injection h_10",
)
flows_14

# %% [markdown]
# The water takes the discharge down to the dew point, 4d.

# %%
recovery_14 = Equations(
    """
    Gas: Q_recoverable = m_high*(h_4 - h_4d)
    Water: Q_recoverable = m_water*cp_water*dT_water
    """,
    find="Q_recoverable m_water",
)
recovery_14


# %% tags=["solution"]
def states_14(given: Values, low: State, high: State) -> tuple[dict, State]:
    s = {5: subcooled(given.fluid, high.p, given.dT_subcooling), 8: low}
    s[7] = state(given.fluid, p=low.p, x=given.x_evaporator_in)
    require_subcooling(s[5], s[7])
    s[6] = on_isobar(high, s[7].h)
    middle = evaporating(given.fluid, level_14(given, s).T_intermediate)
    require_rising(evaporating=low, intermediate=middle, condensing=high)
    s[1] = superheated(given.fluid, low.p, given.dT_superheat_line)
    s[2] = compress(s[1], middle.p, given.eta_isentropic_low)
    s[3] = superheated(given.fluid, middle.p, given.dT_superheat_high)
    s[4] = compress(s[3], high.p, given.eta_isentropic_high)
    s["4d"] = state(given.fluid, p=high.p, x=1) if s[4].x is None else s[4]
    return s | {9: throttle(s[5], middle.p)}, middle


@problem(givens_14)
def refrigeration_14(given: Values) -> Solution:
    high = condensing(given.fluid, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid, given.T_evaporating)
    require_rising(evaporating=low, condensing=high)
    s, middle = states_14(given, low, high)
    flows = flows_14(given, s)
    require_injection(flows.m_injection)
    s[10] = on_isobar(middle, flows.h_10)
    recovery = recovery_14(given, s, flows)
    P_low, P_high = power(flows.m_low, s[1], s[2]), power(flows.m_high, s[3], s[4])
    b_and_a = given.b_volumetric, given.a_volumetric
    condenser, line = gain(flows.m_high, s[5], s["4d"]), gain(flows.m_low, s[8], s[1])
    water = {"water": recovery.Q_recoverable}
    return Solution(
        flows,
        recovery,
        performance(given.Q_evaporator, P_low + P_high, low, high),
        p_evaporator=low.p,
        p_intermediate=middle.p,
        p_condenser=high.p,
        T_intermediate=middle.T,
        V_low=displacement(flows.m_low, s[1], efficiency(low, middle, *b_and_a)),
        V_high=displacement(flows.m_high, s[3], efficiency(middle, high, *b_and_a)),
        P_low=P_low,
        P_high=P_high,
        states=s,
        checks=[
            energy_balance(given.Q_evaporator, P_low + P_high, condenser, line, water),
            Exchanger("Subcooler", hot=(s[5], s[6]), cold=(s[9], s[10])),
            warms(given.T_ambient, s["4d"], s[5]),
            *good_practice(s[1], s[2], s[4]),
        ],
    )


# %% tags=["results"]
report(refrigeration_14)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_14 = explore(
    refrigeration_14,
    *diagrams("1 2 3 4 4d 5 6 7 8 1", "5 9 10 3"),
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
    is superheat, but it is the valuable part. It starts at {pretty(base["T_4"], "°C", 2)}, so it
    can make water hotter than the condenser, {pretty(base["T_4d"], "°C", 2)}, at no cost in power.
    Compare problem 8, which raises the whole condenser to get its hot water.
    """,
    questions={
        "Inject less, for 35 K of superheat at state 3. What do you gain and lose?": f"""
        The heat recovered grows from {pretty(base["Q_recoverable"], digits=2)} to
        {pretty(hotter["Q_recoverable"], digits=3)}, and starts at {pretty(hotter["T_4"], "°C", 3)}.
        The COP hardly notices: {hotter["COP"]:.2f} against {base["COP"]:.2f}. The limit is the oil.
        """,
        "Would propane give as much hot water?": f"""
        No, only {pretty(propane["Q_recoverable"], digits=2)}. Its isentropes run close beside the
        dew line, so its discharge is just {pretty(propane["T_4"], "°C", 2)}.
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
# In a hot climate a second, smaller cycle does nothing but subcool the liquid of the main one, so
# far that it leaves the main valve as saturated liquid. Both cycles condense at the same
# temperature with the same subcooling, and both evaporators give saturated vapour. In the main
# cycle only, the suction line warms the gas, and the discharge line cools it, though not below its
# dew point. Each volumetric efficiency is $a - b\,t$, where $t$ is the compressor's pressure ratio.
# The subcooler's effectiveness is the liquid's drop in temperature, over the gap between its inlet
# and the second cycle's evaporating temperature.
#
# **Find** the flows, the displacements and the COP of the whole plant, and the COP for the same
# capacity without the second cycle.
#
# *Source: UJI, refrigeration problem 15.*

# %% jupyter={"source_hidden": true}
# Data
givens_15 = Givens(
    fluid_1=menu("R134a R1234yf R513A R290 R600a R717", "Main refrigerant"),
    fluid_2=menu("R290 R600a R717 R32 R134a R1234yf", "Second refrigerant"),
    Q_evaporator=Given(254, "kW", "Capacity", slider=(50, 500)),
    T_room=Given(10, "°C", "Cold room", slider=(-5, 18)),
    dT_evaporator=kelvins(6, "Room above the evaporator", 12, least=2),
    T_ambient=Given(45, "°C", "Outside air", slider=(20, 52)),
    dT_condenser=kelvins(15, "Condensers above the air", least=5),
    dT_superheat_line=kelvins(25, "Line superheat, main cycle", 35),
    dT_subcooling=kelvins(4, "Subcooling in both condensers", 12),
    dT_discharge_line=kelvins(20, "Cooling in the discharge line", 30),
    effectiveness_subcooler=Given(0.89, "", "Subcooler effectiveness", slider=(0.65, 1)),
    eta_isentropic_1=Given(0.8, "", "Main isentropic efficiency", slider=(0.5, 1)),
    eta_isentropic_2=Given(0.9, "", "Second isentropic efficiency", slider=(0.5, 1)),
    eta_drive=DRIVE,
    a_volumetric=Given(0.95, "", "Volumetric efficiency: a", slider=(0.8, 1)),
    b_volumetric=slope_b(0.04, "Volumetric efficiency: b"),
)
givens_15

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
Schematic("""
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

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 6 is saturated liquid, and the valve hands its enthalpy back to state 5. The
# subcooler's effectiveness then sets the second cycle's evaporating temperature.

# %%
level_15 = Equations(
    "Subcooler: effectiveness_subcooler = (T_4 - T_5)/(T_4 - T_evaporating_2)",
    find="T_evaporating_2",
)
level_15

# %% [markdown]
# The subcooler is the second cycle's load. Without it, state 4 goes straight to the valve.

# %%
flows_15 = Equations(
    """
    Evaporator: Q_evaporator = m_cycle_1*(h_7 - h_6)
    Subcooler, hot side: Q_subcooler = m_cycle_1*(h_4 - h_5)
    Subcooler, cold side: Q_subcooler = m_cycle_2*(h_12 - h_11)
    Main cycle alone: Q_evaporator = m_without_cycle_2*(h_7 - h_4)
    """,
    find="m_cycle_1 Q_subcooler m_cycle_2 m_without_cycle_2",
    latex={"m_without_cycle_2": r"\dot m_\mathrm{alone}"},
)
flows_15


# %% tags=["solution"]
def main_cycle(given: Values, low: State, high: State) -> dict:
    s = {1: superheated(given.fluid_1, low.p, given.dT_superheat_line), 7: low}
    s[2] = compress(s[1], high.p, given.eta_isentropic_1)
    dew = state(given.fluid_1, p=high.p, x=1)
    T_3 = max(s[2].T - given.dT_discharge_line, dew.T)
    s[3] = vapour_at(high, T_3, "State 3") if s[2].x is None else s[2]
    s[4] = subcooled(given.fluid_1, high.p, given.dT_subcooling)
    s[6] = state(given.fluid_1, p=low.p, x=0)
    return s | {5: on_isobar(high, s[6].h)}


def second_cycle(given: Values, T_evaporating: Quantity, T_condensing: Quantity) -> dict:
    high = condensing(given.fluid_2, T=T_condensing)
    low = evaporating(given.fluid_2, T_evaporating)
    require_rising(second_evaporating=low, second_condensing=high)
    s = {8: low, 12: low, 9: compress(low, high.p, given.eta_isentropic_2)}
    s[10] = subcooled(given.fluid_2, high.p, given.dT_subcooling)
    return s | {11: throttle(s[10], low.p)}


def checks_15(given: Values, s: dict, flows: Values, P: Quantity) -> list:
    m_1, m_2 = flows.m_cycle_1, flows.m_cycle_2
    others = {"second condenser": gain(m_2, s[10], s[9]), "discharge line": gain(m_1, s[3], s[2])}
    condenser, line = gain(m_1, s[4], s[3]), gain(m_1, s[7], s[1])
    return [
        energy_balance(given.Q_evaporator, P * given.eta_drive, condenser, line, others),
        Exchanger("Subcooler", hot=(s[4], s[5]), cold=(s[11], s[12])),
        warms(given.T_ambient, s[3], s[4], "Condenser 1"),
        *good_practice(min(s[1], s[8], key=lambda suction: suction.p), s[2], s[9]),
    ]


@problem(givens_15)
def refrigeration_15(given: Values) -> Solution:
    high = condensing(given.fluid_1, T=given.T_ambient + given.dT_condenser)
    low = evaporating(given.fluid_1, given.T_room - given.dT_evaporator)
    require_rising(evaporating=low, condensing=high)
    s = main_cycle(given, low, high)
    level = level_15(given, s)
    s |= second_cycle(given, level.T_evaporating_2, high.T)
    flows, b_and_a = flows_15(given, s), (given.b_volumetric, given.a_volumetric)
    P_1 = power(flows.m_cycle_1, s[1], s[2], given.eta_drive)
    P_2 = power(flows.m_cycle_2, s[8], s[9], given.eta_drive)
    P_alone = power(flows.m_without_cycle_2, s[1], s[2], given.eta_drive)
    return Solution(
        level,
        flows,
        performance(given.Q_evaporator, P_1 + P_2, low, high),
        p_evaporator_2=s[8].p,
        P_compressor_1=P_1,
        P_compressor_2=P_2,
        V_compressor_1=displacement(flows.m_cycle_1, s[1], efficiency(s[1], s[2], *b_and_a)),
        V_compressor_2=displacement(flows.m_cycle_2, s[8], efficiency(s[8], s[9], *b_and_a)),
        P_without_cycle_2=P_alone,
        COP_without_cycle_2=given.Q_evaporator / P_alone,
        COP_cycle_2=flows.Q_subcooler / P_2,
        states=s,
        checks=checks_15(given, s, flows, P_1 + P_2),
    )


# %% tags=["results"]
report(refrigeration_15)

# %%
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
    sliders="effectiveness_subcooler eta_isentropic_2 T_ambient dT_superheat_line fluid_1 fluid_2",
    headline="COP COP_without_cycle_2 COP_cycle_2 T_evaporating_2",
)
explorer_15

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = refrigeration_15()
equal = refrigeration_15(eta_isentropic_2=base.given.eta_isentropic_1)
modest = second_cycle(base.given, Q(298.15, "K"), base.given.T_ambient + base.given.dT_condenser)
COP_modest = base.given.eta_drive * (modest[8].h - modest[11].h) / (modest[9].h - modest[8].h)
margin = base["COP"] / base["COP_without_cycle_2"] - 1
say(
    f"""
    **What it means.** The book finds that the second cycle lowers the COP, from 2.31 to 2.2. With
    computed properties **the conclusion reverses**: it raises the COP from
    {base["COP_without_cycle_2"]:.2f} to {base["COP"]:.2f}. But that is a margin of
    {pretty(margin, "%", 2)}, less than a chart can resolve, and hardly worth a second plant.

    Every kW taken from the liquid is a kW more of capacity. So the second cycle pays just when its
    own COP, {base["COP_cycle_2"]:.2f}, beats that of the main cycle alone. Here it barely does,
    because it is made to evaporate at {pretty(base["T_evaporating_2"], "°C")}, colder than the main
    evaporator. Evaporating at {pretty(modest[8].T, "°C", 2)}, it would subcool less, but with a COP
    of {float(COP_modest):.1f}.
    """,
    questions={
        "Does the gain survive if the second compressor is only as good as the first?": f"""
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
# That was the last chapter of problems. [Tables and charts](07-tables-and-charts.ipynb) has log p-h
# charts to print, so that you can try these plants with a pencil.
