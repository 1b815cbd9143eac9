"""What every problem's working must do. Choose a chapter with -k rankine."""

import tomllib
from functools import cache
from itertools import islice

import pytest
import sympy as sp
from calculator import check_working
from second_opinion import KEY

from thermokit import working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.marking.variants import draw_variants
from thermokit.problems.published import asked_names
from thermokit.problems.question import published_answers
from thermokit.resources import NOTEBOOKS
from thermokit.symbolic.notation import symbol_name, written_symbol
from thermokit.units.si import to_si


@cache
def published_working(id):
    return working(problem_of(sections()[id]))


@pytest.fixture(params=list(sections()))
def work(request):
    return published_working(request.param)


def check_origins(work):
    assert [step for step in work.shown if step.kind == "other"] == []
    assert [s for s in work.shown if s.kind == "constant" and s.label.startswith("Stated")] == []
    assert [s for s in work.shown if s.name.partition("_")[0] == "z"] == []


def test_every_answer_is_reached_from_the_data(work):
    check_origins(work)
    for name in [*KEY.get(work.problem.__name__, {}).get("answers", ()), *work.answers]:
        assert work[name] in work.shown, name
        if work.solution[name] is not None:
            assert work[name].number == pytest.approx(to_si(work.solution[name]), rel=1e-9), name


def test_a_calculator_agrees_with_every_line(work):
    check_working(work)


def test_the_same_holds_at_other_data(work):
    givens = work.problem.givens
    variants = list(islice(draw_variants(work.problem, seed=5), 2))
    assert len(variants) == 2
    for data, _ in variants:
        other = working(work.problem, **{n: givens[n].as_argument(v) for n, v in data.items()})
        check_origins(other)
        check_working(other)


def test_each_formula_gives_its_step_in_sympy(work):
    for step in work.shown:
        if step.kind == "formula" and not step.is_yes_or_no:
            numbers = {sp.Symbol(name): sp.Float(work[name].number) for name in step.inputs}
            assert step.formula.free_symbols == set(numbers), step
            size = max(map(abs, numbers.values()), default=0)
            value = float(step.formula.xreplace(numbers))
            assert value == pytest.approx(step.number, rel=1e-6, abs=1e-9 * float(size)), step


def test_every_symbol_on_the_page_can_be_looked_up(work):
    solution = work.solution
    for name, given in work.problem.givens.items():
        if given.is_number and written_symbol(given.symbol or name):
            spelled = symbol_name(given.symbol or name)
            assert work[spelled].number == pytest.approx(to_si(solution.given[name])), spelled
    for name, answer in published_answers(solution.problem_id).items():
        if answer.symbol:
            assert work[answer.symbol] is work[name], answer.symbol
    for step in work.shown:
        assert step.trial or symbol_name(step.symbol.replace("°", "0")) in work, step


def test_says_what_the_statement_asks(work):
    id = work.problem.__name__
    file = NOTEBOOKS / "published" / f"{id.partition('_')[0]}.toml"
    assert asked_names(work.solution) == tomllib.loads(file.read_text("utf-8"))[id]["asked"]


def test_each_slip_is_seen_or_inferred_and_stands_beside_our_line(work):
    for answer in published_answers(work.problem.__name__).values():
        if cause := answer.cause:
            assert all(work[name] in work.shown for name in cause.ours), cause.ours
            if cause.kind == "slip":
                assert cause.evidence in ("seen", "inferred"), cause.text
                assert len(cause.terms) == len(cause.arithmetic), cause.text
