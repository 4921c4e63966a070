"""Papers for a class: a problem sheet for each student with one answer key, and each student's feedback."""

import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from steelcalc.exercises.marking import Marks
from steelcalc.exercises.problem import Problem, problem
from steelcalc.exercises.roster import Student
from steelcalc.i18n import _
from steelcalc.report import nodes, problems
from steelcalc.report.document import Document
from steelcalc.report.folders import write_all
from steelcalc.report.problems import Typed
from steelcalc.tables import add_sheet
from steelcalc.units import display, to
from steelcalc.views import summary

Progress = Callable[[int, int, str], None]
Work = dict[Student, list[Problem]]


class _Paper(Document):
    """One student's, whose title block is a single line, to leave the page to the first problem."""

    def front(self) -> list[nodes.Node]:
        line = " · ".join(filter(None, (self.author, self.project, self.course, self.date)))
        return [nodes.node("Para", nodes.text(line))]


def _file_name(place: int, student: Student, extension: str) -> str:
    """Letters, digits and hyphens only, whatever the list holds."""
    words = student.number if student.number == student.name else f"{student.number} {student.name}"
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode()
    return f"{place:02}-{'-'.join(re.findall(r'[A-Za-z0-9]+', plain))[:60]}.{extension}"


def _who(student: Student) -> str:
    return " · ".join(dict.fromkeys(filter(None, (student.name, student.number))))


def _heading(place: int, task: Problem) -> str:
    return f"{place}. {task.title}"


def problem_sheet(student: Student, tasks: list[Problem], **cover: Any) -> Document:
    document = _Paper(**{"kind": _("Problem sheet"), "contents": False, **cover, "author": _who(student)})
    for place, task in enumerate(tasks, 1):
        if place > 1:
            document.page_break()
        document.heading(_heading(place, task)).add(*problems.problem_blocks(task), problems.questions_table(task))
    return document


def feedback(student: Student, marked: Iterable[Marks], **cover: Any) -> Document:
    """A student's marks beside the right answers, and each problem worked at their values."""
    document = _Paper(**{"kind": _("Marks and worked solutions"), "contents": False, **cover, "author": _who(student)})
    for place, marks in enumerate(marked, 1):
        task = marks.problem
        if place > 1:
            document.page_break()
        document.heading(_heading(place, task)).add(*problems.marks_blocks(marks, solved=True))
        document.paragraph(task.statement).table(task.given).drawing(task.sheet.figure(), task.title).steps(task.sheet)
    return document


def answer_key(work: Work, **cover: Any) -> Document:
    """A table for each exercise, with a row for each student."""
    document = Document(kind=_("Answer key"), contents=False, **cover)
    for place, tasks in enumerate(zip(*work.values(), strict=True), 1):
        titles = [each.symbol or each.label for each in tasks[0].questions]
        rows = [
            [Typed(student.number), Typed(student.name), *map(task.answer, task.asked)]
            for student, task in zip(work, tasks, strict=True)
        ]
        document.heading(_heading(place, tasks[0]))
        document.add(problems.table(summary.Grid([_("Student number"), _("Name"), *titles], rows)))
    return document


def _key_workbook(work: Work) -> bytes:
    """A sheet for each exercise, with the answers as numbers, and then the values that were drawn."""
    from openpyxl import Workbook

    workbook, content = Workbook(write_only=True), io.BytesIO()
    for place, tasks in enumerate(zip(*work.values(), strict=True), 1):
        units, drawn = {name: tasks[0].unit(name) for name in tasks[0].asked}, tasks[0].spec["vary"]
        titles = [f"{name} ({display.unit_text(unit)})" if unit else name for name, unit in units.items()]
        rows: list[list[Any]] = [[_("Student number"), _("Name"), *titles, *drawn]]
        for student, task in zip(work, tasks, strict=True):
            values = ((task.sheet[name], unit) for name, unit in units.items())
            answers = [value if isinstance(value, str) else float(f"{to(value, unit):.6g}") for value, unit in values]
            given = [task.example.inputs[name].show(task.sheet[name], task.sheet.system) for name in drawn]
            rows.append([student.number, student.name, *answers, *given])
        title = re.sub(r"[^\w -]", "", f"{place} {tasks[0].example.id}")[:31]
        add_sheet(workbook, title, rows, [18, 32, *[16] * (len(rows[0]) - 2)])
    workbook.save(content)
    return content.getvalue()


def _rendered(documents: Sequence[Document], extension: str, progress: Progress) -> list[bytes]:
    contents = []
    with ThreadPoolExecutor(2) as pool:  # pandoc and Typst work outside Python
        for content in pool.map(lambda document: document.render(extension), documents):
            contents.append(content)
            progress(len(contents), len(documents), _("Typesetting"))
    return contents


def _merged(documents: Sequence[Document], contents: Sequence[bytes], extension: str, **cover: Any) -> bytes:
    """Every sheet in one file. PDF pages keep each student's own header."""
    if extension == "pdf":
        from pypdf import PdfWriter

        writer, content = PdfWriter(), io.BytesIO()
        for document, each in zip(documents, contents, strict=True):
            writer.append(io.BytesIO(each), document.author, import_outline=False)
        writer.write(content)
        return content.getvalue()
    whole = Document(**{"kind": _("Problem sheet"), "contents": False, **cover})
    for place, document in enumerate(documents):
        if place:
            whole.page_break()
        for block in document.blocks:
            named = [nodes.styled("plain", nodes.node("Para", nodes.text(document.author)))]
            whole.add(*named * (block["t"] == "Header"), block)
    return whole.render(extension)


def write_class(
    students: Sequence[Student],
    ids: Sequence[str],
    folder: Path,
    extension: str = "pdf",
    units: str | None = None,
    progress: Progress = lambda _done, _total, _stage: None,
    assignment: str = "",
    **cover: Any,
) -> list[list[Student]]:
    """Write the sheets into ``folder/students``, and beside it the keys and one file to print; all, or none.

    Returns any groups who drew the same sheet.
    """
    units = units and display.known_system(units)
    cover = {"title": assignment, **cover}
    work = {student: [problem(id, student.number, assignment).in_units(units) for id in ids] for student in students}
    documents = [problem_sheet(student, tasks, **cover) for student, tasks in work.items()]
    *sheets, key = _rendered([*documents, answer_key(work, **cover)], extension, progress)
    names = [f"{_('students')}/{_file_name(place, student, extension)}" for place, student in enumerate(work, 1)]
    files = dict(zip(names, sheets, strict=True))
    files[f"{_('all-students')}.{extension}"] = _merged(documents, sheets, extension, **cover)
    files |= {f"{_('answer-key')}.{extension}": key, f"{_('answer-key')}.xlsx": _key_workbook(work)}
    write_all(folder, files)
    alike: dict[str, list[Student]] = {}
    for student, tasks in work.items():
        alike.setdefault(repr([task.inputs for task in tasks]), []).append(student)
    return [group for group in alike.values() if len(group) > 1]


def write_feedback(marked: dict[Student, list[Marks]], folder: Path, extension: str, progress: Progress) -> None:
    documents = [feedback(student, marks) for student, marks in marked.items()]
    names = [_file_name(place, student, extension) for place, student in enumerate(marked, 1)]
    write_all(folder, dict(zip(names, _rendered(documents, extension, progress), strict=True)))
