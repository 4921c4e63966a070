"""F2, F3 and F6: doubly symmetric I shapes with compact webs, bent about either axis."""

from steelcalc.calc import formula, in_scope, pi, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import flexure, flexure_lateral, flexure_local
from steelcalc.i18n import _
from steelcalc.units import Inertia, Length, Modulus, Moment, Stress, Warping

flange_slenderness = flexure_local.flange_slenderness.citing(AISC_360, "Table B4.1b")
web_slenderness = flexure_local.web_slenderness.citing(AISC_360, "Table B4.1b")
inelastic_moment = flexure_lateral.inelastic_moment.citing(AISC_360, "F2-2")
moment_gradient = flexure_lateral.moment_gradient.citing(AISC_360, "F1-1")
bending_strength = flexure.bending_strength.citing(AISC_360, "F1")


@formula(AISC_360, "Table B4.1b")
def flange_limits(F_y: Stress) -> tuple[float, float]:
    """Greatest slenderness of a compact flange, and of a non-compact one."""
    lambda_pf = 0.38 * sqrt(E / F_y)
    lambda_rf = sqrt(E / F_y)
    return lambda_pf, lambda_rf


@formula(AISC_360, "Table B4.1b")
def compact_web_limit(lambda_w: float, F_y: Stress) -> float:
    """Greatest slenderness of a compact web."""
    lambda_pw = 3.76 * sqrt(E / F_y)
    in_scope(lambda_w <= lambda_pw, _("the web is not compact, and steelcalc does not have sections F4 and F5."))
    return lambda_pw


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


@formula(AISC_360, "F2-6")
def inelastic_length(r_ts: Length, j: float, F_y: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = 1.95 * r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_y / E) ** 2))
    return L_r


@formula(AISC_360, "F2-3, F2-4")
def elastic_moment(L_b: Length, r_ts: Length, j: float, S_x: Modulus, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    F_cr = C_b * pi**2 * E / (L_b / r_ts) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_ts) ** 2)
    M_cr = F_cr * S_x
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
        k_c = min(max(4 / sqrt(lambda_w), 0.35), 0.76)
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
