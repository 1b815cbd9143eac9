"""An unknown that is found by trial: two round guesses, and a straight line between them."""

import math
from collections.abc import Callable
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.steps.notes import Note, Part, Stated, Term, add, as_note, formula
from thermokit.steps.origins import followed, origin
from thermokit.steps.recording import noted, recording
from thermokit.units.display import engineering_unit, pretty
from thermokit.units.quantity import Q, Quantity
from thermokit.units.si import from_si, in_unit_from_si, si_factor, to_si


@noted("trials:_explain_by_trial")
def by_trial(
    miss: Callable[[Any], Any], low: Quantity | str | float, high: Quantity | str | float, name: str
) -> Any:
    """The value between `low` and `high` at which the function `miss` gives zero.

    A working shows two trials and the interpolation, with `name` as the unknown's name.

    >>> print(by_trial(lambda T: T**4 - Q(400, "K") ** 4, "300 K", "600 K", "T_wall"))
    400 K
    """
    from fluids.numerics import brenth

    start = Q(low)
    unit = "" if start.dimensionless else engineering_unit(start, name)
    ends = [to_si(start), to_si(Q(high, start.units))]

    def number_missed(number: float) -> float:
        missed = miss(from_si(number, unit))
        if not isinstance(missed, Quantity | float | int):
            raise ThermoError(
                tr(
                    "A trial of {name} gave {value}. Return one value.",
                    name=name,
                    value=quoted(missed),
                )
            )
        return to_si(missed)

    at_low, at_high = map(number_missed, ends)
    if not at_low * at_high <= 0:
        low, high = (pretty(from_si(end, unit), unit) for end in ends)
        raise ThermoError(
            tr(
                "No {name} was found between {low} and {high}: the miss has the same sign at "
                "both. Check the data, or give other limits.",
                name=name,
                low=low,
                high=high,
            )
        )
    tolerance = 1e-13 * abs(ends[1] - ends[0])
    return from_si(
        brenth(number_missed, ends[0], ends[1], fa=at_low, fb=at_high, xtol=tolerance), unit
    )


def _explain_by_trial(
    root: Quantity | float, miss: Callable[..., Stated], low: Stated, high: Stated, name: str
) -> Quantity | float:
    return followed(trials(name, root, lambda guess: origin(miss(followed(guess)), "miss")))


def trials(
    name: str,
    root: Quantity | float,
    attempt: Callable[[Note], Term],
    target: Term | None = None,
    unit: str = "",
    straight: float = math.inf,
) -> Note:
    """Note how `root` is found: `attempt` notes what a guess gives, which should be `target`.

    Without a target, it should be zero. The guesses are round in `unit`, or in the usual one.
    They come closer together until the line between them errs by `straight` of their distance.
    """
    with recording(None):
        unit, number = unit or engineering_unit(root, name).strip("%"), to_si(root)
    step = _round_step(number / si_factor(unit))
    for _ in range(8):
        below = step * math.floor(in_unit_from_si(number, unit) / step)
        try:
            f_a = as_note(attempt(a := _guess(name, below, unit, 1)))
            f_b = as_note(attempt(b := _guess(name, below + step, unit, 2)))
        except (ValueError, ArithmeticError):
            step /= 10  # a guess was outside the range of a table or of a formula
            continue
        if f_a.number != f_b.number:
            ends = {"a": a, "b": b, "f_a": f_a, "f_b": f_b}
            found = _interpolated(name, root, unit, ends, target)
            if abs(float(found.shortcut or 0) - number) <= straight * (b.number - a.number):
                return found
            step /= 5 if f"{step:e}"[0] == "5" else 2
    return origin(root, name)


def _round_step(size: float) -> float:
    """1 or 5 times a power of ten, and about a twentieth of `size`."""
    wanted = abs(size) / 15 or 1
    decade = 10.0 ** math.floor(math.log10(wanted))
    return decade * (5 if wanted >= 5 * decade else 1)


def _guess(name: str, number: float, unit: str, trial: int) -> Note:
    value = from_si(to_si(Q(float(f"{number:.12g}"), unit)), unit)
    return add(Note("trial", value, name, tr("Try a round value"), trial=trial), number)


def _interpolated(
    name: str, root: Quantity | float, unit: str, inputs: dict[str, Note], target: Term | None
) -> Note:
    text = "a + (b - a)*f_a/(f_a - f_b)"
    if target is not None:
        text, inputs = "a + (b - a)*(f - f_a)/(f_b - f_a)", inputs | {"f": as_note(target)}
    part = Part("")
    label = tr("Interpolate")
    line = formula(f"{name}_interpolated", text, unit, label, part, "shortcut", **inputs)
    line.symbol, line.trial = name, 0

    def redo(a: float, b: float, f_a: float, f_b: float, f: float = 0.0) -> float:
        return a + (b - a) * (f - f_a) / (f_b - f_a) + found.number - line.number

    found = add(Note("trial", root, name, tr("More trials give"), inputs, part=part, redo=redo))
    found.shortcut, found.trial = line, 0
    return found
