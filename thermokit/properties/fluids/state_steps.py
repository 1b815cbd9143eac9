"""How a state is found on paper: which table, entered with what, and the lever rule."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from math import isclose
from typing import Any

from thermokit.language.sentences import tr, tr_as
from thermokit.properties.fluids.fluid import PROPERTIES, Fluid, Point
from thermokit.properties.fluids.printed_tables import PRINTED_REFRIGERANTS, interpolated
from thermokit.properties.fluids.states import FLOW_EXERGY, State, state
from thermokit.steps.notes import Note, Part, Stated, Term, Value, add, formula, reading
from thermokit.steps.origins import followed, known_origin, origin
from thermokit.steps.recording import record, recording
from thermokit.steps.tables import Table
from thermokit.values import Values

_EDGES = {"f": 0.0, "g": 1.0}


class StateNotes:
    """The notes of one state's properties. Each is made when it is first asked for.

    `known` names the two that fix the state, and `suffix` is "s" for an isentropic outlet.
    """

    def __init__(self, state: State, part: Part, known: str, suffix: str = "") -> None:
        self.state, self.part, self.known, self.suffix = state, part, known, suffix
        self.fluid: Any = state.fluid  # a RealFluid here, and an IdealGas in the subclasses
        self._notes: dict[str, Note] = {}

    def __getitem__(self, name: str) -> Note:
        if name not in self._notes:
            self.put(name, self.derive(name))
        return self._notes[name]

    def put(self, name: str, note: Note) -> None:
        self._notes[name] = record().remember(note, self)

    def name(self, letter: str) -> str:
        return f"{letter}_{{}}{self.suffix}"

    def value(self, name: str) -> Value:
        with recording(None):
            return getattr(self.state, name)

    def equal_to(self, name: str, source: Note, label: str = "") -> None:
        """Note that a property is a value found before."""
        note = formula(self.name(name), "a", self.value(name), label, self.part, "known", a=source)
        self.put(name, note)

    def saturated(self, x: float) -> None:
        """Note that the quality is 0 or 1."""
        note = Note("constant", x, "x_{}", tr("Saturated"), part=self.part, role="saturated")
        self.put("x", add(note))

    def by_formula(self, name: str, text: str, label: str = "", /, **inputs: Term) -> Note:
        return formula(self.name(name), text, self.value(name), label, self.part, "", **inputs)

    def read(self, name: str, table: Table, known: str = "", **fixed: float) -> Note:
        """A property read from a table that is entered with the known properties."""
        known = known or self.known

        def redo(*numbers: float) -> float:
            entered = dict(zip(known, numbers, strict=True))
            return getattr(_point(self.fluid, **entered, **fixed), name)

        entries = {letter: self[letter] for letter in known}
        note = reading(self.name(name), self.value(name), table, self.part, redo, **entries)
        point = self.state.point if fixed.get("x") in (None, self.state.point.x) else None
        point = point or _point(self.fluid, **{known: self[known].number}, **fixed)
        self._interpolates(note, name, point, known + "".join(fixed))
        return note

    def _interpolates(self, note: Note, name: str, point: Point, known: str) -> None:
        note.column, note.interpolate = name, lambda: interpolated(self.fluid, point, known)

    def derive(self, name: str) -> Note:
        x, entry = self.state.point.x, next((n for n in self.known if n in "pT"), None)
        if x is None or entry is None:
            return self._read_outside_dome(name)
        if "x" in self.known and self["x"].role == "saturated":
            return self.read(name, saturation_table(self.fluid), entry, x=x)
        return self._by_lever_rule(name, entry) or self.read(name, _chart(self.fluid))

    def _read_outside_dome(self, name: str) -> Note:
        note = self.read(name, _table(self.state))
        point = self.state.point
        is_liquid = point.phase == "compressed liquid" and self.fluid.T_critical - 1 > point.T
        if name == "h" and is_liquid and "T" in self.known and self.fluid.T_min < point.T:
            note.shortcut = self.edge("h", "f", "T")
        return note

    def edge(self, name: str, side: str, entry: str) -> Note:
        """A property of the saturated liquid (f) or vapour (g) at this state's p or T."""

        def at(number: float) -> Point:
            return _point(self.fluid, **{entry: number}, x=_EDGES[side])

        with recording(None):
            value = getattr(State(self.fluid, at(self[entry].number)), name)
        note = reading(
            f"{name}_{side}_{{}}",
            value,
            saturation_table(self.fluid),
            self.part,
            lambda number: getattr(at(number), name),
            **{entry: self[entry]},
        )
        note.symbol = f"{name}_{side}"
        self._interpolates(note, name, at(self[entry].number), f"{entry}x")
        return note

    def _by_lever_rule(self, name: str, entry: str) -> Note | None:
        """The lever rule's note. None for a blend, whose properties are not linear in x."""
        if self.fluid.glides:
            return None
        if name in "pT":
            return self.read(name, saturation_table(self.fluid), entry, x=0.0)
        other = self.known.replace(entry, "") if name == "x" else name
        ends = {side: self.edge(other, side, entry) for side in _EDGES}
        if name == "x":
            return self.by_formula("x", "(a - f)/(g - f)", tr("Quality"), a=self[other], **ends)
        return self.by_formula(name, "f + x*(g - f)", tr("Lever rule"), x=self["x"], **ends)


