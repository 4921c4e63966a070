"""What a widget saved in its cell, turned into a section of the report by the library alone."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from steelcalc import i18n
from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.marking import mark
from steelcalc.exercises.problem import Problem
from steelcalc.i18n import _
from steelcalc.report import nodes, sheets
from steelcalc.report.nodes import Node
from steelcalc.views import summary
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME, VERSION
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import example


@dataclass
class Section:
    """Plain JSON throughout, so that a kernel can hand one over. Headings in ``blocks`` start at level 1."""

    title: str
    blocks: list[Node]
    introduction: list[Node] = field(default_factory=list)
    """Left out, as the title is, where the notebook's own heading has just named the example."""
    names: list[str] = field(default_factory=list)
    """What else such a heading may say: its title in another language."""
    summary: list[str] = field(default_factory=list)
    """Its line in the opening summary: what it is, what governs, the ratio and the result."""
    warnings: list[str] = field(default_factory=list)


def _titles(found: Example) -> list[str]:
    titles = []
    for language in i18n.LANGUAGES:
        with i18n.using(language):
            titles.append(found.title)
    return titles


def _solved(state: dict[str, Any]) -> Sheet:
    """The sheet at a record's inputs. The book's values never stand in for missing ones."""
    version, inputs = state.get("version"), state.get("inputs")
    if isinstance(version, int) and version > VERSION:
        raise InputError(_("It was saved by a newer steelcalc. Upgrade, or run the cell again and save."))
    if version != VERSION or not isinstance(inputs, dict) or not isinstance(state.get("units"), str | None):
        raise InputError(_("Its saved values are damaged. Run the cell again and save."))
    try:
        found = example(str(state.get("example")))
    except InputError as error:
        raise InputError(f"{error} " + _("If the notebook loads it itself, export with --execute.")) from None
    if missing := [name for name in found.inputs if name not in inputs]:
        message = _("No value was saved for {names}. Run the cell again and save.")
        raise InputError(message.format(names=", ".join(missing)))
    return found.solve(**inputs).in_units(state.get("units"))


def panel_section(state: dict[str, Any]) -> Section:
    sheet = _solved(state)
    found = sheet.example
    section = Section(sheet.title, sheets.calculation(sheet, 1), sheets.introduction(sheet))
    section.names, section.summary = _titles(found), sheets.summary_row(sheet)
    if state.get("earlier") and not state.get("moved"):
        message = _("{id} is reported as it stands. To get your earlier values, press Restore my values and save.")
        section.warnings.append(message.format(id=found.id))
    return section


def exercise_section(state: dict[str, Any]) -> Section:
    """The student's values and answers, marked afresh. The right answers are not given."""
    sheet, answers = _solved(state), state.get("answers")
    if not isinstance(answers, dict) or "exercise" not in sheet.example.data:
        raise InputError(_("Its saved values are damaged. Run the cell again and save."))
    marks = mark(Problem(sheet.example, str(state.get("seed")), sheet), answers)
    title = _("Exercise: {title}").format(title=sheet.title)
    blocks = [
        nodes.paragraph(f"{_('Student number')}: {marks.problem.seed}"),
        nodes.table(summary.inputs_grid(sheet)),
        nodes.table(marks.grid()),
        nodes.styled("pass" if marks.ok else "fail" if marks.first_wrong else "plain", nodes.paragraph(repr(marks))),
    ]
    if state.get("solution_seen"):
        blocks.append(nodes.styled("remark", nodes.paragraph(_("The worked solution was opened."))))
    row = [title, "", "", marks.score] if answers else []
    return Section(title, blocks, sheets.introduction(sheet), summary=row)


READERS: dict[str, Callable[[dict[str, Any]], Section]] = {PANEL_MIME: panel_section, EXERCISE_MIME: exercise_section}
"""For each mime type of record, what makes its section. One that refuses raises InputError or OutOfScope."""


def refusal(state: Any, reason: object) -> Section:
    """What stands in the place of a record that cannot be used."""
    name = str(state.get("example", "?")) if isinstance(state, dict) else "?"
    message = _("{id} is not in this report. {reason}").format(id=name, reason=reason)
    return Section("", [nodes.notice(message)], summary=[name, "", "", "⚠ " + _("not reported")], warnings=[message])


def section_of(mime: str, state: Any) -> Section:
    try:
        return READERS[mime](state if isinstance(state, dict) else {})
    except (InputError, OutOfScope) as error:
        return refusal(state, error)
