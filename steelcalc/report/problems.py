"""An exercise as the blocks of a report: the problem as it was set, and a student's marks."""

from itertools import zip_longest

from steelcalc.exercises.marking import Marks
from steelcalc.exercises.problem import Problem
from steelcalc.i18n import _
from steelcalc.report import images, nodes
from steelcalc.report.nodes import Node
from steelcalc.views.summary import Grid

_LONG = 9  # rows


class Typed(str):
    """A cell that somebody typed, in which an underscore is no subscript."""


def table(grid: Grid) -> Node:
    return nodes.table(grid, cell=lambda text: nodes.text(text) if isinstance(text, Typed) else nodes.prose(text))


def _side_by_side(grid: Grid) -> Node:
    half = (len(grid.rows) + 1) // 2
    pairs = zip_longest(grid.rows[:half], grid.rows[half:], fillvalue=[""] * len(grid.columns))
    return nodes.table(Grid(grid.columns * 2, [left + right for left, right in pairs]), "paired")


def problem_blocks(task: Problem) -> list[Node]:
    """All but the questions. One with many given values is set closer, to keep to its page."""
    blocks, given = [nodes.paragraph(task.statement)], task.given
    long = len(given.rows) > _LONG
    if sketch := task.sketch():
        blocks.append(images.drawing(sketch, task.title))
    blocks.append(_side_by_side(given) if long else nodes.table(given))
    rules = [nodes.paragraph(_("Code: {name}.").format(name=task.code))] if task.code else []
    rules += [nodes.bullets(task.rules)] if task.rules else []
    return blocks + ([nodes.styled("small", *rules)] if long and rules else rules)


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
