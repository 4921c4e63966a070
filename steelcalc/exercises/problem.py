"""A student's own version of an example."""

import hashlib
import re
from dataclasses import dataclass
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.views import summary
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import example, example_ids

_ATTEMPTS = 60
_REALISTIC = (0.3, 1.5)
"""The utilisation of a member that someone might really try."""


def exercise_ids() -> list[str]:
    return [id for id in example_ids(lessons=True) if "exercise" in example(id).data]


def normal_seed(seed: object) -> str:
    """A spreadsheet turns 001234 into 1234, 1,234 or 1234.0; all are the same student."""
    text = "".join(str(seed).split()).casefold()
    digits = re.sub(r"[.,](?=\d{3})", "", text.removesuffix(".0"))
    return (digits.lstrip("0") or "0") if digits.isdigit() else text


@dataclass(frozen=True)
class Problem:
    example: Example
    seed: str
    sheet: Sheet

    @property
    def asked(self) -> list[str]:
        return [name for name in self.example.data["exercise"]["ask"] if name in self.sheet.results]

    @property
    def hint(self) -> str:
        return _(self.example.data["exercise"].get("hint", ""))

    @property
    def inputs(self) -> dict[str, Any]:
        """Every input, as it would be typed."""
        return {name: self.example.inputs[name].write(value) for name, value in self.sheet.inputs.items()}

    def in_units(self, system: str | None) -> "Problem":
        return Problem(self.example, self.seed, self.sheet.in_units(system))

    def question(self, name: str) -> list[str]:
        """What a result is, and its symbol."""
        return [_(self.sheet.labels[name]), summary.symbol_of(self.sheet, name)]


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


def problem(id: str, seed: object) -> Problem:
    """The first draw for this seed that is solvable, is not the book's, and is realistic if any is."""
    source, key = example(id), normal_seed(seed)
    if "exercise" not in source.data:
        raise InputError(_("{id} has no exercise. These have: {ids}.").format(id=id, ids=", ".join(exercise_ids())))
    solvable = []
    for attempt in range(_ATTEMPTS):
        try:
            sheet = source.solve(**_draw(source, key, attempt))
        except (InputError, OutOfScope):
            continue
        if source.changed(sheet.inputs) and all(sheet.results.get(name) for name in source.data["exercise"]["ask"]):
            solvable.append(sheet)
            if sheet.ratio is None or _REALISTIC[0] <= sheet.ratio <= _REALISTIC[1]:
                return Problem(source, key, sheet)
    if not solvable:
        raise OutOfScope(_("The ranges in the exercise {id} give no problem that can be solved.").format(id=id))
    return Problem(source, key, min(solvable, key=lambda sheet: abs((sheet.ratio or 1) - 1)))
