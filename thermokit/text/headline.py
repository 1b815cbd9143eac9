"""The explorer's row of main results, each with its change from the published case."""

from collections.abc import Sequence
from typing import TypedDict

from thermokit.language.sentences import tr
from thermokit.problems.published import Comparison, compare
from thermokit.problems.solution import Solution
from thermokit.text.tables import our_number
from thermokit.units.display import format_number, with_unit


class Card(TypedDict):
    """One result as plain text. `change` is empty where it equals the published one."""

    name: str
    label: str
    value: str
    change: str


def headline_cards(names: Sequence[str], solution: Solution, published: Solution) -> list[Card]:
    cards = []
    for name in names:
        now = compare(solution, name)
        value = with_unit(our_number(now), now.answer.unit * (now.ours is not None))
        change = _change(now, compare(published, name))
        cards.append(Card(name=name, label=now.answer.label, value=value, change=change))
    return cards


def _change(now: Comparison, before: Comparison) -> str:
    if now.ours is None or before.ours is None:
        return ""
    step = now.ours - before.ours
    if abs(step) <= 1e-7 * abs(before.ours):
        return ""
    if now.is_temperature:
        size = f"{_not_zero(abs(step), 1)} K"
    elif now.answer.unit == "%":
        # Translators: percentage points, as short as possible.
        size = tr("{change} pts", change=_not_zero(abs(step), 2))
    elif now.answer.unit and abs(before.ours) > 1e-9:
        size = f"{_not_zero(100 * abs(step / before.ours), 1)} %"
    else:
        size = format_number(abs(step), 2)
    return f"{'▲' if step > 0 else '▼'} {size}"


def _not_zero(size: float, decimals: int) -> str:
    """A change that would round to zero is shown as less than the last digit.

    >>> _not_zero(0.004, 2), _not_zero(0.006, 2)
    ('<0.01', '0.01')
    """
    if round(size, decimals) == 0:
        return f"<{format_number(10**-decimals, decimals=decimals)}"
    return format_number(size, decimals=decimals)
