"""Programs and files made for the released version keep working. The data beside this file were recorded from it.

A result that was wrong there is listed in ``corrected/``, with its right value's reason.
"""

import inspect
import json
import tomllib
from importlib import import_module
from pathlib import Path

import pytest

import steelcalc
from steelcalc.exercises.problem import problem
from tests.released import surface

HERE = Path(__file__).parent
NAMES, FLAGS, EXAMPLES, DRAWS, MEMBERS = (
    json.loads((HERE / f"{part}.json").read_text(encoding="utf-8"))
    for part in ("names", "flags", "examples", "draws", "members")
)
CORRECTED = {
    (table, name)
    for path in (HERE / "corrected").glob("*.toml")
    for table, reasons in tomllib.loads(path.read_text(encoding="utf-8")).items()
    for name in reasons
}


def still_callable(released, now):
    """Whether every call that fitted the released parameters fits these."""
    by_place = [[each.rstrip("=") for each in side if not each.startswith("*")] for side in (released, now)]
    optional = [{each.strip("*=") for each in side if each.endswith("=")} for side in (released, now)]
    named = [{each.strip("*=") for each in side if not each.startswith(("**", "..."))} for side in (released, now)]
    any_name = [any(each.startswith("**") for each in side) for side in (released, now)]
    return (
        by_place[1][: len(by_place[0])] == by_place[0]
        and named[1] - optional[1] <= named[0] - optional[0]
        and (any_name[1] or (named[0] <= named[1] and not any_name[0]))
    )


def broken(owner, released):
    for name, promise in released.items():
        if not hasattr(owner, name):
            yield name
        elif isinstance(promise, dict):
            yield from (f"{name}.{member}" for member in broken(getattr(owner, name), promise))
        elif promise is not None:
            now = getattr(owner, name)
            bound = ["self"] if inspect.ismethod(now) and promise[:1] == ["self"] else []
            if not still_callable(promise, bound + surface.parameters(now)):
                yield f"{name}({', '.join(promise)})"


def changed(table, released, now):
    assert released.keys() <= now.keys(), table
    kept = {name: value for name, value in released.items() if (table, name) not in CORRECTED}
    return {
        f"{table}: {name}": (value, now[name])
        for name, value in kept.items()
        if now[name] != pytest.approx(value, rel=1e-6, abs=1e-9)
    }


@pytest.mark.parametrize("module", NAMES)
def test_names_and_signatures(module):
    assert list(broken(import_module(module), NAMES[module])) == []


def test_flags():
    now = surface.flags()
    for command, options in FLAGS.items():
        for flag, choices in options.items():
            assert not now[command][flag] or set(choices) <= set(now[command][flag]), (command, flag)


@pytest.mark.parametrize("id", EXAMPLES)
def test_an_example_takes_its_inputs_and_gives_its_results(id):
    sheet = steelcalc.example(id).solve(**EXAMPLES[id]["inputs"])
    assert changed(id, EXAMPLES[id]["results"], surface.numbers(sheet)) == {}


@pytest.mark.parametrize("id", DRAWS)
def test_a_number_draws_the_same_values(id):
    released = dict(DRAWS[id])
    asked = released.pop("ask")
    for seed, inputs in released.items():
        drawn = problem(id, seed)
        assert {name: drawn.inputs[name] for name in inputs} == inputs, seed
        assert set(asked) <= set(drawn.asked)


@pytest.mark.parametrize("code", MEMBERS)
def test_a_member_has_its_strengths(code):
    now = surface.strengths(code)
    for name, released in MEMBERS[code].items():
        assert changed(f"{code} {name}", released, now[name]) == {}
