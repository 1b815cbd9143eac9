# %% [markdown]
# # Gas turbines: the Brayton cycle
#
# A gas turbine compresses air, burns fuel in it and expands the hot gas. It needs no boiler and
# no condenser, so it is light and it starts quickly. Its disadvantage is that compressing a gas
# takes much work: the compressor uses about half of the turbine's work.
#
# **You will learn to**
#
# - choose a model of air, and know how accurate it is;
# - find the pressure ratio of maximum work, and say why maximum efficiency needs a higher one;
# - decide when a regenerator, an intercooler or reheat raises the efficiency, and when it lowers
#   it;
# - write the energy balance of each shaft, and find a wrong answer with the first and second laws.

# %% [markdown] tags=["route"]
# **If you have one evening**, read
# [The first law for each component](#The-first-law-for-each-component), and then solve problems
# [1C](#Problem-1C.-Real-machines), [1D](#Problem-1D.-A-regenerator),
# [4](#Problem-4.-An-intercooled-generating-set) and [7](#Problem-7.-A-free-power-turbine). The
# button **Practise with fresh data** under each statement gives you new data and marks your
# answers. The **working** of each problem shows every step with its numbers, as you would write it
# on paper.

# %% [markdown] tags=["notebook-only"]
# Choose **Run ▸ Run All Cells** to make the buttons and sliders work. A cell shown as one grey line
# is folded: click it to read or edit it. If this is your first notebook, read
# [Start here](00-start-here.ipynb), which takes five minutes.

# %% [markdown]
# **Contents**
#
# - [Three models of air](#Three-models-of-air) ·
#   [The first law for each component](#The-first-law-for-each-component) ·
#   [An isentropic change](#An-isentropic-change-of-an-ideal-gas)
# - [Choosing the pressures](#Choosing-the-pressures) ·
#   [What all the problems share](#What-all-the-problems-share)
# - One plant in all three models, improved step by step (1A covers the book's parts A and B):
#   [1A ideal](#Problem-1A.-The-ideal-cycle) ·
#   [1C real machines](#Problem-1C.-Real-machines) ·
#   [1D regeneration](#Problem-1D.-A-regenerator) ·
#   [1E intercooling and reheat](#Problem-1E.-Intercooling-and-reheat)
# - [2. Split flow and two regenerators](#Problem-2.-Split-flow-and-two-regenerators)
# - [3. Reheat and a regenerator](#Problem-3.-Reheat-and-a-regenerator)
# - [4. An intercooled generating set](#Problem-4.-An-intercooled-generating-set)
# - [5. A ship with two shafts](#Problem-5.-A-ship-with-two-shafts)
# - [6. A turbine heated by furnace gas](#Problem-6.-A-turbine-heated-by-furnace-gas)
# - [7. A free power turbine](#Problem-7.-A-free-power-turbine)
# - [Where the work is lost](#Where-the-work-is-lost)
# - [Formula sheet](#Formula-sheet)
#
# The problems come from R. Cabello López, R. Llopis Doménech and D. García Sánchez-Vacas,
# *Problemas resueltos de termotecnia*, Universitat Jaume I (UJI), 2019, doi:10.6035/Sapientia155,
# CC BY-SA 3.0: "the book" below. The wording and the schematics are ours, and layouts are inferred
# from the book's balances. Our verdicts on its answers are model-computed, and its authors have not
# confirmed them.

# %% jupyter={"source_hidden": true}
# Imports, and short symbols for long names
from collections.abc import Callable
from math import inf

import sympy as sp

from thermokit import (
    Balance,
    Chart,
    ConstantCpAir,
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
    Sankey,
    Schematic,
    Solution,
    State,
    SweepChart,
    ThermoError,
    Values,
    VariableCpAir,
    compress,
    constant,
    expand,
    explore,
    practice,
    pretty,
    problem,
    report,
    say,
    state,
    warn_if,
    working,
)

SHORT = {
    "pressure_ratio": "r",
    "pressure_ratio_hp": r"r_\mathrm{hp}",
    "pressure_ratio_lp": r"r_\mathrm{lp}",
    "back_work_ratio": r"r_\mathrm{bw}",
    "p_intermediate": r"p_\mathrm{i}",
    "eta_compressor": r"\eta_\mathrm{c}",
    "eta_turbine": r"\eta_\mathrm{t}",
    "effectiveness_regenerator": r"\varepsilon",
    "effectiveness_regenerator_1": r"\varepsilon_\mathrm{I}",
    "effectiveness_regenerator_2": r"\varepsilon_\mathrm{II}",
    "effectiveness_heater": r"\varepsilon",
    "reheat_fraction": "f",
    "efficiency_gain": "g",
    "w_net_generator_shaft": r"w_\mathrm{generator}",
    "w_net_propeller_shaft": r"w_\mathrm{propeller}",
}

# %% [markdown]
# ## Three models of air
#
# The compressor (1→2) raises the air's pressure, the combustor (2→3) heats the air, and the turbine
# (3→4) expands it to its initial pressure.

# %% jupyter={"source_hidden": true}
# Schematic of the simple plant
simple_plant = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    B: combustor 2.5,2 "Combustor"
    T: turbine 5,0 "Turbine"
    G: generator 7.25,0 "Generator"
    E: text 5.5,2.25 "Exhaust"
    A -1-> C -2-> B
    hot: B -3-> T -4-> E
    C == T == G
""")
simple_plant

# %% [markdown]
# The **air-standard cycle** simplifies this plant with four assumptions:
#
# - the fluid is air everywhere, and the mass of the fuel is neglected;
# - the combustion is replaced by heat added from outside;
# - the atmosphere, which receives the exhaust and supplies fresh air, is replaced by a cooler
#   (4→1);
# - there are no pressure losses, so the pressure changes only in compressors and turbines.
#
# There are three ways to find the properties of the air. The first two treat it as an ideal gas.
#
# | Model | Enthalpy | Isentropic change from 1 to 2 | What you need |
# |:--|:--|:--|:--|
# | Constant $c_p$ | $c_p\,T$ | $T_2/T_1 = r^{\,k}$ | a calculator |
# | Variable $c_p$ | $\int c_p\,dT$ | $s^\circ_2 = s^\circ_1 + R \ln r$ | ideal-air table |
# | Real air | $h(p, T)$ | $s(p_2, T_2) = s(p_1, T_1)$ | real-air table |
#
# Here $r = p_2/p_1$ is the pressure ratio, $\gamma = c_p/c_v$ and
# $k = (\gamma - 1)/\gamma = R/c_p$. Temperatures are in kelvin. $s^\circ$ is the entropy at 1 bar,
# which depends on the temperature alone. The variable $c_p$ comes from NASA's polynomials for 21 %
# oxygen and 79 % nitrogen, and real air comes from CoolProp. Each model has its own zero of $h$ and
# $s$, so between two models compare only *changes* of $h$ and $s$.
#
# Every statement in this chapter uses constant $c_p$. Problem 1 is also solved with the other two
# models, to show the size of the error.


# %% jupyter={"source_hidden": true}
# The specific heat in each model
def specific_heats(_: Solution) -> dict:
    T, step = [Q(kelvin, "K") for kelvin in range(273, 1674, 50)], Q(1, "K")

    def real(p: str) -> list[Quantity]:
        return [(state("air", p=p, T=t + step).h - state("air", p=p, T=t).h) / step for t in T]

    return {
        "real, 1 bar": (T, real("1 bar")),
        "real, 20 bar": (T, real("20 bar")),
        "variable cp": (T, [VariableCpAir().cp_at(t) for t in T]),
        "constant cp of problem 1": (T, [1.1] * len(T)),
    }


Chart(
    "The specific heat of air",
    x=("Temperature T", "°C"),
    y=("Specific heat cp", "kJ/(kg K)"),
    curves=specific_heats,
).figure(Solution())

# %% [markdown]
# The pressure changes $c_p$ only where the air is cold, and in a gas turbine the compressed air is
# hot. The temperature changes $c_p$ much more, because hot molecules vibrate and so store more
# energy. The ideal gas with variable $c_p$ is therefore an accurate model (ours is slightly high,
# because it counts the argon as nitrogen). A constant $c_p$ is only an approximation.
#
# ## The first law for each component
#
# Take one component as the control volume. The flow is steady, and changes of kinetic and potential
# energy are neglected. For each kilogram of air, the component receives the heat $q$ and delivers
# the work $w$. A compressor or a turbine exchanges no heat, and a combustor or a cooler exchanges
# no work. We define all four results so that they are positive.

# %% jupyter={"source_hidden": true}
# The first law, applied to the four components
first_law = Mathematics("First law, steady flow: q - w = h_out - h_in")["First law, steady flow"]


def applied(inlet: int, outlet: int, q: int, w: int, unknown: str) -> tuple[str, sp.Expr]:
    """The first law solved for `unknown`. `q` and `w` are its sign as a heat or a work, or 0."""
    x, h_in, h_out = sp.symbols(f"{unknown} h_{inlet} h_{outlet}", positive=True)
    values = {"q": q * x, "w": w * x, "h_in": h_in, "h_out": h_out}
    balance = (first_law.lhs - first_law.rhs).subs(
        {n: values[n.name] for n in first_law.free_symbols}
    )
    return unknown, sp.solve(balance, x)[0]


components = Mathematics(
    {
        "First law, steady flow": first_law,
        "Compressor: no heat, work enters": applied(1, 2, 0, -1, "w_compressor"),
        "Combustor: no work, heat enters": applied(2, 3, 1, 0, "q_in"),
        "Turbine: no heat, work leaves": applied(3, 4, 0, 1, "w_turbine"),
        "Exhaust: no work, heat leaves": applied(4, 1, -1, 0, "q_out"),
    }
)
components

# %% [markdown]
# Three results describe any gas turbine. The **back work ratio** $r_\mathrm{bw}$ is the fraction of
# the turbine's work that the compressor uses.

# %% jupyter={"source_hidden": true}
# Equations: net work, efficiency and back work ratio
performance = Equations(
    """
    Net work: w_net = w_turbine - w_compressor
    Cycle efficiency: eta_cycle = w_net/q_in
    Back work ratio: back_work_ratio = w_compressor/w_turbine
    """,
    latex=SHORT,
    title="Net work and efficiency",
)
performance

# %% [markdown]
# ## An isentropic change of an ideal gas
#
# For any fluid, $T\,\mathrm{d}s = \mathrm{d}h - v\,\mathrm{d}p$. For an ideal gas,
# $\mathrm{d}h = c_p\,\mathrm{d}T$ and $v = R\,T/p$. Insert both, divide by $T$, and integrate from
# the inlet, 1, to the outlet, 2.


# %% jupyter={"source_hidden": true}
# Derivation: the isentropic temperature ratio
def isentropic_change() -> Mathematics:
    T, p, cp, R, r, k = sp.symbols("T p cp R pressure_ratio k", positive=True)
    T_1, T_2, p_1, p_2, s_1, s_2 = sp.symbols("T_1 T_2 p_1 p_2 s_1 s_2", positive=True)
    heating, compression = sp.Integral(cp / T, (T, T_1, T_2)), sp.Integral(R / p, (p, p_1, p_2))
    rise = cp * sp.logcombine((heating / cp).doit().expand())
    fall = R * sp.logcombine((compression / R).doit().expand())
    outlet = sp.solve((rise - fall).subs({p_2: r * p_1, R: k * cp}), T_2)[0]
    return Mathematics(
        {
            "Change of entropy": sp.Eq(s_2 - s_1, heating - compression),
            "Integrate with a constant specific heat": sp.Eq(s_2 - s_1, rise - fall),
            "Set the change of entropy to zero": sp.Eq(rise, fall),
            "Solve for the outlet temperature": sp.Eq(T_2, outlet),
        },
        latex=SHORT,
    )


isentropic_change()

# %% [markdown]
# The last line uses $r = p_2/p_1$ and $k = R/c_p$. It holds for a turbine too, where the outlet
# pressure is the lower one. If $c_p$ varies, the first integral is $s^\circ_2 - s^\circ_1$, and you
# read both values in the ideal-air table.
#
# ## Choosing the pressures
#
# With constant $c_p$, each difference of enthalpy is $c_p$ times a difference of temperature, and
# the results become formulas. Write $\chi$ for the temperature ratio of an isentropic machine: an
# isentropic compressor ends at $\chi\,T_1$, and an isentropic turbine at $T_3/\chi$. A real
# compressor, of isentropic efficiency $\eta_\mathrm{c}$, has a larger temperature rise. A real
# turbine, of isentropic efficiency $\eta_\mathrm{t}$, has a smaller temperature drop.

# %% jupyter={"source_hidden": true}
# Equations: the simple cycle with constant cp
simple_formulas = Equations(
    """
    Isentropic temperature ratio: chi = pressure_ratio^k
    Compressor outlet: T_2 = T_1 + T_1*(chi - 1)/eta_compressor
    Turbine outlet: T_4 = T_3 - eta_turbine*T_3*(1 - 1/chi)
    Net work: w_net = cp*(T_3 - T_4) - cp*(T_2 - T_1)
    Heat added: q_in = cp*(T_3 - T_2)
    """,
    latex=SHORT,
)
simple_formulas

# %% [markdown]
# ### The ideal efficiency
#
# In the ideal cycle both machines are isentropic: $\eta_\mathrm{c} = \eta_\mathrm{t} = 1$.

# %% jupyter={"source_hidden": true}
# Derivation: the efficiency of the ideal cycle
r, k, chi, cp = sp.symbols("pressure_ratio k chi cp", positive=True)
eta_c, eta_t = sp.symbols("eta_compressor eta_turbine", positive=True)


def in_chi(name: str) -> sp.Expr:
    """A result of the simple cycle, in terms of χ and the two inlet temperatures."""
    return simple_formulas.formula(name).subs(r**k, chi)


ideal_work, ideal_heat = (in_chi(name).subs({eta_c: 1, eta_t: 1}) for name in ("w_net", "q_in"))
ideal_heat = cp * (ideal_heat / cp).expand()
quotient = sp.cancel(ideal_work / ideal_heat).expand()
ideal_efficiency = Equations({"Ideal cycle": ("eta_cycle", quotient.subs(chi, r**k))}, latex=SHORT)
Mathematics(
    {
        "Insert the outlet temperature in the heat added": ("q_in", ideal_heat),
        "Insert the outlet temperatures in the net work": ("w_net", ideal_work),
        "Write the net work as a product": ("w_net", ideal_heat * quotient),
        "Divide the work by the heat": ("eta_cycle", quotient),
        "Insert the pressure ratio": ideal_efficiency["Ideal cycle"],
    },
    latex=SHORT,
)

# %% [markdown]
# The temperatures have cancelled. For a given gas with constant $c_p$, **the ideal efficiency
# depends on the pressure ratio alone**, and rises with it.
#
# ### The ratio of greatest work
#
# The material of the turbine blades limits $T_3$, so take $T_1$ and $T_3$ as fixed. With $r = 1$
# the net work is zero. With a very high ratio, $T_2$ approaches $T_3$, little heat can be added,
# and the net work falls to zero again. Between these two ratios the net work has a maximum.

# %% jupyter={"source_hidden": true}
# Derivation: the pressure ratio of maximum work
work_slope = in_chi("w_net").diff(chi)
(chi_squared,) = sp.solve(work_slope, chi**2)
most_work = Equations(
    {"Root": ("chi", sp.sqrt(chi_squared, evaluate=False)), "Ratio": "r_work = chi^(1/k)"},
    latex=SHORT,
)
Mathematics(
    {
        "Insert the outlet temperatures in the net work": ("w_net", in_chi("w_net")),
        "Differentiate": sp.Eq(sp.Derivative(sp.Symbol("w_net"), chi), work_slope),
        "Set to zero, and divide by the specific heat": sp.Eq((work_slope / cp).expand(), 0),
        "Solve": sp.Eq(chi**2, chi_squared),
        "Take the positive root": most_work["Root"],
        "Return to the pressure ratio": most_work["Ratio"],
    },
    latex=SHORT,
)

# %% [markdown]
# The derivative falls as $\chi$ rises, so this point is a maximum. More work from each kilogram
# means less air for the same power, and so a smaller machine.
#
# ### The ratio above which a regenerator does harm
#
# A **regenerator** is a heat exchanger in which the exhaust warms the compressed air, so that less
# fuel is needed. But a higher pressure ratio makes the compressed air hotter and the exhaust
# colder. The limit is $T_2 = T_4$. Above it, heat flows from the compressed air to the exhaust, and
# the regenerator lowers the efficiency.

# %% jupyter={"source_hidden": true}
# Derivation: the pressure ratio at which the two streams are equally hot
b, c = sp.symbols("b c", positive=True)
T_1, T_3 = sp.symbols("T_1 T_3", positive=True)
polynomial = sp.Poly((chi * (in_chi("T_2") - in_chi("T_4"))).expand(), chi)
_, linear, last = polynomial.monic().all_coeffs()
quadratic = chi**2 - b * chi - c
(positive_root,) = (root for root in sp.solve(quadratic, chi) if root.is_positive)
regenerator_limit = Equations(
    {
        "b": ("b", sp.collect((-linear).expand(), T_3 * eta_c / T_1)),
        "c": ("c", -last),
        "Root": ("chi", positive_root),
        "Ratio": "r_limit = chi^(1/k)",
    },
    latex=SHORT,
)
in_powers = sp.Add(*(a * chi**n for (n,), a in polynomial.terms()), evaluate=False)
Mathematics(
    {
        "Set the two outlet temperatures equal": sp.Eq(in_chi("T_2"), in_chi("T_4")),
        "Multiply by χ, and collect its powers": sp.Eq(in_powers, 0, evaluate=False),
        "Divide by the first coefficient": sp.Eq(
            sp.Add(chi**2, -b * chi, -c, evaluate=False), 0, evaluate=False
        ),
        "where": regenerator_limit["b"],
        "and": regenerator_limit["c"],
        "Solve, and take the positive root": regenerator_limit["Root"],
        "Return to the pressure ratio": regenerator_limit["Ratio"],
    },
    latex=SHORT,
)

# %% [markdown]
# With isentropic machines $b = 0$, so $\chi = \sqrt{c}$ and the limit equals the ratio of maximum
# work. With real machines $b$ is positive, and the limit is above that ratio.
#
# ### The best intermediate pressure
#
# Cold air takes less work to compress. So a plant can save work if it compresses from
# $p_\mathrm{low}$ to $p_\mathrm{high}$ in two stages, and cools the air between them in an
# **intercooler**. We look for the pressure $p_\mathrm{i}$ between the stages that needs the least
# work. The stages are isentropic, and their inlet temperatures are $T_\mathrm{first}$ and
# $T_\mathrm{second}$.

# %% jupyter={"source_hidden": true}
# Derivation: the intermediate pressure of minimum work
two_stages = Equations(
    """
    First stage: w_first = cp*T_first*((p_intermediate/p_low)^k - 1)
    Second stage: w_second = cp*T_second*((p_high/p_intermediate)^k - 1)
    Sum: w_stages = w_first + w_second
    """,
    latex=SHORT,
)
p_i, T_first, T_second = sp.symbols("p_intermediate T_first T_second", positive=True)
stages_slope = two_stages.formula("w_stages").diff(p_i)
rising, falling = ((stages_slope.subs(T, 0) * p_i / (k * cp)) for T in (T_second, T_first))
(p_power,) = sp.solve(sp.expand_power_base(rising / -falling) - 1, p_i ** (2 * k))

# The root, written as its value for equal temperatures times a correction.
at_equal_inlets = p_power.subs(T_second, T_first)
geometric_mean = sp.sqrt(sp.powdenest(at_equal_inlets ** (1 / k), force=True), evaluate=False)
correction = sp.Pow(sp.simplify(p_power / at_equal_inlets), 1 / (2 * k), evaluate=False)
best_pressure = Equations(
    {"Minimum work": ("p_best", sp.Mul(geometric_mean, correction, evaluate=False))}, latex=SHORT
)
Mathematics(
    {
        "Work of the first stage": two_stages["First stage"],
        "Work of the second stage": two_stages["Second stage"],
        "Add them": two_stages["Sum"],
        "Differentiate": sp.Eq(sp.Derivative(sp.Symbol("w_stages"), p_i), stages_slope),
        "Set to zero, and cancel the common factors": sp.Eq(rising, -falling),
        "Collect the intermediate pressure on the left": sp.Eq(p_i ** (2 * k), p_power),
        "Take the root": best_pressure["Minimum work"],
        "With equal inlet temperatures": ("p_best", geometric_mean),
    },
    latex=SHORT,
)

# %% [markdown]
# If the intercooler returns the air to its first temperature, the best pressure is the **geometric
# mean** of the lowest and highest pressures, and both stages have the same pressure ratio.
#
# An isentropic efficiency that is the same in both stages multiplies the work by a constant, so it
# does not change the best pressure. The same formula gives the *maximum* work of two turbines with
# **reheat**, which means that the air is heated again between them. $T_\mathrm{first}$ and
# $T_\mathrm{second}$ are then the inlet temperatures of the turbines.
#
# ## What all the problems share
#
# Every plant is an air-standard cycle in steady flow. HP and LP mean high pressure and low
# pressure. A plant with an intercooler or a reheater has three pressures, and the book always takes
# the geometric mean for the intermediate one.

# %% jupyter={"source_hidden": true}
# Equations: the pressures of a plant
one_stage = Equations("Compressor outlet: p_2 = pressure_ratio*p_1", latex=SHORT, title="Pressures")
three_pressures = Equations(
    """
    Highest pressure: p_high = pressure_ratio*p_inlet
    Geometric mean: p_intermediate = sqrt(p_inlet*p_high)
    """,
    latex=SHORT,
    title="Pressures",
)
three_pressures

# %% [markdown]
# The **capacity rate** of a stream is $\dot m\,c_p$. In a heat exchanger, the stream with the
# smaller capacity rate has the larger change of temperature. At most, it can reach the inlet
# temperature of the other stream. The **effectiveness** $\varepsilon$ is the heat transferred
# divided by this maximum heat. With constant specific heats, it is the temperature change *of the
# stream with the smaller capacity rate*, divided by the difference between the two inlet
# temperatures.

# %% jupyter={"source_hidden": true}
# Equations: the effectiveness of a heat exchanger
effectiveness = Mathematics(
    """
    Smaller rate on the cold side: epsilon = (T_cold_out - T_cold_in)/(T_hot_in - T_cold_in)
    Smaller rate on the hot side: epsilon = (T_hot_in - T_hot_out)/(T_hot_in - T_cold_in)
    """
)
effectiveness

# %% [markdown]
# If the two capacity rates are equal, both lines give the same value.
#
# Every solution is checked with the energy balance of the whole plant: the heat added must equal
# the net work plus the heat rejected. This check finds a wrong flow, work or heat. It cannot find a
# wrong state, because the same wrong enthalpy leaves one component and enters the next. Each
# exchanger is also checked with the second law: heat must flow from the hotter stream to the colder
# one. If the stream that gives the heat would be the colder one at some point, the exchanger has a
# **temperature cross** and is impossible.
#
# Some of the book's data are impossible, and the checks say where. The fresh data for practice are
# possible, so they can be far from the book's.


# %% jupyter={"source_hidden": true}
# Functions that the solutions and their checks share
def same_pressure(inlet: State, **known: Quantity) -> State:
    """The air after an exchanger, from its new T or h."""
    return state(inlet.fluid, p=inlet.p, **known)


def heat(inlet: State, T: Quantity, where: str = "combustor") -> State:
    """The air heated to T at constant pressure. T must not be below the inlet's temperature."""
    if T < inlet.T:
        raise ThermoError(
            f"The air reaches the {where} at {pretty(inlet.T, '°C')}, so it cannot be heated to "
            f"{pretty(T, '°C')}. Raise that temperature, or change the pressure ratio."
        )
    return same_pressure(inlet, T=T)


