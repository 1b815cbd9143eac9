"""What the look-up widgets share: inputs held as text, and errors shown in place."""

import re
from abc import abstractmethod
from collections.abc import Sequence

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import decimal_mark, tr
from thermokit.widgets.live import LAST_GOOD, Live, noting_doubts
from thermokit.widgets.view import Change, Control, Message, View, message

_KEPT = "kept-"
"""Starts the name of a setting. Its text is as in English, since another language may resume it."""


def with_marks_exchanged(typed: str) -> str:
    """Text as it is typed in the language in use, from text as in English; or the reverse."""
    if decimal_mark() == ".":
        return typed
    return re.sub(r"[.,](?=\d)", lambda mark: "," if mark[0] == "." else ".", typed)


class Lookup(Live):
    """A few inputs, and an answer that follows them. `inputs` are their first values, by name."""

    def __init__(self, inputs: dict[str, str]) -> None:
        super().__init__()
        self._inputs = inputs
        self._alert: list[Message] = []
        self._notes: list[Message] = []
        self._answer()

    @abstractmethod
    def _answer(self) -> None:
        """Find the answer to the inputs as they stand, or raise a ThermoError."""

    @abstractmethod
    def _layout(self) -> View:
        """The inputs, and the last answer that was found."""

    def _change(self, name: str, value: str) -> None:
        if name not in self._inputs:
            raise ThermoError(tr("There is no control called {name}.", name=quoted(name)))
        self._inputs[name] = value
        self._answer()

    def _apply(self, changes: Sequence[Change]) -> None:
        for name, value in changes:
            self._alert, self._notes = [], []
            if name.startswith(_KEPT):
                name, value = name.removeprefix(_KEPT), with_marks_exchanged(str(value))
            try:
                with noting_doubts(self._notes):
                    self._change(name, str(value))
            except ThermoError as error:
                self._alert = [
                    message("impossible", f"{error} {tr(LAST_GOOD)}", tr("Not accepted:"))
                ]

    def _settings(self) -> list[Change]:
        return [
            (_KEPT + name, with_marks_exchanged(str(text))) for name, text in self._inputs.items()
        ]

    def _content(self) -> View:
        return {**self._layout(), "alert": self._alert, "messages": self._notes}

    def _box(self, name: str, label: str) -> Control:
        return Control(name=name, kind="box", label=label, value=self._inputs[name])
