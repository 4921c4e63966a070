"""A column's buckled shape, and a chart of which way it buckles."""

import math
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from typing import Any

from steelcalc.figures.chart import Chart, spread
from steelcalc.figures.palette import FAILURE, INK, MUTED
from steelcalc.figures.sketch import Pair, Sketch
from steelcalc.units.physical import si

_PROPPED = 4.4934
"""The least root of tan(u) = u."""
_SHAPES: dict[str, Callable[[float], float]] = {
    "pinned-pinned": lambda z: math.sin(math.pi * z),
    "fixed-pinned": lambda z: (math.sin(_PROPPED * z) / _PROPPED - math.cos(_PROPPED * z) + 1 - z) / 1.4,
    "fixed-fixed": lambda z: (1 - math.cos(2 * math.pi * z)) / 2,
    "fixed-free": lambda z: 1.6 * (1 - math.cos(math.pi * z / 2)),
}


def buckled_shape(bow: float, ends: str = "pinned-pinned", start: float = 0.0, end: float = 1.0) -> list[Pair]:
    """The axis of a column of height 1, between two heights."""
    return [(bow * _SHAPES[ends](z), z) for z in spread(start, end, 25)]


def bowed_column(view: Sketch, bow: float, load: str, color: str = INK, arm: float = 0.0) -> None:
    """A pinned column of height 1. Its load acts along x = 0, and its ends stand ``arm`` away from that line."""
    view.centreline((0, 0), (0, 1))
    view.line([(0, 0), *((arm + x, z) for x, z in buckled_shape(bow)), (0, 1)], color, 2.4)
    view.support((0, 0))
    view.glyph((0, 1), [(0, 0), (-9, 5), (-9, -5)])
    view.force((0, 1), (0, -18), load, pushing=True)


def buckled_column(view: Sketch, ends: str, at: Pair = (0, 0), height: float = 1.0) -> None:
    """``ends`` is ``foot-head``, as in ``fixed-free``. The column stands on ``at``, with its load on top."""
    x, y = at
    foot, head = ends.split("-")
    points = [(x + height * u, y + height * z) for u, z in buckled_shape(0.1, ends)]
    view.centreline(at, (x, y + height))
    view.line(points, FAILURE, 2.2)
    view.support(at, "pin" if foot == "pinned" else "fixed")
    if head == "pinned":
        view.glyph(points[-1], [(0, 0), (-9, 5), (-9, -5)])
        view.glyph(points[-1], [(-11, 8), (-14, 8), (-14, -8), (-11, -8)], MUTED, MUTED)
    elif head == "fixed":
        view.glyph(points[-1], [(-10, 0), (10, 0), (10, 3), (-10, 3)], MUTED, MUTED)
    with view.solved():
        view.force(points[-1], (0, -18), pushing=True)
    with view.problem_only():
        view.line([at, (x, y + height)], INK, 2.2)
        view.force((x, y + height), (0, -18), pushing=True)


def loaded_column(view: Sketch, L: Any, load: str = "P", ends: str = "pinned-pinned") -> None:
    """A column with its length and the name of its load."""
    buckled_column(view, ends)
    view.dim((0, 0), (0, 1), 26, L)
    view.load_label((0, 1), load, (0, 21))


def plain_column(view: Sketch, L: Any, notes: Sequence[str] = (), load: str = "P", height: float = 1.0) -> None:
    """A straight column between its two forces, with no supports: for one whose ends are known only through K."""
    view.line([(0, 0), (0, height)], INK, 3)
    view.force((0, height), (0, -18), load, pushing=True)
    view.force((0, 0), (0, 18), pushing=True)
    view.dim((0, 0), (0, height), 16, L)
    if notes:
        view.label((0, height / 2), "\n".join(notes), (9, 0))


def governing_bands(chart: Chart, xs: Sequence[Any], modes: dict[str, Sequence[Any]]) -> None:
    """Shade and name each range of x by the mode whose value is least. The edges are interpolated."""
    values = {name: [si(value) for value in curve] for name, curve in modes.items()}
    least = [min(values, key=lambda name: values[name][place]) for place in range(len(xs))]
    edges = [0 * xs[0]]
    for place, (before, after) in enumerate(pairwise(least)):
        if before != after:
            lead, lag = (math.log(values[after][at] / values[before][at]) for at in (place, place + 1))
            edges.append(xs[place] + (xs[place + 1] - xs[place]) * (lead / (lead - lag)))
    for (name, _run), (start, end) in zip(groupby(least), pairwise([*edges, xs[-1]]), strict=True):
        chart.band(start, end, name, 3 - 2 * list(modes).index(name))