def in_three_models(cycle: Callable[..., Solution], given: Values) -> Solution:
    """One case for each model of air. `cycle` takes the model and the givens."""
    models = {
        "constant_cp": ConstantCpAir(cp=given.cp),
        "variable_cp": VariableCpAir(),
        "real": "air",
    }
    return Solution(cases={name: cycle(air, given) for name, air in models.items()})


def must_heat(name: str, inlet: State, outlet: State) -> object:
    """A check that a combustor's outlet is not colder than its inlet."""
    text = (
        f"The {name} would have to cool the air, from {pretty(inlet.T, '°C')} to "
        f"{pretty(outlet.T, '°C')}, and burning fuel cannot do that."
    )
    return warn_if(outlet.T < inlet.T, text, impossible=True)


def require_work(w_net: Quantity) -> None:
    """Refuse a shaft whose net work is not positive."""
    if w_net.magnitude <= 0:
        raise ThermoError(
            f"After driving the compressor, the turbine has {pretty(w_net)} left, so it can drive "
            "nothing else. Raise its inlet temperature or the machines' efficiencies."
        )


def energy_balance(
    heat_in: Quantity, work_out: Quantity, exhaust: Quantity, **others_out: Quantity
) -> Balance:
    out = {"net work": work_out, **others_out, "exhaust": exhaust}
    return Balance("Energy", into={"heat added": heat_in}, out=out)


def regenerator_checks(
    air: tuple[State, State], exhaust: tuple[State, State], name: str = "Regenerator"
) -> list:
    """Each side is (inlet, outlet). Heat that flows to the exhaust is possible, but is a loss."""
    if exhaust[0].T >= air[0].T:
        return [Exchanger(name, hot=exhaust, cold=air)]
    harm = (
        f"{name} does harm: the exhaust, at {pretty(exhaust[0].T, '°C')}, cools the compressed "
        f"air, at {pretty(air[0].T, '°C')}. Lower the pressure ratio, or remove the regenerator."
    )
    return [Exchanger(name, hot=air, cold=exhaust), warn_if(True, harm)]


# %% [markdown] tags=["statement"]
# ## Problem 1A. The ideal cycle
#
# A gas turbine follows the air-standard Brayton cycle, with an isentropic compressor, an isentropic
# turbine and no pressure losses. The air is an ideal gas with the given constant specific heat and
# R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the compressor and of the turbine, the net work and the
# efficiency of the cycle.
#
# *Source: UJI, Brayton problem 1, parts A and B.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01a = Givens(
    T_inlet=Given(25, "°C", "Compressor inlet temperature", slider=(-20, 50)),
    p_inlet=Given(1, "bar", "Compressor inlet pressure", slider=(0.6, 2)),
    pressure_ratio=Given(8, "", "Pressure ratio", slider=(2, 30), within=(1, inf), symbol="r"),
    T_turbine_inlet=Given(800, "°C", "Turbine inlet temperature", slider=(650, 1500)),
    cp=Given(1.1, "kJ/(kg K)", "Constant specific heat", slider=(1, 1.2), vary=False),
)
givens_01a

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_01a")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The data fix state 1. The pressure ratio gives $p_2$, and with no pressure losses
# $p_3 = p_2$ and $p_4 = p_1$. The compressor is isentropic, so state 2 has the entropy of state 1.
# The turbine inlet temperature fixes state 3, and state 4 has the entropy of state 3. With constant
# $c_p$, first find $\gamma = c_p/(c_p - R)$. With $k = (\gamma - 1)/\gamma$ and temperatures in
# kelvin, the isentropic steps are $T_2 = T_1\,r^k$ and $T_4 = T_3/r^k$.
#
# The works and heats are differences of enthalpy. Written in this way, the balances hold for any
# model of air.

# %% jupyter={"source_hidden": true}
# Equations: the energy balances
simple_balances = Equations(
    """
    Compressor: w_compressor = h_2 - h_1
    Turbine: w_turbine = h_3 - h_4
    Combustor: q_in = h_3 - h_2
    Exhaust: q_out = h_4 - h_1
    """,
    title="Energy balances",
)
simple_balances

# %% [markdown]
# The first case of the working, constant $c_p$, answers the question. Like the book, we then repeat
# the calculation with variable $c_p$ and with real air. Those two cases are only for comparison.
# The constant $R_\mathrm{table}$ belongs to the table of air with variable $c_p$, so you do not
# need it for the first case. In the case with variable $c_p$, $s^\circ$ is the entropy at 1 bar,
# which depends on the temperature alone.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01a(found: Values, cycle: Values) -> list:
    return [energy_balance(found.q_in, cycle.w_net, found.q_out)]


# %% jupyter={"source_hidden": true}
# Solution
def ideal_cycle(air: object, given: Values) -> Solution:
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], one_stage(s, given).p_2)
    s[3] = heat(s[2], given.T_turbine_inlet)
    s[4] = expand(s[3], s[1].p)
    found = simple_balances(s)
    cycle = performance(found)
    return Solution(found, cycle, states=s, checks=checks_01a(found, cycle))


@problem(givens_01a)
def brayton_01a(given: Values) -> Solution:
    return in_three_models(ideal_cycle, given)


# %% tags=["working"]
working(brayton_01a)

# %% jupyter={"source_hidden": true}
# Code
brayton_01a.code

# %% tags=["results"]
report(brayton_01a)


# %% jupyter={"source_hidden": true}
# The three models side by side
def side_by_side(solution: Solution, rows: dict[str, tuple[str, str]]) -> object:
    """A table of results, as {label: (name, unit)}, with each model's difference from real air."""
    lines = ["| | Constant $c_p$ | Variable $c_p$ | Real air |", "|:--|--:|--:|--:|"]
    for label, (name, unit) in rows.items():
        *models, real = (case[name] for case in solution.cases.values())
        cells = []
        for value in models:
            gap = (value - real).to("K").magnitude if unit == "K" else 100 * float(value / real - 1)
            shown = f"{gap:+z.1f}\u00a0{'K' if unit == 'K' else '%'}".replace("-", "−")
            cells.append(f"{pretty(value, unit)} ({shown})")
        lines.append(f"| {' | '.join([label, *cells, pretty(real, unit)])} |")
    note = "In brackets: the difference from real air, in kelvin or as a percentage of its value."
    return say("\n".join([*lines, "", note]))


simple_rows = {
    "Compressor outlet": ("T_2", "K"),
    "Turbine outlet": ("T_4", "K"),
    "Compressor work": ("w_compressor", "kJ/kg"),
    "Net work": ("w_net", "kJ/kg"),
    "Heat added": ("q_in", "kJ/kg"),
    "Efficiency": ("eta_cycle", "%"),
}
side_by_side(brayton_01a(), simple_rows)

# %% [markdown]
# The curve below comes from the formula for constant $c_p$,
# $w_\mathrm{net} = c_p\,T_3\,(1 - r^{-k}) - c_p\,T_1\,(r^k - 1)$. The point "this cycle" comes from
# the states of the working. It lies on the curve, so the two methods agree.

# %% jupyter={"source_hidden": true}
# Efficiency and work against the pressure ratio, from the formulas
RATIOS = [1.05 * (30 / 1.05) ** (step / 21) for step in range(22)]


def knowns(solution: Solution) -> dict:
    """The values that the formulas of the simple cycle need."""
    given = solution.given
    air = ConstantCpAir(cp=given.cp)
    ends = {"T_1": given.T_inlet, "T_3": given.T_turbine_inlet, "k": 1 - 1 / air.gamma}
    return {"eta_compressor": 1, "eta_turbine": 1, **given, **ends}


def curve(solution: Solution, ratios: list[float] = RATIOS) -> dict[float, dict]:
    """The results of the simple cycle at each pressure ratio that gives a positive net work."""
    known = knowns(solution)
    cycles = {ratio: simple_formulas(known, pressure_ratio=ratio) for ratio in ratios}
    return {
        ratio: {**found, "eta_cycle": Q(found.w_net / found.q_in)}
        for ratio, found in cycles.items()
        if found.w_net.magnitude > 0
    }


def against_ratio(title: str, name: str, unit: str) -> Chart:
    def curves(solution: Solution) -> dict:
        cycles = curve(solution)
        return {"constant cp": (list(cycles), [found[name] for found in cycles.values()])}

    def points(solution: Solution) -> dict:
        here = {"this cycle": (solution.given.pressure_ratio, Q(solution[f"{name}_constant_cp"]))}
        ratio = most_work(knowns(solution)).r_work
        if 1 < ratio < RATIOS[-1]:
            here["max. work"] = (ratio, curve(solution, [ratio])[ratio][name])
        return here

    return Chart(title, x=("Pressure ratio r", ""), y=(title, unit), curves=curves, points=points)


MODELS = {"constant_cp": "Constant cp", "variable_cp": "Variable cp", "real": "Real air"}
work_chart = against_ratio("Net work", "w_net", "kJ/kg")
efficiency_chart = against_ratio("Efficiency", "eta_cycle", "%")

