"""Lets an object show itself in a notebook without importing the layer that draws it."""

from functools import singledispatch


@singledispatch
def to_html(thing: object) -> str | None:
    """The views register one function here for each type that they can show."""
    return None


class Displayable:
    def _repr_html_(self) -> str | None:
        return to_html(self)
