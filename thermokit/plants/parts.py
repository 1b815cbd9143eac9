"""The kinds of part. Each says which pipes it takes, and states its own equations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_as, tr_later

if TYPE_CHECKING:
    from thermokit.plants.model import Model

Ports = dict[str, tuple[int, int]]
"""By port, the fewest and the most pipes."""
MANY = 99
_CALLED = {
    # Translators: this and its like stand inside sentences, as in "destroyed in boiler B".
    "boiler": (tr_later("boiler {name}"), tr_later("Boiler {name}")),
    "combustor": (tr_later("combustor {name}"), tr_later("Combustor {name}")),
    "evaporator": (tr_later("evaporator {name}"), tr_later("Evaporator {name}")),
    "heater": (tr_later("heater {name}"), tr_later("Heater {name}")),
    "condenser": (tr_later("condenser {name}"), tr_later("Condenser {name}")),
    "cooler": (tr_later("cooler {name}"), tr_later("Cooler {name}")),
    "compressor": (tr_later("compressor {name}"), tr_later("Compressor {name}")),
    "pump": (tr_later("pump {name}"), tr_later("Pump {name}")),
    "mix": (tr_later("mix {name}"), tr_later("Mix {name}")),
    "open_heater": (tr_later("open heater {name}"), tr_later("Open heater {name}")),
    "exchanger": (tr_later("exchanger {name}"), tr_later("Exchanger {name}")),
    "closed_heater": (tr_later("closed heater {name}"), tr_later("Closed heater {name}")),
    "turbine": (tr_later("turbine {name}"), tr_later("Turbine {name}")),
    "valve": (tr_later("valve {name}"), tr_later("Valve {name}")),
    "split": (tr_later("split {name}"), tr_later("Split {name}")),
    "separator": (tr_later("separator {name}"), tr_later("Separator {name}")),
    "pipe": (tr_later("pipe {name}"), tr_later("Pipe {name}")),
    "inlet": (tr_later("inlet {name}"), tr_later("Inlet {name}")),
    "outlet": (tr_later("outlet {name}"), tr_later("Outlet {name}")),
    "state": (tr_later("state {name}"), tr_later("State {name}")),
    "whole": (tr_later("the whole plant"), tr_later("The whole plant")),
    "own": (tr_later("your equations"), tr_later("Your equations")),
    "exergy": (tr_later("the streams' exergy"), tr_later("The streams' exergy")),
}
"""By kind, within a sentence and as a title. The last four only head groups of equations."""
_IN_A_SENTENCE = {
    "Air": tr_later("the air inlet"),
    "Exhaust": tr_later("the exhaust"),
    "Stack": tr_later("the stack"),
    "Factory F": tr_later("factory F"),
    "Intercooler I": tr_later("intercooler I"),
    "Recovery boiler X": tr_later("recovery boiler X"),
    "Regenerator R": tr_later("regenerator R"),
    "Reheater R": tr_later("reheater R"),
}
"""The gallery's labels, which are titles."""
_DROPS = {
    "": (tr_later("Pressure drop in {part}"), tr_later("Pressure drop")),
    "hot": (tr_later("Pressure drop in {part}, hot side"), tr_later("Pressure drop, hot side")),
    "cold": (tr_later("Pressure drop in {part}, cold side"), tr_later("Pressure drop, cold side")),
}
_MEASURES = {
    "effectiveness": (tr_later("Effectiveness of {part}"), tr_later("Effectiveness")),
    "dT_hot_end": (
        tr_later("Difference at the hot end of {part}"),
        tr_later("Difference at the hot end"),
    ),
    "dT_cold_end": (
        tr_later("Difference at the cold end of {part}"),
        tr_later("Difference at the cold end"),
    ),
    "dT_terminal": (tr_later("Terminal difference of {part}"), tr_later("Terminal difference")),
    "dT_pinch": (tr_later("Pinch difference of {part}"), tr_later("Pinch difference")),
}
"""Both hold the words for a name, and the label of its equation."""


