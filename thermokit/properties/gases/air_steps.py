"""How a state of ideal air is found on paper: by formulas, or from the air table."""

from thermokit.language.sentences import tr
from thermokit.properties.fluids.printed_tables import printed_row
from thermokit.properties.fluids.state_steps import StateNotes
from thermokit.properties.gases.ideal import (
    P_STANDARD,
    air_table,
    by_gas_law,
    entropy_at,
    pressure_at,
    standard_entropy_at,
)
from thermokit.properties.gases.species import T_STANDARD
from thermokit.steps.notes import Note, Term, Value, formula, named_constant, reading
from thermokit.steps.recording import record
from thermokit.steps.tables import Line, around, between
from thermokit.steps.trials import trials
from thermokit.units.quantity import Quantity, make, temperature

_EXPONENT = "((gamma - 1)/gamma)"


class _IdealAirNotes(StateNotes):
    """What the two models share: p v = R T, and an isentropic step from an earlier state."""

    def with_air(self, name: str, text: str, label: str, constants: str, **inputs: Note) -> Note:
        air = {each: self.fluid.constant(each) for each in constants.split()}
        return self.by_formula(name, text, label, **inputs, **air)

    def line(self, name: str, term: Term, label: str) -> Note:
        return self.by_formula(name, "a", label, a=term)

    def entropy_at_1_bar(self, kelvin: float) -> Quantity:
        return make(self.fluid.s0_si(kelvin) / 1e3, "kJ/(kg K)")

    def start_of_isentrope(self) -> StateNotes | None:
        """The state whose entropy this one was given."""
        source = self["s"].inputs.get("a") if "s" in self.known else None
        start = record().about(source)
        return start if start is not None and start.fluid == self.fluid else None

    def by_gas_law(self, name: str) -> Note | None:
        if name == "v" or (name == "p" and "v" in self.known):
            T, other = self["T"], self["pv".replace(name, "")]
            return self.line(name, by_gas_law(self.fluid.constant("R"), T, other), tr("Ideal gas"))
        if (name, self.known) == ("T", "pv"):
            return self.with_air("T", "p*v/R", tr("Ideal gas"), "R", p=self["p"], v=self["v"])
        return None


class ConstantCpNotes(_IdealAirNotes):
    def derive(self, name: str) -> Note:
        if note := self.by_gas_law(name):
            return note
        if name in "hu":
            heat = "cp" if name == "h" else "cv"
            return self.with_air(name, f"{heat}*T", tr("Counted from 0 K"), heat, T=self["T"])
        if name == "T" and (energy := next((n for n in self.known if n in "hu"), None)):
            heat = "cp" if energy == "h" else "cv"
            return self.with_air("T", f"a/{heat}", tr("Temperature"), heat, a=self[energy])
        start = self.start_of_isentrope()
        if name == "s" or start is None:
            return self._by_entropy(name)
        if name == "p":
            ends = {"p_0": start["p"], "T": self["T"], "T_0": start["T"]}
            return self.with_air(
                "p", f"p_0*(T/T_0)**(1/{_EXPONENT})", tr("Isentropic"), "gamma", **ends
            )
        entry = self.known[0]
        text = f"T_0*(a/a_0)**{_EXPONENT}" if entry == "p" else "T_0*(a_0/a)**(gamma - 1)"
        ends = {"T_0": start["T"], "a": self[entry], "a_0": start[entry]}
        return self.with_air("T", text, tr("Isentropic"), "gamma", **ends)

    def _by_entropy(self, name: str) -> Note:
        """The equation of the entropy, solved for s, p or T."""
        text, constants, others = {
            "s": ("s_0 + cp*ln(T/T_0) - R*ln(p/p_0)", "cp R", "Tp"),
            "p": ("p_0*exp((s_0 + cp*ln(T/T_0) - s)/R)", "cp R", "Ts"),
            "Tp": ("T_0*exp((s - s_0 + R*ln(p/p_0))/cp)", "cp R", "ps"),
            "Tv": ("T_0*exp((s - s_0 - R*ln(p_0*v/(R*T_0)))/cv)", "cv R", "vs"),
        }[name + self.known[0] * (name == "T")]
        T_0, s_0 = temperature(T_STANDARD), self.entropy_at_1_bar(T_STANDARD)
        inputs = {letter: self[letter] for letter in others} | {
            "s_0": named_constant("s_ref", s_0, tr("Entropy of air at the reference state")),
            "T_0": named_constant("T_ref", T_0, tr("Reference temperature")),
            "p_0": _standard_pressure(),
        }
        return self.with_air(name, text, tr("Entropy"), constants, **inputs)


