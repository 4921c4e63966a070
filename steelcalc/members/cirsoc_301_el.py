"""A member under CIRSOC 301-EL."""

from functools import partial
from typing import Any

from steelcalc.codes.aisc_lrfd_1993.compression import equivalent_slenderness
from steelcalc.codes.cirsoc_301_el import CIRSOC, flexure, slender, tees_and_tubes
from steelcalc.codes.cirsoc_301_el import compression as columns
from steelcalc.codes.cirsoc_301_el import flexure_local as local
from steelcalc.codes.cirsoc_301_el import shear as webs
from steelcalc.codes.cirsoc_301_el import tension as ties
from steelcalc.codes.cirsoc_301_el.interaction import interaction_ratio
from steelcalc.members import i_beams, q_method, shared
from steelcalc.members.member import Member
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, MPa, Stress

CODE = CIRSOC
SLENDERNESS_CLAUSE = "B.7"
E, G, F_r = 200_000 * MPa, 77_200 * MPa, 69 * MPa

_EDITION = q_method.Edition(
    E, G, columns, slender, tees_and_tubes, shared.slenderness.citing(CODE, "E.2"),
    shared.least_elastic_stress.citing(CODE, "A-E.3"), equivalent_slenderness.citing(CODE, "A-E.3"),
    factors_take_E=True,
)  # fmt: skip
_BEAMS = i_beams.Edition(E, G, F_r, flexure, local, webs, (CODE, "F.1"), (CODE, "F.2"), weak_axis_extra=(E,))
_compression = q_method.compression.citing(CODE, "E.2")
_combine = shared.combine.citing(CODE, "H.1")

tension = partial(shared.tension.citing(CODE, "D.1"), ties)


def compression(s: Section, F_y: Stress, L_x: Length, L_y: Length) -> Force:
    return _compression(_EDITION, s, F_y, L_x, L_y)


def major(s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force) -> Moment:
    return i_beams.major(_BEAMS, s, F_y, L_b, C_b, P_u)


def minor(s: Section, F_y: Stress) -> Moment:
    return i_beams.minor(_BEAMS, s, F_y)


def shear(s: Section, F_y: Stress) -> Force:
    return i_beams.shear(_BEAMS, s, F_y)


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    return _combine(interaction_ratio, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)
