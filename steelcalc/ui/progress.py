"""How far a student is with each chapter's exercises, from the work kept in a folder."""

from os import PathLike
from pathlib import Path

from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.saved import answers_of, mark_record
from steelcalc.i18n import _
from steelcalc.ui.journal import Journal
from steelcalc.views.glossary import Tables
from steelcalc.views.state import EXERCISE_MIME, Record, migrated
from steelcalc.views.summary import Grid


def _solved(record: Record) -> bool:
    """Marked afresh, as the teacher's copy will be. One whose solution was seen does not count."""
    try:
        return not record.get("solution_seen") and mark_record(migrated(EXERCISE_MIME, record)).ok
    except (InputError, OutOfScope):
        return False


def _row(notebook: Path) -> list[str]:
    journal = Journal(notebook, read_only=True)
    journal.look()
    cells = journal.saved.cells
    if not cells:
        return [notebook.stem, _("It cannot be read."), ""]
    exercises = {cell: source.count("steelcalc.exercise(") for cell, source in cells}
    records = [each for key, each in journal.records.items() if EXERCISE_MIME in key and exercises.get(key.split()[0])]
    tried = [each for each in records if answers_of(each)]
    solved, total = sum(map(_solved, tried)), max(sum(exercises.values()), len(tried))
    number = notebook.stem.partition("-")[0]
    title = next((source[2:].splitlines()[0] for _cell, source in cells if source.startswith("# ")), notebook.stem)
    marks = "●" * solved + "◐" * (len(tried) - solved) + "○" * (total - len(tried))
    return [f"{number[:2].removeprefix('0')}{number[2:]}. {title}", marks, f"{solved} / {total}"]


def progress(folder: str | PathLike[str] = ".") -> Tables:
    """A row for each chapter in ``folder``: its exercises solved (●), started (◐) and not started (○)."""
    chapters = [path for path in sorted(Path(folder).glob("[0-9][0-9]*.ipynb")) if not path.name.startswith("00-")]
    if not chapters:
        raise InputError(_("There are no chapters in {folder}.").format(folder=Path(folder).resolve()))
    return Tables([Grid([_("Chapter"), _("Exercises"), _("Solved")], list(map(_row, chapters)))])
