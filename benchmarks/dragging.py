"""From the mouse moving a slider to the new picture painted, on the site and in JupyterLab."""

from pathlib import Path
from statistics import median

import browser
from playwright.sync_api import Locator, Page
from site_visitor import hosted, open_live
from timing import Report

from thermokit.course.chapters import sections

PROBLEMS = "combustion_01", "boilers_10", "rankine_05", "brayton_04", "refrigeration_05"
MOVES = 24
# A task that is queued in an animation frame runs once that frame is laid out and painted.
WATCH = """picture => {
    window.delays = [];
    document.addEventListener('mousemove', event => window.movedAt = event.timeStamp, true);
    const painted = () => requestAnimationFrame(() =>
        setTimeout(() => window.delays.push(performance.now() - window.movedAt)));
    new MutationObserver(painted).observe(picture, {childList: true});
}"""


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


def drag(site: Path) -> Report:
    for id in PROBLEMS:
        with browser.lab(sections()[id].chapter.path.name) as page:
            browser.run_all(page)
            in_lab = drag_to_paint(page, browser.explorer_of(page, id))
        with hosted(site) as host, browser.page() as page:
            explorer = open_live(page, f"{host.address}/problems/{id}.html")
            page.wait_for_selector("body[data-offline]", timeout=120_000)
            ours = drag_to_paint(page, explorer)
        times = f"{ours:.0f} ms, against {in_lab:.0f} ms in JupyterLab"
        yield f"Drag to paint on {id}: {times}", ours <= in_lab / 2
