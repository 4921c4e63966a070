"""The numbers of a table of members, as people write them."""

import re
from collections.abc import Iterable
from typing import Any

from steelcalc.batch.columns import Column, is_header, read_header
from steelcalc.batch.titles import BLANKS, DIMENSION_OF, NUMBERS, REQUIRED
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units import Quantity, unit
from steelcalc.units.physical import NONE, is_number
from steelcalc.units.reading import describe, split

__all__ = ["NUMBERS", "REQUIRED", "Column", "ambiguous", "is_header", "marks_in", "read_header", "read_number"]

_DIGITS = re.compile(r"[-+−(]?\s*([\d.,]*\d)")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUP_SPACE = re.compile(r"(?<=\d)(?:\s|['’](?=\d{3}))(?=\d{3}(?!\d|\s?/))")
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_OTHER_MARK = {".": ",", ",": "."}


def marks_in(cells: Iterable[Any]) -> set[str]:
    """The decimal marks that these cells prove: 2,5 and 1.234.567 both prove the comma, and 2,530 proves nothing."""
    found = set()
    for cell in {cell for cell in cells if isinstance(cell, str)}:
        match = _DIGITS.match(_GROUP_SPACE.sub("", cell))
        marks = re.findall(r"[.,]", match[1]) if match else []
        if match and marks and not _AMBIGUOUS.fullmatch(match[1]):
            found.add(_OTHER_MARK[marks[0]] if len(marks) > 1 and len(set(marks)) == 1 else marks[-1])
    return found


def ambiguous(text: str) -> re.Match[str] | None:
    """The match of a number such as 2,530 at the start of a text; its group is the mark."""
    digits = _DIGITS.match(text)
    return _AMBIGUOUS.fullmatch(digits[1]) if digits and not _GROUP_SPACE.search(text) else None


def read_number(cell: Any, name: str, column_unit: str, mark: str | None) -> Any:
    """A cell as a quantity, or None if it is blank. ``mark`` is the file's decimal mark, where that is settled."""
    if isinstance(cell, Quantity):
        return cell
    spelled = ""
    if isinstance(cell, str):
        if cell in BLANKS:
            return None
        if bracketed := re.fullmatch(r"\(\s*(\d[^()]*)\)(.*)", cell):  # a spreadsheet's way with a negative number
            return read_number(f"-{bracketed[1]} {bracketed[2]}".strip(), name, column_unit, mark)
        text = cell
        if column_unit and (_PLAIN.fullmatch(cell) and (mark == "." or not _AMBIGUOUS.fullmatch(cell.lstrip("-")))):
            return float(cell) * unit(column_unit)
        if doubt := ambiguous(cell):
            if mark is None:
                message = _(
                    "{text} is ambiguous: it could be read two ways, as {large} or as {small}. Write one of those."
                )
                raise InputError(
                    message.format(text=doubt[0], large=doubt[0].replace(doubt[1], ""), small=doubt[0] + "0")
                )
            text = cell.replace(doubt[1], "." if doubt[1] == mark else "", 1)
        elif _GROUP_SPACE.search(cell):
            text = _GROUP_SPACE.sub("", cell)
        number, spelled = split(text)
    elif is_number(cell):
        if hasattr(cell, "dimensions"):
            return cell
        number = float(cell)
    else:
        raise InputError(_("{text!r} is not a number.").format(text=str(cell)))
    if spelled or column_unit or DIMENSION_OF[name] == NONE:
        return number * unit(spelled or column_unit)
    if number:
        message = _("{got} has no unit. It needs {kind}, in the cell or in brackets in the header.")
        raise InputError(message.format(got=cell, kind=describe(DIMENSION_OF[name])))
    return Quantity(0, DIMENSION_OF[name])
