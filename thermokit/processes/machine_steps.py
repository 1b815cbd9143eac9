"""The steps of a machine, a valve or a mixing point, as they are written on paper."""

from thermokit.properties.fluids.state_steps import StateNotes, explained, new_notes, notes_of
from thermokit.properties.fluids.states import State
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.steps.notes import Note, Part, Stated, formula
from thermokit.steps.origins import known_origin, origin
from thermokit.steps.recording import recording

_REAL = {"turbine": "a - eta*(a - a_s)", "pump": "a + (a_s - a)/eta"}
_REAL["compressor"] = _REAL["pump"]


def explain_machine(outlet: State, machine: str, inlet: State, p: Stated, eta: Stated) -> State:
    before, pressure = notes_of(inlet), origin(p)
    is_ideal = known_origin(eta) is None and eta == 1
    efficiency = None if is_ideal else origin(eta, f"eta_{machine}")

    def make() -> StateNotes:
        part = Part(f"{machine} outlet", is_state=True)
        if efficiency is None:
            return _isentropic(machine, before, outlet, part, pressure, "")
        with recording(None):
            ideal_outlet = State(inlet.fluid, inlet.fluid.flash(p=outlet.point.p, s=inlet.point.s))
        # With constant cp the efficiency applies to temperatures, which is how books write it.
        name = "T" if isinstance(inlet.fluid, ConstantCpAir) else "h"
        real = new_notes(outlet, part, f"p{name}")
        real.equal_to("p", pressure)
        ideal = _isentropic(machine, before, ideal_outlet, part, real["p"], "s")
        inputs = {"a": before[name], "a_s": ideal[name], "eta": efficiency}
        real.put(name, real.by_formula(name, _REAL[machine], f"Real {machine}", **inputs))
        return real

    return explained(outlet, (machine, before, pressure, efficiency), make)


def _isentropic(
    machine: str, before: StateNotes, outlet: State, part: Part, pressure: Note, suffix: str
) -> StateNotes:
    notes = new_notes(outlet, part, "ps", suffix)
    if suffix:
        notes.put("p", pressure)
    else:
        notes.equal_to("p", pressure)
    notes.equal_to("s", before["s"], "Isentropic")
    if machine == "pump" and all(s.phase.endswith("liquid") for s in (before.state, outlet)):
        inputs = {"h": before["h"], "v": before["v"], "p_out": notes["p"], "p": before["p"]}
        exact, name = notes["h"], notes.name("h")
        label = "On paper: a liquid's volume is constant"
        exact.shortcut = formula(
            f"{name}_paper", "h + v*(p_out - p)", "kJ/kg", label, part, **inputs
        )
        exact.shortcut.symbol = name
    return notes


def explain_throttle(outlet: State, inlet: State, p: Stated) -> State:
    before, pressure = notes_of(inlet), origin(p)

    def make() -> StateNotes:
        notes = new_notes(outlet, Part("valve outlet", is_state=True), "ph")
        notes.equal_to("p", pressure)
        notes.equal_to("h", before["h"], "A valve keeps the enthalpy")
        return notes

    return explained(outlet, ("valve", before, pressure), make)


def explain_mix(outlet: State, *streams: tuple[Stated, State], p: Stated | None = None) -> State:
    inlets = [notes_of(inlet) for _, inlet in streams]
    flows = {f"m{n}": origin(flow, "m") for n, (flow, _) in enumerate(streams)}
    lowest = min(inlets, key=lambda notes: notes.state.point.p)
    pressure = lowest["p"] if p is None else origin(p)

    def make() -> StateNotes:
        notes = new_notes(outlet, Part("after mixing", is_state=True), "ph")
        notes.equal_to("p", pressure)
        carried = " + ".join(f"m{n}*h{n}" for n in range(len(inlets)))
        enthalpies = {f"h{n}": inlet["h"] for n, inlet in enumerate(inlets)}
        text = f"({carried})/({' + '.join(flows)})"
        notes.put("h", notes.by_formula("h", text, "Energy balance", **flows, **enthalpies))
        return notes

    return explained(outlet, ("mix", *inlets, *flows.values(), pressure), make)
