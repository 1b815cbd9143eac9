"""The control for one given: a slider with a typed box, a menu, or a typed box alone."""

import math
from collections.abc import Mapping
from contextlib import suppress

from thermokit.errors import ThermoError
from thermokit.problems.givens import Given
from thermokit.properties.fluids.catalogue import can_be_computed, with_usual_name
from thermokit.properties.gases.names import with_subscripts
from thermokit.units.numbers import require_unambiguous, split_number
from thermokit.widgets.view import Control, Slider, menu

Value = float | str | Mapping[str, float]
"""A number in its given's unit, a name, or a composition."""
PREFIX = "given-"
_LOG_STEPS = 200


def control_for(name: str, given: Given, value: Value) -> Control:
    """A value beyond the slider leaves the handle at its end, and shows whole in the box."""
    text = given.as_text(value)
    if given.choices:
        offered = (c for c in given.choices if not isinstance(c, str) or can_be_computed(c))
        entries = [given.as_text(entry) for entry in (*offered, given.value, value)]
        titles = {entry: with_subscripts(with_usual_name(entry)) for entry in entries}
        return menu(PREFIX + name, given.label, text, titles)
    control = Control(name=PREFIX + name, kind="box", label=given.label, value=text)
    if isinstance(value, Mapping):
        control["kind"] = "area"
    elif given.slider and not isinstance(value, str):
        control["slider"] = Slider(position=position_of(given, value), last=_last(given))
    return control


def with_shown_unit(typed: str, unit: str) -> str:
    """A bare number is in the unit that its box shows.

    >>> with_shown_unit("80", "MPa"), with_shown_unit("80 bar", "MPa")
    ('80 MPa', '80 bar')
    """
    with suppress(ThermoError):  # whoever reads the text says what is wrong with it
        require_unambiguous(typed)
        if unit and not split_number(typed, unit)[1]:
            return f"{typed} {unit}"
    return typed


def position_of(given: Given, number: float) -> int:
    """The slider's position nearest to a number."""
    low, high = given.slider or (0, 1)
    if not low < number < high:
        return 0 if number <= low else _last(given)
    if given.log and not given.whole:
        return round(_LOG_STEPS * given.slider_share(number))
    return round((number - low) / _step(given))


def value_at(given: Given, position: int) -> Value:
    """The number at a slider's position. One position gives exactly the published value."""
    low, high = given.slider or (0, 1)
    if isinstance(given.value, int | float) and position == position_of(given, given.value):
        return given.value
    if not 0 < position < _last(given):
        return low if position <= 0 else high
    if given.log and not given.whole:
        exact = given.slider_value(position / _LOG_STEPS)
        rounded = (float(f"{exact:.{digits}g}") for digits in range(3, 13))
        return next((n for n in rounded if position_of(given, n) == position), exact)
    step = _step(given)
    return round(low + position * step, 6 - math.floor(math.log10(step))) + 0


def _step(given: Given) -> float:
    """A round step that gives a linear slider 100 to 250 positions."""
    low, high = given.slider or (0, 1)
    if given.whole:
        return 1
    rough = (high - low) / 100
    decade = 10.0 ** math.floor(math.log10(rough) + 1e-9)
    return max(step * decade for step in (1, 2, 5) if step * decade <= rough * (1 + 1e-9))


def _last(given: Given) -> int:
    low, high = given.slider or (0, 1)
    if given.log and not given.whole:
        return _LOG_STEPS
    return math.ceil((high - low) / _step(given) - 1e-6)
