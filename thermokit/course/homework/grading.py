"""Marks one student's answers as practice does, and gives them their points."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from thermokit.course.chapters import Course
from thermokit.course.homework.hand_ins import HandIn
from thermokit.course.homework.old_folders import FIRST_RELEASE
from thermokit.course.homework.originals import digests_of
from thermokit.course.homework.points import points_text
from thermokit.course.homework.record import Place, Record, SetSheet
from thermokit.course.homework.register import Entry, fitting_problems
from thermokit.course.running import problem_of
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later, tr_n
from thermokit.marking.judging import Marks, Verdict
from thermokit.marking.marks import Marker
from thermokit.marking.variants import solve_with
from thermokit.problems.published import asked_names
from thermokit.problems.working import Working
from thermokit.text.markup import text, with_symbols
from thermokit.text.step_lines import StepLines
from thermokit.units.display import in_unit
from thermokit.units.si import si_factor

Outcome = Verdict | Literal["blank", "as the key"]
EARNING: tuple[Outcome, ...] = ("right", "follows", "unconfirmed", "as the key")
_MOVED = 0.002
"""The share by which an answer must differ from the key to count as changed."""
_TEXTS: dict[Outcome, str] = {
    "blank": tr_later("Not answered."),
    "unconfirmed": tr_later(
        "Accepted. With these data a small error in a reading makes a large one here."
    ),
    "as the key": tr_later("Right by the key that was made with your sheet."),
}
_POINT_BEFORE_THREE_DIGITS = re.compile(
    r"^((?:[^=≈]*[=≈] ?)?\W? ?[1-9]\d{0,2})\.(?=\d{3}(?![\d.,]))"
)
_NO_WORK = tr_later(
    "Not right. A zero, or one number in every box, does not count as an error carried on."
)
_TO_CHECK: dict[Outcome, str] = {
    "unreadable": tr_later("{typed} could not be read, and has no points."),
    "unconfirmed": tr_later(
        "{typed} is over 5 % off, which honest table readings can explain. It has its points."
    ),
    "as the key": tr_later(
        "{typed} fits the sheet's key and not today's solution. It has its points."
    ),
}


class Graded(NamedTuple):
    """One answer. Its numbers are in the unit of its box."""

    place: Place
    typed: str
    outcome: Outcome
    out_of: float
    right: float | bool
    html: str = ""
    cause: str = ""
    """HTML, for a wrong answer."""
    number: float = math.nan
    tolerance: float = 0.0
    needs_thousands: bool = False
    """Whether it fits only if its point marks thousands."""

    @property
    def points(self) -> float:
        return self.out_of * (self.outcome in EARNING)


@dataclass
class Result:
    """`answers` is empty for a student who has no mark."""

    entry: Entry
    out_of: float
    answers: list[Graded] = field(default_factory=list)

    @property
    def mark(self) -> float | None:
        return sum(answer.points for answer in self.answers) if self.answers else None

    @property
    def status(self) -> str:
        return "check" if self.entry.notes else "marked" if self.answers else "absent"


class _Solved:
    """Today's solution of one problem, at a sheet's data."""

    def __init__(self, work: Working) -> None:
        self.marker = Marker(work)

    @cached_property
    def _symbols(self) -> dict[str, str]:
        return StepLines(self.marker.work, tables="").symbols

    def html(self, words: str) -> str:
        """Empty for a mark that only says that the answer is right."""
        return "" if words in ("", tr("Right.")) else with_symbols(words, self._symbols)


class Grader:
    """Solves each sheet again from the recorded data, with the course as it is today."""

    def __init__(self, record: Record, course: Course) -> None:
        self._record = record
        self._sections = {id: course.find(id) for id in record.problems}
        self._digests = digests_of(self._sections.values())
        self._moved = {id: dict[str, set[int]]() for id in record.problems}
        self._solved = lru_cache(maxsize=len(record.problems))(self._solve)  # an exam's are alike
        self._drawn = {(id, d.code): d for s in record.sheets for id, d in s.drawn.items()}
        for id, problem in record.problems.items():
            problem.title = problem.title or self._sections[id].title
            if record.release == FIRST_RELEASE:
                self._keep_to_what_is_asked(id)

    def _keep_to_what_is_asked(self, id: str) -> None:
        problem = self._record.problems[id]
        asked = asked_names(problem_of(self._sections[id])())
        problem.labels = {name: problem.labels[name] for name in asked if name in problem.labels}
        for drawn in (sheet.drawn[id] for sheet in self._record.sheets if id in sheet.drawn):
            drawn.answers = {n: drawn.answers[n] for n in problem.labels if n in drawn.answers}

    def _solve(self, id: str, code: str) -> _Solved:
        problem, drawn = problem_of(self._sections[id]), self._drawn[id, code]
        try:
            data = self._record.problems[id].data_for(problem, drawn)
            work = Working(problem, solve_with(problem, data))
            for name in drawn.answers:
                work[name]
        except ThermoError as error:
            raise ThermoError(
                f"{id} has changed since the sheets were made, and no longer fits them. {error} "
                "Give --course the notebooks as they were then."
            ) from None
        return _Solved(work)

    def result(self, entry: Entry) -> Result:
        """It adds to the entry's notes."""
        problems, sheet = self._record.problems, entry.sheet
        worth = (problems[id].points.get(n, 1) for id, d in sheet.drawn.items() for n in d.answers)
        out_of = sum(worth)
        hand_ins = sorted(entry.hand_ins, key=lambda hand_in: hand_in.saved)
        if filled := [hand_in for hand_in in hand_ins if hand_in.answers]:
            empty = (hand_in.source for hand_in in hand_ins if not hand_in.answers)
            entry.notes += [
                tr("{source} has every box empty, and was left out.", source=source)
                for source in empty
            ]
            hand_ins = filled
        distinct = {repr(sorted(hand_in.answers.items())): hand_in for hand_in in hand_ins}
        results = {
            hand_in.source: Result(entry, out_of, list(self._graded(hand_in, sheet)))
            for hand_in in distinct.values()
        }
        if not results:
            return Result(entry, out_of)
        *earlier, last = hand_ins
        if len(distinct) > 1:
            is_dated = all(each.saved for each in hand_ins) and earlier[-1].saved < last.saved
            marks = (
                tr("{source} earns {points}", source=source, points=points_text(result.mark or 0))
                for source, result in results.items()
            )
            note = tr(
                "Handed in more than once: {marks}. The one saved last counts: {source}."
                if is_dated
                else "Handed in more than once: {marks}. Remove all but one.",
                marks="; ".join(marks),
                source=last.source,
            )
            entry.notes.append(note)
            if not is_dated:
                return Result(entry, out_of)
        elif earlier:
            sources = ", ".join(hand_in.source for hand_in in hand_ins)
            entry.notes.append(
                tr("Handed in more than once, with the same answers: {sources}.", sources=sources)
            )
        entry.notes += _notes(last, results[last.source])
        return results[last.source]

    def _graded(self, hand_in: HandIn, sheet: SetSheet) -> Iterator[Graded]:
        fitting = fitting_problems(hand_in, sheet)
        for id, drawn in sheet.drawn.items():
            problem, solved = self._record.problems[id], self._solved(id, drawn.code)
            given = {
                n: hand_in.answers.get(Place(id, n), "") * (id in fitting) for n in drawn.answers
            }
            units = {n: hand_in.units.get(Place(id, n), problem.units[n]) for n in drawn.answers}
            read = _with_either_point if self._record.decimal_comma else str
            marks = solved.marker.mark({n: read(t) for n, t in given.items() if t}, units)
            numbers = [t for n, t in given.items() if t and not isinstance(drawn.answers[n], bool)]
            for name, key in drawn.answers.items():
                answer = Graded(
                    Place(id, name), given[name], "blank", problem.points.get(name, 1), key
                )
                answer = _judged(answer, solved, marks, units[name], problem.units[name])
                if answer.outcome == "follows" and not isinstance(key, bool):
                    is_zero = abs(answer.number) < 1e-9 * abs(key)
                    if is_zero or len(numbers) > len(set(numbers)) == 1:
                        answer = answer._replace(outcome="wrong", html=text(tr(_NO_WORK)))
                if _has_moved(answer, key):
                    self._moved[id].setdefault(name, set()).add(sheet.number)
                yield answer

    def remarks(self) -> Iterator[str]:
        """What has changed since the sheets were made, as far as the marking has met it."""
        for id, problem in self._record.problems.items():
            section, moved = self._sections[id], self._moved[id]
            changed = tr(
                "{problem} in {notebook} has changed since the sheets were made with release "
                "{release}.",
                problem=id,
                notebook=section.chapter.path.name,
                release=self._record.release,
            )
            if moved:
                counts = (
                    tr_n(
                        "{answer} on {n} sheet",
                        "{answer} on {n} sheets",
                        len(sheets),
                        answer=quoted(problem.labels[name]),
                    )
                    for name, sheets in moved.items()
                )
                effect = tr(
                    "Its answers now differ from the key: {answers}. Either value earns the "
                    "points.",
                    answers=", ".join(counts),
                )
                yield f"{changed} {effect}"
            elif problem.digest not in ("", self._digests[id]):
                yield f"{changed} {tr('Its answers are still those of the key.')}"


