"""Thin-walled sections along the middle of their walls, with the parts that are not effective greyed out."""

from typing import Any

from steelcalc.figures.palette import GREY, LOAD, WHITE
from steelcalc.figures.sketch import Pair, Sketch
from steelcalc.units.physical import si


def _along(start: Pair, end: Pair, share: float) -> Pair:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def walls(view: Sketch, corners: list[Pair], lost: list[tuple[float, float]], weight: float) -> None:
    """A run of walls, ``weight`` points thick. ``lost`` gives each wall's grey stretch, as shares of its length."""
    view.line(corners + corners[1:2] if corners[0] == corners[-1] else corners, LOAD, weight)
    sides = zip(corners, corners[1:], lost, strict=False)
    stretches = [[_along(a, b, low), _along(a, b, high)] for a, b, (low, high) in sides if high - low > 1e-9]
    with view.solved():
        for stretch in stretches:
            view.line(stretch, WHITE, weight + 1)
        for stretch in stretches:
            view.line(stretch, GREY, weight, (0, (1.2, 0.3)))


def _middle(share: float) -> tuple[float, float]:
    """A plate held along both edges loses its middle."""
    return 0.5 - share / 2, 0.5 + share / 2


def box(view: Sketch, d: Any, b: Any, t: Any, lost_d: Any, lost_b: Any) -> None:
    """Centred on the origin. ``lost_d`` and ``lost_b`` are the widths that an upright and a level wall lose."""
    x, y = si(b - t) / 2, si(d - t) / 2
    shares = [_middle(si(lost_b) / (2 * x)), _middle(si(lost_d) / (2 * y))] * 2
    weight = min(2 + 150 * si(t) / max(si(b), si(d)), 12)
    walls(view, [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)], shares, weight)
    with view.problem_only():
        view.dim((-b / 2, d / 2), (b / 2, d / 2), 12, b)
        view.dim((-b / 2, -d / 2), (-b / 2, d / 2), 12, d)
        view.label((x, 0), view.named(t), (weight, 0), size=9)


def angle(view: Sketch, b: Any, lost: Any) -> None:
    """Equal legs about a level axis of symmetry, with the heel at the origin. Each leg loses its tip."""
    reach, share = si(b) / 2**0.5, si(lost) / si(b)
    walls(view, [(reach, reach), (0, 0), (reach, -reach)], [(0, share), (1 - share, 1)], 4.5)
    with view.problem_only():
        view.dim((0, 0), (reach, reach), 14, b)


def two_channels(view: Sketch, h: Any, b: Any, lost_h: Any, lost_b: Any) -> None:
    """Back to back about the origin, and slightly apart so that both webs show."""
    y, tip, gap = si(h) / 2, si(lost_b) / si(b), 0.014 * si(h)
    for side in (-1, 1):
        heel, toe = side * gap, side * (gap + si(b))
        lost = [(0, tip), _middle(si(lost_h) / si(h)), (1 - tip, 1)]
        walls(view, [(toe, y), (heel, y), (heel, -y), (toe, -y)], lost, 3)
    with view.problem_only():
        view.dim((gap, y), (gap + si(b), y), 10, b)
        view.dim((-gap - si(b), -y), (-gap - si(b), y), 10, h)
