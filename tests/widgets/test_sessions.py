"""Widgets through a student's session: a busy kernel, re-runs, a restart, and the next evening."""

from pathlib import Path
from subprocess import DEVNULL

import browser
import nbformat
import pytest
from nbclient import NotebookClient
from playwright.sync_api import expect

from thermokit.widgets.notebook import SAVED_NOTE, WIDGET

SETUP = f"""import sys; sys.path.insert(0, {str(Path(__file__).parents[1])!r})
from plant import GIVENS, plant
from thermokit import *"""
# Each solution waits for a file, so that the test decides how long the kernel is busy.
GATED = """import os, time
solved = []
@problem(GIVENS)
def gated(given):
    while os.path.exists({gate!r}):
        time.sleep(0.01)
    solved.append(given.p_boiler)
    return plant(**given).adding(solves=len(solved))
explorer = explore(gated, sliders="p_boiler eta_turbine", headline="eta_cycle solves")
explorer"""
MEASURE = """import gc, ipywidgets, tracemalloc
gc.collect()
print(len(ipywidgets.widgets.widget._instances), tracemalloc.get_traced_memory()[0])
tracemalloc.start()"""
# ipywidgets gives up on a widget that arrives just as its two seconds end: the saved view shows.
# With the clock stopped for one page load, the outcome does not depend on this computer's speed.
STOP_CLOCK_ONCE = """if (!sessionStorage.wasStopped) {
  sessionStorage.wasStopped = true;
  const now = Date.now, stopped = now();
  Date.now = () => stopped;
  window.startClock = () => void (Date.now = now);
}"""


def test_memory_and_widgets_stay_flat_when_cells_are_run_again():
    bare, named = "explore(plant)", "kept = explore(plant)\ndisplay(kept, kept)"
    # Tracing slows Python, so it covers only the last runs.
    runs = [bare] * 24 + [named] * 2
    sources = [SETUP, bare, named, MEASURE.rpartition("\n")[0], *runs, MEASURE, bare, MEASURE]
    sources += [bare] * 5 + [MEASURE, "print(Out[2].solution['eta_cycle'] > 0)"]
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, sources)])
    cells = NotebookClient(notebook, store_widget_state=False).execute(stderr=DEVNULL).cells
    measured = [cell.outputs[0].text.split() for cell in cells if "gc.collect" in cell.source]
    assert [widgets for widgets, _ in measured] == ["3"] * 4
    assert (int(measured[3][1]) - int(measured[2][1])) / 5 < 40_000, "bytes kept by each run"
    assert cells[-1].outputs[0].text == "True\n"
    still, note, widget = cells[1].outputs
    assert len(still.metadata["image/png"]["alt"]) > 30
    assert (note.data["text/plain"], list(widget.data)) == (SAVED_NOTE, [WIDGET])


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    gate = tmp_path_factory.mktemp("session") / "gate"
    code = [SETUP, GATED.format(gate=str(gate)), "explore(plant)", "explore(plant)"]
    code += ["StateFinder()", "UnitConverter()"]
    with browser.lab("mine.ipynb", {"width": 1280, "height": 3200}, code=code) as page:
        yield page, gate


@pytest.fixture
def page(session):
    page, _ = session
    browser.run_all(page)
    expect(page.locator(".thermokit-live > fieldset:not([disabled])")).to_have_count(5)
    return page


def run_cell(page, index):
    page.evaluate(f"window.jupyterapp.shell.currentWidget.content.activeCellIndex = {index}")
    browser.command(page, "notebook:run-cell")


@pytest.mark.browser
def test_reset_wins_over_a_drag_that_python_has_not_answered(page, session):
    explorer, gate = page.locator(".thermokit-gated"), session[1]
    control, result = (
        explorer.locator(".thermokit-given-p_boiler"),
        explorer.locator("output").first,
    )
    published = result.inner_text()
    gate.touch()
    browser.drag(page, control, 0.9)
    explorer.get_by_role("button", name="Reset").click()
    expect(explorer).to_contain_class("thermokit-waiting")
    gate.unlink()
    browser.settled(explorer)
    assert control.get_by_role("textbox").input_value() == "42.5\u00a0bar"
    assert (control.get_by_role("slider").input_value(), result.inner_text()) == ("32", published)

    gate.touch()
    browser.drag(page, control, 1)
    gate.unlink()
    browser.settled(explorer)
    assert control.get_by_role("textbox").input_value() == "200\u00a0bar"
    # The published data, the first move of each drag, and the end of the second.
    assert float(explorer.locator("output[name=solves]").inner_text()) == 4


