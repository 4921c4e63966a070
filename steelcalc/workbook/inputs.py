"""An example's inputs: what each one accepts, and how it is written back as text."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from importlib import import_module
from typing import Any

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.i18n import _, pgettext
from steelcalc.resources import DATA, read_toml
from steelcalc.units import display, inch, reading
from steelcalc.units.physical import dimensions_of, is_number, order, si
from steelcalc.units.spelling import to, unit

_LARGEST, _SMALLEST, _MOST_ITEMS = 1e15, 1e-20, 500


@cache
def preset_table(name: str) -> dict[str, dict[str, Any]]:
    """The options of ``data/presets/<name>.toml``, each with its values."""
    return read_toml(DATA / "presets" / f"{name}.toml")


@dataclass(frozen=True)
class Preset:
    """A dropdown that fills in several inputs at once, as a steel grade fills F_y and F_u."""

    label: str
    table: str
    fills: dict[str, str]

    @property
    def options(self) -> dict[str, dict[str, Any]]:
        rows = preset_table(self.table).items()
        return {option: {name: row[field] for field, name in self.fills.items()} for option, row in rows}


@dataclass(frozen=True)
class Input:
    """One entry of a data file's ``[inputs]``; docs/adding-an-example.md explains the fields."""

    name: str
    value: Any
    label: str
    range: list[float] | None = None
    step: float | None = None
    choices: list[Any] | str | None = None
    sign: str = "positive"
    min: float | None = None
    max: float | None = None
    unit: str | None = None
    symbol: str | None = None
    columns: int | None = None
    suggest: str | None = None
    fills: dict[str, str] | None = None
    inches: bool = False

    @cached_property
    def kind(self) -> str:
        """``array``, ``name`` (free text), ``word`` (one of the choices), ``count`` or ``number``."""
        if isinstance(self.value, list):
            return "array"
        if self.suggest:
            return "name"
        if isinstance(self.value, str) and self.choices and not self.value.lstrip("-")[:1].isdigit():
            return "word"
        return "count" if isinstance(self.value, int) else "number"

    @cached_property
    def own_unit(self) -> str:
        """The unit of the default, and of ``range``, ``step``, ``min`` and ``max``."""
        if self.unit is not None or self.kind != "number" or not isinstance(self.value, str):
            return self.unit or ""
        return reading.split(self.value)[1]

    @property
    def slider_step(self) -> float:
        low, high = self.range or (0, 0)
        return self.step or (1 if self.kind == "count" else float(f"{(high - low) / 100:.0e}"))

    @property
    def options(self) -> dict[str, Any]:
        """A dropdown's entries, by what they are shown as."""
        if self.suggest:
            module, _colon, function = self.suggest.partition(":")
            return {name: name for name in getattr(import_module(module), function)()}
        if isinstance(self.choices, str):
            return {name: row["value"] for name, row in preset_table(self.choices).items()}
        return {self.word(choice): choice for choice in self.choices or ()}

    def chosen(self, choice: Any) -> dict[str, Any]:
        """The inputs that picking a dropdown's entry sets: this one, and those that its row of the table ``fills``."""
        rows = preset_table(self.choices).values() if isinstance(self.choices, str) else ()
        row = next((row for row in rows if row["value"] == choice), None)
        return {self.name: choice} | {name: row[field] for field, name in (self.fills or {}).items() if row}

    def word(self, choice: Any) -> str:
        return pgettext("choice", choice) if self.kind == "word" else display.with_mark(str(choice))

    def read(self, given: Any) -> Any:
        """The value to calculate with. An input whose default is ``""`` may be left blank, and is then None."""
        if self.value == "" and (given is None or (isinstance(given, str) and not given.strip())):
            return None
        if self.kind == "name":
            return str(given).strip()
        if self.kind == "word":
            return self._word(given)
        if self.kind == "array":
            return self._array(given)
        value = self._number(self.name, given)
        if self.kind == "count" and value != int(value):
            raise InputError(_("{name} = {got} must be a whole number.").format(name=self.name, got=given))
        return int(value) if self.kind == "count" else value

    def _word(self, given: Any) -> str:
        typed = ("yes" if given else "no") if isinstance(given, bool) else str(given).strip()
        for shown, choice in self.options.items():
            if typed.lower() in (shown.lower(), choice.lower()):
                return choice
        message = _("{name} cannot be {got!r}.").format(name=self.name, got=given)
        raise unknown(message, "", self.options.values())

    def _array(self, given: Any) -> list[Any]:
        if isinstance(given, str):
            inner = given.strip().removeprefix("[").removesuffix("]")
            bracketed = inner != given.strip()
            given = [
                item.strip(" \"'") if bracketed else item
                for item in inner.split(";" if ";" in inner else "," if bracketed else ", ")
            ]
        items = list(given) if isinstance(given, Iterable) else []
        if not 0 < len(items) <= _MOST_ITEMS:
            raise InputError(_("{name} needs a list of 1 to {most} values.").format(name=self.name, most=_MOST_ITEMS))
        return [self._number(f"{self.name}[{place}]", item, bare=True) for place, item in enumerate(items, 1)]

    def _number(self, name: str, given: Any, bare: bool = False) -> Any:
        """``bare`` numbers are in the input's own unit, as the cells of a table are in their column's."""
        size = unit(self.own_unit)
        if bare:
            try:
                plain = reading.quantity(given) if isinstance(given, str) else given
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
            given = plain * size if is_number(plain) and not hasattr(plain, "dimensions") else given
        value = reading.read(name, given, dimensions_of(size))
        number, words = to(value, self.own_unit), {"name": name, "got": given}
        if self.sign == "positive" and number <= 0:
            raise InputError(_("{name} = {got} must be greater than zero.").format(**words))
        if self.sign == "nonnegative" and number < 0:
            raise InputError(_("{name} = {got} must not be negative.").format(**words))
        if self.min is not None and order(number, self.min) < 0:
            raise InputError(_("{name} = {got} must be at least {limit}.").format(limit=self.min * size, **words))
        most = self.max if self.max is not None else _MOST_ITEMS if self.kind == "count" else None
        if most is not None and order(number, most) > 0:
            raise InputError(_("{name} = {got} must be at most {limit}.").format(limit=most * size, **words))
        if number and not _SMALLEST < abs(si(value)) < _LARGEST:
            raise InputError(_("{name} = {got} is far outside any structure's range.").format(**words))
        return float(f"{number:.13g}") * size

    def write(self, value: Any) -> Any:
        """A value that ``read`` gave, as JSON that reads back the same in any language."""
        if value is None or self.kind in ("name", "word", "count"):
            return "" if value is None else value
        if self.kind == "array":
            return [float(f"{to(item, self.own_unit):.13g}") for item in value]
        number = f"{to(value, self.own_unit):.13g}"
        return f"{number} {self.own_unit}" if self.own_unit else float(number)

    def trade_name(self, value: Any) -> str:
        """A size as people order it, such as ``3/4 in`` or ``M20``; or nothing. Books round inches by up to 0.5 %."""
        if not (self.inches or isinstance(self.choices, str)) or not is_number(value):
            return ""
        listed = self.options.items() if isinstance(self.choices, str) else ()
        if name := next((name for name, choice in listed if self.read(choice) == value), ""):
            return name
        if dimensions_of(value) != inch.dimensions or not (self.inches or any(" in" in name for name, _size in listed)):
            return ""
        sixteenths = 16 * to(value, "in")
        if not 0 < round(sixteenths) <= 64 or abs(sixteenths - round(sixteenths)) > 0.005 * sixteenths:
            return ""
        whole, part = divmod(Fraction(round(sixteenths), 16), 1)
        return " ".join([*map(str, filter(None, (whole, part))), "in"])

    def show(self, value: Any, system: str) -> str:
        if value is None or isinstance(value, str):
            return "—" if value is None else pgettext("choice", value)
        if not isinstance(value, list):
            text, trade = display.text(value, system), self.trade_name(value)
            return f"{trade} ({text})" if trade not in ("", text) else text
        name = display.shown_unit(value[0], system)
        return f"{'; '.join(display.number_text(to(item, name)) for item in value)} {display.unit_text(name)}".strip()