# %% jupyter={"source_hidden": true}
# The net work against the pressure ratio
work_chart.figure(brayton_01a())

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_01a = explore(
    brayton_01a,
    *(Diagram("T-s", case=case, title=title) for case, title in MODELS.items()),
    efficiency_chart,
    work_chart,
    simple_plant,
    sliders="pressure_ratio T_turbine_inlet T_inlet cp",
    headline="eta_cycle_constant_cp eta_cycle_variable_cp eta_cycle_real w_net_constant_cp",
)
explorer_01a

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, hotter = brayton_01a(), brayton_01a(T_turbine_inlet="1200 °C")
by_formula = ideal_efficiency(knowns(base)).eta_cycle
gas = base.cases["variable_cp"]
books_heat = Q(1.15 * 1073.2 - 1.045 * 540.4, "kJ/kg")
say(
    f"""
    **What it means.** Even an isentropic compressor uses
    {pretty(base["back_work_ratio_constant_cp"], "%", 2)} of the turbine's work. With constant $c_p$
    the efficiency equals $1 - r^{{-k}}$, which is {pretty(by_formula, "%")}. One value of $c_p$
    cannot be right for both the cold and the hot part of the cycle. This one is too high for the
    air in the compressor, so $T_2$ is {pretty(base["T_2_real"] - base["T_2_constant_cp"], "K", 2)}
    lower than with real air. The ideal gas with variable $c_p$ agrees with real air within 1 %.
    """,
    questions={
        "Raise the turbine inlet to 1200 °C. What happens to the ideal efficiency?": f"""
        With constant $c_p$ it stays at {pretty(hotter["eta_cycle_constant_cp"], "%")}. With real
        air it falls, from {pretty(base["eta_cycle_real"], "%")} to
        {pretty(hotter["eta_cycle_real"], "%")}, because hotter air has a smaller $k$. The net work
        of real air rises, from {pretty(base["w_net_real"], digits=3)} to
        {pretty(hotter["w_net_real"], digits=3)}.
        """,
        "If $c_p$ varies, why is it wrong to write $h = c_p(T)\\,T$?": f"""
        Because $c_p$ is the *slope* of $h(T)$. The product applies the slope at $T$ to the whole
        range from 0 K to $T$, although the slope is smaller at lower temperatures. The book uses
        this product, and finds 1.15 × 1073.2 − 1.045 × 540.4 = {pretty(books_heat, digits=4)} for
        the heat added, which it rounds to 670. The integral of $c_p$ gives
        {pretty(gas["q_in"], digits=3)}, and real air {pretty(base["q_in_real"], digits=3)}. Even
        constant $c_p$ is nearer, with {pretty(base["q_in_constant_cp"], digits=3)}.
        """,
    },
    holds=[
        all(abs(gas[n] / base[f"{n}_real"] - 1) < 0.01 for n, _ in simple_rows.values()),
        base["T_2_real"] > base["T_2_constant_cp"],
        abs(by_formula - base["eta_cycle_constant_cp"]) < 1e-9,
        abs(by_formula - hotter["eta_cycle_constant_cp"]) < 1e-9,
        hotter["eta_cycle_real"] < base["eta_cycle_real"],
        hotter["w_net_real"] > base["w_net_real"],
        books_heat > base["q_in_constant_cp"] > base["q_in_real"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1C. Real machines
#
# A gas turbine follows the air-standard Brayton cycle with no pressure losses. Its compressor and
# its turbine have the given isentropic efficiencies. The air is an ideal gas with the given
# constant specific heat and R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the compressor and of the turbine, the compressor's work, the
# net work, the heat added and the efficiency of the cycle.
#
# *Source: UJI, Brayton problem 1, part C.*
#
# *Difficulty: easy.*

# %% jupyter={"source_hidden": true}
# Data
givens_01c = Givens(
    **givens_01a,
    eta_compressor=Given(
        0.85, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_turbine=Given(0.85, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
)
givens_01c

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
simple_plant

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_01c")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** An isentropic efficiency compares a real machine with an isentropic one that has
# the same inlet state and the same outlet pressure. So each machine takes two steps. First find the
# isentropic outlet, 2s or 4s. With constant $c_p$, $T_\mathrm{2s} = T_1\,r^k$ and
# $T_\mathrm{4s} = T_3/r^k$, where $k = (\gamma - 1)/\gamma = R/c_p$. Then apply the efficiency. A
# real compressor needs more work than the isentropic one, so *divide* by its efficiency. A real
# turbine gives less work, so *multiply* by its efficiency.

# %% jupyter={"source_hidden": true}
# Equations: the isentropic efficiencies
real_machines = Mathematics(
    """
    Real compressor: h_2 = h_1 + (h_2s - h_1)/eta_compressor
    Real turbine: h_4 = h_3 - eta_turbine*(h_3 - h_4s)
    """,
    latex=SHORT,
)
real_machines

# %% [markdown]
# With constant $c_p$, and only then, $c_p$ cancels and the same two lines hold for temperatures.
# Both real outlets are hotter than the isentropic ones. The energy balances are
# $w_\mathrm{compressor} = h_2 - h_1$, $w_\mathrm{turbine} = h_3 - h_4$ and
# $q_\mathrm{in} = h_3 - h_2$. The first case of the working answers the question, and the other two
# are for comparison. In the case with variable $c_p$, $s^\circ$ is the entropy at 1 bar, which
# depends on the temperature alone.


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01c(found: Values, cycle: Values) -> list:
    return checks_01a(found, cycle)


# %% jupyter={"source_hidden": true}
# Solution
def real_cycle(air: object, given: Values) -> Solution:
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], one_stage(s, given).p_2, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_inlet)
    s[4] = expand(s[3], s[1].p, given.eta_turbine)
    found = simple_balances(s)
    cycle = performance(found)
    return Solution(found, cycle, states=s, checks=checks_01c(found, cycle))


@problem(givens_01c)
def brayton_01c(given: Values) -> Solution:
    return in_three_models(real_cycle, given)


# %% tags=["working"]
working(brayton_01c)

# %% jupyter={"source_hidden": true}
# Code
brayton_01c.code

# %% tags=["results"]
report(brayton_01c)

# %% jupyter={"source_hidden": true}
# The three models side by side
side_by_side(brayton_01c(), simple_rows)


# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
class WithIsentropicOutlets(Diagram):
    """The T-s diagram of one model of air, with the states 2s and 4s added."""

    def __init__(self, model: str) -> None:
        super().__init__("T-s", title=MODELS[model])
        self.model = model

    def completed(self, solution: Solution) -> Solution:
        s = solution.cases[self.model].states
        outlets = {"2s": compress(s[1], s[2].p), "4s": expand(s[3], s[4].p)}
        return Solution(states=s | outlets)

    def scenes(self, solution: Solution) -> list:
        return super().scenes(self.completed(solution))

    def in_words(self, solution: Solution) -> str:
        return super().in_words(self.completed(solution))


explorer_01c = explore(
    brayton_01c,
    *map(WithIsentropicOutlets, MODELS),
    efficiency_chart,
    work_chart,
    simple_plant,
    sliders="eta_compressor eta_turbine pressure_ratio T_turbine_inlet T_inlet",
    headline="eta_cycle_constant_cp eta_cycle_variable_cp eta_cycle_real w_net_constant_cp",
)
explorer_01c

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
ideal, base = brayton_01a().cases["constant_cp"], brayton_01c().cases["constant_cp"]
hotter = brayton_01c(T_turbine_inlet="1200 °C").cases["constant_cp"]
for_work = most_work(knowns(base)).r_work
for_efficiency, _ = max(curve(base).items(), key=lambda cycle: cycle[1]["eta_cycle"])
no_work_at = ideal["back_work_ratio"] ** 0.5
stopped = brayton_01c(eta_compressor=no_work_at, eta_turbine=no_work_at)
say(
    f"""
    **What it means.** Each machine has an efficiency of {pretty(base.given.eta_turbine, "%", 2)},
    but the plant gives only {pretty(base["w_net"] / ideal["w_net"], "%", 2)} of the ideal net work.
    The net work is a difference: the losses lower the turbine's work and also raise the
    compressor's. With real machines the efficiency no longer rises with every increase of the
    pressure ratio. The net work has its maximum at a ratio of {for_work:.1f}, and the efficiency
    near {for_efficiency:.0f}. The first ratio gives the smallest machine, and the second uses the
    least fuel. All these values are for constant $c_p$.
    """,
    questions={
        "At which efficiency of both machines is the net work zero?": f"""
        The net work is zero when $\\eta_\\mathrm{{c}}\\,\\eta_\\mathrm{{t}}$ equals the ideal
        cycle's compressor work divided by its turbine work. That is {pretty(no_work_at, "%", 2)}
        for each machine. A steam plant with such machines would still give work, because its pump
        needs very little.
        """,
        "A hotter turbine inlet does not raise the ideal efficiency. Does it raise this one?": f"""
        Yes: 1200 °C raises it from {pretty(base["eta_cycle"], "%", 3)} to
        {pretty(hotter["eta_cycle"], "%", 3)}. The turbine's work rises and the compressor's does
        not, so the losses are a smaller fraction of the net work.
        """,
    },
    holds=[
        base.given.eta_turbine == base.given.eta_compressor,
        for_work < for_efficiency < RATIOS[-1],
        abs(stopped["w_net_constant_cp"]) < Q("0.01 kJ/kg"),
        hotter["eta_cycle"] > base["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1D. A regenerator
#
# A gas turbine follows the air-standard cycle, with the given isentropic efficiencies and no
# pressure losses. In a regenerator of the given effectiveness, the exhaust warms the compressed air
# before the combustor. The air is an ideal gas with the given constant specific heat and
# R = 0.287 kJ/(kg K).
#
# **Find** the net work, the heat recovered in the regenerator, the heat added in the combustor and
# the efficiency of the cycle.
#
# *Source: UJI, Brayton problem 1, part D.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_01d = Givens(
    **givens_01c,
    effectiveness_regenerator=Given(
        0.75, "", "Regenerator effectiveness", slider=(0, 0.98), symbol="epsilon"
    ),
)
givens_01d

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01d = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator"
    B: combustor 5.5,2.75 "Combustor"
    T: turbine 7.5,0 "Turbine"
    G: generator 9.75,0 "Generator"
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -2a-> B
    hot: B -3-> T
    hot: T.out_top -4-> R.top+1
    hot: R.bottom-1 -5-> E
    C == T == G
""")
plant_01d

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_01d")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The regenerator changes neither machine, so find states 1 to 4 first. For each
# machine, the isentropic temperature ratio is its pressure ratio to the power
# $(\gamma - 1)/\gamma$. Divide a compressor's isentropic temperature rise by its efficiency, and
# multiply a turbine's isentropic drop by its efficiency. This gives both inlets of the regenerator:
# the compressed air, 2, and the exhaust, 4.
#
# The effectiveness refers to the stream with the smaller capacity rate, $\dot m\,c_p$. Here both
# streams have the same mass flow, so with constant $c_p$ their capacity rates are equal. The
# maximum heat would bring the compressed air to the temperature of the exhaust, and is $h_4 - h_2$.
# The regenerator transfers the fraction $\varepsilon$ of it. The exhaust loses the heat that the
# air gains.

# %% jupyter={"source_hidden": true}
# Equations: the regenerator
regenerator_01d = Equations(
    """
    Heat recovered: q_regenerator = effectiveness_regenerator*(h_4 - h_2)
    Compressed air: h_2a = h_2 + q_regenerator
    Exhaust: h_5 = h_4 - q_regenerator
    """,
    latex=SHORT,
    title="Regenerator",
)
regenerator_01d

# %% [markdown]
# The combustor now receives the air at state 2a, and the exhaust leaves the plant at state 5. The
# first case of the working answers the question. The other two use the same equations, for
# comparison. In the case with variable $c_p$, $s^\circ$ is the entropy at 1 bar, which depends on
# the temperature alone.

# %% jupyter={"source_hidden": true}
# Equations: the energy balances
balances_01d = Equations(
    """
    Compressor: w_compressor = h_2 - h_1
    Turbine: w_turbine = h_3 - h_4
    Combustor: q_in = h_3 - h_2a
    Exhaust: q_out = h_5 - h_1
    """,
    title="Energy balances",
)
balances_01d


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01d(s: dict, found: Values, cycle: Values) -> list:
    return [*checks_01a(found, cycle), *regenerator_checks((s[2], s["2a"]), (s[4], s[5]))]


# %% jupyter={"source_hidden": true}
# Solution
def regenerative_cycle(air: object, given: Values) -> Solution:
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], one_stage(s, given).p_2, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_inlet)
    s[4] = expand(s[3], s[1].p, given.eta_turbine)
    regenerator = regenerator_01d(s, given)
    s["2a"] = same_pressure(s[2], h=regenerator.h_2a)
    s[5] = same_pressure(s[4], h=regenerator.h_5)
    found = balances_01d(s)
    cycle = performance(found)
    checks = checks_01d(s, found, cycle)
    return Solution(found, cycle, q_regenerator=regenerator.q_regenerator, states=s, checks=checks)


@problem(givens_01d)
def brayton_01d(given: Values) -> Solution:
    return in_three_models(regenerative_cycle, given)


# %% tags=["working"]
working(brayton_01d)

# %% jupyter={"source_hidden": true}
# Code
brayton_01d.code

# %% tags=["results"]
report(brayton_01d)

# %% jupyter={"source_hidden": true}
# The three models side by side
side_by_side(
    brayton_01d(),
    {
        "Air after the regenerator": ("T_2a", "K"),
        "Heat recovered": ("q_regenerator", "kJ/kg"),
        "Heat added": ("q_in", "kJ/kg"),
        "Net work": ("w_net", "kJ/kg"),
        "Efficiency": ("eta_cycle", "%"),
    },
)

# %% [markdown] tags=["explorer"]
# The efficiencies with and without the regenerator are equal at the pressure ratio for which
# $T_2 = T_4$. Above that limit, the compressed air is hotter than the exhaust, and loses heat to
# it. [Choosing the pressures](#Choosing-the-pressures) derives a formula for the limit.


# %% jupyter={"source_hidden": true}
# Explorer
def curves_01d(solution: Solution) -> dict:
    cycles, given = curve(solution), solution.given
    recovered = given.effectiveness_regenerator * given.cp
    with_it = [
        Q(found["w_net"] / (found["q_in"] - recovered * (found["T_4"] - found["T_2"])))
        for found in cycles.values()
    ]
    without = [found["eta_cycle"] for found in cycles.values()]
    return {"with regenerator": (list(cycles), with_it), "without": (list(cycles), without)}


def points_01d(solution: Solution) -> dict:
    here = {"this cycle": (solution.given.pressure_ratio, Q(solution["eta_cycle_constant_cp"]))}
    ratio = regenerator_limit(knowns(solution)).r_limit
    if ratio < RATIOS[-1] and (cycles := curve(solution, [ratio])):
        here["limit"] = (ratio, cycles[ratio]["eta_cycle"])
    return here


regenerator_chart = Chart(
    "Efficiency",
    x=("Pressure ratio r", ""),
    y=("Efficiency with constant cp", "%"),
    curves=curves_01d,
    points=points_01d,
)
explorer_01d = explore(
    brayton_01d,
    regenerator_chart,
    Diagram("T-s", case="constant_cp"),
    work_chart,
    ExchangerProfile("Regenerator", case="constant_cp"),
    plant_01d,
    sliders="pressure_ratio effectiveness_regenerator T_turbine_inlet eta_compressor eta_turbine",
    headline="eta_cycle_constant_cp eta_cycle_real q_regenerator_constant_cp w_net_constant_cp",
)
explorer_01d

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
before, solved = brayton_01c().cases["constant_cp"], brayton_01d()
base = solved.cases["constant_cp"]
limit = regenerator_limit(knowns(base)).r_limit
at_limit = brayton_01d(pressure_ratio=limit)
best_ratio, highest = max(
    zip(*curves_01d(base)["with regenerator"], strict=True), key=lambda p: p[1]
)
say(
    f"""
    **What it means.** The net work is unchanged, but the exhaust now supplies
    {pretty(base["q_regenerator"] / before["q_in"], "%", 2)} of the heating, so the efficiency rises
    from {pretty(before["eta_cycle"], "%", 3)} to {pretty(base["eta_cycle"], "%", 3)}. With constant
    $c_p$ the heat recovered is
    {pretty(base["q_regenerator"] / solved["q_regenerator_real"] - 1, "%", 2)} higher than with real
    air. That heat depends on $T_4 - T_2$, and a small error in one temperature is a large error in
    the difference.
    """,
    questions={
        "Above which pressure ratio does the regenerator lower the efficiency?": f"""
        With constant $c_p$ the limit is {limit:.1f}. At that ratio, states 2 and 4 are both at
        {pretty(at_limit["T_2_constant_cp"], "°C")}. The limit of real air is lower: at the same
        ratio, its regenerator already takes {pretty(-at_limit["q_regenerator_real"], digits=2)}
        from the compressed air.
        """,
        "Which pressure ratio gives the highest efficiency with this regenerator?": f"""
        About {best_ratio:.0f}, which gives {pretty(highest, "%", 3)}. At a low ratio the exhaust is
        hot and the compressed air is cool, so the regenerator recovers more heat.
        """,
    },
    holds=[
        abs(base["w_net"] / before["w_net"] - 1) < 1e-9,
        base["q_regenerator"] > solved["q_regenerator_real"],
        abs(at_limit["T_2_constant_cp"] - at_limit["T_4_constant_cp"]) < Q("0.001 K"),
        at_limit["q_regenerator_real"].magnitude < 0,
        best_ratio < base.given.pressure_ratio,
        highest > base["eta_cycle"] > before["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 1E. Intercooling and reheat
#
# An air-standard cycle with no pressure losses has two compressors and two turbines, each with the
# given isentropic efficiency. The intercooler returns the air to the inlet temperature of the first
# compressor. The reheater returns it to the inlet temperature of the first turbine. Both work at
# the geometric mean of the lowest and highest pressures, and the given pressure ratio is the
# overall one. The plant can run with or without its regenerator. The air is an ideal gas with the
# given constant specific heat and R = 0.287 kJ/(kg K).
#
# **Find** the outlet temperatures of the first compressor and of the first turbine, and the net
# work; the heat added and the efficiency without the regenerator; and the efficiency with it.
#
# *Source: UJI, Brayton problem 1, part E.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_01e = Givens(**givens_01d)
givens_01e

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_01e = Schematic("""
    A: text -0.5,2.25 "Air"
    C1: compressor 0,0 "LP|compressor"
    I: cooler 1.75,-2 "Intercooler"
    C2: compressor 3.5,0 "HP|compressor"
    R: exchanger 5.5,3 "Regenerator"
    B: combustor 8.25,3 "Combustor"
    T1: turbine 8.75,0 "HP|turbine"
    H: combustor 10.25,-2 "Reheater"
    T2: turbine 11.75,0 "LP|turbine"
    G: generator 13.5,0
    E: text 5,1.25 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -4a-> B
    hot: B -5-> T1 -6-> H -7-> T2
    hot: T2.out_top -8-> R.top+1
    hot: R.bottom-1 -9-> E
    C1 == C2 == T1 == T2 == G
""")
plant_01e

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_01e")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** In a *reversible* machine the work per kilogram has the magnitude
# $\int v\,\mathrm{d}p$. A real compressor needs more than the isentropic one and a real turbine
# gives less, but in both the work still rises with the specific volume. So the air is cooled
# between the compressors, to make $v$ small, and heated between the turbines, to make $v$ large.
#
# Find the three pressures first: $p_\mathrm{inlet}$, $p_\mathrm{high} = r\,p_\mathrm{inlet}$ and
# their geometric mean, $p_\mathrm{i} = \sqrt{p_\mathrm{inlet}\,p_\mathrm{high}}$. The working calls
# the last two $p_4$ and $p_2$, after their states. Then follow the air from state 1 to state 8,
# with $T_3 = T_1$ and $T_7 = T_5$. For each machine, the isentropic temperature ratio is its
# pressure ratio to the power $(\gamma - 1)/\gamma$. Divide a compressor's isentropic temperature
# rise by its efficiency, and multiply a turbine's isentropic drop by its efficiency. Here each
# machine has the pressure ratio $\sqrt{r}$. The two compressors have the same inlet temperature and
# the same ratio, so for an ideal gas $T_4 = T_2$. For the same reason $T_8 = T_6$. Without the
# regenerator, heat is added from 4 to 5 and again from 6 to 7.

# %% jupyter={"source_hidden": true}
# Equations: the plant without the regenerator
balances_01e = Equations(
    """
    Compressors: w_compressor = (h_2 - h_1) + (h_4 - h_3)
    Turbines: w_turbine = (h_5 - h_6) + (h_7 - h_8)
    Intercooler: q_intercooler = h_2 - h_3
    Combustor and reheater: q_in = (h_5 - h_4) + (h_7 - h_6)
    """,
    title="Energy balances without the regenerator",
)
balances_01e

# %% [markdown]
# The regenerator changes none of the states 1 to 8, so the net work stays the same. Its inlets are
# states 4 and 8, and the combustor starts from state 4a. The subscript *regenerative* marks the
# heat added and the efficiency with the regenerator. The first case of the working answers the
# question, and the other two are for comparison. In the case with variable $c_p$, $s^\circ$ is the
# entropy at 1 bar, which depends on the temperature alone.

# %% jupyter={"source_hidden": true}
# Equations: the plant with the regenerator
regenerator_01e = Equations(
    """
    Heat recovered: q_regenerator = effectiveness_regenerator*(h_8 - h_4)
    Compressed air: h_4a = h_4 + q_regenerator
    Exhaust: h_9 = h_8 - q_regenerator
    Heat added: q_regenerative = (h_5 - h_4a) + (h_7 - h_6)
    Cycle efficiency: eta_regenerative = w_net/q_regenerative
    """,
    latex=SHORT,
    title="With the regenerator",
)
regenerator_01e


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_01e(s: dict, found: Values, cycle: Values, regenerator: Values) -> list:
    exhaust, cooling = s[9].h - s[1].h, found.q_intercooler
    return [
        energy_balance(
            regenerator.q_regenerative, cycle.w_net, exhaust, **{"intercooler": cooling}
        ),
        *regenerator_checks((s[4], s["4a"]), (s[8], s[9])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
def staged_cycle(air: object, given: Values) -> Solution:
    pressures = three_pressures(given)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], pressures.p_intermediate, given.eta_compressor)
    s[3] = same_pressure(s[2], T=s[1].T)
    s[4] = compress(s[3], pressures.p_high, given.eta_compressor)
    s[5] = heat(s[4], given.T_turbine_inlet)
    s[6] = expand(s[5], s[2].p, given.eta_turbine)
    s[7] = heat(s[6], given.T_turbine_inlet, "reheater")
    s[8] = expand(s[7], s[1].p, given.eta_turbine)
    found = balances_01e(s)
    cycle = performance(found)
    regenerator = regenerator_01e(s, given, cycle)
    s["4a"] = same_pressure(s[4], h=regenerator.h_4a)
    s[9] = same_pressure(s[8], h=regenerator.h_9)
    checks = checks_01e(s, found, cycle, regenerator)
    return Solution(found, cycle, regenerator, states=s, checks=checks)


@problem(givens_01e)
def brayton_01e(given: Values) -> Solution:
    return in_three_models(staged_cycle, given)


# %% tags=["working"]
working(brayton_01e)

# %% jupyter={"source_hidden": true}
# Code
brayton_01e.code

# %% tags=["results"]
report(brayton_01e)

# %% jupyter={"source_hidden": true}
# The three models side by side
side_by_side(
    brayton_01e(),
    {
        "LP compressor outlet": ("T_2", "K"),
        "HP turbine outlet": ("T_6", "K"),
        "Net work": ("w_net", "kJ/kg"),
        "Heat added, no regenerator": ("q_in", "kJ/kg"),
        "Efficiency, no regenerator": ("eta_cycle", "%"),
        "Efficiency with regenerator": ("eta_regenerative", "%"),
    },
)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
swept_01e = {
    "eta_regenerative_constant_cp": "Efficiency with regenerator",
    "eta_cycle_constant_cp": "Efficiency without",
    "w_net_constant_cp": "Net work",
}


def one_model_01e(given: Values) -> Solution:
    """The sweep draws only this model, so it need not solve the other two."""
    return Solution(cases={"constant_cp": staged_cycle(ConstantCpAir(cp=given.cp), given)})


constant_cp_01e = problem(givens_01e, labels=swept_01e)(one_model_01e)
explorer_01e = explore(
    brayton_01e,
    Diagram("T-s", case="constant_cp"),
    Diagram("p-v", case="constant_cp"),
    SweepChart(constant_cp_01e, "pressure_ratio", swept_01e, points=15),
    plant_01e,
    sliders="pressure_ratio effectiveness_regenerator T_turbine_inlet eta_compressor eta_turbine",
    headline="eta_regenerative_constant_cp eta_cycle_constant_cp w_net_constant_cp",
)
explorer_01e


# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
def net_work_01e(s: dict, given: Values, p_between: Quantity) -> Quantity:
    """The net work if the intercooler and the reheater work at another pressure."""
    moved = {
        **s,
        "3": state("air", p=p_between, T=s[3].T),
        "7": state("air", p=p_between, T=s[7].T),
    }
    for outlet, inlet, p in (("2", "1", p_between), ("4", "3", s[4].p)):
        moved[outlet] = compress(moved[inlet], p, given.eta_compressor)
    for outlet, inlet, p in (("6", "5", p_between), ("8", "7", s[8].p)):
        moved[outlet] = expand(moved[inlet], p, given.eta_turbine)
    return performance(balances_01e(moved)).w_net


simple, regenerative = (part().cases["constant_cp"] for part in (brayton_01c, brayton_01d))
solved = brayton_01e()
base, real = solved.cases["constant_cp"], solved.cases["real"]
shifted = [net_work_01e(real.states, real.given, factor * real["p_2"]) for factor in (0.8, 1.2)]
say(
    f"""
    **What it means.** Intercooling and reheat raise the net work by
    {pretty(base["w_net"] / simple["w_net"] - 1, "%", 2)}, but without the regenerator the
    efficiency *falls*, from {pretty(simple["eta_cycle"], "%", 3)} to
    {pretty(base["eta_cycle"], "%", 3)}. The combustor has to replace the heat that the intercooler
    removed, and the reheat makes the exhaust hotter. Cool compressed air and a hot exhaust both
    help a regenerator. The difference between its inlet temperatures is now
    {pretty(base["T_8"] - base["T_4"], "K", 3)}, against
    {pretty(regenerative["T_4"] - regenerative["T_2"], "K", 3)} with one compressor and one turbine.
    With the regenerator, the efficiency is {pretty(base["eta_regenerative"], "%", 3)}.
    """,
    questions={
        "The geometric mean is best for constant $c_p$. Is it also good for real air?": f"""
        Yes. With real air it gives a net work of {pretty(real["w_net"])}. A pressure 20 % lower
        gives {pretty(shifted[0])}, and one 20 % higher gives {pretty(shifted[1])}. Near its
        maximum, the net work changes very little with the intermediate pressure.
        """
    },
    holds=[
        base["w_net"] > simple["w_net"] and base["eta_cycle"] < simple["eta_cycle"],
        base["eta_regenerative"] > regenerative["eta_cycle"],
        all(0.98 < w / real["w_net"] < 1 for w in shifted),
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 2. Split flow and two regenerators
#
# A ship's gas turbine divides its compressed air. A given fraction goes directly to combustor 1 and
# turbine 1. The rest passes through regenerators I and II, combustor 2 and turbine 2. Both turbines
# expand to the inlet pressure. The exhaust of turbine 2 passes through regenerator II and then
# mixes with the exhaust of turbine 1. The mixture passes through regenerator I. In both
# regenerators, take the compressed air as the stream with the smaller capacity rate. The cycle is
# air-standard, with constant specific heat, R = 0.287 kJ/(kg K) and no pressure losses.
#
# **Find** the temperatures of states 2, 4, 5, 6, 7, 9, 10 and 11, the net work per kilogram of
# compressed air, and the efficiency of the cycle.
#
# *Source: UJI, Brayton problem 2.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_02 = Givens(
    T_inlet=Given(50, "°C", "Compressor inlet temperature", slider=(0, 60)),
    p_inlet=Given(150, "kPa", "Compressor inlet pressure", slider=(80, 200)),
    pressure_ratio=Given(9.5, "", "Pressure ratio", slider=(2, 20), within=(1, inf), symbol="r"),
    alpha_1=Given(0.1, "", "Fraction of the air to turbine 1", slider=(0, 0.9)),
    T_turbine_1_inlet=Given(750, "°C", "Turbine 1 inlet temperature", slider=(650, 1300)),
    T_turbine_2_inlet=Given(1100, "°C", "Turbine 2 inlet temperature", slider=(800, 1500)),
    eta_compressor=Given(
        0.75, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_turbine=Given(0.9, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
    effectiveness_regenerator_1=Given(
        0.5, "", "Regenerator I effectiveness", slider=(0, 0.98), symbol="epsilon_I"
    ),
    effectiveness_regenerator_2=Given(
        0.7, "", "Regenerator II effectiveness", slider=(0, 0.98), symbol="epsilon_II"
    ),
    cp=Given(1.0045, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2), vary=False),
)
givens_02

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_02 = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    S: dot 0.5,1.75
    B1: combustor 2.25,1.75 "Combustor 1"
    T1: turbine 4.25,0 "Turbine 1"
    M: dot 4.75,3.25
    R1: exchanger 2.25,5 "Regenerator I"
    R2: exchanger 6.5,5 "Regenerator II"
    B2: combustor 9.5,5 "Combustor 2"
    T2: turbine 11.25,0 "Turbine 2"
    P: box 13.25,0 "Propeller"
    E: text 1.75,7 "Exhaust"
    A -1-> C -2-> S --> B1
    hot: B1 -3-> T1
    S --> R1 -6-> R2 -7-> B2
    hot: B2 -8-> T2
    hot: T1.out_top -4-> M
    hot: T2.out_top -9-> R2.top+1
    hot: R2.bottom-1 -10-> M -11-> R1.bottom+1
    hot: R1.top-1 -5-> E
    C == T1 == T2 == P
""")
plant_02

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_02")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Take one kilogram of compressed air. The fraction $\alpha_1$ goes to turbine 1, and
# $\alpha_2$ to turbine 2. Here $c_p$ is constant, so it cancels from the balance of every exchanger
# and only temperatures remain.
#
# The data fix states 1, 3 and 8, and the three machines give states 2, 4 and 9. For each machine,
# the isentropic temperature ratio is its pressure ratio to the power $(\gamma - 1)/\gamma$. Divide
# a compressor's isentropic temperature rise by its efficiency, and multiply a turbine's isentropic
# drop by its efficiency.
#
# Five temperatures remain, and there are five equations for them:
#
# - The effectiveness of regenerator I is $\varepsilon_\mathrm{I} = (T_6 - T_2)/(T_{11} - T_2)$, and
#   that of II is $\varepsilon_\mathrm{II} = (T_7 - T_6)/(T_9 - T_6)$.
# - Both streams of regenerator II have the flow $\alpha_2$, so the exhaust cools as much as the air
#   warms: $T_9 - T_{10} = T_7 - T_6$.
# - The two exhausts mix, each with its own flow.
# - In regenerator I the whole kilogram of exhaust warms only $\alpha_2$ of air.
#
# $T_6$ depends on $T_{11}$, which depends on $T_{10}$, which depends on $T_6$. So these three must
# be solved together. Insert the equation for $T_6$ in the one for $T_{10}$, and the result in the
# mixing balance. This leaves one linear equation for $T_{11}$, whose solution is the last line
# below.

# %% jupyter={"source_hidden": true}
# Equations: the regenerators and the mixing point
exchangers_02 = Equations(
    """
    Fraction to turbine 2: alpha_2 = 1 - alpha_1
    Air after regenerator I: T_6 = (1 - effectiveness_regenerator_1)*T_2
        + effectiveness_regenerator_1*T_11
    Air after regenerator II: T_7 = (1 - effectiveness_regenerator_2)*T_6
        + effectiveness_regenerator_2*T_9
    Exhaust after regenerator II: T_10 = (1 - effectiveness_regenerator_2)*T_9
        + effectiveness_regenerator_2*T_6
    Mixing: T_11 = alpha_1*T_4 + alpha_2*T_10
    Exhaust after regenerator I: T_5 = T_11 - alpha_2*(T_6 - T_2)
    """,
    find="alpha_2 T_11 T_6 T_7 T_10 T_5",
    latex=SHORT,
    title="Regenerators and mixing",
)
exchangers_02

# %% [markdown]
# In the energy balances, multiply the work and the heat of each branch by its fraction of the air.

# %% jupyter={"source_hidden": true}
# Equations: the energy balances
balances_02 = Equations(
    """
    Compressor: w_compressor = cp*(T_2 - T_1)
    Turbines: w_turbine = alpha_1*cp*(T_3 - T_4) + alpha_2*cp*(T_8 - T_9)
    Combustors: q_in = alpha_1*cp*(T_3 - T_2) + alpha_2*cp*(T_8 - T_7)
    Exhaust: q_out = cp*(T_5 - T_1)
    """,
    title="Energy balances",
)
balances_02


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_02(s: dict, found: Values, cycle: Values) -> list:
    return [
        energy_balance(found.q_in, cycle.w_net, found.q_out),
        *regenerator_checks((s[2], s[6]), (s[11], s[5]), "Regenerator I"),
        *regenerator_checks((s[6], s[7]), (s[9], s[10]), "Regenerator II"),
        must_heat("second combustor", s[7], s[8]),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_02)
def brayton_02(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], one_stage(s, given).p_2, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_1_inlet, "first combustor")
    s[4] = expand(s[3], s[1].p, given.eta_turbine)
    s[8] = heat(s[2], given.T_turbine_2_inlet, "second branch")
    s[9] = expand(s[8], s[1].p, given.eta_turbine)
    exchangers = exchangers_02(s, given)
    s[6] = same_pressure(s[2], T=exchangers.T_6)
    s[7] = same_pressure(s[2], T=exchangers.T_7)
    s[10] = same_pressure(s[9], T=exchangers.T_10)
    s[11] = same_pressure(s[9], T=exchangers.T_11)
    s[5] = same_pressure(s[9], T=exchangers.T_5)
    found = balances_02(s, given, exchangers)
    cycle = performance(found)
    return Solution(found, cycle, states=s, checks=checks_02(s, found, cycle))


# %% tags=["working"]
working(brayton_02)

# %% jupyter={"source_hidden": true}
# Code
brayton_02.code

# %% tags=["results"]
report(brayton_02)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_02 = explore(
    brayton_02,
    ExchangerProfile("Regenerator I", "Regenerator II", title="Regenerators"),
    Diagram("T-s", "1 2 6 7 8 9 10 11 5 1", branches="2 3 4 11"),
    SweepChart(brayton_02, "pressure_ratio", "eta_cycle w_net", points=19),
    plant_02,
    sliders="pressure_ratio alpha_1 T_turbine_1_inlet effectiveness_regenerator_1 "
    "effectiveness_regenerator_2",
    headline="eta_cycle w_net q_in T11",
)
explorer_02

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, without = brayton_02(), brayton_02(effectiveness_regenerator_1=0)
undivided, lower = brayton_02(alpha_1=0), brayton_02(pressure_ratio=5)
say(
    f"""
    **What it means.** Regenerator I transfers almost no heat. The exhaust enters it only
    {pretty(base["T_11"] - base["T_2"], "K", 2)} hotter than the air. Regenerator II has already
    cooled the exhaust of turbine 2, and mixing with the exhaust of turbine 1, at
    {pretty(base["T_4"], "°C", 3)}, cools it further. Without regenerator I the efficiency would be
    {pretty(without["eta_cycle"], "%")} instead of {pretty(base["eta_cycle"], "%")}. **An exchanger
    is useful only if its two inlet temperatures differ enough.**
    """,
    questions={
        "Does dividing the air raise the efficiency?": f"""
        No. With all the air through turbine 2 the efficiency is
        {pretty(undivided["eta_cycle"], "%", 3)}, and the net work rises from
        {pretty(base["w_net"], digits=3)} to {pretty(undivided["w_net"], digits=3)}. The air of the
        first branch needs the same compression work, but it expands from a lower temperature.
        """,
        "Which change would make regenerator I transfer more heat?": f"""
        A lower pressure ratio. At a ratio of 5 its inlet temperatures differ by
        {pretty(lower["T_11"] - lower["T_2"], "K", 3)}, and the efficiency is
        {pretty(lower["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[
        base["T_4"] < base["T_2"] < base["T_11"] < base["T_10"],
        0 < base["eta_cycle"] - without["eta_cycle"] < 0.002,
        undivided["eta_cycle"] > base["eta_cycle"] and undivided["w_net"] > base["w_net"],
        lower["eta_cycle"] > base["eta_cycle"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 3. Reheat and a regenerator
#
# A gas turbine with a regenerator expands the air in two stages. The reheater works at the
# geometric mean of the lowest and highest pressures. It heats the air to a given fraction of the
# first turbine's inlet temperature, with both temperatures in degrees Celsius. The cycle is
# air-standard, with no pressure losses, and the specific heat and the ratio of specific heats are
# constant.
#
# **Find** the efficiency of the cycle, the temperatures of states 2, 3, 5, 6 and 7 in kelvin, the
# temperature of the exhaust (state 8) in °C, and the mass flow of air for the given net power.
#
# *Source: UJI, Brayton problem 3.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_03 = Givens(
    T_inlet=givens_01a["T_inlet"],
    p_inlet=Given(101, "kPa", "Compressor inlet pressure", slider=(60, 200)),
    pressure_ratio=Given(11, "", "Pressure ratio", slider=(5, 30), within=(1, inf), symbol="r"),
    T_turbine_inlet=Given(1200, "°C", "HP turbine inlet temperature", slider=(800, 1500)),
    reheat_fraction=Given(0.8, "", "Reheat fraction, T₆/T₄ in °C", slider=(0.7, 1), symbol="f"),
    eta_compressor=givens_02["eta_compressor"],
    eta_turbine=givens_02["eta_turbine"],
    effectiveness_regenerator=givens_01d["effectiveness_regenerator"],
    W_net=Given(15, "MW", "Net power", slider=(1, 50)),
    cp=Given(1.1, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2), vary=False),
    gamma=Given(1.4, "", "Ratio of specific heats", slider=(1.3, 1.42), vary=False),
)
givens_03

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_03 = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator"
    B: combustor 5.5,2.75 "Combustor"
    T1: turbine 7.25,0 "HP turbine"
    H: combustor 9,-2 "Reheater"
    T2: turbine 10.75,0 "LP turbine"
    G: generator 12.75,0
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -3-> B
    hot: B -4-> T1 -5-> H -6-> T2
    hot: T2.out_top -7-> R.top+1
    hot: R.bottom-1 -8-> E
    C == T1 == T2 == G
""")
plant_03

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_03")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** State 3 cannot be found until the exhaust, state 7, is known. So calculate the
# machines first: the compressor from 1 to 2, the HP turbine from 4 to 5, and the LP turbine from 6
# to 7. The three pressures are $p_\mathrm{inlet}$, $p_\mathrm{high} = r\,p_\mathrm{inlet}$ and
# their geometric mean, $p_\mathrm{i} = \sqrt{p_\mathrm{inlet}\,p_\mathrm{high}}$. For each machine,
# the isentropic temperature ratio is its pressure ratio to the power $(\gamma - 1)/\gamma$. Divide
# a compressor's isentropic temperature rise by its efficiency, and multiply a turbine's isentropic
# drop by its efficiency.
#
# A fraction $f$ of a temperature depends on the scale, and the book's solution uses degrees
# Celsius. So subtract $T_0$ = 273.15 K from $T_4$, multiply by $f$, and add $T_0$ again.

# %% jupyter={"source_hidden": true}
# Equations: the reheater
reheat_03 = Equations(
    "Reheat temperature: T_6 = T_0 + reheat_fraction*(T_4 - T_0)", latex=SHORT, title="Reheater"
)
reheat_03

# %% [markdown]
# Both streams of the regenerator have the same mass flow and the same $c_p$, so their capacity
# rates, $\dot m\,c_p$, are equal. The effectiveness gives the air's temperature rise, and the
# exhaust cools by the same amount.

# %% jupyter={"source_hidden": true}
# Equations: the regenerator
regenerator_03 = Equations(
    """
    Compressed air: T_3 = T_2 + effectiveness_regenerator*(T_7 - T_2)
    Exhaust: T_8 = T_7 - (T_3 - T_2)
    """,
    latex=SHORT,
    title="Regenerator",
)
regenerator_03

# %% [markdown]
# Heat is added twice: in the combustor and in the reheater. The heat of the regenerator stays
# inside the plant, so it is not part of $q_\mathrm{in}$.

# %% jupyter={"source_hidden": true}
# Equations: the energy balances
balances_03 = Equations(
    """
    Compressor: w_compressor = cp*(T_2 - T_1)
    Turbines: w_turbine = cp*(T_4 - T_5) + cp*(T_6 - T_7)
    Combustor and reheater: q_in = cp*(T_4 - T_3) + cp*(T_6 - T_5)
    Exhaust: q_out = cp*(T_8 - T_1)
    """,
    title="Energy balances",
)
balances_03

# %% [markdown]
# These results are per kilogram of air. The net power then gives the mass flow.
#
# The values of $c_p$ and $\gamma$ are those that the book's solution chooses. Together they imply a
# gas constant, $c_p\,(\gamma - 1)/\gamma$, that differs from that of air. The working does not use
# it, and it affects only $v$ and $s$ in the table of states.

# %% jupyter={"source_hidden": true}
# Equations: the mass flow
flow_03 = Equations("Net power: W_net = m_air*w_net", find="m_air", title="Mass flow")
flow_03


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_03(s: dict, found: Values, cycle: Values) -> list:
    return [
        energy_balance(found.q_in, cycle.w_net, found.q_out),
        must_heat("reheater", s[5], s[6]),
        *regenerator_checks((s[2], s[3]), (s[7], s[8])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_03)
def brayton_03(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    T_0 = constant("273.15 K", "Zero of the Celsius scale", "T_0")
    pressures = three_pressures(given)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], pressures.p_high, given.eta_compressor)
    s[4] = heat(s[2], given.T_turbine_inlet)
    s[5] = expand(s[4], pressures.p_intermediate, given.eta_turbine)
    s[6] = same_pressure(s[5], T=reheat_03(s, given, T_0=T_0).T_6)
    s[7] = expand(s[6], s[1].p, given.eta_turbine)
    regenerator = regenerator_03(s, given)
    s[3] = same_pressure(s[2], T=regenerator.T_3)
    s[8] = same_pressure(s[7], T=regenerator.T_8)
    found = balances_03(s, given)
    cycle = performance(found)
    require_work(cycle.w_net)
    flow = flow_03(given, cycle)
    checks = checks_03(s, found, cycle)
    return Solution(found, cycle, flow, pressures, states=s, checks=checks)


# %% tags=["working"]
working(brayton_03)

# %% jupyter={"source_hidden": true}
# Code
brayton_03.code

# %% tags=["results"]
report(brayton_03)

# %% [markdown]
# ### The check that catches the slip
#
# The book's efficiency is nearly twice ours. Its sum for the net work has five temperatures in
# degrees Celsius and one in kelvin. We repeat that slip here, to see which check detects it.

# %% jupyter={"source_hidden": true}
# The same slip, and the results of the checks
right = brayton_03()
t = {int(label): s.T.to("°C").magnitude for label, s in right.states.items()}
t[1] = right["T_1"].to("K").magnitude  # the slip
w_slip = right.given.cp * Q((t[4] - t[5]) + (t[6] - t[7]) - (t[2] - t[1]), "K")
slipped = Solution(
    eta_cycle=w_slip / right["q_in"],
    states=right.states,
    checks=[energy_balance(right["q_in"], w_slip, right["q_out"])],
)
energy, carnot = slipped.findings
surplus = (w_slip + right["q_out"] - right["q_in"]) / right.given.cp
say(
    f"""
    - **Carnot's limit does not detect it.** {carnot.text} But an efficiency so near to that limit
      is not believable for a plant with real machines.
    - **The first law detects it.** {energy.text}

    The size of the error shows its cause: divided by $c_p$, it is {pretty(surplus, "K", 5)}. So
    calculate the net work in two ways: from the machines, and as the heat added minus the heat
    rejected. The two results must be equal.
    """,
    holds=[
        carnot.level == "ok" and energy.level == "impossible",
        abs(surplus - Q(0, "°C").to("K")) < Q("0.001 K"),
        1.7 < 0.77 / right["eta_cycle"] < 2,
    ],
)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_03 = explore(
    brayton_03,
    Diagram("T-s"),
    Sankey("Energy", useful="net work", title="Energy"),
    SweepChart(brayton_03, "pressure_ratio", "eta_cycle w_net"),
    plant_03,
    sliders="reheat_fraction pressure_ratio effectiveness_regenerator eta_compressor "
    "T_turbine_inlet",
    headline="eta_cycle w_net m_air T8",
)
explorer_03

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, full, better = brayton_03(), brayton_03(reheat_fraction=1), brayton_03(eta_compressor=0.85)
on_kelvin = base.given.reheat_fraction * base["T_4"]
say(
    f"""
    **What it means.** The plant has an efficiency of {pretty(base["eta_cycle"], "%", 3)} and needs
    {pretty(base["m_air"], digits=3)} of air. With the mass flow that follows from the wrong net
    work, it would give only {pretty(base.given.W_net * base["w_net"] / w_slip, "MW", 2)}. Its
    exhaust still leaves at {pretty(base["T_8"], "°C", 3)}. No regenerator could cool it below the
    compressor's outlet temperature, {pretty(base["T_2"], "°C", 3)}.
    """,
    questions={
        "Which raises the efficiency more: reheat to $T_4$, or a compressor of 85 %?": f"""
        The better compressor. It gives {pretty(better["eta_cycle"], "%", 3)}, and reheat to $T_4$
        gives {pretty(full["eta_cycle"], "%", 3)}. The better compressor needs less work, and its
        outlet is cooler, so the regenerator recovers more heat.
        """,
        "What changes if the reheat fraction applies to temperatures in kelvin?": f"""
        The reheat ends at {pretty(on_kelvin, "°C", 3)} instead of {pretty(base["T_6"], "°C", 3)}.
        A percentage of a temperature is defined only if the scale is stated.
        """,
    },
    holds=[better["eta_cycle"] > full["eta_cycle"] > base["eta_cycle"], base["T_8"] > base["T_2"]],
)

# %% [markdown] tags=["statement"]
# ## Problem 4. An intercooled generating set
#
# A gas turbine with a regenerator drives a generator. It compresses ambient air in two stages.
# Between them, at the geometric mean of the lowest and highest pressures, an intercooler cools the
# air to a given difference above the ambient temperature. The mechanical and electrical efficiency
# applies to the net work. The combustor's efficiency is the fraction of the fuel's heat that
# reaches the air. The cycle is air-standard, with no pressure losses, and the specific heat and the
# ratio of specific heats are constant.
#
# **Find** the mass flow of air for the given electric power, the efficiency of the cycle, and the
# heat flow that the fuel must release in the combustor.
#
# *Source: UJI, Brayton problem 4.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_04 = Givens(
    T_inlet=Given(17, "°C", "Ambient temperature", slider=(-20, 50)),
    p_inlet=Given(1, "bar", "Ambient pressure", slider=(0.6, 1.1), vary=False),
    pressure_ratio=Given(
        7, "", "Overall pressure ratio", slider=(2, 30), within=(1, inf), symbol="r"
    ),
    T_turbine_inlet=Given(1100, "°C", "Turbine inlet temperature", slider=(700, 1500)),
    P_electric=Given(5, "MW", "Electric power", slider=(1, 30)),
    eta_turbine=Given(0.87, "", "Turbine isentropic efficiency", slider=(0.65, 1), symbol="eta_t"),
    eta_compressor=Given(
        0.89, "", "Compressor isentropic efficiency", slider=(0.65, 1), symbol="eta_c"
    ),
    eta_generator=Given(0.93, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_combustor=Given(0.97, "", "Combustor efficiency", slider=(0.85, 1)),
    effectiveness_regenerator=Given(
        0.77, "", "Regenerator effectiveness", slider=(0, 0.98), symbol="epsilon"
    ),
    dT_intercooler=Given(20, "K", "Intercooler outlet above ambient", slider=(0, 100)),
    cp=Given(1.05, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2), vary=False),
    gamma=givens_03["gamma"],
)
givens_04

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_04 = Schematic("""
    A: text -0.5,2.25 "Air"
    C1: compressor 0,0 "LP|compressor"
    I: cooler 1.75,-2 "Intercooler"
    C2: compressor 3.5,0 "HP|compressor"
    R: exchanger 5.75,3 "Regenerator"
    B: combustor 8.5,3 "Combustor"
    T: turbine 10.5,0 "Turbine"
    G: generator 12.75,0 "Generator"
    E: text 5.25,1.25 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -5-> B
    hot: B -6-> T
    hot: T.out_top -7-> R.top+1
    hot: R.bottom-1 -8-> E
    C1 == C2 == T == G
""")
plant_04

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_04")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The mass flow is the net power divided by the net work per kilogram, so the states
# come first. The three pressures are $p_\mathrm{inlet}$, $p_\mathrm{high} = r\,p_\mathrm{inlet}$
# and their geometric mean, $p_\mathrm{i} = \sqrt{p_\mathrm{inlet}\,p_\mathrm{high}}$. For each
# machine, the isentropic temperature ratio is its pressure ratio to the power
# $(\gamma - 1)/\gamma$. Divide a compressor's isentropic temperature rise by its efficiency, and
# multiply a turbine's isentropic drop by its efficiency.
#
# Follow the air through the LP compressor, the intercooler and the HP compressor. The intercooler
# does not reach the ambient temperature, so the HP compressor starts from warmer air than the LP
# compressor.

# %% jupyter={"source_hidden": true}
# Equations: the intercooler
intercooler_04 = Equations("Outlet temperature: T_3 = T_1 + dT_intercooler", title="Intercooler")
intercooler_04

# %% [markdown]
# The data fix state 6. The single turbine expands over the whole pressure ratio, to state 7. Now
# both inlets of the regenerator are known. Its two streams have equal capacity rates,
# $\dot m\,c_p$.

# %% jupyter={"source_hidden": true}
# Equations: the regenerator
regenerator_04 = Equations(
    """
    Compressed air: T_5 = T_4 + effectiveness_regenerator*(T_7 - T_4)
    Exhaust: T_8 = T_7 - (T_5 - T_4)
    """,
    latex=SHORT,
    title="Regenerator",
)
regenerator_04

# %% [markdown]
# The turbine drives both compressors, and the generator receives the remaining work.

# %% jupyter={"source_hidden": true}
# Equations: the energy balances
balances_04 = Equations(
    """
    Compressors: w_compressor = cp*(T_2 - T_1) + cp*(T_4 - T_3)
    Turbine: w_turbine = cp*(T_6 - T_7)
    Combustor: q_in = cp*(T_6 - T_5)
    """,
    title="Energy balances",
)
balances_04

# %% [markdown]
# The losses of the generator and of the combustor are outside the cycle. They change none of its
# states, and they are not part of the efficiency of the cycle. Start from the electric power, and
# calculate the mass flow, the heat that the air receives, and the heat that the fuel releases.

# %% jupyter={"source_hidden": true}
# Equations: from the electric power to the fuel
powers_04 = Equations(
    """
    Generator: P_electric = eta_generator*m_air*w_net
    Heat to the air: Q_in = m_air*q_in
    Combustor: Q_in = eta_combustor*Q_fuel
    Plant efficiency: eta_plant = P_electric/Q_fuel
    """,
    find="m_air Q_in Q_fuel eta_plant",
    title="Mass flow and fuel",
)
powers_04


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_04(s: dict, given: Values, cycle: Values, powers: Values) -> list:
    out = {
        "electricity": given.P_electric,
        "generator loss": (1 - given.eta_generator) * powers.m_air * cycle.w_net,
        "intercooler": powers.m_air * (s[2].h - s[3].h),
        "exhaust": powers.m_air * (s[8].h - s[1].h),
        "combustor loss": (1 - given.eta_combustor) * powers.Q_fuel,
    }
    return [
        Balance("Energy", into={"fuel": powers.Q_fuel}, out=out),
        *regenerator_checks((s[4], s[5]), (s[7], s[8])),
        Exchanger("Intercooler", hot=(s[2].T, s[3].T), cold=(s[1].T, s[1].T)),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_04)
def brayton_04(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, gamma=given.gamma)
    pressures = three_pressures(given)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], pressures.p_intermediate, given.eta_compressor)
    s[3] = same_pressure(s[2], T=intercooler_04(s, given).T_3)
    s[4] = compress(s[3], pressures.p_high, given.eta_compressor)
    s[6] = heat(s[4], given.T_turbine_inlet)
    s[7] = expand(s[6], s[1].p, given.eta_turbine)
    regenerator = regenerator_04(s, given)
    s[5] = same_pressure(s[4], T=regenerator.T_5)
    s[8] = same_pressure(s[7], T=regenerator.T_8)
    found = balances_04(s, given)
    cycle = performance(found)
    require_work(cycle.w_net)
    powers = powers_04(given, found, cycle)
    checks = checks_04(s, given, cycle, powers)
    return Solution(found, cycle, powers, pressures, states=s, checks=checks)


# %% tags=["working"]
working(brayton_04)

# %% jupyter={"source_hidden": true}
# Code
brayton_04.code

# %% tags=["results"]
report(brayton_04)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_04 = explore(
    brayton_04,
    Sankey("Energy", useful="electricity", title="Energy"),
    Diagram("T-s"),
    SweepChart(brayton_04, "pressure_ratio", "eta_cycle w_net"),
    plant_04,
    sliders="pressure_ratio dT_intercooler effectiveness_regenerator T_turbine_inlet T_inlet",
    headline="eta_cycle eta_plant m_air Q_fuel",
)
explorer_04

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, summer = brayton_04(), brayton_04(T_inlet="40 °C")
plain = brayton_04(effectiveness_regenerator=0)
stages = {"p_low": base["p_1"], "p_high": base["p_4"], "k": 1 - 1 / base.given.gamma}
stages |= {"T_first": base["T_1"], "T_second": base["T_3"], "cp": base.given.cp}
p_best = best_pressure(stages).p_best
at_mean, at_best = (
    two_stages(stages, p_intermediate=p).w_stages / base.given.eta_compressor
    for p in (base["p_2"], p_best)
)
say(
    f"""
    **What it means.** The cycle converts {pretty(base["eta_cycle"], "%", 3)} of its heat into work,
    and the plant converts {pretty(base["eta_plant"], "%", 3)} of the fuel's heat into electricity.
    The regenerator supplies {pretty(1 - base["q_in"] / plain["q_in"], "%", 2)} of the heating.
    Without it, the efficiency of the cycle would be {pretty(plain["eta_cycle"], "%", 3)}.
    """,
    questions={
        "The intercooler does not reach the ambient temperature. Is the geometric mean best?": f"""
        Not exactly. The second stage receives warmer air, so its pressure ratio should be smaller.
        With $k = (\\gamma - 1)/\\gamma$, the pressure of least work is
        $\\sqrt{{p_1\\,p_4}}\\,(T_3/T_1)^{{1/(2k)}}$. This gives {pretty(p_best, "kPa", 3)} instead
        of {pretty(base["p_2"], "kPa", 3)}. But the work of the compressors falls only from
        {pretty(at_mean)} to {pretty(at_best)}, so the geometric mean is accurate enough.
        """,
        "What changes on a day at 40 °C, at the same power?": f"""
        The plant needs {pretty(summer["m_air"] / base["m_air"] - 1, "%", 2)} more air and
        {pretty(summer["Q_fuel"] / base["Q_fuel"] - 1, "%", 2)} more fuel, because warm air takes
        more work to compress. A real compressor takes in a nearly constant *volume* flow, and warm
        air is less dense. So in summer its mass flow falls, and the plant gives less power.
        """,
    },
    holds=[
        p_best > base["p_2"] and abs(at_mean / base["w_compressor"] - 1) < 1e-9,
        0.99 < at_best / at_mean < 1,
        summer["m_air"] > base["m_air"] and summer["Q_fuel"] > base["Q_fuel"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 5. A ship with two shafts
#
# On one shaft of a ship's plant, turbine 2 drives compressor 2 and a generator. On the other shaft,
# turbine 1 drives compressor 1 and the propeller. The same air passes through all four machines. An
# intercooler, cooled by sea water, and a reheater both work at the geometric mean of the lowest and
# highest pressures. The exhaust passes through a regenerator. In both exchangers, take the
# compressed air as the stream with the smaller capacity rate. The efficiency of each drive applies
# to the net work of its shaft, and the efficiency of the cycle does not include the drives. The
# cycle is air-standard, with constant specific heats and no pressure losses.
#
# Sketch the cycle on a T-s diagram. **Find** the temperatures of states 2, 3, 4, 5, 7, 9 and 10,
# the mass flow of air, the inlet temperature of turbine 1, and the efficiency of the cycle.
#
# *Source: UJI, Brayton problem 5.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
givens_05 = Givens(
    P_electric=Given(1100, "kW", "Electric power", slider=(900, 2500)),
    P_propeller=Given(2000, "kW", "Propeller power", slider=(500, 2500)),
    T_inlet=Given(28, "°C", "Ambient temperature", slider=(-10, 45)),
    p_inlet=Given(1, "bar", "Ambient pressure", slider=(0.9, 1.1), vary=False),
    T_sea=Given(18, "°C", "Sea temperature", slider=(0, 32)),
    pressure_ratio=Given(
        11, "", "Overall pressure ratio", slider=(4, 25), within=(1, inf), symbol="r"
    ),
    T_turbine_2_inlet=Given(800, "°C", "Turbine 2 inlet temperature", slider=(600, 1000)),
    effectiveness_intercooler=Given(0.85, "", "Intercooler effectiveness", slider=(0.3, 0.98)),
    effectiveness_regenerator=Given(
        0.85,
        "",
        "Regenerator effectiveness",
        slider=(0.3, 0.98),
        symbol="epsilon",
        vary=(0.7, 0.85),
    ),
    eta_compressor=Given(
        0.92, "", "Compressor isentropic efficiency", slider=(0.7, 1), symbol="eta_c"
    ),
    eta_turbine_1=Given(0.8, "", "Turbine 1 isentropic efficiency", slider=(0.7, 1)),
    eta_turbine_2=Given(0.85, "", "Turbine 2 isentropic efficiency", slider=(0.7, 1)),
    eta_generator=Given(0.97, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    eta_propeller=Given(0.98, "", "Propeller drive efficiency", slider=(0.85, 1)),
    gamma=Given(1.37, "", "Ratio of specific heats", slider=(1.3, 1.42), vary=False),
    R_air=Given(0.287, "kJ/(kg K)", "Gas constant of air", slider=(0.28, 0.3), vary=False),
)
givens_05

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_05 = Schematic("""
    A: text 3,-2 "Air"
    C1: compressor 3.5,0 "Compressor 1"
    I: cooler 2,1.75 "Intercooler"
    C2: compressor 0.5,3.5 "Compressor 2"
    R: exchanger 2.5,6.25 "Regenerator"
    B: combustor 5.25,6.25 "Combustor"
    T2: turbine 7,3.5 "Turbine 2"
    G: generator 9.25,3.5 "Generator"
    H: combustor 8.75,1.75 "Reheater"
    T1: turbine 10.5,0 "Turbine 1"
    P: box 12.75,0 "Propeller"
    E: text 2,4.5 "Exhaust"
    A -1-> C1 -2-> I -3-> C2 -4-> R -5-> B
    hot: B -6-> T2 -7-> H -8-> T1
    hot: T1.out_top -9-> R.top+1
    hot: R.bottom-1 -10-> E
    C2 == T2 == G
    C1 == T1 == P
""")
plant_05

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_05")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** Two values are unknown: the mass flow, and the inlet temperature $T_8$ of
# turbine 1. Each shaft has its own energy balance, so there are two equations for them.
#
# First find $c_p = \gamma\,R_\mathrm{air}/(\gamma - 1)$ and the three pressures:
# $p_\mathrm{inlet}$, $p_\mathrm{high} = r\,p_\mathrm{inlet}$ and their geometric mean,
# $p_\mathrm{i} = \sqrt{p_\mathrm{inlet}\,p_\mathrm{high}}$. For each machine, the isentropic
# temperature ratio is its pressure ratio to the power $(\gamma - 1)/\gamma$. Divide a compressor's
# isentropic temperature rise by its efficiency, and multiply a turbine's isentropic drop by its
# efficiency.
#
# Follow the air from state 1 to state 4. In the intercooler the air is the hot stream and has the
# smaller capacity rate, $\dot m\,c_p$. At most it could cool to the temperature of the sea.

# %% jupyter={"source_hidden": true}
# Equations: the intercooler
intercooler_05 = Equations(
    "Effectiveness: T_3 = T_2 - effectiveness_intercooler*(T_2 - T_sea)", title="Intercooler"
)
intercooler_05

# %% [markdown]
# The data fix state 6, and turbine 2 gives state 7. Now all four states of the generator's shaft
# are known, so the electric power gives the mass flow.

# %% jupyter={"source_hidden": true}
# Equations: the generator's shaft
generator_shaft_05 = Equations(
    """
    Net work of the shaft: w_net_generator_shaft = cp*(T_6 - T_7) - cp*(T_4 - T_3)
    Electric power: P_electric = eta_generator*m_air*w_net_generator_shaft
    """,
    find="w_net_generator_shaft m_air",
    latex=SHORT,
    title="Generator shaft",
)
generator_shaft_05

# %% [markdown]
# The same mass flow passes through turbine 1, which must drive the propeller and compressor 1. This
# gives its work per kilogram. That work also equals
# $\eta_\mathrm{turb,1}\,c_p\,(T_8 - T_\mathrm{9s})$, with $T_\mathrm{9s} = T_8/\chi$. The turbine
# expands from $p_7$ to $p_1$, so its isentropic temperature ratio $\chi$ is known, and $T_8$ is the
# only unknown.

# %% jupyter={"source_hidden": true}
# Equations: the propeller's shaft
propeller_shaft_05 = Equations(
    """
    Propeller power: P_propeller = eta_propeller*m_air*w_net_propeller_shaft
    Work of turbine 1: w_turbine_1 = w_net_propeller_shaft + cp*(T_2 - T_1)
    Isentropic temperature ratio: chi = (p_7/p_1)^((gamma - 1)/gamma)
    Expansion in turbine 1: w_turbine_1 = eta_turbine_1*cp*T_8*(1 - 1/chi)
    """,
    find="w_net_propeller_shaft w_turbine_1 chi T_8",
    latex=SHORT,
    title="Propeller shaft",
)
propeller_shaft_05

# %% [markdown]
# Turbine 1 now gives state 9, and the regenerator gives states 5 and 10.

# %% jupyter={"source_hidden": true}
# Equations: the regenerator
regenerator_05 = Equations(
    """
    Compressed air: T_5 = T_4 + effectiveness_regenerator*(T_9 - T_4)
    Exhaust: T_10 = T_9 - (T_5 - T_4)
    """,
    latex=SHORT,
    title="Regenerator",
)
regenerator_05

# %% [markdown]
# Calculate the heats of the combustor and of the reheater separately, and check that each is
# positive. With the book's data, one of them is not.

# %% jupyter={"source_hidden": true}
# Equations: the heat added and the efficiency
balances_05 = Equations(
    """
    Combustor: q_combustor = cp*(T_6 - T_5)
    Reheater: q_reheater = cp*(T_8 - T_7)
    Heat added: q_in = q_combustor + q_reheater
    Net work: w_net = w_net_generator_shaft + w_net_propeller_shaft
    Cycle efficiency: eta_cycle = w_net/q_in
    """,
    latex=SHORT,
    title="Heat added and efficiency",
)
balances_05


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def checks_05(s: dict, given: Values, found: Values) -> list:
    return [
        energy_balance(
            found.q_in, found.w_net, s[10].h - s[1].h, **{"intercooler": s[2].h - s[3].h}
        ),
        must_heat("combustor", s[5], s[6]),
        must_heat("reheater", s[7], s[8]),
        *regenerator_checks((s[4], s[5]), (s[9], s[10])),
        Exchanger("Intercooler", hot=(s[2].T, s[3].T), cold=(given.T_sea, given.T_sea)),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_05)
def brayton_05(given: Values) -> Solution:
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    pressures = three_pressures(given)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], pressures.p_intermediate, given.eta_compressor)
    s[3] = same_pressure(s[2], T=intercooler_05(s, given).T_3)
    s[4] = compress(s[3], pressures.p_high, given.eta_compressor)
    s[6] = heat(s[4], given.T_turbine_2_inlet)
    s[7] = expand(s[6], s[2].p, given.eta_turbine_2)
    generator = generator_shaft_05(s, given, cp=air.cp)
    require_work(generator.w_net_generator_shaft)
    propeller = propeller_shaft_05(s, given, generator, cp=air.cp)
    s[8] = same_pressure(s[7], T=propeller.T_8)
    s[9] = expand(s[8], s[1].p, given.eta_turbine_1)
    regenerator = regenerator_05(s, given)
    s[5] = same_pressure(s[4], T=regenerator.T_5)
    s[10] = same_pressure(s[9], T=regenerator.T_10)
    found = balances_05(s, generator, propeller, cp=air.cp)
    checks = checks_05(s, given, found)
    return Solution(generator, propeller, found, pressures, states=s, checks=checks)


# %% tags=["working"]
working(brayton_05)

# %% jupyter={"source_hidden": true}
# Code
brayton_05.code

# %% tags=["results"]
report(brayton_05)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_05 = explore(
    brayton_05,
    Diagram("T-s"),
    Sankey("Energy", useful="net work", title="Energy"),
    SweepChart(brayton_05, "pressure_ratio", "eta_cycle w_net"),
    plant_05,
    sliders="effectiveness_regenerator P_propeller P_electric eta_turbine_1 T_turbine_2_inlet "
    "pressure_ratio",
    headline="eta_cycle q_combustor T8 m_air",
)
explorer_05

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, better = brayton_05(), brayton_05(eta_turbine_1=0.85)
largest = (base["T_6"] - base["T_4"]) / (base["T_9"] - base["T_4"])
at_largest = brayton_05(effectiveness_regenerator=largest - 1e-6)
less_load = brayton_05(P_electric="900 kW")
say(
    f"""
    **What it means.** Every energy balance is satisfied, but this plant cannot work. To drive the
    propeller, turbine 1 needs air at {pretty(base["T_8"], "°C", 4)}. Its exhaust is then so hot
    that the regenerator heats the air to {pretty(base["T_5"] - base["T_6"], "K", 2)} *above* the
    inlet temperature of turbine 2. The combustor would have to remove
    {pretty(-base["q_combustor"], digits=2)}, and the formula for the efficiency counts this as fuel
    saved. **Check the sign of every heat**, not only of their sum. We obtain the book's printed
    results if turbine 1 has an efficiency of 85 %. The combustor then adds
    {pretty(better["q_combustor"], digits=2)}, and the plant is possible.
    """,
    questions={
        "What is the highest regenerator effectiveness with which the plant is possible?": f"""
        {pretty(largest, "%", 3)}, at which $T_5 = T_6$. The combustor then adds no heat, all the
        fuel burns in the reheater, and the efficiency is {pretty(at_largest["eta_cycle"], "%", 3)}.
        """,
        "The ship needs only 900 kW of electricity. Does $T_8$ fall?": f"""
        No, it rises to {pretty(less_load["T_8"], "°C", 4)}. The generator sets the mass flow, which
        falls from {pretty(base["m_air"], digits=3)} to {pretty(less_load["m_air"], digits=3)}. So
        each kilogram must give more work to the propeller.
        """,
    },
    holds=[
        not base.possible and base["T_5"] > base["T_6"],
        better.possible and at_largest.possible,
        less_load["T_8"] > base["T_8"],
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 6. A turbine heated by furnace gas
#
# An air turbine with reheat burns no fuel. Hot gas from a furnace heats its air in two exchangers,
# the heater and the reheater. The gas is divided between them so that it leaves both at the same
# given temperature. It is an ideal gas with the gas constant of air, and its volume flow is
# measured before the exchangers. In both exchangers, take the air as the stream with the smaller
# capacity rate. The reheater works at the geometric mean of the lowest and highest pressures. The
# specific heats are constant, and there are no pressure losses.
#
# **Find** the net power and the efficiency of the cycle.
#
# *Source: UJI, Brayton problem 6.*
#
# *Difficulty: hard.*

# %% jupyter={"source_hidden": true}
# Data
# Practice draws a hot gas outlet: the published one breaks the second law.
givens_06 = Givens(
    T_inlet=Given(20, "°C", "Compressor inlet temperature", slider=(-20, 50)),
    p_inlet=Given(100, "kPa", "Compressor inlet pressure", slider=(60, 110), vary=False),
    pressure_ratio=Given(10, "", "Pressure ratio", slider=(2, 25), within=(1, inf), symbol="r"),
    V_gas=Given(700, "m³/s", "Volume flow of furnace gas", slider=(100, 1000)),
    T_gas_in=Given(1000, "°C", "Gas inlet temperature", slider=(800, 1300), vary=(900, 1000)),
    T_gas_out=Given(200, "°C", "Gas outlet temperature", slider=(150, 780), vary=(760, 780)),
    p_gas=Given(110, "kPa", "Gas pressure", slider=(95, 150)),
    cp_gas=Given(1.18, "kJ/(kg K)", "Specific heat of the gas", slider=(1.05, 1.35), vary=False),
    effectiveness_heater=Given(
        0.8, "", "Effectiveness of both exchangers", slider=(0.5, 0.98), symbol="epsilon"
    ),
    eta_compressor=givens_05["eta_compressor"],
    eta_turbine_hp=Given(0.8, "", "HP turbine isentropic efficiency", slider=(0.7, 1)),
    eta_turbine_lp=Given(0.85, "", "LP turbine isentropic efficiency", slider=(0.7, 1)),
    gamma=Given(1.38, "", "Ratio of specific heats of air", slider=(1.3, 1.42), vary=False),
    R_air=givens_05["R_air"],
)
givens_06

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_06 = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    H: heater 2.75,2.75 "Heater"
    T1: turbine 5.5,0 "HP turbine"
    R: heater 8.25,2.75 "Reheater"
    T2: turbine 11,0 "LP turbine"
    G: generator 13,0
    E: text 11.5,2.25 "Exhaust"
    F: text 5.5,5.75 "Furnace gas"
    S: dot 5.5,4.5
    O1: text 2.25,1 "Gas out"
    O2: text 7.75,1 "Gas out"
    A -1-> C -2-> H
    hot: H -3-> T1 -4-> R -5-> T2 -6-> E
    hot: F --> S --> H.top+1
    hot: S --> R.top+1
    hot: H.bottom-1 --> O1
    hot: R.bottom-1 --> O2
    C == T1 == T2 == G
""")
plant_06

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_06")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The states of the air do not depend on the mass flows, so find them first. The
# three pressures are $p_\mathrm{inlet}$, $p_\mathrm{high} = r\,p_\mathrm{inlet}$ and their
# geometric mean, $p_\mathrm{i} = \sqrt{p_\mathrm{inlet}\,p_\mathrm{high}}$. For each machine, the
# isentropic temperature ratio is its pressure ratio to the power $(\gamma - 1)/\gamma$. Divide a
# compressor's isentropic temperature rise by its efficiency, and multiply a turbine's isentropic
# drop by its efficiency.
#
# The air is taken as the stream with the smaller capacity rate, $\dot m\,c_p$, so the effectiveness
# gives its temperature rise in each exchanger. The gas enters both exchangers at the same
# temperature. The heater takes the air from the compressor's outlet to state 3.

# %% jupyter={"source_hidden": true}
# Equations: the heater
heater_06 = Equations(
    "Effectiveness: T_3 = T_2 + effectiveness_heater*(T_gas_in - T_2)", latex=SHORT, title="Heater"
)
heater_06

# %% [markdown]
# The HP turbine gives state 4. The reheater takes the air from there to state 5, and the LP turbine
# gives state 6.

# %% jupyter={"source_hidden": true}
# Equations: the reheater
reheater_06 = Equations(
    "Effectiveness: T_5 = T_4 + effectiveness_heater*(T_gas_in - T_4)",
    latex=SHORT,
    title="Reheater",
)
reheater_06

# %% [markdown]
# The ideal gas law converts the volume flow of gas to a mass flow. Now take both exchangers
# together as the control volume. All the gas cools between the same two temperatures, and the same
# air passes through both exchangers. So this one balance gives the mass flow of air. The balance of
# the heater alone then shows how the gas is divided.
#
# The book's statement also says that 60 % of the gas goes to the heater. The other data already fix
# this fraction, so we do not use that value. The book's solution does not use it either.

# %% jupyter={"source_hidden": true}
# Equations: the mass flows
flows_06 = Equations(
    """
    Ideal gas law: p_gas*V_gas = m_gas*R_air*T_gas_in
    Heat from 1 kg of gas: q_gas = cp_gas*(T_gas_in - T_gas_out)
    Heat from all the gas: Q_in = m_gas*q_gas
    Heat to 1 kg of air: q_in = cp*(T_3 - T_2) + cp*(T_5 - T_4)
    Both exchangers: Q_in = m_air*q_in
    Heater alone: m_gas_heater*q_gas = m_air*cp*(T_3 - T_2)
    """,
    find="m_gas q_gas Q_in q_in m_air m_gas_heater",
    rates="m V Q",
    title="Mass flows",
)
flows_06

# %% [markdown]
# Each power is the mass flow of air times the work per kilogram. At the end, check the second law
# in each exchanger: the gas must not leave colder than the air enters. The book's data fail this
# check.

# %% jupyter={"source_hidden": true}
# Equations: the powers
powers_06 = Equations(
    """
    Compressor: W_compressor = m_air*cp*(T_2 - T_1)
    HP turbine: W_turbine_hp = m_air*cp*(T_3 - T_4)
    LP turbine: W_turbine_lp = m_air*cp*(T_5 - T_6)
    Net power: W_net = W_turbine_hp + W_turbine_lp - W_compressor
    Cycle efficiency: eta_cycle = W_net/Q_in
    """,
    title="Powers and efficiency",
)
powers_06


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_cooled_gas(given: Values) -> None:
    if given.T_gas_out >= given.T_gas_in:
        raise ThermoError(
            f"Gas that enters at {pretty(given.T_gas_in, '°C')} and leaves at "
            f"{pretty(given.T_gas_out, '°C')} gives up no heat. Keep its outlet temperature below "
            "its inlet temperature."
        )


def checks_06(s: dict, given: Values, flows: Values, powers: Values) -> list:
    furnace_gas = (given.T_gas_in, given.T_gas_out)
    return [
        energy_balance(flows.Q_in, powers.W_net, flows.m_air * (s[6].h - s[1].h)),
        Exchanger("Heater", hot=furnace_gas, cold=(s[2], s[3])),
        Exchanger("Reheater", hot=furnace_gas, cold=(s[4], s[5])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_06)
def brayton_06(given: Values) -> Solution:
    require_cooled_gas(given)
    air = ConstantCpAir(gamma=given.gamma, R=given.R_air)
    pressures = three_pressures(given)
    s = {1: state(air, p=given.p_inlet, T=given.T_inlet)}
    s[2] = compress(s[1], pressures.p_high, given.eta_compressor)
    s[3] = heat(s[2], heater_06(s, given).T_3, "heater")
    s[4] = expand(s[3], pressures.p_intermediate, given.eta_turbine_hp)
    s[5] = heat(s[4], reheater_06(s, given).T_5, "reheater")
    s[6] = expand(s[5], s[1].p, given.eta_turbine_lp)
    flows = flows_06(s, given, cp=air.cp)
    powers = powers_06(s, flows, cp=air.cp)
    checks = checks_06(s, given, flows, powers)
    return Solution(flows, powers, pressures, states=s, checks=checks)


# %% tags=["working"]
working(brayton_06)

# %% jupyter={"source_hidden": true}
# Code
brayton_06.code

# %% tags=["results"]
report(brayton_06)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_06 = explore(
    brayton_06,
    ExchangerProfile("Heater", "Reheater"),
    Diagram("T-s"),
    SweepChart(brayton_06, "T_gas_out", "W_net"),
    SweepChart(brayton_06, "pressure_ratio", "eta_cycle W_net"),
    plant_06,
    sliders="T_gas_out pressure_ratio effectiveness_heater T_gas_in V_gas",
    headline="W_net eta_cycle m_air Q_in",
)
explorer_06

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base = brayton_06()
possible, impossible = (brayton_06(T_gas_out=base["T_4"] + Q(dT, "K")) for dT in (0, -1))
air_rate = base["m_air"] * base["q_in"] / (base["T_3"] - base["T_2"] + (base["T_5"] - base["T_4"]))
heater_rate = base["m_gas_heater"] * base.given.cp_gas
reheater_rate = base["m_gas"] * base.given.cp_gas - heater_rate
say(
    f"""
    **What it means.** The energy balances are satisfied, but no plant can give these
    {pretty(base["W_net"], "MW", 3)}. The gas should leave at
    {pretty(base.given.T_gas_out, "°C", 3)}, but the air that cools it enters the heater at
    {pretty(base["T_2"], "°C", 3)} and the reheater at {pretty(base["T_4"], "°C", 3)}. In the shaded
    parts of the picture, heat would flow from the colder stream to the hotter one. This is a
    *temperature cross*. **No stream can be cooled below the inlet temperature of the stream that
    cools it.** This follows from the second law, so an energy balance cannot detect it.
    """,
    questions={
        "If both gas streams leave equally hot, what is the highest possible power?": f"""
        {pretty(possible["W_net"], "MW", 3)}, with the gas leaving at {pretty(base["T_4"], "°C", 3)}
        and an infinitely large reheater. The efficiency is still
        {pretty(possible["eta_cycle"], "%", 3)}, because no state of the air has changed. So compare
        plants that use waste heat by their power: the efficiency of the cycle does not count the
        heat that stays in the gas.
        """,
        "Is the air really the stream with the smaller capacity rate?": f"""
        Not with the book's data. The air has {pretty(air_rate, "kW/K", 3)}. The gas has
        {pretty(heater_rate, "kW/K", 3)} in the heater and {pretty(reheater_rate, "kW/K", 2)} in the
        reheater. The result contradicts the assumption, which is a second sign that the data are
        not consistent.
        """,
        "Could the heater receive 60 % of the gas, as the book states?": f"""
        Not if both streams leave equally hot. The two gas flows are then proportional to the two
        temperature rises of the air, and the heater receives
        {pretty(base["m_gas_heater"] / base["m_gas"], "%", 3)}.
        """,
    },
    holds=[
        base.given.T_gas_out < base["T_2"] < base["T_4"],
        possible.possible and not impossible.possible,
        abs(possible["eta_cycle"] - base["eta_cycle"]) < 1e-9,
        air_rate > heater_rate > reheater_rate,
        abs(base["m_gas_heater"] / base["m_gas"] - 0.6) > 0.01,
    ],
)

# %% [markdown] tags=["statement"]
# ## Problem 7. A free power turbine
#
# The high-pressure (HP) turbine of a gas turbine drives only the compressor. The low-pressure (LP)
# turbine, on a separate shaft, drives a generator. The cycle is air-standard, with constant
# specific heat and no pressure losses. At first the plant has no regenerator. A regenerator is then
# added, to raise the efficiency by a given fraction of its first value, at the same electric power
# and turbine inlet temperature.
#
# **Find**, without the regenerator, the temperatures of states 2, 4 and 5, the efficiency of the
# cycle, the mass flow of air and the pressure ratio of each turbine. Then find the effectiveness
# that the regenerator needs.
#
# *Source: UJI, Brayton problem 7.*
#
# *Difficulty: medium.*

# %% jupyter={"source_hidden": true}
# Data
givens_07 = Givens(
    P_electric=Given(6.5, "MW", "Electric power", slider=(1, 30)),
    T_inlet=Given(32, "°C", "Ambient temperature", slider=(-20, 50)),
    T_turbine_inlet=Given(950, "°C", "HP turbine inlet temperature", slider=(750, 1400)),
    pressure_ratio=Given(
        12, "", "Compressor pressure ratio", slider=(3, 20), within=(1, inf), symbol="r"
    ),
    eta_compressor=givens_05["eta_compressor"],
    eta_turbine_hp=givens_06["eta_turbine_hp"],
    eta_turbine_lp=givens_06["eta_turbine_lp"],
    eta_generator=Given(0.95, "", "Mechanical and electrical efficiency", slider=(0.85, 1)),
    efficiency_gain=Given(
        0.2, "", "Required relative gain in efficiency", slider=(0, 0.4), symbol="g"
    ),
    cp=Given(1.13, "kJ/(kg K)", "Specific heat of air", slider=(1, 1.2), vary=False),
    R_air=givens_05["R_air"],
)
givens_07

# %% tags=["schematic"] jupyter={"source_hidden": true}
# Schematic
plant_07 = Schematic("""
    A: text -0.5,2.25 "Air"
    C: compressor 0,0 "Compressor"
    R: exchanger 2.75,2.75 "Regenerator,|added later"
    B: combustor 5.5,2.75 "Combustor"
    T1: turbine 7.25,0 "HP turbine"
    T2: turbine 10.75,0 "LP turbine"
    G: generator 13,0 "Generator"
    E: text 2.25,1 "Exhaust"
    A -1-> C -2-> R -2a-> B
    hot: B -3-> T1
    hot: T1.out_bottom -4-> T2.in_bottom
    hot: T2.out_top -5-> R.top+1
    hot: R.bottom-1 -6-> E
    C == T1
    T2 == G
""")
plant_07

# %% tags=["practice"] jupyter={"source_hidden": true}
# Practice
practice("brayton_07")

# %% [markdown] tags=["reasoning"]
# **Reasoning.** The inlet pressure is not given. The answers depend only on pressure ratios, so we
# assume 1 bar. The compressor gives state 2, and the data fix state 3. For each machine, the
# isentropic temperature ratio is its pressure ratio to the power $(\gamma - 1)/\gamma$. Divide a
# compressor's isentropic temperature rise by its efficiency, and multiply a turbine's isentropic
# drop by its efficiency.
#
# The pressure between the turbines is not given either, and it is not the geometric mean. It
# follows from the balance of the first shaft: the work of the HP turbine equals the work of the
# compressor. With the same mass flow and the same $c_p$, their temperature changes are equal, which
# gives $T_4$. Then take the steps for a turbine in the opposite order: its efficiency gives
# $T_\mathrm{4s}$, and $T_\mathrm{4s}$ gives its pressure ratio. The product of the two turbines'
# pressure ratios is the compressor's ratio $r$.

# %% jupyter={"source_hidden": true}
# Equations: the HP turbine
gas_generator_07 = Equations(
    """
    Balance of the shaft: T_3 - T_4 = T_2 - T_1
    Isentropic outlet: T_4s = T_3 - (T_3 - T_4)/eta_turbine_hp
    HP pressure ratio: pressure_ratio_hp = (T_3/T_4s)^(gamma/(gamma - 1))
    LP pressure ratio: pressure_ratio_lp = pressure_ratio/pressure_ratio_hp
    Pressure between the turbines: p_4 = p_3/pressure_ratio_hp
    """,
    find="T_4 T_4s pressure_ratio_hp pressure_ratio_lp p_4",
    latex=SHORT,
    title="State 4, HP turbine outlet",
)
gas_generator_07

# %% [markdown]
# The LP turbine expands from state 4 to the inlet pressure. It drives no compressor, so all of its
# work is net work.

# %% jupyter={"source_hidden": true}
# Equations: the plant without the regenerator
powers_07 = Equations(
    """
    LP turbine: w_net = cp*(T_4 - T_5)
    Combustor: q_in = cp*(T_3 - T_2)
    Cycle efficiency: eta_cycle = w_net/q_in
    Generator: P_electric = eta_generator*m_air*w_net
    Heat flow to the air: Q_in = m_air*q_in
    """,
    find="w_net q_in eta_cycle m_air Q_in",
    title="Without the regenerator",
)
powers_07

# %% [markdown]
# The regenerator changes neither the net work nor the mass flow. So the efficiency can rise by the
# fraction $g$ only if less heat is added. The subscript *regenerative* marks the new efficiency and
# the new heat added. That heat gives the temperature $T_\mathrm{2a}$ at which the air must enter
# the combustor. The two streams have equal capacity rates, and the effectiveness follows from its
# definition.

# %% jupyter={"source_hidden": true}
# Equations: the regenerator
regenerator_07 = Equations(
    """
    Required efficiency: eta_regenerative = (1 + efficiency_gain)*eta_cycle
    Heat added: q_regenerative = w_net/eta_regenerative
    Combustor inlet: T_2a = T_3 - q_regenerative/cp
    Effectiveness: effectiveness_regenerator = (T_2a - T_2)/(T_5 - T_2)
    Exhaust: T_6 = T_5 - (T_2a - T_2)
    """,
    latex=SHORT,
    title="With the regenerator",
)
regenerator_07


# %% tags=["solution"] jupyter={"source_hidden": true}
# Checks
def require_driven_compressor(s: dict, given: Values) -> None:
    """Refuse an HP turbine that cannot drive the compressor even with the whole pressure ratio."""
    fully_expanded = expand(s[3], s[1].p, given.eta_turbine_hp)
    require_work((s[3].h - fully_expanded.h) - (s[2].h - s[1].h))


def checks_07(s: dict, powers: Values, regenerator: Values) -> list:
    return [
        energy_balance(regenerator.q_regenerative, powers.w_net, s[6].h - s[1].h),
        Exchanger("Regenerator", hot=(s[5], s[6]), cold=(s[2], s["2a"])),
    ]


# %% jupyter={"source_hidden": true}
# Solution
@problem(givens_07)
def brayton_07(given: Values) -> Solution:
    air = ConstantCpAir(cp=given.cp, R=given.R_air)
    s = {1: state(air, p=constant("1 bar", "Assumed inlet pressure"), T=given.T_inlet)}
    s[2] = compress(s[1], one_stage(s, given).p_2, given.eta_compressor)
    s[3] = heat(s[2], given.T_turbine_inlet)
    require_driven_compressor(s, given)
    hp_turbine = gas_generator_07(s, given, gamma=air.gamma)
    s[4] = state(air, p=hp_turbine.p_4, T=hp_turbine.T_4)
    s[5] = expand(s[4], s[1].p, given.eta_turbine_lp)
    powers = powers_07(s, given)
    regenerator = regenerator_07(s, given, powers)
    s["2a"] = same_pressure(s[2], T=regenerator.T_2a)
    s[6] = same_pressure(s[5], T=regenerator.T_6)
    checks = checks_07(s, powers, regenerator)
    return Solution(
        hp_turbine, powers, regenerator, T_regenerator_out=s["2a"].T, states=s, checks=checks
    )


# %% tags=["working"]
working(brayton_07)

# %% jupyter={"source_hidden": true}
# Code
brayton_07.code

# %% tags=["results"]
report(brayton_07)

# %% tags=["explorer"] jupyter={"source_hidden": true}
# Explorer
explorer_07 = explore(
    brayton_07,
    Diagram("T-s"),
    ExchangerProfile("Regenerator"),
    SweepChart(
        brayton_07,
        "pressure_ratio",
        {"eta_regenerative": "with regenerator", "eta_cycle": "without", "w_net": "Net work"},
    ),
    plant_07,
    sliders="efficiency_gain pressure_ratio T_turbine_inlet eta_compressor eta_turbine_hp",
    headline="effectiveness_regenerator eta_cycle eta_regenerative pressure_ratio_lp",
)
explorer_07

# %% tags=["meaning"] jupyter={"source_hidden": true}
# What it means
base, lower = brayton_07(), brayton_07(pressure_ratio=8)
highest_gain = (base["T_3"] - base["T_2"]) / (base["T_3"] - base["T_5"]) - 1
perfect_regenerator = brayton_07(efficiency_gain=highest_gain)
say(
    f"""
    **What it means.** The compressor uses
    {pretty((base["T_3"] - base["T_4"]) / (base["T_3"] - base["T_5"]), "%", 2)} of the work of the
    two turbines. The compressor, the combustor and the HP turbine together are called a *gas
    generator*. Its only product is hot gas, at {base["pressure_ratio_lp"]:.1f} times the ambient
    pressure. It has its own shaft, so its speed can change with the load, while the LP turbine
    turns at the constant speed that the electric grid requires. A jet engine is a gas generator
    with a nozzle instead of the LP turbine.
    """,
    questions={
        "Could a larger regenerator raise the efficiency by 35 % of its value?": f"""
        No. Even with an effectiveness of 1, the air reaches only the temperature of the exhaust,
        {pretty(base["T_5"], "°C", 3)}, and the gain is {pretty(highest_gain, "%", 3)}. For a larger
        gain the equations give an effectiveness above 1, which the second law forbids.
        """,
        "With a pressure ratio of 8, must the effectiveness be higher or lower?": f"""
        Much lower: {pretty(lower["effectiveness_regenerator"], "%", 2)} instead of
        {pretty(base["effectiveness_regenerator"], "%", 2)}, for the same relative gain. But the
        efficiency without the regenerator is then {pretty(lower["eta_cycle"], "%", 3)} instead of
        {pretty(base["eta_cycle"], "%", 3)}.
        """,
    },
    holds=[
        highest_gain < 0.35 and not brayton_07(efficiency_gain=0.35).possible,
        abs(perfect_regenerator["effectiveness_regenerator"] - 1) < 1e-9,
        lower["effectiveness_regenerator"] < base["effectiveness_regenerator"],
        lower["eta_cycle"] < base["eta_cycle"],
    ],
)

# %% [markdown] tags=["interlude"]
# ## Where the work is lost
#
# *This section is ours, and not the book's. Its numbers are model-computed.*
#
# **Exergy** is the most work that a stream could give, in surroundings at $T_0$ and $p_0$. The
# [Rankine chapter](03-rankine.ipynb#Where-the-work-is-lost) derives its balance: each part destroys
# $T_0$ times the entropy that it generates. For an ideal gas with a constant specific heat, the
# flow exergy has a closed form. So has the loss in an adiabatic machine, from 1 to 2:


# %% jupyter={"source_hidden": true}
# Derivation: the exergy of an ideal gas
def exergy_of_a_gas() -> Mathematics:
    e, e_d, cp, R, T, p, T_0, p_0 = sp.symbols("e e_d cp R T p T_0 p_0", positive=True)
    h, h_0, s, s_0, T_2, T_2s = sp.symbols("h h_0 s s_0 T_2 T_2s", positive=True)
    definition = sp.Eq(e, h - h_0 - T_0 * (s - s_0))
    heating, entropy = cp * (T - T_0), cp * sp.log(T / T_0) - R * sp.log(p / p_0)
    # The isentropic outlet has the inlet's entropy and the real outlet's pressure.
    rise = sp.expand_log(entropy.subs(T, T_2) - entropy.subs(T, T_2s))
    generated = cp * sp.logcombine((rise / cp).expand())
    return Mathematics(
        {
            "Flow exergy": definition,
            "Ideal gas": sp.Eq(e, definition.rhs.subs({h: h_0 + heating, s: s_0 + entropy})),
            "Destroyed in a machine": sp.Eq(e_d, T_0 * generated),
        }
    )


exergy_of_a_gas()

# %% [markdown]
# The table follows 100 units of exergy through the simple cycle, with ideal machines (1A) and real
# ones (1C), and through the most efficient plant whose data are possible (problem 4). Each takes
# its inlet air as the dead state. We give all three the same source, which the book does not state.

# %% jupyter={"source_hidden": true}
# Three plants, part by part
source_temperature = "2000 K"
open_parts = """
    A: inlet
    K: compressor "the compressor"
    B: combustor "the combustor"
    T: turbine "the turbine"
    E: outlet "the exhaust"
"""
simple_turbine = open_parts + "A -1-> K -2-> B -3-> T -4-> E"
intercooled_turbine = f"""{open_parts}
    I: cooler "the intercooler"
    K2: compressor "the second compressor"
    X: exchanger "the regenerator"
    A -1-> K -2-> I -3-> K2 -4-> X.cold -5-> B -6-> T -7-> X.hot -8-> E
"""


def with_dead_state(layout: str, own: Solution, known: str, **more: object) -> Solution:
    """A problem's plant, from a few of that problem's own values."""
    data = {name: own[name] for name in known.split()}
    plant = Plant(layout, own.states[1].fluid)
    return plant.solve(data, T_0=own["T_1"], p_0=own["p_1"], T_B=source_temperature, **more)


own_turbines = {
    "1A": brayton_01a().cases["variable_cp"],
    "1C": brayton_01c().cases["variable_cp"],
    "4": brayton_04(),
}
by_exergy = {
    name: with_dead_state(simple_turbine, own_turbines[name], "p_1 T_1 p_2 T_2 T_3 p_4 T_4")
    for name in ("1A", "1C")
}
by_exergy["4"] = with_dead_state(
    intercooled_turbine,
    own_turbines["4"],
    "p_1 T_1 p_2 T_2 T_3 p_4 T_4 T_5 T_6 T_7 p_8",
    T_I=own_turbines["4"]["T_1"],
)
places = {
    "Destroyed in the combustor": "Ed_B",
    "Destroyed in the machines": "Ed_K Ed_K2 Ed_T",
    "Destroyed in the intercooler": "Ed_I",
    "Destroyed in the regenerator": "Ed_X",
}
shares = {
    name: {
        **{
            place: float(sum(found[n] / found["E_supplied"] for n in terms.split() if n in found))
            for place, terms in places.items()
        },
        "Lost with the exhaust": float(found[f"e_{len(found.states)}"] / found["E_supplied"]),
        "**Net work**": found["eta_ex"],
    }
    for name, found in by_exergy.items()
}
exhaust, combustor = "Lost with the exhaust", "Destroyed in the combustor"
say(
    "| Of 100 supplied | 1A | 1C | 4 |\n|:--|--:|--:|--:|\n"
    + "".join(
        f"| {row} | {' | '.join(f'{abs(100 * each[row]):.1f}' for each in shares.values())} |\n"
        for row in shares["4"]
    )
    + f"\nThe source is at {source_temperature}. Unlike a condenser's heat, **the exhaust is hot "
    f"enough to be worth much**: in 1C it carries off {pretty(shares['1C'][exhaust], '%', 2)} of "
    "the exergy. The regenerator of problem 4 returns most of that to the air. The combustor then "
    "heats warmer air, to a higher temperature, and so it destroys less too. The regenerator and "
    "the intercooler together destroy far less than that saves.",
    holds=[
        *(
            abs(by_exergy[n]["eta_cycle"] - own["eta_cycle"]) < 1e-6
            for n, own in own_turbines.items()
        ),
        *(abs(sum(each.values()) - 1) < 1e-6 for each in shares.values()),
        by_exergy["4"]["e_8"] < by_exergy["4"]["e_7"] / 2,
        shares["4"][combustor] < shares["1C"][combustor],
        2
        * (
            shares["4"]["Destroyed in the intercooler"]
            + shares["4"]["Destroyed in the regenerator"]
        )
        < sum(shares["1C"][row] - shares["4"][row] for row in (exhaust, combustor)),
    ],
)

# %% jupyter={"source_hidden": true}
# Grassmann diagram of problem 4
Sankey("Exergy").figure(by_exergy["4"])

# %% [markdown] tags=["interlude"]
# ## Formula sheet
#
# The states are those of the simple plant: 1 and 2 before and after the compressor, 3 and 4 before
# and after the turbine. Temperatures are in kelvin, $r = p_2/p_1$ and
# $k = (\gamma - 1)/\gamma = R/c_p$. With constant $c_p$, each difference of enthalpy is $c_p$ times
# the difference of temperature. Every line that contains $k$, $\chi$ or a temperature needs
# constant $c_p$.
# A regenerator is useful only if $T_4 > T_2$.

# %% jupyter={"source_hidden": true}
# The formulas of this chapter
Mathematics(
    {
        "Compressor work": simple_balances["Compressor"],
        "Turbine work": simple_balances["Turbine"],
        "Heat added": simple_balances["Combustor"],
        "Net work": performance["Net work"],
        "Cycle efficiency": performance["Cycle efficiency"],
        "Back work ratio": performance["Back work ratio"],
        "Electric power": powers_04["Generator"],
        "Real compressor": real_machines["Real compressor"],
        "Real turbine": real_machines["Real turbine"],
        "Heat recovered by a regenerator": regenerator_01d["Heat recovered"],
        "Effectiveness, if the cold capacity rate is smaller": effectiveness[
            "Smaller rate on the cold side"
        ],
        "Isentropic temperature ratio": simple_formulas["Isentropic temperature ratio"],
        "Compressor outlet": simple_formulas["Compressor outlet"],
        "Turbine outlet": simple_formulas["Turbine outlet"],
        "Efficiency of the ideal cycle": ideal_efficiency["Ideal cycle"],
        "Maximum net work at": most_work["Root"],
        "Its pressure ratio": most_work["Ratio"],
        "Best intermediate pressure": best_pressure["Minimum work"],
    },
    latex=SHORT,
)

# %% [markdown]
# The next chapter is about [piston engines](05-engines.ipynb). They also compress, heat and expand
# air, but all the steps take place in one closed cylinder.
