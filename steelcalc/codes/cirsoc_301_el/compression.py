"""Chapter E: columns."""

from steelcalc.calc import formula
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import compression as common
from steelcalc.units import Length

lambda_max = 200

slenderness_parameter = common.slenderness_parameter.citing(CIRSOC, "E.2-4")
critical_stress = common.critical_stress.citing(CIRSOC, "E.2")
slender_critical_stress = common.slender_critical_stress.citing(CIRSOC, "A-B.5.3")
nominal_strength = common.nominal_strength.citing(CIRSOC, "E.2-1")
compression_strength = common.compression_strength.citing(CIRSOC, "E.2-1")
area_required = common.area_required.citing(CIRSOC, "E.2-1")


@formula(CIRSOC, "B.7")
def radius_required(k: float, L: Length) -> Length:
    """Least radius of gyration that the limit on slenderness allows."""
    r_req = k * L / lambda_max
    return r_req
