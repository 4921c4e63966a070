"""A sheet's steps as widgets. MathJax is slow, so a step is sent only when it is in view and has changed."""

from typing import Any

from steelcalc.calc import Sheet
from steelcalc.i18n import _
from steelcalc.symbols import IN_PROSE, symbol_text
from steelcalc.ui import widgets
from steelcalc.views import html, summary


class StepGroups(widgets.Accordion):
    """A fold for each group, the first open; then printed against computed, at the book's values."""

    children: Any
    titles: Any
    selected_index: int | None

    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None
        self.folds: list[widgets.VBox] = []
        self.observe(self._fill, "selected_index")

    def show(self, sheet: Sheet) -> None:
        first, self.sheet = self.sheet is None, sheet
        titles = [IN_PROSE.sub(lambda m: symbol_text(m[0]), group.title) or _("Steps") for group in sheet.groups]
        if rows := summary.comparisons(sheet):
            count = len(summary.errata(rows))
            titles.append(_("Printed against computed") + (" · " + _("errata: {n}").format(n=count)) * bool(count))
        if tuple(titles) != self.titles:
            with self.hold_sync():
                if self.selected_index is not None and self.selected_index >= len(titles):
                    self.selected_index = 0 if titles else None
                self.folds += [widgets.VBox() for _title in titles[len(self.folds) :]]
                self.children = self.folds[: len(titles)]
                self.titles = titles
        if first and titles:
            self.selected_index = 0
        self._fill()

    def _fill(self, _change: Any = None) -> None:
        sheet, place = self.sheet, self.selected_index
        if sheet is None or place is None:
            return
        if place < len(sheet.groups):
            contents = [html.item_html(sheet, item) for item in sheet.groups[place].items]
        else:
            contents = [html.printed_html(sheet)]
        fold = self.children[place]
        for widget, content in zip(fold.children, contents, strict=False):
            widget.value = content
        spare = fold.children[len(contents) :]
        fold.children = [*fold.children[: len(contents)], *map(widgets.HTMLMath, contents[len(fold.children) :])]
        for widget in spare:
            widget.close()


class StepByStep(widgets.VBox):
    """One step at a time, in large type, for a projector."""

    def __init__(self) -> None:
        super().__init__(_dom_classes=["sc-large"])
        self.sheet: Sheet | None = None
        self.place = 0
        self.back = widgets.Button(description="◀ " + _("Back"))
        self.next = widgets.Button(description=_("Next") + " ▶", button_style="primary")
        self.back.on_click(lambda _button: self.go(-1))
        self.next.on_click(lambda _button: self.go(1))
        self.where, self.step = widgets.HTML(), widgets.HTMLMath()
        self.children = [widgets.HBox([self.back, self.next, self.where], _dom_classes=["sc-tools"]), self.step]

    def show(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.go(0)

    def go(self, by: int) -> None:
        items = [(group.title, item) for group in self.sheet.groups for item in group.items] if self.sheet else []
        if self.sheet is None or not items:
            return
        self.place = min(max(self.place + by, 0), len(items) - 1)
        title, item = items[self.place]
        self.back.disabled, self.next.disabled = self.place == 0, self.place == len(items) - 1
        count = _("Step {n} of {total}").format(n=self.place + 1, total=len(items))
        self.where.value = f"{count} · <b>{html.prose(title)}</b>"
        self.step.value = html.item_html(self.sheet, item, width=30)
