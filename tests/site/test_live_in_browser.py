"""The live site in Chromium. The first run downloads Pyodide."""

import json
import re
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

import browser
import pytest
from playwright.sync_api import expect
from site_visitor import (
    PHONE,
    accessibility_faults,
    carnot,
    hosted,
    open_folds,
    open_live,
    outputs,
    overflow,
    own_course,
    phone_faults,
)

from thermokit.cli import main
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.problems.published import asked_names, compare
from thermokit.text.headline import headline_cards

pytestmark = [pytest.mark.browser, pytest.mark.exhaustive]
RANKINE = "/problems/rankine_05.html"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder), "--live"]) == 0
    return folder


@pytest.fixture(scope="module")
def chromium():
    with browser.page() as page:
        yield page.context.browser


@pytest.fixture
def host(site):
    with hosted(site) as server:
        yield server


@pytest.fixture
def page(chromium):
    """A first visit, with no copy for offline use."""
    with chromium.new_context(viewport=browser.PROJECTOR, service_workers="block") as context:
        yield context.new_page()


@pytest.fixture
def keeping_page(chromium):
    with chromium.new_context() as context:
        yield context.new_page()


def assert_agrees_with_native_python(page, id):
    """The results on show are those of the data in the address, to their last digit."""
    solution = problem_of(sections()[id])(**dict(parse_qsl(urlsplit(page.url).query)))
    shown = outputs(page)
    assert set(asked_names(solution)) <= set(shown)
    for name in (name for name in shown if isinstance(solution[name], bool)):
        assert shown[name] == ("yes" if solution[name] else "no")
    for card in headline_cards(list(shown), solution, solution):
        if shown[card["name"]] != card["value"]:  # a number on the edge between two roundings
            number = re.sub(
                r"[^\d.-]", "", shown[card["name"]].replace("−", "-").split("\u00a0")[0]
            )
            half_a_digit = 0.500001 * 10 ** -len(number.partition(".")[2])
            assert abs(float(number) - compare(solution, card["name"]).ours) <= half_a_digit, card


@pytest.mark.parametrize("id", sections())
def test_every_page_follows_a_given_as_native_python_does(host, page, id):
    page.set_viewport_size(PHONE)
    explorer = open_live(page, f"{host.address}/problems/{id}.html")
    assert_agrees_with_native_python(page, id)
    before = page.inner_text("[data-follows=working]")
    slider = explorer.get_by_role("slider").first
    slider.press("ArrowLeft" if int(slider.input_value()) else "ArrowRight")
    browser.settled(explorer)
    assert urlsplit(page.url).query, explorer.inner_text()
    assert_agrees_with_native_python(page, id)
    assert page.inner_text("[data-follows=working]") != before
    open_folds(page)
    for tab in explorer.locator(".thermokit-tabs button").all():
        tab.click()
        browser.settled(explorer)
        assert phone_faults(page) == [], tab.inner_text()
    parts = page.locator("article > section").all_inner_texts()  # and not the code
    assert not re.search(r"Cannot be|\wError", " ".join(parts))
    assert "spare.zst" not in dict(host.sent)


def test_a_link_and_a_drag_keep_the_whole_page_at_the_same_data(host, page):
    asked = []
    page.context.on("request", lambda request: asked.append(request.url))
    explorer = open_live(page, f"{host.address}{RANKINE}?p_boiler=120+bar")
    control = explorer.locator(".thermokit-given-p_boiler")
    expect(control.get_by_role("textbox")).to_have_value("12\u00a0MPa")
    assert_agrees_with_native_python(page, "rankine_05")
    explorer.scroll_into_view_if_needed()
    browser.drag(page, control, 0)
    browser.settled(explorer)
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    lowest = problem_of(sections()["rankine_05"]).givens["p_boiler"].slider[0]
    assert page.url.endswith(f"?p_boiler={lowest}+MPa")
    assert_agrees_with_native_python(page, "rankine_05")
    assert outputs(page)["h_2"].split("\u00a0")[0] in page.inner_text("[data-follows=working]")
    explorer.get_by_role("button", name="Reset").click()
    expect(page).to_have_url(host.address + RANKINE)
    assert all(url.startswith(host.address) for url in asked)


def test_a_bad_address_stays_text(host, page):
    open_live(page, f"{host.address}{RANKINE}?p_boiler=<b>high</b>&T_live=520+°C")
    expect(page.locator("#status .trouble")).to_contain_text("<b>high</b>")
    assert page.locator("#status b").count() == 0
    assert "520" in page.inner_text("[data-follows=data]")


