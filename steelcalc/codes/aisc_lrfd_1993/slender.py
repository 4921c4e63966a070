"""B5 and Appendix B5: slender plates in axial compression, and the factor Q = Q_s Q_a."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.aisc_lrfd_1993.compression import slender_critical_stress
from steelcalc.codes.common import slender as common
from steelcalc.units import Length, Stress, ksi

Walls = common.Walls
WidthRule = common.WidthRule
ROUNDS = common.ROUNDS
TOLERANCE = common.TOLERANCE
width_ratio = common.width_ratio
web_limit = common.web_limit.citing(AISC_LRFD, "Table B5.1")
tube_limit = common.tube_limit.citing(AISC_LRFD, "Table B5.1")
angle_factor = common.angle_factor.citing(AISC_LRFD, "A-B5.3a")
wall_stress = common.wall_stress.citing(AISC_LRFD, "A-B5.3b")
effective_area = common.effective_area.citing(AISC_LRFD, "A-B5.3c")
area_factor = common.area_factor.citing(AISC_LRFD, "A-B5-14")
combined_factor = common.combined_factor.citing(AISC_LRFD, "A-B5-17")
settled_factor = common.settled_factor
_iteration = common.iteration(slender_critical_stress, wall_stress, effective_area, area_factor, combined_factor)
iterated_factor = _iteration.citing(AISC_LRFD, "A-B5.3")


@formula(AISC_LRFD, "Table B5.1")
def angle_limit(F_y: Stress) -> float:
    """Ratio beyond which the leg of an angle is slender."""
    lambda_r = 76 / sqrt(F_y / ksi)
    return lambda_r


@formula(AISC_LRFD, "Table B5.1")
def flange_limit(F_y: Stress) -> float:
    """Ratio beyond which an outstanding flange is slender in compression."""
    lambda_r = 95 / sqrt(F_y / ksi)
    return lambda_r


@formula(AISC_LRFD, "A-B5.3a")
def flange_factor(b_over_t: float, F_y: Stress) -> float:
    """Stress factor of an outstanding flange of a rolled shape."""
    if b_over_t <= 95 / sqrt(F_y / ksi):
        Q_s = 1.0
    elif b_over_t < 176 / sqrt(F_y / ksi):
        Q_s = 1.415 - 0.00437 * b_over_t * sqrt(F_y / ksi)
    else:
        Q_s = 20000 * ksi / (F_y * b_over_t**2)
    return Q_s


@formula(AISC_LRFD, "single-angle specification, 4")
def single_angle_limit(F_y: Stress, E: Stress) -> float:
    """Ratio beyond which a leg buckles elastically."""
    lambda_e = 0.910 * sqrt(E / F_y)
    return lambda_e


@formula(AISC_LRFD, "single-angle specification, 4")
def single_angle_factor(b_over_t: float, F_y: Stress, E: Stress) -> float:
    """Local-buckling factor of a single angle.

    The code's branches do not quite meet: Q falls by 0.4 % at the second limit.
    """
    if b_over_t <= 0.446 * sqrt(E / F_y):
        Q = 1.0
    elif b_over_t <= 0.910 * sqrt(E / F_y):
        Q = min(1.340 - 0.761 * b_over_t * sqrt(F_y / E), 1)
    else:
        Q = 0.534 * E / (F_y * b_over_t**2)
    return Q


@formula(AISC_LRFD, "A-B5-12")
def effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of a plate held along both edges.

    The code's width falls by 0.3 % at the limit.
    """
    if b / t <= 253 / sqrt(f / ksi):
        b_e = b
    else:
        b_e = 326 * t / sqrt(f / ksi) * (1 - 57.2 / (b / t * sqrt(f / ksi)))
    return b_e


@formula(AISC_LRFD, "A-B5-11")
def tube_effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of the wall of a rectangular tube.

    The code's width falls by 0.4 % at the limit.
    """
    if b / t <= 238 / sqrt(f / ksi):
        b_e = b
    else:
        b_e = 326 * t / sqrt(f / ksi) * (1 - 64.9 / (b / t * sqrt(f / ksi)))
    return b_e
