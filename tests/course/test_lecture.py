"""`thermokit present`: its arguments, its slides, and the slides in a browser."""

import re
import urllib.request
from html import unescape

import browser
import pytest
from lecturer import IMPORTS, ordinary, prose, write
from playwright.sync_api import expect

from thermokit.cli import main, present
from thermokit.course.chapters import Course, chapters, sections
from thermokit.course.lecture.slides import parts
from thermokit.course.lecture.steps import steps
from thermokit.course.running import problem_of, shown_in
from thermokit.problems.working import Working
from thermokit.text.working import working_html

ORDER = ["Statement", "Reasoning", "Working", "Explorer", "Meaning", "Question"]
# Presses a clicker's key to the end, and notes what each press shows.
WALK = """async () => {
  const seen = [];
  for (let left = +document.querySelector("#thermokit-deck").dataset.stops; left; left--) {
    const screen = document.querySelector(".screen.shown"), main = screen.querySelector("main");
    if (main.querySelector(".explorer")) {
      const limit = Date.now() + 60000;
      while (!main.querySelector("[role=img] svg")) {
        if (Date.now() > limit) throw new Error(`No explorer: ${screen.innerText}`);
        await new Promise(requestAnimationFrame);
      }
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    }
    const sized = [...main.children, ...main.querySelectorAll(".thermokit-live")];
    const spills = n => n.scrollHeight > n.clientHeight + 1 || n.scrollWidth > n.clientWidth + 1;
    seen.push({
      heading: screen.querySelector("h2").textContent,
      part: screen.dataset.part,
      fits: !spills(main) && !spills(screen.querySelector("footer")),
      type: Math.min(...sized.map((node) => parseFloat(getComputedStyle(node).fontSize))),
      schematic: Boolean(screen.querySelector("svg")),
      text: main.innerText.trim(),
    });
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "PageDown", bubbles: true}));
  }
  return seen;
}"""
# ipywidgets looks for a widget every 100 ms, for 2 s. On a busy computer that timer can be late.
LATE_TIMER = """{
  const usual = setTimeout, isRestored = () => window.jupyterapp?.widgetManager?.restoredStatus;
  const late = (run) => usual(() => (isRestored() ? run() : late(run)), 2100);
  window.setTimeout = (run, ms, ...rest) => (ms === 100 ? late(run) : usual(run, ms, ...rest));
}"""


def words_of(html):
    return unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", html, flags=re.DOTALL))


@pytest.fixture
def started(monkeypatch):
    """The problems and Voilà's options that a command line leads to."""
    noted = {}

    def write_lecture(course, sections, folder):
        noted["ids"] = [section.id for section in sections]
        return folder / "lecture.ipynb"

    monkeypatch.setattr("thermokit.course.lecture.notebook.write_lecture", write_lecture)
    monkeypatch.setattr(present, "serve", lambda _, words, *a, **k: noted.update(options=words[1:]))
    return noted


def test_it_takes_ids_problems_with_parts_and_chapters(started):
    main(["present", "rankine_05", "--port", "9000", "rankine_06", "--no-browser", "rankine_05"])
    assert started == {
        "ids": ["rankine_05", "rankine_06"],
        "options": [
            *("--Voila.ip=127.0.0.1", "--template=thermokit", "--token"),
            *("--port=9000", "--no-browser"),
        ],
    }
    main(["present", "rankine_01"])
    assert started["ids"] == [f"rankine_01{part}" for part in "abcdef"]
    main(["present", "brayton"])
    assert started["ids"] == [s.id for s in sections()["brayton_02"].chapter.sections]


def test_the_users_options_replace_ours(started):
    main(["present", "rankine_05", "--token", "abc", "--Voila.ip", "localhost", "--template=lab"])
    assert started["options"] == ["--token=abc", "--Voila.ip=localhost", "--template=lab"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("rankine_05 stray", "no problem called 'stray'"),
        ("rankine_05 --no-browser 9000", "no problem called '9000'"),
        ("rankine_05 --token rankine_06", "would be the access token"),
        ("rankine_05 --port rankine_06", "not a port"),
        ("rankine_05 --port", "needs a value"),
        ("rankine_05 --prot=9000", "Did you mean --port"),
        ("rankine_05 -x", "no option"),
        ("--no-browser", "Name the problems"),
    ],
)
def test_a_stray_argument_is_refused(started, capsys, words, said):
    assert main(["present", *words.split()]) == 2
    assert said in capsys.readouterr().err
    assert started == {}


