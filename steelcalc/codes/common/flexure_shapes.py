"""Equations of bending that AISC 360 and the codes that follow it share, for shapes other than a rolled I."""

from steelcalc.calc import cos, formula, in_scope, pi, sin, sqrt
from steelcalc.i18n import _
from steelcalc.units import Angle, Length, Modulus, Moment, Stress


@formula
def local_moment(lambda_e: float, lambda_p: float, lambda_r: float, M_p: Moment, M_r: Moment) -> Moment:
    """Moment that a compact or non-compact plate allows."""
    if lambda_e <= lambda_p:
        M_n = M_p
    else:
        M_n = M_p - (M_p - M_r) * (lambda_e - lambda_p) / (lambda_r - lambda_p)
    return M_n


@formula
def unequal_web_limit(
    h_c: Length, h_p: Length, M_p: Moment, M_y: Moment, lambda_rw: float, F_y: Stress, E: Stress
) -> float:
    """Greatest slenderness of a compact web between unequal flanges."""
    if h_p > 0:
        lambda_pw = min(h_c / h_p * sqrt(E / F_y) / (0.54 * M_p / M_y - 0.09) ** 2, lambda_rw)
    else:
        lambda_pw = lambda_rw
    return lambda_pw


@formula
def web_share(h_c: Length, t_w: Length, b_fc: Length, t_fc: Length) -> float:
    """Twice the compressed area of the web, over that of the compression flange."""
    a_w = h_c * t_w / (b_fc * t_fc)
    in_scope(a_w <= 10, _("the web may not have more than 10 times the area of the compression flange."))
    return a_w


@formula
def flange_plastic_length(r_t: Length, F_y: Stress, E: Stress) -> Length:
    """Longest unbraced length with no lateral buckling."""
    L_p = 1.1 * r_t * sqrt(E / F_y)
    return L_p


@formula
def limiting_length(r_t: Length, j: float, F_L: Stress, E: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = 1.95 * r_t * E / F_L * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E) ** 2))
    return L_r


@formula
def elastic_moment(L_b: Length, r_t: Length, j: float, S_x: Modulus, C_b: float, E: Stress) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    F_cr = C_b * pi**2 * E / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_t) ** 2)
    M_cr = F_cr * S_x
    return M_cr


@formula
def girder_factor(a_w: float, lambda_w: float, F_y: Stress, E: Stress) -> float:
    """Reduction for a slender web.

    Why: The compressed part of a slender web buckles early, and hands its share of the moment to the flange.
    """
    R_pg = min(1 - a_w / (1200 + 300 * a_w) * (lambda_w - 5.7 * sqrt(E / F_y)), 1)
    return R_pg


@formula
def round_local_moment(D_over_t: float, M_p: Moment, S: Modulus, F_y: Stress, E: Stress) -> Moment:
    """Nominal moment of a round tube."""
    in_scope(D_over_t < 0.45 * E / F_y, _("D/t may not exceed {limit:.0f}.").format(limit=0.45 * E / F_y))
    if D_over_t <= 0.07 * E / F_y:
        M_n = M_p
    elif D_over_t <= 0.31 * E / F_y:
        M_n = min((0.021 * E / D_over_t + F_y) * S, M_p)
    else:
        M_n = 0.33 * E / D_over_t * S
    return M_n


@formula
def angle_lateral_moment(M_y: Moment, M_cr: Moment) -> Moment:
    """Lateral-torsional buckling moment of an angle."""
    if M_y <= M_cr:
        M_ltb = min(1.92 - 1.17 * sqrt(M_y / M_cr), 1.5) * M_y
    else:
        M_ltb = (0.92 - 0.17 * M_cr / M_y) * M_cr
    return M_ltb


@formula
def resolved_moment(M_nw: Moment, M_nz: Moment, theta: Angle) -> Moment:
    """Nominal moment about the axis of a leg, whose two principal parts together use the whole strength."""
    M_n = 1 / (cos(theta) / M_nw + sin(theta) / M_nz)
    return M_n


@formula
def bar_lateral_moment(
    L_b: Length, d: Length, t: Length, C_b: float, M_p: Moment, S_x: Modulus, F_y: Stress, E: Stress
) -> Moment:
    """Nominal moment of a flat bar on its edge."""
    lambda_b = L_b * d / t**2
    if lambda_b <= 0.08 * E / F_y:
        M_n = M_p
    elif lambda_b <= 1.9 * E / F_y:
        M_n = min(C_b * (1.52 - 0.274 * lambda_b * F_y / E) * F_y * S_x, M_p)
    else:
        M_n = min(1.9 * E * C_b / lambda_b * S_x, M_p)
    return M_n
