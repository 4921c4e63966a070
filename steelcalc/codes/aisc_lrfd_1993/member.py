"""A member under AISC LRFD 1993."""

from functools import partial
from typing import Any

from steelcalc.calc import calculation
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD, flexure, slender, tees_and_tubes
from steelcalc.codes.aisc_lrfd_1993 import compression as columns
from steelcalc.codes.aisc_lrfd_1993 import flexure_local as local
from steelcalc.codes.aisc_lrfd_1993 import shear as webs
from steelcalc.codes.aisc_lrfd_1993 import tension as ties
from steelcalc.codes.aisc_lrfd_1993.interaction import interaction_ratio
from steelcalc.codes.common.members import angles, holes, i_beams, q_method, questions, shared
from steelcalc.codes.common.members.edition import BENT_LINE, ROLLED, Edition, Limit, covers
from steelcalc.codes.common.members.given import Connected, Member
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress, ksi

CODE = AISC_LRFD
SLENDERNESS_CLAUSE = None
E, G, F_r = 29_000 * ksi, 11_200 * ksi, 10 * ksi

_COLUMNS = q_method.Edition(
    E, G, columns, slender, tees_and_tubes, shared.slenderness.citing(CODE, "E2"),
    shared.least_elastic_stress.citing(CODE, "A-E3"), columns.equivalent_slenderness,
)  # fmt: skip
_BEAMS = i_beams.Edition(E, G, F_r, flexure, local, webs, (CODE, "F1"), (CODE, "F2"))
_compression = q_method.compression.citing(CODE, "E2")
_combine = shared.combine.citing(CODE, "H1")

tension = covers(CODE, "D1", *ROLLED)(partial(shared.tension.citing(CODE, "D1"), ties))


@covers(CODE, "E1", *ROLLED)
def compression(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None
) -> Force:
    return _compression(_COLUMNS, s, F_y, *angles.borrowed_lengths(s, L_x, L_y, L_z, connected))


@covers(CODE, "F1", "I")
def major(s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force) -> Moment:
    return i_beams.major(_BEAMS, s, F_y, L_b, C_b, P_u)


@calculation
def _holed_flange(s: Section, F_y: Stress, F_u: Stress, A_fn: Area) -> Moment:
    A_fg = holes.flange_area(s.b_f, s.t_f)
    Delta_A_f = holes.area_lost(A_fn, A_fg, F_y, F_u)
    Z_net = holes.net_plastic_modulus(s.Z_x, Delta_A_f, s.d, s.t_f)
    M_cf = 0.9 * F_y * Z_net  # Design strength at the holes
    return M_cf


holed_flange = covers(CODE, "B10", "I")(_holed_flange.citing(CODE, "B10"))


@covers(CODE, "F1", "I")
def minor(s: Section, F_y: Stress) -> Moment:
    return i_beams.minor(_BEAMS, s, F_y)


@covers(CODE, "F2", "I")
def shear(s: Section, F_y: Stress) -> Force:
    return i_beams.shear(_BEAMS, s, F_y)


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    return _combine(interaction_ratio, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


EDITION = Edition(
    code=CODE,
    symbol="LRFD",
    place=30,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    strut_limit=Limit(columns.max_slenderness, "B7"),
    tie_limit=Limit(300, "B7"),
    interaction=interaction,
    diagram=BENT_LINE,
    questions=questions.USUAL,
)
