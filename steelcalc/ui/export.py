"""A panel's Export button."""

import base64
import itertools
import sys
from html import escape
from pathlib import Path
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.ui import place, student
from steelcalc.views.html import banner

FORMATS: tuple[tuple[str, str], ...] = (("PDF", "pdf"), ("Word", "docx"), ("HTML", "html"))
if sys.platform == "emscripten":  # a browser's Python has neither Typst nor pandoc
    FORMATS = FORMATS[-1:]


def free_name(path: Path) -> Path:
    """That path, or the first like it that no file has yet."""
    numbered = (path.with_stem(f"{path.stem}-{n}") for n in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not each.exists())


def _cover() -> dict[str, Any]:
    """The student, and the course and paper that the saved notebook names. The title stays the example's."""
    from steelcalc.report import cells, notebook

    book = place.journal()
    try:
        cover = notebook.cover_of(cells.load(book.notebook)) if book.notebook else {}
    except (InputError, AttributeError):
        cover = {}
    return student.whose(book) | {name: value for name, value in cover.items() if name != "title"}


def export(sheet: Sheet, extension: str, remarks: str = "") -> str:
    """Write a report beside the notebook, under a name that no file has yet. Returns what to tell the user."""
    path = free_name((place.notebook_path() or Path("notebook")).with_name(f"{sheet.example.id}.{extension}"))
    try:
        sheet.report(path, remarks=remarks, **_cover())
    except InputError as error:
        return banner(str(error), "error")
    address = "data:application/octet-stream;base64," + base64.b64encode(path.read_bytes()).decode("ascii")
    saved = escape(_("Saved {name} beside this notebook.").format(name=path.name))
    return f'{saved} <a href="{address}" download="{escape(path.name)}"><u>{_("Download it")}</u></a>'
