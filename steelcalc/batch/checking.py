"""Checking a table of members, from a file or a DataFrame."""

import os
import warnings
from collections.abc import Collection, Mapping
from typing import Any

from steelcalc.batch import joining, titles
from steelcalc.batch.columns import is_header
from steelcalc.batch.frames import table_of
from steelcalc.batch.rows import Checked, Place
from steelcalc.batch.source import Source
from steelcalc.batch.table import Batch
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.member import FORCES
from steelcalc.members.results import with_float_columns
from steelcalc.tables import Table, read_tables


def _sections(data: Any, ignore: Collection[str]) -> joining.Sections | None:
    if data is None:
        return None
    if isinstance(data, str | os.PathLike):
        tables = read_tables(os.path.expanduser(data), joining.is_header, "id, section")
        return joining.Sections(Source(joining.best(tables), False, ignore))
    return joining.Sections(Source(table_of(data, joining.is_header)[0], True, ignore))


def _loaded(tables: list[Table]) -> tuple[list[Table], list[Table]]:
    """The tables to check, and others with forces: the first of one's own, else all of an export's sheets."""
    own = [table for table in tables if titles.names_in(table.header) & {*FORCES}]
    exported = [table for table in tables if titles.is_export(table.header)]
    return (own[:1], own[1:] + exported) if own else (exported or tables[:1], [])


def from_file(
    path: str | os.PathLike[str],
    units: str | None = None,
    *,
    sections: Any = None,
    cases: Collection[str] = (),
    ignore: Collection[str] = (),
    given: Mapping[str, Any] | None = None,
) -> Batch:
    tables = read_tables(os.path.expanduser(path), is_header, ", ".join(titles.REQUIRED))
    chosen, unread = _loaded(tables)
    joined = _sections(sections, ignore)
    batch = Batch(chosen[0], units, more=chosen[1:], sections=joined, cases=cases, ignore=ignore, given=given)
    if not batch:
        raise InputError(_("{path} lists no members.").format(path=path))
    if unread:
        others = ", ".join(repr(table.name) for table in unread)
        batch.warnings.append(
            _("Only sheet {name!r} is read, not {others}.").format(name=chosen[0].name, others=others)
        )
    return batch


def _listed(names: str | Collection[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(map(str, names))


def check_members(
    members: Any,
    units: str | None = None,
    *,
    sections: Any = None,
    cases: str | Collection[str] = (),
    ignore: str | Collection[str] = (),
    **given: Any,
) -> Any:
    """Check a DataFrame, or a CSV or .xlsx file, and give a DataFrame with a row for each member.

    ``sections`` is a second table, joined by id to a table of forces such as SAP2000's. ``cases`` are the only
    combinations to check, ``ignore`` are titles to leave out, and any other input, such as ``F_y``, fills its blanks.
    A row that cannot be checked has no ``ok``, and says why under ``error``. ``attrs["columns"]`` tells what was read.
    """
    import pandas

    cases, ignore, index = _listed(cases), _listed(ignore), None
    if isinstance(members, str | os.PathLike):
        batch = from_file(members, units, sections=sections, cases=cases, ignore=ignore, given=given)
    else:
        table, labels = table_of(members, is_header)
        batch = Batch(table, units, True, sections=_sections(sections, ignore), cases=cases, ignore=ignore, given=given)
        index = None if batch.grouped else labels[[number - 1 for number in batch.row_numbers]]
    for message in batch.warnings:
        warnings.warn(message, stacklevel=2)
    empty = Checked("", "", "", InputError(), place=Place() if batch.grouped else None)
    rows = [row.columns(batch.system) for row in batch]
    frame = with_float_columns(pandas.DataFrame(rows, index=index, columns=list(empty.columns(batch.system))))
    frame.attrs["columns"] = batch.readings
    return frame
