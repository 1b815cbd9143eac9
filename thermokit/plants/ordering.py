"""The order of a paper solution: what can be found next, then small blocks, and at last trials.

A trial swaps a datum for a guess. The datum is then found from the guess, and compared.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.plants.exact import Row, Span
from thermokit.plants.freedom import ASKED_OR_GIVEN, Freedom, freedom_of, rank
from thermokit.plants.model import Model, Rule
from thermokit.plants.parts import Part
from thermokit.plants.ways import Turn, Way, by_equations, equations_of, ways_of

_MOST_TOGETHER = 2
"""Guesses that depend on one another. Each one more makes the search some ten times as long."""
_MOST_NONLINEAR = 3
"""More equations than this are solved together only if they are linear, and else by trial."""
_GUESSES_TRIED, _DATA_TRIED = 4, 8

_Rows = dict[Rule, Row]
Found = dict[str, Way | None]
"""The way to each variable, in the order of finding. A known one has none."""


class Trial(NamedTuple):
    """`datum` is as it was given. `stream` is one whose property the `guess` is, if it is one."""

    guess: str
    datum: str
    stream: str = ""


class Plan:
    """`trials` holds groups of guesses that depend on one another, the outermost first."""

    def __init__(self, model: Model, found: Found, swaps: Collection[Trial] = ()) -> None:
        self.model, self.found = model, found
        self._order = {way: n for n, way in enumerate(found.values())}
        self._ways: dict[tuple[str, ...], list[Way]] = {}
        self.trials = list(self._groups(list(swaps)))

    def ways_to(self, *names: str) -> list[Way]:
        """Only those that the names need, in order."""
        if names not in self._ways:
            needed, waiting = set[Way](), list(names)
            while waiting:
                if (way := self.found.get(waiting.pop())) and way not in needed:
                    needed.add(way)
                    waiting += way.needs
            self._ways[names] = sorted(needed, key=self._order.__getitem__)
        return self._ways[names]

    def compared(self, trial: Trial) -> str:
        """The variable that a trial must find."""
        return self.model.variable.get(trial.datum, trial.datum)

    def needs(self, *names: str) -> set[str]:
        return {*names, *(name for way in self.ways_to(*names) for name in way.needs)}

    def _groups(self, swaps: list[Trial]) -> Iterator[list[Trial]]:
        def with_its_guesses(first: Trial) -> list[Trial]:
            group = [first]
            for trial in group:
                needs = self.needs(
                    self.compared(trial), self.model.variable.get(f"p_{trial.stream}", "")
                )
                group += [other for other in swaps if other.guess in needs and other not in group]
            return [trial for trial in swaps if trial in group]

        while swaps:
            group = min(map(with_its_guesses, swaps), key=len)
            if len(group) > _MOST_TOGETHER:
                raise _too_tangled(trial.datum for trial in group)
            yield group
            swaps = [trial for trial in swaps if trial not in group]


def _too_tangled(data: Iterable[str]) -> ThermoError:
    return ThermoError(
        tr(
            "These data would need more than {most} unknowns to be found by trial at once. Give a "
            "pressure, a temperature or an efficiency in place of one of {names}.",
            most=_MOST_TOGETHER,
            names=", ".join(data),
        )
    )


def _blocks(rows: _Rows) -> Iterator[list[Rule]]:
    """For each unknown that follows from some of these equations, those equations."""
    times, span = Counter(name for row in rows.values() for name in row), Span()
    rules = [rule for rule, row in rows.items() if min(map(times.__getitem__, row)) > 1]
    for index, rule in enumerate(rules):
        span.add(rows[rule], str(index))
    for sources in filter(None, map(span.sources, times if rules else ())):
        yield [rules[index] for index in sorted(map(int, sources))]


class _Planner:
    def __init__(self, model: Model, is_per_kg: bool) -> None:
        self.model, self.is_per_kg, self.ways = model, is_per_kg, ways_of(model, is_per_kg)
        self.users: dict[str, list[int]] = defaultdict(list)
        for index, way in enumerate(self.ways):
            for name in set(way.needs):
                self.users[name].append(index)
        self.rules = [(r, turn, model.slopes(r)) for r, turn in equations_of(model, is_per_kg)]
        whole = {model.variable[name] for name in model.names} - {model.per_kg[model.scale]}
        self.wanted = whole - model.per_kg.keys() if is_per_kg else whole

    def known(self, data: Iterable[str]) -> Found:
        model = self.model
        return dict.fromkeys([*model.fixed, *(model.variable.get(name, name) for name in data)])

    def follow(self, known: Found) -> Found:
        """All that follows without a trial."""
        found, lacking = dict(known), [len(set(way.needs)) for way in self.ways]
        ready = [(way.turn, n) for n, way in enumerate(self.ways) if not way.needs]
        new = list(found)
        while True:
            for index in (index for name in new for index in self.users[name]):
                lacking[index] -= 1
                if not lacking[index]:
                    heapq.heappush(ready, (self.ways[index].turn, index))
            while ready and self.ways[ready[0][1]].gives[0] in found:
                heapq.heappop(ready)
            is_stuck = not ready or ready[0][0] == Turn.WITHOUT_PRESSURE
            if not (way := self._smallest_block(found) if is_stuck else None):
                if not ready:
                    return found
                way = self.ways[heapq.heappop(ready)[1]]
            is_spare = way.turn == Turn.FOR_EACH_KG and self.model.scale in found
            new = [] if is_spare else [name for name in way.gives if name not in found]
            found |= dict.fromkeys(new, way)

    def _smallest_block(self, found: Found) -> Way | None:
        """The fewest equations that give as many unknowns, and of one part if that will do."""
        model, has_a_flow = self.model, not self.model.per_kg.keys().isdisjoint(found)
        of_one_part, of_all = defaultdict[tuple[Turn, Part], _Rows](dict), dict[Turn, _Rows]()
        for turn in [Turn.EQUATION] * has_a_flow + [Turn.FOR_EACH_KG] * (model.scale not in found):
            of_all[turn] = {
                rule: row
                for rule, own, slopes in self.rules
                if own == turn or (own == Turn.EQUATION and model.per_kg.keys().isdisjoint(slopes))
                if not rule.gap or rule.gap in found
                if (row := {name: slope for name, slope in slopes.items() if name not in found})
            }
            for rule, row in of_all[turn].items():
                of_one_part[turn, rule.part][rule] = row
        for groups in ([(turn, rows) for (turn, _), rows in of_one_part.items()], of_all.items()):
            blocks = ((block, turn) for turn, rows in groups for block in _blocks(rows))
            for block, turn in sorted(blocks, key=lambda each: len(each[0])):
                names = {name for rule in block for name in rule.names}
                sought = sorted(names - found.keys(), key=lambda n: (n[0] not in "my", n))
                # Flows that no known flow or power ties down would all come out as zero.
                flows = names & model.per_kg.keys()
                is_fixed = len(block) == len(sought) and (not flows or flows.difference(sought))
                if is_fixed and (len(block) <= _MOST_NONLINEAR or model.is_linear(block, sought)):
                    return by_equations(model, block, sought, turn)
        return None

    def _guesses(self, found: Found) -> Iterator[Trial]:
        """What a person would guess, the most usual first."""
        model = self.model
        streams = model.layout.streams
        yield from (Trial(model.properties(stream)["p"], "", stream) for stream in streams)
        yield from (Trial(eta, "") for *_, eta in model.machines if eta)
        for stream in sorted(streams, key=lambda stream: rank(model, f"T_{stream}")):
            if (own := model.properties(stream))["p"] in found:
                yield Trial(own["T" if stream in model.ideal else "h"], "", stream)
        for flow in (model.variable[f"m_{stream}"] for stream in streams):
            yield Trial(flow if model.scale in found else model.per_kg[flow], "")
        yield from [Trial(model.scale, "")] * (not self.is_per_kg)

    def _furthest_first(self, guesses: Iterable[str], found: Found) -> Iterator[str]:
        reach = {}
        for guess in guesses:
            if self.wanted <= (after := self.follow(found | {guess: None})).keys():
                yield guess
            else:
                reach[guess] = len(after)
        yield from sorted(reach, key=lambda guess: -reach[guess])

    def _telling(self, datum: str) -> float:
        """How well a datum judges a trial. A pump's small work makes its efficiency the worst."""
        if datum in (f"eta_{part.name}" for part in self.model.layout.of_kind("pump")):
            return -1
        return ASKED_OR_GIVEN if datum.startswith("gap_") else rank(self.model, datum)

    def swap(self, data: list[str], guesses: list[str], found: Found) -> tuple[Trial, Found]:
        """The guess and the datum whose exchange leads furthest."""
        model = self.model
        open_ = {t.guess: t for t in self._guesses(found) if t.guess in self.wanted - found.keys()}
        freedom, best = freedom_of(model, (*guesses, *data), self.is_per_kg), []
        for guess in islice(self._furthest_first(open_, found), _GUESSES_TRIED):
            sources = [name for name in freedom.sources(guess) or () if name in data]
            # An unusual datum is the question. Without one, the plant has a loop of its own.
            for datum in sorted(sources, key=self._telling, reverse=True)[:_DATA_TRIED]:
                after = self.follow(self.known({*data, *guesses, guess} - {datum}))
                pressure = model.variable.get(f"p_{open_[guess].stream}", "")
                if guess[0] == "h" and (
                    pressure not in after or guess in Plan(model, after).needs(pressure)
                ):
                    continue  # the range of an enthalpy depends on its pressure
                best.append((open_[guess]._replace(datum=datum), after))
                if self.wanted <= after.keys():
                    return best[-1]
        if not best:
            raise _too_tangled(data)
        return max(
            best, key=lambda b: (model.variable.get(b[0].datum, b[0].datum) in b[1], len(b[1]))
        )


