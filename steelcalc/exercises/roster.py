"""A class list: each student's number and name, from a school's own list, Moodle, Canvas or Google Classroom."""

import re
from pathlib import Path
from typing import NamedTuple

from steelcalc.errors import InputError
from steelcalc.exercises.problem import normal_seed
from steelcalc.i18n import _
from steelcalc.tables import Table, folded, read_tables

MOST_STUDENTS = 2000
_NO = "(numero|num|nro|no|n)"
# The most telling titles first. Canvas's "ID" is its own number, and a plain "No." is often only the row's place.
_NUMBER = (
    rf"seed|semilla|(student|alumno|estudiante)(id|no|number)|idde(alumno|estudiante)|{_NO}de(alumno|estudiante|id)"
    rf"|{_NO}?(de)?(matr[a-z]{{0,3}}cula|cuenta|legajo|padron|boleta|control|registro|libreta|carnet?)|idnumber",
    rf"{_NO}?(de)?(expediente|exp|cta|ctrl|lu|leg|mat|libretauniversitaria|legajo|padron|matricula|nua){_NO}?"
    rf"|({_NO}|id|clave|codigo)(del?)?(alumno|estudiante)|claveunica|sisuserid|id[a-z]*usuario(del?)?sis",
    r"id|dni|codigo|clave|documento",
    rf"{_NO}?(de)?(documento|doc|dni|identificacion|cedula)|tipoy{_NO}(de)?doc(umento)?",
    rf"number|{_NO}|{_NO}(de)?(lista|orden)",
)
_NAME = re.compile(
    r"(full|first|middle|last|given|family|student)?names?|surnames?|student|alumn[oa]s?|alumnoa|estudiantes?"
    r"|(primer|segundo|1er|2do|2o)?(nombres?|apellidos?)(y?(nombres?|apellidos?))?(completo|[12])?"
    r"(de(l|la)?(alumn[oa]a?|estudiante))?|(apellido|apell|ap|a)?[pm]aterno|(apellido|ap)[pm]at|apynom"
)
_NO_STUDENT = re.compile(
    r"pointspossible|puntosposibles|teststudent|studenttest|(estudiante|alumno)(de)?prueba|depruebaestudiante"
    r"|date|fecha|points|puntos|(class|overall)average|promedio(general|delaclase|delgrupo)?"
    r"|total(de)?(alumnos|estudiantes|inscri[pt]+os|students)?\d*|firma(del?(la)?(profesora?|docente))?"
)
"""What stands in a name's place in the other rows of a gradebook, and at the foot of a list."""
_OTHER_DIGITS = re.compile(r"tel|phone|cel|whats|fecha|date|postal|^cp$|ano|year|grupo|group")
_SEARCHED = 50

Rows = list[tuple[int, list[str]]]


class Student(NamedTuple):
    number: str
    name: str


class Roster(NamedTuple):
    """``number_column`` is the title of the column that gave the seeds, or None if the names did."""

    students: list[Student]
    number_column: str | None
    name_columns: list[str]
    warnings: list[str]

    @property
    def source(self) -> str:
        """A line for the teacher, on which columns were read."""
        seeds = [self.number_column] if self.number_column else self.name_columns
        message = _("Seeds come from: {seeds}. Names come from: {names}.")
        return message.format(seeds=" + ".join(seeds), names=" + ".join(self.name_columns) or "—")


def _columns(header: list[str]) -> tuple[list[int], list[int]]:
    """The places of the columns that may hold the numbers, the likeliest first, and of those that hold the name."""
    titles = list(map(folded, header))
    numbers = [place for pattern in _NUMBER for place, title in enumerate(titles) if re.fullmatch(pattern, title)]
    return list(dict.fromkeys(numbers)), [place for place, title in enumerate(titles) if _NAME.fullmatch(title)]


def _merit(header: list[str]) -> tuple[bool, int, float]:
    """How much a row looks like the header. A line of a form, such as "Clave:, 1731", has values beside its titles."""
    numbers, names = _columns(header)
    known = {*numbers, *names}
    beside = [(header[place], header[place + 1]) for place in known if place + 1 not in known and header[place + 1 :]]
    form = any(value and (title.endswith(":") or (value.isdigit() and len(value) > 2)) for title, value in beside)
    return bool(known) and not form, bool(numbers) + bool(names), len(known) / max(sum(map(bool, header)), 1)


def _has_both(header: list[str]) -> bool:
    return _merit(header)[:2] == (True, 2)


def _has_one(header: list[str]) -> bool:
    """In a row that no other separator would split."""
    return any(_columns(header)) and not re.search(r"[;,\t|]", header[0])


def _from_header(table: Table) -> Rows:
    """The best header among the first rows, and the rows under it, all as texts of the same width."""
    rows = [(table.start, table.header)]
    rows += [(number, [" ".join(str(cell).split()) for cell in cells]) for number, cells in table.rows]
    start = max(range(min(len(rows), _SEARCHED)), key=lambda place: _merit(rows[place][1]))
    width = len(rows[start][1])
    return [(number, (cells + [""] * width)[:width]) for number, cells in rows[start:]]


