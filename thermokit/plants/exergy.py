"""The names and equations that a dead state adds to a plant. docs/exergy.md states each."""

from __future__ import annotations

from typing import TYPE_CHECKING

from thermokit.language.sentences import tr, tr_later
from thermokit.plants.parts import WHOLE, Inlet, Outlet, Part, Split, WorklessPump
from thermokit.properties.fluids.states import FLOW_EXERGY

if TYPE_CHECKING:
    from thermokit.plants.model import Model

DEAD_STATE = {
    "T_0": ("°C", tr_later("Temperature of the surroundings")),
    "p_0": ("bar", tr_later("Pressure of the surroundings")),
}


def describe_exergy(model: Model) -> None:
    dead_state = {name: (unit, tr(words)) for name, (unit, words) in DEAD_STATE.items()}
    model.options |= dead_state
    if not model.mentions(*DEAD_STATE):
        return
    for name, (unit, words) in dead_state.items():
        model.name(name, unit, words)
    layout = model.layout
    for stream, first in layout.circuit.items():
        dead = f"0_{first}" if len(set(layout.circuit.values())) > 1 else "0"
        model.state(dead, like=first, p="p_0", T="T_0")
        with model.owned_by(stream):
            model.name(
                f"e_{stream}",
                "kJ/kg",
                tr("Flow exergy of state {state}", state=stream),
                is_listed=False,
            )
        text = FLOW_EXERGY.format(state=stream, dead=dead)
        model.rule(_STREAMS, tr("Flow exergy"), f"e_{stream} = {text}", is_shown=stream == first)
    for part in layout.parts.values():
        with model.owned_by(part):
            _describe_part(model, part)
    _describe_totals(model)


_STREAMS = Part("", "exergy")


def _describe_part(model: Model, part: Part) -> None:
    name, words = part.name, part.words
    if isinstance(part, Inlet | Outlet | Split):
        return
    entropy = " + ".join(_rise("s", *passage) for passage in part.passages)
    if crosses_the_boundary(part):
        outside = tr(
            "Temperature of the source of {part}"
            if part.adds > 0
            else "Temperature of the sink of {part}",
            part=words,
        )
        is_known = part.energy and model.offers(f"T_{name}", "°C", outside)
        gain = _rise("e", part.inlets, part.outlets)
        model.define(
            part,
            f"E_gain_{name}",
            "kW",
            tr("Exergy that the stream gains in {part}", part=words),
            gain,
            not is_known,
            tr("Exergy gained"),
        )
        if not is_known:
            return
        heat = f"Q_{name}*(1 - T_0/T_{name})"
        model.define(
            part,
            f"E_q_{name}",
            "kW",
            tr("Exergy of the heat of {part}", part=words),
            heat,
            False,
            tr("Exergy of the heat"),
        )
        entropy += f" {'-' if part.adds > 0 else '+'} Q_{name}/T_{name}"
    model.define(
        part,
        f"S_gen_{name}",
        "kW/K",
        tr("Entropy generated in {part}", part=words),
        entropy,
        False,
        tr("Entropy balance"),
    )
    model.define(
        part,
        f"Ed_{name}",
        "kW",
        tr("Exergy destroyed in {part}", part=words),
        f"T_0*S_gen_{name}",
        True,
        tr("Exergy destroyed"),
    )


def crosses_the_boundary(part: Part) -> bool:
    """Whether a part takes or gives heat, or a work that is neglected."""
    return part.energy == "Q" or isinstance(part, WorklessPump)


def _rise(letter: str, inlets: list[str], outlets: list[str]) -> str:
    """What leaves a passage less what enters it, in differences where it has one main stream."""
    if len(outlets) == 1:
        return " + ".join(f"m_{a}*({letter}_{outlets[0]} - {letter}_{a})" for a in inlets)
    if len(inlets) == 1:
        return " + ".join(f"m_{b}*({letter}_{b} - {letter}_{inlets[0]})" for b in outlets)
    leaving = " + ".join(f"m_{b}*{letter}_{b}" for b in outlets)
    return leaving + "".join(f" - m_{a}*{letter}_{a}" for a in inlets)


def _describe_totals(model: Model) -> None:
    layout, names = model.layout, model.names
    if destroyed := [f"Ed_{name}" for name in layout.parts if f"Ed_{name}" in names]:
        is_whole = all(p.energy != "Q" or f"Ed_{p.name}" in names for p in layout.parts.values())
        words = tr(
            "Exergy destroyed in the plant"
            if is_whole
            else "Exergy destroyed in the parts for which it is known"
        )
        model.define(WHOLE, "Ed_total", "kW", words, " + ".join(destroyed))
        words = tr(
            "Entropy generated in the plant"
            if is_whole
            else "Entropy generated in the parts for which it is known"
        )
        model.define(WHOLE, "S_gen_total", "kW/K", words, "Ed_total/T_0", False)

    def of_heat(parts: list[Part], sign: str) -> str:
        """The exergy that these parts bring to the fluid, or with the sign - take from it."""
        other = "+-".replace(sign, "")
        terms = (
            f" {sign if part.adds > 0 else other} E_q_{part.name}"
            if f"E_q_{part.name}" in names
            else f" {sign} E_gain_{part.name}"
            for part in parts
        )
        return "".join(terms).removeprefix(" +")

    if "W_net" not in names:
        return
    if model.is_engine:
        inlets = (part.outlets[0] for part in layout.of_kind("inlet"))
        supplied = of_heat(layout.heaters, "+") + "".join(f" + m_{s}*e_{s}" for s in inlets)
        if supplied:
            model.define(
                WHOLE, "E_supplied", "kW", tr("Exergy supplied"), supplied.removeprefix(" +")
            )
            model.define(WHOLE, "eta_ex", "", tr("Exergy efficiency"), "W_net/E_supplied")
        return
    for name, words, parts in (
        ("eta_ex", tr("Exergy efficiency as a refrigerator"), layout.heaters),
        (
            "eta_ex_heating",
            tr("Exergy efficiency as a heat pump"),
            layout.of_kind("condenser", "cooler"),
        ),
    ):
        if parts:
            formula = f"({of_heat(parts, '-')})/W_in"
            model.define(WHOLE, name, "", words, formula)
