"""Section 2.3: type 4 (slender) sections in axial compression, and the factor Q = Q_s Q_a."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.common import slender as common
from steelcalc.codes.ntc_1995 import NTC_1995
from steelcalc.units import Length, Stress, ksc

F_R_slender = 0.75
"""Resistance factor of a type 4 column."""

width_ratio = common.width_ratio
effective_area = common.effective_area.citing(NTC_1995, "2.3.6")
area_factor = common.area_factor.citing(NTC_1995, "2.3.6")
combined_factor = common.combined_factor.citing(NTC_1995, "2.3.6")


@formula(NTC_1995, "Table 2.3.1")
def angle_limit(F_y: Stress) -> float:
    """Ratio beyond which the leg of an angle is slender."""
    lambda_r = 640 / sqrt(F_y / ksc)
    return lambda_r


@formula(NTC_1995, "Table 2.3.1")
def flange_limit(F_y: Stress) -> float:
    """Ratio beyond which an outstanding flange is slender in compression."""
    lambda_r = 830 / sqrt(F_y / ksc)
    return lambda_r


@formula(NTC_1995, "Table 2.3.1")
def web_limit(F_y: Stress) -> float:
    """Ratio beyond which a plate held along both edges is slender in compression."""
    lambda_r = 2100 / sqrt(F_y / ksc)
    return lambda_r


@formula(NTC_1995, "2.3.6")
def elastic_flange_limit(F_y: Stress) -> float:
    """Ratio beyond which an outstanding flange buckles elastically."""
    lambda_e = 1470 / sqrt(F_y / ksc)
    return lambda_e


@formula(NTC_1995, "2.3.6")
def angle_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of the leg of an angle.

    The branches do not quite meet: Q_s falls by 0.9 % at the second limit.
    """
    if b_over_t <= 640 / sqrt(F_y / ksc):
        Q_s = 1.0
    elif b_over_t < 1300 / sqrt(F_y / ksc):
        Q_s = min(1.340 - 0.00053 * b_over_t * sqrt(F_y / ksc), 1)
    else:
        Q_s = 1090000 * ksc / (F_y * b_over_t**2)
    return Q_s


@formula(NTC_1995, "2.3.6")
def flange_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of an outstanding flange.

    The middle branch is AISC's in metric units. Q_s falls by 1.7 % at the first limit and 0.4 % at the second.
    """
    if b_over_t <= 830 / sqrt(F_y / ksc):
        Q_s = 1.0
    elif b_over_t <= 1470 / sqrt(F_y / ksc):
        Q_s = 1.415 - 0.00052 * b_over_t * sqrt(F_y / ksc)
    else:
        Q_s = 1400000 * ksc / (F_y * b_over_t**2)
    return Q_s


@formula(NTC_1995, "2.3.6")
def wall_stress(Q_s: float, F_y: Stress) -> Stress:
    """Stress in the stiffened plates when the weakest flange buckles."""
    f = Q_s * F_y
    return f


@formula(NTC_1995, "2.3.6")
def effective_width(b: Length, t: Length, f: Stress, c_1: float = 2730, c_2: float = 480) -> Length:
    """Effective width of a plate held along both edges.

    The default constants are a web's. For the walls of a box de Buen takes 2734 and 544, with which the width
    falls by 3.5 % at the limit.
    """
    if b / t <= 2100 / sqrt(f / ksc):
        b_e = b
    else:
        b_e = min(c_1 * t / sqrt(f / ksc) * (1 - c_2 / (b / t * sqrt(f / ksc))), b)
    return b_e
