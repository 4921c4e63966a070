"""Who handed in what, and what it earns."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.marking import Marks, mark
from steelcalc.exercises.problem import normal_assignment, normal_seed, problem
from steelcalc.exercises.roster import Student
from steelcalc.exercises.saved import answers_of, mark_record, void
from steelcalc.grading.collecting import Collection
from steelcalc.grading.handins import HandIn, read_hand_in, sender_of
from steelcalc.i18n import _
from steelcalc.tables import folded
from steelcalc.views.listing import Listing


class Task(NamedTuple):
    example: str
    assignment: str

    def __str__(self) -> str:
        return f"{self.example} ({self.assignment})" if self.assignment else self.example


@dataclass
class Row:
    """One student. ``student`` is empty where neither the file nor the class list gives a number."""

    student: str
    name: str
    files: list[str] = field(default_factory=list)
    marks: dict[Task, Marks] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    sources: dict[Task, list[str]] = field(default_factory=dict)
    """The files that answer each exercise, oldest first."""

    @property
    def right(self) -> int:
        return sum(each.right for each in self.marks.values())

    @property
    def asked(self) -> int:
        return sum(len(each.marks) for each in self.marks.values())

    @property
    def repeated(self) -> list[str]:
        """The files that answer an exercise that another file answers too."""
        return list(dict.fromkeys(file for files in self.sources.values() if len(set(files)) > 1 for file in files))

    def record(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("student", "name", "files", "right", "asked", "warnings")}

    def enter(self, file: str, marks: Marks) -> None:
        """Later answers replace earlier ones, but blank or void work never replaces work that was marked."""
        task = Task(marks.problem.example.id, marks.problem.assignment)
        if _standing(marks):
            self.sources.setdefault(task, []).append(file)
            self.warnings += [f"{file}: {task}: {marks.flag}"] if marks.flag else []
        if task not in self.marks or _standing(marks) >= _standing(self.marks[task]):
            self.marks[task] = marks


def _standing(marks: Marks) -> int:
    """0 if nothing is answered, 1 if it is void, 2 if it is marked."""
    return any(each.answer for each in marks.marks) * (1 if marks.flag else 2)


@dataclass(repr=False)
class Gradebook:
    """``warnings`` are about files that are nobody's; a student's own are in their row."""

    rows: list[Row]
    warnings: list[str]

    @property
    def tasks(self) -> dict[Task, Marks]:
        """Each exercise, with somebody's marks to take its questions from."""
        return {task: marks for row in self.rows for task, marks in row.marks.items()}

    def _repr_html_(self) -> str:
        titles = [_("Student number"), _("Name"), _("Right"), _("Warnings")]
        rows = [[row.student, row.name, f"{row.right}/{row.asked}", " ".join(row.warnings)] for row in self.rows]
        return Listing(titles, rows, [f"⚠ {warning}" for warning in self.warnings])._repr_html_()


def _letters(name: str) -> str:
    """The same for a name in any order, as lists, Moodle and Canvas each have their own."""
    return "".join(sorted(folded(name)))


