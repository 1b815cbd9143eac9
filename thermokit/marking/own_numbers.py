"""A student's numbers: those entered, and between them what the steps make of those."""

from collections.abc import Mapping
from typing import Literal

from thermokit.problems.step import Step
from thermokit.problems.working import Working

Quality = Literal["sound", "rough", "follows", "wrong"]
"""A rough number is marked right, but is further off than reading and rounding explain."""


class OwnNumbers:
    """Steps are entered in the order of the working."""

    def __init__(self, work: Working) -> None:
        self._work = work
        self._numbers: dict[str, float] = {}
        self.entered: dict[Step, Quality] = {}
        self._blamed: dict[str, Step] = {}
        """For a step that a named mistake changes, the answer in which that mistake showed."""

    def enter(self, step: Step, number: float, quality: Quality) -> None:
        self._numbers[step.name], self.entered[step] = number, quality

    def adopt(self, outcome: Mapping[str, float], answer: Step) -> None:
        """Take it that the student made a mistake with this outcome, in the steps not entered."""
        for name, number in outcome.items():
            if self._work[name] not in self.entered:
                self._numbers[name], self._blamed[name] = number, answer

    def before(self, step: Step, quality: Quality) -> list[Step]:
        """The entered steps of this quality on which a step rests."""
        earlier = [other for other in self._work.needed_for([step]) if other is not step]
        found = [other for other in earlier if self.entered.get(other) == quality]
        if quality == "wrong":
            found += [self._blamed[s.name] for s in [*earlier, step] if s.name in self._blamed]
        return found

    def inputs_of(self, step: Step) -> dict[str, float]:
        """The numbers of a step's inputs, and its own exact one."""
        return {step.name: step.number} | {n: self._number(self._work[n]) for n in step.inputs}

    def worked(self, step: Step) -> float:
        """What a step gives from the student's numbers, by itself or by its shortcut."""
        if step.name in self._blamed:
            return self._numbers[step.name]
        numbers = self.inputs_of(step)
        is_moved = any(numbers[name] != self._work[name].number for name in step.inputs)
        number = step.worked_from(numbers) if is_moved else step.number
        if step.shortcut and step.kind != "trial":
            shortcut = self._work[step.shortcut]
            move = self._number(shortcut) - shortcut.number
            return number if abs(number - step.number) >= abs(move) else step.number + move
        return number

    def _number(self, step: Step) -> float:
        # One by one and in order, since a loop's steps may be too many for recursion.
        waiting = [step]
        while waiting:
            last = waiting[-1]
            inputs = [] if last.name in self._numbers else [self._work[n] for n in last.inputs]
            waiting += [other for other in inputs if other.name not in self._numbers]
            if waiting[-1] is last and waiting.pop().name not in self._numbers:
                self._numbers[last.name] = self.worked(last)
        return self._numbers[step.name]
