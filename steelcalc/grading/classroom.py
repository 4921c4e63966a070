"""A teacher's two jobs as Python calls: setting problem sheets, and marking what comes back."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.exercises.problem import exercise_ids, problem
from steelcalc.exercises.roster import Student, open_roster
from steelcalc.grading import spreadsheet
from steelcalc.grading.gradebook import Gradebook, grade_class
from steelcalc.i18n import _, pgettext
from steelcalc.report.folders import write_all
from steelcalc.report.homework import Progress, write_class, write_feedback
from steelcalc.tables import folded
from steelcalc.views.listing import Listing
from steelcalc.workbook.registry import example, load_example

Say = Callable[[str], None]
FORMATS = ("pdf", "docx", "html")
_GRADEBOOKS = {".xlsx": spreadsheet.workbook_bytes, ".csv": spreadsheet.csv_of}


def _silent(_done: int, _total: int, _stage: str) -> None:
    return None


def _chosen(only: str | Sequence[str], theme: str | None) -> list[str]:
    """Ids, from ids, a teacher's own example files and a theme."""
    names = map(str, [only] if isinstance(only, str | Path) else only)
    ids = [(load_example if name.lower().endswith(".toml") else example)(name).id for name in names]
    for id in ids:
        problem(id, 0)  # refuses an example with no exercise
    if theme:
        themes = {id: example(id).theme for id in exercise_ids()}
        named = [id for id, each in themes.items() if folded(theme) in map(folded, (each, pgettext("theme", each)))]
        if not named:
            raise unknown(_("No exercise has the theme {got!r}.").format(got=theme), "", themes.values())
        ids += named
    return list(dict.fromkeys(ids))


def exercises_table(theme: str | None = None) -> Listing:
    """The exercises that can be set: all of them, or those of a theme."""
    rows = []
    for found in map(example, _chosen((), theme) or exercise_ids()):
        spec = found.data["exercise"]
        title, count = _(spec.get("title", "")) or found.title, len(spec.get("ask", ())) + ("design" in spec)
        rows.append([found.id, pgettext("theme", found.theme), title, ", ".join(found.codes), str(count)])
    return Listing(["id", _("Theme"), _("Title"), _("Code"), _("Questions")], rows)


def _format(name: str) -> str:
    if name not in FORMATS:
        raise unknown(_("There is no format {got!r}.").format(got=name), "", FORMATS)
    return name


def _class_list(path: str | Path, column: str | None, say: Say, warn: Say) -> list[Student]:
    roster = open_roster(path, column)
    say(roster.source)
    for warning in roster.warnings:
        warn(warning)
    return roster.students


def sheets(
    class_list: str | Path,
    folder: str | Path = "sheets",
    *,
    only: str | Sequence[str] = (),
    theme: str | None = None,
    assignment: str = "",
    format: str = "pdf",
    units: str | None = None,
    seed_column: str | None = None,
    say: Say = print,
    warn: Say = print,
    progress: Progress = _silent,
    **cover: Any,
) -> None:
    """Write a problem sheet for each student, one file to print, and the key. ``cover`` fills the title block."""
    ids = _chosen(only, theme)
    if not ids:
        message = _("Choose exercises with --only ID... or with --theme, one of: {names}.")
        raise InputError(message.format(names=", ".join(sorted({example(id).theme for id in exercise_ids()}))))
    students, folder = _class_list(class_list, seed_column, say, warn), Path(folder).expanduser()
    for group in write_class(students, ids, folder, _format(format), units, progress, assignment, **cover):
        numbers = ", ".join(student.number for student in group)
        warn(_("Students {numbers} drew the same values. Add an exercise to part them.").format(numbers=numbers))
    say(_("Wrote {n} problem sheets and the answer key in {folder}").format(n=len(students), folder=folder))


def grade(
    hand_ins: str | Path,
    class_list: str | Path | None = None,
    output: str | Path | None = None,
    *,
    only: str | Sequence[str] = (),
    theme: str | None = None,
    assignment: str | None = None,
    feedback: str | Path | None = None,
    format: str = "pdf",
    seed_column: str | None = None,
    say: Say = print,
    warn: Say = print,
    progress: Progress = _silent,
) -> Gradebook:
    """Mark a folder or a zip. ``output`` is a .xlsx or .csv gradebook; ``feedback`` a folder of worked solutions."""
    output, format = output and Path(output).expanduser(), _format(format)
    if isinstance(output, Path) and output.suffix.lower() not in _GRADEBOOKS:
        raise InputError(_("{path}: a gradebook's name must end in .xlsx or .csv.").format(path=output))
    if isinstance(output, Path) and class_list and output.resolve() == Path(class_list).expanduser().resolve():
        raise InputError(_("{path} is the class list. Give the gradebook another name.").format(path=output))
    students = _class_list(class_list, seed_column, say, warn) if class_list else []
    book = grade_class(hand_ins, students, _chosen(only, theme), assignment, progress)
    if isinstance(output, Path):
        write_all(output.parent, {output.name: _GRADEBOOKS[output.suffix.lower()](book)})
        say(_("Wrote {path}").format(path=output))
    if feedback:
        rows = [row for row in book.rows if row.student and row.sources]
        marked = {Student(row.student, row.name): list(row.marks.values()) for row in rows}
        write_feedback(marked, Path(feedback).expanduser(), format, progress)
        say(_("Wrote {path}").format(path=feedback))
    return book
