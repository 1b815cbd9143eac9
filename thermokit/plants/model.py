"""All the names and equations of one layout, before any number is known.

Names that are equal for all data, such as the pressures around a boiler, are one variable.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import sympy as sp

from thermokit.errors import ThermoError, quoted
from thermokit.language.current import cached_words_up_to
from thermokit.language.sentences import tr, tr_later
from thermokit.plants.exact import PRIME, Row, arbitrary, settle, value_and_slopes
from thermokit.plants.exergy import describe_exergy
from thermokit.plants.layout import Layout, representatives
from thermokit.plants.parts import WHOLE, Part
from thermokit.plants.totals import describe_saturation, describe_totals
from thermokit.symbolic.expressions import Line, add, negative, substitute
from thermokit.symbolic.reading import read_lines

PROPERTIES = {
    "p": ("bar", tr_later("Pressure of state {state}")),
    "T": ("°C", tr_later("Temperature of state {state}")),
    "x": ("", tr_later("Quality of state {state}")),
    "h": ("kJ/kg", tr_later("Enthalpy of state {state}")),
    "s": ("kJ/(kg K)", tr_later("Entropy of state {state}")),
    "v": ("m³/kg", tr_later("Specific volume of state {state}")),
}
STATE = "@"
"""Starts the name under which a whole state is kept."""
_PER_KG = {"m": "y", "W": "w", "P": "w", "Q": "q", "E": "e", "S": "s"}
_UNITS_PER_KG = {"kg/s": "", "kW": "kJ/kg", "kW/K": "kJ/(kg K)"}
OWN = Part("", "own")


class Name(NamedTuple):
    """`unit` is None for a name that only the user's equations have."""

    unit: str | None
    words: str
    is_listed: bool = False
    """Whether a solution lists it among its results."""


@dataclass(eq=False)
class Rule:
    """`gap` names the difference of the sides of a user's equation. It counts as a datum of 0."""

    part: Part
    line: Line
    text: str = ""
    """As it is shown among the balances, if it is."""
    gap: str = ""

    @cached_property
    def names(self) -> list[str]:
        return sorted(symbol.name for symbol in self.line.symbols)

    @property
    def residual(self) -> sp.Expr:
        return add(self.line.left, negative(self.line.right))


