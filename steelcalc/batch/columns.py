"""A table's header: which column is what, and in which unit."""

import itertools
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from steelcalc.batch import titles as known
from steelcalc.batch.titles import BLANKS, DIMENSION_OF, NUMBERS, REQUIRED
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.member import FORCES, WORDS
from steelcalc.tables import Row, Table, folded
from steelcalc.units import si, unit
from steelcalc.units.physical import dimensions_of
from steelcalc.units.reading import describe

INPUTS = ("code", "section", *NUMBERS, *WORDS, "L")
"""The columns that describe a member, as against those that name it or its load."""
_SAMPLED = 200


class Column(NamedTuple):
    place: int
    unit: str


def is_header(titles: list[str]) -> bool:
    """Three known columns, or a force and a name, so that a header which lacks one is still found, and told which."""
    names = known.names_in(titles)
    loaded = names & {*FORCES} and names & {"id", "unique", "section"}
    return bool(loaded) or len(names & {"id", *INPUTS}) >= 3 or known.is_export(titles)


def with_units(table: Table) -> Table:
    """The table with a row of units under its header, if it has one, moved into the titles."""
    if not table.rows:
        return table
    first, export = table.rows[0][1], known.is_export(table.header)
    units = [str(cell).strip("[]() ") for cell in first]
    places = [place for place, title in enumerate(table.header) if known.names_in([title], export) & {*DIMENSION_OF}]
    marked = units.count("Text") > 1 or any(known.dimensions(units[place]) for place in places)
    if not marked or any(known.has_digits(first[place]) for place in places):
        return table
    header = list(table.header)
    for place, (title, spelled) in enumerate(zip(table.header, units, strict=False)):
        own = known.parts(title).unit
        if spelled.lower() in known.NO_UNIT or not (place in places or known.dimensions(spelled)):
            continue
        if not own:
            header[place] = f"{title.split('[')[0].split('(')[0].strip()} [{spelled}]"
        elif place in places and not (known.dimensions(own) == known.dimensions(spelled) and _same(own, spelled)):
            raise InputError(_("Column {title!r} has another unit under it, {unit}.").format(title=title, unit=spelled))
    return replace(table, header=header, rows=table.rows[1:])


def _same(one: str, other: str) -> bool:
    return abs(si(unit(one)) / si(unit(other)) - 1) < 1e-9


def _column(place: int, title: str, name: str) -> Column:
    spelled = known.parts(title).unit if name in DIMENSION_OF else ""
    try:
        if (
            spelled
            and name in {*DIMENSION_OF} - {"L", "station"}
            and dimensions_of(unit(spelled)) != DIMENSION_OF[name]
        ):
            raise InputError(_("It needs {kind}.").format(kind=describe(DIMENSION_OF[name])))
    except InputError as error:
        raise InputError(_("Column {title!r}: {problem}").format(title=title, problem=error)) from None
    return Column(place, spelled)


def _twice(name: str, first: str, second: str) -> InputError:
    message = _("The table has two columns for {name}: {first!r} and {second!r}.")
    message = message.format(name=name, first=first, second=second)
    for title in (first, second):
        if name in ("F_y", "F_u") and known.dimensions(known.parts(title).unit) == known.FORCE:
            hint = _("By its unit, {title!r} is a force and no stress: name it V_u if it is the shear along the web.")
            message += " " + hint.format(title=title)
    return InputError(message)


def _unread(titles: list[str], columns: dict[str, Column]) -> InputError:
    message = _(
        "Not read, though it looks like a force, a length or a factor: {titles}. Name each one of {names}, remove it,"
        " or leave it out with --ignore (ignore= in Python)."
    )
    absent = ", ".join(name for name in NUMBERS if name not in columns)
    message = message.format(titles=", ".join(map(repr, titles)), names=absent)
    if "P_u" not in columns:
        message += " " + _("P_u is positive in compression; SAP2000 and ETABS write compression as negative.")
    return InputError(message)


def read_header(
    titles: list[str], rows: Sequence[Row] = (), ignore: Collection[str] = (), required: Collection[str] = REQUIRED
) -> tuple[dict[str, Column], list[str]]:
    """The known columns, and the titles of the rest. One that could change a verdict is refused, unless ignored."""
    export, ignored = known.is_export(titles), {folded(title) for title in ignore} - {""}
    kept = [place for place, title in enumerate(titles) if not ignored & {folded(title), known.parts(title).key}]
    meant = sorted((found[1], place, found[0]) for place in kept if (found := known.meaning(titles[place], export)))
    places: dict[str, int] = {}
    for rank, place, name in meant:
        if places.setdefault(name, place) != place and rank == 0 and name in ("id", *INPUTS):
            raise _twice(name, titles[places[name]], titles[place])
    if missing := [name for name in required if name not in places]:
        raise InputError(_("The table has no column {names}.").format(names=", ".join(missing)))
    columns = {
        name: _column(places[name], titles[places[name]], name) for name in sorted(places, key=places.__getitem__)
    }
    for axis in "xy":
        if (
            f"K_{axis}" in places
            and f"L_{axis}" in places
            and known.parts(titles[places[f"L_{axis}"]]).key != f"l{axis}"
        ):
            message = _("Column {title!r} is already an effective length, and {name} would multiply it again.")
            raise InputError(message.format(title=titles[places[f"L_{axis}"]], name=f"K_{axis}"))

    def matters(place: int) -> bool:
        filled = (row[place] for _number, row in rows if not isinstance(row[place], str) or row[place] not in BLANKS)
        cells = list(itertools.islice(filled, _SAMPLED))
        return bool(cells or not rows) and known.may_matter(titles[place], cells)

    spare = {place for _rank, place, name in meant if name not in DIMENSION_OF}
    if unread := [titles[place] for place in kept if place not in {*places.values(), *spare} and matters(place)]:
        raise _unread(unread, columns)
    return columns, [title for place, title in enumerate(titles) if title and place not in places.values()]
