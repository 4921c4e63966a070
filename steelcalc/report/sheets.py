"""A sheet as the blocks of a report."""

from steelcalc.calc import Sheet
from steelcalc.calc.citation import marks_explained
from steelcalc.calc.steps import Note, Step
from steelcalc.calc.typeset import step_latex
from steelcalc.i18n import _
from steelcalc.report import basis, governing, images, nodes
from steelcalc.report.nodes import Node
from steelcalc.views import summary

_SIGNS = {"pass": "✓ ", "fail": "✗ ", "depends": "? "}


def introduction(sheet: Sheet) -> list[Node]:
    """An example's statement and source."""
    if not sheet.example:
        return []
    source = _("Source: {source}.").format(source=sheet.example.source) + f" ({sheet.example.id})"
    return [nodes.paragraph(sheet.example.statement), nodes.styled("small", nodes.node("Para", nodes.text(source)))]


def result(sheet: Sheet, level: int) -> list[Node]:
    """The verdict, the checks and the remarks."""
    blocks = []
    if verdict := summary.verdict(sheet):
        tone = summary.tone(sheet)
        blocks.append(nodes.styled(tone, nodes.paragraph(_SIGNS.get(tone, "") + verdict)))
    if sheet.checks:
        blocks.append(nodes.table(summary.checks_grid(sheet)))
    blocks += [nodes.styled("remark", nodes.paragraph(remark)) for remark in sheet.remarks]
    title = _("Summary of checks") if sheet.checks else _("Result")
    return [nodes.heading(title, level, listed=False), *blocks] if blocks else []


def inputs(sheet: Sheet) -> list[Node]:
    """Where an input is not the source's, the source's value stands beside it."""
    grid = summary.inputs_grid(sheet)
    if not grid.rows:
        return []
    example = sheet.example
    if changed := example.changed(sheet.inputs):
        names = [name for name in example.inputs if sheet.inputs[name] is not None]
        before = [
            example.inputs[name].show(example.defaults[name], sheet.system) if name in changed else "" for name in names
        ]
        rows = [[*row, value] for row, value in zip(grid.rows, before, strict=True)]
        grid = summary.Grid([*grid.columns, _("Changed from")], rows)
    return [nodes.table(grid)]


def steps(sheet: Sheet, level: int, listed: bool = False, brief: bool = False) -> list[Node]:
    groups, blocks = governing.groups(sheet) if brief else sheet.groups, []
    kept = sum(isinstance(item, Step) for group in groups for item in group.items)
    if kept < len(sheet.steps):
        message = _("Only the steps that lead to the governing result are shown: {kept} of {count}.")
        blocks.append(nodes.styled("remark", nodes.paragraph(message.format(kept=kept, count=len(sheet.steps)))))
    for group in groups:
        blocks.append(nodes.heading(group.title or _("Steps"), level, listed))
        for item in group.items:
            if isinstance(item, Step):
                blocks.append(nodes.caption(_(item.label), str(item.cite or "")))
                blocks += [nodes.node("Para", [nodes.math(step_latex(item, sheet.system))])] if item.lines else []
            elif isinstance(item, Note):
                blocks.append(nodes.paragraph(item.text))
            else:
                blocks += [nodes.caption(item.title), nodes.table(summary.table_grid(sheet, item))]
    return blocks


def working(sheet: Sheet, level: int, listed: bool = False, brief: bool = False) -> list[Node]:
    """From the design basis to the last step and, at the book's inputs, where the book differs."""

    def part(title: str, blocks: list[Node]) -> list[Node]:
        return [nodes.heading(title, level, listed), *blocks] if blocks else []

    def listing(items: list[str]) -> list[Node]:
        return [nodes.bullets(items)] if items else []

    explained = [nodes.styled("small", nodes.paragraph(marks))] if (marks := marks_explained(sheet)) else []
    figure = sheet.figure()
    errata = [] if brief else summary.errata_sentences(sheet, summary.comparisons(sheet))
    return [
        *part(_("Design basis"), listing(basis.codes(sheet)) + explained),
        *part(_("Materials"), listing(basis.materials(sheet))),
        *part(_("Assumptions"), listing(summary.assumption_sentences(sheet))),
        *part(_("Inputs"), inputs(sheet)),
        *([images.with_legend(images.drawing(figure, sheet.title), sheet.title)] if figure else []),
        *steps(sheet, level, listed, brief),
        *part(_("Not checked"), listing(sheet.unchecked)),
        *part(_("Notes on the printed values"), [nodes.styled("remark", nodes.paragraph(note)) for note in errata]),
    ]


def calculation(sheet: Sheet, level: int, brief: bool = False) -> list[Node]:
    return result(sheet, level) + working(sheet, level, brief=brief)


def summary_row(sheet: Sheet) -> list[str]:
    """A sheet's line in the summary of a notebook: what it is, what governs, the ratio and the result."""
    check = sheet.governing
    values = summary.headline(sheet)
    if sheet.depends:
        values = "? " + _("depends")
    elif summary.judged(sheet):
        values = "✓ " + _("passes") if sheet.ok else "✗ " + _("fails")
    elif check:
        values = sheet.text(check.capacity)
    return [sheet.title, check.label if check else "", summary.ratio_text(check) if check else "", values]
