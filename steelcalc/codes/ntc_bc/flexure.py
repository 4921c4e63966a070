"""3.3.2 and 4.5.8: the equations of bending. ``beams`` puts them together for a section."""

from steelcalc.calc import formula, in_scope, pi, require, sqrt
from steelcalc.codes.ntc_1995 import flexure as ntc_1995
from steelcalc.codes.ntc_1995 import unbraced_lengths
from steelcalc.codes.ntc_bc import NTC_BC, E, G
from steelcalc.i18n import _
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Stress, Warping

plastic_moment = ntc_1995.plastic_moment.citing(NTC_BC, "3.3.2.1")
length_factor = unbraced_lengths.length_factor.citing(NTC_BC, "3.3.2.2 (3.27)")
elastic_length_factor = unbraced_lengths.elastic_length_factor.citing(NTC_BC, "3.3.2.2 (3.28)")
limiting_length = unbraced_lengths.limiting_length.citing(NTC_BC, "3.3.2.2 (3.25, 3.26)")
box_full_strength_length = unbraced_lengths.box_plastic_length.citing(NTC_BC, "3.3.2.2 (3.29)")
box_elastic_length = unbraced_lengths.box_inelastic_length.citing(NTC_BC, "3.3.2.2 (3.30)")


@formula(NTC_BC, "3.3.2.1")
def yield_moment(S: Modulus, F_y: Stress) -> Moment:
    """Moment at first yield."""
    M_y = S * F_y
    return M_y


@formula(NTC_BC, "3.3.2.1 (3.19)")
def plastic_strength(M_p: Moment, M_y: Moment) -> Moment:
    """Design strength of a type 1 or 2 section."""
    M_R = 0.9 * min(M_p, 1.5 * M_y)
    return M_R


@formula(NTC_BC, "3.3.2.1 (3.20)")
def elastic_strength(M_y: Moment) -> Moment:
    """Design strength at first yield."""
    M_R = 0.9 * M_y
    return M_R


@formula(NTC_BC, "3.3.2.1 b")
def flange_share(b_over_t: float, F_y: Stress) -> float:
    """How far the flange lies from the type 2 limit towards the type 3 limit."""
    xi_f = max((b_over_t / sqrt(E / F_y) - 0.38) / (0.58 - 0.38), 0)
    return xi_f


@formula(NTC_BC, "3.3.2.1 b")
def governing_share(xi_f: float, h_over_t: float, F_y: Stress) -> float:
    """The same for the web, where that is further."""
    xi = max((h_over_t / sqrt(E / F_y) - 3.71) / (5.60 - 3.71), xi_f)
    return xi


@formula(NTC_BC, "3.3.2.1 b")
def interpolated_strength(M_p: Moment, M_y: Moment, xi: float) -> Moment:
    """Design strength of a type 3 I section, between the plastic and the yield moment."""
    M_R = 0.9 * (M_y + (1 - xi) * (min(M_p, 1.5 * M_y) - M_y))
    return M_R


@formula(NTC_BC, "3.3.2.1 c")
def effective_outstand(b: Length, t: Length, F_y: Stress) -> Length:
    """Effective width of a flange held along one edge."""
    in_scope(b / t <= 60, _("b/t may not exceed 60 in a flange held along one edge."))
    b_e = 0.58 * t * sqrt(E / F_y)
    return b_e


@formula(NTC_BC, "3.3.2.1 c")
def effective_box_flange(t: Length, F_y: Stress) -> Length:
    """Effective width of a flange held along both edges."""
    b_e = 1.47 * t * sqrt(E / F_y)
    return b_e


@formula(NTC_BC, "3.3.2.1 c")
def effective_modulus(I: Inertia, Delta_A: Area, d: Length, t: Length) -> Modulus:
    """Effective modulus, with the same area taken from both flanges."""
    S_e = 2 * (I - 2 * Delta_A * ((d - t) ** 2 / 4 + t**2 / 12)) / d
    require(S_e > 0, _("The second moment of area is too small for plates of these dimensions."))
    return S_e


@formula(NTC_BC, "3.3.2.1 c")
def minor_effective_modulus(b_e: Length, t: Length) -> Modulus:
    """Effective modulus of two flanges bent in their plane, with every tip cut back alike."""
    S_e = 2 * t * (2 * b_e) ** 2 / 6
    return S_e


@formula(NTC_BC, "3.3.2.1 (3.21)")
def effective_strength(S_e: Modulus, F_y: Stress) -> Moment:
    """Design strength with a type 4 flange."""
    M_R = 0.9 * S_e * F_y
    return M_R


@formula(NTC_BC, "3.3.2.2")
def gradient_factor(M_1_over_M_2: float, double_curvature: bool) -> float:
    """Factor for unequal end moments.

    It is 1 wherever the moment inside the length exceeds both end moments.
    """
    require(0 <= M_1_over_M_2 <= 1, _("M_1/M_2 is the lesser end moment over the greater: from 0 to 1."))
    if double_curvature:
        C = max(0.6 - 0.4 * M_1_over_M_2, 0.4)
    else:
        C = 0.6 + 0.4 * M_1_over_M_2
    return C