@pytest.mark.browser
def test_the_keyboard_works_and_typed_markup_stays_text(page):
    explorer = page.locator(".thermokit-gated")
    explorer.get_by_role("slider").first.focus()
    for key in ("ArrowRight", "ArrowRight", "Tab"):
        page.keyboard.press(key)
    expect(page.locator(":focus")).to_have_value("44\u00a0bar")
    browser.enter(explorer.locator(".thermokit-given-p_boiler"), "<img src=x>")
    expect(explorer.locator(".thermokit-alert")).to_contain_text("<img src=x>")
    expect(explorer.get_by_text("Turbine <b>efficiency</b> $x$")).to_be_visible()
    assert explorer.locator("img").count() == 0
    explorer.get_by_text("Sensitivity: plot or rank").press("Enter")
    explorer.get_by_role("button", name="Rank all givens").press("Enter")
    expect(explorer.locator(".thermokit-sensitivity svg")).to_contain_text("Boiler pressure")


@pytest.mark.browser
def test_running_one_cell_again_leaves_its_twin_live(page):
    run_cell(page, 3)
    twins = page.locator(".thermokit-plant")
    expect(twins).to_have_count(2)
    for twin in twins.all():
        browser.enter(twin.locator(".thermokit-given-p_boiler"), "80 bar")
        expect(twin.locator("[data-result=eta_cycle]")).to_contain_text("▲")
    expect(page.locator(".jp-RenderedImage img:visible, .thermokit-saved:visible")).to_have_count(0)


@pytest.mark.browser
def test_a_page_reloaded_beside_its_kernel_carries_on(page):
    explorer = page.locator(".thermokit-gated")
    control = explorer.locator(".thermokit-given-p_boiler")
    browser.enter(control, "80 bar")
    browser.settled(explorer)
    browser.command(page, "docmanager:save")
    page.add_init_script(STOP_CLOCK_ONCE)
    page.reload()
    browser.wait_for_kernel(page)
    expect(control.get_by_role("textbox")).to_have_value("80\u00a0bar")
    page.evaluate("startClock()")
    browser.enter(control, "20 bar")
    expect(explorer.locator("[data-result=eta_cycle]")).to_contain_text("▼")


@pytest.mark.browser
def test_after_a_restart_the_controls_are_off_and_say_why(page):
    page.evaluate(f"{browser.SESSION}.restartKernel()")
    expect(page.get_by_text("Python was restarted or stopped")).to_have_count(5)
    expect(page.locator(".thermokit-live :is(input, select, button):enabled")).to_have_count(0)
    expect(page.locator(".thermokit-picture svg:visible")).to_have_count(4)
    browser.wait_for_kernel(page)


@pytest.mark.browser
def test_the_advice_after_shutting_the_kernel_down_works_at_once(page):
    def choose(menu, entry):
        page.locator(".lm-MenuBar-item", has_text=menu).click()
        page.locator(".lm-Menu-itemLabel", has_text=entry).click()

    choose("Kernel", "Shut Down Kernel")
    advice = page.get_by_text("Python was restarted or stopped")
    expect(advice).to_have_count(5)
    choose(*advice.first.inner_text().partition("choose ")[2].rstrip(".").split(" ▸ "))
    expect(page.locator(".thermokit-live > fieldset:not([disabled])")).to_have_count(5)


@pytest.mark.browser
def test_a_notebook_reopened_without_its_kernel_keeps_its_pictures(page):
    browser.command(page, "docmanager:save")
    page.evaluate(f"{browser.SESSION}.shutdown()")
    expect(page.get_by_text("Python was restarted or stopped")).to_have_count(5)
    browser.command(page, "docmanager:save")
    page.reload()
    browser.wait_for_kernel(page)
    errors = page.get_by_text("Error displaying widget")
    expect(errors).to_have_count(5)  # JupyterLab has given up on all of them
    assert "widget" not in page.locator(".jp-Notebook").inner_text()
    expect(page.locator(".jp-RenderedImage img:visible")).to_have_count(4)
    expect(page.get_by_text(SAVED_NOTE).filter(visible=True)).to_have_count(5)
    expect(page.get_by_text("Pressure: 40 bar")).to_be_visible()
    browser.run_all(page)
    expect(page.locator(".thermokit-live:visible")).to_have_count(5)
