"""Follows values through a solution, so that each step knows which notes its inputs are.

A value is recognised by its identity. Arithmetic between such values is noted as a formula.
"""

import math
import operator
from collections.abc import Callable
from functools import cache
from numbers import Real
from typing import Any, TypeVar

from thermokit.errors import ThermoError, quoted
from thermokit.steps.notes import Note, Stated, Value, add, formula, named_constant
from thermokit.steps.recording import OPEN_RECORD, record, recording
from thermokit.units.quantity import Operand, Q, Quantity
from thermokit.units.si import to_si

Owner = TypeVar("Owner")

_SIGNS = {"add": "+", "sub": "-", "mul": "*", "truediv": "/", "pow": "**"}
_COMPARISONS = {"lt": "<", "le": "<=", "gt": ">", "ge": ">="}
_CONSTANTS: dict[int, tuple[str, str]] = {}


class FollowedFloat(float):
    """A float whose arithmetic is noted while a record is open."""


class FollowedInt(int):
    """The same for a count, and for the outcome of a comparison."""


def constant(value: float | str, label: str, name: str = "") -> Any:
    """A fixed value that a working lists by name, such as the oxygen in air.

    value  a number, or text with its unit
    label  what it is, in a few words
    name   its symbol; by default, the name that an equation gives it

    >>> constant("4.18 kJ/(kg K)", "Specific heat of water")
    4.18 kJ/kg/K
    """
    if not isinstance(value, Real | str) or not isinstance(label, str):
        raise ThermoError(
            f"{quoted(value)} and {quoted(label)} are not a value and its label. Write, for "
            'example, constant("273.15 K", "Zero of the Celsius scale").'
        )
    return _constant(value, label, str(name))


@cache
def _constant(value: float | str, label: str, name: str) -> Quantity | float:
    fixed = as_value(value)
    fixed = fixed if isinstance(fixed, Quantity) else FollowedFloat(fixed)
    _CONSTANTS[id(fixed)] = name, label
    return fixed


def as_value(stated: Stated) -> Quantity | float:
    """A quantity, or a plain number if it has no dimension."""
    with recording(None):
        quantity = Q(stated)
        return to_si(quantity) if quantity.dimensionless else quantity


def followed(note: Note, value: Value = None) -> Any:
    """The note's value, or an equal one, as a new object that is known to come from the note."""
    value = note.value if value is None else value
    if isinstance(value, Quantity):
        return record().remember(value.__copy__(), note)
    if value is None:
        return None
    return record().remember(
        (FollowedInt if isinstance(value, int) else FollowedFloat)(value), note
    )


def explanation(
    notes_of: Callable[[Owner], object], note_of: Callable[..., Note]
) -> Callable[[object, Owner], object]:
    """Explains a property whose note is `note_of(notes_of(owner))`.

    For a property that is a dict, `note_of` is also given each key.
    """

    def explain(value: Any, owner: Owner) -> object:
        notes = notes_of(owner)
        if isinstance(value, dict):
            return {key: followed(note_of(notes, key), each) for key, each in value.items()}
        return followed(note_of(notes), value)

    return explain


def known_origin(value: object) -> Note | None:
    """The note that a value came from, if it is known."""
    note = record().about(value)
    if isinstance(note, Note):
        return note
    if id(value) in _CONSTANTS:
        name, label = _CONSTANTS[id(value)]
        if name:
            return named_constant(name, _plain(value), label)
        return add(Note("constant", _plain(value), name, label), id(value))
    return None


def origin(value: Stated, called: str = "") -> Note:
    """The note that a value came from. Without one, it is noted as of unknown origin."""
    note = known_origin(value) or _unrecorded(value)
    if called and called not in note.called:
        note.called.append(called)
    return note


def _unrecorded(value: Stated) -> Note:
    if isinstance(value, bool):  # a comparison of values that have no recorded origin
        return add(Note("other", value), next(record().clock))
    if isinstance(value, str | int):
        return add(Note("constant", as_value(value), label="Stated in the solution"), value)
    with recording(None):
        number = to_si(value)
    if not is_short(getattr(value, "magnitude", value)):
        # float() and Q() make new objects, but so many digits do not match by chance.
        for note in record().made():
            if isinstance(note, Note) and _is_same(note, value, number):
                return note
    return add(Note("other", _plain(value)), number, str(getattr(value, "units", "")))


