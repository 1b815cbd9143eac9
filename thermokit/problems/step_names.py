"""Turns the notes of a run into steps: gives each a name and a case, and puts them in order."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, count, cycle
from string import ascii_lowercase

from thermokit.problems.solution import Solution
from thermokit.problems.step import Step
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.state_steps import notes_of
from thermokit.steps.formulas import substituted
from thermokit.steps.notes import Note, Part
from thermokit.steps.origins import is_one_number, origin
from thermokit.steps.recording import record

TOGETHER = "*"
"""The case of the steps that come last, because they use the results of several cases."""

Named = dict[str, Note]
_DATA = ("given", "constant")
_SATURATED = {"saturated liquid": "f", "saturated vapour": "g"}


def _cases(solution: Solution, suffix: str = "") -> Iterator[tuple[str, Solution]]:
    yield suffix, solution
    for name, case in solution.cases.items():
        yield from _cases(case, _joined(name, suffix))


def _joined(*words: str) -> str:
    return "_".join(word for word in words if word and word != TOGETHER)


class StepNames:
    """Use it with the record open. `steps` is in order, and `step_of` finds a note's step.

    `symbols` are those that the published answers choose, by the answer's name.
    """

    def __init__(
        self, solution: Solution, givens: Iterable[Note], symbols: Mapping[str, str]
    ) -> None:
        self._symbols, self._givens = symbols, list(givens)
        self._replaced: dict[Note, Note] = {}
        self._results: dict[str, Named] = {}
        self._properties: dict[str, Named] = {}
        for case, each in _cases(solution):
            self._collect(case, each)
        results = self._result_names()
        self._drop_copies(results)
        self._notes = self._all()
        self._name_unlabelled_states(results)
        self._case = self._choose_cases()
        self._names = self._choose_names()
        self._steps = {note: self._step(note) for note in self._in_order()}
        self.steps = list(self._steps.values())

    def step_of(self, note: Note) -> Step | None:
        return self._steps.get(self._kept(note))

    def _collect(self, case: str, solution: Solution) -> None:
        results = solution.own_results.items()
        self._results[case] = {name: origin(v) for name, v in results if is_one_number(v)}
        self._properties[case] = {}
        labelled = set()
        for label, state in solution.states.items():
            notes = notes_of(state)
            if not notes.part.label:
                notes.part.label = label
                labelled.add(notes.part)
            elif notes.part in labelled:
                notes.part.also.append(label)
            for letter in PROPERTIES:
                if letter != "x" or state.point.x is not None:
                    self._properties[case][f"{letter}_{label}"] = notes[letter]

    def _kept(self, note: Note) -> Note:
        while note in self._replaced:
            note = self._replaced[note]
        return note

    def _needed(self, notes: Iterable[Note]) -> list[Note]:
        """These notes and all that they come from, each after its inputs."""
        found: dict[Note, None] = {}

        def visit(note: Note) -> None:
            if note not in found:
                for other in note.inputs.values():
                    visit(self._kept(other))
                if note.shortcut and note.kind == "trial":
                    visit(note.shortcut)
                found[note] = None
                if note.shortcut:
                    visit(note.shortcut)

        for note in notes:
            visit(self._kept(note))
        return list(found)

    def _all(self) -> list[Note]:
        groups = (*self._results.values(), *self._properties.values())
        return self._needed(chain(self._givens, *(group.values() for group in groups)))

    def _result_names(self) -> dict[Note, list[str]]:
        names: dict[Note, list[str]] = {}
        for name, note in chain(*(group.items() for group in self._results.values())):
            names.setdefault(self._kept(note), []).append(name)
        return names

    def _drop_copies(self, results: dict[Note, list[str]]) -> None:
        """Where a state's property repeats a value with no name of its own, keep only one."""
        notes = self._all()
        property_names = {name for group in self._properties.values() for name in group}
        self._of_labelled_state = {
            note for note in notes if note.part and note.part.is_state and note.part.label
        }
        for note in sorted(notes, key=lambda note: note.order):
            if note.formula != "a" or not (note.part and note.part.is_state):
                continue
            source, name = self._kept(note.inputs["a"]), note.name.format(note.part.label)
            if note not in self._of_labelled_state:
                if not source.name and not source.called and source not in results:
                    source.name, source.part = note.name, note.part
            elif (
                source.kind != "given"
                and not (source.kind == "constant" and source.name)
                and source not in self._of_labelled_state
                and not (source.part and source.part.is_state)
                and set(results.get(source, [])) <= {name}
                and (source.name == name or source.name not in property_names)
            ):
                source.name, source.symbol = name, ""
                source.part = source.part or note.part
                self._of_labelled_state.add(source)
            else:
                continue
            self._replaced[note] = source
            source.called += note.called
            if note in results:
                results.setdefault(source, []).extend(results[note])

    def _name_unlabelled_states(self, results: Mapping[Note, list[str]]) -> None:
        """A state with no label takes the subscript of what it was found from: p_evaporating."""
        letters = cycle(ascii_lowercase)
        subscripts: dict[Part, str] = {}

        def subscript(note: Note) -> str:
            for entry in map(self._kept, note.inputs.values()):
                name = next(iter(results.get(entry, [])), "") or entry.name
                if "{}" not in name and name.partition("_")[2]:
                    return name.partition("_")[2]
            return note.called[0].partition("_")[2] if note.called else next(letters)

        for note in self._notes:
            part = note.part
            if part and part.is_state and note not in self._of_labelled_state and "{}" in note.name:
                if part not in subscripts:
                    subscripts[part] = subscript(note)
                edge = _SATURATED.get(part.title, "") if note.name[0] not in "pT" else ""
                label = _joined(edge, subscripts[part])
                note.name, note.symbol = note.name.format(label), note.symbol.format(label)

    def _choose_cases(self) -> dict[Note, str]:
        """A step belongs to the first case that needs it, so a later case shows what differs."""
        named = {case: self._properties[case] | self._results[case] for case in self._results}
        main = {(name, self._kept(note)) for name, note in named[""].items()}
        in_cases = {(n, self._kept(note)) for c in named if c for n, note in named[c].items()}
        shared = {note for _, note in main & in_cases}
        shared |= set(self._needed(self._properties[""].values()))
        of_cases = {note for _, note in in_cases if note.kind not in _DATA} - shared
        first = [n for _, n in main if not of_cases or of_cases.isdisjoint(self._needed([n]))]
        chosen = {note: "" for note in self._notes if note.kind in _DATA}
        groups = [("", first), *((c, named[c].values()) for c in named if c)]
        for case, notes in [*groups, (TOGETHER, named[""].values())]:
            for note in self._needed(notes):
                chosen.setdefault(note, case)
        return chosen

    def _choose_names(self) -> dict[Note, tuple[str, str]]:
        """(unique name, symbol) of each note, except arithmetic that goes inside its user."""
        taken = {
            _joined(name, case): self._kept(note)
            for groups in (self._properties, self._results)
            for case, group in reversed(groups.items())
            for name, note in group.items()
        }
        times_used = Counter((note.name, note.trial, self._case.get(note)) for note in self._notes)
        names = {}
        for note in sorted(self._notes, key=lambda note: (note.kind != "given", note.order)):
            case = self._case.get(note, "")
            own = note.name.format(note.part.label) if note.part else note.name
            base = self._base_name(note, own, times_used[note.name, note.trial, case] > 1)
            if not base:
                continue
            stem = _joined(base, f"trial{note.trial}" * bool(note.trial), case)
            number = next(n for n in count(1) if taken.get(_numbered(stem, n), note) is note)
            taken[_numbered(stem, number)] = note
            symbol = note.symbol.format(note.part.label if note.part else "") * (base == own)
            chosen = self._symbols.get(_joined(base, case), "").removesuffix(f"_{case}")
            names[note] = (
                _numbered(stem, number),
                symbol or chosen or record().symbols.get(base, base),
            )
        return names

    def _base_name(self, note: Note, own: str, is_repeated: bool) -> str:
        case = self._case.get(note, "")
        if note.kind == "given" or note in self._of_labelled_state:
            return own
        group = self._results["" if case == TOGETHER else case]
        results = [name for name, other in group.items() if self._kept(other) is note]
        if results:
            return own if own in results else results[0]
        if note.called and (not own or is_repeated):
            return note.called[0]
        return own or ("" if note.kind == "formula" else "value")

    def _in_order(self) -> list[Note]:
        cases = [*self._results, TOGETHER]
        depth: dict[Note, int] = {}
        for note in self._notes:
            inside = [n for n in map(self._kept, note.inputs.values()) if n.part is note.part]
            is_state = bool(note.part and note.part.is_state)
            depth[note] = is_state * max((depth[other] + 1 for other in inside), default=0)

        def place(note: Note) -> tuple[int, ...]:
            if note.kind in _DATA:
                return -1, _DATA.index(note.kind), note.order
            part = (note.part or note).order
            is_later = note.formula != "a" and bool(note.part and note.part.is_state)
            letter = "pTsvuh".find(note.name[:1]) if is_later and note.table else 0
            case = cases.index(self._case.get(note, ""))
            return case, part, is_later, depth[note], letter, note.order

        ordered = self._needed(sorted(self._notes, key=place))
        return [note for note in ordered if note in self._names]

    def _template(self, note: Note, inputs: list[Note]) -> str:
        """The note's formula in v0, v1 and so on. Its named inputs are added to `inputs`."""
        replacements = {}
        for slot, other in note.inputs.items():
            other = self._kept(other)
            if other not in self._names:
                replacements[slot] = self._template(other, inputs)
                continue
            if other not in inputs:
                inputs.append(other)
            replacements[slot] = f"v{inputs.index(other)}"
        return substituted(note.formula, replacements)

    def _step(self, note: Note) -> Step:
        inputs = [] if note.formula else list(map(self._kept, note.inputs.values()))
        template = self._template(note, inputs) if note.formula else ""
        name, symbol = self._names[note]
        return Step(
            name=name,
            kind=note.kind,
            value=note.value,
            inputs=tuple(self._names[other][0] for other in inputs),
            label=note.label,
            symbol=symbol,
            number=note.number,
            template=template,
            case=self._case.get(note, ""),
            part=note.part,
            table=note.table,
            redo=note.redo,
            interpolate=note.interpolate,
            cell=note.cell,
            shortcut=self._names[note.shortcut][0] if note.shortcut else "",
            trial=note.trial,
        )


def _numbered(name: str, number: int) -> str:
    return name if number == 1 else f"{name}_{number}"
