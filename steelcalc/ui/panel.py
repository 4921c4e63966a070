"""The live panel: sliders, verdict, figure and steps."""

import time
from html import escape
from typing import Any

from steelcalc import i18n
from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.ui import controls, export, widgets
from steelcalc.ui.memory import Memory
from steelcalc.ui.steps import StepByStep, StepGroups
from steelcalc.ui.style import stylesheet
from steelcalc.units import display
from steelcalc.views import html, markdown, summary
from steelcalc.views.state import PANEL_MIME
from steelcalc.workbook.example import Example

_PAINTING = 0.035
"""Seconds left to the browser to paint the verdict. MathJax would hold that frame back until it had done."""


class Panel(widgets.VBox):
    """``sheet`` is the current solution, or None while the inputs have none.

    A move is handled to the end before the next is read. The browser holds back a slider's moves meanwhile
    and then sends only the last, so a drag queues nothing.
    """

    def __init__(self, example: Example, inputs: dict[str, Any]) -> None:
        super().__init__(_dom_classes=["sc-panel", f"sc-{example.id}"])
        self.example, self.memory = example, Memory(PANEL_MIME, example.id)
        self.sheet: Sheet | None = None
        self.drawing: Any = None
        self.problem = ""
        self.values = example.read({name: value for name, value in inputs.items() if name not in example.inputs})
        self.refused: dict[str, tuple[Any, str]] = {}
        self._build()
        self._accept(inputs)
        self.initial = self._written()
        self.earlier = self._recall()
        self.refresh()

    def _build(self) -> None:
        example = self.example
        self.rows: list[controls.Row] = [
            controls.PresetRow(each, example.inputs, self.change) for each in example.presets
        ]
        self.rows += [controls.input_row(example.inputs[name], self.change) for name in example.sliders]
        self.verdict, self.bars, self.message = widgets.HTML(), widgets.HTML(), widgets.HTML()
        self.figure = widgets.HTML(_dom_classes=["sc-figure"])
        self.steps = StepGroups()
        self.stepper: StepByStep | None = None
        self.working = widgets.VBox([self.steps], layout=widgets.Layout())
        self.more = widgets.Accordion([widgets.VBox()], titles=[_("Other inputs")], _dom_classes=["sc-more"])
        self.more.observe(self._unfold, "selected_index")
        systems = [("MKS (kgf, cm)", "mks"), ("SI (kN, mm)", "si"), ("US (kip, in)", "us")]
        self.units = widgets.Dropdown(options=systems, value=display.chosen_system() or example.units)
        self.format = widgets.Dropdown(options=export.FORMATS)
        self.as_code = widgets.ToggleButton(description=_("As code"))
        self.by_step = widgets.ToggleButton(description=_("Step by step"))
        for switch in (self.units, self.as_code, self.by_step):
            switch.observe(lambda _change: self.refresh(), "value")
        self.reset_button = controls.button(_("Reset"), self.reset, tooltip=_("Return to the book's values"))
        self.export_button = controls.button(_("Export"), self.export, tooltip=_("Write this example as a report"))
        self.restore_button = controls.button(
            _("Restore my values"), self.restore, button_style="warning", layout=widgets.Layout()
        )
        tools = [self.restore_button, self.reset_button, self.units, self.as_code, self.by_step]
        main = [widgets.VBox(list(self.rows), _dom_classes=["sc-controls"]), self.figure]
        self.children = [
            stylesheet(),
            self.verdict,
            widgets.HBox(main, _dom_classes=["sc-main"]),
            self.bars,
            widgets.HBox([*tools, self.export_button, self.format], _dom_classes=["sc-tools"]),
            self.message,
            *([self.more] if len(example.inputs) > len(example.sliders) else []),
            self.working,
        ]

    def _unfold(self, _change: Any) -> None:
        """The folded inputs are built when first opened: an example may have fifty."""
        fold = self.more.children[0]
        if not fold.children:
            specs = [spec for name, spec in self.example.inputs.items() if name not in self.example.sliders]
            fold.children = [controls.input_row(spec, self.change) for spec in specs]
            self.rows += fold.children
            self._show_inputs()

    def _accept(self, given: dict[str, Any]) -> None:
        for name, value in given.items():
            self.refused.pop(name, None)
            try:
                self.values[name] = self.example.inputs[name].read(value)
            except InputError as error:
                self.refused[name] = (value, str(error))

    def _written(self) -> dict[str, Any]:
        """Every input as JSON; one that was refused stays as it was typed."""
        written = {name: self.example.inputs[name].write(value) for name, value in self.values.items()}
        return written | {name: str(typed) for name, (typed, _why) in self.refused.items()}

    def _recall(self) -> dict[str, Any] | None:
        """The values that the user had moved to before this run. They are carried along until restored."""
        state = self.memory.recall()
        saved = state.get("inputs") if state.get("moved") else state.get("earlier")
        known = {name: saved[name] for name in self.initial if name in saved} if isinstance(saved, dict) else {}
        return known if known and known != self.initial else None

    def change(self, given: dict[str, Any]) -> None:
        """Set inputs, as the controls do."""
        self._accept(given)
        self.refresh()

    def reset(self) -> None:
        self.change({name: spec.value for name, spec in self.example.inputs.items()})

    def restore(self) -> None:
        earlier, self.earlier = self.earlier, None
        self.change(earlier or {})

    def export(self) -> None:
        if self.sheet:
            self.message.value = _("Writing the report…")
            self.message.value = export.export(self.sheet, self.format.value)

    def code(self) -> str:
        """The call that gives this panel."""
        arguments = ", ".join(f"{name}={value!r}" for name, value in self.example.changed(self.values).items())
        return f"steelcalc.example({self.example.id!r}).panel({arguments})".replace("'", '"')

    def _show_inputs(self) -> None:
        values = {name: value for name, value in self.values.items() if name not in self.refused}
        for row in self.rows:
            row.show(values, self.units.value)

    def _solve(self) -> None:
        self.sheet = None
        self.problem = " ".join(why for _typed, why in self.refused.values())
        if not self.problem:
            try:
                self.sheet = self.example.solve(**self.values).in_units(self.units.value)
            except (InputError, OutOfScope) as error:
                self.problem = str(error)

    def refresh(self) -> None:
        """The verdict goes first; the browser then typesets the steps while the figure is drawn here."""
        self._solve()
        sheet = self.sheet
        self.verdict.value = html.verdict_html(sheet) if sheet else html.banner(self.problem, "error")
        self.bars.value = html.bars_html(sheet) if sheet else ""
        self._show_inputs()
        self.export_button.disabled = sheet is None
        self.restore_button.layout.display = None if self.earlier else "none"
        self.message.value = f"<pre>{escape(self.code())}</pre>" if self.as_code.value else ""
        if self.memory.displayed:
            time.sleep(_PAINTING)
        self._show_steps()
        figure = ""
        try:
            self.drawing = sheet.figure() if sheet else None
            figure = html.figure_html(self.drawing, self.example.title) if self.drawing else ""
        finally:  # even if a teacher's own figure fails, nothing stale may stand beside the new verdict
            self.figure.value = figure
            self._remember()

    def _show_steps(self) -> None:
        self.working.layout.display = None if self.sheet else "none"
        if self.sheet:
            if self.by_step.value and self.stepper is None:
                self.stepper = StepByStep()
            view = self.stepper if self.by_step.value and self.stepper else self.steps
            view.show(self.sheet)
            self.working.children = [view]

    def _remember(self) -> None:
        written = self._written()
        self.memory.write(
            inputs=written,
            moved=written != self.initial,
            earlier=self.earlier,
            units=self.units.value,
            language=i18n.language(),
            decimal_comma=i18n.uses_comma(),
        )

    def _ipython_display_(self) -> None:
        text = f"{self.example.id}: {summary.verdict(self.sheet) if self.sheet else self.problem}"
        page = markdown.panel_markdown(self.sheet) if self.sheet else markdown.prose(self.problem)
        self.memory.display(self, text, page, self.drawing)
