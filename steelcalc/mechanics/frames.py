"""Linear, first-order analysis of a plane frame or truss by the stiffness method, with shear deformation.

x runs to the right, y upwards, and moments anticlockwise. Inputs are quantities, or floats in newtons and metres.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from operator import add
from typing import Any

from steelcalc.calc import require
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _
from steelcalc.mechanics.banded import Cholesky, Singular, dot, times
from steelcalc.units import Force, Length, Moment, N, m, rad, si

Pair = tuple[float, float]
HELD = {"fixed": (0, 1, 2), "pin": (0, 1), "roller": (1,)}


@dataclass(frozen=True)
class Member:
    """Joins two nodes rigidly. With no ``I`` it is a pinned bar; with no ``GA_s`` it does not deform in shear."""

    start: int
    end: int
    E: Any
    A: Any
    I: Any = 0.0
    GA_s: Any = math.inf


@dataclass
class Loads:
    """One load case. A load on a member acts across it, downwards on a beam that runs from left to right."""

    nodal: list[tuple[int, Any, Any, Any]] = field(default_factory=list)
    """Node, F_x, F_y, M."""
    uniform: list[tuple[int, Any]] = field(default_factory=list)
    """Member, w."""
    points: list[tuple[int, Any, Any]] = field(default_factory=list)
    """Member, P, distance from its start."""

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(self.nodal + other.nodal, self.uniform + other.uniform, self.points + other.points)

    def __rmul__(self, factor: float) -> "Loads":
        return Loads(
            [(node, factor * F_x, factor * F_y, factor * M) for node, F_x, F_y, M in self.nodal],
            [(member, factor * w) for member, w in self.uniform],
            [(member, factor * P, a) for member, P, a in self.points],
        )


class Element:
    """A member in its own axes, as a Timoshenko beam."""

    def __init__(self, member: Member, nodes: Sequence[Pair]) -> None:
        self.start, self.end = nodes[member.start], nodes[member.end]
        self.L = L = math.dist(self.start, self.end)
        EA, self.EI, self.GA_s = si(member.E) * si(member.A), si(member.E) * si(member.I), si(member.GA_s)
        require(L > 0 and EA > 0 and self.EI >= 0 and self.GA_s > 0, _("Every member needs a length and a stiffness."))
        self.along = (self.end[0] - self.start[0]) / L, (self.end[1] - self.start[1]) / L
        self.phi = phi = 12 * self.EI / (self.GA_s * L**2)
        a, b = EA / L, self.EI / (L**3 * (1 + phi))
        shear, turn, near, far = 12 * b, 6 * L * b, (4 + phi) * L**2 * b, (2 - phi) * L**2 * b
        self.stiffness = [
            [a, 0, 0, -a, 0, 0],
            [0, shear, turn, 0, -shear, turn],
            [0, turn, near, 0, -turn, far],
            [-a, 0, 0, a, 0, 0],
            [0, -shear, -turn, 0, shear, -turn],
            [0, turn, far, 0, -turn, near],
        ]  # fmt: skip
        self.freedoms = [3 * node + way for node in (member.start, member.end) for way in range(3)]

    def turned(self, ends: Sequence[float], sense: int) -> list[float]:
        """The two ends' movements or forces, from the frame's axes to the member's (1) or back (-1)."""
        c, s = self.along[0], sense * self.along[1]
        return [each for x, y, turn in (ends[:3], ends[3:]) for each in (c * x + s * y, c * y - s * x, turn)]

    def frame_stiffness(self) -> list[list[float]]:
        """The stiffness in the frame's axes."""
        rows = [self.turned(row, -1) for row in self.stiffness]
        return [self.turned(column, -1) for column in zip(*rows, strict=True)]

    def fixed_end_forces(self, w: float, points: Sequence[Pair]) -> list[float]:
        L, phi = self.L, self.phi
        require(self.EI or not (w or points), _("A pinned bar can be loaded only at its ends."))
        M_a, M_b, V_a, V_b = w * L**2 / 12, -w * L**2 / 12, w * L / 2, w * L / 2
        for P, a in points:
            require(0 <= a <= L * (1 + 1e-9), _("A point load lies beyond the end of its member."))
            b = L - a
            M_a += P * a * b * (b + phi * L / 2) / (L**2 * (1 + phi))
            M_b -= P * a * b * (a + phi * L / 2) / (L**2 * (1 + phi))
            V_a, V_b = V_a + P * b / L, V_b + P * a / L
        return [0, V_a + (M_a + M_b) / L, M_a, 0, V_b - (M_a + M_b) / L, M_b]


