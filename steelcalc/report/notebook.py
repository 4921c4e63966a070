"""A saved notebook as a report."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from steelcalc import i18n
from steelcalc.errors import InputError
from steelcalc.exercises.saved import has_number
from steelcalc.i18n import _
from steelcalc.report import arrangement, authorship, files, limits, records, widgets
from steelcalc.report import execute as running
from steelcalc.report.cells import Cell, cells_of, load, select, show_in
from steelcalc.report.document import COVER, Document, in_cell, issue
from steelcalc.report.markup import Setting
from steelcalc.report.outputs import CellReader, Piece
from steelcalc.units.display import known_system

Progress = Callable[[int, int, str], None]
"""Told how many of how many are done, and of what."""


def _unwatched(_done: int, _total: int, _stage: str) -> None:
    pass


def _settings(notebook: Any) -> dict[str, Any]:
    own = notebook.get("metadata", {}).get("steelcalc")
    return own if isinstance(own, dict) else {}


def cover_of(notebook: Any) -> dict[str, Any]:
    """The title block that a notebook's metadata gives: under ``steelcalc``, or as Jupyter's title and authors."""
    metadata = notebook.get("metadata", {})
    listed = metadata.get("authors")
    authors = [each.get("name") if isinstance(each, dict) else each for each in listed] if type(listed) is list else []
    usual = {"title": metadata.get("title"), "author": ", ".join(map(str, filter(None, authors)))}
    given = usual | {name: value for name, value in _settings(notebook).items() if name in COVER}
    return {name: ", ".join(map(str, each)) if isinstance(each, list) else each for name, each in given.items() if each}


def _language(notebook: Any, lang: str | None, comma: bool | None, cells: list[Cell]) -> tuple[str, bool]:
    states = [state for cell in cells for _mime, state in cell.records() if isinstance(state, dict)]
    said = [_settings(notebook).get("language"), *(state.get("language") for state in states)]
    marks = [comma, *(state.get("decimal_comma") for state in states), i18n.uses_comma()]
    language = lang or next((each for each in said if each in i18n.LANGUAGES), i18n.language())
    return language, next(each for each in marks if isinstance(each, bool))


def language_of(notebook: Any) -> str:
    """The language that a notebook's metadata gives, or else the current one."""
    return _language(notebook, None, None, [])[0]


def _signed_in(cells: list[Cell]) -> dict[str, str]:
    """The name and the number that the student gave to the exercises."""
    states = [state for cell in cells for _mime, state in cell.records() if isinstance(state, dict)]
    found = {"author": [each.get("name") for each in states]}
    found["student"] = [each["seed"] for each in states if has_number(each)]
    return {field: str(given[0]) for field, values in found.items() if (given := list(filter(None, values)))}


def _chosen(selected: list[Cell], folder: Path | None, only_mine: bool) -> list[Cell]:
    """A student's words are marked as theirs only where they must stand out from others."""
    book = authorship.Book(folder)
    marked = [part for cell in selected for part in book.marked(cell)]
    return authorship.only_own(marked) if only_mine else marked if authorship.is_workbook(marked) else selected


def _pieces(
    readers: list[CellReader], cells: list[Cell], code: Callable[[Cell], bool], progress: Progress
) -> Iterator[Piece]:
    """Of the readers' cells, until the report is full. The other ``cells`` still define macros."""
    lines, passed = 0.0, 0
    for place, reader in enumerate(readers):
        progress(place, len(readers) + 1, _("Reading the cells"))
        number = reader.cell.number
        for skipped in cells[passed : number - 1]:
            reader.setting.learn(skipped.source if skipped.kind == "markdown" else "")
        passed = number
        for piece in reader.pieces(code(reader.cell)):
            lines += limits.length(piece.blocks if isinstance(piece, records.Section) else [piece])
            if lines > limits.REPORT:
                yield reader.noticed(
                    _("The report is cut here, since it is too long. Export the rest apart, by a tag.")
                )
                return
            if isinstance(piece, records.Section):
                yield replace(piece, blocks=[block | {"cell": number} for block in piece.blocks])
            else:
                yield piece | {"cell": number}