def test_practice_gives_hints_and_a_solved_problem_is_remembered(host, page):
    open_live(page, f"{host.address}/problems/rankine_01a.html")
    practice = page.locator("[data-widget=practice]")
    practice.get_by_role("button", name="Practise").click()
    practice.get_by_role("button", name="Use the published data").click()
    practice.get_by_role("button", name="Give me a hint").click()
    expect(practice.locator(".thermokit-hints li")).to_have_count(1)
    browser.enter(practice.locator(".thermokit-answer-eta_cycle"), outputs(page)["eta_cycle"])
    expect(practice).to_contain_text("Solved:")
    expect(page.locator("body")).to_have_attribute("data-solved", "")
    page.goto(f"{host.address}/03-rankine.html")
    expect(page.locator(".entry[data-solved]")).to_have_attribute("data-problem", "rankine_01a")
    page.goto(host.address)
    expect(page.locator(".card[data-solved]")).to_contain_text(re.compile("1A.*Solved"))
    kept = json.loads(page.evaluate("localStorage['thermokit-progress /']"))
    assert (kept["version"], list(kept["solved"])) == (1, ["rankine_01a"])


def practising(page, host, seed="754"):
    open_live(page, host.address + RANKINE)
    practice = page.locator(".thermokit-practice")
    if seed:
        practice.get_by_role("button", name="Practise").click()
        browser.enter(practice.locator(".thermokit-seed"), seed)
        expect(practice.locator(".thermokit-intro")).to_contain_text(f"Data set {seed}.")
    return practice, lambda name: practice.locator(f".thermokit-answer-{name}")


def test_on_a_phone_each_reply_is_in_sight_and_a_reload_or_back_loses_nothing(host, page):
    page.set_viewport_size(PHONE)
    practice, answer = practising(page, host)

    def press(name):
        practice.get_by_role("button", name=name).click()

    press("Check my answers")
    expect(practice.get_by_text("Nothing to check")).to_be_in_viewport()
    answer("h_2").locator("input").fill("2795")
    answer("eta_plant").locator("input").fill("5")
    press("Check my answers")
    expect(answer("h_2").get_by_text("isentropic")).to_be_in_viewport()
    browser.enter(answer("h_2"), "2844")
    expect(answer("h_2")).to_contain_text("✓ Right")
    press("Hint for Bleed to the open heater")
    press("I know this step")
    press("Tell me more")
    link = practice.locator(".thermokit-hints a")
    expect(link).to_be_in_viewport()
    link.click()
    page.wait_for_url("**/07-*")
    page.go_back()
    expect(link).to_be_in_viewport()
    answer("h_4").locator("input").fill("22")
    page.reload()
    expect(answer("h_4").locator("input")).to_have_value("22")
    expect(answer("h_2")).to_contain_text("✓ Right")
    expect(practice).to_contain_text("after 2 attempts")
    answer("h_4").locator("input").press_sequentially("2")
    answer("h_4").locator("input").press("Backspace")
    press("Other data")  # the page must not move under the pointer as the box loses the focus
    expect(answer("h_4").locator("input")).to_have_value("")
    practice.get_by_label("Your data sets").select_option(label="Data set 754: 3 typed")
    expect(answer("h_4").locator("input")).to_have_value("22")
    open_folds(page)
    assert phone_faults(page) == []


def test_two_tabs_keep_each_others_work_and_their_own_data_set(host, page):
    _, first = practising(page, host)
    other = page.context.new_page()
    practice, second = practising(other, host, seed=None)
    first("h_2").locator("input").fill("1")
    other.wait_for_function("""Object.values(localStorage).join().includes('"h_2":"1"')""")
    second("h_4").locator("input").fill("2")
    browser.enter(practice.locator(".thermokit-seed"), "7")
    expect(practice.locator(".thermokit-intro")).to_contain_text("Data set 7.")
    page.reload()
    expect(first("h_2").locator("input")).to_have_value("1")
    expect(first("h_4").locator("input")).to_have_value("2")


def test_a_tab_puts_back_what_another_tabs_late_write_left_out(host, page):
    _, answer = practising(page, host)
    earlier = page.evaluate(ATTEMPTS)
    browser.enter(answer("h_2"), "2844")
    expect(answer("h_2")).to_contain_text("✓ Right")
    other = page.context.new_page()
    other.goto(host.address)
    has_answer = f"""{ATTEMPTS}.includes('"h_2":"2844"')"""
    other.wait_for_function(has_answer)
    assert not other.evaluate(f"text => ({ATTEMPTS} = text, {has_answer})", earlier)
    other.wait_for_function(has_answer)


