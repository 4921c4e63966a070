"""The rows of a panel that set inputs: a slider with a box, a dropdown, a picker, or a small table."""

from contextlib import suppress
from difflib import get_close_matches
from functools import cached_property
from html import escape
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.symbols import symbol_text
from steelcalc.ui.entries import Entries
from steelcalc.units import display, reading
from steelcalc.units.physical import Tag, tagged
from steelcalc.units.spelling import to, unit
from steelcalc.views import html
from steelcalc.views.summary import Symbol
from steelcalc.workbook.inputs import Input

Given = dict[str, Any]


def label_html(symbol: str, label: str) -> str:
    letters = f'<span class="sc-symbol">{html.prose(Symbol(symbol))}</span>' if symbol else ""
    return f'<span class="sc-name">{letters}<span class="sc-label">{html.prose(label)}</span></span>'


def typed(number: float, digits: int = display.DIGITS) -> str:
    """A number for a box. With a decimal comma, 2,125 would read two ways, so it gets one more zero."""
    text = display.with_mark(f"{float(f'{number:.{digits}g}'):.12g}")
    whole, _comma, part = text.partition(",")
    return text + "0" * (len(part) == 3 and whole.lstrip("-") != "0")


def _in_unit(text: str, name: str) -> str:
    """A bare number takes the unit that its box shows."""
    with suppress(InputError):
        if not reading.split(text)[1]:
            return f"{text.strip()} {name}".strip()
    return text


def neighbour(names: list[str], name: str, by: str) -> str:
    nearest = name if name in names else next(iter(get_close_matches(name.upper(), names, 1, 0)))
    return names[min(max(names.index(nearest) + int(by), 0), len(names) - 1)]


class Control:
    """Each of its elements calls ``do_set("<key> <how>", value)``, and ``given`` says which inputs that sets."""

    def __init__(self, key: str, name: str, label: str, entries: Entries) -> None:
        self.key, self.name, self.label, self.entries = key, name, label, entries
        self.spoken = label

    def given(self, how: str, value: str, system: str) -> Given:
        raise NotImplementedError

    def text(self, system: str) -> str:
        raise NotImplementedError

    def html(self, system: str) -> str:
        raise NotImplementedError

    def suggestions(self) -> str:
        """Markup that never changes, and so is sent once."""
        return ""

    def _sets(self, how: str, spoken: str = "") -> str:
        return f'data-do="set" data-name="{self.key} {how}" aria-label="{escape(spoken or self.spoken)}"'

    def _box(self, text: str, more: str = "", how: str = "type", spoken: str = "") -> str:
        plain = 'type="text" autocomplete="off" autocapitalize="off" spellcheck="false"'
        return f'<input {plain} {self._sets(how, spoken)} value="{escape(text)}"{more}>'

    def _button(self, sign: str, how: str, value: str, label: str, kind: str = "") -> str:
        return html.button(sign, "set", f"{self.key} {how}", value, f"sc-small {kind}", label=label)

    def _select(self, entries: list[str], chosen: str) -> str:
        """A value that is not among the entries stands first."""
        options = {each: each for each in ([] if chosen in entries else [chosen]) + entries}
        return html.select(options, chosen, "set", f"{self.key} pick", self.spoken)

    def _picker(self, text: str, more: str = "") -> str:
        """A box that searches a long list, between buttons that step through it."""
        listed = f' list="sc-{self.key}" data-arrows="{self.key} step" placeholder="{escape(text or _("other"))}"'
        back, on = (
            self._button(sign, "step", by, f"{self.label}: {word}")
            for sign, by, word in (("‹", "-1", _("previous")), ("›", "1", _("next")))
        )
        return f'<span class="sc-picker">{back}{self._box(text, listed + more)}{on}</span>'

    def _list(self, names: list[str]) -> str:
        options = "".join(f'<option value="{escape(name)}"></option>' for name in names)
        return f'<datalist id="sc-{self.key}">{options}</datalist>'


