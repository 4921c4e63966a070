"""A private JupyterLab on the loopback interface, driven through Chromium, for tests and benchmarks."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def chromium() -> str | None:
    return next(filter(None, map(shutil.which, _NAMES)), None)


@dataclass
class Lab:
    page: Any
    folder: Path
    address: str
    token: str

    def open(self, name: str) -> None:
        """Open a notebook of the workbook, and wait for its kernel."""
        self.page.goto(f"{self.address}/lab/tree/{name}?token={self.token}&reset")
        self.page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
        )
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")

    def command(self, name: str, **arguments: Any) -> None:
        """Run one of JupyterLab's own commands, such as ``notebook:run-all-cells``, to its end."""
        self.page.evaluate("async ([n, a]) => { await window.jupyterapp.commands.execute(n, a) }", [name, arguments])

    def panel(self, example: str) -> Any:
        """Scroll to an example's panel, once it is live."""
        panel = self.page.locator(f".sc-panel.sc-{example}").first
        panel.wait_for(state="attached")
        panel.evaluate("element => element.scrollIntoView()")
        panel.locator(".sc-verdict").wait_for()
        panel.evaluate("element => element.scrollIntoView()")
        return panel

    def drag(self, panel: Any, name: str, share: float, steps: int = 1) -> None:
        """Drag an input's slider to a share of its track."""
        slider = panel.locator(f".sc-input-{name}").get_by_role("slider")
        slider.hover()
        track = slider.bounding_box()
        self.page.mouse.down()
        self.page.mouse.move(track["x"] + share * track["width"], track["y"] + track["height"] / 2, steps=steps)
        self.page.mouse.up()

    def type(self, panel: Any, name: str, text: str) -> None:
        """Type over what an input's box holds, and press Enter."""
        box = panel.locator(f".sc-input-{name} [type=text]")
        box.fill(text)
        box.press("Enter")


def _wait_for(port: int, server: subprocess.Popen[bytes]) -> None:
    for _attempt in range(600):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        if server.poll() is not None:
            break
        time.sleep(0.2)
    raise RuntimeError("steelcalc lab did not start")


@contextmanager
def lab(folder: Path, python: str = sys.executable) -> Iterator[Lab]:
    """``steelcalc lab`` on ``folder``, with settings of its own, in a window the size of a classroom projector."""
    from playwright.sync_api import sync_playwright

    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    token, home = secrets.token_hex(16), folder / ".jupyter"
    settings = home / "lab" / "user-settings" / "@jupyterlab" / "apputils-extension"
    settings.mkdir(parents=True, exist_ok=True)
    (settings / "notification.jupyterlab-settings").write_text(json.dumps({"fetchNews": "false"}), encoding="utf-8")
    command = [python, "-m", "steelcalc", "lab", str(folder), "--no-browser", "--ip=127.0.0.1", f"--port={port}"]
    command += ["--ServerApp.port_retries=0", "--LabApp.expose_app_in_browser=True"]
    environment = {**os.environ, "JUPYTER_TOKEN": token, "JUPYTER_CONFIG_DIR": str(home), "JUPYTER_DATA_DIR": str(home)}
    with (home / "log").open("wb") as log:
        server = subprocess.Popen(command, env=environment, cwd=folder, stdout=log, stderr=log)
    try:
        _wait_for(port, server)
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET)
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(120_000)
            page.on("dialog", lambda dialog: dialog.accept())
            yield Lab(page, folder, f"http://127.0.0.1:{port}", token)
    finally:
        server.terminate()
        server.wait(60)
