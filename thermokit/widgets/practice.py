"""Practice on the page: one button, and then data, boxes for the answers, marks and hints."""

import re
from collections.abc import Sequence
from functools import cached_property

from thermokit.errors import ThermoError, quoted
from thermokit.problems.marking.marks import Mark
from thermokit.problems.practice import Attempt
from thermokit.problems.published import answer_for, data_name
from thermokit.text.hints import hints, next_steps, steps_to_work
from thermokit.text.markup import text
from thermokit.text.step_lines import TABLES_NOTEBOOK, StepLines
from thermokit.text.tables import givens_table
from thermokit.text.working import heading_of, plain_text, working_html
from thermokit.units.display import unit_text
from thermokit.widgets.live import Fold, Live
from thermokit.widgets.view import Change, Control, Message, Section, View, button, menu, message

_BOX = "answer-"
_LOOKS = {
    "right": ("ok", "✓"),
    "follows": ("caution", "→"),
    "wrong": ("impossible", "✗"),
    "unreadable": ("note", "?"),
}
_YES_OR_NO = {"": "choose", "yes": "yes", "no": "no"}


class _Paper:
    """What a student has done with one set of data."""

    def __init__(self, attempt: Attempt, tables: str) -> None:
        self.attempt, self.work, self._tables = attempt, attempt.marker.work, tables
        self.asked = attempt.asked
        self.typed: dict[str, str] = {}
        self.marks: dict[str, Mark] = {}
        self.tries = 0
        self.hints: list[str] = []
        self._hints_taken: dict[str, int] = {}

    @cached_property
    def lines(self) -> StepLines:
        return StepLines(self.work, tables=self._tables)

    def is_right(self, name: str) -> bool:
        return name in self.marks and self.marks[name].verdict == "right"

    def with_symbols(self, words: str) -> str:
        """Words as HTML, with a name such as h_4s written as in the working."""
        steps = {step.symbol: step for step in reversed(self.lines.steps) if not step.trial}

        def written(name: re.Match[str]) -> str:
            return self.lines.symbol(steps[name[0]]) if name[0] in steps else name[0]

        return re.sub(r"\b([^\W_]+°?_\w+|eta|gamma|lambda|rho|phi)\b", written, text(words))

    def check(self) -> None:
        answers = {name: typed for name, typed in self.typed.items() if typed.strip()}
        before, self.marks = self.marks, self.attempt.check(**answers)
        new = (mark for name, mark in self.marks.items() if name not in before)
        self.tries += any(mark.verdict != "unreadable" for mark in new)

    def add_hint(self) -> None:
        done = [self.work[name] for name in self.marks if self.is_right(name)]
        for step in next_steps(self.lines, [self.work[name] for name in self.asked], done):
            taken = self._hints_taken.get(step.name, 0)
            if remaining := list(hints(self.lines, step))[taken:]:
                self._hints_taken[step.name] = taken + 1
                self.hints.append(remaining[0])
                return
        last = "There are no more hints. The whole working is below."
        self.hints += [last] * (last not in self.hints)


