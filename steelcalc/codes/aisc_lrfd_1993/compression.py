"""Chapter E: columns."""

from steelcalc.calc import formula
from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import compression as common
from steelcalc.units import Stress

max_slenderness = 200
"""B7: the KL/r that a column should preferably not exceed."""
RECOMMENDED_K = {"pinned-pinned": 1.0, "fixed-pinned": 0.8, "fixed-fixed": 0.65, "fixed-free": 2.1}

slenderness_parameter = common.slenderness_parameter.citing(AISC_LRFD, "E2-4")
critical_stress = common.critical_stress.citing(AISC_LRFD, "E2")
slender_critical_stress = common.slender_critical_stress.citing(AISC_LRFD, "A-B5.3d")
nominal_strength = common.nominal_strength.citing(AISC_LRFD, "E2-1")
compression_strength = common.compression_strength.citing(AISC_LRFD, "E2-1")
equivalent_slenderness = common.equivalent_slenderness.citing(AISC_LRFD, "A-E3-4")
area_required = common.area_required.citing(AISC_LRFD, "E2-1")


@formula(AISC_LRFD, "Table C-C2.1")
def recommended_length_factor(ends: str) -> float:
    """Recommended effective-length factor."""
    K = RECOMMENDED_K[ends]
    return K


@formula(AISC_LRFD, "E2")
def design_stress(F_cr: Stress, phi_c: float = 0.85) -> Stress:
    """Design stress in compression."""
    phi_F_cr = phi_c * F_cr
    return phi_F_cr
