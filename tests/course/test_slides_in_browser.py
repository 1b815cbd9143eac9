"""The slides as a lecturer meets them, at 1280 × 720."""

import re
import time
import urllib.request

import browser
import pytest
from lecturer import DATA, IMPORTS, deck_of, ordinary, write
from playwright.sync_api import expect

from thermokit.cli import main, present
from thermokit.course.chapters import chapters, sections
from thermokit.course.running import problem_of
from thermokit.language.current import known_languages, speaking

pytestmark = pytest.mark.browser

ORDER = ["Statement", "Reasoning", "Working", "Explorer", "Meaning", "Question"]
# What the screen shows now. Sizes are in pixels. A fraction's hidden slash has none.
LOOK = """() => {
  const screen = document.querySelector(".screen.shown"), main = screen.querySelector("main");
  const isSeen = (node) => node.checkVisibility({visibilityProperty: true});
  const all = (selector) => [...screen.querySelectorAll(selector)].filter(isSeen);
  const size = (node) => {
    const { a, b } = node.getScreenCTM?.() ?? { a: 1, b: 0 };
    return parseFloat(getComputedStyle(node).fontSize) * Math.hypot(a, b);
  };
  const hasWords = (node) => [...node.childNodes].some((n) => n.nodeType === 3 && n.data.trim());
  const spills = (n) => n.scrollHeight > n.clientHeight + 1 || n.scrollWidth > n.clientWidth + 1;
  const isInside = (node, outer) => {
    const [a, b] = [node, outer].map((each) => each.getBoundingClientRect());
    return Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom) < 3;
  };
  const isState = (text) => text.style.fontWeight && /^\\w{1,3}(, |$)/.test(text.textContent);
  const cut = all("svg text, .near .lit").filter((node) => !isInside(node, node.closest("svg")));
  return {
    heading: screen.querySelector("h2").textContent,
    part: screen.dataset.part,
    screen: [...screen.parentNode.children].indexOf(screen),
    fits: !all("main, footer, h2, aside, .thermokit-tabs button").some(spills) && !cut.length,
    lettering: Math.min(...all("*").filter(hasWords).map(size).filter(Boolean)),
    states: Math.min(99, ...all("svg text").filter(isState).map(size)),
    schematic: all("svg").length > 0,
    lit: all(".lit").map(({ dataset }) => dataset.state ?? dataset.name ?? dataset.caption),
    region: all(".near").length > 0,
    current: all(".current").map((node) => node.innerText).join(" "),
    text: main.innerText.trim(),
  };
}"""
# Presses a clicker's key to the end, and each tab of each explorer.
WALK = f"""async () => {{
  const seen = [], look = {LOOK};
  const until = async (isDone) => {{
    const limit = Date.now() + 60000;
    do await new Promise(requestAnimationFrame); while (!isDone() && Date.now() < limit);
    if (!isDone()) throw new Error(document.querySelector(".screen.shown").innerText);
  }};
  for (let left = +document.querySelector("#thermokit-deck").dataset.stops; left; left--) {{
    const explorer = document.querySelector(".shown .explorer"), tabs = [];
    if (explorer) await until(() => explorer.querySelector("[role=img] svg"));
    for (const tab of [...explorer?.querySelectorAll(".thermokit-tabs button") ?? []].reverse()) {{
      tab.click();
      await until(() => explorer.querySelector(".thermokit-live").ariaBusy !== "true");
      tabs.push(look());
    }}
    seen.push({{ ...look(), tabs }});
    document.body.dispatchEvent(new KeyboardEvent("keydown", {{key: "PageDown", bubbles: true}}));
  }}
  return seen;
}}"""
# ipywidgets looks for a widget every 100 ms, for 2 s. On a busy computer that timer can be late.
LATE_TIMER = """{
  const usual = setTimeout, isRestored = () => window.jupyterapp?.widgetManager?.restoredStatus;
  const late = (run) => usual(() => (isRestored() ? run() : late(run)), 2100);
  window.setTimeout = (run, ms, ...rest) => (ms === 100 ? late(run) : usual(run, ms, ...rest));
}"""


def open_slides(page, address):
    page.goto(f"{address}/?token={browser.TOKEN}", timeout=300_000)
    page.wait_for_selector("#thermokit-deck[data-stops]", timeout=120_000)


def open_deck(page, deck, folder):
    """Without a server, which only an explorer needs."""
    (file := folder / "deck.html").write_text(f"<!DOCTYPE html><body>{deck.html}", "utf-8-sig")
    page.goto(file.as_uri())
    page.wait_for_selector("#thermokit-deck[data-stops]")


def assert_every_screen_is_legible(seen):
    assert [
        (look["heading"], look["part"], look["fits"], look["lettering"], look["states"])
        for stop in seen
        for look in (stop, *stop["tabs"])
        if not look["fits"] or look["lettering"] < 16 or look["states"] < 18
    ] == []
    assert [stop for stop in seen if not (stop["text"] or stop["schematic"])] == []


