"""The alignment chart, and a buckled column with the beams that restrain it."""

import math
from collections.abc import Callable

from steelcalc.figures.chart import spread
from steelcalc.figures.palette import FAILURE, INK, LOAD, MUTED, STEEL
from steelcalc.figures.sketch import Sketch
from steelcalc.units.display import with_mark

SWAY_TICKS = ((0, 0.5, 1, 2, 3, 4, 6, 10, 20, 50), (1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5))
BRACED_TICKS = ((0, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 10), (0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95))
"""The values marked on the scales of G and of K."""


def height(G: float, sway: bool) -> float:
    """Where G sits on its scale, from 0 to 1. With these constants a straight line reads K to within 3 %."""
    return G / (G + (4 if sway else 0.56))


def nomogram(view: Sketch, G_A: float, G_B: float, sway: bool, K_scale: dict[float, float], G_equal: float) -> None:
    """``K_scale`` gives, for each K to be marked, the G at both ends that produces it; ``G_equal`` is the column's."""
    ends = {0.0: "1" if sway else with_mark("0.5"), 1.0: "∞" if sway else "1"}
    G_marks = {height(G, sway): with_mark(f"{G:g}") for G in (SWAY_TICKS if sway else BRACED_TICKS)[0]} | {1.0: "∞"}
    K_marks = {height(G, sway): with_mark(f"{K:g}") for K, G in K_scale.items()} | ends
    for x, name, marks, side in ((-0.36, "G_A", G_marks, -1), (0, "K", K_marks, 1), (0.36, "G_B", G_marks, 1)):
        view.line([(x, 0), (x, 1)])
        view.label((x, 1), name, (0, 8), weight="bold")
        for y, text in marks.items():
            view.line([(x, y), (x + 0.018 * side, y)])
            with view.given():
                view.label((x, y), text, (7 * side, 0), size=8.5)
    points = [(-0.36, height(G_A, sway)), (0.36, height(G_B, sway))]
    with view.solved():
        view.line(points, LOAD, 1.4)
        for point in points:
            view.dot(point, LOAD)
        view.dot((0, height(G_equal, sway)), FAILURE, 4)


def buckled_column(view: Sketch, shape: Callable[[float], float], sway: bool) -> None:
    """A column of unit height, its beams bent as the chart assumes, and a dot where its curvature changes sign."""
    size, span, step = (0.2 if sway else 0.1), 0.36, 1e-4
    with view.problem_only():
        view.line([(0, 0), (0, 1)], INK, 3)
        for y, name in ((0, "B"), (1, "A")):
            view.line([(-span, y), (span, y)], MUTED, 2)
            view.label((0, y), name, (-7, 7 - 14 * y), weight="bold")
        view.force((0, 1), (0, -22), "P", pushing=True)
    with view.solved():
        view.line([(0, 0), (0, 1)], STEEL, 2)
        for y in (0, 1):
            view.line([(-span, y), (span + size * sway, y)], STEEL, 2)
        for y in (0, 1):
            slope = size * (shape(y + step) - shape(y - step)) / (2 * step)
            for side in (-1, 1):
                bent = [(s, s * (1 - s) * (1 - 2 * s if sway else 1)) for s in spread(0, 1, 15)]
                view.line([(size * shape(y) + side * s * span, y - side * slope * span * w) for s, w in bent], MUTED, 2)
        view.line([(size * shape(y), y) for y in spread(0, 1, 40)], INK, 3)
        ys = spread(0, 1, 101)
        bends = [shape(y + step) - 2 * shape(y) + shape(y - step) for y in ys]
        for y, below, above in zip(ys, bends, bends[1:], strict=False):
            if math.copysign(1, below) != math.copysign(1, above):
                view.dot((size * shape(y + 0.005), y + 0.005), FAILURE, 3.5)
        view.force((size * shape(1), 1), (0, -22), "P", pushing=True)
        view.label((size * shape(1), 1), "A", (-7, -7), weight="bold")
        view.label((0, 0), "B", (-7, 7), weight="bold")
