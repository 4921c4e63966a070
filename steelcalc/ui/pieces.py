"""The smaller parts of a panel, as markup."""

import re
from collections.abc import Callable, Collection
from html import escape
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.ui.export import FORMATS
from steelcalc.views import html, summary, teaching
from steelcalc.workbook.example import Example

SYSTEMS = {"mks": "MKS (kgf, cm)", "si": "SI (kN, mm)", "us": "US (kip, in)"}


def title(example: Example) -> str:
    return f"<b>{html.prose(example.title)}</b> <span>{html.prose(example.statement)}</span>"


def prompts(example: Example) -> str:
    folded = "".join(html.details(each.ask, html.prose(each.answer), "sc-prompt") for each in teaching.prompts(example))
    return folded and f'<div class="sc-kind">{_("Predict, then try")}</div>{folded}'


def problem(sheet: Sheet) -> str:
    reveal = html.button(_("Show the solution"), "reveal", kind="sc-button sc-primary")
    return f"<p>{html.prose(sheet.example.statement)}</p>{html.given_html(summary.inputs_grid(sheet))}{reveal}"


def figure(draw: Callable[[], Any], description: str, about: Collection[str] = ()) -> tuple[Any, str]:
    """A drawing and its markup, with the marks that are ``about`` any of those names picked out."""
    try:
        drawing = draw()
        if not isinstance(drawing, Drawing):
            return drawing, html.figure_html(drawing, description) if drawing else ""
        markup = drawing.svg(themed=True, description=description)
        markup = re.sub(r' style="[^"]*"', "", markup, count=1)  # the style sheet sizes it
    except Exception as error:  # a teacher's own figure may fail, and the old one must not stand beside a new verdict
        why = _("The figure could not be drawn: {why}").format(why=f"{type(error).__name__}: {error}")
        return None, html.remark(why)

    def picked(group: re.Match[str]) -> str:
        return group[0] + ' class="sc-picked"' * any(name in about for name in group[1].split())

    return drawing, re.sub(r'<g data-about="([^"]*)"', picked, markup) if about else markup


def tools(units: str, extension: str, *, as_code: bool, exportable: bool, restorable: bool) -> str:
    formats = {each: name for name, each in FORMATS}
    return (
        html.button(_("Reset"), "reset", description=_("Return to the book's values"))
        + html.select(SYSTEMS, units, "units", "", _("Units"))
        + html.button(_("As code"), "code", pressed=as_code)
        + html.button(_("Present"), "present", value="on", description=_("Step by step, in full screen"))
        + html.button(_("Export"), "export", disabled=not exportable, description=_("Write this example as a report"))
        + html.select(formats, extension, "format", "", _("Format of the report"))
        + html.button(_("Restore my values"), "restore", kind="sc-button sc-primary") * restorable
    )


def remarks(text: str) -> str:
    """A browser drops the line break that follows the tag, and so keeps one that starts the text."""
    box = f'<textarea rows="2" data-do="remark" data-live>\n{escape(text)}</textarea>'
    return f"<label><span>{_('Your remarks')}</span>{box}</label>"
