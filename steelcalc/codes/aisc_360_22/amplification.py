"""Appendices 7 and 8: K, and second-order forces from a first-order analysis. ``alpha`` is 1.0, or 1.6 under ASD."""

from steelcalc.calc import formula, pi, require, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import amplification as common
from steelcalc.i18n import _
from steelcalc.units import Force, Inertia, Length

end_moment_factor = common.end_moment_factor.citing(AISC_360, "A-8-4")
required_moment = common.required_moment.citing(AISC_360, "A-8-1")


@formula(AISC_360, "A-8-2")
def required_axial(P_nt: Force, B_2: float, P_lt: Force) -> Force:
    """Second-order axial force."""
    P_r = P_nt + B_2 * P_lt
    return P_r


@formula(AISC_360, "A-8-5")
def member_load(I: Inertia, L_c1: Length, k_EI: float = 1.0) -> Force:
    """Elastic buckling load in the plane of bending, with no sway.

    ``k_EI`` is 0.8 τ_b in the direct analysis method.
    """
    P_e1 = pi**2 * k_EI * E * I / L_c1**2
    return P_e1


@formula(AISC_360, "A-8-3")
def member_amplifier(C_m: float, P_r: Force, P_e1: Force, alpha: float) -> float:
    """Amplifier for the member's own curvature.

    Why: Second-order effects grow faster than the load, so service forces are first raised to the level of failure.
    """
    P_u = alpha * P_r
    B_1_raw = common.member_curve(C_m, P_u, P_e1)
    B_1 = common.member_amplifier(B_1_raw)
    return B_1


@formula(AISC_360, "A-8-8")
def storey_factor(P_mf: Force, P_story: Force) -> float:
    """Allowance for the curvature of the columns that resist the sway."""
    require(0 <= P_mf <= P_story, _("The moment frames cannot carry more than the whole storey does."))
    R_M = 1 - 0.15 * P_mf / P_story
    return R_M


@formula(AISC_360, "A-8-7")
def storey_load(R_M: float, H: Force, L: Length, Delta_H: Length) -> Force:
    """Elastic buckling load of the storey, from its first-order drift."""
    P_e_story = R_M * H * L / Delta_H
    return P_e_story


@formula(AISC_360, "A-8-6")
def sway_amplifier(P_story: Force, P_e_story: Force, alpha: float) -> float:
    """Amplifier for the sway of the storey."""
    require(P_story >= 0, _("Give the axial force and the moments as magnitudes."))
    sum_P_u = alpha * P_story
    B_2 = common.sway_amplifier(sum_P_u, P_e_story)
    return B_2


@formula(AISC_360, "C-A-7-5")
def sway_length_factor(
    I: Inertia, L: Length, P_r: Force, H_col: Force, P_story: Force, R_M: float, H: Force, Delta_H: Length
) -> float:
    """Effective length factor of a column that resists sway, from the stiffness of its storey.

    ``P_r`` and ``H_col`` are this column's load and its share of the storey's shear, ``H``.
    """
    P_e = member_load(I, L)
    K = sqrt(P_e * Delta_H / L * max(P_story / (R_M * P_r * H), 1 / (1.7 * H_col)))
    return K
