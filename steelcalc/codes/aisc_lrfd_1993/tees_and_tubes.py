"""E3 and Appendix B5, where they single out tees and round tubes in compression."""

from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import tees_and_tubes as common
from steelcalc.mechanics import torsional_buckling

tee_torsional_stress = torsional_buckling.unwarped_torsional_stress.citing(AISC_LRFD, "E3")
tee_critical_stress = torsional_buckling.flexural_torsional.citing(AISC_LRFD, "E3-1")
stem_factor = common.stem_factor.citing(AISC_LRFD, "A-B5.3a")
thick_enough = common.thick_enough
round_tube_factor = common.round_tube_factor.citing(AISC_LRFD, "A-B5.3b")