def test_every_option_of_voila_is_passed_on():
    from voila.app import Voila

    assert set(present.VOILA_FLAGS) >= {f"--{name}" for name in Voila.flags}
    assert set(present.VOILA_SETTINGS) >= {f"--{name}" for name in Voila.aliases}


FIRST = [chapter.sections[0].id for chapter in chapters() if chapter.sections]


@pytest.mark.parametrize(
    "id",
    [pytest.param(id, marks=[pytest.mark.exhaustive] * (id not in FIRST)) for id in sections()],
)
def test_the_slides_name_no_function_and_lose_no_number_of_the_working(id):
    section = sections()[id]
    words = words_of("".join(parts(section)))
    assert not re.search(rf"{id}|\b(explore|working|state|Equations)\(|\\frac|\$|`", words)
    work = shown_in(section, "working", Working)[0]
    numbers = (
        set(re.findall(r"\d[\d.]*", words_of(html)))
        for html in (
            working_html(work, "", unfolds=False).partition("<details")[0],
            "".join(steps(work)),
        )
    )
    assert next(numbers) <= next(numbers)


def test_the_reasoning_has_the_problems_equations_and_no_sentence_about_python(tmp_path):
    *opening, solution = ordinary()
    remark = prose("Primer principio. Llamamos a `Equations` para ello.")
    write(tmp_path / "t.ipynb", IMPORTS, 'Equations("Otra: b = W")', *opening, remark, solution)
    (reasoning,) = (p for p in parts(Course(tmp_path).find("motor")) if '"Reasoning"' in p)
    assert re.findall("Otra|Rendimiento|Primer|Llamamos", reasoning) == ["Primer", "Rendimiento"]


def open_slides(page, address):
    page.goto(f"{address}/?token={browser.TOKEN}", timeout=300_000)
    page.wait_for_selector("#thermokit-deck[data-stops]", timeout=120_000)


def assert_every_screen_fits(seen):
    assert [
        stop
        for stop in seen
        if not stop["fits"] or stop["type"] < 17 or not (stop["text"] or stop["schematic"])
    ] == []


@pytest.mark.browser
def test_a_lecture_in_the_browser():
    ids = ["rankine_05", "rankine_01a"]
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
        assert_every_screen_fits(seen)
        order = list(dict.fromkeys((stop["heading"], stop["part"]) for stop in seen))
        assert order == [(sections()[id].heading, part) for id in ids for part in ORDER]
        assert all(s["schematic"] for s in seen if s["part"] in ("Statement", "Working"))
        work = [shown_in(sections()[id], "working", Working)[0] for id in ids]
        presses = [stop for stop in seen if stop["part"] == "Working"]
        assert len(presses) == sum(len(list(steps(one))) for one in work)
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
        assert screen.locator("aside svg").bounding_box()["width"] > 1200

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
        browser.enter(control, "-1 bar")
        expect(screen.locator(".thermokit-alert")).to_contain_text("The last good result")

        page.set_viewport_size({"width": 1920, "height": 1080})
        page.wait_for_function(
            "document.querySelector('.shown').getBoundingClientRect().width > 1919"
        )
        assert [url for url in asked if not url.startswith((address, "blob:", "data:"))] == []


@pytest.mark.browser
@pytest.mark.exhaustive
@pytest.mark.parametrize("chapter", [c.path.stem for c in chapters() if c.sections])
def test_every_screen_of_a_chapter_fits(chapter):
    with browser.server("present", chapter) as address, browser.page() as page:
        open_slides(page, address)
        assert_every_screen_fits(page.evaluate(WALK))


@pytest.mark.browser
@pytest.mark.exhaustive
def test_a_lecturers_own_problem_is_live_on_a_busy_computer_and_in_the_dark_theme(tmp_path):
    write(tmp_path / "tema.ipynb", f"%matplotlib inline\n{IMPORTS}", *ordinary())
    command = ["present", "tema", "--course", tmp_path, "--theme=dark"]
    with browser.server(*command) as address, browser.page() as page:
        page.add_init_script(LATE_TIMER)
        open_slides(page, address)
        assert_every_screen_fits(page.evaluate(WALK))
        browser.enter(page.locator(".thermokit-given-W"), "250 kW")
        expect(page.locator("output[name=eta]")).to_contain_text("50")
        expect(page.locator("output[name=eta]")).to_have_css("color", "rgb(255, 255, 255)")
        expect(page.locator("#thermokit-deck")).to_have_css("background-color", "rgb(18, 18, 18)")
