"""Pint's refusals of arithmetic, reworded as ours."""

from pint.errors import OffsetUnitCalculusError, PintTypeError

from thermokit.errors import ThermoError


class UnitClash(ThermoError, PintTypeError):
    """Arithmetic that the units do not allow. Code that catches Pint's TypeError still does."""


def reworded(error: Exception, left: object, sign: str, right: object) -> Exception:
    """The error to raise when `left sign right` raised `error`. Other errors stay as they are."""
    with_plain_number = str(error).startswith("Cannot compare")
    if isinstance(error, ThermoError) or not (
        with_plain_number or isinstance(error, PintTypeError)
    ):
        return error
    return UnitClash(f"{left} {sign} {right} has no value: {_advice(error)}")


def _advice(error: Exception) -> str:
    if not isinstance(error, OffsetUnitCalculusError):
        return (
            "the units do not fit together. Give each plain number its unit, as in Q(5, 'K'), "
            "and check that the terms are quantities of one kind."
        )
    if "gauge" in str(error):
        return (
            "a gauge pressure does not count from a true zero. Convert it with .to('bar') first, "
            "and write a difference in bar, as in Q(5, 'barg') + Q(2, 'bar')."
        )
    return (
        "°C and °F do not count from a true zero. Write a difference in K, as in T + Q(5, 'K'). "
        "For a product or a mean, convert each temperature with .to('K') first."
    )
