"""Marking, for every problem at seeded data. Choose a chapter with -k rankine."""

import math
from functools import cache
from random import Random

import pytest

from thermokit import practice
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.units.si import in_unit_from_si


@cache
def attempt_at(id):
    return practice(problem_of(sections()[id]), seed=3)


@pytest.fixture(params=list(sections()))
def attempt(request):
    return attempt_at(request.param)


def typed(attempt, name, number, digits=4):
    """An SI number as a student types it into that name's box."""
    unit = attempt.marker.unit(name)
    return f"{in_unit_from_si(number, unit):.{digits}g} {unit}"


def numerical(attempt):
    work = attempt.marker.work
    return {name: work[name] for name in attempt.asked if not work[name].is_yes_or_no}


def verdicts(marks):
    return {name: mark.verdict for name, mark in marks.items()}


def test_a_seed_gives_the_same_fresh_and_possible_data(attempt):
    problem = attempt.problem
    assert attempt.another(seed=3).data == attempt.data
    assert repr(problem(**attempt.data)) != repr(problem())
    assert problem(**attempt.data).possible


def test_right_answers_pass_with_four_digits(attempt):
    work = attempt.marker.work
    answers = {name: "yes" if work[name].value else "no" for name in attempt.asked}
    for name, step in numerical(attempt).items():
        answers[name] = typed(attempt, name, step.number).split()[0].replace(".", ",")
    assert verdicts(attempt.check(**answers)) == dict.fromkeys(attempt.asked, "right")


def test_a_paper_solution_with_four_digits_and_the_shortcuts_passes(attempt):
    work, paper = attempt.marker.work, {}
    exact = {step.name: step.number for step in work.steps}
    for step in work.shown:
        number = step.worked_from(exact | paper)
        if step.shortcut and step.kind != "trial":
            for needed in work.needed_for([work[step.shortcut]]):
                paper.setdefault(needed.name, needed.worked_from(exact | paper))
            number = paper[step.shortcut]
        number = step.number if math.isnan(number) else number
        size = in_unit_from_si(number, "K" if step.unit == "°C" else step.unit)
        is_rounded = size and step.kind not in ("given", "constant") and not step.is_copy
        paper[step.name] = number * (float(f"{size:.4g}") / size if is_rounded else 1)
    answers = {n: typed(attempt, n, paper[step.name]) for n, step in numerical(attempt).items()}
    assert verdicts(attempt.check(**answers)) == dict.fromkeys(answers, "right")


def test_spoiled_answers_fail(attempt):
    work = attempt.marker.work
    for name in attempt.asked:
        step = work[name]
        if step.is_yes_or_no:
            assert attempt.check(**{name: not step.value})[name].verdict == "wrong"
        elif abs(step.number) > 1e-12:
            assert attempt.marker.tolerance(step) < 0.15 * abs(step.number) or is_difference(
                work, step
            ), name
            wrong = step.number + 1.2 * max(attempt.marker.tolerance(step), 0.125 * step.number)
            assert attempt.check(**{name: typed(attempt, name, wrong)})[name].verdict == "wrong"


def is_difference(work, step):
    return any("-" in earlier.template for earlier in work.needed_for([step]))


def test_a_planted_error_is_named_first_and_the_rest_follow(attempt):
    work = attempt.marker.work
    exact = {step.name: step.number for step in work.steps}
    steps = [s for s in work.shown if s.kind == "formula" and not s.is_copy and not s.is_yes_or_no]
    used = {name for step in steps for name in step.inputs}
    planted = Random(attempt.name).choice(
        [s for s in steps if s.name in used and s.number] or steps
    )
    error = 4 * attempt.marker.tolerance(planted)
    paper = exact | {planted.name: planted.number + error}
    for step in work.shown[work.shown.index(planted) + 1 :]:
        paper[step.name] = step.worked_from(paper)
    possible = [
        s
        for s in steps
        if paper[s.name] > 0 or not math.isnan(paper[s.name]) and s.unit not in ("°C", "bar")
    ]
    marks = attempt.check(**{s.name: typed(attempt, s.name, paper[s.name], 8) for s in possible})
    assert marks.first_wrong == planted.name
    assert [name for name, mark in marks.items() if mark.verdict not in ("right", "follows")] == [
        planted.name
    ]


CAUSES = [
    "as °C where the formula needs kelvin",
    "upside down",
    "isentropic value",
    "higher heating value",
    "wet gas is used where the dry",
]


@pytest.mark.parametrize("words", CAUSES)
def test_each_mistake_of_method_is_recognised_somewhere(words):
    def recognised(attempt):
        for name, step in numerical(attempt).items():
            for mistake in attempt.marker.consequences[step.name]:
                if words in mistake.text and mistake.number > 0:
                    mark = attempt.check(**{name: typed(attempt, name, mistake.number)})[name]
                    yield mark.verdict == "wrong" and words in mark.text

    assert any(any(recognised(attempt_at(id))) for id in sections())


def test_a_random_wrong_number_is_seldom_given_a_cause():
    random, texts = Random(1), []
    for attempt in map(attempt_at, sections()):
        for name, step in numerical(attempt).items():
            for _ in range(3):
                number = step.number * random.uniform(0.5, 1.6)
                mark = attempt.check(**{name: typed(attempt, name, number)})[name]
                texts += [mark.text] * (mark.verdict == "wrong")
    assert len(texts) > 500
    assert sum("Likely cause" in text for text in texts) < 0.03 * len(texts)
