"""A plant with one set of data: its values, its solution, and the check of its spare data."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from thermokit import display_hooks
from thermokit.errors import ThermoError
from thermokit.language.sentences import list_separator, one_of, tr, with_own_mark
from thermokit.plants.checks import PlantChecks, refuse_vapour_in_a_pump
from thermokit.plants.data import as_given, checked, is_a_rate
from thermokit.plants.exergy_account import ExergyAccount, efficiency
from thermokit.plants.freedom import Freedom, freedom_of, usual_first
from thermokit.plants.model import STATE, Model
from thermokit.plants.ordering import plan_for
from thermokit.plants.parts import Part
from thermokit.plants.searching import Guesses, put_in
from thermokit.plants.sheet import Sheet
from thermokit.problems.checks import Finding
from thermokit.problems.givens import Given
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.steps.recording import is_recording, recording
from thermokit.symbolic.numerical import Residual
from thermokit.units.display import engineering_unit, pretty
from thermokit.units.quantity import Q
from thermokit.units.si import to_si

AGREEMENT, _AGREEING_KELVIN = 0.002, 0.2
"""A spare datum may differ this much from what the others imply, since people round."""


class Clash(ThermoError):
    """A spare datum that the others contradict."""


def shown(name: str, value: Any) -> str:
    unit = "K" if name.startswith("dT_") else engineering_unit(value, name)
    unit = "" if name.startswith(("eta_", "effectiveness")) else unit
    return pretty(value, unit, 5 if name.startswith(("h_", "s_")) else None)


class Case:
    """A plant with some data. It answers to every name that follows from them."""

    def __init__(
        self,
        freedom: Freedom,
        fluids: Mapping[str, Fluid],
        data: Mapping[str, Any],
        guesses: Guesses,
    ) -> None:
        self.freedom, self.model, self.data = freedom, freedom.model, data
        self.plan, model = plan_for(freedom, frozenset(guesses)), freedom.model
        self._guesses = guesses
        self.typed: Mapping[str, Any] = {}
        """In a recorded run, the data that come from none of the problem's givens."""
        known = {model.variable.get(name, name): data[name] for name in freedom.used}
        known = {name: value for name, value in known.items() if self.plan.found[name] is None}
        self.sheet = Sheet(
            self.plan, fluids, model.fixed | known | {model.per_kg[model.scale]: 1.0}
        )

    def with_guesses(self, guesses: Guesses) -> "Case":
        return Case(self.freedom, self.sheet.fluids, self.data, guesses)

    def _variable(self, name: str) -> str:
        name = self.model.variable.get(name, name)
        return self.model.per_kg.get(name, name) if self.freedom.is_per_kg else name

    def value(self, name: str) -> Any:
        """None for a name that the plant lacks, or that has no value at these data."""
        stem, part = self._of_a_part(name)
        if part and stem == "eta_ex":
            return efficiency(part, self.value)
        if part and part.kind == "split":
            unit = "kJ/kg" if self.freedom.is_per_kg else "kW"
            return Q(0.0, unit + "/K" * (stem == "S_gen"))
        variable = self._variable(name) if name in self.model.names else ""
        if variable in self.plan.found or variable in self.sheet.values:
            with suppress(ThermoError, KeyError):  # a trial's guess may not be known yet
                value = self.sheet[variable]
                is_doubtful = name in self.model.unlikely or name in self._uses
                return None if is_doubtful and to_si(value) < 0 else value
        return None

    @property
    def _uses(self) -> set[str]:
        """A machine is no refrigerator if it cools nothing below its surroundings, and so on."""
        return set() if self.model.is_engine else {"eta_ex", "eta_ex_heating"}

    def _of_a_part(self, name: str) -> tuple[str, Part | None]:
        """For a name of the exergy analysis that no equation has, its stem and its part."""
        found = re.fullmatch("(eta_ex|Ed|S_gen)_(.+)", name)
        if not found or name in self.model.names or "T_0" not in self.model.names:
            return "", None
        return found[1], self.model.layout.parts.get(found[2])

    def why_not(self, name: str) -> str:
        return self.model.why_not(name)

    def words(self, name: str) -> str:
        stem, part = self._of_a_part(name)
        if part and stem == "eta_ex":
            return tr("Exergy efficiency of {part}", part=part.words)
        return self.model.names[name].words if name in self.model.names else name

    def fixed_data(self) -> dict[str, Given]:
        fixed, circuits = {}, dict.fromkeys(self.model.layout.circuit.values())
        for stream in circuits:
            fluid = self.sheet.fluids[stream]
            constants = (
                f": cp = {pretty(fluid.cp)}, γ = {with_own_mark(f'{fluid.gamma:.4g}')}"
                if isinstance(fluid, ConstantCpAir)
                else ""
            )
            label = (
                tr("Fluid of stream {stream}", stream=stream) if len(circuits) > 1 else tr("Fluid")
            )
            fixed[label] = Given(tr(fluid.name) + constants, "", label)
        for typed, value in self.typed.items():
            name, tidy = checked(self.model, typed, value)
            fixed[name] = as_given(self.model, name, value, tidy)
        return fixed

    def schematic(self) -> object:
        return display_hooks.shown("schematic", self.model.layout)

    def routes(self) -> Iterator[tuple[str, str, bool]]:
        """Each step from one state to the next, and whether it is a side stream."""
        layout, states = self.model.layout, self.sheet.states()
        flow = {s: to_si(self.value(f"m_{s}")) for s in layout.streams}
        most = {
            c: max(flow[s] for s in flow if layout.circuit[s] == c) for c in layout.circuit.values()
        }
        for part in layout.parts.values():
            for inlets, outlets in part.passages:
                if part.kind == "turbine":
                    line = [*inlets, *sorted(outlets, key=lambda s: -states[s].point.p)]
                    yield from ((a, b, False) for a, b in zip(line, line[1:], strict=False))
                    continue
                for a, b in ((a, b) for a in inlets for b in outlets):
                    is_dry = states[a].point.x is None and not states[a].point.is_liquid
                    if is_dry and b in part.out.get("liquid", ()):
                        continue  # a separator's liquid does not come from its superheated inlet
                    yield a, b, min(flow[a], flow[b]) < 0.4 * most[layout.circuit[a]]

    @cached_property
    def _listed(self) -> list[str]:
        """The results: each flow once, and last what was found by trial."""
        model, given = self.model, {self._variable(name) for name in self.freedom.used}
        names = (n for n, each in model.names.items() if each.is_listed)
        unsuited = {
            model.per_kg[model.scale],
            *(() if self.freedom.is_per_kg else model.per_kg.values()),
        }
        listed = [n for n in dict.fromkeys(map(self._variable, names)) if n not in given | unsuited]
        for guess, _, stream in (trial for group in self.plan.trials for trial in group):
            sought = f"T_{stream}" if guess.startswith("h_") else guess
            listed = [name for name in listed if name != sought] + [sought] * (
                sought not in unsuited
            )
        return listed

    def solution(self) -> Solution:
        sheet, model = self.sheet, self.model
        states = [model.variable[STATE + stream] for stream in model.layout.streams]
        flows = [self._variable(f"m_{stream}") for stream in model.layout.streams]
        needed = self.plan.needs(*flows)
        shares = [name for name in model.per_kg.values() if name[0] == "y" and name in needed]
        try:
            put_in(sheet, self.data, self._guesses)
            of_parts = [name for name in self._listed if name in model.owners]
            for names in (states, shares, flows, of_parts, self._listed):
                sheet.work_out(self.plan.ways_to(*names))
        finally:  # such a pump is the cause of whatever fails after it
            refuse_vapour_in_a_pump(sheet)
        results, is_worked = {name: sheet[name] for name in self._listed}, is_recording()
        with recording(None):
            self._refuse_a_pinch_outside()
            checks = PlantChecks(sheet, self.freedom.is_per_kg, list(self._check_spare_data()))
            all_checks = [checks.balance(), checks]
            if "T_0" in model.names:
                unrecorded = self.with_guesses(self._guesses)
                unrecorded.sheet.values |= sheet.values
                account = ExergyAccount(model, unrecorded.value, self.freedom.is_per_kg)
                all_checks.append(account)
                for name in (n for n in results if n.startswith(("Ed_", "ed_")) and not is_worked):
                    if abs(to_si(results[name])) < account.noise:  # of a reversible part
                        results[name] = 0 * abs(results[name])
            for name in self._uses & results.keys():
                if results[name] < 1e-9:
                    del results[name]
        solution = Solution(results, states=sheet.states(), checks=filter(None, all_checks))
        solution.source = self
        return solution

    def refuse_what_is_wrong_already(self) -> None:
        """For data that are too few: a state that cannot be, or data that clash."""
        states = (self.model.variable[STATE + stream] for stream in self.model.layout.streams)
        self.sheet.work_out(self.plan.ways_to(*states))
        refuse_vapour_in_a_pump(self.sheet)
        with suppress(KeyError, TypeError):  # a spare datum may follow only by a trial
            list(self._check_spare_data())

    def _refuse_a_pinch_outside(self) -> None:
        for name in (name for name in self.data if name.startswith("dT_pinch_")):
            if part := self.model.layout.parts.get(name.removeprefix("dT_pinch_")):
                (a,), (b,) = part.passages[1]
                along = a, self.model.layout.beside(b, "f"), b
                before, boiling, after = (to_si(self.sheet[f"h_{label}"]) for label in along)
                if not before - 1 <= boiling <= after + 1:
                    raise ThermoError(
                        tr(
                            "{name} is measured where the cold side starts to boil, but that does "
                            "not happen in {part}. Give dT_hot_end_{part_name} or "
                            "dT_cold_end_{part_name} instead.",
                            name=name,
                            part=part.words,
                            part_name=part.name,
                        )
                    )

    def _pressure_drops(self, name: str) -> str:
        model = self.model
        at = {s for s in model.layout.streams if model.variable[f"p_{s}"] == model.variable[name]}
        drops = [drop for drop, inlet in model.drops.items() if inlet in at]
        return " " + tr("For a pressure drop, give {names}.", names=one_of(drops)) if drops else ""

    def _check_spare_data(self) -> Iterator[Finding]:
        gaps = self.model.gaps
        for name, sources in self.freedom.spare.items():
            stated, others = self.data[name], self.freedom.named(sources)
            if name in gaps:
                numbers = {each: to_si(self.value(each)) for each in gaps[name].names}
                miss, size = Residual(gaps[name].line.sides).with_size(numbers)
                if abs(miss) > AGREEMENT * size / 2:
                    between = list_separator()
                    values = between.join(f"{n} = {shown(n, self.value(n))}" for n in numbers)
                    raise Clash(
                        tr(
                            "There is an equation too many: {equation} contradicts {others}, from "
                            "which {values}. Correct or leave out one of these.",
                            equation=self.freedom.named([name]),
                            others=others,
                            values=values,
                        )
                    )
                continue
            implied = self.sheet[self._variable(name)]
            datum = f"{name} = {shown(name, stated)}"
            if implied is None:
                phase = tr(self.sheet.state(name[2:]).phase)
                raise Clash(
                    tr(
                        "{datum} contradicts {others}, which make the state {phase}.",
                        datum=datum,
                        others=others,
                        phase=phase,
                    )
                )
            allowed = AGREEMENT * max(abs(to_si(implied)), name.startswith("x_"))
            allowed = _AGREEING_KELVIN if name.startswith(("T_", "dT_")) else allowed
            if (
                getattr(implied, "dimensionality", {}) != getattr(stated, "dimensionality", {})
                or abs(to_si(implied) - to_si(stated)) > allowed
            ):
                raise Clash(
                    tr(
                        "There is a datum too many: {datum} contradicts {others}, from which "
                        "{name} = {value}. Correct or leave out one of these.",
                        datum=datum,
                        others=others,
                        name=name,
                        value=shown(name, implied),
                    )
                    + self._pressure_drops(name)
                )
            yield Finding(
                "note",
                tr(
                    "{datum} is spare. It agrees with {others}, and is not used.",
                    datum=datum,
                    others=others,
                ),
            )


def case_of(
    model: Model, fluids: Mapping[str, Fluid], data: Mapping[str, Any], order: Sequence[str] = ()
) -> Case:
    """Of data that depend on one another, the last in `order` is spare, or else the least usual."""
    data = dict.fromkeys(model.gaps, 0.0) | dict(data)
    is_per_kg = not any(map(is_a_rate, data.values()))
    freedom = freedom_of(model, tuple(order) or usual_first(model, data), is_per_kg)
    return Case(freedom, fluids, data, {})
