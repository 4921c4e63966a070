"""Beam statics: closed forms that show their working, and a solver for any prismatic beam on simple supports.

Loads are positive downwards, sagging moments are positive, and ``x`` runs from the left support.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from math import factorial

from steelcalc.calc import MECHANICS, formula, require
from steelcalc.i18n import _
from steelcalc.units import Force, Inertia, Length, LineLoad, Moment, N, Stress, m, si


@formula(MECHANICS, "beam statics")
def simple_moment(w: LineLoad, L: Length) -> Moment:
    """Midspan moment of a simple beam under a uniform load."""
    M = w * L**2 / 8
    return M


@formula(MECHANICS, "beam statics")
def simple_shear(w: LineLoad, L: Length) -> Force:
    """End shear of a simple beam under a uniform load."""
    V = w * L / 2
    return V


@formula(MECHANICS, "beam statics")
def simple_moment_at(w: LineLoad, L: Length, x: Length) -> Moment:
    """Moment at a section of a simple beam under a uniform load."""
    M = w * x * (L - x) / 2
    return M


@formula(MECHANICS, "beam statics")
def segment_shares(L_b: Length, L: Length) -> tuple[float, float, float]:
    """Moments at the quarter points of the segment, over the moment at midspan.

    The segment starts at a support of a uniformly loaded simple beam, and reaches midspan at least.
    """
    require(0.5 - 1e-9 <= L_b / L <= 1, _("The segment must cover from half of the span to all of it."))
    m_A = L_b / L * (1 - L_b / (4 * L))
    m_B = 2 * L_b / L * (1 - L_b / (2 * L))
    m_C = 3 * L_b / L * (1 - 3 * L_b / (4 * L))
    return m_A, m_B, m_C


@formula(MECHANICS, "beam statics")
def simple_deflection(w: LineLoad, L: Length, E: Stress, I: Inertia) -> Length:
    """Midspan deflection of a simple beam under a uniform load."""
    Delta = 5 * w * L**4 / (384 * E * I)
    return Delta


@formula(MECHANICS, "beam statics")
def uniform_load_for(M: Moment, L: Length) -> LineLoad:
    """Uniform load that causes this moment in a simple beam."""
    w = 8 * M / L**2
    return w


@formula(MECHANICS, "beam statics")
def point_load_for(M: Moment, L: Length) -> Force:
    """Midspan load that causes this moment in a simple beam."""
    P = 4 * M / L
    return P


@formula(MECHANICS, "beam statics")
def uniform_deflection(k_Delta: float, w: LineLoad, L: Length, E: Stress, I: Inertia) -> Length:
    """Greatest deflection under a uniform load."""
    Delta = k_Delta * w * L**4 / (E * I)
    return Delta


@formula
def deflection_limit(L: Length, n_limit: float) -> Length:
    """Deflection allowed."""
    Delta_allow = L / n_limit
    return Delta_allow


class Beam:
    """A prismatic beam over one or more spans.

    ``uniform`` holds ``(w, start, end)`` and ``points`` holds ``(P, x)``. Every action is a term c⟨x − a⟩ⁿ/n! of the
    moment, so shear, moment and deflection are exact.
    """

    def __init__(
        self,
        spans: Sequence[Length],
        uniform: Iterable[tuple[LineLoad, Length, Length]] = (),
        points: Iterable[tuple[Force, Length]] = (),
    ) -> None:
        require(spans and all(span > 0 for span in spans), _("A beam needs at least one span, longer than zero."))
        self._supports = [0.0, *accumulate(map(si, spans))]
        self._end = self._supports[-1]
        self._dust = 1e-9 * self._end
        self.supports, self.length = [x * m for x in self._supports], self._end * m
        loads = [(-si(P), si(x), 1) for P, x in points]
        for w, start, end in uniform:
            loads += [(-si(w), si(start), 2), (si(w), si(end), 2)]
        inside = all(-self._dust <= a <= self._end + self._dust for _c, a, _n in loads)
        require(inside, _("A load lies beyond the end of the beam."))
        # The moment at the far end is linear in the slope at the near one: two shots find the slope that cancels it.
        per_slope = self._shoot([], 1.0)
        self._shoot(loads, -self._shoot(loads, 0.0) / per_slope)
        self._terms.append((-self._sum(self._end + self._dust, -1), self._end, 1))
        self.reactions = [c * N for c, _a, _n in self._terms[len(loads) :]]
        self._breaks = sorted({round(min(max(a, 0.0), self._end), 12) for _c, a, _n in self._terms})

    def _shoot(self, loads: list[tuple[float, float, int]], slope: float) -> float:
        """Give each support the reaction that lands the beam on the next. Returns the moment left at the last."""
        self._terms, self._slope = list(loads), slope
        for here, there in pairwise(self._supports):
            self._terms.append((-6 * self._rise(there) / (there - here) ** 3, here, 1))
        return self._sum(self._end, 0)

    def _sum(self, x: float, integrals: int) -> float:
        return sum(c * (x - a) ** (n + integrals) / factorial(n + integrals) for c, a, n in self._terms if x > a)

    def _rise(self, x: float) -> float:
        return self._slope * x + self._sum(x, 2)

    def moment(self, x: Length) -> Moment:
        return self._sum(si(x), 0) * N * m

    def shear(self, x: Length, side: int = 1) -> Force:
        """Just to the right of ``x``, or to its left with ``side=-1``."""
        return self._sum(si(x) + side * self._dust, -1) * N

    def greatest_shear(self) -> Force:
        """Its size, with no sign."""
        return max(abs(self._sum(x + side * self._dust, -1)) for x in self._breaks for side in (-1, 1)) * N

    def deflection(self, x: Length, E: Stress, I: Inertia) -> Length:
        """Positive downwards."""
        return -self._rise(si(x)) / (si(E) * si(I)) * m

    def greatest_deflection(self, E: Stress, I: Inertia, span: int | None = None) -> Length:
        """Downwards, of the whole beam or of one span, counted from 0."""
        start, end = low, high = (0.0, self._end) if span is None else self._supports[span : span + 2]
        for count in (20 * len(self._supports), 12, 12, 12, 12):
            step = (high - low) / count
            best = min((low + place * step for place in range(count + 1)), key=self._rise)
            low, high = max(best - step, start), min(best + step, end)
        return self.deflection(best * m, E, I)

    def _turning_points(self) -> list[float]:
        """The places between two breaks where the shear passes through zero."""
        found = []
        for a, b in pairwise(self._breaks):
            left, right = self._sum(a + self._dust, -1), self._sum(b - self._dust, -1)
            found += [a + (b - a) * left / (left - right)] if left * right < 0 else []
        return found

    def _extremes(self, start: Length, end: Length) -> list[float]:
        """Every place between two braces where the moment may be greatest or least."""
        a, b = si(start), si(end)
        return [a, b, *(x for x in self._breaks + self._turning_points() if a < x < b)]

    def peak(self, start: Length, end: Length) -> Length:
        """Where the moment between two braces is of greatest size."""
        return max(self._extremes(start, end), key=lambda x: abs(self._sum(x, 0))) * m

    def hogs(self, start: Length, end: Length) -> bool:
        """Whether the bottom flange is compressed anywhere between two braces."""
        moments = [self._sum(x, 0) for x in self._extremes(start, end)]
        return min(moments) < -1e-6 * max(map(abs, moments))

    def segment_moments(self, start: Length, end: Length) -> tuple[Moment, Moment, Moment, Moment]:
        """For C_b: the size of the greatest moment between two braces, and of those at the three quarter points."""
        a, b, places = si(start), si(end), self._extremes(start, end)
        M_A, M_B, M_C = (abs(self._sum(a + share * (b - a), 0)) * N * m for share in (0.25, 0.5, 0.75))
        return max(abs(self._sum(x, 0)) for x in places) * N * m, M_A, M_B, M_C

    def diagram(self, count: int = 36) -> list[tuple[float, float, float]]:
        """Rows of x, V and M in metres and newtons, for a figure: both sides of every jump, and every peak."""
        places = {self._end * place / count for place in range(1, count)} | set(self._turning_points())
        places = {x for x in places if all(abs(x - a) > 2 * self._dust for a in self._breaks)}
        places |= {a + side * self._dust for a in self._breaks for side in (-1, 1)}
        return [(x, self._sum(x, -1), self._sum(x, 0)) for x in sorted(places) if 0 < x < self._end]


def equal_spans(count: int, L: Length, w: LineLoad) -> Beam:
    """Equal spans, all under one uniform load."""
    return Beam([L] * count, [(w, 0 * L, count * L)])


@formula(MECHANICS, "beam statics")
def deflection_coefficient(n_spans: int) -> float:
    """Peak of the elastic curve of equal, equally loaded spans, for a unit load, span and stiffness."""
    k_Delta = si(equal_spans(n_spans, m, N / m).greatest_deflection(N / m**2, m**4))
    return k_Delta
