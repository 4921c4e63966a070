"""The rows of a panel that set inputs: a slider with a box, a dropdown, a box alone, or a small table."""

from collections.abc import Callable
from typing import Any

from steelcalc.i18n import _
from steelcalc.symbols import prose_html, symbol_html
from steelcalc.ui import widgets
from steelcalc.units import display
from steelcalc.units.physical import Tag, tagged
from steelcalc.units.spelling import to
from steelcalc.workbook.inputs import Input, Preset

Setter = Callable[[dict[str, Any]], None]
_OTHER = object()


def caption(symbol: str, label: str) -> widgets.HTML:
    letters = f'<span class="sc-symbol">{symbol_html(symbol)}</span>' if symbol else ""
    return widgets.HTML(f'{letters}<span class="sc-label">{prose_html(label)}</span>')


def button(description: str, action: Callable[[], object], **options: Any) -> widgets.Button:
    made = widgets.Button(description=description, **options)
    made.on_click(lambda _button: action())
    return made


def typed(number: float, digits: int = display.DIGITS) -> str:
    """A number for a box. With a decimal comma, 2,125 would read two ways, so it gets one more zero."""
    text = display.with_mark(f"{float(f'{number:.{digits}g}'):.12g}")
    whole, _comma, part = text.partition(",")
    return text + "0" * (len(part) == 3 and whole.lstrip("-") != "0")


class Row(widgets.HBox):
    """Reports what the user does through ``send``; ``show`` brings it up to date without reporting."""

    def __init__(self, name: str, send: Setter) -> None:
        super().__init__(_dom_classes=["sc-row", f"sc-input-{name}"])
        self.name, self.send_inputs, self.showing = name, send, False

    def watch(self, widget: Any, inputs: Callable[[Any], dict[str, Any]]) -> Any:
        widget.observe(lambda change: self.showing or self.send_inputs(inputs(change.new)), "value")
        return widget

    def show(self, values: dict[str, Any], system: str) -> None:
        self.showing = True
        try:
            self.display(values, system)
        finally:
            self.showing = False

    def display(self, values: dict[str, Any], system: str) -> None:
        raise NotImplementedError


class InputRow(Row):
    def __init__(self, spec: Input, send: Setter) -> None:
        super().__init__(spec.name, send)
        self.spec = spec
        self.caption = caption("" if spec.kind in ("word", "name") else spec.symbol or spec.name, _(spec.label))

    def unit_for(self, value: Any, system: str) -> str:
        return display.shown_unit(tagged(value, Tag("", "", self.spec.own_unit)), system)

    def text(self, value: Any, system: str) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        unit = self.unit_for(value, system)
        return f"{typed(to(value, unit), 6 if unit == self.spec.own_unit else 4)} {display.unit_text(unit)}".strip()


class BoxRow(InputRow):
    """The slider, where there is one, runs in the source's unit; the box takes any unit, and any value."""

    def __init__(self, spec: Input, send: Setter) -> None:
        super().__init__(spec, send)
        options: dict[str, Any] = {"continuous_update": False, "description": spec.name}
        box = widgets.Combobox(options=list(spec.options), **options) if spec.suggest else widgets.Text(**options)
        self.box = self.watch(box, lambda text: {spec.name: text})
        self.slider: Any = None
        self.placed: float | None = None
        if spec.range:
            low, high = spec.range
            kind = widgets.IntSlider if spec.kind == "count" else widgets.FloatSlider
            self.slider = kind(min=low, max=high, step=spec.slider_step, readout=False, description=spec.name)
            self.slider.observe(self._slid, "value")
        self.children = [self.caption, *filter(None, [self.slider]), self.box]

    def _slid(self, change: Any) -> None:
        """The browser snaps a value between two steps to the nearer, and reports that as a move. It is not one."""
        snapped = abs(change.new - change.old) <= 0.5001 * change.owner.step
        if not (self.showing or snapped):
            self.placed = None
            self.send_inputs({self.name: f"{change.new:.12g} {self.spec.own_unit}"})

    def display(self, values: dict[str, Any], system: str) -> None:
        if self.name not in values:
            return
        value = values[self.name]
        self.box.value = self.text(value, system)
        if self.slider and value is not None:
            number = to(value, self.spec.own_unit)
            if number != self.placed:
                self.placed = number
                if abs(number - self.slider.value) > 1e-9 * abs(number):
                    self.slider.value = number


