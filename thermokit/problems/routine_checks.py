"""The checks that every solution gets without asking."""

from collections.abc import Iterator, Mapping
from itertools import islice, permutations

from thermokit.language.sentences import tr
from thermokit.problems.checks import Finding
from thermokit.properties.fluids.states import State
from thermokit.units.display import pretty
from thermokit.units.meaning import COLDEST_KELVIN, DIFFERENCE, LEVEL
from thermokit.units.names import (
    EFFICIENCIES,
    names_a_loss_of_exergy,
    names_a_temperature,
    names_the_efficiency_of_a_part,
    read_name,
)
from thermokit.units.quantity import Operand, Quantity
from thermokit.units.spelling import parse_unit

DRIEST_HARMFUL_EXHAUST = 0.88
"""The usual rule of thumb: more than 12 % of liquid erodes a turbine's last blades."""

_FLOWS = {parse_unit(unit).dimensionality for unit in ("kg/s", "kmol/s", "m³/s")}
_ENTROPIES_AND_ENERGIES = {
    parse_unit(unit).dimensionality
    for unit in ("kJ/K", "kW/K", "kJ/(kg K)", "kJ/(kmol K)", "kJ", "kW", "kJ/kg", "kJ/kmol")
}


def routine_findings(
    states: Mapping[str, State], results: Mapping[str, Operand], has_checks: bool, is_a_plant: bool
) -> list[Finding]:
    carnot = list(_carnot_limit(states, results))
    said = any(finding.level == "impossible" for finding in carnot)
    is_checked = carnot or is_a_plant or (has_checks and len(states) < 2)
    return [
        *_negative_flows(results, states),
        *(() if is_a_plant else _second_law(results)),
        *carnot,
        *([] if is_checked else _unchecked_efficiencies(results)),
        *islice(_ratios_out_of_range(results), 0 if said else 1),  # one fault spoils them all
        *_misnamed_differences(results),
        *_machines(states),
    ]


def _negative_flows(
    results: Mapping[str, Operand], states: Mapping[str, State]
) -> Iterator[Finding]:
    for name, value in results.items():
        is_flow = isinstance(value, Quantity) and value.dimensionality in _FLOWS
        number = value.magnitude if is_flow else value
        if not isinstance(number, float) or number >= -1e-9:
            continue
        role, plain = read_name(name, "other" if is_flow else "ratio")
        if (is_flow and role != "difference") or (
            role == "flow share" and (plain or name[2:] in states)
        ):
            yield Finding(
                "impossible",
                tr(
                    "Negative flow: {name} = {value}. The balances close only if this stream runs "
                    "backwards, which the plant cannot do.",
                    name=name,
                    value=pretty(value),
                ),
            )
        elif role == "flow share":
            yield Finding(
                "caution",
                tr(
                    "{name} = {value} is negative. If it is a share of a flow, the plant cannot "
                    "work. If it is something else, give it a name that does not start with y_.",
                    name=name,
                    value=pretty(value),
                ),
            )


def _second_law(results: Mapping[str, Operand]) -> Iterator[Finding]:
    for name, value in results.items():
        if not (isinstance(value, Quantity) and isinstance(value.magnitude, float)):
            continue
        # The margin is for the rounding in a reversible plant.
        is_loss = value.magnitude < -1e-5 and names_a_loss_of_exergy(name)
        if is_loss and value.dimensionality in _ENTROPIES_AND_ENERGIES:
            yield Finding(
                "impossible",
                tr(
                    "{name} = {value} is negative. By its name it is generated entropy or "
                    "destroyed exergy, so these data break the second law.",
                    name=name,
                    value=pretty(value),
                ),
            )


def _makes_work(states: Mapping[str, State], results: Mapping[str, Operand]) -> bool:
    """Whether the results name a cycle or its work, or a vapour or gas expands and gives energy."""
    return bool({"eta_cycle", "w_net", "W_net"} & results.keys()) or any(
        a.fluid == b.fluid
        and not a.point.is_liquid
        and a.point.p > 1.001 * b.point.p
        and a.point.h > b.point.h + 1
        and a.point.s < b.point.s + 1e-3
        for a, b in permutations(states.values(), 2)
    )


def _unchecked_efficiencies(results: Mapping[str, Operand]) -> Iterator[Finding]:
    for name, value in results.items():
        is_efficiency = read_name(name, "ratio").role in EFFICIENCIES or name == "efficiency"
        is_in_range = isinstance(value, float) and 0 <= value <= 1
        if is_efficiency and is_in_range and not names_the_efficiency_of_a_part(name):
            yield Finding(
                "note",
                tr(
                    "{name} = {value} is unchecked: nothing compared it with Carnot's limit. If it "
                    "is an engine's efficiency, call it eta_cycle and give the states.",
                    name=name,
                    value=pretty(value, "%"),
                ),
            )


