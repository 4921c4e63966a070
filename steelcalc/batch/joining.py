"""The second table, which gives each member's section, steel and lengths."""

from typing import Any

from steelcalc.batch import titles
from steelcalc.batch.columns import INPUTS
from steelcalc.batch.source import Source
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.members.member import FORCES, LOCAL_FORCES
from steelcalc.tables import Row, Table

Key = tuple[str, str]


def merit(header: list[str]) -> tuple[bool, int]:
    """How well a table describes members, to choose among the sheets of a workbook."""
    names = titles.names_in(header)
    if not names & {"id", "unique"} or titles.is_export(header):
        return False, 0
    return "section" in names and not names & {*FORCES}, len(names & {*INPUTS})


def is_header(header: list[str]) -> bool:
    return merit(header)[1] > 0


def best(tables: list[Table]) -> Table:
    return max(tables, key=lambda table: merit(table.header))


def _key(kind: str, *texts: str) -> Key:
    return kind, " ".join(" ".join(texts).casefold().split())


class Sections:
    """A row is for one unique name, for one label on one storey, or, with no storey, for that label on every storey."""

    def __init__(self, source: Source) -> None:
        self.source = source
        if not source.columns.keys() & {"id", "unique"}:
            raise InputError(_("The table has no column {names}.").format(names="id"))
        if forces := [source.title(name) for name in (*FORCES, *LOCAL_FORCES) if name in source.columns]:
            raise InputError(_("The table of sections cannot hold forces: {titles}.").format(titles=", ".join(forces)))
        self._rows: dict[Key, list[Row]] = {}
        for numbered in source.table.rows:
            for key in (*self._keys(source, numbered[1]), _key("any storey", source.text("id", numbered[1]))):
                self._rows.setdefault(key, []).append(numbered)

    @staticmethod
    def _keys(source: Source, row: list[Any]) -> list[Key]:
        unique, story, label = (source.text(name, row) for name in ("unique", "story", "id"))
        return [_key("unique", unique)] * bool(unique) + [_key("label", story, label)] * bool(label)

    def rows_for(self, forces: Source, row: list[Any]) -> list[Row]:
        """Those for the member that a row of forces names. There should be one."""
        label = forces.text("id", row)
        alone = [_key("label" if "story" in forces.columns else "any storey", label)] * bool(label)
        return next((self._rows[key] for key in (*self._keys(forces, row), *alone) if key in self._rows), [])
