"""Marking typed answers. No message gives a right value away."""

import re
from dataclasses import dataclass
from typing import Any

from steelcalc.errors import InputError
from steelcalc.exercises.mistakes import mistakes
from steelcalc.exercises.problem import Problem
from steelcalc.exercises.slips import replay, slips
from steelcalc.i18n import _, uses_comma
from steelcalc.units import display, reading
from steelcalc.units.physical import dimensions_of, si
from steelcalc.units.spelling import unit
from steelcalc.views import summary

EXACT = 0.003
TOLERANCE = 0.01
"""Rounding along the way may move an answer this far, unless it lands on a known slip."""
ROUNDED = 0.025
"""An answer that is right to its last typed digit may be this far off: 0.84 for 0.835, but not 1 for 1.3."""


@dataclass(frozen=True)
class Mark:
    """``kind``: right, blank, unreadable, carried, wrong, void; a slip (mistake, unit, factor, axis, governing);
    or, for a design, fails or wasteful. ``cause`` is the same for every student who went wrong in the same way.
    """

    name: str
    answer: str
    kind: str
    message: str
    cause: str = ""


@dataclass(frozen=True)
class Marks:
    problem: Problem
    marks: list[Mark]
    flag: str = ""
    """Why nothing was marked, if so."""

    @property
    def ok(self) -> bool:
        return all(mark.kind == "right" for mark in self.marks)

    @property
    def first_wrong(self) -> Mark | None:
        return next((mark for mark in self.marks if mark.kind not in ("right", "blank")), None)

    @property
    def right(self) -> int:
        return sum(mark.kind == "right" for mark in self.marks)

    @property
    def score(self) -> str:
        return _("Right: {right} of {total}.").format(right=self.right, total=len(self.marks))

    def __repr__(self) -> str:
        score = self.score
        if self.flag or self.first_wrong is None or self.first_wrong.name not in self.problem.sheet.results:
            return f"{score} {self.flag}".strip()
        label, symbol = self.problem.question(self.first_wrong.name)
        return score + " " + _("The first step to look at is {symbol} ({label}).").format(symbol=symbol, label=label)

    def as_read(self, mark: Mark) -> str:
        """An answer away from its box: a bare number with the unit that it took."""
        bare = re.fullmatch(r"[-+−]?[\d.,]+", mark.answer)
        return display.measure_text(mark.answer, self.problem.unit(mark.name)) if bare else mark.answer

    def grid(self) -> summary.Grid:
        rows = [[*self.problem.question(mark.name), self.as_read(mark) or "—", mark.message] for mark in self.marks]
        return summary.Grid([_("Question"), _("Symbol"), _("Your answer"), _("Mark")], rows)


def _last_digit(answer: str) -> float:
    """Half a unit of the last digit typed, as a share of the number."""
    match = re.match(r"\s*[-+−]?([\d.,]+)(?![\d.,]|\s*/)", answer)
    digits = int(re.sub(r"\D", "", match[1]) or 0) if match else 0
    return 0.5 / digits if digits else 0.0


def _near(given: Any, target: Any, share: float) -> bool:
    return abs(si(given) - si(target)) <= share * max(abs(si(target)), abs(si(given))) * (1 + 1e-9)


def _judge(problem: Problem, name: str, given: Any, rounding: float, earlier: dict[str, Any]) -> tuple[str, str]:
    right = problem.sheet[name]
    tight, loose = (0.0, 0.0) if isinstance(right, int) else (max(EXACT, min(rounding, ROUNDED)), TOLERANCE)
    if _near(given, right, tight):
        return "right", _("Right.")
    carried = replay(problem.sheet, name, {}, earlier) if earlier else None
    if carried is not None and not _near(carried, right, loose) and _near(given, carried, max(tight, loose)):
        return "carried", _("This follows from your earlier answer. Mend that one first.")
    candidates = [*mistakes(problem, name), *slips(problem, name)]
    slip = next((slip for slip in candidates if _near(given, slip.value, tight)), None)
    if slip is None and _near(given, right, loose):
        return "right", _("Right.")
    slip = slip or next((slip for slip in candidates if _near(given, slip.value, loose)), None)
    if slip:
        return slip.kind, slip.message
    if _near(given, -right, max(tight, loose)):
        return "wrong", _("Check the sign.")
    return "wrong", _("Too large.") if given > right else _("Too small.")


def _read(problem: Problem, name: str, answer: str) -> Any:
    """A bare number is in the unit that its box shows."""
    if isinstance(problem.sheet[name], str):
        return answer
    number, written = reading.split(answer, "," if uses_comma() and "." not in answer else None)
    value = number * unit(written or problem.unit(name))
    if dimensions_of(value) != (wanted := dimensions_of(problem.sheet[name])):
        raise InputError(_("The answer is {kind}.").format(kind=reading.describe(wanted)))
    return reading.read(name, value, wanted)


def mark(problem: Problem, answers: dict[str, Any]) -> Marks:
    """Mark the answers, which are texts, in the order in which the steps are worked."""
    marks, wrong, design = [], dict[str, Any](), problem.design
    for name in problem.asked:
        answer = "" if answers.get(name) is None else str(answers[name]).strip()
        if not answer:
            marks.append(Mark(name, answer, "blank", _("Not answered.")))
            continue
        try:
            given = _read(problem, name, answer)
            if design and name == design.input:
                kind, cause, message = design.judge(problem.sheet, given)
                marks.append(Mark(name, answer, kind, message, cause))
                continue
        except InputError as error:
            marks.append(Mark(name, answer, "unreadable", f"✗ {error}", _("The answer could not be read.")))
            continue
        kind, message = _judge(problem, name, given, _last_digit(answer), dict(wrong))
        if kind == "right":
            marks.append(Mark(name, answer, kind, f"✓ {message}"))
        else:
            marks.append(Mark(name, answer, kind, f"✗ {message}", message))
            wrong[name] = given
    return Marks(problem, marks)