BLOCKED = "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }})"
ATTEMPTS = "localStorage['thermokit-attempts / rankine_05']"


@pytest.mark.parametrize("script", [BLOCKED, f"""{ATTEMPTS} = '{{"version": 2}}'"""])
def test_where_work_cannot_be_kept_practice_works_and_says_so(host, page, script):
    page.add_init_script(script)
    practice, answer = practising(page, host)
    browser.enter(answer("h_2"), "2844")
    expect(answer("h_2")).to_contain_text("✓ Right")
    expect(practice).to_contain_text("cannot keep your work")
    assert script == BLOCKED or page.evaluate(ATTEMPTS) == '{"version": 2}'


def test_the_tables_offer_only_what_a_browser_can_do(host, page):
    page.set_viewport_size(PHONE)
    open_live(page, f"{host.address}/07-tables-and-charts.html")
    finder = page.locator(".thermokit-state-finder")
    browser.enter(finder.locator(".thermokit-second"), "300")
    expect(finder).to_contain_text("3051.")
    charts = page.locator(".thermokit-refrigerant-charts")
    for fluid in charts.locator("option").all_inner_texts():
        charts.get_by_label("Refrigerant", exact=True).select_option(fluid)
        browser.settled(charts)
        assert not charts.locator(".thermokit-alert").inner_text(), fluid
    assert "R513A" not in finder.locator("option").all_inner_texts()
    assert phone_faults(page) == []
    with page.expect_download() as saving:
        charts.get_by_role("button", name="Save").click()
    assert saving.value.suggested_filename == "R407C-p-h.svg"
    assert ElementTree.parse(saving.value.path()).getroot().get("width") == "297mm"
    charts.get_by_role("button", name="Enlarge").click()
    expect(charts).to_contain_text("Drawn by thermokit")
    assert not [fault for fault in phone_faults(page) if fault.startswith("small")]
    page.get_by_role("link", name="All problems").click()
    page.wait_for_url("**/index.html")
    page.go_back()
    expect(finder).to_contain_text("3051.")


def turn(page, link):
    before = page.url
    link.click()
    page.wait_for_url(lambda url: url != before)
    page.wait_for_selector("body[data-live]")


def test_one_python_serves_every_page_in_turn(host, page):
    workers, errors = [], []
    page.on("worker", lambda worker: workers.append(worker))
    page.on("pageerror", lambda error: errors.append(error))
    first, *others = sections()
    open_live(page, f"{host.address}/problems/{first}.html?excess_air_ratio=1.6")
    for id in others:
        turn(page, page.locator("a[rel=next]"))
        assert page.url == f"{host.address}/problems/{id}.html"
        assert (page.title(), page.evaluate("scrollY")) == (sections()[id].heading, 0)
        assert_agrees_with_native_python(page, id)
    page.get_by_role("searchbox").fill("rankine 5")
    page.keyboard.press("Enter")
    turn(page, page.locator("#hits a").first)
    assert_agrees_with_native_python(page, "rankine_05")
    assert (len(workers), errors) == (1, [])


def test_after_back_and_forward_the_page_agrees_with_its_address(host, page):
    page.set_viewport_size(PHONE)
    explorer = open_live(page, f"{host.address}/problems/rankine_10.html")
    original = outputs(page)
    page.get_by_role("link", name="Explorer").click()
    explorer.get_by_role("slider").first.press("End")
    page.wait_for_url("**/*=*")
    changed, card = outputs(page), explorer.locator("output").first
    assert changed != original
    name = card.get_attribute("name")
    for go, expected in ((page.go_back, original), (page.go_forward, changed)):
        go()
        expect(card).to_have_text(expected[name])
        assert_agrees_with_native_python(page, "rankine_10")
    expect(card).to_be_in_viewport()

    explorer.get_by_role("button", name="h-s").click()
    explorer.get_by_text("Other givens").click()
    fold = page.locator("section.working details").nth(2)
    fold.locator("summary").click()
    link = page.locator("section.working").get_by_role("link", name="Superheated").nth(3)
    link.scroll_into_view_if_needed()
    place = link.bounding_box()["y"]
    turn(page, link)
    expect(page.locator("tr.lit").first).to_be_in_viewport()
    for come_back in (page.go_back, page.reload):
        come_back()
        expect(explorer.get_by_role("button", name="h-s")).to_have_attribute("aria-pressed", "true")
        expect(explorer.locator(".thermokit-others")).to_have_attribute("open", "")
        expect(fold).to_have_attribute("open", "")
        assert outputs(page) == changed
        page.wait_for_function("!document.querySelector('[data-follows][style*=height]')")
        assert link.bounding_box()["y"] == pytest.approx(place, abs=1)


