"""What a widget saved in its cell, turned into a section of the report by the library alone."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from steelcalc import i18n
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.saved import answers_of, mark_record
from steelcalc.i18n import _
from steelcalc.report import basis, images, nodes, problems, sheets
from steelcalc.report.markup import Passage, Setting
from steelcalc.report.nodes import Node
from steelcalc.views import summary
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME, Record, read_record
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
    tone: str = ""
    """A calculation's ``summary.tone``, for the conclusion; ``missing`` if it could not be solved."""


@dataclass(frozen=True)
class Reading:
    """How a report wants its records read."""

    brief: bool = False
    student: str = ""
    """The number whose problems the exercises must be."""


def _titles(found: Example) -> list[str]:
    titles = []
    for language in ("en", *(f"es-{region}" for region in i18n.REGIONS)):
        with i18n.using(language):
            titles.append(found.title)
    return titles


def _panel(record: Record, reading: Reading) -> Section:
    found = example(record["example"])
    sheet = found.solve(**record["inputs"]).in_units(record["units"])
    section = Section(sheet.title, sheets.calculation(sheet, 1, reading.brief), sheets.introduction(sheet))
    section.names, section.summary, section.tone = _titles(found), sheets.summary_row(sheet), summary.tone(sheet)
    if record["earlier"] and not record["moved"]:
        message = _("{id} is reported as it stands. To get your earlier values, press Restore my values and save.")
        section.warnings.append(message.format(id=found.id))
    return section


def _exercise(record: Record, reading: Reading) -> Section:
    """The student's values and answers, marked afresh. The right answers are not given."""
    answered = bool(answers_of(record))
    marks = mark_record(record, reading.student if answered and reading.student else None)
    title = _("Exercise: {title}").format(title=marks.problem.title)
    number = nodes.node("Para", nodes.text(f"{_('Student number')}: {marks.problem.seed}"))
    blocks = [number, *problems.problem_blocks(marks.problem), *problems.marks_blocks(marks)]
    blocks = [
        images.with_legend(each, marks.problem.title) if nodes.style_of(each) == "figure" else each for each in blocks
    ]
    if record["solution_seen"]:
        blocks.append(nodes.styled("remark", nodes.paragraph(_("The worked solution was opened."))))
    row = [title, "", "", marks.score] if answered else []
    return Section(title, blocks, summary=row, warnings=[marks.flag] if marks.flag else [])


_OWN_READERS = {PANEL_MIME: _panel, EXERCISE_MIME: _exercise}
READERS: dict[str, Callable[[dict[str, Any]], Section]] = {}
"""For any other mime type of record, what makes its section. One that refuses raises InputError or OutOfScope."""


def mime_of(output: dict[str, Any]) -> str | None:
    """The type of the record that an output holds, if it does."""
    return next((mime for mime in output["data"] if mime in _OWN_READERS or mime in READERS), None)


def _as_saved(record: Record, text: str, reason: InputError) -> Section:
    """An example that only its notebook knows, from what it last showed: solving it would run a stranger's code.

    ``text`` is that of the widget after the record, which is stale if anything was moved or typed.
    """
    shown = record.get("shown") or {"markdown": "" if record.get("moved") or answers_of(record) else text}
    title, markdown, svg = (str(shown.get(name) or "") for name in ("title", "markdown", "svg"))
    if not markdown:
        raise InputError(f"{reason} " + _("If the notebook loads it itself, export with --execute."))
    passages = [Passage(svg, "html", Setting()), Passage(markdown, "markdown", Setting())]
    note = _("This example is not one of steelcalc's. It is shown as it was saved, and was not calculated again.")
    blocks = [nodes.styled("small", nodes.paragraph(note))]
    blocks += [images.with_legend(nodes.styled("figure", *passages[0].blocks), title)] if passages[0].blocks else []
    warnings = [problem for each in passages for problem in each.problems]
    blocks += [*passages[1].blocks, *map(nodes.notice, warnings)]
    title = title or record["example"]
    return Section(title, blocks, summary=[title, "", "", _("as saved")], warnings=warnings, tone="missing")


def _refusal(state: Any, reason: object) -> Section:
    """What stands in the place of a record that cannot be used."""
    name = str(state.get("example", "?")) if isinstance(state, dict) else "?"
    message = _("{id} is not in this report. {reason}").format(id=name, reason=reason)
    row = [name, "", "", "⚠ " + _("not reported")]
    return Section("", [nodes.notice(message)], summary=row, warnings=[message], tone="missing")


def _section(mime: str, state: Any, text: str, reading: Reading) -> Section:
    if mime in READERS:
        return READERS[mime](state if isinstance(state, dict) else {})
    record = read_record(mime, state)
    try:
        example(record["example"])
    except InputError as error:
        return _as_saved(record, text, error)
    return _OWN_READERS[mime](record, reading)


def section_of(mime: str, state: Any, text: str = "", *, reading: Reading) -> Section:
    """The student's remarks are in it even if the record is refused."""
    try:
        section = _section(mime, state, text, reading)
    except (InputError, OutOfScope) as error:
        section = _refusal(state, error)
    section.blocks += basis.remarks(state.get("remarks") if isinstance(state, dict) else None)
    return section
