"""Picking a rolled shape from the catalogue, in an example whose inputs are the shape's properties."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from steelcalc.sections.catalogue import section, section_names
from steelcalc.sections.section import Section
from steelcalc.units import to
from steelcalc.workbook.inputs import Input, Preset


@dataclass(frozen=True)
class Shapes(Preset):
    """``fills`` maps a section's properties, and what the example's function ``derive`` adds to them, to inputs.

    The ``book``'s shape comes first, with the book's own values: its table may differ from the catalogue.
    """

    families: tuple[str, ...] = ()
    book: str = ""
    derive: str = ""
    example: Any = field(default=None, compare=False, repr=False)

    def values_of(self, s: Section) -> dict[str, Any]:
        return s.properties | (getattr(self.example.module, self.derive)(s) if self.derive else {})

    def _row(self, name: str) -> dict[str, Any]:
        values = self.values_of(section(name))
        return {target: _rounded(self.example.inputs[target], values[key]) for key, target in self.fills.items()}

    @cached_property
    def options(self) -> dict[str, dict[str, Any]]:
        """Each value is as ``Input.write`` gives it, so that a row can be matched without reading it."""
        specs, defaults = self.example.inputs, self.example.defaults
        own = (
            {self.book: {name: specs[name].write(defaults[name]) for name in self.fills.values()}} if self.book else {}
        )
        return own | {name: self._row(name) for name in section_names(*self.families) if name not in own}


def _rounded(spec: Input, value: Any) -> Any:
    if isinstance(value, str):
        return value
    number = float(f"{to(value, spec.own_unit):.5g}")
    return f"{number:.13g} {spec.own_unit}" if spec.own_unit else number
