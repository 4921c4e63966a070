"""The editions that can check a member: every package of ``codes`` that has a ``member`` module."""

import pkgutil
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from steelcalc import codes
from steelcalc.codes.common.members.edition import Edition


def rules_of(code: str) -> ModuleType:
    """The module that composes a code's clauses."""
    return import_module(f"{codes.__name__}.{code.replace('-', '_')}.member")


@cache
def edition_of(code: str) -> Edition:
    return rules_of(code).EDITION


def found_codes() -> tuple[str, ...]:
    packages = (each.name for each in pkgutil.iter_modules(codes.__path__) if each.ispkg)
    ids = (name.replace("_", "-") for name in packages if find_spec(f"{codes.__name__}.{name}.member"))
    return tuple(sorted(ids, key=lambda code: edition_of(code).place))
