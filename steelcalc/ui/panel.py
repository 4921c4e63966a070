"""The live panel: sliders, verdict, figure and steps."""

import uuid
from functools import partial
from html import escape
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.figures import unsolved
from steelcalc.i18n import _
from steelcalc.resources import PACKAGE
from steelcalc.ui import export, pieces
from steelcalc.ui.controls import Control, input_control
from steelcalc.ui.entries import Entries
from steelcalc.ui.memory import PanelMemory
from steelcalc.ui.presets import PresetControl
from steelcalc.ui.standins import Folds, Press, Row, Setting, Shown, Stepper
from steelcalc.ui.view import View
from steelcalc.views import html, meanings, teaching
from steelcalc.views.slides import Slides
from steelcalc.views.working import Fold, Working, fold_html
from steelcalc.workbook.example import Example

_FRAME = (PACKAGE / "ui" / "panel.html").read_text(encoding="utf-8")


class Panel(View):
    """``sheet`` is the current solution, or None while the inputs have none. ``problem`` then says why."""

    def __init__(self, example: Example, inputs: dict[str, Any]) -> None:
        example.read({name: value for name, value in inputs.items() if name not in example.inputs})  # refuses them
        self.example, self.memory, self.entries = example, PanelMemory(example, inputs), Entries(example)
        self.values, self.refused = self.entries.values, self.entries.refused
        self.entries.accept(inputs)
        self.initial, self.earlier = self.entries.written(), self.memory.earlier
        self.entries.accept(self.memory.inputs)
        self.revealed = bool(inputs or self.memory.revealed or not teaching.opens_as_problem(example))
        self.sheet: Sheet | None = None
        self.drawing: Any = None
        self.problem, self.opened, self._slide, self._visits = "", {"0"}, 0, 0
        self._shown: Sheet | None = None  # the last good sheet
        self._check: int | None = None  # the one whose steps are marked
        self._controls = self._new_controls()
        frame = _FRAME + "".join(control.suggestions() for control in self._controls.values())
        super().__init__(frame, ["sc-panel", f"sc-{example.id}"])
        self._name_parts()
        self.show(title=pieces.title(example), prompts=pieces.prompts(example))
        self.refresh()

    def _new_controls(self) -> dict[str, Control]:
        """Those beside the figure come first. A key is unique on the page, since it also names a list."""
        example, mine = self.example, uuid.uuid4().hex[:8]
        specs = [example.inputs[name] for name in dict.fromkeys([*example.sliders, *example.inputs])]
        controls: list[Control] = [
            PresetControl(f"{mine}-p{place}", preset, self.entries) for place, preset in enumerate(example.presets)
        ]
        controls += [input_control(f"{mine}-{place}", spec, self.entries) for place, spec in enumerate(specs)]
        beside = len(example.presets) + len(example.sliders)
        self._beside, self._folded = controls[:beside], controls[beside:]
        return {control.key: control for control in controls}

    def _name_parts(self) -> None:
        self.units = Setting(self.memory.units, self.refresh, list(pieces.SYSTEMS))
        self.format = Setting(export.FORMATS[0][1], self.paint, [extension for _name, extension in export.FORMATS])
        self.as_code, self.by_step = Setting(False, self.paint), Setting(False, self.refresh)
        self.remarks = Setting(self.memory.remarks, self._remarked)
        self.reset_button, self.export_button, self.restore_button = map(Press, (self.reset, self.export, self.restore))
        self.verdict, self.bars = Shown(self, "verdict"), Shown(self, "bars")
        self.figure, self.message = Shown(self, "figure"), Shown(self, "message")
        self.rows = [Row(self, control) for control in self._controls.values()]
        self.steps = Folds(self, lambda: Working(self._shown).folds() if self._shown else [])
        self.more, self.stepper = Folds(self, self._more), Stepper(self)

    def change(self, given: dict[str, Any]) -> None:
        """Set inputs, as the controls do."""
        with self.speaking():
            self.entries.accept(given)
        self.revealed = True
        self.refresh()

    def reset(self) -> None:
        self.entries.accept(self.entries.book)
        self.refresh()

    def restore(self) -> None:
        earlier, self.earlier = self.earlier, None
        self.change(earlier or {})

    def export(self) -> None:
        if self.sheet:
            with self.speaking():
                self.show(message=_("Writing the report…"))
                self.show(message=export.export(self.sheet, self.format.value, self.remarks.value))

    def code(self) -> str:
        """The call that gives this panel."""
        arguments = ", ".join(f"{name}={value!r}" for name, value in self.example.changed(self.values).items())
        return f"steelcalc.example({self.example.id!r}).panel({arguments})".replace("'", '"')

    def refresh(self) -> None:
        """Solve, show, and then record."""
        with self.speaking():
            self.sheet, self.problem = None, self.entries.problem
            self.revealed |= self.by_step.value or self.entries.written() != self.entries.book
            try:
                if not self.problem:
                    self._shown = self.sheet = self.example.solve(**self.values).in_units(self.units.value)
            except (InputError, OutOfScope) as error:
                self.problem = str(error)
            except Exception as error:  # a fault in a teacher's own module: no stale verdict may stand
                self.problem = f"{type(error).__name__}: {error}"
                raise
            finally:
                self.export_button.disabled = self.sheet is None
                self.paint()
                self._keep()

    def _keep(self) -> None:
        notice = self.memory.notice
        own = {"remarks": self.remarks.value, "earlier": self.earlier, "revealed": self.revealed}
        self.memory.keep(self.sheet, self.problem, inputs=self.entries.written(), units=self.units.value, **own)
        if self.memory.notice != notice:
            self.paint()

    def _remarked(self) -> None:
        with self.speaking():
            self.show(remarks=pieces.remarks(self.remarks.value))
        self._keep()

    def paint(self) -> None:
        """Show the panel as it stands."""
        with self.speaking():
            slides = Slides(self._shown, self._slide) if self._shown and self.by_step.value else None
            modes = {"refused": self.problem, "unsolved": not self.revealed, "presenting": self.by_step.value}
            modes["undecided"] = slides and not slides.at_verdict
            mode = " ".join(word for word, holds in modes.items() if holds)
            self.show(mode, **self._inputs(), **self._results(slides))

    def _inputs(self) -> dict[str, str]:
        units, code = self.units.value, self.as_code.value
        states = {"as_code": code, "exportable": self.sheet is not None, "restorable": bool(self.earlier)}
        return {
            "controls": "".join(control.html(units) for control in self._beside),
            "more": "".join(fold_html(fold, self.opened) for fold in self._more()),
            "tools": pieces.tools(units, self.format.value, **states),
            "message": html.remark(self.memory.notice) + (f"<pre>{escape(self.code())}</pre>" if code else ""),
            "remarks": pieces.remarks(self.remarks.value),
        }

    def _more(self) -> list[Fold]:
        """Its title counts what was changed inside. The verdict may be off the screen, so a refusal is here too."""
        count = sum(self.entries.is_changed(control.name) for control in self._folded)
        title = _("Other inputs") + (" · " + _("changed: {n}").format(n=count)) * bool(count)

        def rows() -> str:
            return "".join(control.html(self.units.value) for control in self._folded) + html.remark(self.problem)

        return [Fold("more", title, rows)] if self._folded else []

    def _results(self, slides: Slides | None) -> dict[str, str]:
        sheet = self._shown
        parts = dict.fromkeys(("problem", "bars", "figure", "working", "slide", "navigation"), "")
        parts["verdict"] = html.verdict_html(self.sheet) if self.sheet else html.banner(self.problem, "error")
        if sheet is None:
            return parts
        parts["bars"] = html.bars_html(sheet) + html.basis_html(sheet)
        draw = slides.figure if slides else sheet.figure if self.revealed else partial(unsolved, sheet)
        drawing, parts["figure"] = pieces.figure(draw, sheet.title, slides.about() if slides else ())
        self.drawing = drawing if self.sheet else None
        if slides:
            return parts | {"slide": slides.slide_html(self.room), "navigation": slides.navigation_html()}
        return parts | ({"working": self._working(sheet)} if self.revealed else {"problem": pieces.problem(sheet)})

    def _working(self, sheet: Sheet) -> str:
        checks = [] if self._check is None else sheet.checks[self._check : self._check + 1]
        marked = [step for check in checks for step in meanings.steps_of(sheet, check)]
        return Working(sheet, self.room, marked, self._visits).html(self.opened)

    def show_steps(self) -> None:
        self.paint()

    def do_set(self, name: str, value: str) -> None:
        key, how = name.split()
        try:
            given = self._controls[key].given(how, value, self.units.value)
        except InputError as error:
            self.show(message=html.remark(str(error)))
        else:
            self.change(given)

    def do_fold(self, key: str, _value: str) -> None:
        self.opened, self._check = self.opened ^ {key}, None
        self.paint()

    def do_check(self, place: str, _value: str) -> None:
        """Open the steps of a check's bar, or turn to them."""
        if not self.sheet or int(place) >= len(self.sheet.checks):
            return
        steps = set(map(id, meanings.steps_of(self.sheet, self.sheet.checks[int(place)])))
        items = [(key, id(item)) for key, group in enumerate(self.sheet.groups) for item in group.items]
        found = [slide for slide, (_key, item) in enumerate(items) if item in steps]
        self.opened |= {str(items[slide][0]) for slide in found}
        self._check, self._visits = int(place), self._visits + 1
        self._slide = found[0] if found and self.by_step.value else self._slide
        self.paint()

    def do_present(self, _name: str, state: str) -> None:
        self._slide = 0 if state == "on" else self._slide
        self.by_step.value = state == "on"

    def do_turn(self, _name: str, by: str) -> None:
        if self._shown:
            slides = Slides(self._shown, self._slide)
            ends = {"first": 0, "last": len(slides.items)}
            self.do_jump("", str(ends[by] if by in ends else slides.place + int(by)))

    def do_jump(self, _name: str, place: str) -> None:
        self._slide = int(place)
        self.paint()

    def do_reveal(self, _name: str, _value: str) -> None:
        self.change({})

    def do_remark(self, _name: str, text: str) -> None:
        self.remarks.value = text

    def do_units(self, _name: str, system: str) -> None:
        self.units.value = system

    def do_format(self, _name: str, extension: str) -> None:
        self.format.value = extension

    def do_code(self, _name: str, _value: str) -> None:
        self.as_code.value = not self.as_code.value

    def do_reset(self, _name: str, _value: str) -> None:
        self.reset()

    def do_restore(self, _name: str, _value: str) -> None:
        self.restore()

    def do_export(self, _name: str, _value: str) -> None:
        self.export()

    def _ipython_display_(self) -> None:
        self.memory.display(self)
