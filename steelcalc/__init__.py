"""A Jupyter workbook of worked structural-steel examples."""

from steelcalc import safe_path  # noqa: F401  # isort: skip
from importlib import import_module
from os import PathLike
from typing import TYPE_CHECKING, Any

from steelcalc.calc import Sheet, calculation, check, formula, heading, limit_state, pi, sqrt
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import set_language
from steelcalc.sections.catalogue import section
from steelcalc.sections.made import welded_section
from steelcalc.units import quantity, set_units
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import catalog, example, load_example
from steelcalc.workbook.study import study

if TYPE_CHECKING:
    from steelcalc.batch.checking import check_members
    from steelcalc.examples.joints.calls import check_joint
    from steelcalc.examples.members.own_beam import check_beam
    from steelcalc.grading.classroom import exercises_table, grade, sheets
    from steelcalc.members.calls import check_member, compare_codes, lightest_section
    from steelcalc.members.loads import load_combinations
    from steelcalc.ui.progress import progress
    from steelcalc.views.glossary import glossary

__version__ = "0.1.0"

_LAZY = dict.fromkeys(("check_member", "compare_codes", "lightest_section"), "members.calls")
_LAZY |= dict.fromkeys(("exercises_table", "grade", "sheets"), "grading.classroom")
_LAZY |= {"check_members": "batch.checking", "check_beam": "examples.members.own_beam"}
_LAZY |= {"check_joint": "examples.joints.calls", "load_combinations": "members.loads"}
_LAZY |= {"glossary": "views.glossary", "progress": "ui.progress"}


def __getattr__(name: str) -> Any:
    """The member check and the teacher's calls load when they are first used."""
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"steelcalc.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_LAZY})


def exercise(id: str | PathLike[str], seed: object = None, assignment: str = "") -> Any:
    """A marked exercise for a notebook, with values drawn from ``seed``, such as a student number.

    ``id`` may be your own example's .toml file. Each ``assignment`` draws other values.
    """
    from steelcalc.ui.exercise import Exercise

    id = load_example(str(id)).id if str(id).lower().endswith(".toml") else str(id)
    return Exercise(id, seed, assignment)


__all__ = [
    "Example",
    "InputError",
    "OutOfScope",
    "Sheet",
    "calculation",
    "catalog",
    "check",
    "check_beam",
    "check_joint",
    "check_member",
    "check_members",
    "compare_codes",
    "example",
    "exercise",
    "exercises_table",
    "formula",
    "glossary",
    "grade",
    "heading",
    "lightest_section",
    "limit_state",
    "load_combinations",
    "load_example",
    "pi",
    "progress",
    "quantity",
    "section",
    "set_language",
    "set_units",
    "sheets",
    "sqrt",
    "study",
    "welded_section",
]