def test_the_solution_is_covered_during_a_practice_until_it_is_asked_for(host, page):
    practice, _ = practising(page, host)
    parts = page.locator(".thermokit-working, output, section.reasoning").locator("visible=true")
    expect(parts).to_have_count(0)
    page.goto(host.address)
    page.get_by_role("link", name="Continue").click()
    expect(page.locator(".cover")).to_be_visible()  # before Python has started
    page.get_by_role("link", name="Working").click()
    expect(page.get_by_role("heading", name="Working")).to_be_in_viewport()
    practice.get_by_role("button", name="Other data").click()
    expect(parts).to_have_count(0)
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".thermokit-explorer")).to_be_visible()


def test_a_sideways_phone_gets_legible_pictures_and_a_laptop_can_enlarge_a_tall_one(host, page):
    page.set_viewport_size({"width": 667, "height": 375})
    explorer = open_live(page, f"{host.address}/problems/refrigeration_10.html")
    tabs = explorer.locator(".thermokit-tabs button")
    for tab in (tabs.first, tabs.get_by_text("Schematic")):
        tab.click()
        browser.settled(explorer)
        expect(explorer.locator("svg.thermokit-fitted")).to_be_visible()
        assert phone_faults(page) == [], tab.inner_text()
    page.set_viewport_size(browser.PROJECTOR)
    expect(explorer.locator("svg.thermokit-large")).to_be_visible()
    explorer.get_by_role("button", name="Enlarge").click()
    browser.settled(explorer)
    assert phone_faults(page) == []


def test_a_finger_scrolls_past_a_slider_and_a_refusal_is_in_sight(host, chromium):
    with chromium.new_context(viewport=PHONE, has_touch=True, service_workers="block") as context:
        page = context.new_page()
        explorer = open_live(page, host.address + RANKINE)
        finger, slider = context.new_cdp_session(page), explorer.get_by_role("slider").first

        def swipe(right, up):
            slider.evaluate("range => range.scrollIntoView({block: 'center'})")
            box, before = slider.bounding_box(), page.evaluate("scrollY")
            x, y = box["x"] + 0.7 * box["width"], box["y"] + box["height"] / 2
            for step in range(16):
                points = [{"x": x + right * step / 15, "y": y - up * step / 15}]
                kind = "touchMove" if step else "touchStart"
                finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            moved = page.evaluate("new Promise(requestAnimationFrame).then(() => scrollY)") - before
            for _ in range(3):  # the finger rests, so that the page does not glide on
                page.wait_for_timeout(60)
                finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            finger.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
            browser.settled(explorer)
            return moved

        position = slider.input_value()
        assert swipe(4, 150) > 0
        assert (slider.input_value(), page.url) == (position, host.address + RANKINE)
        swipe(-120, 3)
        page.wait_for_url("**/*=*")
        assert int(slider.input_value()) < int(position)

        browser.enter(explorer.locator(".thermokit-given-p_boiler"), "8")
        expect(page).to_have_url(re.compile(r"p_boiler=8\+MPa"))
        explorer.get_by_text("Other givens").click()
        browser.enter(explorer.locator(".thermokit-given-eta_boiler"), "7 kg")
        expect(explorer.get_by_text("Not accepted")).to_be_in_viewport(ratio=1)
        browser.enter(explorer.locator(".thermokit-given-eta_boiler"), "0,8")
        expect(explorer.get_by_text("Not accepted")).to_have_count(0)
        explorer.get_by_text("Sensitivity").click()
        explorer.get_by_role("button", name="Rank").click()
        expect(explorer.locator(".thermokit-sensitivity svg")).to_be_visible()
        assert phone_faults(page) == []
        page.emulate_media(media="print")
        expect(page.get_by_text("differ from the original ones")).to_be_visible()
        expect(page.locator("section.results .fixed-note")).to_be_hidden()


