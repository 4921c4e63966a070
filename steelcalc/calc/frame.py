"""One running call of a formula: it computes each line and writes it on the sheet."""

import math
from contextvars import ContextVar
from types import ModuleType
from typing import Any

from steelcalc.calc.citation import Citation, Code
from steelcalc.calc.expression import Node, leaf
from steelcalc.calc.maths import compare, holds
from steelcalc.calc.rewrite import Site
from steelcalc.calc.sheet import Sheet
from steelcalc.calc.steps import Condition, Equation, Step
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _
from steelcalc.units.physical import is_number, si, tag_of

RUNNING: ContextVar["Frame | None"] = ContextVar("steelcalc_frame", default=None)
SUFFIX: ContextVar[str] = ContextVar("steelcalc_suffix", default="")

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def _all_numbers(leaves: Any) -> bool:
    """Whether every leaf is a number, or the rows of numbers that a sum runs over."""
    return all(
        is_number(value) or (isinstance(value, list) and all(type(row) is tuple and _all_numbers(row) for row in value))
        for value in leaves
    )


def _goes_by_name(function: Any) -> bool:
    """Whether ``name(arguments)`` says all that a call does. A method's name leaves out its object."""
    ours = (getattr(function, "__module__", None) or "").startswith("steelcalc") or hasattr(function, "run_as")
    method = not isinstance(getattr(function, "__self__", None), ModuleType | None)
    return not (ours or method or function in (int, float)) and getattr(function, "__name__", "").isidentifier()


class Frame:
    """``whole`` frames (formulas) make one step of all their lines; the others make a step of each line.

    ``results`` are the variables that become results of the sheet, or None for all of them.
    """

    def __init__(
        self,
        sheet: Sheet | None,
        sites: list[Site],
        cite: Citation | None,
        label: str = "",
        whole: bool = False,
        renames: dict[str, str] | None = None,
        results: tuple[str, ...] | None = None,
    ) -> None:
        self.sheet, self.sites, self.cite, self.label, self.whole = sheet, sites, cite, label, whole
        self.renames, self.results = renames or {}, results
        self.replaces: Code | None = None
        self.why = ""  # goes to the first step
        self.pending: list[Condition] = []
        self.step: Step | None = None

    def full_name(self, name: str) -> str:
        return self.renames.get(name) or name + SUFFIX.get()

    def is_result(self, name: str) -> bool:
        return self.results is None or name in self.results

    def compute(self, site: Site, leaves: tuple[Any, ...]) -> Any:
        try:
            value = site.evaluate(leaves)
            if not is_number(value) or math.isfinite(si(value)):
                return value
        except (InputError, OutOfScope):
            raise
        except (ArithmeticError, ValueError):
            pass
        name = self.full_name(site.names[0]) if site.names else _("a condition")
        where = f"{self.cite.place}: " if self.cite else ""
        raise OutOfScope(where + _("{name} has no finite value for these inputs.").format(name=name))

    def write(self, label: str, *lines: Equation | Condition) -> None:
        """Put lines on the sheet, after the conditions that led to them."""
        if self.sheet is None or not (lines or self.pending):
            return
        items = self.sheet.groups[-1].items if self.sheet.groups else []
        if not (self.whole and not label and items and items[-1] is self.step) or self.step is None:
            self.step = Step(label or (self.label if self.whole else ""), self.cite)
            self.step.why, self.why = self.why, ""
            self.sheet.add(self.step)
        self.step.lines += [*self.pending, *lines]
        self.pending = []

    def record(self, name: str, value: Any, tree: Node, leaves: tuple[Any, ...], label: str) -> Any:
        if self.sheet is None or name.startswith("_") or not is_number(value):
            return value
        if not _all_numbers(leaves):
            tree, leaves = leaf(), (value,)
        source = tag_of(value)  # a value that is only passed on, or picked, still comes from its own clause
        cite = source.cite if source and source.cite and not self.whole else self.cite
        value = self.sheet.named(self.full_name(name), value, cite)
        self.write(label, Equation(value, tree, leaves))
        if self.is_result(name):
            self.sheet.results[value.tag.name] = value
            self.sheet.labels[value.tag.name] = self.step.label if self.step else label
        return value

    def assign(self, index: int, leaves: tuple[Any, ...]) -> Any:
        site = self.sites[index]
        value = self.compute(site, leaves)
        return value if self.sheet is None else self.record(site.names[0], value, site.tree, leaves, site.label)

    def unpack(self, index: int, values: Any) -> tuple[Any, ...]:
        site = self.sites[index]
        pairs = zip(site.names, values, strict=True)
        return tuple(self.record(name, value, leaf(), (value,), site.label) for name, value in pairs)

    def call(self, index: int, unpack: bool, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        """``names = function(...)``. A formula shows its own lines, under the names given here."""
        if self.sheet is None:
            return function(*args, **kwargs)
        site = self.sites[index]
        label = site.label or (self.label if self.whole and set(site.names) <= set(self.renames) else "")
        if hasattr(function, "run_as"):
            if len(function.program.returned) == len(site.names):
                return function.run_as(self, site.names, label, args, kwargs)
            value = function.run_as(self, (), "" if unpack else label, args, kwargs)
        else:
            value = function(*args, **kwargs)
        if unpack:
            return self.unpack(index, value)
        if args and not kwargs and all(map(is_number, args)) and _goes_by_name(function):
            tree = Node("named", tuple(leaf("", place) for place in range(len(args))), function.__name__)
            return self.record(site.names[0], value, tree, args, site.label)
        return self.record(site.names[0], value, leaf(), (value,), site.label)

    def test(self, indexes: tuple[int, ...], relations: tuple[str, ...], leaves: tuple[Any, ...], show: bool) -> Any:
        """A comparison. What is shown is the relation that holds: its opposite, where it is false."""
        sites = [self.sites[index] for index in indexes]
        values = [leaves[site.tree.index] if site.tree.op == "leaf" else self.compute(site, leaves) for site in sites]
        links = list(zip(relations, values, values[1:], strict=False))
        if not all(map(is_number, values)):
            outcomes = [holds(*link) for link in links]
            return outcomes[0] if len(outcomes) == 1 else all(outcomes)
        broken = next((place for place, link in enumerate(links) if not compare(*link)), None)
        if broken is not None:
            sites, relations = sites[broken : broken + 2], (_OPPOSITE[relations[broken]],)
        if show and self.sheet is not None and _all_numbers(leaves) and all(math.isfinite(si(v)) for v in values):
            self.pending.append(Condition(tuple(site.tree for site in sites), relations, leaves))
        return broken is None
