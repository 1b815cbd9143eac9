"""Real JupyterLab or Voilà under headless Chromium, for the tests, screenshots and benchmarks."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
PROJECTOR = {"width": 1280, "height": 720}
TOKEN = "only-for-this-test"
HANDLE = 16  # the width of a slider's handle in Chromium, in pixels
SESSION = "window.jupyterapp.shell.currentWidget?.sessionContext"
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# Voilà's page asks a content network for an icon font; no test may leave this machine.
_QUIET += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
_NO_NEWS = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]
_SETTINGS = {
    "apputils-extension/notification": '{"fetchNews": "false"}',
    "docmanager-extension/plugin": '{"autosave": false}',
}
expect.set_options(timeout=60_000)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server(*arguments, dark=False):
    """Runs a thermokit command that serves, with settings of its own, and gives its address."""
    port = free_port()
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile() as log:
        theme = {"apputils-extension/themes": '{"theme": "JupyterLab Dark"}'} if dark else {}
        for name, text in (_SETTINGS | theme).items():
            file = Path(home, "lab/user-settings/@jupyterlab", f"{name}.jupyterlab-settings")
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text)
        Path(home, "labconfig").mkdir()
        Path(home, "labconfig/page_config.json").write_text('{"buildCheck": false}')
        own = {"JUPYTER_CONFIG_DIR": home, "JUPYTER_DATA_DIR": home, "JUPYTER_TOKEN": TOKEN}
        command = [sys.executable, "-m", "thermokit", *map(str, arguments)]
        command += ["--no-browser", f"--port={port}"]
        env = os.environ | own
        process = subprocess.Popen(command, env=env, stdout=log, stderr=log)
        try:
            for _ in range(600):
                try:
                    urllib.request.urlopen(f"http://127.0.0.1:{port}/api", timeout=5)
                except urllib.error.HTTPError:
                    pass
                except OSError:
                    if process.poll() is None:
                        time.sleep(0.2)
                        continue
                    log.seek(0)
                    raise RuntimeError(log.read().decode()) from None
                break
            yield f"http://127.0.0.1:{port}"
        finally:
            process.terminate()
            process.wait(60)


@contextmanager
def page(size=PROJECTOR):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=_QUIET)
        try:
            yield browser.new_page(viewport=size)
        finally:
            browser.close()


@contextmanager
def lab(notebook, size=PROJECTOR, dark=False, code=()):
    """A page with a copy of one notebook open, not yet run. `code` gives a new one its cells."""
    options = [*_NO_NEWS, "--expose-app-in-browser"]
    with (
        tempfile.TemporaryDirectory() as folder,
        server("lab", folder, *options, dark=dark) as address,
        page(size) as opened,
    ):
        if code:
            cells = [nbformat.v4.new_markdown_cell("Test"), *map(nbformat.v4.new_code_cell, code)]
            kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
            nbformat.write(
                nbformat.v4.new_notebook(cells=cells, metadata=kernel), Path(folder, notebook)
            )
        opened.goto(f"{address}/lab/tree/{notebook}?token={TOKEN}")
        wait_for_kernel(opened)
        yield opened


def wait_for_kernel(opened):
    opened.wait_for_selector(".jp-Notebook .jp-RenderedMarkdown", timeout=90_000)
    opened.wait_for_function(f"{SESSION}?.session?.kernel?.status === 'idle'", timeout=90_000)


def command(opened, name):
    opened.evaluate("async name => void await window.jupyterapp.commands.execute(name)", name)


def run_all(opened):
    command(opened, "notebook:run-all-cells")


def bring_to_top(opened, element):
    """JupyterLab lays cells out as they near the screen, which moves the target: so repeat."""
    for _ in range(12):
        element.evaluate("node => node.scrollIntoView({block: 'start'})")
        opened.wait_for_timeout(250)
        if -1 < element.bounding_box()["y"] < 120:  # just below the toolbar
            break
    return element


def explorer_of(opened, problem_id):
    return bring_to_top(opened, opened.locator(f".thermokit-{problem_id}"))


def drag(opened, control, share):
    """Drags a slider's handle with the mouse, to a share of its travel."""
    slider = control.get_by_role("slider")
    box, start = slider.bounding_box(), slider.evaluate("range => range.value / range.max")
    left, travel = box["x"] + HANDLE / 2, box["width"] - HANDLE
    y = box["y"] + box["height"] / 2
    opened.mouse.move(left + start * travel, y)
    opened.mouse.down()
    opened.mouse.move(left + share * travel, y, steps=25)
    opened.mouse.up()


def enter(control, text):
    box = control.get_by_role("textbox")
    box.fill(text)
    box.press("Enter")


def settled(widget):
    """Waits until Python has answered all that the user did."""
    expect(widget).not_to_have_attribute("aria-busy", "true")
    return widget
