"""A design problem: the student chooses one input, and any choice is checked and compared with the best."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.units import si
from steelcalc.views import summary
from steelcalc.workbook.example import Example


@dataclass(frozen=True)
class Design:
    """An exercise's ``design`` table; docs/exercises.md explains the fields."""

    example: Example
    input: str
    among: list[Any] | str
    cost: str = ""
    within: float = 0.0

    @property
    def rule(self) -> str:
        if not self.within:
            return _("Any answer is checked. It earns the mark if it passes, and nothing smaller does.")
        message = _("Any answer is checked. It earns the mark if it passes and is within {share} % of the best.")
        return message.format(share=round(100 * self.within))

    def _candidates(self, inputs: dict[str, Any]) -> Iterable[Any]:
        if isinstance(self.among, str):
            return getattr(self.example.module, self.among)(self.example.read(inputs))
        if isinstance(self.among[0], str):
            return self.among
        low, high, step = self.among
        unit = self.example.inputs[self.input].own_unit
        return [f"{low + step * place:.10g} {unit}" for place in range(int((high - low) / step + 1e-9) + 1)]

    def best(self, inputs: dict[str, Any]) -> Sheet:
        """The sheet of the first candidate that passes plainly. They come cheapest first."""
        for candidate in self._candidates(inputs):
            try:
                sheet = self.example.solve(**inputs | {self.input: candidate})
            except (InputError, OutOfScope):
                continue
            if sheet.ok:
                return sheet
        raise OutOfScope(_("No candidate passes."))

    def judge(self, best: Sheet, choice: Any) -> tuple[str, str, str]:
        """The kind of mark, its cause and its message. A choice that cannot be read raises ``InputError``."""
        try:
            sheet = self.example.solve(**best.inputs | {self.input: choice}).in_units(best.system)
        except OutOfScope as error:
            return "fails", _("It cannot be checked."), f"✗ {error}"
        verdict = summary.judgement(sheet)
        if not sheet.ok:
            cause = _("It fails: {state}.").format(state=sheet.governing.label if sheet.governing else "")
            return "fails", cause, f"✗ {verdict}"
        cost = self.cost or self.input
        excess = si(sheet[cost]) / si(best[cost]) - 1
        if excess < 1e-9:
            return "right", "", f"✓ {verdict} " + _("None does better.")
        comparison = _("It takes {share} % more than the best.").format(share=max(round(100 * excess), 1))
        if excess <= self.within + 1e-9:
            return "right", "", f"✓ {verdict} {comparison}"
        cause = _("It passes, but is larger than it needs to be.")
        return "wasteful", cause, f"✗ {cause} {comparison}"


def design_of(source: Example) -> Design | None:
    fields = source.data["exercise"].get("design")
    return Design(source, **fields) if fields else None
