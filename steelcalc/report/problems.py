"""An exercise as the blocks of a report: the problem as it was set, and a student's marks."""

from steelcalc.exercises.marking import Marks
from steelcalc.exercises.problem import Problem
from steelcalc.i18n import _
from steelcalc.report import images, nodes
from steelcalc.report.nodes import Node
from steelcalc.views.summary import Grid


class Typed(str):
    """A cell that somebody typed, in which an underscore is no subscript."""


def table(grid: Grid) -> Node:
    return nodes.table(grid, cell=lambda text: nodes.text(text) if isinstance(text, Typed) else nodes.prose(text))


def problem_blocks(task: Problem) -> list[Node]:
    """All but the questions."""
    blocks = [nodes.paragraph(task.statement)]
    if sketch := task.sketch():
        blocks.append(images.drawing(sketch, task.title))
    blocks.append(nodes.table(task.given))
    if task.code:
        blocks.append(nodes.paragraph(_("Code: {name}.").format(name=task.code)))
    if task.rules:
        blocks.append(nodes.node("BulletList", [[nodes.node("Plain", nodes.prose(rule))] for rule in task.rules]))
    return blocks


def questions_table(task: Problem) -> Node:
    rows = [[each.label, each.symbol, "…" * 10, each.unit] for each in task.questions]
    return nodes.table(Grid([_("Find"), _("Symbol"), _("Your answer"), _("Unit")], rows))


def marks_blocks(marks: Marks, solved: bool = False) -> list[Node]:
    """The answers and their marks. The right answers are given only if ``solved``."""
    grid = marks.grid()
    for row, each in zip(grid.rows, marks.marks, strict=True):
        row[2] = Typed(row[2])
        row[3:3] = [marks.problem.answer(each.name)] * solved
    grid.columns[3:3] = [_("Right answer")] * solved
    tone = "pass" if marks.ok else "fail" if marks.first_wrong else "plain"
    return [table(grid), nodes.styled(tone, nodes.paragraph(repr(marks)))]
