"""A sheet one step at a time, for a projector. The verdict is the last slide."""

from typing import Any

from steelcalc.calc import Sheet
from steelcalc.calc.steps import Step
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.fitting import Caption, Label
from steelcalc.figures.view import Entry
from steelcalc.i18n import _
from steelcalc.units.physical import tag_of
from steelcalc.views import html, meanings
from steelcalc.views.working import Working


def _tells(entry: Entry[Any], later: set[str]) -> bool:
    about = entry.meaning.about
    to_come = entry.meaning.role == "solved" and bool(about) and later >= set(about)
    return to_come or any(isinstance(piece, Caption) for piece in entry.pieces)


def _early(entry: Entry[Any], later: set[str]) -> Entry[Any]:
    """Not in red, and with a symbol alone for each value that is still to come."""
    pieces = entry.plain or entry.pieces
    for quote in (each for each in entry.quotes if (tag := tag_of(each.value)) and tag.name in later):
        pieces = [
            each._replace(text=each.text.replace(quote.text, quote.symbol)) if isinstance(each, Label) else each
            for each in pieces
        ]
    return entry._replace(pieces=pieces)


class Slides:
    """``place`` counts from 0, and is brought within the sheet."""

    def __init__(self, sheet: Sheet, place: int) -> None:
        self.sheet = sheet
        self.items = [(group, item) for group in sheet.groups for item in group.items]
        self.place = min(max(place, 0), len(self.items))

    @property
    def at_verdict(self) -> bool:
        return self.place == len(self.items)

    def slide_html(self, room: float) -> str:
        """Smaller type reads better than a fraction written in line, so a line may ask for more room than there is."""
        return "" if self.at_verdict else Working(self.sheet, 1.4 * room).item(self.items[self.place][1])

    def where(self) -> str:
        if self.at_verdict:
            return _("Verdict")
        return _("Step {n} of {total}").format(n=self.place + 1, total=len(self.items))

    def navigation_html(self) -> str:
        starts = {id(group): (place, group) for place, (group, _item) in reversed(list(enumerate(self.items)))}
        jumps = {place: html.plain(group.title) or _("Steps") for place, group in sorted(starts.values())}
        jumps[len(self.items)] = _("Verdict")
        here = max(place for place in jumps if place <= self.place)
        return (
            html.button("◀ " + _("Back"), "turn", value="-1", disabled=not self.place)
            + html.button(_("Next") + " ▶", "turn", value="1", kind="sc-button sc-primary", disabled=self.at_verdict)
            + f'<span class="sc-where" aria-live="polite">{self.where()}</span>'
            + html.select({str(place): title for place, title in jumps.items()}, str(here), "jump", "", _("Go to"))
            + html.button(_("Stop presenting"), "present", value="off")
        )

    def figure(self) -> Drawing | None:
        """Until the verdict it lacks its captions, which say what governs, and the results that are still to come."""
        drawing = self.sheet.figure()
        if self.at_verdict or not isinstance(drawing, Drawing):
            return drawing
        later = self._results(self.place + 1, len(self.items)) - self._results(0, self.place + 1)
        for view in (each for each in drawing.views if isinstance(each, Sketch)):
            view.entries = [_early(entry, later) for entry in view.entries if not _tells(entry, later)]
        return drawing

    def _results(self, start: int, end: int) -> set[str]:
        steps = (item for _group, item in self.items[start:end] if isinstance(item, Step))
        return {name for step in steps for name in meanings.results_of(step)}

    def about(self) -> set[str]:
        """The names of the inputs and results that the step speaks of."""
        item = None if self.at_verdict else self.items[self.place][1]
        return meanings.names_in(item) if isinstance(item, Step) else set()
