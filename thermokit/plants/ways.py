"""Every way in which a person can find one thing from others: a table, a machine or an equation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache, partial
from itertools import combinations
from typing import Any

import sympy as sp

from thermokit.language.sentences import all_of, tr, tr_later
from thermokit.plants.exact import PRIME, value_and_slopes
from thermokit.plants.model import STATE, Model, Rule
from thermokit.plants.parts import Part
from thermokit.processes.machines import compress, expand, pump, throttle
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import State, state, subcooled, superheated
from thermokit.steps.origins import constant
from thermokit.symbolic.equations import Equations
from thermokit.symbolic.expressions import Line
from thermokit.units.si import to_si

_MACHINES: dict[str, Callable[..., State]] = {
    "turbine": expand,
    "compressor": compress,
    "pump": pump,
    "valve": throttle,
}
_TABLE_ENTRIES = ("px", "Tx", "ph", "ps", "pT", "pv")
_ANY_PRESSURE = tr_later("Any pressure, since an ideal gas's enthalpy does not depend on it")


class Turn(IntEnum):
    """Of the ways that are open, a person takes the earliest."""

    READ = 0
    MACHINE = 1
    SCALE_UP = 2
    EQUATION = 3
    SCALE_DOWN = 4
    FOR_EACH_KG = 5
    CHART = 6
    WITHOUT_PRESSURE = 7


@dataclass(frozen=True, eq=False)
class Way:
    """`find` takes the fluid of `stream` and the values of `needs`, and returns `gives[0]`.

    For a state, the others are its properties in the order of `letters`. Equations return all.
    """

    turn: Turn
    title: str
    needs: tuple[str, ...]
    gives: tuple[str, ...]
    find: Callable[..., Any]
    stream: str = ""
    letters: str = ""


def _to_state(model: Model, label: str, turn: Turn, *needs: str, find: Any, title: str = "") -> Way:
    own, stream = model.properties(label), model.states[label]
    gives = model.variable[STATE + label], *own.values()
    needs = tuple(model.variable[name] for name in needs)
    title = title or (
        tr("The dead state") if label.partition("_")[0] == "0" else tr("State {name}", name=stream)
    )
    return Way(turn, title, needs, gives, find, stream, "".join(own))


def _look_up(letters: str, fluid: Fluid, *values: Any) -> State:
    two = dict(zip(letters, values, strict=True))
    if letters in ("Th", "Ts") and isinstance(fluid, RealFluid) and not fluid.glides:
        # A liquid at some hundred bar has the same two values, and is never meant.
        T, number = map(to_si, values)
        if fluid.T_min < T < fluid.T_critical:
            low, high = (getattr(fluid.flash(T=T, x=x), letters[1]) for x in (0.0, 1.0))
            if low <= number <= high:
                two["p"] = state(fluid, T=two.pop("T"), x=1).p
    return state(fluid, **two)


def _at_any_pressure(known: str, sought: str, fluid: Fluid, value: Any) -> Any:
    pressure = constant("1 bar", tr(_ANY_PRESSURE), "p_any")
    return getattr(state(fluid, p=pressure, **{known: value}), sought)


def _run_machine(part: Part, fluid: Fluid, *arguments: Any) -> State:
    return _MACHINES[part.kind](*arguments)


def _ways_to_states(model: Model) -> Iterator[Way]:
    for label, stream in model.states.items():
        own, is_ideal = model.properties(label), stream in model.ideal
        if label == stream and not is_ideal:
            for word, find in (("superheat", superheated), ("subcooling", subcooled)):
                margin = f"dT_{word}_{label}"
                yield _to_state(model, label, Turn.READ, own["p"], margin, find=find)
        pairs = ["".join(pair) for pair in combinations(own, 2)]
        for pair in sorted(pairs, key=lambda pair: (*_TABLE_ENTRIES, pair).index(pair)):
            turn = Turn.READ if pair in _TABLE_ENTRIES else Turn.CHART
            # Along the dew line h and s may turn back, so trials find all the pressures that fit.
            if pair not in ("xh", "xs", "Th" * is_ideal):
                yield _to_state(
                    model, label, turn, *map(own.__getitem__, pair), find=partial(_look_up, pair)
                )
        for a, b in ("Th", "hT") if is_ideal else ():
            find_one = partial(_at_any_pressure, a, b)
            yield Way(
                Turn.WITHOUT_PRESSURE,
                tr("State {name}", name=stream),
                (own[a],),
                (own[b],),
                find_one,
                stream,
            )
    for part, inlet, outlet, eta in model.machines:
        needs = STATE + inlet, f"p_{outlet}", *[eta] * bool(eta)
        machine = partial(_run_machine, part)
        yield _to_state(model, outlet, Turn.MACHINE, *needs, find=machine, title=part.title)


def by_equations(model: Model, rules: Sequence[Rule], sought: Sequence[str], turn: Turn) -> Way:
    parts = list(dict.fromkeys(rule.part for rule in rules))
    title = parts[0].title
    if len(parts) > 1:
        title = tr("{parts} together", parts=all_of(part.words for part in parts))
        title = title[0].upper() + title[1:]
    names = dict.fromkeys(name for rule in rules for name in rule.names)
    needs = tuple(name for name in names if name not in sought)
    heading = title
    if turn == Turn.FOR_EACH_KG and not all(name[:2] in ("p_", "r_") for name in names):
        heading = model.words_for_each_kg(title)
    labels = [
        tr("{equation} of {part}", equation=rule.line.label, part=rule.part.words)
        if parts[1:]
        else rule.line.label
        for rule in rules
    ]

    @cache
    def equations() -> Equations:
        lines: dict[str, sp.Eq] = {}
        for rule, label in zip(rules, labels, strict=True):
            label = f"{label} ({len(lines) + 1})".strip() if label in lines else label
            lines[label] = sp.Eq(*rule.line.sides, evaluate=False)
        return Equations(lines, list(sought), title=heading)

    def find(fluid: None, *values: Any) -> Any:
        return equations()(dict(zip(needs, values, strict=False)))

    # A user's equation holds as long as its gap is among the data.
    gaps = tuple(rule.gap for rule in rules if rule.gap)
    return Way(turn, title, needs + gaps, tuple(sought), find)


def _is_in_proportion(model: Model, rule: Rule) -> bool:
    """Whether an equation holds for each kg too. P = 2*W_net does not, if P is the user's name."""
    doubled = model.point | {name: 2 * model.point[name] for name in model.per_kg}
    sides = [[value_and_slopes(s, at)[0] for s in rule.line.sides] for at in (model.point, doubled)]
    (a, b), (c, d) = sides
    return (a * d - b * c) % PRIME == 0


