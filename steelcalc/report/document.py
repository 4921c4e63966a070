"""A report before it has a format: a title block, and content added piece by piece."""

import datetime
import itertools
import json
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from steelcalc import i18n
from steelcalc.calc import Sheet
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import basis, files, images, limits, nodes, sheets
from steelcalc.report.nodes import Node
from steelcalc.views.summary import Grid

COVER = ("title", "project", "author", "course", "date", "paper", "student", "checked_by")
"""The options that describe a report, which a notebook's metadata may also give."""
PAPERS = {"a4": (595.3, 841.9), "letter": (612.0, 792.0)}  # points
RECORDS = "steelcalc-records"
"""The name under which a report carries its records."""


class ReportWarning(UserWarning):
    """Part of a notebook could not be reported as it stands. The rest was."""


def issue(message: str) -> None:
    warnings.warn(message, ReportWarning, stacklevel=2)


def in_cell(number: int | None, message: str) -> str:
    message = " ".join(message.split())
    return _("Cell {number}: {message}").format(number=number, message=message) if number else message


@dataclass
class Document:
    """Every text is plain: nothing in it is markup, though symbols such as ``F_y`` get their subscripts.

    >>> document = Document("Homework 1", author="Ana").heading("Problem 1").paragraph("Find R_t.")
    >>> document.table(grid).drawing(sheet.figure()).page_break().write("homework.pdf")
    """

    title: str = ""
    project: str = ""
    author: str = ""
    course: str = ""
    date: str | None = None
    """Today's, unless given; ``""`` leaves it out."""
    paper: str = "a4"
    contents: bool | None = None
    """Whether to list the headings; by default, if there are six or more."""
    kind: str = field(default_factory=lambda: _("Calculation report"))
    """What the document is, set in small type above a title that says something else."""
    opening: list[Node] = field(default_factory=list, repr=False)
    """What stands between the title block and the contents."""
    blocks: list[Node] = field(default_factory=list, repr=False)
    """One that has a ``"cell"`` came from the notebook's cell of that number."""
    student: str = ""
    checked_by: str = ""
    signatures: bool = False
    """Whether to end with a block to be signed, as it does if ``checked_by`` is given."""
    records: list[dict[str, Any]] = field(default_factory=list, repr=False)
    """Those of the panels and exercises that it shows, which the file carries for marking."""
    warn: Callable[[str], None] = field(default=issue, repr=False)
    """Told of what a format cannot show."""

    def __post_init__(self) -> None:
        if self.date is None:
            self.date = datetime.date.today().isoformat()
        for name in COVER:
            setattr(self, name, nodes.printable(" ".join(str(getattr(self, name) or "").split())))
        self.title = self.title or self.kind
        self.paper = {"carta": "letter", "": "a4"}.get(self.paper.lower(), self.paper.lower())
        if self.paper not in PAPERS:
            raise InputError(_("Unknown paper {got!r}: use a4 or letter.").format(got=self.paper))
        self.language = i18n.dialect()

    def add(self, *blocks: Node) -> "Document":
        self.blocks += blocks
        return self

    def heading(self, text: str, level: int = 1, listed: bool = True) -> "Document":
        return self.add(nodes.heading(text, level, listed))

    def paragraph(self, text: str, style: str = "") -> "Document":
        """``style`` may be pass, fail, depends or plain (a verdict's banner), notice, remark or small."""
        return self.add(nodes.styled(style, nodes.paragraph(text)) if style else nodes.paragraph(text))

    def table(self, grid: Grid) -> "Document":
        return self.add(nodes.table(grid)) if grid.rows else self

    def drawing(self, figure: Any, description: str = "") -> "Document":
        return self.add(images.drawing(figure, description)) if figure else self

    def steps(self, sheet: Sheet, level: int = 2) -> "Document":
        """A sheet's working alone, with its groups as headings of that level."""
        return self.add(*sheets.steps(sheet, level))

    def sheet(self, sheet: Sheet, level: int = 1) -> "Document":
        """A whole calculation: statement, verdict, checks, basis, inputs, figure and steps."""
        return self.add(*sheets.introduction(sheet), *sheets.calculation(sheet, level))

    def page_break(self) -> "Document":
        return self.add(nodes.styled("page"))

    # What the writers ask for.

    @property
    def running_head(self) -> tuple[str, str]:
        """The left and right of every page's header."""
        left, right = (
            " · ".join(filter(None, each)) for each in ((self.project, self.title), (self.author, self.date))
        )
        return _clipped(left, 70), _clipped(right, 45)

    def front(self) -> list[Node]:
        """The title block's fields, and the opening."""
        labels = (_("Project"), _("Author"), _("Student number"), _("Course"), _("Date"))
        values = (self.project, self.author, self.student, self.course, self.date)
        rows = [[label, value] for label, value in zip(labels, values, strict=True) if value]
        return ([nodes.table(Grid(["", ""], rows), "cover", cell=nodes.text)] if rows else []) + self.opening

    @property
    def foot(self) -> str:
        return "steelcalc · " + _("for learning, not for construction")

    def body(self) -> list[Node]:
        """The blocks with their figures numbered, and the block to be signed."""
        count, blocks = itertools.count(1), []
        for block in self.blocks:
            blocks.append(images.numbered(block, next(count)) if images.has_legend(block) else block)
        return blocks + (basis.signatures(self.author, self.checked_by) if self.signatures or self.checked_by else [])

    def attachment(self) -> str:
        """JSON in which no character means anything to HTML; empty if there are no records."""
        content = {"version": 1, "student": self.student, "name": self.author, "records": self.records}
        return json.dumps(content).replace("<", "\\u003c") if self.records else ""

    def noticed(self, block: Node, messages: list[str]) -> list[Node]:
        """Warn of what a format lost of a block, and give the notices that are to follow it."""
        for message in messages:
            self.warn(in_cell(block.get("cell"), message))
        return list(map(nodes.notice, messages))

    def outline(self) -> list[Node]:
        """The headings for the table of contents, each given its anchor; none if the report is to have no table."""
        headings = [each for each in self.blocks if each["t"] == "Header" and "unlisted" not in each["c"][1][1]]
        headings = [each for each in headings if each["c"][0] <= 3]
        for place, each in enumerate(headings, 1):
            each["c"][1][0] = f"section-{place}"
        return headings if (len(headings) >= 6 if self.contents is None else self.contents) else []

    def render(self, extension: str) -> bytes:
        """The report as the content of a ``"pdf"``, ``"docx"`` or ``"html"`` file."""
        with i18n.using(self.language), limits.within_memory():
            return import_module(f"steelcalc.report.{files.WRITERS[extension]}").render(self)

    def write(self, path: str | Path) -> Path:
        """Write the format that the name's ending asks for."""
        with i18n.using(self.language):  # a worker thread does not have its caller's language
            path, extension = files.target(path)
            files.replace(path, self.render(extension))
        return path


def _clipped(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def report_sheet(
    sheet: Sheet, path: str | Path, *, lang: str | None = None, brief: bool = False, remarks: str = "", **cover: Any
) -> Path:
    """Write one calculation; if ``brief``, with only its governing steps. ``cover`` has ``Document``'s options."""
    files.target(path)
    with i18n.using(lang):
        if lang and sheet.example:  # labels are translated as they are computed
            sheet = sheet.example.solve(**sheet.inputs).in_units(sheet.chosen_units)
        long = len(sheet.steps) > 40 and not brief
        document = Document(**{"contents": long, **cover, "title": cover.get("title") or sheet.title})
        if sheet.title and cover.get("title"):
            document.opening.append(nodes.heading(sheet.title, 1, listed=False))
        document.opening += sheets.introduction(sheet) + sheets.result(sheet, 1)
        document.add(*sheets.working(sheet, 1, listed=True, brief=brief), *basis.remarks(remarks))
        return document.add(*basis.conclusion(sheet), basis.for_learning()).write(path)
