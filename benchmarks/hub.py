"""A class at once on a JupyterHub, beside one student alone on the same hub.

``python -m benchmarks.hub [--students N] [--seconds S] [--pause S] [CHAPTER]`` needs Linux, ``jupyterhub`` in this
Python, and npm's ``configurable-http-proxy`` on the path. Everything listens on 127.0.0.1 only.

Each student has a server, a kernel and a copy of the workbook. They open a chapter as the JupyterLab extension does,
waking every panel and exercise. Then they move sliders with the panel's own messages, and pause after each answer. A
move is timed from its message to its answer, through the proxy. There is no browser, so painting is not counted.
"""

import argparse
import asyncio
import base64
import json
import os
import random
import re
import secrets
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from tornado.httpclient import AsyncHTTPClient, HTTPClientError, HTTPRequest
from tornado.websocket import WebSocketClientConnection, websocket_connect

from steelcalc.cli.lab import copy_notebooks
from steelcalc.resources import NOTEBOOKS, PACKAGE
from steelcalc.views.state import cell_records

PATIENCE = 240  # seconds
MB = 1e6
ALLOWANCE = 350 * MB
"""Free memory that each student needs before the run will start."""
SLIDER = re.compile(r'type="range"[^>]* data-name="([^"]+)"[^>]* min="([^"]+)" max="([^"]+)" step="([^"]+)"')
Json = dict[str, Any]


@dataclass
class Hub:
    address: str
    headers: dict[str, str]
    folder: Path
    process: psutil.Process

    async def ask(self, path: str, body: Json | None = None) -> bytes:
        """GET, or with a body POST."""
        options: Json = {} if body is None else {"method": "POST", "body": json.dumps(body)}
        request = HTTPRequest(f"http://{self.address}{path}", headers=self.headers, request_timeout=PATIENCE, **options)
        return (await AsyncHTTPClient().fetch(request)).body

    async def started(self) -> None:
        async with asyncio.timeout(PATIENCE):
            while self.process.status() != psutil.STATUS_ZOMBIE:
                with suppress(ConnectionError, HTTPClientError):
                    await self.ask("/hub/api/")
                    return
                await asyncio.sleep(0.5)
        raise RuntimeError((self.folder / "log").read_text(encoding="utf-8"))

    def family(self) -> list[psutil.Process]:
        return [self.process, *self.process.children(recursive=True)]

    def memory(self) -> float:
        """Bytes, with each shared page divided among those that share it (PSS)."""
        return sum(each.memory_full_info().pss for each in self.family())

    def cpu(self) -> float:
        return sum(sum(each.cpu_times()[:2]) for each in self.family())


def free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


@asynccontextmanager
async def running_hub(folder: Path) -> AsyncIterator[Hub]:
    """Nobody can log in to it: the one way in is this run's token."""
    token, (public, own, proxy) = secrets.token_hex(16), free_ports(3)
    settings = {
        "JupyterHub": {
            "bind_url": f"http://127.0.0.1:{public}",
            "hub_bind_url": f"http://127.0.0.1:{own}",
            "authenticator_class": "null",
            "spawner_class": "simple",
            "services": [{"name": "class", "api_token": token}],
            "load_roles": [
                {"name": "class", "services": ["class"], "scopes": ["admin:users", "servers", "access:servers"]}
            ],
        },
        "ConfigurableHTTPProxy": {"api_url": f"http://127.0.0.1:{proxy}"},
        "SimpleLocalProcessSpawner": {"home_dir_template": f"{folder}/{{username}}"},
        "Spawner": {
            "ip": "127.0.0.1",
            "cmd": [sys.executable, "-m", "jupyterhub.singleuser"],
            "args": [
                "--allow-root",
                "--KernelManager.transport=ipc",  # kernels that start at once may otherwise pick the same port
                f"--MappingKernelManager.kernel_info_timeout={PATIENCE}",
            ],
            "environment": {"PYTHONPATH": str(PACKAGE.parent), "JUPYTER_RUNTIME_DIR": str(folder)},
            "http_timeout": PATIENCE,
        },
    }
    (folder / "hub.json").write_text(json.dumps(settings), encoding="utf-8")
    with (folder / "log").open("wb") as log:
        command = [sys.executable, "-m", "jupyterhub", "-f", "hub.json"]
        server = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
    hub = Hub(f"127.0.0.1:{public}", {"Authorization": f"token {token}"}, folder, psutil.Process(server.pid))
    try:
        await hub.started()
        yield hub
    finally:
        family = hub.family()
        server.terminate()
        for left in psutil.wait_procs(family, timeout=20)[1]:
            with suppress(psutil.NoSuchProcess):
                left.kill()


