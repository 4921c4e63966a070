"""What a release promises, read from whichever steelcalc is installed.

To record a release, run ``python tests/released/surface.py FOLDER`` with that release on the path.
"""

import argparse
import inspect
import json
import pkgutil
import re
import sys
from importlib import import_module
from pathlib import Path

from steelcalc.examples.registry import example_ids

import steelcalc
from steelcalc import cli
from steelcalc.exercises.problem import exercise_ids, problem
from steelcalc.units import si

SEEDS = ("0", "31801", "ana lópez")
INTERNAL = re.compile(r"steelcalc\.(__main__|cli\.|ui\.(?!panel|exercise)|report\.(?!document|exporters))")
"""The parts of widgets, commands and report writers, which no program calls."""
SECTIONS = ("W18x50", "W14x90", "IPE 300", "C10x15.3", "WT7x34", "L4x4x1/2", "HSS8x8x3/8", "HSS6.625x0.280")
CODES = ("ntc-bc", "cirsoc-301-el", "aisc-lrfd-1993", "aisc-asd-1989", "aisc-360-22")
MEMBER = {"F_y": "345 MPa", "F_u": "450 MPa", "L_x": "3 m", "L_y": "3 m", "L_b": "3 m"}


def parameters(function):
    """Each as ``name``, ``name=`` if it has a default, and after ``*`` if it cannot be given by place."""
    marks = {inspect.Parameter.KEYWORD_ONLY: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        "..."
        if each.kind is each.VAR_POSITIONAL
        else marks.get(each.kind, "") + name + "=" * (each.default is not each.empty)
        for name, each in inspect.signature(function).parameters.items()
    ]


def described(value):
    """A function's parameters; a class's own methods and their parameters; None for anything else."""
    if inspect.isclass(value):
        own = [base for base in value.__mro__ if base.__module__.startswith("steelcalc")]
        names = {name for base in own for name in vars(base) if name == "__init__" or not name.startswith("_")}
        members = {name: getattr(value, name) for name in sorted(names)}
        return {name: parameters(each) if inspect.isfunction(each) else None for name, each in members.items()}
    return parameters(value) if inspect.isfunction(inspect.unwrap(value) if callable(value) else None) else None


def _defined_in(module):
    source = inspect.getsource(module)
    for name in getattr(module, "__all__", None) or vars(module):
        pattern = rf"^(def |class )?(\w+, )*{name}\b[(:, ]|\"{name}\","
        if not name.startswith("_") and re.search(pattern, source, re.M):
            value = getattr(module, name)
            home = getattr(value, "__module__", None) or "steelcalc"
            if not inspect.ismodule(value) and (home.startswith("steelcalc") or not callable(value)):
                yield name, described(value)


def names():
    found = ["steelcalc", *(each.name for each in pkgutil.walk_packages(steelcalc.__path__, "steelcalc."))]
    content = re.compile(r"steelcalc\.examples\.\w+\.")
    return {
        name: dict(_defined_in(import_module(name)))
        for name in found
        if not (INTERNAL.match(name) or content.match(name))
    }


def flags():
    def options(parser):
        return {flag: list(action.choices or []) for action in parser._actions for flag in action.option_strings}

    parser = cli._parser()
    commands = next(each for each in parser._actions if isinstance(each, argparse._SubParsersAction)).choices
    return {"": options(parser)} | {name: options(command) for name, command in commands.items()}


def numbers(sheet):
    return {name: float(f"{si(value):.9g}") for name, value in sheet.results.items()}


def solved(id):
    sheet = steelcalc.example(id).solve()
    inputs = {name: sheet.example.inputs[name].write(value) for name, value in sheet.inputs.items()}
    return {"inputs": inputs, "results": numbers(sheet)}


def draws(id):
    problems = [problem(id, seed) for seed in SEEDS]
    varied = steelcalc.example(id).data["exercise"]["vary"]
    return {"ask": problems[0].asked} | {each.seed: {name: each.inputs[name] for name in varied} for each in problems}


def strengths(code):
    sheets = {name: steelcalc.check_member(name, code, **MEMBER) for name in SECTIONS}
    return {name: numbers(sheet) for name, sheet in sheets.items()}


if __name__ == "__main__":
    release = {
        "names": names(),
        "flags": flags(),
        "examples": {id: solved(id) for id in example_ids(lessons=True)},
        "draws": {id: draws(id) for id in exercise_ids()},
        "members": {code: strengths(code) for code in CODES},
    }
    for part, entries in release.items():
        rows = ",\n".join(f"{json.dumps(key)}: {json.dumps(row, ensure_ascii=False)}" for key, row in entries.items())
        Path(sys.argv[1], f"{part}.json").write_text(f"{{\n{rows}\n}}\n", encoding="utf-8")
