"""From the mouse moving a slider to the new picture painted, timed inside the browser."""

from statistics import median

import browser
import psutil
from timing import Report

WATCH = """picture => {
    window.delays = [];
    document.addEventListener('mousemove', event => window.movedAt = event.timeStamp, true);
    picture.addEventListener('load', () =>
        requestAnimationFrame(() => window.delays.push(performance.now() - window.movedAt)));
}"""


def measure() -> Report:
    if browser.CHROMIUM is None:
        yield "Drag to paint: not measured, since there is no Chromium on PATH", None
        return
    with browser.lab("03-rankine.ipynb") as page:
        browser.run_all(page)
        explorer = browser.explorer_of(page, "rankine_05")
        page.wait_for_timeout(5000)
        explorer.locator(".thermokit-picture").evaluate(WATCH)
        handle = explorer.locator(".noUi-handle").first.bounding_box()
        x, y = handle["x"] + handle["width"] / 2, handle["y"] + handle["height"] / 2
        page.mouse.move(x, y)
        page.mouse.down()
        for step in range(1, 21):
            page.mouse.move(x + 3 * step, y)
            page.wait_for_function(f"window.delays.length >= {step}", polling=50)
        delays = page.evaluate("window.delays.splice(0)")
        yield f"Drag to paint in JupyterLab: median {median(delays):.0f} ms", None
        page.mouse.move(x - 40, y, steps=100)
        page.mouse.up()
        page.wait_for_timeout(2000)
        delays = page.evaluate("window.delays")
        yield (
            f"A fast drag of 100 mouse moves: {len(delays)} pictures, "
            f"the last {delays[-1]:.0f} ms after the hand stopped",
            None,
        )
        (server,) = (p for p in psutil.Process().children() if "jupyterlab" in p.cmdline())
        yield f"The JupyterLab server beside it: {server.memory_info().rss / 1e6:.0f} MB", None
