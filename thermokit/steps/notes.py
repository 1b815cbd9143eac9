"""The notes that a working is made from. Each is one value, with the notes that it came from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from thermokit.steps.formulas import compiled
from thermokit.steps.recording import record, recording
from thermokit.units.quantity import Quantity
from thermokit.units.si import from_si, to_si

Kind = Literal["given", "constant", "table", "formula", "trial", "other"]
Value = Quantity | float | None
Stated = Quantity | float | str
"""An argument as a solution passes it: a quantity, a number, or text such as "25 °C"."""


class Table(NamedTuple):
    """Where a value is read: the table's name, and its heading in the tables notebook."""

    title: str
    heading: str
    spacing: float = 0.0
    """The kelvin between its rows, if it is entered with a temperature alone."""


@dataclass(eq=False)
class Part:
    """Notes that stand under one heading, such as those of one state."""

    title: str
    is_state: bool = False
    label: str = ""
    """What replaces {} in its notes' names. A state gets its label when the solution ends."""
    also: list[str] = field(default_factory=list)
    """The other labels of the same state."""
    subject: object = None
    """A state's fluid."""
    order: int = field(default_factory=lambda: next(record().clock))


@dataclass(eq=False)
class Note:
    kind: Kind
    value: Value
    name: str = ""
    label: str = ""
    inputs: Mapping[str, Note] = field(default_factory=dict)
    formula: str = ""
    """In the keys of `inputs`, and true in coherent SI units."""
    part: Part | None = None
    symbol: str = ""
    """The name to show, where it is not `name`."""
    table: Table | None = None
    redo: Callable[..., float] | None = None
    """For a reading or a trial: its value from other values of its inputs, all in SI units."""
    interpolate: Callable[[], float] | None = None
    """For a state's reading: what the printed rows around it give, in SI units."""
    cell: tuple[str, str] | None = None
    """Its row and column, where its part is shown as a table."""
    shortcut: Note | None = None
    """How this value is usually approximated on paper."""
    trial: int = 0
    """The number of the trial that it belongs to, if any."""
    called: list[str] = field(default_factory=list)
    """The names under which later steps have used it."""
    order: int = field(default_factory=lambda: next(record().clock))

    @cached_property
    def number(self) -> float:
        """The value in SI units."""
        with recording(None):
            return float("nan") if self.value is None else float(to_si(self.value))


def add(note: Note, *distinction: object) -> Note:
    """Put a note in the record, unless the same step is there already."""
    note.trial = note.trial or max((other.trial for other in note.inputs.values()), default=0)
    owner = note.part if "{}" in note.name else None
    key = (note.kind, note.name, note.formula, note.table, owner, *note.inputs.items())
    return record().once((*key, *distinction), lambda: note)


def formula(
    name: str,
    text: str,
    result: Value | str,
    label: str = "",
    part: Part | None = None,
    /,
    **inputs: Note,
) -> Note:
    """A step with a formula. `result` is its value, or the unit in which to work it out."""
    if isinstance(result, str):
        number = compiled(text, tuple(inputs))(*(note.number for note in inputs.values()))
        result = from_si(number, result)
    return add(Note("formula", result, name, label, inputs, text, part))


def reading(
    name: str,
    value: Value,
    table: Table,
    part: Part | None,
    redo: Callable[..., float],
    /,
    **entered_with: Note,
) -> Note:
    """A value read from a table. `redo` reads it again from other entries, in SI units."""
    return add(Note("table", value, name, "", entered_with, part=part, table=table, redo=redo))


def named_constant(name: str, value: Quantity | float, label: str) -> Note:
    return add(Note("constant", value, name, label), f"{to_si(value):.12g}")
