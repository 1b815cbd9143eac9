"""A homework in Spanish has the data, columns and marks of the English one."""

import csv
import json
import re
import shutil

import pytest
from homework_files import contents, key_of, visible, write

from thermokit.cli import main
from thermokit.course.chapters import sections
from thermokit.course.homework.answer_key import _question
from thermokit.course.homework.answers_table import TO_FILL
from thermokit.course.pages import mathml
from thermokit.language.current import speaking

IDS = ["rankine_05", "combustion_08"]
FEEDBACK = "feedback/feedback-001.html"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    for code in ("en", "es"):
        assert write(folder / code, "--lang", code, "--moodle", ids=IDS, variants=2) == 0
    return folder


@pytest.fixture
def weeks(made, tmp_path):
    return shutil.copytree(made, tmp_path / "weeks")


def record_of(folder):
    return json.loads((folder / "homework.json").read_bytes())


def marked(folder, row, *more):
    """The row of marks.csv for these answers to the first sheet."""
    with (path := folder.parent / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["sheet", *row], [1, *row.values()]])
    assert main(["mark", str(folder), str(path), "--force", *more]) == 0
    return key_of(folder, name="marks.csv")[0]


def test_data_names_columns_and_digests_are_the_same(made):
    english, spanish = made / "en", made / "es"
    assert contents(english).keys() == contents(spanish).keys()
    assert record_of(english)["sheets"] == record_of(spanish)["sheets"]
    for id, problem in record_of(english)["problems"].items():
        other = record_of(spanish)["problems"][id]
        assert (problem["digest"], problem["moodle"]) == (other["digest"], other["moodle"])
        assert problem["labels"] != other["labels"]
    for name in ("answer-key.csv", "answers-by-student.csv", "answers-to-fill.csv"):
        assert list(key_of(english, ",", name)[0]) == list(key_of(spanish, ";", name)[0])


@pytest.mark.exhaustive
def test_every_problem_has_the_same_data_in_both(tmp_path):
    for code in ("en", "es"):
        assert write(tmp_path / code, "--lang", code, ids=sections(), variants=2) == 0
    assert record_of(tmp_path / "en")["sheets"] == record_of(tmp_path / "es")["sheets"]
    english, spanish = key_of(tmp_path / "en", ",", TO_FILL), key_of(tmp_path / "es", ";", TO_FILL)
    assert english == spanish


def test_pages_have_the_language_and_its_commas(made):
    for page in (made / "es").rglob("*.html"):
        assert '<html lang="es">' in page.read_text("utf-8")
        assert (
            re.findall(r"\d\.\d", visible(page).replace("BY-SA 4.0", "").replace("SA 3.0", ""))
            == []
        )
    bank = (made / "es/moodle.xml").read_text("utf-8")
    assert "punto decimal" in bank
    assert re.search(r":NUMERICAL:=\d+\.\d+:", bank)


def test_the_flag_for_commas_adds_nothing_in_spanish(made, tmp_path):
    assert write(tmp_path, "--lang", "es", "--moodle", "--decimal-comma", ids=IDS, variants=2) == 0
    assert contents(tmp_path) == contents(made / "es")


def test_the_key_finds_each_problems_question():
    with speaking("es"):
        for section in sections().values():
            assert _question(section), section.id
            assert not section.source or section.source not in _question(section)


def test_feedback_is_in_the_sheets_language_unless_another_is_asked_for(weeks, capsys):
    folder = weeks / "es"
    record = record_of(folder)
    label = record["problems"]["rankine_05"]["labels"]["eta_plant"]
    answers = {label: record["sheets"][0]["drawn"]["rankine_05"]["answers"]["eta_plant"]}
    assert marked(folder, answers)["mark"] == "1"
    assert label in visible(folder / FEEDBACK)
    assert marked(folder, answers, "--lang", "en")["mark"] == "1"
    assert "Plant efficiency" in visible(folder / FEEDBACK)
    assert not re.search(r"\d,\d", visible(folder / FEEDBACK))
    assert "has changed" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("sheets", "form", "mark", "status"),
    [
        ("es", "{}.{:03}", "1", "check"),
        ("es", "h = {}.{:03} kJ/kg", "1", "check"),
        ("es", "{}.{:03} MJ/kg", "1", "marked"),
        ("es", "{},{:03} MJ/kg", "1", "marked"),
        ("en", "{}.{:03}", "0", "check"),
        ("en", "h = {}.{:03} kJ/kg", "0", "check"),
        ("en", "{}.{:03} MJ/kg", "1", "marked"),
        ("en", "{},{:03}", "1", "marked"),
    ],
)
def test_the_sheets_language_decides_how_a_number_is_read(weeks, sheets, form, mark, status):
    right = record_of(weeks / sheets)["sheets"][0]["drawn"]["rankine_05"]["answers"]["h_2"]
    answers = {"rankine_05 h_2": form.format(*divmod(round(right), 1000))}
    for code in ("en", "es"):
        row = marked(weeks / sheets, answers, "--lang", code)
        assert (row["mark"], row["status"]) == (mark, status)


def test_a_record_without_a_language_is_english(weeks):
    record = record_of(weeks / "en")
    del record["language"]
    for problem in record["problems"].values():
        del problem["english_labels"]
    (weeks / "en/homework.json").write_text(json.dumps(record))
    marked(weeks / "en", {"rankine_05 h_2": 1})
    assert "You wrote" in visible(weeks / "en" / FEEDBACK)


def test_a_folder_without_its_record_keeps_its_language(weeks):
    (weeks / "es/homework.json").unlink()
    assert main(["mark", str(weeks / "es"), str(weeks / "es/answers-by-student.csv")]) == 0
    assert {row["percent"] for row in key_of(weeks / "es", name="marks.csv")} == {"100"}
    assert '<html lang="es">' in (weeks / "es" / FEEDBACK).read_text("utf-8")


def test_a_language_that_is_not_installed_must_be_replaced(weeks, capsys):
    (weeks / "es/homework.json").write_text(
        json.dumps(record_of(weeks / "es") | {"language": "xx"})
    )
    assert main(["mark", str(weeks / "es"), str(weeks / "es/answers-by-student.csv")]) == 2
    assert "Give --lang" in capsys.readouterr().err
    marked(weeks / "es", {"rankine_05 h_2": 1}, "--lang", "en")


@pytest.mark.parametrize("comma", ["{,}", r"\mathord,"])
def test_a_formulas_decimal_comma_is_part_of_its_number(comma):
    assert "<mn>1,5</mn>" in mathml(f"x = 1{comma}5")
    assert "<mo>&#x0002C;" not in mathml(f"1{comma}5^2")
