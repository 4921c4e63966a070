"""A parametric study: one example solved over a range of its inputs."""

import itertools
import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from steelcalc.calc import Sheet
from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.units import display, si, to
from steelcalc.workbook.example import Example
from steelcalc.workbook.inputs import Input
from steelcalc.workbook.registry import example

if TYPE_CHECKING:
    import pandas

MOST_ROWS, _POINTS = 20_000, 41


def _whole_control(spec: Input) -> list[Any]:
    if spec.range:
        low, high = spec.range
        if spec.kind == "count":
            return list(range(int(low), int(high) + 1))
        return [low + (high - low) * place / (_POINTS - 1) for place in range(_POINTS)]
    if not spec.options:
        raise InputError(_("{name} has no slider or list. Give its values, as {name}=[...].").format(name=spec.name))
    return list(spec.options.values())


def _values(spec: Input, given: Any) -> list[Any] | None:
    """Those to run through, or None for an input that is only set. A list is one value of an input that is a list."""
    if isinstance(given, str) or not isinstance(given, Iterable):
        return None
    items = [each.item() if hasattr(each, "dtype") and not each.shape else each for each in given]
    if spec.kind == "array" and not any(isinstance(each, Iterable) and not isinstance(each, str) for each in items):
        return None
    return items


def _read(spec: Input, value: Any) -> Any:
    """A bare number is in the unit of the example's own value."""
    bare = isinstance(value, int | float) and spec.kind in ("number", "count")
    return spec.read(f"{value:.12g} {spec.own_unit}" if bare else value)


def _column(name: str, values: Sequence[Any], system: str) -> tuple[str, list[Any]]:
    """Numbers in one unit, which goes in the title."""
    numbers = [each for each in values if not isinstance(each, str | list | None)]
    if not numbers:
        return name, [[display.text(item, system) for item in v] if isinstance(v, list) else v for v in values]
    unit = display.shown_unit(max(numbers, key=lambda each: abs(si(each))), system)
    title = f"{name} ({display.unit_text(unit)})" if unit else name
    return title, [math.nan if each is None else float(f"{to(each, unit):.12g}") for each in values]


def study(
    id: str | Example, /, *over: str, results: Sequence[str] = (), units: str | None = None, **inputs: Any
) -> "pandas.DataFrame":
    """Solve an example for every combination of some inputs' values, and give a row for each.

    An input named in ``over`` runs through its whole slider or dropdown; one given a list runs through that list.
    Inputs that the example refuses give a row with no results, and the reason under ``refused``.
    """
    import pandas

    source = id if isinstance(id, Example) else example(id)
    for name in (name for name in (*over, *inputs) if name not in source.inputs):
        raise unknown(_("{id} has no input {name!r}.").format(id=source.id, name=name), name, source.inputs)
    specs = source.inputs
    varied = {name: _whole_control(specs[name]) for name in over}
    varied |= {name: items for name, given in inputs.items() if (items := _values(specs[name], given)) is not None}
    if not varied or not 0 < math.prod(map(len, varied.values())) <= MOST_ROWS:
        raise InputError(_("A study needs an input to vary, and at most {most} rows.").format(most=MOST_ROWS))
    fixed = {name: _read(specs[name], given) for name, given in inputs.items() if name not in varied}
    cases, sheets, reasons = [], list[Sheet | None](), []
    for row in itertools.product(*varied.values()):
        case: dict[str, Any] = {}
        for name, value in zip(varied, row, strict=True):
            case |= specs[name].chosen(value) if name in over else {name: value}
        cases.append({name: _read(specs[name], value) for name, value in case.items()})
        try:
            sheets.append(source.solve(**cases[-1] | fixed))
            reasons.append("")
        except (InputError, OutOfScope) as error:
            sheets.append(None)
            reasons.append(str(error))
    known = dict.fromkeys(name for sheet in sheets if sheet for name in sheet.results)
    wanted = [results] if isinstance(results, str) else list(results) or list(known)
    for name in (name for name in wanted if known and name not in known):
        raise unknown(_("This sheet has no result {name!r}.").format(name=name), name, known)
    blank = Sheet(units=source.units).in_units(units)
    blank.hints = source.hints
    columns = {name: [blank.named(name, case[name]) for case in cases] for name in varied}
    columns |= {name: [sheet and sheet.results.get(name) for sheet in sheets] for name in wanted if name not in varied}
    table = dict(_column(name, values, blank.system) for name, values in columns.items())
    verdicts = {
        "utilisation": [math.nan if not sheet or sheet.ratio is None else sheet.ratio for sheet in sheets],
        "ok": [sheet and sheet.ok for sheet in sheets],
        "governs": [sheet.governing.label if sheet and sheet.governing else "" for sheet in sheets],
        "depends": [", ".join(each.input for each in sheet.depends) if sheet else "" for sheet in sheets],
        "refused": reasons,
    }
    return pandas.DataFrame(table | verdicts)