@dataclass(eq=False)
class Part:
    """`into` and `out` hold the labels of its streams, by port. `place` is for its schematic."""

    name: str
    kind: str
    label: str = ""
    place: str = ""
    into: dict[str, list[str]] = field(default_factory=dict)
    out: dict[str, list[str]] = field(default_factory=dict)

    INLETS: ClassVar[Ports] = {"": (1, 1)}
    OUTLETS: ClassVar[Ports] = {"": (1, 1)}
    adds: ClassVar[int] = 0
    """1 if its heat or work enters the fluid, and −1 if it leaves."""
    energy: ClassVar[str] = ""
    """The letter of that heat or work."""

    @property
    def words(self) -> str:
        """Such as "open heater O", for the middle of a sentence."""
        ours = (tr(words) for label, words in _IN_A_SENTENCE.items() if tr(label) == self.label)
        return next(ours, self._own_words) or self._called(is_title=False)

    @property
    def title(self) -> str:
        words = self._own_words or self._called(is_title=True)
        return words[0].upper() + words[1:]

    @property
    def _own_words(self) -> str:
        """Its label, or a name that says what it is."""
        if self.label:
            return " ".join(self.label.replace("|", " ").split())
        return self.name * (
            self.name.lower() == self.kind.removeprefix("workless_").replace("_", " ")
        )

    def _called(self, is_title: bool) -> str:
        return tr(_CALLED[self.kind.removeprefix("workless_")][is_title], name=self.name)

    @property
    def inlets(self) -> list[str]:
        return [stream for streams in self.into.values() for stream in streams]

    @property
    def outlets(self) -> list[str]:
        return [stream for streams in self.out.values() for stream in streams]

    @property
    def passages(self) -> list[tuple[list[str], list[str]]]:
        """The inlets and outlets of each space in which streams meet."""
        return [(self.inlets, self.outlets)]

    def check_pipes(self) -> None:
        for pipes, ports in ((self.into, self.INLETS), (self.out, self.OUTLETS)):
            for port, (fewest, most) in ports.items():
                if not fewest <= len(streams := pipes.get(port, [])) <= most:
                    raise self._wrong_pipes(streams, port, enter=pipes is self.into)

    def _wrong_pipes(self, streams: list[str], port: str, enter: bool) -> ThermoError:
        fewest, most = (self.INLETS if enter else self.OUTLETS)[port]
        if port:
            fault = (
                tr_later(
                    "{part} has the wrong number of pipes going in at {port}: it takes {wanted}, "
                    "and has {has}."
                )
                if enter
                else tr_later(
                    "{part} has the wrong number of pipes going out at {port}: it takes {wanted}, "
                    "and has {has}."
                )
            )
        elif enter:
            fault = tr_later(
                "{part} has the wrong number of pipes going in: it takes {wanted}, and has {has}."
            )
        else:
            fault = tr_later(
                "{part} has the wrong number of pipes going out: it takes {wanted}, and has {has}."
            )
        wanted = tr("{number} or more", number=fewest) if most == MANY else most
        has = f"{len(streams)} ({', '.join(streams)})" if streams else tr_as("pipes", "none")
        fault = tr(fault, part=self.title, port=f"{self.name}.{port}", wanted=wanted, has=has)
        advice = tr("Join pipes in a mix first." if enter else "Add a split after it.")
        advice = advice if len(streams) > most > 0 else tr("Check for a loose pipe.")
        return ThermoError(f"{fault} {advice}")

    def describe(self, model: Model) -> None:
        """Add its names and its equations, except the balances of mass."""

    def keeps_pressure(self, model: Model, inlet: str, outlet: str, side: str = "") -> None:
        drop = f"dp_{self.name}" + f"_{side}" * bool(side)
        words, label = _DROPS[side]
        if model.offers(drop, "bar", tr(words, part=self.words)):
            model.rule(self, tr(label), f"p_{outlet} = p_{inlet} - {drop}")
        else:
            model.drops[drop] = inlet
            model.same(f"p_{inlet}", f"p_{outlet}")

    def rise(self, inlet: str, outlet: str, sign: int = 1) -> str:
        after, before = (outlet, inlet)[::sign]
        return f"(h_{after} - h_{before})"


