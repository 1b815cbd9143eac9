"""Typed numbers, marks and kept work, where decimals take a comma."""

import json
import re

import browser
import pytest
from plant import plant
from playwright.sync_api import expect
from widget_user import control, said, send

from thermokit import (
    Given,
    Givens,
    Solution,
    StateFinder,
    UnitConverter,
    explore,
    practice,
    problem,
    saturation_table,
)
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.language.current import speaking
from thermokit.language.sentences import tr_as
from thermokit.problems.working import Working
from thermokit.text.working import working_html
from thermokit.widgets.practice import Practice


@problem(Givens(m=Given(1.234, "kg", "Mass", slider=(1, 2000))))
def masses(given):
    return Solution(small=1.0 * given.m, large=1000 * given.m, is_heavy=given.m > 0 * given.m)


@pytest.fixture
def spanish():
    with speaking("es"):
        yield


def verdicts(marks):
    return [mark.verdict for mark in marks.values()]


@pytest.mark.parametrize("id", ["rankine_01b", "combustion_02", "refrigeration_04"])
def test_a_seed_has_the_same_data_tolerances_and_marks(id):
    solve = problem_of(sections()[id])

    def facts():
        attempt = practice(solve, seed=3)
        steps = {name: attempt.marker.work[name] for name in attempt.asked}
        marks = attempt.check(**{name: step.value for name, step in steps.items()})
        return attempt.data, list(map(attempt.marker.accepted, steps.values())), verdicts(marks)

    in_english = facts()
    with speaking("es"):
        assert facts() == in_english


def test_a_comma_is_decimal_and_a_point_is_refused_unless_it_was_handed_in(spanish):
    attempt = practice(masses, data={})
    assert verdicts(attempt.check(small="1,234", large="1,234")) == ["right", "wrong"]
    assert verdicts(attempt.check(small="1.234", large="1.234 kg")) == ["unreadable"] * 2
    assert verdicts(attempt.check(small="1.2340", large="1.234,0")) == ["right"] * 2
    assert verdicts(attempt.marker.mark({"small": "1.234", "large": "1,234"})) == ["right"] * 2
    assert [attempt.check(is_heavy=word)["is_heavy"].verdict for word in ("Sí", "yes", "no")] == [
        "right",
        "right",
        "wrong",
    ]


def test_an_ambiguous_answer_costs_no_attempt(spanish):
    widget = Practice(practice(masses, data={}))
    view = send(widget, ("start", ""), ("answer-small", "1.234"), ("check", ""))
    assert "1234" in control(view, "answer-small")["mark"]["text"]
    assert [paper["tries"] for paper in view["keep"]["record"]["papers"].values()] == [0]


def test_a_likely_cause_is_found_and_told_in_spanish():
    def cause():
        attempt = practice(plant, data={})
        return attempt.check(W_net=1000 * attempt.marker.work["W_net"].value).causes["W_net"]

    in_english = cause()
    with speaking("es"):
        assert "1000" in cause() != in_english


def test_the_explorer_reads_back_its_boxes_and_refuses_a_point(spanish):
    explorer = explore(masses, headline="small")
    assert control(explorer.view(), "given-m")["value"] == "1,234\u00a0kg"
    view = send(explorer, ("given-m", "1.500"))
    assert control(view, "given-m")["refused"] and not view["messages"]
    assert not send(explorer, ("given-m", "1,555"))["alert"]
    assert explorer.solution["small"].magnitude == 1.555
    send(explorer, ("goal-result", "small"))
    for typed in ("1.750", "1,625", "1.875"):
        send(explorer, ("goal-wanted", typed), ("goal-find", ""))
    assert explorer.solution["small"].magnitude == pytest.approx(1.625)


@pytest.mark.parametrize(("make", "box"), [(StateFinder, "first"), (UnitConverter, "value")])
def test_a_lookup_keeps_its_meaning_in_another_language(make, box):
    settings = send(make(), (box, "1.234 bar"))["settings"]
    with speaking("es"):
        view = send(widget := make(), *settings)
        assert control(view, box)["value"] == "1,234 bar" and not view["alert"]
        assert "1,234" in view["html"] and view["settings"] == settings
        assert "1234" in said(send(widget, (box, "1.234 bar")))


def test_a_working_and_a_table_have_commas_and_link_to_spanish_headings(spanish):
    html = working_html(Working(plant, plant()))
    anchor = tr_as("heading", "Saturation tables").replace(" ", "-")
    assert anchor != "Saturation-tables" and f'.ipynb#{anchor}"' in html
    assert 'data-at="vapour p=42.5 ' in html
    html += saturation_table("water", p="1.5 bar")._repr_html_()
    assert not re.findall(r"\d\.\d", re.sub("<[^>]*>", "", html))


CELL = """import thermokit
from thermokit import *
thermokit.set_language("{}")
@problem(Givens(m=Given(1.234, "kg", "Mass")))
def mass(given):
    return Solution(small=1.0 * given.m, large=1000 * given.m)
practice(mass, data=dict())"""


@pytest.mark.browser
def test_kept_answers_keep_their_meaning_in_another_language():
    with browser.lab("mine.ipynb", {"width": 1280, "height": 2000}, code=["pass"]) as page:
        widget = page.locator(".thermokit-practice")
        small, large = (widget.locator(f".thermokit-answer-{n}") for n in ("small", "large"))

        def open_in(language, button):
            cell = "window.jupyterapp.shell.currentWidget.content.widgets[1].model.sharedModel"
            page.evaluate(f"code => {cell}.setSource(code)", CELL.format(language))
            browser.run_all(page)
            widget.locator(f".thermokit-{button} button").click()

        open_in("en", "start")
        browser.enter(small, "1.234")
        expect(small).to_contain_text("✓")
        open_in("es", "continue")
        expect(small.locator("input")).to_have_value("1,234")
        expect(small).to_contain_text("✓")
        expect(small.get_by_role("button")).to_have_text("Pista")
        browser.enter(large, "1,234 t")
        expect(large).to_contain_text("✓")
        open_in("en", "continue")
        expect(large.locator("input")).to_have_value("1.234 t")
        expect(widget).to_contain_text("Solved: 2 of 2")
        kept = page.evaluate("Object.entries(localStorage)")
        (record,) = (json.loads(text) for key, text in kept if key.startswith("thermokit-attempts"))
        assert record["papers"][record["current"]]["typed"] == {
            "small": "1.234",
            "large": "1.234 t",
        }


def test_typed_text_is_quoted_as_the_language_quotes():
    def refusals():
        attempt = practice(masses, data={})
        return [attempt.check(small=text)["small"].text for text in ("ciento", "l'aire", "x" * 99)]

    plain, with_apostrophe, long = refusals()
    assert "'ciento'" in plain and '"l\'aire"' in with_apostrophe and "x…'" in long
    with speaking("es"):
        plain, with_apostrophe, long = refusals()
    assert "«ciento»" in plain and "«l'aire»" in with_apostrophe and "x…»" in long


def test_a_comma_for_thousands_in_a_temperature_is_named(spanish):
    attempt = practice(problem_of(sections()["engines_01"]), data={})
    thousands = f"{attempt.marker.work['T3'].number:,.0f} K"
    assert "millares" in attempt.check(T3=thousands).causes["T3"]


def test_advice_for_a_box_has_a_comma_and_for_code_a_point(spanish):
    explorer = explore(plant)
    assert "escribe 0,85 o" in said(send(explorer, ("given-eta_turbine", "85")))
    with pytest.raises(ValueError, match=r"escribe 0\.85 o"):
        plant(eta_turbine=85)
