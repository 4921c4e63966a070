"""A square section with twelve bars, bent about both axes, by strain compatibility.

All is dimensionless: lengths over the side b, forces over b² f″c, moments over b³ f″c, and steel as q = p f_y / f″c.
The concrete crushes at 0.003 and carries f″c over 0.8 of the neutral axis's depth; the bars displace none of it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

Pair = tuple[float, float]
Search = Callable[[Callable[[float], float], float, float], float]
_CORNERS = ((0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5), (0.5, -0.5))


def _crossing(rising: Callable[[float], float], low: float, high: float) -> float:
    """The root of a rising function, or the nearer end. Three searches nest here, too many for bisection."""
    below, above, side = rising(low), rising(high), 0
    if below >= 0 or above <= 0:
        return low if below >= 0 else high
    for _round in range(100):  # the Illinois method
        guess = (low * above - high * below) / (above - below)
        value = rising(guess)
        if abs(value) < 1e-9:
            break
        if value < 0:
            low, below, above, side = guess, value, above / 2 if side < 0 else above, -1
        else:
            high, above, below, side = guess, value, below / 2 if side > 0 else below, 1
    return guess


class _Following:
    """``_crossing`` for a run of similar functions: it looks first beside the root that it last found."""

    def __init__(self) -> None:
        self.last: float | None = None

    def __call__(self, rising: Callable[[float], float], low: float, high: float) -> float:
        if self.last is not None:
            reach = (high - low) / 300
            a, b = max(low, self.last - reach), min(high, self.last + reach)
            root = _crossing(rising, a, b)
            if root == a:
                high = a
            elif root == b:
                low = b
            else:
                low = high = root
        self.last = low if low == high else _crossing(rising, low, high)
        return self.last


@dataclass(frozen=True)
class Square:
    cover: float
    """To the centres of the bars."""
    yield_strain: float

    @cached_property
    def bars(self) -> list[Pair]:
        places = [(0.5 - self.cover) * step for step in (-1, -1 / 3, 1 / 3, 1)]
        return [(x, y) for i, x in enumerate(places) for j, y in enumerate(places) if {i, j} & {0, 3}]

    @staticmethod
    def block(angle: float, depth: float) -> list[Pair]:
        """The outline of the compression block. ``angle`` points from the centre towards the compressed side."""
        c, s = math.cos(angle), math.sin(angle)
        edge, outline = (c + s) / 2 - 0.8 * depth, []
        for (x_0, y_0), (x_1, y_1) in zip(_CORNERS, _CORNERS[1:] + _CORNERS[:1], strict=True):
            a, b = c * x_0 + s * y_0 - edge, c * x_1 + s * y_1 - edge
            if a >= 0:
                outline.append((x_0, y_0))
            if a * b < 0:
                outline.append((x_0 + (x_1 - x_0) * a / (a - b), y_0 + (y_1 - y_0) * a / (a - b)))
        return outline

    def forces(self, q: float, angle: float, depth: float) -> tuple[float, float, float]:
        """The axial force, and its moments with lever arms along x and along y."""
        P = M_x = M_y = 0.0
        outline = self.block(angle, depth)
        for (x_0, y_0), (x_1, y_1) in zip(outline, outline[1:] + outline[:1], strict=True):
            cross = x_0 * y_1 - x_1 * y_0
            P, M_x, M_y = P + cross / 2, M_x + cross * (x_0 + x_1) / 6, M_y + cross * (y_0 + y_1) / 6
        c, s, peak, each = math.cos(angle), math.sin(angle), 0.003 / self.yield_strain, q / 12
        for x, y in self.bars:
            stress = peak * (1 - ((c + s) / 2 - c * x - s * y) / depth)
            force = each if stress > 1 else -each if stress < -1 else each * stress
            P, M_x, M_y = P + force, M_x + force * x, M_y + force * y
        return P, M_x, M_y

    def depth(self, q: float, P: float, angle: float, search: Search = _crossing) -> float:
        """The depth of the neutral axis at which the section carries ``P``."""
        share = search(lambda t: self.forces(q, angle, t / (1 - t))[0] - P, 1e-9, 1 - 1e-9)
        return share / (1 - share)

    def moments(self, q: float, P: float, angle: float, search: Search = _crossing) -> Pair:
        return self.forces(q, angle, self.depth(q, P, angle, search))[1:]

    def angle(
        self, q: float, P: float, M_x: float, M_y: float, for_angle: Search = _crossing, for_depth: Search = _crossing
    ) -> float:
        """The inclination at which the resisting moments are in the proportion of the applied ones."""

        def turn(angle: float) -> float:
            x, y = self.moments(q, P, angle, for_depth)
            return y * M_x - x * M_y

        return for_angle(turn, 0, math.pi / 2)

    def required_index(self, P: float, M_x: float, M_y: float) -> float:
        """The least q that carries the load, which is negative in tension, with both moments."""
        demand = math.hypot(M_x, M_y)
        for_angle, for_depth = _Following(), _Following()

        @cache
        def spare(q: float) -> float:
            angle = self.angle(q, P, M_x / demand, M_y / demand, for_angle, for_depth)
            return math.hypot(*self.moments(q, P, angle, for_depth)) / demand - 1

        low = max(0, -P, (P - 1) * max(1, self.yield_strain / 0.003))
        if not demand:
            return low
        high = low + 0.5
        while spare(high) < 0:
            low, high = high, 2 * high
        return _crossing(spare, low, high)
