"""A member under AISC ASD 1989. Its forces are service forces, and its strengths are allowable ones."""

from typing import Any

from steelcalc.calc import Citation, calculation, check, heading, note, suffix
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, allowable_forces, flexure, flexure_local, slender
from steelcalc.codes.aisc_asd_1989 import compression as columns
from steelcalc.codes.aisc_asd_1989.interaction import axial_stress, basic_axial_stress, is_light, stability_ratio
from steelcalc.codes.aisc_asd_1989.shear import allowable_shear_stress
from steelcalc.codes.aisc_asd_1989.tension import allowable_tension
from steelcalc.codes.common.members import angles, holes, q_method, questions, shared
from steelcalc.codes.common.members.edition import ROLLED, STRAIGHT_LINE, Case, Doubt, Edition, Limit, Strengths, covers
from steelcalc.codes.common.members.given import Connected, Member, Peak
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections import i_shape
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress, ksi

CODE = AISC_ASD
SLENDERNESS_CLAUSE = None
E, G = 29_000 * ksi, 11_200 * ksi

_FACTORS = {"flange": (slender.flange_factor,), "leg": (slender.angle_factor,), "stem": (slender.stem_factor,)}
_slenderness = shared.slenderness.citing(CODE, "E2")
_least_elastic_stress = shared.least_elastic_stress.citing(CODE, "C-E3")
_stress_factor = q_method.stress_factor.citing(CODE, "A-B5.2a")
_lesser_tension = shared.lesser_tension.citing(CODE, "D1")
_tension_ratio = stability_ratio.citing(CODE, "H2-1")
_end_ratio = stability_ratio.citing(CODE, "H1-2")
_combine = shared.combine.citing(CODE, "H1")
_combine_tension = shared.combine.citing(CODE, "H2")


@covers(CODE, "D1", *ROLLED)
@calculation
def tension(A_g: Area, A_e: Area, F_y: Stress, F_u: Stress) -> Force:
    T_yield = allowable_tension(A_g, F_y)
    T_fracture = allowable_forces.allowable_net_tension(A_e, F_u)
    T_c = _lesser_tension(T_yield, T_fracture)
    return T_c


@calculation
def _allowable_stress(KL_over_r: float, Q: float, F_y: Stress) -> Stress:
    if Q in (1,):
        C_c = columns.transition_slenderness(E, F_y)
        F_a = columns.allowable_stress(KL_over_r, C_c, F_y, E)
    else:
        F_a = slender.slender_stress(KL_over_r, Q, F_y, E)
    return F_a


@covers(CODE, "E1", *ROLLED)
@calculation
def compression(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None
) -> Force:
    _L_x, _L_y, _L_z = angles.borrowed_lengths(s, L_x, L_y, L_z, connected)
    heading(_("Compression: local buckling"))
    if s.shape == "pipe":
        D_over_t = width_ratio(s.d, s.t_w)
    else:
        if s.shape in ("I", "channel"):
            h_w = i_shape.web_depth(s.d, s.t_f)
        _plates = shared.plates(s, h_w if s.shape in ("I", "channel") else None)
        _Q = _stress_factor(_plates, _FACTORS, F_y)
        _walls = q_method.slender_walls(_plates, slender, F_y)

    heading(_("Compression"))
    _ratios = _slenderness(s, _L_x, _L_y)
    _ratio = _ratios[0]
    if shared.twists(s, L_y, L_z):
        F_e = _least_elastic_stress(s, E, G, _ratios, _L_x, _L_y, _L_z)
        KL_over_r_e = slender.equivalent_slenderness(E, F_e)
        _ratio = KL_over_r_e
    if s.shape == "pipe":
        F_a_0 = _allowable_stress(_ratio, 1.0, F_y)
        F_a = slender.round_tube_stress(F_a_0, D_over_t, F_y)
    else:
        if _walls:
            heading(_("Compression: effective area"))
            note(_("The widths are found at the stress f that would be allowed if these plates were not slender."))
            f = _allowable_stress(_ratio, _Q, F_y)
            Q = q_method.factor_at_stress(s, slender, _walls, _Q, f)
            _Q = Q
        F_a = _allowable_stress(_ratio, _Q, F_y)
    P_c = columns.allowable_load(F_a, s.A)
    return P_c


def _is_braced(K_x: float | None) -> bool:
    return K_x is not None and K_x <= 1


@covers(CODE, "F1", "I")
@calculation
def major(
    s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force, peak: Peak | None = None, K_x: float | None = None
) -> Moment:
    heading(_("Bending about x"))
    h_w = i_shape.web_depth(s.d, s.t_f)
    r_T = i_shape.flange_radius(s.b_f, s.t_f, h_w, s.t_w)
    _uniform = peak in ("inside",) or bool(P_u and _is_braced(K_x))
    if _uniform and C_b > 1:
        note(_("C_b is 1 where the peak moment is inside the segment, and in a beam-column of a braced frame."))
    C_b_used = flexure.limited_gradient(min(C_b, 1.0) if _uniform else C_b)
    if P_u:
        f_a = axial_stress(P_u, s.A)
    F_bx = flexure.i_shape_stress(L_b, C_b_used, F_y, s.d, s.b_f, s.t_f, s.t_w, r_T, f_a=f_a if P_u else None, c=637)
    M_cx = flexure.allowable_moment(F_bx, s.S_x)
    return M_cx


