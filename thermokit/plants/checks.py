"""What a solved plant must satisfy: its energy balance, the second law, and each flow's way."""

from collections.abc import Iterator, Mapping

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.plants.layout import Layout
from thermokit.plants.parts import Exchanger as ExchangerPart
from thermokit.plants.parts import Mix, Part, Pipe
from thermokit.plants.sheet import Sheet
from thermokit.problems.checks import Balance, Check, Finding
from thermokit.problems.exchanger import Exchanger
from thermokit.properties.fluids.states import State
from thermokit.units.display import pretty
from thermokit.units.si import from_si, to_si

_ROUNDING = 1e-7


def refuse_vapour_in_a_pump(sheet: Sheet) -> None:
    states = sheet.states()
    for part in sheet.model.layout.of_kind("pump", "workless_pump"):
        (label,) = part.inlets
        if label in states and not (point := states[label].point).is_liquid:
            held = tr(point.phase)
            if point.x:
                held = tr("{phase} with x = {x:.3g}", phase=held, x=point.x)
            raise ThermoError(
                tr(
                    "{part} is fed with vapour: state {state} is {phase}. A pump takes liquid. "
                    "Check the data of state {state}, or make the part a compressor.",
                    part=part.title,
                    state=label,
                    phase=held,
                )
            )


def has_liquid_in_a_turbine(layout: Layout, states: Mapping[str, State]) -> bool:
    inlets = (states[part.inlets[0]].point for part in layout.of_kind("turbine"))
    return any(point.is_liquid or (point.x is not None and point.x < 0.999) for point in inlets)


class PlantChecks(Check):
    """Each term is found anew from the flows and the states, whichever equation gave them."""

    def __init__(self, sheet: Sheet, is_per_kg: bool, remarks: list[Finding]) -> None:
        layout, self._is_per_kg, self._remarks = sheet.model.layout, is_per_kg, remarks
        self._parts, self._main = list(layout.parts.values()), layout.main_stream
        self._states, letter = sheet.states(), "y" if is_per_kg else "m"
        self._flows = {stream: to_si(sheet[f"{letter}_{stream}"]) for stream in layout.streams}
        self._unit = "kJ/kg" if is_per_kg else "kW"
        self._energies = {
            part: to_si(sheet[f"{part.energy.lower() if is_per_kg else part.energy}_{part.name}"])
            for part in self._parts
            if part.energy
        }

    def _gain(self, part: Part, letter: str) -> float:
        """What leaves a part, less what enters it."""
        ends = ((1, part.outlets), (-1, part.inlets))
        terms = (
            (sign * self._flows[s], self._states[s].point) for sign, each in ends for s in each
        )
        return sum(flow * getattr(point, letter) for flow, point in terms)

    def balance(self) -> Balance | None:
        into, out = dict[str, float](), dict[str, float]()
        for part, energy in self._energies.items():
            (into if part.adds > 0 else out)[part.words] = energy
        if ends := [part for part in self._parts if part.kind in ("inlet", "outlet")]:
            brought = sum(self._gain(part, "h") for part in ends)
            (into if brought > 0 else out)[tr("the open streams")] = abs(brought)
        if not (into and out):
            return None
        terms = ({n: from_si(e, self._unit) for n, e in side.items()} for side in (into, out))
        return Balance(tr("Energy"), into=next(terms), out=next(terms))

    def findings(self) -> list[Finding]:
        found = list(self._remarks)
        if self._is_per_kg:
            text = tr(
                "No flow or power is given, so results are for each kg of stream {stream}.",
                stream=self._main,
            )
            found.append(Finding("note", text))
        for part in (part for part in self._parts if isinstance(part, ExchangerPart)):
            hot, cold = ((self._states[a], self._states[b]) for (a,), (b,) in part.passages)
            found += Exchanger(part.title, hot=hot, cold=cold).findings()
        for turbine in (part for part in self._parts if part.kind == "turbine"):
            if self._states[label := turbine.inlets[0]].point.is_liquid:
                text = tr(
                    "{part} is fed with liquid. Check the data of state {state}.",
                    part=turbine.title,
                    state=label,
                )
                found.append(Finding("caution", text))
        faults = [Finding("impossible", text) for text in self._faults()]
        return found + (faults or [Finding("ok", tr("Entropy falls in no adiabatic part."))])

    def _faults(self) -> Iterator[str]:
        largest = max(map(abs, self._flows.values()))
        is_backwards = min(self._flows.values()) < -_ROUNDING * largest  # a routine check says so
        for part in self._parts:
            energy = self._energies.get(part, 0)
            if energy < -largest * 1e-3 and not isinstance(part, Pipe) and not is_backwards:
                yield tr(
                    "{part} runs the wrong way: its heat comes out as {amount}."
                    if part.energy == "Q"
                    else "{part} runs the wrong way: its work comes out as {amount}.",
                    part=part.title,
                    amount=pretty(from_si(energy, self._unit)),
                )
            is_adiabatic = part.energy == "W" or part.kind == "valve" or isinstance(part, Mix)
            if is_adiabatic and not is_backwards and self._gain(part, "s") < -largest * 1e-3:
                yield tr(
                    "{part} breaks the second law: entropy falls, though no heat leaves.",
                    part=part.title,
                )
            for (a, *_), (b, *_) in filter(all, part.passages):
                rise = self._states[b].point.p / self._states[a].point.p - 1
                if (-rise if part.kind.endswith(("pump", "compressor")) else rise) > _ROUNDING:
                    yield tr(
                        "{part} cannot work: the pressure rises from state {inlet} to {outlet}."
                        if rise > 0
                        else "{part} cannot work: the pressure falls from state {inlet} "
                        "to {outlet}.",
                        part=part.title,
                        inlet=a,
                        outlet=b,
                    )
