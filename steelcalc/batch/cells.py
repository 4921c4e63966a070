"""The columns and the numbers of a table of members, as people write them."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.member import DIMENSIONS, FORCES
from steelcalc.tables import folded
from steelcalc.units import Quantity, m, unit
from steelcalc.units.physical import NONE, dimensions_of, is_number
from steelcalc.units.reading import describe, split

NUMBERS = DIMENSIONS | {"J": (m**4).dimensions, "C_w": (m**6).dimensions}
REQUIRED = ("code", "section", "F_y")

_ALIASES = {
    "id": "member mark miembro marca barra elemento",
    "code": "codigo norma reglamento",
    "section": "shape seccion perfil",
    "L_x": "klx lcx",
    "L_y": "kly lcy",
}
_NAMES = {folded(word): name for name in (*_ALIASES, *NUMBERS) for word in (name, *_ALIASES.get(name, "").split())}
_TITLE = re.compile(r"([^\[(]*)(?:[\[(](.*)[\])])?\s*", re.DOTALL)
_LOOKS_LIKE_FORCE = re.compile(r"[pnt]u?|[pnt][dar]|[mv][udar]?[xyz]?|[mv][xyz]u")
_DIGITS = re.compile(r"[-+−(]?\s*([\d.,]*\d)")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUP_SPACE = re.compile(r"(?<=\d)(?:\s|['’](?=\d{3}))(?=\d{3}(?!\d|\s?/))")
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_OTHER_MARK = {".": ",", ",": "."}
_BLANKS = ("", "-", "–", "—")
_NO_UNIT = (*_BLANKS, "1", "adim", "adim.")


class Column(NamedTuple):
    place: int
    unit: str


def _parts(title: str) -> tuple[str, str]:
    match = _TITLE.fullmatch(title)
    name, spelled = (match[1], (match[2] or "").strip()) if match else (title, "")
    return folded(name), "" if spelled.lower() in _NO_UNIT else spelled


def is_header(titles: list[str]) -> bool:
    """Three known columns, so that a header which lacks one is still found, and told which."""
    return len({_NAMES.get(_parts(title)[0]) for title in titles} - {None}) >= 3


def _has_force_unit(spelled: str) -> bool:
    try:
        return dimensions_of(unit(spelled)) in [DIMENSIONS[name] for name in FORCES]
    except InputError:
        return False


def read_header(titles: list[str]) -> tuple[dict[str, Column], list[str]]:
    """The known columns, and the titles of the rest. A misnamed force is refused: it would count as zero."""
    columns: dict[str, Column] = {}
    others = []
    for place, title in enumerate(titles):
        key, spelled = _parts(title)
        name = _NAMES.get(key)
        if name is None:
            others += [title] if title else []
            continue
        if name in columns:
            raise InputError(_("The table has two columns for {name}.").format(name=name))
        columns[name] = Column(place, spelled if name in NUMBERS else "")
        try:
            if spelled and name in NUMBERS and dimensions_of(unit(spelled)) != NUMBERS[name]:
                raise InputError(_("It needs {kind}.").format(kind=describe(NUMBERS[name])))
        except InputError as error:
            raise InputError(_("Column {title!r}: {problem}").format(title=title, problem=error)) from None
    if missing := [name for name in REQUIRED if name not in columns]:
        raise InputError(_("The table has no column {names}.").format(names=", ".join(missing)))
    if absent := [name for name in FORCES if name not in columns]:
        for title in others:
            key, spelled = _parts(title)
            if _has_force_unit(spelled) or _LOOKS_LIKE_FORCE.fullmatch(key):
                message = _("Column {title!r} looks like a force. Name it one of {names}, or remove it.")
                raise InputError(message.format(title=title, names=", ".join(absent)))
    return columns, others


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
        if cell in _BLANKS:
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
    if spelled or column_unit or NUMBERS[name] == NONE:
        return number * unit(spelled or column_unit)
    if number:
        message = _("{got} has no unit. It needs {kind}, in the cell or in brackets in the header.")
        raise InputError(message.format(got=cell, kind=describe(NUMBERS[name])))
    return Quantity(0, NUMBERS[name])
