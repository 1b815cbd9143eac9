"""The plain export in Chromium, opened from its files."""

import re

import browser
import pytest
from playwright.sync_api import expect
from site_visitor import PHONE, accessibility_faults, open_folds, overflow, phone_faults

from thermokit.cli import main
from thermokit.course.chapters import chapters

pytestmark = pytest.mark.browser
ONE_OF_EACH = [f"problems/{c.sections[4].id}.html" for c in chapters() if c.sections]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder)]) == 0
    return folder


@pytest.fixture(scope="module")
def page():
    with browser.page() as opened:
        yield opened


def test_a_page_is_whole_without_scripts_and_brings_its_own_font(site, page):
    with page.context.browser.new_context(java_script_enabled=False) as context:
        plain, asked = context.new_page(), []
        plain.on("request", lambda request: asked.append(request.url))
        plain.goto((site / "index.html").as_uri() + "?q=reheat")
        assert plain.locator(".card:visible svg").count() == 76
        # Not "networkidle": it can fail to fire when the font is requested after a quiet time.
        with plain.expect_request_finished(lambda request: request.url.endswith(".woff")):
            plain.get_by_role("link", name="From fuel to electricity").click()
        plain.wait_for_load_state("load")
        expect(plain.locator(".thermokit-working")).to_be_visible()
        plain.set_viewport_size(PHONE)
        assert phone_faults(plain) == []
        plain.get_by_role("button", name="Enlarge").first.click()
        assert plain.locator(":popover-open svg").bounding_box()["width"] > 1.5 * PHONE["width"]
        plain.get_by_role("button", name="Close").click()
        plain.get_by_role("link", name="Answers").click()
        expect(plain.get_by_role("heading", name="Answers")).to_be_in_viewport()
        assert all(url.startswith(site.as_uri()) for url in asked)


def test_an_anchor_of_a_chapter_leads_to_the_problem(site, page):
    page.goto((site / "03-rankine.html").as_uri() + "#Problem-5.-From-fuel-to-electricity")
    expect(page).to_have_url((site / "problems/rankine_05.html").as_uri())
    part = "#The-check-that-catches-the-slip"
    page.goto((site / "04-brayton.html").as_uri() + part)
    expect(page).to_have_url((site / "problems/brayton_03.html").as_uri() + part)


def found(site, page, words):
    """The addresses of the results, without folder and ending."""
    if "index.html" not in page.url:
        page.goto((site / "index.html").as_uri())
    page.get_by_role("searchbox").fill(words)
    links = page.locator("#hits a").evaluate_all("all => all.map(a => a.getAttribute('href'))")
    return [re.sub(r"problems/|^\d\d-|\.html", "", link) for link in links]


AMMONIA = [f"refrigeration_{n:02}" for n in (3, 4, 5, 8, 9, 13)]
TABLES = "tables-and-charts#"


@pytest.mark.parametrize(
    ("queries", "first", "wanted"),
    [
        ("ammonia; amonia; R717; r-717; NH3; NH₃", 9, [*AMMONIA, f"{TABLES}Tables-of-ammonia"]),
        ("CO2 cascade; R744 cascade; carbon dioxide cascade", 1, ["refrigeration_10"]),
        ("R290; propane refrigerator", 4, ["refrigeration_12"]),
        ("steam tables; steam table", 3, [f"{TABLES}Saturation-tables"]),
        ("converter; convert units; unit conversion", 1, [f"{TABLES}Units-and-constants"]),
        ("Mollier; molier", 2, [f"{TABLES}Charts-of-water"]),
        ("economizer; economiser; economisor", 1, ["boilers_15"]),
        ("regenerative; regeneration; regeneratibe", 20, ["rankine_01f", "brayton_01d"]),
        ("reheat; rehaet; re-heat; reheating", 4, ["rankine_01e"]),
        ("heat pump", 2, ["any-plant", "refrigeration_08"]),
        ("rankine 5; Rankine problem 5; rankine_05; rankine5", 1, ["rankine_05"]),
        ("rankine 1b", 1, ["rankine_01b"]),
        ("ELECTRICITY fuel", 1, ["rankine_05"]),
        ("gasoline engine", 1, ["engines_05"]),
        ("interpolation", 1, [f"{TABLES}How-to-interpolate"]),
        ("exergy", 6, ["rankine#Where-the-work-is-lost"]),
        ("air conditioning; air-conditioner", 3, ["refrigeration"]),
        ("turboch", 2, ["engines_08"]),
    ],
)
def test_the_search_puts_what_is_sought_among_its_first_results(site, page, queries, first, wanted):
    for words in queries.split("; "):
        assert set(wanted) <= set(found(site, page, words)[:first]), words


