"""Checks the data of a plant, and makes them the `Givens` of a problem."""

import math
import re
from collections.abc import Mapping
from typing import Any

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import tr
from thermokit.plants.model import Model, per_kg_name
from thermokit.problems.givens import Given
from thermokit.steps.origins import as_value, followed, known_origin, origin
from thermokit.steps.recording import is_recording, recording
from thermokit.steps.terms import happens_to_be
from thermokit.units.display import engineering_unit, in_unit
from thermokit.units.inputs import as_fraction, as_quantity, ready_to_multiply
from thermokit.units.numbers import split_number
from thermokit.units.quantity import Q, Quantity
from thermokit.units.si import to_si
from thermokit.units.spelling import parse_unit, with_degree_sign
from thermokit.values import unknown_name

_FRACTIONS = ("x_", "eta_", "effectiveness_")
_DIFFERENCES = ("dT_", "dp_")
_RATES = {parse_unit(unit).dimensionality for unit in ("kg/s", "kW", "kW/K", "m³/s", "kmol/s")}


def is_a_rate(value: object) -> bool:
    return isinstance(value, Quantity) and value.dimensionality in _RATES


def checked(model: Model, name: str, value: Any) -> tuple[str, Any]:
    """A datum as the equations take it. A share, or a value in kJ/kg, is named for each kg."""
    if name not in model.names:
        if why := model.why_not(name):
            raise ThermoError(why)
        raise unknown_name(name, [*model.names, *model.options], tr("name in this plant"))
    unit = model.names[name].unit
    if unit == "kW" and _is_like(value, "kJ/kg"):
        name, unit = per_kg_name(name), "kJ/kg"
    elif unit == "kg/s" and _is_like(value, "") and 0 <= to_si(Q(value)) <= 1:
        if not re.search("[%g]", str(value)):
            warn(
                tr(
                    "{name} = {value} was taken as a share of stream {stream}. To say so, call it "
                    "{share}. For a flow, add its unit.",
                    name=name,
                    value=value,
                    stream=model.layout.main_stream,
                    share=per_kg_name(name),
                )
            )
        name, unit = per_kg_name(name), ""
    if unit is None:
        try:
            return name, as_value(with_degree_sign(value) if isinstance(value, str) else value)
        except ThermoError as error:
            raise ThermoError(f"{name}: {error}") from None
    if name.startswith(_FRACTIONS):
        return name, as_fraction(value, name, zero=not name.startswith("eta"))
    quantity = as_quantity(
        value, unit.replace("°C", "K"), name, difference=name.startswith(_DIFFERENCES)
    )
    if quantity.magnitude < 0 and name.startswith(("m_", "y_", "dp_", "r_", "COP")):
        raise ThermoError(
            tr(
                "{name} = {quantity} cannot be negative. Check its sign.",
                name=name,
                quantity=quantity,
            )
        )
    return name, ready_to_multiply(quantity) if unit else float(quantity.magnitude)


def _is_like(value: object, unit: str) -> bool:
    try:
        return Q(value).dimensionality == parse_unit(unit).dimensionality
    except ThermoError:
        return False  # the check of its unit names the datum


def accepted(model: Model, stated: Mapping[str, Any]) -> dict[str, Any]:
    """The checked data. In an open record, each keeps its origin."""
    data = {}
    for typed, value in stated.items():
        with recording(None):
            name, tidy = checked(model, typed, value)
        if name in data:
            raise ThermoError(
                tr("{name} is given twice, once as {typed}. Leave one out.", name=name, typed=typed)
            )
        data[name] = _with_origin(model, name, value, tidy) if is_recording() else tidy
    return data


def _with_origin(model: Model, name: str, stated: Any, tidy: Any) -> Any:
    is_an_end = name.startswith(_FRACTIONS[:2]) and tidy in (0, 1)
    if known_origin(stated) is None:  # a typed 0 or 1 is a saturated state, or an ideal machine
        return tidy if is_an_end else followed(origin(tidy, name, model.names[name].words))
    note = origin(stated)
    return tidy if is_an_end and happens_to_be(note, tidy) else followed(note, tidy)


def as_given(model: Model, name: str, stated: Any, value: Any) -> Given:
    """In the unit in which it was typed, with a slider around it."""
    words, usual = model.names[name].words, model.names[name].unit
    unit = engineering_unit(value, name).strip("%") if usual is None else usual
    is_difference = name.startswith(_DIFFERENCES)
    if isinstance(stated, str) and unit and not is_difference:
        unit = split_number(with_degree_sign(stated) if unit == "°C" else stated)[1]
    number = float(f"{in_unit(value, unit):.12g}")
    if name.startswith(_FRACTIONS):
        slider = 0.0 if name[0] == "x" else min(0.5, math.floor(5 * number) / 10), 1.0
        return Given(number, "", words, slider=slider, vary=number != 1)
    if isinstance(value, Quantity) and value.facts.kind == "temperature" and not is_difference:
        low, high = (in_unit(value.to("K") * share, unit) for share in (0.85, 1.15))
        return Given(number, unit, words, slider=(10 * (low // 10), -10 * (-high // 10)))
    reach = 3 if name.startswith(("p_", "r_")) else 2
    low, high = sorted(float(f"{number * share:.2g}") for share in (1 / reach, reach))
    if name.startswith("r_"):
        low = max(low, min(number, 1.1))
    return Given(number, unit, words, slider=(low, high) if number else None, vary=bool(number))
