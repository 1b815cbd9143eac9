"""What every problem of every chapter must do. Choose a chapter with -k rankine."""

import inspect
import math
import re

import pytest
from second_opinion import DISPUTED, KEY

from thermokit import Q, Schematic, ThermoError
from thermokit.course.chapters import sections
from thermokit.course.outline import PARTS
from thermokit.course.running import problem_of, shown_in
from thermokit.problems.givens import Givens
from thermokit.problems.published import compare, result_names
from thermokit.problems.question import published_answers

TOLERANCE = 0.005


@pytest.fixture(params=list(sections()))
def section(request):
    return sections()[request.param]


@pytest.fixture(params=list(KEY))
def published(request):
    """A problem of the answer key. A problem that is added to the course needs no entry there."""
    return sections()[request.param]


def comparable(value, unit):
    """A number to compare: temperatures in kelvin."""
    return Q(value).to("K" if unit == "degC" else unit).magnitude


def test_every_problem_of_the_key_is_in_a_notebook():
    assert len(KEY) == 76
    assert set(KEY) <= set(sections())


def test_has_its_parts_in_order(published):
    assert tuple(dict.fromkeys(cell.part for cell in published.cells)) == PARTS
    assert published.title
    assert published.source
    assert re.search(r"^\*Difficulty: (easy|medium|hard)\.\*$", published.statement, re.MULTILINE)
    assert f'practice("{published.id}")' in published.part("practice")[-1].source
    assert published.part("working")[0].source == f"working({published.id})"
    assert len(problem_of(published).code.source.splitlines()) <= 45
    assert shown_in(published, "statement", Givens) == [problem_of(published).givens]
    assert any(
        "<details>" in text.markdown
        for text in shown_in(published, "meaning", object)
        if hasattr(text, "markdown")
    )


def test_takes_the_keys_givens_with_their_published_values(published):
    solve, givens = problem_of(published), KEY[published.id]["givens"]
    parameters = inspect.signature(solve).parameters
    assert set(givens) <= set(parameters)
    passed = {name: Q(value, unit) if unit else value for name, (value, unit) in givens.items()}
    for name, (value, unit) in givens.items():
        default = parameters[name].default
        assert (default.to(unit).magnitude if unit else default) == pytest.approx(value), name
    assert repr(solve(**passed)) == repr(solve())


def test_answers_agree_with_the_key(published):
    solution, disputed = problem_of(published)(), DISPUTED.get(published.id, {})
    for name, (recomputed, _, unit, _) in KEY[published.id]["answers"].items():
        ours = comparable(solution[name], unit)
        theirs = pytest.approx(comparable(Q(recomputed, unit), unit), rel=TOLERANCE)
        if name in disputed:
            assert disputed[name]["reason"]
            assert ours != theirs, f"{name} needs no dispute"
            assert ours == pytest.approx(
                comparable(Q(disputed[name]["ours"], unit), unit), rel=1e-3
            )
        else:
            assert ours == theirs, name


def test_printed_answers_are_the_sources_and_every_gap_has_a_cause(published):
    solution, answers = problem_of(published)(), published_answers(published.id)
    assert result_names(solution) == list(answers)
    for name, (_, printed, unit, verdict) in KEY[published.id]["answers"].items():
        answer = answers[name]
        if printed is None:
            assert answer.printed is None, name
        else:
            assert Q(answer.printed, answer.unit).to(unit).magnitude == pytest.approx(printed), name
        assert answer.cause or verdict in ("agrees", "not printed"), name
    for name, answer in answers.items():
        assert compare(solution, name).cause == answer.cause, f"{name} needs a cause"


def test_the_arithmetic_that_retraces_a_slip_is_right(section):
    causes = {answer.cause for answer in published_answers(section.id).values() if answer.cause}
    for line in (line for cause in causes for line in cause.arithmetic):
        formula, _, shown = line.partition(" = ")
        value = eval(formula, {"__builtins__": {}, "exp": math.exp, "ln": math.log, "pi": math.pi})
        last_digit = 10.0 ** -len(shown.partition(".")[2])
        assert value == pytest.approx(float(shown), abs=0.501 * last_digit), line


def test_is_checked_and_its_balances_close(section):
    findings = problem_of(section)().findings
    assert any("balance" in finding.text for finding in findings)
    assert not any("balance misses" in finding.text for finding in findings)


def test_every_slider_end_gives_a_solution_or_a_reason(section):
    solve = problem_of(section)
    for name, given in solve.givens.items():
        assert given.slider or given.choices or not given.is_number, f"{name} has no slider"
        solved = 0
        for end in given.slider or ():
            try:
                solution = solve(**{name: given.from_number(end)})
            except ThermoError:
                continue
            solved += 1
            values = [compare(solution, result).ours for result in result_names(solution)]
            assert all(value is None or math.isfinite(value) for value in values), (name, end)
            assert "balance misses" not in " ".join(solution.warnings), (name, end)
        assert solved or not given.slider, f"neither end of {name} has a solution"
        for choice in given.choices:
            solve(**{name: given.from_number(choice) if given.is_number else choice})


def test_schematics_are_legible(section):
    schematics = shown_in(section, "schematic", Schematic)
    assert schematics or section.id not in KEY
    assert [fault for schematic in schematics for fault in schematic.faults()] == []
