"""Charts whose axes carry units. Values go in as quantities; None leaves a gap in a curve."""

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Self

from steelcalc.figures import plots
from steelcalc.figures.graph import SMALL, Graph
from steelcalc.figures.marks import Area, Mark, Pair
from steelcalc.figures.palette import BANDS, DASHES, FAILURE, FONT_SIZE, INK, MUTED, SERIES, WHITE
from steelcalc.figures.plots import Plot
from steelcalc.figures.view import Entry, Page, View
from steelcalc.units import display
from steelcalc.units.physical import si
from steelcalc.units.spelling import unit

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.legend import Legend


def spread(start: Any, end: Any, count: int = 80) -> list[Any]:
    """Evenly spaced quantities or numbers, with both ends."""
    return [start + (end - start) * (step / (count - 1)) for step in range(count)]


def _axis(label: str, typical: Any, system: str) -> plots.Axis:
    name = display.shown_unit(typical, system)
    return plots.Axis(f"{label} ({display.unit_text(name)})" if name else label, si(unit(name)))


def _leans(item: Plot) -> bool:
    return isinstance(item, plots.Note) and "ha" not in item.style


class Chart(View[Plot]):
    """``axes`` is matplotlib's, in the shown units; ``x`` and ``y`` convert to them."""

    def __init__(
        self, figure: "Page | Figure", area: Area, system: str, x: tuple[str, Any], y: tuple[str, Any]
    ) -> None:
        super().__init__(figure, area, system)
        self._xy = [_axis(*x, system), _axis(*y, system)]
        self._series = 0
        self._axes: Axes | None = None
        self._legend: Legend | None = None
        self.legend: str | None = "upper right"
        """Where the legend goes, in matplotlib's words, or None for none."""
        self.legend_columns = 1
        if self.page.opened is not None:
            self.finish()

    @property
    def _frame(self) -> Area:
        left, bottom, width, height = self.area
        return left + 54, bottom + 36, width - 66, height - 44

    def _items(self) -> list[Plot]:
        return [item for entry in self.shown() for item in entry.pieces]

    @property
    def axes(self) -> "Axes":
        """They hold all that is drawn so far, and from here on matplotlib draws the page."""
        if self._axes is None:
            from steelcalc.figures import plotting

            self._axes = axes = plotting.new_axes(self.page.open(), self._frame, *self._xy)
            self._mirror(self._items())
            axes.set(**{f"{name}lim": axis.limits for name, axis in zip("xy", self._xy, strict=True) if axis.limits})
        return self._axes

    def _mirror(self, items: Iterable[Plot]) -> None:
        if self._axes is not None:
            from steelcalc.figures import plotting

            for item in items:
                if not _leans(item):
                    plotting.plot(self._axes, item)

    def _plot(self, *items: Plot, text: str = "", about: Sequence[Any] = ()) -> None:
        self._add(*items, text=text, about=about, solved=True)
        self._mirror(() if self._meaning.problem_only else items)

    def x(self, value: Any) -> float:
        return math.nan if value is None else si(value) / self._xy[0].unit

    def y(self, value: Any) -> float:
        return math.nan if value is None else si(value) / self._xy[1].unit

    def curve(self, xs: Iterable[Any], ys: Iterable[Any], label: str = "", **style: Any) -> None:
        """Each curve takes the next colour and the next dash, unless ``style`` gives a ``color``."""
        if "color" not in style:
            style = {"color": SERIES[self._series % 8], "linestyle": DASHES[self._series % 8], **style}
            self._series += 1
        xs, ys, label = list(xs), list(ys), str(label or "")
        curve = plots.Curve(list(map(self.x, xs)), list(map(self.y, ys)), label, {"linewidth": 1.8, **style})
        self._plot(curve, text=label, about=xs + ys if len(xs) <= 2 else ())

    def fill(self, xs: Iterable[Any], ys: Iterable[Any], color: str = BANDS[3], **style: Any) -> None:
        """A filled polygon."""
        style = {"facecolor": color, "zorder": 0.4, **style}
        self._plot(plots.Region(list(map(self.x, xs)), list(map(self.y, ys)), style))

    def mark(self, x: Any, y: Any, label: str = "", color: str = FAILURE, marker: str = "o") -> None:
        """A point, such as this design. Its label is placed towards the middle of the chart."""
        style = {"color": color, "marker": marker, "markersize": 8, "mec": WHITE, "zorder": 5, "clip_on": False}
        items: list[Plot] = [plots.Curve([self.x(x)], [self.y(y)], "", {**style, "linestyle": "none"})]
        if label:
            backing = {"facecolor": WHITE, "alpha": 0.8, "linewidth": 0, "pad": 1}
            style = {"color": color, "bbox": backing, "zorder": 6}
            items.append(plots.Note((self.x(x), self.y(y)), str(label), (0, 0), style))
        self._plot(*items, text=label, about=(x, y))

    def label(
        self, x: Any, y: Any, text: str, offset: Pair = (0, 0), color: str = INK, upright: bool = False, **style: Any
    ) -> None:
        """Text that extends from a point in the direction of ``offset``. With ``y=None``, the point is at the top."""
        across, up = (int(by > 0) - int(by < 0) for by in offset)
        place = {"ha": ("center", "left", "right")[across], "va": ("center", "bottom", "top")[up]}
        style = {"size": FONT_SIZE, "color": color, "rotation": 90 * upright, **place, **style}
        at = (self.x(x), 1.0 if y is None else self.y(y))
        self._plot(plots.Note(at, text, offset, style, (False, y is None)), text=text, about=(x, y))

    def band(self, start: Any, end: Any, label: str, shade: int = 0) -> None:
        """A shaded and named range of x."""
        if self.x(end) > self.x(start):
            self._plot(plots.Band(self.x(start), self.x(end), label, BANDS[shade % len(BANDS)]))

    def level(self, y: Any, label: str = "", color: str = MUTED) -> None:
        """A horizontal line, such as a demand or a limit."""
        style = {"ha": "left", "va": "bottom", "size": SMALL, "color": color}
        note = plots.Note((0, self.y(y)), label, (4, 3), style, (True, False))
        self._plot(plots.Rule(False, self.y(y), color), note, text=label, about=[y])

    def upright(self, x: Any, label: str = "", color: str = MUTED) -> None:
        """A vertical line."""
        self._plot(plots.Rule(True, self.x(x), color), about=[x])
        self.label(x, None, label, (-1, -2), color, True, size=SMALL)

    def categories(self, names: Sequence[str], grid: bool = True) -> None:
        """Names along x, at 0, 1, 2... in place of numbers."""
        self._plot(plots.Ticks(list(map(str, names)), grid))

    def bars(self, names: Sequence[str], values: Sequence[Any], highlight: int | None = None) -> None:
        """A bar for each name, with its value on top; one of them hatched."""
        marked = None if highlight is None else range(len(names))[highlight]
        for place, value in enumerate(values):
            paint = {"facecolor": FAILURE, "edgecolor": WHITE, "hatch": "//"} if place == marked else {}
            xs, y = [place + side for side in (-0.3, 0.3, 0.3, -0.3)], self.y(value)
            bar = plots.Region(xs, [0, 0, y, y], {"facecolor": SERIES[0], "zorder": 1, **paint}, stands=True)
            self._plot(bar, about=[value])
            self.label(place, value, display.number_text(y), (0, -1 if y < 0 else 1), size=SMALL)
        self.categories(names, grid=False)

    def _limits(self, axis: int) -> Pair:
        if self._axes is not None:
            return self._axes.get_ylim() if axis else self._axes.get_xlim()
        return self._xy[axis].limits or plots.data_limits(self._items(), axis)

    def limits(self, x: tuple[Any, Any] | None = None, y: tuple[Any, Any] | None = None) -> None:
        """Call it last. None for an end leaves that end where the data put it."""
        for axis, (ends, convert) in enumerate(((x, self.x), (y, self.y))):
            if ends:
                low, high = (self._limits(axis)[side] if end is None else convert(end) for side, end in enumerate(ends))
                self._xy[axis] = self._xy[axis]._replace(limits=plots.apart(low, high))
                if self._axes is not None:
                    (self._axes.set_ylim if axis else self._axes.set_xlim)(*plots.apart(low, high))

    def moved(self, page: Page, area: Area, title: str, entries: Sequence[Entry[Plot]]) -> Self:
        """Its limits follow what it then holds, since the old ones were chosen with the answer in view."""
        other = super().moved(page, area, title, entries)
        other._xy, other._axes, other._legend = [axis._replace(limits=None) for axis in self._xy], None, None
        return other

    def _graph(self) -> Graph:
        return Graph(self._frame, self._limits(0), self._limits(1))

    def marks(self) -> list[Mark]:
        graph, items = self._graph(), self._items()
        named = next((item for item in reversed(items) if isinstance(item, plots.Ticks)), None)
        layers = list(graph.axes([axis.label for axis in self._xy], named))
        for entry in self.shown():
            about = entry.meaning.about
            layers += [(z, mark._replace(about=about)) for item in entry.pieces for z, mark in graph.marks(item)]
        listed = [item for item in items if isinstance(item, plots.Curve) and item.label[:1] not in ("", "_")]
        if self.legend and listed:
            layers += graph.legend(listed, self.legend, self.legend_columns)
        return [mark for _z, mark in sorted(layers, key=lambda layer: layer[0])] + self._heading()

    def _paint(self) -> "list[Artist]":
        from steelcalc.figures import plotting

        axes, graph = self.axes, self._graph()
        if self._legend is not None and axes.get_legend() is self._legend:
            self._legend.remove()
        if self.legend and axes.get_legend_handles_labels()[0]:
            spacing: dict[str, Any] = {
                "loc": self.legend,
                "handlelength": 2.6,
                "labelspacing": 0.25,
                "columnspacing": 0.8,
            }
            self._legend = axes.legend(ncols=self.legend_columns, fontsize=SMALL, **spacing)
        notes = [plotting.plot(axes, note) for note in map(graph.lettering, self._items()) if note]
        return notes + plotting.paint(self.page.open(), self._heading())
