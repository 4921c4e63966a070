"""The sketch of a problem: a sheet's figure without anything that was worked out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, Protocol

from steelcalc.errors import InputError
from steelcalc.figures.drawing import Box, Drawing
from steelcalc.figures.fitting import HERE, Arrow, Caption, Label, Shape
from steelcalc.figures.marks import Area, Pair
from steelcalc.figures.sketch import Sketch
from steelcalc.figures.view import TITLE_HEIGHT, Entry, View, squeezed
from steelcalc.i18n import _
from steelcalc.units.physical import is_number, tag_of

_SYMBOLS = re.compile(r"\w+_\w+|\b[A-Z]\d\b")
"""Whose digits are no values: ``g_1``, ``C2``."""
_Kept = tuple[View[Any], list[Entry[Any]]]


class Solved(Protocol):
    """What is needed of a ``Sheet``."""

    inputs: dict[str, Any]
    example: Any

    def figure(self) -> Any: ...


class _Givens:
    def __init__(self, inputs: Mapping[str, Any]) -> None:
        values = [each for value in inputs.values() for each in (value if isinstance(value, list) else [value])]
        self._numbers = {tag.name: value for value in values if (tag := tag_of(value))}
        self._words = [squeezed(str(getattr(value, "name", value))) for value in values if not is_number(value)]

    def __contains__(self, value: Any) -> bool:
        tag = tag_of(value)
        return bool(tag and tag.name in self._numbers and self._numbers[tag.name] == value)

    def explain(self, text: str, entry: Entry[Any]) -> bool:
        """Whether every digit of a text is in a value that it quotes, in a symbol, or in an input such as W18x50."""
        rest = squeezed(text)
        for known in (squeezed(quote.text) for quote in entry.quotes):
            rest = rest.replace(known, "|")
        for word in self._words:
            rest = re.sub(rf"(?<![\w.,]){re.escape(word)}(?![\w.,])", "|", rest, flags=re.IGNORECASE)
        return not any(map(str.isdigit, _SYMBOLS.sub("", rest)))


def _posed(entry: Entry[Any], givens: _Givens) -> Entry[Any] | None:
    """An entry as the problem shows it, if it does."""
    meaning, pieces = entry.meaning, entry.plain or entry.pieces
    if meaning.role == "solved" or not all(value in givens for value in meaning.shows):
        return None
    if meaning.role is None:
        computed = [quote for quote in entry.quotes if quote.value not in givens]
        if computed and not entry.load:
            return None
        texts = [piece.text for piece in pieces if isinstance(piece, Label | Caption)]
        if not meaning.shows and not all(givens.explain(text, entry) for text in texts):
            return None
        if not all(quote.text in texts[0] for quote in computed):
            return None
        for quote in computed:
            pieces = [pieces[0]._replace(text=pieces[0].text.replace(quote.text, quote.symbol))]
    return entry._replace(pieces=pieces, plain=None)


def _to_scale(entry: Entry[Any]) -> bool:
    return any(isinstance(piece, Shape) and all(by == HERE for _at, by in piece.spots) for piece in entry.pieces)


def _entries(view: View[Any], givens: _Givens) -> Iterator[Entry[Any]]:
    """Those that are only for the problem say nothing twice."""
    posed = [(entry.meaning.problem_only, found) for entry in view.entries if (found := _posed(entry, givens))]
    said = {tag_of(quote.value) for extra, entry in posed if not extra for quote in entry.quotes}
    added = [entry.pieces for extra, entry in posed if not extra]
    for extra, entry in posed:
        tags = {tag_of(quote.value) for quote in entry.quotes}
        if not extra:
            yield entry
        elif not (tags and tags <= said) and entry.pieces not in added:
            said |= tags
            added.append(entry.pieces)
            yield entry


def _views(drawing: Drawing, givens: _Givens) -> list[_Kept]:
    """Those with something left to show, each once. Supports and labels alone show nothing."""
    kept: list[_Kept] = []
    for view in drawing.views:
        entries = list(_entries(view, givens))
        repeats = any([each.pieces for each in entries] == [each.pieces for each in seen] for _view, seen in kept)
        if not repeats and any(map(_to_scale, entries) if isinstance(view, Sketch) else entries):
            kept.append((view, entries))
    return kept


def _closed_up(ranges: Sequence[Pair]) -> list[Pair]:
    """Each (start, length) as shares of what is left when the gaps between them are taken out."""
    cuts = sorted({at for start, length in ranges for at in (start, start + length)})
    used = [(a, b) for a, b in pairwise(cuts) if any(start < (a + b) / 2 < start + size for start, size in ranges)]

    def share(at: float) -> float:
        return sum(b - a for a, b in used if b <= at) / sum(b - a for a, b in used)

    return [(share(start), share(start + length) - share(start)) for start, length in ranges]


def _boxes(areas: Sequence[Area]) -> list[Box]:
    """Rows keep their order, and the views of each row spread across the page."""
    ys = _closed_up([(bottom, height) for _left, bottom, _width, height in areas])
    boxes = []
    for area, (bottom, height) in zip(areas, ys, strict=True):
        row = [other for other in areas if other[1] < area[1] + area[3] - 1 and area[1] < other[1] + other[3] - 1]
        left, width = _closed_up([(other[0], other[2]) for other in (area, *row)])[0]
        boxes.append((left, bottom, width, height))
    return boxes


def _touch(one: Sequence[Pair], other: Sequence[Pair]) -> bool:
    """Whether the boxes round two sets of points come too close to read."""
    sides = zip(zip(*one, strict=True), zip(*other, strict=True), (8, 2), strict=True)
    return all(max(min(a), min(b)) < min(max(a), max(b)) + gap for a, b, gap in sides)


def _legible(view: Sketch, entries: Sequence[Entry[Any]]) -> list[Entry[Any]]:
    """Without those that are only for the problem and would write over a label or an arrow."""
    fit = view.fit()
    boxes = [[fit.placed(piece.spots) for piece in entry.pieces if isinstance(piece, Label)] for entry in entries]
    fixed = [piece for entry in entries if not entry.meaning.problem_only for piece in entry.pieces]
    taken = [fit.placed(piece.spots) for piece in fixed if isinstance(piece, Label | Arrow)]
    kept = []
    for entry, own, shown in zip(entries, boxes, view.entries, strict=True):
        if not (entry.meaning.problem_only and any(_touch(a, b) for a in own for b in taken)):
            taken += own
            kept.append(shown)
    return kept


def _page(source: Drawing, kept: Sequence[_Kept], height: float) -> Drawing:
    drawing = Drawing(source.system, source.size[0], height)
    areas = [(*view.area[:3], view.area[3] + TITLE_HEIGHT * bool(view.title)) for view, _entries in kept]
    for (view, entries), box in zip(kept, _boxes(areas), strict=True):
        title = "" if len(kept) == 1 else view.title if view.problem_title is None else view.problem_title
        shown = [entry._replace(meaning=entry.meaning._replace(problem_only=False)) for entry in entries]
        if isinstance(moved := view.moved(drawing, drawing.area(box, title), title, shown), Sketch):
            moved.entries = _legible(moved, entries)
    return drawing


def given_part(solved: Drawing, sheet: Solved) -> Drawing | None:
    """The given marks of any drawing of a sheet, laid out afresh, or None if there are none."""
    kept = _views(solved, _Givens(sheet.inputs))
    if not kept:
        return None
    tall = solved.size[1]
    spare = [
        view.fit().spare * tall / (view.area[3] + TITLE_HEIGHT * bool(view.title)) if isinstance(view, Sketch) else 0
        for view in _page(solved, kept, tall).views
    ]
    return _page(solved, kept, round(tall - min(spare)))


def unsolved(sheet: Solved) -> Drawing | None:
    """The given part of a sheet's figure.

    An example whose module has ``sketch(sheet)``, or the function that its file names as ``sketch``, gives that.
    """
    if example := sheet.example:
        name = example.data.get("sketch")
        if callable(own := getattr(example.module, name or "sketch", None)):
            return own(sheet)
        if name:
            raise InputError(
                _("{path} names a sketch, {name}, that its module lacks.").format(path=example.path, name=name)
            )
    figure = sheet.figure()
    return given_part(figure, sheet) if isinstance(figure, Drawing) else None