class Model:
    """`ideal` holds the streams of ideal gas. `mentioned` switches on names such as dp_B."""

    def __init__(
        self, layout: Layout, ideal: frozenset[str], equations: str, mentioned: frozenset[str]
    ) -> None:
        self.layout, self.ideal = layout, ideal
        own = read_lines(equations) if equations.strip() else []
        in_own = sorted({symbol.name for line in own for symbol in line.symbols})
        self._mentioned = mentioned.union(in_own)
        self.names: dict[str, Name] = {}
        self.options: dict[str, tuple[str, str]] = {}
        """The unit and the words of each name that counts only once it is mentioned."""
        self.drops: dict[str, str] = {}
        """The pressure drops that nobody has mentioned, each with its inlet."""
        self.per_kg: dict[str, str] = {}
        """For each flow and power, its name for each kg of the main stream."""
        self.states = {stream: stream for stream in layout.streams}
        """With those that no pipe has, such as 2_s, each with the stream whose fluid it has."""
        self.is_engine = False
        self.fixed: dict[str, int] = {}
        self.unlikely: set[str] = set()
        """Names such as an engine's COP, which nobody is advised to give."""
        self.owners: dict[str, Part | str] = {}
        """The part or the stream that a name belongs to, if any."""
        self.machines: list[tuple[Part, str, str, str]] = []
        self.rules: list[Rule] = []
        self._equal: list[tuple[str, ...]] = []
        self._describe()
        self.names |= {n: Name(None, n, True) for n in in_own if n not in self.names}
        for line in own:
            self._refuse_a_number_without_unit(line)
        self.rules += [Rule(OWN, line, "", f"gap_{n}_of_own") for n, line in enumerate(own, 1)]
        hidden = [each + label for label in self.states for each in (STATE, *_prefixes())]
        main = f"m_{layout.main_stream}", f"y_{layout.main_stream}"
        self.variable = representatives(dict.fromkeys([*main, *self.names, *hidden]), self._equal)
        self.fixed = {self.variable[name]: number for name, number in self.fixed.items()}
        self.rules = [replace(r, line=renamed(r.line, self.variable)) for r in self.rules]
        self.rules = [rule if rule.gap else _without_common_terms(rule) for rule in self.rules]
        self.rules = [rule for rule in self.rules if rule.gap or rule.names]
        self.gaps = {rule.gap: rule for rule in self.rules if rule.gap}
        self.scale = main[0]
        self.per_kg = {self.variable[n]: self.variable[each] for n, each in self.per_kg.items()}

    def _describe(self) -> None:
        layout = self.layout
        for stream in layout.streams:
            with self.owned_by(stream):
                for letter, (unit, words) in PROPERTIES.items():
                    if letter != "x" or stream not in self.ideal:
                        self.name(f"{letter}_{stream}", unit, tr(words, state=stream), False)
                words, share = (
                    tr("Mass flow of stream {stream}", stream=stream),
                    tr("Flow of stream {stream}", stream=stream),
                )
                self.name(f"m_{stream}", "kg/s", words, per_kg=share)
        self._balance_masses()
        for part in layout.parts.values():
            with self.owned_by(part):
                part.describe(self)
        for stream in (stream for stream in layout.streams if stream not in self.ideal):
            with self.owned_by(stream):
                describe_saturation(self, stream)
        describe_totals(self)
        describe_exergy(self)

    def _refuse_a_number_without_unit(self, line: Line) -> None:
        """A number may stand beside a flow, which for each kg is a share."""
        terms = [term.as_coeff_Mul() for side in line.sides for term in sp.Add.make_args(side)]
        units = {s.name: self.names[s.name].unit for _, s in terms if s.is_Symbol}
        for number in (abs(number) for number, rest in terms if number and rest == 1):
            for name in (name for name, unit in units.items() if unit and unit != "kg/s"):
                raise ThermoError(
                    tr(
                        "In your equation with {name}, the number {number:g} has no unit, but "
                        "{name} has one. Write a name of your own in its place, such as amount, "
                        "and give that with its unit among the data.",
                        name=name,
                        number=float(number),
                    )
                )

    @contextmanager
    def owned_by(self, owner: Part | str) -> Iterator[None]:
        before = len(self.names)
        yield
        self.owners |= dict.fromkeys(list(self.names)[before:], owner)

    def _balance_masses(self) -> None:
        for part in self.layout.parts.values():
            for passage in filter(all, part.passages):
                sides = (" + ".join(f"m_{stream}" for stream in side) for side in passage)
                self.rule(part, tr("Mass balance"), " = ".join(sides), sum(map(len, passage)) > 2)
        self._flows = {f"m_{stream}": arbitrary(stream) for stream in self.layout.streams}
        settle(self._flows, [rule.residual for rule in self.rules], list(self._flows))
        for stream in self.layout.streams:
            if not self._flows[f"m_{stream}"]:
                raise ThermoError(
                    tr(
                        "Nothing can flow in pipe {stream}: its fluid has no way back.",
                        stream=stream,
                    )
                )
            first = next(other for other in self.layout.streams if self.is_one_flow(stream, other))
            self._equal += [(f"{letter}_{stream}", f"{letter}_{first}") for letter in "my"]

    def is_one_flow(self, one: str, other: str) -> bool:
        return self._flows[f"m_{one}"] == self._flows[f"m_{other}"]

    def name(
        self, name: str, unit: str, words: str, is_listed: bool = True, per_kg: str = ""
    ) -> None:
        """`per_kg` are the words for each kg of a flow or a power, if they differ."""
        if name in self.names:
            raise ThermoError(
                tr(
                    "{name} would stand for two things: “{one}” and “{other}”. Rename the part.",
                    name=name,
                    one=self.names[name].words,
                    other=words,
                )
            )
        self.names[name] = Name(unit, words, is_listed)
        if unit in _UNITS_PER_KG:
            self.per_kg[name] = per_kg_name(name)
            words = self.words_for_each_kg(per_kg or words)
            self.name(self.per_kg[name], _UNITS_PER_KG[unit], words, is_listed)

    def words_for_each_kg(self, words: str) -> str:
        stream = self.layout.main_stream
        return tr("{label}, for each kg of stream {stream}", label=words, stream=stream)

    def define(
        self,
        part: Part,
        name: str,
        unit: str,
        words: str,
        formula: str,
        is_listed: bool = True,
        label: str = "",
        per_kg: str = "",
    ) -> None:
        self.name(name, unit, words, is_listed, per_kg)
        self.rule(part, label or per_kg or words, f"{name} = {formula}")

    def mentions(self, *names: str) -> bool:
        return not self._mentioned.isdisjoint(names)

    def why_not(self, name: str) -> str:
        """For a name of the exergy analysis that this plant lacks, what it needs."""
        found = re.fullmatch(r"(e|T|[Ee]d|[Ss]_gen|[Ee]_q|[Ee]_gain|eta_ex)(?:_(\w+))?", name)
        part = self.layout.parts.get(found[2]) if found else None
        is_of_heat = part is not None and part.energy == "Q"
        if not found or (found[1] == "T" and not is_of_heat):
            return ""
        if "T_0" not in self.names:
            return tr("{name} needs a dead state. Give T_0 and p_0.", name=name)
        return (
            tr(
                "{name} needs the temperature of the source or sink, T_{part}.",
                name=name,
                part=found[2],
            )
            * is_of_heat
        )

    def offers(self, name: str, unit: str, words: str) -> bool:
        """Whether an optional name is mentioned. It then becomes a variable."""
        self.options[name] = unit, words
        if self.mentions(name):
            self.name(name, unit, words)
        return self.mentions(name)

    def rule(self, part: Part, label: str, text: str, is_shown: bool = True) -> None:
        self.rules.append(Rule(part, read_lines({label: text})[0], text * is_shown))

    def same(self, *names: str) -> None:
        self._equal.append(names)

    def same_state(self, one: str, other: str) -> None:
        self._equal += [(prefix + one, prefix + other) for prefix in (STATE, *_prefixes())]

    def state(self, label: str, like: str, **equal: str) -> str:
        """A state of a stream's fluid that no pipe has, with the names of what it shares."""
        self.states[label] = like
        self._equal += [(f"{letter}_{label}", name) for letter, name in equal.items()]
        return label

    def machine(self, part: Part, inlet: str, outlet: str, eta: str = "") -> None:
        self.machines.append((part, inlet, outlet, eta))

    def properties(self, label: str) -> dict[str, str]:
        """A state's variables, by their letters."""
        letters = (n for n in PROPERTIES if n != "x" or self.states[label] not in self.ideal)
        return {letter: self.variable[f"{letter}_{label}"] for letter in letters}

    @cached_property
    def links(self) -> list[Rule]:
        """They tie each flow and power to its value for each kg."""
        texts = (f"{n} = {self.scale}*{each}" for n, each in self.per_kg.items() if n != self.scale)
        return [Rule(WHOLE, read_lines({tr("For the whole flow"): text})[0]) for text in texts]

    def for_each_kg(self, line: Line) -> Line:
        return renamed(line, self.per_kg | {self.scale: 1})

    @cached_property
    def point(self) -> Row:
        """Arbitrary values that satisfy the plant's equations, in exact arithmetic."""
        point = {name: arbitrary(name) for name in self.variable.values()}
        entropies = {self.variable[f"s_{label}"] for label in self.states}
        outside = {"T_0", *(f"T_{name}" for name in self.layout.parts)} & self.options.keys()
        first = {n for n in point if n[:2] in ("m_", "p_") or n in entropies | outside}
        exergies = {f"e_{stream}" for stream in self.layout.streams}
        energies = {n for n in point if n[:2] == "h_" or n in self.per_kg or n in exergies}
        stages = [first, energies - first, point.keys() - first - energies]
        waiting, settled = [*self.links, *self.rules], set[str]()
        for names in stages:  # our equations of each stage are linear in its names
            settled |= names
            settle(point, [r.residual for r in waiting if settled.issuperset(r.names)], names)
            waiting = [rule for rule in waiting if not settled.issuperset(rule.names)]
        return point | {self.per_kg[self.scale]: 1}

    def slopes(self, rule: Rule) -> Row:
        return value_and_slopes(rule.residual, self.point)[1]

    def is_linear(self, rules: Iterable[Rule], names: Collection[str]) -> bool:
        moved = self.point | {name: arbitrary(name, "moved") for name in names}
        pairs = ((self.slopes(rule), value_and_slopes(rule.residual, moved)[1]) for rule in rules)
        return all(one.get(name) == other.get(name) for one, other in pairs for name in names)

    def rows(self) -> Iterator[Row]:
        """Every relation between the variables, linearised at `point`."""
        yield from ({name: 1} for name in (*self.fixed, self.per_kg[self.scale]))
        for label, stream in self.states.items():
            own, is_ideal = self.properties(label), stream in self.ideal
            p, h = own.pop("p"), own.pop("h")
            # With p and h every other property is fixed. Of an ideal gas, s falls with ln p.
            by_p = {"T": 0, "s": pow(self.point[p], -1, PRIME)} if is_ideal else {}
            for letter, name in own.items():
                slope = by_p.get(letter, arbitrary(letter, p, h))
                yield {name: 1, h: arbitrary(letter, h)} | ({p: slope} if slope else {})
        for rule in (*self.links, *self.rules):
            yield self.slopes(rule) | ({rule.gap: 1} if rule.gap else {})


