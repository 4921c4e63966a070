"""Chapter B: net and effective areas. NTC 1995, as de Buen presents it, uses the same rules."""

from steelcalc.calc import formula
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import areas as common
from steelcalc.units import Length

net_area = common.net_area.citing(AISC_LRFD, "B2")
net_width = common.net_width.citing(AISC_LRFD, "B2")
unfolded_width = common.unfolded_width.citing(AISC_LRFD, "B2")
eccentricity_factor = common.eccentricity_factor.citing(AISC_LRFD, "B3-2")
limited_shear_lag = common.limited_shear_lag.citing(AISC_LRFD, "B3-2")
shear_lag = common.shear_lag.citing(AISC_LRFD, "B3-2")
effective_area = common.effective_area.citing(AISC_LRFD, "B3-1")


@formula(AISC_LRFD, "B2")
def hole_width(d_b: Length, delta_h: Length) -> Length:
    """Width deducted for a hole: the bolt, its clearance and the damaged rim.

    Why: A hole is made larger than its bolt, so that the parts can be fitted. Punching also cracks a thin ring of steel
    round it.
    """
    d_h = d_b + delta_h
    return d_h
