"""A whole beam: every pattern of its live load, each unbraced segment's demands, and the member check of the worst."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from steelcalc.calc import quiet
from steelcalc.codes.common.flexure_lateral import moment_gradient
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _
from steelcalc.mechanics.beams import Beam
from steelcalc.members.calls import by_weight
from steelcalc.members.checking import work_out
from steelcalc.members.member import Member
from steelcalc.members.outcome import Outcome
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Moment, N, Stress, m, si


class Rules(NamedTuple):
    """The factors on dead and live load; the clause of C_b, if it has the quarter-point one; where E is."""

    factors: tuple[tuple[float, float], ...]
    gradient: str
    package: str

    @property
    def E(self) -> Stress:
        return import_module(f"steelcalc.codes.{self.package}").E


_BY_FACTORS = ((1.4, 0.0), (1.2, 1.6))
RULES = {
    "aisc-360-22": Rules(_BY_FACTORS, "F1-1", "aisc_360_22"),
    "aisc-360-22-asd": Rules(((1.0, 1.0),), "F1-1", "aisc_360_22"),
    "cirsoc-301-2018": Rules(_BY_FACTORS, "F.1.1", "cirsoc_301_2018"),
    "ntc-bc": Rules(((1.4, 1.4),), "", "ntc_bc"),
}


class Case(NamedTuple):
    factors: tuple[float, float]
    loaded: tuple[int, ...]
    """The spans that carry their live load, counted from 1."""
    beam: Beam


class Demand(NamedTuple):
    """One segment under one case."""

    start: Length
    end: Length
    case: Case
    moments: tuple[Moment, Moment, Moment, Moment]
    L_b: Length
    C_b: float


@dataclass(frozen=True)
class Layout:
    """A beam with no section yet. ``points`` hold a dead load, a live load and their place."""

    code: str
    spans: Sequence[Length]
    w_D: LineLoad
    w_L: LineLoad
    points: Sequence[tuple[Force, Force, Length]]
    braces: Sequence[Length]
    deck: bool

    @cached_property
    def supports(self) -> list[Length]:
        return list(accumulate(self.spans, initial=0 * m))

    @cached_property
    def segments(self) -> list[tuple[Length, Length]]:
        places = sorted({round(si(x), 6) for x in (*self.supports, *self.braces)})
        return [(start * m, min(end * m, self.supports[-1])) for start, end in pairwise(places)]

    def _loaded(self, dead: float, live: float, loaded: tuple[int, ...], own: LineLoad) -> Beam:
        ends = [(self.supports[span - 1], self.supports[span]) for span in loaded]
        uniform = [(dead * (self.w_D + own), 0 * m, self.supports[-1]), *((live * self.w_L, *each) for each in ends)]
        points = [(dead * P_D + live * P_L * any(a <= x <= b for a, b in ends), x) for P_D, P_L, x in self.points]
        return Beam(self.spans, uniform, points)

    def _patterns(self) -> list[tuple[int, ...]]:
        choices = product((True, False), repeat=len(self.spans))
        return [tuple(span for span, on in enumerate(choice, 1) if on) for choice in choices if any(choice)]

    def cases(self, own: LineLoad) -> list[Case]:
        """``own`` is the beam's weight."""
        return [
            Case((dead, live), loaded, self._loaded(dead, live, loaded, own))
            for dead, live in RULES[self.code].factors
            for loaded in (self._patterns() if live else [()])
        ]

    def uplift(self, own: LineLoad) -> tuple[Force, Length]:
        """The greatest pull on a support in any case, negative if all of them push, and where that support is."""
        pulls = ((-R, x) for case in self.cases(own) for R, x in zip(case.beam.reactions, self.supports, strict=True))
        return max(pulls, key=lambda pull: pull[0])

    def _demand(self, start: Length, end: Length, case: Case) -> Demand:
        moments = case.beam.segment_moments(start, end)
        if self.deck and not case.beam.hogs(start, end):
            return Demand(start, end, case, moments, 0 * m, 1.0)
        with quiet():
            C_b = moment_gradient(*moments) if RULES[self.code].gradient and moments[0] else 1.0
        return Demand(start, end, case, moments, end - start, C_b)

    def demands(self, cases: Sequence[Case]) -> Iterator[Demand]:
        """Leaves out a case if another gives its segment more moment, over as long a length and with no more C_b."""
        for start, end in self.segments:
            kept: list[Demand] = []
            for each in sorted((self._demand(start, end, case) for case in cases), key=lambda each: -each.moments[0]):
                if not any(other.L_b >= each.L_b and other.C_b <= each.C_b for other in kept):
                    kept.append(each)
            yield from kept

    @cached_property
    def sags(self) -> list[tuple[float, Beam]]:
        """For each span, its greatest deflection under live load times EI, in SI, and the beam that has it."""
        beams = [self._loaded(0, 1, loaded, 0 * self.w_D) for loaded in self._patterns()]
        return [
            max(((si(each.greatest_deflection(N / m**2, m**4, span)), each) for each in beams), key=lambda sag: sag[0])
            for span in range(len(self.spans))
        ]


def as_member(blank: Member, s: Section, demand: Demand, V_u: Force) -> Member:
    """Every segment is given the greatest shear of the whole beam."""
    beam, x = demand.case.beam, demand.case.beam.peak(demand.start, demand.end)
    peak = "inside" if demand.start < x < demand.end else "end"
    V_m = min(max(abs(beam.shear(x, side)) for side in (-1, 1)), V_u)
    return blank.but(section=s, L_b=demand.L_b, C_b=demand.C_b, M_ux=demand.moments[0], V_u=V_u, V_m=V_m, peak=peak)


class Checked(NamedTuple):
    demand: Demand
    member: Member
    outcome: Outcome

    @property
    def bending(self) -> float:
        return self.member.M_ux / self.outcome.results["M_cx"] if self.member.M_ux else 0.0

    @property
    def severity(self) -> tuple[int, float, float]:
        ok, ratio, _label = self.outcome.verdict
        return [True, None, False].index(ok), ratio, self.bending


def segments_checked(layout: Layout, blank: Member, s: Section) -> list[Checked]:
    """The worst case of each segment, with the section's own weight added."""
    cases, worst = layout.cases(s.weight), dict[float, Checked]()
    V_u = max(case.beam.greatest_shear() for case in cases)
    for demand in layout.demands(cases):
        member = as_member(blank, s, demand, V_u)
        with quiet():
            checked = Checked(demand, member, work_out(member, every=False))
        worst[si(demand.start)] = max(checked, worst.get(si(demand.start), checked), key=lambda each: each.severity)
    return list(worst.values())


def lightest(layout: Layout, blank: Member, family: str, n_limit: float) -> Section:
    """A section that fails with no weight of its own is passed over before the beam is analysed again."""
    E, cases = si(RULES[layout.code].E), layout.cases(0 * layout.w_D)
    I_min = max(sag * n_limit / (E * si(L)) for (sag, _beam), L in zip(layout.sags, layout.spans, strict=True))
    demands = sorted(layout.demands(cases), key=lambda each: -each.moments[0])
    for s in by_weight(family):
        if si(s.I_x) < I_min or s.Z_x * blank.F_y < demands[0].moments[0]:
            continue
        try:
            with quiet():
                trials = (as_member(blank, s, each, 0 * blank.V_u) for each in demands)
                hopeless = any(work_out(each, every=False, give_up=1).ok is False for each in trials)
            if not hopeless and all(each.outcome.ok for each in segments_checked(layout, blank, s)):
                return s
        except OutOfScope:
            continue
    raise OutOfScope(_("No {family} section passes within these limits.").format(family=family))
