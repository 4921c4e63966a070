"""The sentences and tables that every view of a sheet shares. Cells are plain text; symbols are left as ``F_y``."""

import re
from typing import NamedTuple

from steelcalc.calc import Sheet
from steelcalc.calc.findings import assumption_sentences as assumption_sentences
from steelcalc.calc.findings import other_case, ratio_words
from steelcalc.calc.steps import Check, Table
from steelcalc.i18n import N_, _
from steelcalc.symbols import symbol_text
from steelcalc.units import display
from steelcalc.units.physical import dimensions_of, is_number, si, tag_of
from steelcalc.units.spelling import to
from steelcalc.workbook.printed import Comparison, errata

KINDS = {
    "strength": N_("Strength"),
    "service": N_("Service"),
    "detailing": N_("Detailing"),
    "comparison": N_("For comparison"),
}


class Symbol(str):
    """A cell that is wholly a symbol."""


class Grid(NamedTuple):
    columns: list[str]
    rows: list[list[str]]


def symbol_of(sheet: Sheet, name: str) -> Symbol:
    return Symbol(sheet.hints[name].symbol if name in sheet.hints else name)


def symbol_in_prose(sheet: Sheet, name: str) -> str:
    """A symbol for a sentence, where only a name with a subscript is recognised as one."""
    symbol = symbol_of(sheet, name)
    return str(symbol) if "_" in symbol else symbol_text(symbol)


def headline_values(sheet: Sheet) -> dict[str, str]:
    """The headline results that these inputs give, as shown, by name."""
    return {name: sheet.text(sheet[name]) for name in sheet.headline if name in sheet.results}


def sentence(sheet: Sheet) -> str:
    """The example's own words for its headline results, if it has any and these inputs give them all."""
    says = sheet.example.data.get("says") if sheet.example else None
    if not says or not all(name in sheet for name in sheet.headline):
        return ""
    values = {name: sheet[name] for name in sheet.headline}
    texts = {
        name: value if isinstance(value, str) else display.ordered_text(value, sheet.system)
        for name, value in values.items()
    }
    return re.sub(r"\{(\w+)\}", lambda found: texts[found[1]], _(says))


def headline(sheet: Sheet) -> str:
    if words := sentence(sheet):
        return words
    return "; ".join(f"{symbol_in_prose(sheet, name)} = {value}" for name, value in headline_values(sheet).items())


def ratio_text(check: Check) -> str:
    return "" if check.ratio is None else ratio_words(check.ok, check.ratio)


def share(sheet: Sheet, check: Check) -> float:
    """How full a check's bar is. A limit state with no demand is loaded with the least of its rivals."""
    if check.ratio is not None:
        return check.ratio
    alike = [each for each in sheet.checks if dimensions_of(each.capacity) == dimensions_of(check.capacity)]
    least = min(si(each.capacity) for each in alike if each.demand is None and each.kind == check.kind)
    return least / si(check.capacity) if si(check.capacity) > 0 else 1.0


def outcome(sheet: Sheet, check: Check) -> str:
    if check.ok is None:
        return _("governs") if check is sheet.governing else ""
    return "✓ " + _("passes") if check.ok else "✗ " + _("fails")


def tone(sheet: Sheet) -> str:
    """``pass``, ``fail``, ``depends``, or ``plain`` where nothing is checked."""
    return "depends" if sheet.depends else {True: "pass", False: "fail", None: "plain"}[sheet.ok]


def judged(sheet: Sheet) -> bool:
    """Whether to say that it passes or fails. With no load, a member can break a limit but has nothing to pass."""
    unloaded = sheet.governing is not None and sheet.governing.demand is None
    return sheet.ok is not None and not (sheet.ok and unloaded)


def judgement(sheet: Sheet) -> str:
    """Whether the design passes, what that depends on, and what governs."""
    governing, sentences = sheet.governing, []
    if governing and governing.demand is None:
        words = {"state": governing.label, "value": sheet.text(governing.capacity)}
        sentences.append(_("Governing: {state}, {value}.").format(**words))
    elif governing:
        words = {"state": governing.label, "ratio": ratio_text(governing)}
        message = _("Governing: {state}, utilisation {ratio}.")
        if governing.kind == "detailing" and not governing.ok:
            message = _("A detailing limit is not met: {state}.")
        sentences.append(message.format(**words))
    if judged(sheet):
        sentences.insert(0, _("Passes.") if sheet.ok else _("Fails."))
    if depends := sheet.depends:
        names = ", ".join(sheet.depends_on)
        sentences = [_("Depends on {names}.").format(names=names), *sentences, *map(other_case, depends)]
    return " ".join(sentences)


