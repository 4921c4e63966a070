"""F2 and Appendix F2: shear in a web, with no tension field.

The rounded constants leave steps of under 1 % between the three ranges.
"""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import shear as common
from steelcalc.units import Area, Force, Stress, ksc

needs_no_stiffeners = common.needs_no_stiffeners
web_area = common.web_area.citing(AISC_LRFD, "F2.1")
shear_strength = common.shear_strength.citing(AISC_LRFD, "F2.2")


@formula(AISC_LRFD, "F2.2")
def web_shear(lambda_w: float, A_w: Area, F_y: Stress) -> Force:
    """Nominal shear strength of a web with no stiffeners."""
    needs_no_stiffeners(lambda_w)
    if lambda_w <= 3505 / sqrt(F_y / ksc):
        V_n = 0.6 * F_y * A_w
    elif lambda_w <= 4385 / sqrt(F_y / ksc):
        V_n = 0.6 * F_y * A_w * 3505 / (lambda_w * sqrt(F_y / ksc))
    else:
        V_n = 9280000 * ksc * A_w / lambda_w**2
    return V_n


@formula(AISC_LRFD, "A-F2.2")
def stiffened_web_shear(lambda_w: float, A_w: Area, F_y: Stress, k_v: float) -> Force:
    """Nominal shear strength of a stiffened web, with no tension field."""
    if lambda_w <= 1568 * sqrt(k_v * ksc / F_y):
        V_n = 0.6 * F_y * A_w
    elif lambda_w <= 1962 * sqrt(k_v * ksc / F_y):
        V_n = 0.6 * F_y * A_w * 1568 * sqrt(k_v * ksc / F_y) / lambda_w
    else:
        V_n = 1856000 * ksc * k_v * A_w / lambda_w**2
    return V_n