def _with_either_point(typed: str) -> str:
    """2.898 becomes 2,898, which the marker reads both as a decimal and as thousands."""
    return _POINT_BEFORE_THREE_DIGITS.sub(r"\1,", typed)


def _has_moved(answer: Graded, key: float) -> bool:
    return abs(answer.right - key) > _MOVED * abs(key) + answer.tolerance / 100


def _judged(answer: Graded, solved: _Solved, marks: Marks, typed_in: str, unit: str) -> Graded:
    """`answer` comes with the key's value, and leaves with today's."""
    marker, name, key = solved.marker, answer.place.name, answer.right
    step = marker.work[name]
    if step.is_yes_or_no:
        right, tolerance = step.value, 0.0
    else:
        right, tolerance = (
            float(in_unit(step.value, unit)),
            marker.tolerance(step) / si_factor(unit),
        )
    answer = answer._replace(right=right, tolerance=tolerance, html=text(tr(_TEXTS["blank"])))
    if name not in marks:
        return answer
    outcome: Outcome = marks[name].verdict
    if outcome == "unreadable":  # its text quotes the student, so it has no symbols
        return answer._replace(outcome=outcome, html=with_symbols(marks[name].text, {}))
    # Each reading as its distance from the right value, which holds for °C and for a difference.
    either = _with_either_point(answer.typed)
    readings = marker.read(name, step, either, typed_in).numbers
    scale = 1 if step.is_yes_or_no else si_factor(unit)
    exact = float(step.value) if step.is_yes_or_no else step.number
    numbers = [right + (each - exact) / scale for each in readings]
    number = min(numbers, key=lambda n: abs(n - key))
    fits_the_key = abs(number - key) <= tolerance * abs(key / (right or 1))
    if either != answer.typed and numbers[0] != number == numbers[-1]:
        answer = answer._replace(needs_thousands=fits_the_key or outcome in EARNING)
    is_as_the_key = fits_the_key and _has_moved(answer, key) and not answer.needs_thousands
    if is_as_the_key and outcome in ("wrong", "follows"):
        outcome = "as the key"
    words = tr(_TEXTS[outcome]) if outcome in _TEXTS else marks[name].text
    cause = solved.html(marks.causes.get(name, "")) * (outcome == "wrong")
    return answer._replace(outcome=outcome, html=solved.html(words), cause=cause, number=number)


