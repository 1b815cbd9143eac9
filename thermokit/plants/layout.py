"""Reads a plant's layout: its parts, its streams and its circuits. docs/plants.md has the form."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import one_of, tr
from thermokit.plants.parts import KINDS, Heater, Inlet, Outlet, Part, Ports
from thermokit.values import unknown_name

MOST_PARTS, _MOST_STREAMS, LONGEST_TEXT = 60, 150, 20_000

_NAME = "[A-Za-z][A-Za-z0-9_]{0,29}"
_PLACE = r"-?[0-9.]+, ?-?[0-9.]+(?: (?:flip|up|down))*"
_PART = re.compile(rf'({_NAME}) ?: ?(\w+)(?: ({_PLACE}))?(?: "([^"\\]{{0,60}})")?')
_ARROW = re.compile(r" ?[-.]([A-Za-z0-9]{0,8})[-.]?> ?")
_END = re.compile(rf"({_NAME})(?:\.(\w+))?")
# A phone's keyboard types these.
_TYPOGRAPHY = str.maketrans("–—−“”„", '---"""')


class End(NamedTuple):
    part: Part
    port: str


class Layout:
    """`streams` holds each stream's two ends by its label, in the order of the labels."""

    def __init__(self, text: str) -> None:
        lines = [" ".join(line.split()) for line in text.translate(_TYPOGRAPHY).splitlines()]
        lines = [re.sub(r' ?#[^"]*$|^#.*', "", line) for line in lines]
        self.parts: dict[str, Part] = {}
        self.streams: dict[str, tuple[End, End]] = {}
        chains = [line for line in lines if line and not self._add_part(line)]
        if not self.parts:
            raise ThermoError(tr("The layout has no parts. Start with a line like B: boiler."))
        for chain in chains:
            self._add_pipes(chain)
        self.streams = {label: self.streams[label] for label in in_order(self.streams)}
        for part in self.parts.values():
            part.check_pipes()
        if len({bool(part.place) for part in self.parts.values()}) > 1:
            lacking = ", ".join(name for name, part in self.parts.items() if not part.place)
            raise ThermoError(
                tr(
                    "Give a position to every part or to none. These lack one: {lacking}.",
                    lacking=lacking,
                )
            )
        self.circuit = self._circuits()
        """For each stream, the first of those with which it shares its fluid."""

    def _add_part(self, line: str) -> bool:
        if not (found := _PART.fullmatch(line)):
            return False
        name, kind, place, label = found.groups("")
        if kind.lower() not in KINDS:
            raise unknown_name(kind, KINDS, tr("kind of part"))
        if name in self.parts:
            raise ThermoError(tr("Two parts are called {name}. Rename one.", name=name))
        if len(self.parts) == MOST_PARTS:
            raise ThermoError(
                tr("A plant may have up to {most} parts, and this one has more.", most=MOST_PARTS)
            )
        label = label if label.strip("| ") else ""
        self.parts[name] = KINDS[kind.lower()](name, kind.lower(), label, place)
        return True

    def _add_pipes(self, chain: str) -> None:
        words = _ARROW.split(chain)
        ends = [found for word in words[::2] if (found := _END.fullmatch(word))]
        if len(words) > 1 and "" in (words[0], words[-1]):
            label = words[1] if not words[0] else words[-2]
            raise ThermoError(
                tr(
                    "Pipe {label} is loose: {chain} has no part at one of its ends. An open "
                    "circuit starts at an inlet and ends at an outlet.",
                    label=label,
                    chain=quoted(chain),
                )
            )
        if len(words) < 3 or len(ends) != len(words[::2]):
            raise ThermoError(
                tr(
                    "{chain} is neither a part, like B: boiler, nor a chain of pipes, like B -1-> "
                    "T -2-> C. Names and labels are made of letters from A to Z and digits.",
                    chain=quoted(chain),
                )
            )
        for before, label, after in zip(ends, words[1::2], ends[1:], strict=False):
            if label in ("", "0"):
                raise ThermoError(
                    tr(
                        "The pipe from {start} to {end} needs a label from 1 up, as in "
                        "{start_port} -1-> {end_port}. State 0 is kept for the surroundings.",
                        start=before[1],
                        end=after[1],
                        start_port=before[0],
                        end_port=after[0],
                    )
                )
            if label in self.streams:
                raise ThermoError(
                    tr("Two pipes have the label {label}. Give each its own.", label=label)
                )
            if len(self.streams) == _MOST_STREAMS:
                raise ThermoError(tr("A plant may have up to {most} pipes.", most=_MOST_STREAMS))
            start, end = self._end(before, leaves=True), self._end(after, leaves=False)
            start.part.out.setdefault(start.port, []).append(label)
            end.part.into.setdefault(end.port, []).append(label)
            self.streams[label] = start, end

    def _end(self, found: re.Match[str], leaves: bool) -> End:
        name, port = found[1], (found[2] or "").replace("vapor", "vapour")
        if name not in self.parts:
            raise unknown_name(name, self.parts, tr("part"))
        part = self.parts[name]
        ports: Ports = part.OUTLETS if leaves else part.INLETS
        if port in ports or ("" in ports and port in part.OUTLETS):  # A -1-> F.liquid -2-> B
            return End(part, port * (port in ports))
        ways = one_of(f"{name}.{each}".rstrip(".") for each in ports)
        raise ThermoError(
            tr(
                "A pipe cannot meet {part} at {port}. Write {ways}.",
                part=part.words,
                port=found[0],
                ways=ways,
            )
        )

    def _circuits(self) -> dict[str, str]:
        passages = [ins + outs for part in self.parts.values() for ins, outs in part.passages]
        circuit = representatives(self.streams, passages)
        for first in dict.fromkeys(circuit.values()):
            ends = [end for s, pair in self.streams.items() if circuit[s] == first for end in pair]
            if len({type(end.part) for end in ends} & {Inlet, Outlet}) == 1:
                raise ThermoError(
                    tr(
                        "The circuit of stream {stream} needs both an inlet and an outlet, or "
                        "neither.",
                        stream=first,
                    )
                )
        return circuit

    def beside(self, stream: str, letter: str) -> str:
        """The label of a state that no pipe has, such as 2s, or 2_s if a pipe is called 2s."""
        is_unclear = stream + letter in self.streams or (letter != "s" and stream[-1].isalpha())
        return stream + "_" * is_unclear + letter

    def of_kind(self, *kinds: str) -> list[Part]:
        return [part for kind in kinds for part in self.parts.values() if part.kind == kind]

    @property
    def heaters(self) -> list[Part]:
        """The parts whose heat is Q_in. A boiler comes first."""
        return self.of_kind(*(kind for kind, each in KINDS.items() if each is Heater))

    @property
    def main_stream(self) -> str:
        """The stream for each kg of which results are given."""
        return next((part.outlets[0] for part in self.heaters), next(iter(self.streams)))


@lru_cache(maxsize=32)
def read_layout(text: str) -> Layout:
    if len(text) > LONGEST_TEXT:
        raise ThermoError(
            tr("The layout is too long: the limit is {most} characters.", most=LONGEST_TEXT)
        )
    return Layout(text)


def in_order(labels: Iterable[str]) -> list[str]:
    """
    >>> in_order(["b", "10", "2b", "2"])
    ['2', '2b', '10', 'b']
    """
    return sorted(labels, key=lambda s: (int(n[0]) if (n := re.match("[0-9]+", s)) else 1e9, s))


def representatives(names: Iterable[str], groups: Iterable[Iterable[str]]) -> dict[str, str]:
    """For each name, the earliest of those to which the groups join it.

    >>> representatives("abcd", ["dc", "cb"])
    {'a': 'a', 'b': 'b', 'c': 'b', 'd': 'b'}
    """
    joined = {name: [name] for name in names}
    place = {name: index for index, name in enumerate(joined)}
    for group in groups:
        members = sorted({other for name in group for other in joined[name]}, key=place.__getitem__)
        joined |= dict.fromkeys(members, members)
    return {name: members[0] for name, members in joined.items()}