WHOLE = Part("", "whole")


def carried(streams: Iterable[str]) -> str:
    return " + ".join(f"m_{stream}*h_{stream}" for stream in streams)


class Heater(Part):
    adds, energy = 1, "Q"
    heat = tr_later("Heat into {part}")

    def describe(self, model: Model) -> None:
        (a,), (b,) = self.inlets, self.outlets
        model.name(f"Q_{self.name}", "kW", tr(self.heat, part=self.words))
        model.rule(
            self, tr("Energy balance"), f"Q_{self.name} = m_{a}*{self.rise(a, b, self.adds)}"
        )
        self.keeps_pressure(model, a, b)


class Cooler(Heater):
    adds, heat = -1, tr_later("Heat out of {part}")


class Pipe(Heater):
    """Its heat may have either sign, and is no part of Q_in or Q_out."""


class Compressor(Part):
    adds, energy = 1, "W"

    def describe(self, model: Model) -> None:
        (a,), eta = self.inlets, f"eta_{self.name}"
        power = tr_as("in kW", "Work of {part}", part=self.words)
        model.name(f"W_{self.name}", "kW", power, per_kg=tr("Work of {part}", part=self.words))
        model.name(eta, "", tr("Isentropic efficiency of {part}", part=self.words))
        work = " + ".join(f"m_{b}*{self.rise(a, b, self.adds)}" for b in self.outlets)
        model.rule(self, tr("Energy balance"), f"W_{self.name} = {work}")
        for b in self.outlets:
            ideal = model.layout.beside(b, "s")
            model.state(ideal, like=b, p=f"p_{b}", s=f"s_{a}")
            words = tr("Enthalpy of isentropic state {state}", state=ideal)
            model.name(f"h_{ideal}", "kJ/kg", words, False)
            words = tr("Temperature of isentropic state {state}", state=ideal)
            model.name(f"T_{ideal}", "°C", words, False)
            real, best = self.rise(a, b, self.adds), self.rise(a, ideal, self.adds)
            ratio = f"{best}/{real}" if self.adds > 0 else f"{real}/{best}"
            label = tr(
                "Isentropic efficiency to state {state}"
                if self.outlets[1:]
                else "Isentropic efficiency",
                state=b,
            )
            model.rule(self, label, f"{eta} = {ratio}")
            model.machine(self, a, b, eta)
        if len(self.outlets) == 1:
            high, low = (b, a)[:: self.adds]
            model.name(
                f"r_{self.name}",
                "",
                tr("Pressure ratio of {part}", part=self.words),
                is_listed=False,
            )
            model.rule(self, tr("Pressure ratio"), f"r_{self.name} = p_{high}/p_{low}")


class Turbine(Compressor):
    OUTLETS: ClassVar[Ports] = {"": (1, MANY)}
    adds = -1


class Valve(Part):
    def describe(self, model: Model) -> None:
        (a,), (b,) = self.inlets, self.outlets
        model.rule(self, tr("Energy balance"), f"h_{b} = h_{a}")
        model.machine(self, a, b)


class WorklessPump(Part):
    """For a statement that neglects a pump's work."""

    def describe(self, model: Model) -> None:
        model.rule(self, tr("Its work is neglected"), f"h_{self.outlets[0]} = h_{self.inlets[0]}")


class Split(Part):
    OUTLETS: ClassVar[Ports] = {"": (2, MANY)}

    def describe(self, model: Model) -> None:
        for outlet in self.outlets:
            model.same_state(self.inlets[0], outlet)


class Mix(Part):
    INLETS: ClassVar[Ports] = {"": (2, MANY)}

    def describe(self, model: Model) -> None:
        model.rule(self, tr("Energy balance"), f"{carried(self.inlets)} = {carried(self.outlets)}")
        model.same(*(f"p_{stream}" for stream in (*self.inlets, *self.outlets)))