@lru_cache(maxsize=64)
def equations_of(model: Model, is_per_kg: bool) -> list[tuple[Rule, Turn]]:
    """With no flow or power given there are only those for each kg. Otherwise there are both."""
    found = []
    for rule in model.rules:
        has_flows = not model.per_kg.keys().isdisjoint(rule.names)
        if not (has_flows and is_per_kg):
            found.append((rule, Turn.EQUATION))
        if has_flows and (is_per_kg or not rule.gap or _is_in_proportion(model, rule)):
            found.append((replace(rule, line=model.for_each_kg(rule.line)), Turn.FOR_EACH_KG))
    return found


@lru_cache(maxsize=64)
def ways_of(model: Model, is_per_kg: bool) -> list[Way]:
    ways = list(_ways_to_states(model))
    for rule, turn in equations_of(model, is_per_kg):
        ways += [by_equations(model, [rule], [name], turn) for name in rule.names]
        if rule.gap:
            line = Line(rule.line.label, sp.Symbol(rule.gap, positive=True), rule.residual)
            ways.append(by_equations(model, [Rule(rule.part, line)], [rule.gap], turn))
    for link in () if is_per_kg else model.links:
        for name in link.names:
            turn = Turn.SCALE_UP if name in model.per_kg else Turn.SCALE_DOWN
            ways.append(by_equations(model, [link], [name], turn))
    return ways
