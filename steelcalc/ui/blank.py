"""A copy of a notebook with nobody's work in it, for a teacher to hand out. Clear outputs keeps the work on purpose."""

from contextlib import suppress
from typing import Any

from steelcalc import i18n
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.problem import problem
from steelcalc.ui.still import Still, exercise_still, panel_still
from steelcalc.views.state import PANEL_MIME, Record, cell_records, given_by_code, migrated
from steelcalc.workbook.registry import example

_KEPT = ("version", "example", "language", "decimal_comma", "code", "origin", "assignment")


def _untouched(mime: str, record: Record) -> tuple[Record, Still]:
    """What the record's cell gives when it is first run."""
    found, code = example(record["example"]), record["code"] or {}
    units = code.get("units") or found.units
    if mime == PANEL_MIME:
        sheet = found.solve(**given_by_code(record)).in_units(units)
        inputs = {name: found.inputs[name].write(value) for name, value in sheet.inputs.items()}
        return {"inputs": inputs, "units": units}, panel_still(found, sheet, "", "")
    task = problem(found.id, code.get("seed") or 0, record["assignment"]).in_units(units)
    return {"inputs": task.inputs, "units": units, "seed": task.seed, "answers": {}}, exercise_still(task, "", {}, [])


def _outputs(mime: str, state: object) -> list[dict[str, Any]]:
    with suppress(InputError, OutOfScope):  # an example that is not loaded is left for its cell to show
        record = migrated(mime, state)
        with i18n.using(record["language"], decimal_comma=record["decimal_comma"]):
            fields, still = _untouched(mime, record)
            blank = {name: record[name] for name in _KEPT if name in record} | fields
            bundles = [{mime: blank, "text/plain": "", "text/markdown": still.figure()}, still.bundle()]
        return [{"output_type": "display_data", "data": bundle, "metadata": {}} for bundle in bundles]
    return []


def blank_copy(notebook: dict[str, Any]) -> dict[str, Any]:
    """Its cells stay as they are. A cell with a panel or an exercise shows only that, as new."""
    cells = []
    for cell in notebook["cells"]:
        if records := cell_records(cell):
            metadata = {name: value for name, value in cell["metadata"].items() if name != "steelcalc"}
            cell = cell | {"metadata": metadata, "outputs": [each for held in records for each in _outputs(*held)]}
        cells.append(cell)
    own = notebook["metadata"].get("steelcalc") or {}
    own = {name: value for name, value in own.items() if name not in ("author", "student")}
    metadata = {name: value for name, value in notebook["metadata"].items() if name != "widgets"}
    return notebook | {"cells": cells, "metadata": metadata | {"steelcalc": own}}
