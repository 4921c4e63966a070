"""I2: composite columns, treated as steel columns with a modified yield stress and modulus."""

from steelcalc.calc import formula, sqrt
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import composite as common
from steelcalc.units import Stress, ksi

least_steel_percent = 4
"""I2.1: with less of its area in the steel shape, a column is one of reinforced concrete."""
F_y_max = 55 * ksi
"""I2.1: the greatest yield stress, of the shape or of the bars, that the calculation may use."""
concrete_strengths = {"normal": (3 * ksi, 8 * ksi), "lightweight": (4 * ksi, None)}
"""I2.1: the least and the greatest specified strength of the concrete."""

least_bar_area = common.least_bar_area.citing(AISC_LRFD, "I2.1")
modified_radius = common.modified_radius.citing(AISC_LRFD, "I2.2")
modified_yield_stress = common.modified_yield_stress.citing(AISC_LRFD, "I2-1")
modified_modulus = common.modified_modulus.citing(AISC_LRFD, "I2-2")


@formula(AISC_LRFD, "I2.1")
def counted_yield_stress(F_y: Stress) -> Stress:
    """Yield stress that the calculation may use."""
    F_y_lim = min(F_y, F_y_max)
    return F_y_lim


@formula(AISC_LRFD, "I2.2")
def concrete_modulus(w_c: float, f_c: Stress) -> Stress:
    """Modulus of the concrete, from its unit weight in lb/ft³."""
    E_c = w_c**1.5 * sqrt(f_c / ksi) * ksi
    return E_c
