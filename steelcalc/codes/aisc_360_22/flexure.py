"""F2, F3 and F6: I shapes and channels with compact webs, bent about either axis."""

from steelcalc.calc import calculation, formula, heading, in_scope, note, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import flexure, flexure_lateral, flexure_local, flexure_shapes
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress, Warping

flange_slenderness = flexure_local.flange_slenderness.citing(AISC_360, "Table B4.1b")
web_slenderness = flexure_local.web_slenderness.citing(AISC_360, "Table B4.1b")
inelastic_moment = flexure_lateral.inelastic_moment.citing(AISC_360, "F2-2")
moment_gradient = flexure_lateral.moment_gradient.citing(AISC_360, "F1-1")
bending_strength = flexure.bending_strength.citing(AISC_360, "F1")
web_share = flexure_shapes.web_share.citing(AISC_360, "F4-12, F13.2")


@formula(AISC_360, "Table B4.1b")
def flange_limits(F_y: Stress) -> tuple[float, float]:
    """Greatest slenderness of a compact flange, and of a non-compact one."""
    lambda_pf = 0.38 * sqrt(E / F_y)
    lambda_rf = sqrt(E / F_y)
    return lambda_pf, lambda_rf


@formula(AISC_360, "Table B4.1b")
def flange_restraint(lambda_w: float) -> float:
    """Restraint that the web gives to the flange."""
    k_c = min(max(4 / sqrt(lambda_w), 0.35), 0.76)
    return k_c


@formula(AISC_360, "Table B4.1b")
def welded_flange_limits(F_y: Stress, F_L: Stress, lambda_w: float) -> tuple[float, float]:
    """Greatest slenderness of a compact welded flange, and of a non-compact one."""
    k_c = flange_restraint(lambda_w)
    lambda_pf = 0.38 * sqrt(E / F_y)
    lambda_rf = 0.95 * sqrt(k_c * E / F_L)
    return lambda_pf, lambda_rf


@calculation
def flange_limits_of(s: Section, F_y: Stress, F_L: Stress, lambda_w: float) -> tuple[float, float]:
    if s.shape in ("welded-I",):
        lambda_pf, lambda_rf = welded_flange_limits(F_y, F_L, lambda_w)
    else:
        lambda_pf, lambda_rf = flange_limits(F_y)
    return lambda_pf, lambda_rf


@formula(AISC_360, "Table B4.1b")
def plastic_web_limit(F_y: Stress) -> float:
    """Greatest slenderness of a compact web."""
    lambda_pw = 3.76 * sqrt(E / F_y)
    return lambda_pw


@formula(AISC_360, "Table B4.1b")
def noncompact_web_limit(F_y: Stress) -> float:
    """Greatest slenderness of a non-compact web."""
    lambda_rw = 5.70 * sqrt(E / F_y)
    return lambda_rw


@formula(AISC_360, "F2")
def compact_web_limit(lambda_w: float, F_y: Stress) -> float:
    """Greatest slenderness of a compact web."""
    lambda_pw = plastic_web_limit(F_y)
    in_scope(lambda_w <= lambda_pw, _("the web is not compact. F4 and F5 cover that, but only in an I shape."))
    return lambda_pw


@formula(AISC_360, "F2")
def channel_flange(b_f: Length, t_f: Length, lambda_pf: float) -> float:
    """Slenderness of the flange."""
    lambda_f = b_f / t_f
    in_scope(lambda_f <= lambda_pf, _("a channel that is bent about x must have compact flanges."))
    return lambda_f


@formula(AISC_360, "F2-1")
def plastic_moment(F_y: Stress, Z_x: Modulus) -> Moment:
    """Plastic moment."""
    M_p = F_y * Z_x
    return M_p


@formula(AISC_360, "F2-2, F3-1")
def limiting_moment(F_y: Stress, S: Modulus) -> Moment:
    """Moment at which buckling stops being elastic."""
    M_r = 0.7 * F_y * S
    return M_r


