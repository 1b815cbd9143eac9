"""Marking, for every problem at seeded data. Choose a chapter with -k rankine."""

import math
from functools import cache
from random import Random

import pytest
from paper_solver import on_paper

from thermokit import Q, practice
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.marking.mistakes import isentropic_twin
from thermokit.problems.question import published_answers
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


def check_honest_work(attempt):
    work = attempt.marker.work
    for way in ({"shortcuts": False}, {"shortcuts": True}, {"shortcuts": True, "in_celsius": True}):
        paper = on_paper(work, **way)
        answers = {
            n: typed(attempt, n, paper[step.name], 7) for n, step in numerical(attempt).items()
        }
        marks = attempt.check(**answers)
        assert not marks.needed or attempt.name == "refrigeration_07", "its data can be fair"
        answers |= {name: typed(attempt, name, paper[name], 7) for name in marks.needed}
        assert verdicts(attempt.check(**answers)) == dict.fromkeys(answers, "right"), way
        readings = [step.name for step in work.shown if step.table and not step.trial]
        answers |= {name: typed(attempt, name, paper[name], 7) for name in readings}
        assert verdicts(attempt.check(**answers)) == dict.fromkeys(answers, "right"), way


def check_limits(attempt):
    work = attempt.marker.work
    for name, step in numerical(attempt).items():
        spoiled = [step.number * factor for factor in (1.052, 0.948, 0, -1)]
        ideal = isentropic_twin(step, work)
        # A small pump's two enthalpies agree to the digits of the tables.
        spoiled += [ideal.number] if ideal and (attempt.name, name) != ("rankine_07", "h_8") else []
        for number in spoiled:
            mark = attempt.check(**{name: typed(attempt, name, number, 7)})[name]
            # Ammonia's two zeros are about 5 % of its liquid's enthalpy apart.
            is_on_another_zero = "ASHRAE" in mark.text and number in spoiled[:2]
            assert mark.verdict != "right" or is_on_another_zero, (name, number)


def test_honest_work_passes_and_spoiled_answers_fail(attempt):
    check_honest_work(attempt)
    check_limits(attempt)
    for name in set(attempt.asked).difference(numerical(attempt)):
        assert attempt.check(**{name: not attempt.marker.work[name].value})[name].verdict == "wrong"


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", sections())
def test_the_same_holds_at_the_published_data_and_at_more_seeds(id):
    check_honest_work(attempt_at(id).another(data={}))
    for seed in (1, 2, 6, 15, 42, 77):
        check_honest_work(attempt := attempt_at(id).another(seed))
        check_limits(attempt)


def copied(attempt):
    """Whether each published answer is marked right: for ours, and for those that are printed."""
    own, published = attempt.problem(), published_answers(attempt.name)
    ours = {name: own[name] for name in attempt.asked}
    printed = {
        name: Q(published[name].printed, published[name].unit)
        for name in numerical(attempt)
        if published[name].printed is not None
    }
    return [
        [m.verdict == "right" for m in attempt.check(**each).values()] for each in (ours, printed)
    ]


def test_copying_the_published_answers_earns_at_most_a_tenth_and_never_all():
    attempts = [*map(attempt_at, sections())]
    attempts += [attempt_at("boilers_08").another(seed) for seed in (20, 25, 46)]
    for sets in zip(*map(copied, attempts), strict=True):
        assert not [marks for marks in sets if marks and all(marks)]
        assert sum(map(sum, sets)) <= 0.1 * sum(map(len, sets))


@pytest.mark.parametrize(("id", "name"), [("refrigeration_11", "h2"), ("refrigeration_08", "h4")])
def test_the_isentropic_enthalpy_is_named_and_is_not_taken_for_another_zero(id, name):
    attempt = attempt_at(id).another(1)
    ideal = attempt.marker.work[f"h_{name[1]}s"].value.magnitude
    mark = attempt.check(**{name: f"{ideal:.1f}"})[name]
    assert mark.verdict == "wrong"
    assert "isentropic value" in mark.text


def test_a_cause_must_fit_all_that_was_entered():
    attempt = attempt_at("brayton_04").another(77)
    marks = attempt.check(m_air=14.22, eta_cycle=55.01, Q_fuel=7979)
    assert verdicts(marks) == {"eta_cycle": "wrong", "m_air": "right", "Q_fuel": "follows"}
    assert "in q_in, the factor cp is left out" in marks["eta_cycle"].text
    assert "upside down" not in repr(marks)
    assert "cause" not in attempt.check(eta_cycle=55.01, Q_fuel=8378)["eta_cycle"].text


def test_fresh_data_are_believable():
    for seed in range(1, 9):
        compressor, heating = (
            attempt_at(id).another(seed).marker.work for id in ("refrigeration_01", "rankine_07")
        )
        assert compressor["eta_isentropic"].number < 0.97
        assert heating["m_heating"].number > 0.01 * heating["m_steam"].number


def test_an_answer_that_paper_cannot_reach_asks_for_its_readings():
    attempt, name = attempt_at("refrigeration_07").another(data={}), "effectiveness_subcooler"
    work = attempt.marker.work
    paper = on_paper(work, shortcuts=True)
    assert abs(paper[name] / work[name].number - 1) > 0.05
    marks = attempt.check(**{name: paper[name]})
    assert (marks[name].verdict, marks.first_wrong) == ("unconfirmed", None)
    readings = {each: typed(attempt, each, paper[each], 7) for each in marks.needed}
    assert attempt.check(**readings, **{name: paper[name]})[name].verdict == "right"
    exact = {each: work[each].value for each in marks.needed}
    assert attempt.check(**exact, **{name: paper[name]})[name].verdict == "wrong"
    for factor in (31 / 55.13, 79 / 55.13):
        assert attempt.check(**{name: factor * work[name].number})[name].verdict == "wrong"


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
    "the factor eta_generator is left out",
    "the factor z is left out",
    "factor cp is left out everywhere",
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
