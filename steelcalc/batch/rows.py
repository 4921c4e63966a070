"""What a table's check gives for one member: a record for JSON, or the cells of a row."""

from typing import Any, NamedTuple

from steelcalc.i18n import _
from steelcalc.members.outcome import Outcome
from steelcalc.members.results import columns_of, record_of, shown_cells, shown_titles
from steelcalc.units import Length, display, to

_LENGTH = {"mks": "m", "si": "m", "us": "ft"}


class Place(NamedTuple):
    """Where a member with several loads is at its worst."""

    case: str = ""
    station: Length | None = None

    def distance(self, system: str) -> float | None:
        return None if self.station is None else to(self.station, _LENGTH[system])


class Checked(NamedTuple):
    """One member: what it named, and its outcome or its error. With no force, it has strengths and no verdict."""

    id: str
    code: str
    section: str
    outcome: Outcome | Exception
    section_used: str | None = None
    place: Place | None = None
    loaded: bool = True

    @property
    def result(self) -> str:
        """``passed``, ``failed``, ``depends``, ``unloaded`` or ``errors``."""
        if isinstance(self.outcome, Exception):
            return "errors"
        return (
            {True: "passed", False: "failed", None: "depends"}[self.outcome.verdict[0]] if self.loaded else "unloaded"
        )

    def _no_verdict(self) -> dict[str, Any]:
        return {"ok": None, "ratio": None, "governs": _("No forces")} if self.result == "unloaded" else {}

    def record(self, system: str) -> dict[str, Any]:
        record = {"id": self.id, **record_of(self.outcome, system), "section": self.section_used}
        if self.place is not None:
            distance = self.place.distance(system)
            station = None if distance is None else {"value": distance, "unit": _LENGTH[system]}
            record |= {"case": self.place.case or None, "station": station}
        return record | self._no_verdict()

    def columns(self, system: str) -> dict[str, Any]:
        named: dict[str, Any] = {"id": self.id, "code": self.code, "section": self.section}
        if self.place is not None:
            named |= {"case": self.place.case, f"station [{_LENGTH[system]}]": self.place.distance(system)}
        return named | columns_of(self.outcome, system) | {"section_used": self.section_used} | self._no_verdict()

    def shown(self, system: str) -> list[tuple[str, str]]:
        """Each title and its cell, rounded for reading."""
        cells = shown_cells(self.outcome, system)
        if self.result == "unloaded":
            cells[:3] = [_("no forces"), "—", "—"]
        pairs = list(zip(shown_titles(system), cells, strict=True))
        if self.place is not None:
            distance = self.place.distance(system)
            station = "—" if distance is None else display.with_mark(f"{round(distance, 3):g}")
            pairs[3:3] = [(_("Case"), self.place.case or "—"), (f"{_('Station')} ({_LENGTH[system]})", station)]
        return [("id", self.id), (_("Code"), self.code), (_("Section"), self.section), *pairs]
