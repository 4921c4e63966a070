"""Which notebook this kernel serves, and which of its cells is running. Each front end tells it in its own way."""

import atexit
import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Any

from IPython import get_ipython

from steelcalc.ui.journal import Journal, digest, key_of

_VS_CODE_CELL = re.compile(r"vscode-notebook-cell:.*#[W-Za-f]([0-6]+)s")
"""The number is the cell's place when the notebook was opened, in base 7."""

_journals: dict[Path | None, Journal] = {}
_told: Path | None = None
_root: Path | None = None
_ids: dict[str, str] = {}
_waking: tuple[str, str] | None = None
_made: tuple[object, Counter[str]] = (None, Counter())


def notebook_path() -> Path | None:
    """The file of the notebook, as our extension, VS Code or the Jupyter server names it."""
    in_vs_code = getattr(get_ipython(), "user_ns", {}).get("__vsc_ipynb_file__")
    name = Path(_told or in_vs_code or os.environ.get("JPY_SESSION_NAME", ""))
    return next((path.absolute() for path in (name, Path(name.name)) if os.path.isfile(path)), None)


def journal(*, ours: bool = False) -> Journal:
    """The notebook's journal, up to date with its file. See ``Journal.look``."""
    path = notebook_path()
    if path not in _journals:
        _journals[path] = Journal(path)
        atexit.register(_journals[path].look)
    _journals[path].look(ours=ours)
    return _journals[path]


def _on_disk(served: str) -> Path:
    """The file that the server knows as ``served``. A kernel starts in its notebook's folder."""
    global _root
    parts = PurePosixPath(served).parts
    if _root is None:
        folder = (notebook_path() or Path(parts[-1]).absolute()).parent
        if folder.parts[len(folder.parts) - len(parts) + 1 :] != parts[:-1]:
            return folder / parts[-1]
        _root = (folder / parts[-1]).parents[len(parts) - 1]
    return _root.joinpath(*parts)


def serve(served: str, before: str | None = None) -> None:
    """Take the extension's word for which notebook this is. ``before`` is the name that it had until now."""
    global _told
    moving = _journals.pop(_on_disk(before), None) if before else None
    _told = _on_disk(served)
    if moving:
        moving.move(notebook_path())
        _journals[moving.notebook] = moving


def _request() -> dict[str, Any]:
    get_parent = getattr(getattr(get_ipython(), "kernel", None), "get_parent", dict)
    return get_parent() or {}


def _told_cell() -> str | None:
    metadata = _request().get("metadata") or {}
    return metadata.get("cellId") or metadata.get("colab", {}).get("cell_id")


def running_cell(book: Journal) -> str | None:
    """The running cell's id in the saved notebook. Where the front end gives another, or none, its source finds it."""
    if _waking:
        return _waking[0]
    told, sources = _told_cell(), dict(book.saved.cells)
    if book.notebook is None or told in sources:
        return told
    lasting = bool(told and not told.startswith("vscode-"))
    if told in _ids and (lasting or _ids[told] in sources):
        return _ids[told]
    source, handle = str(_request().get("content", {}).get("code", "")).strip(), _VS_CODE_CELL.match(told or "")
    alike = [
        (abs(place - int(handle[1], 7)) if handle else place, id)
        for place, (id, text) in enumerate(book.saved.cells)
        if text == source and id not in _ids.values() and (id == digest(text) or not lasting)
    ]
    found = min(alike)[1] if alike else None
    if told:
        found = _ids[told] = found or (told if lasting else _ids.get(told, digest(source)))
    return found


def new_key(book: Journal, mime: str, example: str) -> tuple[str | None, int]:
    """The key of a record that the running cell is making, and how many of that example it has made before."""
    global _made
    if _waking:
        return _waking[1], 0
    cell, request = running_cell(book), _request().get("header", {}).get("msg_id")
    if cell is None:  # the first cell that has such a record
        keys = (key_of(id, mime, example, 0) for id, _source in book.saved.cells)
        return next((key for key in keys if key in book.records), None), 0
    if request is None or request != _made[0]:
        _made = request, Counter()
    nth = _made[1][mime + example]
    _made[1][mime + example] += 1
    return key_of(cell, mime, example, nth), nth


@contextmanager
def waking(cell: str, key: str) -> Iterator[None]:
    """Inside, a new widget takes up that record of that cell."""
    global _waking
    _waking, _ids[cell] = (cell, key), cell
    try:
        yield
    finally:
        _waking = None


def is_waking() -> bool:
    return _waking is not None
