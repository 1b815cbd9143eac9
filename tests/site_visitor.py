"""Serves an exported site over loopback and visits it, for the tests and the benchmark."""

import gzip
import tarfile
import threading
from contextlib import contextmanager
from functools import lru_cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from thermokit.course.site import downloads

AXE = "axe-core@4.14.1"
PHONE = {"width": 390, "height": 800}
_ALREADY_COMPRESSED = (".png", ".zst", ".zip", ".woff", ".webp")
_compressed = lru_cache(maxsize=512)(partial(gzip.compress, compresslevel=6))


class _Host(SimpleHTTPRequestHandler):
    """Like a usual static host, it compresses, and confirms what a browser already has."""

    def do_GET(self):
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if path.is_dir() else path
        if self.server.is_down:
            return  # the connection closes without an answer
        if not path.is_file() or path.name in self.server.missing:
            return self.send_error(404)
        content = path.read_bytes()
        headers = {"ETag": f'"{hash(content)}"', "Content-Type": self.guess_type(path)}
        headers["Cache-Control"] = "max-age=600"
        is_known = self.headers["If-None-Match"] == headers["ETag"]
        if is_known:
            content = b""
        elif self.server.compresses and path.suffix not in _ALREADY_COMPRESSED:
            content, headers["Content-Encoding"] = _compressed(content), "gzip"
        self.server.sent.append((path.name, len(content)))
        self.send_response(304 if is_known else 200)
        for name, value in (headers | {"Content-Length": str(len(content))}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


@contextmanager
def hosted(folder, compresses=False):
    """Gives a server with `address`, `sent` (names and sizes), `missing` and `is_down`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Host, directory=folder)) as server:
        server.address = f"http://127.0.0.1:{server.server_port}"
        server.sent, server.missing, server.is_down = [], set(), False
        server.compresses = compresses
        server.handle_error = lambda *_: None  # a closed page drops its connections
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def open_live(page, address):
    page.goto(address)
    page.wait_for_selector("body[data-live], #status .trouble", timeout=120_000)
    assert page.locator("body[data-live]").count(), page.inner_text("#status")
    return page.locator('[data-widget="explorer"] > .thermokit-live')


def outputs(page):
    """The text of each result on show, by its name."""
    pairs = page.eval_on_selector_all("output", "all => all.map(o => [o.name, o.textContent])")
    assert len(dict(pairs)) == len(pairs)
    return dict(pairs)


def accessibility_faults(page):
    """What axe-core calls serious or critical, each with one element that has the fault."""
    page.evaluate(_axe())
    return page.evaluate(
        """async () => (await axe.run({resultTypes: ["violations"]})).violations
            .filter(fault => ["serious", "critical"].includes(fault.impact))
            .map(fault => `${fault.id}: ${fault.nodes[0].html} ${fault.nodes[0].failureSummary}`)"""
    )


@lru_cache
def _axe():
    def fetch(folder):
        downloads.run([*downloads.node_and_npm()[1], "pack", AXE], "Fetching axe-core", folder)

    (packed,) = downloads.kept(AXE, fetch).glob("*.tgz")
    with tarfile.open(packed) as archive:
        return archive.extractfile("package/axe.min.js").read().decode()


def overflow(page):
    """By how many pixels the page is wider than the screen."""
    return page.evaluate("document.documentElement.scrollWidth - innerWidth")


def phone_faults(page):
    """What must be scrolled sideways or is cut off, and the pictures whose lettering is small."""
    return page.evaluate(
        """() => {
        const faults = [], shown = [...document.querySelectorAll("body *")].filter(
            each => !each.closest("pre, .long, textarea") && each.checkVisibility());
        for (const each of shown.filter(each => each instanceof HTMLElement)) {
            const clips = getComputedStyle(each).overflowX !== "visible" && !each.matches("input");
            const passes = each.getBoundingClientRect().right > innerWidth + 1;
            if (passes || (clips && each.scrollWidth > each.clientWidth + 1))
                faults.push(`wide: ${each.className} ${each.textContent.slice(0, 90)}`);
        }
        for (const text of shown.filter(each => each.matches("svg text"))) {
            const {a, b} = text.getScreenCTM(), own = text.getBoundingClientRect();
            const frame = text.ownerSVGElement.getBoundingClientRect();
            if (Math.hypot(a, b) * parseFloat(text.style.fontSize) < 11)
                faults.push(`small: ${text.textContent}`);
            if (own.left < frame.left - 2 || own.right > frame.right + 2
                || own.top < frame.top - 3 || own.bottom > frame.bottom + 3)
                faults.push(`cut off: ${text.textContent}`);
        }
        return faults.concat(shown.filter(each => each.matches("img")).map(each => each.src));
    }"""
    )


def open_folds(page):
    """The page's own folds, and not those that Python fills. It waits until they have toggled."""
    page.evaluate(
        """async () => {
        const own = "main details:not([data-widget] details:not(.thermokit-content *))";
        for (const fold of document.querySelectorAll(own)) fold.open = true;
        await document.fonts.ready;
        await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
    }"""
    )


def own_course(folder, *cells):
    """A lecturer's folder with one notebook that was never run. Headings start Markdown cells."""
    new = [(new_markdown_cell if c.startswith("##") else new_code_cell)(c) for c in cells]
    folder.mkdir(exist_ok=True)
    nbformat.write(new_notebook(cells=new), folder / "mi curso.ipynb")
    return str(folder)


def carnot(name, first_line="pass"):
    """The cells of a small problem of a lecturer's own, whose answer is 62.5 %."""
    return (
        f"## Problema: máquina <{name}> & más\n\nCalcula el rendimiento.",
        f'data_{name} = Givens(T_hot=Given(800, "K", "Foco", slider=(400, 900)))\ndata_{name}',
        f'@problem(data_{name}, labels={{"eta": "Rendimiento"}})\n'
        f"def {name}(given):\n"
        f"    {first_line}\n"
        '    return Solution(eta=1 - Q(300, "K") / given.T_hot)',
        f"report({name})",
    )
