"""The live site over loopback: its size, start, turns and drags, against the notebook's."""

import os
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import browser
import kernels
import psutil
from dragging import drag
from playwright.sync_api import Page
from site_visitor import hosted, open_live
from timing import Report, seconds

from thermokit.course.chapters import sections
from thermokit.course.site.export import export

ROUNDS, PAGES = 3, 30
FIRST_PAGE = 20
"""The 30 pages after it are of four chapters."""
FLAT = 1.1


def sizes(site: Path, folder: str) -> Report:
    """`folder` is that of a language."""
    where = f" in {folder}" * bool(folder)
    with hosted(site, compresses=True) as host, browser.page() as page:

        def megabytes() -> float:
            sent, host.sent = host.sent, []
            return sum(size for _, size in sent) / 1e6

        open_live(page, f"{host.address}/{folder}problems/rankine_05.html")
        live = megabytes()
        page.wait_for_selector("body[data-offline]", timeout=120_000)
        whole = live + megabytes()
        yield f"First visit{where}, compressed, to the first live result: {live:.1f} MB", None
        yield f"With the copy of the whole course for offline use: {whole:.1f} MB", whole <= 15
        open_live(page, f"{host.address}/{folder}problems/refrigeration_05.html")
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


def turn(page: Page) -> None:
    before, is_live = page.url, "url => location.href !== url && 'live' in document.body.dataset"
    page.locator("a[rel=next]").dispatch_event("click")
    page.wait_for_function(is_live, arg=before)


def megabytes_in_use(page: Page) -> float:
    """The resident memory of the browser's pages and their workers."""
    page.context.new_cdp_session(page).send("HeapProfiler.collectGarbage")
    page.wait_for_timeout(2000)
    processes = psutil.Process().children(recursive=True)
    renderers = (p for p in processes if "--type=renderer" in " ".join(p.cmdline()))
    return max(process.memory_info().rss for process in renderers) / 1e6


def turning(site: Path) -> Report:
    """The same 30 pages twice. The first time, each also brings fluids and modules of its own."""
    first_id = list(sections())[FIRST_PAGE]
    with hosted(site) as host, browser.page() as page:
        first = seconds(open_live, page, f"{host.address}/problems/{first_id}.html")
        page.wait_for_selector("body[data-offline]", timeout=120_000)
        memory = [megabytes_in_use(page)]
        times = [seconds(turn, page) for _ in range(PAGES)]
        memory.append(megabytes_in_use(page))
        page.evaluate(f"history.go(-{PAGES})")
        page.wait_for_selector(f"body[data-problem={first_id}][data-live]")
        for _ in range(PAGES):
            turn(page)
        memory.append(megabytes_in_use(page))
    words = f"{median(times):.2f} s, and at most {max(times):.2f}, against {first:.1f} s"
    yield f"The next problem live: {words} for the first", median(times) <= first / 4
    words = "{:.0f} MB on the first page, {:.0f} after 30 more, {:.0f} after those again"
    yield f"Memory: {words.format(*memory)}", memory[1] <= FLAT * memory[0]


def measure() -> Report:
    if browser.CHROMIUM is None:
        yield "The live site: not measured. It needs Chromium", False
        return
    with TemporaryDirectory() as folder:
        export(Path(folder), live=True, languages=["en", "es"])
        for language_folder in ("", "es/"):
            yield from sizes(Path(folder), language_folder)
        for part in (start, turning, drag):
            yield from part(Path(folder))
