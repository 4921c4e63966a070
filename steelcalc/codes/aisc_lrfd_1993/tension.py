"""Chapter D, tension members, and J4 and J5: block shear and connecting plates."""

from steelcalc.calc import formula
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import tension as common
from steelcalc.units import Stress

gross_yielding = common.gross_yielding.citing(AISC_LRFD, "D1-1")
net_fracture = common.net_fracture.citing(AISC_LRFD, "D1-2")
gross_area_required = common.gross_area_required.citing(AISC_LRFD, "D1-1")
effective_area_required = common.effective_area_required.citing(AISC_LRFD, "D1-2")
tension_rupture = common.tension_rupture.citing(AISC_LRFD, "J4.2")
shear_rupture = common.shear_rupture.citing(AISC_LRFD, "J4.1")
block_shear = common.block_shear.citing(AISC_LRFD, "J4.3")
whitmore_spread = common.whitmore_spread.citing(AISC_LRFD, "J5.2")


@formula(AISC_LRFD, "D1")
def balanced_area_ratio(F_y: Stress, F_u: Stress) -> float:
    """Area ratio at which yielding and fracture give the same strength."""
    ratio = 0.9 * F_y / (0.75 * F_u)
    return ratio
