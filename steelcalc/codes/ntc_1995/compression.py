"""Section 3.2: columns."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.common import compression as common
from steelcalc.codes.ntc_1995 import NTC_1995
from steelcalc.units import Area, Force, Stress, ksc

F_R_main = 0.9
"""Resistance factor of an H, I or box column."""
F_R_other = 0.85
"""Resistance factor of a column of any other shape."""
max_slenderness = 200
"""2.2.3: the greatest KL/r of a column."""

slenderness_parameter = common.slenderness_parameter.citing(NTC_1995, "3.2.2")


@formula(NTC_1995, "3.2.2")
def nominal_stress(lambda_c: float, F_y: Stress, n: float) -> Stress:
    """Buckling stress of an H, I or box column, on the curve with exponent n.

    Why: The formula passes smoothly from F_y to Euler's stress. The lower n is, the more it sags between them, as a
    column with worse residual stresses does.
    """
    F_n = min(F_y / (1 + lambda_c ** (2 * n) - 0.15 ** (2 * n)) ** (1 / n), F_y)
    return F_n


@formula(NTC_1995, "3.2.2")
def compression_strength(F_n: Stress, A_t: Area, F_R: float) -> Force:
    """Design strength in compression."""
    R_c = F_R * A_t * F_n
    return R_c


@formula(NTC_1995, "3.2.2")
def design_stress(F_n: Stress, F_R: float) -> Stress:
    """Design stress in compression."""
    f_c = F_R * F_n
    return f_c


@formula(NTC_1995, "3.2.2")
def squash_strength(F_y: Stress, A_t: Area, F_R: float) -> Force:
    """Strength of a column too short to buckle."""
    R_c_max = F_R * A_t * F_y
    return R_c_max


@formula(NTC_1995, "3.2.2")
def transition_slenderness(F_y: Stress, Q: float = 1.0) -> float:
    """Slenderness that separates inelastic from elastic buckling."""
    KL_over_r_c = 6340 / sqrt(Q * F_y / ksc)
    return KL_over_r_c


@formula(NTC_1995, "3.2.2")
def other_shape_stress(KL_over_r: float, KL_over_r_c: float, F_y: Stress, Q: float = 1.0) -> Stress:
    """Buckling stress of an angle, channel or tee, or of any slender section.

    The code's constants are rounded, so the stress steps up by 0.11 % where the elastic branch starts.
    """
    if KL_over_r < KL_over_r_c:
        F_n = Q * F_y * (1 - KL_over_r**2 / (2 * KL_over_r_c**2))
    else:
        F_n = 20120000 * ksc / KL_over_r**2
    return F_n
