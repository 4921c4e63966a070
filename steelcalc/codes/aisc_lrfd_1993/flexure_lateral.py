"""F1.2: lateral-torsional buckling of doubly symmetric I shapes and of boxes, and the factor C_b."""

from steelcalc.calc import calculation, formula, sqrt
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import flexure_lateral as common
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, Quantity, Stress, Warping, ksc, ksi

moment_gradient = common.moment_gradient.citing(AISC_LRFD, "F1-3")
moment_gradient_from_shares = common.moment_gradient_from_shares.citing(AISC_LRFD, "F1-3")
end_moment_curve = common.end_moment_curve.citing(AISC_LRFD, "C-F1-1")
limited_gradient = common.limited_gradient.citing(AISC_LRFD, "C-F1-1")
end_moment_gradient = common.end_moment_gradient.citing(AISC_LRFD, "C-F1-1")
torsion_factor = common.torsion_factor.citing(AISC_LRFD, "F1-8")
warping_factor = common.warping_factor.citing(AISC_LRFD, "F1-9")
inelastic_length = common.inelastic_length.citing(AISC_LRFD, "F1-6")
inelastic_moment = common.inelastic_moment.citing(AISC_LRFD, "F1-2")
elastic_moment = common.elastic_moment.citing(AISC_LRFD, "F1-13")
ranges_in_order = common.ranges_in_order
three_ranges = common.three_ranges


@formula(AISC_LRFD, "F1-4")
def plastic_length(r_y: Length, F_y: Stress) -> Length:
    """Longest unbraced length at which the plastic moment is reached.

    Why: The compressed flange is a column between the braces. It must be a stocky one to stay straight while it yields
    all through.
    """
    L_p = 2515 * r_y / sqrt(F_y / ksc)
    return L_p


@formula(AISC_LRFD, "F1.2")
def lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, S_x: Modulus,
    X_1: Stress, X_2: Quantity,
) -> Moment:  # fmt: skip
    """Lateral-torsional buckling moment, before the limit of M_p."""
    _elastic = elastic_moment, (L_b, r_y, S_x, X_1, X_2, C_b)
    M_ltb = three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb


@calculation
def lateral_buckling(
    L_b: Length, C_b: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress, E: Stress, G: Stress, A: Area,
    S_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
) -> Moment:  # fmt: skip
    """The same moment from the shape's properties. With C_b above 1 it can exceed M_p."""
    L_p = plastic_length(r_y, F_y)
    X_1 = torsion_factor(S_x, E, G, J, A)
    X_2 = warping_factor(C_w, I_y, S_x, G, J)
    L_r = inelastic_length(r_y, X_1, X_2, F_L)
    M_ltb = lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1, X_2)
    return M_ltb


@formula(AISC_LRFD, "F1-5")
def box_plastic_length(r_y: Length, J: Inertia, A: Area, M_p: Moment) -> Length:
    """Longest unbraced length at which the plastic moment is reached."""
    L_p = 3750 * ksi * r_y * sqrt(J * A) / M_p
    return L_p


@formula(AISC_LRFD, "F1-10")
def box_inelastic_length(r_y: Length, J: Inertia, A: Area, M_r: Moment) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = 57000 * ksi * r_y * sqrt(J * A) / M_r
    return L_r


@formula(AISC_LRFD, "F1-14")
def box_elastic_moment(L_b: Length, r_y: Length, J: Inertia, A: Area, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_cr = 57000 * ksi * C_b * sqrt(J * A) / (L_b / r_y)
    return M_cr


@formula(AISC_LRFD, "F1.2")
def box_lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, J: Inertia, A: Area
) -> Moment:
    """Lateral-torsional buckling moment, before the limit of M_p.

    For a box, M_r is the moment at first yield.
    """
    _elastic = box_elastic_moment, (L_b, r_y, J, A, C_b)
    M_ltb = three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb
