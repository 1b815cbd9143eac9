"""Pint's refusals of arithmetic, reworded as ours."""

from pint.errors import OffsetUnitCalculusError, PintTypeError

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later


class UnitClash(ThermoError, PintTypeError):
    """Arithmetic that the units do not allow. Code that catches Pint's TypeError still does."""


def reworded(error: Exception, left: object, sign: str, right: object) -> Exception:
    """The error to raise when `left sign right` raised `error`. Other errors stay as they are."""
    with_plain_number = str(error).startswith("Cannot compare")
    if isinstance(error, ThermoError) or not (
        with_plain_number or isinstance(error, PintTypeError)
    ):
        return error
    return UnitClash(tr(_refusal(error), left=left, sign=sign, right=right))


def _refusal(error: Exception) -> str:
    if not isinstance(error, OffsetUnitCalculusError):
        return tr_later(
            "{left} {sign} {right} has no value: the units do not fit together. Give each plain "
            "number its unit, as in Q(5, 'K'), and check that the terms are quantities of one kind."
        )
    if "gauge" in str(error):
        return tr_later(
            "{left} {sign} {right} has no value: a gauge pressure does not count from a true zero. "
            "Convert it with .to('bar') first, and write a difference in bar, as in "
            "Q(5, 'barg') + Q(2, 'bar')."
        )
    return tr_later(
        "{left} {sign} {right} has no value: °C and °F do not count from a true zero. Write a "
        "difference in K, as in T + Q(5, 'K'). For a product or a mean, convert each temperature "
        "with .to('K') first."
    )
