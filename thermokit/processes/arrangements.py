"""An exchanger's flow arrangements: the ε-NTU relations of `ht`, and their limiting cases.

Throughout, n is UA / C_min and c is C_min / C_max. `ht` is imported at first use, to save time.
"""

import math
import re
from typing import NamedTuple

from thermokit.errors import MissingLibrary, ThermoError, quoted
from thermokit.language.sentences import tr, tr_later, tr_n
from thermokit.properties.fluids.search import root_between
from thermokit.units.inputs import as_number

# ht's subtype: the ways to write it, in lower case and without _IGNORED.
_SPELLINGS = {
    "counterflow": "counter",
    "parallel": "parallel|con?",
    "S&T": "st|shelltube",
    "crossflow": "cross(unmixed)?|unmixedcross",
    "crossflow approximate": "cross(unmixed)?approx(imate)?",
    "crossflow, mixed Cmin": "cross(cmaxunmixed)?(mixedcmin|cminmixed)(cmaxunmixed)?",
    "crossflow, mixed Cmax": "cross(cminunmixed)?(mixedcmax|cmaxmixed)(cminunmixed)?",
    "boiler": "boiler|condenser|evaporator",
}
_WORDS = {
    "counterflow": tr_later("counterflow"),
    "parallel": tr_later("parallel flow"),
    "crossflow": tr_later("crossflow"),
    "crossflow approximate": tr_later("crossflow approximate"),
    "crossflow, mixed Cmin": tr_later("crossflow, mixed Cmin"),
    "crossflow, mixed Cmax": tr_later("crossflow, mixed Cmax"),
    "boiler": tr_later("boiler"),
}
_IGNORED = r"flow|current|and|both|with|fluids?|streams?|[\W_]"
# Below this c n, the stronger stream's temperature is constant, and ht would divide by zero.
_CONSTANT_SIDE = 1e-8
# Below this n (1 − c), ht's counterflow loses digits, since it nears 0 / 0.
_NEARLY_BALANCED = 0.01
# The most transfer units for unmixed cross flow. The exact integral overflows beyond its value.
_MOST_UNITS = {"crossflow": 300.0, "crossflow approximate": 1e9}


