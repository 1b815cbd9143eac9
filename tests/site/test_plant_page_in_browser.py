"""The page for any plant, on a phone."""

import re
from urllib.parse import urlencode

import browser
import pytest
from playwright.sync_api import expect
from site_visitor import PHONE, accessibility_faults, hosted, open_live, phone_faults

from thermokit.cli import main

pytestmark = [pytest.mark.browser, pytest.mark.exhaustive]


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder), "--live", "--only", "rankine_01a"]) == 0
    with hosted(folder) as server:
        yield f"{server.address}/09-any-plant.html"


@pytest.fixture
def page():
    with browser.page(PHONE) as opened:
        errors = []
        opened.on("pageerror", lambda error: errors.append(error))
        yield opened
        assert not errors


def box(page, name):
    return page.locator(f'[data-address="{name}"]')


def enter(page, **data):
    for name, text in data.items():
        box(page, name).fill(text)
        box(page, name).press("Enter")


def says(page, text):
    verdict = page.locator(".thermokit-plant-solver > .thermokit-verdict")
    expect(verdict).to_contain_text(text)
    browser.settled(page.locator(".thermokit-plant-solver"))
    return verdict


def test_homework_with_a_mistake_a_reload_and_back(address, page):
    open_live(page, address)
    page.get_by_label("Start from").select_option("rankine")
    expect(box(page, "p_1")).to_have_value("40 bar")
    page.get_by_role("button", name="Empty all boxes").click()
    says(page, "6 data are missing")
    enter(page, p_1="4 MPa", T_1="400", p_2="0,1", x_3="1")
    expect(says(page, "fed with vapour")).to_be_in_viewport()
    enter(page, x_3="0", eta_T="85 %")
    says(page, "1 datum is missing")
    expect(box(page, "h_1")).to_have_attribute("placeholder", "3214.5")
    box(page, "eta_P").fill("1")  # and no Enter
    page.reload()
    says(page, "No datum is missing")
    expect(page.locator(".thermokit-answers")).to_contain_text("30.00")
    assert phone_faults(page) == [] and accessibility_faults(page) == []

    page.get_by_role("slider").first.press("ArrowRight")
    expect(page).to_have_url(re.compile("slider.p_1"))
    cards = page.locator(".thermokit-sliders .thermokit-headline")
    shown = cards.inner_text()
    page.reload()
    expect(cards).to_have_text(shown, use_inner_text=True)

    page.get_by_role("button", name="Empty all boxes").click()
    says(page, "6 data are missing")
    page.go_back()
    says(page, "No datum is missing")
    expect(box(page, "p_2")).to_have_value("0,1")


def test_a_layout_is_edited_with_a_mistake_and_a_reload(address, page):
    open_live(page, address)
    page.get_by_text("Change the layout or the fluid").click()
    layout = box(page, "layout").input_value().replace("-7-> B", "-7-> H -8-> B")
    box(page, "layout").fill(layout)
    page.get_by_role("button", name="Use this layout").click()
    says(page, "There is no part called 'H'")
    page.reload()
    expect(box(page, "layout")).to_have_value(layout)
    box(page, "layout").fill(f"{layout}\nH: heater")
    page.get_by_role("button", name="Use this layout").click()
    says(page, "1 datum is missing")
    enter(page, T_8="250")
    says(page, "No datum is missing")
    expect(page.locator(".thermokit-answers")).to_contain_text("Heat into heater H")


def test_my_own_answers_are_marked_and_kept(address, page):
    open_live(page, f"{address}?mode=check")
    page.get_by_role("button", name="Practise with these data").click()
    answer = page.locator(".thermokit-answer-eta_cycle")
    for text, mark in (("30", "Not right"), ("36,5", "Right")):
        browser.enter(answer, text)
        page.get_by_role("button", name="Check my answers").click()
        expect(answer).to_contain_text(mark)
    assert "59.36" not in page.inner_text("main")
    page.reload()
    expect(answer.get_by_role("textbox")).to_have_value("36,5")


def test_an_address_stays_text(address, page):
    markup = "<img id=planted src=x>"
    layout = f'B: boiler "{markup}"\nT: turbine\nB -1-> T -2-> B'
    open_live(page, f"{address}?{urlencode({'layout': layout, 'p_1': markup, markup: markup})}")
    says(page, "Not accepted")
    page.get_by_text("The balances of its parts").click()
    expect(page.locator(".thermokit-balances")).to_contain_text(markup)
    expect(box(page, "p_1")).to_have_value(markup)
    assert page.locator("#planted").count() == 0


def test_exergy_has_a_table_and_a_diagram_that_follows_a_slider(address, page):
    open_live(page, f"{address}?plant=rankine")
    enter(page, T_0="25")
    says(page, "1 datum is missing")
    enter(page, p_0="1")
    says(page, "No datum is missing")
    expect(page.locator(".thermokit-answers")).to_contain_text("its stream gains")
    enter(page, T_B="100")
    says(page, "would destroy")
    enter(page, T_B="1400 K")
    says(page, "No datum is missing")
    page.get_by_role("button", name="Exergy", exact=True).click()
    picture = page.locator(".thermokit-sliders .thermokit-picture")
    expect(picture).to_contain_text(re.compile("destroyed in boiler ?B"))
    before = picture.get_attribute("aria-label")
    page.get_by_role("slider").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("aria-label", before)
    assert phone_faults(page) == [] and accessibility_faults(page) == []


def test_a_wanted_result_moves_a_slider_and_the_address(address, page):
    open_live(page, address.replace("09-any-plant", "problems/rankine_01a"))
    card = page.locator('[data-widget="explorer"] [data-result="eta_cycle"]')
    card.get_by_role("button").click()
    wanted = page.locator(".thermokit-goal-wanted")
    expect(wanted.get_by_role("textbox")).to_be_focused()
    browser.enter(wanted, "83")
    expect(page.locator(".thermokit-explorer .thermokit-goal")).to_contain_text("It reaches from")
    browser.enter(wanted, "38")
    expect(card).to_contain_text("38.00")
    expect(page).to_have_url(re.compile("T_boiler="))
    assert phone_faults(page) == [] and accessibility_faults(page) == []
    page.reload()
    expect(card).to_contain_text("38.00")
