"""Every expression of every formula in the library, in every branch, whether or not an example reaches it."""

import dataclasses
import importlib
import math
import pkgutil
import random

import pytest

import steelcalc
from steelcalc.calc import Formula
from steelcalc.calc.expression import evaluator
from steelcalc.calc.layout import bind
from steelcalc.calc.typeset import Box, Typesetter
from steelcalc.units.physical import is_number, si
from tests.helpers import ALL_IDS, read_back

MODULES = [
    found.name for found in pkgutil.walk_packages(steelcalc.__path__, "steelcalc.") if "__main__" not in found.name
]


def formulas(module):
    members = vars(importlib.import_module(module)).values()
    return [each for each in members if isinstance(each, Formula) and each.function.__module__ == module]


def in_si(node):
    """The same tree over plain SI numbers, so that any values can be put in its leaves."""
    value = node.value.value if node.op == "unit" else node.value
    value = getattr(math, node.text) if node.text in ("asin", "acos", "atan") and node.op == "call" else value
    return dataclasses.replace(node, args=tuple(map(in_si, node.args)), value=value)


def leaves_for(node, draw, found=None):
    found = {} if found is None else found
    if node.op == "leaf":
        found[node.index] = draw()
    elif node.op == "over":
        found[node.index] = [leaves_for(node.args[0], draw) for _row in range(3)]
    else:
        for child in node.args:
            leaves_for(child, draw, found)
    return tuple(found.get(index, 1.0) for index in range(max(found, default=-1) + 1))


def draws(chance):
    yield from [lambda: chance.uniform(-3, 3)] * 4
    yield from [lambda: chance.uniform(0.0004, 0.0005)] * 2
    yield from [lambda: 10 ** chance.uniform(-1, 1)] * 200


@pytest.mark.parametrize("module", [module for module in MODULES if formulas(module)])
def test_what_is_shown_is_what_is_computed(module):
    chance = random.Random(module)
    for formula in formulas(module):
        assert formula.label or not formula.whole, f"{formula.__name__} needs a docstring: it labels the step"
        for site in (site for site in formula.program.sites if site.tree.op != "leaf"):
            compute, tried = evaluator(in_si(site.tree)), 0
            for draw in draws(chance):
                leaves = leaves_for(site.tree, draw)
                try:
                    value = compute(leaves)
                except (ArithmeticError, ValueError):
                    continue
                shown = read_back(site.tree, leaves, room=chance.choice([8, 100]))
                assert shown == pytest.approx(value, rel=1e-5, abs=1e-9), (formula.__name__, site.names)
                tried += 1
                if tried == 7:
                    break
            assert tried, (formula.__name__, site.names)
            typesetter = Typesetter("mks")
            for symbolic in (True, False):
                tree = bind(site.tree, leaves, symbolic)
                assert all(box.width <= 34 for box in typesetter.pieces(tree, 30)), (formula.__name__, site.names)
                assert len(typesetter.flow([(Box("", 0), tree)], 30)) >= typesetter.box(tree).width / 60


@pytest.mark.parametrize("id", [id for id in ALL_IDS if id != "member-codes"])  # that one writes only tables
def test_a_formula_gives_the_same_digits_off_a_sheet(id, monkeypatch):
    """Curves and member tables take a shorter path through the same source."""
    calls, run_as = [], Formula.run_as

    def watched(formula, caller, names, label, args, kwargs):
        calls.append((formula, args, kwargs, value := run_as(formula, caller, names, label, args, kwargs)))
        return value

    def digits(value):
        return [si(each) for each in (value if isinstance(value, tuple) else [value]) if is_number(each)]

    with monkeypatch.context() as patch:
        patch.setattr(Formula, "run_as", watched)
        steelcalc.example(id).solve()
    assert calls
    for formula, args, kwargs, value in calls:
        assert digits(formula(*args, **kwargs)) == digits(value), formula
