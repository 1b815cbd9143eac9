"""The plain export in Chromium, opened from its files."""

import browser
import pytest
from playwright.sync_api import expect
from site_visitor import PHONE, accessibility_faults, overflow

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
        assert plain.locator("li[data-problem]:visible").count() >= 76
        # Not "networkidle": it can fail to fire when the font is requested after a quiet time.
        with plain.expect_request_finished(lambda request: request.url.endswith(".woff")):
            plain.get_by_role("link", name="From fuel to electricity").click()
        plain.wait_for_load_state("load")
        expect(plain.locator(".thermokit-working")).to_be_visible()
        assert plain.evaluate("[...document.images].every(i => i.naturalWidth && i.alt)")
        assert all(url.startswith(site.as_uri()) for url in asked)


def test_an_anchor_of_a_chapter_leads_to_the_problem(site, page):
    page.goto((site / "03-rankine.html").as_uri() + "#Problem-5.-From-fuel-to-electricity")
    expect(page).to_have_url((site / "problems/rankine_05.html").as_uri())
    part = "#The-check-that-catches-the-slip"
    page.goto((site / "04-brayton.html").as_uri() + part)
    expect(page).to_have_url((site / "problems/brayton_03.html").as_uri() + part)


@pytest.mark.parametrize(
    ("words", "id"),
    [("ELECTRICITY fuel", "rankine_05"), ("bleeds", "rankine_05"), ("regeneration", "rankine_01f")],
)
def test_the_search_finds_titles_statements_and_topics(site, page, words, id):
    page.goto((site / "problems/engines_05.html").as_uri())
    page.get_by_role("searchbox").fill(words)
    page.keyboard.press("Enter")
    expect(page.locator("#found")).to_contain_text("found for")
    expect(page.locator(f"[data-problem={id}]")).to_be_visible()
    expect(page.locator("[data-problem=refrigeration_05]")).to_be_hidden()
    page.get_by_role("searchbox").fill("<i>zzz")
    expect(page.locator("#found")).to_have_text("Nothing found for “<i>zzz”.")


@pytest.mark.exhaustive
def test_no_page_is_wider_than_a_phone(site, page):
    page.set_viewport_size(PHONE)
    for path in site.rglob("*.html"):
        page.goto(path.as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        assert overflow(page) <= 0, path.name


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