@formula(AISC_360, "F2-5")
def plastic_length(r_y: Length, F_y: Stress) -> Length:
    """Longest unbraced length at which the plastic moment is reached."""
    L_p = 1.76 * r_y * sqrt(E / F_y)
    return L_p


@formula(AISC_360, "F2-7")
def effective_radius(I_y: Inertia, C_w: Warping, S_x: Modulus) -> Length:
    """Effective radius of gyration."""
    in_scope(C_w > 0, _("C_w must be greater than zero."))
    r_ts = sqrt(sqrt(I_y * C_w) / S_x)
    return r_ts


@formula(AISC_360, "F2-4, F2-8a")
def torsion_ratio(J: Inertia, S_x: Modulus, d: Length, t_f: Length) -> float:
    """Torsional term, with c = 1."""
    h_o = d - t_f
    j = J / (S_x * h_o)
    return j


@formula(AISC_360, "F2-4, F2-8b")
def channel_torsion_ratio(J: Inertia, S_x: Modulus, d: Length, t_f: Length, I_y: Inertia, C_w: Warping) -> float:
    """Torsional term of a channel."""
    h_o = d - t_f
    c = h_o / 2 * sqrt(I_y / C_w)
    j = J * c / (S_x * h_o)
    return j


@formula(AISC_360, "F2-6")
def limiting_length(r_ts: Length, j: float, F_L: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = flexure_shapes.limiting_length(r_ts, j, F_L, E)
    return L_r


@formula(AISC_360, "F2-6")
def inelastic_length(r_ts: Length, j: float, F_y: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic.

    Why: Residual stresses make the flange tips yield when the applied stress is only 0.7 F_y.
    """
    F_L = 0.7 * F_y
    L_r = limiting_length(r_ts, j, F_L)
    return L_r


@formula(AISC_360, "F2-3, F2-4")
def elastic_moment(L_b: Length, r_ts: Length, j: float, S_x: Modulus, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_cr = flexure_shapes.elastic_moment(L_b, r_ts, j, S_x, C_b, E)
    return M_cr


@formula(AISC_360, "F2.2")
def lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_ts: Length, j: float, S_x: Modulus
) -> Moment:
    """Lateral-torsional buckling moment, before the limit of M_p."""
    _elastic = elastic_moment, (L_b, r_ts, j, S_x, C_b)
    M_ltb = flexure_lateral.three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb


@formula(AISC_360, "F3.2")
def flange_moment(
    lambda_f: float, lambda_pf: float, lambda_rf: float, lambda_w: float, M_p: Moment, M_r: Moment, S_x: Modulus
) -> Moment:
    """Moment that the compression flange allows."""
    if lambda_f <= lambda_pf:
        M_flb = M_p
    elif lambda_f <= lambda_rf:
        M_flb = M_p - (M_p - M_r) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
    else:
        k_c = flange_restraint(lambda_w)
        M_flb = 0.9 * E * k_c * S_x / lambda_f**2
    return M_flb


@formula(AISC_360, "F2, F3")
def nominal_moment(M_flb: Moment, M_ltb: Moment) -> Moment:
    """Nominal moment: the least of the limit states.

    The flange's never exceeds M_p, so neither does this.
    """
    M_n = min(M_flb, M_ltb)
    return M_n


@formula(AISC_360, "F6-1")
def weak_plastic_moment(F_y: Stress, Z_y: Modulus, S_y: Modulus) -> Moment:
    """Plastic moment, at most 1.6 times the moment at first yield."""
    M_py = min(F_y * Z_y, 1.6 * F_y * S_y)
    return M_py


capped_plastic_moment = weak_plastic_moment
"""The same limit holds in F4, F9 and F11, about either axis."""


@formula(AISC_360, "F6.2")
def weak_axis_moment(
    lambda_f: float, lambda_pf: float, lambda_rf: float, M_py: Moment, F_y: Stress, S_y: Modulus
) -> Moment:
    """Nominal moment about the weak axis."""
    if lambda_f <= lambda_pf:
        M_ny = M_py
    elif lambda_f <= lambda_rf:
        M_ny = M_py - (M_py - 0.7 * F_y * S_y) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
    else:
        M_ny = 0.7 * E * S_y / lambda_f**2
    return M_ny


@calculation
def i_moment(s: Section, F_y: Stress, L_b: Length, C_b: float) -> Moment:
    """The nominal moment about x of an I with equal flanges and a compact web."""
    heading(_("Plastic moment and local buckling"))
    M_p = plastic_moment(F_y, s.Z_x)
    M_r = limiting_moment(F_y, s.S_x)
    lambda_w = web_slenderness(s.h, s.t_w)
    lambda_pw = compact_web_limit(lambda_w, F_y)
    lambda_f = flange_slenderness(s.b_f, s.t_f)
    if s.shape in ("welded-I",):
        a_w = web_share(s.h, s.t_w, s.b_f, s.t_f)
        F_L = 0.7 * F_y  # Stress in the compression flange at which buckling stops being elastic
        lambda_pf, lambda_rf = welded_flange_limits(F_y, F_L, lambda_w)
    else:
        lambda_pf, lambda_rf = flange_limits(F_y)
    M_flb = flange_moment(lambda_f, lambda_pf, lambda_rf, lambda_w, M_p, M_r, s.S_x)
    heading(_("Lateral-torsional buckling"))
    L_p = plastic_length(s.r_y, F_y)
    r_ts = effective_radius(s.I_y, s.C_w, s.S_x)
    j = torsion_ratio(s.J, s.S_x, s.d, s.t_f)
    L_r = inelastic_length(r_ts, j, F_y)
    M_ltb = lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_ts, j, s.S_x)
    M_n = nominal_moment(M_flb, M_ltb)
    return M_n


@calculation
def channel_moment(s: Section, F_y: Stress, L_b: Length, C_b: float) -> Moment:
    """The nominal moment about x. Each channel of a pair is taken to buckle sideways on its own."""
    one = s.part or s
    heading(_("Plastic moment and local buckling"))
    M_p = plastic_moment(F_y, s.Z_x)
    M_r = limiting_moment(F_y, s.S_x)
    lambda_w = web_slenderness(s.h, s.t_w)
    lambda_pw = compact_web_limit(lambda_w, F_y)
    lambda_pf, lambda_rf = flange_limits(F_y)
    lambda_f = channel_flange(one.b_f, s.t_f, lambda_pf)
    heading(_("Lateral-torsional buckling"))
    if s.part:
        note(_("Each channel is taken to buckle sideways on its own, so the lengths are those of one."))
    L_p = plastic_length(one.r_y, F_y)
    r_ts = effective_radius(one.I_y, one.C_w, one.S_x)
    j = channel_torsion_ratio(one.J, one.S_x, s.d, s.t_f, one.I_y, one.C_w)
    L_r = inelastic_length(r_ts, j, F_y)
    M_ltb = lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_ts, j, s.S_x)
    M_n = nominal_moment(M_p, M_ltb)
    return M_n


@calculation
def weak_moment(s: Section, F_y: Stress) -> Moment:
    """The nominal moment about y of an I or a channel."""
    M_py = weak_plastic_moment(F_y, s.Z_y, s.S_y)
    if s.shape in ("channel",):
        lambda_f = s.b_f / s.t_f  # Slenderness of the flange
    elif s.b_f2 is None:
        lambda_f = flange_slenderness(s.b_f, s.t_f)
    else:
        lambda_f = max(s.b_f / (2 * s.t_f), s.b_f2 / (2 * s.t_f2))  # Slenderness of the more slender flange
    lambda_pf, lambda_rf = flange_limits(F_y)
    M_ny = weak_axis_moment(lambda_f, lambda_pf, lambda_rf, M_py, F_y, s.S_y)
    return M_ny