def test_the_search_says_what_it_has_read_and_keeps_words_apart(site, page):
    assert not [each for each in found(site, page, "reheat") if re.match("boil|comb", each)]
    assert found(site, page, "R135a") == []
    found(site, page, "amonia zzzz")
    expect(page.locator("#found")).to_contain_text("“amonia” is read as “ammonia”. None has all")
    found(site, page, "<zzz>")
    expect(page.locator("#found")).to_have_text("Nothing found for “<zzz>”.")


def test_back_restores_the_results_the_folds_and_the_place(site, page):
    page.set_viewport_size(PHONE)
    page.goto((site / "problems/engines_05.html").as_uri())
    page.get_by_role("searchbox").fill("flash")
    page.keyboard.press("Enter")
    page.wait_for_url("**/index.html?q=flash")
    page.get_by_role("searchbox").fill("regeneration")
    hit = page.locator("#hits").get_by_role("link", name="A large power station")
    hit.click()
    fold = page.locator(".thermokit-working details").nth(4)
    fold.locator("summary").click()
    page.get_by_role("link", name="Saturation table").last.click()
    page.wait_for_url("**/07-*")
    page.go_back()
    expect(fold).to_have_attribute("open", "")
    expect(page.get_by_role("link", name="Saturation table").last).to_be_in_viewport()
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("regeneration")
    expect(hit).to_be_in_viewport()
    page.get_by_role("searchbox").fill("")
    expect(page.get_by_role("link", name="Continue: The Rankine cycle, Problem 9.")).to_be_visible()


@pytest.mark.parametrize(
    ("id", "link", "title", "firsts"),
    [
        ("rankine_06", "Superheated table", "Superheated water, 10 to 90", ["440", "460"]),
        ("rankine_06", "Saturation table", "water, by temperature", ["24", "26"]),
        ("rankine_05", "Saturation table", "water, by pressure", ["0.1"]),
        ("refrigeration_02", "Saturation table of R134a", "Saturated R134a", ["10"]),
        ("refrigeration_13", "Superheated table of ammonia", "Superheated ammonia", None),
        ("combustion_04", "Mean specific heats", "Mean specific heats", None),
    ],
)
def test_a_reading_opens_its_own_table_at_its_rows(site, page, id, link, title, firsts):
    page.set_viewport_size(PHONE)
    page.goto((site / f"problems/{id}.html").as_uri())
    page.locator(".thermokit-working").get_by_role("link", name=link).first.click()
    rows = page.locator("tr.lit")
    expect(rows.first).to_be_in_viewport()
    expect(page.locator("details[open] > summary")).to_contain_text(title)
    assert firsts in (None, rows.locator("td:first-child").all_inner_texts())
    rows.first.locator("td").last.scroll_into_view_if_needed()
    expect(rows.first.locator("td").first).to_be_in_viewport()
    expect(page.locator("table:has(.lit) thead").first).to_be_in_viewport()


def test_a_line_of_the_working_lights_its_states_and_its_part(site, page):
    page.set_viewport_size(browser.PROJECTOR)
    page.goto((site / "problems/rankine_05.html").as_uri())
    lit = page.locator(".beside .lit:visible")
    for label, expected in (
        ("Real turbine", "1 2 HP turbine"),
        ("Open heater:", "7 8 Open heater x"),
    ):
        page.locator(".line", has_text=label).first.hover()
        expect(lit.first).to_be_in_viewport()
        names = lit.evaluate_all("all => all.map(({dataset}) => dataset.state ?? dataset.name)")
        assert " ".join(sorted(names)) == expected


def test_a_printed_table_fits_a4(site, page):
    page.set_viewport_size({"width": round((210 - 32) / 25.4 * 96), "height": 900})
    page.goto((site / "07-tables-and-charts.html").as_uri())
    open_folds(page)
    page.emulate_media(media="print")
    width = overflow(page)
    page.emulate_media(media="screen")
    assert width <= 0


@pytest.mark.exhaustive
@pytest.mark.parametrize("width", [390, 360])
def test_on_a_phone_nothing_scrolls_sideways_and_all_lettering_is_legible(site, page, width):
    page.set_viewport_size(PHONE | {"width": width})
    for path in site.rglob("*.html"):
        page.goto(path.as_uri())
        open_folds(page)
        assert (overflow(page), phone_faults(page)) == (0, []), path.name


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", ["index.html", "03-rankine.html", *ONE_OF_EACH])
def test_axe_finds_no_serious_fault(site, page, name):
    page.goto((site / name).as_uri())
    page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
    for size in (PHONE, browser.PROJECTOR):
        for scheme in ("light", "dark"):
            page.set_viewport_size(size)
            page.emulate_media(color_scheme=scheme)
            assert accessibility_faults(page) == [], (size, scheme)
