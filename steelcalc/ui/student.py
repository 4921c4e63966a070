"""The student's name, number and course, given once for a workbook and kept in its folder."""

import json
from contextlib import suppress
from pathlib import Path

from steelcalc.exercises.problem import normal_seed
from steelcalc.exercises.saved import has_number
from steelcalc.i18n import LANGUAGES
from steelcalc.ui.journal import FOLDER, Journal, write_json


def _file(notebook: Path) -> Path:
    """The English and the Spanish chapters are one workbook."""
    folder = notebook.parent
    return (folder.parent if folder.name in LANGUAGES else folder) / FOLDER / "student.json"


def remembered(book: Journal) -> dict[str, str]:
    """Any of ``student``, ``author`` and ``course``, as they were last typed in this workbook."""
    try:
        stored = json.loads(_file(book.notebook).read_bytes()) if book.notebook else {}
        return {name: text for name, text in stored.items() if isinstance(text, str)}
    except (OSError, ValueError, AttributeError):
        return {}


def remember(book: Journal, **typed: str) -> None:
    """Only what the user types comes here, never what a notebook holds: it may be somebody's hand-in."""
    if book.notebook and typed:
        with suppress(OSError):  # the journal gives notice of a read-only folder
            write_json(_file(book.notebook), remembered(book) | typed)


def whose(book: Journal) -> dict[str, str]:
    """Whose notebook this is: by its exercises, then by its title block, and otherwise the workbook's student."""
    usual, named = remembered(book), dict[str, object]()
    for record in book.records.values():
        code = record.get("code")
        if has_number(record) and not (isinstance(code, dict) and code.get("seed") == record["seed"]):
            named[str(record["seed"])] = named.get(str(record["seed"])) or record.get("name")
    known = {name: book.saved.settings.get(name) for name in ("student", "author", "course")}
    if named:
        number = normal_seed(usual.get("student"))
        number = number if number in named else next(iter(named))
        known |= {"student": number, "author": named[number] or known["author"]}
    same = not known["student"] or normal_seed(known["student"]) == normal_seed(usual.get("student"))
    return (usual if same else {}) | {name: str(text) for name, text in known.items() if text}
