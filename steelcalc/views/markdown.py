"""A sheet as Markdown: how it displays itself, and what a stored notebook shows of a panel with no kernel."""

import re

from steelcalc.calc import Sheet
from steelcalc.calc.citation import marks_explained
from steelcalc.calc.linear import line_text
from steelcalc.calc.steps import Group, Note, Step
from steelcalc.calc.typeset import step_latex
from steelcalc.i18n import _
from steelcalc.symbols import prose_html, symbol_html
from steelcalc.views import summary


def _inert(markup: str) -> str:
    """HTML whose text means nothing to Markdown or MathJax."""
    escaped = re.sub(r"[\\`*_\[\]|~]", lambda match: f"&#{ord(match[0])};", " ".join(markup.split()))
    return escaped.replace("$", "<span>&#36;</span>")


def prose(text: str) -> str:
    return _inert(symbol_html(text) if isinstance(text, summary.Symbol) else prose_html(text))


def grid_markdown(grid: summary.Grid) -> str:
    head, *body = ["| " + " | ".join(map(prose, row)) + " |" for row in (grid.columns, *grid.rows)]
    return "\n".join([head, "|:--" * len(grid.columns) + "|", *body]) if body else ""


def _step(step: Step, system: str, typeset: bool) -> str:
    caption = " ".join(
        filter(None, (prose(_(step.label)), f"<small>({prose(str(step.cite))})</small>" * bool(step.cite)))
    )
    if typeset:
        return f"{caption}\n\n$$\n{step_latex(step, system)}\n$$"
    lines = [
        line_text(line, system, lambda name: symbol_html(name, "{}")).replace(" < ", " &lt; ").replace(" > ", " &gt; ")
        for line in step.lines
    ]
    return "<br>&emsp;".join([caption, *map(_inert, lines)])


def _group(sheet: Sheet, group: Group, typeset: bool) -> list[str]:
    blocks = []
    for item in group.items:
        if isinstance(item, Step):
            blocks.append(_step(item, sheet.system, typeset))
        elif isinstance(item, Note):
            blocks.append(prose(item.text))
        else:
            blocks += [prose(item.title), grid_markdown(summary.table_grid(sheet, item))]
    return blocks


def _folded(title: str, blocks: list[str]) -> list[str]:
    return [f"<details><summary>{prose(title)}</summary>", *blocks, "</details>"]


def _result(sheet: Sheet) -> list[str]:
    verdict = summary.verdict(sheet)
    remarks = [f"> {prose(remark)}" for remark in sheet.remarks]
    blocks = [f"**{prose(verdict)}**" if verdict else "", grid_markdown(summary.checks_grid(sheet)), *remarks]
    for title, items in ((_("Assumptions"), summary.assumption_sentences(sheet)), (_("Not checked"), sheet.unchecked)):
        blocks += _folded(title, ["\n".join(f"- {prose(item)}" for item in items)]) if items else []
    return [*blocks, prose(marks_explained(sheet))]


def _printed(sheet: Sheet) -> list[str]:
    rows = summary.comparisons(sheet)
    if not rows:
        return []
    table = _folded(_("Printed against computed"), [grid_markdown(summary.printed_grid(sheet, rows))])
    return [*table, *map(prose, summary.errata_sentences(sheet, rows))]


def sheet_markdown(sheet: Sheet) -> str:
    blocks = [f"**{prose(sheet.title)}**" if sheet.title else "", grid_markdown(summary.inputs_grid(sheet))]
    for group in sheet.groups:
        blocks += [f"**{prose(group.title)}**" if group.title else "", *_group(sheet, group, typeset=True)]
    return "\n\n".join(filter(None, blocks + _result(sheet) + _printed(sheet)))


def panel_markdown(sheet: Sheet) -> str:
    """Only the first group is typeset: a chapter has a thousand steps, and MathJax takes 20 ms over each."""
    blocks = _result(sheet) + _folded(_("Inputs"), [grid_markdown(summary.inputs_grid(sheet))])
    for place, group in enumerate(sheet.groups):
        steps = _group(sheet, group, typeset=not place)
        blocks += _folded(group.title, steps) if place else [f"**{prose(group.title or _('Steps'))}**", *steps]
    return "\n\n".join(filter(None, blocks + _printed(sheet)))