def _is_same(note: Note, value: Value, number: float) -> bool:
    kinds = (getattr(each, "dimensionality", None) or None for each in (note.value, value))
    return math.isclose(note.number, number, rel_tol=1e-13) and operator.eq(*kinds)


def is_short(number: float) -> bool:
    """Whether it has at most six digits, as a number that someone typed does."""
    return float(f"{number:.6g}") == number


def _plain(value: Any) -> Any:
    if isinstance(value, FollowedFloat | FollowedInt):
        return float(value) if isinstance(value, float) else int(value)
    return value


def is_one_number(value: object) -> bool:
    return isinstance(value.magnitude if isinstance(value, Quantity) else value, Real)


def keeps_origin(result: Operand, value: object, *_: object, **__: object) -> Operand:
    """Explains a function that returns its first argument in another unit."""
    note = known_origin(value)
    if note is None or not is_one_number(result):
        return result
    return followed(converted(note, result), result)


def converted(note: Note, value: Quantity | float) -> Note:
    """The note for the same quantity in another unit. Only turns and radians differ in SI."""
    with recording(None):
        number = to_si(value)
    if math.isclose(number, note.number, rel_tol=1e-9, abs_tol=1e-12):
        return note
    for text, ratio in (("2*pi*a", math.tau), ("a/(2*pi)", 1 / math.tau)):
        if math.isclose(number, ratio * note.number, rel_tol=1e-9):
            return formula("", text, value, "One turn is 2π radians", a=note)
    return origin(value)


def _explain(pattern: str, result: Operand, *operands: Operand) -> Operand:
    """Note that the result is `pattern` of the operands, if one of them has a known origin."""
    if not all(map(is_one_number, (result, *operands))) or not any(map(known_origin, operands)):
        return result
    terms, inputs = [], {}
    for letter, operand in zip("ab", operands, strict=False):
        is_literal = isinstance(operand, int | float) and is_short(operand)
        if is_literal and known_origin(operand) is None:
            terms.append(f"({operand!r})")
        else:
            terms.append(letter)
            inputs[letter] = origin(operand)
    text = pattern.format(*terms)
    if text == "(0) + b":  # the start of sum()
        return followed(inputs["b"], result)
    return followed(formula("", text, _plain(result), **inputs))


def _follow(kind: type, method: str, explain: Callable[..., object]) -> None:
    original = getattr(kind, method)

    def noting(self: Operand, *others: object, **options: object) -> object:
        if OPEN_RECORD.get() is None:
            return original(self, *others, **options)
        with recording(None):
            result = original(self, *others, **options)
        if result is NotImplemented and kind is FollowedInt and isinstance(others[0], float):
            # Python would ask the float next, which notes nothing.
            as_float = record().remember(FollowedFloat(self), known_origin(self))
            return getattr(as_float, method)(*others)
        return explain(result, self, *others)

    noting.__doc__ = original.__doc__
    setattr(kind, method, noting)


def _follow_arithmetic(kind: type) -> None:
    def binary(pattern: str, reflected: bool = False) -> Callable[..., object]:
        return lambda result, *two: _explain(pattern, result, *two[:: -1 if reflected else 1])

    for name, sign in (_SIGNS | _COMPARISONS).items():
        for prefix in ("", "r", "i"):
            if hasattr(kind, method := f"__{prefix}{name}__"):
                _follow(kind, method, binary(f"{{}} {sign} {{}}", reflected=prefix == "r"))
    _follow(kind, "__neg__", binary("-{}"))
    _follow(kind, "__abs__", binary("abs({})"))


_follow_arithmetic(FollowedFloat)
_follow_arithmetic(FollowedInt)


@cache
def follow_quantities() -> None:
    """Called for the first working, so that until then quantities' arithmetic costs no more."""
    _follow_arithmetic(Quantity)
    _follow(Quantity, "to", keeps_origin)
