"""Opens a notebook in real JupyterLab, runs it, and saves pictures of it to look through."""

import argparse
import sys
from itertools import count
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
import browser

SCROLLER = ".jp-WindowedPanel-outer"


def pages(notebook: str, folder: Path, run: bool, dark: bool) -> None:
    with browser.lab(notebook, {"width": 1280, "height": 1900}, dark) as page:
        if run:
            browser.run_all(page)
        page.wait_for_timeout(4000)
        scroller = page.locator(SCROLLER)
        scroller.evaluate("node => node.scrollTo(0, 0)")
        for number in count():
            page.wait_for_timeout(500)
            scroller.screenshot(path=folder / f"page-{number:02}.png")
            if scroller.evaluate("n => n.scrollTop + n.clientHeight >= n.scrollHeight - 2"):
                break
            scroller.evaluate("node => node.scrollBy(0, 1700)")


def explorers(notebook: str, folder: Path, dark: bool) -> None:
    with browser.lab(notebook, dark=dark) as page:
        browser.run_all(page)
        page.wait_for_timeout(3000)
        for number, explorer in enumerate(page.locator(".thermokit-explorer").all()):
            browser.bring_to_top(page, explorer)
            page.screenshot(path=folder / f"explorer-{number:02}.png")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebook", help="such as 03-rankine.ipynb")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--explorers", action="store_true", help="each explorer at 1280 x 720")
    parser.add_argument("--saved", action="store_true", help="as saved, without running it")
    parser.add_argument("--dark", action="store_true")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    if options.explorers:
        explorers(options.notebook, options.folder, options.dark)
    else:
        pages(options.notebook, options.folder, not options.saved, options.dark)
