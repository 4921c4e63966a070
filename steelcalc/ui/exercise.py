"""An exercise in a notebook: the student's own values, boxes for the answers, marks, a hint and the solution."""

import weakref
from functools import partial
from types import SimpleNamespace
from typing import Any

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.marking import Marks, mark
from steelcalc.exercises.problem import Problem, normal_seed
from steelcalc.i18n import _
from steelcalc.ui import questions, student
from steelcalc.ui.attempt import Attempt, ExerciseMemory
from steelcalc.ui.standins import Press, Setting, Shown
from steelcalc.ui.view import View
from steelcalc.views import html, working

_FRAME = """
<div class="sc-title" data-part="title"></div>
<div class="sc-who" data-part="who"></div>
<div data-part="notice" role="alert"></div>
<div class="sc-task" data-part="task"></div>
<div class="sc-questions" data-part="questions"></div>
<div class="sc-tools" data-part="tools"></div>
<div data-part="result" aria-live="polite"></div>
<div class="sc-working sc-help" data-part="help" data-room></div>
"""

_shown: "weakref.WeakSet[Exercise]" = weakref.WeakSet()


class Exercise(View):
    """It takes up the attempt that its cell last held. ``boxes``, ``number`` and the like stand for its controls."""

    def __init__(self, id: str, seed: object = None, assignment: str = "") -> None:
        self.memory = ExerciseMemory(id, seed, assignment)
        super().__init__(_FRAME, ["sc-panel", "sc-exercise"])
        self.number = Setting(self.problem.seed, partial(self._set, "number", ""))
        self.task, self.result = Shown(self, "task"), Shown(self, "result")
        self.help = SimpleNamespace(children=[])
        self.solution_button = Press(self.show_solution)
        self.boxes: dict[str, Setting] = {}
        self.feedback: dict[str, SimpleNamespace] = {}
        self._hinted: str | None = None
        """The question whose formula the hint shows."""
        self._opened: set[str] | None = None
        """The solution's open folds, while it is on show."""
        self._show_problem()
        _shown.add(self)

    @property
    def attempt(self) -> Attempt:
        return self.memory.attempt

    @property
    def problem(self) -> Problem:
        return self.attempt.problem

    @property
    def answers(self) -> dict[str, str]:
        return dict(self.attempt.answers)

    @property
    def seen(self) -> bool:
        return self.attempt.solution_seen

    def _set(self, action: str, name: str) -> None:
        self.act(action, name, str((self.boxes[name] if name else self.number).value))

    def _show_problem(self) -> None:
        task, self._hinted, self._opened = self.problem, None, None
        for name in task.asked:
            self.boxes.setdefault(name, Setting(self.attempt.answers.get(name, ""), partial(self._set, "answer", name)))
        with self.hold_sync():
            self.show(title=html.prose(_("Exercise: {title}").format(title=task.title)), task=questions.task_html(task))
            self.show_steps()
            self._refresh()

    def _refresh(self, refusal: str = "") -> None:
        attempt = self.attempt
        self.memory.keep()
        marks = {each.name: each for each in attempt.marks}
        whole = Marks(self.problem, list(marks.values()))
        tone = "pass" if whole.ok else "fail" if whole.first_wrong else "plain"
        for name in self.boxes:
            self.feedback.setdefault(name, SimpleNamespace()).value = html.prose(
                marks[name].message if name in marks else ""
            )
        self.solution_button.disabled = not (attempt.hint_seen or attempt.solution_seen)
        self.show(
            who=questions.who_html(attempt),
            notice=html.remark(refusal or self.memory.notice),
            questions=questions.questions_html(attempt, marks, f"sc-{self.model_id}"),
            tools=questions.tools_html(not self.solution_button.disabled),
            result=html.banner(repr(whole), tone) if len(marks) == len(self.problem.asked) else "",
        )

    def show_steps(self) -> None:
        task, markup = self.problem, ""
        if self._opened is not None:
            steps = working.Working(task.sheet, self.room).html(self._opened)
            markup = html.verdict_html(task.sheet) + questions.figure_html(task.sheet.figure, task.title) + steps
        elif self._hinted:
            result = task.sheet.results.get(self._hinted)
            formula = "" if result is None else working.formula_mathml(task.sheet, result, self.room)
            markup = html.remark(task.hint) + formula
        self.help.children = [Shown(self, "help")] * bool(markup)
        self.show(help=markup)

    def _classmates(self) -> list["Exercise"]:
        """The notebook's other exercises that have this one's number."""
        return [
            other
            for other in list(_shown)
            if other is not self
            and other.memory.current
            and other.memory.journal is self.memory.journal
            and other.problem.seed == self.problem.seed
        ]

    def _renumber(self, seed: str) -> None:
        with self.speaking():
            try:
                self.memory.attempt = self.attempt.renumbered(seed)
            except (InputError, OutOfScope) as error:
                self._refresh(str(error))
            else:
                self.number.value = seed
                self._show_problem()

    def do_number(self, _name: str, typed: str) -> None:
        """The other exercises that had the same number, and are not yet begun, follow."""
        if (seed := normal_seed(typed.strip() or 0)) != self.problem.seed:
            student.remember(self.memory.journal, student=typed.strip())
            for each in [self, *(other for other in self._classmates() if not other.answers)]:
                each._renumber(seed)

    def do_name(self, _name: str, typed: str) -> None:
        student.remember(self.memory.journal, author=typed.strip())
        for each in [self, *self._classmates()]:
            each.attempt.name = typed
            with each.speaking():
                each._refresh()

    def do_answer(self, name: str, typed: str) -> None:
        if typed != self.attempt.answers.get(name, ""):
            self.attempt.answer(name, typed)
            self.boxes[name].value = self.attempt.answers.get(name, "")
            self._refresh()

    def do_check(self, _name: str, _value: str) -> None:
        self.check()

    def do_hint(self, _name: str, _value: str) -> None:
        self.show_hint()

    def do_solution(self, _name: str, _value: str) -> None:
        self.show_solution()

    def do_fold(self, key: str, _value: str) -> None:
        self._opened = (self._opened or set()) ^ {key}
        self.show_steps()

    def check(self, **answers: Any) -> Marks:
        """Mark what is in the boxes, after putting any ``answers`` in them."""
        with self.speaking():
            for name, answer in answers.items():
                if name not in self.boxes:
                    raise unknown(_("This exercise does not ask for {name!r}.").format(name=name), name, self.boxes)
                self.do_answer(name, str(answer))
            self.attempt.checked = set(self.problem.asked)
            self._refresh()
            return Marks(self.problem, self.attempt.marks)

    def show_hint(self) -> None:
        """The exercise's own hint, and the formula of the first step that is not yet right, in symbols only."""
        with self.speaking():
            marks = mark(self.problem, self.answers).marks
            self._hinted = next((each.name for each in marks if each.kind != "right"), marks[-1].name)
            self.attempt.hint_seen, self._opened = True, None
            self.show_steps()
            self._refresh()

    def show_solution(self) -> None:
        with self.speaking():
            self.attempt.solution_seen, self._opened = True, {"0"}
            self._refresh()
            self.show_steps()

    def _ipython_display_(self) -> None:
        self.memory.display(self)