def _lists(path: str | Path) -> list[tuple[str, Rows]]:
    wanted = _("id (or matrícula, legajo) and name")
    try:
        tables = read_tables(path, _has_both, wanted, MOST_STUDENTS)
    except InputError:
        tables = read_tables(path, _has_one, wanted, MOST_STUDENTS)
    lists = [(table.name, _from_header(table)) for table in tables]
    return sorted(lists, key=lambda each: not _merit(each[1][0][1])[0])


def _is_student(cells: list[str], header: list[str], numbers: list[int], names: list[int]) -> bool:
    """Not a header repeated on a new page, a row of points, a total, or a numbered line left empty."""
    telling = [place for place in numbers if not (names and re.fullmatch(_NUMBER[-1], folded(header[place])))]
    if cells == header or not any(cells[place] for place in (*telling, *names)):
        return False
    first = next(cell for cell in cells if cell)
    return not any(_NO_STUDENT.fullmatch(folded(text)) for text in (first, "".join(cells[place] for place in names)))


def _counts_rows(cells: list[str]) -> bool:
    return len(cells) > 1 and [cell.rstrip(".") for cell in cells] == [str(each + 1) for each in range(len(cells))]


def _seed_column(
    header: list[str], rows: Rows, numbers: list[int], names: list[int], warnings: list[str]
) -> int | None:
    columns = [[cells[place].removesuffix(".0") for _row, cells in rows] for place in range(len(header))]
    chosen = None
    for place in numbers:
        if len(rows) == 1 or len(set(columns[place])) > 1:
            chosen = place
            break
        warnings.append(_("Column {title!r} is empty, or the same in every row.").format(title=header[place]))
    if chosen is not None and not _counts_rows(columns[chosen]):
        return chosen
    if chosen is not None:
        message = _("The seeds are only the places in the list, from column {title!r}: tell each student theirs.")
        warnings.append(message.format(title=header[chosen]))
    elif names:
        warnings.append(_("The names are the seeds: students must type theirs exactly as in the list."))
    for place, cells in enumerate(columns):
        alike = len(set(cells)) == len(cells) and all(
            re.fullmatch(r"[A-Za-z]{0,3}\d{4}[\d/-]*", each) for each in cells
        )
        if alike and place not in names and not _OTHER_DIGITS.search(folded(header[place])):
            message = _("If column {title!r} holds the student numbers, name it 'seed'.")
            warnings.append(message.format(title=header[place]))
    return chosen if chosen is not None or names else numbers[0]


def _students(path: str | Path, rows: Rows, number: int | None, names: list[int]) -> list[Student]:
    students, seen = [], dict[str, int]()
    for row, cells in rows:
        name = " ".join(filter(None, (cells[place] for place in names)))
        seed = name if number is None else cells[number].removesuffix(".0")
        if not any(map(str.isalnum, seed)):
            raise InputError(_("Row {row} of {path} has no student number.").format(row=row, path=path))
        if re.fullmatch(r"\d([.,]\d+)?E\+\d+", seed, re.IGNORECASE):
            message = _("Row {row}: the spreadsheet has shortened the number to {got}. Format that column as text.")
            raise InputError(message.format(row=row, got=seed))
        if seen.setdefault(normal_seed(seed), row) != row:
            message = _("Rows {first} and {row} have the same student number, {got}.")
            raise InputError(message.format(first=seen[normal_seed(seed)], row=row, got=seed))
        students.append(Student(seed, name))
    return students


def open_roster(path: str | Path, column: str | None = None) -> Roster:
    """The class, and how it was read. ``column`` is the title of the seeds' column, to overrule the guess."""
    (sheet, ((_start, header), *rows)), *others = _lists(path)
    numbers, names = _columns(header)
    if column is not None:
        numbers = [place for place, title in enumerate(header) if title and folded(title) == folded(column)][:1]
        if not numbers:
            raise InputError(_("The table has no column {names}.").format(names=column))
    rows = [row for row in rows if _is_student(row[1], header, numbers, names)]
    if not rows:
        raise InputError(_("{path} lists no students.").format(path=path))
    warnings = []
    if others:
        message = _("Only sheet {name!r} is read, not {others}.")
        warnings.append(message.format(name=sheet, others=", ".join(repr(name) for name, _rows in others)))
    number = numbers[0] if column is not None else _seed_column(header, rows, numbers, names, warnings)
    whole = [place for place in names if re.search("fullname|completo", folded(header[place]))]
    names = whole[:1] if whole and number is not None else names
    title = None if number is None else header[number]
    return Roster(_students(path, rows, number, names), title, [header[place] for place in names], warnings)


def read_roster(path: str | Path) -> list[Student]:
    """With no column of numbers, the names are the seeds."""
    return open_roster(path).students
