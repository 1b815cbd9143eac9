"""Nothing that a student sees escapes the catalogues, and nothing but words depends on them."""

import re
from xml.etree import ElementTree

import homework_files
import onlooker
import pytest
from lecturer import deck_of
from pseudo_language import decimal_points, escaped_words, without_citations

from thermokit import practice
from thermokit.cli import main
from thermokit.course.chapters import chapters, sections
from thermokit.course.running import problem_of
from thermokit.language.current import folders, speaking

SMALL = ("00", "08", "09")
NOTEBOOKS = [
    pytest.param(
        index, id=c.path.stem, marks=[] if c.path.stem[:2] in SMALL else [pytest.mark.exhaustive]
    )
    for index, c in enumerate(chapters())
]
NAMES = {"effectiveness", "out", "wanted"}
"""Parts of the names of a given, of a result with no label and of a state."""


def escapes(texts):
    found = {}
    for text in texts:
        strays = [*escaped_words(text), *decimal_points(without_citations(text))]
        found |= {stray: text[:200] for stray in strays if stray not in NAMES}
    return found


def test_the_search_for_escapes_finds_english():
    assert {"turbine", "3214.5"} <= set(escapes(t for _, t in onlooker.in_chapter(chapters()[0])))


@pytest.mark.parametrize("index", NOTEBOOKS)
def test_no_word_or_point_of_a_notebook_escapes(index, pseudo):
    with speaking(pseudo):
        assert escapes(text for _, text in onlooker.in_chapter(chapters()[index])) == {}


def behaviour(id):
    section = sections()[id]
    problem = problem_of(section)
    attempt = practice(problem, seed=5)
    work, solution = attempt.marker.work, problem(**attempt.data)
    answers = {name: solution[name] for name in attempt.asked}
    wrong = {name: 0.7 for name in answers if not isinstance(answers[name], bool)}
    return {
        "facts": (section.number, section.difficulty, bool(section.source), bool(section.credit)),
        "parts": [cell.part for cell in section.cells],
        "data": attempt.data,
        "answers": repr(answers),
        "steps": [
            (step.name, step.kind, str(step.formula), repr(step.value)) for step in work.steps
        ],
        "checks": [finding.level for finding in problem().findings],
        "marks": [
            [mark.verdict for mark in attempt.check(**each).values()] for each in (answers, wrong)
        ],
    }


@pytest.mark.exhaustive
def test_every_problem_behaves_alike_in_every_language(pseudo):
    english = {id: behaviour(id) for id in sections()}
    for code in folders():
        with speaking(code):
            assert list(sections()) == list(english)
            for id in english:
                assert behaviour(id) == english[id], (code, id)


def in_pages(folder):
    for page in folder.rglob("*.html"):
        yield from onlooker.in_html(page.read_text("utf-8"))


def test_no_word_of_a_homework_escapes(pseudo, tmp_path):
    ids = ["boilers_10", "rankine_05"]
    assert homework_files.write(tmp_path, "--lang", pseudo, "--moodle", ids=ids, variants=2) == 0
    assert main(["mark", str(tmp_path), str(tmp_path / "answers-by-student.csv")]) == 0
    assert len(list(tmp_path.glob("feedback/*.html"))) == 2
    questions = ElementTree.parse(next(tmp_path.glob("*.xml"))).iterfind(".//*[@format]/text")
    shown = (re.sub(r"\{1:\w+:.*?\}", "", each.text or "") for each in questions)
    texts = [text for html in shown for text in onlooker.in_html(html)]
    assert escapes([*in_pages(tmp_path), *texts]) == {}


@pytest.mark.exhaustive
def test_no_word_of_a_lecture_escapes(pseudo, tmp_path):
    with speaking(pseudo):
        assert escapes(onlooker.in_html(deck_of("engines", route=True).html)) == {}
    handout = ["--handout", str(tmp_path / "handout.html"), "--leave-room"]
    assert main(["present", "engines", "--route", "--lang", pseudo, *handout]) == 0
    assert escapes(in_pages(tmp_path)) == {}


@pytest.mark.exhaustive
def test_no_word_of_a_site_escapes(pseudo, tmp_path, monkeypatch):
    monkeypatch.setenv("THERMOKIT_CACHE", str(tmp_path / "cache"))
    assert main(["export", str(tmp_path / "site"), "--only", "brayton_02", "--lang", pseudo]) == 0
    assert escapes(in_pages(tmp_path / "site")) == {}