@lru_cache(maxsize=64)
def _point(fluid: Fluid, **two: float) -> Point:
    """Cached, since marking reads a state's properties one by one."""
    return fluid.flash(**two)


def saturation_table(fluid: Fluid) -> Table:
    is_water = fluid.name == "water"
    title = tr(
        "Saturation table" if is_water else "Saturation table of {fluid}", fluid=tr(fluid.name)
    )
    return Table(title, _heading(fluid, "Saturation tables"), kind="saturated")


def _heading(fluid: Fluid, for_water: str) -> str:
    if fluid.name == "water":
        return for_water
    return f"Tables of {fluid.name if fluid.name in PRINTED_REFRIGERANTS else 'the refrigerants'}"


def _chart(fluid: Fluid) -> Table:
    if fluid.name == "water":
        return Table(tr("Chart of water"), "Charts of water")
    return Table(tr("p-h chart of {fluid}", fluid=tr(fluid.name)), "Charts of the refrigerants")


def _table(state: State) -> Table:
    fluid = state.fluid
    if fluid.name == "air":
        return Table(tr("Table of real air"), "Tables of air", kind="real")
    if state.point.x is not None:
        return _chart(fluid)
    is_water, name = fluid.name == "water", tr(fluid.name)
    if state.point.is_liquid:
        title = tr(
            "Compressed liquid table" if is_water else "Compressed liquid table of {fluid}",
            fluid=name,
        )
        return Table(title, _heading(fluid, "Compressed liquid"), kind="liquid")
    title = tr("Superheated table" if is_water else "Superheated table of {fluid}", fluid=name)
    return Table(title, _heading(fluid, "Superheated tables"), kind="vapour")


def new_notes(state: State, known: str, title: str = "") -> StateNotes:
    """The notes of a state under a heading of its own, which is by default its phase."""
    edge = "" if title else "f" * (state.point.x == 0) + "g" * (state.point.x == 1)
    return notes_in(Part(title or tr(state.phase), state.fluid, edge), state, known)


def notes_in(part: Part, state: State, known: str, suffix: str = "") -> StateNotes:
    return (state.fluid.notes_class or StateNotes)(state, part, known, suffix)


def notes_of(state: State) -> StateNotes:
    """A state that was made before the record was opened has no recorded origin."""
    if record().about(state) is None:
        notes = new_notes(state, "ph")
        for name in notes.known:
            note = Note("other", notes.value(name), notes.name(name), part=notes.part)
            notes.put(name, add(note))
        record().remember(state, notes)
    return record().about(state)


def explained(state: State, key: tuple[object, ...], make: Callable[[], StateNotes]) -> State:
    """The state, tied to its notes. `key` is what it was found from."""
    return record().remember(replace(state), record().once((state.fluid, *key), make))