def verdict(sheet: Sheet) -> str:
    """The judgement, then the example's headline results."""
    return f"{judgement(sheet)} {headline(sheet)}".strip()


def inputs_grid(sheet: Sheet, names: bool = False) -> Grid:
    """With each input's symbol, which a choice of words does not have; or with the name that sets it."""
    specs = sheet.example.inputs if sheet.example else {}
    symbols = {name: symbol_of(sheet, name) for name, spec in specs.items() if spec.kind not in ("word", "name")}
    rows = [
        [_(spec.label), name if names else symbols.get(name, ""), spec.show(sheet.inputs[name], sheet.system)]
        for name, spec in specs.items()
        if sheet.inputs[name] is not None
    ]
    return Grid([_("Input"), _("Name") if names else _("Symbol"), _("Value")], rows)


def checks_grid(sheet: Sheet) -> Grid:
    """The checks, without the columns that none of them fills."""
    columns = [_("Check"), _("Demand"), _("Capacity"), _("Ratio"), _("Result"), _("Clause")]
    rows = [
        [
            check.label + ("" if check.kind == "strength" else f" ({_(KINDS[check.kind]).lower()})"),
            "" if check.demand is None else sheet.text(check.demand),
            sheet.text(check.capacity),
            ratio_text(check),
            outcome(sheet, check),
            str(check.cite or ""),
        ]
        for check in sheet.checks
    ]
    used = [place for place in range(len(columns)) if any(row[place] for row in rows)]
    return Grid([columns[place] for place in used], [[row[place] for place in used] for row in rows])


def table_grid(sheet: Sheet, table: Table) -> Grid:
    """A table among the steps. A column of one dimension has one unit, in its title."""
    columns, cells = [], []
    for place, title in enumerate(table.columns):
        values = [row[place] for row in table.rows]
        numbers = [value for value in values if is_number(value)]
        alike = len({dimensions_of(value) for value in numbers}) == 1
        lead = max(numbers, key=lambda value: (bool(tag_of(value)), abs(si(value)))) if alike else 0.0
        unit = display.shown_unit(lead, sheet.system)
        columns.append(f"{title} ({display.unit_text(unit)})" if unit else title)
        cells.append(
            [
                (display.number_text(to(value, unit)) if alike else sheet.text(value))
                if is_number(value)
                else "—"
                if value is None
                else str(value)
                for value in values
            ]
        )
    return Grid(columns, [list(row) for row in zip(*cells, strict=True)])


def comparisons(sheet: Sheet) -> list[Comparison]:
    """Printed against computed; empty unless this is a book's example at the book's inputs."""
    return sheet.example.compare(sheet) if sheet.example else []


def _printed(row: Comparison) -> str:
    return display.with_mark(row.printed.value or "—").replace("-", "−")


def printed_grid(sheet: Sheet, rows: list[Comparison]) -> Grid:
    columns = [_("Result"), _("Symbol"), _("Printed"), _("Computed"), _("Unit"), _("Agreement")]
    return Grid(
        columns,
        [
            [
                row.label,
                symbol_of(sheet, row.printed.name),
                _printed(row),
                display.number_text(row.computed),
                display.unit_text(row.printed.unit),
                row.verdict,
            ]
            for row in rows
        ],
    )


def errata_sentences(sheet: Sheet, rows: list[Comparison]) -> list[str]:
    """A paragraph for each erratum, ending with the values that carry it; then the notes on other values."""
    paragraphs = []
    for cause, carried in errata(rows):
        opening = (
            _("Probable erratum in {name}: printed {printed}, computed {computed}.")
            if cause.outcome == "probable"
            else _("Erratum in {name}: printed {printed}, computed {computed}.")
        )
        unit = display.unit_text(cause.printed.unit)
        text = opening.format(
            name=symbol_in_prose(sheet, cause.printed.name),
            printed=f"{_printed(cause)} {unit}".strip(),
            computed=f"{display.number_text(cause.computed)} {unit}".strip(),
        )
        names = ", ".join(symbol_in_prose(sheet, row.printed.name) for row in carried)
        ending = _("It carries into {names}.").format(names=names) if carried else ""
        paragraphs.append(f"{text} {_(cause.printed.note)} {ending}".strip())
    noted = [row.printed for row in rows if row.printed.note and row.outcome not in ("erratum", "probable")]
    return paragraphs + [f"{symbol_in_prose(sheet, row.name)}: {_(row.note)}" for row in noted]
