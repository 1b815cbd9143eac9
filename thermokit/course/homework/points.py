"""The points of a homework's answers, as --points sets them."""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import chain

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.sentences import tr_n
from thermokit.units.display import short_number

_SETTING = re.compile(r"\s*([\w.]+)\s*=\s*(\d{1,4}(?:[.,]\d{1,2})?)\s*(?:,|$)")


def points_set_by(
    settings: Iterable[str], asked: Mapping[str, Collection[str]]
) -> dict[str, dict[str, float]]:
    """For each problem's id, the points of those of its `asked` answers that the settings name.

    >>> points_set_by(["b=2,5", "one=5.5", "two.a=0"], {"one": "abc", "two": "ab"})
    {'one': {'b': 2.5, 'a': 1.5, 'c': 1.5}, 'two': {'b': 2.5, 'a': 0.0}}
    """
    points: dict[str, dict[str, float]] = {id: {} for id in asked}
    totals = {}
    for setting in settings:
        if not setting or _SETTING.sub("", setting):
            raise ThermoError(
                f"--points {quoted(setting)} is not a name and a number with at most two decimals. "
                "Write eta_plant=2, or rankine_05.eta_plant=2, or rankine_05=10 for a problem."
            )
        for word, number in _SETTING.findall(setting):
            value = float(number.replace(",", "."))
            places = [(id, n) for id in asked for n in asked[id] if word in (n, f"{id}.{n}")]
            if word in asked:
                totals[word] = value
            elif not places:
                known = [f"{id}.{name}" for id in asked for name in asked[id]]
                raise ThermoError(
                    f"--points {quoted(word)} names no problem or answer of this homework."
                    f"{suggestion(word, [*asked, *known, *chain(*asked.values())])} "
                    f"Its answers are {', '.join(known)}."
                )
            for id, name in places:
                points[id][name] = value
    for id, total in totals.items():
        rest = [name for name in asked[id] if name not in points[id]]
        left = round(total - sum(points[id].values()), 9)
        if left < 0 or (left and not rest):
            raise ThermoError(
                f"--points gives {id} {total:g} in all, but its answers have {total - left:g}."
            )
        points[id] |= {name: left / len(rest) for name in rest}
    return points


def points_text(points: float) -> str:
    return short_number(round(points, 2), 7)


def points_in_words(points: float) -> str:
    count = 2 if points % 1 else int(points)  # a fraction takes a plural
    words = tr_n("{points} point", "{points} points", count, points=points_text(points))
    return words.replace(" ", "\u00a0")
