"""The chapters in real JupyterLab."""

import os
import re

import browser
import pytest
from playwright.sync_api import expect

from thermokit.cli import main
from thermokit.course.chapters import chapters
from thermokit.course.running import problem_of, shown_in
from thermokit.problems.published import compare
from thermokit.text.tables import our_number
from thermokit.widgets.explorer import Explorer

pytestmark = pytest.mark.browser
BROKEN = (
    "mjx-merror, [data-mime-type='application/vnd.jupyter.stderr'], .jupyter-widgets-error-widget"
)


def assert_reads_well(page):
    assert page.locator(BROKEN).all_text_contents() == []
    words = page.locator(".jp-RenderedMarkdown, .jp-OutputArea").all_text_contents()
    for fault in ("Error displaying widget", "Loading widget", "\\frac", "\\mathrm", "$"):
        assert not [text for text in words if fault in text], fault


def use_explorer(page, section):
    """Drag, type something impossible, recover, and reset."""
    (twin,) = shown_in(section, "explorer", Explorer)
    solve, result = problem_of(section), twin.headline[0]
    name = next(name for name in twin.sliders if solve.givens[name].slider)
    given = solve.givens[name]
    explorer = browser.explorer_of(page, section.id)
    control = explorer.locator(f".thermokit-given-{name}")
    box, picture = control.get_by_role("textbox"), explorer.locator(".thermokit-picture")
    number, alert = explorer.locator(f"output[name={result}]"), explorer.locator(".thermokit-alert")
    expect(box).to_have_value(given.as_text(given.value))
    published, first = number.inner_text(), picture.inner_html()
    assert published.startswith(our_number(compare(solve(), result)))

    share = given.slider_share(given.value)
    target = share + (0.1 if share < 0.5 else -0.1)
    browser.drag(page, control, target)
    size = browser.settled(explorer).bounding_box()
    typed = float(box.input_value().split("\u00a0")[0].replace("\u202f", "").replace("−", "-"))
    assert given.slider_share(typed) == pytest.approx(target, abs=0.02)
    solution = solve(**{name: given.from_number(typed)})
    assert number.inner_text().startswith(our_number(compare(solution, result)))
    assert picture.inner_html() != first

    browser.enter(control, "-1e9 " + given.unit)
    expect(alert).to_contain_text("The last good result is still shown")
    assert explorer.bounding_box() == pytest.approx(size, abs=1), "the page jumped"
    browser.drag(page, control, (share + target) / 2)
    expect(alert).to_be_empty()

    explorer.get_by_role("button", name="Reset").click()
    browser.settled(explorer)
    assert (box.input_value(), number.inner_text()) == (given.as_text(given.value), published)
    assert picture.inner_html() == first


CHAPTERS = [chapter for chapter in chapters() if chapter.sections]


@pytest.mark.parametrize(
    "chapter",
    CHAPTERS if os.environ.get("THERMOKIT_FULL_TESTS") == "1" else CHAPTERS[:1],
    ids=lambda chapter: chapter.path.stem,
)
def test_a_chapter_reads_before_it_runs_and_responds_after(chapter):
    with browser.lab(chapter.path.name) as page:
        saved = chapter.path.read_text("utf-8")
        expect(page.locator(".jp-RenderedImage img")).to_have_count(saved.count('"image/png": "'))
        expect(page.locator(".jp-RenderedLatex mjx-container")).to_have_count(
            saved.count('"text/latex"')
        )
        assert_reads_well(page)

        browser.run_all(page)
        expect(page.locator(".thermokit-explorer .thermokit-picture")).to_have_count(
            len(chapter.sections)
        )
        expect(page.locator(".jp-RenderedLatex mjx-container")).to_have_count(
            saved.count('"text/latex"')
        )
        assert_reads_well(page)
        use_explorer(page, chapter.sections[0])
        assert page.locator(".thermokit-headline", has_text="▲").count() == 0
        assert page.locator(".thermokit-headline", has_text="▼").count() == 0
        # A narrow layout would come only once its explorer is in view, and be too tall.
        assert page.locator(".thermokit-fitted").count() == 0
        expect(page.get_by_role("button", name="Enlarge").first).to_be_visible()
        heights = page.eval_on_selector_all(
            ".thermokit-explorer",
            """all => all.map(explorer => explorer.querySelector('.thermokit-messages')
                .getBoundingClientRect().bottom - explorer.getBoundingClientRect().top)""",
        )
        assert 0 < min(heights) <= max(heights) < 600, "all must show at once on a projector"