class Student:
    kernel: WebSocketClientConnection

    def __init__(self, hub: Hub, name: str, chapter: str) -> None:
        self.hub, self.name, self.chapter, self.random = hub, name, chapter, random.Random(name)
        self.heard: asyncio.Queue[str | bytes | None] = asyncio.Queue()
        self.panels: dict[str, list[tuple[str, ...]]] = {}
        """The sliders of each panel, by its widget's id."""

    async def log_in(self) -> None:
        copy_notebooks(self.hub.folder / self.name)
        user = f"/hub/api/users/{self.name}"
        await self.hub.ask(user, {})
        await self.hub.ask(f"{user}/server", {})
        await self.hub.ask(f"{user}/server/progress")  # it ends when the server is ready

    async def _send(self, kind: str, content: Json) -> AsyncIterator[tuple[str, Json]]:
        """Each widget that this message changes, with the change, until the kernel is idle again."""
        header = {"msg_id": uuid.uuid4().hex, "msg_type": kind, "session": self.name, "version": "5.3"}
        message = {"header": header, "parent_header": {}, "metadata": {}, "content": content, "channel": "shell"}
        await self.kernel.write_message(json.dumps(message))
        while text := await asyncio.wait_for(self.heard.get(), PATIENCE):
            reply = json.loads(text)
            if reply["parent_header"].get("msg_id") == header["msg_id"]:
                if reply["msg_type"] == "error":
                    raise RuntimeError(f"{self.chapter}: {reply['content']['evalue']}")
                if reply["content"].get("execution_state") == "idle":
                    return
                if reply["msg_type"] in ("comm_open", "comm_msg"):
                    yield reply["content"]["comm_id"], reply["content"]["data"].get("state", {})
        raise ConnectionError(f"{self.name} lost the kernel")

    async def _call(self, name: str, **arguments: Any) -> None:
        message = base64.b64encode(json.dumps([name, arguments]).encode()).decode()
        code = f"from steelcalc.ui.waking import call; call({message!r})"
        async for widget, state in self._send("execute_request", {"code": code, "silent": True}):
            if sliders := SLIDER.findall(state.get("part_controls", "")):
                self.panels[widget] = sliders

    async def open_chapter(self) -> float:
        """Seconds from asking for the notebook until all of it is awake."""
        start, api = time.perf_counter(), f"/user/{self.name}/api"
        notebook = json.loads(await self.hub.ask(f"{api}/contents/{self.chapter}"))["content"]
        wanted = {"path": self.chapter, "type": "notebook", "kernel": {}}
        session = json.loads(await self.hub.ask(f"{api}/sessions", wanted))
        channels = f"ws://{self.hub.address}{api}/kernels/{session['kernel']['id']}/channels?session_id={self.name}"
        request = HTTPRequest(channels, headers=self.hub.headers, connect_timeout=PATIENCE, request_timeout=PATIENCE)
        self.kernel = await websocket_connect(request, on_message_callback=self.heard.put_nowait)
        await self._call("attach", path=self.chapter, before=None, language="en", decimal_comma=False)
        for cell in notebook["cells"]:
            records = cell_records(cell)
            for nth in range(len(records)):
                await self._call("wake", cell=cell["id"], records=records, nth=nth)
        return time.perf_counter() - start

    async def _move(self) -> float | None:
        """Seconds to the answer; None if the slider was there already, so that nothing changed."""
        panel = self.random.choice(list(self.panels))
        name, *track = self.random.choice(self.panels[panel])
        low, high, step = map(float, track)
        value = low + step * self.random.randint(0, int((high - low) / step))
        action = {"id": uuid.uuid4().hex, "action": "set", "name": name, "value": f"{value:.10g}"}
        message = {"comm_id": panel, "data": {"method": "custom", "content": action}}
        start, seconds = time.perf_counter(), None
        async for _widget, state in self._send("comm_msg", message):
            if state.get("answered") == action["id"] and "part_controls" in state:
                seconds = time.perf_counter() - start
        return seconds

    async def move_sliders(self, seconds: float, pause: float) -> list[float]:
        end, times = time.perf_counter() + seconds, []
        while time.perf_counter() < end:
            await asyncio.sleep(self.random.uniform(0, 2 * pause))
            times.append(await self._move())
        return [each for each in times if each is not None]


