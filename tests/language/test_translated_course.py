"""The course in each real language: it runs, its claims hold, its labels fit and its links lead."""

import json
import re

import onlooker
import pytest
from pseudo_language import decimal_points, without_citations

from thermokit import Schematic
from thermokit.cli import main
from thermokit.course.chapters import Course, chapters, sections
from thermokit.course.outline import anchor, headings
from thermokit.course.running import problem_of, shown_in
from thermokit.language.current import folders, speaking
from thermokit.language.sentences import decimal_mark, tr
from thermokit.text.prose import NO_LONGER_HOLDS


@pytest.fixture(params=folders())
def code(request):
    with speaking(request.param):
        yield request.param


def test_the_headings_and_short_routes_are_those_of_the_english(code):
    with speaking("en"):
        english = [
            ([s.id for s in c.route], [h[:2] for h in headings(c.cells)]) for c in chapters()
        ]
    assert [
        ([s.id for s in c.route], [h[:2] for h in headings(c.cells)]) for c in chapters()
    ] == english


@pytest.mark.exhaustive
def test_no_label_of_a_schematic_covers_anything(code):
    schematics = {id: shown_in(s, "schematic", Schematic)[0] for id, s in sections().items()}
    assert {id: faults for id, each in schematics.items() if (faults := each.faults())} == {}


@pytest.mark.exhaustive
def test_the_notebooks_that_lab_hands_out(code, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("THERMOKIT_CACHE", str(tmp_path / "cache"))
    assert main(["lab", str(folder := tmp_path / "mine"), "--lang", code, "--copy-only"]) == 0
    course = Course(folder)
    anchors = {c.path.name: {anchor(h.text) for h in headings(c.cells)} for c in course.chapters}
    assert list(anchors) == [chapter.path.name for chapter in chapters()]
    for chapter in course.chapters:
        text = chapter.path.read_text("utf-8")
        assert tr(NO_LONGER_HOLDS) not in text
        assert '"name": "stderr"' not in text
        links = re.findall(r'(?:\]\(|href=\\")([\w-]+\.ipynb)?#([^)\\]+)', text)
        assert [
            link for link in links if link[1] not in anchors[link[0] or chapter.path.name]
        ] == []
        outputs = (o for cell in json.loads(text)["cells"] for o in cell.get("outputs", ()))
        html = "".join("".join(o.get("data", {}).get("text/html", "")) for o in outputs)
        words = " ".join(onlooker.in_html(html))
        assert decimal_mark() == "." or decimal_points(without_citations(words)) == []

    # A lecturer's commands read the copy as ours, in its language.
    assert course.remarks() == []
    for id, ours in sections().items():
        copy = course.find(id)
        assert (copy.has_our_words, copy.difficulty) == (True, ours.difficulty)
    assert problem_of(course.find("rankine_05")).question.has_published_data
