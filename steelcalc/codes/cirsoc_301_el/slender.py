"""B.5 and Appendix B.5: slender plates in axial compression, and the factor Q = Q_s Q_a."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import slender as common
from steelcalc.units import Length, MPa, Stress

width_ratio = common.width_ratio
wall_stress = common.wall_stress.citing(CIRSOC, "A-B.5.3")
effective_area = common.effective_area.citing(CIRSOC, "A-B.5.3")
area_factor = common.area_factor.citing(CIRSOC, "A-B.5-14")
combined_factor = common.combined_factor.citing(CIRSOC, "A-B.5-17")
iterated_factor = common.iteration().citing(CIRSOC, "A-B.5.3")


@formula(CIRSOC, "Table B.5-1")
def angle_limit(F_y: Stress) -> float:
    """Ratio beyond which the leg of an angle is slender."""
    lambda_r = 200 / sqrt(F_y / MPa)
    return lambda_r


@formula(CIRSOC, "Table B.5-1")
def flange_limit(F_y: Stress) -> float:
    """Ratio beyond which an outstanding flange is slender in compression."""
    lambda_r = 250 / sqrt(F_y / MPa)
    return lambda_r


@formula(CIRSOC, "Table B.5-1")
def web_limit(F_y: Stress) -> float:
    """Ratio beyond which a plate held along both edges is slender in compression."""
    lambda_r = 665 / sqrt(F_y / MPa)
    return lambda_r


@formula(CIRSOC, "Table B.5-1")
def tube_limit(F_y: Stress) -> float:
    """Ratio beyond which the wall of a rectangular tube is slender."""
    lambda_r = 625 / sqrt(F_y / MPa)
    return lambda_r


@formula(CIRSOC, "A-B.5.3")
def angle_factor(b_over_t: float, F_y: Stress, E: Stress) -> float:
    """Stress factor of the leg of an angle.

    The last branch is that of the 2018 edition. Q_s falls by 1.3 % where it starts.
    """
    if b_over_t <= 200 / sqrt(F_y / MPa):
        Q_s = 1.0
    elif b_over_t < 407 / sqrt(F_y / MPa):
        Q_s = 1.34 - 0.0017 * b_over_t * sqrt(F_y / MPa)
    else:
        Q_s = 0.53 * E / (F_y * b_over_t**2)
    return Q_s


@formula(CIRSOC, "A-B.5.3")
def flange_factor(b_over_t: float, F_y: Stress, E: Stress) -> float:
    """Stress factor of an outstanding flange of a rolled shape.

    The reduced branches are those of the 2018 edition. Q_s rises by 0.1 % where the last one starts.
    """
    if b_over_t <= 250 / sqrt(F_y / MPa):
        Q_s = 1.0
    elif b_over_t < 460 / sqrt(F_y / MPa):
        Q_s = 1.415 - 0.00166 * b_over_t * sqrt(F_y / MPa)
    else:
        Q_s = 0.69 * E / (F_y * b_over_t**2)
    return Q_s


@formula(CIRSOC, "A-B.5-12")
def effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of a plate held along both edges.

    The code's width falls by 0.4 % at the limit.
    """
    if b / t <= 665 / sqrt(f / MPa):
        b_e = b
    else:
        b_e = 855 * t / sqrt(f / MPa) * (1 - 150 / (b / t * sqrt(f / MPa)))
    return b_e


@formula(CIRSOC, "A-B.5.3")
def tube_effective_width(b: Length, t: Length, f: Stress) -> Length:
    """Effective width of the wall of a rectangular tube.

    The constants are those of the 2018 edition. The width falls by 0.4 % at the limit.
    """
    if b / t <= 625 / sqrt(f / MPa):
        b_e = b
    else:
        b_e = 855 * t / sqrt(f / MPa) * (1 - 170 / (b / t * sqrt(f / MPa)))
    return b_e
