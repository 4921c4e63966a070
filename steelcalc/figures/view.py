"""What sketches and charts share: their page, and what each of their marks is about and gives away."""

import copy
import re
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, Self, TypeVar

from steelcalc.figures.marks import Area, Mark, Names, Pair, Text
from steelcalc.figures.palette import FONT_SIZE, INK
from steelcalc.symbols import symbol_text
from steelcalc.units import display
from steelcalc.units.physical import tag_of

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.figure import Figure

Role = Literal["given", "solved"]
Piece = TypeVar("Piece")
TITLE_HEIGHT = 18
_GAPS = re.compile(r"[\s=]+")


def squeezed(text: str) -> str:
    """So that ``b = 2 cm`` is still known when it is broken over two lines."""
    return _GAPS.sub(" ", text)


def names_of(*values: Any) -> Names:
    return tuple(tag.name for tag in map(tag_of, values) if tag)


class Quote(NamedTuple):
    """A text that ``named`` made, and what from."""

    text: str
    symbol: str
    value: Any


class Meaning(NamedTuple):
    """With no ``role``, a mark is given if all that it shows and quotes is among the sheet's inputs."""

    role: Role | None = None
    about: Names = ()
    shows: tuple[Any, ...] = ()
    problem_only: bool = False


class Entry(NamedTuple, Generic[Piece]):
    """What one call drew. ``plain`` stands for it in a problem; a ``load`` there keeps its symbol."""

    pieces: Sequence[Piece]
    meaning: Meaning
    quotes: Sequence[Quote] = ()
    plain: Sequence[Piece] | None = None
    load: bool = False


class Page:
    """Views, and the matplotlib figure that they are drawn on once anything asks for it."""

    def __init__(self, size: Pair, figure: "Figure | None" = None) -> None:
        self.size = size
        self.views: list[View[Any]] = []
        self.opened = figure

    def open(self) -> "Figure":
        if self.opened is None:
            from steelcalc.figures import plotting

            self.opened = plotting.new_figure(self.size)
        return self.opened

    @property
    def figure(self) -> "Figure":
        """matplotlib's, holding all that is drawn so far. What is added to it shows in ``svg`` and ``png``."""
        for view in self.views:
            view.finish()
        return self.open()


class View(Generic[Piece]):
    """A part of a page. ``figure`` is the drawing that it belongs to, or a matplotlib figure."""

    def __init__(self, figure: "Page | Figure", area: Area, system: str) -> None:
        if not isinstance(figure, Page):
            width, height = figure.get_size_inches() * 72
            figure = Page((width, height), figure)
        self.page, self.area, self.system, self.title = figure, area, system, ""
        self.problem_title: str | None = None
        """For the sketch of a problem, where ``title`` speaks of the answer."""
        self.entries: list[Entry[Piece]] = []
        self._meaning = Meaning()
        self._quotes: list[tuple[str, Quote]] = []
        self._painted: list[Artist] = []
        figure.views.append(self)

    @property
    def figure(self) -> "Figure":
        return self.page.figure

    @contextmanager
    def _within(self, **changes: Any) -> Iterator[None]:
        outer, self._meaning = self._meaning, self._meaning._replace(**changes)
        try:
            yield
        finally:
            self._meaning = outer

    def given(self) -> AbstractContextManager[None]:
        """What is drawn inside is part of the problem, whatever its colour or text."""
        return self._within(role="given")

    def solved(self) -> AbstractContextManager[None]:
        """What is drawn inside is part of the answer."""
        return self._within(role="solved")

    def showing(self, *values: Any) -> AbstractContextManager[None]:
        """What is drawn inside shows these values and no others, and so is given if they are inputs."""
        return self._within(shows=self._meaning.shows + values, about=self._meaning.about + names_of(*values))

    def problem_only(self) -> AbstractContextManager[None]:
        """What is drawn inside is left out of the solved figure, and out of a problem that shows its value already."""
        return self._within(problem_only=True)

    def about(self, *subjects: Any) -> AbstractContextManager[None]:
        """What is drawn inside belongs to these inputs or results, each given by name or as its value."""
        names = [(each,) if isinstance(each, str) else names_of(each) for each in subjects]
        return self._within(about=sum(names, self._meaning.about))

    def named(self, value: Any, symbol: str | None = None) -> str:
        """``b = 20 cm``, with the symbol that the value has on its sheet unless one is given."""
        tag = tag_of(value)
        symbol = tag.symbol if symbol is None and tag else symbol
        symbol = symbol_text(symbol).replace(",", "_") if symbol else ""
        text = f"{symbol} = " * bool(symbol) + display.text(value, self.system)
        self._quotes.append((squeezed(text), Quote(text, symbol, value)))
        return text

    def _quoted(self, text: str) -> list[Quote]:
        """The longest go first, since ``s = 5 cm`` is also found in ``L_s = 5 cm``."""
        rest, found = squeezed(text), list[tuple[str, Quote]]()
        for key, quote in sorted((each for each in self._quotes if each[0] in rest), key=lambda each: -len(each[0])):
            if key in rest or key == found[-1][0]:
                rest = rest.replace(key, "|")
                found.append((key, quote))
        return [quote for _key, quote in found]

    def _add(
        self, *pieces: Piece, text: str = "", about: Sequence[Any] = (), solved: bool = False,
        plain: Sequence[Piece] | None = None, load: bool = False,
    ) -> None:  # fmt: skip
        meaning, quotes = self._meaning, self._quoted(str(text)) if text else []
        if names := names_of(*about, *(quote.value for quote in quotes)):
            meaning = meaning._replace(about=tuple(dict.fromkeys(meaning.about + names)))
        if solved and not meaning.role:
            meaning = meaning._replace(role="solved")
        self.entries.append(Entry(pieces, meaning, quotes, plain, load))

    def shown(self) -> list[Entry[Piece]]:
        return [entry for entry in self.entries if not entry.meaning.problem_only]

    def moved(self, page: Page, area: Area, title: str, entries: Sequence[Entry[Piece]]) -> Self:
        """A view like this one on another page, with these entries."""
        other = copy.copy(self)
        View.__init__(other, page, area, self.system)
        other.title, other.entries = title, list(entries)
        return other

    def _heading(self) -> list[Mark]:
        left, bottom, width, height = self.area
        style = {"ha": "center", "va": "top", "size": FONT_SIZE, "weight": "bold", "color": INK}
        return [Text((left + width / 2, bottom + height + TITLE_HEIGHT - 4), self.title, style)] if self.title else []

    def marks(self) -> list[Mark]:
        """Laid out on the page, from back to front."""
        raise NotImplementedError

    def _paint(self) -> "list[Artist]":
        from steelcalc.figures import plotting

        return plotting.paint(self.page.open(), self.marks())

    def finish(self) -> None:
        """Bring the matplotlib figure up to date."""
        for artist in self._painted:
            with suppress(ValueError, NotImplementedError):  # it was cleared away through matplotlib
                artist.remove()
        self._painted = self._paint()
