"""Effectiveness and transfer units, which `ht` computes, as a book writes them."""

from typing import Any

from thermokit.language.sentences import tr, tr_later
from thermokit.processes.arrangements import Arrangement, find_arrangement
from thermokit.steps.notes import Note, Stated, formula, reading
from thermokit.steps.origins import followed, origin
from thermokit.steps.tables import Table
from thermokit.steps.terms import part_for

# A label, the effectiveness from the transfer units a, and the reverse. c is the capacity ratio.
_FORMULAS = {
    "boiler": (tr_later("One side at constant temperature"), "1 - exp(-a)", "-ln(1 - a)"),
    "balanced": (tr_later("Counterflow, equal capacity rates"), "a/(1 + a)", "a/(1 - a)"),
    "counterflow": (
        tr_later("Counterflow"),
        "(1 - exp(-(a*(1 - c))))/(1 - c*exp(-(a*(1 - c))))",
        "ln((1 - c*a)/(1 - a))/(1 - c)",
    ),
    "parallel": (
        tr_later("Parallel flow"),
        "(1 - exp(-(a*(1 + c))))/(1 + c)",
        "-(ln(1 - a*(1 + c))/(1 + c))",
    ),
}


def _relation(value: float, known: Note, ratio: Stated, flow: Arrangement, to_ntu: bool) -> float:
    name, c, kind = "NTU" if to_ntu else "effectiveness", origin(ratio, "C_r"), flow.subtype
    part = part_for(tr("Effectiveness and transfer units"), known, c)
    if c.number < 1e-8:
        kind = "boiler"
    elif kind == "counterflow" and c.number > 1 - 1e-8:
        kind = "balanced"
    if kind not in _FORMULAS:
        chart = Table(
            tr("ε-NTU chart for {arrangement}", arrangement=str(flow)), "", is_coarse=True
        )
        redo = flow.ntu if to_ntu else flow.effectiveness
        return followed(reading(name, value, chart, part, redo, a=known, c=c), value)
    label, text = tr(_FORMULAS[kind][0]), _FORMULAS[kind][1 + to_ntu]
    inputs = {"a": known, "c": c} if "c" in text else {"a": known}
    return followed(formula(name, text, value, label, part, "", **inputs), value)


def explain_effectiveness(value: float, ntu: Stated, capacity_ratio: Stated, **flow: Any) -> float:
    known = origin(ntu, "NTU")
    return _relation(value, known, capacity_ratio, find_arrangement(**flow), to_ntu=False)


def explain_ntu(value: float, effectiveness: Stated, capacity_ratio: Stated, **flow: Any) -> float:
    known = origin(effectiveness, "effectiveness")
    return _relation(value, known, capacity_ratio, find_arrangement(**flow), to_ntu=True)
