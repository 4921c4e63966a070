"""A built site on a plain file server on the loopback interface, and Chromium to visit it: for tests and benchmarks."""

import gzip
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from tools.browser import QUIET, chromium

SUB_FOLDER = "/courses/steel/"


@cache
def _gzipped(path: Path) -> bytes:
    return gzip.compress(path.read_bytes(), 6)


class Host(ThreadingHTTPServer):
    """Serves a site from a sub-folder. It is also the browser's proxy, so it sees and stops every other request."""

    request_queue_size = 64

    def __init__(self, site: Path, *, compress: bool = False) -> None:
        super().__init__(("127.0.0.1", 0), partial(_Handler, directory=str(site)))
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.address, self.compress = self.origin + SUB_FOLDER, compress
        self.connected = True
        self.rate, self.latency = 0.0, 0.0
        """Bytes a second shared by all requests, or 0 for no limit; and seconds before each answer."""
        self.sent = 0
        self.line = threading.Lock()


class _Handler(SimpleHTTPRequestHandler):
    server: Host

    def log_message(self, *_arguments: Any, **_named: Any) -> None:
        pass

    def do_GET(self) -> None:
        host = self.server
        if not host.connected:
            return
        if not self.path.startswith(SUB_FOLDER):
            return self.send_error(404)
        self.path = self.path.removeprefix(SUB_FOLDER[:-1])
        time.sleep(host.latency)
        path = Path(self.translate_path(self.path))
        with suppress(ConnectionError):
            if host.compress and path.is_file() and "If-Modified-Since" not in self.headers:
                self._send_compressed(path)
            else:
                super().do_GET()

    def _send_compressed(self, path: Path) -> None:
        host, content = self.server, _gzipped(path)
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Last-Modified", self.date_time_string(int(path.stat().st_mtime)))
        self.end_headers()
        for start in range(0, len(content), 16384):
            piece = content[start : start + 16384]
            with host.line:
                time.sleep(len(piece) / host.rate if host.rate else 0)
                host.sent += len(piece)
            self.wfile.write(piece)


@contextmanager
def hosting(site: Path, *, compress: bool = False) -> Iterator[Host]:
    with Host(site, compress=compress) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        try:
            yield host
        finally:
            host.shutdown()


@contextmanager
def visitor(host: Host, width: int = 390) -> Iterator[Any]:
    """A page in a new browser, whose every request for another host goes to ``host`` instead, and is refused."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=[*QUIET, f"--proxy-server={host.origin}"])
        page = browser.new_context(viewport={"width": width, "height": 844}).new_page()
        page.set_default_timeout(120_000)
        page.on("dialog", lambda dialog: dialog.accept())
        yield page