class InputControl(Control):
    """A box, which takes any unit and any value; and a slider, if it has a range, which runs in the source's unit."""

    def __init__(self, key: str, spec: Input, entries: Entries) -> None:
        super().__init__(key, spec.name, _(spec.label), entries)
        self.spec, self.symbol = spec, "" if spec.kind in ("word", "name") else spec.symbol or spec.name
        self.spoken = self.label + f" ({symbol_text(self.symbol)})" * bool(self.symbol)

    @property
    def value(self) -> Any:
        return self.entries.values[self.name]

    def unit(self, system: str) -> str:
        value = unit(self.spec.own_unit) if self.value is None else self.value
        value = max(value, key=abs) if isinstance(value, list) else value
        return display.shown_unit(tagged(value, Tag("", "", self.spec.own_unit)), system)

    def text(self, system: str) -> str:
        if self.name in self.entries.refused or self.value is None or isinstance(self.value, str):
            return str(self.entries.write(self.name))
        name = self.unit(system)
        return (
            f"{typed(to(self.value, name), 6 if name == self.spec.own_unit else 4)} {display.unit_text(name)}".strip()
        )

    def given(self, how: str, value: str, system: str) -> Given:
        if how == "undo":
            return {self.name: self.spec.value}
        return {self.name: f"{value} {self.spec.own_unit}" if how == "slide" else _in_unit(value, self.unit(system))}

    @property
    def _invalid(self) -> str:
        return ' aria-invalid="true"' * (self.name in self.entries.refused)

    def _fields(self, system: str) -> str:
        spec, text = self.spec, self.text(system)
        box = self._box(text, f' placeholder="{display.unit_text(self.unit(system))}"{self._invalid}')
        if not spec.range:
            return box
        at = spec.range[0] if self.value is None else to(self.value, spec.own_unit)
        track = f'min="{spec.range[0]}" max="{spec.range[1]}" step="{spec.slider_step}" value="{at:.12g}"'
        return f'<input type="range" role="slider" {self._sets("slide")} {track} aria-valuetext="{escape(text)}">{box}'

    def _aside(self, system: str) -> str:
        return self.spec.trade_name(self.value)

    def html(self, system: str) -> str:
        changed, undo, aside = self.entries.is_changed(self.name), "", self._aside(system)
        if changed:
            book = self.spec.show(self.spec.read(self.spec.value), system)
            undo = self._button("↺", "undo", "", _("Changed. Return to {value}").format(value=book), "sc-undo")
        name = label_html(self.symbol, self.label + f" ({aside})" * bool(aside))
        classes = f"sc-row sc-input-{escape(self.name)}" + " sc-changed" * changed
        return f'<div class="{classes}">{name}{self._fields(system)}{undo}</div>'


class ChoiceControl(InputControl):
    @cached_property
    def _written(self) -> dict[str, Any]:
        return {text: self.spec.write(self.spec.read(choice)) for text, choice in self.spec.options.items()}

    def text(self, system: str) -> str:
        written = self.entries.write(self.name)
        return next((text for text, each in self._written.items() if each == written), None) or super().text(system)

    def given(self, how: str, value: str, system: str) -> Given:
        if how != "pick":
            return super().given(how, value, system)
        return self.spec.chosen(self.spec.options[value]) if value in self._written else {}

    def _aside(self, system: str) -> str:
        return ""

    def _fields(self, system: str) -> str:
        return self._select(list(self._written), self.text(system))


class NameControl(InputControl):
    def suggestions(self) -> str:
        return self._list(list(self.spec.options))

    def given(self, how: str, value: str, system: str) -> Given:
        if how == "step":
            return {self.name: neighbour(list(self.spec.options), self.value or "", value)}
        return {self.name: self.spec.value if how == "undo" else value}

    def _fields(self, system: str) -> str:
        return self._picker(self.text(system), self._invalid)


class ArrayControl(InputControl):
    """A cell for each value, and buttons that add or drop the last."""

    def _items(self) -> list[Any]:
        """Numbers in the source's unit, and any text that was refused."""
        written = self.entries.write(self.name)
        return written if isinstance(written, list) else [written]

    def given(self, how: str, value: str, system: str) -> Given:
        items = self._items()
        if how == "grow":
            return {self.name: items + items[-1:] if value == "1" else items[:-1] or items}
        if how.isdigit():
            return {self.name: [*items[: int(how)], _in_unit(value, self.unit(system)), *items[int(how) + 1 :]]}
        return super().given(how, value, system)

    def _aside(self, system: str) -> str:
        return display.unit_text(self.unit(system))

    def _fields(self, system: str) -> str:
        name, size = self.unit(system), unit(self.spec.own_unit)
        digits, cells = 7 if name == self.spec.own_unit else 4, []
        for place, item in enumerate(self._items()):
            text, mark = (item, self._invalid) if isinstance(item, str) else (typed(to(item * size, name), digits), "")
            cells.append(self._box(text, mark, str(place), f"{self.spoken} {place + 1}"))
        more = self._button("+", "grow", "1", _("Add a value")) + self._button(
            "−", "grow", "-1", _("Drop the last value")
        )
        return f'<span class="sc-cells" style="--sc-columns:{self.spec.columns or 5}">{"".join(cells)}</span>{more}'


def input_control(key: str, spec: Input, entries: Entries) -> InputControl:
    usual = ChoiceControl if spec.choices else InputControl
    return {"array": ArrayControl, "name": NameControl}.get(spec.kind, usual)(key, spec, entries)
