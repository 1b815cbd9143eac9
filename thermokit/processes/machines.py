"""Adiabatic steps of a steady flow: each takes an inlet state and gives the outlet."""

from collections.abc import Sequence

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import list_separator, tr, tr_later, with_own_mark
from thermokit.properties.fluids.fluid import describe
from thermokit.properties.fluids.states import State, si_value
from thermokit.steps.notes import Term
from thermokit.steps.recording import noted
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Q, Quantity

_EFFICIENCIES = {
    "turbine": tr_later("The turbine's efficiency"),
    "compressor": tr_later("The compressor's efficiency"),
    "pump": tr_later("The pump's efficiency"),
}
_WRONG_WAY = {
    "turbine": tr_later(
        "A turbine cannot raise the pressure, but this one is to go from {inlet} to {outlet}."
    ),
    "compressor": tr_later(
        "A compressor cannot lower the pressure, but this one is to go from {inlet} to {outlet}."
    ),
    "pump": tr_later(
        "A pump cannot lower the pressure, but this one is to go from {inlet} to {outlet}."
    ),
    "valve": tr_later(
        "A valve cannot raise the pressure, but this one is to go from {inlet} to {outlet}."
    ),
    "mixing point": tr_later(
        "A mixing point cannot raise the pressure, but this one is to go from {inlet} to {outlet}."
    ),
}


def expand(inlet: State, p: Quantity | str, eta: float = 1.0) -> State:
    """A turbine: h_out = h_in − η (h_in − h_s), with h_s at p and the inlet's entropy.

    `inlet` is a state, `p` the outlet pressure with its unit, and `eta` is η, from 0 to 1.

    >>> from thermokit import state
    >>> round(expand(state("water", T="200 °C", x=1), "1.7058 kPa", eta=0.8).x, 3)
    0.802
    """
    return _machine("turbine", inlet, p, eta)


def compress(inlet: State, p: Quantity | str, eta: float = 1.0) -> State:
    """A compressor: h_out = h_in + (h_s − h_in) / η, with h_s at p and the inlet's entropy.

    `inlet` is a state, `p` the outlet pressure with its unit, and `eta` is η, from 0 to 1.

    >>> from thermokit import state
    >>> print(compress(state("R134a", T="-10 °C", x=1), "10 bar").h)
    426.13 kJ/kg
    """
    return _machine("compressor", inlet, p, eta)


def pump(inlet: State, p: Quantity | str, eta: float = 1.0) -> State:
    """A pump: a compressor for liquid. A solution warns if it has to draw vapour.

    `inlet` is a state, `p` the outlet pressure with its unit, `eta` the isentropic efficiency.

    >>> from thermokit import state
    >>> print(pump(state("water", T="15 °C", x=0), "1555 kPa").h)
    64.536 kJ/kg
    """
    return _machine("pump", inlet, p, eta)


@noted("machine_steps:explain_throttle")
def throttle(inlet: State, p: Quantity | str) -> State:
    """A valve: h_out = h_in. `inlet` is a state, and `p` the outlet pressure with its unit.

    >>> from thermokit import state
    >>> round(throttle(state("water", p="10 bar", x=0), "1 bar").x, 3)
    0.153
    """
    p_out = _outlet_pressure("valve", inlet, p)
    return State(inlet.fluid, inlet.fluid.flash(p=p_out, h=inlet.point.h), ("valve", inlet.point))