@calculation
def _holed_flange(s: Section, F_y: Stress, F_u: Stress, A_fn: Area) -> Moment:
    A_fg = holes.flange_area(s.b_f, s.t_f)
    Delta_A_f = holes.area_lost(A_fn, A_fg, F_y, F_u)
    S_net = holes.net_elastic_modulus(s.I_x, Delta_A_f, s.d, s.t_f)
    M_cf = 0.6 * F_y * S_net if Delta_A_f > 0 * A_fg else 0.66 * F_y * s.S_x  # Allowable moment at the holes
    return M_cf


holed_flange = covers(CODE, "B10", "I")(_holed_flange.citing(CODE, "B10"))


@covers(CODE, "F2", "I")
@calculation
def minor(s: Section, F_y: Stress) -> Moment:
    heading(_("Bending about y"))
    lambda_f = flexure_local.flange_slenderness(s.b_f, s.t_f)
    F_by = flexure.weak_axis_stress(lambda_f, F_y)
    M_cy = flexure.allowable_moment(F_by, s.S_y)
    return M_cy


@covers(CODE, "F4", "I")
@calculation
def shear(s: Section, F_y: Stress) -> Force:
    heading(_("Shear"))
    h_w = i_shape.web_depth(s.d, s.t_f)
    h_over_t = width_ratio(h_w, s.t_w)
    F_v = allowable_shear_stress(h_over_t, F_y)
    V_c = allowable_forces.allowable_shear(F_v, s.d, h_w, s.t_w, F_y)
    return V_c


def interaction(m: Member, axial: Any, M_cx: Any, M_cy: Any) -> float:
    if m.P_u > 0:
        note(_("The moments are already amplified, so H1-1 is a plain sum, and equals H1-3."))
    combine, equation = (_combine_tension, _tension_ratio) if m.P_u < 0 else (_combine, stability_ratio)
    return combine(equation, m.P_u, axial, m.M_ux, M_cx, m.M_uy, M_cy)


@calculation
def _end_section(m: Member, P_c: Force, M_cx: Any, M_cy: Any) -> float:
    _M_ox, _M_oy = m.end_moments
    if is_light(m.P_u / P_c):
        eta = _combine(stability_ratio.citing(CODE, "H1-3"), m.P_u, P_c, _M_ox, M_cx, _M_oy, M_cy)
        return eta
    F_a = basic_axial_stress(m.F_y)
    P_a = columns.allowable_load(F_a, m.section.A)
    eta = _combine(_end_ratio, m.P_u, P_a, _M_ox, M_cx, _M_oy, M_cy)
    return eta


def end_section(m: Member, strengths: Strengths) -> None:
    """With the moments of the whole member it never governs. C_b counts here, even in a braced frame."""
    if m.P_u <= 0 or not (m.M_ox or m.M_oy) or (m.M_ux and "M_cx" not in strengths):
        return
    with suffix("end"):
        M_cx = strengths.get("M_cx")
        if m.M_ux and m.C_b > 1 and _is_braced(m.K_x):
            M_cx = major(m.section, m.F_y, m.L_b, m.C_b, min(m.P_u, strengths["P_c"]), m.peak)
            M_cx = min(M_cx, strengths.get("M_cf", M_cx))
        heading(_("End section"))
        eta = _end_section(m, strengths["P_c"], M_cx, strengths.get("M_cy"))
    check(_("End section"), eta, 1)


def inner_peak(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    return None if m.P_u > 0 and _is_braced(m.K_x) else questions.inner_peak(m, CODE, "F1.3")


def braced_frame(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    if m.P_u <= 0 or m.K_x is not None or m.C_b <= 1 or m.peak == "inside" or not (m.M_ux and m.L_b):
        return None
    case = Case(_("In a braced frame (K_x ≤ 1), where C_b is 1"), {"K_x": 1.0})
    return Doubt("K_x", _("The frame can sway, so C_b counts."), [case], Citation(CODE, "F1.3"))


def greater_end_moments(edition: Edition, m: Member, strengths: Strengths) -> Doubt | None:
    """Under a light load H1-3 applies, which has no C_m to lower the moments."""
    if m.P_u <= 0 or is_light(m.P_u / strengths["P_c"]):
        return None
    return questions.greater_end_moments(m, CODE, "H1-2")


EDITION = Edition(
    code=CODE,
    symbol="ASD",
    place=40,
    service=True,
    tension=tension,
    compression=compression,
    major=major,
    holed_flange=holed_flange,
    minor=minor,
    shear=shear,
    strut_limit=Limit(columns.max_slenderness, "B7"),
    tie_limit=Limit(300, "B7"),
    interaction=interaction,
    diagram=STRAIGHT_LINE,
    checks_ends=True,
    further=[end_section],
    questions=[*questions.USUAL, inner_peak, braced_frame, greater_end_moments],
)
