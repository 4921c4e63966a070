"""A calculation as plain data: inputs, ordered steps, checks and a verdict."""

from collections.abc import Callable
from contextvars import ContextVar, Token
from difflib import get_close_matches
from importlib import import_module
from pathlib import Path
from typing import Any

from steelcalc.calc import typeset
from steelcalc.calc.citation import Citation
from steelcalc.calc.findings import Findings
from steelcalc.calc.steps import Assumption, Check, Equation, Group, Note, Step, Table
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.units import display
from steelcalc.units.physical import Tag, is_number, tagged
from steelcalc.units.spelling import to

RECORDING: ContextVar["Sheet | None"] = ContextVar("steelcalc_sheet", default=None)


def unknown(message: str, name: str, known: Any) -> InputError:
    """The error for a name that is not among ``known``, with the nearest names, or else all of a short list."""
    folded = {str(each).lower(): str(each) for each in known}
    near = [folded[each] for each in get_close_matches(str(name).lower(), folded, n=4)]
    if near:
        message += " " + _("Did you mean {names}?").format(names=", ".join(near))
    elif 0 < len(folded) <= 30:
        message += " " + _("Choose from: {names}.").format(names=", ".join(folded.values()))
    return InputError(message)


class Sheet(Findings):
    """What the formulas called inside ``with Sheet() as sheet:`` computed, step by step."""

    def __init__(self, title: str = "", units: str | None = None) -> None:
        self.title = title
        self.source_units = display.known_system(units) if units else None
        self.inputs: dict[str, Any] = {}
        self.results: dict[str, Any] = {}
        self.labels: dict[str, str] = {}
        self.groups: list[Group] = []
        self.checks: list[Check] = []
        self.remarks: list[str] = []
        self.assumptions: list[Assumption] = []
        self.unchecked: list[str] = []
        self.kept: dict[str, Any] = {}
        # An example fills these in before it runs.
        self.example: Any = None
        self.cite: Citation | None = None
        self.hints: dict[str, Tag] = {}
        self.headline: tuple[str, ...] = ()
        self.draw: Callable[[Sheet], Any] | None = None
        self.chosen_units: str | None = None
        self._tokens: list[Token[Sheet | None]] = []

    def __enter__(self) -> "Sheet":
        self._tokens.append(RECORDING.set(self))
        return self

    def __exit__(self, *error: object) -> None:
        RECORDING.reset(self._tokens.pop())

    def named(self, name: str, value: Any, cite: Citation | None = None) -> Any:
        """A number tagged with its name on this sheet; anything else as it is."""
        if not is_number(value):
            return value
        hint = self.hints.get(name)
        return tagged(value, hint._replace(cite=cite) if hint else Tag(name, name, None, cite))

    def add(self, item: Step | Note | Table) -> None:
        if not self.groups:
            self.groups.append(Group(""))
        self.groups[-1].items.append(item)

    def checkpoint(self) -> Callable[[], None]:
        """A function that takes back whatever is written from here on."""
        lists: list[list[Any]] = [self.groups, self.checks, self.remarks, self.assumptions, self.unchecked]
        lengths = [(each, len(each)) for each in (*lists, *(group.items for group in self.groups[-1:]))]
        results, labels = dict(self.results), dict(self.labels)

        def restore() -> None:
            for each, length in lengths:
                del each[length:]
            self.results, self.labels = results, labels

        return restore

    @property
    def system(self) -> str:
        """The unit system shown: this sheet's choice, else that of ``set_units``, else the source's."""
        return self.chosen_units or display.chosen_system() or self.source_units or "mks"

    def in_units(self, system: str | None) -> "Sheet":
        """The same sheet, shown in ``"mks"``, ``"si"`` or ``"us"`` units."""
        other = object.__new__(Sheet)
        other.__dict__.update(self.__dict__, chosen_units=system and display.known_system(system))
        return other

    @property
    def steps(self) -> list[Step]:
        return [item for group in self.groups for item in group.items if isinstance(item, Step)]

    @property
    def equations(self) -> list[Equation]:
        return [line for step in self.steps for line in step.lines if isinstance(line, Equation)]

    def __contains__(self, name: str) -> bool:
        return name in self.results or name in self.inputs or name in self.kept

    def __getitem__(self, name: str) -> Any:
        """A result, an input, or something kept for the figure."""
        for values in (self.results, self.inputs, self.kept):
            if name in values:
                return values[name]
        raise unknown(_("This sheet has no result {name!r}.").format(name=name), name, self.results)

    def value(self, name: str, unit: str = "") -> float:
        """A result as a float in ``unit``, which is ``""`` for a pure number."""
        try:
            return to(self[name], unit)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None

    def text(self, value: Any) -> str:
        """A value as this sheet shows it."""
        return display.text(value, self.system)

    def latex(self, units: str | None = None) -> str:
        """Every step, as one ``aligned`` environment with each step's label and clause."""
        return typeset.document(self.groups, self.in_units(units).system if units else self.system)

    def figure(self) -> Any:
        """The example's drawing at these inputs, or None."""
        return self.draw(self) if self.draw else None

    # The layers that present a sheet stand above this one, and load only when asked for.

    def report(self, path: str | Path, **options: Any) -> Path:
        """Write this sheet as a .pdf, .docx or .html calculation report."""
        return import_module("steelcalc.report").report_sheet(self, path, **options)

    def __repr__(self) -> str:
        return import_module("steelcalc.views.plain").sheet_text(self)

    def _repr_markdown_(self) -> str:
        return import_module("steelcalc.views.markdown").sheet_markdown(self)
