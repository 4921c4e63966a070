"""The pieces of a sketch, and the scale at which they and their labels fit its area."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from steelcalc.figures.geometry import heading, shift
from steelcalc.figures.marks import Area, Mark, Names, Pair, Path, Style, Text, stroke
from steelcalc.figures.palette import FONT_SIZE

Spot = tuple[Pair, Pair]
"""A point of the thing drawn, in metres, and an offset from it on the page, in points."""
HERE: Pair = (0, 0)
_MARGIN = 6.0


class Shape(NamedTuple):
    spots: Sequence[Spot]
    closed: bool
    style: Style
    round: bool = False


class Arrow(NamedTuple):
    """From its first spot to its second."""

    spots: Sequence[Spot]
    color: str
    width: float


class Room(NamedTuple):
    """Spots that stay in view, with nothing drawn."""

    spots: Sequence[Spot]


class Label(NamedTuple):
    """It extends from its spot in the direction of the offset."""

    spot: Spot
    text: str
    style: Style

    @property
    def sides(self) -> list[int]:
        return [int(by > 0) - int(by < 0) for by in self.spot[1]]

    @property
    def spots(self) -> list[Spot]:
        (at, (x, y)), (across, up), size, lines = self.spot, self.sides, self.style["size"], self.text.split("\n")
        long = max(map(len, lines)) * size * (0.63 if self.style.get("weight") else 0.57)
        wide, tall = (long, 1.25 * size * len(lines))[:: -1 if self.style["rotation"] else 1]
        return [(at, (x + (across + end) * wide / 2, y + (up + end) * tall / 2)) for end in (-1, 1)]


class Caption(NamedTuple):
    text: str
    color: str

    @property
    def rise(self) -> float:
        return 14.0 * (self.text.count("\n") + 1)


Piece = Shape | Arrow | Room | Label | Caption


def _extremes(spots: list[Spot], axis: int) -> list[Pair]:
    """Of the (coordinate, offset) pairs along an axis, those that could lie outermost."""
    alike: dict[float, list[float]] = {}
    for at, by in spots:
        alike.setdefault(by[axis], []).append(at[axis])
    return [(at, by) for by, places in alike.items() for at in {min(places), max(places)}]


def _ends(anchors: list[Pair], scale: float) -> Pair:
    places = [at * scale + by for at, by in anchors]
    return min(places), max(places)


def _largest_scale(anchors: list[Pair], room: float) -> float:
    span = max(anchors)[0] - min(anchors)[0]
    if not span:
        return math.inf
    low, high = 0.15 * room / span, room / span
    for _round in range(14):
        middle = (low + high) / 2
        start, end = _ends(anchors, middle)
        low, high = (middle, high) if end - start <= room else (low, middle)
    return low


class Fit:
    """``spare`` is the height of the area that the pieces leave unused."""

    def __init__(self, pieces: Sequence[Piece], area: Area) -> None:
        self._foot = (area[0] + area[2] / 2, area[1] + 4)
        rise = sum(piece.rise for piece in pieces if isinstance(piece, Caption))
        left, bottom, width, height = area[0], area[1] + rise, area[2], area[3] - rise
        spots = [spot for piece in pieces if not isinstance(piece, Caption) for spot in piece.spots] or [(HERE, HERE)]
        xs, ys = _extremes(spots, 0), _extremes(spots, 1)
        scale = min(_largest_scale(xs, width - 2 * _MARGIN), _largest_scale(ys, height - 2 * _MARGIN))
        self.scale = scale if math.isfinite(scale) else 1.0
        low, high = _ends(ys, self.scale)
        self.origin = (left + (width - sum(_ends(xs, self.scale))) / 2, bottom + (height - low - high) / 2)
        self.spare = max(height - 2 * _MARGIN - (high - low), 0)

    def placed(self, spots: Sequence[Spot]) -> list[Pair]:
        (left, bottom), scale = self.origin, self.scale
        return [(left + scale * x + dx, bottom + scale * y + dy) for (x, y), (dx, dy) in spots]

    def marks(self, piece: Piece, about: Names) -> Iterator[Mark]:
        """Captions stack upwards in the order in which they come here."""
        if isinstance(piece, Shape):
            yield Path(self.placed(piece.spots), piece.closed, piece.style, piece.round, about)
        elif isinstance(piece, Label):
            across, up = piece.sides
            style = {**piece.style, "ha": ("center", "left", "right")[across], "va": ("center", "bottom", "top")[up]}
            yield Text(self.placed([piece.spot])[0], piece.text, style, about)
        elif isinstance(piece, Arrow):
            tail, tip = self.placed(piece.spots)
            along, head = heading(tail, tip), min(4 + 2.5 * piece.width, 0.6 * math.dist(tail, tip))
            base = shift(tip, along, -head)
            barbs = [shift(base, (-along[1], along[0]), side * 0.38 * head) for side in (-1, 1)]
            yield Path([tail, base], False, stroke(piece.color, piece.width), about=about)
            yield Path([tip, *barbs], True, {"facecolor": piece.color, "linewidth": 0}, about=about)
        elif isinstance(piece, Caption):
            style = {"ha": "center", "va": "bottom", "size": FONT_SIZE, "color": piece.color, "weight": "bold"}
            yield Text(self._foot, piece.text, style, about)
            self._foot = shift(self._foot, (0, piece.rise))
