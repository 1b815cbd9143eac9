"""How a state of ideal air is found on paper: by formulas, or from the air table."""

from functools import partial

from thermokit.properties.fluids.printed_tables import in_air_table
from thermokit.properties.fluids.state_steps import StateNotes
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.properties.gases.ideal import P_STANDARD, IdealGas
from thermokit.properties.gases.species import T_STANDARD
from thermokit.steps.notes import Note, Part, Stated, Table, Value, formula, named_constant, reading
from thermokit.steps.origins import followed, origin
from thermokit.steps.recording import record, recording
from thermokit.units.quantity import Quantity, make, temperature

AIR_TABLE = Table("Table of ideal air", "Tables of air")
_RATIO = "Ratio of specific heats"
_LABELS = {"cp": "Specific heat", "cv": "Specific heat", "R": "Gas constant", "gamma": _RATIO}
_EXPONENT = "((gamma - 1)/gamma)"


def explain_air(_: None, air: ConstantCpAir, **given: Stated | None) -> None:
    """Note the two of cp, cv, R and γ that follow from the other two."""
    notes = {name: origin(value, name) for name, value in given.items() if value is not None}
    part = Part("Air with constant specific heats")

    def derive(name: str, text: str, *names: str) -> None:
        inputs = {each: notes[each] for each in names}
        notes[name] = formula(name, text, _value(air, name), _LABELS[name], part, **inputs)

    if "cp" in notes and "gamma" in notes:
        derive("R", "cp*(gamma - 1)/gamma", "cp", "gamma")
    notes.setdefault("R", _constant(air, "R"))
    if "cp" not in notes:
        derive("cp", "gamma*R/(gamma - 1)", "gamma", "R")
    derive("cv", "cp - R", "cp", "R")
    if "gamma" not in notes:
        derive("gamma", "cp/cv", "cp", "cv")
    record().remember(air, notes)


def _value(air: IdealGas, name: str) -> Quantity | float:
    with recording(None):
        return getattr(air, name)


def _constant(air: IdealGas, name: str) -> Note:
    if isinstance(air, ConstantCpAir):
        return named_constant(name, _value(air, name), f"{_LABELS[name]} of air")
    return named_constant(f"{name}_table", _value(air, name), f"{_LABELS[name]} of the table's air")


def note_of(air: IdealGas, name: str) -> Note:
    """The note of an air's cp, cv, R or gamma."""
    notes = record().about(air)
    return notes[name] if notes else _constant(air, name)


def _explain_constant(name: str, value: Value, air: IdealGas) -> Value:
    return followed(note_of(air, name), value)


explain_cp = partial(_explain_constant, "cp")
explain_cv = partial(_explain_constant, "cv")
explain_R = partial(_explain_constant, "R")
explain_gamma = partial(_explain_constant, "gamma")


def explain_cp_at(value: Quantity, air: IdealGas, T: Quantity | str) -> Value:
    def redo(kelvin: float) -> float:
        return 1e3 * air.cp_at(temperature(kelvin)).magnitude

    if isinstance(air, ConstantCpAir):
        return explain_cp(value, air)
    return followed(reading("cp", value, AIR_TABLE, None, redo, T=origin(T, "T")))


def explain_gamma_at(value: float, air: IdealGas, T: Quantity | str) -> float:
    cp, R = origin(air.cp_at(T)), note_of(air, "R")
    return followed(formula("gamma", "cp/(cp - R)", value, _RATIO, cp=cp, R=R))


class _IdealAirNotes(StateNotes):
    """What the two models share: p v = R T, and an isentropic step from an earlier state."""

    def with_air(self, name: str, text: str, label: str, constants: str, **inputs: Note) -> Note:
        air = {each: note_of(self.fluid, each) for each in constants.split()}
        return self.by_formula(name, text, label, **inputs, **air)

    def entropy_at_1_bar(self, kelvin: float) -> Quantity:
        return make(self.fluid.s0_si(kelvin) / 1e3, "kJ/(kg K)")

    def start_of_isentrope(self) -> StateNotes | None:
        """The state whose entropy this one was given."""
        source = self["s"].inputs.get("a") if "s" in self.known else None
        start = record().about(source)
        return start if start is not None and start.fluid == self.fluid else None

    def by_gas_law(self, name: str) -> Note | None:
        law = {"v": ("R*T/p", "Tp"), "p": ("R*T/v", "Tv"), "T": ("p*v/R", "pv")}
        if name == "v" or (name == "p" and "v" in self.known) or (name, self.known) == ("T", "pv"):
            text, others = law[name]
            return self.with_air(name, text, "Ideal gas", "R", **{n: self[n] for n in others})
        return None


