"""The row that fills several inputs at once: a steel grade, or a shape from the catalogue."""

from functools import cached_property
from html import escape

from steelcalc.calc.sheet import unknown
from steelcalc.i18n import _
from steelcalc.ui.controls import Control, Given, label_html, neighbour
from steelcalc.ui.entries import Entries
from steelcalc.units.physical import is_number, si
from steelcalc.workbook.inputs import Preset
from steelcalc.workbook.shapes import Shapes


class PresetControl(Control):
    """Shows the option that the inputs match, or "other"."""

    def __init__(self, key: str, preset: Preset, entries: Entries) -> None:
        super().__init__(key, preset.table, _(preset.label), entries)
        self.preset, self.long, self._picked = preset, isinstance(preset, Shapes), ""

    @cached_property
    def _rows(self) -> dict[str, Given]:
        """As the inputs are written."""
        specs, rows = self.entries.specs, self.preset.options
        if self.long:
            return rows
        return {option: {n: specs[n].write(specs[n].read(v)) for n, v in row.items()} for option, row in rows.items()}

    def text(self, system: str) -> str:
        now = {name: self.entries.write(name) for name in self.preset.fills.values()}
        return next((option for option in (self._picked, *self._rows) if self._rows.get(option) == now), "")

    def suggestions(self) -> str:
        return self._list(list(self._rows)) if self.long else ""

    def _stepped(self, shown: str, by: str) -> str:
        """The book's shape stands first, out of its order. From it, or from none, a step starts at the most alike."""
        book = self.preset.book if isinstance(self.preset, Shapes) else ""
        listed = [option for option in self._rows if option != book]

        def unlikeness(option: str) -> float:
            pairs = [(self.entries.specs[n].read(v), self.entries.values[n]) for n, v in self._rows[option].items()]
            return sum(abs(si(a) - si(b)) / (abs(si(a)) + abs(si(b)) or 1) for a, b in pairs if is_number(b))

        return neighbour(listed, shown if shown in listed else min(listed, key=unlikeness), by)

    def given(self, how: str, value: str, system: str) -> Given:
        options = list(self._rows)
        if how == "step":
            value = self._stepped(self.text(system), value)
        elif how == "type":
            spelt = {option.lower().replace(" ", ""): option for option in options}
            if not (found := spelt.get(value.lower().replace(" ", "").replace("×", "x"))):
                raise unknown(_("{name} cannot be {got!r}.").format(name=self.label, got=value), value, options)
            value = found
        self._picked = value
        return self._rows.get(value, {})

    def html(self, system: str) -> str:
        text = self.text(system)
        fields = self._picker(text) if self.long else self._select(list(self._rows), text or _("other"))
        return f'<div class="sc-row sc-input-{escape(self.name)}">{label_html("", self.label)}{fields}</div>'
