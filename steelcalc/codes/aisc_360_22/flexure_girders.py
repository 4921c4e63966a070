"""F4, F5 and F13.2: I shapes with unequal flanges, or with a web that is not compact."""

from steelcalc.calc import calculation, formula, heading, in_scope, pi, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E, flexure
from steelcalc.codes.common import flexure_lateral, flexure_local, flexure_shapes
from steelcalc.codes.common.members import geometry
from steelcalc.codes.common.members.given import Compressed
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress

unequal_web_limit = flexure_shapes.unequal_web_limit.citing(AISC_360, "Table B4.1b")
plastic_length = flexure_shapes.flange_plastic_length.citing(AISC_360, "F4-7")
girder_factor = flexure_shapes.girder_factor.citing(AISC_360, "F5-6")
_yield_moment = flexure_local.yield_moment.citing(AISC_360, "F4")
_limiting_moment = flexure_local.limiting_moment.citing(AISC_360, "F4-2, F4-13")
_plastic_moment = flexure.capped_plastic_moment.citing(AISC_360, "F4.2")
_flange_moment = flexure.flange_moment.citing(AISC_360, "F4.3")
_lateral_moment = flexure.lateral_moment.citing(AISC_360, "F4.2")
_inelastic_length = flexure.limiting_length.citing(AISC_360, "F4-8")
_lesser_moment = flexure.nominal_moment.citing(AISC_360, "F4")
_slender_flange_moment = flexure.flange_moment.citing(AISC_360, "F5.3")
_slender_limiting_moment = flexure.limiting_moment.citing(AISC_360, "F5-3, F5-8")
_slender_inelastic = flexure_lateral.inelastic_moment.citing(AISC_360, "F5-3")


@formula(AISC_360, "F13.2")
def slenderness_limit(lambda_w: float, h: Length, a: Length | None, F_y: Stress) -> float:
    """Greatest slenderness of a slender web.

    Why: A thinner web would let the compression flange buckle down into it.
    """
    if a is None:
        lambda_max = min(0.40 * E / F_y, 260)
    elif a / h <= 1.5:
        lambda_max = 12.0 * sqrt(E / F_y)
    else:
        lambda_max = 0.40 * E / F_y
    message = _("with these stiffeners, if any, the web's slenderness may be {limit} at most, and it is {got}.")
    in_scope(lambda_w <= lambda_max, message, got=lambda_w, limit=lambda_max)
    return lambda_max


@formula(AISC_360, "F13-2")
def _proportions(b_fc: Length, t_fc: Length, I_y: Inertia) -> float:
    """The compression flange's share of I_y."""
    rho_yc = geometry.flange_share(b_fc, t_fc, I_y)
    in_scope(0.1 <= rho_yc <= 0.9, _("the compression flange must have from 10 to 90 % of I_y."))
    return rho_yc


@formula(AISC_360, "F4-6")
def limiting_stress(F_y: Stress, S_xt: Modulus, S_xc: Modulus) -> Stress:
    """Stress in the compression flange at which buckling stops being elastic."""
    if S_xt / S_xc >= 0.7:
        F_L = 0.7 * F_y
    else:
        F_L = max(S_xt / S_xc, 0.5) * F_y
    return F_L


@formula(AISC_360, "F4-9, F4-16")
def plastification(
    M_p: Moment, M_y: Moment, lambda_w: float, lambda_pw: float, lambda_rw: float, rho_yc: float
) -> float:
    """Web plastification factor.

    Why: A compact web lets the section go on from first yield to its plastic moment. A slender one does not.
    """
    if rho_yc <= 0.23:
        R_p = 1.0
    elif lambda_w <= lambda_pw:
        R_p = M_p / M_y
    else:
        R_p = min(M_p / M_y - (M_p / M_y - 1) * (lambda_w - lambda_pw) / (lambda_rw - lambda_pw), M_p / M_y)
    return R_p


@formula(AISC_360, "F4-11")
def flange_radius(b_fc: Length, a_w: float) -> Length:
    """Radius of gyration of the compression flange, with a third of the compressed web."""
    r_t = b_fc / sqrt(12 * (1 + a_w / 6))
    return r_t


@formula(AISC_360, "F4-5")
def torsion_ratio(J: Inertia, S_xc: Modulus, d: Length, t_fc: Length, t_ft: Length, rho_yc: float) -> float:
    """Torsional term, which a small compression flange may not count on."""
    if rho_yc <= 0.23:
        j = 0.0
    else:
        h_o = d - (t_fc + t_ft) / 2
        j = J / (S_xc * h_o)
    return j


