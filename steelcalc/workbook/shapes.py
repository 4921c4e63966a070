"""Picking a rolled shape from the catalogue, in an example whose inputs are the shape's properties."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from steelcalc.sections.catalogue import section, section_names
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

    def offered(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each shape with all its values, but those for which ``derive`` gives None."""
        for s in map(section, section_names(*self.families)):
            derived = getattr(self.example.module, self.derive)(s) if self.derive else {}
            if derived is not None:
                yield s.name, s.properties | derived

    def _row(self, values: dict[str, Any]) -> dict[str, Any]:
        return {target: _rounded(self.example.inputs[target], values[key]) for key, target in self.fills.items()}

    @cached_property
    def options(self) -> dict[str, dict[str, Any]]:
        """Each value is as ``Input.write`` gives it, so that a row can be matched without reading it."""
        specs, defaults = self.example.inputs, self.example.defaults
        own = (
            {self.book: {name: specs[name].write(defaults[name]) for name in self.fills.values()}} if self.book else {}
        )
        return own | {name: self._row(values) for name, values in self.offered() if name not in own}


def _rounded(spec: Input, value: Any) -> Any:
    if isinstance(value, str):
        return value
    number = float(f"{to(value, spec.own_unit):.5g}")
    return f"{number:.13g} {spec.own_unit}" if spec.own_unit else number
