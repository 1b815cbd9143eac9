"""A paper that is open: its working, its marks and its hints."""

from functools import cached_property

from thermokit.language.sentences import tr
from thermokit.marking.attempts import Attempt
from thermokit.marking.judging import Mark, Marks
from thermokit.problems.step import Step
from thermokit.text.hints import hints, hints_for
from thermokit.text.markup import text, with_symbols
from thermokit.text.step_lines import StepLines
from thermokit.text.working import working_html
from thermokit.widgets.papers import Paper


class Desk:
    """`attempt` has the paper's data, and `tables` is the address of the tables."""

    def __init__(self, paper: Paper, attempt: Attempt, tables: str) -> None:
        self.paper, self.attempt, self._tables = paper, attempt, tables
        self.work, self.asked = attempt.marker.work, attempt.asked
        self.readings: list[str] = []
        """The steps that unconfirmed answers have asked for."""
        self.rests_on_readings = self.last_typed = ""
        self.marks = Marks()
        self._mark(paper.checked)

    @cached_property
    def lines(self) -> StepLines:
        return StepLines(self.work, tables=self._tables)

    @cached_property
    def whole_working(self) -> str:
        return working_html(self.work, self._tables)

    def as_html(self, words: str) -> str:
        """With a name such as h_4s written as in the working."""
        return with_symbols(words, self.lines.symbols)

    def mark_of(self, name: str) -> Mark | None:
        """None also where the box has changed since it was checked."""
        is_current = self.paper.typed.get(name) == self.paper.checked.get(name)
        return self.marks.get(name) if is_current else None

    def is_right(self, name: str) -> bool:
        mark = self.mark_of(name)
        return mark is not None and mark.verdict == "right"

    @property
    def is_solved(self) -> bool:
        return all(map(self.is_right, self.asked))

    def check(self) -> None:
        paper = self.paper
        self._mark(paper.typed)
        changed = (name for name in self.marks if paper.typed[name] != paper.checked.get(name))
        verdicts = {self.marks[name].verdict for name in changed} - {"unreadable"}
        paper.checked = dict(paper.typed)
        if not (paper.solved and self.is_solved):
            paper.tries += "wrong" in verdicts or bool(verdicts and "unconfirmed" not in verdicts)
        paper.solved |= self.is_solved

    def _mark(self, boxes: dict[str, str]) -> None:
        # A kept paper may name a step that the problem no longer has.
        answers = {n: typed for n, typed in boxes.items() if typed.strip() and n in self.work}
        self.marks = self.attempt.check(**answers)
        has_a_box = {self.work[name].name for name in self.asked}.union(self.readings)
        self.readings += [name for name in self.marks.needed if name not in has_a_box]
        waiting = (name for name in self.asked if name in answers)
        unconfirmed = [name for name in waiting if self.marks[name].verdict == "unconfirmed"]
        self.rests_on_readings = next(iter(unconfirmed), self.rests_on_readings)

    def add_hint(self, answer: str = "") -> None:
        """The next hint for an answer: by default, for the one that the student is at."""
        paper = self.paper
        if not answer:
            at = [self.last_typed, paper.hint_for, *self.asked]
            unsolved = [name for name in at if name in self.work and not self.is_right(name)]
            answer = next((name for name in unsolved if self._next_hint(name)), "")
            answer = answer or next(iter(unsolved), self.asked[0])
        following = self._next_hint(answer)
        paper.hint_for, paper.hint_step, self.last_typed = answer, "", ""
        if following:
            step, number = following
            paper.hints[step.name], paper.hint_step = number + 1, step.name

    def skip_step(self) -> None:
        if self.paper.hint_step:
            self.paper.skipped[self.paper.hint_step] = True
        self.add_hint(self.paper.hint_for)

    def _plan(self, answer: str, with_done: bool = False) -> list[tuple[Step, int]]:
        done = [self.work[name] for name in self.marks if self.is_right(name) and not with_done]
        return hints_for(self.lines, self.work[answer], done)

    def _next_hint(self, answer: str) -> tuple[Step, int] | None:
        paper = self.paper
        for step, number in self._plan(answer):
            if step.name not in paper.skipped and paper.hints.get(step.name, 0) <= number:
                return step, number
        return None

    def shown_hints(self) -> tuple[list[str], list[str]]:
        """The HTML of the hints taken for the present answer: the earlier ones, and the latest."""
        paper, earlier, latest = self.paper, list[str](), list[str]()
        for step, number in self._plan(paper.hint_for, with_done=True):
            if number < paper.hints.get(step.name, 0):
                hint = list(hints(self.lines, step))[number].html
                (latest if step.name == paper.hint_step else earlier).append(hint)
        last = tr("There are no more hints for this answer. The whole working is below.")
        return (earlier, latest) if latest else (earlier[:-1], [*earlier[-1:], text(last)])