def overlap(first, second):
    a, b = first.bounding_box(), second.bounding_box()
    return all(
        a[at] < b[at] + b[length] and b[at] < a[at] + a[length]
        for at, length in (("x", "width"), ("y", "height"))
    )


def test_a_lecture_in_the_browser(capsys, monkeypatch):
    ids = ["rankine_05", "rankine_01a"]
    monkeypatch.setattr(present, "serve", lambda *_, **__: 0)
    main(["present", *ids])
    said = re.search(r"2 problems: (\d+) screens, in (\d+) steps", capsys.readouterr().out)
    with browser.server("present", *ids) as address, browser.page() as page:
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        assert "/login" in urllib.request.urlopen(address).url, "it must ask for the token"
        page.goto(address)
        expect(page.locator("#password_input")).to_be_visible()
        open_slides(page, address)
        screen, counter = page.locator(".screen.shown"), page.locator(".shown footer > span")
        assert screen.bounding_box() == {"x": 0, "y": 0, **browser.PROJECTOR}

        flow = page.locator("#thermokit-deck td span", has_text="200\u00a0kg/s").first
        expect(flow).to_have_css("white-space", "nowrap")

        seen = page.evaluate(WALK)
        assert_every_screen_is_legible(seen)
        assert [len({stop["screen"] for stop in seen}), len(seen)] == [*map(int, said.groups())]
        order = list(dict.fromkeys((stop["heading"], stop["part"]) for stop in seen))
        assert order[:-1] == [(sections()[id].heading, part) for id in ids for part in ORDER]
        assert all(s["schematic"] for s in seen if s["part"] in ("Statement", "Working"))
        turbine = next(stop for stop in seen if "State 2, turbine outlet" in stop["current"])
        assert turbine["lit"] == ["1", "2", "HP turbine"]
        question, answer = [stop["text"] for stop in seen if stop["part"] == "Question"][:2]
        assert question.endswith("?")
        assert answer.startswith(question)
        assert len(answer) > len(question)

        page.keyboard.press("Home")
        keys = ["ArrowRight", "PageDown", "Space", "ArrowDown", "ArrowLeft", "PageUp", "ArrowUp"]
        for key, number in zip(keys, [2, 3, 4, 5, 4, 3, 2], strict=True):
            page.keyboard.press(key)
            expect(counter).to_have_text(f"{number} / {len(seen)}")

        screen.locator("aside").click()
        assert screen.locator("aside svg:visible").bounding_box()["width"] > 1000

        for key in ("o", "ArrowDown", *["ArrowRight"] * 3, "Enter"):
            page.keyboard.press(key)
        expect(screen.locator("h2")).to_have_text(sections()[ids[1]].heading)
        expect(screen).to_have_attribute("data-part", "Working")
        page.go_back()
        expect(counter).to_have_text(f"2 / {len(seen)}")

        screen.get_by_role("button", name="Explorer").click()
        control = screen.locator(".thermokit-given-p_boiler")
        for key, share in (("ArrowRight", 0.8), ("PageDown", 0.7), ("Space", 0.6)):
            browser.drag(page, control, share)
            browser.settled(screen.locator(".thermokit-explorer"))
            pressure = control.get_by_role("textbox").input_value()
            page.keyboard.press(key)
            expect(screen).to_have_attribute("data-part", "Meaning")
            page.keyboard.press("ArrowLeft")
            expect(control.get_by_role("textbox")).to_have_value(pressure)
        efficiency = problem_of(sections()[ids[0]])(p_boiler=pressure)["eta_plant"]
        expect(screen.locator("output[name=eta_plant]")).to_contain_text(f"{100 * efficiency:.2f}")
        picture = screen.locator(".thermokit-picture svg")
        browser.enter(control, "-1 bar")
        expect(screen.locator(".thermokit-alert")).to_contain_text("The last good result")
        assert not overlap(screen.locator(".thermokit-alert"), picture)
        browser.enter(control, "100 bar")
        browser.enter(screen.locator(".thermokit-given-T_feed_closed"), "140 °C")
        expect(screen.locator(".thermokit-messages")).to_contain_text("second law")
        assert not overlap(screen.locator(".thermokit-messages"), picture)
        screen.get_by_text("Sensitivity: plot or rank").click()
        for button in ("Plot", "Rank all givens"):
            screen.get_by_role("button", name=button, exact=True).click()
            browser.settled(screen.locator(".thermokit-explorer"))
            assert_every_screen_is_legible([page.evaluate(LOOK) | {"tabs": []}])
            chart = screen.locator(".thermokit-sensitivity svg").bounding_box()
            assert chart["y"] + chart["height"] < screen.locator("footer").bounding_box()["y"]
        screen.get_by_role("combobox").first.press("o")
        expect(page.locator(".overview")).to_be_hidden()
        screen.get_by_text("Other givens").click()
        screen.get_by_text("breaks the second law").first.click()  # nothing covers it
        screen.get_by_role("button", name="Reasoning").click()
        for count in (1, 0):
            page.keyboard.press("s")
            expect(screen.locator("aside svg:visible")).to_have_count(count)

        page.set_viewport_size({"width": 1920, "height": 1080})
        page.wait_for_function(
            "document.querySelector('.shown').getBoundingClientRect().width > 1919"
        )
        assert [url for url in asked if not url.startswith((address, "blob:", "data:"))] == []


