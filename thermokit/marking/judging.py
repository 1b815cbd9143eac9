"""Judges answers in the order of the working, so that one error is counted once."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from thermokit.language.sentences import all_of, tr
from thermokit.marking.mistakes import Mistake, mistakes_in, other_results, slips_in_the_answer
from thermokit.marking.own_numbers import OwnNumbers
from thermokit.marking.paper import DATA
from thermokit.marking.tolerances import MOST, Tolerances
from thermokit.marking.typed import Reading
from thermokit.marking.zeros import OURS, Zero, other_zeros
from thermokit.problems.step import Step
from thermokit.problems.working import Working
from thermokit.properties.fluids.fluid import Fluid
from thermokit.units.constants import ZERO_CELSIUS
from thermokit.units.display import unit_text
from thermokit.units.si import in_unit_from_si, si_factor

Verdict = Literal["right", "follows", "wrong", "unconfirmed", "unreadable"]

_REPRODUCES = 0.002
"""A mistake is named only if it gives the student's number to within this share."""
_EXPLAINED, _UNEXPLAINED, _OTHER_ZERO = 1, 3, 1
"""What counts against a choice of zeros. A known mistake is as likely as another table."""


class Mark(NamedTuple):
    """`text` is for the student."""

    verdict: Verdict
    text: str


class Marks(dict[str, Mark]):
    """A mark for each name that was answered."""

    first_wrong: str | None = None
    """One of those names."""
    causes: Mapping[str, str] = {}
    """For each wrong answer whose likely cause is named, the likeliest."""
    needed: tuple[str, ...] = ()
    """The names of the steps whose values would settle the unconfirmed answers."""

    @property
    def explained(self) -> tuple[str, ...]:
        return tuple(self.causes)

    def __repr__(self) -> str:
        return "\n".join(f"{name}: {mark.text}" for name, mark in self.items())


