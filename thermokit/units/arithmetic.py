"""Pint's refusals of arithmetic, reworded as ours."""

from collections.abc import Callable
from typing import Any

from pint.errors import OffsetUnitCalculusError, PintTypeError

from thermokit.errors import ThermoError

_OPERATORS = {"add": "+", "sub": "−", "mul": "×", "truediv": "/", "pow": "^"}
_COMPARISONS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥"}


class UnitClash(ThermoError, PintTypeError):
    """Arithmetic that the units do not allow. Code that catches Pint's TypeError still does."""


def reword_refusals(quantity_class: type) -> None:
    for name, sign in _OPERATORS.items():
        for prefix in ("", "r", "i"):
            _reword(quantity_class, f"__{prefix}{name}__", sign, reflected=prefix == "r")
    for name, sign in _COMPARISONS.items():
        _reword(quantity_class, f"__{name}__", sign, reflected=False)


def _reword(quantity_class: type, method: str, sign: str, reflected: bool) -> None:
    operate: Callable[[Any, Any], Any] = getattr(quantity_class, method)

    def reworded(self: Any, other: Any) -> Any:
        try:
            return operate(self, other)
        except (PintTypeError, ValueError) as error:
            bare = str(error).startswith("Cannot compare")  # Pint's way with a plain number
            if not (bare or isinstance(error, PintTypeError)):
                raise
            left, right = (other, self) if reflected else (self, other)
            raise UnitClash(f"{left} {sign} {right} has no value: {_advice(error)}") from error

    setattr(quantity_class, method, reworded)


def _advice(error: Exception) -> str:
    if not isinstance(error, OffsetUnitCalculusError):
        return (
            "the units do not fit together. Give each plain number its unit, as in Q(5, 'K'), "
            "and check that the terms are quantities of one kind."
        )
    if "gauge" in str(error):
        return "a gauge pressure does not count from a true zero. Convert it with .to('bar') first."
    return (
        "°C and °F do not count from a true zero. Convert a temperature with .to('K') first, and "
        "write a difference in K, as in T.to('K') + Q(5, 'K')."
    )
