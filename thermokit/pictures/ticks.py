"""Round numbers for the ticks of an axis and for the values of isolines."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from math import ceil, floor, log10

from thermokit.language.sentences import with_own_mark
from thermokit.pictures.text_size import text_size

TICK_SIZE = 9.0
_PER_DECADE = ((1, 2, 3, 4, 6, 8), (1, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 … that is at least this."""
    decade = 10.0 ** floor(log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least * (1 - 1e-9))


def multiples(low: float, high: float, step: float) -> list[float]:
    """
    >>> multiples(0.05, 0.3, 0.1)
    [0.1, 0.2, 0.3]
    """
    counts = range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)
    return [float(f"{count * step:.12g}") for count in counts]


def in_each_decade(low: float, high: float, steps: Sequence[float]) -> list[float]:
    """
    >>> in_each_decade(0.3, 20, (1, 5))
    [0.5, 1.0, 5.0, 10.0]
    """
    powers = range(floor(log10(low)), ceil(log10(high)) + 1)
    values = (float(f"{step}e{power}") for power in powers for step in steps)
    return [value for value in values if low * (1 - 1e-9) <= value <= high * (1 + 1e-9)]


def tick_text(value: float) -> str:
    """
    >>> tick_text(-0.00002), tick_text(2500.0)
    ('−0.00002', '2500')
    """
    short = f"{value:z.12g}"
    digits = f"{Decimal(short):f}" if 1e-6 <= abs(value) < 1e9 else short
    return with_own_mark(digits.replace("-", "−"))


def ticks(
    low: float, high: float, log: bool, length: float, dense: bool, is_x: bool
) -> list[float]:
    """The numbered ticks of an axis `length` points long. It is the x axis if `is_x`."""

    def room(values: list[float]) -> float:
        widths = (text_size(tick_text(value), TICK_SIZE)[0] for value in values)
        return max(widths, default=0) + 6 if is_x else 14

    if log and high > 3 * low:
        decade = length / log10(high / low)
        for steps in _PER_DECADE[0 if dense else 1 if high < 12 * low else 2 :]:
            values = in_each_decade(low, high, steps)
            closest = min(log10(b / a) for a, b in pairwise((*steps, 10)))
            if decade * closest >= room(values) and (dense or len(values) <= 12):
                return values
        return values[:: max(ceil(room(values) / decade), ceil(len(values) / 12))]
    step = round_step((high - low) / (22 if dense else max(4, min(9, length / 24))))
    while length * step / (high - low) < room(values := multiples(low, high, step)):
        step = round_step(1.5 * step)
        if len(multiples(low, high, step)) < 2:
            return values[:: max(1, len(values) - 1)]  # the first and the last
    return values


def fine_ticks(low: float, high: float, log: bool, numbered: Sequence[float]) -> list[float]:
    """The places of a dense chart's fine grid."""
    if log and high > 3 * low:
        finer = (1.2, 1.4, 1.6, 1.8, 2.5, 3.5) if high < 3000 * low else ()
        values = in_each_decade(low, high, sorted([*range(1, 10), *finer]))
    elif len(numbered) > 1:
        step = numbered[1] - numbered[0]
        values = multiples(low, high, step / (4 if f"{step:.0e}"[0] == "2" else 5))
    else:
        values = []
    return [value for value in values if value not in numbered]