class Separator(Mix):
    INLETS: ClassVar[Ports] = {"": (1, MANY)}
    OUTLETS: ClassVar[Ports] = {"vapour": (1, MANY), "liquid": (1, MANY)}

    def describe(self, model: Model) -> None:
        super().describe(model)
        if self.inlets[0] in model.ideal:
            raise ThermoError(
                tr("{part} holds an ideal gas, which has no liquid to separate.", part=self.title)
            )
        for port, (first, *others) in self.out.items():
            model.fixed[f"x_{first}"] = int(port == "vapour")
            for other in others:
                model.same_state(first, other)


class Exchanger(Part):
    INLETS = OUTLETS = {"hot": (1, 1), "cold": (1, 1)}

    @property
    def passages(self) -> list[tuple[list[str], list[str]]]:
        return [(self.into[side], self.out[side]) for side in self.INLETS]

    def describe(self, model: Model) -> None:
        ((a,), (b,)), ((c,), (d,)) = self.passages
        heat, fall, gain = f"Q_{self.name}", self.rise(a, b, -1), self.rise(c, d)
        model.name(heat, "kW", tr("Heat passed in {part}", part=self.words))
        if model.is_one_flow(a, c):
            model.rule(self, tr("Energy balance"), f"{fall} = {gain}")
        else:
            model.rule(self, tr("Energy balance, hot side"), f"{heat} = m_{a}*{fall}")
        model.rule(self, tr("Energy balance, cold side"), f"{heat} = m_{c}*{gain}")
        self.keeps_pressure(model, a, b, "hot")
        self.keeps_pressure(model, c, d, "cold")
        for stem, unit, formula in self._measures(model, a, b, c, d):
            words, label = _MEASURES[stem]
            model.name(f"{stem}_{self.name}", unit, tr(words, part=self.words), is_listed=False)
            model.rule(self, tr(label), f"{stem}_{self.name} = {formula}")

    def _measures(self, model: Model, a: str, b: str, c: str, d: str) -> Iterator[tuple[str, ...]]:
        """The hot side runs from a to b, and the cold side from c to d."""
        most = a
        if not (a in model.ideal and model.layout.circuit[a] == model.layout.circuit[c]):
            most = model.state(f"{d}_max", like=d, p=f"p_{d}", T=f"T_{a}")
        yield "effectiveness", "", f"{self.rise(c, d)}/{self.rise(c, most)}"
        yield "dT_hot_end", "K", f"T_{a} - T_{d}"
        yield "dT_cold_end", "K", f"T_{b} - T_{c}"
        if a not in model.ideal:
            yield "dT_terminal", "K", f"T_sat_{a} - T_{d}"
        if c not in model.ideal:
            pinch = model.state(f"{a}_pinch", like=a, p=f"p_{a}")
            boiling = model.layout.beside(d, "f")
            balance = f"m_{a}*{self.rise(pinch, a)} = m_{c}*{self.rise(boiling, d)}"
            model.rule(self, tr("Energy balance up to the pinch"), balance, is_shown=False)
            yield "dT_pinch", "K", f"T_{pinch} - T_{boiling}"


class Inlet(Part):
    INLETS: ClassVar[Ports] = {"": (0, 0)}


class Outlet(Part):
    OUTLETS: ClassVar[Ports] = {"": (0, 0)}


KINDS: dict[str, type[Part]] = {
    **dict.fromkeys(["boiler", "combustor", "evaporator", "heater"], Heater),
    **dict.fromkeys(["condenser", "cooler"], Cooler),
    **dict.fromkeys(["compressor", "pump"], Compressor),
    **dict.fromkeys(["mix", "open_heater"], Mix),
    **dict.fromkeys(["exchanger", "closed_heater"], Exchanger),
    "turbine": Turbine,
    "valve": Valve,
    "split": Split,
    "separator": Separator,
    "pipe": Pipe,
    "workless_pump": WorklessPump,
    "inlet": Inlet,
    "outlet": Outlet,
}
