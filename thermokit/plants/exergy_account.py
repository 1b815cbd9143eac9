"""Where a solved plant's exergy comes from, where it is destroyed, and where it goes."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from thermokit.display_hooks import shown
from thermokit.language.sentences import tr, tr_as, tr_later
from thermokit.plants.exergy import crosses_the_boundary
from thermokit.plants.model import Model
from thermokit.plants.parts import Inlet, Mix, Outlet, Part
from thermokit.problems.checks import Balance, Finding
from thermokit.steps import notes
from thermokit.steps.formulas import compiled
from thermokit.steps.origins import followed, known_origin
from thermokit.steps.recording import is_recording, recording
from thermokit.units.display import pretty
from thermokit.units.si import from_si, to_si

Lookup = Callable[[str], Any]
"""A plant's value by its name, or None."""

_NO_PRODUCT = tr_later(
    "The plant has no exergy efficiency, since the layout does not say which stream is its "
    "product. Write one as an equation, such as efficiency = m_7*(e_8 - e_7)/W_in."
)
_ROUNDING = 1e-7
_MOST_BANDS = 6
"""Of destruction, in a balance. The smallest beyond these are one term."""


class Entry(NamedTuple):
    """One part, in SI units. Where its destruction is not known, its stream's gain is."""

    title: str
    generated: float | None
    destroyed: float | None
    efficiency: float | None
    gain: float | None


def efficiency(part: Part, value: Lookup) -> float | None:
    """The exergy that is received in a part, over that which is given up in it.

    Its work, its heat and each of its streams is on one side or the other, also below the dead
    state. None where there is only one of those, as in a valve.
    """
    if value(f"Ed_{part.name}") is None:
        return None
    terms = list(_exchanges(part))
    values = {name: value(name) for both in terms for name in re.findall(r"\w+", both[0])}
    with recording(None):
        numbers = [to_si(each) for each in values.values()]
    is_given = {both: compiled(both[0], tuple(values))(*numbers) > 0 for both in terms}
    given = " + ".join(both[0] for both in terms if is_given[both])
    received = " + ".join(both[1] for both in terms if not is_given[both])
    if not (given and received):
        return None
    text = f"({received})/({given})"
    if not is_recording():
        return compiled(text, tuple(values))(*numbers) + 0.0
    inputs = {name: known_origin(each) or to_si(each) for name, each in values.items()}
    label, home = tr("Exergy received, over exergy given up"), notes.Part(part.title)
    return followed(notes.formula(f"eta_ex_{part.name}", text, "", label, home, "", **inputs))


def _exchanges(part: Part) -> Iterator[tuple[str, str]]:
    """For each thing that meets others in a part, the exergy that it gives up and its negative."""
    passages = part.passages
    if isinstance(part, Mix):
        passages = [([inlet], part.outlets) for inlet in part.inlets] * (len(part.outlets) == 1)
    for (a,), outlets in passages:
        flows = {b: f"m_{b if outlets[1:] else a}" for b in outlets}
        yield (
            " + ".join(f"{m}*(e_{a} - e_{b})" for b, m in flows.items()),
            " + ".join(f"{m}*(e_{b} - e_{a})" for b, m in flows.items()),
        )
    if part.energy:
        name = f"{'W' if part.energy == 'W' else 'E_q'}_{part.name}"
        yield (name, f"-{name}") if part.adds > 0 else (f"-{name}", name)