class _Class:
    """The rows, and whose a file is."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.listed = bool(students)
        self.rows = {normal_seed(each.number): Row(each.number, each.name) for each in students}
        alike = Counter(_letters(each.name) for each in students)
        self.by_name = {key: row for row in self.rows.values() if (key := _letters(row.name)) and alike[key] == 1}

    def named(self, name: str) -> Row | None:
        return self.by_name.get(_letters(name))

    def owner(self, hand_in: HandIn) -> Row:
        """Who uploaded it, if the class list knows them; otherwise the number in it, or else the name."""
        name = hand_in.name or hand_in.sender
        if row := self.named(hand_in.sender) or (None if hand_in.number else self.named(name)):
            return row
        key = normal_seed(hand_in.number) if hand_in.number else f" {hand_in.sender or hand_in.file}"
        if key not in self.rows:
            self.rows[key] = Row(hand_in.number, name)
            self.rows[key].warnings += [_("This number is not on the class list.")] * bool(
                self.listed and hand_in.number
            )
        row = self.rows[key]
        if (other := self.named(name)) and other is not row:
            row.warnings.append(_("{file} bears the name of {name}.").format(file=hand_in.file, name=other.name))
        row.name = row.name or name
        return row


def _marked(hand_in: HandIn, row: Row, only: Sequence[str], assignment: str | None) -> Iterator[Marks]:
    for record in hand_in.records:
        if only and record.get("example") not in only:
            continue
        try:
            marks = mark_record(
                record if assignment is None else record | {"assignment": assignment}, row.student or "0"
            )
        except (InputError, OutOfScope) as error:
            row.warnings += [f"{hand_in.file}: {error}"] * bool(answers_of(record))
            continue
        if not row.student:
            marks = void(marks.problem, answers_of(record), _("It has no student number, so it earns nothing."))
        yield marks if answers_of(record) else mark(marks.problem, {})


def _read(path: str | Path, progress: Callable[[int, int, str], None]) -> tuple[list[HandIn], dict[str, str]]:
    """The hand-ins, oldest first, and why each other file is not one."""
    collection, hand_ins, refused = Collection(path), [], {}
    for done, outer in enumerate(collection.files, 1):
        try:
            files = collection.unpacked(outer)
        except InputError as error:
            files, refused[outer.name] = [], str(error)
        for file in files:
            try:
                hand_ins.append(read_hand_in(file))
            except InputError as error:
                refused[file.name] = str(error)
        progress(done, len(collection.files), _("Reading"))
    return sorted(hand_ins, key=lambda each: each.modified), refused


def _complete(rows: list[Row], only: Sequence[str], assignment: str | None) -> None:
    """An exercise that was set, or that most of the class answered, counts for those who left it out."""
    counts = Counter(task for row in rows for task in row.sources)
    common = [task for task, count in counts.items() if 2 * count > sum(bool(row.marks) for row in rows)]
    usual = {task.example: task for task, _count in reversed(counts.most_common())}
    for row in rows:
        present = {task.example for task in row.marks}
        for task in [usual.get(id, Task(id, assignment or "")) for id in only] or common:
            if task.example not in present:
                row.marks[task] = mark(problem(task.example, row.student or 0, task.assignment), {})
        if row.repeated:
            message = _("Handed in twice, and the latest answers count: {files}.")
            row.warnings.append(message.format(files=", ".join(row.repeated)))
        row.warnings += [] if row.files else [_("Nothing was handed in.")]


def grade_class(
    path: str | Path,
    students: Sequence[Student] = (),
    only: Sequence[str] = (),
    assignment: str | None = None,
    progress: Callable[[int, int, str], None] = lambda _done, _total, _stage: None,
) -> Gradebook:
    """Mark a folder or a zip. ``only`` names the exercises that were set, and ``assignment`` their draw."""
    assignment = None if assignment is None else normal_assignment(assignment)
    (hand_ins, refused), everyone, warnings = _read(path, progress), _Class(students), list[str]()
    if not hand_ins and not refused:
        raise InputError(_("{path} holds no hand-ins.").format(path=path))
    for done, hand_in in enumerate(hand_ins, 1):
        row = everyone.owner(hand_in)
        row.files.append(hand_in.file)
        for marks in _marked(hand_in, row, only, assignment):
            row.enter(hand_in.file, marks)
        progress(done, len(hand_ins), _("Marking"))
    for file, reason in refused.items():
        message = _("{file} is not marked: {reason}.").format(file=file, reason=reason)
        if sender := everyone.named(sender_of(file)):
            sender.files.append(file)
        (sender.warnings if sender else warnings).append(message)
    rows = list(everyone.rows.values())
    _complete(rows, only, assignment)
    return Gradebook(rows if students else sorted(rows, key=lambda row: (len(row.student), row.student)), warnings)
