"""H1: axial force with bending."""

from steelcalc.calc import formula, pi, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import interaction as common
from steelcalc.units import Force, Inertia, Length

compression_and_bending = common.interaction_ratio.citing(AISC_360, "H1.1")
tension_and_bending = common.interaction_ratio.citing(AISC_360, "H1.2")


@formula(AISC_360, "H1.2")
def gradient_with_tension(C_b: float, T_u: Force, I_y: Inertia, L_b: Length) -> float:
    """Moment-gradient factor, raised by a tension that acts with the moment."""
    P_ey = pi**2 * E * I_y / L_b**2
    C_b_t = C_b * sqrt(1 + T_u / P_ey)
    return C_b_t
