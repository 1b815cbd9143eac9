"""The live site over loopback: its size, its start and a drag, against the notebook's."""

import os
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import browser
import kernels
from dragging import MOVES, WATCH
from playwright.sync_api import Locator, Page
from site_visitor import hosted, open_live
from timing import Report, seconds

from thermokit.course.chapters import Section, sections
from thermokit.course.running import shown_in
from thermokit.course.site.export import export
from thermokit.widgets.explorer import Explorer

ROUNDS = 3


def median_problem() -> Section:
    """The problem whose explorer takes the median time to answer a move."""

    def cost(section: Section) -> float:
        (explorer,) = shown_in(section, "explorer", Explorer)
        control = next(c for c in explorer.view()["controls"] if "slider" in c)
        moves = [(control["name"], control["slider"]["position"] + n) for n in (1, 2, -1, -2, 3)]
        return median(seconds(explorer.respond, {"id": "", "changes": [move]}) for move in moves)

    return sorted(sections().values(), key=cost)[len(sections()) // 2]


def drag_to_paint(page: Page, explorer: Locator) -> float:
    """The median milliseconds from a move of the mouse to its picture on the screen."""
    browser.bring_to_top(page, explorer)
    page.wait_for_timeout(3000)
    explorer.locator(".thermokit-picture").evaluate(WATCH)
    slider = explorer.get_by_role("slider").first
    box, share = slider.bounding_box(), slider.evaluate("range => range.value / range.max")
    x = box["x"] + browser.HANDLE / 2 + share * (box["width"] - browser.HANDLE)
    y, direction = box["y"] + box["height"] / 2, 1 if share < 0.5 else -1
    page.mouse.move(x, y)
    page.mouse.down()
    for step in range(1, MOVES + 1):
        page.mouse.move(x + 3 * step * direction, y)
        page.wait_for_timeout(300)
    delays = page.evaluate("window.delays")
    page.mouse.up()
    return median(delays)


def sizes(site: Path) -> Report:
    with hosted(site, compresses=True) as host, browser.page() as page:

        def megabytes() -> float:
            sent, host.sent = host.sent, []
            return sum(size for _, size in sent) / 1e6

        open_live(page, f"{host.address}/problems/rankine_05.html")
        live = megabytes()
        page.wait_for_selector("body[data-offline]", timeout=120_000)
        whole = live + megabytes()
        yield f"First visit, compressed, to the first live result: {live:.1f} MB", None
        yield f"With the copy of the whole course for offline use: {whole:.1f} MB", whole <= 15
        open_live(page, f"{host.address}/problems/refrigeration_05.html")
        second = megabytes()
        yield f"A second problem: {second:.2f} MB", second < 0.5


def start(site: Path) -> Report:
    """The kernel is already up and has bytecode, and its time leaves out JupyterLab's drawing."""
    first = sections()["rankine_01a"]
    cells = first.chapter.cells[: first.part("explorer")[0].index + 1]
    code = [cell.source for cell in cells if cell.is_code]
    with TemporaryDirectory() as bytecode, hosted(site) as host:
        env = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
        kernels.run(env, code)
        rounds = []
        for _ in range(ROUNDS):
            with browser.page() as page:
                ours = seconds(open_live, page, f"{host.address}/problems/{first.id}.html")
            kernel = kernels.run(env, code)[0]
            rounds.append((ours / kernel, ours, kernel))
    ratio, ours, kernel = median(rounds)
    times = f"{ours:.1f} s, against {kernel:.1f} s from Run to the first slider in a fresh kernel"
    yield f"Page open to first live result, on a first visit: {times}", ratio <= 1


def drag(site: Path) -> Report:
    section = median_problem()
    with browser.lab(section.chapter.path.name) as page:
        browser.run_all(page)
        in_lab = drag_to_paint(page, browser.explorer_of(page, section.id))
    with hosted(site) as host, browser.page() as page:
        explorer = open_live(page, f"{host.address}/problems/{section.id}.html")
        page.wait_for_selector("body[data-offline]", timeout=120_000)
        ours = drag_to_paint(page, explorer)
    times = f"{ours:.0f} ms, against {in_lab:.0f} ms in JupyterLab"
    yield f"Drag to paint on the median problem, {section.id}: {times}", ours <= in_lab / 2


def measure() -> Report:
    if browser.CHROMIUM is None:
        yield "The live site: not measured. It needs Chromium", False
        return
    with TemporaryDirectory() as folder:
        export(Path(folder), live=True)
        for part in (sizes, start, drag):
            yield from part(Path(folder))
