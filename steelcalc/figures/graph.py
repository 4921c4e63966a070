"""A chart laid out as marks: its axes, its pieces clipped to them, and its legend."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from steelcalc.figures import plots
from steelcalc.figures.geometry import clipped_line, clipped_polygon, corners, inside, shift
from steelcalc.figures.marks import Area, Mark, NeedsMatplotlib, Pair, Path, Style, Text, only, stroke
from steelcalc.figures.marks import text_height as height_of
from steelcalc.figures.marks import text_width as width_of
from steelcalc.figures.palette import FONT_SIZE, FRAME, GRID, INK, MUTED, WHITE

Layered = Iterator[tuple[float, Mark]]
"""Marks, each after its ``zorder``."""
SMALL = FONT_SIZE - 1
_QUARTER = [(0, 0.5), (0.5, 1), (1, 0.5)]
_MARKERS: dict[str, Sequence[Pair]] = {
    "o": [(-1, -1), (1, 1)],
    "s": [(-1, -1), (1, -1), (1, 1), (-1, 1)],
    "^": [(0, 1), (-1, -1), (1, -1)],
    "v": [(0, -1), (-1, 1), (1, 1)],
    "D": [(0, 1.4), (1.4, 0), (0, -1.4), (-1.4, 0)],
    "x": [(-1, -1), (1, 1), (0, 0), (-1, 1), (1, -1), (0, 0)],
    "+": [(-1, 0), (1, 0), (0, 0), (0, 1), (0, -1), (0, 0)],
    "X": [
        (x * cos + y * sin, y * cos - x * sin) for cos, sin in ((1, 0), (0, 1), (-1, 0), (0, -1)) for x, y in _QUARTER
    ],
}
_NOTHING = ("", " ", "none", "None", None)
_OF_A_CURVE = frozenset((
    "color", "linewidth", "linestyle", "dashes", "solid_capstyle", "drawstyle", "alpha", "marker", "markersize", "mfc",
    "mec", "mew", "clip_on", "zorder",
))  # fmt: skip
_PLACES = {
    f"{row} {column}".replace("center center", "center"): (across / 2, up / 2)
    for up, row in enumerate(("lower", "center", "upper"))
    for across, column in enumerate(("left", "center", "right"))
}


def _line(runs: Sequence[Sequence[Pair]], style: Style) -> list[Mark]:
    dash = (0, style["dashes"]) if "dashes" in style else style.get("linestyle", "-")
    if dash in _NOTHING:
        return []
    cap = style.get("solid_capstyle", "projecting") if dash == "-" else "butt"
    pen = {**stroke(style["color"], style.get("linewidth", 1.5), dash), "capstyle": cap, "alpha": style.get("alpha")}
    return [Path(run, False, pen) for run in runs]


def _markers(points: Sequence[Pair], style: Style) -> list[Mark]:
    marker, color, half = style.get("marker"), style["color"], style.get("markersize", 6) / 2
    if marker in _NOTHING:
        return []
    if not isinstance(marker, str) or marker not in _MARKERS:
        raise NeedsMatplotlib(marker)
    edge = color if marker in "x+" else style.get("mec", color)
    pen = {**stroke(edge, style.get("mew", 1)), "facecolor": style.get("mfc", color), "alpha": style.get("alpha")}
    return [Path([shift(at, by, half) for by in _MARKERS[marker]], True, pen, marker == "o") for at in points]


def _stepped(points: list[Pair], drawstyle: str) -> list[Pair]:
    if drawstyle == "default":
        return points
    if drawstyle not in ("steps", "steps-pre", "steps-post"):
        raise NeedsMatplotlib(drawstyle)
    post = drawstyle == "steps-post"
    return points[:1] + [at for a, b in pairwise(points) for at in ((b[0], a[1]) if post else (a[0], b[1]), b)]


class Graph:
    """The ``frame`` of a chart's axes on the page, and the limits that its sides stand for."""

    def __init__(self, frame: Area, x: Pair, y: Pair) -> None:
        self.frame, self.limits = frame, (x, y)

    def share(self, value: float, axis: int) -> float:
        low, high = self.limits[axis]
        return (value - low) / (high - low)

    def at(self, x: float, y: float) -> Pair:
        """The point at these shares of the axes."""
        return self.frame[0] + x * self.frame[2], self.frame[1] + y * self.frame[3]

    def placed(self, xs: Sequence[float], ys: Sequence[float]) -> list[Pair]:
        (left, bottom, width, height), ((x_0, x_1), (y_0, y_1)) = self.frame, self.limits
        wide, tall = width / (x_1 - x_0), height / (y_1 - y_0)
        return [(left + (x - x_0) * wide, bottom + (y - y_0) * tall) for x, y in zip(xs, ys, strict=True)]

    def lettering(self, item: plots.Plot) -> plots.Note | None:
        """The text of a band or a marked point, whose place depends on the limits."""
        if isinstance(item, plots.Band):
            start, end = max(self.share(item.start, 0), 0), min(self.share(item.end, 0), 1)
            room = (end - start) * self.frame[2]
            style = {"ha": "center", "va": "bottom", "size": SMALL, "color": MUTED}
            style["rotation"] = 90 * (room < 5.2 * len(item.label))
            return plots.Note(((start + end) / 2, 0.02), item.label, (0, 0), style, (True, True)) if room > 11 else None
        if isinstance(item, plots.Note) and "ha" not in item.style:
            left, below = self.share(item.at[0], 0) > 0.62, self.share(item.at[1], 1) > 0.88
            style = {**item.style, "ha": "right" if left else "left", "va": "top" if below else "bottom"}
            return item._replace(offset=(-8 if left else 8, -6 if below else 6), style=style)
        return None

    def axes(self, labels: Sequence[str], named: plots.Ticks | None) -> Layered:
        counts = plots.tick_counts(self.frame)
        for axis, label in enumerate(labels):
            ticks = {value: plots.tick_text(value) for value in plots.tick_values(self.limits[axis], counts[axis])}
            if named and not axis:
                ticks = dict(enumerate(named.names))
            turn, outwards = (-1, (-1, 0)) if axis else (1, (0, -1))
            style = {"ha": ("center", "right")[axis], "va": ("top", "center")[axis], "color": INK}
            for value, text in ticks.items():
                start, end = (self.at(*(self.share(value, axis), side)[::turn]) for side in (0, 1))
                if inside(start, self.frame):
                    if axis or not named or named.grid:
                        yield 0.5, Path([start, end], False, stroke(GRID, 0.6))
                    yield 0.5, Text(shift(start, outwards, 3.5), text, {**style, "size": SMALL})
            middle = shift(self.at(*(0.5, 0)[::turn]), outwards, plots.LABEL_GAPS[axis])
            yield 0.5, Text(middle, label, {**style, "size": FONT_SIZE, "rotation": 90 * axis})
        yield 2.5, Path([self.at(0, 1), self.at(0, 0), self.at(1, 0)], False, stroke(INK, 0.8))

    def _region(self, points: list[Pair], style: Style) -> Layered:
        paint = {"edgecolor": "none"} | {key: each for key, each in style.items() if key != "zorder"}
        yield style["zorder"], Path(clipped_polygon(points, self.frame), True, paint)

    def _curve(self, points: list[Pair], style: Style) -> Layered:
        only(style, _OF_A_CURVE)
        clip = self.frame if style.get("clip_on", True) else (-1e4, -1e4, 2e4, 2e4)
        marks = _line(clipped_line(_stepped(points, style.get("drawstyle", "default")), clip), style)
        if "marker" in style:
            marks += _markers([point for point in points if inside(point, clip)], style)
        yield from ((style.get("zorder", 2), mark) for mark in marks)

    def marks(self, item: plots.Plot) -> Layered:
        match item:
            case plots.Curve(xs, ys, _label, style):
                yield from self._curve(self.placed(xs, ys), style)
            case plots.Region(xs, ys, style):
                yield from self._region(self.placed(xs, ys), style)
            case plots.Band(start, end, _label, color):
                low, high = self.limits[1]
                outline = self.placed([start, end, end, start], [low, low, high, high])
                yield from self._region(outline, {"facecolor": color, "zorder": 0.3})
            case plots.Rule(upright, at, color):
                ends = self.placed([at, at], self.limits[1]) if upright else self.placed(self.limits[0], [at, at])
                yield from self._curve(ends, {"color": color, "linewidth": 1, "linestyle": "--"})
        if isinstance(note := self.lettering(item) or item, plots.Note):
            point = self.at(*(at if note.shares[axis] else self.share(at, axis) for axis, at in enumerate(note.at)))
            if inside(point, self.frame):
                style = {key: each for key, each in note.style.items() if key != "zorder"}
                yield note.style.get("zorder", 3), Text(shift(point, note.offset), note.text, style)

    def legend(self, curves: Sequence[plots.Curve], place: Any, columns: int) -> Layered:
        if not isinstance(place, str) or place not in _PLACES:
            raise NeedsMatplotlib(place)
        pad, handle, gap, between = (share * SMALL for share in (0.4, 2.6, 0.8, 0.25))
        rows = math.ceil(len(curves) / columns)
        stacks = [curves[start : start + rows] for start in range(0, len(curves), rows)]
        widths = [handle + 2 * gap + max(width_of(curve.label, SMALL) for curve in stack) for stack in stacks]
        width = sum(widths) - gap + 2 * pad
        height = max(sum(height_of(curve.label, SMALL) + between for curve in stack) for stack in stacks)
        height += 2 * pad - between
        across, up = _PLACES[place]
        left, bottom = shift(self.at(across, up), (across * (width + SMALL), up * (height + SMALL)), -1)
        left, bottom = left + SMALL / 2, bottom + SMALL / 2
        box = {**stroke(FRAME, 0.8), "facecolor": WHITE, "alpha": 0.85}
        yield 5, Path(corners((left, bottom, width, height)), True, box)
        for column, stack in enumerate(stacks):
            x, top = left + pad + sum(widths[:column]), bottom + height - pad
            for curve in stack:
                y = top - height_of(curve.label, SMALL) / 2
                top = 2 * y - top - between
                marks = _line([[(x, y), (x + handle, y)]], curve.style) + _markers([(x + handle / 2, y)], curve.style)
                marks.append(Text((x + handle + gap, y), curve.label, {"va": "center", "size": SMALL, "color": INK}))
                yield from ((5, mark) for mark in marks)