class ExergyAccount(Balance):
    """Its flows come from each stream's exergy, and its destruction from the entropy balances."""

    def __init__(self, model: Model, value: Lookup, is_per_kg: bool) -> None:
        def number(name: str) -> Any:
            return None if (found := value(name)) is None else to_si(found)

        parts, self.power_unit = list(model.layout.parts.values()), "kJ/kg" if is_per_kg else "kW"
        self.dead_state = value("T_0"), value("p_0")
        self.streams = {s: (number(f"m_{s}"), number(f"e_{s}")) for s in model.layout.streams}
        self.entries = [
            Entry(
                part.title,
                number(f"S_gen_{part.name}"),
                destroyed := number(f"Ed_{part.name}"),
                efficiency(part, number),
                number(f"E_gain_{part.name}") if destroyed is None else None,
            )
            for part in parts
            if not model.names.keys().isdisjoint([f"Ed_{part.name}", f"E_gain_{part.name}"])
        ]
        brought, destroyed = _brought(model, number), _destroyed(parts, number)
        self.noise = _ROUNDING * max([*map(abs, brought.values()), 1.0])
        terms = brought | {words: -exergy for words, exergy in destroyed.items()}
        into, out = (
            {
                words: from_si(sign * e, self.power_unit)
                for words, e in terms.items()
                if sign * e > self.noise
            }
            or {tr_as("terms of a balance", "none"): from_si(0.0, self.power_unit)}
            for sign in (1, -1)
        )
        super().__init__(tr("Exergy"), into=into, out=out)
        work = tr("net work")  # only its user knows what heat is for
        self.useful = [work] * (work in out)
        self.destroyed = list(destroyed)
        self._remarks = [*self._on_sources(parts, number)]
        if "W_net" in model.names and not {"eta_ex", "eta_ex_heating"} & model.names.keys():
            self._remarks.append(Finding("note", tr(_NO_PRODUCT)))

    def _on_sources(self, parts: list[Part], number: Lookup) -> Iterator[Finding]:
        unknown = [p for p in parts if p.energy == "Q" and number(f"Ed_{p.name}") is None]
        if unknown:
            yield Finding(
                "note",
                tr(
                    "The exergy destroyed in passing heat depends on where the heat comes from or "
                    "goes. To count it, give {names}.",
                    names=", ".join(f"T_{part.name}" for part in unknown),
                ),
            )
        for part in (part for part in parts if part.energy == "Q" and part not in unknown):
            sign = part.adds if number(f"Q_{part.name}") >= 0 else -part.adds
            leaving, outside = number(f"T_{part.outlets[0]}"), number(f"T_{part.name}")
            if sign * (leaving - outside) > 1e-3:
                a, b = (pretty(from_si(T, "°C"), "°C") for T in (leaving, outside))
                yield Finding(
                    "caution",
                    tr(
                        "{part} cannot bring its stream to {leaving}, if its source is at "
                        "{outside} throughout."
                        if sign > 0
                        else "{part} cannot bring its stream to {leaving}, if its sink is at "
                        "{outside} throughout.",
                        part=part.title,
                        leaving=a,
                        outside=b,
                    ),
                )

    def table(self) -> str:
        return shown("exergy", self)

    def findings(self) -> list[Finding]:
        negative = [
            Finding(
                "impossible",
                tr(
                    "{part} would destroy {amount} of exergy. Destruction cannot be negative, so "
                    "these data break the second law.",
                    part=entry.title,
                    amount=pretty(from_si(entry.destroyed, self.power_unit)),
                ),
            )
            for entry in self.entries
            if entry.destroyed is not None and entry.destroyed < -10 * self.noise
        ]
        return [*(negative or super().findings()), *self._remarks]


def _brought(model: Model, number: Lookup) -> dict[str, float]:
    """All exergy that crosses the boundary, inwards."""
    layout, terms = model.layout, defaultdict[str, float](float)  # two parts may have one label
    terms[tr("net work")] = -(number("W_net") or 0.0)
    for part in layout.parts.values():
        if isinstance(part, Inlet | Outlet):
            (stream,), sign = part.inlets + part.outlets, 1 if part.outlets else -1
            words = tr("stream {stream}", stream=stream) + f", {part.words}" * bool(part.label)
            if not model.is_engine:  # what counts of chilled water is its change
                words = tr("the open circuit of stream {stream}", stream=layout.circuit[stream])
            terms[words] += sign * number(f"m_{stream}") * number(f"e_{stream}")
        elif (heat := number(f"E_q_{part.name}")) is not None:
            words = tr("cold of {part}" if heat < 0 else "heat of {part}", part=part.words)
            terms[words] += part.adds * heat
        elif crosses_the_boundary(part):
            gain = number(f"E_gain_{part.name}")
            words = tr("gained in {part}" if gain > 0 else "given up in {part}", part=part.words)
            terms[words] += gain
    return terms


def _destroyed(parts: list[Part], number: Lookup) -> dict[str, float]:
    known = {part: e for part in parts if (e := number(f"Ed_{part.name}")) is not None}
    ranked = sorted(known, key=lambda part: -abs(known[part]))
    rest = ranked[_MOST_BANDS - 1 :] if len(ranked) > _MOST_BANDS else []
    terms: dict[str, float] = defaultdict(float)
    for part in sorted(known, key=rest.__contains__):
        words = tr(
            "destroyed in {part}" if known[part] >= 0 else "IMPOSSIBLE: created in {part}",
            part=part.words,
        )
        terms[tr("destroyed elsewhere") if part in rest else words] += known[part]
    return terms
