"""The pieces of a live panel as HTML. Only the steps hold LaTeX, so that the verdict never waits for MathJax."""

import base64
from html import escape
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.layout import equation_parts
from steelcalc.calc.steps import Equation, Note, Step, Table
from steelcalc.calc.typeset import WIDTH, Typesetter, step_latex
from steelcalc.i18n import _
from steelcalc.symbols import prose_html, symbol_html
from steelcalc.views import summary

_SHORT_KIND = 4
"""Rows, with the heading, of a kind of check that is not split between columns."""


def prose(text: str) -> str:
    markup = symbol_html(text) if isinstance(text, summary.Symbol) else prose_html(text)
    return markup.replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def grid_html(grid: summary.Grid) -> str:
    head = "".join(f"<th>{prose(cell)}</th>" for cell in grid.columns)
    body = "".join("<tr>" + "".join(f"<td>{prose(cell)}</td>" for cell in row) + "</tr>" for row in grid.rows)
    return f'<table class="sc-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def _banner(markup: str, tone: str) -> str:
    sign = {"pass": "✓ ", "fail": "✗ ", "depends": "? ", "error": "⚠ "}.get(tone, "")
    return f'<div class="sc-verdict sc-{tone}" role="status">{sign}{markup}</div>'


def banner(text: str, tone: str) -> str:
    return _banner(prose(text), tone)


def verdict_html(sheet: Sheet) -> str:
    """No line ends between a headline result's symbol and its unit."""
    results = "; ".join(
        f'<span class="sc-result">{prose(summary.symbol_of(sheet, name))} = {prose(value)}</span>'
        for name, value in summary.headline_values(sheet).items()
    )
    markup = f"{prose(summary.judgement(sheet))} {results}".strip() or prose(sheet.title)
    return _banner(markup, summary.tone(sheet))


def bars_html(sheet: Sheet) -> str:
    """A utilisation bar for each check, kind by kind; then the remarks."""
    kinds = [kind for kind in summary.KINDS if any(check.kind == kind for check in sheet.checks)]
    governing, blocks = sheet.governing, []
    for kind in kinds:
        rows = [f'<div class="sc-kind">{_(summary.KINDS[kind])}</div>'] if kinds != ["strength"] else []
        for check in (check for check in sheet.checks if check.kind == kind):
            failed = check.ok is False
            number = (
                sheet.text(check.capacity)
                if check.ok is None
                else summary.ratio_text(check) + (" ✗" if failed else " ✓")
            )
            classes = "sc-bar" + " sc-over" * failed + " sc-governs" * (check is governing)
            width = 100 * min(max(summary.share(sheet, check), 0), 1)
            rows.append(
                f'<div class="{classes}" title="{escape(str(check.cite or ""))}"><span>{prose(check.label)}</span>'
                f'<span class="sc-track"><span style="width:{width:.0f}%"></span></span><span>{number}</span></div>'
            )
        together = len(kinds) > 1 and len(rows) <= _SHORT_KIND
        blocks += [f'<div class="sc-together">{"".join(rows)}</div>'] if together else rows
    remarks = "".join(f'<div class="sc-remark">{prose(remark)}</div>' for remark in sheet.remarks)
    return f'<div class="sc-bars">{"".join(blocks)}</div>{remarks}'


def _caption(step: Step) -> str:
    cite = f'<span class="sc-cite">{prose(str(step.cite or ""))}</span>'
    return f'<div class="sc-caption"><span>{prose(_(step.label))}</span>{cite}</div>'


def item_html(sheet: Sheet, item: Step | Note | Table, width: float = WIDTH) -> str:
    if isinstance(item, Note):
        return f'<div class="sc-note">{prose(item.text)}</div>'
    if isinstance(item, Table):
        return f'<div class="sc-caption">{prose(item.title)}</div>{grid_html(summary.table_grid(sheet, item))}'
    return f"{_caption(item)}$${escape(step_latex(item, sheet.system, width))}$$"


def formula_html(sheet: Sheet, result: Any) -> str:
    """The line that gives a result, in symbols alone. Empty where it has none, as for a value read from a table."""
    for step in sheet.steps:
        for line in step.lines:
            if isinstance(line, Equation) and line.result is result and line.tree.args:
                name, symbols = (Typesetter(sheet.system).box(part).tex for part in equation_parts(line)[:2])
                return f"{_caption(step)}$${escape(name)} = {escape(symbols)}$$"
    return ""


def printed_html(sheet: Sheet) -> str:
    rows = summary.comparisons(sheet)
    notes = "".join(f'<div class="sc-remark">{prose(text)}</div>' for text in summary.errata_sentences(sheet, rows))
    return notes + grid_html(summary.printed_grid(sheet, rows)) if rows else ""


def figure_html(drawing: Any, description: str) -> str:
    svg = base64.b64encode(drawing.svg().encode()).decode("ascii")
    return f'<img alt="{escape(description)}" src="data:image/svg+xml;base64,{svg}">'
