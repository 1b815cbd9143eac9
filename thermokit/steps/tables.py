"""The tables that a working reads: the digits that they print, and the rows around a reading."""

import math
from bisect import bisect
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from thermokit.units.si import in_unit_from_si, si_factor

_DECIMALS = {"°C": 2, "kJ/kg": 1, "kJ/(kg K)": 4, "kJ/(Nm³ K)": 4, "kJ/Nm³": 0}


class Table(NamedTuple):
    """Where a value is read: the table's name, and its heading in the tables notebook, if any."""

    title: str
    heading: str
    """In English, since it is an address."""
    rows: Sequence[float] = ()
    """The entries of its rows in SI units, if it has one entry."""
    is_coarse: bool = False
    """Whether it gives four digits, and tenths of a degree, where others have fixed decimals."""
    kind: str = ""
    """Which of the tables under that heading it is: the `data-table` of its fold."""

    def decimals(self, number: float, unit: str) -> int:
        """Those that it prints for an SI number shown in `unit`."""
        if unit == "°C" and self.is_coarse:
            return 1
        if unit in _DECIMALS and not self.is_coarse:
            return _DECIMALS[unit]
        shown = abs(in_unit_from_si(number, unit))
        return max(0, 3 - math.floor(math.log10(float(f"{shown:.4g}")))) if shown else 0

    def printed(self, number: float, unit: str) -> float:
        """The SI number with the digits that the table gives it.

        >>> round(Table("Steam", "").printed(104_829.2, "kJ/kg"), 6)
        104800.0
        """
        shown = in_unit_from_si(number, unit)
        return number + (round(shown, self.decimals(number, unit)) - shown) * si_factor(unit)


class Line(NamedTuple):
    """A printed row, or one on the straight line between two others. Its values are in SI units."""

    values: Mapping[str, float]
    entry: str = ""
    """The column with which it is found between its ends."""
    ends: tuple["Line", ...] = ()


def between(first: Line, second: Line, entry: str, number: float) -> Line:
    """The line whose `entry` has this number. An end that has it is returned as it is.

    >>> between(Line({"T": 300, "h": 10}), Line({"T": 320, "h": 50}), "T", 305).values["h"]
    20.0
    """
    share = (number - first.values[entry]) / (second.values[entry] - first.values[entry])
    if min(abs(share), abs(share - 1)) < 1e-7:
        return second if share > 0.5 else first
    values = {name: a + share * (second.values[name] - a) for name, a in first.values.items()}
    return Line(values, entry, (first, second))


def around(values: Sequence[float], value: float, reach: int = 1) -> Sequence[float]:
    """Up to `reach` values on each side. Past an end, the last two are extended."""
    index = min(max(bisect(values, value), 1), len(values) - 1)
    return values[max(index - reach, 0) : index + reach]
