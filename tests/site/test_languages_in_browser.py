"""A live site in English and Spanish, in Chromium. It has one problem, to be quick."""

import re

import browser
import pytest
from playwright.sync_api import expect
from site_visitor import PHONE, hosted, open_live, outputs, phone_faults

from thermokit.cli import main
from thermokit.course.trees import tree_of

pytestmark = [pytest.mark.browser, pytest.mark.exhaustive]
RANKINE = "/problems/rankine_05.html"
TABLES = "/07-tables-and-charts.html"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder), "--live", "--only=rankine_05", "--lang", "en", "es"]) == 0
    return folder


@pytest.fixture
def page():
    with browser.page(PHONE) as opened:
        yield opened


def switch(page, name):
    page.get_by_role("link", name=name, exact=True).click()
    expect(page.locator(".languages")).not_to_contain_text(name)


def test_each_language_has_the_same_addresses_and_anchors(site):
    pages = [path.relative_to(site / "es") for path in (site / "es").rglob("*.html")]
    assert 2 * len(pages) == len(list(site.rglob("*.html")))
    for name in pages:
        english, spanish = (tree_of((top / name).read_text("utf-8")) for top in (site, site / "es"))
        assert (english.html["lang"], spanish.html["lang"]) == ("en", "es")
        for selector, attribute in ((":is(h1, h2, h3, span)[id]", "id"), ("main a[href]", "href")):
            ours, theirs = ({e[attribute] for e in t.select(selector)} for t in (english, spanish))
            assert ours == theirs, name
        assert "modelo de IA" in spanish.footer.text and "translation" not in english.footer.text
    assert len([*site.rglob("*.wasm"), *site.rglob("*.woff")]) == 2


def test_the_switch_keeps_the_data_the_anchor_and_the_attempt(site, page):
    with hosted(site) as host:
        place = f"{RANKINE}?p_boiler=12+MPa#practice"
        explorer = open_live(page, f"{host.address}/es{place}")
        spanish = outputs(page)
        assert "," in spanish["eta_plant"] and phone_faults(page) == []
        assert page.locator(".parts").bounding_box()["height"] < 55  # what a jump leaves free
        explorer.get_by_role("button", name="h-s").click()
        practice = page.locator(".thermokit-practice")
        practice.get_by_role("button", name="Practicar").click()
        browser.enter(practice.locator(".thermokit-seed"), "754")
        expect(practice.locator(".thermokit-intro")).to_contain_text("754")
        right, begun = (practice.locator(f".thermokit-answer-{name}") for name in ("h_2", "h_4"))
        browser.enter(right, "2844,1")
        expect(right).to_contain_text("✓")
        begun.locator("input").fill("22")

        switch(page, "English")
        expect(page).to_have_url(host.address + place)
        expect(right).to_contain_text("✓ Right")
        expect(begun.locator("input")).to_have_value("22")
        expect(explorer).to_be_hidden()  # as it was, during the practice
        page.get_by_role("button", name="Show the solution").click()
        expect(explorer.get_by_role("button", name="h-s")).to_have_attribute("aria-pressed", "true")
        assert outputs(page) == {name: text.replace(",", ".") for name, text in spanish.items()}
        begun.locator("input").fill("2222")

        for come_back in (page.go_back, page.reload):
            come_back()
            expect(page).to_have_url(f"{host.address}/es{place}")
            expect(begun.locator("input")).to_have_value("2222")
            expect(right).to_contain_text(re.compile("✓ (?!Right)"))


def test_a_phone_shows_one_refusal_clear_of_the_picture_and_whose_data_are_solved(site, page):
    with hosted(site) as host:
        explorer = open_live(page, f"{host.address}/es{RANKINE}")
        box, alert = (
            explorer.locator(".thermokit-given-p_boiler"),
            explorer.locator(".thermokit-alert"),
        )
        for typed, lead in (("0,01 bar", "Sin solución"), ("1.234", "«1.234»")):
            browser.enter(box, typed)
            expect(alert.locator(".thermokit-message")).to_have_count(1)
            expect(alert).to_contain_text(lead)
            expect(explorer.locator(".thermokit-controls > .thermokit-alert")).to_be_in_viewport()
        note = page.locator(".working .practice-note")
        expect(note).to_be_hidden()
        page.get_by_role("button", name="Practicar").click()
        page.get_by_role("button", name="Mostrar la solución").click()
        expect(note).to_be_visible()
        expect(page.locator(".stacked .head").filter(has_text="bar").first).to_have_text("p (bar)")


