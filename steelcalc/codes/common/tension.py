"""Tension, block shear and connecting plates."""

from steelcalc.calc import formula, tan
from steelcalc.units import Angle, Area, Force, Length, Stress


@formula
def gross_yielding(A_g: Area, F_y: Stress) -> Force:
    """Design strength for yielding of the gross section.

    Why: Yielding matters only if the whole length yields, and the member stretches out of use. The holes are too short
    to add much, so the gross area counts.
    """
    R_t = 0.9 * A_g * F_y
    return R_t


@formula
def net_fracture(A_e: Area, F_u: Stress) -> Force:
    """Design strength for fracture of the effective net section.

    Why: One section is enough to break, so the smallest counts, at F_u. Fracture gives no warning, which is why its
    factor is lower.
    """
    R_t = 0.75 * A_e * F_u
    return R_t


@formula
def gross_area_required(T_u: Force, F_y: Stress) -> Area:
    """Gross area needed against yielding."""
    A_g_req = T_u / (0.9 * F_y)
    return A_g_req


@formula
def effective_area_required(T_u: Force, F_u: Stress) -> Area:
    """Effective net area needed against fracture."""
    A_e_req = T_u / (0.75 * F_u)
    return A_e_req


@formula
def tension_rupture(A_nt: Area, F_u: Stress) -> Force:
    """Force that ruptures the block's tension plane."""
    R_t = F_u * A_nt
    return R_t


@formula
def shear_rupture(A_nv: Area, F_u: Stress) -> Force:
    """Force that ruptures the block's shear plane."""
    R_v = 0.6 * F_u * A_nv
    return R_v


@formula
def block_shear(R_t: Force, R_v: Force, A_gt: Area, A_gv: Area, F_y: Stress) -> Force:
    """Design strength in block shear: the stronger plane ruptures and the other yields.

    Why: The block leaves along two planes at once. Steel resists shear at about 0.6 of its strength in tension, and the
    two planes do not reach their peaks together.
    """
    if R_t >= R_v:
        R_bs = 0.75 * (0.6 * F_y * A_gv + R_t)
    else:
        R_bs = 0.75 * (R_v + F_y * A_gt)
    return R_bs


@formula
def whitmore_spread(L: Length, theta: Angle) -> Length:
    """Width that the force gains on one side as it spreads along the joint."""
    b_s = L * tan(theta)
    return b_s


@formula
def both_planes_rupture(R_t: Force, R_v: Force) -> Force:
    """Design strength if both planes of the block rupture."""
    R_bs_max = 0.75 * (R_t + R_v)
    return R_bs_max