def machine_cpu() -> float:
    """Seconds for which the cores have been busy, or withheld from this machine."""
    times = psutil.cpu_times()
    return times.user + times.nice + times.system + times.steal


async def lesson(hub: Hub, students: list[Student], seconds: float, pause: float) -> None:
    """All do each thing at the same moment, as when a teacher says so."""
    empty, start = hub.memory(), time.perf_counter()
    await asyncio.gather(*(each.log_in() for each in students))
    print(f"{len(students)} at once\n  servers started in {time.perf_counter() - start:.1f} s", flush=True)
    opened = await asyncio.gather(*(each.open_chapter() for each in students))
    print(f"  a whole chapter awake: median {statistics.median(opened):.1f} s, slowest {max(opened):.1f} s", flush=True)

    def clocks() -> list[float]:
        return [time.perf_counter(), hub.cpu(), time.process_time(), machine_cpu()]

    before = clocks()
    moved = await asyncio.gather(*(each.move_sliders(seconds, pause) for each in students))
    wall, served, client, machine = (after - was for after, was in zip(clocks(), before, strict=True))
    times, others = [1000 * each for own in moved for each in own], max(machine - served - client, 0)
    slow = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"  {len(times)} moves: median {statistics.median(times):.0f} ms, 95th percentile {slow:.0f} ms")
    print(f"  CPU: {1000 * served / len(times):.0f} ms a move")
    print(f"  cores busy: hub and servers {served / wall:.2f}, client {client / wall:.2f}, others {others / wall:.2f}")
    each_one = (hub.memory() - empty) / len(students)
    print(f"  memory: {each_one / MB:.0f} MB a student, over {empty / MB:.0f} MB before they came", flush=True)


async def compare(chapter: str, count: int, seconds: float, pause: float) -> None:
    AsyncHTTPClient.configure(None, max_clients=count)
    with tempfile.TemporaryDirectory() as folder:
        async with running_hub(Path(folder)) as hub:
            for size in (1, count):
                names = [f"student-{size}-{place}" for place in range(size)]
                await lesson(hub, [Student(hub, name, chapter) for name in names], seconds, pause)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapter", nargs="?", default="01")
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--pause", type=float, default=1, help="mean seconds between an answer and the next move")
    args = parser.parse_args()
    path = min(NOTEBOOKS.glob(f"{args.chapter.removesuffix('.ipynb')}*.ipynb"), default=None)
    if path is None:
        parser.error("no such chapter")
    if args.students < 2:
        parser.error("a class has two students or more")
    if not shutil.which("configurable-http-proxy"):
        parser.error("configurable-http-proxy is not on the path")
    if (free := psutil.virtual_memory().available) < (args.students + 2) * ALLOWANCE:
        parser.error(f"{free / MB:.0f} MB of free memory is too little for {args.students} students")
    print(f"{path.name}; {os.cpu_count()} cores, {free / MB:.0f} MB free, load average {os.getloadavg()[0]:.1f}")
    asyncio.run(compare(path.relative_to(NOTEBOOKS).as_posix(), args.students, args.seconds, args.pause))


if __name__ == "__main__":
    main()