class ChoiceRow(InputRow):
    def __init__(self, spec: Input, send: Setter) -> None:
        super().__init__(spec, send)
        self.listed = list(spec.options.items())
        self.dropdown = widgets.Dropdown(options=self.listed, description=spec.name)
        self.children = [self.caption, self.watch(self.dropdown, spec.chosen)]

    def display(self, values: dict[str, Any], system: str) -> None:
        if self.name not in values:
            return
        value = values[self.name]
        choice = next((choice for _text, choice in self.dropdown.options if self.spec.read(choice) == value), None)
        if choice is None:
            choice = self.spec.write(value)
            self.dropdown.options = [(self.text(value, system), choice), *self.listed]
        self.dropdown.value = choice


class ArrayRow(InputRow):
    """A cell for each value, and buttons that add or drop the last."""

    def __init__(self, spec: Input, send: Setter) -> None:
        super().__init__(spec, send)
        self.values: list[Any] = []
        layout = widgets.Layout(grid_template_columns=f"repeat({spec.columns or 5}, 1fr)")
        self.cells = widgets.GridBox(layout=layout, _dom_classes=["sc-cells"])
        more = widgets.Button(description="+", tooltip=_("Add a value"))
        fewer = widgets.Button(description="−", tooltip=_("Drop the last value"))
        more.on_click(lambda _button: send({spec.name: self.values + self.values[-1:]}))
        fewer.on_click(lambda _button: send({spec.name: self.values[:-1] or self.values}))
        self.add_class("sc-array")
        self.title = self.caption.value
        self.unit = ""
        self.children = [self.caption, self.cells, more, fewer]

    def _cell(self, place: int) -> widgets.Text:
        def edited(text: str) -> dict[str, Any]:
            entry = text if any(map(str.isalpha, text)) or '"' in text else f"{text} {self.unit}"
            return {self.name: [*self.values[:place], entry, *self.values[place + 1 :]]}

        return self.watch(widgets.Text(continuous_update=False), edited)

    def display(self, values: dict[str, Any], system: str) -> None:
        if self.name not in values:
            return
        self.values = values[self.name]
        self.unit = self.unit_for(max(self.values, key=abs), system)
        self.caption.value = self.title + f'<span class="sc-label">({display.unit_text(self.unit)})</span>' * bool(
            self.unit
        )
        cells = list(self.cells.children[: len(self.values)])
        self.cells.children = cells + [self._cell(place) for place in range(len(cells), len(self.values))]
        for cell, value in zip(self.cells.children, self.values, strict=True):
            cell.value = typed(to(value, self.unit), 7 if self.unit == self.spec.own_unit else 4)


class PresetRow(Row):
    """Shows the option that the inputs match, or "other"."""

    def __init__(self, preset: Preset, specs: dict[str, Input], send: Setter) -> None:
        super().__init__(preset.table, send)
        fills = preset.options
        self.options = {option: {n: specs[n].read(v) for n, v in row.items()} for option, row in fills.items()}
        self.dropdown = widgets.Dropdown(options=[*((option, option) for option in fills), (_("other"), _OTHER)])
        self.children = [caption("", _(preset.label)), self.watch(self.dropdown, lambda option: fills.get(option, {}))]

    def display(self, values: dict[str, Any], system: str) -> None:
        matching = [option for option, row in self.options.items() if all(values.get(n) == v for n, v in row.items())]
        if self.dropdown.value not in matching:
            self.dropdown.value = next(iter(matching), _OTHER)


def input_row(spec: Input, send: Setter) -> Row:
    if spec.kind == "array":
        return ArrayRow(spec, send)
    return ChoiceRow(spec, send) if spec.choices else BoxRow(spec, send)
