"""Properties of an outline with rounded corners, from its points. Plain floats, in any one unit."""

import math
from collections.abc import Sequence
from typing import NamedTuple

Point = tuple[float, float]
Ring = Sequence[Point]
"""Anticlockwise round steel, and clockwise round a hole."""


class Axis(NamedTuple):
    """Bending about a level axis: the centroid's height, I, the least S, and Z."""

    centroid: float
    I: float
    S: float
    Z: float


def arc(x: float, y: float, radius: float, start: float, end: float) -> list[Point]:
    """Angles are in degrees."""
    turns = (math.radians(start + (end - start) * step / 16) for step in range(17))
    return [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]


def _edges(rings: Sequence[Ring]) -> list[tuple[Point, Point]]:
    return [(ring[place - 1], point) for ring in rings for place, point in enumerate(ring)]


def moment(rings: Sequence[Ring], power: int, level: float = 0.0, above: bool = False) -> float:
    """The integral of (y - level) to a power over the area, or over the part ``above`` the level, by Green."""
    total = 0.0
    for (x_0, y_0), (x_1, y_1) in _edges(rings):
        low, high = (max(y - level, 0) if above else y - level for y in (y_0, y_1))
        if abs(y_1 - y_0) > 1e-9 * abs(x_1 - x_0):
            slope = (x_1 - x_0) / (y_1 - y_0)
            start = x_0 - slope * (y_0 - level)
            total += start * (high ** (power + 1) - low ** (power + 1)) / (power + 1)
            total += slope * (high ** (power + 2) - low ** (power + 2)) / (power + 2)
    return total


def turned(rings: Sequence[Ring], degrees: float) -> list[Ring]:
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [[(c * x - s * y, s * x + c * y) for x, y in ring] for ring in rings]


def axis(rings: Sequence[Ring]) -> Axis:
    area, heights = moment(rings, 0), [y for ring in rings for _x, y in ring]
    centroid, (low, high) = moment(rings, 1) / area, (min(heights), max(heights))
    I, farthest = moment(rings, 2, centroid), max(high - centroid, centroid - low)
    for _round in range(20):
        half = (low + high) / 2
        low, high = (half, high) if moment(rings, 0, half, above=True) > area / 2 else (low, half)
    return Axis(centroid, I, I / farthest, 2 * moment(rings, 1, half, above=True) - moment(rings, 1, half))
