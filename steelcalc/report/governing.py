"""The steps that lead to a sheet's governing check, traced back from it through the values that each one uses."""

from collections.abc import Iterator
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.steps import Equation, Group, Step
from steelcalc.units.physical import dimensions_of, is_number, si, tag_of


def _numbers(leaves: Any) -> Iterator[Any]:
    for leaf in leaves:
        if is_number(leaf):
            yield leaf
        elif isinstance(leaf, list | tuple):
            yield from _numbers(leaf)


def _size(value: Any) -> tuple[Any, float]:
    return dimensions_of(value), si(value)


def _uses(sheet: Sheet) -> dict[int, list[int]]:
    """For each step and each value that a step gives, by ``id``, the steps that it comes from."""
    given = {id(value) for value in _numbers(sheet.inputs.values())}
    by_size: dict[tuple[Any, float], int] = {}
    uses: dict[int, list[int]] = {}
    for step in sheet.steps:
        sources = uses[id(step)] = []
        for line in step.lines:
            for value in _numbers(line.leaves):
                if id(value) in uses:
                    sources += uses[id(value)]
                elif id(value) not in given and tag_of(value) and _size(value) in by_size:  # renamed for a formula
                    sources.append(by_size[_size(value)])
            if isinstance(line, Equation):
                uses[id(line.result)], by_size[_size(line.result)] = [id(step)], id(step)
    return uses


def _kept(sheet: Sheet) -> set[int]:
    """Empty if nothing governs."""
    uses, check = _uses(sheet), sheet.governing
    values = [check.demand, check.capacity] if check else [sheet.results.get(name) for name in sheet.headline]
    pending = [step for value in values for step in uses.get(id(value), ())]
    checks = {each.label for each in sheet.checks}
    reasons: dict[int, int] = {}  # the condition that chose a step's branch
    for step, after in zip(sheet.steps, [*sheet.steps[1:], None], strict=True):
        if step.lines and not any(isinstance(line, Equation) for line in step.lines):
            if step.label not in checks:
                reasons[id(after)] = id(step)
            elif check and list(map(id, step.lines[-1].leaves)) == list(map(id, values)):
                pending.append(id(step))
    kept: set[int] = set()
    while pending:
        if (each := pending.pop()) not in kept:
            kept.add(each)
            pending += [*uses[each], *([reasons[each]] if each in reasons else [])]
    return kept


def groups(sheet: Sheet) -> list[Group]:
    """A note or a table stays if a step beside it does. A sheet in which nothing governs stays whole."""
    kept, found = _kept(sheet), []
    for group in sheet.groups:
        items = group.items
        chosen = [
            item
            for at, item in enumerate(items)
            if id(item) in kept
            or not (isinstance(item, Step) or kept.isdisjoint(map(id, items[max(at - 1, 0) : at + 2])))
        ]
        found += [Group(group.title, chosen)] if chosen else []
    return found or sheet.groups
