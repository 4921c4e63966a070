"""An example: the data file that describes it, joined to the module that solves and draws it."""

import io
import linecache
import re
from functools import cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from steelcalc.calc import Citation, Code, Sheet
from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.resources import PACKAGE, read_text, read_toml
from steelcalc.units.physical import Tag
from steelcalc.workbook.inputs import Input, Preset
from steelcalc.workbook.printed import Comparison, Printed
from steelcalc.workbook.shapes import Shapes
from steelcalc.workbook.sources import SOURCES


class Example:
    """Built from ``<id>.toml``. Its ``module`` is in ``steelcalc.examples``, or else beside the file."""

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        self.id = self.path.stem
        self.data = data = read_toml(self.path)
        self.theme: str = data["theme"]
        self.units: str = data["units"]
        self.codes: list[str] = data.get("codes", [])
        self.sliders: list[str] = data["sliders"]
        symbols = data.get("symbols", {})
        self.inputs = {
            name: Input(name, **{"symbol": symbols.get(name), **fields}) for name, fields in data["inputs"].items()
        }
        self.presets: list[Preset] = [
            Shapes(table=f"shapes-{place}", example=self, **fields)
            for place, fields in enumerate(data.get("shapes", []), 1)
        ]
        self.presets += [Preset(**fields) for fields in data.get("presets", [])]
        self.printed = {name: Printed(name, **fields) for name, fields in data.get("printed", {}).items()}

    def __repr__(self) -> str:
        return f"<example {self.id}: {self.title}>"

    @property
    def title(self) -> str:
        return _(self.data["title"])

    @property
    def statement(self) -> str:
        return _(self.data["statement"])

    @property
    def cite(self) -> Citation:
        """What a step cites when no code governs it: the source's own example."""
        source = SOURCES.get(self.data["source"])
        return Citation(source.code if source else Code(self.data["source"]), self.data.get("place", ""))

    @property
    def source(self) -> str:
        known = SOURCES.get(self.data["source"])
        return ", ".join(filter(None, (_(known.credit) if known else self.data["source"], _(self.cite.clause))))

    @cached_property
    def module(self) -> Any:
        name = self.data["module"]
        shipped = PACKAGE / "examples" / name.partition(".")[0]
        if "." in name and shipped.is_dir():
            return import_module(f"steelcalc.examples.{name}")
        beside = self.path.with_name(f"{name}.py")
        if not beside.is_file():
            raise InputError(
                _("{path} names a module, {name}.py, that is not beside it.").format(path=self.path, name=name)
            )
        module = ModuleType(name)  # read afresh, so that loading the example again shows an edit
        text, file = read_text(beside), str(beside.resolve())
        linecache.cache[file] = (len(text), None, list(io.StringIO(text)), file)  # where a formula reads its source
        exec(compile(text, file, "exec"), vars(module))
        return module

    @cached_property
    def headline(self) -> tuple[str, ...]:
        """The names in the sentence that the verdict ``says``, or else those that it lists."""
        return tuple(re.findall(r"\{(\w+)\}", self.data.get("says", "")) or self.data.get("headline", ()))

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: spec.read(spec.value) for name, spec in self.inputs.items()}

    @cached_property
    def hints(self) -> dict[str, Tag]:
        """Each name's symbol and its unit in the source."""
        units = {name: spec.own_unit for name, spec in self.inputs.items()}
        units |= {name: row.unit for name, row in self.printed.items()} | self.data.get("display", {})
        symbols = {name: spec.symbol for name, spec in self.inputs.items() if spec.symbol}
        symbols |= self.data.get("symbols", {})
        return {name: Tag(name, symbols.get(name, name), units.get(name) or None) for name in {*units, *symbols}}

    def read(self, given: dict[str, Any]) -> dict[str, Any]:
        """Every input, checked: those given, and the book's for the rest."""
        for name in given:
            if name not in self.inputs:
                raise unknown(_("{id} has no input {name!r}.").format(id=self.id, name=name), name, self.inputs)
        return self.defaults | {name: self.inputs[name].read(value) for name, value in given.items()}

    def solve(self, /, **inputs: Any) -> Sheet:
        """Solve at the book's inputs, with any that are given in their place."""
        sheet = Sheet(self.title, self.units)
        sheet.example, sheet.cite, sheet.hints = self, self.cite, self.hints
        sheet.headline = self.headline
        sheet.draw = getattr(self.module, self.data.get("draw", "draw"))
        for name, value in self.read(inputs).items():
            hint = self.hints[name]
            if isinstance(value, list):
                for place in range(1, len(value) + 1):
                    sheet.hints.setdefault(
                        f"{name}_{place}", Tag(f"{name}_{place}", f"{hint.symbol}_{place}", hint.unit)
                    )
                value = [sheet.named(f"{name}_{place}", item) for place, item in enumerate(value, 1)]
            sheet.inputs[name] = sheet.named(name, value)
        try:
            with sheet:
                getattr(self.module, self.data.get("solve", "solve"))(**sheet.inputs)
        except ArithmeticError as error:
            raise OutOfScope(_("{cite} has no finite solution for these inputs.").format(cite=self.cite)) from error
        return sheet

    def compare(self, sheet: Sheet | None = None) -> list[Comparison]:
        """Printed against computed, value by value. Empty away from the book's inputs."""
        sheet = sheet or self.solve()
        if self.changed(sheet.inputs):
            return []
        return [Comparison(row, sheet[name], _(sheet.labels.get(name, ""))) for name, row in self.printed.items()]

    def changed(self, values: dict[str, Any]) -> dict[str, Any]:
        """Those of the values that differ from the book's, written as they would be typed."""
        written = {name: self.inputs[name].write(value) for name, value in values.items()}
        return {name: text for name, text in written.items() if text != self.inputs[name].write(self.defaults[name])}

    def panel(self, /, **inputs: Any) -> Any:
        """Sliders, verdict, figure and steps, for a notebook."""
        return import_module("steelcalc.ui.panel").Panel(self, inputs)  # an upper layer, loaded only when asked for
