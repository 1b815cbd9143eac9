"""Glycol in water, from CoolProp's incompressible solutions."""

import re
from typing import TYPE_CHECKING, NamedTuple

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.properties.fluids.equation_of_state import coolprop
from thermokit.properties.fluids.fluid import describe
from thermokit.units.constants import ATMOSPHERE, ZERO_CELSIUS

if TYPE_CHECKING:
    from CoolProp.CoolProp import AbstractState

# CoolProp's name: our name, and the ways to write it, in lower case without spaces.
_GLYCOLS = {
    "MEG": (tr_later("{share:g} % ethylene glycol"), r"(mono)?ethyleneglycol|m?eg"),
    "MPG": (tr_later("{share:g} % propylene glycol"), r"(mono)?propyleneglycol|m?pg"),
}
# A minus sign after a letter is a hyphen, as in "MEG-20%".
_SHARE = re.compile(r"((?:^-|(?<= )-)?\d*[.,]?\d+) ?(?:wt\.?|mass|vol\.?)? ?(%|per ?cent)?")
_VOLUME = r"vol(ume)?|v/v"
_OTHER_WORDS = rf"incomp|aqueous|solution|mixture|brine|water|mass|weight|wt|w/w|{_VOLUME}"


class Brine(NamedTuple):
    """A glycol, by CoolProp's name, and its share of the solution's mass."""

    glycol: str
    share: float

    def __str__(self) -> str:
        return tr(_GLYCOLS[self.glycol][0], share=100 * self.share)

    def at(self, T: float) -> "AbstractState":
        """CoolProp's state of this brine at T, in K, and at 1 atm."""
        library = coolprop()
        backend = library.AbstractState("INCOMP", self.glycol)
        most = backend.keyed_output(library.ifraction_max)
        if not 0 <= self.share <= most:
            raise ThermoError(
                tr(
                    "There are no data for {brine}: they cover 0 to {most:g} % of glycol by mass.",
                    brine=self,
                    most=100 * most,
                )
            )
        backend.set_mass_fractions([self.share])
        freezing = backend.keyed_output(library.iT_freeze)
        if freezing > T:
            raise ThermoError(
                tr(
                    "{brine} freezes at {freezing:.1f} °C, so it is not liquid at {state}. Choose "
                    "a warmer state, or more glycol.",
                    brine=self,
                    freezing=freezing - ZERO_CELSIUS,
                    state=describe(T=T),
                )
            )
        if backend.Tmax() + 1e-9 < T:
            raise ThermoError(
                tr(
                    "There are no data for {brine} at {state}: they end at {limit}. Choose a "
                    "colder state.",
                    brine=self,
                    state=describe(T=T),
                    limit=describe(T=backend.Tmax()),
                )
            )
        backend.update(library.PT_INPUTS, ATMOSPHERE, min(T, backend.Tmax()))
        return backend


def find_brine(name: str) -> Brine | None:
    """The brine that a name stands for, or None if it names no glycol in water.

    >>> print(find_brine("INCOMP::MEG[0.2]"), find_brine("propylene glycol, 35%"), sep="; ")
    20 % ethylene glycol; 35 % propylene glycol
    """
    text = " ".join(name[:100].lower().split())
    rest = re.sub(rf"{_OTHER_WORDS}|\b(in|by|of|and|with)\b|[\W_]", "", _SHARE.sub(" ", text))
    glycol = next((key for key, (_, ways) in _GLYCOLS.items() if re.fullmatch(ways, rest)), None)
    shares = _SHARE.findall(text)
    if glycol == "MPG" and re.fullmatch("propylene ?glycol", text):
        return None  # the pure liquid, for which CoolProp has an equation of state
    if glycol is None and rest != "glycol":
        return None
    if glycol and len(shares) == 1 and not re.search(rf"{_VOLUME}|(%|cent) ?water", text):
        digits, percent = shares[0]
        share = float(digits.replace(",", "."))
        if percent or share < 1:
            return Brine(glycol, share / 100 if percent else share)
    raise ThermoError(
        tr(
            "{name} does not give the kind of glycol and its share by mass (not by volume). "
            "Write, for example, '20 % ethylene glycol' or '35 % propylene glycol'.",
            name=quoted(name),
        )
    )
