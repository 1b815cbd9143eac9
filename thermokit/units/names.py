"""Every rule by which a name can change a number or a verdict. docs/conventions.md lists them.

A name is asked only where the value cannot say: 5 °C may be 5 K or 278.15 K, and 3000 rpm may be
50 or 314 a second.
"""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from thermokit.units.facts import Kind

Role = Literal[
    "level", "difference", "turns", "radians", "flow share", "cycle efficiency",
    "unbounded efficiency", "efficiency", "per cent", "COP",
]  # fmt: skip


class Reading(NamedTuple):
    """What a name says. Where it is not `plain` and decides a number, the caller warns."""

    role: Role | None
    plain: bool


_T = r"(T|t|[Tt]emp|[Tt]emperatur[ae]?)"
_CHANGE = r"(?i:rise|drop|diff|difference|change|glide|lift|increase|decrease|delta)"
_MARGIN = r"(?i:superheat|subcool|undercool|approach|pinch)(ing)?"
_MAYBE = r"(?i:theta|θ|ϑ|margin|range|gap|span|swing|spread|excess|gain|loss|step|offset|tolerance)"
_ANY, _REST = r"(.*_)?", r"([_0-9].*)?"
_GAUGE = rf"([pP]_?g|{_ANY}gau?ge){_REST}"

# For each kind of unit, the first pattern that matches the whole name decides.
_RULES: dict[Kind, list[tuple[str, Role, bool]]] = {
    "temperature": [
        (rf"d_?T.*|[dD]_?([Tt]|[Tt]emp|[Tt]heta|θ){_REST}|DT.*|[Δ∆].*|(?i:delta.*|del_?t{_REST})",
         "difference", True),
        (rf"({_T}_?)?(?i:TTD|LMTD|MTD){_REST}", "difference", True),
        (rf"({_T}|theta|θ)_?(?i:lm|log_?mean){_REST}", "difference", False),
        (rf"TD{_REST}", "level", False),  # a temperature difference, or that of state D
        (rf"{_ANY}(phase_change|change_?over|(before|after|at)_.*){_REST}", "level", True),
        (rf"{_ANY}(drop_?(out|tube|tank|let)|lift_?(off|pipe|pump)){_REST}", "level", False),
        (rf"{_T}_?{_CHANGE}(_?[0-9]+)?|{_ANY}(diff|difference|glide){_REST}", "difference", True),
        (rf"{_T}(_|(?=[A-Z])){_ANY}{_CHANGE}{_REST}", "difference", False),
        (rf"(superheat|subcool)(ing)?_{_T}", "difference", False),
        (rf"{_MARGIN}{_REST}|{_ANY}(?i:rise|drop)|{_CHANGE}[0-9]*|.*_{_T}_{_CHANGE}{_REST}",
         "difference", True),
        (rf"{_ANY}{_CHANGE}{_REST}", "difference", False),
        (rf"{_ANY}({_MAYBE}|{_MARGIN}){_REST}", "level", False),
        (rf"T.*|{_ANY}{_T}{_REST}", "level", True),
    ],
    "pressure": [
        (r"[dD]_?[pP]([_0-9].*)?|[Δ∆].*|(?i:delta.*|del_?p([_0-9].*)?)", "difference", True),
        (rf"{_ANY}(before|after|at)_.*", "level", True),
        (rf"([pP]|pressure)_?{_CHANGE}(_?[0-9]+)?|{_CHANGE}", "difference", True),
        (rf"{_ANY}{_CHANGE}{_REST}", "difference", False),
        (rf"{_ANY}{_MAYBE}{_REST}", "level", False),
        # p_abs = p_gauge + p_atm would count the atmosphere twice.
        (_GAUGE, "level", False),
        (r"p_.*", "level", True),
    ],
    "speed": [
        (rf"{_ANY}(?i:omega|ω|angular){_REST}", "radians", True),
        (rf"[wW]{_REST}", "radians", False),
        (rf"[nN]{_REST}|{_ANY}(?i:speed|rpm|rps){_REST}", "turns", True),
    ],
    "ratio": [
        # A change of efficiency may well be negative.
        (rf"eta_{_ANY}({_CHANGE}|gain|error){_REST}", "per cent", True),
        (rf"COP_{_ANY}({_CHANGE}|gain|error){_REST}", "difference", True),
        (r"eta_(cycle|thermal|th|plant)", "cycle efficiency", True),
        # A supercharged cylinder overfills, so a volumetric efficiency may pass 100 %.
        (r"eta_v.*", "unbounded efficiency", True),
        (r"eta(_.*)?", "efficiency", True),
        (r"(efficiency|effectiveness)(_.*)?", "per cent", True),
        (r"COP(_.*)?", "COP", True),
        (r"y_(bleed|bled|extract(ion|ed)|open|closed|heat(er|ing)|process|condenser|bypass|steam"
         rf"|vapou?r|liquid|air|fuel|deaerator|flash|([CHONS][0-9]?)+){_REST}", "flow share", True),
        (r"y_.*", "flow share", False),
    ],
    "other": [(rf"d_?[mnV]{_REST}|[Δ∆].*|(?i:delta.*)|.*_{_CHANGE}", "difference", True)],
}  # fmt: skip

