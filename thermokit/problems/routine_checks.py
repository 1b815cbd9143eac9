"""The checks that every solution gets without asking."""

from collections.abc import Iterator, Mapping
from typing import Any

from thermokit.problems.checks import Finding
from thermokit.properties.states import State
from thermokit.units.display import pretty
from thermokit.units.quantity import Quantity
from thermokit.units.spelling import parse_unit

DRIEST_HARMFUL_EXHAUST = 0.88
"""The usual rule of thumb: more than 12 % of liquid erodes a turbine's last blades."""

_FLOWS = {parse_unit(unit).dimensionality for unit in ("kg/s", "kmol/s", "m³/s")}
_EFFICIENCIES = ("eta_cycle", "eta_thermal", "eta_plant")


def routine_findings(states: Mapping[str, State], results: Mapping[str, Any]) -> list[Finding]:
    return [*_negative_flows(results), *_carnot_limit(states, results), *_machines(states)]


def _negative_flows(results: Mapping[str, Any]) -> Iterator[Finding]:
    for name, value in results.items():
        is_flow = isinstance(value, Quantity) and value.dimensionality in _FLOWS
        number = value.magnitude if is_flow else value
        if (is_flow or name.startswith("y_")) and isinstance(number, float) and number < -1e-9:
            yield Finding(
                "impossible",
                f"Negative flow: {name} = {pretty(value)}. The balances close only if this "
                "stream runs backwards, which the plant cannot do.",
            )


def _carnot_limit(states: Mapping[str, State], results: Mapping[str, Any]) -> Iterator[Finding]:
    name = next((name for name in _EFFICIENCIES if isinstance(results.get(name), float)), None)
    if name is None or len(states) < 2:
        return
    temperatures = [state._point.T for state in states.values()]
    eta, limit = results[name], 1 - min(temperatures) / max(temperatures)
    ours, carnot = pretty(eta, "%"), pretty(limit, "%")
    between = f"{carnot} between the coldest and the hottest state"
    if eta > limit + 1e-7:
        yield Finding("impossible", f"The efficiency, {ours}, is above Carnot's {between}.")
    elif eta <= 0:
        yield Finding("impossible", f"The efficiency is {ours}: this is no engine at all.")
    else:
        yield Finding("ok", f"The efficiency, {ours}, does not exceed Carnot's {between}.")


def _machines(states: Mapping[str, State]) -> Iterator[Finding]:
    exhausts = {}
    for label, state in states.items():
        if state._origin is None:
            continue
        machine, inlet = state._origin
        if machine == "turbine" and state.x is not None:
            exhausts[label] = state.x
        elif machine == "pump" and not inlet.phase.endswith("liquid"):
            held = f"{pretty(inlet.x, '%', 2)} vapour" if inlet.x else "vapour"
            yield Finding("caution", f"The pump before state {label} draws {held}: it cavitates.")
        elif machine == "compressor" and inlet.x is not None and inlet.x < 1 - 1e-6:
            yield Finding(
                "caution",
                f"The compressor before state {label} draws {pretty(1 - inlet.x, '%', 2)} "
                "liquid, which would damage a real machine.",
            )
    label = min(exhausts, key=exhausts.__getitem__, default="")
    if label and exhausts[label] < DRIEST_HARMFUL_EXHAUST:
        yield Finding(
            "caution",
            f"Very wet turbine exhaust: x = {exhausts[label]:.3f} at state {label}. Below about "
            f"{DRIEST_HARMFUL_EXHAUST}, droplets erode the last blades.",
        )