class PlaneFrame:
    """``supports`` maps a node's index to ``fixed``, ``pin`` or ``roller`` (which rolls along x)."""

    def __init__(self, nodes: Sequence[Sequence[Any]], members: Sequence[Member], supports: Mapping[int, str]) -> None:
        self.nodes = [(si(x), si(y)) for x, y in nodes]
        self.members, self.supports = list(members), dict(supports)
        self._known([*supports, *(node for member in members for node in (member.start, member.end))], self.nodes)
        require(set(supports.values()) <= set(HELD), _("A support must be one of {kinds}."), kinds=", ".join(HELD))
        self.elements = [Element(member, self.nodes) for member in members]
        size = 3 * len(self.nodes)
        self.stiffness = [[0.0] * size for _row in range(size)]
        for each in self.elements:
            for row, terms in zip(each.freedoms, each.frame_stiffness(), strict=True):
                for column, term in zip(each.freedoms, terms, strict=True):
                    self.stiffness[row][column] += term
        self._held = {3 * node + way for node, kind in supports.items() for way in HELD[kind]}
        self._hinges = {row for row in range(2, size, 3) if not self.stiffness[row][row]} - self._held
        self._free = sorted(set(range(size)) - self._held - self._hinges)
        try:
            self._factors = Cholesky([[self.stiffness[row][column] for column in self._free] for row in self._free])
        except Singular as error:
            raise self._mechanism(self._free[error.row]) from None

    @staticmethod
    def _known(indexes: Sequence[int], among: Sequence[Any]) -> None:
        known = all(index in range(len(among)) for index in indexes)
        require(known, _("A member, support or load refers to a node or member that the frame does not have."))

    def _mechanism(self, freedom: int) -> OutOfScope:
        x, y = self.nodes[freedom // 3]
        message = _("The structure is a mechanism: nothing holds the node at ({x}, {y}). Add a support or a member.")
        return OutOfScope(message.format(x=x * m, y=y * m))

    def solve(self, loads: Loads) -> "Solution":
        self._known([load[0] for load in loads.nodal], self.nodes)
        self._known([load[0] for load in (*loads.uniform, *loads.points)], self.members)
        applied = [0.0] * len(self.stiffness)
        for node, *forces in loads.nodal:
            for row, force in zip(range(3 * node, 3 * node + 3), forces, strict=True):
                applied[row] += si(force)
        for hinge in self._hinges:
            if applied[hinge]:
                raise self._mechanism(hinge)
        uniform = [0.0] * len(self.members)
        points: list[list[Pair]] = [[] for _member in self.members]
        for member, w in loads.uniform:
            uniform[member] += si(w)
        for member, P, a in loads.points:
            points[member].append((si(P), si(a)))
        fixed = list(map(Element.fixed_end_forces, self.elements, uniform, points))
        for each, forces in zip(self.elements, fixed, strict=True):
            for row, force in zip(each.freedoms, each.turned(forces, -1), strict=True):
                applied[row] -= force
        moved, reactions = [0.0] * len(applied), [0.0] * len(applied)
        for row, movement in zip(self._free, self._factors.solve([applied[row] for row in self._free]), strict=True):
            moved[row] = movement
        dust = 1e-10 * max(map(abs, applied), default=0)
        for row in self._held:
            reaction = dot(self.stiffness[row], moved) - applied[row]
            reactions[row] = reaction if abs(reaction) >= dust else 0.0
        spans = []
        for each, forces, w, on_it in zip(self.elements, fixed, uniform, points, strict=True):
            local = each.turned([moved[row] for row in each.freedoms], 1)
            spans.append(Span(each, local, list(map(add, times(each.stiffness, local), forces)), w, on_it))
        return Solution(self, loads, _by_node(moved), _by_node(reactions), spans)


def _by_node(values: list[float]) -> list[list[float]]:
    return [values[row : row + 3] for row in range(0, len(values), 3)]


@dataclass(frozen=True)
class Span:
    """A solved member. ``moved`` and ``forces`` are those of its two ends, in its own axes and in SI floats."""

    element: Element
    moved: list[float]
    forces: list[float]
    w: float
    points: list[Pair]

    @property
    def axial(self) -> Force:
        """Tension is positive."""
        return self.forces[3] * N

    @property
    def end_moments(self) -> tuple[Moment, Moment]:
        """Sagging is positive, so that opposite signs mean double curvature."""
        return -self.forces[2] * N * m, self.forces[5] * N * m

    @property
    def end_shears(self) -> tuple[Force, Force]:
        return self.forces[1] * N, -self.forces[4] * N

    def moment(self, x: float) -> float:
        point_loads = sum(P * max(x - a, 0) for P, a in self.points)
        return -self.forces[2] + self.forces[1] * x - self.w * x**2 / 2 - point_loads

    def deflection(self, x: float) -> float:
        """Across the member, at ``x`` from its start."""
        each, (_u, v, theta, _u_end, v_end, _theta_end) = self.element, self.moved
        if not each.EI:
            return v + (v_end - v) * x / each.L
        bending = -self.forces[2] * x**2 / 2 + self.forces[1] * x**3 / 6 - self.w * x**4 / 24
        bending -= sum(P * max(x - a, 0) ** 3 / 6 for P, a in self.points)
        return v + theta * x + bending / each.EI - (self.moment(x) - self.moment(0)) / each.GA_s

    def stations(self, count: int = 8) -> list[tuple[Pair, Pair, float]]:
        """Points along the member, those under loads among them: where each is, how it moves, and its moment."""
        each, found = self.element, []
        (c, s), (x_0, y_0) = each.along, each.start
        for x in sorted({each.L * step / count for step in range(count + 1)} | {a for _P, a in self.points}):
            u, v = self.moved[0] + (self.moved[3] - self.moved[0]) * x / each.L, self.deflection(x)
            found.append(((x_0 + c * x, y_0 + s * x), (c * u - s * v, s * u + c * v), self.moment(x)))
        return found


@dataclass(frozen=True)
class Solution:
    """A frame under one load case. ``spans`` follow the order of its members."""

    frame: PlaneFrame
    loads: Loads
    moved: list[list[float]]
    reactions: list[list[float]]
    spans: list[Span]

    def displacement(self, node: int) -> tuple[Length, Length, Any]:
        """Along x, along y, and the rotation."""
        u, v, theta = self.moved[node]
        return u * m, v * m, theta * rad

    def reaction(self, node: int) -> tuple[Force, Force, Moment]:
        H, V, M = self.reactions[node]
        return H * N, V * N, M * N * m
