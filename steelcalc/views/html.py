"""The pieces of a live panel as HTML.

``item_html`` and ``formula_html`` leave formulas as LaTeX, for a page with MathJax. ``working`` sets them as MathML.
"""

import base64
from functools import lru_cache
from html import escape
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.layout import equation_parts
from steelcalc.calc.steps import Check, Equation, Note, Step, Table
from steelcalc.calc.typeset import WIDTH, Typesetter, step_latex
from steelcalc.i18n import _, dialect
from steelcalc.symbols import IN_PROSE, prose_html, symbol_html, symbol_text
from steelcalc.views import summary

_SHORT_KIND = 4
"""Rows, with the heading, of a kind of check that is not split between columns."""


@lru_cache(maxsize=4096)
def _prose(text: str, symbol: bool, _language: str) -> str:
    markup = symbol_html(text) if symbol else prose_html(text)
    return markup.replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def prose(text: str) -> str:
    return _prose(text, isinstance(text, summary.Symbol), dialect())


def plain(text: str) -> str:
    """A sentence for where there can be no markup."""
    return IN_PROSE.sub(lambda match: symbol_text(match[0]), text)


def button(markup: str, action: str, name: str = "", value: str = "", kind: str = "", **aria: str | bool) -> str:
    """A button that calls ``do_<action>(name, value)``. Its ``description`` or ``label`` is also its tooltip."""
    states = {key: str(each).lower() if isinstance(each, bool) else escape(each) for key, each in aria.items()}
    tip = states.pop("description", states.get("label"))
    more = "".join(f' aria-{key}="{each}"' for key, each in states.items()) + (f' title="{tip}"' if tip else "")
    sent = f'data-do="{action}" data-name="{escape(name)}" data-value="{escape(value)}"'
    return f'<button type="button" class="{kind or "sc-button"}" {sent}{more}>{markup}</button>'


def select(options: dict[str, str], chosen: str, action: str, name: str, label: str) -> str:
    """A dropdown that calls ``do_<action>(name, key)``. ``options`` has what each key is shown as."""
    listed = "".join(f'<option value="{escape(key)}">{escape(text)}</option>' for key, text in options.items())
    sent = f'data-do="{action}" data-name="{escape(name)}" data-value="{escape(chosen)}"'
    return f'<select {sent} aria-label="{escape(label)}">{listed}</select>'


def remark(text: str) -> str:
    return text and f'<div class="sc-remark">{prose(text)}</div>'


def details(title: str, markup: str, kind: str) -> str:
    """A fold that the browser opens by itself, and that stays open as the view changes."""
    return f'<details class="{kind}"><summary>{prose(title)}</summary><div>{markup}</div></details>'


def grid_html(grid: summary.Grid) -> str:
    head = "".join(f"<th>{prose(cell)}</th>" for cell in grid.columns)
    body = "".join("<tr>" + "".join(f"<td>{prose(cell)}</td>" for cell in row) + "</tr>" for row in grid.rows)
    table = f'<table class="sc-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    return f'<div class="sc-wide" tabindex="0">{table}</div>'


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
    markup = f"{prose(summary.judgement(sheet))} {prose(summary.sentence(sheet)) or results}".strip() or prose(
        sheet.title
    )
    return _banner(markup, summary.tone(sheet))


def _bar(sheet: Sheet, place: int, governing: Check | None) -> str:
    check = sheet.checks[place]
    failed = check.ok is False
    number = sheet.text(check.capacity) if check.ok is None else summary.ratio_text(check) + (" ✗" if failed else " ✓")
    width = 100 * min(max(summary.share(sheet, check), 0), 1)
    markup = (
        f'<span title="{escape(str(check.cite or ""))}">{prose(check.label)}</span>'
        f'<span class="sc-track"><span style="width:{width:.0f}%"></span></span><span>{number}</span>'
    )
    return button(
        markup, "check", str(place), kind="sc-bar" + " sc-over" * failed + " sc-governs" * (check is governing)
    )


def bars_html(sheet: Sheet) -> str:
    """A utilisation bar for each check, kind by kind; then the remarks."""
    kinds = [kind for kind in summary.KINDS if any(check.kind == kind for check in sheet.checks)]
    governing, blocks = sheet.governing, []
    for kind in kinds:
        rows = [f'<div class="sc-kind">{_(summary.KINDS[kind])}</div>'] if kinds != ["strength"] else []
        rows += [_bar(sheet, place, governing) for place, check in enumerate(sheet.checks) if check.kind == kind]
        together = len(kinds) > 1 and len(rows) <= _SHORT_KIND
        blocks += [f'<div class="sc-together">{"".join(rows)}</div>'] if together else rows
    remarks = "".join(map(remark, sheet.remarks))
    return f'<div class="sc-bars">{"".join(blocks)}</div>{remarks}'


def basis_html(sheet: Sheet) -> str:
    """What the verdict rests on, and what it leaves out."""
    lists = {_("Assumptions"): summary.assumption_sentences(sheet), _("Not checked"): sheet.unchecked}
    return "".join(
        f'<div class="sc-basis"><b>{title}</b><ul>{"".join(f"<li>{prose(each)}</li>" for each in items)}</ul></div>'
        for title, items in lists.items()
        if items
    )


def given_html(grid: summary.Grid) -> str:
    """``summary.inputs_grid`` in few lines."""
    items = "".join(
        f"<li>{prose(label)}: {prose(symbol)}{' = ' * bool(symbol)}<b>{prose(value)}</b></li>"
        for label, symbol, value in grid.rows
    )
    return f'<ul class="sc-given">{items}</ul>'


def caption(step: Step) -> str:
    cite = f'<span class="sc-cite">{prose(str(step.cite or ""))}</span>'
    return f'<div class="sc-caption"><span>{prose(_(step.label))}</span>{cite}</div>'


def item_html(sheet: Sheet, item: Step | Note | Table, width: float = WIDTH) -> str:
    if isinstance(item, Note):
        return f'<div class="sc-note">{prose(item.text)}</div>'
    if isinstance(item, Table):
        return f'<div class="sc-caption">{prose(item.title)}</div>{grid_html(summary.table_grid(sheet, item))}'
    return f"{caption(item)}$${escape(step_latex(item, sheet.system, width))}$$"


def formula_html(sheet: Sheet, result: Any) -> str:
    """The line that gives a result, in symbols alone. Empty where it has none, as for a value read from a table."""
    for step in sheet.steps:
        for line in step.lines:
            if isinstance(line, Equation) and line.result is result and line.tree.args:
                name, symbols = (Typesetter(sheet.system).box(part).tex for part in equation_parts(line)[:2])
                return f"{caption(step)}$${escape(name)} = {escape(symbols)}$$"
    return ""


def printed_html(sheet: Sheet) -> str:
    rows = summary.comparisons(sheet)
    notes = "".join(map(remark, summary.errata_sentences(sheet, rows)))
    return notes + grid_html(summary.printed_grid(sheet, rows)) if rows else ""


def figure_html(drawing: Any, description: str) -> str:
    svg = base64.b64encode(drawing.svg().encode()).decode("ascii")
    return f'<img alt="{escape(description)}" src="data:image/svg+xml;base64,{svg}">'
