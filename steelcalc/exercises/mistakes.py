"""An exercise's classic mistakes, each computed by solving the problem again with that mistake made."""

import operator
import re
from collections.abc import Iterator
from functools import reduce
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.problem import Problem
from steelcalc.exercises.slips import Slip, replay, shown_value
from steelcalc.i18n import _
from steelcalc.units import quantity


def _value(sheet: Sheet, text: Any) -> Any:
    """A number, a name on the sheet, or a sum of products of those, as ``0.66 * F_y`` or ``d_b + 2 mm``."""
    if not isinstance(text, str):
        return text
    for signs in ({"+": operator.add, "-": operator.sub}, {"*": operator.mul, "/": operator.truediv}):
        first, *rest = re.split(f" ([{re.escape(''.join(signs))}]) ", text)
        if rest:
            terms = [(signs[sign], _value(sheet, term)) for sign, term in zip(rest[::2], rest[1::2], strict=True)]
            return reduce(lambda total, term: term[0](total, term[1]), terms, _value(sheet, first))
    return shown_value(sheet, text) if text.isidentifier() else quantity(text)


def made(problem: Problem, mistake: dict[str, Any]) -> dict[str, Any]:
    """The asked results after a mistake. Wrong inputs are solved afresh; wrong results go through the later lines."""
    sheet, specs = problem.sheet, problem.example.inputs
    inputs = {
        name: value if specs[name].kind in ("word", "name") else _value(sheet, value)
        for name, value in mistake["set"].items()
        if name in specs
    }
    if inputs:
        sheet = problem.example.solve(**sheet.inputs | inputs)
    results = {name: _value(sheet, value) for name, value in mistake["set"].items() if name not in specs}
    asked = [name for name in problem.asked if name in sheet.results]
    replayed = {name: replay(sheet, name, {}, results) if results else None for name in asked}
    return {name: sheet[name] if value is None else value for name, value in replayed.items()}


def mistakes(problem: Problem, name: str) -> Iterator[Slip]:
    """A mistake that these values leave no room for, such as a step of a branch not taken, is passed over."""
    for mistake in problem.spec.get("mistakes", ()):
        try:
            value = made(problem, mistake).get(name)
        except (InputError, OutOfScope):
            continue
        if value is not None and value != problem.sheet[name]:
            yield Slip(value, "mistake", _(mistake["label"]))
