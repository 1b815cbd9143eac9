"""The explorer's row of main results, each with its change from the published case."""

from collections.abc import Sequence

from thermokit.problems.published import Comparison, compare
from thermokit.problems.solution import Solution
from thermokit.text.markup import text
from thermokit.text.tables import our_number
from thermokit.units.display import format_number, with_unit


def headline_html(
    names: Sequence[str], solution: Solution, published: Solution, stale: bool = False
) -> str:
    cards = []
    for name in names:
        now = compare(solution, name)
        value = "–" if now.ours is None else with_unit(our_number(now), now.answer.unit)
        change = _change(now, compare(published, name))
        cards.append(
            f'<div data-result="{text(name)}" style="flex:1 1 auto;min-width:0;padding:2px 8px;'
            'border-left:3px solid rgba(128,128,128,0.4)">'
            f'<div title="{text(now.answer.label)}" style="overflow:hidden;text-overflow:ellipsis">'
            f'{text(now.answer.label)}</div><b style="font-size:1.3em">{text(value)}</b> '
            f'<span style="display:inline-block;min-width:5.5em">{change}</span></div>'
        )
    style = f"display:flex;line-height:1.3;white-space:nowrap;opacity:{0.4 if stale else 1}"
    return f'<div role="status" style="{style}">{"".join(cards)}</div>'


def _change(now: Comparison, before: Comparison) -> str:
    if now.ours is None or before.ours is None:
        return ""
    step = now.ours - before.ours
    if abs(step) <= 1e-7 * abs(before.ours):
        return ""
    if now.is_temperature:
        size = f"{format_number(abs(step), decimals=1)} K"
    elif now.answer.unit == "%":
        size = f"{format_number(abs(step), decimals=2)} pts"
    elif now.answer.unit and abs(before.ours) > 1e-9:
        size = f"{format_number(100 * abs(step / before.ours), decimals=1)} %"
    else:
        size = format_number(abs(step), 2)
    return f"{'▲' if step > 0 else '▼'} {size}"
