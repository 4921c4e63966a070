"""H1: axial force with bending."""

from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import interaction as common

CORNERS = ((0.0, 1.0), (0.9, 0.2), (1.0, 0.0))
"""The pairs (ratio_M, ratio_P) between which ``interaction_ratio`` is 1 along straight lines."""

axial_ratio = common.axial_ratio.citing(AISC_LRFD, "H1")
moment_ratio = common.moment_ratio.citing(AISC_LRFD, "H1")
interaction_ratio = common.interaction_ratio.citing(AISC_LRFD, "H1-1")
