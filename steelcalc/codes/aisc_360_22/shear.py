"""G2.1: shear in the unstiffened web of a rolled I shape."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.common import flexure_local, shear
from steelcalc.units import Area, Force, Stress

web_area = shear.web_area.citing(AISC_360, "G2.1")
web_slenderness = flexure_local.web_slenderness.citing(AISC_360, "G2.1")


@formula(AISC_360, "G2.1")
def web_factors(lambda_w: float, F_y: Stress) -> tuple[float, float]:
    """Resistance factor and shear coefficient of a rolled web."""
    if lambda_w <= 2.24 * sqrt(E / F_y):
        phi_v = 1.0
        C_v1 = 1.0
    else:
        phi_v = 0.9
        k_v = 5.34
        C_v1 = min(1.10 * sqrt(k_v * E / F_y) / lambda_w, 1)
    return phi_v, C_v1


@formula(AISC_360, "G2-1")
def shear_strength(phi_v: float, F_y: Stress, A_w: Area, C_v1: float) -> Force:
    """Design strength in shear."""
    phi_V_n = phi_v * 0.6 * F_y * A_w * C_v1
    return phi_V_n