def notebook_document(
    notebook: Any,
    name: str,
    folder: Path | None,
    *,
    only: str | Sequence[str] = (),
    tag: str | None = None,
    only_mine: bool = False,
    brief: bool = False,
    code: bool = False,
    execute: bool = False,
    lang: str | None = None,
    decimal_comma: bool | None = None,
    units: str | None = None,
    warn: Callable[[str], None] = issue,
    progress: Progress = _unwatched,
    **cover: Any,
) -> Document:
    """A notebook's JSON as a document. ``folder`` is where its pictures are, and where it runs."""
    with i18n.using(lang):
        cells, made = cells_of(notebook, name), dict[str, records.Section]()
    saved_widgets = notebook.get("metadata", {}).get("widgets")
    units = units and known_system(units)
    show_in(units, cells)
    chosen_language = partial(_language, notebook, lang, decimal_comma)
    with i18n.using(chosen_language(cells)[0]):
        cover = cover_of(notebook) | {key: value for key, value in cover.items() if value is not None}
        reading = records.Reading(brief, Document(**cover).student)  # which refuses a bad option before the work
        cover |= {field: value for field, value in _signed_in(cells).items() if not cover.get(field)}
        written = [cell for cell in cells if cell.kind == "code" and cell.source.strip()]
        if execute:
            cells, made, saved_widgets = running.run(cells, folder, units, chosen_language, progress, reading)
        elif written and not only_mine and not any(cell.was_run for cell in written):
            message = _("{name} has never been run, so it has no results. Run it and save it, or add --execute.")
            raise InputError(message.format(name=name))

    def section_of(mime: str, state: Any, text: str) -> records.Section:
        return made.get(running.key(mime, state)) or records.section_of(mime, state, text, reading=reading)

    def shows_code(cell: Cell) -> bool:
        return code or (only_mine and cell.own and not cell.examples)

    def warn_of(cell: Cell, message: str) -> None:
        warn(in_cell(cell.number, message))

    language, comma = chosen_language(cells)
    with i18n.using(language, decimal_comma=comma), limits.within_memory():
        chosen = _chosen(select(cells, [only] if isinstance(only, str) else only, tag), folder, only_mine)
        shared = Setting(folder), widgets.models_of(saved_widgets), section_of
        readers = [CellReader(cell, *shared, partial(warn_of, cell)) for cell in chosen]
        pieces = list(_pieces(readers, cells, shows_code, progress))
        if not pieces and only_mine:
            message = _("{name} has no work of yours yet: no answer, remark, moved slider or cell of your own.")
            raise InputError(message.format(name=name))
        if not pieces:
            raise InputError(_("{name} has nothing to report.").format(name=name))
        if only_mine and not cover.get("author"):
            warn(_("The hand-in has no name on it."))
        progress(len(chosen), len(chosen) + 1, _("Typesetting"))
        cover["title"] = (
            cover.get("title") or arrangement.take_title(pieces) or _first_heading(cells) or Path(name).stem
        )
        return Document(
            **cover,
            opening=arrangement.summary(pieces),
            blocks=arrangement.laid_out(pieces) + arrangement.ending(pieces),
            records=[{"mime": mime, "record": state} for cell in chosen for mime, state in cell.records()],
            warn=warn,
        )


def _first_heading(cells: list[Cell]) -> str:
    """The notebook's title, where the cell that holds it was not selected."""
    line = next((cell.source for cell in cells if cell.kind == "markdown"), "").partition("\n")[0]
    return line[2:] if line.startswith("# ") else ""


def report_notebook(notebook: str | Path, path: str | Path, **options: Any) -> Path:
    """Write a saved notebook as a .pdf, .docx or .html report. The options are those of ``notebook_document``."""
    with i18n.using(options.get("lang")), limits.within_memory():
        source, (path, _extension) = Path(notebook).expanduser(), files.target(path)
        content = load(source)
        if path.exists() and path.samefile(source):
            raise InputError(_("The report would replace the notebook. Give it another name."))
    return notebook_document(content, source.name, source.absolute().parent, **options).write(path)
