"""What the look-up widgets share: a stand-in for where there is no kernel, and errors in place."""

import threading
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import ipywidgets as widgets

from thermokit.errors import ThermoError, ThermoWarning
from thermokit.painting.drawing import widget_bundle
from thermokit.text.markup import notice


class Lookup(ABC):
    """A few inputs, and an answer that follows them."""

    _widget: Any

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._messages = widgets.HTML(layout={"min_height": "2.6em"})
        self._messages.add_class("thermokit-messages")

    @abstractmethod
    def _answer(self) -> None:
        """Show the answer to the inputs as they stand, or raise a ThermoError."""

    def _follow(self, **inputs: Any) -> None:
        """Name the inputs for style sheets and tests, and answer whenever one changes."""
        for name, widget in inputs.items():
            widget.add_class(f"thermokit-input-{name}")
            widget.observe(lambda _: self._update(), "value")

    def _update(self) -> None:
        with self._reporting("The last good result is still shown."):
            self._answer()

    @contextmanager
    def _reporting(self, after_refusal: str = "") -> Iterator[list[str]]:
        """Shows refusals, doubts and the notices that the caller adds: a widget would hide them."""
        notices: list[str] = []
        with self._lock, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", ThermoWarning)
            try:
                yield notices
            except ThermoError as error:
                notices.append(notice("impossible", f"{error} {after_refusal}", "Not accepted:"))
        doubts = dict.fromkeys(str(w.message) for w in caught if w.category is ThermoWarning)
        notices += [notice("note", doubt) for doubt in doubts]
        status = "".join(notices)
        self._messages.value = f'<div role="status" style="line-height:1.3">{status}</div>'


def labelled(label: str, *inputs: Any) -> Any:
    """Inputs in a row, under their label."""
    return widgets.VBox([widgets.Label(label), widgets.HBox(inputs)], layout={"flex": "0 0 auto"})


def wrapping_row(*children: Any) -> Any:
    layout = {"flex_flow": "row wrap", "grid_gap": "0 14px", "align_items": "flex-end"}
    return widgets.HBox(children, layout=layout)


def typed_box(value: str, label: str, width: str = "11em", placeholder: str = "") -> Any:
    return widgets.Text(
        value,
        continuous_update=False,
        placeholder=placeholder,
        tooltip=f"{label}: type, then press Enter",
        layout={"width": width},
    )


def show_html(html: str, summary: str, widget: Any = None) -> None:
    """Display HTML, or a widget with the HTML standing in where there is no kernel."""
    from IPython.display import display

    display({**widget_bundle(widget), "text/html": html, "text/plain": summary}, raw=True)
