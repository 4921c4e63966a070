"""A Jupyter workbook of worked structural-steel examples."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from steelcalc.calc import Sheet, calculation, check, formula, heading, limit_state, pi, sqrt
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import set_language
from steelcalc.sections.catalogue import section
from steelcalc.units import quantity, set_units
from steelcalc.workbook.example import Example
from steelcalc.workbook.registry import catalog, example, load_example

if TYPE_CHECKING:
    from steelcalc.batch.checking import check_members
    from steelcalc.members.calls import check_member, compare_codes, lightest_section

__version__ = "0.1.0"

_MEMBERS = dict.fromkeys(("check_member", "compare_codes", "lightest_section"), "members.calls")
_MEMBERS["check_members"] = "batch.checking"


def __getattr__(name: str) -> Any:
    """The member check loads when it is first used."""
    if name not in _MEMBERS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"steelcalc.{_MEMBERS[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_MEMBERS})


def exercise(id: str, seed: object = None) -> Any:
    """A marked exercise for a notebook, with values drawn from ``seed``, such as a student number."""
    from steelcalc.ui.exercise import Exercise

    return Exercise(id, seed)


__all__ = [
    "Example",
    "InputError",
    "OutOfScope",
    "Sheet",
    "calculation",
    "catalog",
    "check",
    "check_member",
    "check_members",
    "compare_codes",
    "example",
    "exercise",
    "formula",
    "heading",
    "lightest_section",
    "limit_state",
    "load_example",
    "pi",
    "quantity",
    "section",
    "set_language",
    "set_units",
    "sqrt",
]
