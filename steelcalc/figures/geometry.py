"""Clipping and hatching, done on the points themselves: an SVG then needs no ids, which would clash on a page."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from steelcalc.figures.marks import Area, NeedsMatplotlib, Pair

_HATCHES = {"-": (0,), "|": (90,), "/": (45,), "\\": (135,), "+": (0, 90), "x": (45, 135), "X": (45, 135)}
_SLACK = 0.01


def shift(point: Pair, by: Pair, times: float = 1.0) -> Pair:
    return point[0] + times * by[0], point[1] + times * by[1]


def heading(start: Pair, end: Pair) -> Pair:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)


def corners(area: Area) -> list[Pair]:
    left, bottom, width, height = area
    return [(left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height)]


def inside(point: Pair, area: Area) -> bool:
    return -_SLACK <= point[0] - area[0] <= area[2] + _SLACK and -_SLACK <= point[1] - area[1] <= area[3] + _SLACK


def _between(a: Pair, b: Pair, share: float) -> Pair:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _depths(point: Pair, area: Area) -> tuple[float, ...]:
    """How far inside each of the four sides a point is."""
    x, y = point[0] - area[0], point[1] - area[1]
    return x + _SLACK, area[2] - x + _SLACK, y + _SLACK, area[3] - y + _SLACK


def clipped_line(points: Sequence[Pair], area: Area) -> list[list[Pair]]:
    """The runs of a line that lie in the area. A point that is not finite leaves a gap."""
    if all(inside(point, area) for point in points):
        return [list(points)] if points[1:] else []
    runs: list[list[Pair]] = []
    for a, b in pairwise(points):
        if not math.isfinite(sum(a) + sum(b)):
            continue
        depths = list(zip(_depths(a, area), _depths(b, area), strict=True))
        enters = max((p / (p - q) for p, q in depths if p < 0 <= q), default=0.0)
        leaves = min((p / (p - q) for p, q in depths if q < 0 <= p), default=1.0)
        if enters > leaves or any(p < 0 and q < 0 for p, q in depths):
            continue
        if enters or not runs or runs[-1][-1] is not a:
            runs.append([_between(a, b, enters)])
        runs[-1].append(b if leaves == 1 else _between(a, b, leaves))
    return runs


def clipped_polygon(points: Sequence[Pair], area: Area) -> list[Pair]:
    kept = [point for point in points if math.isfinite(sum(point))]
    for side in range(4):
        outline, kept = [(point, _depths(point, area)[side]) for point in kept], []
        for (a, p), (b, q) in pairwise(outline[-1:] + outline):
            if (p < 0) != (q < 0):
                kept.append(_between(a, b, p / (p - q)))
            if q >= 0:
                kept.append(b)
    return kept


def _chords(outline: Sequence[Pair], degrees: float, gap: float) -> Iterator[tuple[Pair, Pair]]:
    """Where parallel lines, ``gap`` apart, cross a polygon."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    edges = list(pairwise(turned[-1:] + turned))
    heights = [v for _u, v in turned]
    for row in range(math.ceil(min(heights) / gap), math.floor(max(heights) / gap) + 1):
        v = row * gap
        cuts = sorted(_between(a, b, (v - a[1]) / (b[1] - a[1]))[0] for a, b in edges if (a[1] < v) != (b[1] < v))
        ends = [(u * cos - v * sin, u * sin + v * cos) for u in cuts]
        yield from zip(ends[::2], ends[1::2], strict=True)


def hatching(outline: Sequence[Pair], hatch: str) -> Iterator[tuple[Pair, Pair]]:
    """The strokes of one of matplotlib's hatches, at its spacing. A dot is a stroke as long as it is wide."""
    for sign in dict.fromkeys(hatch):
        gap = 12 / hatch.count(sign)
        if sign == ".":
            for (start, y), (end, _y) in _chords(outline, 0, gap):
                stagger = round(y / gap) % 2 / 2
                for column in range(math.ceil(start / gap - stagger), math.floor(end / gap - stagger) + 1):
                    x = (column + stagger) * gap
                    yield (x - 0.5, y), (x + 0.5, y)
        elif sign in _HATCHES:
            for degrees in _HATCHES[sign]:
                yield from _chords(outline, degrees, gap * (math.sqrt(2) if degrees % 90 else 1))
        else:
            raise NeedsMatplotlib(hatch)