def test_a_large_plant_shows_the_region_of_the_step_and_a_furnace_its_stream(tmp_path):
    with browser.page() as page:
        open_deck(
            page,
            deck_of(
                "brayton_02", "combustion_01", "engines_01", "refrigeration_06", parts=["working"]
            ),
            tmp_path,
        )
        seen = page.evaluate(WALK)
    assert_every_screen_is_legible(seen)

    def shown_at(words):
        return next((s["region"], s["lit"]) for s in seen if words in s["current"])

    assert shown_at("State 2, compressor outlet") == (True, ["1", "2", "Compressor"])
    assert shown_at("Air after regenerator I:") == (True, ["2", "6", "11", "Regenerator I"])
    is_region, lit = shown_at("Turbines:")  # they stand too far apart
    assert (is_region, sorted(lit)) == (False, ["3", "4", "8", "9", "Turbine 1", "Turbine 2"])
    assert shown_at("Mean effective pressure")[1] == ["1", "2"]
    assert "Flash tank" in shown_at("Tank, mass")[1]
    assert shown_at("Flue gas\n") == (False, ["Flue gas CO₂, SO₂, H₂O, O₂, N₂"])


def running(page, address, kernels):
    """Which of these kernels run, once those of the pages that were left have had time to stop."""
    limit = time.monotonic() + 60
    while True:
        found = [page.request.get(f"{address}/api/kernels/{id}").ok for id in kernels]
        if sum(found) <= 1 or time.monotonic() > limit:
            return found
        time.sleep(0.2)


def test_a_reload_shows_the_saved_notebook_throughout_or_its_error(tmp_path):
    def save(power):
        heading, _, *rest = ordinary()
        write(tmp_path / "tema.ipynb", IMPORTS, heading, DATA.replace("200", power), *rest)

    def kernel():
        return page.wait_for_function("window.jupyterapp?.widgetManager?.kernel.id").json_value()

    def reload():
        kernels.append(kernel())
        page.reload(timeout=120_000)
        page.wait_for_selector("#thermokit-deck[data-stops]", timeout=120_000)

    kernels = []
    save("200")
    command = ["present", "motor", "--course", tmp_path]
    with browser.server(*command) as address, browser.page() as page:
        open_slides(page, address)
        page.locator(".shown").get_by_role("button", name="Explorer").click()
        expect(page.locator("output[name=eta]")).to_contain_text("40.00")
        save("dos")
        reload()
        expect(page.locator(".shown")).to_contain_text("cell 3 ('datos = Givens('), line 3")
        save("240")
        reload()
        expect(page.locator(".shown output[name=eta]")).to_contain_text("48.00")
        expect(page.locator("[data-part=Statement]")).to_contain_text("240")
        expect(page.locator("[data-part=Working]")).to_contain_text("48.00")
        assert "200" not in page.locator("#thermokit-deck").text_content().partition("Explorer")[0]
        assert running(page, address, [*kernels, kernel()]) == [False, False, True]


@pytest.mark.exhaustive
@pytest.mark.parametrize("chapter", [c.path.stem for c in chapters() if c.sections])
@pytest.mark.parametrize("code", known_languages())
def test_every_screen_of_a_chapter_is_legible(chapter, code, tmp_path):
    with browser.server("present", chapter, "--lang", code) as address, browser.page() as page:
        open_slides(page, address)
        assert_every_screen_is_legible(page.evaluate(WALK))
        with speaking(code):
            deck = deck_of(chapter, parts=["theory", "working"], by_section=True)
        open_deck(page, deck, tmp_path)
        assert_every_screen_is_legible(page.evaluate(WALK))


@pytest.mark.exhaustive
def test_a_lecturers_own_problem_is_live_on_a_busy_computer_and_in_the_dark_theme(tmp_path):
    write(tmp_path / "tema.ipynb", f"%matplotlib inline\n{IMPORTS}", *ordinary())
    command = ["present", "tema", "--course", tmp_path, "--theme=dark"]
    with browser.server(*command) as address, browser.page() as page:
        page.add_init_script(LATE_TIMER)
        open_slides(page, address)
        assert_every_screen_is_legible(page.evaluate(WALK))
        browser.enter(page.locator(".thermokit-given-W"), "250 kW")
        expect(page.locator("output[name=eta]")).to_contain_text("50")
        expect(page.locator("output[name=eta]")).to_have_css("color", "rgb(255, 255, 255)")
        expect(page.locator("#thermokit-deck")).to_have_css("background-color", "rgb(18, 18, 18)")
