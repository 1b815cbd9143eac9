"""A plant and its data as plain texts, as a page holds them, and a gallery of them."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import decimal_mark, tr
from thermokit.plants.plant import Plant
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.gases.air import ConstantCpAir, VariableCpAir
from thermokit.units.numbers import split_number

_LONGEST = 2000
_LABEL = re.compile(r'"([^"\n]*)"')
_CONSTANTS = {
    **dict.fromkeys(["cp", "Cp", "c_p"], ("cp", "kJ/(kg K)")),
    **dict.fromkeys(["gamma", "γ", "k"], ("gamma", "")),
    "R": ("R", "kJ/(kg K)"),
}


@dataclass
class Draft:
    """`fluid` is one fluid, or lines such as "6: water". `data` are texts by name.

    The texts are the same in every language. The gallery's words are translated when shown.
    """

    title: str
    layout: str
    fluid: str
    equations: str = ""
    data: dict[str, str] = field(default_factory=dict)

    def portable(self) -> "Draft":
        """A copy whose numbers mean in every language what they mean in this one."""
        data = {name: _portable(text) for name, text in self.data.items()}
        # A point in the fluid's line is a decimal point in every language, as it is in code.
        fluid = self.fluid if decimal_mark() == "." else _portable(self.fluid)
        return replace(self, fluid=fluid, data=data)

    def plant(self) -> Plant:
        layout = _LABEL.sub(_translated, self.layout)
        lines = [
            line for line in self.fluid[:_LONGEST].replace(";", "\n").splitlines() if line.strip()
        ]
        if len(lines) == 1 and ":" not in lines[0]:
            return Plant(layout, _fluid(lines[0]), self.equations)
        fluids = {label.strip(): name for label, _, name in (line.partition(":") for line in lines)}
        if not lines or len(fluids) < len(lines) or not all(fluids.values()):
            raise ThermoError(
                tr("Name one fluid, or one for a stream of each circuit, in lines like 6: water.")
            )
        return Plant(layout, {s: _fluid(name) for s, name in fluids.items()}, self.equations)


def _portable(text: str) -> str:
    """
    >>> _portable("1.125 bar"), _portable("0.125"), _portable("1,125")
    ('1.1250 bar', '0.125', '1,125')
    """
    maybe_thousands = rf"(?<![\d.,])[1-9]\d{{0,2}}[{decimal_mark()}]\d{{3}}(?![.,]?\d| \d)"
    return re.sub(maybe_thousands, r"\g<0>0", text)


def _fluid(text: str) -> str | Fluid:
    """
    >>> _fluid("air, k = 1,4").cp
    1.0045 kJ/kg/K
    """
    name, *constants = re.split(r", *(?=[A-Za-zγ_]+ *=)", text.strip())
    name = " ".join(name.lower().split())
    ideal_air = "ideal air", "aire ideal", tr("ideal air").lower()
    argon = name in ("ideal air with argon", tr("ideal air with argon").lower())
    if not constants:
        return VariableCpAir(argon=argon) if argon or name in ideal_air else text.strip()
    if name not in (*ideal_air, "air", "aire", tr("air").lower()):
        raise ThermoError(
            tr(
                "{fluid} takes no constants. For any gas with constant specific heats, write "
                "ideal air with that gas's cp and gamma.",
                fluid=quoted(name),
            )
        )
    stated: dict[str, Any] = {}
    for typed, _, value in (constant.partition("=") for constant in constants):
        if typed.strip() not in _CONSTANTS:
            raise ThermoError(
                tr("Ideal air has no constant {name}. Give cp, gamma or R.", name=quoted(typed))
            )
        key, unit = _CONSTANTS[typed.strip()]
        stated[key] = value if split_number(value, unit)[1] else f"{value} {unit}"
    return ConstantCpAir(**stated)


@cache
def gallery() -> dict[str, Draft]:
    """Shared: change a copy."""
    text = Path(__file__).with_name("gallery.toml").read_text("utf-8")
    return {name: Draft(**entry) for name, entry in tomllib.loads(text).items()}


def gallery_sentences() -> Iterator[str]:
    """The gallery's titles, fluids and labels of parts, in English, for the catalogues."""
    for draft in gallery().values():
        yield from (draft.title, draft.fluid, *_LABEL.findall(draft.layout))


def in_own_words(text: str) -> str:
    """A text of the gallery in the language in use. Any other is a user's, and stays as it is."""
    return tr(text) if text in gallery_sentences() else text


def _translated(label: re.Match[str]) -> str:
    return f'"{in_own_words(label[1])}"'
