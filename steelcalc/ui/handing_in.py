"""The Python half of the toolbar's Hand in button: the words and values of its form, and the report."""

import base64
import json
import re
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.ui import place, student
from steelcalc.ui.blank import blank_copy
from steelcalc.ui.export import free_name

_COVER = ("author", "student", "course", "title")


def form(settings: dict[str, Any]) -> dict[str, Any]:
    """``settings`` is the notebook's own metadata, saved or not."""
    values = settings | student.whose(place.journal())
    labels = (_("Name"), _("Student number"), _("Course"), _("Title, if not the chapter's"))
    fields: list[dict[str, Any]] = [
        {"name": name, "label": label, "value": str(values.get(name) or "")}
        for name, label in zip(_COVER, labels, strict=True)
    ]
    parts = [
        ("mine", _("Only my work")),
        ("all", _("The whole notebook")),
        ("none", _("No work: a blank notebook to hand out")),
    ]
    engines = {("pdf", "PDF"): "typst", ("docx", "Word"): "pypandoc"}
    formats = [each for each, engine in engines.items() if find_spec(engine)] + [("html", "HTML")]
    fields.append({"name": "include", "label": _("Include"), "value": "mine", "options": parts})
    fields.append({"name": "format", "label": _("Format"), "value": formats[0][0], "options": formats})
    texts = {
        "title": _("Hand in"),
        "accept": _("Write it"),
        "cancel": _("Cancel"),
        "close": _("Close"),
        "writing": _("Writing the report…"),
        "download": _("Download it"),
    }
    return {"fields": fields, "texts": texts}


def _delivered(path: Path, content: bytes) -> dict[str, Any]:
    """The file for the browser to download, which is also left beside the notebook where that can be done."""
    from steelcalc.report import files

    try:
        files.replace(path := free_name(path), content)
        message = _("Saved {name} beside this notebook.").format(name=path.name)
    except InputError:
        message = _("The file is ready, but this folder cannot be written to.")
    return {"name": path.name, "content": base64.b64encode(content).decode("ascii"), "message": message, "warnings": []}


def hand_in(notebook: dict[str, Any], chosen: dict[str, str]) -> dict[str, Any]:
    """Report the notebook as it stands in the window. No cell is run."""
    from steelcalc.report.notebook import notebook_document

    book, cover = place.journal(), {name: chosen[name].strip() for name in _COVER}
    path = book.notebook or Path("steelcalc.ipynb").absolute()
    if chosen["include"] == "none":
        content = json.dumps(blank_copy(notebook), indent=1).encode()
        return _delivered(path.with_stem(_("{name}-blank").format(name=path.stem)), content)
    if not cover["author"]:
        return {"refusal": _("Give your name.")}
    offered, warnings = student.whose(book), list[str]()
    typed = {name: text for name, text in cover.items() if name != "title" and text != offered.get(name, "")}
    student.remember(book, **typed)
    options: dict[str, Any] = {"only_mine": chosen["include"] == "mine", "warn": warnings.append, **cover}
    try:
        content = notebook_document(notebook, path.name, path.parent, **options).render(chosen["format"])
    except InputError as error:
        return {"refusal": str(error)}
    stem = "-".join([path.stem, *re.findall(r"\w+", cover["student"] or cover["author"])])[:100]
    return _delivered(path.with_name(f"{stem}.{chosen['format']}"), content) | {"cover": cover, "warnings": warnings}
