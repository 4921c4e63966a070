"""``@formula`` and ``@calculation``: one Python function gives the number and its working."""

import inspect
import math
from collections.abc import Callable
from functools import cache, cached_property, update_wrapper
from typing import Any, Generic, ParamSpec, TypeVar, overload

from steelcalc.calc.citation import Citation, Code
from steelcalc.calc.direct import direct
from steelcalc.calc.frame import RUNNING, SUFFIX, Frame
from steelcalc.calc.rewrite import Program, rewrite
from steelcalc.calc.sheet import RECORDING, Sheet
from steelcalc.calc.source import Source
from steelcalc.calc.why import why_of
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units.physical import NONE, Physical, Quantity, dimensions_of, is_number, si, tag_of
from steelcalc.units.reading import describe, read

P = ParamSpec("P")
R = TypeVar("R")

# The editions that cite one function share its source and its programs.
_source, _rewritten, _direct = cache(Source), cache(rewrite), cache(direct)
_DIRECT = Frame(None, [], None)
"""Stands for the running frame while formulas run directly, with no frames of their own."""


class Formula(Generic[P, R]):
    """A function that, called while a sheet is open, writes its lines on it."""

    __name__: str

    def __init__(self, function: Callable[P, R], cite: Citation | None, whole: bool) -> None:
        update_wrapper(self, function)
        self.function, self.cite, self.whole = function, cite, whole
        self.replaces: Code | None = None
        docstring = inspect.getdoc(function) or ""
        self.label, self.why = docstring.partition("\n")[0].rstrip("."), why_of(docstring)
        self._parameters = function.__code__.co_varnames[: function.__code__.co_argcount]

    def __repr__(self) -> str:
        return f"<formula {self.__name__}({', '.join(self._parameters)}): {self.cite or _(self.label)}>"

    @cached_property
    def program(self) -> Program:
        return _rewritten(_source(self.function), self.whole)

    def citing(self, code: Code, clause: str = "") -> "Formula[P, R]":
        """The same formula under another edition's clause, which the old edition's formulas inside it cite too."""
        copy = Formula(self.function, Citation(code, clause, self.__name__), self.whole)
        copy.replaces = self.replaces or (self.cite.code if self.cite else None)
        return copy

    def sheet(self, *args: P.args, **kwargs: P.kwargs) -> Sheet:
        """Call the formula on a sheet of its own, and return that sheet."""
        with Sheet() as sheet:
            self(*args, **kwargs)
        return sheet

    @cached_property
    def _dimensions(self) -> dict[str, Any]:
        return _source(self.function).dimensions

    @cached_property
    def _shortcut(self) -> tuple[Callable[..., Any], list[Any]]:
        return _direct(_source(self.function)), list(map(self._dimensions.get, self._parameters))

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        caller, sheet = RUNNING.get(), RECORDING.get()
        if sheet is None and caller is _DIRECT:
            return self._compute(args, kwargs)
        caller = caller if caller and caller.sheet is sheet else None
        if sheet is None and caller is None:
            token = RUNNING.set(_DIRECT)
            try:
                value = self._compute(args, kwargs)
                if not is_number(value) or math.isfinite(si(value)):
                    return value
            except (ArithmeticError, ValueError):
                pass  # run it again below, with the frames that know which line and clause to blame
            finally:
                RUNNING.reset(token)
        return self.run_as(caller, (), "", args, kwargs)

    def _compute(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        run, wanted = self._shortcut
        for value, dimensions in zip(args, wanted, strict=False):
            if type(value) is Quantity:
                ready = dimensions is None or value.dimensions == dimensions
            else:
                ready = (
                    type(value) is not Physical if dimensions is None else type(value) is float and dimensions == NONE
                )
            if not ready:
                args = (*map(self._admit, self._parameters, args), *args[len(wanted) :])
                break
        if kwargs:
            kwargs = {name: self._admit(name, value) for name, value in kwargs.items()}
        value = run(*args, **kwargs)
        given = value.dimensions if type(value) is Quantity else NONE if type(value) is float else None
        return value if given == self._dimensions.get("return") else self._as_promised(value)

    def _frame(self, caller: Frame | None, sheet: Sheet | None) -> Frame:
        frame = Frame(
            sheet, self.program.sites, self.cite or (caller.cite if caller else sheet.cite if sheet else None)
        )
        frame.replaces = self.replaces
        if caller and caller.replaces and (self.cite is None or self.cite.code == caller.replaces):
            frame.cite, frame.replaces = caller.cite, caller.replaces
        return frame

    def _admit(self, name: str, value: Any) -> Any:
        dimensions = self._dimensions.get(name)
        if dimensions is None:
            foreign = isinstance(value, Physical) and not isinstance(value, Quantity)
            return Quantity(value.value, value.dimensions) if foreign else value
        if isinstance(value, Quantity):
            if value.dimensions == dimensions:
                return value
        elif dimensions == NONE and isinstance(value, (float, int)):
            return value
        return read(name, value, dimensions)

    def _distinct(self, sheet: Sheet, given: dict[str, Any], renames: dict[str, str]) -> dict[str, Any]:
        """Arguments keep the caller's symbols, unless one would be taken for another variable of the formula."""
        own = {name + SUFFIX.get() for name in self.program.assigned if name not in renames}
        taken = own | {name for name, value in given.items() if not tag_of(value)}
        clashes = [name for name, value in given.items() if (tag := tag_of(value)) and tag.name in taken - {name}]
        return given | {name: sheet.named(name, given[name]) for name in clashes}

    def run_as(
        self, caller: Frame | None, names: tuple[str, ...], label: str, args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> R:
        """Run for ``caller``, which assigns what is returned to ``names`` and may give the step its own label."""
        program, sheet = self.program, RECORDING.get()
        positional = self._parameters[: len(args)]
        if any(name in kwargs for name in positional):
            return self.function(*args, **kwargs)  # raises Python's own TypeError
        given = {
            name: self._admit(name, value) for name, value in (*zip(positional, args, strict=False), *kwargs.items())
        }
        frame = self._frame(caller, sheet)
        if sheet is not None:
            frame.label, frame.whole, frame.why = label or self.label, self.whole, self.why
            if caller is None:
                frame.results = (program.returned or None) if self.whole else None
            else:
                pairs = [pair for pair in zip(program.returned, names, strict=False) if not pair[1].startswith("_")]
                frame.renames = {own: caller.full_name(name) for own, name in pairs}
                shared = not self.whole and caller.results is None
                frame.results = None if shared else tuple(own for own, name in pairs if caller.is_result(name))
                if self.whole:
                    frame.pending, caller.pending = caller.pending, []
                if not self.why and caller.whole and caller.step is None:  # this is the first step of the caller too
                    frame.why, caller.why = caller.why, ""
                caller.write("")
            given = self._distinct(sheet, given, frame.renames)
        token = RUNNING.set(frame)
        try:
            value = program.run(frame, *[given.pop(name) for name in positional], *args[len(positional) :], **given)
        finally:
            RUNNING.reset(token)
        frame.write("")
        return self._as_promised(value)

    def _as_promised(self, value: Any) -> Any:
        promised = self._dimensions.get("return")
        if promised is not None and dimensions_of(value) != promised and is_number(value):
            raise InputError(
                _("{name} should give {kind}, but gave {got}.").format(
                    name=self.__name__, kind=describe(promised), got=value
                )
            )
        return value


@overload
def formula(code: Callable[P, R], /) -> Formula[P, R]: ...
@overload
def formula(code: Code | str = "", clause: str = "", /) -> Callable[[Callable[P, R]], Formula[P, R]]: ...
def formula(code: Any = "", clause: str = "", /) -> Any:
    """Make a function one step of a sheet, labelled by its docstring and citing ``code`` and ``clause``.

    With no code it cites what its caller cites. Only what it returns becomes a result.
    """
    if callable(code):
        return Formula(code, None, whole=True)
    cited = Code(code) if isinstance(code, str) else code
    return lambda function: Formula(function, Citation(cited, clause, function.__name__) if code else None, whole=True)


def calculation(function: Callable[P, R]) -> Formula[P, R]:
    """Make each assignment of a function a step and a result, labelled by its trailing comment."""
    return Formula(function, None, whole=False)