def explain_property(value: Value, state: State, name: str) -> Value:
    return None if value is None else followed(notes_of(state)[name], value)


def explain_exergy(value: Value, of: State, T_0: Stated, p_0: Stated) -> Value:
    # The very same two objects are one dead state, in whichever line they are used.
    key = "dead state", id(T_0), id(p_0)
    T, p, *_ = record().once(key, lambda: (origin(T_0, "T_0"), origin(p_0, "p_0"), T_0, p_0))
    a, b = notes_of(of), notes_of(state(of.fluid, T=followed(T), p=followed(p)))
    if not b.part.labels:
        is_first = record().once("first dead state", lambda: b) is b
        b.part.labels.append("0" if is_first else f"0_{re.split('[^A-Za-z0-9]', of.fluid.name)[0]}")
    terms = {"h_a": a["h"], "h_b": b["h"], "T_0": b["T"], "s_a": a["s"], "s_b": b["s"]}
    # It shares the state's labels, which the solution gives only when it ends.
    part = record().once((a, b), lambda: Part(tr("exergy"), labels=a.part.labels))
    text = FLOW_EXERGY.format(state="a", dead="b")
    return followed(formula("e_{}", text, value, tr("Flow exergy"), part, "", **terms))


def explain_state(found: State, fluid: object, *, reference: object = None, **two: Any) -> State:
    sources = {n: origin(two[n], place=n) for n in PROPERTIES if two.get(n) is not None}
    x = two.get("x")
    is_saturated = x is not None and known_origin(x) is None and sources["x"].number in (0, 1)
    key = [
        (name, note.number if name == "x" and is_saturated else note)
        for name, note in sources.items()
    ]

    def make() -> StateNotes:
        known = "".join(sorted(sources, key="pTvhusx".index))
        notes = new_notes(found, known)
        for name, source in sources.items():
            if name == "x" and is_saturated:
                notes.saturated(source.number)
            else:
                notes.equal_to(name, source)
        return notes

    return explained(found, tuple(key), make)


def explain_beside_dome(found: State, fluid: object, p: Stated, by: Stated, kind: str) -> State:
    pressure, step, x = origin(p, place="p"), origin(by, f"dT_{kind}"), float(kind == "superheat")

    def make() -> StateNotes:
        is_saturated = found.point.x is not None
        notes = new_notes(found, "px" if is_saturated else "pT")
        notes.equal_to("p", pressure)
        if is_saturated:
            notes.saturated(x)
        boiling = _boiling_temperature(notes, pressure, x)
        if isclose(abs(found.point.T - boiling.number), step.number, abs_tol=1e-6):
            text = "T + dT" if x else "T - dT"
            label = _superheat(found.fluid) if x else tr("Subcooling")
            notes.put("T", notes.by_formula("T", text, label, T=boiling, dT=step))
        return notes

    return explained(found, (kind, pressure, step), make)


def _superheat(fluid: Fluid) -> str:
    if fluid.name == "water":
        return tr_as("of steam", "Superheat")
    return tr_as("of a refrigerant", "Superheat")


def _boiling_temperature(notes: StateNotes, pressure: Note, x: float) -> Note:
    """The temperature of the saturated state that gave this pressure, or else a new reading."""
    other = record().about(pressure)
    is_wet = other is not None and other.fluid == notes.fluid and other.state.point.x is not None
    if is_wet and (other.state.point.x == x or not notes.fluid.glides):
        return other["T"]
    note = notes.edge("T", "g" if x else "f", "p")
    note.symbol = ("T_dew" if x else "T_bubble") if notes.fluid.glides else "T_sat"
    return note


def explain_critical_point(found: Values, fluid: object) -> Values:
    called = tr(str(getattr(fluid, "name", fluid)))
    table = Table(tr("Critical point of {fluid}", fluid=called), "Charts of the refrigerants")

    def note(name: str) -> Note:
        made = reading(f"{name}_critical", found[name], table, None, lambda: made.number)
        return made

    return Values({name: followed(note(name)) for name in found})
