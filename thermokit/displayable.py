"""Lets an object show itself in a notebook without depending on the layer that writes HTML."""

from functools import singledispatch
from importlib import import_module


@singledispatch
def to_html(thing: object) -> str | None:
    """`thermokit.text.tables` registers one function here for each type that it can show."""
    return None


class Displayable:
    def _repr_html_(self) -> str | None:
        import_module("thermokit.text.tables")
        return to_html(self)
