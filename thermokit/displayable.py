"""Lets an object show itself in a notebook without depending on the layer that writes HTML."""

from functools import singledispatch
from importlib import import_module


@singledispatch
def to_html(thing: object) -> str | None:
    """The modules of `thermokit.text` register one function here for each type that they show."""
    return None


class Displayable:
    shown_by = "thermokit.text.tables"
    """The module that registers this class with `to_html`."""

    def _repr_html_(self) -> str | None:
        import_module(self.shown_by)
        return to_html(self)
