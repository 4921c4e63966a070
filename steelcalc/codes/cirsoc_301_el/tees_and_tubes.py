"""E.3 and Appendix B.5 for tees and round tubes. The constants are AISC's, which the code rounds to MPa."""

from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import tees_and_tubes as common
from steelcalc.mechanics import torsional_buckling

tee_torsional_stress = torsional_buckling.unwarped_torsional_stress.citing(CIRSOC, "E.3")
tee_critical_stress = torsional_buckling.flexural_torsional.citing(CIRSOC, "E.3")
stem_factor = common.stem_factor.citing(CIRSOC, "A-B.5.3")
round_tube_factor = common.round_tube_factor.citing(CIRSOC, "A-B.5.3")
