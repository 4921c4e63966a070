"""The members of a table, checked in turn. A bad row is reported in its place, and the rest are checked."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from steelcalc.batch import exports
from steelcalc.batch.columns import INPUTS
from steelcalc.batch.exports import Load
from steelcalc.batch.joining import Sections
from steelcalc.batch.rows import Checked, Place
from steelcalc.batch.source import Source, text_of
from steelcalc.batch.titles import EXPORTED, REQUIRED
from steelcalc.batch.worst import Refused, blank_lengths, check_load, check_loads
from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.members.member import FORCES
from steelcalc.members.results import system_for
from steelcalc.tables import MOST_ROWS, Row, Table, too_long

_BARE = re.compile(r"[-+\d.,Ee]*")

Entry = tuple[Source, Row]


class Batch:
    """Iterating checks the members in order. ``warnings`` tell what was assumed about the table as a whole.

    An export, or a table joined to ``sections``, has many rows for a member, and gives the worst of them.
    ``more`` are an export's other sheets, ``cases`` the only ones to check, and ``given`` fills blanks.
    """

    def __init__(
        self,
        table: Table,
        units: str | None = None,
        typed: bool = False,
        *,
        more: Sequence[Table] = (),
        sections: Sections | None = None,
        cases: Collection[str] = (),
        ignore: Collection[str] = (),
        given: Mapping[str, Any] | None = None,
    ) -> None:
        self.sources = [Source(each, typed, ignore) for each in (table, *more)]
        self.sections, self.cases, self.given = sections, cases, dict(given or {})
        first, self._all = self.sources[0], [*self.sources, *([sections.source] if sections else [])]
        self.table, self.columns, self.mark = first.table, first.columns, first.mark
        self.grouped = first.export or sections is not None
        self.warnings = list(dict.fromkeys(message for source in self._all for message in source.warnings))
        if sum(len(source.table.rows) for source in self.sources) > MOST_ROWS:
            raise too_long(MOST_ROWS)
        for source in self.sources:
            self._admit(source)
        self._members = self._gather()
        self._has_forces = any(self._forces_in(source) for source in self.sources)
        self.system = system_for(units, (text for source in self._all for text in source.spelled_units()))

    def _admit(self, source: Source) -> None:
        """Refuses a table that lacks what every check needs, and warns of what it may have lost."""
        settable = [name for name in INPUTS if name not in FORCES]
        if stray := next((name for name in self.given if name not in settable), None):
            raise unknown(_("{name!r} cannot be set for a whole table.").format(name=stray), stray, settable)
        joined = self.sections.source.columns if self.sections else {}
        if missing := [name for name in REQUIRED if name not in {*source.columns, *joined, *self.given}]:
            message = _("The table has no column {names}.").format(names=", ".join(missing))
            hint = _("Give a second table with --sections, or one value for all with --set (in Python, as arguments).")
            raise InputError(f"{message} {hint}")
        if both := [name for name in INPUTS if name in source.columns and name in joined]:
            raise InputError(_("Both tables have a column for {names}.").format(names=", ".join(both)))
        if self.grouped and not source.columns.keys() & {"id", "unique"}:
            raise InputError(_("The table has no column {names}.").format(names="id"))
        if not source.export:
            if {"P_u", "case", "station"} <= source.columns.keys():
                self.warnings.append(
                    _("P_u is positive in compression; SAP2000 and ETABS write compression as negative.")
                )
            return
        if "P_u" not in source.columns:
            raise InputError(_("The table has no column {names}.").format(names="P"))
        cells = [source.text("P_u", row) for _number, row in source.table.rows]
        if cells and not source.columns["P_u"].unit and all(map(_BARE.fullmatch, cells)):
            raise InputError(_("The forces have no units. Put them in a row under the header, or in it: P [kN]."))
        if absent := [key.upper() for key, name in EXPORTED.items() if name not in source.columns]:
            self.warnings.append(_("The export has no {names}: taken as zero.").format(names=", ".join(absent)))

    @staticmethod
    def _forces_in(source: Source) -> bool:
        places = [source.columns[name].place for name in FORCES if name in source.columns]
        return any(set(str(row[place])) & set("123456789") for _number, row in source.table.rows for place in places)

    def _gather(self) -> list[tuple[Entry, list[Entry]]]:
        """Each member's first row, and those of its rows that are to be checked."""
        members: dict[object, tuple[Entry, list[Entry]]] = {}
        wanted, seen, modes = {case.casefold() for case in self.cases}, dict[str, str](), False
        for source in self.sources:
            for numbered in source.table.rows:
                number, row = numbered
                case = exports.case_of(source, row)[0]
                seen[case.casefold()] = case
                mode = source.export and exports.is_mode(source, row)
                modes |= mode
                keep = not mode and (not wanted or case.casefold() in wanted)
                if keep or self.grouped:
                    key = (source.id(row), source.text("unique", row)) if self.grouped else number
                    members.setdefault(key, ((source, numbered), []))[1].extend([(source, numbered)] * keep)
        if stray := next((case for case in self.cases if case.casefold() not in seen), None):
            raise unknown(_("The table has no case {name!r}.").format(name=stray), stray, filter(None, seen.values()))
        if modes:
            self.warnings.append(_("The rows of modes of vibration or buckling are left out."))
        return list(members.values())

    @property
    def dialect(self) -> tuple[str, str]:
        """The separator and decimal mark of a CSV file that the same spreadsheet will open."""
        if self.table.separator == ";" or self.mark == ",":
            return ";", self.mark or ","
        return ",", "."

    @property
    def row_numbers(self) -> list[int]:
        """That of each member's first row."""
        return [first[1][0] for first, _entries in self._members]

    @property
    def readings(self) -> dict[str, str]:
        """Each title that was read, and as what."""
        return {
            source.title(name): "-P_u" if source.export and name == "P_u" else name
            for source in self._all
            for name in source.columns
            if self.grouped or name not in ("station", "kind", "step")
        }

    def _where(self, source: Source, number: int) -> str:
        if self.sections and source is self.sections.source:
            return _("Row {row} of the sections").format(row=number)
        where = _("Row {row}").format(row=number)
        return f"{where} ({source.table.name})" if len(self.sources) > 1 else where

    def _located(self, error: InputError | OutOfScope, where: str, entry: Entry, own: Entry | None) -> Exception:
        """The error, with the row and the column that it is about, in whichever table has that column."""
        name, source = getattr(error, "name", None), entry[0]
        if own and name and name not in source.columns:
            source, where = own[0], self._where(own[0], own[1][0])
        if name in source.columns and source.export:
            name = source.title(name)
        message = _("{row}, column {column}: {problem}") if name else "{row}: {problem}"
        kind = OutOfScope if isinstance(error, OutOfScope) else InputError
        return kind(message.format(row=where, column=name, problem=error))

    def _load(self, entry: Entry, own: Entry | None) -> Load:
        source, (number, row) = entry
        load = Load(self._where(source, number), {})
        try:
            load = (
                exports.read_load(source, row, load.where) if self.grouped else load._replace(values=source.values(row))
            )
            values = self.given | (own[0].values(own[1][1]) if own else {}) | load.values
            for each, (_number, cells) in (entry, *([own] if own else [])):
                if "L" in each.columns and blank_lengths(values) and (length := each.value("L", cells)) is not None:
                    values["L"] = length
        except InputError as error:
            raise Refused(load, error) from None
        return load._replace(values=values)

    def _named(self, id: str, *entries: Entry | None) -> Checked:
        """A member with no outcome yet."""

        def said(name: str) -> str:
            texts = (source.text(name, row) for source, (_number, row) in filter(None, entries))
            return next(filter(None, texts), text_of(self.given.get(name, "")))

        return Checked(id, said("code"), said("section"), InputError(), place=Place() if self.grouped else None)

    def _member(self, first: Entry, entries: list[Entry], found: list[Row]) -> Checked:
        source, (number, row) = first
        own = (self.sections.source, found[0]) if self.sections and found else None
        id = source.id(row) if source.columns.keys() & {"id", "unique"} else str(number)
        named = self._named(id, first, own)
        if self.sections and len(found) != 1:
            message = (
                _("{id} is in the table of sections more than once.")
                if found
                else _("{id} is not in the table of sections.")
            )
            return named._replace(outcome=InputError(message.format(id=id)))
        if not entries:
            return named._replace(outcome=InputError(_("{id} has no forces to check.").format(id=id)))
        try:
            loads = [self._load(entry, own) for entry in entries]
            worst = (
                check_loads(loads, self.system, bool(self.cases)) if self.grouped else check_load(loads[0], self.system)
            )
        except Refused as refusal:
            return named._replace(outcome=self._located(refusal.error, refusal.load.where, first, own))
        load = worst.load
        place = Place(f"{load.case} {load.step}".strip(), load.station) if self.grouped else None
        loaded = self._has_forces and any(name in load.values for name in FORCES)
        return named._replace(outcome=worst.outcome, section_used=worst.member.section.name, place=place, loaded=loaded)

    def __len__(self) -> int:
        return len(self._members)

    def __iter__(self) -> Iterator[Checked]:
        used = set[int]()
        for first, entries in self._members:
            found = self.sections.rows_for(first[0], first[1][1]) if self.sections else []
            used.update(number for number, _row in found)
            yield self._member(first, entries, found)
        if self.sections:
            source = self.sections.source
            for numbered in (each for each in source.table.rows if each[0] not in used):
                id = source.id(numbered[1])
                error = InputError(_("{id} is not in the table of forces.").format(id=id))
                yield self._named(id, (source, numbered))._replace(outcome=error)