@noted("machine_steps:explain_mix")
def mix(*streams: tuple[Quantity | str | float, State], p: Quantity | str | None = None) -> State:
    """(flow, state) pairs joined at p, by default their lowest: h_out = Σ ṁ h / Σ ṁ.

    The flows are all mass flows, such as kg/s, or all plain numbers. `p` has a pressure unit.

    >>> from thermokit import state
    >>> round(mix((3, state("water", p="1 bar", x=0)), (1, state("water", p="1 bar", x=1))).x, 6)
    0.25
    """
    if not streams or not all(
        isinstance(pair, tuple | list) and len(pair) == 2 for pair in streams
    ):
        raise ThermoError(tr("mix takes (flow, state) pairs. Write mix((m_1, s_1), (m_2, s_2))."))
    inlets = [inlet for _, inlet in streams]
    require_one_fluid(*inlets)
    unit = f"{Q(streams[0][0]).units:D}"
    flows = [as_number(flow, unit, "flow") for flow, _ in streams]
    if min(flows) < -1e-9 * max(map(abs, flows)) or sum(flows) <= 0:
        listed = list_separator().join(with_own_mark(f"{flow:.4g}") for flow in flows)
        raise ThermoError(
            tr(
                "Flows of {flows} cannot mix: none may be negative, and one must be above zero. "
                "Check the balance that gave them.",
                flows=listed,
            )
        )
    lowest = min(inlets, key=lambda inlet: inlet.point.p)
    p_out = lowest.point.p if p is None else _outlet_pressure("mixing point", lowest, p)
    h = float(after_mixing(flows, [inlet.point.h for inlet in inlets]))
    return State(lowest.fluid, lowest.fluid.flash(p=p_out, h=h))


def after_mixing(flows: Sequence[Term], enthalpies: Sequence[Term]) -> Term:
    return sum(m * h for m, h in zip(flows, enthalpies, strict=True)) / sum(flows)


def after_losses(machine: str, inlet: Term, ideal: Term, eta: Term) -> Term:
    """The real outlet's enthalpy, or with a constant cp, its temperature."""
    return inlet - eta * (inlet - ideal) if machine == "turbine" else inlet + (ideal - inlet) / eta


def require_one_fluid(*states: State) -> None:
    """Refuse anything but states of one fluid on one reference."""
    for other in states:
        if not isinstance(other, State):
            raise ThermoError(
                tr(
                    "{other} is not a state. Make one with state('water', p=..., T=...).",
                    other=quoted(other),
                )
            )
        first = states[0].fluid
        if other.fluid.name != first.name:
            raise ThermoError(
                tr(
                    "{fluid} and {other_fluid} cannot meet in one step: their enthalpies do not "
                    "add. Give each fluid its own step.",
                    fluid=tr(first.name),
                    other_fluid=tr(other.fluid.name),
                )
            )
        if other.fluid != first:
            raise ThermoError(
                tr(
                    "These states of {fluid} are on two references ({reference}; "
                    "{other_reference}), so their enthalpies do not add. Look them all up on one.",
                    fluid=tr(first.name),
                    reference=tr(first.reference),
                    other_reference=tr(other.reference),
                )
            )


def _outlet_pressure(machine: str, inlet: State, p: Quantity | str) -> float:
    require_one_fluid(inlet)
    p_in, p_out = inlet.point.p, si_value("p", p)
    rises = machine in ("pump", "compressor")
    if abs(p_out / p_in - 1) < 1e-9:
        return p_in
    if rises != (p_out > p_in):
        refusal = tr(_WRONG_WAY[machine], inlet=describe(p=p_in), outlet=describe(p=p_out))
        advice = tr("Check these two pressures, or the data that fix them, such as temperatures.")
        raise ThermoError(" ".join([refusal, advice]))
    return p_out


@noted("machine_steps:explain_machine")
def _machine(machine: str, inlet: State, p: Quantity | str, eta: float) -> State:
    p_out = _outlet_pressure(machine, inlet, p)
    efficiency = as_fraction(eta, tr(_EFFICIENCIES[machine]), zero=False)
    fluid, start = inlet.fluid, inlet.point
    end = start if p_out == start.p else fluid.flash(p=p_out, s=start.s)
    if efficiency < 1 and end is not start:
        end = fluid.flash(p=p_out, h=float(after_losses(machine, start.h, end.h, efficiency)))
    return State(fluid, end, (machine, start))
