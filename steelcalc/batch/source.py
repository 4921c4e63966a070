"""One table, ready to be read row by row: its columns, its decimal mark, and its cells as values."""

from collections.abc import Collection, Iterator
from typing import Any

from steelcalc.batch import cells, titles
from steelcalc.batch.columns import INPUTS, read_header, with_units
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.member import FORCES, BadValue
from steelcalc.tables import Table

_MARK_OF_SEPARATOR = {",": ".", ";": ","}
_REDUNDANT = ("frameelem", "elemstation", "element", "stepnum", "stepnumber", "steplabel", "location")
"""Columns of an export that say nothing new, and so get no warning."""


def text_of(cell: Any) -> str:
    """A workbook holds the id 12 as a number."""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(getattr(cell, "name", cell))


class Source:
    """``typed`` tables come from Python, where a point is a decimal point unless other cells say otherwise."""

    def __init__(self, table: Table, typed: bool = False, ignore: Collection[str] = ()) -> None:
        self.table, self.typed = with_units(table), typed
        header = self.table.header
        self.export = titles.is_export(header)
        self.columns, others = read_header(header, self.table.rows, ignore, required=())
        others = [title for title in others if not (self.export and titles.parts(title).key in _REDUNDANT)]
        self.warnings = [_("These columns are not used: {names}.").format(names=", ".join(others))] if others else []
        self._inputs = [name for name in self.columns if name in (*INPUTS, "T", "V3") and name != "L"]
        self._width = max(place for place, title in enumerate(header) if title) + 1
        self._read: dict[tuple[str, str], Any] = {}
        self.mark = self._decimal_mark()
        # ETABS uses a label again on every storey.
        own_id = "id" in self.columns and titles.meaning(self.title("id")) == ("id", 0)
        self._by_story = self.export or not own_id

    def title(self, name: str) -> str:
        return self.table.header[self.columns[name].place]

    def _texts(self) -> Iterator[str]:
        places = [column.place for name, column in self.columns.items() if name in titles.NUMBERS or column.unit]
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

    def spelled_units(self) -> Iterator[Any]:
        """Texts that may show the table's system of units."""
        for column in (self.columns[name] for name in (*FORCES, "F_y") if name in self.columns):
            yield f"1 {column.unit}"
            yield from (row[column.place] for _number, row in self.table.rows[:20])

    def text(self, name: str, row: list[Any]) -> str:
        return text_of(row[self.columns[name].place]) if name in self.columns else ""

    def id(self, row: list[Any]) -> str:
        label = self.text("id", row)
        if label and self._by_story:
            return f"{self.text('story', row)} {label}".strip()
        return label or self.text("unique", row)

    def value(self, name: str, row: list[Any]) -> Any:
        """A cell as a quantity, a word or a section. None if it is blank, or the table has no such column."""
        if name not in self.columns:
            return None
        cell = row[self.columns[name].place]
        if name not in titles.DIMENSION_OF:
            return None if isinstance(cell, str) and cell in titles.BLANKS else cell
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

    def values(self, row: list[Any]) -> dict[str, Any]:
        """What a row says of its member, less its blanks and the plain length."""
        if self.table.separator == "," and any(cell != "" for cell in row[self._width :]):
            raise InputError(_("It has more cells than the header. Is there a decimal comma outside quotes?"))
        return {name: value for name in self._inputs if (value := self.value(name, row)) is not None}
