"""F.1.2: lateral-torsional buckling of doubly symmetric I shapes and of boxes, and the factor C_b."""

from steelcalc.calc import calculation, formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import flexure_lateral as common
from steelcalc.units import Area, Inertia, Length, Modulus, Moment, MPa, Quantity, Stress, Warping

moment_gradient = common.moment_gradient.citing(CIRSOC, "F.1-3")
moment_gradient_from_shares = common.moment_gradient_from_shares.citing(CIRSOC, "F.1-3")
torsion_factor = common.torsion_factor.citing(CIRSOC, "F.1-8")
warping_factor = common.warping_factor.citing(CIRSOC, "F.1-9")
inelastic_length = common.inelastic_length.citing(CIRSOC, "F.1-6")
inelastic_moment = common.inelastic_moment.citing(CIRSOC, "F.1-2")
elastic_moment = common.elastic_moment.citing(CIRSOC, "F.1-13")


@formula(CIRSOC, "F.1-4")
def plastic_length(r_y: Length, F_y: Stress) -> Length:
    """Longest unbraced length at which the plastic moment is reached."""
    L_p = 788 * r_y / sqrt(F_y / MPa)
    return L_p


@formula(CIRSOC, "F.1.2")
def lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, S_x: Modulus,
    X_1: Stress, X_2: Quantity,
) -> Moment:  # fmt: skip
    """Lateral-torsional buckling moment, before the limit of M_p."""
    _elastic = elastic_moment, (L_b, r_y, S_x, X_1, X_2, C_b)
    M_ltb = common.three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb


@formula(CIRSOC, "F.1.2")
def limited_lateral_moment(M_ltb: Moment, M_p: Moment) -> Moment:
    """Nominal moment for lateral-torsional buckling."""
    M_n_ltb = min(M_ltb, M_p)
    return M_n_ltb


@calculation
def lateral_buckling(
    L_b: Length, C_b: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress, E: Stress, G: Stress, A: Area,
    S_x: Modulus, I_y: Inertia, r_y: Length, J: Inertia, C_w: Warping,
) -> Moment:  # fmt: skip
    """Nominal moment, at most M_p, of an I shape loaded at its web or its bottom flange."""
    L_p = plastic_length(r_y, F_y)
    X_1 = torsion_factor(S_x, E, G, J, A)
    X_2 = warping_factor(C_w, I_y, S_x, G, J)
    L_r = inelastic_length(r_y, X_1, X_2, F_L)
    M_ltb = lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1, X_2)
    M_n_ltb = limited_lateral_moment(M_ltb, M_p)
    return M_n_ltb


@formula(CIRSOC, "F.1-4a")
def top_plastic_length(r_y: Length, F_y: Stress) -> Length:
    """Longest unbraced length at which the plastic moment is reached, with the load on the top flange."""
    L_p = 709 * r_y / sqrt(F_y / MPa)
    return L_p


@formula(CIRSOC, "F.1-6a")
def top_inelastic_length(r_y: Length, X_1: Stress, F_L: Stress) -> Length:
    """Unbraced length beyond which buckling is elastic, with the load on the top flange."""
    L_r = 1.28 * r_y * X_1 / F_L
    return L_r


@formula(CIRSOC, "F.1-13a")
def top_elastic_moment(L_b: Length, r_y: Length, S_x: Modulus, X_1: Stress, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment, with the load on the top flange.

    Why: A load on the top flange moves outwards as the beam twists, and twists it further.
    """
    M_cr = 1.28 * C_b * S_x * X_1 / (L_b / r_y)
    return M_cr


@formula(CIRSOC, "F.1.2")
def top_lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, S_x: Modulus, X_1: Stress
) -> Moment:
    """Lateral-torsional buckling moment, before the limit of M_p."""
    _elastic = top_elastic_moment, (L_b, r_y, S_x, X_1, C_b)
    M_ltb = common.three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb


@calculation
def top_lateral_buckling(
    L_b: Length, C_b: float, M_p: Moment, M_r: Moment, F_y: Stress, F_L: Stress, E: Stress, G: Stress, A: Area,
    S_x: Modulus, r_y: Length, J: Inertia,
) -> Moment:  # fmt: skip
    """Nominal moment, at most M_p, of an I shape loaded on its top flange."""
    L_p = top_plastic_length(r_y, F_y)
    if L_b <= L_p:
        M_n_ltb = M_p  # Nominal moment for lateral-torsional buckling
        return M_n_ltb
    X_1 = torsion_factor(S_x, E, G, J, A)
    L_r = top_inelastic_length(r_y, X_1, F_L)
    M_ltb = top_lateral_moment(L_b, L_p, L_r, M_p, M_r, C_b, r_y, S_x, X_1)
    M_n_ltb = limited_lateral_moment(M_ltb, M_p)
    return M_n_ltb


@formula(CIRSOC, "F.1.2")
def top_longest_length(
    M_n: Moment, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, S_x: Modulus, X_1: Stress
) -> Length:
    """Longest unbraced length that gives this nominal moment.

    It inverts ``top_lateral_moment``, for a moment of at most M_p.
    """
    if M_n >= C_b * M_r:
        L_b = L_p + (L_r - L_p) * (M_p - M_n / C_b) / (M_p - M_r)
    else:
        L_b = 1.28 * C_b * S_x * X_1 * r_y / M_n
    return L_b


@formula(CIRSOC, "F.1-5")
def box_plastic_length(r_y: Length, J: Inertia, A: Area, M_p: Moment) -> Length:
    """Longest unbraced length at which the plastic moment is reached."""
    L_p = 26000 * MPa * r_y * sqrt(J * A) / M_p
    return L_p


@formula(CIRSOC, "F.1-10")
def box_inelastic_length(r_y: Length, J: Inertia, A: Area, M_r: Moment) -> Length:
    """Unbraced length beyond which buckling is elastic."""
    L_r = 400000 * MPa * r_y * sqrt(J * A) / M_r
    return L_r


@formula(CIRSOC, "F.1-14")
def box_elastic_moment(L_b: Length, r_y: Length, J: Inertia, A: Area, C_b: float) -> Moment:
    """Elastic lateral-torsional buckling moment."""
    M_cr = 400000 * MPa * C_b * sqrt(J * A) / (L_b / r_y)
    return M_cr


@formula(CIRSOC, "F.1.2")
def box_lateral_moment(
    L_b: Length, L_p: Length, L_r: Length, M_p: Moment, M_r: Moment, C_b: float, r_y: Length, J: Inertia, A: Area
) -> Moment:
    """Lateral-torsional buckling moment, before the limit of M_p.

    For a box, M_r is the moment at first yield.
    """
    _elastic = box_elastic_moment, (L_b, r_y, J, A, C_b)
    M_ltb = common.three_ranges(L_b, L_p, L_r, M_p, M_r, C_b, inelastic_moment, *_elastic)
    return M_ltb