@lru_cache(maxsize=64)
def _planner(model: Model, is_per_kg: bool) -> _Planner:
    return _Planner(model, is_per_kg)


@lru_cache(maxsize=256)
def plan_for(freedom: Freedom, guessed: frozenset[str] = frozenset()) -> Plan:
    """With data missing, it holds what follows without a trial.

    A search guesses a stream's enthalpy. If its temperature is among `guessed`, that is used.
    """
    planner, data = _planner(freedom.model, freedom.is_per_kg), list(freedom.used)
    found, swaps = planner.follow(planner.known(data)), list[Trial]()
    while not freedom.missing and not planner.wanted <= found.keys():
        trial, found = planner.swap(data, [trial.guess for trial in swaps], found)
        data.remove(trial.datum)
        swaps.append(trial)
    for index, trial in enumerate(swaps):
        if trial.guess[0] == "h" and (T := freedom.model.variable[f"T_{trial.stream}"]) in guessed:
            swaps[index] = trial._replace(guess=T)
            found = planner.follow(planner.known([*data, *(each.guess for each in swaps)]))
    if found.get(freedom.model.scale):  # work for each kg only until the flow is known
        first = {None, *Plan(freedom.model, found).ways_to(freedom.model.scale)}
        found = planner.follow({name: way for name, way in found.items() if way in first})
    return Plan(freedom.model, found, swaps)
