"""Drawing to scale. Points are pairs of lengths (or of floats, in metres); offsets are in points on the page."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from steelcalc.figures.fitting import HERE, Arrow, Caption, Fit, Label, Piece, Room, Shape, Spot
from steelcalc.figures.geometry import heading, shift
from steelcalc.figures.marks import Mark, Pair, Text, stroke
from steelcalc.figures.palette import BANDS, FAILURE, FAILURE_FILL, FONT_SIZE, GOOD, INK, LOAD, MUTED, STEEL, WHITE
from steelcalc.figures.view import View
from steelcalc.units.physical import si
from steelcalc.units.table import m

Point = Sequence[Any]
_TELLING = (FAILURE, FAILURE_FILL, GOOD, *BANDS)
"""The colours of verdicts and diagrams."""


def _xy(point: Point) -> Pair:
    return si(point[0]), si(point[1])


def _spots(points: Iterable[Point]) -> list[Spot]:
    return [(_xy(point), HERE) for point in points]


def _tells(*colours: Any) -> bool:
    return any(isinstance(colour, str) and colour in _TELLING for colour in colours)


def _label(at: Pair, text: str, offset: Pair, color: str, upright: bool = False, **style: Any) -> Label:
    return Label((at, offset), text, {"size": FONT_SIZE, **style, "color": color, "rotation": 90 * upright})


class Sketch(View[Piece]):
    """Shapes are kept until the drawing is written, when the scale that fits them and their labels is known.

    A part that is ``critical`` takes the colour of failure in the solved figure, and its own in a problem.
    """

    def include(self, *points: Point, offset: Pair = (0, 0)) -> None:
        """Keep points in view without drawing them, so that the scale holds still while a slider moves."""
        self._add(Room([(_xy(point), offset) for point in points]), solved=True)

    def _part(self, shape: Shape, critical: bool, paint: str, about: Sequence[Any] = ()) -> None:
        solved = _tells(shape.style["facecolor"], shape.style["edgecolor"])
        shown = shape._replace(style={**shape.style, paint: FAILURE}) if critical else shape
        self._add(shown, about=about, solved=solved, plain=[shape])

    def _filled(
        self, spots: list[Spot], fill: str | None, edge: str | None = INK, critical: bool = False,
        diameter: Any = None, **style: Any,
    ) -> None:  # fmt: skip
        style = {"facecolor": fill or "none", "edgecolor": edge or "none", "linewidth": 0.9, **style}
        self._part(Shape(spots, True, style, diameter is not None), critical, "facecolor", [diameter])

    def polygon(self, points: Iterable[Point], fill: str | None = STEEL, edge: str | None = INK, **style: Any) -> None:
        """``style`` is ``critical``, or matplotlib's: ``hatch``, ``alpha``, ``linewidth``, ``linestyle``."""
        self._filled(_spots(points), fill, edge, **style)

    def rect(self, x: Any, y: Any, width: Any, height: Any, fill: str | None = STEEL, **style: Any) -> None:
        """From its lower left corner."""
        (x, y), (right, top) = _xy((x, y)), shift(_xy((x, y)), _xy((width, height)))
        self.polygon([(x, y), (right, y), (right, top), (x, top)], fill, **style)

    def circle(self, centre: Point, diameter: Any, fill: str | None = WHITE, **style: Any) -> None:
        """One filled with the colour of failure is a critical bolt."""
        if fill == FAILURE:
            fill, style = WHITE, {**style, "critical": True}
        square = [(shift(_xy(centre), (side, side), si(diameter) / 2), HERE) for side in (-1, 1)]
        self._filled(square, fill, diameter=diameter, **style)

    def line(
        self, points: Iterable[Point], color: str = INK, width: float = 1.0, dash: Any = "-", critical: bool = False
    ) -> None:
        self._part(Shape(_spots(points), False, stroke(color, width, dash)), critical, "edgecolor")

    def centreline(self, start: Point, end: Point) -> None:
        self.line([start, end], MUTED, 0.5, "-.")

    def weld(self, points: Iterable[Point], critical: bool = False) -> None:
        self.line(points, INK, 4.0, (0, (0.45, 0.25)), critical)

    def failure(self, points: Iterable[Point], governs: bool, about: str = "") -> None:
        """A failure path: thick and solid if it governs, thin and dashed if it does not or is given.

        ``about`` names the result that is its strength.
        """
        plain = Shape(_spots(points), False, stroke(MUTED, 1.0, "--"))
        with self.about(*about.split()):
            self._add(plain._replace(style=stroke(FAILURE, 2.8)) if governs else plain, solved=True, plain=[plain])

    def failing(self, points: Iterable[Point], about: str = "") -> None:
        """The region that yields or tears out."""
        with self.about(*about.split()):
            self.polygon(points, FAILURE_FILL, FAILURE, hatch="///", linewidth=0)

    def glyph(self, at: Point, outline: Iterable[Pair], fill: str = WHITE, edge: str = INK) -> None:
        """A shape of fixed size on the page, such as a support or a marker."""
        self._filled([(_xy(at), offset) for offset in outline], fill, edge)

    def dot(self, at: Point, color: str = INK, size: float = 3.0) -> None:
        self._filled([(_xy(at), (side, side)) for side in (-size, size)], color, color, diameter=2 * size)

    def support(self, at: Point, kind: str = "pin") -> None:
        """``pin``, ``roller`` or ``fixed``, under the point."""
        if kind != "fixed":
            self.glyph(at, [(0, 0), (6, -9), (-6, -9)])
        drop = {"pin": -9, "roller": -12, "fixed": 0}[kind]
        self.glyph(at, [(-10, drop), (10, drop), (10, drop - 3), (-10, drop - 3)], MUTED, MUTED)

    def label(
        self, at: Point, text: str, offset: Pair = (0, 0), color: str = INK, upright: bool = False, **style: Any
    ) -> None:
        """Text that extends from its point in the direction of ``offset``; ``upright`` text reads upwards."""
        self._add(_label(_xy(at), text, offset, color, upright, **style), text=text, solved=_tells(color))

    def load_label(self, at: Point, text: str, offset: Pair = (0, 0), color: str = LOAD) -> None:
        """The label of a load. In a problem, one that is computed shows its symbol alone."""
        self._add(_label(_xy(at), text, offset, color), text=text, solved=_tells(color), load=True)

    def caption(self, text: str, color: str = FAILURE) -> None:
        """A line at the foot of the view, saying what is highlighted."""
        self._add(Caption(text, color), text=text, solved=True)

    def arrow(self, start: Point, end: Point, color: str = LOAD, width: float = 1.4) -> None:
        """An arrow between two points of the drawing."""
        self._add(Arrow(_spots([start, end]), color, width), solved=_tells(color))

    def force(
        self, at: Point, towards: Pair, text: str = "", color: str = LOAD, pushing: bool = False, width: float = 1.8
    ) -> None:
        """An arrow of ``towards`` points on the page that starts at a point, or ends there if ``pushing``."""
        far = (-towards[0], -towards[1]) if pushing else towards
        ends = [(_xy(at), HERE), (_xy(at), far)][:: -1 if pushing else 1]
        self._add(Arrow(ends, color, width), about=[each.value for each in self._quoted(text)], solved=_tells(color))
        if text:
            level = abs(far[1]) < 1e-9
            beside = (math.copysign(4, far[0]), 6.0) if level else shift(far, heading(HERE, far), 3)
            self.load_label(at, text, beside, color)

    def moment(self, at: Point, clockwise: bool, text: str = "", color: str = LOAD, offset: Pair = HERE) -> None:
        """A curved arrow round the right of a point, or of a place ``offset`` from it."""
        turns = [(step / 8 - 1) * (-1.1 if clockwise else 1.1) for step in range(17)]
        arc = [(_xy(at), shift(offset, (math.cos(turn), math.sin(turn)), 17)) for turn in turns]
        tip = (arc[-1][0], shift(arc[-1][1], heading(arc[-2][1], arc[-1][1]), 6))
        pieces = Shape(arc[:-2], False, stroke(color, 1.4)), Arrow([arc[-4], tip], color, 1.4)
        self._add(*pieces, about=[each.value for each in self._quoted(text)], solved=_tells(color))
        if text:
            self.load_label(at, text, shift(offset, (21, 0)), color)

    def dim(self, start: Point, end: Point, offset: float, value: Any = None, symbol: str | None = None) -> None:
        """A dimension line, ``offset`` points to the left of the direction from start to end (negative: right).

        ``value`` is a quantity, shown with its symbol, or a ready text.
        """
        a, b = _xy(start), _xy(end)
        along = heading(a, b)
        across, side = (-along[1], along[0]), math.copysign(1, offset)
        out = shift(HERE, across, offset)
        beside = shift(out, across, 3 * side)
        runs = [[(a, out), (b, out)]]
        for point in (a, b):
            runs += [[(point, shift(HERE, across, 2 * side)), (point, beside)]]
            runs += [[(point, shift(out, (2.5, 2.5), turn)) for turn in (-1, 1)]]
        text = value if isinstance(value, str) else self.named(math.dist(a, b) * m if value is None else value, symbol)
        middle, beside = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), (round(beside[0], 6), round(beside[1], 6))
        label = _label(middle, text, beside, INK, abs(along[1]) > 0.99, size=FONT_SIZE - 1)
        self._add(*(Shape(run, False, stroke(MUTED, 0.6)) for run in runs), label, text=text)

    def fit(self) -> Fit:
        return Fit([piece for entry in self.shown() for piece in entry.pieces], self.area)

    def marks(self) -> list[Mark]:
        fit = self.fit()
        marks = [
            mark for each in self.shown() for piece in each.pieces for mark in fit.marks(piece, each.meaning.about)
        ]
        return sorted(marks, key=lambda mark: isinstance(mark, Text)) + self._heading()
