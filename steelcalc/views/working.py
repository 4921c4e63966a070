"""A sheet's working as HTML and MathML: its steps, in folds that hold nothing until they are opened."""

import json
from collections.abc import Callable, Collection, Sequence
from functools import partial
from html import escape
from typing import Any, NamedTuple

from steelcalc.calc import Sheet
from steelcalc.calc.citation import marks_explained
from steelcalc.calc.steps import Condition, Equation, Note, Step, Table
from steelcalc.i18n import _
from steelcalc.views import html, summary
from steelcalc.views.mathml import WIDEST, line_mathml
from steelcalc.views.meanings import Meanings


class Fold(NamedTuple):
    """``key`` is a group's number, or a word."""

    key: str
    title: str
    content: Callable[[], str]


def fold_html(fold: Fold, opened: Collection[str]) -> str:
    """Its heading calls ``do_fold(key)``."""
    shown = fold.key in opened
    heading = html.button(html.prose(fold.title), "fold", fold.key, expanded=shown, kind="sc-heading")
    return (
        f'<div class="sc-fold">{heading}' + (f'<div class="sc-open">{fold.content()}</div>' if shown else "") + "</div>"
    )


class Working:
    """``room`` is in ems. The ``marked`` steps stand out, and the browser goes to the first at each new ``visit``."""

    def __init__(self, sheet: Sheet, room: float = WIDEST, marked: Sequence[Step] = (), visit: int = 0) -> None:
        self.sheet, self.room, self.marked, self.visit = sheet, room, marked, visit
        self.meanings = Meanings(sheet)

    def _line(self, line: Equation | Condition) -> str:
        tips = {
            symbol: f"{html.prose(meaning)}{'<br>' * bool(meaning)}{html.prose(summary.Symbol(symbol))} = {value}"
            for symbol, (meaning, value) in self.meanings.of_line(line).items()
        }
        name, rest = line_mathml(line, self.sheet.system, self.room)
        known = escape(json.dumps(tips, ensure_ascii=False))
        return f'<div class="sc-line" data-meanings="{known}"><div>{name}</div><div>{rest}</div></div>'

    def item(self, item: Step | Note | Table) -> str:
        if not isinstance(item, Step):
            return f"<div>{html.item_html(self.sheet, item)}</div>"
        place = next((place for place, step in enumerate(self.marked) if step is item), None)
        goal = f' tabindex="-1" data-go="{self.visit}"' * (place == 0)
        lines = f'<div class="sc-lines">{"".join(map(self._line, item.lines))}</div>'
        why = html.details(_("Why?"), html.prose(_(item.why)), "sc-why") if item.why else ""
        return f'<div class="sc-step{" sc-marked" * (place is not None)}"{goal}>{html.caption(item)}{lines}{why}</div>'

    def _items(self, items: Sequence[Step | Note | Table]) -> str:
        return "".join(map(self.item, items))

    def folds(self) -> list[Fold]:
        """One for each group; then printed against computed, at the book's values; then the symbols."""
        folds = [
            Fold(str(place), group.title or _("Steps"), partial(self._items, group.items))
            for place, group in enumerate(self.sheet.groups)
        ]
        if rows := summary.comparisons(self.sheet):
            count = len(summary.errata(rows))
            title = _("Printed against computed") + (" · " + _("errata: {n}").format(n=count)) * bool(count)
            folds.append(Fold("printed", title, partial(html.printed_html, self.sheet)))
        return [*folds, Fold("symbols", _("Symbols"), lambda: html.grid_html(self.meanings.grid()))]

    def html(self, opened: Collection[str]) -> str:
        folds = "".join(fold_html(fold, opened) for fold in self.folds())
        return f'{folds}<div class="sc-basis">{html.prose(marks_explained(self.sheet))}</div>'


def formula_mathml(sheet: Sheet, result: Any, room: float = WIDEST) -> str:
    """The line that gives a result, in symbols alone. Empty where it has none, as for a value read from a table."""
    for step in sheet.steps:
        for line in step.lines:
            if isinstance(line, Equation) and line.result is result and line.tree.args:
                name, rest = line_mathml(line, sheet.system, room, symbols_only=True)
                row = f'<div class="sc-line"><div>{name}</div><div>{rest}</div></div>'
                return f'{html.caption(step)}<div class="sc-lines">{row}</div>'
    return ""
