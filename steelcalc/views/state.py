"""The record that a panel or an exercise leaves in a saved notebook, since Jupyter does not save widgets' values.

docs/formats.md describes it. A change to it needs a new version, and must still read the old ones.
"""

import json
from collections.abc import Iterator
from copy import copy
from functools import cache
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.resources import DATA
from steelcalc.workbook.registry import example

PANEL_MIME = "application/vnd.steelcalc.panel+json"
EXERCISE_MIME = "application/vnd.steelcalc.exercise+json"
VERSION = 2

Record = dict[str, Any]

_SHARED: Record = {"language": "en", "decimal_comma": False, "units": None, "code": None, "earlier": None}
_OPTIONAL: dict[str, Record] = {
    PANEL_MIME: _SHARED | {"moved": False, "remarks": "", "revealed": False},
    EXERCISE_MIME: _SHARED | {"name": "", "assignment": "", "marks": {}, "hint_seen": False, "solution_seen": False},
}
"""The fields that a record may lack, each with what it then means."""
_REQUIRED = {PANEL_MIME: ("example", "inputs"), EXERCISE_MIME: ("example", "inputs", "seed", "answers")}
_TYPES: dict[type, tuple[str, ...]] = {
    str: ("example", "language", "units", "remarks", "seed", "name", "assignment"),
    bool: ("decimal_comma", "moved", "revealed", "hint_seen", "solution_seen"),
    dict: ("inputs", "code", "earlier", "answers", "marks", "shown"),
}


def _records_in(bundles: object) -> list[tuple[str, Any]]:
    listed = [each for each in bundles if isinstance(each, dict)] if isinstance(bundles, list) else []
    return [(mime, bundle[mime]) for bundle in listed for mime in _OPTIONAL if mime in bundle]


def _what(mime: str, state: Any) -> tuple[str, object]:
    return mime, state.get("example") if isinstance(state, dict) else None


def cell_records(cell: Any) -> list[tuple[str, Any]]:
    """A cell's records as they were saved, each with its mime type.

    Those that a failed run or Clear outputs took from the outputs come from the copy in the cell's metadata.
    """
    shown = _records_in([output.get("data") for output in cell.get("outputs", ())])
    own = cell.get("metadata", {}).get("steelcalc")
    copies = _records_in(own.get("records") if isinstance(own, dict) else None)
    present = [_what(*each) for each in shown]
    return shown + [each for each in copies if _what(*each) not in present]


def saved_states(notebook: Any, mime: str = PANEL_MIME) -> Iterator[tuple[str | None, Record]]:
    """Each record of that type in a notebook's JSON, of any version, with the id of its cell."""
    for cell in notebook["cells"]:
        for kind, state in cell_records(cell):
            if kind == mime and isinstance(state, dict):
                yield cell.get("id"), state


def _damaged() -> InputError:
    return InputError(_("Its saved values are damaged. Run the cell again and save."))


def migrated(mime: str, state: object) -> Record:
    """A record of any version with the fields of this one, each of its type. Its inputs are not looked at."""
    version = state.get("version") if isinstance(state, dict) else None
    if isinstance(version, int) and version > VERSION:
        raise InputError(_("It was saved by a newer steelcalc. Upgrade, or run the cell again and save."))
    if not isinstance(state, dict) or version not in (1, VERSION):
        raise _damaged()
    record = {name: copy(value) for name, value in _OPTIONAL[mime].items()}
    record |= {name: value for name, value in state.items() if value is not None} | {"version": VERSION}
    if type(record.get("seed")) is int:
        record["seed"] = str(record["seed"])
    wrong = (not isinstance(record.get(name), kind | None) for kind, names in _TYPES.items() for name in names)
    if any(name not in record for name in _REQUIRED[mime]) or any(wrong):
        raise _damaged()
    return record


def given_by_code(record: Record) -> dict[str, Any]:
    """The inputs that a panel's cell gave it. Version 1 tells them only if the panel was not moved."""
    given = (record["code"] or {}).get("inputs", {} if record["moved"] else record["inputs"])
    if not isinstance(given, dict):
        raise _damaged()
    return given


@cache
def _inputs_of_version_1() -> dict[str, str]:
    return json.loads((DATA / "records" / "version-1.json").read_text(encoding="utf-8"))


def read_record(mime: str, state: Any) -> Record:
    """A record of any version as a whole one of this version, or an InputError that says why it cannot be used.

    An input that the example gained after the record was saved takes its default, which changes no result. The book's
    value never stands in for any other. The inputs of an example that is not loaded cannot be checked.
    """
    record = migrated(mime, state)
    try:
        found = example(record["example"])
    except InputError:
        return record
    known = (
        _inputs_of_version_1().get(found.id, "").split() if isinstance(state, dict) and state["version"] == 1 else []
    )
    added = {
        name: spec.write(found.defaults[name]) for name, spec in found.inputs.items() if known and name not in known
    }
    record["inputs"] = added | record["inputs"]
    asked = found.data.get("exercise", {}).get("design", {}).get("input") if mime == EXERCISE_MIME else None
    if missing := [name for name in found.inputs if name not in record["inputs"] and name != asked]:
        message = _("No value was saved for {names}. Run the cell again and save.")
        raise InputError(message.format(names=", ".join(missing)))
    return record
