"""A sheet as plain text, and as JSON."""

from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.citation import marked, marks_explained
from steelcalc.calc.findings import assumption_json, finite
from steelcalc.calc.linear import line_text
from steelcalc.calc.steps import Note, Step
from steelcalc.i18n import _
from steelcalc.units import display
from steelcalc.units.physical import is_number
from steelcalc.views import summary


def grid_text(grid: summary.Grid) -> str:
    rows = [grid.columns, *grid.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _listed(title: str, items: list[str]) -> str:
    return "\n- ".join([f"== {title}", *items]) if items else ""


def sheet_text(sheet: Sheet) -> str:
    blocks = [sheet.title, grid_text(summary.inputs_grid(sheet, names=True)) if sheet.example else ""]
    for group in sheet.groups:
        lines = [f"== {group.title}"] if group.title else []
        for item in group.items:
            if isinstance(item, Step):
                lines.append(" ".join(filter(None, (_(item.label), f"[{item.cite}]" if item.cite else ""))))
                lines += [f"    {line_text(line, sheet.system)}" for line in item.lines]
            else:
                lines += (
                    [item.text] if isinstance(item, Note) else [item.title, grid_text(summary.table_grid(sheet, item))]
                )
        blocks.append("\n".join(lines))
    blocks += [marks_explained(sheet), grid_text(summary.checks_grid(sheet)) if sheet.checks else "", *sheet.remarks]
    blocks += [
        _listed(_("Assumptions"), summary.assumption_sentences(sheet)),
        _listed(_("Not checked"), sheet.unchecked),
    ]
    blocks.append(summary.verdict(sheet))
    return "\n\n".join(filter(None, blocks))


def measured(value: Any, system: str | None) -> dict[str, Any]:
    """``{"value": ..., "unit": ...}`` at full precision."""
    number, unit = display.measure(value, system)
    return {"value": number, "unit": unit}


def _input_json(sheet: Sheet, name: str, value: Any) -> Any:
    if sheet.example:
        return sheet.example.inputs[name].write(value)
    return measured(value, sheet.system) if is_number(value) else value


def sheet_json(sheet: Sheet) -> dict[str, Any]:
    """Results are in the units that the source prints them in, unless a unit system was chosen."""
    example, system = sheet.example, sheet.system
    own = not (sheet.chosen_units or display.chosen_system())
    return {
        "id": example.id if example else None,
        "ok": sheet.ok,
        "ratio": finite(sheet.ratio),
        "governs": sheet.governing.label if sheet.governing else None,
        "inputs": {name: _input_json(sheet, name, value) for name, value in sheet.inputs.items()},
        "results": {
            name: measured(value, None if own and value.tag.unit else system) for name, value in sheet.results.items()
        },
        "checks": [
            {
                "label": check.label,
                "kind": check.kind,
                "clause": str(check.cite or ""),
                "demand": None if check.demand is None else measured(check.demand, system),
                "capacity": measured(check.capacity, system),
                "ratio": finite(check.ratio),
                "ok": check.ok,
            }
            for check in sheet.checks
        ],
        "depends": sheet.depends_on,
        "marked": marked(sheet),
        "remarks": sheet.remarks,
        "assumptions": list(map(assumption_json, sheet.assumptions)),
        "unchecked": sheet.unchecked,
    }
