"""Telling a student's work from the book's, by fingerprints of the book's lines and cells.

Those of earlier releases are in ``data/book-text.txt``; those of this one are taken from its notebooks.
"""

import hashlib
import json
import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from steelcalc.exercises.saved import answers_of
from steelcalc.report import limits, records
from steelcalc.report.cells import Cell, joined
from steelcalc.resources import DATA, NOTEBOOKS

FINGERPRINTS = DATA / "book-text.txt"
BOOK_TAG = "instructions"
"""A teacher gives it to the cells that they add, or locks them."""

_BOOKS_ID = re.compile(r"\d\d-\w{3,}")
_SET_UP = re.compile(r"(?m)^(?:import steelcalc|steelcalc\.set_(?:language|units)\(.*\))\s*$")
_UNBREAKABLE = re.compile(r"(?m)^\s*(?:\||\$\$|```|\\begin)")
_TELLING = 40  # characters: nobody writes a line of the book's this long by chance


def _fingerprint(text: str) -> str:
    return hashlib.blake2b(" ".join(text.split()).encode("utf-8", "replace"), digest_size=5).hexdigest()


def fingerprints(folder: Path) -> set[str]:
    """Of every cell of a folder's notebooks, and of every line of their Markdown, also up to each question."""
    found = set()
    for path in folder.glob("**/*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"] if ".ipynb_checkpoints" not in path.parts else ():
            source = joined(cell["source"])
            found.add(_fingerprint(_SET_UP.sub("", source)))
            for line in source.splitlines() if cell["cell_type"] == "markdown" else ():
                questions = (line[: mark.end()] for mark in re.finditer(r"\?", line))
                found.update(map(_fingerprint, (line, *questions)))
    return found


@cache
def _known(shipped: Path | None) -> frozenset[str]:
    return frozenset({*FINGERPRINTS.read_text(encoding="ascii").split(), *(fingerprints(shipped) if shipped else ())})


class Book:
    """The book's text, as it is known to a notebook in ``folder``."""

    def __init__(self, folder: Path | None) -> None:
        in_place = folder and folder.resolve().is_relative_to(NOTEBOOKS)  # then they hold the student's words too
        self.known = _known(None if in_place else NOTEBOOKS)

    def __contains__(self, text: str) -> bool:
        return _fingerprint(text) in self.known

    def _line(self, line: str) -> list[tuple[bool, str]]:
        """In parts, each with whether it is the student's: an answer may be typed on the line of its question."""
        if line in self:
            return [(False, line)]
        ends = [match.end() for match in re.finditer(r"[.?:*)>]", line[:2000]) if match.end() >= _TELLING // 2]
        end = next((end for end in reversed(ends) if line[:end] in self), 0)
        return [(False, line[:end] + "\n"), (True, line[end:].lstrip(" "))] if end else [(True, line)]

    def _parts(self, source: str) -> Iterator[tuple[bool, str]]:
        """A table, a formula or some code that the student changed is all theirs."""
        for paragraph in re.findall(r"(?s) *\S.*?(?:\n\s*\n|\Z)", source):
            parts = [part for line in paragraph.rstrip().splitlines(keepends=True) for part in self._line(line)]
            if _UNBREAKABLE.search(paragraph) and any(own for own, _text in parts):
                parts = [(True, paragraph)]
            yield from [*parts, (parts[-1][0], "\n\n")]

    def marked(self, cell: Cell) -> list[Cell]:
        """The cell, cut where the book's words end and the student's begin, with the student's parts as ``own``."""
        if cell.locked or BOOK_TAG in cell.tags or _SET_UP.sub("", cell.source) in self:
            return [cell]
        is_prose = cell.kind == "markdown" and len(cell.source) <= limits.CHARACTERS
        parts = list(self._parts(cell.source)) if is_prose else []
        from_book = _BOOKS_ID.fullmatch(cell.id) or any(not own and len(text) >= _TELLING for own, text in parts)
        if not (parts and from_book):
            return [replace(cell, own=True)]
        runs = [(own, "".join(text for _own, text in run)) for own, run in groupby(parts, lambda part: part[0])]
        return [replace(cell, own=own, source=textwrap.dedent(text)) for own, text in runs]


def is_workbook(cells: list[Cell]) -> bool:
    """Whether marked cells have any of the book's words, from which the student's should stand out."""
    return any(cell.kind == "markdown" and not cell.own and len(cell.source) >= _TELLING for cell in cells)


def _was_worked(state: Any) -> bool:
    return isinstance(state, dict) and bool(
        state.get("moved") or str(state.get("remarks") or "").strip() or answers_of(state)
    )


def only_own(cells: list[Cell]) -> list[Cell]:
    """Of marked cells, the student's; and of the book's, the panels and exercises that the student worked."""
    kept = []
    for cell in cells:
        worked = [each for each in cell.outputs if _was_worked(each["data"].get(records.mime_of(each)))]
        if cell.own or worked:
            kept.append(cell if cell.own else replace(cell, outputs=worked))
    return kept
