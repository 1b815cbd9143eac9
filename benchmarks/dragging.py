"""From the mouse moving a slider to the new picture painted, timed inside the browser."""

import subprocess
import tarfile
from io import BytesIO
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import browser
import psutil
from timing import Report

PNG_EXPLORER = "81de3d2"
MOVES = 24
# A task that is queued in an animation frame runs once that frame is laid out and painted.
WATCH = """picture => {
    window.delays = [];
    document.addEventListener('mousemove', event => window.movedAt = event.timeStamp, true);
    const painted = () => requestAnimationFrame(() =>
        setTimeout(() => window.delays.push(performance.now() - window.movedAt)));
    picture.addEventListener('load', painted);
    new MutationObserver(painted).observe(picture, {childList: true});
}"""


def drag_to_paint(source: Path | None) -> tuple[float, str]:
    """The median milliseconds for one move in the whole Rankine chapter, and other findings."""
    with browser.lab("03-rankine.ipynb", source=source) as page:
        browser.run_all(page)
        explorer = browser.explorer_of(page, "rankine_05")
        page.wait_for_timeout(3000)
        explorer.locator(".thermokit-picture").evaluate(WATCH)
        handle = explorer.locator(".noUi-handle, [type=range]").first
        box = handle.bounding_box()
        share = handle.evaluate("node => node.max ? node.value / node.max : 0.5")
        x = box["x"] + browser.HANDLE / 2 + share * (box["width"] - browser.HANDLE)
        y = box["y"] + box["height"] / 2
        page.mouse.move(x, y)
        page.mouse.down()
        page.wait_for_timeout(500)
        page.evaluate("window.delays.length = 0")
        for step in range(1, MOVES + 1):
            page.mouse.move(x + 3 * step, y)
            page.wait_for_function(f"window.delays.length >= {step}", polling=150)
        typical = median(page.evaluate("window.delays.splice(0)"))
        page.mouse.move(x - 30, y, steps=100)
        page.mouse.up()
        page.wait_for_timeout(1500)
        delays = page.evaluate("window.delays")
        (server,) = (p for p in psutil.Process().children() if "jupyterlab" in p.cmdline())
        return typical, (
            f"{typical:.0f} ms a move; 100 quick moves give {len(delays)} pictures, the last "
            f"after {delays[-1]:.0f} ms; the server takes {server.memory_info().rss / 1e6:.0f} MB"
        )


def measure() -> Report:
    command = ["git", "archive", PNG_EXPLORER, "thermokit", "notebooks"]
    archive = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True)
    if browser.CHROMIUM is None or archive.returncode:
        yield f"Drag to paint: not measured. It needs Chromium and commit {PNG_EXPLORER}", False
        return
    with TemporaryDirectory() as folder, tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
        before, words = drag_to_paint(Path(folder))
    yield f"The PNG explorer of {PNG_EXPLORER}: {words}", None
    ours, words = drag_to_paint(None)
    yield f"This explorer: {words}", None
    yield f"Drag to paint in JupyterLab: {ours / before:.2f} of that time", ours / before <= 0.75
