"""Follows values through a solution, so that each step knows which notes its inputs are.

A value is recognised by its identity alone. Arithmetic between such values is noted as a formula.
"""

import math
from collections import defaultdict
from collections.abc import Hashable
from functools import cache, lru_cache
from numbers import Real
from types import CodeType
from typing import Any, cast

from thermokit.errors import ThermoError, quoted, users_frame
from thermokit.language.sentences import tr
from thermokit.steps.followed import DECIDED, FollowedFloat, FollowedInt, FollowedTruth, plain
from thermokit.steps.notes import Note, Stated, Value, add, formula, named_constant
from thermokit.steps.recording import Record, record, recording
from thermokit.units.quantity import Q, Quantity
from thermokit.units.si import to_si
from thermokit.units.watching import BARE, SAME

Site = Hashable
"""A place in the solution's own Python at which a value enters a step."""

_CONSTANTS: dict[int, tuple[str, str]] = {}


class Follower(Record):
    """A record that follows the arithmetic of the solution's own Python."""

    def __init__(self, turned: Site = None, into: float = 0) -> None:
        """At the site `turned`, a bare number is `into`, or the first comparison that is no tie is
        reversed."""
        super().__init__()
        self._turned, self._into = turned, into
        self.bare: dict[Site, tuple[Note, float]] = {}
        """The first value that each site took as a bare number, and that number."""
        self.untraced: dict[Site, list[Note]] = defaultdict(list)
        """The values of no known origin that entered at each site."""
        self.decisions: dict[Note, Site] = {}
        """The comparisons by which the solution chose what to do. Ours have no site."""

    def saw(self, pattern: str, result: Any, *operands: Any) -> Any:
        known = [known_origin(operand) for operand in operands]
        if not any(known) or not all(map(is_one_number, (result, *operands))):
            return result
        if pattern == DECIDED:
            comparison = origin(operands[0])
            self.decisions[comparison] = site = _site(DECIDED)
            if site == self._turned and not is_tie(comparison):
                self._turned = None
                return not result
            return result
        if pattern == BARE:
            self.bare.setdefault(site := _site(BARE), (origin(operands[0]), result))
            if site == self._turned:
                self._turned = None
                return type(result)(self._into)
            return result
        if pattern == SAME:
            return followed(converted(origin(operands[0]), result), result)
        inputs = {slot: origin(v, place=slot) for slot, v in zip("ab", operands, strict=False)}
        return followed(
            formula("", pattern.format(*"ab"), result, "", None, "arithmetic", **inputs)
        )


def is_tie(comparison: Note) -> bool:
    """With equal sides, either outcome of max or min gives the same number."""
    return len({side.number for side in comparison.inputs.values()}) < 2


def constant(value: float | str, label: str, name: str = "") -> Any:
    """A fixed value that a working lists by name, such as the oxygen in air.

    value  a number, or text with its unit
    label  what it is, in a few words
    name   its symbol; by default, the name that an equation or a variable gives it

    >>> constant("4.18 kJ/(kg K)", "Specific heat of water")
    4.18 kJ/kg/K
    """
    if not isinstance(value, Real | str) or not isinstance(label, str):
        raise ThermoError(
            tr(
                "{value} and {label} are not a value and its label. Write, for example, "
                'constant("9.81 m/s²", "Gravity").',
                value=quoted(value),
                label=quoted(label),
            )
        )
    return _constant(plain(value), label, str(name))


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
        return record().remember(value.meant_as(value.meaning), note)
    if value is None:
        return None
    kind = FollowedInt if isinstance(value, int) else FollowedFloat
    is_truth = isinstance(value, bool | FollowedTruth)
    return record().remember((FollowedTruth if is_truth else kind)(value), note)


def known_origin(value: object) -> Note | None:
    """The note that a value came from, if it is known."""
    note = record().about(value)
    if isinstance(note, Note):
        return note
    if id(value) in _CONSTANTS:
        name, label = _CONSTANTS[id(value)]
        if name:
            return named_constant(name, plain(value), label)
        return add(Note("constant", plain(value), name, label), id(value))
    return None


def origin(value: Stated, called: str = "", label: str = "", place: str = "") -> Note:
    """The note that a value came from, which a step uses under the name `called`.

    `label` says what a typed value is. `place` tells apart the nameless arguments of one call.
    """
    note = known_origin(value) or _untraced(value, label, called or place)
    if called and called not in note.called:
        note.called.append(called)
    if not (note.name or note.variable) and (frame := users_frame()):
        is_global = note.kind != "formula"
        variables = [*frame.f_locals.items(), *(frame.f_globals.items() if is_global else ())]
        note.variable = next((n for n, v in variables if v is value and n[0] != "_"), "")
    return note


def _site(place: str) -> Site:
    frame = users_frame()
    return (frame.f_code, _positions(frame.f_code)[frame.f_lasti // 2], place) if frame else place


@lru_cache(maxsize=256)
def _positions(code: CodeType) -> list[Hashable]:
    """In the source. From Python 3.12, the code after an `if` may be compiled once for each way."""
    return list(code.co_positions())


def _untraced(value: Stated, label: str, place: str) -> Note:
    site = _site(place)
    # Python shares one object between equal small integers, and between equal texts.
    key = (site, value) if isinstance(value, int | str) else ("object", id(value))
    number = as_value(value) if isinstance(value, str) else plain(value)
    note, _ = record().once(key, lambda: (Note("other", number, "", label, role="untraced"), value))
    cast(Follower, record()).untraced[site].append(note)
    return note


def is_one_number(value: object) -> bool:
    return isinstance(value.magnitude if isinstance(value, Quantity) else value, Real)


def converted(note: Note, value: Quantity | float) -> Note:
    """The note for the same quantity in another unit. Only turns and radians differ in SI."""
    with recording(None):
        one, other = (dict(getattr(v, "dimensionality", {})) for v in (value, note.value))
        number = to_si(value) if one == other else math.nan
    if math.isclose(number, note.number, rel_tol=1e-9, abs_tol=1e-12):
        return note
    counts = {getattr(getattr(v, "facts", None), "counts", None) for v in (value, note.value)}
    for text, ratio in (("2*pi*a", math.tau), ("a/(2*pi)", 1 / math.tau)):
        if any(counts) and math.isclose(number, ratio * note.number, rel_tol=1e-9):
            return formula("", text, value, tr("One turn is 2π radians"), a=note)
    return origin(value)