def _notes(hand_in: HandIn, result: Result) -> Iterator[str]:
    sheet, source = result.entry.sheet, hand_in.source
    fitting = fitting_problems(hand_in, sheet)
    for id in (id for id in sheet.drawn if id not in fitting):
        yield tr(
            "{source} has no answers to this sheet's data of {problem}, which has no points.",
            source=source,
            problem=id,
        )
    places = {answer.place for answer in result.answers}
    if spare := ", ".join(" ".join(place) for place in hand_in.answers if place not in places):
        yield tr(
            "{source} has answers that are not asked: {answers}.",
            source=source,
            answers=quoted(spare),
        )
    if not hand_in.answers:
        yield tr("{source} was saved with every box empty.", source=source)
    for answer in (answer for answer in result.answers if answer.outcome in _TO_CHECK):
        note = tr(_TO_CHECK[answer.outcome], typed=quoted(answer.typed))
        yield f"{' '.join(answer.place)}: {note}"
    for answer in (answer for answer in result.answers if answer.needs_thousands):
        note = tr(
            "{typed} fits only if its point marks thousands. It has its points."
            if answer.outcome in EARNING
            else "{typed} fits only if its point marks thousands. It has no points.",
            typed=quoted(answer.typed),
        )
        yield f"{' '.join(answer.place)}: {note}"
