"""A saved notebook's cells: reading them, and choosing those that go into the report."""

import json
import re
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.report import limits
from steelcalc.views.state import cell_records

CHOSEN, LEFT_OUT = "report", ("no-report", "remove-cell")
"""Cell tags."""

_RECORD = re.compile(r"application/vnd\.steelcalc\..+\+json")
_HEADING = re.compile(r"^ {0,3}(```|~~~).*?(?:^ {0,3}\1|\Z)|(?P<heading>^#{1,6}[ \t])", re.S | re.M)


@dataclass
class Cell:
    number: int
    """Counted from 1 at the top, as JupyterLab's status bar counts."""
    kind: str
    source: str
    tags: list[str] = field(default_factory=list)
    outputs: list[dict[str, Any]] = field(default_factory=list)
    attachments: dict[str, Any] = field(default_factory=dict)
    was_run: bool = True
    id: str = ""
    locked: bool = False
    own: bool = False
    """Whether it is the student's rather than the book's."""

    def records(self) -> Iterator[tuple[str, Any]]:
        """What the cell's panels and exercises saved, each with its mime type."""
        for output in self.outputs:
            yield from ((mime, state) for mime, state in output.get("data", {}).items() if _RECORD.fullmatch(mime))

    @property
    def examples(self) -> list[str]:
        return [str(state.get("example")) for _mime, state in self.records() if isinstance(state, dict)]


def joined(text: Any) -> str:
    """A notebook stores a text whole or as a list of lines."""
    return text if isinstance(text, str) else "".join(text)


def load(path: Path) -> Any:
    try:
        with path.open("rb") as file:
            content = file.read(limits.FILE + 1)
    except OSError as error:
        raise InputError(_("{path} cannot be read: {reason}").format(path=path, reason=error.strerror)) from None
    if len(content) > limits.FILE:
        message = _("{name} is larger than {size} MB. Clear its largest outputs, or divide it.")
        raise InputError(message.format(name=path, size=limits.FILE // 10**6))
    try:
        return json.loads(content)  # which knows UTF-8, -16 and -32, with or without a byte-order mark
    except UnicodeDecodeError:
        reason = _("it is not saved as UTF-8")
    except json.JSONDecodeError as error:
        reason = _("its JSON is broken at line {line}").format(line=error.lineno)
    except (ValueError, RecursionError):
        reason = _("its cells are missing or damaged")
    raise InputError(_("{name} is not a readable notebook: {reason}.").format(name=path, reason=reason))


def output_of(saved: dict[str, Any]) -> dict[str, Any]:
    data = {mime: (copy if mime.endswith("json") else joined)(each) for mime, each in saved.get("data", {}).items()}
    return {**saved, "data": data, "text": joined(saved.get("text", "")), "metadata": dict(saved.get("metadata", {}))}


def _cell(number: int, saved: dict[str, Any]) -> Cell:
    """A record that is left only in the cell's metadata becomes an output again."""
    metadata, outputs = saved.get("metadata", {}), [output_of(output) for output in saved.get("outputs", ())]
    copies = cell_records(saved)[len(cell_records({"outputs": outputs})) :]
    outputs += [output_of({"output_type": "display_data", "data": {mime: state}}) for mime, state in copies]
    return Cell(
        number,
        str(saved["cell_type"]),
        joined(saved["source"]),
        [str(tag) for tag in metadata.get("tags") or ()],
        outputs,
        dict(saved.get("attachments") or {}),
        bool(saved["cell_type"] != "code" or saved.get("execution_count") or outputs),
        str(saved.get("id", "")),
        metadata.get("editable") is False,
    )


def cells_of(notebook: Any, name: str) -> list[Cell]:
    try:
        if not isinstance(notebook["cells"], list) or not isinstance(notebook.get("metadata", {}), dict):
            raise TypeError
        if len(notebook["cells"]) > limits.CELLS:
            message = _("{name} has more than {count} cells. Divide it.")
            raise InputError(message.format(name=name, count=limits.CELLS))
        return [_cell(number, cell) for number, cell in enumerate(notebook["cells"], 1)]
    except InputError:
        raise
    except (KeyError, TypeError, AttributeError, ValueError):
        reason = _("its cells are missing or damaged")
        raise InputError(_("{name} is not a readable notebook: {reason}.").format(name=name, reason=reason)) from None


def show_in(units: str | None, cells: list[Cell]) -> None:
    """Put one unit system in the place of each panel's own."""
    for _mime, state in (record for cell in cells for record in cell.records()):
        if units and isinstance(state, dict):
            state["units"] = units


def _cut_at_headings(cell: Cell) -> list[Cell]:
    if cell.kind != "markdown":
        return [cell]
    cuts = sorted({0, *(match.start() for match in _HEADING.finditer(cell.source) if match["heading"])})
    return [replace(cell, source=cell.source[a:b]) for a, b in zip(cuts, [*cuts[1:], None], strict=True)]


def _is_heading(cell: Cell) -> bool:
    return cell.kind == "markdown" and bool(re.match(r"#{1,6}[ \t]", cell.source))


def _around(cells: list[Cell], place: int) -> range:
    """A panel's part of the notebook: from its own heading, if it has one, up to the next heading or panel."""
    stops = [at for at, cell in enumerate(cells) if _is_heading(cell) or cell.examples]
    before = max((at for at in stops if at < place), default=0)
    start = before if _is_heading(cells[before]) else place
    return range(start, min((at for at in stops if at > place), default=len(cells)))


def select(cells: list[Cell], only: Sequence[str] = (), tag: str | None = None) -> list[Cell]:
    """The parts of the examples in ``only``, and the cells tagged ``tag``. With neither, those tagged report or all."""
    tags = sorted({each for cell in cells for each in cell.tags})
    if tag and tag not in tags:
        raise unknown(_("No cell has the tag {tag!r}.").format(tag=tag), tag, tags)
    if not tag and not only and CHOSEN in tags:
        tag = CHOSEN
    if only:
        cells = [part for cell in cells for part in _cut_at_headings(cell)]
    chosen = {place for place, cell in enumerate(cells) if tag in cell.tags or not (tag or only)}
    for id in only:
        places = [place for place, cell in enumerate(cells) if id.strip().lower() in map(str.lower, cell.examples)]
        if not places:
            known = [each for cell in cells for each in cell.examples]
            raise unknown(_("This notebook has no saved panel of {id!r}.").format(id=id), id, known)
        chosen.update(*(_around(cells, place) for place in places))
    return [cell for place, cell in enumerate(cells) if place in chosen and not set(cell.tags) & set(LEFT_OUT)]
