"""A member under AISC 360-22."""

from functools import partial
from typing import Any

from steelcalc.calc import calculation, heading, note, suffix
from steelcalc.codes.aisc_360_22 import AISC_360, E, G, flexure
from steelcalc.codes.aisc_360_22 import compression as columns
from steelcalc.codes.aisc_360_22 import interaction as combined
from steelcalc.codes.aisc_360_22 import shear as webs
from steelcalc.codes.aisc_360_22 import tension as ties
from steelcalc.codes.common.members import angles, holes, questions, shared
from steelcalc.codes.common.members.edition import BENT_LINE, ROLLED, Edition, Limit, covers
from steelcalc.codes.common.members.given import Connected, Member
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress

CODE = AISC_360
SLENDERNESS_CLAUSE = None
"""The clause that forbids KL/r above 200, in a code that does more than advise against it."""

_slenderness = shared.slenderness.citing(CODE, "E2")
_least_elastic_stress = shared.least_elastic_stress.citing(CODE, "E4")
_is_slender = shared.is_slender.citing(CODE, "B4.1")
_exceeds = shared.exceeds.citing(CODE, "E4")
_one_leg_length = angles.one_leg_length.citing(CODE, "E5")
_twisting_strength = columns.compression_strength.citing(CODE, "E4-1")
_combine = shared.combine.citing(CODE, "H1")

tension = covers(CODE, "D2", *ROLLED)(partial(shared.tension.citing(CODE, "D2"), ties))
holed_flange = covers(CODE, "F13.1", "I")(holes.rupture_strength.citing(CODE, "F13.1"))


@calculation
def effective_area(s: Section, F_y: Stress, F_n: Stress) -> Area:
    if s.shape == "pipe":
        D_over_t = width_ratio(s.d, s.t_w)
        return columns.round_effective_area(s.A, D_over_t, F_y)
    _reduced = []
    for _plate in shared.plates(s, s.h):
        _rule = columns.PLATES[_plate.kind]
        with suffix(_plate.part):
            lambda_e = width_ratio(_plate.b, _plate.t)
            lambda_r = columns.plate_limit(_rule.c_r, F_y)
            if _is_slender(lambda_e, lambda_r):
                b_e = columns.effective_width(_plate.b, lambda_e, lambda_r, F_y, F_n, _rule.c_1, _rule.c_2)
                _reduced.append((_plate.n, _plate.b, b_e, _plate.t))
    if not _reduced:
        return s.A
    A_ef = columns.effective_area(s.A, _reduced)
    return A_ef


@calculation
def _is_thin_angle(s: Section, F_y: Stress) -> bool:
    b_over_t = width_ratio(s.d, s.t_w)
    lambda_t = columns.twisting_angle_limit(F_y)
    return _exceeds(b_over_t, lambda_t)


@calculation
def _twisting_angle(
    s: Section, F_y: Stress, ratios: tuple[float, float, float], L_x: Length, L_y: Length, L_z: Length | None
) -> Force:
    heading(_("Compression: twist of a thin angle"))
    note(_("E7 takes the stress of a single angle from E3 alone, so twist is checked apart, on the gross area."))
    F_e_z = _least_elastic_stress(s, E, G, ratios, L_x, L_y, L_z)
    F_n_t = columns.nominal_stress(F_y, F_e_z)
    P_c_t = _twisting_strength(F_n_t, s.A)  # Design strength against buckling with twist
    return P_c_t


@covers(CODE, "E1", *ROLLED)
@calculation
def compression(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None
) -> Force:
    _L_x, _L_y, _L_z = L_x, L_y, L_z
    if connected and angles.by_one_leg(s, connected):
        L_c = _one_leg_length(s, max(L_x, L_y), connected)
        _L_x, _L_y, _L_z = L_c, L_c, L_z and max(L_z, L_c)
    heading(_("Compression"))
    _ratios = _slenderness(s, _L_x, _L_y)
    if s.shape != "angle" and shared.twists(s, L_y, L_z):
        F_e = _least_elastic_stress(s, E, G, _ratios, L_x, L_y, L_z)
    else:
        F_e = columns.elastic_stress(E, _ratios[0])
    F_n = columns.nominal_stress(F_y, F_e)
    heading(_("Compression: local buckling and strength"))
    _area = effective_area(s, F_y, F_n)
    if s.shape == "angle" and _is_thin_angle(s, F_y):
        P_c_b = columns.compression_strength(F_n, _area)  # Design strength against buckling by bending
        P_c_t = _twisting_angle(s, F_y, _ratios, _L_x, _L_y, _L_z)
        P_c = min(P_c_b, P_c_t)  # Design strength in compression
    else:
        P_c = columns.compression_strength(F_n, _area)
    return P_c


@covers(CODE, "F2", "I")
@calculation
def major(s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force | None = None) -> Moment:
    heading(_("Plastic moment and local buckling"))
    M_p = flexure.plastic_moment(F_y, s.Z_x)
    M_r = flexure.limiting_moment(F_y, s.S_x)
    lambda_w = flexure.web_slenderness(s.h, s.t_w)
    lambda_pw = flexure.compact_web_limit(lambda_w, F_y)
    lambda_f = flexure.flange_slenderness(s.b_f, s.t_f)
    lambda_pf, lambda_rf = flexure.flange_limits(F_y)
    M_flb = flexure.flange_moment(lambda_f, lambda_pf, lambda_rf, lambda_w, M_p, M_r, s.S_x)
    heading(_("Lateral-torsional buckling"))
    L_p = flexure.plastic_length(s.r_y, F_y)
    r_ts = flexure.effective_radius(s.I_y, s.C_w, s.S_x)
    j = flexure.torsion_ratio(s.J, s.S_x, s.d, s.t_f)
    L_r = flexure.inelastic_length(r_ts, j, F_y)
    M_ltb = flexure.lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_ts, j, s.S_x)
    M_n = flexure.nominal_moment(M_flb, M_ltb)
    M_cx = flexure.bending_strength(M_n)
    return M_cx


@covers(CODE, "F6", "I")
@calculation
def minor(s: Section, F_y: Stress) -> Moment:
    heading(_("Bending about y"))
    M_py = flexure.weak_plastic_moment(F_y, s.Z_y, s.S_y)
    lambda_f = flexure.flange_slenderness(s.b_f, s.t_f)
    lambda_pf, lambda_rf = flexure.flange_limits(F_y)
    M_ny = flexure.weak_axis_moment(lambda_f, lambda_pf, lambda_rf, M_py, F_y, s.S_y)
    M_cy = flexure.bending_strength(M_ny)
    return M_cy


@covers(CODE, "G2.1", "I")
@calculation
def shear(s: Section, F_y: Stress) -> Force:
    heading(_("Shear"))
    A_w = webs.web_area(s.d, s.t_w)
    lambda_w = webs.web_slenderness(s.h, s.t_w)
    phi_v, C_v1 = webs.web_factors(lambda_w, F_y)
    V_c = webs.shear_strength(phi_v, F_y, A_w, C_v1)
    return V_c


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    equation = combined.tension_and_bending if m.P_u < 0 else combined.compression_and_bending
    return _combine(equation, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


EDITION = Edition(
    code=CODE,
    symbol="360",
    place=50,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    strut_limit=Limit(200, "E2"),
    tie_limit=Limit(300, "D1"),
    interaction=interaction,
    diagram=BENT_LINE,
    further=[holes.rupture_with_tension(CODE, "H4")],
    questions=questions.USUAL,
)
