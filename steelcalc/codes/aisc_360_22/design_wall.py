"""B4.2: the design wall of a tube that is named by its sizes. The catalogue's tubes have it already."""

from dataclasses import replace
from functools import lru_cache

from steelcalc.calc import assume
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.common.members.edition import Strengths
from steelcalc.codes.common.members.given import Member
from steelcalc.i18n import _
from steelcalc.sections import made
from steelcalc.sections.section import Section
from steelcalc.units import Length

DESIGN_SHARE = 0.93


@lru_cache(maxsize=256)
def _shares(shape: str, d: Length, b: Length, t: Length) -> dict[str, float]:
    """What is left of each property. The weight stays, since the steel is paid for."""
    whole, thin = (
        made.rectangular_tube(d, b, wall) if shape == "box" else made.round_tube(d, wall)
        for wall in (t, DESIGN_SHARE * t)
    )
    return {name: getattr(thin, name) / size for name, size in whole.properties.items() if size and name != "weight"}


def thinned(s: Section) -> Section:
    shares = _shares(s.shape, s.d, s.b_f, s.t_w)
    return replace(s, **{name: getattr(s, name) * share for name, share in shares.items()})


def as_designed(m: Member) -> Member:
    if m.section.family != "tube" or m.tube_wall == "full":
        return m
    s = thinned(m.section)
    return m.but(section=s, A_e=m.A_e and min(m.A_e, s.A))


def state_the_wall(m: Member, strengths: Strengths) -> None:
    if m.section.family == "tube" and m.tube_wall != "full":
        text = _("The wall is taken as {t}, 93 % of that in the name. For A1085 or A1065, give tube_wall = full.")
        assume(m.says(text, t=m.section.t_w), cite=(AISC_360, "B4.2"))
