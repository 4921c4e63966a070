"""Running a copy of a notebook before it is reported, without losing the values that its user had moved."""

import json
import os
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import records
from steelcalc.report.cells import Cell, cells_of, show_in
from steelcalc.views.state import PANEL_MIME
from steelcalc.workbook.registry import example_ids

Sections = dict[str, records.Section]


def key(mime: str, state: Any) -> str:
    return json.dumps([mime, state], sort_keys=True)


def _carry_over(saved: Cell, fresh: Cell) -> None:
    """Give each new record what the same cell had saved for the same example."""
    earlier = [(mime, state) for mime, state in saved.records() if isinstance(state, dict)]
    for mime, state in fresh.records():
        match = next((old for old in earlier if (old[0], old[1].get("example")) == (mime, state["example"])), None)
        if match:
            earlier.remove(match)
            old = match[1]
            if mime != PANEL_MIME or old.get("moved"):
                state.update(old)
            else:
                state.update({name: old[name] for name in ("units", "earlier", "remarks") if name in old})


def write_sections(path: str) -> None:
    """Called in the notebook's kernel, which alone knows the examples that the notebook loaded."""
    asked = json.loads(Path(path).read_text(encoding="utf-8"))
    with i18n.using(asked["language"], decimal_comma=asked["comma"]):
        reading = records.Reading(**asked["reading"])
        made = {each: asdict(records.section_of(*json.loads(each), reading=reading)) for each in asked["keys"]}
    Path(path).write_text(json.dumps({"sections": made}), encoding="utf-8")


def _own_sections(client: Any, cells: list[Cell], language: tuple[str, bool], reading: records.Reading) -> Sections:
    import nbformat

    shipped = example_ids(lessons=True)
    found = [(mime, state) for cell in cells for mime, state in cell.records() if records.mime_of({"data": [mime]})]
    keys = [key(mime, state) for mime, state in found if state.get("example") not in shipped]
    if not keys:
        return {}
    with tempfile.TemporaryDirectory(prefix="steelcalc-") as folder:
        path = Path(folder) / "sections.json"
        asked = {"language": language[0], "comma": language[1], "reading": asdict(reading), "keys": keys}
        path.write_text(json.dumps(asked), encoding="utf-8")
        call = f"from steelcalc.report.execute import write_sections\nwrite_sections({str(path)!r})"
        client.nb.cells.append(nbformat.v4.new_code_cell(call))
        client.execute_cell(client.nb.cells[-1], len(client.nb.cells) - 1)
        made = json.loads(path.read_text(encoding="utf-8")).get("sections", {})
    return {each: records.Section(**fields) for each, fields in made.items()}


def _client(notebook: Any) -> Any:
    from nbclient import NotebookClient

    class Client(NotebookClient):
        async def _async_check_alive(self) -> None:
            """Each second of waiting also sends a message: a kernel can sit idle on a request, with no timeout here."""
            await super()._async_check_alive()
            if self.kc is not None:
                self.kc.kernel_info()

    return Client(notebook, kernel_name="python3", allow_errors=True, timeout=None, store_widget_state=True)


def run(
    saved: list[Cell],
    folder: Path | None,
    units: str | None,
    language_of: Callable[[list[Cell]], tuple[str, bool]],
    progress: Callable[[int, int, str], None],
    reading: records.Reading,
) -> tuple[list[Cell], Sections, Any]:
    """The cells with new outputs, the sections of the examples that the notebook loads, and its widgets' metadata."""
    import nbformat

    code = [cell for cell in saved if cell.kind == "code"]
    copy = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell.source) for cell in code])
    client = _client(copy)
    manager: Any = client.create_kernel_manager()
    manager.kernel_spec_manager.kernel_dirs = []  # this installation's Python, whatever other kernels there are
    environment = {name: value for name, value in os.environ.items() if name != "JPY_SESSION_NAME"}
    environment[i18n.REGION] = i18n.region()
    try:
        client.reset_execution_trackers()
        with client.setup_kernel(cwd=str(folder or "."), env=environment, stderr=subprocess.DEVNULL):
            for place, cell in enumerate(copy.cells):
                progress(place, len(code), _("Running the notebook"))
                client.execute_cell(cell, place)
            fresh = {}
            for old, new in zip(code, cells_of(copy, ""), strict=True):
                new = replace(old, outputs=new.outputs, was_run=True)
                _carry_over(old, new)
                fresh[old.number] = new
            cells = [fresh.get(cell.number, cell) for cell in saved]
            show_in(units, cells)
            client.set_widgets_metadata()
            return cells, _own_sections(client, cells, language_of(cells), reading), copy.metadata.get("widgets")
    except RuntimeError as error:
        raise InputError(_("The notebook could not be run: {reason}").format(reason=error)) from None
