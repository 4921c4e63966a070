"""Plastic hinges forming one by one, in a beam or a portal fixed at both ends. First order, and in SI floats.

The structure is a chain of straight members, loaded at its points. The moment at a point is the anticlockwise moment
of all that acts beyond it, so the reactions at the far end are the only unknowns. Only bending deforms it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from steelcalc.calc import MECHANICS, formula, pi, sqrt
from steelcalc.units import Force, Length, LineLoad, Moment

Pair = tuple[float, float]
_SMALL = 1e-9


@dataclass(frozen=True)
class Stage:
    """The state at a load ``factor``: the moment and the hinge's rotation at each point, and which have yielded."""

    factor: float
    moments: list[float]
    rotations: list[float]
    hinges: tuple[int, ...]


def _dot(a: Sequence[float], b: Sequence[float]) -> float:
    return sum(x * y for x, y in zip(a, b, strict=True))


def _solved(rows: list[list[float]]) -> list[float] | None:
    """By Gauss and Jordan, with the right-hand side as the last column. None if the system is singular."""
    for column in range(len(rows)):
        rows[column:] = sorted(rows[column:], key=lambda row: -abs(row[column]))
        if abs(rows[column][column]) < _SMALL:
            return None
        pivot = [each / rows[column][column] for each in rows[column]]
        rows = [[a - row[column] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[column] = pivot
    return [row[-1] for row in rows]


class Chain:
    """``stiffnesses`` are the members' EI; ``strengths`` and ``loads`` (along x and y) belong to the points."""

    def __init__(
        self, points: Sequence[Pair], stiffnesses: Sequence[float], strengths: Sequence[float], loads: Sequence[Pair]
    ) -> None:
        self.points, self.stiffnesses, self.strengths = points, stiffnesses, strengths
        self._flexible = [math.dist(*ends) / EI for ends, EI in zip(pairwise(points), stiffnesses, strict=True)]
        self._free = [
            sum((X - x) * F_y - (Y - y) * F_x for (X, Y), (F_x, F_y) in zip(points[place:], loads[place:], strict=True))
            for place, (x, y) in enumerate(points)
        ]
        arms = [[points[-1][axis] - point[axis] for point in points] for axis in (0, 1)]
        self._redundant = [[each / size for each in arm] for arm in arms if (size := max(map(abs, arm)))]
        self._redundant.append([1.0] * len(points))

    def _work(self, a: Sequence[float], b: Sequence[float]) -> float:
        """The integral of a b / EI, as a share of that of 1 / EI."""
        spans = zip(self._flexible, pairwise(a), pairwise(b), strict=True)
        total = sum(f * (2 * a_0 * b_0 + a_0 * b_1 + a_1 * b_0 + 2 * a_1 * b_1) for f, (a_0, a_1), (b_0, b_1) in spans)
        return total / 6 / sum(self._flexible)

    def _rates(self, turning: tuple[int, ...]) -> tuple[list[float], list[float]] | None:
        """How moments and rotations grow with the load while those hinges turn; None if they make a mechanism."""
        unknown = self._redundant
        rows = [
            [*(self._work(a, b) for b in unknown), *(a[at] for at in turning), -self._work(a, self._free)]
            for a in unknown
        ]
        rows += [[*(a[at] for a in unknown), *[0.0] * len(turning), -self._free[at]] for at in turning]
        if (found := _solved(rows)) is None:
            return None
        reactions, turns = found[: len(unknown)], dict(zip(turning, found[len(unknown) :], strict=True))
        moments = [free + _dot(reactions, [a[at] for a in unknown]) for at, free in enumerate(self._free)]
        return moments, [turns.get(at, 0.0) for at in range(len(moments))]

    def _next(self, stage: Stage) -> Stage | None:
        """A hinge either turns the way of its moment, or locks and unloads. If no choice fits, it has collapsed."""
        dust = _SMALL * max(map(abs, self._free))
        signs = [math.copysign(1, each) for each in stage.moments]
        for count in range(len(stage.hinges), -1, -1):
            for turning in combinations(stage.hinges, count):
                rates = self._rates(turning)
                if rates and all(signs[at] * rates[0][at] <= dust >= -signs[at] * rates[1][at] for at in stage.hinges):
                    return self._advanced(stage, *rates, dust)
        return None

    def _advanced(self, stage: Stage, moments: list[float], turns: list[float], dust: float) -> Stage:
        states = zip(self.strengths, stage.moments, moments, strict=True)
        step = min((math.copysign(M_p, rate) - M) / rate for M_p, M, rate in states if abs(rate) > dust)
        after = [M + step * rate for M, rate in zip(stage.moments, moments, strict=True)]
        rotations = [a + step * rate * sum(self._flexible) for a, rate in zip(stage.rotations, turns, strict=True)]
        order = dict.fromkeys([*stage.hinges, *range(len(after))])
        hinges = tuple(at for at in order if abs(after[at]) >= (1 - 10 * _SMALL) * self.strengths[at])
        return Stage(stage.factor + step, after, rotations, hinges)

    def stages(self) -> list[Stage]:
        """From no load, through the forming of each hinge, to collapse."""
        stages = [Stage(0.0, [0.0] * len(self.points), [0.0] * len(self.points), ())]
        while len(stages) < 10 * len(self.points) and (stage := self._next(stages[-1])):
            stages.append(stage)
        return stages

    def stations(self, stage: Stage, count: int = 8) -> Iterator[list[tuple[Pair, Pair, float]]]:
        """For each member, points along it: where each is, how it moves, and its moment."""
        u = v = slope = 0.0
        for at, (start, end) in enumerate(pairwise(self.points)):
            L, EI, (M_0, M_1) = math.dist(start, end), self.stiffnesses[at], stage.moments[at : at + 2]
            c, s = (end[0] - start[0]) / L, (end[1] - start[1]) / L
            slope += stage.rotations[at]
            found = []
            for x in (L * step / count for step in range(count + 1)):
                across = slope * x + (M_0 * x**2 / 2 + (M_1 - M_0) * x**3 / (6 * L)) / EI
                place = (start[0] + c * x, start[1] + s * x)
                found.append((place, (u - s * across, v + c * across), M_0 + (M_1 - M_0) * x / L))
            (u, v), slope = found[-1][1], slope + (M_0 + M_1) * L / (2 * EI)
            yield found

    def movement(self, stage: Stage, point: int) -> Pair:
        return list(self.stations(stage, 1))[point - 1][-1][1]


def stage_at(stages: Sequence[Stage], factor: float) -> Stage:
    """Between two hinges everything is linear. Past collapse there is no state, so that of collapse is given."""
    for low, high in pairwise(stages):
        if factor < high.factor:
            share = (factor - low.factor) / (high.factor - low.factor)
            moments, rotations = (
                [a + share * (b - a) for a, b in zip(*ends, strict=True)]
                for ends in ((low.moments, high.moments), (low.rotations, high.rotations))
            )
            return Stage(factor, moments, rotations, low.hinges)
    return stages[-1]


@formula(MECHANICS, "elastic beam")
def first_hinge_line_load(M_R: Moment, L: Length, fixed_ends: int) -> LineLoad:
    """Load at which the first hinge forms."""
    if fixed_ends == 2:
        w_1 = 12 * M_R / L**2
    else:
        w_1 = 8 * M_R / L**2
    return w_1


@formula(MECHANICS, "virtual work")
def collapse_line_load(M_R: Moment, M_A: Moment, M_B: Moment, L: Length) -> LineLoad:
    """Load at which a hinge in the span completes the mechanism."""
    w_c = 2 * (sqrt(M_R + M_A) + sqrt(M_R + M_B)) ** 2 / L**2
    return w_c


@formula(MECHANICS, "elastic beam")
def first_hinge_load(M_R: Moment, L: Length, a: Length, b: Length) -> Force:
    """Load at which the nearer end yields."""
    P_1 = M_R * L**2 / (a * b * max(a, b))
    return P_1


@formula(MECHANICS, "virtual work")
def collapse_load(M_R: Moment, L: Length, a: Length, b: Length) -> Force:
    """Load at which three hinges make a mechanism.

    Why: Let the load sink by δ. The two parts turn by δ/a and δ/b, and each turn is resisted by two hinges. The work of
    the load equals that of the hinges, and δ cancels.
    """
    P_c = 2 * M_R * L / (a * b)
    return P_c


@formula(MECHANICS, "virtual work")
def beam_mechanism(M_b: Moment, M_k: Moment, V: Force, L: Length) -> float:
    """Beam mechanism: hinges at both knees and at midspan."""
    lambda_b = (2 * M_k + 2 * M_b) / (V * L / 2)
    return lambda_b


@formula(MECHANICS, "virtual work")
def sway_mechanism(M_c: Moment, M_k: Moment, H: Force, h: Length) -> float:
    """Sway mechanism: hinges at both feet and both knees."""
    lambda_s = (2 * M_c + 2 * M_k) / (H * h)
    return lambda_s


@formula(MECHANICS, "virtual work")
def combined_mechanism(M_b: Moment, M_c: Moment, M_k: Moment, V: Force, L: Length, H: Force, h: Length) -> float:
    """Combined mechanism: hinges at both feet, at midspan and at the far knee."""
    lambda_m = (2 * M_c + 2 * M_b + 2 * M_k) / (H * h + V * L / 2)
    return lambda_m


@formula(MECHANICS, "storey stiffness")
def critical_factor(I: float) -> float:
    """Load factor at elastic buckling, allowing for the bow of the columns."""
    lambda_cr = pi**2 / (12 * I)
    return lambda_cr


@formula(MECHANICS, "Merchant and Rankine")
def with_sway(lambda_p: float, lambda_cr: float) -> float:
    """Load factor at failure, allowing for P-Δ.

    Why: A stiff frame fails by its mechanism, and a very flexible one by buckling. Between the two, each weakness adds
    to the other.
    """
    lambda_f = 1 / (1 / lambda_p + 1 / lambda_cr)
    return lambda_f