def _without_common_terms(rule: Rule) -> Rule:
    """Such as a flow that both enters and leaves a vessel."""
    left, right = (Counter(sp.Add.make_args(side)) for side in rule.line.sides)
    if not left & right:
        return rule
    sides = (add(*terms.elements()) for terms in (left - right, right - left))
    return replace(rule, line=Line(rule.line.label, *sides))


def per_kg_name(name: str) -> str:
    return _PER_KG[name[0]] + name[1:]


def _prefixes() -> Iterable[str]:
    return (f"{letter}_" for letter in PROPERTIES)


def renamed(line: Line, names: dict[str, str] | dict[str, str | int]) -> Line:
    def part(name: str | int) -> sp.Expr:
        return sp.Symbol(name, positive=True) if isinstance(name, str) else sp.Integer(name)

    parts = {symbol: part(names[symbol.name]) for symbol in line.symbols if symbol.name in names}
    return Line(line.label, *(substitute(side, parts) for side in line.sides))


@cached_words_up_to(32)
def model_of(
    layout: Layout, ideal: frozenset[str], equations: str, mentioned: frozenset[str]
) -> Model:
    try:
        return Model(layout, ideal, equations, mentioned)
    except RecursionError:
        raise ThermoError(
            tr("{equations} is too long. Split it into several.", equations=quoted(equations))
        ) from None
