"""Serves an exported site over loopback and visits it, for the tests and the benchmark."""

import gzip
import threading
from contextlib import contextmanager
from functools import lru_cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

PHONE = {"width": 390, "height": 800}
_ALREADY_COMPRESSED = (".png", ".zst", ".zip", ".woff2")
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
