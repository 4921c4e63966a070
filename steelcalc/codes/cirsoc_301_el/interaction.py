"""Chapter H: axial force with bending, and the limit on a shear stress."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import interaction as common
from steelcalc.units import Stress

interaction_ratio = common.interaction_ratio.citing(CIRSOC, "H.1-1")
axial_ratio = common.axial_ratio.citing(CIRSOC, "H.1")
moment_ratio = common.moment_ratio.citing(CIRSOC, "H.1")


@formula(CIRSOC, "H.2-2")
def design_shear_stress(F_y: Stress, phi_v: float = 0.9) -> Stress:
    """Design shear stress."""
    F_dv = phi_v * 0.6 * F_y
    return F_dv
