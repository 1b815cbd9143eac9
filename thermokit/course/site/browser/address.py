"""A problem's data in a page's address, such as ?p_boiler=120+bar."""

from collections.abc import Mapping, Sequence
from math import isclose

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.problems.givens import Givens
from thermokit.units.numbers import unambiguous
from thermokit.widgets.controls import Value

_ADDED_BY_OTHER_SITES = ("utm_", "fbclid", "gclid")
_LONGEST = 1000
_MOST_TROUBLES = 5


def read_query(givens: Givens, query: Sequence[Sequence[str]]) -> tuple[dict[str, str], list[str]]:
    """The texts that the givens accept, by name, and the reason for each entry that is left out."""
    accepted, troubles = {}, []
    names = [name for name, _ in query]
    for name, text in query:
        if name.startswith(_ADDED_BY_OTHER_SITES):
            continue
        try:
            if max(len(name), len(text)) > _LONGEST:
                raise ThermoError(tr("The entry {name} is too long.", name=quoted(name)))
            given = givens[name]
            if names.count(name) > 1:
                raise ThermoError(tr("{name} is given more than once.", name=name))
            given.accept(name, text)
        except ThermoError as error:
            troubles.append(f"{tr('Part of this link is not used.')} {error}")
        else:
            accepted[name] = text
    return accepted, list(dict.fromkeys(troubles))[:_MOST_TROUBLES]


def write_query(givens: Givens, data: Mapping[str, Value]) -> list[tuple[str, str]]:
    """The data that differ from the problem's own, as texts that `read_query` accepts."""
    query = []
    for name, value in data.items():
        given = givens[name]
        if isinstance(value, str):
            text = value
        elif isinstance(value, Mapping):
            text = "; ".join(f"{part}: {_number(share)}" for part, share in value.items())
        elif isinstance(given.value, int | float) and isclose(value, given.value, abs_tol=1e-12):
            continue
        else:
            text = f"{_number(value)} {given.unit}".strip()
        if value != given.value:
            query.append((name, text))
    return query


def _number(value: float) -> str:
    """
    >>> _number(120.00000000000001), _number(1.125)
    ('120', '1.1250')
    """
    return unambiguous(f"{value:.12g}")
