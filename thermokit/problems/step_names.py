"""Gives a name and a symbol to each note that has a line. The others go inside their users."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import count, cycle
from string import ascii_lowercase
from typing import NamedTuple

from thermokit.problems.step_graph import TOGETHER, StepGraph, joined
from thermokit.steps.notes import Note, Part
from thermokit.units.quantity import Quantity

_LONGEST_LINE = 24
"""The most operations of the solution's own Python that are written in one line."""
_PASSES_OF_A_LOOP = 6
"""A variable that holds this many results is that of a loop, and each result gets a line."""
_NAMELESS = "z"


class Name(NamedTuple):
    unique: str
    symbol: str


def step_names(
    graph: StepGraph, of_answers: Mapping[str, str], of_equations: Mapping[str, str]
) -> dict[Note, Name]:
    """The two mappings hold the symbols that answers and equations choose for names."""
    own = _own_names(graph)
    stems = _stems(graph, own)
    stems |= _long_arithmetic(graph, stems)
    taken = {
        joined(name, case): graph.kept(note)
        for groups in (graph.properties, graph.results)
        for case, group in reversed(groups.items())
        for name, note in group.items()
    }
    main, names = set(graph.main_notes), {}
    for note in sorted(
        stems, key=lambda note: (note.kind != "given", note not in main, note.order)
    ):
        stem, case = stems[note], graph.case[note]
        if note.kind == "given" and taken.get(stem, note) is not note:
            stem += "_given"
        full = joined(stem, f"trial{note.trial}" * bool(note.trial), case)
        unique = next(name for name in _numbered(full) if taken.get(name, note) is note)
        taken[unique] = note
        symbol = own[note].symbol * (stems[note] == own[note].unique)
        symbol = symbol or of_answers.get(joined(stem, case), "").removesuffix(f"_{case}")
        names[note] = Name(unique, symbol or of_equations.get(stem, stem))
    return names


def _numbered(name: str) -> Iterator[str]:
    yield name
    yield from (f"{name}_{number}" for number in count(2))


def _own_names(graph: StepGraph) -> dict[Note, Name]:
    """The names that the notes came with, with each state's label in its place."""
    subscripts, names = _subscripts_of_unlabelled_states(graph), {}
    for note in graph.notes:
        named = graph.stands_for.get(note, note)
        label = named.part.label if named.part else ""
        if named.part in subscripts:
            label = joined(named.part.edge * (named.name[:1] not in "pT"), subscripts[named.part])
        symbol = named.symbol
        if label[-3:].isalpha() and label[2:] and named.name.endswith("{}s"):
            symbol = (symbol or named.name).replace("{}s", "{}_s")  # not a word's plural
        names[note] = Name(named.name.replace("{}", label), symbol.replace("{}", label))
    return names


def _subscripts_of_unlabelled_states(graph: StepGraph) -> dict[Part, str]:
    """Each takes that of what it was found from, as in h_evaporating, unless another state has."""
    results, letters = graph.result_names(), cycle(ascii_lowercase)
    chosen: dict[Part, str] = {}
    taken = {("", "", part.label) for note in graph.notes if (part := note.part) and part.label}

    def candidates(note: Note) -> Iterator[str]:
        for entry in graph.inputs(note):
            name = next(iter(results.get(entry, [])), "") or graph.stands_for.get(entry, entry).name
            yield name.partition("_")[2] * ("{}" not in name)
        yield from (name.partition("_")[2] for name in note.called[:1])
        yield from (next(letters) + str(n // 26 or "") for n in count())

    for note in graph.notes:
        named = graph.stands_for.get(note, note)
        if (part := named.part) and not part.label and "{}" in named.name and part not in chosen:
            kind = graph.case[note], part.edge
            chosen[part] = next(s for s in candidates(note) if s and (*kind, s) not in taken)
            taken.add((*kind, chosen[part]))
    return chosen


def _stems(graph: StepGraph, own: Mapping[Note, Name]) -> dict[Note, str]:
    """The best of a note's names, before its case is added: a state's, a result's, or its own."""
    times = Counter((own[note].unique, note.trial, graph.case[note]) for note in graph.notes)
    results = {
        case: {graph.kept(note): name for name, note in reversed(group.items())}
        for case, group in graph.results.items()
    }
    in_tables = {other for note in graph.notes if not note.formula for other in graph.inputs(note)}
    stems = {}
    for note in graph.notes:
        name, case = own[note].unique, graph.case[note].replace(TOGETHER, "")
        if note.kind == "given" or graph.is_of_labelled_state(note):
            stems[note] = name
        elif note in results[case]:
            is_own = name in graph.results[case] and graph.kept(graph.results[case][name]) is note
            stems[note] = name if is_own else results[case][note]
        elif note.called and (not name or times[name, note.trial, graph.case[note]] > 1):
            stems[note] = note.called[0]
        elif name:
            stems[note] = name
        elif note in in_tables or not (note.formula or is_literal(note)):
            stems[note] = note.variable or _NAMELESS
    return stems


def is_literal(note: Note) -> bool:
    """Whether it is a plain number that the solution's own Python has in a formula."""
    return (
        note.role == "untraced" and note.kind == "constant" and not isinstance(note.value, Quantity)
    )


def _long_arithmetic(graph: StepGraph, named: Mapping[Note, str]) -> dict[Note, str]:
    """Names for the results of a loop's passes, and for the pieces of a line that is too long."""
    arithmetic = [note for note in graph.notes if note.role == "arithmetic" and note not in named]
    held, passes = Counter(note.variable for note in arithmetic), Counter[str]()
    length, stems = dict[Note, int](), {}
    for note in arithmetic:
        length[note] = 1 + sum(length.get(other, 0) for other in graph.inputs(note))
        is_pass = note.variable and held[note.variable] >= _PASSES_OF_A_LOOP
        if is_pass or (length[note] >= _LONGEST_LINE and note not in graph.decisions):
            letter = note.variable or _NAMELESS
            passes[letter] += 1
            stems[note], length[note] = f"{letter}_step{passes[letter]}", 0
    return stems
