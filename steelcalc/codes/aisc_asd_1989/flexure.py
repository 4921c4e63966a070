"""F1 to F3: allowable bending stresses. Constants are converted to kgf/cm², as IMCA and Mexican texts print them.

The specification's own steps are kept: the stress drops from 0.66 F_y to at most 0.60 F_y where the unbraced length
passes L_c or the web stops being compact. The rounded constants leave steps of under 1 % at the other limits.
An I shape of steel stronger than 65 ksi (4570 kgf/cm²) gets no credit for being compact.
"""

from steelcalc.calc import calculation, formula, heading, in_scope, sqrt
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.aisc_asd_1989 import flexure_local as local
from steelcalc.codes.common import flexure_lateral as common
from steelcalc.i18n import _
from steelcalc.units import Length, Modulus, Moment, Quantity, Stress, ksc

end_moment_curve = common.end_moment_curve.citing(AISC_ASD, "F1.3")
limited_gradient = common.limited_gradient.citing(AISC_ASD, "F1.3")
end_moment_gradient = common.end_moment_gradient.citing(AISC_ASD, "F1.3")


@formula(AISC_ASD, "F1")
def bending_stress(M: Moment, S: Modulus) -> Stress:
    """Bending stress."""
    f_b = M / S
    return f_b


@formula(AISC_ASD, "F1")
def allowable_moment(F_b: Stress, S: Modulus) -> Moment:
    """Allowable moment."""
    M_R = F_b * S
    return M_R


@formula(AISC_ASD, "F1-5")
def basic_stress(F_y: Stress) -> Stress:
    """Allowable bending stress, with no credit for a compact shape."""
    F_b = 0.6 * F_y
    return F_b


@formula(AISC_ASD, "F1-2")
def depth_over_flange(d: Length, b_f: Length, t_f: Length) -> Quantity:
    """Depth over the area of the compression flange."""
    d_over_A_f = d / (b_f * t_f)
    return d_over_A_f


@formula(AISC_ASD, "F1-2")
def width_length(b_f: Length, F_y: Stress, c: float = 640) -> Length:
    """Limit on the unbraced length, from the width of the flange.

    Texts round ``c`` to 637 or to 640.
    """
    L_c_1 = c * b_f / sqrt(F_y / ksc)
    return L_c_1


@formula(AISC_ASD, "F1-2")
def area_length(d_over_A_f: Quantity, F_y: Stress) -> Length:
    """Limit on the unbraced length, from the area of the flange."""
    L_c_2 = 1410000 * ksc / (d_over_A_f * F_y)
    return L_c_2


@formula(AISC_ASD, "F1-2")
def compact_length(L_c_1: Length, L_c_2: Length) -> Length:
    """Longest unbraced length of a beam that counts as braced."""
    L_c = min(L_c_1, L_c_2)
    return L_c


@formula(AISC_ASD, "F1.1, F1.2")
def braced_stress(
    lambda_f: float, lambda_pf: float, lambda_w: float, lambda_pw: float, F_y: Stress, k_c: float = 1
) -> Stress:
    """Allowable bending stress of a braced beam.

    Why: The basic allowable stress is 0.60 F_y. A compact I shape earns a tenth more, since its plastic moment is at
    least about that much above first yield.
    """
    local.not_a_girder(lambda_w, F_y)
    if lambda_w <= lambda_pw and F_y <= 4570 * ksc:
        if lambda_f <= lambda_pf:
            F_b = 0.66 * F_y
            return F_b
        if lambda_f <= 800 / sqrt(F_y / (k_c * ksc)):
            F_b = F_y * (0.79 - 0.00024 * lambda_f * sqrt(F_y / (k_c * ksc)))
            return F_b
    Q_s = local.flange_factor(lambda_f, F_y, k_c)
    F_b = 0.6 * Q_s * F_y
    return F_b


@formula(AISC_ASD, "F1.1")
def redistributed(M_neg: Moment, M_pos: Moment) -> tuple[Moment, Moment]:
    """Moments of a compact, braced end span after a tenth of the support moment is shed."""
    M_support = 0.9 * M_neg
    M_span = M_pos + 0.1 * M_neg / 2
    return M_support, M_span


@formula(AISC_ASD, "F1.3")
def flange_column_slenderness(L_b: Length, r_T: Length) -> float:
    """Slenderness of the compression flange as a column."""
    L_over_r_T = L_b / r_T
    return L_over_r_T


@formula(AISC_ASD, "F1-6")
def inelastic_limit(C_b: float, F_y: Stress) -> float:
    """Slenderness at which the flange starts to buckle sideways."""
    lambda_low = sqrt(7170000 * ksc * C_b / F_y)
    return lambda_low


@formula(AISC_ASD, "F1-7")
def elastic_limit(C_b: float, F_y: Stress) -> float:
    """Slenderness beyond which it buckles elastically."""
    lambda_high = sqrt(35900000 * ksc * C_b / F_y)
    return lambda_high


@formula(AISC_ASD, "F1-6, F1-7")
def radius_stress(L_over_r_T: float, lambda_low: float, lambda_high: float, C_b: float, F_y: Stress) -> Stress:
    """Allowable stress from the sideways stiffness of the flange."""
    if L_over_r_T <= lambda_low:
        F_b_rT = 0.6 * F_y
    elif L_over_r_T <= lambda_high:
        F_b_rT = min(2 / 3 - F_y * L_over_r_T**2 / (108000000 * ksc * C_b), 0.6) * F_y
    else:
        F_b_rT = 11950000 * ksc * C_b / L_over_r_T**2
    return F_b_rT


