"""The instantaneous-centre method: the strength of ductile bolts under an eccentric load in their plane.

The plate turns about a point until the farthest bolt has deformed 0.34 in. Each bolt's force follows from its own
deformation by Crawford and Kulak's curve, and the point is the one that puts those forces in line with the load.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from steelcalc.calc import MECHANICS, Code, formula, in_scope, require, sqrt
from steelcalc.i18n import _
from steelcalc.mechanics.fasteners import Group, Load, Point, read_load
from steelcalc.units import Length, m, si

CRAWFORD_KULAK = Code("Crawford & Kulak 1971")
Pair = tuple[float, float]
_ROUNDS, _TOLERANCE = 5000, 1e-10


@formula(CRAWFORD_KULAK)
def bolt_response(r: Any, r_max: Any) -> float:
    """Share of its strength that a bolt gives, when the farthest one has deformed 0.34 inches."""
    rho = (1 - math.exp(-10 * 0.34 * r / r_max)) ** 0.55
    return rho


class Collapse(NamedTuple):
    """``C`` is the load carried and ``shares`` are the bolts' forces, all over the strength of one bolt.

    ``centre`` is None where the plate slides without turning.
    """

    C: float
    centre: Point | None
    shares: list[Pair]


def _motion(points: list[Pair], stiffness: list[float], load: tuple[float, float, float]) -> tuple[float, float, float]:
    """The slide at the origin and the turn of a plate on springs, under a force and its moment about the origin."""
    total = sum(stiffness)
    x_k = sum(k * x for k, (x, _y) in zip(stiffness, points, strict=True)) / total
    y_k = sum(k * y for k, (_x, y) in zip(stiffness, points, strict=True)) / total
    polar = sum(k * ((x - x_k) ** 2 + (y - y_k) ** 2) for k, (x, y) in zip(stiffness, points, strict=True))
    turn = (load[2] - load[1] * x_k + load[0] * y_k) / polar
    return load[0] / total + turn * y_k, load[1] / total - turn * x_k, turn


def settle(
    group: Group, load: Load, places: list[Pair], secants: Callable[[list[Pair]], list[float]], tolerance: float
) -> Collapse:
    """Repeats the elastic analysis, each time with every spring's secant stiffness, until the load is balanced.

    The springs are at ``places``, in metres. ``secants`` takes their movements, of which the greatest is 1.
    """
    P_x, P_y, P_z, x_P, y_P, z_P, M_0 = map(si, read_load(load))
    P, x_bar, y_bar = math.hypot(P_x, P_y), si(group.x_bar), si(group.y_bar)
    require(P and not (P_z or z_P), _("The instantaneous-centre method needs a force in the plane of the bolts."))
    radius = math.sqrt(si(group.J) / si(group.size))
    points = [((x - x_bar) / radius, (y - y_bar) / radius) for x, y in places]
    unit = (P_x / P, P_y / P, (M_0 + P_y * (x_P - x_bar) - P_x * (y_P - y_bar)) / (P * radius))
    stiffness, balanced = [1.0] * len(points), False
    for _round in range(_ROUNDS):
        u, v, turn = _motion(points, stiffness, unit)
        moves = [(u - turn * y, v + turn * x) for x, y in points]
        farthest = max(math.hypot(*move) for move in moves)
        moves = [(a / farthest, b / farthest) for a, b in moves]
        stiffness = secants(moves)
        shares = [(k * a, k * b) for k, (a, b) in zip(stiffness, moves, strict=True)]
        moment = sum(x * b - y * a for (x, y), (a, b) in zip(points, shares, strict=True))
        held = (sum(a for a, _b in shares), sum(b for _a, b in shares), moment)
        C = math.hypot(*held) / math.hypot(*unit)
        if balanced := math.dist(held, [C * part for part in unit]) < tolerance:
            break
    in_scope(balanced, _("the equation has no solution for these inputs."))
    if abs(turn) < 1e-9 * farthest:
        return Collapse(C, None, shares)
    x_0, y_0 = x_bar - radius * v / turn, y_bar + radius * u / turn
    return Collapse(C, (round(x_0, 12) * m, round(y_0, 12) * m), shares)


def _bolt_secants(moves: list[Pair]) -> list[float]:
    reaches = [max(math.hypot(*move), 1e-14) for move in moves]
    return [bolt_response.function(reach, 1) / reach for reach in reaches]


def collapse(group: Group, load: Load) -> Collapse:
    """The bolts of a group, as the farthest one fails."""
    require(not group.lines and len(group.points) > 1, _("The instantaneous-centre method needs two bolts or more."))
    places = [(si(x), si(y)) for x, y in group.points]
    return settle(group, load, places, _bolt_secants, _TOLERANCE * len(places))


@formula(MECHANICS, "instantaneous centre")
def distance(x: Length, y: Length, x_0: Length, y_0: Length) -> Length:
    """Distance of a bolt from the centre."""
    r = sqrt((x - x_0) ** 2 + (y - y_0) ** 2)
    return r


@formula(MECHANICS, "instantaneous centre")
def coefficient(bolts: Sequence[tuple[float, Length]], r_0: Length) -> float:
    """Load carried over the strength of one bolt, from moments about the centre."""
    C = sum(rho * r for rho, r in bolts) / r_0
    return C
