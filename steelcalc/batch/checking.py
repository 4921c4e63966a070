"""A table of members, from a file or a DataFrame. A bad row is reported in its place, and the rest are checked."""

import os
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

from steelcalc.batch import cells
from steelcalc.calc import quiet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.checking import work_out
from steelcalc.members.member import FORCES, BadValue, read_member
from steelcalc.members.outcome import Outcome
from steelcalc.members.results import columns_of, record_of, system_for, with_float_columns
from steelcalc.tables import MOST_ROWS, Table, read_table, too_long

_MARK_OF_SEPARATOR = {",": ".", ";": ","}


class Checked(NamedTuple):
    """One row: what it named, and its outcome or its error."""

    id: str
    code: str
    section: str
    outcome: Outcome | Exception

    def record(self, system: str) -> dict[str, Any]:
        return {"id": self.id, **record_of(self.outcome, system)}

    def columns(self, system: str) -> dict[str, Any]:
        return {"id": self.id, "code": self.code, "section": self.section, **columns_of(self.outcome, system)}


def _text(cell: Any) -> str:
    """A workbook holds the id 12 as a number."""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(getattr(cell, "name", cell))


class Batch:
    """Iterating checks the rows in order. ``warnings`` tell what was assumed about the table as a whole.

    ``typed`` tables come from Python, where a point is a decimal point unless other cells say otherwise.
    """

    def __init__(self, table: Table, units: str | None = None, typed: bool = False) -> None:
        self.table, self.typed = table, typed
        self.columns, others = cells.read_header(table.header)
        self.numbers = {name: column for name, column in self.columns.items() if name in cells.NUMBERS}
        self.warnings = [_("These columns are not used: {names}.").format(names=", ".join(others))] if others else []
        self._width = max(place for place, title in enumerate(table.header) if title) + 1
        self._read: dict[tuple[str, str], Any] = {}
        self.mark = self._decimal_mark()
        self.system = system_for(units, self._spelled_units())

    @property
    def dialect(self) -> tuple[str, str]:
        """The separator and decimal mark of a CSV file that the same spreadsheet will open."""
        if self.table.separator == ";" or self.mark == ",":
            return ";", self.mark or ","
        return ",", "."

    def _texts(self) -> Iterator[str]:
        places = [column.place for column in self.numbers.values()]
        return (row[place] for _number, row in self.table.rows for place in places if isinstance(row[place], str))

    def _decimal_mark(self) -> str | None:
        texts = dict.fromkeys(self._texts())
        proved = cells.marks_in(texts)
        self._mixed = len(proved) > 1
        if proved:
            return None if self._mixed else proved.pop()
        mark = _MARK_OF_SEPARATOR.get(self.table.separator or "")
        doubt = next(filter(None, map(cells.ambiguous, texts)), None)
        if mark and doubt and (mark, doubt[1]) != (".", "."):
            number = doubt[0].replace(doubt[1], "." if doubt[1] == mark else "")
            message = _("Going by the file's separator, {text} is read as {number}, and other such numbers likewise.")
            self.warnings.append(message.format(text=doubt[0], number=f"{float(number):g}"))
        return mark

    def _spelled_units(self) -> Iterator[Any]:
        for column in (self.columns[name] for name in (*FORCES, "F_y") if name in self.columns):
            yield f"1 {column.unit}"
            yield from (row[column.place] for _number, row in self.table.rows[:20])

    def _number(self, name: str, cell: Any) -> Any:
        if isinstance(cell, str) and (name, cell) in self._read:
            return self._read[name, cell]
        pointed = self.typed and not self._mixed and isinstance(cell, str) and "," not in cell
        try:
            value = cells.read_number(cell, name, self.columns[name].unit, self.mark or ("." if pointed else None))
        except InputError as error:
            raise BadValue(name, error) from None
        if isinstance(cell, str) and len(self._read) < 50_000:
            self._read[name, cell] = value
        return value

    def _outcome(self, row: list[Any]) -> Outcome:
        if self.table.separator == "," and any(cell != "" for cell in row[self._width :]):
            raise InputError(_("It has more cells than the header. Is there a decimal comma outside quotes?"))
        name, code = row[self.columns["section"].place], row[self.columns["code"].place]
        values = {key: self._number(key, row[column.place]) for key, column in self.numbers.items()}
        with quiet():
            return work_out(read_member(name, code, values))

    def __len__(self) -> int:
        return len(self.table.rows)

    def __iter__(self) -> Iterator[Checked]:
        for number, row in self.table.rows:
            outcome: Outcome | Exception
            try:
                outcome = self._outcome(row)
            except (InputError, OutOfScope) as error:
                name = getattr(error, "name", None)
                where = _("Row {row}, column {column}: {problem}") if name else _("Row {row}: {problem}")
                kind = OutOfScope if isinstance(error, OutOfScope) else InputError
                outcome = kind(where.format(row=number, column=name, problem=error))
            id = _text(row[self.columns["id"].place]) if "id" in self.columns else str(number)
            yield Checked(
                id, _text(row[self.columns["code"].place]), _text(row[self.columns["section"].place]), outcome
            )


def from_file(path: str | os.PathLike[str], units: str | None = None) -> Batch:
    table = read_table(os.path.expanduser(path), cells.is_header, ", ".join(cells.REQUIRED))
    if not table.rows:
        raise InputError(_("{path} lists no members.").format(path=path))
    return Batch(table, units)


def _from_frame(frame: Any, units: str | None) -> tuple[Batch, Any]:
    """The batch, and the index of the rows that are not empty. Rows are numbered from 1."""
    if len(frame) > MOST_ROWS:
        raise too_long(MOST_ROWS)
    named_index = frame.index.name is not None and frame.index.name not in frame.columns
    whole = frame.reset_index() if named_index else frame
    rows = []
    for number, (row, gaps) in enumerate(zip(whole.to_numpy(object), whole.isna().to_numpy(), strict=True), 1):
        tidy = [
            "" if gap else cell.strip() if isinstance(cell, str) else cell for cell, gap in zip(row, gaps, strict=True)
        ]
        if any(not isinstance(cell, str) or cell for cell in tidy[named_index:]):
            rows.append((number, tidy))
    table = Table([str(title).strip() for title in whole.columns], rows, None)
    return Batch(table, units, typed=True), frame.index[[number - 1 for number, _row in rows]]


def check_members(members: Any, units: str | None = None) -> Any:
    """Check a DataFrame, or a CSV or .xlsx file, and give a DataFrame with a row for each member.

    A row that cannot be checked has no ``ok``, and says why under ``error``.
    """
    import pandas

    if isinstance(members, str | os.PathLike):
        batch, index = from_file(members, units), None
    else:
        batch, index = _from_frame(pandas.DataFrame(members), units)
    for message in batch.warnings:
        warnings.warn(message, stacklevel=2)
    titles = list(Checked("", "", "", InputError()).columns(batch.system))
    frame = pandas.DataFrame([row.columns(batch.system) for row in batch], index=index, columns=titles)
    return with_float_columns(frame)
