"""Reads a student's answers to one working, and marks them as a whole."""

from collections.abc import Mapping
from functools import cached_property

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.marking.judging import Judge, Mark, Marks
from thermokit.marking.mistakes import Mistake, consequences
from thermokit.marking.tolerances import Tolerances
from thermokit.marking.typed import Reading, read, yes_or_no
from thermokit.marking.zeros import Zero, other_zeros
from thermokit.problems.published import asked_names
from thermokit.problems.step import Step
from thermokit.problems.working import Working
from thermokit.properties.fluids.fluid import Fluid
from thermokit.units.constants import ATMOSPHERE
from thermokit.units.meaning import DIFFERENCE
from thermokit.units.names import names_a_gauge_pressure


class Marker:
    """Marks answers to one working. What does not depend on the answers is computed once."""

    def __init__(self, work: Working) -> None:
        self.work, self.tolerances = work, Tolerances(work)
        self.asked = [name for name in asked_names(work.solution) if name in work]
        """Without any result that is text or an array, which has no step."""

    @cached_property
    def consequences(self) -> dict[str, list[Mistake]]:
        return consequences(self.work)

    def unit(self, name: str) -> str:
        """The unit beside this name's box, in which a bare number is read."""
        step = self.work[name]
        solution = self.work.solution
        if name in solution.question.answers:
            return solution.question.answers[name].unit
        if (stated := solution.stated_unit(name)) is not None:
            return stated
        return step.unit or "%" * step.symbol.startswith("eta")

    def tolerance(self, step: Step) -> float:
        """The error that is allowed unless a known mistake is nearer, in SI units."""
        return self.tolerances.allowed(step)

    def accepted(self, step: Step) -> list[tuple[float, float]]:
        """Centres and half widths, in SI units, of the numbers that are right on their own."""
        exact, allowed = step.number, self.tolerance(step)
        error = self.tolerances.errors.total(step)
        gaps = [mistake.number - exact for mistake in self.consequences.get(step.name, ())]
        below, above = (
            min([allowed, *(max(error, sign * gap / 2) for gap in gaps if sign * gap > error)])
            for sign in (-1, 1)
        )
        ranges = [(exact, least := min(below, above))]
        ranges += [(exact + (above - below) / 2, (above + below) / 2)] * (above != below)
        fluid = self.tolerances.levels.get(step)
        for shift in (zero.shift(step) for zero in other_zeros(fluid)) if fluid else ():
            ranges.append((exact + shift, min([least, *(abs(gap - shift) / 2 for gap in gaps)])))
        return ranges

    def mark(
        self,
        answers: Mapping[str, object],
        units: Mapping[str, str] | None = None,
        *,
        can_be_retyped: bool = False,
    ) -> Marks:
        """`units` are for bare numbers, where a sheet or a table has other ones than our boxes."""
        readings, unread = dict[str, Reading](), dict[str, Mark]()
        for name, step in {name: self.work[name] for name in answers}.items():
            try:
                unit = (units or {}).get(name)
                readings[name] = self.read(name, step, answers[name], unit, can_be_retyped)
            except ThermoError as error:
                unread[name] = _unreadable(str(error))
            except Exception:  # the unit library has errors of its own for odd text
                reason = tr(
                    "{typed} is not a number with a unit that we know.", typed=quoted(answers[name])
                )
                unread[name] = _unreadable(reason)
        marks = self._with_one_zero(readings)
        marks.update(unread)
        return marks

    def read(
        self,
        name: str,
        step: Step,
        typed: object,
        unit: str | None = None,
        can_be_retyped: bool = False,
    ) -> Reading:
        if step.value is None:
            raise ThermoError(
                tr("With these data the state is not wet vapour, so it has no quality.")
            )
        if step.is_yes_or_no:
            return Reading([yes_or_no(typed)])
        is_difference = step.unit == "K" or (step.unit == "bar" and self._is_relative(name, step))
        unit = self.unit(name) if unit is None else unit
        return read(typed, unit, difference=is_difference, can_be_retyped=can_be_retyped)

    def _is_relative(self, name: str, step: Step) -> bool:
        """Whether a pressure is counted from another, so that a gauge unit adds nothing to it."""
        errors = self.tolerances.errors
        if step.kind == "given" or step.value.facts.has_offset:
            return step.value.meaning == DIFFERENCE
        less_the_atmosphere = any(
            other.unit == "bar"
            and other.value.meaning != DIFFERENCE
            and abs(other.number / ATMOSPHERE - 1) < 0.15
            and abs(errors.slope(step, other) + 1) < 1e-4
            for other in errors.inputs[step]
        )
        is_named = names_a_gauge_pressure(name)
        return (
            step.number < 0 or step.value.meaning == DIFFERENCE or less_the_atmosphere or is_named
        )

    def _with_one_zero(self, readings: Mapping[str, Reading]) -> Marks:
        """Each fluid's readings count from one zero: the one that explains them best."""

        def judged(zeros: dict[Fluid, Zero]) -> Judge:
            return Judge(self.work, self.tolerances, self.consequences, readings, zeros, self.unit)

        best = judged({})
        for fluid, zero in self._likely_zeros(readings) if best.faults else ():
            best = min(best, judged(best.zeros | {fluid: zero}), key=lambda judge: judge.faults)
        return best.marks

    def _likely_zeros(self, readings: Mapping[str, Reading]) -> list[tuple[Fluid, Zero]]:
        likely: dict[tuple[Fluid, Zero], None] = {}
        for name, reading in readings.items():
            if fluid := self.tolerances.levels.get(step := self.work[name]):
                for zero in other_zeros(fluid):
                    shift = zero.shift(step)
                    misses = (abs(number - shift - step.number) for number in reading.numbers)
                    if min(misses) < max(abs(shift) / 4, self.tolerance(step)):
                        likely[fluid, zero] = None
        return list(likely)


def _unreadable(reason: str) -> Mark:
    return Mark("unreadable", f"{tr('This could not be read.')} {reason}")
