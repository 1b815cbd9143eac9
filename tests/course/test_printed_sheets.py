"""The sheets as Chromium prints them."""

import re

import browser
import pytest
from homework_files import write

from thermokit.course.chapters import Section, sections
from thermokit.language.current import known_languages

pytestmark = [
    pytest.mark.browser,
    pytest.mark.skipif(not browser.CHROMIUM, reason="needs Chromium"),
]


@pytest.fixture(scope="module")
def pages():
    with browser.page() as opened:

        def count(file, paper="A4"):
            opened.goto(file.as_uri())
            return len(re.findall(rb"/Type /Page\b", opened.pdf(format=paper)))

        yield count


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_three_problems_take_three_pages_and_two_leaves(tmp_path, pages, paper):
    assert write(tmp_path, ids=["refrigeration_08", "engines_02", "rankine_05"], variants=2) == 0
    assert pages(tmp_path / "sheets" / "sheet-002.html", paper) == 3
    assert pages(tmp_path / "all-sheets.html", paper) == 8


def test_a_tall_plant_with_many_data_fits_one_page_with_title_and_credit(tmp_path, pages):
    assert write(tmp_path, ids=["refrigeration_08"], variants=2) == 0
    assert pages(tmp_path / "sheets" / "sheet-001.html", "Letter") == 1
    assert pages(tmp_path / "all-sheets.html") == 4


@pytest.mark.parametrize("paragraphs", [12, 45])
def test_a_long_statement_still_gives_each_student_whole_leaves(
    tmp_path, pages, monkeypatch, paragraphs
):
    statement = ("Steam expands. " * 20 + "\n\n") * paragraphs
    monkeypatch.setattr(Section, "statement", property(lambda _: statement))
    assert write(tmp_path, ids=["rankine_05"], variants=1) == 0
    assert pages(tmp_path / "all-sheets.html") % 2 == 0


@pytest.mark.exhaustive
@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("code", known_languages())
def test_every_problem_takes_the_pages_that_were_counted_for_it(tmp_path, pages, paper, code):
    assert write(tmp_path, "--lang", code, ids=sections(), variants=1) == 0
    sheet = tmp_path / "sheets" / "sheet-001.html"
    least = re.findall(r"--least:(\d+)mm", sheet.read_text("utf-8"))
    assert pages(sheet, paper) == sum(1 + int(height) // 277 for height in least)


@pytest.mark.parametrize(
    "ids",
    [["refrigeration_08", "rankine_05"], pytest.param(sections(), marks=pytest.mark.exhaustive)],
)
@pytest.mark.parametrize("code", known_languages())
def test_an_exams_key_takes_one_page_for_each_problem(tmp_path, pages, ids, code):
    assert write(tmp_path, "--exam", "--lang", code, ids=ids, variants=2) == 0
    assert pages(tmp_path / "answer-key.html") == len(ids)
    sheet = tmp_path / "sheets" / "sheet-001.html"
    least = re.findall(r"--least:(\d+)mm", sheet.read_text("utf-8"))
    assert pages(sheet, "Letter") == sum(1 + int(height) // 277 for height in least)


def test_a_homeworks_key_prints_as_one_table_for_each_problem(tmp_path, pages):
    assert write(tmp_path, variants=5) == 0
    assert pages(tmp_path / "answer-key.html") == 2
