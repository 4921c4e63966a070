"""What a result would be after one of the usual slips, found by replaying the sheet's own lines with that slip."""

import dataclasses
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from steelcalc.calc import Sheet
from steelcalc.calc.expression import Node, evaluator
from steelcalc.calc.steps import Equation
from steelcalc.errors import InputError, OutOfScope
from steelcalc.exercises.problem import Problem
from steelcalc.i18n import _
from steelcalc.units.physical import Quantity, is_number, tag_of

_FACTOR_NAMES = re.compile(r"(F_R|phi)(_[a-z]+)*")
_FACTOR_VALUES = (0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9)
_CONVERSIONS = [10.0**power for power in (1, 2, 3, 4, 5, 6)] + [9.80665, 98.0665, 9806.65, 10.1972, 2.54, 25.4, 12]


class Slip(NamedTuple):
    value: Any
    kind: str
    message: str


def _changed(leaves: Any, new: dict[int, Any]) -> Any:
    if isinstance(leaves, tuple | list):
        return type(leaves)(_changed(each, new) for each in leaves)
    return new.get(id(leaves), leaves)


def shown_value(sheet: Sheet, name: str) -> Any:
    """A result or an input; or else the first line of that name inside a clause."""
    inner = (line.result for line in sheet.equations if line.result.tag.name == name)
    return sheet[name] if name in sheet or (found := next(inner, None)) is None else found


def replay(sheet: Sheet, name: str, trees: dict[int, Node], given: dict[str, Any] | None = None) -> Any:
    """A result with other trees on some lines (by index) or other values for some results; None if it has none."""
    new = {id(shown_value(sheet, each)): value for each, value in (given or {}).items()}
    for index, line in enumerate(sheet.equations):
        leaves = _changed(line.leaves, new) if new else line.leaves
        if id(line.result) not in new and (index in trees or leaves != line.leaves):
            try:
                new[id(line.result)] = evaluator(trees.get(index, line.tree))(leaves)
            except (ArithmeticError, ValueError):
                return None
        if line.result is sheet[name]:
            break
    return new.get(id(sheet[name]))


def _without_factor(node: Node, line: Equation) -> Node | None:
    """A product without its leading resistance factor, or without one that is named F_R or phi."""
    if node.op == "number" and node.value in _FACTOR_VALUES:
        return Node("number", value=1)
    if node.op == "leaf":
        tag = tag_of(value := line.leaves[node.index])
        named = any(_FACTOR_NAMES.fullmatch(text) for text in (node.text, tag.name if tag else ""))
        return Node("number", value=1) if named and isinstance(value, float) else None
    for place, child in enumerate(node.args[: {"*": 2, "/": 1}.get(node.op, 0)]):
        if (place == 0 or child.op == "leaf") and (found := _without_factor(child, line)):
            return dataclasses.replace(node, args=(*node.args[:place], found, *node.args[place + 1 :]))
    return None


def _other_choices(node: Node) -> Iterator[tuple[Node, Node]]:
    """The tree with one minimum or maximum replaced by one of its arguments, and that choice."""
    if node.op == "call" and node.text in ("min", "max"):
        yield from ((argument, node) for argument in node.args)
    for place, child in enumerate(node.args if node.op != "over" else ()):
        for other, choice in _other_choices(child):
            yield dataclasses.replace(node, args=(*node.args[:place], other, *node.args[place + 1 :])), choice


def _other_axis(name: str) -> str:
    return re.sub(r"(?<=[_a-zA-Z])[xy](?![a-z]{2})(?=_|\d|$)", lambda m: "y" if m[0] == "x" else "x", name)


def _axis_slips(problem: Problem, name: str) -> Iterator[Any]:
    sheet = problem.sheet
    yield sheet.results.get(_other_axis(name))
    pairs = problem.spec.get("axes", [])
    swaps = [{a: sheet[b], b: sheet[a]} for a, b in pairs]
    copies = [{a: sheet[b]} for pair in pairs for a, b in (pair, pair[::-1])]
    for inputs in filter(None, [*swaps, *copies, {key: value for swap in swaps for key, value in swap.items()}]):
        try:
            yield problem.example.solve(**{**sheet.inputs, **inputs}).results.get(name)
        except (InputError, OutOfScope):
            continue


def slips(problem: Problem, name: str) -> Iterator[Slip]:
    """The wrong values of a result that have a likely cause, the most telling first."""
    sheet, right = problem.sheet, problem.sheet[name]
    axis = _("That is the value for the other axis. Check which axis governs.")
    found = [Slip(value, "axis", axis) for value in _axis_slips(problem, name)]
    labels = [step.label for step in sheet.steps for line in step.lines if isinstance(line, Equation)]
    unfactored = {}
    for index, line in enumerate(sheet.equations):
        for tree, choice in _other_choices(line.tree):
            names = {tag.name for a in choice.args if a.op == "leaf" and (tag := tag_of(line.leaves[a.index]))}
            axial = any(_other_axis(each) in names - {each} for each in names)
            message = _("That comes from a limit state or limit that does not govern. Look again at: {step}.")
            value = replay(sheet, name, {index: tree})
            found.append(
                Slip(value, "axis", axis) if axial else Slip(value, "governing", message.format(step=_(labels[index])))
            )
        loaded = isinstance(line.result, Quantity) and line.result.dimensions.kg
        if loaded and line.tree.op in ("*", "/") and (bare := _without_factor(line.tree, line)):
            unfactored[index] = bare
        if line.result is right:
            break
    factor = _("A factor is missing. Did you leave out the resistance factor?")
    edits = [unfactored, *({index: tree} for index, tree in unfactored.items())]
    found += [Slip(replay(sheet, name, trees), "factor", factor) for trees in edits]
    for size in _CONVERSIONS:
        message = _("That is off by a factor of {factor}. Check the conversion of units.").format(
            factor=sheet.text(size)
        )
        found += [Slip(right * size, "unit", message), Slip(right / size, "unit", message)]
    alike = (
        slip
        for slip in found
        if is_number(slip.value) and isinstance(slip.value, Quantity) == isinstance(right, Quantity)
    )
    return (slip for slip in alike if slip.value != right)
