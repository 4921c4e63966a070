"""A student's attempt at an exercise: whose it is, what was answered and checked, and how it is taken up again."""

from dataclasses import dataclass, field, replace
from functools import partial

from steelcalc.exercises.marking import Mark, mark
from steelcalc.exercises.problem import Problem, normal_assignment, normal_seed, problem
from steelcalc.exercises.saved import answers_of, has_number
from steelcalc.ui import place, student
from steelcalc.ui.memory import Memory
from steelcalc.ui.still import exercise_still
from steelcalc.units.display import chosen_system
from steelcalc.units.table import SYSTEMS
from steelcalc.views.state import EXERCISE_MIME, Record

_WORK = ("seed", "name", "assignment", "answers", "marks", "hint_seen", "solution_seen", "units")
"""What is set aside when a cell's code asks for another problem."""


@dataclass
class Attempt:
    problem: Problem
    name: str = ""
    answers: dict[str, str] = field(default_factory=dict)
    checked: set[str] = field(default_factory=set)
    """The questions whose marks are on show."""
    hint_seen: bool = False
    solution_seen: bool = False

    @property
    def marks(self) -> list[Mark]:
        """Always worked out afresh. A record's own are never believed."""
        marks = mark(self.problem, self.answers).marks if self.checked else []
        return [each for each in marks if each.name in self.checked]

    def answer(self, name: str, typed: str) -> None:
        """A question's mark goes when its answer changes."""
        self.answers = {each: text for each, text in (self.answers | {name: typed}).items() if text.strip()}
        self.checked.discard(name)

    def renumbered(self, number: object) -> "Attempt":
        """What was typed stays in its box, to be checked against the new values."""
        task = problem(self.problem.example.id, number, self.problem.assignment).in_units(self.problem.sheet.system)
        return replace(self, problem=task, checked=set(), hint_seen=False, solution_seen=False)


class ExerciseMemory(Memory):
    """``attempt`` is the one that the cell last held, unless its code now names another number or assignment."""

    def __init__(self, id: str, seed: object, assignment: object) -> None:
        super().__init__(EXERCISE_MIME, id)
        saved = self.recall()
        seed, assignment = None if seed is None else normal_seed(seed), normal_assignment(assignment)
        self._code: Record | None = {"seed": seed, "assignment": assignment, "units": chosen_system()}
        self._earlier = saved.get("earlier")

        def fits(work: Record) -> bool:
            before = work.get("code") or {"seed": None}
            return work.get("assignment") == assignment and seed in (work.get("seed"), before.get("seed"))

        if place.is_waking():
            self._code, assignment = saved["code"], saved["assignment"]
        elif saved and not fits(saved):
            aside = {name: saved[name] for name in _WORK} if saved["answers"] else None
            if self._earlier and fits(self._earlier):
                saved, self._earlier = saved | self._earlier, aside
            else:
                saved, self._earlier = {}, aside or self._earlier
        self.attempt = self._taken_up(saved, seed, assignment)

    def _taken_up(self, saved: Record, seed: str | None, assignment: str) -> Attempt:
        answers, known = answers_of(saved), student.whose(self.journal)
        own = has_number(saved) or answers or saved.get("solution_seen")
        task = problem(self.example, saved["seed"] if own else seed or known.get("student", 0), assignment)
        # A bare number that has been typed keeps the unit that it was typed in.
        units = saved["units"] if answers and saved["units"] in SYSTEMS else self.units_after(saved)
        usual = known.get("author", "") if normal_seed(known.get("student", 0)) == task.seed else ""
        return Attempt(
            task.in_units(units or task.example.units),
            saved.get("name") or usual,
            {name: answers[name] for name in task.asked if name in answers},
            set(saved.get("marks", ())),
            bool(saved.get("hint_seen")),
            bool(saved.get("solution_seen")),
        )

    def keep(self) -> None:
        attempt, task = self.attempt, self.attempt.problem
        with self.speaking():
            marks = attempt.marks
            still = partial(exercise_still, task, attempt.name, dict(attempt.answers), marks)
            shown = {"shown": still().shown(task.title)} if self.own else {}
        self.write(
            still,
            seed=task.seed,
            name=attempt.name,
            assignment=task.assignment,
            inputs=task.inputs,
            units=task.sheet.system,
            answers=dict(attempt.answers),
            marks={each.name: each.kind for each in marks},
            hint_seen=attempt.hint_seen,
            solution_seen=attempt.solution_seen,
            code=self._code,
            earlier=self._earlier,
            **shown,
        )
