"""One hand-in: the exercise records in a notebook or a report, and whose it says it is."""

import io
import json
import logging
import re
import zipfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from steelcalc.errors import InputError
from steelcalc.exercises.problem import normal_seed
from steelcalc.exercises.saved import answers_of, has_number
from steelcalc.grading.collecting import File, from_zip
from steelcalc.i18n import _
from steelcalc.views.state import EXERCISE_MIME, saved_states

MOST_RECORDS = 200
_RECORDS = "steelcalc-records"
_MOODLE = re.compile(r"([^/]+?)_\d+_assignsubmission_")
_CANVAS = re.compile(r"(?:^|/)([a-z-]+)_(?:LATE_)?\d+_\d+_")

Record = dict[str, Any]


@dataclass(frozen=True)
class HandIn:
    """``number`` and ``name`` are what the file says; ``sender`` is who Moodle or Canvas says uploaded it."""

    file: str
    modified: tuple[int, ...]
    number: str
    name: str
    sender: str
    records: list[Record]


def _text(value: object) -> str:
    return " ".join(str(value).split())[:120] if isinstance(value, str | int) else ""


def _notebook(content: bytes) -> dict[str, Any]:
    notebook = json.loads(content)
    cover = notebook.get("metadata", {}).get("steelcalc")
    cover = cover if isinstance(cover, dict) else {}
    records = [{"mime": EXERCISE_MIME, "record": state} for _cell, state in saved_states(notebook, EXERCISE_MIME)]
    return {"student": cover.get("student"), "name": cover.get("author"), "records": records}


def _pdf(content: bytes) -> dict[str, Any]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    attached = PdfReader(io.BytesIO(content)).attachments.get(f"{_RECORDS}.json")
    return json.loads(attached[0]) if attached else {}


def _html(content: bytes) -> dict[str, Any]:
    start = content.find(f'id="{_RECORDS}">'.encode())
    return json.loads(content[start:].partition(b">")[2].partition(b"</script>")[0]) if start >= 0 else {}


def _word(content: bytes) -> dict[str, Any]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    entry = next((each for each in archive.infolist() if each.filename.endswith(f"{_RECORDS}.json")), None)
    return json.loads(from_zip(archive, entry)) if entry else {}


_READERS: dict[str, Callable[[bytes], Any]] = {
    ".ipynb": _notebook,
    ".pdf": _pdf,
    ".html": _html,
    ".htm": _html,
    ".docx": _word,
    ".json": json.loads,
}


def sender_of(name: str) -> str:
    found = _MOODLE.search(name) or _CANVAS.search(name)
    return _text(found[1]) if found else ""


def read_hand_in(file: File) -> HandIn:
    """Raises ``InputError`` with the reason, for a file that gives nothing to mark."""
    reader = _READERS.get(PurePosixPath(file.name).suffix.lower())
    if reader is None:
        raise InputError(_("it is not a notebook or a steelcalc report"))
    content = file.read()
    try:
        found = reader(content)
        records = [dict(each["record"]) for each in found.get("records", ()) if each["mime"] == EXERCISE_MIME]
    except Exception:  # whatever is wrong with one student's file, the others are marked
        raise InputError(_("it is damaged")) from None
    if not records:
        raise InputError(_("it holds no saved exercise"))
    if len(records) > MOST_RECORDS:
        raise InputError(_("it holds more than {count} exercises").format(count=MOST_RECORDS))
    numbered = [each for each in records if has_number(each)]
    numbers = Counter(_text(each["seed"]) for each in [*filter(answers_of, numbered)] or numbered)
    number = _text(found.get("student")).strip()
    if normal_seed(number or 0) == "0":
        number = numbers.most_common(1)[0][0] if numbers else ""
    names = (_text(name) for name in (found.get("name"), *(each.get("name") for each in records)))
    return HandIn(file.name, file.modified, number, next(filter(None, names), ""), sender_of(file.name), records)
