"""What the tests of every theme share."""

import random

import pytest

import steelcalc
from steelcalc.calc.layout import bind
from steelcalc.calc.steps import Condition
from steelcalc.calc.typeset import Box, Typesetter
from steelcalc.units import si
from steelcalc.workbook.registry import example_ids
from tests.latex_reader import evaluate

BOOK_IDS = example_ids()
ALL_IDS = example_ids(lessons=True)
REFUSALS = (steelcalc.InputError, steelcalc.OutOfScope)


def solve(id, /, **inputs):
    return steelcalc.example(id).solve(**inputs)


def governs(id, /, **inputs):
    """The label of the governing check."""
    return solve(id, **inputs).governing.label


def slider_ends(example):
    """Inputs that put each slider or dropdown, in turn, at each of its ends."""
    for name, spec in example.inputs.items():
        for end in spec.range or ():
            yield {name: f"{end} {spec.own_unit}"}
        if spec.choices:
            options = list(spec.options.values())
            yield from ({name: option} for option in (options if spec.kind == "word" else (options[0], options[-1])))


def random_inputs(example, count):
    """Seeded positions of the controls: each is moved with an even chance."""
    chance = random.Random(example.id)
    for _draw in range(count):
        inputs = {}
        for name, spec in example.inputs.items():
            if spec.choices and chance.random() < 0.5:
                inputs[name] = chance.choice(list(spec.options.values()))
            elif spec.range and chance.random() < 0.5:
                pick = chance.randint if spec.kind == "count" else chance.uniform
                inputs[name] = f"{pick(*spec.range):.6g} {spec.own_unit}"
        yield inputs


def read_back(tree, leaves, system="mks", room=30):
    """The number that a reader gets from the substituted LaTeX, set with all its digits and broken into rows."""
    rows = Typesetter(system, digits=12).flow([(Box("", 0), bind(tree, leaves, symbolic=False))], room)
    return evaluate(" ".join(rows))


def assert_shown_is_computed(sheet, system="mks"):
    """Every substituted line gives its result, and every condition shown is true."""
    for step in sheet.steps:
        for line in step.lines:
            if isinstance(line, Condition):
                sides = [read_back(side, line.leaves, system) for side in line.sides]
                for a, relation, b in zip(sides, line.relations, sides[1:], strict=False):
                    assert eval(f"{a} {relation} {b}") or a == pytest.approx(b, rel=1e-8), step.label
            else:
                numbers = [abs(si(leaf)) for leaf in line.leaves if not isinstance(leaf, list)]
                rows = [abs(si(each)) for leaf in line.leaves if isinstance(leaf, list) for row in leaf for each in row]
                dust = 1e-9 * max(numbers + rows, default=0) * ("'-'" in repr(line.tree) or "sum" in repr(line.tree))
                shown = read_back(line.tree, line.leaves, system)
                assert shown == pytest.approx(si(line.result), rel=1e-6, abs=dust + 1e-15), line.result.tag.name
