"""Named values that read like the textbook: `given.p_boiler`, `flows.m_bleed`."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, Self

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.sentences import list_separator, tr, with_own_mark


class UnknownName(ThermoError, KeyError, AttributeError):
    """A ThermoError that `in`, `get` and `hasattr` also understand."""

    def __str__(self) -> str:
        return str(self.args[0])


def unknown_name(name: object, known: Collection[str], kind: str) -> UnknownName:
    """`kind` is a translated label with no article, such as tr("state")."""
    hint = suggestion(name, known) or " " + (
        tr("Choose from {names}.", names=", ".join(known)) if known else tr("There are none.")
    )
    # Translators: {kind} is a noun of any gender with no article, such as "state".
    return UnknownName(tr("There is no {kind} called {name}.", kind=kind, name=quoted(name)) + hint)


def as_names(names: object, what: str) -> list[str]:
    """Names from a list, or from one text with spaces or commas between them.

    >>> as_names("m, Q_in", "find"), as_names([1, "2s"], "cycle")
    (['m', 'Q_in'], ['1', '2s'])
    """
    if isinstance(names, str):
        return names.replace(",", " ").split()
    if isinstance(names, Iterable):
        listed = list(names)
        if all(isinstance(name, str | int) for name in listed):
            return [str(name) for name in listed]
    raise ThermoError(
        tr(
            "{argument} = {value} holds no names. Give them as text, in quotes.",
            argument=what,
            value=quoted(names),
        )
    )


def _written(value: object) -> str:
    if isinstance(value, float):
        return with_own_mark(f"{value:.5g}")
    return with_own_mark(str(value)) if hasattr(value, "magnitude") else str(value)


class Values(Mapping[str, Any]):
    """A read-only mapping whose entries are also attributes.

    >>> Values({"eta": 0.8}).replace(eta=0.9).eta
    0.9
    """

    def __init__(self, entries: Mapping[str, Any]) -> None:
        self._entries = dict(entries)

    def replace(self, **changes: object) -> Self:
        """A copy with some entries changed."""
        for name in changes.keys() - self._entries.keys():
            raise unknown_name(name, self._entries, tr("value"))
        return type(self)(self._entries | changes)

    def __getitem__(self, name: str) -> Any:
        if name not in self._entries:
            raise unknown_name(name, self._entries, tr("value"))
        return self._entries[name]

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __dir__(self) -> list[str]:
        return [*self._entries, "replace"]

    def __repr__(self) -> str:
        return list_separator().join(
            f"{name} = {_written(value)}" for name, value in self._entries.items()
        )
