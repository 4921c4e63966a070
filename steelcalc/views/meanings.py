"""What the symbols of a sheet stand for, and which steps a check or a figure's mark belongs to."""

from collections.abc import Iterator
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.steps import Check, Condition, Equation, Step
from steelcalc.i18n import _
from steelcalc.sections.section import PROPERTIES
from steelcalc.units.physical import is_number, tag_of
from steelcalc.views import summary


def _numbers(leaves: Any) -> Iterator[Any]:
    for each in leaves:
        yield from _numbers(each) if isinstance(each, list | tuple) else [each] * is_number(each)


def values_in(line: Equation | Condition) -> list[Any]:
    return [*([line.result] if isinstance(line, Equation) else []), *_numbers(line.leaves)]


def names_in(step: Step) -> set[str]:
    return {tag.name for line in step.lines for value in values_in(line) if (tag := tag_of(value))}


def results_of(step: Step) -> set[str]:
    return {line.result.tag.name for line in step.lines if isinstance(line, Equation)}


class Meanings:
    """A name may serve several clauses in turn, so a worked value is known by its identity."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._worked: dict[int, tuple[Step, bool]] = {}
        for step in sheet.steps:
            results = [line.result for line in step.lines if isinstance(line, Equation)]
            self._worked |= {id(result): (step, result is results[-1]) for result in results}

    def _meaning(self, name: str, value: Any) -> str:
        step, last = self._worked.get(id(value), (None, False))
        if step:
            return _(step.label) if last or not step.label else _("Used for: {step}").format(step=_(step.label))
        inputs = self.sheet.example.inputs if self.sheet.example else {}
        for given in (name, name.rpartition("_")[0]):  # an array's items are numbered
            if given in inputs and any(each is value for each in _numbers([self.sheet.inputs[given]])):
                return _(inputs[given].label)
        return _(PROPERTIES[name].label) if name in PROPERTIES and tag_of(value) else ""

    def of_line(self, line: Equation | Condition) -> dict[str, tuple[str, str]]:
        """The meaning and the value of each symbol. One that stands for two values on the line is left out."""
        trees = [line.tree] if isinstance(line, Equation) else line.sides
        written = {
            id(line.leaves[leaf.index]): leaf.text for tree in trees for leaf in tree.leaves if leaf.op == "leaf"
        }
        found: dict[str, set[tuple[str, str]]] = {}
        for value in values_in(line):
            name, symbol = tag[:2] if (tag := tag_of(value)) else [written.get(id(value), "")] * 2
            found.setdefault(symbol, set()).add((self._meaning(name, value), self.sheet.text(value)))
        return {symbol: max(said) for symbol, said in found.items() if symbol and len({v for _m, v in said}) == 1}

    def grid(self) -> summary.Grid:
        """Every symbol once for each value that it takes, for those who cannot point."""
        lines = (line for step in self.sheet.steps for line in step.lines)
        said = {(symbol, *words): None for line in lines for symbol, words in self.of_line(line).items() if words[0]}
        rows = [[summary.Symbol(symbol), meaning, value] for symbol, meaning, value in said]
        return summary.Grid([_("Symbol"), _("Meaning"), _("Value")], rows)


def steps_of(sheet: Sheet, check: Check) -> list[Step]:
    """The step that works out a check's capacity, and the one that compares it with the demand, where it has them."""

    def gives(line: Equation | Condition) -> bool:
        return isinstance(line, Equation) and line.result is check.capacity

    def compares(line: Equation | Condition) -> bool:
        return list(map(id, line.leaves)) == [id(check.demand), id(check.capacity)]

    giving = [step for step in sheet.steps if any(map(gives, step.lines))]
    return giving + [step for step in sheet.steps if step.label == check.label and any(map(compares, step.lines))]
