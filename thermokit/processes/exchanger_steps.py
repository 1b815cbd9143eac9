"""The steps of a heat exchanger: effectiveness and transfer units, and the wall of a tube."""

from operator import itemgetter
from typing import Any

from thermokit.processes.arrangements import Arrangement, find_arrangement
from thermokit.processes.exchangers import Tube
from thermokit.steps.notes import Note, Stated, Table, formula, reading
from thermokit.steps.origins import explanation, followed
from thermokit.steps.terms import argument, part_for, step, term, total
from thermokit.values import Values

# Each gives the effectiveness from the transfer units a, and the reverse. c is the capacity ratio.
_FORMULAS = {
    "One side at constant temperature": ("1 - exp(-a)", "-ln(1 - a)"),
    "Counterflow, equal capacity rates": ("a/(1 + a)", "a/(1 - a)"),
    "Counterflow": (
        "(1 - exp(-(a*(1 - c))))/(1 - c*exp(-(a*(1 - c))))",
        "ln((1 - c*a)/(1 - a))/(1 - c)",
    ),
    "Parallel flow": ("(1 - exp(-(a*(1 + c))))/(1 + c)", "-(ln(1 - a*(1 + c))/(1 + c))"),
}


def _relation(value: float, known: Note, ratio: Stated, flow: Arrangement, to_ntu: bool) -> float:
    name, c, label = "NTU" if to_ntu else "effectiveness", argument(ratio, "C_r"), str(flow)
    part = part_for("Effectiveness and transfer units", known, c)
    if c.number < 1e-8:
        label = "One side at constant temperature"
    elif flow.subtype == "counterflow" and c.number > 1 - 1e-8:
        label += ", equal capacity rates"
    if (label := label.capitalize()) not in _FORMULAS:
        chart = Table(f"ε-NTU chart for {flow}", "")
        redo = flow.ntu if to_ntu else flow.effectiveness
        return followed(reading(name, value, chart, part, redo, a=known, c=c), value)
    text = _FORMULAS[label][to_ntu]
    inputs = {"a": known, "c": c} if "c" in text else {"a": known}
    return followed(formula(name, text, value, label, part, **inputs), value)


def explain_effectiveness(value: float, ntu: Stated, capacity_ratio: Stated, **flow: Any) -> float:
    known = argument(ntu, "NTU")
    return _relation(value, known, capacity_ratio, find_arrangement(**flow), to_ntu=False)


def explain_ntu(value: float, effectiveness: Stated, capacity_ratio: Stated, **flow: Any) -> float:
    known = argument(effectiveness, "effectiveness")
    return _relation(value, known, capacity_ratio, find_arrangement(**flow), to_ntu=True)


def _tube_notes(tube: Tube) -> dict[str, Note]:
    """The resistances of one m² of outer area, the coefficients, and each resistance's share."""
    given = {name: argument(value, name, "Tube") for name, value in tube.given.items()}
    d_i, d_o, k, inner, outer = given.values()
    part, unit = part_for("Tube", *given.values()), "W/(m**2*K)"
    terms = {
        "inner": ("Inner film", term("d_o/(d_i*a)", d_o=d_o, d_i=d_i, a=inner)),
        "wall": ("Wall", term("d_o*ln(d_o/d_i)/(2*k)", d_o=d_o, d_i=d_i, k=k)),
        "outer": ("Outer film", term("1/a", a=outer)),
    }
    R = {n: step(f"R_{n}", each, "m**2*K/W", label, part) for n, (label, each) in terms.items()}
    U = step("U_outer", term("1/R", R=total(R.values())), unit, "On the outer area", part)
    on_inner = term("U*d_o/d_i", U=U, d_o=d_o, d_i=d_i)
    notes = {"U_outer": U, "U_inner": step("U_inner", on_inner, unit, "On the inner area", part)}
    for name, (label, _) in terms.items():
        notes[name] = step(f"f_{name}", term("U*R", U=U, R=R[name]), "", f"{label}'s share", part)
    return notes


explain_U_outer = explanation(_tube_notes, itemgetter("U_outer"))
explain_U_inner = explanation(_tube_notes, itemgetter("U_inner"))


def explain_shares(values: Values, tube: Tube) -> Values:
    notes = _tube_notes(tube)
    return Values({name: followed(notes[name], values[name]) for name in values})


def explain_walls(values: Values, tube: Tube, *, inside: Stated, outside: Stated) -> Values:
    notes, T = _tube_notes(tube), {"a": argument(inside, "T_in"), "b": argument(outside, "T_out")}
    walls = {}
    for side, text in (("inner", "a + f*(b - a)"), ("outer", "b - f*(b - a)")):
        name, label = f"T_{side}", f"{side.capitalize()} surface"
        walls[name] = followed(formula(name, text, values[name], label, f=notes[side], **T))
    return Values(walls)