def _carnot_limit(states: Mapping[str, State], results: Mapping[str, Operand]) -> Iterator[Finding]:
    names = [name for name in results if read_name(name, "ratio").role == "cycle efficiency"]
    # The plant's efficiency includes the cycle's, so it is judged only if it stands alone.
    names.sort(key=lambda name: (name.endswith("plant"), name))
    name = next((name for name in names if isinstance(results[name], float)), None)
    if name is None or len(states) < 2 or not _makes_work(states, results):
        return
    temperatures = [state.point.T for state in states.values()]
    eta, limit = results[name], 1 - min(temperatures) / max(temperatures)
    ours, carnot = pretty(eta, "%"), pretty(limit, "%")
    if eta > limit + 1e-7:
        yield Finding(
            "impossible",
            tr(
                "The efficiency, {efficiency}, is above Carnot's {limit} between the coldest and "
                "the hottest state.",
                efficiency=ours,
                limit=carnot,
            ),
        )
    elif eta <= 0:
        yield Finding(
            "impossible",
            tr("The efficiency is {efficiency}: this is no engine at all.", efficiency=ours),
        )
    else:
        yield Finding(
            "ok",
            tr(
                "The efficiency, {efficiency}, does not exceed Carnot's {limit} between the "
                "coldest and the hottest state.",
                efficiency=ours,
                limit=carnot,
            ),
        )


def _ratios_out_of_range(results: Mapping[str, Operand]) -> Iterator[Finding]:
    for name, value in results.items():
        role = read_name(name, "ratio").role
        if role not in (*EFFICIENCIES, "COP") or not isinstance(value, float):
            continue
        shown = pretty(value, "" if role == "COP" else "%")
        if value < -1e-9:
            yield Finding(
                "impossible",
                tr(
                    "{name} = {value} is negative: the plant does not do its job.",
                    name=name,
                    value=shown,
                ),
            )
        # Only a caution: a condensing boiler beats its lower heating value.
        elif value > 1 + 1e-9 and role not in ("COP", "unbounded efficiency"):
            yield Finding(
                "caution",
                tr(
                    "{name} = {value} is above 100 %. Check the data, and its definition.",
                    name=name,
                    value=shown,
                ),
            )


def _misnamed_differences(results: Mapping[str, Operand]) -> Iterator[Finding]:
    for name, value in results.items():
        if not isinstance(value, Quantity) or value.meaning in (LEVEL, DIFFERENCE):
            continue
        is_kelvin = value.facts.kind == "temperature" and not value.facts.is_delta
        number = value.to("K").magnitude if is_kelvin and names_a_temperature(name) else None
        if isinstance(number, float) and number < COLDEST_KELVIN:
            yield Finding(
                "caution",
                tr(
                    "{name} is {value}, and shows as the temperature {temperature}. If it is a "
                    "difference, start its name with dT.",
                    name=name,
                    value=pretty(value),
                    temperature=pretty(value, "°C"),
                ),
            )


def _machines(states: Mapping[str, State]) -> Iterator[Finding]:
    exhausts = {}
    for label, state in states.items():
        if state.origin is None:
            continue
        machine, inlet = state.origin
        if machine == "turbine" and state.x is not None:
            exhausts[label] = state.x
        elif machine == "pump" and not inlet.is_liquid:
            text = tr(
                "The pump before state {state} draws {share} vapour: it cavitates."
                if inlet.x
                else "The pump before state {state} draws vapour: it cavitates.",
                state=label,
                share=pretty(inlet.x or 0, "%", 2),
            )
            yield Finding("caution", text)
        elif machine == "compressor" and inlet.x is not None and inlet.x < 1 - 1e-6:
            yield Finding(
                "caution",
                tr(
                    "The compressor before state {state} draws {share} liquid, which would damage "
                    "a real machine.",
                    state=label,
                    share=pretty(1 - inlet.x, "%", 2),
                ),
            )
    label = min(exhausts, key=exhausts.__getitem__, default="")
    if label and exhausts[label] < DRIEST_HARMFUL_EXHAUST:
        yield Finding(
            "caution",
            tr(
                "Very wet turbine exhaust: x = {x:.3f} at state {state}. Below about {limit}, "
                "droplets erode the last blades.",
                x=exhausts[label],
                state=label,
                limit=DRIEST_HARMFUL_EXHAUST,
            ),
        )