@formula(NTC_BC, "3.3.2.2 (3.24)")
def elastic_buckling_moment(C: float, L: Length, I_y: Inertia, J: Inertia, C_a: Warping) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_u = pi / (C * L) * sqrt(E * I_y * G * J + (pi * E / L) ** 2 * I_y * C_a)
    return M_u


@formula(NTC_BC, "3.3.2.2 (3.24)")
def unwarped_buckling_moment(C: float, L: Length, I_y: Inertia, J: Inertia) -> Moment:
    """Elastic lateral-torsional buckling moment, with no help from warping."""
    M_u = pi / (C * L) * sqrt(E * I_y * G * J)
    return M_u


@formula(NTC_BC, "3.3.2.2 (3.22, 3.23)")
def lateral_buckling(M_u: Moment, M_p: Moment) -> Moment:
    """Design strength against lateral-torsional buckling.

    Why: Elastic theory holds up to two thirds of the plastic moment. Above that the flange tips yield, so the beam is
    less stiff than the theory takes it to be.
    """
    if M_u > 2 / 3 * M_p:
        M_R = 0.9 * M_p * min(1.15 * (1 - 0.28 * M_p / M_u), 1)
    else:
        M_R = 0.9 * M_u
    return M_R


noncompact_lateral_buckling = lateral_buckling.citing(NTC_BC, "3.3.2.2 (3.31, 3.32)")


@formula(NTC_BC, "3.3.2.1")
def braced_strength(M_R_0: Moment) -> Moment:
    """Design strength where lateral buckling is not critical."""
    M_R = M_R_0
    return M_R


@formula(NTC_BC, "3.3.2.2")
def lesser_strength(M_R_1: Moment, M_R_2: Moment) -> Moment:
    """Design strength in bending."""
    M_R = min(M_R_1, M_R_2)
    return M_R


@formula(NTC_BC, "3.3.2.2 (3.33)")
def hinge_length(M_1_over_M_2: float, F_y: Stress, r_y: Length) -> Length:
    """Longest unbraced length beside a plastic hinge.

    Here the ratio has a sign: positive in double curvature.
    """
    require(abs(M_1_over_M_2) <= 1, _("Here M_1/M_2 lies between −1 and 1."))
    L_p = (0.12 + 0.076 * M_1_over_M_2) * E / F_y * r_y
    return L_p


@formula(NTC_BC, "3.3.2.2 (3.34)")
def box_hinge_length(M_1_over_M_2: float, F_y: Stress, r_y: Length) -> Length:
    """Longest unbraced length beside a plastic hinge."""
    require(abs(M_1_over_M_2) <= 1, _("Here M_1/M_2 lies between −1 and 1."))
    L_p = max(0.17 + 0.10 * M_1_over_M_2, 0.10) * E / F_y * r_y
    return L_p


@formula(NTC_BC, "3.3.2.3 (3.35–3.37)")
def tube_strength(D_over_t: float, Z: Modulus, S: Modulus, F_y: Stress) -> Moment:
    """Design strength of a round tube in bending."""
    in_scope(D_over_t <= 0.448 * E / F_y, _("D/t may not exceed {limit:.0f}.").format(limit=0.448 * E / F_y))
    if D_over_t <= 0.071 * E / F_y:
        M_R = 0.9 * Z * F_y
    elif D_over_t <= 0.309 * E / F_y:
        M_R = 0.9 * (0.0207 * E / (F_y * D_over_t) + 1) * S * F_y
    else:
        M_R = 0.9 * 0.330 * E * S / D_over_t
    return M_R


@formula(NTC_BC, "4.5.8")
def web_area_ratio(n_w: int, h: Length, t_w: Length, b_f: Length, t_f: Length) -> float:
    """Area of the webs over that of the compression flange."""
    a_r = n_w * h * t_w / (b_f * t_f)
    in_scope(a_r <= 10, _("the web's area may not exceed ten times the flange's."))
    return a_r


@formula(NTC_BC, "4.5.8 (4.9)")
def slender_web_strength(M_R: Moment, S: Modulus, h_over_t: float, a_r: float, P_u_over_P_y: float = 0) -> Moment:
    """Design strength, reduced for a slender web."""
    if P_u_over_P_y:
        lambda_w = 5.60 * max(1 - 0.65 * P_u_over_P_y, 0) * sqrt(E * S / M_R)
    else:
        lambda_w = 5.60 * sqrt(E * S / M_R)
    M_R_prime = M_R * min(1 - a_r / (1200 + 300 * a_r) * (h_over_t - lambda_w), 1)
    in_scope(M_R_prime > 0, _("the web is too slender for this equation."))
    return M_R_prime
