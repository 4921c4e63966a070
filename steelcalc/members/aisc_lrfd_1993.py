"""A member under AISC LRFD 1993."""

from functools import partial
from typing import Any

from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, flexure, slender, tees_and_tubes
from steelcalc.codes.aisc_lrfd_1993 import compression as columns
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.codes.aisc_lrfd_1993 import shear as webs
from steelcalc.codes.aisc_lrfd_1993 import tension as ties
from steelcalc.codes.aisc_lrfd_1993.interaction import interaction_ratio
from steelcalc.members import i_beams, q_method, shared
from steelcalc.members.member import Member
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress, ksi

CODE = AISC_LRFD
SLENDERNESS_CLAUSE = None
E, G, F_r = 29_000 * ksi, 11_200 * ksi, 10 * ksi

_EDITION = q_method.Edition(
    E, G, columns, slender, tees_and_tubes, shared.slenderness.citing(CODE, "E2"),
    shared.least_elastic_stress.citing(CODE, "A-E3"), columns.equivalent_slenderness,
)  # fmt: skip
_BEAMS = i_beams.Edition(E, G, F_r, flexure, local, webs, (CODE, "F1"), (CODE, "F2"))
_compression = q_method.compression.citing(CODE, "E2")
_combine = shared.combine.citing(CODE, "H1")

tension = partial(shared.tension.citing(CODE, "D1"), ties)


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