_PLACES = re.compile(
    rf"(?i){_ANY}(ambient|surroundings|room|inside|outside|in|out|inlet|outlet|exit|hot|cold|wall"
    r"|surface|source|sink|air|water|steam|gas|flue|sat|saturation|dew|boiling|melting|bulb|mean"
    rf"|initial|final|start|end|high|low|boiler|condenser|evaporator){_REST}"
)

EFFICIENCIES = ("cycle efficiency", "unbounded efficiency", "efficiency")


@lru_cache(maxsize=4096)
def read_name(name: str, kind: Kind) -> Reading:
    """What `name` says about a value whose unit is of that `kind`.

    >>> [read_name(name, "temperature").role for name in ("dt", "T_rise", "T_phase_change", "x")]
    ['difference', 'difference', 'level', None]
    """
    for pattern, role, plain in _RULES[kind]:
        if re.fullmatch(pattern, name):
            return Reading(role, plain)
    return Reading(None, False)


def names_a_place(name: str) -> bool:
    """True for a name such as ambient or hot_in: its value is plainly a temperature."""
    return bool(_PLACES.fullmatch(name))


def names_a_temperature(name: str) -> bool:
    """True if a result of this name is shown in °C, unless its value is a difference."""
    role, plain = read_name(name, "temperature")
    return role == "level" and (plain or name.startswith("T"))


def names_a_gauge_pressure(name: str) -> bool:
    return bool(re.fullmatch(_GAUGE, name))


def names_a_loss_of_exergy(name: str) -> bool:
    """True for generated entropy and destroyed exergy, which the second law keeps from zero up."""
    entropy = r"(d?[Ss](_?dot)?|(?i:entropy))_?(gen|prod|creat|irr|univ).*|(?i:sigma|σ)"
    exergy = r"([XxEe]x?(_?dot)?|(?i:exergy))_?dest.*|Ed|[Ww]_?lost|(?i:irreversibility)|I"
    return bool(re.fullmatch(rf"({entropy}|{exergy}){_REST}", name))


def names_the_efficiency_of_a_part(name: str) -> bool:
    """True for eta_pump or eta_isentropic, to which Carnot's limit does not apply."""
    parts = "is|isen.*|s|t|c|p|v|vol.*|m|mech.*|turbine|compressor|pump|nozzle|boiler|furnace"
    return bool(
        re.fullmatch(rf"eta_({parts}|combust.*|generator|drive|brake|carnot|II|ex.*){_REST}", name)
    )


def names_a_torque(name: str) -> bool:
    """True if an energy of this name is likely a torque. Only a warning depends on it."""
    return bool(re.fullmatch(rf"(M|T|tau|τ|(?i:torque)){_REST}", name))


def names_a_celsius_temperature(name: str) -> bool:
    """True for t and t_1, which many books count from 0 °C. Only a warning depends on it."""
    return bool(re.fullmatch(rf"t{_REST}", name)) and names_a_temperature(name)