@formula(AISC_ASD, "F1-8")
def area_curve(L_b: Length, d_over_A_f: Quantity, C_b: float) -> Stress:
    """Allowable stress from the torsional stiffness, before its upper limit."""
    F_b_tor = 844000 * ksc * C_b / (L_b * d_over_A_f)
    return F_b_tor


@formula(AISC_ASD, "F1-8")
def area_stress(L_b: Length, d_over_A_f: Quantity, C_b: float, F_y: Stress) -> Stress:
    """Allowable stress from the torsional stiffness."""
    F_b_tor = area_curve(L_b, d_over_A_f, C_b)
    F_b_dAf = min(F_b_tor, 0.6 * F_y)
    return F_b_dAf


@formula(AISC_ASD, "F1.3")
def unbraced_stress(F_b_rT: Stress, F_b_dAf: Stress, F_y: Stress, Q_s: float = 1) -> Stress:
    """Allowable bending stress of an unbraced segment: each formula is a lower bound, so the larger holds."""
    F_b = min(max(F_b_rT, F_b_dAf), 0.6 * Q_s * F_y)
    return F_b


@calculation
def lateral_stress(L_b: Length, C_b: float, r_T: Length, d_over_A_f: Quantity, F_y: Stress, Q_s: float = 1) -> Stress:
    """Allowable bending stress of a segment longer than L_c."""
    L_over_r_T = flange_column_slenderness(L_b, r_T)
    lambda_low = inelastic_limit(C_b, F_y)
    lambda_high = elastic_limit(C_b, F_y)
    F_b_rT = radius_stress(L_over_r_T, lambda_low, lambda_high, C_b, F_y)
    F_b_dAf = area_stress(L_b, d_over_A_f, C_b, F_y)
    F_b = unbraced_stress(F_b_rT, F_b_dAf, F_y, Q_s)
    return F_b


@calculation
def i_shape_stress(
    L_b: Length, C_b: float, F_y: Stress, d: Length, b_f: Length, t_f: Length, t_w: Length, r_T: Length,
    welded: bool = False, f_a: Stress | None = None, c: float = 640,
) -> Stress:  # fmt: skip
    """Allowable strong-axis stress of a doubly symmetric I shape. It writes two headings of its own."""
    heading(_("Class of the section"))
    lambda_f = local.flange_slenderness(b_f, t_f)
    lambda_pf = local.compact_flange_limit(F_y)
    lambda_w = local.web_slenderness(d, t_w)
    lambda_pw = local.compact_web_limit(F_y, f_a)
    if welded:
        k_c = local.flange_restraint(lambda_w)
    _k_c = k_c if welded else 1

    heading(_("Bracing and allowable stress"))
    d_over_A_f = depth_over_flange(d, b_f, t_f)
    L_c_1 = width_length(b_f, F_y, c)
    L_c_2 = area_length(d_over_A_f, F_y)
    L_c = compact_length(L_c_1, L_c_2)
    if L_b <= L_c:
        F_b = braced_stress(lambda_f, lambda_pf, lambda_w, lambda_pw, F_y, _k_c)
    else:
        local.not_a_girder(lambda_w, F_y)
        Q_s = local.flange_factor(lambda_f, F_y, _k_c)
        F_b = lateral_stress(L_b, C_b, r_T, d_over_A_f, F_y, Q_s)
    return F_b


@formula(AISC_ASD, "F2")
def weak_axis_stress(lambda_f: float, F_y: Stress) -> Stress:
    """Allowable stress of an I shape bent about its weak axis."""
    if F_y <= 4570 * ksc:
        if lambda_f <= 545 / sqrt(F_y / ksc):
            F_by = 0.75 * F_y
            return F_by
        if lambda_f <= 797 / sqrt(F_y / ksc):
            F_by = F_y * (1.075 - 0.000596 * lambda_f * sqrt(F_y / ksc))
            return F_by
    Q_s = local.flange_factor(lambda_f, F_y)
    F_by = 0.6 * Q_s * F_y
    return F_by


@formula(AISC_ASD, "F3-2")
def box_gradient_length(b: Length, M_ratio: float, F_y: Stress) -> Length:
    """Limit on the unbraced length of a box, from its end moments.

    ``M_ratio`` is positive in reverse curvature.
    """
    L_c_1 = (137100 + 84400 * M_ratio) * ksc * b / F_y
    return L_c_1


@formula(AISC_ASD, "F3.1")
def box_least_length(b: Length, F_y: Stress) -> Length:
    """Unbraced length that a box is always allowed."""
    L_c_2 = 84400 * ksc * b / F_y
    return L_c_2


@formula(AISC_ASD, "F3.1")
def box_compact_length(L_c_1: Length, L_c_2: Length) -> Length:
    """Longest unbraced length of a box that counts as braced."""
    L_c = max(L_c_1, L_c_2)
    return L_c


@formula(AISC_ASD, "F3.1")
def admit_box(d: Length, b: Length) -> None:
    """Proportions of a box that may be bent about either axis."""
    in_scope(max(d / b, b / d) <= 6, _("a box may be at most six times as deep as it is wide."))


@formula(AISC_ASD, "F3")
def box_stress(
    lambda_f: float, lambda_pf: float, lambda_w: float, lambda_pw: float, F_y: Stress, L_b: Length | None = None,
    L_c: Length | None = None,
) -> Stress:  # fmt: skip
    """Allowable bending stress of a box.

    Leave the lengths out for the weak axis. The depth must be at most six widths, and the flanges at most twice as
    thick as the webs.
    """
    in_scope(lambda_f <= 2000 / sqrt(F_y / ksc), _("the flange of this box is slender."))
    if lambda_f <= lambda_pf and lambda_w <= lambda_pw and (L_b is None or L_c is None or L_b <= L_c):
        F_b = 0.66 * F_y
    else:
        F_b = 0.6 * F_y
    return F_b
