"""F.2 and A-F.2: shear in a web, with no tension field.

The rounded constants leave steps of under 1 % between the three ranges.
"""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import shear as common
from steelcalc.units import Area, Force, MPa, Stress

web_area = common.web_area.citing(CIRSOC, "F.2.1")
shear_strength = common.shear_strength.citing(CIRSOC, "F.2.2")


@formula(CIRSOC, "F.2-1")
def yielding_limit(F_y: Stress) -> float:
    """Greatest slenderness of a web that yields in shear."""
    lambda_pv = 1100 / sqrt(F_y / MPa)
    return lambda_pv


@formula(CIRSOC, "F.2-3")
def elastic_limit(F_y: Stress) -> float:
    """Slenderness beyond which a web buckles elastically in shear."""
    lambda_rv = 1375 / sqrt(F_y / MPa)
    return lambda_rv


@formula(CIRSOC, "F.2.2")
def web_shear_between(lambda_w: float, lambda_pv: float, lambda_rv: float, A_w: Area, F_y: Stress) -> Force:
    """Nominal shear strength of a web with no stiffeners."""
    common.needs_no_stiffeners(lambda_w)
    if lambda_w <= lambda_pv:
        V_n = 0.6 * F_y * A_w
    elif lambda_w <= lambda_rv:
        V_n = 0.6 * F_y * A_w * lambda_pv / lambda_w
    else:
        V_n = 904000 * MPa * A_w / lambda_w**2
    return V_n


@formula(CIRSOC, "F.2.2")
def web_shear(lambda_w: float, A_w: Area, F_y: Stress) -> Force:
    """Nominal shear strength of a web with no stiffeners."""
    lambda_pv = yielding_limit(F_y)
    lambda_rv = elastic_limit(F_y)
    V_n = web_shear_between(lambda_w, lambda_pv, lambda_rv, A_w, F_y)
    return V_n


@formula(CIRSOC, "A-F.2.2")
def stiffened_web_shear(lambda_w: float, A_w: Area, F_y: Stress, k_v: float) -> Force:
    """Nominal shear strength of a stiffened web, with no tension field."""
    if lambda_w <= 492 * sqrt(k_v * MPa / F_y):
        V_n = 0.6 * F_y * A_w
    elif lambda_w <= 613 * sqrt(k_v * MPa / F_y):
        V_n = 0.6 * F_y * A_w * 492 * sqrt(k_v * MPa / F_y) / lambda_w
    else:
        V_n = 182000 * MPa * k_v * A_w / lambda_w**2
    return V_n
