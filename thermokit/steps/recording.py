"""Turns recording on and off. With no record open, a noted function only returns its result."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from itertools import count
from pkgutil import resolve_name
from typing import Any, ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class Record:
    """What has been noted during one run of a solution."""

    def __init__(self) -> None:
        self.clock = count()
        self.symbols: dict[str, str] = {}
        """The symbols that equations have chosen for names, such as V_air_min for air_min."""
        self._made: dict[Hashable, Any] = {}
        # Each object is kept with its entry, so that no other object can get its id.
        self._about: dict[int, tuple[object, object]] = {}

    def once(self, key: Hashable, make: Callable[[], Result]) -> Result:
        """What `make` gave the first time for this key: a repeated step is the same step."""
        if key not in self._made:
            self._made[key] = make()
        return self._made[key]

    def made(self) -> list[object]:
        return list(self._made.values())

    def remember(self, thing: Result, notes: object) -> Result:
        """Tie a value, a state or a gas to the notes that say where it came from."""
        self._about[id(thing)] = thing, notes
        return thing

    def about(self, thing: object) -> Any:
        """What was remembered for this very object, or None."""
        return self._about.get(id(thing), (None, None))[1]


OPEN_RECORD: ContextVar[Record | None] = ContextVar("open record", default=None)


def record() -> Record:
    """The open record, for the functions that write in it."""
    found = OPEN_RECORD.get()
    assert found is not None, "steps are noted only while a record is open"
    return found


@contextmanager
def recording(into: Record | None) -> Iterator[None]:
    """Open a record, or with None, note nothing for a while."""
    token = OPEN_RECORD.set(into)
    try:
        yield
    finally:
        OPEN_RECORD.reset(token)


def noted(
    explanation: str,
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Decorate a function whose steps belong in a working.

    `explanation` is "module:function" within thermokit, imported when a working first needs it.
    It is called with the result and then the arguments, notes the steps, and returns the result.
    """

    def decorate(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @wraps(function)
        def call(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
            if OPEN_RECORD.get() is None:
                return function(*arguments, **keywords)
            with recording(None):
                result = function(*arguments, **keywords)
            return resolve_name(f"thermokit.{explanation}")(result, *arguments, **keywords)

        return call

    return decorate