@formula(AISC_360, "F5-5")
def slender_inelastic_length(r_t: Length, F_y: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = pi * r_t * sqrt(E / (0.7 * F_y))
    return L_r


@formula(AISC_360, "F5-4")
def slender_elastic_moment(L_b: Length, r_t: Length, S_xc: Modulus, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    F_cr = C_b * pi**2 * E / (L_b / r_t) ** 2
    M_cr = F_cr * S_xc
    return M_cr


@formula(AISC_360, "F5.2")
def slender_lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_yc: Moment, M_r: Moment, C_b: float, r_t: Length, S_xc: Modulus
) -> Moment:
    """Lateral-torsional buckling moment, before the reduction for the web."""
    _elastic = slender_elastic_moment, (L_b, r_t, S_xc, C_b)
    M_ltb = flexure_lateral.three_ranges(L_b, L_p, L_r, M_yc, M_r, C_b, _slender_inelastic, *_elastic)
    return M_ltb


@formula(AISC_360, "F4")
def nominal_moment(M_flb: Moment, M_ltb: Moment, R_pt: float, M_yt: Moment) -> Moment:
    """Nominal moment: the least of the limit states."""
    M_n = min(M_flb, M_ltb, R_pt * M_yt)
    return M_n


@formula(AISC_360, "F5")
def slender_nominal_moment(R_pg: float, M_flb: Moment, M_ltb: Moment, M_yt: Moment) -> Moment:
    """Nominal moment: the least of the limit states."""
    M_n = min(R_pg * M_flb, R_pg * M_ltb, M_yt)
    return M_n


@calculation
def moment(s: Section, side: Compressed, F_y: Stress, L_b: Length, C_b: float, a_stiff: Length | None) -> Moment:
    """The nominal moment that compresses the flange on that ``side``."""
    f = geometry.flanges(s, side)
    heading(_("Bending with the top flange compressed") if side == "top" else _("With the bottom flange compressed"))
    rho_yc = _proportions(f.b_fc, f.t_fc, s.I_y)
    S_xc, S_xt = geometry.flange_moduli(s.I_x, s.d, f.y_c)
    M_yc = _yield_moment(F_y, S_xc)  # Moment at which the compression flange yields
    M_yt = _yield_moment(F_y, S_xt)  # Moment at which the tension flange yields
    h_c = s.h if s.b_f2 is None else geometry.compressed_depth(f.y_c, f.t_fc)  # Twice the compressed depth of web
    lambda_w = flexure.web_slenderness(h_c, s.t_w)
    lambda_rw = flexure.noncompact_web_limit(F_y)
    a_w = flexure.web_share(h_c, s.t_w, f.b_fc, f.t_fc)
    heading(_("Limits of the compression flange"))
    lambda_f = flexure.flange_slenderness(f.b_fc, f.t_fc)
    h_over_t_w = flexure.web_slenderness(s.h, s.t_w)
    r_t = flange_radius(f.b_fc, a_w)
    L_p = plastic_length(r_t, F_y, E)
    if lambda_w > lambda_rw:
        F_L = 0.7 * F_y  # Stress in the compression flange at which buckling stops being elastic
        lambda_pf, lambda_rf = flexure.flange_limits_of(s, F_y, F_L, h_over_t_w)
        heading(_("A slender web"))
        lambda_max = slenderness_limit(h_over_t_w, s.h, a_stiff, F_y)
        R_pg = girder_factor(a_w, lambda_w, F_y, E)
        M_r = _slender_limiting_moment(F_y, S_xc)
        M_flb = _slender_flange_moment(lambda_f, lambda_pf, lambda_rf, h_over_t_w, M_yc, M_r, S_xc)
        L_r = slender_inelastic_length(r_t, F_y)
        M_ltb = slender_lateral_moment(L_b, L_p, L_r, M_yc, M_r, C_b, r_t, S_xc)
        M_n = slender_nominal_moment(R_pg, M_flb, M_ltb, M_yt)
        return M_n
    F_L = limiting_stress(F_y, S_xt, S_xc)
    lambda_pf, lambda_rf = flexure.flange_limits_of(s, F_y, F_L, h_over_t_w)
    heading(_("How far the web lets the section yield"))
    M_p = _plastic_moment(F_y, s.Z_x, s.S_x)
    if s.b_f2 is None:
        lambda_pw = flexure.plastic_web_limit(F_y)
    else:
        h_p = geometry.plastic_web_depth(s, f)
        lambda_pw = unequal_web_limit(h_c, h_p, M_p, min(M_yc, M_yt), lambda_rw, F_y, E)
    R_pc = plastification(M_p, M_yc, lambda_w, lambda_pw, lambda_rw, rho_yc)
    M_pc = R_pc * M_yc  # Moment that yielding of the compression flange allows
    heading(_("Local and lateral-torsional buckling"))
    M_r = _limiting_moment(F_L, S_xc)
    M_flb = _flange_moment(lambda_f, lambda_pf, lambda_rf, h_over_t_w, M_pc, M_r, S_xc)
    j = torsion_ratio(s.J, S_xc, s.d, f.t_fc, f.t_ft, rho_yc)
    L_r = _inelastic_length(r_t, j, F_L)
    M_ltb = _lateral_moment(L_b, L_p, L_r, M_pc, M_r, C_b, r_t, j, S_xc)
    if S_xt < S_xc:
        R_pt = plastification(M_p, M_yt, lambda_w, lambda_pw, lambda_rw, rho_yc)
        M_n = nominal_moment(M_flb, M_ltb, R_pt, M_yt)
    else:
        M_n = _lesser_moment(M_flb, M_ltb)
    return M_n
