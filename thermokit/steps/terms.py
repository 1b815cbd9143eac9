"""Builds a formula whose terms depend on the data, such as a sum over the gases present.

A term is a note with no name, so it is written inside the step that uses it.
"""

from collections.abc import Hashable, Iterable

from thermokit.steps.notes import Note, Part, Stated, formula, named_constant
from thermokit.steps.origins import as_value, is_short, known_origin, origin
from thermokit.steps.recording import record
from thermokit.units.quantity import Q


def term(text: str, /, **inputs: Note) -> Note:
    return formula("", text, "", **inputs)


def number(value: float) -> Note:
    return term(f"{value:.12g}")


def is_zero(note: Note) -> bool:
    return abs(note.number) < 1e-15


def product(*factors: Note) -> Note:
    """The product, without the factors that are the plain number 1."""
    kept = {f"f{n}": factor for n, factor in enumerate(factors) if factor is not number(1)}
    return term("*".join(kept), **kept) if len(kept) > 1 else next(iter(kept.values()), number(1))


def quotient(above: Note, below: Note) -> Note:
    return above if below is number(1) else term("a/b", a=above, b=below)


def total(terms: Iterable[Note], less: Iterable[Note] = ()) -> Note:
    """The sum of `terms` minus those in `less`, without any that are zero."""
    signed = [(s, t) for s, group in (("+", terms), ("-", less)) for t in group if not is_zero(t)]
    if len(signed) == 1 and signed[0][0] == "+":
        return signed[0][1]
    text = "".join(f"{sign}t{n}" for n, (sign, _) in enumerate(signed)).removeprefix("+")
    return term(text or "0", **{f"t{n}": each for n, (_, each) in enumerate(signed)})


def step(
    name: str, value: Note, unit: str, label: str, part: Part | None, column: str = ""
) -> Note:
    """Give a term its own line, or with a `column`, a cell in the row `label`."""
    note = formula(name, "a", unit, label, part, a=number(0) if is_zero(value) else value)
    if column and note.cell is None:
        note.cell = label, column
    return note


def part_for(title: str, *subject: Hashable) -> Part:
    """The same part each time for this title and subject."""
    return record().once(("part", title, *subject), lambda: Part(title))


def argument(value: Stated, name: str, label: str = "Stated in the solution") -> Note:
    """The note of a function's argument. A value typed in the solution is a named constant."""
    if known_origin(value) is None and (isinstance(value, str) or is_short(Q(value).magnitude)):
        return named_constant(name, as_value(value), label)
    return origin(value, name)


def subscript(note: Note, without: str = "") -> str:
    """The ending that tells a value from others of its kind: "_stack" for T_stack.

    `without` is a word that the caller's own name has already, such as "air" for T_air_hot.
    """
    name = note.name or next(iter(note.called), "")
    words = [] if "{}" in name or note.trial else name.split("_")[1:]
    return "".join(f"_{word}" for word in words if word != without)
