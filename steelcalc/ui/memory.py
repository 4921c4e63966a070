"""Keeping a widget's record, in its cell's outputs and in the notebook's journal, and finding it again."""

import asyncio
import os
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from IPython.display import display, update_display

from steelcalc import i18n
from steelcalc.calc import Sheet
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.ui import place
from steelcalc.ui.still import Still, figure_of, panel_still
from steelcalc.units.display import chosen_system
from steelcalc.units.table import SYSTEMS
from steelcalc.views import markdown
from steelcalc.views.state import PANEL_MIME, VERSION, Record, migrated
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import example_ids

STORING = "STEELCALC_STORING"
"""Set while the shipped notebooks are refreshed: outputs are then made for readers with no kernel."""

_PAUSE = 0.25
"""Seconds without a change after which the view for readers with no kernel is made again."""


class Memory:
    """The invisible output that goes before a widget, and is updated as the widget changes."""

    def __init__(self, mime: str, example: str) -> None:
        self.mime, self.example, self.journal = mime, example, place.journal()
        self.cell = place.running_cell(self.journal)
        self.key, self._nth = place.new_key(self.journal, mime, example)
        self.state: Record = {}
        self.widget: Any = None
        self._origin: dict[str, Any] = {}
        self._id = uuid.uuid4().hex
        self._still: Callable[[], Still] = partial(Still, "", "", None)
        if (language := self.journal.saved.settings.get("language")) in i18n.LANGUAGES and not place.is_waking():
            i18n.suggest_language(language)
        self.speaking = partial(i18n.using, i18n.language(), decimal_comma=i18n.uses_comma())
        if self.key:
            self.journal.live[self.key] = self

    @property
    def displayed(self) -> bool:
        return self.widget is not None

    @property
    def current(self) -> bool:
        """False once its cell has been run again."""
        return self.key is None or self.journal.live.get(self.key) is self

    @property
    def own(self) -> bool:
        """Whether the example is a user's. A report cannot load it, and needs the record to hold what was shown."""
        return self.example not in example_ids(lessons=True)

    @property
    def notice(self) -> str:
        with self.speaking():
            return _(self.journal.notice)

    def recall(self) -> Record:
        """The record that this cell last left, saved or not. Empty if there is none that can be read."""
        try:
            return migrated(self.mime, self.journal.records.get(self.key or ""))
        except InputError:
            return {}

    def units_after(self, saved: Record) -> str | None:
        """The units that the user left, unless the notebook's code has since chosen others."""
        unchanged = place.is_waking() or chosen_system() in (None, (saved.get("code") or {}).get("units"))
        return saved["units"] if unchanged and saved.get("units") in SYSTEMS else chosen_system()

    def write(self, still: Callable[[], Still], **fields: Any) -> None:
        """``still`` is called only once the changes pause."""
        with self.speaking():
            spoken = {"language": i18n.language(), "decimal_comma": i18n.uses_comma()}
        state = {"version": VERSION, "example": self.example, **fields, **spoken, **self._origin}
        self._still = still
        if state == self.state:
            return
        self.state = state
        if self.key and self.current:
            self.journal.put(self.key, state)
        if self.displayed:
            update_display(self._record(), raw=True, display_id=self._id)
            with suppress(RuntimeError):  # outside a kernel there is no loop, and nobody to tell
                asyncio.get_running_loop().call_later(_PAUSE, self._settle, state)

    def _record(self) -> dict[str, Any]:
        return {self.mime: self.state, "text/plain": ""}

    def _settle(self, state: Record) -> None:
        """Updating the widget's own output would draw it anew, so the extension is sent what to save in its place."""
        if state is self.state:
            with self.speaking():
                still = self._still()
                asleep = {"figure": still.figure(), "view": still.bundle()}
            update_display(self._record(), raw=True, display_id=self._id, metadata={"steelcalc": asleep})

    def _note_origin(self) -> None:
        """A record that is not the first of its own cell says whose it is, so that the cell that makes it finds it."""
        if place.is_waking():
            self._origin = {name: value for name, value in self.recall().items() if name == "origin"} or self._origin
        elif self.cell and (self._nth or place.running_cell(self.journal) != self.cell):
            self._origin = {"origin": [self.cell, self._nth]}
        self.state |= self._origin

    def display(self, widget: Any) -> None:
        """Show the record, and then the widget with the text that stands for it where widgets do not run."""
        self.widget = widget
        self._note_origin()
        with self.speaking():
            still = self._still()
            bundle, figure = still.bundle(), still.figure()
        if os.environ.get(STORING):
            display(self._record() | still.small_png(), raw=True)
            display(bundle, raw=True)
            return
        data, metadata = widget._repr_mimebundle_()
        display(self._record(), raw=True, display_id=self._id, metadata={"steelcalc": {"figure": figure}})
        display(data | bundle, raw=True, metadata=metadata)


def written(example: Example, given: dict[str, Any]) -> dict[str, Any]:
    """Every input as JSON, the book's where none is given. One that is refused stays as it was typed."""
    values = {name: spec.write(example.defaults[name]) for name, spec in example.inputs.items()}
    for name in values.keys() & given.keys():
        try:
            values[name] = example.inputs[name].write(example.inputs[name].read(given[name]))
        except InputError:
            values[name] = str(given[name])
    return values


class PanelMemory(Memory):
    """``inputs``, ``units``, ``remarks`` and ``revealed`` are what a new panel starts from.

    They are the user's, unless the cell's code now gives other inputs. The user's values are then in ``earlier``.
    """

    def __init__(self, example: Example, inputs: dict[str, Any]) -> None:
        super().__init__(PANEL_MIME, example.id)
        saved, book = self.recall(), written(example, {})
        self._example, self._initial = example, written(example, inputs)
        given = {name: value for name, value in self._initial.items() if value != book[name]}
        before = saved.get("code")
        self._code: Record | None = {"inputs": given, "units": chosen_system()}
        if place.is_waking() and (before or saved.get("moved")):
            self._code = before  # version 1 does not say what the code gave a panel that was then moved
        same = not before or before.get("inputs") == (self._code or {}).get("inputs")
        mine = saved.get("inputs") if saved.get("moved") or place.is_waking() else None
        earlier = saved.get("earlier") if same else mine or saved.get("earlier")
        kept = mine if same else None
        self.inputs = {name: value for name, value in (kept or inputs).items() if name in book}
        self.earlier = written(example, earlier) if earlier else None
        if self.earlier == written(example, self.inputs):
            self.earlier = None
        self.units: str = self.units_after(saved) or example.units
        self.remarks: str = saved.get("remarks", "")
        self.revealed: bool = saved.get("revealed", False)

    def keep(
        self,
        sheet: Sheet | None,
        problem: str,
        *,
        inputs: dict[str, Any],
        units: str,
        remarks: str = "",
        revealed: bool = False,
        earlier: dict[str, Any] | None = None,
    ) -> None:
        """Record the panel as it stands. ``problem`` says why there is no sheet."""
        fields = {"inputs": inputs, "moved": inputs != self._initial, "code": self._code, "earlier": earlier}
        fields |= {"units": units, "remarks": remarks, "revealed": revealed}
        if self.own and sheet:
            with self.speaking():
                fields["shown"] = Still("", markdown.sheet_markdown(sheet), figure_of(sheet.figure)).shown(sheet.title)
        self.write(partial(panel_still, self._example, sheet, problem, remarks), **fields)
