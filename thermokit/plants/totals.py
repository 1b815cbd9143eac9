"""The names and equations that belong to no one part: of a stream, and of the whole plant."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from thermokit.language.sentences import tr, tr_as
from thermokit.plants.parts import WHOLE, Part

if TYPE_CHECKING:
    from thermokit.plants.model import Model


def describe_saturation(model: Model, stream: str) -> None:
    part, T = Part(stream, "state"), f"T_{stream}"
    model.name(
        f"T_sat_{stream}", "°C", tr("Saturation temperature at state {state}", state=stream), False
    )
    dew, bubble = (model.layout.beside(stream, letter) for letter in "gf")
    model.state(dew, like=stream, p=f"p_{stream}", T=f"T_sat_{stream}")
    model.state(bubble, like=stream, p=f"p_{stream}")
    model.fixed |= {f"x_{dew}": 1, f"x_{bubble}": 0}
    for stem, formula, words, label in (
        (
            "dT_superheat",
            f"{T} - T_{dew}",
            tr("Superheat of state {state}", state=stream),
            tr("Superheat"),
        ),
        (
            "dT_subcooling",
            f"T_{bubble} - {T}",
            tr("Subcooling of state {state}", state=stream),
            tr("Subcooling"),
        ),
    ):
        model.name(f"{stem}_{stream}", "K", words, False)
        model.rule(part, label, f"{stem}_{stream} = {formula}")


def _net(more: Sequence[Part], less: Sequence[Part] = ()) -> str:
    added = " + ".join(f"{part.energy}_{part.name}" for part in more)
    return added + "".join(f" - {part.energy}_{part.name}" for part in less)


def describe_totals(model: Model) -> None:
    layout = model.layout
    makers, takers = layout.of_kind("turbine"), layout.of_kind("compressor", "pump")
    heaters, coolers = layout.heaters, layout.of_kind("condenser", "cooler")

    define = partial(model.define, WHOLE)

    def loss(eta: str, words: str, name: str, what: str, formula: str, per_kg: str = "") -> None:
        model.name(eta, "", words)
        model.name(name, "kW", what, per_kg=per_kg)
        model.rule(WHOLE, what, formula)

    if coolers:
        define("Q_out", "kW", tr("Heat given out"), _net(coolers))
    # This decides only the words, which results are listed, and the way of a mechanical loss.
    is_fired = layout.of_kind("boiler", "combustor")
    refrigerates = layout.of_kind("evaporator") and layout.of_kind("compressor") and not is_fired
    if heaters:
        words = tr_as("by a refrigerator", "Heat taken in") if refrigerates else tr("Heat taken in")
        define("Q_in", "kW", words, _net(heaters))
    if not (makers or takers):
        return
    is_engine = bool(makers) and not refrigerates and not model.mentions("COP", "eta_motor")
    model.is_engine = is_engine
    given_out, taken_in = tr_as("in kW", "Net work"), tr_as("in kW", "Net work taken in")
    define("W_net", "kW", given_out, _net(makers, takers), is_engine, per_kg=tr("Net work"))
    define(
        "W_in", "kW", taken_in, _net(takers, makers), not is_engine, per_kg=tr("Net work taken in")
    )
    if is_engine:  # its names as a refrigerator have a value only if it takes work in
        model.unlikely |= {"W_in", "w_in", "COP", "COP_heating"}
    else:
        model.unlikely.add("eta_cycle")
    if coolers:
        define("COP_heating", "", tr("COP as a heat pump"), "Q_out/W_in", not is_engine)
    if heaters:
        define("COP", "", tr("COP as a refrigerator"), "Q_in/W_in", not is_engine)
        define("eta_cycle", "", tr("Cycle efficiency"), "W_net/Q_in", is_engine)
    work = "W_net" if is_engine else "W_in"
    if model.mentions("eta_mechanical", "W_shaft"):
        formula = "W_shaft = eta_mechanical*W_net" if is_engine else "W_in = eta_mechanical*W_shaft"
        loss(
            "eta_mechanical",
            tr("Mechanical efficiency"),
            "W_shaft",
            tr("Work at the shaft"),
            formula,
        )
        work = "W_shaft"
    eta = "eta_generator" if is_engine else "eta_motor"
    of_machine = tr("Efficiency of the generator" if is_engine else "Efficiency of the motor")
    if model.mentions(eta, "P_electric"):
        formula = f"P_electric = {eta}*{work}" if is_engine else f"{work} = {eta}*P_electric"
        loss(eta, of_machine, "P_electric", tr("Electric power"), formula, tr("Electric work"))
        work = "P_electric"
    if heaters and model.mentions("eta_firing", "Q_fuel", "eta_plant"):
        formula = "Q_in = eta_firing*Q_fuel"
        loss(
            "eta_firing", tr("Efficiency of the firing"), "Q_fuel", tr("Heat of the fuel"), formula
        )
        define("eta_plant", "", tr("Plant efficiency"), f"{work}/Q_fuel")
    model.options |= {
        "eta_mechanical": ("", tr("Mechanical efficiency")),
        eta: ("", of_machine),
        "P_electric": ("kW", tr("Electric power")),
    }
    if heaters and is_engine:
        model.options["eta_firing"] = "", tr("Efficiency of the firing")
        model.options["Q_fuel"] = "kW", tr("Heat of the fuel")