class _ConstantCpNotes(_IdealAirNotes):
    def derive(self, name: str) -> Note:
        if note := self.by_gas_law(name):
            return note
        if name in "hu":
            heat = "cp" if name == "h" else "cv"
            return self.with_air(name, f"{heat}*T", "Counted from 0 K", heat, T=self["T"])
        if name == "T" and (energy := next((n for n in self.known if n in "hu"), None)):
            heat = "cp" if energy == "h" else "cv"
            return self.with_air("T", f"a/{heat}", "Temperature", heat, a=self[energy])
        if name == "s":
            return self._entropy()
        start = self.start_of_isentrope()
        if start is None or name == "x":
            return self.read(name, AIR_TABLE)
        if name == "p":
            ends = {"p_0": start["p"], "T": self["T"], "T_0": start["T"]}
            return self.with_air(
                "p", f"p_0*(T/T_0)**(1/{_EXPONENT})", "Isentropic", "gamma", **ends
            )
        entry = self.known[0]
        text = f"T_0*(a/a_0)**{_EXPONENT}" if entry == "p" else "T_0*(a_0/a)**(gamma - 1)"
        ends = {"T_0": start["T"], "a": self[entry], "a_0": start[entry]}
        return self.with_air("T", text, "Isentropic", "gamma", **ends)

    def _entropy(self) -> Note:
        T_0, s_0 = temperature(T_STANDARD), self.entropy_at_1_bar(T_STANDARD)
        inputs = {
            "s_0": named_constant("s_ref", s_0, "Entropy of air at the reference state"),
            "T_0": named_constant("T_ref", T_0, "Reference temperature"),
            "p_0": _standard_pressure(),
        }
        text = "s_0 + cp*ln(T/T_0) - R*ln(p/p_0)"
        return self.with_air("s", text, "Entropy", "cp R", T=self["T"], p=self["p"], **inputs)


def _standard_pressure() -> Note:
    return named_constant("p_ref", make(P_STANDARD / 1e5, "bar"), "Reference pressure")


class _VariableCpNotes(_IdealAirNotes):
    """The table is entered with one of T, h, u and s°, the entropy at 1 bar."""

    def derive(self, name: str) -> Note:
        if note := self.by_gas_law(name):
            return note
        entry = next((n for n in self.known if n in "Thu"), "T" if self.known == "pv" else "s0")
        start = self.start_of_isentrope()
        if name in ("p", "x") or (entry == "s0" and not (start and "p" in self.known)):
            return self.read(name, AIR_TABLE) if name != "s0" else self._from_table("s0", "T")
        if name == "s":
            inputs = {"s0": self["s0"], "p": self["p"], "p_0": _standard_pressure()}
            return self.with_air("s", "s0 - R*ln(p/p_0)", "Entropy", "R", **inputs)
        if name == entry and start:
            inputs = {"s0": start["s0"], "p": self["p"], "p_0": start["p"]}
            return self.with_air("s0", "s0 + R*ln(p/p_0)", "Isentropic", "R", **inputs)
        return self._from_table(name, entry)

    def put(self, name: str, note: Note) -> None:
        if name == "s0":
            note.symbol = self.name("s°")
        super().put(name, note)

    def value(self, name: str) -> Value:
        return self.entropy_at_1_bar(self.state.point.T) if name == "s0" else super().value(name)

    def _from_table(self, name: str, entry: str) -> Note:
        def redo(number: float) -> float:
            return getattr(self.fluid.flash(p=P_STANDARD, **{entry[0]: number}), name[0])

        entered = {entry: self[entry]}
        note = reading(self.name(name), self.value(name), AIR_TABLE, self.part, redo, **entered)
        note.interpolate = lambda: getattr(
            in_air_table(self.fluid, self.state.point.T, entry[0]), name[0]
        )
        return note


def notes_class(air: IdealGas) -> type[StateNotes]:
    return _ConstantCpNotes if isinstance(air, ConstantCpAir) else _VariableCpNotes