def test_every_tab_and_fold_works_and_is_accessible(host, page):
    explorer = open_live(page, f"{host.address}/problems/combustion_05.html")
    expect(explorer).to_contain_text("The notebook 01-combustion.ipynb")  # for dissociation
    page.get_by_role("button", name="Practise").click()
    expect(page.get_by_role("button", name="Check my answers")).to_be_visible()
    page.get_by_role("button", name="Show the solution").click()
    for control in page.locator(".thermokit-live :is(summary, .thermokit-tabs button)").all():
        control.click()
        expect(page.locator("[aria-busy=true]")).to_have_count(0)
        assert not re.search(r"Cannot be|\wError", page.inner_text("main"))
    for size in (PHONE, browser.PROJECTOR):
        for scheme in ("light", "dark"):
            page.set_viewport_size(size)
            page.emulate_media(color_scheme=scheme)
            assert accessibility_faults(page) == [], (size, scheme)
            assert overflow(page) <= 0


@pytest.mark.parametrize("name", ["modules.zst", "pyodide.asm.wasm", "pyodide.js", "worker.js"])
def test_if_a_file_is_missing_the_still_page_remains_with_the_reason(host, page, name):
    host.missing.add(name)
    page.goto(host.address + RANKINE)
    expect(page.locator("#status")).to_contain_text(re.compile(f"not live.*{name}"))
    expect(page.locator("[data-widget=explorer] svg:visible")).to_be_visible()
    assert page.locator("body[data-live], output").count() == 0


def test_opened_from_a_file_it_says_how_to_serve_it(site, page):
    page.goto(site.as_uri() + RANKINE)
    expect(page.locator("#status")).to_contain_text("python -m http.server")


def test_after_one_visit_the_whole_course_works_offline(site, keeping_page):
    with hosted(site, compresses=True) as host:
        open_live(keeping_page, host.address + RANKINE)
        keeping_page.wait_for_selector("body[data-offline]", timeout=120_000)
        assert sum(size for _, size in host.sent) < 15e6
        host.is_down = True
        keeping_page.context.new_cdp_session(keeping_page).send("Network.clearBrowserCache")
        open_live(keeping_page, f"{host.address}/problems/refrigeration_05.html?fluid=R290")
        assert_agrees_with_native_python(keeping_page, "refrigeration_05")
        expect(keeping_page.locator("#offline")).to_contain_text("works offline")


def test_the_site_holds_the_licences(site):
    licences = (site / "licences.txt").read_text("utf-8").lower()
    for name in (
        *("mozilla public", "python software", "coolprop", "sympy", "pint", "open font"),
        *("emscripten", "musl", "libffi", "zstandard", "mersenne twister"),
    ):
        assert name in licences


def test_a_lecturers_course_is_live_where_it_can_be_and_a_newer_one_replaces_it(
    tmp_path, keeping_page, capsys
):
    imports = "%matplotlib inline\nimport numpy as np\nfrom thermokit import *"
    # The export's working would try both sides of a comparison of numbers.
    later = "if str(given.T_hot).startswith('3000'): import graphlib"
    heavy = carnot("dos", "from scipy.optimize import brentq")
    course = own_course(tmp_path / "course", imports, *carnot("uno", later), *heavy)
    site, page = tmp_path / "top" / "site", keeping_page
    command = ["export", str(site), "--live", "--course", course, "--force"]
    assert main(command) == 0
    assert re.search("dos.html is a still page.*needs SciPy", capsys.readouterr().err)
    with hosted(site.parent) as host:
        open_live(page, f"{host.address}/site/problems/uno.html?T_hot=3000+K")
        assert outputs(page) == {"eta": "90.00\u00a0%"}
        assert "spare.zst" in dict(host.sent)  # for graphlib, which the export did not see
        page.wait_for_selector("body[data-offline]")
        page.goto(f"{host.address}/site/problems/dos.html")
        expect(page.locator("main")).to_contain_text(re.compile("needs SciPy.*62.50", re.DOTALL))
        (older,) = page.evaluate("caches.keys()")

        newer = [cell.replace("Calcula", "Determina") for cell in carnot("uno", later)]
        own_course(tmp_path / "course", imports, *newer, *heavy)
        assert main(command) == 0
        page.goto(f"{host.address}/site/")
        page.evaluate("name => setInterval(async () => gone = !await caches.has(name), 50)", older)
        page.wait_for_function("window.gone")
        host.is_down = True
        open_live(page, f"{host.address}/site/problems/uno.html")
        expect(page.locator("main")).to_contain_text("Determina")