class Practice(Live):
    """`tables` is the address of the tables, to which hints and the working link."""

    def __init__(self, attempt: Attempt, tables: str = TABLES_NOTEBOOK) -> None:
        super().__init__()
        self._attempt, self._tables = attempt, tables
        self._paper: _Paper | None = None

    def _show_still(self) -> None:
        from IPython.display import display

        words = "solve this problem with fresh data, and have your answers marked."
        display(
            {"text/html": f"<b>Practice:</b> {words}", "text/plain": f"Practice: {words}"}, raw=True
        )

    def _apply(self, changes: Sequence[Change]) -> None:
        for name, value in changes:
            if name in ("start", "fresh", "original", "seed"):
                self._begin(name, str(value))
            elif self._paper and name.startswith(_BOX):
                self._paper.typed[name.removeprefix(_BOX)] = str(value)
                self._paper.marks.pop(name.removeprefix(_BOX), None)
            elif self._paper and name == "check":
                self._paper.check()
            elif self._paper and name == "hint":
                self._paper.add_hint()
                self.folds["hints"].open = True

    def _begin(self, choice: str, seed: str) -> None:
        attempt = self._attempt
        if choice == "seed":
            if not (seed.strip().isdecimal() and len(seed) < 12):
                raise ThermoError(f"{quoted(seed)} is not the number of a data set. Try 42.")
            attempt = attempt.another(int(seed))
        elif choice != "start":
            attempt = attempt.another(data={} if choice == "original" else None)
        paper = self._paper = _Paper(attempt, self._tables)
        self._attempt = attempt
        self.folds = {
            "hints": Fold("Hints", lambda: self._hints(paper)),
            "steps": Fold("Check the steps on the way", lambda: self._steps(paper)),
            "whole": Fold(
                "The whole working for these data",
                lambda: {"html": working_html(paper.work, self._tables)},
            ),
        }

    def _content(self) -> View:
        paper = self._paper
        classes = ["thermokit-practice", f"thermokit-practice-{self._attempt.name}"]
        if paper is None:
            return View(classes=classes, controls=[button("start", "Practise with fresh data")])
        work, attempt = paper.work, paper.attempt
        givens = work.problem.givens
        data = {
            name: givens[name].to_number(name, value) if givens[name].is_number else value
            for name, value in work.solution.given.items()
        }
        original = data_name(attempt.name)
        title = f"Data set {attempt.seed}" if attempt.is_fresh else "These are your data"
        seed = str(attempt.seed) if attempt.is_fresh else ""
        advice = "Type each answer, in the unit shown or with a unit of your own."
        boxes = [
            self._box(paper, name, answer_for(work.solution, name).label) for name in paper.asked
        ]
        return View(
            classes=classes,
            intro=f"<p><b>{text(title)}.</b> {advice}</p>{givens_table(givens, data)}",
            controls=[
                *boxes,
                button("check", "Check my answers"),
                button("hint", "Give me a hint"),
                button("fresh", "Other data"),
                button("original", f"Use the {original}"),
                Control(name="seed", kind="box", label="Data set", value=seed),
            ],
            messages=_summary(paper),
            solved=all(map(paper.is_right, paper.asked)),
        )

    def _box(self, paper: _Paper, name: str, label: str) -> Control:
        typed = paper.typed.get(name, "")
        if paper.work[name].is_yes_or_no:
            box = menu(_BOX + name, label, typed, _YES_OR_NO)
        else:
            unit = unit_text(paper.attempt.marker.unit(name))
            box = Control(name=_BOX + name, kind="box", label=label, value=typed, unit=unit)
            box["submit"] = "check"
            box["symbol"] = f"{paper.lines.symbol(paper.work[name])} ="
        if mark := paper.marks.get(name):
            level, lead = _LOOKS[mark.verdict]
            box["mark"] = message(level, mark.text, lead)
            if mark.verdict != "unreadable":  # which quotes what the student typed
                box["mark"]["html"] = paper.with_symbols(mark.text)
        return box

    def _steps(self, paper: _Paper) -> Section:
        lines, asked = paper.lines, [paper.work[name] for name in paper.asked]
        needed = set(paper.work.needed_for(asked)).difference(asked)
        boxes = []
        for step in (step for step in steps_to_work(lines) if step in needed):
            words = [step.case.strip("*"), plain_text(heading_of(step)), lines.label(step)]
            label = "; ".join(filter(None, words)).replace("_", " ")
            boxes.append(self._box(paper, step.name, label))
        return {"controls": [*boxes, button("check", "Check my steps")]}

    def _hints(self, paper: _Paper) -> Section:
        items = "".join(f"<li>{hint}</li>" for hint in paper.hints)
        first = "<p>Each press of <i>Give me a hint</i> tells a little more.</p>"
        return {"html": f'<ol aria-live="polite">{items}</ol>' if items else first}


def _summary(paper: _Paper) -> list[Message]:
    if not paper.marks:
        return []
    right, tries = sum(map(paper.is_right, paper.asked)), paper.tries
    attempts = f"{tries} attempt{'s' * (tries != 1)}"
    count = f"{right} of {len(paper.asked)} answers are right, after {attempts}."
    if right == len(paper.asked):
        return [message("ok", count, "Solved:")]
    first = getattr(paper.marks, "first_wrong", None)
    if first in paper.asked and "cause" not in paper.marks[first].text:
        count += " To find where it goes wrong, check the steps on the way."
    elif first in paper.marks:
        solution, symbol = paper.work.solution, paper.work[first].symbol
        named = answer_for(solution, first).label if first in paper.asked else symbol
        count += f" Correct this first: {named}."
    return [message("note", count, "So far:") | {"html": paper.with_symbols(count)}]


def show(attempt: Attempt) -> None:
    from IPython.display import display

    display(Practice(attempt))