def test_a_plant_typed_with_a_decimal_comma_is_the_same_in_english(site, page):
    with hosted(site) as host:
        open_live(page, f"{host.address}/es/09-any-plant.html")
        for plant, fluid in (("regenerator", "(aire ideal con argón)"), ("open-heater", "(agua)")):
            page.locator(".thermokit-plant select").select_option(plant)
            expect(page.locator(".thermokit-editor > summary")).to_contain_text(fluid)
        page.locator("[data-address=p_2]").fill("6,125 bar")
        page.keyboard.press("Enter")
        browser.settled(page.locator(".thermokit-plant-solver"))
        spanish = outputs(page)
        switch(page, "English")
        page.wait_for_selector("body[data-live]")
        assert spanish and outputs(page) == {n: v.replace(",", ".") for n, v in spanish.items()}


def test_a_visitor_downloads_one_language_and_one_python_and_can_go_offline(site, page):
    with hosted(site) as host:
        open_live(page, f"{host.address}/es{RANKINE}?p_boiler=12+MPa")
        page.wait_for_selector("body[data-offline]", timeout=120_000)
        for name in ("catalogues.zip", "site.js", "03-rankine.html", "modules.zst"):
            assert sum(sent == name and size > 0 for sent, size in host.sent) == 1, name

        host.is_down = True
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        page.reload()
        page.wait_for_selector("body[data-live]")
        page.locator("section.working a[href*='table=']").first.click()
        expect(page.locator("tr.lit").first).to_be_in_viewport()
        expect(page).to_have_url(re.compile(f"/es{TABLES}.*#(Saturation|Superheated)-tables"))

        host.is_down, host.sent = False, []
        switch(page, "English")
        expect(page.locator("tr.lit").first).to_be_in_viewport()
        page.wait_for_selector("body[data-offline][data-live]", timeout=120_000)
        assert not {"modules.zst", "pyodide.asm.wasm"} & set(dict(host.sent))


def test_opened_as_files_the_switch_keeps_the_marked_rows(site, page):
    place = f"{TABLES}?table=saturated&p=0.105#Saturation-tables"
    page.goto(f"{site.as_uri()}/es{place}")
    firsts = page.locator("tr.lit td:first-child")
    expect(firsts).to_have_text(["0,1", "0,11"])
    switch(page, "English")
    expect(page).to_have_url(site.as_uri() + place)
    expect(firsts).to_have_text(["0.1", "0.11"])
    page.go_back()
    expect(firsts).to_have_text(["0,1", "0,11"])


def test_the_search_knows_spanish_accents_and_endings(site, page):
    page.goto((site / "es/index.html").as_uri())

    def found(words):
        page.get_by_role("searchbox").fill(words)
        return page.locator("#hits a").evaluate_all("all => all.map(a => a.getAttribute('href'))")

    for alike in ("título titulo TÍTULOS", "presión presiones", "gas gases", "amoníaco R717"):
        first, *others = map(found, alike.split())
        assert first and all(other == first for other in others), alike
    assert found("tablas de vapor")[0].startswith(TABLES[1:])
    found("entalpja")
    expect(page.locator("#found")).to_contain_text("«entalpía»")


def test_a_line_of_a_spanish_working_lights_its_part(site, page):
    page.set_viewport_size(browser.PROJECTOR)
    page.goto(f"{site.as_uri()}/es{RANKINE}")
    page.locator(".line", has_text="Calentador abierto:").first.hover()
    expect(page.locator(".beside .lit[data-name]:visible")).to_have_attribute(
        "data-name", "Calentador abierto"
    )