class Judge:
    """Makes `marks` for readings whose h, u and s count from `zeros`, or else from our own."""

    def __init__(
        self,
        work: Working,
        tolerances: Tolerances,
        consequences: Mapping[str, Sequence[Mistake]],
        readings: Mapping[str, Reading],
        zeros: dict[Fluid, Zero],
        unit_of: Callable[[str], str],
    ) -> None:
        self.marks, self.zeros, self.faults = Marks(), zeros, _OTHER_ZERO * len(zeros)
        self._work, self._tolerances, self._errors = work, tolerances, tolerances.errors
        self._consequences, self._unit_of = consequences, unit_of
        self._own = OwnNumbers(work)
        steps = {name: work[name] for name in readings}
        self._typed = {
            step: [number - self._zero(step).shift(step) for number in readings[name].numbers]
            for name, step in steps.items()
        }
        for name in sorted(steps, key=lambda name: self._errors.order[steps[name]]):
            step = steps[name]
            numbers = [n - self._zero(step).shift(step) for n in readings[name].numbers]
            verdict, text = self._mark(name, step, numbers)
            if verdict == "wrong" and self.marks.first_wrong is None:
                self.marks.first_wrong = name
                text = f"{text} {self._where(name, step) * (len(steps) > 1)}".strip()
            reading = readings[name]
            remark = reading.remark_if_right(step.number) if verdict == "right" else reading.remark
            self.marks[name] = Mark(verdict, f"{text} {remark}".strip())

    def _zero(self, step: Step) -> Zero:
        fluid = self._tolerances.levels.get(step)
        return self.zeros.get(fluid, OURS) if fluid else OURS

    def _mark(self, name: str, step: Step, numbers: list[float]) -> Mark:
        own, worked = self._own, self._own.worked(step)
        if step.is_yes_or_no:
            if numbers[0] == step.value:
                return Mark("right", tr("Right."))
            return self._follows(step) if numbers[0] == worked else Mark("wrong", tr("Not right."))
        number = min(numbers, key=lambda number: abs(number - step.number))
        miss, error = abs(number - step.number), self._errors.total(step)
        allowed = self._tolerances.allowed(step)
        is_near = miss <= allowed and self._has_its_sign(name, number)
        rival = self._rival(name, number, step.number, error) if is_near else None
        if is_near and not rival:
            is_sound = miss <= error or abs(number - worked) <= self._errors.own(step) or step.table
            own.enter(step, number, "sound" if is_sound else "rough")
            zero, text = self._zero(step), tr("Right.")
            if abs(number + zero.shift(step) - step.number) > allowed:
                text += " " + tr(
                    "Your table has {zero}, which changes no difference.", zero=zero.in_words
                )
            return Mark("right", text)
        if math.isfinite(worked) and (mark := self._from_own_numbers(name, numbers, worked)):
            return mark
        causes = self._causes(step, numbers, worked)
        is_explained = causes and not self._is_nearer_on_another_zero(step, number, causes[0])
        self.faults += _EXPLAINED if is_explained else _UNEXPLAINED
        own.enter(step, number, "wrong")
        if causes:
            self.marks.causes = {**self.marks.causes, name: causes[0].text}
            own.adopt(causes[0].outcome or {}, step)
            why = _likely(causes)
        elif rival:
            why = f"{tr('It is close, but closer to a mistake.')} {rival.text}"
        else:
            why = self._of_another_table(step, number)
        return Mark("wrong", f"{tr('Not right.')} {why}".strip())

    def _from_own_numbers(self, name: str, numbers: list[float], worked: float) -> Mark | None:
        """The mark of an answer that is not right on its own, unless it has an error of its own."""
        own, step = self._own, self._work[name]
        number = min(numbers, key=lambda number: abs(number - worked))
        miss, error = abs(number - worked), self._errors.total(step, own.entered)
        allowed = self._tolerances.around(step, worked, error)
        if miss > max(allowed, error) or (miss and step in self._tolerances.counts):
            return None
        if self._rival(name, number, worked, error):
            return None
        is_sound = not (own.before(step, "wrong") or own.before(step, "rough"))
        if worked != step.number and not (is_sound and self._has_its_sign(name, number)):
            own.enter(step, number, "follows")
            return self._follows(step)
        if not self._has_its_sign(name, number):
            return None
        if miss <= allowed and worked != step.number:
            own.enter(step, number, "sound")
            used = _listed(own.before(step, "sound"))
            return Mark("right", tr("Right. It follows from your {values}.", values=used))
        return self._unconfirmed(step, worked)

    def _unconfirmed(self, step: Step, worked: float) -> Mark | None:
        """Asks for the readings with the largest errors, and if need be for other steps."""
        entered, needed = set(self._own.entered), []
        for only_readings, limit in ((True, MOST / 2), (False, MOST)):
            while sum((shares := self._errors.shares(step, entered)).values()) > limit * abs(
                worked
            ):
                useful = (s for s in shares if shares[s] and not s.trial and s is not step)
                if not (choices := [s for s in useful if s.table or not only_readings]):
                    break
                needed.append(max(choices, key=shares.__getitem__))
                entered.add(needed[-1])
        if not needed:
            return None
        needed.sort(key=self._errors.order.__getitem__)
        self.marks.needed = tuple(dict.fromkeys([*self.marks.needed, *(s.name for s in needed)]))
        return Mark(
            "unconfirmed",
            tr(
                "Not marked yet, and this costs no attempt. With these data a small difference in "
                "a reading makes a large one here. Enter your {values} too. If those are right, "
                "what follows from them is right.",
                values=_listed(needed, len(needed)),
            ),
        )

    def _follows(self, step: Step) -> Mark:
        if wrong := self._own.before(step, "wrong"):
            text = tr(
                "This follows from your {symbol}. Correct that, and work it out again."
                if wrong[0] in self._work.needed_for([step])
                else "This has the same cause as your {symbol}. Correct that, and work it out "
                "again.",
                symbol=wrong[0].symbol,
            )
            return Mark("follows", text)
        used = self._own.before(step, "rough") or self._own.before(step, "sound")
        return Mark(
            "follows",
            tr(
                "This follows from your {values}, but here a small error in that makes a large "
                "one. Carry more digits, and check any interpolation in a table.",
                values=_listed(used),
            ),
        )

    def _has_its_sign(self, name: str, number: float) -> bool:
        """False for zero or the other sign, unless the answer is zero as far as can be read."""
        step = self._work[name]
        zero = ZERO_CELSIUS if step.is_temperature and unit_text(self._unit_of(name)) != "K" else 0
        is_read = step.is_temperature or step in self._tolerances.levels
        if is_read and abs(step.number - zero) <= self._errors.total(step) + 1e-9:
            return True
        return self._errors.is_zero(step) or (number - zero) * (step.number - zero) > 0

    def _mistakes(self, step: Step, is_near: Callable[[float], bool]) -> Iterator[Mistake]:
        """The mistakes of method that give a near number, and fit all else that was entered."""
        in_this_step = mistakes_in(step, self._work, self._own.inputs_of(step))
        yield from (mistake for mistake in in_this_step if is_near(mistake.number))
        for mistake in self._consequences.get(step.name, ()):
            if is_near(mistake.number) and self._fits_the_others(mistake, step):
                yield mistake

    def _fits_the_others(self, mistake: Mistake, step: Step) -> bool:
        outcome = mistake.outcome or {}
        for other, numbers in self._typed.items():
            if other is not step and other.name in outcome:
                predicted = outcome[other.name]
                miss = min(abs(number - predicted) for number in numbers)
                to_right = min(abs(number - other.number) for number in numbers)
                honest = max(self._errors.total(other), self._reach(other, predicted))
                if not (miss <= honest or miss <= min(self._tolerances.allowed(other), to_right)):
                    return False
        return True

    def _rival(self, name: str, number: float, centre: float, error: float) -> Mistake | None:
        """A mistake that is nearer than `centre`, if honest work cannot have given the number."""
        step, miss, apart = self._work[name], abs(number - centre), error
        if miss <= error or self._errors.is_zero(step):
            return None
        unit = self._unit_of(name)
        shown = in_unit_from_si(number, unit)
        if (
            step not in self._tolerances.levels
            and shown
            and math.isclose(float(f"{shown:.3g}"), shown)
        ):
            error += 10.0 ** (math.floor(math.log10(abs(shown))) - 2) * si_factor(unit) / 2
        if miss <= error:
            return None
        rivals = self._mistakes(step, lambda n: abs(n - number) < miss and abs(n - centre) > apart)
        return min(rivals, key=lambda mistake: abs(mistake.number - number), default=None)

    def _reach(self, step: Step, number: float) -> float:
        """How near a number must be to a mistake's, for the mistake to be named."""
        if step in self._tolerances.levels:
            return self._errors.total(step)
        return _REPRODUCES * abs(number) / (2 if step.is_temperature else 1)

    def _causes(self, step: Step, numbers: list[float], worked: float) -> list[Mistake]:
        """The mistake that gives the number best, and a second one if it gives the same."""

        def miss(number: float) -> float:
            return min(abs(typed - number) for typed in numbers)

        to_worked = miss(worked) if math.isfinite(worked) else math.inf

        margin = 2 * self._reach(step, max(map(abs, numbers)))
        low, high = min(numbers) - margin, max(numbers) + margin

        def is_near(number: float) -> bool:
            return low <= number <= high and miss(number) < min(
                to_worked, self._reach(step, number)
            )

        shift = self._zero(step).shift(step)
        slips = (
            Mistake(slip.text, slip.number - shift)
            for number in {worked, step.number}
            for slip in slips_in_the_answer(step, number + shift)
            # An enthalpy's reach is in kJ/kg, which is too wide for a thousandth of it.
            if is_near(slip.number - shift) and miss(slip.number - shift) <= MOST * abs(slip.number)
        )
        found = [*self._mistakes(step, is_near), *slips]
        # A result for which the student gave another number was not mixed up with this one.
        told_apart = [other for other, typed in self._typed.items() if typed != numbers]
        found = found or list(other_results(step, self._work, is_near, told_apart))
        best = min(found, key=lambda mistake: miss(mistake.number), default=None)
        same = [m for m in found if best and math.isclose(m.number, best.number, rel_tol=1e-7)]
        # One that explains the other answers too comes first, and the simpler before the wider.
        whole = [mistake for mistake in same if mistake.outcome]
        same = [mistake for mistake in whole if not mistake.is_everywhere] or whole or same
        return list({mistake.text: mistake for mistake in same}.values())[:2]

    def _is_nearer_on_another_zero(self, step: Step, number: float, cause: Mistake) -> bool:
        fluid = self._tolerances.levels.get(step)
        shifts = (zero.shift(step) for zero in other_zeros(fluid)) if fluid else ()
        return any(
            abs(number - shift - step.number) < abs(number - cause.number) for shift in shifts
        )

    def _of_another_table(self, step: Step, number: float) -> str:
        fluid, used = self._tolerances.levels.get(step), self._zero(step)
        for zero in [OURS, *other_zeros(fluid)] if fluid else ():
            typed = number + used.shift(step) - zero.shift(step)
            if zero != used and abs(typed - step.number) <= self._tolerances.allowed(step):
                return tr(
                    "It fits a table with {zero}, but your other values fit one with {other_zero}. "
                    "Take all your readings of one fluid from one table.",
                    zero=zero.in_words,
                    other_zero=used.in_words,
                )
        return ""

    def _where(self, name: str, step: Step) -> str:
        """Where the slip lies. It is in this step only if all that it uses is known to be right."""
        for other in self._errors.inputs[step]:
            while other not in self._own.entered and other.is_copy:
                other = self._errors.inputs[other][0]
            if other not in self._own.entered and other.kind not in DATA:
                unknown = tr("The slip is here, or in an earlier step that you have not entered.")
                return unknown * (name not in self.marks.explained)
        return tr("This is the first wrong step.")


def _listed(steps: Sequence[Step], most: int = 3) -> str:
    symbols = [*dict.fromkeys(step.symbol for step in steps)][-most:]
    # Translators: it stands for the symbols in "It follows from your {values}".
    return all_of(symbols) or tr("earlier values")


def _likely(causes: Sequence[Mistake]) -> str:
    cause, *others = (_after_a_colon(cause.text) for cause in causes)
    if others:
        return tr("Likely cause: {cause} Or: {other}", cause=cause, other=others[0])
    return tr("Likely cause: {cause}", cause=cause)


def _after_a_colon(sentence: str) -> str:
    """
    >>> _after_a_colon("The sign is wrong."), _after_a_colon("P_1 is a gauge pressure.")
    ('the sign is wrong.', 'P_1 is a gauge pressure.')
    """
    word = sentence.partition(" ")[0]
    return sentence[0].lower() + sentence[1:] if word.isalpha() and word[1:] else sentence
