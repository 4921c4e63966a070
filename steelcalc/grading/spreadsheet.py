"""A gradebook as a workbook, or its first sheet as CSV."""

import io
from collections import Counter
from collections.abc import Sequence
from typing import Any

from steelcalc.grading.gradebook import Gradebook
from steelcalc.i18n import _, uses_comma
from steelcalc.tables import add_sheet, csv_bytes

Rows = list[Sequence[Any]]


def _questions(book: Gradebook) -> list[tuple[Any, str]]:
    return [(task, each.name) for task, marks in book.tasks.items() for each in marks.marks]


def grades(book: Gradebook) -> Rows:
    """A row for each student, with 1 or 0 for each question that counts for them."""
    questions = _questions(book)
    titles = [_("Student number"), _("Name"), _("Right"), _("Asked"), "%"]
    rows: Rows = [[*titles, *(f"{task} {name}" for task, name in questions), _("Files"), _("Warnings")]]
    for row in book.rows:
        earned = {(task, m.name): int(m.kind == "right") for task, marks in row.marks.items() for m in marks.marks}
        share = round(100 * row.right / row.asked, 1) if row.asked else None
        notes = "; ".join(row.files), " ".join(row.warnings)
        rows.append([row.student, row.name, row.right, row.asked, share, *map(earned.get, questions), *notes])
    return rows


def _by_question(book: Gradebook) -> Rows:
    titles = [_("Question"), _("Find"), _("Right"), _("Wrong"), _("Not answered"), _("Commonest mistake")]
    rows: Rows = [[*titles, _("Students")]]
    for task, name in _questions(book):
        worked = [row.marks[task] for row in book.rows if row.files and task in row.marks]
        marks = [each for marks in worked for each in marks.marks if each.name == name]
        right, blank = (sum(each.kind == kind for each in marks) for kind in ("right", "blank"))
        commonest = Counter(each.cause for each in marks if each.cause).most_common(1) or [("", 0)]
        label = book.tasks[task].problem.question(name)[0]
        rows.append([f"{task} {name}", label, right, len(marks) - right - blank, blank, *commonest[0]])
    return rows


def _answers(book: Gradebook) -> Rows:
    rows: Rows = [[_("Student number"), _("Name"), _("Question"), _("Answer"), _("Right answer"), _("Mark")]]
    for row in (row for row in book.rows if row.files):
        for task, marks in row.marks.items():
            rows += [
                [row.student, row.name, f"{task} {m.name}", marks.as_read(m), marks.problem.answer(m.name), m.message]
                for m in marks.marks
            ]
    return rows


def _add_chart(sheet: Any, questions: int, students: int) -> None:
    from openpyxl.chart import BarChart, Reference

    chart = BarChart(barDir="bar", grouping="stacked", overlap=100, gapWidth=40)
    chart.add_data(Reference(sheet, 3, 1, 5, questions + 1), titles_from_data=True)
    chart.set_categories(Reference(sheet, 1, 2, 1, questions + 1))
    for series, colour in zip(chart.series, ("0B5CAD", "D55E00", "CFDBE6"), strict=True):
        series.graphicalProperties.solidFill = colour
    chart.x_axis.delete = chart.y_axis.delete = False
    chart.y_axis.majorUnit = 1 + students // 10
    chart.x_axis.scaling.orientation = "maxMin"
    chart.legend.position, chart.width, chart.height = "b", 22, 4 + 0.6 * questions
    sheet.add_chart(chart, f"A{questions + 3}")


def workbook_bytes(book: Gradebook) -> bytes:
    from openpyxl import Workbook

    workbook, content, questions = Workbook(write_only=True), io.BytesIO(), len(_questions(book))
    add_sheet(workbook, _("Grades"), grades(book), [18, 32, 10, 10, 7, *[14] * questions, 30, 50])
    sheet = add_sheet(workbook, _("Questions"), _by_question(book), [28, 44, 10, 10, 14, 70, 12])
    if questions:
        _add_chart(sheet, questions, len(book.rows))
    add_sheet(workbook, _("Answers"), _answers(book), [18, 32, 28, 18, 18, 80])
    who = [_("Student number"), _("Name")]
    add_sheet(workbook, _("Missing"), [who, *([r.student, r.name] for r in book.rows if not r.files)], [18, 32])
    twice = [[row.student, row.name, "; ".join(row.repeated)] for row in book.rows if row.repeated]
    add_sheet(workbook, _("Handed in twice"), [[*who, _("Files")], *twice], [18, 32, 100])
    notes = [[row.student, row.name, warning] for row in book.rows if row.files for warning in row.warnings]
    notes += [["", "", warning] for warning in book.warnings]
    add_sheet(workbook, _("Warnings"), [[*who, _("Warnings")], *notes], [18, 32, 120])
    workbook.save(content)
    return content.getvalue()


def csv_of(book: Gradebook) -> bytes:
    return csv_bytes(grades(book), *((";", ",") if uses_comma() else (",", ".")))
