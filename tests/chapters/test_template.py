"""The template that a student or a lecturer overwrites."""

import json
import re

import pytest
from calculator import check_working

import thermokit
from thermokit import practice, working
from thermokit.course.chapters import Chapter, sections
from thermokit.course.running import Run
from thermokit.resources import NOTEBOOKS

TEMPLATE = NOTEBOOKS / "08-your-own-problem.ipynb"


def names_in(path):
    chapter = Chapter(path)
    run = Run(chapter)
    run.shown(chapter.cells)
    return run.names


@pytest.fixture(scope="module")
def names():
    return names_in(TEMPLATE)


def test_no_cell_is_folded_or_tagged_and_its_problems_are_not_the_courses():
    text = TEMPLATE.read_text("utf-8")
    assert all(cell["metadata"] == {} for cell in json.loads(text)["cells"])
    assert "Source:" not in text
    assert not {"my_cycle", "my_furnace", "my_plant"} & set(sections())


def test_every_name_that_it_mentions_is_imported(names):
    prose = "\n".join(cell.source for cell in Chapter(TEMPLATE).cells if not cell.is_code)
    mentioned = set(re.findall(r"`@?(\w+)", prose)) & set(thermokit.__all__)
    assert {"compress", "Balance", "Fuel"} <= mentioned <= set(names)


@pytest.mark.parametrize("name", ["my_cycle", "my_furnace"])
def test_each_problem_has_a_whole_working_and_can_be_practised(names, name):
    problem = names[name]
    attempt = practice(problem, seed=1)
    assert attempt.asked == list(problem.labels)
    work = working(problem, **attempt.data)
    check_working(work)
    assert [step for step in work.shown if step.kind == "other"] == []
    for factor, verdict in [(1, "right"), (1.2, "wrong")]:
        for asked in attempt.asked:
            assert attempt.check(**{asked: factor * work[asked].value})[asked].verdict == verdict


def test_the_balance_finds_a_forgotten_term(names, tmp_path):
    assert names["my_cycle"]().possible
    text = TEMPLATE.read_text("utf-8").replace("(1 - y)*(h_7 - h_1)", "h_7 - h_1")
    (tmp_path / "mine.ipynb").write_text(text, "utf-8")
    assert not names_in(tmp_path / "mine.ipynb")["my_cycle"]().possible


def test_the_schematic_has_no_faults(names):
    assert not names["steam_plant"].faults(names["my_cycle"]())
