"""The states of a machine, a valve or a mixing point, as they are found on paper."""

from thermokit.language.sentences import tr, tr_later
from thermokit.processes.machines import after_losses, after_mixing
from thermokit.properties.fluids.state_steps import (
    StateNotes,
    explained,
    new_notes,
    notes_in,
    notes_of,
)
from thermokit.properties.fluids.states import State
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.steps.notes import Stated, formula
from thermokit.steps.origins import known_origin, origin

_OUTLETS = {
    "turbine": tr_later("turbine outlet"),
    "compressor": tr_later("compressor outlet"),
    "pump": tr_later("pump outlet"),
}
_REAL = {
    "turbine": tr_later("Real turbine"),
    "compressor": tr_later("Real compressor"),
    "pump": tr_later("Real pump"),
}


def explain_machine(outlet: State, machine: str, inlet: State, p: Stated, eta: Stated) -> State:
    before, pressure = notes_of(inlet), origin(p, place="p")
    is_ideal = known_origin(eta) is None and eta == 1
    efficiency = None if is_ideal else origin(eta, f"eta_{machine}")

    def make() -> StateNotes:
        # With constant cp the efficiency applies to temperatures, which is how books write it.
        name = "s" if is_ideal else "T" if isinstance(inlet.fluid, ConstantCpAir) else "h"
        real = ideal = new_notes(outlet, f"p{name}", tr(_OUTLETS[machine]))
        real.equal_to("p", pressure)
        if efficiency:
            point = inlet.fluid.flash(p=outlet.point.p, s=inlet.point.s)
            ideal = notes_in(real.part, State(inlet.fluid, point), "ps", "s")
            ideal.put("p", real["p"])
        ideal.equal_to("s", before["s"], tr("Isentropic"))
        if machine == "pump" and inlet.point.is_liquid and ideal.state.point.is_liquid:
            _with_constant_volume(before, ideal)
        if efficiency:
            found = after_losses(machine, before[name], ideal[name], efficiency)
            real.put(name, real.by_formula(name, "a", tr(_REAL[machine]), a=found))
        return real

    return explained(outlet, (machine, before, pressure, efficiency), make)


def _with_constant_volume(before: StateNotes, after: StateNotes) -> None:
    name, label = after.name("h"), tr("A liquid keeps its volume")
    h = before["h"] + before["v"] * (after["p"] - before["p"])
    after["h"].shortcut = paper = formula(
        f"{name}_paper", "a", "kJ/kg", label, after.part, "instead", a=h
    )
    paper.symbol = name


def explain_throttle(outlet: State, inlet: State, p: Stated) -> State:
    before, pressure = notes_of(inlet), origin(p, place="p")

    def make() -> StateNotes:
        notes = new_notes(outlet, "ph", tr("valve outlet"))
        notes.equal_to("p", pressure)
        notes.equal_to("h", before["h"], tr("A valve keeps the enthalpy"))
        return notes

    return explained(outlet, ("valve", before, pressure), make)


def explain_mix(outlet: State, *streams: tuple[Stated, State], p: Stated | None = None) -> State:
    inlets = [notes_of(inlet) for _, inlet in streams]
    flows = [origin(flow, "m") for flow, _ in streams]
    lowest = min(inlets, key=lambda notes: notes.state.point.p)
    pressure = lowest["p"] if p is None else origin(p, place="p")

    def make() -> StateNotes:
        notes = new_notes(outlet, "ph", tr("after mixing"))
        notes.equal_to("p", pressure)
        h = after_mixing(flows, [inlet["h"] for inlet in inlets])
        notes.put("h", notes.by_formula("h", "a", tr("Energy balance"), a=h))
        return notes

    return explained(outlet, ("mix", *inlets, *flows, pressure), make)
