"""moodle.xml, read by the rules of Moodle's XML importer and its Cloze grammar."""

import json
import re
from base64 import b64decode
from html import unescape
from xml.etree import ElementTree

import pytest
from homework_files import contents, key_of, write

from thermokit import Q, practice
from thermokit.course.chapters import Section, sections
from thermokit.course.running import problem_of

FIELD = re.compile(r"\{\d*:([A-Z_]+):(.+?)(?<!\\)\}", re.DOTALL)
NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


def fields(text):
    """For each field, its right answers: a word, or a value and its margin."""
    found = []
    for kind, inside in FIELD.findall(text):
        right = [choice[1:] for choice in re.split(r"(?<!\\)~", inside) if choice[0] == "="]
        if kind == "NUMERICAL":
            pairs = [re.fullmatch(f"({NUMBER}):({NUMBER})", choice).groups() for choice in right]
            right = [tuple(map(float, pair)) for pair in pairs]
        else:
            assert (kind, inside.count("~"), len(right)) == ("MULTICHOICE", 1, 1)
        found.append(right)
    return found


def imported(file):
    """Each question with the names of its category."""
    questions, category = [], None
    for question in ElementTree.parse(file).getroot():
        if question.get("type") == "category":
            path = re.split("(?<!/)/(?!/)", question.findtext("category/text"))
            category = tuple(name.replace("//", "/").strip() for name in path)
        else:
            assert question.get("type") == "cloze"
            questions.append((category, question))
    return questions


def check_against_practice(folder, problem_id, question, number):
    recorded = json.loads((folder / "homework.json").read_bytes())
    own = recorded["problems"][problem_id]
    drawn = own["moodle"][number - 1]
    assert drawn["data"] not in [sheet["drawn"][problem_id]["data"] for sheet in recorded["sheets"]]
    solve = problem_of(sections()[problem_id])
    data = {name: solve.givens[name].as_argument(value) for name, value in drawn["data"].items()}
    attempt = practice(solve, data=data)
    units = own["units"]
    found = fields(question.findtext("questiontext/text"))
    assert set(units) == set(attempt.asked)

    def verdict(name, typed):
        return attempt.check(**{name: typed})[name].verdict

    for name, right in zip(attempt.asked, found, strict=True):
        if isinstance(right[0], str):
            assert verdict(name, right[0]) == "right"
            continue
        for value, margin in right:
            assert verdict(name, Q(value + 0.98 * margin, units[name])) == "right", name
        value, margin = right[0]
        outside = value + 1.02 * margin
        if all(abs(outside - other) > reach for other, reach in right):
            assert verdict(name, Q(outside, units[name])) != "right", name


def test_each_variant_is_a_question_that_marks_as_practice_does(tmp_path, capsys):
    ids = ["combustion_08", "refrigeration_08"]
    assert write(tmp_path, "--moodle", "--points", "hot_enough=0.5", ids=ids, variants=2) == 0
    questions = imported(tmp_path / "moodle.xml")
    assert [category[3].split()[0] for category, _ in questions] == sorted(ids * 2)
    for index, (_, question) in enumerate(questions):
        check_against_practice(tmp_path, ids[index // 2], question, index % 2 + 1)
        text = question.findtext("questiontext/text")
        files = {file.get("name"): b64decode(file.text) for file in question.iter("file")}
        assert re.findall(r'src="@@PLUGINFILE@@/(.*?)"', text) == list(files) != []
        assert all(content.startswith(b"\x89PNG") for content in files.values())
        assert "thermokit-working" in question.findtext("generalfeedback/text")
        assert not re.search(r"\$|<math|data:", text)
    first = questions[0][1].findtext("questiontext/text")
    assert set(re.findall(r"\{\d+:[A-Z]+", first)) == {"{1:MULTICHOICE", "{2:NUMERICAL"}
    assert "Use a decimal point, not a comma" in first
    assert r"\(h_3\)" in text
    assert f"({(tmp_path / 'moodle.xml').stat().st_size / 1e6:.2f} MB)" in capsys.readouterr().out


@pytest.mark.exhaustive
@pytest.mark.parametrize("problem_id", sections())
def test_every_problem_marks_as_practice_does(tmp_path, problem_id):
    assert write(tmp_path, "--moodle", ids=[problem_id], variants=1) == 0
    check_against_practice(tmp_path, problem_id, imported(tmp_path / "moodle.xml")[0][1], 1)


def test_a_lecturers_words_stay_text(tmp_path, monkeypatch):
    words = '{1:SA:=a} {#1} } # ~ / " ]]> & '
    statement = words + r"$\frac{1.5}{2} < x$ $$y$$"
    # A property, since a plain value would lose to a statement that is cached already.
    monkeypatch.setattr(Section, "statement", property(lambda _: statement))
    options = ["--moodle", "--decimal-comma", "--title=/A/B <i>\x01 ]]>/"]
    assert write(tmp_path, *options, ids=["rankine_05"], variants=1) == 0
    ((category, question),) = imported(tmp_path / "moodle.xml")
    assert category[:3] == ("$course$", "top", "/A/B ‹i› ]]›/")
    text = question.findtext("questiontext/text")
    assert len(fields(text)) == sum(row["asked"] == "yes" for row in key_of(tmp_path, ";"))
    assert "{#" not in text
    assert words in unescape(text)
    assert r"\(\frac{1{,}5}{2} &lt; x\)" in text
    assert r"\[y\]" in text


def test_a_large_bank_is_split_and_a_later_run_leaves_no_part_behind(tmp_path, capsys):
    assert write(tmp_path, "--moodle", "--upload-limit", 0.15) == 0
    files = list(tmp_path.glob("moodle*.xml"))
    assert len(files) > 1
    assert all(file.stat().st_size <= 150_000 for file in files)
    names = [(c[3], q.findtext("name/text")) for file in files for c, q in imported(file)]
    assert len(set(names)) == len(names) == 6
    assert all(category.startswith(name.partition(",")[0]) for category, name in names)
    before = contents(tmp_path)
    assert write(tmp_path, "--moodle", "--upload-limit", 0.001, "--force", variants=1) == 2
    assert "Raise --upload-limit" in capsys.readouterr().err
    assert contents(tmp_path) == before
    (tmp_path / "moodle-99.xml").write_text("<quiz/>")
    assert write(tmp_path, "--force", variants=1) == 0
    assert [file.name for file in tmp_path.glob("*.xml")] == ["moodle-99.xml"]
