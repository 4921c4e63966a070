"""What a calculation writes on its sheet besides equations: headings, checks, notes and tables."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from steelcalc.calc.citation import Citation, Code
from steelcalc.calc.expression import leaf
from steelcalc.calc.findings import COLLECTING, Findings
from steelcalc.calc.frame import RUNNING, SUFFIX, Frame
from steelcalc.calc.maths import compare
from steelcalc.calc.sheet import RECORDING
from steelcalc.calc.steps import Assumption, Check, Condition, Group, Kind, Note, Step, Table
from steelcalc.errors import InputError, OutOfScope
from steelcalc.units.physical import tag_of

T = TypeVar("T")


def _frame() -> Frame:
    """The running frame, with its pending conditions written out."""
    sheet, frame = RECORDING.get(), RUNNING.get()
    if frame is None or frame.sheet is not sheet:
        return Frame(sheet, [], sheet.cite if sheet else None)
    frame.write("")
    return frame


def _takers() -> list[Findings]:
    return [each for each in (RECORDING.get(), COLLECTING.get()) if each is not None]


def _add_once(items: list[T], item: T) -> None:
    if item not in items:
        items.append(item)


def is_writing() -> bool:
    """Whether a sheet is open, so that steps are written."""
    return RECORDING.get() is not None


def named(name: str, value: T) -> T:
    """A number under a symbol of its own in the lines that follow, without a line of its own."""
    sheet = RECORDING.get()
    return sheet.named(name, value) if sheet else value


def heading(title: str) -> None:
    """Start a group of steps."""
    if is_writing() and (sheet := _frame().sheet):
        sheet.groups.append(Group(title))


def note(text: str) -> None:
    """A sentence among the steps."""
    if is_writing() and (sheet := _frame().sheet):
        sheet.add(Note(text))


def remark(text: str) -> None:
    """A sentence beside the verdict, for what nobody should miss."""
    for taker in _takers():
        _add_once(taker.remarks, text)


def assume(
    text: str,
    input: str = "",
    otherwise: str = "",
    ratio: float | None = None,
    decides: bool | None = None,
    cite: tuple[Code, str] | None = None,
) -> None:
    """Say what was taken for granted. Unless told, it ``decides`` if the other case's ``ratio`` is over 1."""
    decides = ratio is not None and compare(">", ratio, 1) if decides is None else decides
    made = Assumption(text, input, otherwise, ratio, decides, Citation(*cite) if cite else None)
    for taker in _takers():
        _add_once(taker.assumptions, made)


def unchecked(text: str) -> None:
    """Name a rule or a limit state that could govern, and that this calculation does not check."""
    for taker in _takers():
        _add_once(taker.unchecked, text)


def table(title: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """A table among the steps, such as the rounds of an iteration."""
    if is_writing() and (sheet := _frame().sheet):
        sheet.add(Table(title, tuple(columns), tuple(map(tuple, rows))))


def keep(**objects: Any) -> None:
    """Hand objects that are no numbers (a section, a solved frame) to the figure, as ``sheet[name]``."""
    if sheet := RECORDING.get():
        sheet.kept.update(objects)


def record(name: str, value: Any, label: str = "") -> Any:
    """Make a value a result under a name that is built at run time. Mark ``label`` with ``N_``."""
    return _frame().record(name, value, leaf(), (value,), label)


def _cited(frame: Frame, cite: tuple[Code, str] | None, *values: Any) -> Citation | None:
    """The clause given, else the one that a value came from, else the calculation's own."""
    found = [tag.cite for value in values if (tag := tag_of(value)) and tag.cite not in (None, frame.cite)]
    return Citation(*cite) if cite else next(iter(found), frame.cite)


def check(
    label: str, demand: Any, capacity: Any, kind: Kind = "strength", cite: tuple[Code, str] | None = None
) -> bool:
    """Check ``demand <= capacity``. For a minimum, the demand is the least value allowed."""
    frame = _frame() if is_writing() else None
    made = Check(label, demand, capacity, kind, _cited(frame, cite, capacity, demand) if frame else None)
    for taker in _takers():
        taker.checks.append(made)
    if frame and frame.sheet:
        line = Condition((leaf("", 0), leaf("", 1)), ("<=" if made.ok else ">",), (demand, capacity))
        frame.sheet.add(Step(label, made.cite, [line]))
    return bool(made.ok)


def limit_state(label: str, capacity: Any, kind: Kind = "strength") -> None:
    """Enter a capacity where no demand is given: the verdict names the least."""
    frame = _frame()
    for taker in _takers():
        taker.checks.append(Check(label, None, capacity, kind, _cited(frame, None, capacity)))


def _filled(message: str, values: dict[str, Any]) -> str:
    sheet = RECORDING.get()
    shown = {name: sheet.text(v) if sheet and not isinstance(v, str) else v for name, v in values.items()}
    return message.format(**shown)


def require(condition: Any, message: str, **values: Any) -> None:
    """Raise ``InputError`` unless the condition holds. ``values`` fill the message, in the sheet's units."""
    if not condition:
        raise InputError(_filled(message, values))


def in_scope(condition: Any, message: str, **values: Any) -> None:
    """Raise ``OutOfScope`` unless the condition holds, naming the clause of the running formula."""
    if not condition:
        frame = RUNNING.get()
        raise OutOfScope((f"{frame.cite.place}: " if frame and frame.cite else "") + _filled(message, values))


@contextmanager
def suffix(ending: object) -> Iterator[None]:
    """Inside the block, ``R`` is recorded as ``R_<ending>``: the same lines serve each axis, trial or storey."""
    token = SUFFIX.set(f"{SUFFIX.get()}_{ending}")
    try:
        yield
    finally:
        SUFFIX.reset(token)


@contextmanager
def quiet() -> Iterator[None]:
    """Formulas called inside the block only compute, as the rounds of a solver should."""
    sheet, findings = RECORDING.set(None), COLLECTING.set(None)
    try:
        yield
    finally:
        RECORDING.reset(sheet)
        COLLECTING.reset(findings)


@contextmanager
def collecting(findings: Findings) -> Iterator[None]:
    """Inside the block, checks, remarks and assumptions go to ``findings``, whether or not a sheet is open too."""
    token = COLLECTING.set(findings)
    try:
        yield
    finally:
        COLLECTING.reset(token)


@contextmanager
def whole_or_nothing() -> Iterator[None]:
    """A block that is refused leaves none of its steps on the sheet."""
    sheet = RECORDING.get()
    restore = sheet.checkpoint() if sheet else None
    try:
        yield
    except OutOfScope:
        if restore:
            restore()
        raise