def test_the_start_page_runs_and_its_slider_moves():
    with browser.lab("00-start-here.ipynb") as page:
        assert_reads_well(page)
        browser.run_all(page)
        explorer = browser.explorer_of(page, "my_plant")
        browser.drag(page, explorer.locator(".thermokit-given-eta_turbine"), 0.9)
        expect(explorer.locator("[data-result=eta_cycle]")).to_contain_text("▲")
        assert_reads_well(page)


def test_the_widgets_of_the_tables_notebook():
    with browser.lab("07-tables-and-charts.ipynb") as page:
        expect(page.locator(".jp-RenderedImage img").nth(4)).to_be_attached()
        assert_reads_well(page)
        browser.run_all(page)

        finder = page.locator(".thermokit-state-finder")
        browser.enter(finder.locator(".thermokit-second"), "179,88 °C")
        expect(finder.locator(".thermokit-alert")).to_contain_text("saturation line")
        finder.get_by_label("Second property").select_option(label="x, quality")
        expect(finder.locator(".thermokit-answer")).to_contain_text("2777.1")

        charts = page.locator(".thermokit-refrigerant-charts")
        charts.locator("select").select_option(label="R744")
        expect(charts.locator(".thermokit-picture")).to_contain_text("R744")

        converter = page.locator(".thermokit-unit-converter")
        browser.enter(converter.locator(".thermokit-value"), "7,5 kg/cm²")
        expect(converter.locator(".thermokit-answer")).to_contain_text("7.35499")
        assert_reads_well(page)


def test_a_sheet_prints_each_problem_whole_on_a_page(tmp_path):
    assert main(["worksheet", "rankine_05", "engines_02", "--out", str(tmp_path)]) == 0
    with browser.page() as page:
        page.goto((tmp_path / "sheets" / "sheet-001.html").as_uri())
        expect(page.locator("article h2 small")).to_have_text(["Sheet 1"] * 2)
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 2


def test_a_large_plant_is_legible_when_the_side_panel_is_closed():
    code = """from thermokit import explore
from thermokit.course.chapters import sections
from thermokit.course.running import shown_in
from thermokit.widgets.explorer import Explorer
(ours,) = shown_in(sections()["rankine_08"], "explorer", Explorer)
explore(ours.problem, ours.pictures[-1])"""
    with browser.lab("plant.ipynb", code=[code]) as page:
        browser.run_all(page)
        browser.command(page, "application:toggle-left-area")
        page.wait_for_function(
            """() => [...document.querySelectorAll(".thermokit-picture text")].some(text =>
                text.textContent.endsWith(" bar")
                && parseFloat(text.style.fontSize) * text.getScreenCTM().a > 9.5)"""
        )


def test_an_explorer_that_loads_slowly_still_follows_python():
    code = """from thermokit import explore
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
explorer = explore(problem_of(sections()["rankine_05"]), sliders="p_boiler")
display(explorer)
explorer.set(p_boiler="12 MPa")"""
    with browser.lab("slow.ipynb", code=[code]) as page:
        page.evaluate(f"""() => {{
            window.methods = [];
            const note = (_, {{msg}}) => methods.push(msg.content.data?.method);
            {browser.SESSION}.session.kernel.anyMessage.connect(note);
        }}""")
        # anywidget's time limit for loading a widget's code ends at once.
        page.evaluate("""() => void (AbortSignal.timeout = () => {
            const limit = new AbortController();
            queueMicrotask(() => limit.abort());
            return limit.signal;
        })""")
        browser.run_all(page)
        explorer = page.locator(".thermokit-explorer")
        control = explorer.locator(".thermokit-given-p_boiler")
        expect(control.get_by_role("textbox")).to_have_value("12\u00a0MPa")
        browser.enter(control, "80 bar")
        expect(control.get_by_role("textbox")).to_have_value("8\u00a0MPa")
        expect(browser.settled(explorer).locator(".thermokit-headline")).to_contain_text("▼")
        assert "request_state" in page.evaluate("methods"), "the widget had to recover"