class Arrangement(NamedTuple):
    """One of ht's subtypes, and the number of shells in series."""

    subtype: str
    shells: int = 1

    def __str__(self) -> str:
        if self.subtype == "S&T":
            return tr_n(
                "shell and tube with {n} shell", "shell and tube with {n} shells", self.shells
            )
        return tr(_WORDS[self.subtype])

    def effectiveness(self, n: float, c: float) -> float:
        from ht import effectiveness_from_NTU

        self._check_ratio(c)
        if self.subtype == "counterflow" and n * (1 - c) < _NEARLY_BALANCED:
            reach = -math.expm1(-n * (1 - c)) / (1 - c) if n * (1 - c) > 1e-16 else n
            return reach / (1 + c * reach)
        if self._has_constant_side(n, c):
            return effectiveness_from_NTU(n, 0, "boiler")
        if self.shells > 1:
            # Shells in series add their counterflow units. Unlike ht's form, this holds at c = 1.
            one = Arrangement("S&T").effectiveness(n / self.shells, c)
            return (
                COUNTERFLOW.effectiveness(self.shells * COUNTERFLOW.ntu(one, c), c)
                if one < 1
                else one
            )
        most = _MOST_UNITS.get(self.subtype, math.inf)
        try:
            share = effectiveness_from_NTU(min(n, most), c, self.subtype)
        except ImportError as error:
            raise MissingLibrary(
                tr(
                    "Exact unmixed cross flow needs SciPy, which is not available here. Use "
                    "arrangement='crossflow approximate'."
                )
            ) from error
        if n > most and share < 1 - 1e-7:
            raise self._too_large()
        return min(float(share), 1.0)

    def ntu(self, share: float, c: float) -> float:
        """The inverse of `effectiveness`, for a share below the limit."""
        from ht import NTU_from_effectiveness

        self._check_ratio(c)
        odds = share / (1 - share)
        if self.subtype == "counterflow" and odds * (1 - c) < _NEARLY_BALANCED:
            return math.log1p((1 - c) * odds) / (1 - c) if odds * (1 - c) > 1e-16 else odds
        fewest = abs(NTU_from_effectiveness(share, 0, "boiler"))
        if self._has_constant_side(fewest, c):
            return fewest
        if self.shells > 1:
            one = COUNTERFLOW.effectiveness(COUNTERFLOW.ntu(share, c) / self.shells, c)
            return self.shells * Arrangement("S&T").ntu(one, c)
        if self.subtype in ("S&T", *_MOST_UNITS):
            # ht's inverses fail here: a shell's at c = 1, and cross flow's at a high effectiveness.
            most = _MOST_UNITS.get(self.subtype, 100)
            if self.subtype != "S&T" and self.effectiveness(most, c) < share:
                raise self._too_large()
            ends = math.log(fewest / 2), math.log(most * (1 - 1e-12))
            return math.exp(
                root_between(lambda t: self.effectiveness(math.exp(t), c) - share, *ends)
            )
        return abs(NTU_from_effectiveness(share, c, self.subtype))

    def limit(self, c: float) -> float:
        """The effectiveness that an infinite surface approaches."""
        if self.subtype == "counterflow" or self.subtype in _MOST_UNITS:
            return 1.0
        return 1.0 if c < _CONSTANT_SIDE else self.effectiveness(1e12, c)

    def _has_constant_side(self, n: float, c: float) -> bool:
        holds_at_zero = self.subtype in ("counterflow", "parallel")
        return not holds_at_zero and c * min(n, 1) < _CONSTANT_SIDE

    def _check_ratio(self, c: float) -> None:
        if self.subtype == "boiler" and c > _CONSTANT_SIDE:
            raise ThermoError(
                tr(
                    "A side that boils or condenses makes capacity_ratio 0, not {ratio:g}. Give 0, "
                    "or choose another arrangement.",
                    ratio=c,
                )
            )

    def _too_large(self) -> ThermoError:
        return ThermoError(
            tr(
                "This is out of reach: {arrangement} is computed up to {most:g} transfer units, "
                "far more than a real exchanger has. Ask for less heat.",
                arrangement=str(self),
                most=_MOST_UNITS[self.subtype],
            )
        )


COUNTERFLOW = Arrangement("counterflow")


def find_arrangement(
    arrangement: str | None = None, parallel: bool = False, shells: int | None = None
) -> Arrangement:
    """The arrangement that the arguments of `effectiveness_from_ntu` describe.

    >>> print(find_arrangement("Shell-and-tube", False, 2))
    shell and tube with 2 shells
    """
    default = "parallel" if parallel else "counterflow"
    name = default if arrangement is None else arrangement
    key = re.sub(_IGNORED, "", str(name)[:100].lower())
    subtype = next((kind for kind, ways in _SPELLINGS.items() if re.fullmatch(ways, key)), None)
    if subtype is None:
        known = "; ".join(map(repr, _SPELLINGS)).replace("S&T", "shell and tube")
        raise ThermoError(
            tr(
                "The arrangement {name} is not known. Choose from {known}. Give the number of "
                "shell passes as shells=2.",
                name=quoted(name),
                known=known,
            )
        )
    if parallel and subtype != "parallel":
        raise ThermoError(
            tr("parallel=True contradicts arrangement={name}. Give only one.", name=quoted(name))
        )
    count = 1 if shells is None else as_number(shells, "", "shells")
    if not 1 <= count <= 1000 or count % 1:
        raise ThermoError(
            tr("shells = {count:g} cannot be. Give a whole number from 1 to 1000.", count=count)
        )
    if count > 1 and subtype != "S&T":
        raise ThermoError(
            tr("Only arrangement='shell and tube' has shells. Add it, or omit shells.")
        )
    return Arrangement(subtype, int(count))