def _standard_pressure() -> Note:
    return named_constant("p_ref", make(P_STANDARD / 1e5, "bar"), tr("Reference pressure"))


class VariableCpNotes(_IdealAirNotes):
    """The table is entered with one of T, h, u and s°, the entropy at 1 bar."""

    def derive(self, name: str) -> Note:
        if note := self.by_gas_law(name):
            return note
        entry = next((n for n in self.known if n in "Thu"), "s0" if self.known == "ps" else "T")
        if name not in ("s", "p", entry):
            return self._from_table(name, entry)
        R = self.fluid.constant("R")
        if name == "s":
            s0 = self["s0"]
            return self.line("s", entropy_at(self["p"], s0, R, _standard_pressure()), tr("Entropy"))
        start = self.start_of_isentrope()
        label = tr("Isentropic") if start else tr("Entropy")
        s_0, p_0 = (start["s0"], start["p"]) if start else (self["s"], _standard_pressure())
        if name == "p":
            return self.line("p", pressure_at(self["s0"], s_0, R, p_0), label)
        if name == "s0":
            return self.line("s0", standard_entropy_at(self["p"], s_0, R, p_0), label)
        return self._at_known_volume(s_0, R, p_0, label)

    def _at_known_volume(self, s_0: Note, R: Term, p_0: Note, label: str) -> Note:
        """T by trial: its pressure and its s° must give the known entropy."""

        def entropy(T: Note) -> Note:
            p = formula("p", "a", "bar", tr("Ideal gas"), a=by_gas_law(R, T, self["v"]))
            s0 = self._read("s0", self.entropy_at_1_bar(T.number), "s0", "T", T)
            s0.symbol = "s°"
            return formula("ds", "a", "kJ/(kg K)", label, a=entropy_at(p, s0 - s_0, R, p_0))

        self.equal_to("T", trials("T", temperature(self.state.point.T), entropy))
        return self["T"]

    def put(self, name: str, note: Note) -> None:
        if name == "s0":
            note.symbol = self.name("s°")
        super().put(name, note)

    def value(self, name: str) -> Value:
        return self.entropy_at_1_bar(self.state.point.T) if name == "s0" else super().value(name)

    def _from_table(self, name: str, entry: str) -> Note:
        return self._read(self.name(name), self.value(name), name, entry, self[entry])

    def _read(self, name: str, value: Value, column: str, entry: str, known: Note) -> Note:
        def redo(number: float, letter: str = column[0]) -> float:
            return getattr(self.fluid.flash(p=P_STANDARD, **{entry[0]: number}), letter)

        def row(kelvin: float) -> Line:
            values = printed_row(self.fluid, p=P_STANDARD, T=kelvin).values
            return Line({"s0": values["s"]} | {letter: values[letter] for letter in "Thu"})

        def interpolate() -> Line:
            first, second = around(air_table(self.fluid.argon).rows, redo(known.number, "T"))
            return between(row(first), row(second), entry, known.number)

        part = None if known.trial else self.part
        note = reading(name, value, air_table(self.fluid.argon), part, redo, **{entry: known})
        note.column, note.interpolate = column, interpolate
        return note
