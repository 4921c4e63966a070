"""An exercise's parts as HTML: who is answering, the problem, and a box for each question."""

from collections.abc import Callable
from html import escape

from steelcalc.exercises.marking import Mark
from steelcalc.exercises.problem import Problem, Question
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.ui import pieces
from steelcalc.ui.attempt import Attempt
from steelcalc.views import html, summary


def _box(action: str, name: str, value: str, more: str) -> str:
    plain = 'autocomplete="off" autocapitalize="off" spellcheck="false" maxlength="200"'
    sent = f'name="{name}" data-do="{action}" data-name="{name}"'
    return f'<input type="text" {sent} value="{escape(value)}" {plain} {more}>'


def who_html(attempt: Attempt) -> str:
    number = attempt.problem.seed if attempt.problem.seed != "0" else ""
    name, box = _box("name", "student", attempt.name, "data-live"), _box("number", "number", number, "")
    practice = _("These values are for practice, and earn no marks. Give your student number to get your own.")
    assignment = _("Assignment: {name}").format(name=attempt.problem.assignment)
    return (
        f"<label>{_('Name')}{name}</label><label>{_('Student number')}{box}</label>"
        + f"<span>{escape(assignment)}</span>" * bool(attempt.problem.assignment)
        + html.remark(practice) * (not number)
    )


def figure_html(draw: Callable[[], Drawing | None], title: str) -> str:
    markup = pieces.figure(draw, title)[1]
    return markup and f'<div class="sc-figure">{markup}</div>'


def task_html(task: Problem) -> str:
    rules = [_("Code: {name}.").format(name=task.code)] * bool(task.code) + task.rules
    listed = f'<ul class="sc-rules">{"".join(f"<li>{html.prose(rule)}</li>" for rule in rules)}</ul>' * bool(rules)
    words = f"<p>{html.prose(task.statement)}</p>{html.given_html(task.given)}{listed}"
    return f"<div>{words}</div>{figure_html(task.sketch, task.title)}"


def _suggestions(task: Problem, name: str) -> list[str]:
    return list(task.example.inputs[name].options) if task.design and name == task.design.input else []


def _question(task: Problem, question: Question, answer: str, mark: Mark | None, prefix: str) -> str:
    id, suggestions = f"{prefix}-{question.name}", _suggestions(task, question.name)
    more = f'id="{id}" data-live data-enter="check" aria-describedby="{id}-unit {id}-mark"'
    more += f' list="{id}-list"' * bool(suggestions)
    options = "".join(f'<option value="{escape(each)}"></option>' for each in suggestions)
    tone = "" if mark is None or mark.kind == "blank" else " sc-right" if mark.kind == "right" else " sc-wrong"
    return (
        f'<div class="sc-question{tone}">'
        f'<label for="{id}">{html.prose(question.label)} {html.prose(summary.Symbol(question.symbol))}</label>'
        f'{_box("answer", question.name, answer, more)}<span id="{id}-unit">{escape(question.unit)}</span>'
        f'<span class="sc-feedback" id="{id}-mark">{html.prose(mark.message) if mark else ""}</span>'
        + f'<datalist id="{id}-list">{options}</datalist>' * bool(options)
        + "</div>"
    )


def questions_html(attempt: Attempt, marks: dict[str, Mark], prefix: str) -> str:
    """``prefix`` makes the ids unique in the page."""
    task, answers = attempt.problem, attempt.answers
    return "".join(
        _question(task, each, answers.get(each.name, ""), marks.get(each.name), prefix) for each in task.questions
    )


def tools_html(hinted: bool) -> str:
    solution = _("Worked solution") + f" <small>({_('Read the hint first')})</small>" * (not hinted)
    return (
        html.button(_("Check my answers"), "check", kind="sc-button sc-primary")
        + html.button(_("Hint"), "hint")
        + html.button(solution, "solution", disabled=not hinted)
    )
