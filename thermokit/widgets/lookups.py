"""What the look-up widgets share: inputs held as text, and errors shown in place."""

from abc import abstractmethod
from collections.abc import Sequence

from thermokit.errors import ThermoError, quoted
from thermokit.widgets.live import LAST_GOOD, Live, noting_doubts
from thermokit.widgets.view import Change, Control, Message, View, message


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
            raise ThermoError(f"There is no control called {quoted(name)}.")
        self._inputs[name] = value
        self._answer()

    def _apply(self, changes: Sequence[Change]) -> None:
        for name, value in changes:
            self._alert, self._notes = [], []
            try:
                with noting_doubts(self._notes):
                    self._change(name, str(value))
            except ThermoError as error:
                self._alert = [message("impossible", f"{error} {LAST_GOOD}", "Not accepted:")]

    def _settings(self) -> list[Change]:
        return list(self._inputs.items())

    def _content(self) -> View:
        return {**self._layout(), "alert": self._alert, "messages": self._notes}

    def _box(self, name: str, label: str) -> Control:
        return Control(name=name, kind="box", label=label, value=self._inputs[name])
