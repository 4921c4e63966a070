"""A student's own version of an example: what is given, what is asked, and the rules that it is marked by."""

import hashlib
import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from steelcalc import figures
from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.design import Design, design_of
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section
from steelcalc.units import display
from steelcalc.units.physical import tag_of
from steelcalc.views import summary
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import example, example_ids

_ATTEMPTS = 60
_REALISTIC = (0.3, 1.5)
"""The utilisation of a member that someone might really try."""
_ORDERED_IN: dict[str | None, str] = {"mm": "si", "in": "us"}


def exercise_ids() -> list[str]:
    return [id for id in example_ids(lessons=True) if "exercise" in example(id).data]


def normal_seed(seed: object) -> str:
    """A spreadsheet turns 001234 into 1234, 1,234 or 1234.0; all are the same student."""
    text = "".join(str(seed).split()).casefold()
    digits = re.sub(r"[.,](?=\d{3})", "", text.removesuffix(".0"))
    return (digits.lstrip("0") or "0") if digits.isdigit() else text


def normal_assignment(name: object) -> str:
    """``Homework 1``, ``homework-1`` and ``HOMEWORK1`` are the same assignment."""
    return "".join(filter(str.isalnum, str(name or "").casefold()))


class Question(NamedTuple):
    """``unit`` is the one that a bare number takes, as it is shown. A choice of shape has no symbol."""

    name: str
    label: str
    symbol: str
    unit: str


@dataclass(frozen=True)
class Problem:
    """Every view of a problem, on screen or on paper, is made of these parts."""

    example: Example
    seed: str
    sheet: Sheet
    assignment: str = ""

    @property
    def spec(self) -> dict[str, Any]:
        """The data file's ``[exercise]`` table."""
        return self.example.data["exercise"]

    @property
    def design(self) -> Design | None:
        return design_of(self.example)

    @property
    def title(self) -> str:
        return _(self.spec.get("title", "")) or self.example.title

    @property
    def statement(self) -> str:
        return _(self.spec.get("statement", "")) or self.example.statement

    @property
    def code(self) -> str:
        return _(self.spec["code"]) if "code" in self.spec else ", ".join(self.example.codes)

    @property
    def rules(self) -> list[str]:
        """What a reader with the code in hand could not know, and is marked by."""
        return [*map(_, self.spec.get("rules", ())), *([self.design.rule] if self.design else ())]

    @property
    def given(self) -> summary.Grid:
        """The inputs that the answers need."""
        grid, left_out = summary.inputs_grid(self.sheet), {*self.spec.get("omit", ()), *self.asked}
        names = [row[1] for row in summary.inputs_grid(self.sheet, names=True).rows]
        rows = []
        for name, row in zip(names, grid.rows, strict=True):
            rows += [] if name in left_out else [row, *self._properties(name)]
        return grid._replace(rows=rows)

    def _properties(self, name: str) -> list[list[str]]:
        """Those that ``show`` names, if this input is a section of the catalogue."""
        if "show" not in self.spec or self.example.inputs[name].kind != "name":
            return []
        shape = section(self.sheet[name])
        return [
            [
                shape.label(each),
                summary.Symbol("w" if each == "weight" else each),
                self.sheet.text(shape.properties[each]),
            ]
            for each in self.spec["show"]
        ]

    def sketch(self) -> figures.Drawing | None:
        """Dimensioned at these values, with nothing solved."""
        return figures.unsolved(self.sheet)

    @property
    def asked(self) -> list[str]:
        results = [name for name in self.spec.get("ask", ()) if name in self.sheet.results]
        return results + ([self.design.input] if self.design else [])

    def _system(self, name: str) -> str | None:
        """A size that is ordered in millimetres or inches, as a fillet is, keeps them under any system."""
        tag = tag_of(self.sheet[name])
        return _ORDERED_IN.get(tag.unit if tag else None, self.sheet.system)

    def unit(self, name: str) -> str:
        """The unit of an answer typed with none."""
        return display.shown_unit(self.sheet[name], self._system(name))

    def question(self, name: str) -> list[str]:
        """What is asked, and its symbol."""
        label = self.spec.get("labels", {}).get(name) or self.sheet.labels.get(name) or self.example.inputs[name].label
        return [_(label), "" if isinstance(self.sheet[name], str) else summary.symbol_of(self.sheet, name)]

    @property
    def questions(self) -> list[Question]:
        return [Question._make([name, *self.question(name), display.unit_text(self.unit(name))]) for name in self.asked]

    def answer(self, name: str) -> str:
        """The right answer, as a key shows it; for a design, the best."""
        value = self.sheet[name]
        return value if isinstance(value, str) else display.ordered_text(value, self._system(name))

    @property
    def hint(self) -> str:
        return _(self.spec.get("hint", ""))

    @property
    def inputs(self) -> dict[str, Any]:
        """Every input as it would be typed, but for the one that a design problem asks for."""
        hidden = self.design.input if self.design else None
        specs = self.example.inputs
        return {name: specs[name].write(value) for name, value in self.sheet.inputs.items() if name != hidden}

    def in_units(self, system: str | None) -> "Problem":
        return replace(self, sheet=self.sheet.in_units(system))


def _draw(source: Example, seed: str, attempt: int) -> dict[str, Any]:
    """Choices come from a hash, not from ``random``, so that no version of Python can change them."""
    inputs = {}
    for name, options in source.data["exercise"]["vary"].items():
        digest = hashlib.sha256(f"{source.id}|{seed}|{attempt}|{name}".encode()).digest()
        number = int.from_bytes(digest[:8], "big")
        if isinstance(options[0], str | list):
            inputs[name] = options[number % len(options)]
        else:
            low, high, step = options
            count = int((high - low) / step + 1e-9) + 1
            inputs[name] = f"{low + step * (number % count):.10g} {source.inputs[name].own_unit}"
    return inputs


def problem(id: str, seed: object, assignment: object = "") -> Problem:
    """The first draw for this seed that is solvable, is not the book's, and is realistic if any is.

    Each ``assignment`` gives the same student other values.
    """
    source, key, assignment = example(id), normal_seed(seed), normal_assignment(assignment)
    if "exercise" not in source.data:
        raise InputError(_("{id} has no exercise. These have: {ids}.").format(id=id, ids=", ".join(exercise_ids())))
    design, ask, solvable = design_of(source), source.data["exercise"].get("ask", ()), []
    for attempt in range(_ATTEMPTS):
        inputs = _draw(source, f"{key} {assignment}".strip(), attempt)
        try:
            sheet = design.best(inputs) if design else source.solve(**inputs)
        except (InputError, OutOfScope):
            continue
        if source.changed(sheet.inputs) and all(sheet.results.get(name) for name in ask):
            solvable.append(sheet)
            if sheet.ratio is None or _REALISTIC[0] <= sheet.ratio <= _REALISTIC[1]:
                return Problem(source, key, sheet, assignment)
    if not solvable:
        raise OutOfScope(_("The ranges in the exercise {id} give no problem that can be solved.").format(id=id))
    return Problem(source, key, min(solvable, key=lambda sheet: abs((sheet.ratio or 1) - 1)), assignment)
