"""The copy of a notebook's records that is written at every change, and so outlives an unsaved or a cleared notebook.

A journal is a file beside its notebook. Shipped notebooks share their cells' ids and hand-ins share their names, so
neither proves whose work a journal holds. It therefore notes what each record of the notebook held when it last looked.
A notebook that holds anything but that, or the journal's own work, has been replaced, and the journal starts again.
"""

import hashlib
import json
import os
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from steelcalc.i18n import N_
from steelcalc.views.state import Record, cell_records

FOLDER = ".steelcalc-work"
_VERSION = 1
_READ_ONLY = N_("No spare copy of your work can be kept in this folder. Save the notebook often, elsewhere if need be.")
_DAMAGED = N_("The spare copy of your work was damaged. This is the work that the notebook was last saved with.")


def key_of(cell: str, mime: str, example: object, nth: object) -> str:
    """What names a record in its notebook. ``nth`` tells apart a cell's panels of one example."""
    return f"{cell} {mime} {example} {nth}"


def keyed(cell: str, records: list[tuple[str, Any]]) -> Iterator[tuple[str, str, Record]]:
    """A cell's records, each as its key, its mime type and itself."""
    counts = Counter[tuple[str, str]]()
    for mime, record in records:
        if isinstance(record, dict):
            example, origin = str(record.get("example")), record.get("origin")
            maker, nth = origin if isinstance(origin, list) and len(origin) == 2 else (cell, counts[mime, example])
            counts[mime, example] += 1
            yield key_of(maker, mime, example, nth), mime, record


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def work(record: Record) -> str:
    """A fingerprint of what the user put into a record. Empty if that is nothing."""
    own = [record.get(name) or None for name in ("remarks", "earlier", "answers", "solution_seen")]
    own += [record.get("inputs") if record.get("moved") else None, str(record.get("seed", "")).strip("0")]
    return digest(json.dumps(own, sort_keys=True)) if any(own) else ""


def write_json(path: Path, content: object) -> None:
    """Whole or not at all, even if the power fails."""
    path.parent.mkdir(exist_ok=True)
    draft = path.with_name(f"{os.getpid()}.tmp")
    with draft.open("w", encoding="utf-8") as file:
        json.dump(content, file)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def journal_path(notebook: Path) -> Path:
    return notebook.parent / FOLDER / f"{notebook.name}.json"


def follow_renames(folder: Path) -> None:
    """Give each journal whose notebook is gone to the notebook that is the same file under another name."""
    for path in (folder / FOLDER).glob("*.ipynb.json"):
        with suppress(OSError, ValueError, KeyError, TypeError):
            if not (folder / path.stem).exists() and (inode := json.loads(path.read_bytes())["inode"]):
                for notebook in folder.glob("*.ipynb"):
                    if notebook.stat().st_ino == inode and not journal_path(notebook).exists():
                        path.rename(journal_path(notebook))


@dataclass
class Saved:
    """What is needed of a notebook's file. A cell with no id goes by the digest of its source."""

    cells: list[tuple[str, str]] = field(default_factory=list)
    """Each cell's id and source."""
    records: dict[str, Record] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Saved":
        notebook, saved = json.loads(path.read_bytes()), cls()
        for cell in notebook["cells"]:
            source = "".join(cell["source"]).strip()
            saved.cells.append((str(cell.get("id") or digest(source)), source))
            saved.records |= {key: record for key, _mime, record in keyed(saved.cells[-1][0], cell_records(cell))}
        own = notebook.get("metadata", {}).get("steelcalc")
        saved.settings = own if isinstance(own, dict) else {}
        return saved


class Journal:
    """The latest record of each panel and exercise of one notebook. With no notebook, it is kept in memory alone."""

    def __init__(self, notebook: Path | None, *, read_only: bool = False) -> None:
        self.notebook, self.saved = notebook, Saved()
        self._read_only = read_only
        """For looking at the work of a notebook that another kernel may be serving."""
        self.records: dict[str, Record] = {}
        self.live: dict[str, Any] = {}
        """The ``Memory`` of each record that is on screen. One that a re-run has replaced stops writing here."""
        self.notice = ""
        """Not yet translated."""
        self._seen: dict[str, str] = {}
        self._stat: tuple[int, int, int] | None = None
        self._stored = ""
        self._lock = threading.RLock()  # a slider's handler may run while a cell does
        if notebook:
            if not read_only:
                follow_renames(notebook.parent)
            self._load(journal_path(notebook))

    def _load(self, path: Path) -> None:
        try:
            stored = json.loads(path.read_bytes())
            records, seen = {key: dict(each) for key, each in stored["records"].items()}, dict(stored["seen"])
            self.records, self._seen, self._stored = records, seen, json.dumps(stored)
        except (FileNotFoundError, NotADirectoryError):
            pass
        except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
            self.notice = _DAMAGED
            if not self._read_only:
                with suppress(OSError):
                    path.replace(path.with_suffix(".damaged"))

    def _knows(self, key: str, record: Record) -> bool:
        return key not in self.records or work(record) in (self._seen.get(key), work(self.records[key]))

    def look(self, *, ours: bool = False) -> None:
        """Read the notebook if it has changed. ``ours`` says that it was saved from the window that is being served."""
        with self._lock:
            try:
                if self.notebook is None:
                    return
                stat = self.notebook.stat()
                if (stat.st_ino, stat.st_mtime_ns, stat.st_size) == self._stat:
                    return
                self.saved = Saved.read(self.notebook)
            except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
                return  # it may be half written
            self._stat, filed = (stat.st_ino, stat.st_mtime_ns, stat.st_size), self.saved.records
            if not ours and not all(self._knows(key, record) for key, record in filed.items()):
                self.records, self.live = {}, {}
            self.records, self._seen = filed | self.records, {key: work(each) for key, each in filed.items()}
            self._store()

    def offer(self, key: str, record: Record) -> None:
        """Take the record that the window shows, unless it is an older form of the one that is here."""
        with self._lock:
            if key not in self.records or not self._knows(key, record):
                self.records[key] = record

    def put(self, key: str, record: Record) -> None:
        with self._lock:
            self.look(ours=True)
            self.records[key] = record
            self._store()

    def move(self, notebook: Path | None) -> None:
        """The work goes with its window when the notebook is renamed or saved under another name."""
        with self._lock:
            before, self.notebook, self._stat, self._stored = self.notebook, notebook, None, ""
            if before:
                with suppress(OSError):
                    journal_path(before).unlink()
            self.look(ours=True)

    def _store(self) -> None:
        """A notebook that has only been read gets no journal."""
        if self._read_only or not (self.notebook and self._stat):
            return
        content = {"version": _VERSION, "inode": self._stat[0], "seen": self._seen, "records": self.records}
        text = json.dumps(content) if any(self._seen.values()) or any(map(work, self.records.values())) else ""
        if text == self._stored:
            return
        try:
            if text:
                write_json(journal_path(self.notebook), content)
            else:
                journal_path(self.notebook).unlink(missing_ok=True)
        except OSError:
            self.notice = _READ_ONLY
        else:
            self._stored, self.notice = text, "" if self.notice == _READ_ONLY else self.notice
