"""The instantaneous-centre method for fillets of one size, loaded in their plane.

Each short piece of weld has Lesik and Kennedy's curve for the angle between its movement and its axis. The plate turns
until one piece has used up its ductility. The curve gives shares of the strength of a fillet loaded along its axis.
"""

import math
from typing import NamedTuple

from steelcalc.calc import Code
from steelcalc.calc.citation import RECALLED
from steelcalc.mechanics.fasteners import Group, Load, Point
from steelcalc.mechanics.instant_centre import Pair, settle
from steelcalc.units import Length, m, si

LESIK_KENNEDY = Code("Lesik & Kennedy 1990", {RECALLED: {"instantaneous centre"}})
_PIECES = 48


class WeldCollapse(NamedTuple):
    """The group carries as much as a length ``L_e`` of fillet along the load. ``shares`` are those at ``places``."""

    L_e: Length
    centre: Point | None
    places: list[Pair]
    shares: list[Pair]
    breaks: Pair
    """The place that runs out of ductility."""


def _at_fracture(degrees: float) -> float:
    """Deformation over the leg."""
    return min(1.087 * (degrees + 6) ** -0.65, 0.17)


def _share(deformation: float, degrees: float) -> float:
    p = deformation / (0.209 * (degrees + 2) ** -0.32)
    return (1 + 0.5 * math.sin(math.radians(degrees)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3


def weld_collapse(group: Group, load: Load) -> WeldCollapse:
    """The ends of each weld are pieces too, of half the length, since an end is what breaks first."""
    places: list[Pair] = []
    axes: list[Pair] = []
    weights: list[float] = []
    for start, end in group.lines:
        x, y, a, b = si(start[0]), si(start[1]), si(end[0] - start[0]), si(end[1] - start[1])
        length = math.hypot(a, b)
        count = max(4, round(_PIECES * length / si(group.size)))
        for step in range(count + 1):
            places.append((x + a * step / count, y + b * step / count))
            axes.append((a / length, b / length))
            weights.append(length / si(group.size) / count / (1 if 0 < step < count else 2))

    room: list[float] = []

    def secants(moves: list[Pair]) -> list[float]:
        reaches = [max(math.hypot(*move), 1e-14) for move in moves]
        angles = [
            math.degrees(math.atan2(abs(u * b - v * a), abs(u * a + v * b)))
            for (u, v), (a, b) in zip(moves, axes, strict=True)
        ]
        room[:] = [_at_fracture(angle) / reach for angle, reach in zip(angles, reaches, strict=True)]
        scale, pieces = min(room), zip(weights, reaches, angles, strict=True)
        return [weight * _share(scale * reach, angle) / reach for weight, reach, angle in pieces]

    C, centre, forces = settle(group, load, places, secants, 1e-7)
    shares = [(u / weight, v / weight) for (u, v), weight in zip(forces, weights, strict=True)]
    return WeldCollapse(C * si(group.size) * m, centre, places, shares, places[room.index(min(room))])
