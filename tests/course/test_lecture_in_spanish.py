"""A lecture in Spanish has the parts of the English one."""

import re

import browser
import pytest
from lecturer import IMPORTS, deck_of, lecture_of, ordinary, prose, write
from playwright.sync_api import expect

from thermokit.cli import main
from thermokit.course.chapters import TEMPLATE, chapters, sections
from thermokit.course.lecture.things import Text
from thermokit.course.running import problem_of
from thermokit.course.trees import tree_of
from thermokit.language.current import speaking


def test_it_has_the_same_parts_and_drops_the_same_leads():
    def shape():
        topics = lecture_of("rankine", route=True).topics
        parts = [part for topic in topics for part in topic.parts]
        texts = (t.markdown for part in parts for t in part.things if isinstance(t, Text))
        return (
            [(part.name, len(part.things)) for part in parts],
            [(text.startswith("**"), text.count("\n\n")) for text in map(str.strip, texts)],
        )

    english = shape()
    with speaking("es"):
        assert shape() == english


def test_a_renamed_template_loses_its_english_instructions(tmp_path):
    template = next(chapter for chapter in chapters() if chapter.path.name == TEMPLATE)
    instruction = template.cells[0].source.split("\n\n")[1]
    write(tmp_path / "tema.ipynb", prose(f"# Tema\n\n{instruction}\n\nHola."), IMPORTS, *ordinary())
    with speaking("es"):
        assert lecture_of("tema", folder=tmp_path).topics[0].parts[0].things == [Text("Hola.")]


def test_a_parts_key_stays_and_its_title_is_translated():
    with speaking("es"):
        html = deck_of("rankine_01a", parts=["statement"]).html
    assert 'data-part="Statement" data-title="Enunciado"' in html


def test_a_handout_has_the_language_and_its_commas(tmp_path):
    file = tmp_path / "handout.html"
    assert main(["present", "rankine_01a", "--lang", "es", "--handout", str(file)]) == 0
    tree = tree_of(file.read_text("utf-8"))
    assert tree.html["lang"] == "es"
    assert "Desarrollo" in [heading.get_text() for heading in tree.select("h3")]
    assert not re.findall(r"\d\.\d", tree.article.get_text(" "))


@pytest.mark.browser
def test_voilas_kernel_has_the_language():
    with (
        browser.server("present", "rankine_01a", "--lang", "es") as address,
        browser.page() as page,
    ):
        page.goto(f"{address}/?token={browser.TOKEN}", timeout=300_000)
        page.wait_for_selector("#thermokit-deck[data-stops]", timeout=120_000)
        expect(page.locator("html")).to_have_attribute("lang", "es")
        screen = page.locator(".screen.shown")
        expect(screen.get_by_role("button", name="Siguiente")).to_be_visible()
        screen.get_by_role("button", name="Explorador").click()
        browser.enter(screen.locator(".thermokit-given-T_boiler"), "210,5 °C")
        efficiency = problem_of(sections()["rankine_01a"])(T_boiler="210.5 °C")["eta_cycle"]
        shown = f"{100 * efficiency:.2f}".replace(".", ",")
        expect(screen.locator("output[name=eta_cycle]")).to_contain_text(shown)
