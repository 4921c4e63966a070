"""Marking what an exercise saved. The problem is drawn again from the number, so the record proves nothing itself."""

from typing import Any

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.exercises.marking import Mark, Marks, mark
from steelcalc.exercises.problem import Problem, problem
from steelcalc.i18n import _
from steelcalc.units import display

_LONGEST_ANSWER = 200


def has_number(record: dict[str, Any]) -> bool:
    """0 is what an exercise shows until the student gives their number."""
    return str(record.get("seed") or "0").strip("0 ") != ""


def answers_of(record: dict[str, Any]) -> dict[str, str]:
    answers = record.get("answers")
    typed = answers.items() if isinstance(answers, dict) else ()
    return {name: str(text)[:_LONGEST_ANSWER] for name, text in typed if text is not None and str(text).strip()}


def _has_its_values(task: Problem, saved: dict[str, Any]) -> bool:
    """An input that a later release added is not in the record; one that was drawn always is."""
    specs, drawn = task.example.inputs, task.inputs
    try:
        written = {name: specs[name].write(specs[name].read(saved[name])) for name in drawn if name in saved}
    except (InputError, TypeError):
        return False
    return written.keys() >= task.spec["vary"].keys() and written.items() <= drawn.items()


def void(task: Problem, answers: dict[str, str], reason: str) -> Marks:
    """Marks that earn nothing, whatever was answered."""
    marks = [Mark(name, answers.get(name, ""), "void", "✗ " + _("Not marked.")) for name in task.asked]
    return Marks(task, marks, reason)


def mark_record(record: dict[str, Any], student: str | None = None) -> Marks:
    """Mark a record as the work of ``student``, or of the number in it. See ``Marks.flag`` for one that is not."""
    saved, units = record.get("inputs"), record.get("units")
    if not isinstance(saved, dict) or not isinstance(record.get("answers"), dict) or not isinstance(units, str | None):
        raise InputError(_("Its saved values are damaged. Run the cell again and save."))
    seed = record.get("seed", 0) if student is None else student
    task = problem(str(record.get("example")), seed, record.get("assignment"))
    task = task.in_units(display.known_system(units or task.example.units))
    if not _has_its_values(task, saved):
        reason = _("Its values are not those of the number {number}, so it earns nothing.")
        return void(task, answers_of(record), reason.format(number=task.seed))
    with i18n.using(decimal_comma=bool(record.get("decimal_comma"))):
        return mark(task, answers_of(record))
