"""A first visit to the static site, in Chromium at a phone's width: ``python -m benchmarks.site SITE [CHAPTER]``.

SITE is a folder that ``python -m tools.site`` built. docs/site.md gives the method. It runs on Linux alone.
"""

import argparse
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from benchmarks.panels import PANEL_QUIET, stepping, timed
from tools.site.visiting import hosting, visitor

CONDITIONS = {"unthrottled": (0, 0.0, 1), "throttled": (10, 0.04, 4)}
"""Megabits a second, seconds before each answer, and how many times slower the processor is."""


def renderers(page: Any) -> list[int]:
    processes = page.context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    return [each["id"] for each in processes if each["type"] == "renderer"]


def megabytes(pid: int) -> float:
    """A process's own memory, and its share of what it shares."""
    lines = Path(f"/proc/{pid}/smaps_rollup").read_text(encoding="ascii").splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("Pss:")) / 1000


@contextmanager
def slowed(pids: list[int], times: int) -> Iterator[None]:
    """Let the processes run 5 ms at a time. Chromium's own throttle spares workers, and so would spare Python."""
    done = threading.Event()

    def throttle() -> None:
        while times > 1 and not done.is_set():
            for order, seconds in ((signal.SIGSTOP, 0.005 * (times - 1)), (signal.SIGCONT, 0.005)):
                for pid in pids:
                    with suppress(ProcessLookupError):
                        os.kill(pid, order)
                time.sleep(seconds)

    thread = threading.Thread(target=throttle)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def visit(site: Path, chapter: str, megabits: float, latency: float, slower: int) -> Iterator[str]:
    with hosting(site, compress=True) as host, visitor(host) as page:
        page.set_default_timeout(600_000)
        page.goto(host.address)
        host.rate, host.latency, host.sent = megabits * 125_000, latency, 0
        with slowed(renderers(page), slower):
            page.goto(f"{host.address}read/{chapter}.html")
            painted = page.wait_for_function(
                "() => performance.getEntriesByName('first-contentful-paint')[0]?.startTime"
            )
            loaded = page.evaluate("() => performance.getEntriesByType('navigation')[0].loadEventStart")
            yield f"chapter: first text {painted.json_value():.0f} ms, loaded {loaded:.0f} ms, {host.sent // 1000} kB"
            for name in ("first visit", "next visit"):
                started, host.sent = time.perf_counter(), 0
                page.goto(f"{host.address}notebooks/index.html?path={chapter}.ipynb")
                page.wait_for_selector(".sc-panel .sc-verdict", state="attached")
                yield f"{name}: first live panel {time.perf_counter() - started:.1f} s, {host.sent / 1e6:.1f} MB"
                page.wait_for_selector(".sc-site[data-state=offline]")
                yield f"{name}: all awake and saved {time.perf_counter() - started:.1f} s, {host.sent / 1e6:.1f} MB"
                if name == "first visit":
                    yield f"the tab's memory: {max(map(megabytes, renderers(page))):.0f} MB"
            panel = page.locator(".sc-panel").first
            panel.evaluate("element => element.scrollIntoView()")
            move = stepping(panel.get_by_role("slider").first, ("ArrowRight", "ArrowLeft"))
            yield f"slider to last paint: {timed(panel, move, 10, PANEL_QUIET * slower):.0f} ms"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("site", type=Path)
    parser.add_argument("chapter", nargs="?", default="01-tension")
    parser.add_argument("--only", choices=CONDITIONS)
    arguments = parser.parse_args()
    for condition in [arguments.only] if arguments.only else CONDITIONS:
        print(f"{condition}, with a load average of {os.getloadavg()[0]:.1f}")
        for line in visit(arguments.site, arguments.chapter, *CONDITIONS[condition]):
            print(f"  {line}", flush=True)
